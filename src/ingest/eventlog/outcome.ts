import type { Outcome } from '../evidence.js';
import { latest } from './numbers.js';
import type { Job, Run } from './run.js';

const REPLANNED = /cancelled.{0,100}(?:adaptive query execution|unused stage)/i;
const STOPPED = /cancelled|InterruptedException/;
// foreachBatch reports the interrupt as an error of the user's function. A whole log shows if it failed the stream.
const MAYBE_STOPPED = /FOREACH_BATCH_USER_FUNCTION_ERROR/;
const SHUT_DOWN = /cancelled because SparkContext was shut down/;

export interface Ending {
  exitCode: number | null;
  /** The file is named as one that Spark is still writing. */
  inProgress: boolean;
}

/** A driver that crashes still logs ApplicationEnd, and a healthy one may never, so the last work decides. */
export function outcomeOf(run: Run, { exitCode, inProgress }: Ending): Outcome {
  const lastFailure = latest([
    ...run.jobs.map((job) => (hasFailed(job, run) ? (job.end ?? run.lastEvent) : null)),
    ...run.queries.map(({ failure, end }) => (failure && !isRoutineStop(failure, run) ? end : null)),
  ]);
  const neverRecovered = lastFailure !== null && !passedJobAfter(lastFailure, run);
  if (exitCode || neverRecovered || run.streams.some((stream) => stream.failure)) return 'failed';

  const isUnfinished = run.jobs.some((job) => job.result === 'unfinished');
  if (run.end === null) return inProgress || isUnfinished ? 'running' : 'unknown';
  const wasCutShort = run.jobs.some(
    ({ failure }) => failure && SHUT_DOWN.test(failure) && !isRoutineStop(failure, run),
  );
  return isUnfinished || wasCutShort ? 'unknown' : 'succeeded';
}

/** Adaptive execution cancels the jobs that it no longer needs, and stopping a stream cancels its batch. */
export function isRoutineStop(reason: string, { streams, end }: Run): boolean {
  const [firstLine = ''] = reason.split('\n', 1);
  const streamsStopped = streams.length > 0 && streams.every((stream) => stream.failure === null);
  const isStop = STOPPED.test(firstLine) || (end !== null && MAYBE_STOPPED.test(firstLine));
  return REPLANNED.test(firstLine) || (streamsStopped && isStop);
}

export function passedJobAfter(time: number, { jobs }: Run): boolean {
  return jobs.some((job) => job.result === 'succeeded' && (job.start ?? 0) > time);
}

/** An application can stop on purpose with a job still running, so a shutdown proves no failure. */
function hasFailed({ result, failure }: Job, run: Run): boolean {
  if (result !== 'cancelled' || failure === null) return result === 'failed';
  return !SHUT_DOWN.test(failure) && !isRoutineStop(failure, run);
}
