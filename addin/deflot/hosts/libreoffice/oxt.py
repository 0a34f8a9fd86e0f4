"""Building deflot.oxt from the function declarations."""

import json
import zlib
from importlib.resources import files

from deflot import __version__
from deflot.cells.declarations import Declaration
from deflot.cells.functions import FUNCTIONS
from deflot.workbooks.xlsx.package import zip_parts

IDENTIFIER = "org.deflot"
_ROWS = "sequence< sequence< any > >"
_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{identifier}"/>
  <version value="{version}"/>
  <display-name><name lang="en">deflot: lot sizing with defective items</name></display-name>
</description>
"""
_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="deflot.idl"
                       manifest:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
  <manifest:file-entry manifest:full-path="deflot_calc.py"
                       manifest:media-type="application/vnd.sun.star.uno-component;type=Python"/>
  <manifest:file-entry manifest:full-path="deflot_menu.py"
                       manifest:media-type="application/vnd.sun.star.uno-component;type=Python"/>
  <manifest:file-entry manifest:full-path="Addons.xcu"
                       manifest:media-type="application/vnd.sun.star.configuration-data"/>
  <manifest:file-entry manifest:full-path="CalcWindowState.xcu"
                       manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
_ADDONS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                    oor:name="Addons" oor:package="org.openoffice.Office">
  <node oor:name="AddonUI">
    <node oor:name="OfficeMenuBar"><node oor:name="org.deflot" oor:op="replace">
      {title}<node oor:name="Submenu">{menu}</node>
    </node></node>
    <node oor:name="OfficeToolBar"><node oor:name="org.deflot" oor:op="replace">{toolbar}</node></node>
  </node>
</oor:component-data>
"""
# Without this the toolbar would float, and be called Add-On 1.
_DOCKING = """<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                    oor:name="CalcWindowState" oor:package="org.openoffice.Office.UI">
  <node oor:name="UIElements"><node oor:name="States">
    <node oor:name="private:resource/toolbar/addon_org.deflot" oor:op="replace">
      <prop oor:name="UIName"><value xml:lang="en-US">deflot</value></prop>
      <prop oor:name="Docked"><value>true</value></prop>
      <prop oor:name="DockingArea"><value>0</value></prop>
      <prop oor:name="Visible"><value>true</value></prop>
    </node>
  </node></node>
</oor:component-data>
"""
_ON_THE_TOOLBAR = {"plan": "Plan", "plain": "Export"}
_IN_THE_MENU = _ON_THE_TOOLBAR | {"grouped": "Export grouped"}
_IN_THE_MENU |= {"company": "New company", "planner": "New planner", "items": "New item list"}


def _properties(**values: str) -> str:
    values["Context"] = "com.sun.star.sheet.SpreadsheetDocument"
    return "".join(f'<prop oor:name="{name}"><value>{value}</value></prop>' for name, value in values.items())


def _buttons(titles: dict[str, str]) -> str:
    return "".join(
        f'<node oor:name="b{place}" oor:op="replace">'
        f"{_properties(URL=f'service:org.deflot.Buttons?{action}', Title=title, Target='_self')}</node>"
        for place, (action, title) in enumerate(titles.items())
    )


def _camel_case(name: str) -> str:
    first, *others = name.lower().split("_")
    return first + "".join(map(str.title, others))


def _signature(declaration: Declaration) -> str:
    # Calc takes an argument of the type any to be optional.
    parameters = (f"[in] {'any' if a.optional else _ROWS} {_camel_case(a.name)}" for a in declaration.arguments)
    return f"  {'any' if declaration.gives_text else _ROWS} {_camel_case(declaration.name)}({', '.join(parameters)});\n"


def _contents(interpreter: str) -> dict[str, bytes]:
    methods = "".join(map(_signature, FUNCTIONS.values()))
    interface = f"module org {{ module deflot {{ interface XDeflot {{\n{methods}}}; }}; }};\n"
    settings = {
        "command": [interpreter, "-P", "-m", "deflot.hosts.libreoffice.worker"],
        "unset": ["PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH"],
        "functions": {
            _camel_case(name): {
                "name": name,
                "help": each.help,
                "gives_text": each.gives_text,
                "arguments": [a[:2] for a in each.arguments],
            }
            for name, each in FUNCTIONS.items()
        },
    }
    return {
        "META-INF/manifest.xml": _MANIFEST.encode(),
        "deflot.idl": interface.encode(),
        "deflot_calc.py": (files("deflot.hosts.libreoffice") / "component.py").read_bytes(),
        "deflot_menu.py": (files("deflot.hosts.libreoffice") / "menu.py").read_bytes(),
        "Addons.xcu": _ADDONS.format(
            title=_properties(Title="def~lot"), menu=_buttons(_IN_THE_MENU), toolbar=_buttons(_ON_THE_TOOLBAR)
        ).encode(),
        "CalcWindowState.xcu": _DOCKING.encode(),
        "settings.json": json.dumps(settings, indent=1).encode(),
    }


def extension_version(interpreter: str) -> str:
    """It ends in a checksum, by which `deflot doctor` tells whether the installed extension is this one."""
    return f"{__version__}.{zlib.crc32(b''.join(_contents(interpreter).values()))}"


def build_oxt(interpreter: str) -> bytes:
    description = _DESCRIPTION.format(identifier=IDENTIFIER, version=extension_version(interpreter))
    return zip_parts(_contents(interpreter) | {"description.xml": description.encode()})
