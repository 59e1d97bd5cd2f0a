"use strict";
// Every page works without this script. It spares a click, and keeps the user's place.
const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const on = (type, selector, act) =>
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) act(target, event);
  });
document.documentElement.classList.add("scripted");

// A file is sent as soon as it is chosen, or dropped anywhere on a page.
function send(files) {
  const form = one("#upload");
  if ([...files].some((file) => file.size > Number(form.dataset.mostBytes))) return alert(form.dataset.tooLarge);
  const input = Object.assign(document.createElement("input"), { type: "file", name: "file", hidden: true, files });
  for (const other of [...form.elements]) other.disabled = true;
  form.append(input);
  document.body.classList.add("busy");
  form.submit();
}
on("change", "input[type=file]", (input) => input.files.length && send(input.files));
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    one("#drop-veil").hidden = type !== "dragover";
    if (type === "drop" && event.dataTransfer.files.length) send(event.dataTransfer.files);
  });
}
addEventListener("pageshow", () => {
  document.body.classList.remove("busy");
  one("#upload").replaceChildren();
  for (const input of one("#upload").elements) Object.assign(input, { disabled: false, value: "" });
});

// A form that is marked so is sent at each change, and the answer takes the page's place.
let latest = 0;
let edited = false;
async function refresh(form, submitter) {
  const turn = ++latest;
  const fields = new URLSearchParams(new FormData(form, submitter));
  const address = new URL(form.getAttribute("action") ?? location.pathname, location);
  if (form.method === "get") address.search = fields;
  one("main").setAttribute("aria-busy", "true");
  const answer = await fetch(address, form.method === "get" ? {} : { method: "POST", body: fields }).catch(() => null);
  const text = await answer?.text();
  if (turn !== latest) return;
  if (!answer || answer.status === 202) return location.assign(answer?.url ?? location.href);
  const page = new DOMParser().parseFromString(text, "text/html");
  const focused = document.activeElement;
  // Text that was typed while the answer was on its way is kept, by sending the form again.
  if (!submitter?.name && `${new URLSearchParams(new FormData(form))}` !== `${fields}`) return refresh(form);
  const kept = all("details[id], .scrolls[id]").map(({ id, open, scrollLeft, scrollTop }) => [
    id,
    { scrollLeft, scrollTop, ...(open ? { open } : {}) },
  ]);
  for (const part of ["main", ".languages"]) one(part).replaceWith(one(part, page));
  if (answer.ok) history.replaceState(null, "", answer.url);
  showFault();
  for (const [id, state] of kept) Object.assign(document.getElementById(id) ?? {}, state);
  const again = focused.id ? document.getElementById(focused.id) : document.getElementsByName(focused.name)[0];
  again?.focus({ preventScroll: true });
  if (again?.type === "text") again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  edited = false;
}
on("change", "form[data-submits]", (form, event) => {
  if (event.target.closest("[data-waits]")) return;
  if (!edited || confirm(document.body.dataset.unsaved)) refresh(form);
});
on("submit", "form[data-submits]", (form, event) => {
  if (event.submitter?.hasAttribute("formaction")) return;
  event.preventDefault();
  refresh(form, event.submitter);
});

// Typed work is not lost to a slip.
on("input", "form[data-guarded]", () => (edited = true));
on("submit", "form[data-guarded]", () => (edited = false));
on("click", "[data-draft] header nav:not(.languages) a", (_, event) => {
  if (!edited && !confirm(document.body.dataset.unsaved)) event.preventDefault();
});
// The page that is about to be replaced would accept a draft without the last correction.
on("submit", "[aria-busy] .sticks", (_, event) => event.preventDefault());
addEventListener("beforeunload", (event) => edited && event.preventDefault());

// Limits: a ready profile fills its row, and stops being its source once the row is changed.
on("change", "select.ready", (select) => {
  for (const [key, value] of Object.entries(JSON.parse(select.selectedOptions[0].dataset.values ?? "{}"))) {
    for (const control of all(`[data-key="${key}"] > *`, select.closest("tr"))) {
      control.value = control.matches(".source") ? "" : (value ?? "");
      control.removeAttribute("aria-invalid");
    }
  }
});
on("input", "[data-key]", (cell) => all("select.ready", cell.closest("tr")).forEach((select) => (select.value = "")));
on("input", "[aria-invalid]", (control) => control.removeAttribute("aria-invalid"));
on("click", "[data-add-row]", (button) => {
  const body = one("tbody", button.parentElement);
  body.append(one("template", button.parentElement).content.cloneNode(true));
  one("input", body.lastElementChild).focus();
});
on("click", "[data-remove-row]", (button) => {
  one("[data-add-row]").focus();
  button.closest("tr").remove();
  edited = true;
});

function showFault() {
  const cell = one(".fault");
  if (cell) cell.closest(".sheet").scrollTo(cell.offsetLeft - 300, cell.offsetTop - 200);
}
showFault();

// A sheet's row numbers are one stop for Tab, and the arrow keys move among them.
on("keydown", "[data-roves]", (button, event) => {
  const buttons = all("[data-roves]");
  const next = buttons[buttons.indexOf(button) + { ArrowDown: 1, ArrowUp: -1 }[event.key]];
  if (event.key === "Tab") for (const other of buttons) other.tabIndex = other === button ? 0 : -1;
  if (!next) return;
  event.preventDefault();
  next.focus();
});

// The text editor: line numbers, and a jump to an error.
if (one("#gutter")) {
  const [gutter, text] = [one("#gutter"), one("#text")];
  const number = (wrong) => {
    const lines = text.value.split("\n").map((_, index) => {
      const line = Object.assign(document.createElement("div"), { textContent: index + 1 });
      line.classList.toggle("wrong", wrong.includes(`${index + 1}`));
      return line;
    });
    if (lines.length !== gutter.children.length) {
      gutter.replaceChildren();
      for (const line of lines) gutter.append(line);
    }
  };
  const jump = (line, column) => {
    const start = text.value.split("\n", line - 1).reduce((sum, one) => sum + one.length + 1, 0);
    text.focus();
    text.setSelectionRange(start + column - 1, `${text.value}\n`.indexOf("\n", start));
    text.scrollTop = (line - 5) * gutter.firstChild.offsetHeight;
  };
  number(gutter.dataset.wrong.split(" "));
  text.addEventListener("input", () => number([]));
  text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
  on("click", "[data-line]", (link, event) => {
    event.preventDefault();
    jump(Number(link.dataset.line), Number(link.dataset.column));
  });
  if (location.hash.startsWith("#line-")) jump(Number(location.hash.slice(6)), 1);
}

// Progress. Each answer takes a moment, or comes at once when the work ends.
(async (box) => {
  if (!box) return;
  for (;;) {
    const answer = await fetch(box.dataset.job).catch(() => null);
    const job = answer?.ok ? await answer.json() : { finished: true };
    if (job.finished) break;
    if (job.total) {
      Object.assign(one("progress"), { max: job.total, value: job.done });
      one("#count").textContent = `${job.done} / ${job.total}`;
    }
  }
  // A download leaves this page on the screen.
  if (box.dataset.finished) {
    one("#task").textContent = box.dataset.finished;
    one(".hint", box).hidden = true;
    Object.assign(one("progress"), { max: 1, value: 1 });
  }
  location.reload();
})(one("#working"));
