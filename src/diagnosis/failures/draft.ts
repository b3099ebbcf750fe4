import { createHash } from 'node:crypto';
import { groupsOf } from '../../groups.js';
import type { Evidence } from '../../ingest/evidence.js';
import { deepestCause, type Incident } from '../../ingest/textlog/incident.js';
import { shapeOf } from '../../ingest/textlog/shape.js';
import type { Category } from '../../rulebook/categories.js';
import type { FailureRule } from '../../rulebook/failure.js';
import { fill, missingValues, type Values } from '../../rulebook/template.js';
import { shorten } from '../../units.js';
import type { Citation, Draft } from '../report.js';
import { cite, countOf, noteOn } from './cite.js';
import type { Excuse } from './judge.js';
import type { Verdict } from './verdict.js';
import { wanted } from './wanted.js';

/** Verdicts that tell of the same failure, the best first. */
export type Group = [Verdict, ...Verdict[]];

type Words = Pick<FailureRule, 'id' | 'title' | 'explanation' | 'treatments' | 'shows'> & Partial<FailureRule>;

const MAX_CITATIONS = 3;
const MAX_VALUE = 200;
const FINGERPRINT_LENGTH = 16;
/** spark-shell nests each class that is typed into it in dozens of these. */
const SHELL_WRAPPERS = /\$line\w+\.\$read(?:\$\$iwC?)*\$/g;

// For a category that has no fallback rule.
const UNKNOWN: Words = {
  id: 'unknown-error',
  title: 'An error that no rule knows: {{message}}',
  explanation: 'This is the deepest cause in the input.',
  treatments: [],
  shows: {},
  wants: 'driver-log',
};
const PLACED: Words = {
  id: 'error-condition',
  title: '{{message}}',
  explanation: 'No rule knows this error. Its error condition or SQLSTATE places it.',
  treatments: [],
  shows: {},
};

export function wordsFor({ rule, category }: Verdict, rules: FailureRule[]): Words {
  return rule ?? fallbackFor(category, rules) ?? (category === 'unknown' ? UNKNOWN : PLACED);
}

export function fallbackFor(category: Category, rules: FailureRule[]): FailureRule | undefined {
  return rules.find((rule) => rule.fallback && rule.category === category);
}

export function draftOf(group: Group, words: Words, evidence: Evidence): Omit<Draft, 'severity' | 'confidence'> {
  const [first] = group;
  const values = valuesOf(group);
  const shows = Object.entries(words.shows).filter(([, template]) => missingValues(template, values).length === 0);
  return {
    rule: words.id,
    category: first.category,
    title: fill(words.title, values),
    explanation: fill(words.explanation, values),
    evidence: citationsOf(group),
    treatments: words.treatments,
    values,
    shows: Object.fromEntries(shows.map(([key, template]) => [key, fill(template, values)])),
    location: values.location?.toString(),
    stageId: typeof values.stage === 'number' ? values.stage : undefined,
    retry: words.retry,
    wanted: wanted(words.wants, evidence),
    fingerprint: fingerprintOf(words.id, first),
  };
}

export function harmlessDraft({ rule, part, found, groups, incident }: Excuse): Draft {
  return {
    rule: rule.id,
    category: 'harmless',
    severity: 'info',
    confidence: 'high',
    title: fill(rule.title, groups),
    explanation: fill(rule.explanation, groups),
    evidence: [{ ...cite(incident, part.passage, found), note: noteOn([{ ...incident, recovered: false }]) }],
    treatments: [],
    values: groups,
  };
}

export function valuesOf(group: Group): Values {
  const [first] = group;
  const incidents = group.map(({ incident }) => incident);
  const sameRule = group.filter(({ rule }) => rule === first.rule);
  const captured = sameRule.flatMap(({ values }) => Object.entries(values)).filter(([, value]) => value !== undefined);
  return {
    stage: incidents.find(({ stageId }) => stageId !== undefined)?.stageId,
    executor: incidents.flatMap(({ executors }) => executors)[0],
    host: incidents.flatMap(({ hosts }) => hosts)[0],
    count: countOf(sameRule.map(({ incident }) => incident)),
    location: incidents.find(({ userFrame }) => userFrame)?.userFrame,
    message: oneLine(causeText(first.incident)),
    ...Object.fromEntries(captured.reverse().map(([name, value]) => [name, oneLine(String(value))])),
  };
}

function causeText(incident: Incident): string {
  const [frame] = incident.chain[0]?.frames ?? [];
  return deepestCause(incident)?.text ?? (incident.message.text || `a trace cut off at ${frame ?? 'its first line'}`);
}

function oneLine(text: string): string {
  return shorten(text.replace(SHELL_WRAPPERS, '').replace(/\s+/g, ' ').trim(), MAX_VALUE);
}

function citationsOf(group: Group): Citation[] {
  return groupsOf(group, ({ rule }) => rule)
    .slice(0, MAX_CITATIONS)
    .map((same) => {
      const [{ passage, found, incident }] = same;
      return { ...cite(incident, passage, found), note: noteOn(same.map((verdict) => verdict.incident)) };
    });
}

function fingerprintOf(ruleId: string, { incident }: Verdict): string {
  const [cause = ''] = causeText(incident).split('\n');
  return createHash('sha256')
    .update(`${ruleId} ${shapeOf(cause)}`)
    .digest('hex')
    .slice(0, FINGERPRINT_LENGTH);
}
