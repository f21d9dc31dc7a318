import { globSync } from "node:fs";
import path from "node:path";

/** Joins the lists that the files in a folder of `admin/test` export under one name. */
export async function listsIn<Item>(folder: string, exportName: string): Promise<Item[]> {
  const files = globSync(path.join(import.meta.dirname, "..", folder, "*.ts")).sort();
  const modules = await Promise.all(files.map((file) => import(file)));
  return modules.flatMap((module) => module[exportName]);
}
