// @ts-check
// Every page works without this. It spares a reload, a click or a mistake.
"use strict";

/** Takes the parts that change from a fresh copy of this page. */
async function refresh() {
  const answer = await fetch(location.pathname + location.search);
  if (answer.status === 401) return location.reload();
  if (!answer.ok) return;
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  for (const id of ["status", "account", "live"]) {
    const [shown, next] = [document.getElementById(id), fresh.getElementById(id)];
    // What has not changed is left alone, with the focus that it may hold.
    if (!shown || !next || shown.isEqualNode(next)) continue;
    shown.toggleAttribute("data-waiting", next.hasAttribute("data-waiting"));
    shown.replaceChildren(...next.childNodes);
  }
  Reflect.get(window, "addCopyButtons")();
}

/** Asks less and less often: a long wait means that many others are asking too. */
async function follow() {
  for (let pause = 700; document.querySelector("[data-waiting]"); pause = Math.min(pause * 1.25, 10000)) {
    await new Promise((resume) => setTimeout(resume, pause));
    await refresh().catch(() => {}); // the server may be restarting
  }
}

/** From the server's count, since this machine's clock may be wrong.
 * @param {HTMLElement} shown */
function countDown(shown) {
  const end = Date.now() + 1000 * Number(shown.dataset.seconds);
  setInterval(() => {
    const seconds = Math.max(Math.floor((end - Date.now()) / 1000), 0);
    const [days, hours, minutes] = [86400, 3600, 60].map((unit) => Math.floor(seconds / unit));
    let words = minutes > 0 ? `${minutes} min` : `${seconds} s`;
    if (hours > 0) words = days > 0 ? `${days} d ${hours % 24} h` : `${hours} h ${minutes % 60} min`;
    shown.children[0].textContent = words;
  }, 1000);
}

// Browsers still give these old names, which many servers no longer have.
/** @type {Record<string, string>} */
const renamedZones = {
  "Africa/Asmera": "Africa/Asmara", "America/Godthab": "America/Nuuk", "Asia/Calcutta": "Asia/Kolkata",
  "America/Indianapolis": "America/Indiana/Indianapolis", "America/Louisville": "America/Kentucky/Louisville",
  "Asia/Katmandu": "Asia/Kathmandu", "Asia/Rangoon": "Asia/Yangon", "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe", "Europe/Kiev": "Europe/Kyiv", "Pacific/Enderbury": "Pacific/Kanton",
  "Pacific/Ponape": "Pacific/Pohnpei", "Pacific/Truk": "Pacific/Chuuk",
};

function ownZone() {
  const name = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return renamedZones[name] ?? name.replace(/^America.(?=Buenos_Aires|Catamarca|Cordoba|Jujuy|Mendoza)/, "America/Argentina/");
}

/** Gives the form today's token. False if the visitor has been signed out, or another has signed in.
 * @param {HTMLFormElement} form */
async function isStillSignedIn(form) {
  // A slow answer must make nobody late.
  const asking = new AbortController();
  const timer = setTimeout(() => asking.abort(), 1500);
  const answer = await fetch("/session", { redirect: "manual", signal: asking.signal }).catch(() => null);
  clearTimeout(timer);
  if (answer?.status === 401 || answer?.type === "opaqueredirect") return false;
  if (!answer?.ok) return true;
  const session = await answer.json();
  if (session.id !== document.body.dataset.visitor) return false;
  /** @type {HTMLInputElement} */ (form.elements.namedItem("form_token")).value = session.form_token;
  return true;
}

let lastSent = -Infinity;
let isChecked = false;
document.addEventListener("submit", async (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (form.method !== "post" || isChecked) return;
  // A second tap would send it twice.
  if (event.timeStamp - lastSent < 3000) return event.preventDefault();
  lastSent = event.timeStamp;
  if (!document.body.dataset.visitor || form.closest("nav")) return;
  event.preventDefault();
  isChecked = await isStillSignedIn(form);
  if (isChecked) form.requestSubmit(event.submitter);
  if (!isChecked) {
    lastSent = -Infinity;
    form.querySelector(".signed-out")?.remove();
    form.prepend(/** @type {HTMLTemplateElement} */ (document.getElementById("signed-out")).content.cloneNode(true));
    /** @type {HTMLElement} */ (form.querySelector(".signed-out")).focus();
  }
  isChecked = false;
});
// The Back button may bring the page back as it was left.
addEventListener("pageshow", (event) => event.persisted && (lastSent = -Infinity));

const zone = document.getElementById("zone");
if (zone instanceof HTMLInputElement && !zone.value) zone.value = ownZone();
for (const shown of document.querySelectorAll("[data-seconds]")) countDown(/** @type {HTMLElement} */ (shown));
follow();
