"""Reading a user's file within limits, and writing a command's files whole or not at all."""

import errno
import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path

from deflot.exceptions import RefusedError

MAX_BYTES = 1_000_000_000
OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
ZIP_SIGNATURE = b"PK"
_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
_DRAFTS = count()  # One command may write several files in a folder.


def _too_large(name: str, size: int, state: str = "") -> RefusedError:
    return RefusedError(
        f"{name} is {size / 1e6:,.0f} MB{state}, and the limit is {MAX_BYTES / 1e6:,.0f} MB. "
        "Split it, or delete the sheets that are not needed."
    )


def read_file(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise _too_large(path.name, path.stat().st_size)
        data = path.read_bytes()
    except OSError as error:
        raise RefusedError(f"Cannot read {path}: {error.strerror}. Check the file's name and place.") from None
    if not data:
        raise RefusedError(f"{path.name} is empty. Save or export it again.")
    if data.startswith(OLE_SIGNATURE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise password_refusal(path.name)
    return data


def password_refusal(name: str) -> RefusedError:
    return RefusedError(f"{name} is protected by a password. Save a copy without one, and use that.")


def damage_refusal(name: str, detail: object) -> RefusedError:
    return RefusedError(f"{name} is damaged ({detail}). Open it in a spreadsheet program and save it again.")


def check_unpacked_size(name: str, archive: zipfile.ZipFile) -> None:
    size = sum(entry.file_size for entry in archive.infolist())
    if size > MAX_BYTES:
        raise _too_large(name, size, " unpacked")


def check_output(path: Path, force: bool, inputs: Sequence[Path] = ()) -> None:
    """Refuse before any long work is done."""
    if path.is_dir():
        raise RefusedError(f"{path} is a folder. Give the name of a file to write.")
    if not path.parent.is_dir():
        raise RefusedError(f"The folder {path.parent} does not exist. Make it, or write elsewhere.")
    if path.exists():
        if any(source.exists() and path.samefile(source) for source in inputs):
            raise RefusedError(f"{path} is the input file, which is never changed. Give another name with -o.")
        if not force:
            raise RefusedError(f"{path} already exists. Give another name, or add --force to replace it.")


def _hidden_beside(path: Path, ending: str) -> Path:
    return path.with_name(f".deflot-{os.getpid()}-{next(_DRAFTS)}.{ending}")


def _write_refusal(path: Path, error: OSError) -> RefusedError:
    return RefusedError(f"Cannot write {path}: {error.strerror}. Close it if it is open, or write elsewhere.")


class Outputs:
    """The files of one command. They all take their places when the block ends well, and otherwise none does."""

    def __init__(self) -> None:
        self._drafts: dict[Path, Path] = {}  # By the file that each will be.

    def __enter__(self) -> "Outputs":
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        try:
            if error_type is None:
                self._put_in_place()
        finally:
            for draft in self._drafts.values():
                _remove(draft)

    @contextmanager
    def draft(self, path: Path) -> Iterator[Path]:
        """Where to write what will be that file, or the file to which it links."""
        target = Path(os.path.realpath(path))
        draft = self._drafts[target] = _hidden_beside(target, "part")
        try:
            yield draft
            if target.exists():
                shutil.copymode(target, draft)
        except OSError as error:
            if is_lack_of_room(error):
                raise no_room_refusal(target.parent) from None
            raise _write_refusal(path, error) from None

    def write(self, path: Path, data: bytes) -> None:
        with self.draft(path) as draft:
            draft.write_bytes(data)

    def _put_in_place(self) -> None:
        """Each old file steps aside until the last new one is in. That one replaces its own in a single step."""
        old_files = []
        with ExitStack() as undo:
            for number, (target, draft) in enumerate(self._drafts.items(), 1):
                try:
                    if not target.exists():
                        undo.callback(_remove, target)
                    elif number < len(self._drafts):
                        old_files.append(target.replace(_hidden_beside(target, "old")))
                        undo.callback(old_files[-1].replace, target)
                    draft.replace(target)
                except OSError as error:
                    raise _write_refusal(target, error) from None
            undo.pop_all()
        for old in old_files:
            _remove(old)


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def is_lack_of_room(error: BaseException | None) -> bool:
    """lxml gives only the system's name for it."""
    return getattr(error, "errno", None) in _NO_ROOM or str(error) in ("IO_ENOSPC", "IO_EFBIG", "IO_WRITE")


def no_room_refusal(*folders: Path) -> RefusedError:
    """A workbook passes through the temporary folder."""
    places = " or ".join(dict.fromkeys([*map(str, folders), tempfile.gettempdir()]))
    return RefusedError(f"There is no room to write in {places}. Free some space there, and try again.")


def write_file(path: Path, data: bytes) -> None:
    with Outputs() as outputs:
        outputs.write(path, data)
