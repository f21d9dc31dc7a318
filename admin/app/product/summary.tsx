import type { ReactNode } from "react";
import { FRESHNESS } from "../../components/product/freshness.tsx";
import { Badge, formatPercent, Grade, inWords } from "../../components/ui/index.ts";
import type { ProductProps } from "./product.ts";

const NOVA_GROUPS = ["Unprocessed", "Culinary ingredient", "Processed", "Ultra-processed"];
const GRADING = {
  COMPUTED: "By the 2023 algorithm",
  INCOMPLETE: "Values are missing",
  NOT_APPLICABLE: "Does not apply",
};

interface FigureProps {
  name: string;
  value: ReactNode;
  scale?: string;
  note: string | null | undefined;
}

function Figure({ name, value, scale, note }: FigureProps): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd className="product-figure">
        {value ?? "–"} {value != null && scale && <small>{scale}</small>}
      </dd>
      <dd className="muted">{note ?? "Unknown"}</dd>
    </div>
  );
}

export function Summary({ product: { scores, provenance } }: ProductProps): ReactNode {
  const { nutriScore, unhealthiness, risk, novaGroup, confidence, warnings = [] } = scores ?? {};
  return (
    <section className="card" aria-label="Summary">
      <dl className="product-summary">
        <Figure
          name="Nutri-Score"
          value={<Grade grade={nutriScore?.grade} />}
          note={nutriScore && GRADING[nutriScore.status]}
        />
        <Figure
          name="Unhealthiness"
          value={unhealthiness?.value}
          scale="of 100"
          note={unhealthiness && inWords(unhealthiness.band)}
        />
        <Figure
          name="Risk score"
          value={risk?.value}
          scale="of 100"
          note={risk && inWords(risk.level)}
        />
        <Figure
          name="NOVA group"
          value={novaGroup}
          scale="of 4"
          note={NOVA_GROUPS[(novaGroup ?? 0) - 1]}
        />
        <Figure
          name="Data confidence"
          value={confidence?.value}
          scale="of 100"
          note={confidence && inWords(confidence.band)}
        />
        <Figure
          name="Trust in sources"
          value={provenance && formatPercent(provenance.trustScore)}
          note={provenance && `Oldest value: ${FRESHNESS[provenance.freshness].word.toLowerCase()}`}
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
