import { anyOf } from '../../ingest/textlog/vocabulary.js';
import type { Topic } from '../../rulebook/topic.js';
import type { Vocabulary } from './features.js';
import { platformIn } from './mentions.js';
import { stemsOf, wordsOf } from '../../learning/words.js';

const OVERVIEW = 'overview';
const EXPLAIN = /^(?:(?:please|hey|can you|could you) )*(?:explain|define|tell me about)\b(?!.*\bwhy\b)/;
const ASKS_FOR_KNOWLEDGE = anyOf([
  /^(\w+ ){0,2}(what|whats|which|where|wheres)\b/,
  /^(\w+ ){0,2}when (should|do|does|to|is)\b/,
  /\bhow (does|do|can|to|many|much|big|is|are|should)\b/,
  /\b(should (i|we)|difference|vs|versus|checklist|best practices?|(does|do) .* mean)\b/,
  /^(is|are|does|do) /,
  /^why .*\b(skipped|lazy|grey|gray|ui)\b/,
  /^\w+ or \w+$/,
]);
/** Asks for a thing by name, whatever trouble goes with it. */
const ASKS_FOR_A_THING = anyOf([
  /^where (are|is|do i find|can i (find|see|get))\b/,
  /^how (do i|can i|to) (take|find|see|turn on|enable|capture)\b/,
]);
const ASKS_FOR_A_CURE = /\b(fix|solve|deal with|get rid of|prevent|is (it|this|that) (normal|expected))\b/;

/** The synonym groups that tell of trouble, so that "what is eating my disk?" is not taken for a lesson. */
const TROUBLE = new Set(
  `out-of-memory no-start failure lookup-error slow stuck few-tasks the-rest only-one idle nulls disk-full more-and-more
   going-away behind permission timeout`.split(/\s+/),
);
/** These turn up in any question, so alone they name a topic only in a short one. */
const VAGUE_WORDS = new Set(
  stemsOf(
    'application job stage task driver executor worker memory heap partition plan log ui action scan performance wide',
  ),
);
const MAX_WORDS_FOR_A_VAGUE_NAME = 5;
const AROUND_A_NAME = new Set(stemsOf('the a an my on in and or of for spark'));

interface Name {
  topic: string;
  stems: string[];
  isVague: boolean;
}

/** The topic that a text asks about, and whether it asks for knowledge at all. */
export function topicAskedFor(
  text: string,
  vocabulary: Vocabulary,
  topics: Topic[],
): { topic: string | null; isQuestion: boolean } {
  const words = wordsOf(text).join(' ');
  if (words === 'explain') return { topic: OVERVIEW, isQuestion: true };
  const stems = vocabulary.read(words.replace(EXPLAIN, ''));
  const content = stems.filter((word) => !AROUND_A_NAME.has(word) && !platformIn(word));
  const name = mostExact(stems, topics);
  const exactName = name?.isVague ? undefined : name;

  const rest = stems.filter((word) => !exactName?.stems.includes(word));
  const tellsOfTrouble = ASKS_FOR_A_CURE.test(words) || vocabulary.groupsIn(rest).some((group) => TROUBLE.has(group));
  const isQuestion = (ASKS_FOR_KNOWLEDGE.test(words) || EXPLAIN.test(words)) && !tellsOfTrouble;
  const isOnlyAName = name && content.every((word) => name.stems.includes(word));
  const insists = exactName && (EXPLAIN.test(words) || ASKS_FOR_A_THING.test(words));

  const fits = exactName ?? (content.length <= MAX_WORDS_FOR_A_VAGUE_NAME ? name : undefined);
  return { topic: fits && (isQuestion || isOnlyAName || insists) ? fits.topic : null, isQuestion };
}

/** The most telling name whose words are all there, in any order. */
function mostExact(stems: string[], topics: Topic[]): Name | undefined {
  const exactness = (name: Name): number => name.stems.reduce((sum, word) => sum + (VAGUE_WORDS.has(word) ? 1 : 3), 0);
  return topics
    .flatMap(({ id, title, says }) => [id, title, ...says].map((name) => ({ topic: id, stems: stemsOf(name) })))
    .filter((name) => name.stems.length > 0 && name.stems.every((word) => stems.includes(word)))
    .map((name) => ({ ...name, isVague: name.stems.length === 1 && VAGUE_WORDS.has(name.stems.join()) }))
    .sort((a, b) => exactness(b) - exactness(a))[0];
}
