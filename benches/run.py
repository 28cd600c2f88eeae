"""The benchmark. It prints the tables of docs/performance.md, which also tells how to run it."""

import argparse
import re
import shutil
import subprocess
import sys
from pathlib import Path

import books
import measure

REPOSITORY = Path(__file__).resolve().parent.parent
FOLDER = REPOSITORY / "target" / "bench"
PROGRAM = str(REPOSITORY / "target" / "release" / "tensetsu")
STAGES = ["read", "evaluate", "template", "layout", "inspect", "export", "write"]
SMALL, LARGE = 100, 1000


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*header: str) -> None:
    print()
    row(*header)
    print("|---" * len(header) + "|")


def save(name: str, text: str) -> str:
    (FOLDER / name).write_text(text, encoding="utf-8")
    return name


def pages(pdf: str) -> str:
    told = subprocess.run(["pdfinfo", pdf], cwd=FOLDER, capture_output=True, text=True, check=True).stdout
    return told.split("Pages:")[1].split()[0]


def stages(cost: measure.Cost) -> list[float]:
    return [sum(map(float, re.findall(rf"{stage} ([0-9.]+) s", cost.stderr))) for stage in STAGES]


def build(name: str, case: str, runs: int) -> measure.Cost:
    cost = measure.median([PROGRAM, "build", case, "-o", "built.pdf", "--timings"], FOLDER, runs)
    times = [f"{seconds:.2f}" for seconds in [*stages(cost), cost.seconds]]
    row(name, pages("built.pdf"), *times, f"{cost.mebibytes:.0f}")
    return cost


def stock_typst(members: int, runs: int) -> measure.Cost:
    """The `typst` command if there is one, else the same compiler through its Python package."""
    source = save(f"plain-{members}.typ", books.plain_typst(members))
    if shutil.which("typst"):
        name = "Typst, the command"
        command = ["typst", "compile", source, "plain.pdf", "--font-path", "fonts", "--ignore-system-fonts"]
    else:
        name = "Typst, from Python"
        call = f"typst.compile({source!r}, output='plain.pdf', font_paths=['fonts'], ignore_system_fonts=True)"
        command = [sys.executable, "-c", f"import typst; {call}"]
    cost = measure.median(command, FOLDER, runs)
    row(name, str(members), pages("plain.pdf"), f"{cost.seconds:.2f}", f"{cost.mebibytes:.0f}")
    return cost


def handcalcs(members: int) -> float:
    python = measure.once([sys.executable, save("render.py", books.handcalcs_script(members))], FOLDER)
    latex = measure.once(["xelatex", "-interaction=batchmode", "handcalcs.tex"], FOLDER)
    times = f"{python.seconds:.1f} + {latex.seconds:.1f}"
    memory = f"{max(python.mebibytes, latex.mebibytes):.0f}"
    row("handcalcs + XeLaTeX", str(members), pages("handcalcs.pdf"), times, memory)
    return python.seconds + latex.seconds


def edit(number: int) -> int:
    member = number * 37 % SMALL
    save("watched.yaml", books.case_file(SMALL, {other * 37 % SMALL: 11 + other / 100 for other in range(number + 1)}))
    return member


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="runs of each command, of which the median counts")
    parser.add_argument("--edits", type=int, default=200, help="edits under `watch`")
    arguments = parser.parse_args()
    runs: int = arguments.runs
    FOLDER.mkdir(parents=True, exist_ok=True)
    measure.once([PROGRAM, "fonts", "fonts"], FOLDER)

    table("Book", "Pages", *(stage.capitalize() for stage in STAGES), "Whole (s)", "Peak (MiB)")
    ours = {n: build(f"{n} members", save(f"book-{n}.yaml", books.case_file(n)), runs) for n in (SMALL, LARGE)}
    for name in sorted(path.stem for path in (REPOSITORY / "tests" / "published").glob("*.tsv")) + ["weir"]:
        build(name, str(REPOSITORY / "fixtures" / f"{name}.yaml"), runs)

    table("Baseline", "Members", "Pages", "Time (s)", "Peak (MiB)")
    stock = {members: stock_typst(members, runs) for members in (SMALL, LARGE)}
    by_hand = handcalcs(SMALL)

    revised = save("revised.yaml", books.case_file(LARGE, {LARGE // 2: 11}))
    diff = measure.median([PROGRAM, "diff", f"book-{LARGE}.yaml", revised], FOLDER, runs)
    save("beam.yaml", books.method())
    checks = [
        measure.median([PROGRAM, "check", save("cases.yaml", books.cases_of_method(cases))], FOLDER, runs).seconds
        for cases in (1000, 10_000)
    ]
    watched = save("watched.yaml", books.case_file(SMALL))
    edits = measure.watch([PROGRAM, "watch", watched, "--port", "0"], FOLDER, edit, arguments.edits)
    quarter = len(edits.mebibytes) // 4

    small, large = ours[SMALL], ours[LARGE]
    table("Measure", "Result")
    row("handcalcs + XeLaTeX ÷ build", f"{by_hand / small.seconds:.1f}")
    row("Build ÷ stock Typst", ", ".join(f"{ours[n].seconds / stock[n].seconds:.2f}" for n in ours))
    row("Read, evaluate, template ÷ build", ", ".join(f"{sum(stages(c)[:3]) / c.seconds:.0%}" for c in ours.values()))
    row("Ten times the book", f"{large.seconds / small.seconds:.1f} times, {large.mebibytes / 1024:.2f} GiB")
    row("`watch` ÷ build", f"{edits.median_seconds / small.seconds:.2f} ({edits.median_seconds:.2f} s)")
    peaks = [max(edits.mebibytes[quarter * part : quarter * (part + 1)]) for part in range(4)]
    row("`watch`, most MiB in each quarter of the edits", ", ".join(f"{peak:.0f}" for peak in peaks))
    row("`diff` ÷ build", f"{diff.seconds / large.seconds:.2f} ({diff.seconds:.2f} s)")
    row("`check`, 10,000 cases ÷ 1,000", f"{checks[1] / checks[0]:.1f} ({checks[1]:.2f} s)")


if __name__ == "__main__":
    main()
