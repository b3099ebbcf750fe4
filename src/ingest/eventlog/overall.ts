import { earliest, latest, median, sum } from './numbers.js';
import type { Executor, Gap, Interval, Job, Overall } from './run.js';
import type { TaskSums } from './stage.js';

export const MAX_CALL_SITES = 20;
const MAX_GAPS = 100;

/** Sums up all the jobs and executors of a run. What is still going at `end` counts until then. */
export function summarize(jobs: Job[], executors: Executor[], sums: TaskSums, end: number | null): Overall {
  const spans = jobs
    .flatMap((job) => (job.start === null ? [] : [{ job, start: job.start, end: job.end ?? end ?? job.start }]))
    .sort((left, right) => left.start - right.start);
  const firstJobStart = earliest(spans.map((span) => span.start));
  const lastJobEnd = latest(spans.map((span) => span.end));

  const gaps: Gap[] = [];
  let busyUntil = firstJobStart ?? 0;
  for (const span of spans) {
    if (span.start > busyUntil) gaps.push({ start: busyUntil, end: span.start, beforeJobId: span.job.id });
    busyUntil = Math.max(busyUntil, span.end);
  }

  return {
    sums,
    jobMs: (lastJobEnd ?? 0) - (firstJobStart ?? 0) - sum(gaps.map(lengthOf)),
    firstJobStart,
    lastJobEnd,
    gaps: longestGaps(gaps),
    ...coresHeld(executors, end),
    callSites: byCallSite(spans),
  };
}

export function longestGaps(gaps: Gap[]): Gap[] {
  return gaps
    .toSorted((left, right) => lengthOf(right) - lengthOf(left))
    .slice(0, MAX_GAPS)
    .sort((left, right) => left.start - right.start);
}

export function coresHeld(executors: Executor[], end: number | null): Pick<Overall, 'heldCoreMs' | 'peakCores'> {
  const holds = executors.flatMap(({ cores, added, removed }) =>
    cores === null || added === null ? [] : [{ cores, start: added, end: Math.max(added, removed ?? end ?? added) }],
  );
  if (holds.length === 0) return { heldCoreMs: null, peakCores: null };

  const changes = holds.flatMap((hold) => [
    { time: hold.start, cores: hold.cores },
    { time: hold.end + 1, cores: -hold.cores },
  ]);
  let held = 0;
  let peakCores = 0;
  for (const change of changes.sort((left, right) => left.time - right.time || left.cores - right.cores)) {
    held += change.cores;
    peakCores = Math.max(peakCores, held);
  }
  return { heldCoreMs: sum(holds.map((hold) => hold.cores * lengthOf(hold))), peakCores };
}

function byCallSite(spans: (Interval & { job: Job })[]): Overall['callSites'] {
  return [...Map.groupBy(spans, ({ job }) => job.callSite ?? 'unknown')]
    .map(([callSite, same]) => {
      const times = same.map(lengthOf);
      return { callSite, jobs: times.length, totalMs: sum(times), medianMs: median(times) };
    })
    .sort((left, right) => right.totalMs - left.totalMs)
    .slice(0, MAX_CALL_SITES);
}

function lengthOf({ start, end }: Interval): number {
  return end - start;
}
