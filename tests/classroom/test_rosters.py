"""Rosters as people save them."""

import datetime
import io
import zipfile

import openpyxl
import pytest

from geonb.classroom.roster import read_roster
from geonb.classroom.tables import Source
from geonb.core.errors import InputError

TEXT = 'Student ID,Name\n007,José Núñez\n0420,"Smith, Ann"\n'
CLASS = [("007", "José Núñez"), ("0420", "Smith, Ann")]


@pytest.fixture
def read(tmp_path):
    def run(data, notes=None, name_column=None, **options):
        (tmp_path / "roster").write_bytes(data.encode() if isinstance(data, str) else data)
        return read_roster(
            Source(tmp_path / "roster", **options), name_column, [] if notes is None else notes
        )

    return run


def workbook(formats=(), **sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cell, pattern in dict(formats).items():
        sheet[cell].number_format = pattern
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        TEXT.replace("\n", "\r"),
        TEXT.replace("\n", "\r\r\n"),
        TEXT.replace("é", "e\u0301").replace(" N", "\u00a0N"),
        "id;NAME\n007;José Núñez\n0420;Smith, Ann\n",
        "Name\tID\nJosé Núñez\t007\nSmith, Ann\t0420",
        "sep=;\nid;name;\n007;José Núñez;\n;;\n0420;Smith, Ann;\n",
        "Foundations, spring\n\n" + TEXT + "\n,\n",
        "Student ID list\nID,CE401\n" + TEXT,
        TEXT.replace("0420", "Student ID,Name\n0420"),
        TEXT.replace("007", '"=""007"""').replace("0420", "'0420"),
        TEXT + "Total,2\n",
        'First name,Surname,ID number,Email address\nJosé,Núñez,007,\n"Smith,",Ann,0420,\n',
        'Student,ID,SIS User ID\n  Points Possible,,\nJosé Núñez,1,007\n"Smith, Ann",2,0420\n',
        workbook(
            Notes=[["Read me"]], Class=[["Title"], [], [None, "id", "name"], *([None, *s] for s in CLASS)]
        ),
        workbook({"A2": "000", "A3": "0000"}, Class=[["ID", "Name"], [7, CLASS[0][1]], [420.0, CLASS[1][1]]]),
    ],
    ids=lambda data: str(len(data)),
)
def test_ordinary_files_give_the_same_class(read, data):
    assert read(data) == CLASS


@pytest.mark.parametrize(
    ("pattern", "shown"),
    [
        ("General", "1234"),
        ("0.00", "1234"),
        ("#,##0", "1234"),
        ("00", "1234"),
        ("000\\-00\\-0000", "000-00-1234"),
        ('"S"000000', "S001234"),
        ("[$-409]00000;@", "01234"),
    ],
)
def test_an_id_is_read_as_its_number_format_shows_it(read, pattern, shown):
    assert read(workbook({"A2": pattern}, Class=[["ID"], [1234]])) == [(shown, "")]


def test_a_student_is_never_taken_for_the_header_or_a_total(read):
    assert len(read("username,name\nann,Ann\nsjones,Sid\n")) == 2
    assert len(read("name,id\nAnn,1\nSum,2\n")) == 2


def test_a_western_code_page_is_read_with_a_note(read):
    notes = []
    assert read(TEXT.encode("cp1252"), notes) == CLASS
    assert "cp1252" in notes[0] and "José Núñez" in notes[0]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Иван Ли", "cp1251"),
        ("李伟", "gbk"),
        ("山田太郎", "cp932"),
        ("김민수", "cp949"),
        ("Małgorzata", "cp1250"),
    ],
)
def test_another_code_page_is_asked_for(read, name, encoding):
    data = f"id,name\n1,{name}\n".encode(encoding)
    with pytest.raises(InputError, match=rf"(?s)row 2 .*--encoding {encoding} +{name}"):
        read(data)
    assert read(data, encoding=encoding) == [("1", name)]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (TEXT + "\n007,Bo\n", "row 5 has a duplicate ID: '007' is also in row 2"),
        (TEXT + ",Bo\n#N/A,Cy\n", "(?s)row 4 has no ID .*Bo.*row 5 has no ID"),
        (TEXT + "2.02312E+11,Bo\n", "row 4: a spreadsheet has turned"),
        (TEXT + "9,Ng, Bo\n", "row 4 has 3 cells under 2 headings"),
        (TEXT + '9,"Bo\n10,Cy\n', "row 4 has a quotation mark that is not closed"),
        (TEXT + "9," + "x" * 201, "longer than 200"),
        (TEXT + "9," + "x" * 200_000, "too long"),
        ("007,Ann\n", "no column is headed"),
        ("id,name\n", "nothing under the header"),
        ("", "empty"),
        (TEXT.encode("utf-16")[:-1], "cut short"),
        (b"\xd0\xcf\x11\xe0 old", "old xls"),
        (bytes(range(256)), "not a table|cut short|no column"),
        (workbook(Class=[["ID"], [1]])[:300], "damaged"),
        (workbook(Class=[["ID"], [datetime.date(2026, 1, 2)]]), "row 2: a spreadsheet has turned"),
        (workbook(Class=[["ID"], [1234567890123456789]]), "row 2: a spreadsheet has turned"),
        (workbook(Class=[["ID"], ["=1+1"]]), "row 2 has no ID .*NOT CALCULATED"),
    ],
    ids=lambda value: str(len(value)),
)
def test_refusals_name_the_row_and_the_cause(read, data, reason):
    with pytest.raises(InputError, match=reason):
        read(data)


def test_a_workbook_with_entities_is_refused(read):
    changed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Class=[["ID"], [17]]))) as source,
        zipfile.ZipFile(changed, "w") as out,
    ):
        for name in source.namelist():
            data = source.read(name)
            if "worksheets" in name:
                data = data.replace(b"<worksheet", b'<!DOCTYPE w [<!ENTITY e "17">]><worksheet')
            out.writestr(name, data.replace(b">17<", b">&e;<"))
    with pytest.raises(InputError, match="damaged"):
        read(changed.getvalue())


def test_choices_are_reported_and_can_be_changed(read):
    data, notes = workbook(A=[["ID", "Student No.", "Who"], [1, "a1", "Ann"]], B=[["ID"], [2]]), []
    assert read(data, notes) == [("a1", "")]
    assert [
        option for option in ("--sheet", "--id-column", "--name-column") if option not in str(notes)
    ] == []
    assert read(data, sheet="b") == [("2", "")]
    assert read(data, name_column="who", id_column="id") == [("1", "Ann")]
    for option in ("sheet", "id_column", "name_column"):
        with pytest.raises(InputError, match="'nil'"):
            read(data, **{option: "nil"})
