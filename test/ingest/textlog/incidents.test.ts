import { describe, expect, test } from 'vitest';
import { deepestCause } from '../../../src/ingest/textlog/incident.js';
import { incidentsFromReason } from '../../../src/ingest/textlog/reason.js';
import { errorsIn, log, read } from './read.js';

const typesIn = (...lines) => errorsIn(lines.join('\n')).map(({ chain }) => chain.map(({ type }) => type));
const FRAME = '\tat org.apache.spark.util.Utils$.tryWithResource(Utils.scala:48)';
const OOM = 'java.lang.OutOfMemoryError: Java heap space';

describe('chains', () => {
  test('a Python traceback inside a JVM trace inside a Python traceback is one chain', () => {
    const [incident, ...others] = errorsIn(
      [
        'Traceback (most recent call last):',
        '  File "/jobs/orders.py", line 20, in <module>',
        '    rows.count()',
        'py4j.protocol.Py4JJavaError: An error occurred while calling o9.count.',
        ': org.apache.spark.SparkException: Job aborted due to stage failure: Task 0 in stage 2.0 failed 4 times, most recent failure: Lost task 0.3 in stage 2.0 (TID 9) (node4 executor 6): org.apache.spark.api.python.PythonException: Traceback (most recent call last):',
        '  File "/jobs/rates.py", line 7, in share',
        '    return a / b',
        'ZeroDivisionError: division by zero',
        '',
        FRAME,
      ].join('\n'),
    );
    expect(others).toEqual([]);
    expect(incident.chain.map(({ type }) => type.split('.').at(-1))).toEqual([
      'Py4JJavaError',
      'SparkException',
      'PythonException',
      'ZeroDivisionError',
    ]);
    expect(deepestCause(incident)?.lines).toEqual([8]);
    expect(incident).toMatchObject({
      gravity: 'fatal',
      origin: 'executor',
      stageId: 2,
      task: '0.3',
      executors: ['6'],
      hosts: ['node4'],
      userFrame: 'rates.py:7',
    });
  });

  test("Python's earlier traceback is the deeper cause", () => {
    const traceback = (error) => `Traceback (most recent call last):\n  File "a.py", line 1, in f\n    g()\n${error}\n`;
    const link = 'The above exception was the direct cause of the following exception:\n';
    expect(typesIn(traceback('KeyError: 1'), link, traceback('jobs.LoadFailed: orders'))).toEqual([
      ['jobs.LoadFailed', 'KeyError'],
    ]);
  });

  test("a notebook's traceback gives its exception and its cell, and none of its source lines", () => {
    const [incident] = errorsIn(
      [
        'AnalysisException                         Traceback (most recent call last)',
        'Cell In[3], line 2',
        '      1 # mind the OutOfMemoryError: it is rare',
        '----> 2 spark.table("orders")',
        '',
        'File /opt/spark/python/pyspark/sql/session.py:1667, in SparkSession.table(self, name)',
        '-> 1667 return DataFrame(self._jsparkSession.table(name), self)',
        '',
        'AnalysisException: no such table',
      ].join('\n'),
    );
    expect(incident).toMatchObject({
      chain: [{ text: 'AnalysisException: no such table' }],
      userFrame: 'cell 3, line 2',
    });
  });

  test('a suppressed exception is never the deepest cause', () => {
    const [incident] = errorsIn(
      [OOM, FRAME, '\tSuppressed: java.io.IOException: closed', `\t${FRAME}`, '\tCaused by: java.io.EOFException'].join(
        '\n',
      ),
    );
    expect(incident.chain).toHaveLength(3);
    expect(deepestCause(incident)?.text).toBe(OOM);
  });

  test('a missing class that is an exception is no link', () => {
    expect(typesIn('java.lang.ClassNotFoundException: com.acme.TimeoutException')).toEqual([
      ['java.lang.ClassNotFoundException'],
    ]);
  });

  test('an error does not join the warning that happens to stand before it', () => {
    const warning = log('WARN', 'NativeCodeLoader: Unable to load native-hadoop library for your platform');
    for (const error of [OOM, 'Error: Missing application resource.', 'KeyError: 1', `${FRAME}\nCaused by: ${OOM}`]) {
      expect(read(`${warning}\n${error}`).incidents.map(({ gravity }) => gravity === 'warning')).toEqual([true, false]);
    }
  });

  test('a JVM crash report is one error', () => {
    const report =
      '#\n# A fatal error has been detected by the Java Runtime Environment:\n#\n#  SIGSEGV (0xb) at pc=0x7f, pid=1';
    expect(errorsIn(report)).toMatchObject([{ message: { text: report } }]);
  });
});

