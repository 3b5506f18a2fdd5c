import { render } from "preact";
import { App } from "./App.js";
import { openExample } from "./state/project.js";
import "./styles/index.css";

void openExample();
render(<App />, document.getElementById("app")!);
