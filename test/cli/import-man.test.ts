import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { argloom, CLEAN_ENV, exec, scratch } from "../support/command.js";
import { lacks } from "../support/tools.js";

const KILN = String.raw`.TH KILN 1
.SH NAME
kiln \- fire pots
.SH SYNOPSIS
.B kiln
[\-sv] [\-c cone] <command>
.SH DESCRIPTION
It heats them.
.PP
\-s and \-v are often given together.
.TP
.B \-s
Heat slowly, so that the remaining moisture has an opportunity to evaporate undisturbed from unusually thick earthenware.
.TP
.BI \-c " arg"
Stop at this cone.
.SH COMMANDS
.TP
.BR kiln\-load (1)
Put pots in.
.TP
.BR kiln\-vent (1)
Let air out.
.SH EXAMPLES
.TP
.B \-\-imagined
Is not an option.
`;

const LOAD = `.Dd January 1, 2020
.Dt KILN-LOAD 1
.Os
.Sh NAME
.Nm kiln-load
.Nd put pots in
.Sh SYNOPSIS
.Nm kiln load
.Op Fl o Ar file
.Ar pot ... shelf
.Sh DESCRIPTION
.Bl -tag -width Ds
.It Fl o Ar file
Write a list.
.El
`;

describe.skipIf(lacks("man", "groff"))("a manual", () => {
  const cwd = scratch({ "man1/kiln.1": KILN, "man1/kiln-load.1": LOAD, "packed.1.gz": gzipSync(LOAD) });
  const env = { ...CLEAN_ENV, MANPATH: cwd };

  test("is read by name, with the pages of its subcommands", () => {
    const { stdout, stderr } = argloom(["import", "--man", "kiln"], { env });
    const { summary, options, commands } = parse(stdout);
    expect(summary).toBe("fire pots");
    expect(Object.keys(options)).toEqual(["s", "c", "v"]);
    expect(options.c).toMatchObject({ metavar: "arg", help: "Stop at this cone" });
    expect(commands.load).toMatchObject({
      options: { o: { type: "file", help: "Write a list" } },
      args: [{ name: "pot", nargs: "+" }, { name: "shelf" }],
    });
    expect(stderr).toBe("warning: not read, as it has no manual page: vent\n");
  });

  test("is read from a packed file", () => {
    const { name, commands } = parse(argloom(["import", "--man", "packed.1.gz"], { cwd, env }).stdout);
    expect([name, Object.keys(commands.load.options)]).toEqual(["kiln", ["o"]]);
  });

  test("is read as man prints it, justified and hyphenated", () => {
    const input = exec("man", ["kiln"], { env: { ...env, MANWIDTH: "50", LC_ALL: "C.UTF-8" } }).stdout;
    expect(input).toMatch(/‐\n/);
    expect(parse(argloom(["import"], { input }).stdout).options.s.help).toBe(
      /Heat slowly.*(?=\.)/.exec(KILN)[0],
    );
  });

  test.each([
    [["--man", "no-such-page"], "man no-such-page: man says"],
    [["man1/kiln.1"], "is the source of a manual page; name its file with --man"],
  ])("%j is refused", (args, message) => {
    const { status, stderr } = argloom(["import", ...args], { cwd, env });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(message) });
  });
});
