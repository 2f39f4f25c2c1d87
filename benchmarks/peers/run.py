"""Benchmarks splitq beside its peers, one run at a time, and writes the tables and plots.

Each run is saved as it ends, so repeating a command carries on where it stopped. An interrupted command still
writes the tables of what it has.
"""

import argparse
import shlex
import signal
import sys
from pathlib import Path

import earlier
import instances
import page
from adapters import PEERS, PROGRAM_PEERS
from runner import HERE, HarnessError, Runner
from store import SPLITQ, Case, Record, Store
from suites import SUITES, Suites, default_seeds
from tables import TABLES

ALL_PEERS = (*PROGRAM_PEERS, *PEERS)
EXIT_INTERRUPTED = 130


def absolute(path: str) -> Path:
    return Path(path).absolute()


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("data", type=absolute, nargs="+", metavar="DIR", help="has suite.tsv or best-known.tsv, and the files listed")
    add("--suite", nargs="+", choices=SUITES, default=list(SUITES), help="default: all, which takes hours")
    add("--solvers", nargs="+", choices=(SPLITQ, "peers", *ALL_PEERS), default=[SPLITQ, "peers"], help="default: all")
    add("--instances", nargs="+", metavar="NAME", help="run only these, such as G55 G81")
    add("--seeds", type=int, metavar="N", help="seeds 1 to N (default: 1 to 5, by suite)")
    add("--full-time", action="store_true", help="do not stop runs of 10 s at the best known value")
    add(
        "--earlier",
        nargs=2,
        action="append",
        default=[],
        metavar=("TABLE", "ORIGIN"),
        help="take the peers' objectives at 10 s from TABLE instead of running them; the page quotes ORIGIN",
    )
    add("--results", type=absolute, default=HERE / "results", metavar="DIR", help="where runs are saved")
    add("--fresh", action="store_true", help="discard the selected runs first, peers included")
    add("--rerun-splitq", action="store_true", help="discard the selected runs of splitq first, and keep the peers'")
    add("--no-screening", action="store_true", help="run even the peers that are far behind on every Gset graph")
    add("--report-only", action="store_true", help="run nothing")
    add("--page", type=absolute, metavar="FILE", help="Markdown page to update (default: print the tables)")
    add("--check", type=absolute, metavar="PATH", help="also pass splitq's results to PATH FORMAT MODEL RESULT.json")
    add("--wrap", type=shlex.split, default=[], metavar="CMD", help="prefix each single run with this command")
    add("--splitq", type=absolute, default=HERE.parents[1] / "splitq", metavar="PATH", help="the launcher to test")
    add("--cores", type=int, default=2, metavar="N", help="cores that every solver is pinned to (default: 2)")
    add("--time-scale", type=float, default=1, metavar="X", help="multiply all limits, for a trial that is saved apart")
    args = parser.parse_args()
    if args.time_scale <= 0 or args.cores < 1 or (args.seeds is not None and args.seeds < 1):
        parser.error("--time-scale, --cores and --seeds must be positive")
    if args.check and not args.check.is_file():
        parser.error(f"{args.check} does not exist")
    return args


def selected(suites: Suites, suite: str, args: argparse.Namespace) -> list[Case]:
    solvers = {*args.solvers, *(ALL_PEERS if "peers" in args.solvers else ())}
    return [
        case
        for case in suites.cases(suite)
        if case.solver in solvers
        and (not args.instances or case.instance.name in args.instances)
        and not suites.earlier_table(case)
    ]


def describe(case: Case, record: Record) -> str:
    head = f"{case.suite} {case.instance.name} {case.label} seed {record.seed}: {record.status}"
    if record.objective is None:
        return " ".join([head, *record.detail.splitlines()[-1:]])
    gap = "" if case.instance.best is None else f" (gap {case.instance.gap(record.objective):.3f}%)"
    usage = f"wall {record.wall_seconds:.1f} s, CPU {record.cpu_seconds:.1f} s, {record.peak_rss_mb:.0f} MB"
    return f"{head}, {record.objective:.10g}{gap} in {record.seconds:.2f} s, {usage}"


def run_suites(suites: Suites, args: argparse.Namespace) -> bool:
    """Runs what is missing, and says whether splitq answered correctly each time."""
    store = suites.store
    runner = Runner(store, args.splitq, args.cores, args.time_scale, args.wrap, args.check)
    warm, sound = False, True
    for suite in (suite for suite in SUITES if suite in args.suite):
        cases = selected(suites, suite, args)
        for case in cases:
            if args.fresh or (args.rerun_splitq and case.solver == SPLITQ):
                store.forget(case)
        for seed in range(1, (args.seeds or default_seeds(suite)) + 1):
            for case in cases:
                if store.has(case, seed) or (not args.no_screening and suites.screened_out(case)):
                    continue
                if case.solver == SPLITQ and not warm:
                    runner.warm_up()
                    warm = True
                record = runner.run(case, seed)
                store.save(case, record)
                print(describe(case, record), file=sys.stderr)
                sound &= case.solver != SPLITQ or not record.is_fault
    return sound


def load(args: argparse.Namespace) -> Suites:
    store = Store(args.results if args.time_scale == 1 else args.results / f"time-scale-{args.time_scale:g}")
    listed = instances.listed(args.data)
    tables = [earlier.read(Path(table), origin) for table, origin in args.earlier]
    return Suites(listed, store, tables, args.full_time, args.time_scale)


def report(suites: Suites, args: argparse.Namespace) -> None:
    if args.page:
        page.update(args.page, suites)
    else:
        print("\n\n".join(f"## {suite}\n\n{TABLES[suite](suites)}" for suite in args.suite))


def main() -> None:
    args = parse_arguments()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        suites = load(args)
        try:
            sound = args.report_only or run_suites(suites, args)
        finally:
            report(suites, args)
    except (HarnessError, page.MarkerError, OSError, ValueError) as error:
        sys.exit(f"run.py: {error}")
    except KeyboardInterrupt:
        sys.exit(EXIT_INTERRUPTED)
    if not sound:
        sys.exit("run.py: some runs of splitq failed or were wrong")


if __name__ == "__main__":
    main()
