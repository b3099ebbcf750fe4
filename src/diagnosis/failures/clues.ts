import { deepestCause, type Incident } from '../../ingest/textlog/incident.js';
import { RUNTIME_FRAME } from '../../ingest/textlog/user-frame.js';
import type { Features } from '../../learning/classifier.js';
import { stemsOf } from '../../learning/words.js';
import { QUOTED_QUERY } from './context.js';
import { framesToOwnCode, throwerFrames } from './thrown-at.js';

/** The little of an error that tells its kind. */
export interface Sketch {
  /** "its.Type: its message", or a line with no type. */
  text: string;
  /** Innermost first, as "a.Class.method" or "package/module.py:function". */
  frames: string[];
  inTask: boolean;
  inOwnCode: boolean;
}

/** What each kind of clue counts for in all, however many of it there are. */
const WEIGHTS = {
  word: 2,
  wordPair: 1.5,
  type: 0.7,
  typeWord: 0.7,
  package: 0.7,
  frameWord: 2,
  class: 0.7,
  place: 0.7,
  thrower: 1,
};
/** What follows is mostly advice, a query or a plan. */
const OPENING_WORDS = 30;
const TOP_FRAMES = 3;
/** What a frame has beyond its module and function. */
const FILE_AND_LINE = /\(.*|^File "?(?:.*(?:-packages|\.zip|python)\/)?|"?, line \d+, in/g;
const TYPED = /^((?:\w+\.)*)([\w$]*[A-Z][\w$]*)(?::|$)/;

export function sketchOf(incident: Incident): Sketch {
  const frames = throwerFrames(incident);
  return {
    text: (deepestCause(incident) ?? incident.message).text.split(QUOTED_QUERY, 1).join(''),
    frames: frames.map((frame) => frame.replace(FILE_AND_LINE, '')),
    inTask: incident.origin === 'executor',
    inOwnCode: framesToOwnCode(frames) !== undefined,
  };
}

export function cluesIn({ text, frames, inTask, inOwnCode }: Sketch): Features {
  const [typed = '', packageName = '', type = ''] = TYPED.exec(text) ?? [];
  const words = stemsOf(text.slice(typed.length).replace(/\d{2,}/g, '0')).slice(0, OPENING_WORDS);
  const top = [...frames.slice(0, 1), ...frames.filter((frame) => !RUNTIME_FRAME.test(frame)).slice(0, TOP_FRAMES)];
  const clues: Record<keyof typeof WEIGHTS, string[]> = {
    word: words,
    wordPair: words.slice(1).map((word, index) => `${words[index]} ${word}`),
    type: [type],
    typeWord: stemsOf(type.replace(/(?:Exception|Error)$/, '')),
    package: packageName.split('.'),
    frameWord: top.flatMap(stemsOf),
    class: top.map((frame) => /\.([A-Z]\w+)/.exec(frame)?.[1] ?? ''),
    place: [inTask ? 'task' : 'elsewhere'],
    thrower: inOwnCode ? ['own code'] : [],
  };
  return new Map(
    Object.entries(WEIGHTS).flatMap(([kind, weight]) => {
      const distinct = [...new Set(clues[kind as keyof typeof WEIGHTS])].filter(Boolean);
      // A word means the same in a type's name as in a message.
      const prefix = kind === 'typeWord' ? 'word' : kind;
      return distinct.map((clue) => [`${prefix} ${clue}`, weight / Math.sqrt(distinct.length)] as const);
    }),
  );
}
