import type { PlanNode } from '../../ingest/eventlog/query.js';
import type { Job, Run } from '../../ingest/eventlog/run.js';
import type { Evidence } from '../../ingest/evidence.js';
import type { Values } from '../../rulebook/template.js';
import { formatBytes, formatCount, formatDuration, GB, plural, shorten } from '../../units.js';
import type { Citation } from '../report.js';
import { currentValue, settingBytes } from '../treatments/figures.js';
import { partitionsFor } from '../treatments/tuning-formulas.js';
import { largest } from './arithmetic.js';
import { defineMeasure, type Measure, type Observation } from './measure.js';
import { describeNode, isScan, tableOf } from './plan.js';
import { type StageView, stageViews } from './stage-view.js';

export type RunEvidence = Evidence & { run: Run };

/** What a measure saw in one stage. Its figures, call site and citation are added for it. */
export interface Sighting extends Pick<Observation, 'case' | 'subject' | 'confidence' | 'values'> {
  /** The share of the stage's time that a fix could save, and why. */
  share: number;
  basis: string;
  /** Time that the fix saves outside the stage. */
  moreMs?: number;
  /** The figures that show it. */
  facts: (string | undefined)[];
  otherStageIds?: number[];
}

type Declared<Threshold extends string> = Omit<Measure<Threshold>, 'observe'>;
type Limits<Threshold extends string> = Record<Threshold, number>;

// PySpark's writes and adaptive execution's jobs are named after Spark's own frames, which tell nobody anything.
const INTERNAL_SITE =
  / at (?:\w*MethodAccessor\w*|DirectMethodHandle\w*|CompletableFuture|FutureTask|ThreadPool\w*|<unknown>)/;
const MAX_SITE_LENGTH = 70;

/** The most that a fix is credited with: some work always remains. */
export const MOST_OF_THE_STAGE = 0.9;

/** A measure that needs an event log. */
export function runMeasure<const Threshold extends string = never>(
  declared: Declared<Threshold>,
  observe: (evidence: RunEvidence, limits: Limits<Threshold>) => Observation[],
): Measure {
  return defineMeasure<Threshold>({
    ...declared,
    observe: ({ run, ...rest }, limits) => (run ? observe({ ...rest, run }, limits) : []),
  });
}

/** A measure that looks at each stage in turn. */
export function stageMeasure<const Threshold extends string = never>(
  declared: Declared<Threshold>,
  look: (view: StageView, limits: Limits<Threshold>, evidence: RunEvidence) => Sighting | undefined,
): Measure {
  const gives = ['stage', 'stageTime', 'tasks', 'totalCores', ...declared.gives];
  const mayGive = ['site', 'table', ...(declared.mayGive ?? [])];
  return runMeasure({ ...declared, gives, mayGive }, (evidence, limits) =>
    stageViews(evidence.run).flatMap((whole) => {
      const view = { ...whole, cores: taskSlots(whole.cores, evidence) };
      const sighting = view.wallMs > 0 ? look(view, limits, evidence) : undefined;
      return sighting ? [observationOf(view, sighting, evidence)] : [];
    }),
  );
}

/** How many tasks can run at once on so many cores. */
export function taskSlots(cores: number, evidence: Evidence): number {
  return Math.max(Math.floor(cores / cpusPerTask(evidence)), 1);
}

export function cpusPerTask({ app }: Evidence): number {
  return Number(app.conf['spark.task.cpus']) || 1;
}

export function observationOf(view: StageView, sighting: Sighting, evidence: RunEvidence): Observation {
  const { share, basis, moreMs = 0, facts, otherStageIds = [], values, ...seen } = sighting;
  return {
    ...seen,
    values: { ...stageValues(view), ...values },
    evidence: cite(evidence, ...facts, describeStage(view)),
    saving: { ms: Math.round(Math.min(Math.max(share, 0), 1) * view.ownMs + moreMs), basis },
    stageId: view.stage.id,
    stageIds: [view.stage.id, ...otherStageIds],
    location: siteOf(view),
    shows: view.query?.conf,
  };
}

