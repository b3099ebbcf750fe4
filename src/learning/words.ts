/** People describe trouble in a few sentences. More than this is a log, and the rest of it is not read. */
export const MAX_TEXT_LENGTH = 2000;
const MIN_STEM_LENGTH = 3;

const NEGATIONS = /\b(?:can ?not|(?:ca|wo|do|does|did|is|are|was|were|has|have|had|could|would|should|ai)n'?t)\b/g;

/** Lower-case words, with CamelCase taken apart and every "can't" or "doesnt" as "not". */
export function wordsOf(text: string): string[] {
  const spaced = text
    .slice(0, MAX_TEXT_LENGTH)
    .normalize('NFKC')
    .replace(/\b(OOM|UDF|RDD|JVM|CPU|CSV|NPE|OOMKill)(?=[a-z]{1,3}\b)/g, (acronym) => acronym.toLowerCase())
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g, '$1$2 ')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(NEGATIONS, 'not')
    .replace(/'(s|re|ve|ll|d|m|ed|ing)\b/g, '');
  return spaced.match(/k8s|log4j2?|[a-z]\d\b|\p{L}+|\d+/gu) ?? [];
}

/** Cuts the common English endings, so that "serialized" and "serialising" meet. */
export function stem(word: string): string {
  const singular = word.replace(/(?<=..)ie[sd]$/, 'y').replace(/(?<=..[^su])s$/, '');
  const root = singular.replace(/(?<=[a-z]{3})is(?=e$|ed$|ing$|ation$|able$|er$)/, 'iz').replace(/(?:ing|ed|e)$/, '');
  return root.length < MIN_STEM_LENGTH ? singular : root.replace(/(?<=..)([bdgmnprt])\1$/, '$1');
}

export function stemsOf(text: string): string[] {
  return wordsOf(text).map(stem);
}

/** Where `phrase` starts in `stems`, or -1. */
export function indexOfPhrase(stems: string[], phrase: string[]): number {
  if (phrase.length === 0) return -1;
  return stems.findIndex((_, start) => phrase.every((word, offset) => stems[start + offset] === word));
}
