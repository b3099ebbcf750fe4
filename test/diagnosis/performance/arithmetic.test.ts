import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { shareTime, unionLength } from '../../../src/diagnosis/performance/arithmetic.js';

it('shares the time that stages run side by side', () => {
  expect(
    shareTime([
      { start: 0, end: 10 },
      { start: 6, end: 12 },
      { start: 20, end: 20 },
    ]),
  ).toEqual([8, 4, 0]);
});

it('counts every moment once', async () => {
  const interval = fc.record({ start: fc.nat(50), end: fc.nat(50) });
  const property = fc.property(fc.array(interval), (intervals) => {
    const covered = Array.from({ length: 50 }, (_, at) => intervals.some(({ start, end }) => start <= at && at < end));
    expect(unionLength(intervals)).toBeCloseTo(covered.filter(Boolean).length);
  });
  await fc.assert(property, { seed: 1 });
});
