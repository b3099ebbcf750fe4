import { expect, test } from 'vitest';
import { diagnose } from '../../../src/diagnosis/diagnose.js';
import { loadRulebook } from '../../../src/rulebook/load.js';
import { read } from '../../ingest/textlog/read.js';

const rulebook = await loadRulebook();
const findingOn = (text) => diagnose(read(text), rulebook).findings[0];
const unresolved = (name, known) =>
  `AnalysisException: [UNRESOLVED_COLUMN.WITH_SUGGESTION] A column or function parameter with name ${name} cannot be resolved. Did you mean one of the following? [${known}].`;

test.each([
  ['quote-dotted-name', unresolved('`price`.`usd`', '`price.usd`, `id`')],
  ['set-csv-separator', unresolved('`name`', '`id;name`')],
  ['read-csv-header', unresolved('`name`', '`_c0`, `_c1`')],
  ['use-suggested-column', unresolved('`orders`.`nme`', '`orders`.`name`')],
  ['name-the-format', 'java.lang.RuntimeException: file:/in/a.csv is not a Parquet file.'],
  ['remove-corrupt-file', 'java.lang.RuntimeException: file:/in/a.parquet is not a Parquet file.'],
  ['use-remote', "org.apache.spark.SparkException: Could not parse Master URL: 'sc://edge1'"],
  ['spell-master-url', 'org.apache.spark.SparkException: Invalid master URL: spark://spark_master:7077'],
  ['set-master', 'org.apache.spark.SparkException: A master URL must be set in your configuration'],
  ['set-checkpoint-location', 'AnalysisException: checkpointLocation must be specified either through option'],
  ['reliable-checkpoint', 'org.apache.spark.SparkException: Checkpoint directory has not been set in the SparkContext'],
  [
    'kryo-for-hudi',
    'HoodieException: hoodie only support org.apache.spark.serializer.KryoSerializer as spark.serializer',
  ],
  ['set-aws-region', 'SdkClientException: Unable to load region from any of the providers in the chain'],
  ['open-hive-scratch', 'java.lang.RuntimeException: The root scratch dir: /tmp/hive on HDFS should be writable.'],
  ['import-implicits', '<console>:24: error: Unable to find encoder for type Order.'],
  ['reachable-application-file', 'SparkException: Please specify spark.kubernetes.file.upload.path property.'],
])('%s comes first for %s', (treatment, text) => {
  expect(findingOn(text).treatments[0].id).toBe(treatment);
});

test("a kill for virtual memory quotes the virtual figures, and not the container's real use", () => {
  const { title } = findingOn(
    'Diagnostics: Container [pid=41,containerID=container_1710000000000_0042_02_000001] is running beyond virtual memory limits. Current usage: 310 MB of 1 GB physical memory used; 2.3 GB of 2.1 GB virtual memory used. Killing container.',
  );
  expect(title).toContain('(2.3 GB of 2.1 GB)');
});

test('the first word of a sentence is not taken for the missing class', () => {
  expect(findingOn('java.lang.ClassNotFoundException: Rates').values.class).toBe('Rates');
  expect(findingOn('java.lang.ClassNotFoundException: Failed to load format').values.class).toBeUndefined();
});

test("a class that was typed into spark-shell is named without the shell's wrappers", () => {
  expect(
    findingOn('java.lang.IllegalArgumentException: Class is not registered: $line21.$read$$iw$$iw$Order').title,
  ).toMatch(/registered: Order$/);
});
