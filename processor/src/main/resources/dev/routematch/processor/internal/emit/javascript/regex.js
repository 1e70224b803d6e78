/**
 * Whether a regex matches the whole text. JavaScript's own engine backtracks, which can take for ever on a regex such as
 * (a+)+b. This follows all paths at once, as the server does, so its time is linear in the text.
 */
function matches(regex, value) {
  let states = new Set([automaton(regex)]);
  const spread = () => states.forEach((state) => state.forks?.forEach((fork) => states.add(fork)));
  for (const c of [...value].reverse()) {
    if (states.size === 0) return false;
    spread();
    states = new Set([...states].filter((state) => state.reads?.test(c)).map((state) => state.next));
  }
  spread();
  return [...states].some((state) => state.accepts);
}

const automata = new Map();

/**
 * The first state of an automaton that reads a regex's texts from the right. A state reads a character, or forks, or
 * accepts. Each piece of the regex becomes a function from the state after it to the state before it.
 */
function automaton({ source }) {
  if (automata.has(source)) return automata.get(source);
  const tokens = source.match(/\(\?:|\[(?:\\.|[^\]])*]|(?:\\[pPu])?{.*?}|\\u.{4}|\\x..|\\?./g).reverse();
  const choice = () => {
    const branches = [[]];
    for (let token; (token = tokens.pop()) && token !== ")"; ) {
      const pieces = branches.at(-1);
      if (token === "|") branches.push([]);
      else if (token[0] === "(") pieces.push(choice());
      else if ("*+?{".includes(token[0])) pieces.push(repeat(pieces.pop(), token));
      else pieces.push((next) => ({ reads: new RegExp(token, "u"), next }));
    }
    return (next) => ({ forks: branches.map((pieces) => pieces.reduce((state, piece) => piece(state), next)) });
  };
  return automata.set(source, choice()({ accepts: true })).get(source);
}

function repeat(piece, count) {
  const [min, max = min] = ({ "*": "0,", "+": "1,", "?": "0,1" }[count] ?? count.slice(1, -1)).split(",");
  return (next) => {
    let state = next;
    if (max === "") {
      const loop = { forks: [next] };
      loop.forks.push(piece(loop));
      state = min > 0 ? loop.forks[1] : loop;
    }
    for (let i = Number(min); i < Number(max); i++) state = { forks: [piece(state), next] };
    for (let i = max === "" ? 1 : 0; i < min; i++) state = piece(state);
    return state;
  };
}

function matching(type, regex) {
  return (value, name) => {
    const printed = type(value, name);
    expect(matches(regex, printed), name, `a value that matches ${regex}`, value);
    return printed;
  };
}

/** An integer gets the fewest leading zeros that its regex needs. */
function padded(type, ...regexes) {
  return (value, name) => {
    for (let printed = type(value, name); printed.length <= 1000; printed = printed.replace(/^-?/, "$&0")) {
      if (regexes.every((regex) => matches(regex, printed))) return printed;
    }
    expect(false, name, `an integer that matches ${regexes.join(" and ")}`, value);
  };
}

/**
 * The texts of a mixed segment's captures, or null if it has another shape. The pattern has literal texts before,
 * between and after the tests of the captures. Each capture takes as much as it can, left first, such that those after
 * it still have their shapes.
 */
function split(pattern, value) {
  const captureEnds = [];
  let fits = (at) => at === value.length;
  for (let i = pattern.length - 2; i > 0; i -= 2) {
    const [test, literal, restFits] = [pattern[i], pattern[i + 1], fits];
    const mayEnd = (at) => value.startsWith(literal, at) && restFits(at + literal.length);
    const endOf = test.longest ? longestName(test, value, mayEnd) : longestEnds(test.shapes ?? [], value, mayEnd);
    captureEnds.unshift(endOf);
    fits = (at) => endOf(at) !== undefined;
  }
  let at = pattern[0].length;
  if (!value.startsWith(pattern[0]) || !fits(at)) return null;
  return captureEnds.map((endOf, i) => {
    const part = value.slice(at, endOf(at));
    at += part.length + pattern[2 * i + 2].length;
    return part;
  });
}

/** Gives, for an offset, the last allowed end of a listed name that starts there. */
function longestName(test, value, mayEnd) {
  const ends = new Map();
  const candidates = (at) => Array.from({ length: Math.min(test.longest, value.length - at) }, (unused, i) => at + i + 1);
  const find = (at) => candidates(at).findLast((end) => mayEnd(end) && test(value.slice(at, end)));
  return (at) => (ends.has(at) ? ends : ends.set(at, find(at))).get(at);
}

/**
 * Gives, for an offset, the last allowed end of a text that starts there and matches all the regexes. A run has a state
 * in each regex's automaton. Runs from later ends come first, so where two meet, the longer one goes on.
 */
function longestEnds(regexes, value, mayEnd) {
  const ends = [];
  let runs = [];
  let at = value.length;
  for (const c of [...value].reverse()) {
    if (mayEnd(at)) runs = followForks([...runs, { states: regexes.map(automaton), end: at }]);
    runs = runs.filter(({ states }) => states.every((state) => state.reads?.test(c)));
    runs = followForks(runs.map(({ states, end }) => ({ states: states.map((state) => state.next), end })));
    at -= c.length;
    ends[at] = runs.find(({ states }) => states.every((state) => state.accepts))?.end;
  }
  return (start) => ends[start];
}

let stateCount = 0;

/** The runs that these lead to without reading, in the same order, and no two in the same states. */
function followForks(runs) {
  const reached = new Map();
  const pending = [...runs].reverse();
  for (let run; (run = pending.pop()); ) {
    const key = run.states.map((state) => (state.id ??= ++stateCount)).join();
    if (reached.has(key)) continue;
    reached.set(key, run);
    const forking = run.states.find((state) => state.forks);
    const index = run.states.indexOf(forking);
    for (const fork of forking?.forks ?? []) {
      pending.push({ states: run.states.map((state, i) => (i === index ? fork : state)), end: run.end });
    }
  }
  return [...reached.values()];
}
