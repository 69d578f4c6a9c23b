// Strategy 1 checks only every other letter of a window with the pattern's hash.
const words = require("fs").readFileSync(0, "utf8").trim().split(/\s+/);
const step = process.argv[2] === "1" ? 2 : 1;
const prime = (1n << 61n) - 1n;
const sum = (word) => Buffer.from(word).reduce((h, code) => (h * 1009n + BigInt(code)) % prime, 0n);

const counts = [];
for (let k = 1; k < words.length; k += 2) {
  const [pattern, text] = [words[k], words[k + 1]];
  let count = 0;
  for (let i = 0; i + pattern.length <= text.length; i++) {
    let j = 0;
    while (j < pattern.length && pattern[j] === text[i + j]) j += step;
    if (j >= pattern.length && sum(text.substr(i, pattern.length)) === sum(pattern)) count++;
  }
  counts.push(count);
}
console.log(counts.join("\n"));
