// Calls a student's function: driver.js FILE FUNCTION RESULT_KIND PARAMETER_KIND...
// The file's statements are run one by one, so it needs no exports, and a script in it may fail.
// The lint has no types for Node.
// @ts-nocheck
const fs = require("fs");
const vm = require("vm");

const NO_SUCH_FUNCTION = 99;
const SMALL_INPUT = 200; // what the function prints is kept only up to this size
const [file, name, resultKind, ...parameterKinds] = process.argv.slice(2);
const { exit, env } = process;
const failures = [];

// With the same lines.
function asCommonJs(source) {
  const bindings = (names) => names.replace(/\*\s*as\s+/, "").replace(/\s+as\s+/g, ": ")
    .split(/(?<=^\s*\w+),/).map((one) => one + " = $module").join(", ");
  return source
    .replace(/^\ufeff?(#!.*)?/, "")
    .replace(/^import\s+([\w\s,{}*$]+?)\s*from\s*(["'].*?["'])/gm,
      (all, names, path) => "var " + bindings(names).replaceAll("$module", `require(${path})`))
    .replace(/^export\s+(default\s+)?(?=(async\s+)?(function|class|const|let|var)\s+\w)/gm, "")
    .replace(/^export\s+default\b/gm, "module.exports =")
    .replace(/^export\s*(\{[^}]*\})/gm, "void 0 /* $1 */")
    .replaceAll("import.meta", "({})");
}

// A statement starts a line, and is as long as it must be to parse. Null if the last never does.
function statementsOf(source) {
  const AsyncFunction = (async () => {}).constructor;
  const all = [];
  let code = "";
  let line = 0;
  for (const piece of source.split(/^(?=[\w$])(?!(?:else|catch|finally)\b)/m)) {
    code += piece;
    try {
      AsyncFunction(code);
    } catch {
      continue;
    }
    all.push({ code, line, isHoisted: /^(async\s+)?function\b/.test(code) });
    line += code.split("\n").length - 1;
    code = "";
  }
  return code === "" ? all : null;
}

function load(statements) {
  const path = require("path").resolve(file);
  const exports = {};
  Object.assign(globalThis, {
    require: require("module").createRequire(path), module: { exports }, exports,
    __filename: path, __dirname: process.cwd(),
  });
  process.argv.splice(1, Infinity, path);
  process.exit = () => { throw new Error("process.exit() was called"); };
  const triesItOut = new RegExp(`^(console[.].*\\b${name}|${name}|main)\\(`);
  for (const { code, line } of [...statements].sort((a, b) => b.isHoisted - a.isHoisted)) {
    try {
      if (!triesItOut.test(code)) vm.runInThisContext(code, { filename: file, lineOffset: line });
    } catch (error) {
      failures.push({ code, error });
    }
  }
}

function valueOf(word) {
  try {
    return vm.runInThisContext(word);
  } catch {
    return undefined;
  }
}

// Gives the function. A method comes from a new object each time.
function finderIn(source) {
  const isClass = (value) => typeof value === "function" && /^class\b/.test(String(value));
  const isFunction = (value) => typeof value === "function" && !isClass(value);
  const { exports } = globalThis.module;
  const classes = [...source.matchAll(/\bclass\s+(\w+)/g)].map((match) => match[1]);
  const own = valueOf(name);
  if (isFunction(own)) return () => own;
  for (const owner of [exports, ...["Solution", ...classes].map(valueOf)]) {
    if (isFunction(owner?.[name])) return () => owner[name].bind(owner);
    if (isFunction(owner?.prototype?.[name])) return () => owner.prototype[name].bind(new owner());
  }
  return isFunction(exports) ? () => exports : undefined;
}

function other(value) {
  return value === undefined ? "undefined" : `${require("util").inspect(value).replace(/\s+/g, " ")} (${typeof value})`;
}

function number(value) {
  return Number.isInteger(value) || typeof value === "bigint" ? String(value) : other(value);
}

function shown(value) {
  if (resultKind === "number") return number(value);
  if (resultKind === "bool") return [true, false, 0, 1].includes(value) ? String(!!value) : other(value);
  if (resultKind === "string") return typeof value === "string" ? `"${value}"` : other(value);
  if (typeof value !== "object" || !value?.[Symbol.iterator]) return other(value);
  return Array.from(value, number).join(resultKind === "column" ? "\n" : " ") || "[]";
}

// Returns what undoes it.
function silence() {
  const usual = { ...console };
  for (const method of ["log", "info", "debug", "warn", "error", "table", "dir"]) console[method] = () => {};
  process.stdout.write = process.stderr.write = () => true;
  return () => {
    Object.assign(console, usual);
    delete process.stdout.write;
    delete process.stderr.write;
  };
}

// A name that is missing is explained by the statement that failed to define it.
function stop(error) {
  const missing = error instanceof ReferenceError && error.message.match(/^(?:.*')?(\w+)/)[1];
  const cause = failures.find(({ code }) => missing && code.includes(missing))?.error ?? error;
  const lines = String(cause?.stack ?? cause).split("\n");
  fs.writeSync(2, lines.filter((line) => !/^ +at .*(pedra-driver|node:)/.test(line)).join("\n") + "\n");
  exit(1);
}

function main() {
  const source = asCommonJs(fs.readFileSync(file, "utf8"));
  const statements = statementsOf(source) ?? exit(NO_SUCH_FUNCTION);
  const input = env.PEDRA_ONLY_LOOK ? "" : fs.readFileSync("pedra-calls.txt", "utf8");
  const speak = silence();
  load(statements);
  const find = finderIn(source);
  if (env.PEDRA_ONLY_LOOK) exit(find && find().length <= parameterKinds.length ? 0 : NO_SUCH_FUNCTION);
  if (input.length <= SMALL_INPUT) speak();
  const lines = input.split("\n");
  let next = 0;
  const argument = (kind) => {
    const line = lines[next++];
    if (kind === "strings") return lines.slice(next, (next += Number(line)));
    return kind === "number" ? Number(line) : line;
  };
  let results = "";
  while (next < lines.length - 1) results += shown(find()(...parameterKinds.map(argument))) + "\n";
  fs.writeFileSync("pedra-results.txt", results);
  exit(0); // before anything that the script left waiting
}

try {
  main();
} catch (error) {
  stop(error);
}
