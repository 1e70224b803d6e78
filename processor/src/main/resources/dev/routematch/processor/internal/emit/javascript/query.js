function pairs(key, field) {
  return field.texts.map((one) => `${encode(key)}=${encodeIn(field, one)}`).join("&");
}

function param(key, field) {
  return { name: field.name, raw: field.shown ? pairs(key, field) : "" };
}

/** A parameter whose key is in the route's template, so the link has it even with the default value or with none. */
function keyParam(key, field, emptyPair) {
  return { name: field.name, raw: pairs(key, field) || emptyPair };
}

function fragment(field) {
  return { name: field.name, raw: field.shown ? "#" + encode(field.texts[0]) : "" };
}

/** Reads an object as a map. An entry that is null or undefined is left out. */
function mapOf(keyType, reader) {
  return (value, name) => {
    const fields = new Map();
    for (const [key, entry] of Object.entries(objectOf(value, name)).filter(([, entry]) => entry != null)) {
      const printed = nonEmptyString(keyType(key, `a key of ${name}`), `a key of ${name}`);
      expect(!fields.has(printed), name, "keys that differ", key);
      fields.set(printed, reader(entry, `${name}[${describe(key)}]`));
    }
    return { name, fields };
  };
}

/** An object's keys are strings, also where they stand for numbers or booleans. */
function parsedKey(type) {
  return (key, name) => {
    if (/^-?\d+$/.test(key)) return type(Number.isSafeInteger(Number(key)) ? Number(key) : BigInt(key), name);
    if (key === "true" || key === "false") return type(key === "true", name);
    return type(String(Number(key)) === key ? Number(key) : key, name);
  };
}

/** The pairs of a map, each key between two texts. `taken` matches the keys that other components read. */
function mapParams(before, after, { name, fields }, taken) {
  const raw = [...fields.keys()].sort().map((key) => pairs(freeKey(before + key + after, name, taken), fields.get(key)));
  return { name, raw: raw.join("&") };
}

function freeKey(key, name, taken) {
  expect(!taken?.test(key), name, "a key that no other component reads", key);
  return key;
}

/** Reads an array of [key, value]. A null value makes a key with no "=". */
function queryPairs(value, name) {
  expect(Array.isArray(value ?? []), name, "an array of [key, value]", value);
  const entries = Array.from(value ?? [], (pair, i) => {
    expect(Array.isArray(pair) && pair.length <= 2, `${name}[${i}]`, "[key, value]", pair);
    return (pair[1] == null ? [nonEmptyString(pair[0], name)] : [...pair]).map((one) => string(one, name));
  });
  return { name, entries };
}

function otherParams({ name, entries }, taken) {
  entries.forEach(([key]) => freeKey(key, name, taken));
  return { name, raw: entries.map((pair) => pair.map(encode).join("=")).join("&") };
}
