/** A chunk may be overwritten once the next is asked for: a gigabyte of fresh buffers is slow. Copy what you keep. */
export type Chunks = AsyncIterable<Buffer>;

/** For a reader that asks ahead, as Node's streams do. */
export async function* copied(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

/** Reads a stream of chunks by length. */
export class ByteReader {
  private readonly source: AsyncIterator<Buffer>;
  private buffered: Buffer = Buffer.alloc(0);

  constructor(chunks: Chunks) {
    this.source = chunks[Symbol.asyncIterator]();
  }

  /** The next bytes, left unread. Fewer than `length` only at the end. */
  async peek(length: number): Promise<Buffer> {
    const pieces = [this.buffered];
    for (let size = this.buffered.length; size < length;) {
      const next = await this.source.next();
      if (next.done) break;
      pieces.push(Buffer.from(next.value));
      size += next.value.length;
    }
    if (pieces.length > 1) this.buffered = Buffer.concat(pieces);
    return this.buffered.subarray(0, length);
  }

  async take(length: number): Promise<Buffer> {
    const bytes = await this.peek(length);
    if (bytes.length < length) throw new Error('it ends inside a block');
    this.buffered = this.buffered.subarray(length);
    return bytes;
  }

  async hasMore(): Promise<boolean> {
    return (await this.peek(1)).length > 0;
  }

  /** All that is unread. Leaving the loop early does not close the source. */
  async *rest(): Chunks {
    const { buffered } = this;
    this.buffered = Buffer.alloc(0);
    if (buffered.length > 0) yield buffered;
    for (let next = await this.source.next(); !next.done; next = await this.source.next()) yield next.value;
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }
}
