"""The right column, late work, marking again, and what goes back to Moodle and Canvas."""

import pickle
import shutil
from pathlib import Path

import pytest

import xladdin
from tests.support.classroom import answered, kinds, rivets_by_hand, rows_of, texts_of, unzipped, write_roster
from tests.support.workbooks import make_workbook, solver, zipped
from xladdin import FileError
from xladdin.assignments import store
from xladdin.assignments.feedback import Feedback

pytestmark = pytest.mark.usefixtures("in_process")
FIXTURES = Path(__file__).parents[1] / "fixtures"
TITLE = "Number of rivets in a joint"


def worksheet(*cells):
    rows = zip("ABC", [*cells, ("", ""), ("", ""), ("", "")], strict=False)
    return [
        "Identifier,Full name,Email address,Grade,Maximum grade,Feedback comments",
        *(
            f'Participant {n},Student {x},{x}@example.org,{mark},20.00,"{said}"'
            for n, (x, (mark, said)) in enumerate(rows, 5)
        ),
    ]


class Course:
    """Student A is right, B is 3% off in the last step, and C is right but late."""

    def __init__(self, task, folder):
        self.task, self.folder = task, folder

    def work(self, index):
        student = self.task.students[index]
        answers = rivets_by_hand(student.data)
        answers["shear_stress"] *= 1.03 if index == 1 else 1
        return answered(self.task, student, answers)

    def file(self, name, lines):
        return write_roster(self.folder, lines, name)

    def grade(self, who="", export=None, **options):
        files = {
            f"Student {x}_{5 + 'ABC'.index(x)}_assignsubmission_file/w.xlsx": self.work("ABC".index(x)) for x in who
        }
        (self.folder / "in.zip").write_bytes(zipped(files))
        source, export = self.folder / "in.zip" if who else None, export and self.file("export.csv", export)
        return xladdin.grade(self.task.papers.parent, source, self.folder / "out", gradebook=export, **options)


@pytest.fixture(scope="module")
def task(tmp_path_factory):
    folder = tmp_path_factory.mktemp("term")
    return xladdin.assign("rivet-count", write_roster(folder, worksheet(), "sheet.csv"), folder / "task", seed=11)


@pytest.fixture
def course(task, tmp_path):
    return Course(task, tmp_path)


def column(grading, heading):
    return [row[heading] for row in rows_of(grading.gradebook)]


def scores(grading):
    return [result.score for result in grading.results]


def said(grading):
    return " ".join(each.detail for each in grading.notices)


@pytest.mark.parametrize("options", [{}, {"column": "Homework 1"}])
def test_a_column_with_no_maximum_is_not_filled(options, course):
    heading = "Assignment: Homework 1 (Real)"
    export = [f"First name,Last name,Email address,{heading}", *(f"Student,{x},{x}@example.org,-" for x in "AB")]
    grading = course.grade("AB", export, **options)
    assert (column(grading, heading), column(grading, TITLE)) == (["-", "-"], ["100", "75"])
    assert "--out-of" in said(grading)
    assert column(course.grade(column="Homework 1", out_of=10), heading) == ["10", "7.5"]


def canvas(first="Homework 1"):
    header = [f"Student,ID,SIS User ID,{first} (501),Final exam (502),Homework 10 (503)", "  Points Possible,,,8,50,8"]
    return [*header, '"A, Student",71,,,,', '"B, Student",72,,EX,,']


def test_the_one_empty_column_is_not_guessed_at_and_an_excused_student_stays_so(course):
    grading = course.grade("AB", canvas())
    assert (column(grading, "Final exam (502)"), column(grading, TITLE)) == (["50", "", ""], ["100", "100", "75"])
    assert "--column" in said(grading)
    grading = course.grade(column="Homework 1")
    assert column(grading, "Homework 1 (501)") == ["8", "8", "EX"]
    assert "EX, which stays" in said(grading)


def test_a_column_with_the_title_is_taken_unless_it_holds_other_marks(course):
    assert course.grade("AB", canvas(TITLE)).column == f"{TITLE} (501)"
    assert course.grade("AB", [line.replace("EX", "1") for line in canvas(TITLE)]).column == TITLE


def test_the_column_of_ids_is_never_overwritten(course):
    with pytest.raises(FileError, match="holds names or IDs"):
        course.grade("A", canvas(), column="ID")


