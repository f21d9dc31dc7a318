import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { Empty, Loaded, Pager, Section, TimeAgo, usePaging } from "../../components/ui/index.ts";
import { describeChange } from "./describe-change.ts";
import type { Flag } from "./flag.ts";

const HISTORY = graphql(`
  query FlagHistory($key: String!, $after: String) {
    flag(key: $key) {
      history(first: 8, after: $after) {
        pageInfo {
          ...PageEnd
        }
        nodes {
          id
          at
          reason
          before
          after
          users {
            id
            email
          }
          actor {
            email
          }
        }
      }
    }
  }
`);

function Changes({ flag: { key } }: { flag: Flag }): ReactNode {
  const paging = usePaging({ key });
  return (
    <Loaded load={useLoad(HISTORY, { key, after: paging.after })}>
      {({ flag }) =>
        flag?.history.nodes.length ? (
          <>
            <ol className="flag-history">
              {flag.history.nodes.map(({ id, at, reason, actor, ...change }) => (
                <li key={id}>
                  {describeChange(change).map((line) => (
                    <p key={line}>{line}</p>
                  ))}
                  {reason && <p className="muted">“{reason}”</p>}
                  <small>
                    <TimeAgo time={at} />
                    {actor && ` · ${actor.email ?? "a deleted account"}`}
                  </small>
                </li>
              ))}
            </ol>
            <Pager paging={paging} pageInfo={flag.history.pageInfo} />
          </>
        ) : (
          <Empty>It has never been changed.</Empty>
        )
      }
    </Loaded>
  );
}

export function History({ flag }: { flag: Flag }): ReactNode {
  return (
    <Section title="History">
      <Changes flag={flag} />
    </Section>
  );
}
