import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { locationOf } from '../../../src/ingest/eventlog/call-site.js';
import { platformOf } from '../../../src/ingest/eventlog/environment.js';
import { planNodes } from '../../../src/ingest/eventlog/query.js';
import { diagnoseFiles, ingestFiles, recordedEventLog, recordedLines, reportOn } from '../../support/event-logs.js';
import { growEventLog } from '../../support/grow-event-log.js';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const eventsOf = (lines: string[], kind: string) =>
  lines.map((line) => JSON.parse(line)).filter((event) => event.Event.endsWith(kind));

async function read(scenario: string, change = (lines: string[]) => lines) {
  const lines = change(await recordedLines(scenario));
  const [evidence] = await ingestFiles({ eventlog: lines });
  return { ...evidence, run: evidence.run!, lines };
}

describe.each(['healthy-etl', 'spill', 'healthy-join', 'executor-killed'])('the figures of %s', (scenario) => {
  test('totals are sums over its task-end events', async () => {
    const { run, lines } = await read(scenario);
    const tasks = eventsOf(lines, 'TaskEnd');
    const total = (pick: (metrics: any) => number) =>
      sum(tasks.map((task) => (task['Task Metrics'] ? pick(task['Task Metrics']) : 0)));
    expect(run.totals).toEqual({
      jobs: eventsOf(lines, 'JobStart').length,
      failedJobs: eventsOf(lines, 'JobEnd').filter((job) => job['Job Result'].Result === 'JobFailed').length,
      tasks: tasks.length,
      failedTasks: tasks.filter((task) => !/Success|TaskKilled/.test(task['Task End Reason'].Reason)).length,
      executorRunTimeMs: total((metrics) => metrics['Executor Run Time']),
      inputBytes: total((metrics) => metrics['Input Metrics']['Bytes Read']),
      shuffleReadBytes: total(
        ({ 'Shuffle Read Metrics': read }) => read['Local Bytes Read'] + read['Remote Bytes Read'],
      ),
      shuffleWriteBytes: total((metrics) => metrics['Shuffle Write Metrics']['Shuffle Bytes Written']),
      diskSpilledBytes: total((metrics) => metrics['Disk Bytes Spilled']),
    });
  });

  test("each stage's sums equal the accumulators that Spark kept for it", async () => {
    const { run, lines } = await read(scenario);
    const passed = run.stages.filter((stage) => stage.tasks.succeeded > 0 && stage.tasks.failed === 0);
    expect(passed).not.toEqual([]);
    for (const stage of passed) {
      const { 'Stage Info': info } = eventsOf(lines, 'StageCompleted').find(
        (event) => event['Stage Info']['Stage ID'] === stage.id,
      );
      const kept = (name: string) =>
        info.Accumulables.find((one: any) => one.Name === `internal.metrics.${name}`)?.Value ?? 0;
      expect(stage.sums).toMatchObject({
        runMs: kept('executorRunTime'),
        cpuMs: Math.round(kept('executorCpuTime') / 1e6),
        gcMs: kept('jvmGCTime'),
        inputRecords: kept('input.recordsRead'),
        shuffleReadRecords: kept('shuffle.read.recordsRead'),
        shuffleWriteBytes: kept('shuffle.write.bytesWritten'),
        memorySpilledBytes: kept('memoryBytesSpilled'),
      });
    }
  });
});

test('a skewed stage keeps its spread, its heaviest task and a sample in order', async () => {
  const { run } = await read('skewed-join');
  const stage = run.stages.toSorted((left, right) => right.sums.shuffleReadBytes - left.sums.shuffleReadBytes)[0];
  const { durationMs, readRecords } = stage.spreads!;
  expect(readRecords!.max).toBeGreaterThan(2 * readRecords!.median);
  expect(stage.slowest[0]).toMatchObject({ durationMs: durationMs.max, readRecords: readRecords!.max });
  const durations = stage.sample.map((task) => task.durationMs);
  expect(durations).toEqual(durations.toSorted((left, right) => left - right));
  expect([durations[0], durations.at(-1)]).toEqual([durationMs.min, durationMs.max]);
});

