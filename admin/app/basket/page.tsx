export { BasketPage as default } from "../../basket/basket-page.tsx";

export const metadata = { title: "Basket planner" };
