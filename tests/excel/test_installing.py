"""install, uninstall and doctor, in a temporary profile with a registry of our own."""

import os
import shutil
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from xladdin.excel import bridge, doctor
from xladdin.excel.build import recorded_settings
from xladdin.excel.machine import Machine
from xladdin.resources import DATA, VBA, WORKBOOKS
from xladdin.workbook.book import Book

OFFICE = r"HKEY_CURRENT_USER\Software\Microsoft\Office\16.0"
POLICY = r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Office\16.0"
EXCEL = r"HKEY_LOCAL_MACHINE\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
DEFENDER = r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
INTUNE = r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Windows Defender\Policy Manager"
POWERSHELL = DEFENDER.replace("Policies\\", "")
PROGRAMS, WINDOWS_CALLS = "d4f940ab-401b-4efc-aadc-ad5f3c50688a", "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"
trial_run = doctor._trial_run


class Profile:
    def __init__(self, home):
        self.keys = {EXCEL: {"": "EXCEL.EXE"}}
        self.roaming = home / "AppData" / "Roaming"
        self.addin = self.roaming / "Microsoft" / "Excel" / "XLSTART" / "xladdin.xlam"
        self.venv = home / "my env & 100%"
        python = self.venv / "Scripts" / "python.exe"
        python.parent.mkdir(parents=True)
        for path in (python, *(self.venv / name for name in bridge.dll_names())):
            path.touch()
        self.machine = Machine(self.roaming, python, home / "Python311", lambda key: self.keys.get(key, {}), {})

    def files(self):
        return [path for path in self.roaming.rglob("*") if path.is_file()]


@pytest.fixture
def profile(tmp_path, monkeypatch):
    profile = Profile(tmp_path / "Ђорђе Šć")
    monkeypatch.setattr("xladdin.excel.machine.this_machine", lambda: profile.machine)
    monkeypatch.setattr(doctor, "_trial_run", lambda python: "")
    monkeypatch.delenv("XLADDIN_TABLES", raising=False)
    return profile


def test_install_twice_and_uninstall(profile, cli):
    personal = profile.addin.with_name("PERSONAL.XLSB")
    personal.parent.mkdir(parents=True)
    personal.write_bytes(b"the user's macros")
    assert cli("install").status == 0
    assert set(profile.files()) == {personal, profile.addin}
    settings = recorded_settings(Book.open(profile.addin))
    assert settings == (str(profile.venv / "Scripts"), "python.exe", str(profile.venv), str(WORKBOOKS))
    assert cli("doctor").status == 0

    written = profile.addin.stat()
    assert "up to date" in cli("install").out
    assert (profile.addin.stat().st_ino, profile.addin.stat().st_mtime_ns) == (written.st_ino, written.st_mtime_ns)

    assert "Removed" in cli("uninstall").out
    assert profile.files() == [personal]
    assert personal.read_bytes() == b"the user's macros"
    again = cli("uninstall")
    assert (again.status, again.out) == (0, "The add-in is not installed.\n")


