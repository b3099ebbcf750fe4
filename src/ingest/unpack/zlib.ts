import { pipeline, type Transform } from 'node:stream';
import { createGunzip, createZstdDecompress } from 'node:zlib';
import { KB } from '../../units.js';
import { type Chunks, copied } from './bytes.js';

/** Larger pieces are faster, but the piece in which damage is found is lost. */
const ZSTD_PIECE_BYTES = 256 * KB;

export function gunzip(chunks: Chunks): Chunks {
  return through(createGunzip({ chunkSize: 64 * KB }), chunks);
}

export async function* unzstd(chunks: Chunks): Chunks {
  let packedBytes = 0;
  async function* counted(): Chunks {
    for await (const chunk of chunks) {
      packedBytes += chunk.length;
      yield chunk;
    }
  }
  const decoder = createZstdDecompress({ chunkSize: ZSTD_PIECE_BYTES });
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
