import pytest

from tests.support.planners import planners


@pytest.fixture(scope="module")
def planner():
    with planners() as filled:
        yield filled
