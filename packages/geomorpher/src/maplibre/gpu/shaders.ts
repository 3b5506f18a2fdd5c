import { TEXELS_PER_VERTEX } from "./mesh.js";

/** Data lies in textures this wide, which every WebGL 2 device allows. */
export const TEXTURE_WIDTH = 2048;

// A vertex is: both ends in Mercator; what 32 bits left over of those; then its bend at a third and
// at two thirds, its feature, and the factor at which its edge is hidden. It is taken relative to
// the middle of the view before anything else, so that precision is kept where the eye is.
const COMMON = `#version 300 es
precision highp float;
precision highp int;
uniform highp sampler2D vertices;
uniform mat4 matrix;
uniform vec4 origin;
uniform float factor;
vec4 texel(highp sampler2D data, int index) {
  return texelFetch(data, ivec2(index % ${TEXTURE_WIDTH}, index / ${TEXTURE_WIDTH}), 0);
}
vec4 partOf(int vertex, int part) {
  return texel(vertices, ${TEXELS_PER_VERTEX} * vertex + part);
}
vec4 clipOf(int vertex, vec2 bend) {
  vec4 ends = (partOf(vertex, 0) - origin.xyxy) + (partOf(vertex, 1) - origin.zwzw);
  vec2 at = ends.xy * (1.0 - factor) + ends.zw * factor;
  at.y += factor * (1.0 - factor) * mix(bend.x, bend.y, 3.0 * factor - 1.0);
  vec4 clip = matrix * vec4(at, 0.0, 1.0);
  return vec4(clip.xy, 0.0, clip.w);
}`;

export const FILL = {
  vertex: `${COMMON}
uniform highp sampler2D colours;
flat out vec4 colour;
void main() {
  vec4 about = partOf(gl_VertexID, 2);
  colour = texel(colours, int(about.z));
  gl_Position = clipOf(gl_VertexID, about.xy);
}`,
  fragment: `#version 300 es
precision mediump float;
flat in vec4 colour;
out vec4 pixel;
void main() {
  pixel = vec4(colour.rgb * colour.a, colour.a);
}`,
};

// Each edge is a quad of six vertices, half a pixel wider on each side for a soft rim.
export const OUTLINE = {
  vertex: `${COMMON}
uniform vec2 halfScreen;
uniform float width;
out vec2 across;
void main() {
  int vertex = gl_VertexID / 6;
  int corner = gl_VertexID % 6;
  vec4 about = partOf(vertex, 2);
  across = vec2(0.0, 1.0);
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  if (about.w == 2.0 || about.w == factor) return;
  vec4 a = clipOf(vertex, about.xy);
  vec4 b = clipOf(vertex + 1, partOf(vertex + 1, 2).xy);
  // An edge that passes behind a tilted camera is cut short.
  float near = 0.01 * matrix[3][3];
  if (a.w < near && b.w < near) return;
  if (a.w < near) a = mix(a, b, (near - a.w) / (b.w - a.w));
  if (b.w < near) b = mix(b, a, (near - b.w) / (a.w - b.w));
  vec2 along = (b.xy / b.w - a.xy / a.w) * halfScreen;
  if (along == vec2(0.0)) return;
  // Long edges run on a little to close corners. Short ones would pile up into blots.
  float cap = 0.25 * min(width, 0.2 * length(along));
  along = normalize(along);
  bool atEnd = corner == 2 || corner == 3 || corner == 5;
  float side = (corner == 1 || corner == 4 || corner == 5 ? 0.5 : -0.5) * (width + 1.0);
  vec2 offset = side * vec2(-along.y, along.x) + (atEnd ? cap : -cap) * along;
  gl_Position = atEnd ? b : a;
  gl_Position.xy += offset / halfScreen * gl_Position.w;
  across = vec2(side, 1.0) * gl_Position.w;
}`,
  fragment: `#version 300 es
precision highp float;
uniform float width;
uniform vec4 colour;
in vec2 across;
out vec4 pixel;
void main() {
  float cover = clamp(0.5 * (width + 1.0) - abs(across.x / across.y), 0.0, min(width, 1.0));
  pixel = vec4(colour.rgb, 1.0) * colour.a * cover;
}`,
};

export const COPY = {
  vertex: `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}`,
  fragment: `#version 300 es
precision highp float;
uniform lowp sampler2D picture;
uniform float opacity;
out vec4 pixel;
void main() {
  pixel = texelFetch(picture, ivec2(gl_FragCoord.xy), 0) * opacity;
}`,
};
