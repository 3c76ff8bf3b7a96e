"""Nameplates, drawn in seven layouts and then photographed badly. None copies a real one."""

import io
import math
import random
from dataclasses import dataclass
from functools import cache

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from acopla_core.catalogue.files import DATA

# kW, hp, IEC frame, NEMA frame.
MOTORS = [
    *((0.75, 1, "80", "143T"), (1.5, 2, "90S", "145T"), (2.2, 3, "90L", "182T")),
    *((3.7, 5, "100L", "184T"), (5.5, 7.5, "112M", "213T"), (7.5, 10, "132S", "215T")),
    *((11, 15, "132M", "254T"), (15, 20, "160M", "256T"), (18.5, 25, "160L", "284T")),
    *((22, 30, "180M", "286T"), (30, 40, "200M", "324T"), (37, 50, "200L", "326T")),
    *((45, 60, "225S/M", "364T"), (55, 75, "225S/M", "365T"), (75, 100, "250S/M", "404/5T")),
]


@dataclass
class Motor:
    kw: float
    hp: float
    iec: str
    nema: str
    poles: int
    slip: float

    def rpm(self, hz=60):
        return round(120 * hz / self.poles * (1 - self.slip) / 5) * 5

    def amps(self, *volts, kw=None):
        share = 0.6 + 0.24 * math.log(self.kw / 0.75) / math.log(100)
        each = ((kw or self.kw) * 1000 / (math.sqrt(3) * v * share) for v in volts)
        return "/".join(f"{amps:.3g}" for amps in each)


def brazilian(m):
    return 60, m.iec, [
        ["MOTOR DE INDUÇÃO - GAIOLA", "NBR 17094"],
        ["~3", f"kW(HP-cv) {m.kw:g}({m.hp:g})", f"CARC. {m.iec}"],
        ["V 220/380", f"A {m.amps(220, 380)}"],
        [f"min-1 {m.rpm()}", "Hz 60", "FS 1.15", "Ip/In 7.8"],
        ["REND(%) 91.0", "AMB. 40°C", "ISOL F", "IP55"],
        ["CAT N", "REG S1", "Alt 1000 m", "64 kg"],
    ]  # fmt: skip


def brazilian_in_columns(m):
    comma = lambda value: f"{value:g}".replace(".", ",")  # noqa: E731
    return 60, m.iec, [
        ["MOTOR TRIFÁSICO", "Nº 2304118"],
        ["cv", "kW", "rpm", "Hz", "Carcaça"],
        [comma(m.hp), comma(m.kw), f"{m.rpm()}", "60", m.iec],
        ["V", "A", "FS", "Isol.", "IP"],
        ["380", m.amps(380).replace(".", ","), "1,15", "F", "55"],
    ]  # fmt: skip


def in_words(m):
    return 60, m.iec, [
        ["MOTOR ELÉTRICO", "MOD. B 4471"],
        ["POTÊNCIA:", f"{m.hp:g} CV", "CARCAÇA:", m.iec],
        ["ROTAÇÃO:", f"{m.rpm()} RPM", "FREQ.:", "60 Hz"],
        ["TENSÃO:", "220/380 V", "CORRENTE:", f"{m.amps(220, 380)} A"],
        ["ISOL.:", "F", "REGIME:", "S1"],
    ]  # fmt: skip


def iec_table(m):
    more = round(m.kw * 1.15, 1)
    return 50, m.iec, [
        ["3~ Motor", f"IEC {m.iec}", "IE3"],
        ["V", "Hz", "kW", "r/min", "A", "cos φ"],
        ["400", "50", f"{m.kw:g}", f"{m.rpm(50)}", m.amps(400), "0.84"],
        ["690", "50", f"{m.kw:g}", f"{m.rpm(50)}", m.amps(690), "0.84"],
        ["460", "60", f"{more:g}", f"{m.rpm()}", m.amps(460, kw=more), "0.85"],
        ["Ins.cl. F", "IP 55", "6308/C3", "112 kg"],
    ]  # fmt: skip


def iec_with_units(m):
    return 50, m.iec, [
        ["3~Mot.", f"{m.iec}", "IEC 60034", "IP55"],
        ["50 Hz", "400/690 V", f"{m.amps(400, 690)} A"],
        [f"{m.kw:g} kW", "cos φ 0.82", f"{m.rpm(50)} min-1"],
        ["Th.Cl. 155(F)", "S1", "75 kg"],
    ]  # fmt: skip


