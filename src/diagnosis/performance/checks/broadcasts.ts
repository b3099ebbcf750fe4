import type { PlanNode } from '../../../ingest/eventlog/query.js';
import { formatBytes, formatCount, formatDuration, parseBytes } from '../../../units.js';
import { largest, sum } from '../arithmetic.js';
import { columnOf, exchangeUnder, keysOf, rowsOf, SHUFFLE_JOIN, scansUnder, tablesUnder } from '../plan.js';
import { describeOperator, MOST_OF_THE_STAGE, settingIn, stageMeasure } from '../stage-measure.js';
import { nodeIn, type StageView, writerOf } from '../stage-view.js';

const DATA_SIZE = 'data size';

export const missedBroadcast = stageMeasure(
  {
    thresholds: ['tinyBytes', 'tinyRatio', 'smallBytes', 'smallRatio', 'untimedFactor', 'rowMicros'],
    gives: ['smallSize', 'largeSize', 'why'],
    mayGive: ['keys', 'smallTable', 'largeTable'],
    cases: ['threshold', 'overruled'],
  },
  (view, limits, evidence) => {
    const [candidate] = view.nodes.filter(({ name }) => SHUFFLE_JOIN.test(name)).flatMap((node) => sidesOf(node) ?? []);
    if (!candidate) return undefined;
    const { join, small, large } = candidate;
    const [smallBytes, largeBytes] = [small.metrics[DATA_SIZE] ?? 0, large.metrics[DATA_SIZE] ?? 0];
    // The planner judges a table by the size of its files.
    const fileBytes = sum(scansUnder(small), ({ metrics }) => metrics['size of files read'] ?? Infinity) || Infinity;
    const ratio = Math.min(smallBytes, fileBytes) <= limits.tinyBytes ? limits.tinyRatio : limits.smallRatio;
    if (smallBytes > limits.smallBytes || largeBytes < ratio * smallBytes) return undefined;

    const writer = writerOf(large, evidence.run);
    const sortMs = sum(view.nodes, ({ metrics }) => metrics['sort time'] ?? 0);
    // Spark does not time the encoding, copying and merging of rows, which on a fast disk are most of the cost.
    const leastMs = (rowsOf(large) * limits.rowMicros) / 1000;
    const shareOf = (timedMs: number, { stage }: StageView): number =>
      Math.min(Math.max(limits.untimedFactor * timedMs, leastMs) / Math.max(stage.sums.runMs, 1), MOST_OF_THE_STAGE);
    const writeMs = writer?.stage.sums.shuffleWriteMs ?? 0;
    const threshold = settingIn(view, 'spark.sql.autoBroadcastJoinThreshold', evidence) ?? '10MB';
    const limit = parseBytes(threshold) ?? -1;
    const isAdaptiveOff = settingIn(view, 'spark.sql.adaptive.autoBroadcastJoinThreshold', evidence)?.startsWith('-');
    const isOverruled = limit > smallBytes && !isAdaptiveOff;
    const keys = keysOf(join);

    return {
      case: isOverruled ? 'overruled' : 'threshold',
      subject: keys,
      // Reading a shuffle back costs about as much as writing it.
      share: shareOf(sortMs + writeMs + view.stage.sums.fetchWaitMs, view),
      moreMs: writer && shareOf(writeMs, writer) * writer.ownMs,
      basis: 'the time to write, read back and sort the shuffle of the large side',
      otherStageIds: large.stageIds,
      values: {
        smallSize: formatBytes(smallBytes),
        largeSize: formatBytes(largeBytes),
        smallSideBytes: smallBytes,
        smallTable: tablesUnder(small),
        largeTable: tablesUnder(large),
        keys,
        key: columnOf(keys),
        why:
          limit < 0 || isAdaptiveOff
            ? 'automatic broadcasts are switched off'
            : `the broadcast threshold is ${formatBytes(limit)}`,
      },
      facts: [
        describeOperator(join),
        `Its sides: ${formatCount(rowsOf(large))} rows (${formatBytes(largeBytes)}) and ` +
          `${formatCount(rowsOf(small))} rows (${formatBytes(smallBytes)})`,
      ],
    };
  },
);

/** The two shuffles of a join, if its type lets the smaller be broadcast. */
function sidesOf(join: PlanNode): { join: PlanNode; small: PlanNode; large: PlanNode } | undefined {
  const [left, right] = join.children.map(exchangeUnder);
  const [leftBytes, rightBytes] = [left?.metrics[DATA_SIZE], right?.metrics[DATA_SIZE]];
  if (!left || !right || !leftBytes || !rightBytes) return undefined;
  const isRightSmall = rightBytes <= leftBytes;
  if ((isRightSmall ? /RightOuter|FullOuter/ : /Left(?:Outer|Semi|Anti)|FullOuter|Existence/).test(join.text))
    return undefined;
  return isRightSmall ? { join, small: right, large: left } : { join, small: left, large: right };
}

export const largeBroadcast = stageMeasure(
  { thresholds: ['minBytes'], gives: ['size', 'buildTime'], mayGive: ['smallTable'] },
  (view, limits) => {
    const broadcasts = view.inputs.filter(({ name }) => name.includes('Broadcast'));
    const broadcast = largest(broadcasts, ({ metrics }) => metrics[DATA_SIZE] ?? 0);
    const bytes = broadcast?.metrics[DATA_SIZE] ?? 0;
    if (!broadcast || bytes < limits.minBytes) return undefined;

    const buildMs = sum(['time to build', 'time to broadcast'], (name) => broadcast.metrics[name] ?? 0);
    const join = nodeIn(view, /^Broadcast\w*Join/);
    return {
      subject: tablesUnder(broadcast),
      share: 0,
      moreMs: buildMs,
      basis: 'the time that the driver took to build and send the table',
      values: {
        size: formatBytes(bytes),
        buildTime: formatDuration(buildMs),
        smallTable: tablesUnder(broadcast),
        key: columnOf(join && keysOf(join)),
      },
      facts: [
        `${broadcast.name}: ${formatCount(rowsOf(broadcast))} rows, ${formatBytes(bytes)}`,
        describeOperator(join),
      ],
    };
  },
);
