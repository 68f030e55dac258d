/** The date on man pages. */

import type { Environment } from "../schema/results.js";
import type { CliSchema } from "../schema/types.js";
import { quoted } from "../text/printable.js";
import { Failure } from "./failure.js";

/** The start of the year 10000, which `YYYY` cannot hold. */
const END_OF_TIME = 253_402_300_800;

/** The spec's date, else that of `SOURCE_DATE_EPOCH`, else today's; in UTC, so that every machine agrees. */
export function manDate({ date }: CliSchema, env: Environment = process.env): string {
  if (date !== undefined) return date;
  const epoch = env.SOURCE_DATE_EPOCH;
  if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) < END_OF_TIME)) {
    throw new Failure(`SOURCE_DATE_EPOCH must be a number of seconds since 1970, got ${quoted(epoch)}`);
  }
  return new Date(epoch ? Number(epoch) * 1000 : Date.now()).toISOString().slice(0, "YYYY-MM-DD".length);
}
