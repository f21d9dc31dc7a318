import { errorMessageOf, UserFacingError } from "../../../base/index.ts";
import { readJsonLines } from "../../formats/json/json.ts";
import type { ReadContext } from "../../rows.ts";
import { readLines } from "../../streams/read-lines.ts";
import { type JsonObject, objectOf, textOf } from "../../values/text.ts";
import { LOCATION_FIELDS } from "./price.ts";

export const LOCATION_FILES = ["locations.jsonl.gz", "locations.jsonl"];

/** Open Prices has some thousands. The limit bounds memory. */
const MAX_LOCATIONS = 500_000;

async function readLocationFile(
  bytes: AsyncIterable<Uint8Array>,
): Promise<Map<string | undefined, JsonObject>> {
  const locations = new Map<string | undefined, JsonObject>();
  for await (const { value } of readJsonLines(readLines({ bytes }), undefined)) {
    const location = objectOf(value);
    const id = textOf(location["id"]);
    if (id !== undefined) {
      locations.set(id, Object.fromEntries(LOCATION_FIELDS.map((key) => [key, location[key]])));
    }
    if (locations.size > MAX_LOCATIONS) {
      throw new UserFacingError(`It has more than the limit of ${MAX_LOCATIONS} locations.`);
    }
  }
  if (locations.size === 0) {
    throw new UserFacingError("It holds no locations.");
  }
  return locations;
}

/** Reads the file of locations that Open Prices publishes beside its prices, by their ids. */
export async function readLocations({
  openSibling,
}: ReadContext): Promise<Map<string | undefined, JsonObject>> {
  const causes: string[] = [];
  for (const name of LOCATION_FILES) {
    try {
      const sibling = await openSibling?.(name);
      if (sibling) {
        return await readLocationFile(sibling.bytes);
      }
    } catch (error) {
      if (!(error instanceof UserFacingError)) {
        throw error;
      }
      causes.push(` ${name} could not be read: ${errorMessageOf(error)}`);
    }
  }
  throw new UserFacingError(
    "The prices name their shops only by location_id. Put Open Prices' locations.jsonl.gz beside " +
      `the file, or both in one zip file.${causes[0] ?? ""}`,
  );
}
