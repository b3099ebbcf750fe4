import { describe, expect, test } from 'vitest';
import { findFailures } from '../../../src/diagnosis/failures/index.js';
import { mergeEvidence } from '../../../src/ingest/evidence.js';
import { log, read } from '../../ingest/textlog/read.js';
import { aborted, FETCH, find, FRAME, jobFinished, lost, OOM, RULES, uncaught } from './small-rulebook.js';

test('a retry that trips over the files of a killed attempt is not the cause, unless it is in another stage', () => {
  const exists = 'java.io.IOException: part-0 already exists';
  expect(find(lost(4, OOM), aborted(4, exists))[0].rule).toBe('executor-heap');
  expect(find(lost(3, OOM), aborted(4, exists))[0].rule).toBe('exists');
});

test('the staging folder that a failed write deletes under its other tasks is not the cause', () => {
  const gone = 'java.io.IOException: No lease on /out/_temporary/0/part-7';
  expect(find(lost(4, 'java.lang.NumberFormatException: x'), aborted(4, gone))[0].rule).toBe('number');
  expect(find(lost(3, 'java.lang.NumberFormatException: x'), aborted(4, gone))[0].rule).toBe('lease');
});

test('a name that a failed statement left undefined is not the cause', () => {
  const undefinedName =
    'Traceback (most recent call last):\n  File "<stdin>", line 1\nNameError: name \'df\' is not defined';
  expect(find(aborted(4, FETCH), FRAME, undefinedName)[0].rule).toBe('fetch');
  expect(find(undefinedName, aborted(4, FETCH), FRAME)[0].rule).toBe('name');
});

test("a job's abort that is cut off before its reason does not beat the task's error", () => {
  const cutOff =
    'org.apache.spark.SparkException: Job aborted due to stage failure: Task 0 in stage 4.0 failed 4 times';
  expect(find(lost(4, 'java.lang.NumberFormatException: x'), uncaught(cutOff))[0].rule).toBe('number');
});

test('a read that failed and was only logged beats the None that it left, unless that comes much later', () => {
  const caught = log('WARN', 'Feeds: java.lang.ClassNotFoundException: feeds.Source');
  const none =
    "Traceback (most recent call last):\n  File \"run.py\", line 1\nAttributeError: 'NoneType' object has no attribute 'count'";
  expect(find(caught, none)[0].rule).toBe('class');
  expect(find(caught, ...Array(12).fill(log('INFO', 'Feeds: waiting')), none)[0].rule).toBe('name');
});

test('scratch files that a stopping context deleted are not the cause', () => {
  const gone = log('ERROR', 'Writer: FetchFailed: /tmp/blockmgr-1/temp_shuffle_2 (No such file or directory)');
  const stop = log('ERROR', 'Job: Job 3 cancelled because SparkContext was shut down: stopped SparkContext');
  expect(find(stop, gone)[0].rule).toBe('stopped');
  expect(find(gone, stop)[0].rule).toBe('fetch');
});

test("a notebook's traceback that is cut off still has the exception of its heading", () => {
  const heading = 'NameError                                 Traceback (most recent call last)';
  expect(find(heading, '<command-1> in <module>', '----> 1 df.show()')[0].rule).toBe('name');
});

test.each(['>>> ', 'scala> '])('after the prompt "%s", a rejected statement gives way to the next error', (prompt) => {
  const lines = [uncaught('java.io.IOException: /out already exists'), uncaught('java.lang.NumberFormatException: x')];
  expect(find(...lines)[0].rule).toBe('exists');
  expect(find(...lines.map((line) => `${prompt}load()\n${line}`))[0]).toMatchObject({
    rule: 'number',
    confidence: 'medium',
  });
});

test('a table that a failed write never made is not the cause', () => {
  const missing = 'Error in query: Table or view not found: totals';
  expect(find('spark-sql> create table', lost(4, OOM), 'spark-sql> select', missing)[0].rule).toBe('executor-heap');
});

