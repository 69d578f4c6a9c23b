// @ts-check
// Gives each command a button that copies it. The page's language is that of its words.
"use strict";

function addCopyButtons() {
  const [label, done] = document.documentElement.lang === "en" ? ["Copy", "Copied"] : ["Copiar", "Copiado"];
  for (const command of document.querySelectorAll("pre.command:not([data-has-button])")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "button", textContent: label });
    button.addEventListener("click", () => {
      // The newer interface needs https, and these pages are often plain files.
      getSelection()?.selectAllChildren(command);
      if (document.execCommand("copy")) button.textContent = done;
    });
    command.setAttribute("data-has-button", "");
    command.after(button);
  }
}

addCopyButtons();
