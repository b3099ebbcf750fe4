import type { Level } from './incident.js';
import { anyOf } from './vocabulary.js';

/** A line, taken apart into what a logger or a log collector put before it and what it says. */
export interface LogLine {
  /** With its indentation. */
  text: string;
  level?: Level;
  time?: string;
  thread?: string;
  logger?: string;
  /** The level was stamped by something that stamps every line it passes on, so it does not start a message. */
  relayed?: boolean;
}

const MAX_HEADER = 300;
const MAX_NESTING = 5;
const MAX_LEAD_WORDS = 12;

const DATE = String.raw`(?:\d{2,4}[/.-]\d\d[/.-]\d{2,4}(?:T|,? {1,2}|_)|[A-Z][a-z]{2} {1,2}\d\d?,? (?:\d{4} )?)`;
const TIME = String.raw`${DATE}?\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?(?:Z| ?[+-]\d\d:?\d\d| (?:[AP]M|UTC|GMT|[A-Z]{1,2}[SD]T)\b)?`;
const TIMES = new RegExp(TIME, 'g');
const OPENING_TIME = new RegExp(String.raw`^\s{0,8}\[?(${TIME})\]?(?: ?[|:-](?= ))?(?:[ \t,]|$|(?<=\]))`);

export const LEVEL_WORDS = 'INFO|WARN(?:ING)?|ERROR|DEBUG|TRACE|FATAL|SEVERE|CRITICAL';
const LEVEL = new RegExp(
  String.raw`\[ ?(${LEVEL_WORDS}|[Ii]nfo|[Ww]arn(?:ing)?|[Ee]rror|[Dd]ebug) {0,2}\]|(?<![\w.=/'"$-])(?:SPARK:)?(${LEVEL_WORDS})(?=[\s:|]|$)`,
);
const LEVELS: Record<string, Level> = { I: 'info', W: 'warn', D: 'debug', T: 'debug' };

const BRACKETS = /\[[^[\]]{0,200}\]|\{[^{}]{0,80}\}|\([^()]{0,80}\)/g;
const THREAD = String.raw`\[((?:[^[\]]|\[[^[\]]{0,80}\]){0,200})\]`;
const LOGGER = String.raw`([A-Za-z][\w$.]{0,200}?)(?::\d+)?(?<!Exception|Error)`;
const AFTER_LEVEL = [
  // log4j: an optional thread, then "Logger:" or "Logger -"
  String.raw`^ +(?:\d+ --- |\[?${TIME}\]? +)?(?:${THREAD}:? +(?:- )?)?${LOGGER}(?: \(\S{1,80}\)| \[[^[\]]{0,80}\])?(?: *:(?: |$)| +- ?|:(?=[A-Z]))`,
  String.raw`^ +(?:${THREAD} +)?\[${LOGGER}\](?: -|:)? `,
  // Zeppelin: "[time] ({thread} Logger.java[method]:54) - "
  String.raw`^ +\[${TIME}\] \(\{([^{}]{0,200})\} (\w{1,100})\.\w{1,10}\[[^[\]]{0,100}\]:\d+\) - `,
  // java.util.logging on one line: "WARNING: org.apache.parquet.CorruptStatistics: "
  String.raw`^(): ((?:[a-z]\w{0,40}\.){2,8}[A-Z]\w{0,80})(?<!Exception|Error): `,
  // Python's logging: "ERROR:py4j.java_gateway:"
  String.raw`^():([a-z_][\w.]{0,100}):(?!/)`,
].map((source) => new RegExp(source));
/** glog, as Kubernetes, its Spark operator, Velox and Mesos write it: the level is the first letter. */
const GLOG = /^\s{0,8}([IWEF])\d{4,8} (\d\d:\d\d:\d\d\.\d{6}) +\w{1,20} (\w{1,80})\.\w{1,4}:\d+\] /;
const LEAD_THREAD = new RegExp(String.raw`${THREAD}[\s-]*$`);

