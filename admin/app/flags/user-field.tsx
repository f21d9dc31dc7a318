import { type ReactNode, useId } from "react";
import { Failure, fetchOnce, graphql, useLoad } from "../../api/index.ts";
import { TextField, type TextFieldProps, useDebounced } from "../../components/ui/index.ts";

const USERS = graphql(`
  query UsersByEmail($search: String!) {
    users(search: $search, first: 20) {
      nodes {
        id
        email
      }
    }
  }
`);

interface User {
  id: string;
  email: string;
}

function userWith(email: string, users: readonly User[] = []): User | undefined {
  return users.find((user) => user.email === email.trim().toLowerCase());
}

export async function requireUserId(email: string): Promise<string> {
  const { users } = await fetchOnce(USERS, { search: email.trim() });
  const user = userWith(email, users.nodes);
  if (!user) {
    throw new Failure([{ message: `No user has the email ${email}.`, field: ["email"] }]);
  }
  return user.id;
}

/** Finds the users whose email contains the text, and the one whose email equals it. */
export function useUsers(typed: string): { matches: readonly User[]; user: User | undefined } {
  const search = useDebounced(typed.trim());
  const { data } = useLoad(USERS, { search }, { isPaused: search === "" });
  return { matches: data?.users.nodes ?? [], user: userWith(typed, data?.users.nodes) };
}

export function UserField({
  matches,
  ...input
}: TextFieldProps & { matches: readonly User[] }): ReactNode {
  const id = useId();
  return (
    <>
      <TextField name="email" inputMode="email" autoCapitalize="none" list={id} {...input} />
      <datalist id={id}>
        {matches.map(({ email }) => (
          <option key={email}>{email}</option>
        ))}
      </datalist>
    </>
  );
}
