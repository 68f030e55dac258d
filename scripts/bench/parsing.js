// Parses a second, once the code is warm.
import { equal } from "node:assert/strict";
import { medians, printTable } from "./measure.js";
import { LINE, small } from "./schemas.js";

async function parserOf(library) {
  return (await import(`./programs/${library}.js`)).parser(small);
}

function rate(parse) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < 100; count += 100) {
    for (let index = 0; index < 100; index++) equal(parse(LINE), "southwest");
  }
  return count / (performance.now() - start);
}

export async function parsing() {
  const tasks = {};
  for (const library of ["argloom", "parse-args", "commander", "cac"]) {
    const parse = await parserOf(library);
    tasks[library] = () => rate(parse);
  }
  const rates = await medians(tasks, 15);
  printTable(
    `Parses a second, of a line of ${LINE.length} words`,
    ["Library", "Thousands", "Share of argloom's"],
    Object.entries(rates).map(([library, each]) => [library, each, (each / rates.argloom).toFixed(2)]),
  );

  const parse = await parserOf("argloom");
  const timedLine = (length) => {
    const line = [...LINE, ...Array.from({ length }, (_, index) => (index % 2 ? "file" : "--tag=x"))];
    return () => {
      const start = performance.now();
      equal(parse(line), "southwest");
      return performance.now() - start;
    };
  };
  const times = await medians({ "100,000": timedLine(1e5), "1,000,000": timedLine(1e6) }, 7);
  printTable("One long line", ["Arguments", "ms"], Object.entries(times));
}
