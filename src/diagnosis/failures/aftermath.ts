import { deepestCause } from '../../ingest/textlog/incident.js';
import { withoutPackage } from '../../ingest/textlog/trace-syntax.js';
import type { Category } from '../../rulebook/categories.js';
import { isEnding, isError, isKnownCause, type Verdict } from './verdict.js';

export const KILLS_PROCESSES: Category[] = [
  'executor-memory',
  'container-memory',
  'driver-memory',
  'node-loss',
  'native-crash',
  'disk-space',
];

const FAILS_READS: Category[] = ['path', 'permission', 'external-system', 'dependency'];
const REJECTS_AT_ONCE: Category[] = ['query-analysis', 'path', 'user-code'];
const EFFECT_POINTS = -45;
const MIN_REPEATED_TEXT = 40;
const NEAR_LINES = 10;
const STOPS_BACKEND = /SchedulerBackend\.(?:\$anonfun\$)?stop/;

/** An error that is a cause by itself, but only an effect when a certain other one came before it. */
interface Aftermath {
  isEffect(later: Verdict): boolean;
  isCulprit(earlier: Verdict, later: Verdict): boolean;
  points: number;
}

const AFTERMATHS: Aftermath[] = [
  {
    // A paste that breaks off inside the last repeat of an error shows only the start of it.
    isEffect: ({ kind, passage }) => (kind === 'guess' || kind === 'unknown') && passage.text !== '',
    isCulprit: (earlier, later) => isKnownCause(earlier.kind) && earlier.passage.text.startsWith(later.passage.text),
    points: EFFECT_POINTS,
  },
  {
    // The JVM and Python write to one terminal, and a log line can cut in between a type and its message.
    isEffect: ({ passage }) => passage.text.endsWith('PythonException'),
    isCulprit: (earlier, later) => isKnownCause(earlier.kind) && reaches(earlier, later),
    points: EFFECT_POINTS,
  },
  {
    // Code that stops its context after a failure can go on to use it.
    isEffect: ({ passage }) => passage.text.includes("'NoneType' object has no attribute 'sc'"),
    isCulprit: isTellingError,
    points: EFFECT_POINTS,
  },
  {
    // Spark repeats an error without its causes when it reports the stage and the job, and so does Python.
    isEffect: ({ incident, passage }) =>
      passage.text.length >= MIN_REPEATED_TEXT && (incident.chain.length <= 1 || passage === deepestCause(incident)),
    isCulprit: ({ kind, category, incident }, later) =>
      kind === 'cause' &&
      category !== later.category &&
      // PySpark gives the JVM's exceptions a package of its own.
      incident.chain.slice(0, -1).some(({ text }) => text.includes(withoutPackage(later.passage.text))),
    points: EFFECT_POINTS,
  },
  {
    // A retry trips over the files of the task that was killed, or of the application's first attempt.
    isEffect: ({ passage }) => /already ?(?:exists|being ?created)/i.test(passage.text),
    isCulprit: (earlier, later) =>
      (earlier.kind === 'cause' && KILLS_PROCESSES.includes(earlier.category) && reaches(earlier, later)) ||
      (isTelling(earlier) && attemptOf(later) > (attemptOf(earlier) || 1)),
    points: EFFECT_POINTS,
  },
  {
    // A write that is given up deletes its staging folder under the tasks that still run.
    isEffect: ({ passage }) => passage.text.includes('/_temporary/'),
    isCulprit: (earlier, later) =>
      isTellingError(earlier) &&
      earlier.category !== later.category &&
      earlier.incident.stageId !== undefined &&
      (later.incident.stageId === undefined || reaches(earlier, later)),
    points: EFFECT_POINTS,
  },
  {
    // A job that never got an executor runs into whichever timeout comes first.
    isEffect: ({ category }) => category === 'timeout',
    isCulprit: ({ passage }) => passage.text.includes('Initial job has not accepted any resources'),
    points: -62,
  },
  {
    // Whoever waits for the cluster long enough gives up.
    isEffect: ({ category }) => category === 'cancelled',
    isCulprit: (earlier) => earlier.category === 'resources-unavailable' && isTelling(earlier),
    points: EFFECT_POINTS,
  },
  {
    // A process that is out of file descriptors can open no socket either.
    isEffect: ({ category }) => category === 'external-system',
    isCulprit: (earlier, later) => earlier.passage.text.includes('Too many open files') && reaches(earlier, later),
    points: EFFECT_POINTS,
  },
  {
    // In a shell or a notebook, a statement that failed leaves its name undefined for the next.
    isEffect: ({ passage }) => /error: not found: value|NameError: name/.test(passage.text),
    isCulprit: isEnding,
    points: -62,
  },
  {
    // A write that failed leaves no table for the next statement to read.
    isEffect: ({ rule, incident }) => rule?.id === 'table-not-found' && incident.statement !== undefined,
    isCulprit: (earlier) =>
      earlier.incident.stageId !== undefined ||
      (isTellingError(earlier) && !REJECTS_AT_ONCE.includes(earlier.category)),
    points: -62,
  },
  {
    // Code that catches a failed read, and only logs it, goes on with None.
    isEffect: ({ passage, incident }) => passage.text.includes("'NoneType' object") && incident.stageId === undefined,
    isCulprit: (earlier, later) =>
      isKnownCause(earlier.kind) &&
      FAILS_READS.includes(earlier.category) &&
      (later.incident.line ?? 0) - (earlier.incident.lastLine ?? 0) <= NEAR_LINES,
    points: -62,
  },
  {
    // Whatever a failed job had open cannot be closed cleanly.
    isEffect: ({ incident: { gravity, message } }) =>
      gravity === 'warning' && /\b(?:close|closing|aborting)\b/.test(message.text),
    isCulprit: isTellingError,
    points: EFFECT_POINTS,
  },
  {
    // Only the first use of a class says why its initializer failed.
    isEffect: ({ passage }) => passage.text.includes('Could not initialize class'),
    isCulprit: (earlier) => earlier.incident.chain.length > 0 && !earlier.passage.text.includes('Could not initialize'),
    points: EFFECT_POINTS,
  },
  {
    // Spark tidies up only once the job is over, in a JVM that is half taken down.
    isEffect: isTidyingUp,
    isCulprit: (earlier) => isEnding(earlier) || isTelling(earlier),
    points: EFFECT_POINTS,
  },
  {
    // A context that stops deletes its scratch folders, and cuts its connections and Python workers, under the tasks that still run.
    isEffect: ({ passage }) =>
      /blockmgr-.*No such file|Python worker exited unexpectedly|Connection reset|Broken pipe/.test(passage.text),
    isCulprit: ({ passage }) => passage.text.includes('because SparkContext was shut down'),
    points: -90,
  },
];

