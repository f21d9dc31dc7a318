import { type ReactNode, useState } from "react";
import { graphql, mutate, type TokenFragment } from "../api/index.ts";
import {
  ConfirmButton,
  Dialog,
  Form,
  FormActions,
  formatDate,
  type FormValues,
  Select,
  SubmitButton,
  Table,
  TextField,
  TimeAgo,
} from "./ui/index.ts";

graphql(`
  fragment Token on ApiToken {
    id
    name
    createdAt
    expiresAt
  }
`);

const CREATE = graphql(`
  mutation CreateToken($name: String!, $expiresAt: DateTime) {
    apiTokenCreate(name: $name, expiresAt: $expiresAt) {
      token
      userErrors {
        ...Problem
      }
    }
  }
`);

const REVOKE = graphql(`
  mutation RevokeToken($id: ID!) {
    apiTokenRevoke(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const DAY_MS = 86_400_000;

async function createToken(values: FormValues): Promise<string | null> {
  const days = values.number("days");
  const expiresAt = days ? new Date(Date.now() + days * DAY_MS).toISOString() : null;
  return (await mutate(CREATE, { name: values.text("name"), expiresAt })).token;
}

export function NewTokenDialog(): ReactNode {
  const [token, setToken] = useState<string | null>(null);
  return (
    <Dialog title="New API token">
      {token ? (
        <TextField
          label="Token"
          hint="Copy it now: it is shown only once."
          value={token}
          readOnly
          ref={(input) => {
            input?.focus();
            input?.select();
          }}
        />
      ) : (
        <Form onSubmit={async (values) => setToken(await createToken(values))}>
          <TextField
            label="Name"
            name="name"
            hint="What will use it. It acts with your roles."
            required
          />
          <Select
            label="Expires"
            name="days"
            defaultValue="90"
            options={[
              ["30", "In 30 days"],
              ["90", "In 90 days"],
              ["365", "In a year"],
              ["", "Never"],
            ]}
          />
          <FormActions>
            <SubmitButton>Create token</SubmitButton>
          </FormActions>
        </Form>
      )}
    </Dialog>
  );
}

function RevokeButton({ id, name }: TokenFragment): ReactNode {
  return (
    <ConfirmButton
      verb="Revoke"
      name={name}
      onConfirm={() => mutate(REVOKE, { id })}
      doneMessage={`Revoked the token ${name}.`}
    >
      Whatever uses this token stops working at once.
    </ConfirmButton>
  );
}

export function TokenTable({ tokens }: { tokens: readonly TokenFragment[] }): ReactNode {
  return (
    <Table
      label="API tokens"
      rows={tokens}
      empty="No API tokens."
      columns={[
        { header: "Name", cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
        {
          header: "Created",
          cell: ({ createdAt }) => <TimeAgo time={createdAt} />,
          isWideOnly: true,
        },
        {
          header: "Expires",
          cell: ({ expiresAt }) => (expiresAt ? formatDate(expiresAt) : "Never"),
        },
        { header: "Actions", kind: "actions", cell: (token) => <RevokeButton {...token} /> },
      ]}
    />
  );
}
