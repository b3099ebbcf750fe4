import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SOURCE_DIR = fileURLToPath(new URL('.', import.meta.url));
export const PROJECT_DIR = resolve(SOURCE_DIR, '../..');
export const LAB_DIR = resolve(process.env.SPARK_TRIAGE_LAB_DIR ?? join(PROJECT_DIR, '.lab'));
export const DATA_DIR = join(LAB_DIR, 'data');

/** The Sparks under test, by major version. */
export const SPARKS = {
  3: { version: '3.5.10', packages: ['pandas<2.3', 'pyarrow<17', 'numpy<2', 'setuptools'] },
  4: { version: '4.3.0', packages: ['pandas<3', 'pyarrow'] },
};

/** The optimizing compiler would take one of two cores for most of a short job, and blur its timings. */
const JAVA_OPTIONS = '-XX:TieredStopAtLevel=1 -Duser.name=spark';

/** Installs one Spark and writes the input tables, unless they are there already. */
export function prepareSpark(major) {
  const { version, packages } = SPARKS[major];
  const venv = join(LAB_DIR, `spark-${major}`);
  if (!existsSync(join(venv, 'bin/spark-submit'))) {
    console.log(`Installing Spark ${version} in ${venv}`);
    mkdirSync(LAB_DIR, { recursive: true });
    execFileSync('python3.11', ['-m', 'venv', venv], { stdio: 'inherit' });
    execFileSync(join(venv, 'bin/pip'), ['install', '-q', `pyspark==${version}`, ...packages], { stdio: 'inherit' });
  }
  const python = join(realpathSync(venv), 'bin/python');
  if (!existsSync(DATA_DIR)) {
    execFileSync(python, [join(SOURCE_DIR, 'python/make_data.py'), `${DATA_DIR}.partial`], { stdio: 'inherit' });
    renameSync(`${DATA_DIR}.partial`, DATA_DIR);
  }
  const home = execFileSync(python, [join(venv, 'bin/find_spark_home.py')], { encoding: 'utf8' }).trim();
  const env = {
    PATH: process.env.PATH,
    JAVA_HOME: process.env.JAVA_HOME,
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    SPARK_HOME: home,
    SPARK_USER: 'spark',
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_LOCAL_HOSTNAME: 'localhost',
    PYSPARK_PYTHON: python,
    PYTHONPATH: join(SOURCE_DIR, 'python'),
    PYTHONDONTWRITEBYTECODE: '1',
    PYTHONUNBUFFERED: '1',
  };
  const pythonHome = resolve(realpathSync(python), '../..');
  const classArchive = join(LAB_DIR, `classes-${major}.jsa`);
  return { major, version, home, venv: realpathSync(venv), pythonHome, env, classArchive };
}

/** A warm-up job leaves an archive of its classes, which takes seconds off the start of every later JVM. */
export function javaOptions(spark, { archivesClasses = false } = {}) {
  if (existsSync(spark.classArchive)) return `${JAVA_OPTIONS} -XX:SharedArchiveFile=${spark.classArchive}`;
  return archivesClasses
    ? `${JAVA_OPTIONS} -Xlog:cds*=off -XX:ArchiveClassesAtExit=${spark.classArchive}`
    : JAVA_OPTIONS;
}
