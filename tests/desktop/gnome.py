"""A headless GNOME Shell with its portals, on buses of its own."""

import contextlib
import json
import re
import subprocess
import time

from jeepney import DBusAddress, message_bus, new_method_call
from jeepney.io.blocking import open_dbus_connection
from jeepney.wrappers import DBusErrorResponse, unwrap_msg

from tools.desktop.servers import PATIENCE_SECONDS, PointedAt, wait_for

_INPUT = "org.gnome.Mutter.RemoteDesktop"
# By GNOME's release: the question's title, and its switch's distance from the right and the top.
_QUESTIONS = {43: ("Remote desktop", 70, 74), 48: ("Remote Desktop", 85, 157)}
_SCREEN = (1280, 800)
_LEFT_BUTTON = 0x110
ONE, SHIFT = 2, 42  # Linux's input event codes
# It starts no service by itself, so nothing outlives the test.
_BUS = """<busconfig><type>session</type><listen>unix:path={path}</listen>
<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
</policy></busconfig>"""
_PORTALS = {
    "xdg-permission-store": "org.freedesktop.impl.portal.PermissionStore",
    "xdg-desktop-portal-gnome": "org.freedesktop.impl.portal.desktop.gnome",
    "xdg-desktop-portal": "org.freedesktop.portal.Desktop",
}


