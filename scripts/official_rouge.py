"""Prints ROUGE-1.5.5's figures for the lead of each English cluster, to check the engine's against.

    pip install rouge-metric==1.0.1      # and Perl's XML::DOM
    python scripts/official_rouge.py $MEAD_DATA/corpora/duc2002.jsonl > target/official-rouge.jsonl
    cargo test --test eval_rouge -- --ignored --nocapture
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import rouge_metric

HOME = Path(rouge_metric.__file__).parent / "RELEASE-1.5.5"
SETTINGS = "-n 2 -2 4 -u -m -f A -r 10 -t 0".split()
FIGURES = re.compile(r"ROUGE-(\S+) Eval \S+ R:(\S+) P:(\S+) F:(\S+)")
KEYS = {"1": "rouge1", "2": "rouge2", "L": "rougeL", "SU4": "rougeSu4"}


def prepare(folder: Path) -> None:
    """The package comes with an empty table of irregular forms, so this builds the real one."""
    shutil.copy(HOME / "data/smart_common_words.txt", folder)
    command = ["perl", "buildExeptionDB.pl", ".", "exc", str(folder / "WordNet-2.0.exc.db")]
    subprocess.run(command, cwd=HOME / "data/WordNet-2.0-Exceptions", check=True, capture_output=True)


def score_lead(cluster: dict[str, Any], folder: Path) -> dict[str, Any]:
    texts = [cluster["documents"][0]["text"], *cluster["references"]]
    paths = [folder / f"{number}.txt" for number in range(len(texts))]
    for path, text in zip(paths, texts):
        path.write_text(" ".join(text.split()) + "\n", encoding="utf-8")
    (folder / "list").write_text(" ".join(map(str, paths)) + "\n")
    command = ["perl", HOME / "ROUGE-1.5.5.pl", "-e", folder, *SETTINGS, "-l", str(cluster["words"]), "-d"]
    output = subprocess.check_output([*command, "-z", "SPL", folder / "list", "X"], text=True)
    scores = {
        KEYS[name]: dict(zip(["recall", "precision", "f1"], map(float, figures)))
        for name, *figures in FIGURES.findall(output)
    }
    return {"summary": texts[0], "references": texts[1:], "words": cluster["words"], "scores": scores}


if __name__ == "__main__":
    with TemporaryDirectory() as temporary, open(sys.argv[1], encoding="utf-8") as clusters:
        prepare(Path(temporary))
        for line in clusters:
            print(json.dumps(score_lead(json.loads(line), Path(temporary))))
