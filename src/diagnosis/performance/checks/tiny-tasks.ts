import { formatBytes, formatCount, formatDuration, formatPercent } from '../../../units.js';
import { sum } from '../arithmetic.js';
import { hasFixedCount } from '../plan.js';
import { describeOperator, mainScan, stageMeasure } from '../stage-measure.js';
import { runs, type StageView, stageViews } from '../stage-view.js';

export const tinyTasks = stageMeasure(
  {
    thresholds: [
      'minTasksPerCore',
      'minTasksInRun',
      'maxTaskBytes',
      'maxTaskRows',
      'setUpMs',
      'pythonSetUpMs',
      'minOverheadShare',
    ],
    gives: ['medianTime', 'overhead'],
    mayGive: ['empty'],
    cases: ['shuffle-setting', 'splits', 'code'],
  },
  (view, limits, { run }) => {
    const isCrowded = ({ stage, cores }: StageView): boolean => stage.tasks.succeeded >= limits.minTasksPerCore * cores;
    const { spreads, sums, tasks } = view.stage;
    if (!spreads || !isCrowded(view)) return undefined;
    const rows = Math.max(spreads.readRecords?.median ?? 0, spreads.writtenRecords?.median ?? 0);
    if (spreads.readBytes.median > limits.maxTaskBytes || rows > limits.maxTaskRows) return undefined;

    // A task's run time includes opening its input and output, which it pays however few rows it has.
    const setUpMs = runs(view, /Python/) ? limits.pythonSetUpMs : limits.setUpMs;
    const workMs = Math.max(sums.runMs - tasks.succeeded * Math.min(spreads.runMs.median, setUpMs), 0);
    const overhead = 1 - workMs / Math.max(sums.durationMs, 1);
    if (overhead < limits.minOverheadShare) return undefined;
    const crowded = stageViews(run).filter(isCrowded);
    // A few stages with Spark's default 200 partitions are usual, but one with more was asked for.
    const inRun = sum(crowded, ({ stage }) => stage.tasks.succeeded);
    if (inRun < limits.minTasksInRun && tasks.succeeded < limits.minTasksInRun / 4) return undefined;

    const shuffle = view.inputs.find(({ name }) => !name.includes('Broadcast'));
    const scan = mainScan(view);
    const isSplitSmall = scan && tasks.planned > 2 * (scan.metrics['number of files read'] ?? tasks.planned);
    const medianTime = formatDuration(spreads.durationMs.median);
    const perTask = (ms: number): string => formatDuration(ms / tasks.succeeded);
    return {
      case: shuffle && !hasFixedCount(shuffle) ? 'shuffle-setting' : isSplitSmall ? 'splits' : 'code',
      share: overhead,
      basis: 'the fixed cost of launching each task and opening its input and output',
      values: {
        medianTime,
        overhead: formatPercent(overhead),
        empty:
          tasks.empty > tasks.succeeded / 10 && tasks.empty < tasks.succeeded ? formatCount(tasks.empty) : undefined,
        // The setting sizes every shuffle, so it has to suit the largest.
        shuffleBytes: Math.max(...run.stages.map((stage) => stage.sums.shuffleReadBytes)),
      },
      facts: [
        `Median task: ${medianTime} for ${formatBytes(spreads.readBytes.median)}; scheduler delay ` +
          `${perTask(sums.schedulerDelayMs)} and deserialization ${perTask(sums.deserializeMs)} on average`,
        describeOperator(shuffle),
      ],
    };
  },
);
