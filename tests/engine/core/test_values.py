import numpy as np
import pytest
from support.files import table_of
from wardrop.engine import InputError
from wardrop.engine.core import limits
from wardrop.engine.core.values import (
    distinct,
    find_column,
    identifiers,
    match,
    numbers,
    objects,
    texts,
)

NAN = float("nan")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ([" 1 ", "2.5", 3, None, "", "NULL", "-"], [1, 2.5, 3, NAN, NAN, NAN, NAN]),
        (["1,5", "1,500"], [1.5, 1.5]),
        (["1,500", "2.5"], [1500, 2.5]),
        (["1.234,5", "1.500"], [1234.5, 1500]),
        (["1 234,5", "1\u00a0000", "1'000"], [1234.5, 1000, 1000]),
        (["1,234,567", "1,500"], [1234567, 1500]),
        (["0,500", "1e3", "−2"], [0.5, 1000, -2]),
    ],
)
def test_numbers_in_the_usual_spellings(cells, expected):
    np.testing.assert_array_equal(numbers(table_of(a=cells), "a"), expected)


@pytest.mark.parametrize(
    ("cell", "advice"),
    [
        ("many", "must be a number"),
        ("1_000", "must be a number"),
        ("#DIV/0!", "must be a number"),
        ("1,500", "decimals or thousands"),
        ("inf", "finite"),
        ("-1", "at least 0"),
    ],
)
def test_a_bad_number_is_named_with_its_row_and_field(cell, advice):
    with pytest.raises(InputError, match=f"roads, row 2: the field “a” is “{cell}”.*{advice}"):
        numbers(table_of("roads", a=["7", cell]), "a", minimum=0)


def test_two_decimal_marks_in_a_field_are_refused():
    with pytest.raises(InputError, match="mixes"):
        numbers(table_of(a=["1.5", "1,5"]), "a")


def test_one_id_has_many_spellings():
    ids = identifiers(
        table_of(a=[1, 1.0, " 1 ", "1.0", "1,0", "1e+05", "1.20E+01", "１２", str(2**62 + 1)]), "a"
    )
    assert ids.dtype == np.int64
    assert ids.tolist() == [1, 1, 1, 1, 1, 100_000, 12, 12, 2**62 + 1]


def test_text_ids_stay_apart():
    cells = ["007", "7", "1.10", "1.1", "12E3", "1.23457E+11", "NA", "9" * 30]
    assert identifiers(table_of(a=cells), "a").tolist() == cells


def test_a_blank_id_is_an_error_unless_allowed():
    table = table_of(a=[1.0, NAN])
    with pytest.raises(InputError, match="row 2: the field “a” is empty"):
        identifiers(table, "a")
    assert identifiers(table, "a", allow_blank=True).tolist() == ["1", ""]
    assert texts(table, "a").tolist() == ["1", ""]


def test_ids_match_across_types_and_lost_zeros():
    assert match(np.array([7, 8, 9]), objects(["x", "007", "8"])).tolist() == [1, 2, -1]
    assert match(np.array([7]), objects(["07", "007"])).tolist() == [-1]
    assert match(objects(["Ko\u0308ln", ""]), objects(["", "Köln"])).tolist() == [1, -1]


@pytest.mark.parametrize("spread", [50, 10**15])
def test_matching_agrees_with_a_dictionary(spread):
    random = np.random.default_rng(spread)
    pool = random.integers(-spread, spread, 80)
    known, ids = random.choice(pool, 40), random.choice(pool, 300)
    first = {value: index for index, value in reversed(list(enumerate(known.tolist())))}
    assert match(ids, known).tolist() == [first.get(value, -1) for value in ids.tolist()]
    found, position = distinct(ids)
    assert found.tolist() == sorted(set(ids.tolist()))
    assert (found[position] == ids).all()


def test_columns_are_found_in_any_case():
    table = table_of(**{"From Node": [1], "cap": [1], "CAP": [2]})
    assert find_column(table, ["tail", "from_node"]) == "From Node"
    assert find_column(table, [], "CAP") == "CAP"
    with pytest.raises(InputError, match="several fields"):
        find_column(table, ["Cap"])
    with pytest.raises(InputError, match="no field “lanes”") as error:
        find_column(table, [], "lanes", "lanes_field")
    assert error.value.setting == "lanes_field"


def test_limits_refuse_clearly():
    limits.require_count("zones", limits.MAX_ZONES, "z")
    with pytest.raises(InputError, match=r"z has 1,000,001 zones. The limit is 1,000,000"):
        limits.require_count("zones", limits.MAX_ZONES + 1, "z")
    with pytest.raises(InputError, match=r"trips: this needs about 1,048,576.0 GiB"):
        limits.require_memory(2**50, "trips")


def test_a_long_column_of_text_is_numbered_as_one():
    cells = objects(f"zone {row % 7}" for row in range(450_001))
    found, position = distinct(cells)
    assert len(found) == 7
    assert (found[position] == cells).all()
