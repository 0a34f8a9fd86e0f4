"""A column of dates, months, weeks, quarters or years, as people save them, and the span that it covers."""

import calendar
import datetime
import math
import re
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from deflot.exceptions import RefusedError
from deflot.tables.files.sheet import Cell, as_text
from deflot.tables.vocabulary.words import PERIODS, plain_letters
from deflot.wording import counted

ORDERS = ("dmy", "mdy")
# In English, German, French, Spanish, Italian, Portuguese and Dutch.
_MONTH_NAMES = (
    "january januar janner janvier enero gennaio janeiro januari",
    "february februar fevrier febrero febbraio fevereiro februari",
    "march marz maerz mrz mars marzo marco maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember decembre diciembre dicembre dezembro",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
}
TIME = re.compile(r"[ tT]\d\d?:\d\d[^\0]*")
NO_YEAR = 2001  # Has no leap day and begins on a Monday.
EXCEL_DAY_0 = datetime.date(1899, 12, 30)


class Period(NamedTuple):
    grain: str  # day, week, month, quarter or year.
    start: datetime.date


def _year(digits: str) -> int:
    if len(digits) == 4:
        return int(digits)
    return int(digits) + (2000 if int(digits) < 70 else 1900)


def _numbered(grain: str, year: int, number: int) -> Period:
    if grain == "week":  # Week 53 need not be ISO's.
        if not 0 <= number <= 53:
            raise ValueError(number)
        return Period(grain, datetime.date.fromisocalendar(year, 1, 1) + datetime.timedelta(weeks=number - 1))
    return Period(grain, datetime.date(year, 3 * number - 2 if grain == "quarter" else number, 1))


def _with_words(word: str, numbers: list[str]) -> Period | None:
    years = [number for number in numbers if len(number) == 4]
    rest = [number for number in numbers if len(number) < 3]
    grains = {"week": r"w|wk|cw|kw|week", "quarter": r"q|qtr|quarter", "month": r"m|month"}
    if grain := next((name for name, pattern in grains.items() if re.fullmatch(pattern, word)), ""):
        year = int(years[0]) if years else NO_YEAR
        return _numbered(grain, year, int(rest[0])) if len(rest) == 1 else None
    month = _MONTHS.get(word, 0)
    if not month or len(years) + len(rest) != len(numbers) or len(numbers) > 2:
        return None
    if len(numbers) == 2:
        return Period("day", datetime.date(_year((years or rest)[-1]), month, int(rest[0] if rest else 0)))
    return _numbered("month", _year(numbers[0]) if numbers else NO_YEAR, month)


def _from_digits(numbers: list[str], grain: str, order: str) -> Period | None:
    """`grain` is what a number beside a year, or on its own, counts."""
    if len(numbers) == 1 and len(numbers[0]) in (6, 8):
        numbers = list(filter(None, (numbers[0][:4], numbers[0][4:6], numbers[0][6:])))
    lengths = [len(number) for number in numbers]
    if len(numbers) == 3 and lengths[0] == 4:
        return Period("day", datetime.date(*map(int, numbers)))
    if len(numbers) == 3 and lengths[2] in (2, 4):
        day, month = numbers[:2] if order == "dmy" else numbers[1::-1]
        return Period("day", datetime.date(_year(numbers[2]), int(month), int(day)))
    if len(numbers) == 2 and lengths.count(4) == 1:
        year, number = sorted(numbers, key=len, reverse=True)
        return _numbered(grain or "month", int(year), int(number))
    if lengths == [5]:
        return Period("day", EXCEL_DAY_0 + datetime.timedelta(int(numbers[0])))
    if lengths == [4]:
        return _numbered("year", int(numbers[0]), 1)
    return _numbered(grain, NO_YEAR, int(numbers[0])) if grain and len(numbers) == 1 and lengths[0] < 3 else None


def read_period(cell: Cell, grain: str = "", order: str = "dmy") -> Period | None:
    if isinstance(cell, datetime.date):
        return Period("day", datetime.date(cell.year, cell.month, cell.day))
    text = TIME.sub("", plain_letters(as_text(cell)[:60]).strip())
    words = re.findall(r"[^\W\d_]+", text)
    numbers = re.findall(r"[0-9]+", text)
    words = [
        word
        for word in words
        if not re.fullmatch(r"st|nd|rd|th|de|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?", word)
    ]
    if len(words) > 1:
        return None
    try:
        found = _with_words(words[0], numbers) if words else _from_digits(numbers, grain, order)
    except (ValueError, OverflowError):
        return None
    return found if found and 1950 <= found.start.year <= 2150 else None


