import { counted } from "@ism/core";
import { useEffect } from "preact/hooks";
import type { Plan } from "../state/plan.js";

export function About({ study }: Plan) {
  const { title, description, entityCount, areas, steps } = study;
  useEffect(() => void (document.title = `${title} · ISM`), [title]);
  const facts = [
    counted(entityCount, "place"),
    areas && counted(areas.names.length, "area"),
    steps.length > 1 ? `${steps[0]} to ${steps.at(-1)}` : steps[0],
  ];
  return (
    <div class="panel about">
      <h1>{title}</h1>
      <p class="quiet">{facts.filter(Boolean).join(" · ")}</p>
      {description && <p>{description}</p>}
    </div>
  );
}
