import offer from "../sh/offer.sh?raw";
import walk from "../sh/walker.sh?raw";
import edge from "./edge.zsh?raw";

export const walker: string = [walk, offer, edge].join("\n");
