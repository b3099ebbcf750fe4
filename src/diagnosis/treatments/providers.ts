import { sparkTable } from '../../rulebook/spark-table.js';
import type { Values } from '../../rulebook/template.js';
import { releaseOf } from './package-formulas.js';

const artifacts = sparkTable<string>('maven-artifacts.json');
// Only listed modules get a name to install: any other may be the team's own, and a stranger's on PyPI.
const distributions = sparkTable<string>('pypi-distributions.json');

/** The packages that hold a missing class, data source or Python module, where they are well known. */
export function providersOf({ class: className, format, module }: Values, sparkVersion: string | null): Values {
  const artifact = byLongestPrefix(artifacts, className ?? format);
  return {
    artifact: artifact?.replace('SCALA', releaseOf(sparkVersion)?.scala ?? 'SCALA'),
    distribution: byLongestPrefix(distributions, module),
  };
}

function byLongestPrefix(table: () => Map<string, string>, name: Values[string]): string | undefined {
  const parts = name?.toString().split(/[./$]/) ?? [];
  return parts.map((_, index) => table().get(parts.slice(0, index + 1).join('.'))).findLast(Boolean);
}
