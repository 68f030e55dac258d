// Small stand-ins for a release, whose binary is a shell script, and a way to serve them on loopback.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { CLEAN_ENV, exec, ROOT, scratch } from "../support/command.js";

export const PLATFORM = `${process.platform}-${process.arch}`;

/** A folder with an archive and its SHA256SUMS. Each version has a man page that the others lack. */
export function createRelease(
  version,
  { platform = PLATFORM, code = `echo argloom ${version}`, extraFile } = {},
) {
  const name = `argloom-${version}-${platform}`;
  const tree = scratch({
    [`${name}/bin/argloom`]: `#!/bin/sh\n${code}\n`,
    [`${name}/share/man/man1/argloom.1`]: version,
    [`${name}/share/man/man1/argloom-${version}.1`]: version,
    ...(extraFile && { [`${name}/${extraFile}`]: version }),
  });
  chmodSync(join(tree, name, "bin/argloom"), 0o755);
  const folder = scratch();
  const archive = join(folder, `${name}.tar.gz`);
  exec("tar", ["-czf", archive, name], { cwd: tree });
  const checksum = createHash("sha256").update(readFileSync(archive)).digest("hex");
  writeFileSync(join(folder, "SHA256SUMS"), `${checksum}  ${name}.tar.gz\n`);
  return folder;
}

/** Serves a release until the test ends, and returns its URL. `sendArchive` can spoil the download. */
export async function serve(folder, sendArchive = (response, bytes) => response.end(bytes)) {
  const server = createServer((request, response) => {
    const name = readdirSync(folder).find((file) => request.url === `/${file}`);
    if (name === undefined) return response.writeHead(404).end();
    const bytes = readFileSync(join(folder, name));
    return name === "SHA256SUMS" ? response.end(bytes) : sendArchive(response, bytes);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Runs install.sh without blocking, as the server is in this process. */
export function install(home, args, env = {}) {
  const options = { cwd: home, env: { ...CLEAN_ENV, HOME: home, ...env } };
  return new Promise((resolve) => {
    execFile(join(ROOT, "scripts/install.sh"), args, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Every file under a folder, with its text. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
