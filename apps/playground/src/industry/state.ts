import { examples } from "@ism/core";
import type { Named, Prices, Run, Settings } from "@ism/diffusion";
import { batch, computed, signal } from "@preact/signals";
import { processColours } from "./colours.js";
import { modelKey, newest } from "./work/protocol.js";
import type { Answer, Dropped, Prepared, Request } from "./work/protocol.js";
import { Thread } from "./work/thread.js";

/** A request with its result. */
export interface Study extends Request, Prepared {
  /** These two are fixed on opening, so that choosing one product changes neither. */
  readonly products: readonly Named[];
  readonly colours: ReadonlyMap<number, string>;
  readonly run: Run;
}

export interface Notice {
  readonly kind: "error" | "needs";
  readonly title: string;
  readonly message: string;
}

/** Always the last good result: a change that fails leaves it as it was. */
export const study = signal<Study | null>(null);
/** For the parts of the page that exist only once there is one. */
export const shown = computed(() => study.value!);

/** The newest request, until it is answered. */
const pending = signal<Request | null>(null);
/** What the controls show, which runs ahead of the result. */
export const asked = computed((): Request => pending.value ?? shown.value);
export const isOpening = computed(
  () => pending.value !== null && pending.value.files !== study.value?.files,
);

export const notice = signal<Notice | null>(null);
export const selectedSite = signal<number | null>(null);
export const showsSpread = signal(false);

export const chosenStep = signal(Infinity);
export const step = computed(() =>
  Math.min(chosenStep.value, shown.value.run.model.years.length - 1),
);

const thread = new Thread();
export const runProgress = thread.progress;

/** Files are held even while they fail to run, so that they can come one at a time. */
let held: readonly Dropped[] = [];
let dropCount = 0;

function opened({ source, baseline: { model } }: Prepared) {
  const { processes, settings } = model;
  selectedSite.value = notice.value = null;
  showsSpread.value = settings.mode === "monte-carlo";
  if (!source.hasPipelines && source.settings.pipelines !== false) {
    const message = "Until you drop them, such as pipelines.geojson, hydrogen reaches every site.";
    notice.value = { kind: "needs", title: "Running without pipelines", message };
  }
  const products = [...new Map(processes.map(({ product }) => [product.id, product])).values()];
  return { source, products, colours: processColours(processes) };
}

function accept(request: Request, answer: Answer): void {
  const { files, changes, prices } = request;
  const before = study.value;
  const isNew = files !== before?.files;
  if (isNew) {
    const unreadable = (answer.status === "failed" && answer.unreadable) || [];
    held = newest(files.filter(({ id }) => !unreadable.includes(id)));
  }
  if (answer.status === "done") {
    const prepared = answer.prepared ?? before!;
    const { source, products, colours } = isNew ? opened(prepared) : before;
    const { baseline } = prepared;
    const run = { ...answer.run, model: baseline.model };
    study.value = { files, changes, prices, source, products, colours, baseline, run };
    if (notice.value?.kind === "error") notice.value = null;
  } else if (answer.status === "no-tables") {
    const message = `Received ${examples(held.map(({ file }) => file.name))}. Drop input.sqlite, or its tables as a workbook or CSV files.`;
    notice.value = { kind: "needs", title: "Now add the tables", message };
  } else notice.value = { kind: "error", title: "That could not be run", message: answer.message };
}

/** Runs go one at a time, each of the newest request, so a result is never older than the last. */
async function pursue(request: Request): Promise<void> {
  const known = study.value ? modelKey(study.value) : undefined;
  const answer = await thread
    .start<Answer>("Running", (engine, onProgress) => engine.run(request, known, onProgress))
    .catch(({ message }: Error): Answer => ({ status: "failed", message }));
  if (!answer) return;
  batch(() => {
    accept(request, answer);
    if (pending.value === request) pending.value = null;
    else if (pending.value) void pursue(pending.value);
  });
}

/** Whatever is under way is of no more use, so it is stopped. */
function open(files: readonly Dropped[]): void {
  pending.value = { files, changes: {}, prices: {} };
  void pursue(pending.value);
}

function change(to: Partial<Request>): void {
  const { files, changes, prices } = asked.value;
  const isBusy = pending.value !== null;
  pending.value = { files, changes, prices, ...to };
  if (!isBusy) void pursue(pending.value);
}

export const openExample = (): void => open([]);

export function addFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  const earlier = isOpening.value ? asked.value.files : held;
  open([...earlier, ...files.map((file) => ({ id: dropCount++, file }))]);
}

export const setPrices = (prices: Prices): void => change({ prices });

export const changeSettings = (changes: Settings): void =>
  change({ changes: { ...asked.value.changes, ...changes } });

/** Goes back to the result that is shown. */
export function cancelRun(): void {
  thread.stop();
  pending.value = null;
}
