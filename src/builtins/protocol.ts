/** Answers the reserved calls that scripts make. */
import { ANY_PATH, type Candidate } from "../complete/candidate.js";
import { formatCobra, formatLines } from "../complete/cobra.js";
import { complete } from "../complete/complete.js";
import { formatJson } from "../complete/json.js";
import { formatTabtab, readTabtabCall } from "../complete/tabtab.js";
import { isTableShell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import { frame, PROTOCOL_VERSION } from "../shells/protocol.js";
import { loaderReply } from "../shells/script.js";
import { Failure } from "../system/failure.js";
import type { Host } from "../system/host.js";
import { pluginsOf } from "../system/plugins.js";
import { quoted } from "../text/printable.js";
import { refreshCache } from "./cache.js";
import { completeWords } from "./completion.js";
import { createProvider } from "./providers.js";
import { COBRA_WORDS, PROTOCOL_WORD } from "./reserved.js";

export async function replyTo(model: Model, argv: readonly string[], host: Host): Promise<string> {
  const [word = "", ...rest] = argv;
  if (COBRA_WORDS.includes(word))
    return cobraReply(model, rest, word === "__complete" && wantsHelp(model, host), host);
  if (word !== PROTOCOL_WORD) return tabtabReply(model, argv, host);
  const [version, request, ...words] = rest;
  if (version === PROTOCOL_VERSION) {
    if (request === "values") return valuesReply(model, words, host);
    if (request === "json") return frame(formatJson(await completeWords(model, words, host)));
    if (request === "tabtab") return tabtabReply(model, [], host);
    const [shell = ""] = words;
    const { ARGLOOM_TAB_FILE: file = "", ARGLOOM_TAB_CACHE: cache = "" } = host.env;
    if (request === "tables" && isTableShell(shell))
      return frame(refreshCache(model, shell, file, cache) ?? loaderReply(model, shell));
  }
  const asked = quoted(rest.slice(0, 3).join(" "));
  throw new Failure(
    `this version of ${model.schema.name} cannot answer ${asked}; make its completion script again`,
  );
}

/** What the completion functions offer for the last word. The walker has all the rest. */
export async function valuesReply(model: Model, words: readonly string[], host: Host): Promise<string> {
  // The shell that asks has a cache of its own, and two in a row would double an answer's age.
  const provider = createProvider(host, { fresh: true });
  const offered: (readonly Candidate[])[] = [];
  await complete(
    model,
    words,
    async (question) => {
      if (question.supply.kind === "function") offered.push(await provider(question));
      return [];
    },
    pluginsOf(host.env),
  );
  return frame(formatLines(offered.flat()));
}

/** As in cobra, the program's own variable comes first, and only a word that Go reads as false turns help off. */
function wantsHelp({ schema }: Model, { env }: Host): boolean {
  const own = `${schema.name.toUpperCase().replace(/[^A-Z0-9]/g, "_")}_COMPLETION_DESCRIPTIONS`;
  return !/^(?:0|f|F|false|False|FALSE)$/.test(env[own] || env.COBRA_COMPLETION_DESCRIPTIONS || "");
}

async function cobraReply(
  model: Model,
  words: readonly string[],
  described: boolean,
  host: Host,
): Promise<string> {
  const completion = await completeWords(model, words, host);
  const candidates = completion.candidates.map((each) => (described ? each : { ...each, help: "" }));
  return formatCobra({ ...completion, candidates }, words.at(-1));
}

/** The line is in the environment. */
export async function tabtabReply(model: Model, argv: readonly string[], host: Host): Promise<string> {
  const call = readTabtabCall(model.schema.name, argv, host.env);
  const { words, redirected } = call.line;
  if (words.length === 0) return "";
  if (redirected) return formatTabtab(ANY_PATH, call);
  if (call.endsInDoubt) {
    // A word that only starts a candidate is likely still being typed.
    const earlier = await completeWords(model, words.slice(0, -1), host);
    const values = earlier.candidates.map(({ value }) => value);
    if (values.length > 0 && !values.includes(words.at(-2) ?? "")) return formatTabtab(earlier, call);
  }
  return formatTabtab(await completeWords(model, words, host), call);
}
