"use strict";
// Search, filter and sort the rows. The page lists them by urgency, and is whole without this script.
const byId = (id) => document.getElementById(id);
const heads = [...document.querySelectorAll("th[data-sort]")];
const body = heads[0].closest("table").tBodies[0];
const folded = (text) => text.normalize("NFKC").toLowerCase().replaceAll("ё", "е");
const rows = [...body.rows].map((element) => ({
  element,
  text: folded(`${element.textContent} ${element.dataset.nodeId}`),
}));
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

function filter() {
  const words = folded(byId("search").value).split(/\s+/);
  const chosen = ["grade", "outage", "status"].filter((name) => byId(name).value);
  for (const { element, text } of rows) {
    const has = (name) => element.dataset[name].split(" ").includes(byId(name).value);
    element.hidden = !(words.every((word) => text.includes(word)) && chosen.every(has));
  }
  const shown = rows.filter((row) => !row.element.hidden).length;
  byId("shown").textContent = shown;
  byId("nothing").hidden = shown > 0;
}

// Rows with no value come last in either direction, and equal ones stay in order of urgency.
function sort(key, descending) {
  const keyed = rows.map(({ element }) => ({ element, value: element.getAttribute(`data-by-${key}`) ?? "" }));
  keyed.sort((a, b) => !a.value - !b.value || (descending ? -1 : 1) * collator.compare(a.value, b.value));
  // Taking rows out one by one is slow in a long table.
  body.replaceChildren();
  for (const { element } of keyed) body.append(element);
  byId("sort").value = key;
  for (const head of heads) {
    head.setAttribute("aria-sort", head.dataset.sort !== key ? "none" : descending ? "descending" : "ascending");
  }
}

for (const head of heads) {
  const button = document.createElement("button");
  button.append(...head.childNodes);
  button.addEventListener("click", () => sort(head.dataset.sort, head.getAttribute("aria-sort") === "ascending"));
  head.append(button);
}
for (const name of ["search", "grade", "outage", "status"]) {
  for (const event of ["input", "change"]) byId(name).addEventListener(event, filter);
}
byId("sort").addEventListener("change", () => sort(byId("sort").value, false));
// On the way back from a report, the browser fills the controls in again.
addEventListener("pageshow", (event) => {
  filter();
  if (!event.persisted && byId("sort").value !== "urgency") sort(byId("sort").value, false);
});
byId("controls").hidden = false;
