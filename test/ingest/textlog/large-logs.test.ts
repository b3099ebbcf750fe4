import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { evidenceOf } from '../../../src/ingest/evidence.js';
import { mergeIncidents } from '../../../src/ingest/textlog/incident.js';
import { textLogReader } from '../../../src/ingest/textlog/index.js';
import { MAX_INCIDENTS } from '../../../src/ingest/textlog/prune.js';
import { log, read } from './read.js';

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const word = (n) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
const routine = (n) =>
  log('INFO', `TaskSetManager: Starting task ${n}.0 in stage 1.0 (TID ${n}) (node${n % 9}, executor 1)`);
const lostTask = (n, cause = 'java.io.IOException: Connection reset') =>
  [
    log(
      'WARN',
      `TaskSetManager: Lost task ${n}.0 in stage 1.0 (TID ${n}) (node${n % 3} executor ${n % 3}): org.apache.spark.SparkException: Task failed`,
    ),
    '\tat org.apache.spark.scheduler.Task.run(Task.scala:141)',
    `Caused by: ${cause}`,
    '\tat com.acme.Feed.read(Feed.scala:12)',
  ].join('\n');
const CAUSE = 'com.acme.FeedException: the feed is empty';
const withCause = (incidents) => incidents.filter(({ chain }) => chain.at(-1)?.text === CAUSE);

test.each([10, 5000, 10_000])('a cause after %i of 10,000 lines is found, with its line number', (position) => {
  const lines = times(10_000, routine).toSpliced(position, 0, lostTask(1, CAUSE));
  expect(withCause(read(lines.join('\n')).incidents)).toMatchObject([{ line: position + 1, count: 1 }]);
});

test.each([
  ['Airflow', (line) => `[2025-03-02, 04:11:10 UTC] {spark_submit.py:571} INFO - ${line}`],
  ['Livy', (line) => log('INFO', `LineBufferedStream: stdout: ${line}`)],
  ['Docker', (line) => JSON.stringify({ log: line })],
])('a cause is found in the middle of a large log that %s relayed', (_, relay) => {
  const lines = times(3000, routine).toSpliced(1500, 0, ...lostTask(1, CAUSE).split('\n'));
  const text = [log('INFO', 'BatchSession: Starting'), ...lines.map(relay)].join('\n');
  expect(withCause(read(text).incidents)).toMatchObject([{ line: 1502, stageId: 1 }]);
});

test('repeats are counted, and one that differs only in its deepest cause stands apart', () => {
  const { incidents } = read(times(3001, (n) => (n === 1500 ? lostTask(n, CAUSE) : lostTask(n))).join('\n'));
  expect(incidents).toMatchObject([{ count: 3000, executors: ['0', '1', '2'], lastLine: 12_001 }, { count: 1 }]);
});

test('exit codes keep repeats apart, though other numbers do not', () => {
  const lost = (n) =>
    log(
      'ERROR',
      `TaskSchedulerImpl: Lost executor ${n} on node${n}: Command exited with code ${n === 1000 ? 52 : 143}`,
    );
  expect(read(times(2000, lost).join('\n')).incidents.map(({ count }) => count)).toEqual([1999, 1]);
});

test('an INFO line that tells of a hang is kept in the middle of a large log', () => {
  const lines = times(4000, routine).toSpliced(2000, 0, log('INFO', 'Client: Retrying connect to server: rm:8032'));
  expect(read(lines.join('\n')).incidents).toContainEqual(expect.objectContaining({ line: 2001, logger: 'Client' }));
});

