import { StepSlider } from "../controls/StepSlider.js";
import type { Plan } from "../state/plan.js";
import { goToStep, measure, playing, step, togglePlay } from "../state/view.js";

export function Timeline({ study: { steps, stepName }, result }: Plan) {
  const { overall } = result.series.get(measure.value.id)!;
  return (
    <StepSlider
      steps={steps}
      stepName={stepName}
      step={step.value}
      playing={playing.value}
      added={Array.from(overall, (total, index) => total - (overall[index - 1] ?? 0))}
      caption={`${measure.value.label}, added each ${stepName.toLowerCase()}`}
      onStep={goToStep}
      onPlay={togglePlay}
    />
  );
}
