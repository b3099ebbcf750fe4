import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../errors.js';
import { packageFile } from '../package-file.js';
import { readTextFile } from '../text-file.js';

export const BUILT_IN_RULES = packageFile('rules');

export interface RuleText {
  path: string;
  text: string;
}

export function readRuleFolder(folder: string): RuleText[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.ya?ml$/i.test(name) && !/(^|[\\/])\./.test(name))
      .sort()
      .map((name) => join(folder, name))
      .map((path) => ({ path, text: readTextFile(path) }));
  } catch (error) {
    throw new UserError(`Could not read the rule folder ${folder}: ${messageOf(error)}`);
  }
}
