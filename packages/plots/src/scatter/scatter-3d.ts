import { InputError } from "@ism/core";
import { median } from "d3-array";
import { arrowOf } from "../display/cartesian.js";
import type { Drag, Item, Modifiers, Pointer } from "../display/input.js";
import { label, polyline, type Stage } from "../drawing/stage.js";
import { transact } from "../state/dispatch.js";
import * as kinds from "../state/kinds.js";
import type { Draft, SetOptions } from "../state/stateful.js";
import { extent, remember, same } from "../state/vectors.js";
import type { XY } from "../view/geometry.js";
import type { Viewport } from "../view/viewport.js";
import { Scatter, scatterStates } from "./scatter.js";

const UNTURNED = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const DEGREES_PER_PIXEL = 0.5;
const TRIPOD = ["#d62728", "#2ca02c", "#3b82f6"];

export const scatter3DStates = {
  ...scatterStates,
  z: kinds.numbers(0, "Each point's z"),
  zlabel: kinds.text("", "The name of z"),
  axisScaleFactor: kinds.number(
    1,
    "The length of the three axes drawn at the centre; 0 hides them",
    "size",
  ),
  rotating: kinds.flag(false, "Whether dragging and the arrow keys turn the points"),
  rotation: kinds.numberList("The 3 by 3 matrix, row by row, that turns x, y and z", UNTURNED, 9),
  translation: kinds.numberList("What is added after the rotation", [0, 0, 0], 3),
};

export type Scatter3DOptions = kinds.Inputs<typeof scatter3DStates> & Pick<SetOptions, "sync">;

type Vector = ArrayLike<number>;
const times = (m: Vector, v: Vector) =>
  [0, 3, 6].map((at) => m[at] * v[0] + m[at + 1] * v[1] + m[at + 2] * v[2]);
const product = (a: Vector, b: Vector) =>
  UNTURNED.map((_, i) => times(a, [b[i % 3], b[3 + (i % 3)], b[6 + (i % 3)]])[Math.floor(i / 3)]);

function project(
  x: Float64Array,
  y: Float64Array,
  z: Float64Array,
  m: Float64Array,
  shift: Float64Array,
) {
  const [across, up] = [new Float64Array(x.length), new Float64Array(x.length)];
  for (let row = 0; row < x.length; row++) {
    across[row] = m[0] * x[row] + m[1] * y[row] + m[2] * z[row] + shift[0];
    up[row] = m[3] * x[row] + m[4] * y[row] + m[5] * z[row] + shift[1];
  }
  return { x: across, y: up };
}

/** An orthographic view of points in space. Turning it changes `rotation`, never x, y or z. */
export class Scatter3D extends Scatter {
  override readonly schema = scatter3DStates;
  declare readonly values: kinds.Values<typeof scatter3DStates>;
  override readonly coordinates = ["x", "y", "z"];
  protected override readonly noun = "3D scatterplot";
  readonly #project = remember(project);

  /** Turns the near side of the points right and up by some degrees, about the centre of the view. */
  rotate(right: number, up = 0): void {
    const [a, b] = [kinds.checkNumber("right", right), kinds.checkNumber("up", up)].map(
      (d) => (d * Math.PI) / 180,
    );
    transact(() => {
      const { x, y, z, rotation, translation } = this.values;
      const [ca, sa, cb, sb] = [Math.cos(a), Math.sin(a), Math.cos(b), Math.sin(b)];
      const turn = product([1, 0, 0, 0, cb, sb, 0, -sb, cb], [ca, 0, sa, 0, 1, 0, -sa, 0, ca]);
      const step = Math.ceil(x.length / 10_000) || 1;
      const depths = Array.from(
        { length: Math.ceil(x.length / step) },
        (_, i) => times(rotation, [x[i * step], y[i * step], z[i * step]])[2],
      );
      const middles = [this.shown.x, this.shown.y].map(([min, max]) => (min + max) / 2);
      const centre = [...middles, (median(depths) ?? 0) + translation[2]];
      const turned = times(
        turn,
        translation.map((value, i) => value - centre[i]),
      );
      this.apply({
        rotation: product(turn, rotation),
        translation: turned.map((value, i) => value + centre[i]),
      });
    });
  }

  resetRotation(): void {
    this.apply({ rotation: UNTURNED, translation: [0, 0, 0] });
  }