test("a task's error speaks for an abort that gives no reason, ahead of other stages and shutdown hooks", () => {
  const abort = log('ERROR', 'TaskSetManager: Task 1 in stage 4.0 failed 1 times; aborting job');
  const hook = log('WARN', 'ShutdownHookManager: java.lang.ClassNotFoundException: Finalizer');
  expect(find(lost(4, 'java.lang.IllegalStateException: odd'), abort, hook)[0].rule).toBe('catch-all');
  expect(find(lost(3, OOM), lost(4, 'java.lang.NumberFormatException: x'), abort)[0].rule).toBe('number');
});

test('an executor that Spark gave back is not lost, but another one is', () => {
  const released = log(
    'INFO',
    'ExecutorAllocationManager: Removing executor 9 because it has been idle for 60 seconds',
  );
  const gone = (id) => log('ERROR', `YarnScheduler: Lost executor ${id} on node3: remote Rpc client disassociated`);
  expect(find(released, gone(9))[0].severity).toBe('info');
  expect(find(released, gone(8))[0].severity).toBe('error');
});

test('an ending that breaks off inside its reason does not beat the whole of that reason', () => {
  const error = 'java.lang.IllegalStateException: killed by YARN, 5 GB used';
  for (const length of [32, 38])
    expect(find(lost(4, error), aborted(4, error.slice(0, length)))[0].rule).toBe('killed');
});

test('what cannot be closed after a failure is not its cause', () => {
  const closing = [log('WARN', 'JDBCRDD: Exception closing statement'), 'java.lang.NumberFormatException: x'];
  expect(find(aborted(4, FETCH), ...closing)[0].rule).toBe('fetch');
});

test('an exception that Python ignored does not end the job', () => {
  expect(read("Exception ignored in: <function Run.__del__>\nNameError: no 'uri'").outcome).toBe('unknown');
});

test('an error is got over by a write whose job committed', () => {
  const commit = log('INFO', 'FileFormatWriter: Write Job 61c5 committed. Elapsed time: 840 ms.');
  expect(find(lost(4, OOM), commit)).toMatchObject([{ severity: 'info' }]);
});

test("a pod's event is got over by a later one of that pod", () => {
  const event = (type, reason, text) => `  ${type}  ${reason}  9m  kubelet  ${text}`;
  const lines = [event('Warning', 'FailedScheduling', 'was preempted'), event('Normal', 'Scheduled', 'assigned')];
  expect(find(...lines)).toMatchObject([{ severity: 'info' }]);
  expect(find(...lines.toReversed())).toMatchObject([{ severity: 'warning' }]);
});

test.each([
  ['kubectl describe pod etl-driver', 'driver-heap'],
  ['kubectl -n ml logs etl-exec-2 --tail=9', 'executor-heap'],
])('"%s" tells whose output follows', (command, rule) => {
  expect(find(`$ ${command}`, OOM)[0].rule).toBe(rule);
});

test('a SQLSTATE places an unknown error before its frames do', () => {
  const frame = '\tat org.apache.parquet.hadoop.Reader.read(Reader.java:1)';
  expect(find('com.acme.EngineException: [ODD] Too much. SQLSTATE: 54ZZ9', frame)[0].category).toBe('limit-exceeded');
});

test('in a whole log, a known cause just before the end beats a guess at that end, and one long before does not', () => {
  const notices = 'abcdefghijklmnopqrstuvwxyz'
    .split('')
    .map((name) => log('WARN', `Loader: skipped table ${name}${name}s`));
  const cause = `${log('WARN', 'Plugins: failed to load')}\njava.lang.ClassNotFoundException: a.Sink\n${FRAME}`;
  const ending = uncaught('java.lang.IllegalStateException: no sink');
  expect(find(...notices, cause, ending)[0].rule).toBe('class');
  expect(find(cause, ...notices, ending)[0].rule).toBe('catch-all');
});

describe('running out of heap', () => {
  const driverOom = `Exception in thread "task-result-getter-2" ${OOM}\n${FRAME}`;
  const odd = 'java.lang.IllegalStateException: unread block data';

  test('explains an odd ending anywhere when it was the driver', () => {
    expect(find(driverOom, aborted(4, odd))[0].rule).toBe('driver-heap');
  });

  test('explains an odd ending of its own stage when it was an executor', () => {
    expect(find(lost(4, OOM), aborted(4, odd))[0].rule).toBe('executor-heap');
    expect(find(lost(3, OOM), aborted(4, odd))[0].rule).toBe('catch-all');
  });

  test('does not explain an ending with a known cause', () => {
    expect(find(driverOom, aborted(4, 'java.lang.ClassNotFoundException: Rates'))[0].rule).toBe('class');
  });
});

