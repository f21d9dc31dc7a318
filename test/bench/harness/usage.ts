import { readFileSync } from "node:fs";
import { sum } from "../../../lib/base/index.ts";

// These functions read Linux's /proc. On other systems every figure is NaN.

const MILLISECONDS_PER_TICK = 10;

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function cpuOf(pid: number): number {
  const fields = readProc(pid, "stat").split(") ")[1]?.split(" ") ?? [];
  const children = readProc(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
  // User and system time, of the process and of its children that have ended.
  const own = fields.length > 0 ? sum(fields.slice(11, 15).map(Number)) : Number.NaN;
  return own * MILLISECONDS_PER_TICK + sum(children.map((child) => cpuOf(Number(child)) || 0));
}

/** The CPU time that these processes and their children have used so far. */
export function cpuMilliseconds(pids: readonly number[]): number {
  return sum(pids.map(cpuOf));
}

/** Resident memory: now, or at its highest. */
export function megabytes(pids: readonly number[], measure: "VmRSS" | "VmHWM" = "VmRSS"): number {
  const pattern = new RegExp(`${measure}:\\s+(\\d+)`);
  return sum(pids.map((pid) => Number(pattern.exec(readProc(pid, "status"))?.[1]) / 1024));
}
