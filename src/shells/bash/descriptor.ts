import type { TableDescriptor } from "../descriptor.js";
import { sh } from "../sh/syntax.js";
import hook from "./hook.bash?raw";
import loader from "./loader.bash?raw";
import { place } from "./place.js";
import { walker } from "./walker.js";

export const bash: TableDescriptor = { executables: ["bash"], syntax: sh, walker, hook, loader, place };