def nema(m):
    return 60, m.nema, [
        ["Inverter Duty Motor", "CLASS I DIV 2"],
        ["PH 3", f"HP(kW) {m.hp:g}({m.kw:g})", f"FRAME {m.nema}"],
        ["V 230/460", "Hz 60"],
        [f"A {m.amps(230, 460)}", "SF 1.25"],
        [f"RPM {m.rpm()}", "INS. CL. F", "AMB. 40°C"],
        ["ENCL. TEFC", "CODE H", "DUTY CONT."],
        [f"50Hz {m.hp:g}HP 380V {m.rpm(50)}RPM SF1.00"],
    ]  # fmt: skip


def nema_in_cells(m):
    return 60, m.nema, [
        ["INDUSTRIAL MOTOR", "CAT. NO. EM3710"],
        ["H.P.", f"{m.hp:g}", "FRAME", m.nema],
        ["VOLTS", "230/460", "AMPS", m.amps(230, 460)],
        ["R.P.M.", f"{m.rpm()}", "HZ", "60"],
        ["SER. F.", "1.15", "PH", "3"],
    ]  # fmt: skip


LAYOUTS = [
    brazilian,
    brazilian_in_columns,
    in_words,
    iec_table,
    iec_with_units,
    nema,
    nema_in_cells,
]


WIDE = "\t"  # Before a cell, for digits that are stretched to fill it.

# The difficulties of real plates, each with its power and speed. The figures are made up.
AS_IN_PLANTS = {
    "a footer at 50 Hz, and a wide speed": ("25 hp", 1770, [
        ["Inverter Duty Motor", "Severe Duty"],
        ["PH 3", "HP(kW) 25(18.5)", "FRAME 284/6T"],
        ["V 208-230/460", "Hz 60"],
        ["RPM", WIDE + "1770", "SFA 74.0/37.0 A", "INS. CL. F"],
        ["USABLE AT 208V 65.5 A", "50Hz 20HP 380V 30.1A 1460RPM"],
    ]),
    "wide figures at 50 Hz only": ("15 hp", 2930, [
        ["PH 3", "HP(kW)", WIDE + "15(11)", "RPM", WIDE + "2930"],
        ["V 400", "Hz 50", "SF 1.0", "NEMA NOM. EFF. 90.2 %"],
        ["A 20.1", "INS. CL. F", "DUTY CONT."],
    ]),
    "two ratings side by side, and a fraction": ("7.5 hp", 1755, [
        ["TYPE TFS", "DES B", "PH 3", "FRAME 213T"],
        ["HP 7 1/2", "VOLTS 230/460", "HP 5", "VOLTS 190/380"],
        ["HZ 60", "RPM 1755", "HZ 50", "SF 1.15"],
        ["F.L. AMPS 19.6/9.8", "CODE H", "F.L. AMPS 16.8/8.4", "RPM 1465"],
    ]),
    "two ratings in lists": ("10 hp", 1765, [
        ["HP 10/7.5", "HZ 60/50", "FRAME 215T"],
        ["RPM 1765/1470", "VOLTS 460/380"],
        ["AMPS 12.5/11.8", "SER. F. 1.15"],
    ]),
    "one power for a table's rows": ("5 hp", 3500, [
        ["kW(HP)", "Hz", "VOLTS", "RPM", "AMPS", "PF"],
        ["", "60", "460", "3500", "6.10", "0.87"],
        ["3.7(5.0)", "50", "380", "2870", "7.60", "0.88"],
        ["", "50", "415", "2895", "7.15", "0.85"],
    ]),
    "a row for each connection": ("15 kW", 1475, [
        ["3~ MOT. 1LE1503-1DB43", "IEC/EN 60034 160L IMB3 IP55"],
        ["V", "Hz", "A", "kW", "cos φ", "NOM.EFF", "1/min"],
        ["400 Δ", "50", "28.5", "15", "0.82", "92.1", "1475"],
        ["690 Y", "50", "16.6", "15", "0.82", "92.1", "1475"],
        ["460 Δ", "60", "28.0", "17.3", "0.83", "93.0", "1775"],
    ]),
    "a pump, by the second": ("1.5 kW", 1422, [
        ["Type AL-1102/4", "No 96/120554"],
        ["Ø 188", "11.5 l/s", "7.5 m"],
        ["3~ 50 Hz", "23,7 r/s", "S1"],
        ["400 V", "3,5 A", "1,5 kW"],
    ]),
    "a Brazilian motor, with a sign for the phases": ("3 cv", 1735, [
        ["~ 3", "kW(HP-cv) 2.2(3.0)", "CARC. FRAME 90L"],
        ["MOTOR INDUCAO - GAIOLA", "FS SF 1.15", "Hz 60"],
        ["V 220/380", "A 8.18/4.74"],
        ["RPM min-1 1735", "Ip/In 7.0", "F.P. P.F. 0.82"],
    ]),
    "a table at 50 Hz only": ("30 kW", 2955, [
        ["3~Motor M3BP 200MLA 2", "IE3"],
        ["V", "Hz", "kW", "r/min", "A", "cos φ", "Duty"],
        ["690 Y", "50", "30", "2955", "30.4", "0.88", "S1"],
        ["400 D", "50", "30", "2955", "52.4", "0.88", "S1"],
        ["415 D", "50", "30", "2960", "51.0", "0.87", "S1"],
    ]),
    "an old motor": ("50 hp", 585, [
        ["INDUCTION MOTOR", "MODEL 5K444AK2"],
        ["HP 50", "SERVICE FACTOR 1.0"],
        ["FL RPM 585", "PHASE 3"],
        ["VOLTS 440", "CYCLES 60"],
        ["FL AMPS 66", "TIME RATING CONT"],
    ]),
    "a single-phase motor": ("1.5 hp", 1725, [
        ["H.P.", "1 1/2", "FRAME", "56C"],
        ["VOLTS", "115/230", "AMPS", "16/8"],
        ["R.P.M.", "1725", "HZ", "60"],
        ["SER. F.", "1.15", "PH", "1"],
    ]),
    "an engine": ("215 hp", 2500, [
        ["Engine No. 46120987", "Model 6BTA5.9-C"],
        ["Advertised HP 215 at 2500 RPM", "Displacement 5.9 L"],
        ["Low Idle RPM 800", "Firing Order 1-5-3-6-2-4"],
    ]),
    "an engine, in Portuguese": ("180 cv", 2200, [
        ["MOTOR DIESEL", "MODELO 6.10 TCA"],
        ["POTÊNCIA", "180 cv (132 kW)"],
        ["ROTAÇÃO", "2200 rpm"],
        ["MARCHA LENTA", "750 rpm"],
    ]),
    "an engine, with its figures in one cell": ("58.8 kW", 2400, [
        ["DIESEL ENGINE", "MODEL 4105ZD"],
        ["RATED POWER/SPEED", "58.8kW/2400r/min"],
        ["NET WEIGHT 380 kg", "DATE 2019.06"],
    ]),
    "an engine, with both units before both figures": ("74.9 kW", 2300, [
        ["DEUTZ", "Mot.-Typ BF4M2012", "Mot.-Nr. 10234455"],
        ["kW/rpm 74,9/2300"],
        ["ISO 14396", "MADE IN GERMANY"],
    ]),
    "an engine, in columns": ("400 hp", 1800, [
        ["CATERPILLAR", "SER. NO. 4ZR01234"],
        ["HP", "kW", "FULL LOAD RPM", "HIGH IDLE RPM"],
        ["400", "298", "1800", "1980"],
    ]),
}  # fmt: skip

