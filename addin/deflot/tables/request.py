"""What the user asked of `deflot solve`."""

import os
import re
import shlex
from dataclasses import dataclass, field
from pathlib import Path

from deflot.model.policies import DEFAULT_POLICY


@dataclass(frozen=True)
class Request:
    table: Path
    sheet: str | None = None
    history: Path | None = None
    history_sheet: str | None = None
    policy: str = DEFAULT_POLICY
    columns: dict[str, str] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    decimal: str | None = None
    encoding: str | None = None
    currency: str | None = None
    typed: tuple[str, ...] = ()  # The command as it was given, for a refusal to build on.


def is_safe_in_any_shell(text: str) -> bool:
    """Whether double quotes keep it plain text in sh, cmd and PowerShell alike."""
    return text.isprintable() and not re.search(r'["“”„$`\\!]|%.*%', text)


def shell_word(text: str) -> str:
    if re.fullmatch(r"[\w./:=-]+", text):
        return text
    return f'"{text}"' if os.name == "nt" or is_safe_in_any_shell(text) else shlex.quote(text)
