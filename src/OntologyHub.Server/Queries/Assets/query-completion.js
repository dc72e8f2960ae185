// Completes the store's own prefixes, classes and properties, by short name or by label.
import { address, element } from "./dom.js";

const most = 60;
const beforeClass = /^(a|rdf:type|rdfs:(subClassOf|domain|range))$/;

const termsQuery = language => `
  SELECT ?term ?kind (SAMPLE(?label) AS ?name) {
    { { SELECT DISTINCT ?term { ?s ?term ?o } } BIND ("property" AS ?kind) }
    UNION { { SELECT DISTINCT ?term { ?s a ?term } } BIND ("class" AS ?kind) }
    UNION {
      VALUES (?type ?kind) {
        (owl:Class "class") (rdfs:Class "class") (rdf:Property "property")
        (owl:ObjectProperty "property") (owl:DatatypeProperty "property") (owl:AnnotationProperty "property")
      }
      ?term a ?type
    }
    FILTER isIRI(?term)
    OPTIONAL { ?term rdfs:label|skos:prefLabel ?label FILTER LANGMATCHES(LANG(?label), "${language.match(/^[a-z]*/)[0]}") }
  } GROUP BY ?term ?kind LIMIT 20000`;

async function fetchTerms(language) {
  const response = await fetch(address("sparql", { query: termsQuery(language), format: "json" }));
  const { bindings } = (await response.json()).results;
  return bindings.map(({ term, kind, name }) => ({ iri: term.value, kind: kind.value, label: name?.value ?? "" }));
}

function shorten(iri, prefixes) {
  const fits = prefixes.find(([, start]) => iri.startsWith(start) && /^\w([\w.-]*[\w-])?$/.test(iri.slice(start.length)));
  return fits ? `${fits[0]}:${iri.slice(fits[1].length)}` : `<${iri}>`;
}

/** What is being typed, and whether a class or a property belongs there. Null where no name does. */
function placeOf(editor) {
  const cursor = editor.getCursor();
  const before = editor.getLine(cursor.line).slice(0, cursor.ch);
  const word = before.match(/(<[^\s<>]*|[?$@]?[\p{L}\d_:][\p{L}\d_:.-]*)?$/u)[0];
  const from = { line: cursor.line, ch: cursor.ch - word.length };
  if (/^[?$@\d]/.test(word) || /^(comment|string)$/.test(editor.getTokenAt(cursor).type)) return null;

  // The state after the last token before the word says what may follow.
  const { possibleNext, lastProperty, inPrefixDecl } = editor.getTokenAt(from, true).state;
  const kind = possibleNext.includes("a") ? "property" : beforeClass.test(lastProperty) ? "class" : null;
  return inPrefixDecl ? null : { word, from, to: cursor, kind };
}

/** Lower is better, and -1 is no match. */
function rank({ text, label }, word) {
  const [name, wanted] = [text.toLowerCase(), word.toLowerCase()];
  const [prefix, local = prefix] = wanted.split(":");
  const isInPlace = !wanted.includes(":") || name.startsWith(`${prefix}:`);
  return [
    name.startsWith(wanted),
    isInPlace && name.slice(name.indexOf(":") + 1).startsWith(local),
    isInPlace && ` ${label.toLowerCase()}`.includes(` ${local}`),
  ].indexOf(true);
}

/** Gives the function that opens the list of completions. */
export function completion({ prefixes, language, container }) {
  let terms;

  async function hint(editor, isUnasked) {
    // A failure is tried again at the next key.
    const known = await (terms ??= fetchTerms(language)).catch(() => void (terms = null)) ?? [];
    const place = placeOf(editor);
    if (!place) return null;

    // While a bare word may still be a keyword, a list would take the Enter that ends the line.
    const { word, kind } = place;
    if (isUnasked && !word.includes(":") && (!kind || word.length < 3)) return null;
    const declared = Object.entries({ ...prefixes, ...editor.getPrefixesFromQuery() }).sort((a, b) => b[1].length - a[1].length);
    const offers = [
      ...known.filter(term => !kind || term.kind === kind)
        .map(({ iri, label }) => ({ text: word.startsWith("<") ? `<${iri}>` : shorten(iri, declared), label })),
      ...(word.includes(":") ? [] : declared.map(([prefix]) => ({ text: `${prefix}:`, label: "" }))),
    ];
    if (isUnasked && offers.some(offer => offer.text === word)) return null;
    const list = offers.map(offer => ({ ...offer, rank: rank(offer, word), render }))
      .filter(offer => offer.rank >= 0)
      .sort((a, b) => a.rank - b.rank || a.text.localeCompare(b.text))
      .slice(0, most);
    return { ...place, list };
  }

  const render = (item, _, { text, label }) => item.append(text, element("span", { class: "note" }, label));

  return (editor, isUnasked = false) => {
    if (!isUnasked) editor.autocomplete();
    if (editor.state.completionActive || !placeOf(editor)) return;
    editor.showHint({ hint: () => hint(editor, isUnasked), completeSingle: false, closeCharacters: /[\s>"]/, container });
  };
}
