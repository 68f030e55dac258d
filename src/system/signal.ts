import type { Output } from "../schema/results.js";
import { brokenOutputs } from "./host.js";

const signals = new WeakMap<Output, AbortSignal>();

/** Aborts once nothing more can be written. A stream learns that its reader has gone only from a failed write. */
export function signalOf(
  output: Output & Partial<Pick<NodeJS.WriteStream, "once" | "destroyed">>,
): AbortSignal {
  const known = signals.get(output);
  if (known !== undefined) return known;
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  if (brokenOutputs.has(output) || output.destroyed) abort();
  output.once?.("error", abort);
  output.once?.("close", abort);
  signals.set(output, controller.signal);
  return controller.signal;
}
