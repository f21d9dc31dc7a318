import { createApiClient } from "../../support/client.ts";

export const SIGN_IN = `mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { token } }`;

/** Signs in with the password that a first start prints. */
export async function signInAsFirstAdmin({
  url,
  output,
}: {
  url: string;
  output: { stdout: string };
}) {
  const [, email, password = ""] = /Email +(\S+)\n +Password +(\S+)/.exec(output.stdout) ?? [];
  const { token } = await createApiClient(url).get(SIGN_IN, { email, password });
  return { ...createApiClient(url, token), password };
}
