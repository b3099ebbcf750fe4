import { describe, expect, test } from 'vitest';
import { examplesIn, readExamples, trainedOn } from '../../../src/diagnosis/failures/examples.js';
import { findFailures } from '../../../src/diagnosis/failures/index.js';
import { loadRulebook } from '../../../src/rulebook/load.js';
import { read } from '../../ingest/textlog/read.js';
import { rule, rulebookOf } from './small-rulebook.js';

const fallback = (id, category, more = {}) => rule(id, category, [], { confidence: 'low', fallback: true, ...more });
const FALLBACKS = [fallback('unknown', 'unknown', { tentative: true }), fallback('data', 'bad-data')];
const BAD_ROW = 'java.io.IOException: Row 7 of the CSV has a malformed decimal value in column price';

function first(text: string, ...rules) {
  return findFailures(read(text), rulebookOf({ failures: rules }))[0];
}

describe('the examples', () => {
  test('place an error that no rule knows, at low confidence', () => {
    expect(first(BAD_ROW, ...FALLBACKS)).toMatchObject({ rule: 'data', category: 'bad-data', confidence: 'low' });
  });

  test('place an error that has no exception by its words', () => {
    expect(first(BAD_ROW.replace('java.io.IOException', 'ERROR Loader'), ...FALLBACKS).rule).toBe('data');
  });

  test.each([
    'ERROR Launcher: Process exited with code 1',
    'com.acme.billing.LedgerException: the books do not balance',
    'com.acme.TideException: the kettle sang',
    'java.io.EOFException',
  ])('leave "%s" unknown', async (text) => {
    expect(findFailures(read(text), await loadRulebook())[0].category).toBe('unknown');
  });

  test('overrule a tentative rule, and no other', () => {
    const guess = (more) => rule('io', 'node-loss', ['IOException'], { confidence: 'low', ...more });
    expect(first(BAD_ROW, guess({ tentative: true }), ...FALLBACKS).rule).toBe('data');
    expect(first(BAD_ROW, guess({}), ...FALLBACKS).rule).toBe('io');
    expect(first(BAD_ROW, guess({ tentative: true, confidence: 'high' }), ...FALLBACKS).rule).toBe('io');
  });

  test('do not give a category whose fallback rule is switched off', () => {
    expect(first(BAD_ROW, FALLBACKS[0]).category).toBe('unknown');
  });

  test('teach enough to place seven in ten of those held back', () => {
    const examples = examplesIn(readExamples());
    const classifier = trainedOn(examples.filter((_, index) => index % 5 > 0));
    const held = examples.filter((_, index) => index % 5 === 0);
    const right = held.filter(({ label, features }) => classifier.rank(features)[0].label === label);
    expect(right.length / held.length).toBeGreaterThan(0.7);
  });

  test('refuse a line with no category, and quote it', () => {
    expect(() => examplesIn('bad-date\ttask\tValueError: x')).toThrow(/needs a failure category.*bad-date/);
  });
});
