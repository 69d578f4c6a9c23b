// @ts-check
// Every page works without this. It spares a reload, and the sending of a file that is too large.
"use strict";

/** Takes the parts that change from a fresh copy of this page. */
async function refresh() {
  const answer = await fetch(location.pathname);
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

const chooser = document.getElementById("file");
if (chooser instanceof HTMLInputElement) {
  chooser.addEventListener("change", () => {
    const tooLarge = (chooser.files?.[0]?.size ?? 0) > Number(chooser.dataset.largest);
    chooser.setCustomValidity(tooLarge ? String(chooser.dataset.tooLarge) : "");
    chooser.reportValidity();
  });
}

follow();
