import { type ReactNode, useRef } from "react";
import type { ProductListFragment } from "../../api/index.ts";
import { ALLERGENS, DIETS, GRADES, NOVA_GROUPS } from "../../components/product/options.ts";
import {
  CategorySelect,
  CountrySelect,
  formatNumber,
  type Option,
  optionsOf,
  Select,
  STAFF,
  TextField,
  useHasRole,
  useReferenceLists,
  useShortcut,
} from "../../components/ui/index.ts";
import {
  ALL_COUNTRIES,
  ANY_ERROR,
  CHECK_LABELS,
  CONFIDENCE_BANDS,
  type Filters,
  RETIRED,
  SORTS,
  VARIANTS,
} from "./filters.ts";

interface FilterBarProps {
  filters: Filters;
  onChange: (changes: Partial<Filters>) => void;
  list: ProductListFragment | undefined;
}

interface Binding {
  value: string;
  onValue: (value: string) => void;
}

/** The API counts only the commonest brands. A search finds the others. */
const MAX_BRANDS = 20;

const KINDS: Option[] = [[VARIANTS, "Countries’ own recipes"]];
const STAFF_KINDS: Option[] = [...KINDS, [RETIRED, "Retired products"]];

function bindingOf({ filters, onChange }: FilterBarProps, name: keyof Filters): Binding {
  return { value: filters[name], onValue: (value) => onChange({ [name]: value }) };
}

/** The filters that only listed products have. */
function ListingFilters(props: FilterBarProps): ReactNode {
  const { filters, list } = props;
  const bind = (name: keyof Filters): Binding => bindingOf(props, name);
  const brands: Option[] = filters.brand
    ? [[filters.brand, filters.brand]]
    : (list?.facets.brands.map(({ brand, count }) => [
        brand,
        `${brand} (${formatNumber(count)})`,
      ]) ?? []);

  return (
    <>
      <CategorySelect blank="Any" {...bind("category")} />
      <Select
        label="Brand"
        blank={brands.length < MAX_BRANDS ? "Any" : `Any (top ${MAX_BRANDS} listed)`}
        options={brands}
        {...bind("brand")}
      />
      <Select label="Nutri-Score" blank="Any" options={optionsOf(GRADES)} {...bind("grade")} />
      <Select label="NOVA group" blank="Any" options={optionsOf(NOVA_GROUPS)} {...bind("nova")} />
      <Select
        label="Free from"
        blank="Not set"
        options={optionsOf(ALLERGENS)}
        {...bind("without")}
      />
      <Select label="Diet" blank="Any" options={optionsOf(DIETS)} {...bind("diet")} />
      <Select
        label="Confidence"
        blank="Any"
        options={optionsOf(CONFIDENCE_BANDS)}
        {...bind("confidence")}
      />
      <Select
        label="Failed check"
        blank="Not set"
        options={[[ANY_ERROR, "Any error"], ...Object.entries(CHECK_LABELS)]}
        {...bind("check")}
      />
      <Select
        label="Order"
        blank="Best first"
        options={[...SORTS].map(([key, { label }]) => [key, label])}
        {...bind("sort")}
      />
    </>
  );
}

export function FilterBar(props: FilterBarProps): ReactNode {
  const { filters, list } = props;
  const searchBox = useRef<HTMLInputElement>(null);
  useShortcut("/", "Search the products", () => searchBox.current?.focus());

  const bind = (name: keyof Filters): Binding => bindingOf(props, name);
  const isStaff = useHasRole(...STAFF);
  const { countries } = useReferenceLists();

  return (
    <search className="filters product-filters">
      <TextField
        label="Search"
        type="search"
        placeholder="Name, brand or barcode"
        maxLength={200}
        ref={searchBox}
        {...bind("q")}
      />
      <CountrySelect
        options={[[ALL_COUNTRIES, "All countries"], ...countries]}
        {...bind("country")}
        value={filters.country || (list?.country ?? ALL_COUNTRIES)}
      />
      <Select
        label="Show"
        blank="Listed products"
        options={isStaff ? STAFF_KINDS : KINDS}
        {...bind("show")}
      />
      {filters.show !== RETIRED && <ListingFilters {...props} />}
    </search>
  );
}
