import type { Outcome } from '../evidence.js';
import { type Incident, mergeIncidents } from '../textlog/incident.js';
import { incidentsFromReason } from '../textlog/reason.js';
import type { Failure, Occurrence } from './failures.js';
import { isRoutineStop, passedJobAfter } from './outcome.js';
import type { Job, Run } from './run.js';

const ENDS_WORK: Occurrence['kind'][] = ['job', 'query', 'stream'];
const RELEASED =
  /killed by driver|explicit termination request|idle|dynamic allocation|exited with (?:exit )?code 0\b/i;

/** Hands an event log's failure reasons to the reader of text logs, so that the same rules judge both. */
export function incidentsOf(failures: Failure[], run: Run, outcome: Outcome): Incident[] {
  return failures
    .filter((failure) => !isRoutine(failure, run))
    .map(({ source, line, text, count, executorIds, last }) =>
      incidentsFromReason(text, {
        source,
        line,
        count,
        executors: executorIds,
        stageId: last.stageId,
        origin: last.executorId === undefined ? undefined : 'executor',
        fatal: ENDS_WORK.includes(last.kind),
        recovered: outcome === 'succeeded' || wasOutlived(last, run),
      }),
    )
    .reduce((earlier, later) => mergeIncidents(earlier, later), []);
}

function isRoutine({ text, last }: Failure, run: Run): boolean {
  if (last.kind === 'executor') return RELEASED.test(text.slice(text.indexOf(': ')));
  return last.kind !== 'task' && isRoutineStop(text, run);
}

function wasOutlived({ kind, job, time }: Occurrence, run: Run): boolean {
  // An executor lost as its cluster shuts down, with no job left to hurt, ended nothing.
  const isHurt = ({ result, end }: Job): boolean => result !== 'succeeded' && (end === null || end >= (time ?? 0));
  if (kind === 'executor' && !run.jobs.some(isHurt)) return true;
  if (job?.result === 'succeeded') return true;
  if (kind === 'query' && time !== null && wasRejectionCaught(time, run)) return true;
  const end = job ? job.end : time;
  return end !== null && passedJobAfter(end, run);
}

/** A query that fails with no failed job behind it never ran. A program that goes on to start a job has caught that. */
function wasRejectionCaught(time: number, { jobs }: Run): boolean {
  const hasFailedJob = jobs.some(({ result, end }) => result !== 'succeeded' && (end ?? Infinity) <= time);
  return !hasFailedJob && jobs.some(({ start }) => (start ?? 0) > time);
}
