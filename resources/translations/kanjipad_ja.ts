<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>Kanjipad</name>
    <message>
      <source>1 stroke</source>
      <translation>1画</translation>
    </message>
    <message>
      <source>A data file is missing or damaged. Reinstall Kanjipad.</source>
      <translation>データファイルが見つからないか、壊れています。Kanjipad を再インストールしてください。</translation>
    </message>
    <message>
      <source>A variant of {char}.</source>
      <translation>「{char}」の異体字。</translation>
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
      <source>Accept, or start a new line</source>
      <translation>確定／改行</translation>
    </message>
    <message>
      <source>Add a space</source>
      <translation>空白を入力</translation>
    </message>
    <message>
      <source>Advanced…</source>
      <translation>詳細設定…</translation>
    </message>
    <message>
      <source>Again</source>
      <translation>もう一度</translation>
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
      <source>As several characters</source>
      <translation>複数の文字として読む</translation>
    </message>
    <message>
      <source>Back along the line</source>
      <translation>前に戻る</translation>
    </message>
    <message>
      <source>Brush ink</source>
      <translation>毛筆で書く</translation>
    </message>
    <message>
      <source>By the kinds of stroke</source>
      <translation>筆画の種類で読む</translation>
    </message>
    <message>
      <source>By the look alone</source>
      <translation>見た目だけで読む</translation>
    </message>
    <message>
      <source>By the path of the pen</source>
      <translation>ペンの動きで読む</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Characters that begin like this</source>
      <translation>この書き出しで始まる文字</translation>
    </message>
    <message>
      <source>Characters that contain this</source>
      <translation>これを含む文字</translation>
    </message>
    <message>
      <source>Characters that have this in them</source>
      <translation>これを含む字</translation>
    </message>
    <message>
      <source>Check my stroke order</source>
      <translation>筆順を確認</translation>
    </message>
    <message>
      <source>Check the permissions of the file and its folder.</source>
      <translation>ファイルとフォルダーのアクセス権を確認してください。</translation>
    </message>
    <message>
      <source>Choose a part of the picture</source>
      <translation>画像の範囲を選ぶ</translation>
    </message>
    <message>
      <source>Choose the right character, or write it</source>
      <translation>正しい文字を選ぶか、書いてください</translation>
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
      <source>Copy</source>
      <translation>コピー</translation>
    </message>
    <message>
      <source>Copy only this</source>
      <translation>これだけをコピー</translation>
    </message>
    <message>
      <source>Copy the code point</source>
      <translation>コードポイントをコピー</translation>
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
      <source>Correct, split or join a character</source>
      <translation>文字の訂正・分割・結合</translation>
    </message>
    <message>
      <source>Credits</source>
      <translation>クレジット</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>切り取り</translation>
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
      <source>Digits</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Drag over a part to read only that</source>
      <translation>ドラッグした部分だけを読みます</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>編集</translation>
    </message>
    <message>
      <source>Every stroke is there, in the right order and direction.</source>
      <translation>画数も筆順も向きも、お手本どおりです。</translation>
    </message>
    <message>
      <source>Export for Anki…</source>
      <translation>Anki 用に書き出す…</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>エクスポート…</translation>
    </message>
    <message>
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>Free some space.</source>
      <translation>空き容量を増やしてください。</translation>
    </message>
    <message>
      <source>From memory: {clue}</source>
      <translation>見ないで書く: {clue}</translation>
    </message>
    <message>
      <source>Give a web address with {} in place of the word.</source>
      <translation>単語の位置を {} にしたアドレスを入力してください。</translation>
    </message>
    <message>
      <source>Hard to read. Drag over a part, or write over it.</source>
      <translation>読みにくい画像です。範囲を選ぶか、上から書いてください。</translation>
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
      <source>In kanji</source>
      <translation>漢字に変換</translation>
    </message>
    <message>
      <source>Its kanji</source>
      <translation>含まれる漢字</translation>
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
      <source>Keep in My words</source>
      <translation>単語帳に保存</translation>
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
      <source>Learning is off. Switch on “Learn my handwriting” in Settings.</source>
      <translation>学習がオフです。設定の「筆跡を学習する」をオンにしてください。</translation>
    </message>
    <message>
      <source>Learnt {char}</source>
      <translation>「{char}」を学習しました</translation>
    </message>
    <message>
      <source>Left out, with no ink or no single label: {count}.</source>
      <translation>筆跡か1文字のラベルがないため除外: {count} 件。</translation>
    </message>
    <message>
      <source>Look up on the web</source>
      <translation>ウェブ辞書で調べる</translation>
    </message>
    <message>
      <source>Matches</source>
      <translation>候補</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>意味</translation>
    </message>
    <message>
      <source>Menu</source>
      <translation>メニュー</translation>
    </message>
    <message>
      <source>More</source>
      <translation>もっと見る</translation>
    </message>
    <message>
      <source>More candidates</source>
      <translation>ほかの候補を表示</translation>
    </message>
    <message>
      <source>More room</source>
      <translation>続きを書く</translation>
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
      <source>My words</source>
      <translation>単語帳</translation>
    </message>
    <message>
      <source>My words…</source>
      <translation>単語帳…</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>次へ</translation>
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
      <source>No character has that code point.</source>
      <translation>そのコードポイントの文字はありません。</translation>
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
      <source>No text was found. Drag over a word, or write over the picture.</source>
      <translation>文字が見つかりません。単語をドラッグで囲むか、画像の上から書いてください。</translation>
    </message>
    <message>
      <source>Nothing is typed while Shift, Ctrl or Alt is held.</source>
      <translation>Shift、Ctrl、Alt を押している間は入力できません。</translation>
    </message>
    <message>
      <source>Now from memory</source>
      <translation>今度は見ないで書く</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>オフ</translation>
    </message>
    <message>
      <source>Offer only</source>
      <translation>候補の絞り込み</translation>
    </message>
    <message>
      <source>On GNOME, typing needs XWayland and libxcb-cursor0, with QT_QPA_PLATFORM unset.</source>
      <translation>GNOME で入力するには、XWayland と libxcb-cursor0 が必要です。QT_QPA_PLATFORM は設定しないでください。</translation>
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
      <source>Open</source>
      <translation>開く</translation>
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
      <source>Other candidates</source>
      <translation>そのほかの候補</translation>
    </message>
    <message>
      <source>Other forms</source>
      <translation>異体字</translation>
    </message>
    <message>
      <source>Other readings of this part</source>
      <translation>この部分のほかの読み方</translation>
    </message>
    <message>
      <source>Other…</source>
      <translation>その他…</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>貼り付け</translation>
    </message>
    <message>
      <source>Paste a picture or text</source>
      <translation>画像や文を貼り付ける</translation>
    </message>
    <message>
      <source>Permission to type into other windows was refused.</source>
      <translation>ほかのウィンドウへの入力が許可されませんでした。</translation>
    </message>
    <message>
      <source>Permission to type into other windows was withdrawn.</source>
      <translation>ほかのウィンドウへの入力の許可が取り消されました。</translation>
    </message>
    <message>
      <source>Pick match {number}</source>
      <translation>候補 {number} を選択</translation>
    </message>
    <message>
      <source>Pick {number} of the dashed row</source>
      <translation>点線の候補 {number} を選択</translation>
    </message>
    <message>
      <source>Practise</source>
      <translation>練習</translation>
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
      <source>Readings and meanings</source>
      <translation>読みと意味</translation>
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
      <source>Remove</source>
      <translation>削除する</translation>
    </message>
    <message>
      <source>Restore it, or move it away to start a new one.</source>
      <translation>復元するか、別の場所に移して新しく始めてください。</translation>
    </message>
    <message>
      <source>Right so far: {written} of {all} strokes.</source>
      <translation>ここまでは正しく書けています（{all} 画中 {written} 画）。</translation>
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
      <source>Search</source>
      <translation>検索</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>すべて選択</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <source>Settings…</source>
      <translation>設定…</translation>
    </message>
    <message>
      <source>Something went wrong. Your ink and your text are kept.</source>
      <translation>予期しないエラーが発生しました。筆跡とテキストはそのまま残っています。</translation>
    </message>
    <message>
      <source>Standard (reads words, and learns)</source>
      <translation>標準（単語を読み、学習する）</translation>
    </message>
    <message>
      <source>Stroke by stroke, in any order</source>
      <translation>一画ずつ照合する（筆順は自由）</translation>
    </message>
    <message>
      <source>Stroke order</source>
      <translation>筆順</translation>
    </message>
    <message>
      <source>Stroke order assembled from its parts.</source>
      <translation>筆順は部品から組み立てたものです。</translation>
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
      <source>Tap a label to correct it</source>
      <translation>ラベルをタップして訂正</translation>
    </message>
    <message>
      <source>Tap the star on a word's card to keep it.</source>
      <translation>単語のカードの星をタップすると、ここに保存されます。</translation>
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
      <source>Teach {char}</source>
      <translation>登録 {char}</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>テキスト</translation>
    </message>
    <message>
      <source>That does not show by itself. Give the character it belongs to.</source>
      <translation>単独では表示されない文字です。元になる文字と一緒に入力してください。</translation>
    </message>
    <message>
      <source>That is a folder, not a file.</source>
      <translation>ファイルではなくフォルダーです。</translation>
    </message>
    <message>
      <source>That is in the other window now. Change it there.</source>
      <translation>入力済みです。入力先で直してください。</translation>
    </message>
    <message>
      <source>That is more ink than can be read at once.</source>
      <translation>筆跡が多すぎて、一度には読み取れません。</translation>
    </message>
    <message>
      <source>That is not a PNG, JPEG or WebP picture.</source>
      <translation>PNG、JPEG、WebP の画像ではありません。</translation>
    </message>
    <message>
      <source>That is not an ink file, or it is damaged.</source>
      <translation>筆跡ファイルではないか、壊れています。</translation>
    </message>
    <message>
      <source>That is several characters, and no character is read so.</source>
      <translation>複数の文字です。その読みの文字も見つかりません。</translation>
    </message>
    <message>
      <source>That is too much ink for one line. Pick it, and then go on.</source>
      <translation>1行に書ける量を超えました。確定してから続けてください。</translation>
    </message>
    <message>
      <source>That is too much text. Drag over the word or line that you want.</source>
      <translation>文字が多すぎます。読みたい単語や行をドラッグで囲んでください。</translation>
    </message>
    <message>
      <source>The connection to the desktop was lost.</source>
      <translation>デスクトップとの接続が切れました。</translation>
    </message>
    <message>
      <source>The desktop did not answer in time.</source>
      <translation>デスクトップから応答がありませんでした。</translation>
    </message>
    <message>
      <source>The desktop did not let the pad use the clipboard.</source>
      <translation>デスクトップがクリップボードの使用を許可しませんでした。</translation>
    </message>
    <message>
      <source>The details are in {path}</source>
      <translation>詳細: {path}</translation>
    </message>
    <message>
      <source>The dictionary is of {date}.</source>
      <translation>辞書データの日付: {date}</translation>
    </message>
    <message>
      <source>The disk is full.</source>
      <translation>ディスクがいっぱいです。</translation>
    </message>
    <message>
      <source>The disk is read-only.</source>
      <translation>ディスクが読み取り専用です。</translation>
    </message>
    <message>
      <source>The disk may be full or failing.</source>
      <translation>ディスクがいっぱいか、故障している可能性があります。</translation>
    </message>
    <message>
      <source>The file cannot be read or written.</source>
      <translation>ファイルを読み書きできません。</translation>
    </message>
    <message>
      <source>The ink cannot be saved in that format.</source>
      <translation>この筆跡は、その形式では保存できません。</translation>
    </message>
    <message>
      <source>The ink was opened, and the picture left out.</source>
      <translation>筆跡を開きました。画像は読み取っていません。</translation>
    </message>
    <message>
      <source>The list of words {path}</source>
      <translation>単語帳 {path}</translation>
    </message>
    <message>
      <source>The marked part was left out. Drag over it to read it.</source>
      <translation>印の部分は読み取っていません。そこをドラッグすると読み取ります。</translation>
    </message>
    <message>
      <source>The name of a picture must end in .png or .svg.</source>
      <translation>画像のファイル名は .png または .svg で終わる必要があります。</translation>
    </message>
    <message>
      <source>The other window did not take the text.</source>
      <translation>入力先のウィンドウがテキストを受け取りませんでした。</translation>
    </message>
    <message>
      <source>The picture is blank.</source>
      <translation>画像に何も写っていません。</translation>
    </message>
    <message>
      <source>The picture is damaged or cut short.</source>
      <translation>画像が壊れているか、途中で切れています。</translation>
    </message>
    <message>
      <source>The picture is too large. Crop it to under 70 million pixels and 64 MiB.</source>
      <translation>画像が大きすぎます。7000 万画素、64 MiB 未満に切り抜いてください。</translation>
    </message>
    <message>
      <source>The program that holds the clipboard did not answer.</source>
      <translation>コピー元のプログラムが応答しません。</translation>
    </message>
    <message>
      <source>The program {name} failed.</source>
      <translation>{name} の実行に失敗しました。</translation>
    </message>
    <message>
      <source>The sample store {path}</source>
      <translation>学習データ {path}</translation>
    </message>
    <message>
      <source>The text goes to the clipboard instead.</source>
      <translation>代わりにクリップボードへコピーします。</translation>
    </message>
    <message>
      <source>There is no ink in that file.</source>
      <translation>このファイルには筆跡がありません。</translation>
    </message>
    <message>
      <source>There is no picture or text on the clipboard</source>
      <translation>クリップボードに画像も文字もありません</translation>
    </message>
    <message>
      <source>There is no stroke order for {char}.</source>
      <translation>「{char}」の筆順データはありません。</translation>
    </message>
    <message>
      <source>There is no such file or folder.</source>
      <translation>ファイルまたはフォルダーが見つかりません。</translation>
    </message>
    <message>
      <source>These words have no kanji.</source>
      <translation>これらの単語には漢字がありません。</translation>
    </message>
    <message>
      <source>This Wayland compositor does not let programs type into other windows.</source>
      <translation>この Wayland コンポジターでは、ほかのウィンドウに入力できません。</translation>
    </message>
    <message>
      <source>This is an accepted variant. The standard order is shown beside it.</source>
      <translation>これも認められている書き方です。標準の筆順を横に示します。</translation>
    </message>
    <message>
      <source>This is not in the dictionary.</source>
      <translation>辞書にありません。</translation>
    </message>
    <message>
      <source>This model was assembled from its parts. Its order is a guess, so yours is not judged.</source>
      <translation>このお手本は部品から組み立てたものです。筆順は推定なので、判定はしません。</translation>
    </message>
    <message>
      <source>Trace {char}</source>
      <translation>「{char}」をなぞる</translation>
    </message>
    <message>
      <source>Try again in a moment.</source>
      <translation>少し待ってからやり直してください。</translation>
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
      <source>Typing into other windows does not work on this desktop.</source>
      <translation>このデスクトップでは、ほかのウィンドウに入力できません。</translation>
    </message>
    <message>
      <source>Typing into other windows needs the program {name}.</source>
      <translation>ほかのウィンドウへの入力には {name} が必要です。</translation>
    </message>
    <message>
      <source>Typing into other windows needs the remote desktop portal, which is not running.</source>
      <translation>ほかのウィンドウへの入力にはリモートデスクトップポータルが必要ですが、動作していません。</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <source>Watch {char}</source>
      <translation>「{char}」の書き方を見る</translation>
    </message>
    <message>
      <source>Way of reading</source>
      <translation>認識方式</translation>
    </message>
    <message>
      <source>Web dictionary</source>
      <translation>ウェブ辞書</translation>
    </message>
    <message>
      <source>What may follow</source>
      <translation>続きの候補</translation>
    </message>
    <message>
      <source>Which character is this? Give its reading (yama, やま), the character itself, or its code point (U+5C71).</source>
      <translation>どの文字ですか？ 読み（yama、やま）、文字そのもの、またはコードポイント（U+5C71）を入力してください。</translation>
    </message>
    <message>
      <source>Words: {count}</source>
      <translation>単語: {count} 件</translation>
    </message>
    <message>
      <source>Write a character first</source>
      <translation>先に文字を書いてください</translation>
    </message>
    <message>
      <source>Write a character, a word or a sentence</source>
      <translation>字や言葉、文を書いてください</translation>
    </message>
    <message>
      <source>Write over it to have your ink read</source>
      <translation>上からなぞると手書きを読みます</translation>
    </message>
    <message>
      <source>Write over the picture</source>
      <translation>画像の上から書く</translation>
    </message>
    <message>
      <source>Write while holding</source>
      <translation>押している間に書くキー</translation>
    </message>
    <message>
      <source>Writing area</source>
      <translation>手書きエリア</translation>
    </message>
    <message>
      <source>You have no permission to use it.</source>
      <translation>アクセス権がありません。</translation>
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
      <source>Your stroke {written} is in the wrong place.</source>
      <translation>{written}画目の位置が違います。</translation>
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
      <source>backwards</source>
      <translation>逆向き</translation>
    </message>
    <message>
      <source>bar</source>
      <translation>縦線</translation>
    </message>
    <message>
      <source>broken</source>
      <translation>途切れ</translation>
    </message>
    <message>
      <source>circle</source>
      <translation>丸</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>コンマ</translation>
    </message>
    <message>
      <source>dash</source>
      <translation>横線</translation>
    </message>
    <message>
      <source>degree</source>
      <translation>度</translation>
    </message>
    <message>
      <source>digit</source>
      <translation>数字</translation>
    </message>
    <message>
      <source>ditto</source>
      <translation>同上</translation>
    </message>
    <message>
      <source>dot</source>
      <translation>中黒</translation>
    </message>
    <message>
      <source>equals</source>
      <translation>等号</translation>
    </message>
    <message>
      <source>extra</source>
      <translation>余分</translation>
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
      <source>hyphen</source>
      <translation>連字符</translation>
    </message>
    <message>
      <source>joined</source>
      <translation>続け書き</translation>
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
      <source>kuten</source>
      <translation>句点</translation>
    </message>
    <message>
      <source>learnt</source>
      <translation>学習しました</translation>
    </message>
    <message>
      <source>low</source>
      <translation>下線</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>小文字</translation>
    </message>
    <message>
      <source>minus</source>
      <translation>引く</translation>
    </message>
    <message>
      <source>misplaced</source>
      <translation>位置違い</translation>
    </message>
    <message>
      <source>one picture is read at a time</source>
      <translation>画像は一度に一枚だけ読み取れます</translation>
    </message>
    <message>
      <source>out of order</source>
      <translation>順番違い</translation>
    </message>
    <message>
      <source>plus</source>
      <translation>足す</translation>
    </message>
    <message>
      <source>post</source>
      <translation>郵便</translation>
    </message>
    <message>
      <source>quote</source>
      <translation>引用符</translation>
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
      <source>split</source>
      <translation>分割</translation>
    </message>
    <message>
      <source>square</source>
      <translation>四角</translation>
    </message>
    <message>
      <source>stop</source>
      <translation>終止符</translation>
    </message>
    <message>
      <source>times</source>
      <translation>かける</translation>
    </message>
    <message>
      <source>tōten</source>
      <translation>読点</translation>
    </message>
    <message>
      <source>upper</source>
      <translation>大文字</translation>
    </message>
    <message>
      <source>usual</source>
      <translation>通用</translation>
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
      <source>word</source>
      <translation>単語</translation>
    </message>
    <message>
      <source>{char}, doubtful</source>
      <translation>{char}（要確認）</translation>
    </message>
    <message>
      <source>{count} strokes</source>
      <translation>{count}画</translation>
    </message>
    <message>
      <source>{seconds} s</source>
      <translation>{seconds} 秒</translation>
    </message>
    <message>
      <source>{store} belongs to another program, and was left untouched. Move it away.</source>
      <translation>{store} は別のプログラムのものなので、変更していません。別の場所に移してください。</translation>
    </message>
    <message>
      <source>{store} cannot be opened.</source>
      <translation>{store} を開けません。</translation>
    </message>
    <message>
      <source>{store} cannot be read or written.</source>
      <translation>{store} を読み書きできません。</translation>
    </message>
    <message>
      <source>{store} cannot be written, because the disk is full.</source>
      <translation>ディスクがいっぱいで、{store} に書き込めません。</translation>
    </message>
    <message>
      <source>{store} is closed.</source>
      <translation>{store} は閉じられています。</translation>
    </message>
    <message>
      <source>{store} is damaged, and was left untouched.</source>
      <translation>{store} は壊れているので、変更していません。</translation>
    </message>
    <message>
      <source>{store} is locked by another program.</source>
      <translation>{store} は別のプログラムが使用中です。</translation>
    </message>
    <message>
      <source>{store} is read-only.</source>
      <translation>{store} は読み取り専用です。</translation>
    </message>
    <message>
      <source>{store} was written by a newer Kanjipad, and was left untouched. Update Kanjipad.</source>
      <translation>{store} は新しい Kanjipad で作られたものなので、変更していません。Kanjipad を更新してください。</translation>
    </message>
  </context>
</TS>
