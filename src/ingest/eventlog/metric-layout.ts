import { CountList, Literal, type Scanner } from './scanner.js';
import { type Metrics, metricsOf } from './task-metrics.js';

const NUMBER_VALUE = /(?<=":)\d+(?=[,}])/g;
const NOT_ZERO = /(?<=":)[1-9]\d*(?=[,}])/g;

/**
 * The end of a task's event, from its metrics on. From task to task only the numbers differ, so the text between
 * them is learnt once, and from then on compared instead of parsed. Most numbers are always zero, and count as text.
 */
export class MetricLayout {
  private readonly numbers: CountList;
  private readonly ending: Literal;
  /** For each slot of Metrics, which number it is, or -1. */
  private readonly ordinals: Int32Array;
  private readonly metrics: Metrics;

  /** `members` is the rest of a JSON object, closing brace included. Throws if it is not. */
  constructor(private readonly members: string) {
    // Parsing it with each number replaced by its place lets the plain reader say which number is which.
    let count = 0;
    this.metrics = metricsOf(JSON.parse(`{${members.replace(NOT_ZERO, () => String(++count))}`));
    this.ordinals = Int32Array.from(this.metrics, (place) => (place || 0) - 1);
    const texts = members.split(NOT_ZERO);
    this.ending = new Literal(texts.pop() ?? '');
    this.numbers = new CountList(texts);
  }

  hasKeysOf(members: string): boolean {
    return members.replace(NUMBER_VALUE, '') === this.members.replace(NUMBER_VALUE, '');
  }

  /** The layout that also reads `members`, which has the same keys and a number where this one has only seen zeros. */
  widenedBy(members: string): MetricLayout {
    const numbers = members.match(NUMBER_VALUE) ?? [];
    return new MetricLayout(
      this.members.replace(NUMBER_VALUE, (known) => String(Math.max(+known, Number(numbers.shift())))),
    );
  }

  /** Undefined when the rest of the line has another layout. The result holds until the next call. */
  read(scanner: Scanner): Metrics | undefined {
    const { numbers, ordinals, metrics } = this;
    if (!scanner.skipCounts(numbers) || !scanner.skip(this.ending) || !scanner.isDone) return undefined;
    for (let slot = 0; slot < ordinals.length; slot++) {
      const ordinal = ordinals[slot] ?? -1;
      if (ordinal >= 0) metrics[slot] = numbers.counts[ordinal] ?? 0;
    }
    return metrics;
  }
}
