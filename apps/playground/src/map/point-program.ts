export const MOST_COLOURS = 16;

const VERTEX = `#version 300 es
layout(location = 0) in vec2 offset;
layout(location = 1) in float kind;
uniform mat4 matrix;
uniform vec3 colours[${MOST_COLOURS}];
uniform float diameter;
out vec3 colour;
out float size;
void main() {
  gl_Position = matrix * vec4(offset, 0.0, 1.0);
  size = (kind == 0.0 ? 0.8 : 1.0) * diameter + 1.0;
  gl_PointSize = size;
  colour = colours[int(kind)];
}`;

// A disc, or a ring if it has a rim, with one pixel of soft edge. MapLibre blends premultiplied colours.
const FRAGMENT = `#version 300 es
precision mediump float;
in vec3 colour;
in float size;
uniform float rim;
out vec4 pixel;
void main() {
  float depth = size * (0.5 - distance(gl_PointCoord, vec2(0.5)));
  float cover = clamp(rim > 0.0 ? min(depth, rim + 1.0 - depth) : depth, 0.0, 1.0);
  pixel = vec4(colour, 1.0) * cover;
}`;

/** The WebGL side of the point layer. */
export function pointProgram(gl: WebGL2RenderingContext) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  const uniform = (name: string) => gl.getUniformLocation(program, name);

  const vertices = gl.createVertexArray();
  gl.bindVertexArray(vertices);
  function attribute(location: number, size: number, type: GLenum): WebGLBuffer {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, type, false, 0, 0);
    return buffer;
  }
  const classBuffer = attribute(1, 1, gl.UNSIGNED_BYTE);
  const offsetBuffer = attribute(0, 2, gl.FLOAT);
  gl.bindVertexArray(null);
  let count = 0;

  return {
    /** `offsets` holds x and y for each dot, in the order of drawing. */
    upload(offsets: Float32Array, classes: Uint8Array, colours: Float32Array): void {
      gl.useProgram(program);
      gl.uniform3fv(uniform("colours"), colours);
      gl.bindBuffer(gl.ARRAY_BUFFER, classBuffer);
      gl.bufferData(gl.ARRAY_BUFFER, classes, gl.DYNAMIC_DRAW);
      gl.bindBuffer(gl.ARRAY_BUFFER, offsetBuffer);
      gl.bufferData(gl.ARRAY_BUFFER, offsets, gl.DYNAMIC_DRAW);
      count = classes.length;
    },
    /** With a rim, dots are rings. */
    draw(matrix: Float32Array, diameterPixels: number, rimPixels: number): void {
      gl.useProgram(program);
      gl.bindVertexArray(vertices);
      gl.uniformMatrix4fv(uniform("matrix"), false, matrix);
      gl.uniform1f(uniform("diameter"), diameterPixels);
      gl.uniform1f(uniform("rim"), rimPixels);
      gl.drawArrays(gl.POINTS, 0, count);
      gl.bindVertexArray(null);
    },
    dispose(): void {
      gl.deleteBuffer(classBuffer);
      gl.deleteBuffer(offsetBuffer);
      gl.deleteVertexArray(vertices);
      gl.deleteProgram(program);
    },
  };
}
