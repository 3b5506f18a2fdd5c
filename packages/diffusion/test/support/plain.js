import { distanceKm } from "@ism/geo";

// The model of FORECAST-Sites written as plainly as it can be: every formula is evaluated for each
// unit and year. It shares no code with the package, and is both its check and its baseline.

const line = (a, b, year) => a + ((b - a) * (year - 2022)) / 28;
const late = (m, b, year) => m + ((b - m) * (year - 2030)) / 20;

function distanceToLine(site, points) {
  let [least, nearest] = [Infinity, points[0]];
  for (let i = 1; i < points.length; i++) {
    const [[x, y], dx, dy] = [points[i - 1], ...[0, 1].map((k) => points[i][k] - points[i - 1][k])];
    const along = ((site.longitude - x) * dx + (site.latitude - y) * dy) / (dx * dx + dy * dy) || 0;
    const t = Math.min(1, Math.max(0, along));
    const apart = Math.hypot(x + t * dx - site.longitude, y + t * dy - site.latitude);
    if (apart < least) [least, nearest] = [apart, [x + t * dx, y + t * dy]];
  }
  return distanceKm(site.latitude, site.longitude, nearest[1], nearest[0]);
}

/** Indexes the rows and measures each site to each pipeline, then gives a function that runs. */
export function plainModel({ tables, pipelines }, scenario = 1) {
  const rows = (name) => tables.get(name).toRows();
  const byCarrier = (name) => {
    const regions = [];
    for (const row of rows(name).filter(({ id_scenario }) => id_scenario === scenario)) {
      (regions[row.id_region] ??= [])[row.id_energy_carrier] = row;
    }
    return regions;
  };
  const [costs, subsidies, taxes, emissions] = ["cost", "subsidies", "taxes", "emission"].map(
    (name) => byCarrier(`energy_carrier_${name}`),
  );
  const amounts = byCarrier("region_energy_carrier_availability_mapping");
  const processes = rows("product_process_mapping_jrc").map((process) => {
    const list = (table, kind) =>
      rows(table)
        .filter((row) => row.id_product === process.id_product)
        .filter((row) => row.id_process === process.id_process)
        .filter(() => process[`${kind}_demand_in_gj_per_ton`] > 0)
        .map((row) => ({
          carrier: row.id_energy_carrier,
          gj: process[`${kind}_demand_in_gj_per_ton`] * row[`${kind}_share`],
          kind,
        }));
    const entries = [
      { carrier: 1, gj: process.electricity_demand_in_gj_per_ton, kind: "fuel" },
      ...list("process_energy_carrier_mapping_jrc", "fuel"),
      ...list("process_steam_mapping_jrc", "steam"),
      ...list("process_feedstock_mapping_jrc", "feedstock"),
    ];
    return { row: process, entries, hydrogen: entries.some(({ carrier }) => carrier === 15) };
  });
  const opening = pipelines.features.map(
    ({ properties }) => properties["Commissioning Year First"],
  );
  const sites = new Map(
    rows("site").map((site) => {
      const km = pipelines.features.map(({ geometry: { type, coordinates } }) => {
        const lines = type === "LineString" ? [coordinates] : coordinates;
        return Math.min(...lines.map((points) => distanceToLine(site, points)));
      });
      return [site.id, { region: site.id_region, km }];
    }),
  );
  const units = rows("production_unit")
    .filter((unit) => sites.has(unit.id_site))
    .sort((a, b) => a.id - b.id);

  function figures({ row, entries }, region, year, { co2Price2022, co2Price2050, priceFactors }) {
    let [carriers, tax, emission] = [0, 0, row.process_emission_in_ton_co2_per_ton];
    for (const { carrier, gj, kind } of entries) {
      const c = costs[region][carrier];
      const s = subsidies[region][carrier];
      const t = taxes[region][carrier];
      const f = emissions[region][carrier];
      const [a, m] = [c.cost_2015_in_euro_per_gj, c.cost_2030_in_euro_per_gj];
      const price =
        year <= 2030
          ? a * (m / a) ** ((year - 2022) / 8)
          : late(m, c.cost_2050_in_euro_per_gj, year);
      const [s0, s1] = [s.subsidies_2015_in_euro_per_gj, s.subsidies_2030_in_euro_per_gj];
      const subsidy =
        year <= 2030
          ? s0 + ((s1 - s0) * (year - 2022)) / 8
          : late(s1, s.subsidies_2050_in_euro_per_gj, year);
      carriers += gj * price * (priceFactors[carrier] ?? 1);
      tax += gj * (line(t.taxes_2015_in_euro_per_gj, t.taxes_2050_in_euro_per_gj, year) - subsidy);
      if (kind === "feedstock") continue;
      emission += gj * line(f.emission_2015_in_ton_per_gj, f.emission_2050_in_ton_per_gj, year);
    }
    const capex =
      line(row.capex_2015_in_euro_per_ton, row.capex_2050_in_euro_per_ton, year) -
      line(row.investment_funding_2015, row.investment_funding_2050, year);
    const growth = (1 + row.interest_rate) ** row.depreciation_period;
    const annuity = (capex * row.interest_rate * growth) / (growth - 1);
    const opex = line(row.opex_2015_in_euro_per_ton, row.opex_2050_in_euro_per_ton, year);
    const running = carriers + emission * line(co2Price2022, co2Price2050, year);
    return { running, total: annuity + opex + tax + running, emission };
  }

  const supplied = ({ entries }, tons, region, year) =>
    entries.every(({ carrier, gj, kind }) => {
      if (kind !== "fuel") return true;
      for (const other of entries)
        if (other.kind !== "fuel" && other.carrier === carrier) gj += other.gj;
      const { availability_2015_in_gj: a, availability_2050_in_gj: b } = amounts[region][carrier];
      return tons * gj < line(a, b, year);
    });

  return function run(prices) {
    const result = { chosen: [], emissionTons: Array(29).fill(0), costEur: Array(29).fill(0) };
    for (const unit of units) {
      const { region, km } = sites.get(unit.id_site);
      const tons = unit.production_in_tons;
      const ways = processes.filter(({ row }) => row.id_product === unit.id_product);
      let process = ways.find(({ row }) => row.id_process === unit.id_process);
      let built = unit.year_of_last_reinvestment;
      for (let year = 2022; year <= 2050; year++) {
        const due = year === built + process.row.lifetime_in_years;
        if (due || process.row.id_process === 38 || process.row.id_process === 39) {
          const open = km.filter((_, i) => opening[i] <= year);
          const d = year === 2022 || open.length === km.length ? Infinity : Math.min(...open);
          const charge = d < 50 ? 1 : d === Infinity ? 1e13 : 100 * d;
          const weight = (way) => {
            const { running, total } = figures(way, region, year, prices);
            return due ? (way.hydrogen ? charge : 1) + tons * total : running;
          };
          let least = weight(process);
          for (const way of ways) {
            if (!way.row.is_alternative_process || (way.hydrogen && d > 50)) continue;
            if (!supplied(way, tons, region, year)) continue;
            const cost = weight(way);
            if (cost < least) [least, process] = [cost, way];
          }
          if (due) built = year;
        }
        const { total, emission } = figures(process, region, year, prices);
        result.chosen.push(process.row.id_process);
        result.emissionTons[year - 2022] += tons * emission;
        result.costEur[year - 2022] += 1 + tons * total;
      }
    }
    return result;
  };
}
