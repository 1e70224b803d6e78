/**
 * The fields of an ISO text, or null if it does not have the layout. In a layout, Y, M and D stand for the year, month
 * and day, h for a time of day, s for one that always prints its seconds, and z for an offset.
 */
function timeFields(layout, value) {
  const clock = "(?<hour>[01]\\d|2[0-3]):(?<minute>[0-5]\\d)(:(?<second>[0-5]\\d)(\\.(?<fraction>\\d{1,9}))?)?";
  const groups = {
    Y: "(?<year>\\d{4}|[-+]\\d{4,10})",
    M: "(?<month>0[1-9]|1[0-2])",
    D: "(?<day>\\d\\d)",
    h: clock,
    s: clock,
    z: "(?<offset>Z|[-+]((0\\d|1[0-7])(:[0-5]\\d){1,2}|18(:00){1,2}))",
  };
  const found = new RegExp(`^${layout.replace(/./g, (c) => groups[c] ?? c)}$`).exec(value)?.groups;
  if (!found) return null;
  const { year = 2000, month = "01", day = "01", hour = "00", minute = "00", second = "00", fraction = "", offset = "Z" } = found;
  const nanos = fraction.padEnd(9, "0");
  const time = { year: Number(year), month, day, hour, minute, second, nanos, offset: offset.replace(/(:..):00/, "$1") };
  return calendarDay(time).getUTCDate() === Number(day) ? time : null;
}

/** The calendar repeats every 400 years, so a Date near 2000 can stand for a year that no Date reaches. */
function calendarDay({ year, month, day }) {
  return new Date(Date.UTC(2000 + (year % 400), month - 1, day));
}

