/** bash and zsh read the same tables with the same walker. Only their edges differ. */
import bashEdge from "../bash/edge.bash?raw";
import bashHook from "../bash/hook.bash?raw";
import bashLine from "../bash/line.bash?raw";
import bashLoader from "../bash/loader.bash?raw";
import bashReply from "../bash/reply.bash?raw";
import { quotePosix } from "../quote.js";
import type { Syntax } from "../syntax.js";
import type { Statement } from "../tables.js";
import zshEdge from "../zsh/edge.zsh?raw";
import zshHook from "../zsh/hook.zsh?raw";
import zshLoader from "../zsh/loader.zsh?raw";
import offer from "./offer.sh?raw";
import walker from "./walker.sh?raw";

/** Ids and numbers, which are most of a table, read better bare. */
const quote = (text: string): string => (/^-?\d[\d_]*$/.test(text) ? text : quotePosix(text));

function write(statement: Statement, nameOf: (table: number) => string): string {
  if (statement.kind === "call") return `${nameOf(statement.table)} ${statement.key}`;
  if (statement.kind === "set") return `${statement.variable}=${quote(statement.value)}`;
  const words = statement.values.map(quote);
  const items =
    statement.kind === "append" && words.length > 2 ? `\n    ${words.join("\n    ")}` : words.join(" ");
  return `${statement.variable}${statement.kind === "append" ? "+" : ""}=(${items})`;
}

const common: Omit<Syntax, "walker" | "hook" | "loader"> = {
  quote: quotePosix,
  table(name, { cases, fallback }, nameOf) {
    const arms = cases.map(({ keys, statements }) => {
      return `  ${keys.map(quote).join(" | ")}) ${statements.map((each) => write(each, nameOf)).join("; ")} ;;\n`;
    });
    if (fallback !== undefined) arms.push(`  -*) ${nameOf(fallback)} "$1" ;;\n`);
    return `${name}() { case $1 in\n${arms.join("")}esac; }\n`;
  },
  joinMany: (parts) => parts.join(""),
  forwarder: (name, command) => `${name}() { ${command} "$@"; }\n`,
  assignment: (variable, text) => `${variable}=${quotePosix(text)}\n`,
};

export const bash: Syntax = {
  ...common,
  walker: [walker, offer, bashLine, bashReply, bashEdge].join("\n"),
  hook: bashHook,
  loader: bashLoader,
};

export const zsh: Syntax = {
  ...common,
  walker: [walker, offer, zshEdge].join("\n"),
  hook: zshHook,
  loader: zshLoader,
  // `eval` and `autoload` parse a whole text at once, in time quadratic in its functions: 20 s for a
  // thousand. `source` parses one at a time.
  joinMany: (parts, mark) => `source /dev/stdin <<'${mark}'\n${parts.join("")}${mark}\n`,
};
