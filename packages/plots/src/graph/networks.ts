import { counted, InputError, unknownName } from "@ism/core";

/** Named nodes, with an edge from each `from[i]` to `to[i]`. */
export interface Network {
  readonly nodes: readonly string[];
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly isDirected?: boolean;
}

export const SEPARATOR = ":";
const MAX_NODES = 2000;

export function checkNetwork({ nodes, from, to }: Network): void {
  const known = new Set<string>();
  for (const node of nodes) {
    if (known.has(node))
      throw new InputError(`"nodes" has "${node}" twice. Give each node its own name.`);
    known.add(node);
  }
  if (from.length !== to.length) {
    throw new InputError(
      `"from" has ${counted(from.length, "node")} and "to" ${to.length}. Each edge needs both.`,
    );
  }
  const stray = [...from, ...to].find((node) => !known.has(node));
  if (stray !== undefined) throw new InputError(unknownName("node", stray, nodes));
}

function joining(
  nodes: readonly string[],
  joined: (a: number, b: number) => boolean,
  isDirected = false,
): Network {
  if (nodes.length > MAX_NODES) {
    throw new InputError(
      `That makes ${counted(nodes.length, "node")}, and the most is ${MAX_NODES}. Use fewer variables.`,
    );
  }
  const [from, to]: string[][] = [[], []];
  for (let a = 0; a < nodes.length; a++) {
    for (let b = isDirected ? 0 : a + 1; b < nodes.length; b++) {
      if (a === b || !joined(a, b)) continue;
      from.push(nodes[a]);
      to.push(nodes[b]);
    }
  }
  const network = { nodes: [...nodes], from, to, isDirected };
  checkNetwork(network);
  return network;
}

/** Whether there is an edge from one node to another, by their indices, after any renaming. */
function edgeTest(network: Network, nodes = network.nodes, rename = (node: string) => node) {
  checkNetwork(network);
  const edges = new Set(
    network.from.map((from, i) => JSON.stringify([rename(from), rename(network.to[i])])),
  );
  const has = (a: number, b: number) => edges.has(JSON.stringify([nodes[a], nodes[b]]));
  return (a: number, b: number) => has(a, b) || (!network.isDirected && has(b, a));
}

/** Every node joined to every other. */
export const completeGraph = (nodes: readonly string[], { isDirected = false } = {}): Network =>
  joining(nodes, () => true, isDirected);

/** A node `A:B` for each edge, joined where the edges meet. One that meets no other is kept. */
export function lineGraph(network: Network, { separator = SEPARATOR } = {}): Network {
  checkNetwork(network);
  const { from, to, isDirected } = network;
  const meet = (a: number, b: number) =>
    isDirected
      ? to[a] === from[b]
      : [from[a], to[a]].some((node) => node === from[b] || node === to[b]);
  return joining(
    from.map((start, i) => start + separator + to[i]),
    meet,
    isDirected,
  );
}

/** The same nodes, joined where they were not. */
export function complementGraph(network: Network): Network {
  const joined = edgeTest(network);
  return joining(network.nodes, (a, b) => !joined(a, b), network.isDirected);
}

/** Merges nodes that name the same variables, under the first of their names. */
export function reduceGraph(network: Network, { separator = SEPARATOR } = {}): Network {
  const setOf = (node: string) => [...new Set(node.split(separator))].sort().join(separator);
  const firsts = new Map(network.nodes.toReversed().map((node) => [setOf(node), node]));
  const rename = (node: string) => firsts.get(setOf(node))!;
  const nodes = [...new Set(network.nodes.map(rename))];
  return joining(nodes, edgeTest(network, nodes, rename), network.isDirected);
}

/** Joins nodes that have between them this many variables, or any of these numbers of them. */
export function transitionGraph(
  nodes: readonly string[],
  variables: number | readonly number[],
  { separator = SEPARATOR } = {},
): Network {
  const [parts, wanted] = [nodes.map((node) => node.split(separator)), [variables].flat()];
  return joining(nodes, (a, b) => wanted.includes(new Set([...parts[a], ...parts[b]]).size));
}
