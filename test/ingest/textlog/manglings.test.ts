import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deepestCause } from '../../../src/ingest/textlog/incident.js';
import { decodeSlackMarkup } from '../../../src/ingest/textlog/markup.js';
import { errorsIn } from './read.js';

const RUNS = { seed: 7, numRuns: 25 };

const thrown = fc.record({
  type: fc.constantFrom('java.io.IOException', 'org.apache.spark.SparkException', 'com.acme.Feed$BadRowError'),
  message: fc
    .array(
      fc.constantFrom('row', '42', '<null>', '"id"', 'a,b', 's3://lake/orders', 'x&y', 'größe', 'C:\\new\\table'),
      {
        minLength: 1,
        maxLength: 20,
      },
    )
    .map((words) => words.join(' ')),
  depth: fc.integer({ min: 1, max: 5 }),
});
const chains = fc.array(thrown, { minLength: 1, maxLength: 4 });

function traceOf(chain) {
  return chain.flatMap(({ type, message, depth }, index) => [
    `${index > 0 ? 'Caused by: ' : ''}${type}: ${message}`,
    ...Array.from(
      { length: depth },
      (_, line) => `\tat org.apache.spark.rdd.MapPartitionsRDD.$anonfun$compute$1(MapPartitionsRDD.scala:5${line})`,
    ),
    `\tat com.acme.Orders$.<init>(Orders.scala:${80 + index})`,
    ...(index > 0 ? ['\t... 12 more'] : []),
  ]);
}

const MESSAGE = 'Exception in task 3.1 in stage 14.0 (TID 77)';
const LAYOUTS = {
  default: `25/03/02 04:11:09 ERROR Executor: ${MESSAGE}`,
  'no time': `ERROR Executor: ${MESSAGE}`,
  'thread first': `2025-03-02 04:11:09,120 [task runner-1] ERROR org.apache.spark.executor.Executor  - ${MESSAGE}`,
  'bare thread': `2025-03-02 04:11:09.120 task runner 1 ERROR Executor: ${MESSAGE}`,
  elapsed: `22423 [worker-2] ERROR org.apache.spark.executor.Executor [] - ${MESSAGE}`,
  Glue: `2025-03-02 04:11:09,120 ERROR [task runner-1] executor.Executor (Logging.scala:logError(98)): ${MESSAGE}`,
  EMR: `2025-03-02T04:11:09,120 ERROR [task runner-1] org.apache.spark.executor.Executor - ${MESSAGE}`,
  logback: `04:11:09 [ERROR] [o.a.s.e.Executor:61] - ${MESSAGE}`,
  'line number': `2025-03-02 04:11:09 ERROR Executor:91 - ${MESSAGE}`,
  colour: `\u001b[32m25/03/02 04:11:09\u001b[0m \u001b[1;31mERROR\u001b[m Executor: ${MESSAGE}`,
  glog: `E0302 04:11:09.120331    41 Executor.cc:91] ${MESSAGE}`,
  'java.util.logging': `Mar 2, 2025 4:11:09 AM SEVERE: org.apache.spark.executor.Executor: ${MESSAGE}`,
  'progress bar': `[Stage 14:==>      (3 + 2) / 8]25/03/02 04:11:09 ERROR Executor: ${MESSAGE}`,
};

const prefixed = (prefix) => (lines) => lines.map((line) => prefix + line).join('\n');
const csvField = (text) => `"${text.replaceAll('"', '""')}"`;
const wrapped = (width) => (lines) =>
  lines.flatMap((line) => line.replace('\t', '    ').match(new RegExp(`.{1,${width}}`, 'g'))).join('\n');
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const MANGLINGS = {
  CRLF: (lines) => lines.join('\r\n'),
  'lost indentation': (lines) => lines.map((line) => line.trim()).join('\n'),
  'double spacing': (lines) => lines.join('\n\n'),
  'lost newlines': (lines) => lines.map((line) => line.trim()).join(' '),
  'wrapped at 80': wrapped(80),
  'wrapped at 67': wrapped(67),
  box: (lines) => lines.map((line) => `│ ${line.padEnd(400)} │`).join('\n'),
  'Javadoc comment': prefixed('   * '),
  'SQL comment': prefixed('-- '),
  quote: prefixed('> '),
  'quote with no space': prefixed('>'),
  Slack: (lines) => `\`\`\`${escaped(lines.join('\n')).replaceAll(/s3:\S+/g, '<$&>')}\`\`\``,
  Airflow: prefixed('[2025-03-02, 04:11:10 UTC] {spark_submit.py:571} INFO - '),
  "Airflow's capture of stderr": prefixed('[2025-03-02T04:11:10.123+0000] {logging_mixin.py:188} WARNING - '),
  dbt: prefixed('04:11:10    '),
  Livy: prefixed('25/03/02 04:11:10 INFO LineBufferedStream: stdout: '),
  Jenkins: prefixed('[2025-03-02T04:11:10.936Z] '),
  sbt: prefixed('[error] '),
  'docker build': prefixed('#9 31.75 '),
  kubectl: prefixed('[pod/orders-exec-3/executor] 2025-03-02T04:11:10.936123456Z '),
  mpirun: prefixed('[1,2]<stderr>:'),
  containerd: prefixed('2025-03-02T04:11:10.936123456Z stderr F '),
  Compose: prefixed('spark-worker-1  | '),
  syslog: prefixed('Mar  2 04:11:10 edge7 spark[4410]: '),
  'a tool we have never seen': prefixed('(runner pid=812) '),
  'JSON string': (lines) => JSON.stringify({ state: 'error', message: lines.join('\n') }),
  'cut JSON string': (lines) => `{\n  "message": ${JSON.stringify(lines.join('\n')).slice(0, -1)}`,
  'Docker JSON': (lines) => lines.map((line) => JSON.stringify({ log: `${line}\n`, stream: 'stderr' })).join('\n'),
  'CloudWatch JSON': (lines) =>
    JSON.stringify({ events: lines.map((message) => ({ timestamp: 1740888669000, message })), next: 'f/1' }, null, 2),
  'Livy JSON': (lines) => JSON.stringify({ id: 4, log: lines }, null, 2),
  'CSV, a row for each line': (lines) =>
    ['timestamp,message', ...lines.map((line) => `1740888669000,${csvField(line)}`)].join('\n'),
  'CSV with no header': (lines) => lines.map((line) => `1740888669000,${csvField(line)}`).join('\n'),
  'JSON of a shape we have never seen': (lines) => JSON.stringify({ run: { report: lines.join('\n') } }),
  'CSV, one row': (lines) =>
    `@timestamp,@message,@logStream\n2025-03-02 04:11:09.000,${csvField(lines.join('\n'))},driver`,
};

