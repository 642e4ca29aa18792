"""From what a class handed in to marks, feedback and a summary."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from xladdin.assignments import overrides as overriding
from xladdin.assignments import record as recording
from xladdin.assignments import store
from xladdin.assignments.collecting import Collected, Submission, choose, collect
from xladdin.assignments.feedback import Feedback
from xladdin.assignments.follow_through import Follower
from xladdin.assignments.gradebook import Gradebook
from xladdin.assignments.matching import learn, match
from xladdin.assignments.method import method_of
from xladdin.assignments.observing import marked, observations, stale_keys
from xladdin.assignments.paper import shown_inputs
from xladdin.assignments.plan import Plan
from xladdin.assignments.reading import wanted_from
from xladdin.assignments.record import Record
from xladdin.assignments.replanning import replanned
from xladdin.assignments.results import Grading, MarkChange, Notice, Result
from xladdin.assignments.returning import ALL_FEEDBACK, FEEDBACK, NEW_FEEDBACK, write_feedback
from xladdin.assignments.roster import MOODLE, Roster, read_roster
from xladdin.assignments.step_marks import Marker
from xladdin.assignments.store import Assignment
from xladdin.assignments.summary import summary
from xladdin.core.numerals import show
from xladdin.errors import FileError
from xladdin.files.access import StrPath, protect_inputs, read_file, require_writable, write_file
from xladdin.files.csv_writing import csv_bytes
from xladdin.files.decoding import decode
from xladdin.jobs.solver import Solver
from xladdin.language import translator
from xladdin.workbook.book import Book

GRADES, NOTICES, CHANGES = "grades.csv", "notices.csv", "changes.csv"
GRADEBOOK, SUMMARY = "gradebook.csv", "summary.xlsx"


def grade(
    assignment: StrPath,
    submissions: StrPath | None,
    output: StrPath,
    *,
    gradebook: StrPath | None = None,
    column: str | None = None,
    out_of: float | None = None,
    encoding: str | None = None,
    progress: Callable[[int, int], None] | None = None,
    plan: StrPath | None = None,
    overrides: StrPath | None = None,
    processes: int | None = 1,
) -> Grading:
    """Marks a folder or zip of submissions against the folder that `assign` wrote, into the folder `output`.

    What `output` holds from earlier runs stays, options included, so `submissions` may be late work alone, or None.
    `gradebook` is the export to fill in, by default the class list if that was one; `column` is the heading of the
    column for the marks, and `out_of` their maximum. `plan` is a TOML file with other tolerances or points, and
    `overrides` a table of points set by hand. `progress` gets (done, total).
    `processes` write the feedback; None means one for each core, and then a script needs a `__main__` guard.
    """
    folder, source, out = Path(assignment), None if submissions is None else Path(submissions), Path(output)
    task = store.load(folder)
    solver, translate = Solver(Book.open(folder / task.workbook)), translator(task.lang)
    record_path = recording.path_of(task, out)
    record = _earlier(task, record_path, out)
    is_first_run = not record.students
    if source is None and is_first_run:
        raise FileError(f"{out} holds no earlier marks of this assignment, so the submissions must be given")
    as_assigned = task.plan
    record.plan_text = decode(read_file(plan), str(plan)) if plan else record.plan_text
    task.plan = replanned(task, solver, record.plan_text, str(plan or "the plan of an earlier run"))
    if column is not None:
        # A maximum belongs to its column.
        record.column, record.out_of = column, record.out_of if record.column in (None, column) else None
    record.out_of = record.out_of if out_of is None else out_of
    roster, export = _export(task, folder, gradebook, encoding, record, record_path.with_suffix(".export"))
    if overrides:
        record.overrides = overriding.updated(record.overrides, overrides, task.students, task.plan, encoding)

    tables = [out / name for name in (GRADES, NOTICES, CHANGES, SUMMARY, ALL_FEEDBACK, NEW_FEEDBACK, GRADEBOOK)]
    if source and source.resolve() == (out / FEEDBACK).resolve():
        raise FileError(f"the feedback would overwrite the submissions in {source}; choose another place")
    feedback_files = (out / FEEDBACK / student.file_on_disk for student in task.students)
    protect_inputs([*tables, *feedback_files], filter(None, (source, gradebook, plan, overrides)))
    require_writable([record_path, *(path for path in tables if export or path.name != GRADEBOOK)])

    method = method_of(solver, as_assigned)
    inputs = shown_inputs(solver, task.plan, method)
    follower = Follower(solver, task.plan)
    grading = Grading(out / GRADES, [], stale_keys(task.students, as_assigned, follower, method))
    pairs = zip(as_assigned.questions, task.plan.questions, strict=True)
    grading.dropped = [now.name for first, now in pairs if first.points and not now.points]
    collected = Collected()
    if source:
        wanted = wanted_from(_blank_paper(task, folder), list(inputs), [each.name for each in task.plan.questions])
        collected = collect(task.students, source, [out, out / FEEDBACK, record_path.parent, *tables], wanted, progress)
    counting = _keep(collected, task, record)
    grading.notices += [*record.notices, *_other_assignment(roster, collected, counting)]
    marker = Marker(follower, task.plan, translate, method)
    for student in task.students:
        result = Result(student, task.plan.points)
        grading.results.append(result)
        if submission := counting[student.code]:
            result.file = submission.file
            grading.notices += marked(result, submission.contents, marker)
            grading.notices += observations(result, submission.contents, inputs, solver, task)
        grading.notices += _completed(result, task.plan, record)
    changes = list(_changes(grading.results, record))
    grading.changes = None if is_first_run else changes

    feedback = Feedback(solver, task.plan, inputs, task.lang)
    write_feedback(grading, feedback, record, out, processes)
    if export:
        data, unplaced = export.filled(grading.results, feedback.comment_on)
        grading.notices += unplaced
        grading.gradebook, grading.column = out / GRADEBOOK, export.heading
        write_file(grading.gradebook, data)
    grading.notices.sort(key=lambda notice: (notice.kind == "missing", notice.kind))
    write_file(grading.grades, csv_bytes(_grades(task, grading)))
    write_file(out / NOTICES, csv_bytes([Notice._fields, *grading.notices]))
    write_file(out / CHANGES, csv_bytes([MarkChange._fields, *changes]))
    write_file(out / SUMMARY, summary(task.plan, grading.results, grading.notices, translate))
    if gradebook:
        write_file(record_path.with_suffix(".export"), read_file(gradebook))
    record.save(record_path)
    return grading


def _earlier(task: Assignment, path: Path, out: Path) -> Record:
    if path.exists():
        return recording.load(path)
    if (out / GRADES).is_file() and not path.parent.exists():
        return recording.from_grades(task, out / GRADES)
    return Record()


def _export(
    task: Assignment, folder: Path, path: StrPath | None, encoding: str | None, record: Record, copy: Path
) -> tuple[Roster, Gradebook | None]:
    """The one that is passed, or else the one that was passed last, or else the class list."""
    if path:
        roster = read_roster(path, encoding)
        record.export, record.encoding = Path(path).name, encoding
    elif record.export:
        roster = read_roster(copy, record.encoding)
        roster.data.label = record.export
    else:
        roster = read_roster(folder / task.roster, task.roster_encoding)
    matches = match(task.students, roster.people)
    learn(roster.people, matches)
    wanted = record.export or record.column or record.out_of or (roster.header and len(roster.header.cells) > 1)
    return roster, Gradebook(roster, matches, task.plan.title, record, bool(path)) if wanted else None


def _blank_paper(task: Assignment, folder: Path) -> Book | None:
    for student in task.students:
        with suppress(FileError):
            return Book.open(folder / store.PAPERS / student.file_on_disk)
    return None


def _keep(collected: Collected, task: Assignment, record: Record) -> dict[str, Submission | None]:
    """Adds a run's files to those of earlier runs, and says which counts. One that comes again is judged anew."""
    counting: dict[str, Submission | None] = {}
    notices = [each for each in record.notices if each.file not in collected.seen]
    for student in task.students:
        kept, new = record.of(student.code), collected.submissions.get(student.code, [])
        if kept.submission and collected.seen.get(kept.submission.file) == kept.submission.contents.digest:
            kept.submission = None
        if new and all(each.contents.is_key and not each.filing for each in new):
            # The teacher is trying the keys out. No student must be left with their key's mark.
            counting[student.code] = new[0]
            continue
        if new:
            # Their earlier files that could not be marked no longer matter.
            notices = [each for each in notices if each.student.rstrip("?") != student.label]
        kept.submission, duplicates = choose(student, new, kept.submission)
        counting[student.code] = kept.submission
        collected.notices += duplicates
    record.notices = [*notices, *collected.notices]
    return counting


