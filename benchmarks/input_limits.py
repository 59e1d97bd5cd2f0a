"""A million readings, and inputs past each limit, through the whole command: `python benchmarks/input_limits.py`."""

import datetime as dt
import io
import json
import tempfile
import zipfile
from collections.abc import Iterable
from pathlib import Path

import xlsxwriter
from processes import BIN, run, verdict

HEAD = "equipment: {id: E}\nas_of: 2026-06-30\ntime_unit: hours\n"
SPEC = HEAD + "nodes: [{id: n, parameters: [{id: p, limit: {max: 10}, readings: table}]}]\n"


def plain(rows: int) -> bytes:
    return ("time,value\n" + "".join(f"{row},{1 + 3 * row / rows:.6f}\n" for row in range(rows))).encode()


def historian(rows: int) -> bytes:
    start = dt.datetime(2024, 1, 1)
    lines = (
        f"{start + dt.timedelta(seconds=61 * row):%d.%m.%Y %H:%M:%S};{'АБВ'[row % 3]};{1 + 3 * row / rows:.6f}\r\n"
        for row in range(rows)
    )
    text = "".join(line[:20] + line[20:].replace(".", ",") for line in lines)
    return f"Дата;Фаза;Значение\r\n{text}".encode("cp1251")


def workbook(rows: Iterable[bytes]) -> bytes:
    with xlsxwriter.Workbook(blank := io.BytesIO()) as book:
        book.add_worksheet().write_row(0, 0, ["time", "value"])
    with zipfile.ZipFile(blank) as old, zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, 1) as new:
        for name in old.namelist():
            head, end, tail = old.read(name).partition(b"</sheetData>")
            with new.open(name, "w") as part:
                part.writelines([head, *(rows if end else ()), end + tail])
    return out.getvalue()


def aliases() -> str:
    return "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 38))


def too_much() -> Iterable[tuple[str, dict[str, str | bytes]]]:
    yield "A spec of 50 MB", {"spec.yaml": SPEC + "#" * 50_000_000}
    yield "A million YAML values", {"spec.yaml": SPEC.replace("table", "[" + "[1,2]," * 400_000 + "]")}
    yield "YAML nested 100,000 deep", {"spec.yaml": HEAD + "nodes: " + "[" * 100_000}
    yield "Aliases that expand to 10¹¹ values", {"spec.yaml": SPEC + aliases()}
    yield "A cycle of `extends`", {"spec.yaml": SPEC + "extends: a.yaml", "a.yaml": "extends: a.yaml"}
    chain = {f"{n}.yaml": f"extends: {n + 1}.yaml" for n in range(100)}
    yield "A chain of 100 profiles", {"spec.yaml": SPEC + "extends: 0.yaml", **chain}
    density = "failures: {records: [{time: 1, status: failure}]}, density: {resamples: 1000000000}"
    yield "10⁹ resamples", {"spec.yaml": HEAD + f"nodes: [{{id: n, {density}}}]"}
    yield "A table of 200 MB", {"table": b"time,value\n" + b"1,2\n" * 50_000_000}
    yield "20 million rows", {"table": b"time,value\n" + b"1,2\n" * 20_000_000}
    yield "A million columns", {"table": b"time,value" + b",x" * 1_000_000 + b"\n1,2\n"}
    yield "A workbook that unpacks to 1 GB", {"table": workbook([b" " * 1_000_000] * 1000)}
    yield (
        "A workbook with one far cell",
        {"table": workbook([b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'])},
    )


def put(folder: Path, files: dict[str, str | bytes]) -> Path:
    for name, data in {"spec.yaml": SPEC, **files}.items():
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
    return folder / "spec.yaml"


def main(folder: Path) -> None:
    print("| Readings to PDF | 100,000 | 1,000,000 | Ratio | Target | Peak memory |\n|---|--:|--:|--:|---|--:|")
    for name, make in (("Plain numbers", plain), ("Dates, phases, decimal commas, Windows-1251", historian)):
        runs = []
        for rows in (100_000, 1_000_000):
            runs.append(run(BIN / "rbm", "assess", put(folder, {"table": make(rows)}), "--out", folder))
            assert abs(json.loads((folder / "E.json").read_bytes())["wear"] - 1 / 3) < 1e-3
        small, large = runs
        ratio = verdict(large.seconds / small.seconds, 12)
        print(
            f"| {name} | {small.seconds:.1f} s | {large.seconds:.1f} s | {ratio} | {large.megabytes:.0f} MB |",
            flush=True,
        )

    print("\n| Past a limit | Refused in | Peak memory | Within 2 s and 500 MB |\n|---|--:|--:|---|")
    for name, files in too_much():
        done = run(BIN / "rbm", "assess", put(folder, files), "--out", folder, status=2, repeat=2)
        assert "rbm could not finish" not in done.errors
        within = "yes" if done.seconds <= 2 and done.megabytes <= 500 else "no"
        print(f"| {name} | {done.seconds:.2f} s | {done.megabytes:.0f} MB | {within} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
