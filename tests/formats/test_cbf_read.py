"""Reading CBF files that are well formed."""

import csv
import gzip

import numpy as np
import pytest

import conicgen as cg
from conicgen.formats import read_cbf, write_cbf
from tests.formats.cbf_peers import as_seen_by
from tests.formats.cbf_samples import HEAD, SAMPLE
from tests.formats.file_programs import assert_same_program
from tests.third_party import data_path


def test_every_section_means_what_the_format_says(read):
    result = cg.solve(read(SAMPLE))
    assert result.objective == pytest.approx(11)
    np.testing.assert_allclose(result.x, [2, 9, 6, 9, 0], atol=1e-5)
    np.testing.assert_allclose(result.variables["X[0]"], [[1, 2], [2, 4]], atol=1e-5)


def test_matrix_variables_of_several_orders_have_their_own_columns(read):
    program = read(HEAD + "PSDVAR\n3\n2\n1\n2\nVAR\n1 1\nF 1\nOBJFCOORD\n1\n2 1 0 1.5\n")
    assert {name: columns.tolist() for name, columns in program.variables.items()} == {
        "x": [0],
        "X[0]": [[1, 2], [2, 3]],
        "X[1]": [[4]],
        "X[2]": [[5, 6], [6, 7]],
    }
    assert program.c.tolist() == [0, 0, 0, 0, 0, 0, 3, 0]


COMMENTED = "# modèle – 1\n" + SAMPLE.replace("1 1 0.5\n", "1 1 0.5 # coût\n  # é\n\n")
SAVED = {
    "crlf": SAMPLE.replace("\n", "\r\n"),
    "cr": SAMPLE.replace("\n", "\r"),
    "tabs": SAMPLE.replace(" ", "\t"),
    "padded": SAMPLE.replace("\n", " \t\n  ").replace(" ", "  "),
    "no blank lines": SAMPLE.replace("\n\n", "\n").rstrip(),
    "lower case": SAMPLE.lower(),
    "typeset": SAMPLE.replace(" ", "\xa0").replace(" -", " −"),
    "dos end": SAMPLE + "\x1a",
    "numbers": SAMPLE.replace("0.5", "+.5").replace("10.0", "1E+01").replace("3.0", "3"),
    "upper triangle": SAMPLE.replace("0 1 0 1.0", "0 0 1 1.0").replace("0 1 0 3.0", "0 0 1 3.0"),
    "stored zero": SAMPLE.replace("ACOORD\n3\n0 0", "ACOORD\n4\n0 4 0\n0 0"),
    "empty section": SAMPLE + "INT\n0\n",
    "gzip": gzip.compress(SAMPLE.encode()),
    "shift-jis": "# 表示能\n".encode("shift-jis") + SAMPLE.encode(),
    **{name: COMMENTED.encode(name) for name in ("utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32")},
}


@pytest.mark.parametrize("habit", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(habit, read):
    assert_same_program(read(SAVED[habit]), read(SAMPLE))


def published(*, integer_psd):
    with data_path("cbf/expected.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    chosen = [row for row in rows if ("INT" in row["cones"] and "PSD" in row["cones"]) == integer_psd]
    assert chosen
    return [(data_path(f"cbf/{row['file']}"), row) for row in chosen]


def test_published_files_give_their_published_values():
    for path, row in published(integer_psd=False):
        if "EXP" in row["cones"]:
            with pytest.raises(cg.ModelError, match="exponential cone EXP"):
                read_cbf(path)
            continue
        result = cg.solve(read_cbf(path))
        if row["expected"].isalpha():
            assert result.status == row["expected"], path.name
        else:
            assert result.status == "optimal", path.name
            assert result.objective == pytest.approx(float(row["expected"]), rel=1e-5, abs=1e-6), path.name


def test_published_integer_psd_files_survive_as_mosek_sees_them(tmp_path):
    pytest.importorskip("mosek")
    originals = [path for path, _ in published(integer_psd=True)]
    copies = [tmp_path / path.name for path in originals]
    for original, copy in zip(originals, copies, strict=True):
        write_cbf(read_cbf(original), copy)
    seen = as_seen_by("mosek", originals + copies)
    for path, before, after in zip(originals, seen, seen[len(originals) :], strict=False):
        assert after["integers"] == before["integers"] != [], path.name
        assert after["cost"][: len(before["cost"])] == before["cost"], path.name
        assert after["objective"] == pytest.approx(before["objective"], rel=1e-5, abs=1e-5), path.name
