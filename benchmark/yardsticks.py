"""What the suite is measured beside: bare Cucumber, and Eclipse Titan."""

import os
from pathlib import Path

from timing import Job, measure

STEPS = 8
SCENARIOS_PER_FILE = 10
TITAN_CASES = 500

LAUNCH = """
var request = org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request()
    .selectors(org.junit.platform.engine.discovery.DiscoverySelectors.selectDirectory("features"))
    .configurationParameter("cucumber.glue", "bare").build();
var summary = new org.junit.platform.launcher.listeners.SummaryGeneratingListener();
org.junit.platform.launcher.core.LauncherFactory.create().execute(request, summary);
System.exit(summary.getSummary().getTestsSucceededCount() == Long.parseLong(count[0]) ? 0 : 1);
"""

TITAN_HEAD = """module Bench {
type record Pdu { integer callId, integer cause }
type port Air message { inout Pdu } with { extension "internal" }
type component Tester { port Air air }
"""

TITAN_CASE = """testcase case_%(n)d() runs on Tester {
  timer guard := 2.0;
  connect(self:air, self:air);
  air.send(Pdu:{%(n)d, 1});
  guard.start;
  alt {
    [] air.receive(Pdu:{%(n)d, ?}) { setverdict(pass) }
    [] guard.timeout { setverdict(fail) }
  }
}
"""


def append(file: Path, line: str) -> None:
    with file.open("a", encoding="utf-8") as text:
        text.write(line + "\n")


def cucumber(folder: Path, root: Path, scenarios: int) -> Job:
    """Empty scenarios on the JUnit Platform, with a default JVM and no report."""
    (folder / "features").mkdir(parents=True)
    steps = "".join(f"  * step {n}\n" for n in range(STEPS))
    for first in range(0, scenarios, SCENARIOS_PER_FILE):
        numbers = range(first, min(first + SCENARIOS_PER_FILE, scenarios))
        text = "".join(f"Scenario: scenario {n}\n{steps}" for n in numbers)
        (folder / f"features/{first}.feature").write_text(f"Feature: feature {first}\n{text}")
    glue = "".join(
        f'@io.cucumber.java.en.Given("step {n}") public void step{n}() {{}}\n' for n in range(STEPS)
    )
    main = f"public static void main(String[] count) {{{LAUNCH}}}"
    (folder / "Bare.java").write_text(f"package bare;\npublic class Bare {{\n{glue}{main}}}\n")
    # This jar has Cucumber as it is published; the runnable one has it linked.
    jar = str(root / "cli/target/shaded.jar")
    measure(Job(["javac", "-proc:none", "-cp", jar, "-d", "classes", "Bare.java"], folder))
    class_path = os.pathsep.join([jar, "classes"])
    return Job(["java", "-cp", class_path, "bare.Bare", str(scenarios)], folder)


class Titan:
    """A built TTCN-3 module of small test cases, in single mode."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir()
        self._module = folder / "Bench.ttcn"
        self._edits = 0
        self._write()
        for name, cases in (("one", "Bench.case_7"), ("all", "Bench.*")):
            (folder / f"{name}.cfg").write_text(f"[EXECUTE]\n{cases}\n")
        place = {"TTCN3_DIR": os.environ.get("TTCN3_DIR", "/usr")}
        measure(Job(["ttcn3_makefilegen", "-s", "-g", "-e", "bench", "Bench.ttcn"], folder, place))
        make = "make CXXFLAGS=-I/usr/include/titan LDFLAGS=-L/usr/lib/titan"
        measure(Job(["sh", "-c", make], folder, place))
        passes = "./bench %s.cfg 2>&1 | grep -q 'Overall verdict: pass'"
        rebuild = ["sh", "-c", f"{make} && {passes % 'one'}"]
        self.edit_and_run_one = Job(rebuild, folder, place, self._write)
        self.run_all = Job(["sh", "-c", passes % "all"], folder, place)

    def _write(self) -> None:
        """Each call changes one line of one test case."""
        self._edits += 1
        cases = "".join(TITAN_CASE % {"n": n} for n in range(TITAN_CASES))
        edited = cases.replace("Pdu:{7, 1}", f"Pdu:{{7, {self._edits}}}")
        self._module.write_text(TITAN_HEAD + edited + "}\n")
