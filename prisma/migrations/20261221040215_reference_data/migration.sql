-- Starting values. Admins and curators change them through the API.

INSERT INTO "catalog"."category" ("sort_order", "slug", "name", "icon", "names", "description") VALUES
  (1, 'alcohol', 'Alcohol', '🍺', '{"pl": "Alkohol", "de": "Alkohol"}', 'Beer, wine, cider and spirits'),
  (2, 'baby', 'Baby Food', '👶', '{"pl": "Żywność dla dzieci", "de": "Babynahrung"}', 'Formula, purées and snacks for infants'),
  (3, 'bread', 'Bread', '🍞', '{"pl": "Pieczywo", "de": "Brot"}', 'Loaves, rolls, wraps and crispbread'),
  (4, 'breakfast-grain-based', 'Breakfast & Grain-Based', '🥣', '{"pl": "Śniadaniowe i zbożowe", "de": "Frühstück & Getreide"}', 'Porridge, pancakes, groats, flour and other grain products'),
  (5, 'canned-goods', 'Canned Goods', '🥫', '{"pl": "Konserwy", "de": "Konserven"}', 'Vegetables, fruit and pulses in tins and jars'),
  (6, 'cereals', 'Cereals', '🥣', '{"pl": "Płatki śniadaniowe", "de": "Cerealien"}', 'Flakes, muesli and granola'),
  (7, 'chips', 'Chips', '🍟', '{"pl": "Chipsy", "de": "Chips"}', 'Crisps and puffs'),
  (8, 'condiments', 'Condiments', '🫙', '{"pl": "Dodatki", "de": "Würzmittel"}', 'Mustard, ketchup, mayonnaise and pickles'),
  (9, 'dairy', 'Dairy', '🧀', '{"pl": "Nabiał", "de": "Milchprodukte"}', 'Milk, yogurt, cheese, butter and eggs'),
  (10, 'drinks', 'Drinks', '🥤', '{"pl": "Napoje", "de": "Getränke"}', 'Water, juice and soft drinks'),
  (11, 'frozen-prepared', 'Frozen & Prepared', '🧊', '{"pl": "Mrożonki", "de": "Tiefkühlkost"}', 'Frozen pizza, dumplings, fries and meals'),
  (12, 'instant-frozen', 'Instant & Frozen', '🍜', '{"pl": "Dania instant", "de": "Instantgerichte"}', 'Instant noodles and other meals made with hot water'),
  (13, 'meat', 'Meat', '🥩', '{"pl": "Mięso", "de": "Fleisch"}', 'Fresh meat, poultry, sausages and cold cuts'),
  (14, 'nuts-seeds-legumes', 'Nuts, Seeds & Legumes', '🥜', '{"pl": "Orzechy, nasiona i strączki", "de": "Nüsse, Samen & Hülsenfrüchte"}', 'Nuts, seeds, dried pulses and dried fruit'),
  (15, 'plant-based-alternatives', 'Plant-Based & Alternatives', '🌱', '{"pl": "Produkty roślinne", "de": "Pflanzliche Alternativen"}', 'Tofu, plant drinks and other stand-ins for meat and dairy'),
  (16, 'sauces', 'Sauces', '🫗', '{"pl": "Sosy", "de": "Soßen"}', 'Cooking sauces, dressings and tomato purée'),
  (17, 'seafood-fish', 'Seafood & Fish', '🐟', '{"pl": "Ryby i owoce morza", "de": "Fisch & Meeresfrüchte"}', 'Fresh, frozen, smoked and tinned'),
  (18, 'snacks', 'Snacks', '🍿', '{"pl": "Przekąski", "de": "Snacks"}', 'Crackers, popcorn, pretzels and bars'),
  (19, 'sweets', 'Sweets', '🍫', '{"pl": "Słodycze", "de": "Süßwaren"}', 'Chocolate, confectionery, biscuits, cakes and sugar'),
  (20, 'oils-vinegars', 'Oils & Vinegars', '🫒', '{"pl": "Oleje i octy", "de": "Öle & Essig"}', 'Oils, cooking fats, margarine and vinegar'),
  (21, 'spreads-dips', 'Spreads & Dips', '🥣', '{"pl": "Pasty i dipy", "de": "Aufstriche & Dips"}', 'Jam, honey, nut butters and hummus'),
  (22, 'pasta-rice', 'Pasta & Rice', '🍝', '{"pl": "Makarony i ryż", "de": "Nudeln & Reis"}', 'Pasta, noodles, rice and couscous'),
  (23, 'soups', 'Soups', '🍲', '{"pl": "Zupy", "de": "Suppen"}', 'Soups and stock'),
  (24, 'coffee-tea', 'Coffee & Tea', '☕', '{"pl": "Kawa i herbata", "de": "Kaffee & Tee"}', 'Coffee, tea and cocoa'),
  (25, 'frozen-vegetables', 'Frozen Vegetables', '🥦', '{"pl": "Mrożone warzywa", "de": "Tiefkühlgemüse"}', 'Frozen vegetables, fruit and herbs'),
  (26, 'ready-meals', 'Ready Meals', '🍱', '{"pl": "Dania gotowe", "de": "Fertiggerichte"}', 'Chilled and shelf-stable meals, salads and sandwiches'),
  (27, 'desserts-ice-cream', 'Desserts & Ice Cream', '🍨', '{"pl": "Desery i lody", "de": "Desserts & Eis"}', 'Ice cream, puddings and jellies'),
  (28, 'spices-seasonings', 'Spices & Seasonings', '🌿', '{"pl": "Przyprawy", "de": "Gewürze"}', 'Spices, herbs, salt and baking aids'),
  (1000, 'other', 'Other', '🛒', '{"pl": "Inne", "de": "Sonstiges"}', 'Everything that fits no other category');

