import { lacksRealData, realFile } from "../../../subgraphs/common/test/real-data.ts";

export default function announceSkips() {
  if (lacksRealData) {
    console.warn(`Tests on real data are skipped: ${realFile()} does not exist.`);
  }
}
