/** A stream whose next items can be looked at before they are taken. */
export class Lookahead<T> implements AsyncIterable<T> {
  readonly #source: AsyncIterator<T>;
  readonly #waiting: T[] = [];

  constructor(source: AsyncIterable<T>) {
    this.#source = source[Symbol.asyncIterator]();
  }

  async peek(offset = 0): Promise<T | undefined> {
    while (this.#waiting.length <= offset) {
      const next = await this.#source.next();
      if (next.done) {
        return undefined;
      }
      this.#waiting.push(next.value);
    }
    return this.#waiting[offset];
  }

  /** The next `count` items, or as many as it takes for their sizes to reach `size`. */
  async sample(count: number, size: number, sizeOf: (item: T) => number): Promise<T[]> {
    const items: T[] = [];
    for (let total = 0; items.length < count && total < size;) {
      const item = await this.peek(items.length);
      if (item === undefined) {
        break;
      }
      items.push(item);
      total += sizeOf(item);
    }
    return items;
  }

  /** Drops items that have been looked at. */
  skip(count: number): void {
    this.#waiting.splice(0, count);
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return {
      next: () => {
        const value = this.#waiting.shift();
        return value === undefined ? this.#source.next() : Promise.resolve({ value });
      },
    };
  }
}
