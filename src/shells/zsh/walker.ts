import ask from "../sh/ask.sh?raw";
import { walk } from "../sh/grammar.js";
import edge from "./edge.zsh?raw";
import line from "./line.zsh?raw";
import menu from "./menu.zsh?raw";

export const walker: string = [walk, ask, line, menu, edge].join("\n");
