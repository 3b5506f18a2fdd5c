// Small changes to a scenario's YAML that leave its comments and layout alone.
import { isCollection, isMap, isNode, isScalar, isSeq, Scalar, visit } from "yaml";
import type { Document, Pair, YAMLMap, YAMLSeq } from "yaml";

/** Keys and list positions, from the top of the file. */
export type Path = readonly (string | number)[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** The part of plain data at `path`, whatever mistakes the data holds. */
export const within = (data: unknown, path: Path): unknown =>
  path.reduce(
    (part, key) => (isRecord(part) && Object.hasOwn(part, key) ? part[key] : undefined),
    data,
  );

export const keysOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : []);
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textOf = (value: unknown): string =>
  typeof value === "string" ? value : value == null ? "" : JSON.stringify(value);

export const keyText = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);

const pairIn = (map: YAMLMap, key: string | number) =>
  map.items.find((pair) => keyText(pair) === String(key));

const childOf = (node: unknown, key: string | number): unknown =>
  isMap(node) ? pairIn(node, key)?.value : isSeq(node) ? node.items[Number(key)] : undefined;

const SECTIONS =
  "credits entities areas parameters uncertain display columns time limits interventions".split(
    " ",
  );

/** Moves the section that was just added at the end to where a reader would look for it. */
function placeSection({ items }: YAMLMap | YAMLSeq): void {
  const pairs = items as Pair[];
  const rank = (pair: Pair) => SECTIONS.indexOf(keyText(pair));
  const later = pairs.findIndex((pair) => rank(pair) > rank(pairs.at(-1)!));
  // The first key keeps its place, as the file's opening comment belongs to it.
  if (later > 0) pairs.splice(later, 0, pairs.pop()!);
}

function setChild(
  document: Document,
  parent: YAMLMap | YAMLSeq,
  key: string | number,
  node: unknown,
): void {
  const pair = isMap(parent) ? pairIn(parent, key) : undefined;
  if (pair) pair.value = node;
  else if (isSeq(parent)) parent.items[Number(key)] = node;
  else {
    parent.set(new Scalar(key), node);
    if (parent === document.contents) placeSection(parent);
  }
}

/**
 * The collection at `path`, made if need be. One that comes from an alias or a merge is written out
 * first, so that changing it changes nothing else.
 */
export function collectionAt(document: Document, path: Path): YAMLMap | YAMLSeq {
  let parent = document.contents as YAMLMap | YAMLSeq;
  for (const [depth, key] of path.entries()) {
    let child = childOf(parent, key);
    if (!isCollection(child)) {
      const inherited = within(document.toJS(), path.slice(0, depth + 1));
      const empty = depth === 0 && key === "interventions" ? [] : {};
      child = document.createNode(isRecord(inherited) ? inherited : empty, { flow: depth > 0 });
      setChild(document, parent, key, child);
    }
    parent = child as YAMLMap | YAMLSeq;
    if (depth === 0 && parent.items.length === 0) parent.flow = false;
  }
  return parent;
}

/** Writes out the aliases of whatever is anchored in a node that is about to go. */
function release(document: Document, node: unknown): void {
  if (!isNode(node)) return;
  const anchored = new Set<unknown>();
  visit(node, {
    Value(_, each) {
      if (each.anchor) anchored.add(each);
    },
  });
  if (anchored.size === 0) return;
  visit(document, {
    Alias(_, alias) {
      const source = alias.resolve(document);
      return anchored.has(source) ? document.createNode(source!.toJS(document)) : undefined;
    },
  });
}

export function put(document: Document, path: Path, value: unknown): void {
  const parent = collectionAt(document, path.slice(0, -1));
  const old = childOf(parent, path.at(-1)!);
  release(document, old);
  const node = document.createNode(value, { flow: path[0] !== "interventions" || path.length > 2 });
  if (isNode(old)) {
    const { comment, commentBefore, spaceBefore } = old;
    Object.assign(node, { comment, commentBefore, spaceBefore });
  }
  setChild(document, parent, path.at(-1)!, node);
}

export function drop(document: Document, path: Path): void {
  if (within(document.toJS(), path) === undefined) return;
  const parent = collectionAt(document, path.slice(0, -1));
  const key = path.at(-1)!;
  release(document, childOf(parent, key));
  if (isSeq(parent)) parent.items.splice(Number(key), 1);
  else parent.items = parent.items.filter((pair) => keyText(pair) !== String(key));
  // An optional part goes with its last entry.
  const isOptional = path.length === 2 ? path[0] !== "interventions" && path[0] !== "time" : true;
  const isEntry = path.length === 3 && path[0] !== "display";
  if (parent.items.length === 0 && path.length > 1 && isOptional && !isEntry)
    drop(document, path.slice(0, -1));
}

/** Gives an entry another key, in the same position. */
export function rekey(document: Document, path: Path, key: string | number): void {
  if (within(document.toJS(), path) === undefined) return;
  const parent = collectionAt(document, path.slice(0, -1));
  const pair = isMap(parent) ? pairIn(parent, path.at(-1)!) : undefined;
  if (!pair) return;
  const { comment, commentBefore, spaceBefore } = isNode(pair.key) ? pair.key : new Scalar(key);
  pair.key = Object.assign(new Scalar(key), { comment, commentBefore, spaceBefore });
}

export function moveIntervention(document: Document, from: number, to: number): void {
  const list = collectionAt(document, ["interventions"]);
  // An alias must come after its anchor, which a move could undo.
  if (from !== to) release(document, list);
  const items: unknown[] = list.items;
  items.splice(to, 0, ...items.splice(from, 1));
}
