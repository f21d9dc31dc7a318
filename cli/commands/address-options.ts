import { type Command, InvalidArgumentError } from "commander";

export interface AddressOptions {
  port?: number;
  host?: string;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
  }
  return Number(text);
}

export function withAddressOptions(
  command: Command,
  portHelp = "the port; 0 picks a free one (default: PORT, else 4000)",
): Command {
  return command
    .option("--port <number>", portHelp, parsePort)
    .option("--host <address>", "the address to bind (default: PROVENDER_HOST, else 127.0.0.1)");
}

/** The environment variables, overridden by `--port` and `--host`. */
export function environmentWithAddress({ port, host }: AddressOptions): NodeJS.ProcessEnv {
  return {
    ...process.env,
    PORT: port?.toString() ?? process.env["PORT"],
    PROVENDER_HOST: host ?? process.env["PROVENDER_HOST"],
  };
}
