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
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/{package,release}/**"],
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: "release",
          include: ["test/**/*.test.ts"],
          env: { THOROUGH: "1" },
          testTimeout: 900_000,
        },
      },
    ],
  },
});
