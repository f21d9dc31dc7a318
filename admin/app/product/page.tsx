export { ProductPage as default } from "../../product/product-page.tsx";

export const metadata = { title: "Product" };