INSERT INTO "catalog"."country" ("code", "currency", "language", "is_nutri_score_official") VALUES
  ('PL', 'PLN', 'pl', false),
  ('DE', 'EUR', 'de', true);

INSERT INTO "stores"."store" ("country", "sort_order", "slug", "name", "type") VALUES
  ('PL', 1, 'biedronka', 'Biedronka', 'DISCOUNTER'),
  ('PL', 2, 'lidl', 'Lidl', 'DISCOUNTER'),
  ('PL', 3, 'zabka', 'Żabka', 'CONVENIENCE'),
  ('PL', 4, 'kaufland', 'Kaufland', 'HYPERMARKET'),
  ('PL', 5, 'auchan', 'Auchan', 'HYPERMARKET'),
  ('PL', 6, 'dino', 'Dino', 'SUPERMARKET'),
  ('PL', 7, 'carrefour', 'Carrefour', 'HYPERMARKET'),
  ('PL', 8, 'netto', 'Netto', 'DISCOUNTER'),
  ('PL', 9, 'aldi', 'Aldi', 'DISCOUNTER'),
  ('PL', 10, 'tesco', 'Tesco', 'HYPERMARKET'),
  ('PL', 11, 'stokrotka', 'Stokrotka', 'SUPERMARKET'),
  ('PL', 12, 'lewiatan', 'Lewiatan', 'SUPERMARKET'),
  ('PL', 13, 'penny', 'Penny', 'DISCOUNTER'),
  ('PL', 14, 'dealz', 'Dealz', 'DISCOUNTER'),
  ('PL', 15, 'selgros', 'Selgros', 'HYPERMARKET'),
  ('PL', 16, 'polska-chata', 'Polska Chata', 'SUPERMARKET'),
  ('PL', 17, 'mila', 'Mila', 'SUPERMARKET'),
  ('PL', 18, 'ikea', 'Ikea', 'SPECIALTY'),
  ('PL', 19, 'rossmann', 'Rossmann', 'DRUGSTORE'),
  ('PL', 20, 'freshmarket', 'Freshmarket', 'CONVENIENCE'),
  ('PL', 21, 'delikatesy-centrum', 'Delikatesy Centrum', 'SUPERMARKET'),
  ('DE', 1, 'aldi', 'Aldi', 'DISCOUNTER'),
  ('DE', 2, 'lidl', 'Lidl', 'DISCOUNTER'),
  ('DE', 3, 'edeka', 'Edeka', 'SUPERMARKET'),
  ('DE', 4, 'rewe', 'REWE', 'SUPERMARKET'),
  ('DE', 5, 'penny', 'Penny', 'DISCOUNTER'),
  ('DE', 6, 'netto', 'Netto', 'DISCOUNTER'),
  ('DE', 7, 'kaufland', 'Kaufland', 'HYPERMARKET'),
  ('DE', 8, 'dm', 'dm', 'DRUGSTORE'),
  ('DE', 9, 'rossmann', 'Rossmann', 'DRUGSTORE'),
  ('DE', 10, 'real', 'Real', 'HYPERMARKET'),
  ('DE', 11, 'norma', 'Norma', 'DISCOUNTER'),
  ('DE', 12, 'tegut', 'Tegut', 'SUPERMARKET');

