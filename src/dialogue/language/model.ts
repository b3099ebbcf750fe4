import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { packageFile } from '../../package-file.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { byId } from '../agenda.js';
import { Classifier, type Weights } from './classifier.js';
import { groupFeature, Vocabulary } from './features.js';
import { spellOutProportions } from './proportions.js';
import { stemsOf } from './words.js';

// Training takes about a second, so the build stores the weights for the built-in phrasings.
const PRETRAINED = packageFile('dist/weights.bin');

interface Model {
  vocabulary: Vocabulary;
  classifier: Classifier<string | null>;
}

const models = new WeakMap<Rulebook, Model>();

export function modelOf(rulebook: Rulebook): Model {
  const model = models.get(rulebook) ?? build(rulebook, pretrained(rulebook));
  models.set(rulebook, model);
  return model;
}

export function pretrain(rulebook: Rulebook): void {
  writeFileSync(PRETRAINED, serialize({ digest: digestOf(rulebook), weights: build(rulebook).classifier.weights }));
}

function pretrained(rulebook: Rulebook): Weights | undefined {
  if (!existsSync(PRETRAINED)) return undefined;
  try {
    const { digest, weights } = deserialize(readFileSync(PRETRAINED)) as { digest: string; weights: Weights };
    return digest === digestOf(rulebook) ? weights : undefined;
  } catch {
    // A newer Node wrote it, in a form that this one cannot read.
    return undefined;
  }
}

function digestOf({ symptoms, phrasings, synonyms }: Rulebook): string {
  const lessons = [symptoms.map(({ id, title }) => [id, title]), phrasings, synonyms];
  return createHash('sha256').update(JSON.stringify(lessons)).digest('hex');
}

function build(rulebook: Rulebook, weights?: Weights): Model {
  const vocabulary = new Vocabulary(rulebook);
  const titles = rulebook.symptoms.map(({ id, title }) => ({ symptom: id, examples: [title] }));
  const lessons = [...titles, ...rulebook.phrasings].filter(
    ({ symptom }) => symptom === null || byId(rulebook.symptoms, symptom),
  );
  const cues = rulebook.phrasings.flatMap(({ symptom, cues }) =>
    Object.entries(cues).map(([groups, weight]) => ({
      label: symptom,
      feature: groupFeature(groups.split(' ')),
      weight,
    })),
  );
  const classifier = new Classifier([...new Set(lessons.map(({ symptom }) => symptom))], cues, weights);
  if (weights) return { vocabulary, classifier };

  classifier.learn(
    lessons.flatMap(({ symptom, examples }) =>
      examples.map((text) => ({ label: symptom, features: vocabulary.features(stemsOf(spellOutProportions(text))) })),
    ),
  );
  return { vocabulary, classifier };
}
