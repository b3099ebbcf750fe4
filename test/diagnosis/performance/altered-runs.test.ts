// Faults that two cores cannot stage, put into the evidence of runs that real Spark recorded.
import { describe, expect, it } from 'vitest';
import { planNodes } from '../../../src/ingest/eventlog/query.js';
import { GB, MB } from '../../../src/units.js';
import { alarms, findingOf, longestStage, longJoin, recorded } from './recorded.js';

const rulesOf = (evidence) => alarms(evidence).map(({ rule }) => rule);

it('finds nothing in the long run that the other tests alter', async () => {
  expect(rulesOf(await longJoin())).toEqual([]);
});

describe('a slow host', () => {
  async function withSlowHost(dataFactor, host = 'node-b', tasks = 5) {
    const evidence = await longJoin();
    const stage = longestStage(evidence);
    const taskMs = (stage.end - stage.start) / 20;
    const share = (executorId, host, tasks, medianMs, bytes) => ({
      executorId,
      host,
      tasks,
      medianMs,
      readBytes: tasks * bytes,
      readRecords: null,
    });
    stage.executors = [share('0', 'node-a', 20, taskMs, 1e6), share('1', host, tasks, 4 * taskMs, dataFactor * 1e6)];
    return evidence;
  }

  it('is named when its tasks have ordinary data', async () => {
    expect(alarms(await withSlowHost(1))).toMatchObject([{ rule: 'slow-host', title: 'Tasks run slowly on node-b' }]);
  });

  it('is not blamed for one slow executor on it, which is named itself once past its warm-up', async () => {
    const expected = { rule: 'slow-executor', title: 'Tasks run slowly on executor 1' };
    expect(alarms(await withSlowHost(1, 'node-a'))).toMatchObject([expected]);
    expect(rulesOf(await withSlowHost(1, 'node-a', 2))).toEqual([]);
  });

  it('has an executor named after a single task, if that executor lags in another stage too', async () => {
    const evidence = await withSlowHost(1, 'node-a', 1);
    const stage = longestStage(evidence);
    stage.executors[1].medianMs = stage.end - stage.start;
    stage.spreads.durationMs.median = stage.executors[0].medianMs;
    stage.spreads.readBytes.median = 1e6;
    expect(rulesOf(evidence)).toEqual([]);

    const other = evidence.run.stages.find((each) => each !== stage);
    Object.assign(other, { executors: stage.executors, spreads: stage.spreads });
    expect(rulesOf(evidence)).toContain('slow-executor');
  });

  it('is not blamed for tasks with more data', async () => {
    expect(rulesOf(await withSlowHost(4))).toEqual([]);
  });
});

describe('a removed executor', () => {
  async function withRemoval(reason) {
    const evidence = await longJoin();
    const stage = longestStage(evidence);
    evidence.run.executors.push({
      ...evidence.run.executors[0],
      id: '7',
      cores: 0,
      removed: stage.start,
      removedReason: reason,
    });
    stage.failedTaskMs = stage.sums.durationMs / 2;
    evidence.run.totals.failedTasks = 3;
    return evidence;
  }

  it.each([
    [
      'Container killed by YARN for exceeding memory limits. 5.5 GB of 5.5 GB physical memory used.',
      'executors-lost-to-memory',
    ],
    ['Container container_1 on host: node-b was preempted.', 'executors-reclaimed'],
    ['Executor heartbeat timed out after 130000 ms', 'executors-lost-midway'],
    ['Executor killed by driver.', 'costly-retries'],
  ])('is told apart by "%s"', async (reason, rule) => {
    expect(rulesOf(await withRemoval(reason))).toEqual([rule]);
  });
});

