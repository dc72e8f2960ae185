// Opens the tree a level at a time, and shows a chosen concept beside it without loading the page again.

const tree = document.querySelector("nav.tree");
const parser = new DOMParser();
let [turn, shown] = [0, location.pathname + location.search];

/** Links are relative to the page that they came with, whose address is about to change. */
function anchor(scope, base) {
  for (const name of ["href", "action", "data-source"]) {
    for (const link of scope.querySelectorAll(`[${name}]:not([${name}^="#"], link[rel="stylesheet"])`)) {
      link.setAttribute(name, new URL(link.getAttribute(name), base));
    }
  }
  return scope;
}

/** Null when the server does not answer with the page. The caller then falls back on an ordinary link. */
async function load(url) {
  const response = await fetch(url, { headers: { Accept: "text/html" } }).catch(() => null);
  return response?.ok ? anchor(parser.parseFromString(await response.text(), "text/html"), response.url) : null;
}

async function unfold(twist, open) {
  const item = twist.closest("li");
  twist.ariaExpanded = open;
  if (open && !item.querySelector("ul") && !twist.ariaBusy) {
    twist.ariaBusy = true;
    const level = await load(twist.dataset.source);
    twist.ariaBusy = null;
    if (level) item.append(level.querySelector("ul"));
    else twist.ariaExpanded = false;
  }
}

async function fill(link) {
  const [gap, level] = [link.closest("li"), await load(link.dataset.source)];
  if (!level) return location.assign(link.href);
  level.querySelector(gap.matches(".after") ? ".gap.before" : ".gap.after")?.remove();
  const first = level.querySelector(".row a");
  gap.replaceWith(...level.querySelector("ul").children);
  first?.focus({ preventScroll: true });
}

function reveal() {
  const row = tree && [...tree.querySelectorAll('[aria-current], [aria-expanded="true"]')].at(-1);
  if (row) tree.scrollTop += row.getBoundingClientRect().top - tree.getBoundingClientRect().top - tree.clientHeight / 3;
}

async function show(link) {
  const [asked, row] = [++turn, link.closest(".row")];
  const twist = row.querySelector(".twist");
  if (twist) unfold(twist, true);
  const page = await load(link.href);
  if (asked !== turn) return;
  if (!page?.querySelector(".panes #detail")) return location.assign(link.href);
  document.querySelector('link[rel="alternate"]')?.remove();
  history.pushState(null, "", link.href);
  shown = location.pathname + location.search;
  document.title = page.title;
  for (const part of ["#detail", ".masthead .languages", ".scheme-head", "[data-follows]"]) {
    if (page.querySelector(part)) document.querySelector(part)?.replaceWith(page.querySelector(part));
  }
  tree.querySelector("[aria-current]")?.removeAttribute("aria-current");
  row.ariaCurrent = "page";
  tree.closest("aside").classList.add("screen-only");
  const detail = document.querySelector("#detail");
  if (detail.getBoundingClientRect().top < 0) detail.scrollIntoView();
}

async function inline(link) {
  const part = (await load(link.href))?.getElementById(link.dataset.inline);
  if (!part) return location.assign(link.href);
  link.replaceWith(part);
  part.focus();
}

function move(event) {
  const row = event.target.closest(".row");
  if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
  const links = [...tree.querySelectorAll("a")].filter(link => link.checkVisibility());
  const [at, twist] = [links.indexOf(row.querySelector("a")), row.querySelector(".twist")];
  const isOpen = twist?.ariaExpanded === "true";
  const act = {
    ArrowDown: () => links[at + 1]?.focus(),
    ArrowUp: () => links[at - 1]?.focus(),
    ArrowRight: () => isOpen ? links[at + 1]?.focus() : twist && unfold(twist, true),
    ArrowLeft: () => isOpen ? unfold(twist, false) : row.closest("ul").closest("li")?.querySelector("a").focus(),
    Home: () => links[0].focus(),
    End: () => links.at(-1).focus(),
  }[event.key];
  if (act) event.preventDefault();
  act?.();
}

anchor(document, location.href);
reveal();
tree?.addEventListener("keydown", move);
addEventListener("popstate", () => shown === location.pathname + location.search || location.reload());
document.addEventListener("click", event => {
  const target = event.target.closest("nav.tree :is(a, .twist), a[data-inline]");
  if (!target || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (target.matches(".twist")) unfold(target, target.ariaExpanded !== "true");
  else if (target.dataset.inline) inline(target);
  else if (target.dataset.source) fill(target);
  else show(target);
});
