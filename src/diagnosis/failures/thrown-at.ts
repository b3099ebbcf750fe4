import type { Incident } from '../../ingest/textlog/incident.js';
import { RUNTIME_FRAME, userPlaceOf } from '../../ingest/textlog/user-frame.js';

/** Stands in for a frame of the job's own code, whose names no rule can know. */
export const OWN_CODE = '<own code>';
/** Further down, a frame tells what the job was doing, and no longer what went wrong. */
const TOP_FRAMES = 12;
/** Spark 4 throws an error again from the caller, and keeps where it first arose as a suppressed exception. */
const FIRST_THROW = 'OriginalTryStackTraceException';

/** The top frames of the deepest exception alone, since a wrapper's say nothing of its cause. */
export function throwerFrames({ chain }: Incident): string[] {
  const index = chain.findLastIndex(({ suppressed, type }) => !suppressed || type.endsWith(FIRST_THROW));
  // When its own frames were cut, those of an exception that it suppressed are the next best.
  const deepest = chain.slice(index).find(({ frames }) => frames.length > 0);
  // A trace without its first line has nothing but its frames to go by.
  return deepest?.frames.slice(0, deepest.type === '' ? undefined : TOP_FRAMES) ?? [];
}

/** The frames down to the job's own, if only the language's runtime stands above that. */
export function framesToOwnCode(frames: string[]): string[] | undefined {
  const innermost = frames.findIndex((frame) => !RUNTIME_FRAME.test(frame));
  return userPlaceOf(frames[innermost] ?? '') ? frames.slice(0, innermost + 1) : undefined;
}
