import { createContext, use } from "react";
import type { Role } from "../../api/index.ts";

export interface Viewer {
  id: string;
  email: string;
  roles: readonly Role[];
}

export const STAFF: readonly Role[] = ["MODERATOR", "CURATOR"];

export const ViewerContext = createContext<Viewer | null>(null);

/** Admins have every role. This only decides what is shown: the server does the checking. */
export function hasAnyRole(viewer: Viewer | null, roles: readonly Role[]): boolean {
  return viewer?.roles.some((role) => role === "ADMIN" || roles.includes(role)) ?? false;
}

export function useViewer(): Viewer | null {
  return use(ViewerContext);
}

export function useHasRole(...roles: Role[]): boolean {
  return hasAnyRole(useViewer(), roles);
}
