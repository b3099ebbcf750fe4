import type { Incident } from '../../ingest/textlog/incident.js';
import { RUNTIME_FRAME, userPlaceOf } from '../../ingest/textlog/user-frame.js';
import type { FailureRule } from '../../rulebook/failure.js';
import { searchChain, type Target } from './match.js';
import { search, subjectOf } from './patterns.js';

/** Further down, a frame tells what the job was doing, and no longer what went wrong. */
const TOP_FRAMES = 12;
/** Stands in for a frame of the job's own code, whose names no rule can know. */
const OWN_CODE = '<own code>';
/** Spark 4 throws an error again from the caller, and keeps where it first arose as a suppressed exception. */
const FIRST_THROW = 'OriginalTryStackTraceException';

/** The rule that knows the code from which an error came. */
export function ruleForThrower(target: Target, rules: FailureRule[]): FailureRule | undefined {
  for (const place of placesOf(target.incident)) {
    const subject = subjectOf(place, `<${target.incident.origin ?? 'anywhere'}> ${place}`);
    const rule = rules.find(
      ({ thrownIn, unless }) =>
        thrownIn.some((pattern) => search(pattern, subject)) && !unless.some((pattern) => searchChain(pattern, target)),
    );
    if (rule) return rule;
  }
  return undefined;
}

/** The top frames of the deepest exception alone, since a wrapper's say nothing of its cause. */
export function throwerFrames({ chain }: Incident): string[] {
  const index = chain.findLastIndex(({ suppressed, type }) => !suppressed || type.endsWith(FIRST_THROW));
  // When its own frames were cut, those of an exception that it suppressed are the next best.
  const deepest = chain.slice(index).find(({ frames }) => frames.length > 0);
  // A trace without its first line has nothing but its frames to go by.
  return deepest?.frames.slice(0, deepest.type === '' ? undefined : TOP_FRAMES) ?? [];
}

/** With no trace, the logger. */
function placesOf(incident: Incident): string[] {
  const frames = throwerFrames(incident);
  if (frames.length === 0) return incident.logger ? [`<logger> ${incident.logger}`] : [];
  const innermost = frames.findIndex((frame) => !RUNTIME_FRAME.test(frame));
  return userPlaceOf(frames[innermost] ?? '') ? [...frames.slice(0, innermost + 1), OWN_CODE] : frames;
}
