// Installs the package as a user would get it, in a folder outside the project.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** Runs a program and gives its output. If it fails, the error holds all that it printed. */
export function run(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8" };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  throw error ?? new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
}

export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "satisficing-secretary-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return folder;
}

export const npmInstall = (folder, ...packages) =>
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages]);

const { name, version, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

export const TARBALL = resolve(".cache", `${name}-${version}.tgz`);

/** Builds `dist`, and packs the project as `TARBALL`. */
export function pack() {
  mkdirSync(dirname(TARBALL), { recursive: true });
  run(".", "npm", ["pack", "--pack-destination", dirname(TARBALL)]);
}

/** Gives a new project with `TARBALL` installed, and `tools` at the versions that this one pins. */
export function installPacked(...tools) {
  const folder = emptyProject();
  npmInstall(folder, TARBALL, ...tools.map((tool) => `${tool}@${devDependencies[tool]}`));
  return folder;
}
