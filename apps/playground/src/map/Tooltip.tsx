import type { RefObject } from "preact";
import { hover } from "./connect.js";

const GAP_PIXELS = 14;

/** Opens towards the middle of the map, so that it never runs off an edge. */
export function Tooltip({ container }: { container: RefObject<HTMLElement | null> }) {
  if (!hover.value || !container.current) return null;
  const { at, title, rows } = hover.value;
  const { clientWidth: width, clientHeight: height } = container.current;
  const beside = (position: number, size: number, near: string, far: string) =>
    position < size / 2
      ? { [near]: `${position + GAP_PIXELS}px` }
      : { [far]: `${size - position + GAP_PIXELS}px` };
  const style = {
    ...beside(at.x, width, "left", "right"),
    ...beside(at.y, height, "top", "bottom"),
  };
  return (
    <div class="card tooltip" role="tooltip" style={style}>
      <strong>{title}</strong>
      <dl class="pairs">
        {rows.map(([label, value], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
