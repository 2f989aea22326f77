/** A set of small numbers as pairs of a word's index and its bits, for the words that are not zero. */
export type SparseSet = readonly number[];

export const EMPTY_SET: SparseSet = [];

// Words this short stay small integers, which the engine stores unboxed.
const WORD_BITS = 30;

const wordOf = (member: number): number => (member / WORD_BITS) | 0;
const bitOf = (member: number): number => 1 << (member % WORD_BITS);

export function contains(set: SparseSet, member: number): boolean {
  const word = wordOf(member);
  for (let at = 0; at < set.length; at += 2)
    if (set[at] === word) return ((set[at + 1] as number) & bitOf(member)) !== 0;
  return false;
}

/** Gathers a union, at a cost that depends on its size and not on the range of its members. */
export class SetBuilder {
  private readonly words: number[] = [];
  private readonly touched: number[] = [];
  /** The one set that was added, as long as nothing else was. It is shared rather than copied. */
  private only: SparseSet | null = EMPTY_SET;

  add(member: number): void {
    this.spill();
    this.merge(wordOf(member), bitOf(member));
  }

  addAll(set: SparseSet): void {
    if (set.length === 0 || set === this.only) return;
    if (this.only === EMPTY_SET) this.only = set;
    else {
      this.spill();
      this.mergeAll(set);
    }
  }

  /** Returns the union and starts a new one. */
  take(): SparseSet {
    const { only, words, touched } = this;
    this.only = EMPTY_SET;
    if (only) return only;
    const set: number[] = [];
    for (let word = touched.pop(); word !== undefined; word = touched.pop()) {
      set.push(word, words[word] as number);
      words[word] = 0;
    }
    return set;
  }

  private spill(): void {
    if (this.only) this.mergeAll(this.only);
    this.only = null;
  }

  private mergeAll(set: SparseSet): void {
    for (let at = 0; at < set.length; at += 2) this.merge(set[at] as number, set[at + 1] as number);
  }

  private merge(word: number, bits: number): void {
    const { words } = this;
    while (words.length <= word) words.push(0);
    if (words[word] === 0) this.touched.push(word);
    words[word] = (words[word] as number) | bits;
  }
}