describe('a cause that was logged as routine', () => {
  const preempted = log('INFO', 'YarnAllocator: Container 7 was preempted');
  const guessed = uncaught('java.lang.IllegalStateException: closed');

  test('beats a guess at the ending when someone picked it out', () => {
    expect(find(preempted, guessed)[0]).toMatchObject({ rule: 'preempted', confidence: 'medium' });
  });

  test('does not beat a known cause of the ending', () => {
    expect(find(preempted, uncaught('java.lang.ClassNotFoundException: Rates'))[0].rule).toBe('class');
  });

  test('does not beat the guess in a longer log', () => {
    const routine = Array.from('abcdefghijklmnopqrst', (letter) => log('INFO', `Job: step ${letter.repeat(3)}z`));
    expect(find(preempted, ...routine, guessed)[0].rule).toBe('catch-all');
  });
});

test('an exception that a client quotes at DEBUG counts only when it is all that was pasted', () => {
  const quoted = log('DEBUG', 'Client: reply was java.lang.IllegalStateException: closed');
  expect(find(quoted)[0].rule).toBe('catch-all');
  expect(find(quoted, log('INFO', 'Client: connected'))).toEqual([]);
});

test('a cause beats the symptom that ended the job, which becomes its fallout', () => {
  const killed = 'Container killed by YARN, 9 GB used';
  const stopped = log('ERROR', 'Inbox: Cannot call methods on a stopped SparkContext');
  const findings = find(
    lost(4, killed),
    lost(4, killed, 9),
    lost(5, FETCH),
    lost(5, FETCH),
    aborted(5, FETCH),
    stopped,
  );
  expect(findings).toMatchObject([
    {
      title: 'Killed at 9 GB in stage 4',
      severity: 'error',
      confidence: 'high',
      stageId: 4,
      evidence: [{ source: 'app.log', line: 1, note: '×2, executors 7 and 9' }],
      fallout: [
        { title: 'fetch', count: 2 },
        { title: 'stopped', count: 1 },
      ],
    },
  ]);
  expect(findings[0].shows).toEqual({ 'spark.executor.memory': '9g' });
});

test("the cause can be in an executor's log while the driver shows only the symptom", () => {
  const executor = read(`${log('ERROR', 'Utils: Uncaught exception in thread heartbeater')}\n${OOM}`, 'executor-7.log');
  const [first] = findFailures(mergeEvidence(read(aborted(5, FETCH), 'driver.log'), executor), RULES);
  expect(first).toMatchObject({ rule: 'executor-heap', evidence: [{ source: 'executor-7.log', line: 2 }] });
});

test('what ended the job beats what was retried and passed, in every file', () => {
  const driver = read([lost(1, OOM), jobFinished, uncaught('com.acme.FeedException: empty')].join('\n'), 'driver.log');
  const executor = read(
    `${log('ERROR', 'Executor: Exception in task 1.0 in stage 1.0 (TID 9)')}\n${OOM}`,
    'executor-7.log',
  );
  expect(findFailures(mergeEvidence(executor, driver), RULES)).toMatchObject([
    { category: 'unknown', severity: 'error' },
    { rule: 'executor-heap', severity: 'info' },
  ]);
});

test("a task's own error beats an executor that was lost on the way", () => {
  const [first] = find(lost(4, 'Container was preempted'), aborted(4, 'com.acme.FeedException: empty'));
  expect(first.title).toContain('com.acme.FeedException: empty');
});

test("YARN's first attempt has the cause, wherever its container is printed", () => {
  const attempt = (n, error) => `Container: container_1710000000000_0042_0${n}_000001 on node1\n${uncaught(error)}`;
  expect(find(attempt(2, 'java.io.IOException: /out already exists'), attempt(1, OOM))).toMatchObject([
    { rule: 'driver-heap', confidence: 'high' },
    { rule: 'exists' },
  ]);
});

