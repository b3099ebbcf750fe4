import { deepestCause, type Incident, type Passage, type Thrown } from '../../ingest/textlog/incident.js';
import type { Category } from '../../rulebook/categories.js';
import type { Clause, FailureRule } from '../../rulebook/failure.js';
import type { Values } from '../../rulebook/template.js';
import type { Confidence } from '../report.js';
import { placeByCondition } from './conditions.js';
import { type Match, matcherFor, type Target } from './match.js';
import { type PatternMatch, plainOf } from './patterns.js';
import { ruleForThrower } from './thrower.js';

/** How much a reading explains, the most first. A `guess` is a catch-all rule, a SQLSTATE, or words in advice. */
const KINDS = ['cause', 'condition', 'symptom', 'guess', 'unknown', 'fallout'] as const;
export type Kind = (typeof KINDS)[number];

/** One way to read an incident. */
export interface Verdict {
  incident: Incident;
  kind: Kind;
  category: Category;
  confidence: Confidence;
  /** Absent when structure alone placed it. */
  rule?: FailureRule;
  passage: Passage;
  found?: PatternMatch;
  values: Values;
  /** Another category explains the same incident as well. */
  contested?: boolean;
  /** A known cause in a paste of a few lines, or just before the job's end. */
  pickedOut?: boolean;
}

interface Reading extends Verdict {
  depth: number;
  /** Asks for frames, a process or other words besides the message. */
  qualified: boolean;
}

const CONFIDENCES: Confidence[] = ['high', 'medium', 'low'];

/** These come from the job's own code and data, never from another failure. */
export const OWN_RIGHT: Category[] = ['user-code', 'bad-data', 'query-analysis', 'path', 'permission', 'serialization'];

// These tell that a thread was stopped, a connection dropped or a call threw, never why.
const SAYS_NOTHING =
  /Interrupted|ClosedChannel|EOFException|RejectedExecution|Cancell?ation|Py4J|Connection\w*Error|Socket|InvocationTarget|UndeclaredThrowable/;

const POINTS_ELSEWHERE =
  /exit(?:ed with)? ?(?:code|status)|non-zero|Job aborted\.?$|allowable number of times: \d+\.?$|failed \d+ times(?:[,;] most recent failure:?)?$|awaitResult:?$|: (?:\w+ ){1,2}failed\.?$|Task failed while writing rows(?: to \S+|\.)?$/i;
