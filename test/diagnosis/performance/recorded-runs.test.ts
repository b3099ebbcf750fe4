import { describe, expect, it } from 'vitest';
import { diagnose } from '../../../src/diagnosis/diagnose.js';
import { MB, parseBytes } from '../../../src/units.js';
import { alarms, findingOf, longestStage, recorded, rulebook, stretched } from './recorded.js';

const SLOW = [
  ['skewed-join', 'skewed-join', /join on customer is skewed.*under the 256 MB threshold/, 'split-skewed-join'],
  ['skewed-aggregation', 'skewed-aggregation', /grouping by customer is skewed/, 'filter-hot-key'],
  ['spill', 'shuffle-spill', /spills \d+ MB to disk.*its Sort/, 'partitions-against-spill'],
  ['one-task-window', 'window-without-partition', /no PARTITION BY runs in one task/, 'partition-window'],
  ['one-task-gzip', 'gzip-input', /one task.*orders\.csv\.gz/, 'split-unsplittable-input'],
  ['one-task-coalesce', 'coalesced-stage', /into one task.*scan of orders/, 'drop-coalesce'],
  ['tiny-tasks', 'too-many-shuffle-partitions', /4,000 tasks/, 'fewer-shuffle-partitions'],
  ['small-files', 'small-files-read', /4,000 small files from receipts.*average 4\.5 KB/, 'compact-files'],
  ['small-jobs', 'many-small-jobs', /^201 small jobs/, 'merge-small-jobs'],
  ['driver-gaps', 'driver-code', /between driver_gaps\.py:12 and/, 'move-work-off-driver'],
  ['heavy-plan', 'heavy-planning', /^Preparing queries/, 'one-select'],
  ['slow-udf', 'python-udf', /mask\(\).*4,000,000 rows/, 'use-built-in-functions'],
  ['cartesian-join', 'cartesian-join', /500,000,000 pairs to keep 500,000/, 'add-equality-to-join'],
  ['exploding-join', 'exploding-join', /on product multiplies its rows by 100/, 'deduplicate-join-keys'],
  [
    'missed-broadcast',
    'missed-broadcast',
    /send products .* leave orders .* switched off/,
    'raise-broadcast-threshold',
  ],
  ['skewed-join-small-side', 'skewed-join', /join on product is skewed/, 'split-skewed-join'],
  ['gc-pressure', 'gc-pressure', /Garbage collection takes \d+%/, 'local-heap-against-gc'],
  ['reserved-cores', 'reserved-cores', /reserves 2 cores and uses one/, 'one-core-per-task'],
  ['discarded-read', 'read-mostly-discarded', /reads all of archive .* kept 533,336 rows/, 'partition-by-filter'],
  ['text-write', 'uncompressed-text-write', /writes 2\.\d GB of uncompressed JSON/, 'write-columnar'],
  ['needless-repartition', 'needless-repartition', /repartition by id shuffles \d+ MB/, 'drop-repartition'],
  ['widened-shuffle', 'widened-shuffle', /shuffles 3\.\d GB\. Each row takes 8\d\d B/, 'widen-after-shuffle'],
  ['chained-caches', 'unused-cache', /caches is never used again/, 'drop-unused-cache'],
  ['recomputation', 'recomputation', /on orders is done 5 times/, 'cache-reused-data'],
  [
    'streaming-backlog',
    'stream-with-too-many-partitions',
    /200 tasks in every batch on 2 cores/,
    'fewer-streaming-partitions',
  ],
];
const HEALTHY = ['etl', 'join', 'window', 'cache', 'rdd', 'retry', 'stream', 'dynamic-allocation', 'pandas-udf'].map(
  (name) => `healthy-${name}`,
);

