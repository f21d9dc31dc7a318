export { ProductsPage as default } from "../../products/products-page.tsx";

export const metadata = { title: "Products" };
