"use strict";
// Compares what is typed with recorded answers. Nothing here decides what recovery does.
const exercise = JSON.parse(document.getElementById("exercise").textContent);
const byId = (id) => document.getElementById(id);
const OTHER_RECORD = 10;
const NONE = /^(|-+|–|—|null|nil|none|n\/a|⊥|∅)$/;
// The LSN that the key gives an appended record, and the one that it has in the student's order.
const renumbered = new Map();

function add(parent, tag, text = "", className = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  element.className = className;
  return element;
}

function addButton(parent, text, action) {
  return Object.assign(add(parent, "button", text), { type: "button", onclick: action });
}

function addTable(parent, names) {
  const table = add(add(parent, "div", "", "scroll"), "table");
  const head = add(add(table, "thead"), "tr");
  names.forEach((name) => (add(head, "th", name).scope = "col"));
  return add(table, "tbody");
}

function drawGiven(parent) {
  for (const block of [...exercise.given, { heading: "The rules" }, { text: exercise.rules }]) {
    if (block.columns) {
      const body = addTable(parent, block.columns);
      block.rows.forEach((cells) => {
        const row = add(body, "tr");
        cells.forEach((cell) => add(row, "td", cell.replace(/_(?=CHECKPOINT)/, "_\u200b")));
      });
    } else {
      add(parent, block.heading ? "h2" : "p", block.heading ?? block.text);
    }
  }
}

