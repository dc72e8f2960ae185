// Puts YASGUI's editor in place of the form's text area, and runs queries without leaving the page.
import { address } from "./dom.js";
import { createEditor } from "./query-editor.js";
import { enliven } from "./query-table.js";

const [form, results, stop, progress] = ["ask", "results", "stop", "progress"].map(id => document.getElementById(id));
const { query, infer, edition } = form.elements;
const prefixes = Object.fromEntries([...document.querySelectorAll("#prefixes dt")]
  .map(name => [name.textContent.slice(0, -1), name.nextElementSibling.textContent]));
const firstExample = query.value;

// A draft outlives a visit to another page, but an address that names a query has the last word.
const [draftKey, asked] = [`draft ${address("sparql")}`, new URLSearchParams(location.search).get("query")];
if (!asked && !results.childElementCount) query.value = sessionStorage.getItem(draftKey) ?? firstExample;

const editor = await createEditor(query, { prefixes, language: form.dataset.language, run: () => form.requestSubmit() });
let [running, fault] = [null, null];

function addressOfForm(submitter) {
  const url = address("sparql");
  url.search = new URLSearchParams(new FormData(form, submitter));
  return url;
}

function keep() {
  query.value = editor.getValue();
  form.querySelector(".share button").dataset.copy = addressOfForm();
  fault?.clear();
  try {
    sessionStorage.setItem(draftKey, query.value);
  } catch {
    // The text is too long for the storage. It is still in the editor.
  }
}

function present() {
  enliven(results);
  fault?.clear();
  const { line, column } = results.querySelector("[data-line]")?.dataset ?? {};
  if (!line) return;
  // The server counts code points, and the editor UTF-16 units.
  const letters = [...editor.getLine(line - 1) ?? ""];
  const from = { line: line - 1, ch: letters.slice(0, column - 1).join("").length };
  const length = results.querySelector("mark").textContent.length;
  fault = editor.markText(from, { ...from, ch: from.ch + length }, { className: "fault" });
  editor.setCursor(from);
  editor.focus();
}

async function run(url) {
  running?.abort();
  const [turn, started] = [running = new AbortController(), performance.now()];
  [results.ariaBusy, stop.hidden, progress.textContent] = [true, false, form.dataset.running];
  try {
    // POST, as a proxy may refuse a long address. The short parameters stay in it, for the links that the page makes.
    const [target, body] = [new URL(url), new URLSearchParams({ query: url.searchParams.get("query") })];
    target.searchParams.delete("query");
    const response = await fetch(target, { method: "POST", body, headers: { Accept: "text/html" }, signal: turn.signal });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    results.replaceChildren(...(page.getElementById("results") ?? page.querySelector("main")).childNodes);
    const seconds = ((performance.now() - started) / 1000)
      .toLocaleString(document.documentElement.lang, { maximumFractionDigits: 2 });
    const heading = results.querySelector("h2")?.textContent;
    progress.textContent = heading ? `${heading} · ${seconds} ${form.dataset.seconds}` : "";
    present();
  } catch {
    if (running !== turn) return;
    results.replaceChildren();
    progress.textContent = turn.signal.aborted ? form.dataset.stopped : form.dataset.failed;
  }
  [results.ariaBusy, stop.hidden] = [false, true];
}

function go(url) {
  if (url.href !== location.href) history.pushState(null, "", url);
  shown = location.search;
  run(url);
}

function fill(parameters) {
  infer.checked = ["true", "1"].includes(parameters.get("infer"));
  editor.setValue(parameters.get("query") ?? firstExample);
}

let shown = location.search;
editor.on("changes", keep);
form.addEventListener("change", keep);
stop.addEventListener("click", () => running.abort());
form.addEventListener("submit", event => {
  event.preventDefault();
  if (query.value.trim()) go(addressOfForm(event.submitter));
});

document.querySelector(".examples")?.addEventListener("click", event => {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  fill(new URL(link.href).searchParams);
  form.requestSubmit();
  form.scrollIntoView({ block: "nearest" });
});

addEventListener("popstate", () => {
  // Only the part after # has changed.
  if (location.search === shown) return;
  const url = new URL(location.href);
  shown = url.search;
  if (edition) edition.checked = url.searchParams.has("edition");
  fill(url.searchParams);
  if (url.searchParams.has("query")) run(url);
  else results.replaceChildren(), progress.replaceChildren();
});

// The links that change the interface's language were made for the address that the page first had.
document.querySelector(".languages").addEventListener("click", ({ target }) => {
  if (!target.lang) return;
  const url = new URL(location.href);
  url.searchParams.set("ui", target.lang);
  target.href = url;
});

keep();
present();
