"use strict";

const form = document.getElementById("filters");
const filters = form.elements;
const cards = [...document.querySelectorAll(".card")];
const listed = [...document.querySelectorAll("#findings li")];

function passes({ file, status, rule, level }) {
  return (!filters.file.value || file === filters.file.value)
    && (!status || filters[status].checked)
    && (!rule || !filters.rule.value || rule === filters.rule.value)
    && (level !== "note" || filters.notes.checked || rule === filters.rule.value);
}

function applyFilters() {
  for (const item of document.querySelectorAll("[data-file]")) {
    item.hidden = !passes(item.dataset);
  }
  for (const status of ["false", "check", "checked", "other"]) {
    document.body.classList.toggle(`no-${status}`, !filters[status].checked);
  }
  document.documentElement.style.colorScheme = filters.theme.value;
  document.getElementById("shown").value = `${listed.filter(item => !item.hidden).length} of ${listed.length}`;
}

function reveal(target) {
  const file = target.closest("details");
  if (file?.hidden) {
    filters.file.value = "";
    applyFilters();
  }
  if (file) {
    file.open = true;
  }
  target.tabIndex = -1;
  target.scrollIntoView({ block: "center" });
  target.focus({ preventScroll: true });
}

form.addEventListener("change", event => {
  applyFilters();
  if (event.target === filters.file && filters.file.value) {
    document.querySelector(".file:not([hidden])").open = true;
  }
});

document.addEventListener("click", event => {
  const link = event.target.closest('a[href^="#f"]');
  const target = link && document.getElementById(link.hash.slice(1));
  if (target) {
    event.preventDefault();
    reveal(target);
  }
});

document.addEventListener("keydown", event => {
  const step = { j: 1, k: -1 }[event.key];
  const shown = cards.filter(card => !card.hidden);
  if (step && shown.length > 0 && !event.ctrlKey && !event.metaKey && !event.altKey && !event.target.matches("select")) {
    const current = shown.indexOf(document.activeElement.closest(".card"));
    reveal(shown.at(current < 0 ? Math.min(step, 0) : (current + step) % shown.length));
  }
});

applyFilters();
