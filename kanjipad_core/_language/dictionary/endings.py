"""The endings of verbs and adjectives, as tables. conjugations.py makes rules of them."""

# A cell holds alternatives, apart by slashes. "-" is no ending, and "×" is no such form.
VERBS = """
class plain irrealis continuative te conditional imperative volitional potential passive causative
v1    る   -    -     て       れば   ろ/よ     よう   れる     られる   させる/さす
v1-s  る   -    -     て       れば   -/ろ      よう   れる     られる   させる/さす
v5    う   わ   い    って     えば   え        おう   える     われる   わせる/わす
v5    く   か   き    いて     けば   け        こう   ける     かれる   かせる/かす
v5    ぐ   が   ぎ    いで     げば   げ        ごう   げる     がれる   がせる/がす
v5    す   さ   し    して     せば   せ        そう   せる     される   させる/さす
v5    つ   た   ち    って     てば   て        とう   てる     たれる   たせる/たす
v5    ぬ   な   に    んで     ねば   ね        のう   ねる     なれる   なせる/なす
v5    ぶ   ば   び    んで     べば   べ        ぼう   べる     ばれる   ばせる/ばす
v5    む   ま   み    んで     めば   め        もう   める     まれる   ませる/ます
v5    る   ら   り    って     れば   れ        ろう   れる     られる   らせる/らす
v5k-s く   か   き    って     けば   け        こう   ける     かれる   かせる/かす
v5r-i る   ×    り    って     れば   れ        ろう   れる     られる   らせる/らす
v5u-s う   わ   い    うて     えば   え        おう   える     われる   わせる/わす
v5aru る   ら   い/り って     れば   い/れ     ろう   れる     られる   らせる/らす
vk    くる こ   き    きて     くれば こい      こよう これる   こられる こさせる/こさす
vk    来る 来   来    来て     来れば 来い      来よう 来れる   来られる 来させる/来さす
vk    來る 來   來    來て     來れば 來い      來よう 來れる   來られる 來させる/來さす
vs-i  する ×    し    して     すれば しろ/せよ しよう できる/出来る される させる/さす
vs-i  為る 為   為    為て     為れば 為ろ/為よ 為よう × 為れる/為られる 為せる/為させる/為す/為さす
vs-s  する さ   し    して     すれば/せば しろ/せよ/せ しよう/そう せる される/せられる させる/さす
vz ずる じ/ぜ じ じて ずれば じろ/ぜよ じよう × じられる/ぜられる じさせる/ぜさせる
"""