function plain(text) {
  const word = text.normalize("NFKC").trim().toLowerCase().replace(/^[−–](?=\d)/, "-");
  return NONE.test(word) ? "-" : word.replace(/^(?:\+|#|lsn ?)(?=\d+$)/, "").replace(/^0+(?=\d+$)/, "");
}

// In a list, an appended record's LSN is that of its place there. Elsewhere the key's own is right too.
function isRight(cell, typed, inList) {
  // Or one check of an empty table would show which cells stay empty.
  if (!inList && typed.trim() === "") return false;
  const moved = cell.appended && renumbered.has(cell.text);
  const right = moved ? [renumbered.get(cell.text), ...(inList ? [] : [cell.text])] : [cell.text];
  return [...right, ...cell.alsoRight].some((text) => plain(text) === plain(typed));
}

class AnswerTable {
  constructor(parent, data) {
    Object.assign(this, data, { lines: [], isList: data.orderRule !== "" });
    this.body = addTable(parent, this.columns.map((column) => column.name));
    if (this.isList) {
      this.body.parentElement.className = "list";
      this.more = addButton(parent, "Add a row", () => this.addLine().fields.find(Boolean).focus());
      this.addLine();
    } else {
      this.rows.forEach(() => this.addLine());
    }
  }

  addLine() {
    const line = { row: add(this.body, "tr") };
    line.fields = this.columns.map((column) => {
      const cell = add(line.row, "td");
      cell.dataset.name = column.name;
      if (column.rule === "") return null;
      const field = add(cell, column.choices.length ? "select" : "input");
      if (column.choices.length) ["", ...column.choices].forEach((choice) => (add(field, "option", choice).value = choice));
      else Object.assign(field, { autocomplete: "off", autocapitalize: "off", spellcheck: false });
      return field;
    });
    if (this.isList) {
      line.remove = addButton(add(line.row, "td"), "×", () => {
        this.lines.splice(this.lines.indexOf(line), 1);
        line.row.remove();
        this.label();
        this.more.focus();
        this.more.dispatchEvent(new Event("input", { bubbles: true }));
      });
    }
    this.lines.push(line);
    this.label();
    return line;
  }

  // The given column of a list is each new record's LSN.
  givenAt(index) {
    return this.isList ? String(Number(exercise.lastLsn) + (index + 1) * exercise.lsnStep) : this.rows[index].cells[0].text;
  }

  label() {
    this.lines.forEach((line, index) => {
      const given = line.fields[0] === null;
      if (given) line.row.firstChild.textContent = this.givenAt(index);
      line.name = this.isList ? `row ${index + 1}` : given ? this.givenAt(index) : "";
      line.fields.forEach((field, column) =>
        field?.setAttribute("aria-label", [this.columns[column].name, line.name].filter(Boolean).join(", ")));
      line.remove?.setAttribute("aria-label", `Remove ${line.name}`);
    });
  }

  wrongColumns(line, row) {
    return line.fields.flatMap((field, i) => (field && !isRight(row.cells[i], field.value, this.isList) ? [i] : []));
  }

  // Marks a line's cells, and returns what to say of each wrong one.
  mark(line, row, columns) {
    if (columns.length === 0 || !this.isList) line.fields.forEach((field, i) => columns.includes(i) || field?.classList.add("right"));
    return columns.map((i) => {
      line.fields[i].setAttribute("aria-invalid", "true");
      const blank = line.fields[i].value === "";
      return { field: line.fields[i], step: row.step, rule: this.columns[i].rule, hint: row.cells[i].hint,
        what: `${line.fields[i].getAttribute("aria-label")}: ${blank ? "this needs an answer." : "this is not right."}` };
    });
  }

  faults() {
    return this.isList ? this.faultsOfList()
      : this.rows.flatMap((row, i) => this.mark(this.lines[i], row, this.wrongColumns(this.lines[i], row)));
  }

  // Each line takes one of the rows that may come next. Lines below a wrong one depend on it, and are not judged.
  faultsOfList() {
    const left = new Set(this.rows.keys());
    const ready = () => [...left].filter((i) => this.rows[i].after.every((above) => !left.has(above)));
    const lines = this.lines.slice(0, this.lines.findLastIndex((line) => line.fields.some((field) => field?.value)) + 1);
    const rule = this.orderRule;
    for (const [index, line] of lines.entries()) {
      const field = line.fields.find(Boolean);
      const wrong = (i) => this.wrongColumns(line, this.rows[i]);
      // The first two fields say which record a line is meant to be.
      const first = line.fields.indexOf(field);
      const distance = (i) => wrong(i).reduce((sum, column) => sum + (column < first + 2 ? OTHER_RECORD : 1), 0);
      const [best] = ready().sort((a, b) => distance(a) - distance(b));
      const early = best !== undefined && distance(best) >= OTHER_RECORD && [...left].some((i) => distance(i) < OTHER_RECORD);
      if (best === undefined || early) {
        field.setAttribute("aria-invalid", "true");
        return [{ field, rule, step: this.rows[best ?? this.rows.length - 1]?.step ?? 0,
          what: `Row ${index + 1} ${early ? "belongs in the list, but comes too early." : "is one too many."}`,
          hint: early ? this.rows[best].cells[first].hint : "Remove it with ×." }];
      }
      const faults = this.mark(line, this.rows[best], wrong(best).slice(0, distance(best) < OTHER_RECORD ? undefined : 1));
      if (faults.length) return faults;
      if (this.rows[best].cells[0].appended) renumbered.set(this.rows[best].cells[0].text, this.givenAt(index));
      left.delete(best);
    }
    const next = this.rows[ready()[0]];
    return next ? [{ field: this.more, rule, step: next.step, hint: next.cells[this.columns.findIndex((column) => column.rule)].hint,
      what: lines.length ? "The rows so far are right, but the list goes on." : "The list is not empty." }] : [];
  }
}

function openViewer(title, fill) {
  byId("viewed").textContent = title;
  byId("view").replaceChildren();
  byId("viewer").showModal();
  fill(byId("view"));
}

function showTrace(step) {
  openViewer("The worked steps", (view) => {
    const frame = add(view, "iframe");
    frame.title = "The worked steps";
    frame.onload = () => frame.focus();
    // Keys that are pressed in the frame do not reach this page.
    frame.srcdoc = `${exercise.trace}<script>show(${step});
      addEventListener("keydown", (event) => event.key === "Escape" && parent.postMessage("close", "*"));<\/script>`;
  });
}

function clearMarks(form, fields) {
  form.classList.remove("solved");
  for (const field of fields) {
    field.removeAttribute("aria-invalid");
    field.classList.remove("right");
  }
}

function showProgress() {
  byId("progress").textContent = `${document.querySelectorAll(".solved").length} of ${exercise.stages.length} stages right`;
}

function drawStage(stage, number) {
  const form = add(byId("stages"), "form");
  add(form, "h2", `${number + 1}. ${stage.topic}`);
  add(form, "p", stage.text);
  const tables = stage.tables.map((table) => new AnswerTable(form, table));
  add(form, "button", "Check", "check");
  const feedback = add(form, "div", "", "feedback");
  feedback.setAttribute("aria-live", "polite");
  const steps = stage.tables.flatMap((table) => table.rows.map((row) => row.step));
  const firstStep = steps.length ? Math.min(...steps) : 0;
  let faults = [];
  const say = (fault) => {
    feedback.replaceChildren();
    add(add(feedback, "p"), "b", fault.what + (faults.length > 1 ? ` ${faults.length} cells are marked; go to one to see its hint.` : ""));
    add(feedback, "p", `Rule: ${fault.rule}`);
    add(feedback, "p", `Hint: ${fault.hint}`);
    addButton(feedback, "Show the worked step", () => showTrace(fault.step));
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    clearMarks(form, form.elements);
    faults = tables.flatMap((table) => table.faults());
    if (faults.length) {
      say(faults[0]);
    } else {
      form.classList.add("solved");
      feedback.replaceChildren();
      add(add(feedback, "p"), "b", "This stage is right.");
      addButton(feedback, "Show the worked steps", () => showTrace(firstStep));
    }
    feedback.scrollIntoView({ block: "nearest" });
    showProgress();
  };
  form.addEventListener("focusin", (event) => {
    const fault = faults.find((each) => each.field === event.target);
    if (fault) say(fault);
  });
  form.oninput = (event) => {
    if (form.classList.contains("solved")) feedback.replaceChildren();
    clearMarks(form, [event.target]);
    showProgress();
  };
}

document.title = `${exercise.title} - Crashlab`;
byId("title").textContent = exercise.title;
drawGiven(byId("given"));
exercise.stages.forEach(drawStage);
showProgress();
byId("peek").onclick = () => openViewer("The log", drawGiven);
byId("close").onclick = () => byId("viewer").close();
addEventListener("message", (event) => event.data === "close" && byId("viewer").close());
