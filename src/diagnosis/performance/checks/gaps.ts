import type { AppFacts } from '../../../ingest/app-facts.js';
import { planNodes, type Query } from '../../../ingest/eventlog/query.js';
import type { Interval, Job, Run } from '../../../ingest/eventlog/run.js';
import { formatCount, formatDuration, formatPercent, parseDuration, plural } from '../../../units.js';
import { currentValue } from '../../treatments/figures.js';
import { largest, lengthOf, overlap, sum } from '../arithmetic.js';
import { WRITE } from '../plan.js';
import { cite, jobSite, type RunEvidence, runMeasure } from '../stage-measure.js';
import { executorsThroughout, isStreaming } from '../stage-view.js';

const INTERACTIVE_APP =
  /^(?:Spark shell|PySparkShell|SparkR|SparkSQL::|Databricks Shell)|zeppelin|livy-session|jupyter|notebook|thrift|kyuubi|Spark Connect/i;

interface Pause extends Interval {
  after?: Job;
  before?: Job;
  /** What is left once the usual start-up, planning or shutdown is taken off. */
  lostMs: number;
}

type Limits = Record<(typeof THRESHOLDS)[number], number>;
const THRESHOLDS = [
  'usualGapMs',
  'firstQueryMs',
  'startUpMs',
  'shutdownMs',
  'releasedGapMs',
  'largePlanChars',
] as const;

export const gaps = runMeasure(
  {
    thresholds: THRESHOLDS,
    gives: ['idleTime', 'idleShare', 'longest', 'when'],
    mayGive: ['after', 'before'],
    cases: ['driver-code', 'planning', 'commit', 'interactive'],
  },
  (evidence, limits) => {
    const { run, app } = evidence;
    if (run.partial || run.streams.length > 0 || run.jobs.some(isStreaming)) return [];
    const pauses = pausesOf(run, limits).filter((pause) => pause.lostMs > 0 && !wasGivenBack(pause, evidence, limits));
    const longest = largest(pauses, ({ lostMs }) => lostMs);
    if (!longest) return [];

    const [after, before] = [longest.after, longest.before].map((job) => job && siteOfJob(job, run));
    const when = placeOf(after, before);
    const idleMs = sum(pauses, lengthOf);
    const query = run.queries.find(({ id }) => id === longest.before?.queryId);
    const cause = isInteractive(app, run) ? 'interactive' : causeOf(longest, query, run, limits);
    return [
      {
        case: cause,
        location: cause === 'planning' ? (before ?? after) : (after ?? before),
        confidence: longest.after ? undefined : 'medium',
        stageIds: [longest.after, longest.before].flatMap((job) => job?.stageIds ?? []),
        saving: {
          ms: sum(pauses, ({ lostMs }) => lostMs),
          basis: 'the time with no job running, less the usual start-up and planning',
        },
        values: {
          idleTime: formatDuration(idleMs),
          idleShare: formatPercent(idleMs / Math.max((run.end ?? run.lastEvent ?? 0) - (run.start ?? 0), idleMs)),
          longest: formatDuration(lengthOf(longest)),
          when,
          after,
          before,
        },
        evidence: cite(
          evidence,
          `No job ran for ${formatDuration(lengthOf(longest))} ${when}`,
          pauses.length > 1 ? `${plural(pauses.length, 'gap')}, ${formatDuration(idleMs)} in all` : undefined,
          cause === 'planning' && query
            ? `The plan of query ${query.id}: ${plural(query.planNodes, 'node')}, ${formatCount(query.planChars)} characters`
            : undefined,
        ),
      },
    ];
  },
);

function placeOf(after: string | undefined, before: string | undefined): string {
  if (!after) return before ? `before ${before}` : 'before a job';
  if (!before) return `after ${after}`;
  return after === before ? `between two jobs of ${after}` : `between ${after} and ${before}`;
}

