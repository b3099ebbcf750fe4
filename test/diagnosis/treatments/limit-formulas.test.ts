import { describe, expect, it } from 'vitest';
import { Figures } from '../../../src/diagnosis/treatments/figures.js';
import { LIMIT_FORMULAS } from '../../../src/diagnosis/treatments/limit-formulas.js';
import { unknownApp } from '../../../src/ingest/app-facts.js';

const KRYO = 'spark.kryoserializer.buffer.max';
const RPC = 'spark.rpc.message.maxSize';
const TIMEOUT = 'spark.sql.broadcastTimeout';
const OPTIONS = 'spark.driver.extraJavaOptions';

describe('values that clear a limit', () => {
  it.each([
    ['largerKryoBuffer', KRYO, undefined, {}, '1g'],
    ['largerKryoBuffer', KRYO, '64m', {}, '1g'],
    ['largerKryoBuffer', KRYO, '1024', {}, '2047m'],
    ['clearRpcMessage', RPC, undefined, { neededBytes: '209715200' }, 300],
    ['clearRpcMessage', RPC, undefined, { neededBytes: '1900000000' }, 2047],
    ['clearRpcMessage', RPC, undefined, { neededBytes: '2147000000' }, undefined],
    ['clearNeededCount', 'spark.hadoop.hive.exec.max.dynamic.partitions', undefined, { neededCount: '1001' }, 2002],
    ['ampleTime', TIMEOUT, undefined, {}, '600s'],
    ['ampleTime', TIMEOUT, '1', {}, '600s'],
    ['ampleTime', TIMEOUT, '5min', {}, '1200s'],
    ['largerStack', OPTIONS, undefined, {}, '-Xss64m'],
    [
      'largerStack',
      OPTIONS,
      '-XX:+IgnoreUnrecognizedVMOptions --add-modules=jdk.incubator.vector -Xss1m -Dregion=eu',
      {},
      '-Dregion=eu -Xss64m',
    ],
    ['halveHeap', 'spark.executor.memory', '8g', {}, '4g'],
    ['halveHeap', 'spark.executor.memory', '1500m', {}, '1g'],
    ['halveHeap', 'spark.executor.memory', '1g', {}, undefined],
    ['doubleTaskCpus', 'spark.task.cpus', undefined, {}, 2],
    ['doubleTaskCpus', 'spark.task.cpus', '2', {}, 4],
    ['containerHeap', 'spark.executor.memory', undefined, { limitMb: '12288' }, '9830m'],
    ['containerOverhead', 'spark.executor.memoryOverhead', undefined, { limitMb: '12288' }, '2458m'],
  ])('%s for %s at %s with %o gives %s', (name, key, now, values, expected) => {
    const figures = new Figures({ ...unknownApp(), conf: now === undefined ? {} : { [key]: now } }, values);
    expect(LIMIT_FORMULAS[name]?.compute(figures, key)).toBe(expected);
    expect([...figures.missing]).toEqual([]);
  });

  it('never asks more cores for a task than an executor has', () => {
    const figures = new Figures({ ...unknownApp(), conf: { 'spark.executor.cores': '1' } }, {});
    expect(LIMIT_FORMULAS.doubleTaskCpus?.compute(figures, 'spark.task.cpus')).toBeUndefined();
  });

  it('notes the figure that the message did not give', () => {
    const figures = new Figures(unknownApp(), {});
    LIMIT_FORMULAS.clearRpcMessage?.compute(figures, RPC);
    expect([...figures.missing]).toEqual(['neededBytes']);
  });
});
