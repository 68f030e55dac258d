/** The entry for an option, an operand or a subcommand. */
import type { Command, Parameter } from "../model/model.js";
import { choiceValue } from "../schema/bounds.js";
import type { Choice } from "../schema/parameter-types.js";
import { type Block, type Entry, entryList, joined, literal, type Phrase, text } from "./blocks.js";
import { aliasFact, deprecation, parameterFacts, valueSpans } from "./facts.js";
import { parseMarkup, parsePhrase } from "./markup.js";
import { argTerm, optionTerm } from "./terms.js";

export function parameterEntry(parameter: Parameter, brief: boolean): Entry {
  const { help, description, choices = [], secret } = parameter.schema;
  const [lead, blocks] = splitLead(help, description);
  const listsChoices = !brief && !secret && choices.some((choice) => helpOf(choice));
  return {
    term: parameter.kind === "option" ? optionTerm(parameter) : argTerm(parameter),
    lead: withFacts(lead, parameterFacts(parameter, !listsChoices)),
    blocks: brief ? [] : [...blocks, ...entryList("table", listsChoices ? choices.map(choiceEntry) : [])],
  };
}

export function commandEntry(command: Command): Entry {
  const { summary, description, deprecated } = command.schema;
  const facts = [deprecation("deprecated", deprecated), aliasFact(["alias", "aliases"], command)];
  return {
    term: [{ ...literal(command.name), command }],
    lead: withFacts(splitLead(summary, description)[0], facts),
    blocks: [],
  };
}

/** The one-line text and the long text. Without the first, the opening paragraph of the second stands in. */
export function splitLead(line: string | undefined, description: string | undefined): [Phrase, Block[]] {
  const lead = parsePhrase(line);
  const blocks = parseMarkup(description);
  const [first] = blocks;
  return lead.length === 0 && first?.kind === "paragraph" ? [first.phrase, blocks.slice(1)] : [lead, blocks];
}

export function withFacts(lead: Phrase, facts: readonly Phrase[]): Phrase {
  const phrase = joined(facts, "; ");
  return phrase.length > 0 ? joined([lead, [text("("), ...phrase, text(")")]], " ") : lead;
}

function choiceEntry(choice: Choice): Entry {
  return { term: valueSpans(choiceValue(choice)), lead: parsePhrase(helpOf(choice)), blocks: [] };
}

function helpOf(choice: Choice): string | undefined {
  return typeof choice === "object" ? choice.help : undefined;
}
