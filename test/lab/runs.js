import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { startCluster } from './cluster.js';
import { LAB_DIR, prepareSpark } from './environment.js';
import { submit } from './submit.js';

export const UNTREATED = { settings: {}, code: [] };

function runDir(scenario, major, change = UNTREATED) {
  const name = change === UNTREATED ? 'untreated' : createHash('sha1').update(JSON.stringify(change)).digest('hex');
  return join(LAB_DIR, 'runs', `${scenario.name}-${major}`, name.slice(0, 9));
}

/** A finished run, or undefined. */
function keptRun(dir) {
  const file = join(dir, 'run.json');
  return fs.existsSync(file) ? { ...JSON.parse(fs.readFileSync(file, 'utf8')), dir } : undefined;
}

export function forgetRuns(scenario, major) {
  fs.rmSync(dirname(runDir(scenario, major)), { recursive: true, force: true });
}

export function logFiles(run) {
  return fs.readdirSync(run.dir).filter((name) => name !== 'run.json');
}

/** Runs jobs on one Spark and keeps each run, so that a changed rule costs only the runs it changes. */
export async function openRunner(major) {
  const spark = prepareSpark(major);
  if (!fs.existsSync(spark.classArchive)) {
    const scenario = { name: 'healthy-etl', archivesClasses: true };
    await submit({ spark, master: 'local[2]', scenario, change: UNTREATED, dir: join(LAB_DIR, 'warm-up') });
  }
  let cluster;

  async function run(scenario, change = UNTREATED, repeat = 0) {
    const dir = runDir(scenario, major, change) + (repeat > 0 ? `-${repeat}` : '');
    if (!keptRun(dir)) {
      if (scenario.cluster) cluster ??= await startCluster(spark);
      const master = scenario.cluster ? cluster.url : (scenario.master ?? 'local[2]');
      const job = { spark, master, scenario, change, dir };
      if (scenario.convertsInput && change.code.length > 0) await submit(job);
      const result = await submit(job);
      fs.writeFileSync(join(dir, 'run.json'), JSON.stringify({ ...result, change }));
    }
    return keptRun(dir);
  }

  return { spark, run, close: async () => await cluster?.stop() };
}
