import type { Table } from "@ism/core";
import { resolveParameters } from "../expression/parameters.js";
import type { Model } from "../model/model.js";

/** A 64-bit digest that notices accidents, such as an edited file or a broken copy. */
export class Digest {
  #a = 0x243f6a88;
  #b = 0x13198a2e;
  readonly #double = new DataView(new ArrayBuffer(8));

  words(words: ArrayLike<number>): this {
    for (let i = 0; i < words.length; i++) this.#mix(words[i]);
    return this;
  }

  numbers(values: ArrayLike<number>): this {
    for (let i = 0; i < values.length; i++) {
      // Processors differ in which bits they give a NaN.
      this.#double.setFloat64(0, Number.isNaN(values[i]) ? Number.MAX_VALUE : values[i]);
      this.#mix(this.#double.getInt32(0));
      this.#mix(this.#double.getInt32(4));
    }
    return this;
  }

  text(text: string): this {
    for (let i = 0; i < text.length; i++) this.#mix(text.charCodeAt(i));
    this.#mix(~text.length);
    return this;
  }

  toString(): string {
    return [this.#a, this.#b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }

  #mix(word: number): void {
    const a = Math.imul(this.#a ^ word, 0x85ebca6b);
    this.#a = a ^ (a >>> 15);
    const b = Math.imul(this.#b + this.#a, 0xc2b2ae35);
    this.#b = b ^ (b >>> 13);
  }
}

function addTable(digest: Digest, table: Table): void {
  for (const [name, column] of table.columns) {
    digest.text(name);
    if (column.type !== "text") digest.numbers(column.values);
    else for (const code of column.codes) digest.text(column.dictionary[code] ?? "");
  }
}

/** What must be the same for runs to belong to one sweep, in parts that a message can name. */
export interface Fingerprint {
  readonly scenario: string;
  readonly parameters: string;
  readonly data: string;
}

export function fingerprintOf({ file, set, entities, areas, potSources }: Model): Fingerprint {
  const wording = ["name", "description", "credits", "display"];
  const rules = Object.entries(file.definition).filter(([key]) => !wording.includes(key));
  const data = new Digest().words(entities.area ?? []).text(JSON.stringify(areas?.ids ?? []));
  for (let row = 0; row < entities.count; row++) data.text(entities.id(row));
  data.numbers(entities.points?.lon ?? []).numbers(entities.points?.lat ?? []);
  addTable(data, entities.table);
  for (const { table, nearest } of potSources.values()) addTable(data.words(nearest ?? []), table);
  const values = [...resolveParameters(file, set)];
  const held = Object.keys(set).filter((name) => file.definition.uncertain?.[name]);
  return {
    scenario: String(new Digest().text(JSON.stringify(rules))),
    parameters: String(new Digest().text(JSON.stringify([values, held.sort()]))),
    data: String(data),
  };
}
