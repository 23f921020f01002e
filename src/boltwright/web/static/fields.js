// The controls of one input. `editor` has the case's data, takes changes, and keeps each field under its place.

import { at, element, isMapping, keyOf, put } from "./parts.js";

const BASES = ["measured", "specified", "simulated", "assumed"].map((basis) => [basis, basis]);
const BARE_NUMBER = /^[-+−]?[\d.,' ]*\d(e[-+]?\d+)?$/i;
let count = 0;

function select(choices, chosen, blank) {
  const known = !chosen || choices.some(([value]) => value === chosen);
  const options = [["", blank], ...choices, ...(known ? [] : [[chosen, chosen]])];
  return element("select", {}, ...options.map(([value, text]) => element("option", { value, selected: value === chosen }, text)));
}

function register(editor, place, spec, box, control) {
  const error = element("div", { className: "error", id: `error-${++count}` });
  control.setAttribute("aria-describedby", error.id);
  box.append(error);
  const words = `${spec.name} ${spec.title}`.toLowerCase();
  editor.fields.set(keyOf(place), { place, spec, box, control, error, words });
  return box;
}

export function textField(editor, place, title, tag = "input") {
  const control = element(tag, { id: `field-${++count}`, value: at(editor.data, place) ?? "" });
  const inherited = at(editor.inherited, place);
  if (typeof inherited === "string") control.placeholder = `${inherited} (from the base)`;
  control.oninput = () => editor.change(place, control.value.trim() ? control.value : undefined);
  const box = element("div", { className: "field wide" }, element("label", { htmlFor: control.id }, title), control);
  if (tag === "textarea") control.rows = 4;
  return register(editor, place, { name: place.at(-1), title, always: true }, box, control);
}

function valueField(editor, place, spec, prepare) {
  const stored = at(editor.data, place);
  const { value, formula, source, basis, range, ...others } = isMapping(stored) ? stored : { value: stored };
  const written = String(formula === undefined ? (value ?? "") : `= ${formula}`);
  const control = spec.choices?.length ? select(spec.choices, written, "") : element("input", { value: written, spellcheck: false });
  Object.assign(control, { id: `field-${++count}`, name: place.slice(1).join("."), autocomplete: "off" });
  const sourceBox = element("input", { value: source ?? "", placeholder: "source", ariaLabel: `Source of ${spec.title}` });
  const basisBox = Object.assign(select(BASES, basis ?? "", "basis"), { ariaLabel: `Basis of ${spec.title}` });
  const rangeBox = element("input", { placeholder: "range: low .. high", ariaLabel: `Range of ${spec.title}`, hidden: !spec.symbol });
  rangeBox.value = [range ?? []].flat().join(" .. ");
  const details = element("div", { className: "details", hidden: !written }, sourceBox, basisBox, rangeBox);
  const label = element("label", { htmlFor: control.id, title: spec.name }, spec.title);
  // The symbol is markup that the server has escaped.
  if (spec.symbol) label.append(element("span", { className: "symbol", innerHTML: spec.symbol }));
  const unit = element("span", { className: "unit" });
  const showUnit = () => (unit.textContent = !control.value.trim() || BARE_NUMBER.test(control.value.trim()) ? spec.unit : "");
  showUnit();
  const parts = [unit, element("div", { className: "reading" })];
  const box = element("div", { className: "field" }, label, control, ...parts, element("div", { className: "help" }, spec.text), details);

  const withUnit = (text) => (spec.unit && BARE_NUMBER.test(text) ? `${text} ${spec.unit}` : text);
  box.oninput = () => {
    const text = control.value.trim();
    const entry = { ...(text.startsWith("=") ? { formula: text.slice(1).trim() } : { value: withUnit(text) }), ...others };
    if (sourceBox.value.trim()) entry.source = sourceBox.value.trim();
    if (basisBox.value) entry.basis = basisBox.value;
    if (rangeBox.value.trim()) entry.range = rangeBox.value.split("..").map((end) => withUnit(end.trim()));
    details.hidden = !text;
    showUnit();
    prepare();
    editor.change(place, !text ? undefined : Object.keys(entry).join() === "value" && !isMapping(stored) ? entry.value : entry);
  };
  return register(editor, place, spec, box, control);
}

function groupField(editor, place, spec) {
  const stored = at(editor.data, place);
  // A group that is written as its one field is spelt out when it is first changed.
  const spelt = typeof stored === "string" ? { [spec.shorthand]: stored } : stored;
  const spellOut = () => typeof at(editor.data, place) === "string" && put(editor.data, place, spelt);
  if (spelt !== stored) put(editor.data, place, spelt);
  const members = spec.fields.map((each) => valueField(editor, [...place, each.name], each, spellOut));
  if (spelt !== stored) put(editor.data, place, stored);
  const box = element("fieldset", {}, element("legend", {}, spec.title), element("div", { className: "quiet" }, spec.text), ...members);
  return register(editor, place, spec, box, box.querySelector("input, select"));
}

function listField(editor, place, spec) {
  const items = at(editor.data, place) ?? [];
  if (!Array.isArray(items)) return textField(editor, isMapping(items) ? [...place, "file"] : place, `${spec.title}, from the file`);
  const rebuilt = (list, focus) => editor.change(place, list.length ? list : undefined, { rebuild: true, focus });
  const boxes = items.map((_, index) => {
    const members = spec.fields.map((each) => valueField(editor, [...place, index, each.name], each, () => {}));
    const remove = element("button", { onclick: () => rebuilt(items.toSpliced(index, 1), place) }, `Remove item ${index + 1}`);
    return element("fieldset", {}, element("legend", {}, `${spec.title} ${index + 1}`), ...members, remove);
  });
  const add = element("button", { onclick: () => rebuilt([...items, {}], [...place, items.length, spec.fields[0].name]) }, "Add an item");
  const box = element("fieldset", {}, element("legend", {}, spec.title), element("div", { className: "quiet" }, spec.text), ...boxes, add);
  return register(editor, place, spec, box, add);
}

const inWords = (data) =>
  Array.isArray(data) ? data.map(inWords).join("; ") : isMapping(data) ? Object.entries(data).map(([key, each]) => `${key}: ${inWords(each)}`).join(", ") : data;

// A list or a group replaces the base's whole, so it is copied before it is changed.
function inheritedField(editor, place, spec) {
  const entry = at(editor.inherited, place);
  const copy = element("button", { onclick: () => editor.change(place, structuredClone(entry), { rebuild: true, focus: place }) }, "Change it for this joint");
  const box = element("fieldset", {}, element("legend", {}, spec.title), element("div", { className: "quiet" }, `${inWords(entry)} (from the base)`), copy);
  return register(editor, place, spec, box, copy);
}

export function inputField(editor, place, spec) {
  if (spec.fields?.length && at(editor.data, place) === undefined && at(editor.inherited, place) !== undefined) return inheritedField(editor, place, spec);
  return spec.kind === "list" ? listField(editor, place, spec) : spec.kind === "group" ? groupField(editor, place, spec) : valueField(editor, place, spec, () => {});
}

export function loadsField(editor) {
  const loads = editor.data.loads;
  const paste = element("textarea", { id: "paste", rows: 2, ariaLabel: "Paste load rows" });
  paste.placeholder = "Paste cells from a spreadsheet, with a heading such as: id, F_Amax [kN], dT [K]. They replace the rows.";
  paste.onpaste = (event) => {
    event.preventDefault();
    editor.pasteRows(event.clipboardData.getData("text/plain"));
  };
  const box = element("div", {}, paste, element("p", { id: "pasted", className: "quiet", role: "status" }));
  if (editor.inherited.loads) box.append(element("p", { className: "quiet" }, `The base has ${inWords(editor.inherited.loads).slice(0, 300)}`));
  if (Array.isArray(loads) && loads.every(isMapping)) box.append(element("div", { className: "rows" }, rowTable(editor, loads)));
  else if (loads) box.append(textField(editor, isMapping(loads) ? ["loads", "file"] : ["loads"], "From the file"));
  return register(editor, ["loads"], { name: "loads", title: "Load rows", always: true }, box, paste);
}

function rowTable(editor, rows) {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row, index) => {
    const cells = names.map((name) => {
      const cell = element("input", { value: row[name] ?? "", ariaLabel: `${name} of row ${index + 1}` });
      cell.oninput = () => editor.change(["loads", index, name], cell.value.trim() || undefined);
      return element("td", {}, cell);
    });
    const remove = element("button", { ariaLabel: `Remove row ${index + 1}` }, "×");
    remove.onclick = () => editor.change(["loads"], rows.length > 1 ? rows.toSpliced(index, 1) : undefined, { rebuild: true, focus: ["loads"] });
    const below = element("td", { colSpan: names.length });
    register(editor, ["loads", index], { name: "loads", title: "", always: true }, below, cells[0]?.firstChild ?? remove);
    return element("tbody", {}, element("tr", {}, ...cells, element("td", {}, remove)), element("tr", {}, below));
  });
  return element("table", {}, element("tr", {}, ...names.map((name) => element("th", {}, name))), ...lines);
}
