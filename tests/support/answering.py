"""Reading and answering a Questions sheet, as an analyst would."""

import openpyxl


def question_rows(path):
    """Each row that takes an answer, as its section, its question, what it is about, and its cells."""
    book = openpyxl.load_workbook(path)
    section = question = ""
    rows = []
    for row in book["Questions"].iter_rows(min_row=5):
        if not row[6].value:
            section = row[1].value
            continue
        question = row[1].value or question
        rows.append((section, question, row[3].value or "", row))
    return book, rows


def open_questions(path):
    return list(dict.fromkeys(question for section, question, _, _ in question_rows(path)[1] if section == "To answer"))


def answer(path, chosen=None, rest="As assumed"):
    """`chosen` has answers by words of a question or of its line. Each must be in its drop-down, or be a number."""
    book, rows = question_rows(path)
    unused = dict(chosen or {})
    for _, question, about, row in rows:
        words = next((words for words in unused if words in f"{question} {about}"), None)
        if words:
            assert unused[words] in [cell.value for cell in row[8:]] or isinstance(unused[words], int)
            row[5].value = unused.pop(words)
        elif not row[5].value:
            row[5].value = rest
    assert not unused, [each[1:3] for each in rows]
    book.save(path)
