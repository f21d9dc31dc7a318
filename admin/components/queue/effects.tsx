import type { ReactNode } from "react";
import { type EffectLineFragment, graphql } from "../../api/index.ts";

graphql(`
  fragment EffectLine on Effect {
    subject
    message
  }
`);

/** What a choice would do to findings and scores. Changes to allergens stand out. */
export function Effects({ effects }: { effects: readonly EffectLineFragment[] }): ReactNode {
  if (effects.length === 0) {
    return <p className="muted">No finding or score would change.</p>;
  }
  return (
    <ul className="bullets">
      {effects.map(({ subject, message }) => (
        <li key={subject}>
          {subject.startsWith("allergens.") ? <strong>{message}</strong> : message}
        </li>
      ))}
    </ul>
  );
}
