import { createClient, signIn } from "../../support/client.ts";
import type { Installation } from "../../support/installation.ts";
import type { People, Person, Step } from "./step.ts";

async function addAccount(installation: Installation, name: string, role: string) {
  const email = `${name}@example.com`;
  const password = `hasło "${name}" 鍵`;
  await installation.run(["user", "add", email, "--role", role], { input: password });
  const token = (await installation.run(["token", "create", email])).trim();
  return { email, password, token };
}

/** Starts the server too. The admin comes before it, or it would make one of its own. */
export async function addPeople(installation: Installation) {
  const adminAccount = await addAccount(installation, "admin", "admin");
  const { url } = await installation.serve();

  async function connect(account: typeof adminAccount): Promise<Person> {
    const client = createClient(url, account.token);
    const { id } = await client.get("{ viewer { id } }");
    return { ...account, ...client, id };
  }
  const people: People = {
    admin: await connect(adminAccount),
    curator: await connect(await addAccount(installation, "curator", "curator")),
    moderator: await connect(await addAccount(installation, "moderator", "moderator")),
    shopper: await connect(await addAccount(installation, "shopper", "user")),
  };
  return { url, people };
}

export const fillAccounts: Step = async ({ admin, curator, moderator, shopper }) => {
  const session = await signIn(shopper.url, shopper.email, shopper.password);
  const createToken = (input: string) =>
    session.mutate(`apiTokenCreate(${input})`, "token apiToken { id }");
  const expiring = await createToken(`name: "Küche 📱", expiresAt: "2099-01-01T00:00:00Z"`);
  const revoked = await createToken(`name: "Lost phone"`);
  await session.mutate(`apiTokenRevoke(id: "${revoked.apiToken.id}")`);

  const signUp = `signUp(email: "disabled@example.com", password: "soon to be disabled")`;
  const disabled = await createClient(admin.url).mutate(signUp, "token user { id }");
  const disabledToken = await createClient(admin.url, disabled.token).mutate(
    `apiTokenCreate(name: "Script")`,
    "token",
  );
  await admin.mutate(`userDisable(id: "${disabled.user.id}")`);

  await shopper.mutate(`preferencesUpdate(input: {
    country: "PL", language: "pl", timeZone: "Europe/Warsaw", diet: VEGETARIAN, householdSize: 3
    avoidAllergens: [PEANUTS, SESAME], avoidIngredients: ["żelatyna", "palm oil"]
    healthConditions: [HYPERTENSION], strictAllergens: true, avoidTraces: true
  })`);

  return [
    ...[admin, curator, moderator, shopper].map(({ email, token }) => ({
      about: `the account of ${email}`,
      token,
      query: "{ viewer { id email roles createdAt apiTokens { id name createdAt expiresAt } } }",
    })),
    { about: "a token that expires", token: expiring.token, query: "{ viewer { email } }" },
    { about: "a revoked token", token: revoked.token, download: "/journal/readings.jsonl" },
    { about: "a disabled user", token: disabledToken.token, download: "/journal/readings.jsonl" },
    {
      about: "users",
      token: admin.token,
      query: "{ users { nodes { id email roles isDisabled createdAt } } }",
    },
    {
      about: "preferences",
      token: shopper.token,
      query: `{ viewer { preferences {
        country language timeZone diet householdSize avoidAllergens avoidIngredients
        healthConditions strictAllergens strictDiet avoidTraces updatedAt
      } } }`,
    },
    {
      about: "the audit trail",
      token: admin.token,
      query: `{ auditTrail(first: 100) { nodes {
        id at action actorId subjectType subjectId reason before after
      } } }`,
      growing: ["nodes"],
    },
  ];
};
