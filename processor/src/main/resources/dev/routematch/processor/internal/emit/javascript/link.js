let origin = "";

let mount = "";

/** Sets what every link starts with: a mount such as "/shop", an origin such as "https://example.com", both, or "". */
export function setBase(base) {
  const parts = typeof base === "string" && /^(https?:\/\/[^\s/\\?#]+)?((?:\/[^\p{Cc}\p{Cs}/\\?#]+)*)\/?$/iu.exec(base);
  expect(parts && !hasDotSegment(parts[2]), "setBase", 'a base such as "/shop" or "https://example.com"', base);
  origin = parts[1] ?? "";
  mount = parts[2].replace(/%(?![\dA-F]{2})|[^\w.~!$&'()*+,=:@/%-]/giu, encodeURIComponent);
}

/**
 * Joins the parts of a link. A part is escaped text, or a component's name with its escaped text as `raw`, which is
 * empty if the link leaves the component out.
 */
function link(method, pathParts, { query: queryParts = [], hash = "", rivals = [] } = {}) {
  const raw = (part) => part.raw ?? part;
  const path = pathParts.map(raw).join("") || "/";
  const query = queryParts.map(raw).filter(Boolean).join("&");
  const target = mount + path + (query && "?") + query + raw(hash);
  limit(target.length, MAX_LENGTH, "characters", [...pathParts, ...queryParts, hash]);
  limit(segmentsOf(mount + path).length, MAX_SEGMENTS, "segments", pathParts);
  limit(query ? query.split("&").length : 0, MAX_QUERY_PAIRS, "query pairs", queryParts);
  for (const check of rivals.filter(Boolean)) check(path, query);
  const href = origin + target;
  return Object.freeze(Object.defineProperty({ method, href }, "toString", { value: () => href }));
}

/** Past a limit of the server's, the longest component gets the blame. */
function limit(count, max, unit, parts) {
  if (count > max) {
    const [longest] = parts.filter((part) => part.raw).sort((a, b) => b.raw.length - a.raw.length);
    refuse(longest?.name ?? "the link", `the link would have more than ${max} ${unit}`);
  }
}

function segmentsOf(path) {
  return path.split("/").filter(Boolean);
}

/** Escapes all but the unreserved characters of RFC 3986, as the server does. */
function encode(value) {
  return encodeURIComponent(value).replace(/[!'()*]/g, (c) => "%" + c.charCodeAt(0).toString(16).toUpperCase());
}

/** Escapes one of a field's texts. The commas that join a list stay as they are. */
function encodeIn(field, value) {
  return field.separator === "," ? value.split(",").map(encode).join() : encode(value);
}

function refuse(name, reason) {
  throw new RangeError(`Cannot print ${name}: ${reason}.`);
}

function expect(holds, name, expected, value) {
  if (!holds) refuse(name, `expected ${expected}, but got ${describe(value)}`);
}

function describe(value) {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60)) + (value.length > 60 ? "..." : "");
  if (Array.isArray(value) && value.length === 0) return "an empty array";
  return Object(value) === value ? `a value of type ${kindOf(value)}` : String(value);
}

function kindOf(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}
