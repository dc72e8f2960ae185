"""Uses a hub as a Python program would, and holds its answers against rdflib's own reading of the imported file.

Usage: harvest.py HUB GRAPH FILE.ttl.gz
"""
import gzip
import json
import sys
from urllib.parse import quote
from urllib.request import urlopen

import SPARQLWrapper
from rdflib import BNode, ConjunctiveGraph, Graph, Literal, Namespace, URIRef
from rdflib.namespace import RDF, SKOS, VOID, XSD
from rdflib.plugins.stores.sparqlstore import SPARQLStore

SD = Namespace("http://www.w3.org/ns/sparql-service-description#")
CONCEPTS = "SELECT ?c { ?c a skos:Concept }"


def plain(term):
    """RDF 1.1 makes "a" and "a"^^xsd:string one term, but rdflib tells them apart."""
    return Literal(str(term)) if isinstance(term, Literal) and term.datatype == XSD.string else term


def named(triples):
    """Leaves out the triples with blank nodes, whose labels differ from one reading to the next."""
    return {tuple(map(plain, triple)) for triple in triples if not any(isinstance(term, BNode) for term in triple)}


def check(what, actual, expected):
    if actual != expected or not expected:
        sys.exit(f"{what}: missing {list(expected - actual)[:3]}, unexpected {list(actual - expected)[:3]}")


def wrapper(hub, graph, query, result_format, method):
    client = SPARQLWrapper.SPARQLWrapper(hub + "sparql", defaultGraph=graph, returnFormat=result_format)
    client.setMethod(method)
    client.setQuery(query)
    return client.queryAndConvert()


def query(hub, graph, source, concepts):
    texts = {str(concept) for concept in concepts}
    rows = wrapper(hub, graph, CONCEPTS, SPARQLWrapper.JSON, SPARQLWrapper.GET)["results"]["bindings"]
    check("SPARQLWrapper, JSON", {row["c"]["value"] for row in rows}, texts)
    document = wrapper(hub, graph, CONCEPTS, SPARQLWrapper.XML, SPARQLWrapper.POST)
    check("SPARQLWrapper, XML", {node.firstChild.data for node in document.getElementsByTagName("uri")}, texts)
    table = wrapper(hub, graph, CONCEPTS, SPARQLWrapper.CSV, SPARQLWrapper.GET)
    check("SPARQLWrapper, CSV", set(table.decode().splitlines()[1:]), texts)

    first = min(concepts)
    expected = named(source.triples((first, None, None)))
    built = wrapper(hub, graph, f"CONSTRUCT WHERE {{ <{first}> ?p ?o }}", SPARQLWrapper.XML, SPARQLWrapper.GET)
    check("SPARQLWrapper, CONSTRUCT", named(built), expected)
    remote = Graph(SPARQLStore(hub + "sparql"), identifier=URIRef(graph))
    check("rdflib's SPARQL store", named(remote.triples((first, None, None))), expected)


def dereference(hub, source, concepts):
    for concept in sorted(concepts)[::500]:
        expected = named(source.triples((concept, None, None))) | named(source.triples((None, None, concept)))
        for syntax in ("xml", "turtle", "nt"):
            described = Graph().parse(f"{hub}data?iri={quote(concept, safe='')}", format=syntax)
            check(f"{concept} as {syntax}", named(described), expected)

    bundled = URIRef(hub + "id/resource-type/database")
    check("a 303", {label.language for label in Graph().parse(bundled).objects(bundled, SKOS.prefLabel)}, {"ru", "en"})


def harvest(hub, graph, source):
    void = Graph().parse(hub + ".well-known/void")
    subset = void.value(predicate=SD["name"], object=URIRef(graph))
    dump = ConjunctiveGraph()
    with urlopen(void.value(subset, VOID.dataDump)) as response:
        dump.parse(data=gzip.decompress(response.read()).decode(), format="nquads")
    harvested = dump.get_context(URIRef(graph))
    check("the dump", named(harvested), named(source))
    check("void:triples", {int(void.value(subset, VOID["triples"]))}, {len(harvested)})
    return len(harvested)


def main(hub, graph, path):
    source = Graph()
    with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
        source.parse(data=file.read(), format="turtle")
    concepts = set(source.subjects(RDF.type, SKOS.Concept))
    query(hub, graph, source, concepts)
    dereference(hub, source, concepts)
    print(json.dumps({"triples": harvest(hub, graph, source), "concepts": len(concepts)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
