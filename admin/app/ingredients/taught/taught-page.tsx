"use client";

import type { ReactNode } from "react";
import { graphql, type TaughtWordsQuery, useLoad } from "../../../api/index.ts";
import {
  Card,
  DialogButton,
  formatCount,
  formatDate,
  humanise,
  joinParts,
  languageName,
  Loaded,
  PagedTable,
  TimeAgo,
} from "../../../components/ui/index.ts";
import { IngredientsLayout, useWordList } from "../ingredients-layout.tsx";
import { describeMeaning, useLexiconStatus } from "../lexicon.ts";
import { UndoDialog, WordDialog } from "../word-dialog.tsx";
import { ExportButton, ImportDialog } from "./word-files.tsx";

const WORDS = graphql(`
  query TaughtWords($search: String, $language: String, $after: String) {
    taughtWords(search: $search, language: $language, first: 25, after: $after) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        id
        revision
        text
        language
        taughtAt
        taughtBy {
          email
        }
        meanings {
          ...Meaning
        }
      }
    }
  }
`);

type Word = TaughtWordsQuery["taughtWords"]["nodes"][number];

function Meanings({ meanings }: Word): ReactNode {
  return (
    <ul className="word-meanings">
      {meanings.map((meaning) => (
        <li key={meaning.id}>
          {meaning.name} <small>{describeMeaning(meaning)}</small>
        </li>
      ))}
    </ul>
  );
}

function Teacher({ taughtBy, taughtAt }: Word): ReactNode {
  return (
    <span className="wrap-anywhere">
      {taughtBy ? (taughtBy.email ?? "A deleted account") : "The command line"}
      <small>
        <TimeAgo time={taughtAt} />
      </small>
    </span>
  );
}

function Actions({ id, revision, text, language, meanings }: Word): ReactNode {
  const draft = { id, revision, text, language, meanings: meanings.map((meaning) => meaning.id) };
  return (
    <>
      <DialogButton label="Change" aria-label={`Change ${text}`} variant="quiet">
        <WordDialog draft={draft} />
      </DialogButton>
      <DialogButton label="Undo" aria-label={`Undo ${text}`} variant="quiet">
        <UndoDialog {...draft} />
      </DialogButton>
    </>
  );
}

function Taxonomies(): ReactNode {
  const taxonomies = useLexiconStatus()?.taxonomies ?? [];
  const source = taxonomies[0]?.source;
  if (!source) {
    return null;
  }
  const credit = joinParts(source.attribution ?? source.name, source.licence);
  return (
    <Card title="Imported taxonomies">
      {taxonomies.map(({ kind, size, importedAt }) => (
        <p key={kind}>
          {humanise(kind)}: {formatCount(size, kind === "INGREDIENTS" ? "word" : "tag")}, imported{" "}
          {formatDate(importedAt)}.
        </p>
      ))}
      <p className="muted">A taught word outranks an imported one.</p>
      <p>
        {source.url ? (
          <a href={source.url} rel="noreferrer">
            {credit}
          </a>
        ) : (
          credit
        )}
      </p>
    </Card>
  );
}

export function TaughtPage(): ReactNode {
  const { variables, paging, isFiltered } = useWordList();
  const load = useLoad(WORDS, variables);
  const total = load.data?.taughtWords.totalCount;
  const actions = (
    <>
      <ExportButton />
      <DialogButton label="Import">
        <ImportDialog />
      </DialogButton>
    </>
  );
  return (
    <IngredientsLayout actions={actions}>
      <Card title={total == null ? "Taught words" : formatCount(total, "taught word")}>
        <Loaded load={load}>
          {({ taughtWords }) => (
            <PagedTable
              label="Taught words"
              page={taughtWords}
              paging={paging}
              empty={isFiltered ? "No taught word matches." : "No word has been taught yet."}
              columns={[
                {
                  header: "Word",
                  cell: ({ text }) => <strong className="wrap-anywhere">{text}</strong>,
                },
                {
                  header: "Language",
                  cell: ({ language }) => (language ? languageName(language) : "Any"),
                  isWideOnly: true,
                },
                { header: "Means", cell: Meanings },
                { header: "Taught by", cell: Teacher, isWideOnly: true },
                { header: "Actions", kind: "actions", cell: Actions },
              ]}
            />
          )}
        </Loaded>
      </Card>
      <Taxonomies />
    </IngredientsLayout>
  );
}
