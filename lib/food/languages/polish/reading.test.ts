import { describe, expect, test } from "vitest";
import { analyse, summary } from "../../ingredients/test/analyse-text.ts";

describe("a Polish label", () => {
  test.each([
    // Regional and trade names
    ["Ziemniaki, cebula, bundz, olej rzepakowy, sól, pieprz.", "MILK"],
    ["Woda, żętyca, redykołki, sól.", "MILK"],
    ["Filety z tołpygi, woda, ocet, sól.", "FISH"],
    ["Woda, szyjki rakowe, winniczki, sól.", "CRUSTACEANS MOLLUSCS"],
    ["Kapusta, łazanki, cebula, sól.", "GLUTEN"],
    ["Woda, żur, czosnek, majeranek, sól.", "GLUTEN"],
    ["Cukier, ajerkoniak, woda.", "EGGS MILK"],
    // Sole and salt
    ["Sola, woda, sól.", "FISH"],
    ["Filet z soli, woda, pieprz.", "FISH"],
    ["Ziemniaki z solą morską, olej rzepakowy, pieprz.", ""],
    ["Woda, roztwór soli, sole mineralne, cukier.", ""],
    // Other false friends
    ["Maślaki, kurki, rydze, woda, ocet, sól.", ""],
    ["Sałata masłowa, fasola maślana, dynia masłowa, sól.", ""],
    ["Owoc chlebowca, mleczko kokosowe, kasza krakowska, sól.", ""],
    ["Woda, zakwas z buraków, sól. Przechowywać w lodówce.", ""],
    // Warnings and claims of absence
    ["Ryż, cukier, kakao, sól. Nie gwarantujemy, że produkt jest bez orzechów.", "TREE_NUTS?"],
    ["Ryż, cukier, sól. Brak gwarancji braku orzechów.", "TREE_NUTS?"],
    ["Ryż, cukier, sól. Nie możemy zapewnić, że produkt jest wolny od sezamu.", "SESAME?"],
    ["Ryż, cukier, sól. W zakładzie używa się również soi.", "SOYBEANS?"],
    ["Ryż, cukier, sól. Produkt mógł mieć kontakt z mlekiem.", "MILK?"],
    ["Ryż, cukier, sól. Nie zawierają glutenu.", ""],
  ])("%s is understood, and gives '%s'", (text, allergens) => {
    const composition = analyse(text);
    expect(summary(composition)).toBe(allergens);
    expect(composition.unrecognised).toEqual([]);
  });

  test.each(["placki ziemniaczane", "wędzone filety"])(
    "'%s' is not understood, as its words do not tell all its allergens",
    (food) => {
      const { unrecognised } = analyse(`Woda, ${food}, olej rzepakowy, sól.`);
      expect(unrecognised.map(({ text }) => text)).toEqual([food]);
    },
  );

  test.each([
    ["Ozorki, woda, sól.", "NO"],
    ["Koźlina, woda, sól.", "NO"],
    ["Mleko kozie, jaja przepiórcze, sól.", "YES"],
    ["Borówka dzika, kozłek, koźlarze, cukier.", "YES"],
  ])("%s is vegetarian: %s", (text, verdict) => {
    expect(analyse(text).vegetarian).toBe(verdict);
  });
});
