import { deepestCause, type Incident } from '../../ingest/textlog/incident.js';
import type { Confidence } from '../report.js';
import { aftermathPoints, comesBefore, isTidyingUp, KILLS_PROCESSES, reaches } from './aftermath.js';
import { leftBehindPoints } from './left-behind.js';
import {
  isCause,
  isEnding,
  isError,
  isKnownCause,
  isVague,
  type Kind,
  lowered,
  saysNothing,
  type Verdict,
} from './verdict.js';

// The points are set so that what ended the job beats a warning, a cause logged as an error beats the symptom
// that ended the job, and nearly anything beats fallout or an error that the run got over.
const KIND_POINTS: Record<Kind, number> = {
  cause: 60,
  condition: 57,
  symptom: 40,
  guess: 41,
  unknown: 41,
  fallout: -10,
};
const GRAVITY_POINTS: Record<Incident['gravity'], number> = { fatal: 25, error: 10, warning: -12, note: -16 };
const CONFIDENCE_POINTS: Record<Confidence, number> = { high: 6, medium: 2, low: 0 };
const POINTS = {
  /** A symptom that other failures do not bring about. */
  ownRight: 12,
  /** The exception with which a script or scheduler gives up after the real error was logged. */
  rethrown: -15,
  /** An unknown error with no exception, or one that tells nothing. */
  vague: -38,
  /** The same at INFO, as in "Job 3 failed": even fallout says more. */
  notice: -52,
  /** A task's own error, repeated until the job gave up. */
  endedStage: 16,
  /** The least gravity of a cause that is picked out: it then beats a guess at what ended the job, but not a cause logged as an error. */
  pickedOut: 9,
  /** A JVM that ran out of heap goes on to throw errors that seem to have nothing to do with it. */
  wreckedProcess: 32,
  firstEnding: 5,
  sameStage: 2,
  recovered: -65,
  /** A job failed, and later ones passed: the application may have caught the error, or only tidied up. */
  outlived: -26,
  /** The last error that a program caught before it gave up. */
  summedUp: -10,
  /** Shuffle files die with their executor, and can be missed long after. */
  diedEarlier: -6,
};
/** A rival category within this many points makes the answer less sure. */
const CLOSE_POINTS = 5;

const GENERIC_TYPE = /(?:^|\.)(?:Exception|RuntimeError|RuntimeException|SystemExit|AirflowException)$/;
const SAYS_FAILED = /\bfailed\W*$|\bfailed (?:\w+s:|for )|\bgiving up\b/i;
const WILL_RETRY = /\b(?:retrying|will retry|(?:attempt|try) \d)/i;

export interface Ranked extends Verdict {
  points: number;
}

/** The likeliest root cause first. Among equals the earlier one stays first, since causes come before effects. */
export function rank(verdicts: Verdict[]): Ranked[] {
  const endings = verdicts.filter(isEnding).sort(byAttempt);
  const hasNamedEnding = endings.some((ending) => isNamed(ending) && ending.kind !== 'unknown');
  const firstCause = endings.find((ending) => isCause(ending) && (isNamed(ending) || !hasNamedEnding));
  const summedUp = endings.length > 0 && endings.every(isSummary) ? verdicts.findLast(isCaughtCause) : undefined;
  const demoted = verdicts
    .map((verdict) => [verdict, aftermathPoints(verdict, verdicts) + leftBehindPoints(verdict, verdicts)] as const)
    .filter(([, points]) => points < 0);
  return verdicts
    .map((verdict) => {
      const bonus = verdict === firstCause ? POINTS.firstEnding : 0;
      const fromEndings =
        stagePoints(verdict, endings) + recoveryPoints(verdict, endings, summedUp) + wreckPoints(verdict, endings);
      const fromOthers = Math.min(
        0,
        ...demoted.filter(([other]) => isCopyOf(verdict, other)).map(([, points]) => points),
      );
      return { ...verdict, points: ownPoints(verdict) + fromEndings + fromOthers + bonus };
    })
    .sort((left, right) => right.points - left.points);
}

/** The rule's confidence, lowered when the evidence leaves room for another answer. */
export function confidenceOf(verdict: Ranked, ranked: Ranked[]): Confidence {
  if (verdict.kind === 'fallout') return 'low';
  const rivals = ranked.filter(({ category, kind }) => category !== verdict.category && kind !== 'fallout');
  const isClose = rivals.some(({ points }) => Math.abs(verdict.points - points) <= CLOSE_POINTS);
  // Something else ended the job, or failed where this only warned, and nothing shows that this led to it.
  const isGraver = (rival: Verdict): boolean =>
    isEnding(rival) || (!isError(verdict) && isError(rival) && !rival.incident.recovered);
  const isAside =
    !isEnding(verdict) &&
    !KILLS_PROCESSES.includes(verdict.category) &&
    rivals.some((rival) => isGraver(rival) && !isVague(rival));
  const followsAnother = rivals.some((rival) => isWeighty(rival) && comesBefore(rival, verdict));
  const { recovered, gravity, chain, logger, message } = verdict.incident;
  // A library logs a trace below WARN when it has caught the error and has another way.
  const wasCaught = gravity === 'note' && logger !== undefined && chain.some(({ frames }) => frames.length > 0);
  const [firstLine = ''] = message.text.split('\n', 1);
  const mayHavePassed = recovered || wasCaught || (gravity !== 'fatal' && WILL_RETRY.test(firstLine));
  const isDoubtful = isClose || isAside || followsAnother || isTidyingUp(verdict) || verdict.contested || mayHavePassed;
  return isDoubtful ? lowered(verdict.confidence) : verdict.confidence;
}