  override itemAt(at: XY, slack = 1): Item | undefined {
    return this.modelItemAt(at, slack);
  }

  /** @internal */
  override press(pointer: Pointer): Drag | undefined {
    if (!this.values.rotating || pointer.panning) return super.press(pointer);
    return this.dragBy(pointer, (step, now) => this.#turnBy(step, now));
  }

  /** @internal */
  override key(key: string, modifiers: Modifiers): boolean {
    const arrow = arrowOf(key);
    if (!arrow || !this.values.rotating) return super.key(key, modifiers);
    this.#turnBy(arrow, {});
    return true;
  }

  /** @internal Layers are flat, so they are left out. */
  override paintLayers(stage: Stage, view: Viewport): void {
    this.paintModel(stage, view);
    const { rotation, axisScaleFactor, background } = this.values;
    if (axisScaleFactor === 0 || view.miniature) return;
    const { left, top, right, bottom } = view.box;
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const length = (axisScaleFactor * Math.min(right - left, bottom - top)) / 8;
    this.#names().forEach((name, i) => {
      const [across, up] = view.turn(rotation[i], rotation[3 + i]);
      const end = (more: number): XY => [x + across * (length + more), y - up * (length + more)];
      stage.shape(polyline([[x, y], end(0)]), { stroke: TRIPOD[i], lineWidth: 2 });
      const style = { ...this.textStyle(), colour: TRIPOD[i], halo: background, bold: true };
      if (Math.hypot(across, up) > 0.1)
        label(stage, name, end(9), { ...style, align: across < 0 ? "end" : "start" });
    });
  }

  /** @internal */
  override paintTools(stage: Stage): void {
    if (!this.values.rotating) return super.paintTools(stage);
    const { left, top } = this.viewport().box;
    label(stage, "Rotating (R to stop)", [left + 6, top + 12], this.textStyle());
  }

  protected override home(): { x: Float64Array; y: Float64Array } {
    const { x, y, z, rotation, translation } = this.values;
    return this.#project(x, y, z, rotation, translation);
  }

  protected override axisLabels(): [string, string] {
    const { rotation } = this.values;
    if (same(rotation, UNTURNED)) return [this.#names()[0], this.#names()[1]];
    const sum = (at: number) =>
      this.#names()
        .map(
          (name, i) =>
            `${rotation[at + i] < 0 ? "−" : "+"} ${Math.abs(rotation[at + i]).toFixed(2)} ${name}`,
        )
        .filter((term) => !term.startsWith(" 0.00 ", 1))
        .join(" ")
        .replace(/^\+ /, "");
    return [sum(0), sum(3)];
  }

  protected override commands(): Record<string, () => void> {
    const toggle = () => this.apply({ rotating: !this.values.rotating });
    return { ...super.commands(), r: toggle, R: toggle, Home: () => this.resetRotation() };
  }

  protected override derive(draft: Draft): void {
    super.derive(draft);
    if (!("rotation" in draft.given)) return;
    const { rotation: m } = this.after(draft);
    const square = product(m, [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]]);
    if (square.some((value, i) => Math.abs(value - UNTURNED[i]) > 0.01)) {
      throw new InputError('"rotation" must have rows of length 1 at right angles to each other.');
    }
    for (const name of ["xTemp", "yTemp"])
      if (!(name in draft.given)) draft.next[name] = new Float64Array();
  }

  protected override fitView(draft: Draft): void {
    if (!this.coordinates.some((name) => name in draft.next)) return;
    const will = this.after(draft);
    const { x, y } = this.#project(will.x, will.y, will.z, will.rotation, will.translation);
    this.fit(draft, "X", extent(x));
    this.fit(draft, "Y", extent(y));
  }

  #names(): string[] {
    const { xlabel, ylabel, zlabel } = this.values;
    return [xlabel || "x", ylabel || "y", zlabel || "z"];
  }

  #turnBy([right, down]: XY, { shift, ctrl }: Modifiers): void {
    const steps = [shift && !ctrl ? 0 : right, ctrl && !shift ? 0 : -down];
    this.rotate(
      ...this.viewport().turn(DEGREES_PER_PIXEL * steps[0], DEGREES_PER_PIXEL * steps[1]),
    );
  }
}

/** @example scatter3D(scale3D({ x: long, y: lat, z: depth })).mount(element) */
export const scatter3D = (states: Scatter3DOptions = {}): Scatter3D =>
  new Scatter3D().create(states);
