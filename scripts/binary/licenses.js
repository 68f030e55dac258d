// Collects the licences of all that the binary holds besides argloom.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { manifestOf } from "./project.js";

const RULE = "=".repeat(79);

/**
 * jiti comes as a bundle without the licences of what it holds. Those packages are this folder's
 * devDependencies, installed only for their texts.
 */
const INSIDE_JITI = Object.keys(manifestOf(import.meta.dirname).devDependencies);

export function licenses(bundledFolders) {
  const node = dirname(dirname(process.execPath));
  const jiti = bundledFolders.find((folder) => manifestOf(folder).name === "jiti");
  const unlisted = packagesNamedIn(jiti).filter((name) => !INSIDE_JITI.includes(name));
  if (unlisted.length > 0) {
    throw new Error(
      `jiti holds ${unlisted.join(", ")}; add to devDependencies in scripts/binary/package.json`,
    );
  }
  return [
    section(`Node.js ${process.versions.node}`, node),
    ...bundledFolders.map((folder) =>
      section(`${manifestOf(folder).name} ${manifestOf(folder).version}`, folder),
    ),
    ...INSIDE_JITI.map((name) =>
      section(`${name}, inside jiti`, join(import.meta.dirname, "node_modules", name)),
    ),
  ].join("\n");
}

/** Its bundler leaves the paths of most modules in the code. The rest of Babel shares the licence of @babel/types. */
function packagesNamedIn(jiti) {
  const code = readdirSync(join(jiti, "dist")).map((file) => readFileSync(join(jiti, "dist", file), "utf8"));
  const paths = code.join("").matchAll(/\.pnpm\/[^/]+\/node_modules\/((?:@[^/]+\/)?[^/]+)/g);
  return [...new Set(paths.map(([, name]) => name))].filter((name) => !name.startsWith("@babel/"));
}

function section(title, folder) {
  return `${RULE}\n${title}\n${RULE}\n\n${licenseText(folder).trim()}\n`;
}

function licenseText(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file !== undefined) return readFileSync(join(folder, file), "utf8");
  const { license, author } = manifestOf(folder);
  if (!license || !author) throw new Error(`${folder} has no licence`);
  return `The package has no licence file. It declares the ${license} licence and the author ${author.name ?? author}.`;
}
