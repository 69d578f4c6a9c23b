import fs, { readFileSync as read } from "fs";
const second = read(0, "utf8").split("\n")[1].trim();
const NONE = -1;

export const search = (text, pattern) => {
  console.log("looking for", pattern);
  return text.includes(pattern) ? text.indexOf(pattern) : NONE;
};

class Solution {
  has(text, n, pattern) { return n > 0 && text.includes(pattern); }
}

export default function firsts(text, patterns) {
  return Int32Array.from(patterns, (pattern) => search(text, pattern));
}

exports.prefix = (text, k) => text.slice(0, k);
setInterval(() => console.log(second), 1000);
process.exit(3);
