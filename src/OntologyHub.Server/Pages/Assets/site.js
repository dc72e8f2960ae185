// What every page gains from scripts: suggestions, the theme switch, and buttons that copy.
import { address } from "./dom.js";
import { suggest } from "./suggest.js";

const page = document.documentElement;
page.classList.add("scripted");

for (const input of document.querySelectorAll("input[data-suggest]")) {
  const field = name => input.form.elements[name]?.value;
  const parameters = () => ({ scheme: field("scheme"), edition: field("edition"), lang: field("lang") });
  suggest(input, {
    parameters,
    choose: hit => location.assign(address("page", { ...parameters(), iri: hit.concept.iri, scheme: hit.scheme })),
  });
}

const theme = document.querySelector("button.theme");
theme.hidden = false;
theme.addEventListener("click", () => {
  const isDark = page.dataset.theme ? page.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  page.dataset.theme = isDark ? "light" : "dark";
  document.cookie = `theme=${page.dataset.theme}; path=/; max-age=31536000; samesite=lax`;
});

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("button[data-copy]");
  if (!button) return;
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(button.dataset.copy);
  } else {
    // A page that is served without TLS has no clipboard interface.
    const give = event => (event.clipboardData.setData("text/plain", button.dataset.copy), event.preventDefault());
    document.addEventListener("copy", give, { once: true });
    document.execCommand("copy");
  }
  button.dataset.label ??= button.textContent;
  button.textContent = button.dataset.copied;
  setTimeout(() => button.textContent = button.dataset.label, 2000);
});

document.addEventListener("keydown", event => {
  const search = [...document.querySelectorAll("input[data-suggest]")].at(-1);
  if (event.key === "/" && search && !event.target.closest("input, textarea, select, [contenteditable]")) {
    event.preventDefault();
    search.focus();
  }
});
