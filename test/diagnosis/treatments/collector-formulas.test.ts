import { expect, it } from 'vitest';
import { COLLECTOR_FORMULAS } from '../../../src/diagnosis/treatments/collector-formulas.js';
import { Figures } from '../../../src/diagnosis/treatments/figures.js';
import { unknownApp } from '../../../src/ingest/app-facts.js';

const KEY = 'spark.executor.extraJavaOptions';
const PARALLEL = '-XX:+UseParallelGC -XX:InitialRAMPercentage=100.0';
const SPARKS_OWN = '-XX:+IgnoreUnrecognizedVMOptions --add-opens=java.base/java.io=ALL-UNNAMED';
const OPENS = '--add-opens=java.base/java.time=ALL-UNNAMED';
const losingCores = (heap) => ({ modestHeap: heap, backgroundGcMs: 9000 });

it.each([
  ['a small heap on the default G1', '4.0.1', SPARKS_OWN, losingCores('2g'), PARALLEL, undefined],
  [
    'options of its own',
    '3.5.1',
    `${SPARKS_OWN} -Da=1 -XX:+UseG1GC`,
    losingCores('2g'),
    `-Da=1 ${PARALLEL}`,
    undefined,
  ],
  [
    'a module that the job opens itself',
    '3.5.1',
    `${SPARKS_OWN} ${OPENS}`,
    losingCores('2g'),
    `${OPENS} ${PARALLEL}`,
    undefined,
  ],
  ['options as they were submitted', '3.5.1', OPENS, losingCores('2g'), `${OPENS} ${PARALLEL}`, undefined],
  ['a large heap on G1', '4.0.1', '', losingCores('16g'), undefined, undefined],
  ['tasks that keep their cores', '4.0.1', '', { modestHeap: '2g' }, undefined, undefined],
  ['a small heap that was switched already', '4.0.1', PARALLEL, losingCores('2g'), undefined, undefined],
  ['a large heap on what may be Java 8', '2.4.8', '-Da=1', losingCores('16g'), undefined, '-Da=1 -XX:+UseG1GC'],
  ['CMS, with no heap known', '3.5.1', '-XX:+UseConcMarkSweepGC', {}, undefined, '-XX:+UseG1GC'],
])('chooses a collector for %s', (_, sparkVersion, options, values, parallel, g1) => {
  const figures = new Figures({ ...unknownApp(), sparkVersion, conf: { [KEY]: options } }, values);
  expect(COLLECTOR_FORMULAS.withParallelCollector.compute(figures, KEY)).toBe(parallel);
  expect(COLLECTOR_FORMULAS.withG1.compute(figures, KEY)).toBe(g1);
});

it('switches off the collector that the platform names, since a JVM refuses two', () => {
  const conf = { 'spark.executor.defaultJavaOptions': '-verbose:gc -XX:+UseParallelGC' };
  const figures = new Figures({ ...unknownApp(), sparkVersion: '3.5.1', conf }, losingCores('16g'));
  expect(COLLECTOR_FORMULAS.withG1.compute(figures, KEY)).toBe('-XX:-UseParallelGC -XX:+UseG1GC');
});