function pausesOf(run: Run, limits: Limits): Pause[] {
  const { gaps: between, firstJobStart, lastJobEnd } = run.overall;
  if (firstJobStart === null) return [];
  const jobs = new Map(run.jobs.map((job) => [job.id, job]));
  const endingAt = (time: number): Job | undefined => run.jobs.find(({ end }) => end === time);
  const pause = (interval: Interval, usualMs: number, after?: Job, before?: Job): Pause => ({
    ...interval,
    after,
    before,
    lostMs: lengthOf(interval) - usualMs,
  });

  // The first query loads Spark SQL's classes and catalog, in whichever gap it falls.
  const firstQueryJob = run.jobs.find(({ queryId }) => queryId !== null);
  const pauses = between.map(({ start, end, beforeJobId }) => {
    const usualMs = beforeJobId === firstQueryJob?.id ? limits.firstQueryMs : limits.usualGapMs;
    return pause({ start, end }, usualMs, endingAt(start), jobs.get(beforeJobId));
  });

  // Until the first executor is there, the time is the cluster's. A slow start tells of a slow machine too.
  const ready = Math.min(...run.executors.map(({ added }) => added ?? Infinity));
  if (ready < firstJobStart) {
    const slowStartMs = Math.min(Math.max(ready - (run.start ?? ready), 0), limits.startUpMs);
    const queryMs = firstQueryJob?.start === firstJobStart ? limits.firstQueryMs : 0;
    const usualMs = limits.startUpMs + slowStartMs + queryMs;
    pauses.push(
      pause(
        { start: ready, end: firstJobStart },
        usualMs,
        undefined,
        run.jobs.find(({ start }) => start === firstJobStart),
      ),
    );
  }
  if (run.end !== null && lastJobEnd !== null && run.jobs.every(({ end }) => end !== null)) {
    pauses.push(pause({ start: lastJobEnd, end: run.end }, limits.shutdownMs, endingAt(lastJobEnd)));
  }
  return pauses;
}

/** A short pause in which dynamic allocation releases the executors is that feature at work. A cache can pin them. */
function wasGivenBack(pause: Pause, { app, run }: RunEvidence, limits: Limits): boolean {
  if (app.conf['spark.dynamicAllocation.enabled'] !== 'true') return false;
  const idleMs = parseDuration(currentValue('spark.dynamicAllocation.executorIdleTimeout', app) ?? '') ?? Infinity;
  const kept = executorsThroughout(run, pause);
  const isPinned = run.cached.length > 0 && kept.length > Number(app.conf['spark.dynamicAllocation.minExecutors'] ?? 0);
  return !isPinned && lengthOf(pause) > idleMs && lengthOf(pause) < limits.releasedGapMs;
}

function isInteractive({ name, conf }: AppFacts, { stages }: Run): boolean {
  if (stages.some(({ location }) => /^<(?:console|stdin|ipython)/.test(location ?? ''))) return true;
  const isJobCluster = /^job-\d+/.test(conf['spark.databricks.clusterUsageTags.clusterName'] ?? '');
  return INTERACTIVE_APP.test(name ?? '') && !isJobCluster;
}

function causeOf(pause: Pause, next: Query | undefined, run: Run, limits: Limits): string {
  const covers = (query: Query | undefined): boolean =>
    overlap(pause, { start: query?.start ?? 0, end: query?.end ?? 0 }) > lengthOf(pause) / 2;
  const previous = run.queries.find(({ id }) => id === pause.after?.queryId);
  const wrote = planNodes(previous?.plan ?? null).some(({ name }) => WRITE.test(name));
  if (previous !== next && wrote && covers(previous)) return 'commit';
  return covers(next) || (next?.planChars ?? 0) >= limits.largePlanChars ? 'planning' : 'driver-code';
}

function siteOfJob(job: Job, run: Run): string | undefined {
  const query = run.queries.find(({ id }) => id === job.queryId);
  const location = run.stages.find(({ jobId }) => jobId === job.id)?.location ?? query?.location;
  return location ?? jobSite(query ? { ...job, callSite: query.description } : job);
}
