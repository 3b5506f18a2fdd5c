// The shelf and its data files in IndexedDB. Each change is one transaction, so it is whole or absent.
import { InputError } from "@ism/core";
import { createStore, get, promisifyRequest } from "idb-keyval";
import type { UseStore } from "idb-keyval";
import type { Files } from "../engine/protocol.js";
import { shelfOf, worksIn } from "./shelf.js";
import type { Work } from "./shelf.js";

const SHELF = "shelf";
const FILE = "file:";

let opened: UseStore | undefined;
const store = () => (opened ??= createStore("ism-playground", "work"));

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

const keys = new WeakMap<Blob, string>();

/** A blob never changes, so one that has been stored under its key need not be written again. */
export function keyOf(blob: Blob): string {
  if (!keys.has(blob)) keys.set(blob, FILE + newId());
  return keys.get(blob)!;
}

export const readWorks = async (): Promise<readonly Work[]> => worksIn(await get(SHELF, store()));

export async function readFiles({ files }: Work): Promise<Files> {
  const found = new Map<string, Blob>();
  for (const [name, key] of files) {
    const blob = await get<unknown>(key, store());
    if (!(blob instanceof Blob)) throw new InputError(`The browser no longer holds "${name}".`);
    keys.set(blob, key);
    found.set(name, blob);
  }
  return found;
}

/** Changes the works, stores those of `blobs` that are new, and removes files that none uses. */
export function changeWorks(
  change: (works: readonly Work[]) => readonly Work[],
  blobs: Iterable<Blob> = [],
): Promise<readonly Work[]> {
  return store()("readwrite", async (objects) => {
    const [stored, held] = await Promise.all([
      promisifyRequest<unknown>(objects.get(SHELF)),
      promisifyRequest(objects.getAllKeys()),
    ]);
    const works = change(worksIn(stored));
    const used = new Set(works.flatMap(({ files }) => files.map(([, key]) => key)));
    const { transaction } = objects;
    try {
      for (const blob of blobs) if (!held.includes(keyOf(blob))) objects.put(blob, keyOf(blob));
      objects.put(shelfOf(works), SHELF);
      for (const key of held)
        if (typeof key === "string" && key.startsWith(FILE) && !used.has(key)) objects.delete(key);
    } catch (error) {
      transaction.abort();
      throw error;
    }
    await promisifyRequest(transaction);
    return works;
  });
}
