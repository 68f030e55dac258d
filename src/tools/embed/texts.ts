/** The texts that an embedded parser prints, laid out once: for 80 columns, and with no colour. */
import { renderErrors } from "../../docs/help.js";
import { TABLE_SHELLS } from "../../model/builtins.js";
import type { Command, Model } from "../../model/model.js";
import { requestedText } from "../../run/parse.js";
import { compileFor } from "../../shells/compile.js";
import { frame } from "../../shells/protocol.js";
import { showCommand } from "../../shells/quote.js";
import { loaderReply, loaderScript, staticScript } from "../../shells/script.js";
import { DEFAULT_WIDTH } from "../../system/terminal.js";
import { listed } from "../../text/printable.js";
import type { Numbers } from "./numbers.js";

export type Text = readonly [key: string, text: string];

const STYLE = { width: DEFAULT_WIDTH, color: false };

export function textsOf(model: Model, numbers: Numbers): Text[] {
  const { root, builtins } = model;
  const help = (command: Command, brief: boolean, json = false): string =>
    requestedText(model, { status: "help", command, brief, json }, STYLE).text;
  const texts = numbers.commands.flatMap((command): Text[] => {
    const topic = command.builtin === "help" ? command.topic : undefined;
    const number = numbers.of(command);
    return [
      [`usage ${number}`, renderErrors(command, [], STYLE)],
      [`full ${number}`, help(topic ?? command, false)],
      [`brief ${number}`, help(topic ?? command, topic === undefined)],
    ];
  });
  if (builtins.help) texts.push(["json", help(root, false, true)]);
  if (builtins.version)
    texts.push(["version", requestedText(model, { status: "version", command: root }, STYLE).text]);
  return builtins.completion ? [...texts, ...completionTexts(model)] : texts;
}

function completionTexts(model: Model): Text[] {
  const name = showCommand([model.schema.name]);
  const refusals = {
    install:
      `${name} cannot change your start-up files. Tab needs one line in the file of your shell:\n` +
      `  ~/.bashrc: eval "$(${name} completion bash)"\n` +
      `  ~/.zshrc: eval "$(${name} completion zsh)"\n` +
      `  ~/.config/fish/config.fish: ${name} completion fish | source`,
    shell: `${name} has Tab for ${listed(TABLE_SHELLS, "and")} only`,
    runners: `--runners is not for a shell script such as ${name}`,
    call: `${name} cannot answer this call; make its completion script again`,
  };
  return [
    ...Object.entries(refusals).map(([cause, message]): Text => [`refusal ${cause}`, `error: ${message}\n`]),
    ...TABLE_SHELLS.flatMap((shell): Text[] => {
      const body = compileFor(model, shell).walker;
      const around = (form: string, script: string): Text[] => [
        [`${form} start ${shell}`, script.slice(0, script.indexOf(body))],
        [`${form} end ${shell}`, script.slice(script.indexOf(body) + body.length)],
      ];
      return [
        [`loader ${shell}`, loaderScript(model, shell)],
        [`body ${shell}`, body],
        ...around("static", staticScript(model, shell)),
        ...around("reply", frame(loaderReply(model, shell))),
      ];
    }),
  ];
}
