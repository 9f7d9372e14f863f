<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Translated by a language model. No native speaker has reviewed it. -->
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
<name>gusset</name>
<message><source>"%1" gives the %2 a second time, as %3 after %4. Rename or remove one of the columns.</source>
  <translation>「%1」で %2 が重複して指定されています (%4 の後に %3)。どちらかの列の名前を変えるか、削除してください。</translation></message>
<message><source>"%1" in its name is ignored</source>
  <translation>名前の中の「%1」は無視します</translation></message>
<message><source>"%1" is an open-web joist, whose steel its maker chooses.</source>
  <translation>「%1」はオープンウェブジョイストで、鋼材はメーカーが決めます。</translation></message>
<message><source>"%1" is given twice. Remove one, or join them in a list.</source>
  <translation>"%1" が 2 回指定されています。一方を削除するか、リストにまとめてください。</translation></message>
<message><source>"%1" is no code of a profile</source>
  <translation>「%1」は断面コードではありません</translation></message>
<message><source>"%1" is no colour such as #b8705c.</source>
  <translation>「%1」は #b8705c のような色の指定ではありません。</translation></message>
<message><source>"%1" is no key of a title block here. These are: %2.</source>
  <translation>「%1」はここでは表題欄のキーではありません。使えるのは %2 です。</translation></message>
<message><source>"%1" is no limit. Write millimetres, or a multiple such as 1.25 d or 1.2 d0</source>
  <translation>「%1」は制限値ではありません。ミリメートル、または 1.25 d や 1.2 d0 のような倍数で書いてください</translation></message>
<message><source>"%1" is no shape. Use i, asymmetric, channel, tee, angle, zed, lipped, bar, tube, round or pipe.</source>
  <translation>「%1」は形状ではありません。i、asymmetric、channel、tee、angle、zed、lipped、bar、tube、round、pipe のいずれかを使ってください。</translation></message>
<message><source>"%1" is no standard name for this kind of unit.</source>
  <translation>「%1」はこの種類の単位の標準名ではありません。</translation></message>
<message><source>"%1" lies far from every part, and is not drawn.</source>
  <translation>「%1」はどの部材からも遠いため、作図しません。</translation></message>
<message><source>"%1" looks like inches, but the row has no unit. Add a column "unit" with in or mm.</source>
  <translation>「%1」はインチのようですが、行に単位がありません。列「unit」を追加し、in または mm を指定してください。</translation></message>
<message><source>"%1" looks like the name of a standard set.</source>
  <translation>「%1」は標準セットの名前と紛らわしいです。</translation></message>
<message><source>"%1" must be a number above 0, but is "%2".</source>
  <translation>「%1」は 0 より大きい数値である必要がありますが、「%2」になっています。</translation></message>
<message><source>"%1" must be a text.</source>
  <translation>「%1」は文字列でなければなりません。</translation></message>
<message><source>"%1" names no one door, window or opening, and has no effect.</source>
  <translation>「%1」ではドア、窓、開口を 1 つに特定できないため、効果がありません。</translation></message>
<message><source>"%1" needs a text, a number, true or false, or a list of these.</source>
  <translation>"%1" にはテキスト、数値、true か false、またはそれらのリストが必要です。</translation></message>
<message><source>"%1" stands beside "options". Move it inside.</source>
  <translation>"%1" が "options" の外にあります。中に移してください。</translation></message>
<message><source>"%1" under "%2" has no unit, and the table speaks of another than mm. Add a column "unit", or write the unit behind the value.</source>
  <translation>"%2" 列の "%1" に単位がなく、表には mm 以外の単位が出てきます。"unit" 列を追加するか、値の後ろに単位を書いてください。</translation></message>
<message><source>"%1" under "%2" has the unknown unit "%3".</source>
  <translation>"%2" 列の "%1" の単位 "%3" は不明です。</translation></message>
<message><source>"%1" under "%2" is not a number. Write one such as 12.5 or 3/8.</source>
  <translation>「%2」列の「%1」は数値ではありません。12.5 や 3/8 のように記述してください。</translation></message>
<message><source>"%1" under "%2" may be in kg/m or in lb/ft, and fits the section in neither.</source>
  <translation>"%2" 列の "%1" は kg/m とも lb/ft とも読めますが、どちらでも断面に合いません。</translation></message>
<message><source>"%2" is not allowed as the %1 here.</source>
  <translation>ここでは「%2」を %1 に使えません。</translation></message>
<message><source>"options" must be one object, as in {"schema": "ifc4"}.</source>
  <translation>"options" は {"schema": "ifc4"} のような 1 つのオブジェクトでなければなりません。</translation></message>
<message><source>#%1 (%2) %3.</source>
  <translation>#%1 (%2) は、%3。</translation></message>
<message><source>#%1 is %2, which has no attribute %3.</source>
  <translation>#%1 は %2 であり、属性 %3 を持ちません。</translation></message>
<message><source>#%1 on line %2 could not be read</source>
  <translation>%2 行目の #%1 を読み込めませんでした</translation></message>
<message><source>#%1, line %2</source>
  <translation>#%1、%2 行目</translation></message>
<message><source>#0 is not an instance number.</source>
  <translation>#0 はインスタンス番号ではありません。</translation></message>
<message><source>%1 "%2" became "%3"</source>
  <translation>%1「%2」が「%3」になりました</translation></message>
<message><source>%1 "%2" is gone</source>
  <translation>%1「%2」がなくなりました</translation></message>
<message><source>%1 "%2" is new</source>
  <translation>%1「%2」が追加されました</translation></message>
<message><source>%1 (#%2, line %3)</source>
  <translation>%1 (#%2、%3 行目)</translation></message>
<message><source>%1 (%2)</source>
  <translation>%1 (%2)</translation></message>
<message><source>%1 (.%2)…</source>
  <translation>%1 (.%2)…</translation></message>
<message><source>%1 (bottom)</source>
  <translation>%1（下）</translation></message>
<message><source>%1 (default)</source>
  <translation>%1 (既定)</translation></message>
<message><source>%1 (made up)</source>
  <translation>%1（自動採番）</translation></message>
<message><source>%1 (main part)</source>
  <translation>%1 (主材)</translation></message>
<message><source>%1 (top)</source>
  <translation>%1（上）</translation></message>
<message><source>%1 MB</source>
  <translation>%1 MB</translation></message>
<message><source>%1 against %2</source>
  <translation>%1 と %2 の比較</translation></message>
<message><source>%1 allows a part only one drawing of each kind.</source>
  <translation>%1 では部品に種類ごとに 1 つの図しか持たせられません。</translation></message>
<message><source>%1 allows no representation of this name.</source>
  <translation>%1 ではこの名前の表現は使えません。</translation></message>
<message><source>%1 analysis element</source>
  <translation>解析要素 %1 個</translation></message>
<message><source>%1 analysis elements</source>
  <translation>解析要素 %1 個</translation></message>
<message><source>%1 and %2 alike</source>
  <translation>%1 ほか同形 %2 件</translation></message>
<message><source>%1 and %2 do not agree.</source>
  <translation>%1 と %2 が一致しません。</translation></message>
<message><source>%1 assemblies</source>
  <translation>製品 %1 台</translation></message>
<message><source>%1 assembly</source>
  <translation>製品 %1 台</translation></message>
<message><source>%1 at %2</source>
  <translation>%2 に %1 個</translation></message>
<message><source>%1 bolt</source>
  <translation>ボルト %1 本</translation></message>
<message><source>%1 bolts</source>
  <translation>ボルト %1 本</translation></message>
<message><source>%1 by a spring</source>
  <translation>%1 (ばね)</translation></message>
<message><source>%1 by its sizes, extruded</source>
  <translation>%1（寸法指定、押し出し）</translation></message>
<message><source>%1 cannot be written with %2 items.</source>
  <translation>%1 は %2 個の項目では書き出せません。</translation></message>
<message><source>%1 cannot exist: %2. Check its values and their unit.</source>
  <translation>%1 は成立しません: %2。値と単位を確認してください。</translation></message>
<message><source>%1 cannot give this section by its sizes.</source>
  <translation>%1 ではこの断面を寸法で表現できません。</translation></message>
<message><source>%1 cannot hold it as a "%2".</source>
  <translation>%1 ではこれを「%2」として表現できません。</translation></message>
<message><source>%1 cannot hold it as an %2.</source>
  <translation>%1 ではこれを %2 として表現できません。</translation></message>
<message><source>%1 cannot hold its layer "%2", which has no thickness.</source>
  <translation>%1 では、厚さのない層「%2」を表現できません。</translation></message>
<message><source>%1 cells of %2 m (%3 × %4 × %5). Meshes: %6. Obstructions: %7. Holes: %8.</source>
  <translation>%2 m のセル %1 個 (%3 × %4 × %5)。メッシュ: %6。障害物: %7。開口: %8。</translation></message>
<message><source>%1 cutout</source>
  <translation>切欠き加工 %1 か所</translation></message>
<message><source>%1 cutouts</source>
  <translation>切欠き加工 %1 か所</translation></message>
<message><source>%1 deep</source>
  <translation>深さ %1</translation></message>
<message><source>%1 does not allow "%2", or not with this kind of value.</source>
  <translation>%1 では「%2」は使えないか、この種類の値では使えません。</translation></message>
<message><source>%1 does not allow it an %2 as its type.</source>
  <translation>%1 ではこれのタイプに %2 を指定できません。</translation></message>
<message><source>%1 does not fit its paper at any scale, and runs over its border.</source>
  <translation>%1 はどの縮尺でも用紙に収まらず、図枠からはみ出します。</translation></message>
<message><source>%1 downwards</source>
  <translation>下へ %1</translation></message>
<message><source>%1 expands to more than %2 pieces</source>
  <translation>%1 を展開すると %2 個を超えます</translation></message>
<message><source>%1 extra</source>
  <translation>余分 %1 件</translation></message>
<message><source>%1 file</source>
  <translation>ファイル %1 個</translation></message>
<message><source>%1 files</source>
  <translation>ファイル %1 個</translation></message>
<message><source>%1 grid</source>
  <translation>通り芯 %1 組</translation></message>
<message><source>%1 grids</source>
  <translation>通り芯 %1 組</translation></message>
<message><source>%1 has a map position of its own, which is not applied.</source>
  <translation>%1 には独自の地図上の位置がありますが、適用されません。</translation></message>
<message><source>%1 has a shape but no ObjectPlacement.</source>
  <translation>%1 には形状がありますが、ObjectPlacement がありません。</translation></message>
<message><source>%1 has changed on disk.</source>
  <translation>ディスク上の %1 が変更されました。</translation></message>
<message><source>%1 has no attribute for self-weight.</source>
  <translation>%1 には自重の属性がありません。</translation></message>
<message><source>%1 has no axes for a skewed support.</source>
  <translation>%1 には傾斜支点の座標軸がありません。</translation></message>
<message><source>%1 has no dimensions or leaders.</source>
  <translation>%1 には寸法も引出線もありません。</translation></message>
<message><source>%1 has no form for this shape that programs read reliably.</source>
  <translation>%1 には、この形状を各プログラムが確実に読み込める表現がありません。</translation></message>
<message><source>%1 has no map conversion.</source>
  <translation>%1 には地図座標への変換がありません。</translation></message>
<message><source>%1 has no map scale for each axis.</source>
  <translation>%1 には軸ごとの地図縮尺がありません。</translation></message>
<message><source>%1 has no named constituents, and no layers without thickness.</source>
  <translation>%1 には名前付きの構成材も、厚さのない層もありません。</translation></message>
<message><source>%1 has no parabolic or sine load of this kind.</source>
  <translation>%1 にはこの種の放物線荷重や正弦荷重がありません。</translation></message>
<message><source>%1 has no room for the label "%2".</source>
  <translation>%1 にはラベル「%2」を置く余地がありません。</translation></message>
<message><source>%1 has no such kind of value, or none that holds this one.</source>
  <translation>%1 にはこの種類の値がないか、この値を格納できるものがありません。</translation></message>
<message><source>%1 has no such load or result on what this one acts on.</source>
  <translation>%1 には、この作用先に対するこのような荷重や解析結果がありません。</translation></message>
<message><source>%1 has no symbols of this kind.</source>
  <translation>%1 にはこの種類の記号がありません。</translation></message>
<message><source>%1 has no tiles of this kind.</source>
  <translation>%1 にはこの種類のタイルがありません。</translation></message>
<message><source>%1 has no unit, and is kept as a plain number.</source>
  <translation>%1 には単位がないため、単なる数値として保持します。</translation></message>
<message><source>%1 has the same id and is used instead</source>
  <translation>同じ ID を持つ %1 が代わりに使われます</translation></message>
<message><source>%1 holds "%2", which is no usable number</source>
  <translation>%1 の「%2」は使用できる数値ではありません</translation></message>
<message><source>%1 holds %2 where %3 belongs.</source>
  <translation>%1 には %3 が必要ですが、%2 が入っています。</translation></message>
<message><source>%1 holds a character that is not printable ASCII.</source>
  <translation>%1 に印字可能な ASCII 以外の文字があります。</translation></message>
<message><source>%1 holds a malformed escape.</source>
  <translation>%1 に不正なエスケープがあります。</translation></message>
<message><source>%1 holds the same item twice.</source>
  <translation>%1 に同じ項目が 2 回含まれています。</translation></message>
<message><source>%1 hole</source>
  <translation>孔 %1 個</translation></message>
<message><source>%1 holes</source>
  <translation>孔 %1 個</translation></message>
<message><source>%1 in another place</source>
  <translation>%1 個が別の位置</translation></message>
<message><source>%1 instances</source>
  <translation>インスタンス %1 個</translation></message>
<message><source>%1 is "%2", which is no number</source>
  <translation>%1 の値「%2」は数値ではありません</translation></message>
<message><source>%1 is %2 mm, which is impossible</source>
  <translation>%1 が %2 mm ですが、これはありえない値です</translation></message>
<message><source>%1 is abstract: an instance must be one of its subtypes.</source>
  <translation>%1 は抽象型です。インスタンスはそのサブタイプのいずれかである必要があります。</translation></message>
<message><source>%1 is also in line %2. Remove one of the rows.</source>
  <translation>%1 は %2 行目にもあります。どちらかの行を削除してください。</translation></message>
<message><source>%1 is deprecated in %2.</source>
  <translation>%1 は %2 では非推奨です。</translation></message>
<message><source>%1 is derived here, and must be *.</source>
  <translation>%1 はここでは誘導属性なので、* である必要があります。</translation></message>
<message><source>%1 is given too few or too many values.</source>
  <translation>%1 に指定された値が少なすぎるか、多すぎます。</translation></message>
<message><source>%1 is missing or out of place.</source>
  <translation>%1 がないか、位置が正しくありません。</translation></message>
<message><source>%1 is missing, or is not a standard one.</source>
  <translation>%1 がないか、標準のものではありません。</translation></message>
<message><source>%1 is more than %2 %3.</source>
  <translation>%1 は %2 %3 を超えています。</translation></message>
<message><source>%1 is named for two different outputs.</source>
  <translation>%1 が 2 つの異なる出力に指定されています。</translation></message>
<message><source>%1 is neither %2 nor %3</source>
  <translation>%1 が %2 でも %3 でもありません</translation></message>
<message><source>%1 is neither true nor false.</source>
  <translation>%1 が真でも偽でもありません。</translation></message>
<message><source>%1 is no select, so its value must stand without the name of a type.</source>
  <translation>%1 は選択型ではないため、値には型名を付けられません。</translation></message>
<message><source>%1 is not a finite number.</source>
  <translation>%1 が有限の数値ではありません。</translation></message>
<message><source>%1 is not a list.</source>
  <translation>%1 がリストではありません。</translation></message>
<message><source>%1 is not a reference.</source>
  <translation>%1 が参照ではありません。</translation></message>
<message><source>%1 is not a text.</source>
  <translation>%1 が文字列ではありません。</translation></message>
<message><source>%1 is not a whole number.</source>
  <translation>%1 が整数ではありません。</translation></message>
<message><source>%1 is not among the values that %2 allows.</source>
  <translation>%1 は %2 で許される値ではありません。</translation></message>
<message><source>%1 is not an entity of %2.</source>
  <translation>%1 は %2 のエンティティではありません。</translation></message>
<message><source>%1 is not an item of an enumeration.</source>
  <translation>%1 が列挙型の項目ではありません。</translation></message>
<message><source>%1 is not derived, and cannot be *.</source>
  <translation>%1 は誘導属性ではないため、* にはできません。</translation></message>
<message><source>%1 is not given.</source>
  <translation>%1 が指定されていません。</translation></message>
<message><source>%1 is not meant for this %2.</source>
  <translation>%1 はこの %2 向けのセットではありません。</translation></message>
<message><source>%1 is not one of the official releases of IFC.</source>
  <translation>%1 は IFC の正式リリースではありません。</translation></message>
<message><source>%1 is open in another program. Close it there, or choose another name.</source>
  <translation>%1 は別のプログラムで開かれています。そちらで閉じるか、別の名前を指定してください。</translation></message>
<message><source>%1 is required.</source>
  <translation>%1 は必須です。</translation></message>
<message><source>%1 is set, though that is for its type to say.</source>
  <translation>%1 はタイプで指定するものですが、要素に設定されています。</translation></message>
<message><source>%1 is too large to be a number.</source>
  <translation>%1 は数値として大きすぎます。</translation></message>
<message><source>%1 is written with %2 attributes, and has %3 in %4.</source>
  <translation>%1 は %2 個の属性で記述されていますが、%4 では %3 個です。</translation></message>
<message><source>%1 is written.</source>
  <translation>%1 を書き出しました。</translation></message>
<message><source>%1 kB</source>
  <translation>%1 kB</translation></message>
<message><source>%1 keeps this name for a set of its own, which does not allow all these values here.</source>
  <translation>%1 ではこの名前は標準セット用で、ここではこれらの値のすべては使えません。</translation></message>
<message><source>%1 leaves the place on the map in doubt.</source>
  <translation>%1 では地図上の位置が定まりません。</translation></message>
<message><source>%1 left out as asked</source>
  <translation>指定により %1 件を除外</translation></message>
<message><source>%1 load</source>
  <translation>荷重 %1 件</translation></message>
<message><source>%1 loads</source>
  <translation>荷重 %1 件</translation></message>
<message><source>%1 makes %2 files. Name a folder or a zip archive for them, as in -o FOLDER --to %3.</source>
  <translation>%1 からは %2 個のファイルができます。-o フォルダー --to %3 のように、フォルダーか zip を指定してください。</translation></message>
<message><source>%1 makes an object a part of itself.</source>
  <translation>%1 により、オブジェクトが自分自身の一部になっています。</translation></message>
<message><source>%1 meshes cannot be shared evenly among %2 processes, so some will wait.</source>
  <translation>%1 個のメッシュは %2 個のプロセスに均等に分けられないため、待ち時間が生じます。</translation></message>
<message><source>%1 mm</source>
  <translation>%1 mm</translation></message>
<message><source>%1 mm of flange leave no web in its depth of %2 mm</source>
  <translation>フランジが %1 mm あるため、せい %2 mm の中にウェブが残りません</translation></message>
<message><source>%1 more, on the plans</source>
  <translation>ほか %1 個は平面図を参照</translation></message>
<message><source>%1 must have %2 characters.</source>
  <translation>%1 の文字数は %2 である必要があります。</translation></message>
<message><source>%1 must have a Name.</source>
  <translation>%1 には Name が必要です。</translation></message>
<message><source>%1 m³ before, %2 m³ after</source>
  <translation>変換前 %1 m³、変換後 %2 m³</translation></message>
<message><source>%1 needs %2 numbers, but has %3</source>
  <translation>%1 には %2 個の数値が必要ですが、%3 個です</translation></message>
<message><source>%1 needs %2.</source>
  <translation>%1 には %2 が必要です。</translation></message>
<message><source>%1 needs a value in the column "%2".</source>
  <translation>%1 には列「%2」の値が必要です。</translation></message>
<message><source>%1 node</source>
  <translation>節点 %1 個</translation></message>
<message><source>%1 nodes</source>
  <translation>節点 %1 個</translation></message>
<message><source>%1 not steel</source>
  <translation>鋼材以外 %1 個</translation></message>
<message><source>%1 of %2 analysis members match</source>
  <translation>解析部材 %2 個中 %1 個が一致</translation></message>
<message><source>%1 of %2 analysis models match</source>
  <translation>解析モデル %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 annotations match</source>
  <translation>注記 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 assemblies match</source>
  <translation>製品 %2 台中 %1 台が一致</translation></message>
<message><source>%1 of %2 bolts match</source>
  <translation>ボルト %2 本中 %1 本が一致</translation></message>
<message><source>%1 of %2 combinations match</source>
  <translation>荷重組合せ %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 distinct steel shapes are a standard section or a flat plate with named cuts, which makes %3 of %4 steel parts.</source>
  <translation>鋼材の形状 %2 種類のうち %1 種類が、名称のあるカットを持つ標準断面または平らなプレートです。これは鉄骨部材 %4 個中 %3 個にあたります。</translation></message>
<message><source>%1 of %2 grids match</source>
  <translation>通り芯 %2 組中 %1 組が一致</translation></message>
<message><source>%1 of %2 joints match</source>
  <translation>接合部 %2 か所中 %1 か所が一致</translation></message>
<message><source>%1 of %2 load cases match</source>
  <translation>荷重ケース %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 loads match</source>
  <translation>荷重 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 nodes match</source>
  <translation>節点 %2 個中 %1 個が一致</translation></message>
<message><source>%1 of %2 openings are kept</source>
  <translation>開口 %2 か所中 %1 か所を保持</translation></message>
<message><source>%1 of %2 parts match</source>
  <translation>部材 %2 個中 %1 個が一致</translation></message>
<message><source>%1 of %2 placeholders match</source>
  <translation>プレースホルダー %2 個中 %1 個が一致</translation></message>
<message><source>%1 of %2 results match</source>
  <translation>解析結果 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 rooms hold</source>
  <translation>%2 室中 %1 室を保持</translation></message>
<message><source>%1 of %2 sets of results match</source>
  <translation>解析結果セット %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 sites and buildings match</source>
  <translation>敷地と建物 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 spaces match</source>
  <translation>室 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 storeys match</source>
  <translation>階 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of %2 welds match</source>
  <translation>溶接 %2 か所中 %1 か所が一致</translation></message>
<message><source>%1 of %2 zones match</source>
  <translation>工区 %2 件中 %1 件が一致</translation></message>
<message><source>%1 of its %2 holes meet no steel of the part.</source>
  <translation>%2 個の孔のうち %1 個が部材の鋼材に当たりません。</translation></message>
<message><source>%1 off level</source>
  <translation>水平から %1</translation></message>
<message><source>%1 off square</source>
  <translation>直角から %1</translation></message>
<message><source>%1 on %2</source>
  <translation>%2 上の %1</translation></message>
<message><source>%1 on the other side</source>
  <translation>反対側は%1</translation></message>
<message><source>%1 part</source>
  <translation>部材 %1 個</translation></message>
<message><source>%1 parts</source>
  <translation>部材 %1 個</translation></message>
<message><source>%1 places</source>
  <translation>%1 か所</translation></message>
<message><source>%1 refers to #%2, which is %3 and not %4.</source>
  <translation>%1 が参照する #%2 は、%4 ではなく %3 です。</translation></message>
<message><source>%1 refers to #%2, which is missing or malformed.</source>
  <translation>%1 が参照する #%2 は、存在しないか不正です。</translation></message>
<message><source>%1 refers to itself, or is nested more than %2 deep</source>
  <translation>%1 が自分自身を参照しているか、入れ子が %2 段を超えています</translation></message>
<message><source>%1 result</source>
  <translation>解析結果 %1 件</translation></message>
<message><source>%1 results</source>
  <translation>解析結果 %1 件</translation></message>
<message><source>%1 selected</source>
  <translation>%1 件を選択中</translation></message>
<message><source>%1 space</source>
  <translation>スペース %1 個</translation></message>
<message><source>%1 spaces</source>
  <translation>スペース %1 個</translation></message>
<message><source>%1 storey</source>
  <translation>階数 %1</translation></message>
<message><source>%1 storeys</source>
  <translation>階数 %1</translation></message>
<message><source>%1 that this schema cannot hold</source>
  <translation>このスキーマで保持できないもの %1 個</translation></message>
<message><source>%1 to %2</source>
  <translation>%1 ～ %2</translation></message>
<message><source>%1 to the left</source>
  <translation>左へ %1</translation></message>
<message><source>%1 to the right</source>
  <translation>右へ %1</translation></message>
<message><source>%1 upwards</source>
  <translation>上へ %1</translation></message>
<message><source>%1 weld</source>
  <translation>溶接 %1 か所</translation></message>
<message><source>%1 welds</source>
  <translation>溶接 %1 か所</translation></message>
<message><source>%1 with a guessed shape</source>
  <translation>形状が推定のもの %1 個</translation></message>
<message><source>%1 would be a number that is not finite.</source>
  <translation>%1 が有限でない数値になります。</translation></message>
<message><source>%1 → %2 long</source>
  <translation>長さ %1 → %2</translation></message>
<message><source>%1 → %2 off; %3 left over</source>
  <translation>%1 → %2 個、%3 個余り</translation></message>
<message><source>%1 → %2 off; make %3 more</source>
  <translation>%1 → %2 個、%3 個追加製作</translation></message>
<message><source>%1 → %2 off; order %3</source>
  <translation>%1 → %2 本、%3 本発注</translation></message>
<message><source>%1 → %2 wide</source>
  <translation>幅 %1 → %2</translation></message>
<message><source>%1, %2 long</source>
  <translation>%1、長さ %2</translation></message>
<message><source>%1, %2, %3</source>
  <translation>%1, %2, %3</translation></message>
<message><source>%1, a note</source>
  <translation>%1（注記）</translation></message>
<message><source>%1, at most %2</source>
  <translation>%1、最大 %2</translation></message>
<message><source>%1, bent</source>
  <translation>%1、曲げ</translation></message>
<message><source>%1, continued</source>
  <translation>%1（続き）</translation></message>
<message><source>%1, from %2 to %3</source>
  <translation>%1、%2 から %3 まで</translation></message>
<message><source>%1, of which %2 from bolts</source>
  <translation>%1（うちボルトから生成 %2）</translation></message>
<message><source>%1, standard</source>
  <translation>%1 (標準)</translation></message>
<message><source>%1, top at %2</source>
  <translation>%1、天端 %2</translation></message>
<message><source>%1, zipped</source>
  <translation>%1 (ZIP 圧縮)</translation></message>
<message><source>%1.</source>
  <translation>%1。</translation></message>
<message><source>%1. Bars: %2. Lower bound: %3. Kerf: %4. Waste: %5%.</source>
  <translation>%1。本数: %2。下限: %3。切り代: %4。ロス: %5%。</translation></message>
<message><source>%1. Offcut: %2</source>
  <translation>%1。端材: %2</translation></message>
<message><source>%1. There are no differences.</source>
  <translation>%1。差異はありません。</translation></message>
<message><source>%1.%2 is too large for its %3.</source>
  <translation>%1.%2 が %3 に対して大きすぎます。</translation></message>
<message><source>%1: %2 cannot be unpacked: %3.</source>
  <translation>%1: %2 を展開できません: %3。</translation></message>
<message><source>%1: %2 cannot exist: %3.</source>
  <translation>%1: %2 は成立しません: %3。</translation></message>
<message><source>%1: %2 is a free outline, and a table holds only dimensions.</source>
  <translation>%1: %2 は任意の外形ですが、表に保存できるのは寸法だけです。</translation></message>
<message><source>%1: %2 is not an item of %3.</source>
  <translation>%1: %2 は %3 の項目ではありません。</translation></message>
<message><source>%1: --%2 does not apply to a %3 file.</source>
  <translation>%1: --%2 は %3 ファイルには適用できません。</translation></message>
<message><source>%1: Gusset did not write this file, and does not overwrite it. Move it away, or choose another folder.</source>
  <translation>%1: Gusset が書いたファイルではないため、上書きしません。移動するか、別のフォルダーを選んでください。</translation></message>
<message><source>%1: a curve needs two or more rows, and a rate above 0.</source>
  <translation>%1: 曲線には 2 行以上と、0 を超える発熱速度が必要です。</translation></message>
<message><source>%1: a picture's name must end in .png or .jpg.</source>
  <translation>%1: 画像の名前は .png または .jpg で終わる必要があります。</translation></message>
<message><source>%1: a section needs a name to be saved.</source>
  <translation>%1: 断面を保存するには名前が必要です。</translation></message>
<message><source>%1: changed</source>
  <translation>%1: 変更</translation></message>
<message><source>%1: cut back on the outside, every %2 (%3) from the top over the near side: %4.</source>
  <translation>%1: 外周の切り込み量（上から手前側へ %2、%3 ごと）: %4。</translation></message>
<message><source>%1: findings: %2.</source>
  <translation>%1: 指摘事項: %2。</translation></message>
<message><source>%1: gone</source>
  <translation>%1: 消失</translation></message>
<message><source>%1: its quantities come to more than %2 cuts and holes, which is past the limit.</source>
  <translation>%1: 数量を合計すると切欠きと孔が %2 個を超え、上限を上回ります。</translation></message>
<message><source>%1: its quantities come to more than %2 parts, which is past the limit.</source>
  <translation>%1: 数量の合計が上限の %2 個を超えています。</translation></message>
<message><source>%1: its schema is %2, which is neither CIS/2 nor IFC2x or later.</source>
  <translation>%1: スキーマは %2 で、CIS/2 でも IFC2x 以降でもありません。</translation></message>
<message><source>%1: name a file that ends in .bcf, .xlsx, .csv or .pdf.</source>
  <translation>%1: .bcf、.xlsx、.csv、.pdf のいずれかで終わるファイルを指定してください。</translation></message>
<message><source>%1: new</source>
  <translation>%1: 追加</translation></message>
<message><source>%1: no built-in section is named "%2".</source>
  <translation>%1: 「%2」という名前の内蔵断面はありません。</translation></message>
<message><source>%1: no findings against %2.</source>
  <translation>%1: %2 に照らして指摘事項はありません。</translation></message>
<message><source>%1: no line begins with a record such as &amp;MESH.</source>
  <translation>%1: &amp;MESH などのレコードで始まる行がありません。</translation></message>
<message><source>%1: no row has the headings code, bolt, edge, spacing, oversize, slot, turning and source.</source>
  <translation>%1: code、bolt、edge、spacing、oversize、slot、turning、source の見出しを持つ行がありません。</translation></message>
<message><source>%1: no row has the headings id, density, conductivity and specific heat.</source>
  <translation>%1: id、density、conductivity、specific heat の見出しを持つ行がありません。</translation></message>
<message><source>%1: no row has the headings time and HRR.</source>
  <translation>%1: 見出し time と HRR のある行がありません。</translation></message>
<message><source>%1: nothing was written, since its parts are not steel and %2 holds steel only.</source>
  <translation>%1: 部材が鋼材ではなく、%2 は鋼材しか保持できないため、何も書き出しませんでした。</translation></message>
<message><source>%1: nothing was written. %2</source>
  <translation>%1: 何も書き出していません。%2</translation></message>
<message><source>%1: rates below 0 kW, which are taken as 0: %2.</source>
  <translation>%1: 0 kW 未満のため 0 とみなした値: %2。</translation></message>
<message><source>%1: the accepted finding %2 has no place.</source>
  <translation>%1: 承認済みの指摘 %2 に位置がありません。</translation></message>
<message><source>%1: the archive holds %2 models, among them %3 and %4. Unpack the one that you want.</source>
  <translation>%1: アーカイブには %3 や %4 など %2 個のモデルがあります。必要なものを展開してください。</translation></message>
<message><source>%1: the archive holds more than %2 MB, packed into %3 MB, which is past the limit. Unpack it first.</source>
  <translation>%1: アーカイブは %2 MB を超える内容を %3 MB に圧縮しており、上限を超えています。先に展開してください。</translation></message>
<message><source>%1: the archive holds no CIS/2 or IFC file.</source>
  <translation>%1: アーカイブに CIS/2 ファイルも IFC ファイルもありません。</translation></message>
<message><source>%1: the archive is damaged or cut off.</source>
  <translation>%1: アーカイブが破損しているか、途中で切れています。</translation></message>
<message><source>%1: the archive would hold more than the limit of %2 MB. Write a plain file.</source>
  <translation>%1: アーカイブの内容が上限の %2 MB を超えます。圧縮せずに書き出してください。</translation></message>
<message><source>%1: the file cannot be read: %2.</source>
  <translation>%1: ファイルを読み込めません: %2。</translation></message>
<message><source>%1: the file cannot be written: %2.</source>
  <translation>%1: ファイルを書き出せません: %2。</translation></message>
<message><source>%1: the file is empty.</source>
  <translation>%1: ファイルが空です。</translation></message>
<message><source>%1: the file is larger than the limit of %2 MB.</source>
  <translation>%1: ファイルが上限の %2 MB を超えています。</translation></message>
<message><source>%1: the folder %2 does not exist.</source>
  <translation>%1: フォルダー %2 が存在しません。</translation></message>
<message><source>%1: the folder cannot be made: %2.</source>
  <translation>%1: フォルダーを作成できません: %2。</translation></message>
<message><source>%1: the folder cannot be read: %2.</source>
  <translation>%1: フォルダーを読めません: %2。</translation></message>
<message><source>%1: the folder holds more than %2 files, which is past the limit.</source>
  <translation>%1: フォルダー内のファイルが上限の %2 個を超えています。</translation></message>
<message><source>%1: the meshers disagree</source>
  <translation>%1: メッシュ生成の結果が不一致</translation></message>
<message><source>%1: the number of %3 whose %4 refers to this instance must be %2.</source>
  <translation>%1: %4 でこのインスタンスを参照する %3 の数は %2 である必要があります。</translation></message>
<message><source>%1: the unit of length is unknown. %2 Name it with --length-unit mm, cm, m, inch or foot.</source>
  <translation>%1: 長さの単位が不明です。%2 --length-unit に mm、cm、m、inch、foot のいずれかを指定してください。</translation></message>
<message><source>%1: the workbook cannot be put together in this folder: %2.</source>
  <translation>%1: このフォルダーではブックを作成できません: %2。</translation></message>
<message><source>%1: there is no FDS record in it. One begins with &amp; and ends with /.</source>
  <translation>%1: FDS のレコードがありません。レコードは &amp; で始まり / で終わります。</translation></message>
<message><source>%1: there is no picture to save, since the views are not drawn.</source>
  <translation>%1: ビューが描画されていないため、保存する画像がありません。</translation></message>
<message><source>%1: there is no such file.</source>
  <translation>%1: そのようなファイルはありません。</translation></message>
<message><source>%1: there is not enough memory to read the file.</source>
  <translation>%1: ファイルを読み込むにはメモリが足りません。</translation></message>
<message><source>%1: this is %2 (schema "%3"). %4</source>
  <translation>%1: これは%2です (スキーマ「%3」)。%4</translation></message>
<message><source>%1: this is %2, not a model. %3</source>
  <translation>%1: これは%2であり、モデルではありません。%3</translation></message>
<message><source>%1: this is a folder or an archive, and it holds no model and no files of %2. Name a model's file.</source>
  <translation>%1: フォルダーまたはアーカイブですが、モデルも %2 のファイルもありません。モデルのファイルを指定してください。</translation></message>
<message><source>%1: this is a folder, not a file.</source>
  <translation>%1: これはファイルではなくフォルダーです。</translation></message>
<message><source>%1: this is a folder. Name a file to write.</source>
  <translation>%1: これはフォルダーです。書き出すファイルを指定してください。</translation></message>
<message><source>%1: this is an input, and Gusset never overwrites one. Choose another name.</source>
  <translation>%1: これは入力ファイルです。Gusset は入力を上書きしません。別の名前を指定してください。</translation></message>
<message><source>%1: this is no BCF file, or it has no topics.</source>
  <translation>%1: BCF ファイルではないか、トピックがありません。</translation></message>
<message><source>%1: this is no file of accepted findings, or one of a later Gusset.</source>
  <translation>%1: 承認済み指摘のファイルではないか、新しい Gusset のものです。</translation></message>
<message><source>%1: this is not a CIS/2 or IFC file: it does not begin with ISO-10303-21.</source>
  <translation>%1: これは CIS/2 ファイルでも IFC ファイルでもありません。ISO-10303-21 で始まっていません。</translation></message>
<message><source>%1: this is not a model: it does not begin with ISO-10303-21. %2</source>
  <translation>%1: これはモデルではありません。ISO-10303-21 で始まっていません。%2</translation></message>
<message><source>%1: this is not a table of sections. It needs a header such as "name,shape,depth,width,web,flange", and must be saved as CSV.</source>
  <translation>%1: これは断面表ではありません。「name,shape,depth,width,web,flange」のようなヘッダーを付け、CSV で保存する必要があります。</translation></message>
<message><source>%1: this is too much for a zip archive. Write to a folder.</source>
  <translation>%1: zip に収まりません。フォルダーに書き出してください。</translation></message>
<message><source>%1: this logo cannot be read. Save it as PNG or JPEG.</source>
  <translation>%1: このロゴは読み込めません。PNG または JPEG で保存してください。</translation></message>
<message><source>%1: this logo would be blank on white paper.</source>
  <translation>%1: このロゴは白い紙の上では見えません。</translation></message>
<message><source>%1: this name is not UTF-8, and Gusset writes to no such file. Choose another.</source>
  <translation>%1: この名前は UTF-8 ではないため、書き込めません。別の名前を選んでください。</translation></message>
<message><source>%1: this plugin is not used: %2</source>
  <translation>%1: このプラグインは使用されません: %2</translation></message>
<message><source>%1: this preset was saved by a newer Gusset. Update Gusset to use it.</source>
  <translation>%1: このプリセットは新しいバージョンの Gusset で保存されています。使用するには Gusset を更新してください。</translation></message>
<message><source>%1: this title block is for a newer Gusset. Update Gusset to use it.</source>
  <translation>%1: この表題欄は新しい Gusset 用です。Gusset を更新してください。</translation></message>
<message><source>%1: this translation is missing. Install Gusset again.</source>
  <translation>%1: この翻訳がありません。Gusset を再インストールしてください。</translation></message>
<message><source>%1: walls and openings</source>
  <translation>%1: 壁と開口</translation></message>
<message><source>%1:%2: %3.</source>
  <translation>%1:%2: %3。</translation></message>
<message><source>%1:%2: FDS has no record &amp;%3. Check its spelling.</source>
  <translation>%1:%2: FDS にレコード &amp;%3 はありません。つづりを確認してください。</translation></message>
<message><source>%1:%2: Gusset writes &amp;%3 itself, since the rest is fitted to it. Take it out.</source>
  <translation>%1:%2: &amp;%3 は他の部分の前提になるため Gusset が書き出します。削除してください。</translation></message>
<message><source>%1:%2: each record must start a line of its own.</source>
  <translation>%1:%2: レコードはそれぞれ行頭から始めてください。</translation></message>
<message><source>%1:%2: the file expands to more than %3 parts, fasteners and cuts, the limit for one of its size.</source>
  <translation>%1:%2: ファイルを展開すると、部材、締結具、カットの数が、このサイズのファイルの上限である %3 個を超えます。</translation></message>
<message><source>%1:%2: the file expands to more than %3 points, curves and references, the limit for one of its size.</source>
  <translation>%1:%2: ファイルを展開すると、点、曲線、参照の数が、このサイズのファイルの上限である %3 個を超えます。</translation></message>
<message><source>%1:%2: the file is cut off: it ends here, before the model does. Copy or export it again.</source>
  <translation>%1:%2: ファイルが途中で切れており、モデルの終わりより前のここで終わっています。コピーまたはエクスポートをやり直してください。</translation></message>
<message><source>%1:%2: the file is too damaged to read: strings or comments are left open.</source>
  <translation>%1:%2: ファイルの破損がひどく、読み込めません。文字列またはコメントが閉じられていません。</translation></message>
<message><source>%1:%2: the header does not name a schema: FILE_SCHEMA is missing or malformed.</source>
  <translation>%1:%2: ヘッダーにスキーマの指定がありません。FILE_SCHEMA がないか、不正です。</translation></message>
<message><source>%1:%2: the header is too damaged to read.</source>
  <translation>%1:%2: ヘッダーの破損がひどく、読み込めません。</translation></message>
<message><source>%1:%2: the unit of length "%3" is unknown.</source>
  <translation>%1:%2: 長さの単位「%3」は不明です。</translation></message>
<message><source>%1:%2: this &amp;%3 record does not end with a slash, or a quote in it is not closed.</source>
  <translation>%1:%2: この &amp;%3 レコードはスラッシュで終わっていないか、中の引用符が閉じられていません。</translation></message>
<message><source>%1:%2: this is no file of accepted findings: %3.</source>
  <translation>%1:%2: 承認済み指摘のファイルではありません: %3。</translation></message>
<message><source>%1:%2: this is not %4, which is a JSON object: %3.</source>
  <translation>%1:%2: これは%4（JSON オブジェクト）ではありません: %3。</translation></message>
<message><source>%1:%2: this is not whole XML. %3</source>
  <translation>%1:%2: 完全な XML ではありません。%3</translation></message>
<message><source>%1:%2: this text is not UTF-8, as %3 must be. Save it as UTF-8.</source>
  <translation>%1:%2: %3は UTF-8 でなければなりません。UTF-8 で保存してください。</translation></message>
<message><source>%2 × %1 left out: this format holds only walls, their openings, slabs and furniture.</source>
  <translation>%1 × %2 を除外します。この形式で扱えるのは、壁とその開口、スラブ、家具だけです。</translation></message>
<message><source>%2 × %1 not in the fire model.</source>
  <translation>%1 × %2 は火災モデルに含まれません。</translation></message>
<message><source>%3 are not carried over (%1, %2 in all).</source>
  <translation>%3は引き継がれません（%1、計 %2 件）。</translation></message>
<message><source>%3 are not read (%1, %2 in all).</source>
  <translation>%3は読み込まれません（%1、計 %2 件）。</translation></message>
<message><source>%3: "%5" is not carried over. Here it is %6 (%1.%4, %2 in all).</source>
  <translation>%3: "%5" は引き継がれません。ここでの値は %6 です（%1.%4、計 %2 件）。</translation></message>
<message><source>%3: "%5" is not read. Here it is %6 (%1.%4, %2 in all).</source>
  <translation>%3: "%5" は読み込まれません。ここでの値は %6 です（%1.%4、計 %2 件）。</translation></message>
<message><source>&amp;Bottom</source>
  <translation>下面(&amp;B)</translation></message>
<message><source>&amp;Check</source>
  <translation>検査(&amp;C)</translation></message>
<message><source>&amp;Clipping plane</source>
  <translation>クリップ平面(&amp;C)</translation></message>
<message><source>&amp;Compare with…</source>
  <translation>比較(&amp;C)…</translation></message>
<message><source>&amp;Dark</source>
  <translation>ダーク(&amp;D)</translation></message>
<message><source>&amp;Drawings or model</source>
  <translation>図面とモデルの切り替え(&amp;D)</translation></message>
<message><source>&amp;Export…</source>
  <translation>エクスポート(&amp;E)…</translation></message>
<message><source>&amp;File</source>
  <translation>ファイル(&amp;F)</translation></message>
<message><source>&amp;Find…</source>
  <translation>検索(&amp;F)…</translation></message>
<message><source>&amp;Format</source>
  <translation>形式(&amp;F)</translation></message>
<message><source>&amp;Frame the selection</source>
  <translation>選択項目にズーム(&amp;F)</translation></message>
<message><source>&amp;Front</source>
  <translation>正面(&amp;F)</translation></message>
<message><source>&amp;Grids</source>
  <translation>通り芯(&amp;G)</translation></message>
<message><source>&amp;Help</source>
  <translation>ヘルプ(&amp;H)</translation></message>
<message><source>&amp;Hide the selection</source>
  <translation>選択項目を非表示(&amp;H)</translation></message>
<message><source>&amp;Isolate the selection</source>
  <translation>選択項目のみ表示(&amp;I)</translation></message>
<message><source>&amp;Known section</source>
  <translation>登録済みの断面(&amp;K)</translation></message>
<message><source>&amp;Language</source>
  <translation>言語(&amp;L)</translation></message>
<message><source>&amp;Left</source>
  <translation>左側面(&amp;L)</translation></message>
<message><source>&amp;Light</source>
  <translation>ライト(&amp;L)</translation></message>
<message><source>&amp;Load…</source>
  <translation>読み込み(&amp;L)…</translation></message>
<message><source>&amp;Measure</source>
  <translation>計測(&amp;M)</translation></message>
<message><source>&amp;Open a BCF file…</source>
  <translation>BCF ファイルを開く(&amp;O)…</translation></message>
<message><source>&amp;Open…</source>
  <translation>開く(&amp;O)…</translation></message>
<message><source>&amp;Orthographic</source>
  <translation>平行投影(&amp;O)</translation></message>
<message><source>&amp;Overview</source>
  <translation>全景(&amp;O)</translation></message>
<message><source>&amp;Piece marks</source>
  <translation>部材符号(&amp;P)</translation></message>
<message><source>&amp;Quit</source>
  <translation>終了(&amp;Q)</translation></message>
<message><source>&amp;Reset the layout</source>
  <translation>レイアウトをリセット(&amp;R)</translation></message>
<message><source>&amp;Reset to the defaults</source>
  <translation>既定値に戻す(&amp;R)</translation></message>
<message><source>&amp;Right</source>
  <translation>右側面(&amp;R)</translation></message>
<message><source>&amp;Save to a table…</source>
  <translation>表に保存(&amp;S)…</translation></message>
<message><source>&amp;Save…</source>
  <translation>保存(&amp;S)…</translation></message>
<message><source>&amp;Theme</source>
  <translation>テーマ(&amp;T)</translation></message>
<message><source>&amp;Top</source>
  <translation>上面(&amp;T)</translation></message>
<message><source>&amp;Use</source>
  <translation>使用(&amp;U)</translation></message>
<message><source>&amp;View</source>
  <translation>表示(&amp;V)</translation></message>
<message><source>&amp;Views</source>
  <translation>ビュー(&amp;V)</translation></message>
<message><source>&amp;Window</source>
  <translation>ウィンドウ(&amp;W)</translation></message>
<message><source>(%1 on the model's grid)</source>
  <translation>（モデルの通り芯では %1）</translation></message>
<message><source>(%1, %2, %3) mm</source>
  <translation>(%1, %2, %3) mm</translation></message>
<message><source>(from bolts)</source>
  <translation>（ボルトから）</translation></message>
<message><source>(nearest: %1)</source>
  <translation>(近い名前: %1)</translation></message>
<message><source>(no assembly)</source>
  <translation>（製品なし）</translation></message>
<message><source>(no bar is long enough)</source>
  <translation>（足りる長さの材がありません）</translation></message>
<message><source>(no phase)</source>
  <translation>（工区なし）</translation></message>
<message><source>(no section)</source>
  <translation>（断面なし）</translation></message>
<message><source>(no zone)</source>
  <translation>（ゾーンなし）</translation></message>
<message><source>--%1 cannot be "%2". Choose one of: %3.</source>
  <translation>--%1 に「%2」は指定できません。次から選んでください: %3。</translation></message>
<message><source>--%1 cannot be negative.</source>
  <translation>--%1 に負の値は指定できません。</translation></message>
<message><source>--%1 has no effect on .%2 files.</source>
  <translation>--%1 は .%2 ファイルには効果がありません。</translation></message>
<message><source>--%1 has no effect. %2</source>
  <translation>--%1 は効果がありません。%2</translation></message>
<message><source>--%1 has no value "%2".</source>
  <translation>--%1 に「%2」という値はありません。</translation></message>
<message><source>--%1 is either true or false, not "%2".</source>
  <translation>--%1 には「%2」ではなく、true または false を指定してください。</translation></message>
<message><source>--%1 must be a whole number.</source>
  <translation>--%1 は整数で指定してください。</translation></message>
<message><source>--%1 must lie between %2 and %3.</source>
  <translation>--%1 は %2 から %3 の範囲で指定してください。</translation></message>
<message><source>--%1 must lie between 0 and %2: %3 cannot give more beside its other yields.</source>
  <translation>--%1 は 0 から %2 の間で指定してください。%3 は他の生成率と合わせてこれ以上は出せません。</translation></message>
<message><source>--%1 needs a number such as 12.5, not "%2".</source>
  <translation>--%1 には「%2」ではなく、12.5 のような数値が必要です。</translation></message>
<message><source>--ceiling lays one on top of the walls.</source>
  <translation>--ceiling を指定すると、壁の上に天井を設けます。</translation></message>
<message><source>--ceiling needs walls to lay it on.</source>
  <translation>--ceiling には、天井を載せる壁が必要です。</translation></message>
<message><source>--cell must be a length in metres, greater than 0.</source>
  <translation>--cell には 0 より大きい長さをメートル単位で指定してください。</translation></message>
<message><source>--changed-since needs the name of a file.</source>
  <translation>--changed-since にはファイル名が必要です。</translation></message>
<message><source>--drill cuts them into their parts.</source>
  <translation>--drill で部材に孔を開けます。</translation></message>
<message><source>--drill cuts them.</source>
  <translation>--drill で孔を開けます。</translation></message>
<message><source>--encoding cannot be "%1". Name a code page such as windows-1250, windows-1251, shift-jis or gbk.</source>
  <translation>--encoding に "%1" は指定できません。windows-1250、windows-1251、shift-jis、gbk などのコードページを指定してください。</translation></message>
<message><source>--equal-pieces apart gives each mark its own.</source>
  <translation>--equal-pieces apart を指定すると、符号ごとのシートになります。</translation></message>
<message><source>--fire %1 fits %2 things. Give a GlobalId, such as %3, or add @X,Y,Z.</source>
  <translation>--fire %1 に該当するものが %2 個あります。%3 のような GlobalId を指定するか、@X,Y,Z を追加してください。</translation></message>
<message><source>--fire %1: the model has no such space, item or floor. Among its spaces are: %2.</source>
  <translation>--fire %1: モデルにそのようなスペース、項目、床はありません。スペースの例: %2。</translation></message>
<message><source>--help lists the commands and options.</source>
  <translation>--help でコマンドとオプションの一覧を表示できます。</translation></message>
<message><source>--hrr-curve "" takes the curve out.</source>
  <translation>--hrr-curve "" で曲線を外せます。</translation></message>
<message><source>--k-factor must lie between 0.1 and 0.5.</source>
  <translation>--k-factor は 0.1 から 0.5 の間で指定してください。</translation></message>
<message><source>--keep-axes keeps the model's own coordinates.</source>
  <translation>--keep-axes を指定すると、モデル自体の座標を保持します。</translation></message>
<message><source>--kerf takes a width of up to 50 mm, such as 3 or 1/8in, not "%1".</source>
  <translation>--kerf には 3 や 1/8in など 50 mm までの幅を指定します。「%1」は使えません。</translation></message>
<message><source>--load-case: no load case is named "%1". There are: %2.</source>
  <translation>--load-case: 「%1」という名前の荷重ケースはありません。存在するケース: %2。</translation></message>
<message><source>--load-case: the model has no loads.</source>
  <translation>--load-case: モデルに荷重がありません。</translation></message>
<message><source>--meshes %3 would keep them all busy.</source>
  <translation>--meshes %3 にすれば、すべてのプロセスが均等に働きます。</translation></message>
<message><source>--only needs something to look for, such as zone:North or mark:B12.</source>
  <translation>--only には、zone:North や mark:B12 のような検索条件が必要です。</translation></message>
<message><source>--only: nothing matches "%1". %2</source>
  <translation>--only: 「%1」に一致するものはありません。%2</translation></message>
<message><source>--opening %1: it must end in =open or =closed, and may add @SECONDS or @DETECTOR.</source>
  <translation>--opening %1: =open または =closed で終わる必要があります。@秒 または @感知器 を続けられます。</translation></message>
<message><source>--opening: "%1" is neither a time in seconds nor a detector. The fire model has: %2.</source>
  <translation>--opening: 「%1」は秒数でも感知器でもありません。火災モデルにあるもの: %2。</translation></message>
<message><source>--origin needs three lengths, such as 1500,-200,0 or 512000m,5403000m,310m, not "%1".</source>
  <translation>--origin には「%1」ではなく、1500,-200,0 や 512000m,5403000m,310m のような 3 つの長さが必要です。</translation></message>
<message><source>--processes %1 needs as many meshes or more, but --meshes is %2.</source>
  <translation>--processes %1 には同数以上のメッシュが必要ですが、--meshes は %2 です。</translation></message>
<message><source>--scale takes a ratio such as 1:50, or 1:48 for a quarter inch to the foot, not "%1".</source>
  <translation>--scale には「%1」ではなく、1:50 のような比を指定してください。1 フィートを 1/4 インチで表す場合は 1:48 です。</translation></message>
<message><source>--sheets takes plans, elevations, assemblies, parts, cutting, level:NAME, grid:LABEL, mark:MARK or section:NAME, not "%1".</source>
  <translation>--sheets には plans、elevations、assemblies、parts、cutting、level:NAME、grid:LABEL、mark:MARK、section:NAME を指定します。「%1」は使えません。</translation></message>
<message><source>--sprinklers-hold needs a sprinkler, and the fire model has none.</source>
  <translation>--sprinklers-hold にはスプリンクラーが必要ですが、火災モデルにありません。</translation></message>
<message><source>--stock takes lengths from 500 mm to 100 m, such as 12000, 12m or 40ft, not "%1".</source>
  <translation>--stock には 12000、12m、40ft など 500 mm から 100 m までの長さを指定します。「%1」は使えません。</translation></message>
<message><source>--time needs an option and its new value, as in schema=ifc4, not "%1".</source>
  <translation>--time には「%1」ではなく、schema=ifc4 のようにオプションとその新しい値が必要です。</translation></message>
<message><source>--verify reads the output back, and Gusset does not read %1 files.</source>
  <translation>--verify は出力を読み戻しますが、Gusset は %1 ファイルを読み込めません。</translation></message>
<message><source>1,055 kW after 150 s.</source>
  <translation>150 秒後に 1,055 kW です。</translation></message>
<message><source>1,055 kW after 300 s.</source>
  <translation>300 秒後に 1,055 kW です。</translation></message>
<message><source>1,055 kW after 600 s.</source>
  <translation>600 秒後に 1,055 kW です。</translation></message>
<message><source>1,055 kW after 75 s.</source>
  <translation>75 秒後に 1,055 kW です。</translation></message>
<message><source>1:N</source>
  <translation>1:N</translation></message>
<message><source>2,000 kW/m² from the start.</source>
  <translation>最初から 2,000 kW/m² です。</translation></message>
<message><source>3D scenes</source>
  <translation>3D シーン</translation></message>
<message><source>A CSV table of materials, whose rows go before the built-in ones.</source>
  <translation>材料の CSV 表です。その行は内蔵のものより優先されます。</translation></message>
<message><source>A CSV table of time and HRR, in place of the design fire. With a peak heat release, it is scaled to that.</source>
  <translation>設計火源の代わりに使う time と HRR の CSV 表。最大発熱速度を指定すると、それに合わせて拡大縮小します。</translation></message>
<message><source>A JSON file with your company, logo, job, status and revisions.</source>
  <translation>会社名、ロゴ、工事番号、状態、改訂を記した JSON ファイル。</translation></message>
<message><source>A backslash must be doubled, and hexadecimal digits must be in upper case.</source>
  <translation>バックスラッシュは 2 つ重ね、16 進数字は大文字にする必要があります。</translation></message>
<message><source>A calorimeter gives such noise. Larger ones may be a mistake in the table.</source>
  <translation>熱量計ではこのようなノイズが出ます。大きな値は表の誤りかもしれません。</translation></message>
<message><source>A ceiling is laid on the walls, as asked.</source>
  <translation>指定により、壁の上に天井を設けます。</translation></message>
<message><source>A colour for each assembly mark.</source>
  <translation>製品符号ごとに色分けします。</translation></message>
<message><source>A colour for each material.</source>
  <translation>材料ごとに色分けします。</translation></message>
<message><source>A colour for each section name.</source>
  <translation>断面名ごとに色分けします。</translation></message>
<message><source>A colour for each zone.</source>
  <translation>ゾーンごとに色分けします。</translation></message>
<message><source>A crane rail's head radius is left out, since IFC does not say where its arcs lie.</source>
  <translation>IFC では円弧の位置が定められていないため、クレーンレールの頭部半径は除外します。</translation></message>
<message><source>A cutting plan needs the lengths of your bars, as in --stock 6m,12m.</source>
  <translation>取り合わせには --stock 6m,12m のように定尺の長さが必要です。</translation></message>
<message><source>A file</source>
  <translation>ファイル</translation></message>
<message><source>A file is still being written. Wait for it, or cancel it first.</source>
  <translation>ファイルを書き出し中です。完了を待つか、先にキャンセルしてください。</translation></message>
<message><source>A fillet does not fit its profile.</source>
  <translation>フィレットが断面に収まりません。</translation></message>
<message><source>A gas burner.</source>
  <translation>ガスバーナーです。</translation></message>
<message><source>A length is beyond %1 km.</source>
  <translation>長さが %1 km を超えています。</translation></message>
<message><source>A line without a label is added across their ends.</source>
  <translation>端部を横切る、符号のない通り芯を追加します。</translation></message>
<message><source>A model. Its format is told by its content.</source>
  <translation>モデルです。形式は内容から判別します。</translation></message>
<message><source>A pair begins with 2, and may end with its gap: 2L4X3X1/4X3/8LLBB, 2UPN200.</source>
  <translation>2 丁合わせは先頭に 2 を付け、末尾に間隔も指定できます: 2L4X3X1/4X3/8LLBB、2UPN200。</translation></message>
<message><source>A part of an assembly must not also be in a storey. Keep one of the two.</source>
  <translation>組立品の部品を同時に階へ含めることはできません。どちらか一方にしてください。</translation></message>
<message><source>A part with cuts is written as its finished faces, so the receiving program has nothing to cut.</source>
  <translation>カットのある部材を加工後の面で書き出すため、受け取り側のプログラムでカットする必要がありません。</translation></message>
<message><source>A part, a cut or some data may be missing. Export the file again.</source>
  <translation>部材、切欠き、またはデータが欠けている可能性があります。ファイルをエクスポートし直してください。</translation></message>
<message><source>A piece of the annotation cannot be read: %1</source>
  <translation>注記の一部を読み込めません: %1</translation></message>
<message><source>A piece of the geometry cannot be read: %1</source>
  <translation>形状の一部を読み込めません: %1</translation></message>
<message><source>A piece of the geometry has no volume: %1</source>
  <translation>形状の一部に体積がありません: %1</translation></message>
<message><source>A plain cylinder for each bolt, which draws faster.</source>
  <translation>各ボルトを単純な円柱にします。描画が速くなります。</translation></message>
<message><source>A point has %1 coordinates, not two or three.</source>
  <translation>点の座標が 2 個でも 3 個でもなく、%1 個あります。</translation></message>
<message><source>A profile has a void that lies outside its outline.</source>
  <translation>プロファイルの外形の外側に空洞があります。</translation></message>
<message><source>A scene has the lines only. A drawing has all of it.</source>
  <translation>シーンに含まれるのは線だけです。図面にはすべて含まれます。</translation></message>
<message><source>A second file, to compare the first with.</source>
  <translation>1 つ目と比較する 2 つ目のファイルです。</translation></message>
<message><source>A section, swept along a curve or tapered</source>
  <translation>曲線に沿ったスイープ、またはテーパー付きの断面</translation></message>
<message><source>A segment of a composite curve runs the wrong way.</source>
  <translation>複合曲線のセグメントの向きが逆です。</translation></message>
<message><source>A sheet for each mark.</source>
  <translation>符号ごとに 1 枚のシートにします。</translation></message>
<message><source>A smaller --cell may keep it.</source>
  <translation>--cell を小さくすると残せる場合があります。</translation></message>
<message><source>A solid's position has no point.</source>
  <translation>ソリッドの配置に点がありません。</translation></message>
<message><source>A sweep's start and end do not fit its curve's parameters.</source>
  <translation>スイープの始点と終点が、曲線のパラメーターと合っていません。</translation></message>
<message><source>A swept section would have to twist at a kink of its path.</source>
  <translation>スイープする断面を、経路の折れ点でねじる必要があります。</translation></message>
<message><source>A unit cannot be resolved: %1</source>
  <translation>単位を解釈できません: %1</translation></message>
<message><source>A value cannot be used: %1</source>
  <translation>使用できない値があります: %1</translation></message>
<message><source>A value is too large for its unit.</source>
  <translation>値がその単位に対して大きすぎます。</translation></message>
<message><source>A weld counts as a shop weld unless the file says that it is made on site.</source>
  <translation>現場溶接とファイルに示されていない溶接は、工場溶接とみなします。</translation></message>
<message><source>A zone holds only whole assemblies of a detailed model, and each lies in one zone.</source>
  <translation>ゾーンに含められるのは詳細モデルの製品全体だけで、各製品は 1 つのゾーンにのみ属します。</translation></message>
<message><source>A&amp;dd model…</source>
  <translation>モデルを追加(&amp;D)…</translation></message>
<message><source>A0</source>
  <translation>A0</translation></message>
<message><source>A1</source>
  <translation>A1</translation></message>
<message><source>A2</source>
  <translation>A2</translation></message>
<message><source>A3</source>
  <translation>A3</translation></message>
<message><source>A4</source>
  <translation>A4</translation></message>
<message><source>AISC 360</source>
  <translation>AISC 360</translation></message>
<message><source>ANALYSIS MODEL, without connections: not for fabrication</source>
  <translation>解析モデル（接合部なし）: 製作には使用不可</translation></message>
<message><source>ANSI A</source>
  <translation>ANSI A</translation></message>
<message><source>ANSI B</source>
  <translation>ANSI B</translation></message>
<message><source>ANSI C</source>
  <translation>ANSI C</translation></message>
<message><source>ANSI D</source>
  <translation>ANSI D</translation></message>
<message><source>ANSI E</source>
  <translation>ANSI E</translation></message>
<message><source>ARCH A</source>
  <translation>ARCH A</translation></message>
<message><source>ARCH B</source>
  <translation>ARCH B</translation></message>
<message><source>ARCH C</source>
  <translation>ARCH C</translation></message>
<message><source>ARCH D</source>
  <translation>ARCH D</translation></message>
<message><source>ARCH E</source>
  <translation>ARCH E</translation></message>
<message><source>AWS A2.4</source>
  <translation>AWS A2.4</translation></message>
<message><source>AWS with feet and inches, else ISO.</source>
  <translation>フィートとインチでは AWS、それ以外は ISO。</translation></message>
<message><source>About %1 million cells need a large cluster.</source>
  <translation>約 %1×100 万個のセルには大規模なクラスターが必要です。</translation></message>
<message><source>About Gusset</source>
  <translation>Gusset について</translation></message>
<message><source>Accepted findings</source>
  <translation>承認済みの指摘</translation></message>
<message><source>Accepted: %1</source>
  <translation>承認済み: %1</translation></message>
<message><source>Accept…</source>
  <translation>承認…</translation></message>
<message><source>Add a ceiling</source>
  <translation>天井を追加</translation></message>
<message><source>Add a row for it to a table for --materials.</source>
  <translation>--materials で指定する表に、この材料の行を追加してください。</translation></message>
<message><source>Add a row for it.</source>
  <translation>その行を追加してください。</translation></message>
<message><source>Add axes and boxes</source>
  <translation>軸と外接箱を追加</translation></message>
<message><source>Add model</source>
  <translation>モデルを追加</translation></message>
<message><source>Add plans and elevations</source>
  <translation>伏図と軸組図を追加</translation></message>
<message><source>Add the ply to the bolt's joint, or move the bolt.</source>
  <translation>この板をボルト接合に加えるか、ボルトを移動してください。</translation></message>
<message><source>Add the section to a table</source>
  <translation>断面を表に追加</translation></message>
<message><source>Added</source>
  <translation>追加</translation></message>
<message><source>Added %1: %2. It is only shown, and goes into no export.</source>
  <translation>%1 を追加しました: %2。表示のみで、エクスポートには含まれません。</translation></message>
<message><source>Added model</source>
  <translation>追加モデル</translation></message>
<message><source>Adds a cutting plan from bars of these lengths, as in 6m,12m or W*=40ft,60ft. A bare number is in millimetres.</source>
  <translation>この長さの定尺からの取り合わせを追加します。例: 6m,12m や W*=40ft,60ft。単位のない数はミリメートルです。</translation></message>
<message><source>Adds map coordinates, sloped flanges and a fuller analysis model.</source>
  <translation>地図座標、勾配付きフランジ、より充実した解析モデルが加わります。</translation></message>
<message><source>All closed</source>
  <translation>すべて閉</translation></message>
<message><source>All files (*)</source>
  <translation>すべてのファイル (*)</translation></message>
<message><source>All of its values are zero.</source>
  <translation>値はすべてゼロです。</translation></message>
<message><source>All of the next tables that the model has something for.</source>
  <translation>以下の表のうち、モデルに該当するものがあるすべて。</translation></message>
<message><source>All of them are. Check which should have round holes.</source>
  <translation>すべて長孔にします。丸孔にすべき板を確認してください。</translation></message>
<message><source>All of them bear the same stamp. Give them marks of their own.</source>
  <translation>どれも同じ刻印になります。別々の符号を付けてください。</translation></message>
<message><source>All open</source>
  <translation>すべて開</translation></message>
<message><source>All the instances that the file holds are read. Check that it is complete.</source>
  <translation>ファイル内のインスタンスはすべて読み込みます。ファイルが完全か確認してください。</translation></message>
<message><source>All, in the model</source>
  <translation>すべて (モデル内)</translation></message>
<message><source>Already cut (B-rep)</source>
  <translation>カット済み (B-rep)</translation></message>
<message><source>Also list the pieces, as the bill of materials and the sheets have them.</source>
  <translation>材料表や図面と同じ単品の一覧も表示します。</translation></message>
<message><source>Also measure each part: its box, and its volume after all cuts.</source>
  <translation>各部材の外接箱と、すべてのカット後の体積も計測します。</translation></message>
<message><source>Also write the list as .bcf, .xlsx, .csv or .pdf.</source>
  <translation>一覧を .bcf、.xlsx、.csv、.pdf にも書き出します。</translation></message>
<message><source>An FDS record that is added as it stands, and kept in the set-up itself.</source>
  <translation>そのまま追加され、設定自体に保存される FDS レコード。</translation></message>
<message><source>An angle is too large to be in radians.</source>
  <translation>角度がラジアンとしては大きすぎます。</translation></message>
<message><source>An assembly is an element that holds its parts and moves with them.</source>
  <translation>製品を、部材を含み、部材とともに移動する要素にします。</translation></message>
<message><source>An earlier revision. Only what must be made or reworked is exported, and the marks that Gusset made up for it stay with their pieces.</source>
  <translation>以前の版。製作または手直しが必要なものだけを書き出し、Gusset が付けた符号は同じ部材に残ります。</translation></message>
<message><source>An entity workbook can be made of a CIS/2 or an IFC file only.</source>
  <translation>エンティティブックは CIS/2 または IFC ファイルからのみ作成できます。</translation></message>
<message><source>An entity workbook shows one whole file, so --with and --only do not apply.</source>
  <translation>エンティティブックは 1 つのファイル全体を示すため、--with と --only は適用されません。</translation></message>
<message><source>An opening cannot be cut: %1</source>
  <translation>開口をカットできません: %1</translation></message>
<message><source>An outline, extruded</source>
  <translation>輪郭の押し出し</translation></message>
<message><source>Analysis members</source>
  <translation>解析部材</translation></message>
<message><source>Analysis model</source>
  <translation>解析モデル</translation></message>
<message><source>Analysis results</source>
  <translation>解析結果</translation></message>
<message><source>Angle</source>
  <translation>山形鋼</translation></message>
<message><source>Annotation</source>
  <translation>注記</translation></message>
<message><source>Annotation #%1</source>
  <translation>注記 #%1</translation></message>
<message><source>Annotation, s&amp;quare on</source>
  <translation>注記を正面から表示(&amp;Q)</translation></message>
<message><source>Another model, in the same coordinates, that the steel must keep clear of.</source>
  <translation>鉄骨が干渉してはならない、同じ座標系の別モデル。</translation></message>
<message><source>Another model, in the same coordinates, to export in the same file.</source>
  <translation>同じファイルにエクスポートする、同じ座標系の別のモデルです。</translation></message>
<message><source>Apart</source>
  <translation>個別</translation></message>
<message><source>Apart, unless that makes more than 300 sheets.</source>
  <translation>シートが 300 枚を超えない限り、個別にします。</translation></message>
<message><source>Area of blanks</source>
  <translation>切板の面積</translation></message>
<message><source>Area of this thickness</source>
  <translation>この板厚の面積</translation></message>
<message><source>As GTSTRUDL may write it. The model is turned about X so that it stands upright.</source>
  <translation>GTSTRUDL の出力に見られる形式です。モデルを X 軸まわりに回転して立てます。</translation></message>
<message><source>As asked</source>
  <translation>指定どおり</translation></message>
<message><source>As elements</source>
  <translation>要素として</translation></message>
<message><source>As groups</source>
  <translation>グループとして</translation></message>
<message><source>As in the file</source>
  <translation>ファイルに従う</translation></message>
<message><source>As most programs write it.</source>
  <translation>ほとんどのプログラムの出力形式です。</translation></message>
<message><source>As openings</source>
  <translation>開口として</translation></message>
<message><source>As the &amp;system</source>
  <translation>システムに従う(&amp;S)</translation></message>
<message><source>As the file states</source>
  <translation>ファイルの指定どおり</translation></message>
<message><source>As the model states</source>
  <translation>モデルに従う</translation></message>
<message><source>As the source</source>
  <translation>変換元に従う</translation></message>
<message><source>Ask for the file again.</source>
  <translation>ファイルをもう一度入手してください。</translation></message>
<message><source>Assemblies</source>
  <translation>製品</translation></message>
<message><source>Assemblies and loose parts, with their weights and overall sizes.</source>
  <translation>製品と単品、その重量と外形寸法。</translation></message>
<message><source>Assemblies only</source>
  <translation>製品のみ</translation></message>
<message><source>Assembly</source>
  <translation>製品</translation></message>
<message><source>Assembly mark</source>
  <translation>製品符号</translation></message>
<message><source>Assign it to a storey or an assembly. Many programs do not show it otherwise.</source>
  <translation>階または組立品に割り当ててください。そうしないと多くのプログラムで表示されません。</translation></message>
<message><source>Assumed: %1.</source>
  <translation>仮定: %1。</translation></message>
<message><source>At</source>
  <translation>作用位置</translation></message>
<message><source>At %1.</source>
  <translation>位置 %1。</translation></message>
<message><source>At its joints, and not in this list: %1.</source>
  <translation>接合部（この表には含まず）: %1。</translation></message>
<message><source>Axes</source>
  <translation>軸</translation></message>
<message><source>Axes: %1 in the file, %2 derived</source>
  <translation>軸: ファイル内 %1、算出 %2</translation></message>
<message><source>Axial force %1</source>
  <translation>軸力 %1</translation></message>
<message><source>B&amp;ack</source>
  <translation>背面(&amp;A)</translation></message>
<message><source>Back</source>
  <translation>戻る</translation></message>
<message><source>Bars</source>
  <translation>本数</translation></message>
<message><source>Bars to order only</source>
  <translation>発注する定尺のみ</translation></message>
<message><source>Beam</source>
  <translation>梁</translation></message>
<message><source>Beams, columns, plates, bolts.</source>
  <translation>梁、柱、プレート、ボルトで色分けします。</translation></message>
<message><source>Bearing</source>
  <translation>支承</translation></message>
<message><source>Begin it with your company's or your program's name.</source>
  <translation>会社名やプログラム名で始まる名前にしてください。</translation></message>
<message><source>Being made…</source>
  <translation>作成中…</translation></message>
<message><source>Bending %1</source>
  <translation>曲げモーメント %1</translation></message>
<message><source>Bill of materials</source>
  <translation>材料表</translation></message>
<message><source>Blank length</source>
  <translation>切板の長さ</translation></message>
<message><source>Blank sheet</source>
  <translation>白紙</translation></message>
<message><source>Blank width</source>
  <translation>切板の幅</translation></message>
<message><source>Bodies</source>
  <translation>ボディ</translation></message>
<message><source>Bodies with facets</source>
  <translation>ボディとファセット</translation></message>
<message><source>Bolt</source>
  <translation>ボルト</translation></message>
<message><source>Bolts</source>
  <translation>ボルト</translation></message>
<message><source>Bolts and their holes</source>
  <translation>ボルトとその孔</translation></message>
<message><source>Bolts as they are ordered, with nuts and washers, shop and site apart.</source>
  <translation>発注単位のボルト。ナットと座金を含み、工場と現場を分けます。</translation></message>
<message><source>Bolts only</source>
  <translation>ボルトのみ</translation></message>
<message><source>Bottom</source>
  <translation>下</translation></message>
<message><source>Bottom end</source>
  <translation>下端</translation></message>
<message><source>Bottom view</source>
  <translation>下面図</translation></message>
<message><source>Bounding boxes</source>
  <translation>外接箱</translation></message>
<message><source>Box, mm</source>
  <translation>外接箱 (mm)</translation></message>
<message><source>Boxes: %1 in the file, %2 derived</source>
  <translation>外接箱: ファイル内 %1、算出 %2</translation></message>
<message><source>Build the assembly anew in the model, and export again.</source>
  <translation>モデルで組立品を作り直し、エクスポートし直してください。</translation></message>
<message><source>Building element part</source>
  <translation>建築要素の一部</translation></message>
<message><source>By</source>
  <translation>担当</translation></message>
<message><source>By default the model's, or the fuel's.</source>
  <translation>既定はモデルの値、なければ燃料の値です。</translation></message>
<message><source>By depth, width and thicknesses, so that other programs can recognise the section.</source>
  <translation>せい、幅、厚さで記述します。ほかのプログラムで断面を認識できます。</translation></message>
<message><source>By each bolt's standard or grade, or else by its size and the model's units.</source>
  <translation>各ボルトの規格または等級によります。なければ寸法とモデルの単位によります。</translation></message>
<message><source>By flat faces, which any viewer shows. The file is larger, and curves become facets.</source>
  <translation>平面の集まりで記述します。どのビューアーでも表示できますが、ファイルが大きくなり、曲面は多面体になります。</translation></message>
<message><source>By sizes, an outline or faces; shared or not; and how it is cut.</source>
  <translation>寸法・輪郭・面のどれによるか、共有の有無、切り欠きの表し方。</translation></message>
<message><source>By surface, %1% of the building has an unknown material, taken as: %2.</source>
  <translation>表面積で建物の %1% は材料が不明で、次のようにみなしました: %2。</translation></message>
<message><source>By the FireGrowthRate property of its place, or else growing.</source>
  <translation>設置場所の FireGrowthRate プロパティに従い、なければ成長火源とします。</translation></message>
<message><source>By the bolt</source>
  <translation>ボルトによる</translation></message>
<message><source>By the exact outline of the section, for programs that misread section sizes.</source>
  <translation>断面の正確な外形線で記述します。断面寸法を正しく読み込めないプログラム向けです。</translation></message>
<message><source>CHECK BEFORE FABRICATING: the shape of %1 rests on a guess: %2</source>
  <translation>製作前に確認: %1 の形状は推定に基づいています: %2</translation></message>
<message><source>CIS/2</source>
  <translation>CIS/2</translation></message>
<message><source>CIS/2 has no factors for a case's self-weight, so they are written in a form that only Gusset reads.</source>
  <translation>CIS/2 には荷重ケースの自重係数がないため、Gusset だけが読む形式で書き出します。</translation></message>
<message><source>CIS/2 holds only bars between two nodes and surfaces with a thickness, so this element is left out.</source>
  <translation>CIS/2 で扱えるのは 2 節点間の線材と厚さのある面だけなので、この要素は除外します。</translation></message>
<message><source>CIS/2 holds steel only. If it is steel, give it a steel grade.</source>
  <translation>CIS/2 で扱えるのは鋼材だけです。鋼材であれば鋼種を設定してください。</translation></message>
<message><source>CIS/2 joins a bar at its two ends only, so its joints between them are left out.</source>
  <translation>CIS/2 では部材を両端でしか接続できないため、中間の接合を除外します。</translation></message>
<message><source>CIS/2 model</source>
  <translation>CIS/2 モデル</translation></message>
<message><source>CO yield</source>
  <translation>CO 生成率</translation></message>
<message><source>CSV</source>
  <translation>CSV</translation></message>
<message><source>Camber of %1: %2. It is drawn straight.</source>
  <translation>%1 のむくり: %2。図は直線で描いています。</translation></message>
<message><source>Can be reworked</source>
  <translation>手直し可能</translation></message>
<message><source>Cancel</source>
  <translation>キャンセル</translation></message>
<message><source>Cancel, or select &amp;nothing</source>
  <translation>キャンセルまたは選択解除(&amp;N)</translation></message>
<message><source>Cancelled. Press F5 to try again.</source>
  <translation>キャンセルしました。F5 キーで再試行できます。</translation></message>
<message><source>Cell size</source>
  <translation>セルサイズ</translation></message>
<message><source>Cells of %1 m would make %2 million cells, and more than %3 million are refused. --cell %4 would do, or pick a part with --storey.</source>
  <translation>%1 m のセルでは %2×100 万個になり、上限の %3×100 万個を超えます。--cell %4 を指定するか、--storey で範囲を絞ってください。</translation></message>
<message><source>Cells of %2 m would be fewer than %3 million.</source>
  <translation>%2 m のセルなら %3×100 万個未満になります。</translation></message>
<message><source>Centimetres</source>
  <translation>センチメートル</translation></message>
<message><source>Chamfer</source>
  <translation>隅切り</translation></message>
<message><source>Changed</source>
  <translation>変更</translation></message>
<message><source>Changed since</source>
  <translation>変更の基準</translation></message>
<message><source>Channel</source>
  <translation>溝形鋼</translation></message>
<message><source>Check --sheets and the filters.</source>
  <translation>--sheets とフィルターを確認してください。</translation></message>
<message><source>Check a file against its schema, and check its steel.</source>
  <translation>ファイルをスキーマに照らして検査し、鉄骨も検査します。</translation></message>
<message><source>Check a known dimension. If it is wrong, export the file again with its units.</source>
  <translation>既知の寸法を確認してください。誤っている場合は、単位を付けて書き出し直してください。</translation></message>
<message><source>Check a known one.</source>
  <translation>既知の値で確認してください。</translation></message>
<message><source>Check against</source>
  <translation>照合するモデル</translation></message>
<message><source>Check it in the fire model before you run the simulation.</source>
  <translation>シミュレーションの前に、火災モデルで確認してください。</translation></message>
<message><source>Check it in the program that is to analyse the model, and correct it there.</source>
  <translation>解析に使うプログラムで確認し、そこで修正してください。</translation></message>
<message><source>Check its dimensions and cuts in the program that wrote the file.</source>
  <translation>ファイルの作成元のプログラムで寸法とカットを確認してください。</translation></message>
<message><source>Check its hand: the exporter may have flipped them already.</source>
  <translation>勝手を確認してください。出力元で反転済みの場合があります。</translation></message>
<message><source>Check its material before you order it.</source>
  <translation>発注の前に材料を確認してください。</translation></message>
<message><source>Check its place, and the part that it belongs to.</source>
  <translation>位置と、対象の部材を確認してください。</translation></message>
<message><source>Check its position against the source.</source>
  <translation>位置を元のモデルと照合してください。</translation></message>
<message><source>Check its section and its thickness.</source>
  <translation>断面と厚さを確認してください。</translation></message>
<message><source>Check its spelling.</source>
  <translation>綴りを確認してください。</translation></message>
<message><source>Check that its parts have their holes.</source>
  <translation>部材に孔があるか確認してください。</translation></message>
<message><source>Check that the receiving program reads feature_volume_complex.</source>
  <translation>受け取り側のプログラムが feature_volume_complex を読み込めるか確認してください。</translation></message>
<message><source>Check the bolt's length before you order it.</source>
  <translation>発注前に、ボルトの長さを確認してください。</translation></message>
<message><source>Check the cut against the source's drawing before you fabricate.</source>
  <translation>製作前に、加工を元の図面と照合してください。</translation></message>
<message><source>Check the heights of the plans, or add storeys to the source.</source>
  <translation>伏図の高さを確認するか、元のモデルに階を追加してください。</translation></message>
<message><source>Check the layout, its depth, and the part that it belongs to.</source>
  <translation>配置、深さ、対象の部材を確認してください。</translation></message>
<message><source>Check the material's values before you analyse the model.</source>
  <translation>解析の前に、材料の値を確認してください。</translation></message>
<message><source>Check the part's shape against the source before you fabricate.</source>
  <translation>製作前に、部材の形状を元のモデルと照合してください。</translation></message>
<message><source>Check the section's sizes, or give them with --sections.</source>
  <translation>断面の寸法を確認するか、--sections で指定してください。</translation></message>
<message><source>Check the shape of the parts that use it.</source>
  <translation>この曲線を使う部材の形状を確認してください。</translation></message>
<message><source>Check their sizes, and which side each cutting plane removes.</source>
  <translation>カットの寸法と、各切断面がどちら側を除去するかを確認してください。</translation></message>
<message><source>Check where the part starts.</source>
  <translation>部品の始点を確認してください。</translation></message>
<message><source>Checked by</source>
  <translation>検図</translation></message>
<message><source>Checking…</source>
  <translation>確認中…</translation></message>
<message><source>Checks</source>
  <translation>チェック</translation></message>
<message><source>Choose a &amp;section…</source>
  <translation>断面を選択(&amp;S)…</translation></message>
<message><source>Choose a file</source>
  <translation>ファイルを選択</translation></message>
<message><source>Choose a larger --paper or --scale.</source>
  <translation>--paper または --scale を大きくしてください。</translation></message>
<message><source>Choose a larger --paper.</source>
  <translation>--paper を大きくしてください。</translation></message>
<message><source>Choose a later version to keep them.</source>
  <translation>保持するには、より新しいバージョンを選んでください。</translation></message>
<message><source>Choose a smaller --cell if that matters to the fire.</source>
  <translation>火災に影響する場合は、--cell を小さくしてください。</translation></message>
<message><source>Choose another place with --fire, or none with --fire none.</source>
  <translation>--fire で別の場所を指定できます。配置しない場合は --fire none を指定してください。</translation></message>
<message><source>Choose another with --load-case, or "all".</source>
  <translation>--load-case で別のケースか「all」を指定できます。</translation></message>
<message><source>Clash tolerance, mm</source>
  <translation>干渉の許容値、mm</translation></message>
<message><source>Clashes and loose parts</source>
  <translation>干渉と未接続の部材</translation></message>
<message><source>Class</source>
  <translation>クラス</translation></message>
<message><source>Clea&amp;r the measurements</source>
  <translation>計測を消去(&amp;R)</translation></message>
<message><source>Clearance, mm</source>
  <translation>離隔、mm</translation></message>
<message><source>Click one of these, in either view: %1. Esc ends it.</source>
  <translation>どちらかのビューで次のいずれかをクリックしてください: %1。Esc キーで終了します。</translation></message>
<message><source>Click two corners, holes, edges or faces.</source>
  <translation>角、孔、辺、面から 2 つをクリックしてください。</translation></message>
<message><source>Client</source>
  <translation>施主</translation></message>
<message><source>Clipped</source>
  <translation>クリップ中</translation></message>
<message><source>Clipping plane</source>
  <translation>クリップ平面</translation></message>
<message><source>Code page</source>
  <translation>コードページ</translation></message>
<message><source>Colour by</source>
  <translation>色分け</translation></message>
<message><source>Column</source>
  <translation>柱</translation></message>
<message><source>Commands</source>
  <translation>コマンド</translation></message>
<message><source>Compare %1 with</source>
  <translation>%1 と比較するファイル</translation></message>
<message><source>Compare two files…</source>
  <translation>2 つのファイルを比較…</translation></message>
<message><source>Compare two models, part by part.</source>
  <translation>2 つのモデルを部材ごとに比較します。</translation></message>
<message><source>Compare two revisions of a model to see what must be made again.</source>
  <translation>モデルの 2 つの版を比較すると、再製作が必要なものがわかります。</translation></message>
<message><source>Compare with a folder of &amp;NC1 files…</source>
  <translation>NC1 ファイルのフォルダーと比較(&amp;N)…</translation></message>
<message><source>Comparing the two</source>
  <translation>両者を比較中</translation></message>
<message><source>Connect it, or delete it.</source>
  <translation>接続するか、削除してください。</translation></message>
<message><source>Connects</source>
  <translation>接合対象</translation></message>
<message><source>Content</source>
  <translation>内容</translation></message>
<message><source>Converted %1 of %2 files.</source>
  <translation>%2 ファイル中 %1 ファイルを変換しました。</translation></message>
<message><source>Coordinates are taken as they stand, as IfcOpenShell takes them. Check the model's position.</source>
  <translation>IfcOpenShell と同様に、座標はそのまま使います。モデルの位置を確認してください。</translation></message>
<message><source>Coordination View 2.0 wants at least one building, and one site at most.</source>
  <translation>Coordination View 2.0 では、建物が 1 つ以上、敷地が 1 つ以下である必要があります。</translation></message>
<message><source>Copied: %1</source>
  <translation>コピーしました: %1</translation></message>
<message><source>Copy command</source>
  <translation>コマンドをコピー</translation></message>
<message><source>Copy the command line that writes the same file</source>
  <translation>同じファイルを書き出すコマンドラインをコピー</translation></message>
<message><source>Copy the rows</source>
  <translation>行をコピー</translation></message>
<message><source>Copy value</source>
  <translation>値をコピー</translation></message>
<message><source>Correct it in the source, and try again.</source>
  <translation>元のファイルで修正し、やり直してください。</translation></message>
<message><source>Correct its conversion factor, and check a known dimension.</source>
  <translation>換算係数を修正し、既知の寸法を確認してください。</translation></message>
<message><source>Correct the section's sizes in the model or its catalogue, and export again.</source>
  <translation>モデルまたはそのカタログで断面寸法を修正し、エクスポートし直してください。</translation></message>
<message><source>Correct the value in the model, and export again.</source>
  <translation>モデルで値を修正し、エクスポートし直してください。</translation></message>
<message><source>Count the bolts that lack holes</source>
  <translation>孔のないボルトを数える</translation></message>
<message><source>Counted as</source>
  <translation>区分</translation></message>
<message><source>Countersunk hole</source>
  <translation>皿孔</translation></message>
<message><source>Covering</source>
  <translation>仕上げ</translation></message>
<message><source>Curtain wall</source>
  <translation>カーテンウォール</translation></message>
<message><source>Curved slot</source>
  <translation>円弧状の長孔</translation></message>
<message><source>Cut %1 in front of the grid line</source>
  <translation>通り芯の %1 手前で切断</translation></message>
<message><source>Cut from</source>
  <translation>素材</translation></message>
<message><source>Cut one of them back, or move it.</source>
  <translation>どちらかを切り欠くか、移動してください。</translation></message>
<message><source>Cut the building open above a storey's floor</source>
  <translation>階の床より上で建物を切り開きます</translation></message>
<message><source>Cut the holes that are given as fasteners</source>
  <translation>締結具として表された孔をあける</translation></message>
<message><source>Cut the round and slotted holes. Without them a model is lighter, but not fit for fabrication.</source>
  <translation>丸孔と長孔をあけます。孔がないとモデルは軽くなりますが、製作には使えません。</translation></message>
<message><source>Cutouts</source>
  <translation>切欠き加工</translation></message>
<message><source>Cutting</source>
  <translation>取り合わせ</translation></message>
<message><source>Cutting copes and holes</source>
  <translation>切欠きと孔を加工中</translation></message>
<message><source>Cutting plan</source>
  <translation>取り合わせ図</translation></message>
<message><source>Cutting plan only</source>
  <translation>取り合わせのみ</translation></message>
<message><source>Cutting plane</source>
  <translation>切断面</translation></message>
<message><source>DEGREES</source>
  <translation>度</translation></message>
<message><source>DO NOT FABRICATE: holes were left out of these sheets on request.</source>
  <translation>製作不可: 指定により、これらの図面では孔を省いています。</translation></message>
<message><source>DO NOT FABRICATE: some cuts of %1 are missing from this sheet.</source>
  <translation>製作不可: %1 の切断の一部がこの図面にありません。</translation></message>
<message><source>DO NOT FABRICATE: the model's file is cut off, so cuts, holes and parts may be missing.</source>
  <translation>製作不可: モデルのファイルが途中で切れているため、切断、孔、部材が欠けているおそれがあります。</translation></message>
<message><source>DSTV NC1</source>
  <translation>DSTV NC1</translation></message>
<message><source>Date</source>
  <translation>日付</translation></message>
<message><source>Default: %1.</source>
  <translation>既定値: %1。</translation></message>
<message><source>Delete one of them, or it will be ordered twice.</source>
  <translation>どちらかを削除してください。そのままでは二重に発注されます。</translation></message>
<message><source>Depth</source>
  <translation>せい</translation></message>
<message><source>Derive holes from bolts</source>
  <translation>ボルトから孔を生成</translation></message>
<message><source>Description</source>
  <translation>説明</translation></message>
<message><source>Design</source>
  <translation>設計</translation></message>
<message><source>Design code</source>
  <translation>設計規準</translation></message>
<message><source>Design fire</source>
  <translation>設計火源</translation></message>
<message><source>Design members and their parts, for design and detailing programs that start from an engineer's model.</source>
  <translation>設計部材とその構成部材です。構造設計者のモデルを基にする設計・詳細設計プログラム向けです。</translation></message>
<message><source>Detail %1</source>
  <translation>詳細 %1</translation></message>
<message><source>Detailed</source>
  <translation>詳細</translation></message>
<message><source>Developed length: %1. Straights are measured on the centre line.</source>
  <translation>展開長さ: %1。直線部は中心線上の寸法です。</translation></message>
<message><source>Devices in each room</source>
  <translation>各室の計測点</translation></message>
<message><source>Devices on the steel</source>
  <translation>鋼材の計測点</translation></message>
<message><source>Diameter</source>
  <translation>直径</translation></message>
<message><source>Differences</source>
  <translation>差異</translation></message>
<message><source>Dimensions</source>
  <translation>寸法</translation></message>
<message><source>Dimensions in</source>
  <translation>寸法単位</translation></message>
<message><source>Dimensions, symbols, patterns and the borders of areas are written as curves without styles, and texts as the properties CIS2_Pset_Texts. Choose a later version to keep them.</source>
  <translation>寸法、記号、パターン、領域の境界はスタイルのない曲線として、文字はプロパティ CIS2_Pset_Texts として書き出します。保持するには、より新しいバージョンを選んでください。</translation></message>
<message><source>Discrete accessory</source>
  <translation>付属金物</translation></message>
<message><source>Dismiss</source>
  <translation>閉じる</translation></message>
<message><source>Displaced shape × %1; largest at a node %2</source>
  <translation>変形図 × %1、節点の最大変位 %2</translation></message>
<message><source>Displacements</source>
  <translation>変位</translation></message>
<message><source>Display</source>
  <translation>表示設定</translation></message>
<message><source>Do not fabricate from it. Another entry names the cut and the cause.</source>
  <translation>製作に使用しないでください。該当するカットと原因は別の項目に記載されています。</translation></message>
<message><source>Do not fabricate from this file.</source>
  <translation>このファイルを製作に使用しないでください。</translation></message>
<message><source>Document</source>
  <translation>文書</translation></message>
<message><source>Door</source>
  <translation>ドア</translation></message>
<message><source>Doors</source>
  <translation>ドア</translation></message>
<message><source>Drag a handle to move that side of the box.</source>
  <translation>ハンドルをドラッグすると、ボックスのその面が動きます。</translation></message>
<message><source>Drag to orbit about the point under the cursor. Drag with the right or middle button, or with Shift, to pan. Turn the wheel to zoom. Click to select, with Ctrl to add, and double-click to frame.</source>
  <translation>ドラッグすると、カーソル位置の点を中心に回転します。右ボタンか中ボタン、または Shift キーを押しながらのドラッグで平行移動、ホイールでズームします。クリックで選択、Ctrl キーを押しながらのクリックで追加選択、ダブルクリックで対象にズームします。</translation></message>
<message><source>Drawing</source>
  <translation>図面</translation></message>
<message><source>Drawings</source>
  <translation>図面</translation></message>
<message><source>Drawings as DXF</source>
  <translation>図面 (DXF)</translation></message>
<message><source>Drawings as PDF</source>
  <translation>図面 (PDF)</translation></message>
<message><source>Drawings as SVG</source>
  <translation>図面 (SVG)</translation></message>
<message><source>Drawings, 3D scenes, spreadsheets and every other format, each with its options</source>
  <translation>図面、3D シーン、表計算などのすべての形式と、それぞれのオプション</translation></message>
<message><source>Drawn by</source>
  <translation>作図</translation></message>
<message><source>Drill for bolts</source>
  <translation>ボルト孔を開ける</translation></message>
<message><source>Drill the holes where the file has bolts and no holes. On by default for sheets, bills, machine files and EM.11, and otherwise off.</source>
  <translation>ボルトがあって孔がない箇所に孔を開けます。図面、材料表、加工データ、EM.11 では既定で有効、それ以外では無効です。</translation></message>
<message><source>Duration</source>
  <translation>計算時間</translation></message>
<message><source>E&amp;xplode</source>
  <translation>分解表示(&amp;X)</translation></message>
<message><source>EM.11 allows that only where no extrusion with cuts gives the shape.</source>
  <translation>EM.11 でそれが認められるのは、押し出しとカットで形状を表現できない場合だけです。</translation></message>
<message><source>EM.11 gives sections by their sizes.</source>
  <translation>EM.11 では断面を寸法で表します。</translation></message>
<message><source>EM.11 has an opening for each cut.</source>
  <translation>EM.11 ではカットごとに開口を使います。</translation></message>
<message><source>EM.11 relates a feature to its host and to no other element.</source>
  <translation>EM.11 では、フィーチャーはそのホストにだけ関連付け、ほかの要素には関連付けません。</translation></message>
<message><source>EM.11 relates an opening to its host alone.</source>
  <translation>EM.11 では、開口はそのホストにだけ関連付けます。</translation></message>
<message><source>EM.11 wants a parameterized profile.</source>
  <translation>EM.11 ではパラメトリックなプロファイルが必要です。</translation></message>
<message><source>EM.11 wants an extruded solid. Export it again with its geometry.</source>
  <translation>EM.11 では押し出しソリッドが必要です。形状を含めてエクスポートし直してください。</translation></message>
<message><source>EM.11 wants each cut as an opening with an extruded body of its own. Gusset writes that with --view em11.</source>
  <translation>EM.11 では、各カットを独自の押し出しボディを持つ開口にする必要があります。Gusset では --view em11 でそのように書き出せます。</translation></message>
<message><source>EN 1993-1-8 and EN 1090-2</source>
  <translation>EN 1993-1-8 と EN 1090-2</translation></message>
<message><source>Each cut is an element of its own, with its sizes, as fabrication programs expect (AISC EM.11).</source>
  <translation>製作用プログラムの想定どおり、各カットを寸法付きの独立した要素にします (AISC EM.11)。</translation></message>
<message><source>Each has a sheet of its own, which says so. Give them different marks before fabrication.</source>
  <translation>それぞれ別のシートにし、その旨を記載します。製作前に別々の符号を付けてください。</translation></message>
<message><source>Each is a hole.</source>
  <translation>それぞれを開口にします。</translation></message>
<message><source>Each is a leaf in a hole.</source>
  <translation>それぞれの開口に扉を入れます。</translation></message>
<message><source>Each is a pane in a hole.</source>
  <translation>それぞれの開口にガラスを入れます。</translation></message>
<message><source>Each kind has a row of its own.</source>
  <translation>種類ごとに別の行にします。</translation></message>
<message><source>Each kind has a row of its own. Check which one the mark means.</source>
  <translation>種類ごとに別の行にします。符号がどれを指すのか確認してください。</translation></message>
<message><source>East end</source>
  <translation>東端</translation></message>
<message><source>Edge chamfer</source>
  <translation>縁の面取り</translation></message>
<message><source>Edge fillet</source>
  <translation>縁のフィレット</translation></message>
<message><source>Edge rounding</source>
  <translation>縁の丸め</translation></message>
<message><source>Elements are nested more than %1 deep.</source>
  <translation>要素の入れ子が %1 段を超えています。</translation></message>
<message><source>Elements, types, groups and places keep theirs.</source>
  <translation>要素、タイプ、グループ、場所の GlobalId は変わりません。</translation></message>
<message><source>Elevation</source>
  <translation>軸組図</translation></message>
<message><source>Elevation on grid line %1</source>
  <translation>%1 通り軸組図</translation></message>
<message><source>End 1</source>
  <translation>端部 1</translation></message>
<message><source>End 2</source>
  <translation>端部 2</translation></message>
<message><source>End with status 1 if anything was lost.</source>
  <translation>欠落があればステータス 1 で終了します。</translation></message>
<message><source>English</source>
  <translation>英語</translation></message>
<message><source>Entity workbook</source>
  <translation>エンティティブック</translation></message>
<message><source>Equal</source>
  <translation>一致</translation></message>
<message><source>Equal pieces</source>
  <translation>同一ピース</translation></message>
<message><source>Every element and attribute of the ifcSTEP XML.</source>
  <translation>ifcSTEP XML のすべての要素と属性です。</translation></message>
<message><source>Every instance of the file as it stands, with a sheet for each entity.</source>
  <translation>ファイル内のすべてのインスタンスをそのまま、エンティティごとのシートに出力します。</translation></message>
<message><source>Everything</source>
  <translation>すべて</translation></message>
<message><source>Everything in the model is smaller than a cell of %1 m.</source>
  <translation>モデル内のすべてのものが %1 m のセルより小さくなっています。</translation></message>
<message><source>Excel workbook</source>
  <translation>Excel ブック</translation></message>
<message><source>Exit status: 0 done; 1 a check found something; 2 usage; 3 a file cannot be read or written.</source>
  <translation>終了ステータス: 0 完了、1 検査で指摘あり、2 使い方の誤り、3 ファイルの読み書き不可。</translation></message>
<message><source>Explain each option</source>
  <translation>各オプションの説明を表示</translation></message>
<message><source>Export</source>
  <translation>エクスポート</translation></message>
<message><source>Export %1</source>
  <translation>%1 をエクスポート</translation></message>
<message><source>Export &amp;as</source>
  <translation>形式を指定してエクスポート(&amp;A)</translation></message>
<message><source>Export a part of the model</source>
  <translation>モデルの一部をエクスポート</translation></message>
<message><source>Export again, in another version of the format if the program offers one.</source>
  <translation>エクスポートし直してください。形式の別のバージョンを選べる場合は、そちらを使ってください。</translation></message>
<message><source>Export as</source>
  <translation>形式を指定してエクスポート</translation></message>
<message><source>Export as IFC2x3, IFC4 or IFC4X3_ADD2 for buildingSMART's validator to take the file.</source>
  <translation>buildingSMART の検証サービスに通すには、IFC2x3、IFC4、IFC4X3_ADD2 のいずれかで書き出してください。</translation></message>
<message><source>Export each piece as a shell of its own.</source>
  <translation>部分ごとに別のシェルとして書き出してください。</translation></message>
<message><source>Export each project to a file of its own.</source>
  <translation>プロジェクトごとに別のファイルにエクスポートしてください。</translation></message>
<message><source>Export each site to a file of its own, with its buildings.</source>
  <translation>敷地ごとに、その建物とともに別のファイルへ書き出してください。</translation></message>
<message><source>Export it again.</source>
  <translation>もう一度エクスポートしてください。</translation></message>
<message><source>Export it as a straight segment.</source>
  <translation>直線の区間として書き出してください。</translation></message>
<message><source>Export it as triangles.</source>
  <translation>三角形に分割して書き出してください。</translation></message>
<message><source>Export it with its holes. Gusset drills them for its own sheets and machine files, and checks those.</source>
  <translation>孔付きで書き出してください。Gusset は図面と加工データ用に孔をあけ、それを確認します。</translation></message>
<message><source>Export only what matches, as in zone:North or mark:B1*,C4. The kinds are zone, sequence, storey, class, mark, name, section and guid; * and ? are wildcards.</source>
  <translation>zone:North や mark:B1*,C4 のように指定し、一致するものだけをエクスポートします。種類は zone、sequence、storey、class、mark、name、section、guid で、* と ? はワイルドカードです。</translation></message>
<message><source>Export the &amp;selection…</source>
  <translation>選択項目をエクスポート(&amp;S)…</translation></message>
<message><source>Export the list</source>
  <translation>一覧を書き出す</translation></message>
<message><source>Export the selection</source>
  <translation>選択項目をエクスポート</translation></message>
<message><source>Export with a newer version of the program, or convert the file with Gusset.</source>
  <translation>新しい版のプログラムで書き出すか、Gusset でファイルを変換してください。</translation></message>
<message><source>Export…</source>
  <translation>書き出し…</translation></message>
<message><source>Extra</source>
  <translation>余分</translation></message>
<message><source>Extruded sections, each cut an opening of its own, and the property sets that fabrication programs read.</source>
  <translation>押し出した断面、カットごとに独立した開口、製作用プログラムが読み込むプロパティセットを使います。</translation></message>
<message><source>FACES names vertex %1, which VERTS does not have</source>
  <translation>FACES が指定する頂点 %1 が VERTS にありません</translation></message>
<message><source>FDS</source>
  <translation>FDS</translation></message>
<message><source>FDS 4</source>
  <translation>FDS 4</translation></message>
<message><source>FDS 4 database</source>
  <translation>FDS 4 データベース</translation></message>
<message><source>FDS 4 takes a sprinkler's values from a file, so this one is a K-11.</source>
  <translation>FDS 4 はスプリンクラーの値をファイルから読み込むため、これは K-11 とします。</translation></message>
<message><source>FDS 4 takes the reaction from its database.</source>
  <translation>FDS 4 は反応をデータベースから読み込みます。</translation></message>
<message><source>FDS 6</source>
  <translation>FDS 6</translation></message>
<message><source>FDS 6 has no database.</source>
  <translation>FDS 6 にデータベースはありません。</translation></message>
<message><source>FDS cannot read the path %1: it must be plain ASCII, without &amp; or quotes.</source>
  <translation>FDS はパス %1 を読み込めません。&amp; や引用符を含まない ASCII 文字だけにしてください。</translation></message>
<message><source>FDS has no record &amp;%1, so this one is skipped.</source>
  <translation>FDS に &amp;%1 というレコードはないため、読み飛ばします。</translation></message>
<message><source>FDS records that are added as they stand. One with the ID of one of Gusset's replaces that.</source>
  <translation>そのまま追加される FDS レコード。Gusset のレコードと同じ ID のものは、それを置き換えます。</translation></message>
<message><source>FDS takes 20 layers, so the rest are left out.</source>
  <translation>FDS で扱えるのは 20 層までなので、残りは除外します。</translation></message>
<message><source>FDS version</source>
  <translation>FDS のバージョン</translation></message>
<message><source>FILE</source>
  <translation>ファイル</translation></message>
<message><source>FILE.csv</source>
  <translation>ファイル.csv</translation></message>
<message><source>Fabrication (AISC EM.11)</source>
  <translation>製作 (AISC EM.11)</translation></message>
<message><source>Faces</source>
  <translation>面</translation></message>
<message><source>Faces (B-rep)</source>
  <translation>面 (B-rep)</translation></message>
<message><source>Faces (a B-rep)</source>
  <translation>面（B-rep）</translation></message>
<message><source>Failed: %1.</source>
  <translation>失敗: %1。</translation></message>
<message><source>Fast t²</source>
  <translation>高速 t²</translation></message>
<message><source>Feet</source>
  <translation>フィート</translation></message>
<message><source>Feet and inches</source>
  <translation>フィートとインチ</translation></message>
<message><source>Feet and inches if the source is in either, else millimetres.</source>
  <translation>変換元がフィートかインチならフィートとインチ、それ以外はミリメートルです。</translation></message>
<message><source>File</source>
  <translation>ファイル</translation></message>
<message><source>File of your own lines</source>
  <translation>独自の行のファイル</translation></message>
<message><source>File's colours</source>
  <translation>ファイルの色</translation></message>
<message><source>File's gross weight</source>
  <translation>ファイルの総重量</translation></message>
<message><source>File's gross weight each</source>
  <translation>ファイルの単品総重量</translation></message>
<message><source>File's net weight each</source>
  <translation>ファイルの単品正味重量</translation></message>
<message><source>Files whose shape rests on a guess: %1.</source>
  <translation>形状が推定に基づくファイル: %1 個。</translation></message>
<message><source>Files with holes derived from bolts: %1.</source>
  <translation>ボルトから求めた孔のあるファイル: %1 個。</translation></message>
<message><source>Fill it in where the model was made, and export again.</source>
  <translation>モデルを作成したプログラムで入力し、エクスポートし直してください。</translation></message>
<message><source>Find clashes, and bolts and marks that will not do.</source>
  <translation>干渉と、不適切なボルトや符号を見つけます。</translation></message>
<message><source>Find sections, plates, cuts and holes in the geometry of an IFC file. A part is rebuilt only where that gives the same solid.</source>
  <translation>IFC ファイルの形状から断面、プレート、カット、孔を検出します。同じソリッドになる場合にだけ部材を再構成します。</translation></message>
<message><source>Find single bolts</source>
  <translation>個別のボルトを検出</translation></message>
<message><source>Findings: %1; notes: %2; accepted: %3</source>
  <translation>指摘: %1、注記: %2、承認済み: %3</translation></message>
<message><source>Fine</source>
  <translation>細かく</translation></message>
<message><source>Finish</source>
  <translation>表面処理</translation></message>
<message><source>Finish: %1.</source>
  <translation>表面処理: %1。</translation></message>
<message><source>Fire</source>
  <translation>火源</translation></message>
<message><source>Fire suppression terminal</source>
  <translation>消火設備</translation></message>
<message><source>First angle</source>
  <translation>第一角法</translation></message>
<message><source>First file</source>
  <translation>1 番目のファイル</translation></message>
<message><source>First-angle projection.</source>
  <translation>第一角法。</translation></message>
<message><source>Fit &amp;all</source>
  <translation>全体にズーム(&amp;A)</translation></message>
<message><source>Flange</source>
  <translation>フランジ</translation></message>
<message><source>Flange chamfer</source>
  <translation>フランジの隅切り</translation></message>
<message><source>Flange notch</source>
  <translation>フランジの切欠き</translation></message>
<message><source>Flat bar</source>
  <translation>平鋼</translation></message>
<message><source>Flat pattern</source>
  <translation>展開図</translation></message>
<message><source>Flow fitting</source>
  <translation>継手</translation></message>
<message><source>Flow segment</source>
  <translation>配管・ダクト</translation></message>
<message><source>Flow terminal</source>
  <translation>端末器具</translation></message>
<message><source>Footing</source>
  <translation>基礎</translation></message>
<message><source>For %1</source>
  <translation>%1 用</translation></message>
<message><source>For an IFC file whose unit of length is missing or cannot be resolved. A file that states its unit keeps it.</source>
  <translation>長さの単位がない、または解決できない IFC ファイル用です。単位が明記されたファイルはその単位のままです。</translation></message>
<message><source>For coordination, design and viewing.</source>
  <translation>調整、設計、閲覧向けです。</translation></message>
<message><source>For old programs. Its analysis model has no eccentricities.</source>
  <translation>古いプログラム向けです。解析モデルに偏心がありません。</translation></message>
<message><source>For the shop</source>
  <translation>工場向け</translation></message>
<message><source>For very old programs. It has no classes for plates, bolts or assemblies, and no analysis model.</source>
  <translation>非常に古いプログラム向けです。プレート、ボルト、製品のクラスも、解析モデルもありません。</translation></message>
<message><source>Format</source>
  <translation>形式</translation></message>
<message><source>Found: %1</source>
  <translation>該当: %1 件</translation></message>
<message><source>Found: %1. The first %2 are listed.</source>
  <translation>該当: %1 件。最初の %2 件を表示しています。</translation></message>
<message><source>From its start</source>
  <translation>始端からの距離</translation></message>
<message><source>From x, y, z</source>
  <translation>始点 x, y, z</translation></message>
<message><source>Front</source>
  <translation>前</translation></message>
<message><source>Front view</source>
  <translation>正面図</translation></message>
<message><source>Fuel</source>
  <translation>燃料</translation></message>
<message><source>Full</source>
  <translation>すべて</translation></message>
<message><source>Furnishing</source>
  <translation>備品</translation></message>
<message><source>Furniture</source>
  <translation>家具</translation></message>
<message><source>Further differences: %1. The JSON report has them all.</source>
  <translation>ほかに %1 件の差異があります。JSON レポートにはすべて記載されます。</translation></message>
<message><source>Further kinds of entry: %1. The JSON report has them all.</source>
  <translation>ほかに %1 種類の項目があります。JSON レポートにはすべて記載されます。</translation></message>
<message><source>GUID</source>
  <translation>GUID</translation></message>
<message><source>GUID %1 became %2</source>
  <translation>GUID %1 が %2 になりました</translation></message>
<message><source>General</source>
  <translation>一般</translation></message>
<message><source>German</source>
  <translation>ドイツ語</translation></message>
<message><source>Ghosted</source>
  <translation>半透明</translation></message>
<message><source>Give a longer one with --stock, or splice the piece.</source>
  <translation>--stock でより長い定尺を指定するか、部材を継いでください。</translation></message>
<message><source>Give it a length, or delete it.</source>
  <translation>長さを設定するか、削除してください。</translation></message>
<message><source>Give it a shape in the program that wrote the file.</source>
  <translation>ファイルの作成元のプログラムで形状を設定してください。</translation></message>
<message><source>Give it a solid body in the program that wrote the file, and export again.</source>
  <translation>作成元のプログラムでソリッド形状を与え、書き出し直してください。</translation></message>
<message><source>Give it an extrusion, a clipping or a tessellation, or a B-rep with a FootPrint.</source>
  <translation>押し出し、クリッピング、テッセレーション、または FootPrint 付きの B-rep を設定してください。</translation></message>
<message><source>Give it the standard's type, or move it to a set of your own.</source>
  <translation>標準の型にするか、独自のセットに移してください。</translation></message>
<message><source>Give its dimensions with --sections.</source>
  <translation>--sections で寸法を指定してください。</translation></message>
<message><source>Give the name of a kind where the kind is USERDEFINED.</source>
  <translation>種別が USERDEFINED の場合に種別名を指定してください。</translation></message>
<message><source>Give the project a coordinate reference system, if its place matters.</source>
  <translation>位置が必要な場合は、プロジェクトに座標参照系を設定してください。</translation></message>
<message><source>Give the project a geometric context of the type Model, with a subcontext such as Body.</source>
  <translation>プロジェクトに Model 型の形状コンテキストと、Body などのサブコンテキストを設定してください。</translation></message>
<message><source>Give the section's dimensions with --sections.</source>
  <translation>--sections で断面の寸法を指定してください。</translation></message>
<message><source>Give the shape to an element in it.</source>
  <translation>形状はその中の要素に持たせてください。</translation></message>
<message><source>Give your press brake's with --k-factor.</source>
  <translation>お使いの曲げ機の値を --k-factor で指定してください。</translation></message>
<message><source>Gives each part its bounding box, and each member its axis, beside the body. Those of an IFC source are always kept.</source>
  <translation>ボディに加えて、各部材に外接箱を、各線材に軸を付けます。変換元の IFC にあるものは常に保持されます。</translation></message>
<message><source>GlobalIds that the source does not give derive from this text. By default it is the project's name. Keep it the same from one revision to the next.</source>
  <translation>変換元にない GlobalId は、この文字列から生成します。既定はプロジェクト名です。改訂しても同じ値を使ってください。</translation></message>
<message><source>Grade</source>
  <translation>鋼種</translation></message>
<message><source>Graphics</source>
  <translation>図形</translation></message>
<message><source>Grid lines derived from the parts</source>
  <translation>通り芯は部材から推定</translation></message>
<message><source>Grids</source>
  <translation>通り芯</translation></message>
<message><source>Gross from</source>
  <translation>加工前重量の根拠</translation></message>
<message><source>Gross weight</source>
  <translation>加工前重量</translation></message>
<message><source>Gross weight each</source>
  <translation>単品の加工前重量</translation></message>
<message><source>Gross weight each, kg</source>
  <translation>単品の総重量, kg</translation></message>
<message><source>Growing</source>
  <translation>成長</translation></message>
<message><source>Guessed shape</source>
  <translation>推定された形状</translation></message>
<message><source>Gusset %1 translates and shows structural steel models.</source>
  <translation>Gusset %1 は鉄骨モデルを変換、表示します。</translation></message>
<message><source>Gusset cannot carry over %1.</source>
  <translation>Gusset では次のものを引き継げません: %1。</translation></message>
<message><source>Gusset cannot write "%1" files. It writes: %2.</source>
  <translation>Gusset は「%1」ファイルを書き出せません。書き出せる形式: %2。</translation></message>
<message><source>Gusset does not show &amp;%1 records.</source>
  <translation>Gusset は &amp;%1 レコードを表示しません。</translation></message>
<message><source>Gusset leaves them. See that nobody cuts from them by mistake.</source>
  <translation>Gusset はそのまま残します。誤って加工に使われないようにしてください。</translation></message>
<message><source>Gusset met a fault of its own: %1. Please report it, with the file.</source>
  <translation>Gusset の内部エラーが発生しました: %1。ファイルを添えて報告してください。</translation></message>
<message><source>Have the machine scribe a line round each fitting that is welded to a main part.</source>
  <translation>主材に溶接する付属材の輪郭を、機械でけがきます。</translation></message>
<message><source>Have the machine stamp each piece with its mark, where there is room.</source>
  <translation>場所があれば、機械で各部材に符号を刻印します。</translation></message>
<message><source>Head, shank, nut and washers, for checking clearances.</source>
  <translation>頭部、軸部、ナット、座金を描きます。クリアランスの確認向けです。</translation></message>
<message><source>Heat of combustion</source>
  <translation>燃焼熱</translation></message>
<message><source>Heat release curve</source>
  <translation>発熱速度曲線</translation></message>
<message><source>Heat release per area</source>
  <translation>単位面積あたり発熱速度</translation></message>
<message><source>Height</source>
  <translation>高さ</translation></message>
<message><source>Hidden</source>
  <translation>非表示</translation></message>
<message><source>Higher %1</source>
  <translation>%1 の正側</translation></message>
<message><source>Holds</source>
  <translation>内容</translation></message>
<message><source>Hole</source>
  <translation>孔</translation></message>
<message><source>Holes</source>
  <translation>孔</translation></message>
<message><source>How copes, mitres and holes are taken out of their parts.</source>
  <translation>切欠き、斜め切断、孔を部材から除去する方法です。</translation></message>
<message><source>How it is written</source>
  <translation>記述形式</translation></message>
<message><source>How lengths and positions are rounded. Chains add up either way, and sizes of holes, plates and welds are always fine.</source>
  <translation>長さと位置の丸め方。どちらでも寸法の合計は一致し、孔、板、溶接のサイズは常に細かく示します。</translation></message>
<message><source>How long to simulate. By default 600 s, or to the end of the curve. Without a fire, and for FDS 4, it is 0, which runs the set-up alone.</source>
  <translation>計算する時間。既定は 600 秒、または曲線の終わりまでです。火源がない場合と FDS 4 では 0 で、セットアップだけを実行します。</translation></message>
<message><source>How many cores to use; all by default.</source>
  <translation>使用するコア数です。既定はすべてです。</translation></message>
<message><source>How much of each bolt and stud is drawn.</source>
  <translation>各ボルトとスタッドをどこまで描くかを指定します。</translation></message>
<message><source>How the body of each part is described.</source>
  <translation>各部材のボディの記述方法です。</translation></message>
<message><source>How the fire grows.</source>
  <translation>火災の成長のしかたです。</translation></message>
<message><source>How the parts of a shipping piece are kept together.</source>
  <translation>出荷単位となる製品の部材をまとめる方法です。</translation></message>
<message><source>How the views of shop sheets lie.</source>
  <translation>工作図の投影図の配置。</translation></message>
<message><source>I section</source>
  <translation>H 形鋼・I 形鋼</translation></message>
<message><source>IFC</source>
  <translation>IFC</translation></message>
<message><source>IFC class</source>
  <translation>IFC クラス</translation></message>
<message><source>IFC has no set named "%1".</source>
  <translation>IFC に「%1」というセットはありません。</translation></message>
<message><source>IFC ties only one set of results to the loads "%1".</source>
  <translation>IFC で荷重「%1」に関連付けられる解析結果は 1 組だけです。</translation></message>
<message><source>IFC version</source>
  <translation>IFC のバージョン</translation></message>
<message><source>IFC2x</source>
  <translation>IFC2x</translation></message>
<message><source>IFC2x has no analysis model.</source>
  <translation>IFC2x には解析モデルがありません。</translation></message>
<message><source>IFC2x has no annotation but plain curves.</source>
  <translation>IFC2x の注記には単純な曲線しかありません。</translation></message>
<message><source>IFC2x has no assemblies.</source>
  <translation>IFC2x には製品 (組立品) がありません。</translation></message>
<message><source>IFC2x2</source>
  <translation>IFC2x2</translation></message>
<message><source>IFC2x2 allows no load factor of %1.</source>
  <translation>IFC2x2 では荷重係数 %1 は許されません。</translation></message>
<message><source>IFC2x2 has no eccentric connections.</source>
  <translation>IFC2x2 には偏心接合がありません。</translation></message>
<message><source>IFC2x2 places this section by its centroid.</source>
  <translation>IFC2x2 ではこの断面を図心で配置します。</translation></message>
<message><source>IFC2x3</source>
  <translation>IFC2x3</translation></message>
<message><source>IFC4</source>
  <translation>IFC4</translation></message>
<message><source>IFC4 allows no load per projected length in local axes.</source>
  <translation>IFC4 では、局所座標系で投影長さあたりの荷重を指定できません。</translation></message>
<message><source>IFC4.3</source>
  <translation>IFC4.3</translation></message>
<message><source>ISO 10303-21 writer</source>
  <translation>ISO 10303-21 書き出し</translation></message>
<message><source>ISO 2553</source>
  <translation>ISO 2553</translation></message>
<message><source>If it is exposed in the building, choose a smaller --cell.</source>
  <translation>建物で露出している部材なら、--cell を小さくしてください。</translation></message>
<message><source>If it is not steel, name its material in the source.</source>
  <translation>鋼材でない場合は、元のモデルで材料名を指定してください。</translation></message>
<message><source>If it is one bend with a radius, give the press brake their sum.</source>
  <translation>半径のある 1 つの曲げであれば、プレスブレーキには合計角度を指示してください。</translation></message>
<message><source>If names look wrong, give the file's code page, as in --encoding shift-jis or --encoding windows-1251.</source>
  <translation>名前が文字化けしている場合は、--encoding shift-jis や --encoding windows-1251 のようにファイルのコードページを指定してください。</translation></message>
<message><source>If the model lies on its side, give --up y.</source>
  <translation>モデルが横倒しの場合は --up y を指定してください。</translation></message>
<message><source>If the receiver needs that, pass on the source too.</source>
  <translation>受け手が必要とする場合は、元のファイルも渡してください。</translation></message>
<message><source>If the receiver needs that, send IFC too.</source>
  <translation>受け手が必要とする場合は、IFC も渡してください。</translation></message>
<message><source>If you need the layer, assign it again in the receiving program.</source>
  <translation>レイヤーが必要な場合は、受け取り側のプログラムで割り当て直してください。</translation></message>
<message><source>In one</source>
  <translation>1 台分</translation></message>
<message><source>In steel it weighs %1 kg/m.</source>
  <translation>鋼材での単位重量は %1 kg/m です。</translation></message>
<message><source>In the views, the arrow keys orbit, with Shift they pan, and Space clicks the middle. The menus show all other keys.</source>
  <translation>ビューでは、矢印キーで回転、Shift+矢印キーで平行移動、Space キーで中央をクリックします。そのほかのキーはメニューに表示されています。</translation></message>
<message><source>Inches</source>
  <translation>インチ</translation></message>
<message><source>Inner radius</source>
  <translation>内側半径</translation></message>
<message><source>Install a font that has them, or write SVG or DXF.</source>
  <translation>これらの文字を含むフォントをインストールするか、SVG または DXF で書き出してください。</translation></message>
<message><source>Instance</source>
  <translation>インスタンス</translation></message>
<message><source>Instances</source>
  <translation>インスタンス</translation></message>
<message><source>Interrupted. No half-written file was left.</source>
  <translation>中断しました。書きかけのファイルは残っていません。</translation></message>
<message><source>Into %1</source>
  <translation>%1 の内部</translation></message>
<message><source>Isolate the co&amp;nnection</source>
  <translation>接合部だけを表示(&amp;N)</translation></message>
<message><source>It cuts nothing, and is left out. Check that no cut or void was meant there.</source>
  <translation>何も切り取らないため省略します。そこに切欠きや空洞が意図されていないか確認してください。</translation></message>
<message><source>It follows the path without twisting. Check the part's far end.</source>
  <translation>ねじらずに経路に沿わせます。部材の終端を確認してください。</translation></message>
<message><source>It gets a new one.</source>
  <translation>新しい GUID を割り当てます。</translation></message>
<message><source>It goes on, on the next sheet.</source>
  <translation>次の図面に続く。</translation></message>
<message><source>It has a gap or a face that is turned. Do not trust its weight; export it again.</source>
  <translation>隙間か裏返った面があります。重量は信用せず、書き出し直してください。</translation></message>
<message><source>It is a fault in the program that wrote the file. Export with a newer version, or tell its maker.</source>
  <translation>ファイルの作成元のプログラムの不具合です。新しいバージョンでエクスポートするか、開発元に連絡してください。</translation></message>
<message><source>It is a part of itself, or is nested too deeply.</source>
  <translation>自分自身の一部になっているか、入れ子が深すぎます。</translation></message>
<message><source>It is an empty node in the scene.</source>
  <translation>シーンでは空のノードになります。</translation></message>
<message><source>It is bent with a K-factor of %1. --k-factor gives another.</source>
  <translation>K ファクター %1 で曲げます。--k-factor で変更できます。</translation></message>
<message><source>It is carried over with its mark, grade and weight.</source>
  <translation>符号、材質、重量を引き継ぎます。</translation></message>
<message><source>It is cut short, and ends in dots. A CSV file holds it whole.</source>
  <translation>途中で切り詰め、末尾に省略記号を付けます。CSV ファイルなら全体を保持できます。</translation></message>
<message><source>It is given a force of zero, named "No load".</source>
  <translation>「No load」という名前の大きさ 0 の力が追加されます。</translation></message>
<message><source>It is ignored, so values in that unit may have the wrong size. Check a known one.</source>
  <translation>この単位は無視するため、その単位の値は大きさが正しくない可能性があります。既知の値で確認してください。</translation></message>
<message><source>It is in no assembly, and ships loose.</source>
  <translation>どの製品にも属さず、単品で出荷します。</translation></message>
<message><source>It is in no list and on no shop sheet. If it is steel, give it a steel grade and draw it as made.</source>
  <translation>どのリストにも工作図にも載りません。鋼材であれば、鋼種を指定し、製作どおりにモデル化してください。</translation></message>
<message><source>It is in the IFC file without a shape. Check its dimensions.</source>
  <translation>IFC ファイルには形状なしで書き出します。寸法を確認してください。</translation></message>
<message><source>It is kept as a line.</source>
  <translation>線として保持します。</translation></message>
<message><source>It is kept in the project's property sets ePSet_MapConversion and ePSet_ProjectedCRS.</source>
  <translation>プロジェクトのプロパティセット ePSet_MapConversion と ePSet_ProjectedCRS に保持します。</translation></message>
<message><source>It is kept in the property set CIS2_Pset_Attributes.</source>
  <translation>プロパティセット CIS2_Pset_Attributes に保持します。</translation></message>
<message><source>It is kept in the property set CIS2_Pset_SelfWeight. For an analysis program, choose IFC4.</source>
  <translation>プロパティセット CIS2_Pset_SelfWeight に保持されます。解析ソフト向けには IFC4 を選んでください。</translation></message>
<message><source>It is kept with its data alone.</source>
  <translation>データだけを保持します。</translation></message>
<message><source>It is kept without a shape. Export it again with its solid geometry.</source>
  <translation>形状なしで保持します。ソリッド形状を含めてエクスポートし直してください。</translation></message>
<message><source>It is left out of the IFC file. Correct it in the source.</source>
  <translation>IFC ファイルから除外します。変換元で修正してください。</translation></message>
<message><source>It is left out, with its loads and results. CIS/2 holds it.</source>
  <translation>荷重と結果ごと省かれます。CIS/2 なら保持できます。</translation></message>
<message><source>It is left out.</source>
  <translation>これは除外します。</translation></message>
<message><source>It is left out. %2 holds it.</source>
  <translation>省かれます。%2 なら保持できます。</translation></message>
<message><source>It is left out. IFC4 keeps it.</source>
  <translation>これは除外します。IFC4 では保持されます。</translation></message>
<message><source>It is made as large as fits. Check the section.</source>
  <translation>収まる最大の大きさにします。断面を確認してください。</translation></message>
<message><source>It is marked as incomplete, and gets no machine file.</source>
  <translation>不完全として扱い、加工ファイルは作りません。</translation></message>
<message><source>It is measured from the skewed end where there is one, and otherwise from the original end.</source>
  <translation>斜め切断があればその端面から、なければ元の端面から測ります。</translation></message>
<message><source>It is not counted as a part.</source>
  <translation>部材としては数えません。</translation></message>
<message><source>It is not shown. What is placed on it keeps its place.</source>
  <translation>表示しません。その上に配置されたものの位置は変わりません。</translation></message>
<message><source>It is put at the part's origin. Check its place.</source>
  <translation>部材の原点に置きます。位置を確認してください。</translation></message>
<message><source>It is put at the top level.</source>
  <translation>最上位に置きます。</translation></message>
<message><source>It is put into an analysis model without a name.</source>
  <translation>名前のない解析モデルに入れます。</translation></message>
<message><source>It is read as %2, the nearest one that Gusset knows.</source>
  <translation>Gusset が対応する中で最も近い %2 として読み込みます。</translation></message>
<message><source>It is read once.</source>
  <translation>1 回だけ読み込みます。</translation></message>
<message><source>It is skipped, and what needs it is lost. Look for a stray apostrophe or bracket, a missing comma or semicolon, or a number that is not finite.</source>
  <translation>これはスキップされ、これを必要とするものは欠落します。余分なアポストロフィや括弧、コンマやセミコロンの抜け、有限でない数値がないか確認してください。</translation></message>
<message><source>It is skipped. Check whether the file was damaged or edited.</source>
  <translation>スキップします。ファイルが破損していないか、編集されていないか確認してください。</translation></message>
<message><source>It is skipped. The model is not affected.</source>
  <translation>スキップします。モデルには影響しません。</translation></message>
<message><source>It is swept along the whole curve. Check the part's length.</source>
  <translation>曲線全体に沿ってスイープします。部材の長さを確認してください。</translation></message>
<message><source>It is taken as a coarse metric right-hand thread.</source>
  <translation>メートル並目の右ねじとみなします。</translation></message>
<message><source>It is taken as degrees. Check the part's arcs.</source>
  <translation>度とみなします。部材の円弧を確認してください。</translation></message>
<message><source>It is taken as straight between its vertices.</source>
  <translation>頂点間は直線とみなします。</translation></message>
<message><source>It is taken for a further outline. Check the part's shape.</source>
  <translation>別の外形とみなします。部材の形状を確認してください。</translation></message>
<message><source>It is taken to have no bearing on the piece's shape.</source>
  <translation>部材の形状には関係しないものとみなします。</translation></message>
<message><source>It is turned to meet its neighbours.</source>
  <translation>隣のセグメントとつながるように反転します。</translation></message>
<message><source>It is written as 16 straight stretches, and the property set CIS2_Pset_Distribution names its shape.</source>
  <translation>16 の直線区間として書き出され、プロパティセット CIS2_Pset_Distribution に形状が記されます。</translation></message>
<message><source>It is written as a general element (a proxy) of that object type.</source>
  <translation>そのオブジェクトタイプの汎用要素 (プロキシ) として書き出します。</translation></message>
<message><source>It is written as a joist with an axis only. To give it a body, use --sections.</source>
  <translation>軸線のみのジョイストとして書き出します。形状を与えるには --sections を使ってください。</translation></message>
<message><source>It is written as an %3, under its own GlobalId.</source>
  <translation>GlobalId はそのままで、%3 として書き出します。</translation></message>
<message><source>It is written as an exact solid instead.</source>
  <translation>代わりに厳密なソリッドとして書き出します。</translation></message>
<message><source>It is written as an exact solid of another kind.</source>
  <translation>別の種類の厳密なソリッドとして書き出します。</translation></message>
<message><source>It is written as flat faces (a B-rep), which EM.11 allows as a last resort.</source>
  <translation>平面の集まり (B-rep) として書き出します。EM.11 ではこれが最後の手段として認められています。</translation></message>
<message><source>It is written as flat faces (a B-rep).</source>
  <translation>平面の集まり (B-rep) として書き出します。</translation></message>
<message><source>It is written as its exact outline, under its name.</source>
  <translation>名前はそのままで、正確な外形線として書き出します。</translation></message>
<message><source>It is written outside its assembly.</source>
  <translation>製品に含めずに書き出します。</translation></message>
<message><source>It is written per true length. Check its value, or choose IFC2x3, which holds it.</source>
  <translation>実長あたりとして書き出されます。値を確認するか、保持できる IFC2x3 を選んでください。</translation></message>
<message><source>It is written without its material.</source>
  <translation>材料なしで書き出します。</translation></message>
<message><source>It is written without that type, and has the type's properties as its own.</source>
  <translation>そのタイプなしで書き出し、タイプのプロパティは自身のプロパティとします。</translation></message>
<message><source>It must begin with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, in this order.</source>
  <translation>FILE_DESCRIPTION、FILE_NAME、FILE_SCHEMA の順で始まる必要があります。</translation></message>
<message><source>It must have 22 characters of 0-9, A-Z, a-z, _ and $, and begin with 0, 1, 2 or 3.</source>
  <translation>0-9、A-Z、a-z、_、$ からなる 22 文字で、0、1、2、3 のいずれかで始まる必要があります。</translation></message>
<message><source>It needs a digit, then a decimal point, and a capital E before any exponent: 1.E-5.</source>
  <translation>数字の後に小数点が必要で、指数の前には大文字の E が必要です: 1.E-5。</translation></message>
<message><source>It needs one record for each entity and each supertype, in alphabetical order, and each with that entity's own attributes.</source>
  <translation>各エンティティと各スーパータイプにつき 1 つのレコードをアルファベット順に並べ、それぞれにそのエンティティ固有の属性を持たせる必要があります。</translation></message>
<message><source>It refers to itself, or is nested more than %1 deep.</source>
  <translation>自分自身を参照しているか、入れ子が %1 段を超えています。</translation></message>
<message><source>Its GlobalId "%1" is no GUID.</source>
  <translation>GlobalId「%1」は GUID ではありません。</translation></message>
<message><source>Its body is given by faces, not as an extrusion.</source>
  <translation>ボディが押し出しではなく面で記述されています。</translation></message>
<message><source>Its body is the result of a boolean operation.</source>
  <translation>ボディがブーリアン演算の結果です。</translation></message>
<message><source>Its cut #%1 has no body.</source>
  <translation>カット #%1 にボディがありません。</translation></message>
<message><source>Its cut #%1 is also in an %2.</source>
  <translation>カット #%1 が %2 にも含まれています。</translation></message>
<message><source>Its cut #%1 is no extrusion.</source>
  <translation>カット #%1 が押し出しではありません。</translation></message>
<message><source>Its data are taken, and not its name. Check which is meant.</source>
  <translation>名前ではなくデータを採用します。どちらが正しいか確認してください。</translation></message>
<message><source>Its diameter and length are among its properties.</source>
  <translation>直径と長さはプロパティに含まれます。</translation></message>
<message><source>Its end is cut off. Shorten it in the source.</source>
  <translation>末尾を切り捨てます。変換元で短くしてください。</translation></message>
<message><source>Its file has its widest outline, and marks it with a + after its mark. Finish it from its sheet or its NC1 file.</source>
  <translation>ファイルには最大の外形を書き、符号の後に + を付けます。残りの加工は図面か NC1 ファイルによってください。</translation></message>
<message><source>Its graphics are written as the part's Annotation, and CIS2_Pset_AnnotationKind keeps the name.</source>
  <translation>図形は部品の Annotation として書き出され、名前は CIS2_Pset_AnnotationKind に保持されます。</translation></message>
<message><source>Its heat is the same. A smaller --cell gives it its own area.</source>
  <translation>発熱量は変わりません。--cell を小さくすると本来の面積になります。</translation></message>
<message><source>Its hole is sunk at 90°, to twice the bolt's diameter. Check that against the bolt.</source>
  <translation>孔は 90°、ボルト径の 2 倍まで皿もみします。ボルトと照合してください。</translation></message>
<message><source>Its row counts and weighs those alone. Do not ship by it.</source>
  <translation>この行はそれらの部材だけを数え、計量します。出荷には使わないでください。</translation></message>
<message><source>Its shape is taken to be in world coordinates. Check its position.</source>
  <translation>形状はワールド座標によるものとみなします。位置を確認してください。</translation></message>
<message><source>Its sheet carries a warning. Do not fabricate from it.</source>
  <translation>シートに警告を記載します。製作に使用しないでください。</translation></message>
<message><source>Its sheet says so.</source>
  <translation>シートにその旨を記載します。</translation></message>
<message><source>Its standard section %1 is given as an outline.</source>
  <translation>標準断面 %1 が外形線で記述されています。</translation></message>
<message><source>Its weight, holes and drawings may be wrong. Check it in its source before the steel is made.</source>
  <translation>重量、孔、図面が誤っている可能性があります。製作の前に元のファイルで確認してください。</translation></message>
<message><source>J butt weld</source>
  <translation>J 形開先溶接</translation></message>
<message><source>JPEG pictures (*.jpg)</source>
  <translation>JPEG 画像 (*.jpg)</translation></message>
<message><source>Japanese</source>
  <translation>日本語</translation></message>
<message><source>Job</source>
  <translation>工事番号</translation></message>
<message><source>Joint</source>
  <translation>接合部</translation></message>
<message><source>K-factor</source>
  <translation>K ファクター</translation></message>
<message><source>KG/KG</source>
  <translation>kg/kg</translation></message>
<message><source>KJ/KG</source>
  <translation>kJ/kg</translation></message>
<message><source>KW</source>
  <translation>kW</translation></message>
<message><source>KW/M2</source>
  <translation>kW/m²</translation></message>
<message><source>Keep</source>
  <translation>残す側</translation></message>
<message><source>Keep the model's axes</source>
  <translation>モデルの座標軸を保持</translation></message>
<message><source>Kerf</source>
  <translation>切り代</translation></message>
<message><source>Kerf of each</source>
  <translation>1 本の切り代</translation></message>
<message><source>Kind</source>
  <translation>種類</translation></message>
<message><source>Language</source>
  <translation>言語</translation></message>
<message><source>Layer</source>
  <translation>レイヤー</translation></message>
<message><source>Layers</source>
  <translation>レイヤー</translation></message>
<message><source>Lays a ceiling on top of the walls, for a model that has no roof.</source>
  <translation>屋根のないモデルのために、壁の上に天井を設けます。</translation></message>
<message><source>Leakage of a door</source>
  <translation>扉の隙間</translation></message>
<message><source>Leakage of floors</source>
  <translation>床の隙間</translation></message>
<message><source>Leakage of walls</source>
  <translation>壁の隙間</translation></message>
<message><source>Leakage of windows</source>
  <translation>窓の隙間</translation></message>
<message><source>Leave it empty on the element.</source>
  <translation>要素側では空にしてください。</translation></message>
<message><source>Leave out bolts, holes or welds</source>
  <translation>ボルト、孔、溶接を除外</translation></message>
<message><source>Left</source>
  <translation>左</translation></message>
<message><source>Left out</source>
  <translation>除外</translation></message>
<message><source>Legend</source>
  <translation>凡例</translation></message>
<message><source>Length</source>
  <translation>長さ</translation></message>
<message><source>Length, mm</source>
  <translation>長さ, mm</translation></message>
<message><source>Lengths are taken as metres. Check a known dimension.</source>
  <translation>長さはメートルとみなします。既知の寸法で確認してください。</translation></message>
<message><source>Lengths are taken in %1, as asked.</source>
  <translation>指定どおり、長さを %1 として読みます。</translation></message>
<message><source>Level %1</source>
  <translation>レベル %1</translation></message>
<message><source>Level %1, cut at %2</source>
  <translation>レベル %1、%2 で切断</translation></message>
<message><source>Level %1, seen from above</source>
  <translation>レベル %1、見下げ</translation></message>
<message><source>Likewise %1 and %2 more.</source>
  <translation>%1 ほか %2 件も同様です。</translation></message>
<message><source>Likewise %1.</source>
  <translation>%1 も同様です。</translation></message>
<message><source>Limits…</source>
  <translation>制限値…</translation></message>
<message><source>Line the holes of its plies up.</source>
  <translation>各板の孔の位置を合わせてください。</translation></message>
<message><source>Lines</source>
  <translation>線</translation></message>
<message><source>Lip</source>
  <translation>リップ</translation></message>
<message><source>Lipped channel</source>
  <translation>リップ溝形鋼</translation></message>
<message><source>List the plugins, and those that failed to load.</source>
  <translation>プラグインを、読み込みに失敗したものも含めて一覧表示します。</translation></message>
<message><source>Listing</source>
  <translation>一覧</translation></message>
<message><source>Listing of walls and openings</source>
  <translation>壁と開口の一覧</translation></message>
<message><source>Listing the material</source>
  <translation>材料を集計中</translation></message>
<message><source>Little soot.</source>
  <translation>すすは少量です。</translation></message>
<message><source>Load</source>
  <translation>荷重</translation></message>
<message><source>Load a preset</source>
  <translation>プリセットを読み込む</translation></message>
<message><source>Load case</source>
  <translation>荷重ケース</translation></message>
<message><source>Loads: %1</source>
  <translation>荷重: %1</translation></message>
<message><source>Local axes</source>
  <translation>局所座標軸</translation></message>
<message><source>Long views are broken: do not scale.</source>
  <translation>長い図は中間を省略しています。図から寸法を測らないでください。</translation></message>
<message><source>Longer than any bar</source>
  <translation>どの定尺よりも長い</translation></message>
<message><source>Look at it in the window.</source>
  <translation>ウィンドウで確認してください。</translation></message>
<message><source>Look at it in the window. A smaller --cell may clear it.</source>
  <translation>ウィンドウで確認してください。--cell を小さくすると解消する場合があります。</translation></message>
<message><source>Look into a storey</source>
  <translation>階の内部を表示</translation></message>
<message><source>Loose parts only, without assembly marks.</source>
  <translation>単品の部材だけで、製品符号はありません。</translation></message>
<message><source>Lot</source>
  <translation>ロット</translation></message>
<message><source>Lower %1</source>
  <translation>%1 の負側</translation></message>
<message><source>Lower bound</source>
  <translation>下限</translation></message>
<message><source>M2</source>
  <translation>M2</translation></message>
<message><source>M2/M2</source>
  <translation>M2/M2</translation></message>
<message><source>METRES</source>
  <translation>メートル</translation></message>
<message><source>MM</source>
  <translation>MM</translation></message>
<message><source>Main part: %1.</source>
  <translation>主材: %1。</translation></message>
<message><source>Main section</source>
  <translation>主材の断面</translation></message>
<message><source>Make again</source>
  <translation>再製作</translation></message>
<message><source>Make it from its sheet, or mend the model.</source>
  <translation>図面によって製作するか、モデルを直してください。</translation></message>
<message><source>Make its placement refer to that element's, so that they move together.</source>
  <translation>一緒に動くように、その要素の配置を基準にしてください。</translation></message>
<message><source>Make the hole smaller, or have the engineer allow it.</source>
  <translation>孔を小さくするか、設計者の承認を得てください。</translation></message>
<message><source>Making the drawings</source>
  <translation>図面を作成中</translation></message>
<message><source>Many files, zipped</source>
  <translation>複数のファイル（zip）</translation></message>
<message><source>Map</source>
  <translation>地図座標系</translation></message>
<message><source>Margin</source>
  <translation>周囲の余裕</translation></message>
<message><source>Mark</source>
  <translation>符号</translation></message>
<message><source>Mark, name, section, GUID or #instance</source>
  <translation>符号、名前、断面、GUID、#インスタンス</translation></message>
<message><source>Marked parts in shop assemblies, for fabrication and production programs.</source>
  <translation>符号付きの部材を工場製作の製品にまとめます。製作・生産管理プログラム向けです。</translation></message>
<message><source>Marks</source>
  <translation>符号</translation></message>
<message><source>Material</source>
  <translation>材料</translation></message>
<message><source>Materials</source>
  <translation>材料</translation></message>
<message><source>Medium t²</source>
  <translation>中速 t²</translation></message>
<message><source>Member</source>
  <translation>線材</translation></message>
<message><source>Member forces</source>
  <translation>部材力</translation></message>
<message><source>Member lines</source>
  <translation>部材軸線</translation></message>
<message><source>Members with stated values only: %1</source>
  <translation>記載値のみの部材: %1</translation></message>
<message><source>Mend it in the program that wrote the file, and export again.</source>
  <translation>ファイルの作成元のプログラムで修正し、エクスポートし直してください。</translation></message>
<message><source>Mend the instance; the reader's report gives the cause.</source>
  <translation>インスタンスを修正してください。原因は読み込みのレポートに記載されています。</translation></message>
<message><source>Merge with</source>
  <translation>結合するモデル</translation></message>
<message><source>Mesh</source>
  <translation>メッシュ</translation></message>
<message><source>Meshes</source>
  <translation>メッシュ</translation></message>
<message><source>Metres</source>
  <translation>メートル</translation></message>
<message><source>Millimetres</source>
  <translation>ミリメートル</translation></message>
<message><source>Missing</source>
  <translation>欠落</translation></message>
<message><source>Mitre</source>
  <translation>斜め切断</translation></message>
<message><source>Model</source>
  <translation>モデル</translation></message>
<message><source>Model view</source>
  <translation>モデルビュー</translation></message>
<message><source>Models</source>
  <translation>モデル</translation></message>
<message><source>Mouse, keys and &amp;version</source>
  <translation>マウス、キー、バージョン(&amp;V)</translation></message>
<message><source>Move the bolt, or cut back what is in its way.</source>
  <translation>ボルトを移動するか、障害物を切り欠いてください。</translation></message>
<message><source>Move the hole, or make the ply larger.</source>
  <translation>孔を移動するか、板を大きくしてください。</translation></message>
<message><source>Move them apart, or take smaller bolts.</source>
  <translation>間隔を広げるか、小さいボルトにしてください。</translation></message>
<message><source>Move them, or give them to the assembly that they are welded to.</source>
  <translation>移動するか、溶接先の製品に含めてください。</translation></message>
<message><source>Moved</source>
  <translation>移動</translation></message>
<message><source>N</source>
  <translation>個数</translation></message>
<message><source>NAME</source>
  <translation>名前</translation></message>
<message><source>NAME=STATE</source>
  <translation>名前=状態</translation></message>
<message><source>NOT PLANNED, since no bar is long enough: %1</source>
  <translation>足りる長さの材がないため未計画: %1</translation></message>
<message><source>Nail</source>
  <translation>くぎ</translation></message>
<message><source>Name</source>
  <translation>名前</translation></message>
<message><source>Name a space or an item of furniture with --fire, or click one in the window.</source>
  <translation>--fire でスペースまたは家具を指定するか、ウィンドウでクリックしてください。</translation></message>
<message><source>Name the reference system by its EPSG code, and give every context the same conversion.</source>
  <translation>参照系を EPSG コードで指定し、すべてのコンテキストに同じ変換を設定してください。</translation></message>
<message><source>Name the unit in the heading, as in "%1".</source>
  <translation>"%1" のように見出しに単位を書いてください。</translation></message>
<message><source>Names that begin with Pset_ or Qto_ are kept for its own. Rename the set.</source>
  <translation>Pset_ や Qto_ で始まる名前は標準用に予約されています。セット名を変更してください。</translation></message>
<message><source>Nearly every program reads it.</source>
  <translation>ほぼすべてのプログラムで読み込めます。</translation></message>
<message><source>Needs</source>
  <translation>併用必須</translation></message>
<message><source>Neither turn a building that stands askew, nor move one that stands far from the origin.</source>
  <translation>斜めに建つ建物の回転も、原点から遠い建物の移動も行いません。</translation></message>
<message><source>Net weight</source>
  <translation>正味重量</translation></message>
<message><source>Net weight each</source>
  <translation>単品の正味重量</translation></message>
<message><source>New</source>
  <translation>新規</translation></message>
<message><source>No body</source>
  <translation>形状なし</translation></message>
<message><source>No bolt, weld or fitting touches the selection.</source>
  <translation>選択に接するボルト、溶接、付属部品はありません。</translation></message>
<message><source>No bolts. Their holes stay.</source>
  <translation>ボルトを描きません。孔は残ります。</translation></message>
<message><source>No element has the GlobalId %1 any more, so "%2" is found by its name.</source>
  <translation>GlobalId %1 を持つ要素がなくなったため、「%2」を名前で特定します。</translation></message>
<message><source>No findings</source>
  <translation>指摘なし</translation></message>
<message><source>No fire is placed.</source>
  <translation>火源は配置されていません。</translation></message>
<message><source>No layer</source>
  <translation>レイヤーなし</translation></message>
<message><source>No part is changed by that. Enter it again in the program that is to analyse the model.</source>
  <translation>部材には影響しません。解析に使うプログラムで入力し直してください。</translation></message>
<message><source>No part is changed by that. If the receiver needs it, pass on the source too, or its workbook from --table entities.</source>
  <translation>部材には影響しません。受け手が必要とする場合は、元のファイルか、--table entities のブックも渡してください。</translation></message>
<message><source>No part is changed by that. Take it from the source's own drawings.</source>
  <translation>部材には影響しません。元の図面を参照してください。</translation></message>
<message><source>No part of the source is selected. Select some, then export again.</source>
  <translation>変換元の部材が選択されていません。選択してから、もう一度エクスポートしてください。</translation></message>
<message><source>No parts lie here</source>
  <translation>ここに部材はありません</translation></message>
<message><source>No piece or assembly has changed</source>
  <translation>変更された部材や製品はありません</translation></message>
<message><source>No plans and elevations are added.</source>
  <translation>伏図と軸組図は追加されません。</translation></message>
<message><source>No plugin that reads files was found.</source>
  <translation>ファイルを読み込むプラグインが見つかりません。</translation></message>
<message><source>No plugin that writes files was found. "gusset formats" lists the plugins.</source>
  <translation>ファイルを書き出すプラグインが見つかりません。「gusset formats」でプラグインの一覧を表示できます。</translation></message>
<message><source>No result. Press F5 to try again.</source>
  <translation>結果がありません。F5 キーで再試行できます。</translation></message>
<message><source>No section has this name.</source>
  <translation>この名前の断面はありません。</translation></message>
<message><source>No sheet matches %1:%2. Some that there are: %3.</source>
  <translation>%1:%2 に一致するシートはありません。存在するシートの例: %3。</translation></message>
<message><source>No sheet matches %1:%2. The model gives none of that kind.</source>
  <translation>%1:%2 に一致するシートはありません。このモデルからその種類のシートは作られません。</translation></message>
<message><source>No storey is named "%1". The model has: %2.</source>
  <translation>「%1」という名前の階はありません。モデルにある階: %2。</translation></message>
<message><source>Node</source>
  <translation>節点</translation></message>
<message><source>Nodes</source>
  <translation>節点</translation></message>
<message><source>Nodes, elements, loads and results are left out; physical members stay. IFC4 holds them.</source>
  <translation>節点、要素、荷重、結果は省かれ、実部材は残ります。IFC4 なら保持できます。</translation></message>
<message><source>None</source>
  <translation>なし</translation></message>
<message><source>None.</source>
  <translation>ありません。</translation></message>
<message><source>North end</source>
  <translation>北端</translation></message>
<message><source>Not all corners, holes and fittings are dimensioned. Take the rest from the model.</source>
  <translation>寸法のない角、孔、付属材があります。残りはモデルで確認してください。</translation></message>
<message><source>Not all cuts are dimensioned. Take the rest from the model.</source>
  <translation>寸法のない切断があります。残りはモデルで確認してください。</translation></message>
<message><source>Not carried over: %1.</source>
  <translation>引き継がれなかったもの: %1。</translation></message>
<message><source>Not compared</source>
  <translation>未比較</translation></message>
<message><source>Not held by the schema</source>
  <translation>スキーマで保持不可</translation></message>
<message><source>Not proved. Press F5 to try again.</source>
  <translation>未照合です。F5 キーで再試行できます。</translation></message>
<message><source>Not steel</source>
  <translation>鋼材以外</translation></message>
<message><source>Not steel only</source>
  <translation>鋼材以外のみ</translation></message>
<message><source>Not weighed</source>
  <translation>重量不明</translation></message>
<message><source>Notch</source>
  <translation>切欠き</translation></message>
<message><source>Nothing has been compared.</source>
  <translation>まだ何も比較していません。</translation></message>
<message><source>Nothing is cut while Cutouts is set to None.</source>
  <translation>「切欠き加工」が「なし」の間は、何もカットされません。</translation></message>
<message><source>Nothing stands in the chosen storey.</source>
  <translation>選択した階には何もありません。</translation></message>
<message><source>Nothing to compare: there are no parts and no analysis model</source>
  <translation>比較対象なし: 部材も解析モデルもありません</translation></message>
<message><source>Nothing to draw</source>
  <translation>描くものがありません</translation></message>
<message><source>Nothing was lost or assumed.</source>
  <translation>欠落も仮定もありません。</translation></message>
<message><source>Number %1</source>
  <translation>番号 %1</translation></message>
<message><source>Number or title</source>
  <translation>図番またはタイトル</translation></message>
<message><source>Number the model again, unless they are kept apart on purpose.</source>
  <translation>意図して分けている場合を除き、モデルの符号を付け直してください。</translation></message>
<message><source>Number the model again.</source>
  <translation>モデルの符号を付け直してください。</translation></message>
<message><source>Numbers begin at 1, and a value that is not given is $.</source>
  <translation>番号は 1 から始まり、未指定の値は $ で表します。</translation></message>
<message><source>Nut</source>
  <translation>ナット</translation></message>
<message><source>Nuts</source>
  <translation>ナット</translation></message>
<message><source>OPTIONS</source>
  <translation>オプション</translation></message>
<message><source>Off by default.</source>
  <translation>既定はオフです。</translation></message>
<message><source>Offcut of each</source>
  <translation>1 本の端材</translation></message>
<message><source>On by default.</source>
  <translation>既定はオンです。</translation></message>
<message><source>One annotation</source>
  <translation>1 つの注記</translation></message>
<message><source>One assembly</source>
  <translation>製品 1 台</translation></message>
<message><source>One on each exposed member gives its adiabatic surface temperature.</source>
  <translation>露出した各部材の計測点が断熱表面温度を出力します。</translation></message>
<message><source>One sheet, which lists their marks.</source>
  <translation>1 枚のシートにまとめ、符号を列記します。</translation></message>
<message><source>Only</source>
  <translation>対象の絞り込み</translation></message>
<message><source>Only a built-in section can be doubled here.</source>
  <translation>ここで 2 丁合わせにできるのは内蔵の断面だけです。</translation></message>
<message><source>Only a library does without one. Export the whole project.</source>
  <translation>省略できるのはライブラリだけです。プロジェクト全体を書き出してください。</translation></message>
<message><source>Only for FDS 6 can a detector work an opening.</source>
  <translation>感知器で開口を動かせるのは FDS 6 だけです。</translation></message>
<message><source>Only for FDS 6 can a sprinkler hold the fire.</source>
  <translation>スプリンクラーで火災の成長を止められるのは FDS 6 だけです。</translation></message>
<message><source>Only moved</source>
  <translation>移動のみ</translation></message>
<message><source>Only the outline of its first face is kept.</source>
  <translation>最初の面の外形線だけを保持します。</translation></message>
<message><source>Only this storey, from its floor to the next one. Several give all from the lowest to the highest.</source>
  <translation>この階だけを、その床から上階の床まで対象にします。複数指定すると、その最下階から最上階までが対象になります。</translation></message>
<message><source>Open</source>
  <translation>開く</translation></message>
<message><source>Open &amp;recent</source>
  <translation>最近使ったファイル(&amp;R)</translation></message>
<message><source>Open a &amp;folder of NC1 files…</source>
  <translation>NC1 ファイルのフォルダーを開く(&amp;F)…</translation></message>
<message><source>Open a BCF file</source>
  <translation>BCF ファイルを開く</translation></message>
<message><source>Open a door, or let it leak.</source>
  <translation>扉を開けるか、隙間からの漏気を有効にしてください。</translation></message>
<message><source>Open a file…</source>
  <translation>ファイルを開く…</translation></message>
<message><source>Open or close</source>
  <translation>開閉</translation></message>
<message><source>Open the example</source>
  <translation>サンプルを開く</translation></message>
<message><source>Open the hole out, or take a smaller bolt.</source>
  <translation>孔を広げるか、小さいボルトにしてください。</translation></message>
<message><source>OpenCASCADE could not remove its hidden lines, so a view of it is drawn from its mesh.</source>
  <translation>OpenCASCADE で隠線を処理できなかったため、図をメッシュから作図します。</translation></message>
<message><source>OpenCASCADE makes it %1 mm³, and the built-in mesher %2 mm³</source>
  <translation>OpenCASCADE では %1 mm³、内蔵メッシャーでは %2 mm³ になります</translation></message>
<message><source>Opening</source>
  <translation>開口</translation></message>
<message><source>Opposite hand</source>
  <translation>勝手違い</translation></message>
<message><source>Options</source>
  <translation>オプション</translation></message>
<message><source>Options and export…</source>
  <translation>オプションとエクスポート…</translation></message>
<message><source>Or a s&amp;hape</source>
  <translation>または形状(&amp;H)</translation></message>
<message><source>Or drop a file here: %1. Drop two to compare them.</source>
  <translation>ここにファイルをドロップすることもできます: %1。2 つドロップすると比較します。</translation></message>
<message><source>Order its material by its sheet.</source>
  <translation>材料はその図面に従って発注してください。</translation></message>
<message><source>Origin</source>
  <translation>原点</translation></message>
<message><source>Other</source>
  <translation>その他</translation></message>
<message><source>Other element</source>
  <translation>その他の要素</translation></message>
<message><source>Other programs will know the item by the new GUID, which is the same in each export.</source>
  <translation>他のプログラムでは新しい GUID で識別されます。この GUID は毎回の書き出しで同じです。</translation></message>
<message><source>Outer radius</source>
  <translation>外側半径</translation></message>
<message><source>Outline</source>
  <translation>輪郭</translation></message>
<message><source>Outlines</source>
  <translation>外形線</translation></message>
<message><source>Overall height</source>
  <translation>全高</translation></message>
<message><source>Overall length</source>
  <translation>全長</translation></message>
<message><source>Overall width</source>
  <translation>全幅</translation></message>
<message><source>PATH</source>
  <translation>パス</translation></message>
<message><source>PLACE</source>
  <translation>場所</translation></message>
<message><source>PNG pictures (*.png)</source>
  <translation>PNG 画像 (*.png)</translation></message>
<message><source>Paint area</source>
  <translation>塗装面積</translation></message>
<message><source>Paint area each</source>
  <translation>単品の塗装面積</translation></message>
<message><source>Paper</source>
  <translation>用紙</translation></message>
<message><source>Part</source>
  <translation>部材</translation></message>
<message><source>Parts</source>
  <translation>部材</translation></message>
<message><source>Parts are uncut and undrilled. Not for fabrication.</source>
  <translation>部材にはカットも孔あけも行いません。製作には使用できません。</translation></message>
<message><source>Parts by mark, with quantity, section, grade, length and weights.</source>
  <translation>符号別の部材と、その数量、断面、鋼種、長さ、重量です。</translation></message>
<message><source>Parts given as facets: %1; facets: %2</source>
  <translation>ファセットで表された部材: %1、ファセット: %2</translation></message>
<message><source>Parts only</source>
  <translation>部材のみ</translation></message>
<message><source>Parts stand in their storeys, and a group lists those of each assembly.</source>
  <translation>部材は各階に配置し、製品ごとの部材をグループにまとめます。</translation></message>
<message><source>Parts that are left out: %1.</source>
  <translation>除外した部材: %1 個。</translation></message>
<message><source>Parts that are not steel, by class and material.</source>
  <translation>鋼材以外の部材をクラスと材料ごとに示します。</translation></message>
<message><source>Parts that could not be read and are missing: %1.</source>
  <translation>読み込めず欠落した部材: %1。</translation></message>
<message><source>Parts that could not be read: %1.</source>
  <translation>読めなかった部材: %1 個。</translation></message>
<message><source>Parts that lack a cut or a piece of their body: %1.</source>
  <translation>カットまたはボディの一部が欠けている部材: %1。</translation></message>
<message><source>Parts that the file weighs</source>
  <translation>ファイルに重量がある部材</translation></message>
<message><source>Parts written without a body: %1.</source>
  <translation>ボディなしで書き出した部材: %1。</translation></message>
<message><source>Peak heat release</source>
  <translation>最大発熱速度</translation></message>
<message><source>Phase or lot</source>
  <translation>工区またはロット</translation></message>
<message><source>Phases</source>
  <translation>工区</translation></message>
<message><source>Phases only</source>
  <translation>工区のみ</translation></message>
<message><source>Pick a part with --storey, or set --cell.</source>
  <translation>--storey で範囲を絞るか、--cell を指定してください。</translation></message>
<message><source>Pick a section or give its dimensions: %1.</source>
  <translation>断面を選択するか、寸法を入力してください: %1。</translation></message>
<message><source>Pick or type a name</source>
  <translation>名前を選択または入力</translation></message>
<message><source>Piece mark</source>
  <translation>部材符号</translation></message>
<message><source>Piece marks</source>
  <translation>部材符号</translation></message>
<message><source>Pieces from each</source>
  <translation>1 本から取る部材</translation></message>
<message><source>Pieces without a file: %1 (%2).</source>
  <translation>ファイルのない単品: %1 種（%2）。</translation></message>
<message><source>Pieces written and proved: %1, for %2 of the model's parts.</source>
  <translation>書き出して検証した単品: %1 種（モデルの部材 %2 個分）。</translation></message>
<message><source>Pile</source>
  <translation>杭</translation></message>
<message><source>Pin</source>
  <translation>ピン</translation></message>
<message><source>Pipe</source>
  <translation>円形鋼管</translation></message>
<message><source>Place the fire</source>
  <translation>火源を配置</translation></message>
<message><source>Place the steel on the site</source>
  <translation>鉄骨を敷地に配置</translation></message>
<message><source>Places: %1, the first at %2.</source>
  <translation>%1 箇所、最初は %2。</translation></message>
<message><source>Places: %1.</source>
  <translation>%1 箇所。</translation></message>
<message><source>Plan</source>
  <translation>平面図</translation></message>
<message><source>Plan at %1</source>
  <translation>%1 平面図</translation></message>
<message><source>Plans and elevations</source>
  <translation>伏図と軸組図</translation></message>
<message><source>Plate</source>
  <translation>プレート</translation></message>
<message><source>Plate thickness</source>
  <translation>板厚</translation></message>
<message><source>Plate width</source>
  <translation>板幅</translation></message>
<message><source>Plates</source>
  <translation>鋼板</translation></message>
<message><source>Plates as DXF</source>
  <translation>板の DXF</translation></message>
<message><source>Plates by thickness, with their blanks.</source>
  <translation>板厚別の鋼板とその切板。</translation></message>
<message><source>Plates only</source>
  <translation>鋼板のみ</translation></message>
<message><source>Polyurethane</source>
  <translation>ポリウレタン</translation></message>
<message><source>Position</source>
  <translation>位置</translation></message>
<message><source>Position of the clipping plane</source>
  <translation>クリップ平面の位置</translation></message>
<message><source>Position on the plans' grid, left end first: %1.</source>
  <translation>平面図の通り芯での位置（左端が先）: %1。</translation></message>
<message><source>Positionals</source>
  <translation>位置引数</translation></message>
<message><source>Presets</source>
  <translation>プリセット</translation></message>
<message><source>Presets (*.json)</source>
  <translation>プリセット (*.json)</translation></message>
<message><source>Print JSON.</source>
  <translation>JSON で出力します。</translation></message>
<message><source>Print the version.</source>
  <translation>バージョンを表示します。</translation></message>
<message><source>Print this help.</source>
  <translation>このヘルプを表示します。</translation></message>
<message><source>Processes</source>
  <translation>プロセス数</translation></message>
<message><source>Programs expect only flights, slabs and railings there.</source>
  <translation>多くのプログラムは、階段の部品としてフライト、スラブ、手すりだけを想定しています。</translation></message>
<message><source>Programs may make a wrong solid of it, or none. Check the part's shape before you fabricate.</source>
  <translation>プログラムによっては誤った立体になるか、立体になりません。製作の前に部材の形状を確認してください。</translation></message>
<message><source>Programs may read only one of them. Rename or remove one in the export settings.</source>
  <translation>プログラムによっては片方しか読み込みません。エクスポート設定で片方の名前を変えるか、削除してください。</translation></message>
<message><source>Programs may take either unit. Check a known value, and the units in the export settings.</source>
  <translation>どちらの単位が使われるかはプログラムによります。既知の値と、エクスポート設定の単位を確認してください。</translation></message>
<message><source>Programs may take the two for one. Give the copy a new GUID in the model, and export again.</source>
  <translation>プログラムによっては 2 つを同一のものとして扱います。モデルでコピーに新しい GUID を付け、エクスポートし直してください。</translation></message>
<message><source>Project</source>
  <translation>プロジェクト</translation></message>
<message><source>Project identity</source>
  <translation>プロジェクト識別名</translation></message>
<message><source>Projection</source>
  <translation>投影法</translation></message>
<message><source>Proof</source>
  <translation>照合</translation></message>
<message><source>Propane</source>
  <translation>プロパン</translation></message>
<message><source>Properties</source>
  <translation>プロパティ</translation></message>
<message><source>Purge unused items before you export.</source>
  <translation>書き出す前に未使用の項目を削除してください。</translation></message>
<message><source>Purpose</source>
  <translation>用途</translation></message>
<message><source>Put a plan for each level and an elevation for each grid line into the model, as annotation.</source>
  <translation>レベルごとの伏図と通り芯ごとの軸組図を、注記としてモデルに追加します。</translation></message>
<message><source>Put elements into a storey or another place instead.</source>
  <translation>要素は階などの場所に配置してください。</translation></message>
<message><source>Put their items into one. Programs may read only the first.</source>
  <translation>項目を 1 つの表現にまとめてください。最初の表現しか読まないプログラムがあります。</translation></message>
<message><source>Qty</source>
  <translation>数量</translation></message>
<message><source>Quantity</source>
  <translation>数量</translation></message>
<message><source>Quantity changed</source>
  <translation>数量変更</translation></message>
<message><source>R%1 inside</source>
  <translation>内 R%1</translation></message>
<message><source>RECORD</source>
  <translation>レコード</translation></message>
<message><source>REQUIRED</source>
  <translation>必須</translation></message>
<message><source>Railing</source>
  <translation>手すり</translation></message>
<message><source>Railings, services, fasteners and the like hardly bar the way of smoke, but would as whole cells.</source>
  <translation>手すり、設備、締結具などは煙の流れをほとんど妨げませんが、セル単位にすると妨げてしまいます。</translation></message>
<message><source>Ramp</source>
  <translation>スロープ</translation></message>
<message><source>Ramp flight</source>
  <translation>スロープの傾斜部</translation></message>
<message><source>Re&amp;load</source>
  <translation>再読み込み(&amp;L)</translation></message>
<message><source>Re&amp;move the added model</source>
  <translation>追加モデルを外す(&amp;M)</translation></message>
<message><source>Reactions</source>
  <translation>反力</translation></message>
<message><source>Read the output back and prove it against the source.</source>
  <translation>出力を読み戻し、変換元と照合します。</translation></message>
<message><source>Read what is whole in a file that ends early, instead of refusing it. Parts may lack cuts that stood in the lost end.</source>
  <translation>途中で終わっているファイルを拒否せず、完全な部分を読み込みます。失われた末尾にあったカットが部材から欠けることがあります。</translation></message>
<message><source>Reading %1</source>
  <translation>%1 を読み込み中</translation></message>
<message><source>Reading the %1 back</source>
  <translation>%1 を読み戻し中</translation></message>
<message><source>Reading the source</source>
  <translation>元ファイルの読み込み</translation></message>
<message><source>Rear</source>
  <translation>後</translation></message>
<message><source>Recent files</source>
  <translation>最近使ったファイル</translation></message>
<message><source>Recognise sections, plates and cuts</source>
  <translation>断面、プレート、カットを認識</translation></message>
<message><source>Recognise steel</source>
  <translation>鉄骨を認識</translation></message>
<message><source>Rectangular hole</source>
  <translation>角孔</translation></message>
<message><source>Rectangular tube</source>
  <translation>角形鋼管</translation></message>
<message><source>Redraw it. Programs make different solids of it, or none.</source>
  <translation>描き直してください。プログラムによって異なる立体になるか、立体になりません。</translation></message>
<message><source>Referred to by</source>
  <translation>参照元</translation></message>
<message><source>Refers to</source>
  <translation>参照先</translation></message>
<message><source>Reinforcing bar</source>
  <translation>鉄筋</translation></message>
<message><source>Reinforcing mesh</source>
  <translation>鉄筋メッシュ</translation></message>
<message><source>Release</source>
  <translation>材端解放</translation></message>
<message><source>Releases</source>
  <translation>材端解放</translation></message>
<message><source>Reload</source>
  <translation>再読み込み</translation></message>
<message><source>Remove one link of the circle.</source>
  <translation>循環のうち 1 つの参照を削除してください。</translation></message>
<message><source>Remove one of them. A closed polyline must end on the instance that it begins with.</source>
  <translation>一方を削除してください。閉じたポリラインは、始点と同じインスタンスで終わる必要があります。</translation></message>
<message><source>Renamed</source>
  <translation>符号変更</translation></message>
<message><source>Reopen</source>
  <translation>承認を取り消す</translation></message>
<message><source>Report</source>
  <translation>レポート</translation></message>
<message><source>Report: %1 lost, %2 assumed.</source>
  <translation>レポート: 欠落 %1 件、仮定 %2 件。</translation></message>
<message><source>Reshaped</source>
  <translation>形状変化</translation></message>
<message><source>Result</source>
  <translation>結果</translation></message>
<message><source>Results</source>
  <translation>解析結果</translation></message>
<message><source>Results: %1</source>
  <translation>結果: %1</translation></message>
<message><source>Rev.</source>
  <translation>改訂</translation></message>
<message><source>Revision</source>
  <translation>改訂</translation></message>
<message><source>Right</source>
  <translation>右</translation></message>
<message><source>Rises evenly to 2,000 kW/m² in 100 s.</source>
  <translation>100 秒で 2,000 kW/m² まで一定の割合で増加します。</translation></message>
<message><source>Roof</source>
  <translation>屋根</translation></message>
<message><source>Room</source>
  <translation>室</translation></message>
<message><source>Room at %1, %2, %3 m</source>
  <translation>位置 %1, %2, %3 m の室</translation></message>
<message><source>Rooms</source>
  <translation>室</translation></message>
<message><source>Root radius</source>
  <translation>フィレット半径</translation></message>
<message><source>Rotation</source>
  <translation>回転</translation></message>
<message><source>Round bar</source>
  <translation>丸鋼</translation></message>
<message><source>Rounding</source>
  <translation>丸め</translation></message>
<message><source>Run</source>
  <translation>実行</translation></message>
<message><source>Run it on %1 processes.</source>
  <translation>%1 プロセスで実行してください。</translation></message>
<message><source>Run the chec&amp;ks</source>
  <translation>チェックを実行(&amp;K)</translation></message>
<message><source>Run the checks to find clashes, and bolts and marks that will not do.</source>
  <translation>チェックを実行すると、干渉と、不適切なボルトや符号が見つかります。</translation></message>
<message><source>SECONDS</source>
  <translation>秒</translation></message>
<message><source>SELECTOR</source>
  <translation>条件</translation></message>
<message><source>STEP AP242</source>
  <translation>STEP AP242</translation></message>
<message><source>SUBCOMMAND</source>
  <translation>サブコマンド</translation></message>
<message><source>Saddle at the left end</source>
  <translation>左端の鞍形切断</translation></message>
<message><source>Saddle at the right end</source>
  <translation>右端の鞍形切断</translation></message>
<message><source>Salvage a cut-off file</source>
  <translation>途中で切れたファイルを救済</translation></message>
<message><source>Save a &amp;picture…</source>
  <translation>画像を保存(&amp;P)…</translation></message>
<message><source>Save a picture of the views</source>
  <translation>ビューの画像を保存</translation></message>
<message><source>Save the options as a preset</source>
  <translation>オプションをプリセットとして保存</translation></message>
<message><source>Save these options as a preset.</source>
  <translation>これらのオプションをプリセットとして保存します。</translation></message>
<message><source>Say what a file holds.</source>
  <translation>ファイルの内容を表示します。</translation></message>
<message><source>Scale</source>
  <translation>縮尺</translation></message>
<message><source>Schedule</source>
  <translation>一覧表</translation></message>
<message><source>Scrap</source>
  <translation>廃棄</translation></message>
<message><source>Screw</source>
  <translation>ねじ</translation></message>
<message><source>Scribe the fittings</source>
  <translation>付属材をけがく</translation></message>
<message><source>Search</source>
  <translation>検索</translation></message>
<message><source>Search the sheets</source>
  <translation>シートを検索</translation></message>
<message><source>Second file</source>
  <translation>2 番目のファイル</translation></message>
<message><source>Section</source>
  <translation>断面</translation></message>
<message><source>Section %1</source>
  <translation>断面 %1</translation></message>
<message><source>Section &amp;box</source>
  <translation>断面ボックス(&amp;B)</translation></message>
<message><source>Section sizes</source>
  <translation>断面寸法</translation></message>
<message><source>Section table</source>
  <translation>断面表</translation></message>
<message><source>Section tables (*.csv)</source>
  <translation>断面表 (*.csv)</translation></message>
<message><source>Sections</source>
  <translation>断面</translation></message>
<message><source>Sections only</source>
  <translation>断面のみ</translation></message>
<message><source>See &amp;through</source>
  <translation>半透明表示(&amp;T)</translation></message>
<message><source>Select a part of an assembly or of a connection first.</source>
  <translation>先に製品または接合部の部材を選択してください。</translation></message>
<message><source>Select a part to see its instances.</source>
  <translation>部材を選択するとインスタンスが表示されます。</translation></message>
<message><source>Select a part to see its properties.</source>
  <translation>部材を選択するとプロパティが表示されます。</translation></message>
<message><source>Select it</source>
  <translation>これを選択</translation></message>
<message><source>Select this line and choose a section.</source>
  <translation>この行を選択して、断面を選んでください。</translation></message>
<message><source>Sensor</source>
  <translation>感知器</translation></message>
<message><source>Sequence</source>
  <translation>建方工区</translation></message>
<message><source>Set it, or rename the set if it is measured another way.</source>
  <translation>値を設定してください。別の方法で計測した場合はセット名を変更してください。</translation></message>
<message><source>Sets doors, windows or openings, by name or GlobalId, to open or closed. @SECONDS or @DETECTOR says when.</source>
  <translation>名前または GlobalId で指定した扉、窓、開口を open または closed にします。@秒 または @感知器 でタイミングを指定します。</translation></message>
<message><source>Sets the fire's area. By default 2,000 kW/m², or 500 for t² growth.</source>
  <translation>火源の面積を決めます。既定は 2,000 kW/m²、t² 成長では 500 です。</translation></message>
<message><source>Several inputs need a folder and a format: -o FOLDER --to ifc. To merge models into one file, use --with.</source>
  <translation>入力が複数のときはフォルダーと形式が必要です: -o FOLDER --to ifc。モデルを 1 つのファイルに結合するには --with を使ってください。</translation></message>
<message><source>Shank only</source>
  <translation>軸部のみ</translation></message>
<message><source>Shapes</source>
  <translation>形状</translation></message>
<message><source>Share equal shapes</source>
  <translation>同一形状を共有</translation></message>
<message><source>Shares the meshes evenly among so many MPI processes. With one mesh, it makes one for each.</source>
  <translation>この数の MPI プロセスにメッシュを均等に割り当てます。メッシュが 1 個の場合は、プロセスごとに 1 個作ります。</translation></message>
<message><source>Shear %1</source>
  <translation>せん断力 %1</translation></message>
<message><source>Shear stud</source>
  <translation>頭付きスタッド</translation></message>
<message><source>Sheet</source>
  <translation>シート</translation></message>
<message><source>Sheets</source>
  <translation>シート</translation></message>
<message><source>Shipping</source>
  <translation>出荷</translation></message>
<message><source>Shipping list only</source>
  <translation>出荷リストのみ</translation></message>
<message><source>Shop or site</source>
  <translation>工場または現場</translation></message>
<message><source>Show</source>
  <translation>表示</translation></message>
<message><source>Show &amp;all</source>
  <translation>すべて表示(&amp;A)</translation></message>
<message><source>Show annotation</source>
  <translation>注記を表示</translation></message>
<message><source>Show the &amp;result</source>
  <translation>結果を表示(&amp;R)</translation></message>
<message><source>Show the differences</source>
  <translation>差異を表示</translation></message>
<message><source>Show the report</source>
  <translation>レポートを表示</translation></message>
<message><source>Shown</source>
  <translation>表示内容</translation></message>
<message><source>Shows a model beside the file that it becomes.</source>
  <translation>モデルと変換後のファイルを並べて表示します。</translation></message>
<message><source>Shut rooms are airtight.</source>
  <translation>閉じた室は気密です。</translation></message>
<message><source>Shut rooms leak</source>
  <translation>閉じた室の漏気</translation></message>
<message><source>Shut rooms: %1. They leak through %2 m² in all.</source>
  <translation>閉じた室: %1。隙間の面積は合計 %2 m² です。</translation></message>
<message><source>Sill</source>
  <translation>下端高さ</translation></message>
<message><source>Single openings</source>
  <translation>個別の開口</translation></message>
<message><source>Size</source>
  <translation>サイズ</translation></message>
<message><source>Slab</source>
  <translation>スラブ</translation></message>
<message><source>Slotted hole</source>
  <translation>長孔</translation></message>
<message><source>Slow t²</source>
  <translation>低速 t²</translation></message>
<message><source>Snap to the grid</source>
  <translation>格子にスナップ</translation></message>
<message><source>So much of the fuel stays unburnt that its heat of combustion is lowered from %1 to %2 kJ/kg.</source>
  <translation>未燃分が多いため、燃焼熱を %1 から %2 kJ/kg に下げました。</translation></message>
<message><source>Solid</source>
  <translation>不透明</translation></message>
<message><source>Some data is left out: %1</source>
  <translation>一部のデータを除外します: %1</translation></message>
<message><source>Some programs ignore that, and make the other hand. Export the mirrored outline itself.</source>
  <translation>これを無視して勝手違いを作るプログラムがあります。反転した外形そのものを書き出してください。</translation></message>
<message><source>Some programs take the centre of its box instead, as IFC2x3 does. If the parts arrive shifted, use --shapes arbitrary.</source>
  <translation>IFC2x3 と同様に外接箱の中心を使うプログラムもあります。部材がずれて読み込まれる場合は --shapes arbitrary を使ってください。</translation></message>
<message><source>Soot yield</source>
  <translation>すす生成率</translation></message>
<message><source>Sorting the steel into pieces</source>
  <translation>鋼材を単品に分類しています</translation></message>
<message><source>Source</source>
  <translation>元ファイル</translation></message>
<message><source>South end</source>
  <translation>南端</translation></message>
<message><source>Space</source>
  <translation>スペース</translation></message>
<message><source>Split the bar at those nodes, or write IFC4.</source>
  <translation>それらの節点で部材を分割するか、IFC4 で書き出してください。</translation></message>
<message><source>Splits the domain into so many aligned meshes of equal size.</source>
  <translation>計算領域を、同じ大きさで格子のそろった、この数のメッシュに分割します。</translation></message>
<message><source>Sprinklers hold the fire</source>
  <translation>スプリンクラーで火災の成長を止める</translation></message>
<message><source>Stair</source>
  <translation>階段</translation></message>
<message><source>Stair flight</source>
  <translation>階段の段部</translation></message>
<message><source>Stamp the mark</source>
  <translation>符号を刻印</translation></message>
<message><source>Standard</source>
  <translation>規格</translation></message>
<message><source>Standard &amp;views</source>
  <translation>標準ビュー(&amp;V)</translation></message>
<message><source>Status</source>
  <translation>状態</translation></message>
<message><source>Steady</source>
  <translation>定常</translation></message>
<message><source>Steel</source>
  <translation>鋼材</translation></message>
<message><source>Steel between CIS/2 and IFC, checked part by part.</source>
  <translation>鉄骨を CIS/2 と IFC の間で変換し、部材ごとに照合します。</translation></message>
<message><source>Steel is extruded, standard sections are given by their sizes, and each cut is an extruded opening of its host alone.</source>
  <translation>鋼材は押し出しで、標準断面は寸法で表し、各カットはそのホストだけに属する押し出しの開口とします。</translation></message>
<message><source>Steel, what is only guessed to be, hardware and the rest, each with its total.</source>
  <translation>鋼材、鋼材と推定したもの、購入品、その他の各合計。</translation></message>
<message><source>Stock</source>
  <translation>定尺</translation></message>
<message><source>Stock length</source>
  <translation>定尺長さ</translation></message>
<message><source>Stock lengths</source>
  <translation>定尺長さ</translation></message>
<message><source>Storey</source>
  <translation>階</translation></message>
<message><source>Storey: %1</source>
  <translation>階: %1</translation></message>
<message><source>Storeys</source>
  <translation>階</translation></message>
<message><source>Stud</source>
  <translation>スタッド</translation></message>
<message><source>Subtracted in the body</source>
  <translation>ボディ内で減算</translation></message>
<message><source>Such properties keep their values as plain texts or numbers.</source>
  <translation>このようなプロパティの値は、単なる文字列または数値として保持します。</translation></message>
<message><source>Summary</source>
  <translation>概要</translation></message>
<message><source>Support</source>
  <translation>支点</translation></message>
<message><source>Supports</source>
  <translation>支点</translation></message>
<message><source>Swept</source>
  <translation>スイープ</translation></message>
<message><source>Switch on the self-weight of this case in the receiving program.</source>
  <translation>受け取り側のプログラムで、このケースの自重を有効にしてください。</translation></message>
<message><source>System furniture element</source>
  <translation>システム家具</translation></message>
<message><source>TEXT</source>
  <translation>文字列</translation></message>
<message><source>Table of bolt limits</source>
  <translation>ボルトの制限値の表</translation></message>
<message><source>Tables</source>
  <translation>表</translation></message>
<message><source>Tables of the walls and openings, in metres.</source>
  <translation>壁と開口の表です (メートル単位)。</translation></message>
<message><source>Tag</source>
  <translation>符号</translation></message>
<message><source>Take a longer bolt.</source>
  <translation>長いボルトにしてください。</translation></message>
<message><source>Take the options from a saved preset; flags override it.</source>
  <translation>保存したプリセットからオプションを読み込みます。フラグの指定が優先されます。</translation></message>
<message><source>Tee</source>
  <translation>T 形鋼</translation></message>
<message><source>Tendon</source>
  <translation>緊張材</translation></message>
<message><source>Text</source>
  <translation>テキスト</translation></message>
<message><source>That is of the class %1. Click one of these: %2.</source>
  <translation>それはクラス %1 です。次のいずれかをクリックしてください: %2。</translation></message>
<message><source>That is right where it is cast in, or where the other is fitted round it.</source>
  <translation>埋め込む場合や、相手側を合わせて加工する場合は問題ありません。</translation></message>
<message><source>That may be meant, so it is not drilled. Check the joint before the steel is made.</source>
  <translation>意図的な可能性があるため孔は開けません。製作前に接合部を確認してください。</translation></message>
<message><source>That steel is not drilled. It may need a tapped hole, or the bolt another length.</source>
  <translation>その鋼材には孔をあけません。ねじ孔が必要か、ボルトの長さが違う可能性があります。</translation></message>
<message><source>That view lacks the part's own dashed lines.</source>
  <translation>その図には部材自体の破線がありません。</translation></message>
<message><source>The &amp;example</source>
  <translation>サンプル(&amp;E)</translation></message>
<message><source>The analysis member has a curved edge.</source>
  <translation>解析部材に曲線のエッジがあります。</translation></message>
<message><source>The area of cracks for each m² of floor or ceiling. The default is that of an average floor.</source>
  <translation>床または天井 1 m² あたりの隙間の面積。既定は平均的な床の値です。</translation></message>
<message><source>The area of cracks for each m² of wall. The default is that of an average outer wall.</source>
  <translation>壁 1 m² あたりの隙間の面積。既定は平均的な外壁の値です。</translation></message>
<message><source>The area of gaps for each m² of shut window. The default is that of class 2 of EN 12207.</source>
  <translation>閉じた窓 1 m² あたりの隙間の面積。既定は EN 12207 のクラス 2 の値です。</translation></message>
<message><source>The area of the gaps round each shut door. The default is that of a single leaf.</source>
  <translation>閉じた扉 1 枚の周囲の隙間の面積。既定は片開き扉の値です。</translation></message>
<message><source>The assembly also holds what this sheet neither shows nor weighs: %1.</source>
  <translation>この製品には、この図面に示さず重量にも含めないものがあります: %1。</translation></message>
<message><source>The bars that the cutting plan takes, by section.</source>
  <translation>取り合わせに必要な定尺を断面別に示します。</translation></message>
<message><source>The body is the uncut part less its cuts, for programs that ignore openings in steel.</source>
  <translation>ボディを、カット前の部材からカットを差し引いたものにします。鋼材の開口を無視するプログラム向けです。</translation></message>
<message><source>The bolt is written without this nut or washer.</source>
  <translation>ボルトはこのナットまたは座金なしで書き出します。</translation></message>
<message><source>The building is turned by %1° and moved by %2, %3, %4 m.</source>
  <translation>建物を %1° 回転し、%2, %3, %4 m 移動します。</translation></message>
<message><source>The code page of a model or a table that is not in UTF-8 or UTF-16, such as shift-jis or windows-1251. By default it is windows-1252.</source>
  <translation>UTF-8 でも UTF-16 でもないモデルや表のコードページ（shift-jis、windows-1251 など）。既定は windows-1252 です。</translation></message>
<message><source>The colours that the source gives.</source>
  <translation>変換元で指定されている色です。</translation></message>
<message><source>The command is copied. It names a table of the sections that you chose, which goes when this file is closed. Copy that table to keep it.</source>
  <translation>コマンドをコピーしました。このコマンドが参照する、選択した断面の表は、このファイルを閉じると削除されます。残すにはその表をコピーしてください。</translation></message>
<message><source>The context's world coordinate system is moved or turned.</source>
  <translation>コンテキストのワールド座標系が移動または回転されています。</translation></message>
<message><source>The current standard, IFC4X3_ADD2. Older programs cannot open it.</source>
  <translation>現行規格の IFC4X3_ADD2 です。古いプログラムでは開けません。</translation></message>
<message><source>The deviation that still counts as equal; 0.5 mm by default.</source>
  <translation>一致とみなす許容差です。既定は 0.5 mm です。</translation></message>
<message><source>The devices for visibility or CO will then show clean air.</source>
  <translation>見通し距離や CO の計測点は清浄な空気の値を示します。</translation></message>
<message><source>The door or window stays in its place, without its tie to the opening.</source>
  <translation>ドアまたは窓は、開口との関連付けなしで元の位置に残します。</translation></message>
<message><source>The element ends at its nodes, and its physical member stays in place. IFC2x3 holds the eccentricity.</source>
  <translation>要素は節点で終わり、実部材は元の位置に残ります。IFC2x3 なら偏心を保持できます。</translation></message>
<message><source>The element has a representation, but no usable body.</source>
  <translation>要素に形状表現はありますが、使用できるボディがありません。</translation></message>
<message><source>The element has a shape but no placement.</source>
  <translation>要素に形状はありますが、配置がありません。</translation></message>
<message><source>The element has an axis, but no body.</source>
  <translation>要素に軸はありますが、ボディがありません。</translation></message>
<message><source>The element has more than one body representation.</source>
  <translation>要素に複数のボディ表現があります。</translation></message>
<message><source>The element is left out, with its physical member, loads and results.</source>
  <translation>要素は、その実部材、荷重、解析結果とともに除外します。</translation></message>
<message><source>The element is left out: %1</source>
  <translation>要素を除外します: %1</translation></message>
<message><source>The entity workbook shows the file's own values.</source>
  <translation>エンティティブックにはファイル内の値をそのまま表示します。</translation></message>
<message><source>The factor is kept as a property only. Choose a later version.</source>
  <translation>係数はプロパティとしてのみ保持します。より新しいバージョンを選んでください。</translation></message>
<message><source>The factors are kept in the property set CIS2_Pset_Map. For a survey program, choose IFC4.3.</source>
  <translation>係数はプロパティセット CIS2_Pset_Map に保持されます。測量ソフト向けには IFC4.3 を選んでください。</translation></message>
<message><source>The file gives no usable unit of length.</source>
  <translation>ファイルに使用できる長さの単位がありません。</translation></message>
<message><source>The file gives the element no shape.</source>
  <translation>ファイルに要素の形状がありません。</translation></message>
<message><source>The file has no holes for them. --drill derives the holes from the bolts.</source>
  <translation>ファイルにはその孔がありません。--drill でボルトから孔を生成します。</translation></message>
<message><source>The file has no instance #%1.</source>
  <translation>ファイルにインスタンス #%1 はありません。</translation></message>
<message><source>The file of accepted findings. By default it is gusset-accepted.json beside the model.</source>
  <translation>承認済み指摘のファイル。既定はモデルと同じ場所の gusset-accepted.json です。</translation></message>
<message><source>The file to write, or the folder for many.</source>
  <translation>書き出すファイルです。複数の場合はフォルダーです。</translation></message>
<message><source>The file's own</source>
  <translation>ファイルの色</translation></message>
<message><source>The fire asks for cells of %1 m, but the building is so large that they are %2 m.</source>
  <translation>この火源には %1 m のセルが適していますが、建物が大きいため %2 m にします。</translation></message>
<message><source>The fire cannot stand on %1: at cells of %2 m it has no free top or floor in the fire model.</source>
  <translation>%1 には火源を置けません。%2 m のセルでは、火災モデル内に空いた上面や床がありません。</translation></message>
<message><source>The fire follows the curve in %1, and not the design fire "%2".</source>
  <translation>火源は設計火源「%2」ではなく %1 の曲線に従います。</translation></message>
<message><source>The fire reaches %1 kW, and D* is %2 cells.</source>
  <translation>火源は %1 kW に達し、D* は %2 セル分です。</translation></message>
<message><source>The fire's heat release stays the same. Check the yields of soot and CO.</source>
  <translation>火源の発熱速度は変わりません。すすと CO の生成率を確認してください。</translation></message>
<message><source>The fire's room is airtight, so its pressure will rise without limit.</source>
  <translation>火災室が気密のため、圧力が際限なく上がります。</translation></message>
<message><source>The first file to compare</source>
  <translation>比較する 1 つ目のファイル</translation></message>
<message><source>The first user keeps it, and this one gets a new GUID.</source>
  <translation>最初の項目はそのままとし、この項目には新しい GUID を割り当てます。</translation></message>
<message><source>The flat pattern is developed with a K-factor of %1.</source>
  <translation>展開図は K 係数 %1 で計算しています。</translation></message>
<message><source>The foam of upholstery: much soot.</source>
  <translation>布張り家具のフォーム材です。多量のすすが出ます。</translation></message>
<message><source>The folder for %1</source>
  <translation>%1 の出力先フォルダー</translation></message>
<message><source>The format has no ceilings, so one is laid on top of the walls.</source>
  <translation>この形式には天井がないため、壁の上に天井を設けます。</translation></message>
<message><source>The format to show on the right, or none.</source>
  <translation>右側に表示する形式、または none です。</translation></message>
<message><source>The format, where OUT's extension does not tell it.</source>
  <translation>OUT の拡張子から判別できない場合の形式です。</translation></message>
<message><source>The formats that Gusset reads are: %1.</source>
  <translation>Gusset が読み込める形式: %1。</translation></message>
<message><source>The gap that steel must keep from the other model. Without one, it holds between parts that are not joined.</source>
  <translation>鉄骨が別モデルから保つべき間隔。別モデルがなければ、接合されていない部材どうしに適用します。</translation></message>
<message><source>The grid is carried over without its layer "%1".</source>
  <translation>通り芯はレイヤー「%1」なしで引き継がれます。</translation></message>
<message><source>The grid line is not straight.</source>
  <translation>通り芯が直線ではありません。</translation></message>
<message><source>The gross totals have it, and the net totals lack it.</source>
  <translation>総重量の合計には含まれ、正味重量の合計には含まれません。</translation></message>
<message><source>The gross weight is the table's and the net weight is the solid's. Check that the section is the one that its name says.</source>
  <translation>総重量は表の値、正味重量はソリッドの値です。断面が名前どおりのものか確認してください。</translation></message>
<message><source>The head is flat, with square corners. Take its shape from the maker's table.</source>
  <translation>頭部は平らで、角は直角になります。形状はメーカーの表で確認してください。</translation></message>
<message><source>The heat release rate that the fire reaches. By default the model's, or about 1,000 kW.</source>
  <translation>火源が到達する発熱速度です。既定はモデルの値、なければ約 1,000 kW です。</translation></message>
<message><source>The heat release stays as it is when the first sprinkler opens.</source>
  <translation>最初のスプリンクラーが作動した時点の発熱速度を保ちます。</translation></message>
<message><source>The joint's bolts or weld are left out.</source>
  <translation>接合部のボルトまたは溶接は除外します。</translation></message>
<message><source>The language changes when Gusset is next started.</source>
  <translation>言語は Gusset の次回起動時に切り替わります。</translation></message>
<message><source>The language of sheets and lists.</source>
  <translation>図面とリストの言語。</translation></message>
<message><source>The last ones are ignored in each such instance. The file may follow another release of the schema.</source>
  <translation>該当する各インスタンスで末尾の属性を無視します。ファイルがスキーマの別の版に従っている可能性があります。</translation></message>
<message><source>The last ones are taken as not given in each such instance. The file may follow another release of the schema.</source>
  <translation>該当する各インスタンスで末尾の属性を未指定とみなします。ファイルがスキーマの別の版に従っている可能性があります。</translation></message>
<message><source>The least open air beside and above the building.</source>
  <translation>建物の側方と上方に確保する外気空間の最小幅です。</translation></message>
<message><source>The load case that a scene shows, or "all". By default it is the first that has loads.</source>
  <translation>シーンに表示する荷重ケース、または「all」です。既定は荷重のある最初のケースです。</translation></message>
<message><source>The map conversion's scale of %1 does not fit its units.</source>
  <translation>地図変換の縮尺 %1 が単位と合いません。</translation></message>
<message><source>The map that origin and rotation refer to, such as EPSG:25832. With it, IFC4 and later keep the model's own coordinates and record its map position.</source>
  <translation>原点と回転の基準となる地図座標系です (例: EPSG:25832)。指定すると、IFC4 以降ではモデル自体の座標を保ったまま、地図上の位置を記録します。</translation></message>
<message><source>The mark %1 is on %2 different pieces. Each has a sheet of its own.</source>
  <translation>符号 %1 は異なる %2 種類の部材に付いています。それぞれに図面があります。</translation></message>
<message><source>The materials are written as a plain list.</source>
  <translation>材料は単純なリストとして書き出します。</translation></message>
<message><source>The meshers disagree</source>
  <translation>メッシュ生成の不一致</translation></message>
<message><source>The model does not say where all of its welds are.</source>
  <translation>位置がモデルに示されていない溶接があります。</translation></message>
<message><source>The model has no roof or ceiling, so its rooms are open to the sky.</source>
  <translation>モデルに屋根も天井もないため、室の上部は外気に開放されています。</translation></message>
<message><source>The model has no walls, slabs, frame or furniture, so there is no fire model to make.</source>
  <translation>モデルに壁、スラブ、骨組、家具のいずれもないため、火災モデルを作成できません。</translation></message>
<message><source>The model has none of this kind.</source>
  <translation>モデルにこの種類のものはありません。</translation></message>
<message><source>The model has, for instance: %1.</source>
  <translation>モデルにあるものの例: %1。</translation></message>
<message><source>The model is moved to its map coordinates, and the site's properties name the reference system.</source>
  <translation>モデルを地図座標へ移動し、座標参照系を敷地のプロパティに記録します。</translation></message>
<message><source>The model is taken to lie on the map at its true size.</source>
  <translation>モデルは実寸で地図上にあるものとします。</translation></message>
<message><source>The model may have been revised. Set the opening again.</source>
  <translation>モデルが改訂された可能性があります。開口を設定し直してください。</translation></message>
<message><source>The model view that the file follows.</source>
  <translation>ファイルが準拠するモデルビューです。</translation></message>
<message><source>The opening voids no element.</source>
  <translation>開口がどの要素もくり抜いていません。</translation></message>
<message><source>The order is project, site, building, storey, space. Each is aggregated by one above it.</source>
  <translation>順序はプロジェクト、敷地、建物、階、空間です。それぞれを上位のものに集約してください。</translation></message>
<message><source>The other layers are kept. IFC4 holds it.</source>
  <translation>他の層は保持されます。IFC4 なら保持できます。</translation></message>
<message><source>The others are written as annotations of their own.</source>
  <translation>残りは独立した注記として書き出されます。</translation></message>
<message><source>The others are written.</source>
  <translation>ほかの図形は書き出します。</translation></message>
<message><source>The output's name needs an extension that tells its format: %1.</source>
  <translation>出力の名前には、形式を示す拡張子が必要です: %1。</translation></message>
<message><source>The overlap that still counts as touching.</source>
  <translation>接触とみなす重なりの大きさ。</translation></message>
<message><source>The part is kept without that cut. Do not fabricate from it; mend the opening and export again.</source>
  <translation>部材はそのカットなしで保持します。製作には使用せず、開口を修正してエクスポートし直してください。</translation></message>
<message><source>The part is left out. Mend it in the program that wrote the file.</source>
  <translation>部材は除外します。ファイルの作成元のプログラムで修正してください。</translation></message>
<message><source>The part is shown and measured without them.</source>
  <translation>部材はそのカットなしで表示、計測されます。</translation></message>
<message><source>The part is written as an axis only. Give its dimensions with --sections.</source>
  <translation>部材は軸だけを書き出します。--sections で寸法を指定してください。</translation></message>
<message><source>The part is written without it. Do not fabricate it from this file.</source>
  <translation>部材はそのカットなしで書き出します。このファイルからこの部材を製作しないでください。</translation></message>
<message><source>The part is written without this cut.</source>
  <translation>部材はこのカットなしで書き出します。</translation></message>
<message><source>The part may stand or face wrongly. Check its position against the model.</source>
  <translation>部材の位置や向きが誤っている可能性があります。モデルと照合して位置を確認してください。</translation></message>
<message><source>The patterns are written as curves, %2 in all.</source>
  <translation>計 %2 個のパターンを曲線として書き出します。</translation></message>
<message><source>The pieces that are sawn from each bar.</source>
  <translation>各定尺から切り出す部材。</translation></message>
<message><source>The plugin that makes this is not installed.</source>
  <translation>これを作成するプラグインがインストールされていません。</translation></message>
<message><source>The project assigns no %1, so such values are taken in SI units.</source>
  <translation>プロジェクトに %1 の指定がないため、該当する値は SI 単位として読みます。</translation></message>
<message><source>The project assigns no %1, so such values are taken in its units of length, force and mass.</source>
  <translation>プロジェクトに %1 の指定がないため、該当する値はプロジェクトの長さ・力・質量の単位で読みます。</translation></message>
<message><source>The project assigns no unit of length.</source>
  <translation>プロジェクトに長さの単位が割り当てられていません。</translation></message>
<message><source>The proof follows…</source>
  <translation>照合を準備中…</translation></message>
<message><source>The proxy or covering has no shape.</source>
  <translation>プロキシまたは仕上げ材に形状がありません。</translation></message>
<message><source>The receiving program gets its solid, but no section, length or cuts to work from.</source>
  <translation>受け取り側のプログラムにソリッドは渡りますが、加工に使える断面、長さ、カットは渡りません。</translation></message>
<message><source>The records of Dimyadi's thesis.</source>
  <translation>Dimyadi の論文のレコードです。</translation></message>
<message><source>The report on %1</source>
  <translation>%1 のレポート</translation></message>
<message><source>The rest of it is kept.</source>
  <translation>残りの部分は保持します。</translation></message>
<message><source>The rest of the part is kept. Do not fabricate from it; export it again, as a B-rep if need be.</source>
  <translation>部材の残りの部分は保持します。製作には使用せず、必要なら B-rep でエクスポートし直してください。</translation></message>
<message><source>The result follows…</source>
  <translation>結果を準備中…</translation></message>
<message><source>The result is shown as it is read back, and Gusset does not read %1 files.</source>
  <translation>結果は読み戻して表示しますが、Gusset は %1 ファイルを読み込めません。</translation></message>
<message><source>The results could not be written to the standard output.</source>
  <translation>結果を標準出力に書き出せませんでした。</translation></message>
<message><source>The rules that the file is held to, beyond those of its schema.</source>
  <translation>スキーマの規則に加えて、ファイルに適用する規則です。</translation></message>
<message><source>The scale for which the lettering is sized, such as 1:50.</source>
  <translation>文字の大きさの基準とする縮尺です (例: 1:50)。</translation></message>
<message><source>The scale of the drawings, such as 1:50. By default, the largest standard scale that fits.</source>
  <translation>図面の縮尺です (例: 1:50)。既定は、収まる範囲で最大の標準縮尺です。</translation></message>
<message><source>The scene is too large for binary glTF. Export a part of it with --only.</source>
  <translation>シーンがバイナリ glTF には大きすぎます。--only で一部をエクスポートしてください。</translation></message>
<message><source>The section is written as it is drawn. Check which is meant.</source>
  <translation>断面は描かれているとおりに書き出します。どちらが正しいか確認してください。</translation></message>
<message><source>The section “%1”</source>
  <translation>断面「%1」</translation></message>
<message><source>The segments of a composite curve do not meet.</source>
  <translation>複合曲線のセグメントがつながっていません。</translation></message>
<message><source>The shape is damaged. Export it again.</source>
  <translation>形状が壊れています。書き出し直してください。</translation></message>
<message><source>The sheets of their assemblies show them.</source>
  <translation>それらは製品のシートに表示されます。</translation></message>
<message><source>The side of a cell. By default, about a tenth of the fire's characteristic diameter.</source>
  <translation>セルの一辺の長さです。既定は火源の特性直径の約 1/10 です。</translation></message>
<message><source>The size of the sheets, which are all landscape.</source>
  <translation>シートのサイズです。すべて横向きです。</translation></message>
<message><source>The smallest from A3 or ANSI B up on which a drawing can be read.</source>
  <translation>A3 または ANSI B 以上で、図面を判読できる最小のサイズです。</translation></message>
<message><source>The solid's length is taken. Check which is meant.</source>
  <translation>ソリッドの長さを採用します。どちらが正しいか確認してください。</translation></message>
<message><source>The solid's weight is taken. Check that it has all its cuts.</source>
  <translation>ソリッドの重量を採用します。切断がすべてあるか確認してください。</translation></message>
<message><source>The standard of the weld symbols.</source>
  <translation>溶接記号の規格。</translation></message>
<message><source>The state of all doors.</source>
  <translation>すべてのドアの状態です。</translation></message>
<message><source>The state of all windows.</source>
  <translation>すべての窓の状態です。</translation></message>
<message><source>The steel keeps its own coordinates.</source>
  <translation>鉄骨の座標はそのままです。</translation></message>
<message><source>The steel part has no body.</source>
  <translation>鉄骨部材にボディがありません。</translation></message>
<message><source>The stock's weight is taken. Check which is meant.</source>
  <translation>素材の重量を採用します。どちらが正しいか確認してください。</translation></message>
<message><source>The support or release is left out.</source>
  <translation>支点または材端解放は除外します。</translation></message>
<message><source>The surface member has openings or several faces.</source>
  <translation>面部材に開口または複数の面があります。</translation></message>
<message><source>The table "Other" lists them.</source>
  <translation>表「Other」に一覧があります。</translation></message>
<message><source>The top view is above the front view.</source>
  <translation>上面図は正面図の上に置きます。</translation></message>
<message><source>The top view is below the front view.</source>
  <translation>上面図は正面図の下に置きます。</translation></message>
<message><source>The totals lack it.</source>
  <translation>合計には含まれません。</translation></message>
<message><source>The two models are merged by their own coordinates. Check that they meet.</source>
  <translation>2 つのモデルはそれぞれの座標のまま結合されます。位置が合っているか確認してください。</translation></message>
<message><source>The unit of length in the file. Forces and masses are in newtons and kilograms, or in kips and pounds with inches and feet.</source>
  <translation>ファイル内の長さの単位です。力と質量はニュートンとキログラム、インチやフィートの場合はキップとポンドになります。</translation></message>
<message><source>The unit of length. Weights are in kilograms, or in pounds with inches and feet.</source>
  <translation>長さの単位です。重量はキログラム、インチやフィートの場合はポンドになります。</translation></message>
<message><source>The unit that most of the source's coordinates have.</source>
  <translation>変換元の座標で最も多く使われている単位です。</translation></message>
<message><source>The units of the dimensions on drawings.</source>
  <translation>図面上の寸法の単位です。</translation></message>
<message><source>The values mean the same, but their numbers may differ.</source>
  <translation>値の意味は同じですが、数値は異なることがあります。</translation></message>
<message><source>The version of BCF: 2.1, the default, or 3.0.</source>
  <translation>BCF のバージョン: 2.1（既定）または 3.0。</translation></message>
<message><source>The version of IFC to write. Choose the one that the receiving program reads best.</source>
  <translation>書き出す IFC のバージョンです。受け取り側のプログラムが最も確実に読み込めるものを選んでください。</translation></message>
<message><source>The view lacks all or some of the part. Check it in its source.</source>
  <translation>ビューでは部材の全部または一部が欠けています。変換元で確認してください。</translation></message>
<message><source>The view lacks it. Check its coordinates in its source.</source>
  <translation>ビューには表示されません。変換元で座標を確認してください。</translation></message>
<message><source>The view shows the part without them. Check it in its source.</source>
  <translation>ビューではそのカットなしで部材を表示しています。変換元で確認してください。</translation></message>
<message><source>The whole building</source>
  <translation>建物全体</translation></message>
<message><source>Their labels are Gusset's, and may differ from those of the project's other drawings.</source>
  <translation>通り符号は Gusset が付けたもので、プロジェクトのほかの図面と異なる場合があります。</translation></message>
<message><source>Their parts stand in the storeys.</source>
  <translation>その部材は各階に直接配置されます。</translation></message>
<message><source>There is no OpenGL 3.3 here, so the model cannot be drawn. The proof, the report, the drawings and Export work without it. To see the model, install a graphics driver or Mesa.</source>
  <translation>OpenGL 3.3 がないため、モデルを描画できません。照合、レポート、図面、エクスポートはそのまま使用できます。モデルを表示するには、グラフィックスドライバーまたは Mesa をインストールしてください。</translation></message>
<message><source>There is no display for the window. Use "gusset convert", or add --export OUT.</source>
  <translation>ウィンドウを表示するディスプレイがありません。「gusset convert」を使うか、--export OUT を追加してください。</translation></message>
<message><source>There is no format into which %1 could be translated and proved.</source>
  <translation>%1 を変換して照合できる形式がありません。</translation></message>
<message><source>There is not enough memory for this file.</source>
  <translation>このファイルを処理するにはメモリが足りません。</translation></message>
<message><source>There is nothing to draw.</source>
  <translation>作図するものがありません。</translation></message>
<message><source>There is nothing to show. The report says what was left out.</source>
  <translation>表示するものがありません。除外されたものはレポートで確認できます。</translation></message>
<message><source>These are usual values. Set your own with --leak-wall, --leak-floor, --leak-door and --leak-window.</source>
  <translation>これは一般的な値です。--leak-wall、--leak-floor、--leak-door、--leak-window で変更できます。</translation></message>
<message><source>They are joined by a straight line. Check the part's shape.</source>
  <translation>直線でつなぎます。部材の形状を確認してください。</translation></message>
<message><source>They are kept in the property set CIS2_Pset_SupportAxes. For an analysis program, choose IFC4.</source>
  <translation>プロパティセット CIS2_Pset_SupportAxes に保持されます。解析ソフト向けには IFC4 を選んでください。</translation></message>
<message><source>They are left out. Correct them in the source.</source>
  <translation>それらは除外します。変換元で修正してください。</translation></message>
<message><source>They are marked as derived. Check them before the steel is made, or turn this off with --no-drill.</source>
  <translation>生成した孔として示されます。製作前に確認するか、--no-drill で無効にしてください。</translation></message>
<message><source>They are skipped. If two files were joined, split them again.</source>
  <translation>それらはスキップします。2 つのファイルを連結した場合は、元どおりに分割してください。</translation></message>
<message><source>They are taken as %1 mm, from its weight if it has one.</source>
  <translation>%1 mm とみなします（重量があればそれから求めます）。</translation></message>
<message><source>They are taken as alternatives, and the first is used. Check that the part is whole.</source>
  <translation>互いに代替の表現とみなし、最初のものを使います。部材に欠けがないか確認してください。</translation></message>
<message><source>They are written as curves and text, %2 in all.</source>
  <translation>計 %2 個を曲線と文字として書き出します。</translation></message>
<message><source>They are written as curves and text, %2 in all. IFC2x3 keeps them.</source>
  <translation>計 %2 個を曲線と文字として書き出します。IFC2x3 では保持されます。</translation></message>
<message><source>They are written as groups.</source>
  <translation>グループとして書き出します。</translation></message>
<message><source>They are written as openings instead.</source>
  <translation>代わりに開口として書き出します。</translation></message>
<message><source>They are written where the file puts them, and cut nothing. Check their position in the source.</source>
  <translation>ファイルに記述された位置に書き出しますが、何も除去しません。変換元で位置を確認してください。</translation></message>
<message><source>They get the standard clearance: that of EN 1090-2 for metric bolts, and of AISC 360 for inch bolts.</source>
  <translation>標準のクリアランスを使います。メートルねじは EN 1090-2、インチねじは AISC 360 によります。</translation></message>
<message><source>They give the height of the smoke layer, and the temperature, visibility and CO at head height.</source>
  <translation>煙層の高さと、頭の高さでの温度、見通し距離、CO を出力します。</translation></message>
<message><source>They keep the type's properties and their chief material.</source>
  <translation>タイプのプロパティと主材料は保持されます。</translation></message>
<message><source>They keep their whole body.</source>
  <translation>それらはボディ全体を保持します。</translation></message>
<message><source>They need the identifier of the representation that uses them, and all the same type.</source>
  <translation>識別子は使用する側の表現と同じにし、型はすべて同じにしてください。</translation></message>
<message><source>They stay in the file. Look at them in Smokeview.</source>
  <translation>ファイルには残っています。Smokeview で確認してください。</translation></message>
<message><source>Thick</source>
  <translation>厚さ</translation></message>
<message><source>Thickness</source>
  <translation>厚さ</translation></message>
<message><source>Third angle</source>
  <translation>第三角法</translation></message>
<message><source>Third-angle projection.</source>
  <translation>第三角法。</translation></message>
<message><source>This file has no instance for the selection.</source>
  <translation>このファイルには選択項目のインスタンスがありません。</translation></message>
<message><source>This is written for FDS 6 only.</source>
  <translation>これは FDS 6 の場合だけ書き出されます。</translation></message>
<message><source>This may bear on the steel. Look it up in the source before you fabricate.</source>
  <translation>鋼材に影響する可能性があります。製作前に元のファイルで確認してください。</translation></message>
<message><source>This one is skipped, and references go to the earlier one. Check the parts that use it, or export the file again.</source>
  <translation>こちらはスキップし、参照先は先行するインスタンスになります。これを使う部材を確認するか、ファイルをエクスポートし直してください。</translation></message>
<message><source>This set names them in its properties instead.</source>
  <translation>この組では、代わりにプロパティに荷重の名前を記録します。</translation></message>
<message><source>This was not expected: %1</source>
  <translation>想定外の指定です: %1</translation></message>
<message><source>Those characters are lost. Check the code page.</source>
  <translation>それらの文字は失われます。コードページを確認してください。</translation></message>
<message><source>Those values are written to the set %2.</source>
  <translation>それらの値はセット %2 に書き出されます。</translation></message>
<message><source>Title block</source>
  <translation>表題欄</translation></message>
<message><source>To &amp;one file…</source>
  <translation>1 つのファイルへ(&amp;O)…</translation></message>
<message><source>To a millimetre, or a sixteenth of an inch.</source>
  <translation>1 ミリメートルまたは 1/16 インチ単位。</translation></message>
<message><source>To a tenth of a millimetre, or a thirty-second of an inch.</source>
  <translation>0.1 ミリメートルまたは 1/32 インチ単位。</translation></message>
<message><source>To keep the building as it is, convert its IFC file straight to FDS.</source>
  <translation>建物をそのまま保つには、IFC ファイルを直接 FDS に変換してください。</translation></message>
<message><source>To order</source>
  <translation>発注</translation></message>
<message><source>To suit</source>
  <translation>自動</translation></message>
<message><source>To x, y, z</source>
  <translation>終点 x, y, z</translation></message>
<message><source>Today's version.</source>
  <translation>現行のバージョンです。</translation></message>
<message><source>Toe radius</source>
  <translation>先端半径</translation></message>
<message><source>Together</source>
  <translation>まとめる</translation></message>
<message><source>Tools</source>
  <translation>ツール</translation></message>
<message><source>Top</source>
  <translation>上</translation></message>
<message><source>Top end</source>
  <translation>上端</translation></message>
<message><source>Top view</source>
  <translation>上面図</translation></message>
<message><source>Topics in %1: %2</source>
  <translation>%1 のトピック: %2</translation></message>
<message><source>Torsion %1</source>
  <translation>ねじりモーメント %1</translation></message>
<message><source>Total</source>
  <translation>合計</translation></message>
<message><source>Total length</source>
  <translation>総長</translation></message>
<message><source>Totals</source>
  <translation>合計</translation></message>
<message><source>Totals by assembly mark.</source>
  <translation>製品符号別の合計です。</translation></message>
<message><source>Totals by phase or lot, and finish.</source>
  <translation>工区またはロットと表面処理ごとの合計。</translation></message>
<message><source>Totals by section and grade.</source>
  <translation>断面・鋼種別の合計です。</translation></message>
<message><source>Totals by zone.</source>
  <translation>ゾーン別の合計です。</translation></message>
<message><source>Totals only</source>
  <translation>合計のみ</translation></message>
<message><source>Translate one file or many.</source>
  <translation>1 つまたは複数のファイルを変換します。</translation></message>
<message><source>Translates structural steel models between CIS/2 and IFC, and proves the result. Also writes machine files, drawings, 3D scenes, bills of materials and fire models.</source>
  <translation>鉄骨モデルを CIS/2 と IFC の間で変換し、結果を検証します。加工ファイル、図面、3D シーン、材料表、火災モデルも書き出します。</translation></message>
<message><source>Translating to %1</source>
  <translation>%1 に変換中</translation></message>
<message><source>Turn the model about the vertical through its origin: degrees, anticlockwise from above.</source>
  <translation>原点を通る鉛直軸まわりにモデルを回転します。単位は度で、上から見て反時計回りです。</translation></message>
<message><source>Type</source>
  <translation>タイプ</translation></message>
<message><source>U butt weld</source>
  <translation>U 形開先溶接</translation></message>
<message><source>Ultrafast t²</source>
  <translation>超高速 t²</translation></message>
<message><source>Unit</source>
  <translation>単位</translation></message>
<message><source>Unit of length</source>
  <translation>長さの単位</translation></message>
<message><source>Units</source>
  <translation>単位</translation></message>
<message><source>Unnamed</source>
  <translation>名前なし</translation></message>
<message><source>Unproven</source>
  <translation>未照合</translation></message>
<message><source>Upward axis</source>
  <translation>上向きの軸</translation></message>
<message><source>Usage</source>
  <translation>使い方</translation></message>
<message><source>Use an SI unit, or a name such as "inch", "square foot" or "degree".</source>
  <translation>SI 単位か、「inch」「square foot」「degree」などの名前を使ってください。</translation></message>
<message><source>Use mm, cm, m, in or ft; deg or % for a slope; kg/m or lb/ft for a mass.</source>
  <translation>mm、cm、m、in、ft のいずれかを使ってください。勾配は deg または %、質量は kg/m または lb/ft です。</translation></message>
<message><source>Use no file</source>
  <translation>ファイルを使わない</translation></message>
<message><source>Use one of: %1.</source>
  <translation>次のいずれかを使ってください: %1。</translation></message>
<message><source>Use the original model, or export the IFC with its cutouts as openings.</source>
  <translation>元のモデルを使うか、切欠きを開口として IFC を書き出してください。</translation></message>
<message><source>Use the set of its own class and predefined type.</source>
  <translation>そのクラスと定義済みタイプに対応するセットを使ってください。</translation></message>
<message><source>Use the standard words, such as Body with SweptSolid, or Box with BoundingBox.</source>
  <translation>Body と SweptSolid、Box と BoundingBox など、標準の語を使ってください。</translation></message>
<message><source>Used in: %1.</source>
  <translation>使用先: %1。</translation></message>
<message><source>V butt weld</source>
  <translation>V 形開先溶接</translation></message>
<message><source>VRML97</source>
  <translation>VRML97</translation></message>
<message><source>Views</source>
  <translation>ビュー</translation></message>
<message><source>Volume, mm³</source>
  <translation>体積 (mm³)</translation></message>
<message><source>WHICH</source>
  <translation>対象</translation></message>
<message><source>WIDTH</source>
  <translation>幅</translation></message>
<message><source>Wait for all work, change this option, print the seconds to the new result, and quit. May be given several times.</source>
  <translation>すべての処理を待ち、このオプションを変更し、新しい結果が出るまでの秒数を表示して終了します。複数回指定できます。</translation></message>
<message><source>Wait for all work, save a picture of the window, and quit.</source>
  <translation>すべての処理を待ち、ウィンドウの画像を保存して終了します。</translation></message>
<message><source>Wait for all work, write this file, and quit. Its extension tells the format.</source>
  <translation>すべての処理を待ち、このファイルを書き出して終了します。形式は拡張子で決まります。</translation></message>
<message><source>Wall</source>
  <translation>壁</translation></message>
<message><source>Wall thickness</source>
  <translation>肉厚</translation></message>
<message><source>Warnings, which do not make the file invalid:</source>
  <translation>警告（ファイルが無効になるものではありません）:</translation></message>
<message><source>Washer</source>
  <translation>座金</translation></message>
<message><source>Washers</source>
  <translation>座金</translation></message>
<message><source>Waste</source>
  <translation>ロス</translation></message>
<message><source>Web</source>
  <translation>ウェブ</translation></message>
<message><source>Weight in one</source>
  <translation>1 台分の重量</translation></message>
<message><source>Weight of blanks</source>
  <translation>切板の重量</translation></message>
<message><source>Weight of one</source>
  <translation>単品重量</translation></message>
<message><source>Weight of this thickness</source>
  <translation>この板厚の重量</translation></message>
<message><source>Weight: %1 → %2 kg</source>
  <translation>重量: %1 → %2 kg</translation></message>
<message><source>Weights are net.</source>
  <translation>重量は正味です。</translation></message>
<message><source>Weld</source>
  <translation>溶接</translation></message>
<message><source>Weld symbols</source>
  <translation>溶接記号</translation></message>
<message><source>Welds</source>
  <translation>溶接</translation></message>
<message><source>Welds by kind and size.</source>
  <translation>種類とサイズ別の溶接。</translation></message>
<message><source>Welds only</source>
  <translation>溶接のみ</translation></message>
<message><source>Welds were left out of these sheets on request.</source>
  <translation>指定により、これらの図面では溶接を省いています。</translation></message>
<message><source>West end</source>
  <translation>西端</translation></message>
<message><source>What becomes of each part when CIS/2 goes to IFC, or IFC to CIS/2.</source>
  <translation>CIS/2 から IFC、または IFC から CIS/2 への変換で各部材がどうなるかを示します。</translation></message>
<message><source>What burns.</source>
  <translation>燃焼する物質です。</translation></message>
<message><source>What could be made is written. Check it before you fabricate.</source>
  <translation>作成できた部分を書き出します。製作前に確認してください。</translation></message>
<message><source>What is written</source>
  <translation>書き出す内容</translation></message>
<message><source>What joins it to other assemblies differs from place to place, and is not shown.</source>
  <translation>他の製品との接合は位置ごとに異なるため、図示していません。</translation></message>
<message><source>What makes the solids: builtin (default), or opencascade, which is slower. With --verify, opencascade also checks each solid of the built-in mesher.</source>
  <translation>ソリッドの作成方法: builtin (既定) または低速な opencascade。--verify を付けると、opencascade は内蔵メッシャーの各ソリッドも検査します。</translation></message>
<message><source>What one saw cut takes from a bar, as in 3 or 1/8in. A bare number is in millimetres.</source>
  <translation>1 回の切断で失う幅。例: 3 や 1/8in。単位のない数はミリメートルです。</translation></message>
<message><source>What stands before this line is read. Parts may be missing, and any part may lack cuts, holes or data that stood in the lost end. Do not fabricate from the result.</source>
  <translation>この行より前の内容を読み込みます。部材が欠落している可能性があり、どの部材も、失われた末尾にあったカット、孔、データを欠いている可能性があります。この結果を製作に使用しないでください。</translation></message>
<message><source>What the colours of a scene stand for, as in the window.</source>
  <translation>シーンの色が表す内容です。ウィンドウでの色分けと同じです。</translation></message>
<message><source>What the listing holds.</source>
  <translation>一覧に含める内容です。</translation></message>
<message><source>What the right view shows: the file, translated and read back</source>
  <translation>右のビューの内容: 変換して読み戻したファイル</translation></message>
<message><source>What the workbook or the CSV file holds.</source>
  <translation>ブックまたは CSV ファイルに含める内容です。</translation></message>
<message><source>What to do with equal pieces that have different marks.</source>
  <translation>符号の異なる同一ピースの扱いです。</translation></message>
<message><source>Where FDS 4 finds its database.</source>
  <translation>FDS 4 のデータベースの場所です。</translation></message>
<message><source>Where in its thickness a bent plate keeps its length, as a share from the inside: from 0.1 to 0.5.</source>
  <translation>曲げ板の長さが変わらない位置を、内側からの板厚比で表します（0.1 から 0.5）。</translation></message>
<message><source>Where it burns: a space, an item of furniture or a floor, by name or GlobalId. @X,Y,Z adds a spot, in metres.</source>
  <translation>燃える場所です。スペース、家具、床を名前または GlobalId で指定します。@X,Y,Z で位置をメートル単位で追加できます。</translation></message>
<message><source>Where the model's origin lies on the site, in millimetres. A number may carry a unit instead: 512000m,5403000m,310m; also cm, in and ft.</source>
  <translation>敷地上でのモデルの原点の位置です (ミリメートル単位)。512000m,5403000m,310m のように数値に単位を付けることもできます。cm、in、ft も使えます。</translation></message>
<message><source>Which axis of a CIS/2 file points up. The file does not say.</source>
  <translation>CIS/2 ファイルのどの軸が上向きか。ファイルには示されていません。</translation></message>
<message><source>Which of CIS/2's models holds the steel. An analysis model is written with either.</source>
  <translation>鉄骨を CIS/2 のどのモデルに格納するかを指定します。解析モデルはどちらの場合も書き出されます。</translation></message>
<message><source>Which sheets to draw: plans, elevations, assemblies, parts, cutting, level:NAME, grid:LABEL, mark:MARK or section:NAME. Names may hold * and ?. By default, all.</source>
  <translation>描く図面: plans、elevations、assemblies、parts、cutting、level:NAME、grid:LABEL、mark:MARK、section:NAME。名前には * と ? を使えます。既定はすべてです。</translation></message>
<message><source>Which views to add: plans, elevations, level:NAME or grid:LABEL. By default, all.</source>
  <translation>追加する図: plans、elevations、level:NAME、grid:LABEL。既定はすべてです。</translation></message>
<message><source>Whole</source>
  <translation>全体</translation></message>
<message><source>Whose limits hold for edge distances, spacing and the sizes of holes.</source>
  <translation>縁端距離、間隔、孔径に適用する制限値。</translation></message>
<message><source>Whose records to write.</source>
  <translation>どのバージョンのレコードを書き出すかを指定します。</translation></message>
<message><source>Why is this all right?</source>
  <translation>問題ない理由は何ですか？</translation></message>
<message><source>Width</source>
  <translation>幅</translation></message>
<message><source>Window</source>
  <translation>窓</translation></message>
<message><source>Windows</source>
  <translation>窓</translation></message>
<message><source>With --export or --screenshot: end with status 1 unless the proof holds.</source>
  <translation>--export または --screenshot と併用: 照合が一致しなければステータス 1 で終了します。</translation></message>
<message><source>With --export: end with status 1 if anything was lost.</source>
  <translation>--export と併用: 欠落があればステータス 1 で終了します。</translation></message>
<message><source>With --export: write the whole report as JSON.</source>
  <translation>--export と併用: レポート全体を JSON で書き出します。</translation></message>
<message><source>With --salvage, Gusset reads what is whole.</source>
  <translation>--salvage を指定すると、Gusset は完全な部分を読み込みます。</translation></message>
<message><source>With kilograms.</source>
  <translation>キログラムを使います。</translation></message>
<message><source>With kips and pounds.</source>
  <translation>キップとポンドを使います。</translation></message>
<message><source>With newtons and kilograms.</source>
  <translation>ニュートンとキログラムを使います。</translation></message>
<message><source>With pounds.</source>
  <translation>ポンドを使います。</translation></message>
<message><source>Without a length</source>
  <translation>長さなし</translation></message>
<message><source>Without it, square things keep their exact dimensions. FDS then snaps them.</source>
  <translation>オフにすると、軸に平行なものは正確な寸法を保ちます。その後 FDS が格子に合わせます。</translation></message>
<message><source>Without leaks, the pressure in a shut room rises far beyond what a building holds.</source>
  <translation>漏気がないと、閉じた室の圧力は建物が保てる値をはるかに超えます。</translation></message>
<message><source>Wood</source>
  <translation>木材</translation></message>
<message><source>Write IFC4 to keep it.</source>
  <translation>保持するには IFC4 で書き出してください。</translation></message>
<message><source>Write each weld, with its path and size.</source>
  <translation>各溶接を、経路とサイズとともに書き出します。</translation></message>
<message><source>Write it as an escape, such as \X2\00DC\X0\.</source>
  <translation>\X2\00DC\X0\ のようなエスケープで記述してください。</translation></message>
<message><source>Write the whole report as JSON.</source>
  <translation>レポート全体を JSON で書き出します。</translation></message>
<message><source>Writes a shape once, as a type, and places it wherever it occurs. Without this, each part has a body of its own and the file is larger.</source>
  <translation>形状をタイプとして 1 回だけ書き出し、使われる各位置に配置します。オフにすると各部材が個別のボディを持ち、ファイルが大きくなります。</translation></message>
<message><source>Writing %1</source>
  <translation>%1 を書き出し中</translation></message>
<message><source>Written by</source>
  <translation>作成元</translation></message>
<message><source>Wrote %1 (%2): %3.</source>
  <translation>%1 (%2) を書き出しました: %3。</translation></message>
<message><source>Wrote %1 (%2, %3): %4.</source>
  <translation>%1 (%2、%3) を書き出しました: %4。</translation></message>
<message><source>Wrote %1.</source>
  <translation>%1 を書き出しました。</translation></message>
<message><source>X,Y,Z</source>
  <translation>X,Y,Z</translation></message>
<message><source>X3D</source>
  <translation>X3D</translation></message>
<message><source>Y</source>
  <translation>Y</translation></message>
<message><source>Your own &amp;%1 %2 takes the place of Gusset's.</source>
  <translation>独自の &amp;%1 %2 が Gusset のものを置き換えます。</translation></message>
<message><source>Your own &amp;REAC has no %1, so FDS takes 0.</source>
  <translation>独自の &amp;REAC に %1 がないため、FDS は 0 とします。</translation></message>
<message><source>Your own &amp;REAC takes the place of the fuel, its yields and its heat.</source>
  <translation>独自の &amp;REAC が燃料、生成率、燃焼熱を置き換えます。</translation></message>
<message><source>Your own limits, in place of the built-in table.</source>
  <translation>内蔵の表の代わりに使う独自の制限値。</translation></message>
<message><source>Your own lines</source>
  <translation>独自の行</translation></message>
<message><source>Your own lines have pressure zones, so Gusset adds no leaks.</source>
  <translation>独自の行に圧力ゾーンがあるため、Gusset は漏気を追加しません。</translation></message>
<message><source>Your own table of sections, for names that the built-in tables lack. It is searched before them.</source>
  <translation>内蔵の表にない名前のための、独自の断面表です。内蔵の表より先に検索されます。</translation></message>
<message><source>Z</source>
  <translation>Z</translation></message>
<message><source>Zed</source>
  <translation>Z 形鋼</translation></message>
<message><source>Zone</source>
  <translation>ゾーン</translation></message>
<message><source>Zones</source>
  <translation>ゾーン</translation></message>
<message><source>Zones only</source>
  <translation>ゾーンのみ</translation></message>
<message><source>Zoom &amp;in</source>
  <translation>拡大(&amp;I)</translation></message>
<message><source>Zoom o&amp;ut</source>
  <translation>縮小(&amp;U)</translation></message>
<message><source>[SECTION=]LENGTH,…</source>
  <translation>[断面=]長さ,…</translation></message>
<message><source>a Bézier curve needs two points or more, and weights above zero</source>
  <translation>ベジェ曲線には 2 つ以上の点と、ゼロより大きい重みが必要です</translation></message>
<message><source>a CIS/1 file</source>
  <translation>CIS/1 ファイル</translation></message>
<message><source>a DWG drawing</source>
  <translation>DWG 図面</translation></message>
<message><source>a Git LFS pointer</source>
  <translation>Git LFS ポインター</translation></message>
<message><source>a PDF document</source>
  <translation>PDF 文書</translation></message>
<message><source>a STEP AP203 file</source>
  <translation>STEP AP203 ファイル</translation></message>
<message><source>a STEP AP214 file</source>
  <translation>STEP AP214 ファイル</translation></message>
<message><source>a STEP AP242 file</source>
  <translation>STEP AP242 ファイル</translation></message>
<message><source>a STEP file of another kind</source>
  <translation>別の種類の STEP ファイル</translation></message>
<message><source>a bar that is both curved and eccentric is written as its chord.</source>
  <translation>曲線でかつ偏心のある部材は、その弦として書き出します。</translation></message>
<message><source>a binary</source>
  <translation>バイナリ</translation></message>
<message><source>a bolt of Ø%1 cannot be put in from either side: it needs %2 mm, and has %3.</source>
  <translation>Ø%1 のボルトはどちら側からも挿入できません。%2 mm 必要ですが %3 しかありません。</translation></message>
<message><source>a bolt of Ø%1 has a hole of %2, and may have %3 mm at most (%4).</source>
  <translation>Ø%1 のボルトの孔は %2 ですが、上限は %3 mm です（%4）。</translation></message>
<message><source>a bolt of Ø%1 has a hole of Ø%2.</source>
  <translation>Ø%1 のボルトの孔が Ø%2 です。</translation></message>
<message><source>a bolt of Ø%1 has no hole in this ply.</source>
  <translation>Ø%1 のボルトの孔がこの板にありません。</translation></message>
<message><source>a bolt of Ø%1 is %2 mm from an edge, and needs %3 (%4).</source>
  <translation>Ø%1 のボルトの縁端距離は %2 mm で、%3 必要です（%4）。</translation></message>
<message><source>a bolt of Ø%1 is %2 mm too short for its plies, washers and nut.</source>
  <translation>Ø%1 のボルトは板、座金、ナットに対して %2 mm 短すぎます。</translation></message>
<message><source>a bolt of Ø%1 lies %2 mm off the centre of its hole of Ø%3.</source>
  <translation>Ø%1 のボルトが Ø%3 の孔の中心から %2 mm ずれています。</translation></message>
<message><source>a bolt of Ø%1 passes through nothing.</source>
  <translation>Ø%1 のボルトは何も貫通していません。</translation></message>
<message><source>a chamfer of %1 × %2 mm would take the whole part</source>
  <translation>%1 × %2 mm の面取りでは部材全体がなくなります</translation></message>
<message><source>a clipping must take the difference of a solid and a half-space.</source>
  <translation>クリッピングはソリッドと半空間の差である必要があります。</translation></message>
<message><source>a compound section has %1 components and %2 positions</source>
  <translation>組立断面の構成要素は %1 個ですが、位置は %2 個です</translation></message>
<message><source>a connection between members that have no parts</source>
  <translation>構成部材のない部材間の接合</translation></message>
<message><source>a connection without bolts or welds of its own is written as an item that only Gusset reads.</source>
  <translation>固有のボルトや溶接のない接合部は、Gusset だけが読む項目として書き出します。</translation></message>
<message><source>a coordinate system of the kind %1</source>
  <translation>種類が %1 の座標系</translation></message>
<message><source>a corner of a face is missing</source>
  <translation>面の頂点が欠けています</translation></message>
<message><source>a corner of it lies more than two cells from any obstruction</source>
  <translation>角の 1 つが、どの障害物からも 2 セルを超えて離れています</translation></message>
<message><source>a countersink of %1° is impossible</source>
  <translation>%1° の皿もみはありえません</translation></message>
<message><source>a curve has no length</source>
  <translation>曲線に長さがありません</translation></message>
<message><source>a curve of the kind %1</source>
  <translation>種類が %1 の曲線</translation></message>
<message><source>a curved face (%1)</source>
  <translation>曲面 (%1)</translation></message>
<message><source>a curved slot overlaps itself, or has no length</source>
  <translation>曲線の長孔が自分自身と重なっているか、長さがありません</translation></message>
<message><source>a cut is missing from this part.</source>
  <translation>この部材にはカットが欠けています。</translation></message>
<message><source>a cut that has no name in CIS/2 is written as the solid it removes.</source>
  <translation>CIS/2 に該当する名称のないカットは、除去されるソリッドとして書き出します。</translation></message>
<message><source>a cutting plane is taken to remove the side that does not hold the middle of the part.</source>
  <translation>切断面は、部材の中央を含まない側を除去するものとみなします。</translation></message>
<message><source>a face has fewer than three corners</source>
  <translation>面の頂点が 3 つ未満です</translation></message>
<message><source>a face has no bounds</source>
  <translation>面に境界がありません</translation></message>
<message><source>a face without a surface beside curved ones</source>
  <translation>曲面に隣接する、基礎曲面のない面</translation></message>
<message><source>a fastener mechanism with more than one bolt</source>
  <translation>複数のボルトを持つ締結機構</translation></message>
<message><source>a feature of a whole assembly</source>
  <translation>製品全体に対するフィーチャー</translation></message>
<message><source>a feature of the kind %1</source>
  <translation>種類が %1 のフィーチャー</translation></message>
<message><source>a file may hold only one IfcProject.</source>
  <translation>ファイルに含められる IfcProject は 1 つだけです。</translation></message>
<message><source>a fillet of section "%1" does not fit, and is made as large as fits.</source>
  <translation>断面「%1」のフィレットが収まらないため、収まる最大の大きさにします。</translation></message>
<message><source>a gap in its outline is bridged</source>
  <translation>外形線の隙間をつないでいます</translation></message>
<message><source>a gap of up to %1 mm between this wall and its neighbour is closed.</source>
  <translation>この壁と隣の要素との間にある %1 mm 以下の隙間を塞ぎます。</translation></message>
<message><source>a grid plane that is not vertical</source>
  <translation>鉛直でない通り芯面</translation></message>
<message><source>a half-space has no end, and can only cut</source>
  <translation>半空間は無限に広がるため、カットにしか使えません</translation></message>
<message><source>a hole along a bent trace</source>
  <translation>曲がった軌跡に沿う孔</translation></message>
<message><source>a hole that stops just short of a face goes through</source>
  <translation>面の直前で止まる孔を貫通させています</translation></message>
<message><source>a joint of the kind %1</source>
  <translation>種類が %1 の接合部</translation></message>
<message><source>a joint without a location</source>
  <translation>位置のない接合部</translation></message>
<message><source>a keyword, an enumeration item or a binary is not in upper case.</source>
  <translation>キーワード、列挙項目、またはバイナリが大文字ではありません。</translation></message>
<message><source>a leg of %1 mm is %2 mm thick</source>
  <translation>%1 mm の辺の厚さが %2 mm です</translation></message>
<message><source>a length unit has no name, and is read as the inch.</source>
  <translation>長さの単位に名前がないため、インチとして読み込みます。</translation></message>
<message><source>a level that is not horizontal</source>
  <translation>水平でないレベル</translation></message>
<message><source>a line has no direction</source>
  <translation>直線に方向がありません</translation></message>
<message><source>a line load of the kind %1</source>
  <translation>種類が %1 の線荷重</translation></message>
<message><source>a list</source>
  <translation>リスト</translation></message>
<message><source>a load case without loads is given a load of zero, since CIS/2 allows no empty one.</source>
  <translation>CIS/2 では空の荷重ケースが許されないため、荷重のない荷重ケースにはゼロの荷重を設定します。</translation></message>
<message><source>a load of the kind %1</source>
  <translation>種類が %1 の荷重</translation></message>
<message><source>a load of this kind, or on such an item, cannot be written in CIS/2.</source>
  <translation>この種類の荷重、またはこのような項目への荷重は、CIS/2 に書き出せません。</translation></message>
<message><source>a load on a member that has neither elements nor parts</source>
  <translation>要素も構成部材もない部材への荷重</translation></message>
<message><source>a load on a member whose elements are not in one line</source>
  <translation>要素が一直線上にない部材への荷重</translation></message>
<message><source>a load that does not lie on one surface element</source>
  <translation>1 つの面要素上にない荷重</translation></message>
<message><source>a mapped item that is scaled or mirrored</source>
  <translation>拡大縮小または鏡映されたマップ項目</translation></message>
<message><source>a mark, a thread or a treated area is carried over as properties of its part, without its position.</source>
  <translation>マーキング、ねじ、または処理範囲は、位置を除き、部材のプロパティとして引き継ぎます。</translation></message>
<message><source>a member that is both curved and tapered</source>
  <translation>湾曲とテーパーの両方がある線材</translation></message>
<message><source>a name is longer than the 255 characters that IFC allows: "%1…".</source>
  <translation>名前が IFC の上限の 255 文字を超えています: 「%1…」。</translation></message>
<message><source>a non-linear or warping spring is carried over with its first linear stiffnesses alone.</source>
  <translation>非線形ばねまたは反りばねは、最初の線形剛性だけを引き継ぎます。</translation></message>
<message><source>a notch of %1 × %2 mm would take the whole part</source>
  <translation>%1 × %2 mm の切欠きでは部材全体がなくなります</translation></message>
<message><source>a number must stand where it has "%1"</source>
  <translation>「%1」の位置には数値が必要です</translation></message>
<message><source>a nut or a washer is no wider than its hole</source>
  <translation>ナットまたは座金の幅が、その孔の径以下です</translation></message>
<message><source>a picture</source>
  <translation>画像</translation></message>
<message><source>a placement must give both Axis and RefDirection, or neither.</source>
  <translation>配置では Axis と RefDirection を両方とも指定するか、両方とも省略する必要があります。</translation></message>
<message><source>a point has no coordinates</source>
  <translation>点に座標がありません</translation></message>
<message><source>a point lies impossibly far away</source>
  <translation>点がありえないほど遠くにあります</translation></message>
<message><source>a point of a section must begin with + or -</source>
  <translation>断面の点は + か - で始まる必要があります</translation></message>
<message><source>a point of the kind %1</source>
  <translation>種類が %1 の点</translation></message>
<message><source>a point on a curve of the kind %1</source>
  <translation>種類が %1 の曲線上の点</translation></message>
<message><source>a point or a direction of %1 has the wrong number of coordinates.</source>
  <translation>%1 の点または方向の座標の数が正しくありません。</translation></message>
<message><source>a positive skew in plan is taken to leave the part's left edge at full length.</source>
  <translation>平面上の正の斜角は、部材の左縁を全長のまま残すものとみなします。</translation></message>
<message><source>a preset</source>
  <translation>プリセット</translation></message>
<message><source>a pressure on part of a surface</source>
  <translation>面の一部への圧力</translation></message>
<message><source>a pressure on what is no surface element</source>
  <translation>面要素以外への圧力</translation></message>
<message><source>a product has two representations named "%1".</source>
  <translation>製品に「%1」という表現が 2 つあります。</translation></message>
<message><source>a profile has no section</source>
  <translation>プロファイルに断面がありません</translation></message>
<message><source>a project cannot declare an %1.</source>
  <translation>プロジェクトは %1 を宣言できません。</translation></message>
<message><source>a quotation mark is never closed. Close it, or remove it.</source>
  <translation>引用符が閉じられていません。閉じるか、削除してください。</translation></message>
<message><source>a real</source>
  <translation>実数</translation></message>
<message><source>a real is not spelled as ISO 10303-21 demands.</source>
  <translation>実数の表記が ISO 10303-21 に従っていません。</translation></message>
<message><source>a rectangular sheet is taken to be centred on its origin.</source>
  <translation>矩形の板は、原点を中心とするものとみなします。</translation></message>
<message><source>a reference</source>
  <translation>参照</translation></message>
<message><source>a result of the kind %1</source>
  <translation>種類が %1 の解析結果</translation></message>
<message><source>a scale must be greater than zero.</source>
  <translation>尺度はゼロより大きい必要があります。</translation></message>
<message><source>a second piece begins before the first has ended with EN</source>
  <translation>最初の部材が EN で終わる前に次の部材が始まっています</translation></message>
<message><source>a second place for a structure</source>
  <translation>構造物の 2 つ目の配置</translation></message>
<message><source>a shape of the kind %1</source>
  <translation>種類が %1 の形状</translation></message>
<message><source>a sheet for each mark would make %1 sheets, so equal pieces share a sheet that lists their marks.</source>
  <translation>符号ごとに作るとシートが %1 枚になるため、同一ピースは 1 枚にまとめて符号を列記します。</translation></message>
<message><source>a size is %1 mm</source>
  <translation>寸法の 1 つが %1 mm です</translation></message>
<message><source>a skew of %1° is impossible</source>
  <translation>%1° の斜角はありえません</translation></message>
<message><source>a skewed support is taken to turn about global X, then Y, then Z.</source>
  <translation>傾斜支点は、全体座標系の X、Y、Z 軸まわりの順に回転するものとみなします。</translation></message>
<message><source>a slot's or a web opening's length is taken as its overall size, along the feature's Y axis.</source>
  <translation>長孔またはウェブ開口の長さは、フィーチャーの Y 軸方向の全長とみなします。</translation></message>
<message><source>a solid must sweep a profile of the type AREA.</source>
  <translation>ソリッドがスイープするプロファイルは AREA 型である必要があります。</translation></message>
<message><source>a specific heat of %1 cannot be in kJ/(kg·K).</source>
  <translation>比熱 %1 は、kJ/(kg·K) 単位の値としてありえません。</translation></message>
<message><source>a spline has a weight that is not positive</source>
  <translation>スプラインに正でない重みがあります</translation></message>
<message><source>a spline's knots do not fit its degree and its points</source>
  <translation>スプラインのノットが次数および点と合っていません</translation></message>
<message><source>a stretch of a curve of the kind %1</source>
  <translation>種類が %1 の曲線の区間</translation></message>
<message><source>a string</source>
  <translation>文字列</translation></message>
<message><source>a surface has no boundary</source>
  <translation>サーフェスに境界がありません</translation></message>
<message><source>a surface of the kind %1</source>
  <translation>種類が %1 のサーフェス</translation></message>
<message><source>a symbol has no size</source>
  <translation>記号に大きさがありません</translation></message>
<message><source>a taper between sections of different kinds (%1 and %2)</source>
  <translation>種類の異なる断面 (%1 と %2) の間のテーパー</translation></message>
<message><source>a title block</source>
  <translation>表題欄</translation></message>
<message><source>a topic or its view is left out: %1</source>
  <translation>トピックまたはその視点を省きました: %1</translation></message>
<message><source>a trimmed curve lacks an end</source>
  <translation>トリム曲線の端が欠けています</translation></message>
<message><source>a unit has a power above %1</source>
  <translation>単位の指数が %1 を超えています</translation></message>
<message><source>a unit has no size</source>
  <translation>単位に大きさがありません</translation></message>
<message><source>a value in the sheet %1 is longer than a cell can hold.</source>
  <translation>シート %1 の値が、セルに入る長さを超えています。</translation></message>
<message><source>a value is impossibly large</source>
  <translation>値がありえないほど大きくなっています</translation></message>
<message><source>a value of the kind %1</source>
  <translation>種類が %1 の値</translation></message>
<message><source>a value that should be in %1 has a unit of another kind</source>
  <translation>%1 単位であるべき値に、別の種類の単位が付いています</translation></message>
<message><source>a void lies outside the section</source>
  <translation>中空部が断面の外にあります</translation></message>
<message><source>a wall of its section is cut away from end to end</source>
  <translation>断面の板要素の 1 つが全長にわたって切り取られています</translation></message>
<message><source>a weld at a point is drawn as a small ring.</source>
  <translation>点で指定された溶接は、小さな輪として描きます。</translation></message>
<message><source>acts on no node, member or part</source>
  <translation>節点、解析部材、部材のいずれにも作用していません</translation></message>
<message><source>addresses</source>
  <translation>住所</translation></message>
<message><source>alignments</source>
  <translation>線形</translation></message>
<message><source>an %1 is a part of a stair.</source>
  <translation>%1 が階段の部品になっています。</translation></message>
<message><source>an XML file</source>
  <translation>XML ファイル</translation></message>
<message><source>an axis of its placement has no direction</source>
  <translation>配置の軸に方向がありません</translation></message>
<message><source>an earlier instance has the same GlobalId.</source>
  <translation>先行するインスタンスに同じ GlobalId があります。</translation></message>
<message><source>an earlier row is for the same bolt</source>
  <translation>前の行が同じボルトのものです</translation></message>
<message><source>an earlier, different instance has the same number.</source>
  <translation>先行する別のインスタンスに同じ番号があります。</translation></message>
<message><source>an eccentricity is taken to be in global axes, and to move the physical member's end.</source>
  <translation>偏心は全体座標系で指定され、実部材の端部を移動するものとみなします。</translation></message>
<message><source>an edge chamfer is taken to run along the whole straight edge on the feature's X axis.</source>
  <translation>縁の面取りは、フィーチャーの X 軸上にある直線の縁の全長にわたるものとみなします。</translation></message>
<message><source>an edge chamfer whose X axis does not lie along an outer edge of its part</source>
  <translation>X 軸が部材の外縁に沿っていない縁の面取り</translation></message>
<message><source>an element of the class %1 has no steel grade, does not look like steel, and is left out.</source>
  <translation>クラス %1 の要素は鋼種がなく、鋼材にも見えないため除外します。</translation></message>
<message><source>an element of the class %1 is not steel, and is left out.</source>
  <translation>クラス %1 の要素は鋼材ではないため、除外します。</translation></message>
<message><source>an element of the kind %1</source>
  <translation>種類が %1 の要素</translation></message>
<message><source>an ellipse or a spline is carried over as short straight lines.</source>
  <translation>楕円またはスプラインは、短い直線の集まりとして引き継ぎます。</translation></message>
<message><source>an end cutout on a part that is no member</source>
  <translation>線材でない部材の端部の切欠き加工</translation></message>
<message><source>an enumeration item</source>
  <translation>列挙項目</translation></message>
<message><source>an instance cannot be both %1 and %2.</source>
  <translation>インスタンスが %1 と %2 を兼ねることはできません。</translation></message>
<message><source>an integer</source>
  <translation>整数</translation></message>
<message><source>an obstruction of it lies more than a cell beyond it</source>
  <translation>対応する障害物が 1 セルを超えてはみ出しています</translation></message>
<message><source>an opening in it crosses its outline</source>
  <translation>内部の開口が外形線と交差しています</translation></message>
<message><source>an opening that only shortens the part, or misses it, is left out.</source>
  <translation>部材を短くするだけの開口や、部材から外れている開口は除外します。</translation></message>
<message><source>an outline has no area</source>
  <translation>外形線に面積がありません</translation></message>
<message><source>analysis members</source>
  <translation>解析部材</translation></message>
<message><source>analysis model</source>
  <translation>解析モデル</translation></message>
<message><source>analysis models</source>
  <translation>解析モデル</translation></message>
<message><source>analysis results</source>
  <translation>解析結果</translation></message>
<message><source>and %1 more</source>
  <translation>ほか %1 件</translation></message>
<message><source>annotations</source>
  <translation>注記</translation></message>
<message><source>annotations, for which CIS/2 has no place: %1.</source>
  <translation>CIS/2 で表現できない注記: %1。</translation></message>
<message><source>approvals and certificates</source>
  <translation>承認と証明書</translation></message>
<message><source>as OpenCASCADE meshes it</source>
  <translation>OpenCASCADE のメッシュ</translation></message>
<message><source>as drawn</source>
  <translation>図示のとおり</translation></message>
<message><source>assemblies</source>
  <translation>組立品</translation></message>
<message><source>assemblies are left out, as asked: %1 in all.</source>
  <translation>指定により、製品を除外します: 計 %1 台。</translation></message>
<message><source>assemblies that the file does not give, and that are taken from its welds: %1.</source>
  <translation>ファイルになく、溶接から求めた組立品: %1。</translation></message>
<message><source>assembly</source>
  <translation>製品</translation></message>
<message><source>assembly %1</source>
  <translation>製品 %1</translation></message>
<message><source>assembly mark</source>
  <translation>製品符号</translation></message>
<message><source>assumed</source>
  <translation>仮定</translation></message>
<message><source>at cells of %1 m this room has no free floor, so it has no devices.</source>
  <translation>%1 m のセルではこの室に空いた床がないため、計測点がありません。</translation></message>
<message><source>at cells of %1 m, other things cover this member, so it has no device.</source>
  <translation>%1 m のセルではこの部材は他のものに覆われるため、計測点がありません。</translation></message>
<message><source>at cells of %1 m, this also cuts an element that has no opening for it.</source>
  <translation>セル寸法 %1 m では、開口のない別の要素も切り抜きます。</translation></message>
<message><source>at least %1</source>
  <translation>%1 以上</translation></message>
<message><source>at most %1</source>
  <translation>%1 以下</translation></message>
<message><source>attributes</source>
  <translation>属性</translation></message>
<message><source>axis</source>
  <translation>材軸</translation></message>
<message><source>bend %1</source>
  <translation>曲げ %1</translation></message>
<message><source>bend %1 down</source>
  <translation>下へ %1 曲げ</translation></message>
<message><source>bend %1 up</source>
  <translation>上へ %1 曲げ</translation></message>
<message><source>bent</source>
  <translation>曲がり</translation></message>
<message><source>bevel %1 off square, %2 deep, far face</source>
  <translation>開先 %1、深さ %2、裏面</translation></message>
<message><source>bevel %1 off square, %2 deep, near face</source>
  <translation>開先 %1、深さ %2、表面</translation></message>
<message><source>bevel %1 off square, far face, %2 deep</source>
  <translation>開先 %1、裏面、深さ %2</translation></message>
<message><source>bevel %1 off square, near face, down to %2 from the far one</source>
  <translation>開先 %1、表面、裏面から %2 まで</translation></message>
<message><source>bevel butt weld</source>
  <translation>レ形開先溶接</translation></message>
<message><source>body</source>
  <translation>立体</translation></message>
<message><source>bolt</source>
  <translation>ボルト</translation></message>
<message><source>bolt diameter</source>
  <translation>ボルト径</translation></message>
<message><source>bolt length</source>
  <translation>ボルト長さ</translation></message>
<message><source>bolts and welds %1 → %2</source>
  <translation>ボルトと溶接 %1 → %2</translation></message>
<message><source>bolts drawn as shanks, as asked: %1.</source>
  <translation>指定により軸部のみで表現したボルト: %1。</translation></message>
<message><source>bolts for whose holes the file gives no size: %1.</source>
  <translation>孔径がファイルにないボルト: %1。</translation></message>
<message><source>bolts in which no shank can be told: %1.</source>
  <translation>軸部を判別できないボルト: %1。</translation></message>
<message><source>bolts left out, as asked: %1.</source>
  <translation>指定により除外したボルト: %1。</translation></message>
<message><source>bolts that run through solid steel: %1.</source>
  <translation>孔のない鋼材を貫通するボルト: %1。</translation></message>
<message><source>bolts, nuts and washers</source>
  <translation>ボルト・ナット・座金</translation></message>
<message><source>booleans</source>
  <translation>ブール演算</translation></message>
<message><source>both sides</source>
  <translation>両側</translation></message>
<message><source>bought hardware</source>
  <translation>購入品</translation></message>
<message><source>box</source>
  <translation>外接箱</translation></message>
<message><source>building</source>
  <translation>建物</translation></message>
<message><source>building site</source>
  <translation>敷地</translation></message>
<message><source>butt weld</source>
  <translation>突合せ溶接</translation></message>
<message><source>by the built-in mesher</source>
  <translation>内蔵メッシャーのメッシュ</translation></message>
<message><source>camber</source>
  <translation>むくり</translation></message>
<message><source>camber %1 → %2</source>
  <translation>キャンバー %1 → %2</translation></message>
<message><source>cardinal point</source>
  <translation>基準点</translation></message>
<message><source>cardinal point %1 is not defined for section "%2", so its centroid is used.</source>
  <translation>配置基準点 %1 は断面「%2」では定義されていないため、図心を使います。</translation></message>
<message><source>case "%1" became "%2"</source>
  <translation>ケース「%1」が「%2」になりました</translation></message>
<message><source>castellations without a form, a size and a spacing</source>
  <translation>形状、寸法、間隔の指定がないハニカム開口</translation></message>
<message><source>cause</source>
  <translation>要因</translation></message>
<message><source>changes</source>
  <translation>変更</translation></message>
<message><source>checks</source>
  <translation>確認</translation></message>
<message><source>class</source>
  <translation>クラス</translation></message>
<message><source>class "%1" became "%2"</source>
  <translation>クラス「%1」が「%2」になりました</translation></message>
<message><source>classification</source>
  <translation>分類</translation></message>
<message><source>classifications</source>
  <translation>分類</translation></message>
<message><source>colour</source>
  <translation>色</translation></message>
<message><source>colours and layers are not written to IFC2x.</source>
  <translation>色とレイヤーは IFC2x には書き出されません。</translation></message>
<message><source>combination</source>
  <translation>荷重組合せ</translation></message>
<message><source>common programs misread IFC's profile for this kind of section.</source>
  <translation>この種類の断面の IFC プロファイルは、一般的なプログラムで正しく読み込まれません。</translation></message>
<message><source>connections between elements</source>
  <translation>要素間の接続</translation></message>
<message><source>container</source>
  <translation>所属先</translation></message>
<message><source>contradicts another unit of length</source>
  <translation>別の長さの単位と矛盾しています</translation></message>
<message><source>copes or cuts added</source>
  <translation>切欠きまたは切断を追加</translation></message>
<message><source>copes or cuts changed</source>
  <translation>切欠きまたは切断を変更</translation></message>
<message><source>corners R%1</source>
  <translation>隅 R%1</translation></message>
<message><source>cost items</source>
  <translation>コスト項目</translation></message>
<message><source>countersunk</source>
  <translation>皿頭</translation></message>
<message><source>cut</source>
  <translation>切欠き</translation></message>
<message><source>cutouts and holes are left out, as asked: %1 in all.</source>
  <translation>指定により、切欠き加工と孔を除外します: 計 %1 か所。</translation></message>
<message><source>cuts</source>
  <translation>切欠き</translation></message>
<message><source>cuts and holes</source>
  <translation>切欠きと孔</translation></message>
<message><source>cuts apart</source>
  <translation>切り欠きは別要素</translation></message>
<message><source>cuts as items of their own: %1</source>
  <translation>別要素の切り欠き: %1</translation></message>
<message><source>cuts within its body: %1</source>
  <translation>形状内の切り欠き: %1</translation></message>
<message><source>derived from its body</source>
  <translation>ボディから算出</translation></message>
<message><source>description</source>
  <translation>説明</translation></message>
<message><source>design checks</source>
  <translation>断面検定</translation></message>
<message><source>dimensions</source>
  <translation>寸法</translation></message>
<message><source>documents</source>
  <translation>文書</translation></message>
<message><source>does not have a position for each of two or more sections</source>
  <translation>2 つ以上の断面と、それぞれの位置がそろっていません</translation></message>
<message><source>does not have three self-weight coefficients</source>
  <translation>自重係数が 3 つではありません</translation></message>
<message><source>does not have two axes</source>
  <translation>軸が 2 本ではありません</translation></message>
<message><source>does not have values of one kind</source>
  <translation>値の種類がそろっていません</translation></message>
<message><source>drawing</source>
  <translation>図</translation></message>
<message><source>drawn as its shank</source>
  <translation>軸部のみで表現</translation></message>
<message><source>each revision must be an object, as in {"mark": "A", "description": "First issue"}.</source>
  <translation>各改訂は {"mark": "A", "description": "初版"} のようなオブジェクトでなければなりません。</translation></message>
<message><source>elements without a shape, for which CIS/2 has no place: %1.</source>
  <translation>CIS/2 で表現できない、形状のない要素: %1。</translation></message>
<message><source>elevation</source>
  <translation>レベル</translation></message>
<message><source>encloses no area</source>
  <translation>領域を囲んでいません</translation></message>
<message><source>ends</source>
  <translation>端部</translation></message>
<message><source>enters here and runs %1</source>
  <translation>ここから入り、%1 傾く</translation></message>
<message><source>exactly %1</source>
  <translation>ちょうど %1</translation></message>
<message><source>expands to more than %1 pieces</source>
  <translation>展開すると %1 個を超えます</translation></message>
<message><source>extra holes: %1, the first %2 mm from its start</source>
  <translation>余分な孔: %1 個（最初は始端から %2 mm）</translation></message>
<message><source>faceted in the model</source>
  <translation>モデルでは多角形</translation></message>
<message><source>factor</source>
  <translation>係数</translation></message>
<message><source>false</source>
  <translation>偽</translation></message>
<message><source>far side</source>
  <translation>向こう側</translation></message>
<message><source>fasteners</source>
  <translation>接合材</translation></message>
<message><source>fasteners that are only holes, and so no bolts: %1.</source>
  <translation>孔のみでボルトではない締結具: %1。</translation></message>
<message><source>fasteners that are only holes, and so no bolts: %1. They are left out.</source>
  <translation>孔のみでボルトではない締結具: %1。これらは省きます。</translation></message>
<message><source>fasteners that each hold a group of bolts: %1. They are written as %2 single bolts.</source>
  <translation>%1 個の締結具がそれぞれボルト群を含んでいるため、%2 本の個別のボルトとして書き出します。</translation></message>
<message><source>feet and inches</source>
  <translation>フィートとインチ</translation></message>
<message><source>file</source>
  <translation>ファイル</translation></message>
<message><source>fillet weld</source>
  <translation>すみ肉溶接</translation></message>
<message><source>filling</source>
  <translation>建具</translation></message>
<message><source>finish</source>
  <translation>表面処理</translation></message>
<message><source>finish %1</source>
  <translation>仕上げ %1</translation></message>
<message><source>finishes</source>
  <translation>表面処理</translation></message>
<message><source>fittings too small for the scale are left off the plans or elevations: %1.</source>
  <translation>縮尺に対して小さすぎるため、伏図または軸組図で省略した付属部品: %1。</translation></message>
<message><source>flare V weld</source>
  <translation>V 形フレア溶接</translation></message>
<message><source>flare bevel weld</source>
  <translation>レ形フレア溶接</translation></message>
<message><source>flat bar</source>
  <translation>平鋼</translation></message>
<message><source>found by its shape, under the mark %1</source>
  <translation>形状により符号 %1 として見つかりました</translation></message>
<message><source>free</source>
  <translation>自由</translation></message>
<message><source>gains %1 × %2</source>
  <translation>%1 × %2 を追加</translation></message>
<message><source>gaps of under 1 mm between its faces are closed</source>
  <translation>面の間の 1 mm 未満の隙間を閉じました</translation></message>
<message><source>gives no position</source>
  <translation>位置の指定がありません</translation></message>
<message><source>glTF</source>
  <translation>glTF</translation></message>
<message><source>global</source>
  <translation>全体座標系</translation></message>
<message><source>grade</source>
  <translation>鋼種</translation></message>
<message><source>grade "%1" became "%2"</source>
  <translation>鋼種「%1」が「%2」になりました</translation></message>
<message><source>grade %1</source>
  <translation>材質 %1</translation></message>
<message><source>grids</source>
  <translation>通り芯</translation></message>
<message><source>grip</source>
  <translation>締付け長さ</translation></message>
<message><source>groups</source>
  <translation>グループ</translation></message>
<message><source>guessed</source>
  <translation>推定</translation></message>
<message><source>guessed to be steel</source>
  <translation>鋼材と推定</translation></message>
<message><source>has %1 members that are no parts, assemblies or spaces</source>
  <translation>部材、製品、スペースのいずれでもないメンバーを %1 個含んでいます</translation></message>
<message><source>has a %1 that is not positive</source>
  <translation>%1 が正ではありません</translation></message>
<message><source>has a bore as wide as itself</source>
  <translation>内径が外径以上です</translation></message>
<message><source>has a degree that does not fit its control points</source>
  <translation>次数が制御点と合っていません</translation></message>
<message><source>has a flat cutter</source>
  <translation>厚さのない切削形状があります</translation></message>
<message><source>has a release whose axes are askew to the member's</source>
  <translation>材端解放の座標軸が部材の座標軸に対して傾いています</translation></message>
<message><source>has a weight that is not positive</source>
  <translation>正でない重みがあります</translation></message>
<message><source>has an arc that is not given by three points</source>
  <translation>3 点で指定されていない円弧があります</translation></message>
<message><source>has an axis that is neither straight nor circular</source>
  <translation>直線でも円でもない軸があります</translation></message>
<message><source>has an empty trim</source>
  <translation>トリムが空です</translation></message>
<message><source>has an unknown operator</source>
  <translation>演算子が不明です</translation></message>
<message><source>has an unknown prefix</source>
  <translation>接頭語が不明です</translation></message>
<message><source>has axes that belong to no grid</source>
  <translation>軸がどの通り芯にも属していません</translation></message>
<message><source>has axes that do not cross</source>
  <translation>軸が交差していません</translation></message>
<message><source>has end profiles that do not match corner for corner</source>
  <translation>両端のプロファイルの頂点が 1 対 1 で対応していません</translation></message>
<message><source>has fewer than two points</source>
  <translation>点が 2 つ未満です</translation></message>
<message><source>has knots that do not fit its degree and its control points</source>
  <translation>ノットが次数および制御点と合っていません</translation></message>
<message><source>has no body</source>
  <translation>ボディがありません</translation></message>
<message><source>has no depth</source>
  <translation>奥行きがありません</translation></message>
<message><source>has no end</source>
  <translation>無限に広がっています</translation></message>
<message><source>has no faces</source>
  <translation>面がありません</translation></message>
<message><source>has no length</source>
  <translation>長さがありません</translation></message>
<message><source>has no size in SI units</source>
  <translation>SI 単位での大きさがありません</translation></message>
<message><source>has no spacing</source>
  <translation>間隔がありません</translation></message>
<message><source>has no usable scale</source>
  <translation>使用できる尺度がありません</translation></message>
<message><source>has no usable size</source>
  <translation>使用できる大きさがありません</translation></message>
<message><source>has rows of control points that differ in length</source>
  <translation>制御点の行の長さがそろっていません</translation></message>
<message><source>has the index %1, but only %2 points</source>
  <translation>インデックス %1 がありますが、点は %2 個しかありません</translation></message>
<message><source>has too few vertices</source>
  <translation>頂点が少なすぎます</translation></message>
<message><source>has two axes that are parallel</source>
  <translation>2 つの軸が平行です</translation></message>
<message><source>heads, nuts and washers whose sizes the file does not give are drawn in the usual proportions.</source>
  <translation>ファイルに寸法のない頭部、ナット、座金は、一般的な比率で描きます。</translation></message>
<message><source>holds %1</source>
  <translation>%1 を拘束</translation></message>
<message><source>hole diameter</source>
  <translation>孔径</translation></message>
<message><source>holes added: %1</source>
  <translation>孔の追加: %1</translation></message>
<message><source>holes drilled for its bolts: %1</source>
  <translation>ボルト用に開けた孔: %1</translation></message>
<message><source>holes drilled where the file has only bolts: %1, in %2 parts.</source>
  <translation>ファイルにボルトしかない箇所に開けた孔: %1（%2 部材）。</translation></message>
<message><source>holes left out, as asked: %1.</source>
  <translation>指定により除外した孔: %1。</translation></message>
<message><source>holes moved: %1, by up to %2 mm</source>
  <translation>孔の移動: %1 個、最大 %2 mm</translation></message>
<message><source>holes of another size: %1</source>
  <translation>孔径の変更: %1</translation></message>
<message><source>holes or cutouts left out: %1</source>
  <translation>除外した孔または切欠き加工: %1</translation></message>
<message><source>holes removed: %1</source>
  <translation>孔の削除: %1</translation></message>
<message><source>holes that differ besides: %1</source>
  <translation>ほかに異なる孔: %1 個</translation></message>
<message><source>holes that the file gives as fasteners are cut into their parts: %1, in %2 parts.</source>
  <translation>ファイルが締結具として表す孔を部材にあけました: %1 個、部材 %2 個。</translation></message>
<message><source>holes that the file gives as fasteners, and does not cut: %1.</source>
  <translation>ファイルが締結具として示すだけで開けていない孔: %1。</translation></message>
<message><source>host</source>
  <translation>親部材</translation></message>
<message><source>how its decking profile is repeated</source>
  <translation>デッキ断面の繰り返し方</translation></message>
<message><source>ifcSTEP XML</source>
  <translation>ifcSTEP XML</translation></message>
<message><source>in %1, an %2 has no place for this value.</source>
  <translation>%1 の %2 には、この値を格納する場所がありません。</translation></message>
<message><source>in the first file %1</source>
  <translation>1 つ目のファイルでは、%1</translation></message>
<message><source>in the output %1</source>
  <translation>出力では、%1</translation></message>
<message><source>in the second file %1</source>
  <translation>2 つ目のファイルでは、%1</translation></message>
<message><source>inner wall</source>
  <translation>内側の壁</translation></message>
<message><source>instances: %1 → %2</source>
  <translation>インスタンス: %1 → %2</translation></message>
<message><source>intermittent</source>
  <translation>断続</translation></message>
<message><source>is a pattern that is not in the file</source>
  <translation>ファイル内にないパターンです</translation></message>
<message><source>is an axis that cannot be read</source>
  <translation>読み込めない軸です</translation></message>
<message><source>is impossible: %1</source>
  <translation>成立しません: %1</translation></message>
<message><source>is in a group of the wrong kind</source>
  <translation>種類の異なるグループに入っています</translation></message>
<message><source>is no solid</source>
  <translation>ソリッドではありません</translation></message>
<message><source>is of a kind that Gusset does not read here</source>
  <translation>Gusset がここでは読み込まない種類です</translation></message>
<message><source>is on an alignment and gives no Cartesian position</source>
  <translation>線形上にあり、直交座標での位置の指定がありません</translation></message>
<message><source>it acted on %1, and now acts on %2</source>
  <translation>作用先が %1 から %2 に変わりました</translation></message>
<message><source>it cannot be written: %1</source>
  <translation>書き出せません: %1</translation></message>
<message><source>it cannot be written: %1.</source>
  <translation>書き出せません: %1。</translation></message>
<message><source>it could not be cut: %1</source>
  <translation>カットできませんでした: %1</translation></message>
<message><source>it could not be proved in time</source>
  <translation>時間内に検証できませんでした</translation></message>
<message><source>it could not be proved, since %1</source>
  <translation>検証できませんでした（%1）</translation></message>
<message><source>it could not be read</source>
  <translation>読み込めませんでした</translation></message>
<message><source>it does not begin with ST</source>
  <translation>ST で始まっていません</translation></message>
<message><source>it does not do what its metadata says</source>
  <translation>動作がメタデータの記述と一致しません</translation></message>
<message><source>it goes on after EN</source>
  <translation>EN の後に続きがあります</translation></message>
<message><source>it has %1 nodes</source>
  <translation>節点が %1 個あります</translation></message>
<message><source>it has a bevel along an arc</source>
  <translation>円弧に沿った開先があります</translation></message>
<message><source>it has a contour on a round section</source>
  <translation>円形断面に輪郭加工があります</translation></message>
<message><source>it has a cut that is drawn, but not dimensioned.</source>
  <translation>図示されていますが寸法のない切断部があります。</translation></message>
<message><source>it has a cut that the format cannot describe, %1 mm from its start. The file would be %2 mm out there</source>
  <translation>始端から %1 mm に、この形式で表せない加工があります。ファイルはそこで %2 mm ずれます</translation></message>
<message><source>it has a location, and so has its located assembly; its own is read as within the assembly's.</source>
  <translation>これ自体にも、所属する配置済みの製品にも位置があります。自身の位置は製品内の相対位置として読み込みます。</translation></message>
<message><source>it has a size of more than %1 m</source>
  <translation>%1 m を超える寸法があります</translation></message>
<message><source>it has a slope of %1 degrees</source>
  <translation>勾配が %1 度です</translation></message>
<message><source>it has another shape or place</source>
  <translation>形状または位置が異なります</translation></message>
<message><source>it has bevels, threads, countersinks or blind holes, which a flat outline cannot show.</source>
  <translation>平面の外形では表せない開先、ねじ、皿もみ、止まり孔があります。</translation></message>
<message><source>it has fewer cells than there are headings</source>
  <translation>セルの数が見出しより少なくなっています</translation></message>
<message><source>it has holes with flat sides, which are dimensioned as the round ones that they seem to stand for.</source>
  <translation>多角形の孔があり、それが表すと思われる丸孔として寸法を入れます。</translation></message>
<message><source>it has more corners, holes or fittings than its sheet can dimension.</source>
  <translation>角、孔、または付属部品が多く、シートに寸法を記入しきれません。</translation></message>
<message><source>it has more than %1 lines, the limit for one piece</source>
  <translation>1 部材の上限である %1 行を超えています</translation></message>
<message><source>it has more than %1 points</source>
  <translation>点が %1 個を超えています</translation></message>
<message><source>it has no body</source>
  <translation>ボディがありません</translation></message>
<message><source>it has no body, so it is drawn as a line and has no sheet of its own.</source>
  <translation>ボディがないため線として作図し、専用のシートは作りません。</translation></message>
<message><source>it has no cells</source>
  <translation>セルがありません</translation></message>
<message><source>it has no fasteners</source>
  <translation>締結具がありません</translation></message>
<message><source>it has no length</source>
  <translation>長さがありません</translation></message>
<message><source>it has no length: its two ends are in one place</source>
  <translation>両端が同じ位置にあり、長さがありません</translation></message>
<message><source>it has no loads, and %1 allows no empty load case or combination.</source>
  <translation>荷重がなく、%1 では空の荷重ケースや荷重組合せは許されません。</translation></message>
<message><source>it has no location, and is put at the origin.</source>
  <translation>位置の指定がないため、原点に置きます。</translation></message>
<message><source>it has no members, and %1 allows no empty group.</source>
  <translation>メンバーがなく、%1 では空のグループは許されません。</translation></message>
<message><source>it has no room for its mark, which is not stamped.</source>
  <translation>符号を入れる場所がないため、刻印しません。</translation></message>
<message><source>it has no section</source>
  <translation>断面がありません</translation></message>
<message><source>it has no shape that could be made, so no drawing shows it.</source>
  <translation>作成できる形状がないため、どの図面にも表示されません。</translation></message>
<message><source>it has no shape, and is written with its data alone.</source>
  <translation>形状がないため、データのみを書き出します。</translation></message>
<message><source>it has no shape, so it cannot be written.</source>
  <translation>形状がないため、書き出せません。</translation></message>
<message><source>it has no steel grade, and is taken for steel by its class and size.</source>
  <translation>鋼種がないため、クラスと寸法から鋼材とみなします。</translation></message>
<message><source>it has no thickness, or no walls to give it an outline</source>
  <translation>厚さがないか、外形線を決める壁がありません</translation></message>
<message><source>it has no values</source>
  <translation>値がありません</translation></message>
<message><source>it has no weight, since it is not steel and its density is not given.</source>
  <translation>鋼材ではなく密度の指定もないため、重量がありません。</translation></message>
<message><source>it holds no parts, and nothing else that has a shape</source>
  <translation>部材も、形状を持つ他のものも含まれていません</translation></message>
<message><source>it holds nothing that CIS/2 can write, so it is left out.</source>
  <translation>CIS/2 に書き出せるものを含まないため、除外します。</translation></message>
<message><source>it is %1 mm long, not %2</source>
  <translation>長さが %2 ではなく %1 mm です</translation></message>
<message><source>it is %1 mm thick, not %2</source>
  <translation>厚さが %2 ではなく %1 mm です</translation></message>
<message><source>it is a list</source>
  <translation>リストになっています</translation></message>
<message><source>it is a plugin for another program</source>
  <translation>別のプログラム用のプラグインです</translation></message>
<message><source>it is a special profile, and has no block PR to give its section</source>
  <translation>特殊断面ですが、断面を示す PR ブロックがありません</translation></message>
<message><source>it is connected to %1 nodes</source>
  <translation>%1 個の節点に接続されています</translation></message>
<message><source>it is curved or cranked</source>
  <translation>曲がっているか、折れています</translation></message>
<message><source>it is curved, conical or joined from several solids, so no extrusion gives its shape.</source>
  <translation>湾曲しているか、円錐状か、複数のソリッドを結合したものであるため、押し出しでは形状を表現できません。</translation></message>
<message><source>it is cut off, even with all openings open</source>
  <translation>すべての開口を開いても、孤立しています</translation></message>
<message><source>it is cut off: it ends without EN, and may lack holes</source>
  <translation>途中で切れています。EN がなく、孔が欠けているおそれがあります</translation></message>
<message><source>it is cut on a face that its section does not have</source>
  <translation>その断面にない面への加工があります</translation></message>
<message><source>it is drawn without some of its cuts or pieces: %1.</source>
  <translation>カットまたは形状の一部を欠いたまま作図します: %1。</translation></message>
<message><source>it is extruded along the plane of its section, which gives no solid</source>
  <translation>断面の平面に沿って押し出されているため、ソリッドになりません</translation></message>
<message><source>it is extruded within its own plane</source>
  <translation>自身の平面内で押し出されています</translation></message>
<message><source>it is given in other axes</source>
  <translation>別の座標系で指定されています</translation></message>
<message><source>it is joined otherwise between its ends</source>
  <translation>端部間の接続が異なります</translation></message>
<message><source>it is left out: %1.</source>
  <translation>除外しました: %1。</translation></message>
<message><source>it is no member and no flat plate, so it is written as explicit faces.</source>
  <translation>線材でも平らなプレートでもないため、明示的な面として書き出します。</translation></message>
<message><source>it is no plain bolt, so it is written as an explicit solid.</source>
  <translation>通常のボルトではないため、明示的なソリッドとして書き出します。</translation></message>
<message><source>it is no plate and no length of a named section, so no bar is planned for it.</source>
  <translation>鋼板でも名前のある断面の材でもないため、定尺を割り当てていません。</translation></message>
<message><source>it is no plate, and no straight length of one section</source>
  <translation>板でも、一定断面の直材でもありません</translation></message>
<message><source>it is not checked for clashes, since its solid is open or lacks cuts.</source>
  <translation>立体が閉じていないか切欠きが欠けているため、干渉を確認していません。</translation></message>
<message><source>it is of another kind</source>
  <translation>種類が異なります</translation></message>
<message><source>it is of the wrong hand: a mirror image</source>
  <translation>勝手違い（鏡像）です</translation></message>
<message><source>it is only guessed not to be steel, and is left out</source>
  <translation>鋼材以外と推定されただけで、省略されています</translation></message>
<message><source>it is only holes, which are now cut into its parts</source>
  <translation>孔だけの締結具で、その孔は部材にあけられています</translation></message>
<message><source>it is only holes, which this schema cannot hold unless --drill cuts them</source>
  <translation>孔だけであり、--drill であけない限りこのスキーマでは保持できません</translation></message>
<message><source>it is taken as %1 of the table "%2"</source>
  <translation>表「%2」の %1 とみなします</translation></message>
<message><source>it is taken as a round bar</source>
  <translation>丸鋼とみなします</translation></message>
<message><source>it is taken as a round tube</source>
  <translation>円形鋼管とみなします</translation></message>
<message><source>it is taken as a tube, not a tee</source>
  <translation>T 形鋼ではなく鋼管とみなします</translation></message>
<message><source>it is taken for other than steel, by its class, size or name.</source>
  <translation>クラス、寸法または名前から、鋼材以外とみなします。</translation></message>
<message><source>it is taken to be %1 mm across</source>
  <translation>外寸を %1 mm とみなします</translation></message>
<message><source>it is tapered</source>
  <translation>テーパーが付いています</translation></message>
<message><source>it is to cut #%1, which is no part</source>
  <translation>カット対象の #%1 が部材ではありません</translation></message>
<message><source>it is too large to be measured</source>
  <translation>大きすぎて計測できません</translation></message>
<message><source>it is unfolded with a K-factor of %1.</source>
  <translation>K ファクター %1 で展開しました。</translation></message>
<message><source>it is weighed as steel, though its material does not say so.</source>
  <translation>材料からは鋼材と判断できませんが、鋼材として重量を計算します。</translation></message>
<message><source>it is written as a plain group.</source>
  <translation>単純なグループとして書き出します。</translation></message>
<message><source>it lies too far out to be drawn.</source>
  <translation>位置が遠すぎて描画できません。</translation></message>
<message><source>it needs %1, which is left out</source>
  <translation>必要な %1 が除外されています</translation></message>
<message><source>it needs a length, a height and a thickness above 0</source>
  <translation>0 より大きい長さ、高さ、厚さが必要です</translation></message>
<message><source>it needs a number of millimetres, such as 0.5</source>
  <translation>0.5 のようなミリメートル単位の数値が必要です</translation></message>
<message><source>it runs the other way</source>
  <translation>向きが逆です</translation></message>
<message><source>it tapers, but has fewer than two sections</source>
  <translation>テーパーがありますが、断面が 2 つ未満です</translation></message>
<message><source>it was built for version %1 of the plugin interface, and this Gusset has version %2</source>
  <translation>プラグインインターフェイスのバージョン %1 用にビルドされていますが、この Gusset はバージョン %2 です</translation></message>
<message><source>items of the kind "%1"</source>
  <translation>種類 "%1" の項目</translation></message>
<message><source>its %1 is "%2", which Gusset cannot read.</source>
  <translation>%1 の値「%2」を読み取れません。</translation></message>
<message><source>its B-rep could not be made: %1.</source>
  <translation>B-rep を作成できませんでした: %1。</translation></message>
<message><source>its GUID is used more than once.</source>
  <translation>GUID が重複しています。</translation></message>
<message><source>its MULT makes more than %1 copies</source>
  <translation>MULT による複製が %1 個を超えます</translation></message>
<message><source>its bend lines are not parallel</source>
  <translation>曲げ線が平行ではありません</translation></message>
<message><source>its bends overlap</source>
  <translation>曲げ部が重なっています</translation></message>
<message><source>its body is mended: %1.</source>
  <translation>ボディを修復しました: %1。</translation></message>
<message><source>its camber is %1 mm, not %2</source>
  <translation>キャンバーが %2 ではなく %1 mm です</translation></message>
<message><source>its code must be aisc or eurocode</source>
  <translation>code は aisc か eurocode にしてください</translation></message>
<message><source>its columns or its loads lie along Y, but Z is taken to point up.</source>
  <translation>柱または荷重が Y 方向ですが、Z を上向きとみなしています。</translation></message>
<message><source>its curve differs</source>
  <translation>曲線が異なります</translation></message>
<message><source>its curve does not run from its first node to its second</source>
  <translation>曲線が第 1 節点から第 2 節点へ通っていません</translation></message>
<message><source>its cuts could not all be made: %1.</source>
  <translation>一部のカットを作成できませんでした: %1。</translation></message>
<message><source>its cuts could not be made in its body: %1.</source>
  <translation>ボディにカットを施せませんでした: %1。</translation></message>
<message><source>its cuts leave it in several pieces</source>
  <translation>加工によって複数に分かれます</translation></message>
<message><source>its cuts leave nothing of it</source>
  <translation>カットすると何も残りません</translation></message>
<message><source>its cuts leave nothing of the part.</source>
  <translation>カットすると部材が何も残りません。</translation></message>
<message><source>its date does not exist; the order is year, day, month</source>
  <translation>存在しない日付です (順序は年、日、月)</translation></message>
<message><source>its depth is %1 mm</source>
  <translation>せいが %1 mm です</translation></message>
<message><source>its eccentricity differs</source>
  <translation>偏心が異なります</translation></message>
<message><source>its element is left out</source>
  <translation>対象の要素が除外されています</translation></message>
<message><source>its faces do not close</source>
  <translation>面が閉じていません</translation></message>
<message><source>its faces have no area</source>
  <translation>面に面積がありません</translation></message>
<message><source>its faces or those of a cut do not close</source>
  <translation>本体またはカットの面が閉じていません</translation></message>
<message><source>its fasteners point different ways or belong to different assemblies, so it is written as several joints.</source>
  <translation>締結具の向きまたは所属する製品が異なるため、複数の接合部として書き出します。</translation></message>
<message><source>its file gives its length as %1 mm, not %2</source>
  <translation>ファイルの長さが %2 ではなく %1 mm です</translation></message>
<message><source>its file says so</source>
  <translation>ファイルにその記載があります</translation></message>
<message><source>its first number is taken as the outside diameter</source>
  <translation>最初の数値を外径とみなします</translation></message>
<message><source>its fittings have moved, or its bolts or welds differ</source>
  <translation>付属部品が移動したか、ボルトまたは溶接が異なります</translation></message>
<message><source>its flange is %1 mm thick</source>
  <translation>フランジ厚が %1 mm です</translation></message>
<message><source>its flanges are taken to be as thick as its web</source>
  <translation>フランジの厚さはウェブと同じとみなします</translation></message>
<message><source>its grade is %1, not %2</source>
  <translation>材質が %2 ではなく %1 です</translation></message>
<message><source>its header has %1 lines, and needs %2</source>
  <translation>ヘッダーは %1 行ですが、%2 行必要です</translation></message>
<message><source>its holes leave no area</source>
  <translation>孔を除くと面積が残りません</translation></message>
<message><source>its identifier is no GUID, so a GUID is derived from it.</source>
  <translation>識別子が GUID ではないため、識別子から GUID を生成します。</translation></message>
<message><source>its length</source>
  <translation>その長さ</translation></message>
<message><source>its length or thickness is zero</source>
  <translation>長さまたは厚さがゼロです</translation></message>
<message><source>its length, height or thickness is zero</source>
  <translation>長さ、せい、板厚のいずれかがゼロです</translation></message>
<message><source>its lines run one way only, and IFC needs lines both ways.</source>
  <translation>通り芯が一方向にしかありませんが、IFC では両方向に必要です。</translation></message>
<message><source>its lips (%1 mm) are shorter than its wall is thick (%2 mm)</source>
  <translation>リップ (%1 mm) が肉厚 (%2 mm) より短くなっています</translation></message>
<message><source>its lips (%1 mm) meet across its depth (%2 mm)</source>
  <translation>リップ (%1 mm) どうしが、せい (%2 mm) の中で接しています</translation></message>
<message><source>its main part %1 has changed</source>
  <translation>主材 %1 が変更されました</translation></message>
<message><source>its mark will not do as a file's name, so its file is %1.</source>
  <translation>符号をファイル名に使えないため、ファイルは %1 です。</translation></message>
<message><source>its metadata has the unknown %1 "%2"</source>
  <translation>メタデータに不明な %1「%2」があります</translation></message>
<message><source>its metadata lacks "%1"</source>
  <translation>メタデータに「%1」がありません</translation></message>
<message><source>its model draws a bend in small steps, and each step is a bend line.</source>
  <translation>モデルでは曲げが小さな段で描かれており、各段が曲げ線になります。</translation></message>
<message><source>its model's file is cut off, so it may lack cuts</source>
  <translation>モデルのファイルが途中で切れており、加工が欠けているおそれがあります</translation></message>
<message><source>its moment or rotation differs</source>
  <translation>モーメントまたは回転が異なります</translation></message>
<message><source>its name and its data disagree on whether it is a shop or a site bolt.</source>
  <translation>工場ボルトか現場ボルトかについて、名前とデータが食い違っています。</translation></message>
<message><source>its name gives no gap, so the backs touch</source>
  <translation>名前に間隔の指定がないため、背面どうしを密着させます</translation></message>
<message><source>its name gives no radii, so its corners are sharp</source>
  <translation>名前に半径がないため、角は鋭角のままです</translation></message>
<message><source>its name gives no radii, so they are estimated</source>
  <translation>名前に半径がないため、推定します</translation></message>
<message><source>its name says %1, and its data say %2.</source>
  <translation>名前は%1、データは%2となっています。</translation></message>
<message><source>its net weight is unknown, since it has no closed solid.</source>
  <translation>閉じたソリッドがないため、正味重量は不明です。</translation></message>
<message><source>its node cannot be read</source>
  <translation>節点を読み込めません</translation></message>
<message><source>its numbers have a decimal comma, where the format has a point</source>
  <translation>小数点がピリオドではなくコンマです</translation></message>
<message><source>its option "%1" follows a need, which only a switch without a default can</source>
  <translation>オプション「%1」は必要条件に従いますが、それができるのは既定値のないスイッチだけです</translation></message>
<message><source>its orientation differs</source>
  <translation>向きが異なります</translation></message>
<message><source>its outline crosses itself</source>
  <translation>外形線が自己交差しています</translation></message>
<message><source>its outline encloses no area</source>
  <translation>外形線が領域を囲んでいません</translation></message>
<message><source>its outline has a point that is not a number</source>
  <translation>外形線に数値でない点があります</translation></message>
<message><source>its outline has no area</source>
  <translation>外形線に面積がありません</translation></message>
<message><source>its outline is impossible: %1</source>
  <translation>外形線が成立しません: %1</translation></message>
<message><source>its outline is not flat: a point lies %1 mm off the plane</source>
  <translation>外形線が平面上にありません: 点が平面から %1 mm 離れています</translation></message>
<message><source>its own name, "%1", is taken as the steel grade</source>
  <translation>名前「%1」を鋼種とみなします</translation></message>
<message><source>its parts carry different fittings, and one file is for all of them, so nothing is scribed.</source>
  <translation>部材ごとに付属材が異なり、ファイルは共通のため、けがきません。</translation></message>
<message><source>its path doubles back</source>
  <translation>経路が折り返しています</translation></message>
<message><source>its path has no length</source>
  <translation>経路に長さがありません</translation></message>
<message><source>its points lie in X and Y, and are read as the part's Y and Z</source>
  <translation>点が X と Y で指定されているため、部材の Y と Z として読み込みます</translation></message>
<message><source>its profile does not advance along Y, so it cannot be repeated</source>
  <translation>プロファイルが Y 方向に進まないため、繰り返せません</translation></message>
<message><source>its properties "%1" cannot be written: %2.</source>
  <translation>プロパティ「%1」を書き出せません: %2。</translation></message>
<message><source>its quantity is %1, not %2</source>
  <translation>数量が %2 ではなく %1 です</translation></message>
<message><source>its quantity must be a whole number, 1 or more</source>
  <translation>数量は 1 以上の整数である必要があります</translation></message>
<message><source>its radius is %1 mm</source>
  <translation>半径が %1 mm です</translation></message>
<message><source>its releases differ</source>
  <translation>材端解放が異なります</translation></message>
<message><source>its section has more than %1 corners</source>
  <translation>断面の頂点が %1 個を超えています</translation></message>
<message><source>its section has no flange at this edge</source>
  <translation>断面のこの縁にはフランジがありません</translation></message>
<message><source>its section is %1, not %2</source>
  <translation>断面が %2 ではなく %1 です</translation></message>
<message><source>its section is called "%1", but is drawn as "%2".</source>
  <translation>断面の名前は「%1」ですが、「%2」として描かれています。</translation></message>
<message><source>its section is no standard one, and is kept as an outline.</source>
  <translation>標準断面ではないため、外形線として保持します。</translation></message>
<message><source>its section keeps the name "%1", but is drawn with other sizes: %2 mm² where the tables have %3 mm².</source>
  <translation>断面の名前は「%1」のままですが、異なる寸法で描かれています。断面積は %2 mm²、断面表では %3 mm² です。</translation></message>
<message><source>its section lies elsewhere about its line</source>
  <translation>軸線に対する断面の位置が異なります</translation></message>
<message><source>its section or its cuts differ by %1 mm</source>
  <translation>断面または加工が %1 mm 異なります</translation></message>
<message><source>its section or thickness has another size</source>
  <translation>断面寸法または厚さが異なります</translation></message>
<message><source>its section turns through an angle of zero</source>
  <translation>断面の回転角がゼロです</translation></message>
<message><source>its sections differ in their number of corners</source>
  <translation>断面ごとに頂点の数が異なります</translation></message>
<message><source>its sections, points and orientations differ in number</source>
  <translation>断面、点、向きの数が一致しません</translation></message>
<message><source>its shape cannot be made: %1.</source>
  <translation>形状を作成できません: %1。</translation></message>
<message><source>its shape cannot be written: %1.</source>
  <translation>形状を書き出せません: %1。</translation></message>
<message><source>its shape could not be made in full: %1.</source>
  <translation>形状を完全には作成できませんでした: %1。</translation></message>
<message><source>its shape could not be made: %1</source>
  <translation>形状を作成できませんでした: %1</translation></message>
<message><source>its shape differs by up to %1, at %2</source>
  <translation>形状が %2 の位置で最大 %1 異なります</translation></message>
<message><source>its shape differs by up to %1: material is added at %2</source>
  <translation>形状が最大 %1 異なります: %2 で材料が増えています</translation></message>
<message><source>its shape differs by up to %1: material is gone at %2</source>
  <translation>形状が最大 %1 異なります: %2 で材料が欠けています</translation></message>
<message><source>its shape has no faces</source>
  <translation>形状に面がありません</translation></message>
<message><source>its shape rests on a guess: %1</source>
  <translation>形状は推定に基づきます: %1</translation></message>
<message><source>its shapes are nested too deeply</source>
  <translation>形状の入れ子が深すぎます</translation></message>
<message><source>its sheet does not show these of its parts or sub-assemblies: %1.</source>
  <translation>次の部材またはサブアセンブリはシートに描かれません: %1。</translation></message>
<message><source>its sheet has no boundary</source>
  <translation>板に境界がありません</translation></message>
<message><source>its size is taken to be in inches</source>
  <translation>寸法をインチ単位とみなします</translation></message>
<message><source>its size is taken to be in millimetres</source>
  <translation>寸法をミリメートル単位とみなします</translation></message>
<message><source>its sizes do not read back as they were written</source>
  <translation>読み戻した寸法が書いた寸法と一致しません</translation></message>
<message><source>its slope leaves nothing of a flange, a leg or the web</source>
  <translation>この勾配ではフランジ、辺、またはウェブが残りません</translation></message>
<message><source>its solid could not be made: %1.</source>
  <translation>ソリッドを作成できませんでした: %1。</translation></message>
<message><source>its solids may overlap, and its volume is their sum</source>
  <translation>ソリッドが重なっている可能性があり、体積はその合計です</translation></message>
<message><source>its stamps and scribed lines are not carried over.</source>
  <translation>刻印とけがき線は引き継ぎません。</translation></message>
<message><source>its support acts in other directions</source>
  <translation>支点の拘束方向が異なります</translation></message>
<message><source>its support differs</source>
  <translation>支点が異なります</translation></message>
<message><source>its support or release has springs, so its fixed directions are written as very stiff springs.</source>
  <translation>支点または材端解放にばねがあるため、固定方向は非常に剛なばねとして書き出します。</translation></message>
<message><source>its thickness is %1 mm</source>
  <translation>厚さが %1 mm です</translation></message>
<message><source>its third number is taken as the thickness of the webs</source>
  <translation>3 番目の数値をウェブの厚さとみなします</translation></message>
<message><source>its two solids could not be compared in time</source>
  <translation>2 つのソリッドを時間内に比較できませんでした</translation></message>
<message><source>its uncut solid weighs %2% of what the table gives for %1.</source>
  <translation>カット前のソリッドの重量は、表にある %1 の値の %2% です。</translation></message>
<message><source>its value differs</source>
  <translation>値が異なります</translation></message>
<message><source>its volume is %1 or %2 mm³</source>
  <translation>体積が %1 mm³ と %2 mm³ です</translation></message>
<message><source>its wall is %1 mm thick</source>
  <translation>肉厚が %1 mm です</translation></message>
<message><source>its walls (%1 mm) meet, as it is %2 mm across</source>
  <translation>外寸が %2 mm のため、管壁 (%1 mm) どうしが接しています</translation></message>
<message><source>its web (%1 mm) fills its width (%2 mm)</source>
  <translation>ウェブ (%1 mm) が幅 (%2 mm) 全体を占めています</translation></message>
<message><source>its web is %1 mm thick</source>
  <translation>ウェブ厚が %1 mm です</translation></message>
<message><source>its weight is unknown, since it has no closed solid.</source>
  <translation>閉じたソリッドがないため、重量は不明です。</translation></message>
<message><source>its width is %1 mm</source>
  <translation>幅が %1 mm です</translation></message>
<message><source>its x_offset is kept as the property XOffset, and does not move the part.</source>
  <translation>x_offset はプロパティ XOffset として保持し、部品は移動しません。</translation></message>
<message><source>joined parts</source>
  <translation>接合される部材</translation></message>
<message><source>joints</source>
  <translation>接合部</translation></message>
<message><source>kind</source>
  <translation>種類</translation></message>
<message><source>kind of bolt</source>
  <translation>ボルトの種類</translation></message>
<message><source>kind of weld</source>
  <translation>溶接の種類</translation></message>
<message><source>layer</source>
  <translation>レイヤー</translation></message>
<message><source>layers</source>
  <translation>層構成</translation></message>
<message><source>left out</source>
  <translation>除外</translation></message>
<message><source>length</source>
  <translation>長さ</translation></message>
<message><source>levels that the model does not have were taken from its parts: %1.</source>
  <translation>モデルにないレベルを部材から求めました: %1。</translation></message>
<message><source>links between items</source>
  <translation>項目間の関連付け</translation></message>
<message><source>links from coverings to what they cover</source>
  <translation>仕上げ材と下地の関連付け</translation></message>
<message><source>load case</source>
  <translation>荷重ケース</translation></message>
<message><source>load cases and combinations</source>
  <translation>荷重ケースと組合せ</translation></message>
<message><source>loads</source>
  <translation>荷重</translation></message>
<message><source>local</source>
  <translation>局所座標系</translation></message>
<message><source>location</source>
  <translation>場所</translation></message>
<message><source>loose (%1)</source>
  <translation>単品（%1）</translation></message>
<message><source>loose parts, each written in an assembly of its own as CIS/2 requires: %1.</source>
  <translation>CIS/2 の規定に従い、それぞれ単独の製品として書き出した単品部材: %1。</translation></message>
<message><source>loses %1 × %2</source>
  <translation>%1 × %2 を削除</translation></message>
<message><source>lost</source>
  <translation>欠落</translation></message>
<message><source>main part</source>
  <translation>主材</translation></message>
<message><source>make %1</source>
  <translation>%1 個製作</translation></message>
<message><source>make %1 again</source>
  <translation>%1 個再製作</translation></message>
<message><source>map position</source>
  <translation>地図上の位置</translation></message>
<message><source>map positions</source>
  <translation>地図上の位置</translation></message>
<message><source>map rotation</source>
  <translation>地図上の回転</translation></message>
<message><source>map scale</source>
  <translation>地図の縮尺係数</translation></message>
<message><source>map system</source>
  <translation>地図の座標系</translation></message>
<message><source>mark</source>
  <translation>符号</translation></message>
<message><source>mark "%1" became "%2"</source>
  <translation>符号「%1」が「%2」になりました</translation></message>
<message><source>mark %1</source>
  <translation>符号 %1</translation></message>
<message><source>mark %1 anew</source>
  <translation>%1 個の符号を付け直す</translation></message>
<message><source>material</source>
  <translation>材料</translation></message>
<message><source>materials</source>
  <translation>材料</translation></message>
<message><source>member</source>
  <translation>解析部材</translation></message>
<message><source>more instances follow the end of the model.</source>
  <translation>モデルの終わりの後にもインスタンスがあります。</translation></message>
<message><source>moved by %1</source>
  <translation>%1 移動しました</translation></message>
<message><source>name</source>
  <translation>名前</translation></message>
<message><source>name "%1" became "%2"</source>
  <translation>名前「%1」が「%2」になりました</translation></message>
<message><source>names of pieces of geometry</source>
  <translation>形状要素の名前</translation></message>
<message><source>near and far side</source>
  <translation>手前側と向こう側</translation></message>
<message><source>near side</source>
  <translation>手前側</translation></message>
<message><source>net weight</source>
  <translation>正味重量</translation></message>
<message><source>new lines: %1</source>
  <translation>追加された通り芯: %1</translation></message>
<message><source>no</source>
  <translation>いいえ</translation></message>
<message><source>no MULT is named "%1"</source>
  <translation>「%1」という名前の MULT はありません</translation></message>
<message><source>no PDIM record goes with it</source>
  <translation>対応する PDIM レコードがありません</translation></message>
<message><source>no built-in section is named "%1".</source>
  <translation>「%1」という名前の内蔵断面はありません。</translation></message>
<message><source>no castellation fits between its end posts</source>
  <translation>端部ポストの間にハニカム開口が 1 つも収まりません</translation></message>
<message><source>no device stands for it</source>
  <translation>対応する機器がありません</translation></message>
<message><source>no element ends at this node, which IFC does not allow.</source>
  <translation>この節点を端点とする要素がなく、IFC では許されません。</translation></message>
<message><source>no extrusion with cuts gives its shape.</source>
  <translation>押し出しとカットではこの形状を表現できません。</translation></message>
<message><source>no font on this computer has these characters, so the PDF shows boxes for them: %1</source>
  <translation>このコンピューターには次の文字を含むフォントがないため、PDF では四角で表示されます: %1</translation></message>
<message><source>no hole stands for it</source>
  <translation>対応する開口がありません</translation></message>
<message><source>no obstruction stands for it</source>
  <translation>対応する障害物がありません</translation></message>
<message><source>no piece can have the value %1 there</source>
  <translation>その位置に %1 という値はありえません</translation></message>
<message><source>no piece can have this bend</source>
  <translation>この曲げはありえません</translation></message>
<message><source>no section is named "%1"%2.</source>
  <translation>「%1」という名前の断面はありません%2。</translation></message>
<message><source>no section or plate with cuts gives the same solid, so it keeps its geometry.</source>
  <translation>断面やプレートとカットの組合せでは同じソリッドにならないため、元の形状を保持します。</translation></message>
<message><source>no section or plate with cuts was found for it in %1 s, so it keeps its geometry.</source>
  <translation>%1 秒以内に該当する形鋼や板と切断が見つからなかったため、形状をそのまま保持します。</translation></message>
<message><source>no stock length holds its %1 mm of %2, so no bar is planned for it.</source>
  <translation>%2 の %1 mm を取れる定尺がないため、割り当てていません。</translation></message>
<message><source>no way leads out of it, as in the source</source>
  <translation>変換元と同様に、出口がありません</translation></message>
<message><source>no way leads through it</source>
  <translation>通り抜けられません</translation></message>
<message><source>node</source>
  <translation>節点</translation></message>
<message><source>nodes</source>
  <translation>節点</translation></message>
<message><source>nodes that are left out with their loads and results, since no element joins them: %1.</source>
  <translation>接続する要素がないため、荷重や解析結果とともに除外した節点: %1。</translation></message>
<message><source>none</source>
  <translation>なし</translation></message>
<message><source>none of its faces has an area</source>
  <translation>どの面にも面積がありません</translation></message>
<message><source>north</source>
  <translation>北の方向</translation></message>
<message><source>not an obstruction</source>
  <translation>障害物ではありません</translation></message>
<message><source>not in the output</source>
  <translation>出力にありません</translation></message>
<message><source>not specified</source>
  <translation>指定なし</translation></message>
<message><source>not stated in the model</source>
  <translation>モデルに記載なし</translation></message>
<message><source>not steel</source>
  <translation>鋼材以外</translation></message>
<message><source>note</source>
  <translation>備考</translation></message>
<message><source>nothing in it would go into %1</source>
  <translation>%1 に書き出せるものがありません</translation></message>
<message><source>nothing is left of it</source>
  <translation>何も残りません</translation></message>
<message><source>nothing is left of its body</source>
  <translation>ボディが何も残っていません</translation></message>
<message><source>nothing is on this layer, and IFC allows no empty one.</source>
  <translation>このレイヤーには何もなく、IFC では空のレイヤーは許されません。</translation></message>
<message><source>nothing uses this %1.</source>
  <translation>この %1 はどこからも使われていません。</translation></message>
<message><source>number</source>
  <translation>番号</translation></message>
<message><source>obstructions fill it</source>
  <translation>障害物で埋まっています</translation></message>
<message><source>of the opposite hand</source>
  <translation>勝手違い</translation></message>
<message><source>on site</source>
  <translation>現場</translation></message>
<message><source>one of its cuts cannot be written: %1</source>
  <translation>カットの 1 つを書き出せません: %1</translation></message>
<message><source>one of its cuts has no shape: %1</source>
  <translation>カットの 1 つに形状がありません: %1</translation></message>
<message><source>one of its cuts is an open surface, not a solid</source>
  <translation>カットの 1 つがソリッドではなく、開いたサーフェスです</translation></message>
<message><source>one of its cuts is of no named kind, and is kept as the solid it removes.</source>
  <translation>カットの 1 つが名称のある種類に該当しないため、除去されるソリッドとして保持します。</translation></message>
<message><source>one of its dimensions is not a number</source>
  <translation>寸法の 1 つが数値ではありません</translation></message>
<message><source>one of its ends has no node</source>
  <translation>一方の端に節点がありません</translation></message>
<message><source>one of its faces has no bounds</source>
  <translation>境界のない面があります</translation></message>
<message><source>one of its factors is no number</source>
  <translation>係数の 1 つが数値ではありません</translation></message>
<message><source>one of its graphics cannot be written: %1.</source>
  <translation>図形の 1 つを書き出せません: %1。</translation></message>
<message><source>one of its radii is %1 mm</source>
  <translation>半径の 1 つが %1 mm です</translation></message>
<message><source>only XB, or VERTS with FACES of four numbers each, can be shown</source>
  <translation>表示できるのは、XB か、4 つずつの数値の FACES を伴う VERTS だけです</translation></message>
<message><source>only holes</source>
  <translation>孔のみ</translation></message>
<message><source>only in the first file</source>
  <translation>1 つ目のファイルにのみあります</translation></message>
<message><source>only in the output</source>
  <translation>出力にのみあります</translation></message>
<message><source>only in the second file</source>
  <translation>2 つ目のファイルにのみあります</translation></message>
<message><source>only one file has its path</source>
  <translation>経路が一方のファイルにしかありません</translation></message>
<message><source>only one file has its shape</source>
  <translation>形状は一方のファイルにしかありません</translation></message>
<message><source>only one of them can make it</source>
  <translation>一方しか作成できません</translation></message>
<message><source>only one of them makes a solid of it</source>
  <translation>一方しかソリッドにできません</translation></message>
<message><source>only results at a node or at one point of a bar are written in CIS/2, so this one is left out.</source>
  <translation>CIS/2 に書き出せるのは節点または線材上の 1 点の解析結果だけなので、これは除外します。</translation></message>
<message><source>only what must be made or reworked since %1 is exported: %2 of %3 parts.</source>
  <translation>%1 以降に製作または手直しが必要なものだけを書き出します: %3 部材中 %2。</translation></message>
<message><source>open to the outside, as in the source</source>
  <translation>変換元と同様に、外部に開放されています</translation></message>
<message><source>opening %1</source>
  <translation>開口 %1</translation></message>
<message><source>opening %1 overall</source>
  <translation>開口 外形 %1</translation></message>
<message><source>other parts that share it: %1</source>
  <translation>共有する他の部材: %1</translation></message>
<message><source>out of date</source>
  <translation>未更新</translation></message>
<message><source>parts</source>
  <translation>部材</translation></message>
<message><source>parts in another form: %1</source>
  <translation>形式が変わった部材: %1</translation></message>
<message><source>parts that are bought hardware or no steel, and get no file: %1.</source>
  <translation>購入品または鋼材以外のためファイルを作らない部材: %1 個。</translation></message>
<message><source>parts that are not steel, and are in none of the steel's totals: %1.</source>
  <translation>鋼材ではなく、鋼材の合計に含まれない部材: %1。</translation></message>
<message><source>parts whose IFC type, or whose layers of material, CIS/2 has no place for: %1.</source>
  <translation>IFC タイプまたは材料の層を CIS/2 で表現できない部材: %1。</translation></message>
<message><source>parts whose colour or layer CIS/2 has no place for: %1.</source>
  <translation>色またはレイヤーを CIS/2 で表現できない部材: %1。</translation></message>
<message><source>parts, bolts and welds exported, as asked: %1 of %2.</source>
  <translation>指定によりエクスポートした部材、ボルト、溶接: %2 件中 %1 件。</translation></message>
<message><source>parts: %1 → %2</source>
  <translation>部材: %1 → %2</translation></message>
<message><source>pieces of geometry</source>
  <translation>形状要素</translation></message>
<message><source>pieces without a mark are numbered by Gusset, from X1 on: %1.</source>
  <translation>符号がないため、Gusset が X1 から採番したピース: %1。</translation></message>
<message><source>placed on the site</source>
  <translation>敷地上に配置</translation></message>
<message><source>places the model by longitude and latitude, and not on a map</source>
  <translation>モデルを地図上ではなく経緯度で配置しています</translation></message>
<message><source>plane frame</source>
  <translation>平面骨組</translation></message>
<message><source>plans and elevations added as annotation: %1.</source>
  <translation>注記として追加した伏図と軸組図: %1。</translation></message>
<message><source>plans and elevations that Gusset had added before were replaced: %1.</source>
  <translation>Gusset が以前に追加した伏図と軸組図を置き換えました: %1。</translation></message>
<message><source>plate</source>
  <translation>鋼板</translation></message>
<message><source>plate, then bent</source>
  <translation>鋼板、のち曲げ</translation></message>
<message><source>plug weld</source>
  <translation>プラグ溶接</translation></message>
<message><source>points nowhere</source>
  <translation>方向が定まりません</translation></message>
<message><source>ports of pipes, ducts and cables</source>
  <translation>配管・ダクト・ケーブルの接続口</translation></message>
<message><source>position</source>
  <translation>位置</translation></message>
<message><source>project</source>
  <translation>プロジェクト</translation></message>
<message><source>projects, sites and buildings</source>
  <translation>プロジェクト・敷地・建物</translation></message>
<message><source>properties</source>
  <translation>プロパティ</translation></message>
<message><source>properties of materials</source>
  <translation>材料特性</translation></message>
<message><source>properties of sections</source>
  <translation>断面性能</translation></message>
<message><source>property sets and relations get new GlobalIds.</source>
  <translation>プロパティセットとリレーションには新しい GlobalId が付きます。</translation></message>
<message><source>rail "%1" is drawn as an I section with unequal flanges, without a rounded head.</source>
  <translation>レール「%1」は、頭部の丸みのない、上下フランジの異なる I 形断面として描きます。</translation></message>
<message><source>reads</source>
  <translation>読込</translation></message>
<message><source>refers to itself</source>
  <translation>自分自身を参照しています</translation></message>
<message><source>release</source>
  <translation>材端条件</translation></message>
<message><source>results on elements are taken to be in the elements' own axes, and those on nodes in global axes.</source>
  <translation>要素の解析結果は要素座標系、節点の解析結果は全体座標系によるものとみなします。</translation></message>
<message><source>rework %1</source>
  <translation>%1 個手直し</translation></message>
<message><source>role</source>
  <translation>役割</translation></message>
<message><source>saves</source>
  <translation>保存</translation></message>
<message><source>scale</source>
  <translation>縮尺</translation></message>
<message><source>schedules and tasks</source>
  <translation>工程と作業</translation></message>
<message><source>scrap %1</source>
  <translation>%1 個廃棄</translation></message>
<message><source>seam weld</source>
  <translation>シーム溶接</translation></message>
<message><source>section</source>
  <translation>断面</translation></message>
<message><source>section "%1" became "%2"</source>
  <translation>断面「%1」が「%2」になりました</translation></message>
<message><source>section "%1" derives from "%2" in a way that the file does not state; the original is drawn.</source>
  <translation>断面「%1」は「%2」から派生していますが、その方法がファイルに記述されていません。元の断面で描きます。</translation></message>
<message><source>section "%1" has no known dimensions, and is written by name only.</source>
  <translation>断面「%1」は寸法が不明なため、名前だけを書き出します。</translation></message>
<message><source>section "%1" is given by points and flagged as mirrored, so its points are flipped in Y.</source>
  <translation>断面「%1」は点で定義され、反転が指定されているため、点を Y 方向に反転します。</translation></message>
<message><source>section "%1" is impossible: %2</source>
  <translation>断面「%1」は成立しません: %2</translation></message>
<message><source>section "%1" is written as its outline, since CIS/2's standard sections cannot say its form or its position.</source>
  <translation>断面「%1」は、CIS/2 の標準断面では形状または位置を表現できないため、外形線として書き出します。</translation></message>
<message><source>section "%1": %2.</source>
  <translation>断面「%1」: %2。</translation></message>
<message><source>section properties</source>
  <translation>断面性能</translation></message>
<message><source>sections</source>
  <translation>断面</translation></message>
<message><source>self-weight</source>
  <translation>自重</translation></message>
<message><source>shank</source>
  <translation>軸部</translation></message>
<message><source>shared</source>
  <translation>共有</translation></message>
<message><source>sharp in the model</source>
  <translation>モデルでは角</translation></message>
<message><source>sheets that do not fit their paper at %1 have a smaller scale: %2.</source>
  <translation>%1 では用紙に収まらないため、縮尺を小さくしたシート: %2。</translation></message>
<message><source>shop</source>
  <translation>工場</translation></message>
<message><source>shop or site</source>
  <translation>工場・現場の別</translation></message>
<message><source>site</source>
  <translation>現場</translation></message>
<message><source>slope %1, %2 in %3</source>
  <translation>勾配 %1、%3 につき %2</translation></message>
<message><source>slot %1</source>
  <translation>長孔 %1</translation></message>
<message><source>slots</source>
  <translation>長孔</translation></message>
<message><source>solid</source>
  <translation>ソリッド</translation></message>
<message><source>some cuts could not be made: %1.</source>
  <translation>一部のカットを作成できませんでした: %1。</translation></message>
<message><source>some of it could not be read</source>
  <translation>一部を読めませんでした</translation></message>
<message><source>some of its geometry could not be read</source>
  <translation>形状の一部を読み込めませんでした</translation></message>
<message><source>some of its holes of one size are tapped, and the file does not say which.</source>
  <translation>同じ径の孔の一部がねじ孔ですが、どの孔かがファイルに示されていません。</translation></message>
<message><source>something stands in the way of this door at cells of %1 m.</source>
  <translation>%1 m のセルでは、このドアの通り道がふさがれます。</translation></message>
<message><source>space boundaries</source>
  <translation>空間境界</translation></message>
<message><source>spaces</source>
  <translation>室</translation></message>
<message><source>spaces left out of the scene: %1.</source>
  <translation>シーンから除外したスペース: %1。</translation></message>
<message><source>spaces, for which CIS/2 has no place: %1.</source>
  <translation>CIS/2 で表現できないスペース: %1。</translation></message>
<message><source>spot weld</source>
  <translation>スポット溶接</translation></message>
<message><source>square butt weld</source>
  <translation>I 形開先溶接</translation></message>
<message><source>steel</source>
  <translation>鋼材</translation></message>
<message><source>steel lies %1 mm deep in what is not steel.</source>
  <translation>鉄骨が鋼材以外のものに %1 mm 入り込んでいます。</translation></message>
<message><source>stitch length</source>
  <translation>断続溶接の長さ</translation></message>
<message><source>stitch spacing</source>
  <translation>断続溶接の間隔</translation></message>
<message><source>storey</source>
  <translation>階</translation></message>
<message><source>storeys</source>
  <translation>階</translation></message>
<message><source>stray faces within it are left out</source>
  <translation>内部の不要な面を除外しました</translation></message>
<message><source>stud weld</source>
  <translation>スタッド溶接</translation></message>
<message><source>styles and layers</source>
  <translation>スタイルとレイヤー</translation></message>
<message><source>sunk to Ø%1 × %2 deep in far face</source>
  <translation>裏面に Ø%1 × 深さ %2 の座ぐり</translation></message>
<message><source>sunk to Ø%1 × %2 deep in near face</source>
  <translation>表面に Ø%1 × 深さ %2 の座ぐり</translation></message>
<message><source>support</source>
  <translation>支点</translation></message>
<message><source>supports and releases</source>
  <translation>支点と材端解放</translation></message>
<message><source>surfacing weld</source>
  <translation>肉盛溶接</translation></message>
<message><source>table</source>
  <translation>断面表</translation></message>
<message><source>terrains, further sites and further buildings that are left out: %1.</source>
  <translation>除外した地形、2 つ目以降の敷地と建物: %1。</translation></message>
<message><source>textures</source>
  <translation>テクスチャ</translation></message>
<message><source>the %1 does not stand where it belongs in the project's tree.</source>
  <translation>%1 がプロジェクトのツリーの正しい位置にありません。</translation></message>
<message><source>the %1 does not use each edge once each way.</source>
  <translation>%1 が各辺を両方向に 1 回ずつ使っていません。</translation></message>
<message><source>the %1 has a shape of its own.</source>
  <translation>%1 が自身の形状を持っています。</translation></message>
<message><source>the %1 has more than one parent.</source>
  <translation>%1 に複数の親があります。</translation></message>
<message><source>the %1 has the same point twice.</source>
  <translation>%1 に同じ点が 2 回あります。</translation></message>
<message><source>the %1 is in no storey or other place, and is part of nothing.</source>
  <translation>%1 はどの階や場所にも属さず、何の部品でもありません。</translation></message>
<message><source>the %1 leads back to itself, or belongs to one that does.</source>
  <translation>%1 が循環参照しているか、循環参照するものに属しています。</translation></message>
<message><source>the %1 names a point that its list does not have.</source>
  <translation>%1 が、リストにない点を指しています。</translation></message>
<message><source>the GlobalId is malformed.</source>
  <translation>GlobalId が不正です。</translation></message>
<message><source>the K-factor of its bends</source>
  <translation>曲げの K ファクター</translation></message>
<message><source>the MethodOfMeasurement of %1 is not BaseQuantities.</source>
  <translation>%1 の MethodOfMeasurement が BaseQuantities ではありません。</translation></message>
<message><source>the RepresentationType is missing, or does not fit the items.</source>
  <translation>RepresentationType がないか、項目と合っていません。</translation></message>
<message><source>the assembly %1 falls apart: these parts do not touch the rest of it.</source>
  <translation>製品 %1 がつながっていません。これらの部材は残りに接していません。</translation></message>
<message><source>the axes in which a cut is placed</source>
  <translation>切断を配置する座標軸</translation></message>
<message><source>the axes of its eccentricity</source>
  <translation>偏心の座標軸</translation></message>
<message><source>the block %1 cuts it from a slanting plane</source>
  <translation>%1 ブロックが斜めの面から加工しています</translation></message>
<message><source>the block %1 is not read.</source>
  <translation>%1 ブロックは読みません。</translation></message>
<message><source>the bolt has a hole in some of its plies, and none in "%1".</source>
  <translation>このボルトは一部の板に孔がありますが、「%1」にはありません。</translation></message>
<message><source>the bolt is countersunk, but its head is not drawn so.</source>
  <translation>皿ボルトですが、頭がそのように描かれていません。</translation></message>
<message><source>the bolt runs into solid steel that it does not clamp.</source>
  <translation>ボルトが、締め付けていない孔のない鋼材に当たっています。</translation></message>
<message><source>the bounds of one of its faces lie off its surface</source>
  <translation>面の境界がその曲面から外れています</translation></message>
<message><source>the building has no place on a map.</source>
  <translation>建物に地図上の位置がありません。</translation></message>
<message><source>the built-in mesher and OpenCASCADE disagree on this part: %1.</source>
  <translation>この部材で内蔵メッシャーと OpenCASCADE の結果が一致しません: %1。</translation></message>
<message><source>the built-in mesher and OpenCASCADE disagree: %1</source>
  <translation>内蔵メッシャーと OpenCASCADE が一致しません: %1</translation></message>
<message><source>the chamfer does not meet the skewed end</source>
  <translation>面取りが斜めの端面と交わりません</translation></message>
<message><source>the chamfer's size</source>
  <translation>面取りの寸法</translation></message>
<message><source>the comma in "%1" may mark decimals or thousands. Write %2 or %3.</source>
  <translation>「%1」のコンマは小数点とも桁区切りとも取れます。%2 または %3 と記述してください。</translation></message>
<message><source>the complex instance of %1 is not in its proper form.</source>
  <translation>%1 の複合インスタンスが正しい形式ではありません。</translation></message>
<message><source>the contour crosses itself</source>
  <translation>輪郭が自己交差しています</translation></message>
<message><source>the contour does not return to its first point</source>
  <translation>輪郭が始点に戻っていません</translation></message>
<message><source>the curve of one of its surfaces has a gap</source>
  <translation>曲面の曲線に隙間があります</translation></message>
<message><source>the cut is left out, since its part's section is unknown.</source>
  <translation>部材の断面が不明なため、カットは除外します。</translation></message>
<message><source>the cut length</source>
  <translation>切断長さ</translation></message>
<message><source>the cut misses its part, %1.</source>
  <translation>カットが対象の部材 %1 から外れています。</translation></message>
<message><source>the cut takes no steel away, and is left out.</source>
  <translation>カットが鋼材をまったく除去しないため、除外します。</translation></message>
<message><source>the cutout is not on the original face, and the file does not say on which.</source>
  <translation>切欠きは元の端面にありませんが、どの面にあるかがファイルに示されていません。</translation></message>
<message><source>the cutout's size</source>
  <translation>切欠き加工の寸法</translation></message>
<message><source>the decking's profile is taken as its centre line, repeated along Y and extruded along Z.</source>
  <translation>デッキプレートのプロファイルは板厚の中心線とみなし、Y 方向に繰り返して Z 方向に押し出します。</translation></message>
<message><source>the diameter</source>
  <translation>直径</translation></message>
<message><source>the direction has no length.</source>
  <translation>方向ベクトルに長さがありません。</translation></message>
<message><source>the direction of extrusion lies in the plane of the profile.</source>
  <translation>押し出し方向がプロファイルの平面内にあります。</translation></message>
<message><source>the element is curved; the analysis member is its chord, and only its physical member is curved.</source>
  <translation>要素が湾曲しています。解析部材はその弦とし、実部材だけを湾曲させます。</translation></message>
<message><source>the element's orientation varies along it, and only the first is carried over.</source>
  <translation>要素の向きが長さ方向に変化しているため、最初の向きだけを引き継ぎます。</translation></message>
<message><source>the element's section varies; the analysis member has the first one, and only its physical member is tapered.</source>
  <translation>要素の断面が変化しています。解析部材には最初の断面を使い、実部材だけをテーパー付きにします。</translation></message>
<message><source>the face from which a cutout is measured</source>
  <translation>切欠きを測る基準面</translation></message>
<message><source>the face is not flat.</source>
  <translation>面が平面ではありません。</translation></message>
<message><source>the factor of %1 was %2, and is %3</source>
  <translation>%1 の係数が %2 から %3 になりました</translation></message>
<message><source>the fastener has no length, and is drawn %1 mm long.</source>
  <translation>締結具に長さがないため、長さ %1 mm で描きます。</translation></message>
<message><source>the fastener is only a hole, and meets no steel part.</source>
  <translation>この締結具は孔のみで、どの鋼材にも当たりません。</translation></message>
<message><source>the fastener's body shows no straight shank, so nothing is drilled for it.</source>
  <translation>締結具の形状にまっすぐな軸部がないため、孔は開けません。</translation></message>
<message><source>the feature's coordinate system does not descend from its part's, but is read as within it.</source>
  <translation>フィーチャーの座標系は部材の座標系から派生していませんが、その中にあるものとして読み込みます。</translation></message>
<message><source>the file contradicts itself: %1.</source>
  <translation>ファイルの内容が矛盾しています: %1。</translation></message>
<message><source>the file does not say how the plate was unfolded.</source>
  <translation>板をどう展開したかがファイルに書かれていません。</translation></message>
<message><source>the file does not say which of this bolt's plies are slotted.</source>
  <translation>このボルトのどの板が長孔かがファイルにありません。</translation></message>
<message><source>the file gives its gross weight as %1 kg, but its stock weighs %2 kg.</source>
  <translation>ファイルの総重量は %1 kg ですが、素材の重量は %2 kg です。</translation></message>
<message><source>the file gives its length as %1 mm, but its solid is %2 mm long.</source>
  <translation>ファイルの長さは %1 mm ですが、ソリッドの長さは %2 mm です。</translation></message>
<message><source>the file gives its net weight as %1 kg, but its solid weighs %2 kg.</source>
  <translation>ファイルの正味重量は %1 kg ですが、ソリッドの重量は %2 kg です。</translation></message>
<message><source>the file gives no unit for some coordinates, so they are read in units of %1 mm.</source>
  <translation>一部の座標の単位がファイルにないため、%1 mm を単位として読み込みます。</translation></message>
<message><source>the file gives no unit for the angles of its arcs, and this one is too large for radians, so all are read as degrees.</source>
  <translation>円弧の角度の単位がファイルになく、この値はラジアンとしては大きすぎるため、すべて度として読み込みます。</translation></message>
<message><source>the file gives this part no shape, as for one that is bought in.</source>
  <translation>購入品のように、この部品にはファイル内に形状がありません。</translation></message>
<message><source>the file has no IfcProject.</source>
  <translation>ファイルに IfcProject がありません。</translation></message>
<message><source>the file is cut off here.</source>
  <translation>ファイルがここで切れています。</translation></message>
<message><source>the file is left out: %1.</source>
  <translation>このファイルは除外しました: %1。</translation></message>
<message><source>the file's schema is %1.</source>
  <translation>ファイルのスキーマは %1 です。</translation></message>
<message><source>the fillets of its section</source>
  <translation>断面のフィレット</translation></message>
<message><source>the filter leaves only some parts of the assembly %1.</source>
  <translation>フィルターにより、製品 %1 の一部の部材だけが残ります。</translation></message>
<message><source>the fire is placed here, on the only item that suggests itself.</source>
  <translation>唯一の候補であるこの項目に火源を配置します。</translation></message>
<message><source>the fire is smaller than a cell, so it is spread over %1 m² at %2 kW/m².</source>
  <translation>火源がセルより小さいため、%1 m² に %2 kW/m² で広げます。</translation></message>
<message><source>the first has no such piece</source>
  <translation>1 つ目にはこの単品がありません</translation></message>
<message><source>the folder also holds files that are no part of this export: %1.</source>
  <translation>フォルダーには、このエクスポートに属さないファイルもあります: %1。</translation></message>
<message><source>the format does not give a channel's lips.</source>
  <translation>この形式にはリップ溝形鋼のリップ長がありません。</translation></message>
<message><source>the format does not give a thread's pitch.</source>
  <translation>この形式にはねじのピッチがありません。</translation></message>
<message><source>the format gives no outline, so this slab covers the box around its storey's walls.</source>
  <translation>この形式には外形線がないため、このスラブはその階の壁の外接箱全体を覆います。</translation></message>
<message><source>the format gives only its place, so it is a cube of 300 mm.</source>
  <translation>この形式には位置しかないため、300 mm の立方体とします。</translation></message>
<message><source>the format has no such element here</source>
  <translation>この形式では、ここにそのような要素はありません</translation></message>
<message><source>the geometry kernel %1 cannot be started (%2)</source>
  <translation>形状カーネル %1 を起動できません (%2)</translation></message>
<message><source>the geometry kernel could not make a solid of it</source>
  <translation>形状カーネルがソリッドを作成できませんでした</translation></message>
<message><source>the geometry kernel could not make one of its cuts</source>
  <translation>形状カーネルがカットの 1 つを作成できませんでした</translation></message>
<message><source>the geometry kernel could not unite its solids</source>
  <translation>形状カーネルがソリッドを結合できませんでした</translation></message>
<message><source>the geometry kernel crashed on it</source>
  <translation>処理中に形状カーネルがクラッシュしました</translation></message>
<message><source>the geometry kernel did not finish it in %1 s</source>
  <translation>形状カーネルの処理が %1 秒以内に終わりませんでした</translation></message>
<message><source>the grid has no lines</source>
  <translation>通り芯に線がありません</translation></message>
<message><source>the grid line "%1" has no length</source>
  <translation>通り芯「%1」に長さがありません</translation></message>
<message><source>the hand of its section</source>
  <translation>断面の勝手</translation></message>
<message><source>the head or the end of a bolt of Ø%1 runs into steel.</source>
  <translation>Ø%1 のボルトの頭または先端が鋼材に当たります。</translation></message>
<message><source>the header has no column "%1". Add one.</source>
  <translation>ヘッダーに列「%1」がありません。追加してください。</translation></message>
<message><source>the header lacks a %1 with %2 values in its proper place.</source>
  <translation>ヘッダーの所定の位置に、%2 個の値を持つ %1 がありません。</translation></message>
<message><source>the hole %1 mm from its start has moved by %2 mm</source>
  <translation>始端から %1 mm の孔が %2 mm ずれています</translation></message>
<message><source>the hole %1 mm from its start is %2, not %3</source>
  <translation>始端から %1 mm の孔が %3 ではなく %2 です</translation></message>
<message><source>the hole %1 mm from its start is missing</source>
  <translation>始端から %1 mm の孔がありません</translation></message>
<message><source>the hole at %1 lies beyond its end</source>
  <translation>%1 の孔が端部の外にあります</translation></message>
<message><source>the hole at %1 misses its part, %2.</source>
  <translation>%1 の孔が対象の部材 %2 から外れています。</translation></message>
<message><source>the hole has no diameter, or a negative size</source>
  <translation>孔に径がないか、寸法が負です</translation></message>
<message><source>the hole has no size</source>
  <translation>孔に寸法がありません</translation></message>
<message><source>the hole of a bolt of Ø%1 breaks through the edge.</source>
  <translation>Ø%1 のボルトの孔が縁にかかっています。</translation></message>
<message><source>the hole's depth</source>
  <translation>孔の深さ</translation></message>
<message><source>the hole's size</source>
  <translation>孔の寸法</translation></message>
<message><source>the hole's trace points away from its part, so it is cut the other way.</source>
  <translation>孔の軌跡が部材と反対の方向を向いているため、逆向きにあけます。</translation></message>
<message><source>the hole's trace stops just short of a face, so it is cut through.</source>
  <translation>孔の軌跡が面のわずかに手前で止まっているため、貫通させます。</translation></message>
<message><source>the id %1 has other values in line %2. Make the ids differ within their first 20 characters.</source>
  <translation>ID %1 は %2 行目で別の値になっています。ID は先頭 20 文字以内で区別できるようにしてください。</translation></message>
<message><source>the legs that it names first are taken as back to back</source>
  <translation>先に記された辺を背中合わせとみなします</translation></message>
<message><source>the length</source>
  <translation>長さ</translation></message>
<message><source>the length and direction of a slot or an opening</source>
  <translation>長孔または開口の長さと向き</translation></message>
<message><source>the length of its lips</source>
  <translation>リップの長さ</translation></message>
<message><source>the line %1 is another</source>
  <translation>通り芯 %1 が異なります</translation></message>
<message><source>the line %1 is gone</source>
  <translation>通り芯 %1 がなくなりました</translation></message>
<message><source>the line has too few numbers: %1 of %2</source>
  <translation>行の数値が足りません: %2 個中 %1 個</translation></message>
<message><source>the load's position lies off its member, and is moved onto it.</source>
  <translation>荷重の位置が部材から外れているため、部材上に移動します。</translation></message>
<message><source>the map position is written as properties of the site.</source>
  <translation>地図上の位置は敷地のプロパティとして書き出します。</translation></message>
<message><source>the mapped representations do not agree in their %1.</source>
  <translation>マップされた表現の %1 が一致しません。</translation></message>
<message><source>the mark "%1" is on %2 pieces that differ in shape, grade or fittings.</source>
  <translation>符号「%1」が、形状、鋼種、または付属部品の異なる %2 個のピースに付いています。</translation></message>
<message><source>the mark %1 is given to assemblies that differ.</source>
  <translation>符号 %1 が異なる製品に付いています。</translation></message>
<message><source>the mark %1 is given to parts that differ.</source>
  <translation>符号 %1 が異なる部材に付いています。</translation></message>
<message><source>the mark %1 is given to pieces that differ. This one's file is %2.</source>
  <translation>符号 %1 が異なる単品に付いています。この単品のファイルは %2 です。</translation></message>
<message><source>the mark %1 is on assemblies that differ.</source>
  <translation>符号 %1 が異なる製品に付いています。</translation></message>
<message><source>the mark %1 is on pieces that differ: %2.</source>
  <translation>符号 %1 が異なる部材に付いています: %2。</translation></message>
<message><source>the material has no id.</source>
  <translation>材料に id がありません。</translation></message>
<message><source>the material's properties differ by direction, and only the first set is carried over.</source>
  <translation>材料の特性が方向によって異なるため、最初の組だけを引き継ぎます。</translation></message>
<message><source>the members of section "%1" overlap, so a weight that is worked out from it is too high.</source>
  <translation>断面「%1」の構成要素が重なっているため、そこから計算した重量は過大になります。</translation></message>
<message><source>the mitre in its header cuts into its contour</source>
  <translation>ヘッダーの斜め切断が輪郭に食い込みます</translation></message>
<message><source>the model does not give this device's %1, so it is %2.</source>
  <translation>モデルにこの機器の %1 の指定がないため、%2 とします。</translation></message>
<message><source>the model has bolts and no holes for them. Bolts: %1.</source>
  <translation>モデルにボルトはありますが孔がありません。ボルト: %1。</translation></message>
<message><source>the model has no grid, so %1 grid lines were laid through its columns, walls or members.</source>
  <translation>モデルに通り芯がないため、柱、壁、線材を通る %1 本の通り芯を設けました。</translation></message>
<message><source>the model has nothing for the sheets that were asked for, so there is one blank sheet.</source>
  <translation>指定されたシートに描くものがモデルにないため、白紙のシートが 1 枚になります。</translation></message>
<message><source>the number of items in %1 must be %2.</source>
  <translation>%1 の項目数は %2 である必要があります。</translation></message>
<message><source>the nut of a bolt of Ø%1 cannot be turned: steel is within %2 mm of its axis.</source>
  <translation>Ø%1 のボルトのナットを回せません。軸から %2 mm 以内に鋼材があります。</translation></message>
<message><source>the orientation does not fix the local z axis, which is measured from global Z, or from global X on a vertical member.</source>
  <translation>向きの指定では局所 z 軸が定まらないため、全体座標系の Z (鉛直部材では X) から測ります。</translation></message>
<message><source>the outline of a profile crosses or touches itself.</source>
  <translation>断面の外形が自己交差または自己接触しています。</translation></message>
<message><source>the parameter %1 lies off its polyline</source>
  <translation>パラメーター %1 がポリラインの範囲外です</translation></message>
<message><source>the part could not be read.</source>
  <translation>部材を読み込めませんでした。</translation></message>
<message><source>the part has no body.</source>
  <translation>部材にボディがありません。</translation></message>
<message><source>the part has no length.</source>
  <translation>部材に長さがありません。</translation></message>
<message><source>the part has no shape to show.</source>
  <translation>部材に表示できる形状がありません。</translation></message>
<message><source>the part has no volume.</source>
  <translation>部材に体積がありません。</translation></message>
<message><source>the part is made from another by processes that have no geometry; the original's shape is used.</source>
  <translation>この部材は、形状情報のない加工によって別の部材から作られています。元の部材の形状を使います。</translation></message>
<message><source>the part is not placed relative to the element that it is a part of.</source>
  <translation>部品が、所属する要素を基準に配置されていません。</translation></message>
<message><source>the part lies in the same place as #%1 %2, with the same shape.</source>
  <translation>部材が #%1 %2 と同じ位置にあり、形状も同じです。</translation></message>
<message><source>the part states a taper, but its sections are all the same; it is written without one.</source>
  <translation>部材にテーパーの指定がありますが、断面はすべて同じです。テーパーなしで書き出します。</translation></message>
<message><source>the part touches nothing.</source>
  <translation>この部材は何にも接していません。</translation></message>
<message><source>the piece lacks some of its cuts or bends: %1.</source>
  <translation>加工または曲げの一部が欠けています: %1。</translation></message>
<message><source>the placement's axis and reference direction are parallel.</source>
  <translation>配置の軸と参照方向が平行です。</translation></message>
<message><source>the plane of a warped surface</source>
  <translation>ねじれた面の平面</translation></message>
<message><source>the point in "%1" may mark decimals or thousands. Write %2 or %3.</source>
  <translation>"%1" のピリオドは小数点とも桁区切りとも読めます。%2 または %3 と書いてください。</translation></message>
<message><source>the profile is mirrored by its operator.</source>
  <translation>断面が演算子で反転されています。</translation></message>
<message><source>the project as a whole does not match</source>
  <translation>プロジェクト全体の情報が一致しません</translation></message>
<message><source>the properties, coatings or documents of this %1 are not carried over.</source>
  <translation>この %1 のプロパティ、塗装、文書は引き継がれません。</translation></message>
<message><source>the relationship "%1" between two items</source>
  <translation>2 つの項目間の関係「%1」</translation></message>
<message><source>the revision block of %1 shows only its last %2 revisions.</source>
  <translation>%1 の改訂欄には最後の %2 件だけを示します。</translation></message>
<message><source>the row has %1 values and the header %2. Quote a value that holds "%3".</source>
  <translation>行の値は %1 個ですが、ヘッダーは %2 個です。「%3」を含む値は引用符で囲んでください。</translation></message>
<message><source>the row has no name. Give it the name that the model uses.</source>
  <translation>行に名前がありません。モデルで使われている名前を付けてください。</translation></message>
<message><source>the row is in "%1", but its column "%2" is in "%3". Give one unit.</source>
  <translation>行の単位は「%1」ですが、列「%2」の単位は「%3」です。単位を 1 つにしてください。</translation></message>
<message><source>the row's values are parted by "%1", and the header's by "%2". Use one of them.</source>
  <translation>この行の値は "%1" で、見出しは "%2" で区切られています。どちらかに統一してください。</translation></message>
<message><source>the run of an edge chamfer</source>
  <translation>面取りの範囲</translation></message>
<message><source>the saw cut has no direction</source>
  <translation>切断に向きがありません</translation></message>
<message><source>the scene shows the load case %1; others with loads: %2.</source>
  <translation>シーンには荷重ケース %1 を表示します。荷重のあるほかのケース: %2。</translation></message>
<message><source>the second has no such piece</source>
  <translation>2 つ目にはこの単品がありません</translation></message>
<message><source>the section "%1" is not known, so the part has no body.</source>
  <translation>断面「%1」が不明なため、部材にボディがありません。</translation></message>
<message><source>the sections of its profile overlap, and are fused</source>
  <translation>プロファイル内の断面が重なっているため、一体化しています</translation></message>
<message><source>the sections of this taper differ in their fillets, so it is drawn without any.</source>
  <translation>このテーパーは断面ごとにフィレットが異なるため、フィレットなしで描きます。</translation></message>
<message><source>the segments of this curve do not meet, and are joined by a straight line.</source>
  <translation>この曲線のセグメントはつながっていないため、直線でつなぎます。</translation></message>
<message><source>the shape could not be made: %1.</source>
  <translation>形状を作成できませんでした: %1。</translation></message>
<message><source>the shell is in several pieces.</source>
  <translation>シェルが複数の部分に分かれています。</translation></message>
<message><source>the sizes of its section</source>
  <translation>断面の寸法</translation></message>
<message><source>the skew angle is negative; the named edge still keeps its full length.</source>
  <translation>斜角が負ですが、指定された縁は全長のまま残します。</translation></message>
<message><source>the space lacks a %1 of a kind that is allowed.</source>
  <translation>空間に、許可された種類の %1 がありません。</translation></message>
<message><source>the steel on the bolt's axis does not show where its nut sits, so the nut is put near the bolt's end.</source>
  <translation>ボルト軸上の鋼材からナットの位置を判断できないため、ナットはボルトの先端付近に置きます。</translation></message>
<message><source>the surface element is not flat; its plate lies in the mean plane.</source>
  <translation>面要素が平面ではありません。プレートは平均平面上に置きます。</translation></message>
<message><source>the surface has no area</source>
  <translation>面に面積がありません</translation></message>
<message><source>the table has no limits for a bolt of Ø%1 under %2, so its holes are not checked.</source>
  <translation>表に %2 の Ø%1 のボルトの制限値がないため、孔を確認していません。</translation></message>
<message><source>the table has no material like "%1", so it is taken as %2.</source>
  <translation>表に「%1」に相当する材料がないため、%2 とみなします。</translation></message>
<message><source>the table is in a newer format than this Gusset reads. Update Gusset.</source>
  <translation>表の形式が新しく、この Gusset では読み込めません。Gusset を更新してください。</translation></message>
<message><source>the terrain is left out.</source>
  <translation>地形は出力しません。</translation></message>
<message><source>the text here is not an instance.</source>
  <translation>ここのテキストはインスタンスではありません。</translation></message>
<message><source>the text of %1 is not UTF-8, and is taken as %2, as --encoding says.</source>
  <translation>%1 のテキストは UTF-8 ではないため、--encoding の指定どおり %2 として読み込みます。</translation></message>
<message><source>the text of %1 is not UTF-8, and is taken as %2.</source>
  <translation>%1 のテキストは UTF-8 ではないため、%2 として読み込みます。</translation></message>
<message><source>the text of %1 is taken as %2, as --encoding says, but some of its bytes are no characters there.</source>
  <translation>%1 のテキストを --encoding の指定どおり %2 として読み込みましたが、文字にならないバイトがあります。</translation></message>
<message><source>the texts and fills of its annotation are not in the scene.</source>
  <translation>注記の文字と塗りつぶしはシーンに含まれません。</translation></message>
<message><source>the thermal expansion has no unit, and is read per degree Fahrenheit to suit the other units.</source>
  <translation>線膨張係数に単位がないため、ほかの単位に合わせて華氏 1 度あたりとして読み込みます。</translation></message>
<message><source>the thickness</source>
  <translation>厚さ</translation></message>
<message><source>the three points of an arc lie in one line.</source>
  <translation>円弧の 3 点が一直線上にあります。</translation></message>
<message><source>the times must start at 0 or later, and rise from row to row.</source>
  <translation>時刻は 0 以降から始まり、行ごとに増える必要があります。</translation></message>
<message><source>the two axes of its placement are parallel</source>
  <translation>配置の 2 つの軸が平行です</translation></message>
<message><source>the unit "%1" is not given by its standard size in an SI unit.</source>
  <translation>単位「%1」が SI 単位による標準の大きさで定義されていません。</translation></message>
<message><source>the unit "%1" is not known</source>
  <translation>単位「%1」は不明です</translation></message>
<message><source>the unit %1 is not known</source>
  <translation>単位 %1 は不明です</translation></message>
<message><source>the unit of the coordinates is no length</source>
  <translation>座標の単位が長さの単位ではありません</translation></message>
<message><source>the value of %1 must not be negative.</source>
  <translation>%1 の値は負にできません。</translation></message>
<message><source>the web openings are taken to start after the first end post, and to lie at mid-depth.</source>
  <translation>ウェブ開口は最初の端部ポストの後から始まり、せいの中央にあるものとみなします。</translation></message>
<message><source>the width</source>
  <translation>幅</translation></message>
<message><source>their surfaces are %1 mm apart</source>
  <translation>表面が %1 mm 離れています</translation></message>
<message><source>theory</source>
  <translation>解析理論</translation></message>
<message><source>there are too many cells to flood the rooms</source>
  <translation>セルが多すぎて、室のつながりを調べられません</translation></message>
<message><source>there is no option "%1". See gusset convert --help.</source>
  <translation>"%1" というオプションはありません。gusset convert --help を参照してください。</translation></message>
<message><source>there is not enough memory for it</source>
  <translation>メモリが足りません</translation></message>
<message><source>there is room for only %1 m² of fire here, so it burns at %2 kW/m².</source>
  <translation>ここには火源を %1 m² しか取れないため、%2 kW/m² で燃焼させます。</translation></message>
<message><source>these equal pieces have %1 marks between them.</source>
  <translation>これらの同一部材に %1 種類の符号があります。</translation></message>
<message><source>they are %1 mm apart, and %2 are asked for.</source>
  <translation>間隔は %1 mm で、%2 必要です。</translation></message>
<message><source>they overlap by %1 mm.</source>
  <translation>%1 mm 重なっています。</translation></message>
<message><source>thickness</source>
  <translation>厚さ</translation></message>
<message><source>this %1 has no material, so it is taken as %2.</source>
  <translation>この %1 には材料がないため、%2 とみなします。</translation></message>
<message><source>this &amp;%1 record is skipped: %2.</source>
  <translation>この &amp;%1 レコードはスキップします: %2。</translation></message>
<message><source>this &lt;%1&gt; is skipped: %2.</source>
  <translation>この &lt;%1&gt; はスキップします: %2。</translation></message>
<message><source>this annotation lies in the plane of no plan or elevation.</source>
  <translation>この注記は、どの伏図や軸組図の平面上にもありません。</translation></message>
<message><source>this bolt is not checked, since its body shows no axis.</source>
  <translation>形状から軸がわからないため、このボルトは確認していません。</translation></message>
<message><source>this device lies outside the fire model, or deep in something solid.</source>
  <translation>この機器は火災モデルの外か、固体の奥深くにあります。</translation></message>
<message><source>this element has no body, so it obstructs nothing.</source>
  <translation>この要素にはボディがないため、障害物になりません。</translation></message>
<message><source>this entry of the header breaks the syntax of ISO 10303-21.</source>
  <translation>ヘッダーのこの項目は ISO 10303-21 の構文に違反しています。</translation></message>
<message><source>this has no body, and is left out.</source>
  <translation>ボディがないため、除外します。</translation></message>
<message><source>this instance breaks the syntax of ISO 10303-21.</source>
  <translation>このインスタンスは ISO 10303-21 の構文に違反しています。</translation></message>
<message><source>this instance stands in the file twice.</source>
  <translation>このインスタンスはファイル内に 2 回あります。</translation></message>
<message><source>this is named like a sprinkler or a detector, but is too large for one.</source>
  <translation>名前はスプリンクラーまたは感知器のようですが、大きすぎます。</translation></message>
<message><source>this is not there at the start, and is not shown.</source>
  <translation>これは開始時には存在しないため、表示しません。</translation></message>
<message><source>this opening is too small for cells of %1 m, or something else fills it.</source>
  <translation>この開口は %1 m のセルには小さすぎるか、ほかのものでふさがれています。</translation></message>
<message><source>this opens or shuts only once, so "%1" replaces what was set before.</source>
  <translation>開閉は 1 回だけのため、「%1」が先の指定を置き換えます。</translation></message>
<message><source>this part could not be read, so it gets no file.</source>
  <translation>この部材は読めなかったため、ファイルを作りません。</translation></message>
<message><source>this piece gets no file: %1.</source>
  <translation>この単品のファイルは作りません: %1。</translation></message>
<message><source>this plate or fitting is smaller than a cell each way, and is left out.</source>
  <translation>このプレートまたは付属部品は、どの方向にもセルより小さいため除外します。</translation></message>
<message><source>this row needs both a time and a rate.</source>
  <translation>この行には時刻と発熱速度の両方が必要です。</translation></message>
<message><source>this schema cannot hold it</source>
  <translation>このスキーマでは保持できません</translation></message>
<message><source>this schema cannot hold it; %1 can</source>
  <translation>このスキーマでは保持できません。%1 なら保持できます</translation></message>
<message><source>this wall is curved, sloped or pierced, and is given as the box around it.</source>
  <translation>この壁には湾曲、傾斜、または貫通部があるため、外接箱として出力します。</translation></message>
<message><source>threaded holes: %1, not %2</source>
  <translation>ねじ孔が %2 個ではなく %1 個です</translation></message>
<message><source>through %1 walls</source>
  <translation>%1 枚の壁を貫通</translation></message>
<message><source>true</source>
  <translation>真</translation></message>
<message><source>turned, so that it is up to %1 off</source>
  <translation>回転しており、最大 %1 ずれています</translation></message>
<message><source>turns through no angle</source>
  <translation>回転角がゼロです</translation></message>
<message><source>two bolts are %1 mm apart, and need %2 (%3).</source>
  <translation>2 本のボルトの間隔は %1 mm で、%2 必要です（%3）。</translation></message>
<message><source>two columns are headed "%1". Rename or remove one of them.</source>
  <translation>"%1" という見出しの列が 2 つあります。一方の名前を変えるか削除してください。</translation></message>
<message><source>two of its points are in the same place</source>
  <translation>2 つの点が同じ位置にあります</translation></message>
<message><source>two properties of the set have the same name.</source>
  <translation>セット内の 2 つのプロパティが同じ名前です。</translation></message>
<message><source>two units are assigned to the same kind of quantity.</source>
  <translation>同じ種類の量に 2 つの単位が割り当てられています。</translation></message>
<message><source>type</source>
  <translation>タイプ</translation></message>
<message><source>types</source>
  <translation>タイプ</translation></message>
<message><source>unread geometry</source>
  <translation>未読込の形状</translation></message>
<message><source>values are converted to the output's units, such as radians and kelvins, whatever their units in the source.</source>
  <translation>元のファイルの単位にかかわらず、値はラジアンやケルビンなど出力の単位に換算します。</translation></message>
<message><source>values of loads and supports</source>
  <translation>荷重と支点の値</translation></message>
<message><source>varies in a way that Gusset does not read</source>
  <translation>Gusset が読み込めない形で変化しています</translation></message>
<message><source>ventilated</source>
  <translation>通気</translation></message>
<message><source>weight</source>
  <translation>重量</translation></message>
<message><source>weld</source>
  <translation>溶接</translation></message>
<message><source>weld size</source>
  <translation>溶接サイズ</translation></message>
<message><source>welds</source>
  <translation>溶接</translation></message>
<message><source>welds left out, as asked: %1.</source>
  <translation>指定により除外した溶接: %1。</translation></message>
<message><source>welds that are only lines, and are left out: %1.</source>
  <translation>線だけのため除外した溶接: %1 個。</translation></message>
<message><source>what it acts on is not in the file, or can take no load there</source>
  <translation>作用先がファイルにないか、その位置では荷重を受けられません</translation></message>
<message><source>what its processes do to it</source>
  <translation>加工による形状の変化</translation></message>
<message><source>where it starts along its axis</source>
  <translation>材軸方向の始点</translation></message>
<message><source>where its section lies about its axis</source>
  <translation>材軸に対する断面の位置</translation></message>
<message><source>where its web openings lie</source>
  <translation>ウェブ開口の位置</translation></message>
<message><source>where the sheet lies about its origin</source>
  <translation>原点に対する板の位置</translation></message>
<message><source>which side a cutting plane removes</source>
  <translation>切断面が取り除く側</translation></message>
<message><source>which way its end is skewed in plan</source>
  <translation>平面上の斜め切断の向き</translation></message>
<message><source>which way its section is turned</source>
  <translation>断面の向き</translation></message>
<message><source>with all openings shut, it leaks into %1</source>
  <translation>すべての開口を閉じても、%1 に漏れます</translation></message>
<message><source>with all openings shut, it leaks to the outside</source>
  <translation>すべての開口を閉じても、外部に漏れます</translation></message>
<message><source>writes</source>
  <translation>書出</translation></message>
<message><source>yes</source>
  <translation>はい</translation></message>
<message><source>zone</source>
  <translation>工区</translation></message>
<message><source>zones</source>
  <translation>工区</translation></message>
</context>
</TS>
