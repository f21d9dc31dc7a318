import type { DescriptorTerms } from "../language.ts";

/** The commonest label words of the languages that look most like the supported ones. */
const COMMON_WORDS = {
  czechAndSlovak: `voda, cukr, cukor, sůl, jedlá, pitná, škrob, koření, koreniny, ocot, kyselina,
    rostlinný, rastlinný, řepkový, repkový, sušené, sušená, přírodní, prírodná, barvivo, farbivo,
    látka, látky, droždí, kvasnice, cibule, česnek, cesnak, tuk, šťáva, prášek, hmota, rajčata`,
  southSlavic: `šećer, sladkor, ulje, olje, začini, začimbe, kiselina, kislina, kvasac, biljna,
    prahu, mast, moka`,
  romanian: `apă, zahăr, sare, ulei, drojdie, oțet, condimente, praf, grăsimi, ceapă, usturoi,
    floarea, soarelui, pudră, din`,
  hungarian: `víz, olaj, étkezési, ivóvíz, növényi, fűszerek, élesztő, keményítő, ecet, sav,
    szirup`,
  nordic: `socker, sukker, vatten, vand, vann, olja, rapsolja, rapsolie, jäst, gær, stivelse,
    stärkelse, kryddor, krydderier, och, sokeri, suola, vesi`,
  baltic: "cukrus, cukurs, druska, vanduo, ūdens, aliejus, eļļa, miltai, milti, suhkur, sool",
  turkish: "şeker, tuz, yağı, bitkisel, unu",
};

export const descriptors: DescriptorTerms = {
  "foreign-word": Object.values(COMMON_WORDS).join(","),
};
