// Causes that the lab has no run of, put into single stages of runs that real Spark recorded.
import { describe, expect, it } from 'vitest';
import { isScan } from '../../../src/diagnosis/performance/plan.js';
import { planNodes } from '../../../src/ingest/eventlog/query.js';
import { GB, MB } from '../../../src/units.js';
import { log, read } from '../../ingest/textlog/read.js';
import { alarms, findingOf, longestStage, longJoin, recorded, stretched } from './recorded.js';

const nodesOf = ({ run }) => run.queries.flatMap(({ plan }) => planNodes(plan));
const nodesIn = (evidence, stage) => nodesOf(evidence).filter(({ stageIds }) => stageIds.includes(stage.id));
const textsOf = ({ evidence }) => evidence.map(({ text }) => text);

it.each([
  ['single-jdbc-read', 'healthy-join'],
  ['single-jdbc-read', 'one-task-gzip'],
  ['jvm-udf', 'healthy-join'],
  ['python-rdd', 'healthy-rdd'],
  ['dataframe-through-python', 'healthy-rdd'],
  ['cache-does-not-fit', 'healthy-cache'],
  ['unused-cache', 'healthy-cache'],
  ['highly-compressed-input', 'healthy-join'],
  ['straggler', 'healthy-join'],
  ['work-on-one-executor', 'healthy-join'],
])('%s is not found in %s as it was recorded', async (rule, name) => {
  expect(findingOf(await recorded(name), rule)).toBeUndefined();
});

it('names the table of a JDBC read in one task', async () => {
  const evidence = await recorded('one-task-gzip');
  const scan = nodesOf(evidence).find(isScan);
  const name = 'Scan JDBCRelation(public.orders) [numPartitions=1] ';
  const metrics = { 'number of output rows': 4_000_000 };
  Object.assign(scan, { name, text: `${name}[id#0L] PushedFilters: []`, metadata: {}, metrics });
  longestStage(evidence).rdds = [];

  const [finding, ...others] = alarms(evidence);
  expect(others).toEqual([]);
  expect(finding.title).toBe('The JDBC read of public.orders runs in one task');
  expect(textsOf(finding)).toContain('Scan JDBCRelation(public.orders) [numPartitions=1]: 4,000,000 rows out');
  expect(finding.treatments[0].id).toBe('partition-jdbc-read');
});

describe('a JVM UDF', () => {
  function withUdf(evidence, call) {
    nodesOf(evidence).find(({ name }) => name === 'Project').text = `Project [${call}(note#4) AS clean#9]`;
    return evidence;
  }

  it.each(['UDF', 'UDF:clean', 'HiveSimpleUDF#com.acme.Clean'])('is suspected as %s()', async (call) => {
    const expected = { rule: 'jvm-udf', confidence: 'low', explanation: expect.stringMatching(/\d µs on each row/) };
    expect(alarms(withUdf(await longJoin(), call))).toMatchObject([expected]);
  });

  it('is let pass when rows are cheap', async () => {
    expect(findingOf(withUdf(await recorded('healthy-join'), 'UDF'), 'jvm-udf')).toBeUndefined();
  });
});

describe('an RDD lambda', () => {
  it('is found in a long job', async () => {
    const finding = findingOf(stretched(await recorded('healthy-rdd'), 60), 'python-rdd');
    expect(finding).toMatchObject({ severity: 'warning', stageId: 0, treatments: [{ id: 'use-dataframes' }] });
    expect(finding.explanation).toMatch(/^About 9\d% of the task time/);
  });

  it('is told apart when it is fed by a DataFrame', async () => {
    const evidence = stretched(await recorded('healthy-rdd'), 60);
    const { rdds, sums } = longestStage(evidence);
    rdds.at(-1).name = 'SQLExecutionRDD';
    sums.inputRecords = 4_000_000;
    expect(findingOf(evidence, 'dataframe-through-python').explanation).toMatch(/4,000,000 rows, 1\d0 µs each/);
  });
});

