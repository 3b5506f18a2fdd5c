import { InputError } from "@ism/core";
import { TEXTURE_WIDTH } from "./shaders.js";

type Gl = WebGL2RenderingContext;

export interface Program {
  readonly handle: WebGLProgram;
  readonly uniform: (name: string) => WebGLUniformLocation | null;
}

export function createProgram(gl: Gl, sources: { vertex: string; fragment: string }): Program {
  const handle = gl.createProgram();
  for (const stage of ["vertex", "fragment"] as const) {
    const shader = gl.createShader(stage === "vertex" ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
    gl.shaderSource(shader, sources[stage]);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, gl.LINK_STATUS) && !gl.isContextLost()) {
    throw new Error(`The morph's shaders did not compile: ${gl.getProgramInfoLog(handle)}`);
  }
  const known = new Map<string, WebGLUniformLocation | null>();
  function uniform(name: string) {
    if (!known.has(name)) known.set(name, gl.getUniformLocation(handle, name));
    return known.get(name)!;
  }
  return { handle, uniform };
}

export function bindTexture(gl: Gl, unit: number, texture: WebGLTexture): void {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, texture);
}

function bindUnfiltered(gl: Gl, texture: WebGLTexture): void {
  bindTexture(gl, 0, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
}

/** Fills a texture with a list of four numbers to a texel. */
export function uploadList(gl: Gl, texture: WebGLTexture, list: Float32Array | Uint8Array): void {
  const rows = Math.max(1, Math.ceil(list.length / 4 / TEXTURE_WIDTH));
  if (rows > gl.getParameter(gl.MAX_TEXTURE_SIZE)) {
    throw new InputError("The morph has too many vertices for this GPU. Simplify the boundaries.");
  }
  const isFloat = list instanceof Float32Array;
  const padded = new (isFloat ? Float32Array : Uint8Array)(4 * rows * TEXTURE_WIDTH);
  padded.set(list);
  const [format, type] = isFloat ? [gl.RGBA32F, gl.FLOAT] : [gl.RGBA8, gl.UNSIGNED_BYTE];
  bindUnfiltered(gl, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, format, TEXTURE_WIDTH, rows, 0, gl.RGBA, type, padded);
}

/**
 * A picture the size of the map, with a stencil of its own. MapLibre's stencil holds its tiles' ids,
 * which take all eight bits once 128 tiles are in view, and later layers rely on them.
 */
export class Sheet {
  readonly texture: WebGLTexture;
  readonly #gl: Gl;
  readonly #frame: WebGLFramebuffer;
  readonly #stencil: WebGLRenderbuffer;
  #size = "";

  constructor(gl: Gl) {
    this.#gl = gl;
    this.texture = gl.createTexture();
    this.#frame = gl.createFramebuffer();
    this.#stencil = gl.createRenderbuffer();
  }

  /** Makes it blank, and the target of drawing. */
  begin(): void {
    const gl = this.#gl;
    const {
      drawingBufferWidth: width,
      drawingBufferHeight: height,
      FRAMEBUFFER,
      RENDERBUFFER,
    } = gl;
    gl.bindFramebuffer(FRAMEBUFFER, this.#frame);
    if (this.#size !== `${width} ${height}`) {
      this.#size = `${width} ${height}`;
      bindUnfiltered(gl, this.texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      gl.framebufferTexture2D(FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
      gl.bindRenderbuffer(RENDERBUFFER, this.#stencil);
      gl.renderbufferStorage(RENDERBUFFER, gl.DEPTH24_STENCIL8, width, height);
      gl.framebufferRenderbuffer(
        FRAMEBUFFER,
        gl.DEPTH_STENCIL_ATTACHMENT,
        RENDERBUFFER,
        this.#stencil,
      );
    }
    gl.viewport(0, 0, width, height);
    gl.colorMask(true, true, true, true);
    gl.stencilMask(0xff);
    gl.clearColor(0, 0, 0, 0);
    gl.clearStencil(0);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  }

  dispose(): void {
    this.#gl.deleteFramebuffer(this.#frame);
    this.#gl.deleteRenderbuffer(this.#stencil);
    this.#gl.deleteTexture(this.texture);
  }
}
