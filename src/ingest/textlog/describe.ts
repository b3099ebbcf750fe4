import { boundChain, boundPassage, chainOf } from './chain.js';
import type { Incident, Level, Process, Thrown } from './incident.js';
import { originOf } from './origin.js';
import type { LogRecord } from './records.js';
import { shapeOf } from './shape.js';
import { isPythonType, TABLE_ROW, withoutPackage } from './trace-syntax.js';
import { userFrameOf } from './user-frame.js';
import { IGNORED_BY_PYTHON, STATES_END, STATES_ERROR, STATES_LOSS } from './vocabulary.js';

/** Who was writing when a record was logged. */
export interface Writer {
  source: string;
  process?: Process;
  container?: string;
  executor?: string;
  statement?: number;
}

const TASK = /\btask (\d+\.\d+) in stage (\d+)/;
const STAGE = /(?:\bin stage|(?:Result|ShuffleMap)Stage) (\d+)/;
const EXECUTOR = /\b[Ee]xecutor (?:with id |ID )?(\d+)\b|Executor (?:updated: )?app-[\d-]+\/(\d+)/;
const HOST =
  /\(TID \d+(?:, |\) \()([^\s,()]{1,200}),? executor|Lost executor \d+ on ([^\s:]{1,200})|on host: ([\w.-]{0,200}\w)/;
const THREAD = /Exception in thread "([^"]{1,200})"|in thread (?:Thread\[(?:#\d+,)?)?([\w -]{1,200})/;
const KILLED_ON_PURPOSE = /TaskKilled|TaskCommitDenied/;

export function describe(record: LogRecord, writer: Writer): Incident {
  const { header, message } = record;
  const chain = chainOf(record);
  const text = [message, ...record.thrown].map((passage) => passage.text).join('\n');
  const frames = chain.flatMap((link) => link.frames);
  const level = levelOf(record);
  const thread = firstGroup(THREAD, message.text) ?? header.thread;
  const where = originOf({ text, frames: frames.join('\n'), thread, loggedBy: writer.process });
  const gravity = gravityOf(record, { text, level, chain, process: writer.process });
  const task = TASK.exec(`${text} ${thread}`);
  const stage = task?.[2] ?? firstGroup(STAGE, text);
  const executor = firstGroup(EXECUTOR, text) ?? writer.executor;
  const host = firstGroup(HOST, text);

  return {
    source: writer.source,
    line: header.number,
    lastLine: header.number,
    count: 1,
    shape: shapeOf(`${gravity} ${where.origin} ${text} ${frames[0]}`),
    level,
    gravity,
    recovered: false,
    message: boundPassage(message),
    chain: boundChain(chain),
    time: header.time,
    logger: header.logger && withoutPackage(header.logger),
    thread,
    loggedBy: writer.process,
    container: writer.container,
    statement: writer.statement,
    ...where,
    stageId: stage === undefined ? undefined : Number(stage),
    task: task?.[1],
    executors: executor === undefined ? [] : [executor],
    hosts: host === undefined ? [] : [host],
    userFrame: userFrameOf(chain),
  };
}

function levelOf({ header: { level, relayed }, message }: LogRecord): Level | null {
  // A relay stamps a child's output INFO or WARNING, whatever it says.
  const isStamped = relayed && (level === 'info' || (level === 'warn' && message.text === ''));
  if (level && !isStamped) return level;
  // The rows that show() prints are the job's data.
  return TABLE_ROW.test(message.text) ? 'debug' : null;
}

interface Reading {
  text: string;
  level: Level | null;
  chain: Thrown[];
  process?: Process;
}

function gravityOf(record: LogRecord, { text, level, chain, process }: Reading): Incident['gravity'] {
  if (level === 'debug') return 'note';
  if (IGNORED_BY_PYTHON.test(text)) return 'warning';
  // An executor's death is not yet the job's.
  if (STATES_END.test(text) || endsPython(record)) return process === 'executor' ? 'error' : 'fatal';
  if (KILLED_ON_PURPOSE.test(text)) return 'note';
  if (level === 'error' || STATES_LOSS.test(text)) return 'error';
  if (level === 'warn') return 'warning';
  if (level === 'info') return 'note';
  // Frames with no exception are a thread dump or a call site, unless a paste opens with them.
  const hasTrace = chain.some(({ type }) => type !== '') || (chain.length > 0 && record.message.text === '');
  return hasTrace || STATES_ERROR.test(text) ? 'error' : 'note';
}

/** Python prints a traceback with nothing before it when the exception ends the script or the cell. */
function endsPython({ message, thrown, hasTraceback }: LogRecord): boolean {
  const type = thrown[0]?.type;
  return message.text === '' && (hasTraceback || (type !== undefined && type !== '' && isPythonType(type)));
}

function firstGroup(pattern: RegExp, text: string): string | undefined {
  return pattern.exec(text)?.slice(1).find(Boolean);
}
