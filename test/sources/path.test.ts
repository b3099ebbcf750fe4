import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { UserError } from '../../src/errors.js';
import { copied } from '../../src/ingest/unpack/bytes.js';
import { pathInputs } from '../../src/sources/path.js';
import { tempFolder } from '../support/temp-folder.js';

test('a folder gives its files and the links to files, and passes over other links', async () => {
  const folder = tempFolder();
  const bytes = Buffer.alloc(1_200_000, 'one line\n');
  writeFileSync(join(folder, 'driver.log'), bytes);
  mkdirSync(join(folder, 'old'));
  symlinkSync('driver.log', join(folder, 'latest.log'));
  symlinkSync('old', join(folder, 'previous'));
  symlinkSync('rotated-away.log', join(folder, 'dangling.log'));

  const inputs = await pathInputs(folder);
  expect(inputs.map(({ name }) => basename(name)).sort()).toEqual(['driver.log', 'latest.log']);
  for (const input of inputs) expect((await buffer(copied(input.open()))).equals(bytes)).toBe(true);
});

test('a file that cannot be opened is named in a sentence', async () => {
  const file = join(tempFolder(), 'driver.log');
  writeFileSync(file, 'text');
  const [input] = await pathInputs(file);
  rmSync(file);
  await expect(buffer(input.open())).rejects.toStrictEqual(new UserError(`There is no file or folder ${file}.`));
});
