"""Excel's list of add-ins to load, in the user's own registry."""

import re
from itertools import count
from typing import Any

_EXCEL = r"Software\Microsoft\Office\16.0\Excel"  # Every Excel from 2016 on.
_OPTIONS, _UNTICKED, _DISABLED = (
    rf"{_EXCEL}\{key}" for key in ("Options", "Add-in Manager", r"Resiliency\DisabledItems")
)
_OURS = re.compile(r'(?:^|[\\/"])deflot\.xlam"?\s*$', re.IGNORECASE)


def _slot(number: int) -> str:
    return f"OPEN{number or ''}"


class AddinList:
    def __init__(self, winreg: Any) -> None:
        self._winreg = winreg

    def _values(self, path: str) -> dict[str, tuple[Any, int]]:
        winreg = self._winreg
        try:
            with winreg.OpenKey(winreg.HKEY_CURRENT_USER, path) as key:
                entries = [winreg.EnumValue(key, index) for index in range(winreg.QueryInfoKey(key)[1])]
        except FileNotFoundError:
            return {}
        return {name: (value, kind) for name, value, kind in entries}

    def _slots(self) -> dict[int, tuple[Any, int]]:
        numbered = (
            (re.fullmatch(r"OPEN([1-9]\d*)?", name.upper()), entry) for name, entry in self._values(_OPTIONS).items()
        )
        return dict(sorted((int(match[1] or 0), entry) for match, entry in numbered if match))

    def _set(self, path: str, name: str, entry: tuple[Any, int] | None) -> None:
        winreg = self._winreg
        with winreg.CreateKey(winreg.HKEY_CURRENT_USER, path) as key:
            if entry:
                winreg.SetValueEx(key, name, 0, entry[1], entry[0])
            else:
                winreg.DeleteValue(key, name)

    def ours(self) -> list[str]:
        return [value for value, _ in self._slots().values() if _OURS.search(str(value))]

    def add(self, path: str) -> None:
        entry = f'/R "{path}"'
        if self.ours() != [entry]:
            self.remove()
            taken = self._slots()
            self._set(_OPTIONS, _slot(next(n for n in count() if n not in taken)), (entry, self._winreg.REG_SZ))

    def remove(self) -> bool:
        """Excel stops reading at the first missing number, so later add-ins move up."""
        slots = self._slots()
        ours = [number for number, (value, _) in slots.items() if _OURS.search(str(value))]
        kept = {n - sum(gone < n for gone in ours): entry for n, entry in slots.items() if n not in ours}
        for number in sorted(slots | kept):
            if kept.get(number) != slots.get(number):
                self._set(_OPTIONS, _slot(number), kept.get(number))
        for name in filter(_OURS.search, self._values(_UNTICKED)):
            self._set(_UNTICKED, name, None)
        return bool(ours)

    def is_disabled(self) -> bool:
        """Whether Excel has switched the add-in off after a crash."""
        name = "deflot.xlam".encode("utf-16-le")
        return any(isinstance(value, bytes) and name in value.lower() for value, _ in self._values(_DISABLED).values())
