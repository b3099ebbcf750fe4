import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { understand } from '../../../src/dialogue/language/understand.js';
import { rulebook } from '../conversation.js';

const table = parse(readFileSync(new URL('unseen-phrasings.yml', import.meta.url), 'utf8'));
const unseen = Object.entries(table).flatMap(([label, texts]) =>
  texts.map((text) => ({ text, symptom: label === 'off-topic' ? null : label })),
);

test('the table covers every symptom, in words that the rulebook does not hold', () => {
  const examples = new Set(rulebook.phrasings.flatMap(({ examples }) => examples));
  expect(unseen.filter(({ text }) => examples.has(text))).toEqual([]);
  expect(rulebook.symptoms.filter(({ id }) => !table[id])).toEqual([]);
});

test('at least 90% of unseen phrasings find their symptom', () => {
  const missed = unseen.filter(({ text, symptom }) => understand(text, rulebook).symptom !== symptom);
  expect(missed.length / unseen.length, missed.map(({ text }) => text).join('\n')).toBeLessThanOrEqual(0.1);
});

test.each([
  ['EXECUTOR OOM!!!', 'executor-oom'],
  ['exeuctors keep disapearing', 'executors-lost'],
  ['task not serialzable', 'serialization'],
  ['job won’t start', 'not-starting'],
  ['Disk Space', 'disk-space'],
])('"%s" is %s, however it is typed', (text, symptom) => {
  expect(understand(text, rulebook).symptom).toBe(symptom);
});

test("a team's own phrasings teach it their slang", () => {
  const text = 'the job is wombatting';
  const synonyms = [...rulebook.synonyms, { id: 'wombat', kinds: ['disk-full'], words: ['wombatting'] }];
  expect(understand(text, rulebook).symptom).not.toBe('disk-space');
  expect(understand(text, { ...rulebook, synonyms }).symptom).toBe('disk-space');
});

test('any text gives a known symptom, a known topic or nothing', async () => {
  const ids = [null, ...[...rulebook.symptoms, ...rulebook.topics].map(({ id }) => id)];
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 300 }), fc.nat(400), (text, times) => {
    const { symptom, topic } = understand(text.repeat(times), rulebook);
    expect(ids).toEqual(expect.arrayContaining([symptom, topic]));
  });
  await fc.assert(property, { seed: 6, numRuns: 50 });
});
