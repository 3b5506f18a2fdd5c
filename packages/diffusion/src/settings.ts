import { InputError, unknownName } from "@ism/core";
import { isRecord } from "@ism/core/plugin-kit";

/** What can change between runs of one model. */
export interface Prices {
  /** EUR/t CO2 in 2022 and 2050, on a straight line. Defaults 80 and 200. */
  readonly co2Price2022?: number;
  readonly co2Price2050?: number;
  /** In place of those two: one price, or year to price, linear between and flat outside. */
  readonly co2Price?: number | Readonly<Record<number, number>>;
  /** Carrier id to a factor on its price in every region and year. Default: none. */
  readonly priceFactors?: Readonly<Record<number, number>>;
}

/** How Monte Carlo draws. Every distribution is uniform. */
export interface Uncertainty {
  /** Default 200, at most 100,000. */
  readonly draws?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Each plant lasts up to this many whole years more or less than its lifetime. Default 5. */
  readonly lifetimeSpreadYears?: number;
  /** Each carrier's price is up to this fraction higher or lower. Default 0.2. */
  readonly priceSpread?: number;
  /** The same for the CO2 price. Default 0.2. */
  readonly co2PriceSpread?: number;
}

export interface Settings extends Prices, Uncertainty {
  readonly name?: string;
  /** An `id_scenario`. Default 1. */
  readonly scenario?: number;
  /** Ids of products; empty for all. Default `[5]`, which is ammonia in FORECAST-Sites. */
  readonly products?: readonly number[];
  /** Ids of regions; empty for all, which is the default. */
  readonly regions?: readonly number[];
  /** Both inclusive. Defaults 2022 and 2050. */
  readonly startYear?: number;
  readonly endYear?: number;
  /** Default 1. */
  readonly yearStep?: number;
  /** Whether hydrogen needs a pipeline within reach. Default true. */
  readonly pipelines?: boolean;
  /** Whether `ism diffuse` also runs Monte Carlo. Default "deterministic". */
  readonly mode?: "deterministic" | "monte-carlo";
  /** Reproduces FORECAST-Sites, faults included. Default false. */
  readonly reference?: boolean;
}

export type FullSettings = Required<Omit<Settings, "co2Price">> & Pick<Settings, "co2Price">;

export const defaultSettings: FullSettings = Object.freeze({
  name: "diffusion",
  scenario: 1,
  products: [5],
  regions: [],
  startYear: 2022,
  endYear: 2050,
  yearStep: 1,
  co2Price2022: 80,
  co2Price2050: 200,
  priceFactors: {},
  pipelines: true,
  mode: "deterministic",
  reference: false,
  draws: 200,
  seed: 1,
  lifetimeSpreadYears: 5,
  priceSpread: 0.2,
  co2PriceSpread: 0.2,
});

type Test = (value: unknown) => boolean;
type Check = readonly [test: Test, wanted: string];

const within = (min: number, max = Number.MAX_VALUE): Test => {
  return (value) => typeof value === "number" && value >= min && value <= max;
};
const whole = (min: number, max: number): Check => [
  (value) => Number.isInteger(value) && within(min, max)(value),
  `a whole number from ${min} to ${max}`,
];
const keyed = (key: RegExp, value: unknown) =>
  isRecord(value) && Object.entries(value).every(([k, v]) => key.test(k) && within(0)(v));

const ids: Check = [
  (value) => Array.isArray(value) && value.every(Number.isInteger),
  "a list of ids such as [5, 51], or [] for all",
];
const price: Check = [within(0), "a price of 0 or more, in EUR per tonne"];
const flag: Check = [(value) => typeof value === "boolean", "true or false"];
const fraction: Check = [within(0, 1), "a fraction from 0 to 1"];

const CHECKS: Record<keyof Settings, Check> = {
  name: [(value) => typeof value === "string", "text"],
  scenario: [Number.isInteger, "the id of a scenario, such as 1"],
  products: ids,
  regions: ids,
  startYear: whole(1900, 2200),
  endYear: whole(1900, 2200),
  yearStep: whole(1, 300),
  co2Price2022: price,
  co2Price2050: price,
  co2Price: [
    (value) =>
      within(0)(value) || (keyed(/^[12]\d{3}$/, value) && Object.keys(value as object).length > 0),
    'a price of 0 or more, or prices by year such as {"2025": 80, "2040": 250}',
  ],
  priceFactors: [(value) => keyed(/^\d+$/, value), 'factors by carrier id, such as {"15": 0.8}'],
  pipelines: flag,
  mode: [
    (value) => value === "deterministic" || value === "monte-carlo",
    '"deterministic" or "monte-carlo"',
  ],
  reference: flag,
  draws: whole(1, 100_000),
  seed: [Number.isSafeInteger, "a whole number"],
  lifetimeSpreadYears: whole(0, 100),
  priceSpread: fraction,
  co2PriceSpread: fraction,
};

/** A record of an earlier run holds its results under these keys, and can serve as settings. */
const RESULT_KEYS = new Set(["files", "unitRows", "alternativeRows", "totals", "warnings"]);

/** Checks settings from anywhere, such as parsed JSON. `file` is for messages. */
export function checkSettings(given: unknown, file?: string): Settings {
  const refuse = (problem: string) => new InputError(problem, { file });
  if (!isRecord(given)) throw refuse('Settings must be an object, such as {"scenario": 1}.');
  const entries = Object.entries(given).filter(([k, v]) => v !== undefined && !RESULT_KEYS.has(k));
  for (const [key, value] of entries) {
    if (!Object.hasOwn(CHECKS, key)) throw refuse(unknownName("setting", key, Object.keys(CHECKS)));
    const [test, wanted] = CHECKS[key as keyof Settings];
    const shown = typeof value === "number" ? value : JSON.stringify(value);
    if (!test(value)) throw refuse(`The setting "${key}" is ${shown}. Give ${wanted}.`);
  }
  const settings: Settings = Object.fromEntries(entries);
  if (settings.co2Price !== undefined && hasCo2Ends(settings)) {
    throw refuse('Give either "co2Price" or "co2Price2022" and "co2Price2050", not both.');
  }
  const { startYear = defaultSettings.startYear, endYear = defaultSettings.endYear } = settings;
  if (endYear < startYear) {
    throw refuse(`"endYear", ${endYear}, is before "startYear", ${startYear}. Change one of them.`);
  }
  return settings;
}

const hasCo2Ends = (prices: Prices) => (prices.co2Price2022 ?? prices.co2Price2050) !== undefined;

/** `base` with checked changes. Either way of giving the CO2 price replaces the other. */
export function withChanges(base: FullSettings, changes: Settings): FullSettings {
  const checked = checkSettings(changes);
  return { ...base, ...(hasCo2Ends(checked) && { co2Price: undefined }), ...checked };
}

/** As `withChanges`, for a prepared model, whose other settings are fixed. */
export function withRunChanges(base: FullSettings, changes: Prices & Uncertainty): FullSettings {
  const fixed = Object.keys(changes).find((key) => FIXED.has(key));
  if (fixed) throw new InputError(`"${fixed}" cannot change in a run. Give it to prepareModel.`);
  return withChanges(base, changes);
}

const FIXED = new Set<string>([
  "scenario",
  "products",
  "regions",
  "startYear",
  "endYear",
  "yearStep",
  "pipelines",
  "reference",
] satisfies (keyof Settings)[]);
