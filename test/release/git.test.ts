import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll } from "vitest";
import { emptyProject, npmInstall, run } from "../../docs/tools/install.js";
import { testInstalled } from "../package/installed.js";

const [source, folder] = [emptyProject(), emptyProject()];

// The repository holds the working tree's files, and so no build.
beforeAll(() => {
  const tracked = run(".", "git", ["ls-files", "--cached", "--others", "--exclude-standard"])
    .trim()
    .split("\n");
  for (const path of tracked.filter(existsSync)) cpSync(path, join(source, path));
  const git = (...args) =>
    run(source, "git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message=Snapshot");
  npmInstall(folder, "--allow-git=root", `git+${pathToFileURL(source)}`);
});

afterAll(() => {
  for (const own of [source, folder]) rmSync(own, { recursive: true });
});

testInstalled(() => folder);
