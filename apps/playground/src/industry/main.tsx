import { render } from "preact";
import "../styles/index.css";
import { App } from "./App.js";
import "./industry.css";
import { openExample } from "./state.js";

openExample();
render(<App />, document.getElementById("app")!);
