import { type Row, table } from "./table.ts";

/** Words that describe an ingredient and add nothing to it. */
export const DESCRIPTORS: Row[] = table(
  { role: "descriptor" },
  `
  vegetable, plant, vegetal, plant based | roślinny | pflanzlich, Pflanze | végétal, végétaux
    | vegetal
  vegan, veggie, meatless | wegański | vegan | végan, végétalien | vegano
  vegetarian, ovo lacto, lacto ovo | wegetariański | vegetarisch | végétarien | vegetariano
  flavoured, flavored, taste, style, imitation | smak, aromatyzowany
    | Geschmack, Genuss, aromatisiert | goût, saveur, aromatisé | sabor, aromatizado
  powder, powdered | proszek, proszku, sproszkowany | Pulver | poudre | polvo
  dried, dry, dehydrated, desiccated, sundried | suszony, suchy, susz, liofilizowany
    | getrocknet, trocken, gefriergetrocknet | sec, sèche, séché, déshydraté, lyophilisé
    | seco, deshidratado, desecado, liofilizado
  concentrate, concentrated | koncentrat, zagęszczony, skoncentrowany | Konzentrat, konzentriert
    | concentré | concentrado
  reconstituted, from concentrate/concentrated, rehydrated
    | odtworzony, z koncentratu/zagęszczonego/zagęszczonych | rückverdünnt, aus Konzentrat
    | reconstitué, réhydraté, base de concentré | reconstituido, rehidratado, partir de concentrado
  candied, crystallised, glace | kandyzowany | kandiert | confit | confitado, escarchado
  content | zawartość | Gehalt, Anteil | teneur | contenido
  minimum, min, max, maximum, at least, approx | minimum, min, co najmniej, ok | mindestens, mind
    | minimum | mínimo
  natural, naturally, artificial, artificially, nature, identical, pure, real, fresh, raw, whole,
      wholegrain, organic, bio, fairtrade, fair, trade, certified, sustainable, wild, premium,
      quality, select, virgin, extra, live, active, non gmo, gmo, edible, food, grade, table
    | naturalny, sztuczny, identyczny, czysty, świeży, surowy, cały, pełny, pełnoziarnisty,
      ekologiczny, eko, bio, organiczny, dziki, żywy, aktywny, spożywczy, jadalny, jakość,
      zwyczajny, szlachetny, ogrodowy, leśny, extra, ekstra
    | natürlich, natur, künstlich, rein, echt, frisch, roh, ganz, voll, Vollkorn, bio, biologisch,
      ökologisch, wild, nativ, lebend, Speise, Tafel, edel, Wald, Garten, Back, Trink, Koch
    | naturel, naturelle, artificiel, artificielle, pur, frais, fraîche, cru, entier, entière,
      complet, complète, intégral, biologique, équitable, sauvage, vierge, vivant, alimentaire,
      qualité, supérieur, sélectionné
    | natural, artificial, puro, pura, fresco, fresca, crudo, entero, integral, ecológico, orgánico,
      silvestre, virgen, vivo, alimentario, calidad, superior
  roasted, roast, toasted, baked, fried, cooked, boiled, steamed, grilled, smoked, cured, pickled,
      marinated, fermented, blanched, frozen, freeze, pasteurised, pasteurized, unpasteurised,
      homogenised, homogenized, sterilised, uht, ultra, filtered, purified, distilled, carbonated,
      sparkling, refined, unrefined, bleached, unbleached, enriched, fortified, modified,
      hydrogenated, interesterified, fractionated, hydrolysed, hydrolyzed, autolyzed, textured,
      isolate, isolated, inverted, invert, caramelised, caramelized, evaporated, condensed,
      processed, alkali, alkalized, pressed, cold, expeller, salted, unsalted, sweetened,
      unsweetened, iodised, iodized, puffed, popped, extruded, sprouted, instant, soluble, aged,
      matured, brewed, prepared, seasoned, whipped, whipping, clarified, anhydrous, parboiled,
      precooked, degermed, decaffeinated, deionized, mechanically, separated, treated
    | prażony, palony, pieczony, smażony, gotowany, parzony, grillowany, wędzony, peklowany,
      peklujący, marynowany, kiszony, kwaszony, konserwowy, fermentowany, blanszowany, mrożony,
      pasteryzowany, homogenizowany, sterylizowany, filtrowany, gazowany, niegazowany, rafinowany,
      nierafinowany, wzbogacony, modyfikowany, utwardzony, nieutwardzony, uwodorniony,
      hydrolizowany, hydrolizat, teksturowany, izolat, inwertowany, karmelizowany, skondensowany,
      tłoczony, tłoczenia, zimno, solony, słodzony, jodowany, ekspandowany, ekstrudowany,
      rozpuszczalny, dojrzewający, wyciskany, oddzielony, mechanicznie, alkalizowany, bezwodny,
      topiony, przetworzony, błyskawiczny, nasycony
    | geröstet, Röst, gebacken, gebraten, frittiert, gekocht, gegart, gegrillt, geräuchert, Räucher,
      gepökelt, mariniert, fermentiert, blanchiert, pasteurisiert, homogenisiert, wärmebehandelt,
      ultrahocherhitzt, raffiniert, modifiziert, gehärtet, ungehärtet, hydrolysiert, Isolat, Invert,
      karamellisiert, Kondens, gepresst, kalt, gesalzen, gezuckert, gesüßt, jodiert, gepufft,
      löslich, Schlag, Schmelz, Schmalz, aufgeschlossen
    | grillé, toasté, torréfié, rôti, frit, préfrit, cuit, précuit, fumé, mariné, fermenté, blanchi,
      surgelé, pasteurisé, stérilisé, gazéifié, gazeuse, raffiné, enrichi, modifié, transformé,
      hydrogéné, hydrolysé, isolat, inverti, caramélisé, pression, froid, salé, sucré, iodé,
      soufflé, extrudé, anhydre, fondu, affiné, pressé, traité, désactivé
    | tostado, asado, frito, frita, cocido, ahumado, curado, fermentado, congelado, pasteurizado,
      pasterizado, esterilizado, carbonatado, refinado, enriquecido, modificado, hidrogenado,
      hidrolizado, aislado, invertido, caramelizado, condensado, salado, azucarado, yodado, inflado,
      soluble, fundido
  ground, milled, rolled, crushed, chopped, diced, sliced, minced, grated, shredded, flaked,
      cracked, granulated, peeled, pitted, shelled, hulled, cut, split, mashed, pureed, puree,
      paste, pulp, piece, chunk, chip, flake, slice, granule, crystal, meal, solid, mass, mix,
      mixed, mixture, blend, kernel, nib, germ, husk, hull, peel, zest, rind, skin, leaf, leaves,
      root, flower, petal, blossom, pod, stalk, shoot, sprout, bark, half, halves, fillet, breast,
      thigh, leg, loin, shoulder, belly, liquid, crisp, crispy, boneless, skinless, seedless, bit,
      drop, must
    | mielony, zmielony, kruszony, siekany, krojony, tarty, rozdrobniony, granulowany, obrany,
      drylowany, łuskany, łamany, przetarty, przecier, puree, pasta, pulpa, miazga, miąższ, mus,
      kawałki, kawałek, cząstki, kostka, płatki, płat, plastry, wiórki, granulat, masa, mieszanka,
      ziarno, ziaren, ziarnisty, jądra, zarodki, łuska, łupina, łupinki, skórka, skórek, skóra,
      liść, liście, korzeń, kwiat, kwiatostan, ziele, nać, naciowy, kłącze, kora, laska, kiełki,
      pędy, połówki, filet, pierś, udo, udziec, łopatka, tusza, płynny, płyn, moszcz, przemiał
    | gemahlen, gehackt, geschnitten, gerieben, gewürfelt, geschält, entsteint, passiert, Püree,
      Paste, Mark, Mus, Stück, Stückchen, Würfel, Flocke, Scheibe, Raspel, Granulat, Masse,
      Mischung, Kern, Korn, Körner, Keim, Schale, Blatt, Blätter, Wurzel, Knolle, Staude, Blüte,
      Schote, Sprosse, Filet, Brust, flüssig, Most, Fruchtfleisch, Erzeugnis, Bestandteil, Pulpe,
      Puder, Splitter
    | moulu, broyé, haché, concassé, râpé, coupé, pelé, dénoyauté, décortiqué, effilé, purée, pâte,
      pulpe, morceau, éclat, pépite, flocon, tranche, dés, masse, mélange, grain, germe, écorce,
      zeste, peau, feuille, racine, fleur, pétale, gousse, pousse, filet, poitrine, chair, liquide,
      moût, jaune, branche, rave
    | molido, picado, troceado, triturado, rallado, pelado, laminado, puré, pasta?, pulpa, trozo,
      copo, masa, mezcla, grano, germen, piel, cáscara, corteza, hoja, raíz, flor, brote, filete,
      pechuga, lomo, líquido, mosto, clara
  red, green, yellow, white, black, brown, blue, pink, purple, golden, dark, light, sweet,
      semisweet, bittersweet, bitter, sour, hot, mild, plain, soft, hard, fine, coarse, long, short,
      large, small, baby, mini, medium, high, low, reduced, full, semi, part, partly, partially,
      fully, skim, skimmed, nonfat, non fat, lowfat, low/reduced/full fat, defatted, lean, heavy,
      double, single, sea, rock, mineral, spring, cane, kosher, oleic, kidney, navy, pinto, bourbon,
      cow, goat, sheep, ewe, buffalo, hen, lake, fd, star, large, flat, vital, blended, controlled,
      confectionery, cottage, himalayan, atlantic, pacific, italian, belgian, california,
      mediterranean, cube, crumb, freshly, inactive
    | czerwony, zielony, żółty, biały, czarny, brązowy, niebieski, różowy, ciemny, jasny, słodki,
      gorzki, deserowy, kwaśny, ostry, łagodny, miękki, twardy, drobny, gruby, długi,
      długoziarnisty, mały, niski, wysoki, obniżony, częściowo, całkowicie, odtłuszczony,
      pełnotłusty, półtłusty, tłusty, chudy, niskotłuszczowy, morski, kamienny, himalajski,
      mineralny, źródlany, pitny, trzcinowy, puder, krowi, kozi, owczy, kurzy, wysokooleinowy,
      rzymski, włoski, atlantycki, pacyficzny, pszczeli, wielokwiatowy, typ, górski, makaronowy,
      tortowy, piekarski, wiejski, tradycyjny, młody, myty, wytrawny, półsłodki, gronowy,
      amerykański, kalifornijski, pilzneński, goryczkowy, aromatyczny, wędzarniczy, bukowy,
      pierwszy, najwyższy, bezpośredni, nfc, nieaktywny, wzbogacający, mikrofiltrowany, niskosodowy,
      nienasycony, niskonasycony, wysokonasycony, niskozmineralizowany, średniozmineralizowany,
      wysokozmineralizowany, odgazowany, ukwaszony, liściasty, otarty, nieprażony, preparowany,
      termicznie, wstępnie, skarmelizowany, dmuchany, zużyto, tęczowy, nektarowy
    | rot, grün, gelb, weiß, schwarz, braun, blau, dunkel, hell, süß, bitter, zartbitter, sauer,
      scharf, mild, weich, hart, fein, grob, lang, klein, teilweise, stark, schwach, entrahmt,
      entölt, mager, fettarm, Meer, Stein, Mineral, Quell, Rohr, Kuh, Ziege, Schaf, Büffel, Hühner,
      Buche, Holz, Type, Bourbon
    | rouge, vert, blanc, blanche, noir, brun, roux, bleu, blond, doux, douce, amer, fort, tendre,
      dur, fin, gros, petit, long, demi, partiellement, totalement, écrémé, dégraissé, maigre,
      allégé, mer, marin, minéral, source, canne, vache, brebis, poule, oléique, plein air, élevé,
      sol?
    | rojo, verde, amarillo, blanco, negro, moreno, dulce, amargo, picante, duro, blando, fino,
      alto, bajo, parcialmente, totalmente, desnatado, semidesnatado, desgrasado, marina, marino,
      mineral, caña, vaca, cabra, oveja, gallina, oleico
  with, in, on, as, for, by, per, is, are, made, including, includes, other, product, derivative,
      derived, based, source, origin, agent, regulator, substance, varying, variable, proportion,
      preserve, protect, maintain, retain, prevent, freshness, moisture, caking, used, less, than,
      more, each, following, this, also, all, only, contained, total, amount, mononitrate,
      hydrochloride, palmitate, acetate, mono, disodium, fatty acid, farming, agriculture, mg, mcg
    | w, we, o, do, od, dla, po, tym, jako, jest, inny, produkt, pochodny, pochodzenie, pochodzący,
      łącznie, włącznie, źródło, substancja, środek, środki, regulator, zmienny, proporcja, użyto,
      uprawa, rolnictwo, kontrolowany, ilość, sodu, disodowy, kwasów tłuszczowych, fermentacja,
      składnik, wyrób, otrzymany
    | mit, in, im, als, für, der, die, das, den, andere, Produkt, einschließlich, daraus, Mittel,
      Stoff, Anbau, Landwirtschaft, kontrolliert, veränderlich, Gewichtsanteil, Herkunft, Quelle,
      Bodenhaltung, Speisefettsäure, Nebenprodukt
    | avec, en, dans, pour, par, sur, dont, un, une, autre, produit, dérivé, issu, origine, agent,
      proportion, variable, agriculture, base, y compris, acide gras, disodique
    | con, en, para, otro, otra, producto, derivado, procedente, origen, agente, incluido,
      proporción, variable, agricultura, sódico, disódico, ácido graso
  `,
);
