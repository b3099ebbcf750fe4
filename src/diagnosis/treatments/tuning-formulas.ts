import { GB, KB, MB, toSparkSize } from '../../units.js';
import type { Figures, Formula } from './figures.js';

export const TASK_BYTES = 128 * MB;
const TASKS_PER_CORE = 3;
const MIN_PIECE_BYTES = 16 * KB;
export const USUAL_MEMORY_FRACTION = 0.6;
const MAX_HEAP = 32 * GB;
const SHUFFLE_PARTITIONS = 'spark.sql.shuffle.partitions';

/** Enough partitions for `bytes`, in whole waves over the cores. */
export function partitionsFor(bytes: number, cores: number, taskBytes = TASK_BYTES): number {
  return Math.max(Math.ceil(bytes / taskBytes / cores), TASKS_PER_CORE) * cores;
}

/** Rounds down to a size that reads well in a setting. */
function roundSize(bytes: number): number {
  return 2 ** Math.floor(Math.log2(Math.max(bytes, MIN_PIECE_BYTES)));
}

function lowerSize(figures: Figures, key: string, bytes: number): string | undefined {
  const size = roundSize(bytes);
  return figures.has(key) && figures.bytes(key) <= size ? undefined : toSparkSize(size);
}

// Databricks takes "auto" for a partition count, which is no number to compare with.
function countNow(figures: Figures, key: string): number {
  return Number(figures.text(key));
}

function raiseCount(figures: Figures, key: string, count: number): number | undefined {
  return countNow(figures, key) >= count ? undefined : count;
}

function lowerCount(figures: Figures, key: string, count: number): number | undefined {
  return countNow(figures, key) <= count ? undefined : count;
}

/** The shuffle bytes that one task can take without spilling: measured where a run spilled, else the rule of thumb. */
function taskBytes(figures: Figures): number {
  return figures.has('fittingTaskBytes') ? Math.min(figures.bytes('fittingTaskBytes'), TASK_BYTES) : TASK_BYTES;
}

function partitionsNeeded(figures: Figures): number {
  return partitionsFor(figures.bytes('shuffleBytes'), figures.count('totalCores'), taskBytes(figures));
}

function broadcastThreshold(figures: Figures, key: string): string | undefined {
  const wanted = Math.max(roundSize(4 * figures.bytes('smallSideBytes')), 10 * MB);
  const isOff = figures.text(key)?.startsWith('-');
  return figures.has(key) && !isOff && figures.bytes(key) >= wanted ? undefined : toSparkSize(wanted);
}

export const TUNING_FORMULAS: Record<string, Formula> = {
  skewThreshold: {
    inWords: 'a quarter of the largest partition, or less',
    compute: (figures, key) => lowerSize(figures, key, figures.bytes('largestPartitionBytes') / 4),
  },

  skewFactor: {
    inWords: 'half the ratio of the largest partition to the median, or less',
    compute(figures, key) {
      const ratio = figures.bytes('largestPartitionBytes') / Math.max(figures.bytes('medianPartitionBytes'), 1);
      const factor = Math.max(Math.floor(ratio / 2), 1);
      return factor >= (countNow(figures, key) || 5) ? undefined : factor;
    },
  },

  skewPieceSize: {
    inWords: 'an eighth of the largest partition, and at most 64 MB',
    compute: (figures, key) => lowerSize(figures, key, Math.min(figures.bytes('largestPartitionBytes') / 8, 64 * MB)),
  },

  partitionsThatFit: {
    inWords: 'the largest shuffle ÷ 128 MB, rounded up to a multiple of the cores',
    compute: (figures, key) => raiseCount(figures, key, partitionsNeeded(figures)),
  },

  advisorySizeThatFits: {
    inWords: 'the shuffle data that one task can hold without spilling',
    compute: (figures, key) =>
      figures.has('fittingTaskBytes') && figures.text('spark.sql.adaptive.enabled') !== 'false'
        ? lowerSize(figures, key, taskBytes(figures))
        : undefined,
  },

  // Where a job sets this key, it wins over spark.sql.shuffle.partitions, so the two must move together.
  followShufflePartitions: {
    inWords: `the same as ${SHUFFLE_PARTITIONS}`,
    compute: (figures, key) => (figures.has(key) ? partitionsNeeded(figures) : undefined),
  },

  partitionsForCores: {
    inWords: 'three times the cores',
    compute: (figures, key) => raiseCount(figures, key, TASKS_PER_CORE * figures.count('totalCores')),
  },

  exactPartitionsForCores: {
    inWords: 'the largest shuffle ÷ 128 MB, and at least three times the cores',
    compute: partitionsNeeded,
  },

  fewerPartitions: {
    inWords: 'the largest shuffle ÷ 128 MB, and at least three times the cores',
    compute: (figures, key) => lowerCount(figures, key, partitionsNeeded(figures)),
  },

  partitionsForBatches: {
    inWords: 'the number of cores',
    compute: (figures, key) => lowerCount(figures, key, figures.count('totalCores')),
  },

  splitSize: {
    inWords: 'a quarter of its current value',
    compute: (figures, key) =>
      lowerSize(figures, key, figures.has('splitBytes') ? figures.bytes('splitBytes') : figures.bytes(key) / 4),
  },

  largerSplitSize: {
    inWords: 'at least 128 MB',
    compute: (figures, key) => (figures.has(key) && figures.bytes(key) < TASK_BYTES ? '128m' : undefined),
  },

  openCost: {
    inWords: 'about the size of an average file, and at least 128 KB',
    compute: (figures, key) => lowerSize(figures, key, Math.max(figures.bytes('averageFileBytes'), 128 * KB)),
  },

  broadcastThreshold: { inWords: 'two to four times the size of the small side', compute: broadcastThreshold },

  followBroadcastThreshold: {
    inWords: 'the same as spark.sql.autoBroadcastJoinThreshold',
    compute: (figures, key) => (figures.has(key) ? broadcastThreshold(figures, key) : undefined),
  },

  usualMemoryFraction: {
    inWords: `its default, ${USUAL_MEMORY_FRACTION}`,
    compute: (figures, key) => raiseCount(figures, key, USUAL_MEMORY_FRACTION),
  },

  heapThatFits: {
    inWords: 'twice its current value',
    compute(figures, key) {
      const heap = figures.bytes(key);
      const needed = figures.has('neededHeapBytes') ? figures.bytes('neededHeapBytes') : 0;
      const wanted = Math.min(Math.max(2 * heap, needed, 2 * GB), MAX_HEAP);
      return wanted <= heap ? undefined : toSparkSize(Math.ceil(wanted / GB) * GB);
    },
  },

  heapForPeak: {
    inWords: 'half as much again as the peak heap in use',
    compute: (figures) => toSparkSize(Math.ceil((1.5 * figures.bytes('peakHeapBytes')) / GB) * GB),
  },

  executorsNeeded: {
    inWords: 'the cores that were busy on average, doubled, ÷ the cores of an executor',
    compute: (figures, key) =>
      lowerCount(
        figures,
        key,
        Math.max(Math.ceil((2 * figures.count('busyCores')) / figures.count('executorCores')), 1),
      ),
  },

  noIdleFloor: {
    inWords: 'one',
    compute: (figures, key) => (countNow(figures, key) > 1 ? 1 : undefined),
  },
};
