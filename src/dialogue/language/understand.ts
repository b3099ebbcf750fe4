import type { Rulebook } from '../../rulebook/rule-file.js';
import { byId } from '../agenda.js';
import { modelOf } from './model.js';
import { spellOutProportions } from './proportions.js';
import { topicAskedFor } from './topics.js';
import { wordsOf } from '../../learning/words.js';

const SURE_PROBABILITY = 0.6;
const OFF_TOPIC_PROBABILITY = 0.4;
const MAX_LIKELIEST = 3;
const MAX_SENTENCE_LINES = 2;

/** Where free text leads: to a symptom, to a topic, or nowhere. */
export interface Meaning {
  symptom: string | null;
  topic: string | null;
  /** Whether `symptom` is likely enough to go on without asking. */
  isSure: boolean;
  likeliest: string[];
  /** Whether the text asks for knowledge, and does not tell of trouble. */
  isQuestion: boolean;
}

const NOTHING: Meaning = { symptom: null, topic: null, isSure: false, likeliest: [], isQuestion: false };

export function understand(text: string, rulebook: Rulebook): Meaning {
  const asId = wordsOf(text).join('-');
  if (byId(rulebook.symptoms, asId)) return { ...NOTHING, symptom: asId, isSure: true, likeliest: [asId] };

  const { vocabulary, classifier } = modelOf(rulebook);
  const { topic, isQuestion } = topicAskedFor(text, vocabulary, rulebook.topics);
  if (topic) return { ...NOTHING, topic, isQuestion };

  const stems = vocabulary.read(spellOutProportions(text));
  const ranking = classifier.rank(vocabulary.features(stems));
  const offTopic = ranking.find(({ label }) => label === null)?.probability ?? 0;
  const symptoms = ranking.filter(({ label }) => label !== null).slice(0, MAX_LIKELIEST);
  const [best] = symptoms;
  const isAboutSpark = vocabulary.groupsIn(stems).length > 0 && offTopic < OFF_TOPIC_PROBABILITY;
  if (!best || !isAboutSpark || (isQuestion && best.probability < SURE_PROBABILITY)) return { ...NOTHING, isQuestion };
  return {
    symptom: best.label,
    topic: null,
    isSure: best.probability >= SURE_PROBABILITY && !isQuestion,
    likeliest: symptoms.flatMap(({ label }) => label ?? []),
    isQuestion,
  };
}

/** A short sentence with only a vague error in it is better served by questions. */
export function isForDialogue(text: string, rulebook: Rulebook): boolean {
  if (text.split('\n').length > MAX_SENTENCE_LINES) return false;
  const { symptom, topic } = understand(text, rulebook);
  return (symptom ?? topic) !== null;
}
