export { choice, slider, textBox } from "./controls.js";
export { demo } from "./demo.js";
export { Columns, Figures, Notes, Picture, Rows, Save } from "./figures.js";
export { Sketch } from "./Sketch.js";
