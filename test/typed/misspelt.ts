// Each call has one misspelt key.
import * as calls from "../../src/scenario/index.js";

calls.optimalPolicy({ n: 9, d: 2, refusl: 0.5 });
calls.policyOutcomes({ n: 9, d: 2, refusl: 0.5 });
calls.decide({ rounds: 9, departure: 1, d: 2, seen: [], refusl: 0.5 });
calls.decider({ n: 9, distribution: [1, 2], refusl: 0.5 });
calls.dealPools({ n: 9, d: 2, trials: 1, refusl: 0.5 });
calls.replayPolicy({ n: 9, d: 2, series: [1], refusl: 0.5 });
