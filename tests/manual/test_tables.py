"""The examples read tables as people save them, or name the cause."""

import gzip

import pytest

from examples.dispatch import read_errors
from examples.portfolio import read_returns

ROWS = ["2021-01-08,0.01,-0.02", "2021-01-15,0.03,0.04", "2021-02-05,0,0.05"]
PLAIN = "\n".join(["date,a,b", *ROWS]) + "\n"
RETURNS = [[0.01, -0.02], [0.03, 0.04], [0, 0.05]]
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")


def table(header, *first_cells):
    """The returns under a header and beside other first cells."""
    rows = [cell + row[10:] for cell, row in zip(first_cells, ROWS, strict=True)]
    return "\n".join([header, *rows])


def saved(folder, content, name="table.csv"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return str(folder / name)


READABLE = {
    "newest first": "\n".join(["date,a,b", *ROWS[::-1]]),
    "no header": "\n".join(ROWS[::-1]),
    "no dates": "\n".join(["a,b", *(row[11:] for row in ROWS)]),
    "only numbers": "\n".join(row[11:] for row in ROWS),
    "dates last": "\n".join(["a,b,date", *(f"{row[11:]},{row[:10]}" for row in ROWS[::-1])]),
    "row numbers": table(",0,1", "0", "1", "2"),
    "row numbers and dates": table(",date,a,b", "2,2021-01-08", "1,2021-01-15", "0,2021-02-05"),
    "tickers in digits": PLAIN.replace("a,b", "7203,6758"),
    "a short header": PLAIN.replace("date,", ""),
    "a title": "Weekly returns\n2021\n\n" + PLAIN,
    "a padded title": "Weekly returns, net;;\n;;\n" + EUROPEAN,
    "a title and no header": "Weekly returns\n" + "\n".join(ROWS),
    "comments": "# from the desk\n" + PLAIN + "# the end\n",
    "remarks": PLAIN.replace("b\n", "b,remark\n").replace("0.04", "0.04,checked"),
    "decimal commas": EUROPEAN,
    "a separator line": "sep=;\r\n" + EUROPEAN.replace("\n", "\r\n"),
    "tabs": EUROPEAN.replace(";", "\t"),
    "blanks": PLAIN.replace(",", "   "),
    "percent signs": "date,a,b\n2021-01-08,1%,−2%\n2021-01-15,3%,4%\n2021-02-05,0%,5%",
    "day first": table("date,a,b", "08/01/2021", "15/01/2021", "05/02/2021"),
    "month first": table("date,a,b", "1/8/21", "1/15/21", "2/5/21"),
    "dots": table("date,a,b", "08.01.2021", "09.01.2021", "05.02.2021"),
    "month names": table("date,a,b", '"Jan 8, 2021"', '"Jan 15, 2021"', '"Feb 5, 2021"'),
    "compact dates": "\n".join(["date,a,b", *(row.replace("-", "", 2) for row in ROWS[::-1])]),
    "Windows-1252": PLAIN.replace("a,", "Société,").encode("cp1252"),
    "gzip": gzip.compress(PLAIN.encode()),
    **{encoding: PLAIN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
}


@pytest.mark.parametrize("form", READABLE)
def test_returns_are_read_oldest_first(form, tmp_path):
    assert read_returns(saved(tmp_path, READABLE[form])).to_numpy().tolist() == RETURNS


def test_one_column_with_decimal_commas(tmp_path):
    assert read_returns(saved(tmp_path, "a\n0,01\n-0,02\n")).to_dict("list") == {"a": [0.01, -0.02]}


REFUSED = {
    "line 3, 'b': 'n/a' is not a number": PLAIN.replace("0.04", "n/a"),
    "line 1, 'column 2': 'n/a'": "\n".join(ROWS).replace("0.01", "n/a"),
    "line 4, 'b': the cell is empty": PLAIN.replace(",0.05", ""),
    "line 2 has 4 fields": PLAIN.replace("0.01", "0,01"),
    "line 5, 'date': 'Total'": PLAIN + "Total,0.04,0.07",
    "line 5.*occurs on an earlier line": PLAIN + ROWS[0],
    "line 3.*another decimal mark": EUROPEAN.replace("0,03", "0.03"),
    "which part is the day": table("date,a,b", "01/02/2021", "01/03/2021", "01/04/2021"),
    "does not fit the other dates": table("date,a,b", "13/02/2021", "02/14/2021", "15/02/2021"),
    "thousands separator": "date;a\n2021-01-08;1,234\n2021-01-15;1,250",
    "like prices": "date,a\n2021-01-08,101.5\n2021-01-15,99.2",
    r"'b \(%\)'.*percentages": PLAIN.replace(",b", ",b (%)"),
    "two columns are named 'a'": PLAIN.replace(",b", ",a"),
    "both look like a header": "date,a,b\n" + PLAIN,
    "header of numbers or a row": "0,1\n0.01,0.02\n0.03,0.04",
    "header or a number": "0\n0.01\n0.03",
    "no line holds numbers": "",
    "workbook": b"PK\x03\x04",
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_table_that_cannot_be_read_is_refused_with_its_cause(words, tmp_path):
    with pytest.raises(SystemExit, match=words):
        read_returns(saved(tmp_path, REFUSED[words]))


def test_wind_is_matched_by_hour_and_farm(tmp_path):
    actual = saved(tmp_path, "id,date,wp1,wp2\n1,2011010101,0.5,1\n2,2011010102,0,0.25\n", "actual.csv")
    forecast = "Forecast\nWP2;ID;WP1\n0,5;2;0,25\n0,75;1;0,5\n"
    assert read_errors(actual, saved(tmp_path, forecast.encode("utf-16"))).tolist() == [
        [0, 0.25],
        [-0.25, -0.25],
    ]
    for words, content in [
        ("id 2 is in only one", forecast.replace(";2;", ";3;")),
        ("column wp2 is in only one", forecast.replace("WP2", "WP3")),
        ("needs a header", "1,0.5,0.75\n2,0.25,0.5"),
    ]:
        with pytest.raises(SystemExit, match=words):
            read_errors(actual, saved(tmp_path, content))