test('as many tasks count as warming up as there are cores', async () => {
  const { run } = await read('skewed-join');
  const stage = run.stages.find(({ tasks }) => tasks.succeeded > run.overall.peakCores!)!;
  expect(stage.sample.filter((task) => task.firstInStage)).toHaveLength(run.overall.peakCores!);
});

test('a query has its final plan, with metrics and the stages behind them', async () => {
  const { run } = await read('healthy-etl');
  const query = run.queries.findLast(({ replans }) => replans > 0)!;
  const nodes = planNodes(query.plan);
  const scan = nodes.find(({ name }) => name === 'Scan parquet')!;
  const scanning = run.stages.find(({ id }) => id === scan.stageIds[0])!;
  expect(nodes.map(({ name }) => name)).toContain('ShuffleQueryStage');
  expect(scan.metadata.Format).toBe('Parquet');
  expect(scan.metrics['number of output rows']).toBe(scanning.sums.inputRecords);
  expect(scan.metrics['number of files read']).toBeGreaterThan(0);
  expect(nodes.find(({ name }) => name === 'Exchange')!.stageIds).toHaveLength(2);
});

test('a stage that is still running has its running tasks and its SQL metrics so far', async () => {
  const lastTask = (lines: string[]) => lines.findLastIndex((line) => line.includes('SparkListenerTaskEnd'));
  const { run, outcome } = await read('spill', (lines) => lines.slice(0, lastTask(lines)));
  const stage = run.stages.at(-1)!;
  expect(outcome).toBe('running');
  expect(stage).toMatchObject({ status: 'unfinished', end: null, tasks: { running: 1 } });
  expect(stage.unsuccessful[0]).toMatchObject({
    status: 'running',
    durationMs: run.lastEvent! - stage.unsuccessful[0].launch,
  });
  expect(planNodes(run.queries.at(-1)!.plan).some(({ stageIds }) => stageIds.includes(stage.id))).toBe(true);
});

test('metrics that an old version lacks are null, not zero', async () => {
  const withoutNewMetrics = (line: string) =>
    line.replace(/"(?:Executor CPU Time|Peak Execution Memory)":\d+,|,"(?:Total )?Records Read":\d+/g, '');
  const { run } = await read('healthy-etl', (lines) => lines.slice(1).map(withoutNewMetrics));
  const stage = run.stages.find(({ sums }) => sums.inputBytes > 0)!;
  expect(stage.sums).toMatchObject({ cpuMs: null, inputRecords: null, outputRecords: 0 });
  expect(stage.spreads).toMatchObject({ peakMemoryBytes: null, readRecords: null });
});

test('persisted RDDs, streaming batches and released executors are kept', async () => {
  const [cache, stream, dynamic] = await Promise.all(
    ['healthy-cache', 'healthy-stream', 'healthy-dynamic-allocation'].map((name) => read(name)),
  );
  expect(cache.run.cached[0].storageLevel).toBe('MEMORY_AND_DISK');
  expect(cache.run.cached[0].stageCount).toBeGreaterThan(1);
  const batches = eventsOf(stream.lines, 'QueryProgressEvent').filter(
    ({ progress }) => 'addBatch' in progress.durationMs,
  );
  expect(stream.run.streams[0].batches.map(({ id }) => id)).toEqual(batches.map(({ progress }) => progress.batchId));
  expect(dynamic.run.executors.some(({ removed }) => removed !== null)).toBe(true);
  expect(dynamic.incidents).toEqual([]);
});

