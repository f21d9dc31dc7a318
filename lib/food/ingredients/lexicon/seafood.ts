import { type Row, table } from "./table.ts";

export const SEAFOOD: Row[] = [
  ...table(
    { allergens: ["FISH"], origin: "slaughter", isAllergenName: true },
    `
  fish* | ryba, rybny | Fisch | poisson | pescado, pez, peces
    | pesce, peixe, vis?, fisk, pește, рыба
  `,
  ),
  ...table(
    { allergens: ["FISH"], origin: "slaughter" },
    `
  tuna, albacore, skipjack, yellowfin, bonito, katsuobushi, katsuwonus, thunnus | tuńczyk
    | Thunfisch, Thon | thon, listao, germon, bonite | atún, bonito | tonno, tonijn, atum
  salmon, salmo, salar, oncorhynchus | łosoś | Lachs | saumon | salmón | salmone, zalm
  herring, kipper, clupea | śledź, matias, matjas | Hering, Matjes, Rollmops | hareng | arenque
    | haring
  mackerel, scomber | makrela | Makrele | maquereau | caballa, jurel, melva | sgombro
  sardine, pilchard, sprat, sprattus, pilchardus, brisling
    | sardynka, sardynek, szprot, szprotka, szprotek | Sardine, Sprotte | sardine, sprat
    | sardina, sardinilla, espadín
  anchovy | anchois, sardela | Sardelle, Anchovis | anchois | anchoa, boquerón | acciughe
  cod, gadus | dorsz | Kabeljau, Dorsch | cabillaud, morue | bacalao | merluzzo
  pollock, pollack, saithe, coley, theragra | mintaj, czarniak | Seelachs, Köhler?
    | colin, lieu noir/jaune | abadejo, carbonero
  hake, whiting, haddock, hoki | morszczuk, witlinek, plamiak, miruna, błękitek | Seehecht, Wittling
    | merlu, merlan, églefin, aiglefin | merluza, pescadilla, eglefino
  trout | pstrąg, troć | Forelle, Saibling | truite, omble | trucha
  halibut, plaice, sole?, flounder, turbot, tilapia, pangasius, basa?, bass, seabass, bream,
      seabream, perch, pike, carp, eel, snapper, mullet, grouper, sturgeon, capelin, mahi, shark,
      zander
    | halibut, flądra, gładzica, tilapia, panga, okoń, sandacz, szczupak, karp, węgorz, dorada,
      karmazyn, jesiotr, gromadnik, filet z suma, leszcz, sielawa, limanda
    | Heilbutt, Scholle, Seezunge, Flunder, Steinbutt, Barsch, Zander, Hecht, Karpfen, Aal, Wels,
      Dorade, Seeteufel
    | flétan, plie, sole?, limande, turbot, filet de bar, loup de mer, dorade, daurade, perche,
      brochet, sandre, carpe, anguille, lotte?, rouget, espadon, esturgeon, raie, rascasse, lompe
    | fletán, lenguado, rodaballo, lubina, perca, carpa, anguila, rape?, mero, besugo, salmonete,
      emperador, esturión, cazón
  caviar, roe, isinglass, surimi | kawior, ikra, surimi | Kaviar, Rogen?, Surimi, Hausenblase
    | caviar, surimi, tarama, œuf de poisson/lompe/saumon/truite/cabillaud | caviar, hueva, surimi
  `,
  ),
  ...table(
    { usually: ["FISH"], origin: "any", isRecipe: true },
    `worcestershire, worcester, dashi`,
  ),
  ...table(
    { allergens: ["CRUSTACEANS"], origin: "slaughter", isAllergenName: true },
    `
  crustacean, crustacea | skorupiak | Krebstier, Krustentier | crustacé | crustáceo
    | crostacei, schaaldieren, korýši
  `,
  ),
  ...table(
    { allergens: ["CRUSTACEANS"], origin: "slaughter" },
    `
  shrimp, prawn, scampi, krill, penaeus | krewetka, krewetek, kryl | Garnele, Shrimp, Krabbe
    | crevette, gambas | gamba, langostino, camarón, quisquilla | gamberi, garnalen
  crab, crabmeat | krab | Krebs | crabe, tourteau?, étrille
    | cangrejo, centollo, nécora, buey de mar
  lobster, langoustine, crayfish, crawfish | homar, langusta, langustynka, rak?, rakowy
    | Hummer, Languste | homard, langouste, langoustine, écrevisse
    | langosta, bogavante, cigala, percebe
  `,
  ),
  ...table(
    { allergens: ["MOLLUSCS"], origin: "slaughter", isAllergenName: true },
    `
  mollusc, mollusk | mięczak | Weichtier, Mollusken | mollusque, coquillage | molusco
    | molluschi, weekdieren, měkkýši
  `,
  ),
  ...table(
    { allergens: ["MOLLUSCS"], origin: "slaughter" },
    `
  mussel, clam, cockle, abalone | małż, omułek, omułki, mule?, sercówka | Muschel
    | moule?, palourde, praire, ormeau | mejillón, almeja, berberecho, navaja, chirla
    | cozze, vongole
  oyster | ostryga | Auster | huître | ostra?, ostión
  scallop | przegrzebek, przegrzebki | Jakobsmuschel
    | pétoncle, saint/st jacques, noix de saint/st jacques, noix de pétoncle, noix saint/st jacques
    | vieira, zamburiña
  squid, calamari, cuttlefish, octopus | kalmar, kałamarnica, mątwa, ośmiornica
    | Tintenfisch, Kalmar, Oktopus, Krake, Sepia
    | calmar, calamar, encornet, seiche, poulpe, pieuvre
    | calamar, chipirón, sepia, pulpo, pota?, potón, jibia
  snail, whelk, winkle, conch | ślimak | Schnecke | escargot, bulot, bigorneau | caracol
  `,
  ),
  ...table(
    { allergens: ["CRUSTACEANS", "MOLLUSCS"], origin: "slaughter" },
    `
  shellfish | owoce morza | Meeresfrüchte, Schalentier | fruit de mer
    | marisco, fruto de mar, fruto del mar
  `,
  ),
  ...table({ allergens: ["FISH", "CRUSTACEANS", "MOLLUSCS"], origin: "slaughter" }, `seafood`),
];
