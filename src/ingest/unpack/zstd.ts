import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../package-file.js';
import { MB } from '../../units.js';
import { ByteReader, type Chunks, copied } from './bytes.js';
import type { DecoderMessage } from './zstd-thread.js';

/** Below this, starting a thread takes longer than it saves. */
const LARGE_BYTES = 2 * MB;
// A thread runs built code, also when this module runs from its source.
const THREAD = packageFile('dist/ingest/unpack/zstd-thread.js');

/** Decoding costs as much as reading an event log does, so a large stream is decoded on a second thread meanwhile. */
export async function* unzstd(chunks: Chunks): Chunks {
  const reader = new ByteReader(chunks);
  const isLarge = (await reader.peek(LARGE_BYTES)).length === LARGE_BYTES;
  const decode = isLarge ? decodeInThread : (await import('./zstd-decoder.js')).decodeZstd;
  yield* decode(reader.rest());
}

async function* decodeInThread(chunks: Chunks): Chunks {
  const input = copied(chunks)[Symbol.asyncIterator]();
  const unread = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const thread = new Worker(THREAD, { workerData: unread, execArgv: [] });
  let inputError: unknown;
  async function feed(): Promise<void> {
    const next = await input.next().catch((error: unknown) => {
      inputError = error;
    });
    thread.postMessage(next?.value ?? null);
  }

  try {
    const messages: AsyncIterable<DecoderMessage[]> = on(thread, 'message');
    await feed();
    for await (const [message] of messages) {
      if (message?.kind === 'hungry') {
        await feed();
      } else if (message?.kind === 'bytes') {
        yield Buffer.from(message.bytes.buffer, message.bytes.byteOffset, message.bytes.length);
        Atomics.sub(unread, 0, 1);
        Atomics.notify(unread, 0);
      } else {
        if (inputError || message?.error) throw inputError ?? new Error(message?.error);
        return;
      }
    }
  } finally {
    await thread.terminate();
  }
}
