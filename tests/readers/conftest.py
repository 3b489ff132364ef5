"""Runs `itadori quote` on jobs made here, for readers that share no code with Itadori to open."""

import json
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
ITADORI = os.environ.get("ITADORI", ROOT / "target/debug/itadori")


@dataclass
class Run:
    folder: Path
    status: int
    report: dict | None
    errors: str

    def pages(self, name):
        """Each page's text as poppler reads it, with single spaces."""
        text = subprocess.check_output(["pdftotext", "-layout", self.folder / name, "-"], encoding="utf-8")
        pages = (page.splitlines() for page in text.split("\f")[:-1])
        return ["\n".join(" ".join(line.split()) for line in page if line.strip()) for page in pages]

    def text(self, name):
        return "\n".join(self.pages(name))


@pytest.fixture
def order():
    """Two 1000 x 600 sheets, each cut into two panels, which leaves a 294 x 600 offcut."""
    sheet = {"length": 1000, "width": 600, "cost": 7321, "price": 10000}
    material = {"grade": {"name": "Acrylic", "thickness": 3}, "kerf": 3, "sheets": [sheet]}
    return {
        "materials": [{"id": 0, "material": material}],
        "rows": [{"name": "Panel", "length": 350, "width": 600, "count": 4, "rotate": False}],
        "charges": {"cut_rate": 100, "tax": 10},
        "terms": {"customer": "Example Ltd", "subject": "Screens", "language": "en"},
        "issuer": {"name": "Sample Plastics"},
    }


@pytest.fixture
def quote(tmp_path):
    def run(order, *flags, **more):
        data = {"id": "0000000000000001", "date": "2026-04-01", "order": order, **more}
        (tmp_path / "job.json").write_text(json.dumps({"format": "itadori-job", "version": 1, "data": data}))
        command = [ITADORI, "quote", "job.json", "--json", *flags]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
        return Run(tmp_path, done.returncode, json.loads(done.stdout) if done.stdout else None, done.stderr)

    return run
