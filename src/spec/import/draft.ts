/** Makes one valid schema of a page, or of a tree of pages. */
import { longName } from "../../schema/arity.js";
import type { CliSchema, CommandSchema, OptionSchema } from "../../schema/types.js";
import type { Page } from "./page.js";

export function toDraft(
  name: string,
  { version, path, command }: Pick<Page, "version" | "path" | "command">,
): CliSchema {
  const root = path.reduceRight<CommandSchema>((inner, step) => ({ commands: { [step]: inner } }), command);
  const builtIn = builtInHelpFits(command);
  const hasVersionOption = Object.hasOwn(root.options ?? {}, "version");
  return {
    name,
    version,
    // The built-ins must add no spelling that the program lacks.
    builtins: builtIn ? (version && !hasVersionOption ? { version: false } : undefined) : false,
    ...hoistGlobals(tidy({ ...root, aliases: undefined }, builtIn)),
  };
}

function spellingsOf(key: string, option: OptionSchema): string[] {
  const long = longName(key, option);
  const negation = option.negatable ? `--no-${long?.slice(2)}` : undefined;
  return [long, option.short && `-${option.short}`, negation, ...(option.aliases ?? [])].filter(
    (name) => name !== undefined,
  );
}

function spellingsIn({ options = {} }: CommandSchema): string[] {
  return Object.entries(options).flatMap(([key, option]) => spellingsOf(key, option));
}

/** The built-in help takes `-h` where that is free, which not every program does. */
function builtInHelpFits(command: CommandSchema): boolean {
  const spellings = spellingsIn(command);
  return spellings.includes("-h") || !spellings.includes("--help");
}

/** Drops the options that the built-in help stands for, and the aliases that another command has. */
function tidy(command: CommandSchema, builtInHelp: boolean): CommandSchema {
  const options = Object.entries(command.options ?? {}).filter(([key, option]) => {
    const plainHelp =
      key === "help" && spellingsOf(key, option).every((name) => /^(?:-h|--help)$/.test(name));
    return !(builtInHelp && plainHelp && option.type === "boolean");
  });
  const taken = new Set(Object.keys(command.commands ?? {}));
  const commands = Object.entries(command.commands ?? {}).map(([name, inner]) => {
    const aliases = inner.aliases?.filter((alias) => !taken.has(alias) && taken.add(alias));
    return [name, tidy({ ...inner, aliases }, builtInHelp)];
  });
  return { ...command, options: Object.fromEntries(options), commands: Object.fromEntries(commands) };
}

function descendantsOf({ commands = {} }: CommandSchema): CommandSchema[] {
  return Object.values(commands).flatMap((inner) => [inner, ...descendantsOf(inner)]);
}

function outline(key: string, option: OptionSchema): string {
  return JSON.stringify([
    key,
    spellingsOf(key, option),
    option.type,
    option.nargs,
    option.choices,
    option.default,
  ]);
}

/** An option is global if each page below repeats it, or if its heading says so and none below clashes with it. */
function hoistGlobals(command: CommandSchema, above: ReadonlySet<string> = new Set()): CommandSchema {
  const pages = descendantsOf(command).filter(({ options = {} }) => Object.keys(options).length > 0);
  const users = new Map<string, string[]>();
  for (const [key, option] of pages.flatMap(({ options = {} }) => Object.entries(options))) {
    for (const spelling of spellingsOf(key, option)) {
      if (!users.has(spelling)) users.set(spelling, []);
      users.get(spelling)?.push(outline(key, option));
    }
  }
  const read = descendantsOf(command).filter(({ unknown }) => unknown === undefined).length;
  const globals = new Set(above);
  const own = Object.entries(command.options ?? {}).filter(([key]) => !above.has(key));
  const options = own.map(([key, option]) => {
    const uses = spellingsOf(key, option).map((spelling) => users.get(spelling) ?? []);
    const mine = outline(key, option);
    const agreed = uses.flat().every((other) => other === mine);
    const everywhere = read > 0 && uses[0]?.length === read;
    const global = agreed && (option.global === true || everywhere);
    if (global && uses[0]?.length) globals.add(key);
    return [key, { ...option, global: global || undefined }];
  });
  const commands = Object.entries(command.commands ?? {}).map(([name, inner]) => [
    name,
    hoistGlobals(inner, globals),
  ]);
  return { ...command, options: Object.fromEntries(options), commands: Object.fromEntries(commands) };
}
