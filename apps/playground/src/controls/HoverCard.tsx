import type { ComponentChildren } from "preact";

const GAP_PIXELS = 14;

interface Props {
  readonly within: HTMLElement;
  /** Pixels from the top left of `within`. */
  readonly at: { readonly x: number; readonly y: number };
  readonly title: string;
  readonly rows: readonly (readonly [label: string, value: string])[];
  readonly children?: ComponentChildren;
}

/** Opens towards the middle of the map, so that it never runs off an edge. */
export function HoverCard({ within, at, title, rows, children }: Props) {
  const { clientWidth: width, clientHeight: height } = within;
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
      {children}
    </div>
  );
}
