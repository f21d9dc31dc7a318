"use client";

import type { ReactNode } from "react";
import { graphql, mutate, useLoad } from "../../api/index.ts";
import { NewTokenDialog, TokenTable } from "../../components/api-tokens.tsx";
import { useTheme } from "../../components/shell/theme.ts";
import {
  announce,
  Card,
  DialogButton,
  FormDialog,
  type FormValues,
  humanise,
  joinParts,
  Loaded,
  NewPasswordField,
  Page,
  Select,
  TextField,
  useViewer,
} from "../../components/ui/index.ts";

const OWN_TOKENS = graphql(`
  query OwnTokens {
    viewer {
      apiTokens {
        ...Token
      }
    }
  }
`);

const CHANGE_PASSWORD = graphql(`
  mutation ChangePassword($current: String!, $next: String!) {
    passwordChange(currentPassword: $current, newPassword: $next) {
      userErrors {
        ...Problem
      }
    }
  }
`);

async function changePassword(values: FormValues): Promise<void> {
  await mutate(CHANGE_PASSWORD, {
    current: values.text("currentPassword"),
    next: values.text("newPassword"),
  });
  announce("Your password is changed.");
}

export function AccountPage(): ReactNode {
  const viewer = useViewer();
  const { theme } = useTheme();
  const tokens = useLoad(OWN_TOKENS, {});

  const actions = (
    <>
      <Select
        label="Theme"
        blank="As the system"
        options={[
          ["light", "Light"],
          ["dark", "Dark"],
        ]}
        value={theme}
        onValue={(chosen) => useTheme.setState({ theme: chosen })}
      />
      <DialogButton label="Change password">
        <FormDialog
          title="Change your password"
          submitLabel="Change password"
          onSubmit={changePassword}
        >
          <TextField
            label="Current password"
            name="currentPassword"
            type="password"
            autoComplete="current-password"
            required
          />
          <NewPasswordField label="New password" name="newPassword" />
        </FormDialog>
      </DialogButton>
    </>
  );

  return (
    <Page
      title="Your account"
      summary={joinParts(viewer?.email, viewer?.roles.map(humanise).join(", "))}
      actions={actions}
    >
      <Card
        title="API tokens"
        actions={
          <DialogButton label="New token">
            <NewTokenDialog />
          </DialogButton>
        }
      >
        <Loaded load={tokens}>
          {(data) => <TokenTable tokens={data.viewer?.apiTokens ?? []} />}
        </Loaded>
      </Card>
    </Page>
  );
}
