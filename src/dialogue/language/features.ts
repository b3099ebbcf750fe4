import type { Features } from '../../learning/classifier.js';
import type { Rulebook } from '../../rulebook/rule-file.js';
import { stem, stemsOf, wordsOf } from '../../learning/words.js';

/** How much each kind of feature counts. Pairs and fragments are many, so each counts less. */
const WEIGHTS = { prior: 0.7, word: 0.9, wordPair: 0.6, fragment: 0.25, group: 1, groupPair: 0.15 };
/** Every text has this feature, so it learns how likely each symptom is when the words say little. */
const PRIOR = '<>';
const FRAGMENT_LENGTH = 4;
const MIN_TYPO_LENGTH = 4;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
const STOP_WORDS = new Set(
  stemsOf('a an the is are was were be been it its i we my our me us this that of to and or so in on at for with as'),
);

/** The words that the rulebook knows, and the synonym groups among them. */
export class Vocabulary {
  private readonly known = new Set<string>();
  private readonly spellings = new Set<string>();
  private readonly phrasesByFirstWord = new Map<string, { groups: string[]; stems: string[] }[]>();

  constructor({ synonyms, phrasings, topics }: Rulebook) {
    for (const { id, kinds, words } of synonyms) {
      for (const stems of words.map(stemsOf)) {
        const first = stems[0] ?? '';
        this.phrasesByFirstWord.set(first, [
          ...(this.phrasesByFirstWord.get(first) ?? []),
          { groups: [id, ...kinds], stems },
        ]);
      }
    }
    const terms = [...synonyms.flatMap(({ words }) => words), ...topics.flatMap(({ says }) => says)];
    const prose = [...phrasings.flatMap(({ examples }) => examples), ...topics.map(({ answer }) => answer)];
    for (const word of terms.flatMap(wordsOf)) this.spellings.add(word).add(`${word}s`);
    for (const word of [...terms, ...prose].flatMap(stemsOf)) this.known.add(word);
  }

  /** The stems of a text, with each unknown word that is one slip away from a term put right. */
  read(text: string): string[] {
    return wordsOf(text).map((word) => {
      if (word.length < MIN_TYPO_LENGTH || this.known.has(stem(word))) return stem(word);
      return stem(slipsOf(word).find((slip) => this.spellings.has(slip)) ?? word);
    });
  }

  /** The synonym groups in a text. The longest phrase takes its words: "out of memory" is not also "memory". */
  groupsIn(stems: string[]): string[] {
    const groups: string[] = [];
    let covered = 0;
    for (const [start, word] of stems.entries()) {
      const matches = (this.phrasesByFirstWord.get(word) ?? []).filter((phrase) =>
        phrase.stems.every((other, offset) => stems[start + offset] === other),
      );
      const longest = Math.max(0, ...matches.map((phrase) => phrase.stems.length));
      if (start + longest <= covered) continue;
      for (const phrase of matches) if (phrase.stems.length === longest) groups.push(...phrase.groups);
      covered = start + longest;
    }
    return [...new Set(groups)];
  }

  features(stems: string[]): Features {
    const features: Features = new Map([[PRIOR, WEIGHTS.prior]]);
    const words = stems.filter((word) => !STOP_WORDS.has(word)).map((word) => word.replace(/^\d{2,}$/, '00'));
    for (const [index, word] of words.entries()) {
      features.set(word, WEIGHTS.word);
      for (const fragment of fragmentsOf(word)) features.set(`#${fragment}`, WEIGHTS.fragment);
      if (index > 0) features.set(`${words[index - 1]} ${word}`, WEIGHTS.wordPair);
    }
    const groups = this.groupsIn(stems);
    for (const [index, group] of groups.entries()) {
      features.set(groupFeature([group]), WEIGHTS.group);
      for (const other of groups.slice(0, index)) features.set(groupFeature([other, group]), WEIGHTS.groupPair);
    }
    return features;
  }
}

/** The name of the feature for some synonym groups occurring together. */
export function groupFeature(groups: string[]): string {
  return `<${groups.toSorted().join(' ')}>`;
}

/** Runs of letters, through which a word that no example has borrows from those that look like it. */
function fragmentsOf(word: string): string[] {
  const marked = `^${word}$`;
  const fragments: string[] = [];
  for (let end = FRAGMENT_LENGTH; end <= marked.length; end++) fragments.push(marked.slice(end - FRAGMENT_LENGTH, end));
  return fragments;
}

/** Every spelling with two letters swapped, or one added, dropped or changed. People get the first letter right. */
function slipsOf(word: string): string[] {
  const cuts = Array.from({ length: Math.min(word.length, 20) }, (_, at) => [
    word.slice(0, at + 1),
    word.slice(at + 1),
  ]);
  const swaps = cuts.map(([head, tail = '']) => `${head}${tail.charAt(1)}${tail.charAt(0)}${tail.slice(2)}`);
  // Any other slip turns so short a word into another word.
  if (word.length === MIN_TYPO_LENGTH) return swaps;
  return [
    ...swaps,
    ...cuts.flatMap(([head, tail]) => LETTERS.map((letter) => `${head}${letter}${tail}`)),
    ...cuts.map(([head, tail = '']) => `${head}${tail.slice(1)}`),
    ...cuts.flatMap(([head, tail = '']) => LETTERS.map((letter) => `${head}${letter}${tail.slice(1)}`)),
  ];
}
