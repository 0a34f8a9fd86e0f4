"""What the values of a status, and the columns beside a quantity, are known to mean. All else is asked."""

import re
from typing import NamedTuple

from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import Header, names_money, plain_letters


def _set_of(words: str) -> set[str]:
    return set(words.split())


_VOID = r"cancell?ed|cancel|void(ed)?|storn\w*|annul\w*|deleted"
# By role: the values whose rows surely do not count, and those whose rows seldom do.
_NEVER = {
    Role.ITEMS: rf"{_VOID}|blocked|discontinued|obsolete|archived|inactive|disabled|gesperrt|end of life|eol",
    Role.STOCK: rf"{_VOID}|blocked|expired|rejected|quarantined?|scrap(ped)?|damaged|defective|gesperrt",
    Role.OPEN_ORDERS: rf"{_VOID}|closed|completed?|(fully )?(received|delivered)|fulfilled|rejected|expired",
    Role.SALES: _VOID,
}
_SELDOM = {
    Role.ITEMS: r"blocked|discontinued|obsolete|phased? ?out|do not (use|buy|order)|non ?stock|service",
    Role.STOCK: r"blocked|expired|reject(s|ed)?|quarantined?|scrap|damaged?|defect\w*|bad|hold|qc|inspection|sperr\w*",
    Role.OPEN_ORDERS: rf"{_VOID}|closed|draft|rfq|quot\w+",
    Role.SALES: rf"{_VOID}|draft|^in$|inbound|receipts?|purchases?d?|transfers?|adjust\w*|opening",
}
_FINE = re.compile(
    r"ok|good|open|active|available|released|confirmed|approved|ordered|unrestricted|shipped|delivered|invoiced|paid"
    r"|completed?|sales?|sold|out|issued?|returns?|returned|in stock|pending|sent|unfulfilled|purchase order"
    r"|to receive( and bill)?|partial(ly)?( \w+)?"
)
_TRUE, _FALSE = (
    {"yes", "y", "true", "1", "x", "ja", "oui", "si", "wahr"},
    {"", "no", "n", "false", "0", "nein", "non", "falsch"},
)
_WANTED = {"active", "enabled", "purchasable", "purchased", "nettable", "aktiv", "stocked"}
_OF_AN_ITEM = {*_WANTED - {"nettable"}, "discontinued", "obsolete", "archived", "inactive", "disabled"}
_KINDS = {"type", "kind", "status", "direction", "movement", "out", "state", "cancelled", "canceled"}
_PLACES = {"warehouse", "location", "site", "store", "plant", "branch", "depot", "bin", "lager", "shop"}
_IDENTIFIERS = {"id", "number", "line", "lot", "batch", "serial", "order", "invoice", "ref", "reference", "barcode"}
_IDENTIFIERS |= {"ean", "upc", "gtin", "zip", "postal", "phone", "index", "row", "code", "key", "sku"}
# They describe an item or a sale, and decide nothing.
_DESCRIBING = _set_of(
    "category group family class abc xyz brand colour color size style model department segment country city region "
    "territory buyer gender payment terms currency channel method mode priority salesperson employee user name "
    "description comment note notes remark address email url image tag tags vendor tax time weekday season holiday "
    "weather promo promotion company"
)
_NO_STOCK = _set_of(
    "weight volume length width height min max reorder safety discount rate rating score age lead pack layer moq eoq "
    "projected forecast forecasted sold sales demand invoiced billed latitude longitude rank turnover capacity"
)
_FACTORS = {"dozen": 12, "dz": 12, "doz": 12, "dzn": 12, "pair": 2, "gross": 144, "hundred": 100, "thousand": 1000}
_SINGLE = {"", "ea", "each", "unit", "pc", "piece", "no", "st", "stk", "stuck", "item", "pce"}
_PACKAGE = re.compile(r"\b(box|boxe|case|cs|carton|ctn|pack|pk|pallet|crate|bag|bundle|karton)s?\b")
# What a column of dates is, by a word of its header.
SNAPSHOT, EXPIRY, PAST = "snapshot", "expiry", "past"
_DATES = {
    SNAPSHOT: r"snapshot|\bas (of|at)\b|stichtag|\b(stock|inventory|report|balance) date",
    EXPIRY: (
        r"expir|best before|use by|\bmhd\b|\bsled\b|end of life|\beol\b|discontinu|last (time )?buy|valid (to|until)"
    ),
    PAST: r"\b(order(ed)?|po|creat\w*|modifi\w*|updat\w*|receiv\w*|issued?|document|approv\w*|last|start|launch)\b",
}


