import { addAbortSignal } from "node:stream";
import { text } from "node:stream/consumers";
import passwordPrompt from "@inquirer/password";
import { type Command, InvalidArgumentError } from "commander";
import { enumInWords, UserFacingError } from "../../lib/base/index.ts";
import { OPERATOR, readSettings } from "../../lib/platform/index.ts";
import { addUser, resetPassword, userWithEmail } from "../../subgraphs/accounts/index.ts";
import { type Role, ROLES } from "../../subgraphs/contracts/index.ts";
import { interruption } from "../interruption.ts";
import { openServices } from "../services.ts";

const ROLE_NAMES = ROLES.map(enumInWords).join(", ");

function collectRole(name: string, earlier: Role[] = []): Role[] {
  const role = ROLES.find((each) => each === name.toUpperCase());
  if (!role) {
    throw new InvalidArgumentError(`The roles are ${ROLE_NAMES}.`);
  }
  return [...earlier, role];
}

async function readPassword(): Promise<string> {
  try {
    if (process.stdin.isTTY) {
      return await passwordPrompt({ message: "Password:" }, { output: process.stderr });
    }
    const input = await text(addAbortSignal(interruption, process.stdin));
    return input.replace(/\r?\n$/, "");
  } catch {
    throw new UserFacingError("no password was given.");
  }
}

async function add(email: string, { role = [] }: { role?: Role[] }): Promise<void> {
  const password = await readPassword();
  await using services = await openServices(readSettings(process.env));
  const user = await addUser(services.db, OPERATOR, { email, password, roles: role });
  console.log(`Added ${user.email} (${user.roles.map(enumInWords).join(", ")}).`);
}

async function setPassword(email: string): Promise<void> {
  const password = await readPassword();
  await using services = await openServices(readSettings(process.env));
  const user = await userWithEmail(services.db, email);
  await resetPassword(services.db, user.id, password, { actor: OPERATOR });
  console.log(`Set the password of ${user.email} and ended their sign-ins.`);
}

export function addUserCommands(program: Command): void {
  const user = program.command("user").description("manage users");
  user
    .command("add <email>")
    .description("add a user; the password comes from a prompt or from standard input")
    .option("--role <role>", `one of ${ROLE_NAMES}; may be repeated`, collectRole)
    .action(add);
  user
    .command("password <email>")
    .description("set a user's password, from a prompt or from standard input")
    .action(setPassword);
}
