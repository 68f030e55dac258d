import type { TableDescriptor } from "../descriptor.js";
import { common } from "../sh/common.js";
import hook from "./hook.bash?raw";
import loader from "./loader.bash?raw";
import { place } from "./place.js";
import runners from "./runners.bash?raw";
import { walker } from "./walker.js";

export const bash: TableDescriptor = {
  ...common,
  executables: ["bash"],
  walker,
  hook,
  loader,
  runners: common.runners + runners,
  place,
};
