import type { Thrown } from './incident.js';
import type { Line } from './mend.js';
import {
  expectedType,
  inlineTypes,
  isPythonFrame,
  isPythonType,
  jvmFrame,
  openingType,
  PYTHON_CHAINING,
  TRACE_FILLER,
  TRACEBACK,
} from './trace-syntax.js';
import {
  anyOf,
  HEADING,
  IGNORED_BY_PYTHON,
  PROMPT,
  STATES_END,
  STATES_ERROR,
  STATES_LOSS,
  TROUBLE,
} from './vocabulary.js';

/** One message with the trace that belongs to it. The message can have frames too: it may quote an exception. */
export interface LogRecord {
  header: Line;
  message: Thrown;
  thrown: Thrown[];
  hasTraceback: boolean;
}

const MAX_PASSAGE_LINES = 60;
const MAX_FRAMES = 1100;
const MAX_THROWN = 40;
const WRAPPED_LINE = 30;
const LOOK_AHEAD = 100;

const LINKED = /^(Caused by ?: ?|Suppressed: |: (?=\w+\.))/;
const TYPE_IN_HEADING = /\b([A-Z]\w{0,80}(?:Error|Exception)) {1,80}Traceback/;
const INVITES_MORE = /(?:[:=,([{]|-->|stack trace below\.|finished unsuccessfully\.)$/;
const STARTS_ANEW = anyOf([
  IGNORED_BY_PYTHON,
  HEADING,
  /^(?:Exception in thread|Error in query:|Container: |LogType:|End of LogType|Name: {2}|\$ [a-z][\w-]+ )/,
  /^(?:\d\w{1,8} +)?(?:Warning|Normal)(?: {2}| [A-Z]\w+ (?:\d|pod\/))/,
  /^(?:SLF4J: |log4j:WARN |Setting default log level)/,
]);
/** It is one line, though it has the words of a loss, which runs on. */
const SAID_IN_FULL = /TaskKilled \([^()]*\)$/;
const PYTHON_SOURCE = /^(?:\s|-*> ?\d|\d+(?: |$)|\(\.\.\.\)|[│└❱])/;
// Kept by itself, a line of a key would lack the heading by which keys are recognised and hidden.
const KEY_LINE = /^(?:(?=\D*\d)[A-Za-z\d+][A-Za-z\d+/]{37,}|[A-Za-z\d+/]{2,}==?)$/;
const WRAPPED_WORDS = /^[a-z(]+(?:[ ,;]|\.?$)/;
/** Jetty logs only the path of a request that threw. */
const ANNOUNCES_TRACE = /error|exception|fail|problem|issue|lost|abort|ignor|retry|:$|^\[\w+_[\w.]+\]|^\/\S*$/i;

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
      const { frames } = this.open && this.takesTrace(line) ? this.open : this.start(line, '');
      if (frames.length < MAX_FRAMES) frames.push(frame);
    } else if (TRACEBACK.test(text)) {
      this.startTraceback(line);
    } else if (isPythonFrame(text)) {
      const frames = this.pythonFrames ?? this.startTraceback(line);
      if (frames.push(text) > MAX_FRAMES) frames.splice(1, MAX_FRAMES / 2);
      this.expectsSource = true;
    } else if (PYTHON_CHAINING.test(text)) {
      this.isChaining = true;
    } else {
      return TRACE_FILLER.test(text) || KEY_LINE.test(text);
    }
    return true;
  }

  private startTraceback(line: Line): string[] {
    const isAnnounced =
      this.announcesError() || this.lastText.startsWith('Exception in thread') || IGNORED_BY_PYTHON.test(this.lastText);
    const isQuoted = line.glued && (this.record?.header.level !== 'warn' || STATES_LOSS.test(this.record.message.text));
    const isInside = this.open?.frames.length === 0 && (isQuoted || INVITES_MORE.test(this.lastText));
    const startsMessage = line.level !== undefined && !line.relayed;
    const belongs = this.isChaining || isInside || (isAnnounced && !this.hasTrace());
    if (!this.record || !belongs || startsMessage) this.start(line, '');
    if (this.record) {
      if (!this.isChaining) this.pythonStart = this.record.thrown.length;
      this.record.hasTraceback = true;
    }
    this.isChaining = false;
    this.headingType = TYPE_IN_HEADING.exec(line.text)?.[1] ?? '';
    this.pythonFrames = [];
    return this.pythonFrames;
  }

  /** The JVM and Python print to one terminal, so another program's error can follow any complaint of a Java class. */
  private announcesError(): boolean {
    if (this.record?.header.level !== 'error') return false;
    const { header, message } = this.record;
    const isOneJsonRecord = this.lines[this.index]?.number === header.number;
    return isOneJsonRecord || !/^[A-Z]/.test(header.logger ?? '') || ANNOUNCES_TRACE.test(message.text);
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
    const follows = link ? this.takesCause() : this.takesException(type, rest);
    const belongs = this.pythonFrames || (follows && this.takesTrace(line));
    if (!belongs) this.start(line, '');
    const wasSuppressed = this.open?.suppressed === true && /^\s/.test(line.text);
    const thrown = this.addThrown(line, type, rest);
    if (link === 'Suppressed: ' || wasSuppressed) thrown.suppressed = true;
    return true;
  }

  /** Python has printed an error that it went on from, whole. */
  private isIgnoredError(): boolean {
    return this.hasTrace() && IGNORED_BY_PYTHON.test(this.record?.message.text ?? '');
  }

  private hasTrace(): boolean {
    return this.record !== undefined && (this.record.thrown.length > 0 || this.record.message.frames.length > 0);
  }

  /** People cut a trace down to its "Caused by", which then stands under whatever was printed before it. */
  private takesCause(): boolean {
    if (!this.record || this.isIgnoredError()) return false;
    const { header, message } = this.record;
    return this.hasTrace() || header.logger !== undefined || header.level === 'error' || TROUBLE.test(message.text);
  }

  private takesException(type: string, text: string): boolean {
    if (!this.record || this.open?.frames.length !== 0) return false;
    if (INVITES_MORE.test(this.lastText)) return true;
    const { header, message, thrown } = this.record;
    if (thrown.length > 0 || (message.text.startsWith('Lost task') && STATES_END.test(text))) return false;
    if (header.level === 'error') return !isPythonType(type) || !/\.|^Py4J/.test(type) || this.announcesError();
    if (header.level === 'debug' || IGNORED_BY_PYTHON.test(message.text)) return true;
    return !isPythonType(type) && (header.logger !== undefined || TROUBLE.test(message.text));
  }

  /** A trace printed after a mere warning can be a stranger to it, and must not pass for part of it. */
  private takesTrace(line: Line): boolean {
    if (!this.record) return false;
    const { header, message } = this.record;
    const isUnderway = this.hasTrace() || line.number === header.number;
    if (isUnderway || !header.logger || header.level === 'error' || header.level === 'debug') return true;
    if (ANNOUNCES_TRACE.test(message.text)) return true;
    // A logger mostly stands in the trace that it caught.
    const name = `.${header.logger.split('.').at(-1)}`;
    return this.lines.slice(this.index, this.index + LOOK_AHEAD).some(({ text }) => text.includes(name));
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
    if (!this.open || this.pythonFrames || !this.continues(this.open, line, text)) {
      this.start(line, text);
      return;
    }
    if (this.open.text === '') this.open.lines = [];
    this.open.text += this.open.text === '' ? text : `\n${text}`;
    this.open.lines.push(line.number);
    this.lastText = text;
  }

  private continues(open: Thrown, line: Line, text: string): boolean {
    if (open.frames.length > 0 || open.lines.length >= MAX_PASSAGE_LINES || STARTS_ANEW.test(text) || PROMPT.test(text))
      return false;
    if (this.isIgnoredError()) return /^(?:Call stack:|Message: |Arguments: )/.test(text);
    if (SAID_IN_FULL.test(this.lastText) || HEADING.test(this.lastText)) return false;
    if (open.text === '' || INVITES_MORE.test(this.lastText) || open.type !== '') return true;
    if (text.startsWith('#')) return this.lastText.startsWith('#');
    // Under a relay every line has a level, which then says nothing of where a message ends.
    const level = this.record?.header.relayed && line.relayed ? undefined : this.record?.header.level;
    const isAside = level === 'error' ? !this.announcesError() : level === 'warn' && !STATES_LOSS.test(open.text);
    if (isAside && STATES_ERROR.test(line.text) && !/diagnostics/i.test(open.text)) return false;
    if (level === 'error' || STATES_LOSS.test(open.text) || (!level && STATES_ERROR.test(open.text))) return true;
    if (/diagnostics/i.test(open.text) || !inlineTypes(open.text).next().done) return true;
    const isIndented = /^\s/.test(line.text);
    if ((STATES_ERROR.test(text) || STATES_LOSS.test(text)) && (level !== undefined || !isIndented)) return false;
    return isIndented || (this.lastText.length >= WRAPPED_LINE && WRAPPED_WORDS.test(text));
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
