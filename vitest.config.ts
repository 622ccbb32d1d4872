import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const testsWith = (text: string): string[] =>
  readdirSync("test", { recursive: true, encoding: "utf8" })
    .map((name) => `test/${name}`)
    .filter((path) => path.endsWith(".test.ts"))
    .filter((path) => readFileSync(path, "utf8").includes(text));

/** The unit tests that have more to do before a release. */
const thorough = testsWith("support/thorough.js");

/** The other unit tests share their modules, in which a mock would be missed or would leak. */
const mocking = testsWith("vi.mock(");

const globalSetup = "test/package/build.ts";

export default defineConfig({
  test: {
    // Generous on purpose: a timeout catches a hang, and speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    maxWorkers: "100%",
    setupFiles: ["test/support/setup.ts"],
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/{package,release}/**", ...mocking],
          isolate: false,
        },
      },
      { extends: true, test: { name: "mocking", include: mocking } },
      {
        extends: true,
        test: { name: "package", include: ["test/package/*.test.ts"], globalSetup },
      },
      {
        extends: true,
        test: {
          name: "release",
          include: ["test/release/*.test.ts", ...thorough],
          globalSetup,
          env: { THOROUGH: "1" },
          testTimeout: 900_000,
        },
      },
    ],
  },
});