describe('the process', () => {
  test.each([
    [`${OOM}\n\tat org.apache.spark.executor.Executor$TaskRunner.run(Executor.scala:620)`, 'executor', undefined],
    [`${OOM}\n\tat py4j.Gateway.invoke(Gateway.java:282)`, 'driver', undefined],
    [`Exception in thread "broadcast-exchange-0" ${OOM}`, 'driver', undefined],
    [`Lost task 1.0 in stage 2.0 (TID 3) (laptop executor driver): ${OOM}`, 'executor', undefined],
    [
      `${OOM}\n\tat org.apache.spark.shuffle.sort.ShuffleExternalSorter.spill(ShuffleExternalSorter.java:1)`,
      'executor',
      true,
    ],
    [OOM, undefined, undefined],
  ])('of %j is %s', (text, origin, isGuess) => {
    const [incident] = errorsIn(text);
    expect([incident.origin, incident.originGuessed]).toEqual([origin, isGuess]);
  });

  test('the containers in yarn logs are told apart, and only the driver ends the job', () => {
    const container = (n) =>
      `Container: container_e01_1710000000000_0042_01_00000${n} on node${n}_8041\nLogType:stderr\nException in thread "main" ${OOM}\n${FRAME}`;
    const { incidents, app } = read([container(2), container(1)].join('\n'));
    expect(incidents.filter(({ chain }) => chain.length > 0)).toMatchObject([
      { loggedBy: 'executor', origin: 'executor', gravity: 'error', container: expect.stringMatching(/2$/) },
      { loggedBy: 'driver', origin: 'driver', gravity: 'fatal' },
    ]);
    expect(app).toMatchObject({ id: 'application_1710000000000_0042', platform: 'yarn' });
  });

  test("a pod's description takes its process from the pod's name", () => {
    const pod =
      'Name:         orders-exec-3\nContainers:\n  main:\n    State:      Terminated\n      Reason:   OOMKilled';
    expect(errorsIn(pod)).toMatchObject([{ origin: 'executor', executors: ['3'] }]);
  });
});

