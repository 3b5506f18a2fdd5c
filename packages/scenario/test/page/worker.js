import { workerPool } from "@ism/scenario/pool";
// oxlint-disable-next-line import/default -- Vite gives the URL as the default export.
import workerUrl from "@ism/scenario/sweep-worker?worker&url";
import { decide } from "./decide.js";

decide(workerPool({ workers: 2, workerUrl })).then(postMessage, reportError);