class Verdict(NamedTuple):
    counts: bool
    is_sure: bool


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", plain_letters(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text[:80]))))


def _says(pattern: str, text: str) -> bool:
    return bool(re.search(rf"\b({pattern})\b", text)) and not re.search(
        r"\b(not|non|un)\b(?! ?(use|buy|order|stock))", text
    )


def verdict(role: Role, header: Header, value: str) -> Verdict:
    """Whether the rows with a value count. For Items, whether they may be ordered."""
    role = role if role in _NEVER else Role.SALES
    text = _words(value)
    title = _words(header.text)
    if text in _TRUE | _FALSE and _says(_NEVER[role], title):
        return Verdict(text in _FALSE, True)
    if text and text in _TRUE | _FALSE and _WANTED.intersection(title.split()):
        return Verdict(text in _TRUE, True)
    if re.fullmatch(_NEVER[role], text):
        return Verdict(False, True)
    if _says(_SELDOM[role], text) or (text and re.fullmatch(_NEVER[role], title)):
        return Verdict(False, False)
    return Verdict(True, bool(_FINE.fullmatch(text)))


def is_a_flag_of_items(header: Header) -> bool:
    return bool(_OF_AN_ITEM.intersection(header.words))


def tells_kinds(header: Header) -> bool:
    """Whether it may tell receipts from issues, or cancelled orders from shipped ones."""
    return bool(_KINDS.intersection(header.words))


def tells_places(header: Header) -> bool:
    return bool(_PLACES.intersection(header.words))


def tells_measures(header: Header) -> bool:
    words = set(header.words)
    return bool(words & {"uom", "measure", "meins", "uofm", "einheit"}) or words in ({"unit"}, {"base", "unit"}, {"um"})


def identifies(header: Header) -> bool:
    return bool(_IDENTIFIERS.intersection(header.words)) and not (
        tells_kinds(header) or tells_places(header) or "qty" in header.words
    )


def only_describes(header: Header) -> bool:
    is_of_time = not header.words and bool(header.unit.period or header.unit.unclear)
    return is_of_time or (
        bool(_DESCRIBING.intersection(header.words)) and not tells_places(header) and "status" not in header.words
    )


def is_no_quantity(header: Header) -> bool:
    """Whether a column of numbers is known to count no units that are in stock, on their way or sold."""
    unit = header.unit
    if "pack" in header.words and {"qty", "size"}.intersection(header.words):
        return False
    is_other = names_money(header) or unit.share or unit.period or unit.unclear or _NO_STOCK.intersection(header.words)
    return bool(is_other or identifies(header) or only_describes(header) or tells_places(header))


def units_in(measure: str) -> float | None:
    """How many single units a unit of measure is, if its name says."""
    text = _words(measure)
    word = text.removesuffix("s").removesuffix(" ")
    if word in _SINGLE:
        return 1
    if word in _FACTORS:
        return _FACTORS[word]
    counts = re.findall(r"\d+", text)
    return float(counts[0]) if len(counts) == 1 and int(counts[0]) and is_a_package(measure) else None


def is_a_package(measure: str) -> bool:
    return bool(_PACKAGE.search(re.sub(r"\d+", " ", _words(measure))))


def meaning_of_dates(header: Header) -> str:
    """Empty if the header does not say."""
    return next((meaning for meaning, pattern in _DATES.items() if re.search(pattern, _words(header.text))), "")
