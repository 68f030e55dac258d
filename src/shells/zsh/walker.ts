import ask from "../sh/ask.sh?raw";
import offer from "../sh/offer.sh?raw";
import walk from "../sh/walker.sh?raw";
import edge from "./edge.zsh?raw";
import line from "./line.zsh?raw";
import menu from "./menu.zsh?raw";

export const walker: string = [walk, offer, ask, line, menu, edge].join("\n");
