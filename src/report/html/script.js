// Draws the report from its data. Text only ever reaches the page as text nodes.
"use strict";

/**
 * @typedef {{omitted: number, shared: string[], expected: string, actual: string | null,
 *   following: string[]}} Difference
 * @typedef {{about: string | null, program: [number, string][], programOmitted: number,
 *   programLine: number | null, input: string, difference: Difference | null, stderr: string,
 *   hints: string[], repeat: string | null}} Evidence
 * @typedef {{id: string, interpreter: string | null, verdict: string, reason: string | null,
 *   message: string | null, attention: boolean, tags: string[], place: string,
 *   ending: string | null, evidence: Evidence | null}} Run
 * @typedef {{text: string, pass: number, fail: number}} Cell
 * @typedef {{word: string, text: string, flags: string | null, id: string, program: string[],
 *   input: string, detail: string}} Finding
 * @typedef {{totals: [string, number, string][], caveats: string[], problems: string[],
 *   interpreters: string[], matrix: [string, Cell[]][], legend: string, findings: Finding[]}} Job
 */

const PAGE_SIZE = 100;

/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const data = JSON.parse(part("data").textContent ?? "");
/** @type {Job} */
const job = data.pop();
/** @type {Run[]} */
const runs = data;

/** The filters live in the address, so that a view can be linked to. */
const filters = new URLSearchParams(location.hash.slice(1));
/** @type {Run[]} */
let matching = [];

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} className
 * @param {Record<string, string>} changes What a click does to the filters.
 * @param {...(Node | string)} children
 */
function filterButton(className, changes, ...children) {
  const button = make("button", className, ...children);
  button.setAttribute("type", "button");
  button.addEventListener("click", () => filter(changes));
  return button;
}

/**
 * A paragraph in which `backticks` mark code.
 * @param {string} className
 * @param {string} text
 */
function prose(className, text) {
  const pieces = text.split(/`([^`]+)`/);
  return make("p", className, ...pieces.map((piece, index) => (index % 2 ? make("code", "", piece) : piece)));
}

/**
 * @param {string} title
 * @param {HTMLElement[]} lines
 */
const block = (title, lines) => make("div", "", make("h3", "", title), make("div", "code", ...lines));

/** @param {Evidence} evidence */
function program(evidence) {
  const lines = evidence.program.map(([number, text]) => {
    const line = make("div", number === evidence.programLine ? "here" : "", text);
    line.dataset.line = String(number);
    return line;
  });
  if (evidence.programOmitted) lines.push(make("div", "dim", `and ${evidence.programOmitted} more lines`));
  return block("Program, as the interpreter got it", lines);
}

/**
 * @param {Run} run
 * @param {Difference} difference
 */
function traces(run, difference) {
  const shared = () => [
    ...(difference.omitted ? [make("div", "dim", `after ${difference.omitted} equal lines`)] : []),
    ...difference.shared.map((line) => make("div", "", `  ${line}`)),
  ];
  const following = difference.following.map((line) => make("div", "dim", `  ${line}`));
  const actual = difference.actual ?? `(${run.reason ?? "no event"})`;
  return [
    block("Reference", [...shared(), make("div", "pass", `- ${difference.expected}`), ...following]),
    block("Interpreter", [...shared(), make("div", "fail", `+ ${actual}`)]),
  ];
}

/** @param {Run} run */
function details(run) {
  const { evidence } = run;
  const facts = [run.place];
  if (run.tags.length) facts.push(`tags: ${run.tags.join(", ")}`);
  if (evidence) facts.push(`input: ${evidence.input || "none"}`);
  else if (run.ending) facts.push(`the trace ends in: ${run.ending}`);

  const body = make("div", "body", make("p", "dim", facts.join("  ·  ")));
  if (!evidence) return body;
  if (evidence.about) body.prepend(prose("", evidence.about));
  const columns = evidence.difference ? traces(run, evidence.difference) : [];
  body.append(make("div", "columns", program(evidence), ...columns));
  body.append(...evidence.hints.map((hint) => prose("hint", hint)));
  if (evidence.stderr) body.append(block("End of stderr", [make("div", "", evidence.stderr)]));
  if (evidence.repeat) body.append(block("Repeat this run", [make("div", "command", evidence.repeat)]));
  return body;
}

/**
 * @param {Run} run
 * @param {boolean} open
 */
function row(run, open) {
  const name = run.interpreter === null ? run.id : `${run.interpreter}: ${run.id}`;
  const badge = make("span", "badge", run.reason ?? run.verdict);
  const summary = make("summary", run.verdict, badge, make("span", "id", name), make("span", "dim", run.message ?? ""));
  const element = /** @type {HTMLDetailsElement} */ (make("details", "", summary));
  const fill = () => element.childElementCount === 1 && element.append(details(run));
  summary.addEventListener("click", fill);
  element.open = open;
  if (open) fill();
  return element;
}

function showMore() {
  const start = part("runs").childElementCount;
  const page = matching.slice(start, start + PAGE_SIZE);
  part("runs").append(...page.map((run, index) => row(run, start + index === 0 && run.evidence !== null)));
  const shown = start + page.length;
  part("shown").textContent = matching.length ? `${shown} of ${matching.length} runs` : "No run matches.";
  part("more").hidden = shown === matching.length;
}

/** @param {Record<string, string>} changes */
function filter(changes) {
  for (const [key, value] of Object.entries(changes)) {
    if (value) filters.set(key, value);
    else filters.delete(key);
  }
  history.replaceState(null, "", `#${filters}`);

  /** @type {(key: string, values: (string | null)[]) => boolean} */
  const allows = (key, values) => !filters.has(key) || values.includes(filters.get(key));
  const text = (filters.get("text") ?? "").toLowerCase();
  matching = runs.filter(
    (run) =>
      allows("verdict", [run.verdict]) &&
      allows("reason", [run.reason]) &&
      allows("interpreter", [run.interpreter]) &&
      allows("tag", run.tags) &&
      `${run.id} ${run.message ?? ""}`.toLowerCase().includes(text),
  );
  /** @param {Run} run */
  const urgency = (run) => Number(run.attention) * (run.verdict === "skip" ? 1 : 2);
  matching.sort((a, b) => urgency(b) - urgency(a));

  for (const button of part("verdicts").querySelectorAll("button")) {
    button.setAttribute("aria-pressed", String(button.value === (filters.get("verdict") ?? "")));
  }
  for (const field of fields()) field.value = filters.get(field.name) ?? "";
  part("runs").replaceChildren();
  showMore();
}

