import Link from "next/link";
import type { ReactNode } from "react";
import { resumeAfterSignIn } from "../../api/client.ts";
import {
  Button,
  Dialog,
  Form,
  FormActions,
  type FormValues,
  SubmitButton,
  TextField,
} from "../ui/index.ts";
import { Brand } from "./brand.tsx";
import { signIn, signOut } from "./session.ts";

async function submit(values: FormValues): Promise<void> {
  await signIn(values.text("email"), values.text("password"));
  resumeAfterSignIn();
}

function SignInForm({ email, children }: { email?: string; children?: ReactNode }): ReactNode {
  return (
    <Form onSubmit={submit}>
      <TextField
        label="Email"
        name="email"
        inputMode="email"
        autoComplete="username"
        autoCapitalize="none"
        defaultValue={email}
        readOnly={email !== undefined}
        required
      />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <FormActions>
        <SubmitButton>Sign in</SubmitButton>
        {children}
      </FormActions>
    </Form>
  );
}

export function SignInPage(): ReactNode {
  return (
    <main className="sign-in">
      <Brand />
      <div className="card">
        <h1>Sign in</h1>
        <SignInForm />
      </div>
      <p className="muted">
        The{" "}
        <Link prefetch={false} href="/explorer">
          API explorer
        </Link>{" "}
        needs no account.
      </p>
    </main>
  );
}

/** A sign-in dialog over the page, so that the page keeps what was typed into it. */
export function SignInAgain({ email }: { email: string }): ReactNode {
  return (
    <Dialog title="Your sign-in has ended">
      <p className="muted">Sign in again to carry on. What you typed is still there.</p>
      <SignInForm email={email}>
        <Button onClick={() => void signOut()}>Use another account</Button>
      </SignInForm>
    </Dialog>
  );
}
