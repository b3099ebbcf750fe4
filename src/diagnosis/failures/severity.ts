import type { Evidence } from '../../ingest/evidence.js';
import type { Severity } from '../report.js';
import { isKnownCause, type Verdict } from './verdict.js';

/** An error that a run gets over this many times is still worth a warning while it runs. */
const RECURRING = 3;
const GOES_ON = /^.*\b(?:ignoring|fall(?:ing)? ?back|trying secondary|continuing)\b/i;

export function severityOf({ incident, kind }: Verdict, isRoot: boolean, { outcome }: Evidence): Severity {
  const { gravity, recovered, level, loggedBy, count } = incident;
  const isKnownError = gravity === 'error' && isKnownCause(kind);
  // An event log calls a run a success when its jobs passed, whatever the driver printed after them.
  const isLastWord = isKnownError && level === null && loggedBy === 'driver' && !recovered;
  if (outcome === 'succeeded') return isLastWord ? 'warning' : 'info';
  if (isRoot && outcome === 'failed') return 'error';
  if (gravity === 'fatal') return recovered ? 'warning' : 'error';
  if (recovered) return isRoot && isKnownError && count >= RECURRING ? 'warning' : 'info';
  return isRoot && gravity === 'error' ? 'error' : 'warning';
}

/** Where nothing failed, a doubtful trace that was shrugged off counts as one that the run got over. */
export function allowForShrugs(verdict: Verdict, evidence: Evidence): Verdict {
  if (evidence.outcome === 'failed' || !wasShruggedOff(verdict, evidence)) return verdict;
  return { ...verdict, incident: { ...verdict.incident, recovered: true } };
}

/** Whoever caught it says that the work goes on, or logged it below ERROR and went on, and no rule knows better. */
function wasShruggedOff({ kind, incident }: Verdict, { incidents }: Evidence): boolean {
  const { source, lastLine, level, logger, stageId, count, chain, message } = incident;
  const isDoubtful = kind === 'guess' || kind === 'unknown';
  if (!isDoubtful || !logger || chain.length === 0 || stageId !== undefined || count >= RECURRING) return false;
  const wentOn = incidents.some(
    (later) => later.source === source && later.level === 'info' && (later.line ?? 0) > (lastLine ?? 0),
  );
  return GOES_ON.test(message.text) || (level !== 'error' && wentOn);
}
