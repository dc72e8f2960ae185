"""Times queries and look-ups on any SPARQL endpoint, and starts the peers."""
import contextlib
import http.client
import json
import re
import statistics
import subprocess
import sys
import time
import urllib.parse
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import harness

RUNS, ENOUGH_SECONDS, TIMEOUT_SECONDS = 7, 4, 60
SETTLING_SECONDS = 5  # Every engine gets them after its first answer, for what it does in the background at a start.


@dataclass(frozen=True)
class Query:
    name: str
    text: str
    without_inference: str | None = None


@dataclass(frozen=True)
class Endpoint:
    name: str
    url: str
    infers: bool = False


@dataclass(frozen=True)
class Timing:
    milliseconds: float
    answer: int


def standard_queries() -> list[Query]:
    return [Query(file.stem, file.read_text()) for file in sorted(harness.outside("bench/queries").glob("*.rq"))]


def own_queries(name: str) -> list[Query]:
    """A query that needs inference is followed by one that gives a peer the same answer without."""
    prefixes, *parts = (harness.CHECKOUT / f"benchmarks/queries/{name}.rq").read_text().split("\n## ")
    queries: list[Query] = []
    for title, text in (part.split("\n", 1) for part in parts):
        if title == "without inference":
            queries[-1] = Query(queries[-1].name, queries[-1].text, prefixes + text)
        else:
            queries.append(Query(title, prefixes + text))
    return queries


def time_query(endpoint: Endpoint, query: Query) -> Timing | None:
    """The median after one warm-up, and a fingerprint of the answer. None where the endpoint failed."""
    address = urllib.parse.urlsplit(endpoint.url)
    infers = endpoint.infers and query.without_inference is not None
    text = query.text if infers else query.without_inference or query.text
    form = urllib.parse.urlencode([("query", text), *urllib.parse.parse_qsl(address.query), *[("infer", "true")] * infers])
    is_graph = "CONSTRUCT" in text
    headers = {"Content-Type": "application/x-www-form-urlencoded",
               "Accept": "application/n-triples" if is_graph else "application/sparql-results+json"}
    times: list[float] = []
    with contextlib.closing(http.client.HTTPConnection(address.netloc, timeout=TIMEOUT_SECONDS)) as connection:
        try:
            while len(times) <= RUNS and (not times or sum(times) < ENOUGH_SECONDS):
                start = time.perf_counter()
                connection.request("POST", address.path, form.encode(), headers)
                response = connection.getresponse()
                body = response.read()
                times.append(time.perf_counter() - start)
            rows = ([line.split() for line in body.splitlines() if line.strip()] if is_graph else
                    [sorted((name, term["value"]) for name, term in row.items()) for row in json.loads(body)["results"]["bindings"]])
        except (OSError, ValueError, KeyError, http.client.HTTPException):
            return None
    return Timing(1000 * statistics.median(times[1:] or times), hash(repr(sorted(rows)))) if response.status == 200 else None


def compare(queries: list[Query], own: list[Timing | None], peers: dict[str, list[Timing | None]]) -> str:
    """Prints a table, and returns its summary. A peer counts only where its answer is ours, and is marked ! where not."""
    print(f"{'':32}{'ontohub':>10}" + "".join(f"{name:>11}" for name in peers) + f"{'ratio':>8}")
    ratios, unconfirmed = [], []
    for query, ours, *theirs in zip(queries, own, *peers.values()):
        agreeing = [timing.milliseconds for timing in theirs if timing and ours and timing.answer == ours.answer]
        cells = ["failed " if not timing else f"{timing.milliseconds:.1f}{' ' if ours and timing.answer == ours.answer else '!'}"
                 for timing in [ours, *theirs]]
        if ours and agreeing:
            ratios.append(ours.milliseconds / min(agreeing))
        else:
            unconfirmed.append(query.name)
        print(f"{query.name:32}" + "".join(f"{cell:>11}" for cell in cells) + (f"{ratios[-1]:7.2f}" if agreeing else ""), flush=True)
    return (f"{statistics.geometric_mean(ratios):.3f}, worst {max(ratios):.2f}"
            + (f"; no peer confirms {', '.join(unconfirmed)}" if unconfirmed else ""))


def look_ups(endpoint: Endpoint, seconds: int = 8) -> float:
    """Concept look-ups a second over eight connections."""
    address = urllib.parse.urlsplit(endpoint.url)
    script = harness.CHECKOUT / "benchmarks/look-ups.lua"
    for duration in seconds // 2, seconds:
        printed = harness.run("wrk", "-t1", "-c8", f"-d{duration}s", "-s", script, f"http://{address.netloc}", "--", address.query)
    if "Non-2xx" in printed:
        sys.exit(f"{endpoint.name} refused some look-ups:\n{printed}")
    return float(re.findall(r"Requests/sec:\s*([\d.]+)", printed)[0])


@dataclass(frozen=True)
class Peer:
    endpoint: Endpoint
    load_seconds: float
    megabytes: int


@contextlib.contextmanager
def peer(name: str, data: Path, work: Path) -> Iterator[Peer]:
    port, folder = harness.free_port(), work / f"{name}-{data.stem}"
    command = [harness.outside("bench/peers/serve.sh"), name, data, str(port), folder]
    graph = "?default-graph-uri=http://bench.example/" if name == "virtuoso" else ""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            figures = re.findall(r"loaded in (\d+) ms, (\d+) MB", server.stdout.readline())
            if not figures:
                sys.exit(f"{name} did not start. See what bench/peers/serve.sh needs.")
            endpoint = Endpoint(name, f"http://127.0.0.1:{port}/sparql{graph}")
            while server.poll() is None and not time_query(endpoint, Query("ready", "SELECT * { <urn:s> <urn:p> ?o }")):
                time.sleep(0.5)
            time.sleep(SETTLING_SECONDS)
            yield Peer(endpoint, int(figures[0][0]) / 1000, int(figures[0][1]))
        finally:
            server.terminate()
