// Prints the README's picture: it types at the README's program in a real zsh, and draws the screen as SVG.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

const root = fileURLToPath(new URL("..", import.meta.url));

/** The keys to press, and the row that the cursor is on once the shell has answered. */
const SESSION = [
  ["ferry --\t", "$ ferry --"],
  ["se\t2 os\t", "$ ferry --seats 2 os"],
  ["l\t\r", "$"],
  ["ferry --help\r", "$"],
];

/** Each list stays on the screen, with a new prompt below it. */
const ZSHRC = `PS1='%F{green}$%f '
bindkey -e
unsetopt always_last_prompt prompt_sp list_ambiguous
eval "$(ferry completion zsh)"
`;

const COLUMNS = 72;
const CELL = { width: 8.4, height: 18 };
const MARGIN = 14;
const TEXT = "#d4d8df";
const PALETTE = ["#5c6370", "#e57780", "#98c379", "#e5c07b", "#61afef", "#c678dd", "#56b6c2", TEXT];

function createHome() {
  const home = mkdtempSync(join(tmpdir(), "argloom-"));
  const [, program] = /^```js\n(.*?)^```/ms.exec(readFileSync(join(root, "README.md"), "utf8"));
  writeFileSync(join(home, "ferry.mjs"), program, { mode: 0o755 });
  writeFileSync(join(home, ".zshrc"), ZSHRC);
  symlinkSync("ferry.mjs", join(home, "ferry"));
  mkdirSync(join(home, "node_modules"));
  symlinkSync(root, join(home, "node_modules/argloom"));
  return home;
}

/** Returns the screen's rows, and the numbers of those on which Tab listed something. */
async function record(home) {
  const size = { cols: COLUMNS, rows: 50 };
  const display = new xterm.Terminal({ ...size, allowProposedApi: true });
  const env = { HOME: home, PATH: `${home}:${process.env.PATH}`, TERM: "xterm", LANG: "C.UTF-8" };
  const zsh = spawn("zsh", ["-d", "-i"], { ...size, cwd: home, env });
  const screen = display.buffer.active;
  let onOutput = () => {};
  zsh.onData((data) => display.write(data, () => onOutput()));
  const reach = (text, below) =>
    new Promise((resolve, reject) => {
      setTimeout(reject, 30_000, new Error(`zsh never showed '${text}'`)).unref();
      onOutput = () => {
        if (screen.cursorY > below && screen.getLine(screen.cursorY).translateToString().trim() === text)
          resolve();
      };
    });
  const tabbed = [];
  try {
    await reach("$", -1);
    for (const [keys, answer] of SESSION) {
      const row = screen.cursorY;
      if (keys.endsWith("\t")) tabbed.push(row);
      zsh.write(keys);
      await reach(answer, row);
    }
  } finally {
    zsh.kill("SIGKILL");
  }
  return { rows: Array.from({ length: screen.cursorY }, (_, row) => screen.getLine(row)), tabbed };
}

/** Each word is put at its own column, so the picture lines up in any monospaced font. */
function drawRow(line, row, endsWithTab) {
  const at = (column) =>
    `x="${(MARGIN + column * CELL.width).toFixed(1)}" y="${MARGIN + (row + 0.75) * CELL.height}"`;
  const text = line.translateToString().trimEnd();
  const words = [...text.matchAll(/[(),]|[^\s(),]+/g)].map(({ 0: word, index }) => {
    const cell = line.getCell(index);
    const color = cell.isFgPalette() ? ` fill="${PALETTE[cell.getFgColor() % 8]}"` : "";
    const weight = cell.isBold() ? ' font-weight="bold"' : "";
    const escaped = word.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
    return `<text ${at(index)}${color}${weight}>${escaped}</text>`;
  });
  if (endsWithTab) words.push(`<text ${at(text.length)} fill="${PALETTE[3]}">&#60;Tab&#62;</text>`);
  return words.join("");
}

function draw({ rows, tabbed }) {
  const width = Math.round(COLUMNS * CELL.width + 2 * MARGIN);
  const size = `width="${width}" height="${rows.length * CELL.height + 2 * MARGIN}"`;
  const font = 'font-family="Menlo, DejaVu Sans Mono, monospace" font-size="14"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="${TEXT}">`,
    "<title>Tab and help in zsh</title>",
    `<rect ${size} rx="6" fill="#1e222a"/>`,
    ...rows.map((line, row) => drawRow(line, row, tabbed.includes(row))),
    "</svg>",
  ].join("\n");
}

const home = createHome();
try {
  console.log(draw(await record(home)));
} finally {
  rmSync(home, { recursive: true, force: true });
}
