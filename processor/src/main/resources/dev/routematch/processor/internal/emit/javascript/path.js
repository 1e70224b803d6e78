/** Browsers and servers remove a segment such as "..", so no link has one, even between escaped slashes. */
function isDotSegment(value) {
  return /(^|[/\\])\.\.?($|[/\\;])/.test(value);
}

/** The same, for a path that may have escapes. */
function hasDotSegment(path) {
  return isDotSegment(path.replace(/%2e|%2f|%3b|%5c/gi, decodeURIComponent));
}

function pathText(value, name) {
  expect(/^\P{Cc}+$/u.test(value), name, "text that is not empty and has no control character", value);
  expect(!isDotSegment(value), name, "text that is not a dot segment", value);
  return value;
}

function segment(field) {
  return { name: field.name, raw: field.shown ? "/" + encodeIn(field, pathText(field.texts[0], field.name)) : "" };
}

/** A rest takes no segment that could lead out of a folder. */
function fitsRest(value, index) {
  return !/[/\\]/.test(value) && (index > 0 || !/^[a-z]:/i.test(value));
}

function rest({ name, texts }) {
  texts.forEach((one, i) => expect(fitsRest(pathText(one, name), i), name, "no slash, backslash or drive", one));
  return { name, raw: texts.map((one) => "/" + encode(one)).join("") };
}

/** One segment of escaped text and fields. */
function mixed(...pieces) {
  const fields = pieces.filter((piece) => piece.name);
  const name = fields.map((field) => field.name).join(" and ");
  const raw = pieces.map((piece) => (piece.name ? segment({ ...piece, shown: true }).raw.slice(1) : piece)).join("");
  pathText(decodeURIComponent(raw), name);
  return { name, raw: "/" + raw, fields };
}

/** Checks that the server splits a mixed segment into the same fields. `split` says what the pattern is. */
function separable(part, pattern) {
  const texts = split(pattern, decodeURIComponent(part.raw.slice(1)));
  if (part.fields.some((field, i) => field.texts[0] !== texts?.[i])) {
    refuse(part.name, `the server would split ${describe(part.raw)} in another place`);
  }
  return part;
}

/** Of the optional segments at a path's end, one can be left out only with all after it. Else its default is shown. */
function fillGaps(...fields) {
  const last = fields.map((field) => field.shown).lastIndexOf(true);
  for (const field of fields.slice(0, last + 1)) {
    if (field.texts.length === 0) refuse(field.name, `it is absent, but ${fields[last].name} after it is not`);
    field.shown = true;
  }
}

/** Tries a link without the defaults of these captures, and then with them. */
function orWithDefaults(fields, print) {
  try {
    return print();
  } catch {
    for (const field of fields) field.shown = true;
    return print();
  }
}

/** The path "/" has no trailing slash, so a route that has one needs a segment before it. */
function slashAfter(...fields) {
  if (!fields.some((field) => field.shown)) refuse(fields[0].name, "the path needs a segment before its last slash");
  return "/";
}
