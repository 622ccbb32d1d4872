import fc from "fast-check";

fc.configureGlobal({ seed: 230203220, numRuns: 150 });
