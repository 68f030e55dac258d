/** Works out the Model's commands. Each part is made on first use, so a run pays only for the commands on its line. */

import { SchemaError } from "../schema/problems.js";
import type { CliSchema, CommandSchema } from "../schema/types.js";
import { findProblems } from "../schema/validate.js";
import { BUILTIN_OPTIONS, builtinCommands, type EnabledBuiltins, enabledBuiltins } from "./builtins.js";
import type { Arg, BuiltinCommand, Command, Dialect, Model, Option } from "./model.js";
import { createArg, createOption, spellingsOf } from "./parameter.js";
import { descend } from "./traversal.js";

export interface ModelSettings {
  /** Whether the built-in commands are on where `builtins` is silent. */
  readonly builtinCommands: boolean;
  readonly dialect?: Dialect;
}

/** Throws a `SchemaError` that lists every mistake. */
export function createModel(input: unknown, settings: ModelSettings): Model {
  const problems = findProblems(input);
  if (problems.length > 0) throw new SchemaError(problems);
  const schema = input as CliSchema;
  const enabled = enabledBuiltins(schema, settings.builtinCommands);
  const builtins = builtinCommands(schema, enabled);
  const takesOperands = Boolean(schema.args?.length) || schema.unknown === "keep";
  const root: Command = new LazyCommand(schema.name, schema, {
    enabled,
    builtins: takesOperands ? [] : builtins,
    authorsRoot: () => root,
  });
  const exactBuiltins =
    takesOperands && builtins.length > 0
      ? new LazyCommand(schema.name, {}, { enabled, builtins, authorsRoot: () => root })
      : undefined;
  return { schema, root, exactBuiltins, dialect: settings.dialect ?? "argloom" };
}

/** What all the commands of one tree share. */
interface Tree {
  readonly enabled: EnabledBuiltins;
  readonly builtins: readonly (readonly [BuiltinCommand, CommandSchema])[];
  authorsRoot(): Command;
}

class LazyCommand implements Command {
  readonly path: readonly string[];
  readonly lineage: readonly Command[];
  readonly unknown: Command["unknown"];
  #options?: readonly Option[];
  #optionsByKey?: ReadonlyMap<string, Option>;
  #inherited?: readonly Option[];
  #builtinOptions?: readonly Option[];
  #spellings?: ReadonlyMap<string, Option>;
  #oneOf?: readonly (readonly Option[])[];
  #args?: readonly Arg[];
  #commands?: readonly Command[];
  #commandsByName?: ReadonlyMap<string, Command>;

  constructor(
    readonly name: string,
    readonly schema: CommandSchema,
    private readonly tree: Tree,
    readonly parent: Command | undefined = undefined,
    readonly builtin: BuiltinCommand | undefined = parent?.builtin,
  ) {
    this.path = parent ? [...parent.path, name] : [];
    this.lineage = [...(parent?.lineage ?? []), this];
    this.unknown = builtin ? "error" : (schema.unknown ?? parent?.unknown ?? "error");
  }

  get options(): readonly Option[] {
    this.#options ??= Object.entries(this.schema.options ?? {}).map(([key, option]) =>
      createOption(this, key, option),
    );
    return this.#options;
  }

  get inherited(): readonly Option[] {
    const { parent } = this;
    this.#inherited ??=
      parent && !this.builtin
        ? [...parent.inherited, ...parent.options.filter(({ schema }) => schema.global)]
        : [];
    return this.#inherited;
  }

  get builtinOptions(): readonly Option[] {
    this.#builtinOptions ??= this.#createBuiltinOptions();
    return this.#builtinOptions;
  }

  get spellings(): ReadonlyMap<string, Option> {
    this.#spellings ??= bySpelling([...this.options, ...this.inherited, ...this.builtinOptions]);
    return this.#spellings;
  }

  get oneOf(): readonly (readonly Option[])[] {
    this.#oneOf ??= (this.schema.oneOf ?? []).map((keys) =>
      keys.flatMap((key) => this.findOption(key) ?? []),
    );
    return this.#oneOf;
  }

  get args(): readonly Arg[] {
    this.#args ??= (this.schema.args ?? []).map((arg) => createArg(this, arg));
    return this.#args;
  }

  get commands(): readonly Command[] {
    this.#commands ??= this.builtin === "help" ? this.#createHelpTopics() : this.#createCommands();
    return this.#commands;
  }

  findCommand(word: string): Command | undefined {
    if (this.#commandsByName === undefined) {
      const byName = new Map<string, Command>();
      for (const command of this.commands) {
        byName.set(command.name, command);
        for (const alias of command.schema.aliases ?? []) byName.set(alias, command);
      }
      this.#commandsByName = byName;
    }
    return this.#commandsByName.get(word);
  }

  findOption(key: string): Option | undefined {
    this.#optionsByKey ??= new Map(this.options.map((option) => [option.key, option]));
    return this.#optionsByKey.get(key) ?? this.parent?.findOption(key);
  }

  #createCommands(): Command[] {
    const { tree } = this;
    return [
      ...Object.entries(this.schema.commands ?? {}).map(
        ([name, schema]) => new LazyCommand(name, schema, tree, this),
      ),
      ...(this.parent
        ? []
        : tree.builtins.map(([name, schema]) => new LazyCommand(name, schema, tree, this, name))),
    ];
  }

  /** `help remote add` is a path of commands, which gives it Tab and "did you mean" with no rule of its own. */
  #createHelpTopics(): Command[] {
    return descend(this.tree.authorsRoot(), this.path.slice(1))
      .commands.filter(({ builtin }) => builtin !== "help")
      .map(({ name, schema: { summary, aliases, hidden } }) => {
        return new LazyCommand(name, { summary, aliases, hidden }, this.tree, this);
      });
  }

  #createBuiltinOptions(): Option[] {
    const taken = bySpelling([...this.options, ...this.inherited]);
    const { help, version } = BUILTIN_OPTIONS;
    const options: Option[] = [];
    const long = taken.has("--help") ? false : undefined;
    const short = taken.has("-h") ? undefined : help.short;
    if (this.tree.enabled.help && (long !== false || short !== undefined)) {
      options.push(createOption(this, "help", { ...help, long, short }, "help"));
    }
    const claimed = this.lineage.some((command) => command.options.some(({ long }) => long === "--version"));
    if (this.tree.enabled.version && !claimed && !taken.has("--version")) {
      options.push(
        createOption(this, "version", { ...version, hidden: this.parent !== undefined }, "version"),
      );
    }
    return options;
  }
}

function bySpelling(options: readonly Option[]): Map<string, Option> {
  const spellings = new Map<string, Option>();
  for (const option of options) for (const spelling of spellingsOf(option)) spellings.set(spelling, option);
  return spellings;
}
