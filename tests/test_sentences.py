"""What is said below the report stays a whole phrase on its way there, and keeps its English."""

import pickle
import re

import pytest

import boltwright
from boltwright.language.composing import enumerated, recognised
from boltwright.language.phrases import phrase
from boltwright.language.speaking import Language, said, speaking
from boltwright.report.wording.stored import cause_name, part_text, part_title
from boltwright.rows.solvers.remarks import PUNCH_CUT_OFF, as_phrase
from support import JOINT, calculation_of, write, write_case, write_rules


class Hidden(dict):
    """Translates everything into its places alone, so whatever words are left were not translated."""

    def __bool__(self):
        return True

    def get(self, english):
        return (" ".join(re.findall(r"\{\w+\}", english)) or "¤",)


def left_in_english(text):
    with speaking(Language("xx", ",", Hidden(), Hidden())):
        return said(pickle.loads(pickle.dumps(text)))


def calculation_with(table, **loads):
    write("loads.csv", table)
    inputs = JOINT | {"F_Amax": None, "bolt": "ISO 4014 M12x60-8.8 LH"}
    return calculation_of(write_case(inputs, loads={"file": "loads.csv", **loads}))


def test_the_remarks_on_a_table_and_a_designation_are_translated_whole():
    table = "id,Joint,F_Amax [kN],Who\nA,x,4,me\nB,x,5,me\nC,y,6,me\n"
    calculation = calculation_with(table, factor=1.5, where={"Joint": "x"})
    notes = {left_in_english(each) for each in calculation.case.remarks}
    assert notes == {"bolt: ¤.", "loads.csv 2 3 Joint y", "loads.csv Who", "1,5 F_Amax"}
    assert left_in_english(calculation.case.given["F_Amax"].column) == "F_Amax loads.csv, Joint x 1,5"


def test_a_report_says_load_case_where_the_stored_note_says_row():
    calculation = calculation_with("id,F_Amax [kN]\nA,4\nB,5\n", factor=1.5)
    assert "The factor 1.5 multiplies F_Amax in every row." in calculation.cautions
    assert "in every row." in boltwright.render(calculation, "json").decode()
    assert "in every load case." in boltwright.render(calculation, "html", detail="summary").decode()


def test_a_gap_names_its_load_case():
    rules = write_rules("""
        inputs: {x: {title: Length}}
        quantities: {y: {title: Root, formula: sqrt(x)}}
        checks: {small: {title: Small, require: y < 9}}
    """)
    rows = [{"id": "up", "x": 4}, {"id": "down", "x": -4}, {"id": "far", "x": -9}]
    (gap,) = calculation_of(write_case({}, rules, loads={"rows": rows})).gaps
    assert str(gap) == "y: the root of a negative number (in row down and 1 more)"
    assert said(gap.sentence) == "y: the root of a negative number (in load case down and 1 more)"
    assert left_in_english(gap.sentence) == "y: ¤ down 1"


def test_a_remark_from_an_extract_is_known_again():
    stored = str.__str__(PUNCH_CUT_OFF.format(subcase=3, kind="CBUSH"))
    assert as_phrase(stored) == stored
    assert left_in_english(as_phrase(stored)) == "3 CBUSH"
    assert left_in_english(as_phrase("Something else.")) == "Something else."


@pytest.mark.parametrize(
    ("text", "english", "left"),
    [
        (part_title("waiver R8.yield"), "Waiver R8.yield", "R8.yield"),
        (cause_name("rule F_Z"), "rule F_Z", "F_Z"),
        (part_text("description", "12 rows"), "12 rows", "12 rows"),  # the user's
        (part_text("pattern", "4 bolts, loads at (0, 0, 0) mm"), "4 bolts, loads at (0, 0, 0) mm", "4, (0, 0, 0)"),
        (enumerated(["1", "2", "3"]), "1, 2 and 3", "1, 2 3"),
        (recognised("a {b}", [phrase("a {name}")]), "a {b}", "{b}"),
    ],
)
def test_stored_english_is_translated_but_not_what_stands_in_it(text, english, left):
    assert (text, left_in_english(text)) == (english, left)
