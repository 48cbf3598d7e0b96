"""How Japanese verbs and adjectives inflect, as rules that each add one ending."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple


class Form(StrEnum):
    """What a piece of text is, as far as that decides which endings may follow."""

    # The classes of words, under JMdict's names.
    ICHIDAN = "v1"
    KURERU = "v1-s"
    GODAN = "v5"
    IKU = "v5k-s"
    ARU = "v5r-i"
    TOU = "v5u-s"
    NASARU = "v5aru"
    KURU = "vk"
    SURU = "vs-i"
    AISURU = "vs-s"
    ZURU = "vz"
    SURU_NOUN = "vs"
    I_ADJECTIVE = "adj-i"
    II = "adj-ix"
    NA_ADJECTIVE = "adj-na"
    COPULA = "cop"
    # What only inflection makes.
    IRREALIS = "irrealis"  # 書か, which never ends a word
    CONTINUATIVE = "continuative"  # 書き
    TE = "te"  # 書いて
    PAST = "past"  # 書いた
    MASU = "masu"  # 書きます
    FINAL = "final"  # 書けば, which takes no further ending


# Costs say how unlikely an ending is, in powers of ten.
USUAL, SELDOM, RARE = 0.3, 2.0, 3.5


class Rule(NamedTuple):
    """A `base` that ends in `plain` becomes a `result` that ends in `inflected`."""

    base: Form
    plain: str
    result: Form
    inflected: str
    cost: float = USUAL


# A cell holds alternatives, apart by slashes. "-" is no ending, and "×" is no such form.
_VERBS = """
class plain irrealis continuative te conditional imperative volitional potential passive causative
v1    る   -    -     て       れば   ろ/よ     よう   れる     られる   させる/さす
v1-s  る   -    -     て       れば   -/ろ      よう   れる     られる   させる
v5    う   わ   い    って     えば   え        おう   える     われる   わせる/わす
v5    く   か   き    いて     けば   け        こう   ける     かれる   かせる/かす
v5    ぐ   が   ぎ    いで     げば   げ        ごう   げる     がれる   がせる/がす
v5    す   さ   し    して     せば   せ        そう   せる     される   させる
v5    つ   た   ち    って     てば   て        とう   てる     たれる   たせる/たす
v5    ぬ   な   に    んで     ねば   ね        のう   ねる     なれる   なせる/なす
v5    ぶ   ば   び    んで     べば   べ        ぼう   べる     ばれる   ばせる/ばす
v5    む   ま   み    んで     めば   め        もう   める     まれる   ませる/ます
v5    る   ら   り    って     れば   れ        ろう   れる     られる   らせる/らす
v5k-s く   か   き    って     けば   け        こう   ける     かれる   かせる/かす
v5r-i る   ×    り    って     れば   れ        ろう   ×        られる   らせる
v5u-s う   わ   い    うて     えば   え        おう   える     われる   わせる
v5aru る   ら   い/り って     れば   い/れ     ろう   れる     られる   らせる
vk    くる こ   き    きて     くれば こい      こよう これる   こられる こさせる/こさす
vk    来る 来   来    来て     来れば 来い      来よう 来れる   来られる 来させる/来さす
vk    來る 來   來    來て     來れば 來い      來よう 來れる   來られる 來させる
vs-i  する ×    し    して     すれば しろ/せよ しよう できる/出来る される させる/さす
vs-i  為る ×    為    為て     為れば 為ろ/為よ 為よう ×        為れる   為せる
vs-s  する さ   し    して     すれば/せば しろ/せよ/せ しよう/そう せる される/せられる させる
vz    ずる じ/ぜ じ   じて     ずれば じろ/ぜよ じよう ×        じられる/ぜられる じさせる
"""

# For each form, what may follow it, and what that makes.
_AUXILIARIES = {
    Form.IRREALIS: {
        Form.I_ADJECTIVE: "ない",
        Form.TE: "ないで",
        Form.FINAL: "ず ずに ぬ ん ねば ざる へん ねえ ねぇ ねー",
    },
    Form.CONTINUATIVE: {
        Form.MASU: "ます",
        Form.I_ADJECTIVE: "たい やすい にくい づらい がたい",
        Form.ICHIDAN: "すぎる 過ぎる 始める 続ける 終える",
        Form.GODAN: "たがる 終わる",
        Form.NA_ADJECTIVE: "そう",
        Form.FINAL: "ながら つつ なさい",
    },
    Form.TE: {
        Form.ICHIDAN: "いる る みる あげる",
        Form.KURERU: "くれる",
        Form.GODAN: "おく おる しまう もらう いただく",
        Form.ARU: "ある",
        Form.IKU: "いく く",
        Form.KURU: "くる",
        Form.I_ADJECTIVE: "ほしい",
        Form.FINAL: "も ください 下さい",
    },
    Form.PAST: {Form.FINAL: "ら り"},
    Form.NA_ADJECTIVE: {Form.COPULA: "だ", Form.FINAL: "な に さ そう", Form.ICHIDAN: "すぎる"},
    Form.SURU_NOUN: {Form.SURU: "する"},
    Form.I_ADJECTIVE: {Form.FINAL: "です でしょう"},
}

# For a form and its ending, what may take that ending's place, and what that makes.
_REPLACEMENTS = {
    (Form.I_ADJECTIVE, "い"): {
        Form.I_ADJECTIVE: "くない",
        Form.PAST: "かった",
        Form.MASU: "くあります",
        Form.NA_ADJECTIVE: "そう げ",
        Form.ICHIDAN: "すぎる 過ぎる",
        Form.GODAN: "がる",
        Form.FINAL: "く くて くても くって ければ けりゃ かろう かれ さ かったです",
    },
    (Form.I_ADJECTIVE, "ない"): {
        Form.NA_ADJECTIVE: "なさそう",
        Form.GODAN: "なくなる",
        Form.I_ADJECTIVE: "なければならない なければいけない なくてはならない なくてはいけない",
        Form.MASU: "なければなります なければいけます なくてはなります なくてはいけます",
        Form.FINAL: "なきゃ なくちゃ なくっちゃ",
    },
    (Form.I_ADJECTIVE, "よい"): {Form.NA_ADJECTIVE: "よさそう"},
    (Form.I_ADJECTIVE, "良い"): {Form.NA_ADJECTIVE: "良さそう"},
    (Form.MASU, "ます"): {
        Form.PAST: "ました ませんでした",
        Form.FINAL: "ません ましょう ましょ まして ませ",
    },
    (Form.COPULA, "だ"): {
        Form.PAST: "だった でした",
        Form.I_ADJECTIVE: "ではない じゃない でない",
        Form.ARU: "である",
        Form.MASU: "ではあります じゃあります",
        Form.FINAL: "です で だろう でしょう なら",
    },
    (Form.COPULA, "です"): {Form.PAST: "でした", Form.FINAL: "でしょう"},
    (Form.TE, "て"): {Form.PAST: "た", Form.GODAN: "ちゃう ちまう とく", Form.FINAL: "ちゃ"},
    (Form.TE, "で"): {Form.PAST: "だ", Form.GODAN: "じゃう じまう どく", Form.FINAL: "じゃ"},
    (Form.SURU, "する"): {
        Form.I_ADJECTIVE: "しない",
        Form.TE: "しないで",
        Form.FINAL: "せず せずに せぬ せねば せざる しねえ すべき すまい",
    },
    (Form.AISURU, "する"): {Form.IRREALIS: "し せ"},
    (Form.ARU, "ある"): {Form.FINAL: "あらず あらぬ"},
    (Form.GODAN, "る"): {Form.I_ADJECTIVE: "んない"},
    (Form.ICHIDAN, "る"): {Form.FINAL: "まい りゃ"},
}
# What these make is often a word by itself, which then comes first: 持ってくる, 走り続ける.
_YIELDING = {"いく", "くる", "始める", "続ける", "終える", "終わる"}
_UNLIKELY = (
    # ある and いい borrow forms from ない and よい, which are first of all words by themselves.
    Rule(Form.ARU, "ある", Form.I_ADJECTIVE, "ない", SELDOM),
    Rule(Form.II, "いい", Form.I_ADJECTIVE, "よい", SELDOM),
    Rule(Form.I_ADJECTIVE, "い", Form.FINAL, "き", RARE),  # 美しき
)


def rules() -> Iterator[Rule]:
    for row in _VERBS.strip().splitlines()[1:]:
        name, plain, *cells = row.split()
        yield from _verb_rules(Form(name), plain, cells)
    endings = {(base, ""): results for base, results in _AUXILIARIES.items()} | _REPLACEMENTS
    for (base, plain), results in endings.items():
        for result, listed in results.items():
            for ending in listed.split():
                yield Rule(base, plain, result, ending, RARE if ending in _YIELDING else USUAL)
    yield from _UNLIKELY


def _verb_rules(verb: Form, plain: str, cells: list[str]) -> Iterator[Rule]:
    columns = (
        (Form.IRREALIS, 0.0),
        (Form.CONTINUATIVE, 0.0),
        (Form.TE, USUAL),
        (Form.FINAL, USUAL),
        (Form.FINAL, SELDOM),
        (Form.FINAL, USUAL),
        (Form.ICHIDAN, RARE),  # Many words only look like a potential: いれる is seldom いる.
        (Form.ICHIDAN, USUAL),
        (Form.ICHIDAN, USUAL),
    )
    yield Rule(verb, plain, Form.FINAL, f"{plain}まい")
    for (result, cost), cell in zip(columns, cells, strict=True):
        for ending in cell.split("/"):
            if result is Form.ICHIDAN and ending.endswith("す"):
                # The short causative, as in 待たされる.
                yield Rule(verb, plain, Form.GODAN, ending, SELDOM)
            elif ending != "×":
                yield Rule(verb, plain, result, ending.strip("-"), cost)