function isWeighty(verdict: Verdict): boolean {
  return isCause(verdict) && (isError(verdict) || (verdict.pickedOut === true && verdict.confidence === 'high'));
}

/** An event log repeats the driver's errors without what was logged around them. */
function isCopyOf(verdict: Verdict, other: Verdict): boolean {
  if (verdict.incident.source === other.incident.source) return verdict === other;
  return (
    verdict.incident.level === null && verdict.rule === other.rule && other.passage.text.includes(verdict.passage.text)
  );
}

/** Frames with no exception may be only the caller's, which say nothing of what went wrong. */
function isNamed({ found, kind, incident }: Verdict): boolean {
  return found !== undefined || kind === 'condition' || deepestCause(incident) !== undefined;
}

/** `yarn logs` prints containers in any order, and a second attempt often trips over what the first left behind. */
function byAttempt(left: Verdict, right: Verdict): number {
  return (left.incident.container ?? '~').localeCompare(right.incident.container ?? '~');
}

function ownPoints(verdict: Verdict): number {
  const { kind, confidence, incident, pickedOut } = verdict;
  const gravityPoints = Math.max(GRAVITY_POINTS[incident.gravity], pickedOut ? POINTS.pickedOut : -Infinity);
  return KIND_POINTS[kind] + gravityPoints + CONFIDENCE_POINTS[confidence] + naturePoints(verdict);
}

function naturePoints(verdict: Verdict): number {
  const { kind, category, incident } = verdict;
  if (isVague(verdict)) return kind === 'unknown' && incident.level === 'info' ? POINTS.notice : POINTS.vague;
  if (kind === 'symptom' && isCause(verdict)) return POINTS.ownRight;
  const cause = deepestCause(incident);
  const isUnexplained = kind === 'unknown' || (kind === 'guess' && category === 'user-code');
  const isGeneric = cause !== undefined && (GENERIC_TYPE.test(cause.type) || saysNothing(cause));
  return isUnexplained && isGeneric && incident.stageId === undefined ? POINTS.rethrown : 0;
}

function stagePoints(verdict: Verdict, endings: Verdict[]): number {
  const { stageId } = verdict.incident;
  if (stageId === undefined) return 0;
  const isOwnError = isNamed(verdict) && (isCause(verdict) || (verdict.kind === 'unknown' && !isVague(verdict)));
  const ofStage = endings.filter(({ incident }) => incident.stageId === stageId);
  // An abort that is cut off before its reason leaves the task's error to speak for it.
  const isOnlyReason = ofStage.length > 0 && isError(verdict) && ofStage.every(isVague);
  if (isOwnError && (isEnding(verdict) || isOnlyReason)) return POINTS.endedStage;
  return ofStage.length > 0 ? POINTS.sameStage : 0;
}

/** A program that gathers its errors ends by saying only that something failed. */
function isSummary({ kind, incident }: Verdict): boolean {
  const cause = deepestCause(incident);
  if (!cause || isKnownCause(kind) || incident.stageId !== undefined) return false;
  return GENERIC_TYPE.test(cause.type) && SAYS_FAILED.test(cause.text);
}

function isCaughtCause(verdict: Verdict): boolean {
  return (
    verdict.incident.recovered && isError(verdict) && isKnownCause(verdict.kind) && verdict.incident.task === undefined
  );
}

function recoveryPoints(verdict: Verdict, endings: Verdict[], summedUp: Verdict | undefined): number {
  const { incident, category } = verdict;
  if (!incident.recovered) return 0;
  if (verdict === summedUp) return POINTS.summedUp;
  if (incident.gravity === 'fatal') return POINTS.outlived;
  const lostShuffle =
    KILLS_PROCESSES.includes(category) && endings.some((ending) => ending.category === 'shuffle-fetch');
  return lostShuffle ? POINTS.diedEarlier : POINTS.recovered;
}

function wreckPoints(verdict: Verdict, endings: Verdict[]): number {
  const { incident, kind, passage } = verdict;
  if (kind !== 'cause' || incident.gravity !== 'error' || incident.recovered) return 0;
  const isUnexplained = !endings.some((ending) => isKnownCause(ending.kind));
  return passage.text.includes('OutOfMemoryError') &&
    isUnexplained &&
    endings.some((ending) => reaches(verdict, ending))
    ? POINTS.wreckedProcess
    : 0;
}