INSERT INTO "provenance"."source" ("key", "name", "base_confidence", "licence", "attribution", "url") VALUES
  ('lab_test', 'Laboratory test', 1.00, NULL, NULL, NULL),
  ('label_scan', 'Label photo', 0.95, NULL, NULL, NULL),
  ('manufacturer', 'Manufacturer', 0.90, NULL, NULL, NULL),
  ('manual', 'Manual entry', 0.85, NULL, NULL, NULL),
  ('retailer', 'Retailer', 0.80, NULL, NULL, NULL),
  ('usda', 'USDA FoodData Central', 0.75, 'CC0-1.0', 'U.S. Department of Agriculture, FoodData Central', 'https://fdc.nal.usda.gov'),
  ('derived', 'Derived', 0.70, NULL, NULL, NULL),
  ('open_food_facts', 'Open Food Facts', 0.60, 'ODbL-1.0', 'Data from Open Food Facts contributors, under the Open Database License; images under CC BY-SA 3.0', 'https://world.openfoodfacts.org'),
  ('open_prices', 'Open Prices', 0.60, 'ODbL-1.0', 'Prices from Open Prices and OpenStreetMap contributors, under the Open Database License', 'https://prices.openfoodfacts.org'),
  ('user', 'User submission', 0.40, NULL, NULL, NULL),
  ('demo', 'Demo', 0.10, 'MIT', 'Invented for the Provender demo', NULL),
  ('demo_retailer', 'Demo retailer', 0.09, 'MIT', 'Invented for the Provender demo', NULL);

INSERT INTO "provenance"."field_policy" ("country", "field_group", "warning_days", "critical_days", "expired_days", "severity") VALUES
  ('*', 'ALLERGENS', 60, 75, 90, 'CRITICAL'),
  ('*', 'NUTRITION', 120, 150, 180, 'HIGH'),
  ('*', 'INGREDIENTS', 120, 150, 180, 'MEDIUM'),
  ('*', 'IDENTITY', 300, 350, 365, 'LOW'),
  ('*', 'IMAGES', 300, 350, 365, 'LOW'),
  ('DE', 'ALLERGENS', 40, 50, 60, 'CRITICAL'),
  ('DE', 'NUTRITION', 80, 100, 120, 'HIGH'),
  ('DE', 'INGREDIENTS', 80, 100, 120, 'MEDIUM');

INSERT INTO "provenance"."readiness_policy" ("country", "min_trust_score", "requires_allergens") VALUES
  ('*', 0.5, false),
  ('DE', 0.5, true),
  ('GB', 0.5, true);

INSERT INTO "flags"."flag" ("key", "type", "is_enabled", "description") VALUES
  ('new_search_ranking', 'BOOLEAN', false, 'Search uses the weighted ranking.'),
  ('data_provenance_ui', 'BOOLEAN', false, 'Products carry a trust badge.'),
  ('maintenance_mode', 'BOOLEAN', false, 'Only admins can write.');