def _other_assignment(roster: Roster, collected: Collected, counting: dict[str, Submission | None]) -> Iterator[Notice]:
    """Earlier runs' files count too: late work may all be from students who joined after the download."""
    listed = {person.accounts[MOODLE] for person in roster.people if MOODLE in person.accounts}
    filings = (each.filing for own in (*collected.submissions.values(), counting.values()) for each in own if each)
    filed = {each.account for each in filings if each and each.platform == MOODLE}
    if listed and filed and not listed & filed:
        detail = "it has none of the submissions' participants; pass this assignment's own worksheet as --gradebook"
        yield Notice("gradebook", "", roster.data.label, detail)


def _completed(result: Result, plan: Plan, record: Record) -> Iterator[Notice]:
    """Adds the points that come from no answers."""
    name, kept = result.student.label, record.of(result.student.code)
    if kept.old_points and not result.marks:
        result.file = kept.old_file
        result.other_points = {each.name: min(kept.old_points[each.name], each.points) for each in plan.questions}
        detail = f"the points are those of an earlier {GRADES}; to mark the work again, pass its file"
        yield Notice("earlier mark", name, result.file, detail)
    yield from (
        Notice("override", name, result.file, each) for each in overriding.apply(record.overrides, result, plan)
    )
    if not result.file and result.set_points is None:
        yield Notice("missing", name, "", "no workbook of this student's was marked")


