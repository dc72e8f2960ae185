// Decodes the number as it is typed, by asking for this page and taking its answer.
import { address, element } from "./dom.js";

const [input, decoding] = [document.getElementById("number"), document.getElementById("decoding")];
let asking;

async function decode() {
  asking?.abort();
  const { signal } = asking = new AbortController();
  const url = address("udc", Object.fromEntries(new FormData(input.form)));
  try {
    const page = new DOMParser().parseFromString(await (await fetch(url, { signal })).text(), "text/html");
    decoding.replaceChildren(...page.getElementById("decoding").childNodes);
    input.ariaInvalid = page.getElementById("number").ariaInvalid;
    for (const [at, link] of document.querySelectorAll(".languages a").entries()) {
      link.href = page.querySelectorAll(".languages a")[at].getAttribute("href");
    }
    history.replaceState(null, "", url);
  } catch {
    if (!signal.aborted) decoding.replaceChildren(element("p", { class: "problem" }, decoding.dataset.failed));
  }
}

input.addEventListener("input", decode);
input.form.addEventListener("submit", event => (event.preventDefault(), decode()));
if (!input.value) input.focus();
