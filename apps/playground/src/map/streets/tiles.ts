// The online street map. It is off on every visit, until it is asked for.
import { signal } from "@preact/signals";

export interface Tiles {
  /** An address with {z}, {x} and {y}. */
  readonly url: string;
  readonly host: string;
  readonly credit: string;
  readonly creditUrl?: string;
}

/** The site names its tile server in the page, beside the policy that allows it. */
function configured(): Tiles | null {
  const meta = document.querySelector<HTMLMetaElement>('meta[name="map-tiles"]');
  if (!meta || !URL.canParse(meta.content)) return null;
  const { credit = "", creditUrl } = meta.dataset;
  return { url: meta.content, host: new URL(meta.content).host, credit, creditUrl };
}

export const tiles = configured();
export const streetsOn = signal(false);
export const streetsFailed = signal(false);
