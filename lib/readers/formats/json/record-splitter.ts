import { UserFacingError } from "../../../base/index.ts";
import { LIMITS, TOO_DEEP, TOO_LONG } from "../../limits.ts";

/** The keys under which a top-level object lists its records. */
export const LIST_KEYS = [
  "products",
  "BrandedFoods",
  "FoundationFoods",
  "SRLegacyFoods",
  "SurveyFoods",
  "foods",
  "items",
  "prices",
  "data",
  "rows",
  "records",
  "results",
  "hits",
];

/** An object with one of these keys is itself a record, whatever lists it holds. */
export const RECORD_KEYS = ["barcode", "ean", "gtin", "gtinUpc", "product_code", "_id"];

const MAX_KEY_LENGTH = 20;

const [TAB, LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = Buffer.from('\t\n\r ",\\');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from("[]{}");

interface RecordBytes {
  line: number;
  bytes: Buffer;
}

/**
 * Splits JSON of any size into records for `JSON.parse`. The records are the items of a top-level
 * list, the items of a list under one of `LIST_KEYS`, or else the top-level objects themselves.
 */
export class JsonRecordSplitter {
  line = 1;
  /** The closing bracket of each open list or object. */
  readonly #closers: (number | undefined)[] = [];
  /** The nesting depth of the items in the list of records, or -1 outside that list. */
  #listDepth = -1;
  #isInString = false;
  #isEscaped = false;
  /** The latest string directly inside the top-level object. */
  #key = "";
  #isRecord = false;
  #current:
    | { line: number; depth: number; parts: Buffer[]; size: number; start: number }
    | undefined;

  /** Consumes a block, and yields the records that end in it. */
  *push(block: Buffer): Iterable<RecordBytes> {
    for (let at = 0; at < block.length; at++) {
      if (this.#isInString) {
        at = this.#skipString(block, at);
        continue;
      }
      const byte = block[at];
      if (byte === LF) {
        this.line++;
      } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        this.#open(byte, at);
      } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        yield* this.#close(block, at);
      } else if (byte === COMMA) {
        if (this.#current?.depth === this.#closers.length) {
          yield this.#finishRecord(block, at);
        }
      } else if (byte !== SPACE && byte !== TAB && byte !== CR) {
        this.#beginRecord(at);
        if (byte === QUOTE) {
          this.#isInString = true;
          this.#key = "";
        }
      }
    }
    this.#appendToRecord(block, block.length);
  }

  end(): void {
    if (this.#current || this.#closers.length > 0) {
      const where = this.#current
        ? `the record that starts on line ${this.#current.line}`
        : `line ${this.line}`;
      throw new UserFacingError(`The JSON is cut short or lacks a closing bracket, in ${where}.`);
    }
  }

  /** Gives the position of the closing quote, or the end of the block. */
  #skipString(block: Buffer, start: number): number {
    let at = start;
    for (; at < block.length; at++) {
      const byte = block[at];
      if (byte === LF || (byte === QUOTE && !this.#isEscaped)) {
        // A line end also closes a string, so that a missing quote breaks only its own record.
        this.line += byte === LF ? 1 : 0;
        this.#isInString = this.#isEscaped = false;
        break;
      }
      this.#isEscaped = byte === BACKSLASH && !this.#isEscaped;
    }
    if (this.#closers.length === 1 && this.#key.length <= MAX_KEY_LENGTH) {
      this.#key += block.toString("latin1", start, Math.min(at, start + MAX_KEY_LENGTH + 1));
      this.#isRecord ||= !this.#isInString && RECORD_KEYS.includes(this.#key);
    }
    return at;
  }

  #beginRecord(start: number): void {
    const depth = this.#closers.length;
    if (!this.#current && (depth === 0 || depth === this.#listDepth)) {
      this.#current = { line: this.line, depth, parts: [], size: 0, start };
      this.#isRecord = false;
    }
  }

  #open(bracket: number | undefined, at: number): void {
    const depth = this.#closers.length;
    const isUnderListKey =
      depth === 1 && this.#listDepth < 0 && !this.#isRecord && LIST_KEYS.includes(this.#key);
    if (bracket === OPEN_LIST && (isUnderListKey || (depth === 0 && !this.#current))) {
      this.#current = undefined;
      this.#listDepth = depth + 1;
    } else {
      this.#beginRecord(at);
    }
    this.#closers.push(bracket === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT);
    if (this.#closers.length > LIMITS.nesting) {
      throw new UserFacingError(`The JSON on line ${this.line} is ${TOO_DEEP}.`);
    }
  }

  *#close(block: Buffer, at: number): Iterable<RecordBytes> {
    const depth = this.#closers.length;
    if (this.#closers.pop() !== block[at]) {
      throw new UserFacingError(
        `The JSON is broken on line ${this.line}: its brackets do not match.`,
      );
    }
    if (this.#current && this.#current.depth >= depth - 1) {
      yield this.#finishRecord(block, this.#current.depth === depth ? at : at + 1);
    }
    if (depth === this.#listDepth) {
      this.#listDepth = -1;
    }
  }

  #appendToRecord(block: Buffer, end: number): void {
    const current = this.#current;
    if (current) {
      current.parts.push(block.subarray(current.start, end));
      current.size += end - current.start;
      current.start = 0;
      if (current.size > LIMITS.recordBytes) {
        throw new UserFacingError(`The JSON record on line ${current.line} is ${TOO_LONG}.`);
      }
    }
  }

  #finishRecord(block: Buffer, end: number): RecordBytes {
    this.#appendToRecord(block, end);
    const { line = this.line, parts = [] } = this.#current ?? {};
    this.#current = undefined;
    return { line, bytes: Buffer.concat(parts) };
  }
}
