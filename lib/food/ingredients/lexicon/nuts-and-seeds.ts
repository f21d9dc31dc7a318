import { type Row, table } from "./table.ts";

/** Nuts and seeds, and the other plants that are allergens. */
export const NUTS_AND_SEEDS: Row[] = [
  ...table(
    { allergens: ["PEANUTS"], group: "nutOrSeed", isAllergenName: true },
    `
  peanut, groundnut, monkey nut, arachis, peanut butter/cream
    | orzech/orzeszek/orzeszki ziemny/arachidowy, arachid, arachidowy, ziemne, fistaszki,
      masło arachidowe, masło z orzeszków/orzechów ziemnych/arachidowych
    | Erdnuss, Erdnüsse, Erdnussbutter, Erdnusscreme, Erd?
    | arachide, cacahuète, cacahouète, beurre de cacahuète, beurre d'arachide
    | cacahuete, cacahuate, maní, mantequilla/crema/manteca de cacahuete/cacahuate/maní
    | arachidi, pinda, amendoim, arašídy, arahide, jordnötter, арахис
  `,
  ),
  ...table(
    { allergens: ["TREE_NUTS"], group: "nutOrSeed", isAllergenName: true },
    `
  nut, tree nut, treenut, nut butter/milk | orzech, orzechy
    | Nuss*, Nüsse, Schalenfrucht, Schalenfrüchte, Schalenobst, Nussbutter
    | fruit à coque, fruit sec à coque, fruit à écale | fruto seco, fruto de/con cáscara
    | frutta a guscio, noten, ořechy, skořápkové, nötter, орехи
  `,
  ),
  // Unqualified, these are as often peanuts as not.
  ...table(
    { allergens: ["PEANUTS", "TREE_NUTS"], group: "nutOrSeed" },
    `mixed nuts, ground nuts | orzeszki, orzeszek, masło orzechowe`,
  ),
  ...table(
    { allergens: ["TREE_NUTS"], group: "nutOrSeed" },
    `
  almond, almond milk/butter/cream | migdał, mleko/masło migdałowe
    | Mandel, Mandelmilch, Mandelbutter | amande, lait/beurre d'amande | almendra, leche de almendra
    | mandorle, amandelen, amêndoa, mandle, migdale
  hazelnut, filbert, cobnut, hazel nut, hazelnut milk/butter | orzech/orzeszki laskowy, laskowy
    | Haselnuss, Haselnüsse, Haselnussmilch, Hasel | noisette, lait de noisette | avellana
    | nocciole, nocciola, hazelnoten, hazelnoot, avelã, lískové
  walnut | orzech włoski | Walnuss, Walnüsse, Baumnuss, Baumnüsse | noix | nuez, nueces
    | noci, walnoten
  cashew, cashew nut/milk/butter/cream | nerkowiec, nerkowca, orzech/orzeszki nerkowca
    | Cashew, Cashewnuss, Cashewnüsse, Cashewmilch, Kaschu
    | cajou, noix de cajou, lait/beurre/crème de cajou, lait/beurre de noix de cajou
    | anacardo, marañón, nuez de la india | anacardi, caju, kešu
  pecan, pecan nut | pekan, orzech pekan | Pekannuss, Pekannüsse, Pekan | pécan, noix de pécan
    | pacana, pecana, nuez pecana
  pistachio, pistachio nut | pistacja, orzech/orzeszki pistacjowy | Pistazie | pistache | pistacho
    | pistacchi, pistacchio
  brazil nut | orzech brazylijski | Paranuss, Paranüsse | noix du brésil | nuez/nueces de/del brasil
  macadamia, macadamia/queensland nut | makadamia, orzech makadamia | Macadamia
    | macadamia, noix de macadamia | macadamia, nuez/nueces de macadamia
  `,
  ),
  ...table(
    { allergens: ["TREE_NUTS"], origin: "any", isRecipe: true },
    `
  marzipan, frangipane, gianduja, amaretti, nutella | marcepan | Marzipan | massepain, frangipane
    | mazapán
  `,
  ),
  ...table(
    { usually: ["TREE_NUTS"], origin: "any", isRecipe: true },
    `
  praline, nougat | pralina, nugat | Nougat, Nugat, Krokant, Praline
    | praliné, pralin, nougat, nougatine | praliné, turrón
  `,
  ),
  ...table(
    { usually: ["TREE_NUTS"], isGeneric: true },
    `trail mix | bakalie | Studentenfutter | fruit sec`,
  ),
  ...table(
    { allergens: ["SESAME"], group: "nutOrSeed", isAllergenName: true },
    `
  sesame, tahini, tahina, gingelly, benne, gomasio, sesame butter | sezam, tahini, sezamki
    | Sesam, Tahin | sésame, tahin | sésamo, ajonjolí | sesamo, sesamzaad, susan, gergelim, кунжут
  `,
  ),
  ...table(
    { usually: ["SESAME"], isRecipe: true },
    `hummus, houmous, halva, halvah, zaatar | hummus, chałwa | Hummus | houmous | hummus`,
  ),
  ...table(
    { allergens: ["SOYBEANS"], group: "produce", isAllergenName: true },
    `
  soy, soya*, soybean, soyabean, soymilk, edamame, soy/soya bean/milk/cream/yoghurt/yogurt
    | soja*, soi, sojowy, mleko sojowe | Soja*, Sojabohne, Sojamilch, Sojajoghurt, Sojasahne
    | soja*, soya, lait/crème/yaourt de/au soja | soja*, soya, leche de soja/soya
    | soia, sójový, szója, соя, соевый
  `,
  ),
  ...table(
    { allergens: ["SOYBEANS"] },
    `
  tofu, bean curd, tempeh, miso, natto, tamari, okara, yuba | tofu, tempeh, miso
    | Tofu, Tempeh, Miso | tofu, tonyu | tofu
  `,
  ),
  ...table(
    { allergens: ["SOYBEANS"], usually: ["GLUTEN"], isRecipe: true },
    `
  soy sauce, soya sauce, shoyu, teriyaki, hoisin | sos sojowy | Sojasauce, Sojasoße
    | sauce soja, sauce de/au soja | salsa de soja/soya
  `,
  ),
  ...table(
    { allergens: ["LUPIN"], group: "produce", isAllergenName: true },
    `
  lupin, lupine, lupini | łubin | Lupine | lupin | altramuz, altramuces, lupino
  `,
  ),
  ...table(
    { allergens: ["CELERY"], group: "produce", isAllergenName: true },
    `
  celery, celeriac | seler, selerze | Sellerie | céleri | apio, apionabo
    | sedano, selderij, aipo, celer, țelină, selleri, сельдерей
  `,
  ),
  ...table(
    { allergens: ["MUSTARD"], group: "otherCrop", isAllergenName: true },
    `
  mustard | gorczyca, gorczyczny, musztarda | Senf*, Mostrich | moutarde | mostaza
    | senape, mosterd, mostarda, hořčice, muștar, senap, горчица
  `,
  ),
  ...table(
    { allergens: ["SULPHITES"], isAllergenName: true },
    `
  sulphite, sulfite, sulphiting, sulfiting, sulphited, sulphured, sulfured, sulphur, sulfur,
      metabisulphate, metabisulfate, bisulphite, bisulfite, metabisulphite, metabisulfite,
      disulphite, disulfite, so 2
    | siarczyn, pirosiarczyn, wodorosiarczyn, disiarczyn, metabisiarczyn, siarkowany
    | Sulfit, Sulphit, Disulfit, Metabisulfit, geschwefelt
    | sulfite, bisulfite, disulfite, métabisulfite | sulfito, bisulfito, disulfito, metabisulfito
    | solfiti, sulfiet, sulfieten, siřičitany
  `,
  ),
  // Not among the nuts that European law names.
  ...table(
    { group: "nutOrSeed" },
    `
  coconut, coco nut, coconut milk/cream/butter/meat/yoghurt/yogurt, cream of coconut
    | kokos, orzech kokosowy, orzech kokosa, mleko/mleczko/śmietanka/masło kokosowe
    | Kokos, Kokosnuss, Kokosnüsse, Kokosmilch, Kokosnussmilch, Kokoscreme, Kokossahne
    | coco, coprah, noix de coco, noix coco, lait/crème/beurre de coco, lait/crème de noix de coco
    | coco, nuez de coco, leche/crema/nata de coco | cocco, latte di cocco
  pine nut, pine kernel, pinenut | orzeszki/orzech piniowy/pinii/sosnowy, pinia | Pinienkern, Pinie
    | pignon, pignon de pin | piñón
  sunflower, sunflower butter | słonecznik | Sonnenblume | tournesol | girasol
    | girasole, zonnebloemolie, girassol, slunečnicový
  linseed, flax, flaxseed | len, lnu, inu, lniany, iniany, siemię
    | Lein, Leinsamen, Leinsaat, Flachs | lin | lino, linaza
  poppy | mak, maku, makowy, makiem | Mohn | pavot | amapola
  chia | chia, szałwia hiszpańska | Chia | chia | chía
  hemp, hemp milk | konopie, konopny | Hanf | chanvre | cáñamo
  `,
  ),
  ...table(
    { group: "otherCrop" },
    `
  tigernut, tiger nut, chufa | orzech/orzeszki tygrysi, cibora, migdał ziemny
    | Erdmandel, Tigernuss, Tigernüsse | souchet, noix tigrée, amande de terre | chufa
  chestnut, water chestnut | kasztan | Kastanie, Marone | châtaigne, marron, crème de marron
    | castaña
  nutmeg, mace | gałka, muszkatołowy, orzech muszkatołowy | Muskat, Muskatnuss, Muskatnüsse, Macis
    | muscade, noix de muscade, noix muscade, macis | nuez moscada, macis | noce moscata
  shea, sheanut, shea butter/nut, sal/illipe/kokum/mango butter, illipe, kokum
    | shea, masłosz, masło shea, illipe | Shea, Sheabutter, Sheanuss, Karité
    | karité, beurre/noix de karité | karité, manteca de karité
  kola nut, cola nut | orzech/orzeszki kola/coli | Kolanuss, Colanuss | noix de cola/kola
    | nuez de cola
  apricot kernel | | Aprikosenkern, Persipan | amande d'abricot, amande de noyau
  `,
  ),
];
