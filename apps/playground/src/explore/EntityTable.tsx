import { signal, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { useAnswer } from "../data/use-answer.js";
import { explainRow, selectedCount, selectRows } from "../map/selecting.js";
import type { Plan } from "../state/plan.js";
import { focusedRow, selection } from "../state/selection.js";
import { worker } from "./ask.js";
import type { Field } from "./fields.js";
import type { Sort } from "./service.js";

const ROW_PIXELS = 25;
/** Browsers cap an element's height, so beyond this a pixel of scrolling passes more rows. */
const MOST_PIXELS = 8e6;

const sort = signal<Sort | null>(null);
const selectedOnly = signal(false);
export const tableAlone = signal(false);

function Heading({ field: { key, label, unit, kind } }: { field: Field }) {
  const descending = sort.value?.key === key ? sort.value.descending : undefined;
  const order = descending ? "descending" : "ascending";
  const text = unit ? `${label} (${unit})` : label;
  const turn = () => {
    sort.value = { key, descending: descending === undefined ? kind === "number" : !descending };
  };
  return (
    <th scope="col" class={kind} aria-sort={descending === undefined ? undefined : order}>
      <button type="button" title={`Sort by ${text}`} onClick={turn}>
        {text}
      </button>
    </th>
  );
}

/** Only the rows in view are fetched and drawn. They stay put while a tall box scrolls behind. */
export function EntityTable({ plan, fields }: { plan: Plan; fields: readonly Field[] }) {
  const scroller = useRef<HTMLDivElement>(null);
  const lastTicked = useRef<number | null>(null);
  const height = useSignal(0);
  const scrolled = useSignal(0);

  const wheeled = useRef(0);

  const listing = { sort: sort.value, only: selectedOnly.value ? selection.value : null };
  const count = listing.only ? selectedCount.value : plan.study.entityCount;
  const inView = Math.max(1, Math.floor(height.value / ROW_PIXELS) - 1);
  const hidden = Math.max(0, count - inView);
  const pixelsPerRow = Math.min(ROW_PIXELS, MOST_PIXELS / hidden);
  const first = Math.min(hidden, Math.round(scrolled.value / pixelsPerRow));
  const { value: rows, isStale } = useAnswer(
    () => worker.page(listing, first, first + inView),
    [plan, listing.sort, listing.only, first, inView],
  );

  useEffect(() => {
    const observer = new ResizeObserver(() => (height.value = scroller.current?.clientHeight ?? 0));
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, [height]);

  useEffect(() => {
    scroller.current!.scrollTop = 0;
    lastTicked.current = null;
  }, [listing.sort, listing.only === null]);

  /** With Shift, everything from the row ticked before. */
  async function tick(row: number, position: number, { shiftKey }: MouseEvent) {
    const [from, on] = [lastTicked.current, !selection.value?.[row]];
    lastTicked.current = position;
    if (!shiftKey || from === null) return selectRows([row], on);
    const [start, end] = [Math.min(from, position), Math.max(from, position) + 1];
    selectRows(await worker.rowsAt(listing, start, end).catch(() => []), on);
  }

  function scrollBy(rowCount: number) {
    const box = scroller.current!;
    box.scrollTop = (Math.round(box.scrollTop / pixelsPerRow) + rowCount) * pixelsPerRow;
  }

  function moveFocus(event: KeyboardEvent) {
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: inView,
      PageUp: -inView,
      End: count,
      Home: -count,
    };
    const by = steps[event.key as keyof typeof steps];
    if (!by) return;
    event.preventDefault();
    if (!event.key.startsWith("Arrow")) return scrollBy(by);
    const control = event.target as HTMLElement;
    const line = control.closest("tr")!;
    const next = by > 0 ? line.nextElementSibling : line.previousElementSibling;
    if (next) next.querySelector<HTMLElement>(control.localName)!.focus();
    else scrollBy(by);
  }

  /** In a squeezed box, a notch of the wheel would pass more rows than are in view. */
  function turnWheel(event: WheelEvent) {
    const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event;
    if (pixelsPerRow === ROW_PIXELS || ctrlKey || shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
      return;
    event.preventDefault();
    wheeled.current += deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY / ROW_PIXELS : deltaY;
    const whole = Math.trunc(wheeled.current);
    wheeled.current -= whole;
    scrollBy(whole);
  }

  const [title, ...rest] = fields;
  return (
    <div class="entity-table">
      <div class="explore-controls">
        <label>
          <input
            type="checkbox"
            checked={listing.only !== null}
            disabled={selection.value === null}
            onChange={() => (selectedOnly.value = !selectedOnly.value)}
          />
          Selected only
        </label>
        <button type="button" class="link" onClick={() => (tableAlone.value = !tableAlone.value)}>
          {tableAlone.value ? "Show plots" : "Hide plots"}
        </button>
      </div>
      <div
        class="entity-scroller"
        ref={scroller}
        onWheel={turnWheel}
        onScroll={({ currentTarget }) => (scrolled.value = currentTarget.scrollTop)}
      >
        <div style={{ height: `${height.value + hidden * pixelsPerRow}px` }}>
          <table
            aria-label="Places"
            aria-busy={isStale}
            aria-rowcount={count + 1}
            style={{ "--columns": fields.length, "--row": `${ROW_PIXELS}px` }}
          >
            <thead>
              <tr aria-rowindex={1}>
                {fields.map((field) => (
                  <Heading key={field.key} field={field} />
                ))}
              </tr>
            </thead>
            <tbody onKeyDown={moveFocus}>
              {rows?.map(({ row, position, cells }, slot) => {
                const name = cells.get(title.key) || `Row ${row + 1}`;
                return (
                  // Keyed by its place on the screen, so that the focus survives scrolling.
                  <tr
                    key={slot}
                    aria-rowindex={position + 2}
                    aria-current={row === focusedRow.value}
                    onClick={() => explainRow(row)}
                  >
                    <th scope="row">
                      <div>
                        <input
                          type="checkbox"
                          aria-label={`Select ${name}`}
                          checked={selection.value?.[row] === 1}
                          onClick={(event) => {
                            event.stopPropagation();
                            void tick(row, position, event);
                          }}
                        />
                        <button type="button" title={`Explain ${name}`}>
                          {name}
                        </button>
                      </div>
                    </th>
                    {rest.map(({ key, kind }) => (
                      <td key={key} class={kind} title={cells.get(key)}>
                        {cells.get(key)}
                      </td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      </div>
    </div>
  );
}
