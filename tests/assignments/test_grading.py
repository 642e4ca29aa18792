import io
import math
import os
import zipfile

import pytest

import xladdin
from tests.support.classroom import NAMES, hand_in, kinds, lost, marks, rows_of, write_roster
from tests.support.classroom import rivets_by_hand as by_hand
from tests.support.libreoffice import convert, needs_libreoffice
from tests.support.workbooks import load, make_workbook, named_cell, parts, zipped
from xladdin import FileError
from xladdin.assignments.step_marks import Verdict
from xladdin.files import limits

FORMULAS = {
    "required_area": "=force/allowable_shear",
    "rivets_exact": "=required_area/(shear_planes*PI()*rivet_diameter^2/4)",
    "rivet_count": "=ROUNDUP(rivets_exact,0)",
    "shear_stress": "=force/(rivet_count*shear_planes*PI()*rivet_diameter^2/4)",
}


@pytest.fixture(scope="module")
def task(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rivets")
    return xladdin.assign("rivet-count", write_roster(folder), folder / "task", seed=11)


def grade(task, tmp_path, source="in", **options):
    return xladdin.grade(task.papers.parent, tmp_path / source, tmp_path / "out", **options)


@pytest.mark.parametrize(
    ("name", "typed", "right"),
    [
        *(
            ("required_area", typed, True)
            for typed in (2167, 2188, "2166,7", "21,67 cm2", "2.167", "2,167", "A = 2 167 mm²")
        ),
        *(("required_area", typed, False) for typed in (2189, 2144, "2167 mm", "about 2167", True, "2167 2168", -2167)),
        *(("rivet_count", typed, True) for typed in (4, "4", "4 rivets", "4 ком.")),
        *(("rivet_count", typed, False) for typed in (4.01, 3.99, 3, 5, "4 or 5")),
    ],
)
def test_forms_of_an_answer(name, typed, right):
    assert bool(marks("rivet-count", {name: typed})[name].points) is right


@pytest.mark.parametrize(
    ("template", "name", "typed", "right"),
    [
        ("rivet-diameter", "rivet_diameter", "1,2 cm", True),
        ("rivet-diameter", "rivet_diameter", 12.05, False),
        ("screw-jack", "thread", "TR 36×6", True),
        ("screw-jack", "thread", "Tr 24x3", False),
        ("screw-jack", "bearing", 51205, True),
        ("screw-jack", "efficiency", "35,6 %", True),
        ("fit", "hole_upper_limit", 40.025, True),
        ("fit", "hole_upper_limit", 40.03, False),
        ("fit", "shaft_upper_deviation", "-0,009 mm", True),
        ("fit", "fit_kind", "Clearance", True),
        ("deep-drawing", "holder_needed", "да", True),
        ("deep-drawing", "holder_needed", False, False),
    ],
)
def test_sizes_and_names_are_exact(template, name, typed, right):
    assert bool(marks(template, {name: typed})[name].points) is right


def test_error_with_a_radius_is_followed_by_hand():
    # One rivet's section taken as π·20² where π·10² belongs: 2167 / (2 · 1256.6) = 0.862, so one rivet, at 413.8 MPa.
    found = marks("rivet-count", dict(zip(FORMULAS, (2167, 0.862, 1, 413.8), strict=True)))
    assert [each.verdict for each in found.values()] == [Verdict.RIGHT, Verdict.WRONG, Verdict.FOLLOWS, Verdict.FOLLOWS]
    assert "radius" in found["rivets_exact"].cause


def test_two_errors_cost_two_steps_and_a_blank_is_passed_over():
    found = marks("rivet-count", {"required_area": 4333, "rivet_count": 7, "shear_stress": 118.2})
    assert [each.points for each in found.values()] == [0, 0, 1, 0]


@pytest.mark.parametrize(
    ("template", "name", "typed", "cause"),
    [
        ("blanking-force", "cutting_force", 8.64, "1,000 times too small"),
        ("blanking-force", "cutting_force", 86400, "10 times too large"),
        ("deep-drawing", "blank_diameter", 62.8, "radius"),
        ("screw-jack", "lead_angle", math.radians(3.31), "radians"),
        ("gear-pair", "pinion_base_diameter", 36 * math.cos(20), "radians"),
        ("rivet-count", "rivet_count", 3, "rounded"),
        ("fit", "shaft_upper_deviation", 9, "sign"),
    ],
)
def test_likely_causes(template, name, typed, cause):
    assert cause in marks(template, {name: typed})[name].cause


def test_forces_are_followed_though_the_error_calls_for_a_second_draw():
    # The holder presses on the ring between the blank and the die's edge, π/4 · (D² − 95²), at the student's pressure.
    answers = {"blank_diameter": 160, "draw_count": 2, "holder_pressure": 0.9}
    found = marks("deep-drawing", answers | {"holder_force": 0.9 * math.pi / 4 * (160**2 - 95**2)})
    assert found["holder_force"].verdict is Verdict.FOLLOWS


def test_no_cause_is_made_up():
    assert marks("blanking-force", {"cutting_force": 5000})["cutting_force"].cause == ""


def test_zeros_earn_nothing_even_where_zero_is_right():
    padded = dict.fromkeys(marks("fit", {}), 0) | {"hole_upper_deviation": 25}
    assert [name for name, mark in marks("fit", padded).items() if mark.points] == ["hole_upper_deviation"]
    assert marks("fit", {"hole_lower_deviation": 0})["hole_lower_deviation"].points == 0
    assert marks("fit", {"hole_lower_deviation": 0, "hole_upper_deviation": 25})["hole_lower_deviation"].points == 1


def test_zero_as_an_error_in_a_deviation_is_followed():
    found = marks("fit", {"shaft_upper_deviation": 0, "shaft_lower_deviation": -25, "shaft_tolerance": 25})
    assert found["shaft_tolerance"].verdict is Verdict.FOLLOWS


@pytest.mark.parametrize("filler", [0, 1e-12, 1, 1000])
def test_one_number_in_every_cell_follows_nothing(filler):
    found = marks("gear-pair", dict.fromkeys(marks("gear-pair", {}), filler))
    assert not [name for name, mark in found.items() if mark.points]


def test_formulas_renaming_changed_data_and_copying(task, tmp_path):
    ana, marko, chen, zoe = task.students
    inbox = tmp_path / "in"
    hand_in(task, ana, inbox, FORMULAS, name=marko.file)
    hand_in(task, marko, inbox, FORMULAS | {"force": 2 * marko.data["force"]}, name="sub/final (2).xlsx")
    hand_in(task, chen, inbox, {name: float(f"{value:.4g}") for name, value in by_hand(zoe.data).items()})
    grading = grade(task, tmp_path)
    assert [result.file for result in grading.results] == [marko.file, "sub/final (2).xlsx", chen.file, ""]
    assert [lost(result) for result in grading.results[:2]] == [[], ["required_area"]]
    assert [(each.kind, each.student) for each in grading.notices] == [
        ("changed data", marko.name),
        ("copied", chen.name),
        ("missing", zoe.name),
    ]
    assert zoe.name in grading.notices[1].detail
    assert [row["percent"] for row in rows_of(grading.grades)][::3] == ["100", ""]
    assert len(rows_of(tmp_path / "out" / "notices.csv")) == 3
    feedback = [cell.value for row in load(tmp_path / "out" / "feedback" / marko.file).active for cell in row]
    assert "3 of 4 points: 75%" in feedback
    assert any("You changed your data (Force" in str(text) for text in feedback)


def test_stored_value_of_a_formula_is_not_trusted(task, tmp_path):
    ana = task.students[0]
    path = hand_in(task, ana, tmp_path / "in", {"required_area": "=1+1"})
    contents, forged = parts(path.read_bytes()), f"<f>1+1</f><v>{by_hand(ana.data)['required_area']}</v>".encode()
    sheet = contents["xl/worksheets/sheet1.xml"]
    contents["xl/worksheets/sheet1.xml"] = (
        sheet.replace(b"<f>1+1</f><v></v>", forged)
        .replace(b"<f>1+1</f><v />", forged)
        .replace(b"<f>1+1</f><v/>", forged)
    )
    assert forged in contents["xl/worksheets/sheet1.xml"]
    path.write_bytes(zipped(contents))
    assert grade(task, tmp_path).results[0].percent == 0


def test_rows_inserted_and_names_lost(task, tmp_path):
    def as_excel_inserts(workbook):
        workbook.active.insert_rows(6, 3)
        for name in workbook.defined_names.values():
            place, _, row = name.attr_text.rpartition("$")
            name.attr_text = f"{place}${int(row) + 3}"

    def stripped(workbook):
        workbook.defined_names["rivet_count"].attr_text = "#REF!"
        del workbook.defined_names["shear_stress"]
        del workbook.custom_doc_props["xladdin.student"]

    edits = (as_excel_inserts, lambda w: w.active.insert_rows(6), stripped, lambda w: w.active.delete_rows(3))
    for student, edit in zip(task.students, edits, strict=True):
        hand_in(task, student, tmp_path / "in", by_hand(student.data), prepare=edit)
    grading = grade(task, tmp_path)
    assert [result.percent for result in grading.results] == [100] * 4
    assert grading.notices == []


@needs_libreoffice
def test_files_saved_by_libreoffice(task, tmp_path):
    ana, marko = task.students[:2]
    files = {
        "a.xlsx": hand_in(task, ana, tmp_path / "draft", FORMULAS).read_bytes(),
        "b.xlsx": hand_in(task, marko, tmp_path / "draft", by_hand(marko.data)).read_bytes(),
    }
    (tmp_path / "in.zip").write_bytes(zipped(convert(files)))
    grading = grade(task, tmp_path, "in.zip")
    assert [result.percent for result in grading.results[:2]] == [100, 100]
    assert kinds(grading) == []


def test_functions_can_be_forbidden(task, tmp_path):
    (tmp_path / "plan.toml").write_text("functions = false")
    strict = xladdin.assign("rivet-count", write_roster(tmp_path), tmp_path / "t", plan=tmp_path / "plan.toml")
    call = "=ME_REQUIRED_SHEAR_AREA(force,allowable_shear)"
    for assigned, expected in ((strict, ["required_area"]), (task, [])):
        ana, marko = assigned.students[:2]
        hand_in(assigned, ana, tmp_path / "in", FORMULAS | {"required_area": call})
        aside = FORMULAS | {"required_area": "=K1"}
        hand_in(assigned, marko, tmp_path / "in", aside, prepare=lambda w: w.active.__setitem__("K1", call))
        assert [lost(result) for result in grade(assigned, tmp_path).results[:2]] == [expected] * 2


def test_platform_zip_with_every_kind_of_bad_file(task, tmp_path):
    ana, marko, chen, zoe = task.students
    draft = tmp_path / "draft"
    good = {each.name: hand_in(task, each, draft, by_hand(each.data)).read_bytes() for each in (ana, marko)}
    (tmp_path / "secret.xlsx").write_bytes(make_workbook({"A1": by_hand(chen.data)["required_area"]}))
    linked = {"required_area": f"='{tmp_path}/[secret.xlsx]Main'!A1", "rivets_exact": "=rivets_exact+1"}
    other = xladdin.assign("fit", write_roster(tmp_path), tmp_path / "other", seed=11)
    members = {
        "Ana Petrović_11_assignsubmission_file_/work.xlsx": good[ana.name],
        f"Zoë O'Neil_14_assignsubmission_file_/{ana.file}": good[ana.name],
        "Марко Илић_12_assignsubmission_file_/all.zip": zipped({"x/mine.xlsx": good[marko.name]}),
        "chenwei_13_1_work.xlsx": hand_in(task, chen, draft, linked).read_bytes(),
        "../../cut.xlsx": good[ana.name][:900],
        "old.xls": b"\xd0\xcf\x11\xe0" + bytes(100),
        "bad.zip": b"PK",
        "scan.pdf": b"%PDF-1.4",
        "other task.xlsx": (other.papers / zoe.file).read_bytes(),
        "__MACOSX/._work.xlsx": b"x",
        "~$work.xlsx": b"x",
    }
    (tmp_path / "all.zip").write_bytes(zipped(members))
    grading = grade(task, tmp_path, "all.zip")
    assert [result.percent for result in grading.results] == [100, 100, 0, None]
    assert grading.results[0].file.startswith("Ana")
    assert kinds(grading) == [*["answer"] * 2, "blank", *["corrupt"] * 2, *["foreign"] * 2, "format", "wrong paper"]
    details = " ".join(notice.detail for notice in grading.notices)
    assert all(words in details for words in ("links are never followed", "circular", ".xls files are not read"))


def test_file_that_hangs_or_swells_costs_only_itself(task, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SUBMISSION_SECONDS", 3)
    ana, marko, chen, _ = task.students

    def slow(workbook):
        for row in range(1, 5000):
            workbook.active[f"K{row}"] = f"=SUMPRODUCT(SIN(_xlfn.SEQUENCE(200000)*{row}))"

    hand_in(task, ana, tmp_path / "in", {}, "a.xlsx", slow)
    hand_in(task, marko, tmp_path / "in", by_hand(marko.data), name="z.xlsx")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(chen.file, bytes(limits.MAX_SUBMISSION_BYTES + 1))
    (tmp_path / "in" / "big.zip").write_bytes(buffer.getvalue())
    grading = grade(task, tmp_path)
    assert [result.percent for result in grading.results] == [None, 100, None, None]
    assert [each.detail for each in grading.notices[:2]] == [
        "it takes over 3 seconds to calculate",
        "it is larger than the limit of 25 MB",
    ]


def test_newest_duplicate_with_answers_is_marked(task, tmp_path):
    ana = task.students[0]
    for age, (name, cells) in enumerate(
        {"old.xlsx": {"required_area": 1}, "new.xlsx": FORMULAS, "blank.xlsx": {}}.items()
    ):
        os.utime(hand_in(task, ana, tmp_path / "in", cells, name), (1e9 + age, 1e9 + age))
    grading = grade(task, tmp_path)
    assert grading.results[0].file == "new.xlsx"
    assert kinds(grading) == ["duplicate"] * 2


def test_summary_charts_the_steps_that_went_wrong_most(task, tmp_path):
    for student, wrong in zip(
        task.students, ([], ["shear_stress"], ["shear_stress", "required_area"], []), strict=True
    ):
        answers = by_hand(student.data)
        hand_in(task, student, tmp_path / "in", answers | {name: answers[name] * 1000 for name in wrong})
    grade(task, tmp_path)
    sheet = load(tmp_path / "out" / "summary.xlsx").active
    rows = [row for row in sheet.iter_rows(values_only=True) if isinstance(row[1], int)]
    assert [row[1] for row in rows] == [2, 1, 0, 0]
    assert "1,000 times" in rows[0][5]
    assert [float(point.v) for point in sheet._charts[0].series[0].val.numRef.numCache.pt] == [2, 1, 0, 0]


@pytest.mark.parametrize(
    ("export", "options", "filled"),
    [
        (
            "Student,ID,Quiz (7),Rivets (8)\n    Points Possible,,5.00,20.00\n"
            '"Petrović, Ana",007,4.50,\n"Wei, Chen",008,,',
            {"column": "Rivets"},
            "Student,ID,Quiz (7),Rivets (8)\n    Points Possible,,5.00,20.00\n"
            '"Petrović, Ana",007,4.50,15\n"Wei, Chen",008,,',
        ),
        (
            'Student,ID,Quiz (7)\n    Points Possible,,5.00\n"Petrović, Ana",007,4.50',
            {},
            "Student,ID,Quiz (7),Number of rivets in a joint\n    Points Possible,,5.00,100\n"
            '"Petrović, Ana",007,4.50,75',
        ),
        (
            "First name,Last name,Assignment: A (Real),Assignment: B (Real)\nAna,Petrović,-,-",
            {"column": "Assignment: B", "out_of": 10},
            "First name,Last name,Assignment: A (Real),Assignment: B (Real)\nAna,Petrović,-,7.5",
        ),
        (
            "ID;Vollständiger Name;Bewertung;Bestwertung\nTeilnehmer/in5;Ana Petrović;;10,00",
            {},
            "ID;Vollständiger Name;Bewertung;Bestwertung\nTeilnehmer/in5;Ana Petrović;7,5;10,00",
        ),
    ],
)
def test_gradebook_is_filled_in_as_it_came(export, options, filled, task, tmp_path):
    ana = task.students[0]
    hand_in(task, ana, tmp_path / "in", by_hand(ana.data) | {"shear_stress": None})
    grading = grade(task, tmp_path, gradebook=write_roster(tmp_path, [export], "export.csv"), **options)
    assert grading.gradebook.read_text(encoding="utf-8-sig").strip() == filled


def test_commands(cli, tmp_path):
    roster = write_roster(tmp_path, ["Name,Email", f"{NAMES[0]},ana@example.org", f"{NAMES[1]},mi@example.org"])
    task, out = tmp_path / "task", tmp_path / "out"
    assert "Assigned 2 students." in cli("assign", "punch-pressure", roster, "-o", task, "--seed", 4, "--portable").out
    assert "ME_" not in named_cell(load(task / "keys" / "Ana-Petrović-ana.xlsx", values=False), "cutting_force").value
    run = cli("grade", task, task / "keys", "-o", out)
    assert (run.status, "Marked 2 of 2 students" in run.out, "this is the answer key" in run.err) == (0, True, True)
    assert [row["Force and pressure in punching holes"] for row in rows_of(out / "gradebook.csv")] == ["100", "100"]
    assert "has no assignment.json" in cli("grade", tmp_path, task / "keys", "-o", out).err
    with pytest.raises(FileError, match="would overwrite the input"):
        xladdin.grade(task, task / "keys", out, gradebook=out / "gradebook.csv")
