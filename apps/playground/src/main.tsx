import { render } from "preact";
import { App } from "./App.js";
import { openExample } from "./files/open.js";
import "./styles/index.css";

void openExample();
render(<App />, document.getElementById("app")!);
