import { type ReactNode, useState } from "react";
import {
  Button,
  Card,
  Dialog,
  DialogButton,
  formatCount,
  humanise,
  joinParts,
  Table,
} from "../../components/ui/index.ts";
import { FieldValue } from "./field-value.tsx";
import {
  fieldOf,
  fieldsOf,
  isIngredientList,
  type ProductProps,
  type ServedField,
} from "./product.ts";
import { ReleaseForm, SourceBadge } from "./source-badge.tsx";

function isShownElsewhere({ field, group, served }: ServedField): boolean {
  return !served || group === "NUTRITION" || group === "IMAGES" || isIngredientList(field);
}

/** Releases the fields that a person made unknown, which have no row and so no source badge. */
function ClearedFields({ product }: ProductProps): ReactNode {
  const decided = product.provenance?.decidedFields ?? [];
  const fields = decided.filter((path) => path !== "isRetired" && !fieldOf(product, path));
  const title = `${formatCount(fields.length, "field")} made unknown`;
  return (
    fields.length > 0 && (
      <DialogButton label={title} variant="quiet">
        <Dialog title={title}>
          <ReleaseForm product={product} fields={fields}>
            No import fills these in:{" "}
            {fields.map((path) => humanise(path.replaceAll(".", " "))).join(", ")}.
          </ReleaseForm>
        </Dialog>
      </DialogButton>
    )
  );
}

export function DetailsCard({ product }: ProductProps): ReactNode {
  return (
    <Card title="Details" actions={<ClearedFields product={product} />}>
      <div className="product-details">
        <Table
          label="Details"
          rows={fieldsOf(product).filter((each) => !isShownElsewhere(each))}
          rowKey={({ field }) => field}
          empty="No source gives any."
          columns={[
            { header: "Field", cell: ({ label }) => <span className="muted">{label}</span> },
            {
              header: "Value",
              cell: ({ served }) => (
                <span className="wrap-anywhere">
                  <FieldValue of={served} />
                </span>
              ),
            },
            {
              header: "Source",
              kind: "number",
              cell: ({ field }) => <SourceBadge product={product} path={field} />,
            },
          ]}
        />
      </div>
    </Card>
  );
}

/**
 * The product's photos. Those on other hosts load only on request, as that tells the host who looks
 * at what.
 */
export function PhotosCard({ product }: ProductProps): ReactNode {
  const [isLoadRequested, setIsLoadRequested] = useState(false);
  const hosts = new Set(product.images.flatMap(({ url }) => URL.parse(url)?.host ?? []));
  const toggle = hosts.size > 0 && (
    <Button variant="quiet" onClick={() => setIsLoadRequested(!isLoadRequested)}>
      {isLoadRequested ? "Hide photos" : "Load photos"}
    </Button>
  );
  return (
    <Card title="Photos" actions={toggle}>
      {hosts.size > 0 && !isLoadRequested && (
        <p className="muted wrap-anywhere">Loading them contacts {[...hosts].join(" and ")}.</p>
      )}
      <div className="product-photos">
        {product.images.map(({ kind, url }) => (
          <figure key={kind}>
            {(isLoadRequested || url.startsWith("/")) && (
              <img src={url} alt={`${humanise(kind)} of the pack`} />
            )}
            <figcaption className="row">
              <a href={url} target="_blank" rel="noreferrer">
                {humanise(kind)}
              </a>
              <SourceBadge product={product} path={`images.${kind.toLowerCase()}`} />
            </figcaption>
          </figure>
        ))}
      </div>
    </Card>
  );
}

export function Credits({ product }: ProductProps): ReactNode {
  return (
    <ul className="muted" aria-label="Sources">
      {product.provenance?.sources
        .filter(({ attribution, licence }) => attribution ?? licence)
        .map(({ key, name, attribution, url, licence }) => {
          const credit = joinParts(attribution ?? name, licence);
          return (
            <li key={key}>
              {url ? (
                <a href={url} rel="noreferrer">
                  {credit}
                </a>
              ) : (
                credit
              )}
            </li>
          );
        })}
    </ul>
  );
}