# Each line has a form, its ending, what that becomes, the name of the change, and the endings that
# may take the place of the first. ? marks one that is seldom meant, and ?? one that rarely is: what
# it makes is often a word by itself, as 持ってくる is. * marks one that follows only a kanji.
ENDINGS = """
irrealis     -    old-irrealis |                    | -
irrealis     -    adj-i        | negative           | ない
irrealis     -    te           | negative て form   | ないで
irrealis     -    final        | negative, Kansai   | へん ひん
irrealis     -    past         | negative past, Kansai | へんかった ひんかった
irrealis     -    final        | negative volitional | まい
irrealis     -    v5           | honorific, Kansai  | はる??
old-irrealis -    final        | negative           | ず ずに ぬ ん ざる ざるを得ない ざるをえない
old-irrealis -    past         | negative past      | んかった
old-irrealis -    conditional  | negative conditional | ねば
old-irrealis -    final        | volitional, literary | む?
old-irrealis -    final        | as if about to     | んばかり
old-irrealis -    vs-i         | about to           | んとする
old-irrealis -    v1           | causative, literary | しめる?
continuative -    masu         | polite             | ます
continuative -    adj-i        | want to            | たい
continuative -    v5           | seem to want to    | たがる
continuative -    adj-i        | easy to            | やすい
continuative -    adj-i        | hard to            | にくい づらい がたい
continuative -    v1           | too much           | すぎる 過ぎる
continuative -    v1           | begin to           | 始める??
continuative -    v1           | go on              | 続ける??
continuative -    v1           | finish             | 終える??
continuative -    v5           | finish             | 終わる??
continuative -    v5           | contemptuous       | やがる
continuative -    v5           | honorific, Kansai  | はる??
continuative -    adj-na       | looks like         | そう
continuative -    final        | while              | ながら つつ
continuative -    final        | polite imperative  | なさい なされ たまえ なはれ
te           -    v1           | ongoing            | いる る
te           -    v5           | ongoing, humble    | おる
te           -    v5           | ongoing, Kansai    | はる?
te           -    v5aru        | ongoing, honorific | いらっしゃる らっしゃる
te           -    v5r-i        | has been done      | ある
te           -    v1           | try                | みる
te           -    v1           | for another        | あげる
te           -    v1-s         | for me             | くれる
te           -    v5           | have it done       | もらう いただく
te           -    v5           | in advance         | おく
te           -    v5           | completely         | しまう
te           -    v5k-s        | going on           | いく?? く
te           -    vk           | coming to          | くる??
te           -    adj-i        | want it done       | ほしい
te           -    final        | even if            | も
te           -    final        | please             | ください 下さい
te           て   past         | past               | た
te           で   past         | past               | だ
te           て   v5           | completely         | ちゃう ちまう
te           で   v5           | completely         | じゃう じまう
te           て   v5           | in advance         | とく
te           で   v5           | in advance         | どく
te           て   v5           | ongoing, Kansai    | とる?
te           で   v5           | ongoing, Kansai    | どる?
te           て   final        | contraction of ては | ちゃ
te           で   final        | contraction of では | じゃ
past         -    final        | conditional        | ら
past         -    final        | among other things | り
masu         ます past         | past               | ました
masu         ます past         | negative past      | ませんでした ませんかった
masu         ます final        | negative           | ません まへん
masu         ます volitional   | volitional         | ましょう
masu         ます final        | volitional         | ましょ
masu         ます final        | negative volitional | ますまい
masu         ます final        | て form            | まして
masu         ます final        | conditional        | ますれば
masu         ます final        | imperative         | ませ
volitional   う   final        | shall we           | っか
adj-i        -    final        | polite             | です でしょう
adj-i        い   adj-i        | negative           | くない
adj-i        い   past         | past               | かった
adj-i        い   final        | polite past        | かったです
adj-i        い   masu         | polite             | くあります
adj-i        い   adj-na       | looks like         | そう げ 気?
adj-i        い   v1           | too much           | すぎる 過ぎる
adj-i        い   v5           | show signs of      | がる
adj-i        い   final        | adverb             | く
adj-i        い   final        | て form            | くて くって
adj-i        い   final        | even if            | くても
adj-i        い   conditional  | conditional        | ければ
adj-i        い   final        | conditional, contracted | きゃ?
adj-i        い   final        | contraction of ては | くちゃ くっちゃ
adj-i        い   final        | volitional         | かろう
adj-i        い   final        | imperative         | かれ
adj-i        い   final        | noun               | さ
adj-i        い   final        | literary           | き??
adj-i        い   old-irrealis |                    | から?
adj-i        い   final        | rough              | *え?? *ええ?? *ぇ?? *えー??
adj-i        い   u-adverb     | adverb, Kansai     | う??
adj-i        ない adj-na       | looks like         | なさそう
adj-i        ない v5           | come to be         | なくなる
adj-i        ない adj-i        | must               | なければならない なければいけない
adj-i        ない adj-i        | must               | なくてはならない なくてはいけない
adj-i        ない masu         | must, polite       | なければなります なければいけます
adj-i        ない masu         | must, polite       | なくてはなります なくてはいけます
adj-i        ない final        | must               | なきゃ
adj-i        ない final        | polite             | ありません? ありませんでした?
adj-i        れない adj-i      | slurred            | んない?
adj-i        よい adj-na       | looks like         | よさそう
adj-i        良い adj-na       | looks like         | 良さそう
adj-ix       いい adj-i        |                    | よい?
u-adverb     -    final        | て form            | て
u-adverb     -    adj-i        | negative           | ない
u-adverb     -    masu         | polite             | ございます
adj-na       -    cop          |                    | だ
adj-na       -    final        | before a noun      | な
adj-na       -    final        | adverb             | に
adj-na       -    final        | noun               | さ
adj-na       -    final        | looks like         | そう
adj-na       -    v1           | too much           | すぎる
cop          だ   past         | past               | だった
cop          だ   past         | polite past        | でした
cop          だ   adj-i        | negative           | ではない じゃない でない
cop          だ   v5r-i        | formal             | である
cop          だ   masu         | polite             | ではあります じゃあります
cop          だ   final        | polite             | です
cop          だ   final        | て form            | で
cop          だ   final        | probably           | だろう でしょう
cop          だ   final        | conditional        | なら
cop          です past         | past               | でした
cop          です final        | probably           | でしょう
vs           -    vs-i         | with する          | する
vs-i         する adj-i        | negative           | しない
vs-i         する te           | negative て form   | しないで
vs-i         する old-irrealis |                    | せ
vs-i         する final        | should             | すべき すべし
vs-i         する final        | negative volitional | すまい しまい?
vs-i         する irrealis     |                    | せえ? せー? しい? しー?
vs-i         する final        | negative, Kansai   | せへん しやへん しやん
vs-s         する irrealis     |                    | し せ
vs-s         する final        | negative volitional | すまい
vz           ずる final        | negative volitional | ずまい
vz           ずる v5           | causative          | じさす? ぜさす?
vz           ずる v1           | passive            | ざれる?
vk           くる final        | negative, Kansai   | けえへん けーへん こおへん こーへん
vk           くる final        | negative, Kansai   | きいひん きーひん きやへん
vk           くる final        | negative volitional | きまい?
v5r-i        ある old-irrealis |                    | あら
v5r-i        ある adj-i        | negative           | ない?
v5r-i        ある final        | negative, Kansai   | あらへん
v5r-i        有る old-irrealis |                    | 有ら
v5r-i        在る old-irrealis |                    | 在ら
v5aru        らっしゃる te     | て form            | らして
v5           る   adj-i        | negative, slurred  | んない
v5           る   final        | polite imperative, slurred | んなさい
v5           る   final        | prohibition, slurred | んな??
v1           る   final        | prohibition, slurred | んな??
vs-i         する final        | prohibition, slurred | すんな
vk           る   final        | prohibition, slurred | んな??
v5           がう final        | rough              | げえ??
v5           う   te           | て form, Kansai    | うて?
v5           いう te           | て form, Kansai    | ゆうて?
"""

# Sounds that change with the ending: pairs of the plain and the changed one.
CONTRACTED = (
    "えば や けば きゃ げば ぎゃ せば しゃ てば ちゃ ねば にゃ べば びゃ めば みゃ れば りゃ"
)
ROUGH = """
かい けえ がい げえ さい せえ ざい ぜえ たい てえ だい でえ ない ねえ はい へえ
ばい べえ ぱい ぺえ まい めえ やい ええ らい れえ わい ええ わい うぇえ こい けえ
ごい げえ そい せえ ぞい ぜえ とい てえ どい でえ もい めえ よい ええ ろい れえ
おい ええ ずい ぜえ ゆい ええ つい ちぇえ つい ちい むい めえ むい みい ぶい べえ
るい れえ るい りい すい しい しい せえ ちゃい ちぇえ
"""
BEFORE_U = (
    "あ お か こ が ご さ そ ざ ぞ た と だ ど な の は ほ ば ぼ ぱ ぽ ま も や よ ら ろ わ お"
)
ADJECTIVES_BEFORE_U = f"{BEFORE_U} し しゅ じ じゅ き きゅ"
