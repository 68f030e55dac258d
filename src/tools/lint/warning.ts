import type { Remark } from "../../data/diagnostics.js";
import type { Path } from "../../data/path.js";

/** These are promised: scripts and CI settings name them. */
export const LINT_CODES = [
  "missing-help",
  "bad-example",
  "unreachable-operand",
  "greedy-option",
  "unusable-option",
  "mixed-naming",
  "shared-variable",
] as const;

export function warning(code: (typeof LINT_CODES)[number], path: Path, message: string): Remark {
  return { severity: "warning", code, message, path };
}
