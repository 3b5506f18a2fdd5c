import { placeAnchors, placementKey } from "../placement/engine.js";
import type { Anchor } from "../placement/types.js";
import { positionsOfColumns, positionsOfRecords, withValues } from "../points/point-set.js";
import type { PointSet, Positions } from "../points/point-set.js";
import type { View } from "../view/view.js";
import { DEFAULTS } from "./config.js";
import type { LayerConfig, LayerOptions } from "./config.js";

const POSITION_KEYS = ["data", "getPosition", "source", "placement"];
const VALUE_KEYS = ["getWeight", "measures"];

/** A layer's points. Positions are projected once, and outlast any change of weights. */
export class LayerPoints<D, V> {
  readonly #config: LayerConfig<D, V>;
  #positions: Positions<D> | undefined;
  #points: PointSet<D> | undefined;
  /** With a source: what of the view its anchors were placed for, and how many features got none. */
  #placed = { key: undefined as unknown, unplaced: 0 };

  /** Reads plain data at once, so that a bad column throws to the caller and not in a frame. */
  constructor(
    config: LayerConfig<D, V>,
    earlier?: LayerPoints<D, V>,
    updates: LayerOptions<D, V> = {},
  ) {
    this.#config = config;
    const changes = (keys: string[]) => keys.some((key) => key in updates);
    if (earlier && !changes(POSITION_KEYS)) {
      this.#positions = earlier.#positions;
      this.#placed = earlier.#placed;
      if (!changes(VALUE_KEYS)) this.#points = earlier.#points;
    }
    const { source, data, getPosition, getWeight, measures } = config;
    if (source) return;
    this.#positions ??=
      "lon" in data
        ? (positionsOfColumns(data) as Positions<D>)
        : positionsOfRecords(data, getPosition);
    this.#points ??= withValues(this.#positions, getWeight, measures);
  }

  at(view: View): PointSet<D> {
    const { source, placement, getWeight, measures } = this.#config;
    if (!source || !placement) return this.#points!;
    const key = placementKey(placement, view);
    if (!this.#positions || key !== this.#placed.key) {
      const { anchors, unplaced } = placeAnchors(source, placement, view);
      this.#positions = positionsOfRecords(anchors, (anchor) => anchor.position) as Positions<D>;
      this.#placed = { key, unplaced };
      this.#points = undefined;
    }
    if (this.#points) return this.#points;
    const weigh =
      getWeight === DEFAULTS.getWeight ? (anchor: D) => (anchor as Anchor).weight : getWeight;
    const points = withValues(this.#positions, weigh, measures);
    const skipped = {
      ...points.skipped,
      positions: points.skipped.positions + this.#placed.unplaced,
    };
    return (this.#points = { ...points, skipped });
  }
}
