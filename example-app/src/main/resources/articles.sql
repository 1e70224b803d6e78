CREATE TABLE article (
  id        BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  slug      VARCHAR NOT NULL UNIQUE,
  form      UUID DEFAULT RANDOM_UUID() NOT NULL UNIQUE,
  -- Random, as a counter would repeat after a restart. An update that changes nothing keeps it.
  revision  UUID DEFAULT RANDOM_UUID() ON UPDATE RANDOM_UUID() NOT NULL,
  published DATE NOT NULL,
  title     VARCHAR NOT NULL,
  tags      VARCHAR ARRAY NOT NULL,
  text      VARCHAR NOT NULL
);

INSERT INTO article (slug, published, title, tags, text) VALUES
('a-café-by-the-harbour', DATE '2024-11-09', 'A café by the harbour', ARRAY['places', 'coffee'],
'It opens at six, for the boats. By seven the windows have steamed over, and the only free chair is the one by the door.

There is no menu. There is coffee, there is bread, and on Fridays there is soup.'),

('green-tea-twice', DATE '2024-12-01', 'Green tea, twice', ARRAY['tea', 'recipes'],
'The second pouring is the better one. The first only wakes the leaves.

Let the kettle stand for five minutes, pour, and count to sixty. Next time count to twenty.'),

('café-au-lait-at-home', DATE '2025-02-15', 'Café au lait at home', ARRAY['coffee', 'recipes'],
'Warm the milk, but never boil it. Make the coffee stronger than you would drink it black.

Pour both at once, into a bowl if you have one.'),

('100-rye-no-hurry', DATE '2025-03-02', '100% rye, no hurry', ARRAY['bread', 'recipes'],
'Rye does not want kneading. Stir it, spoon it into a tin, and wait until the top cracks.

The hard part comes after the oven: leave it a whole day before you cut it.'),

('what-to-read-in-a-café', DATE '2025-03-23', 'What to read in a café', ARRAY['books', 'places'],
'Something with short chapters, that lies flat beside a saucer and forgives you for looking up.

Letters are good. So is a field guide to a country that you have no plans to visit.'),

('tea-for-a-night-train', DATE '2025-04-12', 'Tea for a night train', ARRAY['tea', 'travel'],
'Bring your own leaves and a cup with a lid. Hot water is at the end of the carriage, and the track is worse than it looks.

Choose something that can stew for an hour without turning on you.'),

('the-last-café-on-the-line', DATE '2025-04-27', 'The last café on the line', ARRAY['places', 'coffee', 'travel'],
'Stay on the tram until it turns round. The driver has eight minutes there, and the café has learnt to work within them.

Order what the driver orders, and let that tram go without you.');

-- Every slug that an article has ever had.
CREATE TABLE used_slug (slug VARCHAR PRIMARY KEY) AS SELECT slug FROM article;
