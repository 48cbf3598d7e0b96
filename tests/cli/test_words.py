"""`look-up` and `to-kanji`."""

import json
import subprocess
import sys

import pytest


def piped(content, *arguments):
    command = [sys.executable, "-m", "kanjipad", *arguments]
    return subprocess.run(command, input=content, capture_output=True, check=False)


def test_a_sentence_is_printed_with_furigana_and_senses(kanjipad):
    status, out, _ = kanjipad("look-up", "本を食べなかった")
    lines = out.splitlines()
    assert (status, lines[0]) == (0, "本(ほん)を食(た)べなかった")
    place = lines.index("  食べなかった: 食べる【たべる】 negative › past")
    assert lines[place + 1] == "    1. to eat [ichidan verb, transitive]"


def test_json_has_every_word_and_entry(kanjipad):
    words = json.loads(kanjipad("look-up", "--json", "齋藤さん\x1b").out)["words"]
    assert [word["text"] for word in words] == ["齋藤", "さん", "\x1b"]
    assert (words[0]["reading"], words[0]["entries"][0]["is_name"]) == ("さいとう", True)


def test_nothing_is_left_for_a_terminal_to_obey(kanjipad):
    assert (
        "\x1b" not in kanjipad("look-up", "本\x1b[2J").out + kanjipad("to-kanji", "ほん\x1b[2J").out
    )


def test_conversions_take_the_preceding_text(kanjipad):
    assert kanjipad("to-kanji", "きる", "--top", 2, "--preceding", "紙を").out == "切る\t着る\n"
    found = json.loads(kanjipad("to-kanji", "--json", "会ぎ").out)
    assert (found["text"], found["conversions"][0]["text"]) == ("会ぎ", "会議")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_each_line_of_stdin_gets_a_line(encoding):
    done = piped("会ぎ\r\n\nごぶさた".encode(encoding), "to-kanji", "--top", "1")
    assert done.stdout.decode().splitlines() == ["会議", "", "ご無沙汰"]


def test_stdin_that_is_no_text_is_refused_in_a_line():
    done = piped(b"\x89PNG\r\n\x1a\n\0\0\0\xff\xff", "look-up")
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 1)
