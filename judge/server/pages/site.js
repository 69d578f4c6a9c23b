// @ts-check
// Every page works without this. It spares a reload, a click or a mistake.
"use strict";

/** Takes the parts that change from a fresh copy of this page. */
async function refresh() {
  const answer = await fetch(location.pathname + location.search);
  if (answer.status === 401) return location.reload();
  if (!answer.ok) return;
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  for (const id of ["status", "live"]) {
    const [shown, next] = [document.getElementById(id), fresh.getElementById(id)];
    // What has not changed is left alone, with the focus that it may hold.
    if (!shown || !next || shown.isEqualNode(next)) continue;
    shown.toggleAttribute("data-waiting", next.hasAttribute("data-waiting"));
    shown.replaceChildren(...next.childNodes);
  }
}

/** Asks less and less often: a long wait means that many others are asking too. */
async function follow() {
  for (let pause = 700; document.querySelector("[data-waiting]"); pause = Math.min(pause * 1.25, 10000)) {
    await new Promise((resume) => setTimeout(resume, pause));
    await refresh().catch(() => {}); // the server may be restarting
  }
}

/** @param {HTMLFormElement} form @param {HTMLInputElement} chooser */
function helpToUpload(form, chooser) {
  const check = () => {
    const size = [...(chooser.files ?? [])].reduce((sum, file) => sum + file.size, 0);
    chooser.setCustomValidity(size > Number(form.dataset.largest) ? String(form.dataset.tooLarge) : "");
    chooser.reportValidity();
  };
  chooser.addEventListener("change", check);
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, (event) => {
      const dropped = /** @type {DragEvent} */ (event).dataTransfer;
      if (!dropped?.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("ready", kind === "dragover");
      if (kind !== "drop") return;
      chooser.files = dropped.files;
      check();
      form.querySelector("button")?.focus();
    });
  }
}

/** @param {HTMLTextAreaElement} text @param {number} line */
function selectLine(text, line) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
  text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  text.scrollTop = (text.scrollHeight * (line - 3)) / lines.length;
}

const [upload, chooser, zone, yaml, excerpt] = ["upload", "file", "zone", "yaml", "excerpt"].map((id) => document.getElementById(id));
if (upload instanceof HTMLFormElement && chooser instanceof HTMLInputElement) helpToUpload(upload, chooser);
if (zone instanceof HTMLInputElement && !zone.value) zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (yaml instanceof HTMLTextAreaElement && excerpt) selectLine(yaml, Number(excerpt.dataset.line));

// A second tap would lose the first one's answer, which may hold links that are shown only once.
let lastSent = -Infinity;
document.addEventListener("submit", (event) => {
  if (/** @type {HTMLFormElement} */ (event.target).method !== "post") return;
  if (event.timeStamp - lastSent < 3000) return event.preventDefault();
  lastSent = event.timeStamp;
});

follow();
