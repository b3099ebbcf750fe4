import type { Thrown } from './incident.js';
import type { Line } from './mend.js';
import type { LogRecord } from './records.js';
import { inlineTypes, isPythonType } from './trace-syntax.js';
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

const MAX_PASSAGE_LINES = 60;
const WRAPPED_LINE = 30;
const LOOK_AHEAD = 100;

const INVITES_MORE = /(?:[:=,([{]|-->|stack trace below\.|finished unsuccessfully\.)$/;
const STARTS_ANEW = anyOf([
  IGNORED_BY_PYTHON,
  HEADING,
  PROMPT,
  /^(?:Exception in thread|Error in query:|Container: |LogType:|End of LogType|Name: {2}|\$ [a-z][\w-]+ )/,
  /^(?:\d\w{1,8} +)?(?:Warning|Normal)(?: {2}| [A-Z]\w+ (?:\d|pod\/))/,
  /^(?:SLF4J: |log4j:WARN |Setting default log level)/,
]);
/** It is one line, though it has the words of a loss, which runs on. */
const SAID_IN_FULL = /TaskKilled \([^()]*\)$/;
const WRAPPED_WORDS = /^[a-z(]+(?:(?:\.[a-z]+){2,12} |[ ,;]|\.?$)/;
/** A sentence cannot end on these. */
const BREAKS_OFF = / (?:returning|of type|with|an?|the)$/;
/** Jetty logs only the path of a request that threw. */
const ANNOUNCES_TRACE =
  /error|exception|fail|problem|issue|lost|abort|ignor|retry|cannot be read|:$|^\[\w+_[\w.]+\]|^\/\S*$/i;

/** The end of the record being read. It judges whether the line at `index` is more of that record. */
export class Tail {
  private readonly line: Line;

  constructor(
    private readonly record: LogRecord,
    /** The message or exception that would take the next text or frame. */
    private readonly open: Thrown,
    private readonly lastText: string,
    private readonly lines: Line[],
    private readonly index: number,
  ) {
    this.line = lines[index] ?? record.header;
  }

  /** A trace printed after a mere warning can be a stranger to it, and must not pass for part of it. */
  takesTrace(): boolean {
    const { header, message } = this.record;
    const isUnderway = this.hasTrace() || this.line.number === header.number;
    if (isUnderway || !header.logger || header.level === 'error' || header.level === 'debug') return true;
    if (ANNOUNCES_TRACE.test(message.text)) return true;
    // A logger mostly stands in the trace that it caught.
    const name = `.${header.logger.split('.').at(-1)}`;
    return this.lines.slice(this.index, this.index + LOOK_AHEAD).some(({ text }) => text.includes(name));
  }

  takesTraceback(): boolean {
    const { record, lastText } = this;
    const isAnnounced =
      this.announcesError() || lastText.startsWith('Exception in thread') || IGNORED_BY_PYTHON.test(lastText);
    const isQuoted = this.line.glued && (record.header.level !== 'warn' || STATES_LOSS.test(record.message.text));
    const isInside = this.open.frames.length === 0 && (isQuoted || INVITES_MORE.test(lastText));
    return isInside || (isAnnounced && !this.hasTrace());
  }

  /** People cut a trace down to its "Caused by", which then stands under whatever was printed before it. */
  takesCause(): boolean {
    if (this.isIgnoredError()) return false;
    const { header, message } = this.record;
    return this.hasTrace() || header.logger !== undefined || header.level === 'error' || TROUBLE.test(message.text);
  }

  takesException(type: string, text: string): boolean {
    if (this.open.frames.length > 0) return false;
    if (INVITES_MORE.test(this.lastText)) return true;
    const { header, message, thrown } = this.record;
    if (thrown.length > 0 || (message.text.startsWith('Lost task') && STATES_END.test(text))) return false;
    if (header.level === 'error') return !isPythonType(type) || !/\.|^Py4J/.test(type) || this.announcesError();
    if (header.level === 'debug' || IGNORED_BY_PYTHON.test(message.text)) return true;
    return !isPythonType(type) && (header.logger !== undefined || TROUBLE.test(message.text));
  }

  /** A message that was wrapped can leave the name of an exception at the start of a line. */
  wrapsOnto(text: string): boolean {
    return !this.hasTrace() && BREAKS_OFF.test(this.lastText) && !text.includes(':');
  }

  takesText(text: string): boolean {
    const { open, line, lastText } = this;
    if (open.frames.length > 0 || open.lines.length >= MAX_PASSAGE_LINES || STARTS_ANEW.test(text)) return false;
    if (this.isIgnoredError()) return /^(?:Call stack:|Message: |Arguments: )/.test(text);
    if (SAID_IN_FULL.test(lastText) || HEADING.test(lastText)) return false;
    if (open.text === '' || INVITES_MORE.test(lastText) || open.type !== '' || this.wrapsOnto(text)) return true;
    if (text.startsWith('#')) return lastText.startsWith('#');
    // Under a relay every line has a level, which then says nothing of where a message ends.
    const { header } = this.record;
    const level = header.relayed && line.relayed ? undefined : header.level;
    const isAside = level === 'error' ? !this.announcesError() : level === 'warn' && !STATES_LOSS.test(open.text);
    if (isAside && STATES_ERROR.test(line.text) && !/diagnostics/i.test(open.text)) return false;
    if (level === 'error' || STATES_LOSS.test(open.text) || (!level && STATES_ERROR.test(open.text))) return true;
    if (/diagnostics/i.test(open.text) || !inlineTypes(open.text).next().done) return true;
    const isIndented = /^\s/.test(line.text);
    if ((STATES_ERROR.test(text) || STATES_LOSS.test(text)) && (level !== undefined || !isIndented)) return false;
    return isIndented || (lastText.length >= WRAPPED_LINE && WRAPPED_WORDS.test(text));
  }

  /** The JVM and Python print to one terminal, so another program's error can follow any complaint of a Java class. */
  private announcesError(): boolean {
    const { header, message } = this.record;
    if (header.level !== 'error') return false;
    const isOneJsonRecord = this.line.number === header.number;
    return isOneJsonRecord || !/^[A-Z]/.test(header.logger ?? '') || ANNOUNCES_TRACE.test(message.text);
  }

  /** Python has printed an error that it went on from, whole. */
  private isIgnoredError(): boolean {
    return this.hasTrace() && IGNORED_BY_PYTHON.test(this.record.message.text);
  }

  private hasTrace(): boolean {
    return this.record.thrown.length > 0 || this.record.message.frames.length > 0;
  }
}
