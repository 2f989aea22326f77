const GROWTH = 1 / 0.92;
const RESCALE_AT = 1e100;

/** A heap of variables, by how often and how lately each took part in a conflict. */
export class Activity {
  private readonly scores: number[] = [];
  private readonly positions: number[] = [];
  private readonly heap: number[] = [];
  private increment = 1;

  bump(variables: Iterable<number>): void {
    for (const variable of variables) {
      while (this.scores.length <= variable) {
        this.scores.push(0);
        this.positions.push(-1);
      }
      this.scores[variable] = this.score(variable) + this.increment;
      const position = this.positions[variable] as number;
      if (position >= 0) this.siftUp(variable, position);
    }
    this.increment *= GROWTH;
    if (this.increment < RESCALE_AT) return;
    this.scores.forEach((score, variable) => (this.scores[variable] = score / RESCALE_AT));
    this.increment /= RESCALE_AT;
  }

  /** Makes an unassigned variable eligible again, if it was ever in a conflict. */
  restore(variable: number): void {
    if (variable >= this.scores.length || this.score(variable) === 0 || this.positions[variable] !== -1) return;
    this.siftUp(variable, this.heap.push(variable) - 1);
  }

  takeMostActive(): number | undefined {
    const [top] = this.heap;
    const last = this.heap.pop();
    if (top === undefined || last === undefined) return undefined;
    this.positions[top] = -1;
    if (last !== top) this.siftDown(last);
    return top;
  }

  private score(variable: number): number {
    return this.scores[variable] as number;
  }

  private siftUp(variable: number, from: number): void {
    let position = from;
    while (position > 0) {
      const parent = this.heap[(position - 1) >> 1] as number;
      if (this.score(parent) >= this.score(variable)) break;
      this.place(parent, position);
      position = (position - 1) >> 1;
    }
    this.place(variable, position);
  }

  private siftDown(variable: number): void {
    const { heap } = this;
    let position = 0;
    for (let child = 1; child < heap.length; child = position * 2 + 1) {
      if (child + 1 < heap.length && this.score(heap[child + 1] as number) > this.score(heap[child] as number)) child++;
      if (this.score(heap[child] as number) <= this.score(variable)) break;
      this.place(heap[child] as number, position);
      position = child;
    }
    this.place(variable, position);
  }

  private place(variable: number, position: number): void {
    this.heap[position] = variable;
    this.positions[variable] = position;
  }
}
