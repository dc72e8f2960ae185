// YASGUI's editor, which knows the store's prefixes and terms and asks no other host.
import { address, element } from "./dom.js";
import { completion } from "./query-completion.js";

function load(script) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(element("script", { src: script }), { onload, onerror })));
}

/** Replaces a text area. If YASGUI cannot be loaded, the text area stays as it is. */
export async function createEditor(area, { prefixes, language, run }) {
  await load(address("assets/yasgui.js"));
  const { Yasqe } = window;

  // The endpoint predeclares these, so to use one is no error.
  Yasqe.defineMode("hub-sparql", options => {
    const mode = Yasqe.getMode(options, "sparql11");
    return { ...mode, startState: () => ({ ...mode.startState(), prefixes: { ...prefixes } }) };
  });

  // Its other completers ask public catalogues of vocabularies.
  Yasqe.defaults.autocompleters = ["variables"];

  const frame = element("div");
  area.after(frame);
  const complete = completion({ prefixes, language, container: frame });
  const editor = new Yasqe(frame, {
    value: area.value,
    mode: "hub-sparql",
    inputStyle: "contenteditable",
    screenReaderLabel: area.labels[0].textContent,
    editorHeight: "auto",
    highlightSelectionMatches: false,
    resizeable: false,
    showQueryButton: false,
    createShareableLink: null,
    consumeShareLink: null,
    persistenceId: null,
    extraKeys: { "Ctrl-Enter": run, "Cmd-Enter": run, "Ctrl-Space": complete, Tab: false, "Shift-Tab": false },
  }).getWrapperElement().CodeMirror;
  editor.on("changes", (_, [{ origin, text }]) => {
    if (/^.(input|compose)$/.test(origin) && /[\p{L}:]$/u.test(text.at(-1))) complete(editor, true);
  });
  Object.assign(area, { hidden: true, required: false });
  return editor;
}
