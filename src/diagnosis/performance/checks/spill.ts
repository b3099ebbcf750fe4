import { formatBytes, formatCount, formatPercent, MB } from '../../../units.js';
import { partitionsFor, USUAL_MEMORY_FRACTION } from '../../treatments/tuning-formulas.js';
import { largest } from '../arithmetic.js';
import { columnOf, describeNode, hasFixedCount, keysOf } from '../plan.js';
import { heapOf, inputBytesOf, mainScan, type RunEvidence, settingIn, stageMeasure } from '../stage-measure.js';
import { idleShare, type StageView } from '../stage-view.js';

const RESERVED_HEAP = 300 * MB;
// Sorters grow by doubling, so a task should need no more than half of what it may have.
const SAFE_FILL = 0.4;
// Memory is taken in whole pages, so a heap that the data just fits still spills.
const HEAP_HEADROOM = 1.5;
const COSTLY_FILLS = 1.5;
const MIN_OVERFLOW_WEIGHT = 0.4;
const FORCED_SPILL = /spill\.?(?:size\.)?threshold|^spark\.testing\.memory$/i;

export const spill = stageMeasure(
  {
    thresholds: ['minSpilledShare', 'costShare', 'slowestBytesPerSecond', 'compressionRatio'],
    gives: ['spilled', 'taskData'],
    mayGive: ['operator', 'expansion', 'memoryFraction'],
    cases: ['shuffle', 'fixed-count', 'input', 'compressed-input', 'memory-fraction'],
  },
  (view, limits, evidence) => {
    const { sums, tasks } = view.stage;
    // Spark 1 leaves out the size on disk for some spills.
    const spilledBytes = sums.diskSpilledBytes || sums.memorySpilledBytes;
    if (spilledBytes === 0) return undefined;
    const readBytes = sums.shuffleReadBytes || inputBytesOf(view) || sums.shuffleWriteBytes;
    const spilledShare = Math.min(spilledBytes / Math.max(readBytes, 1), 1);
    const slowestMs = (1000 * Math.max(sums.memorySpilledBytes, sums.diskSpilledBytes)) / limits.slowestBytesPerSecond;
    const isHighlyCompressible = sums.memorySpilledBytes > readBytes;
    if (spilledShare < limits.minSpilledShare && !isHighlyCompressible) return undefined;

    // Garbage collection is measured, and has its own finding.
    const gcShare = sums.gcMs / Math.max(sums.runMs, 1);
    const costShare = Math.max(limits.costShare - gcShare, 0) * (isHighlyCompressible ? 1 : spilledShare);
    const idle = tasks.planned < view.cores ? idleShare(view, evidence.run) : 0;
    const operator = largest(
      view.nodes.filter(({ metrics }) => metrics['spill size']),
      ({ metrics }) => metrics['spill size'] ?? 0,
    );
    const expansion =
      (view.output?.metrics['data size'] ?? 0) / (mainScan(view)?.metrics['size of files read'] ?? Infinity);
    const fraction = Number(settingIn(view, 'spark.memory.fraction', evidence) ?? USUAL_MEMORY_FRACTION);
    const isStarved = fraction <= USUAL_MEMORY_FRACTION / 2;
    const sizes = sizesThatFit(view, readBytes, fraction, evidence);

    return {
      case: isStarved ? 'memory-fraction' : sourceOfSpill(view, expansion >= limits.compressionRatio),
      share:
        idle +
        (1 - idle) *
          Math.min(costShare * overflowWeight(view, fraction, evidence), slowestMs / Math.max(sums.runMs, 1)),
      basis: `a rough guess of up to ${formatPercent(limits.costShare)} of the stage, as Spark does not time its spills`,
      values: {
        spilled: formatBytes(spilledBytes),
        taskData: formatBytes(readBytes / tasks.planned),
        operator: operator?.name,
        expansion: expansion >= 1 ? formatCount(expansion) : undefined,
        memoryFraction: isStarved ? fraction : undefined,
        key: columnOf(view.inputs[0] && keysOf(view.inputs[0])),
        partitions: partitionsFor(readBytes, view.cores, sizes.fittingTaskBytes),
        splitBytes: sizes.fittingTaskBytes,
        ...sizes,
      },
      facts: [
        `Spill: ${formatBytes(sums.memorySpilledBytes)} in memory, ${formatBytes(sums.diskSpilledBytes)} on disk`,
        operator && `${describeNode(operator)}: spill size ${formatBytes(operator.metrics['spill size'] ?? 0)}`,
      ],
    };
  },
);

function sourceOfSpill({ stage, inputs }: StageView, isCompressed: boolean): string {
  if (stage.sums.shuffleReadBytes === 0) return isCompressed ? 'compressed-input' : 'input';
  return inputs.length === 0 || inputs.some(hasFixedCount) ? 'fixed-count' : 'shuffle';
}

/** Scales the memory that a task may use by how much larger the rows are in memory than as they were read. */
function sizesThatFit(
  view: StageView,
  readBytes: number,
  fraction: number,
  evidence: RunEvidence,
): { fittingTaskBytes: number; neededHeapBytes: number } {
  const { sums, tasks } = view.stage;
  const slots = slotsOf(evidence);
  const taskMemory = taskMemoryOf(view, fraction, evidence);
  const inMemory = sums.memorySpilledBytes + tasks.planned * taskMemory;
  const fitting = Math.min((SAFE_FILL * taskMemory * readBytes) / inMemory, readBytes / tasks.planned / 2, 128 * MB);
  return {
    fittingTaskBytes: Math.max(Math.round(fitting), MB / 4),
    neededHeapBytes: Math.round((HEAP_HEADROOM * (inMemory / tasks.planned) * slots) / fraction + RESERVED_HEAP),
  };
}

/** A task that only just overflows spills once, which is cheap beside one that fills its memory again and again. */
function overflowWeight(view: StageView, fraction: number, evidence: RunEvidence): number {
  const keys = Object.keys({ ...evidence.app.conf, ...view.query?.conf });
  if (keys.some((key) => FORCED_SPILL.test(key))) return 1;
  const { sums, tasks } = view.stage;
  const fills = sums.memorySpilledBytes / tasks.planned / taskMemoryOf(view, fraction, evidence);
  return Math.min(Math.max(fills / COSTLY_FILLS, MIN_OVERFLOW_WEIGHT), 1);
}

function slotsOf({ run }: RunEvidence): number {
  return Math.max(run.executors[0]?.cores ?? 1, 1);
}

function taskMemoryOf(view: StageView, fraction: number, evidence: RunEvidence): number {
  return (Math.max(heapOf(view, evidence) - RESERVED_HEAP, RESERVED_HEAP / 2) * fraction) / slotsOf(evidence);
}
