export { BasketPage as default } from "./basket-page.tsx";

export const metadata = { title: "Basket planner" };