test("a script's own way of giving up does not beat the error logged before it", () => {
  const giveUp = 'Traceback (most recent call last):\n  File "run.py", line 9, in <module>\nException: step failed';
  expect(find(log('ERROR', 'Job: Could not load'), FETCH, FRAME, giveUp)[0].rule).toBe('fetch');
});

test('a run that succeeded has nothing above info', () => {
  const stop = log('INFO', 'SparkContext: Successfully stopped SparkContext');
  expect(find(lost(1, OOM), jobFinished, stop)).toMatchObject([{ severity: 'info' }]);
});

test('an error that keeps coming back is a warning while the run goes on', () => {
  expect(find(lost(1, OOM), jobFinished)).toMatchObject([{ severity: 'info' }]);
  expect(find(lost(1, OOM), lost(2, OOM), lost(3, OOM), jobFinished)).toMatchObject([{ severity: 'warning' }]);
});

test("an event log's success does not hide what the driver printed after its last job", () => {
  const evidence = read(`${jobFinished}\njava.io.IOException: /out already exists\n${FRAME}`);
  expect(findFailures({ ...evidence, outcome: 'succeeded' }, RULES)).toMatchObject([{ severity: 'warning' }]);
});

test('a hang is a finding until work gets done', () => {
  const waiting = log('WARN', 'TaskSchedulerImpl: Initial job has not accepted any resources');
  expect(find(waiting, waiting)).toMatchObject([{ rule: 'waiting', severity: 'warning' }]);
  expect(find(waiting, log('INFO', 'TaskSetManager: Finished task 0.0 in stage 0.0'))).toMatchObject([
    { severity: 'info' },
  ]);
});

test('fallout alone is the answer, at low confidence, and a catch-all does not hide it', () => {
  expect(find('java.lang.IllegalStateException: Cannot call methods on a stopped SparkContext')).toMatchObject([
    { rule: 'stopped', confidence: 'low' },
  ]);
});

test('an error while Spark tidies up gives way to anything before it, and is never a sure answer', () => {
  const tidying = [
    log('ERROR', 'Utils: Uncaught exception in thread main'),
    'java.lang.NumberFormatException: x',
    '\tat org.apache.spark.scheduler.cluster.k8s.KubernetesClusterSchedulerBackend.stop(Backend.scala:152)',
  ];
  expect(find(lost(4, FETCH), ...tidying)[0].rule).toBe('fetch');
  expect(find(...tidying)).toMatchObject([{ rule: 'number', confidence: 'medium' }]);
});

test("a second attempt's leftover output gives way to the first attempt's error, even one that is cut off", () => {
  const container = (n) => `Container: container_1710000000000_0042_0${n}_000001 on node1`;
  const exists = uncaught('java.io.IOException: /out already exists');
  expect(find(container(2), exists, container(1), lost(4, FETCH))[0].rule).toBe('fetch');
  expect(find(container(1), exists, container(2), lost(4, FETCH))[0].rule).toBe('exists');
});

test('an answer is not sure when a known cause of another kind stands before it, at whatever level', () => {
  const ending = uncaught('java.lang.NumberFormatException: x');
  expect(find(ending)[0].confidence).toBe('high');
  expect(find(log('INFO', 'Yarn: Container was preempted'), ending)[0]).toMatchObject({
    rule: 'number',
    confidence: 'medium',
  });
});

test('a warning that announces a retry is no sure answer', () => {
  const warning = (words) => log('WARN', `Merge: ${words}: java.lang.NumberFormatException: x`);
  expect(find(warning('failed'))[0].confidence).toBe('high');
  expect(find(warning('try 1/5 failed'))[0].confidence).toBe('medium');
});

test('an effect gives way to the causes that its rule names, wherever they stand, and to no others', () => {
  const effect = uncaught('java.io.IOException: the server does not answer');
  expect(find(effect, log('ERROR', 'Nodes: node3 was preempted'))[0].rule).toBe('preempted');
  expect(find(effect, log('ERROR', 'Feeds: No lease on a file'))[0].rule).toBe('no-answer');
  expect(find(log('ERROR', 'Nodes: node3 was preempted'), jobFinished, effect)[0].rule).toBe('no-answer');
});

