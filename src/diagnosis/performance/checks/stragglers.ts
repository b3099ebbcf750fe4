import { groupsOf } from '../../../groups.js';
import type { Run } from '../../../ingest/eventlog/run.js';
import type { ExecutorShare, Stage } from '../../../ingest/eventlog/stage.js';
import { formatBytes, formatDuration, plural } from '../../../units.js';
import { largest, quantile, sum } from '../arithmetic.js';
import { type Sighting, stageMeasure } from '../stage-measure.js';
import { idleShare, type StageView } from '../stage-view.js';

type Limits = Record<'timeRatio' | 'maxDataRatio' | 'minTasks', number>;

interface Places {
  kind: 'host' | 'executor';
  keyOf: (share: ExecutorShare) => string;
  /** The first wave of tasks shows only warm-up. A lone executor is likelier than a whole host to be new, so it needs more. */
  warmUpWaves: number;
}

const HOSTS: Places = { kind: 'host', keyOf: ({ host }) => host, warmUpWaves: 1 };
const EXECUTORS: Places = { kind: 'executor', keyOf: ({ executorId }) => executorId, warmUpWaves: 2 };

export const slowHost = stageMeasure(
  {
    thresholds: ['timeRatio', 'maxDataRatio', 'minTasks'],
    gives: ['host', 'executor', 'hostTime', 'usualTime'],
    cases: ['host', 'executor'],
  },
  (view, limits, { run }) => slowAmong(HOSTS, view, limits, run) ?? slowAmong(EXECUTORS, view, limits, run),
);

function slowAmong(
  { kind, keyOf, warmUpWaves }: Places,
  view: StageView,
  limits: Limits,
  run: Run,
): Sighting | undefined {
  const places = groupsOf(view.stage.executors, keyOf).map((shares) => paceOf(shares, run));
  if (places.length < 2) return undefined;

  const isWarm = ({ tasks, waves }: Pace): boolean => tasks >= limits.minTasks && waves > warmUpWaves;
  // A very slow executor gets through too few tasks to show it in one stage.
  const keepsLagging = ({ executor }: Pace): boolean =>
    kind === 'executor' && run.stages.filter((stage) => lagsIn(stage, executor, 2 * limits.timeRatio)).length > 1;
  const slowest = largest(places, ({ taskMs }) => taskMs);
  const slow = slowest && keepsLagging(slowest) ? slowest : largest(places.filter(isWarm), ({ taskMs }) => taskMs);
  const others = places.filter((place) => place !== slow && place.tasks > 0);
  if (!slow || others.length === 0) return undefined;

  const usual = (amount: (pace: Pace) => number): number => quantile(others.map(amount), 0.5);
  const [usualMs, usualBytes] = [usual(({ taskMs }) => taskMs), usual(({ taskBytes }) => taskBytes)];
  const hasMoreData =
    slow.taskBytes > limits.maxDataRatio * usualBytes ||
    slow.taskRows > limits.maxDataRatio * usual(({ taskRows }) => taskRows);
  if (slow.taskMs < limits.timeRatio * usualMs || hasMoreData) return undefined;

  const excessMs = slow.taskMs - usualMs;
  const [hostTime, usualTime] = [formatDuration(slow.taskMs), formatDuration(usualMs)];
  const subject = kind === 'host' ? slow.host : `Executor ${slow.executor}`;
  return {
    case: kind,
    subject,
    share: delayShare(view, run, excessMs, slow.tasks),
    basis: 'if its tasks ran as fast as those elsewhere',
    values: { host: slow.host, executor: slow.executor, hostTime, usualTime },
    facts: [
      `${subject}: ${plural(slow.tasks, 'task')}, median ${hostTime} for ${formatBytes(slow.taskBytes)}; ` +
        `other ${kind}s ${usualTime} for ${formatBytes(usualBytes)}`,
    ],
  };
}

