"""install, doctor and uninstall, on profiles that LibreOffice made."""

import json
import subprocess
import sys
from types import SimpleNamespace

import pytest

from tests.support.libreoffice import add_module
from xladdin.core.registry import registry
from xladdin.libreoffice import basic, doctor, installing, library, program
from xladdin.libreoffice.office import link
from xladdin.libreoffice.profile import Profile


@pytest.fixture
def profile(new_profile):
    return new_profile()


@pytest.fixture
def run(cli, profile, monkeypatch):
    """A command on the profile. Python's trial run, which takes a second, has tests of its own."""
    answering = SimpleNamespace(ask=lambda request: {"value": 4}, stop=lambda: None)
    monkeypatch.setattr(doctor, "Link", lambda settings: answering)
    return lambda command: cli(command, "--libreoffice", "--profile", profile.folder)


def contents(profile):
    return {path: path.is_file() and path.read_bytes() for path in profile.folder.rglob("*")}


def record(profile, **changes):
    installing.settings_path(profile).write_text(json.dumps(installing.recorded_settings(profile) | changes))


def complaint(run):
    result = run("doctor")
    assert result.status == 1
    return result.out


@pytest.mark.parametrize("own_script", [False, True])
def test_install_twice_and_uninstall_restore_the_profile(profile, run, own_script):
    add_module(profile, "XladdinNotes", "Sub Mine\nEnd Sub")
    if own_script:
        profile.scripts.parent.mkdir(parents=True)
        profile.scripts.with_name("mine.py").write_text("pass")
    before = contents(profile)
    assert run("install").status == run("doctor").status == 0
    installed = contents(profile)
    assert [path for path in before if installed[path] != before[path]] == [profile.index]
    assert "up to date" in run("install").out
    assert contents(profile) == installed
    assert "Removed" in run("uninstall").out
    assert contents(profile) == before
    assert "nothing to remove" in run("uninstall").out


def test_macros_added_after_installing_are_kept(profile, run):
    run("install")
    add_module(profile, "Later", "Sub Mine\nEnd Sub")
    profile.scripts.with_name("mine.py").write_text("pass")
    run("uninstall")
    assert library.listed_modules(profile) == ["Module1", "Later"]
    assert [path.name for path in profile.scripts.parent.iterdir()] == ["mine.py"]


def test_the_first_start_keeps_macros_that_were_copied_into_a_new_profile(profile, run):
    add_module(profile, "Copied", "Sub Mine\nEnd Sub")
    (profile.folder / "user" / "registrymodifications.xcu").unlink()
    assert run("install").status == 0
    assert {"Copied", "Xladdin"} <= set(library.listed_modules(profile))


def test_a_library_with_no_module(profile, run):
    profile.index.write_text('<library:library xmlns:library="http://openoffice.org/2000/library"/>')
    run("install")
    assert library.listed_modules(profile) == list(basic.modules(registry().values()))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda profile: add_module(profile, "xladdin", "Sub Mine\nEnd Sub"), "macros of your own"),
        (lambda profile: profile.index.write_text("<library:library"), "is damaged"),
    ],
)
def test_a_refusal_changes_nothing(profile, run, spoil, words):
    spoil(profile)
    before = contents(profile)
    assert words in run("install").err
    run("uninstall")
    assert contents(profile) == before


def test_a_running_libreoffice_is_told_from_a_stale_lock(profile, run, monkeypatch, tmp_path):
    def listing(*lines):
        monkeypatch.setattr(subprocess, "run", lambda *_, **__: SimpleNamespace(stdout="\n".join(lines).encode()))

    (profile.folder / ".lock").touch()
    before = contents(profile)
    for line in (
        f"/lib/soffice.bin -env:UserInstallation={profile.folder.as_uri()} --calc",
        "soffice.bin  412 Console",
    ):
        listing(line)
        assert "LibreOffice is running" in run("install").err
    assert contents(profile) == before
    listing("bash", f"/lib/soffice.bin -env:UserInstallation={tmp_path.as_uri()} --calc")
    assert run("install").status == 0
    listing("/lib/soffice.bin")
    assert run("install").status == 0
    assert "LibreOffice is running" in run("uninstall").err