function fields() {
  return /** @type {NodeListOf<HTMLInputElement>} */ (part("filters").querySelectorAll("[name]"));
}

function drawSummary() {
  const [passed, failed] = job.totals.map(([, count]) => count);
  const headline = failed ? `${failed} of ${runs.length} runs failed` : `${passed} of ${runs.length} runs passed`;
  part("headline").textContent = headline;
  document.title = `whilecheck: ${headline}`;
  for (const [verdict, count] of job.totals.filter(([, count]) => count > 0)) {
    part("bar").appendChild(make("span", verdict)).style.flexGrow = String(count);
  }
  for (const problem of job.problems) part("notes").append(make("li", "fail", problem));
  for (const caveat of job.caveats) part("notes").append(make("li", "", caveat));
  part("findings").append(...job.findings.map(drawFinding));
}

/** @param {Finding} finding */
function drawFinding(finding) {
  const program = make("div", "code");
  program.append(...finding.program.map((line) => make("div", "", line)));
  const input = finding.input ? `, with the input ${finding.input}` : "";
  const card = make("article", "finding");
  card.append(make("h3", "", finding.word), prose("", `It ${finding.text}.`), program);
  card.append(make("p", "dim", `In ${finding.id}${input}, ${finding.detail}.`));
  if (finding.flags) card.append(prose("hint", `If that is meant, declare it: \`${finding.flags}\``));
  return card;
}

function drawMatrix() {
  if (!job.interpreters.length) return;
  const tags = new Set(runs.flatMap((run) => run.tags));
  const rows = job.matrix.map(([tag, cells]) => {
    const buttons = cells.map((cell, column) => {
      const changes = { interpreter: job.interpreters[column], tag: tags.has(tag) ? tag : "" };
      return make("td", "", filterButton(cell.fail ? "fail" : cell.pass ? "pass" : "skip", changes, cell.text));
    });
    return make("tr", "", make("th", "", tag), ...buttons);
  });
  const head = make("tr", "", make("td", ""), ...job.interpreters.map((name) => make("th", "", name)));
  const caption = make("caption", "", job.legend);
  part("matrix").append(make("table", "", caption, make("thead", "", head), make("tbody", "", ...rows)));
}

function drawFilters() {
  for (const [verdict, count, word] of [/** @type {const} */ (["", runs.length, "in all"]), ...job.totals]) {
    const button = filterButton(verdict, { verdict }, make("b", "", String(count)), ` ${word}`);
    button.setAttribute("value", verdict);
    button.hidden = count === 0;
    part("verdicts").append(button);
  }
  /** @type {Record<string, string[]>} */
  const choices = {
    interpreter: job.interpreters,
    tag: [...new Set(runs.flatMap((run) => run.tags))].sort(),
    reason: [...new Set(runs.flatMap((run) => run.reason ?? []))].sort(),
  };
  for (const field of fields()) {
    field.addEventListener("input", () => filter({ [field.name]: field.value }));
    if (!(field.name in choices)) continue;
    field.append(new Option(`Any ${field.name}`, ""));
    for (const choice of choices[field.name]) field.append(new Option(choice, choice));
    field.hidden = choices[field.name].length === 0;
  }
  part("filters").addEventListener("submit", (event) => event.preventDefault());
  part("more").addEventListener("click", showMore);
}

drawSummary();
drawMatrix();
drawFilters();
filter({});
