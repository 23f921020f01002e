// The whole form: which fields show, what stands in the empty ones, and where each error goes.

import { inputField, loadsField, textField } from "./fields.js";
import { at, element, keyOf } from "./parts.js";

const DOCUMENT = ["number", "revision", "date", "project", "author", "company"];
const ORIGINS = { default: "default", catalogue: "catalogue", designation: "designation", computed: "computed", rows: "from the rows" };

export function buildForm(editor, groups) {
  editor.fields.clear();
  const section = (title, boxes) => element("section", {}, element("h2", {}, title), ...boxes);
  const titled = (key) => textField(editor, ["document", key], key[0].toUpperCase() + key.slice(1));
  document.getElementById("form").replaceChildren(
    ...groups.map(({ title, part, fields }) => section(title, fields.map((each) => inputField(editor, [part, each.name], each)))),
    section("Load rows", [loadsField(editor)]),
    section("Document", [textField(editor, ["title"], "Title"), ...DOCUMENT.map(titled), textField(editor, ["description"], "Description", "textarea")]),
  );
}

// An item or a group that the calculation knows nothing of yet offers the fields that start it.
function opens(place, owner, states) {
  const names = owner?.spec.fields?.map((each) => each.name) ?? [];
  if (place.length < 3 || names.some((name) => states.has(keyOf(place.with(-1, name))))) return false;
  return (owner?.spec.shorthand ? [owner.spec.shorthand] : names.slice(0, 2)).includes(place.at(-1));
}

// `states` has what the last calculation says of each field that applies; without one, all are shown.
export function showFields(editor, states) {
  const wanted = document.getElementById("find").value.trim().toLowerCase();
  const all = document.getElementById("all").checked;
  for (const [key, { place, spec, box, control, words }] of editor.fields) {
    const state = states?.get(key);
    const stated = at(editor.data, place) !== undefined;
    const inherited = spec.fields?.length && at(editor.inherited, place) !== undefined;
    const owner = editor.fields.get(keyOf(place.slice(0, 2)));
    const applies = !states || all || spec.always || stated || inherited || (state ? state.origin !== "designation" : opens(place, owner, states));
    const found = [words, owner?.words ?? "", ...(spec.fields ?? []).map((each) => `${each.name} ${each.title}`.toLowerCase())];
    box.hidden = !box.contains(document.activeElement) && !(wanted ? found.some((each) => each.includes(wanted)) : applies);
    if (spec.always || spec.fields?.length) continue;
    const origin = stated ? "" : (state?.origin ?? "");
    const from = ORIGINS[origin] ?? (!stated && state?.base);
    const hint = origin === "missing" ? "needed" : from && state.text ? `${state.text} (${from})` : "";
    if (!control.options) control.placeholder = hint;
    else if (control.options[0].text !== hint) control.options[0].text = hint;
    box.className = `field is-${origin} ${hint && origin !== "missing" ? "derived" : ""}`;
    const isFormula = control.value.trim().startsWith("=") && state?.text;
    box.querySelector(".reading").replaceChildren(...(isFormula ? [element("a", { href: `#${state.anchor}` }, `= ${state.text}`)] : []));
  }
  for (const section of document.getElementById("form").children) {
    section.hidden = [...section.children].slice(1).every((box) => box.hidden);
  }
}

export function showErrors(editor, errors) {
  for (const { error, control } of editor.fields.values()) {
    error.textContent = "";
    control.removeAttribute("aria-invalid");
  }
  const items = errors.map(({ place, text }) => {
    const field = place.map((_, index) => editor.fields.get(keyOf(place.slice(0, place.length - index)))).find(Boolean);
    const button = (label, onclick) => element("button", { onclick }, label);
    if (field) {
      field.error.append(element("div", {}, text));
      field.control.setAttribute("aria-invalid", "true");
    }
    const isStray = text.startsWith("unknown input") || text.startsWith("unknown key");
    const remove = isStray && place.length && button("Remove it", () => editor.change(place, undefined, { rebuild: true }));
    return element("li", {}, text, remove || (field && button("Go there", () => focusField(field))));
  });
  document.getElementById("errors").replaceChildren(...items);
}

export function focusField(field) {
  for (let box = field.box; box; box = box.parentElement) box.hidden = false;
  field.control.focus();
  field.control.select?.();
}
