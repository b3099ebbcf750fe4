import type { Option } from '../../rulebook/symptom.js';
import type { Choice, Step } from '../step.js';
import { affirms, platformIn } from './mentions.js';
import { type Strictness, stockMeanings } from './replies.js';
import { stemsOf, wordsOf } from '../../learning/words.js';

const MAX_REPLY_WORDS = 40;
const MAX_PLAIN_PLATFORM_WORDS = 2;
const FILLER = new Set(
  stemsOf(`a an the it its is was are be that this one i we my our think guess pretty sure definitely probably looks
    like seems on in of to and or with for please ok okay oh um hmm so just yes yeah yep use using do does get got say says`),
);

/** The id of the choice that a typed reply makes. */
export function matchChoice(text: string, step: Step, options: Option[], strictness: Strictness): string | undefined {
  const words = wordsOf(text);
  if (words.length === 0 || words.length > MAX_REPLY_WORDS) return undefined;
  const reply = words.join(' ');
  if (strictness === 'plain' && /\?\s*$/.test(text) && !/^(how|where|what)\b/.test(reply)) return undefined;
  const answers = step.choices.filter(({ role }) => role === 'answer');
  const offered = (id: string): boolean => step.choices.some((choice) => choice.id === id);

  const numbered = answers[Number(/^(?:option |number )?(\d+)$/.exec(reply)?.[1]) - 1];
  const named = numbered ?? step.choices.find(({ label }) => wordsOf(label).join(' ') === reply);
  if (named) return named.id;

  const meanings = stockMeanings(words, strictness);
  // "Skip" need not wait for "Not sure" to bring up its button, and a second "not sure" is a skip.
  if (strictness === 'plain' && meanings.includes('skip') && offered('not-sure')) return 'skip';
  if (meanings.includes('not-sure') && step.help && offered('skip') && !offered('not-sure')) return 'skip';
  const stock = meanings.find(offered);
  if (stock) return stock;

  const stems = stemsOf(text).filter((word) => !FILLER.has(word));
  const platform = `platform:${reply === 'local' ? reply : platformIn(text)}`;
  if (offered(platform) && (strictness === 'loose' || stems.length <= MAX_PLAIN_PLATFORM_WORDS)) return platform;
  return options.length > 0 ? closestOption(text, answers, options, strictness) : undefined;
}

function closestOption(text: string, answers: Choice[], options: Option[], strictness: Strictness): string | undefined {
  const said = stemsOf(text);
  const content = said.filter((word) => !FILLER.has(word));
  const [best, second] = options
    .map(({ id, label, says }) => {
      const known = new Set(stemsOf([label, ...says].join(' ')));
      const shared = content.filter((word) => known.has(word)).length;
      const isNamed = says.some((phrase) => affirms(said, phrase));
      const isEnough = strictness === 'plain' ? shared === content.length : isNamed || 2 * shared >= content.length;
      const isDenied = content.some((word) => (word === 'not' || word === 'no') && !known.has(word)) && !isNamed;
      return { id: `option:${id}`, score: isEnough && !isDenied ? shared + Number(isNamed) : 0 };
    })
    .sort((a, b) => b.score - a.score);
  const isClear = best && best.score > (second?.score ?? 0);
  return isClear ? answers.find(({ id }) => id === best.id)?.id : undefined;
}
