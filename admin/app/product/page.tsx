export { ProductPage as default } from "./product-page.tsx";

export const metadata = { title: "Product" };
