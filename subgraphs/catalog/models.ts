import type { Ingredient as ParsedIngredient } from "../../lib/food/index.ts";
import type { Selection } from "./lists/product-list.ts";
import type { Product as CatalogProduct } from "./products.ts";

export type { Category } from "./categories.ts";
export type { Country } from "./countries.ts";
export type { ProductList as ProductConnection } from "./lists/product-list.ts";
export type { CheckedTable as Nutrition } from "../../lib/food/index.ts";
export type { FailedCheck as NutritionCheck } from "../../lib/food/index.ts";
export type { Scan, ScanList as ScanConnection } from "./scans.ts";

export type Product = CatalogProduct;
export type Ingredients = CatalogProduct;
export type Ingredient = ParsedIngredient;
export type Facets = Selection;

/** Its code. */
export type Additive = string;
