type Fields = Record<string, unknown>;

const MAX_DEPTH = 12;
const MAX_PROBE = 2000;
const MESSAGE_KEY =
  /^@?(?:m(?:essage|sg)|log|line|text(?:Payload)?|_raw|content|body|std(?:out|err)|output|evalue|trace(?:back)?|stack(?:[ _]?trace)?|(?:error|exception)(?:[ _]?(?:message|trace|details?))?|(?:failure ?)?reason|diagnostics|(?:state|status)_?(?:message|details)|details?|cause|summary|exc_info)$/i;
const BOOKKEEPING_KEY = /time|date|id$|stream|group|token|next|host|source|level|severity|logname|ptr$/i;
const ONE_WORD = /^"\w+",?\s*$/;
const MEMBER = /^\s*"([^"\\]{1,80})" ?: ?(.*)$/s;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|([nrt"'\\/]))/g;
const ESCAPED_TRACE = /\\n(?:\\t|\s*at \w|\s+File |Caused by|Traceback|: \w+\.|\d{2,4}[/-]\d\d[/-]\d\d[ T]\d)|\\tat \w/;
const CLOSERS: Record<string, string> = { '"': '"', '[': ']', '{': '}' };
const CONTROLS: Record<string, string> = { n: '\n', r: '', t: '\t' };

/** The log text in a line of JSON, whole or part of a pretty-printed export. Undefined when the line is something else. */
export function textInJson(line: string): string[] | undefined {
  const trimmed = line.trim();
  if (/^[[\]{},]+$/.test(trimmed)) return [];
  if (/^(?:\{ ?"|\[ ?[{"]|")/.test(trimmed)) {
    const value = parseJson(trimmed.replace(/,$/, '')) ?? parseCutJson(trimmed);
    const texts = value === undefined ? [] : textsIn(value, true, 0);
    if (texts.length > 0) return texts;
  }
  const [, key, value] = MEMBER.exec(line) ?? [];
  if (key !== undefined && value !== undefined) {
    const isText = value.startsWith('"') && (MESSAGE_KEY.test(key) || ESCAPED_TRACE.test(value));
    if (isText && !ONE_WORD.test(value)) return [unescape(value.slice(1).replace(/(?<!\\)",?\s*$/, ''))];
    // Any other member may be part of a service's answer, quoted in an error.
    return BOOKKEEPING_KEY.test(key) || /^[[{]$/.test(value) ? [] : undefined;
  }
  return ESCAPED_TRACE.test(line) ? [unescape(line)] : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** JSON that a paste cut off inside a string. */
function parseCutJson(text: string): unknown {
  const closers: string[] = [];
  for (const [mark] of text.matchAll(/\\.|["[\]{}]/g)) {
    if (mark === closers.at(-1)) closers.pop();
    else if (closers.at(-1) !== '"') closers.push(CLOSERS[mark] ?? '');
  }
  return closers.length > 1 && closers.at(-1) === '"' ? parseJson(text + closers.reverse().join('')) : undefined;
}

function unescape(text: string): string {
  return text.replace(ESCAPE, (_, hex?: string, letter = '') =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (CONTROLS[letter] ?? letter),
  );
}

function textsIn(value: unknown, isMessage: boolean, depth: number): string[] {
  if (typeof value === 'string')
    return isMessage || /\n.|(?:Exception|Error)\b.* /.test(value.slice(0, MAX_PROBE)) ? [value] : [];
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, isMessage, depth + 1));

  const fields = value as Fields;
  const frame = frameIn(fields);
  if (frame) return [frame];
  const texts = Object.entries(fields).flatMap(([key, item]) => textsIn(item, MESSAGE_KEY.test(key), depth + 1));
  const opening = headerIn(fields) ?? typeIn(fields);
  return opening ? [`${opening}${texts[0] ?? ''}`, ...texts.slice(1)] : texts;
}

function field(fields: Fields, ...keys: string[]): string | undefined {
  const value = keys.map((key) => fields[key]).find((item) => typeof item === 'string' || typeof item === 'number');
  return value?.toString();
}

/** A structured log record, such as Spark 4 writes, gets the header that a text layout would give it. */
function headerIn(fields: Fields): string | undefined {
  const level = field(fields, 'level', 'log.level', 'levelname', 'severity')?.toUpperCase();
  // Dataproc names the logger inside the payload, where a full class name already reads as one.
  const shortClass = field((fields.jsonPayload ?? {}) as Fields, 'class')?.match(/^\w+$/)?.[0];
  const logger = field(fields, 'logger', 'loggerName', 'logger_name', 'log.logger') ?? shortClass;
  if (!level) return undefined;
  const time = field(fields, 'ts', '@timestamp', 'timestamp', 'time')?.match(/^\d{4}-.*/)?.[0] ?? '';
  const task = field((fields.context ?? {}) as Fields, 'task_name');
  const thread = task ? `Executor task launch worker for ${task}` : field(fields, 'thread', 'thread_name');
  return logger ? `${time} ${level} ${thread ? `[${thread}] ` : ''}${logger}: ` : `${time} [${level}] `;
}

function typeIn(fields: Fields): string | undefined {
  const type = field(fields, 'class', 'ename', 'exception_class', 'errorClass', 'exceptionClass', 'errorType', 'name');
  return type && /^[\w$]+(?:\.[\w$]+){2,}$|\w(?:Error|Exception)$/.test(type) ? `${type}: ` : undefined;
}

function frameIn(fields: Fields): string | undefined {
  const method = field(fields, 'method', 'Method Name');
  const line = field(fields, 'line', 'Line Number');
  const file = field(fields, 'file', 'File Name');
  if (!method || !line) return undefined;
  if (file?.endsWith('.py')) return `  File "${file}", line ${line}, in ${method}`;
  return `\tat ${field(fields, 'class', 'Declaring Class')}.${method}(${file ?? 'Unknown Source'}:${line})`;
}
