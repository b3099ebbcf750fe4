import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareRuns } from '../../src/diagnosis/compare/compare.js';
import { diagnose } from '../../src/diagnosis/diagnose.js';
import { UserError } from '../../src/errors.js';
import { toMarkdown } from '../../src/report/markdown.js';
import { loadRulebook } from '../../src/rulebook/load.js';
import { diagnoseFiles, ingestFiles, recordedLines } from '../support/event-logs.js';

const rulebook = await loadRulebook();
const linesOf = (path) => readFileSync(path, 'utf8').split('\n');
const snapshots = readdirSync('test/fixtures/snapshots').filter((name) => !name.endsWith('.gz'));
const KINDS = {
  'event logs': await Promise.all(
    ['executor-heap-wide-rows', 'healthy-stream', 'spill', 'skewed-aggregation'].map(recordedLines),
  ),
  'text logs': ['executor-heap', 'unknown-column'].map((name) => linesOf(`samples/${name}/driver.log`)),
  snapshots: snapshots.map((name) => linesOf(`test/fixtures/snapshots/${name}`)),
};

const VALUE = /(?<=":)(?:-?\d+|"[^"\\]*"|\[\]|\{\}|true|false)|\d+/g;
const ODD_VALUES = [
  'null',
  '0',
  '-1',
  '1e400',
  '9007199254740993',
  '""',
  '"x"',
  '[]',
  '{}',
  '[null]',
  'true',
  '"__proto__"',
];

/** Each takes the lines, a place among them, and a number to vary by. */
const DAMAGE = {
  drop: (lines, at, n) => lines.toSpliced(at, 1 + (n % 20)),
  repeat: (lines, at, n) => lines.toSpliced(n % lines.length, 0, lines[at]),
  cut: (lines, at, n) => lines.with(at, lines[at].slice(0, n % (lines[at].length + 1))),
  join: (lines, at) => lines.toSpliced(at, 2, lines.slice(at, at + 2).join('')),
  retype(lines, at, n) {
    const values = [...lines[at].matchAll(VALUE)];
    const { index = 0, 0: old = '' } = values[n % values.length] ?? {};
    return lines.with(
      at,
      lines[at].slice(0, index) + ODD_VALUES[(n >> 8) % ODD_VALUES.length] + lines[at].slice(index + old.length),
    );
  },
};

test('a traceback cut off at its first line is described in words', async () => {
  const { headline } = await diagnoseFiles({ file: 'Traceback (most recent call last):' });
  expect(headline).toContain('a trace cut off at its first line');
});

const runs = Number(process.env.FUZZ_RUNS);
const place = fc.noBias(fc.nat());
const damages = fc.array(fc.tuple(fc.constantFrom(...Object.keys(DAMAGE)), place, place), {
  minLength: 1,
  maxLength: 40,
  size: 'max',
});

test.each(Object.keys(KINDS))(
  'damaged %s give a report or a clear refusal',
  { timeout: runs ? 0 : undefined },
  async (kind) => {
    const property = fc.asyncProperty(fc.nat(KINDS[kind].length - 1), damages, async (choice, steps) => {
      const damaged = steps.reduce(
        (lines, [name, at, n]) => (lines.length > 0 ? DAMAGE[name](lines, at % lines.length, n) : lines),
        KINDS[kind][choice],
      );
      const apps = await ingestFiles({ file: damaged }).catch((error) =>
        error instanceof UserError ? [] : Promise.reject(error),
      );
      for (const evidence of apps) {
        expect(toMarkdown(diagnose(evidence, rulebook))).not.toMatch(/\bNaN\b|\bundefined\b|\{\{\w+\}\}/);
        expect(compareRuns(evidence, evidence).changes).toEqual([]);
      }
    });
    await fc.assert(property, runs ? { numRuns: runs } : { seed: 7, numRuns: 60 });
  },
);
