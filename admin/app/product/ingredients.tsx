import Link from "next/link";
import type { ReactNode } from "react";
import type { AllergenEvidenceKind, AllergenPresence, Verdict } from "../../api/index.ts";
import {
  Badge,
  Card,
  DescriptionList,
  Empty,
  hrefOf,
  humanise,
  joinParts,
  optionLabel,
  Section,
  Table,
  UNKNOWN,
  useHasRole,
  useReferenceLists,
} from "../../components/ui/index.ts";
import { splitAtEntries } from "./marked-text.ts";
import { fieldOf, fieldsOf, isIngredientList, type Product, type ProductProps } from "./product.ts";
import { SourceBadge } from "./source-badge.tsx";

type Finding = Product["allergens"][number];

const EVIDENCE: Record<AllergenEvidenceKind, string> = {
  DECLARED: "Declared",
  DECLARED_TRACE: "Declared as a trace",
  INGREDIENT: "In the ingredients",
  PRECAUTIONARY_STATEMENT: "In a warning",
  NAME: "In the name",
  CATEGORY: "In the category",
};

function Evidence({ evidence, isAbsenceClaimed }: Finding): ReactNode {
  const { sources } = useReferenceLists();
  const groups = Map.groupBy(evidence, ({ kind, source }) =>
    joinParts(EVIDENCE[kind], optionLabel(sources, source)),
  );
  return (
    <ul className="product-evidence">
      {[...groups].map(([origin, found]) => (
        <li key={origin}>
          {found.map(({ text }) => `“${text.replace(/^[a-z]{2}:/, "")}”`).join(", ")}
          <small>{origin}</small>
        </li>
      ))}
      {isAbsenceClaimed && <li>Yet the label claims that it is absent.</li>}
    </ul>
  );
}

const MAX_QUOTED_ENTRIES = 3;
/** The most entries that the API lists as not understood. */
const MAX_UNRECOGNISED = 50;

function whyUnknown(product: Product): string {
  const { count, isWhole, unrecognised = [] } = product.ingredients ?? {};
  const consequence = "so any of them may be present.";
  if (!fieldsOf(product).some(({ field }) => isIngredientList(field))) {
    return `There is no ingredient list, ${consequence}`;
  }
  if (count == null) {
    return `The ingredient list could not be read, ${consequence}`;
  }
  if (!isWhole) {
    return `The ingredient list seems to be cut off, ${consequence}`;
  }
  if (unrecognised.length > 0) {
    const quoted = unrecognised.slice(0, MAX_QUOTED_ENTRIES).map((entry) => `“${entry}”`);
    const moreCount = unrecognised.length - quoted.length;
    const atLeast = unrecognised.length === MAX_UNRECOGNISED ? "at least " : "";
    const entries = quoted.join(", ") + (moreCount > 0 ? ` and ${atLeast}${moreCount} more` : "");
    return `${entries} ${unrecognised.length === 1 ? "is" : "are"} not understood, ${consequence}`;
  }
  return "An ingredient does not say what it is made from, or another source’s list leaves a doubt.";
}

export function AllergensCard({ product }: ProductProps): ReactNode {
  const findingsWith = (presence: AllergenPresence): Finding[] =>
    product.allergens.filter((finding) => finding.presence === presence);
  const namesOf = (findings: Finding[]): string =>
    findings.map(({ allergen }) => humanise(allergen)).join(", ");
  const found = [...findingsWith("CONTAINS"), ...findingsWith("MAY_CONTAIN")];
  const [undetected, unknown] = [
    namesOf(findingsWith("NOT_DETECTED")),
    namesOf(findingsWith("UNKNOWN")),
  ];
  const others = product.unrecognisedAllergens.join(", ");

  return (
    <Card title="Allergens" actions={<SourceBadge product={product} path="allergens" />}>
      {found.length > 0 && (
        <Table
          label="Allergens found"
          rows={found}
          rowKey={({ allergen }) => allergen}
          columns={[
            { header: "Allergen", cell: ({ allergen }) => <strong>{humanise(allergen)}</strong> },
            {
              header: "Finding",
              cell: ({ presence }) => (
                <Badge tone={presence === "CONTAINS" ? "danger" : "warning"}>
                  {humanise(presence)}
                </Badge>
              ),
            },
            { header: "Evidence", cell: (finding) => <Evidence {...finding} /> },
          ]}
        />
      )}
      <DescriptionList
        pairs={[
          !!others && ["Also declared", others],
          !!undetected && ["Not detected", undetected],
          !!unknown && [UNKNOWN, `${unknown}. ${whyUnknown(product)}`],
        ]}
      />
    </Card>
  );
}

const verdictLabel = (verdict: Verdict | undefined): string => humanise(verdict ?? UNKNOWN);

function ListText({
  text,
  marked,
}: {
  text: string | null | undefined;
  marked: readonly string[];
}): ReactNode {
  return (
    <p className="wrap-anywhere">
      {splitAtEntries(text ?? "", marked).map((part) =>
        part.isMarked ? (
          <mark key={part.start} title="Not understood">
            {part.text}
          </mark>
        ) : (
          part.text
        ),
      )}
    </p>
  );
}

function UnrecognisedEntries({ entries }: { entries: readonly string[] }): ReactNode {
  const isCurator = useHasRole("CURATOR");
  return (
    <ul className="product-unrecognised wrap-anywhere">
      {entries.map((entry) => (
        <li key={entry}>
          {isCurator ? (
            <Link href={hrefOf("/ingredients", { q: entry })} prefetch={false}>
              {entry}
            </Link>
          ) : (
            entry
          )}
        </li>
      ))}
    </ul>
  );
}

export function IngredientsCard({ product }: ProductProps): ReactNode {
  const { ingredients } = product;
  const unrecognised = ingredients?.unrecognised ?? [];
  const main = fieldOf(product, "ingredients.text");
  const translations = fieldsOf(product).filter(
    (each) => isIngredientList(each.field) && each !== main,
  );
  const additives = ingredients?.additives.map(({ code, name }) =>
    name ? `${code} ${name}` : code,
  );

  return (
    <Card title="Ingredients" actions={<SourceBadge product={product} path="ingredients.text" />}>
      {main ? (
        <ListText text={main.served?.text} marked={unrecognised} />
      ) : (
        <Empty>No source gives an ingredient list.</Empty>
      )}
      {translations.map(({ field, label, served }) => (
        <Section key={field} title={label} actions={<SourceBadge product={product} path={field} />}>
          <ListText text={served?.text} marked={unrecognised} />
        </Section>
      ))}
      {unrecognised.length > 0 && (
        <Section title="Not understood">
          <UnrecognisedEntries entries={unrecognised} />
          {unrecognised.length === MAX_UNRECOGNISED && (
            <p className="muted">Only the first {MAX_UNRECOGNISED} are listed and marked.</p>
          )}
        </Section>
      )}
      <div className="product-diets">
        <DescriptionList
          pairs={[
            [
              "Additives",
              additives?.join(", ") || (ingredients?.additiveCount === 0 ? "None" : UNKNOWN),
            ],
            ["Vegan", verdictLabel(ingredients?.vegan)],
            ["Vegetarian", verdictLabel(ingredients?.vegetarian)],
            ["Palm oil", verdictLabel(ingredients?.palmOil)],
          ]}
        />
      </div>
    </Card>
  );
}
