/** The keys that have no bearing on what a line parses to. */
import type { Command, Parameter } from "../../model/model.js";
import type { OptionSchema } from "../../schema/parameter-types.js";
import type { CliSchema } from "../../schema/types.js";
import { listed } from "../../text/printable.js";
import { compatible, type Finding, same } from "./change.js";

const PARAMETER_DOCS: readonly (keyof OptionSchema)[] = [
  ...(["help", "description", "metavar", "group", "hidden", "defaultLabel"] as const),
  ...(["secret", "extensions", "complete"] as const),
];
const COMMAND_DOCS: readonly (keyof CliSchema)[] = [
  ...(["summary", "description", "epilog", "usage", "hidden", "group", "examples", "exitCodes"] as const),
  ...(["seeAlso", "sections", "version", "date", "section", "authors", "homepage", "bugs"] as const),
];

export function compareDocs<Part extends Command | Parameter>(before: Part, after: Part): Finding[] {
  // `hidden: false` says no more than leaving the key out.
  const read = ({ schema }: Part, key: string): unknown => Reflect.get(schema, key) || undefined;
  const keys = [...("kind" in before ? PARAMETER_DOCS : COMMAND_DOCS), "deprecated"].filter(
    (key) => !same(read(before, key), read(after, key)),
  );
  const { deprecated } = after.schema;
  const warnsAnew = !before.schema.deprecated !== !deprecated;
  const reworded = keys.filter((key) => key !== "deprecated" || !warnsAnew);
  return [
    ...(warnsAnew ? [compatible(deprecated ? "now deprecated" : "no longer deprecated")] : []),
    ...(reworded.length > 0
      ? [{ verdict: "docs", message: `${listed(reworded, "and")} changed` } as const]
      : []),
  ];
}
