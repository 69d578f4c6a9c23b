// @ts-check
// Takes files and folders that are dropped on the page, and checks the upload form before it is sent.
"use strict";

/** Each is named by its path. Hidden ones are left out.
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>} */
async function filesBelow(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((take, fail) => /** @type {FileSystemFileEntry} */ (entry).file(take, fail));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  for (const files = []; ; ) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((take, fail) => reader.readEntries(take, fail));
    if (some.length === 0) return files;
    for (const one of some) files.push(...(await filesBelow(one)));
  }
}

/** @param {HTMLFormElement} form */
function helpToUpload(form) {
  const [chooser, code, language] = ["file", "code", "code_name"].map((name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name)));
  const box = /** @type {HTMLDetailsElement} */ (form.querySelector("details"));
  const checkSize = () => {
    const size = [...(chooser.files ?? [])].reduce((sum, file) => sum + file.size, 0);
    chooser.setCustomValidity(size > Number(form.dataset.largest) ? String(form.dataset.tooLarge) : "");
    chooser.reportValidity();
  };
  // Code that cannot be seen is not sent.
  const checkPaste = () => {
    code.disabled = !box.open;
    language.required = box.open && code.value.trim() !== "";
  };
  chooser.addEventListener("change", checkSize);
  form.addEventListener("input", checkPaste);
  form.addEventListener("submit", checkPaste);
  box.addEventListener("toggle", checkPaste);
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, async (event) => {
      const dropped = /** @type {DragEvent} */ (event).dataTransfer;
      if (!dropped?.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("ready", kind === "dragover");
      if (kind !== "drop") return;
      const items = [...dropped.items].filter((item) => item.kind === "file");
      const found = await Promise.all(items.map((item) => {
        const entry = item.webkitGetAsEntry();
        return entry?.isDirectory ? filesBelow(entry) : [/** @type {File} */ (item.getAsFile())];
      }));
      const chosen = new DataTransfer();
      for (const file of found.flat()) chosen.items.add(file);
      chooser.files = chosen.files;
      checkSize();
      form.querySelector("button")?.focus();
    });
  }
}

helpToUpload(/** @type {HTMLFormElement} */ (document.getElementById("upload")));
