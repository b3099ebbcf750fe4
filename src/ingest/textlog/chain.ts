import type { Passage, Thrown } from './incident.js';
import type { LogRecord } from './records.js';
import { inlineTypes } from './trace-syntax.js';

const MAX_LINKS = 12;
const MAX_INLINE = 8;
const MAX_TEXT = 4000;
const TOP_FRAMES = 25;
const MAX_FRAMES = 60;

// What follows one of these is the name of a class, even when that class is an exception.
const NAMES_A_CLASS = /(?:ClassNotFoundException|NoClassDefFoundError|NotSerializableException|[Cc]lass):? $/;

/** Every exception of a record, with those quoted inside a message as links of their own. */
export function chainOf({ message, thrown }: LogRecord): Thrown[] {
  const chain: Thrown[] = [];
  let pythonFrames: string[] = [];
  for (const passage of [message, ...thrown]) {
    if (passage !== message && passage.text === '' && passage.frames.length > 0 && pythonFrames.length === 0) {
      pythonFrames = passage.frames;
      continue;
    }
    const links = [...(passage === message ? [] : [passage]), ...quotedIn(passage)];
    const frames = [...pythonFrames, ...passage.frames];
    if (links.length === 0 && frames.length > 0) links.push({ ...passage, text: '' });
    chain.push(...links.map((link, index) => ({ ...link, frames: index === links.length - 1 ? frames : [] })));
    pythonFrames = [];
  }
  return chain;
}

function quotedIn(passage: Thrown): Thrown[] {
  const links: Thrown[] = [];
  for (const { type, index } of inlineTypes(passage.text)) {
    if (index === 0 && passage.type !== '') continue;
    const before = passage.text.slice(0, index);
    if (NAMES_A_CLASS.test(before.slice(-40))) continue;
    const lines = passage.lines.slice(before.split('\n').length - 1);
    if (links.push({ ...passage, type, text: passage.text.slice(index), lines }) === MAX_INLINE) break;
  }
  return links;
}

/** Cuts a chain to what is worth storing: both its ends, and each link's top frames plus one for every further class. */
export function boundChain(chain: Thrown[]): Thrown[] {
  const kept = chain.length > MAX_LINKS ? [...chain.slice(0, MAX_LINKS / 2), ...chain.slice(-MAX_LINKS / 2)] : chain;
  return kept.map((link) => ({ ...link, ...boundPassage(link), frames: boundFrames(link.frames) }));
}

export function boundPassage({ text, lines }: Passage): Passage {
  return { text: text.slice(0, MAX_TEXT), lines };
}

function boundFrames(frames: string[]): string[] {
  const distinct = [...new Set(frames)];
  const byClass = new Map(
    distinct.slice(TOP_FRAMES).map((frame) => [
      frame
        .replace(/:\d+\)$/, '')
        .split('(')
        .at(-1),
      frame,
    ]),
  );
  return [...distinct.slice(0, TOP_FRAMES), ...byClass.values()]
    .slice(0, MAX_FRAMES)
    .map((frame) => frame.slice(0, 400));
}
