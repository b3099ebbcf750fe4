import { Classifier, type LearntWeights } from '../../learning/classifier.js';
import { storedWeights, storeWeights } from '../../learning/pretrained.js';
import { stemsOf } from '../../learning/words.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { byId } from '../agenda.js';
import { groupFeature, Vocabulary } from './features.js';
import { spellOutProportions } from './proportions.js';

const STORED_AS = 'phrasings';

interface Model {
  vocabulary: Vocabulary;
  classifier: Classifier<string | null>;
}

const models = new WeakMap<Rulebook, Model>();

export function modelOf(rulebook: Rulebook): Model {
  const model = models.get(rulebook) ?? build(rulebook, storedWeights(STORED_AS, lessonsIn(rulebook)));
  models.set(rulebook, model);
  return model;
}

export function pretrainOnPhrasings(rulebook: Rulebook): void {
  storeWeights(STORED_AS, lessonsIn(rulebook), build(rulebook).classifier.weights);
}

function lessonsIn({ symptoms, phrasings, synonyms }: Rulebook): string {
  return JSON.stringify([symptoms.map(({ id, title }) => [id, title]), phrasings, synonyms]);
}

function build(rulebook: Rulebook, weights?: LearntWeights): Model {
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
