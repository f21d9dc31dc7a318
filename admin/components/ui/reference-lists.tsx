import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { type Option, Select, type SelectProps } from "./fields.tsx";
import { countryName } from "./format.ts";

const REFERENCE = graphql(`
  query ReferenceLists {
    countries {
      code
    }
    categories {
      slug
      name(language: "en")
    }
    sources {
      key
      name
    }
  }
`);

const REFRESH_EVERY_MS = 300_000;

export type ReferenceLists = Record<"countries" | "categories" | "sources", Option[]>;

/** The catalog's countries, categories and sources, as options. */
export function useReferenceLists(): ReferenceLists {
  const { data } = useLoad(REFERENCE, {}, { refreshEveryMs: REFRESH_EVERY_MS });
  return {
    countries: data?.countries.map(({ code }) => [code, countryName(code)]) ?? [],
    categories: data?.categories.map(({ slug, name }) => [slug, name]) ?? [],
    sources: data?.sources.map(({ key, name }) => [key, name]) ?? [],
  };
}

export function optionLabel(options: readonly Option[], value: string): string {
  return options.find(([each]) => each === value)?.[1] ?? value;
}

type Props = Partial<SelectProps>;

export function CountrySelect(props: Props): ReactNode {
  return <Select label="Country" options={useReferenceLists().countries} {...props} />;
}

export function CategorySelect(props: Props): ReactNode {
  return <Select label="Category" options={useReferenceLists().categories} {...props} />;
}

export function SourceSelect(props: Props): ReactNode {
  return <Select label="Source" options={useReferenceLists().sources} {...props} />;
}
