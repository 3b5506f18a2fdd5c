export interface Entry {
  /** The package's folder, its demo's file and its page's address. */
  readonly name: string;
  readonly layer: number;
  readonly purpose: string;
  /** What else its demo needs installed. */
  readonly peer?: string;
  /** An SVG path, on a square of 24. */
  readonly icon: string;
}

/** A package imports only from the layers before its own. */
export const LAYERS = ["Foundations", "Building blocks", "Models and maps", "For the apps"];

export const catalogue: readonly Entry[] = [
  {
    name: "core",
    layer: 0,
    purpose: "Filter, rank and serve entities year by year, within a budget.",
    icon: "M3 4h18l-7 9v7l-4-2v-5z",
  },
  {
    name: "geo",
    layer: 0,
    purpose: "Where a grid reference lies, which area holds it, and what is nearest.",
    icon: "M12 21c-4-4-7-7-7-11a7 7 0 0 1 14 0c0 4-3 7-7 11zM10 10a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
  },
  {
    name: "plugins-grid",
    layer: 1,
    purpose: "Keep a plan within what substations and the rest of the network can carry.",
    icon: "M13 2 5 14h6l-1 8 9-13h-6z",
  },
  {
    name: "plugins-finance",
    layer: 1,
    purpose: "Put money on a plan: spending, leases, power purchase and price shocks.",
    icon: "M2 6h20v12H2zM9 12a3 3 0 1 0 6 0 3 3 0 1 0-6 0M5 12h1m12 0h1",
  },
  {
    name: "plugins-planning",
    layer: 1,
    purpose: "Say who comes first: by need, by carbon, by value for money or by policy.",
    icon: "M4 6h16M4 12h11M4 18h6",
  },
  {
    name: "io",
    layer: 1,
    purpose: "Read files as people really save them into typed tables, and note every guess.",
    icon: "M3 4h18v16H3zM3 9h18M3 14.5h18M9 4v16",
  },
  {
    name: "gridmapper",
    layer: 1,
    purpose: "Turn areas into cartograms: a cell for each, or a symbol sized by a value.",
    icon: "M9 3h6v18H9zM3 9h18v6H3zM15 3h6v6",
  },
  {
    name: "glyphmap",
    layer: 1,
    purpose: "Draw a small chart at each place on a map, to SVG or a canvas.",
    icon: "M3 11V7m3 4V3m3 8V6M15 21v-7m3 7v-4m3 4v-9M4 18a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
  },
  {
    name: "presets",
    layer: 2,
    purpose: "The whole modelling library in one import, with ready-made rules.",
    icon: "M12 3l9 4.5v9L12 21l-9-4.5v-9zM3 7.5l9 4.5 9-4.5M12 12v9",
  },
  {
    name: "scenario",
    layer: 2,
    purpose: "Run a plan written as a file, and explain what it did for each entity.",
    icon: "M5 3h9l5 5v13H5zM14 3v5h5M9 13h6m-6 4h4",
  },
  {
    name: "diffusion",
    layer: 2,
    purpose: "Simulate which process each steel or chemical plant adopts, and when.",
    icon: "M3 21V10l6 4v-4l6 4V3h5v18z",
  },
  {
    name: "geomorpher",
    layer: 2,
    purpose: "Morph areas between their geography and a cartogram, on MapLibre or Leaflet.",
    peer: "maplibre-gl",
    icon: "M2 6l4-3 5 2-1 5-4 2-1-3zM14 14h7v7h-7zM6 15v3h5M14 6h4v5",
  },
  {
    name: "screengrid",
    layer: 2,
    purpose: "Gather up to millions of points into cells on a map, afresh on every frame.",
    peer: "maplibre-gl",
    icon: "M12 2l9 5v10l-9 5-9-5V7zM9 9h.5M15 10h.5M10 15h.5M14 14h.5",
  },
  {
    name: "plots",
    layer: 2,
    purpose: "Linked statistical plots: brush one, and the same rows light up in the others.",
    icon: "M3 3v18h18M7 17h.5M9 14h.5M13 4h8v8h-8zM16 9h.5M18 7h.5",
  },
  {
    name: "report",
    layer: 3,
    purpose: "Turn a run into a map for print, and a report to send.",
    icon: "M5 3h14v18H5zM9 7h6M9 17v-3m3 3v-6m3 6v-4",
  },
  {
    name: "examples",
    layer: 3,
    purpose: "The built-in scenarios with their data, in Node or a page, with no network.",
    icon: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  },
];

export const inLayer = (layer: number): Entry[] =>
  catalogue.filter((entry) => entry.layer === layer);
