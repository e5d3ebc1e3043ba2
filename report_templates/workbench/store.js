// Keeps each job in the browser's storage, under a key of its own.
//
// Every change is made to the latest stored copy, and other tabs follow it at once. So two tabs
// may work on one job, or on two, and neither overwrites the other.
import { $ } from "./page.js";

const PREFIX = "wallcalc-";
const MOST_UNDONE = 50;
const UNDONE_AFTER_RELOAD = 10;

let key; // Of the job in this tab.
let kept; // As stored: its `draft` is the job, beside any `logo` and the time it was `changed`.
let isStored = true;
let opened = 0; // The index of a wall, "building", or a type of part by its index, as "type-0".
let undoable = [];
let lastTopic;
let listener = () => {};

export const job = () => kept?.draft;
export const logo = () => kept?.logo;
export const open = () => opened;
export const openType = () => typeNamed(opened, kept.draft);
export const openAddress = () => (opened === "building" ? ["building"] : ["walls", opened]);
export const canUndo = () => undoable.length > 0;
export const onChange = (callback) => (listener = callback);
export const partIn = (draft) =>
  opened === "building" ? draft.building : (draft.walls[opened] ?? draft.parts[typeNamed(opened, draft)]);
const typeNamed = (part, draft) => Object.keys(draft.parts ?? {}).find((_, index) => part === `type-${index}`);
export const nameOf = (draft) =>
  draft.project?.name || (draft.building ? "Building" : draft.walls.length === 1 && draft.walls[0].name) || "Walls";

function read(jobKey) {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + jobKey));
    return stored?.draft?.walls?.length ? stored : null;
  } catch {
    return null;
  }
}

function write(jobKey, stored) {
  localStorage.setItem(PREFIX + jobKey, JSON.stringify({ ...stored, changed: Date.now() }));
}

export function recentJobs() {
  const keys = Object.keys(localStorage).filter((each) => each.startsWith(PREFIX));
  const jobs = keys.map((each) => each.slice(PREFIX.length)).map((each) => ({ key: each, ...read(each) }));
  return jobs.filter((each) => each.draft).sort((a, b) => (b.changed ?? 0) - (a.changed ?? 0));
}

export function addJob(draft) {
  if (!draft.walls.length) throw new Error("The file holds no wall.");
  const jobKey = crypto.randomUUID().replaceAll("-", "");
  write(jobKey, { draft });
  return jobKey;
}

export function addUnlessKept(jobKey, draft) {
  if (!read(jobKey)) write(jobKey, { draft });
}

export const deleteJob = (jobKey) => localStorage.removeItem(PREFIX + jobKey);

export function openJob(jobKey) {
  [key, kept, isStored] = [jobKey, read(jobKey), true];
  if (!kept) return false;
  const earlier = JSON.parse(sessionStorage.getItem(`undo ${key}`));
  undoable = earlier && earlier.changed === kept.changed ? earlier.undoable : [];
  setOpen(sessionStorage.getItem(key) ?? (kept.draft.building ? "building" : 0));
  return true;
}

// What can be undone waits for this tab's return, unless the job is changed meanwhile.
export function closeJob() {
  try {
    const last = { changed: read(key)?.changed, undoable: undoable.slice(-UNDONE_AFTER_RELOAD) };
    if (kept) sessionStorage.setItem(`undo ${key}`, JSON.stringify(last));
  } catch {
    sessionStorage.removeItem(`undo ${key}`); // There is no room.
  }
  key = kept = undefined;
}

function setOpen(part) {
  const { building, walls } = kept.draft;
  const isNamed = (part === "building" && building) || typeNamed(part, kept.draft) !== undefined;
  opened = isNamed ? part : Math.min(Number(part) || 0, walls.length - 1);
  sessionStorage.setItem(key, opened);
}

export function openPart(part) {
  setOpen(part);
  listener();
}

// `edit` is given the job and its stored record, and may return a part to open as `{open}`.
// Changes on one `topic` in a row, such as the keys typed in a box, are undone together.
export function change(edit, topic) {
  if (isStored) kept = read(key) ?? kept;
  if (!topic || topic !== lastTopic || !canUndo()) {
    undoable = [...undoable.slice(-MOST_UNDONE), { kept: structuredClone(kept), opened }];
  }
  lastTopic = topic;
  save(edit(kept.draft, kept)?.open ?? opened);
}

export function undo() {
  const before = undoable.pop();
  [kept, lastTopic] = [before.kept, undefined];
  save(before.opened);
}

function save(part) {
  try {
    write(key, kept);
    isStored = true;
  } catch {
    isStored = false;
    $("#notice").textContent = "The browser has no room for this job. Download it, and delete old jobs.";
  }
  openPart(part);
}

addEventListener("storage", (event) => {
  const theirs = kept && event.key === PREFIX + key && read(key);
  if (!theirs) return;
  const { name } = partIn(kept.draft);
  const { walls } = theirs.draft;
  // The other tab may have added or removed a wall before this one.
  const mayHaveMoved = typeof opened === "number" && walls.length !== kept.draft.walls.length;
  const now = mayHaveMoved ? walls.findIndex((wall) => wall.name === name) : opened;
  if (now === -1) {
    document.activeElement.blur();
    $("#notice").textContent = `${name ?? "The open wall"} was removed in another tab.`;
  }
  // Undoing here would take back what was done there.
  [kept, undoable] = [theirs, []];
  openPart(now === -1 ? opened : now);
});
