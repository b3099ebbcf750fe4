import { describe, expect, test } from 'vitest';
import { checkFailureRules } from '../../../src/diagnosis/failures/check-rules.js';
import { findFailures } from '../../../src/diagnosis/failures/index.js';
import { mergeEvidence } from '../../../src/ingest/evidence.js';
import { parseRules } from '../../../src/rulebook/parse.js';
import { log, read } from '../../ingest/textlog/read.js';

const samples = { match: ['-'], miss: ['-'] };
const rule = (id, category, match, more = {}) => ({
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

function rulebookOf(content) {
  const { rulebook, problems } = parseRules([[{ path: 'rules.yml', text: JSON.stringify(content) }]]);
  expect(problems).toEqual([]);
  return rulebook;
}

const RULES = rulebookOf({
  failures: [
    rule('driver-heap', 'driver-memory', [{ message: 'OutOfMemoryError', on: 'driver' }]),
    rule('executor-heap', 'executor-memory', [{ message: 'OutOfMemoryError', on: 'executor' }]),
    rule('killed', 'container-memory', ['killed by YARN, (?P<used>\\d+) GB used'], {
      title: 'Killed at {{used}} GB[[ in stage {{stage}}]]',
      shows: { 'spark.executor.memory': '{{used}}g', 'spark.executor.cores': '{{cores}}' },
    }),
    rule('preempted', 'node-loss', ['was preempted']),
    rule('exists', 'path', ['already exists'], { unless: ['_temporary'] }),
    rule('table-not-found', 'query-analysis', ['Table or view not found']),
    rule('lease', 'write-conflict', ['No lease on']),
    rule('name', 'user-code', ['NameError', 'AttributeError']),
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

const find = (...lines) => findFailures(read(lines.join('\n')), RULES);
const FRAME = '\tat org.apache.spark.util.Utils$.tryWithResource(Utils.scala:48)';
const OOM = 'java.lang.OutOfMemoryError: Java heap space';
const FETCH = 'org.apache.spark.shuffle.FetchFailedException: connection closed';
const task = (stage, reason, executor = 7) =>
  `Lost task 1.0 in stage ${stage}.0 (TID 9) (node3 executor ${executor}): ${reason}`;
const lost = (...args) => log('WARN', `TaskSetManager: ${task(...args)}`);
const uncaught = (error) => `Exception in thread "main" ${error}\n${FRAME}`;
const aborted = (...args) =>
  uncaught(`org.apache.spark.SparkException: Job aborted due to stage failure: ${task(...args)}`);
const jobFinished = log('INFO', 'DAGScheduler: Job 3 finished: count at Orders.scala:9, took 3 s');

describe('a paste that someone edited', () => {
  test.each(['<9>', '<some number>', 'xxx', 'X.X', '1xx', '***', 'N', '...', '[redacted]'])(
    'matches with a number masked as %s, and takes no value from it',
    (mask) => {
      const [finding] = find(lost(4, `Container killed by YARN, ${mask} GB used`));
      expect(finding.rule).toBe('killed');
      expect(finding.values.used).toBeUndefined();
      expect(finding.shows).toEqual({});
    },
  );

  test.each([
    ['1400', '1400'],
    ['14xx', undefined],
    ['14...', undefined],
  ])('takes from "%s" the value %s', (number, value) => {
    const rules = rulebookOf({ failures: [rule('many', 'limit-exceeded', ['created (?P<made>\\d+)'])] });
    expect(findFailures(read(log('ERROR', `Hive: created ${number}`)), rules)[0].values.made).toBe(value);
  });

  test('does not take a word for a mask', () => {
    expect(find(lost(4, 'Container killed by YARN, many GB used by xxx'))[0].category).toBe('unknown');
  });

  test("knows a task's failure with its ids masked", () => {
    expect(find(`Lost task x.x in stage x.x (TID xx): ${OOM}`)[0].rule).toBe('executor-heap');
  });

  test.each([
    '**java.lang.IllegalStateException: closed**',
    '**java.lang.IllegalStateException**: closed',
    '*java.lang.IllegalStateException: closed*',
    '`java.lang.IllegalStateException: closed`',
    '#> java.lang.IllegalStateException: closed',
  ])('reads %s without its markup', (line) => {
    expect(find(line)[0].evidence[0].text).toBe('java.lang.IllegalStateException: closed');
  });

  test('keeps the stars of a glob', () => {
    const line = 'java.lang.IllegalStateException: nothing under /in/**/day/** or **/*.csv';
    expect(find(line)[0].evidence[0].text).toBe(line);
  });

  test("reads an error condition through Markdown's escapes", () => {
    expect(find(String.raw`org.apache.spark.SparkException: \[DIVIDE\_BY\_ZERO\] odd`)[0].category).toBe('bad-data');
  });
});

describe('ranking', () => {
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

  test.each(['>>> ', 'scala> '])(
    'after the prompt "%s", a rejected statement gives way to the next error',
    (prompt) => {
      const lines = [
        uncaught('java.io.IOException: /out already exists'),
        uncaught('java.lang.NumberFormatException: x'),
      ];
      expect(find(...lines)[0].rule).toBe('exists');
      expect(find(...lines.map((line) => `${prompt}load()\n${line}`))[0]).toMatchObject({
        rule: 'number',
        confidence: 'medium',
      });
    },
  );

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
    const executor = read(
      `${log('ERROR', 'Utils: Uncaught exception in thread heartbeater')}\n${OOM}`,
      'executor-7.log',
    );
    const [first] = findFailures(mergeEvidence(read(aborted(5, FETCH), 'driver.log'), executor), RULES);
    expect(first).toMatchObject({ rule: 'executor-heap', evidence: [{ source: 'executor-7.log', line: 2 }] });
  });

  test('what ended the job beats what was retried and passed, in every file', () => {
    const driver = read(
      [lost(1, OOM), jobFinished, uncaught('com.acme.FeedException: empty')].join('\n'),
      'driver.log',
    );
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
      { rule: 'driver-heap', confidence: 'medium' },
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
});

describe('within one chain', () => {
  test.each([
    [
      'the deeper cause wins',
      'number',
      'java.io.IOException: /out already exists\nCaused by: java.lang.NumberFormatException: x',
    ],
    [
      'the more specific rule words a category',
      'source',
      'a.b.SparkException: Failed to find the data source: x\nCaused by: java.lang.ClassNotFoundException: x',
    ],
    [
      'frames make a rule more specific',
      'number-in-setting',
      'java.lang.NumberFormatException: 60s\n\tat org.apache.hadoop.conf.Configuration.getLong(Configuration.java:1)',
    ],
    ['"unless" rules a match out', 'unknown-error', 'java.io.IOException: /out/_temporary/0 already exists'],
    [
      'a wrapper does not hide an unknown cause',
      'unknown-error',
      'a.b.SparkException: Task failed while writing rows\nCaused by: com.acme.FeedException: empty',
    ],
    ['a wrapped line matches', 'source', 'a.b.SparkException: Failed to find the\n  data source: x'],
  ])('%s', (_, id, text) => {
    expect(find(text)[0].rule).toBe(id);
  });

  test('a priority decides between equals', () => {
    const failures = [rule('long', 'path', ['the feed is empty']), rule('ours', 'bad-data', ['feed'], { priority: 1 })];
    expect(findFailures(read('Error: the feed is empty'), rulebookOf({ failures }))[0].rule).toBe('ours');
  });

  test('a guessed process lowers the confidence', () => {
    const frame = '\tat org.apache.spark.shuffle.sort.ShuffleExternalSorter.spill(ShuffleExternalSorter.java:1)';
    expect(find(OOM, frame)).toMatchObject([{ rule: 'executor-heap', confidence: 'medium' }]);
  });

  test.each([
    ['a JVM flag', 'SparkContext: java -XX:+HeapDumpOnOutOfMemoryError -Xmx4g'],
    ['a path', 'SparkContext: Added file s3://jobs/FetchFailed/ClassNotFoundException.py'],
    ['advice', 'SparkContext: The plan is large. Consider a checkpoint if you see an OutOfMemoryError.'],
    ['a query', "SparkContext: Parsed\n  == SQL ==\n  SELECT * FROM runs WHERE reason = 'was preempted'"],
  ])('words in %s are not evidence', (_, message) => {
    expect(find(log('WARN', message))).toEqual([]);
  });
});

describe('errors that no rule knows', () => {
  test('are quoted by their deepest cause, with a fingerprint blind to ids', () => {
    const failure = (id) =>
      find(
        aborted(
          id,
          `a.b.SparkException: failed\n${FRAME}\nCaused by: com.acme.FeedException: no batch ${id} on node${id}`,
        ),
      )[0];
    expect(failure(4)).toMatchObject({
      category: 'unknown',
      confidence: 'low',
      evidence: [{ line: 3, text: 'com.acme.FeedException: no batch 4 on node4' }],
      fingerprint: failure(71).fingerprint,
    });
    expect(failure(4).fingerprint).not.toBe(find('com.acme.FeedException: no header')[0].fingerprint);
  });

  test.each([
    ['[UNRESOLVED_ROUTINE] Cannot resolve it', 'query-analysis', 'medium'],
    ['[STREAM_FAILED] Query terminated: [CAST_OVERFLOW] Too large. SQLSTATE: 22003', 'bad-data', 'medium'],
    ['[NOT_YET_INVENTED] No such thing. SQLSTATE: 42703', 'query-analysis', 'low'],
    ['[NOT_YET_INVENTED] No such value. SQLSTATE: 22ZZZ', 'bad-data', 'low'],
  ])('are placed by condition or SQLSTATE: %s', (message, category, confidence) => {
    expect(find(`org.apache.spark.SparkException: ${message}`)).toMatchObject([{ category, confidence }]);
  });
});

test.each([
  [
    'a thread dump',
    `"main" #1 prio=5 waiting\n   java.lang.Thread.State: WAITING\n${FRAME}\n\t- locked <0x1> (a Lock)\n${FRAME}`,
  ],
  ['a printed table', `${log('INFO', 'Job: Failures by reason')}\n+---+------+\n|  2|${OOM}|\n|  3|was preempted|`],
  [
    'a probe logged at DEBUG',
    `${log('DEBUG', 'Shell: Probe failed')}\njava.lang.ClassNotFoundException: x\n${jobFinished}`,
  ],
])('%s is no failure', (_, text) => {
  expect(find(text)).toEqual([]);
});

describe('an error under a harmless notice that no logger wrote', () => {
  const notice = 'Skipped reading the stat file';

  test.each([
    ['a trace cut down to its cause', `Caused by: java.lang.NumberFormatException: x\n${FRAME}`, 'number'],
    ['a trace that starts half way', `${FRAME}\nCaused by: java.lang.NumberFormatException: x`, 'number'],
    ['an indented message', '  Container killed by YARN, 9 GB used', 'killed'],
    ['a bare complaint', 'There is no column total', 'no-column'],
  ])('is found when it is %s', (_, error, rule) => {
    expect(find(notice)[0].category).toBe('harmless');
    expect(find(notice, error)[0].rule).toBe(rule);
  });

  test('is excused when the notice is known to bring it', () => {
    expect(find(`${notice} failed`, 'java.io.IOException: /proc/12/stat', FRAME)[0].category).toBe('harmless');
  });
});

test('a harmless line is explained only when it is all there is', () => {
  const harmless = `${log('WARN', 'ProcfsMetricsGetter: A problem with reading the stat file')}\njava.lang.NumberFormatException: x\n\tat a.b.ProcfsMetricsGetter.read(ProcfsMetricsGetter.scala:1)`;
  expect(find(harmless.replace(/\tat .*/, FRAME))).toMatchObject([{ rule: 'number' }]);
  expect(find(harmless)).toMatchObject([{ rule: 'procfs', category: 'harmless', severity: 'info' }]);
  expect(find('KeyError: 1', 'A problem with reading the stat file')).toMatchObject([{ category: 'unknown' }]);
  expect(find(harmless, uncaught(OOM))).toMatchObject([{ rule: 'driver-heap' }]);
});

test("wanted evidence comes with this platform's command and this application's id", () => {
  const submitted = log('INFO', 'YarnClientImpl: Submitted application application_1710000000000_0042');
  expect(find(submitted, aborted(5, FETCH))[0].wanted?.command).toBe(
    'yarn logs -applicationId application_1710000000000_0042 > app.log',
  );
});

describe('checking rules', () => {
  const check = (match, more = {}) => {
    const own = { match: ['Error: feed orders is empty'], miss: ['Error: feed orders is late'] };
    return checkFailureRules(rulebookOf({ failures: [rule('feed', 'bad-data', match, { samples: own, ...more })] }));
  };

  test('passes a sound rule', () => {
    expect(check(['feed (?P<feed>\\w+) is empty'], { title: '{{feed}} is empty' })).toEqual([]);
  });

  test.each([
    [['feed(?= orders)'], {}, 'match.0.message', 'not an RE2 pattern'],
    [['empty'], { unless: ['('] }, 'unless.0', 'not an RE2 pattern'],
    [['is missing'], {}, 'samples.match.0', 'gives "unknown-error"'],
    [['feed'], {}, 'samples.miss.0', 'should miss'],
    [['empty'], { title: '{{feed}} is empty' }, 'samples.match.0', '{{feed}}'],
    [[], {}, undefined, 'needs a pattern'],
  ])('names the mistake in %j %j', (match, more, path, words) => {
    const mistakes = check(match, more).map((mistake) => [mistake.id, mistake.path?.join('.'), mistake.message]);
    expect(mistakes).toEqual([['feed', path, expect.stringContaining(words)]]);
  });
});

describe('an error that no words place', () => {
  const READER = '\tat org.apache.parquet.io.RecordReader.read(RecordReader.java:4)';
  const ANALYZER = '\tat org.apache.spark.sql.catalyst.analysis.Analyzer.execute(Analyzer.scala:9)';
  const ODD = 'org.apache.spark.SparkException: odd';

  test('goes to the rule that knows its highest frame, with or without its first line', () => {
    expect(find(ODD, FRAME, READER, ANALYZER)).toMatchObject([{ rule: 'in-reader', confidence: 'low' }]);
    expect(find(ANALYZER, READER)).toMatchObject([{ rule: 'in-analyzer', confidence: 'low' }]);
  });

  test('is placed by a deep frame only when it has lost its first line', () => {
    const frames = Array.from({ length: 15 }, (_, line) => `\tat scala.Option.map(Option.scala:${line})`);
    expect(find(...frames, READER)[0].rule).toBe('in-reader');
    expect(find(ODD, ...frames, READER)[0].category).toBe('unknown');
  });

  test('is placed by a suppressed exception only when it has no frames of its own', () => {
    const suppressed = '\tSuppressed: java.io.IOException: odder';
    expect(find(ODD, suppressed, READER)[0].rule).toBe('in-reader');
    expect(find(ODD, FRAME, suppressed, READER)[0].category).toBe('unknown');
  });

  test("is not placed by a wrapper's frames, or by those under the job's own", () => {
    expect(find(ODD, READER, 'Caused by: com.acme.OddException: odder')[0].category).toBe('unknown');
    expect(find(ODD, '\tat com.acme.Job.run(Job.scala:3)', READER)[0].category).toBe('unknown');
  });

  test('is placed by its logger, but then gives way to a known warning', () => {
    const error = log('ERROR', 'ParquetReader: odd');
    expect(find(error)[0].rule).toBe('in-reader');
    expect(find(error, log('WARN', 'TaskSchedulerImpl: Initial job has not accepted any resources'))[0].rule).toBe(
      'waiting',
    );
  });

  test('is tried against the catch-alls when it is all that was pasted, unless it was logged as routine', () => {
    expect(find('The frame has no column named total')[0].rule).toBe('no-column');
    expect(find(log('INFO', 'Job: The frame has no column named total'))).toEqual([]);
  });

  test('is excused by a harmless warning only if that warning is known to bring it', () => {
    const warning = log('WARN', 'ProcfsMetricsGetter: Exception when reading the stat file');
    expect(find(warning, ODD, FRAME)[0].category).toBe('unknown');
    expect(find(warning, 'java.io.IOException: /proc/12/stat', FRAME)[0].category).toBe('harmless');
  });

  test('is no alarm when it is a connection that the stopping context cut', () => {
    const cut = log('ERROR', 'TransportResponseHandler: the connection is closed');
    expect(find(cut)[0].severity).toBe('error');
    expect(find(cut, log('INFO', 'SparkContext: Invoking stop() from shutdown hook'))[0].severity).toBe('info');
  });
});
