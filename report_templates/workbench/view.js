// Asks the server about the job after each change, and shows its answer.
import { fillBoxes, holdForm, labelOf, partNow, revealNamedIn, showForm, showMessages } from "./form.js";
import { $, all, fillMenu } from "./page.js";
import { showOpenType } from "./parts.js";
import { ask } from "./server.js";
import * as store from "./store.js";

const TYPING_PAUSE_MS = 60;
const MOST_NAMED = 6;
const NOTHING = { errors: {}, lacking: [], worked: {}, sums: {}, faults: [], sketches: "", result: "" };

let edition = 0; // Counts changes, so that an answer to an earlier job is dropped.
let timer, shownShape, shownPart;
let asking = Promise.resolve();

export const currentEdition = () => edition;

export function showJob() {
  for (const selector of ["#overview", "#part-verdict", "#sketches", "#result"]) $(selector).replaceChildren();
  showForm("");
  refresh();
}

export function refresh() {
  const mine = ++edition;
  if (!store.job()) return;
  for (const pane of all("#job, #overview")) pane.setAttribute("aria-busy", true);
  $("#state").textContent = "Checking…";
  $("#sizing").hidden = true;
  holdForm(shapeOfJob() !== shownShape);
  showWhatIsTyped();
  clearTimeout(timer);
  // One request at a time, so that fast typing leaves no queue at the server.
  timer = setTimeout(() => (asking = asking.then(() => update(mine))), TYPING_PAUSE_MS);
}

async function update(mine) {
  if (mine !== edition) return;
  const request = { ...store.job(), open: store.open() };
  const view = await viewOf({ ...request, result_later: true });
  if (mine !== edition) return;
  showAllButResult(view);
  const whole = view.has_result ? await viewOf(request) : view;
  if (mine !== edition) return;
  showOutcome(whole);
  $("#job").setAttribute("aria-busy", false);
}

async function viewOf(request) {
  return { ...NOTHING, ...(await ask("view", request).catch((error) => ({ faults: [error.message] }))) };
}

// What decides the wall and the row to which each box belongs.
function shapeOfJob() {
  const job = store.job();
  const { system, inputs = {} } = store.partIn(job);
  const isTable = (value) => Array.isArray(value) && value.every((row) => row instanceof Object);
  const lengths = Object.values({ ...job.inputs, ...inputs }).filter(isTable).map((rows) => rows.length);
  return JSON.stringify([store.open(), job.walls.length, system, lengths.sort(), store.openType()]);
}

function showWhatIsTyped() {
  const job = store.job();
  const { name = "" } = store.partIn(job);
  const isBuilding = store.open() === "building";
  const usualName = isBuilding ? "Building" : `Wall ${store.open() + 1}`;
  if ($("#name").value !== name) $("#name").value = name;
  $("#name").placeholder = usualName;
  $("#part-name").textContent = name || usualName;
  $("#job-name").textContent = store.nameOf(job);
  document.title = `${store.nameOf(job)}: wallcalc`;
  $("#wall-buttons").hidden = isBuilding;
  $("#remove-wall").disabled = job.walls.length < 2;
  $("#undo").disabled = !store.canUndo();
  $("#logo-shown").hidden = !store.logo();
  if (store.logo()) $("#logo-shown img").src = store.logo();
  showOpenType();
  fillBoxes();
}

function showAllButResult(answer) {
  if (answer.systems) {
    fillMenu($("#system"), answer.systems, store.partIn(store.job()).system);
    showForm(answer.form);
    shownShape = shapeOfJob();
    holdForm(false);
  }
  showMessages(answer);
  showOverview(answer.overview ?? "");
  revealNamedIn($("#overview .alert")?.textContent ?? "");
  $("#overview").setAttribute("aria-busy", false);
}

function showOverview(html) {
  const { id } = document.activeElement;
  const places = all("#overview > *").map((pane) => pane.scrollTop);
  $("#overview").innerHTML = html;
  all("#overview > *").forEach((pane, index) => (pane.scrollTop = places[index] ?? 0));
  if (id.startsWith("open-")) document.getElementById(id)?.focus({ preventScroll: true });
  $(`[data-open="${store.open()}"]`)?.setAttribute("aria-current", true);
  for (const wall of all("#overview [data-wall]")) {
    // A wall is thin on a plan, so a wide, clear copy takes the clicks.
    const target = wall.cloneNode();
    target.classList.add("target");
    target.classList.toggle("open", wall.dataset.wall === String(store.open()));
    wall.ownerSVGElement.append(target);
  }
  if (partNow() === shownPart) return;
  for (const each of [$("#overview [aria-current]"), $("#overview .open")?.closest("figure")]) {
    each?.scrollIntoView({ block: "nearest" });
  }
}

// While an input is being mended the last result stays, unseen, so that the reader keeps the place.
function showOutcome({ errors, lacking, faults, sketches, result }) {
  const isSamePart = partNow() === shownPart;
  const place = $("#outcome").scrollTop;
  $("#sketches").innerHTML = sketches;
  if (result || !isSamePart) $("#result").innerHTML = result;
  $("#result").classList.toggle("stale", !result);
  const mark = result && $("#result .verdict .mark");
  $("#part-verdict").replaceChildren(mark ? mark.cloneNode(true) : "");
  $("#outcome").scrollTop = isSamePart ? place : 0;
  shownPart = partNow();
  const withoutBox = Object.entries(errors).filter(([name]) => !labelOf(name));
  $("#faults").textContent = [...faults, ...withoutBox.map((each) => each.join(": "))].join("\n");
  const tasks = [task("Correct", Object.keys(errors)), task("Fill in", lacking)];
  $("#state").textContent = result ? "" : `No verdict.${tasks.join("")}`;
}

function task(verb, names) {
  const inForm = all("[data-message]").map((each) => each.dataset.message);
  const inOrder = names.toSorted((a, b) => inForm.indexOf(a) - inForm.indexOf(b));
  const labels = inOrder.slice(0, MOST_NAMED).map((name) => labelOf(name) ?? name);
  if (names.length > MOST_NAMED) labels.push(`${names.length - MOST_NAMED} more`);
  return names.length ? ` ${verb}: ${labels.join("; ")}.` : "";
}
