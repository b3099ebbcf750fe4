import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_DIR } from './environment.js';
import { UNTREATED } from './runs.js';
import { jobFile } from './submit.js';

const MAX_ROUNDS = 2;
/** A treated run counts as faster only under this share of the first run's time. */
const FASTER = 0.9;
/** One run's time varies by about this much, so a result that does not clear the line by this much is timed twice more. */
const NOISE = 0.1;
const INPUTS = { driver: ['driver.log'], events: ['eventlog'], both: ['driver.log', 'eventlog'] };

/** Breaks the job, diagnoses it, applies the advice as printed, and runs it again. */
export async function trial(scenario, runner) {
  const first = await runner.run(scenario);
  if ((first.exit === 0) === (scenario.kind === 'failure')) return { verdict: 'not reproduced', rounds: [] };

  const diagnoses = Object.fromEntries(
    Object.entries(INPUTS).map(([name, files]) => [name, judge(scenario, alarms(first, files)[0])]),
  );
  const result = { diagnoses, rounds: [] };
  if (scenario.kind === 'healthy') {
    return { ...result, verdict: Object.values(diagnoses).every(({ right }) => right) ? 'no alarm' : 'false alarm' };
  }
  if (scenario.cure === 'outside') return { ...result, verdict: 'not re-run' };
  return { ...result, ...(await treat(scenario, runner, first)) };
}

async function treat(scenario, runner, first) {
  const rounds = [];
  let [finding] = alarms(first, INPUTS.both);
  let change = UNTREATED;
  while (finding && rounds.length < MAX_ROUNDS) {
    const rank = finding.treatments.findIndex((treatment) => canApply(treatment, scenario, change));
    if (rank < 0) break;
    const { id, settings } = finding.treatments[rank];
    change = {
      settings: { ...change.settings, ...settings },
      code: hasCodeFor(id, scenario) ? [...change.code, id] : change.code,
    };
    const run = await runner.run(scenario, change);
    const findings = alarms(run, INPUTS.both);
    const [before, seconds] = await timesOf(scenario, runner, change);
    const outcome = outcomeOf(scenario, run, [scenario.category, finding.category], findings, seconds / before);
    rounds.push({ id, rank, settings, before, seconds, outcome });
    if (outcome === 'cured') return { rounds, change, verdict: 'cured' };
    [finding] = findings;
  }
  return { rounds, verdict: rounds.at(-1)?.outcome ?? 'nothing to apply' };
}

/** The seconds without and with the change. */
async function timesOf(scenario, runner, change) {
  async function pair(repeat) {
    const runs = [await runner.run(scenario, UNTREATED, repeat), await runner.run(scenario, change, repeat)];
    const failed = repeat > 0 && runs.find(({ exit }) => exit !== 0);
    if (failed) throw new Error(`A repeat of ${scenario.name} failed, so its time means nothing. See ${failed.dir}.`);
    return runs.map(({ seconds }) => seconds);
  }
  const pairs = [await pair(0)];
  const [[before, after]] = pairs;
  if (scenario.kind === 'slow' && after / before > FASTER - NOISE) pairs.push(await pair(1), await pair(2));
  return [0, 1].map((side) => pairs.map((times) => times[side]).sort((a, b) => a - b)[Math.floor(pairs.length / 2)]);
}

function outcomeOf(scenario, run, treatedCategories, findings, timeRatio) {
  if (run.exit !== 0) return 'fails';
  if (scenario.kind === 'failure') return 'cured';
  if (findings.some(({ category }) => treatedCategories.includes(category))) return 'finding stays';
  return timeRatio < FASTER ? 'cured' : 'no faster';
}

function canApply({ id, settings }, scenario, change) {
  const changesSetting = Object.entries(settings).some(([key, value]) => change.settings[key] !== value);
  return changesSetting || (hasCodeFor(id, scenario) && !change.code.includes(id));
}

/** A job holds the change that a treatment shows behind `treated("its-id")`. */
function hasCodeFor(id, scenario) {
  return readFileSync(jobFile(scenario), 'utf8').includes(`treated("${id}")`);
}

function judge(scenario, finding) {
  const category = finding?.category ?? 'none';
  return { category, rule: finding?.rule, right: [scenario.category, ...scenario.accept].includes(category) };
}

function alarms(run, names) {
  const files = names.map((name) => join(run.dir, name)).filter((file) => existsSync(file));
  if (files.length === 0) return [];
  const command = [join(PROJECT_DIR, 'dist/cli/main.js'), 'diagnose', '--json', ...files];
  const { findings } = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
  return findings.filter((finding) => finding.severity !== 'info');
}
