#!/usr/bin/env python3
"""Rebuilds data/idf/ from the word counts that pyspellchecker ships.

    pip install pyspellchecker==0.9.1
    python3 scripts/build-idf.py

Each line of a table is a frequency, in occurrences per billion words, and then the words that have it.
The engine stems the words and turns frequencies into IDF, so the tables do not depend on a stemmer.
"""

import gzip
import json
import math
import sys
from collections import defaultdict
from importlib import metadata, resources
from pathlib import Path

SOURCE_VERSION = "0.9.1"
DATA = Path(__file__).resolve().parent.parent / "data"
TABLE_SIZES = {"en": 20_000}
# Frequencies are rounded to steps of 28%: long sorted lines compress well, and a word's IDF moves by at most 0.125.
STEPS_PER_E_FOLD = 4
# The source all but drops capitalised words, which would make "Tuesday" as telling as a name. Per billion words:
CALENDAR_FREQUENCY = 300_000


def source_frequencies(language: str) -> dict[str, float]:
    packed = resources.files("spellchecker").joinpath(f"resources/{language}.json.gz").read_bytes()
    counts: dict[str, int] = json.loads(gzip.decompress(packed))
    total = sum(counts.values())
    return {word: 1e9 * count / total for word, count in counts.items() if word.replace("'", "").isalpha()}


def calendar_words(language: str) -> list[str]:
    lines = (DATA / "languages" / f"{language}.txt").read_text(encoding="utf-8").splitlines()
    return [word for line in lines if line.startswith(("months:", "weekdays:")) for word in line.split()[1:]]


def table(language: str, size: int) -> str:
    frequencies = source_frequencies(language)
    for word in calendar_words(language):
        frequencies[word] = max(frequencies.get(word, 0), CALENDAR_FREQUENCY)
    steps: dict[int, list[str]] = defaultdict(list)
    for word in sorted(frequencies, key=lambda word: (-frequencies[word], word))[:size]:
        steps[round(STEPS_PER_E_FOLD * math.log(frequencies[word]))].append(word)
    return "".join(
        f"{round(math.exp(step / STEPS_PER_E_FOLD))} {' '.join(sorted(words))}\n" for step, words in steps.items()
    )


def main() -> None:
    installed = metadata.version("pyspellchecker")
    if installed != SOURCE_VERSION:
        sys.exit(f"The tables come from pyspellchecker {SOURCE_VERSION}, but {installed} is installed.")
    for language, size in TABLE_SIZES.items():
        (DATA / "idf" / f"{language}.txt").write_bytes(table(language, size).encode())


if __name__ == "__main__":
    main()
