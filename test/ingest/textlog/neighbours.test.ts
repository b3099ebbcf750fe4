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