test.each([
  ['warnings', (n) => log('WARN', `TaskSetManager: Odd column ${word(n)}`)],
  ['errors', (n) => lostTask(n, `java.io.IOException: no ${word(n)}`)],
])('a flood of different %s neither pushes the cause out nor goes untold', (_, flood) => {
  const killed = log('WARN', 'TaskSetManager: No space left on device');
  const { incidents, warnings } = read(times(3000, flood).toSpliced(1500, 0, lostTask(1, CAUSE), killed).join('\n'));
  expect(incidents.length).toBeLessThanOrEqual(MAX_INCIDENTS);
  expect(withCause(incidents)).toHaveLength(1);
  expect(incidents.some(({ message }) => message.text.startsWith('No space'))).toBe(true);
  expect(warnings).toEqual([
    expect.stringContaining(`${(3002 - incidents.length).toLocaleString('en')} others left out`),
  ]);
});

test('merging stays within the bound, keeps the rare error, and does not count a file twice', () => {
  const files = times(300, (n) => read(n === 150 ? lostTask(n, CAUSE) : lostTask(n), `executor-${n}.log`).incidents);
  const merged = files.reduce(mergeIncidents);
  expect(merged.length).toBeLessThan(100);
  expect(withCause(merged)).toHaveLength(1);
  expect(mergeIncidents(files[0], files[0])).toEqual(files[0]);
});

test('the way a log is cut into blocks does not matter', async () => {
  const lines = times(5000, (n) => (n % 7 === 0 ? lostTask(n, `java.io.IOException: ${word(n % 50)}`) : routine(n)))
    .join('\n')
    .split('\n');
  const whole = read(lines.join('\n'));
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), (size) => {
      const reader = textLogReader('app.log');
      for (let at = 0; at < lines.length; at += size)
        reader.push(Buffer.from(`${lines.slice(at, at + size).join('\n')}\n`));
      expect(evidenceOf(reader.finish())).toEqual(whole);
    }),
    { seed: 7, numRuns: 10 },
  );
});

test('any text is read without an error, into plain JSON', async () => {
  const scraps = fc.constantFrom(
    '\n',
    '\r',
    '\n\tat a.B.c(B.java:1)',
    'Caused by: ',
    'a.b.CException',
    ': ',
    'Traceback (most recent call last):',

    '\n  File "a.py", line 1',
    '{"level":"ERROR","context":7,"msg":',
    '"',
    '}',
    '[',
    ']',
    '\\n\\tat ',
    'time,message\n',
    log('ERROR', ''),
    '│',
    '&lt;',
    'During handling of the above exception',
    'Container: container_1_2_01_000001',
  );
  await fc.assert(
    fc.property(
      fc.array(fc.oneof(scraps, fc.string({ unit: 'binary', maxLength: 5 })), { maxLength: 40, size: 'max' }),
      (parts) => {
        const evidence = read(parts.join(''));
        expect(JSON.parse(JSON.stringify(evidence))).toEqual(evidence);
      },
    ),
    { seed: 7, numRuns: 500 },
  );
});

// Quadratic work on lines this long would outlast the test's timeout many times over.
test.each(['a', 'a.', ' ', '[', '"', '<http://a', ' at a.b(', 'a.BError: ', '1:', '\\n', ' File "', '> ', '{"a":'])(
  'a very long line of %j is cut, and the cause after it is found',
  (scrap) => {
    const { incidents } = read(
      `${log('WARN', 'Feed: ')}${scrap.repeat(400_000 / scrap.length)}\n${scrap.repeat(400_000 / scrap.length)}\n${lostTask(1, CAUSE)}`,
    );
    expect(withCause(incidents)).toHaveLength(1);
    expect(JSON.stringify(incidents).length).toBeLessThan(200_000);
  },
);

test('a log of megabytes on one line gives its cause, and the lines around it keep their numbers', () => {
  const flattened = times(12_000, routine).toSpliced(6000, 0, lostTask(1, CAUSE)).join(' ').replaceAll('\n', ' ');
  const { incidents } = read([routine(0), flattened, log('ERROR', 'Job: the last word')].join('\n'));
  expect(withCause(incidents)).toMatchObject([{ line: 2, count: 1 }]);
  expect(incidents.at(-1)).toMatchObject({ line: 3, message: { text: 'the last word' } });
});
