import { service } from "../state/service.js";

export const worker = service<typeof import("./service.js")>("explore");
