import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.js";

/** What each folder of src/ may import. The files at the top are entry points, and may import anything. */
const PURE = {
  schema: [],
  parse: ["schema"],
  complete: ["schema", "parse"],
  shells: ["schema", "parse", "complete"],
  docs: ["schema"],
};
const LAYERS = {
  ...PURE,
  run: Object.keys(PURE),
  spec: [...Object.keys(PURE), "run"],
  commander: [...Object.keys(PURE), "run"],
  cli: [...Object.keys(PURE), "run", "spec"],
};

const layerOf = (path) => path.split("/")[0];
const sources = readdirSync(join(ROOT, "src"), { recursive: true })
  .filter((path) => path.endsWith(".ts") && path.includes("/"))
  .map((path) => {
    const code = readFileSync(join(ROOT, "src", path), "utf8").replace(/^\s*(?:\/\/|\/?\*).*/gm, "");
    const imports = [...code.matchAll(/(?:^(?:import|export|\}).* from |^import |\bimport\()"([^"]+)"/gm)];
    return { path, code, imports: imports.map(([, specifier]) => specifier) };
  });

test("imports point one way", () => {
  const wrong = sources.flatMap(({ path, imports }) =>
    imports
      .filter((specifier) => specifier.startsWith(".") && !specifier.endsWith(".json"))
      .map((specifier) => join(dirname(path), specifier))
      .filter((target) => ![layerOf(path), ...(LAYERS[layerOf(path)] ?? [])].includes(layerOf(target)))
      // A spec that imports argloom is handed the entry points.
      .filter((target) => path !== "spec/module/evaluate.ts" || target.includes("/"))
      .map((target) => `${path} imports ${target}`),
  );
  expect(wrong).toEqual([]);
});

test("the lower layers leave the process and its files alone", () => {
  const impure = sources.filter(
    ({ path, code, imports }) =>
      layerOf(path) in PURE &&
      (/\b(?:process|console)\.\w/.test(code) || imports.some((each) => each.startsWith("node:"))),
  );
  expect(impure.map(({ path }) => path)).toEqual([]);
});

/** The files and packages that load before any `import()` is reached. */
function loadedBy(entry) {
  const { inputs } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    packages: "external",
    external: ["*?raw"],
    platform: "node",
    format: "esm",
    ignoreAnnotations: true,
    metafile: true,
    write: false,
    logLevel: "error",
  }).metafile;
  const loaded = new Set([entry]);
  for (const file of loaded) {
    for (const { path, kind } of inputs[file]?.imports ?? []) if (kind !== "dynamic-import") loaded.add(path);
  }
  return [...loaded];
}

test("a plain run loads no dependency, and no module of Node's", () => {
  expect(loadedBy("dist/index.js").filter((file) => !file.startsWith("dist/"))).toEqual([]);
});

test("a plain run loads only the schema, the parser, run and terminal help", () => {
  const loaded = loadedBy("src/index.ts");
  expect(loaded).toContain("src/parse/scanner.ts");
  const wanted = /^src\/(?:index\.ts|schema\/|parse\/|run\/|docs\/(?!man\/|markdown\/))/;
  expect(loaded.filter((file) => !wanted.test(file))).toEqual([]);
});
