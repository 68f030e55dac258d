// What Tab inserts and lists.
import { expect, test } from "vitest";
import {
  inEachShell,
  keyOf,
  lacksNewBash,
  openFerry,
  SCHEMA,
  SPECIALS,
  sharedTerminal,
  wordsAfterTab,
} from "./fixture.js";

function insertsAnyCharacter(shared, quotes = ["", "'", '"']) {
  /** Several Tabs go on one line, which is quicker than a line each. */
  async function expectEach(specials, option, keysFor, wordFor) {
    for (let start = 0; start < specials.length; start += 7) {
      const some = specials.slice(start, start + 7);
      const keys = some.map((special) => `${option} ${keysFor(keyOf(special))}`).join("");
      const words = some.flatMap((special) => [option, wordFor(keyOf(special) + special)]);
      expect(await wordsAfterTab(shared.terminal, "ferry sail ", keys)).toEqual(["sail", ...words, "@@"]);
    }
  }

  test.each(quotes)("inserts any character, after the quote <%s>", (quote) =>
    expectEach(
      SPECIALS,
      "--one",
      (key) => `${quote}${key}\t`,
      (start) => `${start}z`,
    ),
  );

  test.each(quotes)("inserts any character in a common start, after the quote <%s>", (quote) =>
    expectEach(
      SPECIALS,
      "--shared",
      (key) => `${quote}${key}\t2\t`,
      (start) => `${start}2`,
    ),
  );

  // fish leaves the word open after any of these.
  const closing = SPECIALS.filter((special) => !"/=@:.,-".includes(special));
  test.each(quotes)("ends a word with any character, after the quote <%s>", (quote) =>
    expectEach(
      closing,
      "--last",
      (key) => `${quote}${key}\t`,
      (word) => word,
    ),
  );

  test("never inserts half an escape", async () => {
    expect(await wordsAfterTab(shared.terminal, "ferry sail --fork a")).toEqual(["sail", "--fork", "at@@"]);
  });
}

inEachShell((shell) => {
  const shared = sharedTerminal(() => openFerry(shell));
  insertsAnyCharacter(shared);

  test.each([
    ["--label key", "key=@@"],
    ["--label up", "up/@@"],
  ])("adds no space after %s", async (line, word) => {
    expect((await wordsAfterTab(shared.terminal, `ferry sail ${line}`)).at(-1)).toBe(word);
  });

  test.skipIf(lacksNewBash(shell))("lists in declared order, with help", async () => {
    const listed = (await shared.terminal.listing("ferry sail --port ")).join("\n");
    expect(listed).toMatch(/oslo\W+Norway\W+osaka\W+Japan\W+aden/);
  });

  test.skipIf(lacksNewBash(shell))("shows help as one plain line", async () => {
    const listed = (await shared.terminal.listing("ferry sail --f")).join("\n");
    expect(listed).toMatch(/--fast\W+First line second red(\)|$)/m);
  });
});

