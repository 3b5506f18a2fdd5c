import { rowRange } from "@ism/core";
import { link } from "@ism/plots";
import { select } from "../map/selecting.js";
import { selection } from "../state/selection.js";

export const LINKING_GROUP = "entities";

/** Joins the page's selection to the plots', in both directions. Returns what parts them again. */
export function linkSelection(entityCount: number): () => void {
  const member = link({
    linkingGroup: LINKING_GROUP,
    linkingKey: rowRange(entityCount),
    linkedStates: ["selected"],
  });
  let passing = false;
  const pass = (act: () => void) => {
    if (passing) return;
    passing = true;
    try {
      act();
    } finally {
      passing = false;
    }
  };
  member.on("selected", () => pass(() => select(member.get("selected"))));
  const stop = selection.subscribe((rows) =>
    pass(() => member.set({ selected: rows?.length === entityCount ? rows : false })),
  );
  return () => {
    stop();
    member.destroy();
  };
}
