"""Japanese handwriting recognition. The names in `__all__` are the whole public interface."""

from kanjipad_core._characters import SCRIPTS, is_small_kana, lookalikes, script_of
from kanjipad_core._errors import DataError, InkError, PictureError
from kanjipad_core._ink import MAX_POINTS, MAX_STROKES, Ink, Sample
from kanjipad_core._language.dictionary import Entry, dictionary_date, look_up
from kanjipad_core._language.words import Word, split_words, to_kanji
from kanjipad_core._pictures import is_picture, read_picture
from kanjipad_core._recognizer import ENGINES, Recognizer
from kanjipad_core._results import Candidate, Reading, Segment, Suggestion
from kanjipad_core._scribbles import scratched_out
from kanjipad_core._stroke_order import check_stroke_order
from kanjipad_core._stroke_order.reports import StrokeFault, StrokeOrderReport
from kanjipad_core._templates import model_ink
from kanjipad_core._text import is_one_character, ordinary_form, split_characters
from kanjipad_core._training import train_hmm
from kanjipad_core._variants import standard_form
from kanjipad_core.formats import (
    INK_FORMATS,
    FormatError,
    read_samples,
    read_text_lines,
    write_samples,
)
from kanjipad_core.painting import PAINTING_MODES, Painting, varied_paintings

__all__ = [
    "ENGINES",
    "INK_FORMATS",
    "MAX_POINTS",
    "MAX_STROKES",
    "PAINTING_MODES",
    "SCRIPTS",
    "Candidate",
    "DataError",
    "Entry",
    "FormatError",
    "Ink",
    "InkError",
    "Painting",
    "PictureError",
    "Reading",
    "Recognizer",
    "Sample",
    "Segment",
    "StrokeFault",
    "StrokeOrderReport",
    "Suggestion",
    "Word",
    "check_stroke_order",
    "dictionary_date",
    "is_one_character",
    "is_picture",
    "is_small_kana",
    "look_up",
    "lookalikes",
    "model_ink",
    "ordinary_form",
    "read_picture",
    "read_samples",
    "read_text_lines",
    "scratched_out",
    "script_of",
    "split_characters",
    "split_words",
    "standard_form",
    "to_kanji",
    "train_hmm",
    "varied_paintings",
    "write_samples",
]
