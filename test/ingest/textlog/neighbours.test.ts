// What stands next to an error must not change how it is read.
import { expect, test } from 'vitest';
import { errorsIn, log, read } from './read.js';

const lines = (...all) => all.join('\n');
const typesIn = (...all) => errorsIn(lines(...all)).map(({ chain }) => chain.map(({ type }) => type));
const FRAME = '\tat org.apache.spark.util.Utils$.tryWithResource(Utils.scala:48)';
const TRACEBACK = lines('Traceback (most recent call last):', '  File "run.py", line 1', '    go()', 'KeyError: 1');

test.each([
  [TRACEBACK, 'KeyError'],
  ['pyspark.sql.utils.AnalysisException: no column', 'pyspark.sql.utils.AnalysisException'],
])("a Python error belongs to a Java class's complaint only if that announces one", (python, type) => {
  expect(typesIn(log('ERROR', 'KeyProviderCache: Could not find uri'), python)).toEqual([[], [type]]);
  expect(typesIn(log('ERROR', 'Loader: The load failed'), python)).toEqual([[type]]);
});

test('a private exception type ends a traceback whose source lines were cut', () => {
  const type = 'numpy.core._exceptions._ArrayMemoryError';
  expect(typesIn('Traceback (most recent call last):', '  File "a.py", line 1', `${type}: no room`)).toEqual([[type]]);
});

test("an error inside Python's logging ends nothing", () => {
  expect(read(lines('--- Logging error ---', TRACEBACK)).incidents).toMatchObject([{ gravity: 'warning' }]);
});

test.each([
  '[ERROR] 2025-03-02 04:11:09.012 Executor - The task broke',
  'ERROR [2025-03-02 04:11:09,012] ({pool-2-thread-5} Executor.scala[logError]:91) - The task broke',
])('the time may follow the level: %s', (line) => {
  expect(read(line).incidents).toMatchObject([
    { level: 'error', logger: 'Executor', message: { text: 'The task broke' } },
  ]);
});

test("a tool's prefix comes off a trace of one frame", () => {
  const trace = ['java.lang.RuntimeException: no commit', FRAME, 'Caused by: java.io.IOException: timed out'];
  expect(typesIn(...trace.map((line) => `Output>>> ${line}`))).toEqual(typesIn(...trace));
});

test.each([
  ['exec-1', true],
  ['exec-2', false],
])("a pod's wait ends only when that pod is placed: %s", (placed, recovered) => {
  const { incidents } = read(
    lines(
      '9m  Warning   FailedScheduling  pod/orders-exec-1  0/4 nodes are available: 4 Insufficient cpu.',
      `7m  Normal    Scheduled         pod/orders-${placed}  Successfully assigned`,
    ),
  );
  expect(incidents[0].recovered).toBe(recovered);
});

test.each([
  [[log('INFO', 'OptimisticTransaction: Committed delta #4'), '"result_state": "SUCCESS"'], 'succeeded'],
  [['"result_state": "SUCCESS"'], 'failed'],
  [[log('INFO', 'OptimisticTransaction: Committed delta #4'), 'final status: SUCCEEDED'], 'failed'],
])('a traceback was caught only if work went on and a scheduler saw the run pass: %j', (after, outcome) => {
  expect(read(lines(TRACEBACK, log('INFO', 'Load: going on'), ...after)).outcome).toBe(outcome);
});

test.each([
  ['9', true],
  ['19', false],
])('a decommissioned executor is no loss if it is the idle one: %s', (executor, recovered) => {
  const { incidents } = read(
    lines(
      log('INFO', 'ExecutorAllocationManager: Executors 8,9 removed due to idle timeout.'),
      log('INFO', `TaskSchedulerImpl: Executor ${executor} on node3 is decommissioned after 2 s.`),
    ),
  );
  expect(incidents.at(-1).recovered).toBe(recovered);
});

test.each([
  lines('Exception ignored in: <function Model.__del__>', TRACEBACK),
  '# WARNING: Unable to attach: [org.openjdk.jol.SASupportException: Sense failed]',
  log('WARN', 'TaskSetManager: Lost task 9.1 in stage 4.0 (TID 7): TaskKilled (another attempt succeeded)'),
  log('ERROR', 'LiveListenerBus: SparkListenerBus has already stopped!'),
])('a printed error is no part of the notice before it: %s', (notice) => {
  expect(errorsIn(lines(notice, 'Error: the feed is late')).at(-1).message.text).toBe('Error: the feed is late');
});

