import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findAppReferences } from '../../src/sources/reference.js';

const YARN_ID = 'application_1767225600000_0042';

test.each([YARN_ID, 'app-20260101120000-0003', 'local-1767225600000', `spark-${'0a'.repeat(16)}`])(
  'finds %s in any sentence',
  async (id) => {
    const property = fc.property(
      fc.lorem(),
      fc.constantFrom(' ', '`', '(', ': ', '/'),
      fc.constantFrom('', '.', ')', '`'),
      (words, before, after) => {
        expect(findAppReferences(`${words}${before}${id}${after} ${words}`)).toEqual([{ id }]);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 30 });
  },
);

test.each([
  [
    `<https://shs.example.com/spark/history/${YARN_ID}/2/jobs/|logs>`,
    { id: YARN_ID, attempt: '2', host: 'shs.example.com' },
  ],
  [`http://rm:8088/cluster/app/${YARN_ID} failed; see ${YARN_ID}`, { id: YARN_ID, host: 'rm' }],
  ['https://shs/history/00fa3k9emr1x2b0c/stages/', { id: '00fa3k9emr1x2b0c', host: 'shs' }],
])('reads the link in %s', (text, reference) => expect(findAppReferences(text)).toEqual([reference]));

test.each(['spark-submit --master local[2]', 'container_1767225600000_0042_01_000001', 'https://ci/history/nightly'])(
  'finds nothing in %s',
  (text) => expect(findAppReferences(text)).toEqual([]),
);
