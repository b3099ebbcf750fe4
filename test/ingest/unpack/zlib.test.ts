import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { unzstd } from '../../../src/ingest/unpack/zlib.js';
import { chunksOf } from '../../support/chunks.js';

const SMALL = readFileSync(new URL('../../fixtures/codecs/lines.zstd', import.meta.url));
// Enough frames to be decoded in bulk.
const COPIES = Math.ceil((2.2 * 1024 * 1024) / SMALL.length);
const LARGE = Buffer.concat(Array(COPIES).fill(SMALL));
const TEXT = await buffer(unzstd(sourceOf(SMALL)));

async function* sourceOf(bytes: Buffer, fault?: Error) {
  yield* chunksOf(bytes, 100_000);
  if (fault) throw fault;
}

async function decode(chunks: AsyncIterable<Buffer>) {
  const pieces: Buffer[] = [];
  try {
    for await (const piece of unzstd(chunks)) pieces.push(Buffer.from(piece));
    return { bytes: Buffer.concat(pieces) };
  } catch (error) {
    return { bytes: Buffer.concat(pieces), error };
  }
}

test('a large stream comes out whole and in order', async () => {
  const { bytes, error } = await decode(sourceOf(LARGE));
  expect(error).toBeUndefined();
  expect(bytes.equals(Buffer.concat(Array(COPIES).fill(TEXT)))).toBe(true);
});

test.each([
  ['cut off', SMALL.subarray(0, 8), 'unexpected end of file'],
  ['followed by junk', Buffer.from('this is no frame at all'), 'damaged'],
])('one that is %s gives all before the fault, then the fault', async (_, ending, message) => {
  const { bytes, error } = await decode(sourceOf(Buffer.concat([LARGE, ending])));
  expect(bytes.length).toBe(COPIES * TEXT.length);
  expect(String(error)).toContain(message);
});

test("the source's own error comes through as it is", async () => {
  const fault = new Error('the download broke');
  expect((await decode(sourceOf(LARGE, fault))).error).toBe(fault);
});

test('a reader can stop early', async () => {
  const pieces = unzstd(sourceOf(LARGE))[Symbol.asyncIterator]();
  await pieces.next();
  expect(await pieces.return!()).toMatchObject({ done: true });
});

test('a small one that is damaged near its end gives the blocks before the damage', async () => {
  const { bytes, error } = await decode(sourceOf(Buffer.from(SMALL).fill(7, SMALL.length - 500, SMALL.length - 100)));
  expect(bytes.length).toBeGreaterThan(0.75 * TEXT.length);
  expect(bytes.equals(TEXT.subarray(0, bytes.length))).toBe(true);
  expect(String(error)).toMatch(/corruption/);
});
