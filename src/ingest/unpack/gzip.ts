import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { KB } from '../../units.js';
import { type Chunks, copied } from './bytes.js';

export async function* gunzip(chunks: Chunks): Chunks {
  const output = createGunzip({ chunkSize: 64 * KB });
  // Errors surface through `output`.
  pipeline(copied(chunks), output, () => {});
  try {
    yield* output;
  } catch (error) {
    // A failed stream drops what it has buffered, and the end of a log is where the error is.
    const buffered: Buffer | null = output.read();
    if (buffered) yield buffered;
    throw error;
  }
}