describe('a cache', () => {
  const longRun = async () => stretched(await recorded('healthy-cache'), 10);

  it('that does not fit is computed again by each action', async () => {
    const evidence = await longRun();
    const { run } = evidence;
    const filler = longestStage(evidence);
    const fillMs = filler.end - filler.start;
    const computed = new Set(nodesIn(evidence, filler).map(({ text }) => text));
    for (const rdd of run.stages.flatMap(({ rdds }) => rdds)) rdd.storageLevel &&= 'MEMORY_ONLY';
    for (const { id, plan } of run.queries.slice(1)) {
      const reader = run.stages.find(({ queryId }) => queryId === id);
      for (const node of planNodes(plan)) if (computed.has(node.text)) node.stageIds = [reader.id];
      Object.assign(reader, { start: run.end, firstLaunch: run.end, end: run.end + fillMs, sums: filler.sums });
      run.end = run.overall.lastJobEnd = reader.end;
    }

    const finding = findingOf(evidence, 'cache-does-not-fit');
    expect(finding).toMatchObject({
      severity: 'warning',
      title: 'Cached data from orders does not fit, and is computed 3 times',
    });
    expect(finding.saving.ms / fillMs).toBeCloseTo(2 * 0.9, 1);
    expect(finding.treatments[0].id).toBe('cache-to-disk-too');
    expect(findingOf(evidence, 'recomputation')).toBeUndefined();
  });

  it("of an RDD is known not to fit from the text log's warning", async () => {
    const evidence = await longRun();
    const { run } = evidence;
    const filler = longestStage(evidence);
    const fillMs = filler.end - filler.start;
    const cached = filler.rdds.find(({ storageLevel }) => storageLevel);
    cached.storageLevel = 'MEMORY_ONLY';
    run.stages = [1, 2, 3].map((pass) => {
      const start = filler.start + pass * fillMs;
      return { ...filler, id: pass, jobId: pass, queryId: null, start, firstLaunch: start, end: start + fillMs };
    });
    expect(findingOf(evidence, 'cache-does-not-fit')).toBeUndefined();

    const { incidents } = read(log('WARN', `MemoryStore: Not enough space to cache rdd_${cached.id}_3 in memory!`));
    const savedMs = (share) => {
      incidents[0].count = share * cached.partitions * run.cached[0].stageCount;
      return findingOf({ ...evidence, incidents }, 'cache-does-not-fit').saving.ms;
    };
    expect(savedMs(1) / fillMs).toBeCloseTo(2 * 0.9, 1);
    expect(savedMs(0.5) / fillMs).toBeCloseTo(0.9, 1);
  });

  it('that only the action which fills it reads is unused', async () => {
    const evidence = await longRun();
    const { run } = evidence;
    expect(findingOf(evidence, 'unused-cache')).toBeUndefined();

    run.stages = run.stages.filter(({ queryId }) => !queryId);
    const once = { ...evidence, run: { ...run, cached: [{ ...run.cached[0], stageIds: [1, 2], stageCount: 2 }] } };
    expect(findingOf(once, 'unused-cache')).toMatchObject({
      severity: 'warning', // It was filled by a count, which needs no column.
      title: 'The data that stage 1 caches is never used again',
    });
  });

  it.each(['InMemoryTableScan', 'Scan In-memory table sales'])(
    'that is counted and then used once costs what two narrow passes would not: %s',
    async (scan) => {
      const evidence = await longRun();
      const { run } = evidence;
      const [cached] = run.cached;
      run.cached = [{ ...cached, stageIds: cached.stageIds.slice(0, 3), stageCount: 3 }];
      for (const [place, { plan }] of run.queries.entries()) {
        const [reader, ...sources] = planNodes(planNodes(plan).find(({ name }) => name === 'InMemoryTableScan'));
        Object.assign(reader, { name: scan, text: place === 0 ? scan : `${scan} [a#1L]` });
        for (const source of sources) source.text = `${source.name} [a#1L, b#2, c#3, d#4, e#5]`;
      }

      const { start, end } = run.stages.find(({ id }) => id === 1);
      const { title, saving } = findingOf(evidence, 'unused-cache');
      expect(title).toMatch(/counted, and then used only once$/);
      expect(saving.ms / (end - start)).toBeCloseTo(0.6, 1);
    },
  );

  it('that is unused costs the share of its columns that nothing reads', async () => {
    const evidence = await longRun();
    const { run } = evidence;
    run.stages = run.stages.filter(({ queryId }) => !queryId);
    run.cached = [{ ...run.cached[0], stageIds: [1, 2], stageCount: 2 }];
    const [reader, ...sources] = planNodes(nodesOf(evidence).find(({ name }) => name === 'InMemoryTableScan'));
    reader.text = 'InMemoryTableScan [a#1L], [isnotnull(a#1L)]';
    for (const source of sources) source.text = `${source.name} [a#1L, b#2, upper(c#3) AS c#7, d#4] Batched: true`;

    const { start, end } = run.stages.find(({ id }) => id === 1);
    const { saving } = findingOf(evidence, 'unused-cache');
    expect(saving.ms / (end - start)).toBeCloseTo(0.75, 1);
  });
});