test('blocks that leave memory are counted until the RDD is unpersisted', async () => {
  const { run } = await read('healthy-cache');
  const block = (partition: number, inMemory: boolean) =>
    JSON.stringify({
      Event: 'SparkListenerBlockUpdated',
      'Block Updated Info': {
        'Block Manager ID': { 'Executor ID': 'driver' },
        'Block ID': `rdd_${run.cached[0].id}_${partition}`,
        'Storage Level': { 'Use Disk': !inMemory, 'Use Memory': inMemory },
        'Memory Size': 100,
        'Disk Size': inMemory ? 0 : 40,
      },
    });
  const updates = [block(0, true), block(1, true), block(0, false)];
  const updated = await read('healthy-cache', (lines) => lines.toSpliced(8, 0, ...updates));
  expect(updated.run.cached[0].blocks).toEqual({ cached: 2, memoryBytes: 100, diskBytes: 40, dropped: 1 });
});

test.each([
  ['healthy-etl', 'succeeded'],
  ['healthy-retry', 'succeeded'],
  ['healthy-stream', 'succeeded'],
  ['result-size', 'failed'],
  ['broadcast-timeout', 'failed'],
])('%s %s, though each log has an ApplicationEnd', async (scenario, outcome) => {
  expect((await read(scenario)).outcome).toBe(outcome);
});

test('a log with no ApplicationEnd is no crash', async () => {
  const lines = (await recordedLines('healthy-etl')).slice(0, -1);
  const report = await diagnoseFiles({ eventlog: lines });
  expect(report).toMatchObject({ outcome: 'unknown', warnings: [expect.stringContaining('stops before')] });
  expect((await diagnoseFiles({ 'app.inprogress': lines })).outcome).toBe('running');
});

test('failure reasons go through the rules for text logs, and cite their line', async () => {
  const lines = await recordedLines('executor-heap-wide-rows');
  const [finding] = (await diagnoseFiles({ eventlog: lines })).findings;
  expect(finding).toMatchObject({ category: 'executor-memory', severity: 'error' });
  expect(lines[finding.evidence[0].line! - 1]).toContain('OutOfMemoryError');
});

test('a task failure that a retry got past is marked so', async () => {
  const { incidents } = await read('healthy-retry');
  expect(incidents).not.toEqual([]);
  expect(incidents.filter(({ recovered }) => !recovered)).toEqual([]);
});

test('settings are complete, only those of Spark, and hold no secret even where a long value is cut', async () => {
  const secret = 'hunter2hunter2hunter2';
  const options = `${'-Da=b '.repeat(400)}-Ddb.password=${secret} ${'x'.repeat(485)}`;
  const extra = `"Spark Properties":{"other":"1","spark.executor.extraLibraryPath":"${options}",`;
  const evidence = await read('healthy-etl', (lines) =>
    lines.map((line) => line.replace('"Spark Properties":{', extra)),
  );
  expect(evidence.app).toMatchObject({ confComplete: true, language: 'python', platform: 'local' });
  expect(Object.keys(evidence.app.conf).filter((key) => !key.startsWith('spark.'))).toEqual([]);
  expect(JSON.stringify(evidence.app)).not.toContain('hunter2');
});

test('a large run stays small, keeps its totals whole, and says what it left out', async () => {
  const seed = await recordedEventLog('healthy-etl');
  const rounds = 90;
  const [{ run: small }] = await ingestFiles({ eventlog: seed });
  const [evidence] = await ingestFiles({
    eventlog: [...growEventLog(seed, { rounds, copies: 1, accumulables: false })].join(''),
  });
  const run = evidence.run!;
  expect(JSON.stringify(run).length).toBeLessThan(2 * 1024 * 1024);
  expect(run.totals.tasks).toBe(rounds * small!.totals.tasks);
  expect(run.stages.length + run.omitted.stages).toBe(rounds * small!.stages.length);
  const longest = Math.max(...small!.stages.map((stage) => stage.end! - stage.start!));
  expect(run.stages.filter((stage) => stage.end! - stage.start! === longest).length).toBeGreaterThan(rounds / 2);
  expect((await reportOn(evidence)).warnings.join()).toContain('This run is large');
});

