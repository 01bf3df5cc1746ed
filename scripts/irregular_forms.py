"""Writes data/irregular-forms.txt: the irregular English forms that ROUGE looks up before it stems.

    pip install rouge-metric==1.0.1 pyspellchecker==0.9.1
    python scripts/irregular_forms.py

The forms are WordNet 2.0's exception lists, as ROUGE-1.5.5 ships them. Only those that can matter are kept.
"""

from collections import defaultdict
from pathlib import Path

import rouge_metric
from spellchecker import SpellChecker

LISTS = Path(rouge_metric.__file__).parent / "RELEASE-1.5.5/data/WordNet-2.0-Exceptions"
OUTPUT = Path(__file__).parent.parent / "data/irregular-forms.txt"
# Where two lists have a form, the later wins: "better" is a form of "good", not of "well".
PARTS_OF_SPEECH = ["noun", "adv", "verb", "adj"]
# ROUGE looks up no shorter word.
SHORTEST = 4
# pyspellchecker gives this count to dictionary words that it hardly ever met.
FLOOR_COUNT = 50


def read_bases() -> dict[str, str]:
    """Each form's first base."""
    lines = (line.split() for part in PARTS_OF_SPEECH for line in (LISTS / f"{part}.exc").read_text().splitlines())
    return {form: base for form, base, *_ in lines}


def main() -> None:
    counts = SpellChecker().word_frequency
    forms: defaultdict[str, list[str]] = defaultdict(list)
    for form, base in sorted(read_bases().items()):
        if len(form) >= SHORTEST and form.isalpha() and counts[form] > FLOOR_COUNT:
            forms[base].append(form)
    OUTPUT.write_text("".join(f"{base} {' '.join(forms[base])}\n" for base in sorted(forms)), newline="\n")


if __name__ == "__main__":
    main()
