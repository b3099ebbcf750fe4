import { ZSTDDecoder } from 'zstddec/stream';
import { KB, MB } from '../../units.js';
import type { Chunks } from './bytes.js';

interface Library {
  memory: { buffer: ArrayBuffer };
  malloc(bytes: number): number;
  free(pointer: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  /** Negative for an error, and zero at the end of a frame. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const INPUT_BYTES = 128 * KB;
export const OUTPUT_BYTES = MB;
/** ZSTD_inBuffer and ZSTD_outBuffer are both a pointer, a size and a position. */
const CURSOR_BYTES = 12;

let loaded: Library;

/** Gives zstddec's build of the C library. Its own stream loop misses errors, and copies out every small frame. */
class Loader extends ZSTDDecoder {
  override _init(result: { instance: { exports: Library } }): void {
    super._init(result);
    loaded = result.instance.exports;
  }
}

/** Each piece goes into the OUTPUT_BYTES that `nextBuffer` gives. What came before any damage is given first. */
export async function* decodeZstd(chunks: Chunks, nextBuffer = (): Buffer => Buffer.allocUnsafe(OUTPUT_BYTES)): Chunks {
  await new Loader().init();
  const zstd = loaded;
  const context = zstd.ZSTD_createDCtx();
  const input = new Cursor(zstd, INPUT_BYTES);
  const output = new Cursor(zstd, OUTPUT_BYTES);
  let status = 0;
  try {
    for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += INPUT_BYTES) {
        input.fill(chunk.subarray(start, start + INPUT_BYTES));
        // The library holds back the last byte of a frame until it has given all of that frame.
        while (!input.isAtEnd) {
          status = zstd.ZSTD_decompressStream(context, output.address, input.address);
          if (status < 0) throw new Error('a frame is damaged');
          if (output.isAtEnd) yield output.drainInto(nextBuffer());
        }
      }
    }
    if (status > 0) {
      // The last block may not have fitted into the output.
      zstd.ZSTD_decompressStream(context, output.address, input.address);
      throw new Error('it ends inside a frame');
    }
    yield output.drainInto(nextBuffer());
  } catch (error) {
    yield output.drainInto(nextBuffer());
    throw error;
  } finally {
    zstd.ZSTD_freeDCtx(context);
    zstd.free(input.address);
    zstd.free(output.address);
  }
}

/** A buffer in the library's memory, behind the record that tells the library of it. */
class Cursor {
  readonly address: number;

  constructor(
    private readonly zstd: Library,
    size: number,
  ) {
    this.address = zstd.malloc(CURSOR_BYTES + size);
    this.record.set([this.address + CURSOR_BYTES, size, 0]);
  }

  get isAtEnd(): boolean {
    const [, size, position] = this.record;
    return position === size;
  }

  fill(bytes: Uint8Array): void {
    new Uint8Array(this.zstd.memory.buffer).set(bytes, this.address + CURSOR_BYTES);
    this.record.set([bytes.length, 0], 1);
  }

  drainInto(bytes: Buffer): Buffer {
    const [start, , length = 0] = this.record;
    // Into shared memory, set() copies word by word. fill() is one memcpy.
    if (length > 0) bytes.fill(new Uint8Array(this.zstd.memory.buffer, start, length), 0, length);
    this.record[2] = 0;
    return bytes.subarray(0, length);
  }

  /** Made anew each time, because the library's memory moves when it grows. */
  private get record(): Uint32Array {
    return new Uint32Array(this.zstd.memory.buffer, this.address, 3);
  }
}
