import { clamp } from "@ism/core";
import type { Step } from "@ism/core";
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { draft, editScenario } from "../../state/project.js";
import { labelFor } from "../../words.js";
import { namesIn } from "../edits/names.js";
import { drop, moveIntervention, put, textOf } from "../../state/nodes.js";
import { read, reveal } from "../state.js";
import { ARROWS, follow } from "./drag.js";
import { steps } from "./steps.js";

/** An intervention's first and last steps, and its place in the order. */
interface Slot {
  readonly start: number;
  readonly end: number;
  readonly row: number;
}
type Part = "start" | "whole" | "end";

function slotOf(row: number, all: readonly Step[]): Slot {
  const names = (key: string) => (step: Step) =>
    [step.label, step.year].map(String).includes(textOf(read(["interventions", row, key])));
  const end = all.findLastIndex(names("end"));
  const start = Math.max(0, all.findIndex(names("start")));
  return { start, end: end < 0 ? all.length - 1 : Math.max(start, end), row };
}

/** A bar for each intervention: drag it to move or reorder it, and its ends to stretch it. */
export function Schedule() {
  const all = steps.value;
  const last = all.length - 1;
  const names = namesIn(draft.value, "interventions");
  const dragged = useSignal<{ from: number; to: Slot } | null>(null);
  const list = useRef<HTMLDivElement>(null);
  const refocus = useRef<number | null>(null);
  useLayoutEffect(() => {
    if (refocus.current !== null)
      list.current?.querySelectorAll<HTMLElement>(".whole")[refocus.current]?.focus();
    refocus.current = null;
  });
  if (all.length === 0 || names.length === 0) return null;

  function moved({ start, end, row }: Slot, part: Part, right: number, lower: number): Slot {
    if (part === "start") return { start: clamp(start + right, 0, end), end, row };
    if (part === "end") return { start, end: clamp(end + right, start, last), row };
    const shift = clamp(right, -start, last - end);
    return { start: start + shift, end: end + shift, row: clamp(row + lower, 0, names.length - 1) };
  }

  function commit(from: Slot, to: Slot, control?: string) {
    if (JSON.stringify(from) === JSON.stringify(to)) return;
    if (from.row !== to.row) refocus.current = to.row;
    editScenario((document) => {
      for (const [key, edge] of [
        ["start", 0],
        ["end", last],
      ] as const) {
        const path = ["interventions", from.row, key];
        if (to[key] === from[key]) continue;
        // One that reaches the end of the plan follows it when the plan is made longer.
        if (to[key] === edge) drop(document, path);
        else put(document, path, all[to[key]].label);
      }
      moveIntervention(document, from.row, to.row);
    }, control);
  }

  const handlers = (slot: Slot, part: Part) => ({
    onPointerDown(event: PointerEvent) {
      const track = (event.currentTarget as Element)
        .closest(".lane-track")!
        .getBoundingClientRect();
      follow(
        event,
        (x, y) => {
          const to = moved(
            slot,
            part,
            Math.round((x / track.width) * all.length),
            Math.round(y / track.height),
          );
          dragged.value = { from: slot.row, to };
        },
        (isLifted) => {
          if (isLifted && dragged.value) commit(slot, dragged.value.to);
          dragged.value = null;
        },
      );
    },
    onKeyDown(event: KeyboardEvent) {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const right = part === "whole" ? arrow[0] : arrow[0] - arrow[1];
      commit(slot, moved(slot, part, right, arrow[1]), `schedule ${names[slot.row]} ${part}`);
    },
  });

  /** How many rows a bar is from its place in the file, while another is dragged past it. */
  function offset(row: number): number {
    if (!dragged.value) return 0;
    const { from, to } = dragged.value;
    if (row === from) return to.row - from;
    return Number(row < from && row >= to.row) - Number(row > from && row <= to.row);
  }

  const share = (count: number) => `${(100 * count) / all.length}%`;
  return (
    <div class="schedule" ref={list} role="group" aria-label="When each intervention runs">
      {names.map((name, row) => {
        const slot = slotOf(row, all);
        const { start, end } = dragged.value?.from === row ? dragged.value.to : slot;
        const [from, until] = [start, end].map((step) => String(all[step].label));
        const span = start === end ? from : `${from} – ${until}`;
        const handle = (part: Part, label: string, now: number, text: string) => (
          <div
            class={part}
            role="slider"
            tabIndex={0}
            aria-label={label}
            aria-valuemin={0}
            aria-valuemax={last}
            aria-valuenow={now}
            aria-valuetext={text}
            title={text}
            {...handlers(slot, part)}
          >
            {part === "whole" && span}
          </div>
        );
        return (
          <div class="lane" key={row} style={{ translate: `0 ${100 * offset(row)}%` }}>
            <button
              type="button"
              title={`Edit ${name}`}
              onClick={() => reveal("interventions", name)}
            >
              {labelFor(name)}
            </button>
            <div
              class="lane-track"
              style={{ backgroundSize: `${share(Math.ceil(all.length / 40))} 100%` }}
            >
              <div class="window" style={{ left: share(start), width: share(end - start + 1) }}>
                {handle("start", `Start of ${name}`, start, from)}
                {handle(
                  "whole",
                  `Move ${name}`,
                  start,
                  `${span}, ${row + 1} of ${names.length} in order`,
                )}
                {handle("end", `End of ${name}`, end, until)}
              </div>
            </div>
          </div>
        );
      })}
      <p class="quiet">
        Drag a bar or its ends, or use the arrow keys. Higher bars are served first.
      </p>
    </div>
  );
}
