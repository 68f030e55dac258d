import ask from "./ask.fish?raw";
import edge from "./edge.fish?raw";
import line from "./line.fish?raw";
import offer from "./offer.fish?raw";
import walk from "./walker.fish?raw";

export const walker: string = [walk, offer, ask, line, edge].join("\n");
