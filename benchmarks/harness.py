"""What the benchmarks share: the outside data, building, and a hub to run commands on and to serve."""
import contextlib
import http.client
import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
DATA = (CHECKOUT / os.environ.get("ONTOHUB_TEST_DATA", "../shared")).resolve()


def outside(path: str) -> Path:
    if not (DATA / path).exists():
        sys.exit(f"{DATA / path} is missing. Set ONTOHUB_TEST_DATA to the folder that holds {path}.")
    return DATA / path


def run(*command: object, input: str = "") -> str:
    done = subprocess.run([str(part) for part in command], input=input, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


@contextlib.contextmanager
def workspace() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


def publish(project: str, work: Path) -> Path:
    folder = work / Path(project).name
    run("dotnet", "publish", CHECKOUT / project, "--output", folder, "-p:RunAnalyzers=false")
    return folder


def catalogue(publications: int, work: Path) -> Path:
    file = work / f"catalogue-{publications}.nt"
    with file.open("w") as output:
        subprocess.run([sys.executable, outside("bench/generate.py"), str(publications)], stdout=output, check=True)
    return file


def private_megabytes(process: int) -> int:
    """Resident memory without the mapped index, which is the system's cache."""
    status = dict(line.split(":", 1) for line in Path(f"/proc/{process}/status").read_text().splitlines())
    return int(status["RssAnon"].split()[0]) // 1024


def free_port() -> int:
    """With the next one free too, which Virtuoso takes for SQL."""
    while True:
        with socket.socket() as probe, socket.socket() as neighbour, contextlib.suppress(OSError):
            probe.bind(("127.0.0.1", 0))
            neighbour.bind(("127.0.0.1", probe.getsockname()[1] + 1))
            return probe.getsockname()[1]


class Hub:
    """One store, and while it is served one connection to it."""

    def __init__(self, program: Path, store: Path) -> None:
        self.program, self.store, self.port, self.token = program, store, free_port(), ""
        self.connection = http.client.HTTPConnection("127.0.0.1", self.port)
        self.start_seconds = 0.0

    def command(self, *arguments: object) -> str:
        return run(self.program, *arguments, "--data", self.store)

    @contextlib.contextmanager
    def serving(self) -> Iterator[subprocess.Popen]:
        if not self.token:
            self.command("user", "add", "benchmark", "--role", "admin")
            self.token = self.command("token", "create", "benchmark").strip()
        address, start = f"http://127.0.0.1:{self.port}", time.perf_counter()
        with subprocess.Popen([self.program, "serve", "--data", self.store, "--urls", address],
                              stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as server:
            try:
                while not self._answers():
                    if server.poll() is not None:
                        sys.exit("The hub did not start.")
                    time.sleep(0.005)
                self.start_seconds = time.perf_counter() - start
                yield server
            finally:
                self.connection.close()
                server.terminate()

    def update(self, text: str) -> int:
        headers = {"Content-Type": "application/sparql-update", "Authorization": f"Bearer {self.token}"}
        self.connection.request("POST", "/sparql", text.encode(), headers)
        with self.connection.getresponse() as response:
            response.read()
            return response.status

    def _answers(self) -> bool:
        try:
            self.connection.request("GET", "/sparql?query=ASK%7B%3Fs%20%3Fp%20%3Fo%7D")
            with self.connection.getresponse() as response:
                return bool(response.read()) and response.status == 200
        except OSError:
            self.connection.close()
            return False