const CUT_BEFORE_REASON = /(?:Exception|Error):(?: [bu]?['"[]{1,2})?$|^Error initializing SparkContext\.?$/;

export function saysNothing({ type, text }: Pick<Thrown, 'type' | 'text'>): boolean {
  return SAYS_NOTHING.test(type) || POINTS_ELSEWHERE.test(text);
}

/** A rule or one of Spark's error conditions names what went wrong, and not just a sign of it. */
export function isKnownCause(kind: Kind): boolean {
  return kind === 'cause' || kind === 'condition';
}

/** Whether it would be an answer even next to another failure. */
export function isCause({ kind, category }: Verdict): boolean {
  return isKnownCause(kind) || (kind !== 'fallout' && OWN_RIGHT.includes(category));
}

export function isError({ incident }: Pick<Verdict, 'incident'>): boolean {
  return incident.gravity === 'error' || incident.gravity === 'fatal';
}

export function isEnding({ incident }: Verdict): boolean {
  return incident.gravity === 'fatal' && !incident.recovered;
}

/** It tells that something failed, and hardly more. */
export function isVague({ kind, category, incident, found, rule }: Verdict): boolean {
  const isUnplaced = kind === 'guess' || kind === 'unknown';
  if (isUnplaced && CUT_BEFORE_REASON.test((deepestCause(incident) ?? incident.message).text)) return true;
  const isPlacedByThrower = rule !== undefined && found === undefined;
  if (kind !== 'unknown' && !isPlacedByThrower) return false;
  const cause = deepestCause(incident);
  if (incident.gravity === 'warning') return true;
  // Every trace passes through the job's own code, so frames alone say nothing of it.
  return cause ? saysNothing(cause) : kind === 'unknown' || category === 'user-code' || incident.chain.length === 0;
}

export function lowered(confidence: Confidence): Confidence {
  return confidence === 'high' ? 'medium' : 'low';
}

/** Gives the best reading of any of `targets`: undefined when it is no error and no rule knows it. */
export function readerFor(rules: FailureRule[], targets: Target[]): (target: Target) => Verdict | undefined {
  const matchSpecific = matcherFor(rules, targets, (rule, clause) => !isCatchAll(rule, clause));
  const matchCatchAlls = matcherFor(rules, targets, isCatchAll);
  return (target) => {
    const { incident } = target;
    const isFailure = isError({ incident }) || (incident.gravity === 'warning' && deepestCause(incident) !== undefined);
    const conditions = byCondition(target);
    const all = [...matchSpecific(target).map((match) => byRule(match, incident)), ...conditions];
    // Catch-alls are slow to compile, and lose to anything specific.
    if (isFailure && all.every(({ kind }) => kind === 'guess' || kind === 'fallout')) {
      all.unshift(...matchCatchAlls(target).map((match) => byRule(match, incident)));
      // A SQLSTATE says more than the frames do.
      if (conditions.length === 0) all.push(...byThrower(target, rules));
    }
    return bestOf(all, incident, isFailure);
  };
}

function isCatchAll(rule: FailureRule, clause: Clause): boolean {
  return (clause.confidence ?? rule.confidence) === 'low' && rule.role !== 'fallout';
}

function bestOf(all: Reading[], incident: Incident, isFailure: boolean): Verdict | undefined {
  // A catch-all adds nothing to an exception that is known to be fallout.
  const falloutDepth = Math.max(-1, ...all.filter(({ kind }) => kind === 'fallout').map(({ depth }) => depth));
  const readings = all
    .filter(({ kind, depth }) => kind !== 'guess' || (isFailure && depth > falloutDepth))
    .sort(byStrength);
  const [best] = readings;
  if (!best) return isFailure ? unknown(incident) : undefined;
  if (best.kind === 'fallout' && hasDeeperCause(best)) return unknown(incident);

  // Within the winning category the most specific rule has the best advice, however deep it matched.
  const allies = readings.filter(({ category }) => category === best.category);
  const [chosen = best] = allies.filter((reading) => isPeer(reading, best)).sort(bySpecificity);
  const rival = readings.find(({ category }) => category !== best.category);
  const contested = rival && isPeer(rival, best) && rival.depth === best.depth && rival.qualified === best.qualified;
  // Each clause of a rule can capture values of its own.
  const clauses = [...allies.filter(({ rule }) => rule === chosen.rule).reverse(), chosen];
  return { ...chosen, contested, values: Object.assign({}, ...clauses.map(({ values }) => values)) };
}

function byRule({ rule, clause, part, found, groups, inAdvice }: Match<FailureRule>, incident: Incident): Reading {
  const stated = clause.confidence ?? rule.confidence;
  const isWeak = inAdvice || part.suppressed;
  const isGuess = isCatchAll(rule, clause) || (isWeak && rule.role !== 'fallout');
  return {
    incident,
    kind: isGuess ? 'guess' : rule.role,
    category: rule.category,
    confidence: isWeak || (clause.on && incident.originGuessed) ? lowered(stated) : stated,
    rule,
    passage: part.passage,
    found,
    values: groups,
    depth: part.suppressed ? 0 : part.depth,
    qualified: [clause.frames, clause.chain, clause.on].some(Boolean),
  };
}

function byCondition({ incident, parts }: Target): Reading[] {
  if (incident.gravity === 'note') return [];
  return parts.flatMap(({ passage, depth, suppressed }): Reading[] => {
    const placing = suppressed ? undefined : placeByCondition(plainOf(passage.text));
    if (!placing) return [];
    const { category, byName, condition, sqlState } = placing;
    const [kind, confidence] = byName ? (['condition', 'medium'] as const) : (['guess', 'low'] as const);
    return [{ incident, kind, category, confidence, passage, values: { condition, sqlState }, depth, qualified: true }];
  });
}

function byThrower(target: Target, rules: FailureRule[]): Reading[] {
  const rule = ruleForThrower(target, rules);
  if (!rule) return [];
  const { incident } = target;
  const depth = incident.chain.findLastIndex(({ suppressed }) => !suppressed) + 1;
  const passage = incident.chain[depth - 1] ?? incident.message;
  return [{ ...unknown(incident), kind: 'guess', category: rule.category, rule, passage, depth, qualified: true }];
}

function unknown(incident: Incident): Verdict {
  const passage = deepestCause(incident) ?? incident.message;
  return { incident, kind: 'unknown', category: 'unknown', confidence: 'low', passage, values: {} };
}

/** A wrapper that a fallout rule knows must not hide a cause that no rule knows. */
function hasDeeperCause({ incident, depth }: Reading): boolean {
  const cause = deepestCause(incident);
  return cause !== undefined && depth > 0 && incident.chain.indexOf(cause) >= depth && !saysNothing(cause);
}

function isPeer(left: Reading, right: Reading): boolean {
  return left.kind === right.kind && left.confidence === right.confidence;
}

function byStrength(left: Reading, right: Reading): number {
  return (
    KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) ||
    CONFIDENCES.indexOf(left.confidence) - CONFIDENCES.indexOf(right.confidence) ||
    byPriority(left, right) ||
    right.depth - left.depth ||
    bySpecificity(left, right)
  );
}

function bySpecificity(left: Reading, right: Reading): number {
  return (
    byPriority(left, right) ||
    Number(right.qualified) - Number(left.qualified) ||
    (right.found?.weight ?? 0) - (left.found?.weight ?? 0)
  );
}

function byPriority(left: Reading, right: Reading): number {
  return (right.rule?.priority ?? 0) - (left.rule?.priority ?? 0);
}
