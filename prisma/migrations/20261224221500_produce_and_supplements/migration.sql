-- Two more starting categories. One that an admin has already added under the same slug is kept.

INSERT INTO "catalog"."category" ("sort_order", "slug", "name", "icon", "names", "description") VALUES
  (29, 'fruit-vegetables', 'Fruit & Vegetables', '🥕', '{"pl": "Owoce i warzywa", "de": "Obst & Gemüse"}', 'Fresh fruit, vegetables, potatoes and mushrooms'),
  (30, 'supplements', 'Supplements', '💊', '{"pl": "Suplementy", "de": "Nahrungsergänzung"}', 'Food supplements, protein powders and meal replacements')
ON CONFLICT ("slug") DO NOTHING;
