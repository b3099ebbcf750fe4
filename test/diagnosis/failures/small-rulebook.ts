import { expect } from 'vitest';
import { findFailures } from '../../../src/diagnosis/failures/index.js';
import { parseRules } from '../../../src/rulebook/parse.js';
import { log, read } from '../../ingest/textlog/read.js';

export const samples = { match: ['-'], miss: ['-'] };
export const rule = (id, category, match, more = {}) => ({
  id,
  category,
  match,
  confidence: 'high',
  title: id,
  explanation: id,
  retry: 'will-fail',
  treatments: ['any'],
  samples,
  ...more,
});

export function rulebookOf(content) {
  const { rulebook, problems } = parseRules([[{ path: 'rules.yml', text: JSON.stringify(content) }]]);
  expect(problems).toEqual([]);
  return rulebook;
}

export const RULES = rulebookOf({
  failures: [
    rule('driver-heap', 'driver-memory', [{ message: 'OutOfMemoryError', on: 'driver' }]),
    rule('executor-heap', 'executor-memory', [{ message: 'OutOfMemoryError', on: 'executor' }]),
    rule('killed', 'container-memory', ['killed by YARN, (?P<used>\\d+) GB used'], {
      title: 'Killed at {{used}} GB[[ in stage {{stage}}]]',
      shows: { 'spark.executor.memory': '{{used}}g', 'spark.executor.cores': '{{cores}}' },
    }),
    rule('no-answer', 'cluster-connectivity', ['does not answer'], { effectOf: ['driver-memory', 'preempted'] }),
    rule('preempted', 'node-loss', ['was preempted']),
    rule('exists', 'path', ['already exists'], { unless: ['_temporary'] }),
    rule('table-not-found', 'query-analysis', ['Table or view not found']),
    rule('cancelled', 'cancelled', ['was cancelled'], { role: 'symptom' }),
    rule('worker-died', 'container-memory', ['Python worker exited'], { role: 'symptom' }),
    rule('lease', 'write-conflict', ['No lease on']),
    rule('name', 'user-code', ['NameError', 'AttributeError', 'PythonException']),
    rule('class', 'dependency', ['ClassNotFoundException']),
    rule('source', 'dependency', ['Failed to find the data source']),
    rule('number', 'bad-data', ['NumberFormatException']),
    rule('number-in-setting', 'launch-config', [
      { message: 'NumberFormatException', frames: 'Configuration\\.getLong' },
    ]),
    rule('waiting', 'resources-unavailable', ['has not accepted any resources'], { role: 'symptom' }),
    rule('fetch', 'shuffle-fetch', ['FetchFailed'], { role: 'symptom', confidence: 'medium', wants: 'executor-log' }),
    rule('stopped', 'unknown', ['stopped SparkContext', 'Task failed while writing'], { role: 'fallout' }),
    rule('in-reader', 'bad-data', [], { confidence: 'low', thrownIn: ['\\.parquet\\.', '<logger> ParquetReader$'] }),
    rule('in-analyzer', 'query-analysis', [], { confidence: 'low', thrownIn: ['\\.analysis\\.'] }),
    rule('no-column', 'query-analysis', ['no column'], { confidence: 'low' }),
    rule('catch-all', 'user-code', ['IllegalStateException'], { confidence: 'low' }),
  ],
  harmless: [
    {
      id: 'procfs',
      title: 'Harmless',
      explanation: 'Harmless',
      match: ['reading the stat file'],
      traces: '/proc/',
      samples,
    },
  ],
});

export const find = (...lines) => findFailures(read(lines.join('\n')), RULES);
export const FRAME = '\tat org.apache.spark.util.Utils$.tryWithResource(Utils.scala:48)';
export const OOM = 'java.lang.OutOfMemoryError: Java heap space';
export const FETCH = 'org.apache.spark.shuffle.FetchFailedException: connection closed';
export const task = (stage, reason, executor = 7) =>
  `Lost task 1.0 in stage ${stage}.0 (TID 9) (node3 executor ${executor}): ${reason}`;
export const lost = (...args) => log('WARN', `TaskSetManager: ${task(...args)}`);
export const uncaught = (error) => `Exception in thread "main" ${error}\n${FRAME}`;
export const aborted = (...args) =>
  uncaught(`org.apache.spark.SparkException: Job aborted due to stage failure: ${task(...args)}`);
export const jobFinished = log('INFO', 'DAGScheduler: Job 3 finished: count at Orders.scala:9, took 3 s');
