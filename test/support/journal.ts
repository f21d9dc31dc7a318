import type { ApiClient, Json } from "./client.ts";

const ERRORS = "userErrors { code field }";
const MEAL = `meal { id name amount unit energyKcal isApproximate nutrition { sugars fibre } product { name } } ${ERRORS}`;

export function logMeal(client: ApiClient, input: object): Promise<Json> {
  return client.get(`mutation ($input: MealInput!) { mealLog(input: $input) { ${MEAL} } }`, {
    input,
  });
}

export function updateMeal(client: ApiClient, id: string, input: object): Promise<Json> {
  return client.get(
    `mutation ($id: ID!, $input: MealUpdateInput!) { mealUpdate(id: $id, input: $input) { ${MEAL} } }`,
    { id, input },
  );
}

export function logWorkout(client: ApiClient, input: object): Promise<Json> {
  return client.get(
    `mutation ($input: WorkoutInput!) { workoutLog(input: $input) { workout { id isProcessed energyKcal } ${ERRORS} } }`,
    { input },
  );
}

export function updateJournalSettings(client: ApiClient, input: object): Promise<Json> {
  return client.get(
    `mutation ($input: JournalSettingsInput!) { journalSettingsUpdate(input: $input) {
      journalSettings { goals { energyKcal steps } weightKg heartRateThreshold } ${ERRORS} } }`,
    { input },
  );
}

export function sendReadings(
  client: ApiClient,
  readings: object[],
  device = "watch",
): Promise<Json> {
  return client.get(
    `mutation ($device: String!, $readings: [ReadingInput!]!) {
      readingsSync(device: $device, readings: $readings) { stored repeated ${ERRORS} } }`,
    { device, readings },
  );
}

export function stepsReading(at: string | number, value: number) {
  return { type: "STEPS", value, at: new Date(at).toISOString() };
}

export function heartRateReading(at: string | number, value: number) {
  return { ...stepsReading(at, value), type: "HEART_RATE" };
}

/** The value of one field of the viewer, such as `day(date: "2026-03-14") { steps }`. */
export async function readViewerField(client: ApiClient, field: string): Promise<Json> {
  return Object.values(await client.get(`{ viewer { ${field} } }`))[0];
}

export function readDay(client: ApiClient, date: string, selection: string, timeZone = "") {
  return readViewerField(client, `day(date: "${date}", timeZone: "${timeZone}") { ${selection} }`);
}
