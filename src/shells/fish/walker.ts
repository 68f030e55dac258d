import edge from "./edge.fish?raw";
import offer from "./offer.fish?raw";
import walk from "./walker.fish?raw";

export const walker: string = [walk, offer, edge].join("\n");
