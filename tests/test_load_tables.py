import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

import boltwright
from support import EXAMPLE_CASES, JOINT, calculation_of, cli, refusal, result_of, rows_of, run, write, write_case

WITHOUT_LOAD = JOINT | {"F_Amax": None}
CLEAN = "id,F_Amax [kN],dT [K]\n007,8.5,0\n1E3,12.25,-20\n"


def table_case(content, name="loads.csv", inputs=WITHOUT_LOAD, **options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return write_case(inputs, loads={"file": name, **options})


def loads_of(case):
    return {name: (float(row["F_Amax"]), float(row["dT"])) for name, row in rows_of(case).items()}


def workbook(**sheets):
    with xlsxwriter.Workbook("loads.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return Path("loads.xlsx").read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        "id;F_Amax [kN];dT [K]\n007;8,5;0\n1E3;12,25;-20",
        "id;F_Amax [N];dT [K]\n007;8.500,0;0\n1E3;12.250;\u221220",
        "sep=;\nid;F_Amax (kN);dT/K;\n007;8.5;0;\n;;;\n\n1E3;12.25;-20;\n",
        "Loads in a and b, run 12\n\nID\tf_amax\tdT\n\tkN\t°C\n007\t8.5\t0\n1E3\t12.25\t-20",
        "id    F_Amax [kN]   dT [K]\n007   8.5    0\n1E3  12.25  -20",
        'id, F_Amax, dT\n"007", 8.5 kN, 0 K\n# a remark\n"1E3", "12,250.0 N", -36 °F',
    ],
)
def test_tables_as_people_write_them(content):
    assert loads_of(table_case(content)) == {"007": (8500, 0), "1E3": (12250, pytest.approx(-20))}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "007,1,0", "loads.csv:4: row 3: the id '007' is repeated from line 2"),
        (CLEAN + "\nx,,0", "loads.csv:5: row 3, column F_Amax: the cell is empty"),
        (CLEAN + "x,1", "loads.csv:4: the row has 2 cells, but the header has 3"),
        (CLEAN + ",1,0", "loads.csv:4: row 3, column id: the cell is empty"),
        (CLEAN + "#N/A,#N/A,#N/A", "loads.csv:4:"),
        (CLEAN + "x,nan,0", "loads.csv:4:"),
        (CLEAN + "x,1e999,0", "loads.csv:4:"),
        (CLEAN + "x,1,5,0", "loads.csv:4: the row has more cells"),
        (CLEAN + '"x,1,0\ny,2,0', "loads.csv:4: not valid CSV"),
        (CLEAN + "x,-1,0", "loads.csv:4: row x: the least load is above the greatest"),
        (CLEAN.replace(" [kN]", ""), "bare number"),
        (CLEAN.replace("[kN]", "[mm]"), "measures a length"),
        (CLEAN.replace("dT [K]", "F_Amax [N]"), "another column sets 'F_Amax' too"),
        (CLEAN.replace("dT [K]", "F_Qmx [N]"), "looks like 'F_Qmax'"),
        (CLEAN.replace("dT [K]", "F_Q [N]"), "looks like 'F_Q"),
        (CLEAN.replace("dT [K]", "F_z [N]"), "the case has no pattern"),
        (CLEAN.replace("dT [K]", "F_Amin [N]"), "'F_Amin' is set at case.yaml"),
        (CLEAN.replace("dT [K]", "mu_Tmin"), "loads.csv:2: row 1, column mu_Tmin: 0 is out of range"),
        ("id;F_Amax [N]\na;8.500\nb;900", "decimals or for thousands"),
        ("id\tF_Amax [N]\na\t185.000\nb\t900", "decimals or for thousands"),
        ("id  F_Amax [N]\na   185.000\nb   900", "decimals or for thousands"),
        ("F_Amax [N]\n185.000\n900", "decimals or for thousands"),
        ("id,F_Amax [N],A [mm]\na,900,3", "looks like 'a'"),
        ("id;F_Amax [kN]\na;8.5\nb;9,25", "decimal point and others a decimal comma"),
        ("id,F_Amax [kN]\n", "no rows"),
        ("1,2\n3,4", "no line names a column"),
    ],
)
def test_no_row_is_dropped_or_misread(content, message):
    assert message in refusal(result_of, table_case(content))


def test_commented_out_row_is_kept():
    assert "#x" in rows_of(table_case(CLEAN + "\n#x,99,0"))


def test_unused_columns_are_named():
    result = result_of(table_case("id,F_Amax [kN],Remark,mu_Tmin\na,8,fine,0.2\nb,9,too,0.3"))
    assert ["Remark" in " ".join(result["cautions"]), "mu_Tmin" in " ".join(result["cautions"])] == [True, True]


