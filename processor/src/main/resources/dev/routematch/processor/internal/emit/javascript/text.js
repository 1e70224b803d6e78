/** UTF-8 cannot hold a lone surrogate. */
function string(value, name) {
  expect(typeof value === "string" && !/\p{Cs}/u.test(value), name, "a well-formed string", value);
  return value;
}

function nonEmptyString(value, name) {
  expect(string(value, name), name, "a string that is not empty", value);
  return value;
}

function char(value, name) {
  expect(string(value, name).length === 1, name, "one character", value);
  return value;
}

function oneOf(...texts) {
  return (value, name) => {
    expect(texts.includes(value), name, `one of ${texts.join(", ")}`, value);
    return value;
  };
}

function slug(value, name) {
  const isWord = (word) => /^[\p{L}\p{Nd}][\p{L}\p{Nd}\p{M}]*$/u.test(word);
  const hasWords = [...string(value, name)].length <= 1000 && value.split("-").every(isWord);
  expect(hasWords && value.toLowerCase().normalize() === value, name, "a slug, such as my-first-post", value);
  return value;
}

function uuid(value, name) {
  expect(/^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(string(value, name)), name, "a UUID", value);
  return value.toLowerCase();
}

/** A path with its query that no browser reads as another site. */
function localUrl(value, name) {
  const [path] = string(value, name).split(/[?#]/);
  const isLocal = /^\/(?!\/)[^\\]*$/.test(path) && !/\p{Cc}/u.test(value) && !hasDotSegment(path);
  expect(isLocal, name, "a path on this site, such as /home", value);
  return value;
}

/** The shape says all but what stands between the brackets of a host. */
function uri(value, name) {
  expect(matches(URI_SHAPE, nonEmptyString(value, name)), name, "a URI", value);
  const address = /\[.*]/.exec(value)?.[0];
  const isIpv6 = valid((host) => new URL("http://" + host));
  expect(!address || /^\[v[\da-f]+\.[^%]+]$/i.test(address) || isIpv6(address), name, "a URI", value);
  return value;
}

/** Java's class is older than RFC 3986. It needs something after a scheme or a "//", and knows only IPv6 addresses. */
function javaUri(value, name) {
  expect(!/^[^/?#:]+:(#|$)|^([^/?#:]+:)?\/\/$|\[v/i.test(uri(value, name)), name, "a URI that java.net.URI reads", value);
  return value;
}

/** The language, script and region get their usual case. */
function locale(value, name) {
  const fits = string(value, name).length <= MAX_TAG_LENGTH && matches(LOCALE_SHAPE, value);
  expect(fits, name, "a language tag, such as pt-BR", value);
  const start = /^([a-z]{2,8})(?:(-[a-z])([a-z]{3})\b)?(-[a-z]{2}\b)?/i;
  return value.replaceAll("_", "-").replace(start, (all, language, initial = "", script = "", region = "") => {
    return language.toLowerCase() + initial.toUpperCase() + script.toLowerCase() + region.toUpperCase();
  });
}

/** A type for the tags of one property, of which the server takes only so many long ones. */
function fewLongTags(type) {
  let count = 0;
  return (value, name) => {
    const tag = type(value, name);
    count += tag.length > SHORT_TAG ? 1 : 0;
    expect(count <= MAX_LONG_TAGS, name, `at most ${MAX_LONG_TAGS} language tags of more than ${SHORT_TAG} characters`, value);
    return tag;
  };
}

function currency(value, name) {
  const names = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });
  expect(/^[a-z]{3}$/i.test(string(value, name)) && names.of(value), name, "a currency code, such as EUR", value);
  return value.toUpperCase();
}
