import type { Incident, Passage } from '../../ingest/textlog/incident.js';
import type { Clause } from '../../rulebook/failure.js';
import { contextOf } from './context.js';
import { mayMatch, type PatternMatch, type Subject, search, subjectOf } from './patterns.js';
import { framesToOwnCode, OWN_CODE, throwerFrames } from './thrown-at.js';

interface Matchable {
  match: (string | Clause)[];
  unless?: string[];
}

/** The message of an incident, at depth 0, or one of its exceptions. */
export interface Part {
  passage: Passage;
  depth: number;
  suppressed: boolean;
  subject: Subject;
}

/** An incident made ready for matching. */
export interface Target {
  incident: Incident;
  /** The deepest first. */
  parts: Part[];
  /** Those of the deepest cause first, so that `\A` finds the thrower under any wrapper. */
  frames: Subject;
}

export interface Match<Rule> {
  rule: Rule;
  clause: Clause;
  part: Part;
  found: PatternMatch;
  groups: Record<string, string>;
  inAdvice: boolean;
}

export type Matcher<Rule> = (target: Target) => Match<Rule>[];

export function targetOf(incident: Incident): Target {
  const { message, logger, chain } = incident;
  const texts = logger ? [message.text, `${logger}: ${message.text}`] : [message.text];
  const parts = [
    { passage: message, depth: 0, suppressed: false, subject: subjectOf(...texts) },
    ...chain.map((passage, index) => ({
      passage,
      depth: index + 1,
      suppressed: passage.suppressed === true,
      subject: subjectOf(passage.text),
    })),
  ];
  const frames = [
    ...chain.filter(({ suppressed }) => !suppressed).reverse(),
    ...chain.filter(({ suppressed }) => suppressed),
  ]
    .flatMap((thrown) => thrown.frames)
    .concat(framesToOwnCode(throwerFrames(incident)) ? [OWN_CODE] : [])
    .join('\n');
  return {
    incident,
    parts: parts.filter(({ passage }) => passage.text !== '').reverse(),
    frames: { forms: [frames], lowerCase: frames.toLowerCase() },
  };
}

export function clauseOf(entry: string | Clause): Clause {
  return typeof entry === 'string' ? { message: entry } : entry;
}

/** Gives a function that matches `rules` against any of `targets`. One look at all their text rules most clauses out. */
export function matcherFor<Rule extends Matchable>(
  rules: Rule[],
  targets: Target[],
  isWanted: (rule: Rule, clause: Clause) => boolean = () => true,
): Matcher<Rule> {
  let candidates: { rule: Rule; clause: Clause }[] | undefined;
  return (target) => {
    candidates ??= candidatesFor(rules, targets, isWanted);
    return candidates.flatMap(({ rule, clause }) => matchClause(rule, clause, target) ?? []);
  };
}

function candidatesFor<Rule extends Matchable>(
  rules: Rule[],
  targets: Target[],
  isWanted: (rule: Rule, clause: Clause) => boolean,
): { rule: Rule; clause: Clause }[] {
  const everything = targets.flatMap(({ parts }) => parts.map(({ subject }) => subject.lowerCase)).join('\n');
  return rules
    .flatMap((rule) => rule.match.map((entry) => ({ rule, clause: clauseOf(entry) })))
    .filter(({ rule, clause }) => isWanted(rule, clause) && mayMatch(clause.message, everything));
}

function matchClause<Rule extends Matchable>(rule: Rule, clause: Clause, target: Target): Match<Rule> | undefined {
  if (clause.on && clause.on !== target.incident.origin) return undefined;
  if (clause.frames && !mayMatch(clause.frames, target.frames.lowerCase)) return undefined;
  for (const part of target.parts) {
    const found = search(clause.message, part.subject);
    const context = found && contextOf(found);
    if (!found || context === 'inert') continue;

    const inFrames = clause.frames === undefined ? found : search(clause.frames, target.frames);
    const inChain = clause.chain === undefined ? found : searchChain(clause.chain, target);
    if (!inFrames || !inChain || rule.unless?.some((pattern) => searchChain(pattern, target))) return undefined;
    const groups = { ...inFrames.groups, ...inChain.groups, ...found.groups };
    return { rule, clause, part, found, groups, inAdvice: context === 'advice' };
  }
  return undefined;
}

export function searchChain(pattern: string, { parts, incident }: Target): PatternMatch | undefined {
  for (const { subject } of parts) {
    const found = search(pattern, subject);
    if (found) return found;
  }
  // Only some layouts print the thread in the message.
  return incident.thread ? search(pattern, subjectOf(`in thread ${incident.thread}`)) : undefined;
}
