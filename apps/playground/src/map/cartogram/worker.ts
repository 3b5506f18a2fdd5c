import { expose } from "comlink";
import { layOut } from "./lay-out.js";

expose(layOut);
