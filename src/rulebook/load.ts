import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { UserError } from '../errors.js';
import { packageFile } from '../package-file.js';
import { BUILT_IN_RULES, type RuleText, readRuleFolder } from './files.js';
import type { Rulebook } from './rule-file.js';

// Parsing the YAML takes longer than a whole diagnosis, so the build stores the result.
const PRECOMPILED = packageFile('dist/rulebook.json');

/** The built-in rules, with a team's own folder laid over them. */
export async function loadRulebook(teamFolder?: string): Promise<Rulebook> {
  const builtIn = readRuleFolder(BUILT_IN_RULES);
  if (teamFolder) return parse([builtIn, readRuleFolder(teamFolder)]);
  return precompiled(builtIn) ?? parse([builtIn]);
}

export async function precompileRulebook(): Promise<void> {
  const builtIn = readRuleFolder(BUILT_IN_RULES);
  writeFileSync(PRECOMPILED, JSON.stringify({ digest: digestOf(builtIn), rulebook: await parse([builtIn]) }));
}

function precompiled(builtIn: RuleText[]): Rulebook | undefined {
  if (!existsSync(PRECOMPILED)) return undefined;
  const { digest, rulebook } = JSON.parse(readFileSync(PRECOMPILED, 'utf8')) as { digest: string; rulebook: Rulebook };
  return digest === digestOf(builtIn) ? rulebook : undefined;
}

async function parse(folders: RuleText[][]): Promise<Rulebook> {
  const { parseRules } = await import('./parse.js');
  const { rulebook, problems } = parseRules(folders);
  if (problems.length > 0) throw new UserError(`Mend these rule files first:\n${problems.join('\n')}`);
  return rulebook;
}

function digestOf(files: RuleText[]): string {
  return createHash('sha256')
    .update(files.map((file) => file.text).join('\0'))
    .digest('hex');
}
