import pytest

from tests.desktop.servers import X11, Wayland, opened
from tests.needs import require


@pytest.fixture
def x11():
    require(*X11.PROGRAMS)
    with opened(X11) as desktop:
        yield desktop


@pytest.fixture
def wayland():
    require(*Wayland.PROGRAMS)
    with opened(Wayland) as desktop:
        yield desktop
