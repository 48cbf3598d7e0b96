import pytest

from tests.desktop.sway import Sway
from tests.needs import require
from tools.desktop.servers import X11, opened


@pytest.fixture
def x11():
    require(*X11.PROGRAMS)
    with opened(X11) as desktop:
        yield desktop


@pytest.fixture
def sway():
    require(*Sway.PROGRAMS)
    with opened(Sway) as desktop:
        yield desktop