def test_late_work_adds_to_the_earlier_marks(course):
    first = course.grade("AB")
    comments = column(first, "Feedback comments")
    assert comments == ["4 of 4 points: 100%.", "3 of 4 points: 75%. Points lost: Shear stress in the rivets.", ""]
    late = course.grade("C", worksheet(("20.00", f"<p>{comments[0]}</p>"), ("17.00", "Talked it over")))
    assert scores(late) == ["4 of 4", "3 of 4", "4 of 4"]
    assert column(late, "Grade") == ["20.00", "17.00", "20"]
    assert column(late, "Feedback comments")[1:] == ["Talked it over", comments[0]]
    assert [str(each) for each in late.changes] == ["Student C: no mark -> 4 of 4"]
    assert [(each.kind, each.student) for each in late.notices] == [("gradebook", "Student B")]
    assert list(unzipped(late.upload)) == ["Student C_7_assignsubmission_file_/feedback-Student-C-C.xlsx"]
    assert len(unzipped(course.folder / "out" / "feedback.zip")) == 3
    assert course.grade("ABC").changes == []


def test_a_worksheet_that_lacks_only_the_late_student_is_not_taken_for_another_assignments(course):
    course.grade("AB", worksheet()[:3])
    late = said(course.grade("C"))
    assert "pass a newer export" in late
    assert "own worksheet" not in late


def test_a_worksheet_with_none_of_the_participants_is_named(course):
    renumbered = [line.replace("Participant ", "Participant 9") for line in worksheet()]
    assert "none of the submissions' participants" in said(course.grade("AB", renumbered))


def test_late_work_into_a_new_folder_fills_only_the_blank_grade(course):
    assert column(course.grade("C", worksheet(("20.00", ""), ("15.00", ""))), "Grade") == ["20.00", "15.00", "20"]


def test_trying_the_keys_leaves_nobody_their_mark(course):
    xladdin.grade(course.task.papers.parent, course.task.keys, course.folder / "out")
    assert scores(course.grade("B")) == ["", "3 of 4", ""]
    assert [path.name for path in (course.folder / "out" / "feedback").iterdir()] == ["Student-B-B.xlsx"]


def test_marks_from_before_records_were_kept_stay(course):
    course.grade("AB")
    shutil.rmtree(course.folder / "out" / "record")
    late = course.grade("C")
    assert (scores(late), kinds(late)) == (["4 of 4", "3 of 4", "4 of 4"], ["earlier mark"] * 2)


@pytest.mark.parametrize(
    ("plan", "expected"),
    [
        ('tolerance = "5%"', ["4 of 4", "4 of 4"]),
        ('[change]\nshear_stress = { tolerance = "10 MPa", points = 2 }', ["5 of 5", "5 of 5"]),
        ('drop = ["shear_stress"]', ["3 of 3", "3 of 3"]),
        ("[ask]\nrivet_count = 2\nshear_stress = 3", ["5 of 5", "2 of 5"]),
    ],
)
def test_marking_again_with_another_plan(plan, expected, course):
    course.grade("AB")
    again = course.grade(plan=course.file("plan.toml", [plan]))
    assert scores(again)[:2] == expected
    assert [(row["before"], row["now"]) for row in rows_of(course.folder / "out" / "changes.csv")][-1] == (
        "3 of 4",
        expected[1],
    )
    assert scores(course.grade("C")) == [*expected, expected[0]]


@pytest.mark.parametrize(
    ("plan", "cause"),
    [
        ("[vary]\nforce = [1]", "cannot change once the papers are out"),
        ('drop = ["shear_stres"]', "the nearest is shear_stress"),
        ("[ask]\nshear_stress = 0", "no points are left"),
        ("tolerance = 5", "must be written as"),
    ],
)
def test_a_bad_plan_changes_nothing(plan, cause, course):
    with pytest.raises(FileError, match=cause):
        course.grade("A", plan=course.file("plan.toml", [plan]))
    assert not (course.folder / "out").exists()


