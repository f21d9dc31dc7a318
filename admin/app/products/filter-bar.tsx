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
  TextField,
  useShortcut,
} from "../../components/ui/index.ts";
import { ANY_ERROR, CHECK_LABELS, CONFIDENCE_BANDS, type Filters, SORTS } from "./filters.ts";

interface FilterBarProps {
  filters: Filters;
  onChange: (changes: Partial<Filters>) => void;
  list: ProductListFragment | undefined;
}

export function FilterBar({ filters, onChange, list }: FilterBarProps): ReactNode {
  const searchBox = useRef<HTMLInputElement>(null);
  useShortcut("/", "Search the products", () => searchBox.current?.focus());

  const bind = (name: keyof Filters): { value: string; onValue: (value: string) => void } => ({
    value: filters[name],
    onValue: (value) => onChange({ [name]: value }),
  });
  const brands: Option[] = filters.brand
    ? [[filters.brand, filters.brand]]
    : (list?.facets.brands.map(({ brand, count }) => [
        brand,
        `${brand} (${formatNumber(count)})`,
      ]) ?? []);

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
      <CountrySelect {...bind("country")} value={filters.country || (list?.country ?? "")} />
      <CategorySelect blank="Any" {...bind("category")} />
      <Select label="Brand" blank="Any" options={brands} {...bind("brand")} />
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
    </search>
  );
}
