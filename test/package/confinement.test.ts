import { testConfinement } from "./confinement.js";

testConfinement([process.execPath], { restoresAlways: true });
