"use strict";
// The report reads without this. It opens folded steps, marks the place in the sidebar, and sorts and filters load cases.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const targetOf = (link) => document.getElementById(link.hash.slice(1));
const folds = all("details.fold");
const sidebar = document.querySelector(".sidebar");

function unfold(target) {
  const fold = target?.closest("details.fold");
  if (fold && !fold.open) {
    fold.open = true;
    target.scrollIntoView();
  }
}
unfold(targetOf(location));
addEventListener("hashchange", () => unfold(targetOf(location)));
addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  unfold(targetOf(link));
  sidebar?.togglePopover?.(false);
});

let closedBeforePrint = [];
addEventListener("beforeprint", () => {
  closedBeforePrint = folds.filter((each) => !each.open);
  for (const each of closedBeforePrint) each.open = true;
});
addEventListener("afterprint", () => closedBeforePrint.forEach((each) => (each.open = false)));

if (sidebar) {
  sidebar.querySelector(".folds").hidden = !folds.length;
  for (const button of all(".folds button", sidebar)) {
    button.addEventListener("click", () => folds.forEach((each) => (each.open = Boolean(button.value))));
  }
  const links = all("a", sidebar).filter(targetOf);
  let current;
  const mark = () => {
    const reached = links.findLast((link) => targetOf(link).getBoundingClientRect().top < 120) ?? links[0];
    if (reached === current) return;
    current?.removeAttribute("aria-current");
    reached.setAttribute("aria-current", "location");
    const [left, entered] = [current?.closest("details"), reached.closest("details")];
    if (left !== entered) {
      if (left) left.open = false;
      if (entered) entered.open = true;
    }
    current = reached;
    const { top, bottom } = reached.getBoundingClientRect();
    if (top < 0 || bottom > innerHeight - 60) sidebar.scrollTop += top - innerHeight / 2;
  };
  addEventListener("scroll", mark, { passive: true });
  mark();
}

const collator = new Intl.Collator(document.documentElement.lang || "en", { numeric: true });
function compare(one, other) {
  if (!one.dataset.key || !other.dataset.key) return collator.compare(one.textContent, other.textContent);
  return Number(one.dataset.key) - Number(other.dataset.key) || 0;
}

for (const part of all(".load-cases:has(.filters)")) {
  const body = part.querySelector("tbody");
  const [rows, heads] = [all("tr", body), all("th", part)];
  heads.forEach((head, column) => {
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.append(...head.childNodes);
    head.append(button);
    head.addEventListener("click", () => {
      const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const each of heads) each.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      body.append(...[...rows].sort((one, other) => sign * compare(one.cells[column], other.cells[column])));
    });
  });
  const [filters, search, status, count] = [".filters", "input", "select", "output"].map((each) => part.querySelector(each));
  const plain = (text) => text.toLowerCase().replaceAll("−", "-").replace(/\s+/g, " ").trim();
  const texts = rows.map((row) => plain([...row.cells].map((cell) => cell.textContent).join(" | ")));
  const filter = () => {
    const wanted = plain(search.value);
    rows.forEach((row, index) => {
      row.hidden = !texts[index].includes(wanted) || Boolean(status?.value && row.dataset.status !== status.value);
    });
    count.value = count.dataset.text.replace("{shown}", rows.filter((row) => !row.hidden).length);
  };
  filters.addEventListener("input", filter);
  filters.hidden = false;
  filter();
}
