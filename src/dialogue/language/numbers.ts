import type { Figure, Unit } from '../figures.js';
import { wordsOf } from '../../learning/words.js';

interface Quantity {
  amount: number;
  suffix: string;
  unit: Unit | undefined;
}

const MAX_REPLY_LENGTH = 300;
/** Nobody means megabytes by "8" when asked for a heap, nor gigabytes by "4096". */
const LARGEST_BARE_GIGABYTES = 256;
const QUANTITY = /(?<![\w.-])(\d+(?:,\d{3})*(?:\.\d+)?) ?([a-z]*)/g;
const VERSION = /\b[1-4]\.\d(?:\.\d{1,2})?\b/;
const SIZE = /^([kmgt])(i?b|igs?|egs?|(ilo|ega|iga|era)bytes?)?$/;
const TIME = /^(ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?)$/;
const AROUND_NUMBERS = new Set(
  `a about and are around at core cores currently each executor executors driver i is it its memory now of per
   roughly set shuffle spark the think to total we have with partitions all in`.split(/\s+/),
);

/** Pairs the numbers in a reply with the figures that were asked for, by unit and then in order. */
export function numbersIn(text: string, figures: Figure[], addressed: boolean): [Figure, string][] {
  if (text.length > MAX_REPLY_LENGTH || text.includes('?')) return [];
  const reply = text.toLowerCase().replace(/(\d+)[a-z ]{0,12}[x×*] ?(\d+)\b/, (_, a, b) => String(a * b));
  if (!addressed && !wordsOf(reply.replace(QUANTITY, '')).every((word) => AROUND_NUMBERS.has(word))) return [];

  const version = figures.find(({ unit }) => unit === 'version');
  if (version) return (VERSION.exec(reply) ?? []).map((value) => [version, value]);

  const quantities = [...reply.matchAll(QUANTITY)]
    .map(([, digits = '', suffix = '']) => ({
      amount: Number(digits.replaceAll(',', '')),
      suffix,
      unit: unitOf(suffix),
    }))
    .filter(({ amount, suffix, unit }) => amount > 0 && (addressed || unit || !suffix || AROUND_NUMBERS.has(suffix)));

  return figures.flatMap((figure): [Figure, string][] => {
    const exact = quantities.find(({ unit }) => unit === figure.unit);
    const quantity = exact ?? quantities.find((other) => !other.unit && spelt(other, figure));
    const value = quantity && spelt(quantity, figure);
    if (!value) return [];
    quantities.splice(quantities.indexOf(quantity), 1);
    return [[figure, value]];
  });
}

function unitOf(suffix: string): Unit | undefined {
  if (SIZE.test(suffix)) return 'size';
  if (TIME.test(suffix)) return 'time';
  return /^v?(cores?|cpus?)$/.test(suffix) ? 'count' : undefined;
}

/** The quantity as Spark writes it, or undefined when it cannot be that figure. */
function spelt({ amount, suffix, unit }: Quantity, figure: Figure): string | undefined {
  if (figure.unit === 'count') return Number.isSafeInteger(amount) ? String(amount) : undefined;
  if (figure.unit === 'time') {
    if (!unit) return `${amount}s`;
    return `${amount}${suffix === 'ms' ? suffix : suffix.charAt(0).replace('m', 'min')}`;
  }
  if (unit) return `${amount}${suffix.charAt(0)}`;
  if (!figure.name.endsWith('.memory')) return undefined;
  return `${amount}${amount <= LARGEST_BARE_GIGABYTES ? 'g' : 'm'}`;
}
