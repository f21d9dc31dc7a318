import { fetchRoute } from "../../api/index.ts";

const SESSION_PATH = "/admin/session";

/** Signs in. The response holds no token: it sets a cookie that scripts cannot read. */
export async function signIn(email: string, password: string): Promise<void> {
  await fetchRoute(SESSION_PATH, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email, password }),
  });
}

/** Signs out and reloads the console, so that none of this user's data is left for the next. */
export async function signOut(): Promise<void> {
  await fetchRoute(SESSION_PATH, { method: "DELETE" });
  sessionStorage.clear();
  location.assign("/admin");
}
