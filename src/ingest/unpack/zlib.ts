import { pipeline, type Transform } from 'node:stream';
import { createGunzip, createZstdDecompress } from 'node:zlib';
import { KB, MB } from '../../units.js';
import { ByteReader, type Chunks, copied } from './bytes.js';

const LARGE_BYTES = 2 * MB;
/** Large pieces, decoded ahead, are faster. The piece in which damage is found is lost, so a small file does without. */
const IN_BULK = { chunkSize: MB, readableHighWaterMark: 2 * MB };

export function gunzip(chunks: Chunks): Chunks {
  return through(createGunzip({ chunkSize: 64 * KB }), chunks);
}

export async function* unzstd(chunks: Chunks): Chunks {
  const reader = new ByteReader(chunks);
  const isLarge = (await reader.peek(LARGE_BYTES)).length === LARGE_BYTES;
  let packedBytes = 0;
  async function* counted(): Chunks {
    for await (const chunk of reader.rest()) {
      packedBytes += chunk.length;
      yield chunk;
    }
  }
  const decoder = createZstdDecompress(isLarge ? IN_BULK : {});
  yield* through(decoder, counted());
  // Where no frame follows a frame, Node stops without a word.
  if (decoder.bytesWritten < packedBytes) throw new Error('a frame is damaged');
}

async function* through(decoder: Transform, chunks: Chunks): Chunks {
  // Errors surface through `decoder`.
  pipeline(copied(chunks), decoder, () => {});
  try {
    yield* decoder;
  } catch (error) {
    // A failed stream drops what it has buffered, and the end of a log is where the error is.
    for (let buffered: Buffer | null = decoder.read(); buffered; buffered = decoder.read()) yield buffered;
    throw error;
  }
}
