"""Where the time of a full report goes. Run it twice, to fill the cache. Usage: python benchmarks/pdf_stages.py"""

import sys
import tempfile
import time
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

FLANGE = Path(__file__).parents[1] / "examples" / "blind-flange.yaml"
seconds: dict[str, float] = defaultdict(float)


def timed(owner: Any, name: str, stage: str) -> None:
    untimed = getattr(owner, name)

    def call(*arguments: Any, **options: Any) -> Any:
        started = time.perf_counter()
        result = untimed(*arguments, **options)
        seconds[stage] += time.perf_counter() - started
        return result

    setattr(owner, name, call)


def main() -> None:
    started = time.perf_counter()
    from boltwright import cli
    from boltwright.report.printing import pdf as as_pdf

    timed(as_pdf, "_weasyprint", "WeasyPrint: import")
    weasyprint = as_pdf._weasyprint()
    timed(weasyprint.HTML, "__init__", "WeasyPrint: parsing")
    timed(weasyprint.HTML, "render", "WeasyPrint: styles and layout")
    timed(weasyprint.Document, "write_pdf", "WeasyPrint: painting")
    with tempfile.TemporaryDirectory() as folder, suppress(SystemExit):
        sys.argv[1:] = ["report", str(FLANGE), "-o", folder]
        cli.main()
    total = time.perf_counter() - started
    for stage, each in {**seconds, "All else": total - sum(seconds.values())}.items():
        print(f"{stage:32}{each:5.2f} s{100 * each / total:4.0f} %")


if __name__ == "__main__":
    main()
