import { withoutNoise } from "../../controls/range.js";
import { Amount, Remove, TextBox } from "../fields/inputs.js";
import { write } from "../state.js";
import { Curve } from "./Curve.js";
import { pointsOf, setPoint } from "./years.js";

/** A curve with its points, to be typed exactly. */
export function YearPath({ name }: { name: string }) {
  const points = pointsOf(name);

  /** In the middle of the widest gap, so that the curve keeps its shape; else after the last. */
  function add() {
    const gaps = points.slice(1).map((after, index) => [points[index], after]);
    const [a, b] =
      gaps.toSorted((p, q) => q[1].year - q[0].year - (p[1].year - p[0].year))[0] ?? [];
    const last = points.at(-1) ?? { year: new Date().getFullYear(), value: 0 };
    let point = { year: last.year + 1, value: last.value };
    if (a && b.year - a.year > 1) {
      const year = Math.round((a.year + b.year) / 2);
      const value = a.value + ((b.value - a.value) * (year - a.year)) / (b.year - a.year);
      point = { year, value: withoutNoise(value) };
    }
    setPoint(name, point.year, point);
  }

  return (
    <fieldset class="entries">
      <legend class="unseen">Years</legend>
      <Curve name={name} />
      {points.map(({ year, value }, index) => {
        const path = ["parameters", name, year];
        const moveTo = (text: string) =>
          /^\d{1,4}$/.test(text) && points.every((each) => each.year !== Number(text))
            ? setPoint(name, year, { year: Number(text), value })
            : "Type a year that is not in this list.";
        return (
          <div class="entry" key={index}>
            <TextBox label={`Year ${index + 1}`} bare value={String(year)} onCommit={moveTo} />
            <Amount label={`Value in ${year}`} bare path={path} />
            {points.length > 1 && (
              <Remove what={String(year)} onClick={() => write(path, undefined)} />
            )}
          </div>
        );
      })}
      <p class="quiet">
        Straight between these years, and level outside them.{" "}
        <button type="button" class="link" onClick={add}>
          Add a year
        </button>
      </p>
    </fieldset>
  );
}