def test_an_add_in_that_excel_holds_open_is_kept(profile, cli, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    profile.addin.parent.mkdir(parents=True)
    profile.addin.write_bytes(b"older")
    monkeypatch.setattr(Path, "replace", refuse)
    assert "open in Excel" in cli("install").err
    assert [path.read_bytes() for path in profile.files()] == [b"older"]
    monkeypatch.setattr(Path, "unlink", refuse)
    assert "close Excel" in cli("uninstall").err


def test_a_python_from_the_store_is_refused(profile, cli):
    profile.machine = replace(profile.machine, base_python=Path("C:/Program Files/WindowsApps/Python.3.12"))
    assert "python.org" in cli("install").err
    assert "python.org" in cli("doctor").out
    assert not profile.files()


def test_missing_dlls_are_refused(profile, cli, monkeypatch):
    monkeypatch.setattr(bridge, "dll_folders", lambda python: [python.parent])
    assert "--force-reinstall" in cli("install").err
    assert not profile.files()


def complaint(cli):
    result = cli("doctor")
    assert result.status == 1
    return result.out


def test_doctor_finds_each_fault_of_the_file_and_install_fixes_it(profile, cli, monkeypatch):
    assert "There is no" in complaint(cli)
    cli("install")
    shutil.copy(VBA / "xladdin.xlam", profile.addin)
    assert "copied by hand" in complaint(cli)
    profile.addin.write_bytes(b"PK")
    assert "damaged" in complaint(cli)
    assert cli("install").status == 0

    monkeypatch.setattr(bridge, "module", lambda: "' another version\n")
    assert "another version" in complaint(cli)
    first = profile.machine.python
    profile.machine = replace(profile.machine, python=first.with_name("python3.exe"))
    assert f"another Python, {first}" in complaint(cli)
    first.unlink()
    assert "moved or removed" in complaint(cli)


@pytest.mark.parametrize(
    ("key", "values", "words"),
    [
        (EXCEL, {}, "no desktop Excel"),
        (rf"{OFFICE}\Excel\Security", {"disablealladdins": 1}, "Trust Center Settings > Add-ins"),
        (rf"{POLICY}\Excel\Security", {"requireaddinsig": 1}, "administrator"),
        (rf"{OFFICE}\Excel\Security\Trusted Locations", {"alllocationsdisabled": 1}, "Trusted Locations"),
        (rf"{POLICY}\Common", {"vbaoff": 1}, "VBA is switched off"),
        (rf"{OFFICE}\Excel\Resiliency\DisabledItems", {"1a": "c:\\XLADDIN.xlam".encode("utf-16-le")}, "Disabled Items"),
        (rf"{OFFICE}\Excel\Options", {"open1": '"D:\\old\\xladdin.xlam"'}, "untick"),
        (DEFENDER, {PROGRAMS: "1"}, "Defender"),
        (DEFENDER, {PROGRAMS: "6"}, "Unblock"),
        (POWERSHELL, {WINDOWS_CALLS: 1}, "calling Windows"),
        (INTUNE, {"asrrules": f"{WINDOWS_CALLS}=2|{PROGRAMS.upper()}=1"}, "starting other programs"),
    ],
)
def test_doctor_finds_each_setting(profile, cli, key, values, words):
    assert words not in cli("doctor", "--excel").out
    profile.keys[key] = values
    assert words in cli("doctor", "--excel").out


def test_a_defender_rule_that_only_audits_or_is_overruled_is_no_fault(profile, cli):
    profile.keys[POWERSHELL] = {PROGRAMS: 1, WINDOWS_CALLS: 2}
    profile.keys[INTUNE] = {"asrrules": f"{PROGRAMS}=0"}
    assert "Defender" not in cli("doctor").out


def test_install_reports_what_will_stop_the_add_in(profile, cli):
    profile.keys[rf"{OFFICE}\Excel\Security"] = {"disablealladdins": 1}
    profile.addin.parent.mkdir(parents=True)
    profile.addin.with_name("xladdin (1).xlam").touch()
    result = cli("install")
    assert (result.status, result.out.count("Fix:"), profile.addin.exists()) == (1, 2, True)


def test_doctor_finds_tables_that_excel_does_not_see(profile, cli, monkeypatch, tmp_path):
    monkeypatch.setenv("XLADDIN_TABLES", str(tmp_path))
    assert f'setx XLADDIN_TABLES "{tmp_path}"' in cli("doctor").out
    profile.machine = replace(profile.machine, environment={"XLADDIN_TABLES": str(tmp_path)})
    assert "setx" not in cli("doctor").out
    monkeypatch.delenv("XLADDIN_TABLES")
    profile.machine = replace(profile.machine, environment={"XLADDIN_TABLES": "tables"})
    assert "not the full path" in cli("doctor").out


def test_the_trial_run_starts_the_real_server(monkeypatch, tmp_path):
    monkeypatch.setenv("PYTHONPATH", str(DATA))
    assert trial_run(Path(sys.executable)) == ""
    (tmp_path / "xlwings.py").write_text("raise ImportError('DLL load failed')")
    monkeypatch.setenv("PYTHONPATH", f"{tmp_path}{os.pathsep}{DATA}")
    assert trial_run(Path(sys.executable)) == "ImportError: DLL load failed"
    assert trial_run(tmp_path / "python.exe")


@pytest.mark.parametrize(("command", "status"), [("install", 1), ("uninstall", 0), ("doctor", 0)])
def test_other_systems_are_told_what_works(cli, monkeypatch, command, status):
    monkeypatch.setattr("xladdin.excel.machine.this_machine", lambda: None)
    result = cli(command, "--excel")
    assert result.status == status
    assert "xladdin portable" in result.out + result.err
