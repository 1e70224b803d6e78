function boolean(value, name) {
  expect(typeof value === "boolean", name, "true or false", value);
  return String(value);
}

function integer(value, name, bits) {
  const max = 2 ** (bits - 1) - 1;
  expect(Number.isInteger(value) && value >= -max - 1 && value <= max, name, `an integer from ${-max - 1} to ${max}`, value);
  return String(value);
}

function byte(value, name) {
  return integer(value, name, 8);
}

function short(value, name) {
  return integer(value, name, 16);
}

function int(value, name) {
  return integer(value, name, 32);
}

/** A number past 2^53 may have been rounded already, so it has to come as a bigint. */
function bigInteger(value, name) {
  expect(typeof value === "bigint" || Number.isSafeInteger(value), name, "a safe integer or a bigint", value);
  if (String(value).length > 1000) refuse(name, "it has more than 1000 characters");
  return String(value);
}

function long(value, name) {
  const printed = bigInteger(value, name);
  expect(String(BigInt.asIntN(64, printed)) === printed, name, "an integer of 64 bits", value);
  return printed;
}

/** Spells a number as the server does, so that the same regexes and routes take it: 1.0, 0.0000001, 1.0E21. */
function double(value, name) {
  expect(Number.isFinite(value), name, "a finite number", value);
  const [digits, exponent] = (Object.is(value, -0) ? "-0" : String(value)).split("e");
  if (exponent === "-7") return digits.replace(/(\d)\.?/, "0.000000$1");
  return (digits.includes(".") ? digits : digits + ".0") + (exponent ? "E" + Number(exponent) : "");
}

/** Rounds to the nearest float, and prints the fewest digits that give it. */
function float(value, name) {
  const rounded = floatOrder(double(value, name));
  expect(Number.isFinite(rounded) && (rounded !== 0 || value === 0), name, "a number in the range of a float", value);
  let digits = 1;
  while (floatOrder(rounded.toPrecision(digits)) !== rounded) digits++;
  return double(value && Number(rounded.toPrecision(digits)), name);
}

function floatOrder(printed) {
  return Math.fround(Number(printed));
}

const DECIMAL = /^(?=.{1,1000}$)(?=-?\.?\d)(-?\d*)(?:\.(\d+))?(?:[eE]([-+]?\d+))?$/;

function bigDecimal(value, name) {
  const parts = DECIMAL.exec(string(value, name));
  expect(parts && Math.abs(parts[3] ?? 0) <= 400, name, 'a number as a string, such as "12.50"', value);
  return value;
}

/** The number times 10^1400, which is whole for the longest fraction with the least exponent. */
function decimalOrder(printed) {
  const [, whole, fraction = "", exponent = 0] = DECIMAL.exec(printed);
  return BigInt(whole + fraction) * 10n ** BigInt(1400 + Number(exponent) - fraction.length);
}

/** `order` gives a text's value as a number or a bigint. A bound is a text, or null for none. */
function inRange(order, min, max) {
  return (printed) => !(min !== null && order(printed) < order(min)) && !(max !== null && order(printed) > order(max));
}

function bounded(type, order, min, max) {
  return (value, name) => {
    const printed = type(value, name);
    const range = min === null ? `of at most ${max}` : max === null ? `of at least ${min}` : `from ${min} to ${max}`;
    expect(inRange(order, min, max)(printed), name, `a value ${range}`, value);
    return printed;
  };
}
