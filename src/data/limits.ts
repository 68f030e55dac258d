/** How large a spec or a settings file may be. Each limit is far above real use; past one, the refusal is quick. */

export const MAX_MEGABYTES = 64;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** Maps, lists and scalars, with YAML's aliases expanded. */
export const MAX_VALUES = 1_000_000;
/** A level of commands takes two levels of maps, so this leaves room for the deepest that a schema allows. */
export const MAX_NESTING = 200;
/** The YAML parser keeps some 200 bytes for each word, mark, comment and run of spaces. */
export const MAX_YAML_TOKENS = 3_000_000;
/** More than anyone reads. A file of nothing but errors must not flood the terminal or the memory. */
export const MAX_DIAGNOSTICS = 1000;
/** The largest float has 309 digits. Converting millions of them would take minutes. */
export const MAX_NUMBER_LENGTH = 1000;
