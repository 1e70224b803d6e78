/**
 * Checks a caller's object, and turns each property into a field: its name for errors, its texts, and whether the link
 * shows it. An absent value and a default are not shown. An unknown property is refused only if a known one is missing,
 * which it may be meant for: TypeScript lets it pass in a value that was given a narrower type.
 */
function read(name, values, readers) {
  const keys = Object.keys(readers);
  const object = objectOf(values, name);
  // Every object inherits a `constructor` and a `valueOf`, which are not the caller's values.
  const has = (key) => (key in {} ? Object.keys(object).includes(key) : key in object);
  for (const key of keys.every(has) ? [] : Object.keys(object)) {
    if (!keys.includes(key)) refuse(`${name}.${key}`, `there is no such property. Known are: ${keys.join(", ")}`);
  }
  const given = (key) => (key in {} && !has(key) ? undefined : object[key]);
  return Object.fromEntries(keys.map((key) => [key, readers[key](given(key), `${name}.${key}`)]));
}

function objectOf(value, name) {
  expect(value == null || kindOf(value) === "Object", name, "an object", value);
  return value ?? {};
}

function nested(readers) {
  return (value, name) => read(name, value, readers);
}

/** A type is a function that checks a value and gives its text. */
function required(type) {
  return (value, name) => ({ name, texts: [type(value, name)], shown: true });
}

function optional(type, fallback) {
  return (value, name) => {
    const printed = value == null ? fallback : type(value, name);
    return { name, texts: printed === undefined ? [] : [printed], shown: printed !== fallback };
  };
}

function elementsOf(type, value, name) {
  expect(Array.isArray(value), name, "an array", value);
  return Array.from(value, (element, i) => nonEmptyString(type(element, `${name}[${i}]`), `${name}[${i}]`));
}

function listOf(type, { separator, fallback = [], arrange = (texts) => texts } = {}) {
  return (value, name) => {
    let texts = value == null ? fallback : arrange(elementsOf(type, value, name));
    const shown = JSON.stringify(texts) !== JSON.stringify(fallback);
    if (separator && texts.length > 0) {
      const parts = texts.join(separator).split(separator);
      texts.forEach((one, i) => expect(one === parts[i], name, `elements that "${separator}" separates`, one));
      texts = [texts.join(separator)];
    }
    // Beside a default, an empty value stands for no elements.
    return { name, texts: shown && texts.length === 0 ? [""] : texts, shown, separator };
  };
}

function setOf(type, options) {
  return listOf(type, { ...options, arrange: (texts) => [...new Set(texts)].sort() });
}

/** A type for the elements of a list in a segment. */
function inPath(type) {
  return (value, name) => pathText(type(value, name), name);
}

/** A collection that the link cannot leave out. */
function oneOrMore(reader) {
  return (value, name) => {
    expect(value != null && value.length !== 0, name, "an array of one or more", value);
    return reader(value, name);
  };
}

/** The segments of a rest, given as an array. */
function segmentList(type) {
  return (value, name) => ({ name, texts: elementsOf(type, value ?? [], name), shown: value?.length > 0 });
}

/** The segments of a rest, given as one string with slashes. */
function segmentText(type) {
  return (value, name) => segmentList(type)(string(value, name) ? value.split("/") : [], name);
}

/** The same, where a regex has to match the whole string. */
function matchingSegments(regex) {
  return (value, name) => segmentText(string)(matching(string, regex)(value, name), name);
}