def test_wrappers_follow_the_registry(profile, run, monkeypatch):
    run("install")
    shipped = library.listed_modules(profile)
    added = {number: SimpleNamespace(worksheet_name=f"ME_{'LONG_' * 12}{number}") for number in range(1000)}
    with monkeypatch.context() as patch:
        patch.setattr(installing, "registry", lambda: registry() | added)
        assert "another version" in complaint(run)
        run("install")
    files = [path.read_text() for path in library.our_modules(profile)]
    assert sum(text.count("Function ME_") for text in files) == len(registry()) + 1000
    assert max(map(len, files)) < 2**16
    run("install")
    assert library.listed_modules(profile) == shipped
    assert len(library.our_modules(profile)) == len(shipped) - 1


def test_doctor_finds_each_fault_of_the_files_and_install_fixes_it(profile, run, tmp_path):
    assert "not installed" in complaint(run)
    (tmp_path / "python").touch()
    for spoil, words in (
        (lambda: record(profile, python=str(tmp_path / "gone")), "moved or removed"),
        (lambda: record(profile, python=str(tmp_path / "python")), "another Python"),
        (lambda: installing.settings_path(profile).write_text("[]"), "missing or damaged"),
        ((profile.scripts / "entry.py").unlink, "entry.py is missing"),
        (lambda: profile.index.write_bytes(library.index_with(profile, remove=["Xladdin"])), "script.xlb"),
    ):
        assert run("install").status == 0
        spoil()
        assert words in complaint(run)


def test_doctor_finds_what_the_user_must_change(profile, run, monkeypatch, tmp_path):
    run("install")
    add_module(profile, "Mine", "Public Function me_rivet_count(a)\nEnd Function")
    with (profile.folder / "user" / "registrymodifications.xcu").open("a") as file:
        file.write('<item><prop oor:name="DisableMacrosExecution" oor:op="fuse"><value>true</value></prop></item>')
    (tmp_path / "services").mkdir()
    monkeypatch.setattr(program, "find_soffice", lambda: tmp_path / "soffice")
    found = complaint(run)
    for words in ("Mine also has a ME_RIVET_COUNT", "macros are switched off", "libreoffice-script-provider-python"):
        assert words in found


def test_tables_are_recorded_kept_and_forgotten(profile, run, monkeypatch, tmp_path):
    run("install")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XLADDIN_TABLES", "own")
    assert "started from a menu" in complaint(run)
    assert "not a folder" in run("install").out
    (tmp_path / "own").mkdir()
    monkeypatch.delenv("XLADDIN_TABLES")
    assert f"XLADDIN_TABLES is {tmp_path / 'own'}" in run("install").out
    monkeypatch.setenv("XLADDIN_TABLES", "")
    assert "XLADDIN_TABLES" not in run("install").out


@pytest.mark.skipif(sys.platform != "linux", reason="the profile's place is Linux's")
def test_plain_install_means_libreoffice_where_there_is_no_excel(profile, cli, monkeypatch, tmp_path):
    (tmp_path / "libreoffice").mkdir()
    profile.folder.rename(tmp_path / "libreoffice" / "4")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    # As in the LibreOffice of Windows and macOS, whose own Python needs it.
    monkeypatch.setenv("PYTHONHOME", str(tmp_path))
    assert cli("install").status == 0
    assert library.our_modules(Profile(tmp_path / "libreoffice" / "4"))
    assert "Removed" in cli("uninstall").out


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere LibreOffice has a Python of its own")
def test_a_virtual_environment_on_the_path_gets_a_note(run, monkeypatch, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "python3").touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"), prepend=":")
    assert "Note:" not in run("install").out
    (tmp_path / "pyvenv.cfg").touch()
    result = run("doctor")
    assert (result.status, "PATH=/usr/bin:$PATH soffice" in result.out) == (0, True)


def test_ways_to_name_a_profile(profile, cli, monkeypatch, tmp_path):
    assert Profile.at(profile.folder.as_uri()) == Profile.at(str(profile.folder / "user")) == profile
    assert "is a file" in cli("install", "--profile", profile.index).err
    assert "once for each" in cli("install", "--excel", "--libreoffice").err
    monkeypatch.setattr(program, "find_soffice", lambda: None)
    assert "was not found" in cli("install", "--profile", tmp_path / "new").err
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("start", "words"),
    [("import no_such_module", "No module named 'no_such_module'"), ("import time; time.sleep(60)", "no answer")],
)
def test_a_python_that_fails_or_hangs_is_reported(profile, monkeypatch, start, words):
    installing.install(profile)
    monkeypatch.setattr(link, "_START", start)
    monkeypatch.setattr(link, "ANSWER_SECONDS", 0.2 if "sleep" in start else 60)
    assert words in doctor.examine(profile)["Their Python answers"][0].cause
