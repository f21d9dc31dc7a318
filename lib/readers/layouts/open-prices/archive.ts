import { type ArchiveMember, fileNameOf } from "../../streams/archive.ts";
import { LOCATION_FILES } from "./locations.ts";

/** The file of prices, if these members are Open Prices' export with its file of locations. */
export function openPricesMemberOf(members: ArchiveMember[]): ArchiveMember | undefined {
  const hasLocations = members.some(({ name }) => LOCATION_FILES.includes(fileNameOf(name)));
  const prices = members.filter(({ name }) => fileNameOf(name).startsWith("prices"));
  return hasLocations && prices.length === 1 ? prices[0] : undefined;
}
