import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI } from '../support/bot-process.js';
import { tempFolder } from '../support/temp-folder.js';

const TRACE = `25/01/05 03:10:00 ERROR Executor: Exception in task 3.0 in stage 2.0 (TID 9)
java.io.IOException: No space left on device
\tat java.base/java.io.FileOutputStream.writeBytes(Native Method)
\tat org.apache.spark.storage.DiskBlockObjectWriter.write(DiskBlockObjectWriter.scala:310)
`;

function run(args, input = '', cwd = tempFolder()) {
  const { stdout, status } = spawnSync(process.execPath, [CLI, ...args], { input, cwd, env: {}, encoding: 'utf8' });
  expect(status).toBe(0);
  return stdout;
}

test('chat walks from plain words to a sized treatment, and ends when it is fixed', () => {
  const output = run(['chat', 'executor OOM on EMR'], '1\r\nmany\r\n8g\r\nthat fixed it\r\nnever read\r\n');
  expect(output).toContain('--conf spark.executor.memory=16g');
  expect(output).toContain('What fixed it: Give each executor more heap');
  expect(output).not.toContain('never read');
});

test('a pasted trace is one message, and the replies after it still count', () => {
  const output = run(['chat'], `nulls\n${TRACE}hand over\n`);
  expect(output).toContain('(4 lines)');
  expect(output).toContain('changing course');
  expect(output).toMatch(/Symptom\s+- No space left on disk/);
});

test('a sentence that only a guess would place starts the questions', () => {
  const output = run(['chat', "can't launch on the new cluster, submit exits without creating an application"]);
  expect(output).not.toContain('best guess');
  expect(output).toContain('?');
});

test('a file is read at any step, and one that cannot be read loses nothing', () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'my driver.log'), TRACE);
  const output = run(['chat', 'slow'], "missing.log\napplication_1700000000000_0001\n'my driver.log'\n", folder);
  expect(output).toMatch(/> missing\.log\s+.*missing\.log/);
  expect(output).toMatch(/> application_1700000000000_0001\s+.*(cluster|History Server)/);
  expect(output).toContain('That points away from "It is slow or stuck"');
});

test.each([
  ['the driver keeps running out of memory', { symptom: 'driver-oom', topic: null }],
  ['repartition or coalesce?', { symptom: null, topic: 'repartition-and-coalesce' }],
  ['who wants pizza', { symptom: null, topic: null }],
])('ask --json "%s"', (text, expected) => {
  expect(JSON.parse(run(['ask', text, '--json']))).toMatchObject(expected);
});

test('ask answers for the platform that the question names', () => {
  expect(run(['ask', 'where are my executor logs on EKS?'])).toContain('`kubectl logs <executor-pod>`');
});
