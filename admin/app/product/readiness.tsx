import type { ReactNode } from "react";
import { Badge, Card, countryName, Table } from "../../components/ui/index.ts";
import type { ProductProps } from "./product.ts";

/** Whether the product is fit to show in each of its countries. Those that read alike share a row. */
export function ReadinessCard({ product }: ProductProps): ReactNode {
  const groups = Map.groupBy(product.provenance?.readinessByCountry ?? [], ({ findings }) =>
    JSON.stringify(findings),
  );
  const rows = [...groups].map(([id, group]) => ({
    id,
    countries: group.map(({ country }) => countryName(country)).sort(),
    isReady: group.every(({ isReady }) => isReady),
    findings: group[0]?.findings ?? [],
  }));
  return (
    <Card title="Readiness">
      <Table
        label="Readiness"
        rows={rows}
        empty="It has not been checked."
        columns={[
          { header: "Country", cell: ({ countries }) => countries.join(", ") },
          {
            header: "Fit to show",
            cell: ({ isReady }) => (
              <Badge tone={isReady ? "good" : "warning"}>{isReady ? "Ready" : "Not ready"}</Badge>
            ),
          },
          {
            header: "Why",
            cell: ({ findings }) => (
              <ul>
                {findings.map(({ message, isBlocking }) => (
                  <li key={message} className={isBlocking ? undefined : "muted"}>
                    {message} {!isBlocking && "This only warns."}
                  </li>
                ))}
                {findings.length === 0 && <li className="muted">It passes every check.</li>}
              </ul>
            ),
          },
        ]}
      />
    </Card>
  );
}
