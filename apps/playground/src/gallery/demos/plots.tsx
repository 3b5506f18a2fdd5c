import { histogram, link, plotThemes, scatter } from "@ism/plots";
import { demo, slider } from "../kit/index.js";
import { credit, someHomes } from "../kit/london.js";

const RATINGS = ["C", "D", "E", "F"];
const x = someHomes.map((home) => home.floorArea);
const y = someHomes.map((home) => home.heatKwh / 1000);
const rating = someHomes.map((home) => home.rating);

export default demo({
  about: "Drag across either plot to select homes in both. The slider is linked to them too.",
  credit,
  controls: { least: slider("Select heat over", 15, { max: 35, unit: "MWh" }) },
  mount({ element, theme, onLeave }) {
    const shared = {
      linkingGroup: "homes",
      theme: { ...plotThemes[theme], selection: "#e8872b" },
      color: "#6f9aa3",
      showScales: true,
      scalesMargins: [22, 36, 0, 0],
      labelMargins: [20, 20, 0, 0],
    };
    const plots = [
      scatter({ ...shared, x, y, xlabel: "Floor area, m²", ylabel: "Heat, MWh", glyph: "circle" }),
      histogram({ ...shared, x: rating, levels: RATINGS, xlabel: "Rating", ylabel: "Homes" }),
    ];
    for (const plot of plots) {
      plot.mount(element.appendChild(document.createElement("div")), { wheel: "focused" });
      onLeave(() => plot.destroy());
    }

    // Anything can join the group, such as a map, a table or this slider.
    const member = link({ linkingGroup: "homes", linkingKey: someHomes.map((_, row) => row) });
    onLeave(() => member.destroy());
    return ({ least }) => member.set({ selected: y.map((mwh) => mwh > least) });
  },
});