def start_bus(desktop, name):
    """Returns its address."""
    config = desktop.home / f"{name}.conf"
    config.write_text(_BUS.format(path=desktop.home / name))
    command = ("dbus-daemon", "--print-address", f"--config-file={config}")
    bus = desktop.start(*command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    return bus.stdout.readline().decode().strip()


class Gnome(PointedAt):
    PROGRAMS = ("gnome-shell", "Xwayland", "dbus-daemon", "pipewire", "xdotool", "wl-paste")
    _bus = None

    def open(self):
        self.release = int(re.search(r"\d+", self.run("gnome-shell", "--version"))[0])
        self.gives_tokens = self.release > 43
        self.environment |= {
            "DBUS_SESSION_BUS_ADDRESS": start_bus(self, "bus"),
            "DBUS_SYSTEM_BUS_ADDRESS": start_bus(self, "system-bus"),
            "XDG_CURRENT_DESKTOP": "GNOME",
            "XDG_SESSION_TYPE": "wayland",
            "GSETTINGS_BACKEND": "keyfile",
            "GSK_RENDERER": "cairo",
            "GTK_A11Y": "none",
            "NO_AT_BRIDGE": "1",
        }
        settings = self.home / ".config/glib-2.0/settings/keyfile"
        settings.parent.mkdir(parents=True)
        settings.write_text(
            "[org/gnome/desktop/interface]\nenable-animations=false\nenable-hot-corners=false\n"
            "[org/gnome/desktop/notifications]\nshow-banners=false\n"
            "[org/gnome/shell]\nwelcome-dialog-last-shown-version='999'\n"
        )
        self._bus = open_dbus_connection(self.environment["DBUS_SESSION_BUS_ADDRESS"])
        log = self.home / "shell.log"
        with log.open("wb") as output:
            logged = {"stdout": output, "stderr": output}
            self.start("pipewire", **logged)
            self.start(
                *("gnome-shell", "--headless", "--wayland", "--unsafe-mode"),
                *("--virtual-monitor", "{}x{}".format(*_SCREEN)),
                env=self.environment | {"RUNNING_UNDER_GDM": "1"},
                umask=0,  # or it makes a /tmp/.X11-unix that it refuses at its next start
                **logged,
            )
            wait_for(lambda: "GNOME Shell started" in log.read_text(), "GNOME Shell", 120)
            self.environment |= {
                "WAYLAND_DISPLAY": "wayland-0",
                "DISPLAY": self.shell("imports.gi.GLib.getenv('DISPLAY')"),
                "XAUTHORITY": str(next(self.home.glob(".mutter-Xwaylandauth.*"))),
            }
            for program, name in _PORTALS.items():
                self.portal = self.start(f"/usr/libexec/{program}", **logged)
                wait_for(lambda name=name: self._ask(message_bus.NameHasOwner(name))[0], program)
        self._plug_in()
        self.shell("Main.overview.hide()")

    def _plug_in(self):
        """A keyboard and a pointer."""
        manager = DBusAddress("/org/gnome/Mutter/RemoteDesktop", _INPUT, _INPUT)
        [path] = self._ask(new_method_call(manager, "CreateSession"))
        self._input = DBusAddress(path, _INPUT, f"{_INPUT}.Session")
        self._inject("Start")
        # Each is made at its first event, and programs miss those that follow too soon.
        self.press(SHIFT)
        self._inject("NotifyPointerMotionRelative", "dd", 1, 1)

    def close(self):
        if self._bus:
            self._bus.close()
        super().close()

    def _ask(self, message):
        return unwrap_msg(self._bus.send_and_get_reply(message, timeout=PATIENCE_SECONDS))

    def _inject(self, method, signature=None, *body):
        self._ask(new_method_call(self._input, method, signature, body))
        time.sleep(0.02)

    def shell(self, script):
        """The value of some JavaScript in the shell, which is how its windows can be seen."""
        address = DBusAddress("/org/gnome/Shell", "org.gnome.Shell", "org.gnome.Shell")
        succeeded, value = self._ask(new_method_call(address, "Eval", "s", (script,)))
        assert succeeded, value
        return json.loads(value or "null")

    def window(self, title, script):
        """The value of `script` for the window `w`, once it is on the screen."""
        # The shell lists and focuses a window before its first frame, and a press then misses it.
        drawn = "global.get_window_actors().filter(a => a.mapped && a.get_texture()?.get_texture())"
        windows = f"{drawn}.map(a => a.meta_window).filter(w => w.title == '{title}')"
        return wait_for(lambda: self.shell(f"{windows}.map(w => {script})"), title)[0]

    def focused(self):
        return self.shell("global.display.focus_window?.title ?? ''")

    def focus(self, title):
        self.window(title, "Main.activateWindow(w)")
        wait_for(lambda: self.focused() == title, f"{title} to have the focus")

    def place(self, title):
        content = "w.frame_rect_to_client_rect(w.get_frame_rect())"
        return tuple(self.window(title, f"(r => [r.x, r.y, r.width, r.height])({content})"))

    def drag(self, title, *strokes):
        # A window that is drawn may still be opening, and a press would then go to what is below.
        (left, top, _, _), (x, y) = self.place(title), strokes[0][0]
        reactive = "imports.gi.Clutter.PickMode.REACTIVE"
        under = f"global.stage.get_actor_at_pos({reactive}, {left + x}, {top + y})"
        is_reached = f"w.get_compositor_private().contains({under})"
        wait_for(lambda: self.window(title, is_reached), f"{title} to take the pointer")
        super().drag(title, *strokes)

    def move(self, x, y):
        now_x, now_y, _ = self.shell("global.get_pointer()")
        self._inject("NotifyPointerMotionRelative", "dd", x - now_x, y - now_y)

    def button(self, is_down):
        self._inject("NotifyPointerButton", "ib", _LEFT_BUTTON, is_down)

    def answer(self, *, allow):
        """Answer the portal's question, as a user does."""
        title, from_right, from_top = _QUESTIONS[self.release]
        self.focus(title)
        time.sleep(1)  # for it to be drawn
        left, top, width = self.window(title, "(r => [r.x, r.y, r.width])(w.get_frame_rect())")
        switch, share, cancel = (width - from_right, from_top), (width - 48, 23), (48, 23)
        for x, y in (switch, share) if allow else (cancel,):
            self._click(left + x, top + y)
            time.sleep(0.5)

    def stop_sharing(self):
        """Click the top bar's sign of remote control. That unplugs the test's own devices too."""
        x, y = self.shell("Main.panel.statusArea.screenSharing.get_transformed_position()")
        with contextlib.suppress(DBusErrorResponse):
            self._click(x + 30, y + 15)
        self._plug_in()

    def _click(self, x, y):
        self.move(x, y)
        self.button(True)
        self.button(False)

    def pasted(self):
        return self.run("wl-paste", "-n")

    def press(self, *codes):
        """Press keys together."""
        for is_down, order in ((True, codes), (False, codes[::-1])):
            for code in order:
                self._inject("NotifyKeyboardKeycode", "ub", code, is_down)
