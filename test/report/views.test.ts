import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toMarkdown } from '../../src/report/markdown.js';
import { Terminal } from '../../src/report/terminal.js';
import { shellQuote } from '../../src/report/wording.js';

function reportWith(text: string): any {
  const treatment = {
    kind: 'relief',
    title: 'More heap',
    settings: { 'spark.executor.memory': '16g' },
    current: { 'spark.executor.memory': '8g' },
    unsized: {},
  };
  const finding = {
    severity: 'error',
    confidence: 'medium',
    title: text,
    retry: 'will-fail',
    evidence: [{ source: 'driver.log', line: 7, text }],
    treatments: [treatment],
  };
  const app = { name: 'orders', sparkVersion: '3.5.3', platform: 'yarn' };
  return { app, headline: text, findings: [finding], timeSpent: [], sources: [], warnings: [] };
}

test('the terminal shows cause, evidence, doubt and the setting to paste', () => {
  expect(new Terminal({ colour: false, columns: 120 }).report(reportWith('Out of heap'))).toBe(
    [
      'orders · Spark 3.5.3 on YARN',
      '',
      '✖ Out of heap',
      '    driver.log:7',
      '      Out of heap',
      '  This is the likely cause, but the evidence does not prove it. A plain retry will fail again.',
      '',
      '  To get it running: More heap',
      '      --conf spark.executor.memory=16g   # now 8g',
    ].join('\n'),
  );
});

test('only the view itself may send escape codes to the terminal', () => {
  const report = reportWith('a\u001b[2Jb\u009b1m\u0007\u202e');
  expect(new Terminal({ colour: false, columns: 80 }).report(report)).toContain('✖ ab\n');
  expect(new Terminal({ colour: true, columns: 80 }).report(report)).toContain('\u001b[31m✖ ab\u001b[39m');
});

test('log text cannot link or format in Markdown', () => {
  const markdown = toMarkdown(reportWith('```\n![x](http://a.example) <b>'));
  expect(markdown).toContain(String.raw`!\[x\](http\://a.example) \<b\>`);
  expect(markdown).toContain('````\n```\n![x](http://a.example) <b>\n````');
});

test('a shell reads a quoted word back unchanged', async () => {
  const words = await fc.sample(fc.string({ minLength: 1 }), { seed: 5, numRuns: 200 });
  const printed = execFileSync('sh', ['-c', `printf '%s\\n' ${words.map(shellQuote).join(' ')}`], { encoding: 'utf8' });
  expect(printed).toBe(`${words.join('\n')}\n`);
});
