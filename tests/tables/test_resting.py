"""A result that rests on a bad input is blank, with the reason. Every other result is as it was."""

import pytest

from deflot.model.results import RESULTS
from tests.support.items import as_csv
from tests.support.reference import EXAMPLE_1

SOUND = EXAMPLE_1 | {"unit_cost": 40, "salvage_value": 2, "rework_share": 0.5, "rework_cost": 9}
SOUND |= {"service_level": 0.95, "weekly_demand_std": 500, "lead_days": 10, "lead_days_std": 2}
LEVELS = {"safety_stock", "reorder_point", "order_up_to", "safety_cost", "full_cost"}
OF_THE_LEVELS = ["service_level", "weekly_demand_std", "lead_days", "lead_days_std"]
CALENDARS = [{"step_days": 1}, {"truck_cost": 300, "truck_capacity": 900, "unit_load": 2}]


def lost(solve, item, name, bad):
    outcome = solve(as_csv([list(item), list(item.values()), list((item | {name: bad}).values())]))
    assert outcome.code != 2, outcome.text
    sound, spoilt = outcome.rows
    assert name in spoilt["status"] or "cannot be used" in outcome.text
    results = [result for result in RESULTS if result in sound]
    assert all(sound[result] and spoilt[result] in ("", sound[result]) for result in results)
    return {result for result in results if not spoilt[result]}, set(results)


@pytest.mark.parametrize("bad", [-10, "soon"])
@pytest.mark.parametrize("name", OF_THE_LEVELS)
def test_an_input_of_the_levels(solve, name, bad):
    assert lost(solve, SOUND, name, bad)[0] == LEVELS
    for calendar in CALENDARS:
        blank, everything = lost(solve, SOUND | calendar, name, bad)
        assert blank == everything


@pytest.mark.parametrize(("name", "bad"), [("unit_cost", -1), ("salvage_value", 41), ("rework_cost", "?")])
def test_a_price_of_the_defects(solve, name, bad):
    assert lost(solve, SOUND, name, bad)[0] == {"defect_cost", "full_cost"}


@pytest.mark.parametrize(("calendar", "name"), [(each, name) for each in CALENDARS for name in each])
def test_an_input_of_the_calendar(solve, calendar, name):
    blank, everything = lost(solve, SOUND | calendar, name, -3)
    assert blank == everything
