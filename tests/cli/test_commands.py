"""The commands' names, options and JSON are public: programs are written against them."""

import json
import shutil
import tomllib
from pathlib import Path

import pytest
from openpyxl import load_workbook

from acopla_bot.cli import main
from tests.support import plates
from tests.support.duties import ANSWERS_PT, CAR_PULLER
from tests.support.process import acopla
from tests.uploads.test_sheets import SAMPLE

OPTIONS = [
    "--power",
    "10",
    "--rpm",
    "1750",
    "--load",
    "moderate",
    "--hours",
    "16",
    "--starts",
    "15",
]


def json_lines(done):
    assert (done.returncode, done.stderr) == (0, "")
    return list(map(json.loads, done.stdout.splitlines()))


def test_select_jsonl_answers_a_line_each_and_survives_bad_ones(tmp_path):
    duties = [
        CAR_PULLER | {"driver_shaft_mm": 38, "families": ["GR", "TM"]},
        CAR_PULLER | {"rpm": 0},
        CAR_PULLER | {"starts": 41},
    ]
    lines = "\n".join(["{oops", *map(json.dumps, duties)])
    broken, good, bad, none = json_lines(acopla(tmp_path, "select", "--jsonl", stdin=lines))
    assert "JSON" in broken["error"] and bad["error"].startswith("rpm")
    assert good["recommended"] == "GR" and good["families"]["TM"]["code"] is None
    parts = {"size": "GR 082", "code": "9.17", "hubs_code": "9.17/1", "element_code": "9.17B"}
    working = {"factor": 1.98, "torque_nm": 79.47, "method": "table"}
    assert good["families"]["GR"].items() >= (parts | working).items()
    assert none["recommended"] is None and none["families"]["GR"]["reasons"][0]["limit"] == "starts"


def test_select_json_says_what_it_assumed(tmp_path):
    (result,) = json_lines(acopla(tmp_path, "select", *OPTIONS, "--json", families="CR,GR"))
    assert (result["recommended"], list(result["families"])) == ("CR", ["CR", "GR"])
    assert "driver" in result["assumed"] and "hours" not in result["assumed"]


def test_select_for_people_with_a_pdf(tmp_path):
    done = acopla(tmp_path, "select", *OPTIONS, "--lang", "en", "--pdf", "a.pdf")
    assert done.stdout.startswith("MADEFLEX GR 082")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["select", "--power", "10"], "Give --rpm, --machine"),
        (["select", *OPTIONS, "--hours", "25"], "--hours must be from"),
        (["select", *OPTIONS, "--machine", "bomba"], "could be: centrifugal_pump"),
        (["select", *OPTIONS, "--pdf", "no/folder/a.pdf"], "Cannot write"),
        (["batch", "missing.csv"], "Cannot read missing.csv"),
        (["backup", "copy.db"], "There is no database"),
    ],
)
def test_a_mistake_gets_one_plain_line(tmp_path, arguments, cause):
    done = acopla(tmp_path, *arguments)
    assert done.returncode == 1 and cause in done.stderr and done.stderr.count("\n") == 1


def test_parse(tmp_path):
    lines = "7.5 CV 4P britador\n\n10 ou 15 cv bomba\n"
    clear, empty, vague = json_lines(acopla(tmp_path, "parse", stdin=lines))
    assert clear["fields"].items() >= {"power_cv": 7.5, "rpm": 1750, "load": "very_heavy"}.items()
    assert (empty["fields"], empty["unclear"], empty["items"]) == ({}, [], [])
    assert (vague["fields"], vague["unclear"]) == ({}, ["power_cv", "machine"])


