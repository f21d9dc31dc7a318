import type { ReactNode } from "react";
import type { NutriScoreGrade } from "../../api/index.ts";

export type Tone = "neutral" | "accent" | "good" | "warning" | "danger";

interface BadgeProps {
  tone?: Tone;
  children: ReactNode;
}

export function Badge({ tone = "neutral", children }: BadgeProps): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

export function Grade({ grade }: { grade: NutriScoreGrade | null | undefined }): ReactNode {
  return (
    <span className="grade" data-grade={grade}>
      <span className="visually-hidden">{grade ? "Nutri-Score " : "No Nutri-Score"}</span>
      {grade ?? <span aria-hidden>–</span>}
    </span>
  );
}
