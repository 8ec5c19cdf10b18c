"""The command line and the library entry: flags, streams and exit status."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from closed_forms import ROD, close, modulus
from support import PROBLEMS, ROOT, ZAD71, answer, printed, refusal, refused, solved, torsion

import torsioncli

TAU = 10e3 / modulus(0.08)
SMALL = ROD + "supports: [O]\nmoments: [{at: A, value: 100 Nm}]\n"
EXCEEDED = SMALL + "allowable: {shear: 1 MPa}"


def python(*arguments, **environment):
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | environment
    return subprocess.run([sys.executable, *arguments], capture_output=True, env=environment, check=True)


def test_brief_gives_the_answers_alone():
    brief, full = printed("solve zad71.yaml --brief"), printed("solve zad71.yaml")
    assert "Internal forces" not in brief and "τ_max = 99.47 MPa" in brief
    assert full.endswith(brief[brief.index("Results") :])


def test_set_repeats_and_may_use_other_names():
    result = solved(ZAD71, '--set M="1 kNm" --set Dz=2*Dw --set M="10 kNm"')
    assert result["tau_max"] == close(20e3 / modulus(0.1))


@pytest.mark.parametrize(("setting", "cause"), [("Q=1m", "`Q`"), ("M", "--set M"), ("M=3m", "moment")])
def test_a_bad_setting_is_refused(setting, cause):
    assert cause in refused(ZAD71, f"--set {setting}")


@pytest.mark.parametrize(
    ("file", "flags", "status"),
    [(EXCEEDED, "", 0), (EXCEEDED, "--strict", 1), (EXCEEDED, "--strict --json", 1), (SMALL, "--strict", 0)],
)
def test_strict(file, flags, status):
    done = torsion(f"solve problem.yaml {flags}", file)
    assert (done.exit_code, done.stderr) == (status, "") and done.stdout


@pytest.mark.parametrize(
    ("flags", "stress"),
    [
        ("--units si", f"{TAU / 1e6:.2f} MPa"),
        ("--units technical", f"{TAU / 98066.5:.0f} kG/cm²"),
        ("--units us --digits 2", f"{TAU / 6894757:.0f} 000 psi"),
        ("--digits 8", f"{TAU / 1e6:.6f} MPa"),
    ],
)
def test_units_and_digits(flags, stress):
    assert f"τ_max = {stress}" in printed(f"solve zad71.yaml --brief {flags}")


@pytest.mark.parametrize(("name", "unit"), [("distributed", "kG/cm²"), ("us-units", "ksi")])
def test_units_follow_the_data_by_default(name, unit):
    assert re.search(rf"τ_max = [\d.]+ {unit}", printed(f"solve {name} --brief"))


def test_json_is_the_same_however_the_solution_would_be_shown():
    assert solved(ROD + "supports: [O]", "--lang pl --units us --digits 2 --brief") == solved(None)


@pytest.mark.parametrize("flags", ["--digits 0", "--digits 13", "--lang de", "--units imperial"])
def test_a_bad_flag_is_refused(flags):
    assert flags.split()[0] in refused(SMALL, flags)


@pytest.mark.parametrize(
    ("flags", "in_file", "variables", "heading"),
    [
        ("--lang en", "language: pl", {"LC_ALL": "pl_PL.UTF-8"}, "Results"),
        ("--lang PL", "language: en", {"LC_ALL": "en_GB.UTF-8"}, "Wyniki"),
        ("", "language: pl", {"LC_ALL": "en_GB.UTF-8"}, "Wyniki"),
        ("", "language: en", {"LC_ALL": "pl_PL.UTF-8"}, "Results"),
        ("", "", {"LANG": "pl_PL.UTF-8"}, "Wyniki"),
        ("", "", {"LC_MESSAGES": "pl_PL", "LANG": "en_GB"}, "Wyniki"),
        ("", "", {"LC_ALL": "de_DE", "LC_MESSAGES": "pl_PL"}, "Results"),
    ],
)
def test_language_comes_from_the_flag_then_the_file_then_the_locale(
    monkeypatch, flags, in_file, variables, heading
):
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert heading in printed(f"solve problem.yaml --brief {flags}", SMALL + in_file)


def test_version():
    assert printed("--version") == f"torsion {torsioncli.__version__}\n"


@pytest.mark.parametrize(
    "command",
    ["", "solve", "design", "key", "coupling", "spring", "section", "compare", "examples", "schema"],
)
def test_the_examples_in_help_run(command):
    examples = re.findall(r"(?m)^ +torsion (?!new)([^>(\n]+)", printed(f"{command} --help"))
    assert examples and all(map(printed, examples))


def test_shell_completion():
    start = ["-m", "torsioncli"]
    assert b"complete -o default" in python(*start, _TORSION_COMPLETE="source_bash").stdout
    words = {"COMP_WORDS": "torsion examples zad7", "COMP_CWORD": "2"}
    assert b"zad71" in python(*start, _TORSION_COMPLETE="complete_bash", **words).stdout.split()


def test_standard_input():
    assert json.loads(torsion("solve - --json", stdin=ZAD71).stdout)["tau_max"] == close(TAU)


def test_several_files_give_a_line_of_json_each():
    lines = printed("solve problem.yaml zad71.yaml --json", SMALL).splitlines()
    assert [json.loads(line)["tau_max"] for line in lines] == close([100 / modulus(0.04), TAU])


def test_a_file_that_fails_does_not_stop_the_others():
    done = torsion("solve absent.yaml problem.yaml zad71.yaml --strict --brief", EXCEEDED)
    assert done.exit_code == 2 and "absent.yaml" in done.stderr
    assert "problem.yaml: Bar in torsion" in done.stdout and "zad71.yaml: Zadanie 7.1" in done.stdout


def test_examples_lists_and_prints_the_shipped_problems():
    listed = re.findall(r"(?m)^(\w+) (\S+) +\S", printed("examples"))
    assert sorted(name for _, name in listed) == sorted(path.name for path in PROBLEMS.glob("*.yaml"))
    assert all(answer(f"{command} {name}")["format"] == 1 for command, name in listed)
    assert printed("examples zad71") == printed("examples zad71.yaml") == ZAD71
    assert "zad71" in refusal("examples absent")


def test_a_bare_name_solves_the_shipped_example_and_says_so():
    done = torsion("solve zad71.yaml --json")
    assert json.loads(done.stdout)["tau_max"] == close(TAU)
    assert "shipped example" in " ".join(done.stderr.split())


def test_a_local_file_wins_over_a_shipped_one():
    Path("zad71.yaml").write_text(SMALL)
    done = torsion("solve zad71.yaml --json")
    assert (json.loads(done.stdout)["reactions"], done.stderr) == ({"O": -100}, "")


def test_a_path_never_stands_for_a_shipped_example():
    assert "zad71.yaml" in refusal("solve ./zad71.yaml")


def test_the_library_gives_what_json_does():
    result = torsioncli.solve(PROBLEMS / "zad71.yaml", {"M": "10 kNm"})
    assert isinstance(result, torsioncli.BarResult) and result.tau_max == close(2 * TAU)
    assert result.to_dict() == answer('solve zad71.yaml --set M="10 kNm"')


def test_the_library_raises_input_error():
    Path("bad.yaml").write_text(ROD + "supports: [Z]")
    with pytest.raises(torsioncli.InputError, match=r"bad\.yaml, line 3.*no point `Z`"):
        torsioncli.solve("bad.yaml")


def test_a_real_process_on_a_windows_code_page_solves_without_heavy_imports():
    done = python(
        "-X", "importtime", "-m", "torsioncli", "solve", "taper", "--lang", "pl", PYTHONIOENCODING="cp852"
    )
    assert "Siły wewnętrzne" in done.stdout.decode("cp852") and b"\x1b" not in done.stdout
    imported = set(re.findall(r"\| +(\w+)", done.stderr.decode("cp852")))
    assert "torsioncli" in imported and not imported & {"numpy", "scipy", "matplotlib", "pint"}
