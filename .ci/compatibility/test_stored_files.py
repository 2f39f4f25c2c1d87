"""Checkpoints and results that the release wrote open whole."""

import shutil
from typing import Any

from builds import RELEASE, TODAY, InScratch

CALLS = 600
MIXED = """Minimize
 cost: -3 a - 2 b - 5 n - 1.5 r + [ 4 a * b + 2 n ^ 2 + 2 r ^ 2 ] / 2
Subject To
 room: a + b + n + r <= 4.25
Bounds
 -2 <= n <= 5
 0 <= r <= 3
Binary
 a b
General
 n
End
"""

# The first two are too large for a run with no calls to match what their checkpoints hold.
RUNS = {
    "torus.txt": "--backend exact --qubits 12 --no-presolve",
    "sites.lp": "--backend qaoa --qubits 8",
    "mixed.lp": "--backend sa",
}


def account(result: Any) -> Any:
    """Returns the work that a result reports, all of which a checkpoint carries."""
    counts = ("name", "calls", "failures", "improvements", "ties", "shortfalls", "fallbackCalls", "metrics")
    return {
        "subproblems": {field: result["subproblems"][field] for field in ("count", "largest", "sizes")},
        "backends": [{field: backend[field] for field in counts} for backend in result["backends"]],
    }


class StoredFilesTest(InScratch):
    def setUp(self) -> None:
        super().setUp()
        RELEASE.splitq("generate torus --side 30 --weights gaussian --out torus.txt", self.scratch)
        RELEASE.splitq("generate antennas --sites 300 --antennas 100 --out sites.lp", self.scratch)
        (self.scratch / "mixed.lp").write_text(MIXED)

    def assert_no_worse(self, result: Any, stored: Any) -> None:
        self.assertIn(result["status"], ("feasible", "optimal"))
        loss = (result["objective"] - stored["objective"]) * (1 if stored["sense"] == "min" else -1)
        self.assertLessEqual(loss, 1e-9 * abs(stored["objective"]), "the stored solution was lost")

    def test_checkpoints_resume_with_their_solution_and_their_account(self) -> None:
        for model, flags in RUNS.items():
            with self.subTest(model):
                solve = f"solve {model} {flags} --threads 1 --checkpoint"
                stored = RELEASE.json(f"{solve} {model}.ckpt --max-calls {CALLS}", self.scratch)
                for copy in ("old.ckpt", "new.ckpt"):
                    shutil.copy(self.scratch / f"{model}.ckpt", self.scratch / copy)

                # With its calls used up, a run reports what its checkpoint holds.
                expected = RELEASE.json(f"{solve} old.ckpt --max-calls 1", self.scratch)
                opened = TODAY.json(f"{solve} new.ckpt --max-calls 1", self.scratch)
                self.assert_no_worse(opened, stored)
                self.assertEqual(account(opened), account(expected))

                resumed = TODAY.json(f"{solve} {model}.ckpt --max-calls {CALLS + 20}", self.scratch)
                self.assert_no_worse(resumed, stored)
                if resumed["stopReason"] == "max-calls":
                    self.assertEqual(resumed["subproblems"]["count"], CALLS + 20)

    def test_results_are_evaluated_and_serve_as_starts(self) -> None:
        for (model, flags), endings in zip(RUNS.items(), ("json csv", "json sol", "json"), strict=True):
            for ending in endings.split():
                with self.subTest(model, ending=ending):
                    stored = RELEASE.json(f"solve {model} {flags} --max-calls {CALLS} --out x.{ending}", self.scratch)
                    evaluated = TODAY.json(f"evaluate {model} x.{ending}", self.scratch)
                    self.assertAlmostEqual(evaluated["objective"], stored["objective"])
                    started = TODAY.json(f"solve {model} {flags} --max-calls 1 --start x.{ending}", self.scratch)
                    self.assert_no_worse(started, stored)