inEachShell(
  (shell) => {
    const shared = sharedTerminal(() => openFerry(shell, { before: "bind 'set show-all-if-ambiguous on'" }));
    insertsAnyCharacter(shared, [""]);

    test.skipIf(lacksNewBash(shell))("menu-complete inserts no description", async () => {
      const terminal = await openFerry(shell, { before: `bind '"\\t": menu-complete'` });
      expect(await wordsAfterTab(terminal, "ferry sail --port o", "\t\t")).toEqual([
        "sail",
        "--port",
        "osaka",
        "@@",
      ]);
    });

    test.skipIf(lacksNewBash(shell))(
      "menu-complete adds no space after a directory, key= or an item of a list",
      async () => {
        const terminal = await openFerry(shell, { before: `bind '"\\t": menu-complete'` });
        for (const [typed, keys, finished] of [
          ["--config ", "\t", "--config \\$v.yaml @@"],
          ["--config ", "\t\t\t", "--config Maps/@@"],
          ["--label k", "\t", "--label key=@@"],
          ["--label k", "\t\t", "--label k2=v @@"],
          ["--cargo t", "\t\t", "--cargo timber@@"],
        ]) {
          expect(await terminal.lineAfterTab(`ferry sail ${typed}`, keys)).toBe(`ferry sail ${finished}`);
        }
      },
    );

    test.skipIf(lacksNewBash(shell))(
      "completion-ignore-case applies to filtered paths, and loses no word",
      async () => {
        const before = "bind 'set completion-ignore-case on'; bind 'set show-all-if-ambiguous on'";
        const options = {
          ...SCHEMA.commands.sail.options,
          ...SCHEMA.options,
          size: { choices: ["1k", "1K"] },
        };
        const terminal = await openFerry(shell, { before, schema: { name: "ferry", options } });
        for (const [typed, finished] of [
          ["--hold ma", "--hold Maps/@@"],
          ["--config=Maps/s", "--config=Maps/Sea.yaml @@"],
          ["--config Maps/n", "--config Maps/n@@"],
          ["--config AP", "--config AP@@"],
          ["--size 1", "--size 1@@"],
        ]) {
          expect(await terminal.lineAfterTab(`ferry ${typed}`)).toBe(`ferry ${finished}`);
        }
        expect(await shared.terminal.lineAfterTab("ferry --config Maps/s")).toBe("ferry --config Maps/s@@");
      },
    );

    test.each([
      ["sail --label=ns:", "web"],
      ["sail --label bi", "big ship"],
      ["sail --port o", "oslo|osaka"],
      ["sail --log=my", "my notes.txt"],
    ])("ble.sh, which quotes and lists by itself, gets plain words: %s", async (line, replies) => {
      const call = `_ble_attached=1 COMP_TYPE=9 COMP_LINE='ferry ${line}' COMP_POINT=${line.length + 6}`;
      const hook = "$(complete -p ferry | cut -d' ' -f3)";
      const output = await shared.terminal.run(
        `(compopt() { :; }; ${call}; ${hook} ferry; IFS='|'; echo "\${COMPREPLY[*]}")`,
      );
      expect(output).toBe(replies);
    });

    test.skipIf(lacksNewBash(shell))("a second Tab lists", async () => {
      const terminal = await openFerry(shell);
      expect(await terminal.listing("ferry s", "\t\t")).toEqual([
        "sail  -- Leave the harbour",
        "sell  -- Give it up",
      ]);
    });
  },
  ["bash"],
);

inEachShell(
  (shell) => {
    test("the user's matcher-list applies", async () => {
      const before = "zstyle ':completion:*' matcher-list '' 'm:{a-z}={A-Z}' 'l:|=* r:|=*'";
      const terminal = await openFerry(shell, { before });
      expect(await terminal.lineAfterTab("ferry sail --label upp")).toBe("ferry sail --label Upper @@");
      expect(await terminal.lineAfterTab("ferry sail --port=saka")).toBe("ferry sail --port=osaka @@");
    });

    test("the user's menu applies", async () => {
      const terminal = await openFerry(shell, { before: "zstyle ':completion:*' menu yes select" });
      expect(await wordsAfterTab(terminal, "ferry sail --port o", "\t\t")).toEqual([
        "sail",
        "--port",
        "osaka",
        "@@",
      ]);
    });

    test("commands, options and values are groups", async () => {
      const before =
        "zstyle ':completion:*' group-name ''; zstyle ':completion:*:descriptions' format '[%d]'";
      const terminal = await openFerry(shell, { before });
      const headings = async (line) => (await terminal.listing(line)).filter((row) => row.startsWith("["));
      expect(await headings("ferry --color ")).toEqual(["[command]", "[<color>]"]);
      expect(await headings("ferry sail --")).toEqual(["[option]"]);
    });
  },
  ["zsh"],
);

inEachShell(
  (shell) => {
    test("its own matching applies", async () => {
      const terminal = await openFerry(shell);
      expect(await terminal.lineAfterTab("ferry sail --label upp")).toBe("ferry sail --label Upper @@");
      expect(await terminal.lineAfterTab("ferry sail --port saka")).toBe("ferry sail --port osaka @@");
    });
  },
  ["fish"],
);
