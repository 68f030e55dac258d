/** Joins the operands in the usage with the rows that explain them. */
import type { ArgSchema } from "../../schema/parameter-types.js";
import { wordsOf } from "./brackets.js";
import { readHelp } from "./notes.js";
import { addsNothing } from "./options.js";
import { describeValue, nargsOf, readSlot, readSlots, type Slot } from "./placeholder.js";
import type { Row } from "./rows.js";
import { VALUE_NOTES, withHelp } from "./value.js";

const PLURAL = /\b(?:files|paths|dirs|directories|args|arguments|parameters|entry-points)\b/;

/** What an operand is known by, however it is marked: `<Input_File>...` is `input-file`. */
export function operandName(term: string): string {
  const words =
    readSlot(term)
      .name.replace(/(?<=[a-z])(?=[A-Z])/g, " ")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return words.join("-");
}

/** The slots that suit every form. Forms that differ leave one slot that takes any words. */
export function commonSlots(forms: readonly (readonly Slot[])[]): readonly Slot[] {
  const [first = [], ...others] = forms.filter((slots) => slots.length > 0);
  const optional = forms.some((slots) => slots.every((slot) => slot.optional));
  const outline = (slots: readonly Slot[]) => slots.map((slot) => `${slot.optional} ${slot.repeated}`).join();
  if (others.every((slots) => outline(slots) === outline(first))) {
    return first.map((slot) => ({ ...slot, optional: slot.optional || optional }));
  }
  return [{ name: "args", optional, repeated: true }];
}

/** A usage line that was written by hand often ends in `FILES` or `[<args>]`, with no ellipsis. */
export function withPluralRepeated(slots: readonly Slot[]): readonly Slot[] {
  const last = slots.at(-1);
  return last && PLURAL.test(operandName(last.name)) ? slots.with(-1, { ...last, repeated: true }) : slots;
}

/** `unused` is the rows that explain no operand of the usage. */
export function readOperands(
  slots: readonly Slot[],
  rows: readonly Row[],
  isTaken: (key: string) => boolean,
): { args: ArgSchema[]; unused: Row[] } {
  const byName = new Map(rows.toReversed().map((row) => [operandName(row.term), row]));
  const explained = slots.map((slot) => ({ slot, row: byName.get(operandName(slot.name)) }));
  const operands = explained.some(({ row }) => row) || rows.length === 0 ? explained : fromRows(rows, slots);
  const used = new Set<Row | undefined>();
  const freeName = nameGiver(isTaken);
  let variadic = false;
  const args = operands.map(({ slot, row }) => {
    const arg = describeOperand(
      { ...slot, repeated: slot.repeated && !variadic },
      used.has(row) ? undefined : row,
    );
    variadic ||= slot.repeated;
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
function fromRows(rows: readonly Row[], slots: readonly Slot[]): { slot: Slot; row: Row }[] {
  const allOptional = slots.length > 0 && slots.every((slot) => slot.optional);
  return rows.map((row, index) => {
    const own = readSlots(wordsOf(row.term))[0] ?? readSlot(row.term);

    const marks = slots.length === rows.length ? slots[index] : { optional: own.optional || allOptional };
    return { slot: { ...own, ...marks, name: own.name }, row };
  });
}

function describeOperand(slot: Slot, row: Row | undefined): ArgSchema {
  const help = readHelp(row?.body ?? [], VALUE_NOTES);
  // Outside braces, `add|remove` cannot be told from kinds of value such as `name|id`.
  const value = describeValue(/^[^<{(].*\|/.test(slot.name) ? `<${slot.name}>` : slot.name);
  const isKeyword =
    value.choices !== undefined || (Array.isArray(value.complete) && value.complete.length > 0);
  const name = (isKeyword ? "choice" : operandName(slot.name)) || "arg";
  const nargs = nargsOf(slot);
  const type = help.notes.type === "number" && !isKeyword ? "number" : value.type;
  const metavar = addsNothing({ metavar: value.metavar }, name) ? undefined : value.metavar;
  return { name, ...withHelp({ ...value, type, metavar, nargs }, help) };
}
