import type { DateOrder } from "../values/dates.ts";

export type WearableMeasure = "STEPS" | "HEART_RATE";

/** A row or record of a wearable's file, as written. */
export interface WearableRow {
  line: number;
  /** The name that its readings are stored under. Devices' counts of one walk are not added up. */
  device: string;
  /** Whose row it is, in a file of several people. */
  person?: string;
  dateTime: string;
  /** Null where the device measured nothing. */
  value: string | null;
  /** The reason that the row cannot be read, such as an unclosed quote. */
  problem?: string;
}

/** The rows of one file, and what its layout says about them. */
export interface WearableTable {
  measure: WearableMeasure;
  /** Whether each row covers part of a day. */
  hasTimes: boolean;
  /** Set if the layout has a fixed order of day and month. */
  dateOrder?: DateOrder;
  /** Set if times with no zone are not the wearer's local times. */
  timeZone?: string;
  rows: AsyncIterable<WearableRow>;
}

/** The start and the whole of a file's text. Only a layout that matches may read `blocks`. */
export interface WearableText {
  /** The file's name without its folders, in lower case. It may be empty. */
  fileName: string;
  start: string;
  blocks: AsyncIterable<Buffer>;
}

/** One kind of file that a device or its service exports. */
export interface WearableLayout {
  /** For people, such as "Google Fit export". */
  name: string;
  /** The paths at which a zip file or folder has such files, among many others. */
  paths: RegExp;
  /** Gives undefined if the text is in another layout. */
  read: (text: WearableText) => WearableTable | undefined;
}