describe('a scan that spills', () => {
  async function withExpansion(expansion) {
    const evidence = await longJoin();
    const stage = evidence.run.stages.find(({ sums }) => sums.inputBytes > 100 * MB);
    const nodes = nodesIn(evidence, stage);
    const fileBytes = nodes.find(isScan).metrics['size of files read'];
    nodes.find(({ name }) => name === 'Exchange').metrics['data size'] = expansion * fileBytes;
    Object.assign(stage.sums, { memorySpilledBytes: 8 * GB, diskSpilledBytes: GB });
    return evidence;
  }

  it('is put down to compression when its rows far outgrow their files', async () => {
    const finding = findingOf(await withExpansion(50), 'highly-compressed-input');
    expect(finding.explanation).toContain('The rows of orders grow to 50 times the size of their files');
    expect(Object.keys(finding.treatments[0].settings)).toContain('spark.sql.files.maxPartitionBytes');
  });

  it('is not when they only double', async () => {
    expect(findingOf(await withExpansion(2), 'highly-compressed-input')).toBeUndefined();
  });
});

describe('one task that takes ten times as long as the rest', () => {
  async function withSlowTask(dataFactor) {
    const evidence = await longJoin();
    const stage = longestStage(evidence);
    const slowMs = stage.end - stage.firstLaunch;
    const usual = { durationMs: slowMs / 10, readBytes: 50 * MB, readRecords: 1e6, firstInStage: false };
    const slow = { ...usual, durationMs: slowMs, readBytes: dataFactor * 50 * MB, readRecords: dataFactor * 1e6 };
    stage.sample = [usual, usual, usual, slow];
    stage.slowest = [{ ...stage.slowest[0], ...slow, runMs: slowMs, host: 'node-b' }];
    stage.sums.durationMs = 1.3 * slowMs;
    for (const key of ['durationMs', 'readBytes', 'readRecords']) {
      const value = usual[key];
      stage.spreads[key] = { min: value, p25: value, median: value, p75: value, p95: slow[key], max: slow[key] };
    }
    return evidence;
  }

  it('is a straggler when its data is ordinary', async () => {
    expect(alarms(await withSlowTask(1))).toMatchObject([
      { rule: 'straggler', explanation: expect.stringMatching(/on node-b, against .* with no more data/) },
    ]);
  });

  it('costs the core that it holds as well as the one that waits', async () => {
    const evidence = await withSlowTask(1);
    const { end, firstLaunch } = longestStage(evidence);
    expect(findingOf(evidence, 'straggler').saving.ms / (end - firstLaunch)).toBeCloseTo(0.35 + 0.45, 1);
  });

  it('is skew when it has more', async () => {
    expect(alarms(await withSlowTask(10))).toMatchObject([{ category: 'skew' }]);
  });
});

describe('a stage that ran on one executor', () => {
  async function onOneExecutor() {
    const evidence = await longJoin();
    const stage = longestStage(evidence);
    const wallMs = stage.end - stage.firstLaunch;
    stage.executors = [{ ...stage.executors[0], executorId: '0', tasks: stage.tasks.succeeded }];
    stage.sums.durationMs = wallMs;
    stage.spreads.durationMs.max = wallMs / stage.tasks.succeeded;
    return { evidence, stage, wallMs };
  }

  it('would take half the time on two', async () => {
    const { evidence, stage, wallMs } = await onOneExecutor();
    const found = alarms(evidence);
    expect(found).toMatchObject([{ title: `Executor 0 ran 100% of the tasks of stage ${stage.id}` }]);
    expect(found[0].saving.ms / wallMs).toBeCloseTo(0.5, 1);
  });

  it('is no fault when the other came late', async () => {
    const { evidence, stage } = await onOneExecutor();
    evidence.run.executors.find(({ id }) => id === '1').added = stage.end - 1000;
    expect(findingOf(evidence, 'work-on-one-executor')).toBeUndefined();
  });
});