test("a logging library's notice is no part of the error before it", () => {
  const [error] = errorsIn(lines('java.io.IOException: no feed', 'SLF4J: Failed to load class "a.Binder".'));
  expect(error.chain[0].text).toBe('java.io.IOException: no feed');
});

test.each([
  ['Executor logs:', 'executor'],
  ['--- executor 4 stderr', 'executor'],
  ['== container_1710000000000_0042_01_000009/stdout ==', 'executor'],
  ['Driver log', 'driver'],
  ['executor', 'driver'],
])('a heading says whose log follows: %s', (heading, loggedBy) => {
  const text = lines(log('ERROR', 'DAGScheduler: It failed'), heading, 'java.lang.OutOfMemoryError: Java heap space');
  expect(errorsIn(text).at(-1).loggedBy).toBe(loggedBy);
});

test("a job's abort is not the cause of the task that was lost before it", () => {
  const lost = log('WARN', 'TaskSetManager: Lost task 1.0 in stage 3.0 (TID 4): java.io.IOException: busy');
  const abort = 'org.apache.spark.SparkException: Job aborted due to stage failure: executor 4 exited';
  expect(errorsIn(lines(lost, abort)).map(({ gravity }) => gravity)).toEqual(['error', 'fatal']);
});

test('JSON that is cut off inside a string gives what it has', () => {
  const result = { message: 'a "feed" [is] late', errorClass: 'java.io.IOException', stack: [FRAME, FRAME] };
  const [{ chain }] = errorsIn(JSON.stringify({ result }).slice(0, -20));
  expect(chain[0].text).toBe('java.io.IOException: a "feed" [is] late');
});

test('messages with no time are told apart when their line breaks are lost', () => {
  const { incidents } = read('INFO Store - Loaded state ERROR [task 7] org.apache.spark.util.Utils - Aborting task');
  expect(incidents.map(({ level, logger }) => `${level} ${logger}`)).toEqual(['info Store', 'error Utils']);
});

const json = (level, msg) => JSON.stringify({ ts: '2025-03-02T04:11:09.000Z', level, msg, logger: 'Store' });

test.each([
  `${json('INFO', 'Loaded')} ${json('ERROR', 'Broke')}`,
  `[2025-03-02T04:11:09.146+0000] {spark_submit.py:579} INFO - ${json('ERROR', 'Broke')}`,
  '[2025-03-02 04:11:09.536] [INFO] Store: Loaded [2025-03-02 04:11:10.536] [ERROR] Store: Broke',
])('a record is read behind whatever shares its line: %s', (text) => {
  expect(errorsIn(text)).toMatchObject([{ logger: 'Store', message: { text: 'Broke' } }]);
});

test.each(['# ', '// ', ' * '])('a message with "%s" on every line is read as one', (mark) => {
  const lines = ['25/03/02 04:11:09 ERROR Utils: Aborting task', 'java.io.IOException: No room'];
  expect(read(lines.map((line) => mark + line).join('\n')).incidents).toMatchObject([
    { logger: 'Utils', chain: [{ text: 'java.io.IOException: No room' }] },
  ]);
});

test("sbt's stamp on a forked job's stderr is no error", () => {
  const lines = ['25/03/02 04:11:09 WARN Utils: Your hostname resolves to a loopback address.', 'Batch: 3'];
  const { incidents } = read(lines.map((line) => `[error] ${line}`).join('\n'));
  expect(incidents.map(({ gravity }) => gravity)).toEqual(['warning', 'note']);
  expect(read('[error] Orders.scala:3: type mismatch').incidents).toMatchObject([{ gravity: 'error' }]);
});

test("a warning that wraps before an exception's name stays one warning", () => {
  const text = '25/03/02 04:11:09 WARN ObjectStore: Failed to get database sales, returning\nNoSuchObjectException';
  expect(read(text).incidents).toMatchObject([{ gravity: 'warning', chain: [] }]);
});

test('ScalaTest\'s "Cause:" links an exception, and is no part of the notice above it', () => {
  const text = '25/03/02 04:11:09 INFO Utils: Started\n  Cause: java.io.IOException: No room\n  at a.b.C.d(C.java:1)';
  expect(read(text).incidents.at(-1)).toMatchObject({ gravity: 'error', chain: [{ type: 'java.io.IOException' }] });
});
