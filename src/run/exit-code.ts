/**
 * The process has one exit code, and several runs may be under way. Nothing tells who sets it, so a change is
 * credited when it is seen: to the handler that has just started or ended, and else to the newest one.
 */
type Code = typeof process.exitCode;

interface Claim {
  code: Code;
  /** The code is meant for the process, and not only for the caller of `run`. */
  readonly stays: boolean;
}

const underWay: Claim[] = [];
/** The code that the process is to have once no handler is under way. */
let settled: Code;
let lastSeen: Code;

export function publishExitCode(code: number): void {
  credit(underWay.at(-1));
  settled = code;
  show(code);
}

/** Does `work`, and returns the `process.exitCode` that it set, or 0. A code left by an earlier run is not its own. */
export async function exitCodeSetBy(work: () => Promise<unknown>, stays: boolean): Promise<number> {
  if (underWay.length === 0) settled = process.exitCode;
  credit(underWay.at(-1));
  const claim: Claim = { code: undefined, stays };
  underWay.push(claim);
  show(undefined);
  try {
    const working = work();
    credit(claim);
    await working;
  } finally {
    credit(claim);
    underWay.splice(underWay.indexOf(claim), 1);
    if (stays) settled = claim.code ?? settled;
    show(underWay.findLast((other) => other.stays && other.code !== undefined)?.code ?? settled);
  }
  return Number(claim.code ?? 0);
}

function credit(claim: Claim | undefined): void {
  if (claim !== undefined && process.exitCode !== lastSeen) claim.code = process.exitCode;
  lastSeen = process.exitCode;
}

function show(code: Code): void {
  process.exitCode = code;
  lastSeen = process.exitCode;
}
