"use client";

import type { ReactNode } from "react";
import { graphql, type ListedUserFragment, useLoad } from "../../api/index.ts";
import {
  Badge,
  DialogButton,
  formatDate,
  humanise,
  Loaded,
  Page,
  PagedTable,
  TextField,
  useDebounced,
  useFilters,
  usePaging,
} from "../../components/ui/index.ts";
import { NewUserDialog, UserDialog } from "./user-dialogs.tsx";

const USERS = graphql(`
  query UserList($search: String, $after: String) {
    users(search: $search, first: 50, after: $after) {
      nodes {
        ...ListedUser
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

function RoleBadges({ roles, isDisabled }: ListedUserFragment): ReactNode {
  const staffRoles = roles.filter((role) => role !== "USER");
  return (
    <span className="row">
      {staffRoles.map((role) => (
        <Badge key={role} tone="accent">
          {humanise(role)}
        </Badge>
      ))}
      {staffRoles.length === 0 && <Badge>User</Badge>}
      {isDisabled && <Badge tone="danger">Disabled</Badge>}
    </span>
  );
}

export function UsersPage(): ReactNode {
  const [{ q }, setFilters] = useFilters("q");
  const search = useDebounced(q.trim()) || null;
  const paging = usePaging({ search });
  const load = useLoad(USERS, { search, after: paging.after });
  const actions = (
    <>
      <TextField
        label="Find by email"
        inputMode="search"
        value={q}
        onValue={(text) => setFilters({ q: text })}
      />
      <DialogButton label="New user" variant="primary">
        <NewUserDialog />
      </DialogButton>
    </>
  );
  return (
    <Page title="Users" summary="Their roles, access and API tokens" actions={actions}>
      <div className="card">
        <Loaded load={load}>
          {({ users }) => (
            <PagedTable
              label="Users"
              page={users}
              paging={paging}
              empty="No user’s email holds that."
              columns={[
                {
                  header: "Email",
                  cell: ({ email }) => <span className="wrap-anywhere">{email}</span>,
                },
                { header: "Roles", cell: RoleBadges },
                {
                  header: "Joined",
                  cell: ({ createdAt }) => formatDate(createdAt),
                  isWideOnly: true,
                },
                {
                  header: "API tokens",
                  kind: "number",
                  cell: ({ apiTokens }) => apiTokens.length,
                  isWideOnly: true,
                },
                {
                  header: "Actions",
                  kind: "actions",
                  cell: (user) => (
                    <DialogButton
                      label="Manage"
                      aria-label={`Manage ${user.email}`}
                      variant="quiet"
                    >
                      <UserDialog user={user} />
                    </DialogButton>
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
