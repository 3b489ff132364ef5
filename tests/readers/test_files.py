import csv
from xml.etree import ElementTree

import ezdxf
import openpyxl
import pytest

NAMES = ["=1+1", '髙﨑 <b>&"棚", 2', "two\nlines"]


def outlines(drawing, layer):
    """Each closed outline on the layer as (left, bottom, length, width)."""
    boxes = []
    for line in drawing.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]'):
        assert line.closed
        assert len(line) == 4
        xs, ys = zip(*line.get_points("xy"), strict=True)
        boxes.append(tuple(round(it, 6) for it in (min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))))
    return sorted(boxes)


def open_dxf(run):
    drawing = ezdxf.readfile(run.folder / "l.dxf")
    audit = drawing.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    return drawing


@pytest.fixture
def named(order):
    order["rows"] = [
        {"name": name, "length": 330.5, "width": 600, "count": 1, "rotate": False} for name in NAMES
    ]
    return order


def test_dxf_has_closed_outlines_in_millimetres(quote, order):
    drawing = open_dxf(quote(order, "--dxf", "l.dxf"))
    assert drawing.units == ezdxf.units.MM
    assert outlines(drawing, "SHEET") == [(0, 0, 1000, 600)]
    assert outlines(drawing, "PARTS") == [(0, 0, 350, 600), (353, 0, 350, 600)]
    assert outlines(drawing, "OFFCUTS") == [(706, 0, 294, 600)]
    assert {text.dxf.layer for text in drawing.modelspace().query("TEXT")} == {"TEXT"}


def test_dxf_in_inches_is_not_mirrored(quote, order):
    order["unit"] = "in"
    order["materials"][0]["material"] |= {
        "trim": 6.35,
        "sheets": [{"length": 1219.2, "width": 609.6, "price": 1}],
    }
    order["rows"] = [{"length": 596.9, "width": 254, "count": 1, "rotate": False}]
    drawing = open_dxf(quote(order, "--dxf", "l.dxf"))
    assert drawing.units == ezdxf.units.IN
    assert outlines(drawing, "TRIM") == [(0.25, 0.25, 47.5, 23.5)]
    assert outlines(drawing, "PARTS") == [(0.25, 13.75, 23.5, 10)], "at the top left, as on the screen"
    assert "23 1/2 × 10" in [text.dxf.text for text in drawing.modelspace().query("TEXT")]


def test_dxf_holds_every_layout_apart_or_the_chosen_one(quote, order):
    order["rows"] = [{"length": length, "width": 600, "count": 1} for length in (900, 800)]
    first, second = outlines(open_dxf(quote(order, "--dxf", "l.dxf")), "SHEET")
    assert first[1] + first[3] < second[1]
    assert outlines(open_dxf(quote(order, "--dxf", "l.dxf", "--layout", "2")), "SHEET") == [first]


def test_names_stay_text_in_dxf_and_svg(quote, named):
    run = quote(named, "--dxf", "l.dxf", "--svg", "l.svg")
    svg = ElementTree.parse(run.folder / "l.svg").getroot()
    assert (svg.get("width"), svg.get("height"), svg.get("viewBox")) == ("1000mm", "600mm", "0 0 1000 600")
    assert sum(rect.get("width") == "330.5" for rect in svg.findall("{*}rect")) == 3
    in_dxf = [text.dxf.text for text in open_dxf(run).modelspace().query("TEXT")]
    in_svg = [text.text for text in svg.findall("{*}text")]
    for number, name in enumerate(NAMES, 1):
        label = f"{number}  {name}".replace("\n", " ")
        assert label in in_dxf
        assert label in in_svg


def test_xlsx_has_sizes_as_numbers_and_names_as_text(quote, named):
    book = openpyxl.load_workbook(quote(named, "--xlsx", "j.xlsx").folder / "j.xlsx")
    assert book.sheetnames == ["Parts", "Layouts", "Positions", "Cuts"]
    rows = {sheet.title: list(sheet.values)[1:] for sheet in book}
    assert [row[:6] for row in rows["Parts"]] == [
        (number, name, "Acrylic 3 mm", 330.5, 600, 1) for number, name in enumerate(NAMES, 1)
    ]
    assert rows["Layouts"] == [(1, "Acrylic 3 mm", 1000, 600, 1, "New sheet", 99.2, 3, 1800, 0, 0)]
    assert sorted(row[5:] for row in rows["Positions"]) == [(x, 0, 330.5, 600) for x in (0, 333.5, 667)]
    assert [row[5] for row in rows["Cuts"]] == [330.5] * 3
    assert all(cell.data_type != "f" for sheet in book for row in sheet for cell in row)


def test_csv_is_marked_for_excel_and_holds_no_formula(quote, named):
    run = quote(named, "--csv", "parts.csv", "--results-csv", "results.csv", "--language", "ja")
    tables = {}
    for name in ["parts.csv", "results.csv"]:
        assert (run.folder / name).read_bytes().startswith(b"\xef\xbb\xbf")
        with open(run.folder / name, encoding="utf-8-sig", newline="") as file:
            tables[name] = list(csv.DictReader(file))
        assert "'=1+1" in [row["品名"] for row in tables[name]]
    assert [(row["品名"], row["長さ (mm)"]) for row in tables["parts.csv"][1:]] == [
        (it, "330.5") for it in NAMES[1:]
    ]


def test_a_metric_thickness_is_not_rounded_in_an_inch_job(quote, order):
    run = quote(order | {"unit": "in"}, "--csv", "parts.csv")
    assert "Acrylic 3 mm,13.779528,23.622047" in (run.folder / "parts.csv").read_text(encoding="utf-8")
