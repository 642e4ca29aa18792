"""The usual reasons why the functions do not work in LibreOffice, each with its fix. Nothing is changed."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

from xladdin.core.registry import registry
from xladdin.errors import Fault, XladdinError
from xladdin.files.access import read_file
from xladdin.libreoffice import installing, library, program
from xladdin.libreoffice.office.link import Link, LinkError
from xladdin.libreoffice.profile import Profile

_PROVIDER = (
    "Install libreoffice-script-provider-python (Debian, Ubuntu) or libreoffice-pyuno (Fedora, openSUSE); "
    "on Windows, modify the installation and add Python"
)


def examine(profile: Profile) -> dict[str, list[Fault]]:
    """What was checked, and what is wrong with each."""
    checks: dict[str, Callable[[Profile], Iterator[Fault]]] = {
        "LibreOffice is installed and can run Python scripts": _program,
        "The functions are installed and up to date": _files,
        "LibreOffice may run them": _permissions,
    }
    if installing.recorded_settings(profile):
        checks |= {"Their Python answers": _python, "LibreOffice sees the same tables": _variables}
    return {title: list(check(profile)) for title, check in checks.items()}


def notes() -> list[str]:
    """What is no fault of the installation, but stops a LibreOffice that is started from this terminal."""
    soffice = program.find_soffice()
    if not (python := soffice and program.misleading_python(soffice)):
        return []
    return [
        f"Note: a LibreOffice started from this terminal may take {python} for its own Python, and give #VALUE!. "
        "Start it from the menu, or with: PATH=/usr/bin:$PATH soffice"
    ]


def _install(profile: Profile) -> str:
    option = "" if profile == Profile.at(None) else f' --profile "{profile.folder}"'
    return f"Close LibreOffice and run: xladdin install --libreoffice{option}"


def _program(profile: Profile) -> Iterator[Fault]:
    soffice = program.find_soffice()
    if soffice and program.lacks_script_provider(soffice):
        yield Fault(f"{soffice} has no Python script provider, so every function gives #VALUE!.", _PROVIDER)
    elif not soffice and not profile.is_set_up:
        yield Fault("LibreOffice was not found.", "Install it, or use: xladdin calc, xladdin portable")


def _files(profile: Profile) -> Iterator[Fault]:
    recorded = installing.recorded_settings(profile)
    try:
        if not recorded and not library.our_modules(profile):
            yield Fault(f"The functions are not installed in {profile.folder}.", _install(profile))
        elif not recorded:
            yield Fault(f"{installing.settings_path(profile)} is missing or damaged.", _install(profile))
        elif changes := installing.pending_changes(profile, recorded):
            yield Fault(f"{next(iter(changes))} is missing, damaged or of another version.", _install(profile))
        names = (formula.worksheet_name for formula in registry().values())
        for name, module in library.rival_functions(profile, names).items():
            yield Fault(f"Your module {module} also has a {name}, which cells may call instead.", "Rename that macro")
    except XladdinError as error:
        yield Fault(f"{error}.", f"Fix that file. Then: {_install(profile)}")


def _permissions(profile: Profile) -> Iterator[Fault]:
    path = profile.folder / "user" / "registrymodifications.xcu"
    lines = read_file(path).splitlines() if path.is_file() else []
    if any(b'"DisableMacrosExecution"' in line and b"<value>true<" in line for line in lines):
        yield Fault(
            "All macros are switched off in this profile.",
            "Set DisableMacrosExecution to false under Tools > Options > Advanced > Open Expert Configuration",
        )


def _python(profile: Profile) -> Iterator[Fault]:
    recorded, current = installing.recorded_settings(profile), installing.current_settings(profile)
    if not Path(recorded["python"]).is_file():
        yield Fault(
            f"The functions need the Python {recorded['python']}, which was moved or removed.", _install(profile)
        )
        return
    link = Link(installing.settings_path(profile))
    try:
        # An unusual unit makes it load Pint too.
        answer = link.ask({"name": "ME_RIVET_COUNT", "values": ["0.00026 GN", 20, 120, 2]})
        failure = "" if answer["value"] == 4 else "; ".join(answer["reasons"]) or "its result is wrong"
    except LinkError as error:
        failure = str(error)
    finally:
        link.stop()
    if failure:
        yield Fault(f"Started as LibreOffice starts it, {recorded['python']} fails: {failure}.", _install(profile))
    elif Path(recorded["python"]).parent != Path(current["python"]).parent or recorded["root"] != current["root"]:
        yield Fault(f"The functions use another Python or another xladdin, {recorded['python']}.", _install(profile))


def _variables(profile: Profile) -> Iterator[Fault]:
    recorded = installing.recorded_settings(profile)["variables"]
    current = installing.current_settings(profile)["variables"]
    for name in installing.VARIABLES:
        if recorded.get(name) != current.get(name):
            yield Fault(
                f"{name} is {os.environ.get(name) or 'empty'} in this terminal, "
                f"but {recorded.get(name, 'not set')} for a LibreOffice that is started from a menu.",
                _install(profile),
            )
        elif name in recorded and not Path(recorded[name]).is_dir():
            yield Fault(f"{name} is {recorded[name]}, which is not a folder.", f"Set it again. {_install(profile)}")