test("the rows that show() printed are data, but another table's are evidence", () => {
  const row = '|java.lang.NumberFormatException: x|412|';
  expect(find('+------+---+', row, '+------+---+')).toEqual([]);
  expect(find(row)[0].rule).toBe('number');
});

test('a trace that was logged as INFO is less sure than an error', () => {
  const trace = (level) => [log(level, 'Probe: failed'), 'java.lang.ClassNotFoundException: a.B', FRAME];
  expect(find(...trace('INFO'))[0].confidence).toBe('medium');
  expect(find(...trace('ERROR'))[0].confidence).toBe('high');
});

test("a harmless notice on the line of the job's end does not excuse it", () => {
  const notice = 'Problem reading the stat file';
  expect(find(`Job aborted: java.lang.NumberFormatException: x ${notice}`)[0].rule).toBe('number');
});

test('a rejected query was caught if a stage failed after it, unless it ended the main thread', () => {
  const rejected = 'pyspark.sql.utils.AnalysisException: Table or view not found: history';
  expect(find(rejected, aborted(4, FETCH))[0].rule).toBe('fetch');
  expect(find(aborted(4, FETCH), rejected)[0].rule).toBe('table-not-found');
  expect(find(uncaught(rejected), aborted(4, FETCH))[0].rule).toBe('table-not-found');
});

test('a job that was cancelled while it waited for executors lacked resources', () => {
  const waiting = log('WARN', 'TaskSchedulerImpl: Initial job has not accepted any resources');
  const cancelled = uncaught('org.apache.spark.SparkException: Job 0 was cancelled');
  expect(find(waiting, cancelled)[0].rule).toBe('waiting');
  expect(find(waiting, jobFinished, cancelled)[0].rule).toBe('cancelled');
});

test('a Python worker that a stopping context ended did not crash', () => {
  const stop = log('ERROR', 'Job: Job 3 cancelled because SparkContext was shut down: stopped SparkContext');
  const died = log('ERROR', 'Executor: Python worker exited unexpectedly');
  expect(find(stop, died)[0].rule).toBe('stopped');
  expect(find(died, stop)[0].rule).toBe('worker-died');
});

test('an error that is repeated without its cause gives way to the whole one', () => {
  const outer = 'java.io.IOException: The file /feeds/part-0 already exists, it seems';
  const whole = [
    log('ERROR', 'Writer: Failed'),
    outer,
    FRAME,
    'Caused by: java.lang.ClassNotFoundException: a.B',
    FRAME,
  ];
  expect(find(...whole, uncaught(outer))[0].rule).toBe('class');
});

test("an event log's copy of an error ranks no higher than the driver's own", () => {
  const reason = 'Job aborted: Job 0 was cancelled';
  const waiting = log('WARN', 'TaskSchedulerImpl: Initial job has not accepted any resources');
  const both = mergeEvidence(read(`${waiting}\n${reason}`, 'driver.log'), read(reason, 'eventlog'));
  expect(findFailures(both, RULES)[0].rule).toBe('waiting');
});

describe('an error that the program caught', () => {
  const caught = `${log('ERROR', 'Load: no rates')}\njava.lang.ClassNotFoundException: a.B\n\tat com.acme.Load.rates(Load.scala:9)`;
  const nextJob = log('INFO', 'SparkContext: Starting job: count at Load.scala:20');
  const fetchFailed = aborted(4, FETCH);

  test('gives way to the failure of a job that it went on to', () => {
    expect(find(caught, nextJob, fetchFailed)[0].rule).toBe('fetch');
    expect(find(nextJob, caught, fetchFailed)[0].rule).toBe('class');
  });

  test('is still an error while nothing else has failed', () => {
    expect(find(caught, nextJob)[0]).toMatchObject({ rule: 'class', severity: 'error' });
  });

  test("gives way in the event log's copy too", () => {
    const copy = read('Job aborted: java.lang.ClassNotFoundException: a.B', 'eventlog');
    copy.incidents[0].message.text = 'java.lang.ClassNotFoundException: a.B';
    const driver = read([caught, nextJob, fetchFailed].join('\n'), 'driver.log');
    expect(findFailures(mergeEvidence(driver, copy), RULES)[0].rule).toBe('fetch');
  });

  test('is the answer when the program ends by saying only that something failed', () => {
    const ending = (text) => uncaught(`java.lang.RuntimeException: ${text}`);
    expect(find(caught, jobFinished, ending('1 of 3 exports failed'))[0]).toMatchObject({
      rule: 'class',
      confidence: 'medium',
    });
    expect(find(caught, jobFinished, ending('the totals differ'))[0].rule).not.toBe('class');
  });
});

