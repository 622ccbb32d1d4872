import { defineConfig } from "vitest/config";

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
        test: { name: "unit", exclude: ["test/release/**", "node_modules/**", ".cache/**"] },
      },
      {
        extends: true,
        test: {
          name: "release",
          // Two files of the unit tests run again here, with more and larger cases.
          include: ["test/release/*.test.ts", "test/scenario/{histories,jumps}.test.ts"],
          env: { THOROUGH: "1" },
          testTimeout: 600_000,
        },
      },
    ],
  },
});
