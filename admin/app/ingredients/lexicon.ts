import {
  graphql,
  type LexiconStatusQuery,
  type MeaningFragment,
  useLoad,
} from "../../api/index.ts";
import { humanise, joinParts, languageName, type Option } from "../../components/ui/index.ts";

graphql(`
  fragment Meaning on WordMeaning {
    id
    name
    isGeneral
    allergens
    vegan
    vegetarian
  }
`);

const STATUS = graphql(`
  query LexiconStatus {
    lexiconStatus {
      languages
      waitingCount
      taxonomies {
        kind
        size
        importedAt
        source {
          name
          licence
          attribution
          url
        }
      }
    }
  }
`);

const REFRESH_MS = 15_000;

export function useLexiconStatus(): LexiconStatusQuery["lexiconStatus"] | undefined {
  return useLoad(STATUS, {}, { refreshEveryMs: REFRESH_MS }).data?.lexiconStatus;
}

export function useLanguageOptions(): Option[] {
  const languages = useLexiconStatus()?.languages ?? [];
  return languages.map((code) => [code, languageName(code)]);
}

function describeDiet({ vegan, vegetarian }: MeaningFragment): string | false {
  if (vegetarian === "NO" || vegan === "NO") {
    return vegetarian === "NO" ? "not vegetarian" : "not vegan";
  }
  return vegan === "MAYBE" && "may be from animals";
}

/** What a meaning implies, such as "molluscs · not vegetarian". Empty if it implies nothing. */
export function describeMeaning(meaning: MeaningFragment): string {
  return joinParts(meaning.allergens.map(humanise).join(", ").toLowerCase(), describeDiet(meaning));
}
