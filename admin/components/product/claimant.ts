import { type ClaimantFragment, graphql } from "../../api/index.ts";

graphql(`
  fragment Claimant on Claim {
    source {
      key
      name
    }
    barcode
    sourceId
  }
`);

/** Names who makes a claim. A source can make one for a product and one for its merged duplicate. */
export function claimantName({ source, barcode, sourceId }: ClaimantFragment): string {
  if (sourceId) {
    return `${source.name}, for a duplicate with no barcode`;
  }
  return barcode ? `${source.name}, for the duplicate ${barcode}` : source.name;
}
