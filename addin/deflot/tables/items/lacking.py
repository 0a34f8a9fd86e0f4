"""Refusing a table that lacks inputs, with all of them at once."""

from deflot.model.fields import NUMBERS
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.wide import period_columns
from deflot.tables.items.defects import has_defects
from deflot.tables.items.holding import SIDES, rate_and_cost
from deflot.tables.numbers.reader import is_given
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.roles import Role
from deflot.wording import counted


def require_inputs(matched: MatchedTable, settings: Settings) -> None:
    """Refuses with all that is lacking at once, before any long work."""
    lacking = {field.name: "" for field in NUMBERS if not is_given(field.name, matched, settings)}
    if "demand" in lacking and (periods := period_columns(matched.spare)):
        found = counted(len(periods), "column")
        lacking["demand"] = (
            f"found {found} of periods, but not one for each of several. See which run of them is demand, "
            "and name it with --column demand=FIRST..LAST"
        )
    if is_given("capacity_multiple", matched, settings):
        lacking.pop("production_rate", None)
    elif "production_rate" in lacking:
        lacking["production_rate"] = "or capacity_multiple, the production rate over demand"
    for side in SIDES:
        name = f"{side}_holding"
        (rate, cost) = rate_and_cost(side, matched, settings)
        if name in lacking and rate:
            del lacking[name]
            if not cost:
                lacking["unit_cost"] = "a holding rate needs it"
        elif name in lacking and cost:
            lacking[name] = f"or {side}_holding_rate, to be multiplied by {cost}"
    if not has_defects(matched, settings):
        ends = [name for name in ("defect_low", "defect_high") if not is_given(name, matched, settings)]
        if len(ends) == 1:
            lacking[ends[0]] = "the other end of the range of defect rates"
        else:
            lacking["defects"] = 'a rate, or a form as in --set "defects=uniform(0; 4%)"; or a lot log, with --history'
    if settings.has(Role.LOTS) and "item" not in matched and matched.table.size > 1:
        lacking["item"] = "the code by which the lots name it"
    if lacking:
        raise matched.missing(lacking, settings)
