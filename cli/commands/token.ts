import type { Command } from "commander";
import { OPERATOR, readSettings } from "../../lib/platform/index.ts";
import { createApiToken, userWithEmail } from "../../subgraphs/accounts/index.ts";
import { openServices } from "../services.ts";

async function createToken(email: string, { name }: { name: string }): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const user = await userWithEmail(services.db, email);
  const { token } = await createApiToken(services.db, user.id, { name }, OPERATOR);
  console.log(token);
}

export function addTokenCommands(program: Command): void {
  program
    .command("token")
    .description("manage API tokens")
    .command("create <email>")
    .description("print a new bearer token for a user")
    .option("--name <text>", "what the token is for", "Command line")
    .action(createToken);
}
