import type { Incident, Passage } from '../../ingest/textlog/incident.js';
import { formatCount, shorten } from '../../units.js';
import type { Citation } from '../report.js';
import type { PatternMatch } from './patterns.js';

const MAX_QUOTE = 400;
const LEAD_IN = 120;
const MAX_NAMED = 4;

/** Quotes the line of `passage` that shows the match. */
export function cite(incident: Incident, passage: Passage, found: PatternMatch | undefined): Citation {
  const lines = passage.text.split('\n');
  const words = found?.text.slice(found.start, found.end).trim().split('\n')[0] ?? '';
  const index = Math.max(
    lines.findIndex((line) => line.includes(words)),
    0,
  );
  // A line that ends in a colon, or that a wrapped match runs over, makes sense only with what follows it.
  const isWhole = lines[index]?.includes(words) && !/(?::|below\.)$/.test(lines[index] ?? '');
  const text = (isWhole ? (lines[index] ?? '') : lines.slice(index).join(' ')) || (incident.chain[0]?.frames[0] ?? '');
  const at = text.indexOf(words);
  const quote = at + words.length > MAX_QUOTE && at > LEAD_IN ? `…${text.slice(at - LEAD_IN)}` : text;
  return {
    source: incident.source,
    line: passage.lines[index] ?? passage.lines[0] ?? incident.line,
    text: shorten(quote, MAX_QUOTE),
  };
}

/** Driver, executor and event logs all tell of the same failures, so the fullest account counts and not their sum. */
export function countOf(incidents: Incident[]): number {
  // Likewise each logger tells of a lost executor, and the message that ends a job repeats a task's failure.
  const accounts = Map.groupBy(incidents, ({ source, loggedBy, logger, gravity }) =>
    [loggedBy === 'executor' ? loggedBy : source, logger, gravity].join(),
  );
  return Math.max(...[...accounts.values()].map((account) => account.reduce((sum, { count }) => sum + count, 0)));
}

export function noteOn(repeats: Incident[]): string | undefined {
  const count = countOf(repeats);
  const executors = [...new Set(repeats.flatMap((incident) => incident.executors))].sort(
    (a, b) => Number(a) - Number(b),
  );
  const notes = [
    count > 1 && `×${formatCount(count)}`,
    executors.length > 0 ? nameExecutors(executors) : repeats[0]?.container,
    repeats.every(({ recovered }) => recovered) && 'the run went on',
    repeats.some(({ omitted }) => omitted) && 'more like it were left out',
  ];
  return notes.filter(Boolean).join(', ') || undefined;
}

function nameExecutors(ids: string[]): string {
  if (ids.length === 1) return `executor ${ids[0]}`;
  if (ids.length > MAX_NAMED) return `executors ${ids.slice(0, MAX_NAMED).join(', ')} and others`;
  return `executors ${ids.slice(0, -1).join(', ')} and ${ids.at(-1)}`;
}
