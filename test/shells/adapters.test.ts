// The scripts that call the program on each Tab.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { ARGLOOM, argloom, exec, ROOT, scratch } from "../support/command.js";
import { createShip, FILES, SCHEMA } from "../support/tabbed.js";
import { CURSOR, createHome, openTerminal } from "../support/terminal.js";
import { lacks } from "../support/tools.js";

const PACKAGED_NU = join(ROOT, "node_modules/@nushell/linux-x64/bin/nu");
if (existsSync(PACKAGED_NU)) process.env.ARGLOOM_TEST_NU ??= PACKAGED_NU;

const ship = createShip('process.stdout.write("a banner"); console.error("a warning");');
const spec = join(
  scratch({ "a 'b\"/spec.json": JSON.stringify({ ...SCHEMA, name: "sail" }) }),
  "a 'b\"/spec.json",
);

const cwd = scratch(FILES);

const SETUPS = {
  nushell: {
    program: "nu",
    file: ".config/nushell/config.nu",
    settings: `
      $env.config.show_banner = false
      $env.config.history.max_size = 0
      $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = 'READY> '
      $env.config.completions.external.completer = {|spans| [earlier] }
    `,
    lines: [
      ["ship deploy --label tw", 'ship deploy --label "two words" @@'],
      ["ship deploy --label 'two w", 'ship deploy --label "two words" @@'],
      ["ship deploy --label it", `ship deploy --label "it's" @@`],
      ["ship deploy --log no", "ship deploy --log notes.log@@"],
      ["ship deploy --log=no", "ship deploy --log=notes.log @@"],
      ["other ", "other earlier@@"],
    ],
  },
  elvish: {
    program: "elvish",
    file: ".config/elvish/rc.elv",
    settings: `
      set edit:insert:binding[Tab] = { edit:completion:start; edit:completion:accept }
      set edit:prompt = { put 'READY> ' }; set edit:rprompt = { }
    `,
    lines: [
      ["ship deploy --label tw", "ship deploy --label 'two words' @@"],
      ["ship deploy --label 'two w", "ship deploy --label 'two words' @@"],
      ["ship deploy --log no", "ship deploy --log notes.log @@"],
      ["ship deploy --config=app", "ship deploy '--config=app.yaml' @@"],
    ],
  },
};

describe.each(Object.entries(SETUPS))("%s", (shell, { program, file, settings, lines }) => {
  describe.skipIf(!process.env[`ARGLOOM_TEST_${program.toUpperCase()}`] && lacks(program))("Tab", () => {
    let home;
    beforeAll(async () => {
      home = createHome({ ship, argloom: ARGLOOM, sail: "/usr/bin/false", other: "/usr/bin/false" });
      const scripts = [exec(ship, ["completion", shell]), argloom(["completion", shell, "--spec", spec])];
      mkdirSync(dirname(join(home, file)), { recursive: true });
      writeFileSync(
        join(home, file),
        settings + scripts.map(({ stdout }) => stdout.replace("a banner", "")).join(""),
      );
    });

    it.each([
      ["ship dep", "ship deploy @@"],
      ["ship 'deploy' --region e", "ship 'deploy' --region eu-west @@"],
      ["ship deploy --region=e", "ship deploy --region=eu-west @@"],
      ["ship deploy --label k", "ship deploy --label key=@@"],
      ["ship deploy --port no", "ship deploy --port no@@"],
      ["ship deploy --config a", "ship deploy --config app.yaml @@"],
      ["ship deploy --config s", "ship deploy --config sub/@@"],
      ["ship deploy --config sub/", "ship deploy --config sub/deep.yaml @@"],
      ["ship deploy --config gone/", "ship deploy --config gone/@@"],
      ["~/bin/ship dep", "~/bin/ship deploy @@"],
      ["sail deploy --reg", "sail deploy --region @@"],
      ...lines,
    ])("after %s gives %s", async (line, finished) => {
      // Each case has a shell of its own, as these leave a menu open when nothing matches.
      const terminal = await openTerminal(program, { home, cwd, env: { XDG_RUNTIME_DIR: home } });
      terminal.send(`${line}\t${CURSOR}`);
      await terminal.until(() => terminal.screen.includes(CURSOR));
      expect(terminal.screen).toContain(finished);
      await terminal.close();
    });
  });
});
