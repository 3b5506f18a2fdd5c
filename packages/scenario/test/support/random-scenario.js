// Random scenarios. Each expression is made twice: as text, and as a plain function.
import { seededRandom, Table } from "@ism/core";

const term = (text, value) => ({ text, value });
const constant = (value) => term(JSON.stringify(value), () => value);
const column = (name) => term(name, (row) => row[name]);
const global = (name) => term(name, (_, moment) => moment[name]);
const combine = (text, parts, compute) =>
  term(text, (row, moment) => compute(...parts.map((part) => part.value(row, moment))));
const strict = (compute) => (a, b) => (a === null || b === null ? null : compute(a, b));

const BINARY = {
  "+": strict((a, b) => a + b),
  "-": strict((a, b) => a - b),
  "*": strict((a, b) => a * b),
  "/": strict((a, b) => (b === 0 ? null : a / b)),
  "<": strict((a, b) => a < b),
  ">=": strict((a, b) => a >= b),
  "!=": strict((a, b) => a !== b),
  and: (a, b) => (a === false || b === false ? false : a === null || b === null ? null : true),
  or: (a, b) => (a === true || b === true ? true : a === null || b === null ? null : false),
};
const binary = (a, op, b) => combine(`(${a.text} ${op} ${b.text})`, [a, b], BINARY[op]);

export function randomScenario(seed, rowCount) {
  const random = seededRandom(seed);
  const int = (min, max) => min + Math.floor(random() * (max - min + 1));
  const pick = (...options) => options[int(0, options.length - 1)];
  const maybe = (chance, make, otherwise) => (random() < chance ? make() : otherwise);
  const gappy = (value) => (random() < 0.05 ? null : value);

  const names = ["p", "q", "r"].slice(0, int(1, 3));
  const stepCount = int(1, 5);
  // Half the scenarios have nothing that moves, which is where most of the shortcuts are.
  const moving = random() < 0.5;
  const derived = binary(column("a"), "*", global("k"));

  const number = (depth) => {
    if (depth === 0) {
      const fixed = [
        column("a"),
        column("b"),
        term("d", derived.value),
        global("k"),
        constant(int(0, 5)),
      ];
      return pick(...fixed, ...(moving ? [column("c"), global("step")] : []));
    }
    const [x, y] = [number(depth - 1), number(int(0, depth - 1))];
    const test = truth(depth - 1);
    return pick(
      binary(x, pick("+", "-", "*", "/"), y),
      combine(`if(${test.text}, ${x.text}, ${y.text})`, [test, x, y], (t, a, b) => (t ? a : b)),
      combine(`coalesce(${x.text}, ${y.text})`, [x, y], (a, b) => a ?? b),
      combine(`max(${x.text}, ${y.text})`, [x, y], strict(Math.max)),
    );
  };
  const truth = (depth) => {
    if (depth > 0) return binary(truth(depth - 1), pick("and", "or", "or"), truth(0));
    const name = pick(...names);
    return pick(
      binary(number(0), pick("<", ">=", "!="), number(0)),
      combine('zone in ["n", "e"]', [column("zone")], (z) =>
        z === null ? null : ["n", "e"].includes(z),
      ),
      moving ? term(`not has("${name}")`, (row) => !(name in row.had)) : constant(true),
    );
  };

  const limits = ["money", "grid", "crews"].slice(0, int(1, 3)).map((name) => {
    const size = constant(int(0, rowCount));
    const renews = random() < 0.6;
    const kind = pick("one", "one", "by", "file");
    const rows = [
      ["n", "top"],
      ["s", "top"],
      ["top", null],
    ].map(([id, parent]) => ({ id, parent, room: gappy(int(0, rowCount)) }));
    const base = kind === "file" ? column("room") : size;
    return {
      name,
      renews,
      carry: renews && random() < 0.4,
      by: kind === "one" ? undefined : column("zone"),
      rows: kind === "file" ? rows : undefined,
      amount: pick(
        base,
        binary(base, "+", binary(global("step"), "*", size)),
        binary(base, "/", global("step")),
      ),
    };
  });

  const interventions = names.map((name) => {
    const first = maybe(0.3, () => int(0, stepCount - 1), 0);
    const others = names.filter((other) => other !== name);
    const use = () =>
      pick(
        column("a"),
        column("b"),
        constant(1),
        number(1),
        binary(column("b"), "-", constant(12)),
      );
    return {
      name,
      first,
      last: maybe(0.3, () => int(first, stepCount - 1), stepCount - 1),
      lifetime: maybe(0.3, () => int(1, 3)),
      requires: others.filter(() => random() < 0.15),
      excludes: names.filter(() => random() < 0.1),
      filter: maybe(0.7, () => truth(int(0, 2)), constant(true)),
      priority: maybe(0.9, () =>
        pick(number(2), number(0), binary(column("b"), "/", binary(column("a"), "+", number(0)))),
      ),
      uses: (random() < 0.5 ? limits : limits.toReversed())
        .filter(() => random() < 0.8)
        .map((limit) => ({ limit, use: use() })),
      outcome: number(1),
      set: {
        ...maybe(0.5, () => ({ c: number(1) })),
        ...maybe(moving ? 0.2 : 0, () => ({ zone: constant(pick("n", "w")) })),
      },
    };
  });

  const rows = Array.from({ length: rowCount }, (_, i) => ({
    id: `e${i}`,
    a: gappy(int(1, 9)),
    b: gappy(int(10, 60)),
    c: gappy(int(-2, 8)),
    zone: gappy(pick("n", "N ", "s", "e")),
  }));

  const texts = (entries) => Object.fromEntries(entries.map(([key, each]) => [key, each.text]));
  const definition = {
    parameters: { k: 2 },
    columns: { d: derived.text },
    time: { start: 2026, end: 2025 + stepCount },
    limits: Object.fromEntries(
      limits.map(({ name, renews, carry, by, rows, amount }) => [
        name,
        {
          amount: amount.text,
          renews,
          carry,
          by: by?.text,
          ...(rows && { file: name, id: "id", parent: "parent" }),
        },
      ]),
    ),
    interventions: interventions.map(
      ({ first, last, filter, priority, uses, outcome, set, ...rest }) => ({
        ...rest,
        start: 2026 + first,
        end: 2026 + last,
        filter: filter.text,
        priority: priority?.text,
        uses: texts(uses.map(({ limit, use }) => [limit.name, use])),
        outcomes: { gain: outcome.text },
        set: texts(Object.entries(set)),
      }),
    ),
  };
  const files = {
    "homes.csv": Table.fromRows(rows),
    ...Object.fromEntries(limits.map((limit) => [limit.name, Table.fromRows(limit.rows ?? [])])),
  };
  return { definition, files, plain: { rows, stepCount, interventions } };
}
