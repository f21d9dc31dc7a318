import type { ReactNode } from "react";
import { type EffectInWordsFragment, graphql, type MergeEffectFragment } from "../../api/index.ts";
import { Badge, BulletList, formatCount, Section, Warnings } from "../../components/ui/index.ts";
import { ChangeTable } from "./changes.tsx";
import { effectLines, isAboutAllergen } from "./effect-lines.ts";

graphql(`
  fragment MergeEffect on ProductEditPayload {
    changes {
      ...ChangedField
    }
    effects {
      ...EffectInWords
    }
    merge {
      priceCount
      scanCount
      duplicateChanges {
        ...ChangedField
      }
      duplicateEffects {
        ...EffectInWords
      }
    }
    notices
  }
`);

interface SideProps {
  title: string;
  changes: MergeEffectFragment["changes"];
  effects: MergeEffectFragment["effects"];
}

function isHeadline(effect: EffectInWordsFragment): boolean {
  return isAboutAllergen(effect) || effect.subject === "scores.nutriScore.grade";
}

/** What changes under one of the two barcodes. */
function Side({ title, changes, effects }: SideProps): ReactNode {
  const headlines = effects?.filter(isHeadline) ?? [];
  const others = effects?.filter((effect) => !isHeadline(effect)) ?? [];
  const count = (changes?.length ?? 0) + others.length;
  return (
    <Section title={title}>
      <div className="row product-warnings">
        {effectLines(headlines).map((message) => (
          <Badge key={message} tone="warning">
            {message}
          </Badge>
        ))}
        {headlines.length === 0 && "Its allergens and its Nutri-Score stay as they are."}
      </div>
      {count > 0 && (
        <details>
          <summary>{formatCount(count, "other change")}</summary>
          <ChangeTable changes={changes ?? []} />
          <BulletList items={effectLines(others)} />
        </details>
      )}
    </Section>
  );
}

interface MergeEffectProps {
  outcome: MergeEffectFragment;
  keptTitle: string;
  duplicateTitle: string;
}

export function MergeEffect({ outcome, keptTitle, duplicateTitle }: MergeEffectProps): ReactNode {
  const { changes, effects, merge, notices } = outcome;
  return (
    merge && (
      <div className="stack">
        <Warnings of={notices} />
        <Side title={keptTitle} changes={changes} effects={effects} />
        <Side
          title={duplicateTitle}
          changes={merge.duplicateChanges}
          effects={merge.duplicateEffects}
        />
        <p>
          {formatCount(merge.priceCount, "price")} and {formatCount(merge.scanCount, "scan")} would
          move.
        </p>
      </div>
    )
  );
}