test('no value in any field makes the reader or the diagnosis throw', async () => {
  const logs = await Promise.all(['healthy-retry', 'healthy-cache'].map(recordedLines));
  const junk = fc.constantFrom(null, -1, 1e300, '', 'text', true, [], [null], {});
  await fc.assert(
    fc.asyncProperty(
      fc.nat(1),
      fc.integer({ min: 20, max: 200 }),
      fc.nat(),
      junk,
      async (log, every, offset, value) => {
        let seen = offset;
        const spoil = (key: string, own: unknown) =>
          key !== '' && key !== 'Event' && seen++ % every === 0 ? value : own;
        const lines = logs[log].map((line) => JSON.stringify(JSON.parse(line, spoil)));
        expect((await diagnoseFiles({ eventlog: lines })).totals).not.toBeNull();
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ['count at /jobs/orders.py:88', undefined, 'orders.py:88'],
  ['collect at <console>:18', undefined, '<console>:18'],
  ['parquet at NativeMethodAccessorImpl.java:0', undefined, null],
  [
    'run at CompletableFuture.java:1768',
    'java.base/java.util.concurrent.CompletableFuture.run(CompletableFuture.java:1768)',
    null,
  ],
  [
    'nightly load',
    'org.apache.spark.sql.Dataset.count(Dataset.scala:3)\ncom.shop.Orders$.main(Orders.scala:12)',
    'Orders.scala:12',
  ],
])('the call site "%s" points at the job\'s own code or nowhere', (name, stack, location) => {
  expect(locationOf(name, stack)).toBe(location);
});

test.each([
  [{ 'spark.master': 'yarn' }, '3.5.1-amzn-0', 'emr'],
  [{ 'spark.master': 'k8s://https://kube' }, '3.5.1-amzn-0', 'kubernetes'],
  [{ 'spark.master': 'yarn', 'spark.dataproc.metrics.listener.metrics.collector.hostname': 'm' }, '3.5.1', 'dataproc'],
  [{ 'spark.master': 'jes', 'spark.glue.JOB_NAME': 'x' }, '3.3.0-amzn-1', 'glue'],
  [{ 'spark.master': 'spark://m:7077', 'spark.databricks.clusterUsageTags.clusterId': 'x' }, '3.5.0', 'databricks'],
  [{ 'spark.master': 'yarn', 'spark.databricks.delta.schema.autoMerge.enabled': 'true' }, '3.5.0', 'yarn'],
  [{}, '3.5.0', null],
])('the platform of %o on %s is %s', (conf, sparkVersion, platform) => {
  expect(platformOf({ id: null, conf, sparkVersion })).toBe(platform);
});

test.each([
  ['stopped', null, 'succeeded'],
  ['failed', 'The sink refused the batch', 'failed'],
])('an error from foreachBatch counts only if it ended the stream, which %s', async (_, exception, expected) => {
  const { outcome } = await read('healthy-stream', (lines) => {
    const lastBatch = lines.findLastIndex((line) => line.includes('SQLExecutionEnd'));
    const errorMessage = '[FOREACH_BATCH_USER_FUNCTION_ERROR] An error occurred in the user provided function';
    return lines.map((line, place) => {
      if (line.includes('QueryTerminatedEvent')) return JSON.stringify({ ...JSON.parse(line), exception });
      return place === lastBatch ? JSON.stringify({ ...JSON.parse(line), errorMessage }) : line;
    });
  });
  expect(outcome).toBe(expected);
});

test('an error from foreachBatch counts when the log is cut off before the stream ends', async () => {
  const { outcome } = await read('healthy-stream', (lines) => {
    const lastBatch = lines.findLastIndex((line) => line.includes('SQLExecutionEnd'));
    const errorMessage = '[FOREACH_BATCH_USER_FUNCTION_ERROR] An error occurred in the user provided function';
    return [...lines.slice(0, lastBatch), JSON.stringify({ ...JSON.parse(lines[lastBatch]), errorMessage })];
  });
  expect(outcome).toBe('failed');
});