test("a program's own line that quotes an error condition is an error", () => {
  const { incidents } = read(
    `${log('INFO', 'Index: It took 6 ms to list leaf files for 10 paths.')}\nstep mix failed: [NUM_COLUMNS_MISMATCH] No.`,
  );
  expect(incidents.map(({ gravity }) => gravity)).toEqual(['note', 'error']);
});

test("a Python error that lost its message gives way to its stage's own error", () => {
  const cutOff = aborted(4, 'pyspark.errors.exceptions.captured.PythonException');
  expect(find(lost(4, 'java.lang.ClassNotFoundException: a.B'), cutOff)[0].rule).toBe('class');
  expect(find(lost(3, 'java.lang.ClassNotFoundException: a.B'), cutOff)[0].rule).toBe('name');
});

test('using the context that was stopped after a failure is not the cause', () => {
  const stopped = `Traceback (most recent call last):\n  File "run.py", line 1\nAttributeError: 'NoneType' object has no attribute 'sc'`;
  expect(find(lost(4, FETCH), stopped)[0].rule).toBe('fetch');
  expect(find(stopped, lost(4, FETCH))[0].rule).toBe('name');
});

test("an error that Python raises again without its causes gives way to the JVM's whole one", () => {
  const wrapper = 'AnalysisException: Table or view not found while the connection was being opened';
  const whole = [
    log('WARN', 'Extract: attempt 1 failed'),
    `org.apache.spark.sql.${wrapper}`,
    FRAME,
    'Caused by: java.lang.ClassNotFoundException: feeds.Driver',
    FRAME,
  ];
  const traceback = 'Traceback (most recent call last):\n  File "run.py", line 1, in <module>\n    run()';
  const again = [
    traceback,
    `pyspark.errors.${wrapper}`,
    'The above exception was the direct cause of the following exception:',
  ];
  expect(find(...whole, ...again, traceback, 'RuntimeError: no extract')[0].rule).toBe('class');
});

test('an exception that only carries a log as a Python string gives way to that log', () => {
  expect(find(`Exception: '${lost(4, FETCH)}\\n\\tat a.b.C.d(C.java:1)'`)[0].rule).toBe('fetch');
});

test('the notice that a job failed says less than its fallout', () => {
  const notice = log('INFO', 'DAGScheduler: Job 0 failed: sum at job.py:15, took 6.0 s');
  expect(find(notice, log('ERROR', 'Job: Cannot call methods on a stopped SparkContext'))[0].rule).toBe('stopped');
});

test('an error that is logged as one attempt of several is less sure', () => {
  const missing = 'java.lang.ClassNotFoundException: feeds.Source';
  expect(find(log('ERROR', 'Feeds: attempt 1 failed'), missing)[0].confidence).toBe('medium');
  expect(find(log('ERROR', 'Feeds: the read failed'), missing)[0].confidence).toBe('high');
});

test('a cause that was only a warning is less sure beside a task that failed for something else', () => {
  const warned = log('WARN', 'Plugins: java.lang.ClassNotFoundException: audit.Hook');
  expect(find(warned)[0].confidence).toBe('high');
  expect(find(warned, lost(4, 'com.acme.LedgerException: the books do not balance'))[0]).toMatchObject({
    rule: 'class',
    confidence: 'medium',
  });
});

test('an exception that says only that something failed gives way to the warning that says why', () => {
  const waiting = log('WARN', 'Scheduler: Initial job has not accepted any resources');
  expect(find(waiting, log('ERROR', 'Trainer: gave up'), 'ml.acme.TrainerError: Model training failed.')[0].rule).toBe(
    'waiting',
  );
});
