// The script of each worker in a sweep's pool.
import workerpool from "workerpool";
import type { Model } from "../model/model.js";
import { runBatch } from "./batch.js";
import type { Batch } from "./batch.js";
import { unpackModel } from "./parcel.js";
import type { Parcel } from "./parcel.js";

let model: Model | undefined;

workerpool.worker({
  /** Gives `null` if this worker has yet to be sent the model. */
  batch(batch: Batch, parcel?: Parcel) {
    model ??= parcel && unpackModel(parcel);
    if (!model) return null;
    const result = runBatch(model, batch);
    return new workerpool.Transfer(result, [result.cells.buffer, result.chosen.buffer]);
  },
});
