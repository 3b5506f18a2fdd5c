import { render } from "preact";
import "../styles/index.css";
import { App } from "./App.js";
import "./gallery.css";

render(<App />, document.getElementById("app")!);
