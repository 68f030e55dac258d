import ask from "../sh/ask.sh?raw";
import offer from "../sh/offer.sh?raw";
import walk from "../sh/walker.sh?raw";
import edge from "./edge.bash?raw";
import handoff from "./handoff.bash?raw";
import line from "./line.bash?raw";
import paths from "./paths.bash?raw";
import reply from "./reply.bash?raw";

export const walker: string = [walk, offer, ask, line, paths, handoff, reply, edge].join("\n");
