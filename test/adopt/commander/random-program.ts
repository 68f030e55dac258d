// Random commander programs that record what commander does with a line.
import * as commander from "commander";

const NAMES = ["all", "base", "color", "depth", "echo", "force", "goal", "host"];
const COMMANDS = ["add", "build", "check", "drop"];
const VALUES = ["", "", " <v>", " <v>", " [v]", " <v...>", " [v...]"];

function rivals(option, other) {
  return option.conflictsWith.includes(other.attributeName());
}

/** Each parameter has choices of its own, so commander refuses a word that reaches the wrong one. */
export function randomProgram(random, { choices, library = commander }) {
  const { Argument, Command, Option } = library;
  const program = new Command("tool").exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
  const positional = random.chance(35);
  const flags = new Set(["--unknown"]);
  let count = 0;
  let seen = { uses: [] };
  const restrict = (parameter) => (choices ? parameter.choices([`v${++count}a`, `v${count}b`]) : parameter);

  function addOptions(command) {
    const names = random.some(NAMES, 0, 4);
    for (const name of names) {
      const value = random.pick(VALUES);
      const spelled = random.pick([`--${name}`, `-${name[0]}`, `-${name[0]}, --${name}`, `--no-${name}`]);
      const option = new Option(spelled + (spelled.startsWith("--no") ? "" : value)).hideHelp(
        random.chance(10),
      );
      if (option.required || option.optional) restrict(option);
      if (random.chance(15)) option.default("outside the choices");
      if (random.chance(15)) option.makeOptionMandatory();
      if (random.chance(25)) option.conflicts(random.some(names, 1, 2).filter((other) => other !== name));
      command.addOption(option);
      if (!option.negate && option.long && random.chance(20)) command.option(`--no-${name}`);
    }
    const [first, second] = command.options;
    const free = (option) => !command.options.some((other) => rivals(option, other) || rivals(other, option));
    if (second && free(first) && random.chance(40)) first.implies({ [second.attributeName()]: true });
    for (const option of command.options) {
      for (const flag of [option.long, option.short]) if (flag) flags.add(flag);
      command.on(`option:${option.name()}`, (value) => seen.uses.push({ option, value }));
    }
  }

  function addOperands(command) {
    const forms = Array.from({ length: random.below(3) }, () => random.pick(["<x>", "[x]"]));
    if (random.chance(25)) forms.push(random.pick(["<x...>", "[x...]"]));
    for (const form of forms) command.addArgument(restrict(new Argument(form)));
    command.action(() => Object.assign(seen, { command, operands: command.args }));
  }

  function fill(command, depth) {
    // A line that is still being typed may lack these.
    Object.assign(command, { missingArgument() {}, missingMandatoryOptionValue() {} });
    if (random.chance(10)) command.helpOption("-?, --usage");
    addOptions(command);
    const names = depth > 0 ? random.some(COMMANDS, 0, 3) : [];
    const fallback = !positional && random.chance(25) ? names[0] : undefined;
    for (const name of names) {
      const child = command.command(name, { isDefault: name === fallback, hidden: random.chance(10) });
      if (random.chance(30)) child.alias(name.slice(0, 2));
      fill(child, name === fallback ? 0 : depth - 1);
    }
    if (names.length === 0 || random.chance(30)) addOperands(command);
    if (positional && names.length === 0 && random.chance(40)) command.passThroughOptions();
  }

  fill(program.enablePositionalOptions(positional).allowExcessArguments(false), 2);

  /** The options and operands that commander found, or its error's code. */
  function parse(words) {
    seen = { uses: [] };
    try {
      program.parse(words, { from: "user" });
    } catch (error) {
      seen.error = error.code ?? error;
    }
    return seen;
  }
  return { program, parse, flags: [...flags], commands: COMMANDS };
}
