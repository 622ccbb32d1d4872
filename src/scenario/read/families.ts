import { type Fraction, toDouble } from "../../arithmetic/fraction.js";
import { checkKeys, checkObject } from "../../input/keys.js";
import { checkLimit, type Limit } from "../../input/limits.js";
import { inWords } from "../../input/messages.js";
import { exponential, type Family, lognormal, normal } from "../laws/families.js";
import type { ScoreLaw } from "../types/law.js";
import { asFraction, readAmount, readPositive } from "./amounts.js";

// The families that a caller can name in a law, as in { normal: { mean, sd } }. The table is typed
// by the public ScoreLaw, so a family or a parameter that has no entry here fails to compile.

/** The keys of a law that name no family. */
const PLAIN_KEYS = ["scores", "weights", "from", "to", "step"] as const;

type FamilyName = Exclude<keyof ScoreLaw, (typeof PLAIN_KEYS)[number]>;

/** Checks the value of one parameter. `name` is what an error calls the parameter. */
type ParameterReader = (name: string, value: unknown) => Fraction;

interface NamedFamily<Parameter extends PropertyKey> {
  readonly parameters: Readonly<Record<Parameter, ParameterReader>>;
  build(values: Readonly<Record<Parameter, Fraction>>): Family;
}

const MU: Limit = {
  most: 1000,
  wayOut: "it is the mean of the logarithm of a score, so about 7 for prices near 1000",
};
const SIGMA: Limit = {
  most: 40,
  wayOut: "it is the spread of the logarithm of a score, so 0.2 means about 20%",
};

const anySign: ParameterReader = (name, value) => asFraction(readAmount(() => name, value));
const positive: ParameterReader = (name, value) => asFraction(readPositive(name, value));

const readMu: ParameterReader = (name, value) => {
  const mu = anySign(name, value);
  checkLimit(`the size of ${name}`, Math.abs(toDouble(mu)), MU);
  return mu;
};

const readSigma: ParameterReader = (name, value) => {
  const sigma = positive(name, value);
  checkLimit(name, toDouble(sigma), SIGMA);
  return sigma;
};

const FAMILIES: { readonly [Name in FamilyName]: NamedFamily<keyof NonNullable<ScoreLaw[Name]>> } =
  {
    normal: {
      parameters: { mean: anySign, sd: positive },
      build: ({ mean, sd }) => normal(mean, sd),
    },
    lognormal: {
      parameters: { mu: readMu, sigma: readSigma },
      build: ({ mu, sigma }) => lognormal(mu, sigma),
    },
    exponential: {
      parameters: { mean: positive },
      build: ({ mean }) => exponential(mean),
    },
  };

export const FAMILY_NAMES = /* @__PURE__ */ Object.keys(FAMILIES) as readonly FamilyName[];

/** The keys that one law can have. */
export const LAW_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...PLAIN_KEYS,
  ...FAMILY_NAMES,
]);

/** The parameters of all the families together. */
export const PARAMETER_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ FAMILY_NAMES.flatMap((family) => Object.keys(FAMILIES[family].parameters)),
);

/** Reads the parameters of a family. `name` is what an error calls the object that holds them. */
export function readFamily(name: string, family: FamilyName, value: unknown): Family {
  const row: NamedFamily<string> = FAMILIES[family];
  const keys = Object.keys(row.parameters);
  checkObject(name, value);
  checkKeys(name, value, new Set(keys), (key) =>
    LAW_KEYS.has(key) ? `it goes beside ${family}, not inside it` : `it takes ${inWords(keys)}`,
  );
  const values: Record<string, Fraction> = {};
  for (const key of keys) values[key] = row.parameters[key](`${name}.${key}`, value[key]);
  return row.build(values);
}