const COLLECTOR_PREFIX = anyOf([
  /^(?:stdout|stderr)(?: [FP]|:)(?: |$)/,
  /^[\w.-]{1,80}[_-]\d{1,3} {1,40}\| ?/,
  /^\[pod\/[^\]]{1,200}\] |^\[\d+(?:,\d+)?\]<std(?:out|err)>:/,
  /^E {3}|^\d{13}\s|^jr_\w{6,80} |^#\d{1,3} \d+\.\d+ /,
  /^[\w.-]{1,80} [\w./-]{1,80}\[\d+\]: /,
  /^[^\t]{1,100}\t[^\t]{1,100}\t(?=\d{4}-\d\d-\d\dT)/,
]);
const RELAYING_LOGGER = /LineBufferedStream$/;

export function readHeader(raw: string): LogLine {
  let line: LogLine = { text: raw };
  for (let depth = 0; depth < MAX_NESTING; depth++) {
    const isPassedOn = line.logger === undefined || line.relayed === true;
    const inner = isPassedOn
      ? (peelGlog(line.text) ?? peelLevel(line.text, true) ?? peelPrefix(line))
      : peelLevel(line.text, false);
    if (!inner) break;
    line = { ...inner, time: inner.time ?? line.time };
  }
  return line;
}

function peelPrefix(line: LogLine): LogLine | undefined {
  const prefix = OPENING_TIME.exec(line.text) ?? COLLECTOR_PREFIX.exec(line.text);
  return prefix ? { ...line, text: line.text.slice(prefix[0].length), time: prefix[1] } : undefined;
}

function peelGlog(text: string): LogLine | undefined {
  const [header, letter = '', time, logger] = GLOG.exec(text) ?? [];
  return header ? { text: text.slice(header.length), level: LEVELS[letter] ?? 'error', time, logger } : undefined;
}

function peelLevel(text: string, mayHavePrefix: boolean): LogLine | undefined {
  const match = LEVEL.exec(text.slice(0, MAX_HEADER));
  if (!match) return undefined;
  const lead = text.slice(0, match.index);
  const time = [...lead.matchAll(TIMES)].at(-1);
  if (!mayHavePrefix && time?.index !== 0) return undefined;
  if (!isHeaderLead(lead, time)) return undefined;

  const word = match[1] ?? match[2] ?? '';
  const level = LEVELS[word.charAt(0).toUpperCase()] ?? 'error';
  const rest = text.slice(match.index + match[0].length);
  const isBuildTool = /^[a-z]/.test(word);
  const named = isBuildTool ? undefined : AFTER_LEVEL.map((pattern) => pattern.exec(rest)).find(Boolean);
  if (!named) {
    const relayed = time !== undefined || match[1] !== undefined;
    return { text: rest.replace(/^(?: {0,5}[:|-](?= |[A-Z]|$))? ?/, ''), level, time: time?.[0], relayed };
  }
  const logger = named[2] ?? '';
  const thread = named[1] || LEAD_THREAD.exec(lead.slice(time ? time.index + time[0].length : 0))?.[1];
  const message = rest.slice(named[0].length);
  if (RELAYING_LOGGER.test(logger)) return { text: message, level, time: time?.[0], relayed: true };
  return { text: message, level, time: time?.[0], thread, logger };
}

/** Whether the text before a level word is a header, rather than a sentence that happens to hold the word. */
function isHeaderLead(lead: string, time: RegExpExecArray | undefined): boolean {
  if (!time) return !/[A-Za-z"']/.test(lead.replace(BRACKETS, ''));
  const before = lead.slice(0, time.index).replace(BRACKETS, '');
  const after = lead.slice(time.index + time[0].length).replace(BRACKETS, '');
  const isSentence = /(?:Exception|Error)\b|\bat \w+\./.test(before) || /\w: /.test(after);
  return !isSentence && `${before} ${after}`.trim().split(/\s+/).length <= MAX_LEAD_WORDS;
}
