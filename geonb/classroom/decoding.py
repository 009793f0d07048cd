"""Turn a saved file's bytes, and each of its cells, into clean text."""

import codecs
import re
import unicodedata

from geonb.core.errors import InputError, quoted

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1256", "gbk", "cp932", "cp949", "big5")
_STRAY = re.compile("[\udc80-\udcff]")  # what `surrogateescape` makes of a byte that is not UTF-8
_WESTERN_MARKS = "·×µ“”‘’–—…€£\u00a0"
_WESTERN_ENDINGS = "°º²³½¼¾"
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    """One line, without control codes, in one spelling of each accent."""
    visible = _CONTROL.sub(" ", _INVISIBLE.sub("", _COLOUR_CODE.sub("", text)))
    return unicodedata.normalize("NFC", " ".join(visible.split()))


def decode(data: bytes, encoding: str | None, notes: list[str]) -> str:
    """The file's own mark decides, then `encoding`. A code page is only ever assumed with a note."""
    marked = next((name for mark, name in _MARKED if data.startswith(mark)), None)
    if marked is None and data.startswith(codecs.BOM_UTF8):
        data, encoding = data.removeprefix(codecs.BOM_UTF8), None
    if marked is None and encoding is None and b"\0" in data[:2]:
        marked = "utf-16-le" if data[0] else "utf-16-be"
    if known := marked or encoding:
        try:
            return data.decode(known)
        except UnicodeError:
            raise InputError(f"the file is cut short, or is not in {known}; save it as CSV UTF-8") from None
        except LookupError:
            raise InputError(
                f"--encoding {quoted(known)} is not known; try {', '.join(_CODE_PAGES)}"
            ) from None
    if re.search(b"[\x01-\x08]", data[:2000]):
        raise InputError("the file is not a table; save it as CSV or xlsx")
    text = data.decode("utf-8", "surrogateescape")
    odd = [(n, line) for n, line in enumerate(re.split(r"\r\n?|\n", text), 1) if _STRAY.search(line)]
    for number, line in odd:
        if not _looks_western(line):
            raise InputError(
                f"row {number} is in a code page that the file does not name. Save the file as CSV UTF-8 or "
                f"xlsx, or add the option with which this reads right:{_readings(_odd_field(line))}"
            )
    if odd:
        notes.append(
            f"The file is not UTF-8, and was read as Western European (cp1252). Row {odd[0][0]} has "
            f"{quoted(_western(_odd_field(odd[0][1])))}; if that is misspelt, name the code page with "
            "--encoding, such as cp1250 or cp1254."
        )
    return _western(text)


def _western(text: str) -> str:
    return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _looks_western(line: str) -> bool:
    """Accents stand by ones and twos among plain letters, where other scripts fill whole words."""
    text = _western(line)
    for stray in _STRAY.finditer(line):
        at = stray.start()
        sign, around = text[at], text[max(at - 2, 0) : at + 3]
        if sign in _WESTERN_MARKS:
            fits = not any(each.isalpha() and not each.isascii() for each in around) or sign == "\u00a0"
        elif sign in _WESTERN_ENDINGS:
            fits = not text[at + 1 : at + 2].isalpha()
        else:
            fits = sign.isalpha() and bool(re.search("[A-Za-z]", around))
        if not fits or len(_STRAY.findall(line[at : at + 3])) == 3:
            return False
    return True


def _odd_field(line: str) -> str:
    return next(field for field in re.split('[,;\t"]', line) if _STRAY.search(field)).strip()


def _readings(field: str) -> str:
    data, lines = field.encode("utf-8", "surrogateescape"), ""
    for name in _CODE_PAGES:
        reading = data.decode(name, "replace")
        if "\ufffd" not in reading:
            lines += f"\n  --encoding {name:<7} {clean(reading)[:40]}"
    return lines or " --encoding NAME"
