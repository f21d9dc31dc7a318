import { type Row, table } from "./table.ts";

export const DAIRY_AND_EGGS: Row[] = [
  ...table(
    { allergens: ["MILK"], origin: "animal", isAllergenName: true },
    `
  milk*, dairy, milkfat | mleko*, mleczny, mleczko, nabiał | Milch, Molkerei
    | lait, laitier, laitière, lacté | leche, lácteo, láctea
    | latte, melk, melkpoeder, leite, lapte, mlieko, mléčná, mlijeko, mjölk, mælk, maito, tej,
      tejpor, pienas, piens, piim, süt, молоко, мляко, γάλα
  `,
  ),
  ...table(
    { allergens: ["MILK"], origin: "animal" },
    `
  lactose, milk sugar | laktoza, cukier mleczny | Laktose, Lactose, Milchzucker | lactose | lactosa
    | lattosio
  whey*, lactalbumin, lactoglobulin, lactoferrin | serwatka, serwatkowy | Molke, Molken
    | lactosérum, petit lait, petit-lait | suero, lactosuero | siero, weipoeder, syrovátka
  casein, caseinate | kazeina, kazeinian | Kasein, Casein, Kaseinat, Caseinat | caséine, caséinate
    | caseína, caseinato
  butter, butterfat, butteroil, ghee, buttercream, butterscotch | masło, maśle, maślany, ghee
    | Butter, Ghee | beurre, ghee | mantequilla, manteca de vaca, ghee
    | burro, boter, manteiga, máslo
  buttermilk | maślanka | Buttermilch | babeurre | mazada
  cream, creme fraiche | śmietana, śmietanka, śmietankowy | Sahne, Rahm*, Schmand, Obers
    | crème, chantilly | nata, crema de leche, crema agria | panna, slagroom, smetana, smântână
  yoghurt, yogurt, yoghourt, kefir, skyr, ayran, labneh, lassi | jogurt, kefir, skyr, zsiadłe
    | Joghurt, Jogurt, Kefir, Skyr | yaourt, yogourt, kéfir | yogur, kéfir | iogurte, iaurt
  quark, curd, paneer, mascarpone, ricotta | twaróg, twarożek, twarożkowy | Quark, Topfen
    | fromage blanc/frais, caillé | requesón, cuajada
  `,
  ),
  ...table(
    { allergens: ["MILK"], origin: "cheese" },
    `
  cheese, cheddar, mozzarella, parmesan, parmigiano, reggiano, grana padano, pecorino, gouda, edam,
      emmental, emmenthal, gruyere, brie, camembert, feta, gorgonzola, roquefort, stilton, halloumi,
      provolone, romano cheese, asiago, colby, monterey jack, burrata, fontina, maasdam
    | ser?, serek, serka, serowy, sera?, serem, serów, parmezan, bryndza, oscypek, mozzarella,
      gouda, edamski, ementaler | Käse*, Emmentaler, Edamer, Tilsiter
    | fromage, fromager, fromagère, comté, reblochon, raclette, beaufort, cantal, tomme, chèvre?
    | queso, manchego, parmesano | formaggio, kaas, queijo, sýr, brânză, сыр
  `,
  ),
  ...table(
    { allergens: ["MILK"], origin: "animal", isRecipe: true },
    `
  milk chocolate
  `,
  ),
  ...table(
    { usually: ["MILK"], origin: "any", isRecipe: true },
    `
  white chocolate | biała czekolada, czekolada biała | weiße Schokolade | chocolat blanc
    | chocolate blanco
  toffee, fudge, ice cream, creamer, bechamel, ganache, tzatziki
    | toffi, kajmak, krówka, lody, beszamel | Toffee, Eiscreme | béchamel, crème glacée
    | bechamel, helado de crema/nata
  `,
  ),
  ...table(
    { usually: ["MILK"], origin: "any", isGeneric: true },
    `crema | | Creme, Krem | | crema`,
  ),
  ...table(
    { usually: ["MILK", "EGGS"], origin: "any", isRecipe: true },
    `custard, hollandaise, eggnog | | | | natillas`,
  ),
  ...table(
    { usually: ["MILK", "TREE_NUTS"], origin: "any", isRecipe: true },
    `pesto | pesto | Pesto | pesto | pesto`,
  ),
  ...table(
    { allergens: ["EGGS"], origin: "animal", isAllergenName: true },
    `
  egg, yolk, eggwhite, ovalbumin, omelette, omelet
    | jajo, jajko, jajek, jajeczny, żółtko, żółtek, omlet, białko kurze
    | Ei, Eier, Wachtelei, Eigelb*, Eiklar, Dotter, Vollei, Hühnerei, Hühnereiweiß, Trockenei,
      Trockeneiweiß, Flüssigei, Frischei, Eipulver | œuf*, ceuf, ovoproduit, omelette
    | huevo, yema, ovoproducto, ovoalbúmina
    | uova, uovo, eieren, ovo, ovos, vejce, vaječný, ouă, ägg, tojás, яйца
  `,
  ),
  ...table(
    { allergens: ["EGGS"], origin: "animal" },
    `albumen, albumin | albumina | Eiweiß | albumine | albúmina`,
  ),
  ...table(
    { usually: ["EGGS"], origin: "any", isRecipe: true },
    `
  mayonnaise, mayo, aioli | majonez | Mayonnaise, Majonäse, Remoulade | mayonnaise, aïoli
    | mayonesa, mahonesa, alioli
  meringue | beza, bezowy | Baiser | meringue | merengue
  `,
  ),
  // These only sound like milk or egg.
  ...table(
    {},
    `
  cultures, culture, cultured, bacteria, lactic acid bacteria/culture, lactic culture/ferment,
      starter, yogurt/yoghurt culture, bacterial, lactobacillus, lactococcus, streptococcus,
      bifidobacterium, thermophilus, bulgaricus, acidophilus, lactis, casei, delbrueckii, rhamnosus,
      bifidus, penicillium, aspergillus, koji, mould, mold
    | kultury, bakterie, bakterie kwasu mlekowego, bakterie fermentacji mlekowej,
      bakterie mlekowe/jogurtowe, kultury jogurtowe/mleczarskie, fermenty, mlekowy, mikroflora,
      pleśń, pleśniowy
    | Kultur, Joghurtkultur, Milchsäuerungskultur, Milchsäurebakterien, Milchsäurekultur, Bakterien,
      milchsauer | ferment, ferment lactique, culture
    | fermento, fermento láctico, cultivo, bacteria
  plant milk, plant/vegetable/vegan milk/cream/butter/cheese/yoghurt/yogurt,
      plant based milk/cream/butter/cheese, milk/cheese/egg/butter alternative/substitute/replacer,
      non dairy milk/cream/creamer | mleko/masło roślinne, ser wegański
    | Pflanzenmilch, Pflanzenbutter, Pflanzensahne, Milchersatz, Eiersatz
    | lait/beurre/crème végétal | leche/mantequilla/nata vegetal
  milk thistle | ostropest | Mariendistel | chardon marie | cardo mariano
  fruit liqueur, crème de cassis/menthe/mûre/framboise/pêche/cacao/violette | |
    | crème de cassis/menthe/mûre/framboise/pêche/cacao/violette
  balsamic cream | | Balsamicocreme | crème de vinaigre/balsamique, crème balsamique
    | crema de vinagre
  `,
  ),
];
