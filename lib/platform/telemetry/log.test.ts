import { expect, test } from "vitest";
import { createLogger } from "./log.ts";

test("a logged error keeps its cause and code, and loses its secrets", () => {
  let line = "";
  const log = createLogger("error", { write: (text) => void (line += text) });
  const cause = new Error("redis://:hidden1@cache and postgresql://me:hid@den2@db:5432/x refused");
  const error = new Error("Bearer hidden3 or pvd_hidden4 for scrypt$16384$8$1$hidden5$00", {
    cause,
  });
  Object.assign(error, { code: "23505", detail: "hidden6", command: { args: ["hidden7"] } });
  log.error({ err: error }, "It failed.");

  expect(line).not.toMatch(/hid|den\d/);
  expect(JSON.parse(line).err).toMatchObject({
    code: "23505",
    stack: expect.stringContaining("log.test.ts"),
    cause: { message: "redis://:[secret]@cache and postgresql://me:[secret]@db:5432/x refused" },
  });
});
