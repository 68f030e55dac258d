import { Report } from "../../schema/problems.js";
import type { Shape } from "../../schema/shapes.js";

/** Whether a schema would take this value. The libraries take names that cannot be typed as a word. */
export function fits(shape: Shape, value: unknown): boolean {
  const report = new Report();
  shape(value, report);
  return report.problems.length === 0;
}
