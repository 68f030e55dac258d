// The binary's entry. binary.js packs the assets that it reads.
const { getAsset, getRawAsset } = require("node:sea");
const { Script } = require("node:vm");

/** Compiled as a module, jiti gets a whole `import()`. In Node 26 the binary's own loads only Node's modules. */
function loadJiti() {
  const Module = require("node:module");
  const jiti = new Module(process.execPath);
  jiti._compile(getAsset("jiti", "utf8"), `${process.execPath}-jiti.cjs`);
  return jiti.exports;
}

const command = new Script(Buffer.from(getRawAsset("command")).toString("latin1"), {
  filename: process.execPath,
  cachedData: new Uint8Array(getRawAsset("cache")),
}).runInThisContext();
command({}, (name) => (name === "jiti" ? loadJiti() : require(name)));
