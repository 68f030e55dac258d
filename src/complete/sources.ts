export { argsAt, lastDistinctPosition } from "./operands.js";
