import type { ReactNode } from "react";
import {
  graphql,
  useLoad,
  type WordPreviewQuery,
  type WordPreviewQueryVariables,
} from "../../api/index.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import {
  Empty,
  formatCount,
  formatNumber,
  humanise,
  Loaded,
  Loading,
  Notice,
  Table,
  useDebounced,
} from "../../components/ui/index.ts";

const PREVIEW = graphql(`
  query WordPreview($id: ID, $input: TaughtWordInput) {
    taughtWordPreview(id: $id, input: $input) {
      rereadCount
      checkedCount
      changedCount
      settledCount
      lostAllergens
      effects {
        productCount
        effect {
          ...WordEffect
        }
      }
      examples {
        product {
          ...ProductName
        }
        effects {
          ...WordEffect
        }
      }
    }
  }
  fragment WordEffect on Effect {
    label
    before
    after
  }
`);

type Preview = WordPreviewQuery["taughtWordPreview"];
type Effect = Preview["examples"][number]["effects"][number];

/** More subjects than this with the same change are counted and not named. */
const MAX_NAMED_SUBJECTS = 3;

function isWarning(value: unknown): boolean {
  return value === "CONTAINS" || value === "MAY_CONTAIN";
}

function formatValue(value: unknown): string {
  if (typeof value === "string") {
    return value.length > 1 ? humanise(value).toLowerCase() : value;
  }
  return typeof value === "number" ? formatNumber(value) : "none";
}

function changeOf({ before, after }: Effect): string {
  return `${formatValue(before)} to ${formatValue(after)}`;
}

function subjectsOf(effects: Effect[]): string {
  return effects.length > MAX_NAMED_SUBJECTS
    ? `${effects.length} allergens`
    : effects.map(({ label }) => label).join(", ");
}

function summaryOf({ rereadCount, checkedCount, changedCount, settledCount }: Preview): string {
  const checked =
    checkedCount < rereadCount
      ? `a sample of ${formatNumber(checkedCount)} of the ${formatCount(rereadCount, "product")}`
      : formatCount(rereadCount, "product");
  const settled =
    settledCount > 0 ? ` ${formatNumber(settledCount)} would have no allergen left unknown.` : "";
  return `Of ${checked} that may hold the word, ${formatNumber(changedCount)} would change.${settled}`;
}

function CountedEffects({ effects }: Preview): ReactNode {
  const groups = Map.groupBy(effects, (each) => `${changeOf(each.effect)} ${each.productCount}`);
  const rows = [...groups].map(([id, group]) => ({
    id,
    subjects: subjectsOf(group.map(({ effect }) => effect)),
    change: group[0] && changeOf(group[0].effect),
    productCount: group[0]?.productCount,
    isWarning: group.some(({ effect }) => isWarning(effect.before) || isWarning(effect.after)),
  }));
  return (
    <Table
      label="Changes to findings and diets"
      rows={rows.toSorted((a, b) => Number(b.isWarning) - Number(a.isWarning))}
      empty="Only scores would change."
      columns={[
        { header: "Finding", cell: ({ subjects }) => subjects },
        {
          header: "Change",
          cell: (row) => (row.isWarning ? <strong>{row.change}</strong> : row.change),
        },
        { header: "Products", kind: "number", cell: (row) => formatNumber(row.productCount) },
      ]}
    />
  );
}

function Examples({ examples }: Preview): ReactNode {
  return (
    <ul className="word-examples">
      {examples.map(({ product, effects }) => (
        <li key={product.id} className="wrap-anywhere">
          <ProductLink product={product} />
          <small>
            {[...Map.groupBy(effects, changeOf)]
              .map(([change, group]) => `${subjectsOf(group)}: ${change}`)
              .join("; ")}
          </small>
        </li>
      ))}
    </ul>
  );
}

function Outcome(preview: Preview): ReactNode {
  const lost = preview.lostAllergens.map(humanise).join(", ").toLowerCase();
  return (
    <>
      {lost && (
        <Notice tone="warning">The word would no longer warn of {lost}. Give a reason.</Notice>
      )}
      {preview.rereadCount === 0 ? (
        <Empty>No product holds the word yet.</Empty>
      ) : (
        <output>{summaryOf(preview)}</output>
      )}
      {preview.changedCount > 0 && (
        <>
          <CountedEffects {...preview} />
          <Examples {...preview} />
        </>
      )}
    </>
  );
}

/** What teaching, changing or undoing a word would do. It never shows an earlier choice's outcome. */
export function WordPreview(change: WordPreviewQueryVariables): ReactNode {
  const settled = useDebounced(change);
  const load = useLoad(PREVIEW, settled);
  if (load.isFetching || JSON.stringify(settled) !== JSON.stringify(change)) {
    return <Loading />;
  }
  return (
    <Loaded load={load}>{({ taughtWordPreview }) => <Outcome {...taughtWordPreview} />}</Loaded>
  );
}
