// Small random scenarios, and their best plans by trying every plan in every order.
import { seededRandom, Table } from "@ism/core";

const POTS = { one: ["all"], by: ["n", "s"], file: ["n", "s", "top"] };
const byStep = (values) =>
  values.reduceRight((rest, value, step) => `if(step == ${step}, ${value ?? "1 / 0"}, ${rest})`, 0);

export function smallScenario(seed) {
  const random = seededRandom(seed);
  const int = (min, max) => min + Math.floor(random() * (max - min + 1));
  const pick = (...options) => options[int(0, options.length - 1)];
  const times = (length, make) => Array.from({ length }, (_, i) => make(i));
  // Awkward ones have uses that free room, and amounts that fall, go negative or are missing.
  const awkward = random() < 0.6;
  const steps = int(1, 3);
  const names = ["p", "q"].slice(0, int(1, 2));

  const limits = times(int(1, 2), (i) => {
    const [renews, steady] = [random() < 0.6, int(2, 9)];
    const amount = () =>
      awkward ? pick(int(0, 9), int(2, 9), int(2, 9), int(-3, 3), null) : steady;
    const kind = pick("one", "by", "file");
    return {
      name: `l${i}`,
      kind,
      renews,
      carry: renews && random() < 0.5,
      amounts: times(steps, amount),
    };
  });
  const rows = times(3, (i) => ({ id: `e${i}`, zone: pick("n", "s"), rank: random() }));
  const column = (name, make) => (rows.forEach((row) => (row[name] = make())), name);
  const interventions = names.map((name) => {
    const first = pick(0, 0, int(0, steps - 1));
    const others = names.filter((other) => other !== name);
    const use = () => (random() < 0.05 ? null : int(awkward ? -3 : 0, 7));
    return {
      name,
      first,
      last: pick(steps - 1, steps - 1, int(first, steps - 1)),
      lifetime: pick(undefined, undefined, 1, 2),
      requires: others.filter(() => random() < 0.25),
      excludes: names.filter((other) => random() < (other === name ? 0.05 : 0.25)),
      eligible: column(`${name}Ok`, () => int(0, 5)),
      uses: limits
        .filter(() => random() < 0.85)
        .map((limit) => ({ limit, column: column(`${name}${limit.name}`, use) })),
      gain: column(`${name}Gain`, () => int(-2, 9)),
      cost: column(`${name}Cost`, () => int(0, 5)),
      growth: int(-1, 1),
    };
  });

  const definition = {
    time: { start: 2026, end: 2025 + steps },
    limits: Object.fromEntries(
      limits.map(({ name, kind, renews, carry, amounts }) => [
        name,
        {
          amount: byStep(amounts) + (kind === "file" ? " + extra" : ""),
          renews,
          carry,
          by: kind === "one" ? undefined : "zone",
          ...(kind === "file" && { file: "pots.csv", id: "id", parent: "parent" }),
        },
      ]),
    ),
    interventions: interventions.map(
      ({ first, last, eligible, uses, gain, cost, growth, ...rest }) => ({
        ...rest,
        start: 2026 + first,
        end: 2026 + last,
        filter: `${eligible} != step`,
        priority: "rank",
        uses: Object.fromEntries(uses.map(({ limit, column }) => [limit.name, column])),
        outcomes: { gain: `${gain} + ${growth} * step`, cost },
      }),
    ),
  };
  const files = {
    "homes.csv": Table.fromRows(rows),
    "pots.csv": "id,parent,extra\nn,top,0\ns,top,0\ntop,,2\n",
  };
  return { definition, files, plain: { rows, steps, limits, interventions } };
}

function opened(pots, limits, step) {
  const next = {};
  for (const { name, kind, renews, carry, amounts } of limits) {
    for (const id of POTS[kind]) {
      const { held, carried: before, used } = pots[name + id] ?? { held: NaN, carried: 0, used: 0 };
      const carried = carry ? Math.max(0, (Number.isNaN(held) ? before : held) - used) : 0;
      const amount = (amounts[step] ?? NaN) + (id === "top" ? 2 : 0);
      next[name + id] = { held: carried + amount, carried, used: renews ? 0 : used };
    }
  }
  return next;
}

/** The state after serving `row`, or nothing if a rule forbids it. */
function served({ pots, had, gain, cost }, row, each, step) {
  const last = (name) => had[row.id + name];
  if (last(each.name) !== undefined && step < last(each.name) + (each.lifetime ?? Infinity)) return;
  if (each.requires.some((name) => last(name) === undefined)) return;
  if (each.excludes.some((name) => last(name) !== undefined)) return;
  if (row[each.eligible] === step) return;
  const next = { ...pots };
  for (const { limit, column } of each.uses) {
    const use = row[column];
    if (use === null) return;
    for (const id of { one: ["all"], by: [row.zone], file: [row.zone, "top"] }[limit.kind]) {
      const pot = pots[limit.name + id];
      if (use > 0 && !(pot.used + use <= pot.held)) return;
      next[limit.name + id] = { ...pot, used: pot.used + use };
    }
  }
  return {
    pots: next,
    had: { ...had, [row.id + each.name]: step },
    gain: gain + row[each.gain] + each.growth * step,
    cost: cost + row[each.cost],
  };
}

/** The `{gain, cost}` of every plan that keeps the rules. */
export function everyPlan({ rows, steps, limits, interventions }) {
  const blank = rows.flatMap(({ id }) => interventions.map(({ name }) => [id + name, undefined]));
  let states = [{ pots: {}, had: Object.fromEntries(blank), gain: 0, cost: 0 }];
  for (let step = 0; step < steps; step++) {
    states = states.map((state) => ({ ...state, pots: opened(state.pots, limits, step) }));
    for (const each of interventions.filter(({ first, last }) => first <= step && step <= last)) {
      const reached = new Map(states.map((state) => [JSON.stringify(state), state]));
      for (const state of reached.values()) {
        for (const row of rows) {
          const next = served(state, row, each, step);
          if (next) reached.set(JSON.stringify(next), next);
        }
      }
      states = [...reached.values()];
    }
  }
  return states;
}
