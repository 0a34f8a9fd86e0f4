"""The roles that a table may have."""

from enum import Enum


class Role(Enum):
    """What a table is. Its value names its sheet in the company workbook."""

    ITEMS = "Items"
    SUPPLIERS = "Suppliers"
    SALES = "Sales"
    STOCK = "Stock"
    OPEN_ORDERS = "Open orders"
    LOTS = "Lots"
    EXPECTED = "Expected"
    DETAILS = "Details"  # Further columns for the items. --with gives such a table, unless it shows another role.

    @property
    def flag(self) -> str:
        return {Role.LOTS: "--history", Role.DETAILS: "--with"}.get(self) or f"--{self.value.lower().replace(' ', '-')}"
