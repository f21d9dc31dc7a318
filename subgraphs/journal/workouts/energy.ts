import { round } from "../../../lib/base/index.ts";

interface Sport {
  /** Multiples of the energy used at rest, at a moderate effort. */
  mets: number;
  /** The same from the speed in km/h, where a distance is given. */
  metsAt?: (speed: number) => number;
  /** In km/h, over a minute or more. */
  topSpeed: number;
}

/** Millilitres of oxygen per kilogram and minute at rest: one MET. */
const RESTING_OXYGEN = 3.5;

/** The ACSM's equations for level ground add so much oxygen per kilogram for each metre. */
function byOxygenPerMetre(oxygen: number): (speed: number) => number {
  return (speed) => 1 + (oxygen * speed * 1000) / 60 / RESTING_OXYGEN;
}

export const SPORTS = {
  RUNNING: { mets: 9, metsAt: byOxygenPerMetre(0.2), topSpeed: 35 },
  WALKING: { mets: 3.5, metsAt: byOxygenPerMetre(0.1), topSpeed: 17 },
  CYCLING: { mets: 7, topSpeed: 100 },
  SWIMMING: { mets: 6, topSpeed: 10 },
  STRENGTH: { mets: 5, topSpeed: 35 },
  YOGA: { mets: 2.5, topSpeed: 35 },
  OTHER: { mets: 5, topSpeed: 150 },
} satisfies Record<string, Sport>;

export type WorkoutKind = keyof typeof SPORTS;

export interface Effort {
  kind: WorkoutKind;
  minutes: number;
  distanceKm: number | null;
}

export const ASSUMED_WEIGHT_KG = 70;

/** In km/h. Zero when no distance is given. */
export function speedOf({ minutes, distanceKm }: Effort): number {
  return ((distanceKm ?? 0) * 60) / minutes;
}

/** In kilocalories, of which one MET uses one per kilogram and hour. */
export function estimateEnergy(effort: Effort, weightKg: number): number {
  const { mets, metsAt }: Sport = SPORTS[effort.kind];
  const intensity = metsAt && effort.distanceKm ? metsAt(speedOf(effort)) : mets;
  return round((intensity * weightKg * effort.minutes) / 60);
}
