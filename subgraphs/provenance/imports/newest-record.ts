import type { Row } from "../../../lib/readers/index.ts";

interface WatchedRows {
  rows: AsyncIterable<Row>;
  /** The latest time of the products read so far, skipped ones too. Null if none has a time. */
  newestRecordAt: () => Date | null;
}

/** Notes how recent a file is, which for an export says where its publisher's deltas take over. */
export function watchNewestRecord(rows: AsyncIterable<Row>): WatchedRows {
  const startedAt = new Date();
  let newest: Date | null = null;

  async function* watched(): AsyncIterable<Row> {
    for await (const row of rows) {
      const time = "observedAt" in row ? row.observedAt : null;
      if (time && time <= startedAt && (!newest || time > newest)) {
        newest = time;
      }
      yield row;
    }
  }
  return { rows: watched(), newestRecordAt: () => newest };
}
