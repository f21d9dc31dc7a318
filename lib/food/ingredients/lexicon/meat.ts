import { type Row, table } from "./table.ts";

/** Meat, and the other things from animals that are not allergens. */
export const MEAT: Row[] = [
  ...table(
    { origin: "slaughter", group: "redMeat" },
    `
  pork, pig, swine, porcine | wieprzowina, wieprzowy, schab, karkówka, karczek, golonka, świnia
    | Schwein | porc, cochon | cerdo, porcino | maiale, suino, varkensvlees, vepřové, porco
  beef, bovine, ox, oxtail | wołowina, wołowy | Rind | bœuf, bovin | vacuno, buey, res?
    | manzo, rundvlees, hovězí
  veal | cielęcina, cielęcy | Kalb | veau | ternera
  lamb, mutton | jagnięcina, jagnięcy, baranina, barani | Lamm, Hammel | agneau, mouton | cordero
  venison, boar, horse, rabbit | dziczyzna, jeleń, sarna, dzik, konina, królik
    | Hirsch, Reh, Wildschwein, Pferd, Kaninchen | cerf, chevreuil, sanglier, cheval, lapin
    | ciervo, jabalí, caballo, conejo
  ham, gammon, prosciutto | szynka | Schinken | jambon | jamón, lacón
  bacon, pancetta | boczek, boczku, bekon, podgardle | Speck | lardon, bacon
    | panceta, beicon, bacón
  `,
  ),
  ...table(
    { origin: "slaughter" },
    `
  meat | mięso, mięsny, mięsa, mom | Fleisch | viande | carne, magro | vlees, maso, мясо
  chicken | kurczak, kurczę, kurcząt, kurczęcia, kurczęcy
    | Hähnchen, Huhn, Hühnchen, Hühnerfleisch, Hühnerfett, Hühnerbrühe, Hühnerbrust, Hühnerbouillon
    | poulet | pollo | kip, frango, kuřecí
  poultry, duck, goose | drób, drobiu, drobiowy, kaczka, kaczy, gęś, gęsi
    | Geflügel, Ente, Gans, Gänse | volaille, canard, oie | ave, pato, oca
  turkey | indyk, indyczy | Pute, Truthahn | dinde | pavo
  lard, tallow, suet, dripping | smalec, smalcu, słonina, łój, skwarki
    | Schweineschmalz, Gänseschmalz, Talg | saindoux, suif, couenne, lard
    | tocino, sebo, manteca de cerdo
  gelatine, gelatin | żelatyna | Gelatine | gélatine | gelatina
  collagen | kolagen | Kollagen | collagène | colágeno
  liver, offal, tripe, blood, bone, gizzard
    | wątroba, wątróbka, podroby, flaki, krew, krwi, kości, żołądki
    | Leber, Innereien, Knochen, Schwarte, Darm, Saitling | foie, abats, sang, boyau, gésier
    | hígado, sangre, tripa, callos
  animal, animal/calf rennet, pepsin | zwierzęcy, podpuszczka zwierzęca/cielęca
    | tierisch, Kälberlab | animal, présure animale | animal, cuajo animal
  insect, mealworm, cricket, locust | owad, świerszcz, mącznik | Insekt, Mehlwurm | insecte, grillon
    | insecto, grillo
  `,
  ),
  ...table(
    { origin: "slaughter", isRecipe: true },
    `
  sausage, salami, pepperoni, chorizo, mortadella, meatball, frankfurter
    | kiełbasa, kiełbaska, parówka, salami, kabanos, pasztet | Wurst, Würstchen, Salami
    | saucisse, saucisson, merguez, boudin, rillettes | salchicha, salchichón, chorizo, morcilla
  `,
  ),
  ...table(
    { origin: "animal" },
    `
  honey, propolis, royal jelly, bee pollen | miód, mleczko pszczele, propolis | Honig
    | miel, gelée royale | miel, jalea real | miele, honing
  `,
  ),
  ...table(
    { origin: "any" },
    `
  rennet | podpuszczka | Lab | présure | cuajo
  enzyme, lipase, protease | enzym | Enzym | enzyme | enzima
  casing | osłonka, osłonce, jelito | Hülle | enveloppe | envoltura
  `,
  ),
];
