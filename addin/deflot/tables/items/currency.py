"""The label for amounts. Amounts in two currencies cannot be added."""

from deflot.exceptions import RefusedError
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources
from deflot.tables.vocabulary.words import currency_of
from deflot.wording import some_of


def read_currency(reader: InputReader, so_far: Sources) -> tuple[str, Sources]:
    if reader.settings.currency is not None:
        return reader.settings.currency, Sources()
    seen = {use.column.header.unit.currency: use.column for use in so_far.uses}
    seen |= {currency: use.column for use in so_far.uses for currency in use.currencies}
    texts, trail = reader.texts("currency")
    seen |= {text[:12]: use.column for use in trail.uses for text in set(texts)}
    distinct = {currency_of(text): (text, column) for text, column in sorted(seen.items()) if text}
    if len(distinct) > 1:
        found = some_of([f"{text} in {column}" for text, column in distinct.values()], 3)
        raise RefusedError(
            f"There are several currencies in {reader.table.place}: {found}. Convert them to one or, "
            "if they are the same, name it with --currency LABEL."
        )
    return next(iter(distinct), reader.table.currency), trail
