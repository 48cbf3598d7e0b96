"""Old and new forms of one kanji."""

import unicodedata
from functools import cache

from kanjipad_core._templates import load_templates

# Each word is a form in everyday use, followed by its old forms and those that names use.
# Model-written, after the tables of jōyō and jinmeiyō kanji and of code page 932's additions.
_FORMS = """
高髙 崎﨑嵜 吉𠮷 徳德 歩步 毎每 浜濱濵 辺邊邉 斎齋 斉齊 沢澤 桜櫻 広廣 国國 恵惠 栄榮 竜龍 滝瀧
柳栁 桑桒 橋𣘺 瀬瀨 頼賴 黒黑 緑綠 録錄 横橫 黄黃 寛寬 薫薰 勲勳 増增 巣巢 戦戰 禅禪 弾彈 単單
温溫 渇渴 掲揭 巻卷 圏圈 虚虛 郷鄕 暁曉 撃擊 研硏 歳歲 渉涉 緒緖 奨奬 状狀 清淸 青靑 晩晚 歴歷
暦曆 涙淚 戻戾 錬鍊 郎郞 縁緣 寝寢 真眞 慎愼 鎮鎭 内內 呉吳 娯娛 悦悅 鋭銳 閲閱 説說 脱脫 税稅
絶絕 尚尙 姫姬 彦彥 顔顏 産產 強强 教敎 併倂 瓶甁 間閒 館舘 荘莊 将將 壮壯 装裝 蔵藏 臓臟 礼禮
亜亞 悪惡 圧壓 囲圍 医醫 為爲 壱壹 稲稻 飲飮 隠隱 営營 衛衞 駅驛 円圓 塩鹽 奥奧 応應 欧歐 殴毆
穏穩 仮假 価價 画畫 会會 壊壞 懐懷 絵繪 拡擴 殻殼 覚覺 学學 岳嶽 楽樂 勧勸 歓歡 缶罐 観觀 関關
陥陷 巌巖 帰歸 気氣 亀龜 偽僞 戯戲 犠犧 旧舊 拠據 挙擧 峡峽 挟挾 狭狹 区區 駆驅 径徑 渓溪 経經
継繼 茎莖 蛍螢 軽輕 鶏鷄 芸藝 欠缺 倹儉 剣劍 検檢 権權 献獻 県縣 険險 顕顯 験驗 厳嚴 効效 恒恆
鉱鑛 号號 済濟 砕碎 剤劑 雑雜 参參 惨慘 桟棧 蚕蠶 賛贊 残殘 糸絲 歯齒 児兒 辞辭 湿濕 実實 舎舍
写寫 釈釋 寿壽 収收 従從 渋澁 獣獸 縦縱 粛肅 処處 叙敍 焼燒 称稱 証證 乗乘 剰剩 壌壤 嬢孃 条條
浄淨 畳疊 穣穰 譲讓 醸釀 嘱囑 触觸 尽盡 図圖 粋粹 酔醉 随隨 髄髓 数數 枢樞 声聲 静靜 摂攝 窃竊
専專 浅淺 潜潛 繊纖 践踐 銭錢 双雙 捜搜 挿插 争爭 総總 騒騷 属屬 続續 堕墮 体體 対對 帯帶 滞滯
台臺 択擇 担擔 胆膽 団團 断斷 痴癡 遅遲 昼晝 虫蟲 鋳鑄 庁廳 徴徵 聴聽 勅敕 逓遞 鉄鐵 転轉 点點
伝傳 党黨 盗盜 灯燈 当當 闘鬪 独獨 読讀 届屆 縄繩 弐貳 悩惱 脳腦 覇霸 廃廢 拝拜 売賣 麦麥 発發
髪髮 抜拔 蛮蠻 秘祕 払拂 仏佛 並竝 変變 舗舖 穂穗 宝寶 豊豐 没沒 翻飜 万萬 満滿 黙默 弥彌 薬藥
訳譯 予豫 余餘 与與 誉譽 揺搖 様樣 謡謠 来來 乱亂 覧覽 両兩 猟獵 塁壘 励勵 霊靈 齢齡 恋戀 炉爐
労勞 楼樓 禄祿 湾灣 島嶋嶌 峰峯 富冨 野埜 凜凛 尭堯 遥遙 槙槇 瑶瑤 亘亙 祢禰 祷禱 桧檜 曽曾 痩瘦
麺麵 鴎鷗 焔焰 噛嚙 侠俠 躯軀 鹸鹼 麹麴 屡屢 繍繡 蒋蔣 醤醬 蝉蟬 掻搔 騨驒 箪簞 掴摑 顛顚 涜瀆
嚢囊 溌潑 醗醱 莱萊 蝋蠟 攅攢 唖啞 塡填 剝剥 頰頬 倶俱 呑吞 嘘噓 妍姸 屏屛 并幷 繋繫
弁辯辨瓣
"""


def standard_form(char: str) -> str:
    """The form in everyday use, for an old form or one that names use: 高 for 髙. Else `char`."""
    if len(char) != 1:
        return char
    return _standard_forms().get(char) or unicodedata.normalize("NFC", char)


@cache
def _standard_forms() -> dict[str, str]:
    return {other: word[0] for word in _FORMS.split() for other in word[1:]}


def forms_beside(char: str) -> str:
    """The other forms to offer next to `char`.

    An old form is followed by the everyday one. An everyday form is followed only by those that
    the older character set, JIS X 0208, lacks: they differ too little for the ink to settle it.
    """
    standard = standard_form(char)
    return standard if standard != char else _close_forms().get(char, "")


@cache
def _close_forms() -> dict[str, str]:
    forms: dict[str, str] = {}
    for char in load_templates().characters:
        if (standard := standard_form(char)) != char and not char.encode("shift_jis", "ignore"):
            forms[standard] = forms.get(standard, "") + char
    return forms
