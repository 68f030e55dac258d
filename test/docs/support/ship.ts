// A program that uses most of what the docs can show.
export const SHIP = {
  name: "ship",
  version: "1.2.0",
  date: "2020-01-31",
  summary: "deploy services",
  description: "Builds a service and rolls it out.\n\nSettings come from `--config`.",
  epilog: "Happy shipping.",
  authors: ["The ship project"],
  bugs: "https://example.com/ship/bugs",
  seeAlso: ["git(1)"],
  sections: { Files: "`~/.shiprc` holds the settings.", Caching: "Layers are kept for a day." },
  examples: [{ run: "ship deploy --region eu ~/app | grep '^ok'", help: "Roll out to Europe" }],
  exitCodes: { 0: "success", 3: "the roll-out was refused" },
  builtins: { completion: false },
  options: {
    config: { short: "c", type: "file", global: true, env: "SHIP_CONFIG", help: "Settings file" },
  },
  commands: {
    deploy: {
      summary: "Roll a build out",
      aliases: ["up"],
      options: {
        region: {
          short: "r",
          required: true,
          help: "Where to run",
          choices: [
            { value: "eu", help: "Dublin" },
            { value: "us-east", help: "Virginia" },
          ],
        },
        replicas: { type: "uint8", min: 1, max: 50, default: 2, group: "Scaling", help: "How many" },
        token: { hidden: true, env: "SHIP_TOKEN" },
      },
      args: [{ name: "target", type: "dir", help: "What to build" }],
    },
    remote: {
      summary: "Manage registries",
      requireCommand: true,
      commands: { add: { summary: "Register one", args: [{ name: "url" }] } },
    },
    debug: { summary: "Internal", hidden: true, commands: { dump: {} } },
  },
};
