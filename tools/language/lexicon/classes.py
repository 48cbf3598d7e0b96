"""What the lexicon needs to know of IPAdic's classes."""

import re

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._language.lexicon.table import Role, Unknown

NOUN = "名詞,一般,*,*,*,*,*"
SURU_NOUN = "名詞,サ変接続,*,*,*,*,*"
NA_ADJECTIVE = "名詞,形容動詞語幹,*,*,*,*,*"
COUNTER = "名詞,接尾,助数詞,*,*,*,*"
OF_UNKNOWN_TEXT = {
    Unknown.BOUNDARY: "BOS/EOS,*,*,*,*,*,*",
    Unknown.NOUN: NOUN,
    Unknown.NUMBER: "名詞,数,アラビア数字,*,*,*,*",
    Unknown.SIGN: "記号,一般,*,*,*,*,*",
}
# The first that matches holds.
_ROLES = {
    "名詞,サ変接続|名詞,接尾,サ変接続": Role.SURU_NOUN,
    "名詞,固有名詞,(人名|地域,一般)": Role.NAME,
    "名詞,数": Role.NUMBER,
    "名詞,接尾,助数詞": Role.COUNTER,
    "名詞,接尾,助動詞語幹": Role.AUXILIARY,
    "名詞,接尾": Role.SUFFIX,
    "名詞": Role.NOUN,
    "接頭詞": Role.PREFIX,
    "動詞,自立,.*(サ変・スル|,できる$|,出来る$)": Role.SURU,
    "動詞,自立": Role.VERB,
    "形容詞,自立": Role.ADJECTIVE,
    "動詞|形容詞": Role.DEPENDENT,
    "助動詞.*特殊・(ダ|デス)": Role.COPULA,
    "助動詞": Role.AUXILIARY,
    "助詞,(接続|並立)助詞,.*,(て|で|ば|たり|だり|ながら|つつ|ちゃ|じゃ)$": Role.CONNECTIVE,
    "助詞": Role.PARTICLE,
    "記号": Role.SIGN,
}
_FOLLOWS_A_WORD = re.compile(",接尾,|,非自立,")
_PART_OF_A_WORD_COST = 2500
_STEM = re.compile("未然|連用|仮定形|ガル接続|体言接続特殊")


def role_of(features: str) -> Role:
    return next((role for start, role in _ROLES.items() if re.match(start, features)), Role.OTHER)


def with_whole_words(connections: NDArray[np.int32], features: list[str]) -> NDArray[np.int32]:
    """People type a sentence into Mozc in pieces, but a text seldom begins or ends in a word."""
    costs = connections.copy()
    costs[0, [bool(_FOLLOWS_A_WORD.search(each)) for each in features]] += _PART_OF_A_WORD_COST
    costs[[is_stem(each) and "連用形" not in each for each in features], 0] += _PART_OF_A_WORD_COST
    return costs


def is_stem(features: str) -> bool:
    return bool(_STEM.match(features.split(",")[5]))
