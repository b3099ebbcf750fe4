import type { Rulebook } from '../rulebook/rule-file.js';
import { byId, openItem } from './agenda.js';
import { choose, giveFigures } from './choose.js';
import { leadsTo } from './findings.js';
import { matchChoice } from './language/choices.js';
import { answersIn, factsIn, isOnlyASetting, platformIn } from './language/mentions.js';
import { numbersIn } from './language/numbers.js';
import type { Strictness } from './language/replies.js';
import { type Meaning, understand } from './language/understand.js';
import { wordsOf } from '../learning/words.js';
import { AFRESH, amend, type DialogueState, move, newDialogue, withNote } from './state.js';
import type { Step } from './step.js';
import { view } from './view.js';

const PLEASANTRY =
  /^\W*(thanks?( you)?|thx|ty|cheers|ok(ay)?|k|got it|will do|on it|one sec|trying( it| that)?( now)?)\W*$/i;
const GREETING = /^\W*(?:(?:hi|hello|hey|please|can you|i need|help|me|menu)\b\W*){0,5}$/i;
const RESTART = /^\W*(menu|start (over|again)|restart)\W*$/i;
/** Asks, speaks to or of someone, guesses, or tells of another time. */
const FOR_A_COLLEAGUE =
  /[?@]|\b(you|your|anyone|someone|he|she|let'?s|let me|i'?ll|will|going to|gonna|checking|looking|should|could|might|maybe|bet|if|was|had|again|lol|yesterday|last (time|night|week|month))\b/i;
const MAX_OVERHEARD_WORDS = 12;

const HOW_TO_ANSWER: Partial<Record<Step['kind'], string>> = {
  question: 'Pick an answer or type its number. "Not sure" is fine too.',
  numbers: 'Type it as in the example, with its unit, or say "skip".',
  treatment: 'Tell me "fixed", "still failing" or "skip", or give me the new log.',
  evidence: 'Give me the log or an app ID, or say "skip".',
};

/** The words with which a dialogue opens. */
export function takeOpening(state: DialogueState, text: string, rulebook: Rulebook): DialogueState {
  if (GREETING.test(text)) return state;
  return turnTo(listen(state, text, rulebook), understand(text, rulebook));
}

/** Typed words in an open dialogue. Undefined when they call for no reply. */
export function takeText(
  state: DialogueState,
  text: string,
  addressed: boolean,
  rulebook: Rulebook,
): DialogueState | undefined {
  const answered =
    takeAnswer(state, text, addressed, rulebook) ?? takeAnswer(underAsides(state), text, addressed, rulebook);
  if (answered) return answered;
  if (!addressed) return takeOverheard(state, text, rulebook);
  if (PLEASANTRY.test(text)) return undefined;
  if (RESTART.test(text)) return move(state, { symptom: null, lead: null, answers: {}, heard: {}, ...AFRESH });
  if (GREETING.test(text)) return state;
  if (state.progress.ending?.kind !== 'closed') return takeSentence(state, text, rulebook);

  const { symptom, topic } = understand(text, rulebook);
  return symptom || topic
    ? takeOpening(amend(newDialogue(), { told: state.progress.told }), text, rulebook)
    : undefined;
}

/** A reply that is nothing but an answer to the open step. */
function takeAnswer(
  state: DialogueState,
  text: string,
  addressed: boolean,
  rulebook: Rulebook,
): DialogueState | undefined {
  const item = openItem(state, rulebook);
  const asksNumbers = item.kind === 'numbers' && view(state, rulebook).kind === 'numbers';
  const numbers = asksNumbers ? numbersIn(text, item.figures, addressed) : [];
  if (numbers.length > 0) return giveFigures(state, numbers);
  if (isOnlyASetting(text) && item.kind === 'treatment') return withNote(listen(state, text, rulebook), 'Noted.');
  const choice = choiceIn(text, state, 'plain', rulebook);
  return choice ? choose(state, choice, rulebook) : undefined;
}

