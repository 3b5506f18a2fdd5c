import type { Model, Route, Supply, Unit } from "../types.js";

/** Whether a carrier would run short if every unit ran all of its processes at once. */
export function supplyCanBind(units: readonly Unit[], supplies: readonly Supply[]): boolean {
  const most = new Float64Array(supplies.length);
  for (const { route, alternatives, tonsPerYear } of units) {
    for (const { flows } of [route, ...alternatives]) {
      for (const flow of flows) most[flow.supply.index] += tonsPerYear * Math.abs(flow.gjPerTon);
    }
  }
  return supplies.some(({ index, availableGj }) => availableGj.some((gj) => gj <= most[index]));
}

/** How much of each carrier each region uses, as its units change their processes. */
export class Stocks {
  readonly #model: Model;
  readonly #usedGj: Float64Array;

  constructor(model: Model, routeOf: (row: number) => Route) {
    this.#model = model;
    this.#usedGj = new Float64Array(model.supplies.length);
    if (!model.supplyCanBind) return;
    model.units.forEach((unit, row) => this.#add(routeOf(row), unit.tonsPerYear));
  }

  #add(route: Route, tons: number): void {
    for (const [supply, gjPerTon] of route.needs) this.#usedGj[supply.index] += tons * gjPerTon;
  }

  move(row: number, from: Route, to: Route): void {
    if (!this.#model.supplyCanBind || from === to) return;
    const tons = this.#model.columns.tons[row];
    this.#add(from, -tons);
    this.#add(to, tons);
  }

  /** Whether a carrier would run short if a unit moved between routes, or stayed on one. */
  runsShort(row: number, from: Route, to: Route, step: number): boolean {
    if (!this.#model.supplyCanBind) return false;
    const tons = this.#model.columns.tons[row];
    if (this.#model.rules.supplyPerUnit) return runsShortAlone(tons, to, step);
    for (const [supply, gjPerTon] of to.needs) {
      const more = tons * (gjPerTon - (from.needs.get(supply) ?? 0));
      // A change that eases a shortage is not refused because of it.
      const draws = from === to ? gjPerTon > 0 : more > 0;
      if (draws && !(this.#usedGj[supply.index] + more < supply.availableGj[step])) return true;
    }
    return false;
  }
}

/** As FORECAST-Sites tests it: for energy carriers only, as if no other unit used any. */
function runsShortAlone(tons: number, { flows }: Route, step: number): boolean {
  return flows.some(({ use, supply, gjPerTon }) => {
    if (use !== "energy") return false;
    const others = flows.filter((flow) => flow.use !== "energy" && flow.supply === supply);
    const all = others.reduce((sum, flow) => sum + flow.gjPerTon, gjPerTon);
    return !(tons * all < supply.availableGj[step]);
  });
}
