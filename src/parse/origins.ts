/** The variable or `FILE:LINE` behind each value of a result, for `formatState`. `sources` has only the kind. */
import type { ValueCollector } from "./values.js";

const origins = new WeakMap<object, ValueCollector>();

export function rememberOrigins(collector: ValueCollector): void {
  for (const { distance } of collector.given.values()) {
    if (distance === 0) continue;
    origins.set(collector.sources, collector);
    return;
  }
}

/** `sources` is a result's own; a copy has no origins. */
export function originName(sources: object, key: string): string | undefined {
  const collector = origins.get(sources);
  const parameter = collector?.blank.visible.get(key);
  return parameter && collector?.given.get(parameter)?.origin.name;
}
