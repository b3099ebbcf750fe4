import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PANELS } from '../../src/cases/case.js';
import { blockProblems, modalProblems } from '../../src/sandbox/block-kit.js';
import { buttonsOf, textOf } from '../../src/sandbox/user.js';
import { answerView } from '../../src/slack/views/answer.js';
import { noteForm } from '../../src/slack/views/note-form.js';
import { errorView, helpView, outsiderView } from '../../src/slack/views/notices.js';
import { stepView } from '../../src/slack/views/step.js';

const MARKUP = '<!channel> <@U0BOSS> <https://example.com|click> *bold* _it_ `code` ``` @here &amp; www.example.com';
const RUNS = { seed: 7, numRuns: 150 };

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constant(MARKUP),
  fc
    .tuple(fc.constantFrom('x', '😀', '"', '\n', MARKUP), fc.constantFrom(40, 1500, 4000))
    .map(([unit, count]) => unit.repeat(count)),
);
const some = (item, maxLength = 3) => fc.array(item, { maxLength, size: 'max' });
const maybe = (item) => fc.option(item, { nil: undefined });
const settings = fc.dictionary(text, text, { maxKeys: 2 });
const treatment = fc.record({
  id: fc.constantFrom('a', 'b', 'c'),
  kind: fc.constantFrom('relief', 'fix', 'check'),
  title: text,
  detail: maybe(text),
  settings,
  current: settings,
  unsized: settings,
  needs: some(text),
  code: maybe(fc.record({ text })),
  risk: maybe(text),
});
const finding = fc.record({
  rule: fc.constant('a-rule'),
  category: fc.constant('skew'),
  severity: fc.constantFrom('error', 'warning', 'info'),
  confidence: fc.constantFrom('high', 'low'),
  title: text,
  explanation: text,
  evidence: some(fc.record({ source: text, line: fc.constantFrom(null, 12), text, note: maybe(text) }), 8),
  treatments: some(treatment),
  fallout: maybe(some(fc.record({ title: text, count: fc.nat() }))),
  wanted: maybe(fc.record({ text, command: maybe(text) })),
});
const change = fc.record({ title: text, before: text, after: text, explainsMs: fc.constant(null) });
const answer = fc.record({
  id: fc.constant('r1'),
  finding: fc.constant(0),
  panel: maybe(fc.constantFrom(...PANELS)),
  tried: some(fc.constantFrom('a', 'b')),
  fix: maybe(fc.record({ user: fc.constant('U1'), note: maybe(text) })),
  seenBefore: maybe(fc.record({ count: fc.nat(), at: fc.nat(), fix: maybe(fc.record({ note: text })) })),
  comparison: maybe(
    fc.record({
      headline: text,
      good: fc.constant({}),
      bad: fc.constant({}),
      changes: some(change, 70),
      warnings: some(text),
    }),
  ),
  report: fc.record({
    outcome: fc.constantFrom('failed', 'succeeded', 'unknown'),
    app: fc.record({ name: text }),
    headline: text,
    findings: fc.oneof(
      some(finding),
      finding.map((one) => Array.from({ length: 70 }, () => one)),
    ),
    timeSpent: some(fc.record({ label: text, ms: fc.nat() })),
    sources: some(fc.record({ name: text, bytes: fc.nat() }), 20),
    warnings: some(text, 20),
  }),
});
const step = fc.record({
  kind: fc.constantFrom('question', 'treatment', 'hand-over'),
  title: text,
  text,
  help: maybe(text),
  notes: some(text),
  turn: fc.nat(),
  treatment,
  note: fc.record({
    symptom: text,
    application: text,
    evidence: some(text),
    answers: some(text),
    tried: some(text),
    ruledOut: some(text),
  }),
  choices: some(
    fc.record({ id: fc.uuid(), label: text.filter(Boolean), role: fc.constantFrom('answer', 'control') }),
    20,
  ),
});

function expectSafe(view) {
  expect(blockProblems(view.blocks)).toEqual([]);
  expect(view.blocks.length).toBeGreaterThan(0);
  expect(JSON.stringify(view.blocks)).not.toMatch(/"type":"(mrkdwn|markdown|link|broadcast)"/);
  expect(view.text.length).toBeLessThan(4000);
  expect(view.text).not.toMatch(/[<>]|@here|:\/\/|www\.|\*\w|`\w/);
}

test("an answer keeps within Slack's limits, keeps its buttons, and never reads log text as markup", async () => {
  await fc.assert(
    fc.property(answer, (any) => {
      const view = answerView(any);
      expectSafe(view);
      expectSafe(outsiderView(view, 'U0SPARK'));
      expect(buttonsOf(view).length).toBeGreaterThan(0);
      expect(textOf(view).includes('did not fit')).toBe(view.isCut);
    }),
    RUNS,
  );
});

test('so do a step and an error', async () => {
  await fc.assert(
    fc.property(step, (any) => expectSafe(stepView(any, 'S0TEAM'))),
    RUNS,
  );
  await fc.assert(
    fc.property(text, (any) => expectSafe(errorView(any))),
    RUNS,
  );
});

test('log text is shown letter for letter', () => {
  expect(textOf(errorView(MARKUP))).toContain(MARKUP);
});

test('the help and the note form are valid', () => {
  expectSafe(helpView());
  expect(modalProblems(noteForm({ channel: 'C1', threadTs: '1.2', messageTs: '1.3', answer: 'r1' }))).toEqual([]);
});
