#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { enableCompileCache } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { Command, CommanderError, Option } from 'commander';
import { UserError } from '../errors.js';
import { packageFile } from '../package-file.js';

// Compiling takes a fifth of a small diagnosis. Where this folder cannot be written, Node does without.
enableCompileCache(packageFile('node_modules/.cache/spark-triage'));

const EXIT_BAD_INPUT = 2;
const { version, description } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
const program = new Command('spark-triage').description(description).version(version).exitOverride();

// Each command is imported when it runs, so that `diagnose` never pays for Bolt or BullMQ.
program
  .command('diagnose')
  .description('name the cause of a failed or slow run')
  .argument('<input...>', 'a file, a folder, - for standard input, an app ID or a History Server link')
  .option('--json', 'print the report as JSON')
  .option('--each', 'make one report for each input')
  .option('--charts <folder>', "save the run's timeline, and the tasks of a skewed stage, as PNG files")
  .action(async (inputs, options) => (await import('./diagnose.js')).diagnoseCommand(inputs, options));

program
  .command('ask')
  .description('say where a question or a complaint in plain words leads')
  .argument('<text...>', 'such as "executors keep dying" or "explain shuffle"')
  .option('--json', 'print the symptom or topic as JSON')
  .action(async (text, options) => (await import('./ask.js')).askCommand(text, options));

program
  .command('chat')
  .description('troubleshoot step by step, with or without a log')
  .argument('[text...]', 'what is wrong, a file or an app ID')
  .action(async (text) => (await import('./chat.js')).chatCommand(text));

program
  .command('compare')
  .description('say what changed between two runs of a job')
  .argument('<good>', 'the run that went well: a file, a folder, an app ID or a link')
  .argument('<bad>', 'the run that did not')
  .option('--json', 'print the comparison as JSON')
  .action(async (good, bad, options) => (await import('./compare.js')).compareCommand(good, bad, options));

program
  .command('apps')
  .description('list recent runs on the configured clusters')
  .argument('[name]', "a part of the job's name")
  .option('--json', 'print the list as JSON')
  .action(async (name, options) => (await import('./apps.js')).appsCommand(name, options));

program
  .command('serve')
  .description('run the bot; with no Slack tokens, against a sandbox with a chat page')
  .addOption(
    new Option('--role <role>', 'take requests, answer them, or both').choices(['all', 'app', 'worker']).default('all'),
  )
  .action(async (options) => (await import('./serve.js')).serveCommand(options));

program
  .command('doctor')
  .description('check the Slack tokens and scopes, Redis, the rules and each cluster')
  .action(async () => (await import('./doctor.js')).doctorCommand());

const rules = program.command('rules').description('check and list what the bot knows');
rules
  .command('check')
  .description('validate the rules and run their samples')
  .argument('[dir]', "your team's rule folder (default: SPARK_TRIAGE_RULES_DIR)")
  .action(async (dir) => (await import('./rules.js')).checkRulesCommand(dir));
rules
  .command('list')
  .description('list the rules in use')
  .action(async () => (await import('./rules.js')).listRulesCommand());

// A closed pipe, as after `| head`, is no error.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UserError) console.error(stripVTControlCharacters(error.message));
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
}
