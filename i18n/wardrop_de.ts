<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
<name>Wardrop</name>
<message>
<source>--help-all shows all options, by topic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>--help-all zeigt alle Optionen nach Thema.</translation>
</message>
<message>
<source>1,000.5</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>1 000,5</translation>
</message>
<message>
<source>A PDF or a web page with the summary, maps, validation and assumptions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein PDF oder eine Webseite mit Zusammenfassung, Karten, Validierung und Annahmen.</translation>
</message>
<message>
<source>A ban needs two roads or two links: the one that the turn leaves, and the one that it enters.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Verbot braucht zwei Straßen oder zwei Strecken: die, aus der abgebogen wird, und die, in die abgebogen wird.</translation>
</message>
<message>
<source>A capacity of 0 means</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität 0 bedeutet</translation>
</message>
<message>
<source>A capacity or speed must be above 0. To stop all traffic, close the road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität und Geschwindigkeit müssen größer als 0 sein. Um jeden Verkehr zu unterbinden, sperren Sie die Straße.</translation>
</message>
<message>
<source>A change in brackets is no larger than the convergence noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Änderung in Klammern ist nicht größer als das Konvergenzrauschen.</translation>
</message>
<message>
<source>A change in flow of up to {noise} may be convergence noise, and is shown as none. A smaller relative gap lowers this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Belastungsänderung bis {noise} kann Konvergenzrauschen sein und wird als keine dargestellt. Ein kleinerer relativer Gap senkt diese Schwelle.</translation>
</message>
<message>
<source>A closure takes no value and no factor.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Sperrung hat weder Wert noch Faktor.</translation>
</message>
<message>
<source>A code such as EPSG:4326. Unset, longitudes and latitudes are WGS 84, and x and y are in the demand's own CRS or else the roads'.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Code wie EPSG:4326. Ohne Angabe sind Längen- und Breitengrade WGS 84, und x und y gelten im KBS der Nachfrage, sonst in dem der Straßen.</translation>
</message>
<message>
<source>A column or matrix of the demand, another layer's name, or “layer|column”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Spalte oder Matrix der Nachfrage, der Name eines anderen Layers oder „Layer|Spalte“.</translation>
</message>
<message>
<source>A compass direction needs flows with lines. Give AB or BA instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Himmelsrichtung braucht Belastungen mit Linien. Geben Sie stattdessen AB oder BA an.</translation>
</message>
<message>
<source>A count is also met if the flow is within its tolerance.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Zählwert ist auch getroffen, wenn die Belastung innerhalb seiner Toleranz liegt.</translation>
</message>
<message>
<source>A count is met if its GEH is below this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Zählwert ist getroffen, wenn sein GEH darunter liegt.</translation>
</message>
<message>
<source>A count of 0 is a count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>0 ist ein gültiger Zählwert</translation>
</message>
<message>
<source>A count that is further than this from every road is left out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Zählwert, der weiter von jeder Straße entfernt liegt, wird ausgelassen.</translation>
</message>
<message>
<source>A decay of 0.1 per minute was assumed. Give the mean cost of a trip, if you know it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es wurde eine Abnahme von 0.1 je Minute angenommen. Geben Sie die mittleren Kosten einer Fahrt an, wenn Sie sie kennen.</translation>
</message>
<message>
<source>A direction must be yes, 1, F or FT (along the line), -1, T or TF (against it), or no, 0 or B (both ways). Correct it, choose another field, or set “One-way or two-way”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Richtung muss yes, 1, F oder FT (in Linienrichtung), -1, T oder TF (entgegen) oder no, 0 oder B (beide) sein. Korrigieren Sie sie, wählen Sie ein anderes Feld, oder setzen Sie „Eine oder beide Richtungen“.</translation>
</message>
<message>
<source>A field of the zones, or rates on several, such as 0.5 * households + 0.1 * jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Feld der Bezirke oder Raten auf mehreren, etwa 0.5 * households + 0.1 * jobs.</translation>
</message>
<message>
<source>A field that holds bpr, davidson, conical or akcelik. Blank cells take the function of the road's class, or else the one for all roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Feld mit bpr, davidson, conical oder akcelik. Leere Zellen erhalten die Funktion der Straßenklasse, sonst die für alle Straßen.</translation>
</message>
<message>
<source>A field that holds each turn's delay, or the word “ban”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Feld mit dem Zeitzuschlag jedes Abbiegers oder dem Wort „ban“.</translation>
</message>
<message>
<source>A field, or rates on several. They are scaled to the total of the trips that start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Feld oder Raten auf mehreren. Sie werden auf die Summe der beginnenden Fahrten skaliert.</translation>
</message>
<message>
<source>A fingerprint sums up all values and shapes of an input as they were read. To repeat the run, use inputs that give the same fingerprints, with the settings above.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Fingerabdruck fasst alle Werte und Geometrien einer Eingabe so zusammen, wie sie gelesen wurden. Um den Lauf zu wiederholen, verwenden Sie Eingaben mit denselben Fingerabdrücken und die Einstellungen oben.</translation>
</message>
<message>
<source>A household was taken to be {count} people.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Je Haushalt wurden {count} Personen angenommen.</translation>
</message>
<message>
<source>A line that ends this close to another is joined to it. Unset, it is 1 metre, or 0 for OpenStreetMap, whose roads meet exactly.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Linie, die so nahe an einer anderen endet, wird mit ihr verbunden. Ohne Angabe 1 Meter, bei OpenStreetMap 0, da sich dort die Straßen exakt treffen.</translation>
</message>
<message>
<source>A list has a row for each origin and destination. A matrix has zone ids in its header and its first column. Coordinates and desire lines need no zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Liste hat eine Zeile je Quelle und Ziel. Eine Matrix hat Bezirks-IDs in der Kopfzeile und der ersten Spalte. Koordinaten und Wunschlinien brauchen keine Bezirke.</translation>
</message>
<message>
<source>A matrix for each class and measure.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Matrix je Klasse und Kenngröße.</translation>
</message>
<message>
<source>A negative number: at -0.3, a pair whose cost falls by 10% makes about 3% more trips. Unset, the trips are fixed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine negative Zahl: Bei -0.3 macht eine Beziehung, deren Kosten um 10% sinken, etwa 3% mehr Fahrten. Ohne Angabe sind die Fahrten fest.</translation>
</message>
<message>
<source>A new road needs a speed and a capacity above 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine neue Straße braucht eine Geschwindigkeit und eine Kapazität über 0.</translation>
</message>
<message>
<source>A new road needs at least two different points.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine neue Straße braucht mindestens zwei verschiedene Punkte.</translation>
</message>
<message>
<source>A number for the height at which the road ends. Roads meet only at the same level.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zahl für die Höhe, auf der die Straße endet. Straßen treffen sich nur auf derselben Ebene.</translation>
</message>
<message>
<source>A number for the height at which the road starts. Roads meet only at the same level.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zahl für die Höhe, auf der die Straße beginnt. Straßen treffen sich nur auf derselben Ebene.</translation>
</message>
<message>
<source>A package of this QGIS is too old, and Wardrop does not replace it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Paket dieses QGIS ist zu alt, und Wardrop ersetzt es nicht.</translation>
</message>
<message>
<source>A penalty cannot be negative. To ban a turn, write “ban”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Zuschlag darf nicht negativ sein. Um einen Abbieger zu verbieten, schreiben Sie „ban“.</translation>
</message>
<message>
<source>A point at each fault.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Punkt an jedem Mangel.</translation>
</message>
<message>
<source>A point in the roads' coordinates. It stands for whatever is nearest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Punkt in den Koordinaten der Straßen. Er steht für das, was am nächsten liegt.</translation>
</message>
<message>
<source>A result, or any table of modelled flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Ergebnis oder eine beliebige Tabelle von Modellbelastungen.</translation>
</message>
<message>
<source>A road takes these values from its class where its own fields give none. The OpenStreetMap classes are built in, and the other classes of your roads are listed first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Straße erhält diese Werte aus ihrer Klasse, wo ihre eigenen Felder keine liefern. Die OpenStreetMap-Klassen sind eingebaut; die übrigen Klassen Ihrer Straßen stehen oben.</translation>
</message>
<message>
<source>A roads field that is true where the class may not drive, or “field=value,value”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Straßenfeld, das wahr ist, wo die Klasse nicht fahren darf, oder „Feld=Wert,Wert“.</translation>
</message>
<message>
<source>A row for each change: scenario, action (close, capacity, speed, toll or add), road_id and direction or from_node and to_node, and value, factor or layer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile je Änderung: scenario, action (close, capacity, speed, toll oder add), road_id und direction oder from_node und to_node, sowie value, factor oder layer.</translation>
</message>
<message>
<source>A row for each class, origin and destination.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile je Klasse, Quelle und Ziel.</translation>
</message>
<message>
<source>A row for each class, with its name and any of: demand, factor, car_units, value_of_time, toll_field, barred.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile je Klasse, mit ihrem Namen und wahlweise: demand, factor, car_units, value_of_time, toll_field, barred.</translation>
</message>
<message>
<source>A row for each direction of each road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile je Richtung jeder Straße.</translation>
</message>
<message>
<source>A row for each purpose, in place of the built-in rates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile je Zweck, statt der eingebauten Raten.</translation>
</message>
<message>
<source>A row for each scenario, with the changes in its totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile je Szenario, mit den Änderungen seiner Summen.</translation>
</message>
<message>
<source>A row of the road classes has no name in the column “class”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Zeile der Straßenklassen hat keinen Namen in der Spalte „class“.</translation>
</message>
<message>
<source>A row of totals would count the trips twice. Delete it, or rename the class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Summenzeile würde die Fahrten doppelt zählen. Löschen Sie sie oder benennen Sie die Klasse um.</translation>
</message>
<message>
<source>A scheduler needs the package “distributed”: install wardrop[dask].</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Scheduler braucht das Paket „distributed“: Installieren Sie wardrop[dask].</translation>
</message>
<message>
<source>A speed cannot be set on a road of unknown length. Give a factor on its speed instead, or give the roads a length and its unit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für eine Straße unbekannter Länge lässt sich keine Geschwindigkeit setzen. Geben Sie stattdessen einen Faktor auf die Geschwindigkeit an, oder geben Sie den Straßen eine Länge samt Einheit.</translation>
</message>
<message>
<source>A table to edit and hand in as the trip rates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Tabelle zum Bearbeiten, die Sie als Fahrtenraten angeben können.</translation>
</message>
<message>
<source>A toll would change nothing, because “Minutes per unit of toll” is 0. Set it to 60 divided by the value of an hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Maut bliebe wirkungslos, weil „Minuten je Mauteinheit“ 0 ist. Setzen Sie den Wert auf 60 geteilt durch den Wert einer Stunde.</translation>
</message>
<message>
<source>A trip gains or loses if its cost changes by {minutes} minutes or more. Trips that have a route in only one of the runs are left out. Each road stands once, by its most changed link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Fahrt gewinnt oder verliert, wenn sich ihre Kosten um mindestens {minutes} Minuten ändern. Fahrten, die nur in einem der Läufe eine Route haben, fehlen. Jede Straße steht einmal, mit ihrer am stärksten veränderten Strecke.</translation>
</message>
<message>
<source>A worker has another version of Wardrop. Install the same on all.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein Worker hat eine andere Version von Wardrop. Installieren Sie überall dieselbe.</translation>
</message>
<message>
<source>AB, BA, both, or a compass direction such as N or northbound. A count without one is compared with the sum of its road's directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>AB, BA, both oder eine Himmelsrichtung wie N oder northbound. Ein Zählwert ohne Richtung wird mit dem Querschnitt seiner Straße verglichen.</translation>
</message>
<message>
<source>AB, the way the line is drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>AB, in Zeichenrichtung der Linie</translation>
</message>
<message>
<source>Action</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Maßnahme</translation>
</message>
<message>
<source>Add</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hinzufügen</translation>
</message>
<message>
<source>Add a row</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeile hinzufügen</translation>
</message>
<message>
<source>Add an invented town with its morning peak to the project, ready to run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dem Projekt eine erfundene Stadt mit ihrer Morgenspitze hinzufügen, bereit zum Rechnen.</translation>
</message>
<message>
<source>Add its trips up by zone, as CSV with origin, destination and trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Summieren Sie ihre Fahrten nach Bezirken, als CSV mit origin, destination und trips.</translation>
</message>
<message>
<source>Add up both directions</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beide Richtungen addieren</translation>
</message>
<message>
<source>Adjusts a table of trips, as little as it can, until the equilibrium flows match traffic counts on links, turns and screenlines. It reports the fit before and after, and how much the table changed. Hold some counts out to see how good the model really is.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Passt eine Tabelle von Fahrten so wenig wie möglich an, bis die Belastungen im Gleichgewicht zu Zählwerten an Strecken, Abbiegern und Schnittlinien passen. Es nennt die Güte vorher und nachher und wie stark sich die Tabelle geändert hat. Halten Sie einige Zählwerte zurück, um zu sehen, wie gut das Modell wirklich ist.</translation>
</message>
<message>
<source>After</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nachher</translation>
</message>
<message>
<source>Akçelik</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Akçelik</translation>
</message>
<message>
<source>All counts are held out, so there are none to fit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Zählwerte sind zurückgehalten, also bleibt keiner zum Anpassen.</translation>
</message>
<message>
<source>All files (*)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Dateien (*)</translation>
</message>
<message>
<source>All jobs in each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Arbeitsplätze jedes Bezirks.</translation>
</message>
<message>
<source>All other settings have their defaults.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle anderen Einstellungen haben ihren Standardwert.</translation>
</message>
<message>
<source>All other trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle übrigen Fahrten</translation>
</message>
<message>
<source>All that Wardrop reads ({patterns})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alles, was Wardrop liest ({patterns})</translation>
</message>
<message>
<source>All trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Fahrten</translation>
</message>
<message>
<source>All trips are cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Fahrten sind Pkw-Fahrten.</translation>
</message>
<message>
<source>All trips start and end at the lowest node ids, up to {last}, and routes may pass through these nodes. If they are zone centroids, set “First through node” to {first}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Fahrten beginnen und enden an den niedrigsten Knoten-IDs, bis {last}, und Routen dürfen durch diese Knoten führen. Sind es Bezirksschwerpunkte, setzen Sie „Erster Durchgangsknoten“ auf {first}.</translation>
</message>
<message>
<source>All trips that gain</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Fahrten, die gewinnen</translation>
</message>
<message>
<source>All trips that lose</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Fahrten, die verlieren</translation>
</message>
<message>
<source>All {total} trips were assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle {total} Fahrten wurden umgelegt.</translation>
</message>
<message>
<source>All-or-nothing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bestweg (alles oder nichts)</translation>
</message>
<message>
<source>Allow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erlauben</translation>
</message>
<message>
<source>Allow for congestion</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Stau berücksichtigen</translation>
</message>
<message>
<source>Allowed everywhere</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Überall erlaubt</translation>
</message>
<message>
<source>Allowed modes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zugelassene Verkehrsmittel</translation>
</message>
<message>
<source>Allowing for congestion needs the roads, and no table to grow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Um Stau zu berücksichtigen, braucht es die Straßen und keine hochzurechnende Tabelle.</translation>
</message>
<message>
<source>Alpha</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alpha</translation>
</message>
<message>
<source>Alpha for all roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alpha für alle Straßen</translation>
</message>
<message>
<source>Alpha of each road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alpha je Straße</translation>
</message>
<message>
<source>Also count the run as converged when no origin-destination cost changes by more than this share between two iterations. The gap must still be 0.01 or less.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Lauf gilt auch als konvergiert, wenn sich die Kosten keiner Quelle-Ziel-Beziehung zwischen zwei Iterationen um mehr als diesen Anteil ändern. Der Gap muss dennoch höchstens 0.01 betragen.</translation>
</message>
<message>
<source>An end of a new road joins a junction that is this near, or else makes a new junction on a road that is.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Ende einer neuen Straße schließt an einen Knotenpunkt in diesem Abstand an oder bildet sonst einen neuen Knotenpunkt auf einer so nahen Straße.</translation>
</message>
<message>
<source>An existing table, to be scaled to the zones' new totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine vorhandene Tabelle, die auf die neuen Summen der Bezirke skaliert wird.</translation>
</message>
<message>
<source>An input may also be an OMX or TNTP file, or a file of a GMNS model: choose it with the … button, under “All files”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Eingabe kann auch eine OMX- oder TNTP-Datei oder eine Datei eines GMNS-Modells sein: Wählen Sie sie mit der Schaltfläche … unter „Alle Dateien“.</translation>
</message>
<message>
<source>Analysing the result</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ergebnis wird ausgewertet</translation>
</message>
<message>
<source>Another run is still writing to it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein anderer Lauf schreibt noch hinein.</translation>
</message>
<message>
<source>Answer for: {run}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Antwort für: {run}</translation>
</message>
<message>
<source>Any two runs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zwei beliebige Läufe</translation>
</message>
<message>
<source>Apply to the selection ({count})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auf die Auswahl anwenden ({count})</translation>
</message>
<message>
<source>As from an assignment.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie aus einer Umlegung.</translation>
</message>
<message>
<source>As the data says</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie in den Daten</translation>
</message>
<message>
<source>Assign traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verkehr umlegen</translation>
</message>
<message>
<source>Assigned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Umgelegt</translation>
</message>
<message>
<source>Assigned trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Umgelegte Fahrten</translation>
</message>
<message>
<source>Assigns trips to roads. Each command has its own --help.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Legt Fahrten auf Straßen um. Jeder Befehl hat sein eigenes --help.</translation>
</message>
<message>
<source>Assumed capacities (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität geschätzt (%)</translation>
</message>
<message>
<source>Assumed speeds (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tempo geschätzt (%)</translation>
</message>
<message>
<source>Assumptions</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Annahmen</translation>
</message>
<message>
<source>Assumptions ({count})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Annahmen ({count})</translation>
</message>
<message>
<source>At both ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An beiden Enden</translation>
</message>
<message>
<source>At the origins</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An den Quellen</translation>
</message>
<message>
<source>At the origins alone, the trips that end in a zone only say how attractive it is.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur an den Quellen: Die in einem Bezirk endenden Fahrten sagen dann nur, wie anziehend er ist.</translation>
</message>
<message>
<source>Automatic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch</translation>
</message>
<message>
<source>BA, against the way the line is drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>BA, entgegen der Zeichenrichtung der Linie</translation>
</message>
<message>
<source>BPR</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>BPR</translation>
</message>
<message>
<source>Background traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grundbelastung</translation>
</message>
<message>
<source>Background traffic (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grundbelastung (Pkw-Einheiten)</translation>
</message>
<message>
<source>Ban a turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbiegen verbieten</translation>
</message>
<message>
<source>Ban the turn: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbiegeverbot: {roads}</translation>
</message>
<message>
<source>Ban this turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diesen Abbieger verbieten</translation>
</message>
<message>
<source>Banned and penalised turns: a table of node triples or of pairs of roads, GMNS movements, or an OpenStreetMap file with restrictions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verbotene und mit Zuschlag belegte Abbieger: eine Tabelle von Knotentripeln oder Straßenpaaren, GMNS-Fahrbeziehungen oder eine OpenStreetMap-Datei mit Beschränkungen.</translation>
</message>
<message>
<source>Banned everywhere</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Überall verboten</translation>
</message>
<message>
<source>Banned turns that are not applied, because they lead along several roads, or hold only at some times or for other vehicles: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbiegeverbote, die nicht angewendet werden, weil sie über mehrere Straßen führen oder nur zeitweise oder für andere Fahrzeuge gelten: {count}.</translation>
</message>
<message>
<source>Bans in {table} that span more than one junction, and were not applied: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verbote in {table}, die über mehr als einen Knotenpunkt reichen und nicht angewendet wurden: {count}.</translation>
</message>
<message>
<source>Barred from</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gesperrt auf</translation>
</message>
<message>
<source>Base</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Basisfall</translation>
</message>
<message>
<source>Base: {verdict}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Basisfall: {verdict}</translation>
</message>
<message>
<source>Batch</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Stapel</translation>
</message>
<message>
<source>Before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vorher</translation>
</message>
<message>
<source>Before, the table held {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vorher enthielt die Tabelle {count}.</translation>
</message>
<message>
<source>Benefit by zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nutzen je Bezirk</translation>
</message>
<message>
<source>Benefit to users (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nutzen (Stunden)</translation>
</message>
<message>
<source>Beta</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beta</translation>
</message>
<message>
<source>Beta for all roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beta für alle Straßen</translation>
</message>
<message>
<source>Beta of each road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beta je Straße</translation>
</message>
<message>
<source>Between the new values and the old ones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zwischen den neuen und den alten Werten.</translation>
</message>
<message>
<source>Bi-conjugate Frank-Wolfe</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bikonjugiertes Frank-Wolfe</translation>
</message>
<message>
<source>Block</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sperren</translation>
</message>
<message>
<source>Bollards, shut gates and other barriers that cars cannot pass: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Poller, geschlossene Tore und andere Sperren, die Pkw nicht passieren können: {count}.</translation>
</message>
<message>
<source>Both directions</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beide Richtungen</translation>
</message>
<message>
<source>Both directions are followed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beide Richtungen werden verfolgt.</translation>
</message>
<message>
<source>Both ends of {place} join the same junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beide Enden von {place} führen zum selben Knotenpunkt.</translation>
</message>
<message>
<source>Both results need lines to be matched by them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für eine Zuordnung über Linien brauchen beide Ergebnisse Linien.</translation>
</message>
<message>
<source>Both runs converged, at relative gaps of {base} and {scenario}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beide Läufe sind konvergiert, bei relativen Gaps von {base} und {scenario}.</translation>
</message>
<message>
<source>Both the base and the scenario are solved to this gap. Unset, it is 1e-9 for the exact method, at which a change of one vehicle is real, and 0.00001 for the others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Basis und Szenario werden beide bis zu diesem Gap gelöst. Ohne Angabe ist er 1e-9 für das exakte Verfahren, bei dem eine Änderung um ein Fahrzeug echt ist, und 0,00001 für die anderen.</translation>
</message>
<message>
<source>Bottlenecks</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Engpässe</translation>
</message>
<message>
<source>Build a .net.xml file from it with netconvert.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erzeugen Sie daraus mit netconvert eine .net.xml-Datei.</translation>
</message>
<message>
<source>Build: {name} ({speed}, {capacity} veh/h each way)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neubau: {name} ({speed}, {capacity} Fz/h je Richtung)</translation>
</message>
<message>
<source>Build: {name} ({speed}, {capacity} veh/h, one-way)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neubau: {name} ({speed}, {capacity} Fz/h, Einbahnstraße)</translation>
</message>
<message>
<source>Building the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Netz wird aufgebaut</translation>
</message>
<message>
<source>Buildings or land use</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gebäude oder Flächennutzung</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>KBS der Koordinaten</translation>
</message>
<message>
<source>Can be assigned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Umlegbar</translation>
</message>
<message>
<source>Cancel</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbrechen</translation>
</message>
<message>
<source>Capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität</translation>
</message>
<message>
<source>Capacity factor for the period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazitätsfaktor für den Zeitraum</translation>
</message>
<message>
<source>Capacity from a car length (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität aus Pkw-Länge (Meter)</translation>
</message>
<message>
<source>Capacity is given per</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität gilt je</translation>
</message>
<message>
<source>Capacity per lane</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität je Fahrstreifen</translation>
</message>
<message>
<source>Capacity {value} veh/h: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität {value} Fz/h: {roads}</translation>
</message>
<message>
<source>Capacity × {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität × {value}: {roads}</translation>
</message>
<message>
<source>Capacity, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität, Gegenrichtung</translation>
</message>
<message>
<source>Car ferries, taken as roads with no time to wait: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Autofähren, die als Straßen ohne Wartezeit gelten: {count}.</translation>
</message>
<message>
<source>Car units</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pkw-Einheiten</translation>
</message>
<message>
<source>Car units in the period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pkw-Einheiten im Zeitraum</translation>
</message>
<message>
<source>Carried over to the result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wird ins Ergebnis übernommen.</translation>
</message>
<message>
<source>Centroid flag</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Schwerpunkt-Kennzeichen</translation>
</message>
<message>
<source>Change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung</translation>
</message>
<message>
<source>Change in cost (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kostenänderung (Stunden)</translation>
</message>
<message>
<source>Change in delay (vehicle-hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Verlustzeit (Fahrzeugstunden)</translation>
</message>
<message>
<source>Change in flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Belastung</translation>
</message>
<message>
<source>Change in travel time (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Fahrzeit (min)</translation>
</message>
<message>
<source>Change in vehicle-hours</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Fahrzeugstunden</translation>
</message>
<message>
<source>Change in vehicle-hours of delay</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Verlustzeit (Fahrzeugstunden)</translation>
</message>
<message>
<source>Change in vehicle-km</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Fahrzeug-km</translation>
</message>
<message>
<source>Change in vehicle-miles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung der Fahrzeugmeilen</translation>
</message>
<message>
<source>Change the capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kapazität ändern</translation>
</message>
<message>
<source>Change the speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit ändern</translation>
</message>
<message>
<source>Change the toll</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Maut ändern</translation>
</message>
<message>
<source>Changes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderungen</translation>
</message>
<message>
<source>Check again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erneut prüfen</translation>
</message>
<message>
<source>Check network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Netz prüfen</translation>
</message>
<message>
<source>Check “Unit of length”, and that the demand names the right zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prüfen Sie „Längeneinheit“ und ob die Nachfrage die richtigen Bezirke nennt.</translation>
</message>
<message>
<source>Checking that the packages work</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Pakete werden geprüft</translation>
</message>
<message>
<source>Checking the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Netz wird geprüft</translation>
</message>
<message>
<source>Choose a Python…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Python wählen…</translation>
</message>
<message>
<source>Choose a change, and then click on the map. Your layers are never edited.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie eine Änderung und klicken Sie dann in die Karte. Ihre Layer werden nie verändert.</translation>
</message>
<message>
<source>Choose a file</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Datei wählen</translation>
</message>
<message>
<source>Choose a layer or a file here first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie hier zuerst einen Layer oder eine Datei.</translation>
</message>
<message>
<source>Choose the counts first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie zuerst die Zählwerte.</translation>
</message>
<message>
<source>Choose the demand here, or let Wardrop make it below.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie hier die Nachfrage, oder lassen Sie sie unten von Wardrop erzeugen.</translation>
</message>
<message>
<source>Choose the field of {table} that holds the trips: {fields}. If each row is one trip, enter 1.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie das Feld von {table} mit den Fahrten: {fields}. Ist jede Zeile eine Fahrt, geben Sie 1 ein.</translation>
</message>
<message>
<source>Choose two different runs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie zwei verschiedene Läufe.</translation>
</message>
<message>
<source>Choosing versions that fit this QGIS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Passende Versionen für dieses QGIS werden gewählt</translation>
</message>
<message>
<source>Chosen roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gewählte Straßen</translation>
</message>
<message>
<source>Chosen trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gewählte Fahrten</translation>
</message>
<message>
<source>Class</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klasse</translation>
</message>
<message>
<source>Class “{name}”: {share}% of {sites} counts are met, and RMSE is {rmse}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klasse „{name}“: {share}% von {sites} Zählwerten werden getroffen, der RMSE ist {rmse}%.</translation>
</message>
<message>
<source>Click a junction, and choose the turn.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf einen Knotenpunkt und wählen Sie den Abbieger.</translation>
</message>
<message>
<source>Click a place to map the congested travel time to everywhere else.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf einen Ort, um die Fahrzeit im belasteten Netz zu allen anderen zu kartieren.</translation>
</message>
<message>
<source>Click a road to change its speed when it is empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf eine Straße, um ihre Geschwindigkeit bei freiem Fluss zu ändern.</translation>
</message>
<message>
<source>Click a road to charge for it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf eine Straße, um sie zu bemauten.</translation>
</message>
<message>
<source>Click a road to close it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf eine Straße, um sie zu sperren.</translation>
</message>
<message>
<source>Click a road to give it more capacity, or less.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf eine Straße, um ihr mehr oder weniger Kapazität zu geben.</translation>
</message>
<message>
<source>Click a road to see where its traffic comes from and goes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf eine Straße, um zu sehen, woher ihr Verkehr kommt und wohin er fährt.</translation>
</message>
<message>
<source>Click a row to go there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf eine Zeile, um dorthin zu springen.</translation>
</message>
<message>
<source>Click a zone to follow the trips that start or end there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf einen Bezirk, um die dort beginnenden oder endenden Fahrten zu verfolgen.</translation>
</message>
<message>
<source>Click along the road, and right-click to end it. It joins the roads where a click snaps to them, and bridges the others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie entlang der Straße und beenden Sie sie mit Rechtsklick. Sie schließt an, wo ein Klick auf einer Straße einrastet, und überbrückt die anderen.</translation>
</message>
<message>
<source>Click each junction whose turning volumes you want, and then run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf jeden Knotenpunkt, dessen Knotenströme Sie brauchen, und rechnen Sie dann.</translation>
</message>
<message>
<source>Click the side of a road whose traffic may go on using it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Klicken Sie auf die Straßenseite, deren Verkehr weiter fahren darf.</translation>
</message>
<message>
<source>Close</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sperren</translation>
</message>
<message>
<source>Close each direction on its own</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Richtung einzeln sperren</translation>
</message>
<message>
<source>Close: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sperren: {roads}</translation>
</message>
<message>
<source>Closed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gesperrt</translation>
</message>
<message>
<source>Closes each of the busiest roads in turn, and ranks them by the harm done: first by the trips that are cut off, then by the cost that is added to all others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sperrt nacheinander die am stärksten belasteten Straßen und ordnet sie nach dem Schaden: zuerst nach den abgeschnittenen Fahrten, dann nach den Mehrkosten aller übrigen.</translation>
</message>
<message>
<source>Closes roads, changes their capacity, speed or toll, or adds new ones, and shows the difference from the base. Your layers are not edited. Changes that may be no more than convergence noise are marked, and trips that are cut off are counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sperrt Straßen, ändert ihre Kapazität, Geschwindigkeit oder Maut oder fügt neue hinzu und zeigt die Differenz zum Basisfall. Ihre Layer werden nicht verändert. Änderungen, die bloßes Konvergenzrauschen sein können, werden gekennzeichnet, und abgeschnittene Fahrten werden gezählt.</translation>
</message>
<message>
<source>Colour: benefit to users (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Nutzen (Stunden)</translation>
</message>
<message>
<source>Colour: delay per vehicle (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Verlustzeit je Fahrzeug (Minuten)</translation>
</message>
<message>
<source>Colour: effect</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Wirkung</translation>
</message>
<message>
<source>Colour: extra hours of cost if closed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Mehrkosten in Stunden bei Sperrung</translation>
</message>
<message>
<source>Colour: flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Belastung (Pkw-Einheiten)</translation>
</message>
<message>
<source>Colour: flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Belastung (Fahrzeuge)</translation>
</message>
<message>
<source>Colour: flow against count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Belastung zu Zählwert</translation>
</message>
<message>
<source>Colour: road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Straße</translation>
</message>
<message>
<source>Colour: speed ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Geschwindigkeit ({unit})</translation>
</message>
<message>
<source>Colour: travel time (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Fahrzeit (Minuten)</translation>
</message>
<message>
<source>Colour: travel time / free-flow time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Fahrzeit / Fahrzeit bei freiem Fluss</translation>
</message>
<message>
<source>Colour: trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Fahrten</translation>
</message>
<message>
<source>Colour: turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Abbieger</translation>
</message>
<message>
<source>Colour: volume / capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Farbe: Auslastung</translation>
</message>
<message>
<source>Columns of {table} that hold words, not trips, were passed over: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Übergangene Spalten von {table}, die Wörter statt Fahrten enthalten: {fields}.</translation>
</message>
<message>
<source>Compare</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vergleich</translation>
</message>
<message>
<source>Compare two results</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zwei Ergebnisse vergleichen</translation>
</message>
<message>
<source>Compare with counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mit Zählwerten vergleichen</translation>
</message>
<message>
<source>Compared with: {layer}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verglichen mit: {layer}</translation>
</message>
<message>
<source>Compares modelled flows with traffic counts: GEH for each count, the share under 5, percent RMSE, R² and a scatter plot. GEH is taken on hourly flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vergleicht Modellbelastungen mit Verkehrszählungen: GEH je Zählwert, Anteil unter 5, prozentualer RMSE, R² und ein Streudiagramm. Der GEH-Wert gilt für Stundenwerte.</translation>
</message>
<message>
<source>Comparison with counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vergleich mit Zählwerten</translation>
</message>
<message>
<source>Conical</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konisch</translation>
</message>
<message>
<source>Conjugate Frank-Wolfe</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konjugiertes Frank-Wolfe</translation>
</message>
<message>
<source>Connector speed (km/h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit auf Anbindungen (km/h)</translation>
</message>
<message>
<source>Connectors</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindungen</translation>
</message>
<message>
<source>Connectors for a point</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindungen je Punkt</translation>
</message>
<message>
<source>Connectors for a polygon</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindungen je Polygon</translation>
</message>
<message>
<source>Connectors made between zones and the roads, at {speed}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erzeugte Anbindungen zwischen Bezirken und Straßen, mit {speed}: {count}.</translation>
</message>
<message>
<source>Connectors with no capacity, which never congest: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindungen ohne Kapazität, die nie überlastet sind: {count}.</translation>
</message>
<message>
<source>Connectors with no speed, which were given {speed}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindungen ohne Geschwindigkeit, die {speed} erhielten: {count}.</translation>
</message>
<message>
<source>Contracting the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Netz wird kontrahiert</translation>
</message>
<message>
<source>Contraction in each iteration</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kontraktion in jeder Iteration</translation>
</message>
<message>
<source>Converged</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergiert</translation>
</message>
<message>
<source>Converged at a relative gap of {gap}. The run got no closer, and ended with its best flows in iteration {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergiert bei einem relativen Gap von {gap}. Der Lauf kam nicht näher und endete mit seinen besten Belastungen in Iteration {count}.</translation>
</message>
<message>
<source>Converged in iteration {count} by the change in trips' costs. The relative gap is {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergiert in Iteration {count}, gemessen an der Änderung der Fahrtkosten. Der relative Gap beträgt {gap}.</translation>
</message>
<message>
<source>Converged in iteration {count}, at a relative gap of {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergiert in Iteration {count}, bei einem relativen Gap von {gap}.</translation>
</message>
<message>
<source>Converged in iteration {count}, at a relative gap of {gap}. There was not the memory to get closer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergiert in Iteration {count}, bei einem relativen Gap von {gap}. Für mehr Genauigkeit reichte der Speicher nicht.</translation>
</message>
<message>
<source>Converged, at a relative gap of {gap}. The run was stopped in iteration {count}, short of the {target} that it aimed at.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergiert, bei einem relativen Gap von {gap}. Der Lauf wurde in Iteration {count} beendet, bevor er die angestrebten {target} erreichte.</translation>
</message>
<message>
<source>Convergence</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergenz</translation>
</message>
<message>
<source>Convergence and details</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergenz und Details</translation>
</message>
<message>
<source>Convergence noise</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Konvergenzrauschen</translation>
</message>
<message>
<source>Coordinate fields</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Koordinatenfelder</translation>
</message>
<message>
<source>Coordinates or desire lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Koordinaten oder Wunschlinien</translation>
</message>
<message>
<source>Copy scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario kopieren</translation>
</message>
<message>
<source>Copy table</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tabelle kopieren</translation>
</message>
<message>
<source>Correct or remove the environment variable {name}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Berichtigen oder entfernen Sie die Umgebungsvariable {name}.</translation>
</message>
<message>
<source>Cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten</translation>
</message>
<message>
<source>Costs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten</translation>
</message>
<message>
<source>Costs and background traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten und Grundbelastung</translation>
</message>
<message>
<source>Costs are weighted by car units; vehicle-hours, vehicle-km and delay are not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kosten sind nach Pkw-Einheiten gewichtet; Fahrzeugstunden, Fahrzeugkilometer und Verlustzeit sind es nicht.</translation>
</message>
<message>
<source>Costs of trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten der Fahrten</translation>
</message>
<message>
<source>Costs of zones that are not given were left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten von Bezirken, die nicht angegeben sind, wurden ausgelassen: {count}.</translation>
</message>
<message>
<source>Count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwert</translation>
</message>
<message>
<source>Count site</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählstelle</translation>
</message>
<message>
<source>Count sites</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählstellen</translation>
</message>
<message>
<source>Counted</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gezählt</translation>
</message>
<message>
<source>Counted flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gezählte Belastung</translation>
</message>
<message>
<source>Counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte</translation>
</message>
<message>
<source>Counts and flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte und Belastungen</translation>
</message>
<message>
<source>Counts compared</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verglichene Zählwerte</translation>
</message>
<message>
<source>Counts contradict each other: the {more} vehicles at {first} also pass {second}, where {fewer} were counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte widersprechen sich: Die {more} Fahrzeuge bei {first} passieren auch {second}, wo {fewer} gezählt wurden.</translation>
</message>
<message>
<source>Counts of both directions on a one-way road with no single way back: {count}, such as {place}. They were compared with that road alone. Give each direction its own count, or find the roads by position.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte für beide Richtungen auf einer Einbahnstraße ohne eindeutige Gegenrichtung: {count}, etwa {place}. Sie wurden nur mit dieser Straße verglichen. Geben Sie jeder Richtung einen eigenen Zählwert, oder suchen Sie die Straßen nach der Lage.</translation>
</message>
<message>
<source>Counts of turns were left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte von Abbiegern wurden ausgelassen: {count}.</translation>
</message>
<message>
<source>Counts on a road whose flow changes along it: {count}, such as {place}. Its middle link was taken. Give the counts as points to choose the link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte auf einer Straße, deren Belastung sich im Verlauf ändert: {count}, etwa {place}. Verwendet wurde die mittlere Strecke. Geben Sie die Zählwerte als Punkte an, um die Strecke zu wählen.</translation>
</message>
<message>
<source>Counts that lie far from the road whose id they have: {count}, such as {place}. If the ids are those of another network, find the roads by position instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte, die fern der Straße liegen, deren ID sie tragen: {count}, etwa {place}. Stammen die IDs aus einem anderen Netz, suchen Sie die Straßen stattdessen über die Lage.</translation>
</message>
<message>
<source>Counts that lie on a one-way link and were compared with it alone: {count}, such as {place}. On a dual carriageway, give the direction “both” to add the other.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählwerte, die auf einer Einbahnstrecke liegen und nur mit ihr verglichen wurden: {count}, etwa {place}. Geben Sie bei getrennten Richtungsfahrbahnen die Richtung „both“ an, um die andere hinzuzunehmen.</translation>
</message>
<message>
<source>Counts that match no link with a flow were left out: {count} ({places}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgelassene Zählwerte, die zu keiner Strecke mit Belastung passen: {count} ({places}).</translation>
</message>
<message>
<source>Counts that must be met (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zu treffende Zählwerte (%)</translation>
</message>
<message>
<source>Cube</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cube</translation>
</message>
<message>
<source>Customizable hierarchy</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anpassbare Hierarchie</translation>
</message>
<message>
<source>DOUBTFUL: {doubt}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>ZWEIFELHAFT: {doubt}</translation>
</message>
<message>
<source>Data: {names}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Daten: {names}</translation>
</message>
<message>
<source>Davidson</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Davidson</translation>
</message>
<message>
<source>Decay per minute</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abnahme je Minute</translation>
</message>
<message>
<source>Default capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Standardkapazität</translation>
</message>
<message>
<source>Default speed (km/h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Standardgeschwindigkeit (km/h)</translation>
</message>
<message>
<source>Degrees</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grad</translation>
</message>
<message>
<source>Delay</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verlustzeit</translation>
</message>
<message>
<source>Delay (h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verlust (h)</translation>
</message>
<message>
<source>Delay (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verlustzeit (min)</translation>
</message>
<message>
<source>Delay function</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Widerstandsfunktion</translation>
</message>
<message>
<source>Delay function of each road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Widerstandsfunktion je Straße</translation>
</message>
<message>
<source>Delay is in minutes for one vehicle, and in hours for all of them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Verlustzeit steht in Minuten für ein Fahrzeug und in Stunden für alle.</translation>
</message>
<message>
<source>Delete scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario löschen</translation>
</message>
<message>
<source>Delete “{name}”, with its changes and its result?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{name}“ mit seinen Änderungen und seinem Ergebnis löschen?</translation>
</message>
<message>
<source>Demand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nachfrage</translation>
</message>
<message>
<source>Demand fields</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder der Nachfrage</translation>
</message>
<message>
<source>Desire lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wunschlinien</translation>
</message>
<message>
<source>Desire lines need roads with lines or coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wunschlinien brauchen Straßen mit Linien oder Koordinaten.</translation>
</message>
<message>
<source>Destination</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ziel</translation>
</message>
<message>
<source>Details</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Details</translation>
</message>
<message>
<source>Difference</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Differenz</translation>
</message>
<message>
<source>Difference (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Differenz (%)</translation>
</message>
<message>
<source>Difference from the base</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Differenz zum Basisfall</translation>
</message>
<message>
<source>Differences</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Differenzen</translation>
</message>
<message>
<source>Dijkstra</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dijkstra</translation>
</message>
<message>
<source>Directed links</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gerichtete Strecken</translation>
</message>
<message>
<source>Direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Richtung</translation>
</message>
<message>
<source>Direction of the chosen roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Richtung der gewählten Straßen</translation>
</message>
<message>
<source>Direction of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Richtung des Zählwerts</translation>
</message>
<message>
<source>Directions left out because cars have no access: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Richtungen, die ausgelassen wurden, weil sie für Pkw gesperrt sind: {count}.</translation>
</message>
<message>
<source>Display</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzeige</translation>
</message>
<message>
<source>Distance (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entfernung (km)</translation>
</message>
<message>
<source>Distance (miles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entfernung (Meilen)</translation>
</message>
<message>
<source>Distribute trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten verteilen</translation>
</message>
<message>
<source>Distribution</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verteilung</translation>
</message>
<message>
<source>Doubts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zweifel</translation>
</message>
<message>
<source>Download and install in the background.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Im Hintergrund herunterladen und installieren.</translation>
</message>
<message>
<source>Download the 64-bit installer of Python {version} from python.org, and run it. It needs no administrator rights.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Laden Sie das 64-Bit-Installationsprogramm von Python {version} von python.org herunter und führen Sie es aus. Es braucht keine Administratorrechte.</translation>
</message>
<message>
<source>Download the macOS installer of Python {version} from python.org, and run it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Laden Sie das macOS-Installationsprogramm von Python {version} von python.org herunter und führen Sie es aus.</translation>
</message>
<message>
<source>Downloading {packages}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Download von {packages}</translation>
</message>
<message>
<source>Draw a new road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neue Straße zeichnen</translation>
</message>
<message>
<source>Draw one line between two zones, with the trips in both directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zwischen zwei Bezirken eine Linie mit den Fahrten beider Richtungen zeichnen.</translation>
</message>
<message>
<source>Draw only this many of the pairs with the most trips; 0 draws all.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur so viele der stärksten Beziehungen zeichnen; 0 zeichnet alle.</translation>
</message>
<message>
<source>Drawn roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gezeichnete Straßen</translation>
</message>
<message>
<source>Draws the demand as straight lines between the zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeichnet die Nachfrage als gerade Linien zwischen den Bezirken.</translation>
</message>
<message>
<source>Draws trips for trying out a network. Every node is as likely an origin as any other, lengths are geometrically distributed, and each trip ends at the first node that is that far away by road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zieht Fahrten, um ein Netz auszuprobieren. Jeder Knoten ist gleich wahrscheinlich Quelle, die Weiten sind geometrisch verteilt, und jede Fahrt endet am ersten Knoten, der auf der Straße so weit entfernt ist.</translation>
</message>
<message>
<source>Each adjusts the trips and finds the equilibrium again. They end sooner if the fit stops improving.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede passt die Fahrten an und sucht das Gleichgewicht erneut. Sie enden früher, wenn die Anpassung nicht mehr besser wird.</translation>
</message>
<message>
<source>Each answer replaces the last one, unless you keep it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Antwort ersetzt die vorige, sofern Sie diese nicht speichern.</translation>
</message>
<message>
<source>Each class needs a name of its own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Klasse braucht einen eigenen Namen.</translation>
</message>
<message>
<source>Each count on its link, with GEH.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jeder Zählwert auf seiner Strecke, mit GEH.</translation>
</message>
<message>
<source>Each count with its flow before and after, and whether it was held out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jeder Zählwert mit seiner Belastung vorher und nachher, und ob er zurückgehalten wurde.</translation>
</message>
<message>
<source>Each criterion before and after, with its guideline.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jedes Kriterium vorher und nachher, mit seinem Richtwert.</translation>
</message>
<message>
<source>Each opens with the base's inputs and settings filled in.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jedes öffnet sich mit den Eingaben und Einstellungen des Basisfalls.</translation>
</message>
<message>
<source>Each pair's cost, before and after.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kosten jeder Beziehung, vorher und nachher.</translation>
</message>
<message>
<source>Each row of {table} must be a line, and the roads need lines too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Zeile von {table} muss eine Linie sein, und auch die Straßen brauchen Linien.</translation>
</message>
<message>
<source>Each scenario is saved here as it ends, and is not run again while its inputs stay the same. Unset, they are kept in your cache folder until the batch is complete.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jedes Szenario wird nach Abschluss hier gespeichert und nicht erneut gerechnet, solange seine Eingaben gleich bleiben. Ohne Angabe liegen sie bis zum Ende des Stapels in Ihrem Cache-Ordner.</translation>
</message>
<message>
<source>Edit road classes…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßenklassen bearbeiten…</translation>
</message>
<message>
<source>Edit vehicle classes…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugklassen bearbeiten…</translation>
</message>
<message>
<source>Effect</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wirkung</translation>
</message>
<message>
<source>Elasticity of trips to cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elastizität der Fahrten gegenüber den Kosten</translation>
</message>
<message>
<source>Emme</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Emme</translation>
</message>
<message>
<source>Emme's functions say what its link data mean, and are not in {table}. Judging by the values, these were taken: {fields}. If that is wrong, choose the fields and set “Capacity is given per”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Was Emmes Streckendaten bedeuten, sagen seine Funktionen, und diese fehlen in {table}. Nach den Werten zu urteilen wurde verwendet: {fields}. Falls das falsch ist, wählen Sie die Felder und setzen Sie „Kapazität gilt je“.</translation>
</message>
<message>
<source>End after this iteration and map its flows, although they have not converged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nach dieser Iteration enden und ihre Belastungen darstellen, obwohl sie nicht konvergiert sind.</translation>
</message>
<message>
<source>Ends that just miss another road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Enden, die eine andere Straße knapp verfehlen</translation>
</message>
<message>
<source>Enter this command:</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie diesen Befehl ein:</translation>
</message>
<message>
<source>Error: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fehler: {message}</translation>
</message>
<message>
<source>Error: {message} (See {option}.)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fehler: {message} (Siehe {option}.)</translation>
</message>
<message>
<source>Estimation</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matrixkorrektur</translation>
</message>
<message>
<source>Evening peak hour</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abendspitzenstunde</translation>
</message>
<message>
<source>Every change of one vehicle or more is real.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Änderung um ein Fahrzeug oder mehr ist echt.</translation>
</message>
<message>
<source>Every road of {table} is closed both ways.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Straße von {table} ist in beiden Richtungen gesperrt.</translation>
</message>
<message>
<source>Every row is one direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Zeile ist eine Richtung</translation>
</message>
<message>
<source>Every row is two-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Zeile gilt für beide Richtungen</translation>
</message>
<message>
<source>Every turn from road {road} is banned at this junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An diesem Knotenpunkt ist jeder Abbieger aus Straße {road} verboten.</translation>
</message>
<message>
<source>Everything that Wardrop needs is installed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alles, was Wardrop braucht, ist installiert.</translation>
</message>
<message>
<source>Exact</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exakt</translation>
</message>
<message>
<source>Example town</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beispielstadt</translation>
</message>
<message>
<source>Exit status: 0 done; 3 written, but not converged; 2 bad input; 130 interrupted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rückgabewert: 0 fertig; 3 geschrieben, aber nicht konvergiert; 2 fehlerhafte Eingabe; 130 unterbrochen.</translation>
</message>
<message>
<source>Explore</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erkunden</translation>
</message>
<message>
<source>Export the links and nodes as shapefiles, and the matrices as OMX or CSV.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exportieren Sie Strecken und Knoten als Shapefiles und die Matrizen als OMX oder CSV.</translation>
</message>
<message>
<source>Export the matrix as OMX, or as CSV with origin, destination and trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exportieren Sie die Matrix als OMX oder als CSV mit origin, destination und trips.</translation>
</message>
<message>
<source>Extra cost (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mehrkosten (Stunden)</translation>
</message>
<message>
<source>Factor</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Faktor</translation>
</message>
<message>
<source>Factor on all trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Faktor auf alle Fahrten</translation>
</message>
<message>
<source>Factor on the counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Faktor auf die Zählwerte</translation>
</message>
<message>
<source>Factor on traffic at the gates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Faktor für den Verkehr an den Kordonpunkten</translation>
</message>
<message>
<source>Farthest from a road (m)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Größter Abstand zur Straße (m)</translation>
</message>
<message>
<source>Feet</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fuß</translation>
</message>
<message>
<source>Fields that seem to belong to a delay function, but were not used: {fields}. If they do, choose them as “Alpha of each road” and “Beta of each road”, or as “Road class” and give each class its function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder, die zu einer Widerstandsfunktion zu gehören scheinen, aber nicht verwendet wurden: {fields}. Wenn das so ist, wählen Sie sie als „Alpha je Straße“ und „Beta je Straße“, oder als „Straßenklasse“ und geben Sie jeder Klasse ihre Funktion.</translation>
</message>
<message>
<source>Fields that seem to close roads, but were not used beside the roads' own rules of access: {fields}. If one does, filter those roads out of the layer, or choose it as “Allowed modes” in place of those rules.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder, die Straßen zu sperren scheinen, aber neben den eigenen Zugangsregeln der Straßen nicht verwendet wurden: {fields}. Trifft das auf eines zu, filtern Sie diese Straßen aus dem Layer, oder wählen Sie es anstelle dieser Regeln als „Zugelassene Verkehrsmittel“.</translation>
</message>
<message>
<source>Fields that seem to hold tolls, but were not used: {fields}. If one does, choose it as “Toll” and set “Minutes per unit of toll”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder, die Maut zu enthalten scheinen, aber nicht verwendet wurden: {fields}. Wenn eines das tut, wählen Sie es als „Maut“ und setzen Sie „Minuten je Mauteinheit“.</translation>
</message>
<message>
<source>Fields that seem to say which roads pass over others, but were not used: {fields}. If they do, choose them as “Level at the start” and “Level at the end”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder, die anzugeben scheinen, welche Straßen über andere führen, aber nicht verwendet wurden: {fields}. Wenn sie das tun, wählen Sie sie als „Ebene am Anfang“ und „Ebene am Ende“.</translation>
</message>
<message>
<source>Fields that seem to say which way traffic may go, but were not used: {fields}. If one does, choose it as “Direction”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder, die die Fahrtrichtung anzugeben scheinen, aber nicht verwendet wurden: {fields}. Wenn eines das tut, wählen Sie es als „Richtung“.</translation>
</message>
<message>
<source>Fields that seem to say who may use a road, but were not used: {fields}. If one closes roads to cars, choose it as “Allowed modes”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Felder, die anzugeben scheinen, wer eine Straße benutzen darf, aber nicht verwendet wurden: {fields}. Wenn eines Straßen für Pkw sperrt, wählen Sie es als „Zugelassene Verkehrsmittel“.</translation>
</message>
<message>
<source>File</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Datei</translation>
</message>
<message>
<source>File or folder of the model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Datei oder Ordner des Modells</translation>
</message>
<message>
<source>Files that were read along with {file}: {files}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dateien, die zusammen mit {file} gelesen wurden: {files}.</translation>
</message>
<message>
<source>Fills in the values below, from the table of road classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Füllt die Werte darunter aus der Tabelle der Straßenklassen.</translation>
</message>
<message>
<source>Find each count's road by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße jedes Zählwerts finden über</translation>
</message>
<message>
<source>Find the trips whose own congestion leads to the costs that they were distributed on.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten finden, deren eigener Stau zu den Kosten führt, nach denen sie verteilt wurden.</translation>
</message>
<message>
<source>Finding the equilibrium</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gleichgewicht wird gesucht</translation>
</message>
<message>
<source>Finds islands, ends that just miss another road, one-way traps, zones that are cut off, missing capacities and speeds, and likely blunders with units. The same check runs before each assignment.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Findet Inseln, Enden, die eine andere Straße knapp verfehlen, Einbahnfallen, abgeschnittene Bezirke, fehlende Kapazitäten und Geschwindigkeiten sowie wahrscheinliche Einheitenfehler. Dieselbe Prüfung läuft vor jeder Umlegung.</translation>
</message>
<message>
<source>Finds the cost, time, distance and toll of the cheapest route between all zones, in congestion and on empty roads, for each vehicle class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ermittelt Kosten, Zeit, Entfernung und Maut der günstigsten Route zwischen allen Bezirken, im belasteten und im unbelasteten Netz, je Fahrzeugklasse.</translation>
</message>
<message>
<source>Finds the user equilibrium: the flows at which no driver can save time by changing route. Only the roads and the demand are needed. Fields are recognised by their usual names, and all that was chosen or assumed is reported.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Findet das Nutzergleichgewicht: die Belastungen, bei denen niemand durch einen Routenwechsel Zeit sparen kann. Nötig sind nur Straßen und Nachfrage. Felder werden an ihren üblichen Namen erkannt, und alles Gewählte oder Angenommene wird berichtet.</translation>
</message>
<message>
<source>Fingerprint</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fingerabdruck</translation>
</message>
<message>
<source>Finished scenarios cannot be saved in {folder}: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fertige Szenarien lassen sich nicht in {folder} speichern: {reason}</translation>
</message>
<message>
<source>First model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erstes Modell</translation>
</message>
<message>
<source>First through node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erster Durchgangsknoten</translation>
</message>
<message>
<source>First time? Try it on a made-up town.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zum ersten Mal hier? Probieren Sie eine erfundene Stadt.</translation>
</message>
<message>
<source>Fit the trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten anpassen</translation>
</message>
<message>
<source>Fit the trips to the counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten an die Zählwerte anpassen</translation>
</message>
<message>
<source>Fit to the counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Übereinstimmung mit den Zählwerten</translation>
</message>
<message>
<source>Fit trips to counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten an Zählwerte anpassen</translation>
</message>
<message>
<source>Fitted counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Angepasste Zählwerte</translation>
</message>
<message>
<source>Fitted counts ({sites}): {after}% are met ({before}% before), and RMSE is {rmse}% ({rmse_before}% before). The guideline is {required}% met.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Angepasste Zählwerte ({sites}): {after}% werden getroffen (vorher {before}%), der RMSE ist {rmse}% (vorher {rmse_before}%). Der Richtwert ist {required}% getroffen.</translation>
</message>
<message>
<source>Fitting trips to counts always uses the exact method.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Anpassen der Fahrten an Zählwerte nutzt stets das exakte Verfahren.</translation>
</message>
<message>
<source>Fixed traffic such as buses, in car units per direction in the demand's period. It takes up capacity and is not routed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fester Verkehr wie Busse, in Pkw-Einheiten je Richtung im Zeitraum der Nachfrage. Er belegt Kapazität und wird nicht umgelegt.</translation>
</message>
<message>
<source>Flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastung</translation>
</message>
<message>
<source>Flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastung (Pkw-Einheiten)</translation>
</message>
<message>
<source>Flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastung (Fahrzeuge)</translation>
</message>
<message>
<source>Flow before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastung vorher</translation>
</message>
<message>
<source>Flow of the chosen trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastung durch die gewählten Fahrten</translation>
</message>
<message>
<source>Flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastungen</translation>
</message>
<message>
<source>Flows after</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastungen nachher</translation>
</message>
<message>
<source>Flows before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastungen vorher</translation>
</message>
<message>
<source>Flows in the scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Belastungen im Szenario</translation>
</message>
<message>
<source>Folder for finished scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ordner für fertige Szenarien</translation>
</message>
<message>
<source>For a spreadsheet.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für eine Tabellenkalkulation.</translation>
</message>
<message>
<source>For direction BA, where the two fields are not named as an AB/BA pair.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für Richtung BA, wenn die beiden Felder nicht als AB/BA-Paar benannt sind.</translation>
</message>
<message>
<source>For each scenario, the links that change by more than the noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Je Szenario die Strecken, die sich um mehr als das Rauschen ändern.</translation>
</message>
<message>
<source>For each trip (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Je Fahrt (min)</translation>
</message>
<message>
<source>For every U-turn that has no penalty in the turns table.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für jeden Wender ohne Zuschlag in der Abbiegertabelle.</translation>
</message>
<message>
<source>For every turn of more than 45 degrees that crosses oncoming traffic, and has no penalty in the turns table: a left turn where traffic drives on the right.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für jeden Abbieger über 45 Grad, der den Gegenverkehr kreuzt und keinen Zuschlag in der Abbiegertabelle hat: bei Rechtsverkehr ein Linksabbieger.</translation>
</message>
<message>
<source>For every turn of more than 45 degrees that does not cross oncoming traffic, and has no penalty in the turns table: a right turn where traffic drives on the right.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für jeden Abbieger über 45 Grad, der den Gegenverkehr nicht kreuzt und keinen Zuschlag in der Abbiegertabelle hat: bei Rechtsverkehr ein Rechtsabbieger.</translation>
</message>
<message>
<source>For experiments only: each road's capacity becomes the number of cars of this length that fit on its lanes, and the capacity field is ignored.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur für Experimente: Die Kapazität jeder Straße wird die Zahl der Pkw dieser Länge, die auf ihre Fahrstreifen passen; das Kapazitätsfeld wird ignoriert.</translation>
</message>
<message>
<source>For roads that get no time or speed from their fields or their class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für Straßen, die weder aus ihren Feldern noch aus ihrer Klasse eine Fahrzeit oder Geschwindigkeit erhalten.</translation>
</message>
<message>
<source>Frank-Wolfe</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Frank-Wolfe</translation>
</message>
<message>
<source>Free-flow speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit bei freiem Fluss</translation>
</message>
<message>
<source>Free-flow speed, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit bei freiem Fluss, Gegenrichtung</translation>
</message>
<message>
<source>Free-flow time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit bei freiem Fluss</translation>
</message>
<message>
<source>Free-flow time (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit bei freiem Fluss (min)</translation>
</message>
<message>
<source>Free-flow time, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit bei freiem Fluss, Gegenrichtung</translation>
</message>
<message>
<source>From 0 to 0.9. These counts take no part in the estimation, so their fit shows how good the model is where nothing was counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von 0 bis 0.9. Diese Zählwerte gehen nicht in die Korrektur ein und zeigen so, wie gut das Modell dort ist, wo nicht gezählt wurde.</translation>
</message>
<message>
<source>From a population, or from the trips that start and end in each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus einer Einwohnerzahl oder aus den Fahrten, die in jedem Bezirk beginnen und enden.</translation>
</message>
<message>
<source>From a survey, in place of the decay, which is then found to match it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus einer Erhebung, statt der Abnahme, die dann passend bestimmt wird.</translation>
</message>
<message>
<source>From and to the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quell- und Zielverkehr</translation>
</message>
<message>
<source>From node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von-Knoten</translation>
</message>
<message>
<source>From node and to node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von- und Nach-Knoten</translation>
</message>
<message>
<source>From road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von Straße</translation>
</message>
<message>
<source>From the CRS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus dem KBS</translation>
</message>
<message>
<source>From the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quellverkehr</translation>
</message>
<message>
<source>From {before} to {after}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von {before} zu {after}</translation>
</message>
<message>
<source>Further outputs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Weitere Ausgaben</translation>
</message>
<message>
<source>Further problems of this kind, in the layer of problems: {count}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Weitere Probleme dieser Art im Layer der Probleme: {count}</translation>
</message>
<message>
<source>GEH</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH</translation>
</message>
<message>
<source>GEH 10 or more</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH ab 10</translation>
</message>
<message>
<source>GEH 5 to 10</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH 5 bis 10</translation>
</message>
<message>
<source>GEH is under 5 at {share}% of {sites} counts, and under 10 at {wider}%. Guidance usually asks for 85% under 5.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der GEH-Wert liegt bei {share} % von {sites} Zählwerten unter 5 und bei {wider} % unter 10. Richtlinien verlangen meist 85 % unter 5.</translation>
</message>
<message>
<source>GEH under 5</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH unter 5</translation>
</message>
<message>
<source>GEH under 5 (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH unter 5 (%)</translation>
</message>
<message>
<source>GMNS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GMNS</translation>
</message>
<message>
<source>Gap of the feedback</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gap der Rückkopplung</translation>
</message>
<message>
<source>Gaps between lines that were closed: {count}. The widest was {metres} m.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschlossene Lücken zwischen Linien: {count}. Die größte maß {metres} m.</translation>
</message>
<message>
<source>Gates: {gate_count}. {external_trips} trips enter or leave the area by them, and {through_trips} pass through.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kordonpunkte: {gate_count}. Über sie führen {external_trips} Fahrten in das Gebiet oder hinaus, und {through_trips} hindurch.</translation>
</message>
<message>
<source>Generate random trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zufällige Fahrten erzeugen</translation>
</message>
<message>
<source>Generating trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten werden erzeugt</translation>
</message>
<message>
<source>Generating {count} trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erzeugen von {count} Fahrten</translation>
</message>
<message>
<source>GeoPackage (*.gpkg)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GeoPackage (*.gpkg)</translation>
</message>
<message>
<source>Give a field, or a sum of rates on fields such as 0.5 * households + jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie ein Feld an oder eine Summe von Raten auf Feldern wie 0.5 * households + jobs.</translation>
</message>
<message>
<source>Give either a new value or a factor for this change, and not both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie für diese Änderung entweder einen neuen Wert oder einen Faktor an, nicht beides.</translation>
</message>
<message>
<source>Give either a place or a zone to measure the time from.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie entweder einen Ort oder einen Bezirk an, von dem aus die Zeit gemessen wird.</translation>
</message>
<message>
<source>Give either the decay or the mean cost.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie entweder die Abnahme oder die mittleren Kosten an.</translation>
</message>
<message>
<source>Give either the roads or a table of costs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie entweder die Straßen oder eine Tabelle der Kosten an.</translation>
</message>
<message>
<source>Give four coordinate fields: origin x, y and destination x, y.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie vier Koordinatenfelder an: x, y der Quelle und x, y des Ziels.</translation>
</message>
<message>
<source>Give the direction that stays open on a one-way road: AB or BA.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie die Richtung an, die in der Einbahnstraße offen bleibt: AB oder BA.</translation>
</message>
<message>
<source>Group</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gruppe</translation>
</message>
<message>
<source>Guideline</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Richtwert</translation>
</message>
<message>
<source>Half of the links are within {median} minutes, and the furthest is {most} minutes away. Links with no route: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Hälfte der Strecken liegt innerhalb von {median} Minuten, die fernste ist {most} Minuten entfernt. Strecken ohne Route: {count}.</translation>
</message>
<message>
<source>Harm of closing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Schaden einer Sperrung</translation>
</message>
<message>
<source>Held-out counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zurückgehaltene Zählwerte</translation>
</message>
<message>
<source>Held-out counts ({sites}), which test the model: {after}% are met ({before}% before), and RMSE is {rmse}% ({rmse_before}% before). The guideline is {required}% met.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zurückgehaltene Zählwerte ({sites}), die das Modell prüfen: {after}% werden getroffen (vorher {before}%), der RMSE ist {rmse}% (vorher {rmse_before}%). Der Richtwert ist {required}% getroffen.</translation>
</message>
<message>
<source>High counts are above</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hohe Zählwerte liegen über</translation>
</message>
<message>
<source>Hours</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Stunden</translation>
</message>
<message>
<source>Hours in the period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Stunden im Zeitraum</translation>
</message>
<message>
<source>Hours of cost for the trips that have a route in both runs: {change}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten in Stunden für die Fahrten, die in beiden Läufen eine Route haben: {change}.</translation>
</message>
<message>
<source>Hours of delay: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verlustzeit in Stunden: vorher {base}, nachher {scenario} ({change}).</translation>
</message>
<message>
<source>Households</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haushalte</translation>
</message>
<message>
<source>How cheapest routes are found. All three find the same costs; the first is the fastest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie die günstigsten Routen gefunden werden. Alle drei finden dieselben Kosten; die erste ist die schnellste.</translation>
</message>
<message>
<source>How far from 1 the slope of the new values on the old ones may be.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie weit die Steigung der neuen über den alten Werten von 1 abweichen darf.</translation>
</message>
<message>
<source>How far the flow across a screenline may be from its count.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie weit die Belastung über eine Schnittlinie von ihrem Zählwert abweichen darf.</translation>
</message>
<message>
<source>How fast trips get fewer as their cost grows. With neither this nor a mean cost, it is 0.1.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie schnell Fahrten mit ihren Kosten seltener werden. Ohne diesen Wert und ohne mittlere Kosten ist sie 0.1.</translation>
</message>
<message>
<source>How long does it take from here?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie lange dauert es von hier?</translation>
</message>
<message>
<source>How many cars one vehicle counts as: about 2 for a lorry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Als wie viele Pkw ein Fahrzeug zählt: etwa 2 für einen Lkw.</translation>
</message>
<message>
<source>How many hours the flows and the counts cover: 24 for daily traffic. GEH is taken on hourly flows, so both are divided by this first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Stunden Belastungen und Zählwerte umfassen: 24 für Tagesverkehr. Der GEH-Wert gilt für Stundenwerte, daher werden beide zuerst hierdurch geteilt.</translation>
</message>
<message>
<source>How many junctions, spread over the zone, its trips may start and end at.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An wie vielen über den Bezirk verteilten Knotenpunkten seine Fahrten beginnen und enden dürfen.</translation>
</message>
<message>
<source>How many minutes a driver would spend to save one unit of length: the unit of the roads' length field, or one kilometre where lengths come from the geometry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Minuten man aufwenden würde, um eine Längeneinheit zu sparen: die Einheit des Längenfelds der Straßen oder ein Kilometer, wenn die Längen aus der Geometrie stammen.</translation>
</message>
<message>
<source>How many minutes a driver would spend to save one unit of toll. At 0, tolls are ignored.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Minuten man aufwenden würde, um eine Mauteinheit zu sparen. Bei 0 wird die Maut ignoriert.</translation>
</message>
<message>
<source>How many of the busiest roads to close, one at a time. A road is the stretch between two junctions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele der am stärksten belasteten Straßen einzeln gesperrt werden. Eine Straße ist der Abschnitt zwischen zwei Knotenpunkten.</translation>
</message>
<message>
<source>How many of the nearest nodes a zone's point is joined to, unless it lies on one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An wie viele der nächsten Knoten der Punkt eines Bezirks angebunden wird, sofern er nicht auf einem liegt.</translation>
</message>
<message>
<source>How many people live in the area that the roads cover. Unset, it is what the zones state, or else a guess from the length of the streets.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Menschen im Gebiet der Straßen leben. Ohne Angabe gilt die Zahl der Bezirke oder eine Schätzung aus der Länge der Straßen.</translation>
</message>
<message>
<source>How many processor cores to use; 0 uses all. The result does not depend on it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Prozessorkerne genutzt werden; 0 nutzt alle. Das Ergebnis hängt nicht davon ab.</translation>
</message>
<message>
<source>How many trips to draw.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Fahrten gezogen werden.</translation>
</message>
<message>
<source>How many zones to make, if none are given. Unset, it grows with the population.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie viele Bezirke gebildet werden, wenn keine angegeben sind. Ohne Angabe wächst die Zahl mit den Einwohnern.</translation>
</message>
<message>
<source>How much each count matters, 1 being usual. A count of weight 0 is held out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie wichtig jeder Zählwert ist; üblich ist 1. Ein Zählwert mit Gewicht 0 wird zurückgehalten.</translation>
</message>
<message>
<source>How much its mean and its standard deviation may change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie stark sich ihr Mittelwert und ihre Standardabweichung ändern dürfen.</translation>
</message>
<message>
<source>How travel time grows with traffic, on roads that do not name a function of their own. Unset, it is BPR.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wie die Fahrzeit mit dem Verkehr wächst, auf Straßen ohne eigene Funktion. Ohne Angabe gilt BPR.</translation>
</message>
<message>
<source>Ids of the roads to change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>IDs der zu ändernden Straßen</translation>
</message>
<message>
<source>Ids of the roads to select</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>IDs der auszuwählenden Straßen</translation>
</message>
<message>
<source>Ids of the zones to select</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>IDs der auszuwählenden Bezirke</translation>
</message>
<message>
<source>If it is not found, press “Choose a Python…” and pick its program.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wird es nicht gefunden, drücken Sie „Python wählen…“ und wählen Sie sein Programm.</translation>
</message>
<message>
<source>If you cannot update QGIS, enter this command. It puts the newer packages in front of QGIS's own for every plugin in this profile, which may upset older plugins:</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wenn Sie QGIS nicht aktualisieren können, geben Sie diesen Befehl ein. Er stellt die neueren Pakete für alle Erweiterungen dieses Profils vor die von QGIS, was ältere Erweiterungen stören kann:</translation>
</message>
<message>
<source>Import a model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modell importieren</translation>
</message>
<message>
<source>In Emme, export the base network, modes, turns and functions as transaction files into one folder, and the matrices as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exportieren Sie in Emme Basisnetz, Modi, Abbieger und Funktionen als Transaktionsdateien in einen Ordner und die Matrizen als OMX.</translation>
</message>
<message>
<source>In Visum, save the matrix in the format V or O, or as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Speichern Sie die Matrix in Visum im Format V oder O oder als OMX.</translation>
</message>
<message>
<source>In Visum, save the network as a .net file, and the demand as a .dmd file or as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Speichern Sie in Visum das Netz als .net-Datei und die Nachfrage als .dmd-Datei oder als OMX.</translation>
</message>
<message>
<source>In a user equilibrium each driver takes the cheapest route. In a system optimum the total cost is least; it also gives each road's marginal-cost toll and the price of anarchy.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Im Nutzergleichgewicht nimmt jeder die günstigste Route. Im Systemoptimum sind die Gesamtkosten minimal; es liefert auch die Grenzkostenmaut jeder Straße und den Preis der Anarchie.</translation>
</message>
<message>
<source>In iteration {numbers}, the flow changed by less than 1% on {flows} of the links, and the cost on {costs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In Iteration {numbers} änderte sich die Belastung auf {flows} der Strecken um weniger als 1 %, die Kosten auf {costs}.</translation>
</message>
<message>
<source>In iterations {numbers}, the flow changed by less than 1% on {flows} of the links, and the cost on {costs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In den Iterationen {numbers} änderte sich die Belastung auf {flows} der Strecken um weniger als 1 %, die Kosten auf {costs}.</translation>
</message>
<message>
<source>In place of the roads: origin, destination and cost, as in skims.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Statt der Straßen: origin, destination und cost, wie in Kenngrößenmatrizen.</translation>
</message>
<message>
<source>In row {number}, “{column}” is “{value}”, but must be a number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In Zeile {number} ist „{column}“ „{value}“, muss aber eine Zahl sein.</translation>
</message>
<message>
<source>In the road class “{name}”, {column} is “{value}”, but must be {expected}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In der Straßenklasse „{name}“ ist {column} „{value}“, muss aber {expected} sein.</translation>
</message>
<message>
<source>In {file}, {matrices} has a value for all zones. It was applied to the {count} zones that the file names.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In {file} hat {matrices} einen Wert für alle Bezirke. Er wurde auf die {count} Bezirke angewendet, die die Datei nennt.</translation>
</message>
<message>
<source>Induced traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Induzierter Verkehr</translation>
</message>
<message>
<source>Input</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eingabe</translation>
</message>
<message>
<source>Inputs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eingaben</translation>
</message>
<message>
<source>Install</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Installieren</translation>
</message>
<message>
<source>Install Python {version} with pip from your system, or Miniforge.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Installieren Sie Python {version} mit pip aus Ihrem System, oder Miniforge.</translation>
</message>
<message>
<source>Install by hand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von Hand installieren</translation>
</message>
<message>
<source>Install the current long-term release of QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Installieren Sie die aktuelle Langzeitversion von QGIS.</translation>
</message>
<message>
<source>Installing the packages that Wardrop needs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die von Wardrop benötigten Pakete werden installiert</translation>
</message>
<message>
<source>Interrupted. Nothing was written.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unterbrochen. Es wurde nichts geschrieben.</translation>
</message>
<message>
<source>Islands</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Inseln</translation>
</message>
<message>
<source>It exists, and is a file of another kind. Choose another name.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sie existiert und ist eine Datei anderer Art. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>It exists, and is not a GeoPackage.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Datei existiert und ist kein GeoPackage.</translation>
</message>
<message>
<source>It has the fields {seen}, but the file has {saved}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Layer hat die Felder {seen}, die Datei aber {saved}.</translation>
</message>
<message>
<source>It has {seen} of the {saved} rows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Layer hat {seen} der {saved} Zeilen.</translation>
</message>
<message>
<source>It is locked</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Datei ist gesperrt</translation>
</message>
<message>
<source>It is not an ordinary file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es ist keine gewöhnliche Datei.</translation>
</message>
<message>
<source>It is not clear which of the transport systems in {table} is the car: {codes}. Leave the turns out, so that those of the network file are used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es ist unklar, welches Verkehrssystem in {table} der Pkw ist: {codes}. Lassen Sie die Abbieger weg, damit die der Netzdatei verwendet werden.</translation>
</message>
<message>
<source>It is not known whether its inputs have changed since it was run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es ist nicht bekannt, ob sich die Eingaben seit dem Lauf geändert haben.</translation>
</message>
<message>
<source>It is open in another program. Close it there, or remove its layer from QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sie ist in einem anderen Programm geöffnet. Schließen Sie sie dort, oder entfernen Sie ihren Layer aus QGIS.</translation>
</message>
<message>
<source>It is read-only.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Datei ist schreibgeschützt.</translation>
</message>
<message>
<source>It must be AB, BA, both, a compass direction such as N or northbound, or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zulässig sind AB, BA, both, eine Himmelsrichtung wie N oder northbound, oder ein leerer Wert.</translation>
</message>
<message>
<source>It must be a finite number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Wert muss eine endliche Zahl sein.</translation>
</message>
<message>
<source>It must be a geometry in WKT.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Wert muss eine Geometrie in WKT sein.</translation>
</message>
<message>
<source>It must be a number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Wert muss eine Zahl sein.</translation>
</message>
<message>
<source>It must be a share from 0 to 1.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss ein Anteil von 0 bis 1 sein.</translation>
</message>
<message>
<source>It must be a time such as 01:00:00.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss eine Zeit wie 01:00:00 sein.</translation>
</message>
<message>
<source>It must be a time such as 30s or 1min 30s.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss eine Zeit wie 30s oder 1min 30s sein.</translation>
</message>
<message>
<source>It must be a whole list in JSON. A shapefile cuts long texts short, so use a GeoPackage or GeoJSON.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss eine vollständige Liste in JSON sein. Ein Shapefile kürzt lange Texte; verwenden Sie ein GeoPackage oder GeoJSON.</translation>
</message>
<message>
<source>It must be a whole number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss eine ganze Zahl sein.</translation>
</message>
<message>
<source>It must be at least {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Wert muss mindestens {limit} sein.</translation>
</message>
<message>
<source>It must be both or one of: {ways}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss both oder eines von diesen sein: {ways}.</translation>
</message>
<message>
<source>It must be empty, or one of the classes: {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss leer oder eine dieser Klassen sein: {classes}.</translation>
</message>
<message>
<source>It must be more than 0, or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Wert muss größer als 0 oder leer sein.</translation>
</message>
<message>
<source>It must be one of {choices}, or blank.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zulässig sind {choices} oder ein leerer Wert.</translation>
</message>
<message>
<source>It must be one of {choices}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zulässig sind: {choices}.</translation>
</message>
<message>
<source>It must be positions such as 10.5,20.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es müssen Positionen wie 10.5,20 sein.</translation>
</message>
<message>
<source>It must be yes or no, or 1 or 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Wert muss yes oder no sein, oder 1 oder 0.</translation>
</message>
<message>
<source>It must list the banned links by mode, in JSON.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es muss die verbotenen Strecken je Verkehrsmittel in JSON aufführen.</translation>
</message>
<message>
<source>It would replace the table {file}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sie würde die Tabelle {file} ersetzen.</translation>
</message>
<message>
<source>Iteration</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteration</translation>
</message>
<message>
<source>Iteration {number}, relative gap {gap}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteration {number}, relativer Gap {gap}</translation>
</message>
<message>
<source>Iteration {number}: gap {gap}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteration {number}: Gap {gap}</translation>
</message>
<message>
<source>Iterations</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iterationen</translation>
</message>
<message>
<source>Its name or id, and its direction. Click a row to go there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Name oder ID und Richtung. Klicken Sie auf eine Zeile, um dorthin zu springen.</translation>
</message>
<message>
<source>Its point or comma could mark decimals or thousands. Save the file with commas between cells, decimal points, and no separators of thousands.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Punkt oder Komma könnte hier Dezimalstellen oder Tausender trennen. Speichern Sie die Datei mit Kommas zwischen den Zellen, Dezimalpunkten und ohne Tausendertrennzeichen.</translation>
</message>
<message>
<source>Its position</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Seine Lage</translation>
</message>
<message>
<source>Its tolls are ignored, because “Minutes per unit of toll” is 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Maut darin wird ignoriert, weil „Minuten je Mauteinheit“ 0 ist.</translation>
</message>
<message>
<source>Jobs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arbeitsplätze</translation>
</message>
<message>
<source>Join lines that cross</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kreuzende Linien verbinden</translation>
</message>
<message>
<source>Join roads by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen verbinden über</translation>
</message>
<message>
<source>Joining distance for new roads (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anschlussabstand für neue Straßen (Meter)</translation>
</message>
<message>
<source>Joining tolerance (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verbindungstoleranz (Meter)</translation>
</message>
<message>
<source>Junction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knotenpunkt</translation>
</message>
<message>
<source>Junctions for turning volumes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knotenpunkte für Knotenströme</translation>
</message>
<message>
<source>Junctions for turning volumes, by position</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knotenpunkte für Knotenströme, nach Lage</translation>
</message>
<message>
<source>Junctions made where lines cross: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An Linienkreuzungen erzeugte Knotenpunkte: {count}.</translation>
</message>
<message>
<source>Keep in GeoPackage</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In GeoPackage speichern</translation>
</message>
<message>
<source>Keep…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Behalten…</translation>
</message>
<message>
<source>Kept in {path}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gespeichert in {path}.</translation>
</message>
<message>
<source>Kerb-side turn penalty (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zuschlag für Abbiegen ohne Gegenverkehr (Minuten)</translation>
</message>
<message>
<source>Kilometres</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kilometer</translation>
</message>
<message>
<source>Kilometres and km/h</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kilometer und km/h</translation>
</message>
<message>
<source>Kind</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Art</translation>
</message>
<message>
<source>Lane</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrstreifen</translation>
</message>
<message>
<source>Lanes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrstreifen</translation>
</message>
<message>
<source>Lanes each way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrstreifen je Richtung</translation>
</message>
<message>
<source>Lanes in each direction. They count only where the capacity is per lane.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrstreifen je Richtung. Sie zählen nur, wenn die Kapazität je Fahrstreifen gilt.</translation>
</message>
<message>
<source>Lanes, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrstreifen, Gegenrichtung</translation>
</message>
<message>
<source>Largest change in a cell (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Größte Änderung einer Zelle (%)</translation>
</message>
<message>
<source>Largest change in a trip end (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Größte Änderung einer Randsumme (%)</translation>
</message>
<message>
<source>Largest change in a trip's cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Größte Änderung der Kosten einer Fahrt</translation>
</message>
<message>
<source>Layer</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Layer</translation>
</message>
<message>
<source>Layout of the demand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aufbau der Nachfrage</translation>
</message>
<message>
<source>Least R² of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kleinstes R² der Zellen</translation>
</message>
<message>
<source>Least R² of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kleinstes R² der Randsummen</translation>
</message>
<message>
<source>Leave everything as it was.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alles lassen, wie es war.</translation>
</message>
<message>
<source>Left</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Links</translation>
</message>
<message>
<source>Length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Länge</translation>
</message>
<message>
<source>Length (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Länge (km)</translation>
</message>
<message>
<source>Length (miles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Länge (Meilen)</translation>
</message>
<message>
<source>Length ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Länge ({unit})</translation>
</message>
<message>
<source>Lengths and times leave out the way across each junction, and its signals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Längen und Zeiten enthalten weder den Weg über die Knotenpunkte noch deren Signale.</translation>
</message>
<message>
<source>Lengths are geometrically distributed with this mean. A length that is longer than any route from the trip's origin is drawn again, so a small network gives a lower mean.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Weiten sind mit diesem Mittelwert geometrisch verteilt. Eine Weite, die jede Route ab der Quelle übertrifft, wird neu gezogen; ein kleines Netz ergibt daher einen kleineren Mittelwert.</translation>
</message>
<message>
<source>Lengths that disagree with the line</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Längen, die nicht zur Linie passen</translation>
</message>
<message>
<source>Level at the end</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ebene am Ende</translation>
</message>
<message>
<source>Level at the start</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ebene am Anfang</translation>
</message>
<message>
<source>Limit on GEH</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grenze für GEH</translation>
</message>
<message>
<source>Lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Linien</translation>
</message>
<message>
<source>Lines drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gezeichnete Linien</translation>
</message>
<message>
<source>Lines drawn across the roads. The counts on the roads that each crosses are added up, unless it has a count of its own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quer über die Straßen gezeichnete Linien. Die Zählwerte der gekreuzten Straßen werden addiert, sofern die Linie keinen eigenen hat.</translation>
</message>
<message>
<source>Lines drawn from their to-node to their from-node, and turned round: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Linien, die vom Nach- zum Von-Knoten gezeichnet waren und umgedreht wurden: {count}.</translation>
</message>
<message>
<source>Lines left out because their class is not open to cars: {count}. They are {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgelassene Linien, deren Klasse nicht für Pkw offen ist: {count}. Es sind {classes}.</translation>
</message>
<message>
<source>Lines of {table} that are only rules or fences: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen von {table}, die nur Trennlinien oder Rahmen sind: {count}.</translation>
</message>
<message>
<source>Lines that end far from their node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Linien, die fern von ihrem Knoten enden</translation>
</message>
<message>
<source>Lines that end just short of another road and are not joined to it: {count}. The gaps are {least} to {most} m. Snap the lines, or raise “Joining tolerance”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Linien, die knapp vor einer anderen Straße enden und nicht mit ihr verbunden sind: {count}. Die Lücken messen {least} bis {most} m. Rasten Sie die Linien ein, oder erhöhen Sie „Verbindungstoleranz“.</translation>
</message>
<message>
<source>Lines to add, with a capacity and a speed or time.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hinzuzufügende Linien, mit Kapazität und Geschwindigkeit oder Fahrzeit.</translation>
</message>
<message>
<source>Lines, or a table of links with node ids. OpenStreetMap roads need nothing more.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Linien oder eine Tabelle von Strecken mit Knoten-IDs. Straßen aus OpenStreetMap brauchen nichts weiter.</translation>
</message>
<message>
<source>Links</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken</translation>
</message>
<message>
<source>Links added from {table}: {count}. Joins at existing nodes: {nodes}; at new junctions on existing roads: {cuts}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus {table} hinzugefügte Strecken: {count}. Anschlüsse an bestehenden Knoten: {nodes}; an neuen Knotenpunkten auf bestehenden Straßen: {cuts}.</translation>
</message>
<message>
<source>Links barred to “{name}”: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für „{name}“ gesperrte Strecken: {count}.</translation>
</message>
<message>
<source>Links closed because their capacity is 0: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, die wegen Kapazität 0 gesperrt sind: {count}.</translation>
</message>
<message>
<source>Links drawn twice</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Doppelt gezeichnete Strecken</translation>
</message>
<message>
<source>Links for access only, which take no through traffic: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken nur für Anlieger, die keinen Durchgangsverkehr aufnehmen: {count}.</translation>
</message>
<message>
<source>Links inside main nodes, each of which became one junction with its main turns: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken innerhalb von Oberknoten, die jeweils zu einem Knotenpunkt mit ihren Oberabbiegern wurden: {count}.</translation>
</message>
<message>
<source>Links on islands, apart from the main network: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken auf Inseln abseits des Hauptnetzes: {count}.</translation>
</message>
<message>
<source>Links on which their type limits the speed of cars: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, auf denen ihr Typ die Geschwindigkeit der Pkw begrenzt: {count}.</translation>
</message>
<message>
<source>Links that are closed to the mode “{mode}”, and so to the class “{name}”: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, die für das Verkehrsmittel „{mode}“ und damit für die Klasse „{name}“ gesperrt sind: {count}.</translation>
</message>
<message>
<source>Links that end far from another line with the same node id: {count}. They were joined by their ids. If lines were split or drawn since, correct the ids, or set “Join roads by” to their lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, die fern von einer anderen Linie mit derselben Knoten-ID enden: {count}. Sie wurden über ihre IDs verbunden. Wurden seither Linien geteilt oder gezeichnet, korrigieren Sie die IDs, oder setzen Sie „Straßen verbinden über“ auf ihre Linien.</translation>
</message>
<message>
<source>Links that keep a constant time, because “{field}” is 0: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit konstanter Fahrzeit, weil „{field}“ 0 ist: {count}.</translation>
</message>
<message>
<source>Links that never congest because their capacity is 0: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, die wegen Kapazität 0 nie überlastet werden: {count}.</translation>
</message>
<message>
<source>Links to change (FROM,TO)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zu ändernde Strecken (VON,NACH)</translation>
</message>
<message>
<source>Links to select (FROM,TO)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auszuwählende Strecken (VON,NACH)</translation>
</message>
<message>
<source>Links whose capacity is the number of cars that fit on them: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, deren Kapazität die Zahl der darauf passenden Pkw ist: {count}.</translation>
</message>
<message>
<source>Links whose weight limit bars the class “{name}”, taken to weigh {tonnes} t: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, deren Gewichtsgrenze die Klasse „{name}“ mit angenommenen {tonnes} t ausschließt: {count}.</translation>
</message>
<message>
<source>Links whose “{field}” disagrees with the length of their line: {count} of {total}. The field was used. If lines were split or moved, calculate it again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, deren „{field}“ nicht zur Länge ihrer Linie passt: {count} von {total}. Verwendet wurde das Feld. Wurden Linien geteilt oder verschoben, berechnen Sie es neu.</translation>
</message>
<message>
<source>Links whose “{field}” is 0 or empty, and which took the value of their class or the default: {count} of {total}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, deren „{field}“ 0 oder leer ist und die den Wert ihrer Klasse oder den Standardwert erhielten: {count} von {total}.</translation>
</message>
<message>
<source>Links whose “{field}” is 0, and which took the middle value of their type: {count}, the first at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, deren „{field}“ 0 ist und die den mittleren Wert ihres Typs erhielten: {count}, die erste in {place}.</translation>
</message>
<message>
<source>Links whose “{field}” was not used, because it belongs to BPR and they have another delay function: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken, deren „{field}“ nicht verwendet wurde, weil es zu BPR gehört und sie eine andere Widerstandsfunktion haben: {count}.</translation>
</message>
<message>
<source>Links with a free-flow speed below {low} or above {high}: {count}. {example}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit einer Geschwindigkeit bei freiem Fluss unter {low} oder über {high}: {count}. {example}</translation>
</message>
<message>
<source>Links with a toll, which is ignored: {count}. To let tolls count, set “Minutes per unit of toll”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit einer Maut, die ignoriert wird: {count}. Damit die Maut zählt, setzen Sie „Minuten je Mauteinheit“.</translation>
</message>
<message>
<source>Links with an assumed capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit angenommener Kapazität</translation>
</message>
<message>
<source>Links with an assumed speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit angenommener Geschwindigkeit</translation>
</message>
<message>
<source>Links with an impossible speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit unmöglicher Geschwindigkeit</translation>
</message>
<message>
<source>Links with more traffic: {more}; with less: {less}; new: {new}; removed: {removed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit mehr Verkehr: {more}; mit weniger: {less}; neu: {new}; entfallen: {removed}.</translation>
</message>
<message>
<source>Links with no capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Kapazität</translation>
</message>
<message>
<source>Links with no capacity, which took that of their road class: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Kapazität, die die ihrer Straßenklasse erhielten: {count}.</translation>
</message>
<message>
<source>Links with no capacity, which took the default of {value}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Kapazität, die den Standardwert {value} erhielten: {count}.</translation>
</message>
<message>
<source>Links with no lanes, given two on motorways and else one: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Fahrstreifenzahl, die auf Autobahnen zwei und sonst einen erhielten: {count}.</translation>
</message>
<message>
<source>Links with no lanes, which took those of their class: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Fahrstreifenzahl, die die ihrer Klasse erhielten: {count}.</translation>
</message>
<message>
<source>Links with no lanes, which were given one: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Fahrstreifenzahl, die einen Fahrstreifen erhielten: {count}.</translation>
</message>
<message>
<source>Links with no length, measured along their lines: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Länge, entlang ihrer Linien gemessen: {count}.</translation>
</message>
<message>
<source>Links with no speed, which took that of their road class: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Geschwindigkeit, die die ihrer Straßenklasse erhielten: {count}.</translation>
</message>
<message>
<source>Links with no speed, which took the default of {speed}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Geschwindigkeit, die den Standardwert {speed} erhielten: {count}.</translation>
</message>
<message>
<source>Links with no time or speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Fahrzeit oder Geschwindigkeit</translation>
</message>
<message>
<source>Links with no time, which took it from speed and length: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne Fahrzeit, die sie aus Geschwindigkeit und Länge erhielten: {count}.</translation>
</message>
<message>
<source>Links with no “{field}”, which took the default: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken ohne „{field}“, die den Standardwert erhielten: {count}.</translation>
</message>
<message>
<source>Links with stable cost (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit stabilen Kosten (%)</translation>
</message>
<message>
<source>Links with stable flow (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit stabiler Belastung (%)</translation>
</message>
<message>
<source>Links with the same nodes but another length: {count}. If the roads have no node ids of their own, the two runs numbered them differently: compare results with lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken mit denselben Knoten, aber anderer Länge: {count}. Haben die Straßen keine eigenen Knoten-IDs, wurden sie in beiden Läufen verschieden nummeriert: Vergleichen Sie Ergebnisse mit Linien.</translation>
</message>
<message>
<source>Links: {links}. Nodes: {nodes}. Zones: {zones}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken: {links}. Knoten: {nodes}. Bezirke: {zones}.</translation>
</message>
<message>
<source>List of pairs of ids</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Liste von ID-Paaren</translation>
</message>
<message>
<source>Look for the packages again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erneut nach den Paketen suchen.</translation>
</message>
<message>
<source>Looking for another Python, to run the engine outside QGIS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ein anderes Python wird gesucht, um den Rechenkern außerhalb von QGIS auszuführen</translation>
</message>
<message>
<source>Low counts are below</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Niedrige Zählwerte liegen unter</translation>
</message>
<message>
<source>Luxen and Sanders's paper</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aufsatz von Luxen und Sanders</translation>
</message>
<message>
<source>Luxen and Sanders's set-up uses Davidson's function with J = 0.25, takes a road's capacity as the 5-metre cars that fit on its lanes, and stops when no trip's cost changes by 0.001%, whatever the gap. A setting that you give yourself keeps its value.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Aufbau von Luxen und Sanders verwendet die Davidson-Funktion mit J = 0.25, nimmt als Kapazität einer Straße die Zahl der 5-Meter-Pkw, die auf ihre Fahrstreifen passen, und endet unabhängig vom Gap, wenn sich die Kosten keiner Fahrt um 0.001 % ändern. Eine Einstellung, die Sie selbst angeben, behält ihren Wert.</translation>
</message>
<message>
<source>MATSim</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>MATSim</translation>
</message>
<message>
<source>Make a first model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erstes Modell erstellen</translation>
</message>
<message>
<source>Make a junction wherever two lines cross, except at a bridge, a tunnel or where their layer fields differ.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Überall einen Knotenpunkt bilden, wo sich zwei Linien kreuzen, außer an Brücken, Tunneln oder bei verschiedenen Werten im Feld layer.</translation>
</message>
<message>
<source>Make a print layout of the map, with its title, legend, scale bar and verdict.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erstellt ein Drucklayout der Karte mit Titel, Legende, Maßstab und Befund.</translation>
</message>
<message>
<source>Make one-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zur Einbahnstraße machen</translation>
</message>
<message>
<source>Make them the study's demand, and run all again. Your own table is not changed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Macht sie zur Nachfrage der Untersuchung und rechnet alles neu. Ihre eigene Tabelle bleibt unverändert.</translation>
</message>
<message>
<source>Make trips and run</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten erzeugen und rechnen</translation>
</message>
<message>
<source>Make trips…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten erzeugen…</translation>
</message>
<message>
<source>Makes a table of trips from the numbers that start and end in each zone, by a gravity model on the roads' travel times or on a table of costs. It can allow for the congestion that the trips cause, or grow an existing table to new totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erstellt eine Tabelle von Fahrten aus den Zahlen, die in jedem Bezirk beginnen und enden, mit einem Gravitationsmodell auf den Fahrzeiten der Straßen oder einer Kostentabelle. Es kann den Stau berücksichtigen, den die Fahrten verursachen, oder eine vorhandene Tabelle auf neue Summen hochrechnen.</translation>
</message>
<message>
<source>Makes layers of a model from Visum, Emme, MATSim or SUMO, a GraphML file, a GMNS folder or a TNTP problem. Units, connectors and centroids that the files state are carried into the fields, so the layers can be assigned as they are.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Macht Layer aus einem Modell von Visum, Emme, MATSim oder SUMO, einer GraphML-Datei, einem GMNS-Ordner oder einem TNTP-Problem. Einheiten, Anbindungen und Schwerpunkte, die die Dateien angeben, werden in die Felder übernommen, sodass die Layer unverändert umgelegt werden können.</translation>
</message>
<message>
<source>Makes zones and peak-hour trips from the roads and a population, or from your own zones with their people and jobs. Roads that leave the area become gates with through traffic. The trips come from typical rates and are marked synthetic: fit them to counts before you quote a figure.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erstellt Bezirke und Fahrten der Spitzenstunde aus den Straßen und einer Einwohnerzahl oder aus Ihren Bezirken mit Einwohnern und Arbeitsplätzen. Straßen, die das Gebiet verlassen, werden zu Kordonpunkten mit Durchgangsverkehr. Die Fahrten stammen aus typischen Raten und sind als synthetisch markiert: Passen Sie sie an Zählwerte an, bevor Sie eine Zahl nennen.</translation>
</message>
<message>
<source>Managed lanes, and values by time of day or kind of vehicle, were not read from {fields}. Give each such value a field of its own, and choose it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sonderfahrstreifen und Werte nach Tageszeit oder Fahrzeugart wurden aus {fields} nicht gelesen. Geben Sie jedem solchen Wert ein eigenes Feld und wählen Sie es.</translation>
</message>
<message>
<source>Map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Karte</translation>
</message>
<message>
<source>Map the difference</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Differenz kartieren</translation>
</message>
<message>
<source>Maps</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Karten</translation>
</message>
<message>
<source>Maps the time from a place or a zone to every road, or from every road to it, in congestion and on empty roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kartiert die Zeit von einem Ort oder Bezirk zu jeder Straße oder umgekehrt, im belasteten und im unbelasteten Netz.</translation>
</message>
<message>
<source>Marginal-cost toll (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grenzkostenmaut (min)</translation>
</message>
<message>
<source>Match links by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Strecken zuordnen über</translation>
</message>
<message>
<source>Matching and fields</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zuordnung und Felder</translation>
</message>
<message>
<source>Matrix, a row for each destination</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matrix, eine Zeile je Ziel</translation>
</message>
<message>
<source>Matrix, a row for each origin</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matrix, eine Zeile je Quelle</translation>
</message>
<message>
<source>Mean cost of a trip (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Kosten einer Fahrt (Minuten)</translation>
</message>
<message>
<source>Mean cost of a trip, in minutes: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Kosten einer Fahrt in Minuten: vorher {base}, nachher {scenario} ({change}).</translation>
</message>
<message>
<source>Mean length drawn (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere gezogene Weite (km)</translation>
</message>
<message>
<source>Mean speed ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Geschwindigkeit ({unit})</translation>
</message>
<message>
<source>Mean trip (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Fahrt (min)</translation>
</message>
<message>
<source>Mean trip ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Fahrt ({unit})</translation>
</message>
<message>
<source>Mean trip length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Fahrtweite</translation>
</message>
<message>
<source>Mean trip length (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Fahrtweite (km)</translation>
</message>
<message>
<source>Mean volume over capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mittlere Auslastung</translation>
</message>
<message>
<source>Measure</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kenngröße</translation>
</message>
<message>
<source>Measure every trip from its own origin</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jede Fahrt ab ihrer eigenen Quelle messen</translation>
</message>
<message>
<source>Method</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verfahren</translation>
</message>
<message>
<source>Metres</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Meter</translation>
</message>
<message>
<source>Miles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Meilen</translation>
</message>
<message>
<source>Miles and mph</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Meilen und mph</translation>
</message>
<message>
<source>Minutes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Minuten</translation>
</message>
<message>
<source>Minutes per unit of length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Minuten je Längeneinheit</translation>
</message>
<message>
<source>Minutes per unit of toll</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Minuten je Mauteinheit</translation>
</message>
<message>
<source>Mode of the cars</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verkehrsmittel der Pkw</translation>
</message>
<message>
<source>Model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modell</translation>
</message>
<message>
<source>Modelled</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modelliert</translation>
</message>
<message>
<source>Modelled flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modellbelastung</translation>
</message>
<message>
<source>Modelled flows against counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modellbelastungen gegen Zählwerte</translation>
</message>
<message>
<source>Modelled flows against counts, as SVG.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modellbelastungen gegen Zählwerte, als SVG.</translation>
</message>
<message>
<source>Models often hold 0 where nothing was counted, so such rows are left out unless this is set.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In Modellen steht oft 0, wo nicht gezählt wurde; solche Zeilen werden daher ausgelassen, sofern dies nicht gesetzt ist.</translation>
</message>
<message>
<source>Models use 0 for a value that is not known, for a closed road, and for a connector that never congests.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In Modellen steht 0 für einen unbekannten Wert, für eine gesperrte Straße oder für eine Anbindung, die nie überlastet wird.</translation>
</message>
<message>
<source>Money per hour, in the unit of the tolls. It turns tolls into minutes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geld pro Stunde, in der Einheit der Maut. Rechnet die Maut in Minuten um.</translation>
</message>
<message>
<source>More</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mehr</translation>
</message>
<message>
<source>More iterations could move a link's flow by up to about {count} vehicles.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Weitere Iterationen könnten die Belastung einer Strecke um bis zu etwa {count} Fahrzeuge ändern.</translation>
</message>
<message>
<source>More tools</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Weitere Werkzeuge</translation>
</message>
<message>
<source>Morning peak hour</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Morgenspitzenstunde</translation>
</message>
<message>
<source>Morning peak trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten der Morgenspitze</translation>
</message>
<message>
<source>Most iterations</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Höchstzahl der Iterationen</translation>
</message>
<message>
<source>Most likely hours were read as minutes. Check the units of time and speed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wahrscheinlich wurden Stunden als Minuten gelesen. Prüfen Sie die Einheiten von Zeit und Geschwindigkeit.</translation>
</message>
<message>
<source>Most likely roads are closed, not joined, or one-way in the wrong direction. “Check network” shows where.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wahrscheinlich sind Straßen gesperrt, nicht verbunden oder Einbahnstraßen in falscher Richtung. „Netz prüfen“ zeigt, wo.</translation>
</message>
<message>
<source>Most likely seconds were read as minutes. Check the units of time and speed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wahrscheinlich wurden Sekunden als Minuten gelesen. Prüfen Sie die Einheiten von Zeit und Geschwindigkeit.</translation>
</message>
<message>
<source>Most likely the demand and the zones use different ids or cover other areas.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wahrscheinlich verwenden Nachfrage und Bezirke verschiedene IDs oder decken verschiedene Gebiete ab.</translation>
</message>
<message>
<source>Most likely the trips are for a day and the capacities for an hour. Set “Capacity factor for the period”, or scale the trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wahrscheinlich gelten die Fahrten für einen Tag und die Kapazitäten für eine Stunde. Setzen Sie „Kapazitätsfaktor für den Zeitraum“, oder skalieren Sie die Fahrten.</translation>
</message>
<message>
<source>Most likely the trips cover more hours than the capacities or count people, or the capacities are for one lane.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wahrscheinlich umfassen die Fahrten mehr Stunden als die Kapazitäten oder zählen Personen, oder die Kapazitäten gelten für einen Fahrstreifen.</translation>
</message>
<message>
<source>Most lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Höchstzahl der Linien</translation>
</message>
<message>
<source>Most roads cannot be driven to and from one another, because they are one-way. If each row stands for both directions, set “One-way or two-way”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die meisten Straßen sind untereinander nicht hin und zurück erreichbar, weil sie Einbahnstraßen sind. Steht jede Zeile für beide Richtungen, setzen Sie „Eine oder beide Richtungen“.</translation>
</message>
<message>
<source>Most rounds</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Höchstzahl der Runden</translation>
</message>
<message>
<source>Most runs need only these</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die meisten Läufe brauchen nur diese</translation>
</message>
<message>
<source>Multiplies every capacity, so that it covers the same period as the demand: 2 for a two-hour peak, about 10 for a whole day.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multipliziert jede Kapazität, damit sie denselben Zeitraum umfasst wie die Nachfrage: 2 für eine zweistündige Spitze, etwa 10 für einen ganzen Tag.</translation>
</message>
<message>
<source>Multiplies every count, so that it covers the same period as the flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multipliziert jeden Zählwert, damit er denselben Zeitraum umfasst wie die Belastungen.</translation>
</message>
<message>
<source>Multiplies every trip: 0.1 turns daily trips into a peak hour with a tenth of them, and 1.2 adds a fifth for growth.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multipliziert jede Fahrt: 0.1 macht aus Tagesfahrten eine Spitzenstunde mit einem Zehntel davon, 1.2 fügt ein Fünftel Zuwachs hinzu.</translation>
</message>
<message>
<source>Multiplies the class's trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multipliziert die Fahrten der Klasse.</translation>
</message>
<message>
<source>Multiplies the present capacity, speed or toll, in place of a new value.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multipliziert die bisherige Kapazität, Geschwindigkeit oder Maut, anstelle eines neuen Werts.</translation>
</message>
<message>
<source>Multiplies the traffic on the roads that leave the area. At 0 there are no gates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multipliziert den Verkehr auf den Straßen, die das Gebiet verlassen. Bei 0 gibt es keine Kordonpunkte.</translation>
</message>
<message>
<source>Multiply by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplizieren mit</translation>
</message>
<message>
<source>NOT AN EQUILIBRIUM: all-or-nothing puts each trip on its free-flow route. The relative gap is {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>KEIN GLEICHGEWICHT: Die Bestwegumlegung legt jede Fahrt auf ihre Route im unbelasteten Netz. Der relative Gap beträgt {gap}.</translation>
</message>
<message>
<source>NOT CONVERGED: the relative gap is {gap} after iteration {count}, and the target is {target}. Allow more iterations before you rely on these flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: Der relative Gap beträgt nach Iteration {count} noch {gap}, der Zielwert ist {target}. Erlauben Sie mehr Iterationen, bevor Sie sich auf diese Belastungen verlassen.</translation>
</message>
<message>
<source>NOT CONVERGED: the relative gap is {gap} after iteration {count}, and the target is {target}. Allow more time before you rely on these flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: Der relative Gap beträgt nach Iteration {count} noch {gap}, der Zielwert ist {target}. Erlauben Sie mehr Zeit, bevor Sie sich auf diese Belastungen verlassen.</translation>
</message>
<message>
<source>NOT CONVERGED: the run got no closer than a relative gap of {gap}, and the target is {target}. It ended with its best flows in iteration {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: Der Lauf kam nicht unter einen relativen Gap von {gap}, und das Ziel ist {target}. Er endete mit seinen besten Belastungen in Iteration {count}.</translation>
</message>
<message>
<source>NOT CONVERGED: these flows are not an equilibrium. Do not rely on them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: Diese Belastungen sind kein Gleichgewicht. Verlassen Sie sich nicht darauf.</translation>
</message>
<message>
<source>NOT CONVERGED: trips and congestion agree only to a gap of {gap} after {rounds} rounds, and the target is {target}. A smaller relative gap may help.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: Fahrten und Stau stimmen nach {rounds} Runden nur bis auf einen Gap von {gap} überein, das Ziel ist {target}. Ein kleinerer relativer Gap kann helfen.</translation>
</message>
<message>
<source>NOT CONVERGED: you stopped the run in iteration {count}, at a relative gap of {gap}. The target is {target}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: Sie haben den Lauf in Iteration {count} bei einem relativen Gap von {gap} angehalten. Der Zielwert ist {target}.</translation>
</message>
<message>
<source>NOT CONVERGED: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT KONVERGIERT: {names}.</translation>
</message>
<message>
<source>NOT MET</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT ERFÜLLT</translation>
</message>
<message>
<source>NOT READY: an assignment would stop with an error.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NICHT BEREIT: Eine Umlegung würde mit einem Fehler abbrechen.</translation>
</message>
<message>
<source>Name</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Name</translation>
</message>
<message>
<source>Name of the site</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Name der Zählstelle</translation>
</message>
<message>
<source>Name one of the scenarios in {table}: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nennen Sie eines der Szenarien in {table}: {names}.</translation>
</message>
<message>
<source>Name the row's scenario.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nennen Sie das Szenario der Zeile.</translation>
</message>
<message>
<source>Names the class's flow field in the result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Benennt das Belastungsfeld der Klasse im Ergebnis.</translation>
</message>
<message>
<source>Nearly all links have a free-flow time of 0, so they never congest. If the field is not filled in, choose a speed instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fast alle Strecken haben bei freiem Fluss die Fahrzeit 0 und werden daher nie überlastet. Ist das Feld nicht gefüllt, wählen Sie stattdessen eine Geschwindigkeit.</translation>
</message>
<message>
<source>Needed only for roads that have no coordinate reference system.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur für Straßen ohne Koordinatenbezugssystem nötig.</translation>
</message>
<message>
<source>Network Wrangler</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Network Wrangler</translation>
</message>
<message>
<source>New road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neue Straße</translation>
</message>
<message>
<source>New roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neue Straßen</translation>
</message>
<message>
<source>New roads from a layer</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neue Straßen aus einem Layer</translation>
</message>
<message>
<source>New roads: {layer}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neue Straßen: {layer}</translation>
</message>
<message>
<source>New scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neues Szenario</translation>
</message>
<message>
<source>New speed ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neue Geschwindigkeit ({unit})</translation>
</message>
<message>
<source>New value</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Neuer Wert</translation>
</message>
<message>
<source>No</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nein</translation>
</message>
<message>
<source>No capacity field was found in {table}, so the built-in capacities of its road classes were used. If it has one, choose it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In {table} wurde kein Kapazitätsfeld gefunden, daher gelten die eingebauten Kapazitäten der Straßenklassen. Gibt es eines, wählen Sie es.</translation>
</message>
<message>
<source>No count in {table} matches a link of {flows}. Check the ids and directions or, for points, the coordinate reference systems and the search distance.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kein Zählwert in {table} passt zu einer Strecke von {flows}. Prüfen Sie IDs und Richtungen oder, bei Punkten, die Koordinatenbezugssysteme und den Suchabstand.</translation>
</message>
<message>
<source>No count was held out, so this fit does not validate the model.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kein Zählwert wurde zurückgehalten, daher validiert diese Anpassung das Modell nicht.</translation>
</message>
<message>
<source>No decay gives a mean cost of {wanted} minutes between these zones. The nearest is {found}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Abnahme ergibt zwischen diesen Bezirken mittlere Kosten von {wanted} Minuten. Am nächsten kommt {found}.</translation>
</message>
<message>
<source>No demand was imported, because the folder has several: {files}. Choose one of them as the model's file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es wurde keine Nachfrage importiert, weil der Ordner mehrere enthält: {files}. Wählen Sie eine davon als Datei des Modells.</translation>
</message>
<message>
<source>No flow changes beyond the noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Belastung ändert sich über das Rauschen hinaus.</translation>
</message>
<message>
<source>No junction has a known position. Choose junctions by node id instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kein Knotenpunkt hat eine bekannte Lage. Wählen Sie Knotenpunkte stattdessen über die Knoten-ID.</translation>
</message>
<message>
<source>No pair's trips rise or fall by more than this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten keiner Beziehung steigen oder fallen um mehr.</translation>
</message>
<message>
<source>No ready-made package was found for this QGIS's Python and numpy. A very new QGIS may have none yet: try the long-term release. Your network may also block the download site.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für Python und numpy dieses QGIS wurde kein fertiges Paket gefunden. Für ein sehr neues QGIS gibt es womöglich noch keines: Versuchen Sie die Langzeitversion. Auch Ihr Netzwerk kann die Downloadseite sperren.</translation>
</message>
<message>
<source>No road can be reached.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Straße ist erreichbar.</translation>
</message>
<message>
<source>No road carries any traffic, so there is nothing to rank.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Straße ist belastet, daher gibt es keine Rangfolge.</translation>
</message>
<message>
<source>No road has any delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auf keiner Straße entsteht Verlustzeit.</translation>
</message>
<message>
<source>No road has these classes in the field “{field}”: {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Straße hat im Feld „{field}“ diese Klassen: {classes}.</translation>
</message>
<message>
<source>No route leads from the main network to zone {zone}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vom Hauptnetz führt keine Route zu Bezirk {zone}.</translation>
</message>
<message>
<source>No route leads from zone {zone} to the main network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von Bezirk {zone} führt keine Route ins Hauptnetz.</translation>
</message>
<message>
<source>No row of {table} lies between two of the zones, whose ids are like {known}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Zeile von {table} verbindet zwei der Bezirke, deren IDs etwa {known} lauten.</translation>
</message>
<message>
<source>No scheduler answers at {address}: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unter {address} antwortet kein Scheduler: {reason}</translation>
</message>
<message>
<source>No speed field was found in {table}, so the built-in speeds of its road classes were used. If it has one, choose it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In {table} wurde kein Geschwindigkeitsfeld gefunden, daher gelten die eingebauten Geschwindigkeiten der Straßenklassen. Gibt es eines, wählen Sie es.</translation>
</message>
<message>
<source>No street lies in any of the zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In keinem der Bezirke liegt eine Straße.</translation>
</message>
<message>
<source>No table of trips? Type how many people live here, and Wardrop makes a first one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Fahrtentabelle? Geben Sie ein, wie viele Menschen hier leben, und Wardrop erzeugt eine erste.</translation>
</message>
<message>
<source>No trip can be generated, because no node or zone can reach another. Check the roads' lengths and directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es lässt sich keine Fahrt erzeugen, weil kein Knoten oder Bezirk einen anderen erreicht. Prüfen Sie Längen und Richtungen der Straßen.</translation>
</message>
<message>
<source>No trip passes these counts, so they cannot be met: {sites}. Check the speeds and connectors near them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Fahrt passiert diese Zählstellen, daher lassen sie sich nicht treffen: {sites}. Prüfen Sie die Geschwindigkeiten und Anbindungen in ihrer Nähe.</translation>
</message>
<message>
<source>No trips can be assigned. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es lassen sich keine Fahrten umlegen. {reason}</translation>
</message>
<message>
<source>No trips can be assigned: all in {table} are 0 or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es lassen sich keine Fahrten umlegen: In {table} sind alle 0 oder leer.</translation>
</message>
<message>
<source>No trips can be assigned: all {trips} in {table} end where they start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es lassen sich keine Fahrten umlegen: Alle {trips} in {table} enden dort, wo sie beginnen.</translation>
</message>
<message>
<source>No trips can be assigned: no route leads from any origin to its destination. Check the network to see where it is broken.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es lassen sich keine Fahrten umlegen: Von keiner Quelle führt eine Route zu ihrem Ziel. Prüfen Sie das Netz, um zu sehen, wo es unterbrochen ist.</translation>
</message>
<message>
<source>No trips can be assigned: none of them has a route.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es lassen sich keine Fahrten umlegen: Keine von ihnen hat eine Route.</translation>
</message>
<message>
<source>No trips lead from one zone to another. Check the network and the rates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine Fahrt führt von einem Bezirk in einen anderen. Prüfen Sie das Netz und die Raten.</translation>
</message>
<message>
<source>No value was filled in or left out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kein Wert wurde ergänzt oder ausgelassen.</translation>
</message>
<message>
<source>No zone of {table} lies near the roads. Check the coordinate reference systems of both layers, and that x and y are not swapped.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kein Bezirk von {table} liegt nahe den Straßen. Prüfen Sie die Koordinatenbezugssysteme beider Layer und ob x und y vertauscht sind.</translation>
</message>
<message>
<source>Node ids</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten-IDs</translation>
</message>
<message>
<source>Node ids with commas between them, or “all”. If no junction is chosen, those in the turns table are taken or, without such a table, all.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten-IDs mit Kommas dazwischen oder „all“. Ist kein Knotenpunkt gewählt, gelten die aus der Abbiegertabelle oder, ohne eine solche, alle.</translation>
</message>
<message>
<source>Node ids, if there are any</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten-IDs, falls vorhanden</translation>
</message>
<message>
<source>Node {node} is a dead end {metres} m from node {other}, and is not joined to it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten {node} ist eine Sackgasse, {metres} m von Knoten {other} entfernt und nicht mit ihm verbunden.</translation>
</message>
<message>
<source>Nodes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten</translation>
</message>
<message>
<source>Nodes at which roads end on different levels, and do not meet: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten, an denen Straßen auf verschiedenen Ebenen enden und sich nicht treffen: {count}.</translation>
</message>
<message>
<source>Nodes or zones that start no trips, because no other can be reached from them: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten oder Bezirke ohne abgehende Fahrten, weil von ihnen kein anderer erreichbar ist: {count}.</translation>
</message>
<message>
<source>Nodes that have signals, priority rules, a time or a capacity in {file}: {count}. Here a junction delays traffic only by the fixed times of its turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten, die in {file} Signale, Vorfahrtsregeln, eine Zeit oder eine Kapazität haben: {count}. Hier hält ein Knotenpunkt den Verkehr nur um die festen Zeiten seiner Abbieger auf.</translation>
</message>
<message>
<source>Nodes with a lower id are zone centroids: trips start and end there, but no route passes through them. Unset, it is what a TNTP file states.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knoten mit kleinerer ID sind Bezirksschwerpunkte: Fahrten beginnen und enden dort, aber keine Route führt hindurch. Ohne Angabe gilt der Wert aus einer TNTP-Datei.</translation>
</message>
<message>
<source>None</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keine</translation>
</message>
<message>
<source>None of the turns in {table} is in the network. {example} Check that the turns use the same ids as the roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Keiner der Abbieger in {table} ist im Netz. {example} Prüfen Sie, ob die Abbieger dieselben IDs verwenden wie die Straßen.</translation>
</message>
<message>
<source>Not all rows were written. Is the disk full?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es wurden nicht alle Zeilen geschrieben. Ist der Datenträger voll?</translation>
</message>
<message>
<source>Not checked: overload, as all-or-nothing ignores capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht geprüft: Überlastung, da Alles-oder-nichts die Kapazität nicht beachtet.</translation>
</message>
<message>
<source>Not checked: overload, as no road in use has a limited capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht geprüft: Überlastung, da keine genutzte Straße eine begrenzte Kapazität hat.</translation>
</message>
<message>
<source>Not checked: the trips' lengths and speeds, as some roads have no known length.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht geprüft: Längen und Geschwindigkeiten der Fahrten, da die Länge mancher Straßen unbekannt ist.</translation>
</message>
<message>
<source>Not checked: the unit of length, and gaps between roads. The roads' coordinates cannot be converted from their CRS: it may be the wrong one, or need a datum grid that is not installed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht geprüft: die Längeneinheit und Lücken zwischen Straßen. Die Koordinaten der Straßen lassen sich nicht aus ihrem KBS umrechnen: Es ist vielleicht das falsche oder braucht ein Datumsgitter, das nicht installiert ist.</translation>
</message>
<message>
<source>Not checked: whether the flows agree with traffic counts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht geprüft: ob die Belastungen mit Zählwerten übereinstimmen.</translation>
</message>
<message>
<source>Not known</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unbekannt</translation>
</message>
<message>
<source>Not set</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht gesetzt</translation>
</message>
<message>
<source>Note: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hinweis: {message}</translation>
</message>
<message>
<source>Nothing states the unit of the field “{field}”, so lengths, speeds and vehicle-km are left blank. The flows do not depend on it. To have them, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einheit des Felds „{field}“ ist nirgends angegeben, daher bleiben Längen, Geschwindigkeiten und Fahrzeug-km leer. Die Belastungen hängen nicht davon ab. Um die Werte zu erhalten, setzen Sie „Längeneinheit“.</translation>
</message>
<message>
<source>Nothing states the unit of the field “{field}”. It was taken as {unit}, like the speeds; if that is wrong, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einheit des Felds „{field}“ ist nirgends angegeben. Angenommen wurde {unit}, wie bei den Geschwindigkeiten; ist das falsch, setzen Sie „Längeneinheit“.</translation>
</message>
<message>
<source>Nothing states the unit of the roads' lengths, so trips were generated as if it were km. If that is wrong, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Längeneinheit der Straßen ist nirgends angegeben, daher wurden die Fahrten mit km erzeugt. Ist das falsch, setzen Sie „Längeneinheit“.</translation>
</message>
<message>
<source>Number of gates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzahl der Kordonpunkte</translation>
</message>
<message>
<source>Number of roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzahl der Straßen</translation>
</message>
<message>
<source>Number of scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzahl der Szenarien</translation>
</message>
<message>
<source>Number of selected trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzahl der ausgewählten Fahrten</translation>
</message>
<message>
<source>Number of trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzahl der Fahrten</translation>
</message>
<message>
<source>Number of zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anzahl der Bezirke</translation>
</message>
<message>
<source>OMX files need a part of GDAL that is not installed. On Windows, run OSGeo4W Setup and add the package gdal-hdf5 or python3-h5py. Or use a .csv file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>OMX-Dateien brauchen einen Teil von GDAL, der nicht installiert ist. Starten Sie unter Windows OSGeo4W Setup und fügen Sie das Paket gdal-hdf5 oder python3-h5py hinzu. Oder verwenden Sie eine .csv-Datei.</translation>
</message>
<message>
<source>OSMnx</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>OSMnx</translation>
</message>
<message>
<source>OUT OF DATE: the inputs or settings have changed since this run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>VERALTET: Die Eingaben oder Einstellungen haben sich seit diesem Lauf geändert.</translation>
</message>
<message>
<source>OUT OF DATE: this sheet's result has been removed or replaced. Make a new sheet.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>VERALTET: Das Ergebnis dieses Blatts wurde entfernt oder ersetzt. Erstellen Sie ein neues Blatt.</translation>
</message>
<message>
<source>Of those that cut off no trips, “{name}” has the fewest vehicle-hours ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von denen, die keine Fahrten abschneiden, hat „{name}“ die wenigsten Fahrzeugstunden ({change}).</translation>
</message>
<message>
<source>Of {count} closures, the worst is {name}. Trips cut off: {trips}; hours of cost for all others: {change}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von {count} Sperrungen ist {name} die schädlichste. Abgeschnittene Fahrten: {trips}; Kosten in Stunden für alle übrigen: {change}.</translation>
</message>
<message>
<source>On empty roads, the average trip would take {time}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auf leeren Straßen würde die mittlere Fahrt {time} dauern.</translation>
</message>
<message>
<source>On empty roads, the trips would average {speed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auf leeren Straßen kämen die Fahrten im Mittel auf {speed}.</translation>
</message>
<message>
<source>One direction is followed: {bound} ({direction}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Richtung wird verfolgt: {bound} ({direction}).</translation>
</message>
<message>
<source>One step before your first map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Noch ein Schritt bis zur ersten Karte</translation>
</message>
<message>
<source>One-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einbahn</translation>
</message>
<message>
<source>One-way or two-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine oder beide Richtungen</translation>
</message>
<message>
<source>One-way traps</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einbahnfallen</translation>
</message>
<message>
<source>One-way, as it is drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einbahnstraße in Zeichenrichtung</translation>
</message>
<message>
<source>One-way: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einbahnstraße: {roads}</translation>
</message>
<message>
<source>Only at dead ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur in Sackgassen</translation>
</message>
<message>
<source>Only one of the roads and the zones has a coordinate reference system. Both were taken to be in the same one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von Straßen und Bezirken hat nur eines ein Koordinatenbezugssystem. Für beide wurde dasselbe angenommen.</translation>
</message>
<message>
<source>Only one of {table} and the roads has a coordinate reference system. Both were taken to be in the same one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Von {table} und den Straßen hat nur eines ein Koordinatenbezugssystem. Für beide wurde dasselbe angenommen.</translation>
</message>
<message>
<source>Only {written} of {rows} rows arrived</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur {written} von {rows} Zeilen sind angekommen</translation>
</message>
<message>
<source>Open Terminal, from Applications &gt; Utilities.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Öffnen Sie Terminal unter Programme &gt; Dienstprogramme.</translation>
</message>
<message>
<source>Open a terminal. If pip is missing, install your system's package python3-pip first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Öffnen Sie ein Terminal. Fehlt pip, installieren Sie zuerst das Paket python3-pip Ihres Systems.</translation>
</message>
<message>
<source>Open example</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beispiel öffnen</translation>
</message>
<message>
<source>Open the Wardrop panel to see how to go on.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Öffnen Sie das Wardrop-Bedienfeld, um zu sehen, wie es weitergeht.</translation>
</message>
<message>
<source>Open to cars</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Für Pkw offen</translation>
</message>
<message>
<source>Open “OSGeo4W Shell” from the QGIS folder of the Start menu.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Öffnen Sie „OSGeo4W Shell“ aus dem QGIS-Ordner des Startmenüs.</translation>
</message>
<message>
<source>OpenStreetMap</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>OpenStreetMap</translation>
</message>
<message>
<source>OpenStreetMap's polygons, to place people and jobs. Roads from an .osm.pbf file bring their own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Polygone von OpenStreetMap, um Einwohner und Arbeitsplätze zu verteilen. Straßen aus einer .osm.pbf-Datei bringen ihre eigenen mit.</translation>
</message>
<message>
<source>Or distribute the trips of your zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Oder die Fahrten Ihrer Bezirke verteilen</translation>
</message>
<message>
<source>Orange points miss the criteria.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Orange Punkte verfehlen die Kriterien.</translation>
</message>
<message>
<source>Ordering the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Netz wird geordnet</translation>
</message>
<message>
<source>Ordnance Survey</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ordnance Survey</translation>
</message>
<message>
<source>Origin</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quelle</translation>
</message>
<message>
<source>Origin-destination pairs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quelle-Ziel-Beziehungen</translation>
</message>
<message>
<source>Origins, destinations and trips, ready to be assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quellen, Ziele und Fahrten, bereit zur Umlegung.</translation>
</message>
<message>
<source>Other settings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Weitere Einstellungen</translation>
</message>
<message>
<source>Otherwise a two-way road is closed in both directions at once.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sonst wird eine Straße in beiden Richtungen zugleich gesperrt.</translation>
</message>
<message>
<source>Out of date. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Veraltet. {reason}</translation>
</message>
<message>
<source>Out of date: {runs}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Veraltet: {runs}</translation>
</message>
<message>
<source>Output</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgabe</translation>
</message>
<message>
<source>Overrides the direction field. Without such a field, a row with node ids is one direction and a line without them is two-way.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geht dem Richtungsfeld vor. Ohne ein solches Feld ist eine Zeile mit Knoten-IDs eine Richtung, und eine Linie ohne sie gilt für beide.</translation>
</message>
<message>
<source>Overture</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Overture</translation>
</message>
<message>
<source>PDF (*.pdf)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>PDF (*.pdf)</translation>
</message>
<message>
<source>Page {page} of {pages}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Seite {page} von {pages}</translation>
</message>
<message>
<source>Pairs that cost nothing were given half the least other cost from their origin, as the power is negative: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beziehungen ohne Aufwand erhielten die Hälfte der kleinsten anderen Kosten ihrer Quelle, da der Exponent negativ ist: {count}.</translation>
</message>
<message>
<source>Pairs whose trips have no route</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beziehungen, deren Fahrten keine Route haben</translation>
</message>
<message>
<source>Pairs with no cost get no trips: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beziehungen ohne Kosten erhalten keine Fahrten: {count}.</translation>
</message>
<message>
<source>Pairs with no route are left empty: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beziehungen ohne Route bleiben leer: {count}.</translation>
</message>
<message>
<source>Penalty (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zuschlag (min)</translation>
</message>
<message>
<source>Penalty for turning across traffic (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zuschlag für Abbiegen über den Gegenverkehr (Minuten)</translation>
</message>
<message>
<source>People</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einwohner</translation>
</message>
<message>
<source>People and jobs were placed by: {sources}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einwohner und Arbeitsplätze wurden verteilt nach: {sources}.</translation>
</message>
<message>
<source>Percent RMSE</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>RMSE in Prozent</translation>
</message>
<message>
<source>Percent RMSE of held-out counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>RMSE der zurückgehaltenen Zählwerte in Prozent</translation>
</message>
<message>
<source>Percent of counts that meet the criteria</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prozent der Zählwerte, die die Kriterien erfüllen</translation>
</message>
<message>
<source>Percent of counts with GEH under 5</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prozent der Zählwerte mit GEH unter 5</translation>
</message>
<message>
<source>Percent of held-out counts that meet the criteria</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prozent der zurückgehaltenen Zählwerte, die die Kriterien erfüllen</translation>
</message>
<message>
<source>Period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeitraum</translation>
</message>
<message>
<source>Pick junctions on the map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knotenpunkte auf der Karte wählen</translation>
</message>
<message>
<source>Place (X,Y)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ort (X,Y)</translation>
</message>
<message>
<source>Plain table</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einfache Tabelle</translation>
</message>
<message>
<source>Plausibility</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Plausibilität</translation>
</message>
<message>
<source>Plausible</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Plausibel</translation>
</message>
<message>
<source>Points</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Punkte</translation>
</message>
<message>
<source>Points in the roads' coordinates, as “x y; x y”. Each picks the nearest junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Punkte in den Koordinaten der Straßen, als „x y; x y“. Jeder wählt den nächsten Knotenpunkt.</translation>
</message>
<message>
<source>Points on the roads, or a table with road_id or with from_node and to_node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Punkte auf den Straßen oder eine Tabelle mit road_id oder mit from_node und to_node.</translation>
</message>
<message>
<source>Points on the roads, or a table with road_id or with from_node and to_node. A row with a via_node counts a turn.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Punkte auf den Straßen oder eine Tabelle mit road_id oder mit from_node und to_node. Eine Zeile mit via_node zählt einen Abbieger.</translation>
</message>
<message>
<source>Points or polygons with the ids that the demand uses. Without them, the ids are nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Punkte oder Polygone mit den IDs, die die Nachfrage verwendet. Ohne sie sind die IDs Knoten.</translation>
</message>
<message>
<source>Population</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einwohnerzahl</translation>
</message>
<message>
<source>Power of the cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exponent der Kosten</translation>
</message>
<message>
<source>Preparing the engine (slow only the first time)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechenkern wird vorbereitet (nur beim ersten Mal langsam)</translation>
</message>
<message>
<source>Preset</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Voreinstellung</translation>
</message>
<message>
<source>Press “Try again”. Wardrop finds that Python, and does the rest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Drücken Sie „Erneut versuchen“. Wardrop findet dieses Python und erledigt den Rest.</translation>
</message>
<message>
<source>Print map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Karte drucken</translation>
</message>
<message>
<source>Problem</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Problem</translation>
</message>
<message>
<source>Problems</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Probleme</translation>
</message>
<message>
<source>Problems found</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gefundene Probleme</translation>
</message>
<message>
<source>QGIS has misread the file behind {table}. {reason} Add the file again with Layer &gt; Add Layer &gt; Add Delimited Text Layer, and state its separator, its decimal mark and the lines to skip.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>QGIS hat die Datei hinter {table} falsch gelesen. {reason} Fügen Sie die Datei über Layer &gt; Layer hinzufügen &gt; Getrennte Textdatei als Layer hinzufügen erneut hinzu, und geben Sie Trennzeichen, Dezimalzeichen und zu überspringende Zeilen an.</translation>
</message>
<message>
<source>QGIS knows no format with that ending</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>QGIS kennt kein Format mit dieser Endung</translation>
</message>
<message>
<source>RMSE (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>RMSE (%)</translation>
</message>
<message>
<source>RMSE is {rmse}% of the mean count, and R² is {r_squared}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der RMSE beträgt {rmse} % des mittleren Zählwerts, R² ist {r_squared}.</translation>
</message>
<message>
<source>Random trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zufällige Fahrten</translation>
</message>
<message>
<source>Random trips generated: {count}, with a mean drawn length of {mean} km. They stand for no real travel.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erzeugte zufällige Fahrten: {count}, mit einer mittleren gezogenen Weite von {mean} km. Sie stehen für keinen wirklichen Verkehr.</translation>
</message>
<message>
<source>Rank</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rang</translation>
</message>
<message>
<source>Rank road closures</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßensperrungen bewerten</translation>
</message>
<message>
<source>Ranking</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rangfolge</translation>
</message>
<message>
<source>Read with: {settings}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gelesen mit: {settings}</translation>
</message>
<message>
<source>Reading files</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lesen von Dateien</translation>
</message>
<message>
<source>Reading the demand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nachfrage wird gelesen</translation>
</message>
<message>
<source>Reading the input</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eingabe wird gelesen</translation>
</message>
<message>
<source>Recognise</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch</translation>
</message>
<message>
<source>Recognised, it is per lane in GMNS and in fields such as lane_capacity, and otherwise for all lanes of one direction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch gilt sie in GMNS und in Feldern wie lane_capacity je Fahrstreifen, sonst für alle Fahrstreifen einer Richtung.</translation>
</message>
<message>
<source>Recognised, it is seconds in GMNS movements and in fields such as penalty_s, and otherwise minutes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch gelten Sekunden bei GMNS-Fahrbeziehungen und Feldern wie penalty_s, sonst Minuten.</translation>
</message>
<message>
<source>Recognised, it is the first of these that both tables allow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch gilt die erste dieser Möglichkeiten, die beide Tabellen zulassen.</translation>
</message>
<message>
<source>Recognised, it is the unit in the field's name or the format, and otherwise km/h.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch gilt die Einheit im Feldnamen oder Format, sonst km/h.</translation>
</message>
<message>
<source>Recognised, it is the unit in the field's name, and otherwise minutes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch gilt die Einheit im Feldnamen, sonst Minuten.</translation>
</message>
<message>
<source>Recognised, it is the unit that agrees with the lines, or that in the field's name or the format.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch gilt die Einheit, die zu den Linien passt, oder die im Feldnamen oder Format.</translation>
</message>
<message>
<source>Recognised, links are matched by their lines if both results have lines, and otherwise by their node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch werden Strecken über ihre Linien zugeordnet, wenn beide Ergebnisse Linien haben, sonst über ihre Knoten-IDs.</translation>
</message>
<message>
<source>Recognised, no route passes through a node that is flagged as a centroid, while a junction on which a zone's point merely lies stays open.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automatisch führt keine Route durch einen als Schwerpunkt gekennzeichneten Knoten, während ein Knotenpunkt, auf dem nur der Punkt eines Bezirks liegt, offen bleibt.</translation>
</message>
<message>
<source>Relative gap</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Relativer Gap</translation>
</message>
<message>
<source>Relative gap of the results</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Relativer Gap der Ergebnisse</translation>
</message>
<message>
<source>Remove</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entfernen</translation>
</message>
<message>
<source>Remove change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Änderung entfernen</translation>
</message>
<message>
<source>Remove the row</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeile entfernen</translation>
</message>
<message>
<source>Report</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bericht</translation>
</message>
<message>
<source>Report…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bericht…</translation>
</message>
<message>
<source>Restart QGIS and open the Wardrop panel, which will set the engine up again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Starten Sie QGIS neu und öffnen Sie das Wardrop-Bedienfeld; es richtet den Rechenkern erneut ein.</translation>
</message>
<message>
<source>Restart QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Starten Sie QGIS neu.</translation>
</message>
<message>
<source>Restore defaults</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Standardwerte wiederherstellen</translation>
</message>
<message>
<source>Result</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ergebnis</translation>
</message>
<message>
<source>Retail jobs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arbeitsplätze im Handel</translation>
</message>
<message>
<source>Reversible roads, which were left out because their direction changes during the day: {count}. To use them, set their “oneway” for your period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen mit Richtungswechsel, die ausgelassen wurden, weil sich ihre Richtung im Lauf des Tages ändert: {count}. Um sie zu verwenden, setzen Sie ihr „oneway“ für Ihren Zeitraum.</translation>
</message>
<message>
<source>Right</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechts</translation>
</message>
<message>
<source>River</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fluss</translation>
</message>
<message>
<source>Road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße</translation>
</message>
<message>
<source>Road class</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßenklasse</translation>
</message>
<message>
<source>Road classes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßenklassen</translation>
</message>
<message>
<source>Road classes are set, but {table} has no field such as road_class to look them up by. Choose one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßenklassen sind gesetzt, aber {table} hat kein Feld wie road_class, um sie nachzuschlagen. Wählen Sie eines.</translation>
</message>
<message>
<source>Road fields and units</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßenfelder und Einheiten</translation>
</message>
<message>
<source>Road id</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen-ID</translation>
</message>
<message>
<source>Road id of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen-ID des Zählwerts</translation>
</message>
<message>
<source>Road name</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßenname</translation>
</message>
<message>
<source>Road {road}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße {road}</translation>
</message>
<message>
<source>Road {road} ends {metres} m from another road, and is not joined to it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße {road} endet {metres} m vor einer anderen Straße und ist nicht mit ihr verbunden.</translation>
</message>
<message>
<source>Road {road} is on an island that is not joined to the main network. Links on it: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße {road} liegt auf einer Insel, die nicht mit dem Hauptnetz verbunden ist. Strecken darauf: {count}.</translation>
</message>
<message>
<source>Road, node or zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße, Knoten oder Bezirk</translation>
</message>
<message>
<source>Roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen</translation>
</message>
<message>
<source>Roads from which every turn is banned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen, von denen aus jeder Abbieger verboten ist</translation>
</message>
<message>
<source>Roads from which every turn is banned: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen, von denen aus jeder Abbieger verboten ist: {count}.</translation>
</message>
<message>
<source>Roads left out because cars have no access: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgelassene Straßen ohne Zufahrt für Pkw: {count}.</translation>
</message>
<message>
<source>Roads left out because their line is empty or has no length: {count} ({places}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgelassene Straßen, deren Linie leer ist oder keine Länge hat: {count} ({places}).</translation>
</message>
<message>
<source>Roads left out because they are closed both ways: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgelassene Straßen, die in beiden Richtungen gesperrt sind: {count}.</translation>
</message>
<message>
<source>Roads meet where they share a node id or, without ids, where their lines touch.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen treffen sich, wo sie eine Knoten-ID teilen oder, ohne IDs, wo sich ihre Linien berühren.</translation>
</message>
<message>
<source>Roads taken as one-way, because {fields} has one direction only: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Als Einbahnstraßen gelesene Straßen, weil {fields} nur eine Richtung hat: {count}.</translation>
</message>
<message>
<source>Roads that are drawn on top of another: {count}. Both were kept, so their capacities add up; delete any that are copies. {example}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen, die über eine andere gezeichnet sind: {count}. Beide wurden behalten, ihre Kapazitäten addieren sich also; löschen Sie Kopien. {example}</translation>
</message>
<message>
<source>Roads whose lanes for buses or shared cars were not counted: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen, deren Fahrstreifen für Busse oder Fahrgemeinschaften nicht gezählt wurden: {count}.</translation>
</message>
<message>
<source>Roads whose “{tag}” tag has no fixed value, so that their class decides: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen, deren Tag „{tag}“ keinen festen Wert hat, sodass ihre Klasse entscheidet: {count}.</translation>
</message>
<message>
<source>Roads with a rule that holds only at some times, and was not applied: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen mit einer Regel, die nur zeitweise gilt und nicht angewendet wurde: {count}.</translation>
</message>
<message>
<source>Roads with no direction, taken as two-way: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen ohne Richtung, als in beiden Richtungen befahrbar gelesen: {count}.</translation>
</message>
<message>
<source>Roads © OpenStreetMap contributors, ODbL</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straßen © OpenStreetMap-Mitwirkende, ODbL</translation>
</message>
<message>
<source>Route choice</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Routenwahl</translation>
</message>
<message>
<source>Router</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Routensuche</translation>
</message>
<message>
<source>Routes through nodes that are zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Routen durch Bezirksknoten</translation>
</message>
<message>
<source>Rows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen</translation>
</message>
<message>
<source>Rows above or below the data in {table} were taken for titles and notes: {rows}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen über oder unter den Daten in {table} wurden als Titel und Anmerkungen gelesen: {rows}</translation>
</message>
<message>
<source>Rows of totals in {table} were passed over: {rows}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Summenzeilen in {table} wurden übergangen: {rows}.</translation>
</message>
<message>
<source>Rows of {table} that fit more than one turn, and apply to all of them: {count} (rows {rows}). A via node tells places apart, and road ids tell parallel roads apart.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen von {table}, die auf mehrere Abbieger passen und für alle gelten: {count} (Zeilen {rows}). Ein Über-Knoten unterscheidet Orte, Straßen-IDs unterscheiden parallele Straßen.</translation>
</message>
<message>
<source>Rows of {table} with an empty penalty, whose turns are allowed: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen von {table} mit leerem Zuschlag, deren Abbieger erlaubt sind: {count}.</translation>
</message>
<message>
<source>Rows of {table} with fewer cells than the header: {count}, first row {number}. The missing cells were taken as empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen von {table} mit weniger Zellen als die Kopfzeile: {count}, zuerst Zeile {number}. Die fehlenden Zellen gelten als leer.</translation>
</message>
<message>
<source>Rows read from {file}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus {file} gelesene Zeilen: {count}.</translation>
</message>
<message>
<source>Rows that are read as two-way but already have an opposite row: {count}. Each of these roads counts twice, with double its capacity. If each row is one direction, set “One-way or two-way” accordingly.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen, die für beide Richtungen gelesen werden, aber schon eine Gegenzeile haben: {count}. Jede dieser Straßen zählt doppelt, mit doppelter Kapazität. Ist jede Zeile eine Richtung, setzen Sie „Eine oder beide Richtungen“ entsprechend.</translation>
</message>
<message>
<source>Rows that repeat a pair of origin and destination were added up: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Addierte Zeilen, die eine Quelle-Ziel-Beziehung wiederholen: {count}.</translation>
</message>
<message>
<source>Rows with a count of 0 were taken as not counted, and left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen mit dem Zählwert 0, die als nicht gezählt gelten und ausgelassen wurden: {count}.</translation>
</message>
<message>
<source>Rows with no count were left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgelassene Zeilen ohne Zählwert: {count}.</translation>
</message>
<message>
<source>Rows with no direction, taken as one-way: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen ohne Richtung, als eine Richtung gelesen: {count}.</translation>
</message>
<message>
<source>Rows with nothing in “{field}” hold no trips: {count}, the first at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeilen ohne Wert in „{field}“ enthalten keine Fahrten: {count}, die erste bei {place}.</translation>
</message>
<message>
<source>Run</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechnen</translation>
</message>
<message>
<source>Run all again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alles neu rechnen</translation>
</message>
<message>
<source>Run many scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viele Szenarien rechnen</translation>
</message>
<message>
<source>Run scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario rechnen</translation>
</message>
<message>
<source>Run the base and every scenario that is out of date or has no result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechnet den Basisfall und jedes Szenario, das veraltet ist oder kein Ergebnis hat.</translation>
</message>
<message>
<source>Run the engine outside QGIS, in a Python that you pick.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Den Rechenkern außerhalb von QGIS ausführen, in einem Python Ihrer Wahl.</translation>
</message>
<message>
<source>Run the model first: the counts are compared with its result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechnen Sie zuerst das Modell: Die Zählwerte werden mit seinem Ergebnis verglichen.</translation>
</message>
<message>
<source>Run the model, and its result appears here.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechnen Sie das Modell, dann erscheint hier das Ergebnis.</translation>
</message>
<message>
<source>Run the scenarios on the Dask scheduler at this address.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Szenarien auf dem Dask-Scheduler unter dieser Adresse rechnen.</translation>
</message>
<message>
<source>Runs every scenario in a table of changes against the same base, several at a time. Each is saved as it ends, so a batch that was broken off goes on where it stopped.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rechnet jedes Szenario einer Änderungstabelle gegen denselben Basisfall, mehrere zugleich. Jedes wird nach Abschluss gespeichert, sodass ein abgebrochener Stapel dort fortfährt, wo er stand.</translation>
</message>
<message>
<source>R²</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R²</translation>
</message>
<message>
<source>R² of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R² der Zellen</translation>
</message>
<message>
<source>R² of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R² der Randsummen</translation>
</message>
<message>
<source>SUMO</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SUMO</translation>
</message>
<message>
<source>SUMO has no capacities. Each lane was given one by its speed, from 300 vehicles an hour at walking pace to 2000 on a motorway, and traffic lights were not considered.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SUMO hat keine Kapazitäten. Jeder Fahrstreifen erhielt eine nach seiner Geschwindigkeit, von 300 Fahrzeugen je Stunde bei Schritttempo bis 2000 auf einer Autobahn; Ampeln wurden nicht berücksichtigt.</translation>
</message>
<message>
<source>SYNTHETIC: {trips} trips by car in the evening peak hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SYNTHETISCH: {trips} Pkw-Fahrten in der Abendspitzenstunde.</translation>
</message>
<message>
<source>SYNTHETIC: {trips} trips by car in the morning peak hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SYNTHETISCH: {trips} Pkw-Fahrten in der Morgenspitzenstunde.</translation>
</message>
<message>
<source>SYNTHETIC: {trips} trips by car on a weekday.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SYNTHETISCH: {trips} Pkw-Fahrten an einem Werktag.</translation>
</message>
<message>
<source>Save these layers in a GeoPackage, with their styles and settings.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Speichert diese Layer mit ihren Stilen und Einstellungen in einem GeoPackage.</translation>
</message>
<message>
<source>Says which turns cross oncoming traffic, and on which side turning arrows are drawn. Only QGIS can recognise it, by the country in which the roads lie.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bestimmt, welche Abbieger den Gegenverkehr kreuzen und auf welcher Seite Abbiegepfeile gezeichnet werden. Nur QGIS kann die Seite erkennen, anhand des Landes, in dem die Straßen liegen.</translation>
</message>
<message>
<source>Scatter plot</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Streudiagramm</translation>
</message>
<message>
<source>Scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario</translation>
</message>
<message>
<source>Scenario (tick one at a time)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario (jeweils nur eines ankreuzen)</translation>
</message>
<message>
<source>Scenario {number}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario {number}</translation>
</message>
<message>
<source>Scenario: {verdict}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenario: {verdict}</translation>
</message>
<message>
<source>Scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenarien</translation>
</message>
<message>
<source>Scenarios in the folder that were solved by Frank-Wolfe: {count}. They keep its noise. Choose another folder to solve them exactly.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenarien im Ordner, die mit Frank-Wolfe gelöst wurden: {count}. Sie behalten dessen Rauschen. Wählen Sie einen anderen Ordner, um sie exakt zu lösen.</translation>
</message>
<message>
<source>Scenarios taken from an earlier run: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus einem früheren Lauf übernommene Szenarien: {count}.</translation>
</message>
<message>
<source>Scenarios: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Szenarien: {count}.</translation>
</message>
<message>
<source>Screenline totals</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Summen an Schnittlinien</translation>
</message>
<message>
<source>Screenline totals within their tolerance (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Summen an Schnittlinien innerhalb ihrer Toleranz (%)</translation>
</message>
<message>
<source>Screenline totals within {tolerance}%: {met} of {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Summen an Schnittlinien innerhalb von {tolerance}%: {met} von {count}.</translation>
</message>
<message>
<source>Screenlines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Schnittlinien</translation>
</message>
<message>
<source>Screenlines that miss: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verfehlte Schnittlinien: {names}.</translation>
</message>
<message>
<source>Search distance (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Suchabstand (Meter)</translation>
</message>
<message>
<source>Seconds</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sekunden</translation>
</message>
<message>
<source>See the parameter “{label}” ({key}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Siehe den Parameter „{label}“ ({key}).</translation>
</message>
<message>
<source>Seed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Startwert</translation>
</message>
<message>
<source>Select a link: give its road's id, its two nodes, or a place on it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie eine Strecke: Geben Sie die ID ihrer Straße, ihre beiden Knoten oder einen Ort auf ihr an.</translation>
</message>
<message>
<source>Select a zone: give its id, or a place in it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wählen Sie einen Bezirk: Geben Sie seine ID oder einen Ort in ihm an.</translation>
</message>
<message>
<source>Select link</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Streckenspinne</translation>
</message>
<message>
<source>Select zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirksspinne</translation>
</message>
<message>
<source>Selected features only ({count})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur ausgewählte Objekte ({count})</translation>
</message>
<message>
<source>Selected flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Spinnenbelastungen</translation>
</message>
<message>
<source>Selected link</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgewählte Strecke</translation>
</message>
<message>
<source>Selected links: {links}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgewählte Strecken: {links}.</translation>
</message>
<message>
<source>Selected trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgewählte Fahrten</translation>
</message>
<message>
<source>Selected trips need a selected link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgewählte Fahrten brauchen eine ausgewählte Strecke.</translation>
</message>
<message>
<source>Selected zones: {zones}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausgewählte Bezirke: {zones}.</translation>
</message>
<message>
<source>Separate several with commas. Without zones, these are node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Trennen Sie mehrere mit Kommas. Ohne Bezirke sind dies Knoten-IDs.</translation>
</message>
<message>
<source>Service jobs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arbeitsplätze in Dienstleistungen</translation>
</message>
<message>
<source>Setting</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einstellung</translation>
</message>
<message>
<source>Settings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einstellungen</translation>
</message>
<message>
<source>Settings of all scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einstellungen aller Szenarien</translation>
</message>
<message>
<source>Several files could belong to {file}: {files}. Keep only one of them in its folder.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mehrere Dateien könnten zu {file} gehören: {files}. Lassen Sie nur eine davon in ihrem Ordner.</translation>
</message>
<message>
<source>Several layers are called “{name}”. Rename one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mehrere Layer heißen „{name}“. Benennen Sie einen um.</translation>
</message>
<message>
<source>Several nodes in {file} share a zone_id and none is marked as its centroid, so origins and destinations were taken for node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mehrere Knoten in {file} teilen sich eine zone_id, und keiner ist als Schwerpunkt gekennzeichnet; Quellen und Ziele wurden daher als Knoten-IDs gelesen.</translation>
</message>
<message>
<source>Severity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Schwere</translation>
</message>
<message>
<source>Share</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anteil</translation>
</message>
<message>
<source>Share of counts to hold out</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anteil zurückgehaltener Zählwerte</translation>
</message>
<message>
<source>Share of the flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anteil an der Belastung</translation>
</message>
<message>
<source>Show all options, by topic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeigt alle Optionen nach Thema.</translation>
</message>
<message>
<source>Show distances in</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entfernungen anzeigen in</translation>
</message>
<message>
<source>Show only warnings and errors.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nur Warnungen und Fehler anzeigen.</translation>
</message>
<message>
<source>Show the options that most runs need.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeigt die Optionen, die die meisten Läufe brauchen.</translation>
</message>
<message>
<source>Show the time to reach the place, and not the time from it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zeit bis zum Ort zeigen, nicht die Zeit von ihm aus.</translation>
</message>
<message>
<source>Show the version.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Version anzeigen.</translation>
</message>
<message>
<source>Showing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gezeigt</translation>
</message>
<message>
<source>Shows the difference between any two tables of flows, which need not have the same links. Changes that may be no more than convergence noise are marked.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeigt die Differenz zweier beliebiger Belastungstabellen, die nicht dieselben Strecken haben müssen. Änderungen, die bloßes Konvergenzrauschen sein können, werden gekennzeichnet.</translation>
</message>
<message>
<source>Shows the roads that a zone's trips use, and where these trips come from and go.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeigt, welche Straßen die Fahrten eines Bezirks nutzen, woher sie kommen und wohin sie führen.</translation>
</message>
<message>
<source>Shows where the traffic on a road comes from and goes, as flows and as a table of origins and destinations. A trip that uses several of the selected links counts once.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeigt, woher der Verkehr einer Straße kommt und wohin er fährt, als Belastungen und als Tabelle von Quellen und Zielen. Eine Fahrt über mehrere der ausgewählten Strecken zählt einmal.</translation>
</message>
<message>
<source>Site</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zählstelle</translation>
</message>
<message>
<source>Skims</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kenngrößenmatrizen</translation>
</message>
<message>
<source>Skims are limited to {limit} zones, and the trips have {count} different ends. Group them into zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kenngrößenmatrizen sind auf {limit} Bezirke begrenzt, und die Fahrten haben {count} verschiedene Enden. Fassen Sie diese zu Bezirken zusammen.</translation>
</message>
<message>
<source>Skims as OMX</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kenngrößenmatrizen als OMX</translation>
</message>
<message>
<source>Slope of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Steigung der Zellen</translation>
</message>
<message>
<source>Slope of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Steigung der Randsummen</translation>
</message>
<message>
<source>Small circles taken for one-way roundabouts: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kleine Ringe, die als Kreisverkehre mit einer Fahrtrichtung gelesen wurden: {count}.</translation>
</message>
<message>
<source>Small jobs always do. In large ones, trips from nearby origins otherwise share a search, which is far faster and keeps the distribution of lengths.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bei kleinen Aufgaben geschieht das immer. Bei großen teilen sich sonst Fahrten benachbarter Quellen eine Suche, was weit schneller ist und die Verteilung der Weiten erhält.</translation>
</message>
<message>
<source>Some counts take no part in the fitting. How well they are met is the real test.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einige Zählwerte nehmen an der Anpassung nicht teil. Wie gut sie getroffen werden, ist die eigentliche Probe.</translation>
</message>
<message>
<source>Some features of the roads or of the flows, such as those selected on the map.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einige Objekte der Straßen oder der Belastungen, etwa die auf der Karte ausgewählten.</translation>
</message>
<message>
<source>Some of the new roads are barred to: {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einige der neuen Straßen sind gesperrt für: {classes}.</translation>
</message>
<message>
<source>Something else changed it in the meantime</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Datei wurde inzwischen anderweitig geändert</translation>
</message>
<message>
<source>Source</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Herkunft</translation>
</message>
<message>
<source>Source of the roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Herkunft der Straßen</translation>
</message>
<message>
<source>Speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit</translation>
</message>
<message>
<source>Speed (km/h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit (km/h)</translation>
</message>
<message>
<source>Speed (mph)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit (mph)</translation>
</message>
<message>
<source>Speed {value} {unit}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit {value} {unit}: {roads}</translation>
</message>
<message>
<source>Speed × {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeit × {value}: {roads}</translation>
</message>
<message>
<source>Standard deviation of trip length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Standardabweichung der Fahrtweite</translation>
</message>
<message>
<source>Standing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Stand</translation>
</message>
<message>
<source>Still missing: {packages}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es fehlt noch: {packages}.</translation>
</message>
<message>
<source>Stop after iterating for this long, converged or not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nach dieser Rechenzeit enden, ob konvergiert oder nicht.</translation>
</message>
<message>
<source>Stop after this many iterations, converged or not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nach so vielen Iterationen enden, ob konvergiert oder nicht.</translation>
</message>
<message>
<source>Stop and keep</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anhalten und behalten</translation>
</message>
<message>
<source>Stop editing {table} before you keep it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beenden Sie die Bearbeitung von {table}, bevor Sie den Layer speichern.</translation>
</message>
<message>
<source>Stop when drivers could save no more than this share of their total cost by changing route. Unset, it is 1e-9 for the exact method and 0.0001 for the others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anhalten, wenn die Fahrer durch einen Routenwechsel höchstens diesen Anteil ihrer Gesamtkosten sparen könnten. Ohne Angabe ist er 1e-9 für das exakte Verfahren und 0,0001 für die anderen.</translation>
</message>
<message>
<source>Stop when no more than this share of the trips would change at the congested costs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anhalten, wenn sich bei den Kosten im Stau höchstens dieser Anteil der Fahrten ändern würde.</translation>
</message>
<message>
<source>Successive averages</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sukzessive Mittelwerte</translation>
</message>
<message>
<source>Summary</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zusammenfassung</translation>
</message>
<message>
<source>System optimum</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Systemoptimum</translation>
</message>
<message>
<source>System optimum: price of anarchy</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Systemoptimum: Preis der Anarchie</translation>
</message>
<message>
<source>TNTP</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>TNTP</translation>
</message>
<message>
<source>TRIPS ARE CUT OFF by: {names}. These trips are counted in cut_off, and are missing from the totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>FAHRTEN WERDEN ABGESCHNITTEN durch: {names}. Diese Fahrten stehen in cut_off und fehlen in den Summen.</translation>
</message>
<message>
<source>Table of changes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tabelle der Änderungen</translation>
</message>
<message>
<source>That is too many to be trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das ist zu viel für eine Zahl von Fahrten.</translation>
</message>
<message>
<source>That is too slow. Check the speeds, the capacities and their units.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das ist zu langsam. Prüfen Sie die Geschwindigkeiten, die Kapazitäten und ihre Einheiten.</translation>
</message>
<message>
<source>The CRS of geometry that has none, such as EPSG:27700.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das KBS für Geometrie, die keines hat, etwa EPSG:27700.</translation>
</message>
<message>
<source>The GMNS folder has {file}, which was not used. Give it as the turns to keep traffic to those movements.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der GMNS-Ordner enthält {file}; die Datei wurde nicht verwendet. Geben Sie sie als Abbieger an, um den Verkehr auf diese Fahrbeziehungen zu beschränken.</translation>
</message>
<message>
<source>The GMNS folder has {file}, whose values by time of day were not used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der GMNS-Ordner enthält {file}, dessen Werte nach Tageszeit nicht verwendet wurden.</translation>
</message>
<message>
<source>The Python program that belongs to this QGIS was not found.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das zu diesem QGIS gehörende Python-Programm wurde nicht gefunden.</translation>
</message>
<message>
<source>The Wardrop settings in this project are damaged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Wardrop-Einstellungen in diesem Projekt sind beschädigt.</translation>
</message>
<message>
<source>The action is “{action}”, but must be one of {choices}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Maßnahme ist „{action}“; zulässig sind: {choices}.</translation>
</message>
<message>
<source>The assignment is static: demand is steady over the period, and drivers know all costs. Queues do not block back, so a flow can exceed its road's capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Umlegung ist statisch: Die Nachfrage ist im Zeitraum gleichmäßig, und alle Kosten sind den Fahrenden bekannt. Es gibt keinen Rückstau, daher kann eine Belastung die Kapazität ihrer Straße übersteigen.</translation>
</message>
<message>
<source>The average trip is on roads that carry {ratio} times their capacity. Check that the trips and the capacities are for the same period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt verläuft auf Straßen, die das {ratio}-Fache ihrer Kapazität tragen. Prüfen Sie, ob Fahrten und Kapazitäten für denselben Zeitraum gelten.</translation>
</message>
<message>
<source>The average trip is only {distance} long. Most likely kilometres were read as metres, or the layer's CRS is wrong. Check “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt ist nur {distance} lang. Wahrscheinlich wurden Kilometer als Meter gelesen, oder das KBS des Layers ist falsch. Prüfen Sie „Längeneinheit“.</translation>
</message>
<message>
<source>The average trip is {distance} long. Most likely the lengths are in metres or feet, or the layer's CRS is wrong. Check “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt ist {distance} lang. Wahrscheinlich sind die Längen in Metern oder Fuß angegeben, oder das KBS des Layers ist falsch. Prüfen Sie „Längeneinheit“.</translation>
</message>
<message>
<source>The average trip takes {time} for {distance}, at {speed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt dauert {time} für {distance}, bei {speed}.</translation>
</message>
<message>
<source>The average trip takes {time}, against {free} on empty roads. Most likely a capacity or a delay function is wrong, or a zone has too few connectors. Look first at {place}, which carries {ratio} times its capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt dauert {time}, gegenüber {free} auf leeren Straßen. Wahrscheinlich ist eine Kapazität oder Widerstandsfunktion falsch, oder ein Bezirk hat zu wenige Anbindungen. Prüfen Sie zuerst {place}, mit dem {ratio}-Fachen der Kapazität.</translation>
</message>
<message>
<source>The average trip takes {time}, on roads that carry {ratio} times their capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt dauert {time}, auf Straßen, die das {ratio}-Fache ihrer Kapazität tragen.</translation>
</message>
<message>
<source>The average trip takes {time}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mittlere Fahrt dauert {time}.</translation>
</message>
<message>
<source>The background traffic on these closed roads is not moved to other roads, so the harm is understated: {roads}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Grundbelastung dieser gesperrten Straßen wird nicht auf andere Straßen verlagert, daher wird der Schaden unterschätzt: {roads}.</translation>
</message>
<message>
<source>The base and the scenarios. Choose one to see it on the map.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Basisfall und die Szenarien. Wählen Sie einen Lauf, um ihn auf der Karte zu sehen.</translation>
</message>
<message>
<source>The built-in rates are American. Where people drive less, set “Factor on all trips”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die eingebauten Raten sind amerikanisch. Wo weniger gefahren wird, setzen Sie „Faktor auf alle Fahrten“.</translation>
</message>
<message>
<source>The busiest new link carries {flow}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die stärkste neue Strecke hat eine Belastung von {flow}.</translation>
</message>
<message>
<source>The capacities in {file} are for {hours} hours, and were turned into hourly ones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kapazitäten in {file} gelten für {hours} Stunden und wurden auf eine Stunde umgerechnet.</translation>
</message>
<message>
<source>The capacity was assumed on {capacities}% of the links, and the speed on {speeds}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kapazität wurde auf {capacities} % der Strecken angenommen, die Geschwindigkeit auf {speeds} %.</translation>
</message>
<message>
<source>The centroids, if the model marks them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Schwerpunkte, falls das Modell sie kennzeichnet.</translation>
</message>
<message>
<source>The change names no road. Give a road id, or a from node and a to node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Änderung nennt keine Straße. Geben Sie eine Straßen-ID oder einen Von- und einen Nach-Knoten an.</translation>
</message>
<message>
<source>The change on each link: more or less traffic, new, removed, or none beyond the noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Änderung auf jeder Strecke: mehr oder weniger Verkehr, neu, entfallen oder keine über das Rauschen hinaus.</translation>
</message>
<message>
<source>The charge for driving the road. It counts only if “Minutes per unit of toll” is set.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Gebühr für das Befahren der Straße. Sie zählt nur, wenn „Minuten je Mauteinheit“ gesetzt ist.</translation>
</message>
<message>
<source>The check found no problems.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Prüfung hat keine Probleme gefunden.</translation>
</message>
<message>
<source>The class in row {number} needs a name.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse in Zeile {number} braucht einen Namen.</translation>
</message>
<message>
<source>The class whose routes are timed. Unset, it is the first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse, deren Routen gemessen werden. Ohne Angabe die erste.</translation>
</message>
<message>
<source>The class “{name}” has no trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse „{name}“ hat keine Fahrten.</translation>
</message>
<message>
<source>The class “{name}” has no value of time, so it ignores its tolls.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse „{name}“ hat keinen Zeitwert und ignoriert daher ihre Maut.</translation>
</message>
<message>
<source>The class “{name}” has the free-flow speeds and the banned turns of cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse „{name}“ hat die freien Geschwindigkeiten und die Abbiegeverbote der Pkw.</translation>
</message>
<message>
<source>The class “{name}” has the rule “{rule}”, but no road has the value {values}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse „{name}“ hat die Regel „{rule}“, aber keine Straße hat den Wert {values}.</translation>
</message>
<message>
<source>The class “{name}” pays no toll there: its toll field is missing or 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klasse „{name}“ zahlt dort keine Maut: Ihr Mautfeld fehlt oder ist 0.</translation>
</message>
<message>
<source>The classes share the distributed trips by their factors, which add up to {total}. Give each class a factor for its share.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klassen teilen sich die verteilten Fahrten nach ihren Faktoren, die zusammen {total} ergeben. Geben Sie jeder Klasse einen Faktor für ihren Anteil.</translation>
</message>
<message>
<source>The classes share the roads and their congestion. Each needs a name and its demand; the other cells may stay empty. With no rows, all trips are cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klassen teilen sich die Straßen und deren Auslastung. Jede braucht einen Namen und ihre Nachfrage; die übrigen Zellen dürfen leer bleiben. Ohne Zeilen sind alle Fahrten Pkw-Fahrten.</translation>
</message>
<message>
<source>The classes {names} take the same trips, and together {total} times as many as there are. Give each its own demand, or a factor for its share.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Klassen {names} übernehmen dieselben Fahrten, zusammen {total}-mal so viele, wie es gibt. Geben Sie jeder eine eigene Nachfrage oder einen Faktor für ihren Anteil.</translation>
</message>
<message>
<source>The cluster failed. Its scheduler and workers all need Wardrop installed. The scenarios that ended are saved, so run the same command to go on. Cause: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Cluster ist ausgefallen. Auf dem Scheduler und allen Workern muss Wardrop installiert sein. Die fertigen Szenarien sind gespeichert; führen Sie denselben Befehl aus, um fortzufahren. Ursache: {reason}</translation>
</message>
<message>
<source>The code that stands for cars among the allowed modes. Unset, it is a usual one, such as car, auto or c.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Code, der unter den zugelassenen Verkehrsmitteln für Pkw steht. Ohne Angabe ist es ein üblicher wie car, auto oder c.</translation>
</message>
<message>
<source>The codes in the field “{field}” depend on the import, so every row was taken for a road, even a footpath. Leave such codes out in “Road classes”, or join the field tag_value.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Codes im Feld „{field}“ hängen vom Import ab, daher gilt jede Zeile als Straße, auch ein Fußweg. Lassen Sie solche Codes in „Straßenklassen“ aus oder verknüpfen Sie das Feld tag_value.</translation>
</message>
<message>
<source>The computer ran out of memory. Close other programs, or use a smaller network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Arbeitsspeicher ist erschöpft. Schließen Sie andere Programme, oder verwenden Sie ein kleineres Netz.</translation>
</message>
<message>
<source>The conical function needs an alpha above 1. If this one was meant for BPR, enter a number such as 4 in “Alpha of each road”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die konische Funktion braucht ein Alpha über 1. War dieses für BPR gedacht, geben Sie in „Alpha je Straße“ eine Zahl wie 4 ein.</translation>
</message>
<message>
<source>The connection to the scheduler was lost.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Verbindung zum Scheduler ist abgebrochen.</translation>
</message>
<message>
<source>The coordinates of {table} cannot be converted to the roads' CRS. Check both CRSs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Koordinaten von {table} lassen sich nicht in das KBS der Straßen umrechnen. Prüfen Sie beide KBS.</translation>
</message>
<message>
<source>The corner of {table} says “{corner}”, but its rows were taken for origins. If they are destinations, set the layout of the demand.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In der Ecke von {table} steht „{corner}“, aber die Zeilen wurden als Quellen gelesen. Sind es Ziele, setzen Sie den Aufbau der Nachfrage.</translation>
</message>
<message>
<source>The cost, time and distance between all zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kosten, Zeit und Entfernung zwischen allen Bezirken.</translation>
</message>
<message>
<source>The costs of trips need a user equilibrium. In a system optimum and under all-or-nothing, trips do not pay the cost of the cheapest route.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kosten der Fahrten erfordern ein Nutzergleichgewicht. Im Systemoptimum und bei Bestweg (alles oder nichts) zahlen die Fahrten nicht die Kosten der günstigsten Route.</translation>
</message>
<message>
<source>The counts and the flows across each screenline.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zählwerte und die Belastungen über jede Schnittlinie.</translation>
</message>
<message>
<source>The counts in {table} cannot be placed on {flows}. Both need from_node and to_node, or road_id; or the counts must be points and the flows lines. The counts' fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zählwerte in {table} lassen sich {flows} nicht zuordnen. Beide brauchen from_node und to_node oder road_id; oder die Zählwerte müssen Punkte und die Belastungen Linien sein. Felder der Zählwerte: {fields}.</translation>
</message>
<message>
<source>The counts seem to cover more than one hour, which makes GEH too large. Set “Hours in the period”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zählwerte scheinen mehr als eine Stunde zu umfassen, wodurch der GEH-Wert zu groß wird. Setzen Sie „Stunden im Zeitraum“.</translation>
</message>
<message>
<source>The counts were compared with the vehicles of all classes, not with car units.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zählwerte wurden mit den Fahrzeugen aller Klassen verglichen, nicht mit Pkw-Einheiten.</translation>
</message>
<message>
<source>The data have changed: {layers}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Daten haben sich geändert: {layers}.</translation>
</message>
<message>
<source>The decimal mark, where a file leaves it in doubt.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Dezimalzeichen, wenn eine Datei es offenlässt.</translation>
</message>
<message>
<source>The delay function's first parameter, for roads that have none of their own. Unset, it is 0.15 for BPR, 0.25 (J) for Davidson, 4 for conical and 0.4 (J) for Akçelik.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der erste Parameter der Widerstandsfunktion, für Straßen ohne eigenen. Ohne Angabe 0.15 für BPR, 0.25 (J) für Davidson, 4 für konisch und 0.4 (J) für Akçelik.</translation>
</message>
<message>
<source>The delay function's second parameter, for roads that have none of their own. Unset, it is a power of 4 for BPR and a period of 1 hour for Akçelik.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der zweite Parameter der Widerstandsfunktion, für Straßen ohne eigenen. Ohne Angabe der Exponent 4 für BPR und ein Zeitraum von 1 Stunde für Akçelik.</translation>
</message>
<message>
<source>The delay functions of {program} are not in the roads, so BPR with alpha 0.15 and beta 4 was assumed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Widerstandsfunktionen von {program} stehen nicht in den Straßen, daher wurde BPR mit Alpha 0.15 und Beta 4 angenommen.</translation>
</message>
<message>
<source>The demand was built for another network. Build it for this one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Nachfrage wurde für ein anderes Netz aufgebaut. Bauen Sie sie für dieses auf.</translation>
</message>
<message>
<source>The directed links and connectors as they would be assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die gerichteten Strecken und Anbindungen, wie sie umgelegt würden.</translation>
</message>
<message>
<source>The direction is “{direction}”, but must be AB, BA or both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Richtung ist „{direction}“, muss aber AB, BA oder both sein.</translation>
</message>
<message>
<source>The disk is full, or takes no file of this size.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Datenträger ist voll oder nimmt keine Datei dieser Größe auf.</translation>
</message>
<message>
<source>The disk is full.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Datenträger ist voll.</translation>
</message>
<message>
<source>The disk is full. Free 1 GB and try again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Datenträger ist voll. Geben Sie 1 GB frei und versuchen Sie es erneut.</translation>
</message>
<message>
<source>The download site could not be reached. Check your internet connection; if you need a proxy server, enter it under Settings &gt; Options &gt; Network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Downloadseite war nicht erreichbar. Prüfen Sie Ihre Internetverbindung; brauchen Sie einen Proxyserver, tragen Sie ihn unter Einstellungen &gt; Optionen &gt; Netzwerk ein.</translation>
</message>
<message>
<source>The download site's certificate is not trusted, which usually means that your organisation inspects secure connections. Ask your IT service to set up pip for it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dem Zertifikat der Downloadseite wird nicht vertraut; meist prüft dann Ihre Organisation gesicherte Verbindungen. Bitten Sie Ihre IT, pip dafür einzurichten.</translation>
</message>
<message>
<source>The encoding of text files that are not UTF-8, such as cp1250.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kodierung von Textdateien, die nicht UTF-8 sind, etwa cp1250.</translation>
</message>
<message>
<source>The engine has restarted since that run. Run it again first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Rechenkern wurde seit diesem Lauf neu gestartet. Rechnen Sie ihn zuerst erneut.</translation>
</message>
<message>
<source>The engine runs outside QGIS, in {python}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Rechenkern läuft außerhalb von QGIS, in {python}.</translation>
</message>
<message>
<source>The exact method needs more memory than it may take, so the run ended less exactly. Close other programs, or raise “Working memory”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das exakte Verfahren braucht mehr Speicher, als es belegen darf, daher endete der Lauf weniger genau. Schließen Sie andere Programme oder erhöhen Sie „Arbeitsspeicher“.</translation>
</message>
<message>
<source>The exact method needs the customizable hierarchy, so bi-conjugate Frank-Wolfe was used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das exakte Verfahren braucht die anpassbare Hierarchie, daher wurde das bikonjugierte Frank-Wolfe-Verfahren verwendet.</translation>
</message>
<message>
<source>The example takes the place of this project's Wardrop settings and scenarios. Go on?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Beispiel ersetzt die Wardrop-Einstellungen und Szenarien dieses Projekts. Fortfahren?</translation>
</message>
<message>
<source>The faults that the check found.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Mängel, die die Prüfung gefunden hat.</translation>
</message>
<message>
<source>The field mixes decimal points and decimal commas. Use only one of them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld mischt Dezimalpunkte und Dezimalkommas. Verwenden Sie nur eines von beiden.</translation>
</message>
<message>
<source>The field of the table of costs to use.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das zu verwendende Feld der Kostentabelle.</translation>
</message>
<message>
<source>The field of the zones whose values are the demand's origins and destinations.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld der Bezirke, dessen Werte die Quellen und Ziele der Nachfrage sind.</translation>
</message>
<message>
<source>The field whose values are looked up in the table of road classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld, dessen Werte in der Tabelle der Straßenklassen nachgeschlagen werden.</translation>
</message>
<message>
<source>The field “trips” holds the matrix “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „trips“ enthält die Matrix „{name}“.</translation>
</message>
<message>
<source>The field “{field}” calls rows two-way that already have an opposite row, so each row was read as one direction. To overrule this, choose the field as “Direction”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ nennt Zeilen in beiden Richtungen befahrbar, die schon eine Gegenzeile haben; daher wurde jede Zeile als eine Richtung gelesen. Um das zu übergehen, wählen Sie das Feld als „Richtung“.</translation>
</message>
<message>
<source>The field “{field}” disagrees with the lines in every usual unit: it is typically {ratio} for each km. Set “Unit of length” to use it all the same.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ passt in keiner üblichen Einheit zu den Linien: Es beträgt typischerweise {ratio} je km. Setzen Sie „Längeneinheit“, um es dennoch zu verwenden.</translation>
</message>
<message>
<source>The field “{field}” disagrees with the lines in every usual unit: it is typically {ratio} for each km. The lines were measured instead; set “Unit of length” to use the field.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ passt in keiner üblichen Einheit zu den Linien: Es beträgt typischerweise {ratio} je km. Stattdessen wurden die Linien gemessen; setzen Sie „Längeneinheit“, um das Feld zu verwenden.</translation>
</message>
<message>
<source>The field “{field}” has modes that are not known: {modes}. Roads that list no mode for cars beside them were closed to cars. If one is the car, set “Mode of the cars”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ hat unbekannte Verkehrsmittel: {modes}. Straßen, die daneben keines für Pkw nennen, wurden für Pkw gesperrt. Ist eines der Pkw, setzen Sie „Verkehrsmittel der Pkw“.</translation>
</message>
<message>
<source>The field “{field}” holds only T and F. F was read as one-way along the line, and T as one-way against it. If they mean true and false, change them to yes and no.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ enthält nur T und F. F wurde als Einbahn in Linienrichtung gelesen, T als Einbahn entgegen. Bedeuten sie wahr und falsch, ändern Sie sie in yes und no.</translation>
</message>
<message>
<source>The field “{field}” is in car units, so the counts must be too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ ist in Pkw-Einheiten, also müssen es die Zählwerte auch sein.</translation>
</message>
<message>
<source>The field “{field}” is said to be in {stated}, but agrees with the lines in {unit}, and was read so. To overrule this, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ soll in {stated} sein, passt aber in {unit} zu den Linien und wurde so gelesen. Um das zu ändern, setzen Sie „Längeneinheit“.</translation>
</message>
<message>
<source>The field “{field}” names no class of the flows, so each count was compared with all vehicles.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ nennt keine Klasse der Belastungen, daher wurde jeder Zählwert mit allen Fahrzeugen verglichen.</translation>
</message>
<message>
<source>The field “{field}” of {table} names several classes: {names}. All their trips were added up as cars. To tell them apart or to leave some out, give vehicle classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ von {table} nennt mehrere Klassen: {names}. Alle ihre Fahrten wurden als Pkw addiert. Um sie zu unterscheiden oder einige wegzulassen, geben Sie Fahrzeugklassen an.</translation>
</message>
<message>
<source>The field “{field}” was multiplied by the lanes, but its values are too high for one lane. If they cover all lanes, set “Capacity is given per” to Direction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ wurde mit den Fahrstreifen multipliziert, doch seine Werte sind für einen Fahrstreifen zu hoch. Gelten sie für alle Fahrstreifen, setzen Sie „Kapazität gilt je“ auf Richtung.</translation>
</message>
<message>
<source>The field “{field}” was read as the capacity of all lanes, but hardly grows with their number. If it is per lane, set “Capacity is given per” to Lane.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ wurde als Kapazität aller Fahrstreifen gelesen, wächst aber kaum mit deren Zahl. Gilt es je Fahrstreifen, setzen Sie „Kapazität gilt je“ auf Fahrstreifen.</translation>
</message>
<message>
<source>The field “{field}” was used as a parameter of a delay function other than BPR. If it is for BPR, enter one number in “Alpha of each road” or “Beta of each road”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“ wurde als Parameter einer anderen Widerstandsfunktion als BPR verwendet. Ist es für BPR gedacht, geben Sie in „Alpha je Straße“ oder „Beta je Straße“ eine Zahl ein.</translation>
</message>
<message>
<source>The field “{field}”, read in {unit}, disagrees with the lines: it is typically {ratio} times their length. Check “Unit of length” and the layer's CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld „{field}“, gelesen in {unit}, passt nicht zu den Linien: Es beträgt typischerweise das {ratio}-Fache ihrer Länge. Prüfen Sie „Längeneinheit“ und das KBS des Layers.</translation>
</message>
<message>
<source>The field, or the matrix of an OMX file, that holds the vehicle trips in the period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld oder die Matrix einer OMX-Datei mit den Fahrzeugfahrten im Zeitraum.</translation>
</message>
<message>
<source>The fields of the origin's x and y and the destination's x and y, in that order, with commas between them. Longitude is x.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Felder für x und y der Quelle sowie x und y des Ziels, in dieser Reihenfolge und mit Kommas dazwischen. Die geografische Länge ist x.</translation>
</message>
<message>
<source>The first parameter of the road's delay function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der erste Parameter der Widerstandsfunktion der Straße.</translation>
</message>
<message>
<source>The fit made the held-out counts worse, so the old trips may be the better ones. Look for faults in the counts and the roads, or limit the change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Anpassung hat die zurückgehaltenen Zählwerte verschlechtert; die alten Fahrten sind also vielleicht die besseren. Suchen Sie nach Fehlern in den Zählwerten und den Straßen, oder begrenzen Sie die Änderung.</translation>
</message>
<message>
<source>The flow of each movement at the chosen junctions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastung jeder Fahrbeziehung an den gewählten Knotenpunkten.</translation>
</message>
<message>
<source>The flow to compare with the counts, such as that of one vehicle class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastung, die mit den Zählwerten verglichen wird, etwa die einer Fahrzeugklasse.</translation>
</message>
<message>
<source>The flows add up to {flow} and the counts to {count}. Check that both cover the same period and the same directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastungen ergeben zusammen {flow}, die Zählwerte {count}. Prüfen Sie, ob beide denselben Zeitraum und dieselben Richtungen umfassen.</translation>
</message>
<message>
<source>The flows are exact: more iterations would move none by as much as a vehicle.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastungen sind exakt: Weitere Iterationen würden keine auch nur um ein Fahrzeug ändern.</translation>
</message>
<message>
<source>The flows of the base.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastungen des Basisfalls.</translation>
</message>
<message>
<source>The flows to compare with them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastungen, die damit verglichen werden.</translation>
</message>
<message>
<source>The flows were assigned with a capacity factor of {factor}, but GEH took them for one hour's. If they cover another period, set “Hours in the period”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastungen wurden mit einem Kapazitätsfaktor von {factor} umgelegt, aber GEH nahm sie als die einer Stunde. Gelten sie für einen anderen Zeitraum, setzen Sie „Stunden im Zeitraum“.</translation>
</message>
<message>
<source>The flows, with the part that the selected trips make up in sel_flow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Belastungen, mit dem Anteil der ausgewählten Fahrten in sel_flow.</translation>
</message>
<message>
<source>The folder does not exist.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Ordner existiert nicht.</translation>
</message>
<message>
<source>The folder {folder} has no {file}. Choose a GMNS folder, or a file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Im Ordner {folder} fehlt {file}. Wählen Sie einen GMNS-Ordner oder eine Datei.</translation>
</message>
<message>
<source>The folder {folder} has several files that could be meant. Choose one of: {files}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Im Ordner {folder} kommen mehrere Dateien infrage. Wählen Sie eine von: {files}.</translation>
</message>
<message>
<source>The folder, or any file of the model, such as a .net file or link.csv.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Ordner oder eine beliebige Datei des Modells, etwa eine .net-Datei oder link.csv.</translation>
</message>
<message>
<source>The functions in {file} were not used, because these are missing or were not understood: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Funktionen in {file} wurden nicht verwendet, weil diese fehlen oder nicht verstanden wurden: {names}.</translation>
</message>
<message>
<source>The gates would bring more trips than so few people make, so their traffic to and from the zones was cut to {share}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Kordonpunkte brächten mehr Fahrten, als so wenige Menschen machen, daher wurde ihr Verkehr von und zu den Bezirken auf {share}% gekürzt.</translation>
</message>
<message>
<source>The households of each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Haushalte jedes Bezirks.</translation>
</message>
<message>
<source>The id of a zone to start from, instead of a place. Without zones, this is a node id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID eines Bezirks als Start, statt eines Orts. Ohne Bezirke ist dies eine Knoten-ID.</translation>
</message>
<message>
<source>The id of the node where the road ends.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID des Knotens, an dem die Straße endet.</translation>
</message>
<message>
<source>The id of the node where the road starts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID des Knotens, an dem die Straße beginnt.</translation>
</message>
<message>
<source>The id of the road that the turn enters, if turns are not given by nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID der Straße, in die der Abbieger führt, wenn Abbieger nicht über Knoten angegeben sind.</translation>
</message>
<message>
<source>The id of the road that the turn leaves, if turns are not given by nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID der Straße, die der Abbieger verlässt, wenn Abbieger nicht über Knoten angegeben sind.</translation>
</message>
<message>
<source>The id of the zone where the trips end or, with no zones, of the node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID des Bezirks, in dem die Fahrten enden, oder ohne Bezirke die des Knotens.</translation>
</message>
<message>
<source>The id of the zone where the trips start or, with no zones, of the node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID des Bezirks, in dem die Fahrten beginnen, oder ohne Bezirke die des Knotens.</translation>
</message>
<message>
<source>The id that the flows carry as road_id. Without it, they carry the feature or row number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die ID, die die Belastungen als road_id tragen. Fehlt sie, tragen sie die Objekt- oder Zeilennummer.</translation>
</message>
<message>
<source>The ids of a link's two nodes. Separate several links with semicolons.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die IDs der beiden Knoten einer Strecke. Trennen Sie mehrere Strecken mit Semikolons.</translation>
</message>
<message>
<source>The induced trips have not settled: {share}% of all trips would still change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die induzierten Fahrten sind nicht stabil: {share}% aller Fahrten würden sich noch ändern.</translation>
</message>
<message>
<source>The installation failed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Installation ist fehlgeschlagen</translation>
</message>
<message>
<source>The installation failed. The log says why.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Installation ist fehlgeschlagen. Den Grund nennt das Protokoll.</translation>
</message>
<message>
<source>The junction's node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Knoten des Knotenpunkts.</translation>
</message>
<message>
<source>The junctions for turning volumes name nodes that are not in the network: {nodes}. Give node ids with commas between them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Knotenpunkte für Knotenströme nennen Knoten, die nicht im Netz sind: {nodes}. Geben Sie Knoten-IDs mit Kommas dazwischen an.</translation>
</message>
<message>
<source>The larger of the gaps that the two runs reached. It decides which changes are convergence noise. Unset, it is what the results state, or else 0.0001.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der größere der Gaps, die beide Läufe erreicht haben. Er bestimmt, welche Änderungen Konvergenzrauschen sind. Ohne Angabe gilt der Wert aus den Ergebnissen, sonst 0.0001.</translation>
</message>
<message>
<source>The largest first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die stärksten zuerst.</translation>
</message>
<message>
<source>The layer that was chosen as “{input}” is no longer in the project. Choose another, or the empty entry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der als „{input}“ gewählte Layer ist nicht mehr im Projekt. Wählen Sie einen anderen oder den leeren Eintrag.</translation>
</message>
<message>
<source>The layer, sheet or matrix of {input}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Layer, Tabellenblatt oder Matrix von {input}.</translation>
</message>
<message>
<source>The lengths are in miles or feet, but the field “{field}” was read as km/h. If it is in mph, set “Unit of speed”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Längen sind in Meilen oder Fuß, aber das Feld „{field}“ wurde als km/h gelesen. Ist es in mph, setzen Sie „Geschwindigkeitseinheit“.</translation>
</message>
<message>
<source>The lengths are in miles, so the field “{field}” was read as mph. If it is not, set “Unit of speed”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Längen sind in Meilen, daher wurde das Feld „{field}“ als mph gelesen. Wenn das nicht stimmt, setzen Sie „Geschwindigkeitseinheit“.</translation>
</message>
<message>
<source>The link's two node ids, as FROM,TO. The flows then show, in sel_flow, where the traffic that uses it comes from and goes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die beiden Knoten-IDs der Strecke, als VON,NACH. Die Belastungen zeigen dann in sel_flow, woher ihr Verkehr kommt und wohin er fährt.</translation>
</message>
<message>
<source>The links are not drawn. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Strecken werden nicht gezeichnet. {reason}</translation>
</message>
<message>
<source>The links that join the zones to the roads, with their flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Strecken, die die Bezirke an die Straßen anbinden, mit ihren Belastungen.</translation>
</message>
<message>
<source>The links, with all their fields.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Strecken mit allen Feldern.</translation>
</message>
<message>
<source>The map may leave out light flows, and classes that are switched off.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In der Karte können geringe Belastungen und ausgeschaltete Klassen fehlen.</translation>
</message>
<message>
<source>The map shows only the rows that pass this filter: {filter}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Karte zeigt nur die Zeilen, die diesen Filter erfüllen: {filter}</translation>
</message>
<message>
<source>The matrices in {file} must have rows and columns, and be of one size.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Matrizen in {file} müssen Zeilen und Spalten haben und gleich groß sein.</translation>
</message>
<message>
<source>The matrix “{name}” was taken, because {table} gives it to the cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Matrix „{name}“ wurde verwendet, weil {table} sie den Pkw zuordnet.</translation>
</message>
<message>
<source>The mean cost of a trip is {mean} minutes, at a decay of {decay}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eine Fahrt kostet im Mittel {mean} Minuten, bei einer Abnahme von {decay}.</translation>
</message>
<message>
<source>The minutes to each link's further end.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Minuten bis zum ferneren Ende jeder Strecke.</translation>
</message>
<message>
<source>The minutes to each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Minuten bis zu jedem Bezirk.</translation>
</message>
<message>
<source>The mode “a” was taken for the car. In some models it is walking: if so here, set “Mode of the cars”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Modus „a“ wurde als Pkw verstanden. In manchen Modellen steht er für den Fußverkehr: Setzen Sie in diesem Fall „Verkehrsmittel der Pkw“.</translation>
</message>
<message>
<source>The model's demand names zones, which were not imported. Import them too, or their ids will be taken for those of nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Nachfrage des Modells nennt Bezirke, die nicht importiert wurden. Importieren Sie auch diese, sonst werden ihre IDs für die von Knoten gehalten.</translation>
</message>
<message>
<source>The modelled flows add up to {flow}, and the counts to {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Modellbelastungen ergeben zusammen {flow}, die Zählwerte {count}.</translation>
</message>
<message>
<source>The modelled flows leave out the background traffic, so the counts should too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Modellbelastungen enthalten die Grundbelastung nicht; das sollte auch für die Zählwerte gelten.</translation>
</message>
<message>
<source>The most memory that the router's distance labels may take. Less is slower on very large networks. The exact method may take five times as much again, or 5 GiB.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der größte Speicher, den die Distanzmarken der Routensuche belegen dürfen. Weniger ist bei sehr großen Netzen langsamer. Das exakte Verfahren darf zusätzlich das Fünffache oder 5 GiB belegen.</translation>
</message>
<message>
<source>The movements, if the model has them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrbeziehungen, falls das Modell sie enthält.</translation>
</message>
<message>
<source>The name by which results call the road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Name, unter dem die Straße in den Ergebnissen erscheint.</translation>
</message>
<message>
<source>The name of one scenario in the table of changes, or the text of a saved scenario.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Name eines Szenarios in der Tabelle der Änderungen oder der Text eines gespeicherten Szenarios.</translation>
</message>
<message>
<source>The name of the class that was counted. A count without one is of all vehicles.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Name der gezählten Klasse. Ein Zählwert ohne Klasse gilt für alle Fahrzeuge.</translation>
</message>
<message>
<source>The names in {file} were read as Windows-{page}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Namen in {file} wurden als Windows-{page} gelesen.</translation>
</message>
<message>
<source>The network can be assigned, but look at what the check found.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Netz lässt sich umlegen, aber sehen Sie sich die Befunde der Prüfung an.</translation>
</message>
<message>
<source>The network was built without the classes, so it lacks the roads that “{name}” may use and cars may not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Netz wurde ohne die Klassen gebaut, daher fehlen ihm die Straßen, die „{name}“ benutzen darf und Pkw nicht.</translation>
</message>
<message>
<source>The new roads are open to every class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die neuen Straßen sind für alle Klassen offen.</translation>
</message>
<message>
<source>The new roads carry no traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die neuen Straßen sind unbelastet.</translation>
</message>
<message>
<source>The new roads “{name}” were not given.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die neuen Straßen „{name}“ wurden nicht angegeben.</translation>
</message>
<message>
<source>The new table has a field of trips for each class, with its factor included. To assign it, clear “demand” and “factor” in the table of classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die neue Tabelle hat ein Feld mit Fahrten je Klasse, samt deren Faktor. Leeren Sie zum Umlegen „demand“ und „factor“ in der Tabelle der Klassen.</translation>
</message>
<message>
<source>The new trips include “Factor on all trips”. Set it to 1 to assign them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die neuen Fahrten enthalten „Faktor auf alle Fahrten“. Setzen Sie ihn zum Umlegen auf 1.</translation>
</message>
<message>
<source>The node after the junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Knoten nach dem Knotenpunkt.</translation>
</message>
<message>
<source>The node before the junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Knoten vor dem Knotenpunkt.</translation>
</message>
<message>
<source>The nodes and centroids, with their ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Knoten und Schwerpunkte mit ihren IDs.</translation>
</message>
<message>
<source>The nodes, if the model has coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Knoten, falls das Modell Koordinaten hat.</translation>
</message>
<message>
<source>The number of trips cannot be negative.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zahl der Fahrten darf nicht negativ sein.</translation>
</message>
<message>
<source>The origin and the destination are both the field “{field}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quelle und Ziel sind beide das Feld „{field}“.</translation>
</message>
<message>
<source>The origins and destinations of the trips on the selected link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Quellen und Ziele der Fahrten auf der ausgewählten Strecke.</translation>
</message>
<message>
<source>The packages could not be written to your QGIS profile. Close other QGIS windows, check that you may write to the profile folder, and try again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Pakete ließen sich nicht in Ihr QGIS-Profil schreiben. Schließen Sie andere QGIS-Fenster, prüfen Sie Ihre Schreibrechte im Profilordner, und versuchen Sie es erneut.</translation>
</message>
<message>
<source>The packages were downloaded, but do not work with this QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Pakete wurden heruntergeladen, funktionieren aber nicht mit diesem QGIS.</translation>
</message>
<message>
<source>The penalties by angle depend on which side traffic drives on, and that is not known here. Set “Traffic drives on the” to left or right.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zuschläge nach Winkel hängen davon ab, auf welcher Seite gefahren wird, und das ist hier nicht bekannt. Stellen Sie „Der Verkehr fährt“ auf links oder rechts.</translation>
</message>
<message>
<source>The place is far from all roads, which have X from {left} to {right} and Y from {bottom} to {top}. Give it in the roads' coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Ort liegt fern aller Straßen; diese reichen in X von {left} bis {right} und in Y von {bottom} bis {top}. Geben Sie ihn in den Koordinaten der Straßen an.</translation>
</message>
<message>
<source>The place is node {node}, {metres} m from the point that was given.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Ort ist Knoten {node}, {metres} m vom angegebenen Punkt entfernt.</translation>
</message>
<message>
<source>The place is not on the roads' map.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Ort liegt nicht auf der Karte der Straßen.</translation>
</message>
<message>
<source>The place is zone {zone}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Ort ist Bezirk {zone}.</translation>
</message>
<message>
<source>The population was guessed from the length of the streets: {count}. It may be several times too high or too low, so give the true one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einwohnerzahl wurde aus der Länge der Straßen geschätzt: {count}. Sie kann um ein Mehrfaches zu hoch oder zu niedrig sein, geben Sie also die wahre an.</translation>
</message>
<message>
<source>The position {x} {y} is far from every junction. Give it in the roads' coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Position {x} {y} liegt fern aller Knotenpunkte. Geben Sie sie in den Koordinaten der Straßen an.</translation>
</message>
<message>
<source>The price of anarchy is {ratio}: the user equilibrium costs {share}% more.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Preis der Anarchie ist {ratio}: Das Nutzergleichgewicht kostet {share} % mehr.</translation>
</message>
<message>
<source>The program or publisher whose field names, codes and units the roads have. Recognised, it is told from the file and its fields.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Programm oder der Herausgeber, dessen Feldnamen, Codes und Einheiten die Straßen haben. Erkannt wird die Herkunft an der Datei und ihren Feldern.</translation>
</message>
<message>
<source>The proxy server could not be reached or refused the connection. Check its address, user and password under Settings &gt; Options &gt; Network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Proxyserver war nicht erreichbar oder hat die Verbindung abgelehnt. Prüfen Sie Adresse, Benutzer und Passwort unter Einstellungen &gt; Optionen &gt; Netzwerk.</translation>
</message>
<message>
<source>The record of the run, as JSON.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Protokoll des Laufs als JSON.</translation>
</message>
<message>
<source>The relative gap is the share of their total cost that drivers could still save by changing route; the dashed line is the target. A link is stable if it changed by less than 1% since the iteration before.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der relative Gap ist der Anteil der Gesamtkosten, der sich durch Routenwechsel noch sparen ließe; die gestrichelte Linie ist der Zielwert. Eine Strecke ist stabil, wenn sie sich seit der vorigen Iteration um weniger als 1 % geändert hat.</translation>
</message>
<message>
<source>The report is in {path}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Bericht liegt in {path}.</translation>
</message>
<message>
<source>The residents of each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einwohner jedes Bezirks.</translation>
</message>
<message>
<source>The results were saved in {folder} instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Ergebnisse wurden stattdessen in {folder} gespeichert.</translation>
</message>
<message>
<source>The results were written, but the run has NOT CONVERGED.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Ergebnisse wurden geschrieben, aber der Lauf ist NICHT KONVERGIERT.</translation>
</message>
<message>
<source>The road class “{name}” is listed twice.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßenklasse „{name}“ ist zweimal aufgeführt.</translation>
</message>
<message>
<source>The road class “{row}” has more values than the heading. Write decimals with a point.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßenklasse „{row}“ hat mehr Werte als die Kopfzeile. Schreiben Sie Dezimalzahlen mit Punkt.</translation>
</message>
<message>
<source>The road classes cannot be read: {reason}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßenklassen sind nicht lesbar: {reason}.</translation>
</message>
<message>
<source>The road classes must start with a heading that has “class” and any of {columns}, each once and separated by commas. It is “{heading}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßenklassen müssen mit einer Kopfzeile beginnen, die „class“ und beliebige von {columns} enthält, je einmal und durch Kommas getrennt. Sie lautet „{heading}“.</translation>
</message>
<message>
<source>The road {ids} is one-way and has no direction {direction}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straße {ids} ist eine Einbahnstraße und hat keine Richtung {direction}.</translation>
</message>
<message>
<source>The road's length. Without it, lines are measured on the ellipsoid.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Länge der Straße. Fehlt sie, werden die Linien auf dem Ellipsoid gemessen.</translation>
</message>
<message>
<source>The roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Straßennetz</translation>
</message>
<message>
<source>The roads fall into pieces: {share} of the links are not joined to the main network. Check the fields with the node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßen zerfallen in Teile: {share} der Strecken sind nicht mit dem Hauptnetz verbunden. Prüfen Sie die Felder mit den Knoten-IDs.</translation>
</message>
<message>
<source>The roads fall into pieces: {share} of the links are not joined to the main network. Raise “Joining tolerance”, or turn on “Join lines that cross”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßen zerfallen in Teile: {share} der Strecken sind nicht mit dem Hauptnetz verbunden. Erhöhen Sie „Verbindungstoleranz“, oder aktivieren Sie „Kreuzende Linien verbinden“.</translation>
</message>
<message>
<source>The roads fall into pieces: {share} of the links are not joined to the main network. Raise “Joining tolerance”: {metres} m would join most of them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßen zerfallen in Teile: {share} der Strecken sind nicht mit dem Hauptnetz verbunden. Erhöhen Sie „Verbindungstoleranz“: {metres} m würden die meisten verbinden.</translation>
</message>
<message>
<source>The roads have no coordinates, so give ids and not a place.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßen haben keine Koordinaten. Geben Sie daher IDs statt eines Orts an.</translation>
</message>
<message>
<source>The roads have no mode “{mode}”, so the class “{name}” drives where cars may. Their modes are: {modes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Straßen haben kein Verkehrsmittel „{mode}“, daher fährt die Klasse „{name}“ dort, wo Pkw fahren dürfen. Ihre Verkehrsmittel sind: {modes}.</translation>
</message>
<message>
<source>The roads lack most of their own values: {capacities}% of the capacities and {speeds}% of the speeds are Wardrop's round figures. Give the road classes local values.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Den Straßen fehlen die meisten eigenen Werte: {capacities} % der Kapazitäten und {speeds} % der Geschwindigkeiten sind Richtwerte von Wardrop. Geben Sie den Straßenklassen örtliche Werte.</translation>
</message>
<message>
<source>The roads' alpha and beta were read for another delay function. Build the network with the same settings that you assign it with.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alpha und Beta der Straßen wurden für eine andere Widerstandsfunktion gelesen. Bauen Sie das Netz mit denselben Einstellungen auf, mit denen Sie umlegen.</translation>
</message>
<message>
<source>The roads' field with this class's tolls.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld der Straßen mit der Maut dieser Klasse.</translation>
</message>
<message>
<source>The roads' typical free-flow speed comes out at {speed}. Check the units of time, speed and length, and the layer's CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die typische Geschwindigkeit der Straßen bei freiem Fluss ergibt sich zu {speed}. Prüfen Sie die Einheiten von Zeit, Geschwindigkeit und Länge sowie das KBS des Layers.</translation>
</message>
<message>
<source>The run is of {date}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Lauf ist vom {date}.</translation>
</message>
<message>
<source>The run's figures, settings and warnings, for other programs to read.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kennzahlen, Einstellungen und Warnungen des Laufs, zum Lesen durch andere Programme.</translation>
</message>
<message>
<source>The same seed and counts always hold out the same ones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Derselbe Startwert und dieselben Zählwerte halten stets dieselben zurück.</translation>
</message>
<message>
<source>The same seed, roads and settings always give the same trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gleicher Startwert, gleiche Straßen und Einstellungen ergeben stets dieselben Fahrten.</translation>
</message>
<message>
<source>The scenario has changed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Szenario hat sich geändert.</translation>
</message>
<message>
<source>The scenario has no changes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Szenario enthält keine Änderungen.</translation>
</message>
<message>
<source>The scenario is empty. Add a change to it, or choose a layer of new roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Szenario ist leer. Fügen Sie eine Änderung hinzu, oder wählen Sie einen Layer mit neuen Straßen.</translation>
</message>
<message>
<source>The scenario was saved by another version of Wardrop. Update Wardrop.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Szenario wurde mit einer anderen Version von Wardrop gespeichert. Aktualisieren Sie Wardrop.</translation>
</message>
<message>
<source>The scenario “{name}” needs a table of changes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Szenario „{name}“ braucht eine Tabelle mit Änderungen.</translation>
</message>
<message>
<source>The scenarios in {folder} were saved by a newer Wardrop. Update Wardrop, or choose another folder.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Szenarien in {folder} wurden von einem neueren Wardrop gespeichert. Aktualisieren Sie Wardrop, oder wählen Sie einen anderen Ordner.</translation>
</message>
<message>
<source>The scheduler has no workers.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Scheduler hat keine Worker.</translation>
</message>
<message>
<source>The second parameter of the road's delay function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der zweite Parameter der Widerstandsfunktion der Straße.</translation>
</message>
<message>
<source>The setting “{label}” is {value}, but must be {expected}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einstellung „{label}“ ist {value}, muss aber {expected} sein.</translation>
</message>
<message>
<source>The settings have changed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einstellungen haben sich geändert.</translation>
</message>
<message>
<source>The settings stored with this result are damaged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die mit diesem Ergebnis gespeicherten Einstellungen sind beschädigt.</translation>
</message>
<message>
<source>The side that I click</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die angeklickte Seite</translation>
</message>
<message>
<source>The sites that agree least. GEH is taken on hourly flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zählstellen mit der schlechtesten Übereinstimmung. Der GEH-Wert gilt für Stundenwerte.</translation>
</message>
<message>
<source>The speed along the straight connectors, which never congest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Geschwindigkeit auf den geraden Anbindungen, die nie überlastet werden.</translation>
</message>
<message>
<source>The speed on the empty road. A cell may state its own unit, as in “30 mph”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Geschwindigkeit auf der leeren Straße. Eine Zelle kann ihre Einheit selbst nennen, etwa „30 mph“.</translation>
</message>
<message>
<source>The stretches on which all traffic together loses the most time. The road id, flow and capacity, in car units, are those of the stretch's fullest link. AB is the direction in which the road is drawn, and BA the other.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Abschnitte, auf denen der gesamte Verkehr die meiste Zeit verliert. Straßen-ID, Belastung und Kapazität (in Pkw-Einheiten) sind die der vollsten Strecke des Abschnitts. AB ist die Richtung, in der die Straße gezeichnet ist, BA die Gegenrichtung.</translation>
</message>
<message>
<source>The study has other inputs now.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Untersuchung hat jetzt andere Eingaben.</translation>
</message>
<message>
<source>The summary lists all {count} contradictions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zusammenfassung nennt alle {count} Widersprüche.</translation>
</message>
<message>
<source>The table changed by more than the guidelines allow, in: {measures}. Improve the prior trips, or limit the change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Tabelle hat sich stärker geändert, als die Richtwerte erlauben, bei: {measures}. Verbessern Sie die Ausgangsfahrten, oder begrenzen Sie die Änderung.</translation>
</message>
<message>
<source>The table changed by no more than the guidelines allow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Tabelle hat sich nicht stärker geändert, als die Richtwerte erlauben.</translation>
</message>
<message>
<source>The temporary folder</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der temporäre Ordner</translation>
</message>
<message>
<source>The text in {file} is not valid UTF-8. Save it as UTF-8.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Text in {file} ist kein gültiges UTF-8. Speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
<source>The text of the scenario cannot be read: {cause}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Text des Szenarios ist nicht lesbar: {cause}</translation>
</message>
<message>
<source>The time that the trips cover. A whole day needs a capacity factor when it is assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zeit, für die die Fahrten gelten. Ein ganzer Tag braucht bei der Umlegung einen Kapazitätsfaktor.</translation>
</message>
<message>
<source>The time to drive the empty road. Without it, the time comes from speed and length.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrzeit auf der leeren Straße. Fehlt sie, folgt sie aus Geschwindigkeit und Länge.</translation>
</message>
<message>
<source>The times are those of the class “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Zeiten sind die der Klasse „{name}“.</translation>
</message>
<message>
<source>The totals cannot be met at both ends: {trips} trips do not fit. More trips start in the zones {origins} than their destinations take, and more end in the zones {destinations} than their origins send. Change these totals, or meet those at the origins alone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Summen lassen sich nicht an beiden Enden einhalten: {trips} Fahrten passen nicht. In den Bezirken {origins} beginnen mehr Fahrten, als ihre Ziele aufnehmen, und in den Bezirken {destinations} enden mehr, als ihre Quellen senden. Ändern Sie diese Summen, oder halten Sie nur die der Quellen ein.</translation>
</message>
<message>
<source>The totals in {table} were not taken for zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Summen in {table} wurden nicht als Bezirke gelesen.</translation>
</message>
<message>
<source>The totals leave out the connectors that Wardrop made, and background traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Summen enthalten weder die von Wardrop erzeugten Anbindungen noch die Grundbelastung.</translation>
</message>
<message>
<source>The traffic that was counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der gezählte Verkehr.</translation>
</message>
<message>
<source>The trips are synthetic: they were made up by a rule, not surveyed. Take the flows as a first look, and compare them with counts before you quote them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten sind synthetisch: Sie wurden nach einer Regel erzeugt, nicht erhoben. Nehmen Sie die Belastungen als ersten Eindruck, und vergleichen Sie sie mit Zählwerten, bevor Sie sie zitieren.</translation>
</message>
<message>
<source>The trips come from rates, not from a survey. Fit them to counts before you quote a figure.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten stammen aus Raten, nicht aus einer Erhebung. Passen Sie sie an Zählwerte an, bevor Sie eine Zahl nennen.</translation>
</message>
<message>
<source>The trips in {file} were multiplied by the factor {factor} that it states.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten in {file} wurden mit dem dort angegebenen Faktor {factor} multipliziert.</translation>
</message>
<message>
<source>The trips in {table} are marked as synthetic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten in {table} sind als synthetisch gekennzeichnet.</translation>
</message>
<message>
<source>The trips in {table} do not add up to its “{name}”. Is the table complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten in {table} ergeben nicht die Summe „{name}“. Ist die Tabelle vollständig?</translation>
</message>
<message>
<source>The trips induced in each zone, and their users' benefit by the rule of half.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die in jedem Bezirk induzierten Fahrten und der Nutzen für ihre Nutzer nach der Rule of Half.</translation>
</message>
<message>
<source>The trips that end in the zones add up to {ending}, and were scaled to the {starting} that start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die in den Bezirken endenden Fahrten ergeben {ending} und wurden auf die {starting} beginnenden skaliert.</translation>
</message>
<message>
<source>The trips that end in these zones have nowhere to come from: {zones}. They have no route, cost or existing trips from any zone in which trips start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten, die in diesen Bezirken enden, haben keine Quelle: {zones}. Sie haben keine Route, Kosten oder bisherigen Fahrten von einem Bezirk, in dem Fahrten beginnen.</translation>
</message>
<message>
<source>The trips that start in a zone, and those that end there, change by no more than this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten, die in einem Bezirk beginnen, und die dort enden, ändern sich um nicht mehr.</translation>
</message>
<message>
<source>The trips that start in these zones have nowhere to go: {zones}. They have no route, cost or existing trips to any zone in which trips end.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten, die in diesen Bezirken beginnen, haben kein Ziel: {zones}. Sie haben keine Route, Kosten oder bisherigen Fahrten zu einem Bezirk, in dem Fahrten enden.</translation>
</message>
<message>
<source>The trips were fitted to counts. Agreement with those same counts does not test the model; only the held-out counts do.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten wurden an Zählwerte angepasst. Die Übereinstimmung mit denselben Zählwerten prüft das Modell nicht; das tun nur die zurückgehaltenen Zählwerte.</translation>
</message>
<message>
<source>The trips would fill the roads about {ratio} times over. If they are for a day and the capacities for an hour, set “Capacity factor for the period”, or scale the trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten würden die Straßen etwa {ratio}-fach füllen. Gelten sie für einen Tag und die Kapazitäten für eine Stunde, setzen Sie „Kapazitätsfaktor für den Zeitraum“, oder skalieren Sie die Fahrten.</translation>
</message>
<message>
<source>The trips, if the model has them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten, falls das Modell sie enthält.</translation>
</message>
<message>
<source>The trips: a list of origins and destinations, a matrix, coordinates or desire lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten: eine Liste von Quellen und Zielen, eine Matrix, Koordinaten oder Wunschlinien.</translation>
</message>
<message>
<source>The turn restriction {relation} ({kind}) does not fit exactly one turn on the roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Abbiegebeschränkung {relation} ({kind}) passt nicht auf genau einen Abbieger der Straßen.</translation>
</message>
<message>
<source>The turn restrictions in {table} cannot be placed, because the roads have no coordinate reference system. Set the layer's CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Abbiegebeschränkungen in {table} lassen sich nicht verorten, weil die Straßen kein Koordinatenbezugssystem haben. Setzen Sie das KBS des Layers.</translation>
</message>
<message>
<source>The turn restrictions in {table} name OpenStreetMap's ways, but the roads have no osm_id field. Use roads from OpenStreetMap, or a table of turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Abbiegebeschränkungen in {table} nennen Wege aus OpenStreetMap, aber die Straßen haben kein Feld osm_id. Verwenden Sie Straßen aus OpenStreetMap oder eine Abbiegertabelle.</translation>
</message>
<message>
<source>The units of the verdict and the maps. The fields of the outputs stay in km and km/h.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einheiten des Befunds und der Karten. Die Felder der Ausgaben bleiben in km und km/h.</translation>
</message>
<message>
<source>The users' benefit by the rule of half, in hours: {hours}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nutzen für die Nutzer nach der Rule of Half, in Stunden: {hours}.</translation>
</message>
<message>
<source>The value or factor of a change must be a number that is not negative.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wert oder Faktor einer Änderung muss eine nicht negative Zahl sein.</translation>
</message>
<message>
<source>The worst closure first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die schädlichste Sperrung zuerst.</translation>
</message>
<message>
<source>The zones and gates that the trips run between. Unless given a file, they join the trips in their GeoPackage.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Bezirke und Kordonpunkte, zwischen denen die Fahrten verlaufen. Ohne eigene Datei kommen sie in das GeoPackage der Fahrten.</translation>
</message>
<message>
<source>The zones hold {stated} people, and were scaled to the population of {population}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Bezirke haben {stated} Einwohner und wurden auf die Einwohnerzahl {population} skaliert.</translation>
</message>
<message>
<source>The zones in {zones} cannot be joined to {roads}. Both need geometry, or else the zones need a field node_id with ids of the roads' nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Bezirke in {zones} lassen sich nicht an {roads} anbinden. Beide brauchen Geometrie, oder die Bezirke brauchen ein Feld node_id mit Knoten-IDs der Straßen.</translation>
</message>
<message>
<source>The zones state no jobs, so these were placed where the people live.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Bezirke nennen keine Arbeitsplätze, daher wurden diese wie die Einwohner verteilt.</translation>
</message>
<message>
<source>The zones, with fields for the trips that start and end in each.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Bezirke, mit Feldern für die Fahrten, die in jedem beginnen und enden.</translation>
</message>
<message>
<source>Their lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ihre Linien</translation>
</message>
<message>
<source>Their origins and destinations.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ihre Quellen und Ziele.</translation>
</message>
<message>
<source>There is no layer and no file called “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es gibt weder einen Layer noch eine Datei namens „{name}“.</translation>
</message>
<message>
<source>There is no link {links} in the network. Use a from_node and a to_node of the flows, in that order.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Im Netz gibt es keine Strecke {links}. Verwenden Sie from_node und to_node der Belastungen, in dieser Reihenfolge.</translation>
</message>
<message>
<source>There is no price of anarchy, because the system optimum and the user equilibrium did not both converge. Allow more iterations.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es gibt keinen Preis der Anarchie, weil Systemoptimum und Nutzergleichgewicht nicht beide konvergiert sind. Erlauben Sie mehr Iterationen.</translation>
</message>
<message>
<source>There is no road with the id {ids} in the network, which holds only roads that cars can use. Give values of the flows' road_id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Im Netz, das nur für Pkw befahrbare Straßen enthält, gibt es keine Straße mit der ID {ids}. Geben Sie Werte aus road_id der Belastungen an.</translation>
</message>
<message>
<source>There is no vehicle class “{name}”. The classes are: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es gibt keine Fahrzeugklasse „{name}“. Vorhandene Klassen: {names}.</translation>
</message>
<message>
<source>There is no zone with the id {ids}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es gibt keinen Bezirk mit der ID {ids}.</translation>
</message>
<message>
<source>There is not enough memory. Nothing was written.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Arbeitsspeicher reicht nicht. Es wurde nichts geschrieben.</translation>
</message>
<message>
<source>There is nothing to write to {file}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es gibt nichts, was in {file} zu schreiben wäre.</translation>
</message>
<message>
<source>There is so little congestion that the relative gap was tightened to {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Netz ist so wenig ausgelastet, dass der relative Gap auf {gap} verschärft wurde.</translation>
</message>
<message>
<source>There were none.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es gab keine.</translation>
</message>
<message>
<source>These fields of {table} were not used: {unused}. A change can have: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Felder von {table} wurden nicht verwendet: {unused}. Eine Änderung kann haben: {fields}.</translation>
</message>
<message>
<source>These fields of {table} were not used: {unused}. A class can have: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Felder von {table} wurden nicht verwendet: {unused}. Eine Klasse kann haben: {fields}.</translation>
</message>
<message>
<source>These flows are the system optimum, not the user equilibrium.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Belastungen sind das Systemoptimum, nicht das Nutzergleichgewicht.</translation>
</message>
<message>
<source>These functions in {file} are neither BPR nor conical: {names}. Each was replaced by a curve with the same times when empty and at capacity, which differs by up to {percent}% below 1.5 times the capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Funktionen in {file} sind weder BPR noch konisch: {names}. Jede wurde durch eine Kurve mit denselben Zeiten im leeren Zustand und bei Kapazität ersetzt, die unterhalb der 1.5-fachen Kapazität um bis zu {percent} % abweicht.</translation>
</message>
<message>
<source>These layers were styled by a newer Wardrop: {layers}. They are drawn as they were saved. Update the plugin to work with them in the panel.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Layer wurden von einem neueren Wardrop gestaltet: {layers}. Sie werden so gezeichnet, wie sie gespeichert wurden. Aktualisieren Sie die Erweiterung, um im Bedienfeld mit ihnen zu arbeiten.</translation>
</message>
<message>
<source>These nodes have no turning volumes, because they are zones that traffic may not cross: {nodes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Knoten haben keine Knotenströme, weil sie Bezirke sind, die nicht durchfahren werden dürfen: {nodes}.</translation>
</message>
<message>
<source>These penalty functions grow with the traffic, but each turn keeps the penalty that it has when empty: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Zuschlagsfunktionen wachsen mit dem Verkehr, aber jeder Abbieger behält seinen Zuschlag im leeren Zustand: {names}.</translation>
</message>
<message>
<source>These screenlines cross no road that has a count, and were left out: {names}. Draw them across the links that were counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Schnittlinien kreuzen keine Straße mit Zählwert und wurden ausgelassen: {names}. Zeichnen Sie sie über die gezählten Strecken.</translation>
</message>
<message>
<source>These settings were given, and overrule the preset: {settings}. Leave them unset to take the preset's values.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Einstellungen wurden angegeben und gehen der Voreinstellung vor: {settings}. Lassen Sie sie leer, um die Werte der Voreinstellung zu übernehmen.</translation>
</message>
<message>
<source>These totals are sums over the links. They leave out turn penalties, and do not show whether both runs assigned the same trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Werte sind Summen über die Strecken. Sie enthalten keine Abbiegezuschläge und zeigen nicht, ob beide Läufe dieselben Fahrten umgelegt haben.</translation>
</message>
<message>
<source>These zones cannot be reached or left, and got no trips: {zones}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Bezirke lassen sich nicht erreichen oder verlassen und erhielten keine Fahrten: {zones}.</translation>
</message>
<message>
<source>They carry no trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auf sie entfallen keine Fahrten.</translation>
</message>
<message>
<source>They take {hours} vehicle-hours on the roads, of which {delay} are delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sie brauchen auf den Straßen {hours} Fahrzeugstunden, davon {delay} Verlustzeit.</translation>
</message>
<message>
<source>They travel {km} vehicle-km on the roads in {hours} vehicle-hours, of which {delay} are delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sie legen auf den Straßen {km} Fahrzeug-km in {hours} Fahrzeugstunden zurück, davon {delay} Verlustzeit.</translation>
</message>
<message>
<source>They travel {km} vehicle-miles on the roads in {hours} vehicle-hours, of which {delay} are delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sie legen auf den Straßen {km} Fahrzeugmeilen in {hours} Fahrzeugstunden zurück, davon {delay} Verlustzeit.</translation>
</message>
<message>
<source>This QGIS has no pip, the Python installer, or one older than 22.2.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diesem QGIS fehlt pip, das Installationsprogramm von Python, oder es ist älter als 22.2.</translation>
</message>
<message>
<source>This QGIS has version {found} of the Python package {name}, but Wardrop needs {oldest} or newer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dieses QGIS hat Version {found} des Python-Pakets {name}, Wardrop braucht aber {oldest} oder neuer.</translation>
</message>
<message>
<source>This change takes no value and no factor.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Änderung hat keinen Wert und keinen Faktor.</translation>
</message>
<message>
<source>This kind of file needs a library: pip install {name}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diese Dateiart braucht eine Bibliothek: pip install {name}</translation>
</message>
<message>
<source>This layer has no record of its run. For a report, run the model in this panel, or write the flows to a GeoPackage.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dieser Layer enthält keine Angaben zu seinem Lauf. Rechnen Sie für einen Bericht das Modell in diesem Bedienfeld, oder schreiben Sie die Belastungen in ein GeoPackage.</translation>
</message>
<message>
<source>This needs a finished run of the exact method, with the customizable hierarchy as its router and with enough memory.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dafür ist ein abgeschlossener Lauf des exakten Verfahrens nötig, mit der anpassbaren Hierarchie als Routensuche und mit genug Speicher.</translation>
</message>
<message>
<source>This network is far more tangled than roads usually are, so it was routed with Dijkstra's algorithm, which gives the same result more slowly. Check that the node ids are right, and that no zone has very many connectors.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dieses Netz ist weit verflochtener als übliche Straßennetze. Daher wurde der Dijkstra-Algorithmus verwendet, der langsamer zum selben Ergebnis kommt. Prüfen Sie, ob die Knoten-IDs stimmen und kein Bezirk sehr viele Anbindungen hat.</translation>
</message>
<message>
<source>This network needs too many shortcuts for contraction. Use another router.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dieses Netz braucht zu viele Abkürzungen für die Kontraktion. Verwenden Sie eine andere Routensuche.</translation>
</message>
<message>
<source>This project has settings that this version of Wardrop does not know, and runs without them: {settings}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dieses Projekt hat Einstellungen, die diese Version von Wardrop nicht kennt, und wird ohne sie gerechnet: {settings}.</translation>
</message>
<message>
<source>This project's settings were saved by a newer Wardrop. Update the plugin to use them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Einstellungen dieses Projekts wurden mit einem neueren Wardrop gespeichert. Aktualisieren Sie die Erweiterung, um sie zu verwenden.</translation>
</message>
<message>
<source>This result was saved by a newer Wardrop. Update the plugin to read its settings.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dieses Ergebnis wurde mit einem neueren Wardrop gespeichert. Aktualisieren Sie die Erweiterung, um seine Einstellungen zu lesen.</translation>
</message>
<message>
<source>Those of the jobs that are in services.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Arbeitsplätze davon, die in Dienstleistungen liegen.</translation>
</message>
<message>
<source>Those of the jobs that are in shops.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Arbeitsplätze davon, die in Geschäften liegen.</translation>
</message>
<message>
<source>Those that start in the zone, those that end there, or both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die im Bezirk beginnenden, die dort endenden oder beide.</translation>
</message>
<message>
<source>Threads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Threads</translation>
</message>
<message>
<source>Time limit (seconds)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeitlimit (Sekunden)</translation>
</message>
<message>
<source>To node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nach-Knoten</translation>
</message>
<message>
<source>To road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nach Straße</translation>
</message>
<message>
<source>To the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zielverkehr</translation>
</message>
<message>
<source>Tolerance for high counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für hohe Zählwerte</translation>
</message>
<message>
<source>Tolerance for low counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für niedrige Zählwerte</translation>
</message>
<message>
<source>Tolerance for other counts (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für andere Zählwerte (%)</translation>
</message>
<message>
<source>Tolerance for screenlines (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für Schnittlinien (%)</translation>
</message>
<message>
<source>Tolerance for the slope of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für die Steigung der Zellen</translation>
</message>
<message>
<source>Tolerance for the slope of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für die Steigung der Randsummen</translation>
</message>
<message>
<source>Tolerance for trip length (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Toleranz für die Fahrtweite (%)</translation>
</message>
<message>
<source>Toll</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Maut</translation>
</message>
<message>
<source>Toll for the whole road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Maut für die ganze Straße</translation>
</message>
<message>
<source>Toll {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Maut {value}: {roads}</translation>
</message>
<message>
<source>Toll × {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Maut × {value}: {roads}</translation>
</message>
<message>
<source>Tolls for an area, or from an entry to an exit, which were not applied: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gebietsmauten oder Mauten von Einfahrt zu Ausfahrt, die nicht angewandt wurden: {count}.</translation>
</message>
<message>
<source>Totals</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Summen</translation>
</message>
<message>
<source>Totals to meet</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einzuhaltende Summen</translation>
</message>
<message>
<source>Traffic assignment</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verkehrsumlegung</translation>
</message>
<message>
<source>Traffic assignment report</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bericht zur Verkehrsumlegung</translation>
</message>
<message>
<source>Traffic can leave node {node}, but cannot get there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Verkehr kann Knoten {node} verlassen, ihn aber nicht erreichen.</translation>
</message>
<message>
<source>Traffic can reach node {node}, but cannot get back.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Verkehr erreicht Knoten {node}, kommt aber nicht zurück.</translation>
</message>
<message>
<source>Traffic drives on the</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Verkehr fährt</translation>
</message>
<message>
<source>Traffic was taken to drive on the left, so right turns cross oncoming traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es wurde Linksverkehr angenommen; Rechtsabbieger kreuzen also den Gegenverkehr.</translation>
</message>
<message>
<source>Traffic was taken to drive on the right, so left turns cross oncoming traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es wurde Rechtsverkehr angenommen; Linksabbieger kreuzen also den Gegenverkehr.</translation>
</message>
<message>
<source>TransCAD</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>TransCAD</translation>
</message>
<message>
<source>Travel time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit</translation>
</message>
<message>
<source>Travel time (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit (min)</translation>
</message>
<message>
<source>Travel time before (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit vorher (min)</translation>
</message>
<message>
<source>Travel time from a place</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit ab einem Ort</translation>
</message>
<message>
<source>Travel time to zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeit zu den Bezirken</translation>
</message>
<message>
<source>Travel times grew beyond any number. Check that capacities and trips are in the same units, and that the delay function's parameters are sensible.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrzeiten sind über jedes Maß gewachsen. Prüfen Sie, ob Kapazitäten und Fahrten dieselbe Einheit haben und die Parameter der Widerstandsfunktion sinnvoll sind.</translation>
</message>
<message>
<source>Travel to the place</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrt zum Ort</translation>
</message>
<message>
<source>Trip rates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrtenraten</translation>
</message>
<message>
<source>Trip rates used</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verwendete Fahrtenraten</translation>
</message>
<message>
<source>Trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten</translation>
</message>
<message>
<source>Trips and congestion agree after {rounds} rounds, to a gap of {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten und Stau stimmen nach {rounds} Runden überein, bis auf einen Gap von {gap}.</translation>
</message>
<message>
<source>Trips are generated by distance, but some links have no length: {count}, such as road {road}. Choose a length field, or use roads that have lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten werden nach Entfernung erzeugt, aber einige Strecken haben keine Länge: {count}, etwa Straße {road}. Wählen Sie ein Längenfeld, oder verwenden Sie Straßen mit Linien.</translation>
</message>
<message>
<source>Trips are in proportion to cost^power × exp(−decay × cost).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Die Fahrten sind proportional zu Kosten^Exponent × exp(−Abnahme × Kosten).</translation>
</message>
<message>
<source>Trips between {zones} zones: {count}, of which {within} stay within their zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten zwischen {zones} Bezirken: {count}, von denen {within} in ihrem Bezirk bleiben.</translation>
</message>
<message>
<source>Trips can only be adjusted in a user equilibrium, not in a system optimum or under all-or-nothing.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten lassen sich nur im Nutzergleichgewicht anpassen, nicht im Systemoptimum oder bei Alles-oder-nichts.</translation>
</message>
<message>
<source>Trips cut off</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abgeschnittene Fahrten</translation>
</message>
<message>
<source>Trips drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dargestellte Fahrten</translation>
</message>
<message>
<source>Trips fitted to counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>An Zählwerte angepasste Fahrten</translation>
</message>
<message>
<source>Trips from zone {zone}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten aus Bezirk {zone}</translation>
</message>
<message>
<source>Trips given by coordinates that start or end farther than this from the network are left out, and counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Über Koordinaten angegebene Fahrten, die weiter vom Netz entfernt beginnen oder enden, werden ausgelassen und gezählt.</translation>
</message>
<message>
<source>Trips induced: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Induzierte Fahrten: {count}.</translation>
</message>
<message>
<source>Trips not assigned (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht umgelegte Fahrten (%)</translation>
</message>
<message>
<source>Trips of the class “{name}” with no route: {count}. Largest first: {pairs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten der Klasse „{name}“ ohne Route: {count}. Die größten zuerst: {pairs}.</translation>
</message>
<message>
<source>Trips start and end at the nearest nodes: typically {median} m from their coordinates, and at most {most} m.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten beginnen und enden an den nächsten Knoten: typischerweise {median} m von ihren Koordinaten entfernt, höchstens {most} m.</translation>
</message>
<message>
<source>Trips that are no longer made: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, die entfallen: {count}.</translation>
</message>
<message>
<source>Trips that drew a length longer than any route from their origin, and so drew a shorter one: {count}. The lengths drawn average {mean} km instead of {asked} km.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, deren gezogene Weite jede Route ab ihrer Quelle übertraf und die daher eine kürzere zogen: {count}. Die gezogenen Weiten betragen im Mittel {mean} km statt {asked} km.</translation>
</message>
<message>
<source>Trips that end in the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, die im Bezirk enden</translation>
</message>
<message>
<source>Trips that had no route get one in: {names}. These trips are counted in connected, and add to the totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, die keine Route hatten, erhalten eine in: {names}. Diese Fahrten stehen in connected und erhöhen die Summen.</translation>
</message>
<message>
<source>Trips that have no route or no known zone: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten ohne Route oder bekannten Bezirk: {count}.</translation>
</message>
<message>
<source>Trips that start in the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, die im Bezirk beginnen</translation>
</message>
<message>
<source>Trips that stay within their zone, and use no road: {count} ({share}%). A zone is one point in the model, so they have no route to take. Smaller zones would put more of them on the roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, die in ihrem Bezirk bleiben und keine Straße nutzen: {count} ({share} %). Ein Bezirk ist im Modell ein Punkt, daher haben sie keine Route. Mit kleineren Bezirken kämen mehr von ihnen auf die Straßen.</translation>
</message>
<message>
<source>Trips to follow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zu verfolgende Fahrten</translation>
</message>
<message>
<source>Trips to grow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hochzurechnende Fahrten</translation>
</message>
<message>
<source>Trips whose length was drawn again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten, deren Weite neu gezogen wurde</translation>
</message>
<message>
<source>Trips with no route: {count}. Largest first: {pairs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten ohne Route: {count}. Die größten zuerst: {pairs}.</translation>
</message>
<message>
<source>Trips within a zone cost nothing, as {table} says. Without those rows they would cost half as much as a trip to the nearest zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten innerhalb eines Bezirks kosten laut {table} nichts. Ohne diese Zeilen würden sie halb so viel kosten wie eine Fahrt zum nächsten Bezirk.</translation>
</message>
<message>
<source>Trips without a route or a known zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten ohne Route oder bekannten Bezirk</translation>
</message>
<message>
<source>Trips: {before} before, {after} after.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten: vorher {before}, nachher {after}.</translation>
</message>
<message>
<source>Trips: {trips}; pairs of origin and destination: {pairs}. The most, {most}, go from {origin} to {destination}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten: {trips}; Quelle-Ziel-Beziehungen: {pairs}. Die meisten, {most}, führen von {origin} nach {destination}.</translation>
</message>
<message>
<source>Try again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erneut versuchen</translation>
</message>
<message>
<source>Turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger</translation>
</message>
<message>
<source>Turn at node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger über Knoten</translation>
</message>
<message>
<source>Turn from node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger von Knoten</translation>
</message>
<message>
<source>Turn from road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger von Straße</translation>
</message>
<message>
<source>Turn penalties by angle need roads with lines or coordinates. Set both penalties to 0, and list the turns in a table instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbiegezuschläge nach Winkel brauchen Straßen mit Linien oder Koordinaten. Setzen Sie beide Zuschläge auf 0, und führen Sie die Abbieger in einer Tabelle auf.</translation>
</message>
<message>
<source>Turn penalty</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbiegezuschlag</translation>
</message>
<message>
<source>Turn restrictions applied from {table}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aus {table} angewandte Abbiegebeschränkungen: {count}.</translation>
</message>
<message>
<source>Turn restrictions are read from .osm.pbf files only, and {table} is XML.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbiegebeschränkungen werden nur aus .osm.pbf-Dateien gelesen, und {table} ist XML.</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because their roads are not in the network, do not allow the turn anyway, or leave unclear which turn is meant: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht angewandte Abbiegebeschränkungen, deren Straßen nicht im Netz sind, den Abbieger ohnehin nicht zulassen oder offenlassen, welcher gemeint ist: {count} (Relationen {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they are incomplete or of an unknown kind: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht angewandte Abbiegebeschränkungen, die unvollständig oder von unbekannter Art sind: {count} (Relationen {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they do not bind cars: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht angewandte Abbiegebeschränkungen, die nicht für Pkw gelten: {count} (Relationen {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they hold only at some times: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht angewandte Abbiegebeschränkungen, die nur zeitweise gelten: {count} (Relationen {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they lead along a road and not through one node: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nicht angewandte Abbiegebeschränkungen, die über eine Straße statt über einen Knoten führen: {count} (Relationen {relations}).</translation>
</message>
<message>
<source>Turn to node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger nach Knoten</translation>
</message>
<message>
<source>Turn to road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger nach Straße</translation>
</message>
<message>
<source>Turning volumes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Knotenströme</translation>
</message>
<message>
<source>Turns</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger</translation>
</message>
<message>
<source>Turns in {table} have penalty functions that are missing or were not understood: {names}. These turns take no time.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger in {table} haben Zuschlagsfunktionen, die fehlen oder nicht verstanden wurden: {names}. Diese Abbieger kosten keine Zeit.</translation>
</message>
<message>
<source>Turns in {table} that are not in the network, and so have no effect: {count} (rows {rows}). {example}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger in {table}, die nicht im Netz und daher wirkungslos sind: {count} (Zeilen {rows}). {example}</translation>
</message>
<message>
<source>Turns that are banned because {table} lists other movements at their node, but not them: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger, die verboten sind, weil {table} an ihrem Knoten andere Fahrbeziehungen aufführt, sie aber nicht: {count}.</translation>
</message>
<message>
<source>Turns that are not in the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger, die nicht im Netz sind</translation>
</message>
<message>
<source>Turns that get no penalty by angle, because a road has no line: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger ohne Zuschlag nach Winkel, weil eine Straße keine Linie hat: {count}.</translation>
</message>
<message>
<source>Turns that have a capacity in {file}: {count}. Here a turn keeps its time, however much traffic it has.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger, die in {file} eine Kapazität haben: {count}. Hier behält ein Abbieger seine Zeit, wie stark er auch belastet ist.</translation>
</message>
<message>
<source>Turns that the field “{field}” bans: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abbieger, die das Feld „{field}“ verbietet: {count}.</translation>
</message>
<message>
<source>Two outputs would be written to {file}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zwei Ausgaben würden in {file} geschrieben.</translation>
</message>
<message>
<source>Two outputs would go to {file}. Give each its own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zwei Ausgaben würden in {file} geschrieben. Geben Sie jeder eine eigene Datei.</translation>
</message>
<message>
<source>Type a number for “{label}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geben Sie für „{label}“ eine Zahl ein.</translation>
</message>
<message>
<source>Type to rename the scenario. All are saved in the project.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tippen Sie, um das Szenario umzubenennen. Alle werden im Projekt gespeichert.</translation>
</message>
<message>
<source>U-turn penalty (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wendezuschlag (Minuten)</translation>
</message>
<message>
<source>U-turns</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wenden</translation>
</message>
<message>
<source>U-turns are allowed everywhere and cost nothing, so drivers may get round a banned turn by turning back at the next node. Set “U-turns” if they cannot.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wenden ist überall erlaubt und kostet nichts, daher lässt sich ein Abbiegeverbot durch Wenden am nächsten Knoten umgehen. Setzen Sie „Wenden“, wenn das nicht möglich ist.</translation>
</message>
<message>
<source>Under 5 is commonly taken as a good match.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unter 5 gilt allgemein als gute Übereinstimmung.</translation>
</message>
<message>
<source>Under each total is its change from the base. The report covers the ticked runs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unter jeder Summe steht ihre Änderung gegenüber dem Basisfall. Der Bericht umfasst die angehakten Läufe.</translation>
</message>
<message>
<source>Undo all changes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alle Änderungen verwerfen.</translation>
</message>
<message>
<source>Unit of length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Längeneinheit</translation>
</message>
<message>
<source>Unit of speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Geschwindigkeitseinheit</translation>
</message>
<message>
<source>Unit of the coordinates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einheit der Koordinaten</translation>
</message>
<message>
<source>Unit of the turns table's penalties</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Einheit der Zuschläge in der Abbiegertabelle</translation>
</message>
<message>
<source>Unit of time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeiteinheit</translation>
</message>
<message>
<source>Unlimited</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unbegrenzt</translation>
</message>
<message>
<source>Unpack it as a ZIP file, and choose base.211.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entpacken Sie sie als ZIP-Datei und wählen Sie base.211.</translation>
</message>
<message>
<source>Unset, it is the exact method, which is also the fastest. Frank-Wolfe's methods and successive averages leave noise in the flows. All-or-nothing loads each trip on its free-flow route and is no equilibrium.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ohne Angabe gilt das exakte Verfahren, das auch das schnellste ist. Die Frank-Wolfe-Verfahren und sukzessive Mittelwerte lassen Rauschen in den Belastungen. Alles-oder-nichts legt jede Fahrt auf ihre Route bei freier Fahrt und ist kein Gleichgewicht.</translation>
</message>
<message>
<source>Use the fitted trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Angepasste Fahrten verwenden</translation>
</message>
<message>
<source>User equilibrium</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nutzergleichgewicht</translation>
</message>
<message>
<source>V/C</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausl.</translation>
</message>
<message>
<source>Validation</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Validierung</translation>
</message>
<message>
<source>Validation criteria</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kriterien der Validierung</translation>
</message>
<message>
<source>Value</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wert</translation>
</message>
<message>
<source>Value of time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zeitwert</translation>
</message>
<message>
<source>Values for roads that have none of their own, as a heading and one row for each class: “class,speed,capacity; primary,60,1200; track,20,300”. The columns are class, use, speed (km/h), lanes, capacity (per lane), oneway, connect, delay, alpha and beta. Rows change or add to the built-in OpenStreetMap classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Werte für Straßen ohne eigene, als Kopfzeile und eine Zeile je Klasse: „class,speed,capacity; primary,60,1200; track,20,300“. Die Spalten sind class, use, speed (km/h), lanes, capacity (je Fahrstreifen), oneway, connect, delay, alpha und beta. Die Zeilen ändern oder ergänzen die eingebauten OpenStreetMap-Klassen.</translation>
</message>
<message>
<source>Values of the flows' road_id, separated by commas.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Werte aus road_id der Belastungen, durch Kommas getrennt.</translation>
</message>
<message>
<source>Values of the flows' road_id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Werte aus road_id der Belastungen.</translation>
</message>
<message>
<source>Vehicle class</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugklasse</translation>
</message>
<message>
<source>Vehicle class of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugklasse des Zählwerts</translation>
</message>
<message>
<source>Vehicle classes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugklassen</translation>
</message>
<message>
<source>Vehicle-hours</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugstunden</translation>
</message>
<message>
<source>Vehicle-hours lost by all traffic on the link</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugstunden, die der gesamte Verkehr auf der Strecke verliert</translation>
</message>
<message>
<source>Vehicle-hours of delay</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Verlustzeit (Fahrzeugstunden)</translation>
</message>
<message>
<source>Vehicle-hours, vehicle-km and delay, before and after.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugstunden, Fahrzeug-km und Verlustzeit, vorher und nachher.</translation>
</message>
<message>
<source>Vehicle-hours: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugstunden: vorher {base}, nachher {scenario} ({change}).</translation>
</message>
<message>
<source>Vehicle-km</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeug-km</translation>
</message>
<message>
<source>Vehicle-km: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeug-km: vorher {base}, nachher {scenario} ({change}).</translation>
</message>
<message>
<source>Vehicle-miles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugmeilen</translation>
</message>
<message>
<source>Vehicle-miles: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeugmeilen: {base} vorher, {scenario} nachher ({change}).</translation>
</message>
<message>
<source>Vehicles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeuge</translation>
</message>
<message>
<source>Vehicles per hour in each direction, for roads that get no capacity from their field or their class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeuge pro Stunde je Richtung, für Straßen, die weder aus ihrem Feld noch aus ihrer Klasse eine Kapazität erhalten.</translation>
</message>
<message>
<source>Vehicles per hour in each direction, km/h, or the toll for driving the whole road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeuge pro Stunde je Richtung, km/h oder die Maut für die ganze Straße.</translation>
</message>
<message>
<source>Vehicles per hour in each direction. If the field is one of an AB/BA pair, both are used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeuge pro Stunde je Richtung. Gehört das Feld zu einem AB/BA-Paar, werden beide verwendet.</translation>
</message>
<message>
<source>Vehicles per hour, each way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeuge pro Stunde und Richtung</translation>
</message>
<message>
<source>Vehicles per hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrzeuge je Stunde.</translation>
</message>
<message>
<source>Visum</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Visum</translation>
</message>
<message>
<source>Visum divides the matrices of these segments by their occupancy: {segments}. If your demand is in persons, set “Factor on all trips” to 1 divided by that.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Visum teilt die Matrizen dieser Segmente durch ihren Besetzungsgrad: {segments}. Falls Ihre Nachfrage in Personen angegeben ist, setzen Sie „Faktor auf alle Fahrten“ auf dessen Kehrwert.</translation>
</message>
<message>
<source>Volume / capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auslastung</translation>
</message>
<message>
<source>Volume / capacity before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auslastung vorher</translation>
</message>
<message>
<source>Volume over capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Auslastung</translation>
</message>
<message>
<source>Wardrop does not replace a package that QGIS and other plugins use. The simplest remedy is to update QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop ersetzt kein Paket, das QGIS und andere Erweiterungen nutzen. Am einfachsten ist es, QGIS zu aktualisieren.</translation>
</message>
<message>
<source>Wardrop is compiling its engine for this computer. This happens once, and you can go on meanwhile.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop kompiliert seinen Rechenkern für diesen Computer. Das geschieht nur einmal, und Sie können derweil weiterarbeiten.</translation>
</message>
<message>
<source>Wardrop met a fault of its own: {error}. Your layers and earlier results are unchanged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In Wardrop ist ein interner Fehler aufgetreten: {error}. Ihre Layer und früheren Ergebnisse sind unverändert.</translation>
</message>
<message>
<source>Wardrop needs Python packages that this QGIS does not include: {names}. They are downloaded once (60 MB or more) into a folder of Wardrop's own. QGIS and other plugins are not changed, and you need no administrator rights.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop braucht Python-Pakete, die dieses QGIS nicht enthält: {names}. Sie werden einmalig (60 MB oder mehr) in einen eigenen Ordner von Wardrop geladen. QGIS und andere Erweiterungen bleiben unverändert, und Sie brauchen keine Administratorrechte.</translation>
</message>
<message>
<source>Wardrop needs the Python package {package}, which is not installed. Open the Wardrop panel from its toolbar button, and it will offer to install it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop braucht das Python-Paket {package}, das nicht installiert ist. Öffnen Sie das Wardrop-Bedienfeld über die Werkzeugleiste; es bietet die Installation an.</translation>
</message>
<message>
<source>Wardrop traffic assignment</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop-Verkehrsumlegung</translation>
</message>
<message>
<source>Wardrop's engine cannot run in this QGIS's Python, and no other Python that suits it was found. Install Python as described below; that does not change QGIS. If you have done so already, your network may block the download site.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Rechenkern von Wardrop kann im Python dieses QGIS nicht laufen, und es wurde kein anderes geeignetes Python gefunden. Installieren Sie Python wie unten beschrieben; QGIS wird dadurch nicht verändert. Falls Sie das schon getan haben, sperrt Ihr Netzwerk vielleicht die Download-Seite.</translation>
</message>
<message>
<source>Wardrop's engine cannot start in {python}: that Python has gone, or its package numba does not work.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Rechenkern von Wardrop kann in {python} nicht starten: Dieses Python fehlt, oder sein Paket numba funktioniert nicht.</translation>
</message>
<message>
<source>Wardrop's engine ended unexpectedly, perhaps for lack of memory. Your layers and earlier results are unchanged. The next run starts the engine again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Der Rechenkern von Wardrop wurde unerwartet beendet, vielleicht aus Speichermangel. Ihre Layer und früheren Ergebnisse sind unverändert. Der nächste Lauf startet den Rechenkern neu.</translation>
</message>
<message>
<source>Wardrop: keep the results</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: Ergebnisse speichern</translation>
</message>
<message>
<source>Wardrop: open the example</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: Beispiel öffnen</translation>
</message>
<message>
<source>Wardrop: traffic assignment</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: Verkehrsumlegung</translation>
</message>
<message>
<source>Wardrop: write the report</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: Bericht schreiben</translation>
</message>
<message>
<source>Wardrop: {tool}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: {tool}</translation>
</message>
<message>
<source>Warning: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Warnung: {message}</translation>
</message>
<message>
<source>Warnings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Warnungen</translation>
</message>
<message>
<source>Web page (*.html)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Webseite (*.html)</translation>
</message>
<message>
<source>Weight of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gewicht des Zählwerts</translation>
</message>
<message>
<source>What happens to these roads. A capacity, speed or toll needs a new value or a factor. A one-way road keeps the chosen direction. A ban is of the turn from the first road or link into the second.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Was mit diesen Straßen geschieht. Kapazität, Geschwindigkeit und Maut brauchen einen neuen Wert oder einen Faktor. Eine Einbahnstraße behält die gewählte Richtung. Ein Verbot gilt für den Abbieger von der ersten Straße oder Strecke in die zweite.</translation>
</message>
<message>
<source>What if</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Planfall</translation>
</message>
<message>
<source>What if: {scenario}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Planfall: {scenario}</translation>
</message>
<message>
<source>Where a road has no maxspeed, its speed is the one that OSMnx estimated.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wo eine Straße kein maxspeed hat, gilt die von OSMnx geschätzte Geschwindigkeit.</translation>
</message>
<message>
<source>Where does this zone's traffic go?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wohin fährt der Verkehr dieses Bezirks?</translation>
</message>
<message>
<source>Where drivers may turn back, which they do only to get round a banned or slow turn. A U-turn that has its own penalty in the turns table keeps it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wo gewendet werden darf; das geschieht nur, um einen verbotenen oder langsamen Abbieger zu umgehen. Ein Wender mit eigenem Zuschlag in der Abbiegertabelle behält ihn.</translation>
</message>
<message>
<source>Where not stated, a fifth of the jobs are in shops and two fifths in services.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wo nicht angegeben, liegt ein Fünftel der Arbeitsplätze im Handel und zwei Fünftel in Dienstleistungen.</translation>
</message>
<message>
<source>Where routes cost the same, their traffic could not be divided in proportion. The links' flows hold, but selected flows, class flows and turning volumes are one of several that fit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wo Routen gleich viel kosten, ließ sich ihr Verkehr nicht proportional aufteilen. Die Belastungen der Strecken gelten, aber ausgewählte Belastungen, Belastungen je Klasse und Abbiegeströme sind eine von mehreren passenden Lösungen.</translation>
</message>
<message>
<source>Where the zones are given as a layer of all nodes, the field that marks the centroids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Das Feld, das die Schwerpunkte kennzeichnet, wenn die Bezirke als Layer aller Knoten vorliegen.</translation>
</message>
<message>
<source>Which direction of a two-way road is meant. A pair of nodes is always one direction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Welche Richtung einer beidseitig befahrbaren Straße gemeint ist. Ein Knotenpaar ist immer eine Richtung.</translation>
</message>
<message>
<source>Which direction of a two-way road is meant. While the map shows no flows, a road has no sides, and a click takes both directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Welche Richtung einer Straße mit Gegenverkehr gemeint ist. Solange die Karte keine Belastungen zeigt, hat eine Straße keine Seiten, und ein Klick wählt beide Richtungen.</translation>
</message>
<message>
<source>Which trips gain and lose is known only in a user equilibrium.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Welche Fahrten gewinnen und verlieren, ist nur im Nutzergleichgewicht bekannt.</translation>
</message>
<message>
<source>Which way traffic may go: yes, 1, F or FT for the way the line is drawn; -1, T or TF for the other way; no, 0 or B for both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wohin gefahren werden darf: yes, 1, F oder FT in Zeichenrichtung der Linie; -1, T oder TF entgegen; no, 0 oder B in beide Richtungen.</translation>
</message>
<message>
<source>Who</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wer</translation>
</message>
<message>
<source>Who may use the road: a list such as “car,bus”, letters such as “cbw”, or yes or no for cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wer die Straße benutzen darf: eine Liste wie „car,bus“, Buchstaben wie „cbw“, oder yes oder no für Pkw.</translation>
</message>
<message>
<source>Who uses this road?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wer nutzt diese Straße?</translation>
</message>
<message>
<source>Whole weekday</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ganzer Werktag</translation>
</message>
<message>
<source>Widen</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ausbauen</translation>
</message>
<message>
<source>Width: change (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: Änderung (Pkw-Einheiten)</translation>
</message>
<message>
<source>Width: change (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: Änderung (Fahrzeuge)</translation>
</message>
<message>
<source>Width: chosen flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: gewählte Belastung (Pkw-Einheiten)</translation>
</message>
<message>
<source>Width: chosen flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: gewählte Belastung (Fahrzeuge)</translation>
</message>
<message>
<source>Width: flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: Belastung (Pkw-Einheiten)</translation>
</message>
<message>
<source>Width: flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: Belastung (Fahrzeuge)</translation>
</message>
<message>
<source>Width: trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Breite: Fahrten</translation>
</message>
<message>
<source>Winners and losers</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gewinner und Verlierer</translation>
</message>
<message>
<source>With an end that is not in the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mit einem Ende, das nicht im Netz ist</translation>
</message>
<message>
<source>With fewer, the model is not validated.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mit weniger ist das Modell nicht validiert.</translation>
</message>
<message>
<source>With it, the check also finds the trips that have no route.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Damit findet die Prüfung auch die Fahrten ohne Route.</translation>
</message>
<message>
<source>With zones, trips run between them instead of between all nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mit Bezirken verlaufen die Fahrten zwischen diesen statt zwischen allen Knoten.</translation>
</message>
<message>
<source>Within one zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Innerhalb eines Bezirks</translation>
</message>
<message>
<source>Without a route</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ohne Route</translation>
</message>
<message>
<source>Working memory (MiB)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arbeitsspeicher (MiB)</translation>
</message>
<message>
<source>Worst bottlenecks</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Größte Engpässe</translation>
</message>
<message>
<source>Writing the result</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ergebnis wird geschrieben</translation>
</message>
<message>
<source>Written on {date} by Wardrop {version} in QGIS {qgis}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Erstellt am {date} mit Wardrop {version} in QGIS {qgis}.</translation>
</message>
<message>
<source>Yes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ja</translation>
</message>
<message>
<source>Your own zones, with any of: people, households, jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ihre eigenen Bezirke, mit beliebigen von: people, households, jobs.</translation>
</message>
<message>
<source>Zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirk</translation>
</message>
<message>
<source>Zone id</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirks-ID</translation>
</message>
<message>
<source>Zone {zone} has {ratio} times as many trips as the roads at it can take.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirk {zone} hat {ratio}-mal so viele Fahrten, wie seine Straßen aufnehmen können.</translation>
</message>
<message>
<source>Zone {zone} is not joined to the main network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirk {zone} ist nicht an das Hauptnetz angebunden.</translation>
</message>
<message>
<source>Zone {zone} joins the roads {distance} away.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirk {zone} ist in {distance} Entfernung an die Straßen angebunden.</translation>
</message>
<message>
<source>Zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke</translation>
</message>
<message>
<source>Zones and connectors</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke und Anbindungen</translation>
</message>
<message>
<source>Zones at nodes of the roads, which routes may pass through: {count}. If these nodes are centroids, set “Routes through nodes that are zones” to Block.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke an Knoten der Straßen, durch die Routen führen dürfen: {count}. Sind diese Knoten Schwerpunkte, setzen Sie „Routen durch Bezirksknoten“ auf Sperren.</translation>
</message>
<message>
<source>Zones far from the roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke fern der Straßen</translation>
</message>
<message>
<source>Zones in the skims: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke in den Kenngrößenmatrizen: {count}.</translation>
</message>
<message>
<source>Zones may connect</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindung erlaubt</translation>
</message>
<message>
<source>Zones of several nodes, whose trips start and end at whichever suits them best: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke aus mehreren Knoten, deren Fahrten am jeweils günstigsten beginnen und enden: {count}.</translation>
</message>
<message>
<source>Zones that cannot be reached or left</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke, die nicht erreicht oder verlassen werden können</translation>
</message>
<message>
<source>Zones that cannot be reached or left: {count} ({zones}). Look for gaps and one-way roads near them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke, die nicht erreicht oder verlassen werden können: {count} ({zones}). Suchen Sie in ihrer Nähe nach Lücken und Einbahnstraßen.</translation>
</message>
<message>
<source>Zones that have no position and name no node, so that no trip reaches them: {count} ({zones}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke ohne Lage und ohne Knoten, die daher keine Fahrt erreicht: {count} ({zones}).</translation>
</message>
<message>
<source>Zones that lie more than {distance} from the roads that they were joined to: {count} ({zones}). Check that the roads cover them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke, die mehr als {distance} von den Straßen entfernt liegen, an die sie angebunden wurden: {count} ({zones}). Prüfen Sie, ob die Straßen sie abdecken.</translation>
</message>
<message>
<source>Zones whose trips SUMO divides among their edges by weights: {count}. Here each trip takes its cheapest edge.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke, deren Fahrten SUMO nach Gewichten auf ihre Kanten verteilt: {count}. Hier nimmt jede Fahrt ihre günstigste Kante.</translation>
</message>
<message>
<source>Zones whose trips Visum divides among their connectors by fixed shares: {count}. Here each trip takes its cheapest connector.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke, deren Fahrten Visum nach festen Anteilen auf ihre Anbindungen verteilt: {count}. Hier nimmt jede Fahrt ihre günstigste Anbindung.</translation>
</message>
<message>
<source>Zones with more trips than their roads can take</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke mit mehr Fahrten, als ihre Straßen aufnehmen</translation>
</message>
<message>
<source>Zones with nothing in “{field}” were given 0: {count}, the first at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke ohne Wert in „{field}“ erhielten 0: {count}, der erste bei {place}.</translation>
</message>
<message>
<source>Zones: {zone_count}, with {population} people and {jobs} jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirke: {zone_count}, mit {population} Einwohnern und {jobs} Arbeitsplätzen.</translation>
</message>
<message>
<source>Zoom in to see the lighter flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hineinzoomen, um schwächere Belastungen zu sehen</translation>
</message>
<message>
<source>a date or time ({number})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>ein Datum oder eine Uhrzeit ({number})</translation>
</message>
<message>
<source>a layer that is gone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>ein entfernter Layer</translation>
</message>
<message>
<source>a number</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>eine Zahl</translation>
</message>
<message>
<source>a number above 0</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>eine Zahl über 0</translation>
</message>
<message>
<source>a whole number</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>eine ganze Zahl</translation>
</message>
<message>
<source>all, when closer than 1:{scale}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>alle, bei Maßstäben größer als 1:{scale}</translation>
</message>
<message>
<source>allowed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>erlaubt</translation>
</message>
<message>
<source>at least {limit}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>mindestens {limit}</translation>
</message>
<message>
<source>at most {limit}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>höchstens {limit}</translation>
</message>
<message>
<source>banned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>verboten</translation>
</message>
<message>
<source>buildings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gebäude</translation>
</message>
<message>
<source>cannot be reached</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nicht erreichbar</translation>
</message>
<message>
<source>chosen by Wardrop</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>von Wardrop gewählt</translation>
</message>
<message>
<source>closed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>gesperrt</translation>
</message>
<message>
<source>closed or removed road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>gesperrte oder entfallene Straße</translation>
</message>
<message>
<source>connector</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Anbindung</translation>
</message>
<message>
<source>converged</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>konvergiert</translation>
</message>
<message>
<source>default</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Standard</translation>
</message>
<message>
<source>doubtful</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>zweifelhaft</translation>
</message>
<message>
<source>eastbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nach Osten</translation>
</message>
<message>
<source>error</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fehler</translation>
</message>
<message>
<source>far too high (GEH 10 and over)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>viel zu hoch (GEH ab 10)</translation>
</message>
<message>
<source>far too low (GEH 10 and over)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>viel zu niedrig (GEH ab 10)</translation>
</message>
<message>
<source>fits (GEH under 5)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>passt (GEH unter 5)</translation>
</message>
<message>
<source>from {least}, beyond 1:{scale}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>ab {least}, bei Maßstäben kleiner als 1:{scale}</translation>
</message>
<message>
<source>gate to the outside</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tor nach außen</translation>
</message>
<message>
<source>in doubt</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>zweifelhaft</translation>
</message>
<message>
<source>in the project</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>im Projekt</translation>
</message>
<message>
<source>km/h</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>km/h</translation>
</message>
<message>
<source>known only in a user equilibrium</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nur im Nutzergleichgewicht bekannt</translation>
</message>
<message>
<source>less traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>weniger Verkehr</translation>
</message>
<message>
<source>line</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Linie</translation>
</message>
<message>
<source>local streets</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wohnstraßen</translation>
</message>
<message>
<source>m/s</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>m/s</translation>
</message>
<message>
<source>met</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>erfüllt</translation>
</message>
<message>
<source>more traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>mehr Verkehr</translation>
</message>
<message>
<source>mph</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>mph</translation>
</message>
<message>
<source>new road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>neue Straße</translation>
</message>
<message>
<source>no</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nein</translation>
</message>
<message>
<source>no change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>keine Änderung</translation>
</message>
<message>
<source>no change beyond noise</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>keine Änderung über das Rauschen hinaus</translation>
</message>
<message>
<source>no traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>kein Verkehr</translation>
</message>
<message>
<source>northbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nach Norden</translation>
</message>
<message>
<source>not converged</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nicht konvergiert</translation>
</message>
<message>
<source>not known</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>unbekannt</translation>
</message>
<message>
<source>not used</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nicht genutzt</translation>
</message>
<message>
<source>one of {choices}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>einer der Werte {choices}</translation>
</message>
<message>
<source>optional</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>optional</translation>
</message>
<message>
<source>other roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>andere Straßen</translation>
</message>
<message>
<source>out of date</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>veraltet</translation>
</message>
<message>
<source>pgRouting</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>pgRouting</translation>
</message>
<message>
<source>plausible</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>plausibel</translation>
</message>
<message>
<source>residential land</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wohnflächen</translation>
</message>
<message>
<source>road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße</translation>
</message>
<message>
<source>road {id}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße {id}</translation>
</message>
<message>
<source>road {road} ({tail} → {head})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Straße {road} ({tail} → {head})</translation>
</message>
<message>
<source>routes of the chosen trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Routen der gewählten Fahrten</translation>
</message>
<message>
<source>set by the preset</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>durch die Voreinstellung gesetzt</translation>
</message>
<message>
<source>set by the user</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>vom Benutzer gesetzt</translation>
</message>
<message>
<source>southbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nach Süden</translation>
</message>
<message>
<source>text</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Text</translation>
</message>
<message>
<source>the chosen road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>die gewählte Straße</translation>
</message>
<message>
<source>too high (GEH 5 to 10)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>zu hoch (GEH 5 bis 10)</translation>
</message>
<message>
<source>too low (GEH 5 to 10)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>zu niedrig (GEH 5 bis 10)</translation>
</message>
<message>
<source>traffic,transport,assignment,equilibrium,congestion,roads,network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>verkehr,umlegung,gleichgewicht,stau,straßen,netz,traffic,assignment</translation>
</message>
<message>
<source>trips are cut off</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Fahrten werden abgeschnitten</translation>
</message>
<message>
<source>trips cut off: {count}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>abgeschnittene Fahrten: {count}</translation>
</message>
<message>
<source>true or false</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>wahr oder falsch</translation>
</message>
<message>
<source>under {limit}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>unter {limit}</translation>
</message>
<message>
<source>warning</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Warnung</translation>
</message>
<message>
<source>westbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>nach Westen</translation>
</message>
<message>
<source>workplaces</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arbeitsstätten</translation>
</message>
<message>
<source>yes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>ja</translation>
</message>
<message>
<source>yes or no</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>yes oder no</translation>
</message>
<message>
<source>zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bezirk</translation>
</message>
<message>
<source>{assigned} of {total} trips were assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{assigned} von {total} Fahrten wurden umgelegt.</translation>
</message>
<message>
<source>{assigned} of {total} trips were assigned. NOT ASSIGNED: {unreachable} that have no route, and {unknown_zone} with an end that is not in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{assigned} von {total} Fahrten wurden umgelegt. NICHT UMGELEGT: {unreachable} ohne Route und {unknown_zone} mit einem Ende, das nicht im Netz ist.</translation>
</message>
<message>
<source>{before} and {after} have fewer than half their links in common.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{before} und {after} haben weniger als die Hälfte ihrer Strecken gemeinsam.</translation>
</message>
<message>
<source>{before} and {after} have no link in common. Check that they are of the same place, or match their links another way.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{before} und {after} haben keine Strecke gemeinsam. Prüfen Sie, ob sie dasselbe Gebiet zeigen, oder ordnen Sie die Strecken anders zu.</translation>
</message>
<message>
<source>{change}, within the noise of ±{noise}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{change}, innerhalb des Rauschens von ±{noise}</translation>
</message>
<message>
<source>{counts}: met by GEH (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: nach GEH getroffen (%)</translation>
</message>
<message>
<source>{counts}: met by either criterion (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: nach einem der Kriterien getroffen (%)</translation>
</message>
<message>
<source>{counts}: percent RMSE</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: RMSE in Prozent</translation>
</message>
<message>
<source>{counts}: within their tolerance (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: innerhalb ihrer Toleranz (%)</translation>
</message>
<message>
<source>{count} TRIPS ARE CUT OFF. They have no route in the scenario and are missing from its totals, which therefore look better than they are.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{count} FAHRTEN SIND ABGESCHNITTEN. Sie haben im Szenario keine Route und fehlen in dessen Summen, die deshalb besser aussehen, als sie sind.</translation>
</message>
<message>
<source>{count} trips that had no route now have one, and add to the totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{count} Fahrten, die keine Route hatten, haben nun eine und erhöhen die Summen.</translation>
</message>
<message>
<source>{file} cannot be read: it is damaged, or not what its name says. ({reason})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist nicht lesbar: Die Datei ist beschädigt oder nicht das, was ihr Name angibt. ({reason})</translation>
</message>
<message>
<source>{file} cannot be read: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist nicht lesbar: {reason}</translation>
</message>
<message>
<source>{file} cannot be read: {reason}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist nicht lesbar: {reason}.</translation>
</message>
<message>
<source>{file} cannot be written: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} lässt sich nicht schreiben: {reason}</translation>
</message>
<message>
<source>{file} does not exist.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} existiert nicht.</translation>
</message>
<message>
<source>{file} does not give the zone ids of both its rows and its columns. Save it with a lookup for each, or as a square matrix with one lookup that has no DIM.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nennt nicht die Bezirks-IDs sowohl der Zeilen als auch der Spalten. Speichern Sie die Datei mit je einer Liste (Lookup), oder als quadratische Matrix mit einer Liste ohne DIM.</translation>
</message>
<message>
<source>{file} has definitions of its own in its DOCTYPE, which are not read because they can be harmful. Delete the part between [ and ].</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat eigene Definitionen im DOCTYPE. Sie werden nicht gelesen, weil sie schaden können. Löschen Sie den Teil zwischen [ und ].</translation>
</message>
<message>
<source>{file} has no layer or sheet “{name}”. It has: {layers}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat keinen Layer und kein Tabellenblatt „{name}“. Vorhanden sind: {layers}.</translation>
</message>
<message>
<source>{file} has no links. Save the network from Visum with all its tables, in English or German.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat keine Strecken. Speichern Sie das Netz aus Visum mit allen Tabellen, auf Englisch oder Deutsch.</translation>
</message>
<message>
<source>{file} has no lookup of zone ids, so its zones were numbered from 1 to {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat keine Liste der Bezirks-IDs, daher wurden die Bezirke von 1 bis {count} nummeriert.</translation>
</message>
<message>
<source>{file} has no matrix “{name}”. It has: {matrices}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat keine Matrix „{name}“. Vorhanden sind: {matrices}.</translation>
</message>
<message>
<source>{file} has several layers or sheets. Choose one of: {layers}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat mehrere Layer oder Tabellenblätter. Wählen Sie aus: {layers}.</translation>
</message>
<message>
<source>{file} has several lookups. The zone ids were taken from “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat mehrere ID-Listen. Die Bezirks-IDs stammen aus „{name}“.</translation>
</message>
<message>
<source>{file} has {count} rows. It needs one, with the fields long_length, speed and crs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat {count} Zeilen. Nötig ist eine, mit den Feldern long_length, speed und crs.</translation>
</message>
<message>
<source>{file} has “!” or “;” in its name or in that of a folder above it, which the library pyogrio misreads. Rename it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} hat „!“ oder „;“ im Namen oder im Namen eines übergeordneten Ordners, was die Bibliothek pyogrio falsch liest. Benennen Sie das um.</translation>
</message>
<message>
<source>{file} holds no links. Choose the _net file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} enthält keine Strecken. Wählen Sie die _net-Datei.</translation>
</message>
<message>
<source>{file} holds no matrix.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} enthält keine Matrix.</translation>
</message>
<message>
<source>{file} holds no trips. In Visum, save the demand as a .dmd file with the values of its matrices, or one matrix in the format V or O, or as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} enthält keine Fahrten. Speichern Sie in Visum die Nachfrage als .dmd-Datei mit den Werten ihrer Matrizen oder eine Matrix im Format V oder O oder als OMX.</translation>
</message>
<message>
<source>{file} holds the trips of {hours} hours. The capacities must be for the same period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} enthält die Fahrten von {hours} Stunden. Die Kapazitäten müssen für denselben Zeitraum gelten.</translation>
</message>
<message>
<source>{file} is a file of {program} that Wardrop cannot read. {advice}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist eine Datei von {program}, die Wardrop nicht lesen kann. {advice}</translation>
</message>
<message>
<source>{file} is an input, and would be overwritten.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist eine Eingabe und würde überschrieben.</translation>
</message>
<message>
<source>{file} is an input. Choose another file for the output.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist eine Eingabe. Wählen Sie eine andere Datei für die Ausgabe.</translation>
</message>
<message>
<source>{file} is an input. Write to another file, or name a new layer in it: "{file}|layername=flows".</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist eine Eingabe. Schreiben Sie in eine andere Datei, oder nennen Sie darin einen neuen Layer: "{file}|layername=flows".</translation>
</message>
<message>
<source>{file} is damaged, or is not an .osm.pbf file with the usual compression. Download it again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist beschädigt oder keine .osm.pbf-Datei mit der üblichen Kompression. Laden Sie sie erneut herunter.</translation>
</message>
<message>
<source>{file} is empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist leer.</translation>
</message>
<message>
<source>{file} is not UTF-8 (see row {number}), and was read as Western European (Windows-1252). If names look wrong, save it as UTF-8.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist nicht UTF-8 (siehe Zeile {number}) und wurde als Westeuropäisch (Windows-1252) gelesen. Sehen Namen falsch aus, speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
<source>{file} is not a text file. Save it as CSV.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} ist keine Textdatei. Speichern Sie sie als CSV.</translation>
</message>
<message>
<source>{file} is part of a model, but not the part that this input needs. Choose another file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} gehört zu einem Modell, ist aber nicht der Teil, den diese Eingabe braucht. Wählen Sie eine andere Datei.</translation>
</message>
<message>
<source>{file} must hold one graph, without hyperedges.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} muss genau einen Graphen ohne Hyperkanten enthalten.</translation>
</message>
<message>
<source>{file} names edges that are not in the network: {ids}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nennt Kanten, die nicht im Netz sind: {ids}.</translation>
</message>
<message>
<source>{file} names edges, and so is read with its network. Put it beside the network under the same name, as town.taz.xml beside town.net.xml.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nennt Kanten und wird daher mit ihrem Netz gelesen. Legen Sie sie unter demselben Namen neben das Netz, etwa town.taz.xml neben town.net.xml.</translation>
</message>
<message>
<source>{file} needs geometry, and there is none. Write a .csv or .gpkg file instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} braucht Geometrie, aber es gibt keine. Schreiben Sie stattdessen eine .csv- oder .gpkg-Datei.</translation>
</message>
<message>
<source>{file} states {stated} links but holds {count}. Is the file complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nennt {stated} Strecken, enthält aber {count}. Ist die Datei vollständig?</translation>
</message>
<message>
<source>{file} states {stated} trips but holds {count}. Is the file complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nennt {stated} Fahrten, enthält aber {count}. Ist die Datei vollständig?</translation>
</message>
<message>
<source>{file} states {zones} zones, and so needs {needed} values, but holds {count}. Is the file complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nennt {zones} Bezirke und braucht daher {needed} Werte, enthält aber {count}. Ist die Datei vollständig?</translation>
</message>
<message>
<source>{file} would need at least {count} fields, and this format holds {limit}. Use fewer classes, or write a .csv file from Processing or the command line.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} bräuchte mindestens {count} Felder, und dieses Format fasst {limit}. Verwenden Sie weniger Klassen, oder schreiben Sie über die Verarbeitung oder die Kommandozeile eine .csv-Datei.</translation>
</message>
<message>
<source>{file}, row {number} changes a node or link that the file does not add. Export the whole base network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, Zeile {number} ändert einen Knoten oder eine Strecke, die die Datei nicht anlegt. Exportieren Sie das ganze Basisnetz.</translation>
</message>
<message>
<source>{file}, row {number} has {count} cells, but the header has {expected}. Look for a decimal comma, or for a separator inside a cell without quotation marks.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, Zeile {number} hat {count} Zellen, die Kopfzeile aber {expected}. Suchen Sie nach einem Dezimalkomma oder einem Trennzeichen in einer Zelle ohne Anführungszeichen.</translation>
</message>
<message>
<source>{file}, row {number} is not as {program} writes it: “{text}”</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, Zeile {number} ist nicht so, wie {program} sie schreibt: „{text}“</translation>
</message>
<message>
<source>{file}, row {number} is not in the TNTP format: “{text}”</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, Zeile {number} ist nicht im TNTP-Format: „{text}“</translation>
</message>
<message>
<source>{file}, row {number}: a quotation mark is not closed, or stands inside a cell.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, Zeile {number}: Ein Anführungszeichen ist nicht geschlossen oder steht mitten in einer Zelle.</translation>
</message>
<message>
<source>{file}, row {number}: the text is not valid {encoding}. Save the file as UTF-8.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, Zeile {number}: Der Text ist kein gültiges {encoding}. Speichern Sie die Datei als UTF-8.</translation>
</message>
<message>
<source>{file}: &lt;{tag}&gt; is “{value}”, but must be a number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: &lt;{tag}&gt; ist „{value}“, muss aber eine Zahl sein.</translation>
</message>
<message>
<source>{file}: entry {number} among its features does not have the type “Feature”, and could be left out. Correct its type.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: Eintrag {number} der Objekte hat nicht den Typ „Feature“ und könnte ausgelassen werden. Korrigieren Sie seinen Typ.</translation>
</message>
<message>
<source>{file}: only origins and destinations can be written as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: Nur Quellen und Ziele lassen sich als OMX schreiben.</translation>
</message>
<message>
<source>{file}: the lookup “{name}” has the DIM “{value}”. It must be 0 for the rows or 1 for the columns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: Die Liste „{name}“ hat das DIM „{value}“. Es muss 0 für die Zeilen oder 1 für die Spalten sein.</translation>
</message>
<message>
<source>{file}: the name must end in one of {suffixes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: Der Name muss eine dieser Endungen haben: {suffixes}.</translation>
</message>
<message>
<source>{file}: {count} rows are too many for a spreadsheet. Write a .csv file instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: {count} Zeilen sind zu viele für eine Tabellenkalkulation. Schreiben Sie stattdessen eine .csv-Datei.</translation>
</message>
<message>
<source>{file}: “{part}” lacks {fields}. Export it again with all attributes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: In „{part}“ fehlt {fields}. Exportieren Sie erneut mit allen Attributen.</translation>
</message>
<message>
<source>{guess} (automatic)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{guess} (automatisch)</translation>
</message>
<message>
<source>{kind}: {count} more than are listed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{kind}: {count} mehr als aufgeführt.</translation>
</message>
<message>
<source>{kind}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{kind}: {count}.</translation>
</message>
<message>
<source>{layer} (NOT CONVERGED)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{layer} (NICHT KONVERGIERT)</translation>
</message>
<message>
<source>{limit} and over</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>ab {limit}</translation>
</message>
<message>
<source>{lines} of {pairs} lines are drawn, with {shown} of the {trips} trips between zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{lines} von {pairs} Linien sind gezeichnet, mit {shown} der {trips} Fahrten zwischen Bezirken.</translation>
</message>
<message>
<source>{low} to {high}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{low} bis {high}</translation>
</message>
<message>
<source>{name} has {count} classes. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} hat {count} Klassen. Die Grenze liegt bei {limit}.</translation>
</message>
<message>
<source>{name} has {count} links. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} hat {count} Strecken. Die Grenze liegt bei {limit}.</translation>
</message>
<message>
<source>{name} has {count} pairs. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} hat {count} Beziehungen. Die Grenze liegt bei {limit}.</translation>
</message>
<message>
<source>{name} has {count} zones. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} hat {count} Bezirke. Die Grenze liegt bei {limit}.</translation>
</message>
<message>
<source>{name} is a matrix of {count} zones. The limit is {limit}: give the trips as a list of pairs instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} ist eine Matrix mit {count} Bezirken. Die Grenze liegt bei {limit}: Geben Sie die Fahrten stattdessen als Liste von Beziehungen an.</translation>
</message>
<message>
<source>{path} could not be written: {reason}. Check that no other program has it open and that the disk is not full, or choose another file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{path} ließ sich nicht schreiben: {reason}. Prüfen Sie, ob die Datei in einem anderen Programm geöffnet oder der Datenträger voll ist, oder wählen Sie eine andere Datei.</translation>
</message>
<message>
<source>{places}: no route leads from {origin} to {destination}. Trips: {trips}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{places}: Keine Route führt von {origin} nach {destination}. Fahrten: {trips}.</translation>
</message>
<message>
<source>{places}: the class “{name}” has no route from {origin} to {destination}. Trips: {trips}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{places}: Die Klasse „{name}“ hat keine Route von {origin} nach {destination}. Fahrten: {trips}.</translation>
</message>
<message>
<source>{place} cannot be placed on the roads' map. Check the coordinate reference systems of both layers.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} lässt sich nicht auf der Karte der Straßen verorten. Prüfen Sie die Koordinatenbezugssysteme beider Layer.</translation>
</message>
<message>
<source>{place} does not meet the network. Draw its ends within {metres} m of a road, or give it the ids of the nodes that it joins.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} trifft das Netz nicht. Zeichnen Sie die Enden höchstens {metres} m von einer Straße entfernt, oder geben Sie die IDs der verbundenen Knoten an.</translation>
</message>
<message>
<source>{place} ends {metres} m from another line with the same node id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} endet {metres} m von einer anderen Linie mit derselben Knoten-ID entfernt.</translation>
</message>
<message>
<source>{place} has a capacity that is 0 or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bei {place} ist die Kapazität 0 oder leer.</translation>
</message>
<message>
<source>{place} has a free-flow speed of {speed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat bei freiem Fluss eine Geschwindigkeit von {speed}.</translation>
</message>
<message>
<source>{place} has a speed, but no length of a known unit and no line to measure, so its time is not known. Give it a length or a free-flow time.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat eine Geschwindigkeit, aber weder eine Länge bekannter Einheit noch eine messbare Linie; die Fahrzeit ist daher unbekannt. Geben Sie eine Länge oder eine Fahrzeit bei freiem Fluss an.</translation>
</message>
<message>
<source>{place} has an end that meets no road, so it is a dead end.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat ein Ende, das keine Straße trifft, und ist daher eine Sackgasse.</translation>
</message>
<message>
<source>{place} has connectors or rules that do not follow Overture's schema. Download the segments again, or set “Source of the roads”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat Konnektoren oder Regeln, die nicht dem Schema von Overture folgen. Laden Sie die Segmente erneut herunter oder setzen Sie „Herkunft der Straßen“.</translation>
</message>
<message>
<source>{place} has no capacity of its own, and was given a default.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat keine eigene Kapazität und erhielt einen Standardwert.</translation>
</message>
<message>
<source>{place} has no known length, but “Minutes per unit of length” is set. Give the roads a length field, or lines with a coordinate reference system.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat keine bekannte Länge, aber „Minuten je Längeneinheit“ ist gesetzt. Geben Sie den Straßen ein Längenfeld oder Linien mit Koordinatenbezugssystem.</translation>
</message>
<message>
<source>{place} has no known length, so no capacity follows from the length of a car. Give the roads lines with a CRS, or a length and its unit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat keine bekannte Länge, daher folgt aus der Pkw-Länge keine Kapazität. Geben Sie den Straßen Linien mit KBS oder eine Länge samt Einheit.</translation>
</message>
<message>
<source>{place} has no speed of its own, and was given a default.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat keine eigene Geschwindigkeit und erhielt einen Standardwert.</translation>
</message>
<message>
<source>{place} has no time, and no speed and length to work it out from.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat keine Fahrzeit und auch nicht Geschwindigkeit und Länge, um sie zu berechnen.</translation>
</message>
<message>
<source>{place} has the same “{field}” as {other}: {zone}. Each zone needs one row, so choose another field, or dissolve the parts. If these are nodes, choose a “Centroid flag”, or leave the zones out and set “First through node”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat denselben Wert in „{field}“ wie {other}: {zone}. Jeder Bezirk braucht genau eine Zeile; wählen Sie ein anderes Feld, oder fassen Sie die Teile zusammen. Sind dies Knoten, wählen Sie ein „Schwerpunkt-Kennzeichen“, oder lassen Sie die Bezirke weg und setzen Sie „Erster Durchgangsknoten“.</translation>
</message>
<message>
<source>{place} has {value} in the field “{field}”, but the file does not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} hat {value} im Feld „{field}“, die Datei aber nicht.</translation>
</message>
<message>
<source>{place} is a line. The zones must be points or polygons.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} ist eine Linie. Die Bezirke müssen Punkte oder Polygone sein.</translation>
</message>
<message>
<source>{place} is a point or a polygon. The roads must be lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} ist ein Punkt oder ein Polygon. Die Straßen müssen Linien sein.</translation>
</message>
<message>
<source>{place} is {stated} long by its field, but its line measures {drawn}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} ist laut Feld {stated} lang, die Linie misst aber {drawn}.</translation>
</message>
<message>
<source>{place} joins roads that are apart from the main network. Check the network to see whether they should be.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} schließt an Straßen an, die vom Hauptnetz getrennt sind. Prüfen Sie das Netz darauf, ob das so sein soll.</translation>
</message>
<message>
<source>{place} lies on the same centroid as {other}. Move one of them, or merge the zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} liegt auf demselben Schwerpunkt wie {other}. Verschieben Sie einen, oder vereinigen Sie die Bezirke.</translation>
</message>
<message>
<source>{place} runs on the same line as {other}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} verläuft auf derselben Linie wie {other}.</translation>
</message>
<message>
<source>{place} was joined by its node ids, but its line ends far from these nodes. To join it where it is drawn, empty the ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} wurde über die Knoten-IDs angeschlossen, doch die Linie endet fern dieser Knoten. Leeren Sie die IDs, um sie dort anzuschließen, wo sie gezeichnet ist.</translation>
</message>
<message>
<source>{place}, column “{column}”</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}, Spalte „{column}“</translation>
</message>
<message>
<source>{place}: a ban needs from_node, via_node and to_node, and only a ban has a via_node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Ein Verbot braucht from_node, via_node und to_node, und nur ein Verbot hat einen via_node.</translation>
</message>
<message>
<source>{place}: a coordinate is no number. Redraw the line.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Eine Koordinate ist keine Zahl. Zeichnen Sie die Linie neu.</translation>
</message>
<message>
<source>{place}: a row or column of the matrix has no zone id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Eine Zeile oder Spalte der Matrix hat keine Bezirks-ID.</translation>
</message>
<message>
<source>{place}: a scenario can add one layer of new roads. Name the layer or file in the field “layer”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Ein Szenario kann einen Layer mit neuen Straßen hinzufügen. Nennen Sie den Layer oder die Datei im Feld „layer“.</translation>
</message>
<message>
<source>{place}: alpha is {alpha}, but the conical delay function needs an alpha above 1. Give one (4 is usual), or choose another delay function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Alpha ist {alpha}, aber die konische Widerstandsfunktion braucht ein Alpha über 1. Geben Sie eines an (üblich ist 4), oder wählen Sie eine andere Funktion.</translation>
</message>
<message>
<source>{place}: no turn is possible here, because the roads do not meet or are one-way.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Hier ist kein Abbiegen möglich, weil sich die Straßen nicht treffen oder Einbahnstraßen sind.</translation>
</message>
<message>
<source>{place}: the expression {expression} for “{label}” cannot be worked out: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Der Ausdruck {expression} für „{label}“ lässt sich nicht auswerten: {reason}</translation>
</message>
<message>
<source>{place}: the field “{field}” is empty. Fill in the id, or delete the row.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Das Feld „{field}“ ist leer. Tragen Sie die ID ein, oder löschen Sie die Zeile.</translation>
</message>
<message>
<source>{place}: the field “{field}” is {value}, and {count} of the {total} links have a capacity that is 0 or empty. Fill them in, give their road classes a capacity, or set “Default capacity” or “A capacity of 0 means”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Das Feld „{field}“ ist {value}, und bei {count} der {total} Strecken ist die Kapazität 0 oder leer. Tragen Sie sie ein, geben Sie ihren Straßenklassen eine Kapazität, oder setzen Sie „Standardkapazität“ oder „Kapazität 0 bedeutet“.</translation>
</message>
<message>
<source>{place}: the field “{field}” is {value}, and {count} of the {total} links have neither a time nor a speed. Fill them in, give their road classes a speed, or set “Default speed”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Das Feld „{field}“ ist {value}, und {count} der {total} Strecken haben weder Fahrzeit noch Geschwindigkeit. Tragen Sie sie ein, geben Sie ihren Straßenklassen eine Geschwindigkeit, oder setzen Sie „Standardgeschwindigkeit“.</translation>
</message>
<message>
<source>{place}: the field “{field}” is “{value}”. {advice}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Das Feld „{field}“ ist „{value}“. {advice}</translation>
</message>
<message>
<source>{place}: the length is unknown, so it cannot be weighed. Give every road a length, or set the minutes per unit of length to 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Die Länge ist unbekannt und lässt sich nicht gewichten. Geben Sie jeder Straße eine Länge, oder setzen Sie die Minuten je Längeneinheit auf 0.</translation>
</message>
<message>
<source>{place}: the zone “{zone}” comes twice. A matrix needs each zone's id once in its header and once in its first column.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Der Bezirk „{zone}“ kommt zweimal vor. Eine Matrix braucht jede Bezirks-ID einmal in der Kopfzeile und einmal in der ersten Spalte.</translation>
</message>
<message>
<source>{place}: there is no node {id} in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Im Netz gibt es keinen Knoten {id}.</translation>
</message>
<message>
<source>{place}: there is no road {id} in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Im Netz gibt es keine Straße {id}.</translation>
</message>
<message>
<source>{place}: this end of a trip is not near a road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Dieses Ende einer Fahrt liegt nicht in der Nähe einer Straße.</translation>
</message>
<message>
<source>{place}: this kind of geometry cannot be read. Convert the layer to straight segments, for example with “Segmentize by maximum angle”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Diese Geometrieart ist nicht lesbar. Wandeln Sie den Layer in gerade Segmente um, etwa mit „Nach maximalem Winkel segmentieren“.</translation>
</message>
<message>
<source>{place}: this pair comes again with another cost. Keep one row for each pair, such as those of one vehicle class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: Diese Beziehung kommt mit anderen Kosten erneut vor. Behalten Sie eine Zeile je Beziehung, etwa die einer Fahrzeugklasse.</translation>
</message>
<message>
<source>{place}: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: {message}</translation>
</message>
<message>
<source>{problem} To ban a turn, write “ban”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{problem} Um einen Abbieger zu verbieten, schreiben Sie „ban“.</translation>
</message>
<message>
<source>{road}, toll {value}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, Maut {value}</translation>
</message>
<message>
<source>{road}, {bound}: U-turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: wenden</translation>
</message>
<message>
<source>{road}, {bound}: ahead into {onto}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: geradeaus in {onto}</translation>
</message>
<message>
<source>{road}, {bound}: left into {onto}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: links in {onto}</translation>
</message>
<message>
<source>{road}, {bound}: right into {onto}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: rechts in {onto}</translation>
</message>
<message>
<source>{run} (earlier)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{run} (früher)</translation>
</message>
<message>
<source>{run}: change from the base</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{run}: Änderung zum Basisfall</translation>
</message>
<message>
<source>{run}: flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{run}: Belastungen</translation>
</message>
<message>
<source>{share}% of the counts are met, by GEH or within their tolerance. The guideline is {required}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{share}% der Zählwerte werden getroffen, nach GEH oder innerhalb ihrer Toleranz. Der Richtwert ist {required}%.</translation>
</message>
<message>
<source>{share}% of the trips are missing from the flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{share} % der Fahrten fehlen in den Belastungen.</translation>
</message>
<message>
<source>{share}% of the trips stay within their zone, and so are on no road. Most likely the zones are too large for this network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{share} % der Fahrten bleiben in ihrem Bezirk und sind daher auf keiner Straße. Wahrscheinlich sind die Bezirke für dieses Netz zu groß.</translation>
</message>
<message>
<source>{sites} counts; GEH under 5: {share}%; RMSE: {rmse}%; R²: {r_squared}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{sites} Zählwerte; GEH unter 5: {share} %; RMSE: {rmse} %; R²: {r_squared}</translation>
</message>
<message>
<source>{site} (held out)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{site} (zurückgehalten)</translation>
</message>
<message>
<source>{site}: count {count}, flow {flow}, GEH {geh}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{site}: Zählwert {count}, Belastung {flow}, GEH {geh}</translation>
</message>
<message>
<source>{table} also gives matrices to other segments: {matrices}. They are not in this run. To add them, give vehicle classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} ordnet auch anderen Segmenten Matrizen zu: {matrices}. Sie fehlen in diesem Lauf. Um sie hinzuzufügen, geben Sie Fahrzeugklassen an.</translation>
</message>
<message>
<source>{table} cannot be joined to the roads. Both need lines, or both need node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} lässt sich nicht mit den Straßen verbinden. Beide brauchen Linien oder beide Knoten-IDs.</translation>
</message>
<message>
<source>{table} cannot be read. Check that its file or database is there and not locked.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} ist nicht lesbar. Prüfen Sie, ob die Datei oder Datenbank vorhanden und nicht gesperrt ist.</translation>
</message>
<message>
<source>{table} comes without zones, so origins and destinations are taken for numbers of nodes. Visum numbers its zones apart from its nodes: if the demand names zones, give them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält keine Bezirke, daher gelten Quellen und Ziele als Knotennummern. Visum nummeriert seine Bezirke getrennt von seinen Knoten: Falls die Nachfrage Bezirke nennt, geben Sie diese an.</translation>
</message>
<message>
<source>{table} does not hold OpenStreetMap's nodes, so bollards and gates do not stop cars. An .osm.pbf file has them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält die Knoten von OpenStreetMap nicht, daher halten Poller und Tore keine Pkw auf. Eine .osm.pbf-Datei enthält sie.</translation>
</message>
<message>
<source>{table} does not say which nodes are centroids, so routes may pass through them. Give Emme's nodes as the zones, or set “First through node”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} sagt nicht, welche Knoten Schwerpunkte sind, daher können Routen durch sie führen. Geben Sie Emmes Knoten als Bezirke an oder setzen Sie „Erster Durchgangsknoten“.</translation>
</message>
<message>
<source>{table} does not say which roads are one-way, so all were taken as two-way, even slip roads and roundabouts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} gibt nicht an, welche Straßen Einbahnstraßen sind; daher gelten alle in beiden Richtungen, auch Rampen und Kreisverkehre.</translation>
</message>
<message>
<source>{table} does not say which turns it means. It needs the fields from_node, via_node and to_node, or from_road and to_road. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} gibt nicht an, welche Abbieger gemeint sind. Nötig sind die Felder from_node, via_node und to_node oder from_road und to_road. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} does not state its relative gap, so {gap} was assumed in judging what is noise. Set “Relative gap of the results” if it was another.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} nennt keinen relativen Gap; zur Beurteilung des Rauschens wurde {gap} angenommen. Setzen Sie „Relativer Gap der Ergebnisse“, falls es ein anderer war.</translation>
</message>
<message>
<source>{table} gives its trips by coordinates, but the roads have no geometry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} gibt die Fahrten über Koordinaten an, aber die Straßen haben keine Geometrie.</translation>
</message>
<message>
<source>{table} has a field “{field}”, which is not read. If it means “{known}”, rename it so; if not, delete it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat ein Feld „{field}“, das nicht gelesen wird. Falls „{known}“ gemeint ist, benennen Sie es so um; andernfalls löschen Sie es.</translation>
</message>
<message>
<source>{table} has empty node ids, so all its roads were joined where they are drawn.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat leere Knoten-IDs, daher wurden alle Straßen dort angeschlossen, wo sie gezeichnet sind.</translation>
</message>
<message>
<source>{table} has neither lines nor coordinates such as origin_x, origin_y, destination_x and destination_y. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat weder Linien noch Koordinaten wie origin_x, origin_y, destination_x und destination_y. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no CRS, so the search distance is in its coordinates' unit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein KBS, daher gilt der Suchabstand in der Einheit der Koordinaten.</translation>
</message>
<message>
<source>{table} has no capacities: the field “{field}” is 0 or empty in every row. Fill it in and choose it, give each road class a capacity, or set “Default capacity”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine Kapazitäten: Das Feld „{field}“ ist in jeder Zeile 0 oder leer. Füllen und wählen Sie es, geben Sie jeder Straßenklasse eine Kapazität, oder setzen Sie „Standardkapazität“.</translation>
</message>
<message>
<source>{table} has no capacity field. Choose one, enter one number for all roads, or give each road class a capacity. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Kapazitätsfeld. Wählen Sie eines, geben Sie eine Zahl für alle Straßen ein, oder geben Sie jeder Straßenklasse eine Kapazität. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält keine Klassen.</translation>
</message>
<message>
<source>{table} has no coordinate reference system that fits its coordinates, so its lines cannot be measured. Set the layer's CRS or, if it has none, “Unit of the coordinates”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein zu den Koordinaten passendes Koordinatenbezugssystem, daher lassen sich die Linien nicht messen. Setzen Sie das KBS des Layers oder, falls er keines hat, „Einheit der Koordinaten“.</translation>
</message>
<message>
<source>{table} has no coordinate reference system, so lines were joined only where they touch exactly, and were not measured. Set the layer's CRS, or “Unit of the coordinates”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Koordinatenbezugssystem; Linien wurden daher nur bei exakter Berührung verbunden und nicht gemessen. Setzen Sie das KBS des Layers oder „Einheit der Koordinaten“.</translation>
</message>
<message>
<source>{table} has no field called penalty. Choose the one that holds each turn's delay or the word “ban”, or add one. Its other fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld namens penalty. Wählen Sie das Feld mit dem Zeitzuschlag jedes Abbiegers oder dem Wort „ban“, oder ergänzen Sie eines. Weitere Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no field for the free-flow time or speed, such as free_time or speed. Choose one, or enter one speed for all roads. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld für Fahrzeit oder Geschwindigkeit bei freiem Fluss, etwa free_time oder speed. Wählen Sie eines, oder geben Sie eine Geschwindigkeit für alle Straßen ein. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no field for “{value}”, and these road classes give none: {classes}. Fill them in under “Road classes”, or set “{default}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld für „{value}“, und diese Straßenklassen geben keinen Wert an: {classes}. Tragen Sie ihn unter „Straßenklassen“ ein oder setzen Sie „{default}“.</translation>
</message>
<message>
<source>{table} has no field of trips, so each row is one trip.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld mit Fahrten, daher ist jede Zeile eine Fahrt.</translation>
</message>
<message>
<source>{table} has no field oneway, so all roads but motorways and roundabouts were taken as two-way, even the halves of dual carriageways.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld oneway; daher gelten alle Straßen außer Autobahnen und Kreisverkehren für beide Richtungen, auch einzelne Richtungsfahrbahnen.</translation>
</message>
<message>
<source>{table} has no field road_id. Select features of the roads, or of the flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld road_id. Wählen Sie Objekte der Straßen oder der Belastungen aus.</translation>
</message>
<message>
<source>{table} has no field such as zone_id. Choose the field that holds the ids that the demand uses. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld wie zone_id. Wählen Sie das Feld mit den IDs, die die Nachfrage verwendet. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no field such as “count”. Choose the field that holds the counts. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld wie „count“. Wählen Sie das Feld mit den Zählwerten. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no field “{field}”. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld „{field}“. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} has no lines to join, and no node ids such as from_node and to_node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat weder Linien zum Verbinden noch Knoten-IDs wie from_node und to_node.</translation>
</message>
<message>
<source>{table} has no lines to make zones from. Give zones with their people or households.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine Linien, aus denen sich Bezirke bilden ließen. Geben Sie Bezirke mit Einwohnern oder Haushalten an.</translation>
</message>
<message>
<source>{table} has no lines, so nothing can be placed on it by position. Use roads with geometry, or refer to nodes by their ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine Linien, daher lässt sich nichts über die Lage zuordnen. Verwenden Sie Straßen mit Geometrie, oder nennen Sie Knoten mit ihren IDs.</translation>
</message>
<message>
<source>{table} has no lines, which Overture's segments need.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine Linien, die Segmente von Overture aber brauchen.</translation>
</message>
<message>
<source>{table} has no penalty field, so all its turns are banned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat kein Feld für Zuschläge, daher sind alle darin genannten Abbieger verboten.</translation>
</message>
<message>
<source>{table} has no road that is open to cars. Its classes are: {classes}. Check the layer, or the road classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine für Pkw offene Straße. Vorhandene Klassen: {classes}. Prüfen Sie den Layer oder die Straßenklassen.</translation>
</message>
<message>
<source>{table} has no roads. Check its filter and selection.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält keine Straßen. Prüfen Sie Filter und Auswahl.</translation>
</message>
<message>
<source>{table} has no rows, so it bans no turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine Zeilen und verbietet daher keine Abbieger.</translation>
</message>
<message>
<source>{table} has no selected features. Select some, or use the whole layer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In {table} sind keine Objekte ausgewählt. Wählen Sie welche aus, oder verwenden Sie den ganzen Layer.</translation>
</message>
<message>
<source>{table} has no selected roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>In {table} sind keine Straßen ausgewählt.</translation>
</message>
<message>
<source>{table} has no turn restriction that fits these roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat keine Abbiegebeschränkung, die zu diesen Straßen passt.</translation>
</message>
<message>
<source>{table} has no zones. Check its filter and selection.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält keine Bezirke. Prüfen Sie Filter und Auswahl.</translation>
</message>
<message>
<source>{table} has roads of no known length, so there are no vehicle-km.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat Straßen ohne bekannte Länge, daher gibt es keine Fahrzeug-km.</translation>
</message>
<message>
<source>{table} has several fields called “{field}”. Rename or delete all but one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat mehrere Felder namens „{field}“. Benennen Sie alle bis auf eines um oder löschen Sie sie.</translation>
</message>
<message>
<source>{table} has several fields of the same name: {fields}. Choose one, or rename one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat mehrere gleichnamige Felder: {fields}. Wählen Sie eines, oder benennen Sie eines um.</translation>
</message>
<message>
<source>{table} has {count} rows, which is where Excel cuts a table off. Trips may be missing: export it again without going through Excel.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} hat {count} Zeilen; genau dort schneidet Excel eine Tabelle ab. Es könnten Fahrten fehlen: Exportieren Sie sie erneut ohne Excel.</translation>
</message>
<message>
<source>{table} holds no flows: it needs rows and a field “flow”. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält keine Belastungen: Nötig sind Zeilen und ein Feld „flow“. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} holds no trips. Check its filter and selection.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält keine Fahrten. Prüfen Sie Filter und Auswahl.</translation>
</message>
<message>
<source>{table} holds only counts of turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} enthält nur Zählwerte von Abbiegern.</translation>
</message>
<message>
<source>{table} is a matrix, so it has no field of trips to choose. Unset “{field}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} ist eine Matrix und hat daher kein wählbares Feld mit Fahrten. Entfernen Sie „{field}“.</translation>
</message>
<message>
<source>{table} is not a result of Wardrop.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} ist kein Ergebnis von Wardrop.</translation>
</message>
<message>
<source>{table} is not a result of Wardrop. Its times were taken as minutes and its lengths as kilometres; in other units, the totals are wrong.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} ist kein Ergebnis von Wardrop. Die Zeiten wurden als Minuten und die Längen als Kilometer gelesen; bei anderen Einheiten sind die Summen falsch.</translation>
</message>
<message>
<source>{table} lists the same turn with different penalties (rows {rows}). A ban, or else the highest penalty, is used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} führt denselben Abbieger mit verschiedenen Zuschlägen auf (Zeilen {rows}). Es gilt ein Verbot, sonst der höchste Zuschlag.</translation>
</message>
<message>
<source>{table} looks like an undirected OSMnx graph, but lacks the fields from and to. Its one-way streets were read from u to v, and many may run backwards. Export the directed graph.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} sieht aus wie ein ungerichteter OSMnx-Graph, hat aber die Felder from und to nicht. Seine Einbahnstraßen wurden von u nach v gelesen, und viele können verkehrt herum laufen. Exportieren Sie den gerichteten Graphen.</translation>
</message>
<message>
<source>{table} names its origins and destinations by id, but the roads have no node ids. Choose the layer of zones that these ids belong to.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} nennt Quellen und Ziele mit IDs, aber die Straßen haben keine Knoten-IDs. Wählen Sie den Bezirkslayer, zu dem diese IDs gehören.</translation>
</message>
<message>
<source>{table} needs a field “action” and at least one row. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht ein Feld „action“ und mindestens eine Zeile. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} needs a field “name” for the classes. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht ein Feld „name“ für die Klassen. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} needs a row for each purpose, and the fields {fields}. Start from the output “Trip rates used”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht eine Zeile je Zweck und die Felder {fields}. Gehen Sie von der Ausgabe „Verwendete Fahrtenraten“ aus.</translation>
</message>
<message>
<source>{table} needs fields for the origin and the destination. Choose them among: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht Felder für Quelle und Ziel. Wählen Sie aus: {fields}.</translation>
</message>
<message>
<source>{table} needs the fields from_node and to_node, unless both results have lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht die Felder from_node und to_node, sofern nicht beide Ergebnisse Linien haben.</translation>
</message>
<message>
<source>{table} needs the fields origin, destination and cost. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht die Felder origin, destination und cost. Ihre Felder sind: {fields}.</translation>
</message>
<message>
<source>{table} needs two fields with node ids, such as from_node and to_node, or else lines to join. Choose the fields, or set “Join roads by”. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} braucht zwei Felder mit Knoten-IDs, etwa from_node und to_node, oder Linien zum Verbinden. Wählen Sie die Felder, oder setzen Sie „Straßen verbinden über“. Vorhandene Felder: {fields}.</translation>
</message>
<message>
<source>{table} starts with numbers ({fields}) that are not the zone ids of its first column. Add a header row of origin, destination and trips or, if this is a matrix with zone ids along both sides, set the layout of the demand.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} beginnt mit Zahlen ({fields}), die nicht die Bezirks-IDs der ersten Spalte sind. Ergänzen Sie eine Kopfzeile mit origin, destination und trips, oder setzen Sie den Aufbau der Nachfrage, falls es eine Matrix mit Bezirks-IDs an beiden Seiten ist.</translation>
</message>
<message>
<source>{table} states that it has {stated} features, but only {count} could be read. Check that its file is not damaged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} nennt {stated} Objekte, lesbar waren aber nur {count}. Prüfen Sie, ob die Datei beschädigt ist.</translation>
</message>
<message>
<source>{table} takes the place of the turns in {roads}, whose bans and penalties were not used. To keep them, list them in it too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tritt an die Stelle der Abbieger in {roads}, deren Verbote und Zuschläge nicht verwendet wurden. Um sie zu behalten, führen Sie sie dort ebenfalls auf.</translation>
</message>
<message>
<source>{table} was imported from a model with banned or slow turns, which are not in this run. Give the imported turns too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} wurde aus einem Modell mit verbotenen oder verzögerten Abbiegern importiert, die in diesem Lauf fehlen. Geben Sie auch die importierten Abbieger an.</translation>
</message>
<message>
<source>{table} was read with decimal commas.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} wurde mit Dezimalkommas gelesen.</translation>
</message>
<message>
<source>{table}, feature {number}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}, Objekt {number}</translation>
</message>
<message>
<source>{table}, matrix “{matrix}”, cell {origin} → {destination}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}, Matrix „{matrix}“, Zelle {origin} → {destination}</translation>
</message>
<message>
<source>{table}, row {number}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}, Zeile {number}</translation>
</message>
<message>
<source>{table}: it is not known which mode in the field “{field}” is the car. Set “Mode of the cars” to one of: {modes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: Es ist nicht bekannt, welches Verkehrsmittel im Feld „{field}“ der Pkw ist. Setzen Sie „Verkehrsmittel der Pkw“ auf eines von: {modes}.</translation>
</message>
<message>
<source>{table}: the field “{field}” holds no counts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: Das Feld „{field}“ enthält keine Zählwerte.</translation>
</message>
<message>
<source>{table}: the field “{field}” marks no row as a centroid. Mark them with 1, or choose another “Centroid flag”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: Das Feld „{field}“ kennzeichnet keine Zeile als Schwerpunkt. Kennzeichnen Sie diese mit 1, oder wählen Sie ein anderes „Schwerpunkt-Kennzeichen“.</translation>
</message>
<message>
<source>{table}: “{field}” is set for the reverse direction, but no field for the forward direction was found. Choose one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: „{field}“ ist für die Gegenrichtung gesetzt, aber für die Hinrichtung wurde kein Feld gefunden. Wählen Sie eines.</translation>
</message>
<message>
<source>{task} (cancelled)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{task} (abgebrochen)</translation>
</message>
<message>
<source>{title} ({count} set)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{title} ({count} gesetzt)</translation>
</message>
<message>
<source>{trips} trips have no route. They are at {places}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} Fahrten haben keine Route. Sie stehen in {places}.</translation>
</message>
<message>
<source>{trips} trips of the class “{name}” have no route. They are at {places}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} Fahrten der Klasse „{name}“ haben keine Route. Sie stehen in {places}.</translation>
</message>
<message>
<source>{trips} trips were left out because an end has no coordinates, or lies more than {metres} m from the roads. Check the coordinates' CRS and order. The first is at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} Fahrten wurden ausgelassen, weil ein Ende keine Koordinaten hat oder mehr als {metres} m von den Straßen entfernt liegt. Prüfen Sie KBS und Reihenfolge der Koordinaten. Die erste steht bei {place}.</translation>
</message>
<message>
<source>{trips} trips were left out because their “{field}” is not among the classes: {names}. The first is at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} Fahrten wurden weggelassen, weil ihr „{field}“ nicht zu den Klassen gehört: {names}. Die erste steht in {place}.</translation>
</message>
<message>
<source>{trips} trips were left out because these ids are not among the zones: {ids}. The first is at {place}. The zones' ids are like {known}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} Fahrten wurden ausgelassen, weil diese IDs nicht unter den Bezirken sind: {ids}. Die erste steht bei {place}. Die Bezirks-IDs lauten etwa {known}.</translation>
</message>
<message>
<source>{trips} trips were left out because these ids are not nodes of the roads: {ids}. The first is at {place}. The nodes' ids are like {known}. Is a layer of zones missing?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} Fahrten wurden ausgelassen, weil diese IDs keine Knoten der Straßen sind: {ids}. Die erste steht bei {place}. Die Knoten-IDs lauten etwa {known}. Fehlt ein Bezirkslayer?</translation>
</message>
<message>
<source>{what}: this needs about {needed} GiB of memory, but only {free} GiB are free. Close other programs, or use a smaller model.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{what}: Dafür sind etwa {needed} GiB Arbeitsspeicher nötig, frei sind aber nur {free} GiB. Schließen Sie andere Programme, oder verwenden Sie ein kleineres Modell.</translation>
</message>
<message>
<source>“First through node” needs roads whose node ids are whole numbers, and {table} has none. Unset it, and give the centroids as zones instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„Erster Durchgangsknoten“ braucht Straßen mit ganzzahligen Knoten-IDs, und {table} hat keine. Entfernen Sie den Wert, und geben Sie die Schwerpunkte als Bezirke an.</translation>
</message>
<message>
<source>“{change}” is no turn: the first road does not lead into the second there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{change}“ ist kein Abbieger: Die erste Straße führt dort nicht in die zweite.</translation>
</message>
<message>
<source>“{change}” leaves the roads as they are.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{change}“ lässt die Straßen unverändert.</translation>
</message>
<message>
<source>“{crs}” is not a known CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{crs}“ ist kein bekanntes KBS.</translation>
</message>
<message>
<source>“{encoding}” is not a known encoding.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{encoding}“ ist keine bekannte Kodierung.</translation>
</message>
<message>
<source>“{field}” as the capacity of all lanes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{field}“ als Kapazität aller Fahrstreifen</translation>
</message>
<message>
<source>“{field}” as the capacity of one lane</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{field}“ als Kapazität eines Fahrstreifens</translation>
</message>
<message>
<source>“{field}” as the speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{field}“ als Geschwindigkeit</translation>
</message>
<message>
<source>“{label}” ({key}) is missing or not valid.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{label}“ ({key}) fehlt oder ist ungültig.</translation>
</message>
<message>
<source>“{label}” is 0 for every zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{label}“ ist für jeden Bezirk 0.</translation>
</message>
<message>
<source>“{name}” exists only in this scenario. To do without it, choose it in the list of changes and press “Remove change”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{name}“ gibt es nur in diesem Szenario. Um darauf zu verzichten, wählen Sie die Straße in der Liste der Änderungen und drücken Sie „Änderung entfernen“.</translation>
</message>
<message>
<source>“{name}” has the delay function of the roads that are most like it in capacity and speed: {function}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{name}“ hat die Widerstandsfunktion der Straßen, die ihr in Kapazität und Geschwindigkeit am ähnlichsten sind: {function}.</translation>
</message>
<message>
<source>“{name}” has the greatest benefit to users, in hours: {hours}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{name}“ hat den größten Nutzen für die Nutzer, in Stunden: {hours}.</translation>
</message>
<message>
<source>“{name}” is neither a field of {table} ({fields}) nor a table. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{name}“ ist weder ein Feld von {table} ({fields}) noch eine Tabelle. {reason}</translation>
</message>
<message>
<source>“{name}” is the same in both directions. Change both, or draw a one-way road for each.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{name}“ ist in beiden Richtungen gleich. Ändern Sie beide, oder zeichnen Sie für jede eine Einbahnstraße.</translation>
</message>
<message>
<source>“{text}” is not a link. Give the ids of its two nodes as FROM,TO, and separate several links with semicolons.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{text}“ ist keine Strecke. Geben Sie die IDs ihrer beiden Knoten als VON,NACH an und trennen Sie mehrere Strecken mit Semikolons.</translation>
</message>
<message>
<source>“{text}” is not a place. Give X,Y in the roads' coordinates, with decimal points.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{text}“ ist kein Ort. Geben Sie X,Y in den Koordinaten der Straßen an, mit Dezimalpunkten.</translation>
</message>
<message>
<source>“{text}” is not a position. Give each as two numbers with decimal points, such as “451200 312950.5”, with semicolons between positions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{text}“ ist keine Position. Geben Sie jede als zwei Zahlen mit Dezimalpunkt an, etwa „451200 312950.5“, mit Semikolons zwischen den Positionen.</translation>
</message>
<message>
<source>“{zone}” has trips in {table}, but is not in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>„{zone}“ hat Fahrten in {table}, ist aber nicht im Netz.</translation>
</message>
</context>
</TS>
