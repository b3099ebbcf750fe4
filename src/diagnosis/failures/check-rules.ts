import { messageOf } from '../../errors.js';
import { evidenceOf } from '../../ingest/evidence.js';
import { textLogReader } from '../../ingest/textlog/index.js';
import type { FailureRule, HarmlessRule } from '../../rulebook/failure.js';
import type { Fault, Mistake } from '../../rulebook/parse.js';
import { unknownReferences } from '../../rulebook/references.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { missingValues } from '../../rulebook/template.js';
import type { Draft } from '../report.js';
import { findFailures } from './index.js';
import { clauseOf } from './match.js';
import { compile } from './patterns.js';

type Rule = FailureRule | HarmlessRule;

/** Compiles every pattern, and runs every sample through the reader and the whole rulebook. */
export function checkFailureRules(rulebook: Rulebook): Mistake[] {
  const check = (faultsOf: (rule: Rule) => Fault[]): Mistake[] =>
    (['failures', 'harmless'] as const).flatMap((section) =>
      rulebook[section].flatMap((rule) => faultsOf(rule).map((fault) => ({ section, id: rule.id, ...fault }))),
    );
  // One bad pattern can stop any sample from running.
  const mistakes = check((rule) => [...patternFaults(rule), ...unknownCauses(rule, rulebook)]);
  if (mistakes.length > 0) return mistakes;
  // A sample tests its rule's patterns, whatever the examples would make of it.
  const firm = { ...rulebook, failures: rulebook.failures.map((rule) => ({ ...rule, tentative: false })) };
  return check((rule) => [...matchFaults(rule, firm), ...missFaults(rule, firm)]);
}

function patternFaults(rule: Rule): Fault[] {
  if (rule.match.length === 0 && !('fallback' in rule && (rule.fallback || rule.thrownIn.length > 0))) {
    return [{ message: 'it needs a pattern under "match"' }];
  }
  const patterns = rule.match.flatMap((entry, index) => {
    const { message, frames, chain } = clauseOf(entry);
    return Object.entries({ message, frames, chain }).map(([key, pattern]) => ({
      pattern,
      path: ['match', index, key],
    }));
  });
  const listed = (key: string, list: string[]): typeof patterns =>
    list.map((pattern, index) => ({ pattern, path: [key, index] }));
  const own = 'thrownIn' in rule ? listed('thrownIn', rule.thrownIn) : [{ pattern: rule.traces, path: ['traces'] }];
  return [...patterns, ...listed('unless', rule.unless), ...own].flatMap(({ pattern, path }) => {
    try {
      if (pattern !== undefined) compile(pattern);
      return [];
    } catch (error) {
      return [{ path, message: `not an RE2 pattern: ${messageOf((error as Error).cause)}` }];
    }
  });
}

function unknownCauses(rule: Rule, { failures }: Rulebook): Fault[] {
  return 'effectOf' in rule ? unknownReferences('effectOf', rule.effectOf, failures) : [];
}

function matchFaults(rule: Rule, rulebook: Rulebook): Fault[] {
  return rule.samples.match.flatMap((sample, index) => {
    const path = ['samples', 'match', index];
    const first = firstFinding(sample, rulebook);
    if (first?.rule !== rule.id) {
      return [{ path, message: `this sample should match, but gives ${first ? `"${first.rule}"` : 'no finding'}` }];
    }
    const unfilled = missingValues(`${rule.title} ${rule.explanation}`, first.values);
    return unfilled.map((name) => ({ path, message: `this sample gives no value for {{${name}}}` }));
  });
}

function missFaults(rule: Rule, rulebook: Rulebook): Fault[] {
  return rule.samples.miss.flatMap((sample, index) =>
    firstFinding(sample, rulebook)?.rule === rule.id
      ? [{ path: ['samples', 'miss', index], message: 'this sample should miss, but matches' }]
      : [],
  );
}

function firstFinding(sample: string, rulebook: Rulebook): Draft | undefined {
  const reader = textLogReader('sample');
  reader.push(Buffer.from(`${sample}\n`));
  return findFailures(evidenceOf(reader.finish()), rulebook)[0];
}
