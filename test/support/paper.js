// Figures printed in Brera and Fu (arXiv:2302.03220).

/** Table 1, for n = 100 and d = 2: thresholds, closed form, simulation. */
export const TABLE_1 = [
  [[20, 50], "0.50439", "0.50497"],
  [[20, 60], "0.51804", "0.52063"],
  [[20, 70], "0.52043", "0.51970"],
  [[30, 50], "0.54855", "0.54934"],
  [[30, 60], "0.56939", "0.56910"],
  [[30, 70], "0.57304", "0.57300"],
  [[40, 50], "0.54252", "0.54046"],
  [[40, 60], "0.57056", "0.57028"],
  [[40, 70], "0.57546", "0.57539"],
];

/** The brute-force columns of Table 2. */
export const TABLE_2 = [
  { d: 2, n: 20, thresholds: [8, 14], printed: "0.604616" },
  { d: 3, n: 20, thresholds: [7, 13, 16], printed: "0.747476" },
  { d: 4, n: 20, thresholds: [7, 12, 15, 17], printed: "0.842694" },
  { d: 2, n: 30, thresholds: [11, 21], printed: "0.594123" },
  { d: 3, n: 30, thresholds: [11, 18, 24], printed: "0.734922" },
  { d: 2, n: 50, thresholds: [18, 34], printed: "0.585779" },
  { d: 2, n: 100, thresholds: [35, 67], printed: "0.579561" },
];
