// All three entry points in one file, for <script type="module">.

export * from "./index.js";
export * from "./plot/index.js";
export * from "./scenario/index.js";