describe.each(SLOW)('%s', (name, rule, words, treatment) => {
  it('gives one alarm, with the figures of the run', async () => {
    const findings = alarms(await recorded(name));
    expect(findings.map((finding) => finding.rule)).toEqual([rule]);
    const [{ title, explanation, treatments }] = findings;
    expect(`${title}. ${explanation}`).toMatch(words);
    expect(treatments[0].id).toBe(treatment);
    expect(treatments.flatMap(({ needs }) => needs)).toEqual([]);
    expect(JSON.stringify(findings)).not.toMatch(/\{\{|undefined|NaN|Infinity/);
  });

  it('never promises to save more than the run took', async () => {
    const evidence = await recorded(name);
    const saved = alarms(evidence).reduce((total, { saving }) => total + (saving?.ms ?? 0), 0);
    expect(saved).toBeLessThan(evidence.run.end - evidence.run.start);
  });
});

describe.each(HEALTHY)('%s', (name) => {
  it('has nothing worth fixing, and says where the time went', async () => {
    const evidence = await recorded(name);
    const { headline, timeSpent } = diagnose(evidence, rulebook);
    expect(headline).toBe('Nothing worth fixing');
    const share = timeSpent.reduce((total, { ms }) => total + ms, 0) / (evidence.run.end - evidence.run.start);
    expect(share).toBeGreaterThan(0.88);
    expect(share).toBeLessThan(1.001);
  });

  it('raises no alarm on a machine half as fast', async () => {
    expect(alarms(stretched(await recorded(name), 2))).toEqual([]);
  });
});

describe('settings', () => {
  it('make the hot partition qualify for a split into several pieces', async () => {
    const evidence = await recorded('skewed-join');
    const { settings } = alarms(evidence)[0].treatments[0];
    const hotBytes = longestStage(evidence).spreads.readBytes.max;
    expect(parseBytes(settings['spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes'])).toBeLessThan(
      hotBytes / 2,
    );
    expect(parseBytes(settings['spark.sql.adaptive.advisoryPartitionSizeInBytes'])).toBeLessThan(hotBytes / 4);
    expect(settings).not.toHaveProperty(['spark.sql.adaptive.enabled']);
  });

  it('keep adaptive execution from merging again the partitions that cure a spill', async () => {
    const { settings, current } = alarms(await recorded('spill'))[0].treatments[0];
    expect(current['spark.sql.shuffle.partitions']).toBe('2');
    expect(Number(settings['spark.sql.shuffle.partitions'])).toBeGreaterThan(16);
    expect(parseBytes(settings['spark.sql.adaptive.advisoryPartitionSizeInBytes'])).toBeLessThan(16 * MB);
  });

  it.each([
    ['tiny-tasks', { 'spark.sql.shuffle.partitions': '6' }],
    ['missed-broadcast', { 'spark.sql.autoBroadcastJoinThreshold': '10m' }],
    ['streaming-backlog', { 'spark.sql.shuffle.partitions': '2' }],
  ])('are sized for %s', async (name, settings) => {
    expect(alarms(await recorded(name))[0].treatments[0].settings).toEqual(settings);
  });

  it('undo what the session set in code', async () => {
    const evidence = await recorded('skewed-join');
    evidence.run.queries[0].conf = { 'spark.sql.adaptive.skewJoin.enabled': 'false' };
    const [{ explanation, treatments }] = alarms(evidence);
    expect(explanation).toContain('spark.sql.adaptive.skewJoin.enabled is false');
    expect(treatments[0].settings['spark.sql.adaptive.skewJoin.enabled']).toBe('true');
  });

  it.each([
    ['3.1.2', 'split-skewed-join-unforced'],
    ['2.4.8', 'filter-hot-key'],
  ])('fit Spark %s', async (version, treatment) => {
    const evidence = await recorded('skewed-join');
    evidence.app.sparkVersion = version;
    expect(alarms(evidence)[0].treatments[0].id).toBe(treatment);
  });
});

it('gives a fault the same fingerprint however long it took', async () => {
  const evidence = await recorded('skewed-join');
  const [short, long] = [evidence, stretched(evidence, 300)].map((each) => findingOf(each, 'skewed-join'));
  expect(long.fingerprint).toBe(short.fingerprint);
  expect(long.saving.ms / short.saving.ms).toBeCloseTo(300, 0);
  expect(short.fingerprint).not.toMatch(/\d/);
});

it('takes the trigger interval from the driver log', async () => {
  const [finding] = alarms(await recorded('streaming-backlog', /^eventlog|^driver/));
  expect(finding.explanation).toContain('of its 1 s trigger interval');
  expect(finding.confidence).toBe('high');
});

it('tells what adaptive execution did', async () => {
  const finding = findingOf(await recorded('exploding-join'), 'adaptive-execution-helped');
  expect(finding).toMatchObject({
    severity: 'info',
    explanation: expect.stringContaining('switched 1 join to a broadcast'),
  });
});
