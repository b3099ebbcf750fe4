import { MAX_TEXT_LENGTH } from '../../learning/words.js';

/** "9.1 GB of 9 GB" and "20/20g". */
const SIZE_OF_SIZE =
  /\b(\d{1,6}(?:\.\d{1,2})?) ?(?:[gm]i?b?|gigs)? ?(?:of|out of|\/) ?(\d{1,6}(?:\.\d{1,2})?) ?(?:[gm]i?b|g|gigs)\b/gi;
/** "199/200" and "4 of the 40". */
const COUNT_OF_COUNT = /\b(\d{1,7}) ?(?:of|out of|\/) ?(?:the |my |our )?(\d{1,7})\b/gi;
const PERCENT = /\b(\d{1,3})(?:\.\d{1,2})? ?(?:%|percent\b)/gi;

const NEARLY_ALL = 0.95;
const FEW = 0.3;

/** Puts proportions into words that the synonym groups know, since "839/840" and "99%" tell the same story. */
export function spellOutProportions(text: string): string {
  return text
    .slice(0, MAX_TEXT_LENGTH)
    .replace(SIZE_OF_SIZE, (all: string, used: string, limit: string) =>
      Number(used) / Number(limit) >= NEARLY_ALL ? 'allotted size reached' : all,
    )
    .replace(
      COUNT_OF_COUNT,
      (all: string, part: string, whole: string) => shareInWords(Number(part) / Number(whole)) ?? all,
    )
    .replace(PERCENT, (all: string, percent: string) => `${shareInWords(Number(percent) / 100) ?? all} percent`);
}

function shareInWords(share: number): string | undefined {
  if (share >= NEARLY_ALL && share < 1) return 'nearly done';
  return share > 0 && share <= FEW ? 'small share' : undefined;
}
