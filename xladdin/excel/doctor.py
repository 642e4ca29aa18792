"""The usual reasons why the add-in does not work, each with its fix. Nothing is changed, and Excel is not started."""

import os
import subprocess
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from xladdin.core import own_subjects
from xladdin.errors import Fault, XladdinError
from xladdin.excel.build import FILE_NAME, build_addin, recorded_settings
from xladdin.excel.installing import UnfitPythonError, addin_path, settings_for
from xladdin.excel.machine import Machine
from xladdin.files.access import read_file
from xladdin.tables import own_files
from xladdin.workbook.book import Book

_INSTALL = "Close Excel and run: xladdin install"
_TRUST_CENTER = "In Excel, under File > Options > Trust Center > Trust Center Settings"
_ADMINISTRATOR = "This is set by policy, so ask your administrator. Until then, use: xladdin portable"
_START_SECONDS = 120

_USER = r"HKEY_CURRENT_USER\Software\Microsoft\Office"
_POLICY = r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Office"
# Excel 2010, 2013, and everything from 2016 on.
_VERSIONS = ("14.0", "15.0", "16.0")
_EXCEL = r"\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
# A key, a value of it that stops the add-in when it is 1, what that means, and where the user undoes it.
_BLOCKS = (
    (r"Excel\Security", "disablealladdins", "Excel disables all add-ins.", "Add-ins, clear that box"),
    (r"Excel\Security", "requireaddinsig", "Excel loads only signed add-ins.", "Add-ins, clear that box"),
    (
        r"Excel\Security\Trusted Locations",
        "alllocationsdisabled",
        "Excel's trusted locations, its start-up folder among them, are disabled.",
        "Trusted Locations, clear that box",
    ),
    ("Common", "vbaoff", "VBA is switched off for Office.", ""),
)
_GROUP_POLICY = r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Windows Defender"
_POWERSHELL = r"HKEY_LOCAL_MACHINE\Software\Microsoft\Windows Defender"
_INTUNE = rf"{_GROUP_POLICY}\Policy Manager"
_RULES = r"Windows Defender Exploit Guard\ASR\Rules"
_BLOCK, _WARN, _NOT_CONFIGURED = "1", "6", "5"
_UNBLOCK = "Choose Unblock in Defender's notice each time that it shows, or ask your administrator for an exclusion"
_DEFENDER_RULES = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": "Microsoft Defender stops Office from starting other programs.",
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": "Microsoft Defender stops macros from calling Windows.",
}


def examine(machine: Machine) -> dict[str, list[Fault]]:
    """What was checked, and what is wrong with each."""
    checks: dict[str, Callable[[Machine], Iterator[Fault]]] = {
        "Excel is installed": _excel,
        "This Python can serve Excel": _python,
        "The add-in is installed and up to date": _addin,
        "There is no second copy": _copies,
        "Excel may load the add-in": _permissions,
        "Excel sees the same tables": _tables,
    }
    return {title: list(check(machine)) for title, check in checks.items()}


def _excel(machine: Machine) -> Iterator[Fault]:
    if not any(machine.registry(hive + _EXCEL) for hive in ("HKEY_LOCAL_MACHINE", "HKEY_CURRENT_USER")):
        yield Fault("Windows knows of no desktop Excel.", "Install Excel 2010 or later, or use: xladdin portable")


def _python(machine: Machine) -> Iterator[Fault]:
    try:
        settings_for(machine)
    except UnfitPythonError as error:
        yield Fault(error.cause, error.fix)
        return
    if failure := _trial_run(machine.python):
        yield Fault(
            f"Started as Excel starts it, {machine.python} fails: {failure}",
            "Install xladdin in that Python again with pip, which also brings xlwings and pywin32",
        )


