import { anyOf } from './vocabulary.js';

const CALL = String.raw`[\w$/@<>-]{1,200}(?:\.[\w$/@<>-]{1,300}){1,24}`;
const PLACE = String.raw`\((?:[\w$<> .-]{1,100}:-?\d+|Native Method|Unknown Source|[\w$]{1,100}\.(?:java|scala)|<\w+>)\)`;

/** A whole JVM frame, as a pattern to build others from. */
export const JVM_FRAME = String.raw`at ${CALL} ?${PLACE}`;

const FRAME_LINE = new RegExp(
  String.raw`^(?:at\s+(${CALL} ?\([^()]{0,120}\)?|[\w$]+\.[\w$]+\.[\w$.<>/]*$)|(${CALL}${PLACE}))`,
);
const PYTHON_FRAME = anyOf([
  /^File "?[^"\n]{1,400}"?, line \d+/,
  /^File [^\s"]{1,400}:\d+(?:, in |$)/,
  /^(?:Cell|Input) In ?\[\d+\]/,
  /^(?:<[\w-]{1,80}>|[~/A-Z]\S{0,400}\.py) in [\w<]/,
]);

const ERROR_NAME = String.raw`(?:package\$)?(?:_?[A-Z][\w$]{0,120})?(?:Exception|Error|Throwable)`;
const PACKAGE = String.raw`(?:[a-z_]\w{0,60}\.)`;
const OPENS_WITH_TYPE = new RegExp(
  String.raw`^(${PACKAGE}{0,16}(?:[A-Z]\w{0,60}\.)?${ERROR_NAME}|${PACKAGE}{3,16}[A-Z][\w$]{1,120}(?=: )|${PACKAGE}{1,8}(?:exceptions|errors)\.[A-Z]\w{1,120}|KeyboardInterrupt|StopIteration|SystemExit|socket\.(?:timeout|gaierror|error))(?: ?:|; lineNumber|$)`,
);
const INLINE_TYPE = new RegExp(
  String.raw`(?<![\w$./=+-])(?:(${PACKAGE}{1,16}${ERROR_NAME})(?=:|$|\))|([A-Z]\w{1,80}(?:Exception|Error))(?=: ))`,
  'gm',
);
const ANY_TYPE = /^([A-Za-z_][\w$.]{2,300})(?::|$)/;

/** Lines of a trace that carry nothing. */
export const TRACE_FILLER =
  /^(?:\.\.\. ?\d+ (?:more|elided|common frames omitted)|\.{3,}$|at$|- (?:locked|waiting|parking|eliminated) |Driver stacktrace:?$|JVM stacktrace:?$|[-~^=]{3,}$|\[CIRCULAR REFERENCE)/;
export const TABLE_ROW = /^\|(?! \d{4}-\d\d-\d\d)[^|\n]*\|[^|\n]*\|/;
export const TRACEBACK = /^(?:[\w.]{1,120} *)?Traceback \(most recent call last\)/;
export const PYTHON_CHAINING = /^(?:During handling of the above exception|The above exception was the direct cause)/;

export function jvmFrame(line: string): string | undefined {
  const match = FRAME_LINE.exec(line);
  return match?.[1] ?? match?.[2];
}

export function isPythonFrame(line: string): boolean {
  return PYTHON_FRAME.test(line);
}

/** The exception type with which a line opens. */
export function openingType(line: string): string | undefined {
  const type = OPENS_WITH_TYPE.exec(line)?.[1];
  return type === 'Error' ? undefined : type;
}

/** The same, where only an exception can stand, whatever it is called. */
export function expectedType(line: string): string | undefined {
  return ANY_TYPE.exec(line)?.[1];
}

/** The exceptions that a message quotes, each with the place where it starts. */
export function* inlineTypes(text: string): Generator<{ type: string; index: number }> {
  for (const match of text.matchAll(INLINE_TYPE)) yield { type: match[0], index: match.index };
}

export function isPythonType(type: string): boolean {
  return !type.includes('.') || /^(?:py4j\.protocol|pyspark)\./.test(type);
}

/** Drops the package from the class name with which `text` starts. */
export function withoutPackage(text: string): string {
  return text.replace(/^(?:[a-z]\w*\.)+(?=[A-Z])/, '');
}
