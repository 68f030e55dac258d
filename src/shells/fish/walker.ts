import ask from "./ask.fish?raw";
import edge from "./edge.fish?raw";
import { walk } from "./grammar.js";
import line from "./line.fish?raw";

export const walker: string = [walk, ask, line, edge].join("\n");
