// Keeps the page, the server's calculation and the file in step.

import { quantitiesInView, showCalculation, showVerdict } from "./calculation.js";
import { buildForm, focusField, showErrors, showFields } from "./form.js";
import { element, keyOf, put } from "./parts.js";

const byId = (id) => document.getElementById(id);
const WATCH_EVERY_MS = 1500, PAUSE_MS = 600;
let name, version, files, groups, savedData, states, rest;
let evaluating = false, changedMeanwhile = false, saving = false;
const trail = [];

const editor = {
  data: {},
  inherited: {}, // what the base offers
  fields: new Map(),
  change(place, value, { rebuild, focus } = {}) {
    put(editor.data, place, value);
    if (rebuild) rebuildForm(focus);
    evaluate();
  },
  pasteRows: (text) => attempt(async () => {
    const { data, remarks } = await (await call("rows", { text })).json();
    editor.data = data;
    rebuildForm(["loads"]);
    byId("pasted").textContent = remarks.join(" ");
    evaluate();
  }),
};

const sorted = (_, data) => (data?.constructor === Object ? Object.fromEntries(Object.entries(data).sort()) : data);
const isEdited = () => savedData !== undefined && JSON.stringify(editor.data, sorted) !== savedData;

async function call(route, more) {
  const request = more && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ version, data: editor.data, ...more }) };
  const response = await fetch(`/api/${route}`, request).catch(() => {
    throw new Error("The workbench does not answer. Start “boltwright serve” again; the edits on this page are kept.");
  });
  if (response.status === 409) byId("conflict").hidden = false;
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).refusal ?? `The request failed (${response.status}).`);
  return response;
}

async function attempt(action, { keepRefusal } = {}) {
  if (!keepRefusal) byId("refusal").hidden = true;
  try {
    await action();
  } catch (error) {
    Object.assign(byId("refusal"), { textContent: error.message, hidden: false });
  }
}

function rebuildForm(focus) {
  const top = byId("form").scrollTop;
  buildForm(editor, groups);
  showFields(editor, states);
  byId("form").scrollTop = top;
  if (editor.fields.has(keyOf(focus))) focusField(editor.fields.get(keyOf(focus)));
}

// Results of other inputs than those in the form must never look current.
// One request at a time; what is typed meanwhile goes into the next. While one types, only the equations in view are
// set, and the rest follow in a pause.
async function evaluate({ whole } = {}) {
  byId("saved").textContent = isEdited() ? "Not saved" : "Saved";
  clearTimeout(rest);
  changedMeanwhile = evaluating;
  if (evaluating) return;
  evaluating = true;
  byId("results").ariaBusy = "true";
  const only = whole ? undefined : quantitiesInView();
  const slow = setTimeout(() => whole || showVerdict(), 400);
  let isPartial = false;
  await attempt(async () => {
    const result = await call("evaluate", { only }).then((response) => response.json()).catch((error) => {
      showVerdict();
      throw error;
    });
    if (!result.errors.length) {
      states = new Map(result.fields.map((each) => [keyOf(each.place), each]));
      showCalculation(result.html, only);
      isPartial = !whole;
    }
    showErrors(editor, result.errors);
    showFields(editor, states);
    showVerdict(result.verdict);
  }, { keepRefusal: whole });
  clearTimeout(slow);
  evaluating = false;
  if (changedMeanwhile) evaluate();
  else if (isPartial) rest = setTimeout(evaluate, PAUSE_MS, { whole: true });
  else byId("results").ariaBusy = "false";
}

async function read() {
  ({ name, version, data: editor.data, form: groups, inherited: editor.inherited } = await (await call("case")).json());
  savedData = JSON.stringify(editor.data, sorted);
  document.title = byId("name").textContent = name;
  byId("conflict").hidden = true;
  rebuildForm();
  await evaluate({ whole: !states });
}

async function readInherited() {
  const { inherited, form } = await (await call("case")).json();
  if (JSON.stringify(inherited) === JSON.stringify(editor.inherited)) return;
  [editor.inherited, groups] = [inherited, form];
  rebuildForm();
}

const save = () => attempt(async () => {
  const sent = JSON.stringify(editor.data, sorted);
  saving = true;
  try {
    ({ version } = await (await call("save", {})).json());
  } finally {
    saving = false;
  }
  savedData = sent;
  byId("saved").textContent = isEdited() ? "Not saved" : "Saved";
});

const download = (route, file) => attempt(async () => {
  const href = URL.createObjectURL(await (await call(route, {})).blob());
  element("a", { href, download: name.replace(/\.[^.]*$/, "") + file }).click();
});

async function watch() {
  const known = version;
  const onDisk = await call("version").then((response) => response.json()).catch(() => null);
  if (onDisk && !saving && known === version) {
    if (onDisk.version === version) byId("conflict").hidden = true;
    else if (isEdited()) byId("conflict").hidden = false;
    else await attempt(() => read().catch((error) => {
      showVerdict();
      throw error;
    }));
    if (files !== (files = onDisk.files)) {
      if (editor.data.base) await attempt(readInherited, { keepRefusal: true });
      await evaluate({ whole: true });
    }
  }
  setTimeout(watch, WATCH_EVERY_MS);
}

const derive = (anchor) => attempt(async () => {
  const wasOpen = byId("derivation").open;
  const { html } = await (await call("derivation", { anchor })).json();
  if (wasOpen && !byId("derivation").open) return;
  byId("derived").innerHTML = html;
  trail.push(anchor);
  byId("back").hidden = trail.length < 2;
  if (!byId("derivation").open) byId("derivation").showModal();
  byId("close").focus();
});

document.addEventListener("click", (event) => {
  const row = event.target.closest("#calculation :is(.checks tbody, .specification tr)");
  const link = event.target.closest("a[href^='#']") ?? row?.querySelector("a");
  const anchor = link?.getAttribute("href").slice(1) ?? event.target.closest("#calculation :is(.quantity, .check)")?.id;
  if (link) event.preventDefault();
  if (/^(symbol|check)-/.test(anchor) && getSelection().isCollapsed) derive(anchor.replace(/-derived$/, ""));
});

document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") save();
  else if (event.key === "/" && !event.target.matches("input, textarea, select")) byId("find").focus();
  else return;
  event.preventDefault();
});

byId("find").onkeydown = (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault(); // or it would press the button that gets the focus
  const wanted = byId("find").value.trim();
  const shown = [...editor.fields.values()].filter((field) => field.box.offsetParent && field.words.includes(wanted.toLowerCase()));
  const field = shown.find((each) => each.spec.name === wanted) ?? shown[0];
  if (!field) return;
  byId("find").value = "";
  focusField(field);
  showFields(editor, states);
  field.box.scrollIntoView({ block: "center" });
};
byId("find").oninput = byId("all").oninput = () => showFields(editor, states);
byId("save").onclick = save;
byId("pdf").onclick = async () => {
  byId("pdf").textContent = "Making the PDF…";
  await download("pdf", ".pdf");
  byId("pdf").textContent = "Download PDF";
};
byId("mine").onclick = () => download("yaml", "-mine.yaml");
byId("reload").onclick = () => attempt(read);
byId("back").onclick = () => derive(trail.splice(-2)[0]);
byId("close").onclick = () => byId("derivation").close();
byId("derivation").onclose = () => trail.splice(0);
addEventListener("beforeunload", (event) => isEdited() && event.preventDefault());

await attempt(read);
watch();
