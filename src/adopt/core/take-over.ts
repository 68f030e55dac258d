/**
 * Ends a program's own run, as its library does for `--help`. An answer takes time, and the code after a plain
 * `parse()` must not run meanwhile, so `parse` throws and the program's reaction to that is set aside.
 */

export class Stopped extends Error {
  override readonly message =
    "argloom stopped the program at parse(), in order to describe it; nothing is wrong";
}

/** Runs `answer` once the program has unwound, then exits with its code. */
export function takeOver(answer: () => Promise<number>): void {
  const { exit, stdout } = process;
  process.exit = () => {
    throw new Stopped();
  };
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    process.removeAllListeners(event).on(event, () => {});
  }
  const unmute = mute();
  setImmediate(async () => {
    unmute();
    const code = await answer().catch((error: unknown) => {
      console.error(error);
      return 1;
    });
    // What is still on its way down a pipe would be lost.
    stdout.write("", (error) => exit(error && Reflect.get(error, "code") !== "EPIPE" ? 1 : code));
  });
}

/** Under `--spec` the process is argloom's and goes on, so the program's reaction is only passed over. */
export function unwind(): Promise<void> {
  const captures = !process.hasUncaughtExceptionCaptureCallback();
  if (captures) process.setUncaughtExceptionCaptureCallback(() => {});
  // `--spec` already sends to stderr what a module prints.
  const unmute = mute([process.stderr]);
  return new Promise((resolve) =>
    setImmediate(() => {
      if (captures) process.setUncaughtExceptionCaptureCallback(null);
      unmute();
      resolve();
    }),
  );
}

/** Drops what the program prints, until the result is called. */
export function mute(streams: readonly NodeJS.WriteStream[] = [process.stdout, process.stderr]): () => void {
  const saved = streams.map((stream) => ({ stream, write: stream.write }));
  for (const { stream } of saved) stream.write = () => true;
  return () => {
    for (const { stream, write } of saved) stream.write = write;
  };
}
