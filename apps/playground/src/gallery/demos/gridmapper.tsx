import { createDemersCartogram, createDorlingCartogram, gridCartogram } from "@ism/gridmapper";
import { choice, demo, Figures, Sketch, slider } from "../kit/index.js";
import { boroughs, credit } from "../kit/london.js";

export default demo({
  about: "Give each of London's boroughs a cell, or a symbol sized by its generated homes.",
  credit,
  controls: {
    layout: choice("Layout", ["Hexagons", "Squares", "Dorling", "Demers"]),
    packing: slider("Packing", 0.6, { min: 0.2, max: 1, step: 0.05 }),
  },
  async draw({ layout, packing }) {
    if (layout === "Dorling" || layout === "Demers") {
      const create = layout === "Dorling" ? createDorlingCartogram : createDemersCartogram;
      const symbols = create(boroughs, "homes", { geographic: true, k: 8 * packing });
      return <Sketch title="A symbol for each borough" areas={symbols.features} named />;
    }

    const cells = await gridCartogram(boroughs, {
      id: "name",
      gridType: layout === "Hexagons" ? "hex" : "rect",
      compactness: packing,
      padding: 0.06,
    });
    const { neighboursKept, meanDisplacement } = cells.meta.quality;
    return (
      <>
        <Figures
          of={{
            "Neighbours kept": [100 * neighboursKept, "%"],
            "Mean move": [meanDisplacement, "cells"],
          }}
        />
        <Sketch title="A cell for each borough" areas={cells.features} named />
      </>
    );
  },
});
