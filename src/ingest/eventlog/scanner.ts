const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const ZERO = 0x30;
const SPACE = 0x20;
const TILDE = 0x7e;
const WORD = 8;
/** Beyond this, adding up digits would round differently from JSON.parse. */
const MAX_DIGITS = 15;
const MAX_NAME = 255;
const MAX_NAMES = 10_000;

/** Printable ASCII to compare with. Eight such bytes are never NaN or zero as a double, so equal doubles mean equal bytes. */
export class Literal {
  readonly length: number;
  /** The last one overlaps the one before. Empty for a short text. */
  readonly words: Float64Array;

  constructor(readonly text: string) {
    const bytes = Buffer.from(text, 'latin1');
    this.length = bytes.length;
    const count = bytes.length < WORD ? 0 : Math.ceil(bytes.length / WORD);
    this.words = new Float64Array(count).map((_, word) =>
      bytes.readDoubleLE(Math.min(word * WORD, bytes.length - WORD)),
    );
  }
}

/** Texts of at least eight bytes, each with a count after it, laid out flat for one tight loop. */
export class CountList {
  readonly lengths: Int32Array;
  readonly words: Float64Array;
  /** As last read. */
  readonly counts: Float64Array;

  constructor(texts: string[]) {
    this.lengths = Int32Array.from(texts, (text) => text.length);
    this.words = Float64Array.from(texts.flatMap((text) => [...new Literal(text).words]));
    this.counts = new Float64Array(texts.length);
  }

  at(place: number): number {
    return this.counts[place] ?? 0;
  }
}

/** Walks along one line of JSON as bytes. A read that finds something else sets `failed`. */
export class Scanner {
  at = 0;
  failed = false;
  private end = 0;
  private block: Buffer = Buffer.alloc(0);
  private view: DataView = new DataView(this.block.buffer);
  /** Hosts and executor ids repeat, so each is decoded once. By hash. */
  private readonly names = new Map<number, Literal>();

  start(block: Buffer, start: number, end: number): void {
    if (block !== this.block) this.view = new DataView(block.buffer, block.byteOffset, block.length);
    this.block = block;
    this.end = end;
    this.goTo(start);
  }

  goTo(at: number): void {
    this.at = at;
    this.failed = false;
  }

  get isDone(): boolean {
    return !this.failed && this.at === this.end;
  }

  /** Steps over the text if it comes next. */
  skip(literal: Literal): boolean {
    const { at, view } = this;
    const { length, words } = literal;
    if (at + length > this.end) return false;
    if (length < WORD) return this.skipShort(literal.text);
    const last = words.length - 1;
    for (let word = 0; word < last; word++) if (view.getFloat64(at + word * WORD, true) !== words[word]) return false;
    if (view.getFloat64(at + length - WORD, true) !== words[last]) return false;
    this.at = at + length;
    return true;
  }

  expect(literal: Literal): void {
    if (!this.skip(literal)) this.failed = true;
  }

  /** Steps over the first of the texts that comes next, and gives its place among them. */
  oneOf(literals: Literal[]): number {
    for (let place = 0; place < literals.length; place++) if (this.skip(literals[place] as Literal)) return place;
    this.failed = true;
    return -1;
  }

  /** Steps to just after the next place where the text stands. */
  seek(literal: Literal): void {
    const first = literal.text.charCodeAt(0);
    while (!this.skip(literal)) {
      this.at = this.block.indexOf(first, this.at + 1);
      if (this.at < 0 || this.at >= this.end) {
        this.at = this.end;
        this.failed = true;
        return;
      }
    }
  }

  integerAfter(literal: Literal): number {
    this.expect(literal);
    return this.integer();
  }

  integer(): number {
    const { view, end } = this;
    const isNegative = this.at < end && view.getUint8(this.at) === MINUS;
    const first = isNegative ? this.at + 1 : this.at;
    let at = first;
    let value = 0;
    for (; at < end; at++) {
      const digit = view.getUint8(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === first || at - first > MAX_DIGITS) this.failed = true;
    this.at = at;
    return isNegative ? -value : value;
  }

  /** Steps over the whole list if it comes next. It does the work of `integerAfter` in half the time. */
  skipCounts({ lengths, words, counts }: CountList): boolean {
    const { view, end } = this;
    let { at } = this;
    for (let place = 0, word = 0; place < lengths.length; place++) {
      const first = at + (lengths[place] ?? 0);
      if (first >= end) return false;
      for (; at < first - WORD; at += WORD) if (view.getFloat64(at, true) !== words[word++]) return false;
      if (view.getFloat64(first - WORD, true) !== words[word++]) return false;
      let count = 0;
      for (at = first; at < end; at++) {
        const digit = view.getUint8(at) - ZERO;
        if (digit < 0 || digit > 9) break;
        count = count * 10 + digit;
      }
      if (at === first || at - first > MAX_DIGITS) return false;
      counts[place] = count;
    }
    this.at = at;
    return true;
  }

  /** A short string of plain ASCII, up to its closing quote. */
  nameAfter(literal: Literal): string {
    this.expect(literal);
    const { view, at: first } = this;
    const limit = Math.min(this.end, first + MAX_NAME);
    let at = first;
    let hash = 0;
    for (; at < limit; at++) {
      const byte = view.getUint8(at);
      if (byte === QUOTE) break;
      if (byte === BACKSLASH || byte < SPACE || byte > TILDE) this.failed = true;
      hash = (hash * 31 + byte) & 0xfffffff;
    }
    if (at === limit) this.failed = true;
    if (this.failed) return '';

    const known = this.names.get(hash);
    if (known?.length === at - first && this.skip(known)) return known.text;
    const name = new Literal(this.block.toString('latin1', first, at));
    if (this.names.size < MAX_NAMES) this.names.set(hash, name);
    this.at = at;
    return name.text;
  }

  private skipShort(text: string): boolean {
    for (let step = 0; step < text.length; step++)
      if (this.block[this.at + step] !== text.charCodeAt(step)) return false;
    this.at += text.length;
    return true;
  }
}
