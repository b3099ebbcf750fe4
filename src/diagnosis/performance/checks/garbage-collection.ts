import { formatBytes, formatDuration, formatPercent, GB } from '../../../units.js';
import { heapOf, stageMeasure } from '../stage-measure.js';
import { isStreaming, offCpuMs } from '../stage-view.js';

const COMPRESSED_POINTERS_HEAP = 32 * GB;
/** What a well-sized heap still spends on collection. */
const USUAL_GC_SHARE = 0.05;

export const garbageCollection = stageMeasure(
  { thresholds: ['minShare'], gives: ['gcShare', 'heap'] },
  (view, limits, evidence) => {
    const { gcMs, runMs } = view.stage.sums;
    const share = Math.min(gcMs / Math.max(runMs, 1), 1);
    if (share < limits.minShare) return undefined;

    // Spark counts only the pauses. G1 also works beside the tasks and takes their cores, which shows as time that
    // is neither a pause nor on the CPU. Slow I/O shows the same way, so it counts for no more than the pauses do.
    const excessMs = gcMs - Math.min(USUAL_GC_SHARE, limits.minShare / 2) * runMs;
    const losesCores = offCpuMs(view) > excessMs;
    const backgroundMs = losesCores ? excessMs : 0;

    const heap = heapOf(view, evidence);
    return {
      share: (excessMs + backgroundMs) / Math.max(runMs, 1),
      basis: `the pauses beyond the usual few percent${losesCores ? ", and a guess at the CPU that the collector's own threads took" : ''}`,
      values: {
        gcShare: formatPercent(share),
        heap: formatBytes(heap),
        [heap < COMPRESSED_POINTERS_HEAP ? 'modestHeap' : 'hugeHeap']: heap,
        // A stream needs short pauses more than throughput.
        backgroundGcMs: losesCores && !isStreaming(view.job) ? backgroundMs : undefined,
      },
      facts: [`GC time ${formatDuration(gcMs)} of ${formatDuration(runMs)} task time`],
    };
  },
);
