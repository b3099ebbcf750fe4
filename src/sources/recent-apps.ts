import { UserError } from '../errors.js';
import { jobOf } from '../ingest/app-facts.js';
import type { Evidence } from '../ingest/evidence.js';
import type { IngestOptions } from '../ingest/ingest.js';
import { redact } from '../ingest/redact.js';
import { ClusterClient } from './cluster-client.js';
import { optional } from './cluster-error.js';
import type { Cluster } from './clusters.js';
import { fetchApp, requireClusters } from './fetch-app.js';
import { listApps } from './history-server.js';

const APPS_SEARCHED = 10_000;
const APPS_SHOWN = 10;
// The list does not say how a run ended, so each candidate has to be downloaded.
const MAX_CANDIDATES = 5;

export interface AppSummary {
  id: string;
  name: string;
  cluster: string;
  user: string;
  start: number;
  durationMs: number;
  completed: boolean;
}

/** The latest runs, newest first, of the jobs whose name holds `name`. */
export async function recentApps(clusters: Cluster[], name = ''): Promise<{ apps: AppSummary[]; warnings: string[] }> {
  const { apps, warnings } = await allApps(clusters, name ? APPS_SEARCHED : APPS_SHOWN);
  return {
    apps: apps.filter((app) => app.name.toLowerCase().includes(name.toLowerCase())).slice(0, APPS_SHOWN),
    warnings,
  };
}

/** The latest run of the same job that started before this one and succeeded. */
export async function lastGoodRun(
  { app, run }: Evidence,
  clusters: Cluster[],
  options: IngestOptions = {},
): Promise<Evidence> {
  const { name } = app;
  if (name === null)
    throw new UserError("I need the job's name to find its earlier runs. Send its event log or app ID first.");
  const { apps, warnings } = await allApps(clusters, APPS_SEARCHED);
  const start = run?.start ?? apps.find(({ id }) => id === app.id)?.start ?? Number.POSITIVE_INFINITY;
  const earlier = apps.filter(
    (other) => other.completed && other.id !== app.id && other.start < start && jobOf(other.name) === jobOf(name),
  );

  for (const candidate of earlier.slice(0, MAX_CANDIDATES)) {
    const evidence = await fetchApp(
      { id: candidate.id },
      clusters.filter((cluster) => cluster.name === candidate.cluster),
      options,
    );
    if (evidence.outcome === 'succeeded') return evidence;
  }
  const verdict =
    earlier.length > 0 ? `None of the latest earlier runs of ${name} succeeded.` : `I found no earlier run of ${name}.`;
  throw new UserError(
    [verdict, ...warnings, "Send a good run's event log or app ID, and I will compare the two."].join(' '),
  );
}

async function allApps(clusters: Cluster[], limit: number): Promise<{ apps: AppSummary[]; warnings: string[] }> {
  const warnings: string[] = [];
  const lists = await Promise.all(
    requireClusters(clusters).map((cluster) => optional(appsOf(cluster, limit), warnings)),
  );
  if (warnings.length === clusters.length) throw new UserError(warnings.join(' '));
  return { apps: lists.flatMap((list) => list ?? []).sort((left, right) => right.start - left.start), warnings };
}

async function appsOf(cluster: Cluster, limit: number): Promise<AppSummary[]> {
  const apps = await listApps(new ClusterClient(cluster), cluster.historyServer, limit);
  return apps.map(({ id, name, attempts: [latest] }) => ({
    id,
    name: redact(name),
    cluster: cluster.name,
    user: latest.sparkUser,
    start: latest.startTimeEpoch,
    durationMs: latest.duration,
    completed: latest.completed,
  }));
}
