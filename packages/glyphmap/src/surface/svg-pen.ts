import type { Pen } from "./surface.js";

const TURN = 2 * Math.PI;

// Engines differ in the last bit of sines. The nudge keeps exact halves, which are common, off the edge.
const hundredths = (value: number) => Math.round(value * 100 + 1e-6);

/** A number as SVG has it: to two decimal places. */
export const rounded = (value: number): string => String(hundredths(value) / 100);

/** Writes path data. Steps are relative, which is shorter, and between rounded points, so never drift. */
export class SvgPen implements Pen {
  data = "";
  #at: [number, number] | undefined;
  #start: [number, number] | undefined;

  moveTo(x: number, y: number): void {
    if (!Number.isFinite(x + y)) return;
    this.#at = this.#start = [hundredths(x), hundredths(y)];
    this.data += `M${rounded(x)} ${rounded(y)}`;
  }

  lineTo(x: number, y: number): void {
    if (!this.#at) return this.moveTo(x, y);
    if (!Number.isFinite(x + y)) return;
    const [dx, dy] = this.#step(x, y);
    if (dy === 0) this.data += dx === 0 ? "" : `h${dx}`;
    else this.data += dx === 0 ? `v${dy}` : `l${dx}${dy < 0 ? "" : " "}${dy}`;
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!Number.isFinite(x + y + width + height)) return;
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise = false): void {
    if (!Number.isFinite(x + y + radius + from + to)) return;
    const way = anticlockwise ? -1 : 1;
    const asked = (to - from) * way;
    const sweep = asked >= TURN ? TURN : ((asked % TURN) + TURN) % TURN;
    const point = (angle: number) =>
      [x + radius * Math.cos(angle), y + radius * Math.sin(angle)] as const;
    this.lineTo(...point(from));
    // In quarters at most: rounding the ends of a longer arc moves its centre visibly.
    const pieces = Math.ceil((4 * sweep) / TURN);
    const r = rounded(radius);
    for (let piece = 1; piece <= pieces; piece++) {
      const [dx, dy] = this.#step(...point(from + (way * sweep * piece) / pieces));
      this.data += `a${r} ${r} 0 0 ${anticlockwise ? 0 : 1} ${dx} ${dy}`;
    }
  }

  closePath(): void {
    if (!this.#at) return;
    this.#at = this.#start;
    this.data += "z";
  }

  #step(x: number, y: number): [number, number] {
    const [x0, y0] = this.#at!;
    this.#at = [hundredths(x), hundredths(y)];
    return [(this.#at[0] - x0) / 100, (this.#at[1] - y0) / 100];
  }
}
