// The workbench without page loads, and by keyboard. Every act is a link or a form that works without this.
import { suggest } from "./suggest.js";

const bench = document.getElementById("bench");
const cards = () => [...bench.querySelectorAll(".pair")];
let turn = 0;
let isWriting = false;

async function fetchBench(address, options) {
  const response = await fetch(address, { ...options, headers: { Accept: "text/html" } });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return { response, next: page.getElementById("bench") };
}

function reveal(tree) {
  const row = tree.querySelector("[aria-current]");
  if (row) tree.scrollTop += row.getBoundingClientRect().top - tree.getBoundingClientRect().top - tree.clientHeight / 3;
}

function prepare(pane) {
  const input = pane.querySelector("input[data-scheme]");
  suggest(input, {
    parameters: () => ({ scheme: input.dataset.scheme, lang: input.form.elements.lang?.value }),
    choose: hit => {
      input.value = hit.concept.iri;
      input.form.requestSubmit();
    },
  });
  reveal(pane.querySelector(".tree"));
}

function settle() {
  bench.querySelectorAll(".tree-pane").forEach(prepare);
  const typed = bench.querySelector("#typed");
  const first = typed?.value ? typed : bench.querySelector(".pair[aria-current]") ?? bench.querySelector("#decide");
  first.focus({ preventScroll: true });
}

// Whatever is not the workbench, such as the page that asks to log in again, is left to the browser.
async function load(address, options, fallBack) {
  const own = ++turn;
  bench.setAttribute("aria-busy", "true");
  isWriting = options?.method === "POST";
  const { response, next } = await fetchBench(address, options).catch(() => ({}));
  if (own !== turn) return;
  isWriting = false;
  bench.removeAttribute("aria-busy");
  if (!next) return fallBack();
  if (response.ok && response.url !== location.href) history.pushState(null, "", response.url);
  bench.replaceChildren(...next.childNodes);
  settle();
}

async function choose(card) {
  if (!card) return;
  cards().forEach(other => other.removeAttribute("aria-current"));
  card.setAttribute("aria-current", "true");
  card.focus();
  const own = turn;
  const { next } = await fetchBench(card.dataset.show).catch(() => ({}));
  if (!next || own !== turn || !card.matches("[aria-current]")) return;
  bench.querySelector(".targets").replaceWith(next.querySelector(".targets"));
  prepare(bench.querySelector(".targets"));
}

bench.addEventListener("click", event => {
  const link = event.target.closest(".tree a, a[data-key]");
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    load(link.href, undefined, () => location.assign(link.href));
  } else if (!event.target.closest("a, button, select")) {
    choose(event.target.closest(".pair"));
  }
});

bench.addEventListener("submit", event => {
  const form = event.target;
  if (form.dataset.isPlain) return;
  event.preventDefault();
  if (isWriting) return;
  const fields = new URLSearchParams(new FormData(form, event.submitter));
  const plainly = () => {
    form.dataset.isPlain = "true";
    form.requestSubmit(event.submitter);
  };
  if (form.method === "post") load(form.action, { method: "POST", body: fields }, plainly);
  else load(`${form.action}?${fields}`, undefined, plainly);
});

// Keys go by their place, so that they work in the Russian and Kazakh layouts too.
bench.addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (!event.target.closest("#decide") || event.target.closest("input, select")) return;
  const card = event.target.closest(".pair");
  const [accept, refuse] = card?.querySelectorAll("button") ?? [];
  const type = /^(?:Digit|Numpad)([1-6])$/.exec(event.code)?.[1];
  const step = { ArrowDown: 1, KeyJ: 1, ArrowUp: -1, KeyK: -1 }[event.code];
  if (step) {
    choose(cards()[cards().indexOf(card) + step]);
  } else if (event.repeat || isWriting) {
    return;
  } else if (event.code === "KeyN") {
    bench.querySelector("[data-key=KeyN]")?.click();
  } else if (accept && type) {
    accept.form.elements.type.selectedIndex = type - 1;
    accept.click();
  } else if (accept && event.key === "Enter" && event.target === card) {
    accept.click();
  } else if (refuse && (event.code === "KeyX" || event.code === "Delete")) {
    refuse.click();
  } else {
    return;
  }
  event.preventDefault();
});

addEventListener("popstate", () => location.reload());
settle();
