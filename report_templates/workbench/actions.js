// What the user can do: each button names its action, and `edit` takes whatever is typed or ticked.
import { showRecentJobs, showWallsOfBuilding } from "./first_page.js";
import { addressNow, fillBoxes, isHeld, showStepUnit } from "./form.js";
import { $, all, withProgress } from "./page.js";
import { chooseForMe, TYPE_ACTIONS } from "./parts.js";
import { ask, post } from "./server.js";
import * as store from "./store.js";
import { fromBox, relink, removeAt, setAt, valueAt } from "./values.js";
import { currentEdition } from "./view.js";

const MOST_LOGO_BYTES = 500_000;

export function edit(control) {
  const { at, unit, unitShown, share, check } = control.dataset;
  if (isHeld(control)) {
    $("#notice").textContent = "That was not taken, since the form was changing. Type it again.";
    fillBoxes();
  } else if (control.id === "choose") {
    chooseForMe(control.value);
  } else if (at) {
    const value = fromBox(control.value, unitShown ?? unit);
    store.change((job) => setAt(job, addressNow(at), value), at);
  } else if (share) {
    store.change((job) => (control.checked ? takeShared : takeOwn)(job, share));
  } else if (check) {
    const checks = all("[data-check]:checked").map((box) => box.dataset.check);
    store.change((job) => void (store.partIn(job).checks = checks));
  } else if (control.id === "name") {
    store.change((job) => void (store.partIn(job).name = control.value), `name ${store.open()}`);
  } else if (control.id === "system") {
    store.change((job, kept) => changeSystem(store.partIn(job), control.value, kept));
  } else if (control.id === "size-for") {
    showStepUnit();
  } else if (control.id === "new-building") {
    showWallsOfBuilding();
  }
}

// The wall's value becomes the shared one, unless there is one already.
function takeShared(job, name) {
  const value = store.partIn(job).inputs?.[name] ?? "";
  job.inputs ??= {};
  job.inputs[name] ||= value;
  for (const wall of job.walls) {
    const isAlike = JSON.stringify(wall.inputs?.[name]) === JSON.stringify(job.inputs[name]);
    if (wall === store.partIn(job) || isAlike) removeAt(wall, ["inputs", name]);
  }
}

function takeOwn(job, name) {
  setAt(store.partIn(job), ["inputs", name], structuredClone(job.inputs[name]));
  if (job.walls.every((wall) => Object.hasOwn(wall.inputs ?? {}, name))) delete job.inputs[name];
}

// The inputs stay, and the form points out any that the new system lacks. The checks that were
// chosen are kept, for when the user comes back to their system.
function changeSystem(part, system, kept) {
  kept.asked = { ...kept.asked, [`${part.name} ${part.system}`]: { checks: part.checks, find: part.find } };
  const { checks, find } = kept.asked[`${part.name} ${system}`] ?? {};
  Object.assign(part, { system, checks, find });
}

export function followRename(oldName, newName) {
  const isFree = store.job().walls.every((wall) => wall.name !== oldName);
  if (oldName && newName && isFree) store.change((job) => relink(job, oldName, newName), `name ${store.open()}`);
}

function removeWall() {
  const name = $("#part-name").textContent;
  store.change((job) => removeAt(job, store.openAddress()));
  $("#notice").textContent = `${name} was removed. Undo brings it back.`;
}

function remove({ address }) {
  const addButton = document.activeElement.closest(".items")?.querySelector('[data-action="addItem"]');
  store.change((job) => removeAt(job, addressNow(address)));
  addButton?.focus();
}

function addWall() {
  store.change(({ walls }) => {
    let number = walls.length + 1;
    while (walls.some((each) => each.name === `Wall ${number}`)) number += 1;
    walls.push({ ...structuredClone(walls[store.open()]), name: `Wall ${number}` });
    return { open: walls.length - 1 };
  });
  $("#name").select();
}

function addItem({ address }) {
  store.change((job) => {
    const items = valueAt(job, addressNow(address));
    setAt(job, addressNow(address), [...(Array.isArray(items) ? items : []), {}]);
  });
}

function addOverride() {
  const name = $("#rule").value;
  if (name) store.change((job) => setAt(store.partIn(job), ["overrides", name], { value: "" }));
}

async function size() {
  const asked = currentEdition();
  const { value: name, dataset } = $("#size-for").selectedOptions[0];
  const request = { ...store.job(), open: store.open(), name, step: $("#size-step").value };
  const answer = await withProgress("Sizing…", () => ask("size", request));
  if (asked !== currentEdition()) return;
  if (answer.value) store.change((job) => setAt(job, addressNow(dataset.address), answer.value));
  $("#sizing figcaption").textContent = answer.message;
  $("#sizing img").hidden = !answer.chart;
  if (answer.chart) $("#sizing img").src = answer.chart;
  $("#sizing").hidden = false;
  $("#sizing").scrollIntoView({ block: "end" });
}

async function download({ suffix }) {
  const request = { ...store.job(), logo: store.logo() };
  const link = document.createElement("a");
  link.download = store.nameOf(request) + suffix;
  const response = await withProgress("Writing the file…", () => post(`download${suffix}`, request));
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function startJob(route, request) {
  const { job, notice } = await withProgress("Opening…", () => ask(route, request));
  location.hash = `job-${store.addJob(job)}`;
  $("#notice").textContent = notice;
}

export async function openFile(chooser) {
  const [file] = chooser.files;
  try {
    if (file) await startJob(`open?name=${encodeURIComponent(file.name)}`, file);
  } finally {
    chooser.value = "";
  }
}

export function chooseLogo(chooser) {
  const [file] = chooser.files;
  chooser.value = "";
  if (!file) return;
  if (file.size > MOST_LOGO_BYTES) throw new Error("The logo is over 500 kB. Use a smaller picture.");
  const reader = new FileReader();
  reader.onload = () => store.change((_, kept) => void (kept.logo = reader.result));
  reader.readAsDataURL(file);
}

function deleteJob({ key, name }) {
  if (confirm(`Delete ${name} from this browser? It cannot be undone.`)) store.deleteJob(key);
  showRecentJobs();
}

export const ACTIONS = {
  ...TYPE_ACTIONS,
  addItem,
  addOverride,
  addWall,
  deleteJob,
  download,
  remove,
  removeWall,
  size,
  chooseFile: () => $("#file").click(),
  example: ({ name }) => startJob("example", { name }),
  newBuilding: () => startJob("new", { building: $("#new-building").value, system: $("#new-building-walls").value }),
  newWall: () => startJob("new", { system: $("#new-wall").value }),
  options: () => $("#options").showModal(),
  removeLogo: () => store.change((_, kept) => void delete kept.logo),
  undo: store.undo,
};
