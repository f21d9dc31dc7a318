// The time of a product that is not read any further. It tells how recent the export is.
const IN_JSON = /"last_modified_t"\s*:\s*(?:\{\s*"\$number\w+"\s*:\s*)?"?(\d+)/;

export function timeOfUnixSeconds(seconds: unknown): Date | undefined {
  return /^\d{9,10}$/.test(String(seconds)) ? new Date(Number(seconds) * 1000) : undefined;
}

export function modifiedTimeInJson(text: string): Date | undefined {
  return timeOfUnixSeconds(IN_JSON.exec(text)?.[1]);
}
