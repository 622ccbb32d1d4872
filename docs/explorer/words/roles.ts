// The words of each kind of searcher. Where a phrase names a candidate, it takes "no. 3" or the like.
import { capital } from "../model/format.js";
import type { Answer } from "../model/state.js";

type Phrase = (name: string) => string;

export interface Role {
  /** The headlines. */
  readonly wait: string;
  readonly stop: string;
  readonly done: string;
  /** "Accept no. 3", or with no name the latest one. */
  readonly take: (name?: string) => string;
  /** "accept", as in "today, accept 400 or more". */
  readonly verb: string;
  /** "bid", as in "the next bid". */
  readonly noun: string;
  /** What goes between "the next bid" and its number. */
  readonly ifItIs: string;
  /** What ends "you can go back to no. 3 until". */
  readonly goes: string;
  /** What ends "ending with". */
  readonly nothing: string;
  /** What ends "1 in 3 of them would". */
  readonly fail: string;
  /** The buttons for what came of an offer, which are also the words for it afterwards. */
  readonly accepted: Phrase;
  readonly refused: Phrase;
  /** What begins "You chose no. 3". */
  readonly chose: string;
  /** Each outcome as a mark in the list, and in the menu of the editor. */
  readonly outcomes: Readonly<Record<Answer, string>>;
}

const ANYONE: Role = {
  wait: "Keep looking",
  stop: "Stop looking",
  done: "Your search is done",
  take: (name = "this one") => `Take ${name}`,
  verb: "take",
  noun: "one",
  ifItIs: "if it is",
  goes: "it goes",
  nothing: "nothing",
  fail: "turn you down",
  accepted: (name) => `I got ${name}`,
  refused: (name) => `I did not get ${name}`,
  chose: "You chose",
  outcomes: { "": "Still open", accepted: "Chosen", refused: "Turned you down", gone: "Gone" },
};

const ROLES: Partial<Record<string, Role>> = {
  seller: {
    wait: "Wait",
    stop: "Stop waiting for bids",
    done: "Sold",
    take: (name) => (name ? `Accept bid ${name}` : "Accept this bid"),
    verb: "accept",
    noun: "bid",
    ifItIs: "if it is",
    goes: "it is withdrawn",
    nothing: "no sale",
    fail: "fall through",
    accepted: (name) => `Sold to ${name}`,
    refused: (name) => `${capital(name)} fell through`,
    chose: "You sold to",
    outcomes: { "": "Still open", accepted: "Sold", refused: "Fell through", gone: "Withdrawn" },
  },
  hirer: {
    wait: "Keep interviewing",
    stop: "Stop interviewing",
    done: "Your hiring is done",
    take: (name = "this candidate") => `Make ${name} an offer`,
    verb: "take",
    noun: "candidate",
    ifItIs: "if they score",
    goes: "they withdraw",
    nothing: "nobody",
    fail: "decline an offer",
    accepted: (name) => `${capital(name)} accepted`,
    refused: (name) => `${capital(name)} declined`,
    chose: "You hired",
    outcomes: { "": "No offer yet", accepted: "Hired", refused: "Declined", gone: "Withdrawn" },
  },
};

/** Someone who buys or rents reads the same words as someone who has named no role. */
export const roleOf = ({ role }: { readonly role: string }): Role => ROLES[role] ?? ANYONE;
