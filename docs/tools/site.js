/* global document, HTMLInputElement */
// The search reads its box as a query, in which : ~ ^ + and - are operators, and misusing one
// throws. Readers type text, so the box gives the search only the words.
const box = document.getElementById("tsd-search-input");
const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
Object.defineProperty(box, "value", {
  ...native,
  get: () => native.get.call(box).replace(/[^\p{L}\p{N}_.]+/gu, " "),
});