def _changes(results: list[Result], record: Record) -> Iterator[MarkChange]:
    """Brings the record up to date as it goes."""
    for result in results:
        kept, points = record.of(result.student.code), result.by_step
        both = (name for name in points if name in kept.points and points[name] != kept.points[name])
        steps = "; ".join(f"{name} {show(kept.points[name])} -> {show(points[name])}" for name in both)
        if steps or result.score != kept.score:
            yield MarkChange(result.student.label, next(iter(result.student.ids), ""), kept.score, result.score, steps)
        kept.score, kept.points = result.score, points


def _grades(task: Assignment, grading: Grading) -> Iterator[list[Any]]:
    questions = task.plan.questions
    steps = (f"points_{question.name}" for question in questions)
    yield ["student", "id", "file", "points", "out_of", "percent", "notices", "assigned_file", *steps]
    kinds: dict[str, dict[str, None]] = {}
    for notice in grading.notices:
        kinds.setdefault(notice.student, {})[notice.kind] = None
    for result in grading.results:
        student, percent = result.student, None if result.percent is None else round(result.percent, 2)
        noticed = ", ".join(kinds.get(student.label, ()))
        points = map(result.by_step.get, (question.name for question in questions))
        first_id = next(iter(student.ids), "")
        yield [
            student.name,
            first_id,
            result.file,
            result.points,
            result.out_of,
            percent,
            noticed,
            student.file,
            *points,
        ]
