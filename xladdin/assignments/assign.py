"""From a template and a class list to a folder of papers and keys."""

import hashlib
import secrets
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from xladdin.assignments import paper_tags, store
from xladdin.assignments.keys import Keys
from xladdin.assignments.lacking import lacks
from xladdin.assignments.matching import learn, match
from xladdin.assignments.method import Method, method_of
from xladdin.assignments.paper import Paper
from xladdin.assignments.people import words
from xladdin.assignments.plan_file import make_plan
from xladdin.assignments.platforms import filing_of, upload_name, zip_of
from xladdin.assignments.roster import CANVAS, MOODLE, Person, read_roster
from xladdin.assignments.senders import Senders
from xladdin.assignments.store import Assignment, Student
from xladdin.assignments.submissions import find_submissions
from xladdin.assignments.variants import Variants, keyed_digest
from xladdin.errors import FileError, InputError
from xladdin.files.access import StrPath, distinct_stems, protect_inputs, read_file, write_file
from xladdin.files.decoding import decode
from xladdin.jobs.opening import locate, shipped
from xladdin.jobs.portable import template_book
from xladdin.jobs.solver import Solver
from xladdin.jobs.trust import listed, require_calculable
from xladdin.jobs.workers import map_in_processes
from xladdin.language import translator
from xladdin.workbook.book import Book

ALL_PAPERS, NEW_PAPERS = "papers.zip", "papers-new.zip"


@dataclass
class Assigning:
    papers: Path
    keys: Path
    students: list[Student]
    # Those who had no variant before this run.
    added: list[Student]
    warnings: list[str] = field(default_factory=list)
    # The zip to hand out, and the platform whose names it has, if any.
    upload: Path | None = None
    platform: str = ""


def assign(
    template: StrPath,
    roster: StrPath,
    output: StrPath,
    *,
    seed: int | str | None = None,
    plan: StrPath | None = None,
    lang: str = "en",
    portable: bool = False,
    encoding: str | None = None,
    progress: Callable[[int, int], None] | None = None,
    same: Mapping[str, str] | None = None,
    sign_ups: StrPath | None = None,
    processes: int | None = 1,
) -> Assigning:
    """Writes a paper and a key for each student into the folder `output`. Run again, it adds late students.

    `plan` is a TOML file; for a workbook of your own, the one of the same name beside it is the default.
    With `portable` the keys need no add-in. `progress` gets (done, total).
    `same` gives, for an ID or a name in the list, the file name of the paper that this person already has.
    `sign_ups` is a platform's zip of anything that the class handed in; the zip of papers takes its names.
    `processes` write the keys; None means one for each core, and then a script needs a `__main__` guard.
    """
    folder, class_list = Path(output), read_roster(roster, encoding)
    assignment, solver = _open(template, folder, plan, None if seed is None else str(seed), lang, portable)
    warnings = [*class_list.notices, *solver.cautions]
    matches = match(assignment.students, class_list.people, same)
    if doubts := [f"{class_list.data.label}: {each.doubt}" for each in matches if each.doubt]:
        raise FileError("\n".join(listed(doubts)))
    learn(class_list.people, matches)
    late = [person for person, each in zip(class_list.people, matches, strict=True) if each.student is None]
    method = method_of(solver, assignment.plan)
    warnings += lacks(solver, assignment.plan, method)
    added = _enrol(assignment, solver, method, late, warnings) if late else []
    signed_up = _sign_up(assignment.students, Path(sign_ups)) if sign_ups else set()
    # Both can refuse, so they are laid out before anything is written.
    translate = translator(assignment.lang)
    paper = Paper(solver, assignment.plan, method, translate)
    keys = Keys(solver.book, assignment.portable, assignment.lang, translate)

    assignment.roster = "class-list" + (".csv" if class_list.data.delimiter else ".xlsx")
    assignment.roster_encoding = encoding
    copies = {folder / assignment.workbook: solver.book.package.data, folder / assignment.roster: read_file(roster)}
    copies = {path: data for path, data in copies.items() if not path.exists() or read_file(path) != data}
    new, ending = {student.code for student in added}, Path(assignment.workbook).suffix
    papers_due = _due(assignment.students, new, folder / store.PAPERS, ".xlsx")
    keys_due = _due(assignment.students, new, folder / store.KEYS, ending)
    files = [*papers_due, *keys_due]
    outputs = [*copies, *files, folder / ALL_PAPERS, folder / NEW_PAPERS]
    protect_inputs(outputs, filter(None, (locate(template), roster, sign_ups)))
    for path, data in copies.items():
        write_file(path, data)
    # Before the papers, so that none can exist whose seed is lost.
    assignment.save(folder)
    made = chain(map(paper.of, papers_due.values()), map_in_processes(keys.of, list(keys_due.values()), processes))
    for done, (path, data) in enumerate(zip(files, made, strict=True), 1):
        write_file(path, data)
        if progress:
            progress(done, len(files))
    done_now = Assigning(folder / store.PAPERS, folder / store.KEYS, assignment.students, added, warnings)
    _write_zips(done_now, folder, new | signed_up)
    return done_now


def _due(students: list[Student], new: set[str], folder: Path, ending: str) -> dict[Path, Student]:
    """The files of new students, and those that have gone missing."""
    paths = {(folder / student.file_on_disk).with_suffix(ending): student for student in students}
    return {path: student for path, student in paths.items() if student.code in new or not path.exists()}


