"""A PDF for each item of one synthetic workbook: `python benchmarks/plant_reports.py [ITEMS]`.

With the default 1,000 items it takes about a quarter of an hour on two cores.
"""

import csv
import sys
import tempfile
from pathlib import Path

import xlsxwriter
from fleet_speed import pumps
from processes import BIN, run


def in_one_workbook(spec: Path) -> Path:
    text = spec.read_text().replace("{file: register.csv,", "{file: plant.xlsx, sheet: register,")
    with xlsxwriter.Workbook(spec.with_name("plant.xlsx")) as book:
        for table in sorted(spec.parent.glob("*.csv")):
            sheet = book.add_worksheet(table.stem)
            for line, (tag, *cells) in enumerate(csv.reader(table.read_text().splitlines())):
                sheet.write_row(line, 0, [tag, *(map(float, cells) if line else cells)])
            text = text.replace(table.name, f"{{file: plant.xlsx, sheet: {table.stem}}}")
    spec.write_text(text)
    return spec


def main(folder: Path, count: int) -> None:
    spec = in_one_workbook(pumps(folder, count, sisters=False))
    print(f"| {count:,} items | CPU time | For each | Wall time | Written | Peak memory |\n|---|" + "--:|" * 5)
    for attach in ("all", "used"):
        out = folder / attach
        options = ("--format", "pdf", "--pdf-engine", "plutoprint", "--attach", attach, "--out", out)
        done = run(BIN / "rbm", "assess", spec, *options)
        reports = sorted(out.glob("*.pdf"))
        assert len(reports) == count
        run(BIN / "rbm", "verify", reports[-1])
        size = sum(path.stat().st_size for path in reports) / 1e6
        times = f"{done.cpu_seconds:.0f} s | {done.cpu_seconds / count:.2f} s | {done.seconds:.0f} s"
        print(f"| `--attach {attach}` | {times} | {size:.0f} MB | {done.megabytes:.0f} MB |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
