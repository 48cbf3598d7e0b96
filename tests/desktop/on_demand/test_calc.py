"""Typing into LibreOffice Calc, where a paste would replace the cell."""

from tests.desktop.sender import Sender
from tests.needs import require
from tools.desktop.servers import wait_for


def test_picks_add_up_in_one_cell(x11):
    require("localc")
    x11.start("localc", "--norestore", "--nologo")
    x11.focus(x11.window(".*LibreOffice Calc"))

    def first_cell():
        x11.run("xdotool", "key", "--delay", 200, "Return", "ctrl+Home", "ctrl+c")
        return x11.pasted().strip()

    wait_for(lambda: x11.run("xdotool", "key", "7") or first_cell(), "Calc to take keys")
    sender = Sender(x11)
    sender.start_typing()
    for text in ("山", "田", "𠮟る"):
        sender.call("type_text", text)
        assert sender.next() == ("typed", text)
    assert first_cell() == "山田𠮟る"
