import { cellShape, morphFactor } from "../../state/view.js";

const SHAPES = [
  { shape: "rect", label: "Square cells", icon: "M3 3h10v10H3z" },
  { shape: "hex", label: "Hexagonal cells", icon: "M8 2l5.2 3v6L8 14l-5.2-3V5z" },
] as const;

/** The slider from the true map to a cartogram, and the shape of the cartogram's cells. */
export function MorphControl() {
  const percent = Math.round(100 * morphFactor.value);
  return (
    <div class="morph">
      <span class="quiet">Cartogram</span>
      <input
        type="range"
        aria-label="From map to cartogram"
        aria-valuetext={`${percent}% cartogram`}
        min={0}
        max={100}
        value={percent}
        onInput={({ currentTarget }) => (morphFactor.value = currentTarget.valueAsNumber / 100)}
      />
      <div class="segments" role="group" aria-label="Cartogram cells">
        {SHAPES.map(({ shape, label, icon }) => (
          <button
            key={shape}
            type="button"
            aria-label={label}
            title={label}
            aria-pressed={shape === cellShape.value}
            onClick={() => {
              cellShape.value = shape;
              // On the true map the choice would seem to do nothing.
              if (morphFactor.value === 0) morphFactor.value = 1;
            }}
          >
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d={icon} />
            </svg>
          </button>
        ))}
      </div>
    </div>
  );
}