def test_mapping_of_an_fe_export():
    columns = {"id": "Element", "F_Amax": {"name": "FZ", "unit": "kN", "sign": -1}, "dT": {"name": "Temp", "unit": "K"}}
    case = table_case("Element,FZ,Temp\n11,-8,5\n12,-9,6", columns=columns)
    assert loads_of(case) == {"11": (8000, 5), "12": (9000, 6)}
    assert "there is no column 'FZ'" in refusal(result_of, table_case("Element,Temp\n11,5", columns=columns))


def test_workbook():
    rows = [["Loads"], ["id", "F_Amax [kN]", "dT [K]"], ["007", 8.5, 0], [], [12, "12,25", -20]]
    expected = {"007": (8500, 0), "12": (12250, -20)}
    assert loads_of(table_case(workbook(Notes=[["Hello"]], Loads=rows), "loads.xlsx")) == expected
    assert "more than one sheet" in refusal(result_of, table_case(workbook(A=rows, B=rows), "loads.xlsx"))
    assert loads_of(table_case(workbook(A=rows[:3], B=rows), "loads.xlsx", sheet="B")) == expected


def test_row_of_formulas_without_values_is_not_an_empty_row():
    workbook(Loads=[["id", "F_Amax [kN]"], ["a", 8], ["=A2", "=B2*9"]])
    with zipfile.ZipFile("loads.xlsx") as source, zipfile.ZipFile("bare.xlsx", "w") as bare:
        for name in source.namelist():
            bare.writestr(name, source.read(name).replace(b"</f><v>0</v>", b"</f>"))
    assert "bare.xlsx:3" in refusal(result_of, write_case(WITHOUT_LOAD, loads="bare.xlsx"))


ROWS = [
    {"id": "pull", "F_Amax": "14 kN", "F_Amin": "14 kN", "F_Qmax": "0 kN"},
    {"id": "shake", "F_Amax": "6 kN", "F_Amin": "-6 kN", "F_Qmax": "0 kN"},
    {"id": "shear", "F_Amax": "0 kN", "F_Amin": "0 kN", "F_Qmax": "9 kN"},
]
FOR_ROWS = WITHOUT_LOAD | {"F_Amin": None, "mu_Tmin": 0.2}


def test_each_check_names_its_own_row():
    result = run(FOR_ROWS, loads=ROWS)
    governing = {name: result.check(name)["governing"] for name in ("R8.yield", "R9.fatigue", "R12.slip")}
    assert governing == {"R8.yield": "pull", "R9.fatigue": "shake", "R12.slip": "shear"}
    assert (result["verdict"], result["rows"]["governing"], result.value("F_Qmax")) == ("fail", "shear", 9000)
    assert "F_SAo = " in cli("explain", "case.yaml", "R9.fatigue").out
    assert cli("explain", "case.yaml", "F_Amax", "--row", "pull").out.startswith("Row pull\nF_Amax = 14 kN")


def test_row_that_lacks_a_key():
    assert "row 2, column F_Qmax: the cell is empty" in refusal(
        run, FOR_ROWS, loads=[ROWS[0], {"id": "x", "F_Amax": "1 N", "F_Amin": "0 N"}]
    )


def test_one_row_that_cannot_be_computed_keeps_the_verdict_from_pass():
    result = run(JOINT, loads=[{"id": "long", "N_Z": "1e6"}, {"id": "short", "N_Z": "100"}])
    assert (result["verdict"], result.check("R9.fatigue")["governing"]) == ("incomplete", "short")
    assert "in row short" in result["incomplete"][0]["cause"]
    assert [row["verdict"] for row in rows_of("case.yaml").values()] == ["pass", "incomplete"]


def test_own_symbol_as_a_column():
    case = write_case(
        JOINT | {"F_Amax": {"formula": "p * 100 [mm^2]"}}, define={"p": {"unit": "MPa"}}, loads=[{"p": "500 bar"}]
    )
    assert result_of(case).value("F_Amax") == 5000


load_rows = st.fixed_dictionaries(
    {
        "bolt": st.sampled_from(["ISO 4014 M12x60-8.8", "ISO 4762 M10x60-12.9", "ISO 4017 M16x70-A4-70"]),
        "F_Amax": st.sampled_from(["-9 kN", "0 kN", "7.5 kN", "60 kN"]),
        "F_Qmax": st.sampled_from(["0 N", "900 N"]),
        "dT": st.sampled_from(["0 K", "-80 K", "45 K"]),
        "D_A": st.sampled_from(["21 mm", "30 mm", "90 mm"]),
        "R_z": st.sampled_from(["4 um", "16 um", "200 um"]),
        "rolled": st.sampled_from(["before", "after"]),
    }
)


