// Translates the program to JavaScript, and runs that.
const fs = require("node:fs");

const tokens = fs.readFileSync(process.argv[2], "utf8").match(/\w+|:=|[<>!]=|\S/g) ?? [""];
const LEVELS = [["or"], ["and"], ["=", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
/** @type {Record<string, string>} */
const SPELLINGS = { or: "||", and: "&&", "=": "==" };

const next = () => tokens.shift() ?? "";
/** @param {string} token */
const eat = (token) => tokens[0] === token && next() !== "";

/** @type {(level: number) => string} */
function expression(level) {
  if (level === LEVELS.length) return atom();
  if (level === 2 && eat("not")) return `BigInt(!${expression(level)})`;
  let left = expression(level + 1);
  while (LEVELS[level].includes(tokens[0])) {
    const symbol = next();
    const operation = `(${left} ${SPELLINGS[symbol] ?? symbol} ${expression(level + 1)})`;
    left = level <= 2 ? `BigInt(!!${operation})` : operation;
  }
  return left;
}

/** @returns {string} */
function atom() {
  const token = next();
  if (token === "-") return `(-${atom()})`;
  if (token === "(") return [expression(0), next()][0];
  if (token === "true" || token === "false") return `BigInt(${token})`;
  return /^\d/.test(token) ? `${token}n` : `(state.get("${token}") ?? 0n)`;
}

/** @returns {string} */
function statement() {
  const token = next();
  if (token === "skip") return "{}";
  if (token === "(") return [block(), next()][0];
  if (token === "input") return `state.set("${next()}", read());`;
  if (token === "output") return `write(${expression(0)});`;
  if (token !== "if" && token !== "while") return next() && `state.set("${token}", ${expression(0)});`;
  const head = `${token} (${expression(0)}) ${next() && statement()}`;
  return token === "if" ? `${head} ${next()} ${statement()}` : head;
}

function block() {
  let body = statement();
  while (eat(";")) body += statement();
  return `{${body}}`;
}

function read() {
  const byte = Buffer.alloc(1);
  let line = "";
  while (fs.readSync(0, byte) === 1 && byte[0] !== 10) line += byte.toString();
  return BigInt(line);
}

/** @param {bigint} value */
const write = (value) => fs.writeSync(1, `${value}\n`);

new Function("state", "read", "write", block())(new Map(), read, write);
