import pytest

from kanjipad._common.settings import Settings


@pytest.mark.parametrize("address", ["https://a.org/{},ja", "https://a.org/?q={};l=ja,en"])
def test_a_hand_edited_value_is_read_whole_and_kept(qapp, tmp_path, address):
    path = tmp_path / "settings.ini"
    path.write_text(f"[General]\ndictionary = {address}\nscripts=kanji, digit ; mine\n", "utf-8")
    for _ in range(2):
        settings = Settings(path)
        assert (settings.dictionary, settings.chosen_scripts) == (address, ["kanji", "digit"])
        settings.brush = not settings.brush


def test_failure_is_reported_only_until_saving_works_again(qtbot, tmp_path):
    in_the_way = tmp_path / "folder"
    in_the_way.touch()
    settings = Settings(in_the_way / "settings.ini")
    with qtbot.waitSignal(settings.not_saved):
        settings.brush = True
    in_the_way.unlink()
    with qtbot.assertNotEmitted(settings.not_saved):
        settings.accept_after_ms = 500
    assert {"brush=true", "accept_after_ms=500"} <= set(settings.path.read_text("utf-8").split())
