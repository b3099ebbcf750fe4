import type { Incident, Passage } from '../../ingest/textlog/incident.js';
import type { HarmlessRule } from '../../rulebook/failure.js';
import type { Match } from './match.js';
import { type PatternMatch, search, subjectOf } from './patterns.js';
import { isKnownCause, type Verdict } from './verdict.js';

type HarmlessMatch = Match<HarmlessRule>;

const OPENING_WORDS = 4;

/** A harmless line excuses what was logged with it, but not an error that merely stands next to it. */
export function outweighs(verdict: Verdict, excuse: HarmlessMatch): boolean {
  const { incident, passage, kind } = verdict;
  if (isTrailing(excuse, incident)) return true;
  if (kind === 'fallout') return false;
  if (isThrownNotice(verdict, excuse)) return true;
  if (passage === excuse.part.passage) return isPrintedBelow(verdict, excuse) || isBesideEnding(verdict, excuse);
  if (incident.gravity === 'fatal' || passage.text.includes('OutOfMemoryError')) return true;
  if (!isStranger(excuse, incident)) return false;
  const { traces } = excuse.rule;
  const isExpected = ({ text }: Passage): boolean => traces !== undefined && Boolean(search(traces, subjectOf(text)));
  if (!incident.chain.some(isExpected)) return true;
  return isKnownCause(kind) && (incident.logger !== undefined || !isExpected(passage));
}

/** The words of a notice are a failure when something throws them and no logger caught it. */
function isThrownNotice({ incident, kind }: Verdict, { rule, clause, part }: HarmlessMatch): boolean {
  if (part.depth === 0 || incident.level !== null || incident.gravity === 'warning') return false;
  return !clause.chain && !clause.frames && (rule.traces === undefined || kind === 'cause');
}

/** Whatever is printed right after an error reads as more of its message. */
function isTrailing({ found, part }: HarmlessMatch, { logger }: Incident): boolean {
  const [firstLine = '', ...rest] = part.passage.text.split('\n');
  if (rest.length === 0 || (logger && firstLine.endsWith(':'))) return false;
  const opening = openingOf(found);
  return !`${logger}: ${firstLine}`.includes(opening) && rest.join(' ').includes(opening);
}

/** Where nothing shows that a notice has ended, an error under it reads as more of the notice. */
function isPrintedBelow({ incident, passage, found, kind }: Verdict, excuse: HarmlessMatch): boolean {
  const [firstLine = '', ...rest] = passage.text.split('\n');
  const mayRunOn = incident.logger !== undefined && incident.level !== 'info';
  if (mayRunOn || excuse.part.depth > 0 || rest.length === 0 || firstLine.endsWith(':')) return false;
  return kind === 'condition' || (kind !== 'guess' && found !== undefined && !firstLine.includes(openingOf(found)));
}

/** A log that lost its line breaks can have a notice and the job's end in one passage. */
function isBesideEnding({ incident, found, kind }: Verdict, { found: notice, clause }: HarmlessMatch): boolean {
  if (incident.gravity !== 'fatal' || !isKnownCause(kind) || clause.chain || clause.frames) return false;
  return found === undefined || found.start >= notice.end || found.end <= notice.start;
}

/** The excuse speaks of a notice or a warning alone, and nothing ties the trace that follows to it. */
function isStranger({ part, clause }: HarmlessMatch, { level, logger, chain, line, message }: Incident): boolean {
  if (part.depth > 0 || clause.chain || clause.frames || (level === 'error' && logger)) return false;
  if (logger && chain[0]?.lines[0] === line && chain[0]?.type !== '') return false;
  if (/^.*:$/.test(message.text)) return false;
  return !logger || (level === 'warn' && !chain.some(({ frames }) => frames.some((frame) => frame.includes(logger))));
}

function openingOf({ text, start, end }: PatternMatch): string {
  return text.slice(start, end).split(/\s+/, OPENING_WORDS).join(' ');
}