def _sign_up(students: list[Student], source: Path) -> set[str]:
    """Returns the codes of those who had not signed up before."""
    with ExitStack() as closing:
        paths = [file.name for file in find_submissions(source, (), closing)]
    senders = map(Senders(students, paths).of, paths)
    filed = [(each.student, each.filing) for each in senders if each.student and each.filing]
    if not filed:
        raise FileError(f"{source} has no file that Moodle or Canvas filed under a student of this class")
    new = {student.code for student, _ in filed if not student.sign_up}
    for student, filing in filed:
        student.sign_up = filing.entry
    return new


def _write_zips(done: Assigning, folder: Path, new: set[str]) -> None:
    filings = {each.code: filing for each in done.students if (filing := filing_of(each.sign_up))}
    names = {each.code: upload_name(each, each.file, filings.get(each.code)) for each in done.students}
    if any(names.values()):
        done.platform = next((each.platform for each in filings.values()), MOODLE)
        if unnamed := [each.name for each in done.students if not names[each.code]]:
            lack = "a file in --sign-ups" if done.platform == CANVAS else "a row in the grading worksheet"
            done.warnings.append(f"Left out of the zip, for lack of {lack}: {'; '.join(listed(unnamed))}.")
    else:
        names = {each.code: each.file for each in done.students}
    zips = {ALL_PAPERS: done.students}
    if new and len(done.added) < len(done.students):
        zips[NEW_PAPERS] = [each for each in done.students if each.code in new]
    for file, students in zips.items():
        papers = ((name, read_file(done.papers / each.file_on_disk)) for each in students if (name := names[each.code]))
        done.upload = folder / file
        write_file(done.upload, zip_of(papers))


def _open(
    template: StrPath, folder: Path, plan: StrPath | None, seed: str | None, lang: str, portable: bool
) -> tuple[Assignment, Solver]:
    """The assignment that the folder holds, or a new one."""
    declared, path = shipped(template), locate(template)
    source = declared.name if declared else hashlib.sha256(read_file(path)).hexdigest()
    if plan is None and not declared and path.with_suffix(".toml").exists():
        plan = path.with_suffix(".toml")
    plan_text = decode(read_file(plan), str(plan)) if plan else ""
    if (folder / store.RECORD).exists():
        kept = store.load(folder)
        for what, same in (
            ("template or workbook", kept.source == source),
            ("plan file", kept.plan_text.split() == plan_text.split()),
            ("seed", seed in (None, kept.seed)),
            ("language", lang.lower() in ("en", kept.lang.lower())),
            ("kind of key", kept.portable or not portable),
        ):
            if not same:
                raise FileError(f"{folder} holds an assignment with another {what}; choose a new folder")
        return kept, Solver(Book.open(folder / kept.workbook))
    if any(entry for part in (store.PAPERS, store.KEYS) for entry in (folder / part).glob("*")):
        raise FileError(f"{folder} has papers or keys but no {store.RECORD}; choose a new folder")
    translate = translator(lang)
    solver = Solver(template_book(template, lang if declared else "en"))
    require_calculable(solver.gaps)
    if plan is None and not solver.template:
        raise InputError(f"a workbook of your own needs {path.with_suffix('.toml')}, to say which inputs vary")
    made = make_plan(solver, plan_text, str(plan or template), path.stem, translate)
    workbook = "teachers-copy" + (".xlsm" if path.suffix.lower() == ".xlsm" else ".xlsx")
    seed = str(secrets.randbits(128)) if seed is None else seed
    return Assignment(seed, lang, portable, source, plan_text, made, workbook), solver


def _enrol(
    assignment: Assignment, solver: Solver, method: Method | None, late: list[Person], warnings: list[str]
) -> list[Student]:
    """Gives each a variant."""
    known = {words(student.name): student for student in assignment.students}
    for person in (each for each in late if words(each.name) in known):
        paper = known[words(person.name)].file
        warnings.append(f"{person.name} in row {person.row} is taken as a namesake of the student who has {paper}.")
    identities = {student.identity for student in assignment.students}
    plan, seed = assignment.plan, assignment.seed
    is_shipped = not assignment.students and shipped(assignment.source) is not None
    variants = Variants(solver, plan, method, seed, (student.data for student in assignment.students), is_shipped)
    stems = distinct_stems(map(_file_name, late), (Path(student.file).stem for student in assignment.students))
    added = []
    for person, stem in zip(late, stems, strict=True):
        identity = person.identity
        while identity in identities:
            identity += "+"
        identities.add(identity)
        data, answers, tolerances = variants.draw(identity)
        # With the task in it, so that a paper of another assignment is foreign even if the seed is the same.
        code = paper_tags.code_from(keyed_digest(seed, identity, plan.title, data, list(answers)))
        file, accounts = f"{stem}.xlsx", dict(person.accounts)
        ids = list(person.ids)
        added.append(Student(person.name, ids, identity, code, file, data, answers, accounts, tolerances=tolerances))
    assignment.students += added
    if variants.idle and not solver.template:
        warnings.append(f"No answer seems to depend on {', '.join(variants.idle)}.")
    if variants.shared:
        warnings.append(f"There are too few variants: {variants.shared} of the students share one. Vary more values.")
    return added


def _file_name(person: Person) -> str:
    """With the ID, so that namesakes can be told apart."""
    return " ".join(dict.fromkeys([person.name, *(code.partition("@")[0] for code in person.ids[:1])]))
