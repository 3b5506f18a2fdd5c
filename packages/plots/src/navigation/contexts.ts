import type { ScatterOptions } from "../scatter/scatter.js";
import { checkChoice, type Inputs } from "../state/kinds.js";
import { Context, type contextStates } from "./context.js";
import type { Navigator } from "./navigators.js";
import { Geodesic, Slicing, type geodesicStates, type slicingStates } from "./projections.js";
import { Registry } from "./registry.js";

const TYPES = { context2d: Context, geodesic2d: Geodesic, slicing2d: Slicing };

interface WithPlot {
  /** States for the plots that the context makes, such as `color` or `linkingGroup`. */
  readonly plot?: ScatterOptions;
}

export class Contexts extends Registry<Context> {
  constructor(private readonly navigator: Navigator) {
    super(navigator, "context");
  }

  add(type: "context2d", states?: Inputs<typeof contextStates>): Context;
  add(type: "geodesic2d", states: Inputs<typeof geodesicStates> & WithPlot): Geodesic;
  add(type: "slicing2d", states: Inputs<typeof slicingStates> & WithPlot): Slicing;
  add(
    type: keyof typeof TYPES,
    { plot = {}, ...states }: WithPlot & Inputs<typeof contextStates> = {},
  ): Context {
    const Type = TYPES[checkChoice("context type", type, Object.keys(TYPES) as (typeof type)[])];
    return this.register((id) => {
      const context: Context = Object.assign(new Type(id, this.navigator), { plotStates: plot });
      try {
        return context.create({ label: type, ...states });
      } catch (error) {
        context.destroy();
        throw error;
      }
    });
  }
}
