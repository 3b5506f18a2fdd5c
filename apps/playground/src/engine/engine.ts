import { InputError } from "@ism/core";
import { runScenario } from "@ism/scenario";
import type { Model, Run } from "@ism/scenario";
import { Reader } from "../data/reader.js";
import { loadProject } from "./load.js";
import { entityNameIn } from "./names.js";
import type {
  Answer,
  Failure,
  Files,
  ParameterValue,
  Progress,
  Project,
  Study,
} from "./protocol.js";
import { resultOf } from "./result.js";
import { Shelf } from "./shelf.js";
import { describe, geographyOf } from "./study.js";

/** What a service is given: the plan that the page shows. */
export interface ServiceContext {
  readonly project: Project;
  readonly model: Model;
  readonly run: Run;
  readonly onProgress?: (progress: Progress) => void;
}

type Service = Record<string, (context: ServiceContext, ...args: unknown[]) => unknown>;

/** A feature keeps what it needs of the worker in its own `service.ts`, which loads on first use. */
const services = import.meta.glob<Service>("../*/service.ts");

function failure(error: unknown, scenario: string): Failure {
  if (!(error instanceof InputError)) {
    return {
      status: "failed",
      message: `ISM itself failed, which is a fault worth reporting. ${String(error)}`,
    };
  }
  const { message, problem, file, line } = error;
  return { status: "failed", message, problem, line: file === scenario ? line : undefined };
}

/** What decides a parameter's controls: its type, or a path's years. */
const shapeOf = (value: ParameterValue) =>
  typeof value === "object" ? Object.keys(value).join() : typeof value;

/** A description without the parameters' values, which a slider changes all the time. */
const outline = ({ parameters, ...rest }: ReturnType<typeof describe>) =>
  JSON.stringify([rest, parameters.map(({ value, ...each }) => [each, shapeOf(value)])]);

/** Progress is told this often at most, so a quick run tells none. */
const PROGRESS_MS = 100;

/** Runs scenarios over one set of files. Faults are returned as data, and leave the last good run as it was. */
export class Engine {
  readonly #onProgress: (progress: Progress) => void;
  #files: Files = new Map();
  #shelf: Shelf | undefined;
  #last: ServiceContext | undefined;
  #latest: Promise<Answer> | undefined;
  #toldAt = 0;
  /** Looks at the same files, which are read once for both. */
  reader: Reader | undefined;

  constructor(onProgress: (progress: Progress) => void = () => {}) {
    this.#onProgress = (progress) => {
      if (progress.total > 0 && performance.now() < this.#toldAt + PROGRESS_MS) return;
      this.#toldAt = performance.now();
      onProgress(progress);
    };
  }

  open(files: Files): void {
    this.#files = files;
    this.#shelf = new Shelf(files, this.#onProgress);
    this.reader = new Reader(this.#shelf);
  }

  /** In turn, or a run that has to read a file would end after a later one that does not. */
  run({ files, ...scenario }: Omit<Project, "files"> & { files?: Files }): Promise<Answer> {
    if (files && !this.#shelf) this.open(files);
    const project = { ...scenario, files: this.#files };
    return (this.#latest = Promise.resolve(this.#latest).then(() => this.#run(project)));
  }

  async #run(project: Project): Promise<Answer> {
    try {
      this.#toldAt = performance.now();
      const before = this.#last?.model;
      const model = await loadProject(project, { reuse: before, shelf: this.#shelf });
      if (Array.isArray(model)) return { status: "waiting", needed: model };
      const newData = model.entities !== before?.entities;
      const run = runScenario(model, { onProgress: this.#onProgress });
      const description = describe(model);
      let study: Partial<Study> | undefined;
      if (newData) study = { ...description, ...geographyOf(model) };
      else if (outline(description) !== outline(describe(before))) study = description;
      const result = resultOf(run);
      this.#last = { project, model, run };
      return { status: "ready", study, result };
    } catch (error) {
      return failure(error, project.name);
    }
  }

  async serve(
    feature: string,
    name: string,
    args: unknown[],
    onProgress?: (progress: Progress) => void,
  ): Promise<unknown> {
    const service = await services[`../${feature}/service.ts`]();
    return service[name]({ ...this.#last!, onProgress }, ...args);
  }

  entityName(row: number): string {
    return entityNameIn(this.#last!.model.entities, row);
  }
}
