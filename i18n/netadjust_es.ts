<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>NetAdjust</name>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted points</source>
      <translation>Puntos ajustados</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Coordinates with their sigmas, ellipses and shifts, in the CRS of the points.</source>
      <translation>Coordenadas con sus sigmas, elipses y correcciones, en el SRC de los puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted observations</source>
      <translation>Observaciones ajustadas</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A line per observation, also those left out, with its residual, tests and status.</source>
      <translation>Una línea por observación, también las excluidas, con su residuo, pruebas y estado.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Confidence ellipses</source>
      <translation>Elipses de confianza</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Drawn enlarged; the attributes are true.</source>
      <translation>Se dibujan ampliadas; los atributos son los reales.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Sigma0</source>
      <translation>Sigma0</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A posteriori over a priori, so about 1.</source>
      <translation>A posteriori entre a priori, es decir, cerca de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Degrees of freedom</source>
      <translation>Grados de libertad</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Of the observations that are kept.</source>
      <translation>De las observaciones conservadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Global test passed</source>
      <translation>Prueba global superada</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Two-sided.</source>
      <translation>Bilateral.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Outliers</source>
      <translation>Valores atípicos</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Each component of a vector counts.</source>
      <translation>Cuenta cada componente de un vector.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjust a network</source>
      <translation>Ajustar una red</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Computes coordinates and their precision from levelling, total station and GNSS observations, in any mix, and finds the blunders among them.</source>
      <translation>Calcula coordenadas y su precisión a partir de observaciones de nivelación, estación total y GNSS, en cualquier combinación, y encuentra sus errores groseros.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Points need an id, and may have x (east), y (north), z and a role: free, fixed, weighted or datum. Observations need type, from, to and value, and should have a sigma: in mm, and for angles in arc-seconds or mgon. 'Load an example' gives tables to start from.</source>
      <translation>Los puntos necesitan un id y pueden tener x (este), y (norte), z y un role: free, fixed, weighted o datum. Las observaciones necesitan type, from, to y value, y deberían tener sigma: en mm y, para ángulos, en segundos de arco o mgon. 'Cargar un ejemplo' da tablas para empezar.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>The log ends with a verdict: whether the result can be used, and what to look at next.</source>
      <translation>El registro termina con un dictamen: si el resultado puede usarse y qué revisar después.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>adjustment,least squares,robust,blunder,outlier,levelling,total station,GNSS,traverse,survey</source>
      <translation>ajuste,compensación,mínimos cuadrados,robusto,error grosero,atípico,nivelación,estación total,GNSS,poligonal,topografía</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The automatic method finds the set of blunders that explains the data best, and gives least squares without it. Plain least squares rejects nothing. The others are for comparison and for prescribed procedures.</source>
      <translation>El método automático busca el conjunto de errores groseros que mejor explica los datos y ajusta sin él por mínimos cuadrados. Los mínimos cuadrados simples no rechazan nada. Los demás sirven para comparar y para procedimientos prescritos.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Frame</source>
      <translation>Marco</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Geodetic allows for the Earth's curvature and the projection's scale. Flat takes coordinates as Cartesian, for observations that are already reduced. Automatic is geodetic where the points have a CRS.</source>
      <translation>Geodésico tiene en cuenta la curvatura terrestre y la escala de la proyección. Plano toma las coordenadas como cartesianas, para observaciones ya reducidas. Automático es geodésico si los puntos tienen SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>CRS of baselines</source>
      <translation>SRC de las líneas base</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The frame in which baselines and geocentric positions were computed. Empty is WGS 84.</source>
      <translation>El marco en que se calcularon las líneas base y las posiciones geocéntricas. Vacío es WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Estimate for the baselines</source>
      <translation>Estimar para las líneas base</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Absorbs a difference between the frames of the baselines and of the points. It needs enough control.</source>
      <translation>Absorbe una diferencia entre los marcos de las líneas base y de los puntos. Necesita suficientes puntos de control.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Refraction coefficient</source>
      <translation>Coeficiente de refracción</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>For zenith angles, in the geodetic frame only.</source>
      <translation>Para ángulos cenitales, solo en el marco geodésico.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Level of one observation's test</source>
      <translation>Nivel de la prueba de una observación</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Two-sided. Empty takes 0.001, or less in a large network, so that a clean one raises a false alarm in 5%.</source>
      <translation>Bilateral. Vacío toma 0,001, o menos en una red grande, de modo que una red limpia dé una falsa alarma en el 5% de los casos.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Power of the tests</source>
      <translation>Potencia de las pruebas</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The chance with which a minimal detectable bias or displacement is found.</source>
      <translation>La probabilidad de encontrar un error o desplazamiento mínimo detectable.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Confidence</source>
      <translation>Confianza</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Of the ellipses, the global test and the test of a displacement.</source>
      <translation>De las elipses, la prueba global y la prueba de un desplazamiento.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Scale of the reported sigmas</source>
      <translation>Escala de las sigmas de salida</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Automatic trusts the given sigmas, unless the global test shows that they are too small.</source>
      <translation>Automático confía en las sigmas dadas, salvo que la prueba global muestre que son demasiado pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Estimate variance components</source>
      <translation>Estimar componentes de varianza</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Rescales the sigmas of each type or group of observations until they agree with their residuals.</source>
      <translation>Reescala las sigmas de cada tipo o grupo de observaciones hasta que concuerden con sus residuos.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Tuning constants</source>
      <translation>Constantes de sintonía</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Of the robust method, separated by spaces. Empty takes its defaults, which the report states.</source>
      <translation>Del método robusto, separadas por espacios. Vacío toma las predeterminadas, que figuran en el informe.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Scale for reweighting</source>
      <translation>Escala para la reponderación</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Choose the robust estimate when the given sigmas may be wrong by a common factor.</source>
      <translation>Elija la estimación robusta si las sigmas dadas pueden estar mal por un factor común.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Start of redescending methods</source>
      <translation>Inicio de los métodos redescendentes</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>From least squares they often end in a wrong minimum; that choice is for study.</source>
      <translation>Desde mínimos cuadrados suelen acabar en un mínimo erróneo; esa opción es para estudio.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Minimise the loss by simulated annealing</source>
      <translation>Minimizar la pérdida por recocido simulado</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Looks for a lower minimum than reweighting finds, and reports both. For small networks.</source>
      <translation>Busca un mínimo más bajo que el de la reponderación e informa de ambos. Para redes pequeñas.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The same seed gives the same result.</source>
      <translation>La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Exaggeration on the map</source>
      <translation>Exageración en el mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The factor by which ellipses and vectors are drawn enlarged. Empty chooses a round one.</source>
      <translation>El factor con que se amplían elipses y vectores. Vacío elige uno redondo.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>One self-contained HTML file, with the verdict first.</source>
      <translation>Un archivo HTML autónomo, con el dictamen al principio.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjustment_options.py" />
      <source>The tuning constants must be numbers separated by spaces, not '{text}'.</source>
      <translation>Las constantes de sintonía deben ser números separados por espacios, no '{text}'.</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Prepare</source>
      <translation>Preparar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Adjust</source>
      <translation>Ajustar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Monitor</source>
      <translation>Auscultar</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>Cancelled: there is no result.</source>
      <translation>Cancelado: no hay resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Findings</source>
      <translation>Hallazgos</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>A line for each misclosure beyond its tolerance, and for each fault of structure or naming.</source>
      <translation>Una línea por cada error de cierre fuera de tolerancia y por cada fallo de estructura o de nombres.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Number of findings</source>
      <translation>Número de hallazgos</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Errors and warnings.</source>
      <translation>Errores y avisos.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Number of errors</source>
      <translation>Número de errores</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Findings that are errors.</source>
      <translation>Hallazgos que son errores.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Check observations</source>
      <translation>Comprobar observaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Looks for blunders before any adjustment, while there is still time to measure again.</source>
      <translation>Busca errores groseros antes de cualquier ajuste, cuando aún se puede volver a medir.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>It compares the two faces, repeated and reciprocal observations and sets of directions. It closes levelling loops, baseline loops, triangles and lines between control points. Each misclosure is held against a tolerance that follows from the sigmas.</source>
      <translation>Compara los dos círculos, las observaciones repetidas y recíprocas y las vueltas de horizonte. Cierra anillos de nivelación, anillos de líneas base, triángulos y líneas entre puntos de control. Cada error de cierre se contrasta con una tolerancia que se deduce de las sigmas.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>It also finds separate parts, undetermined points and names that are probably misspelt.</source>
      <translation>También encuentra partes separadas, puntos indeterminados y nombres probablemente mal escritos.</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>check,screening,misclosure,loop,closure,triangle,reciprocal,tolerance,blunder,quality</source>
      <translation>comprobación,depuración,error de cierre,anillo,cierre,triángulo,recíproca,tolerancia,error grosero,calidad</translation>
    </message>
    <message>
      <location filename="../algorithms/check.py" />
      <source>Level of one misclosure's test</source>
      <translation>Nivel de la prueba de un cierre</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Its observation tables, or a table of coordinates with sigmas, such as adjusted points.</source>
      <translation>Sus tablas de observaciones, o una tabla de coordenadas con sigmas, como unos puntos ajustados.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Earlier epoch</source>
      <translation>Época anterior</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Later epoch</source>
      <translation>Época posterior</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Correlations of the earlier epoch</source>
      <translation>Correlaciones de la época anterior</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Correlations of the later epoch</source>
      <translation>Correlaciones de la época posterior</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Displacements</source>
      <translation>Desplazamientos</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A line per point, drawn enlarged, with its true displacement and its test.</source>
      <translation>Una línea ampliada por punto, con su desplazamiento real y su prueba.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A vector that leaves its ellipse is a significant horizontal movement.</source>
      <translation>Un vector que sale de su elipse es un movimiento horizontal significativo.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Strain</source>
      <translation>Deformación unitaria</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Triangles between the points, with their principal strains, shear, rotation and dilatation.</source>
      <translation>Triángulos entre los puntos, con sus deformaciones principales, cizalla, rotación y dilatación.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>All reference points are congruent</source>
      <translation>Todos los puntos de referencia son congruentes</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>By the global test.</source>
      <translation>Según la prueba global.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The datum is beyond doubt</source>
      <translation>El datum está fuera de duda</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Congruent, with no rival.</source>
      <translation>Congruente y sin rival.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Points that have moved</source>
      <translation>Puntos que se han movido</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Reference points included.</source>
      <translation>Incluidos los puntos de referencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Compare two epochs</source>
      <translation>Comparar dos épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Tells which points have moved between two surveys, by how much, and how sure that is.</source>
      <translation>Indica qué puntos se han movido entre dos campañas, cuánto y con qué certeza.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Each epoch is adjusted as a free network without its blunders. The reference points that have kept their shape are then found, and give the datum: a pillar that has itself moved does not make the others seem to.</source>
      <translation>Cada época se ajusta como red libre sin sus errores groseros. Después se buscan los puntos de referencia que han conservado su forma, y estos dan el datum: un pilar que se ha movido no hace que lo parezcan los demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>deformation,displacement,congruence,epoch,movement,settlement,strain,dam,landslide,stable points</source>
      <translation>deformación,desplazamiento,congruencia,época,movimiento,asiento,presa,deslizamiento,puntos estables</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Each runs with its default constants. Least squares always runs, as the reference.</source>
      <translation>Cada uno usa sus constantes predeterminadas. Mínimos cuadrados se ejecuta siempre, como referencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Observations by method</source>
      <translation>Observaciones por método</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>A line per observation and method, with its residual and flag.</source>
      <translation>Una línea por observación y método, con su residuo y su marca.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Points by method</source>
      <translation>Puntos por método</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>A row per point and method, with its difference from least squares.</source>
      <translation>Una fila por punto y método, con su diferencia respecto a mínimos cuadrados.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Disputed</source>
      <translation>En disputa</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Observations that only some of the robust methods flag.</source>
      <translation>Observaciones que solo marcan algunos métodos robustos.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Failed methods</source>
      <translation>Métodos fallidos</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>The log gives the reasons.</source>
      <translation>El registro da los motivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Compare methods</source>
      <translation>Comparar métodos</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>Adjusts one network by several methods, and shows where they disagree about blunders and coordinates. The tables are those of 'Adjust a network'.</source>
      <translation>Ajusta una red con varios métodos y muestra dónde discrepan en errores groseros y coordenadas. Las tablas son las de 'Ajustar una red'.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_methods.py" />
      <source>robust,M-estimator,Huber,Danish,L1,data snooping,blunder,outlier,comparison</source>
      <translation>robusto,estimador M,Huber,danés,L1,data snooping,error grosero,atípico,comparación</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Points whose role is not free are the reference points; with none, all are. They are tested for stability, never held fixed.</source>
      <translation>Los puntos cuyo rol no es free son los de referencia; si no hay ninguno, lo son todos. Se prueba su estabilidad y nunca se fijan.</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Search for stable points</source>
      <translation>Búsqueda de puntos estables</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>The largest congruent group is also found when several reference points slid together.</source>
      <translation>El mayor grupo congruente se encuentra aunque varios puntos de referencia se hayan deslizado juntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Level of one point's test</source>
      <translation>Nivel de la prueba de un punto</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Empty shares what the confidence leaves, 5% by default, among all points.</source>
      <translation>Vacío reparte entre todos los puntos lo que deja la confianza, un 5% por omisión.</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>The epochs' datums may also differ by</source>
      <translation>Los datums de las épocas pueden diferir además en</translation>
    </message>
    <message>
      <location filename="../algorithms/comparison_options.py" />
      <source>Beyond what the observations leave open. Automatic allows a shift for geocentric positions, a shift and a rotation for tables of coordinates, and otherwise nothing.</source>
      <translation>Además de lo que dejan libre las observaciones. Automático admite una traslación para posiciones geocéntricas, traslación y rotación para tablas de coordenadas, y nada en otro caso.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>NetAdjust needs Python packages that this QGIS lacks: {packages}.</source>
      <translation>NetAdjust necesita paquetes de Python que faltan en este QGIS: {packages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>{package} is there but does not load: {reason}</source>
      <translation>{package} está presente, pero no se carga: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Then restart QGIS.</source>
      <translation>Después, reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Start "OSGeo4W Setup", choose "Advanced Install" and select {packages}. Or run this in the "OSGeo4W Shell": {command}</source>
      <translation>Inicie "OSGeo4W Setup", elija "Advanced Install" y seleccione {packages}. O ejecute en "OSGeo4W Shell": {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Run this in QGIS's Python console (Plugins menu): {command}</source>
      <translation>Ejecute en la consola de Python de QGIS (menú Complementos): {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Install them with your system's package manager, where they are usually called {packages}.</source>
      <translation>Instálelos con el gestor de paquetes de su sistema, donde suelen llamarse {packages}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>Run this in a terminal: {command}</source>
      <translation>Ejecute en un terminal: {command}</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Planned points</source>
      <translation>Puntos previstos</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>With their predicted sigmas, ellipses and smallest detectable displacements.</source>
      <translation>Con sus sigmas, elipses y desplazamientos mínimos detectables previstos.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Planned observations</source>
      <translation>Observaciones previstas</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>A line per observation, with its reliability, minimal detectable bias and rivals.</source>
      <translation>Una línea por observación, con su fiabilidad, error mínimo detectable y rivales.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Proposed observations</source>
      <translation>Observaciones propuestas</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>In order of benefit. The layer can be added to the planned observations as it is.</source>
      <translation>Por orden de beneficio. La capa puede añadirse tal cual a las observaciones previstas.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Effectiveness study</source>
      <translation>Estudio de eficacia</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>A row per run and method. With no method chosen: automatic, data snooping and Huber.</source>
      <translation>Una fila por ensayo y método. Si no se elige método: automático, data snooping y Huber.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Of the plan as given.</source>
      <translation>Del plan tal como se dio.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Least reliability index</source>
      <translation>Menor índice de fiabilidad</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Under the rule</source>
      <translation>Por debajo de la regla</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>A baseline counts as one.</source>
      <translation>Una línea base cuenta como una.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Goals reached</source>
      <translation>Objetivos alcanzados</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>By the plan with its proposals.</source>
      <translation>Por el plan con sus propuestas.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Design a network</source>
      <translation>Diseñar una red</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Predicts how precise a network will be, and which blunders and displacements it will detect, before anything is measured. No method finds a blunder that the geometry hides, so it also proposes the few extra observations that make every one of them well checked.</source>
      <translation>Predice, antes de medir, qué precisión tendrá una red y qué errores groseros y desplazamientos detectará. Ningún método encuentra un error que la geometría oculta, así que también propone las pocas observaciones adicionales con las que todas quedan bien controladas.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>Give points with rough coordinates, and the observations as a table without values or as lines drawn between the points. Empty sigmas take the instrument parameters under Advanced.</source>
      <translation>Dé puntos con coordenadas aproximadas, y las observaciones como tabla sin valores o como líneas dibujadas entre los puntos. Las sigmas vacías toman los parámetros del instrumento de los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/design.py" />
      <source>design,planning,pre-analysis,simulation,reliability,redundancy,precision,ellipse,survey</source>
      <translation>diseño,planificación,preanálisis,simulación,fiabilidad,redundancia,precisión,elipse,topografía</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Tables with type, from, to and perhaps sigma. They need no values.</source>
      <translation>Tablas con type, from, to y quizá sigma. No necesitan valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Planned observations drawn as lines</source>
      <translation>Observaciones previstas dibujadas como líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Each stretch from one point to the next is observed. The layer may have the columns type and sigma.</source>
      <translation>Se observa cada tramo de un punto al siguiente. La capa puede tener las columnas type y sigma.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>What a line stands for</source>
      <translation>Qué representa una línea</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>For lines without a type of their own.</source>
      <translation>Para líneas sin tipo propio.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Direction and distance</source>
      <translation>Dirección y distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Direction, zenith angle and slope distance</source>
      <translation>Dirección, ángulo cenital y distancia geométrica</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Levelling</source>
      <translation>Nivelación</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>GNSS baseline</source>
      <translation>Línea base GNSS</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Lines are observed from both ends</source>
      <translation>Las líneas se observan desde ambos extremos</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Otherwise only from where the line starts.</source>
      <translation>Si no, solo desde donde empieza la línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Snapping distance (m)</source>
      <translation>Distancia de autoensamblado (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>How far a line's vertex may lie from its point.</source>
      <translation>Cuánto puede distar de su punto un vértice de la línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Wanted reliability index</source>
      <translation>Índice de fiabilidad deseado</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>The root of the redundancy number. Robust methods are dependable from 0.71. 0 sets no rule.</source>
      <translation>La raíz del número de redundancia. Los métodos robustos son fiables desde 0,71. 0 no fija ninguna regla.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Wanted sigma of every point (mm)</source>
      <translation>Sigma deseada de cada punto (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>The root of the sum of its coordinates' variances.</source>
      <translation>La raíz de la suma de las varianzas de sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Greatest sight length (m)</source>
      <translation>Longitud máxima de visual (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Of proposed observations, GNSS apart. Empty takes the longest planned one of each type.</source>
      <translation>De las observaciones propuestas, salvo GNSS. Vacío toma la más larga prevista de cada tipo.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Obstacles</source>
      <translation>Obstáculos</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Polygons or lines that no proposed sight may cross.</source>
      <translation>Polígonos o líneas que ninguna visual propuesta puede cruzar.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Most proposals</source>
      <translation>Máximo de propuestas</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>0 proposes nothing.</source>
      <translation>0 no propone nada.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Any point may become a station</source>
      <translation>Cualquier punto puede ser estación</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Otherwise distances and zenith angles are proposed only from the planned stations.</source>
      <translation>Si no, solo se proponen distancias y ángulos cenitales desde las estaciones previstas.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Correlation of inseparable tests</source>
      <translation>Correlación de pruebas inseparables</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Two observations are rivals when their tests correlate at least this much.</source>
      <translation>Dos observaciones son rivales si sus pruebas tienen al menos esta correlación.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Methods to study</source>
      <translation>Métodos a estudiar</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Simulates surveys with one blunder each, and shows how well these methods find it.</source>
      <translation>Simula campañas con un error grosero cada una y muestra lo bien que lo encuentran estos métodos.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Runs of the study</source>
      <translation>Ensayos del estudio</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Simulated surveys. Every method meets the same ones.</source>
      <translation>Campañas simuladas. Todos los métodos reciben las mismas.</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>Size of the study's blunders</source>
      <translation>Tamaño de los errores groseros del estudio</translation>
    </message>
    <message>
      <location filename="../algorithms/design_options.py" />
      <source>As a multiple of each observation's minimal detectable bias.</source>
      <translation>Como múltiplo del error mínimo detectable de cada observación.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Empty tables</source>
      <translation>Tablas vacías</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Total station</source>
      <translation>Estación total</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>GNSS</source>
      <translation>GNSS</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Dam, two epochs</source>
      <translation>Presa, dos épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Dam, 24 epochs</source>
      <translation>Presa, 24 épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Example</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>The networks are simulated. Each has a blunder, and parts of the dam move.</source>
      <translation>Las redes son simuladas. Cada una tiene un error grosero, y partes de la presa se mueven.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>CRS of the empty points</source>
      <translation>SRC de los puntos vacíos</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Leave it empty for a local grid.</source>
      <translation>Déjelo vacío para un sistema local.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>With their roles.</source>
      <translation>Con sus roles.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Observations</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>A row per observation.</source>
      <translation>Una fila por observación.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Later observations</source>
      <translation>Observaciones posteriores</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Written only for the dam's two epochs.</source>
      <translation>Solo se escribe para las dos épocas de la presa.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Load an example</source>
      <translation>Cargar un ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Start here. This loads a small simulated network, and the log says what to run next.</source>
      <translation>Empiece aquí. Carga una pequeña red simulada, y el registro dice qué ejecutar después.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>For your own data, choose the empty tables. They have drop-down lists for type, role and unit.</source>
      <translation>Para sus propios datos, elija las tablas vacías. Tienen listas desplegables para type, role y unit.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>example,sample,demo,template,tutorial,start</source>
      <translation>ejemplo,muestra,demo,plantilla,tutorial,inicio</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>{table} ({example}, simulated)</source>
      <translation>{table} ({example}, simulación)</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Next: open '{algorithm}', choose these layers, and run it.</source>
      <translation>Siguiente: abra '{algorithm}', elija estas capas y ejecútelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/example.py" />
      <source>Switch on editing to add rows. Temporary layers are lost unless you make them permanent.</source>
      <translation>Active la edición para añadir filas. Las capas temporales se pierden si no las hace permanentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Gama file</source>
      <translation>Archivo de Gama</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>XML for the program gama-local.</source>
      <translation>XML para el programa gama-local.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Export to GNU Gama</source>
      <translation>Exportar a GNU Gama</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Writes the input tables as XML for gama-local, so that an independent program can check a result.</source>
      <translation>Escribe las tablas de entrada como XML para gama-local, para que un programa independiente pueda comprobar un resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Compare its result with plain least squares in the flat frame, with a priori sigmas. The log names whatever the format cannot hold.</source>
      <translation>Compare su resultado con mínimos cuadrados simples en el marco plano, con sigmas a priori. El registro nombra todo lo que el formato no admite.</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>export,Gama,XML,gkf,verify,independent</source>
      <translation>exportar,Gama,XML,gkf,verificar,independiente</translation>
    </message>
    <message>
      <location filename="../algorithms/export.py" />
      <source>Exported {count} observations.</source>
      <translation>Se exportaron {count} observaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Field files</source>
      <translation>Archivos de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>One or more files, in any mix of formats. Each is recognised by its content, not by its name.</source>
      <translation>Uno o más archivos, en cualquier mezcla de formatos. Cada uno se reconoce por su contenido, no por su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported points</source>
      <translation>Puntos importados</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Every point, with the coordinates and the role that the files give it.</source>
      <translation>Todos los puntos, con las coordenadas y el rol que les dan los archivos.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported observations</source>
      <translation>Observaciones importadas</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>A row per observation, with its unit and the file and line that it came from.</source>
      <translation>Una fila por observación, con su unidad y el archivo y la línea de origen.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported correlations</source>
      <translation>Correlaciones importadas</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Correlations between observations, from Gama and SINEX files. Give them to the adjustment too.</source>
      <translation>Correlaciones entre observaciones, de archivos Gama y SINEX. Déselas también al ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Import field files</source>
      <translation>Importar archivos de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Turns files from instruments and other programs into the tables that the other algorithms take.</source>
      <translation>Convierte archivos de instrumentos y de otros programas en las tablas que usan los demás algoritmos.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>It reads GNU Gama XML, Leica GSI-8 and GSI-16 (total stations and levels), Trimble and Zeiss M5 (levels), RTKLIB position files and SINEX. CSV files and spreadsheets need no import.</source>
      <translation>Lee GNU Gama XML, Leica GSI-8 y GSI-16 (estaciones totales y niveles), Trimble y Zeiss M5 (niveles), archivos de posiciones de RTKLIB y SINEX. Los CSV y las hojas de cálculo no necesitan importarse.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>The log says what was read, and lists every kind of record that was skipped. Read its warnings: they name stations that a file does not identify, and numbers that stand for several points.</source>
      <translation>El registro dice qué se leyó y enumera cada clase de registro omitido. Lea sus avisos: nombran las estaciones que un archivo no identifica y los números que designan varios puntos.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>import,GSI,Leica,Trimble,Zeiss,DiNi,M5,Gama,RTKLIB,SINEX,total station,level,GNSS</source>
      <translation>importar,GSI,Leica,Trimble,Zeiss,DiNi,M5,Gama,RTKLIB,SINEX,estación total,nivel,GNSS</translation>
    </message>
    <message>
      <location filename="../algorithms/import_files.py" />
      <source>Imported {points} points, {observations} observations and {correlations} correlations.</source>
      <translation>Se importaron {points} puntos, {observations} observaciones y {correlations} correlaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>The output "{output}" would overwrite {file}, which is an input of this run. Choose another file or table.</source>
      <translation>La salida "{output}" sobrescribiría {file}, que es una entrada de esta ejecución. Elija otro archivo o tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>The output "{output}" would overwrite another output in {file}. Give each its own file, or send them to one GeoPackage.</source>
      <translation>La salida "{output}" sobrescribiría otra salida en {file}. Dé a cada una su archivo, o envíelas a un mismo GeoPackage.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/destinations.py" />
      <source>Could not write {file}: {reason}
Check that the folder exists and has room, that you may write to it, and that no other program has the file open.</source>
      <translation>No se pudo escribir {file}: {reason}
Compruebe que la carpeta existe y tiene espacio, que puede escribir en ella y que ningún otro programa tiene abierto el archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/drawn.py" />
      <source>{parameter}: the layer cannot be opened. Check its path.</source>
      <translation>{parameter}: no se puede abrir la capa. Compruebe su ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/drawn.py" />
      <source>{layer}, row {row}: the shape cannot be brought into the CRS of the points. Check its CRS.</source>
      <translation>{layer}, fila {row}: la geometría no puede llevarse al SRC de los puntos. Compruebe su SRC.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/drawn.py" />
      <source>{layer} has no shapes, so nothing is an obstacle.</source>
      <translation>{layer} no tiene geometrías, así que no hay obstáculos.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/files.py" />
      <source>{layer}: QGIS does not show the rows {rows}. They are read from the file.</source>
      <translation>{layer}: QGIS no muestra las filas {rows}. Se leen del archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/files.py" />
      <source>{layer}: QGIS cannot read the rows {rows}, so they are left out. Check the layer's decimal mark and quotation marks, or choose the file itself.</source>
      <translation>{layer}: QGIS no puede leer las filas {rows}, que quedan excluidas. Compruebe el separador decimal y las comillas de la capa, o elija el propio archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reading.py" />
      <source>QGIS does not know the CRS '{crs}'. Choose it from the list.</source>
      <translation>QGIS no conoce el SRC '{crs}'. Elíjalo de la lista.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reading.py" />
      <source>{parameter}: {source} cannot be opened as a table or vector layer. Check the path; a file from an instrument needs 'Import field files' first.</source>
      <translation>{parameter}: {source} no puede abrirse como tabla o capa vectorial. Compruebe la ruta; un archivo de instrumento necesita antes 'Importar archivos de campo'.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/reading.py" />
      <source>{layer}, row {row}: the feature has several points. Use 'Multipart to singleparts'.</source>
      <translation>{layer}, fila {row}: el objeto tiene varios puntos. Use 'Multiparte a monoparte'.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Settlement</source>
      <translation>Asiento</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Heave</source>
      <translation>Levantamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Reference point that moved</source>
      <translation>Punto de referencia desplazado</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Moved</source>
      <translation>Desplazado</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Held stable</source>
      <translation>Tomado como estable</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Not tested</source>
      <translation>Sin probar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>No significant movement</source>
      <translation>Sin movimiento significativo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>A blunder could fake or hide it</source>
      <translation>Un error grosero podría simularlo u ocultarlo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Extension</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Compression</source>
      <translation>Compresión</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>No significant strain</source>
      <translation>Sin deformación significativa</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Triangle</source>
      <translation>Triángulo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>Sliver</source>
      <translation>Triángulo estrecho</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/deformation.py" />
      <source>10 mm on the map are {value:.6g} {unit}</source>
      <translation>10 mm en el mapa son {value:.6g} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/legend.py" />
      <source>None.</source>
      <translation>Ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Fixed</source>
      <translation>Fijo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Weighted</source>
      <translation>Ponderado</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Datum</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Wrong control</source>
      <translation>Control erróneo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Ambiguous</source>
      <translation>Ambiguo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Not adjusted</source>
      <translation>Sin ajustar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Ambiguous: this or a rival is wrong</source>
      <translation>Ambigua: esta o una rival es errónea</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Outlier</source>
      <translation>Atípico</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Suspect</source>
      <translation>Sospechosa</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Uncontrolled</source>
      <translation>Sin control</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Left out</source>
      <translation>Excluida</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Width: size of w</source>
      <translation>Grosor: magnitud de w</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Distances</source>
      <translation>Distancias</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Directions and angles</source>
      <translation>Direcciones y ángulos</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Zenith angles</source>
      <translation>Ángulos cenitales</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Height differences</source>
      <translation>Desniveles</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Baselines</source>
      <translation>Líneas base</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Coordinates</source>
      <translation>Coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Enlarged {factor:.10g} times</source>
      <translation>Ampliado {factor:.10g} veces</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Warning</source>
      <translation>Aviso</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Passed</source>
      <translation>Superada</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Outlier in all robust methods</source>
      <translation>Atípica en todos los métodos robustos</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Accepted</source>
      <translation>Aceptada</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/network.py" />
      <source>Spread of the robust methods (mm)</source>
      <translation>Dispersión de los métodos robustos (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Less precise than wanted</source>
      <translation>Menos preciso de lo deseado</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Crosses an obstacle</source>
      <translation>Cruza un obstáculo</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Cannot be told from a rival</source>
      <translation>Inseparable de una rival</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/planning.py" />
      <source>Well checked</source>
      <translation>Bien controlada</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Displacement</source>
      <translation>Desplazamiento</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Accelerating</source>
      <translation>Acelera</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Velocity</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Jump in the newest epoch</source>
      <translation>Salto en la última época</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Step</source>
      <translation>Escalón</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Slowing</source>
      <translation>Se frena</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Unconfirmed alarm</source>
      <translation>Alarma sin confirmar</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Alarm</source>
      <translation>Alarma</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/styles/series.py" />
      <source>Stable</source>
      <translation>Estable</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/writing.py" />
      <source>Rows are missing. Stop editing the layers of this file.</source>
      <translation>Faltan filas. Deje de editar las capas de este archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Import, check and adjust</source>
      <translation>Importar, comprobar y ajustar</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>From field files to an adjusted network in one run. Observations without a sigma take the default instrument's; to change it, run the three steps one by one.</source>
      <translation>De los archivos de campo a una red ajustada en una sola ejecución. Las observaciones sin sigma toman la del instrumento predeterminado; para cambiarla, ejecute los tres pasos uno a uno.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Adjust two epochs and compare</source>
      <translation>Ajustar dos épocas y comparar</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Writes a report on each epoch's adjustment, and then finds the points that have moved.</source>
      <translation>Escribe un informe del ajuste de cada época y luego encuentra los puntos que se han movido.</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Report of the earlier epoch</source>
      <translation>Informe de la época anterior</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Report of the later epoch</source>
      <translation>Informe de la época posterior</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Observations of all epochs</source>
      <translation>Observaciones de todas las épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Tables with a column 'epoch'; or one table for each epoch, with its date or label as its name.</source>
      <translation>Tablas con una columna 'epoch'; o una tabla por época, con su fecha o etiqueta como nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Epochs</source>
      <translation>Épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>A row per epoch, with its sigma0, its outliers, and its warnings or why it was skipped.</source>
      <translation>Una fila por época, con su sigma0, sus atípicos y sus avisos o el motivo de omitirla.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Monitor many epochs</source>
      <translation>Auscultar muchas épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Follows every point through a series of surveys: what has moved, how fast, since when, and what is over its limit.</source>
      <translation>Sigue cada punto a lo largo de una serie de campañas: qué se ha movido, a qué velocidad, desde cuándo y qué supera su umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>Each epoch is adjusted without its blunders and put into one datum. A reference point that starts to move is taken out of that datum. An epoch that cannot be adjusted is reported and skipped.</source>
      <translation>Cada época se ajusta sin sus errores groseros y se lleva a un mismo datum. Un punto de referencia que empieza a moverse sale de ese datum. Una época que no puede ajustarse se notifica y se omite.</translation>
    </message>
    <message>
      <location filename="../algorithms/monitor.py" />
      <source>monitoring,deformation,time series,epoch,trend,velocity,alarm,dam,landslide,tunnel</source>
      <translation>auscultación,monitoreo,deformación,serie temporal,época,tendencia,velocidad,alarma,presa,deslizamiento,túnel</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>A layer or table with id, coordinates and role (free, fixed, weighted or datum). Coordinates that are missing are computed.</source>
      <translation>Una capa o tabla con id, coordenadas y role (free, fixed, weighted o datum). Las coordenadas que faltan se calculan.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>One or more tables with type, from, to, value and sigma; or field books, levelling lines or baselines.</source>
      <translation>Una o más tablas con type, from, to, value y sigma; o libretas de campo, líneas de nivelación o líneas base.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Correlations</source>
      <translation>Correlaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>A table with a, b and correlation, between the observations with the ids a and b.</source>
      <translation>Una tabla con a, b y correlation, entre las observaciones con los id a y b.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Angle unit</source>
      <translation>Unidad angular</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Of angles that state no unit of their own. Their sigmas are in arc-seconds, or in mgon for gon. Text such as 12-34-56 is always degrees, minutes and seconds.</source>
      <translation>De los ángulos sin unidad propia. Sus sigmas van en segundos de arco, o en mgon si son gonios. Un texto como 12-34-56 es siempre grados, minutos y segundos.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Degrees</source>
      <translation>Grados</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Gon</source>
      <translation>Gonios</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Packed degrees (ddd.mmss)</source>
      <translation>Sexagesimal compacto (ddd.mmss)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Radians</source>
      <translation>Radianes</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>CRS of points that have none</source>
      <translation>SRC de los puntos que no tienen</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>For a table of points without a CRS of its own. Leave it empty for a local grid.</source>
      <translation>Para una tabla de puntos sin SRC propio. Déjelo vacío para un sistema local.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Column names</source>
      <translation>Nombres de columnas</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Names columns that are not recognised by themselves, such as: from=Stand, to=Ziel, sigma=mf</source>
      <translation>Nombra las columnas que no se reconocen solas, por ejemplo: from=Base, to=Visado, sigma=emc</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Two faces</source>
      <translation>Círculo directo e inverso</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Their mean cancels collimation and index errors. Kept apart, each pointing is an observation.</source>
      <translation>Su media anula los errores de colimación y de índice. Por separado, cada puntería es una observación.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Take their mean</source>
      <translation>Tomar su media</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Keep each pointing</source>
      <translation>Conservar cada puntería</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>For observations whose sigma is empty.</source>
      <translation>Para observaciones con sigma vacía.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Distance sigma: constant (mm)</source>
      <translation>Sigma de distancia: constante (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Distance sigma: proportional (ppm)</source>
      <translation>Sigma de distancia: proporcional (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Sigma of one angle reading (arc-seconds; 1 mgon is 3.24)</source>
      <translation>Sigma de una lectura angular (segundos de arco; 1 mgon son 3,24)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Centring sigma at each end (mm)</source>
      <translation>Sigma de centrado en cada extremo (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Levelling sigma (mm per root km)</source>
      <translation>Sigma de nivelación (mm por raíz de km)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Baseline sigma: constant (mm)</source>
      <translation>Sigma de línea base: constante (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Baseline sigma: proportional (ppm)</source>
      <translation>Sigma de línea base: proporcional (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Factor on GNSS sigmas</source>
      <translation>Factor de las sigmas GNSS</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>GNSS programs often give sigmas that are 3 to 10 times too small. Correlations are kept.</source>
      <translation>Los programas GNSS suelen dar sigmas de 3 a 10 veces demasiado pequeñas. Las correlaciones se conservan.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Least GNSS sigma (mm)</source>
      <translation>Sigma GNSS mínima (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/reading_options.py" />
      <source>Smaller sigmas of baselines and geocentric positions are raised to this, after the factor.</source>
      <translation>Las sigmas menores de líneas base y posiciones geocéntricas se elevan a este valor, tras el factor.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Trend estimator</source>
      <translation>Estimador de tendencia</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>All but least squares resist outlying epochs. Each allows for steps.</source>
      <translation>Todos salvo mínimos cuadrados resisten las épocas atípicas. Todos admiten escalones.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Siegel's repeated median</source>
      <translation>Mediana repetida de Siegel</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Least squares</source>
      <translation>Mínimos cuadrados</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Least median of squares</source>
      <translation>Mínima mediana de cuadrados</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Danish</source>
      <translation>Danés</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>It counts where the movement is also significant. A point's own column of this name prevails.</source>
      <translation>Cuenta cuando el movimiento es además significativo. Prevalece la columna homónima del punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Warning limit (mm)</source>
      <translation>Umbral de aviso (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Alarm limit (mm)</source>
      <translation>Umbral de alarma (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Warning velocity (mm a year)</source>
      <translation>Velocidad de aviso (mm al año)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Alarm velocity (mm a year)</source>
      <translation>Velocidad de alarma (mm al año)</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Limits apply to</source>
      <translation>Los umbrales se aplican a</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>The length of this part of the movement is compared with the limits.</source>
      <translation>La magnitud de esta parte del movimiento se compara con los umbrales.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>The whole movement</source>
      <translation>Todo el movimiento</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Horizontal movement</source>
      <translation>Movimiento horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Vertical movement</source>
      <translation>Movimiento vertical</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Fit an annual term</source>
      <translation>Ajustar un término anual</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Keeps a seasonal swing out of the trend. The series must span a year.</source>
      <translation>Evita que una oscilación estacional entre en la tendencia. La serie debe abarcar un año.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Significance level of a series</source>
      <translation>Nivel de significación de una serie</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>The chance of a false step in one point's whole series; likewise of a false trend or acceleration.</source>
      <translation>La probabilidad de un escalón falso en toda la serie de un punto; igualmente de una tendencia o aceleración falsa.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Order of day and month</source>
      <translation>Orden de día y mes</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>For dates such as 03/04/2024. Automatic takes the only order that fits all dates, and never guesses.</source>
      <translation>Para fechas como 03/04/2024. Automático toma el único orden que encaja con todas, y nunca adivina.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>day, month, year</source>
      <translation>día, mes, año</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>month, day, year</source>
      <translation>mes, día, año</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>year, month, day</source>
      <translation>año, mes, día</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Kind of epochs</source>
      <translation>Clase de épocas</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>For epochs that are numbers or labels. Dates and times are recognised automatically.</source>
      <translation>Para épocas que son números o etiquetas. Las fechas y horas se reconocen solas.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Days</source>
      <translation>Días</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Modified Julian Dates</source>
      <translation>Fechas julianas modificadas</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Labels, sorted by name</source>
      <translation>Etiquetas, ordenadas por nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Labels, in the order given</source>
      <translation>Etiquetas, en el orden dado</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Displacements over time</source>
      <translation>Desplazamientos en el tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>A row per point and epoch, with its displacement and its state. It works in the Temporal Controller.</source>
      <translation>Una fila por punto y época, con su desplazamiento y su estado. Funciona en el controlador temporal.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Trends</source>
      <translation>Tendencias</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>A row per point, with its velocity and its state at the newest epoch.</source>
      <translation>Una fila por punto, con su velocidad y su estado en la última época.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Steps and changes of velocity</source>
      <translation>Escalones y cambios de velocidad</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>A row per step, change of velocity, or jump in the newest epoch.</source>
      <translation>Una fila por escalón, cambio de velocidad o salto en la última época.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Points in alarm</source>
      <translation>Puntos en alarma</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>At their newest epoch.</source>
      <translation>En su última época.</translation>
    </message>
    <message>
      <location filename="../algorithms/series_options.py" />
      <source>Points with a warning</source>
      <translation>Puntos con aviso</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Coordinates or displacements over time</source>
      <translation>Coordenadas o desplazamientos en el tiempo</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>A row per point and epoch: id, epoch, and x, y, z or dx, dy, dz. Sigmas are optional.</source>
      <translation>Una fila por punto y época: id, epoch y x, y, z o dx, dy, dz. Las sigmas son opcionales.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Unit of the values</source>
      <translation>Unidad de los valores</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Automatic takes mm for dx, dy and dz, and for coordinates the unit of the CRS, else metres.</source>
      <translation>Automático toma mm para dx, dy y dz, y para coordenadas la unidad del SRC o, si no, metros.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Millimetres</source>
      <translation>Milímetros</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Names or numbers of columns that are not recognised by themselves, such as: id=Prism, epoch=2, z=5</source>
      <translation>Nombres o números de las columnas que no se reconocen solas, por ejemplo: id=Prisma, epoch=2, z=5</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Sigma of one coordinate in one epoch (mm)</source>
      <translation>Sigma de una coordenada en una época (mm)</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>For rows that give none. Left empty, it is estimated from the scatter, which takes at least 6 epochs.</source>
      <translation>Para filas que no la dan. Si queda vacía se estima de la dispersión, lo que requiere al menos 6 épocas.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>The verdict, a plan, and a chart per point.</source>
      <translation>El dictamen, un plano y un gráfico por punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Trends and alarms from coordinates</source>
      <translation>Tendencias y alarmas desde coordenadas</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>Finds each point's velocity, its steps, its outlying epochs and whether it accelerates, in coordinates or displacements that were computed elsewhere. Warnings and alarms need movement that is significant and over its limit.</source>
      <translation>Encuentra la velocidad de cada punto, sus escalones, sus épocas atípicas y si acelera, en coordenadas o desplazamientos calculados en otro lugar. Los avisos y alarmas exigen un movimiento significativo y por encima de su umbral.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>The values are taken as they are, so they must share one datum. For observations, use 'Monitor many epochs', which also finds the reference points that moved. The log says which columns and which unit were used.</source>
      <translation>Los valores se toman tal cual, así que deben compartir datum. Para observaciones use 'Auscultar muchas épocas', que también encuentra los puntos de referencia desplazados. El registro dice qué columnas y qué unidad se usaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>trend,velocity,time series,step,offset,alarm,settlement,GNSS,monitoring,deformation</source>
      <translation>tendencia,velocidad,serie temporal,escalón,salto,alarma,asiento,GNSS,auscultación,deformación</translation>
    </message>
    <message>
      <location filename="../algorithms/trend.py" />
      <source>There are no epochs. Give a table with at least one row.</source>
      <translation>No hay épocas. Dé una tabla con al menos una fila.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/determinacy.py" />
      <source>The rotation or scale of the baselines cannot be told from this network: it needs fixed points or terrestrial observations that are spread widely enough. Switch those unknowns off under Advanced.</source>
      <translation>Esta red no determina la rotación o la escala de las líneas base: hacen falta puntos fijos u observaciones terrestres bien repartidos. Desactive esas incógnitas en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/model.py" />
      <source>There is no enabled observation. Check the observation tables' column 'enabled'.</source>
      <translation>No hay ninguna observación activa. Revise la columna 'enabled' de las tablas de observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/model.py" />
      <source>This network needs about {needed:.0f} GB of memory, and {installed:.0f} GB are at hand. Split it, or drop the correlations or long lines that tie many points together.</source>
      <translation>Esta red necesita unos {needed:.0f} GB de memoria y hay {installed:.0f} GB. Divídala, o quite las correlaciones o líneas largas que ligan muchos puntos.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>{place}, column role: point {id} is fixed but has no coordinates. Give them, or make it free.</source>
      <translation>{place}, columna role: el punto {id} es fijo, pero no tiene coordenadas. Indíquelas o hágalo libre.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>These fixed points lack a coordinate that is observed, and are free along that axis: {points}.</source>
      <translation>A estos puntos fijos les falta una coordenada que se observa, y quedan libres en ese eje: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>{place}, columns role_x, role_y and role_z: point {id} holds single axes of a geocentric CRS. Use a projected or geographic CRS to hold its position or height alone, or give it the role 'weighted'.</source>
      <translation>{place}, columnas role_x, role_y y role_z: el punto {id} fija ejes sueltos de un SRC geocéntrico. Use un SRC proyectado o geográfico para fijar solo su posición o su altura, o asígnele el rol 'weighted'.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The observations do not determine the position of {points}. Check the spelling of these names, or add observations.</source>
      <translation>Las observaciones no determinan la posición de {points}. Revise cómo se escriben esos nombres o añada observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>No position can be worked out for {points}. Check the spelling of these names, add observations, or give rough coordinates.</source>
      <translation>No puede deducirse la posición de {points}. Revise cómo se escriben esos nombres, añada observaciones o dé coordenadas aproximadas.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The observations fit two positions of {points}. Give rough coordinates, or add an observation.</source>
      <translation>Las observaciones admiten dos posiciones de {points}. Dé coordenadas aproximadas o añada una observación.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The observations do not determine the height of {points}. Check the spelling of these names, tie them to the rest, or give one of them a height.</source>
      <translation>Las observaciones no determinan la altura de {points}. Revise cómo se escriben esos nombres, enlácelos con el resto o dé altura a uno de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>No point can be adjusted.</source>
      <translation>No puede ajustarse ningún punto.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>These observations reach a point that is not determined, and are left out: {observations}.</source>
      <translation>Estas observaciones llegan a un punto indeterminado y se excluyen: {observations}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Slope distances alone do not determine the heights of {points}, so the given heights are held. Add zenith angles or levelling to adjust them.</source>
      <translation>Las distancias geométricas solas no determinan las alturas de {points}, así que se mantienen las dadas. Añada ángulos cenitales o nivelación para ajustarlas.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Zenith angles take the given x and y of {points} as exact, since nothing else observes them. An error there goes into the heights: add distances.</source>
      <translation>Los ángulos cenitales toman como exactas las x e y dadas de {points}, pues nada más las observa. Un error en ellas pasa a las alturas: añada distancias.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Only the position or only the height of {points} is known, which a geocentric CRS cannot express, so their coordinates are empty. Use a projected or geographic CRS.</source>
      <translation>De {points} solo se conoce la posición o solo la altura, lo que un SRC geocéntrico no puede expresar, así que sus coordenadas quedan vacías. Use un SRC proyectado o geográfico.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Distances from {points} are reduced for a height of {height:.0f} m, since none is given. Each 100 m of error in that is 16 mm per km: fill in column z.</source>
      <translation>Las distancias desde {points} se reducen con una altura de {height:.0f} m, pues no se da ninguna. Cada 100 m de error en ella son 16 mm por km: rellene la columna z.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The fixed points and observed coordinates define the datum.</source>
      <translation>Los puntos fijos y las coordenadas observadas definen el datum.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The datum points {points} take up a datum defect of {size}.</source>
      <translation>Los puntos de datum {points} absorben un defecto de datum de {size}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>Too few coordinates are given to place {points} (datum defect {size}), so their position, bearing or height is that of an arbitrary local system.</source>
      <translation>Hay muy pocas coordenadas para situar {points} (defecto de datum {size}), así que su posición, orientación o altura es la de un sistema local arbitrario.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The control and datum points leave part of the datum open (defect {size}). The given coordinates of {points} take it up, however rough they are.</source>
      <translation>Los puntos de control y de datum dejan libre parte del datum (defecto {size}). Lo absorben las coordenadas dadas de {points}, por aproximadas que sean.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>This is a free network with no datum point: all points with coordinates ({points}) take up its datum defect of {size}.</source>
      <translation>Es una red libre sin puntos de datum: todos los puntos con coordenadas ({points}) absorben su defecto de datum de {size}.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/remarks.py" />
      <source>The network falls into parts that no observation joins; {count} of them have a datum of their own. Do not compare coordinates across parts.</source>
      <translation>La red se divide en partes que ninguna observación une; {count} de ellas tienen datum propio. No compare coordenadas de partes distintas.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/solver.py" />
      <source>The network is too weak to be solved at or near {points}: their sights nearly line up, or sigmas there differ a millionfold. Add observations, or check the sigmas.</source>
      <translation>La red es demasiado débil para resolverse en {points} o cerca: sus visuales están casi alineadas, o las sigmas difieren allí un millón de veces. Añada observaciones o revise las sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/solver.py" />
      <source>{id} ({layer}, row {row})</source>
      <translation>{id} ({layer}, fila {row})</translation>
    </message>
    <message>
      <location filename="../engine/adjustment/solver.py" />
      <source>The adjustment did not converge, so there is no result. The points that still moved most: {points}. The observations that fit worst: {observations}. Check those, the angle unit and the given coordinates, or run 'Check observations' to find gross errors.</source>
      <translation>El ajuste no convergió, así que no hay resultado. Los puntos que más seguían moviéndose: {points}. Las observaciones que peor encajan: {observations}. Revíselos, así como la unidad angular y las coordenadas dadas, o busque errores groseros con 'Comprobar observaciones'.</translation>
    </message>
    <message>
      <location filename="../engine/api/sources.py" />
      <source>{file} is empty, or is not a text table. Save the table as CSV.</source>
      <translation>{file} está vacío o no es una tabla de texto. Guarde la tabla como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}, row {row}: a quotation mark opens and is not closed. Remove it.</source>
      <translation>{file}, fila {row}: se abren comillas que no se cierran. Quítelas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}: the rows {rows} are comments, and are skipped.</source>
      <translation>{file}: las filas {rows} son comentarios y se omiten.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}: the rows {rows} begin like comments but are read as data. A comment has a space after its #.</source>
      <translation>{file}: las filas {rows} empiezan como comentarios, pero se leen como datos. Un comentario lleva un espacio tras el #.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}, rows {rows}: there are more cells than the {width} columns. If the separator also stands in a name, an angle or as a decimal comma, put that cell in quotation marks, or separate with semicolons.</source>
      <translation>{file}, filas {rows}: hay más celdas que las {width} columnas. Si el separador aparece también en un nombre, en un ángulo o como coma decimal, ponga esa celda entre comillas o separe con punto y coma.</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{file}, rows {rows}: there are fewer cells than columns. The last ones are taken as empty; check that none is missing in between.</source>
      <translation>{file}, filas {rows}: hay menos celdas que columnas. Las últimas se toman como vacías; compruebe que no falta ninguna intermedia.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Left out: {ids}. {reason}</source>
      <translation>Excluidas: {ids}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>No observation is left to export.</source>
      <translation>No queda ninguna observación que exportar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Left out, since they are not enabled: {ids}.</source>
      <translation>Excluidas por no estar activas: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>The Gama file has geocentric X, Y and Z, in the frame of the GNSS observations.</source>
      <translation>El archivo de Gama tiene X, Y y Z geocéntricas, en el marco de las observaciones GNSS.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama needs plane coordinates, unless all observations are geocentric, but the points are in {crs}. Reproject them to a projected CRS.</source>
      <translation>Gama necesita coordenadas planas, salvo que todas las observaciones sean geocéntricas, pero los puntos están en {crs}. Reproyéctelos a un SRC proyectado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama cannot combine geocentric observations with plane coordinates.</source>
      <translation>Gama no puede combinar observaciones geocéntricas con coordenadas planas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>The Gama file holds no CRS, and so no scale of the projection, curvature of the Earth or refraction. Compare its result with an adjustment in the flat frame.</source>
      <translation>El archivo de Gama no tiene SRC ni, por tanto, escala de la proyección, curvatura terrestre o refracción. Compare su resultado con un ajuste en el marco plano.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Half a circle was added to the directions at {points}, since Gama fails on a circle whose zero points south. The result is the same.</source>
      <translation>Se sumó media vuelta a las direcciones en {points}, porque Gama falla con un limbo cuyo cero apunta al sur. El resultado es el mismo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Geocentric coordinates cannot hold a point in plan or height alone. These became free: {points}.</source>
      <translation>Las coordenadas geocéntricas no pueden fijar un punto solo en planta o en altura. Estos quedaron libres: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Coordinates were converted to metres.</source>
      <translation>Las coordenadas se convirtieron a metros.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama cannot hold geoid heights and deflections of the vertical.</source>
      <translation>Gama no admite ondulaciones del geoide ni desviaciones de la vertical.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama has no unknowns for the rotation and scale of baselines.</source>
      <translation>Gama no tiene incógnitas para la rotación y la escala de las líneas base.</translation>
    </message>
    <message>
      <location filename="../engine/formats/export_frame.py" />
      <source>Gama cannot hold the groups of observations.</source>
      <translation>Gama no admite los grupos de observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>There is nothing to import. Choose one or more files.</source>
      <translation>No hay nada que importar. Elija uno o más archivos.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file} is the same as {other}, and was read once.</source>
      <translation>{file} es igual que {other} y se leyó una vez.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>The file starts with “{text}” and is in none of the formats that can be imported: {formats}. A table, such as CSV or a spreadsheet, needs no import: give it to the adjustment as it is.</source>
      <translation>El archivo empieza por «{text}» y no tiene ninguno de los formatos importables: {formats}. Una tabla, como un CSV o una hoja de cálculo, no necesita importarse: désela tal cual al ajuste.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file} was read as {format}. Observations: {counts}.</source>
      <translation>{file} se leyó como {format}. Observaciones: {counts}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file} was read as {format}, but holds no observations.</source>
      <translation>{file} se leyó como {format}, pero no contiene observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/formats/field_files.py" />
      <source>{file}: skipped {count} × {kind} (from line {line}).</source>
      <translation>{file}: se omitió {count} × {kind} (desde la línea {line}).</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>A Gama file must hold exactly one network element.</source>
      <translation>Un archivo de Gama debe tener exactamente un elemento network.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>description</source>
      <translation>descripción</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>the setting {name}</source>
      <translation>la opción {name}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>Gama reduces this network's observations to an ellipsoid; they were imported as measured. Adjust them in the geodetic frame, or expect another result.</source>
      <translation>Gama reduce al elipsoide las observaciones de esta red; se importaron tal como se midieron. Ajústelas en el marco geodésico o espere otro resultado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>A point needs both x and y, or neither.</source>
      <translation>Un punto necesita x e y, o ninguna de las dos.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>This {tag} element needs one cov-mat.</source>
      <translation>Este elemento {tag} necesita una cov-mat.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>The observation has no station. Give it a from attribute.</source>
      <translation>La observación no tiene estación. Añádale un atributo from.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>An angle needs the attributes bs and fs.</source>
      <translation>Un ángulo necesita los atributos bs y fs.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>{file} has observations without a standard deviation. They will take the instrument parameters.</source>
      <translation>{file} tiene observaciones sin desviación típica. Tomarán los parámetros del instrumento.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>{name} is not a standard deviation.</source>
      <translation>{name} no es una desviación típica.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>antenna heights of a vector, which Gama does not apply either</source>
      <translation>alturas de antena de un vector, que Gama tampoco aplica</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>An observed point needs x and y, or z.</source>
      <translation>Un punto observado necesita x e y, o z.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>This cov-mat needs dim {size}, and a band that is smaller.</source>
      <translation>Esta cov-mat necesita dim {size} y un band menor.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>This cov-mat has {found} numbers but needs {due}.</source>
      <translation>Esta cov-mat tiene {found} números, pero necesita {due}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama.py" />
      <source>{name} is {text}, but must be positive.</source>
      <translation>{name} es {text}, pero debe ser positivo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_clusters.py" />
      <source>Gama cannot hold correlations between different sets of directions, nor between levelling, baselines, coordinates and other observations. Some were left out for {ids}.</source>
      <translation>Gama no admite correlaciones entre distintas vueltas de horizonte, ni entre nivelación, líneas base, coordenadas y otras observaciones. Se excluyeron algunas de {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot hold the id {id}, which has a control character or differs from another only in its spaces. Rename the point.</source>
      <translation>Gama no admite el id {id}, que tiene un carácter de control o difiere de otro solo en los espacios. Cambie el nombre del punto.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot hold an observed x without its y.</source>
      <translation>Gama no admite una x observada sin su y.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot hold a baseline without dz between points with heights.</source>
      <translation>Gama no admite una línea base sin dz entre puntos con altura.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_export.py" />
      <source>Gama cannot give x and y different roles. These points became free in plan: {points}.</source>
      <translation>Gama no puede dar roles distintos a x e y. Estos puntos quedaron libres en planta: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_points.py" />
      <source>{file} neither fixes nor adjusts some observed coordinates of {points}. As in Gama, what observes them is left out: whole observations have enabled set to false, and single components are empty.</source>
      <translation>{file} no fija ni ajusta algunas coordenadas observadas de {points}. Como en Gama, se excluye lo que las observa: las observaciones enteras llevan enabled en false y las componentes sueltas quedan vacías.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>Gama's schema has no element {tag} in this place.</source>
      <translation>El esquema de Gama no tiene un elemento {tag} en este lugar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>This {tag} element lacks its attribute {name}.</source>
      <translation>A este elemento {tag} le falta el atributo {name}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>Gama's schema has no attribute {name} for {tag}.</source>
      <translation>El esquema de Gama no tiene el atributo {name} para {tag}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>{name} is “{text}”. Use one of {choices}.</source>
      <translation>{name} es «{text}». Use uno de {choices}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gama_schema.py" />
      <source>This {tag} element holds the stray text “{text}”. Remove it.</source>
      <translation>Este elemento {tag} contiene el texto suelto «{text}». Quítelo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>comment</source>
      <translation>comentario</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>{file} is in feet, which were taken as 0.3048 m. GSI does not say whether they are US survey feet, which are 2 ppm longer. Coordinates were converted to metres too.</source>
      <translation>{file} está en pies, tomados como 0,3048 m. GSI no dice si son pies topográficos de EE. UU., que son 2 ppm más largos. Las coordenadas también se convirtieron a metros.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>The last record is shorter than the one before. It may be cut short.</source>
      <translation>El último registro es más corto que el anterior. Puede estar truncado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>collimation test</source>
      <translation>prueba de colimación</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi.py" />
      <source>single staff reading outside a line</source>
      <translation>lectura de mira suelta fuera de una línea</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The instrument computed station {name}. If the pointings that gave it stand before this record, they were taken for those of {earlier}: correct their from and set.</source>
      <translation>El instrumento calculó la estación {name}. Si las punterías que la dieron están antes de este registro, se tomaron como de {earlier}: corrija su from y su set.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The pointings from here on were taken as those that gave the free station {name} in line {line}.</source>
      <translation>Las punterías desde aquí se tomaron como las que dieron la estación libre {name} de la línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The recorded heights show that the instrument height changed by {step:.3f} m here, without a record. The change was put into hi, in a new set.</source>
      <translation>Las alturas registradas muestran que la altura del instrumento cambió aquí {step:.3f} m, sin registro. El cambio se llevó a hi, en una nueva vuelta.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>The pointings from here on come from a station that the file does not name. It was called {name}: rename it if it is a known point, and check its instrument height.</source>
      <translation>Las punterías desde aquí proceden de una estación que el archivo no nombra. Se la llamó {name}: cambie el nombre si es un punto conocido y revise su altura de instrumento.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_set_ups.py" />
      <source>{file} uses some numbers again for places more than a metre apart. They were kept apart, by file and line: {points}.</source>
      <translation>{file} reutiliza algunos números para lugares separados más de un metro. Se mantuvieron aparte, por archivo y línea: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>record that starts with word {index}</source>
      <translation>registro que empieza por la palabra {index}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>word {index}</source>
      <translation>palabra {index}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>coordinates that do not follow from their pointing</source>
      <translation>coordenadas que no se deducen de su puntería</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>code block {code}</source>
      <translation>bloque de código {code}</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>The vertical angle is negative. Set the instrument to zenith angles and export again.</source>
      <translation>El ángulo vertical es negativo. Configure el instrumento en ángulos cenitales y exporte de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>pointing at the station itself</source>
      <translation>puntería a la propia estación</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>horizontal distance, computed from the slope distance</source>
      <translation>distancia horizontal, calculada de la geométrica</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>{file}: {pointings} pointings in {count} set-ups, on {stations}.</source>
      <translation>{file}: {pointings} punterías en {count} estacionamientos, en {stations}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_station.py" />
      <source>{file}: most sights are nearly vertical. Check that the instrument counts from the zenith, not from the horizon.</source>
      <translation>{file}: casi todas las visuales son casi verticales. Compruebe que el instrumento cuenta desde el cenit y no desde el horizonte.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>The record names no point. Enter its number.</source>
      <translation>El registro no nombra ningún punto. Introduzca su número.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>Word {index} holds {text}, which is no angle in its unit.</source>
      <translation>La palabra {index} contiene {text}, que no es un ángulo en su unidad.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>Word {index} has the unit code {code}, which GSI does not define for it.</source>
      <translation>La palabra {index} tiene el código de unidad {code}, que GSI no define para ella.</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_words.py" />
      <source>“{text}” is not made of whole GSI words. The file is cut short or damaged.</source>
      <translation>«{text}» no se compone de palabras GSI completas. El archivo está truncado o dañado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>x (east)</source>
      <translation>x (este)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>y (north)</source>
      <translation>y (norte)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>z (height)</source>
      <translation>z (altura)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Role</source>
      <translation>Rol</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Role of the height</source>
      <translation>Rol de la altura</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Height entered in the level (m)</source>
      <translation>Cota introducida en el nivel (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Remark</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Observation</source>
      <translation>Observación</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Backsight</source>
      <translation>Espalda</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Sigma (mm, mgon or arc-seconds)</source>
      <translation>Sigma (mm, mgon o segundos de arco)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Set</source>
      <translation>Vuelta</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Face</source>
      <translation>Círculo</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Instrument height (m)</source>
      <translation>Altura del instrumento (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Target height (m)</source>
      <translation>Altura del prisma (m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Levelled length (m)</source>
      <translation>Longitud nivelada (m)</translation>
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
      <translation>Época</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Enabled</source>
      <translation>Activa</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Line in the file</source>
      <translation>Línea del archivo</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{file} has longitudes and latitudes, but {other} has coordinates in a system that it does not name. Import them one by one, and adjust with one point layer and both observation layers.</source>
      <translation>{file} tiene longitudes y latitudes, pero {other} tiene coordenadas en un sistema que no nombra. Impórtelos uno a uno y ajuste con una capa de puntos y ambas capas de observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>These points are given different coordinates: {points}. Fixed ones were kept, or else the first. Check that each name stands for one point.</source>
      <translation>Estos puntos reciben coordenadas distintas: {points}. Se conservaron las fijas o, si no, las primeras. Compruebe que cada nombre designa un solo punto.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{id} ({gap:.3f} m)</source>
      <translation>{id} ({gap:.3f} m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>{files} give positions of the same points for the same epoch. To compare them, import each by itself.</source>
      <translation>{files} dan posiciones de los mismos puntos en la misma época. Para compararlos, importe cada uno por separado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Other observation</source>
      <translation>Otra observación</translation>
    </message>
    <message>
      <location filename="../engine/formats/imported.py" />
      <source>Correlation</source>
      <translation>Correlación</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>staff reading that was repeated</source>
      <translation>lectura de mira que se repitió</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>{file}: the instrument's own heights differ from what its staff readings give, in {lines}. The readings were imported; check whether the file was edited or adjusted.</source>
      <translation>{file}: las cotas del propio instrumento difieren de las que dan sus lecturas de mira, en {lines}. Se importaron las lecturas; compruebe si el archivo se editó o se compensó.</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>This set-up lacks its backsight or its foresight, and was left out.</source>
      <translation>A este estacionamiento le falta la lectura de espalda o de frente, y se excluyó.</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>This set-up has unequal numbers of back- and foresights.</source>
      <translation>Este estacionamiento tiene distinto número de lecturas de espalda y de frente.</translation>
    </message>
    <message>
      <location filename="../engine/formats/levelling.py" />
      <source>line {line} ({gap:.4f} m)</source>
      <translation>línea {line} ({gap:.4f} m)</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>cancelled reading</source>
      <translation>lectura anulada</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>text record</source>
      <translation>registro de texto</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>This levelling line has no end. Check whether the file is cut short.</source>
      <translation>Esta línea de nivelación no tiene final. Compruebe si el archivo está truncado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>{file}: feet were taken as 0.3048 m.</source>
      <translation>{file}: los pies se tomaron como 0,3048 m.</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>“{text}” is not a whole M5 record. The file is cut short or damaged.</source>
      <translation>«{text}» no es un registro M5 completo. El archivo está truncado o dañado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>totals of a line</source>
      <translation>totales de una línea</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>record of {values}</source>
      <translation>registro de {values}</translation>
    </message>
    <message>
      <location filename="../engine/formats/m5.py" />
      <source>{name} is “{text}”, which is not a length.</source>
      <translation>{name} es «{text}», que no es una longitud.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>A second solution starts here. Put each in a file of its own.</source>
      <translation>Aquí empieza una segunda solución. Ponga cada una en su propio archivo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The file ends without a solution.</source>
      <translation>El archivo termina sin solución.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>interim solution</source>
      <translation>solución intermedia</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The positions are not WGS 84 with ellipsoidal heights. Set RTKLIB to those, or to X/Y/Z.</source>
      <translation>Las posiciones no son WGS 84 con alturas elipsoidales. Configure RTKLIB así, o en X/Y/Z.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>“{text}” is not a whole RTKLIB solution. The file is cut short or damaged.</source>
      <translation>«{text}» no es una solución completa de RTKLIB. El archivo está truncado o dañado.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>East, north and up need the line “ref pos”, which the file lacks.</source>
      <translation>Este, norte y vertical necesitan la línea «ref pos», que falta en el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The reference position is not three coordinates.</source>
      <translation>La posición de referencia no son tres coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>This position is not on the Earth.</source>
      <translation>Esta posición no está en la Tierra.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The rover moved during this file. Process each occupation by itself, in static mode.</source>
      <translation>El móvil se desplazó durante este archivo. Procese cada ocupación por separado, en modo estático.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The mode is {mode}, so the solution rests on one epoch. Process in static mode.</source>
      <translation>El modo es {mode}, así que la solución se basa en una sola época. Procese en modo estático.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>The solution has quality {quality:g}: its ambiguities are not fixed.</source>
      <translation>La solución tiene calidad {quality:g}: sus ambigüedades no están fijadas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>This solution was taken, since all later ones are of a lower quality.</source>
      <translation>Se tomó esta solución, porque todas las posteriores son de menor calidad.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>{file} has no base, and gives the position of {rover}.</source>
      <translation>{file} no tiene base y da la posición de {rover}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>{file} is the baseline from {base} to {rover}. RTKLIB records no station names: check these.</source>
      <translation>{file} es la línea base de {base} a {rover}. RTKLIB no guarda nombres de estación: compruebe estos.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>These standard deviations are not those of a covariance matrix.</source>
      <translation>Estas desviaciones típicas no son las de una matriz de covarianzas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/rtklib.py" />
      <source>Rounding to 0.1 mm has spoiled the covariance matrix. {added:.2f} mm was added to each sigma, in quadrature.</source>
      <translation>El redondeo a 0,1 mm ha estropeado la matriz de covarianzas. Se sumaron {added:.2f} mm a cada sigma, en cuadratura.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The file has no block {block}, and so no coordinates.</source>
      <translation>El archivo no tiene el bloque {block} ni, por tanto, coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The estimates are not numbered from 1 without a gap. Some are missing or repeated.</source>
      <translation>Las estimaciones no están numeradas desde 1 sin huecos. Faltan algunas o se repiten.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>There are no station coordinates among the estimates.</source>
      <translation>No hay coordenadas de estación entre las estimaciones.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{file} has no covariance matrix: only its sigmas are used.</source>
      <translation>{file} no tiene matriz de covarianzas: solo se usan sus sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>More follows the end of the solution. Put each in a file of its own.</source>
      <translation>Hay más contenido tras el final de la solución. Ponga cada una en su propio archivo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>block {name}</source>
      <translation>bloque {name}</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>“{text}” does not belong here in a SINEX file.</source>
      <translation>«{text}» no corresponde a este lugar de un archivo SINEX.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The file ends without %ENDSNX: it is cut short. Get it again.</source>
      <translation>El archivo termina sin %ENDSNX: está truncado. Obténgalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>“{text}” is not a whole SINEX estimate.</source>
      <translation>«{text}» no es una estimación SINEX completa.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>A station coordinate needs a site code and the unit m.</source>
      <translation>Una coordenada de estación necesita un código de sitio y la unidad m.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>estimate of {kind}</source>
      <translation>estimación de {kind}</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{site} needs STAX, STAY and STAZ, once each.</source>
      <translation>{site} necesita STAX, STAY y STAZ, una vez cada una.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{file} has several points or solutions for {sites}. Each is a point, named by site, point and solution.</source>
      <translation>{file} tiene varios puntos o soluciones para {sites}. Cada uno es un punto, nombrado por sitio, punto y solución.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The matrix must be L or U, and COVA, CORR or INFO.</source>
      <translation>La matriz debe ser L o U, y COVA, CORR o INFO.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>“{text}” is not a whole record of a matrix.</source>
      <translation>«{text}» no es un registro completo de una matriz.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>Row {row}, column {column} is outside this triangle of the matrix.</source>
      <translation>La fila {row}, columna {column} queda fuera de este triángulo de la matriz.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The matrix gives some of its elements twice.</source>
      <translation>La matriz da dos veces algunos de sus elementos.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>An INFO matrix may have {most} parameters at most. Write it as COVA.</source>
      <translation>Una matriz INFO admite como máximo {most} parámetros. Escríbala como COVA.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The INFO matrix gives no covariance: the solution lacks a datum. Write a constrained one.</source>
      <translation>La matriz INFO no da covarianza: a la solución le falta datum. Escriba una constreñida.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>{file} gives {points} no uncertainty. They are fixed points, not observations.</source>
      <translation>{file} no da incertidumbre a {points}. Son puntos fijos, no observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The sigmas of the estimates are {ratio:.3g} times those of this matrix, which was used.</source>
      <translation>Las sigmas de las estimaciones son {ratio:.3g} veces las de esta matriz, que es la que se usó.</translation>
    </message>
    <message>
      <location filename="../engine/formats/sinex.py" />
      <source>The coordinates in {file} refer to different days. All were given the epoch {epoch}, unchanged.</source>
      <translation>Las coordenadas de {file} se refieren a días distintos. A todas se les dio la época {epoch}, sin cambiarlas.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>“{text}” stands where a number belongs. Correct it.</source>
      <translation>«{text}» está donde va un número. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>The covariance matrix has a variance that is not positive. Correct it.</source>
      <translation>La matriz de covarianzas tiene una varianza no positiva. Corríjala.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>The covariance matrix implies a correlation beyond 1. Correct it.</source>
      <translation>La matriz de covarianzas implica una correlación mayor que 1. Corríjala.</translation>
    </message>
    <message>
      <location filename="../engine/formats/survey.py" />
      <source>{file}, line {line}: {problem}</source>
      <translation>{file}, línea {line}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>There is no file {file}. Choose it again.</source>
      <translation>No existe el archivo {file}. Elíjalo de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{file} is larger than the limit of {limit} MB. Split it.</source>
      <translation>{file} supera el límite de {limit} MB. Divídalo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>Could not read {file}: {reason}.</source>
      <translation>No se pudo leer {file}: {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{file}, line 1: the text is not {encoding}, as declared. Save it as UTF-8.</source>
      <translation>{file}, línea 1: el texto no es {encoding}, como se declara. Guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{file} is not UTF-8, and was read as Windows-{page}. If names look wrong, save it as UTF-8.</source>
      <translation>{file} no es UTF-8 y se leyó como Windows-{page}. Si los nombres se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>The levelling returns to {point} with no other point between, and was left out. It misses by {misclosure:.2f} mm.</source>
      <translation>La nivelación vuelve a {point} sin otro punto intermedio y se excluyó. Su error de cierre es de {misclosure:.2f} mm.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>The levelling uses these numbers for turning points in several places: {numbers}. The set-ups through them were added up, from one lasting point to the next.</source>
      <translation>La nivelación usa estos números para puntos de cambio en varios lugares: {numbers}. Los estacionamientos que pasan por ellos se sumaron, de un punto permanente al siguiente.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>Some numbers recur in the levelling, but their heights do not show that they are the same points. They were kept apart, by file and line: {points}. Rename those that are the same.</source>
      <translation>Algunos números se repiten en la nivelación, pero sus cotas no muestran que sean los mismos puntos. Se mantuvieron aparte, por archivo y línea: {points}. Cambie el nombre de los que sean el mismo.</translation>
    </message>
    <message>
      <location filename="../engine/formats/turning_points.py" />
      <source>Each connected part of the levelling takes its starting height from one point: {points}. Give your benchmarks their heights and the role fixed.</source>
      <translation>Cada parte conexa de la nivelación toma su cota inicial de un punto: {points}. Dé a sus clavos de nivelación sus cotas y el rol fixed.</translation>
    </message>
    <message>
      <location filename="../engine/formats/workbook.py" />
      <source>{file} is damaged, protected, too large or no workbook. Save the sheet as CSV.</source>
      <translation>{file} está dañado, protegido, es demasiado grande o no es un libro. Guarde la hoja como CSV.</translation>
    </message>
    <message>
      <location filename="../engine/formats/workbook.py" />
      <source>Of {file} only '{chosen}' is read, and not {others}. To choose, add the table to the project, or give the path as {file}|layername={other}</source>
      <translation>De {file} solo se lee '{chosen}', y no {others}. Para elegir, añada la tabla al proyecto o dé la ruta como {file}|layername={other}</translation>
    </message>
    <message>
      <location filename="../engine/formats/xml_tree.py" />
      <source>The XML uses an entity, and entities are never resolved. Write its text in its place.</source>
      <translation>El XML usa una entidad, y las entidades nunca se resuelven. Escriba su texto en su lugar.</translation>
    </message>
    <message>
      <location filename="../engine/formats/xml_tree.py" />
      <source>The XML is cut short or damaged: {cause}.</source>
      <translation>El XML está truncado o dañado: {cause}.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/crs.py" />
      <source>PROJ cannot use the CRS {crs}: {reason}. Choose another CRS.</source>
      <translation>PROJ no puede usar el SRC {crs}: {reason}. Elija otro SRC.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/crs.py" />
      <source>PROJ finds no transformation from {source} to {target} here. Choose another CRS for one of them.</source>
      <translation>PROJ no encuentra aquí ninguna transformación de {source} a {target}. Elija otro SRC para uno de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/curved.py" />
      <source>The solution has left the area of {crs}. Look for a gross error in a value, a unit or the coordinates of a point.</source>
      <translation>La solución ha salido del área de {crs}. Busque un error grosero en un valor, una unidad o las coordenadas de un punto.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/curved.py" />
      <source>Some points lie outside the area of the transformation {name}. Give the points in the baselines' own frame, or check their coordinates.</source>
      <translation>Algunos puntos quedan fuera del área de la transformación {name}. Dé los puntos en el marco de las líneas base o revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric (ecef) observations need to know the CRS of the points. Set it under Advanced.</source>
      <translation>Las observaciones geocéntricas (ecef) necesitan el SRC de los puntos. Indíquelo en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The points have no CRS: they are given longitude, latitude and height on {crs}.</source>
      <translation>Los puntos no tienen SRC: se les da longitud, latitud y altura en {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Coordinates, heights included, are taken in the CRS's unit ({unit}); observations in metres.</source>
      <translation>Las coordenadas, alturas incluidas, se toman en la unidad del SRC ({unit}); las observaciones, en metros.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Frame: {frame}.</source>
      <translation>Marco: {frame}.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The flat frame needs Cartesian coordinates, but {crs} has longitudes and latitudes. Choose the geodetic frame.</source>
      <translation>El marco plano necesita coordenadas cartesianas, pero {crs} tiene longitudes y latitudes. Elija el marco geodésico.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric (ecef) observations need the geodetic frame. Choose it under Advanced.</source>
      <translation>Las observaciones geocéntricas (ecef) necesitan el marco geodésico. Elíjalo en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The flat frame does not use the points' geoid heights and deflections of the vertical.</source>
      <translation>El marco plano no usa las ondulaciones del geoide ni las desviaciones de la vertical de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The points have no CRS, so baselines are taken along x, y and z. If they are geocentric (ECEF), set the CRS of the points.</source>
      <translation>Los puntos no tienen SRC, así que las líneas base se toman según x, y, z. Si son geocéntricas (ECEF), indique el SRC de los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric baselines cannot be placed on a site grid. Set the CRS of the points, or choose the flat frame if the baselines run along x, y and z.</source>
      <translation>Las líneas base geocéntricas no pueden situarse en un sistema local. Indique el SRC de los puntos, o elija el marco plano si las líneas base van según x, y, z.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>a site grid on a curved Earth, true to scale at x = {x:.0f}, y = {y:.0f} and a height of {z:.0f} m</source>
      <translation>un sistema local sobre una Tierra curva, con escala verdadera en x = {x:.0f}, y = {y:.0f} y una altura de {z:.0f} m</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>geodetic, on the ellipsoid of {crs}</source>
      <translation>geodésico, sobre el elipsoide de {crs}</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>No point has coordinates in {crs}, so the network cannot be placed on the Earth. Give at least one point rough coordinates, or remove the CRS to adjust in a local system.</source>
      <translation>Ningún punto tiene coordenadas en {crs}, así que la red no puede situarse en la Tierra. Dé coordenadas aproximadas al menos a un punto, o quite el SRC para ajustar en un sistema local.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>{crs} is not tied to the Earth. Choose another CRS for the baselines.</source>
      <translation>{crs} no está ligado a la Tierra. Elija otro SRC para las líneas base.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric positions are carried into the points' CRS with an accuracy of only {accuracy:g} m, which the sigmas do not include. Set the CRS of the baselines to the frame they were computed in.</source>
      <translation>Las posiciones geocéntricas se llevan al SRC de los puntos con una exactitud de solo {accuracy:g} m, que las sigmas no incluyen. Ponga como SRC de las líneas base el marco en que se calcularon.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Geocentric positions are taken without a datum shift, and may be hundreds of metres off in {crs}. Give the points a CRS whose datum PROJ knows.</source>
      <translation>Las posiciones geocéntricas se toman sin cambio de datum y pueden desviarse cientos de metros en {crs}. Dé a los puntos un SRC cuyo datum conozca PROJ.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>unknown</source>
      <translation>desconocida</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Transformation: {name} (accuracy {accuracy}).</source>
      <translation>Transformación: {name} (exactitud {accuracy}).</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>PROJ has only a ballpark transformation between the frames of the points and of the baselines, which can turn and scale them by tens of ppm. Give both in one frame, or estimate the baselines' rotation and scale (Advanced).</source>
      <translation>PROJ solo tiene una transformación aproximada entre los marcos de los puntos y de las líneas base, que puede girarlas y escalarlas decenas de ppm. Dé ambos en un mismo marco, o estime la rotación y la escala de las líneas base (parámetros avanzados).</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>The best transformation needs the grid {grids}, which is not installed. Install it in PROJ's data folder.</source>
      <translation>La mejor transformación necesita la rejilla {grids}, que no está instalada. Instálela en la carpeta de datos de PROJ.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>PROJ has only a ballpark transformation for the heights of {crs} (missing grid: {grids}), so they are treated as ellipsoidal. Install the grid, or give the points a column 'geoid'.</source>
      <translation>PROJ solo tiene una transformación aproximada para las alturas de {crs} (rejilla que falta: {grids}), así que se tratan como elipsoidales. Instale la rejilla o dé a los puntos una columna 'geoid'.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Column '{column}' is empty for {points}, and is interpolated from the nearest points.</source>
      <translation>La columna '{column}' está vacía para {points} y se interpola de los puntos más cercanos.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>Levelling and GNSS are combined without geoid heights, which leaves the geoid's slope (often 10 to 100 mm per km) in the residuals. Give the points a column 'geoid'.</source>
      <translation>Se combinan nivelación y GNSS sin ondulaciones del geoide, lo que deja su pendiente (a menudo de 10 a 100 mm por km) en los residuos. Dé a los puntos una columna 'geoid'.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/frames.py" />
      <source>No geoid heights are given: z is taken as the height above the ellipsoid.</source>
      <translation>No se dan ondulaciones del geoide: z se toma como altura sobre el elipsoide.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/geometry.py" />
      <source>flat: Cartesian coordinates as given, with no reductions</source>
      <translation>plano: coordenadas cartesianas tal como se dan, sin reducciones</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>Correct the coordinates, or set the CRS that they are in.</source>
      <translation>Corrija las coordenadas o indique el SRC en que están.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>They look like degrees or a local grid: set the CRS that they are in, or remove it.</source>
      <translation>Parecen grados o un sistema local: indique el SRC en que están, o quítelo.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>x and y seem to be swapped: x is east or longitude, y is north or latitude.</source>
      <translation>x e y parecen intercambiadas: x es este o longitud, y es norte o latitud.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>These points lie outside the area for which {crs} is meant: {points}. If the CRS is wrong, so are all reductions to it.</source>
      <translation>Estos puntos quedan fuera del área para la que está pensado {crs}: {points}. Si el SRC es erróneo, también lo son todas las reducciones a él.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>The ecef observations of {points} are not on the Earth's surface. Columns x, y and z must be geocentric metres; for coordinates in the points' CRS use the type 'coordinate'.</source>
      <translation>Las observaciones ecef de {points} no están en la superficie terrestre. Las columnas x, y, z deben ser metros geocéntricos; para coordenadas en el SRC de los puntos use el tipo 'coordinate'.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>{layer}, row {row}, column dz: empty (baselines affected: {count}). A geocentric baseline needs dx, dy and dz. For plane baselines choose the flat frame under Advanced.</source>
      <translation>{layer}, fila {row}, columna dz: vacía (líneas base afectadas: {count}). Una línea base geocéntrica necesita dx, dy y dz. Para líneas base planas elija el marco plano en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>{place}, columns x and y: point {id} at {x:.10g}, {y:.10g} cannot be in {crs} (points affected: {count}). {remedy}</source>
      <translation>{place}, columnas x e y: el punto {id} en {x:.10g}, {y:.10g} no puede estar en {crs} (puntos afectados: {count}). {remedy}</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/plausibility.py" />
      <source>{layer}, row {row}</source>
      <translation>{layer}, fila {row}</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>gon</source>
      <translation>gonios</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>The angles do not fit together, but they would in {unit}. Check the angle unit.</source>
      <translation>Los ángulos no encajan entre sí, pero encajarían en {unit}. Revise la unidad angular.</translation>
    </message>
    <message>
      <location filename="../engine/geodesy/start/misreadings.py" />
      <source>The angles do not fit the given coordinates, but they would fit their mirror image. Either x and y are swapped (x must be east, y north), or the angles run anticlockwise.</source>
      <translation>Los ángulos no encajan con las coordenadas dadas, pero sí con su imagen especular. O x e y están intercambiadas (x debe ser este; y, norte), o los ángulos van en sentido antihorario.</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Automatic (recommended)</source>
      <translation>Automático (recomendado)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Least squares, rejecting nothing</source>
      <translation>Mínimos cuadrados, sin rechazar nada</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Data snooping (Baarda)</source>
      <translation>Data snooping (Baarda)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Tau test (Pope)</source>
      <translation>Prueba tau (Pope)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Least absolute deviations (L1)</source>
      <translation>Mínimas desviaciones absolutas (L1)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Least trimmed squares</source>
      <translation>Mínimos cuadrados recortados</translation>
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
      <translation>Bicuadrado de Tukey</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Andrews' sine</source>
      <translation>Seno de Andrews</translation>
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
      <translation>Tangente hiperbólica</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>IGG III</source>
      <translation>IGG III</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>ALAD (smoothed L1)</source>
      <translation>ALAD (L1 suavizado)</translation>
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
      <translation>Seno bivariante de Xu</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Xu's truncated function</source>
      <translation>Función truncada de Xu</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Xu's variance inflation</source>
      <translation>Inflación de varianza de Xu</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Flat</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Geodetic</source>
      <translation>Geodésico</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Nothing</source>
      <translation>Nada</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Rotations</source>
      <translation>Rotaciones</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Scale and rotations</source>
      <translation>Escala y rotaciones</translation>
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
      <translation>No</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Per type</source>
      <translation>Por tipo</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Per group</source>
      <translation>Por grupo</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Robust estimate (MAD)</source>
      <translation>Estimación robusta (MAD)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Largest congruent group (recommended)</source>
      <translation>Mayor grupo congruente (recomendado)</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Iterative weighted similarity transformation</source>
      <translation>Transformación de semejanza ponderada iterativa</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>The reference points as given</source>
      <translation>Los puntos de referencia tal como se dan</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Shift</source>
      <translation>Traslación</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Shift and rotation</source>
      <translation>Traslación y rotación</translation>
    </message>
    <message>
      <location filename="../engine/labels.py" />
      <source>Shift, rotation and scale</source>
      <translation>Traslación, rotación y escala</translation>
    </message>
    <message>
      <location filename="../engine/messages.py" />
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/campaigns.py" />
      <source>{place}, column epoch:</source>
      <translation>{place}, columna epoch:</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>{layer} and {other} are in different CRSs. Reproject one of them.</source>
      <translation>{layer} y {other} están en SRC distintos. Reproyecte uno de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>The epochs determine no reference point in common. Check that the points have the same ids in both.</source>
      <translation>Las épocas no determinan ningún punto de referencia común. Compruebe que los puntos tienen los mismos id en ambas.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>Epoch {epoch} cannot be adjusted.</source>
      <translation>La época {epoch} no puede ajustarse.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>Epoch {epoch}: {message}</source>
      <translation>Época {epoch}: {message}</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>Only epoch {epoch} determines these points, so they are not compared: {points}.</source>
      <translation>Solo la época {epoch} determina estos puntos, así que no se comparan: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>The variance factors of the epochs disagree: sigma0 is {first:.2f} and {second:.2f}. Check the sigmas of both, and look for undetected blunders in the worse.</source>
      <translation>Los factores de varianza de las épocas discrepan: sigma0 es {first:.2f} y {second:.2f}. Revise las sigmas de ambas y busque errores groseros no detectados en la peor.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/comparison.py" />
      <source>The epochs differ in their datum defects, so {count} parameters are left open between them.</source>
      <translation>Las épocas difieren en su defecto de datum, así que quedan libres {count} parámetros entre ellas.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/control.py" />
      <source>The fixed points strain the network: held by none of them it has a sigma0 of {sigma0:.2f} and {count} outliers.</source>
      <translation>Los puntos fijos fuerzan la red: sin fijar ninguno, tiene un sigma0 de {sigma0:.2f} y {count} atípicos.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/control.py" />
      <source>The data cannot tell which of the fixed points {points} is wrong. Check their coordinates, the CRS and the scale of the distances.</source>
      <translation>Los datos no permiten saber cuál de los puntos fijos {points} es erróneo. Revise sus coordenadas, el SRC y la escala de las distancias.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/control.py" />
      <source>The fixed point {point} is to blame: the observations put it {x:+.1f}, {y:+.1f}, {z:+.1f} mm (x, y, z) from its given coordinates. Correct them, or make it free.</source>
      <translation>El causante es el punto fijo {point}: las observaciones lo sitúan a {x:+.1f}, {y:+.1f}, {z:+.1f} mm (x, y, z) de sus coordenadas dadas. Corríjalas o hágalo libre.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/doubts.py" />
      <source>A blunder that could not be pinned down may fake or hide a movement of {points}.</source>
      <translation>Un error grosero que no pudo localizarse puede simular u ocultar un movimiento de {points}.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/doubts.py" />
      <source>The movement of {points} rests on observations that nothing checks, and could be a blunder.</source>
      <translation>El movimiento de {points} se basa en observaciones que nada controla y podría ser un error grosero.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>A file is skipped. {reason}</source>
      <translation>Se omite un archivo. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>It has no reference point in common with the first epoch.</source>
      <translation>No tiene ningún punto de referencia en común con la primera época.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>Monitoring needs at least two usable epochs: one table with a column 'epoch', or one table for each.</source>
      <translation>La auscultación necesita al menos dos épocas utilizables: una tabla con una columna 'epoch', o una tabla para cada una.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>Epoch {epoch} is skipped. {reason}</source>
      <translation>Se omite la época {epoch}. {reason}</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>Skipped epochs: {epochs}.</source>
      <translation>Épocas omitidas: {epochs}.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>{last}, like {count} earlier</source>
      <translation>{last}, como {count} anteriores</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/monitor.py" />
      <source>The reference point {point} has moved, which shows from epoch {epoch} on. It is kept out of the datum of all epochs.</source>
      <translation>El punto de referencia {point} se ha movido, lo que se aprecia desde la época {epoch}. Queda fuera del datum de todas las épocas.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/one_datum.py" />
      <source>Too few of the lasting reference points are left, so this epoch has a datum of its own.</source>
      <translation>Quedan muy pocos puntos de referencia duraderos, así que esta época tiene datum propio.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/one_datum.py" />
      <source>The reference points that were observed do not give the whole datum.</source>
      <translation>Los puntos de referencia observados no definen todo el datum.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>No point has a role other than free, so all are reference points.</source>
      <translation>Ningún punto tiene un rol distinto de free, así que todos son de referencia.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>The reference points that were observed are too few to give the datum, so all points of that part of the network are taken as reference points.</source>
      <translation>Los puntos de referencia observados no bastan para dar el datum, así que todos los puntos de esa parte de la red se toman como referencia.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>None of the reference points was observed, so all points are taken as reference points.</source>
      <translation>No se observó ningún punto de referencia, así que todos los puntos se toman como tales.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>Of {count} reference points, {most} evenly spread ones are candidates for the datum.</source>
      <translation>De {count} puntos de referencia, {most} repartidos uniformemente son candidatos al datum.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/snapshot.py" />
      <source>The epochs include coordinates without the correlations between their points. These are lost, so the tests are only approximate, and points that were held fixed cannot show movement. Compare the observations if you have them.</source>
      <translation>Las épocas incluyen coordenadas sin las correlaciones entre sus puntos. Al perderse, las pruebas son solo aproximadas, y los puntos que se fijaron no pueden mostrar movimiento. Compare las observaciones si las tiene.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>The reference points {points} only just give the datum, so their stability cannot be tested. If one has moved, all other points seem to. Add reference points.</source>
      <translation>Los puntos de referencia {points} apenas bastan para el datum, así que no puede probarse su estabilidad. Si uno se ha movido, lo parecerán todos los demás. Añada puntos de referencia.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>No congruent group of reference points was found: {points} are the datum, though they fail the test. The displacements mix the movement of these points with that of the others.</source>
      <translation>No se encontró ningún grupo congruente de puntos de referencia: {points} forman el datum, aunque no superan la prueba. Los desplazamientos mezclan el movimiento de estos puntos con el de los demás.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>Two rival groups of reference points are each congruent: {chosen} and {rival}. The data cannot tell which of them moved; the first is taken as stable. Decide on the ground, and make the others free.</source>
      <translation>Dos grupos rivales de puntos de referencia son congruentes por separado: {chosen} y {rival}. Los datos no permiten saber cuál se movió; el primero se toma como estable. Decida sobre el terreno y haga libres los otros.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>The reference points {points} moved together, as a block. The larger group is taken as stable.</source>
      <translation>Los puntos de referencia {points} se movieron juntos, en bloque. El grupo mayor se toma como estable.</translation>
    </message>
    <message>
      <location filename="../engine/monitoring/stability_notes.py" />
      <source>Only {count} of {total} reference points are congruent, and so few may agree by chance.</source>
      <translation>Solo {count} de {total} puntos de referencia son congruentes, y tan pocos pueden coincidir por azar.</translation>
    </message>
    <message>
      <location filename="../engine/options.py" />
      <source>Alpha must lie between 0 and 0.5, and power and confidence between 0.5 and 1.</source>
      <translation>Alfa debe estar entre 0 y 0,5, y la potencia y la confianza entre 0,5 y 1.</translation>
    </message>
    <message>
      <location filename="../engine/options.py" />
      <source>The option {name} cannot be '{given}'. Choose from {words}.</source>
      <translation>La opción {name} no puede ser '{given}'. Elija entre {words}.</translation>
    </message>
    <message>
      <location filename="../engine/planning/design.py" />
      <source>Obstacles need points with a position on a map. Give the points x and y there.</source>
      <translation>Los obstáculos necesitan puntos con posición en un mapa. Dé a los puntos x e y en él.</translation>
    </message>
    <message>
      <location filename="../engine/planning/design.py" />
      <source>These planned observations cross an obstacle, but count in the prediction: {ids}.</source>
      <translation>Estas observaciones previstas cruzan un obstáculo, pero cuentan en la predicción: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/planning/design.py" />
      <source>Proposals are made for at most {most} unknowns, and this network has {count}. Design it in parts.</source>
      <translation>Se hacen propuestas para {most} incógnitas como máximo, y esta red tiene {count}. Diséñela por partes.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>Drawn lines need a layer of points with x and y to snap to. Choose it.</source>
      <translation>Las líneas dibujadas necesitan una capa de puntos con x e y a la que ensamblarse. Elíjala.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>a vertex lies {gap:.2f} m from the nearest point, {id}. Move it there, or raise the snapping distance.</source>
      <translation>un vértice está a {gap:.2f} m del punto más cercano, {id}. Llévelo allí o aumente la distancia de autoensamblado.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>a vertex is about equally near to {ids}. Move it, or plan this observation in a table.</source>
      <translation>un vértice está casi igual de cerca de {ids}. Muévalo o planifique esta observación en una tabla.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>the line does not join two points. Redraw or delete it.</source>
      <translation>la línea no une dos puntos. Vuelva a dibujarla o bórrela.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>{layer}, row {row}: {problem}</source>
      <translation>{layer}, fila {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>{layer}: {count} lines state no type, and stand for {type}.</source>
      <translation>{layer}: {count} líneas no indican tipo y representan {type}.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>a line cannot have the type '{type}'. Write one of {types}, or several joined by +.</source>
      <translation>una línea no puede tener el tipo '{type}'. Escriba uno de {types}, o varios unidos por +.</translation>
    </message>
    <message>
      <location filename="../engine/planning/lines.py" />
      <source>one sigma cannot serve angles and distances. Empty it, or draw a line for each.</source>
      <translation>una sigma no puede valer para ángulos y distancias. Vacíela o dibuje una línea para cada uno.</translation>
    </message>
    <message>
      <location filename="../engine/planning/options.py" />
      <source>Reliability and correlation must lie between 0 and 1, and the other settings above 0.</source>
      <translation>La fiabilidad y la correlación deben estar entre 0 y 1, y las demás opciones por encima de 0.</translation>
    </message>
    <message>
      <location filename="../engine/planning/prediction.py" />
      <source>Rivals were looked for only for the {count} least reliable observations.</source>
      <translation>Solo se buscaron rivales para las {count} observaciones menos fiables.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>{layer} has no column 'from'. If it is drawn on the map, give it as lines.</source>
      <translation>{layer} no tiene columna 'from'. Si está dibujada en el mapa, indíquela como líneas.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>its station has no set number {number} to join. Empty join_set.</source>
      <translation>su estación no tiene una vuelta número {number} a la que unirse. Vacíe join_set.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>give a sigma or a length, or give both points x and y.</source>
      <translation>dé una sigma o una longitud, o dé x e y a ambos puntos.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>both points are at the same place. Check their coordinates.</source>
      <translation>ambos puntos están en el mismo lugar. Revise sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>{place}: point {id} has no position. Give it rough coordinates, or check its name.</source>
      <translation>{place}: el punto {id} no tiene posición. Asígnele coordenadas aproximadas o revise su nombre.</translation>
    </message>
    <message>
      <location filename="../engine/planning/reading.py" />
      <source>{points} have no height, and are taken to lie at {height:g}. For steep sights, fill in column z.</source>
      <translation>{points} no tienen altura y se suponen a {height:g}. Para visuales inclinadas, rellene la columna z.</translation>
    </message>
    <message>
      <location filename="../engine/planning/study.py" />
      <source>The study takes at most {most} observations, and for these {count} and the chosen methods at most {runs} runs. Choose fewer runs or methods, or a part of the network.</source>
      <translation>El estudio admite como máximo {most} observaciones y, para estas {count} y los métodos elegidos, {runs} ensayos. Elija menos ensayos o métodos, o una parte de la red.</translation>
    </message>
    <message>
      <location filename="../engine/planning/study.py" />
      <source>The study leaves out {count} uncontrolled observations: no method can find a blunder in them.</source>
      <translation>El estudio excluye {count} observaciones sin control: ningún método puede encontrar un error grosero en ellas.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Free point</source>
      <translation>Punto libre</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Datum point</source>
      <translation>Punto de datum</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Weighted control</source>
      <translation>Control ponderado</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Fixed point</source>
      <translation>Punto fijo</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>No observation is an outlier.</source>
      <translation>Ninguna observación es atípica.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Observations that fail their test, and are still in the result: {count} ({ids}).</source>
      <translation>Observaciones que no superan su prueba y siguen en el resultado: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Outliers that were set aside: {count} ({ids}).</source>
      <translation>Atípicos descartados: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The least precise point is {point}, with a sigma of {sigma:.2f} mm.</source>
      <translation>El punto menos preciso es {point}, con una sigma de {sigma:.2f} mm.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Do not use this result yet: it may hold blunders.</source>
      <translation>No use aún este resultado: puede contener errores groseros.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: run the automatic method, which finds out which of them are to blame.</source>
      <translation>Siguiente: ejecute el método automático, que averigua cuáles son las causantes.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Do not use this result yet: a fixed point does not fit.</source>
      <translation>No use aún este resultado: un punto fijo no encaja.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: correct or free {points}, and run again.</source>
      <translation>Siguiente: corrija o libere {points} y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The coordinates are unchecked.</source>
      <translation>Las coordenadas no están comprobadas.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The result can be used with care.</source>
      <translation>El resultado puede usarse con cautela.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: read the warnings.</source>
      <translation>Siguiente: lea los avisos.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: review the sigmas of the observations.</source>
      <translation>Siguiente: revise las sigmas de las observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>The result can be used.</source>
      <translation>El resultado puede usarse.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Next: look up the outliers in the field notes.</source>
      <translation>Siguiente: busque los atípicos en la libreta de campo.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>There are no degrees of freedom, so there is no test.</source>
      <translation>No hay grados de libertad, así que no hay prueba.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the global test is passed</source>
      <translation>se supera la prueba global</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the observations agree better than their sigmas say, so small blunders may go unnoticed</source>
      <translation>las observaciones concuerdan mejor de lo que dicen sus sigmas, así que pueden pasar inadvertidos errores groseros pequeños</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the global test fails, and the reported sigmas are enlarged by that factor</source>
      <translation>no se supera la prueba global, y las sigmas de salida se amplían por ese factor</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>the global test fails</source>
      <translation>no se supera la prueba global</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Sigma0 is {sigma0:.3f} with {dof} degrees of freedom: {outcome}.</source>
      <translation>Sigma0 es {sigma0:.3f} con {dof} grados de libertad: {outcome}.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Plan</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Tests</source>
      <translation>Pruebas</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Network adjustment</source>
      <translation>Ajuste de la red</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Observations used</source>
      <translation>Observaciones usadas</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Unknowns</source>
      <translation>Incógnitas</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Datum defect</source>
      <translation>Defecto de datum</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Solution</source>
      <translation>Solución</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>converged in {count} iterations</source>
      <translation>convergió en {count} iteraciones</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Reported sigmas</source>
      <translation>Sigmas de salida</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>{value:.3f} (expected from {low:.3f} to {high:.3f})</source>
      <translation>{value:.3f} (esperado de {low:.3f} a {high:.3f})</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Critical w and tau</source>
      <translation>w y tau críticos</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>{value:.4g} (critical value {limit:.4g})</source>
      <translation>{value:.4g} (valor crítico {limit:.4g})</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Variance component, as a factor on sigma</source>
      <translation>Componente de varianza, como factor de sigma</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Pope's tau</source>
      <translation>Tau de Pope</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Baarda's w</source>
      <translation>w de Baarda</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Standardised residuals. Without blunders they follow the curve.</source>
      <translation>Residuos tipificados. Sin errores groseros siguen la curva.</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment.py" />
      <source>Groups</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Sigma {axis} (mm)</source>
      <translation>Sigma {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Covariance {axes} (m²)</source>
      <translation>Covarianza {axes} (m²)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Shift from the given {axis} (mm)</source>
      <translation>Corrección a la {axis} dada (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Shift if a rival is wrong (mm)</source>
      <translation>Cambio si una rival es errónea (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>ECEF {axis} (m)</source>
      <translation>ECEF {axis} (m)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Unit of residual, sigma and bias</source>
      <translation>Unidad de residuo, sigma y error</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Observed (m, gon or degrees)</source>
      <translation>Observado (m, gonios o grados)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Adjusted (m, gon or degrees)</source>
      <translation>Ajustado (m, gonios o grados)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Residual (mm, mgon or ″)</source>
      <translation>Residuo (mm, mgon o ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Sigma (mm, mgon or ″)</source>
      <translation>Sigma (mm, mgon o ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Redundancy number</source>
      <translation>Número de redundancia</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Minimal detectable bias (mm, mgon or ″)</source>
      <translation>Error mínimo detectable (mm, mgon o ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Its effect on a point (mm)</source>
      <translation>Su efecto en un punto (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Weight factor</source>
      <translation>Factor de peso</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Could equally be wrong</source>
      <translation>Podría ser igualmente errónea</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Estimated blunder (mm, mgon or ″)</source>
      <translation>Error grosero estimado (mm, mgon o ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Face one less face two (mgon or ″)</source>
      <translation>Círculo directo menos inverso (mgon o ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Source layer</source>
      <translation>Capa de origen</translation>
    </message>
    <message>
      <location filename="../engine/report/adjustment_sheets.py" />
      <source>Source row</source>
      <translation>Fila de origen</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Standard normal distribution</source>
      <translation>Distribución normal típica</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Beyond ±{reach}: {count}</source>
      <translation>Más allá de ±{reach}: {count}</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Critical value ±{limit:.2f}</source>
      <translation>Valor crítico ±{limit:.2f}</translation>
    </message>
    <message>
      <location filename="../engine/report/chart.py" />
      <source>Count</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>{id} ({size:.1f} mm)</source>
      <translation>{id} ({size:.1f} mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Moved: {points}.</source>
      <translation>Desplazados: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Movements below about {usual:.1f} mm, and {largest:.1f} mm at the weakest point, may have gone unnoticed.</source>
      <translation>Pueden haber pasado inadvertidos movimientos menores de unos {usual:.1f} mm, y de {largest:.1f} mm en el punto más débil.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Some observations fail their test and were not rejected: a blunder may pass for movement.</source>
      <translation>Algunas observaciones no superan su prueba y no se rechazaron: un error grosero puede pasar por movimiento.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Outliers set aside: {first} in epoch 1, {second} in epoch 2.</source>
      <translation>Atípicos descartados: {first} en la época 1, {second} en la época 2.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The datum is in doubt, and with it every displacement.</source>
      <translation>El datum es dudoso, y con él todos los desplazamientos.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Points that have moved: {count} of {total}.</source>
      <translation>Puntos que se han movido: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>No point has moved significantly.</source>
      <translation>Ningún punto se ha movido significativamente.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>The datum is {points}, which could not be shown to be stable.</source>
      <translation>El datum es {points}, cuya estabilidad no pudo demostrarse.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Held stable: all reference points ({points}), since they pass the congruence test.</source>
      <translation>Tomados como estables: todos los puntos de referencia ({points}), pues superan la prueba de congruencia.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Held stable: {points}. They pass the congruence test, which fails with {left}.</source>
      <translation>Tomados como estables: {points}. Superan la prueba de congruencia, que falla con {left}.</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Epoch {epoch}</source>
      <translation>Época {epoch}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Deformation between two epochs</source>
      <translation>Deformación entre dos épocas</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Ratio of the variance factors</source>
      <translation>Cociente de los factores de varianza</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Factors on the epochs' sigmas</source>
      <translation>Factores de las sigmas de las épocas</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Congruence of all reference points</source>
      <translation>Congruencia de todos los puntos de referencia</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Congruence of the stable points</source>
      <translation>Congruencia de los puntos estables</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Not moved</source>
      <translation>No desplazado</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Part of the datum</source>
      <translation>Parte del datum</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison.py" />
      <source>Not significant</source>
      <translation>No significativo</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Displacement {axis} (mm)</source>
      <translation>Desplazamiento {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Length (mm)</source>
      <translation>Módulo (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Horizontal length (mm)</source>
      <translation>Módulo horizontal (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Azimuth (degrees)</source>
      <translation>Acimut (grados)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Test value</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Critical value</source>
      <translation>Valor crítico</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Smallest detectable displacement (mm)</source>
      <translation>Desplazamiento mínimo detectable (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Reference point</source>
      <translation>Punto de referencia</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>{name}, horizontal</source>
      <translation>{name}, horizontal</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>{name}, vertical</source>
      <translation>{name}, vertical</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Corner {number}</source>
      <translation>Vértice {number}</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Greatest principal strain (ppm)</source>
      <translation>Deformación principal mayor (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Least principal strain (ppm)</source>
      <translation>Deformación principal menor (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Azimuth of the greatest (degrees)</source>
      <translation>Acimut de la mayor (grados)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Greatest shear (ppm)</source>
      <translation>Cizalla máxima (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Rotation, clockwise (µrad)</source>
      <translation>Rotación, en sentido horario (µrad)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Dilatation (ppm)</source>
      <translation>Dilatación (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Sigma of the dilatation (ppm)</source>
      <translation>Sigma de la dilatación (ppm)</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Significant</source>
      <translation>Significativo</translation>
    </message>
    <message>
      <location filename="../engine/report/comparison_sheets.py" />
      <source>Smallest angle (degrees)</source>
      <translation>Ángulo menor (grados)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Confidence ellipse, {percent:.10g}%</source>
      <translation>Elipse de confianza, {percent:.10g}%</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Ellipse: semi-major axis (mm)</source>
      <translation>Elipse: semieje mayor (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Ellipse: semi-minor axis (mm)</source>
      <translation>Elipse: semieje menor (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Ellipse: azimuth (degrees)</source>
      <translation>Elipse: acimut (grados)</translation>
    </message>
    <message>
      <location filename="../engine/report/ellipses.py" />
      <source>Drawn enlarged by</source>
      <translation>Factor de ampliación</translation>
    </message>
    <message>
      <location filename="../engine/report/html.py" />
      <source>These are the first {shown} of {count} rows.</source>
      <translation>Estas son las primeras {shown} de {count} filas.</translation>
    </message>
    <message>
      <location filename="../engine/report/html.py" />
      <source>These are the worst {shown} of {count} rows.</source>
      <translation>Estas son las peores {shown} de {count} filas.</translation>
    </message>
    <message>
      <location filename="../engine/report/html.py" />
      <source>The output layer "{layer}" has them all.</source>
      <translation>La capa de salida "{layer}" las tiene todas.</translation>
    </message>
    <message>
      <location filename="../engine/report/markup.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../engine/report/markup.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Flagged by every robust method: {count} ({ids}).</source>
      <translation>Marcadas por todos los métodos robustos: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Flagged by some of them only: {count} ({ids}).</source>
      <translation>Marcadas solo por algunos: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Their coordinates differ by up to {size:.1f} mm, at {point}.</source>
      <translation>Sus coordenadas difieren hasta {size:.1f} mm, en {point}.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>No result from: {methods}.</source>
      <translation>Sin resultado de: {methods}.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>It takes two robust methods to see whether they agree.</source>
      <translation>Hacen falta dos métodos robustos para ver si coinciden.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Next: check the observations at {points}.</source>
      <translation>Siguiente: revise las observaciones en {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>The coordinates depend on the method, far beyond their sigmas.</source>
      <translation>Las coordenadas dependen del método, mucho más allá de sus sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>The robust methods agree on the coordinates, but not on every outlier.</source>
      <translation>Los métodos robustos coinciden en las coordenadas, pero no en todos los atípicos.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>The robust methods agree on the coordinates and on the outliers.</source>
      <translation>Los métodos robustos coinciden en las coordenadas y en los atípicos.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Comparison of methods</source>
      <translation>Comparación de métodos</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Short name</source>
      <translation>Nombre corto</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Largest difference from {key} (mm)</source>
      <translation>Mayor diferencia respecto a {key} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Robust methods that flag it</source>
      <translation>Métodos robustos que la marcan</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Flagged by</source>
      <translation>Marcada por</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Not flagged by</source>
      <translation>No marcada por</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Sigma</source>
      <translation>Sigma</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Observations that any robust method flags are marked.</source>
      <translation>Se resaltan las observaciones que marca algún método robusto.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Axis</source>
      <translation>Eje</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Differences in mm from: {method}. Points where the robust methods differ by over three sigmas are marked.</source>
      <translation>Diferencias en mm respecto a: {method}. Se resaltan los puntos donde los métodos robustos difieren más de tres sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/report/methods.py" />
      <source>Depends on the method</source>
      <translation>Depende del método</translation>
    </message>
    <message>
      <location filename="../engine/report/methods_sheets.py" />
      <source>Reference method</source>
      <translation>Método de referencia</translation>
    </message>
    <message>
      <location filename="../engine/report/methods_sheets.py" />
      <source>Difference in {axis} (mm)</source>
      <translation>Diferencia en {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/methods_sheets.py" />
      <source>Difference (mm)</source>
      <translation>Diferencia (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Used</source>
      <translation>Usada</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Observations set aside</source>
      <translation>Observaciones descartadas</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>The datum throughout is {points}.</source>
      <translation>El datum es en todo momento {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>{id} (from {epoch})</source>
      <translation>{id} (desde {epoch})</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Reference points that moved, and are no part of it: {points}.</source>
      <translation>Puntos de referencia que se movieron y no forman parte de él: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>The newest epoch could not be used. Before it: {verdict}</source>
      <translation>No pudo usarse la última época. Antes de ella: {verdict}</translation>
    </message>
    <message>
      <location filename="../engine/report/monitoring.py" />
      <source>Monitoring</source>
      <translation>Auscultación</translation>
    </message>
    <message>
      <location filename="../engine/report/plan.py" />
      <source>There are no positions to draw.</source>
      <translation>No hay posiciones que dibujar.</translation>
    </message>
    <message>
      <location filename="../engine/report/plan.py" />
      <source>{name} ({shown} of {count} drawn)</source>
      <translation>{name} (se dibujan {shown} de {count})</translation>
    </message>
    <message>
      <location filename="../engine/report/plan.py" />
      <source>{length:g} mm, drawn {factor:.10g} times enlarged</source>
      <translation>{length:g} mm, ampliados {factor:.10g} veces</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The least reliability index is {index:.3f}.</source>
      <translation>El menor índice de fiabilidad es {index:.3f}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Observations under {rule:g}: {count} ({ids}).</source>
      <translation>Observaciones por debajo de {rule:g}: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>No blunder can be found in: {count} ({ids}).</source>
      <translation>No puede encontrarse ningún error grosero en: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>A blunder cannot be told from one in another observation: {count} ({ids}).</source>
      <translation>Un error grosero no se distingue del de otra observación: {count} ({ids}).</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The least precise point is {point}, with a sigma of {sigma:.2f} mm. Two such epochs detect a displacement of {mdd:.1f} mm at any point.</source>
      <translation>El punto menos preciso es {point}, con una sigma de {sigma:.2f} mm. Dos épocas así detectan un desplazamiento de {mdd:.1f} mm en cualquier punto.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Less precise than wanted: {points}.</source>
      <translation>Menos precisos de lo deseado: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Proposals do not aim at weighted control: more control points would check it.</source>
      <translation>Las propuestas no se dirigen al control ponderado: lo comprobarían más puntos de control.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The plan does not determine {points}.</source>
      <translation>El plan no determina {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The plan does not meet its goals.</source>
      <translation>El plan no alcanza sus objetivos.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The plan meets its goals.</source>
      <translation>El plan alcanza sus objetivos.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>the least index is {index:.3f} and the largest sigma {sigma:.2f} mm</source>
      <translation>el menor índice es {index:.3f} y la mayor sigma {sigma:.2f} mm</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Next: add the proposed observations ({count}). Then {figures}.</source>
      <translation>Siguiente: añada las observaciones propuestas ({count}). Entonces {figures}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>The proposed observations ({count}) do not reach the goals: {figures}. Still short: {names}.</source>
      <translation>Las observaciones propuestas ({count}) no alcanzan los objetivos: {figures}. Aún no cumplen: {names}.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Next: allow more proposals, or ask for less.</source>
      <translation>Siguiente: permita más propuestas o exija menos.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>No other allowed observation helps. Next: allow longer sights or new stations, or add points.</source>
      <translation>Ninguna otra observación permitida ayuda. Siguiente: permita visuales más largas o nuevas estaciones, o añada puntos.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>In order of benefit. Each row shows the plan with the proposals up to that one.</source>
      <translation>Por orden de beneficio. Cada fila muestra el plan con las propuestas hasta esa.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Network design</source>
      <translation>Diseño de la red</translation>
    </message>
    <message>
      <location filename="../engine/report/planning.py" />
      <source>Proposed</source>
      <translation>Propuesta</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Reliability index</source>
      <translation>Índice de fiabilidad</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Sigma of the point (mm)</source>
      <translation>Sigma del punto (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Cannot be told from</source>
      <translation>Inseparable de</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Rank</source>
      <translation>Orden</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Joins the station's set</source>
      <translation>Se une a la vuelta de la estación</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Length (m)</source>
      <translation>Longitud (m)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Repeats</source>
      <translation>Repite</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Benefit (% of the shortfall)</source>
      <translation>Beneficio (% del déficit)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Then under the rule</source>
      <translation>Después, bajo la regla</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Then the least index</source>
      <translation>Después, el menor índice</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Then the largest sigma (mm)</source>
      <translation>Después, la mayor sigma (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Run</source>
      <translation>Ensayo</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Blunder (mm, mgon or ″)</source>
      <translation>Error grosero (mm, mgon o ″)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Average deviation (mm)</source>
      <translation>Desviación media (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Largest deviation (mm)</source>
      <translation>Desviación máxima (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Blunder in its residual (%)</source>
      <translation>Error grosero en su residuo (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Blunder found</source>
      <translation>Error grosero encontrado</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>False alarms</source>
      <translation>Falsas alarmas</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_sheets.py" />
      <source>Success</source>
      <translation>Éxito</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>Each of {runs} simulated surveys has one blunder, {size:g} times its minimal detectable bias. Success is to name it and nothing else. Deviations are from least squares without the blunder (Kwaśniak, 2011). In the charts, methods with equal results cover each other.</source>
      <translation>Cada una de las {runs} campañas simuladas tiene un error grosero de {size:g} veces su error mínimo detectable. El éxito consiste en señalarlo a él y nada más. Las desviaciones son respecto a mínimos cuadrados sin el error (Kwaśniak, 2011). En los gráficos, los métodos con iguales resultados se tapan.</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>Success (%)</source>
      <translation>Éxito (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>The rule</source>
      <translation>La regla</translation>
    </message>
    <message>
      <location filename="../engine/report/planning_study.py" />
      <source>Runs</source>
      <translation>Ensayos</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Tolerances follow from the observations' sigmas. A sound misclosure exceeds its tolerance with a probability of {level:.2g}.</source>
      <translation>Las tolerancias se deducen de las sigmas de las observaciones. Un cierre correcto supera su tolerancia con una probabilidad de {level:.2g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Misclosures</source>
      <translation>Errores de cierre</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Check of the observations</source>
      <translation>Comprobación de las observaciones</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>error</source>
      <translation>error</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>warning</source>
      <translation>aviso</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Check</source>
      <translation>Comprobación</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Tested</source>
      <translation>Probados</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Beyond tolerance</source>
      <translation>Fuera de tolerancia</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Largest ratio</source>
      <translation>Mayor cociente</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Tolerances widened by</source>
      <translation>Tolerancias ampliadas por</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <location filename="../engine/report/screening.py" />
      <source>Fixed points</source>
      <translation>Puntos fijos</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>step</source>
      <translation>escalón</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>jump</source>
      <translation>salto</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>acceleration</source>
      <translation>aceleración</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>deceleration</source>
      <translation>desaceleración</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>displacement</source>
      <translation>desplazamiento</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>velocity</source>
      <translation>velocidad</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Trends, steps and alarms</source>
      <translation>Tendencias, escalones y alarmas</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Alarm at {some} of {count} points.</source>
      <translation>Alarma en {some} de {count} puntos.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Warning at {some} of {count} points.</source>
      <translation>Aviso en {some} de {count} puntos.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Movement at {some} of {count} points, and no alarm.</source>
      <translation>Movimiento en {some} de {count} puntos, y ninguna alarma.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>No movement was found, but some points have too few epochs to tell.</source>
      <translation>No se encontró movimiento, pero algunos puntos tienen muy pocas épocas para saberlo.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>No significant movement at the newest epoch, but see the warnings.</source>
      <translation>Sin movimiento significativo en la última época, pero vea los avisos.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>{id} at {epoch} ({size:.1f} mm)</source>
      <translation>{id} en {epoch} ({size:.1f} mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Alarm: {points}.</source>
      <translation>Alarma: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Unconfirmed alarm: {points}. Measure again to confirm it.</source>
      <translation>Alarma sin confirmar: {points}. Mida de nuevo para confirmarla.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Warning: {points}.</source>
      <translation>Aviso: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Moved or moving: {points}.</source>
      <translation>Desplazados o en movimiento: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Jumps in the newest epochs: {points}.</source>
      <translation>Saltos en las últimas épocas: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Steps: {points}.</source>
      <translation>Escalones: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Accelerating: {points}.</source>
      <translation>Aceleran: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>A straight line does not fit: {points}.</source>
      <translation>No encaja una recta: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>No limits are set, so only a jump in the newest epoch raises an alarm.</source>
      <translation>No hay umbrales, así que solo un salto en la última época da alarma.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>{id} ({size:.1f} mm, {speed:.1f} {unit})</source>
      <translation>{id} ({size:.1f} mm, {speed:.1f} {unit})</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>The sigmas allow for serial correlation: 1.96 of them are the 95% interval.</source>
      <translation>Las sigmas tienen en cuenta la correlación temporal: 1,96 de ellas son el intervalo del 95%.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Displacements at each point's newest epoch.</source>
      <translation>Desplazamientos en la última época de cada punto.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Overview</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Newest epoch</source>
      <translation>Última época</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Charts</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>First epoch</source>
      <translation>Primera época</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>Annual term</source>
      <translation>Término anual</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>These are the worst {shown} of {count} points.</source>
      <translation>Estos son los peores {shown} de {count} puntos.</translation>
    </message>
    <message>
      <location filename="../engine/report/series.py" />
      <source>{caption} A straight line does not fit.</source>
      <translation>{caption} No encaja una recta.</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>95% confidence ellipse</source>
      <translation>Elipse de confianza del 95%</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>95% confidence</source>
      <translation>Confianza del 95%</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Displacement (mm)</source>
      <translation>Desplazamiento (mm)</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Length</source>
      <translation>Módulo</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Jump</source>
      <translation>Salto</translation>
    </message>
    <message>
      <location filename="../engine/report/series_drawings.py" />
      <source>Change of velocity</source>
      <translation>Cambio de velocidad</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Settings</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Software</source>
      <translation>Software</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>Inputs and settings</source>
      <translation>Entradas y opciones</translation>
    </message>
    <message>
      <location filename="../engine/report/settings.py" />
      <source>{name} ({count} rows)</source>
      <translation>{name} ({count} filas)</translation>
    </message>
    <message>
      <location filename="../engine/robust/assessment.py" />
      <source>Chi-square test of all outliers</source>
      <translation>Prueba ji cuadrado de todos los atípicos</translation>
    </message>
    <message>
      <location filename="../engine/robust/assessment.py" />
      <source>F test of all outliers</source>
      <translation>Prueba F de todos los atípicos</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>instrument height</source>
      <translation>altura de instrumento</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>target height</source>
      <translation>altura de prisma</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>antenna height</source>
      <translation>altura de antena</translation>
    </message>
    <message>
      <location filename="../engine/robust/causes.py" />
      <source>One wrong {height} at {point} explains {ids}: it seems to need a correction of {size:+.0f} mm.</source>
      <translation>Una {height} errónea en {point} explica {ids}: parece necesitar una corrección de {size:+.0f} mm.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>There is no redundancy: the coordinates are computed, but nothing was checked.</source>
      <translation>No hay redundancia: se calculan las coordenadas, pero no se comprobó nada.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>With {dof} degrees of freedom tau cannot exceed {bound:.2f}, so the tau test will miss even large blunders. Choose the automatic method.</source>
      <translation>Con {dof} grados de libertad tau no puede superar {bound:.2f}, así que la prueba tau no verá ni los errores grandes. Elija el método automático.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The given sigmas are too optimistic, and were multiplied for the search for blunders: {factors}.</source>
      <translation>Las sigmas dadas son demasiado optimistas y se multiplicaron para buscar errores groseros: {factors}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>Variance components, as factors on the sigmas: {factors}.</source>
      <translation>Componentes de varianza, como factores de las sigmas: {factors}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The group '{group}' scatters {ratio:.2g} times as much as the reported sigmas allow, so those of its points are too small. Correct its sigmas, or estimate variance components (Advanced).</source>
      <translation>El grupo '{group}' se dispersa {ratio:.2g} veces lo que admiten las sigmas de salida, así que las de sus puntos son demasiado pequeñas. Corrija sus sigmas o estime componentes de varianza (parámetros avanzados).</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>A sigma0 of {value:.0f} suggests sigmas in metres. They must be in mm.</source>
      <translation>Un sigma0 de {value:.0f} sugiere sigmas en metros. Deben ir en mm.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The sigmas are reported a priori, as asked, but the global test shows them to be too small.</source>
      <translation>Las sigmas se dan a priori, como se pidió, pero la prueba global muestra que son demasiado pequeñas.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>These directions are half a circle off, as in face two: {ids}. Mark them with 2 in a column 'face'.</source>
      <translation>Estas direcciones difieren media vuelta, como en círculo inverso: {ids}. Márquelas con 2 en una columna 'face'.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>{share:.0%} of the observations are outliers. So many point to a common fault: check the sigmas, the units, the frame and the fixed points.</source>
      <translation>El {share:.0%} de las observaciones son atípicas. Tantas apuntan a una causa común: revise las sigmas, las unidades, el marco y los puntos fijos.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The data cannot tell which of these is wrong: {cases}. Measure one of each set again.</source>
      <translation>Los datos no permiten saber cuál de estas es errónea: {cases}. Vuelva a medir una de cada conjunto.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>Nothing checks these observations, so a blunder in them goes straight into the coordinates: {ids}.</source>
      <translation>Nada controla estas observaciones, así que un error grosero en ellas pasa directamente a las coordenadas: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>Depending on which rival is wrong, these points may be off by up to {size:.1f} mm, far beyond their sigmas: {points}.</source>
      <translation>Según qué rival sea la errónea, estos puntos pueden desviarse hasta {size:.1f} mm, mucho más que sus sigmas: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>These points are barely determined, with sigmas up to {size:.2g} m: {points}.</source>
      <translation>Estos puntos apenas están determinados, con sigmas de hasta {size:.2g} m: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>These points end up to {size:.0f} m from their given coordinates: {points}. Check those, and the names.</source>
      <translation>Estos puntos acaban hasta a {size:.0f} m de sus coordenadas dadas: {points}. Revise estas y los nombres.</translation>
    </message>
    <message>
      <location filename="../engine/robust/cautions.py" />
      <source>The given coordinates of these control points do not fit: {points}.</source>
      <translation>Las coordenadas dadas de estos puntos de control no encajan: {points}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/comparison.py" />
      <source>Choose at least one method.</source>
      <translation>Elija al menos un método.</translation>
    </message>
    <message>
      <location filename="../engine/robust/comparison.py" />
      <source>Tuning constants belong to one method, so a comparison takes none.</source>
      <translation>Las constantes de sintonía son de un solo método, así que una comparación no las admite.</translation>
    </message>
    <message>
      <location filename="../engine/robust/comparison.py" />
      <source>{method} failed: {why}</source>
      <translation>{method} falló: {why}</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>The variance components and the set of outliers did not settle. Treat both with caution.</source>
      <translation>Las componentes de varianza y el conjunto de atípicos no se estabilizaron. Tómelos con cautela.</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>These groups have too little redundancy for a variance component: {groups}.</source>
      <translation>Estos grupos tienen muy poca redundancia para una componente de varianza: {groups}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>Several sets of outliers explain the data about equally well, and give different coordinates. Measure again at the points that have the most outliers.</source>
      <translation>Varios conjuntos de atípicos explican los datos casi igual de bien y dan coordenadas distintas. Vuelva a medir en los puntos con más atípicos.</translation>
    </message>
    <message>
      <location filename="../engine/robust/estimation.py" />
      <source>The set of outliers keeps changing with the coordinates, so there is no result. Run 'Check observations' to find the gross errors, and check the given coordinates.</source>
      <translation>El conjunto de atípicos no deja de cambiar con las coordenadas, así que no hay resultado. Busque los errores groseros con 'Comprobar observaciones' y revise las coordenadas dadas.</translation>
    </message>
    <message>
      <location filename="../engine/robust/l1.py" />
      <source>The linear programme of L1 was not solved. Choose the automatic method.</source>
      <translation>No se resolvió el programa lineal de L1. Elija el método automático.</translation>
    </message>
    <message>
      <location filename="../engine/robust/losses.py" />
      <source>The tuning constants do not suit this method. Give {count} above zero, in the order of its defaults: {defaults}</source>
      <translation>Las constantes de sintonía no sirven para este método. Dé {count} mayores que cero, en el orden de las predeterminadas: {defaults}</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>Simulated annealing</source>
      <translation>Recocido simulado</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>{name} takes at most {most} observations, and this network has {count}. Choose the automatic method.</source>
      <translation>{name} admite como máximo {most} observaciones, y esta red tiene {count}. Elija el método automático.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The robust scale (MAD) is {scale:.3g} times the given sigmas.</source>
      <translation>La escala robusta (MAD) es {scale:.3g} veces las sigmas dadas.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The least sum of absolute residuals, over their sigmas, is {value:.6g}.</source>
      <translation>La menor suma de residuos absolutos, divididos por sus sigmas, es {value:.6g}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>Trimming leaves out {count} observations, {share:.0%} of the redundancy.</source>
      <translation>El recorte excluye {count} observaciones, el {share:.0%} de la redundancia.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>Tuning constants: {constants}. Source: {source}.</source>
      <translation>Constantes de sintonía: {constants}. Fuente: {source}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The objective is {annealed:.6g} by simulated annealing, and {reweighted:.6g} by reweighting alone.</source>
      <translation>La función objetivo vale {annealed:.6g} con recocido simulado y {reweighted:.6g} solo con reponderación.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>The objective is {value:.6g}.</source>
      <translation>La función objetivo vale {value:.6g}.</translation>
    </message>
    <message>
      <location filename="../engine/robust/methods.py" />
      <source>{name}: this method has no use for that setting.</source>
      <translation>{name}: este método no usa esa opción.</translation>
    </message>
    <message>
      <location filename="../engine/robust/reweighting.py" />
      <source>Reweighting did not settle, so there is no result. Choose the automatic method, the robust scale, or a larger tuning constant.</source>
      <translation>La reponderación no se estabilizó, así que no hay resultado. Elija el método automático, la escala robusta o una constante de sintonía mayor.</translation>
    </message>
    <message>
      <location filename="../engine/robust/rivals.py" />
      <source>Rivals were looked for only for the {count} outliers that are most in doubt.</source>
      <translation>Solo se buscaron rivales para los {count} atípicos más dudosos.</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Kind</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Severity</source>
      <translation>Gravedad</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Misclosure</source>
      <translation>Error de cierre</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Tolerance</source>
      <translation>Tolerancia</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Misclosure over tolerance</source>
      <translation>Error de cierre entre tolerancia</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Suspects</source>
      <translation>Sospechosas</translation>
    </message>
    <message>
      <location filename="../engine/screening/findings.py" />
      <source>Finding</source>
      <translation>Hallazgo</translation>
    </message>
    <message>
      <location filename="../engine/screening/names.py" />
      <source>its observations fit that point</source>
      <translation>sus observaciones encajan con ese punto</translation>
    </message>
    <message>
      <location filename="../engine/screening/names.py" />
      <source>the names are nearly the same</source>
      <translation>los nombres son casi iguales</translation>
    </message>
    <message>
      <location filename="../engine/screening/names.py" />
      <source>'{name}' may be a misspelling of '{other}': {reason}.</source>
      <translation>'{name}' puede ser una errata de '{other}': {reason}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/screen.py" />
      <source>The checks found nothing.</source>
      <translation>Las comprobaciones no encontraron nada.</translation>
    </message>
    <message>
      <location filename="../engine/screening/screen.py" />
      <source>Errors: {errors}. Warnings: {warnings}.</source>
      <translation>Errores: {errors}. Avisos: {warnings}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/screen.py" />
      <source>{count} misclosures were tested, which cover {covered} of {total} observations. Only an adjustment tests all that can be tested.</source>
      <translation>Se probaron {count} cierres, que cubren {covered} de {total} observaciones. Solo un ajuste prueba todo lo que puede probarse.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>Neither observations nor control join the points {points} to the main part of the network. Look for a missing observation, or for one point with two names.</source>
      <translation>Ni las observaciones ni el control unen los puntos {points} a la parte principal de la red. Busque una observación que falte o un punto con dos nombres.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>Two positions of {id} fit. Give rough coordinates, or add an observation.</source>
      <translation>Encajan dos posiciones de {id}. Dé coordenadas aproximadas o añada una observación.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>The position of {id} is not determined. Check its name, or add observations.</source>
      <translation>La posición de {id} no está determinada. Revise su nombre o añada observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/screening/structure.py" />
      <source>The height of {id} is not determined. Check its name, or add observations.</source>
      <translation>La altura de {id} no está determinada. Revise su nombre o añada observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Repeated observations</source>
      <translation>Observaciones repetidas</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Reciprocal observations</source>
      <translation>Observaciones recíprocas</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Angles at one station</source>
      <translation>Ángulos en una estación</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Levelling loop</source>
      <translation>Anillo de nivelación</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Baseline loop</source>
      <translation>Anillo de líneas base</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>Line between control points</source>
      <translation>Línea entre puntos de control</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{subject}, {points}: the misclosure is {misclosure:.2f} {unit}, and the tolerance {tolerance:.2f}.</source>
      <translation>{subject}, {points}: el error de cierre es {misclosure:.2f} {unit}, y la tolerancia {tolerance:.2f}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{finding} Check {ids}.</source>
      <translation>{finding} Revise {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{finding} Other checks that fail with them: {count}.</source>
      <translation>{finding} Otras comprobaciones que fallan con ellas: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/screening/tolerances.py" />
      <source>{subject}: the {count} misclosures are typically {scale:.1f} times as large as the sigmas predict. Either the sigmas are too small, or a unit or constant is wrong. The tolerances are widened by that factor.</source>
      <translation>{subject}: los {count} errores de cierre suelen ser {scale:.1f} veces lo que predicen las sigmas. O las sigmas son demasiado pequeñas, o hay una unidad o constante errónea. Las tolerancias se amplían por ese factor.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The significance level of a series must be above 0 and below 0.5.</source>
      <translation>El nivel de significación de una serie debe ser mayor que 0 y menor que 0,5.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>No point has a value in any epoch.</source>
      <translation>Ningún punto tiene valor en ninguna época.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points have no value in any epoch, and are left out: {ids}.</source>
      <translation>Estos puntos no tienen valor en ninguna época y se excluyen: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points are in one epoch only, and have no trend: {ids}.</source>
      <translation>Estos puntos están en una sola época y no tienen tendencia: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points are missing from the newest epochs, so their state is old: {ids}.</source>
      <translation>Estos puntos faltan en las últimas épocas, así que su estado es antiguo: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points have no sigmas and too few epochs to estimate them: {ids}. Movement cannot be tested, and whatever is over a limit raises an unconfirmed alarm. Give sigmas.</source>
      <translation>Estos puntos no tienen sigmas ni épocas suficientes para estimarlas: {ids}. No puede probarse el movimiento, y todo lo que supere un umbral da una alarma sin confirmar. Indique sigmas.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points scatter more than their sigmas allow, so the sigmas are raised to match: {ids}.</source>
      <translation>Estos puntos se dispersan más de lo que admiten sus sigmas, que se aumentan en consecuencia: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The first epoch of these points is off the course of the later ones: {ids}. Either they moved just after it, or it is wrong, and with it all their displacements.</source>
      <translation>La primera época de estos puntos se aparta del curso de las posteriores: {ids}. O se movieron justo después, o es errónea y con ella todos sus desplazamientos.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The series spans {days:.3g} days, but velocities are in mm a year.</source>
      <translation>La serie abarca {days:.3g} días, pero las velocidades van en mm al año.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>A straight line does not fit these points: {ids}. Their trend is only an average: do not extrapolate it, and see the current speed and the chart.</source>
      <translation>Una recta no encaja con estos puntos: {ids}. Su tendencia es solo un promedio: no la extrapole, y vea la velocidad actual y el gráfico.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points move with the seasons: {ids}. Turn on the annual term (ANNUAL).</source>
      <translation>Estos puntos se mueven con las estaciones: {ids}. Active el término anual (ANNUAL).</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>No annual term is fitted to these points: {ids}. It needs 8 dated epochs, in different seasons of at least a year.</source>
      <translation>No se ajusta término anual a estos puntos: {ids}. Necesita 8 épocas fechadas, en distintas estaciones de al menos un año.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points are over their alarm limit, but not significantly displaced, and raise no alarm: {ids}. The measurements are too coarse for that limit.</source>
      <translation>Estos puntos superan su umbral de alarma, pero su desplazamiento no es significativo y no dan alarma: {ids}. Las medidas son demasiado burdas para ese umbral.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>These points have no values along the axes that the limits are for (LIMIT_AXES): {ids}.</source>
      <translation>Estos puntos no tienen valores en los ejes a los que se aplican los umbrales (LIMIT_AXES): {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The warning limit of these points is above their alarm limit: {ids}.</source>
      <translation>El umbral de aviso de estos puntos supera su umbral de alarma: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/series/analysis.py" />
      <source>The epochs give no time, so the limits on velocity are taken as mm per epoch.</source>
      <translation>Las épocas no dan un tiempo, así que los umbrales de velocidad se toman en mm por época.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>The column '{column}' is taken as dz, with its own sign.</source>
      <translation>La columna '{column}' se toma como dz, con su propio signo.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>'Column names' says {name}={column}, but '{name}' is none of ours.</source>
      <translation>'Nombres de columnas' dice {name}={column}, pero '{name}' no es uno de los nuestros.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>Choose from {names}.</source>
      <translation>Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>'Column names' says {name}={column}, but no table has that column.</source>
      <translation>'Nombres de columnas' dice {name}={column}, pero ninguna tabla tiene esa columna.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>{layer} has no header, and its columns do not tell what they are. Give their numbers under Advanced, in 'Column names', such as: id=1, epoch=2, z=5</source>
      <translation>{layer} no tiene cabecera, y sus columnas no revelan qué son. Dé sus números en los parámetros avanzados, en 'Nombres de columnas', por ejemplo: id=1, epoch=2, z=5</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>{layer} has no header, so its columns are taken as {columns}. If that is wrong, give their numbers in 'Column names'.</source>
      <translation>{layer} no tiene cabecera, así que sus columnas se toman como {columns}. Si no es así, dé sus números en 'Nombres de columnas'.</translation>
    </message>
    <message>
      <location filename="../engine/series/columns.py" />
      <source>The first row of {layer} is: {cells}.</source>
      <translation>La primera fila de {layer} es: {cells}.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>Dates such as {date} are read as {order}.</source>
      <translation>Las fechas como {date} se leen como {order}.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>The epoch '{text}' is no date of the calendar. Correct it, or set the order of day and month (DATE_ORDER) to the one that the dates are written in.</source>
      <translation>La época '{text}' no es una fecha del calendario. Corríjala o ponga el orden de día y mes (DATE_ORDER) en que están escritas las fechas.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>Some epochs state a time zone and some do not. Those that do not are taken as UTC.</source>
      <translation>Unas épocas indican zona horaria y otras no. Las que no, se toman como UTC.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>The epochs state a time zone, and are given in UTC.</source>
      <translation>Las épocas indican zona horaria y se dan en UTC.</translation>
    </message>
    <message>
      <location filename="../engine/series/dates.py" />
      <source>The epoch '{text}' may be {one:%Y-%m-%d} or {another:%Y-%m-%d}, and no other epoch tells which. Set the order of day and month (DATE_ORDER), or write the dates as YYYY-MM-DD.</source>
      <translation>La época '{text}' puede ser {one:%Y-%m-%d} o {another:%Y-%m-%d}, y ninguna otra lo aclara. Indique el orden de día y mes (DATE_ORDER) o escriba las fechas como AAAA-MM-DD.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>These epochs have the same time as another that is written differently, and count as one with it: {epochs}.</source>
      <translation>Estas épocas tienen el mismo instante que otra escrita de otro modo, y cuentan con ella como una: {epochs}.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>An epoch is empty. Give every row its date, time or label.</source>
      <translation>Hay una época vacía. Dé a cada fila su fecha, hora o etiqueta.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epoch '{text}' is no date, though '{other}' is. Write every epoch as a date, or set the kind of epochs (EPOCH_KIND) to labels.</source>
      <translation>La época '{text}' no es una fecha, aunque '{other}' sí. Escriba todas las épocas como fechas o ponga la clase de épocas (EPOCH_KIND) en etiquetas.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epochs are times without a date, and are all taken to be on one day.</source>
      <translation>Las épocas son horas sin fecha y se toman todas en un mismo día.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>Epochs such as '{text}' are read as years; a whole year stands for 1 January. If they are something else, set the kind of epochs (EPOCH_KIND).</source>
      <translation>Las épocas como '{text}' se leen como años; un año entero equivale al 1 de enero. Si son otra cosa, indique la clase de épocas (EPOCH_KIND).</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epochs are numbers without a unit, so velocities are in mm per unit of those numbers, not in mm a year. If they are days, hours or seconds, set the kind of epochs (EPOCH_KIND).</source>
      <translation>Las épocas son números sin unidad, así que las velocidades van en mm por unidad de esos números, no en mm al año. Si son días, horas o segundos, indique la clase de épocas (EPOCH_KIND).</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epoch '{text}' is no Modified Julian Date. Check EPOCH_KIND.</source>
      <translation>La época '{text}' no es una fecha juliana modificada. Revise EPOCH_KIND.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epoch '{text}' is not a number. Correct it, or set the kind of epochs (EPOCH_KIND) to automatic.</source>
      <translation>La época '{text}' no es un número. Corríjala o ponga la clase de épocas (EPOCH_KIND) en automático.</translation>
    </message>
    <message>
      <location filename="../engine/series/epochs.py" />
      <source>The epochs are labels that give no time, so they are taken as evenly spaced and velocities are in mm per epoch, not in mm a year. Their order is {order}. If that is wrong, use dates or set the kind of epochs (EPOCH_KIND).</source>
      <translation>Las épocas son etiquetas que no dan un tiempo, así que se toman como equiespaciadas y las velocidades van en mm por época, no en mm al año. Su orden es {order}. Si no es así, use fechas o indique la clase de épocas (EPOCH_KIND).</translation>
    </message>
    <message>
      <location filename="../engine/series/limits.py" />
      <source>A limit is a size, without a sign.</source>
      <translation>Un umbral es una magnitud, sin signo.</translation>
    </message>
    <message>
      <location filename="../engine/series/limits.py" />
      <source>An earlier row gives this point another limit. Give it one.</source>
      <translation>Una fila anterior da otro umbral a este punto. Asígnele solo uno.</translation>
    </message>
    <message>
      <location filename="../engine/series/limits.py" />
      <source>The unit in the header is not known. Write for instance [mm] or [mm/year].</source>
      <translation>La unidad de la cabecera es desconocida. Escriba, por ejemplo, [mm] o [mm/year].</translation>
    </message>
    <message>
      <location filename="../engine/series/model.py" />
      <source>The array {name} must have the shape {shape}.</source>
      <translation>La matriz {name} debe tener la forma {shape}.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these are not enabled, and are left out.</source>
      <translation>no están activas y se excluyen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>Give the point a name.</source>
      <translation>Dé un nombre al punto.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these have no value, and are left out.</source>
      <translation>no tienen valor y se excluyen.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>{layer}: not using the columns {columns}.</source>
      <translation>{layer}: no se usan las columnas {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>{place}, column {column}:</source>
      <translation>{place}, columna {column}:</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>Row {row} has the same point and epoch, with other values. Remove one, or add the time of day.</source>
      <translation>La fila {row} tiene el mismo punto y época, con otros valores. Quite una o añada la hora.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these repeat an earlier row, and are read once.</source>
      <translation>repiten una fila anterior y se leen una vez.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>A sigma must be above zero, and of a size that a survey can have.</source>
      <translation>Una sigma debe ser mayor que cero y de un tamaño posible en topografía.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>{layer}: the sigmas are read as mm, but are so small that they may be metres. If so, add [m] to their headers.</source>
      <translation>{layer}: las sigmas se leen en mm, pero son tan pequeñas que pueden ser metros. En tal caso, añada [m] a sus cabeceras.</translation>
    </message>
    <message>
      <location filename="../engine/series/reading.py" />
      <source>these lack a sigma, and take the median of their point's, or else its scatter.</source>
      <translation>carecen de sigma y toman la mediana de las de su punto o, si no, su dispersión.</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Unconfirmed</source>
      <translation>Sin confirmar</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>mm/year</source>
      <translation>mm/año</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>mm/epoch</source>
      <translation>mm/época</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Valid until</source>
      <translation>Válido hasta</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Trend {axis} (mm)</source>
      <translation>Tendencia {axis} (mm)</translation>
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
      <translation>Acimut (°)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Moving</source>
      <translation>En movimiento</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>A line fits</source>
      <translation>Encaja una recta</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Acceleration {axis} ({unit}²)</source>
      <translation>Aceleración {axis} ({unit}²)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>σ a{axis} ({unit}²)</source>
      <translation>σ a{axis} ({unit}²)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Annual amplitude {axis} (mm)</source>
      <translation>Amplitud anual {axis} (mm)</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Steps</source>
      <translation>Escalones</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Moved since</source>
      <translation>Desplazado desde</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Event</source>
      <translation>Evento</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Speed before ({unit})</source>
      <translation>Velocidad antes ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Speed after ({unit})</source>
      <translation>Velocidad después ({unit})</translation>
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
      <translation>Velocidad actual ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/series/sheets.py" />
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has a CRS of its own, which is the one used.</source>
      <translation>{layer} tiene su propio SRC, que es el que se usa.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has no coordinates (x, y, z) and no displacements (dx, dy, dz); it has {columns}. Name them under Advanced, in 'Column names', such as: z=its name</source>
      <translation>{layer} no tiene coordenadas (x, y, z) ni desplazamientos (dx, dy, dz); tiene {columns}. Nómbrelos en los parámetros avanzados, en 'Nombres de columnas', por ejemplo: z=su nombre</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer}: the coordinates are analysed, not dx, dy and dz.</source>
      <translation>{layer}: se analizan las coordenadas, no dx, dy y dz.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer}: {axes} never change, and only place the points.</source>
      <translation>{layer}: {axes} nunca cambian y solo sitúan los puntos.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>It is too large for any survey. Correct it.</source>
      <translation>Es demasiado grande para cualquier levantamiento. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The displacements are read as mm, but they change so little that they may be metres.</source>
      <translation>Los desplazamientos se leen en mm, pero cambian tan poco que pueden ser metros.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values start at zero and change by about {change:.2g} from one epoch to the next, so they are read as displacements in {unit}.</source>
      <translation>Los valores empiezan en cero y cambian unos {change:.2g} de una época a la siguiente, así que se leen como desplazamientos en {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} states a unit of its own, which is the one used.</source>
      <translation>{layer} indica su propia unidad, que es la que se usa.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>If that is wrong, set the unit of the values (VALUE_UNIT).</source>
      <translation>Si no es así, indique la unidad de los valores (VALUE_UNIT).</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values are read in {unit}.</source>
      <translation>Los valores se leen en {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has no CRS; x and y are read as degrees on WGS 84.</source>
      <translation>{layer} no tiene SRC; x e y se leen como grados en WGS 84.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values cannot be degrees in the CRS of {layer}. Check both.</source>
      <translation>Los valores no pueden ser grados en el SRC de {layer}. Revise ambos.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>The values are read as coordinates, but they change so much that they may be mm.</source>
      <translation>Los valores se leen como coordenadas, pero cambian tanto que pueden ser mm.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} seems to hold geocentric coordinates, so z is not up. Set its CRS.</source>
      <translation>{layer} parece tener coordenadas geocéntricas, así que z no es la vertical. Indique su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>{layer} has longitudes and latitudes by name, but their values cannot be degrees. Set the unit of the values (VALUE_UNIT).</source>
      <translation>{layer} tiene longitudes y latitudes por su nombre, pero sus valores no pueden ser grados. Indique la unidad de los valores (VALUE_UNIT).</translation>
    </message>
    <message>
      <location filename="../engine/series/values.py" />
      <source>That is no latitude. Check the CRS.</source>
      <translation>Eso no es una latitud. Revise el SRC.</translation>
    </message>
    <message>
      <location filename="../engine/table.py" />
      <source>{layer} is given twice, and is read once.</source>
      <translation>{layer} se da dos veces y se lee una.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer} has no column '{column}'; it has {columns}. Rename the right one, or name it under Advanced, in 'Column names': {column}=its name</source>
      <translation>{layer} no tiene la columna '{column}'; tiene {columns}. Cambie el nombre de la correcta o indíquela en los parámetros avanzados, en 'Nombres de columnas': {column}=su nombre</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}, column {column}: the spaces around {names} are ignored.</source>
      <translation>{layer}, columna {column}: se ignoran los espacios alrededor de {names}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}, column {column}: names such as {names} are stored as numbers, so 10.1 and 10.10 are the same. Store them as text.</source>
      <translation>{layer}, columna {column}: nombres como {names} están guardados como números, así que 10.1 y 10.10 son lo mismo. Guárdelos como texto.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>It is not known. Is it '{near}'? Choose from {words}.</source>
      <translation>No se conoce. ¿Es '{near}'? Elija entre {words}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>It is not known. Choose from {words}.</source>
      <translation>No se conoce. Elija entre {words}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>It is not a number. Correct it, or empty the cell.</source>
      <translation>No es un número. Corríjalo o vacíe la celda.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>Its mark may set off decimals or thousands, as the table also uses the other. Use one only.</source>
      <translation>Su signo puede separar decimales o miles, pues la tabla usa también el otro. Use solo uno.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}: the header '{column}' states no unit that is known, so the usual unit is taken.</source>
      <translation>{layer}: la cabecera '{column}' no indica ninguna unidad conocida, así que se toma la habitual.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}: the header '{column}' states a unit that this column cannot have. Convert the values, or correct the header.</source>
      <translation>{layer}: la cabecera '{column}' indica una unidad que esta columna no puede tener. Convierta los valores o corrija la cabecera.</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{place}, column {column}: {found}. {problem}</source>
      <translation>{place}, columna {column}: {found}. {problem}</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>empty</source>
      <translation>vacía</translation>
    </message>
    <message>
      <location filename="../engine/tables/cells.py" />
      <source>{layer}, rows {rows}: {problem}</source>
      <translation>{layer}, filas {rows}: {problem}</translation>
    </message>
    <message>
      <location filename="../engine/tables/coordinates.py" />
      <source>the geometry is used, and it differs from the columns x and y.</source>
      <translation>se usa la geometría, que difiere de las columnas x e y.</translation>
    </message>
    <message>
      <location filename="../engine/tables/coordinates.py" />
      <source>{layer}: the column '{column}' is converted to the unit of the CRS, or to metres if there is none. The results are in that unit.</source>
      <translation>{layer}: la columna '{column}' se convierte a la unidad del SRC, o a metros si no lo hay. Los resultados van en esa unidad.</translation>
    </message>
    <message>
      <location filename="../engine/tables/coordinates.py" />
      <source>{layer}: the column '{column}' holds degrees, but the points have no geographic CRS. Choose one under Advanced, such as EPSG:4326.</source>
      <translation>{layer}: la columna '{column}' contiene grados, pero los puntos no tienen un SRC geográfico. Elija uno en los parámetros avanzados, como EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>Name two different observations.</source>
      <translation>Nombre dos observaciones distintas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>Give a number between -1 and 1.</source>
      <translation>Dé un número entre -1 y 1.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>This pair already has another correlation. Remove one of the two.</source>
      <translation>Este par ya tiene otra correlación. Quite una de las dos.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>No observation has this id. A vector's components are ID.x, ID.y and ID.z.</source>
      <translation>Ninguna observación tiene este id. Las componentes de un vector son ID.x, ID.y e ID.z.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>Several observations have this id. Make their ids distinct.</source>
      <translation>Varias observaciones tienen este id. Haga que sean distintos.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>{layer} ties {count} observations into one correlated block, and at most {most} can be. Remove the weakest correlations.</source>
      <translation>{layer} liga {count} observaciones en un solo bloque correlado, y el máximo es {most}. Quite las correlaciones más débiles.</translation>
    </message>
    <message>
      <location filename="../engine/tables/correlations.py" />
      <source>{layer}, column correlation: the correlations among {ids} contradict each other (their matrix is not positive definite), at the latest with {id}. Check their signs, and give them more digits.</source>
      <translation>{layer}, columna correlation: las correlaciones entre {ids} se contradicen (su matriz no es definida positiva), como tarde con {id}. Revise sus signos y deles más cifras.</translation>
    </message>
    <message>
      <location filename="../engine/tables/entries.py" />
      <source>This row's covariance matrix is not positive definite. Check that cxx to czz are in m², in the right columns, with enough digits, and that they are covariances rather than correlations.</source>
      <translation>La matriz de covarianzas de esta fila no es definida positiva. Compruebe que cxx a czz están en m², en las columnas correctas y con cifras suficientes, y que son covarianzas y no correlaciones.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>Readings in face two, turned to face one: {count}.</source>
      <translation>Lecturas en círculo inverso, pasadas a directo: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>Directions such as {ids} differ widely from an earlier one of their set to the same target. If the circle was turned between rounds, number the rounds in a column 'set'.</source>
      <translation>Direcciones como {ids} difieren mucho de otra anterior de su vuelta al mismo punto. Si se giró el limbo entre series, numérelas en una columna 'set'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>collimation</source>
      <translation>colimación</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>index</source>
      <translation>índice</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>The two faces of {ids} disagree, so they are adjusted apart and the wrong one can be found.</source>
      <translation>Los dos círculos de {ids} discrepan, así que se ajustan por separado para poder encontrar el erróneo.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faces.py" />
      <source>The {name} error is {error:.2f} {unit}, from {count} pairs of faces. The most unusual difference between faces is {largest:.2f} {unit}, at {id}.</source>
      <translation>El error de {name} es {error:.2f} {unit}, según {count} pares de círculos. La diferencia entre círculos más inusual es {largest:.2f} {unit}, en {id}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faults.py" />
      <source>There are {count} more faults.</source>
      <translation>Hay {count} fallos más.</translation>
    </message>
    <message>
      <location filename="../engine/tables/faults.py" />
      <source>{layer}, row {row} ({id})</source>
      <translation>{layer}, fila {row} ({id})</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>{layer}: an empty station continues the set-up above it.</source>
      <translation>{layer}: una estación vacía continúa el estacionamiento anterior.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>{layer}: each return to a station is a new set-up, with its own orientation.</source>
      <translation>{layer}: cada regreso a una estación es un nuevo estacionamiento, con su propia desorientación.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>{layer}: '{column}' is not used in rows that have a baseline, or a slope distance and a zenith angle, since it follows from those.</source>
      <translation>{layer}: '{column}' no se usa en las filas con línea base, o con distancia geométrica y ángulo cenital, pues se deduce de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>the back sight is not used, and '{column}' is read as a direction. If it counts from the back sight, rename it to 'angle'.</source>
      <translation>no se usa la visual de espalda, y '{column}' se lee como dirección. Si cuenta desde la espalda, cámbiele el nombre a 'angle'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/field_book.py" />
      <source>both a direction and an azimuth are used. If the azimuth was only computed, remove its column.</source>
      <translation>se usan una dirección y un acimut. Si el acimut solo se calculó, quite su columna.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the header is in row {row}; what stands above it is skipped.</source>
      <translation>{layer}: la cabecera está en la fila {row}; se omite lo que hay encima.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the columns {columns} could each be '{name}'. Rename one, or say which it is under Advanced, in 'Column names': {name}={first}</source>
      <translation>{layer}: cualquiera de las columnas {columns} podría ser '{name}'. Cambie el nombre de una o diga cuál es en los parámetros avanzados, en 'Nombres de columnas': {name}={first}</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the name of the column '{column}' is cut off, and could mean {names}. Say which under Advanced, in 'Column names': {first}={column}</source>
      <translation>{layer}: el nombre de la columna '{column}' está truncado y podría significar {names}. Diga cuál en los parámetros avanzados, en 'Nombres de columnas': {first}={column}</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>'Column names' must be pairs such as from=Stand, to=Ziel, but it is '{text}'.</source>
      <translation>'Nombres de columnas' debe contener pares como from=Base, to=Visado, pero es '{text}'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: using the columns {columns}.</source>
      <translation>{layer}: se usan las columnas {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/headers.py" />
      <source>{layer}: the column '{column}' is not used. If it is '{name}', rename it.</source>
      <translation>{layer}: no se usa la columna '{column}'. Si es '{name}', cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../engine/tables/measures.py" />
      <source>As ddd.mmss it has 60 or more minutes or seconds. Is the angle unit decimal degrees, or gon?</source>
      <translation>Como ddd.mmss tiene 60 o más minutos o segundos. ¿La unidad angular son grados decimales o gonios?</translation>
    </message>
    <message>
      <location filename="../engine/tables/measures.py" />
      <source>Minutes and seconds must be below 60, and a quadrant bearing at most 90 degrees. If it is in gon, write it as a decimal number.</source>
      <translation>Los minutos y segundos deben ser menores de 60, y un rumbo por cuadrantes de 90 grados como máximo. Si está en gonios, escríbalo como número decimal.</translation>
    </message>
    <message>
      <location filename="../engine/tables/measures.py" />
      <source>It is not an angle. Write a number, or for instance 12-34-56.7.</source>
      <translation>No es un ángulo. Escriba un número o, por ejemplo, 12-34-56.7.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>{layer} is no table of observations: it has the columns {columns}. It needs 'type', 'from', 'to' and 'value'; or 'from', 'to' and some of 'hz', 'v', 'sd', 'hd', 'dh', 'dx'; or 'id' with coordinates and their sigmas. Rename its columns, or name them under Advanced, in 'Column names'.</source>
      <translation>{layer} no es una tabla de observaciones: tiene las columnas {columns}. Necesita 'type', 'from', 'to' y 'value'; o 'from', 'to' y algunas de 'hz', 'v', 'sd', 'hd', 'dh', 'dx'; o 'id' con coordenadas y sus sigmas. Cambie el nombre de sus columnas o indíquelas en los parámetros avanzados, en 'Nombres de columnas'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>these are disabled and unreadable, and are skipped.</source>
      <translation>están desactivadas, son ilegibles y se omiten.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>The row has no reading. Give one, or disable it.</source>
      <translation>La fila no tiene lectura. Indique una o desactívela.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>One sigma cannot serve angles and distances. Use sigma_hz, sigma_v, sigma_sd and sigma_hd.</source>
      <translation>Una sigma no puede valer para ángulos y distancias. Use sigma_hz, sigma_v, sigma_sd y sigma_hd.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>these have no coordinate with a sigma, and are skipped.</source>
      <translation>no tienen ninguna coordenada con sigma y se omiten.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>Name the point.</source>
      <translation>Nombre el punto.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>An observation cannot join a point to itself.</source>
      <translation>Una observación no puede unir un punto consigo mismo.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>This type has no such point. Check the type, and that the cells are in their columns.</source>
      <translation>Este tipo no tiene tal punto. Revise el tipo y que las celdas estén en sus columnas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>'{column}' is empty, and is taken as 0.</source>
      <translation>'{column}' está vacía y se toma como 0.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>'{column}' is over 50 m. Is it in metres?</source>
      <translation>'{column}' supera los 50 m. ¿Está en metros?</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>a height difference runs from mark to mark; hi and ht are not used.</source>
      <translation>un desnivel va de señal a señal; hi y ht no se usan.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>Give the observed value, or disable the row.</source>
      <translation>Dé el valor observado o desactive la fila.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>A distance must be above zero.</source>
      <translation>Una distancia debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>A zenith angle counts from straight up, and cannot be negative. Convert elevation angles.</source>
      <translation>Un ángulo cenital cuenta desde la vertical y no puede ser negativo. Convierta los ángulos de elevación.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>A length must be above zero.</source>
      <translation>Una longitud debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/tables/observations.py" />
      <source>the value is in feet, but '{column}' in metres. For feet, name it '{column} [ft]'.</source>
      <translation>el valor está en pies, pero '{column}' en metros. Para pies, llámela '{column} [ft]'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>Give both x and y, or neither.</source>
      <translation>Dé x e y, o ninguna de las dos.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>No geoid is so far from its ellipsoid. Give metres.</source>
      <translation>Ningún geoide dista tanto de su elipsoide. Indique metros.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>No plumb line is so deflected. Give arc-seconds.</source>
      <translation>Ninguna vertical se desvía tanto. Indique segundos de arco.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>Row {row} has the same id, with other coordinates or another role. Remove or rename one of them.</source>
      <translation>La fila {row} tiene el mismo id, con otras coordenadas u otro rol. Quite una o cámbiele el nombre.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>these repeat an earlier point, and are read once.</source>
      <translation>repiten un punto anterior y se leen una vez.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>A weighted point needs coordinates.</source>
      <translation>Un punto ponderado necesita coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>A weighted point needs its sigmas, in mm.</source>
      <translation>Un punto ponderado necesita sus sigmas, en mm.</translation>
    </message>
    <message>
      <location filename="../engine/tables/points.py" />
      <source>these weighted points are free along the axes that have no sigma.</source>
      <translation>estos puntos ponderados quedan libres en los ejes sin sigma.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>An angle needs deg, gon, dms or rad.</source>
      <translation>Un ángulo necesita deg, gon, dms o rad.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>these angles are read as degrees, minutes and seconds, but their sigmas and residuals are mgon.</source>
      <translation>estos ángulos se leen como grados, minutos y segundos, pero sus sigmas y residuos van en mgon.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>That is more than a full circle in radians. Is the angle unit degrees, or gon?</source>
      <translation>Es más de una vuelta completa en radianes. ¿La unidad angular son grados o gonios?</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>That is more than a full circle in degrees. Is the angle unit gon?</source>
      <translation>Es más de una vuelta completa en grados. ¿La unidad angular son gonios?</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>That is more than a full circle. Correct the value or its unit.</source>
      <translation>Es más de una vuelta completa. Corrija el valor o su unidad.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>A variance must be above zero.</source>
      <translation>Una varianza debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/tables/quantities.py" />
      <source>sigmas and covariances differ; the latter count.</source>
      <translation>las sigmas y las covarianzas difieren; valen estas últimas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>There are no observations. Choose one or more observation tables.</source>
      <translation>No hay observaciones. Elija una o más tablas de observaciones.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer} has no rows.</source>
      <translation>{layer} no tiene filas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>The observation tables have no rows. Check their filters and selections.</source>
      <translation>Las tablas de observaciones no tienen filas. Revise sus filtros y selecciones.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer} has a CRS of its own, {crs}, so the parameter CRS is not used.</source>
      <translation>{layer} tiene su propio SRC, {crs}, así que no se usa el parámetro CRS.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer}: the epochs are the times of single pointings, and do not divide sets.</source>
      <translation>{layer}: las épocas son las horas de punterías sueltas y no dividen las vueltas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{layer} holds several epochs ({epochs}), which are adjusted as one. If points may have moved between them, filter the layer, or use 'Monitor many epochs'.</source>
      <translation>{layer} contiene varias épocas ({epochs}), que se ajustan como una. Si los puntos pueden haberse movido entre ellas, filtre la capa o use 'Auscultar muchas épocas'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>New points, which only the observations name: {ids}.</source>
      <translation>Puntos nuevos, que solo nombran las observaciones: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>GNSS sigmas are multiplied by {factor:g} and raised to at least {floor:g} mm; correlations are kept.</source>
      <translation>Las sigmas GNSS se multiplican por {factor:g} y se elevan al menos a {floor:g} mm; las correlaciones se conservan.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>The instrument parameters give a sigma of zero. Raise them under Advanced.</source>
      <translation>Los parámetros del instrumento dan una sigma nula. Auméntelos en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>distances {mm:g} mm + {ppm:g} ppm</source>
      <translation>distancias {mm:g} mm + {ppm:g} ppm</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>angle readings {seconds:g}″</source>
      <translation>lecturas angulares {seconds:g}″</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>levelling {mm:g} mm per root km</source>
      <translation>nivelación {mm:g} mm por raíz de km</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>baselines and coordinates {mm:g} mm + {ppm:g} ppm</source>
      <translation>líneas base y coordenadas {mm:g} mm + {ppm:g} ppm</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>{count} observations have no sigma, and take the instrument parameters: {uses}. Check under Advanced that these suit your equipment.</source>
      <translation>{count} observaciones no tienen sigma y toman los parámetros del instrumento: {uses}. Compruebe en los parámetros avanzados que corresponden a su equipo.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>These height differences have neither a sigma nor a length, and count as 1 km long: {ids}.</source>
      <translation>Estos desniveles no tienen sigma ni longitud, y cuentan como de 1 km: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/reading.py" />
      <source>The levelled lengths look like kilometres. They are in metres, unless the header says 'length [km]'.</source>
      <translation>Las longitudes niveladas parecen kilómetros. Van en metros, salvo que la cabecera diga 'length [km]'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>These ids differ only in case or spaces, and are taken as different points: {ids}.</source>
      <translation>Estos id difieren solo en mayúsculas o espacios, y se toman como puntos distintos: {ids}.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>The ids {ids} have unreadable letters. Set the layer's encoding, or save it as UTF-8.</source>
      <translation>Los id {ids} tienen letras ilegibles. Indique la codificación de la capa o guárdela como UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the column '{column}' is not used, so its points are free. To hold points, name the column 'role' and write 'fixed' in it.</source>
      <translation>{layer}: no se usa la columna '{column}', así que sus puntos son libres. Para fijar puntos, llame 'role' a la columna y escriba 'fixed' en ella.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the sigmas {columns} are taken along dx, dy and dz. For geocentric baselines that is not east, north and up; give their covariances instead.</source>
      <translation>{layer}: las sigmas {columns} se toman según dx, dy y dz. En líneas base geocéntricas eso no es este, norte y vertical; dé en su lugar sus covarianzas.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: several observations have the id {ids}. All are used; tell them apart by their row.</source>
      <translation>{layer}: varias observaciones tienen el id {ids}. Se usan todas; distíngalas por su fila.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: sigmas such as {sigma:.2g} mm look like metres. Sigmas are in mm, unless the header says 'sigma [m]'.</source>
      <translation>{layer}: sigmas como {sigma:.2g} mm parecen metros. Las sigmas van en mm, salvo que la cabecera diga 'sigma [m]'.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: sigmas such as {sigma:.0f} mm are very large. Check their unit.</source>
      <translation>{layer}: sigmas como {sigma:.0f} mm son muy grandes. Revise su unidad.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the sigmas of angles look like degrees or gon. They are in arc-seconds, or mgon where the angles are in gon.</source>
      <translation>{layer}: las sigmas de los ángulos parecen grados o gonios. Van en segundos de arco, o en mgon si los ángulos están en gonios.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: the covariances mean sigmas of about a metre or more. They must be in m².</source>
      <translation>{layer}: las covarianzas equivalen a sigmas de un metro o más. Deben ir en m².</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: most zenith angles point almost straight up. If they count from the horizon, convert them.</source>
      <translation>{layer}: casi todos los ángulos cenitales apuntan casi al cenit. Si cuentan desde el horizonte, conviértalos.</translation>
    </message>
    <message>
      <location filename="../engine/tables/suspicions.py" />
      <source>{layer}: most zenith angles are near {value}, as level sights are in {unit}. Check the angle unit.</source>
      <translation>{layer}: casi todos los ángulos cenitales rondan {value}, como las visuales horizontales en {unit}. Revise la unidad angular.</translation>
    </message>
  </context>
</TS>
