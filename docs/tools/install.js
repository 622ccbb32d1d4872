// Installs the package as a user would get it, in a folder outside the project.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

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
  run(folder, "npm", ["install", "--no-audit", "--no-fund", ...packages]);

/** Packs the project and installs the tarball, with `tools` at the versions that the project pins. */
export function installPacked(...tools) {
  const folder = emptyProject();
  // npm 12 prints an object where earlier versions print an array.
  const [{ filename, files }] = Object.values(
    JSON.parse(run(".", "npm", ["pack", "--json", "--pack-destination", folder])),
  );
  const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const tarball = join(folder, filename);
  npmInstall(folder, tarball, ...tools.map((name) => `${name}@${devDependencies[name]}`));
  return { folder, tarball, files: files.map(({ path }) => path) };
}
