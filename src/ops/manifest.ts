import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packageFile } from '../package-file.js';

interface Manifest {
  features: { shortcuts: [{ name: string; callback_id: string }] };
  oauth_config: { scopes: { bot: string[] } };
}

/** What the Slack app is created with. The doctor and the sandbox both go by it. */
export function readManifest(): Manifest {
  return parse(readFileSync(packageFile('manifest.yml'), 'utf8')) as Manifest;
}
