"use client";

import type { ReactNode } from "react";
import { graphql, mutate, type SourceListQuery, useLoad } from "../../../api/index.ts";
import {
  announce,
  Card,
  DialogButton,
  formatPercent,
  FormDialog,
  type FormValues,
  Loaded,
  Table,
  TextField,
  useEdit,
  useHasRole,
} from "../../../components/ui/index.ts";
import { DataLayout } from "../data-layout.tsx";
import { parseShare, PercentField } from "../percent-field.tsx";

const SOURCES = graphql(`
  query SourceList {
    sources {
      key
      name
      baseConfidence
      licence
      attribution
      url
      revision
    }
  }
`);

const SAVE = graphql(`
  mutation SaveSource($key: String!, $input: SourceInput!, $revision: String) {
    sourceSave(key: $key, input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

type Source = SourceListQuery["sources"][number];

function SourceDialog(props: { source?: Source }): ReactNode {
  const { opened: source, save: saveEdit } = useEdit(props.source);
  async function save(values: FormValues): Promise<void> {
    const { text } = values;
    const key = source?.key ?? text("key").trim();
    const input = {
      name: text("name"),
      baseConfidence: parseShare(values, "baseConfidence"),
      licence: text("licence") || null,
      attribution: text("attribution") || null,
      url: text("url") || null,
    };
    await saveEdit(input, (changes, revision) => mutate(SAVE, { key, input: changes, revision }));
    announce(`Saved the source ${input.name}.`);
  }
  return (
    <FormDialog
      title={source ? `Edit ${source.name}` : "New source"}
      submitLabel="Save"
      onSubmit={save}
    >
      <TextField label="Name" name="name" defaultValue={source?.name} required />
      <TextField
        label="Key"
        name="key"
        hint="What files and commands call it. It never changes."
        defaultValue={source?.key}
        readOnly={!!source}
        type="text"
        required
      />
      <PercentField
        label="Confidence"
        name="baseConfidence"
        hint="A change has every product worked out again."
        share={source?.baseConfidence}
      />
      <TextField label="Licence" name="licence" defaultValue={source?.licence ?? ""} />
      <TextField
        label="Credit"
        name="attribution"
        hint="To show wherever its data is shown."
        defaultValue={source?.attribution ?? ""}
      />
      <TextField label="Link" name="url" inputMode="url" defaultValue={source?.url ?? ""} />
    </FormDialog>
  );
}

function Sources(): ReactNode {
  const load = useLoad(SOURCES, {});
  const isAdmin = useHasRole("ADMIN");
  return (
    <Card
      title="Sources"
      actions={
        isAdmin && (
          <DialogButton label="New source">
            <SourceDialog />
          </DialogButton>
        )
      }
    >
      <p className="muted">
        The claim with the highest confidence is served. Confidence starts here, and falls as the
        claim ages.
      </p>
      <Loaded load={load}>
        {({ sources }) => (
          <Table
            label="Sources"
            rows={sources}
            rowKey={({ key }) => key}
            empty="There are no sources."
            columns={[
              {
                header: "Source",
                cell: ({ name, url, attribution }) => (
                  <>
                    {url ? (
                      <a href={url} rel="noreferrer">
                        {name}
                      </a>
                    ) : (
                      name
                    )}
                    <small>{attribution}</small>
                  </>
                ),
              },
              {
                header: "Licence",
                cell: ({ licence }) => licence ?? <span className="muted">Not stated</span>,
                isWideOnly: true,
              },
              {
                header: "Confidence",
                kind: "number",
                cell: ({ baseConfidence }) => formatPercent(baseConfidence),
              },
              isAdmin && {
                header: "Actions",
                kind: "actions",
                cell: (source) => (
                  <DialogButton label="Edit" aria-label={`Edit ${source.name}`} variant="quiet">
                    <SourceDialog source={source} />
                  </DialogButton>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function SourcesPage(): ReactNode {
  return (
    <DataLayout>
      <Sources />
    </DataLayout>
  );
}
