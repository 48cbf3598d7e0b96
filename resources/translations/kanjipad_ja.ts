<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>Kanjipad</name>
    <message>
      <source>1 stroke</source>
      <translation>1画</translation>
    </message>
    <message>
      <source>About Kanjipad</source>
      <translation>Kanjipad について</translation>
    </message>
    <message>
      <source>Accept after a pause</source>
      <translation>手を止めたら自動で確定</translation>
    </message>
    <message>
      <source>Add a space</source>
      <translation>空白を入力</translation>
    </message>
    <message>
      <source>All</source>
      <translation>すべて</translation>
    </message>
    <message>
      <source>Already there: {count}.</source>
      <translation>登録済み: {count} 件。</translation>
    </message>
    <message>
      <source>Always on top</source>
      <translation>常に手前に表示</translation>
    </message>
    <message>
      <source>Always on top (on Wayland, only the compositor can do this)</source>
      <translation>常に手前に表示（Wayland ではコンポジター側で設定）</translation>
    </message>
    <message>
      <source>An offline handwriting pad for Japanese</source>
      <translation>オフラインで使える日本語手書き入力パッド</translation>
    </message>
    <message>
      <source>Brush ink</source>
      <translation>毛筆で書く</translation>
    </message>
    <message>
      <source>Character details</source>
      <translation>文字の詳細</translation>
    </message>
    <message>
      <source>Characters that begin like this</source>
      <translation>この書き出しで始まる文字</translation>
    </message>
    <message>
      <source>Check my stroke order</source>
      <translation>筆順を確認</translation>
    </message>
    <message>
      <source>Clear the canvas</source>
      <translation>手書きをすべて消去</translation>
    </message>
    <message>
      <source>Copied the writing as {format}</source>
      <translation>筆跡を {format} でコピーしました</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>コピーしました: {text}</translation>
    </message>
    <message>
      <source>Copy the line</source>
      <translation>行をコピー</translation>
    </message>
    <message>
      <source>Copy the writing as PNG</source>
      <translation>筆跡を PNG でコピー</translation>
    </message>
    <message>
      <source>Copy the writing as SVG</source>
      <translation>筆跡を SVG でコピー</translation>
    </message>
    <message>
      <source>Copy this character</source>
      <translation>この文字だけコピー</translation>
    </message>
    <message>
      <source>Credits</source>
      <translation>クレジット</translation>
    </message>
    <message>
      <source>Crop the picture to one character</source>
      <translation>画像を一文字分に切り抜いてください</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Delete the last character</source>
      <translation>1文字削除</translation>
    </message>
    <message>
      <source>Delete the selected samples ({count}) for good?</source>
      <translation>選択した {count} 件の筆跡を完全に削除しますか？</translation>
    </message>
    <message>
      <source>Dictionary</source>
      <translation>辞書</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>お手本との違い</translation>
    </message>
    <message>
      <source>Digits</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>編集</translation>
    </message>
    <message>
      <source>Engine</source>
      <translation>認識エンジン</translation>
    </message>
    <message>
      <source>Every stroke is there, in the right order and direction.</source>
      <translation>画数も筆順も向きも、お手本どおりです。</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>エクスポート…</translation>
    </message>
    <message>
      <source>Hiragana</source>
      <translation>ひらがな</translation>
    </message>
    <message>
      <source>Import…</source>
      <translation>インポート…</translation>
    </message>
    <message>
      <source>Ink file</source>
      <translation>筆跡ファイル</translation>
    </message>
    <message>
      <source>Kanji</source>
      <translation>漢字</translation>
    </message>
    <message>
      <source>Katakana</source>
      <translation>カタカナ</translation>
    </message>
    <message>
      <source>Latin letters</source>
      <translation>英字</translation>
    </message>
    <message>
      <source>Learn my handwriting</source>
      <translation>筆跡を学習する</translation>
    </message>
    <message>
      <source>Learned {char}</source>
      <translation>学習しました: {char}</translation>
    </message>
    <message>
      <source>Learning is off. Switch on “Learn my handwriting” in the menu.</source>
      <translation>学習がオフです。メニューの「筆跡を学習する」をオンにしてください。</translation>
    </message>
    <message>
      <source>Left out, with no ink or no single label: {count}.</source>
      <translation>筆跡か1文字のラベルがないため除外: {count} 件。</translation>
    </message>
    <message>
      <source>Look up in the dictionary</source>
      <translation>辞書で調べる</translation>
    </message>
    <message>
      <source>Matches</source>
      <translation>候補</translation>
    </message>
    <message>
      <source>Menu</source>
      <translation>メニュー</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>お手本</translation>
    </message>
    <message>
      <source>My samples</source>
      <translation>学習した筆跡</translation>
    </message>
    <message>
      <source>My samples…</source>
      <translation>学習した筆跡…</translation>
    </message>
    <message>
      <source>New line</source>
      <translation>新しい行</translation>
    </message>
    <message>
      <source>Next sample in the file</source>
      <translation>ファイル内の次の筆跡</translation>
    </message>
    <message>
      <source>No browser could open {url}</source>
      <translation>ブラウザーで {url} を開けませんでした</translation>
    </message>
    <message>
      <source>No candidate</source>
      <translation>候補なし</translation>
    </message>
    <message>
      <source>No other window has the focus. Click where the text should go.</source>
      <translation>入力先のウィンドウがありません。入力したい場所をクリックしてください。</translation>
    </message>
    <message>
      <source>No samples yet. Pick a match other than the first, or teach some ink.</source>
      <translation>まだ何も学習していません。2番目以降の候補を選ぶか、筆跡を登録すると学習します。</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>オフ</translation>
    </message>
    <message>
      <source>Only the first {count} samples were opened.</source>
      <translation>最初の {count} 件だけを開きました。</translation>
    </message>
    <message>
      <source>Only: {scripts}</source>
      <translation>絞り込み: {scripts}</translation>
    </message>
    <message>
      <source>Open an ink file or a picture</source>
      <translation>筆跡ファイルまたは画像を開く</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>開く…</translation>
    </message>
    <message>
      <source>Other…</source>
      <translation>その他…</translation>
    </message>
    <message>
      <source>Pick completion {number}</source>
      <translation>予測候補 {number} を選択</translation>
    </message>
    <message>
      <source>Pick match {number}</source>
      <translation>候補 {number} を選択</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>画像</translation>
    </message>
    <message>
      <source>Previous sample in the file</source>
      <translation>ファイル内の前の筆跡</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Read the picture on the clipboard</source>
      <translation>クリップボードの画像を読み取る</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>やり直す</translation>
    </message>
    <message>
      <source>Rejected: no match is close</source>
      <translation>棄却：近い候補がありません</translation>
    </message>
    <message>
      <source>Sample {number} of {count}</source>
      <translation>筆跡 {number} / {count}</translation>
    </message>
    <message>
      <source>Samples exported: {count}.</source>
      <translation>{count} 件をエクスポートしました。</translation>
    </message>
    <message>
      <source>Samples imported: {count}.</source>
      <translation>{count} 件をインポートしました。</translation>
    </message>
    <message>
      <source>Samples: {count}. Learning is off, so they are not used.</source>
      <translation>{count} 件。学習がオフのため、認識には使われません。</translation>
    </message>
    <message>
      <source>Samples: {count}. They stay on this computer.</source>
      <translation>{count} 件。このコンピューターの外には送られません。</translation>
    </message>
    <message>
      <source>Save a picture</source>
      <translation>画像を保存</translation>
    </message>
    <message>
      <source>Save an ink file</source>
      <translation>筆跡ファイルを保存</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>名前を付けて保存…</translation>
    </message>
    <message>
      <source>Save the writing as a picture…</source>
      <translation>筆跡を画像として保存…</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>保存しました: {name}</translation>
    </message>
    <message>
      <source>Scripts</source>
      <translation>文字種</translation>
    </message>
    <message>
      <source>Stroke order</source>
      <translation>筆順</translation>
    </message>
    <message>
      <source>Stroke order of {char}</source>
      <translation>「{char}」の筆順</translation>
    </message>
    <message>
      <source>Stroke {model} of the model is missing.</source>
      <translation>お手本の {model} 画目が抜けています。</translation>
    </message>
    <message>
      <source>Symbols</source>
      <translation>記号</translation>
    </message>
    <message>
      <source>Teach this ink</source>
      <translation>この筆跡を登録</translation>
    </message>
    <message>
      <source>Teach this ink…</source>
      <translation>この筆跡を登録…</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>テキスト</translation>
    </message>
    <message>
      <source>That is too much ink for one character. Clear the canvas.</source>
      <translation>1文字としては線が多すぎます。消去して書き直してください。</translation>
    </message>
    <message>
      <source>That picture is damaged, too large, or of an unknown kind.</source>
      <translation>この画像は壊れているか、大きすぎるか、対応していない形式です。</translation>
    </message>
    <message>
      <source>The ink was opened, and the picture left out.</source>
      <translation>筆跡を開きました。画像は読み取っていません。</translation>
    </message>
    <message>
      <source>The name of a picture must end in .png or .svg.</source>
      <translation>画像のファイル名は .png または .svg で終わる必要があります。</translation>
    </message>
    <message>
      <source>The text goes to the clipboard instead.</source>
      <translation>代わりにクリップボードへコピーします。</translation>
    </message>
    <message>
      <source>The web address of an entry, with {} in place of the character:</source>
      <translation>辞書ページのアドレス（文字が入る位置は {} にします）:</translation>
    </message>
    <message>
      <source>There is no ink in that file.</source>
      <translation>このファイルには筆跡がありません。</translation>
    </message>
    <message>
      <source>There is no picture on the clipboard</source>
      <translation>クリップボードに画像がありません</translation>
    </message>
    <message>
      <source>There is no stroke order for {char}.</source>
      <translation>「{char}」の筆順データはありません。</translation>
    </message>
    <message>
      <source>This Wayland compositor does not let programs type into other windows.</source>
      <translation>この Wayland コンポジターでは、ほかのウィンドウに入力できません。</translation>
    </message>
    <message>
      <source>Type into the focused window</source>
      <translation>フォーカスのあるウィンドウに入力</translation>
    </message>
    <message>
      <source>Typed {text}</source>
      <translation>入力しました: {text}</translation>
    </message>
    <message>
      <source>Typing into other windows needs X11 or wlroots Wayland.</source>
      <translation>ほかのウィンドウへの入力には、X11 か wlroots 系の Wayland が必要です。</translation>
    </message>
    <message>
      <source>Typing into other windows needs the program {name}.</source>
      <translation>ほかのウィンドウへの入力には {name} が必要です。</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <source>Which character is this? Type or paste it, or give its code point (U+5B57).</source>
      <translation>どの文字として登録しますか？ 文字を入力するか貼り付けてください。コードポイント（U+5B57）でも指定できます。</translation>
    </message>
    <message>
      <source>Write a character first</source>
      <translation>先に文字を書いてください</translation>
    </message>
    <message>
      <source>Write a character here</source>
      <translation>ここに1文字書いてください</translation>
    </message>
    <message>
      <source>Writing area</source>
      <translation>手書きエリア</translation>
    </message>
    <message>
      <source>Your choices hold until you quit, but cannot be saved in {path}.</source>
      <translation>設定を {path} に保存できません。終了するまでは有効です。</translation>
    </message>
    <message>
      <source>Your ink</source>
      <translation>あなたの筆跡</translation>
    </message>
    <message>
      <source>Your stroke {written} is extra.</source>
      <translation>{written} 画目は余分です。</translation>
    </message>
    <message>
      <source>Your stroke {written} is out of order: it is stroke {model} of the model.</source>
      <translation>{written} 画目は順番が違います。お手本では {model} 画目です。</translation>
    </message>
    <message>
      <source>Your stroke {written} joins strokes {model}. Lift the pen between them.</source>
      <translation>{written} 画目は、お手本の {model} 画目がつながっています。間でペンを離しましょう。</translation>
    </message>
    <message>
      <source>Your stroke {written} was written backwards.</source>
      <translation>{written} 画目は向きが逆です。</translation>
    </message>
    <message>
      <source>Your strokes {written} are one stroke, number {model} of the model.</source>
      <translation>{written} 画目は、お手本ではひと続きの {model} 画目です。</translation>
    </message>
    <message>
      <source>digit</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>for names</source>
      <translation>人名用</translation>
    </message>
    <message>
      <source>grade {grade}</source>
      <translation>小学{grade}年</translation>
    </message>
    <message>
      <source>hira</source>
      <translation>ひら</translation>
    </message>
    <message>
      <source>kanji</source>
      <translation>漢字</translation>
    </message>
    <message>
      <source>kata</source>
      <translation>カタ</translation>
    </message>
    <message>
      <source>learnt</source>
      <translation>学習しました</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>小文字</translation>
    </message>
    <message>
      <source>one picture is read at a time</source>
      <translation>画像は一度に一枚だけ読み取れます</translation>
    </message>
    <message>
      <source>radical</source>
      <translation>部首</translation>
    </message>
    <message>
      <source>secondary school</source>
      <translation>中学以降</translation>
    </message>
    <message>
      <source>sign</source>
      <translation>記号</translation>
    </message>
    <message>
      <source>small</source>
      <translation>小書き</translation>
    </message>
    <message>
      <source>upper</source>
      <translation>大文字</translation>
    </message>
    <message>
      <source>variant</source>
      <translation>異体</translation>
    </message>
    <message>
      <source>wide</source>
      <translation>全角</translation>
    </message>
    <message>
      <source>{count} strokes</source>
      <translation>{count}画</translation>
    </message>
    <message>
      <source>{engine} (best; the only one that learns)</source>
      <translation>{engine}（推奨・学習できるのはこれだけ）</translation>
    </message>
    <message>
      <source>{seconds} s</source>
      <translation>{seconds} 秒</translation>
    </message>
  </context>
</TS>
