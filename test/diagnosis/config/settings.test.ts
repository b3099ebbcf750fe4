import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { intendedKey } from '../../../src/diagnosis/config/keys.js';
import { expectedInstead } from '../../../src/diagnosis/config/values.js';
import { SPARK_SETTINGS } from '../../../src/rulebook/spark-settings.js';
import { diagnoseFiles, ingestFiles, recordedLines, reportOn } from '../../support/event-logs.js';

const findings = async (text: string | string[]) => (await diagnoseFiles({ 'job.conf': text })).findings;
const rules = async (text: string | string[]) => (await findings(text)).map(({ rule }) => rule);
const appOf = async (text: string | string[]) => (await ingestFiles({ paste: text }))[0].app;

test.each([
  ['spark.executor.memory 1.5g', 'setting-invalid'],
  ['spark.sql.adaptive.enabled yes', 'setting-invalid'],
  ['spark.network.timeout 10minutes', 'setting-invalid'],
  ['spark.executor.instances 4 # four', 'setting-invalid'],
  ['spark.sql.shuffle.partitions auto', 'setting-databricks-only'],
  ['spark.master yarn\nspark.databricks.io.cache.enabled true', 'setting-databricks-only'],
  ['spark.executor.memoryoverhead 2g', 'setting-misspelt'],
  ['spark.sql.shuffle.partition 400', 'setting-misspelt'],
  ['spark.exector.memory 4g', 'setting-misspelt'],
  ['spark.num.executors 4', 'setting-misspelt'],
  ['spark.storage.memoryFraction 0.4', 'setting-retired'],
  ['spark.executor.memory 4g\nspark.executor.memory 8g', 'setting-repeated'],
  ['spark.executor.memory 32g\nspark.executor.memoryOverhead 512', 'overhead-too-low'],
  ['spark.executor.heartbeatInterval 300s\nspark.network.timeout 120', 'heartbeat-after-timeout'],
  ['spark.dynamicAllocation.minExecutors 9\nspark.dynamicAllocation.maxExecutors 4', 'executor-bounds-crossed'],
  [
    'spark.dynamicAllocation.enabled true\nspark.shuffle.service.enabled false\nspark.dynamicAllocation.shuffleTracking.enabled false',
    'nothing-keeps-shuffle',
  ],
  ['spark.task.cpus 4\nspark.executor.cores 2', 'task-wider-than-executor'],
  ['spark.memory.offHeap.enabled true\nspark.memory.offHeap.size 0', 'off-heap-without-size'],
  ['spark.executor.extraJavaOptions -Xmx8g', 'heap-in-java-options'],
  ['spark.sql.adaptive.enabled false\nspark.sql.adaptive.skewJoin.enabled true', 'adaptive-features-without-adaptive'],
  ['spark.eventLog.enabled false', 'event-log-off'],
  ['spark-submit --master yarn job.py --executor-memory 8g', 'option-after-application'],
  ['spark-submit --executor-memory 8g --conf spark.executor.memory=4g job.py', 'setting-repeated'],
])('%j gives %s', async (text, rule) => {
  expect(await findings(text)).toMatchObject([{ rule, category: 'config-risk' }]);
});

test.each([
  'spark.executor.memory=8G\nspark.executor.memoryOverhead : 819\nspark.sql.autoBroadcastJoinThreshold -1',
  'spark.executor.heartbeatInterval 10000\nspark.network.timeout 800',
  'spark.master local[4]\nspark.executor.memory 32g\nspark.executor.memoryOverhead 512',
  'spark.master yarn\nspark.databricks.delta.schema.autoMerge.enabled true\nspark.hadoop.fs.s3a.fast.upload true',
  'spark.yarn.executor.memoryOverhead 2048\nspark.shop.region eu\nspark.driver.resource.gpu.amount 1',
  'spark.executor.extraJavaOptions -XX:+HeapDumpOnOutOfMemoryError -XX:OnOutOfMemoryError="kill -9 %p"\nspark.task.maxFailures 8',
  'spark-submit --executor-memory ${MEMORY} --conf spark.sql.shuffle.partitions=$N job.py --name x --conf job.yml',
  'spark.read.csv(path)\nspark.sql("select 1")',
  'spark.executor.memory is set to what?',
])('%j raises nothing', async (text) => {
  expect(await rules(text)).toEqual([]);
});

