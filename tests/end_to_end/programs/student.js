// A right solution.
const fs = require("fs");

function find(pattern, text) {
  const laps = Math.floor(pattern.length / text.length) + 2;
  let at = text.repeat(laps).indexOf(pattern);
  if (at >= 0) return at + 1;
  at = [...text].reverse().join("").repeat(laps).indexOf(pattern);
  return at >= 0 ? text.length - at : 0;
}

const lines = fs.readFileSync(process.argv[2], "utf8").trim().split("\n").slice(1);
const positions = lines.map((line) => find(...line.split(" ")));
fs.writeFileSync("entrada.out", positions.map((at) => (at ? `S ${at}\n` : "N\n")).join(""));
