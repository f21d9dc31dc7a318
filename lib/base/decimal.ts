/**
 * Removes binary floating-point noise, so that 0.56 × 2.5 is exactly 1.4 when it meets a
 * threshold. Labels print far fewer than the nine decimals that are kept.
 */
export function removeFloatNoise(value: number): number {
  return Math.round(value * 1e9) / 1e9;
}

/** Rounds halves up. */
export function round(value: number, decimals = 0): number {
  const scale = 10 ** decimals;
  return Math.round(removeFloatNoise(value * scale)) / scale;
}

export function sum(values: readonly number[]): number {
  return removeFloatNoise(values.reduce((total, value) => total + value, 0));
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
