import { examples, InputError } from "@ism/core";
import { prepareModel, runDiffusion, runMonteCarlo } from "@ism/diffusion";
import type { Named, Prices, Run, Settings } from "@ism/diffusion";
import { industryExample } from "@ism/diffusion/example";
import { batch, computed, signal } from "@preact/signals";
import { processColours } from "./colours.js";
import { NOTHING, scenariosOf, withFile } from "./source.js";
import type { Source } from "./source.js";

export interface Study {
  readonly source: Source;
  readonly scenarios: readonly number[];
  readonly products: readonly Named[];
  /** By process id. Fixed on opening, so that choosing one product changes no colour. */
  readonly colours: ReadonlyMap<number, string>;
  /** What the model was prepared with. */
  readonly settings: Settings;
  /** What the sliders have changed since. */
  readonly prices: Prices;
  /** At the prices of the settings. */
  readonly baseline: Run;
  readonly run: Run;
}

export interface Notice {
  readonly kind: "error" | "needs";
  readonly title: string;
  readonly message: string;
}

/** Always the last good result: a change that fails leaves it as it was. */
const study = signal<Study | null>(null);
export const shown = computed(() => study.value!);

export const notice = signal<Notice | null>(null);
export const reading = signal(false);
export const selectedSite = signal<number | null>(null);
export const showsSpread = signal(false);

export const chosenStep = signal(Infinity);
export const step = computed(() =>
  Math.min(chosenStep.value, shown.value.run.model.years.length - 1),
);

/** Worked out only while it is shown. */
export const emissionBands = computed(() => {
  const { run, prices } = shown.value;
  return showsSpread.value ? runMonteCarlo(run.model, prices).emissionBands : null;
});

/** Files are held even while they fail to run, so that they can come one at a time. */
let held = NOTHING;
let turn: Promise<void> = Promise.resolve();

function report(error: unknown): void {
  const message = error instanceof InputError ? error.message : String(error);
  notice.value = { kind: "error", title: "That could not be run", message };
}

function open(source: Source): void {
  const scenarios = scenariosOf(source);
  const settings: Settings = {
    products: [],
    scenario: scenarios[0],
    ...source.settings,
    ...(!source.pipelines && { pipelines: false }),
  };
  const run = runDiffusion(prepareModel(source, settings));
  const { processes } = run.model;
  const products = [...new Map(processes.map(({ product }) => [product.id, product])).values()];
  const colours = processColours(processes);
  batch(() => {
    study.value = {
      source,
      scenarios,
      products,
      colours,
      settings,
      prices: {},
      baseline: run,
      run,
    };
    showsSpread.value = settings.mode === "monte-carlo";
    notice.value = selectedSite.value = null;
  });
}

export function openExample(): void {
  held = NOTHING;
  open({ ...NOTHING, ...industryExample() });
}

async function readAndOpen(files: readonly File[]): Promise<void> {
  const failures: unknown[] = [];
  for (const file of files) {
    await withFile(held, file).then(
      (more) => (held = more),
      (error: unknown) => failures.push(error),
    );
  }
  if (failures.length > 0) throw failures[0];
  if (held.tables.size === 0) {
    const message = `Received ${examples(held.files)}. Drop input.sqlite, or its tables as a workbook or CSV files.`;
    notice.value = { kind: "needs", title: "Now add the tables", message };
    return;
  }
  open(held);
  if (!held.pipelines && held.settings.pipelines !== false) {
    const message = "Until you drop them, such as pipelines.geojson, hydrogen reaches every site.";
    notice.value = { kind: "needs", title: "Running without pipelines", message };
  }
}

export function addFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  reading.value = true;
  const mine = turn
    .then(() => readAndOpen(files))
    .catch(report)
    .then(() => void (reading.value = turn !== mine));
  turn = mine;
}

function change(next: (now: Study) => Partial<Study>): void {
  try {
    study.value = { ...shown.value, ...next(shown.value) };
    if (notice.value?.kind === "error") notice.value = null;
  } catch (error) {
    report(error);
  }
}

export const setPrices = (prices: Prices): void =>
  change(({ run }) => ({ prices, run: runDiffusion(run.model, prices) }));

export const changeSettings = (changes: Settings): void =>
  change((now) => {
    const settings = { ...now.settings, ...changes };
    const model = prepareModel(now.source, settings);
    return { settings, baseline: runDiffusion(model), run: runDiffusion(model, now.prices) };
  });
