import { figureTheme, glyphMapSvg, layoutGlyphs } from "@ism/glyphmap";
import { choice, demo, Picture, slider } from "../kit/index.js";
import { boroughs, credit, homes } from "../kit/london.js";

// A glyph for each borough, in the middle of its homes, with a count for each rating.
const layout = layoutGlyphs(homes, {
  key: "borough",
  xMajor: "lon",
  yMajor: "lat",
  xMinor: "rating",
  levels: ["C", "D", "E", "F"],
  aggregate: "count",
});

export default demo({
  about:
    "One layout, drawn with any mark. The figure is an SVG document, which Node can write too.",
  credit,
  controls: {
    mark: choice("Mark", ["donut", "bars", "area", "waffle", "coxcomb", "star", "heat"]),
    glyphWidth: slider("Glyph width", 36, { min: 20, max: 60, step: 2, unit: "px" }),
  },
  draw({ mark, glyphWidth }) {
    const title = "Generated homes by energy rating";
    const svg = glyphMapSvg(layout, {
      mark,
      glyphWidth,
      title,
      geography: boroughs,
      theme: figureTheme,
      spread: true,
      width: 720,
      legend: { key: "Camden", title: "Homes" },
    });
    return <Picture svg={svg} alt={title} />;
  },
});
