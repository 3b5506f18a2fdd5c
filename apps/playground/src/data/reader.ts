import type { Files } from "../engine/protocol.js";
import { draftFrom, guessAreas, guessJoin } from "./guess.js";
import type { DraftRequest } from "./guess.js";
import { matchesOf, withoutPlace } from "./matches.js";
import type { Matches } from "./matches.js";
import { previewOf } from "./preview.js";
import type { Preview } from "./preview.js";
import { hasPolygons, Shelf } from "./shelf.js";
import type { Settings, Source } from "./sources.js";

/** Looks at data files by themselves, so that it works with no plan, or with one that fails. */
export class Reader {
  #shelf = new Shelf(new Map());

  open(files: Files): void {
    this.#shelf = new Shelf(files);
  }

  draft(request: DraftRequest): Promise<string> {
    return draftFrom(this.#shelf, request);
  }

  async preview(settings: Settings, keys: readonly string[]): Promise<Preview> {
    return previewOf(await this.#shelf.read(settings, keys), settings);
  }

  matches(sources: readonly Source[], parameters: unknown, keys: string[]): Promise<Matches> {
    return matchesOf(sources, parameters, (settings) => this.#shelf.read(settings, keys)).catch(
      (cause: Error) => {
        throw new Error(withoutPlace(cause.message), { cause });
      },
    );
  }

  /** How to use a file as the entities' areas; undefined if it holds no boundaries. */
  async areas(entities: Settings, file: string): Promise<Settings | undefined> {
    const areas = await this.#shelf.read({ file });
    if (!hasPolygons(areas)) return undefined;
    const dataset = await this.#shelf.read(entities);
    return guessAreas({ dataset, options: entities }, areas) ?? { file };
  }

  /** How to join a file to the entities; undefined if no column matches. */
  async join(entities: Settings, file: string): Promise<Settings | undefined> {
    return guessJoin(await this.#shelf.read(entities), await this.#shelf.read({ file }));
  }
}