describe('the outcome', () => {
  const started = log('INFO', 'DAGScheduler: Got job 0 (count at Orders.scala:9) with 2 output partitions');
  const lost = log('WARN', `TaskSetManager: Lost task 1.0 in stage 0.0 (TID 1) (node1 executor 1): ${OOM}`);
  const finished = log('INFO', 'DAGScheduler: Job 0 finished: count at Orders.scala:9, took 3 s');
  const stopped = log('INFO', 'SparkContext: SparkContext is stopping with exitCode 0.');

  test.each([
    ['succeeded', [started, lost, finished, stopped]],
    ['failed', [started, finished, 'Traceback (most recent call last):', 'KeyError: 1', stopped]],
    ['failed', [log('INFO', 'ApplicationMaster: Final app status: FAILED, exitCode: 13')]],
    ['unknown', [started, stopped]],
    ['unknown', [started, finished, log('ERROR', 'Orders: no rows'), stopped]],
  ])('is %s (%#)', (outcome, lines) => {
    expect(read(lines.join('\n')).outcome).toBe(outcome);
  });

  test('an error is got over only when a job finishes after its last repeat', () => {
    expect(errorsIn([lost, finished].join('\n'))).toMatchObject([{ recovered: true }]);
    expect(errorsIn([lost, finished, lost].join('\n'))).toMatchObject([{ recovered: false, count: 2 }]);
  });

  test('a log that lost its newlines keeps the order of errors and finished jobs', () => {
    expect(errorsIn([lost, finished].join(' '))).toMatchObject([{ recovered: true }]);
    expect(errorsIn([lost, finished, lost].join(' '))).toMatchObject([{ recovered: false }]);
    expect(errorsIn([finished, lost].join(' '))).toMatchObject([{ recovered: false }]);
  });

  test('a connection that is closed by the stop is got over, and one that timed out before it is not', () => {
    const beforeStop = (text) =>
      errorsIn(
        `${log('ERROR', `TransportChannelHandler: ${text}`)}\n${log('INFO', 'SparkContext: Successfully stopped SparkContext')}`,
      );
    expect(beforeStop('Connection from /10.0.0.7:7337 is closed')).toMatchObject([{ recovered: true }]);
    expect(beforeStop('Connection to /10.0.0.7:7337 has been quiet for 120000 ms')).toMatchObject([
      { recovered: false },
    ]);
  });

  test('an error under a warning stays apart from it, also when it is flattened or lost its start', () => {
    const notice = log('WARN', 'Utils: Service SparkUI could not bind on port 4040');
    const traceback = 'Traceback (most recent call last): File "job.py", line 2, in <module> ValueError: no';
    for (const text of [`${notice} ${traceback}`, `${notice}\nfailure: Lost task 1.3 in stage 2.0 (TID 7)`]) {
      expect(read(text).incidents.map(({ level }) => level)).toEqual(['warn', null]);
    }
  });

  test('a note that shares its line with a finished job is not taken for got over', () => {
    const { incidents } = read(`${finished} ${log('INFO', 'Client: Application stopped by user')}`);
    expect(incidents.at(-1).recovered).toBe(false);
  });

  test('a lost task is got over when its own retry finishes', () => {
    const then = (task) =>
      errorsIn(
        [
          log(
            'WARN',
            'TaskSetManager: Lost task 6.0 in stage 3.0 (TID 7) (node3 executor 2): java.io.IOException: reset',
          ),
          log(
            'INFO',
            `TaskSetManager: Finished task ${task} in stage 3.0 (TID 9) in 40 ms on node4 (executor 1) (8/9)`,
          ),
        ].join('\n'),
      );
    expect(then('6.1')).toMatchObject([{ recovered: true }]);
    expect(then('5.1')).toMatchObject([{ recovered: false }]);
  });

  test.each(['TypeError Traceback (most recent call last) Cell In[9], line 2', '<ipython-input-1> in <module>()'])(
    "a notebook's flattened traceback keeps its exception, after %s",
    (opening) => {
      const [{ chain }] = errorsIn(`${opening} ----> 2 run(df) TypeError: 'JavaPackage' object is not callable`);
      expect(chain.at(-1).text).toBe("TypeError: 'JavaPackage' object is not callable");
    },
  );

  test("a task that a stream's stop interrupts is got over, and another error after the stop is not", () => {
    const stopped = log('INFO', 'MicroBatchExecution: Query [id = 7] was stopped');
    const threw = (error) => errorsIn(`${stopped}\n${log('ERROR', 'Utils: Aborting task')}\n${error}`);
    expect(threw('java.lang.InterruptedException')).toMatchObject([{ recovered: true }]);
    expect(threw('java.io.IOException: refused')).toMatchObject([{ recovered: false }]);
  });

  test("Airflow's lines are told apart when they lost their newlines", () => {
    const airflow = (level, text) => `[2025-03-02, 04:11:09 UTC] {taskinstance.py:1479} ${level} - ${text}`;
    const text = [airflow('INFO', 'Running'), airflow('ERROR', 'Received SIGTERM')].join(' ');
    expect(errorsIn(text)).toMatchObject([{ message: { text: 'Received SIGTERM' } }]);
  });

  test('a commit or a printed result makes up for a warning, and not for an error', () => {
    const refused = (level) =>
      `${log(level, 'Tasks: Commit failed')}\njava.io.IOException: refused\n\tat a.Table.commit(Table.java:1)`;
    for (const after of [log('INFO', 'SnapshotProducer: Committed snapshot 7'), '+-----+\n|count|\n+-----+']) {
      expect(read(`${refused('WARN')}\n${after}`).incidents[0].recovered).toBe(true);
      expect(read(`${after}\n${refused('WARN')}`).incidents.at(-1).recovered).toBe(false);
      expect(read(`${refused('ERROR')}\n${after}`).incidents[0].recovered).toBe(false);
    }
  });

  test('what a spare attempt throws while it is killed is got over, and what another task throws is not', () => {
    const kill = log(
      'INFO',
      'Executor: Executor is trying to kill task 4.1 in stage 2.0 (TID 9), reason: another attempt succeeded',
    );
    const threw = (task) => `${kill}\n${log('ERROR', `Executor: Exception in task ${task} in stage 2.0 (TID 9)`)}`;
    expect(errorsIn(threw('4.1'))).toMatchObject([{ recovered: true }]);
    expect(errorsIn(threw('5.0'))).toMatchObject([{ recovered: false }]);
  });
});

