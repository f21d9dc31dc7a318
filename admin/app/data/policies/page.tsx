export { PoliciesPage as default } from "../../../data/policies-page.tsx";

export const metadata = { title: "Policies" };
