import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeEvidence } from '../../../src/ingest/evidence.js';
import { ingest } from '../../../src/ingest/ingest.js';
import { chunksOf } from '../../support/chunks.js';
import { diagnoseFiles, ingestFiles, recordedLines, reportOn } from '../../support/event-logs.js';

const LINES = await recordedLines('healthy-cache');
const [WHOLE] = await ingestFiles({ eventlog: LINES });
const APP = WHOLE.app.id!;
const TOTALS = WHOLE.run!.totals;

function split(count: number) {
  const size = Math.ceil(LINES.length / count);
  return Array.from({ length: count }, (_, part) => LINES.slice(part * size, (part + 1) * size));
}

const rolling = (number: number) => `eventlog_v2_${APP}/events_${number}_${APP}`;
const rollingFiles = (parts: string[][]) =>
  Object.fromEntries(parts.map((lines, place) => [rolling(place + 1), lines]));
const withoutFiles = ({ run }: typeof WHOLE) => ({ ...run, files: undefined, rolled: undefined });
const asAttempt = (lines: string[], attempt: number, appId = APP) =>
  lines.map((line) => line.replace(/"App ID":"[^"]+"/, `"App ID":"${appId}","App Attempt ID":"${attempt}"`));

test('a log that ends inside a stage keeps its SQL metrics when the chunks it came in are overwritten', async () => {
  const lines = LINES.slice(0, LINES.findLastIndex((line) => line.includes('"SparkListenerTaskEnd"')) + 1);
  const [whole] = await ingestFiles({ eventlog: lines });
  const bytes = Buffer.from(`${lines.join('\n')}\n`);
  const [chunked] = await ingest([{ name: 'eventlog', open: () => chunksOf(bytes, 100_000) }]);

  expect(whole.run!.stages.at(-1)!.status).toBe('unfinished');
  expect(chunked.run).toEqual(whole.run);
});

describe('a rolling log', () => {
  test('gives the run of the whole, whatever the order of its files', async () => {
    const apps = await ingestFiles(Object.fromEntries(Object.entries(rollingFiles(split(11))).reverse()));
    expect(apps.map(withoutFiles)).toEqual([withoutFiles(WHOLE)]);
  });

  test('names the parts that are missing', async () => {
    const files = rollingFiles(split(8));
    for (const number of [1, 2, 3, 6]) delete files[rolling(number)];
    const report = await diagnoseFiles(files);
    expect(report.warnings).toEqual([expect.stringContaining('parts 1 to 3, 6 are missing')]);
    expect(report.app.id).toBe(APP);
  });

  test('can come in two uploads, in either order and split anywhere', async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 7, max: LINES.length - 1 }), fc.boolean(), async (at, isReversed) => {
        const [first] = await ingestFiles({ [rolling(1)]: LINES.slice(0, at) });
        const [second] = await ingestFiles({ [rolling(2)]: LINES.slice(at) });
        const merged = isReversed ? mergeEvidence(second, first) : mergeEvidence(first, second);
        const figures = ({ run }: typeof WHOLE) => ({
          totals: run!.totals,
          gaps: run!.overall.gaps,
          heldCoreMs: run!.overall.heldCoreMs,
          partial: run!.partial,
          jobs: run!.jobs.map(({ id, start, end, result }) => [id, start, end, result]),
          stages: run!.stages.map(({ id, name, status, tasks, sums }) => [id, name, status, tasks, sums.runMs]),
          queries: run!.queries.map(({ id, start }) => [id, start]),
        });
        expect(figures(merged)).toEqual(figures(WHOLE));
        expect(await reportOn(merged)).toMatchObject({ outcome: 'succeeded', warnings: [] });
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test('says so when it was compacted, and prefers the original parts while they are there', async () => {
    const [first, second, third] = split(3);
    const compacted = { [`${rolling(2)}.compact`]: LINES.slice(0, 6), [rolling(3)]: third };
    expect((await diagnoseFiles(compacted)).warnings).toEqual([expect.stringContaining('compacted')]);
    const beside = await diagnoseFiles({ ...compacted, [rolling(1)]: first, [rolling(2)]: second });
    expect(beside).toMatchObject({ totals: TOTALS, warnings: [] });
  });
});

describe('Databricks rollovers', () => {
  const header = (number: number) =>
    `{"Event":"DBCEventLoggingListenerMetadata","Spark Version":"3.5.0","Rollover Number":${number},"SparkContext Id":9007199254740993}`;
  const [first, second, third] = split(3).map((lines, number) => [
    header(number),
    ...lines.slice(number === 0 ? 1 : 0),
  ]);

  test('make one run, with the bare eventlog last', async () => {
    const files = { eventlog: third, 'eventlog-2026-01-02--11-00': second, 'eventlog-2026-01-02--10-00': first };
    expect(await diagnoseFiles(files)).toMatchObject({
      totals: TOTALS,
      app: { id: APP, platform: 'databricks' },
      warnings: [],
    });
  });

  test('are put together by their headers when their names say nothing', async () => {
    const apps = await ingestFiles({ c: third, a: first, b: second });
    expect(apps).toMatchObject([{ run: { totals: TOTALS, partial: false } }]);
  });

  test('tell of a missing part', async () => {
    const { warnings } = await diagnoseFiles({ eventlog: third, 'eventlog-2026-01-02--10-00': first });
    expect(warnings).toEqual([expect.stringContaining('part 2 is missing')]);
  });
});

test('the same log twice, or an earlier copy of it, counts once', async () => {
  const [early] = await ingestFiles({ 'app.inprogress': split(2)[0] });
  expect((await diagnoseFiles({ one: LINES, two: LINES })).totals).toEqual(TOTALS);
  expect((await diagnoseFiles({ a: [...LINES, ...LINES] })).totals).toEqual(TOTALS);
  expect(mergeEvidence(WHOLE, WHOLE).run).toEqual(WHOLE.run);
  expect(mergeEvidence(WHOLE, early)).toMatchObject({ outcome: 'succeeded', run: { totals: TOTALS } });
});

test('a log that someone split by lines is read as one', async () => {
  const [xaa, xab] = split(2);
  expect((await ingestFiles({ xaa, xab })).map(withoutFiles)).toEqual([withoutFiles(WHOLE)]);
});

test('several applications stay apart', async () => {
  const apps = await ingestFiles({ one: LINES, other: await recordedLines('spill') });
  expect(apps.map(({ run }) => run!.files)).toEqual([['one'], ['other']]);
});

test('of several attempts the last is the run, and earlier errors count only if it did not succeed', async () => {
  const failing = await recordedLines('result-size');
  const passed = await diagnoseFiles({ app_10: asAttempt(LINES, 10), app_9: asAttempt(failing, 9) });
  expect(passed).toMatchObject({
    outcome: 'succeeded',
    totals: TOTALS,
    warnings: [expect.stringContaining('those of attempt 10')],
  });
  expect(passed.findings.filter(({ severity }) => severity === 'error')).toEqual([]);

  const stalled = await diagnoseFiles({ app_1: asAttempt(failing, 1), app_2: asAttempt(LINES.slice(0, 6), 2) });
  expect(stalled.findings[0].category).toBe('driver-memory');
});

describe('a damaged log', () => {
  test('cut anywhere gives the tasks that ended before the cut, and says that it is cut', async () => {
    const text = LINES.join('\n');
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 60, max: text.length - 2 }), async (length) => {
        const lines = text.slice(0, length).split('\n');
        fc.pre(lines.at(-1) !== '' && !LINES.includes(lines.at(-1)!));
        const { totals, warnings } = await diagnoseFiles({ eventlog: lines });
        expect(totals!.tasks).toBe(lines.slice(0, -1).filter((line) => line.includes('SparkListenerTaskEnd')).length);
        expect(warnings[0]).toContain('cut off');
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test('loses only its broken lines, and tells of them and of unknown events', async () => {
    const lines = LINES.toSpliced(9, 0, '{"Event":"SparkListenerTaskEnd"}', 'oops', '', '{"Event":"com.shop.Audit"}');
    expect(await diagnoseFiles({ eventlog: lines })).toMatchObject({
      totals: TOTALS,
      warnings: ['Skipped 2 broken lines of eventlog, from line 10.', 'Skipped 1 unknown kind of event: Audit.'],
    });
  });

  test('that starts in the middle of a line is still an event log', async () => {
    const { totals, warnings } = await diagnoseFiles({ tail: [LINES[6].slice(-50), ...LINES.slice(7)] });
    expect(totals!.tasks).toBe(TOTALS.tasks);
    expect(warnings.join()).toContain('lacks the start');
  });

  test('whose first line is huge is still an event log', async () => {
    expect((await diagnoseFiles({ log: LINES.slice(LINES.findIndex((line) => line.length > 70_000)) })).totals).toEqual(
      TOTALS,
    );
  });
});

test.each([
  ['Windows line ends', LINES.join('\r\n')],
  ['a byte order mark', `\ufeff${LINES.join('\n')}`],
  [
    'spaces after colons',
    LINES.map((line) => JSON.stringify(JSON.parse(line), null, 1).replace(/\n */g, ' ')).join('\n'),
  ],
])('a log saved with %s gives the same run', async (_, text) => {
  expect((await ingestFiles({ eventlog: text }))[0].run).toEqual(WHOLE.run);
});
