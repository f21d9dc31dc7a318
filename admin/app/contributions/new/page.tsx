export { ProposalPage as default } from "./proposal-page.tsx";

export const metadata = { title: "Submit a product or a correction" };
