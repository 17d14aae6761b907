<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>NetAdjust</name>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted points</source>
      <translation>Ausgeglichene Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Coordinates with their sigmas, ellipses and shifts, in the CRS of the points.</source>
      <translation>Koordinaten mit Sigmas, Ellipsen und Zuschlägen, im KBS der Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted observations</source>
      <translation>Ausgeglichene Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A line per observation, also those left out, with its residual, tests and status.</source>
      <translation>Eine Linie je Beobachtung, auch der ausgelassenen, mit Verbesserung, Tests und Status.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Confidence ellipses</source>
      <translation>Konfidenzellipsen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Drawn enlarged; the attributes are true.</source>
      <translation>Vergrößert gezeichnet; die Attribute sind wahre Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Sigma0</source>
      <translation>Sigma0</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A posteriori over a priori, so about 1.</source>
      <translation>A posteriori durch a priori, also etwa 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Degrees of freedom</source>
      <translation>Freiheitsgrade</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Of the observations that are kept.</source>
      <translation>Der beibehaltenen Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Global test passed</source>
      <translation>Globaltest bestanden</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Two-sided.</source>
      <translation>Zweiseitig.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Each component of a vector counts.</source>
      <translation>Jede Komponente eines Vektors zählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjust a network</source>
      <translation>Netz ausgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Computes coordinates and their precision from levelling, total station and GNSS observations, in any mix, and finds the blunders among them.</source>
      <translation>Berechnet Koordinaten und ihre Genauigkeit aus Nivellement-, Tachymeter- und GNSS-Beobachtungen in jeder Mischung und findet die groben Fehler darunter.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Points need an id, and may have x (east), y (north), z and a role: free, fixed, weighted or datum. Observations need type, from, to and value, and should have a sigma: in mm, and for angles in arc-seconds or mgon. 'Load an example' gives tables to start from.</source>
      <translation>Punkte brauchen eine id und können x (Ost), y (Nord), z und eine role haben: free, fixed, weighted oder datum. Beobachtungen brauchen type, from, to und value und sollten ein sigma haben: in mm, bei Winkeln in Bogensekunden oder mgon. 'Beispiel laden' liefert Tabellen für den Anfang.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>The log ends with a verdict: whether the result can be used, and what to look at next.</source>
      <translation>Das Protokoll endet mit einem Urteil: ob das Ergebnis verwendbar ist und was als Nächstes zu prüfen ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>adjustment,least squares,robust,blunder,outlier,levelling,total station,GNSS,traverse,survey</source>
      <translation>Ausgleichung,kleinste Quadrate,robust,grober Fehler,Ausreißer,Nivellement,Tachymeter,GNSS,Polygonzug,Vermessung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The automatic method finds the set of blunders that explains the data best, and gives least squares without it. Plain least squares rejects nothing. The others are for comparison and for prescribed procedures.</source>
      <translation>Die automatische Methode sucht die Menge grober Fehler, die die Daten am besten erklärt, und gleicht ohne sie nach kleinsten Quadraten aus. Reine kleinste Quadrate verwerfen nichts. Die übrigen dienen dem Vergleich und vorgeschriebenen Verfahren.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Frame</source>
      <translation>Rechenmodell</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Geodetic allows for the Earth's curvature and the projection's scale. Flat takes coordinates as Cartesian, for observations that are already reduced. Automatic is geodetic where the points have a CRS.</source>
      <translation>Geodätisch berücksichtigt Erdkrümmung und Abbildungsmaßstab. Eben nimmt die Koordinaten als kartesisch, für bereits reduzierte Beobachtungen. Automatisch ist geodätisch, wenn die Punkte ein KBS haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>CRS of baselines</source>
      <translation>KBS der Basislinien</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The frame in which baselines and geocentric positions were computed. Empty is WGS 84.</source>
      <translation>Der Bezugsrahmen, in dem Basislinien und geozentrische Positionen berechnet wurden. Leer bedeutet WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Estimate for the baselines</source>
      <translation>Für die Basislinien schätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Absorbs a difference between the frames of the baselines and of the points. It needs enough control.</source>
      <translation>Fängt einen Unterschied zwischen den Bezugsrahmen der Basislinien und der Punkte auf. Erfordert genügend Anschlusspunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Refraction coefficient</source>
      <translation>Refraktionskoeffizient</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>For zenith angles, in the geodetic frame only.</source>
      <translation>Für Zenitwinkel, nur im geodätischen Modell.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Level of one observation's test</source>
      <translation>Irrtumswahrscheinlichkeit je Beobachtung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Two-sided. Empty takes 0.001, or less in a large network, so that a clean one raises a false alarm in 5%.</source>
      <translation>Zweiseitig. Leer nimmt 0,001, in großen Netzen weniger, sodass ein fehlerfreies Netz in 5% der Fälle einen Fehlalarm auslöst.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Power of the tests</source>
      <translation>Testgüte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The chance with which a minimal detectable bias or displacement is found.</source>
      <translation>Die Wahrscheinlichkeit, mit der ein kleinster aufdeckbarer Fehler oder eine solche Verschiebung gefunden wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Confidence</source>
      <translation>Konfidenzniveau</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Of the ellipses, the global test and the test of a displacement.</source>
      <translation>Der Ellipsen, des Globaltests und des Tests einer Verschiebung.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Scale of the reported sigmas</source>
      <translation>Skalierung der ausgegebenen Sigmas</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Automatic trusts the given sigmas, unless the global test shows that they are too small.</source>
      <translation>Automatisch vertraut den gegebenen Sigmas, außer der Globaltest zeigt, dass sie zu klein sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Estimate variance components</source>
      <translation>Varianzkomponenten schätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Rescales the sigmas of each type or group of observations until they agree with their residuals.</source>
      <translation>Skaliert die Sigmas jeder Art oder Gruppe von Beobachtungen, bis sie zu ihren Verbesserungen passen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Tuning constants</source>
      <translation>Abstimmkonstanten</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Of the robust method, separated by spaces. Empty takes its defaults, which the report states.</source>
      <translation>Der robusten Methode, durch Leerzeichen getrennt. Leer nimmt ihre Vorgaben, die der Bericht nennt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Scale for reweighting</source>
      <translation>Skala für die Regewichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Choose the robust estimate when the given sigmas may be wrong by a common factor.</source>
      <translation>Wählen Sie die robuste Schätzung, wenn die gegebenen Sigmas um einen gemeinsamen Faktor falsch sein können.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Start of redescending methods</source>
      <translation>Start zurückfallender Methoden</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>From least squares they often end in a wrong minimum; that choice is for study.</source>
      <translation>Von kleinsten Quadraten aus enden sie oft in einem falschen Minimum; diese Wahl dient Studien.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Minimise the loss by simulated annealing</source>
      <translation>Verlustfunktion durch Simulated Annealing minimieren</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Looks for a lower minimum than reweighting finds, and reports both. For small networks.</source>
      <translation>Sucht ein tieferes Minimum als die Regewichtung und nennt beide. Für kleine Netze.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Random seed</source>
      <translation>Startwert des Zufalls</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The same seed gives the same result.</source>
      <translation>Derselbe Startwert gibt dasselbe Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Exaggeration on the map</source>
      <translation>Vergrößerung in der Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The factor by which ellipses and vectors are drawn enlarged. Empty chooses a round one.</source>
      <translation>Der Faktor, um den Ellipsen und Vektoren vergrößert gezeichnet werden. Leer wählt einen runden.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>One self-contained HTML file, with the verdict first.</source>
      <translation>Eine eigenständige HTML-Datei, das Urteil zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The tuning constants must be numbers separated by spaces, not '{text}'.</source>
      <translation>Die Abstimmkonstanten müssen durch Leerzeichen getrennte Zahlen sein, nicht '{text}'.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Prepare</source>
      <translation>Vorbereiten</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Adjust</source>
      <translation>Ausgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Monitor</source>
      <translation>Überwachen</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Cancelled: there is no result.</source>
      <translation>Abgebrochen: Es gibt kein Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>A line for each misclosure beyond its tolerance, and for each fault of structure or naming.</source>
      <translation>Eine Linie für jeden Widerspruch über seiner Toleranz und für jeden Fehler in Aufbau oder Benennung.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Number of findings</source>
      <translation>Anzahl der Befunde</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Errors and warnings.</source>
      <translation>Fehler und Warnungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Number of errors</source>
      <translation>Anzahl der Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Findings that are errors.</source>
      <translation>Befunde, die Fehler sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Check observations</source>
      <translation>Beobachtungen prüfen</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Looks for blunders before any adjustment, while there is still time to measure again.</source>
      <translation>Sucht grobe Fehler vor jeder Ausgleichung, solange noch nachgemessen werden kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>It compares the two faces, repeated and reciprocal observations and sets of directions. It closes levelling loops, baseline loops, triangles and lines between control points. Each misclosure is held against a tolerance that follows from the sigmas.</source>
      <translation>Verglichen werden die beiden Fernrohrlagen, wiederholte und gegenseitige Beobachtungen und Richtungssätze. Geschlossen werden Nivellementsschleifen, Basislinienschleifen, Dreiecke und Linien zwischen Anschlusspunkten. Jeder Widerspruch wird an einer Toleranz gemessen, die aus den Sigmas folgt.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>It also finds separate parts, undetermined points and names that are probably misspelt.</source>
      <translation>Gefunden werden auch getrennte Netzteile, unbestimmte Punkte und wohl falsch geschriebene Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>check,screening,misclosure,loop,closure,triangle,reciprocal,tolerance,blunder,quality</source>
      <translation>Prüfung,Vorprüfung,Widerspruch,Schleife,Schleifenschluss,Dreieck,gegenseitig,Toleranz,grober Fehler,Qualität</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Level of one misclosure's test</source>
      <translation>Irrtumswahrscheinlichkeit je Widerspruch</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Its observation tables, or a table of coordinates with sigmas, such as adjusted points.</source>
      <translation>Ihre Beobachtungstabellen oder eine Tabelle von Koordinaten mit Sigmas, etwa ausgeglichene Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Earlier epoch</source>
      <translation>Frühere Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Later epoch</source>
      <translation>Spätere Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Correlations of the earlier epoch</source>
      <translation>Korrelationen der früheren Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Correlations of the later epoch</source>
      <translation>Korrelationen der späteren Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Displacements</source>
      <translation>Verschiebungen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A line per point, drawn enlarged, with its true displacement and its test.</source>
      <translation>Eine vergrößert gezeichnete Linie je Punkt, mit seiner wahren Verschiebung und ihrem Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A vector that leaves its ellipse is a significant horizontal movement.</source>
      <translation>Ein Vektor, der seine Ellipse verlässt, ist eine signifikante Lagebewegung.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Strain</source>
      <translation>Verzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Triangles between the points, with their principal strains, shear, rotation and dilatation.</source>
      <translation>Dreiecke zwischen den Punkten, mit Hauptdehnungen, Scherung, Rotation und Dilatation.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>All reference points are congruent</source>
      <translation>Alle Referenzpunkte sind kongruent</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>By the global test.</source>
      <translation>Nach dem Globaltest.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The datum is beyond doubt</source>
      <translation>Das Datum ist zweifelsfrei</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Congruent, with no rival.</source>
      <translation>Kongruent und ohne Konkurrenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Points that have moved</source>
      <translation>Verschobene Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Reference points included.</source>
      <translation>Einschließlich der Referenzpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Compare two epochs</source>
      <translation>Zwei Epochen vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Tells which points have moved between two surveys, by how much, and how sure that is.</source>
      <translation>Zeigt, welche Punkte sich zwischen zwei Messungen bewegt haben, um wie viel und wie sicher das ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Each epoch is adjusted as a free network without its blunders. The reference points that have kept their shape are then found, and give the datum: a pillar that has itself moved does not make the others seem to.</source>
      <translation>Jede Epoche wird ohne ihre groben Fehler als freies Netz ausgeglichen. Dann werden die Referenzpunkte gesucht, die ihre Form behalten haben; sie geben das Datum. So lässt ein selbst verschobener Pfeiler die anderen nicht bewegt erscheinen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>deformation,displacement,congruence,epoch,movement,settlement,strain,dam,landslide,stable points</source>
      <translation>Deformation,Verschiebung,Kongruenz,Epoche,Bewegung,Setzung,Verzerrung,Talsperre,Rutschung,stabile Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Methods</source>
      <translation>Methoden</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Each runs with its default constants. Least squares always runs, as the reference.</source>
      <translation>Jede läuft mit ihren vorgegebenen Konstanten. Kleinste Quadrate laufen immer mit, als Bezug.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Observations by method</source>
      <translation>Beobachtungen je Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>A line per observation and method, with its residual and flag.</source>
      <translation>Eine Linie je Beobachtung und Methode, mit Verbesserung und Markierung.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Points by method</source>
      <translation>Punkte je Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>A row per point and method, with its difference from least squares.</source>
      <translation>Eine Zeile je Punkt und Methode, mit der Differenz zu kleinsten Quadraten.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Disputed</source>
      <translation>Strittig</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Observations that only some of the robust methods flag.</source>
      <translation>Beobachtungen, die nur manche der robusten Methoden markieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Failed methods</source>
      <translation>Gescheiterte Methoden</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>The log gives the reasons.</source>
      <translation>Das Protokoll nennt die Gründe.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Compare methods</source>
      <translation>Methoden vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Adjusts one network by several methods, and shows where they disagree about blunders and coordinates. The tables are those of 'Adjust a network'.</source>
      <translation>Gleicht ein Netz mit mehreren Methoden aus und zeigt, wo sie bei groben Fehlern und Koordinaten uneins sind. Die Tabellen sind die von 'Netz ausgleichen'.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>robust,M-estimator,Huber,Danish,L1,data snooping,blunder,outlier,comparison</source>
      <translation>robust,M-Schätzer,Huber,dänisch,L1,Data Snooping,grober Fehler,Ausreißer,Vergleich</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Points whose role is not free are the reference points; with none, all are. They are tested for stability, never held fixed.</source>
      <translation>Punkte, deren Rolle nicht free ist, sind die Referenzpunkte; gibt es keine, sind es alle. Sie werden auf Stabilität getestet, nie festgehalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Search for stable points</source>
      <translation>Suche nach stabilen Punkten</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>The largest congruent group is also found when several reference points slid together.</source>
      <translation>Die größte kongruente Gruppe wird auch gefunden, wenn mehrere Referenzpunkte gemeinsam gerutscht sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Level of one point's test</source>
      <translation>Irrtumswahrscheinlichkeit je Punkt</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Empty shares what the confidence leaves, 5% by default, among all points.</source>
      <translation>Leer verteilt, was das Konfidenzniveau übrig lässt (vorgegeben 5%), auf alle Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>The epochs' datums may also differ by</source>
      <translation>Das Datum der Epochen darf zudem abweichen um</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Beyond what the observations leave open. Automatic allows a shift for geocentric positions, a shift and a rotation for tables of coordinates, and otherwise nothing.</source>
      <translation>Über das hinaus, was die Beobachtungen offenlassen. Automatisch erlaubt bei geozentrischen Positionen eine Translation, bei Koordinatentabellen Translation und Rotation, sonst nichts.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>NetAdjust needs Python packages that this QGIS lacks: {packages}.</source>
      <translation>NetAdjust braucht Python-Pakete, die diesem QGIS fehlen: {packages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>{package} is there but does not load: {reason}</source>
      <translation>{package} ist vorhanden, lädt aber nicht: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Then restart QGIS.</source>
      <translation>Starten Sie QGIS danach neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Start "OSGeo4W Setup", choose "Advanced Install" and select {packages}. Or run this in the "OSGeo4W Shell": {command}</source>
      <translation>Starten Sie "OSGeo4W Setup", wählen Sie "Advanced Install" und dann {packages}. Oder führen Sie in der "OSGeo4W Shell" aus: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Run this in QGIS's Python console (Plugins menu): {command}</source>
      <translation>Führen Sie in der Python-Konsole von QGIS (Menü Erweiterungen) aus: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Install them with your system's package manager, where they are usually called {packages}.</source>
      <translation>Installieren Sie sie mit der Paketverwaltung Ihres Systems; dort heißen sie meist {packages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Run this in a terminal: {command}</source>
      <translation>Führen Sie in einem Terminal aus: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Planned points</source>
      <translation>Geplante Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>With their predicted sigmas, ellipses and smallest detectable displacements.</source>
      <translation>Mit ihren erwarteten Sigmas, Ellipsen und kleinsten nachweisbaren Verschiebungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Planned observations</source>
      <translation>Geplante Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>A line per observation, with its reliability, minimal detectable bias and rivals.</source>
      <translation>Eine Linie je Beobachtung, mit Zuverlässigkeit, kleinstem aufdeckbarem Fehler und Konkurrenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Proposed observations</source>
      <translation>Vorgeschlagene Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>In order of benefit. The layer can be added to the planned observations as it is.</source>
      <translation>Nach Nutzen geordnet. Der Layer kann unverändert zu den geplanten Beobachtungen hinzugefügt werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Effectiveness study</source>
      <translation>Wirksamkeitsstudie</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>A row per run and method. With no method chosen: automatic, data snooping and Huber.</source>
      <translation>Eine Zeile je Lauf und Methode. Ohne gewählte Methode: automatisch, Data Snooping und Huber.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Of the plan as given.</source>
      <translation>Des Plans, wie er gegeben ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Least reliability index</source>
      <translation>Kleinster Zuverlässigkeitsindex</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Under the rule</source>
      <translation>Unter der Regel</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>A baseline counts as one.</source>
      <translation>Eine Basislinie zählt einfach.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Goals reached</source>
      <translation>Ziele erreicht</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>By the plan with its proposals.</source>
      <translation>Vom Plan samt Vorschlägen.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Design a network</source>
      <translation>Netz planen</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Predicts how precise a network will be, and which blunders and displacements it will detect, before anything is measured. No method finds a blunder that the geometry hides, so it also proposes the few extra observations that make every one of them well checked.</source>
      <translation>Sagt vor der Messung voraus, wie genau ein Netz wird und welche groben Fehler und Verschiebungen es aufdeckt. Keine Methode findet einen Fehler, den die Geometrie verbirgt; daher werden auch die wenigen zusätzlichen Beobachtungen vorgeschlagen, mit denen alle gut kontrolliert sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Give points with rough coordinates, and the observations as a table without values or as lines drawn between the points. Empty sigmas take the instrument parameters under Advanced.</source>
      <translation>Geben Sie Punkte mit Näherungskoordinaten an und die Beobachtungen als Tabelle ohne Werte oder als Linien zwischen den Punkten. Leere Sigmas folgen den Instrumentenparametern unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>design,planning,pre-analysis,simulation,reliability,redundancy,precision,ellipse,survey</source>
      <translation>Netzentwurf,Planung,Voranalyse,Simulation,Zuverlässigkeit,Redundanz,Genauigkeit,Ellipse,Vermessung</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Tables with type, from, to and perhaps sigma. They need no values.</source>
      <translation>Tabellen mit type, from, to und gegebenenfalls sigma. Sie brauchen keine Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Planned observations drawn as lines</source>
      <translation>Als Linien gezeichnete geplante Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Each stretch from one point to the next is observed. The layer may have the columns type and sigma.</source>
      <translation>Jeder Abschnitt von einem Punkt zum nächsten wird beobachtet. Der Layer darf die Spalten type und sigma haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>What a line stands for</source>
      <translation>Wofür eine Linie steht</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>For lines without a type of their own.</source>
      <translation>Für Linien ohne eigene Art.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Direction and distance</source>
      <translation>Richtung und Strecke</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Direction, zenith angle and slope distance</source>
      <translation>Richtung, Zenitwinkel und Schrägstrecke</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Levelling</source>
      <translation>Nivellement</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>GNSS baseline</source>
      <translation>GNSS-Basislinie</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Lines are observed from both ends</source>
      <translation>Linien werden von beiden Enden beobachtet</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Otherwise only from where the line starts.</source>
      <translation>Sonst nur vom Anfang der Linie.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Snapping distance (m)</source>
      <translation>Fangabstand (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>How far a line's vertex may lie from its point.</source>
      <translation>Wie weit ein Stützpunkt der Linie von seinem Punkt entfernt liegen darf.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Wanted reliability index</source>
      <translation>Gewünschter Zuverlässigkeitsindex</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>The root of the redundancy number. Robust methods are dependable from 0.71. 0 sets no rule.</source>
      <translation>Die Wurzel des Redundanzanteils. Robuste Methoden sind ab 0,71 verlässlich. 0 setzt keine Regel.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Wanted sigma of every point (mm)</source>
      <translation>Gewünschtes Sigma jedes Punkts (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>The root of the sum of its coordinates' variances.</source>
      <translation>Die Wurzel aus der Summe der Varianzen seiner Koordinaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Greatest sight length (m)</source>
      <translation>Größte Zielweite (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Of proposed observations, GNSS apart. Empty takes the longest planned one of each type.</source>
      <translation>Vorgeschlagener Beobachtungen, außer GNSS. Leer nimmt die längste geplante jeder Art.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Obstacles</source>
      <translation>Hindernisse</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Polygons or lines that no proposed sight may cross.</source>
      <translation>Polygone oder Linien, die keine vorgeschlagene Visur kreuzen darf.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Most proposals</source>
      <translation>Höchstzahl der Vorschläge</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>0 proposes nothing.</source>
      <translation>0 schlägt nichts vor.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Any point may become a station</source>
      <translation>Jeder Punkt darf Standpunkt werden</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Otherwise distances and zenith angles are proposed only from the planned stations.</source>
      <translation>Sonst werden Strecken und Zenitwinkel nur von den geplanten Standpunkten vorgeschlagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Correlation of inseparable tests</source>
      <translation>Korrelation untrennbarer Tests</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Two observations are rivals when their tests correlate at least this much.</source>
      <translation>Zwei Beobachtungen sind Konkurrenten, wenn ihre Tests mindestens so stark korrelieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Methods to study</source>
      <translation>Zu untersuchende Methoden</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Simulates surveys with one blunder each, and shows how well these methods find it.</source>
      <translation>Simuliert Messungen mit je einem groben Fehler und zeigt, wie gut diese Methoden ihn finden.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Runs of the study</source>
      <translation>Läufe der Studie</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Simulated surveys. Every method meets the same ones.</source>
      <translation>Simulierte Messungen. Jede Methode erhält dieselben.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Size of the study's blunders</source>
      <translation>Größe der groben Fehler in der Studie</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>As a multiple of each observation's minimal detectable bias.</source>
      <translation>Als Vielfaches des kleinsten aufdeckbaren Fehlers jeder Beobachtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Empty tables</source>
      <translation>Leere Tabellen</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Total station</source>
      <translation>Tachymeter</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>GNSS</source>
      <translation>GNSS</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Dam, two epochs</source>
      <translation>Talsperre, zwei Epochen</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Dam, 24 epochs</source>
      <translation>Talsperre, 24 Epochen</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Example</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>The networks are simulated. Each has a blunder, and parts of the dam move.</source>
      <translation>Die Netze sind simuliert. Jedes enthält einen groben Fehler, und Teile der Talsperre bewegen sich.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>CRS of the empty points</source>
      <translation>KBS der leeren Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Leave it empty for a local grid.</source>
      <translation>Für ein örtliches System leer lassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>With their roles.</source>
      <translation>Mit ihren Rollen.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Observations</source>
      <translation>Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>A row per observation.</source>
      <translation>Eine Zeile je Beobachtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Later observations</source>
      <translation>Spätere Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Written only for the dam's two epochs.</source>
      <translation>Wird nur für die zwei Epochen der Talsperre geschrieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Load an example</source>
      <translation>Beispiel laden</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Start here. This loads a small simulated network, and the log says what to run next.</source>
      <translation>Beginnen Sie hier. Ein kleines simuliertes Netz wird geladen, und das Protokoll nennt den nächsten Schritt.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>For your own data, choose the empty tables. They have drop-down lists for type, role and unit.</source>
      <translation>Wählen Sie für eigene Daten die leeren Tabellen. Sie haben Auswahllisten für type, role und unit.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>example,sample,demo,template,tutorial,start</source>
      <translation>Beispiel,Muster,Demo,Vorlage,Anleitung,Start</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>{table} ({example}, simulated)</source>
      <translation>{table} ({example}, simuliert)</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Next: open '{algorithm}', choose these layers, and run it.</source>
      <translation>Weiter: Öffnen Sie '{algorithm}', wählen Sie diese Layer und starten Sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Switch on editing to add rows. Temporary layers are lost unless you make them permanent.</source>
      <translation>Schalten Sie die Bearbeitung ein, um Zeilen hinzuzufügen. Temporärlayer gehen verloren, wenn Sie sie nicht permanent machen.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Gama file</source>
      <translation>Gama-Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>XML for the program gama-local.</source>
      <translation>XML für das Programm gama-local.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Export to GNU Gama</source>
      <translation>Nach GNU Gama exportieren</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Writes the input tables as XML for gama-local, so that an independent program can check a result.</source>
      <translation>Schreibt die Eingabetabellen als XML für gama-local, damit ein unabhängiges Programm ein Ergebnis prüfen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Compare its result with plain least squares in the flat frame, with a priori sigmas. The log names whatever the format cannot hold.</source>
      <translation>Vergleichen Sie dessen Ergebnis mit reinen kleinsten Quadraten im ebenen Modell, mit Sigmas a priori. Das Protokoll nennt alles, was das Format nicht aufnehmen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>export,Gama,XML,gkf,verify,independent</source>
      <translation>Export,Gama,XML,gkf,prüfen,unabhängig</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Exported {count} observations.</source>
      <translation>{count} Beobachtungen exportiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Field files</source>
      <translation>Messdateien</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>One or more files, in any mix of formats. Each is recognised by its content, not by its name.</source>
      <translation>Eine oder mehrere Dateien in beliebigen Formaten. Jede wird am Inhalt erkannt, nicht am Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported points</source>
      <translation>Importierte Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Every point, with the coordinates and the role that the files give it.</source>
      <translation>Jeder Punkt, mit den Koordinaten und der Rolle aus den Dateien.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported observations</source>
      <translation>Importierte Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>A row per observation, with its unit and the file and line that it came from.</source>
      <translation>Eine Zeile je Beobachtung, mit ihrer Einheit sowie Datei und Zeile ihrer Herkunft.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported correlations</source>
      <translation>Importierte Korrelationen</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Correlations between observations, from Gama and SINEX files. Give them to the adjustment too.</source>
      <translation>Korrelationen zwischen Beobachtungen, aus Gama- und SINEX-Dateien. Geben Sie auch diese der Ausgleichung.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Import field files</source>
      <translation>Messdateien importieren</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Turns files from instruments and other programs into the tables that the other algorithms take.</source>
      <translation>Wandelt Dateien von Instrumenten und anderen Programmen in die Tabellen um, die die übrigen Algorithmen lesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>It reads GNU Gama XML, Leica GSI-8 and GSI-16 (total stations and levels), Trimble and Zeiss M5 (levels), RTKLIB position files and SINEX. CSV files and spreadsheets need no import.</source>
      <translation>Gelesen werden GNU Gama XML, Leica GSI-8 und GSI-16 (Tachymeter und Nivelliere), Trimble und Zeiss M5 (Nivelliere), RTKLIB-Positionsdateien und SINEX. CSV-Dateien und Tabellenkalkulationen brauchen keinen Import.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>The log says what was read, and lists every kind of record that was skipped. Read its warnings: they name stations that a file does not identify, and numbers that stand for several points.</source>
      <translation>Das Protokoll sagt, was gelesen wurde, und nennt jede Art übersprungener Datensätze. Lesen Sie die Warnungen: Sie nennen Standpunkte, die eine Datei nicht benennt, und Nummern, die für mehrere Punkte stehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>import,GSI,Leica,Trimble,Zeiss,DiNi,M5,Gama,RTKLIB,SINEX,total station,level,GNSS</source>
      <translation>Import,GSI,Leica,Trimble,Zeiss,DiNi,M5,Gama,RTKLIB,SINEX,Tachymeter,Nivellier,GNSS</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported {points} points, {observations} observations and {correlations} correlations.</source>
      <translation>{points} Punkte, {observations} Beobachtungen und {correlations} Korrelationen importiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>The output "{output}" would overwrite {file}, which is an input of this run. Choose another file or table.</source>
      <translation>Die Ausgabe "{output}" würde {file} überschreiben, eine Eingabe dieses Laufs. Wählen Sie eine andere Datei oder Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>The output "{output}" would overwrite another output in {file}. Give each its own file, or send them to one GeoPackage.</source>
      <translation>Die Ausgabe "{output}" würde eine andere Ausgabe in {file} überschreiben. Geben Sie jeder eine eigene Datei oder schreiben Sie beide in ein GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>Could not write {file}: {reason}
Check that the folder exists and has room, that you may write to it, and that no other program has the file open.</source>
      <translation>{file} konnte nicht geschrieben werden: {reason}
Prüfen Sie, ob der Ordner existiert und Platz hat, ob Sie dort schreiben dürfen und ob kein anderes Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/drawn.py" />
      <source>{parameter}: the layer cannot be opened. Check its path.</source>
      <translation>{parameter}: Der Layer lässt sich nicht öffnen. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/drawn.py" />
      <source>{layer}, row {row}: the shape cannot be brought into the CRS of the points. Check its CRS.</source>
      <translation>{layer}, Zeile {row}: Die Geometrie lässt sich nicht in das KBS der Punkte überführen. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/drawn.py" />
      <source>{layer} has no shapes, so nothing is an obstacle.</source>
      <translation>{layer} hat keine Geometrien, also gibt es kein Hindernis.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/files.py" />
      <source>{layer}: QGIS does not show the rows {rows}. They are read from the file.</source>
      <translation>{layer}: QGIS zeigt die Zeilen {rows} nicht an. Sie werden aus der Datei gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/files.py" />
      <source>{layer}: QGIS cannot read the rows {rows}, so they are left out. Check the layer's decimal mark and quotation marks, or choose the file itself.</source>
      <translation>{layer}: QGIS kann die Zeilen {rows} nicht lesen, daher fehlen sie. Prüfen Sie Dezimal- und Anführungszeichen des Layers oder wählen Sie die Datei selbst.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reading.py" />
      <source>QGIS does not know the CRS '{crs}'. Choose it from the list.</source>
      <translation>QGIS kennt das KBS '{crs}' nicht. Wählen Sie es aus der Liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reading.py" />
      <source>{parameter}: {source} cannot be opened as a table or vector layer. Check the path; a file from an instrument needs 'Import field files' first.</source>
      <translation>{parameter}: {source} lässt sich nicht als Tabelle oder Vektorlayer öffnen. Prüfen Sie den Pfad; eine Instrumentendatei braucht zuerst 'Messdateien importieren'.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reading.py" />
      <source>{layer}, row {row}: the feature has several points. Use 'Multipart to singleparts'.</source>
      <translation>{layer}, Zeile {row}: Das Objekt hat mehrere Punkte. Verwenden Sie 'Mehr- zu einteilig'.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Settlement</source>
      <translation>Setzung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Heave</source>
      <translation>Hebung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Reference point that moved</source>
      <translation>Verschobener Referenzpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Moved</source>
      <translation>Verschoben</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Held stable</source>
      <translation>Als stabil gehalten</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Not tested</source>
      <translation>Nicht getestet</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>No significant movement</source>
      <translation>Keine signifikante Bewegung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>A blunder could fake or hide it</source>
      <translation>Ein grober Fehler könnte sie vortäuschen oder verbergen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Extension</source>
      <translation>Dehnung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Compression</source>
      <translation>Stauchung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>No significant strain</source>
      <translation>Keine signifikante Verzerrung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Triangle</source>
      <translation>Dreieck</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Sliver</source>
      <translation>Schmales Dreieck</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>10 mm on the map are {value:.6g} {unit}</source>
      <translation>10 mm in der Karte sind {value:.6g} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/legend.py" />
      <source>None.</source>
      <translation>Keine.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Fixed</source>
      <translation>Fest</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Weighted</source>
      <translation>Stochastisch</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Datum</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Free</source>
      <translation>Frei</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Wrong control</source>
      <translation>Falscher Anschlusspunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Ambiguous</source>
      <translation>Mehrdeutig</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Not adjusted</source>
      <translation>Nicht ausgeglichen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Ambiguous: this or a rival is wrong</source>
      <translation>Mehrdeutig: diese oder ein Konkurrent ist falsch</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Suspect</source>
      <translation>Verdächtig</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Uncontrolled</source>
      <translation>Unkontrolliert</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Left out</source>
      <translation>Ausgelassen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Width: size of w</source>
      <translation>Breite: Betrag von w</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Distances</source>
      <translation>Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Directions and angles</source>
      <translation>Richtungen und Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Zenith angles</source>
      <translation>Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Height differences</source>
      <translation>Höhenunterschiede</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Baselines</source>
      <translation>Basislinien</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Enlarged {factor:.10g} times</source>
      <translation>{factor:.10g}-fach vergrößert</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Passed</source>
      <translation>Bestanden</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Outlier in all robust methods</source>
      <translation>Ausreißer in allen robusten Methoden</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Accepted</source>
      <translation>Angenommen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Spread of the robust methods (mm)</source>
      <translation>Spanne der robusten Methoden (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Less precise than wanted</source>
      <translation>Ungenauer als gewünscht</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Crosses an obstacle</source>
      <translation>Kreuzt ein Hindernis</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Cannot be told from a rival</source>
      <translation>Von einem Konkurrenten nicht zu trennen</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Well checked</source>
      <translation>Gut kontrolliert</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Displacement</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Accelerating</source>
      <translation>Beschleunigt</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Velocity</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Jump in the newest epoch</source>
      <translation>Sprung in der neuesten Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Step</source>
      <translation>Versatz</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Slowing</source>
      <translation>Verlangsamt</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Unconfirmed alarm</source>
      <translation>Unbestätigter Alarm</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Alarm</source>
      <translation>Alarm</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Stable</source>
      <translation>Stabil</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>Rows are missing. Stop editing the layers of this file.</source>
      <translation>Es fehlen Zeilen. Beenden Sie die Bearbeitung der Layer dieser Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Import, check and adjust</source>
      <translation>Importieren, prüfen und ausgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>From field files to an adjusted network in one run. Observations without a sigma take the default instrument's; to change it, run the three steps one by one.</source>
      <translation>In einem Lauf von Messdateien zum ausgeglichenen Netz. Beobachtungen ohne Sigma erhalten das des vorgegebenen Instruments; um es zu ändern, führen Sie die drei Schritte einzeln aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Adjust two epochs and compare</source>
      <translation>Zwei Epochen ausgleichen und vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Writes a report on each epoch's adjustment, and then finds the points that have moved.</source>
      <translation>Schreibt einen Bericht zur Ausgleichung jeder Epoche und findet dann die verschobenen Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Report of the earlier epoch</source>
      <translation>Bericht der früheren Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Report of the later epoch</source>
      <translation>Bericht der späteren Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Observations of all epochs</source>
      <translation>Beobachtungen aller Epochen</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Tables with a column 'epoch'; or one table for each epoch, with its date or label as its name.</source>
      <translation>Tabellen mit einer Spalte 'epoch'; oder eine Tabelle je Epoche, mit Datum oder Bezeichnung als Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Epochs</source>
      <translation>Epochen</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>A row per epoch, with its sigma0, its outliers, and its warnings or why it was skipped.</source>
      <translation>Eine Zeile je Epoche, mit Sigma0, Ausreißern und ihren Warnungen oder dem Grund, warum sie übersprungen wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Monitor many epochs</source>
      <translation>Viele Epochen überwachen</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Follows every point through a series of surveys: what has moved, how fast, since when, and what is over its limit.</source>
      <translation>Verfolgt jeden Punkt durch eine Reihe von Messungen: was sich bewegt hat, wie schnell, seit wann und was über seinem Grenzwert liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Each epoch is adjusted without its blunders and put into one datum. A reference point that starts to move is taken out of that datum. An epoch that cannot be adjusted is reported and skipped.</source>
      <translation>Jede Epoche wird ohne ihre groben Fehler ausgeglichen und in ein gemeinsames Datum gebracht. Ein Referenzpunkt, der sich zu bewegen beginnt, wird aus diesem Datum genommen. Eine Epoche, die sich nicht ausgleichen lässt, wird gemeldet und übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>monitoring,deformation,time series,epoch,trend,velocity,alarm,dam,landslide,tunnel</source>
      <translation>Monitoring,Überwachung,Deformation,Zeitreihe,Epoche,Trend,Geschwindigkeit,Alarm,Talsperre,Rutschung,Tunnel</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>HTML files</source>
      <translation>HTML-Dateien</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>A layer or table with id, coordinates and role (free, fixed, weighted or datum). Coordinates that are missing are computed.</source>
      <translation>Ein Layer oder eine Tabelle mit id, Koordinaten und role (free, fixed, weighted oder datum). Fehlende Koordinaten werden berechnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>One or more tables with type, from, to, value and sigma; or field books, levelling lines or baselines.</source>
      <translation>Eine oder mehrere Tabellen mit type, from, to, value und sigma; oder Feldbücher, Nivellementslinien oder Basislinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Correlations</source>
      <translation>Korrelationen</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>A table with a, b and correlation, between the observations with the ids a and b.</source>
      <translation>Eine Tabelle mit a, b und correlation, zwischen den Beobachtungen mit den IDs a und b.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Of angles that state no unit of their own. Their sigmas are in arc-seconds, or in mgon for gon. Text such as 12-34-56 is always degrees, minutes and seconds.</source>
      <translation>Für Winkel ohne eigene Einheit. Ihre Sigmas sind in Bogensekunden, bei Gon in mgon. Text wie 12-34-56 bedeutet immer Grad, Minuten und Sekunden.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Packed degrees (ddd.mmss)</source>
      <translation>Gepackte Grad (ddd.mmss)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Radians</source>
      <translation>Radiant</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>CRS of points that have none</source>
      <translation>KBS für Punkte ohne eigenes</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>For a table of points without a CRS of its own. Leave it empty for a local grid.</source>
      <translation>Für eine Punkttabelle ohne eigenes KBS. Für ein örtliches System leer lassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Column names</source>
      <translation>Spaltennamen</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Names columns that are not recognised by themselves, such as: from=Stand, to=Ziel, sigma=mf</source>
      <translation>Benennt Spalten, die nicht von selbst erkannt werden, etwa: from=Stand, to=Ziel, sigma=mf</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Two faces</source>
      <translation>Zwei Fernrohrlagen</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Their mean cancels collimation and index errors. Kept apart, each pointing is an observation.</source>
      <translation>Ihr Mittel hebt Zielachsen- und Indexfehler auf. Getrennt ist jede Anzielung eine Beobachtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Take their mean</source>
      <translation>Mitteln</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Keep each pointing</source>
      <translation>Jede Anzielung behalten</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>For observations whose sigma is empty.</source>
      <translation>Für Beobachtungen mit leerem Sigma.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Distance sigma: constant (mm)</source>
      <translation>Sigma der Strecke: konstant (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Distance sigma: proportional (ppm)</source>
      <translation>Sigma der Strecke: proportional (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Sigma of one angle reading (arc-seconds; 1 mgon is 3.24)</source>
      <translation>Sigma einer Winkelablesung (Bogensekunden; 1 mgon sind 3,24)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Centring sigma at each end (mm)</source>
      <translation>Sigma der Zentrierung je Ende (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Levelling sigma (mm per root km)</source>
      <translation>Sigma des Nivellements (mm je Wurzel km)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Baseline sigma: constant (mm)</source>
      <translation>Sigma der Basislinie: konstant (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Baseline sigma: proportional (ppm)</source>
      <translation>Sigma der Basislinie: proportional (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Factor on GNSS sigmas</source>
      <translation>Faktor für GNSS-Sigmas</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>GNSS programs often give sigmas that are 3 to 10 times too small. Correlations are kept.</source>
      <translation>GNSS-Programme geben oft 3- bis 10-fach zu kleine Sigmas an. Korrelationen bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Least GNSS sigma (mm)</source>
      <translation>Kleinstes GNSS-Sigma (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Smaller sigmas of baselines and geocentric positions are raised to this, after the factor.</source>
      <translation>Kleinere Sigmas von Basislinien und geozentrischen Positionen werden nach dem Faktor auf diesen Wert angehoben.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Trend estimator</source>
      <translation>Trendschätzer</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>All but least squares resist outlying epochs. Each allows for steps.</source>
      <translation>Alle außer kleinsten Quadraten widerstehen Ausreißer-Epochen. Jeder berücksichtigt Versätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Siegel's repeated median</source>
      <translation>Siegels wiederholter Median</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Least squares</source>
      <translation>Kleinste Quadrate</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Least median of squares</source>
      <translation>Kleinster Median der Quadrate</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Danish</source>
      <translation>Dänische Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>It counts where the movement is also significant. A point's own column of this name prevails.</source>
      <translation>Gilt, wo die Bewegung auch signifikant ist. Eine gleichnamige Spalte des Punkts hat Vorrang.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Warning limit (mm)</source>
      <translation>Warnwert (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Alarm limit (mm)</source>
      <translation>Alarmwert (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Warning velocity (mm a year)</source>
      <translation>Warngeschwindigkeit (mm pro Jahr)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Alarm velocity (mm a year)</source>
      <translation>Alarmgeschwindigkeit (mm pro Jahr)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Limits apply to</source>
      <translation>Grenzwerte gelten für</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>The length of this part of the movement is compared with the limits.</source>
      <translation>Der Betrag dieses Teils der Bewegung wird mit den Grenzwerten verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>The whole movement</source>
      <translation>Die gesamte Bewegung</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Horizontal movement</source>
      <translation>Lagebewegung</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Vertical movement</source>
      <translation>Höhenbewegung</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Fit an annual term</source>
      <translation>Jahresgang schätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Keeps a seasonal swing out of the trend. The series must span a year.</source>
      <translation>Hält eine jahreszeitliche Schwankung aus dem Trend heraus. Die Reihe muss ein Jahr umfassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Significance level of a series</source>
      <translation>Signifikanzniveau einer Reihe</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>The chance of a false step in one point's whole series; likewise of a false trend or acceleration.</source>
      <translation>Die Wahrscheinlichkeit eines falschen Versatzes in der ganzen Reihe eines Punkts; ebenso eines falschen Trends oder einer falschen Beschleunigung.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Order of day and month</source>
      <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>For dates such as 03/04/2024. Automatic takes the only order that fits all dates, and never guesses.</source>
      <translation>Für Daten wie 03/04/2024. Automatisch nimmt die einzige Reihenfolge, die zu allen Daten passt, und rät nie.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>day, month, year</source>
      <translation>Tag, Monat, Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>month, day, year</source>
      <translation>Monat, Tag, Jahr</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>year, month, day</source>
      <translation>Jahr, Monat, Tag</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Kind of epochs</source>
      <translation>Art der Epochen</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>For epochs that are numbers or labels. Dates and times are recognised automatically.</source>
      <translation>Für Epochen, die Zahlen oder Bezeichnungen sind. Datum und Uhrzeit werden automatisch erkannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Years</source>
      <translation>Jahre</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Modified Julian Dates</source>
      <translation>Modifiziertes Julianisches Datum</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Labels, sorted by name</source>
      <translation>Bezeichnungen, nach Namen sortiert</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Labels, in the order given</source>
      <translation>Bezeichnungen, in gegebener Reihenfolge</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Displacements over time</source>
      <translation>Verschiebungen über die Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>A row per point and epoch, with its displacement and its state. It works in the Temporal Controller.</source>
      <translation>Eine Zeile je Punkt und Epoche, mit Verschiebung und Zustand. Funktioniert in der Zeitsteuerung.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Trends</source>
      <translation>Trends</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>A row per point, with its velocity and its state at the newest epoch.</source>
      <translation>Eine Zeile je Punkt, mit seiner Geschwindigkeit und seinem Zustand in der neuesten Epoche.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Steps and changes of velocity</source>
      <translation>Versätze und Geschwindigkeitsänderungen</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>A row per step, change of velocity, or jump in the newest epoch.</source>
      <translation>Eine Zeile je Versatz, Geschwindigkeitsänderung oder Sprung in der neuesten Epoche.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Points in alarm</source>
      <translation>Punkte mit Alarm</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>At their newest epoch.</source>
      <translation>In ihrer neuesten Epoche.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Points with a warning</source>
      <translation>Punkte mit Warnung</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Coordinates or displacements over time</source>
      <translation>Koordinaten oder Verschiebungen über die Zeit</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>A row per point and epoch: id, epoch, and x, y, z or dx, dy, dz. Sigmas are optional.</source>
      <translation>Eine Zeile je Punkt und Epoche: id, epoch und x, y, z oder dx, dy, dz. Sigmas sind optional.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Unit of the values</source>
      <translation>Einheit der Werte</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Automatic takes mm for dx, dy and dz, and for coordinates the unit of the CRS, else metres.</source>
      <translation>Automatisch nimmt mm für dx, dy und dz, für Koordinaten die Einheit des KBS, sonst Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Centimetres</source>
      <translation>Zentimeter</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Names or numbers of columns that are not recognised by themselves, such as: id=Prism, epoch=2, z=5</source>
      <translation>Namen oder Nummern von Spalten, die nicht von selbst erkannt werden, etwa: id=Prisma, epoch=2, z=5</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Sigma of one coordinate in one epoch (mm)</source>
      <translation>Sigma einer Koordinate in einer Epoche (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>For rows that give none. Left empty, it is estimated from the scatter, which takes at least 6 epochs.</source>
      <translation>Für Zeilen ohne eigenes. Bleibt es leer, wird es aus der Streuung geschätzt, wofür mindestens 6 Epochen nötig sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>The verdict, a plan, and a chart per point.</source>
      <translation>Das Urteil, ein Lageplan und ein Diagramm je Punkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Trends and alarms from coordinates</source>
      <translation>Trends und Alarme aus Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Finds each point's velocity, its steps, its outlying epochs and whether it accelerates, in coordinates or displacements that were computed elsewhere. Warnings and alarms need movement that is significant and over its limit.</source>
      <translation>Findet in anderswo berechneten Koordinaten oder Verschiebungen die Geschwindigkeit jedes Punkts, seine Versätze, seine Ausreißer-Epochen und ob er beschleunigt. Warnungen und Alarme verlangen eine Bewegung, die signifikant ist und über ihrem Grenzwert liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>The values are taken as they are, so they must share one datum. For observations, use 'Monitor many epochs', which also finds the reference points that moved. The log says which columns and which unit were used.</source>
      <translation>Die Werte werden unverändert übernommen und müssen daher ein gemeinsames Datum haben. Nehmen Sie für Beobachtungen 'Viele Epochen überwachen', das auch verschobene Referenzpunkte findet. Das Protokoll nennt die verwendeten Spalten und die Einheit.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>trend,velocity,time series,step,offset,alarm,settlement,GNSS,monitoring,deformation</source>
      <translation>Trend,Geschwindigkeit,Zeitreihe,Versatz,Sprung,Alarm,Setzung,GNSS,Monitoring,Deformation</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>There are no epochs. Give a table with at least one row.</source>
      <translation>Es gibt keine Epochen. Geben Sie eine Tabelle mit mindestens einer Zeile an.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/determinacy.py" />
      <source>The rotation or scale of the baselines cannot be told from this network: it needs fixed points or terrestrial observations that are spread widely enough. Switch those unknowns off under Advanced.</source>
      <translation>Rotation oder Maßstab der Basislinien sind aus diesem Netz nicht bestimmbar: Dazu braucht es hinreichend weit verteilte Festpunkte oder terrestrische Beobachtungen. Schalten Sie diese Unbekannten in den fortgeschrittenen Parametern aus.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/model.py" />
      <source>There is no enabled observation. Check the observation tables' column 'enabled'.</source>
      <translation>Es gibt keine aktive Beobachtung. Prüfen Sie die Spalte 'enabled' der Beobachtungstabellen.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/model.py" />
      <source>This network needs about {needed:.0f} GB of memory, and {installed:.0f} GB are at hand. Split it, or drop the correlations or long lines that tie many points together.</source>
      <translation>Dieses Netz braucht etwa {needed:.0f} GB Speicher, verfügbar sind {installed:.0f} GB. Teilen Sie es oder verzichten Sie auf die Korrelationen oder langen Linien, die viele Punkte verknüpfen.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>{place}, column role: point {id} is fixed but has no coordinates. Give them, or make it free.</source>
      <translation>{place}, Spalte role: Punkt {id} ist fest, hat aber keine Koordinaten. Geben Sie sie an oder machen Sie ihn frei.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>These fixed points lack a coordinate that is observed, and are free along that axis: {points}.</source>
      <translation>Diesen Festpunkten fehlt eine beobachtete Koordinate; in dieser Achse sind sie frei: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>{place}, columns role_x, role_y and role_z: point {id} holds single axes of a geocentric CRS. Use a projected or geographic CRS to hold its position or height alone, or give it the role 'weighted'.</source>
      <translation>{place}, Spalten role_x, role_y und role_z: Punkt {id} hält einzelne Achsen eines geozentrischen KBS fest. Nehmen Sie ein projiziertes oder geographisches KBS, um nur Lage oder Höhe festzuhalten, oder geben Sie ihm die Rolle 'weighted'.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The observations do not determine the position of {points}. Check the spelling of these names, or add observations.</source>
      <translation>Die Beobachtungen bestimmen die Lage von {points} nicht. Prüfen Sie die Schreibweise dieser Namen oder ergänzen Sie Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>No position can be worked out for {points}. Check the spelling of these names, add observations, or give rough coordinates.</source>
      <translation>Für {points} lässt sich keine Lage ableiten. Prüfen Sie die Schreibweise dieser Namen, ergänzen Sie Beobachtungen oder geben Sie Näherungskoordinaten an.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The observations fit two positions of {points}. Give rough coordinates, or add an observation.</source>
      <translation>Die Beobachtungen passen zu zwei Lagen von {points}. Geben Sie Näherungskoordinaten an oder ergänzen Sie eine Beobachtung.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The observations do not determine the height of {points}. Check the spelling of these names, tie them to the rest, or give one of them a height.</source>
      <translation>Die Beobachtungen bestimmen die Höhe von {points} nicht. Prüfen Sie die Schreibweise dieser Namen, schließen Sie sie an das übrige Netz an oder geben Sie einem davon eine Höhe.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>No point can be adjusted.</source>
      <translation>Kein Punkt lässt sich ausgleichen.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>These observations reach a point that is not determined, and are left out: {observations}.</source>
      <translation>Diese Beobachtungen führen zu einem unbestimmten Punkt und werden ausgelassen: {observations}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Slope distances alone do not determine the heights of {points}, so the given heights are held. Add zenith angles or levelling to adjust them.</source>
      <translation>Schrägstrecken allein bestimmen die Höhen von {points} nicht, daher werden die gegebenen Höhen festgehalten. Ergänzen Sie Zenitwinkel oder Nivellement, um sie auszugleichen.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Zenith angles take the given x and y of {points} as exact, since nothing else observes them. An error there goes into the heights: add distances.</source>
      <translation>Die Zenitwinkel nehmen die gegebenen x und y von {points} als fehlerfrei, da nichts sonst sie beobachtet. Ein Fehler darin geht in die Höhen ein: Ergänzen Sie Strecken.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Only the position or only the height of {points} is known, which a geocentric CRS cannot express, so their coordinates are empty. Use a projected or geographic CRS.</source>
      <translation>Von {points} ist nur die Lage oder nur die Höhe bekannt. Ein geozentrisches KBS kann das nicht ausdrücken, daher bleiben ihre Koordinaten leer. Nehmen Sie ein projiziertes oder geographisches KBS.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Distances from {points} are reduced for a height of {height:.0f} m, since none is given. Each 100 m of error in that is 16 mm per km: fill in column z.</source>
      <translation>Strecken von {points} werden für eine Höhe von {height:.0f} m reduziert, da keine gegeben ist. Je 100 m Fehler darin ergeben 16 mm pro km: Füllen Sie die Spalte z.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The fixed points and observed coordinates define the datum.</source>
      <translation>Die Festpunkte und beobachteten Koordinaten legen das Datum fest.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The datum points {points} take up a datum defect of {size}.</source>
      <translation>Die Datumspunkte {points} beheben einen Datumsdefekt von {size}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Too few coordinates are given to place {points} (datum defect {size}), so their position, bearing or height is that of an arbitrary local system.</source>
      <translation>Es sind zu wenige Koordinaten gegeben, um {points} zu lagern (Datumsdefekt {size}); ihre Lage, Orientierung oder Höhe gehört daher zu einem willkürlichen örtlichen System.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The control and datum points leave part of the datum open (defect {size}). The given coordinates of {points} take it up, however rough they are.</source>
      <translation>Anschluss- und Datumspunkte lassen einen Teil des Datums offen (Defekt {size}). Die gegebenen Koordinaten von {points} beheben ihn, wie grob sie auch sind.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>This is a free network with no datum point: all points with coordinates ({points}) take up its datum defect of {size}.</source>
      <translation>Dies ist ein freies Netz ohne Datumspunkt: Alle Punkte mit Koordinaten ({points}) beheben seinen Datumsdefekt von {size}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The network falls into parts that no observation joins; {count} of them have a datum of their own. Do not compare coordinates across parts.</source>
      <translation>Das Netz zerfällt in Teile, die keine Beobachtung verbindet; {count} davon haben ein eigenes Datum. Vergleichen Sie keine Koordinaten verschiedener Teile.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/solver.py" />
      <source>The network is too weak to be solved at or near {points}: their sights nearly line up, or sigmas there differ a millionfold. Add observations, or check the sigmas.</source>
      <translation>Das Netz ist bei oder nahe {points} zu schwach für eine Lösung: Die Visuren liegen fast in einer Linie, oder die Sigmas dort unterscheiden sich millionenfach. Ergänzen Sie Beobachtungen oder prüfen Sie die Sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/solver.py" />
      <source>{id} ({layer}, row {row})</source>
      <translation>{id} ({layer}, Zeile {row})</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/solver.py" />
      <source>The adjustment did not converge, so there is no result. The points that still moved most: {points}. The observations that fit worst: {observations}. Check those, the angle unit and the given coordinates, or run 'Check observations' to find gross errors.</source>
      <translation>Die Ausgleichung konvergierte nicht, daher gibt es kein Ergebnis. Zuletzt bewegten sich am stärksten: {points}. Am schlechtesten passen die Beobachtungen: {observations}. Prüfen Sie diese, die Winkeleinheit und die gegebenen Koordinaten, oder suchen Sie grobe Fehler mit 'Beobachtungen prüfen'.</translation>
    </message>
    <message>
      <location filename="../engine/api/sources.py" />
      <source>{file} is empty, or is not a text table. Save the table as CSV.</source>
      <translation>{file} ist leer oder keine Texttabelle. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}, row {row}: a quotation mark opens and is not closed. Remove it.</source>
      <translation>{file}, Zeile {row}: Ein Anführungszeichen wird geöffnet und nicht geschlossen. Entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}: the rows {rows} are comments, and are skipped.</source>
      <translation>{file}: Die Zeilen {rows} sind Kommentare und werden übersprungen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}: the rows {rows} begin like comments but are read as data. A comment has a space after its #.</source>
      <translation>{file}: Die Zeilen {rows} beginnen wie Kommentare, werden aber als Daten gelesen. Ein Kommentar hat nach dem # ein Leerzeichen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}, rows {rows}: there are more cells than the {width} columns. If the separator also stands in a name, an angle or as a decimal comma, put that cell in quotation marks, or separate with semicolons.</source>
      <translation>{file}, Zeilen {rows}: Es gibt mehr Zellen als die {width} Spalten. Steht das Trennzeichen auch in einem Namen, einem Winkel oder als Dezimalkomma, setzen Sie die Zelle in Anführungszeichen oder trennen Sie mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}, rows {rows}: there are fewer cells than columns. The last ones are taken as empty; check that none is missing in between.</source>
      <translation>{file}, Zeilen {rows}: Es gibt weniger Zellen als Spalten. Die letzten gelten als leer; prüfen Sie, ob dazwischen keine fehlt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Left out: {ids}. {reason}</source>
      <translation>Ausgelassen: {ids}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>No observation is left to export.</source>
      <translation>Es bleibt keine Beobachtung zum Exportieren.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Left out, since they are not enabled: {ids}.</source>
      <translation>Ausgelassen, da nicht aktiv: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>The Gama file has geocentric X, Y and Z, in the frame of the GNSS observations.</source>
      <translation>Die Gama-Datei enthält geozentrische X, Y und Z im Bezugsrahmen der GNSS-Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama needs plane coordinates, unless all observations are geocentric, but the points are in {crs}. Reproject them to a projected CRS.</source>
      <translation>Gama braucht ebene Koordinaten, sofern nicht alle Beobachtungen geozentrisch sind; die Punkte liegen aber in {crs}. Reprojizieren Sie sie in ein projiziertes KBS.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama cannot combine geocentric observations with plane coordinates.</source>
      <translation>Gama kann geozentrische Beobachtungen nicht mit ebenen Koordinaten verbinden.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>The Gama file holds no CRS, and so no scale of the projection, curvature of the Earth or refraction. Compare its result with an adjustment in the flat frame.</source>
      <translation>Die Gama-Datei enthält kein KBS und damit weder Abbildungsmaßstab noch Erdkrümmung oder Refraktion. Vergleichen Sie ihr Ergebnis mit einer Ausgleichung im ebenen Modell.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Half a circle was added to the directions at {points}, since Gama fails on a circle whose zero points south. The result is the same.</source>
      <translation>Zu den Richtungen auf {points} wurde ein Halbkreis addiert, da Gama an einem Teilkreis scheitert, dessen Null nach Süden zeigt. Das Ergebnis ist dasselbe.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Geocentric coordinates cannot hold a point in plan or height alone. These became free: {points}.</source>
      <translation>Geozentrische Koordinaten können einen Punkt nicht nur in Lage oder Höhe festhalten. Diese wurden frei: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Coordinates were converted to metres.</source>
      <translation>Die Koordinaten wurden in Meter umgerechnet.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama cannot hold geoid heights and deflections of the vertical.</source>
      <translation>Gama kann keine Geoidhöhen und Lotabweichungen aufnehmen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama has no unknowns for the rotation and scale of baselines.</source>
      <translation>Gama hat keine Unbekannten für Rotation und Maßstab von Basislinien.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama cannot hold the groups of observations.</source>
      <translation>Gama kann die Beobachtungsgruppen nicht aufnehmen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>There is nothing to import. Choose one or more files.</source>
      <translation>Es gibt nichts zu importieren. Wählen Sie eine oder mehrere Dateien.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file} is the same as {other}, and was read once.</source>
      <translation>{file} gleicht {other} und wurde einmal gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>The file starts with “{text}” and is in none of the formats that can be imported: {formats}. A table, such as CSV or a spreadsheet, needs no import: give it to the adjustment as it is.</source>
      <translation>Die Datei beginnt mit „{text}“ und hat keines der importierbaren Formate: {formats}. Eine Tabelle wie CSV oder eine Tabellenkalkulation braucht keinen Import: Geben Sie sie der Ausgleichung unverändert.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file} was read as {format}. Observations: {counts}.</source>
      <translation>{file} wurde als {format} gelesen. Beobachtungen: {counts}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file} was read as {format}, but holds no observations.</source>
      <translation>{file} wurde als {format} gelesen, enthält aber keine Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file}: skipped {count} × {kind} (from line {line}).</source>
      <translation>{file}: übersprungen: {count} × {kind} (ab Zeile {line}).</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>A Gama file must hold exactly one network element.</source>
      <translation>Eine Gama-Datei muss genau ein Element network enthalten.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>the setting {name}</source>
      <translation>die Einstellung {name}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>Gama reduces this network's observations to an ellipsoid; they were imported as measured. Adjust them in the geodetic frame, or expect another result.</source>
      <translation>Gama reduziert die Beobachtungen dieses Netzes auf ein Ellipsoid; importiert wurden sie wie gemessen. Gleichen Sie sie im geodätischen Modell aus oder rechnen Sie mit einem anderen Ergebnis.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>A point needs both x and y, or neither.</source>
      <translation>Ein Punkt braucht x und y oder keines von beiden.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>This {tag} element needs one cov-mat.</source>
      <translation>Dieses Element {tag} braucht eine cov-mat.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>The observation has no station. Give it a from attribute.</source>
      <translation>Die Beobachtung hat keinen Standpunkt. Geben Sie ihr ein Attribut from.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>An angle needs the attributes bs and fs.</source>
      <translation>Ein Winkel braucht die Attribute bs und fs.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>{file} has observations without a standard deviation. They will take the instrument parameters.</source>
      <translation>{file} enthält Beobachtungen ohne Standardabweichung. Für sie gelten die Instrumentenparameter.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>{name} is not a standard deviation.</source>
      <translation>{name} ist keine Standardabweichung.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>antenna heights of a vector, which Gama does not apply either</source>
      <translation>Antennenhöhen eines Vektors, die auch Gama nicht anbringt</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>An observed point needs x and y, or z.</source>
      <translation>Ein beobachteter Punkt braucht x und y oder z.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>This cov-mat needs dim {size}, and a band that is smaller.</source>
      <translation>Diese cov-mat braucht dim {size} und ein kleineres band.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>This cov-mat has {found} numbers but needs {due}.</source>
      <translation>Diese cov-mat hat {found} Zahlen, braucht aber {due}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>{name} is {text}, but must be positive.</source>
      <translation>{name} ist {text}, muss aber positiv sein.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_clusters.py" />
      <source>Gama cannot hold correlations between different sets of directions, nor between levelling, baselines, coordinates and other observations. Some were left out for {ids}.</source>
      <translation>Gama kann keine Korrelationen zwischen verschiedenen Richtungssätzen aufnehmen, auch nicht zwischen Nivellement, Basislinien, Koordinaten und anderen Beobachtungen. Für {ids} wurden einige ausgelassen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot hold the id {id}, which has a control character or differs from another only in its spaces. Rename the point.</source>
      <translation>Gama kann die ID {id} nicht aufnehmen: Sie enthält ein Steuerzeichen oder unterscheidet sich von einer anderen nur in Leerzeichen. Benennen Sie den Punkt um.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot hold an observed x without its y.</source>
      <translation>Gama kann kein beobachtetes x ohne sein y aufnehmen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot hold a baseline without dz between points with heights.</source>
      <translation>Gama kann zwischen Punkten mit Höhen keine Basislinie ohne dz aufnehmen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot give x and y different roles. These points became free in plan: {points}.</source>
      <translation>Gama kann x und y keine verschiedenen Rollen geben. Diese Punkte wurden in der Lage frei: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_points.py" />
      <source>{file} neither fixes nor adjusts some observed coordinates of {points}. As in Gama, what observes them is left out: whole observations have enabled set to false, and single components are empty.</source>
      <translation>{file} hält einige beobachtete Koordinaten von {points} weder fest noch gleicht es sie aus. Wie in Gama entfällt, was sie beobachtet: Bei ganzen Beobachtungen steht enabled auf false, einzelne Komponenten sind leer.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>Gama's schema has no element {tag} in this place.</source>
      <translation>Das Gama-Schema kennt an dieser Stelle kein Element {tag}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>This {tag} element lacks its attribute {name}.</source>
      <translation>Diesem Element {tag} fehlt das Attribut {name}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>Gama's schema has no attribute {name} for {tag}.</source>
      <translation>Das Gama-Schema kennt für {tag} kein Attribut {name}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>{name} is “{text}”. Use one of {choices}.</source>
      <translation>{name} ist „{text}“. Verwenden Sie eines von {choices}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>This {tag} element holds the stray text “{text}”. Remove it.</source>
      <translation>Dieses Element {tag} enthält den fremden Text „{text}“. Entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>comment</source>
      <translation>Kommentar</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>{file} is in feet, which were taken as 0.3048 m. GSI does not say whether they are US survey feet, which are 2 ppm longer. Coordinates were converted to metres too.</source>
      <translation>{file} ist in Fuß, die als 0,3048 m genommen wurden. GSI sagt nicht, ob es US-Vermessungsfuß sind, die 2 ppm länger sind. Auch die Koordinaten wurden in Meter umgerechnet.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>The last record is shorter than the one before. It may be cut short.</source>
      <translation>Der letzte Datensatz ist kürzer als der vorige. Er kann abgeschnitten sein.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>collimation test</source>
      <translation>Ziellinienprüfung</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>single staff reading outside a line</source>
      <translation>einzelne Lattenablesung außerhalb eines Zugs</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The instrument computed station {name}. If the pointings that gave it stand before this record, they were taken for those of {earlier}: correct their from and set.</source>
      <translation>Das Instrument hat den Standpunkt {name} berechnet. Stehen die Anzielungen dazu vor diesem Datensatz, wurden sie {earlier} zugeordnet: Korrigieren Sie ihr from und set.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The pointings from here on were taken as those that gave the free station {name} in line {line}.</source>
      <translation>Die Anzielungen ab hier wurden als die der freien Stationierung {name} in Zeile {line} genommen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The recorded heights show that the instrument height changed by {step:.3f} m here, without a record. The change was put into hi, in a new set.</source>
      <translation>Die registrierten Höhen zeigen, dass sich die Instrumentenhöhe hier ohne Datensatz um {step:.3f} m geändert hat. Die Änderung wurde in einem neuen Satz in hi übernommen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The pointings from here on come from a station that the file does not name. It was called {name}: rename it if it is a known point, and check its instrument height.</source>
      <translation>Die Anzielungen ab hier stammen von einem Standpunkt, den die Datei nicht nennt. Er heißt nun {name}: Benennen Sie ihn um, wenn er bekannt ist, und prüfen Sie seine Instrumentenhöhe.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>{file} uses some numbers again for places more than a metre apart. They were kept apart, by file and line: {points}.</source>
      <translation>{file} verwendet einige Nummern erneut für Orte, die über einen Meter auseinanderliegen. Sie wurden nach Datei und Zeile getrennt: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>record that starts with word {index}</source>
      <translation>Datensatz, der mit Wort {index} beginnt</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>word {index}</source>
      <translation>Wort {index}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>coordinates that do not follow from their pointing</source>
      <translation>Koordinaten, die nicht aus ihrer Anzielung folgen</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>code block {code}</source>
      <translation>Codeblock {code}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>The vertical angle is negative. Set the instrument to zenith angles and export again.</source>
      <translation>Der Vertikalwinkel ist negativ. Stellen Sie das Instrument auf Zenitwinkel und exportieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>pointing at the station itself</source>
      <translation>Anzielung des Standpunkts selbst</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>horizontal distance, computed from the slope distance</source>
      <translation>Horizontalstrecke, aus der Schrägstrecke berechnet</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>{file}: {pointings} pointings in {count} set-ups, on {stations}.</source>
      <translation>{file}: {pointings} Anzielungen in {count} Aufstellungen, auf {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>{file}: most sights are nearly vertical. Check that the instrument counts from the zenith, not from the horizon.</source>
      <translation>{file}: Die meisten Visuren sind fast senkrecht. Prüfen Sie, ob das Instrument vom Zenit zählt und nicht vom Horizont.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>The record names no point. Enter its number.</source>
      <translation>Der Datensatz nennt keinen Punkt. Tragen Sie seine Nummer ein.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>Word {index} holds {text}, which is no angle in its unit.</source>
      <translation>Wort {index} enthält {text}, was in seiner Einheit kein Winkel ist.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>Word {index} has the unit code {code}, which GSI does not define for it.</source>
      <translation>Wort {index} hat den Einheitencode {code}, den GSI dafür nicht vorsieht.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>“{text}” is not made of whole GSI words. The file is cut short or damaged.</source>
      <translation>„{text}“ besteht nicht aus ganzen GSI-Wörtern. Die Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>x (east)</source>
      <translation>x (Ost)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>y (north)</source>
      <translation>y (Nord)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>z (height)</source>
      <translation>z (Höhe)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Role of the height</source>
      <translation>Rolle der Höhe</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Height entered in the level (m)</source>
      <translation>Im Nivellier eingegebene Höhe (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Remark</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Observation</source>
      <translation>Beobachtung</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Type</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>To</source>
      <translation>Nach</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Backsight</source>
      <translation>Rückblick</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Sigma (mm, mgon or arc-seconds)</source>
      <translation>Sigma (mm, mgon oder Bogensekunden)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Set</source>
      <translation>Satz</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Face</source>
      <translation>Fernrohrlage</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Instrument height (m)</source>
      <translation>Instrumentenhöhe (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Target height (m)</source>
      <translation>Zielhöhe (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Levelled length (m)</source>
      <translation>Nivellierte Länge (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{name} (m)</source>
      <translation>{name} (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{name} (m²)</source>
      <translation>{name} (m²)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Epoch</source>
      <translation>Epoche</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Enabled</source>
      <translation>Aktiv</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Line in the file</source>
      <translation>Zeile in der Datei</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{file} has longitudes and latitudes, but {other} has coordinates in a system that it does not name. Import them one by one, and adjust with one point layer and both observation layers.</source>
      <translation>{file} enthält Längen und Breiten, {other} aber Koordinaten in einem ungenannten System. Importieren Sie sie einzeln und gleichen Sie mit einem Punktlayer und beiden Beobachtungslayern aus.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>These points are given different coordinates: {points}. Fixed ones were kept, or else the first. Check that each name stands for one point.</source>
      <translation>Diese Punkte haben verschiedene Koordinaten: {points}. Behalten wurden feste, sonst die ersten. Prüfen Sie, ob jeder Name für einen Punkt steht.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{id} ({gap:.3f} m)</source>
      <translation>{id} ({gap:.3f} m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{files} give positions of the same points for the same epoch. To compare them, import each by itself.</source>
      <translation>{files} geben Positionen derselben Punkte zur selben Epoche an. Um sie zu vergleichen, importieren Sie jede für sich.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Other observation</source>
      <translation>Andere Beobachtung</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Correlation</source>
      <translation>Korrelation</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>staff reading that was repeated</source>
      <translation>wiederholte Lattenablesung</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>{file}: the instrument's own heights differ from what its staff readings give, in {lines}. The readings were imported; check whether the file was edited or adjusted.</source>
      <translation>{file}: Die Höhen des Instruments weichen von denen aus seinen Lattenablesungen ab, in {lines}. Importiert wurden die Ablesungen; prüfen Sie, ob die Datei bearbeitet oder ausgeglichen wurde.</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>This set-up lacks its backsight or its foresight, and was left out.</source>
      <translation>Dieser Aufstellung fehlt der Rück- oder Vorblick; sie wurde ausgelassen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>This set-up has unequal numbers of back- and foresights.</source>
      <translation>Diese Aufstellung hat ungleich viele Rück- und Vorblicke.</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>line {line} ({gap:.4f} m)</source>
      <translation>Zeile {line} ({gap:.4f} m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>cancelled reading</source>
      <translation>verworfene Ablesung</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>text record</source>
      <translation>Textdatensatz</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>This levelling line has no end. Check whether the file is cut short.</source>
      <translation>Dieser Nivellementszug hat kein Ende. Prüfen Sie, ob die Datei abgeschnitten ist.</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>{file}: feet were taken as 0.3048 m.</source>
      <translation>{file}: Ein Fuß wurde als 0,3048 m genommen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>“{text}” is not a whole M5 record. The file is cut short or damaged.</source>
      <translation>„{text}“ ist kein ganzer M5-Datensatz. Die Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>totals of a line</source>
      <translation>Summen eines Zugs</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>record of {values}</source>
      <translation>Datensatz mit {values}</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>{name} is “{text}”, which is not a length.</source>
      <translation>{name} ist „{text}“, also keine Länge.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>A second solution starts here. Put each in a file of its own.</source>
      <translation>Hier beginnt eine zweite Lösung. Legen Sie jede in eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The file ends without a solution.</source>
      <translation>Die Datei endet ohne Lösung.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>interim solution</source>
      <translation>Zwischenlösung</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The positions are not WGS 84 with ellipsoidal heights. Set RTKLIB to those, or to X/Y/Z.</source>
      <translation>Die Positionen sind nicht WGS 84 mit ellipsoidischen Höhen. Stellen Sie RTKLIB darauf oder auf X/Y/Z ein.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>“{text}” is not a whole RTKLIB solution. The file is cut short or damaged.</source>
      <translation>„{text}“ ist keine ganze RTKLIB-Lösung. Die Datei ist abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>East, north and up need the line “ref pos”, which the file lacks.</source>
      <translation>Ost, Nord und Höhe brauchen die Zeile „ref pos“, die der Datei fehlt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The reference position is not three coordinates.</source>
      <translation>Die Referenzposition besteht nicht aus drei Koordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>This position is not on the Earth.</source>
      <translation>Diese Position liegt nicht auf der Erde.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The rover moved during this file. Process each occupation by itself, in static mode.</source>
      <translation>Der Rover hat sich während dieser Datei bewegt. Werten Sie jede Besetzung für sich im statischen Modus aus.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The mode is {mode}, so the solution rests on one epoch. Process in static mode.</source>
      <translation>Der Modus ist {mode}, die Lösung beruht also auf einer Epoche. Werten Sie im statischen Modus aus.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The solution has quality {quality:g}: its ambiguities are not fixed.</source>
      <translation>Die Lösung hat die Qualität {quality:g}: Ihre Mehrdeutigkeiten sind nicht festgesetzt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>This solution was taken, since all later ones are of a lower quality.</source>
      <translation>Diese Lösung wurde genommen, da alle späteren eine geringere Qualität haben.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>{file} has no base, and gives the position of {rover}.</source>
      <translation>{file} hat keine Basis und gibt die Position von {rover} an.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>{file} is the baseline from {base} to {rover}. RTKLIB records no station names: check these.</source>
      <translation>{file} ist die Basislinie von {base} nach {rover}. RTKLIB speichert keine Stationsnamen: Prüfen Sie diese.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>These standard deviations are not those of a covariance matrix.</source>
      <translation>Diese Standardabweichungen gehören zu keiner Kovarianzmatrix.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>Rounding to 0.1 mm has spoiled the covariance matrix. {added:.2f} mm was added to each sigma, in quadrature.</source>
      <translation>Das Runden auf 0,1 mm hat die Kovarianzmatrix verdorben. Zu jedem Sigma wurden {added:.2f} mm quadratisch addiert.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The file has no block {block}, and so no coordinates.</source>
      <translation>Die Datei hat keinen Block {block} und damit keine Koordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The estimates are not numbered from 1 without a gap. Some are missing or repeated.</source>
      <translation>Die Schätzwerte sind nicht lückenlos ab 1 nummeriert. Einige fehlen oder wiederholen sich.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>There are no station coordinates among the estimates.</source>
      <translation>Unter den Schätzwerten sind keine Stationskoordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{file} has no covariance matrix: only its sigmas are used.</source>
      <translation>{file} hat keine Kovarianzmatrix: Nur die Sigmas werden verwendet.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>More follows the end of the solution. Put each in a file of its own.</source>
      <translation>Nach dem Ende der Lösung folgt noch etwas. Legen Sie jede in eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>block {name}</source>
      <translation>Block {name}</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>“{text}” does not belong here in a SINEX file.</source>
      <translation>„{text}“ gehört in einer SINEX-Datei nicht hierher.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The file ends without %ENDSNX: it is cut short. Get it again.</source>
      <translation>Die Datei endet ohne %ENDSNX: Sie ist abgeschnitten. Beschaffen Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>“{text}” is not a whole SINEX estimate.</source>
      <translation>„{text}“ ist kein ganzer SINEX-Schätzwert.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>A station coordinate needs a site code and the unit m.</source>
      <translation>Eine Stationskoordinate braucht einen Stationscode und die Einheit m.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>estimate of {kind}</source>
      <translation>Schätzwert für {kind}</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{site} needs STAX, STAY and STAZ, once each.</source>
      <translation>{site} braucht STAX, STAY und STAZ, je einmal.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{file} has several points or solutions for {sites}. Each is a point, named by site, point and solution.</source>
      <translation>{file} hat für {sites} mehrere Punkte oder Lösungen. Jede ist ein Punkt, benannt nach Station, Punkt und Lösung.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The matrix must be L or U, and COVA, CORR or INFO.</source>
      <translation>Die Matrix muss L oder U sein sowie COVA, CORR oder INFO.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>“{text}” is not a whole record of a matrix.</source>
      <translation>„{text}“ ist kein ganzer Datensatz einer Matrix.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>Row {row}, column {column} is outside this triangle of the matrix.</source>
      <translation>Zeile {row}, Spalte {column} liegt außerhalb dieses Dreiecks der Matrix.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The matrix gives some of its elements twice.</source>
      <translation>Die Matrix nennt einige Elemente doppelt.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>An INFO matrix may have {most} parameters at most. Write it as COVA.</source>
      <translation>Eine INFO-Matrix darf höchstens {most} Parameter haben. Schreiben Sie sie als COVA.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The INFO matrix gives no covariance: the solution lacks a datum. Write a constrained one.</source>
      <translation>Die INFO-Matrix ergibt keine Kovarianz: Der Lösung fehlt ein Datum. Schreiben Sie eine gelagerte.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{file} gives {points} no uncertainty. They are fixed points, not observations.</source>
      <translation>{file} gibt für {points} keine Unsicherheit an. Sie sind Festpunkte, keine Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The sigmas of the estimates are {ratio:.3g} times those of this matrix, which was used.</source>
      <translation>Die Sigmas der Schätzwerte sind das {ratio:.3g}-Fache derer dieser Matrix, die verwendet wurde.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The coordinates in {file} refer to different days. All were given the epoch {epoch}, unchanged.</source>
      <translation>Die Koordinaten in {file} beziehen sich auf verschiedene Tage. Alle erhielten unverändert die Epoche {epoch}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>“{text}” stands where a number belongs. Correct it.</source>
      <translation>„{text}“ steht, wo eine Zahl hingehört. Korrigieren Sie es.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>The covariance matrix has a variance that is not positive. Correct it.</source>
      <translation>Die Kovarianzmatrix hat eine Varianz, die nicht positiv ist. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>The covariance matrix implies a correlation beyond 1. Correct it.</source>
      <translation>Die Kovarianzmatrix ergibt eine Korrelation über 1. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>{file}, line {line}: {problem}</source>
      <translation>{file}, Zeile {line}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>There is no file {file}. Choose it again.</source>
      <translation>Die Datei {file} gibt es nicht. Wählen Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{file} is larger than the limit of {limit} MB. Split it.</source>
      <translation>{file} ist größer als die Grenze von {limit} MB. Teilen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>Could not read {file}: {reason}.</source>
      <translation>{file} konnte nicht gelesen werden: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{file}, line 1: the text is not {encoding}, as declared. Save it as UTF-8.</source>
      <translation>{file}, Zeile 1: Der Text ist nicht wie angegeben {encoding}. Speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{file} is not UTF-8, and was read as Windows-{page}. If names look wrong, save it as UTF-8.</source>
      <translation>{file} ist nicht UTF-8 und wurde als Windows-{page} gelesen. Sehen Namen falsch aus, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>The levelling returns to {point} with no other point between, and was left out. It misses by {misclosure:.2f} mm.</source>
      <translation>Das Nivellement kehrt ohne anderen Punkt dazwischen zu {point} zurück und wurde ausgelassen. Der Widerspruch beträgt {misclosure:.2f} mm.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>The levelling uses these numbers for turning points in several places: {numbers}. The set-ups through them were added up, from one lasting point to the next.</source>
      <translation>Das Nivellement verwendet diese Nummern für Wechselpunkte an mehreren Orten: {numbers}. Die Aufstellungen über sie wurden von einem dauerhaften Punkt zum nächsten summiert.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>Some numbers recur in the levelling, but their heights do not show that they are the same points. They were kept apart, by file and line: {points}. Rename those that are the same.</source>
      <translation>Einige Nummern kehren im Nivellement wieder, doch ihre Höhen belegen nicht, dass es dieselben Punkte sind. Sie wurden nach Datei und Zeile getrennt: {points}. Benennen Sie gleiche Punkte um.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>Each connected part of the levelling takes its starting height from one point: {points}. Give your benchmarks their heights and the role fixed.</source>
      <translation>Jeder zusammenhängende Teil des Nivellements erhält seine Anfangshöhe von einem Punkt: {points}. Geben Sie Ihren Höhenfestpunkten ihre Höhen und die Rolle fixed.</translation>
    </message>
    <message>
      <location filename="../engine/formats/workbook.py" />
      <source>{file} is damaged, protected, too large or no workbook. Save the sheet as CSV.</source>
      <translation>{file} ist beschädigt, geschützt, zu groß oder keine Arbeitsmappe. Speichern Sie das Blatt als CSV.</translation>
    </message>
    <message>
      <location filename="../engine/formats/workbook.py" />
      <source>Of {file} only '{chosen}' is read, and not {others}. To choose, add the table to the project, or give the path as {file}|layername={other}</source>
      <translation>Aus {file} wird nur '{chosen}' gelesen, nicht {others}. Um zu wählen, fügen Sie die Tabelle dem Projekt hinzu oder geben Sie den Pfad so an: {file}|layername={other}</translation>
    </message>
    <message>
      <location filename="../engine/formats/xml_tree.py" />
      <source>The XML uses an entity, and entities are never resolved. Write its text in its place.</source>
      <translation>Das XML verwendet eine Entität, und Entitäten werden nie aufgelöst. Schreiben Sie ihren Text an ihre Stelle.</translation>
    </message>
    <message>
      <location filename="../engine/formats/xml_tree.py" />
      <source>The XML is cut short or damaged: {cause}.</source>
      <translation>Das XML ist abgeschnitten oder beschädigt: {cause}.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/crs.py" />
      <source>PROJ cannot use the CRS {crs}: {reason}. Choose another CRS.</source>
      <translation>PROJ kann das KBS {crs} nicht verwenden: {reason}. Wählen Sie ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/crs.py" />
      <source>PROJ finds no transformation from {source} to {target} here. Choose another CRS for one of them.</source>
      <translation>PROJ findet hier keine Transformation von {source} nach {target}. Wählen Sie für eines davon ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/curved.py" />
      <source>The solution has left the area of {crs}. Look for a gross error in a value, a unit or the coordinates of a point.</source>
      <translation>Die Lösung hat das Gebiet von {crs} verlassen. Suchen Sie einen groben Fehler in einem Wert, einer Einheit oder den Koordinaten eines Punkts.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/curved.py" />
      <source>Some points lie outside the area of the transformation {name}. Give the points in the baselines' own frame, or check their coordinates.</source>
      <translation>Einige Punkte liegen außerhalb des Gebiets der Transformation {name}. Geben Sie die Punkte im Bezugsrahmen der Basislinien an oder prüfen Sie ihre Koordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric (ecef) observations need to know the CRS of the points. Set it under Advanced.</source>
      <translation>Geozentrische Beobachtungen (ecef) brauchen das KBS der Punkte. Setzen Sie es in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The points have no CRS: they are given longitude, latitude and height on {crs}.</source>
      <translation>Die Punkte haben kein KBS: Sie erhalten Länge, Breite und Höhe in {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Coordinates, heights included, are taken in the CRS's unit ({unit}); observations in metres.</source>
      <translation>Koordinaten, auch Höhen, gelten in der Einheit des KBS ({unit}), Beobachtungen in Metern.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Frame: {frame}.</source>
      <translation>Rechenmodell: {frame}.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The flat frame needs Cartesian coordinates, but {crs} has longitudes and latitudes. Choose the geodetic frame.</source>
      <translation>Das ebene Modell braucht kartesische Koordinaten, {crs} hat aber Längen und Breiten. Wählen Sie das geodätische Modell.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric (ecef) observations need the geodetic frame. Choose it under Advanced.</source>
      <translation>Geozentrische Beobachtungen (ecef) brauchen das geodätische Modell. Wählen Sie es in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The flat frame does not use the points' geoid heights and deflections of the vertical.</source>
      <translation>Das ebene Modell verwendet die Geoidhöhen und Lotabweichungen der Punkte nicht.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The points have no CRS, so baselines are taken along x, y and z. If they are geocentric (ECEF), set the CRS of the points.</source>
      <translation>Die Punkte haben kein KBS, daher gelten Basislinien entlang x, y und z. Sind sie geozentrisch (ECEF), setzen Sie das KBS der Punkte.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric baselines cannot be placed on a site grid. Set the CRS of the points, or choose the flat frame if the baselines run along x, y and z.</source>
      <translation>Geozentrische Basislinien lassen sich nicht in ein örtliches System einpassen. Setzen Sie das KBS der Punkte oder wählen Sie das ebene Modell, wenn die Basislinien entlang x, y und z verlaufen.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>a site grid on a curved Earth, true to scale at x = {x:.0f}, y = {y:.0f} and a height of {z:.0f} m</source>
      <translation>ein örtliches System auf gekrümmter Erde, maßstabstreu bei x = {x:.0f}, y = {y:.0f} und einer Höhe von {z:.0f} m</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>geodetic, on the ellipsoid of {crs}</source>
      <translation>geodätisch, auf dem Ellipsoid von {crs}</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>No point has coordinates in {crs}, so the network cannot be placed on the Earth. Give at least one point rough coordinates, or remove the CRS to adjust in a local system.</source>
      <translation>Kein Punkt hat Koordinaten in {crs}, daher lässt sich das Netz nicht auf der Erde lagern. Geben Sie mindestens einem Punkt Näherungskoordinaten oder entfernen Sie das KBS, um örtlich auszugleichen.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>{crs} is not tied to the Earth. Choose another CRS for the baselines.</source>
      <translation>{crs} ist nicht an die Erde gebunden. Wählen Sie für die Basislinien ein anderes KBS.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric positions are carried into the points' CRS with an accuracy of only {accuracy:g} m, which the sigmas do not include. Set the CRS of the baselines to the frame they were computed in.</source>
      <translation>Geozentrische Positionen werden mit einer Genauigkeit von nur {accuracy:g} m in das KBS der Punkte überführt, was die Sigmas nicht enthalten. Setzen Sie das KBS der Basislinien auf den Rahmen, in dem sie berechnet wurden.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric positions are taken without a datum shift, and may be hundreds of metres off in {crs}. Give the points a CRS whose datum PROJ knows.</source>
      <translation>Geozentrische Positionen werden ohne Datumsübergang übernommen und können in {crs} um Hunderte Meter falsch liegen. Geben Sie den Punkten ein KBS, dessen Datum PROJ kennt.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>unknown</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Transformation: {name} (accuracy {accuracy}).</source>
      <translation>Transformation: {name} (Genauigkeit {accuracy}).</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>PROJ has only a ballpark transformation between the frames of the points and of the baselines, which can turn and scale them by tens of ppm. Give both in one frame, or estimate the baselines' rotation and scale (Advanced).</source>
      <translation>PROJ hat zwischen den Rahmen der Punkte und der Basislinien nur eine grobe Näherungstransformation, die sie um einige zehn ppm drehen und skalieren kann. Geben Sie beide in einem Rahmen an oder schätzen Sie Rotation und Maßstab der Basislinien (fortgeschrittene Parameter).</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The best transformation needs the grid {grids}, which is not installed. Install it in PROJ's data folder.</source>
      <translation>Die beste Transformation braucht das Gitter {grids}, das nicht installiert ist. Installieren Sie es im Datenordner von PROJ.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>PROJ has only a ballpark transformation for the heights of {crs} (missing grid: {grids}), so they are treated as ellipsoidal. Install the grid, or give the points a column 'geoid'.</source>
      <translation>PROJ hat für die Höhen von {crs} nur eine grobe Näherungstransformation (fehlendes Gitter: {grids}), daher gelten sie als ellipsoidisch. Installieren Sie das Gitter oder geben Sie den Punkten eine Spalte 'geoid'.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Column '{column}' is empty for {points}, and is interpolated from the nearest points.</source>
      <translation>Die Spalte '{column}' ist für {points} leer und wird aus den nächsten Punkten interpoliert.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Levelling and GNSS are combined without geoid heights, which leaves the geoid's slope (often 10 to 100 mm per km) in the residuals. Give the points a column 'geoid'.</source>
      <translation>Nivellement und GNSS werden ohne Geoidhöhen verbunden, sodass die Geoidneigung (oft 10 bis 100 mm pro km) in den Verbesserungen bleibt. Geben Sie den Punkten eine Spalte 'geoid'.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>No geoid heights are given: z is taken as the height above the ellipsoid.</source>
      <translation>Es sind keine Geoidhöhen gegeben: z gilt als Höhe über dem Ellipsoid.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/geometry.py" />
      <source>flat: Cartesian coordinates as given, with no reductions</source>
      <translation>eben: kartesische Koordinaten wie gegeben, ohne Reduktionen</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>Correct the coordinates, or set the CRS that they are in.</source>
      <translation>Korrigieren Sie die Koordinaten oder setzen Sie das KBS, in dem sie vorliegen.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>They look like degrees or a local grid: set the CRS that they are in, or remove it.</source>
      <translation>Sie sehen nach Grad oder einem örtlichen System aus: Setzen Sie das richtige KBS oder entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>x and y seem to be swapped: x is east or longitude, y is north or latitude.</source>
      <translation>x und y scheinen vertauscht: x ist Ost oder Länge, y ist Nord oder Breite.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>These points lie outside the area for which {crs} is meant: {points}. If the CRS is wrong, so are all reductions to it.</source>
      <translation>Diese Punkte liegen außerhalb des Gebiets, für das {crs} gedacht ist: {points}. Ist das KBS falsch, sind es auch alle Reduktionen darauf.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>The ecef observations of {points} are not on the Earth's surface. Columns x, y and z must be geocentric metres; for coordinates in the points' CRS use the type 'coordinate'.</source>
      <translation>Die ecef-Beobachtungen von {points} liegen nicht auf der Erdoberfläche. Die Spalten x, y und z müssen geozentrische Meter sein; nehmen Sie für Koordinaten im KBS der Punkte die Art 'coordinate'.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>{layer}, row {row}, column dz: empty (baselines affected: {count}). A geocentric baseline needs dx, dy and dz. For plane baselines choose the flat frame under Advanced.</source>
      <translation>{layer}, Zeile {row}, Spalte dz: leer (betroffene Basislinien: {count}). Eine geozentrische Basislinie braucht dx, dy und dz. Wählen Sie für ebene Basislinien das ebene Modell in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>{place}, columns x and y: point {id} at {x:.10g}, {y:.10g} cannot be in {crs} (points affected: {count}). {remedy}</source>
      <translation>{place}, Spalten x und y: Punkt {id} bei {x:.10g}, {y:.10g} kann nicht in {crs} liegen (betroffene Punkte: {count}). {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>{layer}, row {row}</source>
      <translation>{layer}, Zeile {row}</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>The angles do not fit together, but they would in {unit}. Check the angle unit.</source>
      <translation>Die Winkel passen nicht zusammen, in {unit} aber schon. Prüfen Sie die Winkeleinheit.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>The angles do not fit the given coordinates, but they would fit their mirror image. Either x and y are swapped (x must be east, y north), or the angles run anticlockwise.</source>
      <translation>Die Winkel passen nicht zu den gegebenen Koordinaten, wohl aber zu deren Spiegelbild. Entweder sind x und y vertauscht (x muss Ost sein, y Nord), oder die Winkel zählen linksläufig.</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Automatic (recommended)</source>
      <translation>Automatisch (empfohlen)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Least squares, rejecting nothing</source>
      <translation>Kleinste Quadrate, ohne Verwerfen</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Data snooping (Baarda)</source>
      <translation>Data Snooping (Baarda)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Tau test (Pope)</source>
      <translation>Tau-Test (Pope)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Least absolute deviations (L1)</source>
      <translation>Kleinste absolute Abweichungen (L1)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Least trimmed squares</source>
      <translation>Kleinste getrimmte Quadrate</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Huber</source>
      <translation>Huber</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Hampel</source>
      <translation>Hampel</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Tukey's biweight</source>
      <translation>Tukeys Biweight</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Andrews' sine</source>
      <translation>Andrews' Sinus</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Welsch</source>
      <translation>Welsch</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Fair</source>
      <translation>Fair</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Cauchy</source>
      <translation>Cauchy</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Geman-McClure</source>
      <translation>Geman-McClure</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>L1-L2</source>
      <translation>L1-L2</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Hyperbolic tangent</source>
      <translation>Tangens hyperbolicus</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>IGG III</source>
      <translation>IGG III</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>ALAD (smoothed L1)</source>
      <translation>ALAD (geglättetes L1)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>CRA (Kadaj)</source>
      <translation>CRA (Kadaj)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Aduol</source>
      <translation>Aduol</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Xu's bivariate sine</source>
      <translation>Xus bivariater Sinus</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Xu's truncated function</source>
      <translation>Xus gestutzte Funktion</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Xu's variance inflation</source>
      <translation>Xus Varianzaufblähung</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Flat</source>
      <translation>Eben</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Geodetic</source>
      <translation>Geodätisch</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Nothing</source>
      <translation>Nichts</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Rotations</source>
      <translation>Rotationen</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Scale and rotations</source>
      <translation>Maßstab und Rotationen</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>A priori</source>
      <translation>A priori</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>A posteriori</source>
      <translation>A posteriori</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Per type</source>
      <translation>Je Art</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Per group</source>
      <translation>Je Gruppe</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Robust estimate (MAD)</source>
      <translation>Robuste Schätzung (MAD)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Largest congruent group (recommended)</source>
      <translation>Größte kongruente Gruppe (empfohlen)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Iterative weighted similarity transformation</source>
      <translation>Iterative gewichtete Ähnlichkeitstransformation</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>The reference points as given</source>
      <translation>Die Referenzpunkte wie gegeben</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Shift</source>
      <translation>Translation</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Shift and rotation</source>
      <translation>Translation und Rotation</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Shift, rotation and scale</source>
      <translation>Translation, Rotation und Maßstab</translation>
    </message>
    <message>
      <location filename="../engine/messages.py" />
      <source>{names} and {count} more</source>
      <translation>{names} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/campaigns.py" />
      <source>{place}, column epoch:</source>
      <translation>{place}, Spalte epoch:</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>{layer} and {other} are in different CRSs. Reproject one of them.</source>
      <translation>{layer} und {other} haben verschiedene KBS. Reprojizieren Sie einen davon.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>The epochs determine no reference point in common. Check that the points have the same ids in both.</source>
      <translation>Die Epochen bestimmen keinen gemeinsamen Referenzpunkt. Prüfen Sie, ob die Punkte in beiden dieselben IDs haben.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>Epoch {epoch} cannot be adjusted.</source>
      <translation>Epoche {epoch} lässt sich nicht ausgleichen.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>Epoch {epoch}: {message}</source>
      <translation>Epoche {epoch}: {message}</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>Only epoch {epoch} determines these points, so they are not compared: {points}.</source>
      <translation>Nur Epoche {epoch} bestimmt diese Punkte, daher werden sie nicht verglichen: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>The variance factors of the epochs disagree: sigma0 is {first:.2f} and {second:.2f}. Check the sigmas of both, and look for undetected blunders in the worse.</source>
      <translation>Die Varianzfaktoren der Epochen widersprechen sich: Sigma0 ist {first:.2f} und {second:.2f}. Prüfen Sie die Sigmas beider und suchen Sie in der schlechteren nach unentdeckten groben Fehlern.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>The epochs differ in their datum defects, so {count} parameters are left open between them.</source>
      <translation>Die Epochen haben verschiedene Datumsdefekte, daher bleiben zwischen ihnen {count} Parameter offen.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/control.py" />
      <source>The fixed points strain the network: held by none of them it has a sigma0 of {sigma0:.2f} and {count} outliers.</source>
      <translation>Die Festpunkte zwängen das Netz: Ohne Zwang hat es ein Sigma0 von {sigma0:.2f} und {count} Ausreißer.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/control.py" />
      <source>The data cannot tell which of the fixed points {points} is wrong. Check their coordinates, the CRS and the scale of the distances.</source>
      <translation>Die Daten lassen nicht erkennen, welcher der Festpunkte {points} falsch ist. Prüfen Sie ihre Koordinaten, das KBS und den Maßstab der Strecken.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/control.py" />
      <source>The fixed point {point} is to blame: the observations put it {x:+.1f}, {y:+.1f}, {z:+.1f} mm (x, y, z) from its given coordinates. Correct them, or make it free.</source>
      <translation>Die Ursache ist der Festpunkt {point}: Nach den Beobachtungen liegt er {x:+.1f}, {y:+.1f}, {z:+.1f} mm (x, y, z) neben seinen gegebenen Koordinaten. Korrigieren Sie diese oder machen Sie ihn frei.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/doubts.py" />
      <source>A blunder that could not be pinned down may fake or hide a movement of {points}.</source>
      <translation>Ein nicht lokalisierbarer grober Fehler kann eine Bewegung von {points} vortäuschen oder verbergen.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/doubts.py" />
      <source>The movement of {points} rests on observations that nothing checks, and could be a blunder.</source>
      <translation>Die Bewegung von {points} beruht auf unkontrollierten Beobachtungen und könnte ein grober Fehler sein.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>A file is skipped. {reason}</source>
      <translation>Eine Datei wird übersprungen. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>It has no reference point in common with the first epoch.</source>
      <translation>Sie hat mit der ersten Epoche keinen Referenzpunkt gemeinsam.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>Monitoring needs at least two usable epochs: one table with a column 'epoch', or one table for each.</source>
      <translation>Die Überwachung braucht mindestens zwei verwendbare Epochen: eine Tabelle mit einer Spalte 'epoch' oder eine Tabelle für jede.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>Epoch {epoch} is skipped. {reason}</source>
      <translation>Epoche {epoch} wird übersprungen. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>Skipped epochs: {epochs}.</source>
      <translation>Übersprungene Epochen: {epochs}.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>{last}, like {count} earlier</source>
      <translation>{last}, wie {count} frühere</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>The reference point {point} has moved, which shows from epoch {epoch} on. It is kept out of the datum of all epochs.</source>
      <translation>Der Referenzpunkt {point} hat sich bewegt, erkennbar ab Epoche {epoch}. Er bleibt in allen Epochen außerhalb des Datums.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/one_datum.py" />
      <source>Too few of the lasting reference points are left, so this epoch has a datum of its own.</source>
      <translation>Es bleiben zu wenige dauerhafte Referenzpunkte, daher hat diese Epoche ein eigenes Datum.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/one_datum.py" />
      <source>The reference points that were observed do not give the whole datum.</source>
      <translation>Die beobachteten Referenzpunkte legen das Datum nicht vollständig fest.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>No point has a role other than free, so all are reference points.</source>
      <translation>Kein Punkt hat eine andere Rolle als free, daher sind alle Referenzpunkte.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>The reference points that were observed are too few to give the datum, so all points of that part of the network are taken as reference points.</source>
      <translation>Die beobachteten Referenzpunkte reichen für das Datum nicht aus, daher gelten alle Punkte dieses Netzteils als Referenzpunkte.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>None of the reference points was observed, so all points are taken as reference points.</source>
      <translation>Keiner der Referenzpunkte wurde beobachtet, daher gelten alle Punkte als Referenzpunkte.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>Of {count} reference points, {most} evenly spread ones are candidates for the datum.</source>
      <translation>Von {count} Referenzpunkten kommen {most} gleichmäßig verteilte für das Datum in Frage.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>The epochs include coordinates without the correlations between their points. These are lost, so the tests are only approximate, and points that were held fixed cannot show movement. Compare the observations if you have them.</source>
      <translation>Die Epochen enthalten Koordinaten ohne die Korrelationen zwischen ihren Punkten. Da diese fehlen, sind die Tests nur genähert, und festgehaltene Punkte können keine Bewegung zeigen. Vergleichen Sie die Beobachtungen, wenn Sie sie haben.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>The reference points {points} only just give the datum, so their stability cannot be tested. If one has moved, all other points seem to. Add reference points.</source>
      <translation>Die Referenzpunkte {points} reichen gerade für das Datum, daher lässt sich ihre Stabilität nicht testen. Hat sich einer bewegt, scheinen sich alle anderen Punkte zu bewegen. Ergänzen Sie Referenzpunkte.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>No congruent group of reference points was found: {points} are the datum, though they fail the test. The displacements mix the movement of these points with that of the others.</source>
      <translation>Es wurde keine kongruente Gruppe von Referenzpunkten gefunden: {points} bilden das Datum, obwohl sie den Test nicht bestehen. Die Verschiebungen vermischen die Bewegung dieser Punkte mit der der übrigen.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>Two rival groups of reference points are each congruent: {chosen} and {rival}. The data cannot tell which of them moved; the first is taken as stable. Decide on the ground, and make the others free.</source>
      <translation>Zwei konkurrierende Gruppen von Referenzpunkten sind je für sich kongruent: {chosen} und {rival}. Die Daten lassen nicht erkennen, welche sich bewegt hat; die erste gilt als stabil. Entscheiden Sie vor Ort und machen Sie die anderen frei.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>The reference points {points} moved together, as a block. The larger group is taken as stable.</source>
      <translation>Die Referenzpunkte {points} haben sich gemeinsam als Block bewegt. Die größere Gruppe gilt als stabil.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>Only {count} of {total} reference points are congruent, and so few may agree by chance.</source>
      <translation>Nur {count} von {total} Referenzpunkten sind kongruent, und so wenige können zufällig übereinstimmen.</translation>
    </message>
    <message>
      <location filename="../engine/options.py" />
      <source>Alpha must lie between 0 and 0.5, and power and confidence between 0.5 and 1.</source>
      <translation>Alpha muss zwischen 0 und 0,5 liegen, Testgüte und Konfidenzniveau zwischen 0,5 und 1.</translation>
    </message>
    <message>
      <location filename="../engine/options.py" />
      <source>The option {name} cannot be '{given}'. Choose from {words}.</source>
      <translation>Die Option {name} kann nicht '{given}' sein. Wählen Sie aus {words}.</translation>
    </message>
    <message>
      <location filename="../engine/planning/design.py" />
      <source>Obstacles need points with a position on a map. Give the points x and y there.</source>
      <translation>Hindernisse brauchen Punkte mit einer Lage in der Karte. Geben Sie den Punkten dort x und y.</translation>
    </message>
    <message>
      <location filename="../engine/planning/design.py" />
      <source>These planned observations cross an obstacle, but count in the prediction: {ids}.</source>
      <translation>Diese geplanten Beobachtungen kreuzen ein Hindernis, zählen aber in der Vorhersage: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/planning/design.py" />
      <source>Proposals are made for at most {most} unknowns, and this network has {count}. Design it in parts.</source>
      <translation>Vorschläge gibt es für höchstens {most} Unbekannte, dieses Netz hat {count}. Planen Sie es in Teilen.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>Drawn lines need a layer of points with x and y to snap to. Choose it.</source>
      <translation>Gezeichnete Linien brauchen zum Einfangen einen Punktlayer mit x und y. Wählen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>a vertex lies {gap:.2f} m from the nearest point, {id}. Move it there, or raise the snapping distance.</source>
      <translation>Ein Stützpunkt liegt {gap:.2f} m vom nächsten Punkt, {id}, entfernt. Verschieben Sie ihn dorthin oder erhöhen Sie den Fangabstand.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>a vertex is about equally near to {ids}. Move it, or plan this observation in a table.</source>
      <translation>Ein Stützpunkt liegt etwa gleich nah an {ids}. Verschieben Sie ihn oder planen Sie diese Beobachtung in einer Tabelle.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>the line does not join two points. Redraw or delete it.</source>
      <translation>Die Linie verbindet keine zwei Punkte. Zeichnen Sie sie neu oder löschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>{layer}, row {row}: {problem}</source>
      <translation>{layer}, Zeile {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>{layer}: {count} lines state no type, and stand for {type}.</source>
      <translation>{layer}: {count} Linien nennen keine Art und stehen für {type}.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>a line cannot have the type '{type}'. Write one of {types}, or several joined by +.</source>
      <translation>Eine Linie kann nicht die Art '{type}' haben. Schreiben Sie eine von {types} oder mehrere, durch + verbunden.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>one sigma cannot serve angles and distances. Empty it, or draw a line for each.</source>
      <translation>Ein Sigma kann nicht für Winkel und Strecken zugleich gelten. Leeren Sie es oder zeichnen Sie je eine Linie.</translation>
    </message>
    <message>
      <location filename="../engine/planning/options.py" />
      <source>Reliability and correlation must lie between 0 and 1, and the other settings above 0.</source>
      <translation>Zuverlässigkeit und Korrelation müssen zwischen 0 und 1 liegen, die übrigen Einstellungen über 0.</translation>
    </message>
    <message>
      <location filename="../engine/planning/prediction.py" />
      <source>Rivals were looked for only for the {count} least reliable observations.</source>
      <translation>Konkurrenten wurden nur für die {count} unzuverlässigsten Beobachtungen gesucht.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>{layer} has no column 'from'. If it is drawn on the map, give it as lines.</source>
      <translation>{layer} hat keine Spalte 'from'. Ist er in der Karte gezeichnet, geben Sie ihn als Linien an.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>its station has no set number {number} to join. Empty join_set.</source>
      <translation>Ihr Standpunkt hat keinen Satz Nummer {number}. Leeren Sie join_set.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>give a sigma or a length, or give both points x and y.</source>
      <translation>Geben Sie ein Sigma oder eine Länge an, oder beiden Punkten x und y.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>both points are at the same place. Check their coordinates.</source>
      <translation>Beide Punkte liegen am selben Ort. Prüfen Sie ihre Koordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>{place}: point {id} has no position. Give it rough coordinates, or check its name.</source>
      <translation>{place}: Punkt {id} hat keine Lage. Geben Sie ihm Näherungskoordinaten oder prüfen Sie seinen Namen.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>{points} have no height, and are taken to lie at {height:g}. For steep sights, fill in column z.</source>
      <translation>{points} haben keine Höhe und werden bei {height:g} angenommen. Füllen Sie für steile Visuren die Spalte z.</translation>
    </message>
    <message>
      <location filename="../engine/planning/study.py" />
      <source>The study takes at most {most} observations, and for these {count} and the chosen methods at most {runs} runs. Choose fewer runs or methods, or a part of the network.</source>
      <translation>Die Studie erlaubt höchstens {most} Beobachtungen, und für diese {count} und die gewählten Methoden höchstens {runs} Läufe. Wählen Sie weniger Läufe oder Methoden oder einen Teil des Netzes.</translation>
    </message>
    <message>
      <location filename="../engine/planning/study.py" />
      <source>The study leaves out {count} uncontrolled observations: no method can find a blunder in them.</source>
      <translation>Die Studie lässt {count} unkontrollierte Beobachtungen aus: Keine Methode kann in ihnen einen groben Fehler finden.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Free point</source>
      <translation>Neupunkt</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Datum point</source>
      <translation>Datumspunkt</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Weighted control</source>
      <translation>Stochastischer Anschlusspunkt</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Fixed point</source>
      <translation>Festpunkt</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>No observation is an outlier.</source>
      <translation>Keine Beobachtung ist ein Ausreißer.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Observations that fail their test, and are still in the result: {count} ({ids}).</source>
      <translation>Beobachtungen, die ihren Test nicht bestehen und noch im Ergebnis sind: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Outliers that were set aside: {count} ({ids}).</source>
      <translation>Ausgeschlossene Ausreißer: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The least precise point is {point}, with a sigma of {sigma:.2f} mm.</source>
      <translation>Der ungenaueste Punkt ist {point}, mit einem Sigma von {sigma:.2f} mm.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Do not use this result yet: it may hold blunders.</source>
      <translation>Verwenden Sie dieses Ergebnis noch nicht: Es kann grobe Fehler enthalten.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: run the automatic method, which finds out which of them are to blame.</source>
      <translation>Weiter: Starten Sie die automatische Methode, die herausfindet, welche davon die Ursache sind.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Do not use this result yet: a fixed point does not fit.</source>
      <translation>Verwenden Sie dieses Ergebnis noch nicht: Ein Festpunkt passt nicht.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: correct or free {points}, and run again.</source>
      <translation>Weiter: Korrigieren Sie {points} oder geben Sie sie frei, und starten Sie erneut.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The coordinates are unchecked.</source>
      <translation>Die Koordinaten sind unkontrolliert.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The result can be used with care.</source>
      <translation>Das Ergebnis ist mit Vorsicht verwendbar.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: read the warnings.</source>
      <translation>Weiter: Lesen Sie die Warnungen.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: review the sigmas of the observations.</source>
      <translation>Weiter: Überprüfen Sie die Sigmas der Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The result can be used.</source>
      <translation>Das Ergebnis ist verwendbar.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: look up the outliers in the field notes.</source>
      <translation>Weiter: Schlagen Sie die Ausreißer im Feldbuch nach.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>There are no degrees of freedom, so there is no test.</source>
      <translation>Es gibt keine Freiheitsgrade und daher keinen Test.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the global test is passed</source>
      <translation>Der Globaltest ist bestanden</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the observations agree better than their sigmas say, so small blunders may go unnoticed</source>
      <translation>Die Beobachtungen passen besser zusammen, als ihre Sigmas sagen, sodass kleine grobe Fehler unbemerkt bleiben können</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the global test fails, and the reported sigmas are enlarged by that factor</source>
      <translation>Der Globaltest ist nicht bestanden, und die ausgegebenen Sigmas sind um diesen Faktor vergrößert</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the global test fails</source>
      <translation>Der Globaltest ist nicht bestanden</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Sigma0 is {sigma0:.3f} with {dof} degrees of freedom: {outcome}.</source>
      <translation>Sigma0 ist {sigma0:.3f} bei {dof} Freiheitsgraden: {outcome}.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Plan</source>
      <translation>Lageplan</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Tests</source>
      <translation>Tests</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Network adjustment</source>
      <translation>Netzausgleichung</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Log</source>
      <translation>Protokoll</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Observations used</source>
      <translation>Verwendete Beobachtungen</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Unknowns</source>
      <translation>Unbekannte</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Datum defect</source>
      <translation>Datumsdefekt</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Solution</source>
      <translation>Lösung</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>converged in {count} iterations</source>
      <translation>in {count} Iterationen konvergiert</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Reported sigmas</source>
      <translation>Ausgegebene Sigmas</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>{value:.3f} (expected from {low:.3f} to {high:.3f})</source>
      <translation>{value:.3f} (erwartet von {low:.3f} bis {high:.3f})</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Critical w and tau</source>
      <translation>Kritisches w und Tau</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>{value:.4g} (critical value {limit:.4g})</source>
      <translation>{value:.4g} (kritischer Wert {limit:.4g})</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Variance component, as a factor on sigma</source>
      <translation>Varianzkomponente, als Faktor auf Sigma</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Pope's tau</source>
      <translation>Popes Tau</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Baarda's w</source>
      <translation>Baardas w</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Standardised residuals. Without blunders they follow the curve.</source>
      <translation>Normierte Verbesserungen. Ohne grobe Fehler folgen sie der Kurve.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Groups</source>
      <translation>Gruppen</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Sigma {axis} (mm)</source>
      <translation>Sigma {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Covariance {axes} (m²)</source>
      <translation>Kovarianz {axes} (m²)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Shift from the given {axis} (mm)</source>
      <translation>Zuschlag zum gegebenen {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Shift if a rival is wrong (mm)</source>
      <translation>Änderung, falls ein Konkurrent falsch ist (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>ECEF {axis} (m)</source>
      <translation>ECEF {axis} (m)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Unit of residual, sigma and bias</source>
      <translation>Einheit von Verbesserung, Sigma und Fehler</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Observed (m, gon or degrees)</source>
      <translation>Beobachtet (m, Gon oder Grad)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Adjusted (m, gon or degrees)</source>
      <translation>Ausgeglichen (m, Gon oder Grad)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Residual (mm, mgon or ″)</source>
      <translation>Verbesserung (mm, mgon oder ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Sigma (mm, mgon or ″)</source>
      <translation>Sigma (mm, mgon oder ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Redundancy number</source>
      <translation>Redundanzanteil</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Minimal detectable bias (mm, mgon or ″)</source>
      <translation>Kleinster aufdeckbarer Fehler (mm, mgon oder ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Its effect on a point (mm)</source>
      <translation>Sein Einfluss auf einen Punkt (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Weight factor</source>
      <translation>Gewichtsfaktor</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Could equally be wrong</source>
      <translation>Könnte ebenso falsch sein</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Estimated blunder (mm, mgon or ″)</source>
      <translation>Geschätzter grober Fehler (mm, mgon oder ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Face one less face two (mgon or ″)</source>
      <translation>Lage I minus Lage II (mgon oder ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Source layer</source>
      <translation>Quelllayer</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Source row</source>
      <translation>Quellzeile</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Standard normal distribution</source>
      <translation>Standardnormalverteilung</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Beyond ±{reach}: {count}</source>
      <translation>Jenseits von ±{reach}: {count}</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Critical value ±{limit:.2f}</source>
      <translation>Kritischer Wert ±{limit:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{id} ({size:.1f} mm)</source>
      <translation>{id} ({size:.1f} mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Moved: {points}.</source>
      <translation>Verschoben: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Movements below about {usual:.1f} mm, and {largest:.1f} mm at the weakest point, may have gone unnoticed.</source>
      <translation>Bewegungen unter etwa {usual:.1f} mm, am schwächsten Punkt {largest:.1f} mm, können unbemerkt geblieben sein.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Some observations fail their test and were not rejected: a blunder may pass for movement.</source>
      <translation>Einige Beobachtungen bestehen ihren Test nicht und wurden nicht verworfen: Ein grober Fehler kann als Bewegung erscheinen.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Outliers set aside: {first} in epoch 1, {second} in epoch 2.</source>
      <translation>Ausgeschlossene Ausreißer: {first} in Epoche 1, {second} in Epoche 2.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The datum is in doubt, and with it every displacement.</source>
      <translation>Das Datum ist zweifelhaft und mit ihm jede Verschiebung.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Points that have moved: {count} of {total}.</source>
      <translation>Verschobene Punkte: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>No point has moved significantly.</source>
      <translation>Kein Punkt hat sich signifikant bewegt.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The datum is {points}, which could not be shown to be stable.</source>
      <translation>Das Datum bilden {points}, deren Stabilität sich nicht nachweisen ließ.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Held stable: all reference points ({points}), since they pass the congruence test.</source>
      <translation>Als stabil gehalten: alle Referenzpunkte ({points}), da sie den Kongruenztest bestehen.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Held stable: {points}. They pass the congruence test, which fails with {left}.</source>
      <translation>Als stabil gehalten: {points}. Sie bestehen den Kongruenztest, der mit {left} scheitert.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Epoch {epoch}</source>
      <translation>Epoche {epoch}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Deformation between two epochs</source>
      <translation>Deformation zwischen zwei Epochen</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Ratio of the variance factors</source>
      <translation>Verhältnis der Varianzfaktoren</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Factors on the epochs' sigmas</source>
      <translation>Faktoren auf die Sigmas der Epochen</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Congruence of all reference points</source>
      <translation>Kongruenz aller Referenzpunkte</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Congruence of the stable points</source>
      <translation>Kongruenz der stabilen Punkte</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Not moved</source>
      <translation>Nicht verschoben</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Part of the datum</source>
      <translation>Teil des Datums</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Not significant</source>
      <translation>Nicht signifikant</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Displacement {axis} (mm)</source>
      <translation>Verschiebung {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Length (mm)</source>
      <translation>Betrag (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Horizontal length (mm)</source>
      <translation>Horizontaler Betrag (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Azimuth (degrees)</source>
      <translation>Azimut (Grad)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Test value</source>
      <translation>Testgröße</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Critical value</source>
      <translation>Kritischer Wert</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Smallest detectable displacement (mm)</source>
      <translation>Kleinste nachweisbare Verschiebung (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Reference point</source>
      <translation>Referenzpunkt</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>{name}, horizontal</source>
      <translation>{name}, Lage</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>{name}, vertical</source>
      <translation>{name}, Höhe</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Corner {number}</source>
      <translation>Ecke {number}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Greatest principal strain (ppm)</source>
      <translation>Größte Hauptdehnung (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Least principal strain (ppm)</source>
      <translation>Kleinste Hauptdehnung (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Azimuth of the greatest (degrees)</source>
      <translation>Azimut der größten (Grad)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Greatest shear (ppm)</source>
      <translation>Größte Scherung (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Rotation, clockwise (µrad)</source>
      <translation>Rotation, rechtsläufig (µrad)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Dilatation (ppm)</source>
      <translation>Dilatation (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Sigma of the dilatation (ppm)</source>
      <translation>Sigma der Dilatation (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Significant</source>
      <translation>Signifikant</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Smallest angle (degrees)</source>
      <translation>Kleinster Winkel (Grad)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Confidence ellipse, {percent:.10g}%</source>
      <translation>Konfidenzellipse, {percent:.10g}%</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Ellipse: semi-major axis (mm)</source>
      <translation>Ellipse: große Halbachse (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Ellipse: semi-minor axis (mm)</source>
      <translation>Ellipse: kleine Halbachse (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Ellipse: azimuth (degrees)</source>
      <translation>Ellipse: Azimut (Grad)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Drawn enlarged by</source>
      <translation>Vergrößerungsfaktor</translation>
    </message>
    <message>
      <location filename="../engine/report/html.py" />
      <source>These are the first {shown} of {count} rows.</source>
      <translation>Dies sind die ersten {shown} von {count} Zeilen.</translation>
    </message>
    <message>
      <location filename="../engine/report/html.py" />
      <source>These are the worst {shown} of {count} rows.</source>
      <translation>Dies sind die schlechtesten {shown} von {count} Zeilen.</translation>
    </message>
    <message>
      <location filename="../engine/report/html.py" />
      <source>The output layer "{layer}" has them all.</source>
      <translation>Der Ausgabelayer "{layer}" enthält alle.</translation>
    </message>
    <message>
      <location filename="../engine/report/markup.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../engine/report/markup.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Flagged by every robust method: {count} ({ids}).</source>
      <translation>Von jeder robusten Methode markiert: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Flagged by some of them only: {count} ({ids}).</source>
      <translation>Nur von einigen markiert: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Their coordinates differ by up to {size:.1f} mm, at {point}.</source>
      <translation>Ihre Koordinaten unterscheiden sich um bis zu {size:.1f} mm, bei {point}.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>No result from: {methods}.</source>
      <translation>Kein Ergebnis von: {methods}.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>It takes two robust methods to see whether they agree.</source>
      <translation>Es braucht zwei robuste Methoden, um zu sehen, ob sie übereinstimmen.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Next: check the observations at {points}.</source>
      <translation>Weiter: Prüfen Sie die Beobachtungen bei {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>The coordinates depend on the method, far beyond their sigmas.</source>
      <translation>Die Koordinaten hängen weit über ihre Sigmas hinaus von der Methode ab.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>The robust methods agree on the coordinates, but not on every outlier.</source>
      <translation>Die robusten Methoden stimmen in den Koordinaten überein, aber nicht in jedem Ausreißer.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>The robust methods agree on the coordinates and on the outliers.</source>
      <translation>Die robusten Methoden stimmen in den Koordinaten und den Ausreißern überein.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Residuals</source>
      <translation>Verbesserungen</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Comparison of methods</source>
      <translation>Methodenvergleich</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Short name</source>
      <translation>Kurzname</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Largest difference from {key} (mm)</source>
      <translation>Größte Differenz zu {key} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Robust methods that flag it</source>
      <translation>Robuste Methoden, die sie markieren</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Flagged by</source>
      <translation>Markiert von</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Not flagged by</source>
      <translation>Nicht markiert von</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Sigma</source>
      <translation>Sigma</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Observations that any robust method flags are marked.</source>
      <translation>Beobachtungen, die irgendeine robuste Methode markiert, sind hervorgehoben.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Axis</source>
      <translation>Achse</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Differences in mm from: {method}. Points where the robust methods differ by over three sigmas are marked.</source>
      <translation>Differenzen in mm zu: {method}. Punkte, an denen die robusten Methoden um mehr als drei Sigma abweichen, sind hervorgehoben.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Depends on the method</source>
      <translation>Hängt von der Methode ab</translation>
    </message>
    <message>
      <location filename="../engine/report/methods_sheets.py" />
      <source>Reference method</source>
      <translation>Bezugsmethode</translation>
    </message>
    <message>
      <location filename="../engine/report/methods_sheets.py" />
      <source>Difference in {axis} (mm)</source>
      <translation>Differenz in {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/methods_sheets.py" />
      <source>Difference (mm)</source>
      <translation>Differenz (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Used</source>
      <translation>Verwendet</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Observations set aside</source>
      <translation>Ausgeschlossene Beobachtungen</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>The datum throughout is {points}.</source>
      <translation>Das Datum bilden durchgehend {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>{id} (from {epoch})</source>
      <translation>{id} (ab {epoch})</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Reference points that moved, and are no part of it: {points}.</source>
      <translation>Referenzpunkte, die sich bewegt haben und nicht dazugehören: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>The newest epoch could not be used. Before it: {verdict}</source>
      <translation>Die neueste Epoche war nicht verwendbar. Davor: {verdict}</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Monitoring</source>
      <translation>Überwachung</translation>
    </message>
    <message>
      <location filename="../engine/report/plan.py" />
      <source>There are no positions to draw.</source>
      <translation>Es gibt keine Lagen zu zeichnen.</translation>
    </message>
    <message>
      <location filename="../engine/report/plan.py" />
      <source>{name} ({shown} of {count} drawn)</source>
      <translation>{name} ({shown} von {count} gezeichnet)</translation>
    </message>
    <message>
      <location filename="../engine/report/plan.py" />
      <source>{length:g} mm, drawn {factor:.10g} times enlarged</source>
      <translation>{length:g} mm, {factor:.10g}-fach vergrößert</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The least reliability index is {index:.3f}.</source>
      <translation>Der kleinste Zuverlässigkeitsindex ist {index:.3f}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Observations under {rule:g}: {count} ({ids}).</source>
      <translation>Beobachtungen unter {rule:g}: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>No blunder can be found in: {count} ({ids}).</source>
      <translation>Kein grober Fehler ist auffindbar in: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>A blunder cannot be told from one in another observation: {count} ({ids}).</source>
      <translation>Ein grober Fehler ist von dem einer anderen Beobachtung nicht zu trennen: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The least precise point is {point}, with a sigma of {sigma:.2f} mm. Two such epochs detect a displacement of {mdd:.1f} mm at any point.</source>
      <translation>Der ungenaueste Punkt ist {point}, mit einem Sigma von {sigma:.2f} mm. Zwei solche Epochen weisen an jedem Punkt eine Verschiebung von {mdd:.1f} mm nach.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Less precise than wanted: {points}.</source>
      <translation>Ungenauer als gewünscht: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Proposals do not aim at weighted control: more control points would check it.</source>
      <translation>Die Vorschläge zielen nicht auf stochastische Anschlusspunkte: Weitere Anschlusspunkte würden sie kontrollieren.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The plan does not determine {points}.</source>
      <translation>Der Plan bestimmt {points} nicht.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The plan does not meet its goals.</source>
      <translation>Der Plan erreicht seine Ziele nicht.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The plan meets its goals.</source>
      <translation>Der Plan erreicht seine Ziele.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>the least index is {index:.3f} and the largest sigma {sigma:.2f} mm</source>
      <translation>der kleinste Index ist {index:.3f} und das größte Sigma {sigma:.2f} mm</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Next: add the proposed observations ({count}). Then {figures}.</source>
      <translation>Weiter: Ergänzen Sie die vorgeschlagenen Beobachtungen ({count}). Dann gilt: {figures}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The proposed observations ({count}) do not reach the goals: {figures}. Still short: {names}.</source>
      <translation>Die vorgeschlagenen Beobachtungen ({count}) erreichen die Ziele nicht: {figures}. Noch ungenügend: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Next: allow more proposals, or ask for less.</source>
      <translation>Weiter: Erlauben Sie mehr Vorschläge oder verlangen Sie weniger.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>No other allowed observation helps. Next: allow longer sights or new stations, or add points.</source>
      <translation>Keine weitere erlaubte Beobachtung hilft. Weiter: Erlauben Sie längere Visuren oder neue Standpunkte oder ergänzen Sie Punkte.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>In order of benefit. Each row shows the plan with the proposals up to that one.</source>
      <translation>Nach Nutzen geordnet. Jede Zeile zeigt den Plan mit den Vorschlägen bis zu dieser.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Network</source>
      <translation>Netz</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Network design</source>
      <translation>Netzplanung</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Proposed</source>
      <translation>Vorgeschlagen</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Reliability index</source>
      <translation>Zuverlässigkeitsindex</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Sigma of the point (mm)</source>
      <translation>Sigma des Punkts (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Cannot be told from</source>
      <translation>Nicht zu trennen von</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Joins the station's set</source>
      <translation>Gehört zum Satz des Standpunkts</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Length (m)</source>
      <translation>Länge (m)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Repeats</source>
      <translation>Wiederholt</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Benefit (% of the shortfall)</source>
      <translation>Nutzen (% des Fehlbetrags)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Then under the rule</source>
      <translation>Danach unter der Regel</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Then the least index</source>
      <translation>Danach kleinster Index</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Then the largest sigma (mm)</source>
      <translation>Danach größtes Sigma (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Run</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Blunder (mm, mgon or ″)</source>
      <translation>Grober Fehler (mm, mgon oder ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Average deviation (mm)</source>
      <translation>Mittlere Abweichung (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Largest deviation (mm)</source>
      <translation>Größte Abweichung (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Blunder in its residual (%)</source>
      <translation>Grober Fehler in seiner Verbesserung (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Blunder found</source>
      <translation>Grober Fehler gefunden</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>False alarms</source>
      <translation>Fehlalarme</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Success</source>
      <translation>Erfolg</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>Each of {runs} simulated surveys has one blunder, {size:g} times its minimal detectable bias. Success is to name it and nothing else. Deviations are from least squares without the blunder (Kwaśniak, 2011). In the charts, methods with equal results cover each other.</source>
      <translation>Jede von {runs} simulierten Messungen hat einen groben Fehler, das {size:g}-Fache seines kleinsten aufdeckbaren Werts. Erfolg heißt, ihn und nichts sonst zu nennen. Die Abweichungen beziehen sich auf kleinste Quadrate ohne den Fehler (Kwaśniak, 2011). In den Diagrammen verdecken sich Methoden mit gleichen Ergebnissen.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>Success (%)</source>
      <translation>Erfolg (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>The rule</source>
      <translation>Die Regel</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>Runs</source>
      <translation>Läufe</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Tolerances follow from the observations' sigmas. A sound misclosure exceeds its tolerance with a probability of {level:.2g}.</source>
      <translation>Die Toleranzen folgen aus den Sigmas der Beobachtungen. Ein fehlerfreier Widerspruch überschreitet seine Toleranz mit einer Wahrscheinlichkeit von {level:.2g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Misclosures</source>
      <translation>Widersprüche</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Check of the observations</source>
      <translation>Prüfung der Beobachtungen</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Check</source>
      <translation>Prüfung</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Tested</source>
      <translation>Getestet</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Beyond tolerance</source>
      <translation>Über der Toleranz</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Largest ratio</source>
      <translation>Größtes Verhältnis</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Tolerances widened by</source>
      <translation>Toleranzen erweitert um</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Errors</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Fixed points</source>
      <translation>Festpunkte</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>step</source>
      <translation>Versatz</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>jump</source>
      <translation>Sprung</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>acceleration</source>
      <translation>Beschleunigung</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>deceleration</source>
      <translation>Verlangsamung</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>displacement</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>velocity</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Trends, steps and alarms</source>
      <translation>Trends, Versätze und Alarme</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Alarm at {some} of {count} points.</source>
      <translation>Alarm an {some} von {count} Punkten.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Warning at {some} of {count} points.</source>
      <translation>Warnung an {some} von {count} Punkten.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Movement at {some} of {count} points, and no alarm.</source>
      <translation>Bewegung an {some} von {count} Punkten, und kein Alarm.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>No movement was found, but some points have too few epochs to tell.</source>
      <translation>Es wurde keine Bewegung gefunden, doch einige Punkte haben für eine Aussage zu wenige Epochen.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>No significant movement at the newest epoch, but see the warnings.</source>
      <translation>Keine signifikante Bewegung in der neuesten Epoche; beachten Sie aber die Warnungen.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>{id} at {epoch} ({size:.1f} mm)</source>
      <translation>{id} in {epoch} ({size:.1f} mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Alarm: {points}.</source>
      <translation>Alarm: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Unconfirmed alarm: {points}. Measure again to confirm it.</source>
      <translation>Unbestätigter Alarm: {points}. Messen Sie erneut, um ihn zu bestätigen.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Warning: {points}.</source>
      <translation>Warnung: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Moved or moving: {points}.</source>
      <translation>Verschoben oder in Bewegung: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Jumps in the newest epochs: {points}.</source>
      <translation>Sprünge in den neuesten Epochen: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Steps: {points}.</source>
      <translation>Versätze: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Accelerating: {points}.</source>
      <translation>Beschleunigt: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>A straight line does not fit: {points}.</source>
      <translation>Eine Gerade passt nicht: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>No limits are set, so only a jump in the newest epoch raises an alarm.</source>
      <translation>Es sind keine Grenzwerte gesetzt, daher löst nur ein Sprung in der neuesten Epoche einen Alarm aus.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>{id} ({size:.1f} mm, {speed:.1f} {unit})</source>
      <translation>{id} ({size:.1f} mm, {speed:.1f} {unit})</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>The sigmas allow for serial correlation: 1.96 of them are the 95% interval.</source>
      <translation>Die Sigmas berücksichtigen die Autokorrelation: Ihr 1,96-Faches ist das 95%-Intervall.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Displacements at each point's newest epoch.</source>
      <translation>Verschiebungen in der neuesten Epoche jedes Punkts.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Overview</source>
      <translation>Überblick</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Newest epoch</source>
      <translation>Neueste Epoche</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Charts</source>
      <translation>Diagramme</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>First epoch</source>
      <translation>Erste Epoche</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Annual term</source>
      <translation>Jahresgang</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>These are the worst {shown} of {count} points.</source>
      <translation>Dies sind die auffälligsten {shown} von {count} Punkten.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>{caption} A straight line does not fit.</source>
      <translation>{caption} Eine Gerade passt nicht.</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>95% confidence ellipse</source>
      <translation>95%-Konfidenzellipse</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>95% confidence</source>
      <translation>95%-Konfidenzbereich</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Trend</source>
      <translation>Trend</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Displacement (mm)</source>
      <translation>Verschiebung (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Length</source>
      <translation>Betrag</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Jump</source>
      <translation>Sprung</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Change of velocity</source>
      <translation>Geschwindigkeitsänderung</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Inputs</source>
      <translation>Eingaben</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>CRS</source>
      <translation>KBS</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Software</source>
      <translation>Software</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Inputs and settings</source>
      <translation>Eingaben und Einstellungen</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>{name} ({count} rows)</source>
      <translation>{name} ({count} Zeilen)</translation>
    </message>
    <message>
      <location filename="../engine/robust/assessment.py" />
      <source>Chi-square test of all outliers</source>
      <translation>Chi-Quadrat-Test aller Ausreißer</translation>
    </message>
    <message>
      <location filename="../engine/robust/assessment.py" />
      <source>F test of all outliers</source>
      <translation>F-Test aller Ausreißer</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>instrument height</source>
      <translation>Instrumentenhöhe</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>target height</source>
      <translation>Zielhöhe</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>antenna height</source>
      <translation>Antennenhöhe</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>One wrong {height} at {point} explains {ids}: it seems to need a correction of {size:+.0f} mm.</source>
      <translation>Eine falsche {height} auf {point} erklärt {ids}: Sie scheint eine Korrektur von {size:+.0f} mm zu brauchen.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>There is no redundancy: the coordinates are computed, but nothing was checked.</source>
      <translation>Es gibt keine Redundanz: Die Koordinaten sind berechnet, aber nichts wurde kontrolliert.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>With {dof} degrees of freedom tau cannot exceed {bound:.2f}, so the tau test will miss even large blunders. Choose the automatic method.</source>
      <translation>Bei {dof} Freiheitsgraden kann Tau {bound:.2f} nicht überschreiten, daher übersieht der Tau-Test selbst große Fehler. Wählen Sie die automatische Methode.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The given sigmas are too optimistic, and were multiplied for the search for blunders: {factors}.</source>
      <translation>Die gegebenen Sigmas sind zu optimistisch und wurden für die Fehlersuche multipliziert: {factors}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>Variance components, as factors on the sigmas: {factors}.</source>
      <translation>Varianzkomponenten, als Faktoren auf die Sigmas: {factors}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The group '{group}' scatters {ratio:.2g} times as much as the reported sigmas allow, so those of its points are too small. Correct its sigmas, or estimate variance components (Advanced).</source>
      <translation>Die Gruppe '{group}' streut {ratio:.2g}-mal so stark, wie die ausgegebenen Sigmas zulassen; die ihrer Punkte sind daher zu klein. Korrigieren Sie ihre Sigmas oder schätzen Sie Varianzkomponenten (fortgeschrittene Parameter).</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>A sigma0 of {value:.0f} suggests sigmas in metres. They must be in mm.</source>
      <translation>Ein Sigma0 von {value:.0f} deutet auf Sigmas in Metern hin. Sie müssen in mm sein.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The sigmas are reported a priori, as asked, but the global test shows them to be too small.</source>
      <translation>Die Sigmas werden wie verlangt a priori ausgegeben, doch der Globaltest zeigt, dass sie zu klein sind.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>These directions are half a circle off, as in face two: {ids}. Mark them with 2 in a column 'face'.</source>
      <translation>Diese Richtungen weichen um einen Halbkreis ab, wie in Lage II: {ids}. Kennzeichnen Sie sie mit 2 in einer Spalte 'face'.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>{share:.0%} of the observations are outliers. So many point to a common fault: check the sigmas, the units, the frame and the fixed points.</source>
      <translation>{share:.0%} der Beobachtungen sind Ausreißer. So viele deuten auf eine gemeinsame Ursache: Prüfen Sie Sigmas, Einheiten, Rechenmodell und Festpunkte.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The data cannot tell which of these is wrong: {cases}. Measure one of each set again.</source>
      <translation>Die Daten lassen nicht erkennen, welche davon falsch ist: {cases}. Messen Sie aus jeder Gruppe eine nach.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>Nothing checks these observations, so a blunder in them goes straight into the coordinates: {ids}.</source>
      <translation>Nichts kontrolliert diese Beobachtungen, daher geht ein grober Fehler in ihnen direkt in die Koordinaten ein: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>Depending on which rival is wrong, these points may be off by up to {size:.1f} mm, far beyond their sigmas: {points}.</source>
      <translation>Je nachdem, welcher Konkurrent falsch ist, können diese Punkte um bis zu {size:.1f} mm falsch liegen, weit über ihre Sigmas hinaus: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>These points are barely determined, with sigmas up to {size:.2g} m: {points}.</source>
      <translation>Diese Punkte sind kaum bestimmt, mit Sigmas bis zu {size:.2g} m: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>These points end up to {size:.0f} m from their given coordinates: {points}. Check those, and the names.</source>
      <translation>Diese Punkte liegen am Ende bis zu {size:.0f} m neben ihren gegebenen Koordinaten: {points}. Prüfen Sie diese und die Namen.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The given coordinates of these control points do not fit: {points}.</source>
      <translation>Die gegebenen Koordinaten dieser Anschlusspunkte passen nicht: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/comparison.py" />
      <source>Choose at least one method.</source>
      <translation>Wählen Sie mindestens eine Methode.</translation>
    </message>
    <message>
      <location filename="../engine/robust/comparison.py" />
      <source>Tuning constants belong to one method, so a comparison takes none.</source>
      <translation>Abstimmkonstanten gehören zu einer Methode, daher nimmt ein Vergleich keine an.</translation>
    </message>
    <message>
      <location filename="../engine/robust/comparison.py" />
      <source>{method} failed: {why}</source>
      <translation>{method} ist gescheitert: {why}</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>The variance components and the set of outliers did not settle. Treat both with caution.</source>
      <translation>Die Varianzkomponenten und die Menge der Ausreißer kamen nicht zur Ruhe. Behandeln Sie beide mit Vorsicht.</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>These groups have too little redundancy for a variance component: {groups}.</source>
      <translation>Diese Gruppen haben zu wenig Redundanz für eine Varianzkomponente: {groups}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>Several sets of outliers explain the data about equally well, and give different coordinates. Measure again at the points that have the most outliers.</source>
      <translation>Mehrere Mengen von Ausreißern erklären die Daten etwa gleich gut und ergeben verschiedene Koordinaten. Messen Sie an den Punkten mit den meisten Ausreißern nach.</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>The set of outliers keeps changing with the coordinates, so there is no result. Run 'Check observations' to find the gross errors, and check the given coordinates.</source>
      <translation>Die Menge der Ausreißer ändert sich ständig mit den Koordinaten, daher gibt es kein Ergebnis. Suchen Sie die groben Fehler mit 'Beobachtungen prüfen' und prüfen Sie die gegebenen Koordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/robust/l1.py" />
      <source>The linear programme of L1 was not solved. Choose the automatic method.</source>
      <translation>Das lineare Programm für L1 wurde nicht gelöst. Wählen Sie die automatische Methode.</translation>
    </message>
    <message>
      <location filename="../engine/robust/losses.py" />
      <source>The tuning constants do not suit this method. Give {count} above zero, in the order of its defaults: {defaults}</source>
      <translation>Die Abstimmkonstanten passen nicht zu dieser Methode. Geben Sie {count} über null an, in der Reihenfolge ihrer Vorgaben: {defaults}</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>Simulated annealing</source>
      <translation>Simulated Annealing</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>{name} takes at most {most} observations, and this network has {count}. Choose the automatic method.</source>
      <translation>{name} erlaubt höchstens {most} Beobachtungen, dieses Netz hat {count}. Wählen Sie die automatische Methode.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The robust scale (MAD) is {scale:.3g} times the given sigmas.</source>
      <translation>Die robuste Skala (MAD) ist das {scale:.3g}-Fache der gegebenen Sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The least sum of absolute residuals, over their sigmas, is {value:.6g}.</source>
      <translation>Die kleinste Summe der absoluten Verbesserungen, geteilt durch ihre Sigmas, ist {value:.6g}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>Trimming leaves out {count} observations, {share:.0%} of the redundancy.</source>
      <translation>Das Trimmen lässt {count} Beobachtungen aus, {share:.0%} der Redundanz.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>Tuning constants: {constants}. Source: {source}.</source>
      <translation>Abstimmkonstanten: {constants}. Quelle: {source}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The objective is {annealed:.6g} by simulated annealing, and {reweighted:.6g} by reweighting alone.</source>
      <translation>Die Zielfunktion ist {annealed:.6g} mit Simulated Annealing und {reweighted:.6g} mit Regewichtung allein.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The objective is {value:.6g}.</source>
      <translation>Die Zielfunktion ist {value:.6g}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>{name}: this method has no use for that setting.</source>
      <translation>{name}: Diese Methode verwendet diese Einstellung nicht.</translation>
    </message>
    <message>
      <location filename="../engine/robust/reweighting.py" />
      <source>Reweighting did not settle, so there is no result. Choose the automatic method, the robust scale, or a larger tuning constant.</source>
      <translation>Die Regewichtung kam nicht zur Ruhe, daher gibt es kein Ergebnis. Wählen Sie die automatische Methode, die robuste Skala oder eine größere Abstimmkonstante.</translation>
    </message>
    <message>
      <location filename="../engine/robust/rivals.py" />
      <source>Rivals were looked for only for the {count} outliers that are most in doubt.</source>
      <translation>Konkurrenten wurden nur für die {count} zweifelhaftesten Ausreißer gesucht.</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Severity</source>
      <translation>Schwere</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Misclosure</source>
      <translation>Widerspruch</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Misclosure over tolerance</source>
      <translation>Widerspruch durch Toleranz</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Suspects</source>
      <translation>Verdächtige</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Finding</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../engine/screening/names.py" />
      <source>its observations fit that point</source>
      <translation>Seine Beobachtungen passen zu jenem Punkt</translation>
    </message>
    <message>
      <location filename="../engine/screening/names.py" />
      <source>the names are nearly the same</source>
      <translation>Die Namen sind fast gleich</translation>
    </message>
    <message>
      <location filename="../engine/screening/names.py" />
      <source>'{name}' may be a misspelling of '{other}': {reason}.</source>
      <translation>'{name}' kann eine falsche Schreibweise von '{other}' sein: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/screen.py" />
      <source>The checks found nothing.</source>
      <translation>Die Prüfungen haben nichts gefunden.</translation>
    </message>
    <message>
      <location filename="../engine/screening/screen.py" />
      <source>Errors: {errors}. Warnings: {warnings}.</source>
      <translation>Fehler: {errors}. Warnungen: {warnings}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/screen.py" />
      <source>{count} misclosures were tested, which cover {covered} of {total} observations. Only an adjustment tests all that can be tested.</source>
      <translation>{count} Widersprüche wurden getestet; sie erfassen {covered} von {total} Beobachtungen. Nur eine Ausgleichung testet alles, was testbar ist.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>Neither observations nor control join the points {points} to the main part of the network. Look for a missing observation, or for one point with two names.</source>
      <translation>Weder Beobachtungen noch Anschlusspunkte verbinden die Punkte {points} mit dem Hauptteil des Netzes. Suchen Sie eine fehlende Beobachtung oder einen Punkt mit zwei Namen.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>Two positions of {id} fit. Give rough coordinates, or add an observation.</source>
      <translation>Zwei Lagen von {id} passen. Geben Sie Näherungskoordinaten an oder ergänzen Sie eine Beobachtung.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>The position of {id} is not determined. Check its name, or add observations.</source>
      <translation>Die Lage von {id} ist nicht bestimmt. Prüfen Sie den Namen oder ergänzen Sie Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>The height of {id} is not determined. Check its name, or add observations.</source>
      <translation>Die Höhe von {id} ist nicht bestimmt. Prüfen Sie den Namen oder ergänzen Sie Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Repeated observations</source>
      <translation>Wiederholte Beobachtungen</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Reciprocal observations</source>
      <translation>Gegenseitige Beobachtungen</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Angles at one station</source>
      <translation>Winkel auf einem Standpunkt</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Levelling loop</source>
      <translation>Nivellementsschleife</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Baseline loop</source>
      <translation>Basislinienschleife</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Line between control points</source>
      <translation>Linie zwischen Anschlusspunkten</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{subject}, {points}: the misclosure is {misclosure:.2f} {unit}, and the tolerance {tolerance:.2f}.</source>
      <translation>{subject}, {points}: Der Widerspruch ist {misclosure:.2f} {unit}, die Toleranz {tolerance:.2f}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{finding} Check {ids}.</source>
      <translation>{finding} Prüfen Sie {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{finding} Other checks that fail with them: {count}.</source>
      <translation>{finding} Weitere Prüfungen, die mit ihnen scheitern: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{subject}: the {count} misclosures are typically {scale:.1f} times as large as the sigmas predict. Either the sigmas are too small, or a unit or constant is wrong. The tolerances are widened by that factor.</source>
      <translation>{subject}: Die {count} Widersprüche sind typischerweise {scale:.1f}-mal so groß, wie die Sigmas erwarten lassen. Entweder sind die Sigmas zu klein, oder eine Einheit oder Konstante ist falsch. Die Toleranzen werden um diesen Faktor erweitert.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The significance level of a series must be above 0 and below 0.5.</source>
      <translation>Das Signifikanzniveau einer Reihe muss über 0 und unter 0,5 liegen.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>No point has a value in any epoch.</source>
      <translation>Kein Punkt hat in irgendeiner Epoche einen Wert.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points have no value in any epoch, and are left out: {ids}.</source>
      <translation>Diese Punkte haben in keiner Epoche einen Wert und werden ausgelassen: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points are in one epoch only, and have no trend: {ids}.</source>
      <translation>Diese Punkte kommen nur in einer Epoche vor und haben keinen Trend: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points are missing from the newest epochs, so their state is old: {ids}.</source>
      <translation>Diese Punkte fehlen in den neuesten Epochen, ihr Zustand ist daher veraltet: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points have no sigmas and too few epochs to estimate them: {ids}. Movement cannot be tested, and whatever is over a limit raises an unconfirmed alarm. Give sigmas.</source>
      <translation>Diese Punkte haben keine Sigmas und zu wenige Epochen, um sie zu schätzen: {ids}. Eine Bewegung lässt sich nicht testen, und alles über einem Grenzwert löst einen unbestätigten Alarm aus. Geben Sie Sigmas an.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points scatter more than their sigmas allow, so the sigmas are raised to match: {ids}.</source>
      <translation>Diese Punkte streuen stärker, als ihre Sigmas zulassen, daher werden die Sigmas entsprechend erhöht: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The first epoch of these points is off the course of the later ones: {ids}. Either they moved just after it, or it is wrong, and with it all their displacements.</source>
      <translation>Die erste Epoche dieser Punkte liegt neben dem Verlauf der späteren: {ids}. Entweder haben sie sich kurz danach bewegt, oder sie ist falsch und mit ihr alle ihre Verschiebungen.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The series spans {days:.3g} days, but velocities are in mm a year.</source>
      <translation>Die Reihe umfasst {days:.3g} Tage, die Geschwindigkeiten sind aber in mm pro Jahr.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>A straight line does not fit these points: {ids}. Their trend is only an average: do not extrapolate it, and see the current speed and the chart.</source>
      <translation>Eine Gerade passt nicht zu diesen Punkten: {ids}. Ihr Trend ist nur ein Mittel: Extrapolieren Sie ihn nicht, und beachten Sie die aktuelle Geschwindigkeit und das Diagramm.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points move with the seasons: {ids}. Turn on the annual term (ANNUAL).</source>
      <translation>Diese Punkte bewegen sich mit den Jahreszeiten: {ids}. Schalten Sie den Jahresgang ein (ANNUAL).</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>No annual term is fitted to these points: {ids}. It needs 8 dated epochs, in different seasons of at least a year.</source>
      <translation>Für diese Punkte wird kein Jahresgang geschätzt: {ids}. Er braucht 8 datierte Epochen in verschiedenen Jahreszeiten mindestens eines Jahres.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points are over their alarm limit, but not significantly displaced, and raise no alarm: {ids}. The measurements are too coarse for that limit.</source>
      <translation>Diese Punkte liegen über ihrem Alarmwert, sind aber nicht signifikant verschoben und lösen keinen Alarm aus: {ids}. Die Messungen sind für diesen Grenzwert zu grob.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points have no values along the axes that the limits are for (LIMIT_AXES): {ids}.</source>
      <translation>Diese Punkte haben keine Werte in den Achsen, für die die Grenzwerte gelten (LIMIT_AXES): {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The warning limit of these points is above their alarm limit: {ids}.</source>
      <translation>Der Warnwert dieser Punkte liegt über ihrem Alarmwert: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The epochs give no time, so the limits on velocity are taken as mm per epoch.</source>
      <translation>Die Epochen geben keine Zeit an, daher gelten die Grenzwerte der Geschwindigkeit in mm pro Epoche.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>The column '{column}' is taken as dz, with its own sign.</source>
      <translation>Die Spalte '{column}' wird als dz genommen, mit ihrem eigenen Vorzeichen.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>'Column names' says {name}={column}, but '{name}' is none of ours.</source>
      <translation>'Spaltennamen' sagt {name}={column}, doch '{name}' ist keiner unserer Namen.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>Choose from {names}.</source>
      <translation>Wählen Sie aus {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>'Column names' says {name}={column}, but no table has that column.</source>
      <translation>'Spaltennamen' sagt {name}={column}, doch keine Tabelle hat diese Spalte.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>{layer} has no header, and its columns do not tell what they are. Give their numbers under Advanced, in 'Column names', such as: id=1, epoch=2, z=5</source>
      <translation>{layer} hat keine Kopfzeile, und die Spalten verraten ihre Bedeutung nicht. Geben Sie ihre Nummern in den fortgeschrittenen Parametern unter 'Spaltennamen' an, etwa: id=1, epoch=2, z=5</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>{layer} has no header, so its columns are taken as {columns}. If that is wrong, give their numbers in 'Column names'.</source>
      <translation>{layer} hat keine Kopfzeile, daher gelten die Spalten als {columns}. Ist das falsch, geben Sie ihre Nummern unter 'Spaltennamen' an.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>The first row of {layer} is: {cells}.</source>
      <translation>Die erste Zeile von {layer} lautet: {cells}.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>Dates such as {date} are read as {order}.</source>
      <translation>Daten wie {date} werden als {order} gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>The epoch '{text}' is no date of the calendar. Correct it, or set the order of day and month (DATE_ORDER) to the one that the dates are written in.</source>
      <translation>Die Epoche '{text}' ist kein Kalenderdatum. Korrigieren Sie sie oder stellen Sie die Reihenfolge von Tag und Monat (DATE_ORDER) so ein, wie die Daten geschrieben sind.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>Some epochs state a time zone and some do not. Those that do not are taken as UTC.</source>
      <translation>Manche Epochen nennen eine Zeitzone, andere nicht. Letztere gelten als UTC.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>The epochs state a time zone, and are given in UTC.</source>
      <translation>Die Epochen nennen eine Zeitzone und werden in UTC ausgegeben.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>The epoch '{text}' may be {one:%Y-%m-%d} or {another:%Y-%m-%d}, and no other epoch tells which. Set the order of day and month (DATE_ORDER), or write the dates as YYYY-MM-DD.</source>
      <translation>Die Epoche '{text}' kann {one:%Y-%m-%d} oder {another:%Y-%m-%d} sein, und keine andere Epoche entscheidet das. Setzen Sie die Reihenfolge von Tag und Monat (DATE_ORDER) oder schreiben Sie die Daten als JJJJ-MM-TT.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>These epochs have the same time as another that is written differently, and count as one with it: {epochs}.</source>
      <translation>Diese Epochen haben dieselbe Zeit wie eine anders geschriebene und zählen mit ihr als eine: {epochs}.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>An epoch is empty. Give every row its date, time or label.</source>
      <translation>Eine Epoche ist leer. Geben Sie jeder Zeile Datum, Uhrzeit oder Bezeichnung.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epoch '{text}' is no date, though '{other}' is. Write every epoch as a date, or set the kind of epochs (EPOCH_KIND) to labels.</source>
      <translation>Die Epoche '{text}' ist kein Datum, '{other}' aber schon. Schreiben Sie jede Epoche als Datum oder stellen Sie die Art der Epochen (EPOCH_KIND) auf Bezeichnungen.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epochs are times without a date, and are all taken to be on one day.</source>
      <translation>Die Epochen sind Uhrzeiten ohne Datum und gelten alle für denselben Tag.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>Epochs such as '{text}' are read as years; a whole year stands for 1 January. If they are something else, set the kind of epochs (EPOCH_KIND).</source>
      <translation>Epochen wie '{text}' werden als Jahre gelesen; ein ganzes Jahr steht für den 1. Januar. Sind sie etwas anderes, setzen Sie die Art der Epochen (EPOCH_KIND).</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epochs are numbers without a unit, so velocities are in mm per unit of those numbers, not in mm a year. If they are days, hours or seconds, set the kind of epochs (EPOCH_KIND).</source>
      <translation>Die Epochen sind Zahlen ohne Einheit, daher sind Geschwindigkeiten in mm pro Einheit dieser Zahlen, nicht in mm pro Jahr. Sind es Tage, Stunden oder Sekunden, setzen Sie die Art der Epochen (EPOCH_KIND).</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epoch '{text}' is no Modified Julian Date. Check EPOCH_KIND.</source>
      <translation>Die Epoche '{text}' ist kein Modifiziertes Julianisches Datum. Prüfen Sie EPOCH_KIND.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epoch '{text}' is not a number. Correct it, or set the kind of epochs (EPOCH_KIND) to automatic.</source>
      <translation>Die Epoche '{text}' ist keine Zahl. Korrigieren Sie sie oder stellen Sie die Art der Epochen (EPOCH_KIND) auf automatisch.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epochs are labels that give no time, so they are taken as evenly spaced and velocities are in mm per epoch, not in mm a year. Their order is {order}. If that is wrong, use dates or set the kind of epochs (EPOCH_KIND).</source>
      <translation>Die Epochen sind Bezeichnungen ohne Zeitangabe; sie gelten daher als gleichabständig, und Geschwindigkeiten sind in mm pro Epoche, nicht in mm pro Jahr. Ihre Reihenfolge ist {order}. Ist das falsch, verwenden Sie Datumsangaben oder setzen Sie die Art der Epochen (EPOCH_KIND).</translation>
    </message>
    <message>
      <location filename="../engine/series/limits.py" />
      <source>A limit is a size, without a sign.</source>
      <translation>Ein Grenzwert ist ein Betrag, ohne Vorzeichen.</translation>
    </message>
    <message>
      <location filename="../engine/series/limits.py" />
      <source>An earlier row gives this point another limit. Give it one.</source>
      <translation>Eine frühere Zeile gibt diesem Punkt einen anderen Grenzwert. Geben Sie ihm nur einen.</translation>
    </message>
    <message>
      <location filename="../engine/series/limits.py" />
      <source>The unit in the header is not known. Write for instance [mm] or [mm/year].</source>
      <translation>Die Einheit in der Kopfzeile ist unbekannt. Schreiben Sie etwa [mm] oder [mm/year].</translation>
    </message>
    <message>
      <location filename="../engine/series/model.py" />
      <source>The array {name} must have the shape {shape}.</source>
      <translation>Das Feld {name} muss die Form {shape} haben.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these are not enabled, and are left out.</source>
      <translation>Diese sind nicht aktiv und werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>Give the point a name.</source>
      <translation>Geben Sie dem Punkt einen Namen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these have no value, and are left out.</source>
      <translation>Diese haben keinen Wert und werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>{layer}: not using the columns {columns}.</source>
      <translation>{layer}: Die Spalten {columns} werden nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>{place}, column {column}:</source>
      <translation>{place}, Spalte {column}:</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>Row {row} has the same point and epoch, with other values. Remove one, or add the time of day.</source>
      <translation>Zeile {row} hat denselben Punkt und dieselbe Epoche mit anderen Werten. Entfernen Sie eine oder ergänzen Sie die Uhrzeit.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these repeat an earlier row, and are read once.</source>
      <translation>Diese wiederholen eine frühere Zeile und werden einmal gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>A sigma must be above zero, and of a size that a survey can have.</source>
      <translation>Ein Sigma muss über null liegen und eine Größe haben, die bei einer Vermessung möglich ist.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>{layer}: the sigmas are read as mm, but are so small that they may be metres. If so, add [m] to their headers.</source>
      <translation>{layer}: Die Sigmas werden als mm gelesen, sind aber so klein, dass es Meter sein können. Ergänzen Sie dann [m] in ihren Kopfzeilen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these lack a sigma, and take the median of their point's, or else its scatter.</source>
      <translation>Diesen fehlt ein Sigma; sie erhalten den Median derer ihres Punkts, sonst seine Streuung.</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Unconfirmed</source>
      <translation>Unbestätigt</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>mm/year</source>
      <translation>mm/Jahr</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>mm/epoch</source>
      <translation>mm/Epoche</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Valid until</source>
      <translation>Gültig bis</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Trend {axis} (mm)</source>
      <translation>Trend {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>v{axis} ({unit})</source>
      <translation>v{axis} ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>σ v{axis} ({unit})</source>
      <translation>σ v{axis} ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Moving</source>
      <translation>In Bewegung</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>A line fits</source>
      <translation>Eine Gerade passt</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Acceleration {axis} ({unit}²)</source>
      <translation>Beschleunigung {axis} ({unit}²)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>σ a{axis} ({unit}²)</source>
      <translation>σ a{axis} ({unit}²)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Annual amplitude {axis} (mm)</source>
      <translation>Jahresamplitude {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Steps</source>
      <translation>Versätze</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Moved since</source>
      <translation>Verschoben seit</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Event</source>
      <translation>Ereignis</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Speed before ({unit})</source>
      <translation>Geschwindigkeit davor ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Speed after ({unit})</source>
      <translation>Geschwindigkeit danach ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>d{axis} (mm)</source>
      <translation>d{axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>σ {axis} (mm)</source>
      <translation>σ {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Current speed ({unit})</source>
      <translation>Aktuelle Geschwindigkeit ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Cause</source>
      <translation>Ursache</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has a CRS of its own, which is the one used.</source>
      <translation>{layer} hat ein eigenes KBS, das verwendet wird.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has no coordinates (x, y, z) and no displacements (dx, dy, dz); it has {columns}. Name them under Advanced, in 'Column names', such as: z=its name</source>
      <translation>{layer} hat weder Koordinaten (x, y, z) noch Verschiebungen (dx, dy, dz), sondern {columns}. Benennen Sie sie in den fortgeschrittenen Parametern unter 'Spaltennamen', etwa: z=ihr Name</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer}: the coordinates are analysed, not dx, dy and dz.</source>
      <translation>{layer}: Ausgewertet werden die Koordinaten, nicht dx, dy und dz.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer}: {axes} never change, and only place the points.</source>
      <translation>{layer}: {axes} ändern sich nie und verorten die Punkte nur.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>It is too large for any survey. Correct it.</source>
      <translation>Das ist für jede Vermessung zu groß. Korrigieren Sie es.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The displacements are read as mm, but they change so little that they may be metres.</source>
      <translation>Die Verschiebungen werden als mm gelesen, ändern sich aber so wenig, dass es Meter sein können.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values start at zero and change by about {change:.2g} from one epoch to the next, so they are read as displacements in {unit}.</source>
      <translation>Die Werte beginnen bei null und ändern sich von Epoche zu Epoche um etwa {change:.2g}, daher werden sie als Verschiebungen in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} states a unit of its own, which is the one used.</source>
      <translation>{layer} nennt eine eigene Einheit, die verwendet wird.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>If that is wrong, set the unit of the values (VALUE_UNIT).</source>
      <translation>Ist das falsch, setzen Sie die Einheit der Werte (VALUE_UNIT).</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values are read in {unit}.</source>
      <translation>Die Werte werden in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has no CRS; x and y are read as degrees on WGS 84.</source>
      <translation>{layer} hat kein KBS; x und y werden als Grad in WGS 84 gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values cannot be degrees in the CRS of {layer}. Check both.</source>
      <translation>Die Werte können im KBS von {layer} keine Grad sein. Prüfen Sie beides.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values are read as coordinates, but they change so much that they may be mm.</source>
      <translation>Die Werte werden als Koordinaten gelesen, ändern sich aber so stark, dass es mm sein können.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} seems to hold geocentric coordinates, so z is not up. Set its CRS.</source>
      <translation>{layer} scheint geozentrische Koordinaten zu enthalten, z zeigt also nicht nach oben. Setzen Sie sein KBS.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has longitudes and latitudes by name, but their values cannot be degrees. Set the unit of the values (VALUE_UNIT).</source>
      <translation>{layer} hat dem Namen nach Längen und Breiten, doch ihre Werte können keine Grad sein. Setzen Sie die Einheit der Werte (VALUE_UNIT).</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>That is no latitude. Check the CRS.</source>
      <translation>Das ist keine Breite. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <location filename="../engine/table.py" />
      <source>{layer} is given twice, and is read once.</source>
      <translation>{layer} ist zweimal angegeben und wird einmal gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer} has no column '{column}'; it has {columns}. Rename the right one, or name it under Advanced, in 'Column names': {column}=its name</source>
      <translation>{layer} hat keine Spalte '{column}', sondern {columns}. Benennen Sie die richtige um oder nennen Sie sie in den fortgeschrittenen Parametern unter 'Spaltennamen': {column}=ihr Name</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}, column {column}: the spaces around {names} are ignored.</source>
      <translation>{layer}, Spalte {column}: Die Leerzeichen um {names} werden ignoriert.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}, column {column}: names such as {names} are stored as numbers, so 10.1 and 10.10 are the same. Store them as text.</source>
      <translation>{layer}, Spalte {column}: Namen wie {names} sind als Zahlen gespeichert, daher sind 10.1 und 10.10 gleich. Speichern Sie sie als Text.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>It is not known. Is it '{near}'? Choose from {words}.</source>
      <translation>Das ist unbekannt. Ist '{near}' gemeint? Wählen Sie aus {words}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>It is not known. Choose from {words}.</source>
      <translation>Das ist unbekannt. Wählen Sie aus {words}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>It is not a number. Correct it, or empty the cell.</source>
      <translation>Das ist keine Zahl. Korrigieren Sie es oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>Its mark may set off decimals or thousands, as the table also uses the other. Use one only.</source>
      <translation>Das Zeichen kann Dezimalstellen oder Tausender abtrennen, da die Tabelle auch das andere verwendet. Verwenden Sie nur eines.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}: the header '{column}' states no unit that is known, so the usual unit is taken.</source>
      <translation>{layer}: Die Kopfzeile '{column}' nennt keine bekannte Einheit, daher gilt die übliche.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}: the header '{column}' states a unit that this column cannot have. Convert the values, or correct the header.</source>
      <translation>{layer}: Die Kopfzeile '{column}' nennt eine Einheit, die diese Spalte nicht haben kann. Rechnen Sie die Werte um oder korrigieren Sie die Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{place}, column {column}: {found}. {problem}</source>
      <translation>{place}, Spalte {column}: {found}. {problem}</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>empty</source>
      <translation>leer</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}, rows {rows}: {problem}</source>
      <translation>{layer}, Zeilen {rows}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/tables/coordinates.py" />
      <source>the geometry is used, and it differs from the columns x and y.</source>
      <translation>Die Geometrie wird verwendet, und sie weicht von den Spalten x und y ab.</translation>
    </message>
    <message>
      <location filename="../engine/tables/coordinates.py" />
      <source>{layer}: the column '{column}' is converted to the unit of the CRS, or to metres if there is none. The results are in that unit.</source>
      <translation>{layer}: Die Spalte '{column}' wird in die Einheit des KBS umgerechnet, ohne KBS in Meter. Die Ergebnisse sind in dieser Einheit.</translation>
    </message>
    <message>
      <location filename="../engine/tables/coordinates.py" />
      <source>{layer}: the column '{column}' holds degrees, but the points have no geographic CRS. Choose one under Advanced, such as EPSG:4326.</source>
      <translation>{layer}: Die Spalte '{column}' enthält Grad, doch die Punkte haben kein geographisches KBS. Wählen Sie eines in den fortgeschrittenen Parametern, etwa EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>Name two different observations.</source>
      <translation>Nennen Sie zwei verschiedene Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>Give a number between -1 and 1.</source>
      <translation>Geben Sie eine Zahl zwischen -1 und 1 an.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>This pair already has another correlation. Remove one of the two.</source>
      <translation>Dieses Paar hat schon eine andere Korrelation. Entfernen Sie eine der beiden.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>No observation has this id. A vector's components are ID.x, ID.y and ID.z.</source>
      <translation>Keine Beobachtung hat diese ID. Die Komponenten eines Vektors heißen ID.x, ID.y und ID.z.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>Several observations have this id. Make their ids distinct.</source>
      <translation>Mehrere Beobachtungen haben diese ID. Geben Sie ihnen verschiedene IDs.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>{layer} ties {count} observations into one correlated block, and at most {most} can be. Remove the weakest correlations.</source>
      <translation>{layer} verknüpft {count} Beobachtungen zu einem korrelierten Block, möglich sind höchstens {most}. Entfernen Sie die schwächsten Korrelationen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>{layer}, column correlation: the correlations among {ids} contradict each other (their matrix is not positive definite), at the latest with {id}. Check their signs, and give them more digits.</source>
      <translation>{layer}, Spalte correlation: Die Korrelationen zwischen {ids} widersprechen sich (ihre Matrix ist nicht positiv definit), spätestens mit {id}. Prüfen Sie ihre Vorzeichen und geben Sie mehr Stellen an.</translation>
    </message>
    <message>
      <location filename="../engine/tables/entries.py" />
      <source>This row's covariance matrix is not positive definite. Check that cxx to czz are in m², in the right columns, with enough digits, and that they are covariances rather than correlations.</source>
      <translation>Die Kovarianzmatrix dieser Zeile ist nicht positiv definit. Prüfen Sie, ob cxx bis czz in m² sind, in den richtigen Spalten stehen, genug Stellen haben und Kovarianzen statt Korrelationen sind.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>Readings in face two, turned to face one: {count}.</source>
      <translation>Ablesungen in Lage II, auf Lage I umgerechnet: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>Directions such as {ids} differ widely from an earlier one of their set to the same target. If the circle was turned between rounds, number the rounds in a column 'set'.</source>
      <translation>Richtungen wie {ids} weichen stark von einer früheren ihres Satzes zum selben Ziel ab. Wurde der Teilkreis zwischen den Sätzen verstellt, nummerieren Sie die Sätze in einer Spalte 'set'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>collimation</source>
      <translation>Zielachsen</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>index</source>
      <translation>Höhenindex</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>The two faces of {ids} disagree, so they are adjusted apart and the wrong one can be found.</source>
      <translation>Die beiden Lagen von {ids} widersprechen sich, daher werden sie getrennt ausgeglichen, damit die falsche gefunden werden kann.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>The {name} error is {error:.2f} {unit}, from {count} pairs of faces. The most unusual difference between faces is {largest:.2f} {unit}, at {id}.</source>
      <translation>Der {name}fehler ist {error:.2f} {unit}, aus {count} Lagenpaaren. Die auffälligste Lagendifferenz ist {largest:.2f} {unit}, bei {id}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faults.py" />
      <source>There are {count} more faults.</source>
      <translation>Es gibt {count} weitere Fehler.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faults.py" />
      <source>{layer}, row {row} ({id})</source>
      <translation>{layer}, Zeile {row} ({id})</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>{layer}: an empty station continues the set-up above it.</source>
      <translation>{layer}: Ein leerer Standpunkt setzt die Aufstellung darüber fort.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>{layer}: each return to a station is a new set-up, with its own orientation.</source>
      <translation>{layer}: Jede Rückkehr auf einen Standpunkt ist eine neue Aufstellung mit eigener Orientierung.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>{layer}: '{column}' is not used in rows that have a baseline, or a slope distance and a zenith angle, since it follows from those.</source>
      <translation>{layer}: '{column}' wird in Zeilen mit einer Basislinie oder mit Schrägstrecke und Zenitwinkel nicht verwendet, da es daraus folgt.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>the back sight is not used, and '{column}' is read as a direction. If it counts from the back sight, rename it to 'angle'.</source>
      <translation>Der Rückblick wird nicht verwendet, und '{column}' wird als Richtung gelesen. Zählt die Spalte vom Rückblick aus, benennen Sie sie in 'angle' um.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>both a direction and an azimuth are used. If the azimuth was only computed, remove its column.</source>
      <translation>Sowohl eine Richtung als auch ein Azimut werden verwendet. Wurde das Azimut nur berechnet, entfernen Sie seine Spalte.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the header is in row {row}; what stands above it is skipped.</source>
      <translation>{layer}: Die Kopfzeile steht in Zeile {row}; was darüber steht, wird übersprungen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the columns {columns} could each be '{name}'. Rename one, or say which it is under Advanced, in 'Column names': {name}={first}</source>
      <translation>{layer}: Jede der Spalten {columns} könnte '{name}' sein. Benennen Sie eine um oder legen Sie sie in den fortgeschrittenen Parametern unter 'Spaltennamen' fest: {name}={first}</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the name of the column '{column}' is cut off, and could mean {names}. Say which under Advanced, in 'Column names': {first}={column}</source>
      <translation>{layer}: Der Name der Spalte '{column}' ist abgeschnitten und könnte {names} bedeuten. Legen Sie es in den fortgeschrittenen Parametern unter 'Spaltennamen' fest: {first}={column}</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>'Column names' must be pairs such as from=Stand, to=Ziel, but it is '{text}'.</source>
      <translation>'Spaltennamen' muss aus Paaren wie from=Stand, to=Ziel bestehen, lautet aber '{text}'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: using the columns {columns}.</source>
      <translation>{layer}: Verwendet werden die Spalten {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the column '{column}' is not used. If it is '{name}', rename it.</source>
      <translation>{layer}: Die Spalte '{column}' wird nicht verwendet. Ist sie '{name}', benennen Sie sie um.</translation>
    </message>
    <message>
      <location filename="../engine/tables/measures.py" />
      <source>As ddd.mmss it has 60 or more minutes or seconds. Is the angle unit decimal degrees, or gon?</source>
      <translation>Als ddd.mmss hat der Wert 60 oder mehr Minuten oder Sekunden. Ist die Winkeleinheit Dezimalgrad oder Gon?</translation>
    </message>
    <message>
      <location filename="../engine/tables/measures.py" />
      <source>Minutes and seconds must be below 60, and a quadrant bearing at most 90 degrees. If it is in gon, write it as a decimal number.</source>
      <translation>Minuten und Sekunden müssen unter 60 liegen, eine Quadrantenrichtung bei höchstens 90 Grad. Ist der Wert in Gon, schreiben Sie ihn als Dezimalzahl.</translation>
    </message>
    <message>
      <location filename="../engine/tables/measures.py" />
      <source>It is not an angle. Write a number, or for instance 12-34-56.7.</source>
      <translation>Das ist kein Winkel. Schreiben Sie eine Zahl oder etwa 12-34-56.7.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>{layer} is no table of observations: it has the columns {columns}. It needs 'type', 'from', 'to' and 'value'; or 'from', 'to' and some of 'hz', 'v', 'sd', 'hd', 'dh', 'dx'; or 'id' with coordinates and their sigmas. Rename its columns, or name them under Advanced, in 'Column names'.</source>
      <translation>{layer} ist keine Beobachtungstabelle: Sie hat die Spalten {columns}. Nötig sind 'type', 'from', 'to' und 'value'; oder 'from', 'to' und einige von 'hz', 'v', 'sd', 'hd', 'dh', 'dx'; oder 'id' mit Koordinaten und deren Sigmas. Benennen Sie die Spalten um oder nennen Sie sie in den fortgeschrittenen Parametern unter 'Spaltennamen'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>these are disabled and unreadable, and are skipped.</source>
      <translation>Diese sind deaktiviert und unlesbar und werden übersprungen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>The row has no reading. Give one, or disable it.</source>
      <translation>Die Zeile hat keine Ablesung. Geben Sie eine an oder deaktivieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>One sigma cannot serve angles and distances. Use sigma_hz, sigma_v, sigma_sd and sigma_hd.</source>
      <translation>Ein Sigma kann nicht für Winkel und Strecken zugleich gelten. Verwenden Sie sigma_hz, sigma_v, sigma_sd und sigma_hd.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>these have no coordinate with a sigma, and are skipped.</source>
      <translation>Diese haben keine Koordinate mit einem Sigma und werden übersprungen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>Name the point.</source>
      <translation>Nennen Sie den Punkt.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>An observation cannot join a point to itself.</source>
      <translation>Eine Beobachtung kann einen Punkt nicht mit sich selbst verbinden.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>This type has no such point. Check the type, and that the cells are in their columns.</source>
      <translation>Diese Art hat keinen solchen Punkt. Prüfen Sie die Art und ob die Zellen in ihren Spalten stehen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>'{column}' is empty, and is taken as 0.</source>
      <translation>'{column}' ist leer und gilt als 0.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>'{column}' is over 50 m. Is it in metres?</source>
      <translation>'{column}' ist über 50 m. Ist der Wert in Metern?</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>a height difference runs from mark to mark; hi and ht are not used.</source>
      <translation>Ein Höhenunterschied gilt von Marke zu Marke; hi und ht werden nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>Give the observed value, or disable the row.</source>
      <translation>Geben Sie den beobachteten Wert an oder deaktivieren Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>A distance must be above zero.</source>
      <translation>Eine Strecke muss über null liegen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>A zenith angle counts from straight up, and cannot be negative. Convert elevation angles.</source>
      <translation>Ein Zenitwinkel zählt von senkrecht oben und kann nicht negativ sein. Rechnen Sie Höhenwinkel um.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>A length must be above zero.</source>
      <translation>Eine Länge muss über null liegen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>the value is in feet, but '{column}' in metres. For feet, name it '{column} [ft]'.</source>
      <translation>Der Wert ist in Fuß, '{column}' aber in Metern. Nennen Sie die Spalte für Fuß '{column} [ft]'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>Give both x and y, or neither.</source>
      <translation>Geben Sie x und y an oder keines von beiden.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>No geoid is so far from its ellipsoid. Give metres.</source>
      <translation>Kein Geoid liegt so weit von seinem Ellipsoid. Geben Sie Meter an.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>No plumb line is so deflected. Give arc-seconds.</source>
      <translation>Kein Lot weicht so stark ab. Geben Sie Bogensekunden an.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>Row {row} has the same id, with other coordinates or another role. Remove or rename one of them.</source>
      <translation>Zeile {row} hat dieselbe ID mit anderen Koordinaten oder einer anderen Rolle. Entfernen Sie eine der beiden oder benennen Sie sie um.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>these repeat an earlier point, and are read once.</source>
      <translation>Diese wiederholen einen früheren Punkt und werden einmal gelesen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>A weighted point needs coordinates.</source>
      <translation>Ein stochastischer Anschlusspunkt braucht Koordinaten.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>A weighted point needs its sigmas, in mm.</source>
      <translation>Ein stochastischer Anschlusspunkt braucht seine Sigmas, in mm.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>these weighted points are free along the axes that have no sigma.</source>
      <translation>Diese stochastischen Anschlusspunkte sind in den Achsen ohne Sigma frei.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>An angle needs deg, gon, dms or rad.</source>
      <translation>Ein Winkel braucht deg, gon, dms oder rad.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>these angles are read as degrees, minutes and seconds, but their sigmas and residuals are mgon.</source>
      <translation>Diese Winkel werden als Grad, Minuten und Sekunden gelesen, ihre Sigmas und Verbesserungen sind aber mgon.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>That is more than a full circle in radians. Is the angle unit degrees, or gon?</source>
      <translation>Das ist mehr als ein Vollkreis in Radiant. Ist die Winkeleinheit Grad oder Gon?</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>That is more than a full circle in degrees. Is the angle unit gon?</source>
      <translation>Das ist mehr als ein Vollkreis in Grad. Ist die Winkeleinheit Gon?</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>That is more than a full circle. Correct the value or its unit.</source>
      <translation>Das ist mehr als ein Vollkreis. Korrigieren Sie den Wert oder seine Einheit.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>A variance must be above zero.</source>
      <translation>Eine Varianz muss über null liegen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>sigmas and covariances differ; the latter count.</source>
      <translation>Sigmas und Kovarianzen weichen voneinander ab; es gelten letztere.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>There are no observations. Choose one or more observation tables.</source>
      <translation>Es gibt keine Beobachtungen. Wählen Sie eine oder mehrere Beobachtungstabellen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer} has no rows.</source>
      <translation>{layer} hat keine Zeilen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>The observation tables have no rows. Check their filters and selections.</source>
      <translation>Die Beobachtungstabellen haben keine Zeilen. Prüfen Sie ihre Filter und Auswahlen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer} has a CRS of its own, {crs}, so the parameter CRS is not used.</source>
      <translation>{layer} hat ein eigenes KBS, {crs}, daher wird der Parameter CRS nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer}: the epochs are the times of single pointings, and do not divide sets.</source>
      <translation>{layer}: Die Epochen sind die Zeiten einzelner Anzielungen und teilen keine Sätze.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer} holds several epochs ({epochs}), which are adjusted as one. If points may have moved between them, filter the layer, or use 'Monitor many epochs'.</source>
      <translation>{layer} enthält mehrere Epochen ({epochs}), die als eine ausgeglichen werden. Können sich Punkte dazwischen bewegt haben, filtern Sie den Layer oder verwenden Sie 'Viele Epochen überwachen'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>New points, which only the observations name: {ids}.</source>
      <translation>Neupunkte, die nur die Beobachtungen nennen: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>GNSS sigmas are multiplied by {factor:g} and raised to at least {floor:g} mm; correlations are kept.</source>
      <translation>GNSS-Sigmas werden mit {factor:g} multipliziert und auf mindestens {floor:g} mm angehoben; Korrelationen bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>The instrument parameters give a sigma of zero. Raise them under Advanced.</source>
      <translation>Die Instrumentenparameter ergeben ein Sigma von null. Erhöhen Sie sie in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>distances {mm:g} mm + {ppm:g} ppm</source>
      <translation>Strecken {mm:g} mm + {ppm:g} ppm</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>angle readings {seconds:g}″</source>
      <translation>Winkelablesungen {seconds:g}″</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>levelling {mm:g} mm per root km</source>
      <translation>Nivellement {mm:g} mm je Wurzel km</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>baselines and coordinates {mm:g} mm + {ppm:g} ppm</source>
      <translation>Basislinien und Koordinaten {mm:g} mm + {ppm:g} ppm</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{count} observations have no sigma, and take the instrument parameters: {uses}. Check under Advanced that these suit your equipment.</source>
      <translation>{count} Beobachtungen haben kein Sigma und erhalten die Instrumentenparameter: {uses}. Prüfen Sie in den fortgeschrittenen Parametern, ob diese zu Ihrer Ausrüstung passen.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>These height differences have neither a sigma nor a length, and count as 1 km long: {ids}.</source>
      <translation>Diese Höhenunterschiede haben weder Sigma noch Länge und gelten als 1 km lang: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>The levelled lengths look like kilometres. They are in metres, unless the header says 'length [km]'.</source>
      <translation>Die nivellierten Längen sehen nach Kilometern aus. Sie gelten in Metern, sofern die Kopfzeile nicht 'length [km]' lautet.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>These ids differ only in case or spaces, and are taken as different points: {ids}.</source>
      <translation>Diese IDs unterscheiden sich nur in Groß- und Kleinschreibung oder Leerzeichen und gelten als verschiedene Punkte: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>The ids {ids} have unreadable letters. Set the layer's encoding, or save it as UTF-8.</source>
      <translation>Die IDs {ids} enthalten unlesbare Zeichen. Setzen Sie die Kodierung des Layers oder speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the column '{column}' is not used, so its points are free. To hold points, name the column 'role' and write 'fixed' in it.</source>
      <translation>{layer}: Die Spalte '{column}' wird nicht verwendet, daher sind die Punkte frei. Um Punkte festzuhalten, nennen Sie die Spalte 'role' und tragen Sie 'fixed' ein.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the sigmas {columns} are taken along dx, dy and dz. For geocentric baselines that is not east, north and up; give their covariances instead.</source>
      <translation>{layer}: Die Sigmas {columns} gelten entlang dx, dy und dz. Bei geozentrischen Basislinien ist das nicht Ost, Nord und Höhe; geben Sie stattdessen ihre Kovarianzen an.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: several observations have the id {ids}. All are used; tell them apart by their row.</source>
      <translation>{layer}: Mehrere Beobachtungen haben die ID {ids}. Alle werden verwendet; unterscheiden Sie sie an ihrer Zeile.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: sigmas such as {sigma:.2g} mm look like metres. Sigmas are in mm, unless the header says 'sigma [m]'.</source>
      <translation>{layer}: Sigmas wie {sigma:.2g} mm sehen nach Metern aus. Sigmas gelten in mm, sofern die Kopfzeile nicht 'sigma [m]' lautet.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: sigmas such as {sigma:.0f} mm are very large. Check their unit.</source>
      <translation>{layer}: Sigmas wie {sigma:.0f} mm sind sehr groß. Prüfen Sie ihre Einheit.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the sigmas of angles look like degrees or gon. They are in arc-seconds, or mgon where the angles are in gon.</source>
      <translation>{layer}: Die Sigmas der Winkel sehen nach Grad oder Gon aus. Sie gelten in Bogensekunden, bei Winkeln in Gon in mgon.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the covariances mean sigmas of about a metre or more. They must be in m².</source>
      <translation>{layer}: Die Kovarianzen bedeuten Sigmas von etwa einem Meter oder mehr. Sie müssen in m² sein.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: most zenith angles point almost straight up. If they count from the horizon, convert them.</source>
      <translation>{layer}: Die meisten Zenitwinkel zeigen fast senkrecht nach oben. Zählen sie vom Horizont, rechnen Sie sie um.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: most zenith angles are near {value}, as level sights are in {unit}. Check the angle unit.</source>
      <translation>{layer}: Die meisten Zenitwinkel liegen nahe {value}, wie waagerechte Visuren in {unit}. Prüfen Sie die Winkeleinheit.</translation>
    </message>
  </context>
</TS>
