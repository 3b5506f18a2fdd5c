import { canvasSourceOf } from "./bitmap.js";
import { HALO_WIDTH, type Surface } from "./surface.js";
import { printable } from "./text.js";

/** Draws on a 2D context under its current transform and opacity. Sets its colours, line and font. */
export function canvasSurface(
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
): Surface {
  return {
    shape(
      trace,
      { fill, fillOpacity = 1, stroke, strokeOpacity = 1, lineWidth = 1, dash, evenOdd },
    ) {
      const opacity = context.globalAlpha;
      context.beginPath();
      trace(context);
      if (fill) {
        context.globalAlpha = opacity * fillOpacity;
        context.fillStyle = fill;
        context.fill(evenOdd ? "evenodd" : "nonzero");
      }
      // A canvas ignores a width of zero, and would stroke with the last one.
      if (stroke && lineWidth > 0) {
        context.globalAlpha = opacity * strokeOpacity;
        context.strokeStyle = stroke;
        context.lineWidth = lineWidth;
        context.lineJoin = "round";
        if (dash) context.setLineDash([...dash]);
        context.stroke();
        if (dash) context.setLineDash([]);
      }
      context.globalAlpha = opacity;
    },
    text(text, x, y, { font, size, colour, bold, align = "start", halo }) {
      context.font = `${bold ? "bold " : ""}${size}px ${font}`;
      context.textAlign = align === "middle" ? "center" : align;
      context.textBaseline = "alphabetic";
      if (halo) {
        context.strokeStyle = halo;
        context.lineWidth = HALO_WIDTH;
        context.lineJoin = "round";
        context.strokeText(printable(text), x, y);
      }
      context.fillStyle = colour;
      context.fillText(printable(text), x, y);
    },
    image: (image, x, y, width, height) =>
      context.drawImage(canvasSourceOf(image), x, y, width, height),
    group: (_, draw) => draw(),
  };
}
