// Joins the command's modules into a few files, since loading them one by one takes a quarter of a small diagnosis.
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';

await build({
  input: './dist/cli/main.js',
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  output: { dir: 'dist', entryFileNames: 'cli/main.js', chunkFileNames: 'bundle/[name].js' },
});