def test_parse_reads_messages_of_several_lines(tmp_path):
    text = "1) 2 bombas de 15 cv 3500 rpm\n2) britador 30 cv 1160 rpm com espaçador, zarbo 77"
    stdin = f"{json.dumps({'text': text})}\nnot json\n"
    read, refused = json_lines(acopla(tmp_path, "parse", "--jsonl", stdin=stdin))
    assert (read["intent"], read["unclear"], read["unread"]) == (
        "select",
        ["machine"],
        ["zarbo 77"],
    )
    assert [(each["quantity"], each["fields"]["rpm"]) for each in read["items"]] == [
        (2, 3500),
        (1, 1160),
    ]
    assert read["items"][1]["fields"]["conditions"] == ["spacer"]
    assert "not JSON" in refused["error"]


def test_plate_and_a_pictures_path_in_the_chat(tmp_path):
    photo, kw, rpm, _ = plates.sample(0)
    (tmp_path / "plate.jpg").write_bytes(photo)
    (read,) = json_lines(acopla(tmp_path, "plate", "plate.jpg", "--json"))
    assert read["fields"]["power_cv"] == pytest.approx(kw * 1.36, rel=0.04)
    assert (read["fields"]["rpm"], read["unclear"]) == (rpm, [])
    chat = acopla(tmp_path, "chat", "--lang", "en", stdin="plate.jpg\ncrusher\n").stdout
    assert "On the plate I read" in chat and "Largest bore" in chat.replace("largest", "Largest")


def test_quote(tmp_path):
    (tmp_path / "p.csv").write_text("Código;Preço;Estoque\n9.17B;45,90;12\n", "latin-1")
    (made,) = json_lines(
        acopla(
            tmp_path, "quote", "--prices", "p.csv", "--json", "--pdf", "q.pdf", "4 9.17B", "MX50"
        )
    )
    line = {"size": "GR 082", "part": "element", "code": "9.17B", "quantity": 4}
    line |= {"unit_price": "45.90", "total": "183.60", "stock": 12}
    assert made == {"lines": [line], "unpriced": ["MX50"], "total": "183.60", "pix": None}
    assert (tmp_path / "q.pdf").read_bytes().startswith(b"%PDF")


def test_lookup(tmp_path):
    one, two, none = json_lines(acopla(tmp_path, "lookup", "--jsonl", stdin="9,17B\nAT-50\nGR 83"))
    parts = {"family": "GR", "size": "GR 082", "code": "9.17", "hubs_code": "9.17/1"}
    assert one["matches"][0].items() >= (parts | {"element_code": "9.17B"}).items()
    assert (len(two["matches"]), none["matches"]) == (2, [])
    assert "Elemento: 9.17B" in acopla(tmp_path, "lookup", "GR", "82").stdout


def test_batch(tmp_path):
    shutil.copy(SAMPLE, tmp_path)
    done = acopla(tmp_path, "batch", "motors.csv", "--jsonl", "--lang", "en")
    assert done.stderr == "acopla: Columns that I did not use: Tag.\n"
    results = [json.loads(line) for line in done.stdout.splitlines()]
    assert [results[0][key] for key in ("sheet", "row", "quantity")] == ["", 2, 2]
    assert results[0]["fields"].items() >= {"power_cv": 10, "machine": "car_puller"}.items()
    assert len(results) == 5 and results[0]["families"]["GR"]["size"] == "GR 082"
    assert acopla(tmp_path, "batch", "motors.csv", "-o", "out.xlsx").returncode == 0
    assert load_workbook(tmp_path / "out.xlsx").active["K2"].value == "GR 082"


def test_batch_assumes_a_load_only_when_asked(tmp_path):
    (tmp_path / "a.csv").write_text("machine;cv;rpm\nblower;5;900\nzarbo;5;900\n")
    assert "--assume-heaviest" in acopla(tmp_path, "batch", "a.csv").stderr
    results = json_lines(acopla(tmp_path, "batch", "a.csv", "--jsonl", "--assume-heaviest"))
    assert [each["fields"]["load"] for each in results] == ["moderate", "very_heavy"]
    assert all("load" in each["assumed"] for each in results)


