import type { Incident } from '../../ingest/textlog/incident.js';
import { TABLE_ROW } from '../../ingest/textlog/trace-syntax.js';
import { STATES_ERROR, TROUBLE } from '../../ingest/textlog/vocabulary.js';
import type { HarmlessRule } from '../../rulebook/failure.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { outweighs } from './excuses.js';
import { type Match, matcherFor, targetOf } from './match.js';
import { isEnding, isError, readerFor, type Verdict } from './verdict.js';

export interface Excuse extends Match<HarmlessRule> {
  incident: Incident;
}

const MAX_PICKED_OUT = 16;
const LAST_WORDS_LINES = 20;
/** A trace is taken to run up to the next incident, and no further than this. */
const TRACE_LINES = 120;
const PRINTED_WARNING = /warn(?:ing)?[:(\]]/i;
/** The border that show() draws. Other tables, such as a failed-tasks page, are pasted for the errors in them. */
const SHOWN_TABLE = /^\+(?:-+\+)+$/m;
const ERROR_FACTORY = /\wErrors(?:Base)?\$?\./;
const SAYS_IT_FAILED =
  /\b(?:failed (?:to|with|because)|unable to|can(?:not|'t)|could ?n[o']t|(?:is|are) (?:invalid|not (?:allowed|supported|valid)))\b/i;
const THREAD_HEADING = /^"|\b(?:RUNNABLE|WAITING|TIMED_WAITING|BLOCKED)\b/;
const DENIAL = /\b(?:not|no|must|missing|too|unsupported|illegal|expired|malformed|corrupt)\b/i;

/** Reads each incident by itself: as harmless, as a failure, or as nothing. */
export function judge(incidents: Incident[], rulebook: Rulebook): { verdicts: Verdict[]; excuses: Excuse[] } {
  // Libraries log every probe that fails at DEBUG, so those lines count only when someone picked them out.
  const isPickedOut = incidents.every(({ level }) => level === 'debug' || level === null);
  const isShown = incidents.some(({ message }) => SHOWN_TABLE.test(message.text));
  const targets = shareRecovery(incidents)
    .map((incident) => (wasCaughtElsewhere(incident, incidents) ? { ...incident, recovered: true } : incident))
    .filter(({ level, message }) => level !== 'debug' || (isPickedOut && !(isShown && TABLE_ROW.test(message.text))))
    .map(targetOf);
  const verdictOn = readerFor(rulebook.failures, targets);
  const matchHarmless = matcherFor(rulebook.harmless, targets);
  const verdicts: Verdict[] = [];
  const excuses: Excuse[] = [];
  for (const target of targets) {
    const verdict = verdictOn(target);
    const excuse = matchHarmless(target).find((match) => !verdict || !outweighs(verdict, match));
    if (excuse) excuses.push({ ...excuse, incident: target.incident });
    else if (verdict) verdicts.push(verdict);
  }
  if (incidents.length > MAX_PICKED_OUT) return { verdicts: withLastWords(verdicts, incidents), excuses };
  if (verdicts.length > 0) return { verdicts: verdicts.map(asPickedOut), excuses };

  // In a short paste with no error, the message that someone picked out may have lost its level and its type.
  const guesses = targets.flatMap(({ incident }) => {
    if (!isBareComplaint(incident) || excuses.some((excuse) => excuse.incident === incident)) return [];
    return verdictOn(targetOf({ ...incident, gravity: 'error' })) ?? [];
  });
  // Beside a logger's lines, printed words may be the sender's own.
  const isAllPrinted = incidents.every(({ level }) => level === null) && excuses.length === 0;
  const isTelling = ({ kind, incident }: Verdict): boolean =>
    kind !== 'unknown' || startsInErrorFactory(incident) || (isAllPrinted && readsAsError(incident));
  return { verdicts: guesses.filter(isTelling), excuses };
}

/** Whoever cut a few lines out of a log kept a known cause for a reason, whatever its level. */
function asPickedOut(verdict: Verdict): Verdict {
  return { ...verdict, pickedOut: verdict.kind === 'cause' };
}

/** A trace, or a line that no logger wrote, that stands just before the job's end counts as picked out too. */
function withLastWords(verdicts: Verdict[], incidents: Incident[]): Verdict[] {
  const ending = verdicts.find(isEnding)?.incident;
  const lines = incidents.flatMap(({ source, line }) => (source === ending?.source ? (line ?? []) : []));
  return verdicts.map((verdict) => {
    const { source, lastLine, chain, level } = verdict.incident;
    if (source !== ending?.source || !ending.line || !lastLine || lastLine > ending.line) return verdict;
    const end =
      chain.length > 0 ? Math.min(lastLine + TRACE_LINES, ...lines.filter((line) => line > lastLine)) : lastLine;
    const isNear = ending.line - end <= LAST_WORDS_LINES;
    return isNear && (chain.length > 0 || level === null) ? asPickedOut(verdict) : verdict;
  });
}

function isBareComplaint({ level, message: { text }, chain }: Incident): boolean {
  if (level === 'debug') return chain.length > 0;
  if (level === 'info') return chain.length > 0 && STATES_ERROR.test(text);
  return level === null && !PRINTED_WARNING.test(text) && (chain.length > 0 || TROUBLE.test(text) || DENIAL.test(text));
}

function readsAsError({ chain, message: { text } }: Incident): boolean {
  return chain.length > 0 ? !THREAD_HEADING.test(text) : SAYS_IT_FAILED.test(text);
}

/** Frames with no exception can be a thread dump or a call site, unless they start where errors are made. */
function startsInErrorFactory({ chain }: Incident): boolean {
  return ERROR_FACTORY.test(chain[0]?.frames[0] ?? '');
}

/** An executor's log cannot show that a retry passed somewhere else. The driver's account of the stage can. */
function shareRecovery(incidents: Incident[]): Incident[] {
  const accounts = incidents.filter((incident) => incident.loggedBy !== 'executor' && isError({ incident }));
  return incidents.map((incident) => {
    if (incident.loggedBy !== 'executor' || incident.stageId === undefined) return incident;
    const ofStage = accounts.filter(({ stageId }) => stageId === incident.stageId);
    return ofStage.length > 0 && ofStage.every(({ recovered }) => recovered)
      ? { ...incident, recovered: true }
      : incident;
  });
}

/** An event log records a query that was rejected. Only the driver's log shows that the program caught it. */
function wasCaughtElsewhere({ source, level, gravity, stageId, message }: Incident, incidents: Incident[]): boolean {
  if (level !== null || gravity !== 'fatal' || stageId !== undefined || message.text === '') return false;
  const [firstLine = ''] = message.text.split('\n', 1);
  const copies = incidents.filter(
    (other) => other.source !== source && [other.message, ...other.chain].some(({ text }) => text.includes(firstLine)),
  );
  return copies.length > 0 && copies.every(({ recovered }) => recovered);
}
