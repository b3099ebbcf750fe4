import type { PlanNode, Query } from '../../ingest/eventlog/query.js';
import type { Executor, Interval, Job, Run } from '../../ingest/eventlog/run.js';
import type { Stage } from '../../ingest/eventlog/stage.js';
import { lengthOf, overlap, shareTime, sum } from './arithmetic.js';
import { type Fragment, fragmentsOf } from './plan.js';

/** A stage with all that the rest of the run says about it. It starts when its first task does. */
export interface StageView extends Interval, Fragment {
  stage: Stage;
  job?: Job;
  query?: Query;
  wallMs: number;
  /** Its part of the run's wall-clock time, which it shares with the stages that ran beside it. */
  ownMs: number;
  /** The most cores that the application held while it ran, or else the most that it is known to have used. */
  cores: number;
}

const viewsByRun = new WeakMap<Run, StageView[]>();

export function stageViews(run: Run): StageView[] {
  const views = viewsByRun.get(run) ?? buildViews(run);
  viewsByRun.set(run, views);
  return views;
}

/** The share of the cores' time that neither this stage nor any beside it used. */
export function idleShare(view: StageView, run: Run, cores = view.cores): number {
  const busyMs = sum(stageViews(run), (other) => (workOf(other) * overlap(view, other)) / Math.max(other.wallMs, 1));
  return Math.max(1 - busyMs / Math.max(cores * view.wallMs, 1), 0);
}

/** Task time, counting the tasks that were still running when the log stops. */
export function workOf({ stage }: StageView): number {
  return stage.sums.durationMs + sum(stage.unsuccessful, (task) => (task.status === 'running' ? task.durationMs : 0));
}

export function nodeIn(view: StageView, name: RegExp): PlanNode | undefined {
  return view.nodes.find((node) => name.test(node.name));
}

/** Whether the stage runs this operator or RDD. Its RDDs tell where there is no plan. */
export function runs(view: StageView, name: RegExp): boolean {
  if (nodeIn(view, name)) return true;
  const { rdds } = view.stage;
  // The lineage of a cached RDD is listed even when it is not computed.
  const cachedId = Math.max(-1, ...rdds.filter((rdd) => rdd.storageLevel !== null).map((rdd) => rdd.id));
  return rdds.some((rdd) => rdd.id >= cachedId && (name.test(rdd.name) || name.test(rdd.scope ?? '')));
}

export function isStreaming(job: Job | undefined): boolean {
  return job !== undefined && (job.streamId !== null || (job.description ?? '').startsWith('Streaming job'));
}

export function executorsDuring(run: Run, { start, end }: Interval): Executor[] {
  return run.executors.filter(({ added, removed }) => (added ?? start) <= end && (removed ?? end) >= start);
}

export function executorsThroughout(run: Run, { start, end }: Interval): Executor[] {
  return run.executors.filter(({ added, removed }) => (added ?? start) <= start && (removed ?? end) >= end);
}

export function writerOf(exchange: PlanNode, run: Run): StageView | undefined {
  return stageViews(run).find(({ output }) => output === exchange);
}

export function bytesPerCoreSecond(bytes: number, { cores, wallMs }: StageView): number {
  return (1000 * bytes) / cores / wallMs;
}

function buildViews(run: Run): StageView[] {
  const jobs = new Map(run.jobs.map((job) => [job.id, job]));
  const queries = new Map(run.queries.map((query) => [query.id, query]));
  const fragments = new Map(run.queries.map(({ id, plan }) => [id, plan ? fragmentsOf(plan) : []]));
  const timed = run.stages.map((stage) => {
    const launched = stage.firstLaunch ?? (stage.end === null ? null : stage.start);
    const end = stage.end ?? run.lastEvent ?? 0;
    return { stage, start: launched === null ? end : Math.max(launched, run.start ?? launched), end };
  });
  const shares = shareTime(timed);
  const mostUsed = Math.max(
    1,
    ...timed.map((span) => Math.ceil(span.stage.sums.durationMs / Math.max(lengthOf(span), 1))),
  );

  return timed.map(({ stage, start, end }, index) => ({
    stage,
    start,
    end,
    job: jobs.get(stage.jobId ?? -1),
    query: queries.get(stage.queryId ?? -1),
    wallMs: lengthOf({ start, end }),
    ownMs: shares[index] ?? 0,
    cores: coresDuring(run, { start, end }) || mostUsed,
    ...fragmentRunBy(stage, fragments.get(stage.queryId ?? -1) ?? []),
  }));
}

function coresDuring(run: Run, { start, end }: Interval): number {
  const coresAt = (at: number): number => sum(executorsDuring(run, { start: at, end: at }), ({ cores }) => cores ?? 0);
  return Math.max(coresAt(start), coresAt((start + end) / 2), coresAt(end));
}

/** The fragments that a stage ran, by the surest sign there is. A stage whose tasks all died has updated no metric. */
function candidatesFor({ id, sums, rdds, status }: Stage, fragments: Fragment[]): Fragment[] {
  const ranHere = (node: PlanNode): boolean => node.stageIds.includes(id);
  const byOperator = fragments.filter(({ nodes }) =>
    nodes.some((node) => ranHere(node) && !node.name.startsWith('Reused')),
  );
  if (byOperator.length > 0) return byOperator;

  const readsShuffle = ({ inputs }: Fragment): boolean => sums.shuffleReadBytes > 0 && inputs.some(ranHere);
  const isNext = ({ nodes, inputs }: Fragment): boolean =>
    status !== 'succeeded' &&
    inputs.every(({ name, stageIds }) => stageIds.length > 0 || name.includes('Broadcast')) &&
    nodes.every(({ stageIds }) => stageIds.length === 0) &&
    nodes.some(({ name }) => rdds.some(({ scope }) => scope === name));
  const fragment = fragments.findLast(readsShuffle) ?? fragments.findLast(isNext);
  return fragment ? [fragment] : [];
}

function fragmentRunBy(stage: Stage, fragments: Fragment[]): Fragment {
  const own = candidatesFor(stage, fragments);
  // A reused exchange repeats the fragment under it.
  const distinct = own.filter(
    (fragment, index) => !own.slice(0, index).some(({ output }) => output && output.text === fragment.output?.text),
  );
  return {
    nodes: distinct.flatMap(({ nodes }) => nodes),
    inputs: distinct.flatMap(({ inputs }) => inputs),
    output: distinct[0]?.output,
  };
}

/** Task time that is not on the JVM's CPU, a pause for collection or a wait for shuffle blocks. Zero when unknown. */
export function offCpuMs({ stage }: StageView): number {
  const { runMs, cpuMs, gcMs, fetchWaitMs } = stage.sums;
  return cpuMs === null ? 0 : Math.max(runMs - cpuMs - gcMs - fetchWaitMs, 0);
}
