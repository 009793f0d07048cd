"""Print the benchmarks as a table. Run it on an idle machine."""

import argparse

from benchmarks import browser, building, classroom, library

GROUPS = {
    "library": library.rows,
    "classroom": classroom.rows,
    "build": building.rows,
    "browser": browser.rows,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", choices=GROUPS, nargs="+", default=list(GROUPS))
    chosen = parser.parse_args().only
    rows = [row for group in chosen for row in GROUPS[group]()]
    print("| What | geonb | Reference | Ratio |\n| --- | --- | --- | --- |")
    for row in rows:
        print(f"| {' | '.join(row)} |")


main()
