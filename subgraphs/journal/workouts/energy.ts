import { round } from "../../../lib/base/index.ts";

interface Sport {
  /** Multiples of the energy used at rest, at a moderate effort. */
  mets: number;
  /** Computes METs from the speed in km/h, for a workout that has a distance. */
  metsAt?: (speed: number) => number;
  /** The highest plausible speed over a minute or more, in km/h. */
  maxSpeed: number;
}

/** Millilitres of oxygen per kilogram and minute at rest: one MET. */
const RESTING_OXYGEN = 3.5;

/** In the ACSM's equations for level ground, each metre adds `oxygen` millilitres per kilogram. */
function byOxygenPerMetre(oxygen: number): (speed: number) => number {
  return (speed) => 1 + (oxygen * speed * 1000) / 60 / RESTING_OXYGEN;
}

export const SPORTS = {
  RUNNING: { mets: 9, metsAt: byOxygenPerMetre(0.2), maxSpeed: 35 },
  WALKING: { mets: 3.5, metsAt: byOxygenPerMetre(0.1), maxSpeed: 17 },
  CYCLING: { mets: 7, maxSpeed: 100 },
  SWIMMING: { mets: 6, maxSpeed: 10 },
  STRENGTH: { mets: 5, maxSpeed: 35 },
  YOGA: { mets: 2.5, maxSpeed: 35 },
  OTHER: { mets: 5, maxSpeed: 150 },
} satisfies Record<string, Sport>;

export type WorkoutKind = keyof typeof SPORTS;

export interface Exercise {
  kind: WorkoutKind;
  minutes: number;
  distanceKm: number | null;
}

export const ASSUMED_WEIGHT_KG = 70;

/** In km/h. Zero when no distance is given. */
export function speedOf({ minutes, distanceKm }: Exercise): number {
  return ((distanceKm ?? 0) * 60) / minutes;
}

/** Returns kilocalories. One MET uses one kilocalorie per kilogram and hour. */
export function estimateEnergy(exercise: Exercise, weightKg: number): number {
  const { mets, metsAt }: Sport = SPORTS[exercise.kind];
  const intensity = metsAt && exercise.distanceKm ? metsAt(speedOf(exercise)) : mets;
  return round((intensity * weightKg * exercise.minutes) / 60);
}
