/** Returns numbers from 0 up to 1, the same ones for the same seed. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e_37_79_b1);
  return () => {
    state = (state + 0x6d_2b_79_f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function pickUniform<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(random() * items.length)] as Item;
}

/** Picks by Zipf's law: an item's chance is in inverse proportion to its rank plus `flatness`. */
export function pickZipf<Item>(items: readonly Item[], random: Random, flatness = 3): Item {
  const rank = flatness * ((items.length + flatness) / flatness) ** random() - flatness;
  return items[Math.floor(rank)] as Item;
}

const ONSETS = "b br c ch d dr f fl g gr h j k kr l m n p pr r s st t tr v w z".split(" ");
const RHYMES = "a e i o u a e i o an en in on ar er or al el ol as is ut am".split(" ");

function inventWords(count: number, seed: number): string[] {
  const random = seededRandom(seed);
  const words = new Set<string>();
  while (words.size < count) {
    const length = 2 + Math.floor(random() * 2.4);
    const syllables = Array.from(
      { length },
      () => pickUniform(ONSETS, random) + pickUniform(RHYMES, random),
    );
    words.add(syllables.join(""));
  }
  return [...words];
}

const COMMON_WORDS = `organic chocolate original classic natural cream sweet light mini vanilla fresh
  strawberry roasted premium extra salted smoked spicy garlic honey lemon caramel crunchy mild
  italian coconut almond protein family creamy golden wild red green sliced hot style soft`;

/** Words for product names, commonest first: real words, then a long tail of invented ones. */
export const NAME_WORDS = [...COMMON_WORDS.split(/\s+/), ...inventWords(150_000, 1)];

export const BRANDS = inventWords(60_000, 2);
export const VARIETIES = inventWords(30, 3);
export const STORES = inventWords(40, 4);
