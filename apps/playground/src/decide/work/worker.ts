import { expose } from "comlink";
import { Decider } from "./decider.js";

expose(new Decider());