NOT_DRIVERS = {
    "a heat exchanger": [
        ["Plate heat exchanger", "Type WP5-40"],
        ["Capacity", "185 kW"],
        ["Design temperature", "120 °C"],
        ["Max. pressure 16 bar", "Min. 0 °C"],
    ],
    "a water heater": [["AQUECEDOR", "MOD. AQ 500"], ["15 kW", "380 V", "60 Hz", "22,8 A"]],
    "an inverter": [
        ["INVERSOR DE FREQUÊNCIA", "7,5 kW / 10 cv"],
        ["ENTRADA", "380 V", "50/60 Hz", "19,5 A"],
        ["SAÍDA", "380 V", "0-300 Hz", "16 A"],
    ],
    "a transformer": [["TRANSFORMADOR", "75 kVA", "60 Hz"], ["13800 V", "220 V", "RELAÇÃO 62,7"]],
    "an alternator": [["ALTERNADOR", "150 kVA", "120 kW"], ["380 V", "228 A", "60 Hz", "1800 rpm"]],
    "a bare pump": [
        ["BOMBA CENTRÍFUGA", "TIPO 50-200", "ANO 2015"],
        ["Q 60 m3/h", "H 32 m", "n 1750 rpm", "ROTOR 209 mm"],
    ],
}  # fmt: skip


@cache
def _font(size, bold):
    return ImageFont.truetype(DATA / "fonts" / f"DejaVuSans{'-Bold' * bold}.ttf", size)


