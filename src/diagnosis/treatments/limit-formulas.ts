import { GB, MB, toSparkSize } from '../../units.js';
import type { Figures, Formula } from './figures.js';

// Spark refuses 2048 MB for a Kryo buffer and for an RPC message.
const LARGEST_BUFFER = 2047 * MB;
const HEADROOM = 1.5;
const AMPLE_WAIT_MS = 600_000;
const LARGE_STACK = '-Xss64m';
const HEAP_SHARE_OF_CONTAINER = 0.8;

function containerHeapMb(figures: Figures): number {
  return Math.floor(figures.count('limitMb') * HEAP_SHARE_OF_CONTAINER);
}

/** Values that clear a limit which a failure message names. */
export const LIMIT_FORMULAS: Record<string, Formula> = {
  largerKryoBuffer: {
    inWords: '1g, or 2047m at the most',
    // The message gives the size of the last write, not of the object. The buffer grows only as needed.
    compute: (figures, key) => (figures.has(key) && figures.bytes(key) >= GB ? toSparkSize(LARGEST_BUFFER) : '1g'),
  },

  clearRpcMessage: {
    inWords: 'half as much again as the refused message, in MB, and 2047 at the most',
    compute(figures) {
      const needed = figures.bytes('neededBytes');
      return needed > LARGEST_BUFFER ? undefined : Math.ceil(Math.min(HEADROOM * needed, LARGEST_BUFFER) / MB);
    },
  },

  clearNeededCount: {
    inWords: 'twice the number that was refused',
    compute: (figures) => 2 * figures.count('neededCount'),
  },

  ampleTime: {
    inWords: 'four times its current value, and at least 600s',
    compute(figures, key) {
      const now = figures.has(key) ? figures.ms(key) : 0;
      return `${Math.ceil(Math.max(4 * now, AMPLE_WAIT_MS) / 1000)}s`;
    },
  },

  largerStack: {
    inWords: `its current options, and ${LARGE_STACK}`,
    compute(figures, key) {
      const options = figures.text(key)?.match(/\S+/g) ?? [];
      const kept = options.filter((option) => !option.startsWith('-Xss'));
      return [...kept, LARGE_STACK].join(' ');
    },
  },

  halveHeap: {
    inWords: 'half its current value, and at least 1g',
    compute(figures, key) {
      const heap = figures.bytes(key);
      return heap > GB ? toSparkSize(Math.max(heap / 2, GB)) : undefined;
    },
  },

  doubleTaskCpus: {
    inWords: "twice its current value, and at most an executor's cores",
    compute(figures, key) {
      const cpus = figures.has(key) ? 2 * figures.count(key) : 2;
      return figures.has('spark.executor.cores') && cpus > figures.count('spark.executor.cores') ? undefined : cpus;
    },
  },

  containerHeap: {
    inWords: 'four fifths of the largest container',
    compute: (figures) => `${containerHeapMb(figures)}m`,
  },

  containerOverhead: {
    inWords: 'a fifth of the largest container',
    compute: (figures) => `${figures.count('limitMb') - containerHeapMb(figures)}m`,
  },
};
