import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// Found by name, since a module runs from src/, from dist/ and from the bundle, each at its own depth.
const ROOT = dirname(createRequire(import.meta.url).resolve('#package'));

/** The full path of a file that comes with the product. */
export function packageFile(path: string): string {
  return join(ROOT, path);
}
