"""Programs, plug-ins and contract tests that were written against the release keep working."""

import re
from pathlib import Path

from builds import RELEASE, TODAY, TOOLS, Build, InScratch, class_path, pack_plugin, run

JUNIT = next(TOOLS.glob("junit-platform-console-standalone*.jar"))
PLUGIN = RELEASE.root / "examples/backend-plugin/src"


def module_jar(build: Build, module: str) -> Path:
    (jar,) = (jar for jar in build.jars() if re.fullmatch(rf"splitq-{module}(-[\d.]+)?\.jar", jar.name))
    return jar


def modules_with_an_api() -> set[str]:
    return {
        source.relative_to(RELEASE.root).parts[0]
        for source in RELEASE.root.glob("*/src/main/java/**/*.java")
        if "internal" not in source.relative_to(RELEASE.root).parts
    }


class JavaTest(InScratch):
    def compile(self, sources: Path, against: Build, into: str) -> Path:
        classes = self.scratch / into
        libraries = class_path(*against.jars(), JUNIT)
        run("javac", "-proc:none", "-cp", libraries, "-d", classes, *sources.rglob("*.java"))
        return classes

    def test_every_public_signature_stays(self) -> None:
        modules = modules_with_an_api()
        self.assertGreaterEqual(modules, {"core", "testkit"})
        for module in sorted(modules):
            with self.subTest(module):
                run(
                    *("java", "-cp", TOOLS / "*", "japicmp.JApiCmp"),
                    *("--old", module_jar(RELEASE, module), "--old-classpath", class_path(*RELEASE.jars(), JUNIT)),
                    *("--new", module_jar(TODAY, module), "--new-classpath", class_path(*TODAY.jars(), JUNIT)),
                    *("-a", "protected", "--exclude", "*.internal", "--only-incompatible"),
                    *("--error-on-binary-incompatibility", "--error-on-source-incompatibility"),
                )

    def test_the_example_program_runs_as_it_was_compiled(self) -> None:
        classes = self.compile(RELEASE.root / "examples/java-api/src", RELEASE, "program")
        libraries = class_path(classes, *TODAY.jars())
        output = run("java", "--add-modules=jdk.incubator.vector", "-cp", libraries, "example.Knapsack")
        self.assertIn("OPTIMAL, worth 25.0", output)

    def test_the_example_plugin_runs_as_it_was_compiled(self) -> None:
        source = PLUGIN / "main/java/com/example/ExampleProvider.java"
        pack_plugin(source, "com.example.ExampleProvider", self.scratch / "plugins")
        flags = "--plugins plugins --backend example -O sweeps=200 --fallback none --no-presolve --max-calls 20"
        result = TODAY.json(f"solve examples/petersen.txt {flags}", self.scratch)
        self.assertEqual(result["objective"], 12)
        self.assertEqual([(each["name"], each["failures"]) for each in result["backends"]], [("example", 0)])

    def test_a_subclass_of_the_contract_test_compiles_and_passes(self) -> None:
        self.compile(PLUGIN, TODAY, "recompiled")
        libraries = class_path(self.compile(PLUGIN, RELEASE, "contract"), *TODAY.jars())
        selection = ("--select-class", "com.example.ExampleTest", "--fail-if-no-tests")
        run("java", "-jar", JUNIT, "execute", "--class-path", libraries, *selection)
