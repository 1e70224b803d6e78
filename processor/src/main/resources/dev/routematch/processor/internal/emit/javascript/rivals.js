/**
 * Refuses a link that the server would give to a better-ranked route. Each of that route's pieces is a literal, a test
 * for one segment, or `many(test)` for a rest. Each query literal is [key] or [key, value].
 */
function rival(fields, label, pieces, literals = []) {
  return (path, query) => {
    const texts = segmentsOf(path).map(decodeURIComponent);
    const at = pieces.findIndex((piece) => piece.isRest);
    if (at >= 0) texts.splice(at, 0, texts.splice(at, Math.max(1, texts.length - pieces.length + 1)));
    const takes = (piece, i) => (typeof piece === "string" ? piece === texts[i] : piece(texts[i]));
    const has = ([key, value]) => new URLSearchParams(query).getAll(key).some((one) => one === (value ?? one));
    if (texts.length === pieces.length && pieces.every(takes) && literals.every(has)) {
      refuse(fields.map((field) => field.name).join(" and ") || "the link", `the server would read its link as ${label}`);
    }
  };
}

/** A rival whose rest, which has so many segments before it and after it, has to match a regex. */
function ifRestMatches(before, after, regex, check) {
  return (path, query) => {
    const texts = segmentsOf(path).map(decodeURIComponent);
    if (matches(regex, texts.slice(before, texts.length - after).join("/"))) check(path, query);
  };
}

function anything() {
  return true;
}

/** One or more segments. */
function many(test) {
  const takes = (texts) => texts.length > 0 && texts.every((one, i) => fitsRest(one, i) && test(one));
  return Object.assign(takes, { isRest: true });
}

/** One segment of a rest. */
function oneOfMany(test) {
  return (value) => fitsRest(value, 1) && test(value);
}

/** Takes a text that meets each condition: a regex for the whole text, or a function. */
function like(...conditions) {
  const takes = (value) => conditions.every((one) => (one instanceof RegExp ? matches(one, value) : one(value)));
  const shapes = conditions.filter((one) => one instanceof RegExp);
  return Object.assign(takes, { shapes, longest: conditions.find((one) => one.longest)?.longest });
}

/** Takes the names on a list, such as that of the time zones. On the server that list is their shape. */
function listed(test, longest) {
  return Object.assign((value) => test(value), { longest });
}

/** Takes a mixed segment. `split` says what the pattern is. */
function among(...pattern) {
  return (value) => split(pattern, value)?.every((part, i) => !isDotSegment(part) && pattern[2 * i + 1](part));
}

function integerIn(min, max) {
  return (value) => /^-?\d+$/.test(value) && value.length <= 1000 && inRange(BigInt, min, max)(value);
}

/** Takes a list in one segment. */
function each(separator, test) {
  return (value) => {
    const elements = value.split(separator).filter(Boolean);
    return elements.length > 0 && elements.every((element) => !isDotSegment(element) && test(element));
  };
}

/** Takes what a type takes as a caller's string. */
function valid(type) {
  return (value) => {
    try {
      type(value, "");
      return true;
    } catch {
      return false;
    }
  };
}
