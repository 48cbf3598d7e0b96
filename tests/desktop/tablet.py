"""A real X server whose input driver has a pen and a touch screen; see `man inputtestdrv`."""

import socket
import struct
import time

from tools.desktop.servers import PATIENCE_SECONDS, X11WithoutGrabs, wait_for

_SERVER = "/usr/lib/xorg/Xorg"
_CONFIG = """
Section "ServerFlags"
    Option "AutoAddDevices" "off"
    Option "AutoAddGPU" "off"
EndSection
Section "Device"
    Identifier "card"
    Driver "dummy"
    VideoRam 32768
EndSection
Section "Screen"
    Identifier "screen"
    Device "card"
    SubSection "Display"
        Virtual {width} {height}
    EndSubSection
EndSection
Section "InputDevice"
    Identifier "Wacom Test Pen stylus"
    Driver "inputtest"
    Option "SocketPath" "{home}/pen"
    Option "DeviceType" "PointerAbsoluteProximity"
    Option "PointerHasPressure" "on"
EndSection
Section "InputDevice"
    Identifier "Test touch screen"
    Driver "inputtest"
    Option "SocketPath" "{home}/touch"
    Option "DeviceType" "Touch"
EndSection
Section "ServerLayout"
    Identifier "layout"
    Screen "screen"
    InputDevice "Wacom Test Pen stylus"
    InputDevice "Test touch screen"
EndSection
"""
_VERSION, _SYNC, _MOTION, _PROXIMITY, _BUTTON, _KEY, _TOUCH = range(7)
_BEGIN, _UPDATE, _END = 18, 19, 20
_X, _Y, _PRESSURE = 0, 1, 4
_AXES, _AXIS_RANGE = 64, 65535
_REPORT_SECONDS = 0.004


class _Device:
    def __init__(self, path):
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.settimeout(PATIENCE_SECONDS)
        wait_for(lambda: self.socket.connect_ex(str(path)) == 0, path.name)
        self._ask(_VERSION, struct.pack("HH", 1, 1))
        self.corner = (0, 0)  # of the window that places are given in

    def _send(self, kind, body=b""):
        self.socket.sendall(struct.pack("II", 8 + len(body), kind) + body)

    def _ask(self, kind, body=b""):
        self._send(kind, body)
        length, _ = struct.unpack("II", self.socket.recv(8, socket.MSG_WAITALL))
        if length > 8:
            self.socket.recv(length - 8, socket.MSG_WAITALL)

    def _report(self, kind, fields, place, pressure=0):
        x, y = (
            (at + corner) * _AXIS_RANGE / side
            for at, corner, side in zip(place, self.corner, Tablet.SCREEN, strict=True)
        )
        axes = {_X: x, _Y: y, _PRESSURE: pressure}
        mask = bytes([sum(1 << axis for axis in axes)])
        values = [axes.get(axis, 0) for axis in range(2 * _AXES)]
        # The empty array aligns the block of axes, as the C compiler does.
        layout = f"{len(fields)}I0dI8s{len(values)}d"
        self._send(kind, struct.pack(layout, *fields, 0, mask, *values))
        self._ask(_SYNC)
        time.sleep(_REPORT_SECONDS)


class Pen(_Device):
    def hover(self, place):
        self._report(_PROXIMITY, [True], place)
        self._report(_MOTION, [True], place)

    def stroke(self, *places):
        self.hover(places[0])
        self._report(_BUTTON, [True, 1, True], places[0], 500)
        for place in places[1:]:
            self._report(_MOTION, [True], place, 500)
        self._report(_BUTTON, [True, 1, False], places[-1])


class Finger(_Device):
    def stroke(self, *places):
        self._report(_TOUCH, [1, _BEGIN], places[0], 500)
        for place in places[1:]:
            self._report(_TOUCH, [1, _UPDATE], place, 500)
        self._report(_TOUCH, [1, _END], places[-1])


class Tablet(X11WithoutGrabs):
    PROGRAMS = (*X11WithoutGrabs.PROGRAMS, _SERVER)
    SCREEN = (1024, 768)
    _devices = ()

    def server_command(self):
        width, height = self.SCREEN
        config = self.home / "xorg.conf"
        config.write_text(_CONFIG.format(home=self.home, width=width, height=height))
        files = ("-config", config.name, "-configdir", "none", "-logfile", "xorg.log")
        return _SERVER, *files, "-sharevts", "-novtswitch", "-nolisten", "tcp"

    def open(self):
        super().open()
        self._devices = self.pen, self.finger = Pen(self.home / "pen"), Finger(self.home / "touch")

    def aim_at(self, window):
        for device in self._devices:
            device.corner = self.corner(window)

    def close(self):
        super().close()
        for device in self._devices:
            device.socket.close()
