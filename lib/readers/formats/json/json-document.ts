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

const LONGEST_KEY = 20;

const [TAB, LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = Buffer.from('\t\n\r ",\\');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from("[]{}");

export interface Piece {
  line: number;
  bytes: Buffer;
}

/**
 * Cuts JSON of any size into its records, which `JSON.parse` then reads: the items of a top-level
 * list, those of a list under one of `LIST_KEYS`, or else the top-level objects themselves.
 */
export class RecordCutter {
  line = 1;
  /** The bracket that each open list or object waits for. */
  readonly #closers: (number | undefined)[] = [];
  /** How many brackets are open around the items of the list of records, while inside it. */
  #listDepth = -1;
  #isInString = false;
  #isEscaped = false;
  /** The latest string directly inside the top-level object. */
  #key = "";
  #isRecord = false;
  #piece: { line: number; depth: number; parts: Buffer[]; size: number; start: number } | undefined;

  /** The records that end in this block. */
  *take(block: Buffer): Iterable<Piece> {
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
        if (this.#piece?.depth === this.#closers.length) {
          yield this.#finish(block, at);
        }
      } else if (byte !== SPACE && byte !== TAB && byte !== CR) {
        this.#begin(at);
        if (byte === QUOTE) {
          this.#isInString = true;
          this.#key = "";
        }
      }
    }
    this.#hold(block, block.length);
  }

  end(): void {
    if (this.#piece || this.#closers.length > 0) {
      const where = this.#piece
        ? `the record that starts on line ${this.#piece.line}`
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
        // No string holds a line end, so a lost quote spoils its own record only.
        this.line += byte === LF ? 1 : 0;
        this.#isInString = this.#isEscaped = false;
        break;
      }
      this.#isEscaped = byte === BACKSLASH && !this.#isEscaped;
    }
    if (this.#closers.length === 1 && this.#key.length <= LONGEST_KEY) {
      this.#key += block.toString("latin1", start, Math.min(at, start + LONGEST_KEY + 1));
      this.#isRecord ||= !this.#isInString && RECORD_KEYS.includes(this.#key);
    }
    return at;
  }

  #begin(start: number): void {
    const depth = this.#closers.length;
    if (!this.#piece && (depth === 0 || depth === this.#listDepth)) {
      this.#piece = { line: this.line, depth, parts: [], size: 0, start };
      this.#isRecord = false;
    }
  }

  #open(bracket: number | undefined, at: number): void {
    const depth = this.#closers.length;
    const isListed =
      depth === 1 && this.#listDepth < 0 && !this.#isRecord && LIST_KEYS.includes(this.#key);
    if (bracket === OPEN_LIST && (isListed || (depth === 0 && !this.#piece))) {
      this.#piece = undefined;
      this.#listDepth = depth + 1;
    } else {
      this.#begin(at);
    }
    if (this.#closers.push(bracket === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT) > LIMITS.nesting) {
      throw new UserFacingError(`The JSON on line ${this.line} is ${TOO_DEEP}.`);
    }
  }

  *#close(block: Buffer, at: number): Iterable<Piece> {
    const depth = this.#closers.length;
    if (this.#closers.pop() !== block[at]) {
      throw new UserFacingError(
        `The JSON is broken on line ${this.line}: its brackets do not match.`,
      );
    }
    if (this.#piece && this.#piece.depth >= depth - 1) {
      yield this.#finish(block, this.#piece.depth === depth ? at : at + 1);
    }
    if (depth === this.#listDepth) {
      this.#listDepth = -1;
    }
  }

  #hold(block: Buffer, end: number): void {
    const piece = this.#piece;
    if (piece) {
      piece.parts.push(block.subarray(piece.start, end));
      piece.size += end - piece.start;
      piece.start = 0;
      if (piece.size > LIMITS.recordBytes) {
        throw new UserFacingError(`The JSON record on line ${piece.line} is ${TOO_LONG}.`);
      }
    }
  }

  #finish(block: Buffer, end: number): Piece {
    this.#hold(block, end);
    const { line = this.line, parts = [] } = this.#piece ?? {};
    this.#piece = undefined;
    return { line, bytes: Buffer.concat(parts) };
  }
}
