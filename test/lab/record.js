import fs from 'node:fs';
import { homedir, release } from 'node:os';
import { join } from 'node:path';
import { constants, zstdCompressSync } from 'node:zlib';
import { LAB_DIR, PROJECT_DIR, SOURCE_DIR } from './environment.js';
import { logFiles } from './runs.js';
import { trial } from './trial.js';

const PLAIN_LOG_BYTES = 100_000;
const SMALLEST = { params: { [constants.ZSTD_c_compressionLevel]: 15 } };

export function recordingDir(scenario) {
  return join(PROJECT_DIR, scenario.sample ? 'samples' : 'test/fixtures/runs', scenario.name);
}

/** Stores a scenario's run in the repository, with this machine's paths replaced. */
export async function record(scenario, runner) {
  const { spark } = runner;
  const run = await runner.run(scenario);
  const dir = recordingDir(scenario);
  store(run, scenario.sample ? ['driver.log', 'eventlog'] : logFiles(run), dir, spark);
  if (!scenario.sample) {
    const { name, kind, category, accept } = scenario;
    const label = { name, kind, category, accept, spark: spark.major };
    fs.writeFileSync(join(dir, 'label.json'), `${JSON.stringify(label)}\n`);
  }
  if (scenario.recordsRerun) {
    const { change } = await trial(scenario, runner);
    store(
      await runner.run(scenario, change),
      ['eventlog'],
      join(PROJECT_DIR, 'test/fixtures/reruns', scenario.name),
      spark,
    );
  }
}

function store(run, names, dir, spark) {
  fs.rmSync(dir, { recursive: true, force: true });
  fs.mkdirSync(dir, { recursive: true });
  for (const name of names) {
    const text = scrub(fs.readFileSync(join(run.dir, name), 'utf8'), spark, run);
    if (name !== 'eventlog' && text.length < PLAIN_LOG_BYTES) fs.writeFileSync(join(dir, name), text);
    else fs.writeFileSync(join(dir, `${name}.zstd`), zstdCompressSync(text, SMALLEST));
  }
}

function scrub(text, spark, run) {
  const replacements = [
    [join(run.dir, 'scratch'), '/scratch'],
    [spark.home, '/opt/spark'],
    [spark.venv, '/opt/python'],
    [SOURCE_DIR, '/app/'],
    [LAB_DIR, '/srv'],
    [spark.pythonHome, '/usr'],
    [homedir(), '/home/spark'],
    [release(), '6.1.0'],
  ];
  return replacements.reduce((scrubbed, [local, neutral]) => scrubbed.replaceAll(local, neutral), text);
}