/** What a verdict loses when another error brought it about. */
export function aftermathPoints(later: Verdict, verdicts: Verdict[]): number {
  if (later.rule?.effectOf.some((name) => verdicts.some((other) => isOpenCause(other, name)))) return EFFECT_POINTS;
  const applies = (aftermath: Aftermath): boolean =>
    aftermath.isEffect(later) &&
    verdicts.some((earlier) => comesBefore(earlier, later) && aftermath.isCulprit(earlier, later));
  return AFTERMATHS.find(applies)?.points ?? 0;
}

/** In the same log, and without the run getting over it. `yarn logs` prints attempts in any order. */
export function comesBefore(earlier: Verdict, later: Verdict): boolean {
  if (earlier.incident.recovered || earlier.incident.source !== later.incident.source) return false;
  return (attemptOf(later) - attemptOf(earlier) || (later.incident.line ?? 0) - (earlier.incident.line ?? 0)) > 0;
}

export function isTidyingUp({ incident: { logger, chain } }: Verdict): boolean {
  return (
    logger === 'ShutdownHookManager' || chain.some(({ frames }) => frames.some((frame) => STOPS_BACKEND.test(frame)))
  );
}

/** A task that fails is tried again elsewhere, so an executor's error reaches no further than its stage. */
export function reaches({ category, incident }: Verdict, other: Verdict): boolean {
  return (
    category === 'driver-memory' || (incident.stageId !== undefined && incident.stageId === other.incident.stageId)
  );
}

/** NaN outside a YARN container. */
function attemptOf({ incident }: Verdict): number {
  return Number(/_(\d\d)_\d{6}$/.exec(incident.container ?? '')?.[1]);
}

function isOpenCause({ kind, category, rule, incident }: Verdict, name: string): boolean {
  return !incident.recovered && (rule?.id === name || (category === name && kind === 'cause'));
}

function isTelling({ kind }: Verdict): boolean {
  return isKnownCause(kind) || kind === 'symptom';
}

function isTellingError(verdict: Verdict): boolean {
  return isError(verdict) && isTelling(verdict);
}
