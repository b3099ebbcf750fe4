import { JVM_FRAME } from './trace-syntax.js';

export interface RawLine {
  text: string;
  number: number;
}

const MIN_WIDTH = 40;
const MAX_WIDTH = 400;
const PREFIX_LENGTH = 4;
const MIN_PREFIXED_LINES = 3;
const TAB_STOP = 8;
const USUAL_WIDTHS = [60, 72, 80, 100, 120, 132, 160];
const MID_WORD =
  /^(?!(?:java|org|com|scala|py4j|pyspark)\.[\w.$]+(?:Exception|Error)\b)(?:[a-z\d$.:()]|[A-Z]\w*[.(:]\S)/;
const STARTS_LINE =
  /^(?:\s*$|\s+[}\]],?$|\s*at [\w$]+[./]|\s*File ["</]|\s*Caused by: |\s*\.\.\. \d|Traceback |Exception in thread |\[?\d{2,4}[/-]\d\d[/-]\d\d|(?:INFO|WARN|WARNING|ERROR)\b|[|+#]|: \w+\.\w+\.)/;
const COMMENT_MARK = /^\s{0,20}(?:\/\/ ?(?:-- ?)?|(?:--|#{1,2}|\*)(?: |$))/;
/** The JVM starts each line of its own last words with a hash. */
const JVM_REPORT = /^# .*(?:Java Runtime Environment|Problematic frame|\bpid=\d+, tid=|OnOutOfMemoryError)/;
const PREFIXED_FRAME = new RegExp(
  String.raw`^( {0,12}\S.{0,200}?)\s(?:${JVM_FRAME}(?: ~?\[.{0,200}\])?$| File ".{1,400}", line \d)`,
);

/** Joins the lines that a terminal broke at its right edge, which shows as several lines of the greatest length. */
export function joinWrapped(lines: RawLine[]): RawLine[] {
  for (const measure of [(text: string): number => text.length, columnsOf]) {
    const widths = lines.map(({ text }) => measure(text));
    const edge = widths.reduce((widest, width) => Math.max(widest, width), 0);
    if (edge < MIN_WIDTH || edge > MAX_WIDTH) continue;
    const isBroken = lines.map(
      ({ text }, index) => widths[index] === edge && runsOn(text, lines[index + 1]?.text ?? ''),
    );
    const broken = new Set(lines.filter((_, index) => isBroken[index]).map(({ text }) => text.replace(/\d/g, '')));
    const isTable = widths.every((width) => width === edge || width === 0);
    // One such line can be chance, unless the edge is a terminal's and the next line starts inside a word.
    const isPlausible = USUAL_WIDTHS.includes(edge) && MID_WORD.test(lines[isBroken.indexOf(true) + 1]?.text ?? '');
    if (!isTable && broken.size >= (isPlausible ? 1 : 2)) return join(lines, isBroken);
  }
  return lines;
}

function runsOn(line: string, next: string): boolean {
  const sharesPrefix = line.slice(0, PREFIX_LENGTH) === next.slice(0, PREFIX_LENGTH);
  return !sharesPrefix && !STARTS_LINE.test(next);
}

function columnsOf(text: string): number {
  return text.startsWith('\t') ? text.length + TAB_STOP - 1 : text.length;
}

function join(lines: RawLine[], isBroken: boolean[]): RawLine[] {
  const joined: RawLine[] = [];
  for (const [index, line] of lines.entries()) {
    const last = joined.at(-1);
    if (last && isBroken[index - 1]) last.text += line.text;
    else joined.push({ ...line });
  }
  return joined;
}

/** Whatever stands before several stack frames, or before one and other lines, was put there by a tool, and is taken off every line. */
export function stripCommonPrefix(lines: RawLine[]): RawLine[] {
  const prefixes = lines.flatMap(({ text }) => PREFIXED_FRAME.exec(text)?.[1]?.trimEnd() ?? []);
  const patterns = Map.groupBy(prefixes, (prefix) => escapePattern(prefix).replace(/\d+/g, '\\d{1,20}'));
  const [commonest] = [...patterns].sort(([, left], [, right]) => right.length - left.length);
  if (!commonest || /Exception|Error:|\bat /.test(commonest[0])) return lines;
  const prefix = new RegExp(`^${commonest[0]}(?![\\d/.:-]\\d) ?`);
  if (commonest[1].length < 2 && lines.filter(({ text }) => prefix.test(text)).length < MIN_PREFIXED_LINES)
    return lines;
  return lines.map(({ text, number }) => ({ text: text.replace(prefix, ''), number }));
}

/** An error that was kept in a comment of some program has that language's mark on every line. */
export function stripCommentMarks(lines: RawLine[]): RawLine[] {
  const written = lines.filter(({ text }) => text.trim() !== '');
  const isComment = written.every(({ text }) => COMMENT_MARK.test(text) && !JVM_REPORT.test(text));
  return isComment ? lines.map(({ text, number }) => ({ text: text.replace(COMMENT_MARK, ''), number })) : lines;
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
