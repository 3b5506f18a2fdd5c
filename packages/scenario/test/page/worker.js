import { workerPool } from "@ism/scenario/pool";
import workerUrl from "@ism/scenario/sweep-worker?worker&url";
import { decide } from "./decide.js";

decide(workerPool({ workers: 2, workerUrl })).then(postMessage, reportError);
