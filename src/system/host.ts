/** The process, as a run sees it. Each part can be replaced. */
import type { Environment, Output } from "../schema/results.js";
import { errorCode, systemFailure } from "./failure.js";

export interface Host {
  readonly env: Environment;
  readonly stdout: Output;
  readonly stderr: Output;
}

export type HostOptions = { readonly [Key in keyof Host]?: Host[Key] | undefined };

/** The streams are getters: Node sets one up on first use, which a run that prints nothing need not pay for. */
export function createHost(options: HostOptions): Host {
  return {
    env: options.env ?? process.env,
    get stdout() {
      return options.stdout ?? guarded(process.stdout);
    },
    get stderr() {
      return options.stderr ?? guarded(process.stderr);
    },
  };
}

const guardedStreams = new WeakSet<Output>();
/** The process's streams never count as destroyed, so a failed write is remembered here. */
export const brokenOutputs = new WeakSet<Output>();

/** A closed pipe ends quietly, and a full disk with a message; left alone, each is an uncaught error. */
function guarded(stream: NodeJS.WriteStream): Output {
  if (guardedStreams.has(stream)) return stream;
  guardedStreams.add(stream);
  return stream.on("error", (error) => {
    // Later errors only follow from the first, as when `pipeline` destroys the stream.
    const isFirst = !brokenOutputs.has(stream);
    brokenOutputs.add(stream);
    if (!isFirst || errorCode(error) === "EPIPE") return;
    process.exitCode ||= 1;
    if (stream !== process.stderr)
      console.error(`error: ${systemFailure("write the output", error).message}`);
  });
}
