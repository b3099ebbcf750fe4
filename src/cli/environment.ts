import { statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { messageOf, UserError } from '../errors.js';
import { DEFAULT_LIMITS, type Limits } from '../ingest/limits.js';
import { readTextFile } from '../text-file.js';

export type Environment = Record<string, string | undefined>;

export interface DiagnosisSettings {
  rulesDir?: string;
  historyUrl?: string;
  clustersFile?: string;
  limits: Limits;
}

const DIAGNOSIS_VARIABLES = [
  'SPARK_HISTORY_URL',
  'SPARK_TRIAGE_CLUSTERS_FILE',
  'SPARK_TRIAGE_RULES_DIR',
  'SPARK_TRIAGE_MAX_UNPACKED_SIZE',
  'SPARK_TRIAGE_MAX_NESTING',
  'SPARK_TRIAGE_MAX_ENTRIES',
  'SPARK_TRIAGE_MAX_LINE_SIZE',
] as const;

/** The process's variables over those of `.env` in the working folder. An empty variable counts as not set. */
export function readEnvironment(): Environment {
  const variables = Object.entries<string | undefined>({ ...readEnvFile(), ...process.env });
  return Object.fromEntries(variables.map(([name, value]) => [name, value?.trim()]).filter(([, value]) => value));
}

/** The settings of the terminal commands. zod is slow to import, so it loads only when there is something to check. */
export async function readDiagnosisSettings(env: Environment = readEnvironment()): Promise<DiagnosisSettings> {
  if (!DIAGNOSIS_VARIABLES.some((name) => env[name])) return { limits: DEFAULT_LIMITS };
  return (await import('./settings.js')).parseDiagnosisSettings(env);
}

function readEnvFile(): Environment {
  // Python projects often keep a virtual environment in a folder of that name.
  if (!statSync('.env', { throwIfNoEntry: false })?.isFile()) return {};
  try {
    // Line by line, so that a quote left open cannot swallow the settings after it.
    const lines = readTextFile('.env').split(/[\r\n]+/);
    return Object.assign({}, ...lines.map((line) => parseEnv(line.trim())));
  } catch (error) {
    throw new UserError(`Could not read .env: ${messageOf(error)}`);
  }
}
