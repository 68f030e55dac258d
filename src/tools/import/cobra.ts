/**
 * Asks a cobra program for its real subcommands and flags, through the `__complete` that its Tab scripts use.
 * No question asks for a value, as the code that completes one may do anything.
 */
import type { OptionSchemas } from "../../schema/parameter-types.js";
import type { CommandSchema } from "../../schema/types.js";
import { Failure } from "../../system/failure.js";
import { printable } from "../../text/printable.js";
import type { Ask } from "./capture.js";
import { isCommandName } from "./commands.js";
import { spellingsIn } from "./globals.js";
import type { Page } from "./page.js";
import { takesValue } from "./value.js";

/** The help of each word that is offered. */
type Offers = ReadonlyMap<string, string | undefined>;

/** How many flags are asked about at once. */
const BATCH = 4;

type Commands = Readonly<Record<string, CommandSchema>>;

export class Cobra {
  /** By a flag and its help, as an inherited one comes up on every page. */
  readonly #isSwitch = new Map<string, boolean | undefined>();

  private constructor(
    private readonly ask: Ask,
    /** cobra's own `help` completes nothing but subcommands, and shows a page without running its command. */
    readonly hasHelpCommand: boolean,
  ) {}

  /** A program with no subcommands is not asked, as it could take `__complete` for an operand. */
  static async behind({ framework, command, guessedCommands }: Page, ask: Ask): Promise<Cobra | undefined> {
    const listed = Object.keys(command.commands ?? {}).filter((name) => !guessedCommands.has(name));
    if (framework !== "cobra" || listed.length === 0) return undefined;
    const topics = await offersAfter(ask, ["help", ""]);
    // An author's own `help` has other topics, of which one may be named like a subcommand.
    const hasHelpCommand = listed.filter((name) => topics?.has(name)).length * 2 >= listed.length;
    return topics && new Cobra(ask, hasHelpCommand);
  }

  async corrected(path: readonly string[], page: Page): Promise<Page> {
    const options = await this.#flags(path, page.command);
    const commands = await this.#commands(path, page.command.commands ?? {});
    if (commands === undefined) return { ...page, command: { ...page.command, options } };
    const requireCommand = Object.keys(commands).length > 0 ? page.command.requireCommand : undefined;
    const command = { ...page.command, options, commands, requireCommand };
    return { ...page, command, guessedCommands: new Set() };
  }

  /** Nothing if the program does not say. */
  async #commands(path: readonly string[], listed: Commands): Promise<Commands | undefined> {
    if (!this.hasHelpCommand && Object.keys(listed).length === 0) return undefined;
    const offers = await offersAfter(this.ask, [...(this.hasHelpCommand ? ["help"] : []), ...path, ""]);
    const commands = [...(offers ?? [])].flatMap(([name, summary]): [string, CommandSchema][] => {
      if (Object.hasOwn(listed, name)) return [[name, listed[name] ?? {}]];
      // Values are offered beside the subcommands, but seldom with help.
      return isCommandName(name) && (this.hasHelpCommand || summary)
        ? [[name, { summary, unknown: "keep" }]]
        : [];
    });
    return offers && Object.fromEntries(commands);
  }

  /** Adds the flags that the page leaves out, and finds the switches among those that it gives a placeholder. */
  async #flags(path: readonly string[], { options = {}, args = [] }: CommandSchema): Promise<OptionSchemas> {
    const flags = new Map(Object.entries(options));
    const taken = new Set([...flags].flatMap(([key, option]) => spellingsIn(key, option)));
    const offers = [...((await offersAfter(this.ask, [...path, "-"])) ?? [])];
    const tasks = offers.map(([flag, help], index) => async () => {
      const key = /^--(\w[\w.-]*)$/.exec(flag)?.[1];
      if (key === undefined || args.some(({ name }) => name === key)) return;
      const listed = flags.get(key);
      if (taken.has(flag) || listed) {
        // The name in a switch's placeholder is a word that its help has in backquotes.
        if (!listed || listed.nargs || !takesValue(listed) || !help?.includes("`")) return;
        const { short, global, group, description } = listed;
        if (await this.#askIfSwitch(path, flag, help))
          flags.set(key, { short, global, group, description, help: listed.help, type: "boolean" });
        return;
      }
      // A flag's letter comes next, with the same help.
      const [next = "", nextHelp] = offers[index + 1] ?? [];
      const short = /^-\w$/.test(next) && nextHelp === help && !taken.has(next) ? next.slice(1) : undefined;
      flags.set(key, {});
      const isSwitch = await this.#askIfSwitch(path, flag, help);
      // With no reply, Tab allows for both.
      flags.set(key, {
        short,
        help,
        type: isSwitch ? "boolean" : undefined,
        nargs: isSwitch === undefined ? "?" : undefined,
      });
    });
    for (let start = 0; start < tasks.length; start += BATCH)
      await Promise.all(tasks.slice(start, start + BATCH).map((task) => task()));
    return Object.fromEntries(flags);
  }

  /** After a flag that lacks its value, cobra offers nothing. */
  async #askIfSwitch(path: readonly string[], flag: string, help = ""): Promise<boolean | undefined> {
    const key = `${flag}\t${help}`;
    if (!this.#isSwitch.has(key)) {
      const offers = await offersAfter(this.ask, [...path, flag, "-"]);
      this.#isSwitch.set(key, offers && offers.size > 0);
    }
    return this.#isSwitch.get(key);
  }
}

/** Nothing unless the reply ends as cobra's do, in a colon and a number. */
async function offersAfter(ask: Ask, words: readonly string[]): Promise<Offers | undefined> {
  try {
    const lines = (await ask(["__complete", ...words])).stdout.trimEnd().split(/\r?\n/);
    if (!/^:\d+$/.test(lines.pop() ?? "")) return undefined;
    const rows = lines.map((line) => line.split("\t")).filter(([word]) => !word?.startsWith("_activeHelp_"));
    return new Map(rows.map(([word = "", help]) => [word, printable(help?.trim() ?? "") || undefined]));
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
