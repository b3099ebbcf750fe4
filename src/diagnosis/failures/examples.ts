import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { RUNTIME_FRAME } from '../../ingest/textlog/user-frame.js';
import { Classifier, type Example } from '../../learning/classifier.js';
import { storedWeights, storeWeights } from '../../learning/pretrained.js';
import { FAILURE_CATEGORIES } from '../../rulebook/categories.js';
import { BUILT_IN_RULES } from '../../rulebook/files.js';
import { readTextFile } from '../../text-file.js';
import { cluesIn } from './clues.js';

type FailureCategory = (typeof FAILURE_CATEGORIES)[number];

const FOLDER = join(BUILT_IN_RULES, 'examples');
const STORED_AS = 'errors';
/** A clue that one example has teaches nothing, and most clues are such. */
const MIN_SIGHTINGS = 2;
/** How the examples name the job's own code. */
const OWN_FRAME = /^(?:com\.acme\.|job\.py:)/;

let classifier: Classifier<FailureCategory> | undefined;

/** What the examples teach. It loads on first use, since most errors have a rule. */
export function errorClassifier(): Classifier<FailureCategory> {
  if (classifier) return classifier;
  const table = readExamples();
  const weights = storedWeights(STORED_AS, table);
  classifier = weights ? new Classifier([...FAILURE_CATEGORIES], [], weights) : trainedOn(examplesIn(table));
  return classifier;
}

export function pretrainOnExamples(): void {
  const table = readExamples();
  storeWeights(STORED_AS, table, trainedOn(examplesIn(table)).weights);
}

export function readExamples(): string {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.tsv'))
    .sort()
    .map((name) => readTextFile(join(FOLDER, name)).trim())
    .join('\n');
}

/** Each line has a category, "task" or another place, the error, and its top frames. */
export function examplesIn(table: string): Example<FailureCategory>[] {
  return table.split(/\r?\n/).map((line) => {
    const [category, place, text = '', trace = ''] = line.split('\t');
    const label = FAILURE_CATEGORIES.find((known) => known === category);
    if (!label || text === '') throw new Error(`This line of ${FOLDER} needs a failure category and an error: ${line}`);
    const frames = trace.split(' ');
    const inOwnCode = OWN_FRAME.test(frames.find((frame) => !RUNTIME_FRAME.test(frame)) ?? '');
    return { label, features: cluesIn({ text, frames, inTask: place === 'task', inOwnCode }) };
  });
}

export function trainedOn(examples: Example<FailureCategory>[]): Classifier<FailureCategory> {
  const sightings = Map.groupBy(
    examples.flatMap(({ features }) => [...features.keys()]),
    (clue) => clue,
  );
  const isTelling = ([clue]: [string, number]): boolean => (sightings.get(clue)?.length ?? 0) >= MIN_SIGHTINGS;
  const trained = new Classifier([...FAILURE_CATEGORIES], []);
  trained.learn(examples.map(({ label, features }) => ({ label, features: new Map([...features].filter(isTelling)) })));
  return trained;
}
