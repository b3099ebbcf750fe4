import { planNodes } from '../../../ingest/eventlog/query.js';
import type { Run } from '../../../ingest/eventlog/run.js';
import type { Values } from '../../../rulebook/template.js';
import { formatBytes, formatCount, formatDuration, KB, MB } from '../../../units.js';
import { largest, sum } from '../arithmetic.js';
import { isScan, tableOf } from '../plan.js';
import { MOST_OF_THE_STAGE, settingIn, stageMeasure } from '../stage-measure.js';
import { runs, type StageView, stageViews } from '../stage-view.js';

const FILES_READ = 'number of files read';
const FILES_WRITTEN = 'number of written files';
const GOOD_FILE_BYTES = 256 * MB;
const READ_BUFFER_BYTES = 4 * KB;
const thresholds = ['minFiles', 'maxFileBytes', 'fileCostMs'] as const;
const gives = ['files', 'averageSize'];

export const smallFilesRead = stageMeasure({ thresholds, gives }, (view, limits, { run }) => {
  const { files, bytes, table } = filesRead(view);
  if (files < limits.minFiles || bytes / files > limits.maxFileBytes || isCompaction(view)) return undefined;

  const preparing = preparingStages(view, run);
  const preparingMs = sum(preparing, ({ ownMs }) => ownMs);
  return {
    subject: table,
    share: Math.min((files * limits.fileCostMs) / view.stage.sums.durationMs, MOST_OF_THE_STAGE),
    moreMs: preparingMs,
    basis: `listing the files, and up to ${limits.fileCostMs} ms to open each`,
    otherStageIds: preparing.map(({ stage }) => stage.id),
    values: { ...fileValues(files, bytes, view.cores), table },
    facts: [
      `Scan${table ? ` of ${table}` : ''}: ${formatCount(files)} files, ${formatBytes(bytes)} in all`,
      preparingMs >= 1000 ? `Listing them and reading their schema: ${formatDuration(preparingMs)}` : undefined,
    ],
  };
});

function filesRead(view: StageView): { files: number; bytes: number; table?: string } {
  const scan = largest(view.nodes.filter(isScan), ({ metrics }) => metrics[FILES_READ] ?? 0);
  const { tasks, sums, rdds } = view.stage;
  const files = scan?.metrics[FILES_READ] ?? scan?.metrics['number of files'];
  if (scan && files)
    return { files, bytes: scan.metrics['size of files read'] ?? sums.inputBytes, table: tableOf(scan) };
  // Hadoop's input formats give every file a task of its own.
  const isHadoopRead = runs(view, /HadoopRDD|^textFile$|^Scan hive/) && rdds.every((rdd) => rdd.storageLevel === null);
  const isFileEach = isHadoopRead && sums.inputBytes > 0 && !readsSplits(view);
  return { files: isFileEach ? tasks.succeeded : 0, bytes: sums.inputBytes };
}

/** A whole file counts with its exact size, and a piece of a larger one with the buffers that were filled for it. */
function readsSplits({ stage: { spreads } }: StageView): boolean {
  const { p25 = 0, median = 0, p75 = 0 } = spreads?.readBytes ?? {};
  return median > 0 && [p25, median, p75].every((bytes) => bytes % READ_BUFFER_BYTES === 0);
}

/** A query that only regroups the files and writes them out is the cure itself. */
function isCompaction({ query }: StageView): boolean {
  const nodes = planNodes(query?.plan ?? null);
  const regroups = nodes.some(({ name, text }) => name === 'Coalesce' || /REPARTITION|REBALANCE/.test(text));
  const computes = nodes.some(({ name }) => /Aggregate|Join|Filter|Project|Window|Python|Pandas/.test(name));
  return regroups && !computes && nodes.some(({ metrics }) => metrics[FILES_WRITTEN]);
}

/** The stages just before a scan in which Spark listed its files and inferred their schema. */
function preparingStages(view: StageView, run: Run): StageView[] {
  const earlier = stageViews(run).filter(({ stage }) => stage.id < view.stage.id);
  const prepares = ({ stage, job }: StageView): boolean =>
    (job?.description ?? '').startsWith('Listing leaf files') ||
    (stage.queryId === null && /^(?:parquet|json|csv|orc|load|table) at /.test(stage.name));
  return earlier.slice(earlier.findLastIndex((other) => !prepares(other)) + 1);
}

export const smallFilesWritten = stageMeasure(
  { thresholds, gives, mayGive: ['folders'], cases: ['folders', 'tasks'] },
  (view, limits, evidence) => {
    const { outputBytes, durationMs } = view.stage.sums;
    if (outputBytes === 0) return undefined;
    const metrics = planNodes(view.query?.plan ?? null).find((node) => node.metrics[FILES_WRITTEN])?.metrics ?? {};
    const files = metrics[FILES_WRITTEN] ?? view.stage.tasks.succeeded - view.stage.tasks.empty;
    if (files < limits.minFiles || outputBytes / files > limits.maxFileBytes) return undefined;

    const folders = metrics['number of dynamic part'];
    const recordsPerFile = Number(settingIn(view, 'spark.sql.files.maxRecordsPerFile', evidence));
    return {
      case: folders ? 'folders' : 'tasks',
      share: Math.min((files * limits.fileCostMs) / durationMs, MOST_OF_THE_STAGE),
      moreMs: metrics['job commit time'],
      basis: `committing the files, and up to ${limits.fileCostMs} ms to create each`,
      values: {
        ...fileValues(files, outputBytes, view.cores),
        folders: folders ? formatCount(folders) : undefined,
        recordsPerFile: recordsPerFile || undefined,
      },
      facts: [`Write: ${formatCount(files)} files, ${formatBytes(outputBytes)} in all`],
    };
  },
);

function fileValues(files: number, bytes: number, cores: number): Values {
  return {
    files: formatCount(files),
    averageSize: formatBytes(bytes / files),
    averageFileBytes: Math.round(bytes / files),
    targetFiles: Math.max(Math.ceil(bytes / GOOD_FILE_BYTES), Math.min(cores, Math.ceil(bytes / (8 * MB)))),
  };
}
