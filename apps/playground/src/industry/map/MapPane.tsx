import { useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { HoverCard } from "../../controls/HoverCard.js";
import { createMap } from "../../map/basemap.js";
import { quantity } from "../../words.js";
import { SiteCard } from "../panels/SiteCard.js";
import { step } from "../state.js";
import type { Study } from "../state.js";
import { connectMap, drawn, hover } from "./connect.js";

function Key({ run: { model, totals }, colours }: Study) {
  const processes = [...totals.byProcess].sort(([a], [b]) => b.product.id - a.product.id);
  const column = (usesHydrogen: boolean) =>
    processes
      .filter(([process]) => process.usesHydrogen === usesHydrogen)
      .map(([{ id, name, product }, { units }]) => (
        <div key={`${product.id} ${id}`} class={units[step.value] ? undefined : "unused"}>
          <dt>
            <span class="swatch point" style={{ background: colours.get(id) ?? "grey" }} />
            {name}
          </dt>
          <dd>{units[step.value]}</dd>
        </div>
      ));
  return (
    <section class="card key" aria-label="Legend">
      <dl class="pairs">{column(false)}</dl>
      <dl class="pairs">{column(true)}</dl>
      <p class="quiet">
        <span>Units in {model.years[step.value]}; sized by output</span>
        {model.pipelines.length > 0 && (
          <>
            <span class="stroke open">Open pipeline</span>
            <span class="stroke planned">Planned</span>
          </>
        )}
      </p>
    </section>
  );
}

function SiteTip({ container }: { container: RefObject<HTMLElement | null> }) {
  if (!hover.value || !container.current) return null;
  const { at, glyph } = hover.value;
  const rows = glyph.slices.map(
    ({ process, tons }) => [process, quantity(tons, "t/year")] as const,
  );
  return (
    <HoverCard within={container.current} at={at} title={glyph.site.name} rows={rows}>
      <p class="quiet">Click to see why</p>
    </HoverCard>
  );
}

export function MapPane(study: Study) {
  const container = useRef<HTMLDivElement>(null);
  const hasMap = useSignal(true);
  useEffect(() => {
    void createMap(container.current!).then(connectMap, () => (hasMap.value = false));
  }, [hasMap]);
  return (
    <div class="map-pane" data-drawn={drawn.value}>
      <div class="map" ref={container} />
      {!hasMap.value && <p class="no-map">The map needs WebGL 2. The charts still work.</p>}
      <Key {...study} />
      <SiteCard {...study} />
      <SiteTip container={container} />
    </div>
  );
}
