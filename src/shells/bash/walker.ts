import offer from "../sh/offer.sh?raw";
import walk from "../sh/walker.sh?raw";
import edge from "./edge.bash?raw";
import line from "./line.bash?raw";
import reply from "./reply.bash?raw";

export const walker: string = [walk, offer, line, reply, edge].join("\n");
