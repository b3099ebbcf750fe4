import type { Thrown } from './incident.js';
import type { Line } from './mend.js';
import { Tail } from './tail.js';
import {
  expectedType,
  isPythonFrame,
  jvmFrame,
  openingType,
  PYTHON_CHAINING,
  TRACE_FILLER,
  TRACEBACK,
} from './trace-syntax.js';

/** One message with the trace that belongs to it. The message can have frames too: it may quote an exception. */
export interface LogRecord {
  header: Line;
  message: Thrown;
  thrown: Thrown[];
  hasTraceback: boolean;
}

const MAX_FRAMES = 1100;
const MAX_THROWN = 40;

const LINKED = /^(Caused by ?: ?|Cause: (?=\w+\.\w+\.)|Suppressed: |: (?=\w+\.))/;
const TYPE_IN_HEADING = /\b([A-Z]\w{0,80}(?:Error|Exception)) {1,80}Traceback/;
const INDENTED = /^\s/;
const PYTHON_SOURCE = /^(?:\s|-*> ?\d|\d+(?: |$)|\(\.\.\.\)|[│└❱])/;
// Kept by itself, a line of a key would lack the heading by which keys are recognised and hidden.
const KEY_LINE = /^(?:(?=\D*\d)[A-Za-z\d+][A-Za-z\d+/]{37,}|[A-Za-z\d+/]{2,}==?)$/;

/** Groups lines into records. */
export function readRecords(lines: Line[]): LogRecord[] {
  return new RecordReader(lines).readAll();
}

class RecordReader {
  private readonly records: LogRecord[] = [];
  private record: LogRecord | undefined;
  /** The message or exception that takes the next text or frame. */
  private open: Thrown | undefined;
  private lastText = '';
  /** The frames of a traceback whose exception is still to come. */
  private pythonFrames: string[] | undefined;
  private expectsSource = false;
  /** A notebook names the exception in the traceback's heading too. */
  private headingType = '';
  /** Python prints a cause before its effect, so a chained exception goes in at the place of the first. */
  private pythonStart = 0;
  private isChaining = false;
  private relayedLevel: Line['level'];
  private index = 0;

  constructor(private readonly lines: Line[]) {}

  readAll(): LogRecord[] {
    for (const [index, line] of this.lines.entries()) {
      this.index = index;
      this.read(line);
    }
    this.endTraceback();
    return this.records;
  }

  private read(line: Line): void {
    const text = line.text.trim();
    const startsMessage = this.startsMessage(line);
    if (this.readTraceLine(line, text)) return;
    if (startsMessage) this.start(line, text);
    else if (text !== '' && !this.readException(line, text)) this.readText(line, text);
  }

  private startsMessage({ level, relayed, text }: Line): boolean {
    const isNewLevel = level !== this.relayedLevel && (level === 'error' || level === 'warn');
    this.relayedLevel = relayed ? level : undefined;
    return relayed ? isNewLevel && !openingType(text) : level !== undefined;
  }

  private readTraceLine(line: Line, text: string): boolean {
    const frame = jvmFrame(text);
    if (frame) {
      this.endTraceback();
      const { frames } = this.open && this.tail()?.takesTrace() ? this.open : this.start(line, '');
      if (frames.length < MAX_FRAMES) frames.push(frame);
    } else if (TRACEBACK.test(text)) {
      this.startTraceback(line);
    } else if (isPythonFrame(text)) {
      const frames = this.pythonFrames ?? this.startTraceback(line);
      if (frames.push(text) > MAX_FRAMES) frames.splice(1, MAX_FRAMES / 2);
      // A zipped module has no source lines, which shows only while the traceback keeps its indentation.
      this.expectsSource = !INDENTED.test(line.text) || INDENTED.test(this.lines[this.index + 1]?.text ?? '');
    } else if (PYTHON_CHAINING.test(text)) {
      this.isChaining = true;
    } else {
      return TRACE_FILLER.test(text) || KEY_LINE.test(text);
    }
    return true;
  }

  private startTraceback(line: Line): string[] {
    const startsMessage = line.level !== undefined && !line.relayed;
    const belongs = this.record && (this.isChaining || this.tail()?.takesTraceback());
    if (!belongs || startsMessage) this.start(line, '');
    if (this.record) {
      if (!this.isChaining) this.pythonStart = this.record.thrown.length;
      this.record.hasTraceback = true;
    }
    this.isChaining = false;
    this.headingType = TYPE_IN_HEADING.exec(line.text)?.[1] ?? '';
    this.pythonFrames = [];
    return this.pythonFrames;
  }

  /** A traceback that was cut before its exception still tells where the code was. */
  private endTraceback(): void {
    if (this.pythonFrames && this.record) this.addThrown(this.record.header, this.headingType, this.headingType);
  }

  private readException(line: Line, text: string): boolean {
    const link = LINKED.exec(text)?.[0];
    const rest = text.slice(link?.length);
    const endsTraceback = this.pythonFrames !== undefined && /^[\w.]*[A-Z]\w+: /.test(line.text) && !this.expectsSource;
    const type = link || endsTraceback ? (expectedType(rest) ?? '') : openingType(rest);
    if (type === undefined) return false;
    const tail = this.tail();
    if (!link && !this.pythonFrames && tail?.wrapsOnto(text)) return false;
    const follows = link ? tail?.takesCause() : tail?.takesException(type, rest);
    const belongs = this.pythonFrames || (follows && tail?.takesTrace());
    if (!belongs) this.start(line, '');
    const wasSuppressed = this.open?.suppressed === true && INDENTED.test(line.text);
    const thrown = this.addThrown(line, type, rest);
    if (link === 'Suppressed: ' || wasSuppressed) thrown.suppressed = true;
    return true;
  }

  private addThrown(line: Line, type: string, text: string): Thrown {
    const thrown = { type, text, lines: [line.number], frames: [] };
    const chain = this.record?.thrown ?? [];
    if (chain.length >= MAX_THROWN) chain.splice(MAX_THROWN / 2, 1);
    if (this.pythonFrames) {
      // The frames stand apart, so that the exception's message can go on over the lines that follow.
      const frames = { type: '', text: '', lines: [line.number], frames: this.pythonFrames.reverse() };
      chain.splice(this.pythonStart, 0, frames, thrown);
    } else {
      chain.push(thrown);
    }
    this.pythonFrames = undefined;
    this.open = thrown;
    this.lastText = text;
    return thrown;
  }

  private readText(line: Line, text: string): void {
    if (this.pythonFrames) {
      const isSource = this.expectsSource || PYTHON_SOURCE.test(line.text);
      this.expectsSource = false;
      if (isSource) return;
    }
    if (!this.open || this.pythonFrames || !this.tail()?.takesText(text)) {
      this.start(line, text);
      return;
    }
    if (this.open.text === '') this.open.lines = [];
    this.open.text += this.open.text === '' ? text : `\n${text}`;
    this.open.lines.push(line.number);
    this.lastText = text;
  }

  private tail(): Tail | undefined {
    const { record, open, lastText, lines, index } = this;
    return record && open && new Tail(record, open, lastText, lines, index);
  }

  private start(line: Line, text: string): Thrown {
    this.endTraceback();
    const message: Thrown = { type: '', text, lines: [line.number], frames: [] };
    this.record = { header: line, message, thrown: [], hasTraceback: false };
    this.records.push(this.record);
    this.open = message;
    this.lastText = text;
    this.isChaining = false;
    return message;
  }
}
