"""The text in a file's bytes."""

import codecs
import re

from deflot.exceptions import RefusedError

# The UTF-32 marks come first, as one of them begins like UTF-16's.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# Western text seldom has four accented letters in a row, or UTF-8's own pairs. Other scripts always do.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]|\xe2\x82\xac|[\x81\x8d\x8f\x90\x9d]")
_REMEDY = "Save it as CSV UTF-8, or name its encoding, as in --encoding cp1251 or --encoding shift_jis."


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    for encoding, zeros, letters in (("utf-16-le", start[1::2], start[::2]), ("utf-16-be", start[::2], start[1::2])):
        if zeros.count(0) > len(zeros) / 2 and letters.count(0) < len(letters) / 20:
            return encoding
    return None


def _line(data: bytes, offset: int) -> int:
    return data.count(b"\n", 0, offset) + 1


def encoding_of(data: bytes, encoding: str | None) -> str:
    """That which a file marks or the user names. Empty if the bytes must show it."""
    return _marked_encoding(data) or encoding or ""


def decode(data: bytes, name: str, encoding: str | None) -> tuple[str, str]:
    """The text, and what the user should know of how it was read."""
    known = encoding_of(data, encoding)
    if not known and b"\0" in data.rstrip(b"\0"):
        raise RefusedError(
            f"{name} is neither a text table nor a workbook: line {_line(data, data.index(0)):,} has a zero byte. "
            "Save the table as .csv or .xlsx."
        )
    try:
        return data.decode(known or "utf-8").lstrip("\ufeff"), ""
    except LookupError:
        raise RefusedError(f"--encoding is {encoding}, which is not known. {_REMEDY}") from None
    except UnicodeError as error:
        if known:
            line = _line(data, getattr(error, "start", 0))
            raise RefusedError(f"Line {line:,} of {name} is not {known} text. {_REMEDY}") from None
    if odd := _NOT_WESTERN.search(data):
        line = _line(data, odd.start())
        raise RefusedError(f"{name} is neither all UTF-8 nor Windows-1252: see line {line:,}. {_REMEDY}")
    return data.decode("cp1252"), f"{name} is not UTF-8, and was read as Windows-1252. --encoding names another."