test("no key of Spark's own is misspelt, and no default is invalid", () => {
  const faults = [...SPARK_SETTINGS].filter(
    ([key, { defaults = {} }]) =>
      intendedKey(key, null) || Object.values(defaults).some((value) => expectedInstead(key, value, null)),
  );
  expect(faults).toEqual([]);
});

test('a finding cites its line and gives the form to paste', async () => {
  const [finding] = await findings(['# sizes', 'spark.executor.cores 4', 'spark.executor.memory 1.5g']);
  expect(finding.evidence).toEqual([{ source: 'job.conf', line: 3, text: 'spark.executor.memory=1.5g' }]);
  expect(finding.treatments[0].code?.text).toBe('--conf spark.executor.memory=1536m');
});

test('spark-defaults.conf with no event log is told so', async () => {
  const report = await diagnoseFiles({ 'spark-defaults.conf': 'spark.executor.cores 4' });
  expect(report.findings).toMatchObject([{ rule: 'event-log-off', severity: 'info' }]);
});

test('a command gives its settings, platform and language, and keeps no secret', async () => {
  const command = [
    'me@edge:~$ $SPARK_HOME/bin/spark-submit --master=yarn --verbose \\',
    '  --num-executors 20 --conf "spark.executor.extraJavaOptions=-Da=b -Dc=d" \\',
    "  -c spark.hadoop.fs.s3a.secret.key='wJalrXUtnFEMIK7MDENG' \\",
    '  job.py --name mine',
  ];
  const [evidence] = await ingestFiles({ paste: command });
  expect(evidence.app).toMatchObject({
    platform: 'yarn',
    language: 'python',
    confComplete: false,
    conf: { 'spark.executor.instances': '20', 'spark.executor.extraJavaOptions': '-Da=b -Dc=d' },
  });
  expect(evidence.app.conf['spark.app.name']).toBeUndefined();
  expect(JSON.stringify(evidence)).not.toContain('wJalr');
});

test('settings read the same from a file and from a command, however they are laid out', async () => {
  const conf = fc.dictionary(
    fc.stringMatching(/^spark\.shop\.[a-d]{1,8}$/),
    fc.stringMatching(/^[a-d0-9/][a-d0-9/=:,.-]{0,20}$/),
    { minKeys: 1 },
  );
  await fc.assert(
    fc.asyncProperty(
      conf,
      fc.constantFrom(' ', '=', ' = ', '\t\t', ': '),
      fc.constantFrom(' ', ' \\\n  ', '\n'),
      fc.constantFrom('', '"', "'"),
      async (settings, between, gap, quote) => {
        const entries = Object.entries(settings);
        const options = entries.map(([key, value]) => `--conf ${quote}${key}=${value}${quote}`);
        expect((await appOf(entries.map((entry) => entry.join(between)))).conf).toEqual(settings);
        expect((await appOf(`spark-submit ${options.join(gap)} job.py`)).conf).toEqual(settings);
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test('beside an event log a risk is only a note', async () => {
  const risky = '"Spark Properties":{"spark.storage.memoryFraction":"0.4","spark.sql.shuffle.partition":"9",';
  const lines = (await recordedLines('healthy-join')).map((line) => line.replace('"Spark Properties":{', risky));
  const report = await diagnoseFiles({ eventlog: lines, 'job.conf': 'spark.sql.scripting.enabled true' });
  const risks = report.findings.filter(({ category }) => category === 'config-risk');
  expect(risks.map(({ rule, severity }) => `${rule} ${severity}`).sort()).toEqual([
    'setting-misspelt info',
    'setting-retired info',
    'setting-too-new info',
  ]);
  expect(report.headline).toBe('Nothing worth fixing');
});

test('Java serialization is a note only for large RDD shuffles of JVM objects', async () => {
  const [evidence] = await ingestFiles({ eventlog: await recordedLines('healthy-rdd') });
  const isNoted = async () => (await reportOn(evidence)).findings.some(({ rule }) => rule === 'java-serializer');
  evidence.run!.stages[0].sums.shuffleWriteBytes = 2 ** 30;
  evidence.app.language = 'python';
  expect(await isNoted()).toBe(false);
  evidence.app.language = 'scala';
  expect(await isNoted()).toBe(true);
});
