import { KB, MB } from '../../units.js';
import type { Evidence, Reader } from '../evidence.js';
import { Collector } from './collector.js';
import { CsvExport } from './csv-export.js';
import { Skimmer } from './skimmer.js';

// Every line of a log's opening and ending is read, and so every line of a paste. What lies between is skimmed.
const OPENING_BYTES = 48 * KB;
const ENDING_BYTES = 12 * KB;
/** Small enough that a batch stays in the processor's cache, and its text in the young heap. */
const BATCH_BYTES = 100 * KB;
const GIANT_LINE_BYTES = MB;
const OPENS_JSON = /^\s*(?:\[\s*)?[{"]/;
const NEWLINE = 10;

export function textLogReader(source: string): Reader {
  return new TextLogReader(source);
}

class TextLogReader implements Reader {
  private readonly collector: Collector;
  private readonly skimmer: Skimmer;
  /** Starts with the lines not yet read. */
  private window = Buffer.alloc(0);
  private csv: CsvExport | undefined;
  private length = 0;
  private batchEnd = BATCH_BYTES;

  constructor(source: string) {
    this.collector = new Collector(source);
    this.skimmer = new Skimmer(this.collector);
  }

  push(block: Buffer): void {
    if (this.window.length === 0) this.csv = CsvExport.startingWith(block);
    const lines = this.csv?.messagesIn(block) ?? block;
    for (let start = 0; start < lines.length;) {
      const end = lines.indexOf(NEWLINE, start + this.batchEnd - this.length) + 1 || lines.length;
      const lastLine = Math.max(lines.lastIndexOf(NEWLINE, Math.max(end - 2, 0)) + 1, start);
      const isGiant =
        end - lastLine > GIANT_LINE_BYTES && !OPENS_JSON.test(lines.toString('latin1', lastLine, lastLine + KB));
      this.append(lines.subarray(start, isGiant ? lastLine : end));
      if (isGiant) this.readGiantLine(lines.subarray(lastLine, end));
      if (this.length >= this.batchEnd) this.readAllButEnding();
      start = end;
    }
  }

  finish(): Partial<Evidence> {
    this.readAll();
    return this.collector.finish();
  }

  /** A whole log that lost its newlines. Read at once, it would take ten times its size. */
  private readGiantLine(line: Buffer): void {
    this.readAll();
    for (let start = 0; start < line.length;) {
      const slice = line.subarray(start, start + BATCH_BYTES);
      // Before a routine message is the one place that is sure to be outside a trace.
      const breaks = slice.length < BATCH_BYTES ? [] : [slice.lastIndexOf(' INFO '), slice.lastIndexOf(' ')];
      const length = breaks.find((at) => at > 0) ?? slice.length;
      this.collector.read(slice.toString('utf8', 0, length), this.skimmer.line);
      start += length;
    }
    this.skimmer.line++;
  }

  private readAll(): void {
    this.readAllButEnding();
    const text = this.window.toString('utf8', 0, this.length);
    this.collector.read(text, this.skimmer.line);
    this.skimmer.line += text.split('\n').length - 1;
    this.length = 0;
    this.batchEnd = BATCH_BYTES;
  }

  private append(lines: Buffer): void {
    const room = this.length + lines.length + 1;
    if (room > this.window.length) this.window = Buffer.concat([this.window], room + BATCH_BYTES);
    this.length += lines.copy(this.window, this.length);
    if (lines.length > 0 && lines.at(-1) !== NEWLINE) this.window[this.length++] = NEWLINE;
  }

  private readAllButEnding(): void {
    const block = { bytes: this.window, text: this.window.toString('latin1', 0, this.length) };
    const limit = this.length - ENDING_BYTES;
    let offset = 0;
    if (this.skimmer.line === 1 && limit > OPENING_BYTES) offset = this.skimmer.readOpening(block, OPENING_BYTES);
    if (this.skimmer.line > 1) offset = this.skimmer.skim(block, offset, limit);
    this.window.copyWithin(0, offset, this.length);
    this.length -= offset;
    this.batchEnd = this.length + BATCH_BYTES;
  }
}
