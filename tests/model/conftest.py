import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from kanjipad._common.settings import Settings
from kanjipad._desktop.delivery import Delivery
from kanjipad._model.model import Model
from kanjipad_core import Recognizer
from tests.model.writer import Writer


@pytest.fixture
def start(qapp, qtbot, tmp_path):
    """Starts models that share one settings file and one store, as two runs would."""
    models, widgets = [], len(QApplication.allWidgets())

    def start_one(delivery=None, **options):
        settings, store = Settings(tmp_path / "settings.ini"), tmp_path / "samples.sqlite"
        models.append(Model(Recognizer(), settings, store, delivery or Delivery(), **options))
        return Writer(models[-1], qtbot, store)

    yield start_one
    assert len(QApplication.allWidgets()) <= widgets
    for model in models:
        model.close()
        model.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qapp.clipboard().clear()


@pytest.fixture
def writer(start):
    return start()
