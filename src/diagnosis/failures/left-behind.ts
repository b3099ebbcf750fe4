import { STATES_END } from '../../ingest/textlog/vocabulary.js';
import { aftermathPoints, comesBefore } from './aftermath.js';
import { isCause, isEnding, isError, OWN_RIGHT, type Verdict } from './verdict.js';

const LEFT_BEHIND_POINTS = -40;

/** What a rejected statement loses when the program went on, and failed at something else. */
export function leftBehindPoints(verdict: Verdict, verdicts: Verdict[]): number {
  if (verdict.incident.stageId !== undefined || !OWN_RIGHT.includes(verdict.category)) return 0;
  const wentOnTo = (later: Verdict): boolean => wasRetyped(verdict, later) || wasCaught(verdict, later, verdicts);
  const isLeft = verdicts.some((later) => isError(later) && wentOnTo(later) && aftermathPoints(later, verdicts) === 0);
  return isLeft ? LEFT_BEHIND_POINTS : 0;
}

/** In a shell the statement is typed again, and the question is about the last error. */
function wasRetyped({ incident: { source, statement } }: Verdict, later: Verdict): boolean {
  return (
    later.incident.source === source && (later.incident.statement ?? 0) > (statement ?? Infinity) && isCause(later)
  );
}

/** A driver that goes on to run a stage has caught its error. */
function wasCaught(verdict: Verdict, later: Verdict, verdicts: Verdict[]): boolean {
  const { origin, container, message } = verdict.incident;
  if (origin === 'executor' || STATES_END.test(message.text) || later.category === verdict.category) return false;
  // A Python worker that dies prints a bare traceback too, just before its stage fails.
  if (isEnding(verdict) && verdict.category !== 'query-analysis' && verdict.category !== 'path') return false;
  const { stageId, recovered, loggedBy } = later.incident;
  const isFailedStage = stageId !== undefined && !recovered && later.kind !== 'fallout';
  const isSameDriver = loggedBy !== 'executor' && later.incident.container === container;
  const endsAfterIt = (other: Verdict): boolean => isEnding(other) && (other === later || comesBefore(later, other));
  return isFailedStage && isSameDriver && comesBefore(verdict, later) && verdicts.some(endsAfterIt);
}
