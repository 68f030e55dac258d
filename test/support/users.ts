// A second user, for the tests of permissions and owners.
import { exec } from "./command.js";
import { findTool, lacks, unmet } from "./tools.js";

const OTHER = 65534;
const isRoot = process.getuid() === 0;

export const cannotGiveAway = () =>
  unmet(
    isRoot || (findTool("sudo") && exec("sudo", ["-n", "true"]).status === 0),
    "giving a file to another user takes root, or sudo without a password",
  );

export function giveAway(...paths) {
  const [program, ...words] = [...(isRoot ? [] : ["sudo", "-n"]), "chown", String(OTHER), ...paths];
  const { status, stderr } = exec(program, words);
  if (status !== 0) throw new Error(stderr);
}

export const cannotDropRoot = () => isRoot && lacks("setpriv");

/** Root may write to any file, so it runs the command as another user, who owns `paths` and can read the project. */
export function execAsPlainUser(paths, [program, ...words], options) {
  if (!isRoot) return exec(program, words, options);
  giveAway(...paths);
  const reading = ["--inh-caps=+dac_read_search", "--ambient-caps=+dac_read_search"];
  return exec("setpriv", [`--reuid=${OTHER}`, ...reading, program, ...words], options);
}
