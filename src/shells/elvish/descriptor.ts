import type { AdapterDescriptor } from "../descriptor.js";
import { fill } from "../template.js";
import adapter from "./adapter.elv?raw";

export const elvish: AdapterDescriptor = {
  executables: ["elvish"],
  request: "json",
  adapter: (names, command) =>
    fill(adapter, { __NAMES__: names.map(quote).join(" "), __COMMAND__: command.map(quote).join(" ") }),
  place({ name }, { home, env, platform, configHome, dataHome, join, absolute, fromHome, readFile }) {
    const script = join(dataHome, "elvish", "completions", `${name}.elv`);
    const settings = platform === "win32" ? absolute(env.XDG_CONFIG_HOME ?? env.APPDATA) : undefined;
    const rc = join(settings ?? configHome, "elvish", "rc.elv");
    // Up to 0.20 this file wins, and later versions never read it.
    const legacy = join(home, ".elvish", "rc.elv");
    const inHome = fromHome(script);
    const path = inHome === undefined ? quote(script) : `~/${quote(inHome)}`;
    return {
      script,
      loadedBy: readFile(legacy) ? [rc, legacy] : [rc],
      startupFiles: [rc, legacy],
      loadingCommand: () => `if ?(nop < ${path}) { eval (slurp < ${path}) }`,
    };
  },
};

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
