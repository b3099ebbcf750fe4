import { LEVEL_WORDS, type LogLine, readHeader } from './header.js';
import { textInJson } from './json-export.js';
import { decodeSlackMarkup } from './markup.js';
import { inlineTypes, isPythonFrame, JVM_FRAME, TABLE_ROW, TRACEBACK } from './trace-syntax.js';
import { anyOf } from './vocabulary.js';
import { joinWrapped, type RawLine, stripCommentMarks, stripCommonPrefix } from './wrapping.js';

export interface Line extends LogLine {
  number: number;
  /** It stood on one line with the text before it. */
  glued: boolean;
}

const MAX_LINE = 6000;
const MAX_JSON_NESTING = 3;

const COLOUR =
  // oxlint-disable-next-line no-control-regex
  /(?:\u001b|\\u001[bB]|\\x1[bB]|\\033|#033|␛|\^\[)\[[\d;?]{0,20}[A-Za-z]|\[\d\d?(?:;\d{1,3}){0,4}m(?![\w]*\])/g;
const PROGRESS_BAR = /\[Stage \d+:[=> ]{0,200}\(\d+ \+ -?\d+\) \/ \d+\]/g;
/** A terminal echoes it in front of whatever is logged next. */
const CONTROL_C = /^\^C(?=\S)/gm;
/** sbt stamps all that a forked JVM writes to stderr as an error, which shows when that is a mere notice. */
const STDERR_UNDER_SBT = /^\[error\] [^\n]{0,40}\b(?:INFO|WARN) /m;
const SBT_ERROR = /^\[error\] ?/gm;
/** Python prints an exception's type and its message apart, and the JVM can log between the two. */
const CUT_IN = /^([\w.]{1,200}(?:Error|Exception))((?:[\d/]{8} [\d:]{8} INFO .*\r?\n){1,5})(?=: )/gm;
const ODD_SPACE = /[\u00a0\u2007\u202f]/g;
const INVISIBLE = /[\u200b\ufeff]/g;
// Python's prompt looks like Slack's mark for a quote, and stays when a statement follows it.
const LEFT_BORDER =
  /^ {0,8}(?!>>> (?:\w{1,80} = |[\w.]{1,200}\())(?:[│┃║] ?|\| |#>(?: |$)|(?:> ?){1,3}(?=\s|$)|>(?=[\w.]))/;
/** Markdown would take <init> for a tag. */
const ESCAPED_ANGLE = /\\(<\w{1,20})\\?>/g;
const BOLD = /(?<!\S)\*\*([^\s*][^*\n]*)\*\*(?![\w*])/g;
const MARKED_LINE = /^([ \t]*)(?:`([^`\n]+)`|\*([^\s*][^*\n]*)\*)(?=[ \r]*$)/gm;
const RULER = /^[\s─━═┌┐└┘╭╮╰╯├┤╷╵╔╗╚╝]+$/;

// Where a line break was before something flattened the text.
const LOST_BREAK = anyOf(
  [
    new RegExp(String.raw`(?<=[\s)])${JVM_FRAME}`),
    /(?<![[(])(?:Caused by: |Suppressed: |Driver stacktrace:|\.\.\. \d+ more)/,
    /(?<=\s)File "[^"]{1,400}", line \d/,
    /\[\d{4}-\d\d-\d\d[^\]]{8,24}\] \{\w{1,60}\.py:\d+\} /,
    /Traceback \(most recent call last\):/,
    /(?<=\s)(?:During handling of the above|The above exception was the direct|Exception in thread "|Error in query: )/,
    /(?<=[^:] )(?:py4j\.protocol\.Py4JJavaError: |# A fatal error has been detected)/,
    new RegExp(
      String.raw`\[?(?<![\d/-])\d{2,4}[/-]\d\d[/-]\d\d[ T]\d\d:\d\d:\d\d(?:[.,]\d{3})?Z?\]? \[?(?:${LEVEL_WORDS})\]? `,
    ),
    /(?<=\s)(?:INFO|WARN|ERROR) {1,2}(?:\[[^[\]]{1,100}\] )?(?:[a-z]\w{0,40}\.){0,8}[A-Z][a-z][\w$]{1,100}(?::| -) /,
  ],
  'g',
);
/** Behind a relay's prefix, or behind the record before it. */
const SPARK_JSON_RECORD = /(?<=\S) (?=\{"ts":")/;
const PLAIN_FRAME = new RegExp(String.raw`^\s{0,20}${JVM_FRAME}$`);
const FRAME_THEN_TEXT = new RegExp(String.raw`^\s*(?:${JVM_FRAME}(?: ~?\[[^\]]{0,200}\])?|\.\.\. \d+ more)(?=\s+\S)`);

/** Undoes what terminals, chat, exports and log collectors do to a log. */
export function mend(text: string, firstNumber: number): Line[] {
  const raw = clean(STDERR_UNDER_SBT.test(text) ? text.replace(SBT_ERROR, '') : text)
    .split('\n')
    .map((line, index) => ({ text: unbox(line), number: firstNumber + index }));
  return stripCommonPrefix(stripCommentMarks(joinWrapped(raw)).flatMap((line) => unpack(line, 0))).flatMap(splitGlued);
}

function clean(text: string): string {
  return decodeSlackMarkup(text)
    .replace(COLOUR, '')
    .replace(ESCAPED_ANGLE, '$1>')
    .replace(BOLD, '$1')
    .replace(MARKED_LINE, '$1$2$3')
    .replace(PROGRESS_BAR, '')
    .replace(CUT_IN, (_, type: string, logged: string) => logged.replace(/.+/g, '') + type)
    .replace(CONTROL_C, '$&\r')
    .replace(ODD_SPACE, ' ')
    .replace(INVISIBLE, '');
}

function unbox(line: string): string {
  const text = line.endsWith('\r') ? line.slice(0, -1) : line;
  if (RULER.test(text)) return '';
  if (TABLE_ROW.test(text)) return text;
  const inner = text.replace(LEFT_BORDER, '');
  const trimmed = inner.trimEnd();
  const hasRightBorder = /[│┃║]/.test(trimmed.slice(-1)) || (inner !== text && trimmed.endsWith('|'));
  return hasRightBorder ? trimmed.slice(0, -1).trimEnd() : inner;
}

/** The lines that one line holds in JSON, or behind escaped or bare carriage returns. */
function unpack(line: RawLine, depth: number): RawLine[] {
  const records = line.text.split(SPARK_JSON_RECORD);
  if (records.length > 1) return records.flatMap((text) => unpack({ text, number: line.number }, depth));
  const texts = depth < MAX_JSON_NESTING ? textInJson(line.text) : undefined;
  if (!texts) {
    const text = line.text.includes('#012') ? line.text.replaceAll('#012', '\r').replaceAll('#011', '\t') : line.text;
    return text.split('\r').map((piece) => ({ text: piece, number: line.number }));
  }
  return texts
    .flatMap((text) => clean(text).trimEnd().split(/\r?\n/))
    .flatMap((text) => unpack({ text, number: line.number }, depth + 1));
}

function splitGlued({ text, number }: RawLine): Line[] {
  if (PLAIN_FRAME.test(text)) return [{ text, number, glued: false }];
  const header = readHeader(text);
  const indent = header.text.length - header.text.trimStart().length;
  const breaks = placesOf(LOST_BREAK, header.text, indent + 1);
  const pieces = [0, ...breaks].flatMap((start, index) => splitAfterFrame(header.text.slice(start, breaks[index])));
  return pieces.map((piece, index) => {
    const { text, level, time, thread, logger, relayed } = index === 0 ? header : readHeader(piece);
    return {
      text: cut((index === 0 ? piece : text).trimEnd()),
      number,
      glued: index > 0,
      level,
      time,
      thread,
      logger,
      relayed,
    };
  });
}

function placesOf(pattern: RegExp, text: string, from: number): number[] {
  const places: number[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match.index >= from) places.push(match.index);
  }
  return places;
}

/** In flattened text the next exception follows a frame with nothing to mark it. */
function splitAfterFrame(piece: string): string[] {
  const frame = FRAME_THEN_TEXT.exec(piece)?.[0];
  const isPython = /^\s*File "/.test(piece) || isPythonFrame(piece) || TRACEBACK.test(piece);
  if (!frame && !isPython) return [piece];
  const start = isPython ? inlineTypes(piece).next().value?.index : frame?.length;
  if (start === undefined || /^\s*~?\[[^\]]*\]?\s*$/.test(piece.slice(start))) return [piece];
  return [piece.slice(0, start), piece.slice(start).trimStart()];
}

/** Keeps the start of an overlong line, and the first exception that the rest names, or else its end. */
function cut(text: string): string {
  if (text.length <= MAX_LINE) return text;
  const half = MAX_LINE / 2;
  const rest = text.slice(half);
  const start = inlineTypes(rest).next().value?.index ?? rest.length - half;
  return `${text.slice(0, half)} … ${rest.slice(start, start + half)}`;
}
