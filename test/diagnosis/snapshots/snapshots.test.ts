import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnoseFiles, ingestFiles, recordedLines } from '../../support/event-logs.js';

const FOLDER = new URL('../../fixtures/snapshots/', import.meta.url);

function recorded(name: string) {
  const bytes = readFileSync(new URL(name, FOLDER));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

const findings = async (text: string | string[]) => (await diagnoseFiles({ paste: text })).findings;
const rules = async (text: string | string[]) => (await findings(text)).map(({ rule }) => rule);

const PROBLEMS = ['plan-nested-loop-join', 'plan-unpartitioned-window', 'plan-python-udf'];
const EXPECTED: Record<string, string[]> = {
  'jstack-python-udf-3.txt.gz': ['threads-in-python'],
  'jstack-python-udf-4.txt.gz': ['threads-in-python'],
  'jstack-regex-4.txt.gz': ['threads-in-regex'],
  'jstack-sleep-3.txt.gz': ['threads-sleep'],
  'jstack-deadlock.txt': ['thread-deadlock'],
  'threads-rest-4.json.gz': ['threads-sleep'],
  'threads-download-4.txt.gz': ['threads-sleep'],
  'threads-table-4.txt': ['threads-sleep'],
  'gc-g1-small-heap.log.gz': ['gc-log-busy'],
  'gc-parallel-leak.log': ['gc-log-heap-full'],
  'explain-cartesian-simple-4.txt': ['plan-cartesian-product', 'plan-one-partition'],
  'explain-problems-simple-3.txt': PROBLEMS,
  'explain-problems-extended-4.txt': PROBLEMS,
  'explain-problems-formatted-4.txt': PROBLEMS,
  'explain-final-simple-4.txt': ['plan-unpartitioned-window'],
  'explain-final-formatted-4.txt': ['plan-unpartitioned-window'],
  'explain-join-extended-3.txt': ['plan-ordinary'],
  'explain-join-formatted-4.txt': ['plan-ordinary'],
};

test.each(readdirSync(FOLDER))('%s gives its findings and no failure, with either line end', async (name) => {
  for (const text of [recorded(name), recorded(name).replaceAll('\n', '\r\n')]) {
    const report = await diagnoseFiles({ paste: text });
    expect(report.findings.map(({ rule }) => rule)).toEqual(EXPECTED[name]);
    expect(report.outcome).toBe('unknown');
    expect(JSON.stringify(report)).not.toMatch(/\{\{|undefined|NaN/);
  }
});

test.each(['gc-parallel-leak.log', 'jstack-deadlock.txt', 'explain-problems-simple-3.txt'])(
  '%s reads the same when pasted into Slack',
  async (name) => {
    const escaped = recorded(name).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    expect(await rules(`\`\`\`${escaped}\`\`\``)).toEqual(EXPECTED[name]);
  },
);

test('a snapshot that is cut or shuffled never makes the diagnosis throw', async () => {
  const files = readdirSync(FOLDER).map((name) => recorded(name).split('\n').slice(0, 150));
  const mangled = fc
    .constantFrom(...files)
    .chain((lines) =>
      fc
        .tuple(fc.shuffledSubarray(lines), fc.nat(300))
        .map(([some, width]) => [...lines.slice(0, 3), ...some.map((line) => line.slice(0, width))]),
    );
  await fc.assert(
    fc.asyncProperty(mangled, async (lines) => {
      expect(JSON.stringify(await diagnoseFiles({ paste: lines }))).not.toMatch(/\{\{|NaN/);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe('a thread dump', () => {
  const TASK = 'Executor task launch worker for task 3.0 in stage 7.0 (TID 9)';
  const IN_TASK = [
    'org.apache.spark.sql.execution.BufferedRowIterator.hasNext(BufferedRowIterator.java:43)',
    'org.apache.spark.scheduler.Task.run(Task.scala:141)',
  ];
  const IN_QUERY = ['org.apache.spark.sql.Dataset.count(Dataset.scala:3)'];
  const thread = (name: string, state: string, frames: string[]) => [
    `"${name}" #55 daemon prio=5 os_prio=0 tid=0x00007f01540171c0 nid=0x5dcd`,
    `   java.lang.Thread.State: ${state}`,
    ...frames.map((frame) => (frame.startsWith('- ') ? `\t${frame}` : `\tat ${frame}`)),
    '',
  ];

  test.each([
    [
      TASK,
      'threads-wait-for-database',
      'java.net.SocketInputStream.read(SocketInputStream.java:1)',
      'org.postgresql.core.PGStream.receiveChar(PGStream.java:4)',
    ],
    [
      TASK,
      'threads-wait-for-storage',
      'org.apache.http.impl.io.Buffer.read(Buffer.java:1)',
      'org.apache.hadoop.fs.s3a.S3AInputStream.read(S3AInputStream.java:4)',
    ],
    [
      TASK,
      'threads-wait-for-service',
      'org.apache.http.impl.io.Buffer.read(Buffer.java:1)',
      'com.shop.Geo.lookUp(Geo.scala:4)',
    ],
    [
      TASK,
      'threads-wait-for-shuffle',
      'sun.misc.Unsafe.park(Native Method)',
      'org.apache.spark.storage.ShuffleBlockFetcherIterator.next(ShuffleBlockFetcherIterator.scala:7)',
    ],
    [
      TASK,
      'threads-wait-for-memory',
      'java.lang.Object.wait(Native Method)',
      'org.apache.spark.memory.ExecutionMemoryPool.acquireMemory(ExecutionMemoryPool.scala:1)',
    ],
    [
      TASK,
      'threads-spill',
      'java.io.FileOutputStream.write(FileOutputStream.java:1)',
      'org.apache.spark.util.collection.unsafe.sort.UnsafeSorterSpillWriter.write(UnsafeSorterSpillWriter.java:1)',
    ],
    [TASK, 'threads-in-own-code', 'java.util.HashMap.get(HashMap.java:1)', 'com.shop.Prices.convert(Prices.scala:88)'],
    [
      TASK,
      'threads-in-nested-loop',
      'scala.collection.Iterator.next(Iterator.scala:1)',
      'org.apache.spark.rdd.CartesianRDD.compute(CartesianRDD.scala:7)',
    ],
    [
      TASK,
      'threads-elsewhere',
      'sun.misc.Unsafe.copyMemory(Native Method)',
      'org.apache.spark.unsafe.Platform.copyMemory(Platform.java:2)',
    ],
    [
      'main',
      'threads-plan-query',
      'scala.collection.Iterator.next(Iterator.scala:1)',
      'org.apache.spark.sql.catalyst.trees.TreeNode.mapChildren(TreeNode.scala:5)',
    ],
    [
      'Thread-4',
      'threads-list-files',
      'org.apache.hadoop.fs.s3a.S3AFileSystem.listStatus(S3AFileSystem.java:1)',
      'org.apache.spark.util.HadoopFSUtils$.listLeafFiles(HadoopFSUtils.scala:2)',
    ],
    [
      'Driver',
      'threads-commit-output',
      'org.apache.hadoop.fs.s3a.S3AFileSystem.rename(S3AFileSystem.java:1)',
      'org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter.commitJob(FileOutputCommitter.java:3)',
    ],
    [
      'main',
      'threads-await-job',
      'sun.misc.Unsafe.park(Native Method)',
      'org.apache.spark.scheduler.DAGScheduler.runJob(DAGScheduler.scala:9)',
    ],
    [
      'dispatcher-event-loop-0',
      'threads-idle',
      'sun.misc.Unsafe.park(Native Method)',
      'org.apache.spark.rpc.netty.MessageLoop.run(MessageLoop.scala:1)',
    ],
  ])('of "%s" gives %s', async (name, rule, ...frames) => {
    expect(await rules(thread(name, 'RUNNABLE', [...frames, ...(name === TASK ? IN_TASK : IN_QUERY)]))).toEqual([rule]);
  });

  test('names the holder of a lock, the stage and the line of code', async () => {
    const frame = 'com.shop.Cache.get(Cache.scala:20)';
    const waiting = thread(TASK, 'BLOCKED', [frame, '- waiting to lock <0x0a> (a com.shop.Cache)', ...IN_TASK]);
    const holding = thread('Executor task launch worker-2', 'RUNNABLE', [
      frame,
      '- locked <0x0a> (a com.shop.Cache)',
      ...IN_TASK,
    ]);
    const [finding] = await findings([...waiting, ...waiting, ...holding]);
    expect(finding).toMatchObject({ title: '2 of 3 tasks are waiting for a lock at Cache.scala:20', stageId: 7 });
    expect(finding.explanation).toContain('"Executor task launch worker-2" holds');
  });

  test("shows a deadlock even when jstack's own account of it is cut away", async () => {
    const [finding] = await findings(recorded('jstack-deadlock.txt').split('Found one')[0]);
    expect(finding).toMatchObject({ title: '2 threads are deadlocked', location: 'Ledger.java:8' });
  });

  test('is trusted more when it is repeated', async () => {
    const dump = recorded('jstack-regex-4.txt.gz');
    expect((await findings(dump))[0].confidence).toBe('low');
    expect((await findings(dump.repeat(3)))[0]).toMatchObject({
      confidence: 'medium',
      explanation: expect.stringContaining('3 dumps in a row'),
    });
  });

  test('does not hide an error that is logged beside it', async () => {
    const error =
      '26/01/02 03:04:05 ERROR Executor: Exception in task 3.0 in stage 7.0 (TID 9)\njava.lang.OutOfMemoryError: Java heap space\n';
    expect((await findings(error + recorded('jstack-sleep-3.txt.gz')))[0].category).toBe('executor-memory');
  });

  test('in cut-off JSON is said to be cut off', async () => {
    const { warnings } = await diagnoseFiles({ paste: recorded('threads-rest-4.json.gz').slice(0, 5000) });
    expect(warnings).toEqual([expect.stringContaining('cut off')]);
  });
});

describe('a GC log', () => {
  // Written by hand in the layouts of Java 8.
  const parallel = (second: number, cause = 'Ergonomics') =>
    `${second}.000: [Full GC (${cause}) [PSYoungGen: 1000K->200K(3000K)] [ParOldGen: 6990K->6900K(7000K)] 7990K->7100K(10000K), [Metaspace: 50K->50K(1000K)], 0.5000000 secs] [Times: user=1.00 sys=0.00, real=0.50 secs]`;
  const g1 = (second: number) => [
    `2026-01-02T03:04:05.000+0000: ${second},000: [GC pause (G1 Evacuation Pause) (young)`,
    'Desired survivor size 1048576 bytes, new threshold 15 (max 15)',
    ', 0,4000000 secs]',
    '   [Parallel Time: 390,0 ms, GC Workers: 2]',
    '   [Eden: 24,0M(24,0M)->0,0B(20,0M) Survivors: 0,0B->3072,0K Heap: 24,0M(256,0M)->4,0M(256,0M)]',
  ];
  const unified = (second: number, ms: number) =>
    `[${second}.000s][info][gc] GC(${second}) Pause Young (Normal) (G1 Evacuation Pause) 90M->20M(100M) ${ms}.000ms`;
  const seconds = (count: number, step = 1) => Array.from({ length: count }, (_, place) => (place + 1) * step);

  test('shows an old generation that stays full', async () => {
    expect((await findings(seconds(3).map((second) => parallel(second))))[0].title).toContain('99% full');
  });

  test('does not hold collections that were asked for against the heap', async () => {
    expect(await rules(seconds(3, 1800).map((second) => parallel(second, 'System.gc()')))).toEqual(['gc-log-calm']);
  });

  test('reads pauses over several lines, with decimal commas', async () => {
    expect((await findings(seconds(21).flatMap(g1)))[0].title).toContain('40% of 20 s');
  });

  test('sees a bad ending after calm hours', async () => {
    const lines = [
      ...seconds(100, 100).map((second) => unified(second, 5)),
      ...seconds(60).map((second) => unified(10_000 + second, 500)),
    ];
    expect((await findings(lines))[0].title).toContain('50% of the last 50 s');
  });

  test('tells of one very long pause', async () => {
    expect(await rules([unified(1, 5), unified(4000, 45_000)])).toEqual(['gc-log-long-pause']);
  });

  test('takes its options for no error', async () => {
    const flags =
      'CommandLine flags: -XX:+HeapDumpOnOutOfMemoryError -XX:OnOutOfMemoryError=kill -9 %p -XX:+PrintGCDetails';
    expect(await rules([flags, parallel(1, 'Metadata GC Threshold')])).toEqual(['gc-log-calm']);
  });
});

describe('a plan', () => {
  test.each(['simple', 'formatted'])('in %s form has only the operators of the final plan', async (mode) => {
    const [{ snapshots }] = await ingestFiles({ plan: recorded(`explain-final-${mode}-4.txt`) });
    const names = (snapshots[0] as any).operators.map(({ name }: any) => name);
    expect(names.filter((name: string) => name === 'Window' || name === 'Exchange')).toEqual([
      'Window',
      'Exchange',
      'Exchange',
    ]);
  });

  test('is read without its heading, indented, and from a cell of show()', async () => {
    const plan = recorded('explain-problems-simple-3.txt');
    expect(await rules(plan.replace('== Physical Plan ==\n', ''))).toEqual(PROBLEMS);
    expect(await rules(plan.replace(/^/gm, '    '))).toEqual(PROBLEMS);
    expect(await rules(['+----+', '|plan|', '+----+', `|${plan.replaceAll('\n', '\\n')}|`])).toEqual(PROBLEMS);
  });

  test('that joins each row with one total is ordinary', async () => {
    const plan = [
      '== Physical Plan ==',
      'BroadcastNestedLoopJoin BuildRight, Cross',
      ':- FileScan parquet [error#1,failed#2]',
      '+- BroadcastExchange IdentityBroadcastMode',
      '   +- HashAggregate(keys=[], functions=[sum(amount#3)])',
      '      +- Exchange SinglePartition, ENSURE_REQUIREMENTS',
    ];
    expect(await rules(plan)).toEqual(['plan-ordinary']);
  });

  test('gives way to an event log', async () => {
    const report = await diagnoseFiles({
      plan: recorded('explain-problems-simple-3.txt'),
      eventlog: await recordedLines('healthy-etl'),
    });
    expect(report.findings.filter(({ rule }) => rule.startsWith('plan-'))).toEqual([]);
  });
});
