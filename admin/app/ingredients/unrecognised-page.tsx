"use client";

import { type ReactNode, useState } from "react";
import { graphql, type UnrecognisedTermsQuery, useLoad } from "../../api/index.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import {
  Button,
  Card,
  formatCount,
  formatNumber,
  Loaded,
  PagedTable,
  useShortcut,
} from "../../components/ui/index.ts";
import { IngredientsLayout, useWordList } from "./ingredients-layout.tsx";
import { WordDialog, type WordDraft } from "./word-dialog.tsx";

const TERMS = graphql(`
  query UnrecognisedTerms($search: String, $language: String, $after: String) {
    unrecognisedTerms(search: $search, language: $language, first: 25, after: $after) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        spelling
        settledCount
        productCount
        examples {
          text
          language
          product {
            ...ProductName
          }
        }
      }
    }
  }
`);

type Term = UnrecognisedTermsQuery["unrecognisedTerms"]["nodes"][number];

function Examples({ examples }: Term): ReactNode {
  return (
    <ul className="word-examples">
      {examples.map(({ text, product }) => (
        <li key={product.id} className="wrap-anywhere">
          “{text}” <span className="muted">in</span> <ProductLink product={product} />
        </li>
      ))}
    </ul>
  );
}

export function UnrecognisedPage(): ReactNode {
  const { variables, paging, isFiltered } = useWordList();
  const load = useLoad(TERMS, variables);
  const [chosen, setChosen] = useState<{ draft: WordDraft; term?: Term }>();
  const { totalCount, nodes = [] } = load.data?.unrecognisedTerms ?? {};

  function teach(term: Term | undefined): void {
    const language = term?.examples[0]?.language ?? variables.language;
    setChosen({ term, draft: { text: term?.spelling ?? "", language, meanings: [] } });
  }
  useShortcut("t", "Teach the first term", () => nodes[0] && teach(nodes[0]));
  useShortcut("n", "Teach another word", () => teach(undefined));

  return (
    <IngredientsLayout
      actions={
        <Button variant="primary" aria-haspopup="dialog" onClick={() => teach(undefined)}>
          Teach a word
        </Button>
      }
    >
      <Card title={totalCount == null ? "Terms" : formatCount(totalCount, "term")}>
        <Loaded load={load}>
          {({ unrecognisedTerms: { pageInfo } }) => (
            <PagedTable
              label="Terms that are not understood"
              // Rows are keyed by place, so that the focus returns to the next term after a save.
              page={{ pageInfo, nodes: nodes.map((term, at) => ({ ...term, id: String(at) })) }}
              paging={paging}
              empty={isFiltered ? "No term matches." : "No list has a term that could be taught."}
              columns={[
                {
                  header: "Term",
                  cell: ({ spelling }) => <strong className="wrap-anywhere">{spelling}</strong>,
                },
                { header: "As printed", cell: Examples, isWideOnly: true },
                {
                  header: "Would settle",
                  kind: "number",
                  cell: ({ settledCount }) => formatNumber(settledCount),
                },
                {
                  header: "Products",
                  kind: "number",
                  cell: ({ productCount }) => formatNumber(productCount),
                },
                {
                  header: "Actions",
                  kind: "actions",
                  cell: (term) => (
                    <Button
                      variant="quiet"
                      aria-haspopup="dialog"
                      aria-label={`Teach ${term.spelling}`}
                      onClick={() => teach(term)}
                    >
                      Teach
                    </Button>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
      {chosen && (
        <WordDialog draft={chosen.draft} onClose={() => setChosen(undefined)}>
          {chosen.term && <Examples {...chosen.term} />}
        </WordDialog>
      )}
    </IngredientsLayout>
  );
}
