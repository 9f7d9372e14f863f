<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Translated by a language model. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>gusset</name>
<message><source>"%1" gives the %2 a second time, as %3 after %4. Rename or remove one of the columns.</source>
  <translation>„%1“ gibt %2 ein zweites Mal an, mit %3 nach %4. Benennen Sie eine der Spalten um oder entfernen Sie sie.</translation></message>
<message><source>"%1" in its name is ignored</source>
  <translation>„%1“ im Namen wird ignoriert</translation></message>
<message><source>"%1" is an open-web joist, whose steel its maker chooses.</source>
  <translation>„%1“ ist ein Gitterträger, dessen Stahl der Hersteller wählt.</translation></message>
<message><source>"%1" is given twice. Remove one, or join them in a list.</source>
  <translation>"%1" ist zweimal angegeben. Entfernen Sie eine Angabe, oder fassen Sie beide in einer Liste zusammen.</translation></message>
<message><source>"%1" is no code of a profile</source>
  <translation>„%1“ ist kein Profilcode</translation></message>
<message><source>"%1" is no colour such as #b8705c.</source>
  <translation>„%1“ ist keine Farbe wie #b8705c.</translation></message>
<message><source>"%1" is no key of a title block here. These are: %2.</source>
  <translation>„%1“ ist hier kein Schlüssel eines Schriftfelds. Möglich sind: %2.</translation></message>
<message><source>"%1" is no limit. Write millimetres, or a multiple such as 1.25 d or 1.2 d0</source>
  <translation>„%1“ ist kein Grenzwert. Schreiben Sie Millimeter oder ein Vielfaches wie 1.25 d oder 1.2 d0</translation></message>
<message><source>"%1" is no shape. Use i, asymmetric, channel, tee, angle, zed, lipped, bar, tube, round or pipe.</source>
  <translation>„%1“ ist keine Form. Verwenden Sie i, asymmetric, channel, tee, angle, zed, lipped, bar, tube, round oder pipe.</translation></message>
<message><source>"%1" is no standard name for this kind of unit.</source>
  <translation>„%1“ ist kein Standardname für diese Art von Einheit.</translation></message>
<message><source>"%1" lies far from every part, and is not drawn.</source>
  <translation>„%1“ liegt weit von allen Bauteilen entfernt und wird nicht gezeichnet.</translation></message>
<message><source>"%1" looks like inches, but the row has no unit. Add a column "unit" with in or mm.</source>
  <translation>„%1“ sieht nach Zoll aus, aber die Zeile hat keine Einheit. Fügen Sie eine Spalte „unit“ mit in oder mm hinzu.</translation></message>
<message><source>"%1" looks like the name of a standard set.</source>
  <translation>„%1“ sieht aus wie der Name eines Standardsatzes.</translation></message>
<message><source>"%1" must be a number above 0, but is "%2".</source>
  <translation>„%1“ muss eine Zahl über 0 sein, ist aber „%2“.</translation></message>
<message><source>"%1" must be a text.</source>
  <translation>„%1“ muss ein Text sein.</translation></message>
<message><source>"%1" names no one door, window or opening, and has no effect.</source>
  <translation>„%1“ bezeichnet nicht genau eine Tür, ein Fenster oder eine Öffnung und bleibt ohne Wirkung.</translation></message>
<message><source>"%1" needs a text, a number, true or false, or a list of these.</source>
  <translation>"%1" braucht einen Text, eine Zahl, true oder false oder eine Liste davon.</translation></message>
<message><source>"%1" stands beside "options". Move it inside.</source>
  <translation>"%1" steht neben "options". Verschieben Sie es hinein.</translation></message>
<message><source>"%1" under "%2" has no unit, and the table speaks of another than mm. Add a column "unit", or write the unit behind the value.</source>
  <translation>"%1" unter "%2" hat keine Einheit, und die Tabelle nennt eine andere als mm. Fügen Sie eine Spalte "unit" hinzu, oder schreiben Sie die Einheit hinter den Wert.</translation></message>
<message><source>"%1" under "%2" has the unknown unit "%3".</source>
  <translation>"%1" unter "%2" hat die unbekannte Einheit "%3".</translation></message>
<message><source>"%1" under "%2" is not a number. Write one such as 12.5 or 3/8.</source>
  <translation>„%1“ unter „%2“ ist keine Zahl. Schreiben Sie etwa 12.5 oder 3/8.</translation></message>
<message><source>"%1" under "%2" may be in kg/m or in lb/ft, and fits the section in neither.</source>
  <translation>"%1" unter "%2" kann in kg/m oder in lb/ft sein und passt in keiner der beiden Einheiten zum Querschnitt.</translation></message>
<message><source>"%2" is not allowed as the %1 here.</source>
  <translation>„%2“ ist hier als %1 nicht erlaubt.</translation></message>
<message><source>"options" must be one object, as in {"schema": "ifc4"}.</source>
  <translation>"options" muss ein einziges Objekt sein, etwa {"schema": "ifc4"}.</translation></message>
<message><source>#%1 (%2) %3.</source>
  <translation>#%1 (%2) %3.</translation></message>
<message><source>#%1 is %2, which has no attribute %3.</source>
  <translation>#%1 ist vom Typ %2, der kein Attribut %3 hat.</translation></message>
<message><source>#%1 on line %2 could not be read</source>
  <translation>#%1 in Zeile %2 konnte nicht gelesen werden</translation></message>
<message><source>#%1, line %2</source>
  <translation>#%1, Zeile %2</translation></message>
<message><source>#0 is not an instance number.</source>
  <translation>#0 ist keine Instanznummer.</translation></message>
<message><source>%1 "%2" became "%3"</source>
  <translation>%1 „%2“ wurde zu „%3“</translation></message>
<message><source>%1 "%2" is gone</source>
  <translation>%1 „%2“ fehlt</translation></message>
<message><source>%1 "%2" is new</source>
  <translation>%1 „%2“ ist neu</translation></message>
<message><source>%1 (#%2, line %3)</source>
  <translation>%1 (#%2, Zeile %3)</translation></message>
<message><source>%1 (%2)</source>
  <translation>%1 (%2)</translation></message>
<message><source>%1 (.%2)…</source>
  <translation>%1 (.%2)…</translation></message>
<message><source>%1 (bottom)</source>
  <translation>%1 (unten)</translation></message>
<message><source>%1 (default)</source>
  <translation>%1 (Standard)</translation></message>
<message><source>%1 (made up)</source>
  <translation>%1 (von Gusset vergeben)</translation></message>
<message><source>%1 (main part)</source>
  <translation>%1 (Hauptteil)</translation></message>
<message><source>%1 (top)</source>
  <translation>%1 (oben)</translation></message>
<message><source>%1 MB</source>
  <translation>%1 MB</translation></message>
<message><source>%1 against %2</source>
  <translation>%1 gegen %2</translation></message>
<message><source>%1 allows a part only one drawing of each kind.</source>
  <translation>%1 erlaubt einem Teil nur eine Zeichnung jeder Art.</translation></message>
<message><source>%1 allows no representation of this name.</source>
  <translation>%1 erlaubt keine Darstellung dieses Namens.</translation></message>
<message><source>%1 analysis element</source>
  <translation>%1 Statikelement</translation></message>
<message><source>%1 analysis elements</source>
  <translation>%1 Statikelemente</translation></message>
<message><source>%1 and %2 alike</source>
  <translation>%1 und %2 gleiche</translation></message>
<message><source>%1 and %2 do not agree.</source>
  <translation>%1 und %2 passen nicht zusammen.</translation></message>
<message><source>%1 assemblies</source>
  <translation>%1 Baugruppen</translation></message>
<message><source>%1 assembly</source>
  <translation>%1 Baugruppe</translation></message>
<message><source>%1 at %2</source>
  <translation>%1 bei %2</translation></message>
<message><source>%1 bolt</source>
  <translation>%1 Schraube</translation></message>
<message><source>%1 bolts</source>
  <translation>%1 Schrauben</translation></message>
<message><source>%1 by a spring</source>
  <translation>%1 federnd</translation></message>
<message><source>%1 by its sizes, extruded</source>
  <translation>%1 nach Maßen, extrudiert</translation></message>
<message><source>%1 cannot be written with %2 items.</source>
  <translation>%1 kann nicht mit %2 Einträgen geschrieben werden.</translation></message>
<message><source>%1 cannot exist: %2. Check its values and their unit.</source>
  <translation>%1 ist nicht möglich: %2. Prüfen Sie die Werte und ihre Einheit.</translation></message>
<message><source>%1 cannot give this section by its sizes.</source>
  <translation>%1 kann dieses Profil nicht durch seine Maße beschreiben.</translation></message>
<message><source>%1 cannot hold it as a "%2".</source>
  <translation>%1 kann es nicht als „%2“ abbilden.</translation></message>
<message><source>%1 cannot hold it as an %2.</source>
  <translation>%1 kann es nicht als %2 abbilden.</translation></message>
<message><source>%1 cannot hold its layer "%2", which has no thickness.</source>
  <translation>%1 kann die Schicht „%2“ nicht abbilden, da sie keine Dicke hat.</translation></message>
<message><source>%1 cells of %2 m (%3 × %4 × %5). Meshes: %6. Obstructions: %7. Holes: %8.</source>
  <translation>%1 Zellen von %2 m (%3 × %4 × %5). Rechennetze: %6. Hindernisse: %7. Aussparungen: %8.</translation></message>
<message><source>%1 cutout</source>
  <translation>%1 Ausschnitt</translation></message>
<message><source>%1 cutouts</source>
  <translation>%1 Ausschnitte</translation></message>
<message><source>%1 deep</source>
  <translation>%1 tief</translation></message>
<message><source>%1 does not allow "%2", or not with this kind of value.</source>
  <translation>%1 erlaubt „%2“ nicht, oder nicht mit dieser Art von Wert.</translation></message>
<message><source>%1 does not allow it an %2 as its type.</source>
  <translation>%1 lässt %2 nicht als Typ dieses Objekts zu.</translation></message>
<message><source>%1 does not fit its paper at any scale, and runs over its border.</source>
  <translation>%1 passt in keinem Maßstab auf das Papier und ragt über den Rahmen hinaus.</translation></message>
<message><source>%1 downwards</source>
  <translation>%1 nach unten</translation></message>
<message><source>%1 expands to more than %2 pieces</source>
  <translation>%1 ergibt aufgelöst mehr als %2 Teile</translation></message>
<message><source>%1 extra</source>
  <translation>%1 zusätzlich</translation></message>
<message><source>%1 file</source>
  <translation>%1 Datei</translation></message>
<message><source>%1 files</source>
  <translation>%1 Dateien</translation></message>
<message><source>%1 grid</source>
  <translation>%1 Raster</translation></message>
<message><source>%1 grids</source>
  <translation>%1 Raster</translation></message>
<message><source>%1 has a map position of its own, which is not applied.</source>
  <translation>%1 hat eine eigene Georeferenzierung, die nicht angewendet wird.</translation></message>
<message><source>%1 has a shape but no ObjectPlacement.</source>
  <translation>%1 hat eine Form, aber kein ObjectPlacement.</translation></message>
<message><source>%1 has changed on disk.</source>
  <translation>%1 wurde auf dem Datenträger geändert.</translation></message>
<message><source>%1 has no attribute for self-weight.</source>
  <translation>%1 hat kein Attribut für das Eigengewicht.</translation></message>
<message><source>%1 has no axes for a skewed support.</source>
  <translation>%1 kennt keine Achsen für ein schiefes Auflager.</translation></message>
<message><source>%1 has no dimensions or leaders.</source>
  <translation>%1 kennt keine Bemaßungen oder Hinweislinien.</translation></message>
<message><source>%1 has no form for this shape that programs read reliably.</source>
  <translation>%1 hat für diese Form keine Darstellung, die Programme zuverlässig lesen.</translation></message>
<message><source>%1 has no map conversion.</source>
  <translation>%1 kennt keine Umrechnung in Kartenkoordinaten.</translation></message>
<message><source>%1 has no map scale for each axis.</source>
  <translation>%1 hat keinen Kartenmaßstab je Achse.</translation></message>
<message><source>%1 has no named constituents, and no layers without thickness.</source>
  <translation>%1 kennt keine benannten Bestandteile und keine Schichten ohne Dicke.</translation></message>
<message><source>%1 has no parabolic or sine load of this kind.</source>
  <translation>%1 hat keine Parabel- oder Sinuslast dieser Art.</translation></message>
<message><source>%1 has no room for the label "%2".</source>
  <translation>%1 hat keinen Platz für die Beschriftung „%2“.</translation></message>
<message><source>%1 has no such kind of value, or none that holds this one.</source>
  <translation>%1 kennt keine solche Wertart oder keine, die diesen Wert aufnimmt.</translation></message>
<message><source>%1 has no such load or result on what this one acts on.</source>
  <translation>%1 kennt für das betroffene Objekt keine solche Last und kein solches Ergebnis.</translation></message>
<message><source>%1 has no symbols of this kind.</source>
  <translation>%1 kennt keine Symbole dieser Art.</translation></message>
<message><source>%1 has no tiles of this kind.</source>
  <translation>%1 kennt keine Kacheln dieser Art.</translation></message>
<message><source>%1 has no unit, and is kept as a plain number.</source>
  <translation>%1 hat keine Einheit und bleibt als reine Zahl erhalten.</translation></message>
<message><source>%1 has the same id and is used instead</source>
  <translation>%1 hat dieselbe ID und wird stattdessen verwendet</translation></message>
<message><source>%1 holds "%2", which is no usable number</source>
  <translation>%1 enthält „%2“, was keine verwendbare Zahl ist</translation></message>
<message><source>%1 holds %2 where %3 belongs.</source>
  <translation>in %1 steht %2, wo %3 hingehört.</translation></message>
<message><source>%1 holds a character that is not printable ASCII.</source>
  <translation>%1 enthält ein Zeichen, das kein druckbares ASCII ist.</translation></message>
<message><source>%1 holds a malformed escape.</source>
  <translation>%1 enthält eine fehlerhafte Escape-Sequenz.</translation></message>
<message><source>%1 holds the same item twice.</source>
  <translation>%1 enthält denselben Eintrag zweimal.</translation></message>
<message><source>%1 hole</source>
  <translation>%1 Bohrung</translation></message>
<message><source>%1 holes</source>
  <translation>%1 Bohrungen</translation></message>
<message><source>%1 in another place</source>
  <translation>%1 an anderer Stelle</translation></message>
<message><source>%1 instances</source>
  <translation>%1 Instanzen</translation></message>
<message><source>%1 is "%2", which is no number</source>
  <translation>%1 ist „%2“, was keine Zahl ist</translation></message>
<message><source>%1 is %2 mm, which is impossible</source>
  <translation>%1 beträgt %2 mm, was nicht möglich ist</translation></message>
<message><source>%1 is abstract: an instance must be one of its subtypes.</source>
  <translation>%1 ist abstrakt: Eine Instanz muss zu einem der Untertypen gehören.</translation></message>
<message><source>%1 is also in line %2. Remove one of the rows.</source>
  <translation>%1 steht auch in Zeile %2. Entfernen Sie eine der Zeilen.</translation></message>
<message><source>%1 is deprecated in %2.</source>
  <translation>%1 ist in %2 abgekündigt.</translation></message>
<message><source>%1 is derived here, and must be *.</source>
  <translation>%1 ist hier abgeleitet und muss * sein.</translation></message>
<message><source>%1 is given too few or too many values.</source>
  <translation>Für %1 sind zu wenige oder zu viele Werte angegeben.</translation></message>
<message><source>%1 is missing or out of place.</source>
  <translation>%1 fehlt oder steht an der falschen Stelle.</translation></message>
<message><source>%1 is missing, or is not a standard one.</source>
  <translation>%1 fehlt oder entspricht nicht dem Standard.</translation></message>
<message><source>%1 is more than %2 %3.</source>
  <translation>%1 ist mehr als %2 %3.</translation></message>
<message><source>%1 is named for two different outputs.</source>
  <translation>%1 ist für zwei verschiedene Ausgaben angegeben.</translation></message>
<message><source>%1 is neither %2 nor %3</source>
  <translation>%1 ist weder %2 noch %3</translation></message>
<message><source>%1 is neither true nor false.</source>
  <translation>%1 ist weder wahr noch falsch.</translation></message>
<message><source>%1 is no select, so its value must stand without the name of a type.</source>
  <translation>%1 ist kein SELECT-Typ, daher muss der Wert ohne Typnamen stehen.</translation></message>
<message><source>%1 is not a finite number.</source>
  <translation>%1 ist keine endliche Zahl.</translation></message>
<message><source>%1 is not a list.</source>
  <translation>%1 ist keine Liste.</translation></message>
<message><source>%1 is not a reference.</source>
  <translation>%1 ist kein Verweis.</translation></message>
<message><source>%1 is not a text.</source>
  <translation>%1 ist kein Text.</translation></message>
<message><source>%1 is not a whole number.</source>
  <translation>%1 ist keine ganze Zahl.</translation></message>
<message><source>%1 is not among the values that %2 allows.</source>
  <translation>%1 gehört nicht zu den Werten, die %2 zulässt.</translation></message>
<message><source>%1 is not an entity of %2.</source>
  <translation>%1 ist keine Entität von %2.</translation></message>
<message><source>%1 is not an item of an enumeration.</source>
  <translation>%1 ist kein Aufzählungswert.</translation></message>
<message><source>%1 is not derived, and cannot be *.</source>
  <translation>%1 ist nicht abgeleitet und darf nicht * sein.</translation></message>
<message><source>%1 is not given.</source>
  <translation>%1 ist nicht angegeben.</translation></message>
<message><source>%1 is not meant for this %2.</source>
  <translation>%1 ist nicht für dieses %2 gedacht.</translation></message>
<message><source>%1 is not one of the official releases of IFC.</source>
  <translation>%1 ist keine der offiziellen IFC-Versionen.</translation></message>
<message><source>%1 is open in another program. Close it there, or choose another name.</source>
  <translation>%1 ist in einem anderen Programm geöffnet. Schließen Sie die Datei dort, oder wählen Sie einen anderen Namen.</translation></message>
<message><source>%1 is required.</source>
  <translation>%1 ist erforderlich.</translation></message>
<message><source>%1 is set, though that is for its type to say.</source>
  <translation>%1 ist gesetzt, obwohl das Sache seines Typs ist.</translation></message>
<message><source>%1 is too large to be a number.</source>
  <translation>%1 ist zu groß für eine Zahl.</translation></message>
<message><source>%1 is written with %2 attributes, and has %3 in %4.</source>
  <translation>%1 ist mit %2 Attributen geschrieben, hat in %4 aber %3.</translation></message>
<message><source>%1 is written.</source>
  <translation>%1 ist geschrieben.</translation></message>
<message><source>%1 kB</source>
  <translation>%1 kB</translation></message>
<message><source>%1 keeps this name for a set of its own, which does not allow all these values here.</source>
  <translation>%1 behält diesen Namen einem eigenen Satz vor, der hier nicht alle diese Werte erlaubt.</translation></message>
<message><source>%1 leaves the place on the map in doubt.</source>
  <translation>%1 lässt die Lage auf der Karte im Zweifel.</translation></message>
<message><source>%1 left out as asked</source>
  <translation>%1 wie gewünscht weggelassen</translation></message>
<message><source>%1 load</source>
  <translation>%1 Last</translation></message>
<message><source>%1 loads</source>
  <translation>%1 Lasten</translation></message>
<message><source>%1 makes %2 files. Name a folder or a zip archive for them, as in -o FOLDER --to %3.</source>
  <translation>%1 ergibt %2 Dateien. Nennen Sie dafür einen Ordner oder ein Zip-Archiv, etwa -o ORDNER --to %3.</translation></message>
<message><source>%1 makes an object a part of itself.</source>
  <translation>%1 macht ein Objekt zu einem Teil seiner selbst.</translation></message>
<message><source>%1 meshes cannot be shared evenly among %2 processes, so some will wait.</source>
  <translation>%1 Rechennetze lassen sich nicht gleichmäßig auf %2 Prozesse verteilen, daher werden einige warten.</translation></message>
<message><source>%1 mm</source>
  <translation>%1 mm</translation></message>
<message><source>%1 mm of flange leave no web in its depth of %2 mm</source>
  <translation>%1 mm Flansch lassen bei einer Höhe von %2 mm keinen Steg übrig</translation></message>
<message><source>%1 more, on the plans</source>
  <translation>%1 weitere, siehe Grundrisse</translation></message>
<message><source>%1 must have %2 characters.</source>
  <translation>%1 muss %2 Zeichen haben.</translation></message>
<message><source>%1 must have a Name.</source>
  <translation>bei %1 muss Name angegeben sein.</translation></message>
<message><source>%1 m³ before, %2 m³ after</source>
  <translation>%1 m³ vorher, %2 m³ nachher</translation></message>
<message><source>%1 needs %2 numbers, but has %3</source>
  <translation>%1 braucht %2 Zahlen, hat aber %3</translation></message>
<message><source>%1 needs %2.</source>
  <translation>%1 erfordert %2.</translation></message>
<message><source>%1 needs a value in the column "%2".</source>
  <translation>%1 braucht einen Wert in der Spalte „%2“.</translation></message>
<message><source>%1 node</source>
  <translation>%1 Knoten</translation></message>
<message><source>%1 nodes</source>
  <translation>%1 Knoten</translation></message>
<message><source>%1 not steel</source>
  <translation>%1 nicht aus Stahl</translation></message>
<message><source>%1 of %2 analysis members match</source>
  <translation>Gleiche Stäbe: %1 von %2</translation></message>
<message><source>%1 of %2 analysis models match</source>
  <translation>Gleiche Statikmodelle: %1 von %2</translation></message>
<message><source>%1 of %2 annotations match</source>
  <translation>Gleiche Beschriftungen: %1 von %2</translation></message>
<message><source>%1 of %2 assemblies match</source>
  <translation>Gleiche Baugruppen: %1 von %2</translation></message>
<message><source>%1 of %2 bolts match</source>
  <translation>Gleiche Schrauben: %1 von %2</translation></message>
<message><source>%1 of %2 combinations match</source>
  <translation>Gleiche Kombinationen: %1 von %2</translation></message>
<message><source>%1 of %2 distinct steel shapes are a standard section or a flat plate with named cuts, which makes %3 of %4 steel parts.</source>
  <translation>%1 von %2 verschiedenen Stahlformen sind ein Standardprofil oder ein ebenes Blech mit benannten Schnitten; das sind %3 von %4 Stahlbauteilen.</translation></message>
<message><source>%1 of %2 grids match</source>
  <translation>Gleiche Raster: %1 von %2</translation></message>
<message><source>%1 of %2 joints match</source>
  <translation>Gleiche Verbindungen: %1 von %2</translation></message>
<message><source>%1 of %2 load cases match</source>
  <translation>Gleiche Lastfälle: %1 von %2</translation></message>
<message><source>%1 of %2 loads match</source>
  <translation>Gleiche Lasten: %1 von %2</translation></message>
<message><source>%1 of %2 nodes match</source>
  <translation>Gleiche Knoten: %1 von %2</translation></message>
<message><source>%1 of %2 openings are kept</source>
  <translation>Erhaltene Öffnungen: %1 von %2</translation></message>
<message><source>%1 of %2 parts match</source>
  <translation>Gleiche Bauteile: %1 von %2</translation></message>
<message><source>%1 of %2 placeholders match</source>
  <translation>Gleiche Platzhalter: %1 von %2</translation></message>
<message><source>%1 of %2 results match</source>
  <translation>Gleiche Ergebnisse: %1 von %2</translation></message>
<message><source>%1 of %2 rooms hold</source>
  <translation>Bestätigte Räume: %1 von %2</translation></message>
<message><source>%1 of %2 sets of results match</source>
  <translation>Gleiche Ergebnissätze: %1 von %2</translation></message>
<message><source>%1 of %2 sites and buildings match</source>
  <translation>Gleiche Grundstücke und Gebäude: %1 von %2</translation></message>
<message><source>%1 of %2 spaces match</source>
  <translation>Gleiche Räume: %1 von %2</translation></message>
<message><source>%1 of %2 storeys match</source>
  <translation>Gleiche Geschosse: %1 von %2</translation></message>
<message><source>%1 of %2 welds match</source>
  <translation>Gleiche Schweißnähte: %1 von %2</translation></message>
<message><source>%1 of %2 zones match</source>
  <translation>Gleiche Zonen: %1 von %2</translation></message>
<message><source>%1 of its %2 holes meet no steel of the part.</source>
  <translation>%1 der %2 Bohrungen treffen keinen Stahl des Bauteils.</translation></message>
<message><source>%1 off level</source>
  <translation>%1 gegen die Waagerechte</translation></message>
<message><source>%1 off square</source>
  <translation>%1 aus dem Winkel</translation></message>
<message><source>%1 on %2</source>
  <translation>%1 auf %2</translation></message>
<message><source>%1 on the other side</source>
  <translation>%1 auf der Gegenseite</translation></message>
<message><source>%1 part</source>
  <translation>%1 Bauteil</translation></message>
<message><source>%1 parts</source>
  <translation>%1 Bauteile</translation></message>
<message><source>%1 places</source>
  <translation>%1 Stellen</translation></message>
<message><source>%1 refers to #%2, which is %3 and not %4.</source>
  <translation>%1 verweist auf #%2 vom Typ %3 statt %4.</translation></message>
<message><source>%1 refers to #%2, which is missing or malformed.</source>
  <translation>%1 verweist auf #%2; diese Instanz fehlt oder ist fehlerhaft.</translation></message>
<message><source>%1 refers to itself, or is nested more than %2 deep</source>
  <translation>%1 verweist auf sich selbst oder ist mehr als %2 Ebenen tief verschachtelt</translation></message>
<message><source>%1 result</source>
  <translation>%1 Ergebnis</translation></message>
<message><source>%1 results</source>
  <translation>%1 Ergebnisse</translation></message>
<message><source>%1 selected</source>
  <translation>%1 ausgewählt</translation></message>
<message><source>%1 space</source>
  <translation>%1 Raum</translation></message>
<message><source>%1 spaces</source>
  <translation>%1 Räume</translation></message>
<message><source>%1 storey</source>
  <translation>%1 Geschoss</translation></message>
<message><source>%1 storeys</source>
  <translation>%1 Geschosse</translation></message>
<message><source>%1 that this schema cannot hold</source>
  <translation>%1, die dieses Schema nicht aufnehmen kann</translation></message>
<message><source>%1 to %2</source>
  <translation>%1 bis %2</translation></message>
<message><source>%1 to the left</source>
  <translation>%1 nach links</translation></message>
<message><source>%1 to the right</source>
  <translation>%1 nach rechts</translation></message>
<message><source>%1 upwards</source>
  <translation>%1 nach oben</translation></message>
<message><source>%1 weld</source>
  <translation>%1 Schweißnaht</translation></message>
<message><source>%1 welds</source>
  <translation>%1 Schweißnähte</translation></message>
<message><source>%1 with a guessed shape</source>
  <translation>%1 mit geratener Form</translation></message>
<message><source>%1 would be a number that is not finite.</source>
  <translation>%1 wäre keine endliche Zahl.</translation></message>
<message><source>%1 → %2 long</source>
  <translation>Länge %1 → %2</translation></message>
<message><source>%1 → %2 off; %3 left over</source>
  <translation>%1 → %2 Stück; %3 übrig</translation></message>
<message><source>%1 → %2 off; make %3 more</source>
  <translation>%1 → %2 Stück; %3 zusätzlich fertigen</translation></message>
<message><source>%1 → %2 off; order %3</source>
  <translation>%1 → %2 Stück; %3 bestellen</translation></message>
<message><source>%1 → %2 wide</source>
  <translation>Breite %1 → %2</translation></message>
<message><source>%1, %2 long</source>
  <translation>%1, Länge %2</translation></message>
<message><source>%1, %2, %3</source>
  <translation>%1; %2; %3</translation></message>
<message><source>%1, a note</source>
  <translation>%1, ein Hinweis</translation></message>
<message><source>%1, at most %2</source>
  <translation>%1, höchstens %2</translation></message>
<message><source>%1, bent</source>
  <translation>%1, gekantet</translation></message>
<message><source>%1, continued</source>
  <translation>%1, Fortsetzung</translation></message>
<message><source>%1, from %2 to %3</source>
  <translation>%1, von %2 bis %3</translation></message>
<message><source>%1, of which %2 from bolts</source>
  <translation>%1, davon %2 aus Schrauben</translation></message>
<message><source>%1, standard</source>
  <translation>%1, Standard</translation></message>
<message><source>%1, top at %2</source>
  <translation>%1, Oberkante %2</translation></message>
<message><source>%1, zipped</source>
  <translation>%1, gezippt</translation></message>
<message><source>%1.</source>
  <translation>%1.</translation></message>
<message><source>%1. Bars: %2. Lower bound: %3. Kerf: %4. Waste: %5%.</source>
  <translation>%1. Stangen: %2. Untere Schranke: %3. Schnittfuge: %4. Verschnitt: %5 %.</translation></message>
<message><source>%1. Offcut: %2</source>
  <translation>%1. Rest: %2</translation></message>
<message><source>%1. There are no differences.</source>
  <translation>%1. Es gibt keine Unterschiede.</translation></message>
<message><source>%1.%2 is too large for its %3.</source>
  <translation>%1.%2 ist im Verhältnis zu %3 zu groß.</translation></message>
<message><source>%1: %2 cannot be unpacked: %3.</source>
  <translation>%1: %2 kann nicht entpackt werden: %3.</translation></message>
<message><source>%1: %2 cannot exist: %3.</source>
  <translation>%1: %2 ist nicht möglich: %3.</translation></message>
<message><source>%1: %2 is a free outline, and a table holds only dimensions.</source>
  <translation>%1: %2 ist eine freie Kontur, und eine Tabelle enthält nur Abmessungen.</translation></message>
<message><source>%1: %2 is not an item of %3.</source>
  <translation>%1: %2 ist kein Wert von %3.</translation></message>
<message><source>%1: --%2 does not apply to a %3 file.</source>
  <translation>%1: --%2 gilt nicht für eine %3-Datei.</translation></message>
<message><source>%1: Gusset did not write this file, and does not overwrite it. Move it away, or choose another folder.</source>
  <translation>%1: Gusset hat diese Datei nicht geschrieben und überschreibt sie nicht. Verschieben Sie sie, oder wählen Sie einen anderen Ordner.</translation></message>
<message><source>%1: a curve needs two or more rows, and a rate above 0.</source>
  <translation>%1: Eine Kurve braucht mindestens zwei Zeilen und eine Rate über 0.</translation></message>
<message><source>%1: a picture's name must end in .png or .jpg.</source>
  <translation>%1: Der Name eines Bildes muss auf .png oder .jpg enden.</translation></message>
<message><source>%1: a section needs a name to be saved.</source>
  <translation>%1: Ein Profil braucht einen Namen, um gespeichert zu werden.</translation></message>
<message><source>%1: changed</source>
  <translation>%1: geändert</translation></message>
<message><source>%1: cut back on the outside, every %2 (%3) from the top over the near side: %4.</source>
  <translation>%1: Rückschnitt außen, alle %2 (%3) von oben über die Vorderseite: %4.</translation></message>
<message><source>%1: findings: %2.</source>
  <translation>%1: Befunde: %2.</translation></message>
<message><source>%1: gone</source>
  <translation>%1: fehlt</translation></message>
<message><source>%1: its quantities come to more than %2 cuts and holes, which is past the limit.</source>
  <translation>%1: Die Stückzahlen ergeben mehr als %2 Ausschnitte und Löcher und überschreiten die Grenze.</translation></message>
<message><source>%1: its quantities come to more than %2 parts, which is past the limit.</source>
  <translation>%1: Die Stückzahlen ergeben mehr als %2 Bauteile; das liegt über der Grenze.</translation></message>
<message><source>%1: its schema is %2, which is neither CIS/2 nor IFC2x or later.</source>
  <translation>%1: Das Schema ist %2, also weder CIS/2 noch IFC2x oder neuer.</translation></message>
<message><source>%1: name a file that ends in .bcf, .xlsx, .csv or .pdf.</source>
  <translation>%1: Nennen Sie eine Datei, die auf .bcf, .xlsx, .csv oder .pdf endet.</translation></message>
<message><source>%1: new</source>
  <translation>%1: neu</translation></message>
<message><source>%1: no built-in section is named "%2".</source>
  <translation>%1: Kein integriertes Profil heißt „%2“.</translation></message>
<message><source>%1: no findings against %2.</source>
  <translation>%1: keine Befunde bei der Prüfung gegen %2.</translation></message>
<message><source>%1: no line begins with a record such as &amp;MESH.</source>
  <translation>%1: Keine Zeile beginnt mit einem Datensatz wie &amp;MESH.</translation></message>
<message><source>%1: no row has the headings code, bolt, edge, spacing, oversize, slot, turning and source.</source>
  <translation>%1: Keine Zeile hat die Überschriften code, bolt, edge, spacing, oversize, slot, turning und source.</translation></message>
<message><source>%1: no row has the headings id, density, conductivity and specific heat.</source>
  <translation>%1: Keine Zeile hat die Überschriften id, density, conductivity und specific heat.</translation></message>
<message><source>%1: no row has the headings time and HRR.</source>
  <translation>%1: Keine Zeile hat die Überschriften time und HRR.</translation></message>
<message><source>%1: nothing was written, since its parts are not steel and %2 holds steel only.</source>
  <translation>%1: Es wurde nichts geschrieben, da die Bauteile kein Stahl sind und %2 nur Stahl enthält.</translation></message>
<message><source>%1: nothing was written. %2</source>
  <translation>%1: Es wurde nichts geschrieben. %2</translation></message>
<message><source>%1: rates below 0 kW, which are taken as 0: %2.</source>
  <translation>%1: Raten unter 0 kW, die als 0 gelten: %2.</translation></message>
<message><source>%1: the accepted finding %2 has no place.</source>
  <translation>%1: Der akzeptierte Befund %2 hat keinen Ort.</translation></message>
<message><source>%1: the archive holds %2 models, among them %3 and %4. Unpack the one that you want.</source>
  <translation>%1: Das Archiv enthält %2 Modelle, darunter %3 und %4. Entpacken Sie das gewünschte.</translation></message>
<message><source>%1: the archive holds more than %2 MB, packed into %3 MB, which is past the limit. Unpack it first.</source>
  <translation>%1: Das Archiv enthält mehr als %2 MB, gepackt in %3 MB, und überschreitet damit die Grenze. Entpacken Sie es zuerst.</translation></message>
<message><source>%1: the archive holds no CIS/2 or IFC file.</source>
  <translation>%1: Das Archiv enthält keine CIS/2- oder IFC-Datei.</translation></message>
<message><source>%1: the archive is damaged or cut off.</source>
  <translation>%1: Das Archiv ist beschädigt oder abgeschnitten.</translation></message>
<message><source>%1: the archive would hold more than the limit of %2 MB. Write a plain file.</source>
  <translation>%1: Der Inhalt des Archivs würde die Grenze von %2 MB überschreiten. Schreiben Sie eine ungepackte Datei.</translation></message>
<message><source>%1: the file cannot be read: %2.</source>
  <translation>%1: Die Datei kann nicht gelesen werden: %2.</translation></message>
<message><source>%1: the file cannot be written: %2.</source>
  <translation>%1: Die Datei kann nicht geschrieben werden: %2.</translation></message>
<message><source>%1: the file is empty.</source>
  <translation>%1: Die Datei ist leer.</translation></message>
<message><source>%1: the file is larger than the limit of %2 MB.</source>
  <translation>%1: Die Datei überschreitet die Grenze von %2 MB.</translation></message>
<message><source>%1: the folder %2 does not exist.</source>
  <translation>%1: Der Ordner %2 existiert nicht.</translation></message>
<message><source>%1: the folder cannot be made: %2.</source>
  <translation>%1: Der Ordner kann nicht angelegt werden: %2.</translation></message>
<message><source>%1: the folder cannot be read: %2.</source>
  <translation>%1: Der Ordner lässt sich nicht lesen: %2.</translation></message>
<message><source>%1: the folder holds more than %2 files, which is past the limit.</source>
  <translation>%1: Der Ordner enthält mehr als %2 Dateien; das liegt über der Grenze.</translation></message>
<message><source>%1: the meshers disagree</source>
  <translation>%1: Die Vernetzer weichen ab</translation></message>
<message><source>%1: the number of %3 whose %4 refers to this instance must be %2.</source>
  <translation>%1: Die Anzahl der %3, deren %4 auf diese Instanz verweist, muss %2 betragen.</translation></message>
<message><source>%1: the unit of length is unknown. %2 Name it with --length-unit mm, cm, m, inch or foot.</source>
  <translation>%1: Die Längeneinheit ist unbekannt. %2 Geben Sie sie mit --length-unit mm, cm, m, inch oder foot an.</translation></message>
<message><source>%1: the workbook cannot be put together in this folder: %2.</source>
  <translation>%1: Die Arbeitsmappe kann in diesem Ordner nicht zusammengestellt werden: %2.</translation></message>
<message><source>%1: there is no FDS record in it. One begins with &amp; and ends with /.</source>
  <translation>%1: Darin steht kein FDS-Eintrag. Ein solcher beginnt mit &amp; und endet mit /.</translation></message>
<message><source>%1: there is no picture to save, since the views are not drawn.</source>
  <translation>%1: Es gibt kein Bild zu speichern, da die Ansichten nicht gezeichnet werden.</translation></message>
<message><source>%1: there is no such file.</source>
  <translation>%1: Diese Datei existiert nicht.</translation></message>
<message><source>%1: there is not enough memory to read the file.</source>
  <translation>%1: Der Arbeitsspeicher reicht nicht aus, um die Datei zu lesen.</translation></message>
<message><source>%1: this is %2 (schema "%3"). %4</source>
  <translation>%1: Dies ist %2 (Schema „%3“). %4</translation></message>
<message><source>%1: this is %2, not a model. %3</source>
  <translation>%1: Dies ist %2, kein Modell. %3</translation></message>
<message><source>%1: this is a folder or an archive, and it holds no model and no files of %2. Name a model's file.</source>
  <translation>%1: Dies ist ein Ordner oder ein Archiv ohne Modell und ohne Dateien im Format %2. Nennen Sie die Datei eines Modells.</translation></message>
<message><source>%1: this is a folder, not a file.</source>
  <translation>%1: Dies ist ein Ordner, keine Datei.</translation></message>
<message><source>%1: this is a folder. Name a file to write.</source>
  <translation>%1: Dies ist ein Ordner. Geben Sie die zu schreibende Datei an.</translation></message>
<message><source>%1: this is an input, and Gusset never overwrites one. Choose another name.</source>
  <translation>%1: Dies ist eine Eingabedatei, und solche überschreibt Gusset nie. Wählen Sie einen anderen Namen.</translation></message>
<message><source>%1: this is no BCF file, or it has no topics.</source>
  <translation>%1: Dies ist keine BCF-Datei, oder sie hat keine Themen.</translation></message>
<message><source>%1: this is no file of accepted findings, or one of a later Gusset.</source>
  <translation>%1: Dies ist keine Datei akzeptierter Befunde, oder die eines neueren Gusset.</translation></message>
<message><source>%1: this is not a CIS/2 or IFC file: it does not begin with ISO-10303-21.</source>
  <translation>%1: Dies ist keine CIS/2- oder IFC-Datei: Sie beginnt nicht mit ISO-10303-21.</translation></message>
<message><source>%1: this is not a model: it does not begin with ISO-10303-21. %2</source>
  <translation>%1: Dies ist kein Modell: Die Datei beginnt nicht mit ISO-10303-21. %2</translation></message>
<message><source>%1: this is not a table of sections. It needs a header such as "name,shape,depth,width,web,flange", and must be saved as CSV.</source>
  <translation>%1: Dies ist keine Profiltabelle. Sie braucht eine Kopfzeile wie „name,shape,depth,width,web,flange“ und muss als CSV gespeichert sein.</translation></message>
<message><source>%1: this is too much for a zip archive. Write to a folder.</source>
  <translation>%1: Das ist zu viel für ein Zip-Archiv. Schreiben Sie in einen Ordner.</translation></message>
<message><source>%1: this logo cannot be read. Save it as PNG or JPEG.</source>
  <translation>%1: Dieses Logo ist nicht lesbar. Speichern Sie es als PNG oder JPEG.</translation></message>
<message><source>%1: this logo would be blank on white paper.</source>
  <translation>%1: Dieses Logo wäre auf weißem Papier nicht zu sehen.</translation></message>
<message><source>%1: this name is not UTF-8, and Gusset writes to no such file. Choose another.</source>
  <translation>%1: Dieser Name ist nicht UTF-8, und Gusset schreibt keine solche Datei. Wählen Sie einen anderen.</translation></message>
<message><source>%1: this plugin is not used: %2</source>
  <translation>%1: Dieses Plugin wird nicht verwendet: %2</translation></message>
<message><source>%1: this preset was saved by a newer Gusset. Update Gusset to use it.</source>
  <translation>%1: Diese Vorlage wurde mit einem neueren Gusset gespeichert. Aktualisieren Sie Gusset, um sie zu verwenden.</translation></message>
<message><source>%1: this title block is for a newer Gusset. Update Gusset to use it.</source>
  <translation>%1: Dieses Schriftfeld ist für ein neueres Gusset. Aktualisieren Sie Gusset, um es zu verwenden.</translation></message>
<message><source>%1: this translation is missing. Install Gusset again.</source>
  <translation>%1: Diese Übersetzung fehlt. Installieren Sie Gusset neu.</translation></message>
<message><source>%1: walls and openings</source>
  <translation>%1: Wände und Öffnungen</translation></message>
<message><source>%1:%2: %3.</source>
  <translation>%1:%2: %3.</translation></message>
<message><source>%1:%2: FDS has no record &amp;%3. Check its spelling.</source>
  <translation>%1:%2: FDS hat keinen Eintrag &amp;%3. Prüfen Sie die Schreibweise.</translation></message>
<message><source>%1:%2: Gusset writes &amp;%3 itself, since the rest is fitted to it. Take it out.</source>
  <translation>%1:%2: Gusset schreibt &amp;%3 selbst, da der Rest darauf abgestimmt ist. Entfernen Sie den Eintrag.</translation></message>
<message><source>%1:%2: each record must start a line of its own.</source>
  <translation>%1:%2: Jeder Eintrag muss eine eigene Zeile beginnen.</translation></message>
<message><source>%1:%2: the file expands to more than %3 parts, fasteners and cuts, the limit for one of its size.</source>
  <translation>%1:%2: Die Datei ergibt aufgelöst mehr als %3 Bauteile, Verbindungsmittel und Schnitte; das ist die Grenze für eine Datei dieser Größe.</translation></message>
<message><source>%1:%2: the file expands to more than %3 points, curves and references, the limit for one of its size.</source>
  <translation>%1:%2: Die Datei ergibt aufgelöst mehr als %3 Punkte, Kurven und Verweise; das ist die Grenze für eine Datei dieser Größe.</translation></message>
<message><source>%1:%2: the file is cut off: it ends here, before the model does. Copy or export it again.</source>
  <translation>%1:%2: Die Datei ist abgeschnitten: Sie endet hier, vor dem Ende des Modells. Kopieren oder exportieren Sie sie erneut.</translation></message>
<message><source>%1:%2: the file is too damaged to read: strings or comments are left open.</source>
  <translation>%1:%2: Die Datei ist zu stark beschädigt, um gelesen zu werden: Zeichenketten oder Kommentare sind nicht geschlossen.</translation></message>
<message><source>%1:%2: the header does not name a schema: FILE_SCHEMA is missing or malformed.</source>
  <translation>%1:%2: Der Header nennt kein Schema: FILE_SCHEMA fehlt oder ist fehlerhaft.</translation></message>
<message><source>%1:%2: the header is too damaged to read.</source>
  <translation>%1:%2: Der Header ist zu stark beschädigt, um gelesen zu werden.</translation></message>
<message><source>%1:%2: the unit of length "%3" is unknown.</source>
  <translation>%1:%2: Die Längeneinheit „%3“ ist unbekannt.</translation></message>
<message><source>%1:%2: this &amp;%3 record does not end with a slash, or a quote in it is not closed.</source>
  <translation>%1:%2: Dieser Datensatz &amp;%3 endet nicht mit einem Schrägstrich, oder ein Anführungszeichen darin ist nicht geschlossen.</translation></message>
<message><source>%1:%2: this is no file of accepted findings: %3.</source>
  <translation>%1:%2: Dies ist keine Datei akzeptierter Befunde: %3.</translation></message>
<message><source>%1:%2: this is not %4, which is a JSON object: %3.</source>
  <translation>%1:%2: Dies ist nicht %4, also kein JSON-Objekt: %3.</translation></message>
<message><source>%1:%2: this is not whole XML. %3</source>
  <translation>%1:%2: Dies ist kein vollständiges XML. %3</translation></message>
<message><source>%1:%2: this text is not UTF-8, as %3 must be. Save it as UTF-8.</source>
  <translation>%1:%2: Dieser Text ist nicht UTF-8, wie %3 es sein muss. Speichern Sie ihn als UTF-8.</translation></message>
<message><source>%2 × %1 left out: this format holds only walls, their openings, slabs and furniture.</source>
  <translation>%2 × %1 weggelassen: Dieses Format enthält nur Wände, deren Öffnungen, Decken und Möbel.</translation></message>
<message><source>%2 × %1 not in the fire model.</source>
  <translation>%2 × %1 nicht im Brandmodell.</translation></message>
<message><source>%3 are not carried over (%1, %2 in all).</source>
  <translation>%3 werden nicht übernommen (%1, insgesamt %2).</translation></message>
<message><source>%3 are not read (%1, %2 in all).</source>
  <translation>%3 werden nicht gelesen (%1, insgesamt %2).</translation></message>
<message><source>%3: "%5" is not carried over. Here it is %6 (%1.%4, %2 in all).</source>
  <translation>%3: "%5" wird nicht übernommen. Hier lautet es %6 (%1.%4, insgesamt %2).</translation></message>
<message><source>%3: "%5" is not read. Here it is %6 (%1.%4, %2 in all).</source>
  <translation>%3: "%5" wird nicht gelesen. Hier lautet es %6 (%1.%4, insgesamt %2).</translation></message>
<message><source>&amp;Bottom</source>
  <translation>&amp;Unten</translation></message>
<message><source>&amp;Check</source>
  <translation>&amp;Prüfen</translation></message>
<message><source>&amp;Clipping plane</source>
  <translation>&amp;Schnittebene</translation></message>
<message><source>&amp;Compare with…</source>
  <translation>&amp;Vergleichen mit…</translation></message>
<message><source>&amp;Dark</source>
  <translation>&amp;Dunkel</translation></message>
<message><source>&amp;Drawings or model</source>
  <translation>Zei&amp;chnungen oder Modell</translation></message>
<message><source>&amp;Export…</source>
  <translation>&amp;Exportieren…</translation></message>
<message><source>&amp;File</source>
  <translation>&amp;Datei</translation></message>
<message><source>&amp;Find…</source>
  <translation>S&amp;uchen…</translation></message>
<message><source>&amp;Format</source>
  <translation>&amp;Format</translation></message>
<message><source>&amp;Frame the selection</source>
  <translation>Auf Auswahl &amp;zoomen</translation></message>
<message><source>&amp;Front</source>
  <translation>&amp;Vorne</translation></message>
<message><source>&amp;Grids</source>
  <translation>&amp;Raster</translation></message>
<message><source>&amp;Help</source>
  <translation>&amp;Hilfe</translation></message>
<message><source>&amp;Hide the selection</source>
  <translation>Auswahl aus&amp;blenden</translation></message>
<message><source>&amp;Isolate the selection</source>
  <translation>Auswahl &amp;isolieren</translation></message>
<message><source>&amp;Known section</source>
  <translation>&amp;Bekanntes Profil</translation></message>
<message><source>&amp;Language</source>
  <translation>&amp;Sprache</translation></message>
<message><source>&amp;Left</source>
  <translation>&amp;Links</translation></message>
<message><source>&amp;Light</source>
  <translation>&amp;Hell</translation></message>
<message><source>&amp;Load…</source>
  <translation>&amp;Laden…</translation></message>
<message><source>&amp;Measure</source>
  <translation>&amp;Messen</translation></message>
<message><source>&amp;Open a BCF file…</source>
  <translation>BCF-Datei ö&amp;ffnen…</translation></message>
<message><source>&amp;Open…</source>
  <translation>Ö&amp;ffnen…</translation></message>
<message><source>&amp;Orthographic</source>
  <translation>&amp;Orthogonal</translation></message>
<message><source>&amp;Overview</source>
  <translation>Ü&amp;bersicht</translation></message>
<message><source>&amp;Piece marks</source>
  <translation>&amp;Positionsnummern</translation></message>
<message><source>&amp;Quit</source>
  <translation>&amp;Beenden</translation></message>
<message><source>&amp;Reset the layout</source>
  <translation>Anordnung &amp;zurücksetzen</translation></message>
<message><source>&amp;Reset to the defaults</source>
  <translation>Auf Standard &amp;zurücksetzen</translation></message>
<message><source>&amp;Right</source>
  <translation>&amp;Rechts</translation></message>
<message><source>&amp;Save to a table…</source>
  <translation>In Tabelle &amp;speichern…</translation></message>
<message><source>&amp;Save…</source>
  <translation>&amp;Speichern…</translation></message>
<message><source>&amp;Theme</source>
  <translation>&amp;Farbschema</translation></message>
<message><source>&amp;Top</source>
  <translation>&amp;Oben</translation></message>
<message><source>&amp;Use</source>
  <translation>&amp;Verwenden</translation></message>
<message><source>&amp;View</source>
  <translation>&amp;Ansicht</translation></message>
<message><source>&amp;Views</source>
  <translation>&amp;Ansichten</translation></message>
<message><source>&amp;Window</source>
  <translation>&amp;Fenster</translation></message>
<message><source>(%1 on the model's grid)</source>
  <translation>(%1 im Raster des Modells)</translation></message>
<message><source>(%1, %2, %3) mm</source>
  <translation>(%1, %2, %3) mm</translation></message>
<message><source>(from bolts)</source>
  <translation>(aus Schrauben)</translation></message>
<message><source>(nearest: %1)</source>
  <translation>(am ähnlichsten: %1)</translation></message>
<message><source>(no assembly)</source>
  <translation>(keine Baugruppe)</translation></message>
<message><source>(no bar is long enough)</source>
  <translation>(keine Stange ist lang genug)</translation></message>
<message><source>(no phase)</source>
  <translation>(keine Phase)</translation></message>
<message><source>(no section)</source>
  <translation>(kein Profil)</translation></message>
<message><source>(no zone)</source>
  <translation>(keine Zone)</translation></message>
<message><source>--%1 cannot be "%2". Choose one of: %3.</source>
  <translation>--%1 kann nicht „%2“ sein. Zur Wahl stehen: %3.</translation></message>
<message><source>--%1 cannot be negative.</source>
  <translation>--%1 darf nicht negativ sein.</translation></message>
<message><source>--%1 has no effect on .%2 files.</source>
  <translation>--%1 hat auf .%2-Dateien keine Wirkung.</translation></message>
<message><source>--%1 has no effect. %2</source>
  <translation>--%1 hat keine Wirkung. %2</translation></message>
<message><source>--%1 has no value "%2".</source>
  <translation>--%1 kennt keinen Wert „%2“.</translation></message>
<message><source>--%1 is either true or false, not "%2".</source>
  <translation>--%1 ist entweder true oder false, nicht „%2“.</translation></message>
<message><source>--%1 must be a whole number.</source>
  <translation>--%1 muss eine ganze Zahl sein.</translation></message>
<message><source>--%1 must lie between %2 and %3.</source>
  <translation>--%1 muss zwischen %2 und %3 liegen.</translation></message>
<message><source>--%1 must lie between 0 and %2: %3 cannot give more beside its other yields.</source>
  <translation>--%1 muss zwischen 0 und %2 liegen: %3 kann neben seinen anderen Ausbeuten nicht mehr abgeben.</translation></message>
<message><source>--%1 needs a number such as 12.5, not "%2".</source>
  <translation>--%1 erwartet eine Zahl wie 12.5, nicht „%2“.</translation></message>
<message><source>--ceiling lays one on top of the walls.</source>
  <translation>--ceiling legt eine Decke auf die Wände.</translation></message>
<message><source>--ceiling needs walls to lay it on.</source>
  <translation>--ceiling braucht Wände, auf denen die Decke liegen kann.</translation></message>
<message><source>--cell must be a length in metres, greater than 0.</source>
  <translation>--cell muss eine Länge in Metern größer als 0 sein.</translation></message>
<message><source>--changed-since needs the name of a file.</source>
  <translation>--changed-since braucht einen Dateinamen.</translation></message>
<message><source>--drill cuts them into their parts.</source>
  <translation>--drill schneidet sie in ihre Bauteile.</translation></message>
<message><source>--drill cuts them.</source>
  <translation>--drill schneidet sie aus.</translation></message>
<message><source>--encoding cannot be "%1". Name a code page such as windows-1250, windows-1251, shift-jis or gbk.</source>
  <translation>--encoding kann nicht "%1" sein. Nennen Sie eine Codepage wie windows-1250, windows-1251, shift-jis oder gbk.</translation></message>
<message><source>--equal-pieces apart gives each mark its own.</source>
  <translation>Mit --equal-pieces apart erhält jede Position ihr eigenes.</translation></message>
<message><source>--fire %1 fits %2 things. Give a GlobalId, such as %3, or add @X,Y,Z.</source>
  <translation>--fire %1 passt auf %2 Objekte. Geben Sie eine GlobalId an, etwa %3, oder ergänzen Sie @X,Y,Z.</translation></message>
<message><source>--fire %1: the model has no such space, item or floor. Among its spaces are: %2.</source>
  <translation>--fire %1: Das Modell hat keinen solchen Raum, Gegenstand oder Boden. Zu seinen Räumen gehören: %2.</translation></message>
<message><source>--help lists the commands and options.</source>
  <translation>--help listet die Befehle und Optionen auf.</translation></message>
<message><source>--hrr-curve "" takes the curve out.</source>
  <translation>--hrr-curve "" nimmt die Kurve heraus.</translation></message>
<message><source>--k-factor must lie between 0.1 and 0.5.</source>
  <translation>--k-factor muss zwischen 0.1 und 0.5 liegen.</translation></message>
<message><source>--keep-axes keeps the model's own coordinates.</source>
  <translation>--keep-axes behält die Koordinaten des Modells bei.</translation></message>
<message><source>--kerf takes a width of up to 50 mm, such as 3 or 1/8in, not "%1".</source>
  <translation>--kerf erwartet eine Breite bis 50 mm, etwa 3 oder 1/8in, nicht „%1“.</translation></message>
<message><source>--load-case: no load case is named "%1". There are: %2.</source>
  <translation>--load-case: Kein Lastfall heißt „%1“. Vorhanden sind: %2.</translation></message>
<message><source>--load-case: the model has no loads.</source>
  <translation>--load-case: Das Modell hat keine Lasten.</translation></message>
<message><source>--meshes %3 would keep them all busy.</source>
  <translation>--meshes %3 würde alle auslasten.</translation></message>
<message><source>--only needs something to look for, such as zone:North or mark:B12.</source>
  <translation>--only erwartet ein Suchmuster, etwa zone:North oder mark:B12.</translation></message>
<message><source>--only: nothing matches "%1". %2</source>
  <translation>--only: Nichts passt zu „%1“. %2</translation></message>
<message><source>--opening %1: it must end in =open or =closed, and may add @SECONDS or @DETECTOR.</source>
  <translation>--opening %1: Es muss auf =open oder =closed enden; @SEKUNDEN oder @MELDER darf folgen.</translation></message>
<message><source>--opening: "%1" is neither a time in seconds nor a detector. The fire model has: %2.</source>
  <translation>--opening: „%1“ ist weder eine Zeit in Sekunden noch ein Melder. Das Brandmodell hat: %2.</translation></message>
<message><source>--origin needs three lengths, such as 1500,-200,0 or 512000m,5403000m,310m, not "%1".</source>
  <translation>--origin erwartet drei Längen, etwa 1500,-200,0 oder 512000m,5403000m,310m, nicht „%1“.</translation></message>
<message><source>--processes %1 needs as many meshes or more, but --meshes is %2.</source>
  <translation>--processes %1 braucht mindestens so viele Rechennetze, aber --meshes ist %2.</translation></message>
<message><source>--scale takes a ratio such as 1:50, or 1:48 for a quarter inch to the foot, not "%1".</source>
  <translation>--scale erwartet ein Verhältnis wie 1:50, oder 1:48 für einen Viertelzoll je Fuß, nicht „%1“.</translation></message>
<message><source>--sheets takes plans, elevations, assemblies, parts, cutting, level:NAME, grid:LABEL, mark:MARK or section:NAME, not "%1".</source>
  <translation>--sheets erwartet plans, elevations, assemblies, parts, cutting, level:NAME, grid:LABEL, mark:MARK oder section:NAME, nicht „%1“.</translation></message>
<message><source>--sprinklers-hold needs a sprinkler, and the fire model has none.</source>
  <translation>--sprinklers-hold braucht einen Sprinkler, und das Brandmodell hat keinen.</translation></message>
<message><source>--stock takes lengths from 500 mm to 100 m, such as 12000, 12m or 40ft, not "%1".</source>
  <translation>--stock erwartet Längen von 500 mm bis 100 m, etwa 12000, 12m oder 40ft, nicht „%1“.</translation></message>
<message><source>--time needs an option and its new value, as in schema=ifc4, not "%1".</source>
  <translation>--time erwartet eine Option und ihren neuen Wert, etwa schema=ifc4, nicht „%1“.</translation></message>
<message><source>--verify reads the output back, and Gusset does not read %1 files.</source>
  <translation>--verify liest die Ausgabe wieder ein, aber Gusset liest keine %1-Dateien.</translation></message>
<message><source>1,055 kW after 150 s.</source>
  <translation>1055 kW nach 150 s.</translation></message>
<message><source>1,055 kW after 300 s.</source>
  <translation>1055 kW nach 300 s.</translation></message>
<message><source>1,055 kW after 600 s.</source>
  <translation>1055 kW nach 600 s.</translation></message>
<message><source>1,055 kW after 75 s.</source>
  <translation>1055 kW nach 75 s.</translation></message>
<message><source>1:N</source>
  <translation>1:N</translation></message>
<message><source>2,000 kW/m² from the start.</source>
  <translation>2000 kW/m² von Beginn an.</translation></message>
<message><source>3D scenes</source>
  <translation>3D-Szenen</translation></message>
<message><source>A CSV table of materials, whose rows go before the built-in ones.</source>
  <translation>Eine CSV-Tabelle mit Materialien, deren Zeilen Vorrang vor den integrierten haben.</translation></message>
<message><source>A CSV table of time and HRR, in place of the design fire. With a peak heat release, it is scaled to that.</source>
  <translation>Eine CSV-Tabelle mit time und HRR anstelle des Bemessungsbrands. Ist eine höchste Wärmefreisetzung angegeben, wird sie darauf skaliert.</translation></message>
<message><source>A JSON file with your company, logo, job, status and revisions.</source>
  <translation>Eine JSON-Datei mit Firma, Logo, Auftrag, Status und Änderungen.</translation></message>
<message><source>A backslash must be doubled, and hexadecimal digits must be in upper case.</source>
  <translation>Ein Backslash muss verdoppelt werden, und Hexadezimalziffern müssen in Großbuchstaben stehen.</translation></message>
<message><source>A calorimeter gives such noise. Larger ones may be a mistake in the table.</source>
  <translation>Ein Kalorimeter liefert solches Rauschen. Größere Werte können ein Fehler in der Tabelle sein.</translation></message>
<message><source>A ceiling is laid on the walls, as asked.</source>
  <translation>Wie gewünscht wird eine Decke auf die Wände gelegt.</translation></message>
<message><source>A colour for each assembly mark.</source>
  <translation>Eine Farbe je Baugruppenposition.</translation></message>
<message><source>A colour for each material.</source>
  <translation>Eine Farbe je Material.</translation></message>
<message><source>A colour for each section name.</source>
  <translation>Eine Farbe je Profilname.</translation></message>
<message><source>A colour for each zone.</source>
  <translation>Eine Farbe je Zone.</translation></message>
<message><source>A crane rail's head radius is left out, since IFC does not say where its arcs lie.</source>
  <translation>Der Kopfradius einer Kranschiene wird weggelassen, da IFC nicht festlegt, wo seine Bögen liegen.</translation></message>
<message><source>A cutting plan needs the lengths of your bars, as in --stock 6m,12m.</source>
  <translation>Ein Sägeplan braucht die Längen Ihrer Stangen, etwa --stock 6m,12m.</translation></message>
<message><source>A file</source>
  <translation>Eine Datei</translation></message>
<message><source>A file is still being written. Wait for it, or cancel it first.</source>
  <translation>Eine Datei wird noch geschrieben. Warten Sie, oder brechen Sie den Vorgang zuerst ab.</translation></message>
<message><source>A fillet does not fit its profile.</source>
  <translation>Eine Ausrundung passt nicht in ihr Profil.</translation></message>
<message><source>A gas burner.</source>
  <translation>Ein Gasbrenner.</translation></message>
<message><source>A length is beyond %1 km.</source>
  <translation>Eine Länge überschreitet %1 km.</translation></message>
<message><source>A line without a label is added across their ends.</source>
  <translation>Quer über ihre Enden wird eine Achse ohne Bezeichnung hinzugefügt.</translation></message>
<message><source>A model. Its format is told by its content.</source>
  <translation>Ein Modell. Das Format wird am Inhalt erkannt.</translation></message>
<message><source>A pair begins with 2, and may end with its gap: 2L4X3X1/4X3/8LLBB, 2UPN200.</source>
  <translation>Ein Doppelprofil beginnt mit 2 und kann mit seinem Abstand enden: 2L4X3X1/4X3/8LLBB, 2UPN200.</translation></message>
<message><source>A part of an assembly must not also be in a storey. Keep one of the two.</source>
  <translation>Ein Teil einer Baugruppe darf nicht zusätzlich in einem Geschoss liegen. Behalten Sie eines von beiden.</translation></message>
<message><source>A part with cuts is written as its finished faces, so the receiving program has nothing to cut.</source>
  <translation>Ein Bauteil mit Schnitten wird mit seinen fertigen Flächen geschrieben, sodass das Zielprogramm nichts schneiden muss.</translation></message>
<message><source>A part, a cut or some data may be missing. Export the file again.</source>
  <translation>Ein Bauteil, ein Schnitt oder Daten können fehlen. Exportieren Sie die Datei erneut.</translation></message>
<message><source>A piece of the annotation cannot be read: %1</source>
  <translation>Ein Teil der Beschriftung kann nicht gelesen werden: %1</translation></message>
<message><source>A piece of the geometry cannot be read: %1</source>
  <translation>Ein Teil der Geometrie kann nicht gelesen werden: %1</translation></message>
<message><source>A piece of the geometry has no volume: %1</source>
  <translation>Ein Stück der Geometrie hat kein Volumen: %1</translation></message>
<message><source>A plain cylinder for each bolt, which draws faster.</source>
  <translation>Ein einfacher Zylinder je Schraube, der schneller dargestellt wird.</translation></message>
<message><source>A point has %1 coordinates, not two or three.</source>
  <translation>Ein Punkt hat %1 Koordinaten statt zwei oder drei.</translation></message>
<message><source>A profile has a void that lies outside its outline.</source>
  <translation>Ein Profil hat einen Hohlraum außerhalb seines Umrisses.</translation></message>
<message><source>A scene has the lines only. A drawing has all of it.</source>
  <translation>Eine Szene enthält nur die Linien. Eine Zeichnung enthält alles.</translation></message>
<message><source>A second file, to compare the first with.</source>
  <translation>Eine zweite Datei, mit der die erste verglichen wird.</translation></message>
<message><source>A section, swept along a curve or tapered</source>
  <translation>Ein Querschnitt, entlang einer Kurve geführt oder gevoutet</translation></message>
<message><source>A segment of a composite curve runs the wrong way.</source>
  <translation>Ein Segment einer zusammengesetzten Kurve verläuft in die falsche Richtung.</translation></message>
<message><source>A sheet for each mark.</source>
  <translation>Ein Blatt je Position.</translation></message>
<message><source>A smaller --cell may keep it.</source>
  <translation>Mit einem kleineren Wert für --cell bleibt sie vielleicht erhalten.</translation></message>
<message><source>A solid's position has no point.</source>
  <translation>Die Lage eines Volumenkörpers hat keinen Punkt.</translation></message>
<message><source>A sweep's start and end do not fit its curve's parameters.</source>
  <translation>Anfang und Ende eines Sweeps passen nicht zu den Parametern seiner Kurve.</translation></message>
<message><source>A swept section would have to twist at a kink of its path.</source>
  <translation>Ein entlang eines Pfades geführtes Profil müsste sich an einem Knick verdrehen.</translation></message>
<message><source>A unit cannot be resolved: %1</source>
  <translation>Eine Einheit kann nicht aufgelöst werden: %1</translation></message>
<message><source>A value cannot be used: %1</source>
  <translation>Ein Wert ist nicht verwendbar: %1</translation></message>
<message><source>A value is too large for its unit.</source>
  <translation>Ein Wert ist für seine Einheit zu groß.</translation></message>
<message><source>A weld counts as a shop weld unless the file says that it is made on site.</source>
  <translation>Eine Naht gilt als Werkstattnaht, sofern die Datei sie nicht als Baustellennaht ausweist.</translation></message>
<message><source>A zone holds only whole assemblies of a detailed model, and each lies in one zone.</source>
  <translation>Eine Zone enthält nur ganze Baugruppen eines Detailmodells, und jede liegt in nur einer Zone.</translation></message>
<message><source>A&amp;dd model…</source>
  <translation>Modell &amp;hinzufügen …</translation></message>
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
  <translation>STATIKMODELL, ohne Anschlüsse: nicht zur Fertigung</translation></message>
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
  <translation>AWS bei Fuß und Zoll, sonst ISO.</translation></message>
<message><source>About %1 million cells need a large cluster.</source>
  <translation>Etwa %1 Millionen Zellen erfordern einen großen Cluster.</translation></message>
<message><source>About Gusset</source>
  <translation>Über Gusset</translation></message>
<message><source>Accepted findings</source>
  <translation>Akzeptierte Befunde</translation></message>
<message><source>Accepted: %1</source>
  <translation>Akzeptiert: %1</translation></message>
<message><source>Accept…</source>
  <translation>Akzeptieren…</translation></message>
<message><source>Add a ceiling</source>
  <translation>Decke hinzufügen</translation></message>
<message><source>Add a row for it to a table for --materials.</source>
  <translation>Fügen Sie dafür eine Zeile in eine Tabelle für --materials ein.</translation></message>
<message><source>Add a row for it.</source>
  <translation>Ergänzen Sie eine Zeile dafür.</translation></message>
<message><source>Add axes and boxes</source>
  <translation>Achsen und Hüllquader hinzufügen</translation></message>
<message><source>Add model</source>
  <translation>Modell hinzufügen</translation></message>
<message><source>Add plans and elevations</source>
  <translation>Grundrisse und Ansichten hinzufügen</translation></message>
<message><source>Add the ply to the bolt's joint, or move the bolt.</source>
  <translation>Nehmen Sie das Teil in die Schraubverbindung auf, oder versetzen Sie die Schraube.</translation></message>
<message><source>Add the section to a table</source>
  <translation>Profil zu einer Tabelle hinzufügen</translation></message>
<message><source>Added</source>
  <translation>Zusatz</translation></message>
<message><source>Added %1: %2. It is only shown, and goes into no export.</source>
  <translation>%1 hinzugefügt: %2. Das Modell wird nur gezeigt und geht in keinen Export.</translation></message>
<message><source>Added model</source>
  <translation>Zusatzmodell</translation></message>
<message><source>Adds a cutting plan from bars of these lengths, as in 6m,12m or W*=40ft,60ft. A bare number is in millimetres.</source>
  <translation>Fügt einen Sägeplan aus Stangen dieser Längen hinzu, etwa 6m,12m oder W*=40ft,60ft. Eine bloße Zahl gilt in Millimetern.</translation></message>
<message><source>Adds map coordinates, sloped flanges and a fuller analysis model.</source>
  <translation>Ergänzt Kartenkoordinaten, geneigte Flansche und ein umfassenderes Statikmodell.</translation></message>
<message><source>All closed</source>
  <translation>Alle geschlossen</translation></message>
<message><source>All files (*)</source>
  <translation>Alle Dateien (*)</translation></message>
<message><source>All of its values are zero.</source>
  <translation>Alle Werte sind null.</translation></message>
<message><source>All of the next tables that the model has something for.</source>
  <translation>Alle folgenden Tabellen, für die das Modell etwas enthält.</translation></message>
<message><source>All of them are. Check which should have round holes.</source>
  <translation>Alle erhalten Langlöcher. Prüfen Sie, welche runde Löcher haben sollen.</translation></message>
<message><source>All of them bear the same stamp. Give them marks of their own.</source>
  <translation>Alle tragen dieselbe Signierung. Geben Sie ihnen eigene Positionsnummern.</translation></message>
<message><source>All open</source>
  <translation>Alle offen</translation></message>
<message><source>All the instances that the file holds are read. Check that it is complete.</source>
  <translation>Alle Instanzen der Datei werden gelesen. Prüfen Sie, ob sie vollständig ist.</translation></message>
<message><source>All, in the model</source>
  <translation>Alle, im Modell</translation></message>
<message><source>Already cut (B-rep)</source>
  <translation>Fertig geschnitten (B-Rep)</translation></message>
<message><source>Also list the pieces, as the bill of materials and the sheets have them.</source>
  <translation>Auch die Positionen auflisten, wie sie in Stückliste und Zeichnungen stehen.</translation></message>
<message><source>Also measure each part: its box, and its volume after all cuts.</source>
  <translation>Zusätzlich jedes Bauteil vermessen: Hüllquader und Volumen nach allen Schnitten.</translation></message>
<message><source>Also write the list as .bcf, .xlsx, .csv or .pdf.</source>
  <translation>Die Liste auch als .bcf, .xlsx, .csv oder .pdf schreiben.</translation></message>
<message><source>An FDS record that is added as it stands, and kept in the set-up itself.</source>
  <translation>Ein FDS-Eintrag, der unverändert angefügt und in den Einstellungen selbst gespeichert wird.</translation></message>
<message><source>An angle is too large to be in radians.</source>
  <translation>Ein Winkel ist zu groß, um im Bogenmaß angegeben zu sein.</translation></message>
<message><source>An assembly is an element that holds its parts and moves with them.</source>
  <translation>Eine Baugruppe ist ein Element, das seine Bauteile enthält und sich mit ihnen bewegt.</translation></message>
<message><source>An earlier revision. Only what must be made or reworked is exported, and the marks that Gusset made up for it stay with their pieces.</source>
  <translation>Ein früherer Stand. Exportiert wird nur, was zu fertigen oder nachzuarbeiten ist, und die von Gusset vergebenen Positionsnummern bleiben bei ihren Teilen.</translation></message>
<message><source>An entity workbook can be made of a CIS/2 or an IFC file only.</source>
  <translation>Eine Entitäten-Arbeitsmappe lässt sich nur aus einer CIS/2- oder IFC-Datei erstellen.</translation></message>
<message><source>An entity workbook shows one whole file, so --with and --only do not apply.</source>
  <translation>Eine Entitäten-Arbeitsmappe zeigt eine ganze Datei, daher gelten --with und --only nicht.</translation></message>
<message><source>An opening cannot be cut: %1</source>
  <translation>Eine Öffnung kann nicht geschnitten werden: %1</translation></message>
<message><source>An outline, extruded</source>
  <translation>Ein Umriss, extrudiert</translation></message>
<message><source>Analysis members</source>
  <translation>Stäbe</translation></message>
<message><source>Analysis model</source>
  <translation>Statikmodell</translation></message>
<message><source>Analysis results</source>
  <translation>Statikergebnisse</translation></message>
<message><source>Angle</source>
  <translation>Winkel</translation></message>
<message><source>Annotation</source>
  <translation>Beschriftung</translation></message>
<message><source>Annotation #%1</source>
  <translation>Beschriftung #%1</translation></message>
<message><source>Annotation, s&amp;quare on</source>
  <translation>Beschriftung &amp;frontal</translation></message>
<message><source>Another model, in the same coordinates, that the steel must keep clear of.</source>
  <translation>Ein weiteres Modell in denselben Koordinaten, mit dem der Stahl nicht kollidieren darf.</translation></message>
<message><source>Another model, in the same coordinates, to export in the same file.</source>
  <translation>Ein weiteres Modell im selben Koordinatensystem, das in dieselbe Datei exportiert wird.</translation></message>
<message><source>Apart</source>
  <translation>Getrennt</translation></message>
<message><source>Apart, unless that makes more than 300 sheets.</source>
  <translation>Getrennt, sofern das nicht mehr als 300 Blätter ergibt.</translation></message>
<message><source>Area of blanks</source>
  <translation>Fläche der Zuschnitte</translation></message>
<message><source>Area of this thickness</source>
  <translation>Fläche dieser Dicke</translation></message>
<message><source>As GTSTRUDL may write it. The model is turned about X so that it stands upright.</source>
  <translation>Wie GTSTRUDL es schreiben kann. Das Modell wird um X gedreht, sodass es aufrecht steht.</translation></message>
<message><source>As asked</source>
  <translation>Wie gewünscht</translation></message>
<message><source>As elements</source>
  <translation>Als Elemente</translation></message>
<message><source>As groups</source>
  <translation>Als Gruppen</translation></message>
<message><source>As in the file</source>
  <translation>Wie in der Datei</translation></message>
<message><source>As most programs write it.</source>
  <translation>Wie es die meisten Programme schreiben.</translation></message>
<message><source>As openings</source>
  <translation>Als Öffnungen</translation></message>
<message><source>As the &amp;system</source>
  <translation>Wie das &amp;System</translation></message>
<message><source>As the file states</source>
  <translation>Wie in der Datei angegeben</translation></message>
<message><source>As the model states</source>
  <translation>Wie im Modell</translation></message>
<message><source>As the source</source>
  <translation>Wie die Quelle</translation></message>
<message><source>Ask for the file again.</source>
  <translation>Fordern Sie die Datei erneut an.</translation></message>
<message><source>Assemblies</source>
  <translation>Baugruppen</translation></message>
<message><source>Assemblies and loose parts, with their weights and overall sizes.</source>
  <translation>Baugruppen und lose Teile, mit Gewichten und Außenmaßen.</translation></message>
<message><source>Assemblies only</source>
  <translation>Nur Baugruppen</translation></message>
<message><source>Assembly</source>
  <translation>Baugruppe</translation></message>
<message><source>Assembly mark</source>
  <translation>Baugruppenposition</translation></message>
<message><source>Assign it to a storey or an assembly. Many programs do not show it otherwise.</source>
  <translation>Ordnen Sie es einem Geschoss oder einer Baugruppe zu. Viele Programme zeigen es sonst nicht.</translation></message>
<message><source>Assumed: %1.</source>
  <translation>Angenommen: %1.</translation></message>
<message><source>At</source>
  <translation>Bei</translation></message>
<message><source>At %1.</source>
  <translation>Bei %1.</translation></message>
<message><source>At its joints, and not in this list: %1.</source>
  <translation>An den Anschlüssen, nicht in dieser Liste: %1.</translation></message>
<message><source>Axes</source>
  <translation>Achsen</translation></message>
<message><source>Axes: %1 in the file, %2 derived</source>
  <translation>Achsen: %1 in der Datei, %2 abgeleitet</translation></message>
<message><source>Axial force %1</source>
  <translation>Normalkraft %1</translation></message>
<message><source>B&amp;ack</source>
  <translation>&amp;Hinten</translation></message>
<message><source>Back</source>
  <translation>Zurück</translation></message>
<message><source>Bars</source>
  <translation>Stangen</translation></message>
<message><source>Bars to order only</source>
  <translation>Nur zu bestellende Stangen</translation></message>
<message><source>Beam</source>
  <translation>Träger</translation></message>
<message><source>Beams, columns, plates, bolts.</source>
  <translation>Träger, Stützen, Bleche, Schrauben.</translation></message>
<message><source>Bearing</source>
  <translation>Lager</translation></message>
<message><source>Begin it with your company's or your program's name.</source>
  <translation>Beginnen Sie ihn mit dem Namen Ihrer Firma oder Ihres Programms.</translation></message>
<message><source>Being made…</source>
  <translation>Wird erstellt…</translation></message>
<message><source>Bending %1</source>
  <translation>Biegemoment %1</translation></message>
<message><source>Bill of materials</source>
  <translation>Stückliste</translation></message>
<message><source>Blank length</source>
  <translation>Zuschnittlänge</translation></message>
<message><source>Blank sheet</source>
  <translation>Leeres Blatt</translation></message>
<message><source>Blank width</source>
  <translation>Zuschnittbreite</translation></message>
<message><source>Bodies</source>
  <translation>Körper</translation></message>
<message><source>Bodies with facets</source>
  <translation>Körper mit Facetten</translation></message>
<message><source>Bolt</source>
  <translation>Schraube</translation></message>
<message><source>Bolts</source>
  <translation>Schrauben</translation></message>
<message><source>Bolts and their holes</source>
  <translation>Schrauben und ihre Löcher</translation></message>
<message><source>Bolts as they are ordered, with nuts and washers, shop and site apart.</source>
  <translation>Schrauben, wie sie bestellt werden, mit Muttern und Scheiben, nach Werkstatt und Baustelle getrennt.</translation></message>
<message><source>Bolts only</source>
  <translation>Nur Schrauben</translation></message>
<message><source>Bottom</source>
  <translation>Unten</translation></message>
<message><source>Bottom end</source>
  <translation>Unteres Ende</translation></message>
<message><source>Bottom view</source>
  <translation>Untersicht</translation></message>
<message><source>Bounding boxes</source>
  <translation>Hüllquader</translation></message>
<message><source>Box, mm</source>
  <translation>Hüllquader, mm</translation></message>
<message><source>Boxes: %1 in the file, %2 derived</source>
  <translation>Hüllquader: %1 in der Datei, %2 abgeleitet</translation></message>
<message><source>Build the assembly anew in the model, and export again.</source>
  <translation>Bilden Sie die Baugruppe im Modell neu, und exportieren Sie erneut.</translation></message>
<message><source>Building element part</source>
  <translation>Bauteilkomponente</translation></message>
<message><source>By</source>
  <translation>Name</translation></message>
<message><source>By default the model's, or the fuel's.</source>
  <translation>Standardmäßig der Wert des Modells oder des Brennstoffs.</translation></message>
<message><source>By depth, width and thicknesses, so that other programs can recognise the section.</source>
  <translation>Durch Höhe, Breite und Dicken, damit andere Programme das Profil erkennen können.</translation></message>
<message><source>By each bolt's standard or grade, or else by its size and the model's units.</source>
  <translation>Nach Norm oder Güte jeder Schraube, sonst nach ihrer Größe und den Einheiten des Modells.</translation></message>
<message><source>By flat faces, which any viewer shows. The file is larger, and curves become facets.</source>
  <translation>Durch ebene Flächen, die jeder Viewer anzeigt. Die Datei wird größer, und Rundungen werden zu Facetten.</translation></message>
<message><source>By sizes, an outline or faces; shared or not; and how it is cut.</source>
  <translation>Nach Maßen, Umriss oder Flächen; geteilt oder nicht; und wie es geschnitten ist.</translation></message>
<message><source>By surface, %1% of the building has an unknown material, taken as: %2.</source>
  <translation>Nach der Oberfläche haben %1 % des Gebäudes ein unbekanntes Material, angenommen als: %2.</translation></message>
<message><source>By the FireGrowthRate property of its place, or else growing.</source>
  <translation>Nach der Eigenschaft FireGrowthRate des Brandorts, sonst anwachsend.</translation></message>
<message><source>By the bolt</source>
  <translation>Nach der Schraube</translation></message>
<message><source>By the exact outline of the section, for programs that misread section sizes.</source>
  <translation>Durch die exakte Kontur des Profils, für Programme, die Profilmaße falsch lesen.</translation></message>
<message><source>CHECK BEFORE FABRICATING: the shape of %1 rests on a guess: %2</source>
  <translation>VOR DER FERTIGUNG PRÜFEN: Die Form von %1 beruht auf einer Annahme: %2</translation></message>
<message><source>CIS/2</source>
  <translation>CIS/2</translation></message>
<message><source>CIS/2 has no factors for a case's self-weight, so they are written in a form that only Gusset reads.</source>
  <translation>CIS/2 kennt keine Faktoren für das Eigengewicht eines Lastfalls, daher werden sie in einer Form geschrieben, die nur Gusset liest.</translation></message>
<message><source>CIS/2 holds only bars between two nodes and surfaces with a thickness, so this element is left out.</source>
  <translation>CIS/2 kennt nur Stäbe zwischen zwei Knoten und Flächen mit einer Dicke, daher wird dieses Element weggelassen.</translation></message>
<message><source>CIS/2 holds steel only. If it is steel, give it a steel grade.</source>
  <translation>CIS/2 enthält nur Stahl. Falls es aus Stahl ist, geben Sie ihm eine Stahlgüte.</translation></message>
<message><source>CIS/2 joins a bar at its two ends only, so its joints between them are left out.</source>
  <translation>CIS/2 schließt einen Stab nur an seinen beiden Enden an, daher entfallen seine Anschlüsse dazwischen.</translation></message>
<message><source>CIS/2 model</source>
  <translation>CIS/2-Modell</translation></message>
<message><source>CO yield</source>
  <translation>CO-Ausbeute</translation></message>
<message><source>CSV</source>
  <translation>CSV</translation></message>
<message><source>Camber of %1: %2. It is drawn straight.</source>
  <translation>Überhöhung von %1: %2. Gerade gezeichnet.</translation></message>
<message><source>Can be reworked</source>
  <translation>Nacharbeit möglich</translation></message>
<message><source>Cancel</source>
  <translation>Abbrechen</translation></message>
<message><source>Cancel, or select &amp;nothing</source>
  <translation>&amp;Abbrechen oder Auswahl aufheben</translation></message>
<message><source>Cancelled. Press F5 to try again.</source>
  <translation>Abgebrochen. Drücken Sie F5, um es erneut zu versuchen.</translation></message>
<message><source>Cell size</source>
  <translation>Zellgröße</translation></message>
<message><source>Cells of %1 m would make %2 million cells, and more than %3 million are refused. --cell %4 would do, or pick a part with --storey.</source>
  <translation>Zellen von %1 m ergäben %2 Millionen Zellen, und mehr als %3 Millionen werden abgelehnt. Verwenden Sie --cell %4, oder wählen Sie mit --storey einen Teilbereich.</translation></message>
<message><source>Cells of %2 m would be fewer than %3 million.</source>
  <translation>Bei Zellen von %2 m wären es weniger als %3 Millionen.</translation></message>
<message><source>Centimetres</source>
  <translation>Zentimeter</translation></message>
<message><source>Chamfer</source>
  <translation>Eckschnitt</translation></message>
<message><source>Changed</source>
  <translation>Geändert</translation></message>
<message><source>Changed since</source>
  <translation>Geändert seit</translation></message>
<message><source>Channel</source>
  <translation>U-Profil</translation></message>
<message><source>Check --sheets and the filters.</source>
  <translation>Prüfen Sie --sheets und die Filter.</translation></message>
<message><source>Check a file against its schema, and check its steel.</source>
  <translation>Eine Datei gegen ihr Schema prüfen und ihren Stahlbau kontrollieren.</translation></message>
<message><source>Check a known dimension. If it is wrong, export the file again with its units.</source>
  <translation>Prüfen Sie ein bekanntes Maß. Ist es falsch, exportieren Sie die Datei erneut mit ihren Einheiten.</translation></message>
<message><source>Check a known one.</source>
  <translation>Prüfen Sie einen bekannten Wert.</translation></message>
<message><source>Check against</source>
  <translation>Prüfen gegen</translation></message>
<message><source>Check it in the fire model before you run the simulation.</source>
  <translation>Prüfen Sie es im Brandmodell, bevor Sie die Simulation starten.</translation></message>
<message><source>Check it in the program that is to analyse the model, and correct it there.</source>
  <translation>Prüfen Sie es in dem Programm, das das Modell berechnen soll, und korrigieren Sie es dort.</translation></message>
<message><source>Check its dimensions and cuts in the program that wrote the file.</source>
  <translation>Prüfen Sie Abmessungen und Schnitte in dem Programm, das die Datei geschrieben hat.</translation></message>
<message><source>Check its hand: the exporter may have flipped them already.</source>
  <translation>Prüfen Sie die Seite: Das exportierende Programm hat sie vielleicht schon gespiegelt.</translation></message>
<message><source>Check its material before you order it.</source>
  <translation>Prüfen Sie das Material, bevor Sie das Bauteil bestellen.</translation></message>
<message><source>Check its place, and the part that it belongs to.</source>
  <translation>Prüfen Sie seine Lage und das Bauteil, zu dem er gehört.</translation></message>
<message><source>Check its position against the source.</source>
  <translation>Vergleichen Sie seine Lage mit der Quelle.</translation></message>
<message><source>Check its section and its thickness.</source>
  <translation>Prüfen Sie sein Profil und seine Dicke.</translation></message>
<message><source>Check its spelling.</source>
  <translation>Prüfen Sie die Schreibweise.</translation></message>
<message><source>Check that its parts have their holes.</source>
  <translation>Prüfen Sie, ob seine Bauteile ihre Löcher haben.</translation></message>
<message><source>Check that the receiving program reads feature_volume_complex.</source>
  <translation>Prüfen Sie, ob das Zielprogramm feature_volume_complex liest.</translation></message>
<message><source>Check the bolt's length before you order it.</source>
  <translation>Prüfen Sie die Länge der Schraube, bevor Sie sie bestellen.</translation></message>
<message><source>Check the cut against the source's drawing before you fabricate.</source>
  <translation>Vergleichen Sie den Schnitt vor der Fertigung mit der Zeichnung der Quelle.</translation></message>
<message><source>Check the heights of the plans, or add storeys to the source.</source>
  <translation>Prüfen Sie die Höhen der Grundrisse, oder ergänzen Sie Geschosse in der Quelle.</translation></message>
<message><source>Check the layout, its depth, and the part that it belongs to.</source>
  <translation>Prüfen Sie das Bohrbild, die Tiefe und das zugehörige Bauteil.</translation></message>
<message><source>Check the material's values before you analyse the model.</source>
  <translation>Prüfen Sie die Werte des Materials, bevor Sie das Modell berechnen.</translation></message>
<message><source>Check the part's shape against the source before you fabricate.</source>
  <translation>Vergleichen Sie die Form des Teils vor der Fertigung mit der Quelle.</translation></message>
<message><source>Check the section's sizes, or give them with --sections.</source>
  <translation>Prüfen Sie die Maße des Profils, oder geben Sie sie mit --sections an.</translation></message>
<message><source>Check the shape of the parts that use it.</source>
  <translation>Prüfen Sie die Form der Bauteile, die sie verwenden.</translation></message>
<message><source>Check their sizes, and which side each cutting plane removes.</source>
  <translation>Prüfen Sie ihre Maße und welche Seite jede Schnittebene entfernt.</translation></message>
<message><source>Check where the part starts.</source>
  <translation>Prüfen Sie, wo das Teil beginnt.</translation></message>
<message><source>Checked by</source>
  <translation>Geprüft</translation></message>
<message><source>Checking…</source>
  <translation>Wird geprüft…</translation></message>
<message><source>Checks</source>
  <translation>Prüfungen</translation></message>
<message><source>Choose a &amp;section…</source>
  <translation>Pr&amp;ofil wählen…</translation></message>
<message><source>Choose a file</source>
  <translation>Datei wählen</translation></message>
<message><source>Choose a larger --paper or --scale.</source>
  <translation>Wählen Sie für --paper oder --scale einen größeren Wert.</translation></message>
<message><source>Choose a larger --paper.</source>
  <translation>Wählen Sie mit --paper ein größeres Format.</translation></message>
<message><source>Choose a later version to keep them.</source>
  <translation>Wählen Sie eine neuere Version, um sie zu behalten.</translation></message>
<message><source>Choose a smaller --cell if that matters to the fire.</source>
  <translation>Wählen Sie ein kleineres --cell, wenn das für den Brand von Belang ist.</translation></message>
<message><source>Choose another place with --fire, or none with --fire none.</source>
  <translation>Wählen Sie mit --fire einen anderen Ort oder mit --fire none keinen.</translation></message>
<message><source>Choose another with --load-case, or "all".</source>
  <translation>Wählen Sie mit --load-case einen anderen oder „all“.</translation></message>
<message><source>Clash tolerance, mm</source>
  <translation>Kollisionstoleranz, mm</translation></message>
<message><source>Clashes and loose parts</source>
  <translation>Kollisionen und lose Teile</translation></message>
<message><source>Class</source>
  <translation>Klasse</translation></message>
<message><source>Clea&amp;r the measurements</source>
  <translation>Messungen &amp;löschen</translation></message>
<message><source>Clearance, mm</source>
  <translation>Freiraum, mm</translation></message>
<message><source>Click one of these, in either view: %1. Esc ends it.</source>
  <translation>Klicken Sie in einer der Ansichten auf eines davon: %1. Esc beendet die Auswahl.</translation></message>
<message><source>Click two corners, holes, edges or faces.</source>
  <translation>Klicken Sie auf zwei Ecken, Löcher, Kanten oder Flächen.</translation></message>
<message><source>Client</source>
  <translation>Bauherr</translation></message>
<message><source>Clipped</source>
  <translation>Geschnitten</translation></message>
<message><source>Clipping plane</source>
  <translation>Schnittebene</translation></message>
<message><source>Code page</source>
  <translation>Codepage</translation></message>
<message><source>Colour by</source>
  <translation>Farbe nach</translation></message>
<message><source>Column</source>
  <translation>Stütze</translation></message>
<message><source>Commands</source>
  <translation>Befehle</translation></message>
<message><source>Compare %1 with</source>
  <translation>%1 vergleichen mit</translation></message>
<message><source>Compare two files…</source>
  <translation>Zwei Dateien vergleichen…</translation></message>
<message><source>Compare two models, part by part.</source>
  <translation>Zwei Modelle Bauteil für Bauteil vergleichen.</translation></message>
<message><source>Compare two revisions of a model to see what must be made again.</source>
  <translation>Vergleichen Sie zwei Stände eines Modells, um zu sehen, was neu zu fertigen ist.</translation></message>
<message><source>Compare with a folder of &amp;NC1 files…</source>
  <translation>Mit einem Ordner von &amp;NC1-Dateien vergleichen …</translation></message>
<message><source>Comparing the two</source>
  <translation>Beide werden verglichen</translation></message>
<message><source>Connect it, or delete it.</source>
  <translation>Schließen Sie es an, oder löschen Sie es.</translation></message>
<message><source>Connects</source>
  <translation>Verbindet</translation></message>
<message><source>Content</source>
  <translation>Inhalt</translation></message>
<message><source>Converted %1 of %2 files.</source>
  <translation>%1 von %2 Dateien konvertiert.</translation></message>
<message><source>Coordinates are taken as they stand, as IfcOpenShell takes them. Check the model's position.</source>
  <translation>Die Koordinaten werden unverändert übernommen, wie in IfcOpenShell. Prüfen Sie die Lage des Modells.</translation></message>
<message><source>Coordination View 2.0 wants at least one building, and one site at most.</source>
  <translation>Coordination View 2.0 verlangt mindestens ein Gebäude und höchstens ein Grundstück.</translation></message>
<message><source>Copied: %1</source>
  <translation>Kopiert: %1</translation></message>
<message><source>Copy command</source>
  <translation>Befehl kopieren</translation></message>
<message><source>Copy the command line that writes the same file</source>
  <translation>Die Befehlszeile kopieren, die dieselbe Datei schreibt</translation></message>
<message><source>Copy the rows</source>
  <translation>Zeilen kopieren</translation></message>
<message><source>Copy value</source>
  <translation>Wert kopieren</translation></message>
<message><source>Correct it in the source, and try again.</source>
  <translation>Korrigieren Sie es in der Quelle, und versuchen Sie es erneut.</translation></message>
<message><source>Correct its conversion factor, and check a known dimension.</source>
  <translation>Korrigieren Sie ihren Umrechnungsfaktor, und prüfen Sie ein bekanntes Maß.</translation></message>
<message><source>Correct the section's sizes in the model or its catalogue, and export again.</source>
  <translation>Korrigieren Sie die Maße des Profils im Modell oder in seinem Katalog, und exportieren Sie erneut.</translation></message>
<message><source>Correct the value in the model, and export again.</source>
  <translation>Korrigieren Sie den Wert im Modell, und exportieren Sie erneut.</translation></message>
<message><source>Count the bolts that lack holes</source>
  <translation>Schrauben ohne Löcher zählen</translation></message>
<message><source>Counted as</source>
  <translation>Gezählt als</translation></message>
<message><source>Countersunk hole</source>
  <translation>Senkbohrung</translation></message>
<message><source>Covering</source>
  <translation>Bekleidung</translation></message>
<message><source>Curtain wall</source>
  <translation>Vorhangfassade</translation></message>
<message><source>Curved slot</source>
  <translation>Gebogenes Langloch</translation></message>
<message><source>Cut %1 in front of the grid line</source>
  <translation>Schnitt %1 vor der Achse</translation></message>
<message><source>Cut from</source>
  <translation>Geschnitten aus</translation></message>
<message><source>Cut one of them back, or move it.</source>
  <translation>Kürzen oder versetzen Sie eines davon.</translation></message>
<message><source>Cut the building open above a storey's floor</source>
  <translation>Das Gebäude über dem Boden eines Geschosses aufschneiden</translation></message>
<message><source>Cut the holes that are given as fasteners</source>
  <translation>Löcher schneiden, die als Verbindungsmittel angegeben sind</translation></message>
<message><source>Cut the round and slotted holes. Without them a model is lighter, but not fit for fabrication.</source>
  <translation>Runde Bohrungen und Langlöcher schneiden. Ohne sie ist ein Modell kleiner, aber nicht für die Fertigung geeignet.</translation></message>
<message><source>Cutouts</source>
  <translation>Ausschnitte</translation></message>
<message><source>Cutting</source>
  <translation>Sägeplan</translation></message>
<message><source>Cutting copes and holes</source>
  <translation>Ausklinkungen und Bohrungen werden geschnitten</translation></message>
<message><source>Cutting plan</source>
  <translation>Sägeplan</translation></message>
<message><source>Cutting plan only</source>
  <translation>Nur Sägeplan</translation></message>
<message><source>Cutting plane</source>
  <translation>Schnittebene</translation></message>
<message><source>DEGREES</source>
  <translation>Grad</translation></message>
<message><source>DO NOT FABRICATE: holes were left out of these sheets on request.</source>
  <translation>NICHT FERTIGEN: Löcher wurden auf Wunsch auf diesen Blättern weggelassen.</translation></message>
<message><source>DO NOT FABRICATE: some cuts of %1 are missing from this sheet.</source>
  <translation>NICHT FERTIGEN: Einige Schnitte von %1 fehlen auf diesem Blatt.</translation></message>
<message><source>DO NOT FABRICATE: the model's file is cut off, so cuts, holes and parts may be missing.</source>
  <translation>NICHT FERTIGEN: Die Modelldatei ist abgeschnitten; Schnitte, Löcher und Teile können fehlen.</translation></message>
<message><source>DSTV NC1</source>
  <translation>DSTV NC1</translation></message>
<message><source>Date</source>
  <translation>Datum</translation></message>
<message><source>Default: %1.</source>
  <translation>Standard: %1.</translation></message>
<message><source>Delete one of them, or it will be ordered twice.</source>
  <translation>Löschen Sie eines davon, sonst wird es doppelt bestellt.</translation></message>
<message><source>Depth</source>
  <translation>Höhe</translation></message>
<message><source>Derive holes from bolts</source>
  <translation>Löcher aus Schrauben ableiten</translation></message>
<message><source>Description</source>
  <translation>Beschreibung</translation></message>
<message><source>Design</source>
  <translation>Entwurfsmodell</translation></message>
<message><source>Design code</source>
  <translation>Bemessungsnorm</translation></message>
<message><source>Design fire</source>
  <translation>Bemessungsbrand</translation></message>
<message><source>Design members and their parts, for design and detailing programs that start from an engineer's model.</source>
  <translation>Tragglieder und ihre Bauteile, für Bemessungs- und Konstruktionsprogramme, die vom Modell des Tragwerksplaners ausgehen.</translation></message>
<message><source>Detail %1</source>
  <translation>Detail %1</translation></message>
<message><source>Detailed</source>
  <translation>Detailmodell</translation></message>
<message><source>Developed length: %1. Straights are measured on the centre line.</source>
  <translation>Gestreckte Länge: %1. Gerade Stücke sind auf der Mittellinie gemessen.</translation></message>
<message><source>Devices in each room</source>
  <translation>Messstellen in jedem Raum</translation></message>
<message><source>Devices on the steel</source>
  <translation>Messstellen am Stahl</translation></message>
<message><source>Diameter</source>
  <translation>Durchmesser</translation></message>
<message><source>Differences</source>
  <translation>Unterschiede</translation></message>
<message><source>Dimensions</source>
  <translation>Bemaßung</translation></message>
<message><source>Dimensions in</source>
  <translation>Maße in</translation></message>
<message><source>Dimensions, symbols, patterns and the borders of areas are written as curves without styles, and texts as the properties CIS2_Pset_Texts. Choose a later version to keep them.</source>
  <translation>Bemaßungen, Symbole, Muster und Flächenränder werden als Kurven ohne Stile geschrieben, Texte als Eigenschaften in CIS2_Pset_Texts. Wählen Sie eine neuere Version, um sie zu behalten.</translation></message>
<message><source>Discrete accessory</source>
  <translation>Zubehörteil</translation></message>
<message><source>Dismiss</source>
  <translation>Schließen</translation></message>
<message><source>Displaced shape × %1; largest at a node %2</source>
  <translation>Verformung × %1; Größtwert an einem Knoten %2</translation></message>
<message><source>Displacements</source>
  <translation>Verschiebungen</translation></message>
<message><source>Display</source>
  <translation>Anzeige</translation></message>
<message><source>Do not fabricate from it. Another entry names the cut and the cause.</source>
  <translation>Fertigen Sie nicht danach. Ein anderer Eintrag nennt den Schnitt und die Ursache.</translation></message>
<message><source>Do not fabricate from this file.</source>
  <translation>Fertigen Sie nicht nach dieser Datei.</translation></message>
<message><source>Document</source>
  <translation>Dokument</translation></message>
<message><source>Door</source>
  <translation>Tür</translation></message>
<message><source>Doors</source>
  <translation>Türen</translation></message>
<message><source>Drag a handle to move that side of the box.</source>
  <translation>Ziehen Sie einen Griff, um diese Seite der Box zu verschieben.</translation></message>
<message><source>Drag to orbit about the point under the cursor. Drag with the right or middle button, or with Shift, to pan. Turn the wheel to zoom. Click to select, with Ctrl to add, and double-click to frame.</source>
  <translation>Ziehen dreht die Ansicht um den Punkt unter dem Mauszeiger. Ziehen mit der rechten oder mittleren Taste oder mit der Umschalttaste verschiebt sie. Das Mausrad zoomt. Ein Klick wählt aus, mit Strg fügt er hinzu, und ein Doppelklick zoomt auf das Objekt.</translation></message>
<message><source>Drawing</source>
  <translation>Zeichnung</translation></message>
<message><source>Drawings</source>
  <translation>Zeichnungen</translation></message>
<message><source>Drawings as DXF</source>
  <translation>Zeichnungen als DXF</translation></message>
<message><source>Drawings as PDF</source>
  <translation>Zeichnungen als PDF</translation></message>
<message><source>Drawings as SVG</source>
  <translation>Zeichnungen als SVG</translation></message>
<message><source>Drawings, 3D scenes, spreadsheets and every other format, each with its options</source>
  <translation>Zeichnungen, 3D-Szenen, Tabellen und alle weiteren Formate, jeweils mit ihren Optionen</translation></message>
<message><source>Drawn by</source>
  <translation>Gezeichnet</translation></message>
<message><source>Drill for bolts</source>
  <translation>Für Schrauben bohren</translation></message>
<message><source>Drill the holes where the file has bolts and no holes. On by default for sheets, bills, machine files and EM.11, and otherwise off.</source>
  <translation>Bohrt die Löcher, wo die Datei Schrauben und keine Löcher hat. Bei Zeichnungen, Stücklisten, Maschinendateien und EM.11 standardmäßig an, sonst aus.</translation></message>
<message><source>Duration</source>
  <translation>Dauer</translation></message>
<message><source>E&amp;xplode</source>
  <translation>E&amp;xplosionsansicht</translation></message>
<message><source>EM.11 allows that only where no extrusion with cuts gives the shape.</source>
  <translation>EM.11 lässt das nur zu, wenn keine Extrusion mit Schnitten die Form ergibt.</translation></message>
<message><source>EM.11 gives sections by their sizes.</source>
  <translation>EM.11 beschreibt Profile durch ihre Maße.</translation></message>
<message><source>EM.11 has an opening for each cut.</source>
  <translation>EM.11 hat für jeden Schnitt eine Öffnung.</translation></message>
<message><source>EM.11 relates a feature to its host and to no other element.</source>
  <translation>EM.11 verknüpft eine Bearbeitung mit ihrem Bauteil und mit keinem anderen Element.</translation></message>
<message><source>EM.11 relates an opening to its host alone.</source>
  <translation>EM.11 verknüpft eine Öffnung nur mit dem Bauteil, in dem sie liegt.</translation></message>
<message><source>EM.11 wants a parameterized profile.</source>
  <translation>EM.11 verlangt ein parametrisches Profil.</translation></message>
<message><source>EM.11 wants an extruded solid. Export it again with its geometry.</source>
  <translation>EM.11 verlangt einen extrudierten Volumenkörper. Exportieren Sie es erneut mit seiner Geometrie.</translation></message>
<message><source>EM.11 wants each cut as an opening with an extruded body of its own. Gusset writes that with --view em11.</source>
  <translation>EM.11 verlangt jeden Schnitt als Öffnung mit eigenem extrudiertem Körper. Gusset schreibt das mit --view em11.</translation></message>
<message><source>EN 1993-1-8 and EN 1090-2</source>
  <translation>EN 1993-1-8 und EN 1090-2</translation></message>
<message><source>Each cut is an element of its own, with its sizes, as fabrication programs expect (AISC EM.11).</source>
  <translation>Jeder Schnitt ist ein eigenes Element mit seinen Maßen, wie Fertigungsprogramme es erwarten (AISC EM.11).</translation></message>
<message><source>Each has a sheet of its own, which says so. Give them different marks before fabrication.</source>
  <translation>Jedes hat ein eigenes Blatt, das darauf hinweist. Geben Sie ihnen vor der Fertigung verschiedene Positionsnummern.</translation></message>
<message><source>Each is a hole.</source>
  <translation>Jeweils eine Aussparung.</translation></message>
<message><source>Each is a leaf in a hole.</source>
  <translation>Jeweils ein Türblatt in einer Aussparung.</translation></message>
<message><source>Each is a pane in a hole.</source>
  <translation>Jeweils eine Scheibe in einer Aussparung.</translation></message>
<message><source>Each kind has a row of its own.</source>
  <translation>Jede Ausführung hat eine eigene Zeile.</translation></message>
<message><source>Each kind has a row of its own. Check which one the mark means.</source>
  <translation>Jede Ausführung hat eine eigene Zeile. Prüfen Sie, welche mit der Positionsnummer gemeint ist.</translation></message>
<message><source>East end</source>
  <translation>Ostende</translation></message>
<message><source>Edge chamfer</source>
  <translation>Kantenfase</translation></message>
<message><source>Edge fillet</source>
  <translation>Hohlkehle</translation></message>
<message><source>Edge rounding</source>
  <translation>Kantenrundung</translation></message>
<message><source>Elements are nested more than %1 deep.</source>
  <translation>Elemente sind mehr als %1 Ebenen tief verschachtelt.</translation></message>
<message><source>Elements, types, groups and places keep theirs.</source>
  <translation>Elemente, Typen, Gruppen und Orte behalten ihre.</translation></message>
<message><source>Elevation</source>
  <translation>Ansicht</translation></message>
<message><source>Elevation on grid line %1</source>
  <translation>Ansicht in Achse %1</translation></message>
<message><source>End 1</source>
  <translation>Ende 1</translation></message>
<message><source>End 2</source>
  <translation>Ende 2</translation></message>
<message><source>End with status 1 if anything was lost.</source>
  <translation>Mit Status 1 enden, wenn etwas verloren ging.</translation></message>
<message><source>English</source>
  <translation>Englisch</translation></message>
<message><source>Entity workbook</source>
  <translation>Entitäten-Arbeitsmappe</translation></message>
<message><source>Equal</source>
  <translation>Gleich</translation></message>
<message><source>Equal pieces</source>
  <translation>Gleichteile</translation></message>
<message><source>Every element and attribute of the ifcSTEP XML.</source>
  <translation>Jedes Element und Attribut des ifcSTEP-XML.</translation></message>
<message><source>Every instance of the file as it stands, with a sheet for each entity.</source>
  <translation>Jede Instanz der Datei unverändert, mit einem Blatt je Entität.</translation></message>
<message><source>Everything</source>
  <translation>Alles</translation></message>
<message><source>Everything in the model is smaller than a cell of %1 m.</source>
  <translation>Alles im Modell ist kleiner als eine Zelle von %1 m.</translation></message>
<message><source>Excel workbook</source>
  <translation>Excel-Arbeitsmappe</translation></message>
<message><source>Exit status: 0 done; 1 a check found something; 2 usage; 3 a file cannot be read or written.</source>
  <translation>Exit-Status: 0 fertig; 1 eine Prüfung hat etwas gefunden; 2 falscher Aufruf; 3 eine Datei kann nicht gelesen oder geschrieben werden.</translation></message>
<message><source>Explain each option</source>
  <translation>Jede Option erklären</translation></message>
<message><source>Export</source>
  <translation>Exportieren</translation></message>
<message><source>Export %1</source>
  <translation>%1 exportieren</translation></message>
<message><source>Export &amp;as</source>
  <translation>Exportieren a&amp;ls</translation></message>
<message><source>Export a part of the model</source>
  <translation>Einen Teil des Modells exportieren</translation></message>
<message><source>Export again, in another version of the format if the program offers one.</source>
  <translation>Exportieren Sie erneut, in einer anderen Version des Formats, falls das Programm eine anbietet.</translation></message>
<message><source>Export as</source>
  <translation>Exportieren als</translation></message>
<message><source>Export as IFC2x3, IFC4 or IFC4X3_ADD2 for buildingSMART's validator to take the file.</source>
  <translation>Exportieren Sie als IFC2x3, IFC4 oder IFC4X3_ADD2, damit der Validator von buildingSMART die Datei annimmt.</translation></message>
<message><source>Export each piece as a shell of its own.</source>
  <translation>Exportieren Sie jedes Stück als eigene Schale.</translation></message>
<message><source>Export each project to a file of its own.</source>
  <translation>Exportieren Sie jedes Projekt in eine eigene Datei.</translation></message>
<message><source>Export each site to a file of its own, with its buildings.</source>
  <translation>Exportieren Sie jedes Grundstück mit seinen Gebäuden in eine eigene Datei.</translation></message>
<message><source>Export it again.</source>
  <translation>Exportieren Sie sie erneut.</translation></message>
<message><source>Export it as a straight segment.</source>
  <translation>Exportieren Sie ihn als gerades Segment.</translation></message>
<message><source>Export it as triangles.</source>
  <translation>Exportieren Sie sie als Dreiecke.</translation></message>
<message><source>Export it with its holes. Gusset drills them for its own sheets and machine files, and checks those.</source>
  <translation>Exportieren Sie es mit Löchern. Gusset bohrt sie für seine Zeichnungen und Maschinendateien und prüft diese.</translation></message>
<message><source>Export only what matches, as in zone:North or mark:B1*,C4. The kinds are zone, sequence, storey, class, mark, name, section and guid; * and ? are wildcards.</source>
  <translation>Nur exportieren, was passt, etwa zone:North oder mark:B1*,C4. Die Arten sind zone, sequence, storey, class, mark, name, section und guid; * und ? sind Platzhalter.</translation></message>
<message><source>Export the &amp;selection…</source>
  <translation>Aus&amp;wahl exportieren…</translation></message>
<message><source>Export the list</source>
  <translation>Liste exportieren</translation></message>
<message><source>Export the selection</source>
  <translation>Auswahl exportieren</translation></message>
<message><source>Export with a newer version of the program, or convert the file with Gusset.</source>
  <translation>Exportieren Sie mit einer neueren Programmversion, oder konvertieren Sie die Datei mit Gusset.</translation></message>
<message><source>Export…</source>
  <translation>Exportieren…</translation></message>
<message><source>Extra</source>
  <translation>Zusätzlich</translation></message>
<message><source>Extruded sections, each cut an opening of its own, and the property sets that fabrication programs read.</source>
  <translation>Extrudierte Profile, jeder Schnitt als eigene Öffnung, und die Eigenschaftssätze, die Fertigungsprogramme lesen.</translation></message>
<message><source>FACES names vertex %1, which VERTS does not have</source>
  <translation>FACES nennt den Eckpunkt %1, den VERTS nicht enthält</translation></message>
<message><source>FDS</source>
  <translation>FDS</translation></message>
<message><source>FDS 4</source>
  <translation>FDS 4</translation></message>
<message><source>FDS 4 database</source>
  <translation>FDS-4-Datenbank</translation></message>
<message><source>FDS 4 takes a sprinkler's values from a file, so this one is a K-11.</source>
  <translation>FDS 4 entnimmt die Werte eines Sprinklers einer Datei, daher ist dieser ein K-11.</translation></message>
<message><source>FDS 4 takes the reaction from its database.</source>
  <translation>FDS 4 entnimmt die Reaktion seiner Datenbank.</translation></message>
<message><source>FDS 6</source>
  <translation>FDS 6</translation></message>
<message><source>FDS 6 has no database.</source>
  <translation>FDS 6 hat keine Datenbank.</translation></message>
<message><source>FDS cannot read the path %1: it must be plain ASCII, without &amp; or quotes.</source>
  <translation>FDS kann den Pfad %1 nicht lesen: Er muss aus reinem ASCII bestehen, ohne &amp; und ohne Anführungszeichen.</translation></message>
<message><source>FDS has no record &amp;%1, so this one is skipped.</source>
  <translation>FDS kennt keinen Datensatz &amp;%1, daher wird dieser übersprungen.</translation></message>
<message><source>FDS records that are added as they stand. One with the ID of one of Gusset's replaces that.</source>
  <translation>FDS-Einträge, die unverändert angefügt werden. Einer mit der ID eines Eintrags von Gusset ersetzt diesen.</translation></message>
<message><source>FDS takes 20 layers, so the rest are left out.</source>
  <translation>FDS nimmt 20 Schichten auf, daher werden die übrigen weggelassen.</translation></message>
<message><source>FDS version</source>
  <translation>FDS-Version</translation></message>
<message><source>FILE</source>
  <translation>Datei</translation></message>
<message><source>FILE.csv</source>
  <translation>Datei.csv</translation></message>
<message><source>Fabrication (AISC EM.11)</source>
  <translation>Fertigung (AISC EM.11)</translation></message>
<message><source>Faces</source>
  <translation>Flächen</translation></message>
<message><source>Faces (B-rep)</source>
  <translation>Flächen (B-Rep)</translation></message>
<message><source>Faces (a B-rep)</source>
  <translation>Flächen (ein B-Rep)</translation></message>
<message><source>Failed: %1.</source>
  <translation>Fehlgeschlagen: %1.</translation></message>
<message><source>Fast t²</source>
  <translation>Schnell (t²)</translation></message>
<message><source>Feet</source>
  <translation>Fuß</translation></message>
<message><source>Feet and inches</source>
  <translation>Fuß und Zoll</translation></message>
<message><source>Feet and inches if the source is in either, else millimetres.</source>
  <translation>Fuß und Zoll, wenn die Quelle eines davon verwendet, sonst Millimeter.</translation></message>
<message><source>File</source>
  <translation>Datei</translation></message>
<message><source>File of your own lines</source>
  <translation>Datei mit eigenen Zeilen</translation></message>
<message><source>File's colours</source>
  <translation>Farben der Datei</translation></message>
<message><source>File's gross weight</source>
  <translation>Bruttogewicht laut Datei</translation></message>
<message><source>File's gross weight each</source>
  <translation>Bruttogewicht je Stück laut Datei</translation></message>
<message><source>File's net weight each</source>
  <translation>Nettogewicht je Stück laut Datei</translation></message>
<message><source>Files whose shape rests on a guess: %1.</source>
  <translation>Dateien, deren Form auf einer Annahme beruht: %1.</translation></message>
<message><source>Files with holes derived from bolts: %1.</source>
  <translation>Dateien mit aus Schrauben abgeleiteten Löchern: %1.</translation></message>
<message><source>Fill it in where the model was made, and export again.</source>
  <translation>Tragen Sie die Angabe in dem Programm ein, in dem das Modell erstellt wurde, und exportieren Sie erneut.</translation></message>
<message><source>Find clashes, and bolts and marks that will not do.</source>
  <translation>Kollisionen sowie fehlerhafte Schrauben und Positionsnummern finden.</translation></message>
<message><source>Find sections, plates, cuts and holes in the geometry of an IFC file. A part is rebuilt only where that gives the same solid.</source>
  <translation>Profile, Bleche, Schnitte und Bohrungen in der Geometrie einer IFC-Datei erkennen. Ein Bauteil wird nur neu aufgebaut, wenn das denselben Volumenkörper ergibt.</translation></message>
<message><source>Find single bolts</source>
  <translation>Einzelne Schrauben erkennen</translation></message>
<message><source>Findings: %1; notes: %2; accepted: %3</source>
  <translation>Befunde: %1; Hinweise: %2; akzeptiert: %3</translation></message>
<message><source>Fine</source>
  <translation>Fein</translation></message>
<message><source>Finish</source>
  <translation>Oberfläche</translation></message>
<message><source>Finish: %1.</source>
  <translation>Oberfläche: %1.</translation></message>
<message><source>Fire</source>
  <translation>Brand</translation></message>
<message><source>Fire suppression terminal</source>
  <translation>Löschauslass</translation></message>
<message><source>First angle</source>
  <translation>Projektionsmethode 1</translation></message>
<message><source>First file</source>
  <translation>Erste Datei</translation></message>
<message><source>First-angle projection.</source>
  <translation>Projektionsmethode 1.</translation></message>
<message><source>Fit &amp;all</source>
  <translation>Alles &amp;einpassen</translation></message>
<message><source>Flange</source>
  <translation>Flansch</translation></message>
<message><source>Flange chamfer</source>
  <translation>Flanscheckschnitt</translation></message>
<message><source>Flange notch</source>
  <translation>Flanschausklinkung</translation></message>
<message><source>Flat bar</source>
  <translation>Flachstahl</translation></message>
<message><source>Flat pattern</source>
  <translation>Abwicklung</translation></message>
<message><source>Flow fitting</source>
  <translation>Formstück</translation></message>
<message><source>Flow segment</source>
  <translation>Leitung</translation></message>
<message><source>Flow terminal</source>
  <translation>Endgerät</translation></message>
<message><source>Footing</source>
  <translation>Fundament</translation></message>
<message><source>For %1</source>
  <translation>Für %1</translation></message>
<message><source>For an IFC file whose unit of length is missing or cannot be resolved. A file that states its unit keeps it.</source>
  <translation>Für eine IFC-Datei, deren Längeneinheit fehlt oder nicht auflösbar ist. Eine Datei, die ihre Einheit angibt, behält sie.</translation></message>
<message><source>For coordination, design and viewing.</source>
  <translation>Für Koordination, Planung und Betrachtung.</translation></message>
<message><source>For old programs. Its analysis model has no eccentricities.</source>
  <translation>Für alte Programme. Das Statikmodell kennt keine Exzentrizitäten.</translation></message>
<message><source>For the shop</source>
  <translation>Für die Werkstatt</translation></message>
<message><source>For very old programs. It has no classes for plates, bolts or assemblies, and no analysis model.</source>
  <translation>Für sehr alte Programme. Ohne Klassen für Bleche, Schrauben oder Baugruppen und ohne Statikmodell.</translation></message>
<message><source>Format</source>
  <translation>Format</translation></message>
<message><source>Found: %1</source>
  <translation>Gefunden: %1</translation></message>
<message><source>Found: %1. The first %2 are listed.</source>
  <translation>Gefunden: %1. Die ersten %2 sind aufgeführt.</translation></message>
<message><source>From its start</source>
  <translation>Ab Stabanfang</translation></message>
<message><source>From x, y, z</source>
  <translation>Von x, y, z</translation></message>
<message><source>Front</source>
  <translation>Vorn</translation></message>
<message><source>Front view</source>
  <translation>Vorderansicht</translation></message>
<message><source>Fuel</source>
  <translation>Brennstoff</translation></message>
<message><source>Full</source>
  <translation>Vollständig</translation></message>
<message><source>Furnishing</source>
  <translation>Einrichtung</translation></message>
<message><source>Furniture</source>
  <translation>Möbel</translation></message>
<message><source>Further differences: %1. The JSON report has them all.</source>
  <translation>Weitere Unterschiede: %1. Das JSON-Protokoll enthält alle.</translation></message>
<message><source>Further kinds of entry: %1. The JSON report has them all.</source>
  <translation>Weitere Arten von Einträgen: %1. Das JSON-Protokoll enthält alle.</translation></message>
<message><source>GUID</source>
  <translation>GUID</translation></message>
<message><source>GUID %1 became %2</source>
  <translation>GUID %1 wurde zu %2</translation></message>
<message><source>General</source>
  <translation>Allgemein</translation></message>
<message><source>German</source>
  <translation>Deutsch</translation></message>
<message><source>Ghosted</source>
  <translation>Durchscheinend</translation></message>
<message><source>Give a longer one with --stock, or splice the piece.</source>
  <translation>Geben Sie mit --stock eine längere an, oder stoßen Sie das Teil.</translation></message>
<message><source>Give it a length, or delete it.</source>
  <translation>Geben Sie ihm eine Länge oder löschen Sie es.</translation></message>
<message><source>Give it a shape in the program that wrote the file.</source>
  <translation>Geben Sie ihm in dem Programm, das die Datei geschrieben hat, eine Form.</translation></message>
<message><source>Give it a solid body in the program that wrote the file, and export again.</source>
  <translation>Geben Sie ihm im erzeugenden Programm einen Volumenkörper, und exportieren Sie erneut.</translation></message>
<message><source>Give it an extrusion, a clipping or a tessellation, or a B-rep with a FootPrint.</source>
  <translation>Geben Sie ihm eine Extrusion, ein Clipping oder eine Tessellierung, oder ein B-rep mit FootPrint.</translation></message>
<message><source>Give it the standard's type, or move it to a set of your own.</source>
  <translation>Geben Sie ihm den Typ des Standards, oder verschieben Sie es in einen eigenen Satz.</translation></message>
<message><source>Give its dimensions with --sections.</source>
  <translation>Geben Sie seine Abmessungen mit --sections an.</translation></message>
<message><source>Give the name of a kind where the kind is USERDEFINED.</source>
  <translation>Geben Sie den Namen einer Art dort an, wo die Art USERDEFINED ist.</translation></message>
<message><source>Give the project a coordinate reference system, if its place matters.</source>
  <translation>Geben Sie dem Projekt ein Koordinatenreferenzsystem, falls seine Lage wichtig ist.</translation></message>
<message><source>Give the project a geometric context of the type Model, with a subcontext such as Body.</source>
  <translation>Geben Sie dem Projekt einen geometrischen Kontext vom Typ Model mit einem Unterkontext wie Body.</translation></message>
<message><source>Give the section's dimensions with --sections.</source>
  <translation>Geben Sie die Maße des Profils mit --sections an.</translation></message>
<message><source>Give the shape to an element in it.</source>
  <translation>Geben Sie die Form einem Bauteil darin.</translation></message>
<message><source>Give your press brake's with --k-factor.</source>
  <translation>Geben Sie den Ihrer Abkantpresse mit --k-factor an.</translation></message>
<message><source>Gives each part its bounding box, and each member its axis, beside the body. Those of an IFC source are always kept.</source>
  <translation>Gibt neben dem Körper jedem Bauteil seinen Hüllquader und jedem Profilstab seine Achse. Die einer IFC-Quelle bleiben immer erhalten.</translation></message>
<message><source>GlobalIds that the source does not give derive from this text. By default it is the project's name. Keep it the same from one revision to the next.</source>
  <translation>GlobalIds, die die Quelle nicht angibt, werden aus diesem Text abgeleitet. Standard ist der Projektname. Lassen Sie ihn von Revision zu Revision unverändert.</translation></message>
<message><source>Grade</source>
  <translation>Güte</translation></message>
<message><source>Graphics</source>
  <translation>Grafikelemente</translation></message>
<message><source>Grid lines derived from the parts</source>
  <translation>Achsen aus den Teilen abgeleitet</translation></message>
<message><source>Grids</source>
  <translation>Raster</translation></message>
<message><source>Gross from</source>
  <translation>Brutto aus</translation></message>
<message><source>Gross weight</source>
  <translation>Bruttogewicht</translation></message>
<message><source>Gross weight each</source>
  <translation>Bruttogewicht je Stück</translation></message>
<message><source>Gross weight each, kg</source>
  <translation>Bruttogewicht je Stück, kg</translation></message>
<message><source>Growing</source>
  <translation>Anwachsend</translation></message>
<message><source>Guessed shape</source>
  <translation>Geratene Form</translation></message>
<message><source>Gusset %1 translates and shows structural steel models.</source>
  <translation>Gusset %1 konvertiert und zeigt Stahlbaumodelle.</translation></message>
<message><source>Gusset cannot carry over %1.</source>
  <translation>Gusset kann Folgendes nicht übernehmen: %1.</translation></message>
<message><source>Gusset cannot write "%1" files. It writes: %2.</source>
  <translation>Gusset kann keine „%1“-Dateien schreiben. Möglich sind: %2.</translation></message>
<message><source>Gusset does not show &amp;%1 records.</source>
  <translation>Gusset zeigt Datensätze der Art &amp;%1 nicht an.</translation></message>
<message><source>Gusset leaves them. See that nobody cuts from them by mistake.</source>
  <translation>Gusset lässt sie stehen. Sorgen Sie dafür, dass niemand versehentlich danach schneidet.</translation></message>
<message><source>Gusset met a fault of its own: %1. Please report it, with the file.</source>
  <translation>In Gusset ist ein interner Fehler aufgetreten: %1. Bitte melden Sie ihn zusammen mit der Datei.</translation></message>
<message><source>Have the machine scribe a line round each fitting that is welded to a main part.</source>
  <translation>Die Maschine reißt jedes Anbauteil an, das an ein Hauptteil geschweißt wird.</translation></message>
<message><source>Have the machine stamp each piece with its mark, where there is room.</source>
  <translation>Die Maschine signiert jedes Teil mit seiner Positionsnummer, wo Platz ist.</translation></message>
<message><source>Head, shank, nut and washers, for checking clearances.</source>
  <translation>Kopf, Schaft, Mutter und Scheiben, zum Prüfen von Freiräumen.</translation></message>
<message><source>Heat of combustion</source>
  <translation>Verbrennungswärme</translation></message>
<message><source>Heat release curve</source>
  <translation>Kurve der Wärmefreisetzung</translation></message>
<message><source>Heat release per area</source>
  <translation>Wärmefreisetzung je Fläche</translation></message>
<message><source>Height</source>
  <translation>Höhe</translation></message>
<message><source>Hidden</source>
  <translation>Ausgeblendet</translation></message>
<message><source>Higher %1</source>
  <translation>Größeres %1</translation></message>
<message><source>Holds</source>
  <translation>Inhalt</translation></message>
<message><source>Hole</source>
  <translation>Bohrung</translation></message>
<message><source>Holes</source>
  <translation>Bohrungen</translation></message>
<message><source>How copes, mitres and holes are taken out of their parts.</source>
  <translation>Wie Ausklinkungen, Gehrungen und Bohrungen aus ihren Bauteilen ausgeschnitten werden.</translation></message>
<message><source>How it is written</source>
  <translation>Wie es geschrieben ist</translation></message>
<message><source>How lengths and positions are rounded. Chains add up either way, and sizes of holes, plates and welds are always fine.</source>
  <translation>Wie Längen und Lagen gerundet werden. Maßketten gehen immer auf, und Maße von Löchern, Blechen und Nähten sind stets fein.</translation></message>
<message><source>How long to simulate. By default 600 s, or to the end of the curve. Without a fire, and for FDS 4, it is 0, which runs the set-up alone.</source>
  <translation>Wie lange simuliert wird. Vorgabe sind 600 s oder das Ende der Kurve. Ohne Brand und für FDS 4 ist es 0, was nur den Aufbau ausführt.</translation></message>
<message><source>How many cores to use; all by default.</source>
  <translation>Anzahl der zu nutzenden Prozessorkerne; standardmäßig alle.</translation></message>
<message><source>How much of each bolt and stud is drawn.</source>
  <translation>Wie viel von jeder Schraube und jedem Kopfbolzen dargestellt wird.</translation></message>
<message><source>How the body of each part is described.</source>
  <translation>Wie der Körper jedes Bauteils beschrieben wird.</translation></message>
<message><source>How the fire grows.</source>
  <translation>Wie sich der Brand entwickelt.</translation></message>
<message><source>How the parts of a shipping piece are kept together.</source>
  <translation>Wie die Bauteile eines Lieferteils zusammengehalten werden.</translation></message>
<message><source>How the views of shop sheets lie.</source>
  <translation>Wie die Ansichten auf Werkstattzeichnungen liegen.</translation></message>
<message><source>I section</source>
  <translation>I-Profil</translation></message>
<message><source>IFC</source>
  <translation>IFC</translation></message>
<message><source>IFC class</source>
  <translation>IFC-Klasse</translation></message>
<message><source>IFC has no set named "%1".</source>
  <translation>IFC hat keinen Satz namens „%1“.</translation></message>
<message><source>IFC ties only one set of results to the loads "%1".</source>
  <translation>IFC verknüpft nur einen Ergebnissatz mit den Lasten „%1“.</translation></message>
<message><source>IFC version</source>
  <translation>IFC-Version</translation></message>
<message><source>IFC2x</source>
  <translation>IFC2x</translation></message>
<message><source>IFC2x has no analysis model.</source>
  <translation>IFC2x kennt kein Statikmodell.</translation></message>
<message><source>IFC2x has no annotation but plain curves.</source>
  <translation>IFC2x kennt als Beschriftung nur einfache Kurven.</translation></message>
<message><source>IFC2x has no assemblies.</source>
  <translation>IFC2x kennt keine Baugruppen.</translation></message>
<message><source>IFC2x2</source>
  <translation>IFC2x2</translation></message>
<message><source>IFC2x2 allows no load factor of %1.</source>
  <translation>IFC2x2 lässt keinen Lastfaktor von %1 zu.</translation></message>
<message><source>IFC2x2 has no eccentric connections.</source>
  <translation>IFC2x2 kennt keine exzentrischen Anschlüsse.</translation></message>
<message><source>IFC2x2 places this section by its centroid.</source>
  <translation>IFC2x2 platziert dieses Profil nach seinem Schwerpunkt.</translation></message>
<message><source>IFC2x3</source>
  <translation>IFC2x3</translation></message>
<message><source>IFC4</source>
  <translation>IFC4</translation></message>
<message><source>IFC4 allows no load per projected length in local axes.</source>
  <translation>IFC4 lässt in lokalen Achsen keine Last je projizierter Länge zu.</translation></message>
<message><source>IFC4.3</source>
  <translation>IFC4.3</translation></message>
<message><source>ISO 10303-21 writer</source>
  <translation>Ausgabe nach ISO 10303-21</translation></message>
<message><source>ISO 2553</source>
  <translation>ISO 2553</translation></message>
<message><source>If it is exposed in the building, choose a smaller --cell.</source>
  <translation>Liegt es im Gebäude frei, wählen Sie ein kleineres --cell.</translation></message>
<message><source>If it is not steel, name its material in the source.</source>
  <translation>Wenn es kein Stahl ist, nennen Sie sein Material in der Quelle.</translation></message>
<message><source>If it is one bend with a radius, give the press brake their sum.</source>
  <translation>Ist es eine Biegung mit Radius, geben Sie der Abkantpresse ihre Summe vor.</translation></message>
<message><source>If names look wrong, give the file's code page, as in --encoding shift-jis or --encoding windows-1251.</source>
  <translation>Wenn Namen falsch aussehen, geben Sie die Codepage der Datei an, etwa --encoding shift-jis oder --encoding windows-1251.</translation></message>
<message><source>If the model lies on its side, give --up y.</source>
  <translation>Liegt das Modell auf der Seite, geben Sie --up y an.</translation></message>
<message><source>If the receiver needs that, pass on the source too.</source>
  <translation>Wenn der Empfänger das braucht, geben Sie auch die Quelle weiter.</translation></message>
<message><source>If the receiver needs that, send IFC too.</source>
  <translation>Wenn der Empfänger das braucht, senden Sie auch IFC.</translation></message>
<message><source>If you need the layer, assign it again in the receiving program.</source>
  <translation>Falls Sie den Layer brauchen, weisen Sie ihn im empfangenden Programm erneut zu.</translation></message>
<message><source>In one</source>
  <translation>Je Stück</translation></message>
<message><source>In steel it weighs %1 kg/m.</source>
  <translation>In Stahl wiegt es %1 kg/m.</translation></message>
<message><source>In the views, the arrow keys orbit, with Shift they pan, and Space clicks the middle. The menus show all other keys.</source>
  <translation>In den Ansichten drehen die Pfeiltasten, mit der Umschalttaste verschieben sie, und die Leertaste klickt in die Mitte. Alle weiteren Tasten stehen in den Menüs.</translation></message>
<message><source>Inches</source>
  <translation>Zoll</translation></message>
<message><source>Inner radius</source>
  <translation>Innenradius</translation></message>
<message><source>Install a font that has them, or write SVG or DXF.</source>
  <translation>Installieren Sie eine Schriftart, die sie enthält, oder schreiben Sie SVG oder DXF.</translation></message>
<message><source>Instance</source>
  <translation>Instanz</translation></message>
<message><source>Instances</source>
  <translation>Instanzen</translation></message>
<message><source>Interrupted. No half-written file was left.</source>
  <translation>Unterbrochen. Es blieb keine halb geschriebene Datei zurück.</translation></message>
<message><source>Into %1</source>
  <translation>Blick in %1</translation></message>
<message><source>Isolate the co&amp;nnection</source>
  <translation>An&amp;schluss isolieren</translation></message>
<message><source>It cuts nothing, and is left out. Check that no cut or void was meant there.</source>
  <translation>Es schneidet nichts und wird weggelassen. Prüfen Sie, ob dort ein Schnitt oder Hohlraum gemeint war.</translation></message>
<message><source>It follows the path without twisting. Check the part's far end.</source>
  <translation>Es folgt dem Pfad ohne Verdrehung. Prüfen Sie das hintere Ende des Bauteils.</translation></message>
<message><source>It gets a new one.</source>
  <translation>Es wird eine neue vergeben.</translation></message>
<message><source>It goes on, on the next sheet.</source>
  <translation>Fortsetzung auf dem nächsten Blatt.</translation></message>
<message><source>It has a gap or a face that is turned. Do not trust its weight; export it again.</source>
  <translation>Es hat eine Lücke oder eine umgedrehte Fläche. Trauen Sie seinem Gewicht nicht; exportieren Sie es neu.</translation></message>
<message><source>It is a fault in the program that wrote the file. Export with a newer version, or tell its maker.</source>
  <translation>Der Fehler liegt in dem Programm, das die Datei geschrieben hat. Exportieren Sie mit einer neueren Version, oder melden Sie ihn dem Hersteller.</translation></message>
<message><source>It is a part of itself, or is nested too deeply.</source>
  <translation>Das Objekt ist ein Teil seiner selbst oder zu tief verschachtelt.</translation></message>
<message><source>It is an empty node in the scene.</source>
  <translation>Es ist in der Szene ein leerer Knoten.</translation></message>
<message><source>It is bent with a K-factor of %1. --k-factor gives another.</source>
  <translation>Es wird mit dem K-Faktor %1 gebogen. --k-factor gibt einen anderen an.</translation></message>
<message><source>It is carried over with its mark, grade and weight.</source>
  <translation>Es wird mit Position, Güte und Gewicht übernommen.</translation></message>
<message><source>It is cut short, and ends in dots. A CSV file holds it whole.</source>
  <translation>Er wird gekürzt und endet mit Punkten. Eine CSV-Datei enthält ihn vollständig.</translation></message>
<message><source>It is given a force of zero, named "No load".</source>
  <translation>Er erhält eine Kraft von null mit dem Namen „No load“.</translation></message>
<message><source>It is ignored, so values in that unit may have the wrong size. Check a known one.</source>
  <translation>Sie wird ignoriert, daher können Werte in dieser Einheit die falsche Größe haben. Prüfen Sie einen bekannten Wert.</translation></message>
<message><source>It is in no assembly, and ships loose.</source>
  <translation>Gehört zu keiner Baugruppe und wird lose geliefert.</translation></message>
<message><source>It is in no list and on no shop sheet. If it is steel, give it a steel grade and draw it as made.</source>
  <translation>Es steht in keiner Liste und auf keiner Werkstattzeichnung. Ist es aus Stahl, geben Sie ihm eine Stahlgüte und modellieren Sie es wie gefertigt.</translation></message>
<message><source>It is in the IFC file without a shape. Check its dimensions.</source>
  <translation>Das Objekt steht ohne Form in der IFC-Datei. Prüfen Sie seine Abmessungen.</translation></message>
<message><source>It is kept as a line.</source>
  <translation>Es bleibt als Linie erhalten.</translation></message>
<message><source>It is kept in the project's property sets ePSet_MapConversion and ePSet_ProjectedCRS.</source>
  <translation>Sie bleibt in den Eigenschaftssätzen ePSet_MapConversion und ePSet_ProjectedCRS des Projekts erhalten.</translation></message>
<message><source>It is kept in the property set CIS2_Pset_Attributes.</source>
  <translation>Er bleibt im Eigenschaftssatz CIS2_Pset_Attributes erhalten.</translation></message>
<message><source>It is kept in the property set CIS2_Pset_SelfWeight. For an analysis program, choose IFC4.</source>
  <translation>Es bleibt im Eigenschaftssatz CIS2_Pset_SelfWeight erhalten. Wählen Sie für ein Statikprogramm IFC4.</translation></message>
<message><source>It is kept with its data alone.</source>
  <translation>Es bleibt nur mit seinen Daten erhalten.</translation></message>
<message><source>It is kept without a shape. Export it again with its solid geometry.</source>
  <translation>Es bleibt ohne Form erhalten. Exportieren Sie es erneut mit seiner Volumengeometrie.</translation></message>
<message><source>It is left out of the IFC file. Correct it in the source.</source>
  <translation>Es wird in der IFC-Datei weggelassen. Korrigieren Sie es in der Quelle.</translation></message>
<message><source>It is left out, with its loads and results. CIS/2 holds it.</source>
  <translation>Er wird samt Lasten und Ergebnissen weggelassen. CIS/2 kann ihn aufnehmen.</translation></message>
<message><source>It is left out.</source>
  <translation>Dies wird weggelassen.</translation></message>
<message><source>It is left out. %2 holds it.</source>
  <translation>Es wird weggelassen. %2 kann es aufnehmen.</translation></message>
<message><source>It is left out. IFC4 keeps it.</source>
  <translation>Sie wird weggelassen. In IFC4 bleibt sie erhalten.</translation></message>
<message><source>It is made as large as fits. Check the section.</source>
  <translation>Sie wird so groß wie möglich ausgeführt. Prüfen Sie das Profil.</translation></message>
<message><source>It is marked as incomplete, and gets no machine file.</source>
  <translation>Es gilt als unvollständig und erhält keine Maschinendatei.</translation></message>
<message><source>It is measured from the skewed end where there is one, and otherwise from the original end.</source>
  <translation>Sie wird vom Schrägschnitt aus gemessen, wo es einen gibt, und sonst vom ursprünglichen Ende.</translation></message>
<message><source>It is not counted as a part.</source>
  <translation>Das Element wird nicht als Bauteil gezählt.</translation></message>
<message><source>It is not shown. What is placed on it keeps its place.</source>
  <translation>Sie wird nicht angezeigt. Was auf ihr platziert ist, behält seine Lage.</translation></message>
<message><source>It is put at the part's origin. Check its place.</source>
  <translation>Er wird in den Ursprung des Bauteils gesetzt. Prüfen Sie seine Lage.</translation></message>
<message><source>It is put at the top level.</source>
  <translation>Es wird auf die oberste Ebene gesetzt.</translation></message>
<message><source>It is put into an analysis model without a name.</source>
  <translation>Das Objekt wird einem unbenannten Statikmodell zugeordnet.</translation></message>
<message><source>It is read as %2, the nearest one that Gusset knows.</source>
  <translation>Sie wird als %2 gelesen, das ähnlichste Schema, das Gusset kennt.</translation></message>
<message><source>It is read once.</source>
  <translation>Sie wird einmal gelesen.</translation></message>
<message><source>It is skipped, and what needs it is lost. Look for a stray apostrophe or bracket, a missing comma or semicolon, or a number that is not finite.</source>
  <translation>Sie wird übersprungen, und was von ihr abhängt, geht verloren. Suchen Sie nach einem überzähligen Apostroph, einer überzähligen Klammer, einem fehlenden Komma oder Semikolon oder einer nicht endlichen Zahl.</translation></message>
<message><source>It is skipped. Check whether the file was damaged or edited.</source>
  <translation>Er wird übersprungen. Prüfen Sie, ob die Datei beschädigt oder bearbeitet wurde.</translation></message>
<message><source>It is skipped. The model is not affected.</source>
  <translation>Er wird übersprungen. Das Modell ist nicht betroffen.</translation></message>
<message><source>It is swept along the whole curve. Check the part's length.</source>
  <translation>Er wird entlang der ganzen Kurve geführt. Prüfen Sie die Länge des Bauteils.</translation></message>
<message><source>It is taken as a coarse metric right-hand thread.</source>
  <translation>Angenommen wird ein metrisches Regelgewinde, rechtsgängig.</translation></message>
<message><source>It is taken as degrees. Check the part's arcs.</source>
  <translation>Er wird als Grad aufgefasst. Prüfen Sie die Bögen des Bauteils.</translation></message>
<message><source>It is taken as straight between its vertices.</source>
  <translation>Sie wird zwischen ihren Eckpunkten als gerade angenommen.</translation></message>
<message><source>It is taken for a further outline. Check the part's shape.</source>
  <translation>Er gilt als weiterer Umriss. Prüfen Sie die Form des Bauteils.</translation></message>
<message><source>It is taken to have no bearing on the piece's shape.</source>
  <translation>Es wird angenommen, dass er die Form des Teils nicht betrifft.</translation></message>
<message><source>It is turned to meet its neighbours.</source>
  <translation>Es wird umgekehrt, damit es an seine Nachbarn anschließt.</translation></message>
<message><source>It is written as 16 straight stretches, and the property set CIS2_Pset_Distribution names its shape.</source>
  <translation>Sie wird als 16 gerade Abschnitte geschrieben, und der Eigenschaftssatz CIS2_Pset_Distribution nennt ihre Form.</translation></message>
<message><source>It is written as a general element (a proxy) of that object type.</source>
  <translation>Es wird als allgemeines Element (Proxy) mit diesem Objekttyp geschrieben.</translation></message>
<message><source>It is written as a joist with an axis only. To give it a body, use --sections.</source>
  <translation>Er wird als Gitterträger nur mit Achse geschrieben. Mit --sections erhält er einen Körper.</translation></message>
<message><source>It is written as an %3, under its own GlobalId.</source>
  <translation>Es wird als %3 unter seiner eigenen GlobalId geschrieben.</translation></message>
<message><source>It is written as an exact solid instead.</source>
  <translation>Stattdessen wird ein exakter Volumenkörper geschrieben.</translation></message>
<message><source>It is written as an exact solid of another kind.</source>
  <translation>Es wird als exakter Volumenkörper anderer Art geschrieben.</translation></message>
<message><source>It is written as flat faces (a B-rep), which EM.11 allows as a last resort.</source>
  <translation>Sie wird als ebene Flächen (B-Rep) geschrieben, was EM.11 als letzten Ausweg zulässt.</translation></message>
<message><source>It is written as flat faces (a B-rep).</source>
  <translation>Sie wird als ebene Flächen (B-Rep) geschrieben.</translation></message>
<message><source>It is written as its exact outline, under its name.</source>
  <translation>Es wird als exakte Kontur unter seinem Namen geschrieben.</translation></message>
<message><source>It is written outside its assembly.</source>
  <translation>Das Objekt wird außerhalb seiner Baugruppe geschrieben.</translation></message>
<message><source>It is written per true length. Check its value, or choose IFC2x3, which holds it.</source>
  <translation>Sie wird je wahre Länge geschrieben. Prüfen Sie ihren Wert, oder wählen Sie IFC2x3, das sie aufnehmen kann.</translation></message>
<message><source>It is written without its material.</source>
  <translation>Das Objekt wird ohne sein Material geschrieben.</translation></message>
<message><source>It is written without that type, and has the type's properties as its own.</source>
  <translation>Es wird ohne diesen Typ geschrieben und erhält dessen Eigenschaften als eigene.</translation></message>
<message><source>It must begin with FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA, in this order.</source>
  <translation>Er muss mit FILE_DESCRIPTION, FILE_NAME und FILE_SCHEMA beginnen, in dieser Reihenfolge.</translation></message>
<message><source>It must have 22 characters of 0-9, A-Z, a-z, _ and $, and begin with 0, 1, 2 or 3.</source>
  <translation>Sie muss 22 Zeichen aus 0-9, A-Z, a-z, _ und $ haben und mit 0, 1, 2 oder 3 beginnen.</translation></message>
<message><source>It needs a digit, then a decimal point, and a capital E before any exponent: 1.E-5.</source>
  <translation>Sie braucht eine Ziffer, dann einen Dezimalpunkt und vor einem Exponenten ein großes E: 1.E-5.</translation></message>
<message><source>It needs one record for each entity and each supertype, in alphabetical order, and each with that entity's own attributes.</source>
  <translation>Sie braucht je einen Datensatz für jede Entität und jeden Obertyp, in alphabetischer Reihenfolge und jeweils mit den eigenen Attributen dieser Entität.</translation></message>
<message><source>It refers to itself, or is nested more than %1 deep.</source>
  <translation>Die Instanz verweist auf sich selbst oder ist mehr als %1 Ebenen tief verschachtelt.</translation></message>
<message><source>Its GlobalId "%1" is no GUID.</source>
  <translation>Die GlobalId „%1“ ist keine GUID.</translation></message>
<message><source>Its body is given by faces, not as an extrusion.</source>
  <translation>Der Körper ist durch Flächen gegeben, nicht als Extrusion.</translation></message>
<message><source>Its body is the result of a boolean operation.</source>
  <translation>Der Körper ist das Ergebnis einer booleschen Operation.</translation></message>
<message><source>Its cut #%1 has no body.</source>
  <translation>Der Schnitt #%1 hat keinen Körper.</translation></message>
<message><source>Its cut #%1 is also in an %2.</source>
  <translation>Der Schnitt #%1 steht auch in einer Instanz von %2.</translation></message>
<message><source>Its cut #%1 is no extrusion.</source>
  <translation>Der Schnitt #%1 ist keine Extrusion.</translation></message>
<message><source>Its data are taken, and not its name. Check which is meant.</source>
  <translation>Es gelten die Daten, nicht der Name. Prüfen Sie, was gemeint ist.</translation></message>
<message><source>Its diameter and length are among its properties.</source>
  <translation>Durchmesser und Länge stehen in den Eigenschaften.</translation></message>
<message><source>Its end is cut off. Shorten it in the source.</source>
  <translation>Sein Ende wird abgeschnitten. Kürzen Sie ihn in der Quelle.</translation></message>
<message><source>Its file has its widest outline, and marks it with a + after its mark. Finish it from its sheet or its NC1 file.</source>
  <translation>Die Datei enthält die größte Kontur und ein + hinter der Positionsnummer. Fertigen Sie den Rest nach der Zeichnung oder der NC1-Datei.</translation></message>
<message><source>Its graphics are written as the part's Annotation, and CIS2_Pset_AnnotationKind keeps the name.</source>
  <translation>Ihre Grafik wird als Annotation des Teils geschrieben, und CIS2_Pset_AnnotationKind bewahrt den Namen.</translation></message>
<message><source>Its heat is the same. A smaller --cell gives it its own area.</source>
  <translation>Seine Wärme bleibt gleich. Ein kleineres --cell gibt ihm seine eigene Fläche.</translation></message>
<message><source>Its hole is sunk at 90°, to twice the bolt's diameter. Check that against the bolt.</source>
  <translation>Ihr Loch wird mit 90° auf den doppelten Schraubendurchmesser gesenkt. Prüfen Sie das an der Schraube.</translation></message>
<message><source>Its row counts and weighs those alone. Do not ship by it.</source>
  <translation>Ihre Zeile zählt und wiegt nur diese. Versenden Sie nicht danach.</translation></message>
<message><source>Its shape is taken to be in world coordinates. Check its position.</source>
  <translation>Seine Form wird in Weltkoordinaten angenommen. Prüfen Sie seine Lage.</translation></message>
<message><source>Its sheet carries a warning. Do not fabricate from it.</source>
  <translation>Sein Blatt trägt eine Warnung. Fertigen Sie nicht danach.</translation></message>
<message><source>Its sheet says so.</source>
  <translation>Sein Blatt weist darauf hin.</translation></message>
<message><source>Its standard section %1 is given as an outline.</source>
  <translation>Das Standardprofil %1 ist als Kontur gegeben.</translation></message>
<message><source>Its weight, holes and drawings may be wrong. Check it in its source before the steel is made.</source>
  <translation>Gewicht, Löcher und Zeichnungen können falsch sein. Prüfen Sie es in seiner Quelle, bevor der Stahl gefertigt wird.</translation></message>
<message><source>J butt weld</source>
  <translation>HU-Naht</translation></message>
<message><source>JPEG pictures (*.jpg)</source>
  <translation>JPEG-Bilder (*.jpg)</translation></message>
<message><source>Japanese</source>
  <translation>Japanisch</translation></message>
<message><source>Job</source>
  <translation>Auftrag</translation></message>
<message><source>Joint</source>
  <translation>Verbindung</translation></message>
<message><source>K-factor</source>
  <translation>K-Faktor</translation></message>
<message><source>KG/KG</source>
  <translation>kg/kg</translation></message>
<message><source>KJ/KG</source>
  <translation>kJ/kg</translation></message>
<message><source>KW</source>
  <translation>kW</translation></message>
<message><source>KW/M2</source>
  <translation>kW/m²</translation></message>
<message><source>Keep</source>
  <translation>Behalten</translation></message>
<message><source>Keep the model's axes</source>
  <translation>Modellachsen beibehalten</translation></message>
<message><source>Kerf</source>
  <translation>Schnittfuge</translation></message>
<message><source>Kerf of each</source>
  <translation>Schnittfugen je Stange</translation></message>
<message><source>Kind</source>
  <translation>Art</translation></message>
<message><source>Language</source>
  <translation>Sprache</translation></message>
<message><source>Layer</source>
  <translation>Layer</translation></message>
<message><source>Layers</source>
  <translation>Layer</translation></message>
<message><source>Lays a ceiling on top of the walls, for a model that has no roof.</source>
  <translation>Legt eine Decke auf die Wände, für ein Modell ohne Dach.</translation></message>
<message><source>Leakage of a door</source>
  <translation>Leckage einer Tür</translation></message>
<message><source>Leakage of floors</source>
  <translation>Leckage der Decken</translation></message>
<message><source>Leakage of walls</source>
  <translation>Leckage der Wände</translation></message>
<message><source>Leakage of windows</source>
  <translation>Leckage der Fenster</translation></message>
<message><source>Leave it empty on the element.</source>
  <translation>Lassen Sie es am Bauteil leer.</translation></message>
<message><source>Leave out bolts, holes or welds</source>
  <translation>Schrauben, Bohrungen oder Schweißnähte weglassen</translation></message>
<message><source>Left</source>
  <translation>Links</translation></message>
<message><source>Left out</source>
  <translation>Weggelassen</translation></message>
<message><source>Legend</source>
  <translation>Legende</translation></message>
<message><source>Length</source>
  <translation>Länge</translation></message>
<message><source>Length, mm</source>
  <translation>Länge, mm</translation></message>
<message><source>Lengths are taken as metres. Check a known dimension.</source>
  <translation>Längen werden als Meter aufgefasst. Prüfen Sie ein bekanntes Maß.</translation></message>
<message><source>Lengths are taken in %1, as asked.</source>
  <translation>Längen werden wie gewünscht in %1 gelesen.</translation></message>
<message><source>Level %1</source>
  <translation>Ebene %1</translation></message>
<message><source>Level %1, cut at %2</source>
  <translation>Ebene %1, Schnitt bei %2</translation></message>
<message><source>Level %1, seen from above</source>
  <translation>Ebene %1, Draufsicht</translation></message>
<message><source>Likewise %1 and %2 more.</source>
  <translation>Ebenso %1 und %2 weitere.</translation></message>
<message><source>Likewise %1.</source>
  <translation>Ebenso %1.</translation></message>
<message><source>Limits…</source>
  <translation>Grenzwerte…</translation></message>
<message><source>Line the holes of its plies up.</source>
  <translation>Bringen Sie die Löcher der Teile zur Deckung.</translation></message>
<message><source>Lines</source>
  <translation>Linien</translation></message>
<message><source>Lip</source>
  <translation>Lippe</translation></message>
<message><source>Lipped channel</source>
  <translation>C-Profil</translation></message>
<message><source>List the plugins, and those that failed to load.</source>
  <translation>Die Plugins auflisten, auch die, die nicht geladen werden konnten.</translation></message>
<message><source>Listing</source>
  <translation>Liste</translation></message>
<message><source>Listing of walls and openings</source>
  <translation>Liste der Wände und Öffnungen</translation></message>
<message><source>Listing the material</source>
  <translation>Stückliste wird erstellt</translation></message>
<message><source>Little soot.</source>
  <translation>Wenig Ruß.</translation></message>
<message><source>Load</source>
  <translation>Last</translation></message>
<message><source>Load a preset</source>
  <translation>Vorlage laden</translation></message>
<message><source>Load case</source>
  <translation>Lastfall</translation></message>
<message><source>Loads: %1</source>
  <translation>Lasten: %1</translation></message>
<message><source>Local axes</source>
  <translation>Lokale Achsen</translation></message>
<message><source>Long views are broken: do not scale.</source>
  <translation>Lange Ansichten sind verkürzt: nicht abmessen.</translation></message>
<message><source>Longer than any bar</source>
  <translation>Länger als jede Stange</translation></message>
<message><source>Look at it in the window.</source>
  <translation>Sehen Sie es sich im Fenster an.</translation></message>
<message><source>Look at it in the window. A smaller --cell may clear it.</source>
  <translation>Sehen Sie sich die Stelle im Programmfenster an. Mit einem kleineren Wert für --cell wird sie vielleicht frei.</translation></message>
<message><source>Look into a storey</source>
  <translation>In ein Geschoss blicken</translation></message>
<message><source>Loose parts only, without assembly marks.</source>
  <translation>Nur lose Bauteile, ohne Baugruppenpositionen.</translation></message>
<message><source>Lot</source>
  <translation>Los</translation></message>
<message><source>Lower %1</source>
  <translation>Kleineres %1</translation></message>
<message><source>Lower bound</source>
  <translation>Untere Schranke</translation></message>
<message><source>M2</source>
  <translation>M2</translation></message>
<message><source>M2/M2</source>
  <translation>M2/M2</translation></message>
<message><source>METRES</source>
  <translation>Meter</translation></message>
<message><source>MM</source>
  <translation>MM</translation></message>
<message><source>Main part: %1.</source>
  <translation>Hauptteil: %1.</translation></message>
<message><source>Main section</source>
  <translation>Hauptprofil</translation></message>
<message><source>Make again</source>
  <translation>Neu fertigen</translation></message>
<message><source>Make it from its sheet, or mend the model.</source>
  <translation>Fertigen Sie es nach seiner Zeichnung, oder berichtigen Sie das Modell.</translation></message>
<message><source>Make its placement refer to that element's, so that they move together.</source>
  <translation>Beziehen Sie seine Platzierung auf die dieses Bauteils, damit sich beide gemeinsam bewegen.</translation></message>
<message><source>Make the hole smaller, or have the engineer allow it.</source>
  <translation>Verkleinern Sie das Loch, oder lassen Sie es vom Statiker freigeben.</translation></message>
<message><source>Making the drawings</source>
  <translation>Zeichnungen werden erstellt</translation></message>
<message><source>Many files, zipped</source>
  <translation>Viele Dateien, gezippt</translation></message>
<message><source>Map</source>
  <translation>Bezugssystem</translation></message>
<message><source>Margin</source>
  <translation>Randabstand</translation></message>
<message><source>Mark</source>
  <translation>Position</translation></message>
<message><source>Mark, name, section, GUID or #instance</source>
  <translation>Position, Name, Profil, GUID oder #Instanz</translation></message>
<message><source>Marked parts in shop assemblies, for fabrication and production programs.</source>
  <translation>Positionierte Bauteile in Werkstattbaugruppen, für Fertigungs- und Produktionsprogramme.</translation></message>
<message><source>Marks</source>
  <translation>Positionsnummern</translation></message>
<message><source>Material</source>
  <translation>Material</translation></message>
<message><source>Materials</source>
  <translation>Materialien</translation></message>
<message><source>Medium t²</source>
  <translation>Mittel (t²)</translation></message>
<message><source>Member</source>
  <translation>Stab</translation></message>
<message><source>Member forces</source>
  <translation>Schnittgrößen</translation></message>
<message><source>Member lines</source>
  <translation>Stablinien</translation></message>
<message><source>Members with stated values only: %1</source>
  <translation>Stäbe nur mit den angegebenen Werten: %1</translation></message>
<message><source>Mend it in the program that wrote the file, and export again.</source>
  <translation>Korrigieren Sie dies in dem Programm, das die Datei geschrieben hat, und exportieren Sie erneut.</translation></message>
<message><source>Mend the instance; the reader's report gives the cause.</source>
  <translation>Korrigieren Sie die Instanz; das Protokoll des Einlesens nennt die Ursache.</translation></message>
<message><source>Merge with</source>
  <translation>Zusammenführen mit</translation></message>
<message><source>Mesh</source>
  <translation>Rechennetz</translation></message>
<message><source>Meshes</source>
  <translation>Rechennetze</translation></message>
<message><source>Metres</source>
  <translation>Meter</translation></message>
<message><source>Millimetres</source>
  <translation>Millimeter</translation></message>
<message><source>Missing</source>
  <translation>Fehlt</translation></message>
<message><source>Mitre</source>
  <translation>Gehrung</translation></message>
<message><source>Model</source>
  <translation>Modell</translation></message>
<message><source>Model view</source>
  <translation>Modellansicht (MVD)</translation></message>
<message><source>Models</source>
  <translation>Modelle</translation></message>
<message><source>Mouse, keys and &amp;version</source>
  <translation>Maus, Tasten und &amp;Version</translation></message>
<message><source>Move the bolt, or cut back what is in its way.</source>
  <translation>Versetzen Sie die Schraube, oder klinken Sie aus, was im Weg ist.</translation></message>
<message><source>Move the hole, or make the ply larger.</source>
  <translation>Versetzen Sie das Loch, oder vergrößern Sie das Teil.</translation></message>
<message><source>Move them apart, or take smaller bolts.</source>
  <translation>Vergrößern Sie den Abstand, oder nehmen Sie kleinere Schrauben.</translation></message>
<message><source>Move them, or give them to the assembly that they are welded to.</source>
  <translation>Versetzen Sie sie, oder ordnen Sie sie der Baugruppe zu, an die sie geschweißt sind.</translation></message>
<message><source>Moved</source>
  <translation>Verschoben</translation></message>
<message><source>N</source>
  <translation>Anzahl</translation></message>
<message><source>NAME</source>
  <translation>Name</translation></message>
<message><source>NAME=STATE</source>
  <translation>Name=Zustand</translation></message>
<message><source>NOT PLANNED, since no bar is long enough: %1</source>
  <translation>NICHT EINGEPLANT, da keine Stange lang genug ist: %1</translation></message>
<message><source>Nail</source>
  <translation>Nagel</translation></message>
<message><source>Name</source>
  <translation>Name</translation></message>
<message><source>Name a space or an item of furniture with --fire, or click one in the window.</source>
  <translation>Geben Sie mit --fire einen Raum oder ein Möbelstück an, oder klicken Sie im Programmfenster darauf.</translation></message>
<message><source>Name the reference system by its EPSG code, and give every context the same conversion.</source>
  <translation>Benennen Sie das Referenzsystem mit seinem EPSG-Code, und geben Sie jedem Kontext dieselbe Umrechnung.</translation></message>
<message><source>Name the unit in the heading, as in "%1".</source>
  <translation>Nennen Sie die Einheit in der Überschrift, etwa "%1".</translation></message>
<message><source>Names that begin with Pset_ or Qto_ are kept for its own. Rename the set.</source>
  <translation>Namen, die mit Pset_ oder Qto_ beginnen, sind seinen eigenen vorbehalten. Benennen Sie den Satz um.</translation></message>
<message><source>Nearly every program reads it.</source>
  <translation>Fast jedes Programm liest diese Version.</translation></message>
<message><source>Needs</source>
  <translation>Erfordert</translation></message>
<message><source>Neither turn a building that stands askew, nor move one that stands far from the origin.</source>
  <translation>Ein schräg stehendes Gebäude nicht drehen und ein weit vom Ursprung entferntes nicht verschieben.</translation></message>
<message><source>Net weight</source>
  <translation>Nettogewicht</translation></message>
<message><source>Net weight each</source>
  <translation>Nettogewicht je Stück</translation></message>
<message><source>New</source>
  <translation>Neu</translation></message>
<message><source>No body</source>
  <translation>Kein Körper</translation></message>
<message><source>No bolt, weld or fitting touches the selection.</source>
  <translation>Keine Schraube, Schweißnaht und kein Anbauteil berührt die Auswahl.</translation></message>
<message><source>No bolts. Their holes stay.</source>
  <translation>Keine Schrauben. Ihre Bohrungen bleiben.</translation></message>
<message><source>No element has the GlobalId %1 any more, so "%2" is found by its name.</source>
  <translation>Kein Element hat mehr die GlobalId %1, daher wird „%2“ über den Namen gefunden.</translation></message>
<message><source>No findings</source>
  <translation>Keine Befunde</translation></message>
<message><source>No fire is placed.</source>
  <translation>Es ist kein Brand platziert.</translation></message>
<message><source>No layer</source>
  <translation>Kein Layer</translation></message>
<message><source>No part is changed by that. Enter it again in the program that is to analyse the model.</source>
  <translation>Kein Teil ändert sich dadurch. Geben Sie es in dem Programm neu ein, das das Modell berechnen soll.</translation></message>
<message><source>No part is changed by that. If the receiver needs it, pass on the source too, or its workbook from --table entities.</source>
  <translation>Kein Teil ändert sich dadurch. Braucht der Empfänger es, geben Sie auch die Quelle weiter oder ihre Arbeitsmappe aus --table entities.</translation></message>
<message><source>No part is changed by that. Take it from the source's own drawings.</source>
  <translation>Kein Teil ändert sich dadurch. Entnehmen Sie es den Zeichnungen der Quelle.</translation></message>
<message><source>No part of the source is selected. Select some, then export again.</source>
  <translation>Kein Bauteil der Quelle ist ausgewählt. Wählen Sie welche aus und exportieren Sie erneut.</translation></message>
<message><source>No parts lie here</source>
  <translation>Hier liegen keine Teile</translation></message>
<message><source>No piece or assembly has changed</source>
  <translation>Keine Position und keine Baugruppe hat sich geändert</translation></message>
<message><source>No plans and elevations are added.</source>
  <translation>Es werden keine Grundrisse und Ansichten hinzugefügt.</translation></message>
<message><source>No plugin that reads files was found.</source>
  <translation>Es wurde kein Plugin gefunden, das Dateien liest.</translation></message>
<message><source>No plugin that writes files was found. "gusset formats" lists the plugins.</source>
  <translation>Es wurde kein Plugin gefunden, das Dateien schreibt. „gusset formats“ listet die Plugins auf.</translation></message>
<message><source>No result. Press F5 to try again.</source>
  <translation>Kein Ergebnis. Drücken Sie F5, um es erneut zu versuchen.</translation></message>
<message><source>No section has this name.</source>
  <translation>Kein Profil hat diesen Namen.</translation></message>
<message><source>No sheet matches %1:%2. Some that there are: %3.</source>
  <translation>Kein Blatt passt zu %1:%2. Vorhanden sind zum Beispiel: %3.</translation></message>
<message><source>No sheet matches %1:%2. The model gives none of that kind.</source>
  <translation>Kein Blatt passt zu %1:%2. Das Modell ergibt keines dieser Art.</translation></message>
<message><source>No storey is named "%1". The model has: %2.</source>
  <translation>Kein Geschoss heißt „%1“. Das Modell hat: %2.</translation></message>
<message><source>Node</source>
  <translation>Knoten</translation></message>
<message><source>Nodes</source>
  <translation>Knoten</translation></message>
<message><source>Nodes, elements, loads and results are left out; physical members stay. IFC4 holds them.</source>
  <translation>Knoten, Elemente, Lasten und Ergebnisse werden weggelassen; die physischen Bauteile bleiben. IFC4 kann sie aufnehmen.</translation></message>
<message><source>None</source>
  <translation>Ohne</translation></message>
<message><source>None.</source>
  <translation>Keine.</translation></message>
<message><source>North end</source>
  <translation>Nordende</translation></message>
<message><source>Not all corners, holes and fittings are dimensioned. Take the rest from the model.</source>
  <translation>Nicht alle Ecken, Löcher und Anbauteile sind bemaßt. Den Rest dem Modell entnehmen.</translation></message>
<message><source>Not all cuts are dimensioned. Take the rest from the model.</source>
  <translation>Nicht alle Schnitte sind bemaßt. Den Rest dem Modell entnehmen.</translation></message>
<message><source>Not carried over: %1.</source>
  <translation>Nicht übernommen: %1.</translation></message>
<message><source>Not compared</source>
  <translation>Nicht verglichen</translation></message>
<message><source>Not held by the schema</source>
  <translation>Vom Schema nicht aufgenommen</translation></message>
<message><source>Not proved. Press F5 to try again.</source>
  <translation>Nicht geprüft. Drücken Sie F5, um es erneut zu versuchen.</translation></message>
<message><source>Not steel</source>
  <translation>Nicht aus Stahl</translation></message>
<message><source>Not steel only</source>
  <translation>Nur Nicht-Stahl</translation></message>
<message><source>Not weighed</source>
  <translation>Ohne Gewicht</translation></message>
<message><source>Notch</source>
  <translation>Ausklinkung</translation></message>
<message><source>Nothing has been compared.</source>
  <translation>Es wurde nichts verglichen.</translation></message>
<message><source>Nothing is cut while Cutouts is set to None.</source>
  <translation>Solange „Ausschnitte“ auf „Ohne“ steht, wird nichts geschnitten.</translation></message>
<message><source>Nothing stands in the chosen storey.</source>
  <translation>Im gewählten Geschoss steht nichts.</translation></message>
<message><source>Nothing to compare: there are no parts and no analysis model</source>
  <translation>Nichts zu vergleichen: Es gibt weder Bauteile noch ein Statikmodell</translation></message>
<message><source>Nothing to draw</source>
  <translation>Nichts zu zeichnen</translation></message>
<message><source>Nothing was lost or assumed.</source>
  <translation>Nichts ging verloren, nichts wurde angenommen.</translation></message>
<message><source>Number %1</source>
  <translation>Nummer %1</translation></message>
<message><source>Number or title</source>
  <translation>Nummer oder Titel</translation></message>
<message><source>Number the model again, unless they are kept apart on purpose.</source>
  <translation>Positionieren Sie das Modell neu, sofern sie nicht absichtlich getrennt geführt werden.</translation></message>
<message><source>Number the model again.</source>
  <translation>Positionieren Sie das Modell neu.</translation></message>
<message><source>Numbers begin at 1, and a value that is not given is $.</source>
  <translation>Die Nummern beginnen bei 1, und ein nicht angegebener Wert ist $.</translation></message>
<message><source>Nut</source>
  <translation>Mutter</translation></message>
<message><source>Nuts</source>
  <translation>Muttern</translation></message>
<message><source>OPTIONS</source>
  <translation>OPTIONEN</translation></message>
<message><source>Off by default.</source>
  <translation>Standardmäßig aus.</translation></message>
<message><source>Offcut of each</source>
  <translation>Rest je Stange</translation></message>
<message><source>On by default.</source>
  <translation>Standardmäßig ein.</translation></message>
<message><source>One annotation</source>
  <translation>Eine Beschriftung</translation></message>
<message><source>One assembly</source>
  <translation>Eine Baugruppe</translation></message>
<message><source>One on each exposed member gives its adiabatic surface temperature.</source>
  <translation>Eine an jedem freiliegenden Bauteil liefert seine adiabatische Oberflächentemperatur.</translation></message>
<message><source>One sheet, which lists their marks.</source>
  <translation>Ein Blatt, das ihre Positionsnummern aufführt.</translation></message>
<message><source>Only</source>
  <translation>Nur</translation></message>
<message><source>Only a built-in section can be doubled here.</source>
  <translation>Nur ein integriertes Profil kann hier verdoppelt werden.</translation></message>
<message><source>Only a library does without one. Export the whole project.</source>
  <translation>Nur eine Bibliothek kommt ohne aus. Exportieren Sie das ganze Projekt.</translation></message>
<message><source>Only for FDS 6 can a detector work an opening.</source>
  <translation>Nur für FDS 6 kann ein Melder eine Öffnung steuern.</translation></message>
<message><source>Only for FDS 6 can a sprinkler hold the fire.</source>
  <translation>Nur für FDS 6 kann ein Sprinkler den Brand begrenzen.</translation></message>
<message><source>Only moved</source>
  <translation>Nur versetzt</translation></message>
<message><source>Only the outline of its first face is kept.</source>
  <translation>Nur die Kontur seiner ersten Fläche bleibt erhalten.</translation></message>
<message><source>Only this storey, from its floor to the next one. Several give all from the lowest to the highest.</source>
  <translation>Nur dieses Geschoss, von seinem Boden bis zum nächsten. Bei mehreren alle vom untersten bis zum obersten.</translation></message>
<message><source>Open</source>
  <translation>Öffnen</translation></message>
<message><source>Open &amp;recent</source>
  <translation>&amp;Zuletzt geöffnet</translation></message>
<message><source>Open a &amp;folder of NC1 files…</source>
  <translation>&amp;Ordner mit NC1-Dateien öffnen …</translation></message>
<message><source>Open a BCF file</source>
  <translation>BCF-Datei öffnen</translation></message>
<message><source>Open a door, or let it leak.</source>
  <translation>Öffnen Sie eine Tür, oder lassen Sie Leckage zu.</translation></message>
<message><source>Open a file…</source>
  <translation>Datei öffnen…</translation></message>
<message><source>Open or close</source>
  <translation>Öffnen oder schließen</translation></message>
<message><source>Open the example</source>
  <translation>Beispiel öffnen</translation></message>
<message><source>Open the hole out, or take a smaller bolt.</source>
  <translation>Bohren Sie das Loch auf, oder nehmen Sie eine kleinere Schraube.</translation></message>
<message><source>OpenCASCADE could not remove its hidden lines, so a view of it is drawn from its mesh.</source>
  <translation>OpenCASCADE konnte die verdeckten Kanten nicht entfernen, daher wird eine Ansicht aus dem Dreiecksnetz gezeichnet.</translation></message>
<message><source>OpenCASCADE makes it %1 mm³, and the built-in mesher %2 mm³</source>
  <translation>OpenCASCADE kommt auf %1 mm³, der eingebaute Vernetzer auf %2 mm³</translation></message>
<message><source>Opening</source>
  <translation>Öffnung</translation></message>
<message><source>Opposite hand</source>
  <translation>Spiegelbild</translation></message>
<message><source>Options</source>
  <translation>Optionen</translation></message>
<message><source>Options and export…</source>
  <translation>Optionen und Export…</translation></message>
<message><source>Or a s&amp;hape</source>
  <translation>Oder eine &amp;Form</translation></message>
<message><source>Or drop a file here: %1. Drop two to compare them.</source>
  <translation>Oder legen Sie hier eine Datei ab: %1. Legen Sie zwei ab, um sie zu vergleichen.</translation></message>
<message><source>Order its material by its sheet.</source>
  <translation>Bestellen Sie das Material nach seiner Zeichnung.</translation></message>
<message><source>Origin</source>
  <translation>Ursprung</translation></message>
<message><source>Other</source>
  <translation>Sonstiges</translation></message>
<message><source>Other element</source>
  <translation>Sonstiges Element</translation></message>
<message><source>Other programs will know the item by the new GUID, which is the same in each export.</source>
  <translation>Andere Programme kennen das Objekt unter der neuen GUID, die bei jedem Export dieselbe ist.</translation></message>
<message><source>Outer radius</source>
  <translation>Außenradius</translation></message>
<message><source>Outline</source>
  <translation>Umriss</translation></message>
<message><source>Outlines</source>
  <translation>Konturen</translation></message>
<message><source>Overall height</source>
  <translation>Gesamthöhe</translation></message>
<message><source>Overall length</source>
  <translation>Gesamtlänge</translation></message>
<message><source>Overall width</source>
  <translation>Gesamtbreite</translation></message>
<message><source>PATH</source>
  <translation>Pfad</translation></message>
<message><source>PLACE</source>
  <translation>Ort</translation></message>
<message><source>PNG pictures (*.png)</source>
  <translation>PNG-Bilder (*.png)</translation></message>
<message><source>Paint area</source>
  <translation>Anstrichfläche</translation></message>
<message><source>Paint area each</source>
  <translation>Anstrichfläche je Stück</translation></message>
<message><source>Paper</source>
  <translation>Papier</translation></message>
<message><source>Part</source>
  <translation>Bauteil</translation></message>
<message><source>Parts</source>
  <translation>Bauteile</translation></message>
<message><source>Parts are uncut and undrilled. Not for fabrication.</source>
  <translation>Die Bauteile sind ungeschnitten und ungebohrt. Nicht für die Fertigung.</translation></message>
<message><source>Parts by mark, with quantity, section, grade, length and weights.</source>
  <translation>Einzelteile nach Position, mit Anzahl, Profil, Güte, Länge und Gewichten.</translation></message>
<message><source>Parts given as facets: %1; facets: %2</source>
  <translation>Bauteile aus Facetten: %1; Facetten: %2</translation></message>
<message><source>Parts only</source>
  <translation>Nur Einzelteile</translation></message>
<message><source>Parts stand in their storeys, and a group lists those of each assembly.</source>
  <translation>Die Bauteile sind ihren Geschossen zugeordnet, und je eine Gruppe führt die einer Baugruppe auf.</translation></message>
<message><source>Parts that are left out: %1.</source>
  <translation>Weggelassene Bauteile: %1.</translation></message>
<message><source>Parts that are not steel, by class and material.</source>
  <translation>Bauteile, die kein Stahl sind, nach Klasse und Werkstoff.</translation></message>
<message><source>Parts that could not be read and are missing: %1.</source>
  <translation>Bauteile, die nicht lesbar waren und fehlen: %1.</translation></message>
<message><source>Parts that could not be read: %1.</source>
  <translation>Nicht lesbare Bauteile: %1.</translation></message>
<message><source>Parts that lack a cut or a piece of their body: %1.</source>
  <translation>Bauteile, denen ein Schnitt oder ein Stück ihres Körpers fehlt: %1.</translation></message>
<message><source>Parts that the file weighs</source>
  <translation>Teile mit Gewicht in der Datei</translation></message>
<message><source>Parts written without a body: %1.</source>
  <translation>Ohne Körper geschriebene Bauteile: %1.</translation></message>
<message><source>Peak heat release</source>
  <translation>Max. Wärmefreisetzung</translation></message>
<message><source>Phase or lot</source>
  <translation>Phase oder Los</translation></message>
<message><source>Phases</source>
  <translation>Phasen</translation></message>
<message><source>Phases only</source>
  <translation>Nur Phasen</translation></message>
<message><source>Pick a part with --storey, or set --cell.</source>
  <translation>Wählen Sie mit --storey einen Teilbereich, oder setzen Sie --cell.</translation></message>
<message><source>Pick a section or give its dimensions: %1.</source>
  <translation>Wählen Sie ein Profil oder geben Sie seine Abmessungen an: %1.</translation></message>
<message><source>Pick or type a name</source>
  <translation>Namen wählen oder eingeben</translation></message>
<message><source>Piece mark</source>
  <translation>Positionsnummer</translation></message>
<message><source>Piece marks</source>
  <translation>Positionsnummern</translation></message>
<message><source>Pieces from each</source>
  <translation>Teile je Stange</translation></message>
<message><source>Pieces without a file: %1 (%2).</source>
  <translation>Positionen ohne Datei: %1 (%2).</translation></message>
<message><source>Pieces written and proved: %1, for %2 of the model's parts.</source>
  <translation>Geschriebene und geprüfte Positionen: %1, für %2 der Bauteile des Modells.</translation></message>
<message><source>Pile</source>
  <translation>Pfahl</translation></message>
<message><source>Pin</source>
  <translation>Bolzen</translation></message>
<message><source>Pipe</source>
  <translation>Rundrohr</translation></message>
<message><source>Place the fire</source>
  <translation>Brand platzieren</translation></message>
<message><source>Place the steel on the site</source>
  <translation>Stahlbau auf dem Grundstück platzieren</translation></message>
<message><source>Places: %1, the first at %2.</source>
  <translation>Stellen: %1, die erste bei %2.</translation></message>
<message><source>Places: %1.</source>
  <translation>Stellen: %1.</translation></message>
<message><source>Plan</source>
  <translation>Grundriss</translation></message>
<message><source>Plan at %1</source>
  <translation>Grundriss %1</translation></message>
<message><source>Plans and elevations</source>
  <translation>Grundrisse und Ansichten</translation></message>
<message><source>Plate</source>
  <translation>Blech</translation></message>
<message><source>Plate thickness</source>
  <translation>Blechdicke</translation></message>
<message><source>Plate width</source>
  <translation>Blechbreite</translation></message>
<message><source>Plates</source>
  <translation>Bleche</translation></message>
<message><source>Plates as DXF</source>
  <translation>Bleche als DXF</translation></message>
<message><source>Plates by thickness, with their blanks.</source>
  <translation>Bleche nach Dicke, mit ihren Zuschnitten.</translation></message>
<message><source>Plates only</source>
  <translation>Nur Bleche</translation></message>
<message><source>Polyurethane</source>
  <translation>Polyurethan</translation></message>
<message><source>Position</source>
  <translation>Lage</translation></message>
<message><source>Position of the clipping plane</source>
  <translation>Lage der Schnittebene</translation></message>
<message><source>Position on the plans' grid, left end first: %1.</source>
  <translation>Lage im Raster der Grundrisse, linkes Ende zuerst: %1.</translation></message>
<message><source>Positionals</source>
  <translation>Argumente</translation></message>
<message><source>Presets</source>
  <translation>Vorlagen</translation></message>
<message><source>Presets (*.json)</source>
  <translation>Vorlagen (*.json)</translation></message>
<message><source>Print JSON.</source>
  <translation>JSON ausgeben.</translation></message>
<message><source>Print the version.</source>
  <translation>Die Version ausgeben.</translation></message>
<message><source>Print this help.</source>
  <translation>Diese Hilfe ausgeben.</translation></message>
<message><source>Processes</source>
  <translation>Prozesse</translation></message>
<message><source>Programs expect only flights, slabs and railings there.</source>
  <translation>Programme erwarten dort nur Läufe, Platten und Geländer.</translation></message>
<message><source>Programs may make a wrong solid of it, or none. Check the part's shape before you fabricate.</source>
  <translation>Programme machen daraus womöglich einen falschen Körper oder gar keinen. Prüfen Sie die Form des Bauteils vor der Fertigung.</translation></message>
<message><source>Programs may read only one of them. Rename or remove one in the export settings.</source>
  <translation>Programme lesen womöglich nur eine davon. Benennen Sie eine in den Exporteinstellungen um, oder entfernen Sie sie.</translation></message>
<message><source>Programs may take either unit. Check a known value, and the units in the export settings.</source>
  <translation>Programme nehmen womöglich die eine oder die andere Einheit. Prüfen Sie einen bekannten Wert und die Einheiten in den Exporteinstellungen.</translation></message>
<message><source>Programs may take the two for one. Give the copy a new GUID in the model, and export again.</source>
  <translation>Programme halten die beiden womöglich für eines. Geben Sie der Kopie im Modell eine neue GUID, und exportieren Sie erneut.</translation></message>
<message><source>Project</source>
  <translation>Projekt</translation></message>
<message><source>Project identity</source>
  <translation>Projektkennung</translation></message>
<message><source>Projection</source>
  <translation>Projektion</translation></message>
<message><source>Proof</source>
  <translation>Prüfung</translation></message>
<message><source>Propane</source>
  <translation>Propan</translation></message>
<message><source>Properties</source>
  <translation>Eigenschaften</translation></message>
<message><source>Purge unused items before you export.</source>
  <translation>Bereinigen Sie vor dem Export, was nicht verwendet wird.</translation></message>
<message><source>Purpose</source>
  <translation>Zweck</translation></message>
<message><source>Put a plan for each level and an elevation for each grid line into the model, as annotation.</source>
  <translation>Für jede Ebene einen Grundriss und für jede Rasterachse eine Ansicht als Beschriftung in das Modell einfügen.</translation></message>
<message><source>Put elements into a storey or another place instead.</source>
  <translation>Ordnen Sie Bauteile stattdessen einem Geschoss oder einem anderen Ort zu.</translation></message>
<message><source>Put their items into one. Programs may read only the first.</source>
  <translation>Fassen Sie ihre Elemente in einer zusammen. Programme lesen womöglich nur die erste.</translation></message>
<message><source>Qty</source>
  <translation>Anz.</translation></message>
<message><source>Quantity</source>
  <translation>Anzahl</translation></message>
<message><source>Quantity changed</source>
  <translation>Stückzahl geändert</translation></message>
<message><source>R%1 inside</source>
  <translation>R%1 innen</translation></message>
<message><source>RECORD</source>
  <translation>EINTRAG</translation></message>
<message><source>REQUIRED</source>
  <translation>ERFORDERLICH</translation></message>
<message><source>Railing</source>
  <translation>Geländer</translation></message>
<message><source>Railings, services, fasteners and the like hardly bar the way of smoke, but would as whole cells.</source>
  <translation>Geländer, Haustechnik, Verbindungsmittel und Ähnliches behindern den Rauch kaum, täten es aber als ganze Zellen.</translation></message>
<message><source>Ramp</source>
  <translation>Rampe</translation></message>
<message><source>Ramp flight</source>
  <translation>Rampenlauf</translation></message>
<message><source>Re&amp;load</source>
  <translation>&amp;Neu laden</translation></message>
<message><source>Re&amp;move the added model</source>
  <translation>Zusatzmodell ent&amp;fernen</translation></message>
<message><source>Reactions</source>
  <translation>Auflagerkräfte</translation></message>
<message><source>Read the output back and prove it against the source.</source>
  <translation>Die Ausgabe wieder einlesen und gegen die Quelle prüfen.</translation></message>
<message><source>Read what is whole in a file that ends early, instead of refusing it. Parts may lack cuts that stood in the lost end.</source>
  <translation>Aus einer vorzeitig endenden Datei lesen, was vollständig ist, statt sie abzulehnen. Bauteilen können Schnitte fehlen, die im verlorenen Ende standen.</translation></message>
<message><source>Reading %1</source>
  <translation>%1 wird gelesen</translation></message>
<message><source>Reading the %1 back</source>
  <translation>%1 wird wieder eingelesen</translation></message>
<message><source>Reading the source</source>
  <translation>Lesen der Quelle</translation></message>
<message><source>Rear</source>
  <translation>Hinten</translation></message>
<message><source>Recent files</source>
  <translation>Zuletzt geöffnet</translation></message>
<message><source>Recognise sections, plates and cuts</source>
  <translation>Profile, Bleche und Schnitte erkennen</translation></message>
<message><source>Recognise steel</source>
  <translation>Stahl erkennen</translation></message>
<message><source>Rectangular hole</source>
  <translation>Rechteckloch</translation></message>
<message><source>Rectangular tube</source>
  <translation>Rechteckrohr</translation></message>
<message><source>Redraw it. Programs make different solids of it, or none.</source>
  <translation>Zeichnen Sie ihn neu. Programme machen daraus verschiedene Körper oder gar keinen.</translation></message>
<message><source>Referred to by</source>
  <translation>Referenziert von</translation></message>
<message><source>Refers to</source>
  <translation>Verweist auf</translation></message>
<message><source>Reinforcing bar</source>
  <translation>Bewehrungsstab</translation></message>
<message><source>Reinforcing mesh</source>
  <translation>Bewehrungsmatte</translation></message>
<message><source>Release</source>
  <translation>Gelenk</translation></message>
<message><source>Releases</source>
  <translation>Gelenke</translation></message>
<message><source>Reload</source>
  <translation>Neu laden</translation></message>
<message><source>Remove one link of the circle.</source>
  <translation>Entfernen Sie ein Glied des Kreises.</translation></message>
<message><source>Remove one of them. A closed polyline must end on the instance that it begins with.</source>
  <translation>Entfernen Sie einen davon. Eine geschlossene Polylinie muss mit der Instanz enden, mit der sie beginnt.</translation></message>
<message><source>Renamed</source>
  <translation>Umbenannt</translation></message>
<message><source>Reopen</source>
  <translation>Wieder öffnen</translation></message>
<message><source>Report</source>
  <translation>Protokoll</translation></message>
<message><source>Report: %1 lost, %2 assumed.</source>
  <translation>Protokoll: %1 verloren, %2 angenommen.</translation></message>
<message><source>Reshaped</source>
  <translation>Form geändert</translation></message>
<message><source>Result</source>
  <translation>Ergebnis</translation></message>
<message><source>Results</source>
  <translation>Ergebnisse</translation></message>
<message><source>Results: %1</source>
  <translation>Ergebnisse: %1</translation></message>
<message><source>Rev.</source>
  <translation>Index</translation></message>
<message><source>Revision</source>
  <translation>Revision</translation></message>
<message><source>Right</source>
  <translation>Rechts</translation></message>
<message><source>Rises evenly to 2,000 kW/m² in 100 s.</source>
  <translation>Steigt in 100 s gleichmäßig auf 2000 kW/m².</translation></message>
<message><source>Roof</source>
  <translation>Dach</translation></message>
<message><source>Room</source>
  <translation>Raum</translation></message>
<message><source>Room at %1, %2, %3 m</source>
  <translation>Raum bei %1; %2; %3 m</translation></message>
<message><source>Rooms</source>
  <translation>Räume</translation></message>
<message><source>Root radius</source>
  <translation>Ausrundungsradius</translation></message>
<message><source>Rotation</source>
  <translation>Drehung</translation></message>
<message><source>Round bar</source>
  <translation>Rundstahl</translation></message>
<message><source>Rounding</source>
  <translation>Rundung</translation></message>
<message><source>Run</source>
  <translation>Prüfen</translation></message>
<message><source>Run it on %1 processes.</source>
  <translation>Rechnen Sie es mit %1 Prozessen.</translation></message>
<message><source>Run the chec&amp;ks</source>
  <translation>Prüfun&amp;gen ausführen</translation></message>
<message><source>Run the checks to find clashes, and bolts and marks that will not do.</source>
  <translation>Führen Sie die Prüfungen aus, um Kollisionen sowie fehlerhafte Schrauben und Positionsnummern zu finden.</translation></message>
<message><source>SECONDS</source>
  <translation>Sekunden</translation></message>
<message><source>SELECTOR</source>
  <translation>Auswahl</translation></message>
<message><source>STEP AP242</source>
  <translation>STEP AP242</translation></message>
<message><source>SUBCOMMAND</source>
  <translation>BEFEHL</translation></message>
<message><source>Saddle at the left end</source>
  <translation>Ausklinkung am linken Ende</translation></message>
<message><source>Saddle at the right end</source>
  <translation>Ausklinkung am rechten Ende</translation></message>
<message><source>Salvage a cut-off file</source>
  <translation>Abgeschnittene Datei retten</translation></message>
<message><source>Save a &amp;picture…</source>
  <translation>Bild &amp;speichern…</translation></message>
<message><source>Save a picture of the views</source>
  <translation>Bild der Ansichten speichern</translation></message>
<message><source>Save the options as a preset</source>
  <translation>Optionen als Vorlage speichern</translation></message>
<message><source>Save these options as a preset.</source>
  <translation>Diese Optionen als Vorlage speichern.</translation></message>
<message><source>Say what a file holds.</source>
  <translation>Anzeigen, was eine Datei enthält.</translation></message>
<message><source>Scale</source>
  <translation>Maßstab</translation></message>
<message><source>Schedule</source>
  <translation>Liste</translation></message>
<message><source>Scrap</source>
  <translation>Entfällt</translation></message>
<message><source>Screw</source>
  <translation>Schraube ohne Mutter</translation></message>
<message><source>Scribe the fittings</source>
  <translation>Anbauteile anreißen</translation></message>
<message><source>Search</source>
  <translation>Suchen</translation></message>
<message><source>Search the sheets</source>
  <translation>Blätter durchsuchen</translation></message>
<message><source>Second file</source>
  <translation>Zweite Datei</translation></message>
<message><source>Section</source>
  <translation>Profil</translation></message>
<message><source>Section %1</source>
  <translation>Schnitt %1</translation></message>
<message><source>Section &amp;box</source>
  <translation>Schnitt&amp;box</translation></message>
<message><source>Section sizes</source>
  <translation>Profilmaße</translation></message>
<message><source>Section table</source>
  <translation>Profiltabelle</translation></message>
<message><source>Section tables (*.csv)</source>
  <translation>Profiltabellen (*.csv)</translation></message>
<message><source>Sections</source>
  <translation>Profile</translation></message>
<message><source>Sections only</source>
  <translation>Nur Profile</translation></message>
<message><source>See &amp;through</source>
  <translation>&amp;Durchsichtig</translation></message>
<message><source>Select a part of an assembly or of a connection first.</source>
  <translation>Wählen Sie zuerst ein Bauteil einer Baugruppe oder eines Anschlusses.</translation></message>
<message><source>Select a part to see its instances.</source>
  <translation>Wählen Sie ein Bauteil aus, um seine Instanzen zu sehen.</translation></message>
<message><source>Select a part to see its properties.</source>
  <translation>Wählen Sie ein Bauteil aus, um seine Eigenschaften zu sehen.</translation></message>
<message><source>Select it</source>
  <translation>Auswählen</translation></message>
<message><source>Select this line and choose a section.</source>
  <translation>Markieren Sie diese Zeile und wählen Sie ein Profil.</translation></message>
<message><source>Sensor</source>
  <translation>Sensor</translation></message>
<message><source>Sequence</source>
  <translation>Montageabschnitt</translation></message>
<message><source>Set it, or rename the set if it is measured another way.</source>
  <translation>Setzen Sie sie, oder benennen Sie den Satz um, falls er anders gemessen ist.</translation></message>
<message><source>Sets doors, windows or openings, by name or GlobalId, to open or closed. @SECONDS or @DETECTOR says when.</source>
  <translation>Setzt Türen, Fenster oder Öffnungen nach Name oder GlobalId auf open oder closed. @SEKUNDEN oder @MELDER sagt, wann.</translation></message>
<message><source>Sets the fire's area. By default 2,000 kW/m², or 500 for t² growth.</source>
  <translation>Bestimmt die Brandfläche. Standardmäßig 2000 kW/m², bei t²-Verlauf 500.</translation></message>
<message><source>Several inputs need a folder and a format: -o FOLDER --to ifc. To merge models into one file, use --with.</source>
  <translation>Mehrere Eingabedateien erfordern einen Ordner und ein Format: -o FOLDER --to ifc. Um Modelle in einer Datei zusammenzuführen, verwenden Sie --with.</translation></message>
<message><source>Shank only</source>
  <translation>Nur Schaft</translation></message>
<message><source>Shapes</source>
  <translation>Formen</translation></message>
<message><source>Share equal shapes</source>
  <translation>Gleiche Formen wiederverwenden</translation></message>
<message><source>Shares the meshes evenly among so many MPI processes. With one mesh, it makes one for each.</source>
  <translation>Verteilt die Rechennetze gleichmäßig auf so viele MPI-Prozesse. Bei einem Rechennetz entsteht eines für jeden.</translation></message>
<message><source>Shear %1</source>
  <translation>Querkraft %1</translation></message>
<message><source>Shear stud</source>
  <translation>Kopfbolzen</translation></message>
<message><source>Sheet</source>
  <translation>Blatt</translation></message>
<message><source>Sheets</source>
  <translation>Blätter</translation></message>
<message><source>Shipping</source>
  <translation>Versand</translation></message>
<message><source>Shipping list only</source>
  <translation>Nur Versandliste</translation></message>
<message><source>Shop or site</source>
  <translation>Werkstatt oder Baustelle</translation></message>
<message><source>Show</source>
  <translation>Anzeigen</translation></message>
<message><source>Show &amp;all</source>
  <translation>A&amp;lles einblenden</translation></message>
<message><source>Show annotation</source>
  <translation>Beschriftung anzeigen</translation></message>
<message><source>Show the &amp;result</source>
  <translation>E&amp;rgebnis anzeigen</translation></message>
<message><source>Show the differences</source>
  <translation>Unterschiede anzeigen</translation></message>
<message><source>Show the report</source>
  <translation>Protokoll anzeigen</translation></message>
<message><source>Shown</source>
  <translation>Darstellung</translation></message>
<message><source>Shows a model beside the file that it becomes.</source>
  <translation>Zeigt ein Modell neben der Datei, die daraus entsteht.</translation></message>
<message><source>Shut rooms are airtight.</source>
  <translation>Geschlossene Räume sind luftdicht.</translation></message>
<message><source>Shut rooms leak</source>
  <translation>Geschlossene Räume sind undicht</translation></message>
<message><source>Shut rooms: %1. They leak through %2 m² in all.</source>
  <translation>Geschlossene Räume: %1. Ihre Leckfläche beträgt zusammen %2 m².</translation></message>
<message><source>Sill</source>
  <translation>Brüstung</translation></message>
<message><source>Single openings</source>
  <translation>Einzelne Öffnungen</translation></message>
<message><source>Size</source>
  <translation>Größe</translation></message>
<message><source>Slab</source>
  <translation>Decke</translation></message>
<message><source>Slotted hole</source>
  <translation>Langloch</translation></message>
<message><source>Slow t²</source>
  <translation>Langsam (t²)</translation></message>
<message><source>Snap to the grid</source>
  <translation>Am Rechennetz ausrichten</translation></message>
<message><source>So much of the fuel stays unburnt that its heat of combustion is lowered from %1 to %2 kJ/kg.</source>
  <translation>So viel Brennstoff bleibt unverbrannt, dass seine Verbrennungswärme von %1 auf %2 kJ/kg gesenkt wird.</translation></message>
<message><source>Solid</source>
  <translation>Deckend</translation></message>
<message><source>Some data is left out: %1</source>
  <translation>Einige Daten werden weggelassen: %1</translation></message>
<message><source>Some programs ignore that, and make the other hand. Export the mirrored outline itself.</source>
  <translation>Manche Programme übergehen das und erzeugen das Gegenstück. Exportieren Sie den gespiegelten Umriss selbst.</translation></message>
<message><source>Some programs take the centre of its box instead, as IFC2x3 does. If the parts arrive shifted, use --shapes arbitrary.</source>
  <translation>Manche Programme nehmen stattdessen die Mitte seines Hüllrechtecks, wie IFC2x3. Falls die Bauteile versetzt ankommen, verwenden Sie --shapes arbitrary.</translation></message>
<message><source>Soot yield</source>
  <translation>Rußausbeute</translation></message>
<message><source>Sorting the steel into pieces</source>
  <translation>Der Stahl wird nach Positionen sortiert</translation></message>
<message><source>Source</source>
  <translation>Quelle</translation></message>
<message><source>South end</source>
  <translation>Südende</translation></message>
<message><source>Space</source>
  <translation>Raum</translation></message>
<message><source>Split the bar at those nodes, or write IFC4.</source>
  <translation>Teilen Sie den Stab an diesen Knoten, oder schreiben Sie IFC4.</translation></message>
<message><source>Splits the domain into so many aligned meshes of equal size.</source>
  <translation>Teilt das Rechengebiet in so viele gleich große, aufeinander ausgerichtete Rechennetze.</translation></message>
<message><source>Sprinklers hold the fire</source>
  <translation>Sprinkler begrenzen den Brand</translation></message>
<message><source>Stair</source>
  <translation>Treppe</translation></message>
<message><source>Stair flight</source>
  <translation>Treppenlauf</translation></message>
<message><source>Stamp the mark</source>
  <translation>Positionsnummer signieren</translation></message>
<message><source>Standard</source>
  <translation>Norm</translation></message>
<message><source>Standard &amp;views</source>
  <translation>Standard&amp;ansichten</translation></message>
<message><source>Status</source>
  <translation>Status</translation></message>
<message><source>Steady</source>
  <translation>Konstant</translation></message>
<message><source>Steel</source>
  <translation>Stahl</translation></message>
<message><source>Steel between CIS/2 and IFC, checked part by part.</source>
  <translation>Stahlbau zwischen CIS/2 und IFC, Bauteil für Bauteil geprüft.</translation></message>
<message><source>Steel is extruded, standard sections are given by their sizes, and each cut is an extruded opening of its host alone.</source>
  <translation>Stahl ist extrudiert, Standardprofile sind durch ihre Maße gegeben, und jeder Schnitt ist eine extrudierte Öffnung, die nur zu ihrem Bauteil gehört.</translation></message>
<message><source>Steel, what is only guessed to be, hardware and the rest, each with its total.</source>
  <translation>Stahl, nur vermuteter Stahl, Kaufteile und der Rest, jeweils mit Summe.</translation></message>
<message><source>Stock</source>
  <translation>Stangenbedarf</translation></message>
<message><source>Stock length</source>
  <translation>Stangenlänge</translation></message>
<message><source>Stock lengths</source>
  <translation>Stangenlängen</translation></message>
<message><source>Storey</source>
  <translation>Geschoss</translation></message>
<message><source>Storey: %1</source>
  <translation>Geschoss: %1</translation></message>
<message><source>Storeys</source>
  <translation>Geschosse</translation></message>
<message><source>Stud</source>
  <translation>Gewindebolzen</translation></message>
<message><source>Subtracted in the body</source>
  <translation>Im Körper abgezogen</translation></message>
<message><source>Such properties keep their values as plain texts or numbers.</source>
  <translation>Solche Eigenschaften behalten ihre Werte als einfache Texte oder Zahlen.</translation></message>
<message><source>Summary</source>
  <translation>Übersicht</translation></message>
<message><source>Support</source>
  <translation>Auflager</translation></message>
<message><source>Supports</source>
  <translation>Auflager</translation></message>
<message><source>Swept</source>
  <translation>Geführt</translation></message>
<message><source>Switch on the self-weight of this case in the receiving program.</source>
  <translation>Schalten Sie das Eigengewicht dieses Lastfalls im Zielprogramm ein.</translation></message>
<message><source>System furniture element</source>
  <translation>Systemmöbel</translation></message>
<message><source>TEXT</source>
  <translation>Text</translation></message>
<message><source>Table of bolt limits</source>
  <translation>Tabelle der Schraubengrenzwerte</translation></message>
<message><source>Tables</source>
  <translation>Tabellen</translation></message>
<message><source>Tables of the walls and openings, in metres.</source>
  <translation>Tabellen der Wände und Öffnungen, in Metern.</translation></message>
<message><source>Tag</source>
  <translation>Nr.</translation></message>
<message><source>Take a longer bolt.</source>
  <translation>Nehmen Sie eine längere Schraube.</translation></message>
<message><source>Take the options from a saved preset; flags override it.</source>
  <translation>Die Optionen aus einer gespeicherten Vorlage übernehmen; Angaben in der Befehlszeile haben Vorrang.</translation></message>
<message><source>Tee</source>
  <translation>T-Profil</translation></message>
<message><source>Tendon</source>
  <translation>Spannglied</translation></message>
<message><source>Text</source>
  <translation>Text</translation></message>
<message><source>That is of the class %1. Click one of these: %2.</source>
  <translation>Das gehört zur Klasse %1. Klicken Sie auf eines davon: %2.</translation></message>
<message><source>That is right where it is cast in, or where the other is fitted round it.</source>
  <translation>Das ist richtig, wo er einbetoniert ist oder das andere Teil angepasst wird.</translation></message>
<message><source>That may be meant, so it is not drilled. Check the joint before the steel is made.</source>
  <translation>Das kann gewollt sein, daher wird nicht gebohrt. Prüfen Sie die Verbindung vor der Fertigung.</translation></message>
<message><source>That steel is not drilled. It may need a tapped hole, or the bolt another length.</source>
  <translation>Dieser Stahl wird nicht gebohrt. Vielleicht braucht er ein Gewindeloch oder die Schraube eine andere Länge.</translation></message>
<message><source>That view lacks the part's own dashed lines.</source>
  <translation>In dieser Ansicht fehlen die gestrichelten Linien des Bauteils selbst.</translation></message>
<message><source>The &amp;example</source>
  <translation>&amp;Beispiel</translation></message>
<message><source>The analysis member has a curved edge.</source>
  <translation>Das Statikelement hat eine gekrümmte Kante.</translation></message>
<message><source>The area of cracks for each m² of floor or ceiling. The default is that of an average floor.</source>
  <translation>Die Fugenfläche je m² Boden oder Decke. Die Vorgabe gilt für eine durchschnittliche Decke.</translation></message>
<message><source>The area of cracks for each m² of wall. The default is that of an average outer wall.</source>
  <translation>Die Fugenfläche je m² Wand. Die Vorgabe gilt für eine durchschnittliche Außenwand.</translation></message>
<message><source>The area of gaps for each m² of shut window. The default is that of class 2 of EN 12207.</source>
  <translation>Die Spaltfläche je m² geschlossenes Fenster. Die Vorgabe entspricht Klasse 2 nach EN 12207.</translation></message>
<message><source>The area of the gaps round each shut door. The default is that of a single leaf.</source>
  <translation>Die Fläche der Spalte um jede geschlossene Tür. Die Vorgabe gilt für eine einflügelige Tür.</translation></message>
<message><source>The assembly also holds what this sheet neither shows nor weighs: %1.</source>
  <translation>Die Baugruppe enthält außerdem, was dieses Blatt weder zeigt noch wiegt: %1.</translation></message>
<message><source>The bars that the cutting plan takes, by section.</source>
  <translation>Die Stangen, die der Sägeplan braucht, nach Profil.</translation></message>
<message><source>The body is the uncut part less its cuts, for programs that ignore openings in steel.</source>
  <translation>Der Körper ist das ungeschnittene Bauteil abzüglich seiner Schnitte, für Programme, die Öffnungen in Stahl ignorieren.</translation></message>
<message><source>The bolt is written without this nut or washer.</source>
  <translation>Die Schraube wird ohne diese Mutter oder Scheibe geschrieben.</translation></message>
<message><source>The building is turned by %1° and moved by %2, %3, %4 m.</source>
  <translation>Das Gebäude wird um %1° gedreht und um %2; %3; %4 m verschoben.</translation></message>
<message><source>The code page of a model or a table that is not in UTF-8 or UTF-16, such as shift-jis or windows-1251. By default it is windows-1252.</source>
  <translation>Die Codepage eines Modells oder einer Tabelle, die nicht in UTF-8 oder UTF-16 vorliegt, etwa shift-jis oder windows-1251. Vorgabe ist windows-1252.</translation></message>
<message><source>The colours that the source gives.</source>
  <translation>Die Farben, die die Quelle angibt.</translation></message>
<message><source>The command is copied. It names a table of the sections that you chose, which goes when this file is closed. Copy that table to keep it.</source>
  <translation>Der Befehl ist kopiert. Er nennt eine Tabelle der von Ihnen gewählten Profile, die beim Schließen dieser Datei gelöscht wird. Kopieren Sie die Tabelle, um sie zu behalten.</translation></message>
<message><source>The context's world coordinate system is moved or turned.</source>
  <translation>Das Weltkoordinatensystem des Kontexts ist verschoben oder gedreht.</translation></message>
<message><source>The current standard, IFC4X3_ADD2. Older programs cannot open it.</source>
  <translation>Der aktuelle Standard, IFC4X3_ADD2. Ältere Programme können ihn nicht öffnen.</translation></message>
<message><source>The deviation that still counts as equal; 0.5 mm by default.</source>
  <translation>Die Abweichung, die noch als gleich gilt; standardmäßig 0.5 mm.</translation></message>
<message><source>The devices for visibility or CO will then show clean air.</source>
  <translation>Die Messstellen für Sichtweite oder CO zeigen dann saubere Luft.</translation></message>
<message><source>The door or window stays in its place, without its tie to the opening.</source>
  <translation>Die Tür oder das Fenster bleibt an Ort und Stelle, ohne Verknüpfung mit der Öffnung.</translation></message>
<message><source>The element ends at its nodes, and its physical member stays in place. IFC2x3 holds the eccentricity.</source>
  <translation>Das Element endet an seinen Knoten, und sein physisches Bauteil bleibt an seinem Platz. IFC2x3 kann die Exzentrizität aufnehmen.</translation></message>
<message><source>The element has a representation, but no usable body.</source>
  <translation>Das Element hat eine Repräsentation, aber keinen verwendbaren Körper.</translation></message>
<message><source>The element has a shape but no placement.</source>
  <translation>Das Element hat eine Form, aber keine Platzierung.</translation></message>
<message><source>The element has an axis, but no body.</source>
  <translation>Das Element hat eine Achse, aber keinen Körper.</translation></message>
<message><source>The element has more than one body representation.</source>
  <translation>Das Element hat mehr als eine Körperrepräsentation.</translation></message>
<message><source>The element is left out, with its physical member, loads and results.</source>
  <translation>Das Element wird samt physischem Bauteil, Lasten und Ergebnissen weggelassen.</translation></message>
<message><source>The element is left out: %1</source>
  <translation>Das Element wird weggelassen: %1</translation></message>
<message><source>The entity workbook shows the file's own values.</source>
  <translation>Die Entitäten-Arbeitsmappe zeigt die Originalwerte der Datei.</translation></message>
<message><source>The factor is kept as a property only. Choose a later version.</source>
  <translation>Der Faktor bleibt nur als Eigenschaft erhalten. Wählen Sie eine neuere Version.</translation></message>
<message><source>The factors are kept in the property set CIS2_Pset_Map. For a survey program, choose IFC4.3.</source>
  <translation>Die Faktoren bleiben im Eigenschaftssatz CIS2_Pset_Map erhalten. Wählen Sie für ein Vermessungsprogramm IFC4.3.</translation></message>
<message><source>The file gives no usable unit of length.</source>
  <translation>Die Datei gibt keine brauchbare Längeneinheit an.</translation></message>
<message><source>The file gives the element no shape.</source>
  <translation>Die Datei gibt dem Element keine Form.</translation></message>
<message><source>The file has no holes for them. --drill derives the holes from the bolts.</source>
  <translation>Die Datei hat keine Löcher dafür. --drill leitet die Löcher aus den Schrauben ab.</translation></message>
<message><source>The file has no instance #%1.</source>
  <translation>Die Datei hat keine Instanz #%1.</translation></message>
<message><source>The file of accepted findings. By default it is gusset-accepted.json beside the model.</source>
  <translation>Die Datei der akzeptierten Befunde. Vorgabe ist gusset-accepted.json neben dem Modell.</translation></message>
<message><source>The file to write, or the folder for many.</source>
  <translation>Die zu schreibende Datei, bei mehreren der Ordner.</translation></message>
<message><source>The file's own</source>
  <translation>Farben der Datei</translation></message>
<message><source>The fire asks for cells of %1 m, but the building is so large that they are %2 m.</source>
  <translation>Der Brand erfordert Zellen von %1 m, aber das Gebäude ist so groß, dass sie %2 m messen.</translation></message>
<message><source>The fire cannot stand on %1: at cells of %2 m it has no free top or floor in the fire model.</source>
  <translation>Der Brand kann nicht auf %1 platziert werden: Bei Zellen von %2 m gibt es dort im Brandmodell keine freie Oberseite oder Bodenfläche.</translation></message>
<message><source>The fire follows the curve in %1, and not the design fire "%2".</source>
  <translation>Der Brand folgt der Kurve in %1 und nicht dem Bemessungsbrand „%2“.</translation></message>
<message><source>The fire reaches %1 kW, and D* is %2 cells.</source>
  <translation>Der Brand erreicht %1 kW, und D* beträgt %2 Zellen.</translation></message>
<message><source>The fire's heat release stays the same. Check the yields of soot and CO.</source>
  <translation>Die Wärmefreisetzung des Brands bleibt gleich. Prüfen Sie die Ausbeuten von Ruß und CO.</translation></message>
<message><source>The fire's room is airtight, so its pressure will rise without limit.</source>
  <translation>Der Brandraum ist luftdicht, daher steigt sein Druck ohne Grenze.</translation></message>
<message><source>The first file to compare</source>
  <translation>Erste Datei für den Vergleich</translation></message>
<message><source>The first user keeps it, and this one gets a new GUID.</source>
  <translation>Das erste Objekt behält sie, und dieses erhält eine neue GUID.</translation></message>
<message><source>The flat pattern is developed with a K-factor of %1.</source>
  <translation>Die Abwicklung ist mit dem K-Faktor %1 gerechnet.</translation></message>
<message><source>The foam of upholstery: much soot.</source>
  <translation>Der Schaumstoff von Polstermöbeln: viel Ruß.</translation></message>
<message><source>The folder for %1</source>
  <translation>Der Ordner für %1</translation></message>
<message><source>The format has no ceilings, so one is laid on top of the walls.</source>
  <translation>Das Format kennt keine Raumdecken, daher wird eine auf die Wände gelegt.</translation></message>
<message><source>The format to show on the right, or none.</source>
  <translation>Das rechts anzuzeigende Format oder none.</translation></message>
<message><source>The format, where OUT's extension does not tell it.</source>
  <translation>Das Format, falls es nicht aus der Endung von OUT hervorgeht.</translation></message>
<message><source>The formats that Gusset reads are: %1.</source>
  <translation>Gusset liest diese Formate: %1.</translation></message>
<message><source>The gap that steel must keep from the other model. Without one, it holds between parts that are not joined.</source>
  <translation>Der Abstand, den der Stahl zum anderen Modell halten muss. Ohne ein solches gilt er zwischen nicht verbundenen Teilen.</translation></message>
<message><source>The grid is carried over without its layer "%1".</source>
  <translation>Das Raster wird ohne seinen Layer „%1“ übernommen.</translation></message>
<message><source>The grid line is not straight.</source>
  <translation>Die Rasterachse ist nicht gerade.</translation></message>
<message><source>The gross totals have it, and the net totals lack it.</source>
  <translation>Die Bruttosummen enthalten es, die Nettosummen nicht.</translation></message>
<message><source>The gross weight is the table's and the net weight is the solid's. Check that the section is the one that its name says.</source>
  <translation>Das Bruttogewicht stammt aus der Tabelle, das Nettogewicht vom Volumenkörper. Prüfen Sie, ob das Profil seinem Namen entspricht.</translation></message>
<message><source>The head is flat, with square corners. Take its shape from the maker's table.</source>
  <translation>Der Kopf ist flach und scharfkantig. Entnehmen Sie seine Form der Tabelle des Herstellers.</translation></message>
<message><source>The heat release rate that the fire reaches. By default the model's, or about 1,000 kW.</source>
  <translation>Die Wärmefreisetzungsrate, die der Brand erreicht. Standardmäßig die des Modells oder etwa 1000 kW.</translation></message>
<message><source>The heat release stays as it is when the first sprinkler opens.</source>
  <translation>Die Wärmefreisetzung bleibt so, wie sie beim Öffnen des ersten Sprinklers ist.</translation></message>
<message><source>The joint's bolts or weld are left out.</source>
  <translation>Die Schrauben oder die Schweißnaht der Verbindung werden weggelassen.</translation></message>
<message><source>The language changes when Gusset is next started.</source>
  <translation>Die Sprache ändert sich beim nächsten Start von Gusset.</translation></message>
<message><source>The language of sheets and lists.</source>
  <translation>Die Sprache von Zeichnungen und Listen.</translation></message>
<message><source>The last ones are ignored in each such instance. The file may follow another release of the schema.</source>
  <translation>Die letzten werden in jeder solchen Instanz ignoriert. Die Datei folgt möglicherweise einer anderen Version des Schemas.</translation></message>
<message><source>The last ones are taken as not given in each such instance. The file may follow another release of the schema.</source>
  <translation>Die letzten gelten in jeder solchen Instanz als nicht angegeben. Die Datei folgt möglicherweise einer anderen Version des Schemas.</translation></message>
<message><source>The least open air beside and above the building.</source>
  <translation>Der kleinste freie Luftraum neben und über dem Gebäude.</translation></message>
<message><source>The load case that a scene shows, or "all". By default it is the first that has loads.</source>
  <translation>Der Lastfall, den eine Szene zeigt, oder „all“. Standardmäßig der erste, der Lasten hat.</translation></message>
<message><source>The map conversion's scale of %1 does not fit its units.</source>
  <translation>Der Maßstab %1 der Kartentransformation passt nicht zu ihren Einheiten.</translation></message>
<message><source>The map that origin and rotation refer to, such as EPSG:25832. With it, IFC4 and later keep the model's own coordinates and record its map position.</source>
  <translation>Das Bezugssystem, auf das sich Ursprung und Drehung beziehen, etwa EPSG:25832. Damit behalten IFC4 und neuere Versionen die Koordinaten des Modells bei und halten seine Georeferenzierung fest.</translation></message>
<message><source>The mark %1 is on %2 different pieces. Each has a sheet of its own.</source>
  <translation>Die Position %1 tragen %2 verschiedene Teile. Jedes hat ein eigenes Blatt.</translation></message>
<message><source>The materials are written as a plain list.</source>
  <translation>Die Materialien werden als einfache Liste geschrieben.</translation></message>
<message><source>The meshers disagree</source>
  <translation>Die Vernetzer weichen ab</translation></message>
<message><source>The model does not say where all of its welds are.</source>
  <translation>Das Modell gibt nicht für alle Nähte die Lage an.</translation></message>
<message><source>The model has no roof or ceiling, so its rooms are open to the sky.</source>
  <translation>Das Modell hat weder Dach noch Decke, daher sind seine Räume nach oben offen.</translation></message>
<message><source>The model has no walls, slabs, frame or furniture, so there is no fire model to make.</source>
  <translation>Das Modell hat keine Wände, Decken, Tragglieder oder Möbel, daher lässt sich kein Brandmodell erstellen.</translation></message>
<message><source>The model has none of this kind.</source>
  <translation>Das Modell enthält nichts dieser Art.</translation></message>
<message><source>The model has, for instance: %1.</source>
  <translation>Das Modell enthält zum Beispiel: %1.</translation></message>
<message><source>The model is moved to its map coordinates, and the site's properties name the reference system.</source>
  <translation>Das Modell wird auf seine Kartenkoordinaten verschoben, und die Eigenschaften des Grundstücks nennen das Bezugssystem.</translation></message>
<message><source>The model is taken to lie on the map at its true size.</source>
  <translation>Es wird angenommen, dass das Modell in wahrer Größe auf der Karte liegt.</translation></message>
<message><source>The model may have been revised. Set the opening again.</source>
  <translation>Das Modell wurde möglicherweise überarbeitet. Legen Sie die Öffnung erneut fest.</translation></message>
<message><source>The model view that the file follows.</source>
  <translation>Die Modellansicht (MVD), der die Datei folgt.</translation></message>
<message><source>The opening voids no element.</source>
  <translation>Die Öffnung wird von keinem Element abgezogen.</translation></message>
<message><source>The order is project, site, building, storey, space. Each is aggregated by one above it.</source>
  <translation>Die Reihenfolge ist Projekt, Grundstück, Gebäude, Geschoss, Raum. Jedes wird von einem darüber aggregiert.</translation></message>
<message><source>The other layers are kept. IFC4 holds it.</source>
  <translation>Die anderen Schichten bleiben erhalten. IFC4 kann sie aufnehmen.</translation></message>
<message><source>The others are written as annotations of their own.</source>
  <translation>Die anderen werden als eigene Annotationen geschrieben.</translation></message>
<message><source>The others are written.</source>
  <translation>Die übrigen werden geschrieben.</translation></message>
<message><source>The output's name needs an extension that tells its format: %1.</source>
  <translation>Der Name der Ausgabe braucht eine Endung, die das Format angibt: %1.</translation></message>
<message><source>The overlap that still counts as touching.</source>
  <translation>Die Überschneidung, die noch als Berührung gilt.</translation></message>
<message><source>The part is kept without that cut. Do not fabricate from it; mend the opening and export again.</source>
  <translation>Das Bauteil bleibt ohne diesen Schnitt erhalten. Fertigen Sie nicht danach; korrigieren Sie die Öffnung und exportieren Sie erneut.</translation></message>
<message><source>The part is left out. Mend it in the program that wrote the file.</source>
  <translation>Das Bauteil wird weggelassen. Korrigieren Sie es in dem Programm, das die Datei geschrieben hat.</translation></message>
<message><source>The part is shown and measured without them.</source>
  <translation>Das Bauteil wird ohne sie angezeigt und vermessen.</translation></message>
<message><source>The part is written as an axis only. Give its dimensions with --sections.</source>
  <translation>Das Bauteil wird nur als Achse geschrieben. Geben Sie seine Abmessungen mit --sections an.</translation></message>
<message><source>The part is written without it. Do not fabricate it from this file.</source>
  <translation>Das Bauteil wird ohne ihn geschrieben. Fertigen Sie es nicht nach dieser Datei.</translation></message>
<message><source>The part is written without this cut.</source>
  <translation>Das Bauteil wird ohne diesen Schnitt geschrieben.</translation></message>
<message><source>The part may stand or face wrongly. Check its position against the model.</source>
  <translation>Das Bauteil kann falsch liegen oder verdreht sein. Prüfen Sie seine Lage anhand des Modells.</translation></message>
<message><source>The patterns are written as curves, %2 in all.</source>
  <translation>Die Muster werden als Kurven geschrieben, insgesamt %2.</translation></message>
<message><source>The pieces that are sawn from each bar.</source>
  <translation>Die Teile, die aus jeder Stange gesägt werden.</translation></message>
<message><source>The plugin that makes this is not installed.</source>
  <translation>Das dafür nötige Plugin ist nicht installiert.</translation></message>
<message><source>The project assigns no %1, so such values are taken in SI units.</source>
  <translation>Das Projekt legt keine %1 fest, daher werden solche Werte in SI-Einheiten gelesen.</translation></message>
<message><source>The project assigns no %1, so such values are taken in its units of length, force and mass.</source>
  <translation>Das Projekt legt keine %1 fest, daher werden solche Werte in seinen Einheiten für Länge, Kraft und Masse gelesen.</translation></message>
<message><source>The project assigns no unit of length.</source>
  <translation>Das Projekt legt keine Längeneinheit fest.</translation></message>
<message><source>The proof follows…</source>
  <translation>Die Prüfung folgt…</translation></message>
<message><source>The proxy or covering has no shape.</source>
  <translation>Der Proxy oder die Bekleidung hat keine Form.</translation></message>
<message><source>The receiving program gets its solid, but no section, length or cuts to work from.</source>
  <translation>Das Zielprogramm erhält den Volumenkörper, aber kein Profil, keine Länge und keine Schnitte zur Weiterverarbeitung.</translation></message>
<message><source>The records of Dimyadi's thesis.</source>
  <translation>Die Datensätze aus Dimyadis Abschlussarbeit.</translation></message>
<message><source>The report on %1</source>
  <translation>Protokoll zu %1</translation></message>
<message><source>The rest of it is kept.</source>
  <translation>Der Rest bleibt erhalten.</translation></message>
<message><source>The rest of the part is kept. Do not fabricate from it; export it again, as a B-rep if need be.</source>
  <translation>Der Rest des Bauteils bleibt erhalten. Fertigen Sie nicht danach; exportieren Sie es erneut, notfalls als B-Rep.</translation></message>
<message><source>The result follows…</source>
  <translation>Das Ergebnis folgt…</translation></message>
<message><source>The result is shown as it is read back, and Gusset does not read %1 files.</source>
  <translation>Das Ergebnis wird so gezeigt, wie es wieder eingelesen wird, aber Gusset liest keine %1-Dateien.</translation></message>
<message><source>The results could not be written to the standard output.</source>
  <translation>Die Ergebnisse konnten nicht in die Standardausgabe geschrieben werden.</translation></message>
<message><source>The rules that the file is held to, beyond those of its schema.</source>
  <translation>Die Regeln, die die Datei über die ihres Schemas hinaus einhalten muss.</translation></message>
<message><source>The scale for which the lettering is sized, such as 1:50.</source>
  <translation>Der Maßstab, für den die Schrift bemessen wird, etwa 1:50.</translation></message>
<message><source>The scale of the drawings, such as 1:50. By default, the largest standard scale that fits.</source>
  <translation>Der Maßstab der Zeichnungen, etwa 1:50. Standardmäßig der größte Normmaßstab, der passt.</translation></message>
<message><source>The scene is too large for binary glTF. Export a part of it with --only.</source>
  <translation>Die Szene ist zu groß für binäres glTF. Exportieren Sie mit --only einen Teil davon.</translation></message>
<message><source>The section is written as it is drawn. Check which is meant.</source>
  <translation>Das Profil wird so geschrieben, wie es modelliert ist. Prüfen Sie, welches gemeint ist.</translation></message>
<message><source>The section “%1”</source>
  <translation>Das Profil „%1“</translation></message>
<message><source>The segments of a composite curve do not meet.</source>
  <translation>Die Segmente einer zusammengesetzten Kurve schließen nicht aneinander an.</translation></message>
<message><source>The shape is damaged. Export it again.</source>
  <translation>Die Form ist beschädigt. Exportieren Sie sie neu.</translation></message>
<message><source>The sheets of their assemblies show them.</source>
  <translation>Die Blätter ihrer Baugruppen zeigen sie.</translation></message>
<message><source>The side of a cell. By default, about a tenth of the fire's characteristic diameter.</source>
  <translation>Die Kantenlänge einer Zelle. Standardmäßig etwa ein Zehntel des charakteristischen Branddurchmessers.</translation></message>
<message><source>The size of the sheets, which are all landscape.</source>
  <translation>Die Größe der Blätter, alle im Querformat.</translation></message>
<message><source>The smallest from A3 or ANSI B up on which a drawing can be read.</source>
  <translation>Das kleinste Format ab A3 oder ANSI B, auf dem eine Zeichnung lesbar ist.</translation></message>
<message><source>The solid's length is taken. Check which is meant.</source>
  <translation>Es gilt die Länge des Körpers. Prüfen Sie, welche gemeint ist.</translation></message>
<message><source>The solid's weight is taken. Check that it has all its cuts.</source>
  <translation>Es gilt das Gewicht des Körpers. Prüfen Sie, ob er alle Schnitte hat.</translation></message>
<message><source>The standard of the weld symbols.</source>
  <translation>Die Norm der Schweißsymbole.</translation></message>
<message><source>The state of all doors.</source>
  <translation>Der Zustand aller Türen.</translation></message>
<message><source>The state of all windows.</source>
  <translation>Der Zustand aller Fenster.</translation></message>
<message><source>The steel keeps its own coordinates.</source>
  <translation>Der Stahlbau behält seine eigenen Koordinaten.</translation></message>
<message><source>The steel part has no body.</source>
  <translation>Das Stahlbauteil hat keinen Körper.</translation></message>
<message><source>The stock's weight is taken. Check which is meant.</source>
  <translation>Es gilt das Gewicht des Vormaterials. Prüfen Sie, welches gemeint ist.</translation></message>
<message><source>The support or release is left out.</source>
  <translation>Das Auflager oder Gelenk wird weggelassen.</translation></message>
<message><source>The surface member has openings or several faces.</source>
  <translation>Das Flächenelement hat Öffnungen oder mehrere Flächen.</translation></message>
<message><source>The table "Other" lists them.</source>
  <translation>Die Tabelle „Other“ führt sie auf.</translation></message>
<message><source>The top view is above the front view.</source>
  <translation>Die Draufsicht steht über der Vorderansicht.</translation></message>
<message><source>The top view is below the front view.</source>
  <translation>Die Draufsicht steht unter der Vorderansicht.</translation></message>
<message><source>The totals lack it.</source>
  <translation>Es fehlt in den Summen.</translation></message>
<message><source>The two models are merged by their own coordinates. Check that they meet.</source>
  <translation>Die beiden Modelle werden nach ihren eigenen Koordinaten zusammengeführt. Prüfen Sie, ob sie zusammenpassen.</translation></message>
<message><source>The unit of length in the file. Forces and masses are in newtons and kilograms, or in kips and pounds with inches and feet.</source>
  <translation>Die Längeneinheit in der Datei. Kräfte und Massen stehen in Newton und Kilogramm, bei Zoll und Fuß in Kip und Pfund (lb).</translation></message>
<message><source>The unit of length. Weights are in kilograms, or in pounds with inches and feet.</source>
  <translation>Die Längeneinheit. Gewichte stehen in Kilogramm, bei Zoll und Fuß in Pfund (lb).</translation></message>
<message><source>The unit that most of the source's coordinates have.</source>
  <translation>Die Einheit, die die meisten Koordinaten der Quelle haben.</translation></message>
<message><source>The units of the dimensions on drawings.</source>
  <translation>Die Einheiten der Bemaßung auf Zeichnungen.</translation></message>
<message><source>The values mean the same, but their numbers may differ.</source>
  <translation>Die Werte bedeuten dasselbe, ihre Zahlen können aber abweichen.</translation></message>
<message><source>The version of BCF: 2.1, the default, or 3.0.</source>
  <translation>Die BCF-Version: 2.1 (Vorgabe) oder 3.0.</translation></message>
<message><source>The version of IFC to write. Choose the one that the receiving program reads best.</source>
  <translation>Die zu schreibende IFC-Version. Wählen Sie die, die das Zielprogramm am besten liest.</translation></message>
<message><source>The view lacks all or some of the part. Check it in its source.</source>
  <translation>Das Bauteil fehlt in der Ansicht ganz oder teilweise. Prüfen Sie es in der Quelle.</translation></message>
<message><source>The view lacks it. Check its coordinates in its source.</source>
  <translation>Es fehlt in der Ansicht. Prüfen Sie seine Koordinaten in der Quelle.</translation></message>
<message><source>The view shows the part without them. Check it in its source.</source>
  <translation>Die Ansicht zeigt das Bauteil ohne sie. Prüfen Sie es in der Quelle.</translation></message>
<message><source>The whole building</source>
  <translation>Ganzes Gebäude</translation></message>
<message><source>Their labels are Gusset's, and may differ from those of the project's other drawings.</source>
  <translation>Ihre Bezeichnungen stammen von Gusset und können von denen der übrigen Projektzeichnungen abweichen.</translation></message>
<message><source>Their parts stand in the storeys.</source>
  <translation>Ihre Bauteile sind den Geschossen zugeordnet.</translation></message>
<message><source>There is no OpenGL 3.3 here, so the model cannot be drawn. The proof, the report, the drawings and Export work without it. To see the model, install a graphics driver or Mesa.</source>
  <translation>OpenGL 3.3 ist hier nicht verfügbar, daher kann das Modell nicht dargestellt werden. Prüfung, Protokoll, Zeichnungen und Export funktionieren auch so. Um das Modell zu sehen, installieren Sie einen Grafiktreiber oder Mesa.</translation></message>
<message><source>There is no display for the window. Use "gusset convert", or add --export OUT.</source>
  <translation>Für das Fenster ist kein Bildschirm verfügbar. Verwenden Sie „gusset convert“ oder ergänzen Sie --export OUT.</translation></message>
<message><source>There is no format into which %1 could be translated and proved.</source>
  <translation>Es gibt kein Format, in das sich %1 konvertieren und dann prüfen ließe.</translation></message>
<message><source>There is not enough memory for this file.</source>
  <translation>Der Arbeitsspeicher reicht für diese Datei nicht aus.</translation></message>
<message><source>There is nothing to draw.</source>
  <translation>Es gibt nichts zu zeichnen.</translation></message>
<message><source>There is nothing to show. The report says what was left out.</source>
  <translation>Es gibt nichts anzuzeigen. Das Protokoll nennt, was weggelassen wurde.</translation></message>
<message><source>These are usual values. Set your own with --leak-wall, --leak-floor, --leak-door and --leak-window.</source>
  <translation>Das sind übliche Werte. Eigene setzen Sie mit --leak-wall, --leak-floor, --leak-door und --leak-window.</translation></message>
<message><source>They are joined by a straight line. Check the part's shape.</source>
  <translation>Sie werden durch eine Gerade verbunden. Prüfen Sie die Form des Bauteils.</translation></message>
<message><source>They are kept in the property set CIS2_Pset_SupportAxes. For an analysis program, choose IFC4.</source>
  <translation>Sie bleiben im Eigenschaftssatz CIS2_Pset_SupportAxes erhalten. Wählen Sie für ein Statikprogramm IFC4.</translation></message>
<message><source>They are left out. Correct them in the source.</source>
  <translation>Sie werden weggelassen. Korrigieren Sie sie in der Quelle.</translation></message>
<message><source>They are marked as derived. Check them before the steel is made, or turn this off with --no-drill.</source>
  <translation>Sie sind als abgeleitet gekennzeichnet. Prüfen Sie sie vor der Fertigung, oder schalten Sie dies mit --no-drill ab.</translation></message>
<message><source>They are skipped. If two files were joined, split them again.</source>
  <translation>Sie werden übersprungen. Falls zwei Dateien aneinandergehängt wurden, trennen Sie diese wieder.</translation></message>
<message><source>They are taken as %1 mm, from its weight if it has one.</source>
  <translation>Angenommen werden %1 mm, nach dem Gewicht, falls eines angegeben ist.</translation></message>
<message><source>They are taken as alternatives, and the first is used. Check that the part is whole.</source>
  <translation>Sie werden als Alternativen aufgefasst, und die erste wird verwendet. Prüfen Sie, ob das Bauteil vollständig ist.</translation></message>
<message><source>They are written as curves and text, %2 in all.</source>
  <translation>Sie werden als Kurven und Text geschrieben, insgesamt %2.</translation></message>
<message><source>They are written as curves and text, %2 in all. IFC2x3 keeps them.</source>
  <translation>Sie werden als Kurven und Text geschrieben, insgesamt %2. In IFC2x3 bleiben sie erhalten.</translation></message>
<message><source>They are written as groups.</source>
  <translation>Sie werden als Gruppen geschrieben.</translation></message>
<message><source>They are written as openings instead.</source>
  <translation>Sie werden stattdessen als Öffnungen geschrieben.</translation></message>
<message><source>They are written where the file puts them, and cut nothing. Check their position in the source.</source>
  <translation>Sie werden dort geschrieben, wo die Datei sie angibt, und schneiden nichts. Prüfen Sie ihre Lage in der Quelle.</translation></message>
<message><source>They get the standard clearance: that of EN 1090-2 for metric bolts, and of AISC 360 for inch bolts.</source>
  <translation>Sie erhalten das übliche Lochspiel: nach EN 1090-2 für metrische Schrauben, nach AISC 360 für Zollschrauben.</translation></message>
<message><source>They give the height of the smoke layer, and the temperature, visibility and CO at head height.</source>
  <translation>Sie liefern die Höhe der Rauchschicht sowie Temperatur, Sichtweite und CO in Kopfhöhe.</translation></message>
<message><source>They keep the type's properties and their chief material.</source>
  <translation>Sie behalten die Eigenschaften des Typs und ihr Hauptmaterial.</translation></message>
<message><source>They keep their whole body.</source>
  <translation>Sie behalten ihren ganzen Körper.</translation></message>
<message><source>They need the identifier of the representation that uses them, and all the same type.</source>
  <translation>Sie brauchen den Bezeichner der Darstellung, die sie verwendet, und alle denselben Typ.</translation></message>
<message><source>They stay in the file. Look at them in Smokeview.</source>
  <translation>Sie bleiben in der Datei. Sehen Sie sie in Smokeview an.</translation></message>
<message><source>Thick</source>
  <translation>Dicke</translation></message>
<message><source>Thickness</source>
  <translation>Dicke</translation></message>
<message><source>Third angle</source>
  <translation>Projektionsmethode 3</translation></message>
<message><source>Third-angle projection.</source>
  <translation>Projektionsmethode 3.</translation></message>
<message><source>This file has no instance for the selection.</source>
  <translation>Diese Datei hat keine Instanz für die Auswahl.</translation></message>
<message><source>This is written for FDS 6 only.</source>
  <translation>Dies wird nur für FDS 6 geschrieben.</translation></message>
<message><source>This may bear on the steel. Look it up in the source before you fabricate.</source>
  <translation>Das kann den Stahl betreffen. Sehen Sie es vor der Fertigung in der Quelle nach.</translation></message>
<message><source>This one is skipped, and references go to the earlier one. Check the parts that use it, or export the file again.</source>
  <translation>Diese wird übersprungen, und Verweise führen zur früheren. Prüfen Sie die Bauteile, die sie verwenden, oder exportieren Sie die Datei erneut.</translation></message>
<message><source>This set names them in its properties instead.</source>
  <translation>Dieser Satz nennt sie stattdessen in seinen Eigenschaften.</translation></message>
<message><source>This was not expected: %1</source>
  <translation>Unerwartete Angabe: %1</translation></message>
<message><source>Those characters are lost. Check the code page.</source>
  <translation>Diese Zeichen gehen verloren. Prüfen Sie die Codepage.</translation></message>
<message><source>Those values are written to the set %2.</source>
  <translation>Diese Werte werden in den Satz %2 geschrieben.</translation></message>
<message><source>Title block</source>
  <translation>Schriftfeld</translation></message>
<message><source>To &amp;one file…</source>
  <translation>In &amp;eine Datei …</translation></message>
<message><source>To a millimetre, or a sixteenth of an inch.</source>
  <translation>Auf einen Millimeter oder ein Sechzehntel Zoll.</translation></message>
<message><source>To a tenth of a millimetre, or a thirty-second of an inch.</source>
  <translation>Auf einen Zehntelmillimeter oder ein Zweiunddreißigstel Zoll.</translation></message>
<message><source>To keep the building as it is, convert its IFC file straight to FDS.</source>
  <translation>Um das Gebäude unverändert zu erhalten, wandeln Sie seine IFC-Datei direkt in FDS um.</translation></message>
<message><source>To order</source>
  <translation>Zu bestellen</translation></message>
<message><source>To suit</source>
  <translation>Passend</translation></message>
<message><source>To x, y, z</source>
  <translation>Bis x, y, z</translation></message>
<message><source>Today's version.</source>
  <translation>Die heutige Version.</translation></message>
<message><source>Toe radius</source>
  <translation>Kantenradius</translation></message>
<message><source>Together</source>
  <translation>Zusammen</translation></message>
<message><source>Tools</source>
  <translation>Werkzeuge</translation></message>
<message><source>Top</source>
  <translation>Oben</translation></message>
<message><source>Top end</source>
  <translation>Oberes Ende</translation></message>
<message><source>Top view</source>
  <translation>Draufsicht</translation></message>
<message><source>Topics in %1: %2</source>
  <translation>Themen in %1: %2</translation></message>
<message><source>Torsion %1</source>
  <translation>Torsionsmoment %1</translation></message>
<message><source>Total</source>
  <translation>Summe</translation></message>
<message><source>Total length</source>
  <translation>Gesamtlänge</translation></message>
<message><source>Totals</source>
  <translation>Summen</translation></message>
<message><source>Totals by assembly mark.</source>
  <translation>Summen nach Baugruppenposition.</translation></message>
<message><source>Totals by phase or lot, and finish.</source>
  <translation>Summen nach Phase oder Los und Oberfläche.</translation></message>
<message><source>Totals by section and grade.</source>
  <translation>Summen nach Profil und Güte.</translation></message>
<message><source>Totals by zone.</source>
  <translation>Summen nach Zone.</translation></message>
<message><source>Totals only</source>
  <translation>Nur Summen</translation></message>
<message><source>Translate one file or many.</source>
  <translation>Eine oder mehrere Dateien konvertieren.</translation></message>
<message><source>Translates structural steel models between CIS/2 and IFC, and proves the result. Also writes machine files, drawings, 3D scenes, bills of materials and fire models.</source>
  <translation>Übersetzt Stahlbaumodelle zwischen CIS/2 und IFC und prüft das Ergebnis. Schreibt auch Maschinendateien, Zeichnungen, 3D-Szenen, Stücklisten und Brandmodelle.</translation></message>
<message><source>Translating to %1</source>
  <translation>Wird in %1 konvertiert</translation></message>
<message><source>Turn the model about the vertical through its origin: degrees, anticlockwise from above.</source>
  <translation>Das Modell um die Senkrechte durch seinen Ursprung drehen: in Grad, von oben gesehen gegen den Uhrzeigersinn.</translation></message>
<message><source>Type</source>
  <translation>Typ</translation></message>
<message><source>U butt weld</source>
  <translation>U-Naht</translation></message>
<message><source>Ultrafast t²</source>
  <translation>Sehr schnell (t²)</translation></message>
<message><source>Unit</source>
  <translation>Einheit</translation></message>
<message><source>Unit of length</source>
  <translation>Längeneinheit</translation></message>
<message><source>Units</source>
  <translation>Einheiten</translation></message>
<message><source>Unnamed</source>
  <translation>Unbenannt</translation></message>
<message><source>Unproven</source>
  <translation>Ungeprüft</translation></message>
<message><source>Upward axis</source>
  <translation>Achse nach oben</translation></message>
<message><source>Usage</source>
  <translation>Aufruf</translation></message>
<message><source>Use an SI unit, or a name such as "inch", "square foot" or "degree".</source>
  <translation>Verwenden Sie eine SI-Einheit oder einen Namen wie „inch“, „square foot“ oder „degree“.</translation></message>
<message><source>Use mm, cm, m, in or ft; deg or % for a slope; kg/m or lb/ft for a mass.</source>
  <translation>Verwenden Sie mm, cm, m, in oder ft; deg oder % für eine Neigung; kg/m oder lb/ft für eine Masse.</translation></message>
<message><source>Use no file</source>
  <translation>Keine Datei verwenden</translation></message>
<message><source>Use one of: %1.</source>
  <translation>Verwenden Sie eine von diesen: %1.</translation></message>
<message><source>Use the original model, or export the IFC with its cutouts as openings.</source>
  <translation>Verwenden Sie das ursprüngliche Modell, oder exportieren Sie das IFC mit den Ausschnitten als Öffnungen.</translation></message>
<message><source>Use the set of its own class and predefined type.</source>
  <translation>Verwenden Sie den Satz seiner eigenen Klasse und seines vordefinierten Typs.</translation></message>
<message><source>Use the standard words, such as Body with SweptSolid, or Box with BoundingBox.</source>
  <translation>Verwenden Sie die Standardwörter, etwa Body mit SweptSolid oder Box mit BoundingBox.</translation></message>
<message><source>Used in: %1.</source>
  <translation>Verwendet in: %1.</translation></message>
<message><source>V butt weld</source>
  <translation>V-Naht</translation></message>
<message><source>VRML97</source>
  <translation>VRML97</translation></message>
<message><source>Views</source>
  <translation>Ansichten</translation></message>
<message><source>Volume, mm³</source>
  <translation>Volumen, mm³</translation></message>
<message><source>WHICH</source>
  <translation>Auswahl</translation></message>
<message><source>WIDTH</source>
  <translation>BREITE</translation></message>
<message><source>Wait for all work, change this option, print the seconds to the new result, and quit. May be given several times.</source>
  <translation>Alle Arbeiten abwarten, diese Option ändern, die Sekunden bis zum neuen Ergebnis ausgeben und beenden. Mehrfach möglich.</translation></message>
<message><source>Wait for all work, save a picture of the window, and quit.</source>
  <translation>Alle Arbeiten abwarten, ein Bild des Fensters speichern und beenden.</translation></message>
<message><source>Wait for all work, write this file, and quit. Its extension tells the format.</source>
  <translation>Alle Arbeiten abwarten, diese Datei schreiben und beenden. Die Endung bestimmt das Format.</translation></message>
<message><source>Wall</source>
  <translation>Wand</translation></message>
<message><source>Wall thickness</source>
  <translation>Wanddicke</translation></message>
<message><source>Warnings, which do not make the file invalid:</source>
  <translation>Warnungen, die die Datei nicht ungültig machen:</translation></message>
<message><source>Washer</source>
  <translation>Scheibe</translation></message>
<message><source>Washers</source>
  <translation>Scheiben</translation></message>
<message><source>Waste</source>
  <translation>Verschnitt</translation></message>
<message><source>Web</source>
  <translation>Steg</translation></message>
<message><source>Weight in one</source>
  <translation>Gewicht je Stück</translation></message>
<message><source>Weight of blanks</source>
  <translation>Gewicht der Zuschnitte</translation></message>
<message><source>Weight of one</source>
  <translation>Stückgewicht</translation></message>
<message><source>Weight of this thickness</source>
  <translation>Gewicht dieser Dicke</translation></message>
<message><source>Weight: %1 → %2 kg</source>
  <translation>Gewicht: %1 → %2 kg</translation></message>
<message><source>Weights are net.</source>
  <translation>Gewichte sind netto.</translation></message>
<message><source>Weld</source>
  <translation>Schweißnaht</translation></message>
<message><source>Weld symbols</source>
  <translation>Schweißsymbole</translation></message>
<message><source>Welds</source>
  <translation>Schweißnähte</translation></message>
<message><source>Welds by kind and size.</source>
  <translation>Nähte nach Art und Größe.</translation></message>
<message><source>Welds only</source>
  <translation>Nur Nähte</translation></message>
<message><source>Welds were left out of these sheets on request.</source>
  <translation>Nähte wurden auf Wunsch auf diesen Blättern weggelassen.</translation></message>
<message><source>West end</source>
  <translation>Westende</translation></message>
<message><source>What becomes of each part when CIS/2 goes to IFC, or IFC to CIS/2.</source>
  <translation>Was aus jedem Bauteil wird, wenn CIS/2 in IFC oder IFC in CIS/2 konvertiert wird.</translation></message>
<message><source>What burns.</source>
  <translation>Was brennt.</translation></message>
<message><source>What could be made is written. Check it before you fabricate.</source>
  <translation>Was erzeugt werden konnte, wird geschrieben. Prüfen Sie es vor der Fertigung.</translation></message>
<message><source>What is written</source>
  <translation>Was geschrieben wird</translation></message>
<message><source>What joins it to other assemblies differs from place to place, and is not shown.</source>
  <translation>Die Verbindungen zu anderen Baugruppen sind je nach Lage verschieden und nicht dargestellt.</translation></message>
<message><source>What makes the solids: builtin (default), or opencascade, which is slower. With --verify, opencascade also checks each solid of the built-in mesher.</source>
  <translation>Was die Volumenkörper erzeugt: builtin (Vorgabe) oder das langsamere opencascade. Mit --verify prüft opencascade auch jeden Körper des eingebauten Vernetzers.</translation></message>
<message><source>What one saw cut takes from a bar, as in 3 or 1/8in. A bare number is in millimetres.</source>
  <translation>Was ein Sägeschnitt von der Stange nimmt, etwa 3 oder 1/8in. Eine bloße Zahl gilt in Millimetern.</translation></message>
<message><source>What stands before this line is read. Parts may be missing, and any part may lack cuts, holes or data that stood in the lost end. Do not fabricate from the result.</source>
  <translation>Was vor dieser Zeile steht, wird gelesen. Bauteile können fehlen, und jedem Bauteil können Schnitte, Bohrungen oder Daten fehlen, die im verlorenen Ende standen. Fertigen Sie nicht nach dem Ergebnis.</translation></message>
<message><source>What the colours of a scene stand for, as in the window.</source>
  <translation>Wofür die Farben einer Szene stehen, wie im Programmfenster.</translation></message>
<message><source>What the listing holds.</source>
  <translation>Was die Liste enthält.</translation></message>
<message><source>What the right view shows: the file, translated and read back</source>
  <translation>Was die rechte Ansicht zeigt: die Datei, konvertiert und wieder eingelesen</translation></message>
<message><source>What the workbook or the CSV file holds.</source>
  <translation>Was die Arbeitsmappe oder die CSV-Datei enthält.</translation></message>
<message><source>What to do with equal pieces that have different marks.</source>
  <translation>Was mit gleichen Teilen geschieht, die verschiedene Positionsnummern haben.</translation></message>
<message><source>Where FDS 4 finds its database.</source>
  <translation>Wo FDS 4 seine Datenbank findet.</translation></message>
<message><source>Where in its thickness a bent plate keeps its length, as a share from the inside: from 0.1 to 0.5.</source>
  <translation>Wo in seiner Dicke ein gekantetes Blech seine Länge behält, als Anteil von innen: von 0.1 bis 0.5.</translation></message>
<message><source>Where it burns: a space, an item of furniture or a floor, by name or GlobalId. @X,Y,Z adds a spot, in metres.</source>
  <translation>Wo es brennt: ein Raum, ein Möbelstück oder ein Boden, per Name oder GlobalId. @X,Y,Z ergänzt eine Stelle, in Metern.</translation></message>
<message><source>Where the model's origin lies on the site, in millimetres. A number may carry a unit instead: 512000m,5403000m,310m; also cm, in and ft.</source>
  <translation>Wo der Ursprung des Modells auf dem Grundstück liegt, in Millimetern. Eine Zahl kann stattdessen eine Einheit tragen: 512000m,5403000m,310m; auch cm, in und ft.</translation></message>
<message><source>Which axis of a CIS/2 file points up. The file does not say.</source>
  <translation>Welche Achse einer CIS/2-Datei nach oben zeigt. Die Datei sagt es nicht.</translation></message>
<message><source>Which of CIS/2's models holds the steel. An analysis model is written with either.</source>
  <translation>Welches der CIS/2-Modelle den Stahlbau enthält. Ein Statikmodell wird in beiden Fällen geschrieben.</translation></message>
<message><source>Which sheets to draw: plans, elevations, assemblies, parts, cutting, level:NAME, grid:LABEL, mark:MARK or section:NAME. Names may hold * and ?. By default, all.</source>
  <translation>Welche Blätter gezeichnet werden: plans, elevations, assemblies, parts, cutting, level:NAME, grid:LABEL, mark:MARK oder section:NAME. Namen dürfen * und ? enthalten. Standard: alle.</translation></message>
<message><source>Which views to add: plans, elevations, level:NAME or grid:LABEL. By default, all.</source>
  <translation>Was hinzugefügt wird: plans, elevations, level:NAME oder grid:LABEL. Standardmäßig alles.</translation></message>
<message><source>Whole</source>
  <translation>Vollständig</translation></message>
<message><source>Whose limits hold for edge distances, spacing and the sizes of holes.</source>
  <translation>Wessen Grenzwerte für Randabstände, Lochabstände und Lochgrößen gelten.</translation></message>
<message><source>Whose records to write.</source>
  <translation>Für welche Version die Datensätze geschrieben werden.</translation></message>
<message><source>Why is this all right?</source>
  <translation>Warum ist das in Ordnung?</translation></message>
<message><source>Width</source>
  <translation>Breite</translation></message>
<message><source>Window</source>
  <translation>Fenster</translation></message>
<message><source>Windows</source>
  <translation>Fenster</translation></message>
<message><source>With --export or --screenshot: end with status 1 unless the proof holds.</source>
  <translation>Mit --export oder --screenshot: mit Status 1 enden, wenn die Prüfung nicht bestanden ist.</translation></message>
<message><source>With --export: end with status 1 if anything was lost.</source>
  <translation>Mit --export: mit Status 1 enden, wenn etwas verloren ging.</translation></message>
<message><source>With --export: write the whole report as JSON.</source>
  <translation>Mit --export: das ganze Protokoll als JSON schreiben.</translation></message>
<message><source>With --salvage, Gusset reads what is whole.</source>
  <translation>Mit --salvage liest Gusset, was vollständig ist.</translation></message>
<message><source>With kilograms.</source>
  <translation>Mit Kilogramm.</translation></message>
<message><source>With kips and pounds.</source>
  <translation>Mit Kip und Pfund (lb).</translation></message>
<message><source>With newtons and kilograms.</source>
  <translation>Mit Newton und Kilogramm.</translation></message>
<message><source>With pounds.</source>
  <translation>Mit Pfund (lb).</translation></message>
<message><source>Without a length</source>
  <translation>Ohne Länge</translation></message>
<message><source>Without it, square things keep their exact dimensions. FDS then snaps them.</source>
  <translation>Ohne dies behalten rechtwinklige Dinge ihre genauen Maße. FDS richtet sie dann am Gitter aus.</translation></message>
<message><source>Without leaks, the pressure in a shut room rises far beyond what a building holds.</source>
  <translation>Ohne Leckage steigt der Druck in einem geschlossenen Raum weit über das, was ein Gebäude hält.</translation></message>
<message><source>Wood</source>
  <translation>Holz</translation></message>
<message><source>Write IFC4 to keep it.</source>
  <translation>Schreiben Sie IFC4, um es zu erhalten.</translation></message>
<message><source>Write each weld, with its path and size.</source>
  <translation>Jede Schweißnaht mit Verlauf und Nahtdicke schreiben.</translation></message>
<message><source>Write it as an escape, such as \X2\00DC\X0\.</source>
  <translation>Schreiben Sie es als Escape-Sequenz, etwa \X2\00DC\X0\.</translation></message>
<message><source>Write the whole report as JSON.</source>
  <translation>Das ganze Protokoll als JSON schreiben.</translation></message>
<message><source>Writes a shape once, as a type, and places it wherever it occurs. Without this, each part has a body of its own and the file is larger.</source>
  <translation>Schreibt eine Form einmal als Typ und platziert sie überall, wo sie vorkommt. Andernfalls hat jedes Bauteil einen eigenen Körper, und die Datei wird größer.</translation></message>
<message><source>Writing %1</source>
  <translation>%1 wird geschrieben</translation></message>
<message><source>Written by</source>
  <translation>Erstellt mit</translation></message>
<message><source>Wrote %1 (%2): %3.</source>
  <translation>%1 geschrieben (%2): %3.</translation></message>
<message><source>Wrote %1 (%2, %3): %4.</source>
  <translation>%1 geschrieben (%2, %3): %4.</translation></message>
<message><source>Wrote %1.</source>
  <translation>%1 geschrieben.</translation></message>
<message><source>X,Y,Z</source>
  <translation>X,Y,Z</translation></message>
<message><source>X3D</source>
  <translation>X3D</translation></message>
<message><source>Y</source>
  <translation>Y</translation></message>
<message><source>Your own &amp;%1 %2 takes the place of Gusset's.</source>
  <translation>Ihr eigener Eintrag &amp;%1 %2 ersetzt den von Gusset.</translation></message>
<message><source>Your own &amp;REAC has no %1, so FDS takes 0.</source>
  <translation>Ihr eigenes &amp;REAC hat kein %1, daher nimmt FDS 0.</translation></message>
<message><source>Your own &amp;REAC takes the place of the fuel, its yields and its heat.</source>
  <translation>Ihr eigenes &amp;REAC ersetzt den Brennstoff, seine Ausbeuten und seine Wärme.</translation></message>
<message><source>Your own limits, in place of the built-in table.</source>
  <translation>Eigene Grenzwerte anstelle der eingebauten Tabelle.</translation></message>
<message><source>Your own lines</source>
  <translation>Eigene Zeilen</translation></message>
<message><source>Your own lines have pressure zones, so Gusset adds no leaks.</source>
  <translation>Ihre eigenen Zeilen haben Druckzonen, daher fügt Gusset keine Leckage hinzu.</translation></message>
<message><source>Your own table of sections, for names that the built-in tables lack. It is searched before them.</source>
  <translation>Ihre eigene Profiltabelle, für Namen, die in den integrierten Tabellen fehlen. Sie wird vor diesen durchsucht.</translation></message>
<message><source>Z</source>
  <translation>Z</translation></message>
<message><source>Zed</source>
  <translation>Z-Profil</translation></message>
<message><source>Zone</source>
  <translation>Zone</translation></message>
<message><source>Zones</source>
  <translation>Zonen</translation></message>
<message><source>Zones only</source>
  <translation>Nur Zonen</translation></message>
<message><source>Zoom &amp;in</source>
  <translation>Ver&amp;größern</translation></message>
<message><source>Zoom o&amp;ut</source>
  <translation>Ver&amp;kleinern</translation></message>
<message><source>[SECTION=]LENGTH,…</source>
  <translation>[PROFIL=]LÄNGE,…</translation></message>
<message><source>a Bézier curve needs two points or more, and weights above zero</source>
  <translation>eine Bézierkurve braucht mindestens zwei Punkte und Gewichte über null</translation></message>
<message><source>a CIS/1 file</source>
  <translation>eine CIS/1-Datei</translation></message>
<message><source>a DWG drawing</source>
  <translation>eine DWG-Zeichnung</translation></message>
<message><source>a Git LFS pointer</source>
  <translation>ein Git-LFS-Zeiger</translation></message>
<message><source>a PDF document</source>
  <translation>ein PDF-Dokument</translation></message>
<message><source>a STEP AP203 file</source>
  <translation>eine STEP-AP203-Datei</translation></message>
<message><source>a STEP AP214 file</source>
  <translation>eine STEP-AP214-Datei</translation></message>
<message><source>a STEP AP242 file</source>
  <translation>eine STEP-AP242-Datei</translation></message>
<message><source>a STEP file of another kind</source>
  <translation>eine STEP-Datei anderer Art</translation></message>
<message><source>a bar that is both curved and eccentric is written as its chord.</source>
  <translation>ein Stab, der zugleich gekrümmt und exzentrisch ist, wird als seine Sehne geschrieben.</translation></message>
<message><source>a binary</source>
  <translation>ein Binärwert</translation></message>
<message><source>a bolt of Ø%1 cannot be put in from either side: it needs %2 mm, and has %3.</source>
  <translation>eine Schraube Ø%1 lässt sich von keiner Seite einstecken: Sie braucht %2 mm und hat %3.</translation></message>
<message><source>a bolt of Ø%1 has a hole of %2, and may have %3 mm at most (%4).</source>
  <translation>eine Schraube Ø%1 hat ein Loch %2; zulässig sind höchstens %3 mm (%4).</translation></message>
<message><source>a bolt of Ø%1 has a hole of Ø%2.</source>
  <translation>eine Schraube Ø%1 hat ein Loch Ø%2.</translation></message>
<message><source>a bolt of Ø%1 has no hole in this ply.</source>
  <translation>eine Schraube Ø%1 hat in diesem Teil kein Loch.</translation></message>
<message><source>a bolt of Ø%1 is %2 mm from an edge, and needs %3 (%4).</source>
  <translation>eine Schraube Ø%1 hat %2 mm Randabstand und braucht %3 (%4).</translation></message>
<message><source>a bolt of Ø%1 is %2 mm too short for its plies, washers and nut.</source>
  <translation>eine Schraube Ø%1 ist für Klemmlänge, Scheiben und Mutter %2 mm zu kurz.</translation></message>
<message><source>a bolt of Ø%1 lies %2 mm off the centre of its hole of Ø%3.</source>
  <translation>eine Schraube Ø%1 liegt %2 mm neben der Mitte ihres Lochs Ø%3.</translation></message>
<message><source>a bolt of Ø%1 passes through nothing.</source>
  <translation>eine Schraube Ø%1 geht durch nichts hindurch.</translation></message>
<message><source>a chamfer of %1 × %2 mm would take the whole part</source>
  <translation>eine Fase von %1 × %2 mm würde das ganze Bauteil entfernen</translation></message>
<message><source>a clipping must take the difference of a solid and a half-space.</source>
  <translation>ein Clipping muss die Differenz aus einem Volumenkörper und einem Halbraum bilden.</translation></message>
<message><source>a compound section has %1 components and %2 positions</source>
  <translation>ein zusammengesetztes Profil hat %1 Bestandteile und %2 Lageangaben</translation></message>
<message><source>a connection between members that have no parts</source>
  <translation>ein Anschluss zwischen Traggliedern, die keine Bauteile haben</translation></message>
<message><source>a connection without bolts or welds of its own is written as an item that only Gusset reads.</source>
  <translation>ein Anschluss ohne eigene Schrauben oder Schweißnähte wird als Objekt geschrieben, das nur Gusset liest.</translation></message>
<message><source>a coordinate system of the kind %1</source>
  <translation>ein Koordinatensystem der Art %1</translation></message>
<message><source>a corner of a face is missing</source>
  <translation>eine Ecke einer Fläche fehlt</translation></message>
<message><source>a corner of it lies more than two cells from any obstruction</source>
  <translation>eine Ecke liegt mehr als zwei Zellen von jedem Hindernis entfernt</translation></message>
<message><source>a countersink of %1° is impossible</source>
  <translation>eine Senkung von %1° ist nicht möglich</translation></message>
<message><source>a curve has no length</source>
  <translation>eine Kurve hat keine Länge</translation></message>
<message><source>a curve of the kind %1</source>
  <translation>eine Kurve der Art %1</translation></message>
<message><source>a curved face (%1)</source>
  <translation>eine gekrümmte Fläche (%1)</translation></message>
<message><source>a curved slot overlaps itself, or has no length</source>
  <translation>ein gebogenes Langloch überlappt sich selbst oder hat keine Länge</translation></message>
<message><source>a cut is missing from this part.</source>
  <translation>diesem Bauteil fehlt ein Schnitt.</translation></message>
<message><source>a cut that has no name in CIS/2 is written as the solid it removes.</source>
  <translation>ein Schnitt, für den CIS/2 keinen Namen hat, wird als der Volumenkörper geschrieben, den er entfernt.</translation></message>
<message><source>a cutting plane is taken to remove the side that does not hold the middle of the part.</source>
  <translation>es wird angenommen, dass eine Schnittebene die Seite entfernt, auf der nicht die Mitte des Bauteils liegt.</translation></message>
<message><source>a face has fewer than three corners</source>
  <translation>eine Fläche hat weniger als drei Ecken</translation></message>
<message><source>a face has no bounds</source>
  <translation>eine Fläche hat keine Ränder</translation></message>
<message><source>a face without a surface beside curved ones</source>
  <translation>eine Fläche ohne Trägerfläche neben gekrümmten</translation></message>
<message><source>a fastener mechanism with more than one bolt</source>
  <translation>eine Schraubengarnitur mit mehr als einer Schraube</translation></message>
<message><source>a feature of a whole assembly</source>
  <translation>eine Bearbeitung einer ganzen Baugruppe</translation></message>
<message><source>a feature of the kind %1</source>
  <translation>eine Bearbeitung der Art %1</translation></message>
<message><source>a file may hold only one IfcProject.</source>
  <translation>eine Datei darf nur ein IfcProject enthalten.</translation></message>
<message><source>a fillet of section "%1" does not fit, and is made as large as fits.</source>
  <translation>eine Ausrundung des Profils „%1“ passt nicht und wird so groß wie möglich ausgeführt.</translation></message>
<message><source>a gap in its outline is bridged</source>
  <translation>eine Lücke im Umriss ist überbrückt</translation></message>
<message><source>a gap of up to %1 mm between this wall and its neighbour is closed.</source>
  <translation>ein Spalt von bis zu %1 mm zwischen dieser Wand und ihrem Nachbarn wird geschlossen.</translation></message>
<message><source>a grid plane that is not vertical</source>
  <translation>eine Rasterebene, die nicht senkrecht ist</translation></message>
<message><source>a half-space has no end, and can only cut</source>
  <translation>ein Halbraum ist unbegrenzt und kann nur schneiden</translation></message>
<message><source>a hole along a bent trace</source>
  <translation>eine Bohrung entlang einer geknickten Achse</translation></message>
<message><source>a hole that stops just short of a face goes through</source>
  <translation>ein Loch, das knapp vor einer Fläche endet, geht durch</translation></message>
<message><source>a joint of the kind %1</source>
  <translation>eine Verbindung der Art %1</translation></message>
<message><source>a joint without a location</source>
  <translation>eine Verbindung ohne Lage</translation></message>
<message><source>a keyword, an enumeration item or a binary is not in upper case.</source>
  <translation>ein Schlüsselwort, ein Aufzählungswert oder ein Binärwert steht nicht in Großbuchstaben.</translation></message>
<message><source>a leg of %1 mm is %2 mm thick</source>
  <translation>ein Schenkel von %1 mm ist %2 mm dick</translation></message>
<message><source>a length unit has no name, and is read as the inch.</source>
  <translation>eine Längeneinheit hat keinen Namen und wird als Zoll gelesen.</translation></message>
<message><source>a level that is not horizontal</source>
  <translation>eine Ebene, die nicht waagerecht ist</translation></message>
<message><source>a line has no direction</source>
  <translation>eine Gerade hat keine Richtung</translation></message>
<message><source>a line load of the kind %1</source>
  <translation>eine Linienlast der Art %1</translation></message>
<message><source>a list</source>
  <translation>eine Liste</translation></message>
<message><source>a load case without loads is given a load of zero, since CIS/2 allows no empty one.</source>
  <translation>ein Lastfall ohne Lasten erhält eine Last von null, da CIS/2 keinen leeren Lastfall zulässt.</translation></message>
<message><source>a load of the kind %1</source>
  <translation>eine Last der Art %1</translation></message>
<message><source>a load of this kind, or on such an item, cannot be written in CIS/2.</source>
  <translation>eine Last dieser Art oder auf einem solchen Objekt kann in CIS/2 nicht geschrieben werden.</translation></message>
<message><source>a load on a member that has neither elements nor parts</source>
  <translation>eine Last auf einem Tragglied, das weder Elemente noch Bauteile hat</translation></message>
<message><source>a load on a member whose elements are not in one line</source>
  <translation>eine Last auf einem Tragglied, dessen Elemente nicht auf einer Linie liegen</translation></message>
<message><source>a load that does not lie on one surface element</source>
  <translation>eine Last, die nicht auf einem einzigen Flächenelement liegt</translation></message>
<message><source>a mapped item that is scaled or mirrored</source>
  <translation>eine referenzierte Geometrie (mapped item), die skaliert oder gespiegelt ist</translation></message>
<message><source>a mark, a thread or a treated area is carried over as properties of its part, without its position.</source>
  <translation>eine Markierung, ein Gewinde oder eine behandelte Fläche wird in die Eigenschaften des Bauteils übernommen, ohne Lageangabe.</translation></message>
<message><source>a member that is both curved and tapered</source>
  <translation>ein Profilstab, der zugleich gekrümmt und gevoutet ist</translation></message>
<message><source>a name is longer than the 255 characters that IFC allows: "%1…".</source>
  <translation>ein Name ist länger als die 255 Zeichen, die IFC zulässt: „%1…“.</translation></message>
<message><source>a non-linear or warping spring is carried over with its first linear stiffnesses alone.</source>
  <translation>eine nichtlineare Feder oder Wölbfeder wird nur mit ihren ersten linearen Steifigkeiten übernommen.</translation></message>
<message><source>a notch of %1 × %2 mm would take the whole part</source>
  <translation>eine Ausklinkung von %1 × %2 mm würde das ganze Bauteil entfernen</translation></message>
<message><source>a number must stand where it has "%1"</source>
  <translation>wo „%1“ steht, muss eine Zahl stehen</translation></message>
<message><source>a nut or a washer is no wider than its hole</source>
  <translation>eine Mutter oder Scheibe ist nicht breiter als ihr Loch</translation></message>
<message><source>a picture</source>
  <translation>ein Bild</translation></message>
<message><source>a placement must give both Axis and RefDirection, or neither.</source>
  <translation>eine Platzierung muss Axis und RefDirection entweder beide angeben oder keines davon.</translation></message>
<message><source>a point has no coordinates</source>
  <translation>ein Punkt hat keine Koordinaten</translation></message>
<message><source>a point lies impossibly far away</source>
  <translation>ein Punkt liegt unmöglich weit entfernt</translation></message>
<message><source>a point of a section must begin with + or -</source>
  <translation>ein Punkt eines Querschnitts muss mit + oder - beginnen</translation></message>
<message><source>a point of the kind %1</source>
  <translation>ein Punkt der Art %1</translation></message>
<message><source>a point on a curve of the kind %1</source>
  <translation>ein Punkt auf einer Kurve der Art %1</translation></message>
<message><source>a point or a direction of %1 has the wrong number of coordinates.</source>
  <translation>ein Punkt oder eine Richtung von %1 hat die falsche Anzahl von Koordinaten.</translation></message>
<message><source>a positive skew in plan is taken to leave the part's left edge at full length.</source>
  <translation>bei einem im Grundriss positiven Schrägschnitt wird angenommen, dass die linke Kante des Bauteils ihre volle Länge behält.</translation></message>
<message><source>a preset</source>
  <translation>eine Vorgabe</translation></message>
<message><source>a pressure on part of a surface</source>
  <translation>eine Flächenlast auf einem Teil einer Fläche</translation></message>
<message><source>a pressure on what is no surface element</source>
  <translation>eine Flächenlast auf etwas, das kein Flächenelement ist</translation></message>
<message><source>a product has two representations named "%1".</source>
  <translation>ein Produkt hat zwei Darstellungen namens „%1“.</translation></message>
<message><source>a profile has no section</source>
  <translation>ein Profil hat keinen Querschnitt</translation></message>
<message><source>a project cannot declare an %1.</source>
  <translation>ein Projekt kann kein %1 deklarieren.</translation></message>
<message><source>a quotation mark is never closed. Close it, or remove it.</source>
  <translation>ein Anführungszeichen wird nie geschlossen. Schließen oder entfernen Sie es.</translation></message>
<message><source>a real</source>
  <translation>eine reelle Zahl</translation></message>
<message><source>a real is not spelled as ISO 10303-21 demands.</source>
  <translation>eine reelle Zahl ist nicht so geschrieben, wie ISO 10303-21 es verlangt.</translation></message>
<message><source>a rectangular sheet is taken to be centred on its origin.</source>
  <translation>ein rechteckiges Blech wird als auf seinen Ursprung zentriert angenommen.</translation></message>
<message><source>a reference</source>
  <translation>ein Verweis</translation></message>
<message><source>a result of the kind %1</source>
  <translation>ein Ergebnis der Art %1</translation></message>
<message><source>a scale must be greater than zero.</source>
  <translation>ein Skalierungsfaktor muss größer als null sein.</translation></message>
<message><source>a second piece begins before the first has ended with EN</source>
  <translation>ein zweites Teil beginnt, bevor das erste mit EN geendet hat</translation></message>
<message><source>a second place for a structure</source>
  <translation>einen zweiten Standort für ein Tragwerk</translation></message>
<message><source>a shape of the kind %1</source>
  <translation>eine Form der Art %1</translation></message>
<message><source>a sheet for each mark would make %1 sheets, so equal pieces share a sheet that lists their marks.</source>
  <translation>ein Blatt je Position ergäbe %1 Blätter, daher teilen sich Gleichteile ein Blatt, das ihre Positionsnummern aufführt.</translation></message>
<message><source>a size is %1 mm</source>
  <translation>ein Maß beträgt %1 mm</translation></message>
<message><source>a skew of %1° is impossible</source>
  <translation>ein Schrägschnitt von %1° ist nicht möglich</translation></message>
<message><source>a skewed support is taken to turn about global X, then Y, then Z.</source>
  <translation>ein schiefes Auflager wird als um die globale X-, dann Y-, dann Z-Achse gedreht angenommen.</translation></message>
<message><source>a slot's or a web opening's length is taken as its overall size, along the feature's Y axis.</source>
  <translation>die Länge eines Langlochs oder einer Stegöffnung wird als Gesamtmaß entlang der Y-Achse der Bearbeitung aufgefasst.</translation></message>
<message><source>a solid must sweep a profile of the type AREA.</source>
  <translation>ein Volumenkörper muss aus einem Profil des Typs AREA erzeugt werden.</translation></message>
<message><source>a specific heat of %1 cannot be in kJ/(kg·K).</source>
  <translation>eine spezifische Wärmekapazität von %1 kann nicht in kJ/(kg·K) angegeben sein.</translation></message>
<message><source>a spline has a weight that is not positive</source>
  <translation>ein Spline hat ein Gewicht, das nicht positiv ist</translation></message>
<message><source>a spline's knots do not fit its degree and its points</source>
  <translation>die Knoten eines Splines passen nicht zu seinem Grad und seinen Punkten</translation></message>
<message><source>a stretch of a curve of the kind %1</source>
  <translation>ein Abschnitt einer Kurve der Art %1</translation></message>
<message><source>a string</source>
  <translation>eine Zeichenkette</translation></message>
<message><source>a surface has no boundary</source>
  <translation>eine Fläche hat keinen Rand</translation></message>
<message><source>a surface of the kind %1</source>
  <translation>eine Fläche der Art %1</translation></message>
<message><source>a symbol has no size</source>
  <translation>ein Symbol hat keine Größe</translation></message>
<message><source>a taper between sections of different kinds (%1 and %2)</source>
  <translation>eine Voute zwischen Profilen verschiedener Art (%1 und %2)</translation></message>
<message><source>a title block</source>
  <translation>ein Schriftfeld</translation></message>
<message><source>a topic or its view is left out: %1</source>
  <translation>ein Thema oder seine Ansicht wird ausgelassen: %1</translation></message>
<message><source>a trimmed curve lacks an end</source>
  <translation>einer getrimmten Kurve fehlt ein Ende</translation></message>
<message><source>a unit has a power above %1</source>
  <translation>eine Einheit hat einen Exponenten über %1</translation></message>
<message><source>a unit has no size</source>
  <translation>eine Einheit hat keine Größe</translation></message>
<message><source>a value in the sheet %1 is longer than a cell can hold.</source>
  <translation>ein Wert im Blatt %1 ist länger, als eine Zelle aufnehmen kann.</translation></message>
<message><source>a value is impossibly large</source>
  <translation>ein Wert ist unmöglich groß</translation></message>
<message><source>a value of the kind %1</source>
  <translation>ein Wert der Art %1</translation></message>
<message><source>a value that should be in %1 has a unit of another kind</source>
  <translation>ein Wert, der in %1 angegeben sein sollte, hat eine Einheit anderer Art</translation></message>
<message><source>a void lies outside the section</source>
  <translation>ein Hohlraum liegt außerhalb des Querschnitts</translation></message>
<message><source>a wall of its section is cut away from end to end</source>
  <translation>eine Wand seines Querschnitts ist auf ganzer Länge weggeschnitten</translation></message>
<message><source>a weld at a point is drawn as a small ring.</source>
  <translation>eine punktförmige Schweißnaht wird als kleiner Ring dargestellt.</translation></message>
<message><source>acts on no node, member or part</source>
  <translation>wirkt auf keinen Knoten, keinen Stab und kein Bauteil</translation></message>
<message><source>addresses</source>
  <translation>Adressen</translation></message>
<message><source>alignments</source>
  <translation>Trassen</translation></message>
<message><source>an %1 is a part of a stair.</source>
  <translation>ein %1 ist Teil einer Treppe.</translation></message>
<message><source>an XML file</source>
  <translation>eine XML-Datei</translation></message>
<message><source>an axis of its placement has no direction</source>
  <translation>eine Achse der Platzierung hat keine Richtung</translation></message>
<message><source>an earlier instance has the same GlobalId.</source>
  <translation>eine frühere Instanz hat dieselbe GlobalId.</translation></message>
<message><source>an earlier row is for the same bolt</source>
  <translation>eine frühere Zeile gilt für dieselbe Schraube</translation></message>
<message><source>an earlier, different instance has the same number.</source>
  <translation>eine frühere, andere Instanz hat dieselbe Nummer.</translation></message>
<message><source>an eccentricity is taken to be in global axes, and to move the physical member's end.</source>
  <translation>es wird angenommen, dass eine Exzentrizität in globalen Achsen angegeben ist und das Ende des physischen Bauteils verschiebt.</translation></message>
<message><source>an edge chamfer is taken to run along the whole straight edge on the feature's X axis.</source>
  <translation>es wird angenommen, dass eine Kantenfase über die ganze gerade Kante auf der X-Achse der Bearbeitung verläuft.</translation></message>
<message><source>an edge chamfer whose X axis does not lie along an outer edge of its part</source>
  <translation>eine Kantenfase, deren X-Achse nicht auf einer Außenkante ihres Bauteils liegt</translation></message>
<message><source>an element of the class %1 has no steel grade, does not look like steel, and is left out.</source>
  <translation>ein Element der Klasse %1 hat keine Stahlgüte, sieht nicht nach Stahl aus und wird weggelassen.</translation></message>
<message><source>an element of the class %1 is not steel, and is left out.</source>
  <translation>ein Element der Klasse %1 ist nicht aus Stahl und wird weggelassen.</translation></message>
<message><source>an element of the kind %1</source>
  <translation>ein Element der Art %1</translation></message>
<message><source>an ellipse or a spline is carried over as short straight lines.</source>
  <translation>eine Ellipse oder ein Spline wird als Folge kurzer Geraden übernommen.</translation></message>
<message><source>an end cutout on a part that is no member</source>
  <translation>ein Endausschnitt an einem Bauteil, das kein Profilstab ist</translation></message>
<message><source>an enumeration item</source>
  <translation>ein Aufzählungswert</translation></message>
<message><source>an instance cannot be both %1 and %2.</source>
  <translation>eine Instanz kann nicht zugleich %1 und %2 sein.</translation></message>
<message><source>an integer</source>
  <translation>eine ganze Zahl</translation></message>
<message><source>an obstruction of it lies more than a cell beyond it</source>
  <translation>eines seiner Hindernisse ragt mehr als eine Zelle darüber hinaus</translation></message>
<message><source>an opening in it crosses its outline</source>
  <translation>eine Öffnung darin schneidet die Kontur</translation></message>
<message><source>an opening that only shortens the part, or misses it, is left out.</source>
  <translation>eine Öffnung, die das Bauteil nur kürzt oder es verfehlt, wird weggelassen.</translation></message>
<message><source>an outline has no area</source>
  <translation>eine Kontur hat keinen Flächeninhalt</translation></message>
<message><source>analysis members</source>
  <translation>Berechnungselemente</translation></message>
<message><source>analysis model</source>
  <translation>Statikmodell</translation></message>
<message><source>analysis models</source>
  <translation>Berechnungsmodelle</translation></message>
<message><source>analysis results</source>
  <translation>Berechnungsergebnisse</translation></message>
<message><source>and %1 more</source>
  <translation>und %1 weitere</translation></message>
<message><source>annotations</source>
  <translation>Beschriftungen</translation></message>
<message><source>annotations, for which CIS/2 has no place: %1.</source>
  <translation>Beschriftungen, die CIS/2 nicht vorsieht: %1.</translation></message>
<message><source>approvals and certificates</source>
  <translation>Freigaben und Zeugnisse</translation></message>
<message><source>as OpenCASCADE meshes it</source>
  <translation>wie OpenCASCADE es vernetzt</translation></message>
<message><source>as drawn</source>
  <translation>wie gezeichnet</translation></message>
<message><source>assemblies</source>
  <translation>Baugruppen</translation></message>
<message><source>assemblies are left out, as asked: %1 in all.</source>
  <translation>Baugruppen werden wie gewünscht weggelassen: insgesamt %1.</translation></message>
<message><source>assemblies that the file does not give, and that are taken from its welds: %1.</source>
  <translation>Baugruppen, die die Datei nicht angibt und die aus ihren Schweißnähten abgeleitet werden: %1.</translation></message>
<message><source>assembly</source>
  <translation>Baugruppe</translation></message>
<message><source>assembly %1</source>
  <translation>Baugruppe %1</translation></message>
<message><source>assembly mark</source>
  <translation>Baugruppennummer</translation></message>
<message><source>assumed</source>
  <translation>angenommen</translation></message>
<message><source>at cells of %1 m this room has no free floor, so it has no devices.</source>
  <translation>bei Zellen von %1 m hat dieser Raum keinen freien Boden und daher keine Messstellen.</translation></message>
<message><source>at cells of %1 m, other things cover this member, so it has no device.</source>
  <translation>bei Zellen von %1 m ist dieses Bauteil verdeckt und hat daher keine Messstelle.</translation></message>
<message><source>at cells of %1 m, this also cuts an element that has no opening for it.</source>
  <translation>schneidet bei Zellen von %1 m auch ein Element, das dafür keine Öffnung hat.</translation></message>
<message><source>at least %1</source>
  <translation>mindestens %1</translation></message>
<message><source>at most %1</source>
  <translation>höchstens %1</translation></message>
<message><source>attributes</source>
  <translation>Attribute</translation></message>
<message><source>axis</source>
  <translation>Achse</translation></message>
<message><source>bend %1</source>
  <translation>Biegung %1</translation></message>
<message><source>bend %1 down</source>
  <translation>%1 nach unten kanten</translation></message>
<message><source>bend %1 up</source>
  <translation>%1 nach oben kanten</translation></message>
<message><source>bent</source>
  <translation>gebogen</translation></message>
<message><source>bevel %1 off square, %2 deep, far face</source>
  <translation>Fase %1, %2 tief, hinten</translation></message>
<message><source>bevel %1 off square, %2 deep, near face</source>
  <translation>Fase %1, %2 tief, vorn</translation></message>
<message><source>bevel %1 off square, far face, %2 deep</source>
  <translation>Fase %1, hinten, %2 tief</translation></message>
<message><source>bevel %1 off square, near face, down to %2 from the far one</source>
  <translation>Fase %1, vorn, bis %2 vor der Rückseite</translation></message>
<message><source>bevel butt weld</source>
  <translation>HV-Naht</translation></message>
<message><source>body</source>
  <translation>Körper</translation></message>
<message><source>bolt</source>
  <translation>Schraube</translation></message>
<message><source>bolt diameter</source>
  <translation>Schraubendurchmesser</translation></message>
<message><source>bolt length</source>
  <translation>Schraubenlänge</translation></message>
<message><source>bolts and welds %1 → %2</source>
  <translation>Schrauben und Nähte %1 → %2</translation></message>
<message><source>bolts drawn as shanks, as asked: %1.</source>
  <translation>wie gewünscht als Schaft dargestellte Schrauben: %1.</translation></message>
<message><source>bolts for whose holes the file gives no size: %1.</source>
  <translation>Schrauben, für deren Löcher die Datei keine Größe nennt: %1.</translation></message>
<message><source>bolts in which no shank can be told: %1.</source>
  <translation>Schrauben, an denen kein Schaft zu erkennen ist: %1.</translation></message>
<message><source>bolts left out, as asked: %1.</source>
  <translation>wie gewünscht weggelassene Schrauben: %1.</translation></message>
<message><source>bolts that run through solid steel: %1.</source>
  <translation>Schrauben, die durch vollen Stahl laufen: %1.</translation></message>
<message><source>bolts, nuts and washers</source>
  <translation>Schrauben, Muttern und Scheiben</translation></message>
<message><source>booleans</source>
  <translation>boolesche Schnitte</translation></message>
<message><source>both sides</source>
  <translation>beidseitig</translation></message>
<message><source>bought hardware</source>
  <translation>Kaufteil</translation></message>
<message><source>box</source>
  <translation>Hüllquader</translation></message>
<message><source>building</source>
  <translation>Gebäude</translation></message>
<message><source>building site</source>
  <translation>Grundstück</translation></message>
<message><source>butt weld</source>
  <translation>Stumpfnaht</translation></message>
<message><source>by the built-in mesher</source>
  <translation>vom eingebauten Vernetzer</translation></message>
<message><source>camber</source>
  <translation>Überhöhung</translation></message>
<message><source>camber %1 → %2</source>
  <translation>Überhöhung %1 → %2</translation></message>
<message><source>cardinal point</source>
  <translation>Bezugspunkt</translation></message>
<message><source>cardinal point %1 is not defined for section "%2", so its centroid is used.</source>
  <translation>Einfügepunkt %1 ist für das Profil „%2“ nicht definiert, daher wird der Schwerpunkt verwendet.</translation></message>
<message><source>case "%1" became "%2"</source>
  <translation>Lastfall „%1“ wurde zu „%2“</translation></message>
<message><source>castellations without a form, a size and a spacing</source>
  <translation>Wabenöffnungen ohne Form, Größe und Abstand</translation></message>
<message><source>cause</source>
  <translation>Ursache</translation></message>
<message><source>changes</source>
  <translation>ändert</translation></message>
<message><source>checks</source>
  <translation>prüft</translation></message>
<message><source>class</source>
  <translation>Klasse</translation></message>
<message><source>class "%1" became "%2"</source>
  <translation>Klasse „%1“ wurde zu „%2“</translation></message>
<message><source>classification</source>
  <translation>Klassifikation</translation></message>
<message><source>classifications</source>
  <translation>Klassifikationen</translation></message>
<message><source>colour</source>
  <translation>Farbe</translation></message>
<message><source>colours and layers are not written to IFC2x.</source>
  <translation>Farben und Layer werden in IFC2x nicht geschrieben.</translation></message>
<message><source>combination</source>
  <translation>Kombination</translation></message>
<message><source>common programs misread IFC's profile for this kind of section.</source>
  <translation>gängige Programme lesen das IFC-Profil für diese Profilart falsch.</translation></message>
<message><source>connections between elements</source>
  <translation>Anschlüsse zwischen Bauteilen</translation></message>
<message><source>container</source>
  <translation>Zuordnung</translation></message>
<message><source>contradicts another unit of length</source>
  <translation>widerspricht einer anderen Längeneinheit</translation></message>
<message><source>copes or cuts added</source>
  <translation>Ausklinkungen oder Schnitte hinzugefügt</translation></message>
<message><source>copes or cuts changed</source>
  <translation>Ausklinkungen oder Schnitte geändert</translation></message>
<message><source>corners R%1</source>
  <translation>Ecken R%1</translation></message>
<message><source>cost items</source>
  <translation>Kostenpositionen</translation></message>
<message><source>countersunk</source>
  <translation>Senkkopf</translation></message>
<message><source>cut</source>
  <translation>Schnitt</translation></message>
<message><source>cutouts and holes are left out, as asked: %1 in all.</source>
  <translation>Ausschnitte und Bohrungen werden wie gewünscht weggelassen: insgesamt %1.</translation></message>
<message><source>cuts</source>
  <translation>Schnitte</translation></message>
<message><source>cuts and holes</source>
  <translation>Schnitte und Löcher</translation></message>
<message><source>cuts apart</source>
  <translation>Schnitte getrennt</translation></message>
<message><source>cuts as items of their own: %1</source>
  <translation>Schnitte als eigene Objekte: %1</translation></message>
<message><source>cuts within its body: %1</source>
  <translation>Schnitte im Körper: %1</translation></message>
<message><source>derived from its body</source>
  <translation>aus dem Körper abgeleitet</translation></message>
<message><source>description</source>
  <translation>Beschreibung</translation></message>
<message><source>design checks</source>
  <translation>Nachweise</translation></message>
<message><source>dimensions</source>
  <translation>Maße</translation></message>
<message><source>documents</source>
  <translation>Dokumente</translation></message>
<message><source>does not have a position for each of two or more sections</source>
  <translation>hat nicht für jeden von mindestens zwei Querschnitten eine Lage</translation></message>
<message><source>does not have three self-weight coefficients</source>
  <translation>hat nicht drei Eigengewichtsbeiwerte</translation></message>
<message><source>does not have two axes</source>
  <translation>hat nicht zwei Achsen</translation></message>
<message><source>does not have values of one kind</source>
  <translation>hat keine Werte einheitlicher Art</translation></message>
<message><source>drawing</source>
  <translation>Zeichnung</translation></message>
<message><source>drawn as its shank</source>
  <translation>als Schaft dargestellt</translation></message>
<message><source>each revision must be an object, as in {"mark": "A", "description": "First issue"}.</source>
  <translation>Jede Änderung muss ein Objekt sein, etwa {"mark": "A", "description": "Erstausgabe"}.</translation></message>
<message><source>elements without a shape, for which CIS/2 has no place: %1.</source>
  <translation>Elemente ohne Form, die CIS/2 nicht vorsieht: %1.</translation></message>
<message><source>elevation</source>
  <translation>Höhenlage</translation></message>
<message><source>encloses no area</source>
  <translation>umschließt keine Fläche</translation></message>
<message><source>ends</source>
  <translation>Enden</translation></message>
<message><source>enters here and runs %1</source>
  <translation>Eintritt hier, verläuft %1</translation></message>
<message><source>exactly %1</source>
  <translation>genau %1</translation></message>
<message><source>expands to more than %1 pieces</source>
  <translation>ergibt aufgelöst mehr als %1 Teile</translation></message>
<message><source>extra holes: %1, the first %2 mm from its start</source>
  <translation>zusätzliche Löcher: %1, das erste %2 mm vom Anfang</translation></message>
<message><source>faceted in the model</source>
  <translation>im Modell facettiert</translation></message>
<message><source>factor</source>
  <translation>Faktor</translation></message>
<message><source>false</source>
  <translation>falsch</translation></message>
<message><source>far side</source>
  <translation>hinten</translation></message>
<message><source>fasteners</source>
  <translation>Verbindungsmittel</translation></message>
<message><source>fasteners that are only holes, and so no bolts: %1.</source>
  <translation>Verbindungsmittel, die nur Löcher und daher keine Schrauben sind: %1.</translation></message>
<message><source>fasteners that are only holes, and so no bolts: %1. They are left out.</source>
  <translation>Verbindungsmittel, die nur Löcher und daher keine Schrauben sind: %1. Sie entfallen.</translation></message>
<message><source>fasteners that each hold a group of bolts: %1. They are written as %2 single bolts.</source>
  <translation>Verbindungsmittel, die jeweils eine Schraubengruppe enthalten: %1. Sie werden als %2 einzelne Schrauben geschrieben.</translation></message>
<message><source>feet and inches</source>
  <translation>Fuß und Zoll</translation></message>
<message><source>file</source>
  <translation>Datei</translation></message>
<message><source>fillet weld</source>
  <translation>Kehlnaht</translation></message>
<message><source>filling</source>
  <translation>Füllung</translation></message>
<message><source>finish</source>
  <translation>Oberfläche</translation></message>
<message><source>finish %1</source>
  <translation>Oberfläche %1</translation></message>
<message><source>finishes</source>
  <translation>Oberflächenbehandlungen</translation></message>
<message><source>fittings too small for the scale are left off the plans or elevations: %1.</source>
  <translation>Anbauteile, die für den Maßstab zu klein sind, entfallen in den Grundrissen oder Ansichten: %1.</translation></message>
<message><source>flare V weld</source>
  <translation>aufgeweitete Y-Naht</translation></message>
<message><source>flare bevel weld</source>
  <translation>aufgeweitete HY-Naht</translation></message>
<message><source>flat bar</source>
  <translation>Flachstahl</translation></message>
<message><source>found by its shape, under the mark %1</source>
  <translation>an seiner Form erkannt, unter der Positionsnummer %1</translation></message>
<message><source>free</source>
  <translation>frei</translation></message>
<message><source>gains %1 × %2</source>
  <translation>erhält %1 × %2</translation></message>
<message><source>gaps of under 1 mm between its faces are closed</source>
  <translation>Lücken unter 1 mm zwischen den Flächen werden geschlossen</translation></message>
<message><source>gives no position</source>
  <translation>gibt keine Lage an</translation></message>
<message><source>glTF</source>
  <translation>glTF</translation></message>
<message><source>global</source>
  <translation>global</translation></message>
<message><source>grade</source>
  <translation>Güte</translation></message>
<message><source>grade "%1" became "%2"</source>
  <translation>Güte „%1“ wurde zu „%2“</translation></message>
<message><source>grade %1</source>
  <translation>Güte %1</translation></message>
<message><source>grids</source>
  <translation>Raster</translation></message>
<message><source>grip</source>
  <translation>Klemmlänge</translation></message>
<message><source>groups</source>
  <translation>Gruppen</translation></message>
<message><source>guessed</source>
  <translation>vermutet</translation></message>
<message><source>guessed to be steel</source>
  <translation>vermutlich Stahl</translation></message>
<message><source>has %1 members that are no parts, assemblies or spaces</source>
  <translation>hat %1 Mitglieder, die keine Bauteile, Baugruppen oder Räume sind</translation></message>
<message><source>has a %1 that is not positive</source>
  <translation>hat für %1 einen Wert, der nicht positiv ist</translation></message>
<message><source>has a bore as wide as itself</source>
  <translation>ist innen so weit wie außen</translation></message>
<message><source>has a degree that does not fit its control points</source>
  <translation>hat einen Grad, der nicht zu den Kontrollpunkten passt</translation></message>
<message><source>has a flat cutter</source>
  <translation>hat einen flachen Schnittkörper</translation></message>
<message><source>has a release whose axes are askew to the member's</source>
  <translation>hat ein Gelenk, dessen Achsen schief zu denen des Stabes stehen</translation></message>
<message><source>has a weight that is not positive</source>
  <translation>hat ein Gewicht, das nicht positiv ist</translation></message>
<message><source>has an arc that is not given by three points</source>
  <translation>hat einen Bogen, der nicht durch drei Punkte gegeben ist</translation></message>
<message><source>has an axis that is neither straight nor circular</source>
  <translation>hat eine Achse, die weder gerade noch kreisförmig ist</translation></message>
<message><source>has an empty trim</source>
  <translation>hat eine leere Trimmung</translation></message>
<message><source>has an unknown operator</source>
  <translation>hat einen unbekannten Operator</translation></message>
<message><source>has an unknown prefix</source>
  <translation>hat ein unbekanntes Präfix</translation></message>
<message><source>has axes that belong to no grid</source>
  <translation>hat Achsen, die zu keinem Raster gehören</translation></message>
<message><source>has axes that do not cross</source>
  <translation>hat Achsen, die sich nicht schneiden</translation></message>
<message><source>has end profiles that do not match corner for corner</source>
  <translation>hat Endprofile, die nicht Ecke für Ecke zueinander passen</translation></message>
<message><source>has fewer than two points</source>
  <translation>hat weniger als zwei Punkte</translation></message>
<message><source>has knots that do not fit its degree and its control points</source>
  <translation>hat Knoten, die nicht zum Grad und zu den Kontrollpunkten passen</translation></message>
<message><source>has no body</source>
  <translation>hat keinen Körper</translation></message>
<message><source>has no depth</source>
  <translation>hat keine Tiefe</translation></message>
<message><source>has no end</source>
  <translation>ist unbegrenzt</translation></message>
<message><source>has no faces</source>
  <translation>hat keine Flächen</translation></message>
<message><source>has no length</source>
  <translation>hat keine Länge</translation></message>
<message><source>has no size in SI units</source>
  <translation>hat keine Größe in SI-Einheiten</translation></message>
<message><source>has no spacing</source>
  <translation>hat keinen Abstand</translation></message>
<message><source>has no usable scale</source>
  <translation>hat keinen verwendbaren Skalierungsfaktor</translation></message>
<message><source>has no usable size</source>
  <translation>hat keine brauchbare Größe</translation></message>
<message><source>has rows of control points that differ in length</source>
  <translation>hat unterschiedlich lange Reihen von Kontrollpunkten</translation></message>
<message><source>has the index %1, but only %2 points</source>
  <translation>hat den Index %1, aber nur %2 Punkte</translation></message>
<message><source>has too few vertices</source>
  <translation>hat zu wenige Eckpunkte</translation></message>
<message><source>has two axes that are parallel</source>
  <translation>hat zwei parallele Achsen</translation></message>
<message><source>heads, nuts and washers whose sizes the file does not give are drawn in the usual proportions.</source>
  <translation>Köpfe, Muttern und Scheiben, deren Maße die Datei nicht angibt, werden in den üblichen Proportionen dargestellt.</translation></message>
<message><source>holds %1</source>
  <translation>hält %1</translation></message>
<message><source>hole diameter</source>
  <translation>Lochdurchmesser</translation></message>
<message><source>holes added: %1</source>
  <translation>Löcher hinzugefügt: %1</translation></message>
<message><source>holes drilled for its bolts: %1</source>
  <translation>für seine Schrauben gebohrte Löcher: %1</translation></message>
<message><source>holes drilled where the file has only bolts: %1, in %2 parts.</source>
  <translation>Löcher, die gebohrt wurden, wo die Datei nur Schrauben hat: %1, in %2 Bauteilen.</translation></message>
<message><source>holes left out, as asked: %1.</source>
  <translation>wie gewünscht weggelassene Bohrungen: %1.</translation></message>
<message><source>holes moved: %1, by up to %2 mm</source>
  <translation>Löcher versetzt: %1, um bis zu %2 mm</translation></message>
<message><source>holes of another size: %1</source>
  <translation>Löcher anderer Größe: %1</translation></message>
<message><source>holes or cutouts left out: %1</source>
  <translation>weggelassene Bohrungen oder Ausschnitte: %1</translation></message>
<message><source>holes removed: %1</source>
  <translation>Löcher entfernt: %1</translation></message>
<message><source>holes that differ besides: %1</source>
  <translation>weitere abweichende Löcher: %1</translation></message>
<message><source>holes that the file gives as fasteners are cut into their parts: %1, in %2 parts.</source>
  <translation>Löcher, die die Datei als Verbindungsmittel angibt, sind in ihre Bauteile geschnitten: %1; Bauteile: %2.</translation></message>
<message><source>holes that the file gives as fasteners, and does not cut: %1.</source>
  <translation>Löcher, die die Datei als Verbindungsmittel angibt und nicht ausschneidet: %1.</translation></message>
<message><source>host</source>
  <translation>tragendes Bauteil</translation></message>
<message><source>how its decking profile is repeated</source>
  <translation>wie sich sein Trapezprofil wiederholt</translation></message>
<message><source>ifcSTEP XML</source>
  <translation>ifcSTEP XML</translation></message>
<message><source>in %1, an %2 has no place for this value.</source>
  <translation>in %1 sieht %2 diesen Wert nicht vor.</translation></message>
<message><source>in the first file %1</source>
  <translation>in der ersten Datei: %1</translation></message>
<message><source>in the output %1</source>
  <translation>in der Ausgabe: %1</translation></message>
<message><source>in the second file %1</source>
  <translation>in der zweiten Datei: %1</translation></message>
<message><source>inner wall</source>
  <translation>innere Wand</translation></message>
<message><source>instances: %1 → %2</source>
  <translation>Instanzen: %1 → %2</translation></message>
<message><source>intermittent</source>
  <translation>unterbrochen</translation></message>
<message><source>is a pattern that is not in the file</source>
  <translation>ist ein Muster, das nicht in der Datei enthalten ist</translation></message>
<message><source>is an axis that cannot be read</source>
  <translation>ist eine Achse, die nicht gelesen werden kann</translation></message>
<message><source>is impossible: %1</source>
  <translation>ist nicht möglich: %1</translation></message>
<message><source>is in a group of the wrong kind</source>
  <translation>liegt in einer Gruppe der falschen Art</translation></message>
<message><source>is no solid</source>
  <translation>ist kein Volumenkörper</translation></message>
<message><source>is of a kind that Gusset does not read here</source>
  <translation>ist von einer Art, die Gusset hier nicht liest</translation></message>
<message><source>is on an alignment and gives no Cartesian position</source>
  <translation>liegt auf einer Trasse und gibt keine kartesische Lage an</translation></message>
<message><source>it acted on %1, and now acts on %2</source>
  <translation>wirkte auf %1 und wirkt jetzt auf %2</translation></message>
<message><source>it cannot be written: %1</source>
  <translation>es kann nicht geschrieben werden: %1</translation></message>
<message><source>it cannot be written: %1.</source>
  <translation>es kann nicht geschrieben werden: %1.</translation></message>
<message><source>it could not be cut: %1</source>
  <translation>es konnte nicht geschnitten werden: %1</translation></message>
<message><source>it could not be proved in time</source>
  <translation>es ließ sich nicht rechtzeitig prüfen</translation></message>
<message><source>it could not be proved, since %1</source>
  <translation>es ließ sich nicht prüfen: %1</translation></message>
<message><source>it could not be read</source>
  <translation>es konnte nicht gelesen werden</translation></message>
<message><source>it does not begin with ST</source>
  <translation>sie beginnt nicht mit ST</translation></message>
<message><source>it does not do what its metadata says</source>
  <translation>es leistet nicht, was seine Metadaten angeben</translation></message>
<message><source>it goes on after EN</source>
  <translation>sie geht nach EN weiter</translation></message>
<message><source>it has %1 nodes</source>
  <translation>es hat %1 Knoten</translation></message>
<message><source>it has a bevel along an arc</source>
  <translation>es hat eine Fase entlang eines Bogens</translation></message>
<message><source>it has a contour on a round section</source>
  <translation>es hat eine Kontur auf einem Rundprofil</translation></message>
<message><source>it has a cut that is drawn, but not dimensioned.</source>
  <translation>es hat einen Schnitt, der gezeichnet, aber nicht bemaßt ist.</translation></message>
<message><source>it has a cut that the format cannot describe, %1 mm from its start. The file would be %2 mm out there</source>
  <translation>es hat %1 mm vom Anfang einen Schnitt, den das Format nicht beschreiben kann. Die Datei wiche dort um %2 mm ab</translation></message>
<message><source>it has a location, and so has its located assembly; its own is read as within the assembly's.</source>
  <translation>das Objekt hat eine Lage, seine platzierte Baugruppe ebenfalls; die eigene wird relativ zu der der Baugruppe gelesen.</translation></message>
<message><source>it has a size of more than %1 m</source>
  <translation>es hat ein Maß von mehr als %1 m</translation></message>
<message><source>it has a slope of %1 degrees</source>
  <translation>die Neigung beträgt %1 Grad</translation></message>
<message><source>it has another shape or place</source>
  <translation>es hat eine andere Form oder Lage</translation></message>
<message><source>it has bevels, threads, countersinks or blind holes, which a flat outline cannot show.</source>
  <translation>es hat Fasen, Gewinde, Senkungen oder Sacklöcher, die eine ebene Kontur nicht zeigen kann.</translation></message>
<message><source>it has fewer cells than there are headings</source>
  <translation>sie hat weniger Zellen als Überschriften</translation></message>
<message><source>it has holes with flat sides, which are dimensioned as the round ones that they seem to stand for.</source>
  <translation>es hat Bohrungen mit ebenen Seiten; sie sind als die runden bemaßt, für die sie offenbar stehen.</translation></message>
<message><source>it has more corners, holes or fittings than its sheet can dimension.</source>
  <translation>es hat mehr Ecken, Bohrungen oder Anbauteile, als sich auf seinem Blatt bemaßen lassen.</translation></message>
<message><source>it has more than %1 lines, the limit for one piece</source>
  <translation>sie hat mehr als %1 Zeilen, die Grenze für ein Teil</translation></message>
<message><source>it has more than %1 points</source>
  <translation>es hat mehr als %1 Punkte</translation></message>
<message><source>it has no body</source>
  <translation>es hat keinen Körper</translation></message>
<message><source>it has no body, so it is drawn as a line and has no sheet of its own.</source>
  <translation>es hat keinen Körper, wird daher als Linie gezeichnet und erhält kein eigenes Blatt.</translation></message>
<message><source>it has no cells</source>
  <translation>er hat keine Zellen</translation></message>
<message><source>it has no fasteners</source>
  <translation>es gibt keine Verbindungsmittel</translation></message>
<message><source>it has no length</source>
  <translation>die Länge ist null</translation></message>
<message><source>it has no length: its two ends are in one place</source>
  <translation>es hat keine Länge: Beide Enden liegen an derselben Stelle</translation></message>
<message><source>it has no loads, and %1 allows no empty load case or combination.</source>
  <translation>es gibt keine Lasten, und %1 lässt keine leeren Lastfälle oder Kombinationen zu.</translation></message>
<message><source>it has no location, and is put at the origin.</source>
  <translation>das Objekt hat keine Lage und wird in den Ursprung gesetzt.</translation></message>
<message><source>it has no members, and %1 allows no empty group.</source>
  <translation>die Gruppe hat keine Mitglieder, und %1 lässt keine leere Gruppe zu.</translation></message>
<message><source>it has no room for its mark, which is not stamped.</source>
  <translation>es hat keinen Platz für seine Positionsnummer und wird nicht signiert.</translation></message>
<message><source>it has no section</source>
  <translation>es hat kein Profil</translation></message>
<message><source>it has no shape that could be made, so no drawing shows it.</source>
  <translation>es hat keine Form, die sich erzeugen ließe, daher zeigt keine Zeichnung es.</translation></message>
<message><source>it has no shape, and is written with its data alone.</source>
  <translation>es hat keine Form und wird nur mit seinen Daten geschrieben.</translation></message>
<message><source>it has no shape, so it cannot be written.</source>
  <translation>es hat keine Form und kann daher nicht geschrieben werden.</translation></message>
<message><source>it has no steel grade, and is taken for steel by its class and size.</source>
  <translation>hat keine Stahlgüte und gilt nach Klasse und Größe als Stahl.</translation></message>
<message><source>it has no thickness, or no walls to give it an outline</source>
  <translation>es hat keine Dicke oder keine Wände, aus denen sich eine Kontur ergibt</translation></message>
<message><source>it has no values</source>
  <translation>es sind keine Werte angegeben</translation></message>
<message><source>it has no weight, since it is not steel and its density is not given.</source>
  <translation>es hat kein Gewicht, da es nicht aus Stahl ist und seine Dichte nicht angegeben ist.</translation></message>
<message><source>it holds no parts, and nothing else that has a shape</source>
  <translation>es enthält keine Bauteile und auch sonst nichts, was eine Form hat</translation></message>
<message><source>it holds nothing that CIS/2 can write, so it is left out.</source>
  <translation>dies enthält nichts, was sich in CIS/2 schreiben lässt, und wird daher weggelassen.</translation></message>
<message><source>it is %1 mm long, not %2</source>
  <translation>es ist %1 mm lang statt %2</translation></message>
<message><source>it is %1 mm thick, not %2</source>
  <translation>es ist %1 mm dick, nicht %2</translation></message>
<message><source>it is a list</source>
  <translation>es ist eine Liste</translation></message>
<message><source>it is a plugin for another program</source>
  <translation>es ist ein Plugin für ein anderes Programm</translation></message>
<message><source>it is a special profile, and has no block PR to give its section</source>
  <translation>es ist ein Sonderprofil ohne Block PR für seinen Querschnitt</translation></message>
<message><source>it is connected to %1 nodes</source>
  <translation>es ist mit %1 Knoten verbunden</translation></message>
<message><source>it is curved or cranked</source>
  <translation>es ist gebogen oder geknickt</translation></message>
<message><source>it is curved, conical or joined from several solids, so no extrusion gives its shape.</source>
  <translation>es ist gekrümmt, konisch oder aus mehreren Volumenkörpern zusammengesetzt, daher ergibt keine Extrusion seine Form.</translation></message>
<message><source>it is cut off, even with all openings open</source>
  <translation>er ist abgeschnitten, selbst wenn alle Öffnungen offen sind</translation></message>
<message><source>it is cut off: it ends without EN, and may lack holes</source>
  <translation>sie ist abgeschnitten: Sie endet ohne EN, und es können Löcher fehlen</translation></message>
<message><source>it is cut on a face that its section does not have</source>
  <translation>es wird auf einer Seite bearbeitet, die sein Profil nicht hat</translation></message>
<message><source>it is drawn without some of its cuts or pieces: %1.</source>
  <translation>es wird ohne einige seiner Schnitte oder Teile gezeichnet: %1.</translation></message>
<message><source>it is extruded along the plane of its section, which gives no solid</source>
  <translation>es wird in der Ebene seines Profils extrudiert, was keinen Volumenkörper ergibt</translation></message>
<message><source>it is extruded within its own plane</source>
  <translation>es wird in seiner eigenen Ebene extrudiert</translation></message>
<message><source>it is given in other axes</source>
  <translation>die Angabe bezieht sich auf andere Achsen</translation></message>
<message><source>it is joined otherwise between its ends</source>
  <translation>er ist zwischen seinen Enden anders angeschlossen</translation></message>
<message><source>it is left out: %1.</source>
  <translation>es wird weggelassen: %1.</translation></message>
<message><source>it is no member and no flat plate, so it is written as explicit faces.</source>
  <translation>es ist weder ein Profilstab noch ein ebenes Blech und wird daher als explizite Flächen geschrieben.</translation></message>
<message><source>it is no plain bolt, so it is written as an explicit solid.</source>
  <translation>es ist keine einfache Schraube und wird daher als expliziter Volumenkörper geschrieben.</translation></message>
<message><source>it is no plate and no length of a named section, so no bar is planned for it.</source>
  <translation>Es ist weder ein Blech noch ein Stück eines benannten Profils, daher ist keine Stange dafür eingeplant.</translation></message>
<message><source>it is no plate, and no straight length of one section</source>
  <translation>es ist weder ein Blech noch ein gerades Stück eines Profils</translation></message>
<message><source>it is not checked for clashes, since its solid is open or lacks cuts.</source>
  <translation>es wird nicht auf Kollisionen geprüft, da sein Körper offen ist oder Schnitte fehlen.</translation></message>
<message><source>it is of another kind</source>
  <translation>die Art ist eine andere</translation></message>
<message><source>it is of the wrong hand: a mirror image</source>
  <translation>es ist seitenverkehrt: ein Spiegelbild</translation></message>
<message><source>it is only guessed not to be steel, and is left out</source>
  <translation>es wird nur vermutet, dass es nicht aus Stahl ist, und es wird weggelassen</translation></message>
<message><source>it is only holes, which are now cut into its parts</source>
  <translation>es besteht nur aus Löchern, die jetzt in seine Bauteile geschnitten sind</translation></message>
<message><source>it is only holes, which this schema cannot hold unless --drill cuts them</source>
  <translation>es sind nur Löcher, die dieses Schema nur aufnimmt, wenn --drill sie schneidet</translation></message>
<message><source>it is taken as %1 of the table "%2"</source>
  <translation>es wird als %1 aus der Tabelle „%2“ aufgefasst</translation></message>
<message><source>it is taken as a round bar</source>
  <translation>es wird als Rundstahl aufgefasst</translation></message>
<message><source>it is taken as a round tube</source>
  <translation>es wird als Rundrohr aufgefasst</translation></message>
<message><source>it is taken as a tube, not a tee</source>
  <translation>es wird als Rohr aufgefasst, nicht als T-Profil</translation></message>
<message><source>it is taken for other than steel, by its class, size or name.</source>
  <translation>es gilt nach Klasse, Größe oder Name nicht als Stahl.</translation></message>
<message><source>it is taken to be %1 mm across</source>
  <translation>als Außenmaß werden %1 mm angenommen</translation></message>
<message><source>it is tapered</source>
  <translation>es ist gevoutet</translation></message>
<message><source>it is to cut #%1, which is no part</source>
  <translation>geschnitten werden soll #%1, doch das ist kein Bauteil</translation></message>
<message><source>it is too large to be measured</source>
  <translation>es ist zu groß, um vermessen zu werden</translation></message>
<message><source>it is unfolded with a K-factor of %1.</source>
  <translation>es ist mit dem K-Faktor %1 abgewickelt.</translation></message>
<message><source>it is weighed as steel, though its material does not say so.</source>
  <translation>wird als Stahl gewogen, obwohl das Material dies nicht angibt.</translation></message>
<message><source>it is written as a plain group.</source>
  <translation>dies wird als einfache Gruppe geschrieben.</translation></message>
<message><source>it lies too far out to be drawn.</source>
  <translation>das Objekt liegt zu weit entfernt, um gezeichnet zu werden.</translation></message>
<message><source>it needs %1, which is left out</source>
  <translation>benötigt wird %1, was weggelassen ist</translation></message>
<message><source>it needs a length, a height and a thickness above 0</source>
  <translation>Länge, Höhe und Dicke müssen größer als 0 sein</translation></message>
<message><source>it needs a number of millimetres, such as 0.5</source>
  <translation>erwartet wird eine Zahl in Millimetern, etwa 0.5</translation></message>
<message><source>it runs the other way</source>
  <translation>verläuft in Gegenrichtung</translation></message>
<message><source>it tapers, but has fewer than two sections</source>
  <translation>es ist gevoutet, hat aber weniger als zwei Querschnitte</translation></message>
<message><source>it was built for version %1 of the plugin interface, and this Gusset has version %2</source>
  <translation>es wurde für Version %1 der Plugin-Schnittstelle erstellt, dieses Gusset hat aber Version %2</translation></message>
<message><source>items of the kind "%1"</source>
  <translation>Objekte der Art "%1"</translation></message>
<message><source>its %1 is "%2", which Gusset cannot read.</source>
  <translation>%1 hat den Wert „%2“, den Gusset nicht lesen kann.</translation></message>
<message><source>its B-rep could not be made: %1.</source>
  <translation>das B-Rep konnte nicht erzeugt werden: %1.</translation></message>
<message><source>its GUID is used more than once.</source>
  <translation>die GUID wird mehrfach verwendet.</translation></message>
<message><source>its MULT makes more than %1 copies</source>
  <translation>sein MULT erzeugt mehr als %1 Kopien</translation></message>
<message><source>its bend lines are not parallel</source>
  <translation>seine Biegelinien sind nicht parallel</translation></message>
<message><source>its bends overlap</source>
  <translation>seine Biegungen überlappen sich</translation></message>
<message><source>its body is mended: %1.</source>
  <translation>der Körper wurde repariert: %1.</translation></message>
<message><source>its camber is %1 mm, not %2</source>
  <translation>seine Überhöhung ist %1 mm, nicht %2</translation></message>
<message><source>its code must be aisc or eurocode</source>
  <translation>ihr code muss aisc oder eurocode sein</translation></message>
<message><source>its columns or its loads lie along Y, but Z is taken to point up.</source>
  <translation>die Stützen oder die Lasten liegen entlang Y, aber Z gilt als oben.</translation></message>
<message><source>its curve differs</source>
  <translation>seine Krümmung weicht ab</translation></message>
<message><source>its curve does not run from its first node to its second</source>
  <translation>die Kurve verläuft nicht vom ersten zum zweiten Knoten</translation></message>
<message><source>its cuts could not all be made: %1.</source>
  <translation>nicht alle Schnitte konnten ausgeführt werden: %1.</translation></message>
<message><source>its cuts could not be made in its body: %1.</source>
  <translation>die Schnitte konnten im Körper nicht ausgeführt werden: %1.</translation></message>
<message><source>its cuts leave it in several pieces</source>
  <translation>seine Schnitte zerteilen es</translation></message>
<message><source>its cuts leave nothing of it</source>
  <translation>die Schnitte lassen nichts davon übrig</translation></message>
<message><source>its cuts leave nothing of the part.</source>
  <translation>die Schnitte lassen vom Bauteil nichts übrig.</translation></message>
<message><source>its date does not exist; the order is year, day, month</source>
  <translation>das Datum existiert nicht; die Reihenfolge ist Jahr, Tag, Monat</translation></message>
<message><source>its depth is %1 mm</source>
  <translation>die Höhe beträgt %1 mm</translation></message>
<message><source>its eccentricity differs</source>
  <translation>die Exzentrizität weicht ab</translation></message>
<message><source>its element is left out</source>
  <translation>das zugehörige Element wird weggelassen</translation></message>
<message><source>its faces do not close</source>
  <translation>die Flächen bilden keine geschlossene Hülle</translation></message>
<message><source>its faces have no area</source>
  <translation>die Flächen haben keinen Flächeninhalt</translation></message>
<message><source>its faces or those of a cut do not close</source>
  <translation>seine Flächen oder die eines Schnitts bilden keine geschlossene Hülle</translation></message>
<message><source>its fasteners point different ways or belong to different assemblies, so it is written as several joints.</source>
  <translation>die Verbindungsmittel weisen in verschiedene Richtungen oder gehören zu verschiedenen Baugruppen, daher werden mehrere Verbindungen geschrieben.</translation></message>
<message><source>its file gives its length as %1 mm, not %2</source>
  <translation>seine Datei nennt als Länge %1 mm, nicht %2</translation></message>
<message><source>its file says so</source>
  <translation>seine Datei sagt es</translation></message>
<message><source>its first number is taken as the outside diameter</source>
  <translation>die erste Zahl wird als Außendurchmesser aufgefasst</translation></message>
<message><source>its fittings have moved, or its bolts or welds differ</source>
  <translation>Anbauteile sind versetzt, oder Schrauben oder Nähte weichen ab</translation></message>
<message><source>its flange is %1 mm thick</source>
  <translation>der Flansch ist %1 mm dick</translation></message>
<message><source>its flanges are taken to be as thick as its web</source>
  <translation>seine Flansche gelten als so dick wie der Steg</translation></message>
<message><source>its grade is %1, not %2</source>
  <translation>seine Güte ist %1 statt %2</translation></message>
<message><source>its header has %1 lines, and needs %2</source>
  <translation>Zeilen im Kopf: %1; nötig sind %2</translation></message>
<message><source>its holes leave no area</source>
  <translation>die Öffnungen lassen keine Fläche übrig</translation></message>
<message><source>its identifier is no GUID, so a GUID is derived from it.</source>
  <translation>die Kennung ist keine GUID, daher wird eine GUID aus ihr abgeleitet.</translation></message>
<message><source>its length</source>
  <translation>seine Länge</translation></message>
<message><source>its length or thickness is zero</source>
  <translation>die Länge oder die Dicke ist null</translation></message>
<message><source>its length, height or thickness is zero</source>
  <translation>seine Länge, Höhe oder Dicke ist null</translation></message>
<message><source>its lines run one way only, and IFC needs lines both ways.</source>
  <translation>die Rasterachsen verlaufen nur in einer Richtung, IFC braucht aber Achsen in beiden.</translation></message>
<message><source>its lips (%1 mm) are shorter than its wall is thick (%2 mm)</source>
  <translation>die Lippen (%1 mm) sind kürzer als die Wanddicke (%2 mm)</translation></message>
<message><source>its lips (%1 mm) meet across its depth (%2 mm)</source>
  <translation>die Lippen (%1 mm) stoßen bei dieser Höhe (%2 mm) zusammen</translation></message>
<message><source>its main part %1 has changed</source>
  <translation>ihr Hauptteil %1 hat sich geändert</translation></message>
<message><source>its mark will not do as a file's name, so its file is %1.</source>
  <translation>seine Positionsnummer taugt nicht als Dateiname; seine Datei heißt %1.</translation></message>
<message><source>its metadata has the unknown %1 "%2"</source>
  <translation>die Metadaten enthalten für %1 den unbekannten Wert „%2“</translation></message>
<message><source>its metadata lacks "%1"</source>
  <translation>in den Metadaten fehlt „%1“</translation></message>
<message><source>its model draws a bend in small steps, and each step is a bend line.</source>
  <translation>das Modell zeichnet eine Biegung in kleinen Stufen, und jede Stufe ist eine Biegelinie.</translation></message>
<message><source>its model's file is cut off, so it may lack cuts</source>
  <translation>die Datei seines Modells ist abgeschnitten, daher können Schnitte fehlen</translation></message>
<message><source>its moment or rotation differs</source>
  <translation>das Moment oder die Verdrehung weicht ab</translation></message>
<message><source>its name and its data disagree on whether it is a shop or a site bolt.</source>
  <translation>Name und Daten widersprechen sich darin, ob es eine Werkstatt- oder eine Baustellenschraube ist.</translation></message>
<message><source>its name gives no gap, so the backs touch</source>
  <translation>der Name nennt keinen Abstand, daher berühren sich die Rücken</translation></message>
<message><source>its name gives no radii, so its corners are sharp</source>
  <translation>sein Name nennt keine Radien, daher sind die Ecken scharf</translation></message>
<message><source>its name gives no radii, so they are estimated</source>
  <translation>sein Name nennt keine Radien, daher werden sie geschätzt</translation></message>
<message><source>its name says %1, and its data say %2.</source>
  <translation>der Name nennt %1, die Daten nennen %2.</translation></message>
<message><source>its net weight is unknown, since it has no closed solid.</source>
  <translation>sein Nettogewicht ist unbekannt, da es keinen geschlossenen Volumenkörper hat.</translation></message>
<message><source>its node cannot be read</source>
  <translation>der Knoten kann nicht gelesen werden</translation></message>
<message><source>its numbers have a decimal comma, where the format has a point</source>
  <translation>ihre Zahlen haben ein Dezimalkomma, wo das Format einen Punkt verlangt</translation></message>
<message><source>its option "%1" follows a need, which only a switch without a default can</source>
  <translation>seine Option „%1“ folgt einem Bedarf, was nur ein Schalter ohne Vorgabe kann</translation></message>
<message><source>its orientation differs</source>
  <translation>die Ausrichtung weicht ab</translation></message>
<message><source>its outline crosses itself</source>
  <translation>die Kontur schneidet sich selbst</translation></message>
<message><source>its outline encloses no area</source>
  <translation>die Kontur umschließt keine Fläche</translation></message>
<message><source>its outline has a point that is not a number</source>
  <translation>die Kontur hat einen Punkt, der keine Zahl ist</translation></message>
<message><source>its outline has no area</source>
  <translation>die Kontur hat keinen Flächeninhalt</translation></message>
<message><source>its outline is impossible: %1</source>
  <translation>die Kontur ist nicht möglich: %1</translation></message>
<message><source>its outline is not flat: a point lies %1 mm off the plane</source>
  <translation>die Kontur ist nicht eben: Ein Punkt liegt %1 mm außerhalb der Ebene</translation></message>
<message><source>its own name, "%1", is taken as the steel grade</source>
  <translation>sein eigener Name „%1“ wird als Stahlgüte aufgefasst</translation></message>
<message><source>its parts carry different fittings, and one file is for all of them, so nothing is scribed.</source>
  <translation>seine Bauteile tragen verschiedene Anbauteile, und eine Datei gilt für alle; daher wird nichts angerissen.</translation></message>
<message><source>its path doubles back</source>
  <translation>der Pfad läuft in sich zurück</translation></message>
<message><source>its path has no length</source>
  <translation>der Pfad hat keine Länge</translation></message>
<message><source>its points lie in X and Y, and are read as the part's Y and Z</source>
  <translation>seine Punkte liegen in X und Y und werden als Y und Z des Bauteils gelesen</translation></message>
<message><source>its profile does not advance along Y, so it cannot be repeated</source>
  <translation>das Profil schreitet nicht entlang Y fort und kann daher nicht wiederholt werden</translation></message>
<message><source>its properties "%1" cannot be written: %2.</source>
  <translation>die Eigenschaften „%1“ können nicht geschrieben werden: %2.</translation></message>
<message><source>its quantity is %1, not %2</source>
  <translation>seine Stückzahl ist %1 statt %2</translation></message>
<message><source>its quantity must be a whole number, 1 or more</source>
  <translation>die Stückzahl muss eine ganze Zahl ab 1 sein</translation></message>
<message><source>its radius is %1 mm</source>
  <translation>der Radius beträgt %1 mm</translation></message>
<message><source>its releases differ</source>
  <translation>die Gelenke weichen ab</translation></message>
<message><source>its section has more than %1 corners</source>
  <translation>das Profil hat mehr als %1 Ecken</translation></message>
<message><source>its section has no flange at this edge</source>
  <translation>das Profil hat an dieser Kante keinen Flansch</translation></message>
<message><source>its section is %1, not %2</source>
  <translation>sein Profil ist %1, nicht %2</translation></message>
<message><source>its section is called "%1", but is drawn as "%2".</source>
  <translation>das Profil heißt „%1“, ist aber als „%2“ modelliert.</translation></message>
<message><source>its section is no standard one, and is kept as an outline.</source>
  <translation>das Profil ist kein Standardprofil und bleibt als Kontur erhalten.</translation></message>
<message><source>its section keeps the name "%1", but is drawn with other sizes: %2 mm² where the tables have %3 mm².</source>
  <translation>das Profil behält den Namen „%1“, ist aber mit anderen Maßen modelliert: %2 mm² statt %3 mm² laut Tabelle.</translation></message>
<message><source>its section lies elsewhere about its line</source>
  <translation>das Profil liegt anders zur Stablinie</translation></message>
<message><source>its section or its cuts differ by %1 mm</source>
  <translation>sein Profil oder seine Schnitte weichen um %1 mm ab</translation></message>
<message><source>its section or thickness has another size</source>
  <translation>das Profil oder die Dicke hat andere Maße</translation></message>
<message><source>its section turns through an angle of zero</source>
  <translation>das Profil wird um einen Winkel von null gedreht</translation></message>
<message><source>its sections differ in their number of corners</source>
  <translation>die Querschnitte haben unterschiedlich viele Ecken</translation></message>
<message><source>its sections, points and orientations differ in number</source>
  <translation>die Anzahlen der Querschnitte, Punkte und Ausrichtungen stimmen nicht überein</translation></message>
<message><source>its shape cannot be made: %1.</source>
  <translation>die Form kann nicht erzeugt werden: %1.</translation></message>
<message><source>its shape cannot be written: %1.</source>
  <translation>die Form kann nicht geschrieben werden: %1.</translation></message>
<message><source>its shape could not be made in full: %1.</source>
  <translation>die Form konnte nicht vollständig erzeugt werden: %1.</translation></message>
<message><source>its shape could not be made: %1</source>
  <translation>die Form konnte nicht erzeugt werden: %1</translation></message>
<message><source>its shape differs by up to %1, at %2</source>
  <translation>die Form weicht um bis zu %1 ab, bei %2</translation></message>
<message><source>its shape differs by up to %1: material is added at %2</source>
  <translation>die Form weicht um bis zu %1 ab: zusätzliches Material bei %2</translation></message>
<message><source>its shape differs by up to %1: material is gone at %2</source>
  <translation>die Form weicht um bis zu %1 ab: Material fehlt bei %2</translation></message>
<message><source>its shape has no faces</source>
  <translation>die Form hat keine Flächen</translation></message>
<message><source>its shape rests on a guess: %1</source>
  <translation>seine Form beruht auf einer Annahme: %1</translation></message>
<message><source>its shapes are nested too deeply</source>
  <translation>die Formen sind zu tief verschachtelt</translation></message>
<message><source>its sheet does not show these of its parts or sub-assemblies: %1.</source>
  <translation>sein Blatt zeigt diese seiner Teile oder Unterbaugruppen nicht: %1.</translation></message>
<message><source>its sheet has no boundary</source>
  <translation>das Blech hat keinen Rand</translation></message>
<message><source>its size is taken to be in inches</source>
  <translation>die Maße werden in Zoll angenommen</translation></message>
<message><source>its size is taken to be in millimetres</source>
  <translation>die Maße werden in Millimetern angenommen</translation></message>
<message><source>its sizes do not read back as they were written</source>
  <translation>seine Maße lesen sich nicht so zurück, wie sie geschrieben wurden</translation></message>
<message><source>its slope leaves nothing of a flange, a leg or the web</source>
  <translation>die Neigung lässt von einem Flansch, einem Schenkel oder dem Steg nichts übrig</translation></message>
<message><source>its solid could not be made: %1.</source>
  <translation>der Volumenkörper konnte nicht erzeugt werden: %1.</translation></message>
<message><source>its solids may overlap, and its volume is their sum</source>
  <translation>seine Körper können sich überschneiden, und sein Volumen ist deren Summe</translation></message>
<message><source>its stamps and scribed lines are not carried over.</source>
  <translation>seine Signierungen und Anrisse werden nicht übernommen.</translation></message>
<message><source>its support acts in other directions</source>
  <translation>das Auflager wirkt in anderen Richtungen</translation></message>
<message><source>its support differs</source>
  <translation>das Auflager weicht ab</translation></message>
<message><source>its support or release has springs, so its fixed directions are written as very stiff springs.</source>
  <translation>das Auflager oder Gelenk hat Federn, daher werden seine starren Richtungen als sehr steife Federn geschrieben.</translation></message>
<message><source>its thickness is %1 mm</source>
  <translation>die Dicke beträgt %1 mm</translation></message>
<message><source>its third number is taken as the thickness of the webs</source>
  <translation>seine dritte Zahl gilt als Stegdicke</translation></message>
<message><source>its two solids could not be compared in time</source>
  <translation>die beiden Volumenkörper konnten nicht rechtzeitig verglichen werden</translation></message>
<message><source>its uncut solid weighs %2% of what the table gives for %1.</source>
  <translation>der ungeschnittene Volumenkörper wiegt %2 % des Tabellenwerts für %1.</translation></message>
<message><source>its value differs</source>
  <translation>der Wert weicht ab</translation></message>
<message><source>its volume is %1 or %2 mm³</source>
  <translation>sein Volumen ist %1 oder %2 mm³</translation></message>
<message><source>its wall is %1 mm thick</source>
  <translation>die Wand ist %1 mm dick</translation></message>
<message><source>its walls (%1 mm) meet, as it is %2 mm across</source>
  <translation>die Wände (%1 mm) stoßen zusammen, da das Außenmaß %2 mm beträgt</translation></message>
<message><source>its web (%1 mm) fills its width (%2 mm)</source>
  <translation>der Steg (%1 mm) füllt die ganze Breite (%2 mm) aus</translation></message>
<message><source>its web is %1 mm thick</source>
  <translation>der Steg ist %1 mm dick</translation></message>
<message><source>its weight is unknown, since it has no closed solid.</source>
  <translation>das Gewicht ist unbekannt, da kein geschlossener Volumenkörper vorliegt.</translation></message>
<message><source>its width is %1 mm</source>
  <translation>die Breite beträgt %1 mm</translation></message>
<message><source>its x_offset is kept as the property XOffset, and does not move the part.</source>
  <translation>sein x_offset bleibt als Eigenschaft XOffset erhalten und verschiebt das Teil nicht.</translation></message>
<message><source>joined parts</source>
  <translation>verbundene Bauteile</translation></message>
<message><source>joints</source>
  <translation>Verbindungen</translation></message>
<message><source>kind</source>
  <translation>Art</translation></message>
<message><source>kind of bolt</source>
  <translation>Schraubenart</translation></message>
<message><source>kind of weld</source>
  <translation>Nahtart</translation></message>
<message><source>layer</source>
  <translation>Layer</translation></message>
<message><source>layers</source>
  <translation>Schichten</translation></message>
<message><source>left out</source>
  <translation>weggelassen</translation></message>
<message><source>length</source>
  <translation>Länge</translation></message>
<message><source>levels that the model does not have were taken from its parts: %1.</source>
  <translation>Ebenen, die das Modell nicht hat, wurden aus seinen Bauteilen abgeleitet: %1.</translation></message>
<message><source>links between items</source>
  <translation>Beziehungen zwischen Objekten</translation></message>
<message><source>links from coverings to what they cover</source>
  <translation>Zuordnungen von Bekleidungen zu ihren Bauteilen</translation></message>
<message><source>load case</source>
  <translation>Lastfall</translation></message>
<message><source>load cases and combinations</source>
  <translation>Lastfälle und Kombinationen</translation></message>
<message><source>loads</source>
  <translation>Lasten</translation></message>
<message><source>local</source>
  <translation>lokal</translation></message>
<message><source>location</source>
  <translation>Ort</translation></message>
<message><source>loose (%1)</source>
  <translation>lose (%1)</translation></message>
<message><source>loose parts, each written in an assembly of its own as CIS/2 requires: %1.</source>
  <translation>lose Bauteile, die je in eine eigene Baugruppe geschrieben werden, wie CIS/2 es verlangt: %1.</translation></message>
<message><source>loses %1 × %2</source>
  <translation>verliert %1 × %2</translation></message>
<message><source>lost</source>
  <translation>verloren</translation></message>
<message><source>main part</source>
  <translation>Hauptteil</translation></message>
<message><source>make %1</source>
  <translation>%1 fertigen</translation></message>
<message><source>make %1 again</source>
  <translation>%1 neu fertigen</translation></message>
<message><source>map position</source>
  <translation>Lage auf der Karte</translation></message>
<message><source>map positions</source>
  <translation>Kartenpositionen</translation></message>
<message><source>map rotation</source>
  <translation>Drehung auf der Karte</translation></message>
<message><source>map scale</source>
  <translation>Kartenmaßstab</translation></message>
<message><source>map system</source>
  <translation>Koordinatensystem der Karte</translation></message>
<message><source>mark</source>
  <translation>Positionsnummer</translation></message>
<message><source>mark "%1" became "%2"</source>
  <translation>Position „%1“ wurde zu „%2“</translation></message>
<message><source>mark %1</source>
  <translation>Position %1</translation></message>
<message><source>mark %1 anew</source>
  <translation>%1 neu signieren</translation></message>
<message><source>material</source>
  <translation>Material</translation></message>
<message><source>materials</source>
  <translation>Materialien</translation></message>
<message><source>member</source>
  <translation>Stab</translation></message>
<message><source>more instances follow the end of the model.</source>
  <translation>auf das Ende des Modells folgen weitere Instanzen.</translation></message>
<message><source>moved by %1</source>
  <translation>um %1 verschoben</translation></message>
<message><source>name</source>
  <translation>Name</translation></message>
<message><source>name "%1" became "%2"</source>
  <translation>Name „%1“ wurde zu „%2“</translation></message>
<message><source>names of pieces of geometry</source>
  <translation>Namen von Geometrieteilen</translation></message>
<message><source>near and far side</source>
  <translation>vorn und hinten</translation></message>
<message><source>near side</source>
  <translation>vorn</translation></message>
<message><source>net weight</source>
  <translation>Nettogewicht</translation></message>
<message><source>new lines: %1</source>
  <translation>neue Achsen: %1</translation></message>
<message><source>no</source>
  <translation>nein</translation></message>
<message><source>no MULT is named "%1"</source>
  <translation>kein MULT heißt „%1“</translation></message>
<message><source>no PDIM record goes with it</source>
  <translation>es gibt keinen zugehörigen PDIM-Datensatz</translation></message>
<message><source>no built-in section is named "%1".</source>
  <translation>kein integriertes Profil heißt „%1“.</translation></message>
<message><source>no castellation fits between its end posts</source>
  <translation>zwischen die Endpfosten passt keine Wabenöffnung</translation></message>
<message><source>no device stands for it</source>
  <translation>kein Gerät bildet es ab</translation></message>
<message><source>no element ends at this node, which IFC does not allow.</source>
  <translation>an diesem Knoten endet kein Element, was IFC nicht zulässt.</translation></message>
<message><source>no extrusion with cuts gives its shape.</source>
  <translation>keine Extrusion mit Schnitten ergibt die Form.</translation></message>
<message><source>no font on this computer has these characters, so the PDF shows boxes for them: %1</source>
  <translation>keine Schriftart auf diesem Computer hat diese Zeichen, daher zeigt das PDF Kästchen dafür: %1</translation></message>
<message><source>no hole stands for it</source>
  <translation>keine Aussparung bildet die Öffnung ab</translation></message>
<message><source>no obstruction stands for it</source>
  <translation>kein Hindernis bildet es ab</translation></message>
<message><source>no piece can have the value %1 there</source>
  <translation>kein Teil kann dort den Wert %1 haben</translation></message>
<message><source>no piece can have this bend</source>
  <translation>kein Teil kann diese Biegung haben</translation></message>
<message><source>no section is named "%1"%2.</source>
  <translation>kein Profil heißt „%1“%2.</translation></message>
<message><source>no section or plate with cuts gives the same solid, so it keeps its geometry.</source>
  <translation>kein Profil oder Blech mit Schnitten ergibt denselben Volumenkörper, daher bleibt die Geometrie erhalten.</translation></message>
<message><source>no section or plate with cuts was found for it in %1 s, so it keeps its geometry.</source>
  <translation>in %1 s wurde kein Profil oder Blech mit Schnitten dafür gefunden, daher behält es seine Geometrie.</translation></message>
<message><source>no stock length holds its %1 mm of %2, so no bar is planned for it.</source>
  <translation>Keine Stangenlänge reicht für seine %1 mm %2, daher ist keine Stange dafür eingeplant.</translation></message>
<message><source>no way leads out of it, as in the source</source>
  <translation>kein Weg führt hinaus, wie in der Quelle</translation></message>
<message><source>no way leads through it</source>
  <translation>kein Weg führt hindurch</translation></message>
<message><source>node</source>
  <translation>Knoten</translation></message>
<message><source>nodes</source>
  <translation>Knoten</translation></message>
<message><source>nodes that are left out with their loads and results, since no element joins them: %1.</source>
  <translation>Knoten, die samt Lasten und Ergebnissen weggelassen werden, da kein Element an sie anschließt: %1.</translation></message>
<message><source>none</source>
  <translation>keine</translation></message>
<message><source>none of its faces has an area</source>
  <translation>keine der Flächen hat einen Flächeninhalt</translation></message>
<message><source>north</source>
  <translation>Nordrichtung</translation></message>
<message><source>not an obstruction</source>
  <translation>kein Hindernis</translation></message>
<message><source>not in the output</source>
  <translation>nicht in der Ausgabe</translation></message>
<message><source>not specified</source>
  <translation>nicht angegeben</translation></message>
<message><source>not stated in the model</source>
  <translation>im Modell nicht angegeben</translation></message>
<message><source>not steel</source>
  <translation>nicht aus Stahl</translation></message>
<message><source>note</source>
  <translation>Hinweis</translation></message>
<message><source>nothing in it would go into %1</source>
  <translation>nichts daraus würde in %1 übernommen</translation></message>
<message><source>nothing is left of it</source>
  <translation>es bleibt nichts davon übrig</translation></message>
<message><source>nothing is left of its body</source>
  <translation>vom Körper bleibt nichts übrig</translation></message>
<message><source>nothing is on this layer, and IFC allows no empty one.</source>
  <translation>auf diesem Layer liegt nichts, und IFC lässt keinen leeren Layer zu.</translation></message>
<message><source>nothing uses this %1.</source>
  <translation>nichts verwendet dieses %1.</translation></message>
<message><source>number</source>
  <translation>Nummer</translation></message>
<message><source>obstructions fill it</source>
  <translation>Hindernisse füllen ihn aus</translation></message>
<message><source>of the opposite hand</source>
  <translation>spiegelbildlich</translation></message>
<message><source>on site</source>
  <translation>Baustelle</translation></message>
<message><source>one of its cuts cannot be written: %1</source>
  <translation>einer der Schnitte kann nicht geschrieben werden: %1</translation></message>
<message><source>one of its cuts has no shape: %1</source>
  <translation>einer der Schnitte hat keine Form: %1</translation></message>
<message><source>one of its cuts is an open surface, not a solid</source>
  <translation>einer der Schnitte ist eine offene Fläche, kein Volumenkörper</translation></message>
<message><source>one of its cuts is of no named kind, and is kept as the solid it removes.</source>
  <translation>einer der Schnitte gehört zu keiner benannten Art und bleibt als der Volumenkörper erhalten, den er entfernt.</translation></message>
<message><source>one of its dimensions is not a number</source>
  <translation>eine der Abmessungen ist keine Zahl</translation></message>
<message><source>one of its ends has no node</source>
  <translation>eines der Enden hat keinen Knoten</translation></message>
<message><source>one of its faces has no bounds</source>
  <translation>eine seiner Flächen hat keinen Rand</translation></message>
<message><source>one of its factors is no number</source>
  <translation>einer der Faktoren ist keine Zahl</translation></message>
<message><source>one of its graphics cannot be written: %1.</source>
  <translation>eines der Grafikelemente kann nicht geschrieben werden: %1.</translation></message>
<message><source>one of its radii is %1 mm</source>
  <translation>einer der Radien beträgt %1 mm</translation></message>
<message><source>only XB, or VERTS with FACES of four numbers each, can be shown</source>
  <translation>nur XB oder VERTS mit FACES aus je vier Zahlen lassen sich anzeigen</translation></message>
<message><source>only holes</source>
  <translation>nur Löcher</translation></message>
<message><source>only in the first file</source>
  <translation>nur in der ersten Datei</translation></message>
<message><source>only in the output</source>
  <translation>nur in der Ausgabe</translation></message>
<message><source>only in the second file</source>
  <translation>nur in der zweiten Datei</translation></message>
<message><source>only one file has its path</source>
  <translation>nur eine Datei enthält den Verlauf</translation></message>
<message><source>only one file has its shape</source>
  <translation>nur eine Datei hat seine Form</translation></message>
<message><source>only one of them can make it</source>
  <translation>nur einer von beiden kann es erzeugen</translation></message>
<message><source>only one of them makes a solid of it</source>
  <translation>nur einer von beiden macht einen Volumenkörper daraus</translation></message>
<message><source>only results at a node or at one point of a bar are written in CIS/2, so this one is left out.</source>
  <translation>in CIS/2 werden nur Ergebnisse an einem Knoten oder an einem Punkt eines Stabes geschrieben, daher wird dieses weggelassen.</translation></message>
<message><source>only what must be made or reworked since %1 is exported: %2 of %3 parts.</source>
  <translation>exportiert wird nur, was seit %1 zu fertigen oder nachzuarbeiten ist: %2 von %3 Teilen.</translation></message>
<message><source>open to the outside, as in the source</source>
  <translation>nach außen offen, wie in der Quelle</translation></message>
<message><source>opening %1</source>
  <translation>Öffnung %1</translation></message>
<message><source>opening %1 overall</source>
  <translation>Öffnung %1 über alles</translation></message>
<message><source>other parts that share it: %1</source>
  <translation>weitere Bauteile damit: %1</translation></message>
<message><source>out of date</source>
  <translation>veraltet</translation></message>
<message><source>parts</source>
  <translation>Teile</translation></message>
<message><source>parts in another form: %1</source>
  <translation>Bauteile in anderer Form: %1</translation></message>
<message><source>parts that are bought hardware or no steel, and get no file: %1.</source>
  <translation>Bauteile, die Kaufteile oder kein Stahl sind und keine Datei erhalten: %1.</translation></message>
<message><source>parts that are not steel, and are in none of the steel's totals: %1.</source>
  <translation>Bauteile, die kein Stahl sind und in keiner Stahlsumme stehen: %1.</translation></message>
<message><source>parts whose IFC type, or whose layers of material, CIS/2 has no place for: %1.</source>
  <translation>Bauteile, deren IFC-Typ oder Materialschichten CIS/2 nicht aufnehmen kann: %1.</translation></message>
<message><source>parts whose colour or layer CIS/2 has no place for: %1.</source>
  <translation>Bauteile, deren Farbe oder Layer CIS/2 nicht aufnehmen kann: %1.</translation></message>
<message><source>parts, bolts and welds exported, as asked: %1 of %2.</source>
  <translation>wie gewünscht exportierte Bauteile, Schrauben und Schweißnähte: %1 von %2.</translation></message>
<message><source>parts: %1 → %2</source>
  <translation>Bauteile: %1 → %2</translation></message>
<message><source>pieces of geometry</source>
  <translation>Geometrieteile</translation></message>
<message><source>pieces without a mark are numbered by Gusset, from X1 on: %1.</source>
  <translation>Teile ohne Positionsnummer werden von Gusset ab X1 nummeriert: %1.</translation></message>
<message><source>placed on the site</source>
  <translation>auf dem Grundstück platziert</translation></message>
<message><source>places the model by longitude and latitude, and not on a map</source>
  <translation>verortet das Modell nach Länge und Breite und nicht auf einer Karte</translation></message>
<message><source>plane frame</source>
  <translation>ebenes Tragwerk</translation></message>
<message><source>plans and elevations added as annotation: %1.</source>
  <translation>als Beschriftung hinzugefügte Grundrisse und Ansichten: %1.</translation></message>
<message><source>plans and elevations that Gusset had added before were replaced: %1.</source>
  <translation>zuvor von Gusset hinzugefügte Grundrisse und Ansichten wurden ersetzt: %1.</translation></message>
<message><source>plate</source>
  <translation>Blech</translation></message>
<message><source>plate, then bent</source>
  <translation>Blech, dann gekantet</translation></message>
<message><source>plug weld</source>
  <translation>Lochnaht</translation></message>
<message><source>points nowhere</source>
  <translation>weist in keine Richtung</translation></message>
<message><source>ports of pipes, ducts and cables</source>
  <translation>Anschlusspunkte von Rohren, Kanälen und Kabeln</translation></message>
<message><source>position</source>
  <translation>Lage</translation></message>
<message><source>project</source>
  <translation>Projekt</translation></message>
<message><source>projects, sites and buildings</source>
  <translation>Projekte, Grundstücke und Gebäude</translation></message>
<message><source>properties</source>
  <translation>Eigenschaften</translation></message>
<message><source>properties of materials</source>
  <translation>Materialkennwerte</translation></message>
<message><source>properties of sections</source>
  <translation>Querschnittswerte</translation></message>
<message><source>property sets and relations get new GlobalIds.</source>
  <translation>Eigenschaftssätze und Beziehungen erhalten neue GlobalIds.</translation></message>
<message><source>rail "%1" is drawn as an I section with unequal flanges, without a rounded head.</source>
  <translation>Schiene „%1“ wird als I-Profil mit ungleichen Flanschen dargestellt, ohne gerundeten Kopf.</translation></message>
<message><source>reads</source>
  <translation>liest</translation></message>
<message><source>refers to itself</source>
  <translation>verweist auf sich selbst</translation></message>
<message><source>release</source>
  <translation>Gelenk</translation></message>
<message><source>results on elements are taken to be in the elements' own axes, and those on nodes in global axes.</source>
  <translation>Ergebnisse an Elementen werden in deren lokalen Achsen angenommen, Ergebnisse an Knoten in globalen Achsen.</translation></message>
<message><source>rework %1</source>
  <translation>%1 nacharbeiten</translation></message>
<message><source>role</source>
  <translation>Funktion</translation></message>
<message><source>saves</source>
  <translation>sichert</translation></message>
<message><source>scale</source>
  <translation>Maßstab</translation></message>
<message><source>schedules and tasks</source>
  <translation>Terminpläne und Vorgänge</translation></message>
<message><source>scrap %1</source>
  <translation>%1 entfallen</translation></message>
<message><source>seam weld</source>
  <translation>Liniennaht</translation></message>
<message><source>section</source>
  <translation>Profil</translation></message>
<message><source>section "%1" became "%2"</source>
  <translation>Profil „%1“ wurde zu „%2“</translation></message>
<message><source>section "%1" derives from "%2" in a way that the file does not state; the original is drawn.</source>
  <translation>Profil „%1“ ist von „%2“ auf eine Weise abgeleitet, die die Datei nicht angibt; dargestellt wird das Original.</translation></message>
<message><source>section "%1" has no known dimensions, and is written by name only.</source>
  <translation>Profil „%1“ hat keine bekannten Abmessungen und wird nur mit seinem Namen geschrieben.</translation></message>
<message><source>section "%1" is given by points and flagged as mirrored, so its points are flipped in Y.</source>
  <translation>das Profil „%1“ ist durch Punkte gegeben und als gespiegelt markiert, daher werden seine Punkte in Y gespiegelt.</translation></message>
<message><source>section "%1" is impossible: %2</source>
  <translation>Profil „%1“ ist nicht möglich: %2</translation></message>
<message><source>section "%1" is written as its outline, since CIS/2's standard sections cannot say its form or its position.</source>
  <translation>Profil „%1“ wird als Kontur geschrieben, da die Standardprofile von CIS/2 seine Form oder Lage nicht beschreiben können.</translation></message>
<message><source>section "%1": %2.</source>
  <translation>Profil „%1“: %2.</translation></message>
<message><source>section properties</source>
  <translation>Querschnittswerte</translation></message>
<message><source>sections</source>
  <translation>Profile</translation></message>
<message><source>self-weight</source>
  <translation>Eigengewicht</translation></message>
<message><source>shank</source>
  <translation>Schaft</translation></message>
<message><source>shared</source>
  <translation>geteilt</translation></message>
<message><source>sharp in the model</source>
  <translation>im Modell scharfkantig</translation></message>
<message><source>sheets that do not fit their paper at %1 have a smaller scale: %2.</source>
  <translation>Blätter, die im Maßstab %1 nicht auf ihr Papier passen, erhalten einen kleineren Maßstab: %2.</translation></message>
<message><source>shop</source>
  <translation>Werkstatt</translation></message>
<message><source>shop or site</source>
  <translation>Werkstatt oder Baustelle</translation></message>
<message><source>site</source>
  <translation>Baustelle</translation></message>
<message><source>slope %1, %2 in %3</source>
  <translation>Neigung %1, %2 auf %3</translation></message>
<message><source>slot %1</source>
  <translation>Langloch %1</translation></message>
<message><source>slots</source>
  <translation>Langlöcher</translation></message>
<message><source>solid</source>
  <translation>Körper</translation></message>
<message><source>some cuts could not be made: %1.</source>
  <translation>einige Schnitte konnten nicht ausgeführt werden: %1.</translation></message>
<message><source>some of it could not be read</source>
  <translation>ein Teil davon ließ sich nicht lesen</translation></message>
<message><source>some of its geometry could not be read</source>
  <translation>ein Teil der Geometrie konnte nicht gelesen werden</translation></message>
<message><source>some of its holes of one size are tapped, and the file does not say which.</source>
  <translation>einige seiner gleich großen Löcher haben ein Gewinde, und die Datei sagt nicht, welche.</translation></message>
<message><source>something stands in the way of this door at cells of %1 m.</source>
  <translation>bei Zellen von %1 m versperrt etwas diese Tür.</translation></message>
<message><source>space boundaries</source>
  <translation>Raumbegrenzungen</translation></message>
<message><source>spaces</source>
  <translation>Räume</translation></message>
<message><source>spaces left out of the scene: %1.</source>
  <translation>in der Szene weggelassene Räume: %1.</translation></message>
<message><source>spaces, for which CIS/2 has no place: %1.</source>
  <translation>Räume, die CIS/2 nicht vorsieht: %1.</translation></message>
<message><source>spot weld</source>
  <translation>Punktnaht</translation></message>
<message><source>square butt weld</source>
  <translation>I-Naht</translation></message>
<message><source>steel</source>
  <translation>Stahl</translation></message>
<message><source>steel lies %1 mm deep in what is not steel.</source>
  <translation>Stahl liegt %1 mm tief in einem Teil, das kein Stahl ist.</translation></message>
<message><source>stitch length</source>
  <translation>Länge der Nahtabschnitte</translation></message>
<message><source>stitch spacing</source>
  <translation>Abstand der Nahtabschnitte</translation></message>
<message><source>storey</source>
  <translation>Geschoss</translation></message>
<message><source>storeys</source>
  <translation>Geschosse</translation></message>
<message><source>stray faces within it are left out</source>
  <translation>lose Flächen im Inneren werden weggelassen</translation></message>
<message><source>stud weld</source>
  <translation>Bolzenschweißung</translation></message>
<message><source>styles and layers</source>
  <translation>Stile und Layer</translation></message>
<message><source>sunk to Ø%1 × %2 deep in far face</source>
  <translation>gesenkt auf Ø%1 × %2 tief, hinten</translation></message>
<message><source>sunk to Ø%1 × %2 deep in near face</source>
  <translation>gesenkt auf Ø%1 × %2 tief, vorn</translation></message>
<message><source>support</source>
  <translation>Auflager</translation></message>
<message><source>supports and releases</source>
  <translation>Auflager und Gelenke</translation></message>
<message><source>surfacing weld</source>
  <translation>Auftragsschweißung</translation></message>
<message><source>table</source>
  <translation>Tabelle</translation></message>
<message><source>terrains, further sites and further buildings that are left out: %1.</source>
  <translation>Gelände, weitere Grundstücke und weitere Gebäude, die weggelassen werden: %1.</translation></message>
<message><source>textures</source>
  <translation>Texturen</translation></message>
<message><source>the %1 does not stand where it belongs in the project's tree.</source>
  <translation>das %1 steht im Projektbaum nicht dort, wo es hingehört.</translation></message>
<message><source>the %1 does not use each edge once each way.</source>
  <translation>das %1 verwendet nicht jede Kante einmal in jeder Richtung.</translation></message>
<message><source>the %1 has a shape of its own.</source>
  <translation>das %1 hat eine eigene Form.</translation></message>
<message><source>the %1 has more than one parent.</source>
  <translation>das %1 hat mehr als ein übergeordnetes Objekt.</translation></message>
<message><source>the %1 has the same point twice.</source>
  <translation>das %1 hat denselben Punkt zweimal.</translation></message>
<message><source>the %1 is in no storey or other place, and is part of nothing.</source>
  <translation>das %1 liegt in keinem Geschoss oder anderen Ort und ist Teil von nichts.</translation></message>
<message><source>the %1 leads back to itself, or belongs to one that does.</source>
  <translation>das %1 führt auf sich selbst zurück oder gehört zu einem, das dies tut.</translation></message>
<message><source>the %1 names a point that its list does not have.</source>
  <translation>das %1 nennt einen Punkt, den seine Liste nicht hat.</translation></message>
<message><source>the GlobalId is malformed.</source>
  <translation>die GlobalId ist fehlerhaft.</translation></message>
<message><source>the K-factor of its bends</source>
  <translation>der K-Faktor seiner Biegungen</translation></message>
<message><source>the MethodOfMeasurement of %1 is not BaseQuantities.</source>
  <translation>die MethodOfMeasurement von %1 ist nicht BaseQuantities.</translation></message>
<message><source>the RepresentationType is missing, or does not fit the items.</source>
  <translation>der RepresentationType fehlt oder passt nicht zu den Elementen.</translation></message>
<message><source>the assembly %1 falls apart: these parts do not touch the rest of it.</source>
  <translation>die Baugruppe %1 fällt auseinander: Diese Teile berühren den Rest nicht.</translation></message>
<message><source>the axes in which a cut is placed</source>
  <translation>die Achsen, in denen ein Schnitt liegt</translation></message>
<message><source>the axes of its eccentricity</source>
  <translation>die Achsen seiner Exzentrizität</translation></message>
<message><source>the block %1 cuts it from a slanting plane</source>
  <translation>der Block %1 bearbeitet es von einer schrägen Ebene aus</translation></message>
<message><source>the block %1 is not read.</source>
  <translation>der Block %1 wird nicht gelesen.</translation></message>
<message><source>the bolt has a hole in some of its plies, and none in "%1".</source>
  <translation>die Schraube hat in einigen Lagen ein Loch, in „%1“ aber keines.</translation></message>
<message><source>the bolt is countersunk, but its head is not drawn so.</source>
  <translation>die Schraube ist eine Senkschraube, ihr Kopf ist aber nicht so gezeichnet.</translation></message>
<message><source>the bolt runs into solid steel that it does not clamp.</source>
  <translation>die Schraube läuft in vollen Stahl, den sie nicht klemmt.</translation></message>
<message><source>the bounds of one of its faces lie off its surface</source>
  <translation>der Rand einer seiner Flächen liegt neben ihrer Trägerfläche</translation></message>
<message><source>the building has no place on a map.</source>
  <translation>das Gebäude hat keine Lage auf einer Karte.</translation></message>
<message><source>the built-in mesher and OpenCASCADE disagree on this part: %1.</source>
  <translation>der eingebaute Vernetzer und OpenCASCADE weichen bei diesem Bauteil voneinander ab: %1.</translation></message>
<message><source>the built-in mesher and OpenCASCADE disagree: %1</source>
  <translation>der eingebaute Vernetzer und OpenCASCADE stimmen nicht überein: %1</translation></message>
<message><source>the chamfer does not meet the skewed end</source>
  <translation>die Fase trifft den Schrägschnitt nicht</translation></message>
<message><source>the chamfer's size</source>
  <translation>die Größe der Fase</translation></message>
<message><source>the comma in "%1" may mark decimals or thousands. Write %2 or %3.</source>
  <translation>das Komma in „%1“ kann Dezimalstellen oder Tausender abtrennen. Schreiben Sie %2 oder %3.</translation></message>
<message><source>the complex instance of %1 is not in its proper form.</source>
  <translation>die komplexe Instanz von %1 hat nicht die vorgeschriebene Form.</translation></message>
<message><source>the contour crosses itself</source>
  <translation>die Kontur kreuzt sich selbst</translation></message>
<message><source>the contour does not return to its first point</source>
  <translation>die Kontur kehrt nicht zu ihrem ersten Punkt zurück</translation></message>
<message><source>the curve of one of its surfaces has a gap</source>
  <translation>die Kurve einer seiner Trägerflächen hat eine Lücke</translation></message>
<message><source>the cut is left out, since its part's section is unknown.</source>
  <translation>der Schnitt wird weggelassen, da das Profil seines Bauteils unbekannt ist.</translation></message>
<message><source>the cut length</source>
  <translation>die Zuschnittlänge</translation></message>
<message><source>the cut misses its part, %1.</source>
  <translation>der Schnitt verfehlt sein Bauteil %1.</translation></message>
<message><source>the cut takes no steel away, and is left out.</source>
  <translation>der Schnitt entfernt keinen Stahl und wird weggelassen.</translation></message>
<message><source>the cutout is not on the original face, and the file does not say on which.</source>
  <translation>die Ausklinkung liegt nicht an der ursprünglichen Stirnfläche, und die Datei sagt nicht, an welcher.</translation></message>
<message><source>the cutout's size</source>
  <translation>die Größe des Ausschnitts</translation></message>
<message><source>the decking's profile is taken as its centre line, repeated along Y and extruded along Z.</source>
  <translation>das Profil des Trapezblechs wird als seine Mittellinie aufgefasst, entlang Y wiederholt und entlang Z extrudiert.</translation></message>
<message><source>the diameter</source>
  <translation>der Durchmesser</translation></message>
<message><source>the direction has no length.</source>
  <translation>die Richtung hat keine Länge.</translation></message>
<message><source>the direction of extrusion lies in the plane of the profile.</source>
  <translation>die Extrusionsrichtung liegt in der Ebene des Profils.</translation></message>
<message><source>the element is curved; the analysis member is its chord, and only its physical member is curved.</source>
  <translation>das Element ist gekrümmt; der Stab ist seine Sehne, und nur das physische Bauteil ist gekrümmt.</translation></message>
<message><source>the element's orientation varies along it, and only the first is carried over.</source>
  <translation>die Ausrichtung des Elements ändert sich über seine Länge, und nur die erste wird übernommen.</translation></message>
<message><source>the element's section varies; the analysis member has the first one, and only its physical member is tapered.</source>
  <translation>der Querschnitt des Elements ist veränderlich; der Stab erhält den ersten, und nur das physische Bauteil ist gevoutet.</translation></message>
<message><source>the face from which a cutout is measured</source>
  <translation>die Fläche, von der eine Ausklinkung gemessen wird</translation></message>
<message><source>the face is not flat.</source>
  <translation>die Fläche ist nicht eben.</translation></message>
<message><source>the factor of %1 was %2, and is %3</source>
  <translation>der Faktor von %1 war %2 und ist %3</translation></message>
<message><source>the fastener has no length, and is drawn %1 mm long.</source>
  <translation>das Verbindungsmittel hat keine Länge und wird %1 mm lang dargestellt.</translation></message>
<message><source>the fastener is only a hole, and meets no steel part.</source>
  <translation>das Verbindungsmittel ist nur ein Loch und trifft kein Stahlteil.</translation></message>
<message><source>the fastener's body shows no straight shank, so nothing is drilled for it.</source>
  <translation>der Körper des Verbindungsmittels zeigt keinen geraden Schaft, daher wird dafür nichts gebohrt.</translation></message>
<message><source>the feature's coordinate system does not descend from its part's, but is read as within it.</source>
  <translation>das Koordinatensystem der Bearbeitung ist nicht von dem ihres Bauteils abgeleitet, wird aber relativ dazu gelesen.</translation></message>
<message><source>the file contradicts itself: %1.</source>
  <translation>die Datei widerspricht sich: %1.</translation></message>
<message><source>the file does not say how the plate was unfolded.</source>
  <translation>die Datei sagt nicht, wie das Blech abgewickelt wurde.</translation></message>
<message><source>the file does not say which of this bolt's plies are slotted.</source>
  <translation>die Datei sagt nicht, welche Lagen dieser Schraube Langlöcher haben.</translation></message>
<message><source>the file gives its gross weight as %1 kg, but its stock weighs %2 kg.</source>
  <translation>die Datei nennt als Bruttogewicht %1 kg, das Vormaterial wiegt aber %2 kg.</translation></message>
<message><source>the file gives its length as %1 mm, but its solid is %2 mm long.</source>
  <translation>die Datei nennt als Länge %1 mm, der Körper ist aber %2 mm lang.</translation></message>
<message><source>the file gives its net weight as %1 kg, but its solid weighs %2 kg.</source>
  <translation>die Datei nennt als Nettogewicht %1 kg, der Körper wiegt aber %2 kg.</translation></message>
<message><source>the file gives no unit for some coordinates, so they are read in units of %1 mm.</source>
  <translation>die Datei gibt für einige Koordinaten keine Einheit an, daher werden sie in Einheiten von %1 mm gelesen.</translation></message>
<message><source>the file gives no unit for the angles of its arcs, and this one is too large for radians, so all are read as degrees.</source>
  <translation>die Datei gibt für die Winkel ihrer Bögen keine Einheit an, und dieser ist für das Bogenmaß zu groß, daher werden alle als Grad gelesen.</translation></message>
<message><source>the file gives this part no shape, as for one that is bought in.</source>
  <translation>die Datei gibt diesem Teil keine Form, wie bei einem Zukaufteil.</translation></message>
<message><source>the file has no IfcProject.</source>
  <translation>die Datei hat kein IfcProject.</translation></message>
<message><source>the file is cut off here.</source>
  <translation>die Datei ist hier abgeschnitten.</translation></message>
<message><source>the file is left out: %1.</source>
  <translation>die Datei wird weggelassen: %1.</translation></message>
<message><source>the file's schema is %1.</source>
  <translation>das Schema der Datei ist %1.</translation></message>
<message><source>the fillets of its section</source>
  <translation>die Ausrundungen seines Profils</translation></message>
<message><source>the filter leaves only some parts of the assembly %1.</source>
  <translation>der Filter lässt nur einige Bauteile der Baugruppe %1 übrig.</translation></message>
<message><source>the fire is placed here, on the only item that suggests itself.</source>
  <translation>der Brand wird hier platziert, auf dem einzigen Objekt, das sich anbietet.</translation></message>
<message><source>the fire is smaller than a cell, so it is spread over %1 m² at %2 kW/m².</source>
  <translation>der Brand ist kleiner als eine Zelle und wird daher mit %2 kW/m² auf %1 m² verteilt.</translation></message>
<message><source>the first has no such piece</source>
  <translation>im ersten gibt es kein solches Teil</translation></message>
<message><source>the folder also holds files that are no part of this export: %1.</source>
  <translation>der Ordner enthält auch Dateien, die nicht zu diesem Export gehören: %1.</translation></message>
<message><source>the format does not give a channel's lips.</source>
  <translation>das Format gibt die Lippen eines C-Profils nicht an.</translation></message>
<message><source>the format does not give a thread's pitch.</source>
  <translation>das Format gibt die Steigung eines Gewindes nicht an.</translation></message>
<message><source>the format gives no outline, so this slab covers the box around its storey's walls.</source>
  <translation>das Format gibt keine Kontur an, daher überdeckt diese Decke den Hüllquader der Wände ihres Geschosses.</translation></message>
<message><source>the format gives only its place, so it is a cube of 300 mm.</source>
  <translation>das Format gibt nur die Lage an, daher wird es ein Würfel von 300 mm.</translation></message>
<message><source>the format has no such element here</source>
  <translation>das Format kennt an dieser Stelle kein solches Element</translation></message>
<message><source>the geometry kernel %1 cannot be started (%2)</source>
  <translation>der Geometriekern %1 kann nicht gestartet werden (%2)</translation></message>
<message><source>the geometry kernel could not make a solid of it</source>
  <translation>der Geometriekern konnte daraus keinen Volumenkörper erzeugen</translation></message>
<message><source>the geometry kernel could not make one of its cuts</source>
  <translation>der Geometriekern konnte einen der Schnitte nicht ausführen</translation></message>
<message><source>the geometry kernel could not unite its solids</source>
  <translation>der Geometriekern konnte die Volumenkörper nicht vereinigen</translation></message>
<message><source>the geometry kernel crashed on it</source>
  <translation>der Geometriekern ist dabei abgestürzt</translation></message>
<message><source>the geometry kernel did not finish it in %1 s</source>
  <translation>der Geometriekern wurde damit nicht in %1 s fertig</translation></message>
<message><source>the grid has no lines</source>
  <translation>das Raster hat keine Achsen</translation></message>
<message><source>the grid line "%1" has no length</source>
  <translation>die Rasterachse „%1“ hat keine Länge</translation></message>
<message><source>the hand of its section</source>
  <translation>die Seite seines Profils</translation></message>
<message><source>the head or the end of a bolt of Ø%1 runs into steel.</source>
  <translation>Kopf oder Ende einer Schraube Ø%1 stößt in Stahl.</translation></message>
<message><source>the header has no column "%1". Add one.</source>
  <translation>die Kopfzeile hat keine Spalte „%1“. Fügen Sie eine hinzu.</translation></message>
<message><source>the header lacks a %1 with %2 values in its proper place.</source>
  <translation>im Header fehlt %1 mit %2 Werten an der richtigen Stelle.</translation></message>
<message><source>the hole %1 mm from its start has moved by %2 mm</source>
  <translation>das Loch %1 mm vom Anfang ist um %2 mm verschoben</translation></message>
<message><source>the hole %1 mm from its start is %2, not %3</source>
  <translation>das Loch %1 mm vom Anfang ist %2, nicht %3</translation></message>
<message><source>the hole %1 mm from its start is missing</source>
  <translation>das Loch %1 mm vom Anfang fehlt</translation></message>
<message><source>the hole at %1 lies beyond its end</source>
  <translation>das Loch bei %1 liegt jenseits des Endes</translation></message>
<message><source>the hole at %1 misses its part, %2.</source>
  <translation>die Bohrung bei %1 verfehlt ihr Bauteil %2.</translation></message>
<message><source>the hole has no diameter, or a negative size</source>
  <translation>das Loch hat keinen Durchmesser oder ein negatives Maß</translation></message>
<message><source>the hole has no size</source>
  <translation>die Bohrung hat keine Größe</translation></message>
<message><source>the hole of a bolt of Ø%1 breaks through the edge.</source>
  <translation>das Loch einer Schraube Ø%1 bricht am Rand aus.</translation></message>
<message><source>the hole's depth</source>
  <translation>die Tiefe der Bohrung</translation></message>
<message><source>the hole's size</source>
  <translation>die Größe der Bohrung</translation></message>
<message><source>the hole's trace points away from its part, so it is cut the other way.</source>
  <translation>die Achse der Bohrung weist von ihrem Bauteil weg, daher wird in Gegenrichtung gebohrt.</translation></message>
<message><source>the hole's trace stops just short of a face, so it is cut through.</source>
  <translation>die Achse der Bohrung endet knapp vor einer Fläche, daher wird durchgebohrt.</translation></message>
<message><source>the id %1 has other values in line %2. Make the ids differ within their first 20 characters.</source>
  <translation>die ID %1 hat in Zeile %2 andere Werte. Die IDs müssen sich in den ersten 20 Zeichen unterscheiden.</translation></message>
<message><source>the legs that it names first are taken as back to back</source>
  <translation>die zuerst genannten Schenkel werden Rücken an Rücken angenommen</translation></message>
<message><source>the length</source>
  <translation>die Länge</translation></message>
<message><source>the length and direction of a slot or an opening</source>
  <translation>Länge und Richtung eines Langlochs oder einer Öffnung</translation></message>
<message><source>the length of its lips</source>
  <translation>die Länge seiner Lippen</translation></message>
<message><source>the line %1 is another</source>
  <translation>die Achse %1 ist eine andere</translation></message>
<message><source>the line %1 is gone</source>
  <translation>die Achse %1 fehlt</translation></message>
<message><source>the line has too few numbers: %1 of %2</source>
  <translation>die Zeile hat zu wenige Zahlen: %1 von %2</translation></message>
<message><source>the load's position lies off its member, and is moved onto it.</source>
  <translation>der Angriffspunkt der Last liegt außerhalb ihres Stabes und wird auf ihn verschoben.</translation></message>
<message><source>the map position is written as properties of the site.</source>
  <translation>die Georeferenzierung wird als Eigenschaften des Grundstücks geschrieben.</translation></message>
<message><source>the mapped representations do not agree in their %1.</source>
  <translation>die abgebildeten Darstellungen stimmen in ihrem %1 nicht überein.</translation></message>
<message><source>the mark "%1" is on %2 pieces that differ in shape, grade or fittings.</source>
  <translation>die Positionsnummer „%1“ steht auf %2 Teilen, die sich in Form, Güte oder Anbauteilen unterscheiden.</translation></message>
<message><source>the mark %1 is given to assemblies that differ.</source>
  <translation>die Positionsnummer %1 ist an unterschiedliche Baugruppen vergeben.</translation></message>
<message><source>the mark %1 is given to parts that differ.</source>
  <translation>die Positionsnummer %1 ist an unterschiedliche Einzelteile vergeben.</translation></message>
<message><source>the mark %1 is given to pieces that differ. This one's file is %2.</source>
  <translation>die Positionsnummer %1 ist an verschiedene Teile vergeben. Die Datei dieses Teils ist %2.</translation></message>
<message><source>the mark %1 is on assemblies that differ.</source>
  <translation>die Positionsnummer %1 steht an verschiedenen Baugruppen.</translation></message>
<message><source>the mark %1 is on pieces that differ: %2.</source>
  <translation>die Positionsnummer %1 steht an verschiedenen Teilen: %2.</translation></message>
<message><source>the material has no id.</source>
  <translation>das Material hat keine id.</translation></message>
<message><source>the material's properties differ by direction, and only the first set is carried over.</source>
  <translation>die Materialeigenschaften sind richtungsabhängig, und nur der erste Satz wird übernommen.</translation></message>
<message><source>the members of section "%1" overlap, so a weight that is worked out from it is too high.</source>
  <translation>die Teilquerschnitte des Profils „%1“ überlappen sich, daher ist ein daraus berechnetes Gewicht zu hoch.</translation></message>
<message><source>the mitre in its header cuts into its contour</source>
  <translation>die Gehrung im Kopf schneidet in die Kontur</translation></message>
<message><source>the model does not give this device's %1, so it is %2.</source>
  <translation>das Modell gibt %1 für dieses Gerät nicht an, daher gilt %2.</translation></message>
<message><source>the model has bolts and no holes for them. Bolts: %1.</source>
  <translation>das Modell hat Schrauben und keine Löcher dafür. Schrauben: %1.</translation></message>
<message><source>the model has no grid, so %1 grid lines were laid through its columns, walls or members.</source>
  <translation>das Modell hat kein Raster, daher wurden %1 Rasterachsen durch seine Stützen, Wände oder Stäbe gelegt.</translation></message>
<message><source>the model has nothing for the sheets that were asked for, so there is one blank sheet.</source>
  <translation>das Modell enthält nichts für die gewünschten Blätter, daher gibt es ein leeres Blatt.</translation></message>
<message><source>the number of items in %1 must be %2.</source>
  <translation>die Anzahl der Einträge in %1 muss %2 betragen.</translation></message>
<message><source>the nut of a bolt of Ø%1 cannot be turned: steel is within %2 mm of its axis.</source>
  <translation>die Mutter einer Schraube Ø%1 lässt sich nicht drehen: Stahl liegt näher als %2 mm an der Achse.</translation></message>
<message><source>the orientation does not fix the local z axis, which is measured from global Z, or from global X on a vertical member.</source>
  <translation>die Ausrichtung legt die lokale z-Achse nicht fest; sie wird von der globalen Z-Achse aus gemessen, bei einem senkrechten Stab von der globalen X-Achse.</translation></message>
<message><source>the outline of a profile crosses or touches itself.</source>
  <translation>der Umriss eines Profils kreuzt oder berührt sich selbst.</translation></message>
<message><source>the parameter %1 lies off its polyline</source>
  <translation>der Parameter %1 liegt außerhalb seiner Polylinie</translation></message>
<message><source>the part could not be read.</source>
  <translation>das Bauteil konnte nicht gelesen werden.</translation></message>
<message><source>the part has no body.</source>
  <translation>das Bauteil hat keinen Körper.</translation></message>
<message><source>the part has no length.</source>
  <translation>das Bauteil hat keine Länge.</translation></message>
<message><source>the part has no shape to show.</source>
  <translation>das Bauteil hat keine darstellbare Form.</translation></message>
<message><source>the part has no volume.</source>
  <translation>das Bauteil hat kein Volumen.</translation></message>
<message><source>the part is made from another by processes that have no geometry; the original's shape is used.</source>
  <translation>das Bauteil entsteht aus einem anderen durch Arbeitsgänge ohne Geometrie; verwendet wird die Form des Originals.</translation></message>
<message><source>the part is not placed relative to the element that it is a part of.</source>
  <translation>das Teil ist nicht relativ zu dem Bauteil platziert, zu dem es gehört.</translation></message>
<message><source>the part lies in the same place as #%1 %2, with the same shape.</source>
  <translation>das Bauteil liegt an derselben Stelle wie #%1 %2 und hat dieselbe Form.</translation></message>
<message><source>the part states a taper, but its sections are all the same; it is written without one.</source>
  <translation>das Bauteil gibt eine Voute an, aber seine Querschnitte sind alle gleich; es wird ohne Voute geschrieben.</translation></message>
<message><source>the part touches nothing.</source>
  <translation>das Teil berührt nichts.</translation></message>
<message><source>the piece lacks some of its cuts or bends: %1.</source>
  <translation>dem Teil fehlen Schnitte oder Biegungen: %1.</translation></message>
<message><source>the placement's axis and reference direction are parallel.</source>
  <translation>Achse und Bezugsrichtung der Platzierung sind parallel.</translation></message>
<message><source>the plane of a warped surface</source>
  <translation>die Ebene einer verwundenen Fläche</translation></message>
<message><source>the point in "%1" may mark decimals or thousands. Write %2 or %3.</source>
  <translation>der Punkt in "%1" kann Dezimalstellen oder Tausender abtrennen. Schreiben Sie %2 oder %3.</translation></message>
<message><source>the profile is mirrored by its operator.</source>
  <translation>das Profil wird durch seinen Operator gespiegelt.</translation></message>
<message><source>the project as a whole does not match</source>
  <translation>das Projekt als Ganzes stimmt nicht überein</translation></message>
<message><source>the properties, coatings or documents of this %1 are not carried over.</source>
  <translation>die Eigenschaften, Beschichtungen oder Dokumente dieses Objekts (%1) werden nicht übernommen.</translation></message>
<message><source>the relationship "%1" between two items</source>
  <translation>die Beziehung „%1“ zwischen zwei Objekten</translation></message>
<message><source>the revision block of %1 shows only its last %2 revisions.</source>
  <translation>Der Änderungsblock von %1 zeigt nur die letzten %2 Änderungen.</translation></message>
<message><source>the row has %1 values and the header %2. Quote a value that holds "%3".</source>
  <translation>die Zeile hat %1 Werte, die Kopfzeile %2. Setzen Sie Werte, die „%3“ enthalten, in Anführungszeichen.</translation></message>
<message><source>the row has no name. Give it the name that the model uses.</source>
  <translation>die Zeile hat keinen Namen. Geben Sie ihr den Namen, den das Modell verwendet.</translation></message>
<message><source>the row is in "%1", but its column "%2" is in "%3". Give one unit.</source>
  <translation>die Zeile ist in „%1“ angegeben, ihre Spalte „%2“ aber in „%3“. Geben Sie nur eine Einheit an.</translation></message>
<message><source>the row's values are parted by "%1", and the header's by "%2". Use one of them.</source>
  <translation>die Werte der Zeile sind durch "%1" getrennt, die der Kopfzeile durch "%2". Verwenden Sie nur eines davon.</translation></message>
<message><source>the run of an edge chamfer</source>
  <translation>der Verlauf einer Kantenfase</translation></message>
<message><source>the saw cut has no direction</source>
  <translation>der Sägeschnitt hat keine Richtung</translation></message>
<message><source>the scene shows the load case %1; others with loads: %2.</source>
  <translation>die Szene zeigt den Lastfall %1; weitere mit Lasten: %2.</translation></message>
<message><source>the second has no such piece</source>
  <translation>im zweiten gibt es kein solches Teil</translation></message>
<message><source>the section "%1" is not known, so the part has no body.</source>
  <translation>das Profil „%1“ ist unbekannt, daher hat das Bauteil keinen Körper.</translation></message>
<message><source>the sections of its profile overlap, and are fused</source>
  <translation>die Teilquerschnitte des Profils überlappen sich und werden verschmolzen</translation></message>
<message><source>the sections of this taper differ in their fillets, so it is drawn without any.</source>
  <translation>die Querschnitte dieser Voute haben unterschiedliche Ausrundungen, daher wird sie ohne Ausrundungen dargestellt.</translation></message>
<message><source>the segments of this curve do not meet, and are joined by a straight line.</source>
  <translation>die Segmente dieser Kurve schließen nicht aneinander an und werden durch eine Gerade verbunden.</translation></message>
<message><source>the shape could not be made: %1.</source>
  <translation>die Form konnte nicht erzeugt werden: %1.</translation></message>
<message><source>the shell is in several pieces.</source>
  <translation>die Schale besteht aus mehreren Stücken.</translation></message>
<message><source>the sizes of its section</source>
  <translation>die Maße seines Profils</translation></message>
<message><source>the skew angle is negative; the named edge still keeps its full length.</source>
  <translation>der Winkel des Schrägschnitts ist negativ; die genannte Kante behält dennoch ihre volle Länge.</translation></message>
<message><source>the space lacks a %1 of a kind that is allowed.</source>
  <translation>dem Raum fehlt ein %1 erlaubter Art.</translation></message>
<message><source>the steel on the bolt's axis does not show where its nut sits, so the nut is put near the bolt's end.</source>
  <translation>der Stahl auf der Schraubenachse lässt nicht erkennen, wo die Mutter sitzt, daher wird sie nahe ans Schraubenende gesetzt.</translation></message>
<message><source>the surface element is not flat; its plate lies in the mean plane.</source>
  <translation>das Flächenelement ist nicht eben; sein Blech liegt in der mittleren Ebene.</translation></message>
<message><source>the surface has no area</source>
  <translation>die Fläche hat keinen Flächeninhalt</translation></message>
<message><source>the table has no limits for a bolt of Ø%1 under %2, so its holes are not checked.</source>
  <translation>die Tabelle hat für eine Schraube Ø%1 unter %2 keine Grenzwerte; ihre Löcher werden nicht geprüft.</translation></message>
<message><source>the table has no material like "%1", so it is taken as %2.</source>
  <translation>die Tabelle hat kein Material wie „%1“, daher wird %2 angenommen.</translation></message>
<message><source>the table is in a newer format than this Gusset reads. Update Gusset.</source>
  <translation>die Tabelle hat ein neueres Format, als dieses Gusset lesen kann. Aktualisieren Sie Gusset.</translation></message>
<message><source>the terrain is left out.</source>
  <translation>das Gelände wird weggelassen.</translation></message>
<message><source>the text here is not an instance.</source>
  <translation>der Text an dieser Stelle ist keine Instanz.</translation></message>
<message><source>the text of %1 is not UTF-8, and is taken as %2, as --encoding says.</source>
  <translation>der Text von %1 ist nicht UTF-8 und wird gemäß --encoding als %2 gelesen.</translation></message>
<message><source>the text of %1 is not UTF-8, and is taken as %2.</source>
  <translation>der Text von %1 ist nicht UTF-8 und wird als %2 gelesen.</translation></message>
<message><source>the text of %1 is taken as %2, as --encoding says, but some of its bytes are no characters there.</source>
  <translation>der Text von %1 wird gemäß --encoding als %2 gelesen, doch einige seiner Bytes sind dort keine Zeichen.</translation></message>
<message><source>the texts and fills of its annotation are not in the scene.</source>
  <translation>die Texte und Füllungen der Beschriftung sind nicht in der Szene enthalten.</translation></message>
<message><source>the thermal expansion has no unit, and is read per degree Fahrenheit to suit the other units.</source>
  <translation>die Wärmedehnung hat keine Einheit und wird passend zu den übrigen Einheiten pro Grad Fahrenheit gelesen.</translation></message>
<message><source>the thickness</source>
  <translation>die Dicke</translation></message>
<message><source>the three points of an arc lie in one line.</source>
  <translation>die drei Punkte eines Bogens liegen auf einer Geraden.</translation></message>
<message><source>the times must start at 0 or later, and rise from row to row.</source>
  <translation>die Zeiten müssen bei 0 oder später beginnen und von Zeile zu Zeile steigen.</translation></message>
<message><source>the two axes of its placement are parallel</source>
  <translation>die beiden Achsen der Platzierung sind parallel</translation></message>
<message><source>the unit "%1" is not given by its standard size in an SI unit.</source>
  <translation>die Einheit „%1“ ist nicht durch ihre Standardgröße in einer SI-Einheit angegeben.</translation></message>
<message><source>the unit "%1" is not known</source>
  <translation>die Einheit „%1“ ist unbekannt</translation></message>
<message><source>the unit %1 is not known</source>
  <translation>die Einheit %1 ist unbekannt</translation></message>
<message><source>the unit of the coordinates is no length</source>
  <translation>die Einheit der Koordinaten ist keine Längeneinheit</translation></message>
<message><source>the value of %1 must not be negative.</source>
  <translation>der Wert von %1 darf nicht negativ sein.</translation></message>
<message><source>the web openings are taken to start after the first end post, and to lie at mid-depth.</source>
  <translation>es wird angenommen, dass die Stegöffnungen nach dem ersten Endpfosten beginnen und auf halber Höhe liegen.</translation></message>
<message><source>the width</source>
  <translation>die Breite</translation></message>
<message><source>their surfaces are %1 mm apart</source>
  <translation>ihre Oberflächen liegen %1 mm auseinander</translation></message>
<message><source>theory</source>
  <translation>Theorie</translation></message>
<message><source>there are too many cells to flood the rooms</source>
  <translation>es gibt zu viele Zellen, um die Räume durch Fluten zu prüfen</translation></message>
<message><source>there is no option "%1". See gusset convert --help.</source>
  <translation>es gibt keine Option "%1". Siehe gusset convert --help.</translation></message>
<message><source>there is not enough memory for it</source>
  <translation>der Arbeitsspeicher reicht dafür nicht aus</translation></message>
<message><source>there is room for only %1 m² of fire here, so it burns at %2 kW/m².</source>
  <translation>hier ist nur Platz für %1 m² Brandfläche, daher brennt sie mit %2 kW/m².</translation></message>
<message><source>these equal pieces have %1 marks between them.</source>
  <translation>diese gleichen Teile haben %1 Positionsnummern.</translation></message>
<message><source>they are %1 mm apart, and %2 are asked for.</source>
  <translation>sie haben %1 mm Abstand, verlangt sind %2.</translation></message>
<message><source>they overlap by %1 mm.</source>
  <translation>sie überschneiden sich um %1 mm.</translation></message>
<message><source>thickness</source>
  <translation>Dicke</translation></message>
<message><source>this %1 has no material, so it is taken as %2.</source>
  <translation>dieses Element (%1) hat kein Material, daher wird %2 angenommen.</translation></message>
<message><source>this &amp;%1 record is skipped: %2.</source>
  <translation>dieser Datensatz &amp;%1 wird übersprungen: %2.</translation></message>
<message><source>this &lt;%1&gt; is skipped: %2.</source>
  <translation>dieses &lt;%1&gt; wird übersprungen: %2.</translation></message>
<message><source>this annotation lies in the plane of no plan or elevation.</source>
  <translation>diese Beschriftung liegt in der Ebene keines Grundrisses und keiner Ansicht.</translation></message>
<message><source>this bolt is not checked, since its body shows no axis.</source>
  <translation>diese Schraube wird nicht geprüft, da ihr Körper keine Achse zeigt.</translation></message>
<message><source>this device lies outside the fire model, or deep in something solid.</source>
  <translation>dieses Gerät liegt außerhalb des Brandmodells oder tief in einem festen Körper.</translation></message>
<message><source>this element has no body, so it obstructs nothing.</source>
  <translation>dieses Element hat keinen Körper und bildet daher kein Hindernis.</translation></message>
<message><source>this entry of the header breaks the syntax of ISO 10303-21.</source>
  <translation>dieser Eintrag des Headers verletzt die Syntax von ISO 10303-21.</translation></message>
<message><source>this has no body, and is left out.</source>
  <translation>dies hat keinen Körper und wird weggelassen.</translation></message>
<message><source>this instance breaks the syntax of ISO 10303-21.</source>
  <translation>diese Instanz verletzt die Syntax von ISO 10303-21.</translation></message>
<message><source>this instance stands in the file twice.</source>
  <translation>diese Instanz steht zweimal in der Datei.</translation></message>
<message><source>this is named like a sprinkler or a detector, but is too large for one.</source>
  <translation>heißt wie ein Sprinkler oder Melder, ist dafür aber zu groß.</translation></message>
<message><source>this is not there at the start, and is not shown.</source>
  <translation>dies ist zu Beginn nicht vorhanden und wird nicht angezeigt.</translation></message>
<message><source>this opening is too small for cells of %1 m, or something else fills it.</source>
  <translation>diese Öffnung ist für Zellen von %1 m zu klein, oder etwas anderes füllt sie aus.</translation></message>
<message><source>this opens or shuts only once, so "%1" replaces what was set before.</source>
  <translation>dies öffnet oder schließt nur einmal, daher ersetzt „%1“ die frühere Angabe.</translation></message>
<message><source>this part could not be read, so it gets no file.</source>
  <translation>dieses Bauteil ließ sich nicht lesen und erhält daher keine Datei.</translation></message>
<message><source>this piece gets no file: %1.</source>
  <translation>diese Position erhält keine Datei: %1.</translation></message>
<message><source>this plate or fitting is smaller than a cell each way, and is left out.</source>
  <translation>dieses Blech oder Anbauteil ist in jeder Richtung kleiner als eine Zelle und wird weggelassen.</translation></message>
<message><source>this row needs both a time and a rate.</source>
  <translation>diese Zeile braucht eine Zeit und eine Rate.</translation></message>
<message><source>this schema cannot hold it</source>
  <translation>dieses Schema kann es nicht aufnehmen</translation></message>
<message><source>this schema cannot hold it; %1 can</source>
  <translation>dieses Schema kann es nicht aufnehmen; %1 kann es</translation></message>
<message><source>this wall is curved, sloped or pierced, and is given as the box around it.</source>
  <translation>diese Wand ist gekrümmt, geneigt oder durchbrochen und wird als ihr Hüllquader angegeben.</translation></message>
<message><source>threaded holes: %1, not %2</source>
  <translation>Gewindelöcher: %1, nicht %2</translation></message>
<message><source>through %1 walls</source>
  <translation>durch %1 Wände</translation></message>
<message><source>true</source>
  <translation>wahr</translation></message>
<message><source>turned, so that it is up to %1 off</source>
  <translation>gedreht, sodass es um bis zu %1 abweicht</translation></message>
<message><source>turns through no angle</source>
  <translation>hat keinen Drehwinkel</translation></message>
<message><source>two bolts are %1 mm apart, and need %2 (%3).</source>
  <translation>zwei Schrauben haben %1 mm Abstand und brauchen %2 (%3).</translation></message>
<message><source>two columns are headed "%1". Rename or remove one of them.</source>
  <translation>zwei Spalten heißen "%1". Benennen Sie eine um, oder entfernen Sie sie.</translation></message>
<message><source>two of its points are in the same place</source>
  <translation>zwei der Punkte liegen an derselben Stelle</translation></message>
<message><source>two properties of the set have the same name.</source>
  <translation>zwei Eigenschaften des Satzes haben denselben Namen.</translation></message>
<message><source>two units are assigned to the same kind of quantity.</source>
  <translation>derselben Größenart sind zwei Einheiten zugewiesen.</translation></message>
<message><source>type</source>
  <translation>Typ</translation></message>
<message><source>types</source>
  <translation>Typen</translation></message>
<message><source>unread geometry</source>
  <translation>nicht gelesene Geometrie</translation></message>
<message><source>values are converted to the output's units, such as radians and kelvins, whatever their units in the source.</source>
  <translation>Werte werden unabhängig von ihren Einheiten in der Quelle in die Einheiten der Ausgabe umgerechnet, etwa Bogenmaß und Kelvin.</translation></message>
<message><source>values of loads and supports</source>
  <translation>Werte von Lasten und Auflagern</translation></message>
<message><source>varies in a way that Gusset does not read</source>
  <translation>ist auf eine Weise veränderlich, die Gusset nicht liest</translation></message>
<message><source>ventilated</source>
  <translation>hinterlüftet</translation></message>
<message><source>weight</source>
  <translation>Gewicht</translation></message>
<message><source>weld</source>
  <translation>Schweißnaht</translation></message>
<message><source>weld size</source>
  <translation>Nahtdicke</translation></message>
<message><source>welds</source>
  <translation>Schweißnähte</translation></message>
<message><source>welds left out, as asked: %1.</source>
  <translation>wie gewünscht weggelassene Schweißnähte: %1.</translation></message>
<message><source>welds that are only lines, and are left out: %1.</source>
  <translation>Schweißnähte, die nur Linien sind und weggelassen werden: %1.</translation></message>
<message><source>what it acts on is not in the file, or can take no load there</source>
  <translation>das Objekt, auf das die Last wirkt, ist nicht in der Datei oder kann dort keine Last aufnehmen</translation></message>
<message><source>what its processes do to it</source>
  <translation>was seine Bearbeitungen bewirken</translation></message>
<message><source>where it starts along its axis</source>
  <translation>sein Anfang entlang der Achse</translation></message>
<message><source>where its section lies about its axis</source>
  <translation>die Lage seines Profils zur Achse</translation></message>
<message><source>where its web openings lie</source>
  <translation>die Lage seiner Stegöffnungen</translation></message>
<message><source>where the sheet lies about its origin</source>
  <translation>die Lage des Blechs zu seinem Ursprung</translation></message>
<message><source>which side a cutting plane removes</source>
  <translation>welche Seite eine Schnittebene entfernt</translation></message>
<message><source>which way its end is skewed in plan</source>
  <translation>die Richtung des Schrägschnitts im Grundriss</translation></message>
<message><source>which way its section is turned</source>
  <translation>die Drehung seines Profils</translation></message>
<message><source>with all openings shut, it leaks into %1</source>
  <translation>auch wenn alle Öffnungen geschlossen sind, ist er zu %1 hin undicht</translation></message>
<message><source>with all openings shut, it leaks to the outside</source>
  <translation>auch wenn alle Öffnungen geschlossen sind, ist er nach außen undicht</translation></message>
<message><source>writes</source>
  <translation>schreibt</translation></message>
<message><source>yes</source>
  <translation>ja</translation></message>
<message><source>zone</source>
  <translation>Zone</translation></message>
<message><source>zones</source>
  <translation>Zonen</translation></message>
</context>
</TS>
