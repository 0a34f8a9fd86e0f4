"""The NAME=VALUE options of `deflot solve`, checked before any file is read."""

import datetime
import difflib
import math
import shlex
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.model.fields import Kind, plain_name
from deflot.model.solver.policies import policy_named
from deflot.tables.queries import FLAG, YES, plain
from deflot.tables.settings.options import OPTIONS, read_options
from deflot.tables.settings.values import OR, Condition, Location, Settings
from deflot.tables.vocabulary.dates import ORDERS, read_period
from deflot.tables.vocabulary.inputs import COLUMNS, ITEM_COLUMNS, KEYS, TEXTS
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import DURATIONS, PERIODS, SHARES, read_header

_CHOICES = {"lots": ("each", "pooled"), "decimal": ("point", "comma"), "forecast": ("yes", "no")}
_NUMERIC = [name for name in COLUMNS if name not in (*TEXTS, "defect_1", "defect_2", "defect_3")]


def _pairs(flag: str, given: Sequence[str], names: Collection[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in given:
        typed, equals, value = text.partition("=")
        name = plain_name(typed)
        if not equals:
            raise RefusedError(f'{flag} is "{text}": write NAME=..., in quotes if it has spaces.')
        if name not in names:
            near = difflib.get_close_matches(name, names, n=1)
            remedy = f"Did you mean {near[0]}?" if near else f"Use one of {', '.join(names)}."
            raise RefusedError(f'{flag} does not know "{typed}". {remedy}')
        if name in found and flag == "--column" and name in KEYS:  # Each table may have its own.
            value = found[name] + OR + value.strip()
        elif name in found:
            raise RefusedError(f"{flag} {name} is given twice. Give it once.")
        found[name] = value.strip()
    return found


def columns(given: Sequence[str]) -> dict[str, str]:
    return _pairs("--column", given, COLUMNS)


def values(given: Sequence[str]) -> dict[str, str]:
    numeric = [name for name in _NUMERIC if name in ITEM_COLUMNS]
    found = _pairs(
        "--set",
        given,
        [*numeric, *OPTIONS, "allocated", "blank_month", "route", "supplier", "line", "erp_unit", "erp_location"],
    )
    read_options(found)
    return found


def _one_of(what: str, text: str, words: Sequence[str]) -> str:
    if text.lower() not in words:
        raise RefusedError(f'{what} is "{text}": give {" or ".join(words)}.')
    return text.lower()


def choice(name: str, text: str) -> str:
    """One of the settings that are a word."""
    if name == "policy":
        return policy_named(text)
    return _one_of(name, text, _CHOICES[name]) if name in _CHOICES else text


def condition(text: str) -> Condition:
    header, equals, value = text.partition("=")
    if not (equals and header.strip("! ")):
        raise RefusedError(f'--where is "{text}": write HEADER=VALUE to keep such rows, or HEADER!=VALUE to drop them.')
    return Condition(header.strip().removesuffix("!").strip(), value.strip(), not header.strip().endswith("!"))


def day(text: str, flag: str = "--as-of") -> datetime.date:
    readings = {read_period(text, "", order) for order in ORDERS} - {None}
    if len(readings) != 1 or (period := readings.pop()) is None or period.grain != "day":
        raise RefusedError(f'{flag} is "{text}": write a day as in 2026-12-31.')
    return period.start


def location(role: Role, text: str) -> Location:
    """FILE or FILE#SHEET. A file's own name may hold a # too."""
    path, mark, sheet = text.rpartition("#")
    if not mark or Path(text).is_file():
        return Location(Path(text), None, f"{role.flag} {Path(text).name}#", role)
    return Location(Path(path), sheet, f"{role.flag} {Path(path).name}#", role)


def _unit(name: str, text: str) -> str:
    """A period, a kind of share, or a multiplier."""
    if name == "period":
        return _one_of("--unit period", text, (*ORDERS, "week", "month", "quarter"))
    words = list(PERIODS) if COLUMNS[name].yearly else []
    if COLUMNS[name].kind is Kind.DAYS:
        words += DURATIONS
    if COLUMNS[name].kind is Kind.SPREAD:
        words += ["day", *PERIODS]
    if COLUMNS[name].kind is Kind.SHARE:
        words += SHARES
    said = read_header(text)
    for word in (
        text.lower().removesuffix("s").replace("_", " "),
        "" if said.words else said.unit.period or said.unit.share,
    ):
        if word in words:
            return word
    factor = read_number(text).only_meaning
    if factor is None or not 0 < factor < math.inf:
        raise RefusedError(f'--unit {name} is "{text}": give {" or ".join([*words, "a number to multiply it by"])}.')
    return repr(factor)


def units(given: Sequence[str]) -> dict[str, str]:
    return {name: _unit(name, text) for name, text in _pairs("--unit", given, [*_NUMERIC, "period"]).items()}


def with_accepted_offers(settings: Settings) -> Settings:
    """An offer's key holds its flags. They hold where the settings are silent."""
    given: dict[str, list[str]] = {"--column": [], "--unit": [], "--set": []}
    for answer in settings.answers.by_key.values():
        if answer.key.startswith(FLAG) and plain(answer.as_meant) == plain(YES):
            try:
                words = shlex.split(answer.key.removeprefix(FLAG))
                for flag, text in zip(words[::2], words[1::2], strict=True):
                    given[flag].append(text)
            except (ValueError, KeyError):
                raise RefusedError(
                    f'The key of an answer, "{answer.key[:80]}", was changed. Clear that answer.'
                ) from None
    offered = replace(settings, columns={}, units={}, values={})
    for flag, name, read in (("--column", "columns", columns), ("--unit", "units", units), ("--set", "values", values)):
        merged = {key: value for text in given[flag] for key, value in read([text]).items()}
        offered = replace(offered, **{name: merged})  # type: ignore[arg-type]
    return settings.over(offered)
