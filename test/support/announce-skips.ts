import { lacksRealData, realFile } from "./real-data.ts";
import { lacksRedis } from "./redis.ts";

export default function announceSkips() {
  if (lacksRealData) {
    console.warn(`Tests on real data are skipped: ${realFile()} does not exist.`);
  }
  if (lacksRedis) {
    console.warn("Tests with Redis are skipped: redis-server is not on the PATH.");
  }
}
