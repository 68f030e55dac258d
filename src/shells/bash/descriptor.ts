import type { TableDescriptor } from "../descriptor.js";
import { cache } from "../sh/cache.js";
import runnersLine from "../sh/runners.sh?raw";
import { sh } from "../sh/syntax.js";
import hook from "./hook.bash?raw";
import loader from "./loader.bash?raw";
import { place } from "./place.js";
import runners from "./runners.bash?raw";
import { walker } from "./walker.js";

export const bash: TableDescriptor = {
  executables: ["bash"],
  syntax: sh,
  walker,
  hook,
  loader,
  runners: runnersLine + runners,
  cache,
  place,
};
