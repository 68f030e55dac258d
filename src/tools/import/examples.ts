/** Reads a section of examples: commands, each with a comment above it, beside it or below it. */
import type { Example } from "../../schema/types.js";
import { isBlank, type Line, unwrap } from "./lines.js";

/** Nothing unless each line is a command or a comment on one. Such a section is better kept as it is. */
export function readExamples(lines: readonly Line[], program: string): Example[] | undefined {
  const examples: { run: string; help: Line[] }[] = [];
  let above: Line[] = [];
  let open: { example: (typeof examples)[number]; indent: number } | undefined;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    const introduces = next !== undefined && next.indent > line.indent && isCommand(next, program);
    if (isBlank(line)) open = undefined;
    else if (open && line.indent > open.indent && !isCommand(line, program)) {
      if (line.text.startsWith("-")) return undefined;
      open.example.help.push(line);
    } else if (isCommand(line, program)) {
      if (line.text.endsWith("\\")) return undefined;
      const [run = "", ...beside] = line.text.replace(/^\$ +/, "").split(/ {2,}(?:# |(?=[^-\s]))| # /);
      const example = { run, help: [...above, ...beside.map((text) => ({ ...line, text }))] };
      examples.push(example);
      open = beside.length > 0 ? { example, indent: line.indent } : undefined;
      above = [];
    } else if (introduces || /^#|:$/.test(line.text))
      above.push({ ...line, text: line.text.replace(/^#+ ?|:$/g, "") });
    else return undefined;
  }
  if (above.length > 0 || examples.length === 0) return undefined;
  return examples.map(({ run, help }) => ({ run, help: unwrap(help) || undefined }));
}

function isCommand({ text }: Line, program: string): boolean {
  return text.startsWith("$ ") || `${text} `.startsWith(`${program} `);
}
