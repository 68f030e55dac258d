/** The process has one exit code, and several runs may be under way. This tells whose it is. */

/** The code that a run last put on the process. It is a new object each time. */
let published: { readonly code: typeof process.exitCode } | undefined;

export function publishExitCode(code: typeof process.exitCode): void {
  process.exitCode = code;
  published = { code: process.exitCode };
}

/**
 * Does `work`, and returns the `process.exitCode` that it set, or 0. A code left by an earlier run is not its
 * own, nor is one that another run sets meanwhile. Unless it `stays`, the process gets its old code back.
 */
export async function exitCodeSetBy(work: () => Promise<unknown>, stays: boolean): Promise<number> {
  const earlier = process.exitCode;
  const publishedBefore = published;
  process.exitCode = undefined;
  let own: typeof process.exitCode;
  try {
    await work();
  } finally {
    const isAnothers = published !== publishedBefore && published?.code === process.exitCode;
    own = isAnothers ? undefined : process.exitCode;
    if (own !== undefined && stays) publishExitCode(own);
    else if (!isAnothers)
      publishExitCode(published === publishedBefore ? earlier : (published?.code ?? earlier));
    else if (earlier !== undefined) publishExitCode(process.exitCode ?? earlier);
  }
  return Number(own ?? 0);
}