def _trial_run(python: Path) -> str:
    """Why the server does not work; empty if it does."""
    command = [str(python), "-X", "utf8", "-P", "-m", "xladdin.excel.server", "--check"]
    try:
        run = subprocess.run(
            command, cwd=python.parent, capture_output=True, encoding="utf-8", errors="replace", timeout=_START_SECONDS
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    if run.stdout.split() == ["4.0"]:
        return ""
    return (run.stderr.strip() or run.stdout.strip() or f"it ends with status {run.returncode}").splitlines()[-1]


def _addin(machine: Machine) -> Iterator[Fault]:
    path = addin_path(machine)
    if not path.is_file():
        yield Fault(f"There is no {path}.", _INSTALL)
        return
    try:
        data = read_file(path)
        recorded = recorded_settings(Book(data, str(path)))
    except (XladdinError, KeyError):
        yield Fault(f"{path} is damaged.", _INSTALL)
        return
    if not all(recorded):
        yield Fault("The add-in was copied by hand, so it names no Python.", _INSTALL)
    elif missing := [
        each for each in (recorded.python, recorded.dll_folder, recorded.workbooks) if not Path(each).exists()
    ]:
        yield Fault(f"The add-in needs {missing[0]}, which was moved or removed.", _INSTALL)
    elif recorded.python != machine.python:
        yield Fault(f"The add-in uses another Python, {recorded.python}.", _INSTALL)
    elif data != build_addin(recorded):
        yield Fault("The add-in was built for another version of xladdin or of xlwings.", _INSTALL)


def _copies(machine: Machine) -> Iterator[Fault]:
    ours = addin_path(machine)
    for other in sorted(machine.startup_folder.glob("xladdin*.xlam")):
        if other != ours:
            yield Fault(f"Excel also loads {other}.", "Delete that file")
    for version in _VERSIONS:
        for name, value in machine.registry(rf"{_USER}\{version}\Excel\Options").items():
            if (
                name.startswith("open")
                and FILE_NAME in str(value).lower()
                and str(ours).lower() not in str(value).lower()
            ):
                yield Fault(f"Excel also loads {value}.", "In Excel, untick it under File > Options > Add-ins > Go")


def _permissions(machine: Machine) -> Iterator[Fault]:
    for version in _VERSIONS:
        for key, name, cause, place in _BLOCKS:
            # A policy overrules the user's own setting, either way.
            ruled = machine.registry(rf"{_POLICY}\{version}\{key}").get(name)
            if ruled == 1 or (ruled is None and machine.registry(rf"{_USER}\{version}\{key}").get(name) == 1):
                yield Fault(cause, f"{_TRUST_CENTER} > {place}" if place and ruled is None else _ADMINISTRATOR)
        disabled = machine.registry(rf"{_USER}\{version}\Excel\Resiliency\DisabledItems").values()
        if any(isinstance(item, bytes) and FILE_NAME.encode("utf-16-le") in item.lower() for item in disabled):
            yield Fault(
                "Excel disabled the add-in after a crash.",
                "In Excel, enable it under File > Options > Add-ins > Manage: Disabled Items",
            )
    yield from _defender(machine)


def _defender(machine: Machine) -> Iterator[Fault]:
    # Intune keeps all its rules in one value: rule=state|rule=state.
    listed = str(machine.registry(_INTUNE).get("asrrules", "")).split("|")
    intune = {rule: state for rule, _, state in (each.partition("=") for each in listed)}
    group_policy, powershell = (machine.registry(rf"{key}\{_RULES}") for key in (_GROUP_POLICY, _POWERSHELL))
    for rule, cause in _DEFENDER_RULES.items():
        # Either policy overrules PowerShell. Which of the two wins is itself a setting, so both count.
        states = _states(rule, group_policy) | _states(rule, intune) or _states(rule, powershell)
        if _BLOCK in states:
            yield Fault(cause, _ADMINISTRATOR)
        elif _WARN in states:
            yield Fault(cause, _UNBLOCK)


def _states(rule: str, rules: Mapping[str, object]) -> set[str]:
    return {str(state).strip() for name, state in rules.items() if name.strip(" {}").lower() == rule} - {
        _NOT_CONFIGURED
    }


def _tables(machine: Machine) -> Iterator[Fault]:
    for variable in (own_files.VARIABLE, own_subjects.VARIABLE):
        here, saved = os.environ.get(variable, ""), machine.environment.get(variable, "")
        if here and here != saved:
            yield Fault(
                f"{variable} is {here} in this terminal, but {saved or 'not set'} for Excel.",
                f'Run: setx {variable} "{Path(here).absolute()}"',
            )
        elif saved and not (Path(saved).is_absolute() and Path(saved).is_dir()):
            yield Fault(
                f"{variable} is {saved}, which is not the full path of a folder.", f"Run: setx {variable} FOLDER"
            )
