import { readdirSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { constants, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { pack } from 'tar-stream';
import { describe, expect, test, vi } from 'vitest';
import { ZipFile } from 'yazl';
import { UserError } from '../../../src/errors.js';
import { DEFAULT_LIMITS } from '../../../src/ingest/limits.js';
import { Unpacker } from '../../../src/ingest/unpack/unpacker.js';
import { chunksOf } from '../../support/chunks.js';
import { tempFolder } from '../../support/temp-folder.js';

// Spark's own codec classes wrote these lines to the fixtures, flushing every 250.
const LINES = Array.from({ length: 2000 }, (_, i) => `line ${i} squared is ${i * i} ${'='.repeat(i % 400)}\n`).join('');
const fixture = (codec: string) => readFileSync(new URL(`../../fixtures/codecs/lines.${codec}`, import.meta.url));
const PACKED = {
  gzip: gzipSync(LINES),
  zstd: fixture('zstd'),
  lz4: fixture('lz4'),
  snappy: fixture('snappy'),
  lzf: fixture('lzf'),
};

function zip(files: Record<string, string | Buffer>) {
  const archive = new ZipFile();
  for (const [name, content] of Object.entries(files)) archive.addBuffer(Buffer.from(content), name);
  archive.end();
  return buffer(archive.outputStream);
}

function tar(files: Record<string, string | Buffer>) {
  const archive = pack();
  for (const [name, content] of Object.entries(files)) archive.entry({ name }, content);
  archive.finalize();
  return buffer(archive);
}

async function unpack(bytes: Buffer, { chunkSize = 65_536, ...limits }: Record<string, number> = {}) {
  const open = () => chunksOf(bytes, chunkSize);
  const unpacker = new Unpacker({ ...DEFAULT_LIMITS, ...limits });
  const files: Record<string, string> = {};
  for await (const { name, blocks } of unpacker.textFiles([{ name: 'upload', open }])) {
    files[name] = '';
    for await (const block of blocks) {
      expect(block.at(-1)).toBe(10);
      files[name] += block.toString();
    }
  }
  return { files, warnings: [...unpacker.warnings] };
}

describe.each(Object.entries(PACKED))('%s', (codec, packed) => {
  test('is told by its content, however it is chunked', async () => {
    for (const chunkSize of [7, 1000, 65_536]) {
      expect(await unpack(packed, { chunkSize })).toEqual({ files: { upload: LINES }, warnings: [] });
    }
  });

  test('reads streams that were joined', async () => {
    expect((await unpack(Buffer.concat([packed, packed]))).files.upload).toBe(LINES + LINES);
  });

  test('keeps what came before a cut, and says so', async () => {
    const { files, warnings } = await unpack(packed.subarray(0, packed.length - 300));
    expect(files.upload?.length).toBeGreaterThan(LINES.length * 0.7);
    expect(LINES.startsWith(files.upload?.trimEnd() ?? '?')).toBe(true);
    expect(warnings).toEqual([expect.stringContaining('upload is cut off or damaged')]);
  });

  test('keeps what came before trailing junk, and says so', async () => {
    const { files, warnings } = await unpack(Buffer.concat([packed, Buffer.from('junk '.repeat(20))]));
    // zlib withholds the piece that it was writing when it meets the junk.
    expect(files.upload?.length).toBeGreaterThanOrEqual(LINES.length - (codec === 'gzip' ? 65_536 : 0));
    expect(warnings).toHaveLength(1);
  });

  test('ends, and never throws, whatever is corrupted', async () => {
    const damage = fc.array(fc.tuple(fc.nat(packed.length - 1), fc.nat(255)), { minLength: 1, maxLength: 5 });
    const property = fc.asyncProperty(damage, async (changes) => {
      const damaged = Buffer.from(packed);
      for (const [at, byte] of changes) damaged[at] = byte;
      const { files, warnings } = await unpack(damaged);
      expect(files.upload || warnings[0]).toBeTruthy();
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

test('reads a gzip that is still being written up to its last line', async () => {
  const { files } = await unpack(gzipSync(LINES, { finishFlush: constants.Z_SYNC_FLUSH }));
  expect(files.upload).toBe(LINES);
});

describe('archives', () => {
  test('opens nests, and skips clutter and binaries with a word', async () => {
    const picture = Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.alloc(200_000, 1)]);
    const inner = gzipSync(await tar({ 'shot.png': picture, './stderr': PACKED.lz4, stdout: 'out' }));
    const { files, warnings } = await unpack(await zip({ 'logs.tgz': inner, '__MACOSX/._logs.tgz': '\0\0', a: 'a' }));
    expect(files).toEqual({ 'upload/logs.tgz/stderr': LINES, 'upload/logs.tgz/stdout': 'out\n', 'upload/a': 'a\n' });
    expect(warnings).toEqual([expect.stringContaining('upload/logs.tgz/shot.png is a picture')]);
  });

  test.each([zip, tar])('gives event log parts in the order they were written', async (archive) => {
    const names = ['d/eventlog-2026-01-01--09-00.gz', 'd/eventlog', 'r/events_2_app', 'r/events_10_app'];
    const { files } = await unpack(await archive(Object.fromEntries(names.toReversed().map((name) => [name, name]))));
    expect(Object.values(files)).toEqual(names.map((name) => `${name}\n`));
  });

  test('says that a zip is cut off', async () => {
    const { warnings } = await unpack((await zip({ a: LINES })).subarray(0, 2000));
    expect(warnings).toEqual([expect.stringContaining('the end of the zip is missing')]);
  });

  test('keeps the files before the cut in a tar', async () => {
    const { files, warnings } = await unpack((await tar({ a: 'a', b: LINES })).subarray(0, 300_000));
    expect(files['upload/a']).toBe('a\n');
    expect(warnings).not.toEqual([]);
  });

  test.each([zip, tar])('ends, and never throws, whatever is corrupted', async (archive) => {
    const whole = await archive({ a: LINES.slice(0, 900), events_1_app: 'b' });
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, byte) => {
      await expect(unpack(Buffer.from(whole).fill(byte, at, at + 1))).resolves.toBeDefined();
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });

  test('leaves no temporary file', async () => {
    const folder = tempFolder();
    vi.stubEnv('TMPDIR', folder);
    await unpack(await zip({ a: await tar({ events_1_app: 'a' }) }));
    vi.unstubAllEnvs();
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('limits', () => {
  test('refuses a file that unpacks past the limit', async () => {
    const bomb = await zip({ a: gzipSync(Buffer.alloc(20_000_000, 'a')) });
    await expect(unpack(bomb, { unpackedBytes: 2 ** 20 })).rejects.toThrow(/unpacks to more than 1 MB/);
  });

  test('refuses deep nesting and too many files', async () => {
    await expect(unpack(gzipSync(gzipSync(gzipSync('a'))), { nesting: 2 })).rejects.toThrow(/more than 2 levels/);
    await expect(unpack(await zip({ a: 'a', b: 'b', c: 'c' }), { entries: 2 })).rejects.toThrow(UserError);
  });

  test('cuts a long line and reads on', async () => {
    const { files, warnings } = await unpack(Buffer.from(`a\n${'b'.repeat(100_000)}\nc`), { lineBytes: 10 });
    expect(files.upload).toBe('a\nbbbbbbbbbb\nc\n');
    expect(warnings).toEqual([expect.stringContaining('lines over 10 B')]);
  });
});

test("passes a download's own error on, and does not call it damage", async () => {
  const failure = new Error('connection reset');
  async function* open() {
    yield PACKED.zstd.subarray(0, 9000);
    throw failure;
  }
  const read = async () => {
    for await (const { blocks } of new Unpacker(DEFAULT_LIMITS).textFiles([{ name: 'a', open }])) await buffer(blocks);
  };
  await expect(read()).rejects.toBe(failure);
});

describe('encodings', () => {
  const text = 'ERROR café: Größe überschritten\nsecond line\n';
  test.each([
    ['a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 without a BOM', Buffer.from(text, 'utf16le')],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['bare carriage returns', Buffer.from(text.replaceAll('\n', '\r'))],
    ['leading zeros', Buffer.concat([Buffer.alloc(20_000), Buffer.from(text)])],
  ])('reads %s', async (_, bytes) => {
    expect((await unpack(bytes, { chunkSize: 3 })).files.upload).toBe(text);
  });

  test('gives any text back whole, however it is chunked', async () => {
    const lines = fc.array(fc.string({ unit: 'grapheme' }));
    const property = fc.asyncProperty(lines, fc.integer({ min: 1, max: 40 }), async (rest, chunkSize) => {
      const whole = `${['first', ...rest].join('\n')}\n`;
      expect((await unpack(Buffer.from(whole), { chunkSize })).files.upload).toBe(whole);
    });
    await fc.assert(property, { seed: 3 });
  });
});