def test_overrides_outlast_marking_again(course):
    course.grade("AB")
    lines = ["Student;Step;Points;Comment", "B@example.org;shear stress;0,5;=Right <method>", "C Student;;2;On paper"]
    grading = course.grade(overrides=course.file("set.csv", lines))
    assert [str(each) for each in grading.changes] == [
        "Student B: 3 of 4 -> 3.5 of 4 (shear_stress 0 -> 0.5)",
        "Student C: no mark -> 2 of 4",
    ]
    assert "=Right &lt;method&gt;" in column(grading, "Feedback comments")[1]
    assert "Points set by the teacher: =Right <method>" in texts_of(course.folder / "out/feedback/Student-B-B.xlsx")
    other = course.file("more.csv", ["student,step,points", "Student A,rivet_count,0"])
    assert scores(course.grade("AB", overrides=other)) == ["3 of 4", "3.5 of 4", "2 of 4"]
    assert scores(course.grade(overrides=course.file("set.csv", lines[:2]))) == ["3 of 4", "3.5 of 4", ""]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Student,,1,", 'row 2: no student is "Student"'),
        ("Student A,stress,1,", "no one step"),
        ("Student A,rivet_count,2,", "from 0 to 1"),
        ("Student A,,3/4,", "from 0 to 4"),
        ("Student A,,2,5,late", "more cells than there are headings"),
        ("Student A,,,late", "a comment but no points"),
        ("Student A,,1,\nA@example.org,total,2,", "row 2 already sets"),
    ],
)
def test_an_unclear_override_is_refused(row, cause, course):
    with pytest.raises(FileError, match=cause):
        course.grade("A", overrides=course.file("set.csv", ["student,step,points,comment", row]))


def test_feedback_has_the_data_and_the_working_of_lost_steps_only(course):
    course.grade("AB")
    student = course.task.students[1]
    right, lost = (texts_of(course.folder / "out" / "feedback" / each.file) for each in course.task.students[:2])
    assert str(student.data["force"]) in lost
    assert (right.count("In symbols"), lost.count("In symbols")) == (0, 1)
    symbols, numbers = (lost[lost.index(caption) + 1] for caption in ("In symbols", "With your data"))
    assert all(each in symbols for each in ("τ", "F", "π"))
    assert str(student.data["force"]) in numbers
    assert numbers.endswith(f"{rivets_by_hand(student.data)['shear_stress']:.7g} MPa")


def test_feedback_works_the_formulas_of_a_teachers_own_workbook(tmp_path):
    cells = {"B1": 10, "B2": 4, "B3": "=load/B2", "B4": "=ROUNDUP(stress/B2,0)"}
    names = {"load": "Main!$B$1", "stress": "Main!$B$3", "bolts": "Main!$B$4"}
    (tmp_path / "bar.xlsx").write_bytes(make_workbook(cells, names))
    (tmp_path / "bar.toml").write_text("[vary]\nload = [20]")
    task = xladdin.assign(tmp_path / "bar.xlsx", write_roster(tmp_path, ["A"]), tmp_path / "task")
    xladdin.grade(tmp_path / "task", task.papers, tmp_path / "out")
    expected = {"stress = load/B2", "stress = 20/4 = 5", "bolts = ROUNDUP(stress/B2,0)", "B2 = 4", "bolts = 2"}
    assert expected <= set(texts_of(tmp_path / "out" / "feedback" / "A.xlsx"))


def test_feedback_can_be_written_in_another_process(course):
    result, plan = course.grade("B").results[1], store.load(course.task.papers.parent).plan
    write, result = pickle.loads(pickle.dumps((Feedback(solver("rivet-count"), plan, {}, "sr-Latn").of, result)))
    (course.folder / "sent.xlsx").write_bytes(write(result))
    assert "Sa vašim podacima" in texts_of(course.folder / "sent.xlsx")


def test_moodle_gets_one_zip_of_papers(task):
    papers = unzipped(task.upload)
    assert list(papers) == [
        f"Student {x}_{n}_assignsubmission_file_/Student-{x}-{x}.xlsx" for n, x in enumerate("ABC", 5)
    ]
    assert list(papers.values()) == [(task.papers / each.file).read_bytes() for each in task.students]


def test_a_term_in_canvas(cli, tmp_path):
    export, folder, out = write_roster(tmp_path, canvas(), "export.csv"), tmp_path / "task", tmp_path / "out"
    (tmp_path / "ready.zip").write_bytes(zipped({"astudent_71_800_ready.xlsx": b"", "bstudent_72_801_r.txt": b""}))
    run = cli("assign", "rivet-count", export, "-o", folder, "--sign-ups", tmp_path / "ready.zip")
    assert "papers.zip to Canvas" in run.out
    assert list(unzipped(folder / "papers.zip")) == ["astudent_71_800_ready.xlsx", "bstudent_72_801_r.xlsx"]
    course = Course(xladdin.assign("rivet-count", export, folder), tmp_path)
    assert list(unzipped(folder / "papers.zip")) == ["astudent_71_800_ready.xlsx", "bstudent_72_801_r.xlsx"]
    files = {"astudent_71_900_my work.xlsx": course.work(0), "bstudent_LATE_72_901_b.xlsx": course.work(1)}
    (tmp_path / "in.zip").write_bytes(zipped(files))
    assert (
        "feedback.zip to Canvas" in cli("grade", folder, tmp_path / "in.zip", "-o", out, "--column", "Homework 1").out
    )
    assert list(unzipped(out / "feedback.zip")) == list(files)
    run = cli("grade", folder, "-o", out, "--plan", course.file("p.toml", ['tolerance = "5%"']))
    assert "B, Student: 3 of 4 -> 4 of 4 (shear_stress 0 -> 1)" in run.out
    assert list(unzipped(out / "feedback-new.zip")) == ["bstudent_LATE_72_901_b.xlsx"]


