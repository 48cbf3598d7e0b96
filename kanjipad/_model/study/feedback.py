"""What the user is told while they practise."""

from kanjipad._common.translation import tr
from kanjipad._model.reference import describe
from kanjipad._model.study.practice import Practice, Stage
from kanjipad_core import StrokeFault, script_of


def heading(practice: Practice) -> str:
    """From memory, a kanji is named by its meaning alone. Raises DataError."""
    char = practice.char
    if practice.stage is Stage.RECALL and not practice.is_complete:
        is_kanji = script_of(char) == "kanji"
        clue = describe.meanings(char).split(", ")[0] if is_kanji else ""
        return tr("From memory: {clue}").format(clue=clue) if clue else tr("Now from memory")
    return {
        Stage.WATCH: tr("Watch {char}"),
        Stage.TRACE: tr("Trace {char}"),
    }.get(practice.stage, tr("Stroke order of {char}")).format(char=char)


def sentences(practice: Practice) -> list[str]:
    report = practice.report
    if report.assembled:
        return [
            tr(
                "This model was assembled from its parts. "
                "Its order is a guess, so yours is not judged."
            )
        ]
    told = [*map(_sentence, practice.faults)]
    if not told and practice.is_complete:
        told = [tr("Every stroke is there, in the right order and direction.")]
    elif not told and practice.strokes:
        message = tr("Right so far: {written} of {all} strokes.")
        told = [message.format(written=len(practice.strokes), all=len(report.model))]
    if report.variant and not practice.miss:
        told.append(tr("This is an accepted variant. The standard order is shown beside it."))
    return told


def mark(fault: StrokeFault) -> str:
    """A word or two, to stand beside the stroke."""
    return {
        "order": tr("out of order"),
        "backwards": tr("backwards"),
        "joined": tr("joined"),
        "broken": tr("broken"),
        "misplaced": tr("misplaced"),
    }.get(fault.kind, tr("extra"))


def _sentence(fault: StrokeFault) -> str:
    text = {
        "order": tr("Your stroke {written} is out of order: it is stroke {model} of the model."),
        "backwards": tr("Your stroke {written} was written backwards."),
        "joined": tr("Your stroke {written} joins strokes {model}. Lift the pen between them."),
        "broken": tr("Your strokes {written} are one stroke, number {model} of the model."),
        "missing": tr("Stroke {model} of the model is missing."),
        "extra": tr("Your stroke {written} is extra."),
        "misplaced": tr("Your stroke {written} is in the wrong place."),
    }[fault.kind]
    written, model = (", ".join(str(i + 1) for i in side) for side in (fault.written, fault.model))
    return text.format(written=written, model=model)
