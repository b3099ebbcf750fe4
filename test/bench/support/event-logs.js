import { closeSync, createReadStream, existsSync, mkdirSync, openSync, renameSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { constants, zstdCompressSync } from 'node:zlib';
import { unzstd } from '../../../dist/ingest/unpack/zlib.js';
import { growEventLog } from '../../support/grow-event-log.js';
import { BENCH_DIR } from './measure.js';

const MB = 1024 * 1024;
const FRAME_BYTES = MB;
/**
 * Copies of each task, for a stage in every 0.9 MB and in every 0.4 MB of log. Six public logs of over 1,500 tasks
 * have one in every 0.05 to 2.9 MB, with a median of 0.9.
 */
export const SHAPES = { 'usual stages': 120, 'short stages': 50 };

const SEED = await textOf(
  unzstd(createReadStream(new URL('../../fixtures/runs/healthy-cache/eventlog.zstd', import.meta.url))),
);
export const APP_ID = /"App ID":"([^"]+)"/.exec(SEED)[1];

export function plainLog(megabytes, copies = SHAPES['short stages']) {
  return written(`${megabytes}-${copies}/${APP_ID}`, grownTo(megabytes, copies), (text) => text);
}

export function zstdLog(megabytes, copies) {
  return written(`${megabytes}-${copies}-zstd/${APP_ID}.zstd`, grownTo(megabytes, copies), zstdFrame);
}

/** All in one stage, which is the worst case for memory. Accumulables would only add gigabytes to skip. */
export function manyTasksLog(tasks) {
  const seed = SEED.replace(/^.*"SparkListenerTask(?:Start|End)","Stage ID":[1-9].*\n/gm, '');
  const copies = Math.ceil(tasks / seed.match(/"SparkListenerTaskEnd"/g).length);
  const pieces = growEventLog(seed, { rounds: 1, copies, accumulables: false });
  return written(`${tasks}-tasks/${APP_ID}`, pieces, (text) => text);
}

function grownTo(megabytes, copies) {
  const sizeOf = (rounds) => [...growEventLog(SEED, { rounds, copies })].join('').length;
  const rounds = Math.ceil((megabytes * MB) / (sizeOf(2) - sizeOf(1)));
  return growEventLog(SEED, { rounds, copies });
}

/** Level 1 is Spark's. */
function zstdFrame(text) {
  return zstdCompressSync(text, { params: { [constants.ZSTD_c_compressionLevel]: 1 } });
}

function written(name, pieces, encode) {
  const path = join(BENCH_DIR, 'eventlog', name);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(`${path}.part`, 'w');
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < FRAME_BYTES) continue;
    writeSync(file, encode(batch));
    batch = '';
  }
  writeSync(file, encode(batch));
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}
