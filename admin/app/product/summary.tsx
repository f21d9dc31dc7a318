import type { ReactNode } from "react";
import type { ExplainedScoresFragment } from "../../api/index.ts";
import { FRESHNESS } from "../../components/product/freshness.tsx";
import { Badge, formatPercent, Grade, humanise, joinParts } from "../../components/ui/index.ts";
import { isDerived, type ProductProps } from "./product.ts";

const NOVA_LABELS = ["Unprocessed", "Culinary ingredient", "Processed", "Ultra-processed"];
const GRADE_NOTES = {
  COMPUTED: "By the 2023 algorithm",
  INCOMPLETE: "Values are missing",
  NOT_APPLICABLE: "Does not apply",
};

function gradeNoteOf({
  status,
  isFruitShareEstimated,
}: ExplainedScoresFragment["nutriScore"]): string {
  return status === "COMPUTED" && isFruitShareEstimated
    ? "Fruit share estimated"
    : GRADE_NOTES[status];
}

interface StatProps {
  name: string;
  value: ReactNode;
  scale?: string;
  note: string | null | undefined;
}

function Stat({ name, value, scale, note }: StatProps): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd className="product-stat">
        {value ?? "–"} {value != null && scale && <small>{scale}</small>}
      </dd>
      <dd className="muted">{note ?? "Unknown"}</dd>
    </div>
  );
}

export function Summary({ product }: ProductProps): ReactNode {
  const { scores, provenance } = product;
  const { nutriScore, unhealthiness, risk, novaGroup, confidence, warnings = [] } = scores ?? {};
  return (
    <section className="card" aria-label="Summary">
      <dl className="product-summary">
        <Stat
          name="Nutri-Score"
          value={<Grade grade={nutriScore?.grade} />}
          note={nutriScore && gradeNoteOf(nutriScore)}
        />
        <Stat
          name="Unhealthiness"
          value={unhealthiness?.value}
          scale="of 100"
          note={unhealthiness && humanise(unhealthiness.band)}
        />
        <Stat
          name="Risk score"
          value={risk?.value}
          scale="of 100"
          note={risk && humanise(risk.level)}
        />
        <Stat
          name="NOVA group"
          value={novaGroup}
          scale="of 4"
          note={
            novaGroup
              ? joinParts(
                  NOVA_LABELS[novaGroup - 1],
                  isDerived(product, "scores.novaGroup") ? "derived" : null,
                )
              : null
          }
        />
        <Stat
          name="Data confidence"
          value={confidence?.value}
          scale="of 100"
          note={confidence && humanise(confidence.band)}
        />
        <Stat
          name="Trust in sources"
          value={provenance && formatPercent(provenance.trustScore)}
          note={
            provenance && `Oldest value: ${FRESHNESS[provenance.freshness].label.toLowerCase()}`
          }
        />
      </dl>
      {warnings.length > 0 && (
        <div className="row product-warnings">
          {warnings.map(({ message }) => (
            <Badge key={message} tone="warning">
              {message}
            </Badge>
          ))}
        </div>
      )}
    </section>
  );
}