it("credits a GC fix with the collector's own threads only where tasks lost their cores", async () => {
  const withCpuShare = async (share) => {
    const evidence = await longJoin();
    const { sums } = longestStage(evidence);
    Object.assign(sums, { gcMs: 0.25 * sums.runMs, cpuMs: share * sums.runMs, fetchWaitMs: 0 });
    return findingOf(evidence, 'gc-pressure');
  };
  const [paused, starved] = [await withCpuShare(0.7), await withCpuShare(0.4)];
  expect(starved.saving.ms / paused.saving.ms).toBeCloseTo(2);
  expect(JSON.stringify(paused.treatments[0].settings)).not.toContain('UseParallelGC');
  expect(JSON.stringify(starved.treatments[0].settings)).toContain('UseParallelGC');
});

it('tells many splits of a large file from many small files, in a Hadoop read', async () => {
  const reading = async (bytes) => {
    const evidence = await recorded('small-files');
    evidence.run.queries = [];
    const stage = longestStage(evidence);
    stage.rdds = [{ id: 0, name: '/in', scope: 'textFile', parentIds: [], storageLevel: null }];
    Object.assign(stage.tasks, { planned: 3000, succeeded: 3000 });
    stage.sums.inputBytes = 3000 * bytes;
    Object.assign(stage.spreads.readBytes, { p25: bytes, median: bytes, p75: bytes });
    return findingOf(evidence, 'small-files-read');
  };
  expect(await reading(38_730)).toBeDefined();
  expect(await reading(131_072)).toBeUndefined();
});

it('does not take waiting for a core on a busy host for a slow pandas function', async () => {
  const waiting = async (offCpuMs) => {
    const evidence = stretched(await recorded('healthy-pandas-udf'), 2);
    const { sums } = longestStage(evidence);
    Object.assign(sums, { cpuMs: 10_000, gcMs: 0, runMs: 10_000 + offCpuMs });
    return findingOf(evidence, 'slow-pandas-udf');
  };
  expect(await waiting(20_000)).toBeUndefined();
  expect(await waiting(40_000)).toBeDefined();
});

it('does not take a loop over slices of a table for recomputation', async () => {
  const withFilters = async (filterOf) => {
    const evidence = await recorded('recomputation');
    const scans = nodesOf(evidence).filter(({ metadata }) => metadata.PushedFilters);
    scans.forEach(({ metadata }, day) => (metadata.PushedFilters = filterOf(day)));
    return findingOf(evidence, 'recomputation');
  };
  expect(await withFilters((day) => `[GreaterThanOrEqual(day,${day}), LessThan(day,${day + 1})]`)).toBeUndefined();
  expect(await withFilters((day) => `[GreaterThan(amount,${day})]`)).toBeDefined();
});

it.each([
  ['discarded-read', 'keeps most rows', 'Filter', (node) => (node.metrics['number of output rows'] = 15e6)],
  ['text-write', 'is compressed', 'Execute', (node) => (node.text += ' [compression=zstd]')],
  ['needless-repartition', 'feeds a window', 'InputAdapter', (node) => (node.name = 'Window')],
])('finds no needless I/O in %s once it %s', async (scenario, _, name, alter) => {
  const evidence = await recorded(scenario);
  nodesOf(evidence)
    .filter((node) => node.name.startsWith(name))
    .forEach(alter);
  expect(alarms(evidence)).toEqual([]);
});

it('lets a repartition pass that gives idle cores something to do', async () => {
  const evidence = await recorded('needless-repartition');
  for (const { tasks, sums } of evidence.run.stages) if (sums.inputRecords) tasks.planned = 1;
  expect(findingOf(evidence, 'needless-repartition')).toBeUndefined();
});

it('finds rows that were widened before a shuffle, but not rows that were wide already', async () => {
  const evidence = await recorded('needless-repartition');
  const { sums } = evidence.run.stages.find((stage) => stage.sums.inputRecords);
  sums.shuffleWriteBytes = 2000 * sums.shuffleWriteRecords;
  expect(findingOf(evidence, 'widened-shuffle').explanation).toMatch(/^Each row takes 2 KB/);
  sums.inputBytes = sums.shuffleWriteBytes / 2;
  expect(findingOf(evidence, 'widened-shuffle')).toBeUndefined();
});