@given(st.lists(load_rows, min_size=2, max_size=3))
def test_a_table_gives_the_same_as_its_rows_one_by_one(rows):
    plates = [{"l": "15 mm", "material": "S355J0"}, {"l": "25 mm", "material": "AlZnMgCu1.5"}]
    shared = JOINT | dict.fromkeys([*rows[0], "f_Z"]) | {"plates": plates, "F_Amin": "-9 kN", "mu_Tmin": 0.2}
    table = rows_of(write_case(shared, loads=rows))
    for row, together in zip(rows, table.values(), strict=True):
        alone = run(shared | row)
        assert together["verdict"] == alone["verdict"]
        assert [together[f"status {check['id']}"] for check in alone["checks"]] == [
            c["status"] for c in alone["checks"]
        ]
        expected = {name: alone.value(name) for name in alone["values"]}
        assert {name: float(together[name]) for name in expected} == pytest.approx(expected, rel=1e-12)


def test_what_does_not_depend_on_the_row_is_computed_once():
    values = calculation_of(table_case(CLEAN)).scope.values
    assert [values[name].data.ndim for name in ("delta_P", "F_Mzul", "M_A", "F_Mmin")] == [0, 0, 0, 1]


def test_rows_file_keeps_text_as_text():
    case = table_case('id,F_Amax [kN]\n=1+1,8\n"a,b",9\n007,1')
    assert cli("check", case, "--rows", "out.csv").status == cli("check", case, "--rows", "out.xlsx").status == 0
    assert [line[:6] for line in Path("out.csv").read_text().splitlines()[1:]] == ["'=1+1,", '"a,b",', "007,pa"]
    sheet = CalamineWorkbook.from_path("out.xlsx").get_sheet_by_index(0).to_python()
    assert [(row[0], row[sheet[0].index("F_Amax")]) for row in sheet[1:]] == [
        ("=1+1", 8000),
        ("a,b", 9000),
        ("007", 1000),
    ]
    assert "an input of the case" in cli("check", case, "--rows", "loads.csv").err


def test_fingerprint_of_a_table_follows_meaning():
    def fingerprint(content):
        return result_of(table_case(content))["fingerprints"]["inputs"]

    assert fingerprint("dT [K];id;F_Amax [N]\n-20;1E3;12250\n0;007;8500") == fingerprint(CLEAN)
    assert len({fingerprint(CLEAN.replace(*change)) for change in (("", ""), ("8.5", "8.50001"), ("007", "7"))}) == 3


def test_report_derives_other_rows_and_does_not_grow():
    def html(count):
        more = [{"id": f"n{index}", "F_Amax": f"{index} N", "F_Amin": "0 N", "F_Qmax": "0 N"} for index in range(count)]
        return boltwright.render(calculation_of(write_case(FOR_ROWS, loads=ROWS + more)), "html").decode()

    short = html(1100)  # more than the page lists
    assert '<span class="load-case">shake</span>' in short.partition('id="symbol-sigma_a"')[2][:300]
    assert abs(len(html(2000)) - len(short)) < 500


def test_unreadable_workbook():
    write("loads.xlsx", "no workbook")
    assert "not a readable .xlsx" in refusal(result_of, write_case(WITHOUT_LOAD, loads="loads.xlsx"))


@pytest.mark.parametrize("case", EXAMPLE_CASES, ids=lambda path: path.stem)
def test_threads_give_what_one_thread_gives(case, monkeypatch):
    alone = result_of(case)
    monkeypatch.setattr("boltwright.engine.parallel._WORTH_IT_FROM", 1)
    assert result_of(case) == alone


def test_long_table_is_the_same_by_the_quick_way_and_cell_by_cell():
    text = "id,F_Amax [N]\n" + "".join(f"{'r' * (1 + row % 7)}{row},{row / 4}\n" for row in range(40_000))
    quick = result_of(table_case(text))
    assert (quick["rows"]["count"], quick.check("R7.preload")["governing"]) == (40_000, "rr39999")
    assert result_of(table_case(text.replace(",", ";"))) == quick


@pytest.mark.parametrize("other", ["0.250", "9.5", "1.250e0"])
def test_one_plain_decimal_point_settles_a_table(other):
    loads = loads_of(table_case(f"id\tF_Amax [kN]\tA [mm^2]\na\t8.125\t1\nb\t{other}\t1"))
    assert loads == {"a": (8125, 0), "b": (1000 * float(other), 0)}