/** Slow tasks cost the cores that they hold, and the last of them also those that wait for it. */
function delayShare(view: StageView, run: Run, excessMs: number, tasks: number): number {
  const heldShare = (excessMs * tasks) / view.cores / view.wallMs;
  return Math.max(heldShare, Math.min(heldShare + idleShare(view, run), excessMs / view.wallMs));
}

/** What the usual task of a host or an executor read, and how long it took. */
interface Pace {
  host: string;
  executor: string;
  tasks: number;
  waves: number;
  taskMs: number;
  taskBytes: number;
  taskRows: number;
}

function lagsIn({ executors, spreads }: Stage, executorId: string, timeRatio: number): boolean {
  const own = executors.find((share) => share.executorId === executorId);
  if (!own || !spreads || own.tasks === 0) return false;
  const readMore = own.readBytes / own.tasks > 2 * spreads.readBytes.median;
  return !readMore && own.medianMs >= timeRatio * spreads.durationMs.median;
}

function paceOf(shares: ExecutorShare[], run: Run): Pace {
  const tasks = sum(shares, (share) => share.tasks);
  const cores = sum(shares, ({ executorId }) => run.executors.find(({ id }) => id === executorId)?.cores ?? 1);
  const perTask = (amount: (share: ExecutorShare) => number): number => sum(shares, amount) / Math.max(tasks, 1);
  return {
    host: shares[0]?.host ?? '',
    executor: shares[0]?.executorId ?? '',
    tasks,
    waves: tasks / cores,
    taskMs: perTask((share) => share.medianMs * share.tasks),
    taskBytes: perTask(({ readBytes }) => readBytes),
    taskRows: perTask(({ readRecords }) => readRecords ?? 0),
  };
}

/** A task far slower than the rest, for no reason that the log shows. */
export const straggler = stageMeasure(
  {
    thresholds: ['timeRatio', 'maxDataRatio', 'minTasks'],
    gives: ['longest', 'usualTime', 'host', 'executor'],
    cases: ['finished', 'running', 'output'],
  },
  (view, limits, { run }) => {
    const { spreads, slowest, unsuccessful, tasks, sample, status } = view.stage;
    const running = status === 'unfinished' ? unsuccessful.filter((task) => task.status === 'running') : [];
    const task = largest([...slowest, ...running], ({ durationMs }) => durationMs);
    if (!spreads || !task || tasks.succeeded < limits.minTasks) return undefined;

    const peers = sample.slice(0, -1).filter(({ firstInStage }) => firstInStage || !task.firstInStage);
    const usualMs = Math.max(
      spreads.durationMs.p75,
      quantile(
        peers.map(({ durationMs }) => durationMs),
        0.5,
      ),
    );
    const exceeds = (amount: number | null, usual = 0): boolean => (amount ?? 0) > limits.maxDataRatio * usual;
    const readMore =
      exceeds(task.readBytes, spreads.readBytes.p75) || exceeds(task.readRecords, spreads.readRecords?.p75);
    if (task.durationMs < limits.timeRatio * usualMs || (readMore && task.status !== 'running')) return undefined;

    const wroteMore = exceeds(task.writtenRecords, spreads.writtenRecords?.p75);
    const [longest, usualTime] = [formatDuration(task.durationMs), formatDuration(usualMs)];
    return {
      case: task.status === 'running' ? 'running' : wroteMore ? 'output' : 'finished',
      share: delayShare(view, run, task.durationMs - usualMs, 1),
      basis: 'if that task took as long as the others',
      values: { longest, usualTime, host: task.host, executor: task.executorId },
      facts: [
        `Task ${task.index} of stage ${view.stage.id} on ${task.host}: ${longest}, read ${formatBytes(task.readBytes)}, ` +
          `wrote ${formatBytes(task.writtenBytes)}; median ${formatDuration(spreads.durationMs.median)}, ` +
          `${formatBytes(spreads.readBytes.median)} and ${formatBytes(spreads.writtenBytes.median)}`,
      ],
    };
  },
);
