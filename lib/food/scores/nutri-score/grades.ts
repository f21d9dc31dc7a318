/** Best first. */
export const NUTRI_SCORE_GRADES = ["A", "B", "C", "D", "E"] as const;
export type NutriScoreGrade = (typeof NUTRI_SCORE_GRADES)[number];
