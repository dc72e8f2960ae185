// Comfort for the forms: pickers that suggest, and another empty box whenever the last is filled.
import { suggest } from "./suggest.js";

const form = document.querySelector("form.edit");
const lang = new URLSearchParams(location.search).get("lang");

function enhance(value) {
  const [input, chosen] = value.querySelectorAll("input");
  if (!input?.hasAttribute("data-pick")) return;
  const { scheme, class: type, inScheme } = input.dataset;
  suggest(input, {
    source: scheme ? "api/search" : "api/resources",
    parameters: () => ({ scheme, class: type, "in-scheme": inScheme, lang }),
    choose: ({ concept }) => {
      input.value = [concept.notation, concept.label].filter(part => part).join(" ") || concept.iri;
      chosen.value = `${concept.iri} ${input.value}`;
    },
  });
}

for (const field of form.querySelectorAll(".field[data-most]")) {
  const values = [...field.querySelectorAll(".value")];
  const blank = values.at(-1).cloneNode(true);
  blank.querySelector("[id]")?.removeAttribute("id");
  values.forEach(enhance);
  field.addEventListener("input", ({ target }) => {
    if (!target.value || !values.at(-1).contains(target) || values.length >= Number(field.dataset.most)) return;
    const next = blank.cloneNode(true);
    next.querySelectorAll("[name]").forEach(box => box.value = "");
    values.at(-1).after(next);
    values.push(next);
    enhance(next);
  });
}

// A link, such as that to another language of the interface, would drop what was typed.
let isUnsaved = document.querySelector("main [role=alert]") !== null;
form.addEventListener("input", () => isUnsaved = true);
form.querySelector(".save a").addEventListener("click", () => isUnsaved = false);
addEventListener("beforeunload", event => {
  if (isUnsaved && !form.dataset.sent) event.preventDefault();
});

// A second press would make a second proposal.
form.addEventListener("submit", event => {
  if (form.dataset.sent) event.preventDefault();
  form.dataset.sent = "true";
  setTimeout(() => delete form.dataset.sent, 5000);
});
addEventListener("pageshow", () => delete form.dataset.sent);