/** People answer in their own words without a mention. That counts if it is short and clearly fits what was asked. */
function takeOverheard(state: DialogueState, text: string, rulebook: Rulebook): DialogueState | undefined {
  if (FOR_A_COLLEAGUE.test(text) || wordsOf(text).length > MAX_OVERHEARD_WORDS) return undefined;
  const { kind } = view(state, rulebook);
  if (kind === 'symptoms') {
    const meaning = understand(text, rulebook);
    return meaning.isSure ? turnTo(listen(state, text, rulebook), meaning) : undefined;
  }
  const choice = kind === 'question' ? choiceIn(text, state, 'loose', rulebook) : undefined;
  // A yes or a no at the head of a sentence could be a reply to anyone.
  const namesAnOption = choice?.startsWith('option:') && !/^option:(yes|no)$/.test(choice);
  return choice && namesAnOption ? choose(state, choice, rulebook) : undefined;
}

/** The step beneath a topic or a request for help, which people go on answering. */
function underAsides(state: DialogueState): DialogueState {
  return amend(state, { aside: null, helping: false });
}

function choiceIn(text: string, state: DialogueState, strictness: Strictness, rulebook: Rulebook): string | undefined {
  const item = openItem(state, rulebook);
  return matchChoice(text, view(state, rulebook), item.kind === 'question' ? item.options : [], strictness);
}

/** A sentence for the bot that is no plain answer: a question, an answer in other words, or news. */
function takeSentence(state: DialogueState, text: string, rulebook: Rulebook): DialogueState {
  const meaning = understand(text, rulebook);
  const heard = listen(state, text, rulebook);
  const isNews = JSON.stringify(heard.progress.told) !== JSON.stringify(state.progress.told);
  if (meaning.topic) return turnTo(heard, meaning);
  // As in "and on EMR?".
  if (state.progress.aside?.topic && platformIn(text) && !meaning.isSure) return heard;
  if (openItem(state, rulebook).kind === 'symptoms') return turnTo(heard, meaning);

  const informed = amend(heard, { aside: null });
  const choice = choiceIn(text, informed, 'loose', rulebook);
  if (choice) {
    // As in "still failing, but now the disk is full".
    const chosen = choose(informed, choice, rulebook);
    const news = choice === 'still-failing' ? /\b(?:now|but)\b(.+)/is.exec(text)?.[1] : undefined;
    return (news ? changeCourse(chosen, understand(news, rulebook), rulebook) : undefined) ?? chosen;
  }
  const changed = changeCourse(informed, meaning, rulebook);
  if (changed) return changed;
  if (isNews) return withNote(informed, 'Noted.');
  const sorry = meaning.isQuestion ? "I don't know that one." : 'I did not catch that.';
  return withNote(state, [sorry, HOW_TO_ANSWER[view(state, rulebook).kind]].join(' ').trim());
}

/** Undefined unless the words surely tell of another symptom, and not just of this one more broadly. */
function changeCourse(state: DialogueState, meaning: Meaning, rulebook: Rulebook): DialogueState | undefined {
  const current = openItem(state, rulebook).symptom;
  const other = meaning.isSure ? byId(rulebook.symptoms, meaning.symptom) : undefined;
  if (!other || other === current || (current && leadsTo(other, current))) return undefined;
  const turned = turnTo(state, meaning);
  if (current && leadsTo(current, other)) return turned;
  return withNote(turned, 'That sounds like a different problem, so I am changing course. Go back if it is not.');
}

/** Keeps what the words say in passing, so that it is not asked later. */
function listen(state: DialogueState, text: string, rulebook: Rulebook): DialogueState {
  const { told, heard } = state.progress;
  return amend(state, { told: factsIn(text, told), heard: { ...heard, ...answersIn(text, rulebook) } });
}

function turnTo(state: DialogueState, { symptom, topic, isSure, likeliest }: Meaning): DialogueState {
  if (topic || !symptom) return amend(state, { aside: { topic } });
  return move(state, isSure ? { ...AFRESH, lead: null, symptom } : { ...AFRESH, candidates: likeliest });
}
