import { formatBytes, formatDuration, formatPercent, MB } from '../../../units.js';
import { largest } from '../arithmetic.js';
import { TEXT_FORMAT } from '../plan.js';
import { inputBytesOf, mainScan, stageMeasure } from '../stage-measure.js';
import { bytesPerCoreSecond, runs } from '../stage-view.js';

/** A short run can wait on a busy disk by chance, but not while it moves this much. */
const HEAVY_BYTES_PER_CORE_SECOND = 50 * MB;

export const highIo = stageMeasure(
  {
    thresholds: ['minBytesPerCoreSecond', 'minIoShare', 'avoidableShare'],
    gives: ['amount', 'rate', 'ioShare'],
    cases: ['read', 'read-text', 'write', 'shuffle', 'heavy-shuffle'],
  },
  (view, limits) => {
    const { sums } = view.stage;
    const scan = mainScan(view);
    const isText = TEXT_FORMAT.test(scan?.name ?? '');
    // Time off the CPU is time spent waiting for I/O, unless a Python worker or a GPU was at work.
    const isAllJvm = sums.cpuMs !== null && !runs(view, /Python|Pandas|Arrow|^Gpu|^Photon/);
    const waitMs = isAllJvm ? sums.runMs - (sums.cpuMs ?? 0) - sums.gcMs : 0;
    const columns = [
      { kind: isText ? 'read-text' : 'read', bytes: inputBytesOf(view), timedMs: scan?.metrics['scan time'] ?? 0 },
      { kind: 'write', bytes: sums.outputBytes, timedMs: 0 },
      {
        kind: 'shuffle',
        bytes: Math.max(sums.shuffleReadBytes, sums.shuffleWriteBytes),
        timedMs: sums.fetchWaitMs + sums.shuffleWriteMs,
      },
    ];
    const { kind, bytes = 0, timedMs = 0 } = largest(columns, (column) => column.bytes) ?? {};
    const rate = bytesPerCoreSecond(bytes, view);
    const ioMs = Math.min(Math.max(waitMs, timedMs), sums.runMs);
    const ioShare = ioMs / Math.max(sums.runMs, 1);
    if (rate < limits.minBytesPerCoreSecond || ioShare < limits.minIoShare) return undefined;

    return {
      case: kind === 'shuffle' && rate >= HEAVY_BYTES_PER_CORE_SECOND ? 'heavy-shuffle' : kind,
      share: ioShare * limits.avoidableShare,
      basis: `if ${formatPercent(limits.avoidableShare)} of the data did not have to move`,
      values: { amount: formatBytes(bytes), rate: `${formatBytes(rate)}/s`, ioShare: formatPercent(ioShare) },
      facts: [`Reading, writing or waiting: ${formatDuration(ioMs)} of ${formatDuration(sums.runMs)} task time`],
    };
  },
);
