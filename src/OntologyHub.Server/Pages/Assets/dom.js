// What every script needs. Texts enter the page as text nodes only.

/** The hub's root. It is worked out once, as the page's address may change later. */
export const root = new URL(document.documentElement.dataset.root, location.href);

/** An address under the root. Parameters without a value are left out. */
export function address(path, parameters = {}) {
  const url = new URL(path, root);
  for (const [name, value] of Object.entries(parameters)) {
    if (value) url.searchParams.set(name, value);
  }
  return url;
}

export function element(name, attributes = {}, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value != null) made.setAttribute(attribute, value);
  }
  made.append(...children.filter(child => child));
  return made;
}