function offsetSeconds(offset) {
  const [hours, minutes = 0, seconds = 0] = offset.slice(1).split(":").map(Number);
  return (offset[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** The same moment at the offset Z. */
function inUtc(time) {
  const date = calendarDay(time);
  date.setUTCHours(time.hour, time.minute, time.second - offsetSeconds(time.offset));
  const [year, month, day, hour, minute, second] = date.toISOString().split(/\D/);
  return { ...time, year: time.year - (time.year % 400) + (year - 2000), month, day, hour, minute, second, offset: "Z" };
}

function yearText(year) {
  return (year < 0 ? "-" : year > 9999 ? "+" : "") + String(Math.abs(year)).padStart(4, "0");
}

/** Spells the fields as the server does, with the fraction in groups of three digits. */
function timeText(layout, time) {
  const s = `${time.hour}:${time.minute}:${time.second}.${time.nanos}`.replace(/\.?(000)+$/, "");
  const z = offsetSeconds(time.offset) === 0 ? "Z" : time.offset;
  const pieces = { Y: yearText(time.year), M: time.month, D: time.day, h: s.replace(/(:..):00$/, "$1"), s, z };
  return layout.replace(/./g, (c) => pieces[c] ?? c);
}

function isoTime(value, name, layout, example) {
  const time = timeFields(layout, string(value, name));
  expect(time && Math.abs(time.year) < 1e9, name, `an ISO text such as "${example}"`, value);
  return timeText(layout, time);
}

function localDate(value, name) {
  return isoTime(value, name, "Y-M-D", "2030-12-31");
}

function localTime(value, name) {
  return isoTime(value, name, "h", "23:59");
}

function localDateTime(value, name) {
  return isoTime(value, name, "Y-M-DTh", "2030-12-31T23:59");
}

function offsetDateTime(value, name) {
  return isoTime(value, name, "Y-M-DTsz", "2030-12-31T23:59:00+01:00");
}

function offsetTime(value, name) {
  return isoTime(value, name, "sz", "23:59:00+01:00");
}

function yearMonth(value, name) {
  return isoTime(value, name, "Y-M", "2030-12");
}

function monthDay(value, name) {
  return isoTime(value, name, "--M-D", "--12-31");
}

function zoneOffset(value, name) {
  return isoTime(value, name, "z", "+01:00");
}

function instant(value, name) {
  // An invalid Date gives null.
  const time = timeFields("Y-M-DTsz", kindOf(value) === "Date" ? value.toJSON() : string(value, name));
  expect(time && Math.abs(inUtc(time).year) <= 1e9, name, 'a Date or an ISO text such as "2030-12-31T23:59:00Z"', value);
  return timeText("Y-M-DTsz", inUtc(time));
}

function isoYear(value, name) {
  expect(/^[-+]?\d{1,9}$/.test(string(value, name)), name, 'a year such as "2030"', value);
  return String(Number(value));
}

/** The fields of a date or time of any type, or undefined. */
function anyTimeFields(printed) {
  const layouts = ["Y-M-D", "Y-M-DTh", "Y-M-DThz", "Y-M", "--M-D", "h", "hz", "z"];
  return layouts.map((layout) => timeFields(layout, printed)).find(Boolean);
}

/** Orders times by their moment. A text that is spelled another way has no order, and so is within any bounds. */
function timeOrder(printed) {
  const time = anyTimeFields(printed.replace(/\[.*/, ""));
  if (!time) return NaN;
  const { year, month, day, hour, minute, second, nanos } = inUtc(time);
  return BigInt(year) * 10n ** 19n + BigInt(month + day + hour + minute + second + nanos);
}

/** The browser takes names in any case, and abbreviations such as PST, which Java does not. */
function isRegion(id) {
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(id) || /^(?![CEMW]ET|UCT|PRC|ROK)[A-Z]{3}$/.test(id)) return false;
  const resolve = (timeZone) => new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  return valid(resolve)(id) && (resolve(id) === id || resolve(id).toLowerCase() !== id.toLowerCase());
}

function zoneId(value, name) {
  const [, prefix = "", offset] = /^(UTC|GMT|UT)?([-+].*|^Z)?$/.exec(string(value, name)) ?? [];
  if (offset) return (prefix + zoneOffset(offset, name)).replace(/(.)Z/, "$1");
  expect(prefix || isRegion(value), name, "a time zone, such as Europe/Paris", value);
  return value;
}

/** Whether the server reads a text as a zone. It knows more spellings than a caller may give, such as "+1". */
function isZone(value) {
  const offset = value.replace(/^(UTC?|GMT)(?=[-+ ]|$)/, "");
  return offset === "" || matches(ZONE_OFFSET_SHAPE, offset) || isRegion(value.replaceAll(" ", "+"));
}

function zonedDateTime(value, name) {
  const [, time, zone] = /^([^[]*)(?:\[(.*)])?$/.exec(string(value, name)) ?? [, value];
  const printed = isoTime(time, name, "Y-M-DThz", "2030-12-31T23:59+01:00[Europe/Paris]");
  return zone === undefined ? printed : `${printed}[${zoneId(zone, name)}]`;
}

/** A duration in nanoseconds, or NaN. */
function durationOrder(value) {
  const amount = "([-+]?\\d{1,19})";
  const clock = `T(?=.)(?:${amount}H)?(?:${amount}M)?(?:${amount}(?:[.,](\\d{0,9}))?S)?`;
  const parts = new RegExp(`^([-+]?)P(?=.)(?:${amount}D)?(?:${clock})?$`, "i").exec(value);
  if (!parts) return NaN;
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0, fraction = ""] = parts;
  const wholeMinutes = (BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes);
  const nanos = wholeMinutes * 60_000_000_000n + BigInt(seconds + fraction.padEnd(9, "0"));
  return sign === "-" ? -nanos : nanos;
}

function duration(value, name) {
  const nanos = durationOrder(string(value, name));
  const max = 2n ** 63n * 1_000_000_000n;
  expect(nanos >= -max && nanos < max, name, 'a duration such as "PT15M"', value);
  const [sign, size] = nanos < 0 ? ["-", -nanos] : ["", nanos];
  const minutes = size / 60_000_000_000n;
  const seconds = (Number(size % 60_000_000_000n) / 1e9).toFixed(9).replace(/\.?0+$/, "");
  return amounts("PT", sign, { H: minutes / 60n, M: minutes % 60n, S: seconds }) ?? "PT0S";
}

function period(value, name) {
  const amount = "([-+]?\\d{1,10})";
  const form = new RegExp(`^([-+]?)P(?=.)(?:${amount}Y)?(?:${amount}M)?(?:${amount}W)?(?:${amount}D)?$`, "i");
  const parts = form.exec(string(value, name));
  expect(parts, name, 'a period such as "P1Y6M"', value);
  const [Y, M, W, D] = parts.slice(2).map((count = 0) => (parts[1] === "-" ? -count : Number(count)));
  return amounts("P", "", { Y: int(Y, name), M: int(M, name), D: int(7 * W + D, name) }) ?? "P0D";
}

/** The amounts that are not zero, each with its unit, or null if there is none. */
function amounts(prefix, sign, byUnit) {
  const shown = Object.entries(byUnit).filter(([, amount]) => Number(amount) !== 0);
  return shown.length > 0 ? prefix + shown.map(([unit, amount]) => sign + amount + unit).join("") : null;
}
