import { useLayoutEffect } from "react";
import { create } from "zustand";
import { persist } from "zustand/middleware";

/** The chosen theme. Empty follows the system. */
export const useTheme = create(persist(() => ({ theme: "" }), { name: "provender-theme" }));

export function useAppliedTheme(): void {
  const { theme } = useTheme();
  useLayoutEffect(() => {
    document.documentElement.dataset["theme"] = theme;
  }, [theme]);
}