export function stageValues(view: StageView): Values {
  const { stage, cores } = view;
  const { shuffleReadBytes, shuffleWriteBytes, inputBytes } = stage.sums;
  return {
    stage: stage.id,
    stageTime: formatDuration(view.wallMs),
    tasks: plural(stage.tasks.planned, 'task'),
    totalCores: cores,
    site: siteOf(view),
    table: tableIn(view),
    shuffleBytes: shuffleReadBytes || shuffleWriteBytes || undefined,
    partitions: partitionsFor(Math.max(shuffleReadBytes, inputBytes), cores),
  };
}

export function cite({ sources }: Evidence, ...facts: (string | undefined)[]): Citation[] {
  const source = sources.find(({ kind }) => kind !== 'text')?.name ?? 'event log';
  return facts.flatMap((text) => (text ? [{ source, line: null, text }] : []));
}

/** A setting as the stage's query saw it. */
export function settingIn({ query }: StageView, key: string, { app }: Evidence): string | undefined {
  return query?.conf[key] ?? currentValue(key, app);
}

export function heapOf(view: StageView, evidence: RunEvidence): number {
  const key = evidence.app.platform === 'local' ? 'spark.driver.memory' : 'spark.executor.memory';
  return settingBytes(key, settingIn(view, key, evidence) ?? '') ?? GB;
}

export function mainScan({ nodes }: StageView): PlanNode | undefined {
  return largest(nodes.filter(isScan), ({ metrics }) => metrics['size of files read'] ?? 0);
}

export function tableIn(view: StageView): string | undefined {
  const scan = mainScan(view);
  return scan && tableOf(scan);
}

/** The job's own line of code where the log has it, else the batch, the query or the action. */
export function siteOf({ stage, query, job }: StageView): string | undefined {
  if (job && job.batchId !== null) return stage.location ?? `batch ${job.batchId}`;
  return (
    stage.location ?? query?.location ?? (query ? `query ${query.id} (${label(query.description)})` : jobSite(job))
  );
}

export function jobSite(job: Job | undefined): string | undefined {
  const site = job?.callSite ?? job?.description;
  return job && site && !site.startsWith('$') ? `job ${job.id} (${label(site)})` : job && `job ${job.id}`;
}

function label(description: string): string {
  const [action = ''] = description.split(INTERNAL_SITE);
  const withoutFolders = action.replace(/ at \S*\//, ' at ');
  return shorten(withoutFolders.trim().replace(/\s+/g, ' '), MAX_SITE_LENGTH);
}

function describeStage(view: StageView): string {
  const { id, tasks, sums } = view.stage;
  const amounts: [string, number][] = [
    ['input', inputBytesOf(view)],
    ['shuffle read', sums.shuffleReadBytes],
    ['shuffle write', sums.shuffleWriteBytes],
    ['output', sums.outputBytes],
    ['disk spill', sums.diskSpilledBytes],
  ];
  const moved = amounts.filter(([, bytes]) => bytes > 0).map(([name, bytes]) => `, ${name} ${formatBytes(bytes)}`);
  return `Stage ${id}: ${formatDuration(view.wallMs)}, ${plural(tasks.planned, 'task')}${moved.join('')}`;
}

/** Spark 4 counts almost no bytes for vectored Parquet reads. The size of the files then stands in. */
export function inputBytesOf(view: StageView): number {
  const { inputBytes, inputRecords } = view.stage.sums;
  const fileBytes = mainScan(view)?.metrics['size of files read'] ?? 0;
  const isUncounted = inputBytes < (inputRecords ?? 0) / 20 && inputBytes < fileBytes / 100;
  return isUncounted ? fileBytes : inputBytes;
}

export function describeOperator(node: PlanNode | undefined): string | undefined {
  const rows = node?.metrics['number of output rows'];
  return node && `${describeNode(node)}${rows === undefined ? '' : `: ${formatCount(rows)} rows out`}`;
}
