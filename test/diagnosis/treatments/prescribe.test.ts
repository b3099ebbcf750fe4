import { expect, test } from 'vitest';
import { prescribe } from '../../../src/diagnosis/treatments/prescribe.js';
import { unknownApp } from '../../../src/ingest/app-facts.js';
import { treatmentSchema } from '../../../src/rulebook/treatment.js';
import { GB } from '../../../src/units.js';

function offer(rule: object, app: object = {}, values = {}) {
  const treatment = treatmentSchema.parse({ id: 'a', kind: 'fix', title: 'A', ...rule });
  return prescribe(treatment, { ...unknownApp(), ...app }, values);
}

const moreHeap = { settings: { 'spark.executor.memory': { formula: 'doubleHeap' } } };

test('sizes a setting from its current value', () => {
  expect(offer(moreHeap, { conf: { 'spark.executor.memory': '8192' } })).toMatchObject({
    settings: { 'spark.executor.memory': '16g' },
    current: { 'spark.executor.memory': '8192' },
  });
});

test('assumes the default only when every setting is known', () => {
  expect(offer(moreHeap, { confComplete: true })?.settings).toEqual({ 'spark.executor.memory': '2g' });
  expect(offer(moreHeap)).toMatchObject({
    settings: {},
    unsized: { 'spark.executor.memory': 'twice its current value' },
    needs: ['spark.executor.memory'],
  });
});

test('rounds partitions up to a multiple of the cores, and never lowers them', () => {
  const rule = { settings: { 'spark.sql.shuffle.partitions': { formula: 'partitionsForShuffle' } } };
  const app = { confComplete: true };
  expect(offer(rule, app, { shuffleBytes: 100 * GB, totalCores: 96 })?.settings).toEqual({
    'spark.sql.shuffle.partitions': '864',
  });
  expect(offer(rule, app, { shuffleBytes: GB, totalCores: 4 })).toBeUndefined();
});

test("does not offer what is already set, by that version's default too", () => {
  const rule = { settings: { 'spark.sql.adaptive.enabled': true } };
  expect(offer(rule, { confComplete: true, sparkVersion: '3.2.0' })).toBeUndefined();
  expect(offer(rule, { confComplete: true, sparkVersion: '3.1.3' })?.current).toEqual({
    'spark.sql.adaptive.enabled': 'false',
  });
});

test('fits the version and the platform', () => {
  expect(offer({ settings: { 'spark.sql.ansi.enabled': false } }, { sparkVersion: '2.4.8' })).toBeUndefined();
  expect(offer({ only: { platforms: ['yarn'] } }, { platform: 'emr' })).toBeDefined();
  expect(offer({ only: { platforms: ['databricks'] } })).toBeUndefined();
});

test('keeps log text that could run out of code to paste', () => {
  const rule = { code: { shell: 'pip install {{module|MODULE}}' } };
  expect(offer(rule, {}, { module: 'pandas' })?.code?.text).toBe('pip install pandas');
  expect(offer(rule, {}, { module: 'x; reboot' })?.code?.text).toBe('pip install MODULE');
});

test.each([
  [{ platform: 'yarn' }, {}, '2g'],
  [{ platform: 'emr' }, {}, '3g'],
  [{ platform: 'kubernetes', language: 'python' }, {}, '7g'],
  [{ platform: 'yarn' }, { 'spark.executor.memoryOverheadFactor': '0.5' }, '8g'],
  [{ platform: 'yarn' }, { 'spark.executor.memoryOverhead': '3072' }, '6g'],
])('raises the overhead that an 8g executor really has on %o %o', (app, conf, overhead) => {
  const rule = { settings: { 'spark.executor.memoryOverhead': { formula: 'moreOverhead' } } };
  const { settings } = offer(rule, { ...app, conf: { 'spark.executor.memory': '8g', ...conf } });
  expect(settings).toEqual({ 'spark.executor.memoryOverhead': overhead });
});

test("sizes the overhead from a killed container's size when the heap is unknown", () => {
  const rule = { settings: { 'spark.executor.memoryOverhead': { formula: 'moreOverhead' } } };
  expect(offer(rule, { platform: 'yarn' }, { containerSize: '12 GB' }).settings).toEqual({
    'spark.executor.memoryOverhead': '3g',
  });
});

const artifact = { title: '{{artifact}}', only: { values: ['artifact'] } };
const distribution = { title: '{{distribution}}', only: { values: ['distribution'] } };

test.each([
  [{ class: 'org/apache/hadoop/hbase/client/Put' }, null, 'org.apache.hbase:hbase-shaded-mapreduce'],
  [{ class: 'com.mongodb.spark.MongoSpark$' }, '4.0.1', 'org.mongodb.spark:mongo-spark-connector_2.13'],
  [{ class: 'com.mongodb.ReadPreference' }, '4.0.1', 'org.mongodb:mongodb-driver-core'],
  [{ format: 'snowflake' }, '3.5.1-amzn-0', 'net.snowflake:spark-snowflake_SCALA'],
  [{ class: 'com.mongodbtools.Dump' }, null, undefined],
  [{ class: 'com.acme.Rates' }, null, undefined],
])('%j on Spark %s is in %s', (values, sparkVersion, expected) => {
  expect(offer(artifact, { sparkVersion }, values)?.title).toBe(expected);
});

test("names the distribution of a well-known module, and none for a team's own", () => {
  expect(offer(distribution, {}, { module: 'sklearn.svm' })?.title).toBe('scikit-learn');
  expect(offer(distribution, {}, { module: 'billing_utils' })).toBeUndefined();
});