describe('a gap', () => {
  it('after the last job is found', async () => {
    const evidence = await recorded('healthy-window');
    evidence.run.end = evidence.run.overall.lastJobEnd + 60_000;
    expect(alarms(evidence)).toMatchObject([{ rule: 'driver-code', saving: { ms: expect.closeTo(57_500, -4) } }]);
  });

  it('before the first job counts from the first executor', async () => {
    const evidence = await recorded('healthy-window');
    evidence.run.start -= 90_000;
    expect(rulesOf(evidence)).toEqual([]);
    evidence.run.executors[0].added -= 90_000;
    expect(alarms(evidence)).toMatchObject([{ rule: 'driver-code', confidence: 'medium' }]);
  });

  it('under dynamic allocation is no fault, unless a cache keeps the executors', async () => {
    const evidence = await recorded('driver-gaps');
    Object.assign(evidence.app.conf, {
      'spark.dynamicAllocation.enabled': 'true',
      'spark.dynamicAllocation.executorIdleTimeout': '1s',
    });
    expect(rulesOf(evidence)).toEqual([]);
    evidence.run.cached = (await recorded('healthy-cache')).run.cached;
    expect(rulesOf(evidence)).toEqual(['driver-code']);
  });

  it.each([
    ['a shell', ({ app }) => Object.assign(app, { name: 'PySparkShell' })],
    ['a log with missing parts', ({ run }) => Object.assign(run, { partial: true })],
  ])('is no fault in %s', async (_, alter) => {
    const evidence = await recorded('driver-gaps');
    alter(evidence);
    expect(rulesOf(evidence)).toEqual([]);
  });
});

it('sizes a cluster that is mostly idle', async () => {
  const evidence = await longJoin();
  evidence.app.platform = 'yarn';
  evidence.app.conf['spark.executor.instances'] = '40';
  evidence.run.overall.heldCoreMs *= 20;
  const [finding] = alarms(evidence);
  expect(finding.rule).toBe('idle-cores');
  expect(finding.treatments[0].settings).toEqual({ 'spark.executor.instances': '4' });
});

it('does not report idle cores beside the skew that idles them', async () => {
  const evidence = await recorded('skewed-join');
  evidence.run.executors.push({ ...evidence.run.executors[0], id: '1' });
  evidence.run.overall.heldCoreMs = 10 * 3_600_000;
  expect(rulesOf(evidence)).toEqual(['skewed-join']);
});

it('counts task slots, not cores', async () => {
  const evidence = await recorded('one-task-gzip');
  evidence.app.conf['spark.task.cpus'] = '2';
  expect(rulesOf(evidence)).toEqual([]);
});

it('offers a smaller heap when the peak is far below it', async () => {
  const evidence = await longJoin();
  evidence.app.conf['spark.executor.memory'] = '16g';
  evidence.run.totals.diskSpilledBytes = 0;
  for (const executor of evidence.run.executors) executor.peaks.JVMHeapMemory = 2 * GB;
  expect(findingOf(evidence, 'unused-executor-memory').treatments[0].settings).toEqual({
    'spark.executor.memory': '3g',
  });
});

it('finds a stage that waits for its shuffle', async () => {
  const evidence = await longJoin();
  const { sums } = longestStage(evidence);
  Object.assign(sums, { shuffleReadBytes: 40 * GB, fetchWaitMs: 0.8 * sums.runMs, cpuMs: 0.2 * sums.runMs });
  expect(alarms(evidence)).toMatchObject([
    { rule: 'shuffle-bound', explanation: expect.stringMatching(/40 GB.*8\d%/) },
  ]);
});

it('finds a broadcast that is too large', async () => {
  const evidence = await recorded('healthy-etl');
  const nodes = evidence.run.queries.flatMap(({ plan }) => planNodes(plan));
  Object.assign(nodes.find(({ name }) => name === 'BroadcastExchange').metrics, {
    'data size': 2 * GB,
    'time to build': 9000,
  });
  expect(alarms(evidence)[0].title).toMatch(/^A broadcast of 2 GB/);
});

describe('a stream', () => {
  async function withBatches(batchAt) {
    const evidence = await recorded('healthy-stream');
    const [stream] = evidence.run.streams;
    const [, usual] = stream.batches;
    stream.batches = Array.from({ length: 12 }, (_, id) => ({
      ...usual,
      id,
      start: usual.start + id * 10_000,
      ...batchAt(id),
    }));
    return evidence;
  }

  it.each([
    ['keeps up', () => ({ durationMs: 7000 }), undefined],
    ['nearly fills its interval', () => ({ durationMs: 9000 }), 'take 90% of the 10 s between them'],
    ['lags its source', (id) => ({ offsetsBehind: id * 50_000 }), 'The backlog grew from 150,000 to 500,000'],
    ['never drops state', (id) => ({ stateRows: id * 100_000 }), 'from 600,000 to 1,100,000 rows'],
    ['has a watermark', (id) => ({ stateRows: id * 100_000, watermark: '2026-01-01T00:00:00.000Z' }), undefined],
  ])('that %s', async (_, batchAt, words) => {
    const explanations = alarms(await withBatches(batchAt)).map(({ explanation }) => explanation);
    expect(explanations).toEqual(words ? [expect.stringContaining(words)] : []);
  });
});

