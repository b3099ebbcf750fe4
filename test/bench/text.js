// Text logs: the built command against a bare loop that splits the same file into lines.
//   node test/bench/text.js [megabytes...]
import { CAUSE, driverLog } from './support/driver-log.js';
import { CLI, measureNode } from './support/measure.js';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1024];
const ROUNDS = 3;
const SPLIT_LINES = `
  let lines = 0;
  let rest = '';
  for await (const chunk of (await import('node:fs')).createReadStream(process.argv[1], 'utf8')) {
    const parts = (rest + chunk).split('\\n');
    rest = parts.pop();
    lines += parts.length;
  }
  console.log(lines);`;

function fastest(args, options) {
  const runs = Array.from({ length: ROUNDS }, () => measureNode(args, options));
  return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}

function diagnose(input, options) {
  const run = fastest([CLI, 'diagnose', '--json', input], options);
  const category = JSON.parse(run.stdout).findings[0]?.category;
  if (category !== 'container-memory') throw new Error(`${input} gave ${category}, not the planted cause`);
  return run;
}

const rounded = (figure) => Number(figure.toFixed(2));

const rows = SIZES.flatMap((megabytes) =>
  ['ordinary', 'traces'].map((kind) => {
    const path = driverLog(kind, megabytes);
    const bare = fastest(['--input-type=module', '--eval', SPLIT_LINES, path]);
    const ours = diagnose(path);
    return {
      log: `${megabytes} MB, ${kind}`,
      'bare loop (s)': rounded(bare.seconds),
      'diagnose (s)': rounded(ours.seconds),
      'speed ratio': rounded(bare.seconds / ours.seconds),
      'by CPU time': rounded(bare.cpuSeconds / ours.cpuSeconds),
      'peak RSS (MB)': ours.peakRssMb,
    };
  }),
);
console.table(rows);
console.log('Targets: a speed ratio of 0.5 or more, in under 250 MB.');

const paste = diagnose('-', { input: `25/03/02 04:11:09 ${CAUSE}\n` });
console.log(`A pasted error takes ${rounded(paste.seconds)} s, start-up included. Target: under 0.5 s.`);
const uncommon = fastest([CLI, 'diagnose', '--json', '-'], { input: 'java.io.IOException: Row 7 has 3 cells\n' });
console.log(`One that only the examples place takes ${rounded(uncommon.seconds)} s.`);
