import { expose } from "comlink";
import { Engine } from "./engine.js";

// On the answers' own port, so that none comes after the answer that ends it.
expose(new Engine((progress) => postMessage({ progress })));
