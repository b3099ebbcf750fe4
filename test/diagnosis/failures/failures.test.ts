import { describe, expect, test } from 'vitest';
import { checkFailureRules } from '../../../src/diagnosis/failures/check-rules.js';
import { findFailures } from '../../../src/diagnosis/failures/index.js';
import { log, read } from '../../ingest/textlog/read.js';
import { aborted, FETCH, find, FRAME, jobFinished, lost, OOM, rule, rulebookOf, uncaught } from './small-rulebook.js';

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

test('a paste that starts inside the message of an error is still an error', () => {
  const factory = '\tat org.apache.spark.sql.delta.DeltaErrorsBase.missingExtension(DeltaErrors.scala:12)';
  expect(find('as shown below.', factory)).toMatchObject([{ category: 'unknown' }]);
});
