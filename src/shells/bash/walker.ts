import ask from "../sh/ask.sh?raw";
import { walk } from "../sh/grammar.js";
import edge from "./edge.bash?raw";
import handoff from "./handoff.bash?raw";
import line from "./line.bash?raw";
import paths from "./paths.bash?raw";
import reply from "./reply.bash?raw";

export const walker: string = [walk, ask, line, paths, handoff, reply, edge].join("\n");
