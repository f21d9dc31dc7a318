import { buildSchema, findBreakingChanges } from "graphql";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { Client } from "./support/client.ts";
import { readDataFolderFormat, readMigrations } from "./support/database.ts";
import { createInstallation, THIS_CHECKOUT } from "./support/installation.ts";
import { readRelease, releaseNames } from "./support/releases.ts";
import {
  type Command,
  findCommandBreaks,
  readCommands,
  readSubgraphs,
} from "./surface/commands.ts";
import { readMetrics } from "./surface/metrics.ts";
import { addRouteAdmin, findRouteBreaks, isPageServed } from "./surface/routes.ts";
import { readSchema } from "./surface/schema.ts";
import { findUnreadSettings } from "./surface/settings.ts";

const releases = releaseNames().map(readRelease);
const installation = createInstallation(THIS_CHECKOUT);
let admin: Client;
let commands: Command[];
let subgraphs: string[];
let unreadSettings: string[];

// What takes processes to find out is found once, for all releases.
beforeAll(async () => {
  const { url } = await installation.serve();
  admin = await addRouteAdmin(installation, url);
  const settings = releases.flatMap((release) => release.settings);
  [commands, subgraphs, unreadSettings] = await Promise.all([
    readCommands(installation),
    readSubgraphs(installation),
    findUnreadSettings(installation, settings),
  ]);
}, 120_000);
afterAll(() => installation[Symbol.asyncDispose]());

function missing(released: string[], current: string[]) {
  return released.filter((name) => !current.includes(name));
}

describe.for(releases)("this version keeps, of release $name,", (release) => {
  test("the GraphQL schema", async () => {
    const breaks = findBreakingChanges(buildSchema(release.schema), await readSchema(admin));
    expect(breaks.map(({ description }) => description)).toEqual([]);
  });

  test("the routes", async () => {
    const breaks = await Promise.all(release.routes.map((route) => findRouteBreaks(admin, route)));
    expect(breaks.flat()).toEqual([]);
  });

  test("the console's pages", async () => {
    for (const page of release.consolePages) {
      expect.soft(await isPageServed(admin, page), `${page} is gone`).toBe(true);
    }
  });

  test("the commands, with their arguments and flags", () => {
    expect(release.commands.flatMap((each) => findCommandBreaks(each, commands))).toEqual([]);
  });

  test("the subgraphs' names", () => {
    expect(missing(release.subgraphs, subgraphs), "These subgraphs are gone").toEqual([]);
  });

  test("the settings", () => {
    const unread = release.settings.filter((name) => unreadSettings.includes(name));
    expect(unread, "These settings are no longer read").toEqual([]);
  });

  test("the metrics", async () => {
    expect(missing(release.metrics, await readMetrics(admin)), "These metrics are gone").toEqual(
      [],
    );
  });

  test("the migrations, unedited and before all later ones", async () => {
    const migrations = await readMigrations(installation.dataFolder);
    const earliest = migrations.slice(0, release.migrations.length);
    expect(earliest, "A released migration never changes").toEqual(release.migrations);
  });

  test("the format of the data folder", () => {
    const { postgresVersion, files } = readDataFolderFormat(installation.dataFolder);
    expect(postgresVersion, "A data folder opens only under the PostgreSQL that made it").toBe(
      release.dataFolder.postgresVersion,
    );
    expect(missing(release.dataFolder.files, files), "These files are gone").toEqual([]);
  });
});
