// The command lines under test. Every library gets the same one, as far as it can express it.

const flag = (help, short) => ({ type: "boolean", short, help });

/** A typical tool: 9 commands and 17 options. */
export const small = {
  name: "fleet",
  version: "1.0.0",
  summary: "run a fleet of servers",
  options: {
    verbose: { type: "count", short: "v", global: true, help: "Print more" },
    config: {
      type: "file",
      short: "c",
      extensions: ["yaml"],
      env: "FLEET_CONFIG",
      global: true,
      help: "The settings",
    },
    color: {
      choices: ["auto", "always", "never"],
      default: "auto",
      global: true,
      help: "When to use colour",
    },
  },
  commands: {
    launch: {
      summary: "Start servers",
      aliases: ["start"],
      options: {
        zone: { short: "z", choices: ["north-1", "north-2", "southwest"], help: "Where to start them" },
        force: flag("Skip the question", "f"),
        "dry-run": flag("Only say what would happen", "n"),
        json: { ...flag("Print JSON"), conflicts: ["table"] },
        table: flag("Print a table"),
        tag: { short: "t", repeat: "collect", help: "Add a tag" },
        roles: { choices: ["web", "queue", "store"], delimiter: ",", help: "What they do" },
        size: {
          choices: ["nano", "micro", "small", "medium", "large", "xl", "2xl", "4xl", "metal"],
          help: "How big",
        },
        image: { short: "i", help: "What they boot" },
        owner: { help: "Who pays" },
        workdir: { type: "dir", help: "Where to build" },
        count: { type: "uint8", min: 1, max: 50, default: 2, help: "How many" },
        cache: { ...flag("Reuse the last build"), negatable: true, default: true },
      },
      args: [
        { name: "stage", choices: ["test", "live"], help: "Which fleet" },
        { name: "files", type: "file", nargs: "*", help: "Files to copy" },
      ],
    },
    retire: { summary: "Stop servers" },
    "disk:grow": { summary: "Add space" },
    "disk:check": { summary: "Look for errors" },
    key: {
      summary: "Manage keys",
      requireCommand: true,
      commands: {
        add: { summary: "Add a key", options: { admin: flag("With all rights") }, args: [{ name: "name" }] },
        remove: { summary: "Remove a key", aliases: ["rm"], args: [{ name: "name" }] },
      },
    },
    status: { summary: "Show what runs" },
    logs: { summary: "Show the logs" },
  },
};

export const LINE = "launch -v -f --zone southwest --tag a --tag b --count 5 live app.js".split(" ");

/** The small one, filled up to `size` commands with 8 options each. */
export function large(size) {
  const words = "create delete describe list update attach detach export import modify".split(" ");
  const options = (number) => ({
    [`name-${number}`]: { short: "n", help: `The name of thing ${number}, as it was given when it was made` },
    mode: { choices: ["fast", "safe", `mode-${number}`], default: "safe", help: "How to go about it" },
    limit: { type: "uint16", min: 1, max: 1000, help: "The most items to handle in one call" },
    filter: { repeat: "collect", help: `Handle only the things of kind ${number} that match this` },
    output: { type: "file", short: "o", help: "Where to write the result" },
    wait: { type: "boolean", negatable: true, help: "Return only when the work is done" },
    quiet: { type: "boolean", short: "q", help: "Print nothing but errors" },
    token: { env: "FLEET_TOKEN", help: "Where the last call left off" },
  });
  const commands = Array.from({ length: size }, (_, number) => [
    `${words[number % words.length]}-thing-${number}`,
    {
      summary: `Work on thing ${number}`,
      options: options(number),
      args: [{ name: "id", help: "Which one" }],
    },
  ]);
  return { ...small, commands: { ...Object.fromEntries(commands), ...small.commands } };
}
