import type { ReactNode } from "react";

export function Brand(): ReactNode {
  return (
    <span className="brand">
      <svg viewBox="0 0 24 24" aria-hidden>
        <rect width="24" height="24" rx="6" />
        <path d="M6 6h2v12H6zm3.5 0h1v12h-1zM12 6h2.5v8H12zm4 0h2v8h-2z" />
      </svg>
      Provender
    </span>
  );
}
