import type { Shelf } from "../engine/shelf.js";
import { draftFrom, guessAreas, joinTo } from "./guess.js";
import type { DraftRequest, Read } from "./guess.js";
import { matchesOf, withoutPlace } from "./matches.js";
import type { Matches } from "./matches.js";
import { hasPolygons, previewOf } from "./preview.js";
import type { Preview } from "./preview.js";
import { readOptions } from "./sources.js";
import type { Settings, Source } from "./sources.js";

/** Looks at data files by themselves, so that it works with no plan, or with one that fails. */
export class Reader {
  readonly #read: Read;

  constructor(shelf: Shelf) {
    this.#read = (settings, verbatim) => shelf.read({ ...readOptions(settings), verbatim });
  }

  draft(request: DraftRequest): Promise<string> {
    return draftFrom(this.#read, request);
  }

  async preview(settings: Settings, keys: readonly string[]): Promise<Preview> {
    return previewOf(await this.#read(settings, keys), settings);
  }

  matches(sources: readonly Source[], parameters: unknown, keys: string[]): Promise<Matches> {
    return matchesOf(sources, parameters, (settings) => this.#read(settings, keys)).catch(
      (cause: Error) => {
        throw new Error(withoutPlace(cause.message), { cause });
      },
    );
  }

  /** How to use a file as the entities' areas; undefined if it holds no boundaries. */
  async areas(entities: Settings, file: string): Promise<Settings | undefined> {
    const areas = await this.#read({ file });
    if (!hasPolygons(areas)) return undefined;
    const dataset = await this.#read(entities);
    return guessAreas({ dataset, options: entities }, areas) ?? { file };
  }

  /** How to join a file to the entities; undefined if no column matches. */
  async join(entities: Settings, file: string): Promise<Settings | undefined> {
    return joinTo(await this.#read(entities), await this.#read({ file }));
  }
}
