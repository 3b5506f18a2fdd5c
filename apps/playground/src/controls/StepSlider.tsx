const ICONS = { play: "M8 5v14l11-7z", pause: "M7 5h4v14H7zm6 0h4v14h-4z" };

interface Props {
  readonly steps: readonly string[];
  /** Such as "Year". */
  readonly stepName: string;
  readonly step: number;
  readonly playing: boolean;
  /** A value for each step, and what they are. */
  readonly added: readonly number[];
  readonly caption: string;
  readonly onStep: (step: number) => void;
  /** Asks to play, or to pause. */
  readonly onPlay: () => void;
}

/** The slider through the steps, under a bar for what each step adds. */
export function StepSlider(props: Props) {
  const { steps, stepName, step, playing, added, caption, onStep, onPlay } = props;
  const [low, high] = [Math.min(0, ...added), Math.max(0, ...added)];
  const height = (value: number) => (high - value) / (high - low || 1);
  return (
    <section class="timeline" aria-label="Timeline">
      <button
        type="button"
        class="primary play"
        aria-label={playing ? "Pause" : "Play"}
        disabled={steps.length < 2}
        onClick={onPlay}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d={playing ? ICONS.pause : ICONS.play} />
        </svg>
      </button>
      <strong class="now">{steps[step]}</strong>
      <div class="track" style={{ "--steps": steps.length }}>
        <svg viewBox={`0 0 ${steps.length} 1`} preserveAspectRatio="none" aria-hidden="true">
          {added.map((value, index) => (
            <rect
              key={index}
              class={index <= step ? "past" : undefined}
              x={index + 0.06}
              width={0.88}
              y={height(Math.max(0, value))}
              height={Math.abs(height(value) - height(0))}
            />
          ))}
        </svg>
        <input
          type="range"
          aria-label={stepName}
          aria-valuetext={steps[step]}
          min={0}
          max={steps.length - 1}
          value={step}
          onInput={({ currentTarget }) => onStep(currentTarget.valueAsNumber)}
        />
        <div class="ends quiet">
          <span>{steps[0]}</span>
          <span>{caption}</span>
          <span>{steps.at(-1)}</span>
        </div>
      </div>
    </section>
  );
}
