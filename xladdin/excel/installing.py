"""Installing is one file in Excel's start-up folder, built for this interpreter and its xlwings."""

from pathlib import Path

from xladdin.errors import FileError, XladdinError
from xladdin.excel import bridge
from xladdin.excel.build import FILE_NAME, Settings, build_addin
from xladdin.excel.machine import Machine
from xladdin.files.access import read_file, write_file
from xladdin.resources import WORKBOOKS


class UnfitPythonError(XladdinError):
    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(f"nothing was installed. {cause} {fix}")
        self.cause = cause
        self.fix = fix


def addin_path(machine: Machine) -> Path:
    return machine.startup_folder / FILE_NAME


def settings_for(machine: Machine) -> Settings:
    if "windowsapps" in (part.lower() for part in machine.base_python.parts):
        raise UnfitPythonError(
            "This Python is from the Microsoft Store, which hides the files it writes from Excel.",
            "Install Python from python.org, and xladdin in that (in a clone, delete .venv first)",
        )
    names = bridge.dll_names()
    folders = (each for each in bridge.dll_folders(machine.python) if all((each / name).is_file() for name in names))
    if not (dll_folder := next(folders, None)):
        raise UnfitPythonError(
            f"{' and '.join(names)} are not beside {machine.python}.",
            f'Run: "{machine.python}" -m pip install --force-reinstall --no-deps xlwings=={bridge.version()}',
        )
    return Settings(str(machine.python.parent), machine.python.name, str(dll_folder), str(WORKBOOKS.absolute()))


def install(machine: Machine) -> bool:
    """Whether anything changed. An add-in that is up to date is left alone, as Excel may have it open."""
    addin, path = build_addin(settings_for(machine)), addin_path(machine)
    if path.is_file() and read_file(path) == addin:
        return False
    write_file(path, addin)
    return True


def uninstall(machine: Machine) -> bool:
    """Whether there was anything to remove."""
    path = addin_path(machine)
    try:
        path.unlink()
    except FileNotFoundError:
        return False
    except OSError as error:
        raise FileError(f"{path} cannot be removed: {error.strerror}; close Excel and try again") from None
    return True
