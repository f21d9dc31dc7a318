"use client";

import "./explorer.css";
import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from "graphql";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { type Failure, failureOf, type Load } from "../../api/index.ts";
import {
  Button,
  Card,
  Empty,
  FailureNotice,
  Loaded,
  Page,
  Select,
  Notice,
  useDraft,
  useRepeatGuard,
  useResult,
  useFilters,
  useViewer,
} from "../../components/ui/index.ts";
import { Editor } from "./editor.tsx";
import { EXAMPLES } from "./examples.ts";
import { post, prepare } from "./execute.ts";
import { graphqlLanguage, JSON_LANGUAGE } from "./languages.ts";
import { SchemaDocs } from "./schema-docs.tsx";
import { useRun } from "./use-run.ts";

async function fetchSchema(): Promise<GraphQLSchema> {
  const { data, errors } = await post({ query: getIntrospectionQuery() });
  if (!data) {
    throw new Error(errors?.[0]?.message);
  }
  return buildClientSchema(data as unknown as IntrospectionQuery);
}

function useSchema(): Load<GraphQLSchema> {
  const [{ data, failure }, setState] = useState<{ data?: GraphQLSchema; failure?: Failure }>({});
  const needsFetch = !data && !failure;
  useEffect(() => {
    if (needsFetch) {
      fetchSchema().then(
        (schema) => setState({ data: schema }),
        (error) => setState({ failure: failureOf(error) }),
      );
    }
  }, [needsFetch]);
  return { data, failure, isFetching: needsFetch, refresh: () => setState({}) };
}

export function ExplorerPage(): ReactNode {
  const viewer = useViewer();
  const schema = useSchema();
  const language = useMemo(() => graphqlLanguage(schema.data), [schema.data]);
  const [filters, setFilters] = useFilters("example");
  const exampleIndex = EXAMPLES[Number(filters.example)] ? Number(filters.example) : 0;
  const example = EXAMPLES[exampleIndex];
  // Each example keeps its own changes, so that choosing another loses nothing.
  const { edits, edit, discard } = useDraft<{ query: string; variables: string }>(
    `explorer ${exampleIndex}`,
  );
  const query = edits.query ?? example?.query ?? "";
  const variables = edits.variables ?? JSON.stringify(example?.variables ?? {}, null, 2);
  const cursor = useRef(0);
  const run = useRun();
  const repeatGuard = useRepeatGuard();
  const wasRun = useResult<true>([query, variables]);

  function start(): void {
    void repeatGuard.run([query, variables, cursor.current], () => {
      wasRun.set(true);
      run.start(() => prepare(query, variables, cursor.current));
    });
  }

  function stop(): void {
    repeatGuard.reset();
    run.stop();
  }

  const actions = (
    <>
      <Select
        label="Example"
        options={EXAMPLES.map(({ title }, index) => [String(index), title])}
        value={exampleIndex}
        onValue={(chosen) => setFilters({ example: chosen })}
      />
      <Button
        variant="primary"
        aria-keyshortcuts="Control+Enter"
        onClick={run.isRunning ? stop : start}
      >
        {run.isRunning ? "Stop" : "Run"}
      </Button>
    </>
  );
  const summary = viewer
    ? `Runs for real, as ${viewer.email}.`
    : "You are signed out, so only public fields answer.";

  return (
    <div className="explorer-page">
      <Page title="API explorer" summary={summary} actions={actions} isFull>
        <div className="explorer">
          <Card
            title="Operation"
            actions={
              Object.keys(edits).length > 0 && (
                <Button variant="quiet" onClick={discard}>
                  Reset
                </Button>
              )
            }
          >
            <Editor
              label="Operation"
              language={language}
              text={query}
              onText={(text) => edit({ query: text })}
              onCursor={(offset) => (cursor.current = offset)}
              onRun={start}
            />
            <h3>Variables</h3>
            <Editor
              label="Variables"
              language={JSON_LANGUAGE}
              text={variables}
              onText={(text) => edit({ variables: text })}
              onRun={start}
            />
          </Card>
          <Card title="Answer" actions={<output className="muted">{run.status}</output>}>
            <FailureNotice failure={run.failure} />
            {run.text && wasRun.outdated && (
              <Notice tone="warning">
                This answers the operation as it was before your change.
              </Notice>
            )}
            {run.text ? (
              <Editor label="Answer" language={JSON_LANGUAGE} text={run.text} onRun={start} />
            ) : (
              !run.isRunning && (
                <Empty>
                  <kbd>Ctrl+Enter</kbd> runs the operation, and <kbd>Ctrl+Space</kbd> suggests
                  fields.
                </Empty>
              )
            )}
          </Card>
          <Card title="Schema">
            <Loaded load={schema}>{(loaded) => <SchemaDocs schema={loaded} />}</Loaded>
          </Card>
        </div>
      </Page>
    </div>
  );
}
