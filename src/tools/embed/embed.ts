/** What `argloom embed` does: prints the parser, puts it into a script, or checks the one that is there. */
import { showCommand } from "../../shells/quote.js";
import { SpecFailure } from "../../spec/failure.js";
import type { LoadedSpec } from "../../spec/load.js";
import { Failure } from "../../system/failure.js";
import { writeAtomically } from "../../system/files.js";
import { printable } from "../../text/printable.js";
import { clashesOf } from "../script/code.js";
import { injected, markedBlock } from "./inject.js";
import { type EmbedShell, embeddedParser } from "./parser.js";
import { refusalsOf } from "./refusals.js";

export interface EmbedRequest {
  readonly spec: string;
  readonly shell: EmbedShell;
  readonly dispatch: string | undefined;
  readonly inject: string | undefined;
  readonly check: boolean;
}

/** Returns what to print. */
export function embedParser({ model, place }: LoadedSpec, request: EmbedRequest): string {
  const { spec, shell, dispatch, inject, check } = request;
  const errors = [...refusalsOf(model), ...clashesOf(model, dispatch)];
  if (errors.length > 0) throw new SpecFailure(place(errors));
  const parser = embeddedParser(model, shell, dispatch);
  if (inject === undefined) return markedBlock(parser);
  const content = injected(inject, parser);
  if (content === undefined) return "";
  if (check) {
    const options = Object.entries({ spec, shell, dispatch, inject }).flatMap(([name, value]) =>
      value === undefined ? [] : `--${name}=${value}`,
    );
    const mend = showCommand(["argloom", "embed", ...options]);
    throw new Failure(
      `the parser in ${printable(inject)} is out of date\nTo update it, run: ${printable(mend)}`,
    );
  }
  writeAtomically(inject, content);
  return `wrote ${printable(inject)}\n`;
}
