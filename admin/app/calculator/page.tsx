export { CalculatorPage as default } from "./calculator-page.tsx";

export const metadata = { title: "Label calculator" };
