/** The numbers by which an embedded parser knows commands and parameters. */
import type { Command, Model, Parameter } from "../../model/model.js";

export class Numbers {
  /** Parents first, the built-in ones too. */
  readonly commands: readonly Command[];
  /** A command's options keep the order that they have in the walker's ids. */
  readonly parameters: readonly Parameter[];
  readonly #numbers = new Map<Command | Parameter, number>();
  readonly #firsts = new Map<Command, number>();

  constructor({ root, exactBuiltins }: Model) {
    const withAllBelow = (command: Command): Command[] => [
      command,
      ...command.commands.flatMap(withAllBelow),
    ];
    this.commands = [root, exactBuiltins ?? []].flat().flatMap(withAllBelow);
    const parameters: Parameter[] = [];
    for (const [number, command] of this.commands.entries()) {
      this.#numbers.set(command, number);
      this.#firsts.set(command, parameters.length);
      for (const parameter of [...command.options, ...command.builtinOptions, ...command.args])
        this.#numbers.set(parameter, parameters.push(parameter) - 1);
    }
    this.parameters = parameters;
  }

  /** With spaces between, as the shell code loops over them. */
  of(...items: readonly (Command | Parameter)[]): string {
    return items.map((item) => this.#numbers.get(item)).join(" ");
  }

  /** The number of the first parameter of each command on the way to this one. */
  firstsOf({ lineage }: Command): string {
    return lineage.map((level) => this.#firsts.get(level)).join(" ");
  }
}
