"""The user's choices. Each holds as soon as it is made."""

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QPushButton,
    QWidget,
)

from kanjipad._common.translation import tr
from kanjipad._model.model import Model
from kanjipad._model.reference import web_dictionary
from kanjipad._model.reference.describe import engine_names, script_names
from kanjipad._ui.canvas.held_key import WRITING_KEYS
from kanjipad._ui.dialogs.dialog import Dialog
from kanjipad._ui.widgets.labels import plain_label
from kanjipad_core import ENGINES

_PAUSES_MS = (500, 1000, 1500, 2500)


class SettingsDialog(Dialog):
    """Each control has its setting's name as its object name."""

    samples_requested = Signal()

    def __init__(self, parent: QWidget, model: Model) -> None:
        super().__init__(parent, tr("Settings"))
        self._settings, self._delivery = model.settings, model.delivery
        self._form = QFormLayout()
        self.column.addLayout(self._form)
        self._add_switches()
        self._add_scripts()
        self._add_choices()
        self._add_dictionary()
        self._add_advanced()
        self._messages, self._problem = model.messages, plain_label()
        self.column.addWidget(self._problem)
        model.messages.dismiss()
        model.messages.changed.connect(self._show_problem)
        self._show_problem()

    def _show_problem(self) -> None:
        self._problem.setText(self._messages.problem)
        self._problem.setVisible(bool(self._messages.problem))

    def _add_switches(self) -> None:
        self._switch("learning", tr("Learn my handwriting"))
        self._switch("brush", tr("Brush ink"))
        on_top = self._switch("always_on_top", tr("Always on top"))
        if not self._delivery.can_stay_on_top:
            on_top.setText(tr("Always on top (on Wayland, only the compositor can do this)"))
            on_top.setEnabled(False)
        typing = self._switch("send_to_focus", tr("Type into the focused window"))
        typing.setChecked(self._delivery.is_typing)
        self._delivery.typing_changed.connect(typing.setChecked)

    def _switch(self, name: str, label: str) -> QCheckBox:
        box = QCheckBox(label)
        box.setObjectName(name)
        box.setChecked(getattr(self._settings, name))
        box.clicked.connect(lambda: setattr(self._settings, name, box.isChecked()))
        self._form.addRow(box)
        return box

    def _add_scripts(self) -> None:
        boxes = {script: QCheckBox(label) for script, label in script_names().items()}

        def toggled() -> None:
            self._settings.scripts = " ".join(s for s, box in boxes.items() if box.isChecked())

        grid = QGridLayout()
        for place, (script, box) in enumerate(boxes.items()):
            box.setObjectName(script)
            box.setChecked(script in self._settings.chosen_scripts)
            box.clicked.connect(toggled)
            grid.addWidget(box, place % 3, place // 3)
        self._form.addRow(tr("Offer only"), grid)

    def _add_choices(self) -> None:
        off, native = tr("Off"), QKeySequence.SequenceFormat.NativeText
        pauses = sorted({*_PAUSES_MS, self._settings.accept_after_ms} - {0})
        seconds = {ms: tr("{seconds} s").format(seconds=f"{ms / 1000:g}") for ms in pauses}
        keys = {key: QKeySequence(f"{key}+A").toString(native).rstrip("+A") for key in WRITING_KEYS}
        self._choice("accept_after_ms", tr("Accept after a pause"), {0: off, **seconds})
        self._choice("writing_key", tr("Write while holding"), {"": off, **keys})

    def _add_advanced(self) -> None:
        opener, samples = QPushButton(tr("Advanced…")), QPushButton(tr("My samples…"))
        opener.setObjectName("advanced")
        samples.setObjectName("samples")
        samples.clicked.connect(self.samples_requested)
        self._form.addRow("", opener)
        engine = self._choice("engine", tr("Way of reading"), engine_names())
        self._form.addRow("", samples)

        def show(is_open: bool) -> None:
            self._form.setRowVisible(opener, not is_open)
            for control in (engine, samples):
                self._form.setRowVisible(control, is_open)

        for button in (opener, samples):
            button.setAutoDefault(False)
        opener.clicked.connect(lambda: show(True))
        show(self._settings.chosen_engine != ENGINES[0])

    def _choice(
        self, name: str, title: str, labels: Mapping[int, str] | Mapping[str, str]
    ) -> QComboBox:
        box, values = QComboBox(), list(labels)
        box.setObjectName(name)
        box.addItems(list(labels.values()))
        current = getattr(self._settings, name)
        box.setCurrentIndex(values.index(current) if current in values else 0)
        box.currentIndexChanged.connect(lambda index: setattr(self._settings, name, values[index]))
        self._form.addRow(title, box)
        return box

    def _add_dictionary(self) -> None:
        addresses = list(web_dictionary.PRESETS.values())
        sites, field = QComboBox(), QLineEdit(web_dictionary.chosen(self._settings.dictionary))
        sites.addItems([*web_dictionary.PRESETS, tr("Other…")])
        sites.setObjectName("dictionary")
        field.setObjectName("address")
        field.setAccessibleName(tr("Web dictionary"))
        help_text = plain_label(tr("Give a web address with {} in place of the word."))

        def show_address() -> None:
            address = field.text().strip()
            sites.setCurrentIndex([*addresses, address].index(address))
            help_text.setVisible(not web_dictionary.is_valid(address))

        def keep_address() -> None:
            show_address()
            if web_dictionary.is_valid(field.text().strip()):
                self._settings.dictionary = field.text().strip()

        self._form.addRow(tr("Web dictionary"), sites)
        self._form.addRow("", field)
        self._form.addRow(help_text)
        show_address()
        field.textChanged.connect(keep_address)
        sites.activated.connect(lambda index: field.setText([*addresses, "https://"][index]))
