"""Commands that put the functions into Excel or LibreOffice."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from xladdin.errors import XladdinError

if TYPE_CHECKING:
    from xladdin.libreoffice.profile import Profile

commands = typer.Typer()

Excel = Annotated[bool, typer.Option("--excel", help="Excel for Windows; the default where it is installed.")]
LibreOffice = Annotated[bool, typer.Option("--libreoffice", help="LibreOffice Calc; the default elsewhere.")]
ProfileFolder = Annotated[
    str | None,
    typer.Option("--profile", metavar="DIR", help="The LibreOffice profile, as -env:UserInstallation names it."),
]


@commands.command()
def install(excel: Excel = False, libreoffice: LibreOffice = False, profile: ProfileFolder = None) -> None:
    """Install the ME_ functions in Excel or LibreOffice."""
    chosen = _libreoffice_profile(excel, libreoffice, profile)
    _install_in_libreoffice(chosen) if chosen else _install_in_excel()


@commands.command()
def uninstall(excel: Excel = False, libreoffice: LibreOffice = False, profile: ProfileFolder = None) -> None:
    """Remove the ME_ functions from Excel or LibreOffice."""
    chosen = _libreoffice_profile(excel, libreoffice, profile)
    if chosen:
        from xladdin.libreoffice import installing

        done = "Removed the functions from" if installing.uninstall(chosen) else "There is nothing to remove from"
        typer.echo(f"{done} the LibreOffice profile {chosen.folder}")
    # The add-in may have outlived Excel.
    if not chosen or (not libreoffice and profile is None and _has_excel_addin()):
        _uninstall_from_excel()


@commands.command()
def doctor(excel: Excel = False, libreoffice: LibreOffice = False, profile: ProfileFolder = None) -> None:
    """Find out why the installed ME_ functions do not work."""
    if not (chosen := _libreoffice_profile(excel, libreoffice, profile)):
        _examine_excel()
        return
    from xladdin.libreoffice.doctor import examine, notes

    for note in notes():
        typer.echo(note)
    _report(examine(chosen))
    typer.echo("No fault found. If cells show an error, restart LibreOffice and enter =XLADDIN_WHY() in one.")


def _libreoffice_profile(excel: bool, libreoffice: bool, folder: str | None) -> "Profile | None":
    """None if the command is for Excel."""
    from xladdin.libreoffice.profile import Profile

    asked = libreoffice or folder is not None
    if excel and asked:
        raise XladdinError("--excel does not go with --libreoffice or --profile: run the command once for each")
    return Profile.at(folder) if asked or not (excel or _has_excel()) else None


def _has_excel() -> bool:
    from xladdin.excel.machine import this_machine

    machine = this_machine()
    key = r"\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
    return machine is not None and any(
        machine.registry(f"HKEY_{hive}{key}") for hive in ("LOCAL_MACHINE", "CURRENT_USER")
    )


def _has_excel_addin() -> bool:
    from xladdin.excel.machine import this_machine

    if not (machine := this_machine()):
        return False
    from xladdin.excel.installing import addin_path

    return addin_path(machine).is_file()


def _install_in_libreoffice(profile: "Profile") -> None:
    from xladdin.libreoffice import installing
    from xladdin.libreoffice.doctor import examine, notes

    done = "Installed in" if installing.install(profile) else "Already up to date:"
    settings = installing.recorded_settings(profile)
    typer.echo(f"{done} the LibreOffice profile {profile.folder}\nIt uses {settings['python']}")
    for line in (*(f"{name} is {value}" for name, value in settings["variables"].items()), *notes()):
        typer.echo(line)
    _report({title: faults for title, faults in examine(profile).items() if faults})
    typer.echo('Start LibreOffice Calc, and enter =ME_RIVET_COUNT("260 kN"; 20; 120; 2) in a cell. It gives 4.')


def _install_in_excel() -> None:
    from xladdin.excel.machine import ELSEWHERE, this_machine

    if not (machine := this_machine()):
        raise XladdinError(f"nothing was installed. {ELSEWHERE}")
    from xladdin.excel import installing
    from xladdin.excel.doctor import examine

    done = "Installed" if installing.install(machine) else "Already up to date:"
    typer.echo(f"{done} {installing.addin_path(machine)}\nIt uses {machine.python}")
    _report({title: faults for title, faults in examine(machine).items() if faults})
    typer.echo("Restart Excel, and press Self-test on the xladdin tab.")


def _uninstall_from_excel() -> None:
    from xladdin.excel.machine import ELSEWHERE, this_machine

    if not (machine := this_machine()):
        typer.echo(f"There is nothing to remove. {ELSEWHERE}")
        return
    from xladdin.excel import installing

    removed = installing.uninstall(machine)
    typer.echo(f"Removed {installing.addin_path(machine)}" if removed else "The add-in is not installed.")


def _examine_excel() -> None:
    from xladdin.excel.machine import ELSEWHERE, this_machine

    if not (machine := this_machine()):
        typer.echo(ELSEWHERE)
        return
    from xladdin.excel.doctor import examine

    _report(examine(machine))
    typer.echo("No fault found. If cells show #NAME?, restart Excel and press Repair links on the xladdin tab.")


def _report(findings: Mapping[str, Sequence[tuple[str, str]]]) -> None:
    """Each fault is a cause and its fix. Ends the command if there is one."""
    for title, faults in findings.items():
        typer.echo(f"{'FAIL' if faults else 'ok':<6}{title}")
        for cause, fix in faults:
            typer.echo(f"      {cause}\n      Fix: {fix}")
    if any(findings.values()):
        raise typer.Exit(1)
