"use strict";
// Plays back recorded changes. Nothing here decides what recovery does.
const trace = JSON.parse(document.getElementById("trace").textContent);
const MAX_ROWS = 300;
const MAX_PHASE_BUTTONS = 16;
const WIDEST_GUTTER = 96;
const LANE = 11;
const last = trace.steps.length - 1;
const phaseStarts = trace.steps.flatMap((step, i) => (i === 0 || step.phase !== trace.steps[i - 1].phase ? [i] : []));
const byName = new Intl.Collator("en", { numeric: true }).compare;
const byId = (id) => document.getElementById(id);
let current = 0;

function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.className = className;
  return element;
}

function stateAt(index) {
  const state = { records: [], durable: 0, dividers: new Map(), focus: "-", tables: new Map() };
  trace.tables.forEach((table) => state.tables.set(table.name, new Map()));
  trace.steps.slice(0, index + 1).forEach((step, at) => {
    // A step that names no record is still about the last one named in its phase.
    // The record that was read last is not the one at fault, unless the wrong step changes something.
    const blameless = at === trace.wrong && step.changes.length === 0;
    if (step.focus !== "-" || blameless || step.phase !== trace.steps[at - 1]?.phase) state.focus = step.focus;
    for (const [kind, first, second, prev, undoNext] of step.changes) {
      const rows = state.tables.get(first);
      if (kind === "record") state.records.push({ lsn: first, text: second, prev, undoNext });
      else if (kind === "divider") state.dividers.set(state.records.length, first);
      else if (kind === "keep") state.records.length = first;
      else if (kind === "durable") state.durable = first;
      else if (kind === "put") rows.set(second[0], { cells: second, at });
      else if (kind === "clear") rows.clear();
      else if (at === index && rows.has(second)) rows.set(second, { ...rows.get(second), at, removed: true });
      else rows.delete(second);
    }
  });
  return state;
}

function drawLog(state) {
  const list = byId("log");
  const count = state.records.length;
  const focused = state.records.findIndex((record) => record.lsn === state.focus);
  const from = Math.max(0, Math.min((focused < 0 ? count : focused) - MAX_ROWS / 2, count - MAX_ROWS));
  const to = Math.min(count, from + MAX_ROWS);
  const rows = new Map();
  list.replaceChildren();
  if (from > 0) add(list, "li", `${from} earlier records`, "divider quiet");
  for (let i = from; i <= to; i++) {
    if (state.dividers.has(i)) add(list, "li", state.dividers.get(i), "divider");
    if (i === to) break;
    if (i === state.durable) add(list, "li", "not yet durable", "divider quiet");
    const row = add(list, "li", "", `${i === focused ? "focus" : ""} ${i >= state.durable ? "buffered" : ""}`);
    add(row, "span", state.records[i].lsn, "lsn");
    add(row, "span", state.records[i].text);
    rows.set(state.records[i].lsn, row);
  }
  if (to < count) add(list, "li", `${count - to} later records`, "divider quiet");
  if (count === 0) add(list, "li", "empty", "empty");
  document.querySelector(".key").hidden = state.records.every((record) => record.prev === "-" && record.undoNext === "-");
  drawArrows(state.records.slice(from, to), rows, state.focus);
  reveal(rows.get(state.focus) ?? list.lastElementChild);
}

// Each chain of prevLSNs keeps to a lane of its own, and the undoNext arrows take the lanes outside those.
// Of a chain's undoNexts only the latest is drawn, and that of the record in focus.
function inLanes(records, focus) {
  const position = new Map(records.map((record, i) => [record.lsn, i]));
  const chainOf = new Map();
  const chains = [];
  const jumps = new Map();
  records.forEach((record, i) => {
    if (position.has(record.prev)) {
      const chain = chainOf.get(record.prev) ?? chains[chains.push({ top: position.get(record.prev), arrows: [] }) - 1];
      chainOf.set(record.lsn, Object.assign(chain, { bottom: i }));
      chain.arrows.push({ from: record.lsn, to: record.prev, kind: "prev" });
    }
    if (position.has(record.undoNext)) {
      jumps.set(record.lsn === focus ? focus : chainOf.get(record.lsn) ?? record.lsn, { top: position.get(record.undoNext), bottom: i,
        arrows: [{ from: record.lsn, to: record.undoNext, kind: "undo-next" }] });
    }
  });
  const lanes = [];
  for (const spans of [chains.sort((a, b) => a.top - b.top), [...jumps.values()]]) {
    const first = lanes.length;
    for (const span of spans) {
      const free = lanes.slice(first).find((lane) => lane.every((other) => other.bottom < span.top || span.bottom < other.top));
      (free ?? lanes[lanes.push([]) - 1]).push(span);
    }
  }
  return lanes.map((lane) => lane.flatMap((span) => span.arrows));
}

