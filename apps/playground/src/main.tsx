import { render } from "preact";
import { App } from "./App.js";
import { start } from "./keep/start.js";
import "./styles/index.css";

void start();
render(<App />, document.getElementById("app")!);
