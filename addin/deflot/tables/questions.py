"""Which of the open points are worth asking: each other answer is priced with the ordering rule."""

from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats, Mask
from deflot.model.fields import DAYS_A_YEAR
from deflot.model.ordering import OrderRule
from deflot.tables.orders.outlook import Outlook
from deflot.tables.queries import FLAG, NO, YES, Answer, Answers, Change, Choice, Moves, Query, plain

_NOTICEABLE = 0.01  # Of an order, or of a year's demand.


class Line(NamedTuple):
    """One cell to fill in."""

    key: str
    question: str
    label: str
    options: tuple[str, ...]
    assumed: str  # Empty once it is answered.
    answer: str
    total: float

    @property
    def in_full(self) -> str:
        return f"{self.question} {self.label}".strip()


class Effect(NamedTuple):
    """The most that another answer could change."""

    items: int = 0
    money: float = 0
    is_unbounded: bool = False  # Only another run can tell.

    def __bool__(self) -> bool:
        return bool(self.items) or self.is_unbounded


class Question(NamedTuple):
    text: str
    lines: list[Line]
    effect: Effect = Effect()
    confirms: bool = False


class Questions(NamedTuple):
    open: list[Question]  # The largest first.
    idle: list[Question]  # No answer to these would change an order today.
    settled: list[Question]
    has_orders: bool = False

    @property
    def is_draft(self) -> bool:
        return self.has_orders and bool(self.open)

    @property
    def lines(self) -> list[Line]:
        return [line for question in (*self.open, *self.idle, *self.settled) for line in question.lines]

    @classmethod
    def of_answers(cls, answers: Answers) -> "Questions":
        return cls([], [], list(map(_carried, answers.by_key.values())))


class _Pricer:
    """For each item's next order, even a later run's. With no order list, it counts the plans that would change."""

    def __init__(self, outlook: Outlook) -> None:
        plans = outlook.plans
        self._planned = plans.planned
        self._demand = plans.items.batch.demand
        self._orders = outlook.orders
        if outlook.orders:
            self._rule = outlook.orders.outcome.judged_rule
            self._safety = self._rule.safety_stock
            self._lead = outlook.timetable.lead
            self._position = np.where(outlook.orders.is_judged, outlook.orders.outcome.judged_position, np.nan)
            self._quantity = np.nan_to_num(self._rule.order(self._position))
            self._is_free = plans.items.running.held.clear
            self._price = np.nan_to_num(plans.items.running.price)

    def _with_levels_for(self, more_demand: Floats | float, more_days: Floats | float) -> OrderRule:
        """Near enough to rank the questions: what is expected grows with both, and the safety stock with their root."""
        rule = self._rule
        growth = np.maximum(1 + more_demand / self._demand, 0)
        expected = rule.order_up_to - self._safety
        days = np.maximum(self._lead + rule.order_days, 1)
        rise = self._safety * (np.sqrt(growth * np.maximum(1 + more_days / days, 0)) - 1)
        rise += growth * more_days * self._demand / DAYS_A_YEAR
        point = rule.reorder_point + (growth - 1) * np.maximum(rule.reorder_point - self._safety, 0) + rise
        return rule._replace(reorder_point=point, order_up_to=rule.order_up_to + (growth - 1) * expected + rise)

    def _moved(self, moves: Moves, by_item: Floats) -> Floats:
        """By how many units each order would change."""
        if moves in (Moves.ORDER, Moves.ANYTHING):
            return np.where(by_item != 0, self._quantity, 0)
        if moves is Moves.POSITION:
            other = self._rule.order(self._position + by_item)
        else:
            rule = self._with_levels_for(by_item, 0) if moves is Moves.DEMAND else self._with_levels_for(0, by_item)
            other = rule.order(self._position)
        moved = np.abs(np.nan_to_num(other) - self._quantity)
        return np.where((moved >= np.maximum(_NOTICEABLE * self._quantity, 1)) & self._is_free, moved, 0)

    def _touched(self, moves: Moves, by_item: Floats) -> Mask:
        """The items that may change, whatever the rule says of them now."""
        if moves is Moves.ANYTHING:
            return np.asarray(by_item != 0)
        gains_a_plan = ~self._planned & (by_item > 0) & (moves is Moves.DEMAND)
        if self._orders or moves in (Moves.POSITION, Moves.ORDER):
            return np.asarray(gains_a_plan)
        least = _NOTICEABLE * self._demand if moves is Moves.DEMAND else 0
        return np.asarray(gains_a_plan | (self._planned & (np.abs(by_item) > least)))

    def effect(self, changes: list[Change]) -> Effect:
        units = np.zeros(len(self._planned))
        touched = np.zeros(len(units), bool)
        for moves, by_item in changes:
            values = np.ones(len(units)) if by_item is None else by_item.astype(np.float64)
            touched |= self._touched(moves, values)
            units = np.maximum(units, self._moved(moves, values)) if self._orders else units
        money = float(units @ self._price) if self._orders else 0
        return Effect(int((touched | (units > 0)).sum()), money, any(each.by_item is None for each in changes))


def _line(query: Query, choice: Choice) -> Line:
    is_answered = not (choice.is_open or choice.is_known)
    label = f"{choice.label} {choice.remark}".strip()
    return Line(
        choice.key,
        query.text,
        label,
        choice.options,
        "" if is_answered else choice.taken,
        choice.taken if is_answered else "",
        choice.total,
    )


def _carried(answer: Answer) -> Question:
    """An answer to what this run did not ask. It may be asked again."""
    text = answer.question or answer.key
    options = (NO, YES) if answer.key.startswith(FLAG) else ()
    return Question(text, [Line(answer.key, text, "", options, "", answer.as_meant, answer.total)])


def worth_asking(outlook: Outlook, answers: Answers) -> Questions:
    pricer = _Pricer(outlook)
    questions = Questions([], [], [], has_orders=outlook.orders is not None)
    seen = set[str]()
    for query in outlook.plans.notes.queries:
        choices = [choice for choice in query.choices if plain(choice.key) not in seen]
        if not choices or (query.confirms and not outlook.orders):
            continue
        seen.update(plain(choice.key) for choice in choices)
        unanswered = [choice for choice in choices if choice.is_open]
        effect = (
            pricer.effect([change for choice in unanswered for change in choice.changes]) if unanswered else Effect()
        )
        question = Question(query.text, [_line(query, choice) for choice in choices], effect, query.confirms)
        if not unanswered:
            questions.settled.append(question)
        elif effect or query.confirms or any(choice.remark for choice in unanswered):
            questions.open.append(question)
        else:
            questions.idle.append(question)
    questions.open.sort(key=lambda each: (each.confirms, -each.effect.money, -each.effect.items))
    questions.settled.extend(_carried(answer) for key, answer in answers.by_key.items() if key not in seen)
    return questions
