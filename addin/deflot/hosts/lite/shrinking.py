"""Source as short as it can be without renaming. `ast.unparse` would differ between versions of Python."""

import ast
import io
import tokenize
from collections.abc import Iterator
from itertools import accumulate


def _cuts(tree: ast.Module) -> Iterator[tuple[ast.expr | ast.stmt, bytes, bytes]]:
    """Each node that can go, with the mark before it that goes too, and what takes its place."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node):
            yield node.body[0], b"", b"pass" * (len(node.body) == 1)
        if isinstance(node, ast.arg) and node.annotation:
            yield node.annotation, b":", b""
        if isinstance(node, ast.FunctionDef) and node.returns:
            yield node.returns, b" ->", b""
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Headers":  # Only `solve` reads them.
            yield node, b"", b"Headers()"


def _without_extras(source: str) -> str:
    data = source.encode()
    starts = [0, *accumulate(map(len, data.splitlines(keepends=True)))]
    for node, mark, other in sorted(_cuts(ast.parse(source)), key=lambda cut: (-cut[0].lineno, -cut[0].col_offset)):
        start = starts[node.lineno - 1] + node.col_offset
        end = starts[(node.end_lineno or 0) - 1] + (node.end_col_offset or 0)
        data = data[: data.rindex(mark, 0, start)] + other + data[end:]
    return data.decode()


def shrunk(source: str) -> str:
    """A statement a line, with no comments, docstrings or hints."""
    source = _without_extras(source)
    lines = source.split("\n")
    statements = []
    first = 0
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        row, column = token.start
        if token.type == tokenize.COMMENT:
            lines[row - 1] = lines[row - 1][:column]
        elif token.type == tokenize.NEWLINE:
            head, *rest = (line.rstrip() for line in lines[first:row] if line.strip())
            statement = " " * ((len(head) - len(head.lstrip())) // 4) + head.lstrip()
            for line in map(str.strip, rest):
                is_tight = statement.endswith(("(", "[", "{")) or line.startswith((")", "]", "}"))
                statement += line if is_tight else f" {line}"
            statements.append(statement)
            first = row
    return "\n".join(statements)
