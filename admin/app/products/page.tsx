export { ProductsPage as default } from "./products-page.tsx";

export const metadata = { title: "Products" };
