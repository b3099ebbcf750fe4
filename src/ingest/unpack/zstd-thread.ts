import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../errors.js';
import type { Chunks } from './bytes.js';
import { decodeZstd, OUTPUT_BYTES } from './zstd-decoder.js';

export type DecoderMessage =
  { kind: 'hungry' } | { kind: 'bytes'; bytes: Uint8Array } | { kind: 'end'; error?: string };

const MAX_UNREAD_PIECES = 8;

const port = parentPort as MessagePort;
/** How many pieces the other thread has yet to finish with. */
const unread: Int32Array = workerData;
const ring = Buffer.from(new SharedArrayBuffer(MAX_UNREAD_PIECES * OUTPUT_BYTES));
let pieces = 0;

/** Asks for each chunk while the one before it is still being decoded. */
async function* input(): Chunks {
  for await (const [chunk] of on(port, 'message')) {
    if (chunk === null) return;
    send({ kind: 'hungry' });
    yield chunk;
  }
}

function send(message: DecoderMessage): void {
  port.postMessage(message);
}

function nextFreeBuffer(): Buffer {
  while (Atomics.load(unread, 0) >= MAX_UNREAD_PIECES) Atomics.wait(unread, 0, MAX_UNREAD_PIECES);
  Atomics.add(unread, 0, 1);
  return ring.subarray((pieces++ % MAX_UNREAD_PIECES) * OUTPUT_BYTES);
}

try {
  for await (const bytes of decodeZstd(input(), nextFreeBuffer)) send({ kind: 'bytes', bytes });
  send({ kind: 'end' });
} catch (error) {
  send({ kind: 'end', error: messageOf(error) });
}
