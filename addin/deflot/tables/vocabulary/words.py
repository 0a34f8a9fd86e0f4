"""What a header says: its words, and the period, scale and currency of its figures."""

import calendar
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from deflot.cells.number_text import CURRENCY_CODES

PERIODS = {"year": 1, "half year": 2, "quarter": 4, "month": 12, "fortnight": 26, "week": 52}
# In days. A week has five working days.
DURATIONS = {"day": 1, "working day": 7 / 5, "week": 7, "month": 365 / 12, "hour": 1 / 24, "second": 1 / 86400}
SHARES = {"fraction": 1.0, "percent": 0.01, "per mille": 0.001, "ppm": 1e-6}
_SPELLINGS = {
    "year": "years yr yrs yearly annual annually annum annualised annualized pa jahr annee annuel annuelle ano anual",
    "quarter": "quarters quarterly qtr quartal trimestre",
    "month": "months monthly mo mos mth mths mnth mthly pcm monat monatlich mois mensuel mensuelle mes mensual maand",
    "fortnight": "fortnights fortnightly",
    "week": "weeks weekly wk wks wkly woche semaine semana",
    "day": "days daily tag jour dia",
    "second": "seconds sec secs",
    "hour": "hours hourly hr hrs stunde heure hora",
    "percent": "% pct percentage prozent",
    "ppm": "dppm dpmo",
    "thousand": "thousands 000 k tsd",
    "million": "millions mio mn",
    "cents": "cent pence",
    "vendor": "vendors supplier suppliers seller manufacturer producer",
    "buyer": "buyers customer purchaser retailer",
    "cost": "costs charge fee",
    "holding": "carrying storage hold",
    "shipment": "shipping delivery transport transportation ship",
    "shipments": "deliveries",
    "order": "ordering po",
    "setup": "changeover",
    "disposal": "removal",
    "production": "prod manufacturing",
    "defect": "defects defective defectives reject rejects rejected rejection nonconforming",
    "scrap": "scrapped waste",
    "volume": "volumes",
    "rate": "rates fraction share ratio proportion",
    "min": "minimum low lowest lo lower",
    "max": "maximum high highest hi upper worst",
    "mode": "likely",
    "today": "todays current present existing actual",
    "unit": "units piece pieces pc pcs each ea",
    "qty": "quantity quantities",
    "number": "no nr num #",
    "per": "pro par por",
    "$": "usd",
    "€": "eur euro euros",
    "£": "gbp",
    "¥": "jpy cny rmb",
    "₹": "inr",
}
_WORD = {spelling: word for word, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_PHRASES = {
    r"['’]s\b|(?<=000)s\b": "",
    r"\b1[,.' ]000\b": "1000",
    r"\bfy ?\d\d\b|(?<=20\d\d)/\d\d\b": " ",
    r"\bset[ _-]up": "setup",
    r"\bp\.a\b": "year",
    r"\bper cent\b": "percent",
    r"‰|\bper mille\b": " permille ",
    r"\bparts per million\b": "ppm",
    r"\b(half|semi)[ _-]?(year(ly)?|annual(ly)?)": "6 month",
    r"\b(work(ing)?|business)[ _-]?days?\b": "workday",
    # Headers in capitals often run their words together.
    r"\b(quantity|qty|product|order|unit|item|price|stock)(?=(ordered|shipped|sold|code|price|date|each)\b)": r"\1 ",
    r"/": " per ",
}
_ALSO_WORDS = {"all", "bob", "cup", "gel", "kgs", "mad", "mop", "pen", "scr", "shp", "svc", "top", "try"}
CURRENCIES = {"$", "€", "£", "¥", "₹", *map(str.lower, CURRENCY_CODES)} - _ALSO_WORDS
_SCALES = {"thousand": 1e3, "million": 1e6, "cents": 0.01}
WORKING_PERIODS = {"day", "workday", "hour", "shift", "minute", "second"}  # A year has no set number of these.
_UNCLEAR = {*WORKING_PERIODS, "period", "season", "ytd", "mtd", "qtd", "biweekly", "bimonthly", "bi"}
_MONEY = {"cost", "price", "prices", "value", "amount", "revenue", "turnover", "profit", "margin", "spend", "tax"}
_LETTERS = {"m", "w", "d", "h", "q", "mm"}
_FILLERS = {"of", "the", "a", "in", "for", "fy", "last", "next", "avg", "average", "mean", "expected", "estimated"}
_MONTHS = {
    name.lower(): number for names in (calendar.month_name, calendar.month_abbr) for number, name in enumerate(names)
} | {"sept": 9}


class Unit(NamedTuple):
    per_year: float | None = None  # How many of its periods make a year.
    period: str = ""
    share: str = ""
    scale: float = 1.0
    unclear: str = ""
    currency: str = ""


class Header(NamedTuple):
    text: str
    words: tuple[str, ...]  # Without those that give the unit.
    plain_words: tuple[str, ...]  # Without any remark in brackets, too.
    unit: Unit
    month: int | None


def plain_letters(text: str) -> str:
    """In lower case, and without accents."""
    return "".join(
        c for c in unicodedata.normalize("NFD", text.casefold()) if unicodedata.category(c) not in ("Mn", "Cf")
    )


def _split(text: str) -> list[str]:
    text = plain_letters(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", unicodedata.normalize("NFKC", text)))
    for pattern, replacement in _PHRASES.items():
        text = re.sub(pattern, replacement, text)
    return [_WORD.get(word, word) for word in re.findall(r"[^\W\d_]+|[0-9]+|[%#$€£¥₹]", text)]


def currency_of(text: str) -> str:
    """One spelling for each currency."""
    return _WORD.get(text.casefold(), text).removeprefix("US").upper()


def _take_unit(words: list[str]) -> tuple[tuple[str, ...], Unit]:
    rest: list[str] = []
    unit = Unit()
    for word in words:
        has_count = bool(rest and re.fullmatch("[1-9][0-9]{0,2}", rest[-1]))
        if word == "day" and has_count:  # As in "last 30 days", which counts every day.
            count = int(rest.pop())
            unit = unit._replace(per_year=365 / count, period=f"{count} days")
        elif word in PERIODS:
            count = int(rest.pop()) if has_count else 1
            per_year = PERIODS[word] / count
            period = word if count == 1 else f"{count} {word}s"
            if unit.per_year not in (None, per_year):
                unit = unit._replace(unclear=f"{unit.period} and {period}")
            unit = unit._replace(per_year=per_year, period=period)
        elif word in _UNCLEAR or (word in _LETTERS and rest[-1:] == ["per"]):
            unit = unit._replace(unclear=word)
        elif word in ("percent", "ppm", "permille"):
            unit = unit._replace(share=word.replace("permille", "per mille"))
        elif word in _SCALES:
            unit = unit._replace(unclear=f"per {word}") if rest[-1:] == ["per"] else unit._replace(scale=_SCALES[word])
        elif word in CURRENCIES:
            unit = unit._replace(currency=word.upper())
        else:
            if word not in _FILLERS and not re.fullmatch("(19|20)[0-9]{2}", word):
                rest.append(word)
            continue
        if rest[-1:] == ["per"]:
            rest.pop()
    return tuple(rest), unit


def _month(text: str, words: tuple[str, ...]) -> int | None:
    """The month of a header such as Jan, Demand Feb-27, 2027-03 or M04."""
    if dated := re.fullmatch(r"(?:\D*?)(?:20\d\d[-/.]?(\d\d?)(?:-\d\d)?|(\d\d?)[-/.]20\d\d)", text):
        return int(dated[1] or dated[2])
    if numbered := re.search(r"(?:^|[ _])(?:m|month)[ _]?(\d\d?)$", text, re.IGNORECASE):
        return int(numbered[1])
    named = [_MONTHS[word] for word in words if word in _MONTHS]
    return named[0] if len(named) == 1 else None


def without_month(header: Header) -> tuple[str, ...]:
    return tuple(word for word in header.words if not (word in _MONTHS or word == "m" or word.isdigit()))


def names_money(header: Header) -> bool:
    return bool(header.unit.currency or _MONEY.intersection(header.words))


def doubt_about_unit(header: Header, yearly: bool) -> str:
    """The words, if any, that may give a period or a scale which cannot be told from them."""
    months = "|".join(filter(None, _MONTHS))
    period = rf"|\bper (?!unit\b|item\b)\w+|\b([qh] [1-4]|{months})\b" if yearly else ""
    found = re.search(rf"\b(10+|m|dozens?|hundreds?|lakhs?|bn)\b{period}", " ".join(header.words))
    return header.unit.unclear or (found[0] if found else "")


def _without_remark(remark: re.Match[str]) -> str:
    """A remark such as "per pallet" changes the meaning, and so stays."""
    return remark[0] if "per" in _take_unit(_split(remark[0]))[0] else " "


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    text = " ".join(unicodedata.normalize("NFC", text).split())
    words, unit = _take_unit(_split(text[:200]))
    plain_words = _take_unit(_split(re.sub(r"[(\[][^)\]]*[)\]]", _without_remark, text[:200])))[0]
    month = _month(text, words)
    return Header(text, words, plain_words, unit, month if month in range(1, 13) else None)