describe('the application', () => {
  test('gives its name, version, id and sizes as it starts', () => {
    const lines = [
      'SparkContext: Running Spark version 3.5.1-amzn-0',
      'SparkContext: Submitted application: nightly orders',
      'MemoryStore: MemoryStore started with capacity 2.2 GiB',
      'YarnClientImpl: Submitted application application_1710000000000_0042',
      'YarnAllocator: Will request 2 executor container(s), each with 4 core(s) and 9011 MB memory (including 819 MB of overhead)',
    ];
    expect(read(lines.map((line) => log('INFO', line)).join('\n')).app).toMatchObject({
      id: 'application_1710000000000_0042',
      name: 'nightly orders',
      sparkVersion: '3.5.1-amzn-0',
      platform: 'emr',
      conf: {
        'spark.driver.memory': '4g',
        'spark.executor.memory': '8g',
        'spark.executor.memoryOverhead': '819m',
        'spark.executor.cores': '4',
      },
    });
  });

  test.each([
    ['434.4 MiB', '1g'],
    ['366.3 MiB', '1g'],
    ['912.3 MB', '2g'],
    ['4.1 GiB', '8g'],
    ['127.2 MiB', '512m'],
  ])('a store of %s means a driver heap of %s', (capacity, heap) => {
    const text = log('INFO', `MemoryStore: MemoryStore started with capacity ${capacity}`);
    expect(read(text, 'driver.log').app.conf).toEqual({ 'spark.driver.memory': heap });
    expect(read(text, 'executor-1.log').app.conf).toEqual({});
  });

  test('takes no id that is only mentioned, and no setting from advice, but a version from a jar', () => {
    const text = `java.io.IOException: /logs/application_1710000000000_0007 is full. Use --conf spark.executor.memory=9g\n${FRAME} ~[spark-core_2.13-4.0.1.jar:4.0.1]`;
    const { app } = read(text);
    expect([app.id, app.conf, app.sparkVersion]).toEqual([null, {}, '4.0.1']);
  });

  test('has no id when the log is of two', () => {
    const submitted = (n) => log('INFO', `YarnClientImpl: Submitted application application_1710000000000_000${n}`);
    expect(read(`${submitted(1)}\n${submitted(2)}`).app.id).toBeNull();
  });
});

test('the lines of a key are not kept', () => {
  const key = ['-----BEGIN KEY-----', 'bm90IGEga2V5IGF0IGFsbCwganVzdCBhIHRlc3Q', 'dGVzdA==', '-----END KEY-----'];
  expect(JSON.stringify(read(key.join('\n')))).not.toMatch(/bm90|dGVz/);
});

test('a reason from an event log takes its place and gravity from the caller', () => {
  const context = { source: 'eventlog', line: 90, origin: 'executor', stageId: 4, count: 3 } as const;
  expect(incidentsFromReason(`${OOM}\n${FRAME}`, { ...context, fatal: true })).toMatchObject([
    { ...context, gravity: 'fatal', chain: [{ text: OOM, lines: [90] }] },
  ]);
  expect(incidentsFromReason('Job aborted', { ...context, fatal: false })).toMatchObject([{ gravity: 'error' }]);
});

test('an exception of a Scala package object is an exception', () => {
  const type = 'org.apache.spark.sql.catalyst.errors.package$TreeNodeException';
  expect(read(`${type}: execute, tree\n${FRAME}`).incidents).toMatchObject([{ gravity: 'error', chain: [{ type }] }]);
});

test.each(['run.sh: line 7: /opt/java/bin/java: Not a directory', 'A USER ERROR has occurred: bad option'])(
  '"%s" states an error',
  (line) => {
    expect(read(line).incidents).toMatchObject([{ gravity: 'error' }]);
  },
);

test('a frame whose <init> was escaped for Markdown stays in its trace', () => {
  const [{ chain }] = read(`${OOM}\n\tat java.net.URI.\\<init\\>(URI.java:588)\n${FRAME}`).incidents;
  expect(chain[0].frames).toMatchObject(['java.net.URI.<init>(URI.java:588)', expect.any(String)]);
});

test('the line after a frame of a zipped module is not taken for its source', () => {
  const traceback = 'Traceback (most recent call last):\n  File "/lib/pyspark.zip/captured.py", line 185, in deco';
  expect(read(`${traceback}\nthe option is missing`).incidents.at(-1)?.message.text).toBe('the option is missing');
});

test('a Python exception is whole when the JVM logs between its type and its message', () => {
  const traceback = 'Traceback (most recent call last):\n  File "/jobs/etl.py", line 6, in <module>\n    save()';
  const [incident] = errorsIn(
    `${traceback}\nAnalysisException${log('INFO', 'BlockManagerInfo: Removed')}\n: it exists`,
  );
  expect(incident).toMatchObject({
    chain: [{ text: 'AnalysisException: it exists', lines: [5] }],
    userFrame: 'etl.py:6',
  });
});
