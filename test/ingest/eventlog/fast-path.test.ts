import { existsSync, readdirSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEvent } from '../../../src/ingest/eventlog/apply-event.js';
import { FastPath } from '../../../src/ingest/eventlog/fast-path.js';
import { RunBuilder } from '../../../src/ingest/eventlog/run-builder.js';
import { recordedLines } from '../../support/event-logs.js';

const LARGE = ['tiny-tasks', 'streaming-backlog', 'small-jobs'];
const RUNS = new URL('../../fixtures/runs/', import.meta.url);
const SCENARIOS = readdirSync(RUNS).filter(
  (name) => !LARGE.includes(name) && existsSync(new URL(`${name}/eventlog.zstd`, RUNS)),
);

function read(lines: string[], useFastPath: boolean) {
  const builder = new RunBuilder();
  const fastPath = new FastPath(builder);
  // Lines share a block, so that a read past the end of one would find the next.
  const block = Buffer.from(lines.join('\n'));
  const broken: number[] = [];
  let [start, fastBytes] = [0, 0];
  for (const [number, line] of lines.entries()) {
    const end = start + Buffer.byteLength(line);
    try {
      if (useFastPath && fastPath.read(block, start, end)) fastBytes += end - start;
      else applyEvent(JSON.parse(line), builder);
    } catch {
      broken.push(number);
    }
    start = end + 1;
  }
  return { result: { ...builder.finish(), failures: builder.failures.all(), broken }, fastBytes };
}

test.each(SCENARIOS)('the fast path gives what the plain parse gives for %s', async (scenario) => {
  const lines = await recordedLines(scenario);
  expect(read(lines, true).result).toEqual(read(lines, false).result);
});

test.each(['healthy-etl', 'spill'])('it takes every task event of %s', async (scenario) => {
  const lines = (await recordedLines(scenario)).filter((line) => line.startsWith('{"Event":"SparkListenerTask'));
  expect(read(lines, true).fastBytes).toBe(Buffer.byteLength(lines.join('')));
});

const trickyText = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom(']},"Task Metrics":{', ']},', '],"Stage IDs":[7]', '":12,', '"}}', '\\', 'h'.repeat(700), '<driver>'),
);
const trickyValue = fc.oneof(
  fc.nat(),
  fc.maxSafeInteger(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  trickyText,
  fc.constantFrom(null, true, [], {}, [[1], { 'Task ID': [2] }]),
);
const edit = fc.record({
  line: fc.nat(),
  member: fc.nat(),
  action: fc.constantFrom('set', 'set', 'count', 'count', 'remove', 'add', 'move'),
  value: trickyValue,
  count: fc.maxSafeInteger(),
});

/** Every [holder, key] of an event. Few are kept from lists, so that edits do not all land in the accumulables. */
function membersOf(holder: any): [any, string][] {
  if (typeof holder !== 'object' || holder === null) return [];
  const keys = Object.keys(holder).slice(0, Array.isArray(holder) ? 1 : 30);
  return keys.flatMap((key): [any, string][] => [[holder, key], ...membersOf(holder[key])]);
}

function edited(line: string, { member, action, value, count }: any) {
  const event = JSON.parse(line);
  const members = membersOf(event);
  const [holder, key] = members[member % members.length];
  const old = holder[key];
  if (action === 'remove' || action === 'move') delete holder[key];
  if (action === 'move') holder[key] = old;
  if (action === 'add') holder[`${key} Again`] = value;
  if (action === 'set') holder[key] = value;
  if (action === 'count' && typeof old === 'number') holder[key] = count % 1e12;
  return JSON.stringify(event);
}

test.each(['healthy-etl', 'spill'])('it agrees with the plain parse however %s is edited', async (scenario) => {
  const original = (await recordedLines(scenario)).filter((line) => !line.includes('EnvironmentUpdate'));
  const targets = original.flatMap((line, place) => (read([line], true).fastBytes > 0 ? [place] : []));
  await fc.assert(
    fc.property(fc.array(edit, { minLength: 5, maxLength: 40 }), (edits) => {
      const lines = [...original];
      for (const change of edits) {
        const place = targets[change.line % targets.length];
        lines[place] = edited(lines[place], change);
      }
      expect(read(lines, true).result).toEqual(read(lines, false).result);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('it agrees with the plain parse wherever a line is cut off', async () => {
  const original = (await recordedLines('spill')).filter((line) => !line.includes('EnvironmentUpdate'));
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { minLength: 5 }), (cuts) => {
      const lines = [...original];
      for (const [line, length, atBrace] of cuts) {
        const text = lines[line % lines.length].slice(0, length % original[line % lines.length].length);
        lines[line % lines.length] = atBrace ? text.slice(0, text.lastIndexOf('}') + 1) : text;
      }
      expect(read(lines, true).result).toEqual(read(lines, false).result);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('it goes on taking tasks as more and more of their zeros turn into counts', async () => {
  const task = (await recordedLines('healthy-etl')).find((line) => line.includes('"SparkListenerTaskEnd"'))!;
  const zeros = [...task.matchAll(/(?<=":)0(?=[,}])/g)].filter(({ index }) => index > task.indexOf(']},"Task '));
  const lines = zeros.map(({ index }) => `${task.slice(0, index)}${index}${task.slice(index + 1)}`);
  const fast = read(lines, true);

  expect(lines.length).toBeGreaterThan(20);
  expect(fast.fastBytes).toBe(Buffer.byteLength(lines.join('')));
  expect(fast.result).toEqual(read(lines, false).result);
});
