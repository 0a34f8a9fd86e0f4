"""The names on the Orders sheet that `deflot export` reads back."""

SHEET = "Orders"
DRAFT = "Draft: answer the Questions sheet, and plan again, before you send these orders."
ITEM, SUPPLIER, ORDER_DAY, DUE = "Item", "Supplier", "Order on", "Due"
POINT, TOP, PACK, ORDER, OWN = "Reorder point", "Order up to", "Pack or lot", "Order", "Your quantity"
PRICE, REORDER_QUANTITY, SAFETY, ERP_PACK = "Price", "Reorder quantity", "Safety stock", "Pack"
UNIT, LOCATION, RECORD = "Unit", "Location", "Record id"
