import { groupsOf } from '../../groups.js';
import type { Evidence } from '../../ingest/evidence.js';
import { shapeOf } from '../../ingest/textlog/shape.js';
import type { FailureRule } from '../../rulebook/failure.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { fill } from '../../rulebook/template.js';
import type { Draft, Finding } from '../report.js';
import { countOf } from './cite.js';
import { draftOf, type Group, harmlessDraft, valuesOf, wordsFor } from './draft.js';
import { type Excuse, judge } from './judge.js';
import { confidenceOf, rank } from './rank.js';
import { reconsider } from './reconsider.js';
import { allowForShrugs, severityOf } from './severity.js';
import { isCause, isError, type Verdict } from './verdict.js';

const MAX_FINDINGS = 4;
const MAX_HARMLESS = 3;
const MAX_FALLOUT = 4;

/** The errors in the evidence, root cause first. */
export function findFailures(evidence: Evidence, rulebook: Rulebook): Draft[] {
  const { verdicts, excuses } = judge(evidence.incidents, rulebook);
  const weighed = verdicts
    .filter((verdict) => !isIdleEcho(verdict, evidence))
    .map((verdict) => allowForShrugs(verdict, evidence));
  const ranked = rank(weighed).map((verdict) => reconsider(verdict, rulebook.failures));
  const [root] = ranked;
  if (!root) {
    // Beside a whole run, the warnings that Spark prints at every start are not what anyone asked about.
    if (evidence.run) return [];
    return groupsOf(excuses.toSorted(errorsFirst), ({ rule }) => rule)
      .slice(0, MAX_HARMLESS)
      .map(([first]) => harmlessDraft(first));
  }

  return groupsOf(ranked, ({ category }) => category)
    .filter(([first]) => first === root || standsAlone(first, root))
    .slice(0, MAX_FINDINGS)
    .map(([first, ...rest]): Draft => {
      const group: Group = [first, ...rest.filter((verdict) => supports(verdict, first))];
      return {
        ...draftOf(group, wordsFor(first, rulebook.failures), evidence),
        severity: severityOf(first, first === root, evidence),
        confidence: confidenceOf(first, ranked),
        fallout: first === root ? falloutOf(ranked, root, rulebook.failures) : undefined,
      };
    });
}

/** Fallout or a stray complaint with no failure behind it: executors are stopped and connections cut in every run. */
function isIdleEcho({ kind, incident }: Verdict, { outcome, run, incidents }: Evidence): boolean {
  if (kind === 'unknown') return outcome === 'succeeded' && incident.chain.length === 0;
  if (kind !== 'fallout' || outcome === 'failed') return false;
  const driverKnowsBetter =
    incident.loggedBy === 'executor' && (run !== null || incidents.some(({ loggedBy }) => loggedBy === 'driver'));
  return outcome === 'succeeded' || incident.recovered || driverKnowsBetter;
}

function errorsFirst(left: Excuse, right: Excuse): number {
  return Number(right.incident.gravity === 'error') - Number(left.incident.gravity === 'error');
}

/** Besides the root cause, only another cause is a finding. */
function standsAlone(verdict: Verdict, root: Verdict): boolean {
  const { gravity } = verdict.incident;
  if (!isCause(verdict) || (verdict.kind === 'guess' && gravity !== 'fatal')) return false;
  return isError(verdict) || !isCause(root);
}

/** Whether a verdict of the same category is more evidence for `first`. */
function supports(verdict: Verdict, first: Verdict): boolean {
  if (first.kind === 'unknown') return shapeOf(verdict.passage.text) === shapeOf(first.passage.text);
  if (verdict.rule === first.rule) return true;
  return verdict.kind !== 'fallout' && verdict.kind !== 'unknown' && !verdict.incident.recovered;
}

function falloutOf(ranked: Verdict[], root: Verdict, rules: FailureRule[]): Finding['fallout'] {
  const effects = ranked.filter((verdict) => {
    const isSymptom = verdict.rule?.role === 'symptom' && !isCause(verdict) && verdict.category !== root.category;
    return (isSymptom || verdict.kind === 'fallout') && verdict.rule !== root.rule && !verdict.incident.recovered;
  });
  const fallout = groupsOf(effects, ({ rule }) => rule).map((group) => ({
    title: fill(wordsFor(group[0], rules).title, valuesOf(group)),
    count: countOf(group.map(({ incident }) => incident)),
  }));
  return fallout.length > 0 ? fallout.slice(0, MAX_FALLOUT) : undefined;
}
