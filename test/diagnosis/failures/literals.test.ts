import * as fc from 'fast-check';
import { RE2JS } from 're2js';
import { expect, test } from 'vitest';
import { isMet, needOf, openingOf } from '../../../src/diagnosis/failures/literals.js';

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      'a',
      'b',
      'ab',
      'B',
      ' ',
      '.',
      '\\.',
      '\\w',
      '\\x61',
      '\\141',
      '\\pL',
      '[a|)]',
      '[]b]',
      '[[:alpha:]]',
      '\\Qa.\\E',
    ),
    fc.tuple(fc.constantFrom('(', '(?:', '(?i:'), tie('pattern')).map(([open, inner]) => `${open}${String(inner)})`),
  ),
  piece: fc
    .tuple(tie('atom'), fc.constantFrom('', '', '', '?', '*', '+', '+?', '{0,2}', '{2}'))
    .map((parts) => parts.join('')),
  branch: fc.array(tie('piece'), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
  pattern: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')),
}));

test('the prefilter never rules out a text that the pattern matches', async () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'A', 'B', '.', ' '), maxLength: 8 }), {
    minLength: 10,
  });
  await fc.assert(
    fc.property(pattern, texts, (source, candidates) => {
      const compiled = RE2JS.compile(source);
      const matching = candidates.filter((text) => compiled.matcher(text).find());
      expect(matching.filter((text) => !text.toLowerCase().includes(openingOf(source)))).toEqual([]);
      expect(matching.filter((text) => !isMet(needOf(source), text.toLowerCase()))).toEqual([]);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test('it rules out a text that lacks a required word', () => {
  const need = needOf('(?i)Container (?:killed|marked as failed).*(?P<code>\\d+)( bytes)?');
  expect(['container killed 9', 'container lost 9', 'killed 9'].map((text) => isMet(need, text))).toEqual([
    true,
    false,
    false,
  ]);
});
