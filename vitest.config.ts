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
        test: { name: "release", include: ["test/release/*.test.ts"], testTimeout: 600_000 },
      },
    ],
  },
});
