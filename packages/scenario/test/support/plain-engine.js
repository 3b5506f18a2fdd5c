// The rules, written as plainly as possible over row objects: each step, filter all, sort all and
// serve in turn. Expressions are functions of a row and a moment; `null` is missing.

function potsFor(limit, row, moment) {
  if (!limit.by) return ["all"];
  const key = limit.by.value(row, moment);
  if (key === null) return null;
  const chain = [key.trim().toLowerCase()];
  if (!limit.rows) return chain;
  const find = (id) => limit.rows.find((pot) => pot.id === id);
  if (!find(chain[0])) return null;
  while (find(chain.at(-1)).parent) chain.push(find(chain.at(-1)).parent);
  return chain;
}

/** What is in a pot at a step, worked out afresh from the bookings so far. */
function roomIn(limit, pot, step, bookings, momentAt) {
  const own = bookings.filter((each) => each.limit === limit && each.pots.includes(pot));
  const usedIn = (test) =>
    own.filter((each) => test(each.step)).reduce((sum, each) => sum + each.use, 0);
  const amountAt = (at) =>
    limit.amount.value(
      limit.rows?.find(({ id }) => id === pot),
      momentAt(at),
    );
  if (!limit.renews) return { amount: amountAt(step), used: usedIn(() => true) };
  let carried = 0;
  for (let at = 0; limit.carry && at < step; at++) {
    carried = Math.max(0, carried + (amountAt(at) ?? 0) - usedIn((when) => when === at));
  }
  const amount = amountAt(step);
  return {
    amount: amount === null ? null : amount + carried,
    used: usedIn((when) => when === step),
  };
}

function obstacle(intervention, row, moment) {
  if (intervention.requires.some((name) => !(name in row.had))) return "requires";
  if (intervention.excludes.some((name) => name in row.had)) return "excludes";
  const passes = intervention.filter.value(row, moment);
  if (passes === false) return "filter";
  const lacks = ({ limit, use }) => use.value(row, moment) === null || !potsFor(limit, row, moment);
  return passes === null || intervention.uses.some(lacks) ? "missing" : null;
}

const descending = (a, b) => (a === null || b === null ? (a === null) - (b === null) : b - a);

export function runPlain({ rows: source, stepCount, interventions }, parameters) {
  const rows = source.map((row) => ({ ...row, had: {}, reasons: {} }));
  const momentAt = (step) => ({ step, year: 2026 + step, ...parameters });
  const events = [];
  // Totals by limit, pot and step keep this quick enough for thousands of rows.
  const bookings = [];
  const book = (limit, pots, step, use) => {
    const same = (each) => each.limit === limit && each.step === step && each.pots[0] === pots[0];
    if (!bookings.some(same)) bookings.push({ limit, pots, step, use: 0 });
    bookings.find(same).use += use;
  };

  for (let step = 0; step < stepCount; step++) {
    const moment = momentAt(step);
    for (const intervention of interventions) {
      const { name, first, last, lifetime = Infinity, priority, uses, outcome, set } = intervention;
      if (step < first || step > last) continue;
      const queue = rows
        .filter((row) => !(name in row.had) || step >= row.had[name] + lifetime)
        .filter((row) => !(row.reasons[name] = obstacle(intervention, row, moment)))
        .map((row) => ({ row, score: priority ? priority.value(row, moment) : 0 }))
        .sort((a, b) => descending(a.score, b.score));

      for (const { row } of queue) {
        const claims = uses.map(({ limit, use }) => [
          limit,
          potsFor(limit, row, moment),
          use.value(row, moment),
        ]);
        const refused = claims.find(([limit, pots, use]) =>
          pots.some((pot) => {
            const { amount, used } = roomIn(limit, pot, step, bookings, momentAt);
            return use > 0 && (amount === null || used + use > amount + 1e-9 * Math.abs(amount));
          }),
        );
        if (refused) {
          row.reasons[name] = `limit:${refused[0].name}`;
          continue;
        }
        for (const [limit, pots, use] of claims) book(limit, pots, step, use);
        events.push([row.id, name, moment.year, outcome.value(row, moment)].join());
        const changes = Object.entries(set).map(([key, to]) => [key, to.value(row, moment)]);
        Object.assign(row, Object.fromEntries(changes));
        row.had[name] = step;
      }
    }
  }
  const reasons = interventions.map(({ name }) =>
    rows.map((row) => (name in row.had ? null : row.reasons[name])),
  );
  return { events, reasons };
}
