/** What `JSON.parse` gives: replies are read without types, as an outside client would. */
export type Json = ReturnType<typeof JSON.parse>;

type RequestOptions = Omit<RequestInit, "headers"> & { headers?: Record<string, string> };

export type Client = ReturnType<typeof createClient>;

export function createClient(url: string, token?: string) {
  function request(path: string, init: RequestOptions = {}) {
    const headers = { ...(token && { authorization: `Bearer ${token}` }), ...init.headers };
    return fetch(`${url}${path}`, { redirect: "manual", ...init, headers });
  }

  async function send(query: string, variables?: object): Promise<Json> {
    const response = await request("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  /** The value of the one root field of an operation that must succeed. */
  async function get(query: string, variables?: object): Promise<Json> {
    const { data, errors } = await send(query, variables);
    const value: Json = Object.values(data ?? {})[0];
    const failures = errors ?? value?.userErrors ?? [];
    if (failures.length > 0) {
      throw new Error(`${query} failed: ${JSON.stringify(failures)}`);
    }
    return value;
  }

  /** Runs one mutation that must succeed, given as `name(arguments)`, and gives its payload. */
  function mutate(call: string, selection = ""): Promise<Json> {
    return get(`mutation { ${call} { ${selection} userErrors { field message } } }`);
  }

  return { url, request, send, get, mutate };
}

/** A text as a GraphQL literal. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

export async function signIn(url: string, email: string, password: string): Promise<Client> {
  const call = `signIn(email: ${quote(email)}, password: ${quote(password)})`;
  const { token } = await createClient(url).mutate(call, "token");
  return createClient(url, token);
}
