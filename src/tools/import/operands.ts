/** Joins the operands in the usage with the rows that explain them. */
import type { ArgSchema } from "../../schema/parameter-types.js";
import { wordsOf } from "./brackets.js";
import { readHelp } from "./notes.js";
import { addsNothing } from "./options.js";
import {
  describeValue,
  nargsOf,
  type Placeholder,
  readPlaceholder,
  readPlaceholders,
} from "./placeholder.js";
import type { Row } from "./rows.js";
import { VALUE_NOTES, withHelp } from "./value.js";

/** `files` and `urls`, but not `status`, `alias` or `address`. */
const PLURAL = /\b(?:files|paths|args)\b|[a-z]{2}[^asiu-]s$/;

/** What an operand is known by, however it is marked: `<Input_File>...` is `input-file`. */
export function operandName(term: string): string {
  const words =
    readPlaceholder(term)
      .name.replace(/(?<=[a-z])(?=[A-Z])/g, " ")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return words.join("-");
}

/** The placeholders that suit every form: the longest form's, or one that takes any words. */
export function commonPlaceholders(forms: readonly (readonly Placeholder[])[]): readonly Placeholder[] {
  const least = Math.min(...forms.map((form) => form.filter(({ optional }) => !optional).length));
  const repeats = (form: readonly Placeholder[]): boolean => form.some(({ repeated }) => repeated);
  const [longest = [], ...others] = forms
    .filter((form) => form.length > 0)
    .sort((one, other) => Number(repeats(other)) - Number(repeats(one)) || other.length - one.length);
  // The words of a form with other names would be given the wrong types.
  const names = new Set(longest.map(({ name }) => name));
  const isAlike = (form: readonly Placeholder[]): boolean =>
    form.length === longest.length
      ? repeats(form) === repeats(longest)
      : form.every(({ name }) => names.has(name));
  if (!others.every(isAlike)) return [{ name: "args", optional: least === 0, repeated: true }];
  let required = 0;
  return longest.map((each) => ({ ...each, optional: each.optional || ++required > least }));
}

/** A usage line that was written by hand often ends in `FILES` or `[<args>]`, with no ellipsis. */
export function withPluralRepeated(placeholders: readonly Placeholder[]): readonly Placeholder[] {
  const last = placeholders.at(-1);
  return last && PLURAL.test(operandName(last.name))
    ? placeholders.with(-1, { ...last, repeated: true })
    : placeholders;
}

/** `unused` is the rows that explain no operand of the usage. */
export function readOperands(
  placeholders: readonly Placeholder[],
  rows: readonly Row[],
  isTaken: (key: string) => boolean,
): { args: ArgSchema[]; unused: Row[] } {
  const byName = new Map(rows.toReversed().map((row) => [operandName(row.term), row]));
  const explained = placeholders.map((placeholder) => ({
    placeholder,
    row: byName.get(operandName(placeholder.name)),
  }));
  const operands =
    explained.some(({ row }) => row) || rows.length === 0 ? explained : fromRows(rows, placeholders);
  const used = new Set<Row | undefined>();
  const freeName = nameGiver(isTaken);
  let variadic = false;
  const args = operands.map(({ placeholder, row }) => {
    const arg = describeOperand(
      { ...placeholder, repeated: placeholder.repeated && !variadic },
      used.has(row) ? undefined : row,
    );
    variadic ||= placeholder.repeated;
    used.add(row);
    const name = freeName(arg.name);
    return name === arg.name ? arg : { ...arg, name, metavar: arg.metavar ?? arg.name };
  });
  return { args, unused: rows.filter((row) => !used.has(row)) };
}

/** Gives each name out once: `file`, then `file-2`. */
function nameGiver(isTaken: (key: string) => boolean): (wanted: string) => string {
  const given = new Set<string>();
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (given.has(name) || isTaken(name)) {
      const count = (counts.get(wanted) ?? 1) + 1;
      counts.set(wanted, count);
      name = `${wanted}-${count}`;
    }
    given.add(name);
    return name;
  };
}

/** Where the usage calls the operands something else, the rows are taken in its order or by their own marks. */
function fromRows(
  rows: readonly Row[],
  placeholders: readonly Placeholder[],
): { placeholder: Placeholder; row: Row }[] {
  const allOptional = placeholders.length > 0 && placeholders.every((placeholder) => placeholder.optional);
  const lastRepeats = placeholders.at(-1)?.repeated ?? false;
  return rows.map((row, index) => {
    const own = readPlaceholders(wordsOf(row.term))[0] ?? readPlaceholder(row.term);
    const repeated = own.repeated || (lastRepeats && index === rows.length - 1);
    const marks =
      placeholders.length === rows.length
        ? placeholders[index]
        : { optional: own.optional || allOptional, repeated };
    return { placeholder: { ...own, ...marks, name: own.name }, row };
  });
}

function describeOperand(placeholder: Placeholder, row: Row | undefined): ArgSchema {
  const help = readHelp(row?.body ?? [], VALUE_NOTES);
  // Outside braces, `add|remove` cannot be told from kinds of value such as `name|id`.
  const value = describeValue(
    /^[^<{(].*\|/.test(placeholder.name) ? `<${placeholder.name}>` : placeholder.name,
  );
  const isKeyword =
    value.choices !== undefined || (Array.isArray(value.complete) && value.complete.length > 0);
  const name = (isKeyword ? "choice" : operandName(placeholder.name)) || "arg";
  const nargs = nargsOf(placeholder);
  const type = help.notes.type === "number" && !isKeyword ? "number" : value.type;
  const metavar = addsNothing({ metavar: value.metavar }, name) ? undefined : value.metavar;
  return { name, ...withHelp({ ...value, type, metavar, nargs }, help) };
}
