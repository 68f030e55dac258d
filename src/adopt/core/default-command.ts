import type { CommandDraft, OptionDraft } from "./draft.js";

/** A default command's option, as its parent takes it. `hasSiblings` says whether a line can be another command's. */
export function borrowed(
  option: OptionDraft,
  { names: [name] }: CommandDraft,
  hasSiblings: boolean,
): OptionDraft {
  const { group, required } = option.schema;
  const heading = name !== undefined && hasSiblings ? `Options of ${name}, the default command` : undefined;
  const schema = {
    ...option.schema,
    group: group ?? heading,
    required: required && !hasSiblings,
    global: false,
  };
  return { ...option, schema };
}
