import type { GridMap, MapEvent, ScreenPoint } from "../view/map.js";
import { cellSizeAt } from "./cell-size.js";
import type { SizeOptions } from "./cell-size.js";

type Listener = (event: MapEvent) => void;

type Emitter = Record<"on" | "off", (type: string, listener: Listener) => unknown>;

export interface MapHandlers {
  readonly handleHover?: Listener;
  readonly handleClick?: Listener;
  readonly handleZoom?: Listener;
  readonly handleMove?: Listener;
}

const EVENTS = {
  handleHover: "mousemove",
  handleClick: "click",
  handleZoom: "zoom",
  handleMove: "move",
} as const;

/** Keeps one listener for each kind of map event, so that all can be removed. */
export class EventBinder {
  #map: Emitter | null = null;
  readonly #listeners = new Map<string, Listener>();

  bind(map: GridMap, handlers: MapHandlers): void {
    this.unbind();
    this.#map = map as unknown as Emitter;
    for (const [key, name] of Object.entries(EVENTS) as [keyof MapHandlers, string][]) {
      if (handlers[key]) this.bindEvent(name, (event) => handlers[key]?.(event));
    }
  }

  unbind(): void {
    for (const name of this.#listeners.keys()) this.unbindEvent(name);
    this.#map = null;
  }

  bindEvent(name: string, listener: Listener): void {
    this.unbindEvent(name);
    this.#listeners.set(name, listener);
    this.#map?.on(name, listener);
  }

  unbindEvent(name: string): void {
    const listener = this.#listeners.get(name);
    if (listener) this.#map?.off(name, listener);
    this.#listeners.delete(name);
  }
}

/** `cell` is `null` where the pointer is over none. */
export type CellListener<Cell> = (hit: { cell: Cell | null; event: MapEvent }) => void;

function tell<Cell>(
  event: MapEvent,
  cells: { getCellAt(point: ScreenPoint): Cell | null },
  listener?: CellListener<Cell> | null,
): void {
  listener?.({ cell: cells.getCellAt(event.point), event });
}

export const EventHandlers = {
  handleHover: tell,
  handleClick: tell,
  /** Calls `onZoom` with the cell size for the map's zoom. `config` is left as it is. */
  handleZoom(map: GridMap, config: SizeOptions, onZoom?: (cellSizePixels: number) => void): void {
    onZoom?.(cellSizeAt(map.getZoom(), config));
  },
  handleMove(onMove?: () => void): void {
    onMove?.();
  },
} as const;
