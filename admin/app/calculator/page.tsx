export { CalculatorPage as default } from "../../label/calculator-page.tsx";

export const metadata = { title: "Label calculator" };
