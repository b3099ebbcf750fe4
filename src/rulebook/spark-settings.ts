import { sparkTable } from './spark-table.js';
import { isAtLeast } from './spark-version.js';

interface Setting {
  since: string;
  before?: string;
  /** Each default under the version that brought it. */
  defaults?: Record<string, string>;
}

/** The settings of open-source Spark, as `scripts/spark-settings.py` reads them from its jars. */
export const SPARK_SETTINGS: ReadonlyMap<string, Setting> = sparkTable<Setting>('settings.json')();

/** False only when Spark is known to lack the key in that version. */
export function existsIn(key: string, version: string | null): boolean {
  const setting = SPARK_SETTINGS.get(key);
  if (!setting || version === null) return true;
  return isAtLeast(version, setting.since) && !(setting.before && isAtLeast(version, setting.before));
}

/** Undefined when the key has no default, or the default depends on a version that we do not know. */
export function defaultOf(key: string, version: string | null): string | undefined {
  const defaults = Object.entries(SPARK_SETTINGS.get(key)?.defaults ?? {});
  if (version === null) return defaults.length === 1 ? defaults[0]?.[1] : undefined;
  return defaults.findLast(([since]) => isAtLeast(version, since))?.[1];
}
