"""Makes the manual's pictures from the product: python build.py pictures"""

import contextlib
import subprocess
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from PIL import Image, ImageOps

import deflot
from tests.support.manual import DOCS, follow_the_tutorial
from tests.support.reference import EXAMPLE_1
from tests.support.templates import READY_MADE

PICTURES = DOCS / "pictures"
_BLUE, _GREEN, _AMBER = "#2F6690", "#2A9D8F", "#C98A1B"


def photograph(book, title, name, share=1.0, skipped=0):
    """The first page that begins with a title, without its margins and footer. `share` keeps only its top."""
    subprocess.run(["soffice", f"-env:UserInstallation={Path('profile').resolve().as_uri()}", "--headless",
                    "--convert-to", "pdf", book], check=True, capture_output=True)  # fmt: skip
    pdf = f"{Path(book).stem}.pdf"
    pages = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True).split("\f")
    number = [str(number) for number, text in enumerate(pages, 1) if text.strip().startswith(title)][skipped]
    subprocess.run(["pdftoppm", "-png", "-singlefile", "-r", "130", "-f", number, pdf, "page"], check=True)
    page = Image.open("page.png")
    page = page.crop((0, 0, page.width, int(page.height * 0.9 * share)))
    page = ImageOps.expand(page.crop(ImageOps.invert(page).getbbox()), 14, "white")
    page.quantize(128, dither=Image.Dither.NONE).save(PICTURES / name, optimize=True)


def draw_the_stock():
    plan = deflot.optimize(deflot.Item(**EXAMPLE_1))
    events = plan.schedule()
    days = np.linspace(0, plan.cycle_days, 4000)

    def so_far(kind):
        return sum(event.units * (days >= event.day) for event in events if event.event == kind)

    done = np.minimum(days / plan.production_days, 1)
    first = next(event.day for event in events if event.event == "shipment")
    used = EXAMPLE_1["demand"] / 365 * (days - first)  # Before the first shipment, the last run's is still in use.
    stocks = {
        "The vendor's good units": (plan.order_size * done - so_far("shipment"), _BLUE),
        "The buyer's stock": (so_far("shipment") - used, _GREEN),
        "The scrap": ((plan.production_size - plan.order_size) * done - so_far("disposal"), _AMBER),
    }
    figure, panels = plt.subplots(3, sharex=True, figsize=(8, 5.4), height_ratios=[2, 1.2, 1], layout="constrained")
    for panel, (title, (stock, colour)) in zip(panels, stocks.items(), strict=True):
        panel.plot(days, stock, color=colour)
        panel.fill_between(days, stock, color=colour, alpha=0.2)
        panel.axvspan(0, plan.production_days, color="grey", alpha=0.1, linewidth=0)
        panel.set_title(title, loc="left", fontweight="bold", fontsize=10)
        panel.set(xlim=(0, plan.cycle_days), ylim=(0, stock.max() * 1.35), ylabel="Units")
        panel.spines[["top", "right"]].set_visible(False)
    notes = (
        (0.01, f"The run makes {plan.production_size:,.0f} units in {plan.production_days:.1f} days"),
        (0.27, f"A shipment of {plan.shipment_size:.0f} arrives every {plan.shipment_days:.1f} days"),
        (0.27, f"One disposal takes away {plan.disposal_size:.0f} units"),
    )
    for panel, (left, note) in zip(panels, notes, strict=True):
        panel.text(left, 0.95, note, transform=panel.transAxes, va="top", fontsize=9)
    panels[-1].set_xlabel("Days, from the start of one run to the start of the next")
    figure.savefig(PICTURES / "stock.png", dpi=120, metadata={"Software": None})


if __name__ == "__main__":
    draw_the_stock()
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        photograph(READY_MADE / "planner.xlsx", "Shipping plan", "planner.png", share=0.435)
        planner, report, *_ = follow_the_tutorial()
        photograph(planner, "Shipping plan", "my_product.png")
        photograph(planner, "Proposal", "proposal.png", skipped=1)
        photograph(report, "Shipping plans", "report.png")
        photograph(report, "Orders", "orders.png")
        photograph(report, "Schedule for North", "vendor.png")
        photograph(report, "Forecast", "forecast.png", share=0.675)