def test_chat_takes_piped_input_and_resumes_where_it_stopped(tmp_path):
    first = acopla(tmp_path, "chat", stdin="\n".join(["/select", "#6", *ANSWERS_PT[1:4]]))
    assert first.returncode == 0 and "5/8" in first.stdout
    second = acopla(tmp_path, "chat", stdin="\n".join([*ANSWERS_PT[4:], "6", "1"]))
    assert "Elemento: 9.17B" in second.stdout and "Fc = 1,5 × 1,1 × 1,2" in second.stdout


def test_the_version_is_the_projects(tmp_path):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text("utf-8"))
    assert acopla(tmp_path, "--version").stdout == f"acopla {project['project']['version']}\n"


def test_select_takes_torques_and_conditions(tmp_path):
    options = [
        "select",
        "--rpm",
        "60",
        "--machine",
        "mixer",
        "--json",
        "--running-torque",
        "450",
        "--conditions",
        "reversing,spacer",
    ]
    typed = json.loads(acopla(tmp_path, *options, "--peak-torque", "200 kgf.m").stdout)
    line = {
        "running_torque_nm": 450,
        "peak_torque_nm": 1961.33,
        "rpm": 60,
        "driver": "electric",
        "machine": "mixer",
        "hours": 24,
        "starts": 5,
        "conditions": ["spacer", "reversing"],
    }
    given = json.loads(acopla(tmp_path, "select", "--jsonl", stdin=json.dumps(line)).stdout)
    assert typed["families"] == given["families"]
    assert (
        given["recommended"],
        given["families"]["TM"]["size"],
        given["families"]["TM"]["peak_nm"],
    ) == ("TM", "90 TM", 2941.99)
    assert "--conditions must be among" in acopla(tmp_path, *options, "--condition", "wet").stderr
    assert "--peak-torque must be from" in acopla(tmp_path, *options, "--peak-torque", "0").stderr


def test_shims_answers_a_set_up_a_line_and_survives_bad_ones(tmp_path):
    feet = {"front": 250, "rear": 600}
    rim_face = {"method": "rim_face", "rim": 0.30, "face": -0.08, "diameter": 160, **feet}
    reverse = {"method": "reverse", "on_fixed": -0.2, "on_movable": 0.36, "span": 120, **feet}
    loose = rim_face | {"rim_left": 0, "rim_right": 0}
    given = [rim_face, reverse | {"sag": 0.04}, rim_face | {"diameter": 0}, loose, []]
    done = acopla(tmp_path, "shims", "--jsonl", stdin="\n".join(map(json.dumps, given)))
    first, second, *bad = json_lines(done)
    assert (first["front_mm"], first["rear_mm"]) == (0.025, -0.15)
    assert (second["front_mm"], second["rear_mm"]) == (0.45, 0.8)
    assert [each["error"].partition(":")[0] for each in bad] == ["diameter", "rim", "method"]


@pytest.mark.parametrize(
    ("arguments", "line", "status"),
    [
        (["select", "--power", "10"], "Informe --rpm, --machine.", 1),
        (["select", *OPTIONS, "--hours", "30"], "--hours tem de estar entre", 1),
        (["select", "--potencia", "10"], "Não existe a opção --potencia.", 2),
        (["batch"], "Falta ", 2),
        (["quote", "--prices", "a.csv", "9.17B"], "a.csv: o arquivo ou a pasta não existe.", 1),
    ],
)
def test_a_mistake_is_told_in_the_language_asked_for(tmp_path, arguments, line, status):
    done = acopla(tmp_path, arguments[0], "--lang", "pt", *arguments[1:])
    assert line in done.stderr and (done.returncode, done.stderr.count("\n")) == (status, 1)


def test_on_windows_one_line_says_what_is_needed(monkeypatch):
    monkeypatch.setattr("sys.platform", "win32")
    with pytest.raises(SystemExit, match=r"^acopla: .*use WSL or Docker\.$"):
        main()


def test_a_carriage_return_alone_ends_a_line(tmp_path):
    lines = acopla(tmp_path, "parse", stdin="10 cv\r20 cv\r").stdout.splitlines()
    assert [json.loads(each)["fields"] for each in lines] == [{"power_cv": 10}, {"power_cv": 20}]
