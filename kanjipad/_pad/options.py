"""The choices in the menu: each is shown, applied and remembered."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from kanjipad._common.settings import Settings
from kanjipad._common.translation import tr
from kanjipad._desktop import clipboard
from kanjipad._model import dictionary
from kanjipad._model.describe import script_names
from kanjipad._model.learning import Learning
from kanjipad._pad.output import Output
from kanjipad._pad.picking import Picking
from kanjipad._pad.reading import Reading
from kanjipad._ui.dialogs.dialog import TextQuestion
from kanjipad._ui.window import PadWindow
from kanjipad_core import ENGINES, SCRIPTS

_Choice = TypeVar("_Choice")
_PAUSES_MS = (500, 1000, 1500, 2500)


class Options(QObject):
    def __init__(
        self,
        window: PadWindow,
        settings: Settings,
        reading: Reading,
        picking: Picking,
        output: Output,
        learning: Learning,
    ) -> None:
        super().__init__(window)
        self._window, self._settings = window, settings
        self._reading, self._picking, self._output = reading, picking, output
        self._switch("learning", learning.set_enabled)
        self._switch("brush", window.canvas.use_brush)
        self._switch("send_to_focus", self._send_to_focus)
        if clipboard.platform() == "wayland":
            action = window.commands["always_on_top"]
            action.setText(tr("Always on top (on Wayland, only the compositor can do this)"))
            action.setEnabled(False)
        else:
            on_top = partial(window.set_flag, Qt.WindowType.WindowStaysOnTopHint)
            self._switch("always_on_top", on_top)
        self._offer_scripts()
        self._offer_engines()
        self._offer_pauses()
        self._offer_dictionaries()

    def _switch(self, name: str, apply: Callable[[bool], None]) -> None:
        """An on-off action that has a setting of the same name."""
        action = self._window.commands[name]

        def toggled() -> None:
            apply(action.isChecked())
            setattr(self._settings, name, action.isChecked())
            self._check_saved()

        action.setCheckable(True)
        action.setChecked(getattr(self._settings, name))
        apply(action.isChecked())
        action.triggered.connect(toggled)

    def _check_saved(self) -> None:
        if not self._settings.is_saved():
            message = tr("Your choices hold until you quit, but cannot be saved in {path}.")
            self._window.warn(message.format(path=self._settings.path))

    def _send_to_focus(self, on: bool) -> None:
        self._window.commands["send_to_focus"].setChecked(self._output.type_into_focus(on))

    def _offer(
        self,
        menu: QMenu,
        labels: Mapping[_Choice, str],
        is_chosen: Callable[[_Choice], bool],
        choose: Callable[[_Choice], None],
    ) -> None:
        actions: dict[_Choice, QAction] = {}

        def tick() -> None:
            for choice, action in actions.items():
                action.setChecked(is_chosen(choice))

        def chosen(choice: _Choice) -> None:
            choose(choice)
            tick()
            self._check_saved()

        for choice, label in labels.items():
            actions[choice] = menu.addAction(label)
            actions[choice].setCheckable(True)
            actions[choice].triggered.connect(lambda _=False, choice=choice: chosen(choice))
        menu.aboutToShow.connect(tick)
        tick()

    def _scripts(self) -> list[str]:
        """Those that the candidates are restricted to; none for no restriction."""
        return [script for script in SCRIPTS if script in self._settings.scripts.split()]

    def _offer_scripts(self) -> None:
        def is_chosen(script: str) -> bool:
            return script in self._scripts() if script else not self._scripts()

        def toggle(script: str) -> None:
            self._settings.scripts = (
                " ".join(sorted({script} ^ {*self._scripts()})) if script else ""
            )
            self._apply_scripts()

        self._offer(self._window.scripts_menu, {"": tr("All"), **script_names()}, is_chosen, toggle)
        self._apply_scripts()

    def _apply_scripts(self) -> None:
        self._reading.restrict(self._scripts() or None)
        self._show_limits()

    def _show_limits(self) -> None:
        """A forgotten filter or engine would look like a recogniser that cannot read."""
        names = ", ".join(script_names()[script] for script in self._scripts())
        notes = [tr("Only: {scripts}").format(scripts=names)] if names else []
        if self._engine() != ENGINES[0]:
            notes.append(f"{tr('Engine')}: {self._engine()}")
        self._window.status.stand(" · ".join(notes))

    def _engine(self) -> str:
        return self._settings.engine if self._settings.engine in ENGINES else ENGINES[0]

    def _offer_engines(self) -> None:
        def choose(engine: str) -> None:
            self._settings.engine = engine
            self._apply_engine()

        labels = {engine: engine for engine in ENGINES}
        labels[ENGINES[0]] = tr("{engine} (best; the only one that learns)").format(
            engine=ENGINES[0]
        )
        self._offer(self._window.engine_menu, labels, lambda name: name == self._engine(), choose)
        self._apply_engine()

    def _apply_engine(self) -> None:
        self._reading.use_engine(self._engine())
        self._show_limits()

    def _offer_pauses(self) -> None:
        def choose(pause_ms: int) -> None:
            self._settings.accept_after_ms = self._picking.pause_ms = pause_ms

        self._picking.pause_ms = self._settings.accept_after_ms
        labels = {ms: tr("{seconds} s").format(seconds=f"{ms / 1000:g}") for ms in _PAUSES_MS}
        self._offer(
            self._window.pause_menu,
            {0: tr("Off"), **labels},
            lambda pause_ms: pause_ms == self._picking.pause_ms,
            choose,
        )

    def _offer_dictionaries(self) -> None:
        labels = {address: name for name, address in dictionary.PRESETS.items()}

        def is_chosen(address: str) -> bool:
            current = dictionary.chosen(self._settings.dictionary)
            return address == current if address else current not in labels

        def choose(address: str) -> None:
            if address:
                self._settings.dictionary = address
                return
            question = tr("The web address of an entry, with {} in place of the character:")
            dialog = TextQuestion(self._window, tr("Dictionary"), question, dictionary.is_valid)
            dialog.ask(dictionary.chosen(self._settings.dictionary), choose)

        self._offer(self._window.dictionary_menu, {**labels, "": tr("Other…")}, is_chosen, choose)
