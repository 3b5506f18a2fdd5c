export { examples, loadExample } from "./examples.js";
export type { Example, ExampleFiles } from "./examples.js";
