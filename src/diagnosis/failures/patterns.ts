import { RE2JS } from 're2js';
import { messageOf, UserError } from '../../errors.js';
import { isMet, type Need, needOf, openingOf, weightIn } from './literals.js';
import { allowingMasks, endsInsideNumber, holdsMask } from './masks.js';

/** A text made ready for matching. */
export interface Subject {
  /** As written, then on one line, as if wrapped between words and as if wrapped within them, both made plain. */
  forms: string[];
  lowerCase: string;
}

export interface PatternMatch {
  /** The form that matched, and where. */
  text: string;
  start: number;
  end: number;
  groups: Record<string, string>;
  weight: number;
}

const openings = new Map<string, string>();
const needs = new Map<string, Need>();
const compiled = new Map<string, RE2JS>();

export function subjectOf(...texts: string[]): Subject {
  const forms = [...new Set(texts.flatMap(formsOf))];
  return { forms, lowerCase: forms.join('\n').toLowerCase() };
}

/** Undoes what editors do to a paste: curly quotes and Markdown's escapes. */
export function plainOf(text: string): string {
  return text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\\(?=[_*[\]])/g, '');
}

function formsOf(text: string): string[] {
  const plain = plainOf(text);
  return [text, plain.replace(/\s+/g, ' '), plain.replaceAll('\n', '')];
}

export function mayMatch(pattern: string, lowerCaseText: string): boolean {
  return (
    lowerCaseText.includes(openings.getOrInsertComputed(pattern, openingOf)) &&
    isMet(needs.getOrInsertComputed(pattern, needOf), lowerCaseText)
  );
}

export function search(pattern: string, { forms, lowerCase }: Subject): PatternMatch | undefined {
  if (!mayMatch(pattern, lowerCase)) return undefined;
  const found = firstMatch(pattern, forms) ?? maskedMatch(pattern, forms);
  return found && { ...found, weight: weightIn(needs.getOrInsertComputed(pattern, needOf), lowerCase) };
}

function firstMatch(pattern: string, forms: string[]): Omit<PatternMatch, 'weight'> | undefined {
  for (const text of forms) {
    const matcher = compile(pattern).matcher(text);
    if (!matcher.find()) continue;
    const groups = Object.entries(matcher.getNamedGroups()).filter(
      (entry): entry is [string, string] => !!entry[1] && !endsInsideNumber(text, matcher.end(entry[0])),
    );
    return { text, start: matcher.start(), end: matcher.end(), groups: Object.fromEntries(groups) };
  }
  return undefined;
}

/** What was hidden gives no value. */
function maskedMatch(pattern: string, forms: string[]): Omit<PatternMatch, 'weight'> | undefined {
  const lenient = allowingMasks(pattern);
  const found = lenient === pattern ? undefined : firstMatch(lenient, forms.filter(holdsMask));
  if (!found) return undefined;
  return {
    ...found,
    groups: Object.fromEntries(Object.entries(found.groups).filter(([, value]) => !holdsMask(value))),
  };
}

/** RE2 takes linear time on any text, whoever wrote the pattern. */
export function compile(pattern: string): RE2JS {
  try {
    return compiled.getOrInsertComputed(pattern, (source) => RE2JS.compile(source, RE2JS.MULTILINE));
  } catch (error) {
    throw new UserError(
      `${pattern} is not an RE2 pattern (${messageOf(error)}). "rules check" shows where it stands.`,
      { cause: error },
    );
  }
}
