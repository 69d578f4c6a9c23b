// @ts-check
// Colours the code, and helps whoever marks it. The pages work without this.
"use strict";

/** @type {{highlight: (language: string, code: string, lenient: boolean) => {value: string},
 *   configure: (options: object) => void}} */
const highlighter = Reflect.get(window, "hljs");
// Debian has version 9. What it writes is only read for its text and classes, and never put in the page.
highlighter.configure({ hideUpgradeWarningAcceptNoSupportOrSecurityUpdates: true });

/** A comment or a string may span lines, so the file is coloured whole and then dealt out.
 * @param {HTMLElement} file @param {string} language */
function colour(file, language) {
  const lines = [...file.querySelectorAll("code")];
  const marked = highlighter.highlight(language, lines.map((line) => line.textContent).join("\n"), true).value;
  const pieces = document.createTreeWalker(new DOMParser().parseFromString(`<pre>\n${marked}</pre>`, "text/html"), NodeFilter.SHOW_TEXT);
  for (const line of lines) line.textContent = "";
  for (let number = 0; pieces.nextNode(); ) {
    String(pieces.currentNode.textContent).split("\n").forEach((text, index) => {
      const piece = document.createElement("span");
      piece.className = pieces.currentNode.parentElement?.className ?? "";
      piece.textContent = text;
      number += index > 0 ? 1 : 0;
      lines[number].append(piece);
    });
  }
}

/** @param {HTMLFormElement} form */
function helpToMark(form) {
  const field = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLElement) || !target.matches(".code > [id] > span")) return;
    field("path").value = String(target.closest(".code")?.getAttribute("data-path"));
    field("line").value = String(target.textContent);
    field("comment").focus();
  });
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("textarea, select, input:not([name^=mark-])");
    if (event.key.toLowerCase() !== "n" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    field("next").click();
  });
  document.getElementById("key-hint")?.removeAttribute("hidden");
}

const marks = document.getElementById("marks");
if (marks instanceof HTMLFormElement) helpToMark(marks);
for (const file of document.querySelectorAll(".code")) {
  const isSmall = String(file.textContent).length < 100_000; // or the page could freeze
  if (file instanceof HTMLElement && file.dataset.language && isSmall) colour(file, file.dataset.language);
}
