"""The table of trip rates, as a planner saves it."""

from support.files import save
from wardrop.engine import read_table
from wardrop.engine.modelling.first_model.rates import PURPOSES, Purpose, read_rates


def test_a_row_of_totals_is_no_purpose(tmp_path):
    totals = ("Total", *(round(sum(column), 6) for column in list(zip(*PURPOSES))[1:]))
    text = "".join(",".join(map(str, row)) + "\n" for row in (Purpose._fields, *PURPOSES, totals))
    assert read_rates(read_table(save(tmp_path, "rates.csv", text), role="rates")) == PURPOSES
