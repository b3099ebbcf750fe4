import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { expect, test } from 'vitest';
import { GB, MB } from '../../src/units.js';
import { CLI } from '../support/bot-process.js';
import { ANSWER, ERROR, LOG, NOISE, stallingLog, startSystem } from './system.js';

const CAP_MB = 700;
/** V8 reserves this for compiled code, and the limit counts it though it is never touched. */
const CODE_RANGE_MB = 512;
/** Unlike a heap limit, this counts buffers too. The processors inherit it. */
const CAPPED = [
  '/bin/sh',
  '-c',
  `ulimit -d ${(CAP_MB + CODE_RANGE_MB) * 1024}; exec "$@"`,
  'sh',
  process.execPath,
  CLI,
];

const gzipOf = (megabytes, fill) => Buffer.concat(Array(megabytes).fill(gzipSync(Buffer.alloc(MB, fill))));

function tarOf(count) {
  const tar = pack();
  for (let index = 0; index < count; index++) tar.entry({ name: `${index}.log` }, NOISE);
  tar.finalize();
  return buffer(tar);
}

test('input past each limit is refused under a memory cap, and leaves no file behind', async () => {
  const { slack, serve, upload, expectOnly, tempFiles } = await startSystem({
    SPARK_TRIAGE_MAX_UNPACKED_SIZE: '1g',
    SPARK_TRIAGE_MAX_ENTRIES: '100',
  });
  const bot = await serve('all', {}, CAPPED);

  await expectOnly(/upload limit of 2 GB/, upload({ name: 'huge.log', size: 3 * GB, open: () => [] }));
  expect(slack.calls.filter(({ step }) => step === 'download')).toEqual([]);

  await expectOnly(/unpacks to more than 1 GB/, upload({ name: 'bomb.gz', content: gzipOf(20_000, 'x') }));
  await expectOnly(/more than 100 files/, upload({ name: 'many.tar', content: await tarOf(500) }));
  const onion = Array(9)
    .fill()
    .reduce((inner) => gzipSync(inner), LOG.content);
  await expectOnly(/more than 5 levels deep/, upload({ name: 'onion.gz', content: onion }));

  const longLine = Buffer.concat([gzipOf(CAP_MB + 100, 'x'), gzipSync(`\n${LOG.content}`)]);
  await expectOnly(ANSWER, upload({ name: 'long-line.log.gz', content: longLine }));

  // A zip is spooled to disk before it can be seen to be broken.
  await expectOnly(/cut\.zip/, upload({ name: 'cut.zip', content: `PK\x03\x04${NOISE.repeat(1000)}` }));
  expect(tempFiles().filter((path) => path.includes('/'))).toEqual([]);
  expect(await bot.kill('SIGTERM')).toBe(0);
  expect(tempFiles()).toEqual([]);
});

test("a file that exhausts a processor's memory fails alone, once", async () => {
  const { slack, serve, upload, expectOnly } = await startSystem({ SPARK_TRIAGE_MAX_PROCESSOR_HEAP: '64m' });
  await serve();
  const neighbour = stallingLog();
  const neighbourRoot = upload(neighbour);
  await neighbour.stalled();

  const start = '{"Event":"SparkListenerLogStart","Spark Version":"3.5.3"}';
  const event = `{"Event":"SparkListenerJobStart","Job ID":0,"Stage Infos":[${'{},'.repeat(5_000_000)}{}]}`;
  const greedy = upload({ name: 'events', content: `${start}\n${event}\n` });
  await slack.waitForMessage('⚠️', greedy);
  neighbour.resume();

  await expectOnly(/64 MB, my memory limit/, greedy);
  await expectOnly(ANSWER, neighbourRoot);
  expect(slack.calls.filter(({ step }) => step === 'download')).toHaveLength(2);
});

test('a file that takes too long fails once, and holds up no paste', async () => {
  const { slack, serve, upload, expectOnly, tempFiles } = await startSystem({
    SPARK_TRIAGE_MAX_JOB_TIME: '3s',
    SPARK_TRIAGE_CONCURRENCY: '1',
  });
  await serve();
  const log = stallingLog();
  const slow = upload(log);
  const pasted = slack.user().say(`@spark ${ERROR}`);
  await expectOnly(/3 s, my time limit/, slow);
  await expectOnly(ANSWER, pasted);
  expect(log.downloads).toBeLessThan(2);
  expect(tempFiles()).toEqual([]);
});

test("a user past the hour's limit is refused, and nobody else is", async () => {
  const { slack, serve, expectOnly } = await startSystem({ SPARK_TRIAGE_MAX_REQUESTS_PER_HOUR: '2' });
  await serve();
  const paste = (user) => slack.user(user).say(`@spark ${ERROR}`);
  await expectOnly(ANSWER, paste('U0BUSY'));
  await expectOnly(ANSWER, paste('U0BUSY'));
  await expectOnly(/limit of 2 requests in an hour/, paste('U0BUSY'));
  await expectOnly(ANSWER, paste('U0CALM'));
});
