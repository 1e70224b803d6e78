/** Prints a date or time in a pattern of Java's DateTimeFormatter, and refuses one of which the pattern loses a part. */
function formatted(type, pattern) {
  const tokens = pattern.match(/'(?:[^']|'')*'|([a-zA-Z])\1*|./gsu);
  const width = (letter) => tokens.find((token) => token[0] === letter)?.length ?? 0;
  return (value, name) => {
    const iso = type(value, name);
    const time = /^-?\d+$/.test(iso) ? timeFields("Y", yearText(Number(iso))) : anyTimeFields(iso);
    const texts = time && tokens.map((token) => formatToken(token, time));
    const unprinted = time && [width("m") ? 0 : time.minute, width("s") ? 0 : time.second, time.nanos.slice(width("S"))];
    const fits = time && Math.abs(time.year) < 1e9 && !texts.includes(null) && unprinted.every((part) => Number(part) === 0);
    expect(fits, name, `a value that the format ${pattern} can hold`, value);
    return texts.join("");
  };
}

/** The text of a run of one letter or of a literal, or null if it cannot hold the time's field. */
function formatToken(token, time) {
  const digits = (number) => String(Number(number)).padStart(token.length, "0");
  const date = calendarDay(time);
  const english = (field) => date.toLocaleString("en-US", { [field]: token.length > 3 ? "long" : "short", timeZone: "UTC" });
  switch (token[0]) {
    case "y":
    case "u":
      if (token.length === 2) return time.year >= 2000 && time.year < 2100 ? digits(time.year % 100) : null;
      if (time.year < 1 && token[0] === "y") return null;
      return token.length === 4 ? yearText(time.year) : (time.year < 0 ? "-" : "") + digits(Math.abs(time.year));
    case "M":
    case "L":
      return token.length > 2 ? english("month") : digits(time.month);
    case "d":
      return digits(time.day);
    case "D":
      return digits((date - calendarDay({ ...time, month: 1, day: 0 })) / 86_400_000);
    case "E":
      return english("weekday");
    case "a":
      return time.hour < 12 ? "AM" : "PM";
    case "H":
      return digits(time.hour);
    case "h":
      return digits(time.hour % 12 || 12);
    case "m":
      return digits(time.minute);
    case "s":
      return digits(time.second);
    case "S":
      return time.nanos.slice(0, token.length);
    case "X":
    case "x":
      return formatOffset(time.offset, token.length, token[0] === "X");
    case "Z":
      return formatOffset(time.offset, token.length === 5 ? 5 : 2, token.length === 5);
    case "'":
      return (token.slice(1, -1) || "'").replaceAll("''", "'");
    default:
      return token;
  }
}

/** The widths 1 to 5 give +01 or +0130, +0100, +01:00, and the last two with any seconds. */
function formatOffset(offset, width, zeroIsZ) {
  const isZero = offsetSeconds(offset) === 0;
  if (isZero && zeroIsZ) return "Z";
  const parts = (isZero ? "+00:00" : offset).split(":");
  if (parts.length > 2 && width < 4) return null;
  return width === 1 && parts[1] === "00" ? parts[0] : parts.join(width === 3 || width === 5 ? ":" : "");
}
