import { send } from "../../api/index.ts";

const SESSION_PATH = "/admin/session";

/** The answer holds no token: it sets a cookie that scripts cannot read. */
export async function signIn(email: string, password: string): Promise<void> {
  await send(SESSION_PATH, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email, password }),
  });
}

/** Loads the console afresh, so that nothing of this person's is left for the next. */
export async function signOut(): Promise<void> {
  await send(SESSION_PATH, { method: "DELETE" });
  sessionStorage.clear();
  location.assign("/admin");
}