function expectChain(text, chain) {
  const [incident, ...others] = errorsIn(text);
  expect(others).toEqual([]);
  expect(incident.message.text.slice(0, MESSAGE.length)).toBe(MESSAGE);
  expect(incident.chain.map(({ text }) => text)).toEqual(chain.map(({ type, message }) => `${type}: ${message}`));
  expect(incident).toMatchObject({
    logger: 'Executor',
    level: 'error',
    origin: 'executor',
    stageId: 14,
    userFrame: `Orders.scala:${79 + chain.length}`,
  });
}

describe('a chain reads the same', () => {
  test.each(Object.entries(LAYOUTS))('in the layout: %s', async (_, header) => {
    await fc.assert(
      fc.property(chains, (chain) => expectChain([header, ...traceOf(chain)].join('\n'), chain)),
      RUNS,
    );
  });

  test.each(Object.entries(MANGLINGS))('after: %s', async (_, mangle) => {
    await fc.assert(
      fc.property(chains, (chain) => expectChain(mangle([LAYOUTS.default, ...traceOf(chain)]), chain)),
      RUNS,
    );
  });

  test('in a Spark 4 JSON log', () => {
    const stacktrace = [{ class: 'com.acme.Orders$', method: 'run', file: 'Orders.scala', line: 80 }];
    const exception = { class: 'java.io.IOException', msg: 'row 42', stacktrace };
    const record = { ts: '2025-03-02T04:11:09.120Z', level: 'ERROR', msg: MESSAGE, exception, logger: 'Executor' };
    expectChain(JSON.stringify(record), [{ type: 'java.io.IOException', message: 'row 42' }]);
  });
});

describe('a Python traceback reads the same', () => {
  const traceback = [
    'Traceback (most recent call last):',
    '  File "/srv/pipelines/nightly/orders/a-long-folder-name/another-long-folder-name/orders.py", line 88, in <module>',
    '    raise RuntimeError("Path does not exist")',
    '  File "/usr/lib/python3.11/site-packages/pyspark/errors/exceptions/captured.py", line 185, in deco',
    '    raise converted from None',
    "KeyError: 'region'",
  ];
  test.each(Object.entries(MANGLINGS))('after: %s', (_, mangle) => {
    const [incident, ...others] = errorsIn(mangle(traceback));
    expect(others).toEqual([]);
    expect(incident.chain.map(({ text }) => text)).toEqual(["KeyError: 'region'"]);
    expect(incident).toMatchObject({ gravity: 'fatal', userFrame: 'orders.py:88' });
  });
});

test('a trace that starts half way keeps its cause', () => {
  const chain = [1, 2].map((n) => ({ type: 'java.io.IOException', message: `step ${n}`, depth: 3 }));
  const [incident] = errorsIn(traceOf(chain).slice(2).join('\n'));
  expect(deepestCause(incident)?.text).toBe('java.io.IOException: step 2');
});

test("Slack's markup is undone once, links before entities", () => {
  const typed = '```at <http://a.io|a.io>.B.&lt;init&gt; &amp;lt; <https://x.io/?a=1&amp;b=2> &lt;http://y.io&gt;```';
  expect(decodeSlackMarkup(typed)).toBe('at a.io.B.<init> &lt; https://x.io/?a=1&b=2 <http://y.io>');
});
