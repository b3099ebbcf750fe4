import { prune } from './prune.js';

export type Level = 'error' | 'warn' | 'info' | 'debug';
export type Process = 'driver' | 'executor';

/** Text of one or more lines, with the number that each has in its source. */
export interface Passage {
  text: string;
  lines: number[];
}

/** One exception of a chain. Its text is "its.Type: its message". */
export interface Thrown extends Passage {
  /** Empty when the trace starts half way. */
  type: string;
  /** Innermost first, in Python too. */
  frames: string[];
  /** Raised while cleaning up after the real error. */
  suppressed?: boolean;
}

/** An exception chain or a notable line, standing for all its repeats. */
export interface Incident {
  source: string;
  line: number | null;
  lastLine: number | null;
  count: number;
  /** The same for texts that differ only in ids, hosts and numbers. */
  shape: number;
  /** As logged, with printed data as `debug`. Null for text that no logger wrote. */
  level: Level | null;
  /** How bad it reads, whatever its level: a lost task is logged as a warning. `fatal` ended a job or the application. */
  gravity: 'fatal' | 'error' | 'warning' | 'note';
  /** The run went on to finish work after the last repeat. */
  recovered: boolean;
  message: Passage;
  /** Wrappers first, the deepest cause last. */
  chain: Thrown[];
  time?: string;
  logger?: string;
  thread?: string;
  loggedBy?: Process;
  container?: string;
  /** In a shell, how many statements had been typed by then. */
  statement?: number;
  /** Where it happened: the driver logs its executors' errors too. */
  origin?: Process;
  originGuessed?: boolean;
  stageId?: number;
  task?: string;
  executors: string[];
  hosts: string[];
  /** The first frame in the job's own code, such as "orders.py:88". */
  userFrame?: string;
  /** How many other incidents of its kind were dropped to keep the evidence small. */
  omitted?: number;
}

const MAX_PLACES = 8;

export function deepestCause({ chain }: Incident): Thrown | undefined {
  return chain.findLast((thrown) => thrown.type !== '' && !thrown.suppressed);
}

/** Counts `repeat` into `incident`. */
export function addRepeat(incident: Incident, repeat: Incident): void {
  incident.count += repeat.count;
  if (repeat.container === incident.container) incident.lastLine = repeat.lastLine;
  incident.executors = [...new Set([...incident.executors, ...repeat.executors])].slice(0, MAX_PLACES);
  incident.hosts = [...new Set([...incident.hosts, ...repeat.hosts])].slice(0, MAX_PLACES);
}

/** Joins two lists within the bound. A file that is read a second time replaces what it gave the first time. */
export function mergeIncidents(earlier: Incident[], later: Incident[]): Incident[] {
  const byPlace = new Map<string, Incident>();
  for (const incident of [...earlier, ...later]) {
    byPlace.set([incident.source, incident.line, incident.stageId, incident.shape].join(':'), incident);
  }
  return prune([...byPlace.values()]);
}