function drawArrows(records, rows, focus) {
  const svg = byId("arrows");
  const lanes = inLanes(records, focus);
  const width = Math.min(LANE, WIDEST_GUTTER / lanes.length);
  const gutter = lanes.length === 0 ? 0 : lanes.length * width + 8;
  byId("log-body").style.setProperty("--gutter", `${gutter}px`);
  const middles = new Map([...rows].map(([lsn, row]) => [lsn, row.offsetTop + 11]));
  svg.replaceChildren();
  lanes.forEach((arrows, lane) => arrows.forEach(({ from, to, kind }) => {
    const x = gutter - 4 - (lane + 0.5) * width;
    const [bottom, top] = [middles.get(from), middles.get(to)];
    const group = svg.appendChild(document.createElementNS(svg.namespaceURI, "g"));
    const dot = (y) => `M${x - 1.5} ${y}a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0 -3 0`;
    group.setAttribute("class", from === focus ? `${kind} lit` : kind);
    for (const shape of [from === focus ? `M${gutter} ${bottom}H${x}V${top}H${gutter}` : `M${x} ${bottom}V${top}`,
      `M${x - 3} ${top + 8}L${x} ${top + 2}L${x + 3} ${top + 8}${dot(bottom)}${dot(top)}`]) {
      group.appendChild(document.createElementNS(svg.namespaceURI, "path")).setAttribute("d", shape);
    }
  }));
}

function reveal(row) {
  const pane = byId("log-scroll");
  if (row.offsetTop < pane.scrollTop || row.offsetTop + row.offsetHeight > pane.scrollTop + pane.clientHeight) {
    pane.scrollTop = row.offsetTop - pane.clientHeight / 2;
  }
}

function drawTables(state) {
  byId("tables").replaceChildren();
  for (const { name, columns } of trace.tables) {
    const panel = add(byId("tables"), "section");
    add(panel, "h2", name);
    const table = add(panel, "table");
    const head = add(table, "tr");
    columns.forEach((column) => add(head, "th", column));
    const all = [...state.tables.get(name).values()];
    const shown = all.sort((a, b) => b.at - a.at).slice(0, MAX_ROWS).sort((a, b) => byName(a.cells[0], b.cells[0]));
    for (const row of shown) {
      const line = add(table, "tr", "", row.removed ? "removed" : row.at === current && current > 0 ? "changed" : "");
      row.cells.forEach((cell) => add(line, "td", cell));
    }
    if (all.length === 0) add(panel, "div", "empty", "empty");
    if (all.length > shown.length) add(panel, "div", `${all.length - shown.length} more rows`, "empty");
  }
}

function drawPhases() {
  const nav = byId("phases");
  const now = phaseStarts.findLastIndex((start) => start <= current);
  const from = Math.max(0, Math.min(now - MAX_PHASE_BUTTONS / 2, phaseStarts.length - MAX_PHASE_BUTTONS));
  const focused = [...nav.children].indexOf(document.activeElement);
  nav.replaceChildren();
  for (const start of phaseStarts.slice(from, from + MAX_PHASE_BUTTONS)) {
    const button = add(nav, "button", trace.steps[start].phase);
    if (start === phaseStarts[now]) button.setAttribute("aria-current", "step");
    button.onclick = () => show(start);
  }
  if (trace.wrong >= 0) add(nav, "button", "Wrong step", "wrong").onclick = () => show(trace.wrong);
  nav.children[focused]?.focus();
}

function show(index) {
  current = Math.max(0, Math.min(last, index));
  const wrong = current === trace.wrong;
  document.body.classList.toggle("at-wrong", wrong);
  byId("verdict").hidden = !wrong;
  byId("phase").textContent = trace.steps[current].phase + (wrong ? ", first wrong step" : "");
  byId("sentence").textContent = trace.steps[current].text;
  byId("position").textContent = `${current + 1} / ${last + 1}`;
  byId("slider").value = current;
  byId("back").disabled = current === 0;
  byId("next").disabled = current === last;
  const state = stateAt(current);
  drawPhases();
  drawLog(state);
  drawTables(state);
}

const KEYS = new Map([
  ["ArrowRight", () => current + 1],
  ["ArrowLeft", () => current - 1],
  ["PageDown", () => phaseStarts.find((start) => start > current) ?? last],
  ["PageUp", () => phaseStarts.findLast((start) => start < current) ?? 0],
  ["Home", () => 0],
  ["End", () => last],
]);
document.addEventListener("keydown", (event) => {
  if (KEYS.has(event.key) && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    show(KEYS.get(event.key)());
  }
});
byId("back").onclick = () => show(current - 1);
byId("next").onclick = () => show(current + 1);
byId("slider").max = last;
byId("slider").oninput = (event) => show(Number(event.target.value));
window.addEventListener("resize", () => show(current));
document.title = `${trace.title} - Crashlab`;
byId("title").textContent = trace.title;
trace.notes.forEach((note) => add(byId("notes"), "li", note));
for (const [label, text] of trace.verdict) {
  add(byId("verdict"), "dt", label);
  add(byId("verdict"), "dd", text);
}
const linked = /^#(\d+)$/.exec(location.hash);
show(linked ? Number(linked[1]) - 1 : Math.max(0, trace.wrong));
