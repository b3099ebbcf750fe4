import { deepestCause } from '../../ingest/textlog/incident.js';
import type { FailureRule } from '../../rulebook/failure.js';
import { cluesIn, sketchOf } from './clues.js';
import { fallbackFor } from './draft.js';
import { errorClassifier } from './examples.js';
import { isError, isVague, saysNothing, type Verdict } from './verdict.js';

/** How many times likelier the examples must find another category, to overrule a rule of that confidence. */
const ODDS_TO_OVERRULE = { low: 5, medium: 25, high: Infinity };
/** Below this, `unknown` with its cause quoted is the more honest answer. */
const MIN_PROBABILITY = 0.4;

/** A tentative rule goes by one word or frame. The examples weigh them all, and may know better. */
export function reconsider<Reading extends Verdict>(verdict: Reading, rules: FailureRule[]): Reading {
  const { category, confidence, incident, kind } = verdict;
  const isTentative = (kind === 'unknown' ? fallbackFor(category, rules) : verdict.rule)?.tentative;
  const cause = deepestCause(incident);
  // With no exception an error ranks low, but its words or frames may still tell what it is.
  const isUntyped = kind === 'unknown' && !cause && isError(verdict) && !saysNothing({ type: '', ...incident.message });
  if (!isTentative || (isVague(verdict) && !isUntyped)) return verdict;

  const ranking = errorClassifier().rank(cluesIn(sketchOf(incident)));
  const [likeliest] = ranking;
  const own = ranking.find(({ label }) => label === category);
  const needed = own ? own.probability * ODDS_TO_OVERRULE[confidence] : MIN_PROBABILITY;
  if (!likeliest || likeliest.probability < needed) return verdict;

  const rule = fallbackFor(likeliest.label, rules);
  if (!rule) return verdict;
  const passage = cause ?? incident.message;
  return {
    ...verdict,
    kind: 'guess',
    category: rule.category,
    confidence: 'low',
    rule,
    passage,
    found: undefined,
    values: {},
  };
}
