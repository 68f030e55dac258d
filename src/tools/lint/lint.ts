/** Finds what is valid in a spec, but unlikely to be what its author wants. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Model } from "../../model/model.js";
import { commandsFrom } from "../../model/traversal.js";
import { sharedVariables } from "../script/shared-variables.js";
import { unreadConfig } from "./config.js";
import { sharedEnvironment } from "./environment.js";
import { badExamples } from "./examples.js";
import { missingHelp } from "./help.js";
import { mixedNaming } from "./naming.js";
import { greedyOptions, unreachableOperands } from "./operands.js";
import { unusableOptions } from "./rules.js";
import { shadowedOptions, shadowedVersion } from "./shadowing.js";
import { warning } from "./warning.js";

export function lint(model: Model): Diagnostic[] {
  const commands = commandsFrom(model.root);
  return [
    ...commands.flatMap((command) => [
      ...missingHelp(command),
      ...unreachableOperands(command),
      ...greedyOptions(command, Object.keys(model.grammar).length > 0),
      ...unusableOptions(command),
      ...shadowedOptions(command),
    ]),
    ...badExamples(model, commands),
    ...mixedNaming(commands),
    ...sharedEnvironment(commands),
    ...shadowedVersion(model),
    ...unreadConfig(model.schema),
    ...sharedVariables(model.root).map(({ path, message }) => warning("shared-variable", path, message)),
  ];
}
