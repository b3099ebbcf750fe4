import type { PlanNode } from '../../../ingest/eventlog/query.js';
import { formatBytes, formatCount, formatPercent } from '../../../units.js';
import { keysOf, ROWS, TEXT_FORMAT, WRITE } from '../plan.js';
import { describeOperator, inputBytesOf, mainScan, stageMeasure } from '../stage-measure.js';
import { bytesPerCoreSecond, nodeIn, offCpuMs, writerOf } from '../stage-view.js';

// Parsing, encoding and shuffling keep the CPU busy, so these go by the plan and not by the time spent waiting.

const REPARTITION = /REPARTITION_(?:BY|WITH)_(?:NUM|COL)/;
const USES_PARTITIONS = /Join|Window|^Sort|Python|Pandas|Arrow|MapPartitions|MapGroups|CoGroup|Generate|Limit/;
const FINAL_AGGREGATE = /Aggregate\(.*functions=\[(?!partial_)/;
const WRITTEN_AS_TEXT = /, (CSV|JSON|Text|XML), /;
const COMPRESSED = /\b(?:compression|codec)=(?!none|uncompressed)/i;
const REAL_FILTER = /\b(?!IsNotNull)\w+\(/;

/** A scan that reads all of its input for a few of the rows. */
export const discardedRead = stageMeasure(
  {
    thresholds: ['minBytesPerCoreSecond', 'maxKeptShare', 'maxCsvRowBytes', 'maxTextRowBytes', 'avoidableShare'],
    gives: ['amount', 'rows'],
  },
  (view, limits) => {
    const [scan, filter] = [mainScan(view), view.nodes.findLast(({ name }) => name === 'Filter')];
    const [read, kept] = [scan?.metrics[ROWS], filter?.metrics[ROWS]];
    const bytes = inputBytesOf(view);
    if (
      !scan ||
      read === undefined ||
      kept === undefined ||
      bytesPerCoreSecond(bytes, view) < limits.minBytesPerCoreSecond
    )
      return undefined;

    // A text reader applies the filter itself, and counts only the rows that pass.
    const isFilteredText = TEXT_FORMAT.test(scan.name) && REAL_FILTER.test(scan.metadata.PushedFilters ?? '');
    const rowBytes = /csv/i.test(scan.name) ? limits.maxCsvRowBytes : limits.maxTextRowBytes;
    const fewestRead = isFilteredText ? Math.max(read, bytes / rowBytes) : read;
    if (kept > limits.maxKeptShare * fewestRead || nodeIn(view, /Python|Pandas|Arrow/)) return undefined;
    return {
      share: limits.avoidableShare,
      basis: 'if the scan could skip the files that the filter rules out',
      values: { amount: formatBytes(bytes), rows: formatCount(kept) },
      facts: [describeOperator(scan), describeOperator(filter)],
    };
  },
);

export const textWrite = stageMeasure(
  { thresholds: ['minBytesPerCoreSecond', 'minGrowth', 'encodingShare'], gives: ['amount', 'format'] },
  (view, limits) => {
    const write = view.nodes.find(({ name, text }) => WRITE.test(name) && WRITTEN_AS_TEXT.test(text));
    const { outputBytes, shuffleReadBytes, runMs } = view.stage.sums;
    const readBytes = inputBytesOf(view) + shuffleReadBytes;
    if (!write || COMPRESSED.test(write.text) || outputBytes < limits.minGrowth * readBytes) return undefined;
    if (bytesPerCoreSecond(outputBytes, view) < limits.minBytesPerCoreSecond) return undefined;
    return {
      share: limits.encodingShare + offCpuMs(view) / Math.max(runMs, 1),
      basis: `the time spent waiting for storage, and ${formatPercent(limits.encodingShare)} of the stage for encoding`,
      values: { amount: formatBytes(outputBytes), format: WRITTEN_AS_TEXT.exec(write.text)?.[1] },
      facts: readBytes > 0 ? [`It read ${formatBytes(readBytes)} and wrote ${formatBytes(outputBytes)}`] : [],
    };
  },
);

/** A repartition that neither adds tasks for idle cores nor evens them out, and whose partitions nothing uses. */
export const needlessRepartition = stageMeasure(
  { thresholds: ['minBytesPerCoreSecond', 'maxUnevenness', 'avoidableShare'], gives: ['amount'], mayGive: ['keys'] },
  (view, limits, { run }) => {
    const [shuffle, other] = view.inputs;
    const { shuffleReadBytes, outputBytes } = view.stage.sums;
    if (!shuffle || other || !view.output || !REPARTITION.test(shuffle.text)) return undefined;
    if (outputBytes > 0 || view.nodes.some(usesPartitions)) return undefined;
    // A slower stage does real work on each row, which the repartition may be there to spread.
    if (bytesPerCoreSecond(shuffleReadBytes, view) < limits.minBytesPerCoreSecond) return undefined;

    const writer = writerOf(shuffle, run);
    const times = writer?.stage.spreads?.durationMs;
    if (!writer || !times || writer.stage.tasks.planned < view.cores) return undefined;
    if (times.max > limits.maxUnevenness * times.median) return undefined;
    return {
      share: limits.avoidableShare,
      // Writing a shuffle costs at least as much as reading it back.
      moreMs: limits.avoidableShare * Math.min(view.ownMs, writer.ownMs / 2),
      basis: 'the time to write the shuffle and read it back',
      otherStageIds: [writer.stage.id],
      values: { amount: formatBytes(shuffleReadBytes), keys: keysOf(shuffle) },
      facts: [describeOperator(shuffle)],
    };
  },
);

/** A shuffle of rows that the stage itself made far wider than it read them. */
export const widenedShuffle = stageMeasure(
  { thresholds: ['minBytesPerCoreSecond', 'minGrowth', 'minRowBytes', 'avoidableShare'], gives: ['amount', 'rowSize'] },
  (view, limits) => {
    const { shuffleWriteBytes, shuffleWriteRecords, shuffleReadBytes } = view.stage.sums;
    const readBytes =
      Math.max(inputBytesOf(view), mainScan(view)?.metrics['size of files read'] ?? 0) + shuffleReadBytes;
    const rowBytes = shuffleWriteBytes / (shuffleWriteRecords || Infinity);
    if (readBytes === 0 || shuffleWriteBytes < limits.minGrowth * readBytes || rowBytes < limits.minRowBytes)
      return undefined;
    if (bytesPerCoreSecond(shuffleWriteBytes, view) < limits.minBytesPerCoreSecond) return undefined;
    return {
      share: limits.avoidableShare,
      basis: 'if the rows were shuffled as narrow as they were read',
      values: { amount: formatBytes(shuffleWriteBytes), rowSize: formatBytes(rowBytes) },
      facts: [`It read ${formatBytes(readBytes)}`, describeOperator(nodeIn(view, /Join|Generate/))],
    };
  },
);

function usesPartitions({ name, text }: PlanNode): boolean {
  return USES_PARTITIONS.test(name) || FINAL_AGGREGATE.test(text);
}
