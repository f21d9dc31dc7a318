import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";

export const lacksRedis = spawnSync("redis-server", ["--version"]).status !== 0;

/** A real Redis on loopback, which is killed when it is disposed of. */
export async function startRedis(port: number, args = ["--save", ""]) {
  const server = spawn("redis-server", [...args, "--bind", "127.0.0.1", "--port", `${port}`], {
    cwd: tmpdir(),
  });
  const ended = once(server, "exit");
  let output = "";
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => {
      output += text;
      if (output.includes("Ready to accept")) {
        resolve(output);
      }
    });
    void ended.then(() => reject(new Error(output)));
  });
  async function kill() {
    server.kill("SIGKILL");
    await ended;
  }
  return { signal: (name: NodeJS.Signals) => server.kill(name), kill, [Symbol.asyncDispose]: kill };
}
