/** A stream whose next items can be looked at before they are taken. */
export class Lookahead<T> implements AsyncIterable<T> {
  readonly #source: AsyncIterator<T>;
  readonly #buffer: T[] = [];

  constructor(source: AsyncIterable<T>) {
    this.#source = source[Symbol.asyncIterator]();
  }

  async peek(offset = 0): Promise<T | undefined> {
    while (this.#buffer.length <= offset) {
      const next = await this.#source.next();
      if (next.done) {
        return undefined;
      }
      this.#buffer.push(next.value);
    }
    return this.#buffer[offset];
  }

  /** Peeks at the next `maxCount` items, stopping early once their total size reaches `maxSize`. */
  async sample(maxCount: number, maxSize: number, sizeOf: (item: T) => number): Promise<T[]> {
    const items: T[] = [];
    for (let total = 0; items.length < maxCount && total < maxSize;) {
      const item = await this.peek(items.length);
      if (item === undefined) {
        break;
      }
      items.push(item);
      total += sizeOf(item);
    }
    return items;
  }

  /** Drops items that have already been peeked at. */
  skip(count: number): void {
    this.#buffer.splice(0, count);
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return {
      next: () => {
        const value = this.#buffer.shift();
        return value === undefined ? this.#source.next() : Promise.resolve({ value });
      },
    };
  }
}
