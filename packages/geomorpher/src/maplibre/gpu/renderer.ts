import type { Mesh, Span } from "./mesh.js";
import { bindTexture, createProgram, Sheet, uploadList } from "./resources.js";
import type { Program } from "./resources.js";
import { COPY, FILL, OUTLINE } from "./shaders.js";

interface Pen {
  /** Red, green, blue and opacity, each 0 to 255. */
  readonly colour: readonly number[];
  /** In the canvas's own pixels. */
  readonly width: number;
}

interface View {
  /** From Mercator to clip space. */
  readonly matrix: ArrayLike<number>;
  /** The middle of the view in Mercator. */
  readonly centre: readonly [number, number];
  /** The copies of the world to draw: 0 is the world itself, 1 the next to the east. */
  readonly copies: readonly number[];
  readonly factor: number;
  readonly outline: Pen;
  readonly highlight: Pen;
  readonly highlighted: readonly Span[];
}

/** The WebGL side of the GPU layer. Nothing is uploaded from frame to frame. */
export class Renderer {
  readonly #gl: WebGL2RenderingContext;
  readonly #batches: Mesh["batches"];
  readonly #programs: Record<"fill" | "outline" | "copy", Program>;
  readonly #vertices: WebGLTexture;
  readonly #colours: WebGLTexture;
  readonly #triangles: WebGLBuffer;
  readonly #array: WebGLVertexArrayObject;
  readonly #sheet: Sheet;

  constructor(gl: WebGL2RenderingContext, { vertices, triangles, batches }: Mesh) {
    this.#gl = gl;
    this.#batches = batches;
    const [fill, outline, copy] = [FILL, OUTLINE, COPY].map((pair) => createProgram(gl, pair));
    this.#programs = { fill, outline, copy };
    this.#sheet = new Sheet(gl);
    this.#colours = gl.createTexture();
    this.#vertices = gl.createTexture();
    uploadList(gl, this.#vertices, vertices);
    this.#array = gl.createVertexArray();
    this.#triangles = gl.createBuffer();
    gl.bindVertexArray(this.#array);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, this.#triangles);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, triangles, gl.STATIC_DRAW);
    gl.bindVertexArray(null);
  }

  setColours(colours: Uint8Array): void {
    uploadList(this.#gl, this.#colours, colours);
  }

  /** Draws the morph on the sheet. */
  draw(view: View): void {
    const gl = this.#gl;
    this.#sheet.begin();
    gl.disable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.bindVertexArray(this.#array);
    bindTexture(gl, 0, this.#vertices);
    bindTexture(gl, 1, this.#colours);
    for (const copy of view.copies) {
      this.#aim(view, copy);
      for (const { triangles, vertices } of this.#batches) {
        this.#fill(triangles);
        this.#stroke(vertices, view.outline);
      }
      for (const vertices of view.highlighted) this.#stroke(vertices, view.highlight);
    }
    gl.bindVertexArray(null);
  }

  /** Lays the sheet over the map. */
  show(opacity: number): void {
    const [gl, { handle, uniform }] = [this.#gl, this.#programs.copy];
    gl.useProgram(handle);
    gl.uniform1f(uniform("opacity"), opacity);
    bindTexture(gl, 0, this.#sheet.texture);
    gl.bindVertexArray(this.#array);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.bindVertexArray(null);
  }

  dispose(): void {
    const gl = this.#gl;
    for (const { handle } of Object.values(this.#programs)) gl.deleteProgram(handle);
    for (const texture of [this.#vertices, this.#colours]) gl.deleteTexture(texture);
    gl.deleteBuffer(this.#triangles);
    gl.deleteVertexArray(this.#array);
    this.#sheet.dispose();
  }

  #aim({ matrix, centre: [x, y], factor }: View, copy: number): void {
    const gl = this.#gl;
    // The move to the middle of the view is folded into the matrix here, in 64 bits.
    const centred = Float32Array.from(matrix, (value, i) =>
      i < 12 ? value : matrix[i - 12] * x + matrix[i - 8] * y + value,
    );
    const [coarseX, coarseY] = [Math.fround(x - copy), Math.fround(y)];
    for (const { handle, uniform } of [this.#programs.fill, this.#programs.outline]) {
      gl.useProgram(handle);
      gl.uniformMatrix4fv(uniform("matrix"), false, centred);
      gl.uniform4f(uniform("origin"), coarseX, coarseY, x - copy - coarseX, y - coarseY);
      gl.uniform1f(uniform("factor"), factor);
      gl.uniform1i(uniform("colours"), 1);
      gl.uniform2f(uniform("halfScreen"), gl.drawingBufferWidth / 2, gl.drawingBufferHeight / 2);
    }
  }

  /** Counts windings in the stencil, then paints where they are not zero and wipes them. */
  #fill([start, end]: Span): void {
    const gl = this.#gl;
    const draw = () => gl.drawElements(gl.TRIANGLES, end - start, gl.UNSIGNED_INT, 4 * start);
    gl.useProgram(this.#programs.fill.handle);
    gl.enable(gl.STENCIL_TEST);
    gl.colorMask(false, false, false, false);
    gl.stencilFunc(gl.ALWAYS, 0, 0xff);
    gl.stencilOpSeparate(gl.FRONT, gl.KEEP, gl.KEEP, gl.INCR_WRAP);
    gl.stencilOpSeparate(gl.BACK, gl.KEEP, gl.KEEP, gl.DECR_WRAP);
    draw();
    gl.colorMask(true, true, true, true);
    gl.stencilFunc(gl.NOTEQUAL, 0, 0xff);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.ZERO);
    draw();
    gl.disable(gl.STENCIL_TEST);
  }

  #stroke([start, end]: Span, { colour, width }: Pen): void {
    if (!(width > 0 && colour[3] > 0)) return;
    const [gl, { handle, uniform }] = [this.#gl, this.#programs.outline];
    gl.useProgram(handle);
    gl.uniform4f(
      uniform("colour"),
      colour[0] / 255,
      colour[1] / 255,
      colour[2] / 255,
      colour[3] / 255,
    );
    gl.uniform1f(uniform("width"), width);
    gl.drawArrays(gl.TRIANGLES, 6 * start, 6 * (end - start));
  }
}
