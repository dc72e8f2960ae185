import { address, element } from "./dom.js";

let boxes = 0;

/**
 * Makes a text field suggest concepts as it is typed in.
 * `parameters()` gives the scheme, edition and lang of /api/search; `choose(hit)` takes one of its results.
 * The field's data-none and data-excluded hold the wording.
 */
export function suggest(input, { parameters, choose, source = "api/search" }) {
  const list = element("ul", { id: `suggestions-${++boxes}`, class: "suggestions", role: "listbox", hidden: "" });
  list.setAttribute("aria-label", input.ariaLabel ?? input.labels[0]?.textContent ?? "");
  const [box, hadFocus] = [element("div", { class: "combobox" }), document.activeElement === input];
  input.replaceWith(box);
  box.append(input, list);
  if (hadFocus) input.focus();
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);

  let [hits, active, asked] = [[], -1, 0];

  function activate(place) {
    active = place;
    hits.forEach((_, at) => list.children[at].ariaSelected = at === place);
    if (place < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[place].id);
  }

  function open(isOpen) {
    list.hidden = !isOpen;
    input.ariaExpanded = isOpen;
    activate(-1);
  }

  function close() {
    asked++;
    open(false);
  }

  function pick(hit) {
    close();
    choose(hit);
  }

  function option(hit, at) {
    const { concept, match } = hit;
    const showsMatch = match.property.endsWith("Label") && match.property !== "hiddenLabel" && match.text !== concept.label;
    const item = element("li", { id: `${list.id}-${at}`, role: "option" },
      element("span", {},
        concept.notation && element("span", { class: "notation" }, `${concept.notation} `),
        element("span", { lang: concept.language }, concept.label ?? (concept.notation ? "" : concept.iri)),
        showsMatch && element("span", { class: "note", lang: match.language }, ` ← ${match.text}`), " ",
        concept.excluded && element("span", { class: "badge caution" }, input.dataset.excluded)),
      !parameters().scheme && hit.scheme && element("span", { class: "badge" }, hit.scheme));
    item.addEventListener("click", () => pick(hit));
    return item;
  }

  async function ask() {
    const [q, turn] = [input.value, ++asked];
    if (!q.trim()) return open(false);
    const response = await fetch(address(source, { ...parameters(), q, limit: 10 })).catch(() => null);
    const found = response?.ok ? (await response.json()).concepts : null;
    if (turn !== asked) return;
    hits = found ?? [];
    const none = element("li", { role: "option", "aria-disabled": "true", class: "note" }, input.dataset.none);
    list.replaceChildren(...(hits.length ? hits.map(option) : [none]));
    open(found !== null);
  }

  input.addEventListener("input", ask);
  input.addEventListener("blur", close);
  list.addEventListener("mousedown", event => event.preventDefault());
  input.addEventListener("keydown", event => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) ask();
    else if (step && hits.length) activate((Math.max(active, step > 0 ? -1 : 0) + step + hits.length) % hits.length);
    else if (event.key === "Enter" && !list.hidden && active >= 0) pick(hits[active]);
    else if (event.key === "Escape" && !list.hidden) close();
    else return;
    event.preventDefault();
  });
}
