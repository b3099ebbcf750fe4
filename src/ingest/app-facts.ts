export const PLATFORMS = [
  'databricks',
  'emr',
  'glue',
  'dataproc',
  'synapse',
  'yarn',
  'kubernetes',
  'standalone',
  'local',
] as const;
export type Platform = (typeof PLATFORMS)[number];

export const PLATFORM_NAMES: Record<Platform, string> = {
  databricks: 'Databricks',
  emr: 'EMR',
  glue: 'Glue',
  dataproc: 'Dataproc',
  synapse: 'Synapse',
  yarn: 'YARN',
  kubernetes: 'Kubernetes',
  standalone: 'a standalone cluster',
  local: 'one machine',
};

export type Language = 'python' | 'scala' | 'sql' | 'r';

/** What is known of the application. A field is null until the evidence settles it. */
export interface AppFacts {
  /** The application that the input belongs to, never one that it merely mentions: ids keep runs apart. */
  id: string | null;
  name: string | null;
  sparkVersion: string | null;
  platform: Platform | null;
  language: Language | null;
  conf: Record<string, string>;
  /** Whether `conf` holds every setting, so that a key it lacks has its default. */
  confComplete: boolean;
}

export function unknownApp(): AppFacts {
  return { id: null, name: null, sparkVersion: null, platform: null, language: null, conf: {}, confComplete: false };
}

/** Whether advice for `target` holds on `platform`: EMR and Dataproc are YARN clusters too. */
export function runsOn(platform: Platform | null, target: Platform): boolean {
  return platform === target || (target === 'yarn' && (platform === 'emr' || platform === 'dataproc'));
}

export function mergeAppFacts(earlier: AppFacts, later: AppFacts): AppFacts {
  // An event log states what a text log only hints at.
  const [best, other] = later.confComplete && !earlier.confComplete ? [later, earlier] : [earlier, later];
  const otherIsMoreExact = best.platform === null || runsOn(other.platform, best.platform);
  return {
    id: best.id ?? other.id,
    name: best.name ?? other.name,
    sparkVersion: best.sparkVersion ?? other.sparkVersion,
    platform: otherIsMoreExact ? other.platform : best.platform,
    language: best.language ?? other.language,
    conf: best.confComplete ? best.conf : { ...best.conf, ...other.conf },
    confComplete: best.confComplete,
  };
}

/** A run's name without the date, time or run id that schedulers add. Short numbers stay: "step 2" is another job. */
export function jobOf(name: string): string {
  return name.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\d{4}[\d:.+_/TZ -]*/g, '#');
}