def drawn(rows, dice=None):
    dice = dice or random.Random(0)
    ground, ink = dice.choice([((200, 202, 205), (25, 25, 30)), ((28, 30, 34), (225, 225, 220))])
    font, ruled, step = _font(dice.randint(25, 30), dice.random() < 0.4), dice.random() < 0.7, 62
    plate = Image.new("RGB", (1100, step * len(rows) + 40), ground)
    draw = ImageDraw.Draw(plate)
    for n, row in enumerate(rows):
        is_a_grid = len(row) > 3 and sum(len(each) == len(row) for each in rows) > 1
        widths = [
            1 if is_a_grid and max(map(len, row)) < 13 else font.getlength(each) + 40
            for each in row
        ]
        x, y = 20, 20 + n * step
        for text, width in zip(row, widths, strict=True):
            width *= 1060 / sum(widths)
            if text.startswith(WIDE):
                _stamp(plate, text[1:], (x + 8, y, width - 16, step), ink, font)
            else:
                draw.text((x + 12, y + step / 2), text, ink, font, "lm")
            if ruled:
                draw.rectangle((x, y, x + width, y + step), outline=ink)
            x += width
    return plate


def _stamp(plate, text, cell, ink, font):
    """Stretched to fill the cell, as some makers' engravers do."""
    x, y, width, height = map(round, cell)
    mask = Image.new("L", (round(font.getlength(text)), height))
    ImageDraw.Draw(mask).text((0, height / 2), text, 255, font, "lm")
    plate.paste(ink, (x, y), mask.resize((min(width, round(2.6 * mask.width)), height)))


def photographed(plate, dice):
    """At 1,280 pixels, with tilt, perspective, blur, glare and JPEG noise, and sometimes on its side."""
    size, (w, h) = (1280, 960), plate.size
    scale, tilt = dice.uniform(0.62, 0.95), math.radians(dice.uniform(-12, 12))
    corners = np.array([(0, 0), (w, 0), (w, h), (0, h)], float)
    turn = np.array([[math.cos(tilt), math.sin(tilt)], [-math.sin(tilt), math.cos(tilt)]])
    placed = (corners - (w / 2, h / 2)) @ turn * scale + (640, 480)
    placed += [(dice.uniform(-28, 28), dice.uniform(-22, 22)) for _ in range(4)]
    equations = [
        row
        for (x, y), (u, v) in zip(placed, corners, strict=True)
        for row in ([x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y])
    ]
    paint = tuple(dice.randint(30, 150) for _ in range(3))
    coefficients = tuple(np.linalg.solve(equations, corners.ravel()))
    photo = plate.transform(
        size, Image.Transform.PERSPECTIVE, coefficients, Image.Resampling.BICUBIC, fillcolor=paint
    )
    pixels = np.asarray(photo.filter(ImageFilter.GaussianBlur(dice.uniform(0, 1.6))), float)
    down, across = np.indices(size[::-1])
    distance = np.hypot(across - dice.uniform(250, 1030), down - dice.uniform(300, 660))
    glare = dice.uniform(0.3, 1) * np.exp(-((distance / dice.uniform(50, 170)) ** 2))
    pixels += (255 - pixels) * glare[..., None]
    pixels += np.random.default_rng(dice.getrandbits(32)).normal(
        0, dice.uniform(2, 9), pixels.shape
    )
    photo = Image.fromarray(pixels.clip(0, 255).astype("uint8"))
    return as_jpeg(
        photo.rotate(dice.choice([0, 0, 0, 90, 180, 270]), expand=True),
        quality=dice.randint(35, 85),
    )


def as_jpeg(picture, **options):
    picture.save(file := io.BytesIO(), "JPEG", **options)
    return file.getvalue()


def sample(seed):
    """A photo, and the power in kW, the speed and the frame on its plate."""
    dice = random.Random(seed)
    motor = Motor(*dice.choice(MOTORS), dice.choice([2, 4, 4, 6, 8]), dice.uniform(0.01, 0.045))
    hz, frame, rows = LAYOUTS[seed % len(LAYOUTS)](motor)
    return photographed(drawn(rows, dice), dice), motor.kw, motor.rpm(hz), frame


def judged(request, kw, rpm, frame):
    """Whether power and speed are both right, and whether anything that is sure is wrong."""
    power = request.power and bool(kw) and abs(request.power.cv / (kw * 1.35962) - 1) < 0.04
    speed = request.rpm and request.rpm == rpm
    framed = request.frame and (frame or "").startswith(request.frame.rstrip("t"))
    return bool(power and speed), False in (power, speed, framed)
