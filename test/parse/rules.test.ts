import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const flag = { type: "boolean" };

test("a required option may come from its variable", () => {
  const { values, messages } = app({ options: { user: { required: true, env: "USER" } } });
  expect(values("", { USER: "u" }).user).toBe("u");
  expect(messages("")).toEqual(["missing required option --user (or set USER)"]);
});

test("a conflict is reported once, in either order, and defaults never count", () => {
  const { codes, messages, values } = app({
    options: {
      all: { ...flag, conflicts: ["limit"] },
      limit: { default: "9", env: "LIMIT", conflicts: ["all"] },
    },
  });
  expect(codes("--all")).toEqual([]);
  expect(messages("--all --limit 9")).toEqual(["--limit cannot be used with --all"]);
  expect(messages("--limit 9 --all")).toEqual(["--all cannot be used with --limit"]);
  expect(values("--all", { LIMIT: "1" })).toEqual({ all: true, limit: "9" });
});

test("requires reaches the commands above, and a default does not meet it", () => {
  const { codes, messages } = app({
    options: { user: { default: "me" } },
    commands: { login: { options: { sudo: { ...flag, requires: ["user"] } } } },
  });
  expect(codes("--user me login --sudo")).toEqual([]);
  expect(messages("login --sudo")).toEqual(["--sudo needs --user"]);
});

test("oneOf wants exactly one", () => {
  const { codes, messages } = app({ options: { json: flag, yaml: flag }, oneOf: [["json", "yaml"]] });
  expect(codes("--json --json")).toEqual([]);
  expect(codes("--json --yaml")).toEqual(["conflict"]);
  expect(messages("")).toEqual(["one of --json or --yaml is required"]);
});

test("all errors come together, in the line's order, and what is missing comes last", () => {
  const { codes } = app({
    options: {
      id: { required: true },
      port: { type: "int", repeat: "error" },
      a: { ...flag, conflicts: ["b"], requires: ["id"] },
      b: flag,
      name: {},
    },
  });
  expect(codes("extra --a --port x --nope --b --port 1 --name")).toEqual([
    "unexpected-argument",
    "missing-dependency",
    "invalid-value",
    "unknown-option",
    "conflict",
    "repeated",
    "missing-value",
    "missing-required",
  ]);
});

test("what is deprecated warns once, and only when it is used", () => {
  const { ok } = app({
    options: { old: { deprecated: "use --new", default: "x" } },
    commands: { legacy: { deprecated: true } },
  });
  expect(ok("").warnings).toEqual([]);
  expect(ok("--old a --old b legacy").warnings).toEqual([
    { code: "deprecated", message: "--old is deprecated: use --new", key: "old", index: 0 },
    { code: "deprecated", message: "'legacy' is deprecated", index: 4 },
  ]);
});
