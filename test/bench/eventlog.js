// Times the whole diagnosis of large event logs beside a bare JSON.parse loop, and beside the peers that are
// installed: spark-advisor on the PATH, and the History Server under SPARK_HOME.
// Arguments choose the parts: sizes in MB, and "tasks". The default is "100 1024 tasks".
import { fileURLToPath } from 'node:url';
import { APP_ID, manyTasksLog, plainLog, SHAPES, zstdLog } from './support/event-logs.js';
import { CLI, measureNode } from './support/measure.js';
import { timeHistoryServer, timeSparkAdvisor } from './support/peers.js';

const BARE_LOOP = fileURLToPath(new URL('support/parse-every-line.js', import.meta.url));
const REPEATS = 5;
const MANY_TASKS = 1_000_000;
const TARGETS_FROM_MB = 1024;
const TARGETS = { 'JSON.parse loop': 2.5, 'spark-advisor': 4, 'History Server': 6, zstd: 1.5, memoryMb: 300 };

const parts = process.argv.length > 2 ? process.argv.slice(2) : ['100', '1024', 'tasks'];
for (const part of parts) {
  if (part === 'tasks') measureMemory();
  else for (const shape of Object.keys(SHAPES)) await measureSpeed(Number(part), shape);
}

async function measureSpeed(megabytes, shape) {
  const log = plainLog(megabytes, SHAPES[shape]);
  const [bare, plain, advisor, zstd] = medians([
    () => measureNode([BARE_LOOP, log]),
    () => measureNode(diagnosis(log)),
    () => ({ seconds: timeSparkAdvisor(log) }),
    () => measureNode(diagnosis(zstdLog(megabytes, SHAPES[shape]))),
  ]);
  for (const result of [plain, zstd]) expectTasks(result, Number(bare.stdout));

  const verdict = (holds, target) =>
    megabytes < TARGETS_FROM_MB ? '' : `; target ${target}: ${holds ? 'met' : 'MISSED'}`;
  console.log(`Event log of ${megabytes} MB with ${shape}, ${Number(bare.stdout)} tasks`);
  console.log(`  diagnosis: ${usage(plain)}`);
  const peers = {
    'JSON.parse loop': bare.seconds,
    'spark-advisor': advisor.seconds,
    'History Server': await timeHistoryServer(log, APP_ID),
  };
  for (const [name, seconds] of Object.entries(peers)) {
    if (seconds === undefined) {
      console.log(`  ${name}: not installed`);
      continue;
    }
    const ratio = seconds / plain.seconds;
    const judged = verdict(ratio >= TARGETS[name], `${TARGETS[name]}×`);
    console.log(`  ${name}: ${seconds.toFixed(2)} s, so the diagnosis is ${ratio.toFixed(1)}× as fast${judged}`);
  }

  const ratio = zstd.seconds / plain.seconds;
  const judged = verdict(ratio <= TARGETS.zstd, `${TARGETS.zstd}×`);
  console.log(`  diagnosis from zstd: ${usage(zstd)}, ${ratio.toFixed(2)}× the plain time${judged}`);
}

function measureMemory() {
  const result = measureNode(diagnosis(manyTasksLog(MANY_TASKS)));
  const { tasks } = JSON.parse(result.stdout).totals;
  if (tasks < MANY_TASKS) throw new Error(`The diagnosis counted only ${tasks} tasks`);
  const verdict = result.peakRssMb < TARGETS.memoryMb ? 'met' : 'MISSED';
  console.log(`Event log of ${tasks} tasks\n  diagnosis: ${usage(result)}; target ${TARGETS.memoryMb} MB: ${verdict}`);
}

function diagnosis(log) {
  return [CLI, 'diagnose', '--json', log];
}

/** The commands take turns, so that a busy spell of the machine slows them all alike. */
function medians(commands) {
  const rounds = Array.from({ length: REPEATS }, () => commands.map((command) => command()));
  return commands.map((_, place) => {
    const results = rounds.map((round) => round[place]).sort((left, right) => left.seconds - right.seconds);
    return results[Math.floor(REPEATS / 2)];
  });
}

function expectTasks(result, tasks) {
  const counted = JSON.parse(result.stdout).totals.tasks;
  if (counted !== tasks) throw new Error(`The diagnosis counted ${counted} tasks, and the log has ${tasks}`);
}

function usage({ seconds, cpuSeconds, peakRssMb }) {
  return `${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of CPU), ${peakRssMb} MB`;
}
