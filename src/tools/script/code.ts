/** The code that a script evaluates to act on its own command line. */

import { isReservedCall } from "../../builtins/reserved.js";
import { errorDiagnostic } from "../../data/diagnostics.js";
import { asData, jsonText } from "../../data/json-text.js";
import { enabledBuiltins } from "../../model/builtins.js";
import type { Model } from "../../model/model.js";
import { variableName } from "../../model/variables.js";
import type { Parsed } from "../../schema/results.js";
import { SpecFailure } from "../../spec/failure.js";
import type { LoadedSpec } from "../../spec/load.js";
import { Failure } from "../../system/failure.js";
import type { Host } from "../../system/host.js";
import { quoted } from "../../text/printable.js";
import { replyTo } from "./reply.js";
import { sharedVariables } from "./shared-variables.js";
import { withStrayBytes } from "./stray-bytes.js";
import { NEW_LINE_IF_APPENDING, type ScriptSyntax } from "./syntax.js";

export interface ScriptCode {
  readonly code: string;
  /** If it is not 0, the caller adds the code that exits, as it does for every failure. */
  readonly exitCode: number;
}

/** Errors and warnings go straight to standard error. */
export async function scriptCode(
  spec: LoadedSpec,
  words: readonly string[],
  syntax: ScriptSyntax,
  host: Host,
): Promise<ScriptCode> {
  const { model, kind, place } = spec;
  const clashes = sharedVariables(model.root).map(({ path, message }) =>
    errorDiagnostic("schema", message, { path }),
  );
  if (clashes.length > 0) throw new SpecFailure(place(clashes));
  if (isReservedCall(words) && enabledBuiltins(model.schema, kind === "program").completion) {
    return builtinCode(model, words, syntax, host);
  }
  const { command, result, exitCode } = await replyTo(spec, withStrayBytes(words), host);
  if (result.status === "error") return { code: "", exitCode };
  if (result.status !== "ok") return { code: syntax.print(result.text) + syntax.exit(0), exitCode };
  if (command.builtin === undefined) return { code: assignments(result, syntax), exitCode };
  const answered = await builtinCode(model, result, syntax, host);
  const printsScript = command.path.join() === "completion";
  return printsScript ? { ...answered, code: NEW_LINE_IF_APPENDING + answered.code } : answered;
}

/** A spec that asks for the built-in commands gets them answered as a program's are. */
async function builtinCode(
  model: Model,
  request: Parsed | readonly string[],
  syntax: ScriptSyntax,
  { env, stderr }: Host,
): Promise<ScriptCode> {
  const { answerBuiltin, answerReservedCall } = await import("../../builtins/answer.js");
  const printed: string[] = [];
  const host = { env, stderr, stdout: { write: (text: string) => printed.push(text) } };
  const exitCode = await ("status" in request
    ? answerBuiltin(model, request, host)
    : answerReservedCall(model, request, host));
  return { code: syntax.print(printed.join("")) + (exitCode === 0 ? syntax.exit(0) : ""), exitCode };
}

/** Absent values are set too, so that none is inherited from the environment or trips `set -u`. */
function assignments({ commandPath, values, sources, rest }: Parsed, { assign }: ScriptSyntax): string {
  const given = Object.keys(sources).filter((key) => sources[key] !== "default");
  return [
    assign("argloom_command", commandPath),
    assign("argloom_given", given),
    assign("argloom_rest", rest),
    ...Object.entries(values).map(([key, value]) => assign(variableName(key), shellValue(key, value))),
  ].join("");
}

function shellValue(key: string, value: unknown): string | string[] {
  const data = asData(value);
  const texts = Array.isArray(data) ? data.map(textOf) : textOf(data);
  if ([texts].flat().some((text) => text.includes("\0"))) {
    throw new Failure(`the value of ${quoted(key)} holds a zero byte, which a shell's variable cannot`);
  }
  return texts;
}

function textOf(value: unknown): string {
  const data = asData(value) ?? "";
  if (typeof data === "number") return withoutExponent(data);
  return typeof data === "object" ? jsonText(data).trimEnd() : String(data);
}

/** JavaScript writes 0.0000001 as `1e-7`, which neither `bc` nor `sort -n` reads as that. */
function withoutExponent(number: number): string {
  const [, sign, first, rest = "", exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(number)) ?? [];
  if (exponent === undefined) return String(number);
  const shift = Number(exponent);
  return shift < 0
    ? `${sign}0.${"0".repeat(-shift - 1)}${first}${rest}`
    : `${sign}${first}${rest.padEnd(shift, "0")}`;
}
