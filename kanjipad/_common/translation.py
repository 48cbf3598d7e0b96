"""The language of the interface."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from kanjipad._common.bundle import bundled, damaged

CONTEXT = "Kanjipad"
LANGUAGES = ("en", "ja")


def tr(text: str) -> str:
    """Translate `text`, which must be a literal so that the translation tool finds it."""
    return QCoreApplication.translate(CONTEXT, text)


def is_english() -> bool:
    return tr("Menu") == "Menu"


def preferred_language(locale: QLocale) -> str:
    wanted = (name.partition("-")[0] for name in locale.uiLanguages())
    return next((language for language in wanted if language in LANGUAGES), "en")


def install_translations(language: str) -> list[QTranslator]:
    """Translate our texts and those of Qt's own dialogs from now on."""
    if language == "en":
        return []
    ours, qts = (QTranslator(QCoreApplication.instance()) for _ in range(2))
    catalogue = f"translations/kanjipad_{language}.qm"
    if not ours.load(str(bundled(catalogue))):
        raise damaged(catalogue)
    qts.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    for translator in (ours, qts):
        QCoreApplication.installTranslator(translator)
    return [ours, qts]
