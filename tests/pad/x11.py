"""An X server for writing on. The tools under tools/ use it too."""

from tests.desktop.servers import X11

_NO_MOUSE_BINDINGS = '<openbox_config xmlns="http://openbox.org/3.4/rc"><mouse/></openbox_config>'


class X11WithoutGrabs(X11):
    """While a busy window manager holds on to a press, the server merges a stroke's points."""

    def open(self) -> None:
        path = self.home / ".config" / "openbox" / "rc.xml"
        path.parent.mkdir(parents=True)
        path.write_text(_NO_MOUSE_BINDINGS)
        super().open()
