import { formatBytes, formatCount, formatDuration, formatPercent, plural } from '../../../units.js';
import { currentValue, settingBytes } from '../../treatments/figures.js';
import { largest, sum } from '../arithmetic.js';
import { cite, cpusPerTask, runMeasure, stageMeasure } from '../stage-measure.js';
import { executorsThroughout, idleShare, runs } from '../stage-view.js';

const MAY_USE_THREADS = /Python|Pandas|Arrow|^MapPartitions$|ToObject|^Gpu|Velox|Comet|Transformer/;

export const idleCores = runMeasure(
  { thresholds: ['maxBusyShare', 'minIdleCoreMs', 'minExecutors'], gives: ['busyShare', 'idleTime', 'totalCores'] },
  (evidence, limits) => {
    const { run, app } = evidence;
    const { heldCoreMs, peakCores, sums, jobMs } = run.overall;
    if (!heldCoreMs || !peakCores || run.partial || run.executors.length < limits.minExecutors) return [];
    const busyMs = sums.durationMs * cpusPerTask(evidence);
    const isUnfinished = run.stages.some(({ status }) => status === 'unfinished');
    if (isUnfinished || busyMs / heldCoreMs > limits.maxBusyShare || heldCoreMs - busyMs < limits.minIdleCoreMs)
      return [];

    const isDynamic = app.conf['spark.dynamicAllocation.enabled'] === 'true';
    return [
      {
        values: {
          busyShare: formatPercent(busyMs / heldCoreMs),
          idleTime: formatDuration(heldCoreMs - busyMs),
          totalCores: peakCores,
          busyCores: Math.ceil(busyMs / Math.max(jobMs, 1)),
          executorCores: run.executors[0]?.cores ?? undefined,
          [isDynamic ? 'dynamicExecutors' : 'fixedExecutors']: run.executors.length,
        },
        evidence: cite(
          evidence,
          `Core time: ${formatDuration(heldCoreMs)} held, ${formatDuration(busyMs)} running tasks`,
        ),
      },
    ];
  },
);

export const unusedMemory = runMeasure(
  { thresholds: ['maxPeakShare', 'minHeapBytes', 'minJobMs'], gives: ['peak', 'heap'] },
  (evidence, limits) => {
    const { run, app } = evidence;
    const key = 'spark.executor.memory';
    const heap = settingBytes(key, currentValue(key, app) ?? '') ?? 0;
    const peak = Math.max(0, ...run.executors.map(({ peaks }) => peaks.JVMHeapMemory ?? 0));
    const isTelling = peak > 0 && run.overall.jobMs >= limits.minJobMs && run.totals.diskSpilledBytes === 0;
    if (!isTelling || app.platform === 'local' || heap < limits.minHeapBytes || peak > limits.maxPeakShare * heap)
      return [];
    const values = { peak: formatBytes(peak), heap: formatBytes(heap), peakHeapBytes: peak };
    return [{ values, evidence: cite(evidence, `Peak JVM heap of any executor: ${values.peak} of ${values.heap}`) }];
  },
);

export const oneExecutor = stageMeasure(
  { thresholds: ['minTaskShare', 'minWaves'], gives: ['executor', 'taskShare', 'executors'] },
  (view, limits, { run }) => {
    const { executors: shares, tasks } = view.stage;
    const busiest = largest(shares, (share) => share.tasks);
    if (!busiest || busiest.tasks < limits.minTaskShare * tasks.succeeded) return undefined;

    // Only executors that were there from start to end could have taken a share.
    const present = executorsThroughout(run, view);
    const ownCores = present.find(({ id }) => id === busiest.executorId)?.cores;
    const cores = sum(present, (executor) => executor.cores ?? 0);
    if (present.length < 2 || !ownCores || busiest.tasks < limits.minWaves * ownCores) return undefined;

    const longestShare = (view.stage.spreads?.durationMs.max ?? 0) / view.wallMs;
    return {
      share: Math.min(idleShare(view, run, cores), 1 - longestShare),
      basis: `if the tasks were spread over all ${present.length} executors`,
      values: {
        executor: busiest.executorId,
        taskShare: formatPercent(busiest.tasks / tasks.succeeded),
        executors: formatCount(present.length),
      },
      facts: [
        `Executor ${busiest.executorId} on ${busiest.host} ran ${plural(busiest.tasks, 'task')} of ${formatCount(tasks.succeeded)}`,
      ],
    };
  },
);

/** Tasks reserve several cores each, though Spark's own operators use one. */
export const reservedCores = stageMeasure({ thresholds: [], gives: ['taskCpus'] }, (view, _limits, evidence) => {
  const taskCpus = cpusPerTask(evidence);
  const { planned } = view.stage.tasks;
  if (taskCpus <= 1 || !view.query || planned <= view.cores || runs(view, MAY_USE_THREADS)) return undefined;
  return {
    share: 1 - view.cores / Math.min(planned, view.cores * taskCpus),
    basis: 'if every core ran a task',
    values: { taskCpus },
    facts: [`spark.task.cpus is ${taskCpus}, so ${plural(view.cores, 'task')} ran at a time`],
  };
});