def order_of(cells: Collection[Cell], grain: str, where: str) -> str:
    """Day or month first is decided for all the cells, by which reads more of them."""
    first, second = ([read_period(cell, grain, each) for cell in cells] for each in ORDERS)
    counts = [sum(map(bool, reading)) for reading in (first, second)]
    if counts[0] == counts[1] and first != second:
        example = next(as_text(cell) for cell, one, other in zip(cells, first, second, strict=True) if one != other)
        raise RefusedError(
            f'In {where}, "{example}" may have its day or its month first, and the other dates do not settle it. '
            "See which it is, and add --unit period=dmy for the day first, or --unit period=mdy for the month."
        )
    return ORDERS[counts[1] > counts[0]]


class Span(NamedTuple):
    length: int
    grain: str
    first: datetime.date
    last: datetime.date
    leeway: int = 0  # Days by which the date of a week's total may come early.

    @property
    def per_year(self) -> float:
        return (365 if self.grain == "day" else PERIODS[self.grain]) / self.length

    @property
    def days(self) -> float:
        """How long one of its periods is."""
        return {"day": 1, "week": 7}.get(self.grain) or 365 / PERIODS[self.grain]

    def place(self, day: datetime.date) -> int:
        """Which of its periods a day is in, from 0."""
        if self.grain in ("day", "week"):
            return int(((day - self.first).days + self.leeway) // self.days)
        if self.grain == "year":
            return day.year - self.first.year
        months = 12 * (day.year - self.first.year) + day.month - self.first.month
        return months * PERIODS[self.grain] // 12

    def start_of(self, place: int) -> datetime.date:
        if self.grain in ("day", "week"):
            return self.first + datetime.timedelta(place * self.days)
        years, month = divmod(self.first.month - 1 + place * 12 // PERIODS[self.grain], 12)
        return datetime.date(self.first.year + years, month + 1, 1)

    def named(self, place: int) -> str:
        """One of its periods, briefly."""
        day = self.start_of(place)
        if self.first.year == NO_YEAR and self.grain != "day":
            return f"{self.grain} {place + 1}"
        if self.grain in ("day", "week"):
            return f"{day.day} {day:%b}" if self.first.year == self.last.year else f"{day.day} {day:%b %Y}"
        return f"{day:%Y}" if self.grain == "year" else f"{day:%b %Y}"

    def __str__(self) -> str:
        form = {"month": "%b %Y", "quarter": "%b %Y", "year": "%Y"}.get(self.grain, "%d %b %Y")
        if self.first.year == NO_YEAR and self.grain != "day":
            return counted(self.length, self.grain)
        return f"{counted(self.length, self.grain)}, {self.first:{form}} to {self.last:{form}}"


def _grain_of_days(days: list[datetime.date]) -> str:
    """Dates may stand for months, as their first or last days, or for weeks."""
    if (
        all(day.day == 1 for day in days)
        or all(day.day == calendar.monthrange(day.year, day.month)[1] for day in days)
        or (len(days) > 2 and len({day.day for day in days}) == 1)
    ):
        step = math.gcd(*(12 * (day.year - days[0].year) + day.month - days[0].month for day in days))
        return {3: "quarter", 12: "year"}.get(step, "month") if len(days) > 2 else "month"
    months = {(day.year, day.month) for day in days}
    if len(months) == len(days) and _mostly_apart(days, 26, 35):
        return "month"
    if len(months) == len(days) and _mostly_apart(days, 85, 97):
        return "quarter"
    has_one_weekday = len(days) > 2 and len({day.weekday() for day in days}) == 1
    return "week" if has_one_weekday or _mostly_apart(days, 5, 9) else "day"


def _mostly_apart(days: list[datetime.date], least: int, most: int, fewest: int = 4) -> bool:
    gaps = [(later - earlier).days for earlier, later in pairwise(days)]
    return len(days) >= fewest and sum(least <= gap <= most for gap in gaps) >= 0.75 * len(gaps)


def span_of(periods: Collection[Period], grain: str) -> Span:
    """The periods must have one grain. `grain` is that which the header or the user gives, if any."""
    days = sorted({period.start for period in periods})
    own = next(iter(periods)).grain
    grain = own if own != "day" else grain or _grain_of_days(days)
    span = Span(0, grain, days[0], days[-1], 3 if grain == "week" and _mostly_apart(days, 5, 36_500, 2) else 0)
    return span._replace(length=span.place(span.last) + 1)
