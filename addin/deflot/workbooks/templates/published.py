"""The examples and printed results of Cheng, Wang, Wei and Lee (2018)."""

from typing import Any, NamedTuple

from deflot.model.fields import FIELDS, NUMBERS

SOURCE = "Cheng, Wang, Wei and Lee (2018), Scientia Iranica, doi 10.24200/sci.2017.4414"
_DEFECTS = {"defect_kind": "uniform", "defect_1": 0, "defect_2": 0.04}
_NO_DEFECTS = {"defect_kind": "fixed", "defect_2": None, "disposal_cost": 0}


def _example(*numbers: float) -> dict[str, Any]:
    return dict(zip((field.name for field in NUMBERS), numbers, strict=True)) | _DEFECTS


EXAMPLE_1 = _example(12000, 48000, 500, 25, 25, 50, 10, 12)
EXAMPLE_2 = _example(1000, 3200, 400, 0, 25, 1, 4, 5)
# The paper has no plan of today. These, a delivery a month and one a quarter, only show the comparison at work.
EXAMPLES = {
    "Example 1": EXAMPLE_1 | {"today_shipment_size": 1000, "today_shipments": 1, "today_disposals": 1},
    "Example 2": EXAMPLE_2 | {"today_shipment_size": 250, "today_shipments": 1, "today_disposals": 1},
}
# Nor has it a proposal. These are a quicker setup and half the defects.
PROPOSALS: dict[str, dict[str, float]] = {
    "Example 1": {"setup_cost": 300, "defect_2": 0.02, "investment": 5000},
    "Example 2": {"setup_cost": 200, "defect_2": 0.02, "investment": 1000},
}
DISPOSAL_NOTE = (
    "The paper prints Example 2's disposal cost as 14, yet all its results are those of a cost of 1, so 1 is used.",
    "With 14 the best plan is 111.62 units, 5 shipments and 1 disposal, at 1,931.56 a year.",
)


class Printed(NamedTuple):
    label: str
    inputs: dict[str, Any]
    plan: tuple[float, int, int, float]
    policy: str = "integrated"


# By input: the paper's table, and for each value the printed size, shipments, disposals and cost.
TABLES: dict[str, tuple[int, dict[float, tuple[float, int, int, float]]]] = {
    "setup_cost": (2, {
        300: (277.13, 4, 1, 10283.9), 400: (304.91, 4, 1, 11314.8), 500: (274.44, 5, 1, 12242.9),
        600: (293.39, 5, 1, 13088.2), 700: (311.19, 5, 1, 13882.2),
    }),
    "order_cost": (3, {
        15: (272.48, 5, 1, 12155.2), 20: (273.46, 5, 1, 12199.1), 25: (274.44, 5, 1, 12242.9),
        30: (275.42, 5, 1, 12286.6), 35: (276.4, 5, 1, 12330.1),
    }),
    "vendor_holding": (4, {
        8: (256.47, 6, 1, 11307.4), 9: (285.06, 5, 1, 11786.9), 10: (274.44, 5, 1, 12242.9),
        11: (319.72, 4, 1, 12667.2), 12: (310.05, 4, 1, 13062.4),
    }),
    "buyer_holding": (5, {
        10: (339.64, 4, 1, 11924.3), 11: (334.91, 4, 1, 12092.9), 12: (274.44, 5, 1, 12242.9),
        13: (271.42, 5, 1, 12379.4), 14: (268.49, 5, 1, 12514.4),
    }),
    "disposal_cost": (6, {
        0.1: (265.24, 5, 6, 11773.9), 1: (265.26, 5, 2, 11798.2), 50: (274.44, 5, 1, 12242.9),
        100: (284.08, 5, 1, 12672.6), 200: (302.42, 5, 1, 13491.0),
    }),
    "shipment_cost": (7, {
        5: (135.15, 10, 1, 11098.4), 15: (225.93, 6, 1, 11773.5), 25: (274.44, 5, 1, 12242.9),
        35: (340.01, 4, 1, 12617.3), 45: (349.39, 4, 1, 12965.4),
    }),
}  # fmt: skip
EXAMPLE_RESULTS = [
    Printed("Example 1", EXAMPLE_1, (274.44, 5, 1, 12242.9)),
    Printed("Example 1 without defects", EXAMPLE_1 | _NO_DEFECTS, (318.36, 4, 1, 11779.2)),
    Printed("Example 2", EXAMPLE_2, (110.58, 5, 2, 1906.3)),
    Printed("Example 2 without defects", EXAMPLE_2 | _NO_DEFECTS, (110.34, 5, 1, 1903.29)),
]
TABLE_1 = [
    Printed("Integrated", EXAMPLE_1, (274.44, 5, 1, 12242.9)),
    Printed("Non-integrated", EXAMPLE_1, (244.95, 5, 1, 12322.2), "non_integrated"),
]
TABLE_1_SHARES = [(9284.5, 2958.4), (9382.8, 2939.4)]  # The vendor's and the buyer's cost.


def sections() -> dict[str, list[Printed]]:
    found = {"Examples": EXAMPLE_RESULTS, "Table 1: planning together or separately": TABLE_1}
    for name, (number, plans) in TABLES.items():
        found[f"Table {number}: {FIELDS[name].label.lower()}"] = [
            Printed(f"{FIELDS[name].label} {value:g}", EXAMPLE_1 | {name: value}, plan) for value, plan in plans.items()
        ]
    return found
