// Puts the server's form on the page, with the job's values and the messages beside them.
import { $, all } from "./page.js";
import * as store from "./store.js";
import { forBox, hasOwnUnit, valueAt } from "./values.js";

const SUM = /\d.*[+*×].*\d/;

let shownForm, shownPart;

// Names the job and the part of it that is open.
export const partNow = () => `${location.hash} ${store.open()}`;

export function showForm(html) {
  const part = partNow();
  if (html === shownForm && part === shownPart) return;
  const { id, selectionStart, selectionEnd } = document.activeElement;
  const kept = all("[data-kept]").map((control) => [control.id, control.value]);
  const wasOpen = new Map(all("#fields details").map((each) => [each.id, each.open]));
  $("#fields").innerHTML = html;
  fillBoxes();
  for (const section of all("#fields details")) {
    const holdsValue = section.matches(".optional") && hasValue(section);
    const asBefore = wasOpen.get(section.id) ?? section.open;
    section.open = asBefore || (holdsValue && (part !== shownPart || !wasOpen.has(section.id)));
  }
  for (const [name, value] of kept) {
    const control = document.getElementById(name);
    if (control) control.value = value;
    if (control?.selectedIndex < 0) control.selectedIndex = 0;
  }
  showStepUnit();
  // Another wall's form is much the same, but the building's is not.
  const isBuilding = (name) => name?.endsWith(" building");
  if (isBuilding(part) !== isBuilding(shownPart)) $("#entry").scrollTop = 0;
  [shownForm, shownPart] = [html, part];
  const focused = document.getElementById(id);
  focused?.focus({ preventScroll: true });
  if (focused && selectionStart != null) focused.setSelectionRange(selectionStart, selectionEnd);
}

const hasValue = (section) => [...section.querySelectorAll("[data-at]")].some((each) => each.value);

// Until the next form comes, this one's boxes may point at another wall or another row.
export const holdForm = (isHeld) => $("#fields").classList.toggle("held", isHeld);
export const isHeld = (control) => Boolean(control.closest(".held"));

// An input may have been shared, or taken back, since the server gave its address.
export function addressNow(json) {
  const address = JSON.parse(json);
  const start = address.indexOf("inputs");
  if (typeof store.open() !== "number" || (start !== 0 && start !== 2)) return address;
  const keys = address.slice(start);
  const has = (part) => Object.hasOwn(part.inputs ?? {}, keys[1]);
  const isShared = has(store.job()) && !has(store.partIn(store.job()));
  return isShared ? keys : [...store.openAddress(), ...keys];
}

export function fillBoxes() {
  for (const control of all("[data-at]")) {
    const value = valueAt(store.job(), addressNow(control.dataset.at));
    const { text, unit } = forBox(value, control.dataset.unit);
    const isUnlisted = control.options && ![...control.options].some((each) => each.value === text);
    if (isUnlisted) control.add(new Option(text));
    const isBeingTyped = control === document.activeElement && control.value.trim() === text;
    if (control.value !== text && !isBeingTyped) control.value = text;
    showUnit(control, text, unit);
  }
}

// A table's heading has the unit, so its cell can keep no other unless the text shows it.
function showUnit(control, text, unit) {
  if (unit === undefined) return;
  const beside = control.parentNode.querySelector(".unit");
  if (beside) {
    beside.textContent = control.dataset.unitShown = unit;
    beside.classList.toggle("set-aside", hasOwnUnit(text));
  } else if (unit !== control.dataset.unit && !hasOwnUnit(text)) {
    control.value = `${text} ${unit}`;
  }
}

export function showStepUnit() {
  const option = $("#size-for")?.selectedOptions[0];
  if (option) $("#size-unit").textContent = option.dataset.stepUnit;
}

const own = (record, name) => (Object.hasOwn(record, name) ? record[name] : "");

export function showMessages({ errors, lacking, worked, sums }) {
  for (const message of all("[data-message]")) {
    const { message: name, label } = message.dataset;
    const [error, sum] = [own(errors, name), own(sums, name)];
    const advice = error && looksLikeSum(name) ? " In a sum, give every term a unit, or none." : "";
    const text = error + advice || (lacking.includes(name) ? "Needed." : sum && `= ${sum}`);
    message.textContent = text && message.closest(".items") ? `${label}. ${text}` : text;
    message.className = `message ${error ? "error" : sum ? "sum" : "lacking"}`;
    if (error || lacking.includes(name)) reveal(message);
  }
  for (const control of all("[data-box]")) {
    const { box, blank } = control.dataset;
    control.setAttribute("aria-invalid", Boolean(own(errors, box)));
    const hint = own(worked, box) ? `${worked[box]} (worked out)` : blank && `${blank} (default)`;
    showWhenEmpty(control, sharedValue(control) || hint || "");
  }
}

const looksLikeSum = (name) => all("[data-box]").some((each) => each.dataset.box === name && SUM.test(each.value));

function sharedValue(control) {
  if (!control.closest(".field.overrides_shared")) return "";
  const { text } = forBox(store.job().inputs?.[control.dataset.box], control.dataset.unit);
  return text && `${text} (shared)`;
}

function showWhenEmpty(control, words) {
  if (control.options) control.options[0].text = words;
  else control.placeholder = control.closest("td") ? words.replace(" (default)", "") : words;
}

// A message may ask for an input that is folded away among those that can be left empty.
export function revealNamedIn(text) {
  all("[data-message]").filter((each) => text.includes(`“${each.dataset.label}”`)).forEach(reveal);
}

function reveal(element) {
  const section = element.parentNode.closest("details");
  if (!section) return;
  section.open = true;
  reveal(section);
}

export const labelOf = (name) => all("[data-message]").find((each) => each.dataset.message === name)?.dataset.label;
