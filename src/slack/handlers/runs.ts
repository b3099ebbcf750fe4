import type { Answer, Case } from '../../cases/case.js';
import { type Comparison, compareRuns, inGoodBadOrder } from '../../diagnosis/compare/compare.js';
import { UserError } from '../../errors.js';
import { jobOf } from '../../ingest/app-facts.js';
import { addEvidence, type Evidence } from '../../ingest/evidence.js';
import type { Compare } from '../../jobs/request.js';

const NEED_TWO =
  'I need two runs to compare. Give me two app IDs, the good run first, or drop both event logs in one thread.';

/** Which of a thread's runs an answer is about, and how it stands to the others. */
export interface Focus {
  /** The run to diagnose comes last. */
  apps: Evidence[];
  comparison?: Comparison;
  opensOnChanges?: boolean;
  /** The earlier answer whose advice this run was meant to follow. */
  advised?: Answer;
}

/** After "Still failing", a log that names no application is the next attempt, not more of the last one. */
export function addRuns({ answers }: Case, apps: Evidence[], added: Evidence[]): Evidence[] {
  const isNextAttempt =
    answers.at(-1)?.wasRetried && added.every(({ app }) => app.id === null || apps.at(-1)?.app.id === null);
  return isNextAttempt ? [...apps, ...added.reduce(addEvidence, [])] : added.reduce(addEvidence, apps);
}

export function focusOf(apps: Evidence[], answers: Answer[], compare: Compare | undefined): Focus {
  const [other, latest] = [apps.at(-2), apps.at(-1)];
  if (!other || !latest) {
    if (compare) throw new UserError(NEED_TWO);
    return { apps };
  }
  const [good, bad] = compare === 'in-order' ? [other, latest] : inGoodBadOrder(other, latest);
  const comparison = compareRuns(good, bad);
  const badLast = [...apps.slice(0, -2), good, bad];
  if (compare) return { apps: badLast, comparison, opensOnChanges: true };

  const telling = comparison.changes.length > 0 ? comparison : undefined;
  const earlier = answers.findLast(({ report }) => report.app.id === other.app.id);
  if (!earlier) return { apps: badLast, comparison: telling };
  if (!isSameJob(latest, other)) return { apps, comparison: telling };
  if (!isOlder(latest, other)) return { apps, comparison: telling, advised: earlier };
  return { apps: badLast, comparison, opensOnChanges: latest === good };
}

function isSameJob({ app: left }: Evidence, { app: right }: Evidence): boolean {
  return left.name === null || right.name === null || jobOf(left.name) === jobOf(right.name);
}

function isOlder(left: Evidence, right: Evidence): boolean {
  if (left.run?.start && right.run?.start) return left.run.start < right.run.start;
  // Apart from the random ones of Kubernetes, app IDs count up.
  const [leftId, rightId] = [left, right].map(({ app }) => /^(application_|app-|local-).*/.exec(app.id ?? ''));
  if (!leftId || !rightId || leftId[1] !== rightId[1]) return false;
  return leftId[0].localeCompare(rightId[0], 'en', { numeric: true }) < 0;
}
