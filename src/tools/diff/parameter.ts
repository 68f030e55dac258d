/** Compares what options and operands have in common. */

import type { Parameter } from "../../model/model.js";
import { absentValue } from "../../model/parameter.js";
import { compareAccepted, kindOf } from "./accepted.js";
import { breaking, changed, compatible, type Finding, judged, same } from "./change.js";
import { compareDocs } from "./docs.js";
import { choiceWords } from "./words.js";

export function compareParameters(before: Parameter, after: Parameter): Finding[] {
  return [
    before.key !== after.key && compatible(changed("key", before.key, after.key)),
    ...compareAccepted(before, after),
    compareDefault(before, after),
    compareEnv(before, after),
    compareDelimiter(before, after),
    !before.schema.parse !== !after.schema.parse &&
      breaking(`parse ${after.schema.parse ? "added" : "removed"}`),
    ...compareDocs(before, after),
  ].filter((finding) => finding !== false);
}

/** A value and a list of that one value mean the same to whoever types the line. */
export function sameItems(a: unknown, b: unknown): boolean {
  return same([a ?? []].flat(), [b ?? []].flat());
}

/** As `changed`, for a key that holds a value, which may be a secret. */
export function valueChanged(key: "default" | "const", before: Parameter, after: Parameter): string {
  const [old, now] = [before, after].map(({ schema }) => Reflect.get(schema, key));
  const hidden = before.schema.secret || after.schema.secret || same(old, now);
  return hidden ? `${key} changed` : changed(key, old, now);
}

/** A new kind of value is reported as such, and not again for each key that only follows from it. */
export function followsFromType(key: "default" | "const", before: Parameter, after: Parameter): boolean {
  return kindOf(before) !== kindOf(after) && !(key in before.schema || key in after.schema);
}

function compareDefault(before: Parameter, after: Parameter): Finding | false {
  if (followsFromType("default", before, after)) return false;
  if (sameItems(whenAbsent(before), whenAbsent(after))) return false;
  // A required list with an optional value can be given, and still have none.
  const wasUsed = !before.required || (before.list && before.minValues === 0 && before.maxValues === 1);
  const message = valueChanged("default", before, after);
  return wasUsed ? breaking(message) : compatible(message);
}

function whenAbsent(parameter: Parameter): unknown {
  return parameter.list ? parameter.schema.default : absentValue(parameter);
}

function compareEnv(before: Parameter, after: Parameter): Finding | false {
  const [old, now] = [before.schema.env, after.schema.env];
  if (old !== now) return judged(changed("env", old, now), old && `${old} is no longer read`);
  const splitsOtherwise =
    before.minValues !== after.minValues && Math.max(before.minValues, after.minValues) > 1;
  return old !== undefined && splitsOtherwise && breaking(`${old} is split into values differently`);
}

function compareDelimiter(before: Parameter, after: Parameter): Finding | false {
  const [old, now] = [before.schema.delimiter, after.schema.delimiter];
  if (old === now) return false;
  const harmless = old === undefined && now !== undefined && !mayHold(before, now);
  return judged(changed("delimiter", old, now), !harmless && "a value is split differently");
}

/** An empty word counts too, as a delimiter makes it an empty list. */
function mayHold(parameter: Parameter, delimiter: string): boolean {
  if (kindOf(parameter) !== "text") return /[\w.+-]/.test(delimiter);
  const words = parameter.schema.truncate ? undefined : choiceWords(parameter);
  return words?.some((word) => word === "" || word.includes(delimiter)) ?? true;
}
