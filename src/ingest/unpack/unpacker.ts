import { messageOf, UserError } from '../../errors.js';
import { formatBytes, formatCount, KB } from '../../units.js';
import type { Input } from '../input.js';
import type { Limits } from '../limits.js';
import { ByteReader, type Chunks } from './bytes.js';
import { hasMacLineEnds, lineBlocks, returnsToNewlines, utf16ToUtf8 } from './lines.js';
import { inReadingOrder } from './order.js';
import { type Codec, sniff } from './sniff.js';

export interface TextFile {
  /** The path through any folders and archives. */
  name: string;
  /** Blocks of whole UTF-8 lines. */
  blocks: Chunks;
}

const SNIFF_BYTES = 8 * KB;
const CLUTTER = /(^|\/)(__MACOSX\/|\.git\/|\._|\.DS_Store$|\.[^/]+\.crc$|appstatus_[^/]+$)/;
const SEND_LESS = 'Send only the driver log and the event log.';

// Loaded on demand: most inputs are plain text, and start-up time counts.
const DECODERS: Record<Codec, () => Promise<(chunks: Chunks) => Chunks>> = {
  gzip: async () => (await import('./zlib.js')).gunzip,
  zstd: async () => (await import('./zlib.js')).unzstd,
  lz4: async () => (await import('./lz4.js')).unlz4,
  snappy: async () => (await import('./snappy.js')).unsnappy,
  lzf: async () => (await import('./lzf.js')).unlzf,
};

/**
 * Finds the text files inside one upload. Damage costs only what lies after it, and leaves a warning.
 * A broken limit or a failed download throws.
 */
export class Unpacker {
  readonly warnings = new Set<string>();
  textBytes = 0;
  private entries = 0;
  private fatal: unknown;

  constructor(private readonly limits: Limits) {}

  async *textFiles(inputs: Input[]): AsyncIterable<TextFile> {
    for (const input of inReadingOrder(inputs)) {
      this.countEntry();
      if (!CLUTTER.test(input.name)) yield* this.open(input.name, this.fetch(input), 0);
    }
  }

  private async *open(name: string, chunks: Chunks, depth: number): AsyncIterable<TextFile> {
    if (depth > this.limits.nesting) {
      this.fail(new UserError(`${name} is packed more than ${this.limits.nesting} levels deep. Unpack it first.`));
    }
    const reader = new ByteReader(this.salvage(name, chunks));
    try {
      const head = await reader.peek(SNIFF_BYTES);
      const format = sniff(head);
      if (format.kind === 'unreadable') this.warnings.add(`${name} ${format.advice}`);
      else if (format.kind === 'text') yield { name, blocks: this.text(name, reader.rest(), format.encoding, head) };
      else if (format.kind !== 'compressed') yield* this.openArchive(name, format.kind, reader.rest(), depth);
      else yield* this.open(name, (await DECODERS[format.codec]())(reader.rest()), depth + 1);
    } finally {
      await reader.close();
    }
  }

  private async *openArchive(
    name: string,
    kind: 'zip' | 'tar',
    chunks: Chunks,
    depth: number,
  ): AsyncIterable<TextFile> {
    const entries =
      kind === 'zip'
        ? (await import('./zip.js')).zipEntries(chunks, this.limits.entries)
        : (await import('./tar.js')).tarEntries(chunks);
    try {
      for await (const entry of entries) {
        this.countEntry();
        if (!CLUTTER.test(entry.name)) yield* this.open(`${name}/${entry.name}`, entry.open(), depth + 1);
      }
    } catch (error) {
      if (this.fatal) throw this.fatal;
      this.warnings.add(`Could not unpack all of ${name}: ${messageOf(error)}.`);
    }
  }

  private async *text(name: string, chunks: Chunks, encoding: string, head: Buffer): Chunks {
    const utf8 = encoding === 'utf-8' ? chunks : utf16ToUtf8(chunks, encoding);
    const { lineBytes } = this.limits;
    const warn = (): unknown =>
      this.warnings.add(`${name} has lines over ${formatBytes(lineBytes)}. Only their start was read.`);
    for await (const block of lineBlocks(hasMacLineEnds(head) ? returnsToNewlines(utf8) : utf8, lineBytes, warn)) {
      this.textBytes += block.length;
      this.checkSize(this.textBytes);
      yield block;
    }
  }

  /** Ends a damaged stream quietly, so that what came before the damage is still read. */
  private async *salvage(name: string, chunks: Chunks): Chunks {
    let bytes = 0;
    try {
      for await (const chunk of chunks) {
        bytes += chunk.length;
        this.checkSize(bytes);
        yield chunk;
      }
    } catch (error) {
      if (this.fatal) throw this.fatal;
      const reason = messageOf(error).replace(/\.$/, '');
      this.warnings.add(
        `${name} is cut off or damaged (${reason}). Only its first ${formatBytes(bytes)} could be read.`,
      );
    }
  }

  /** A source's own error is no damage to the file: the caller may be able to fetch it again. */
  private async *fetch(input: Input): Chunks {
    try {
      yield* input.open();
    } catch (error) {
      this.fail(error);
    }
  }

  private countEntry(): void {
    if (++this.entries <= this.limits.entries) return;
    this.fail(new UserError(`That is more than ${formatCount(this.limits.entries)} files. ${SEND_LESS}`));
  }

  private checkSize(bytes: number): void {
    if (bytes <= this.limits.unpackedBytes) return;
    this.fail(new UserError(`That unpacks to more than ${formatBytes(this.limits.unpackedBytes)}. ${SEND_LESS}`));
  }

  private fail(error: unknown): never {
    this.fatal = error;
    throw error;
  }
}
