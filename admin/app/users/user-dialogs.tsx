import Link from "next/link";
import { type ReactNode, useState } from "react";
import { graphql, type ListedUserFragment as User, mutate, type Role } from "../../api/index.ts";
import { TokenTable } from "../../components/api-tokens.tsx";
import {
  announce,
  CheckboxGroup,
  Dialog,
  DialogButton,
  Form,
  FormActions,
  FormDialog,
  type FormValues,
  hrefOf,
  NewPasswordField,
  optionsOf,
  Section,
  SubmitButton,
  TextField,
  useDraft,
} from "../../components/ui/index.ts";

graphql(`
  fragment ListedUser on User {
    id
    email
    roles
    revision
    isDisabled
    createdAt
    apiTokens {
      ...Token
    }
  }
`);

const CREATE = graphql(`
  mutation CreateUser($email: String!, $password: String!, $roles: [Role!]) {
    userCreate(email: $email, password: $password, roles: $roles) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const SET_ROLES = graphql(`
  mutation SetUserRoles($id: ID!, $roles: [Role!]!, $revision: String) {
    userRolesSet(id: $id, roles: $roles, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const RESET_PASSWORD = graphql(`
  mutation ResetUserPassword($id: ID!, $newPassword: String!) {
    userPasswordReset(id: $id, newPassword: $newPassword) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const DISABLE = graphql(`
  mutation DisableUser($id: ID!) {
    userDisable(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const ENABLE = graphql(`
  mutation EnableUser($id: ID!) {
    userEnable(id: $id) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const PASSWORD_HINT = "At least 8 characters. No email is sent, so pass it on yourself.";

function RoleChoices(props: {
  value: readonly Role[];
  onValue: (roles: Role[]) => void;
}): ReactNode {
  return (
    <CheckboxGroup
      label="Roles"
      options={optionsOf<Role>(["MODERATOR", "CURATOR", "ADMIN"])}
      hint="Moderators review submissions. Curators decide conflicts, edit and import. Admins do everything."
      {...props}
    />
  );
}

export function NewUserDialog(): ReactNode {
  const [roles, setRoles] = useState<Role[]>([]);
  async function create({ text }: FormValues): Promise<void> {
    await mutate(CREATE, { email: text("email"), password: text("password"), roles });
    announce(`Added ${text("email")}.`);
  }
  return (
    <FormDialog title="New user" submitLabel="Add user" onSubmit={create}>
      <TextField label="Email" name="email" type="email" required />
      <NewPasswordField label="First password" name="password" hint={PASSWORD_HINT} />
      <RoleChoices value={roles} onValue={setRoles} />
    </FormDialog>
  );
}

function AccessButton({ id, email, isDisabled }: User): ReactNode {
  const verb = isDisabled ? "Enable" : "Disable";
  async function toggle(): Promise<void> {
    await (isDisabled ? mutate(ENABLE, { id }) : mutate(DISABLE, { id }));
    announce(`${verb}d ${email}.`);
  }
  return (
    <DialogButton label={`${verb} the account`}>
      <FormDialog
        title={`${verb} ${email}?`}
        submitLabel={verb}
        isDestructive={!isDisabled}
        onSubmit={toggle}
      >
        <p>
          {isDisabled
            ? "They can sign in again. Their old tokens stay revoked."
            : "They cannot sign in, and all their sign-ins and tokens stop working at once."}
        </p>
      </FormDialog>
    </DialogButton>
  );
}

function ResetPasswordButton({ id, email }: User): ReactNode {
  async function reset({ text }: FormValues): Promise<void> {
    await mutate(RESET_PASSWORD, { id, newPassword: text("newPassword") });
    announce(`Set the password of ${email}.`);
  }
  return (
    <DialogButton label="Reset the password">
      <FormDialog
        title={`Reset the password of ${email}`}
        submitLabel="Set password"
        onSubmit={reset}
      >
        <p>Their sign-ins end. Their API tokens keep working.</p>
        <NewPasswordField label="New password" name="newPassword" hint={PASSWORD_HINT} />
      </FormDialog>
    </DialogButton>
  );
}

export function UserDialog({ user }: { user: User }): ReactNode {
  const { id, email, apiTokens } = user;
  const { edits, edit, discard, send } = useDraft<{ roles: Role[] }>(`roles ${id}`, user.revision);
  const { roles = user.roles } = edits;
  const [isSaved, setIsSaved] = useState(false);

  async function save(): Promise<void> {
    await send((revision) => mutate(SET_ROLES, { id, roles, revision }));
    discard();
    setIsSaved(true);
  }

  function choose(chosen: Role[]): void {
    edit({ roles: chosen });
    setIsSaved(false);
  }

  return (
    <Dialog title={email}>
      <Form onSubmit={save}>
        <RoleChoices value={roles} onValue={choose} />
        <FormActions>
          <SubmitButton>Save roles</SubmitButton>
          <output className="muted">{edits.roles ? "Not saved yet." : isSaved && "Saved."}</output>
        </FormActions>
      </Form>
      <Section title="API tokens">
        <TokenTable tokens={apiTokens} />
      </Section>
      <div className="row">
        <AccessButton key={String(user.isDisabled)} {...user} />
        <ResetPasswordButton {...user} />
        <Link className="button quiet" href={hrefOf("/audit", { actor: id })}>
          What they have done
        </Link>
      </div>
    </Dialog>
  );
}
