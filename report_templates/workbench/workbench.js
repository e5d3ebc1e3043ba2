// The page keeps the job and shows what the server makes of it. It calculates nothing.
import { ACTIONS, chooseLogo, edit, followRename, openFile } from "./actions.js";
import { showFirstPage } from "./first_page.js";
import { isHeld } from "./form.js";
import { $, all, reporting } from "./page.js";
import { renameType } from "./parts.js";
import { ask } from "./server.js";
import * as store from "./store.js";
import { refresh, showJob } from "./view.js";

const RULES_POLL_MS = 1000;
const start = JSON.parse($("#start").textContent);
let rulesStamp, nameBefore;

// The address names the job, so each tab has its own, and a reload comes back to it.
function route() {
  const key = location.hash.match(/^#job-([0-9a-f]+)$/)?.[1];
  store.closeJob();
  const inJob = Boolean(key) && store.openJob(key);
  for (const element of all("[data-in-job]")) element.hidden = !inJob;
  $("#first-page").hidden = inJob;
  if (inJob) showJob();
  else reporting(showFirstPage);
}

function onClick(event) {
  const link = event.target.closest('a[href^="#"]');
  const button = event.target.closest("[data-action]");
  const opener = event.target.closest("[data-open], [data-wall]");
  const symbol = event.target.closest("[data-defined-at]");
  if (symbol) {
    goTo(document.getElementById(symbol.dataset.definedAt));
  } else if (link?.matches(".skip, #result a")) {
    event.preventDefault();
    goTo(document.getElementById(link.getAttribute("href").slice(1)));
  } else if (button) {
    const { action } = button.dataset;
    // The second click of a double one would remove whatever took the first one's place.
    const isRepeat = event.detail > 1 && action !== "undo";
    if (isRepeat || isHeld(button)) return;
    $("#notice").textContent = "";
    reporting(() => ACTIONS[action](button.dataset));
  } else if (opener) {
    store.openPart(opener.dataset.open ?? opener.dataset.wall);
  }
}

// The browser's own undo knows nothing of the job, and may change a box that is out of sight.
function onKey(event) {
  if (!store.job() || event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (store.canUndo()) store.undo();
}

function goTo(target) {
  const clause = target?.closest("dialog");
  if (clause) return clause.showModal();
  target?.scrollIntoView({ block: target.closest("#result") ? "start" : "nearest" });
  target?.focus();
}

async function watchRules() {
  const { stamp, faults } = await ask("rules", {}).catch(() => ({ stamp: "", faults: [] }));
  if (rulesStamp !== undefined && stamp !== rulesStamp) refresh();
  if (stamp !== rulesStamp) $("#lint").textContent = faults.join("\n");
  rulesStamp = stamp;
  setTimeout(watchRules, RULES_POLL_MS);
}

document.addEventListener("click", onClick);
document.addEventListener("input", ({ target }) => edit(target));
$("#entry").addEventListener("submit", (event) => event.preventDefault());
$("#name").addEventListener("focus", ({ target }) => (nameBefore = target.value));
$("#name").addEventListener("change", ({ target }) => {
  followRename(nameBefore, target.value.trim());
  nameBefore = target.value.trim();
});
$("#type-name").addEventListener("change", ({ target }) => reporting(() => renameType(target.value.trim())));
document.addEventListener("keydown", onKey);
$("#file").addEventListener("change", ({ target }) => reporting(() => openFile(target)));
$("#logo").addEventListener("change", ({ target }) => reporting(() => chooseLogo(target)));
addEventListener("hashchange", route);
addEventListener("pagehide", store.closeJob);
addEventListener("pageshow", (event) => event.persisted && route());
store.onChange(refresh);

if (start.job && !location.hash) {
  store.addUnlessKept(start.key, start.job);
  history.replaceState(null, "", `#job-${start.key}`);
  $("#notice").textContent = start.notice;
}
route();
watchRules();
