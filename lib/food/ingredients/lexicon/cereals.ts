import { type Row, table } from "./table.ts";

export const CEREALS: Row[] = [
  ...table(
    { allergens: ["GLUTEN"], isAllergenName: true },
    `
  gluten | gluten | Gluten, Klebereiweiß | gluten | gluten | glutine, glúten, lepek, lepok, глютен
  `,
  ),
  ...table(
    { allergens: ["GLUTEN"], group: "grain" },
    `
  wheat, durum, wholewheat, wheatgerm, wheatflour, farina, graham, atta, maida, freekeh, triticale,
      kamut, khorasan, einkorn, emmer, farro
    | pszenica, pszenny, pszeniczny, pszenżyto, pszenżytni, durum, graham, samopsza, płaskurka,
      kasza/kaszka manna, manna, krupczatka
    | Weizen, Hartweizen, Weichweizen, Einkorn, Emmer, Triticale, Kamut
    | blé, froment, engrain, amidonnier, triticale, kamut | trigo, triticale, kamut
    | frumento, grano duro/tenero, tarwe, tarwebloem, tarwemeel, pšeničná, pšeničný, pšenice, grâu,
      vete, vetemjöl, hvede, hvete, búza, búzaliszt, vehnä, пшеничная, пшеница
  spelt | orkisz | Dinkel, Grünkern | épeautre | espelta, escanda
  rye | żyto, żytni | Roggen | seigle | centeno | segale, rogge, centeio, žitná, secară
  barley | jęczmień, jęczmienny, pęczak, kasza perłowa | Gerste, Gersten, Graupen | orge | cebada
    | orzo, gerst, gerstemout, cevada, ječný, ječmen, orz
  oat, oatmeal, oatbran, oat milk/cream, oatmilk
    | owies, owsa, owsem, owsiany, owsianka, mleko owsiane | Hafer, Hafermilch, Hafersahne
    | avoine, lait/crème d'avoine | avena, leche de avena
    | haver, havermout, aveia, ovesné, ovăz, havre
  couscous, bulgur, bulghur, bulgar | kuskus, bulgur | Couscous, Bulgur
    | couscous, boulgour, boulghour | cuscús, bulgur
  seitan | seitan | Seitan | seitan | seitán
  `,
  ),
  ...table(
    { usually: ["GLUTEN"], isGeneric: true },
    `
  flour, wholemeal | mąka, mąki, mąkę, razowy | Mehl | farine | harina
    | farinha, mouka, múka, bloem, făină, brašno, liszt
  semolina | semolina, kaszka, grysik | Grieß | semoule | sémola, semolina | semola, griesmeel
  malt, malted | słód, słodu, słodowy, słody, słodem | Malz, gemälzt | malt, malté | malta, malteado
    | malto, mout, slad
  bran | otręby | Kleie | son? | salvado
  sourdough | zakwas, zakwasie | Sauerteig | levain | masa madre
  cereal | zboże, zbóż, zbożowy | Getreide, Cerealien | céréale | cereal
  `,
  ),
  ...table(
    { usually: ["GLUTEN"], isRecipe: true, origin: "any" },
    `
  bread, breadcrumb, breaded, breading, crouton, rusk, panko, toast, bun, pita, bagel, crispbread,
      matzo, batter | chleb, pieczywo, bułka, bułeczka, panierka, panier, grzanki, suchary
    | Brot, Brötchen, Paniermehl, Panade, Semmel, Semmelbrösel, Zwieback
    | pain?, chapelure, panure, croûton, biscotte, brioche | pan?, pan rallado, picatoste, rebozado
  pasta?, noodle, spaghetti, macaroni, penne, fusilli, tagliatelle, lasagne, lasagna, vermicelli,
      gnocchi, ravioli, tortellini, udon, ramen | makaron, kluski, pierogi
    | Nudel, Teigwaren, Spätzle | pâtes alimentaires, nouille, vermicelle
    | fideo, pasta alimenticia, macarrones, tallarines
  biscuit, cookie, cracker, wafer, waffle, pretzel, cake, pastry, dough, brownie, shortbread,
      gingerbread, muffin, doughnut, donut, pizza, pie, pancake, croissant
    | herbatnik, ciastko, ciasteczko, ciastek, ciasto, wafel, wafle, biszkopt, krakersy, precle,
      piernik, naleśnik | Keks, Waffel, Gebäck, Kuchen, Teig, Brezel, Biskuit
    | biscuit, gaufrette, gaufre, gâteau, génoise, spéculoos, crêpe, pâte feuilletée/brisée/sablée
    | galleta, barquillo, oblea, bizcocho, hojaldre
  `,
  ),
  ...table(
    { usually: ["GLUTEN"], isRecipe: true },
    `beer, ale?, lager?, stout | piwo | Bier | bière | cerveza`,
  ),
  ...table(
    { group: "grain" },
    `
  rice, basmati, rice milk/cream | ryż, mleko ryżowe | Reis, Reismilch | riz, lait/crème de riz
    | arroz, leche de arroz | riso, rijst, rýže, orez
  maize, corn, cornflour, cornstarch, cornmeal, polenta, popcorn, sweetcorn, hominy
    | kukurydza, kukurydziany | Mais | maïs | maíz | milho, kukuřičný, porumb
  buckwheat | gryka, gryczany | Buchweizen | sarrasin, blé noir | alforfón, trigo sarraceno/negro
    | grano saraceno, boekweit, pohanka
  millet | proso, jaglany | Hirse | millet | mijo
  quinoa | komosa, komosa ryżowa, quinoa | Quinoa | quinoa | quinoa, quinua
  amaranth | amarantus, szarłat | Amaranth, Amarant | amarante | amaranto
  sorghum, teff, fonio | sorgo, teff | Sorghum, Teff | sorgho, teff | sorgo, teff
  `,
  ),
];
