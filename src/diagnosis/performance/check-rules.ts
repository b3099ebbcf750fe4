import type { Fault, Mistake } from '../../rulebook/parse.js';
import type { PerformanceRule } from '../../rulebook/performance.js';
import { unknownReferences } from '../../rulebook/references.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { missingValues } from '../../rulebook/template.js';
import type { Measure } from './measure.js';
import { MEASURES } from './measures.js';

/** Where performance rules and the measures that they name do not fit together. */
export function checkPerformanceRules({ performance }: Rulebook): Mistake[] {
  return performance.flatMap((rule) =>
    [...faultsOf(rule), ...unknownReferences('explains', rule.explains, performance)].map(
      (fault): Mistake => ({ section: 'performance', id: rule.id, ...fault }),
    ),
  );
}

function faultsOf(rule: PerformanceRule): Fault[] {
  const measure = Object.hasOwn(MEASURES, rule.measure) ? MEASURES[rule.measure] : undefined;
  if (!measure) {
    const known = Object.keys(MEASURES).sort().join(', ');
    return [{ path: ['measure'], message: `there is no measure "${rule.measure}"; choose from ${known}` }];
  }
  return [...caseFaults(rule, measure), ...thresholdFaults(rule, measure), ...wordingFaults(rule, measure)];
}

function caseFaults(rule: PerformanceRule, { cases }: Measure): Fault[] {
  if (cases ? cases.includes(rule.case ?? '') : rule.case === undefined) return [];
  const message = cases ? `needs a case, one of ${cases.join(', ')}` : 'has no cases';
  return [{ path: ['case'], message: `${rule.measure} ${message}` }];
}

function thresholdFaults(rule: PerformanceRule, { thresholds }: Measure): Fault[] {
  const missing = thresholds.filter((name) => rule.thresholds[name] === undefined);
  const unused = Object.keys(rule.thresholds).filter((name) => !thresholds.includes(name));
  return [
    ...missing.map((name) => ({ path: ['thresholds'], message: `${rule.measure} needs the threshold "${name}"` })),
    ...unused.map((name) => ({ path: ['thresholds', name], message: `${rule.measure} has no threshold "${name}"` })),
  ];
}

function wordingFaults(rule: PerformanceRule, { gives, mayGive = [] }: Measure): Fault[] {
  const certain = Object.fromEntries(gives.map((name) => [name, name]));
  return (['title', 'explanation'] as const).flatMap((field) => {
    const names = new Set([...rule[field].matchAll(/\{\{(\w+)/g)].map(([, name = '']) => name));
    const unknown = [...names].filter((name) => !gives.includes(name) && !mayGive.includes(name));
    const unguarded = missingValues(rule[field], certain).filter((name) => mayGive.includes(name));
    return [
      ...unknown.map((name) => `${rule.measure} gives no {{${name}}}`),
      ...unguarded.map((name) => `${rule.measure} does not always give {{${name}}}: add a fallback, or use [[ ]]`),
    ].map((message) => ({ path: [field], message }));
  });
}
