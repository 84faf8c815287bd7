"""Reads the CSV files under `data/`."""

import csv
from pathlib import Path


def read_table(name: str) -> list[dict[str, str]]:
    lines = (Path(__file__).parent / "data" / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