def test_format_1_loses_its_running_numbers(tmp_path):
    folder = Path(shutil.copytree(FIXTURES / "assignment-format-1" / "task", tmp_path / "task"))
    record = (folder / "assignment.json").read_text(encoding="utf-8")
    for number in "12":
        record = record.replace('"ids": []', f'"ids": ["{number}"]', 1)
    (folder / "assignment.json").write_text(record, encoding="utf-8")
    write_roster(folder, ["No.,Name", "1,Student A", "2,Student B"], "class-list.csv")
    roster = write_roster(tmp_path, ["No.,Name", "1,Student A", "2,Student C", "3,Student B"])
    assert [each.name for each in xladdin.assign("rivet-count", roster, folder).added] == ["Student C"]


def test_format_2_still_marks_and_takes_late_students(tmp_path):
    """The fixture is an assignment and its marks, with a plan and an override. It must never be remade."""
    folder = Path(shutil.copytree(FIXTURES / "assignment-format-2", tmp_path / "old"))
    task = xladdin.assign("rivet-count", write_roster(tmp_path, worksheet()), folder / "task")
    assert [each.name for each in task.added] == ["Student C"]
    late = Course(task, folder).grade("C")
    assert (scores(late), len(late.changes)) == (["5 of 5", "4.5 of 5", "5 of 5"], 1)


def test_a_mark_that_was_replaced_does_not_come_back_with_a_regrade(course):
    assert column(course.grade("A", worksheet(("5", "")), column="Grade"), "Grade")[0] == "20"
    assert column(course.grade("B"), "Grade")[0] == "20"


def test_a_mark_entered_on_the_platform_after_an_override_stays(course):
    course.grade("A", overrides=course.file("set.csv", ["student,step,points", "Student A,,2"]))
    grading = course.grade("B", worksheet(("18", "")))
    assert column(grading, "Grade")[0] == "18"
    assert "18, which stays" in said(grading)


def test_an_earlier_mark_that_the_teacher_may_have_restored_is_not_replaced_in_silence(course):
    course.grade("B")
    course.grade(plan=course.file("plan.toml", ['tolerance = "5%"']))
    grading = course.grade("A", worksheet(("", ""), ("15", "")))
    assert column(grading, "Grade")[1] == "20"
    assert "had 15, an earlier run's mark" in said(grading)


def test_set_points_whose_worth_a_plan_changed_get_a_notice_until_they_are_set_again(course):
    overrides = course.file("set.csv", ["student,step,points", "Student B,shear_stress,1", "Student C,,4"])
    course.grade("B", overrides=overrides)
    grading = course.grade(plan=course.file("plan.toml", ["[change]", "shear_stress = { points = 5 }"]))
    assert "shear_stress was set to 1 of 1, and now counts as 1 of 5" in said(grading)
    assert "the total was set to 4 of 4, and now counts as 4 of 8" in said(grading)
    assert "override" not in kinds(course.grade(overrides=overrides))


@pytest.mark.parametrize(
    ("export", "heading"),
    [
        (["Identifiant,Nom complet,Courriel,Note,Note maximale", "Participant5,Student A,A@example.org,,20"], "Note"),
        (["Nom,Courriel,Devoir : TP 1 (Brut)", "Student A,A@example.org,"], "Devoir : TP 1 (Brut)"),
    ],
)
def test_an_export_in_another_language_gets_no_percent_in_its_column_of_points(export, heading, course):
    assert "--column HEADING" in said(course.grade("A", export))
    grading = course.grade(column=heading)
    assert (grading.column, "--out-of N" in said(grading)) == (TITLE, True)
    assert column(course.grade(out_of=20), heading) == ["20"]


def test_percent_in_a_column_of_the_teachers_own_is_said_to_be_so(course):
    grading = course.grade("B", ["Name,HW1", "Student B,"], column="HW1")
    assert column(grading, "HW1") == ["75"]
    assert 'in "HW1", in percent' in said(grading)
