// @ts-check
// Adds, renames, removes and sizes a job's types of part, such as the lintel L1.
import { withProgress } from "./page.js";
import { ask } from "./server.js";
import * as store from "./store.js";
import { currentEdition } from "./view.js";

/**
 * @typedef {Record<string, unknown>} Inputs
 * @typedef {{system: string, inputs?: Inputs, choose?: string, among?: unknown, each?: string}} PartType
 * @typedef {{inputs?: Inputs}} Host
 * @typedef {Host & {parts: Record<string, PartType>, building?: Host, walls: Host[]}} Job
 * @typedef {{name: string, list: string, key: string}} Slot An input that names a type. Each item
 *   of its `list`, if it has one, may name its own under `key`.
 */

const NO_PART = "none";

/**
 * @template {HTMLElement} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 */
function find(selector, kind) {
  const element = document.querySelector(selector);
  if (element instanceof kind) return element;
  throw new Error(`The page has no ${selector}.`);
}

/** @param {string} words */
function tell(words) {
  find("#notice", HTMLElement).textContent = words;
}

/**
 * The server takes "L 1" and "l1" for one name.
 * @param {string} one
 * @param {string} other
 */
function isSameName(one, other) {
  /** @param {string} name */
  const plain = (name) =>
    name
      .toLowerCase()
      .replace(/(?<=\d)[\s_-]+(?=\d)/g, "|")
      .replace(/[\s_-]+/g, "");
  return plain(one) === plain(other);
}

/**
 * @param {unknown} value One name; or one for each item, in a list or between semicolons.
 * @param {string} oldName
 * @param {string} newName
 * @returns {unknown}
 */
function renamed(value, oldName, newName) {
  if (Array.isArray(value)) return value.map((each) => renamed(each, oldName, newName));
  if (typeof value !== "string") return value;
  const names = value.split(";").map((each) => each.trim());
  return names.map((each) => (isSameName(each, oldName) ? newName : each)).join("; ");
}

/**
 * Makes all that name one type name another.
 * @param {Job} job
 * @param {string} oldName
 * @param {string} newName
 */
function redirect(job, oldName, newName) {
  /** @type {Slot[]} */
  const slots = JSON.parse(find("#schedule", HTMLElement).dataset.slots ?? "[]");
  /** @type {(inputs: Inputs, key: string) => void} */
  const follow = (inputs, key) => {
    if (inputs?.[key]) inputs[key] = renamed(inputs[key], oldName, newName);
  };
  for (const host of [job, job.building, ...job.walls]) {
    const inputs = host?.inputs ?? {};
    for (const { name, list, key } of slots) {
      follow(inputs, name);
      const items = inputs[list];
      for (const item of Array.isArray(items) ? items : []) follow(item, key);
    }
  }
}

/** @param {{system: string}} button */
function addType({ system }) {
  store.change((/** @type {Job} */ job) => {
    const names = Object.keys(job.parts ?? {});
    let number = 1;
    while (names.some((each) => isSameName(each, `P${number}`))) number += 1;
    job.parts = { ...job.parts, [`P${number}`]: { system } };
    return { open: `type-${names.length}` };
  });
  find("#type-name", HTMLInputElement).select();
}

/** @param {string} newName */
export function renameType(newName) {
  const oldName = store.openType();
  if (oldName === undefined) return;
  const others = Object.keys(store.job().parts).filter((each) => each !== oldName);
  const isTaken = [NO_PART, ...others].some((each) => isSameName(each, newName));
  if (!newName || newName.includes(";") || isTaken) {
    find("#type-name", HTMLInputElement).value = oldName;
    tell(`A type needs a name of its own, with no semicolon. It is still ${oldName}.`);
    return;
  }
  store.change((/** @type {Job} */ job) => {
    redirect(job, oldName, newName);
    const types = Object.entries(job.parts).map(([name, type]) => [name === oldName ? newName : name, type]);
    job.parts = Object.fromEntries(types);
    return { open: `type-${Object.keys(job.parts).indexOf(newName)}` };
  });
}

// What named it gets no part. Left empty, it would take the shared type without a word.
function removeType() {
  const name = store.openType();
  if (name === undefined) return;
  store.change((/** @type {Job} */ job) => {
    redirect(job, name, NO_PART);
    delete job.parts[name];
    return { open: 0 };
  });
  tell(`${name} was removed, and whatever named it now has none. Undo brings it back.`);
}

/** @param {PartType} type */
function stopChoosing(type) {
  delete type.choose;
  delete type.among;
  delete type.each;
}

/**
 * The size that was typed gives way, since a type may not both give a size and choose it.
 * @param {string} input Empty if nothing is to be chosen.
 */
export function chooseForMe(input) {
  store.change((/** @type {Job} */ job) => {
    const type = store.partIn(job);
    stopChoosing(type);
    if (!input) return;
    type.choose = input;
    delete type.inputs?.[input];
  });
}

async function sizeType() {
  const asked = currentEdition();
  const name = find("#size-type-for", HTMLSelectElement).value;
  const among = find("#size-type-among", HTMLInputElement).value;
  const request = { ...store.job(), open: store.open(), name, among };
  /** @type {{value: string, message: string}} */
  const { value, message } = await withProgress("Sizing…", () => ask("size", request));
  if (asked !== currentEdition()) return;
  const offer = find("#use-size", HTMLButtonElement);
  Object.assign(offer.dataset, { name, value });
  offer.textContent = `Use ${value}`;
  offer.hidden = !value;
  find("#sizing figcaption", HTMLElement).textContent = message;
  find("#sizing img", HTMLElement).hidden = true;
  find("#sizing", HTMLElement).hidden = false;
  find("#sizing", HTMLElement).scrollIntoView({ block: "end" });
}

/** @param {{name: string, value: string}} offer */
function useSize({ name, value }) {
  store.change((/** @type {Job} */ job) => {
    const type = store.partIn(job);
    stopChoosing(type);
    type.inputs = { ...type.inputs, [name]: value };
  });
}

// A type's name is its key in the job, so it has a box of its own, which is read once it is left.
export function showOpenType() {
  const name = store.openType();
  find("#use-size", HTMLElement).hidden = true;
  find("#name-field", HTMLElement).hidden = name !== undefined;
  for (const selector of ["#type-name-field", "#type-buttons"]) find(selector, HTMLElement).hidden = name === undefined;
  if (name === undefined) return;
  const box = find("#type-name", HTMLInputElement);
  if (box.defaultValue !== name) find("#entry", HTMLElement).scrollTop = 0;
  if (box.defaultValue !== name || box !== document.activeElement) box.value = box.defaultValue = name;
  find("#part-name", HTMLElement).textContent = name;
  find("#wall-buttons", HTMLElement).hidden = true;
}

export const TYPE_ACTIONS = { addType, removeType, sizeType, useSize };