it('puts slowness below a failure', async () => {
  const evidence = await recorded('slow-udf');
  evidence.outcome = 'failed';
  expect(findingOf(evidence, 'python-udf').severity).toBe('info');
});

it('sees a hot partition beside merged ones that take nearly as long', async () => {
  const evidence = await recorded('skewed-join');
  const { sample } = longestStage(evidence);
  sample.at(-2).durationMs = 0.8 * sample.at(-1).durationMs;
  expect(rulesOf(evidence)).toEqual(['skewed-join']);
});

it('sees a partition with just over half of the rows only when it is far slower than the merged ones', async () => {
  const evidence = await recorded('skewed-join');
  const { sample, slowest, sums } = longestStage(evidence);
  const [hot, next] = [slowest[0], sample.at(-2)];
  Object.assign(sums, { shuffleReadBytes: 2.2 * hot.readBytes, shuffleReadRecords: 1.9 * hot.readRecords });
  for (const task of sample.slice(0, -1)) {
    Object.assign(task, {
      readBytes: hot.readBytes,
      readRecords: 0.8 * hot.readRecords,
      durationMs: hot.durationMs / 3,
    });
  }
  expect(rulesOf(evidence)).toContain('skewed-join');
  next.durationMs = 0.8 * hot.durationMs;
  expect(rulesOf(evidence)).not.toContain('skewed-join');
});

it('sees one stage of some hundreds of tiny tasks, but not the default 200', async () => {
  const withTasks = async (count) => {
    const evidence = await recorded('tiny-tasks');
    const stage = longestStage(evidence);
    const share = count / stage.tasks.succeeded;
    Object.assign(stage.sums, { runMs: share * stage.sums.runMs, durationMs: share * stage.sums.durationMs });
    stage.tasks.succeeded = count;
    evidence.run.stages = [stage];
    return findingOf(evidence, 'too-many-shuffle-partitions');
  };
  expect(await withTasks(280)).toBeDefined();
  expect(await withTasks(200)).toBeUndefined();
});

it('lets pass a spill by tasks that only just overflow', async () => {
  const evidence = await recorded('spill');
  evidence.app.conf['spark.driver.memory'] = '6g';
  expect(rulesOf(evidence)).toEqual([]);
});

it('finds a heavy shuffle in a short run, but not a light one that waited as long', async () => {
  const evidence = await recorded('healthy-rdd');
  const stage = longestStage(evidence);
  const { sums } = stage;
  const shuffling = (bytesPerSecond) => {
    Object.assign(sums, { shuffleWriteBytes: (bytesPerSecond * sums.durationMs) / 1000, shuffleWriteMs: sums.runMs });
    return rulesOf(evidence);
  };
  expect(shuffling(100 * MB)).toEqual(['heavy-shuffle']);
  expect(shuffling(10 * MB)).toEqual([]);
});

it('counts the floor of a narrow stage after warm-up, so that a few seconds on idle cores are found', async () => {
  const evidence = await recorded('one-task-gzip');
  const [task] = longestStage(evidence).slowest;
  const lasting = (ms) => {
    Object.assign(task, { durationMs: ms, deserializeMs: 0, firstOnExecutor: true });
    return findingOf(evidence, 'gzip-input');
  };
  expect(lasting(5000)).toBeDefined();
  expect(lasting(4000)).toBeUndefined();
});

it('takes a broadcast to save at least the handling of every row, however fast the disk', async () => {
  const evidence = await recorded('missed-broadcast');
  for (const { sums } of evidence.run.stages) Object.assign(sums, { shuffleWriteMs: 0, fetchWaitMs: 0 });
  for (const { metrics } of evidence.run.queries.flatMap(({ plan }) => planNodes(plan))) delete metrics['sort time'];
  expect(findingOf(evidence, 'missed-broadcast').saving.ms).toBeGreaterThan(1000);
});
