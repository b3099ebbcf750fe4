import { createReadStream, existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { diagnose } from '../../src/diagnosis/diagnose.js';
import { ingest } from '../../src/ingest/ingest.js';
import { textInput } from '../../src/ingest/input.js';
import { unzstd } from '../../src/ingest/unpack/zlib.js';
import { loadRulebook } from '../../src/rulebook/load.js';

let rulebook: ReturnType<typeof loadRulebook> | undefined;

/** The event log that real Spark wrote for a lab scenario. */
export function recordedEventLog(scenario: string) {
  const folders = ['../fixtures/runs', '../../samples'];
  const path = folders
    .map((folder) => new URL(`${folder}/${scenario}/eventlog.zstd`, import.meta.url))
    .find(existsSync);
  if (!path) throw new Error(`No run of ${scenario} is recorded.`);
  return text(unzstd(createReadStream(path)));
}

export async function recordedLines(scenario: string) {
  return (await recordedEventLog(scenario)).trimEnd().split('\n');
}

/** Reads files by name. A list is the file's lines. */
export function ingestFiles(files: Record<string, string | string[]>) {
  return ingest(Object.entries(files).map(([name, content]) => textInput(name, [content].flat().join('\n'))));
}

export async function reportOn(evidence: Parameters<typeof diagnose>[0]) {
  rulebook ??= loadRulebook();
  return diagnose(evidence, await rulebook);
}

export async function diagnoseFiles(files: Record<string, string | string[]>) {
  const [evidence] = await ingestFiles(files);
  return reportOn(evidence);
}
