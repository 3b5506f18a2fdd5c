import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { StepSlider } from "../../controls/StepSlider.js";
import { chosenStep, step } from "../state.js";
import type { Study } from "../state.js";

const STEP_MS = 350;

export function Timeline({ run: { model, totals } }: Study) {
  const { years } = model;
  const last = years.length - 1;
  const playing = useSignal(false);
  const plays = playing.value;
  useEffect(() => {
    if (!plays) return undefined;
    if (step.value === last) chosenStep.value = 0;
    const timer = setInterval(() => {
      chosenStep.value = step.value + 1;
      playing.value = step.value < last;
    }, STEP_MS);
    return () => clearInterval(timer);
  }, [plays, playing, last]);

  return (
    <StepSlider
      steps={years.map(String)}
      stepName="Year"
      step={step.value}
      playing={plays}
      added={Array.from(totals.investmentEur)}
      caption="Investment in each year"
      onStep={(to) => {
        playing.value = false;
        chosenStep.value = to;
      }}
      onPlay={() => (playing.value = !plays)}
    />
  );
}
