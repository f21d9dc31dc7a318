import type { ReactNode } from "react";
import { graphql, type MergeEffectFragment } from "../../api/index.ts";
import { Badge, BulletList, formatCount, Section, Warnings } from "../../components/ui/index.ts";
import { ChangeTable } from "./changes.tsx";

graphql(`
  fragment MergeEffect on ProductEditPayload {
    changes {
      ...ChangedField
    }
    effects {
      ...MergeFinding
    }
    merge {
      priceCount
      scanCount
      duplicateChanges {
        ...ChangedField
      }
      duplicateEffects {
        ...MergeFinding
      }
    }
    notices
  }
  fragment MergeFinding on Effect {
    subject
    message
    before
    after
  }
`);

interface SideProps {
  title: string;
  changes: MergeEffectFragment["changes"];
  effects: MergeEffectFragment["effects"];
}

type Finding = NonNullable<SideProps["effects"]>[number];

/** An allergen that is or was found, or the grade. */
function isHeadline({ subject, before, after }: Finding): boolean {
  const isFound = [before, after].some((each) => each === "CONTAINS" || each === "MAY_CONTAIN");
  return isFound || subject === "scores.nutriScore.grade";
}

/** What changes under one of the two barcodes. */
function Side({ title, changes, effects }: SideProps): ReactNode {
  const headlines = effects?.filter(isHeadline) ?? [];
  const others = effects?.filter((effect) => !isHeadline(effect)) ?? [];
  const count = (changes?.length ?? 0) + others.length;
  return (
    <Section title={title}>
      <div className="row product-warnings">
        {headlines.map(({ message }) => (
          <Badge key={message} tone="warning">
            {message}
          </Badge>
        ))}
        {headlines.length === 0 && "No allergen is gained or lost, and the Nutri-Score stays."}
      </div>
      {count > 0 && (
        <details>
          <summary>{formatCount(count, "other change")}</summary>
          <ChangeTable changes={changes ?? []} />
          <BulletList items={others.map(({ message }) => message)} />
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
