<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
<name>Wardrop</name>
<message>
<source>--help-all shows all options, by topic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>--help-all muestra todas las opciones, por tema.</translation>
</message>
<message>
<source>1,000.5</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>1 000,5</translation>
</message>
<message>
<source>A PDF or a web page with the summary, maps, validation and assumptions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un PDF o una página web con el resumen, los mapas, la validación y los supuestos.</translation>
</message>
<message>
<source>A ban needs two roads or two links: the one that the turn leaves, and the one that it enters.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una prohibición necesita dos vías o dos arcos: de donde sale el giro y adonde entra.</translation>
</message>
<message>
<source>A capacity of 0 means</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una capacidad de 0 significa</translation>
</message>
<message>
<source>A capacity or speed must be above 0. To stop all traffic, close the road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La capacidad o la velocidad debe ser mayor que 0. Para impedir todo el tráfico, cierre la vía.</translation>
</message>
<message>
<source>A change in brackets is no larger than the convergence noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un cambio entre paréntesis no supera el ruido de convergencia.</translation>
</message>
<message>
<source>A change in flow of up to {noise} may be convergence noise, and is shown as none. A smaller relative gap lowers this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un cambio de flujo de hasta {noise} puede ser ruido de convergencia y se muestra como nulo. Una brecha relativa menor reduce este umbral.</translation>
</message>
<message>
<source>A closure takes no value and no factor.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un cierre no lleva valor ni factor.</translation>
</message>
<message>
<source>A code such as EPSG:4326. Unset, longitudes and latitudes are WGS 84, and x and y are in the demand's own CRS or else the roads'.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un código como EPSG:4326. Si no se indica, longitudes y latitudes son WGS 84, y x e y están en el SRC de la demanda o, si no, en el de las vías.</translation>
</message>
<message>
<source>A column or matrix of the demand, another layer's name, or “layer|column”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una columna o matriz de la demanda, el nombre de otra capa, o «capa|columna».</translation>
</message>
<message>
<source>A compass direction needs flows with lines. Give AB or BA instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un punto cardinal necesita flujos con líneas. Indique AB o BA en su lugar.</translation>
</message>
<message>
<source>A count is also met if the flow is within its tolerance.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un aforo también se cumple si el flujo está dentro de su tolerancia.</translation>
</message>
<message>
<source>A count is met if its GEH is below this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un aforo se cumple si su GEH es menor que esto.</translation>
</message>
<message>
<source>A count of 0 is a count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un aforo de 0 es un aforo</translation>
</message>
<message>
<source>A count that is further than this from every road is left out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omite el aforo que esté a más distancia de todas las vías.</translation>
</message>
<message>
<source>A decay of 0.1 per minute was assumed. Give the mean cost of a trip, if you know it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se supuso un decaimiento de 0.1 por minuto. Indique el coste medio de un viaje, si lo conoce.</translation>
</message>
<message>
<source>A direction must be yes, 1, F or FT (along the line), -1, T or TF (against it), or no, 0 or B (both ways). Correct it, choose another field, or set “One-way or two-way”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un sentido debe ser yes, 1, F o FT (según la línea); -1, T o TF (contrario); o no, 0 o B (ambos). Corríjalo, elija otro campo o ajuste «Sentido único o doble».</translation>
</message>
<message>
<source>A field of the zones, or rates on several, such as 0.5 * households + 0.1 * jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un campo de las zonas, o tasas por varios, como 0.5 * households + 0.1 * jobs.</translation>
</message>
<message>
<source>A field that holds bpr, davidson, conical or akcelik. Blank cells take the function of the road's class, or else the one for all roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un campo con bpr, davidson, conical o akcelik. Las celdas vacías toman la función de la clase de vía o, si no, la de todas las vías.</translation>
</message>
<message>
<source>A field that holds each turn's delay, or the word “ban”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un campo con la demora de cada giro o la palabra «ban».</translation>
</message>
<message>
<source>A field, or rates on several. They are scaled to the total of the trips that start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un campo, o tasas por varios. Se escalan al total de los viajes que salen.</translation>
</message>
<message>
<source>A fingerprint sums up all values and shapes of an input as they were read. To repeat the run, use inputs that give the same fingerprints, with the settings above.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una huella resume todos los valores y geometrías de una entrada tal como se leyeron. Para repetir la ejecución, use entradas que den las mismas huellas, con los ajustes de arriba.</translation>
</message>
<message>
<source>A household was taken to be {count} people.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se supusieron {count} personas por hogar.</translation>
</message>
<message>
<source>A line that ends this close to another is joined to it. Unset, it is 1 metre, or 0 for OpenStreetMap, whose roads meet exactly.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una línea que termina a esta distancia de otra se une a ella. Si no se indica, es 1 metro, o 0 para OpenStreetMap, cuyas vías se tocan exactamente.</translation>
</message>
<message>
<source>A list has a row for each origin and destination. A matrix has zone ids in its header and its first column. Coordinates and desire lines need no zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una lista tiene una fila por origen y destino. Una matriz tiene id de zona en la cabecera y en la primera columna. Las coordenadas y las líneas de deseo no necesitan zonas.</translation>
</message>
<message>
<source>A matrix for each class and measure.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una matriz por clase y magnitud.</translation>
</message>
<message>
<source>A negative number: at -0.3, a pair whose cost falls by 10% makes about 3% more trips. Unset, the trips are fixed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un número negativo: con -0.3, un par cuyo coste baja un 10% hace cerca de un 3% más de viajes. Sin valor, los viajes son fijos.</translation>
</message>
<message>
<source>A new road needs a speed and a capacity above 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una vía nueva necesita una velocidad y una capacidad mayores que 0.</translation>
</message>
<message>
<source>A new road needs at least two different points.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una vía nueva necesita al menos dos puntos distintos.</translation>
</message>
<message>
<source>A number for the height at which the road ends. Roads meet only at the same level.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un número para la altura a la que termina la vía. Las vías solo se encuentran al mismo nivel.</translation>
</message>
<message>
<source>A number for the height at which the road starts. Roads meet only at the same level.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un número para la altura a la que empieza la vía. Las vías solo se encuentran al mismo nivel.</translation>
</message>
<message>
<source>A package of this QGIS is too old, and Wardrop does not replace it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un paquete de este QGIS es demasiado antiguo, y Wardrop no lo sustituye.</translation>
</message>
<message>
<source>A penalty cannot be negative. To ban a turn, write “ban”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una penalización no puede ser negativa. Para prohibir un giro, escriba «ban».</translation>
</message>
<message>
<source>A point at each fault.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un punto en cada defecto.</translation>
</message>
<message>
<source>A point in the roads' coordinates. It stands for whatever is nearest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un punto en las coordenadas de las vías. Representa lo que esté más cerca.</translation>
</message>
<message>
<source>A result, or any table of modelled flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un resultado, o cualquier tabla de flujos modelizados.</translation>
</message>
<message>
<source>A road takes these values from its class where its own fields give none. The OpenStreetMap classes are built in, and the other classes of your roads are listed first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una vía toma estos valores de su clase cuando sus propios campos no los dan. Las clases de OpenStreetMap vienen incorporadas, y las demás clases de sus vías aparecen primero.</translation>
</message>
<message>
<source>A roads field that is true where the class may not drive, or “field=value,value”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un campo de las vías que es verdadero donde la clase no puede circular, o «campo=valor,valor».</translation>
</message>
<message>
<source>A row for each change: scenario, action (close, capacity, speed, toll or add), road_id and direction or from_node and to_node, and value, factor or layer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila por cambio: scenario, action (close, capacity, speed, toll o add), road_id y direction o from_node y to_node, y value, factor o layer.</translation>
</message>
<message>
<source>A row for each class, origin and destination.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila por clase, origen y destino.</translation>
</message>
<message>
<source>A row for each class, with its name and any of: demand, factor, car_units, value_of_time, toll_field, barred.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila por clase, con su nombre y cualquiera de: demand, factor, car_units, value_of_time, toll_field, barred.</translation>
</message>
<message>
<source>A row for each direction of each road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila por cada sentido de cada vía.</translation>
</message>
<message>
<source>A row for each purpose, in place of the built-in rates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila por motivo, en lugar de las tasas incluidas.</translation>
</message>
<message>
<source>A row for each scenario, with the changes in its totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila por escenario, con los cambios en sus totales.</translation>
</message>
<message>
<source>A row of the road classes has no name in the column “class”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila de las clases de vía no tiene nombre en la columna «class».</translation>
</message>
<message>
<source>A row of totals would count the trips twice. Delete it, or rename the class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una fila de totales contaría los viajes dos veces. Elimínela o cambie el nombre de la clase.</translation>
</message>
<message>
<source>A scheduler needs the package “distributed”: install wardrop[dask].</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un planificador necesita el paquete «distributed»: instale wardrop[dask].</translation>
</message>
<message>
<source>A speed cannot be set on a road of unknown length. Give a factor on its speed instead, or give the roads a length and its unit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede fijar la velocidad de una vía de longitud desconocida. Indique un factor sobre su velocidad, o dé a las vías una longitud y su unidad.</translation>
</message>
<message>
<source>A table to edit and hand in as the trip rates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una tabla para editar y entregar como tasas de viaje.</translation>
</message>
<message>
<source>A toll would change nothing, because “Minutes per unit of toll” is 0. Set it to 60 divided by the value of an hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un peaje no cambiaría nada, porque «Minutos por unidad de peaje» es 0. Ajústelo a 60 dividido por el valor de una hora.</translation>
</message>
<message>
<source>A trip gains or loses if its cost changes by {minutes} minutes or more. Trips that have a route in only one of the runs are left out. Each road stands once, by its most changed link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un viaje gana o pierde si su coste cambia {minutes} minutos o más. Se omiten los viajes que solo tienen ruta en una de las ejecuciones. Cada vía figura una vez, con su arco que más cambia.</translation>
</message>
<message>
<source>A worker has another version of Wardrop. Install the same on all.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un nodo de cálculo tiene otra versión de Wardrop. Instale la misma en todos.</translation>
</message>
<message>
<source>AB, BA, both, or a compass direction such as N or northbound. A count without one is compared with the sum of its road's directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>AB, BA, both o un punto cardinal como N o northbound. Un aforo sin sentido se compara con la suma de los sentidos de su vía.</translation>
</message>
<message>
<source>AB, the way the line is drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>AB, en el sentido en que se dibujó la línea</translation>
</message>
<message>
<source>Action</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Actuación</translation>
</message>
<message>
<source>Add</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Añadir</translation>
</message>
<message>
<source>Add a row</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Añadir una fila</translation>
</message>
<message>
<source>Add an invented town with its morning peak to the project, ready to run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Añadir al proyecto una ciudad inventada con su punta de la mañana, lista para ejecutar.</translation>
</message>
<message>
<source>Add its trips up by zone, as CSV with origin, destination and trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sume sus viajes por zonas, como CSV con origin, destination y trips.</translation>
</message>
<message>
<source>Add up both directions</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sumar ambos sentidos</translation>
</message>
<message>
<source>Adjusts a table of trips, as little as it can, until the equilibrium flows match traffic counts on links, turns and screenlines. It reports the fit before and after, and how much the table changed. Hold some counts out to see how good the model really is.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajusta una tabla de viajes, lo menos posible, hasta que los flujos de equilibrio coincidan con los aforos de arcos, giros y líneas pantalla. Informa del ajuste antes y después, y de cuánto cambió la tabla. Reserve algunos aforos para ver la calidad real del modelo.</translation>
</message>
<message>
<source>After</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Después</translation>
</message>
<message>
<source>Akçelik</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Akçelik</translation>
</message>
<message>
<source>All counts are held out, so there are none to fit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los aforos están reservados, así que no queda ninguno al que ajustar.</translation>
</message>
<message>
<source>All files (*)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los archivos (*)</translation>
</message>
<message>
<source>All jobs in each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los empleos de cada zona.</translation>
</message>
<message>
<source>All other settings have their defaults.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los demás ajustes tienen su valor predeterminado.</translation>
</message>
<message>
<source>All other trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los demás viajes</translation>
</message>
<message>
<source>All that Wardrop reads ({patterns})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todo lo que Wardrop lee ({patterns})</translation>
</message>
<message>
<source>All trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los viajes</translation>
</message>
<message>
<source>All trips are cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los viajes son en coche.</translation>
</message>
<message>
<source>All trips start and end at the lowest node ids, up to {last}, and routes may pass through these nodes. If they are zone centroids, set “First through node” to {first}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los viajes empiezan y terminan en los id de nodo más bajos, hasta {last}, y las rutas pueden atravesar estos nodos. Si son centroides de zona, ponga «Primer nodo de paso» en {first}.</translation>
</message>
<message>
<source>All trips that gain</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los viajes que ganan</translation>
</message>
<message>
<source>All trips that lose</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todos los viajes que pierden</translation>
</message>
<message>
<source>All {total} trips were assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se asignaron los {total} viajes.</translation>
</message>
<message>
<source>All-or-nothing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todo o nada</translation>
</message>
<message>
<source>Allow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Permitir</translation>
</message>
<message>
<source>Allow for congestion</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tener en cuenta la congestión</translation>
</message>
<message>
<source>Allowed everywhere</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Permitidos en todas partes</translation>
</message>
<message>
<source>Allowed modes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modos permitidos</translation>
</message>
<message>
<source>Allowing for congestion needs the roads, and no table to grow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para tener en cuenta la congestión hacen falta las vías, y ninguna tabla que expandir.</translation>
</message>
<message>
<source>Alpha</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alfa</translation>
</message>
<message>
<source>Alpha for all roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alfa para todas las vías</translation>
</message>
<message>
<source>Alpha of each road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Alfa de cada vía</translation>
</message>
<message>
<source>Also count the run as converged when no origin-destination cost changes by more than this share between two iterations. The gap must still be 0.01 or less.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Considerar también que hay convergencia cuando ningún coste origen-destino cambia más de esta fracción entre dos iteraciones. Aun así, la brecha debe ser de 0.01 o menos.</translation>
</message>
<message>
<source>An end of a new road joins a junction that is this near, or else makes a new junction on a road that is.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El extremo de una vía nueva se une a una intersección situada a esta distancia o, si no, crea una nueva en una vía igual de cercana.</translation>
</message>
<message>
<source>An existing table, to be scaled to the zones' new totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una tabla existente, que se escala a los nuevos totales de las zonas.</translation>
</message>
<message>
<source>An input may also be an OMX or TNTP file, or a file of a GMNS model: choose it with the … button, under “All files”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Una entrada también puede ser un archivo OMX o TNTP, o un archivo de un modelo GMNS: elíjalo con el botón …, en «Todos los archivos».</translation>
</message>
<message>
<source>Analysing the result</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Analizando el resultado</translation>
</message>
<message>
<source>Another run is still writing to it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Otra ejecución todavía está escribiendo en él.</translation>
</message>
<message>
<source>Answer for: {run}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Respuesta para: {run}</translation>
</message>
<message>
<source>Any two runs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dos ejecuciones cualesquiera</translation>
</message>
<message>
<source>Apply to the selection ({count})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aplicar a la selección ({count})</translation>
</message>
<message>
<source>As from an assignment.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Como los de una asignación.</translation>
</message>
<message>
<source>As the data says</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Según los datos</translation>
</message>
<message>
<source>Assign traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Asignar tráfico</translation>
</message>
<message>
<source>Assigned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Asignados</translation>
</message>
<message>
<source>Assigned trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes asignados</translation>
</message>
<message>
<source>Assigns trips to roads. Each command has its own --help.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Asigna viajes a las vías. Cada orden tiene su propio --help.</translation>
</message>
<message>
<source>Assumed capacities (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidades supuestas (%)</translation>
</message>
<message>
<source>Assumed speeds (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidades supuestas (%)</translation>
</message>
<message>
<source>Assumptions</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Supuestos</translation>
</message>
<message>
<source>Assumptions ({count})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Supuestos ({count})</translation>
</message>
<message>
<source>At both ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En ambos extremos</translation>
</message>
<message>
<source>At the origins</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En los orígenes</translation>
</message>
<message>
<source>At the origins alone, the trips that end in a zone only say how attractive it is.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Solo en los orígenes, los viajes que terminan en una zona indican únicamente su atractivo.</translation>
</message>
<message>
<source>Automatic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automático</translation>
</message>
<message>
<source>BA, against the way the line is drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>BA, en sentido contrario al de la línea</translation>
</message>
<message>
<source>BPR</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>BPR</translation>
</message>
<message>
<source>Background traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tráfico de fondo</translation>
</message>
<message>
<source>Background traffic (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tráfico de fondo (veh. equivalentes)</translation>
</message>
<message>
<source>Ban a turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prohibir un giro</translation>
</message>
<message>
<source>Ban the turn: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro prohibido: {roads}</translation>
</message>
<message>
<source>Ban this turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prohibir este giro</translation>
</message>
<message>
<source>Banned and penalised turns: a table of node triples or of pairs of roads, GMNS movements, or an OpenStreetMap file with restrictions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros prohibidos y penalizados: una tabla de ternas de nodos o de pares de vías, movimientos GMNS o un archivo de OpenStreetMap con restricciones.</translation>
</message>
<message>
<source>Banned everywhere</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prohibidos en todas partes</translation>
</message>
<message>
<source>Banned turns that are not applied, because they lead along several roads, or hold only at some times or for other vehicles: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros prohibidos que no se aplican porque recorren varias vías, o solo rigen a ciertas horas o para otros vehículos: {count}.</translation>
</message>
<message>
<source>Bans in {table} that span more than one junction, and were not applied: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prohibiciones de {table} que abarcan más de una intersección y no se aplicaron: {count}.</translation>
</message>
<message>
<source>Barred from</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prohibida en</translation>
</message>
<message>
<source>Base</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Base</translation>
</message>
<message>
<source>Base: {verdict}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Base: {verdict}</translation>
</message>
<message>
<source>Batch</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lote</translation>
</message>
<message>
<source>Before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Antes</translation>
</message>
<message>
<source>Before, the table held {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Antes, la tabla contenía {count}.</translation>
</message>
<message>
<source>Benefit by zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beneficio por zona</translation>
</message>
<message>
<source>Benefit to users (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beneficio de los usuarios (horas)</translation>
</message>
<message>
<source>Beta</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beta</translation>
</message>
<message>
<source>Beta for all roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beta para todas las vías</translation>
</message>
<message>
<source>Beta of each road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beta de cada vía</translation>
</message>
<message>
<source>Between the new values and the old ones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entre los valores nuevos y los antiguos.</translation>
</message>
<message>
<source>Bi-conjugate Frank-Wolfe</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Frank-Wolfe biconjugado</translation>
</message>
<message>
<source>Block</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bloquear</translation>
</message>
<message>
<source>Bollards, shut gates and other barriers that cars cannot pass: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bolardos, puertas cerradas y otras barreras que los coches no pueden pasar: {count}.</translation>
</message>
<message>
<source>Both directions</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ambos sentidos</translation>
</message>
<message>
<source>Both directions are followed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se siguen ambos sentidos.</translation>
</message>
<message>
<source>Both ends of {place} join the same junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los dos extremos de {place} llegan a la misma intersección.</translation>
</message>
<message>
<source>Both results need lines to be matched by them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ambos resultados necesitan líneas para emparejarlos por ellas.</translation>
</message>
<message>
<source>Both runs converged, at relative gaps of {base} and {scenario}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ambas ejecuciones convergieron, con brechas relativas de {base} y {scenario}.</translation>
</message>
<message>
<source>Both the base and the scenario are solved to this gap. Unset, it is 1e-9 for the exact method, at which a change of one vehicle is real, and 0.00001 for the others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La base y el escenario se resuelven hasta esta brecha. Si no se indica, es 1e-9 para el método exacto, con el que un cambio de un vehículo es real, y 0,00001 para los demás.</translation>
</message>
<message>
<source>Bottlenecks</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuellos de botella</translation>
</message>
<message>
<source>Build a .net.xml file from it with netconvert.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Genere con netconvert un archivo .net.xml a partir de él.</translation>
</message>
<message>
<source>Build: {name} ({speed}, {capacity} veh/h each way)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Construir: {name} ({speed}, {capacity} veh/h por sentido)</translation>
</message>
<message>
<source>Build: {name} ({speed}, {capacity} veh/h, one-way)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Construir: {name} ({speed}, {capacity} veh/h, sentido único)</translation>
</message>
<message>
<source>Building the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Construyendo la red</translation>
</message>
<message>
<source>Buildings or land use</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Edificios o usos del suelo</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SRC de las coordenadas</translation>
</message>
<message>
<source>Can be assigned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se puede asignar</translation>
</message>
<message>
<source>Cancel</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cancelar</translation>
</message>
<message>
<source>Capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad</translation>
</message>
<message>
<source>Capacity factor for the period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Factor de capacidad del periodo</translation>
</message>
<message>
<source>Capacity from a car length (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad según la longitud de un coche (metros)</translation>
</message>
<message>
<source>Capacity is given per</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad indicada por</translation>
</message>
<message>
<source>Capacity per lane</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad por carril</translation>
</message>
<message>
<source>Capacity {value} veh/h: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad {value} veh/h: {roads}</translation>
</message>
<message>
<source>Capacity × {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad × {value}: {roads}</translation>
</message>
<message>
<source>Capacity, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad, sentido inverso</translation>
</message>
<message>
<source>Car ferries, taken as roads with no time to wait: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Transbordadores de coches, tomados como vías sin tiempo de espera: {count}.</translation>
</message>
<message>
<source>Car units</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos equivalentes</translation>
</message>
<message>
<source>Car units in the period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos equivalentes en el periodo</translation>
</message>
<message>
<source>Carried over to the result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se copia al resultado.</translation>
</message>
<message>
<source>Centroid flag</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Marca de centroide</translation>
</message>
<message>
<source>Change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio</translation>
</message>
<message>
<source>Change in cost (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio de coste (horas)</translation>
</message>
<message>
<source>Change in delay (vehicle-hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio en la demora (vehículos-hora)</translation>
</message>
<message>
<source>Change in flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio de flujo</translation>
</message>
<message>
<source>Change in travel time (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio en el tiempo de viaje (min)</translation>
</message>
<message>
<source>Change in vehicle-hours</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio en vehículos-hora</translation>
</message>
<message>
<source>Change in vehicle-hours of delay</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio en vehículos-hora de demora</translation>
</message>
<message>
<source>Change in vehicle-km</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio en vehículos-km</translation>
</message>
<message>
<source>Change in vehicle-miles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio en vehículos-milla</translation>
</message>
<message>
<source>Change the capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambiar la capacidad</translation>
</message>
<message>
<source>Change the speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambiar la velocidad</translation>
</message>
<message>
<source>Change the toll</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambiar el peaje</translation>
</message>
<message>
<source>Changes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambios</translation>
</message>
<message>
<source>Check again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Volver a comprobar</translation>
</message>
<message>
<source>Check network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comprobar la red</translation>
</message>
<message>
<source>Check “Unit of length”, and that the demand names the right zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Revise «Unidad de longitud» y que la demanda nombre las zonas correctas.</translation>
</message>
<message>
<source>Checking that the packages work</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comprobando que los paquetes funcionan</translation>
</message>
<message>
<source>Checking the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comprobando la red</translation>
</message>
<message>
<source>Choose a Python…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elegir un Python…</translation>
</message>
<message>
<source>Choose a change, and then click on the map. Your layers are never edited.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elija un cambio y haga clic en el mapa. Sus capas nunca se modifican.</translation>
</message>
<message>
<source>Choose a file</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elegir un archivo</translation>
</message>
<message>
<source>Choose a layer or a file here first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elija aquí primero una capa o un archivo.</translation>
</message>
<message>
<source>Choose the counts first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elija primero los aforos.</translation>
</message>
<message>
<source>Choose the demand here, or let Wardrop make it below.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elija aquí la demanda, o deje que Wardrop la cree más abajo.</translation>
</message>
<message>
<source>Choose the field of {table} that holds the trips: {fields}. If each row is one trip, enter 1.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elija el campo de {table} que contiene los viajes: {fields}. Si cada fila es un viaje, escriba 1.</translation>
</message>
<message>
<source>Choose two different runs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elija dos ejecuciones distintas.</translation>
</message>
<message>
<source>Choosing versions that fit this QGIS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Eligiendo versiones adecuadas para este QGIS</translation>
</message>
<message>
<source>Chosen roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías elegidas</translation>
</message>
<message>
<source>Chosen trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes elegidos</translation>
</message>
<message>
<source>Class</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clase</translation>
</message>
<message>
<source>Class “{name}”: {share}% of {sites} counts are met, and RMSE is {rmse}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clase «{name}»: se cumple el {share}% de {sites} aforos, y el RMSE es del {rmse}%.</translation>
</message>
<message>
<source>Click a junction, and choose the turn.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic en una intersección y elija el giro.</translation>
</message>
<message>
<source>Click a place to map the congested travel time to everywhere else.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pulse un lugar para ver el tiempo de viaje con congestión hasta todos los demás.</translation>
</message>
<message>
<source>Click a road to change its speed when it is empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic en una vía para cambiar su velocidad en flujo libre.</translation>
</message>
<message>
<source>Click a road to charge for it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic en una vía para ponerle un peaje.</translation>
</message>
<message>
<source>Click a road to close it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic en una vía para cerrarla.</translation>
</message>
<message>
<source>Click a road to give it more capacity, or less.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic en una vía para darle más o menos capacidad.</translation>
</message>
<message>
<source>Click a road to see where its traffic comes from and goes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pulse una vía para ver de dónde viene y adónde va su tráfico.</translation>
</message>
<message>
<source>Click a row to go there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pulse una fila para ir allí.</translation>
</message>
<message>
<source>Click a zone to follow the trips that start or end there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pulse una zona para seguir los viajes que empiezan o terminan en ella.</translation>
</message>
<message>
<source>Click along the road, and right-click to end it. It joins the roads where a click snaps to them, and bridges the others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic a lo largo de la vía y termínela con el botón derecho. Se une a las vías donde un clic se ajusta a ellas y pasa sobre las demás.</translation>
</message>
<message>
<source>Click each junction whose turning volumes you want, and then run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pulse cada intersección cuyos flujos de giro quiera y después ejecute.</translation>
</message>
<message>
<source>Click the side of a road whose traffic may go on using it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Haga clic en el lado de la vía cuyo tráfico puede seguir usándola.</translation>
</message>
<message>
<source>Close</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cerrar</translation>
</message>
<message>
<source>Close each direction on its own</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cerrar cada sentido por separado</translation>
</message>
<message>
<source>Close: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cerrar: {roads}</translation>
</message>
<message>
<source>Closed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cerrada</translation>
</message>
<message>
<source>Closes each of the busiest roads in turn, and ranks them by the harm done: first by the trips that are cut off, then by the cost that is added to all others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cierra una a una las vías con más tráfico y las ordena por el perjuicio causado: primero por los viajes que quedan sin ruta y después por el coste añadido a los demás.</translation>
</message>
<message>
<source>Closes roads, changes their capacity, speed or toll, or adds new ones, and shows the difference from the base. Your layers are not edited. Changes that may be no more than convergence noise are marked, and trips that are cut off are counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cierra vías, cambia su capacidad, velocidad o peaje, o añade otras nuevas, y muestra la diferencia con la base. Sus capas no se modifican. Se marcan los cambios que pueden ser solo ruido de convergencia y se cuentan los viajes que quedan sin ruta.</translation>
</message>
<message>
<source>Colour: benefit to users (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: beneficio de los usuarios (horas)</translation>
</message>
<message>
<source>Colour: delay per vehicle (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: demora por vehículo (minutos)</translation>
</message>
<message>
<source>Colour: effect</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: efecto</translation>
</message>
<message>
<source>Colour: extra hours of cost if closed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: horas de coste adicional si se cierra</translation>
</message>
<message>
<source>Colour: flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: flujo (veh. equivalentes)</translation>
</message>
<message>
<source>Colour: flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: flujo (vehículos)</translation>
</message>
<message>
<source>Colour: flow against count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: flujo frente a aforo</translation>
</message>
<message>
<source>Colour: road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: vía</translation>
</message>
<message>
<source>Colour: speed ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: velocidad ({unit})</translation>
</message>
<message>
<source>Colour: travel time (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: tiempo de viaje (minutos)</translation>
</message>
<message>
<source>Colour: travel time / free-flow time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: tiempo de viaje / tiempo en flujo libre</translation>
</message>
<message>
<source>Colour: trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: viajes</translation>
</message>
<message>
<source>Colour: turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: giro</translation>
</message>
<message>
<source>Colour: volume / capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Color: intensidad / capacidad</translation>
</message>
<message>
<source>Columns of {table} that hold words, not trips, were passed over: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Columnas de {table} omitidas por contener palabras y no viajes: {fields}.</translation>
</message>
<message>
<source>Compare</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comparar</translation>
</message>
<message>
<source>Compare two results</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comparar dos resultados</translation>
</message>
<message>
<source>Compare with counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comparar con aforos</translation>
</message>
<message>
<source>Compared with: {layer}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comparado con: {layer}</translation>
</message>
<message>
<source>Compares modelled flows with traffic counts: GEH for each count, the share under 5, percent RMSE, R² and a scatter plot. GEH is taken on hourly flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Compara los flujos modelizados con aforos de tráfico: GEH de cada aforo, proporción menor que 5, RMSE porcentual, R² y un diagrama de dispersión. El GEH se calcula con flujos horarios.</translation>
</message>
<message>
<source>Comparison with counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Comparación con aforos</translation>
</message>
<message>
<source>Conical</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cónica</translation>
</message>
<message>
<source>Conjugate Frank-Wolfe</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Frank-Wolfe conjugado</translation>
</message>
<message>
<source>Connector speed (km/h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad en los conectores (km/h)</translation>
</message>
<message>
<source>Connectors</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conectores</translation>
</message>
<message>
<source>Connectors for a point</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conectores por punto</translation>
</message>
<message>
<source>Connectors for a polygon</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conectores por polígono</translation>
</message>
<message>
<source>Connectors made between zones and the roads, at {speed}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conectores creados entre las zonas y las vías, a {speed}: {count}.</translation>
</message>
<message>
<source>Connectors with no capacity, which never congest: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conectores sin capacidad, que nunca se congestionan: {count}.</translation>
</message>
<message>
<source>Connectors with no speed, which were given {speed}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conectores sin velocidad, a los que se dio {speed}: {count}.</translation>
</message>
<message>
<source>Contracting the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Contrayendo la red</translation>
</message>
<message>
<source>Contraction in each iteration</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Contracción en cada iteración</translation>
</message>
<message>
<source>Converged</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergió</translation>
</message>
<message>
<source>Converged at a relative gap of {gap}. The run got no closer, and ended with its best flows in iteration {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergió con una brecha relativa de {gap}. La ejecución no se acercó más y terminó con sus mejores flujos en la iteración {count}.</translation>
</message>
<message>
<source>Converged in iteration {count} by the change in trips' costs. The relative gap is {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergió en la iteración {count} según el cambio en el coste de los viajes. La brecha relativa es {gap}.</translation>
</message>
<message>
<source>Converged in iteration {count}, at a relative gap of {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergió en la iteración {count}, con una brecha relativa de {gap}.</translation>
</message>
<message>
<source>Converged in iteration {count}, at a relative gap of {gap}. There was not the memory to get closer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergió en la iteración {count}, con una brecha relativa de {gap}. No hubo memoria para acercarse más.</translation>
</message>
<message>
<source>Converged, at a relative gap of {gap}. The run was stopped in iteration {count}, short of the {target} that it aimed at.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergió, con una brecha relativa de {gap}. La ejecución se detuvo en la iteración {count}, antes de alcanzar el objetivo de {target}.</translation>
</message>
<message>
<source>Convergence</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergencia</translation>
</message>
<message>
<source>Convergence and details</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Convergencia y detalles</translation>
</message>
<message>
<source>Convergence noise</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ruido de convergencia</translation>
</message>
<message>
<source>Coordinate fields</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos de coordenadas</translation>
</message>
<message>
<source>Coordinates or desire lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Coordenadas o líneas de deseo</translation>
</message>
<message>
<source>Copy scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Copiar el escenario</translation>
</message>
<message>
<source>Copy table</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Copiar la tabla</translation>
</message>
<message>
<source>Correct or remove the environment variable {name}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Corrija o elimine la variable de entorno {name}.</translation>
</message>
<message>
<source>Cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Coste</translation>
</message>
<message>
<source>Costs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Costes</translation>
</message>
<message>
<source>Costs and background traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Costes y tráfico de fondo</translation>
</message>
<message>
<source>Costs are weighted by car units; vehicle-hours, vehicle-km and delay are not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los costes se ponderan por vehículos equivalentes; los vehículos-hora, los vehículos-km y la demora, no.</translation>
</message>
<message>
<source>Costs of trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Costes de los viajes</translation>
</message>
<message>
<source>Costs of zones that are not given were left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omitieron costes de zonas no indicadas: {count}.</translation>
</message>
<message>
<source>Count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforo</translation>
</message>
<message>
<source>Count site</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estación de aforo</translation>
</message>
<message>
<source>Count sites</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estaciones de aforo</translation>
</message>
<message>
<source>Counted</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforado</translation>
</message>
<message>
<source>Counted flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo aforado</translation>
</message>
<message>
<source>Counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos</translation>
</message>
<message>
<source>Counts and flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos y flujos</translation>
</message>
<message>
<source>Counts compared</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos comparados</translation>
</message>
<message>
<source>Counts contradict each other: the {more} vehicles at {first} also pass {second}, where {fewer} were counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hay aforos contradictorios: los {more} vehículos de {first} pasan también por {second}, donde se contaron {fewer}.</translation>
</message>
<message>
<source>Counts of both directions on a one-way road with no single way back: {count}, such as {place}. They were compared with that road alone. Give each direction its own count, or find the roads by position.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos de ambos sentidos en una vía de sentido único sin un único sentido contrario: {count}, como {place}. Se compararon solo con esa vía. Dé a cada sentido su propio aforo, o busque las vías por posición.</translation>
</message>
<message>
<source>Counts of turns were left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omitieron aforos de giros: {count}.</translation>
</message>
<message>
<source>Counts on a road whose flow changes along it: {count}, such as {place}. Its middle link was taken. Give the counts as points to choose the link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos en una vía cuyo flujo cambia a lo largo de ella: {count}, como {place}. Se tomó su arco central. Dé los aforos como puntos para elegir el arco.</translation>
</message>
<message>
<source>Counts that lie far from the road whose id they have: {count}, such as {place}. If the ids are those of another network, find the roads by position instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos situados lejos de la vía cuyo id llevan: {count}, como {place}. Si los id son de otra red, busque las vías por posición.</translation>
</message>
<message>
<source>Counts that lie on a one-way link and were compared with it alone: {count}, such as {place}. On a dual carriageway, give the direction “both” to add the other.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos situados en un arco de sentido único y comparados solo con él: {count}, como {place}. Con calzadas separadas, indique el sentido «both» para sumar la otra.</translation>
</message>
<message>
<source>Counts that match no link with a flow were left out: {count} ({places}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos omitidos por no corresponder a ningún arco con flujo: {count} ({places}).</translation>
</message>
<message>
<source>Counts that must be met (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos que deben cumplirse (%)</translation>
</message>
<message>
<source>Cube</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cube</translation>
</message>
<message>
<source>Customizable hierarchy</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Jerarquía adaptable</translation>
</message>
<message>
<source>DOUBTFUL: {doubt}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>DUDOSO: {doubt}</translation>
</message>
<message>
<source>Data: {names}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Datos: {names}</translation>
</message>
<message>
<source>Davidson</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Davidson</translation>
</message>
<message>
<source>Decay per minute</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Decaimiento por minuto</translation>
</message>
<message>
<source>Default capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capacidad por defecto</translation>
</message>
<message>
<source>Default speed (km/h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad por defecto (km/h)</translation>
</message>
<message>
<source>Degrees</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grados</translation>
</message>
<message>
<source>Delay</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Demora</translation>
</message>
<message>
<source>Delay (h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Demora (h)</translation>
</message>
<message>
<source>Delay (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Demora (min)</translation>
</message>
<message>
<source>Delay function</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Función de demora</translation>
</message>
<message>
<source>Delay function of each road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Función de demora de cada vía</translation>
</message>
<message>
<source>Delay is in minutes for one vehicle, and in hours for all of them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La demora se da en minutos para un vehículo y en horas para todos.</translation>
</message>
<message>
<source>Delete scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Borrar escenario</translation>
</message>
<message>
<source>Delete “{name}”, with its changes and its result?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>¿Eliminar «{name}», con sus cambios y su resultado?</translation>
</message>
<message>
<source>Demand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Demanda</translation>
</message>
<message>
<source>Demand fields</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos de la demanda</translation>
</message>
<message>
<source>Desire lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas de deseo</translation>
</message>
<message>
<source>Desire lines need roads with lines or coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las líneas de deseo necesitan vías con líneas o coordenadas.</translation>
</message>
<message>
<source>Destination</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Destino</translation>
</message>
<message>
<source>Details</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Detalles</translation>
</message>
<message>
<source>Difference</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diferencia</translation>
</message>
<message>
<source>Difference (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diferencia (%)</translation>
</message>
<message>
<source>Difference from the base</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diferencia con la base</translation>
</message>
<message>
<source>Differences</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diferencias</translation>
</message>
<message>
<source>Dijkstra</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dijkstra</translation>
</message>
<message>
<source>Directed links</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos dirigidos</translation>
</message>
<message>
<source>Direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido</translation>
</message>
<message>
<source>Direction of the chosen roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido de las vías elegidas</translation>
</message>
<message>
<source>Direction of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido del aforo</translation>
</message>
<message>
<source>Directions left out because cars have no access: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentidos omitidos porque los coches no tienen acceso: {count}.</translation>
</message>
<message>
<source>Display</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Presentación</translation>
</message>
<message>
<source>Distance (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distancia (km)</translation>
</message>
<message>
<source>Distance (miles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distancia (millas)</translation>
</message>
<message>
<source>Distribute trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distribuir viajes</translation>
</message>
<message>
<source>Distribution</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distribución</translation>
</message>
<message>
<source>Doubts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dudas</translation>
</message>
<message>
<source>Download and install in the background.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Descargar e instalar en segundo plano.</translation>
</message>
<message>
<source>Download the 64-bit installer of Python {version} from python.org, and run it. It needs no administrator rights.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Descargue de python.org el instalador de 64 bits de Python {version} y ejecútelo. No necesita permisos de administrador.</translation>
</message>
<message>
<source>Download the macOS installer of Python {version} from python.org, and run it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Descargue de python.org el instalador de Python {version} para macOS y ejecútelo.</translation>
</message>
<message>
<source>Downloading {packages}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Descargando {packages}</translation>
</message>
<message>
<source>Draw a new road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dibujar una vía nueva</translation>
</message>
<message>
<source>Draw one line between two zones, with the trips in both directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dibujar una sola línea entre dos zonas, con los viajes de ambos sentidos.</translation>
</message>
<message>
<source>Draw only this many of the pairs with the most trips; 0 draws all.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dibujar solo este número de pares con más viajes; 0 los dibuja todos.</translation>
</message>
<message>
<source>Drawn roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías dibujadas</translation>
</message>
<message>
<source>Draws the demand as straight lines between the zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dibuja la demanda como líneas rectas entre las zonas.</translation>
</message>
<message>
<source>Draws trips for trying out a network. Every node is as likely an origin as any other, lengths are geometrically distributed, and each trip ends at the first node that is that far away by road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sortea viajes para probar una red. Todos los nodos son origen con igual probabilidad, las longitudes siguen una distribución geométrica y cada viaje termina en el primer nodo que está a esa distancia por la red.</translation>
</message>
<message>
<source>Each adjusts the trips and finds the equilibrium again. They end sooner if the fit stops improving.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada una ajusta los viajes y vuelve a hallar el equilibrio. Terminan antes si el ajuste deja de mejorar.</translation>
</message>
<message>
<source>Each answer replaces the last one, unless you keep it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada respuesta sustituye a la anterior, salvo que la guarde.</translation>
</message>
<message>
<source>Each class needs a name of its own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada clase necesita un nombre propio.</translation>
</message>
<message>
<source>Each count on its link, with GEH.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada aforo en su arco, con el GEH.</translation>
</message>
<message>
<source>Each count with its flow before and after, and whether it was held out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada aforo con su flujo antes y después, y si se reservó.</translation>
</message>
<message>
<source>Each criterion before and after, with its guideline.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada criterio antes y después, con su referencia.</translation>
</message>
<message>
<source>Each opens with the base's inputs and settings filled in.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada una se abre con las entradas y los ajustes de la base.</translation>
</message>
<message>
<source>Each pair's cost, before and after.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El coste de cada par, antes y después.</translation>
</message>
<message>
<source>Each row of {table} must be a line, and the roads need lines too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada fila de {table} debe ser una línea, y las vías también necesitan líneas.</translation>
</message>
<message>
<source>Each scenario is saved here as it ends, and is not run again while its inputs stay the same. Unset, they are kept in your cache folder until the batch is complete.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada escenario se guarda aquí al terminar y no se repite mientras sus datos no cambien. Si no se indica, se conservan en su carpeta de caché hasta completar el lote.</translation>
</message>
<message>
<source>Edit road classes…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Editar clases de vía…</translation>
</message>
<message>
<source>Edit vehicle classes…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Editar clases de vehículo…</translation>
</message>
<message>
<source>Effect</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Efecto</translation>
</message>
<message>
<source>Elasticity of trips to cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elasticidad de los viajes al coste</translation>
</message>
<message>
<source>Emme</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Emme</translation>
</message>
<message>
<source>Emme's functions say what its link data mean, and are not in {table}. Judging by the values, these were taken: {fields}. If that is wrong, choose the fields and set “Capacity is given per”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las funciones de Emme dicen qué significan los datos de sus arcos, y no están en {table}. A juzgar por los valores, se tomó: {fields}. Si no es correcto, elija los campos y ajuste «Capacidad indicada por».</translation>
</message>
<message>
<source>End after this iteration and map its flows, although they have not converged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Terminar tras esta iteración y representar sus flujos, aunque no hayan convergido.</translation>
</message>
<message>
<source>Ends that just miss another road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Extremos que casi tocan otra vía</translation>
</message>
<message>
<source>Enter this command:</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escriba esta orden:</translation>
</message>
<message>
<source>Error: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Error: {message}</translation>
</message>
<message>
<source>Error: {message} (See {option}.)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Error: {message} (Véase {option}.)</translation>
</message>
<message>
<source>Estimation</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estimación</translation>
</message>
<message>
<source>Evening peak hour</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hora punta de la tarde</translation>
</message>
<message>
<source>Every change of one vehicle or more is real.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todo cambio de un vehículo o más es real.</translation>
</message>
<message>
<source>Every road of {table} is closed both ways.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todas las vías de {table} están cerradas en ambos sentidos.</translation>
</message>
<message>
<source>Every row is one direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada fila es un sentido</translation>
</message>
<message>
<source>Every row is two-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cada fila es de doble sentido</translation>
</message>
<message>
<source>Every turn from road {road} is banned at this junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En esta intersección están prohibidos todos los giros desde la vía {road}.</translation>
</message>
<message>
<source>Everything that Wardrop needs is installed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Todo lo que necesita Wardrop está instalado.</translation>
</message>
<message>
<source>Exact</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exacto</translation>
</message>
<message>
<source>Example town</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ciudad de ejemplo</translation>
</message>
<message>
<source>Exit status: 0 done; 3 written, but not converged; 2 bad input; 130 interrupted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Código de salida: 0 terminado; 3 escrito, pero sin converger; 2 datos erróneos; 130 interrumpido.</translation>
</message>
<message>
<source>Explore</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Explorar</translation>
</message>
<message>
<source>Export the links and nodes as shapefiles, and the matrices as OMX or CSV.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exporte los arcos y los nodos como shapefiles, y las matrices como OMX o CSV.</translation>
</message>
<message>
<source>Export the matrix as OMX, or as CSV with origin, destination and trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exporte la matriz como OMX, o como CSV con origin, destination y trips.</translation>
</message>
<message>
<source>Extra cost (hours)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Coste adicional (horas)</translation>
</message>
<message>
<source>Factor</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Factor</translation>
</message>
<message>
<source>Factor on all trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Factor sobre todos los viajes</translation>
</message>
<message>
<source>Factor on the counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Factor sobre los aforos</translation>
</message>
<message>
<source>Factor on traffic at the gates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Factor para el tráfico de los accesos</translation>
</message>
<message>
<source>Farthest from a road (m)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distancia máxima a una vía (m)</translation>
</message>
<message>
<source>Feet</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pies</translation>
</message>
<message>
<source>Fields that seem to belong to a delay function, but were not used: {fields}. If they do, choose them as “Alpha of each road” and “Beta of each road”, or as “Road class” and give each class its function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos que parecen pertenecer a una función de demora, pero no se usaron: {fields}. Si es así, elíjalos como «Alfa de cada vía» y «Beta de cada vía», o como «Clase de vía» y dé a cada clase su función.</translation>
</message>
<message>
<source>Fields that seem to close roads, but were not used beside the roads' own rules of access: {fields}. If one does, filter those roads out of the layer, or choose it as “Allowed modes” in place of those rules.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos que parecen cerrar vías, pero que no se usaron junto a las reglas de acceso de las propias vías: {fields}. Si alguno lo hace, excluya esas vías con un filtro de la capa, o elíjalo como «Modos permitidos» en lugar de esas reglas.</translation>
</message>
<message>
<source>Fields that seem to hold tolls, but were not used: {fields}. If one does, choose it as “Toll” and set “Minutes per unit of toll”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos que parecen contener peajes, pero no se usaron: {fields}. Si alguno lo hace, elíjalo como «Peaje» e indique «Minutos por unidad de peaje».</translation>
</message>
<message>
<source>Fields that seem to say which roads pass over others, but were not used: {fields}. If they do, choose them as “Level at the start” and “Level at the end”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos que parecen indicar qué vías pasan sobre otras, pero no se usaron: {fields}. Si es así, elíjalos como «Nivel al inicio» y «Nivel al final».</translation>
</message>
<message>
<source>Fields that seem to say which way traffic may go, but were not used: {fields}. If one does, choose it as “Direction”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos que parecen indicar el sentido del tráfico, pero no se usaron: {fields}. Si alguno lo hace, elíjalo como «Sentido».</translation>
</message>
<message>
<source>Fields that seem to say who may use a road, but were not used: {fields}. If one closes roads to cars, choose it as “Allowed modes”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos que parecen indicar quién puede usar una vía, pero no se usaron: {fields}. Si alguno cierra vías a los coches, elíjalo como «Modos permitidos».</translation>
</message>
<message>
<source>File</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Archivo</translation>
</message>
<message>
<source>File or folder of the model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Archivo o carpeta del modelo</translation>
</message>
<message>
<source>Files that were read along with {file}: {files}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Archivos leídos junto con {file}: {files}.</translation>
</message>
<message>
<source>Fills in the values below, from the table of road classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rellena los valores de abajo con la tabla de clases de vía.</translation>
</message>
<message>
<source>Find each count's road by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Buscar la vía de cada aforo por</translation>
</message>
<message>
<source>Find the trips whose own congestion leads to the costs that they were distributed on.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hallar los viajes cuya propia congestión da los costes con los que se distribuyeron.</translation>
</message>
<message>
<source>Finding the equilibrium</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Buscando el equilibrio</translation>
</message>
<message>
<source>Finds islands, ends that just miss another road, one-way traps, zones that are cut off, missing capacities and speeds, and likely blunders with units. The same check runs before each assignment.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Busca islas, extremos que casi tocan otra vía, trampas de sentido único, zonas aisladas, capacidades y velocidades que faltan, y posibles errores de unidades. La misma comprobación se ejecuta antes de cada asignación.</translation>
</message>
<message>
<source>Finds the cost, time, distance and toll of the cheapest route between all zones, in congestion and on empty roads, for each vehicle class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Halla el coste, el tiempo, la distancia y el peaje de la ruta de menor coste entre todas las zonas, con congestión y con las vías vacías, para cada clase de vehículo.</translation>
</message>
<message>
<source>Finds the user equilibrium: the flows at which no driver can save time by changing route. Only the roads and the demand are needed. Fields are recognised by their usual names, and all that was chosen or assumed is reported.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Halla el equilibrio de usuario: los flujos con los que ningún conductor puede ahorrar tiempo cambiando de ruta. Solo se necesitan las vías y la demanda. Los campos se reconocen por sus nombres habituales, y se informa de todo lo elegido o supuesto.</translation>
</message>
<message>
<source>Fingerprint</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Huella</translation>
</message>
<message>
<source>Finished scenarios cannot be saved in {folder}: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los escenarios terminados no se pueden guardar en {folder}: {reason}</translation>
</message>
<message>
<source>First model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Primer modelo</translation>
</message>
<message>
<source>First through node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Primer nodo de paso</translation>
</message>
<message>
<source>First time? Try it on a made-up town.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>¿Es la primera vez? Pruebe con una ciudad inventada.</translation>
</message>
<message>
<source>Fit the trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajustar los viajes</translation>
</message>
<message>
<source>Fit the trips to the counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajustar los viajes a los aforos</translation>
</message>
<message>
<source>Fit to the counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajuste a los aforos</translation>
</message>
<message>
<source>Fit trips to counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajustar viajes a aforos</translation>
</message>
<message>
<source>Fitted counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos ajustados</translation>
</message>
<message>
<source>Fitted counts ({sites}): {after}% are met ({before}% before), and RMSE is {rmse}% ({rmse_before}% before). The guideline is {required}% met.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos ajustados ({sites}): se cumple el {after}% (antes el {before}%), y el RMSE es del {rmse}% (antes del {rmse_before}%). La referencia es cumplir el {required}%.</translation>
</message>
<message>
<source>Fitting trips to counts always uses the exact method.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El ajuste de los viajes a los aforos usa siempre el método exacto.</translation>
</message>
<message>
<source>Fixed traffic such as buses, in car units per direction in the demand's period. It takes up capacity and is not routed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tráfico fijo, como autobuses, en vehículos equivalentes por sentido en el periodo de la demanda. Ocupa capacidad y no se asigna.</translation>
</message>
<message>
<source>Flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo</translation>
</message>
<message>
<source>Flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo (veh. equivalentes)</translation>
</message>
<message>
<source>Flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo (vehículos)</translation>
</message>
<message>
<source>Flow before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo antes</translation>
</message>
<message>
<source>Flow of the chosen trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo de los viajes elegidos</translation>
</message>
<message>
<source>Flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos</translation>
</message>
<message>
<source>Flows after</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos después</translation>
</message>
<message>
<source>Flows before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos antes</translation>
</message>
<message>
<source>Flows in the scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos en el escenario</translation>
</message>
<message>
<source>Folder for finished scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Carpeta de escenarios terminados</translation>
</message>
<message>
<source>For a spreadsheet.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para una hoja de cálculo.</translation>
</message>
<message>
<source>For direction BA, where the two fields are not named as an AB/BA pair.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para el sentido BA, si los dos campos no se llaman como un par AB/BA.</translation>
</message>
<message>
<source>For each scenario, the links that change by more than the noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para cada escenario, los arcos que cambian más que el ruido.</translation>
</message>
<message>
<source>For each trip (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Por viaje (min)</translation>
</message>
<message>
<source>For every U-turn that has no penalty in the turns table.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para todo cambio de sentido sin penalización en la tabla de giros.</translation>
</message>
<message>
<source>For every turn of more than 45 degrees that crosses oncoming traffic, and has no penalty in the turns table: a left turn where traffic drives on the right.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para todo giro de más de 45 grados que cruza el tráfico contrario y no tiene penalización en la tabla de giros: un giro a la izquierda si se circula por la derecha.</translation>
</message>
<message>
<source>For every turn of more than 45 degrees that does not cross oncoming traffic, and has no penalty in the turns table: a right turn where traffic drives on the right.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para todo giro de más de 45 grados que no cruza el tráfico contrario y no tiene penalización en la tabla de giros: un giro a la derecha si se circula por la derecha.</translation>
</message>
<message>
<source>For experiments only: each road's capacity becomes the number of cars of this length that fit on its lanes, and the capacity field is ignored.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Solo para experimentos: la capacidad de cada vía pasa a ser el número de coches de esta longitud que caben en sus carriles, y se ignora el campo de capacidad.</translation>
</message>
<message>
<source>For roads that get no time or speed from their fields or their class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Para las vías que no reciben tiempo ni velocidad de sus campos o de su clase.</translation>
</message>
<message>
<source>Frank-Wolfe</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Frank-Wolfe</translation>
</message>
<message>
<source>Free-flow speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad en flujo libre</translation>
</message>
<message>
<source>Free-flow speed, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad en flujo libre, sentido inverso</translation>
</message>
<message>
<source>Free-flow time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo en flujo libre</translation>
</message>
<message>
<source>Free-flow time (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo en flujo libre (min)</translation>
</message>
<message>
<source>Free-flow time, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo en flujo libre, sentido inverso</translation>
</message>
<message>
<source>From 0 to 0.9. These counts take no part in the estimation, so their fit shows how good the model is where nothing was counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De 0 a 0.9. Estos aforos no intervienen en la estimación, así que muestran la calidad del modelo donde no se aforó.</translation>
</message>
<message>
<source>From a population, or from the trips that start and end in each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>A partir de una población, o de los viajes que empiezan y terminan en cada zona.</translation>
</message>
<message>
<source>From a survey, in place of the decay, which is then found to match it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De una encuesta, en lugar del decaimiento, que entonces se calcula para igualarlo.</translation>
</message>
<message>
<source>From and to the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desde y hacia la zona</translation>
</message>
<message>
<source>From node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodo inicial</translation>
</message>
<message>
<source>From node and to node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodo inicial y nodo final</translation>
</message>
<message>
<source>From road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desde la vía</translation>
</message>
<message>
<source>From the CRS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Según el SRC</translation>
</message>
<message>
<source>From the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desde la zona</translation>
</message>
<message>
<source>From {before} to {after}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De {before} a {after}</translation>
</message>
<message>
<source>Further outputs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Otras salidas</translation>
</message>
<message>
<source>Further problems of this kind, in the layer of problems: {count}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Otros problemas de este tipo, en la capa de problemas: {count}</translation>
</message>
<message>
<source>GEH</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH</translation>
</message>
<message>
<source>GEH 10 or more</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH de 10 o más</translation>
</message>
<message>
<source>GEH 5 to 10</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH de 5 a 10</translation>
</message>
<message>
<source>GEH is under 5 at {share}% of {sites} counts, and under 10 at {wider}%. Guidance usually asks for 85% under 5.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El GEH es menor que 5 en el {share} % de {sites} aforos, y menor que 10 en el {wider} %. Las guías suelen pedir un 85 % por debajo de 5.</translation>
</message>
<message>
<source>GEH under 5</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH menor que 5</translation>
</message>
<message>
<source>GEH under 5 (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GEH menor que 5 (%)</translation>
</message>
<message>
<source>GMNS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GMNS</translation>
</message>
<message>
<source>Gap of the feedback</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Brecha de la realimentación</translation>
</message>
<message>
<source>Gaps between lines that were closed: {count}. The widest was {metres} m.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Huecos entre líneas que se cerraron: {count}. El mayor era de {metres} m.</translation>
</message>
<message>
<source>Gates: {gate_count}. {external_trips} trips enter or leave the area by them, and {through_trips} pass through.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Accesos: {gate_count}. Por ellos entran o salen del área {external_trips} viajes, y {through_trips} la atraviesan.</translation>
</message>
<message>
<source>Generate random trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Generar viajes aleatorios</translation>
</message>
<message>
<source>Generating trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Generando viajes</translation>
</message>
<message>
<source>Generating {count} trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Generar {count} viajes</translation>
</message>
<message>
<source>GeoPackage (*.gpkg)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>GeoPackage (*.gpkg)</translation>
</message>
<message>
<source>Give a field, or a sum of rates on fields such as 0.5 * households + jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique un campo, o una suma de tasas por campos como 0.5 * households + jobs.</translation>
</message>
<message>
<source>Give either a new value or a factor for this change, and not both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique para este cambio un valor nuevo o un factor, pero no ambos.</translation>
</message>
<message>
<source>Give either a place or a zone to measure the time from.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique un lugar o una zona desde donde medir el tiempo.</translation>
</message>
<message>
<source>Give either the decay or the mean cost.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique el decaimiento o bien el coste medio.</translation>
</message>
<message>
<source>Give either the roads or a table of costs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique las vías o bien una tabla de costes.</translation>
</message>
<message>
<source>Give four coordinate fields: origin x, y and destination x, y.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique cuatro campos de coordenadas: x, y del origen y x, y del destino.</translation>
</message>
<message>
<source>Give the direction that stays open on a one-way road: AB or BA.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique el sentido que queda abierto en la vía de sentido único: AB o BA.</translation>
</message>
<message>
<source>Group</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grupo</translation>
</message>
<message>
<source>Guideline</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valor de referencia</translation>
</message>
<message>
<source>Half of the links are within {median} minutes, and the furthest is {most} minutes away. Links with no route: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La mitad de los arcos está a menos de {median} minutos, y el más lejano a {most} minutos. Arcos sin ruta: {count}.</translation>
</message>
<message>
<source>Harm of closing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Perjuicio del cierre</translation>
</message>
<message>
<source>Held-out counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos reservados</translation>
</message>
<message>
<source>Held-out counts ({sites}), which test the model: {after}% are met ({before}% before), and RMSE is {rmse}% ({rmse_before}% before). The guideline is {required}% met.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aforos reservados ({sites}), que ponen a prueba el modelo: se cumple el {after}% (antes el {before}%), y el RMSE es del {rmse}% (antes del {rmse_before}%). La referencia es cumplir el {required}%.</translation>
</message>
<message>
<source>High counts are above</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los aforos altos son mayores que</translation>
</message>
<message>
<source>Hours</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Horas</translation>
</message>
<message>
<source>Hours in the period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Horas del periodo</translation>
</message>
<message>
<source>Hours of cost for the trips that have a route in both runs: {change}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Horas de coste de los viajes que tienen ruta en ambas ejecuciones: {change}.</translation>
</message>
<message>
<source>Hours of delay: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Horas de demora: {base} antes, {scenario} después ({change}).</translation>
</message>
<message>
<source>Households</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hogares</translation>
</message>
<message>
<source>How cheapest routes are found. All three find the same costs; the first is the fastest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cómo se buscan las rutas de menor coste. Los tres dan los mismos costes; el primero es el más rápido.</translation>
</message>
<message>
<source>How far from 1 the slope of the new values on the old ones may be.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuánto puede apartarse de 1 la pendiente de los valores nuevos sobre los antiguos.</translation>
</message>
<message>
<source>How far the flow across a screenline may be from its count.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuánto puede apartarse de su aforo el flujo que cruza una línea pantalla.</translation>
</message>
<message>
<source>How fast trips get fewer as their cost grows. With neither this nor a mean cost, it is 0.1.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con qué rapidez disminuyen los viajes al crecer su coste. Sin este valor ni un coste medio, es 0.1.</translation>
</message>
<message>
<source>How long does it take from here?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>¿Cuánto se tarda desde aquí?</translation>
</message>
<message>
<source>How many cars one vehicle counts as: about 2 for a lorry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>A cuántos coches equivale un vehículo: unos 2 para un camión.</translation>
</message>
<message>
<source>How many hours the flows and the counts cover: 24 for daily traffic. GEH is taken on hourly flows, so both are divided by this first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántas horas abarcan los flujos y los aforos: 24 para tráfico diario. El GEH se calcula con flujos horarios, así que ambos se dividen antes por este valor.</translation>
</message>
<message>
<source>How many junctions, spread over the zone, its trips may start and end at.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En cuántas intersecciones, repartidas por la zona, pueden empezar y terminar sus viajes.</translation>
</message>
<message>
<source>How many minutes a driver would spend to save one unit of length: the unit of the roads' length field, or one kilometre where lengths come from the geometry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántos minutos emplearía un conductor para ahorrar una unidad de longitud: la del campo de longitud de las vías, o un kilómetro si las longitudes proceden de la geometría.</translation>
</message>
<message>
<source>How many minutes a driver would spend to save one unit of toll. At 0, tolls are ignored.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántos minutos emplearía un conductor para ahorrar una unidad de peaje. Con 0 se ignoran los peajes.</translation>
</message>
<message>
<source>How many of the busiest roads to close, one at a time. A road is the stretch between two junctions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántas de las vías con más tráfico se cierran, de una en una. Una vía es el tramo entre dos intersecciones.</translation>
</message>
<message>
<source>How many of the nearest nodes a zone's point is joined to, unless it lies on one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>A cuántos de los nodos más cercanos se conecta el punto de una zona, salvo que esté sobre uno.</translation>
</message>
<message>
<source>How many people live in the area that the roads cover. Unset, it is what the zones state, or else a guess from the length of the streets.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántas personas viven en el área que cubren las vías. Sin valor, es lo que indiquen las zonas, o una estimación por la longitud de las calles.</translation>
</message>
<message>
<source>How many processor cores to use; 0 uses all. The result does not depend on it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántos núcleos del procesador se usan; 0 los usa todos. El resultado no depende de ello.</translation>
</message>
<message>
<source>How many trips to draw.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántos viajes se sortean.</translation>
</message>
<message>
<source>How many zones to make, if none are given. Unset, it grows with the population.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuántas zonas formar, si no se indica ninguna. Sin valor, crece con la población.</translation>
</message>
<message>
<source>How much each count matters, 1 being usual. A count of weight 0 is held out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuánto importa cada aforo; lo habitual es 1. Un aforo de peso 0 se reserva.</translation>
</message>
<message>
<source>How much its mean and its standard deviation may change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cuánto pueden cambiar su media y su desviación típica.</translation>
</message>
<message>
<source>How travel time grows with traffic, on roads that do not name a function of their own. Unset, it is BPR.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cómo crece el tiempo de viaje con el tráfico, en las vías que no indican una función propia. Si no se define, es BPR.</translation>
</message>
<message>
<source>Ids of the roads to change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de las vías que cambian</translation>
</message>
<message>
<source>Ids of the roads to select</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de las vías que se seleccionan</translation>
</message>
<message>
<source>Ids of the zones to select</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de las zonas que se seleccionan</translation>
</message>
<message>
<source>If it is not found, press “Choose a Python…” and pick its program.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Si no lo encuentra, pulse «Elegir un Python…» y elija su programa.</translation>
</message>
<message>
<source>If you cannot update QGIS, enter this command. It puts the newer packages in front of QGIS's own for every plugin in this profile, which may upset older plugins:</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Si no puede actualizar QGIS, escriba esta orden. Antepone los paquetes nuevos a los de QGIS para todos los complementos de este perfil, lo que puede afectar a los más antiguos:</translation>
</message>
<message>
<source>Import a model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Importar un modelo</translation>
</message>
<message>
<source>In Emme, export the base network, modes, turns and functions as transaction files into one folder, and the matrices as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En Emme, exporte la red base, los modos, los giros y las funciones como archivos de transacciones a una carpeta, y las matrices como OMX.</translation>
</message>
<message>
<source>In Visum, save the matrix in the format V or O, or as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En Visum, guarde la matriz en el formato V u O, o como OMX.</translation>
</message>
<message>
<source>In Visum, save the network as a .net file, and the demand as a .dmd file or as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En Visum, guarde la red como archivo .net y la demanda como archivo .dmd o como OMX.</translation>
</message>
<message>
<source>In a user equilibrium each driver takes the cheapest route. In a system optimum the total cost is least; it also gives each road's marginal-cost toll and the price of anarchy.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En el equilibrio de usuario cada conductor toma la ruta de menor coste. En el óptimo del sistema el coste total es mínimo; da además el peaje de coste marginal de cada vía y el precio de la anarquía.</translation>
</message>
<message>
<source>In iteration {numbers}, the flow changed by less than 1% on {flows} of the links, and the cost on {costs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En la iteración {numbers}, el flujo cambió menos de un 1 % en el {flows} de los arcos, y el coste en el {costs}.</translation>
</message>
<message>
<source>In iterations {numbers}, the flow changed by less than 1% on {flows} of the links, and the cost on {costs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En las iteraciones {numbers}, el flujo cambió menos de un 1 % en el {flows} de los arcos, y el coste en el {costs}.</translation>
</message>
<message>
<source>In place of the roads: origin, destination and cost, as in skims.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En lugar de las vías: origin, destination y cost, como en las matrices de costes.</translation>
</message>
<message>
<source>In row {number}, “{column}” is “{value}”, but must be a number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En la fila {number}, «{column}» es «{value}», pero debe ser un número.</translation>
</message>
<message>
<source>In the road class “{name}”, {column} is “{value}”, but must be {expected}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En la clase de vía «{name}», {column} es «{value}», pero debe ser {expected}.</translation>
</message>
<message>
<source>In {file}, {matrices} has a value for all zones. It was applied to the {count} zones that the file names.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En {file}, {matrices} tiene un valor para todas las zonas. Se aplicó a las {count} zonas que nombra el archivo.</translation>
</message>
<message>
<source>Induced traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tráfico inducido</translation>
</message>
<message>
<source>Input</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entrada</translation>
</message>
<message>
<source>Inputs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Datos de entrada</translation>
</message>
<message>
<source>Install</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Instalar</translation>
</message>
<message>
<source>Install Python {version} with pip from your system, or Miniforge.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Instale Python {version} con pip desde su sistema, o Miniforge.</translation>
</message>
<message>
<source>Install by hand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Instalar a mano</translation>
</message>
<message>
<source>Install the current long-term release of QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Instale la versión actual de QGIS con soporte a largo plazo.</translation>
</message>
<message>
<source>Installing the packages that Wardrop needs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Instalando los paquetes que necesita Wardrop</translation>
</message>
<message>
<source>Interrupted. Nothing was written.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Interrumpido. No se ha escrito nada.</translation>
</message>
<message>
<source>Islands</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Islas</translation>
</message>
<message>
<source>It exists, and is a file of another kind. Choose another name.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ya existe y es un archivo de otro tipo. Elija otro nombre.</translation>
</message>
<message>
<source>It exists, and is not a GeoPackage.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ya existe y no es un GeoPackage.</translation>
</message>
<message>
<source>It has the fields {seen}, but the file has {saved}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiene los campos {seen}, pero el archivo tiene {saved}.</translation>
</message>
<message>
<source>It has {seen} of the {saved} rows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiene {seen} de las {saved} filas.</translation>
</message>
<message>
<source>It is locked</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Está bloqueado</translation>
</message>
<message>
<source>It is not an ordinary file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No es un archivo normal.</translation>
</message>
<message>
<source>It is not clear which of the transport systems in {table} is the car: {codes}. Leave the turns out, so that those of the network file are used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No está claro cuál de los sistemas de transporte de {table} es el coche: {codes}. Omita los giros para que se usen los del archivo de red.</translation>
</message>
<message>
<source>It is not known whether its inputs have changed since it was run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se sabe si sus entradas han cambiado desde que se ejecutó.</translation>
</message>
<message>
<source>It is open in another program. Close it there, or remove its layer from QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Está abierto en otro programa. Ciérrelo allí, o quite su capa de QGIS.</translation>
</message>
<message>
<source>It is read-only.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es de solo lectura.</translation>
</message>
<message>
<source>It must be AB, BA, both, a compass direction such as N or northbound, or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser AB, BA, both, un punto cardinal como N o northbound, o estar vacío.</translation>
</message>
<message>
<source>It must be a finite number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser un número finito.</translation>
</message>
<message>
<source>It must be a geometry in WKT.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser una geometría en WKT.</translation>
</message>
<message>
<source>It must be a number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser un número.</translation>
</message>
<message>
<source>It must be a share from 0 to 1.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser una proporción de 0 a 1.</translation>
</message>
<message>
<source>It must be a time such as 01:00:00.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser un tiempo como 01:00:00.</translation>
</message>
<message>
<source>It must be a time such as 30s or 1min 30s.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser un tiempo como 30s o 1min 30s.</translation>
</message>
<message>
<source>It must be a whole list in JSON. A shapefile cuts long texts short, so use a GeoPackage or GeoJSON.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser una lista completa en JSON. Un shapefile corta los textos largos; use un GeoPackage o GeoJSON.</translation>
</message>
<message>
<source>It must be a whole number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser un número entero.</translation>
</message>
<message>
<source>It must be at least {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser al menos {limit}.</translation>
</message>
<message>
<source>It must be both or one of: {ways}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser both o uno de: {ways}.</translation>
</message>
<message>
<source>It must be empty, or one of the classes: {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe estar vacío o ser una de las clases: {classes}.</translation>
</message>
<message>
<source>It must be more than 0, or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser mayor que 0 o estar vacío.</translation>
</message>
<message>
<source>It must be one of {choices}, or blank.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser uno de {choices}, o estar vacío.</translation>
</message>
<message>
<source>It must be one of {choices}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser uno de: {choices}.</translation>
</message>
<message>
<source>It must be positions such as 10.5,20.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Deben ser posiciones como 10.5,20.</translation>
</message>
<message>
<source>It must be yes or no, or 1 or 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe ser yes o no, o bien 1 o 0.</translation>
</message>
<message>
<source>It must list the banned links by mode, in JSON.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Debe enumerar los arcos prohibidos por modo, en JSON.</translation>
</message>
<message>
<source>It would replace the table {file}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Reemplazaría la tabla {file}.</translation>
</message>
<message>
<source>Iteration</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteración</translation>
</message>
<message>
<source>Iteration {number}, relative gap {gap}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteración {number}, brecha relativa {gap}</translation>
</message>
<message>
<source>Iteration {number}: gap {gap}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteración {number}: brecha {gap}</translation>
</message>
<message>
<source>Iterations</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Iteraciones</translation>
</message>
<message>
<source>Its name or id, and its direction. Click a row to go there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Su nombre o identificador y su sentido. Haga clic en una fila para ir allí.</translation>
</message>
<message>
<source>Its point or comma could mark decimals or thousands. Save the file with commas between cells, decimal points, and no separators of thousands.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Su punto o coma podría indicar decimales o miles. Guarde el archivo con comas entre celdas, punto decimal y sin separador de miles.</translation>
</message>
<message>
<source>Its position</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Su posición</translation>
</message>
<message>
<source>Its tolls are ignored, because “Minutes per unit of toll” is 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sus peajes se ignoran porque «Minutos por unidad de peaje» es 0.</translation>
</message>
<message>
<source>Jobs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Empleos</translation>
</message>
<message>
<source>Join lines that cross</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unir las líneas que se cruzan</translation>
</message>
<message>
<source>Join roads by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unir las vías por</translation>
</message>
<message>
<source>Joining distance for new roads (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distancia de unión de las vías nuevas (metros)</translation>
</message>
<message>
<source>Joining tolerance (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de unión (metros)</translation>
</message>
<message>
<source>Junction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intersección</translation>
</message>
<message>
<source>Junctions for turning volumes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intersecciones para flujos de giro</translation>
</message>
<message>
<source>Junctions for turning volumes, by position</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intersecciones para flujos de giro, por posición</translation>
</message>
<message>
<source>Junctions made where lines cross: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intersecciones creadas donde se cruzan líneas: {count}.</translation>
</message>
<message>
<source>Keep in GeoPackage</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Guardar en GeoPackage</translation>
</message>
<message>
<source>Keep…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Conservar…</translation>
</message>
<message>
<source>Kept in {path}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Guardado en {path}.</translation>
</message>
<message>
<source>Kerb-side turn penalty (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Penalización por giro sin cruzar el tráfico (minutos)</translation>
</message>
<message>
<source>Kilometres</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kilómetros</translation>
</message>
<message>
<source>Kilometres and km/h</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Kilómetros y km/h</translation>
</message>
<message>
<source>Kind</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tipo</translation>
</message>
<message>
<source>Lane</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Carril</translation>
</message>
<message>
<source>Lanes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Carriles</translation>
</message>
<message>
<source>Lanes each way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Carriles por sentido</translation>
</message>
<message>
<source>Lanes in each direction. They count only where the capacity is per lane.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Carriles en cada sentido. Solo cuentan si la capacidad es por carril.</translation>
</message>
<message>
<source>Lanes, reverse direction</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Carriles, sentido inverso</translation>
</message>
<message>
<source>Largest change in a cell (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio máximo de una celda (%)</translation>
</message>
<message>
<source>Largest change in a trip end (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio máximo del total de una zona (%)</translation>
</message>
<message>
<source>Largest change in a trip's cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambio máximo en el coste de un viaje</translation>
</message>
<message>
<source>Layer</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Capa</translation>
</message>
<message>
<source>Layout of the demand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estructura de la demanda</translation>
</message>
<message>
<source>Least R² of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R² mínimo de las celdas</translation>
</message>
<message>
<source>Least R² of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R² mínimo de los totales por zona</translation>
</message>
<message>
<source>Leave everything as it was.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dejarlo todo como estaba.</translation>
</message>
<message>
<source>Left</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Izquierda</translation>
</message>
<message>
<source>Length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud</translation>
</message>
<message>
<source>Length (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud (km)</translation>
</message>
<message>
<source>Length (miles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud (millas)</translation>
</message>
<message>
<source>Length ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud ({unit})</translation>
</message>
<message>
<source>Lengths and times leave out the way across each junction, and its signals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las longitudes y los tiempos no incluyen el paso por cada intersección ni sus semáforos.</translation>
</message>
<message>
<source>Lengths are geometrically distributed with this mean. A length that is longer than any route from the trip's origin is drawn again, so a small network gives a lower mean.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las longitudes siguen una distribución geométrica con esta media. Si una supera cualquier ruta desde el origen, se sortea de nuevo, así que una red pequeña da una media menor.</translation>
</message>
<message>
<source>Lengths that disagree with the line</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitudes que no concuerdan con la línea</translation>
</message>
<message>
<source>Level at the end</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nivel al final</translation>
</message>
<message>
<source>Level at the start</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nivel al inicio</translation>
</message>
<message>
<source>Limit on GEH</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Límite de GEH</translation>
</message>
<message>
<source>Lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas</translation>
</message>
<message>
<source>Lines drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas dibujadas</translation>
</message>
<message>
<source>Lines drawn across the roads. The counts on the roads that each crosses are added up, unless it has a count of its own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas dibujadas a través de las vías. Se suman los aforos de las vías que cruza cada una, salvo que tenga un aforo propio.</translation>
</message>
<message>
<source>Lines drawn from their to-node to their from-node, and turned round: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas dibujadas del nodo final al inicial, que se invirtieron: {count}.</translation>
</message>
<message>
<source>Lines left out because their class is not open to cars: {count}. They are {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas omitidas porque su clase no está abierta a coches: {count}. Son {classes}.</translation>
</message>
<message>
<source>Lines of {table} that are only rules or fences: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas de {table} que solo son rayas o marcos: {count}.</translation>
</message>
<message>
<source>Lines that end far from their node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas que terminan lejos de su nodo</translation>
</message>
<message>
<source>Lines that end just short of another road and are not joined to it: {count}. The gaps are {least} to {most} m. Snap the lines, or raise “Joining tolerance”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas que terminan muy cerca de otra vía sin unirse a ella: {count}. Los huecos son de {least} a {most} m. Ajuste las líneas o aumente «Tolerancia de unión».</translation>
</message>
<message>
<source>Lines to add, with a capacity and a speed or time.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas que se añaden, con capacidad y velocidad o tiempo.</translation>
</message>
<message>
<source>Lines, or a table of links with node ids. OpenStreetMap roads need nothing more.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas, o una tabla de arcos con id de nodo. Las vías de OpenStreetMap no necesitan nada más.</translation>
</message>
<message>
<source>Links</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos</translation>
</message>
<message>
<source>Links added from {table}: {count}. Joins at existing nodes: {nodes}; at new junctions on existing roads: {cuts}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos añadidos de {table}: {count}. Uniones en nodos existentes: {nodes}; en intersecciones nuevas sobre vías existentes: {cuts}.</translation>
</message>
<message>
<source>Links barred to “{name}”: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos prohibidos para «{name}»: {count}.</translation>
</message>
<message>
<source>Links closed because their capacity is 0: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cerrados porque su capacidad es 0: {count}.</translation>
</message>
<message>
<source>Links drawn twice</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos dibujados dos veces</translation>
</message>
<message>
<source>Links for access only, which take no through traffic: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos solo de acceso, que no admiten tráfico de paso: {count}.</translation>
</message>
<message>
<source>Links inside main nodes, each of which became one junction with its main turns: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos dentro de nodos principales, cada uno convertido en una intersección con sus giros principales: {count}.</translation>
</message>
<message>
<source>Links on islands, apart from the main network: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos en islas, separados de la red principal: {count}.</translation>
</message>
<message>
<source>Links on which their type limits the speed of cars: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos en los que su tipo limita la velocidad de los coches: {count}.</translation>
</message>
<message>
<source>Links that are closed to the mode “{mode}”, and so to the class “{name}”: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cerrados al modo «{mode}» y, por tanto, a la clase «{name}»: {count}.</translation>
</message>
<message>
<source>Links that end far from another line with the same node id: {count}. They were joined by their ids. If lines were split or drawn since, correct the ids, or set “Join roads by” to their lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos que terminan lejos de otra línea con el mismo id de nodo: {count}. Se unieron por sus id. Si después se dividieron o dibujaron líneas, corrija los id o ponga «Unir las vías por» en sus líneas.</translation>
</message>
<message>
<source>Links that keep a constant time, because “{field}” is 0: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con tiempo constante porque «{field}» es 0: {count}.</translation>
</message>
<message>
<source>Links that never congest because their capacity is 0: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos que nunca se congestionan porque su capacidad es 0: {count}.</translation>
</message>
<message>
<source>Links to change (FROM,TO)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos que cambian (DESDE,HASTA)</translation>
</message>
<message>
<source>Links to select (FROM,TO)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos que se seleccionan (DESDE,HASTA)</translation>
</message>
<message>
<source>Links whose capacity is the number of cars that fit on them: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cuya capacidad es el número de coches que caben en ellos: {count}.</translation>
</message>
<message>
<source>Links whose weight limit bars the class “{name}”, taken to weigh {tonnes} t: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cuyo límite de peso excluye a la clase «{name}», con un peso supuesto de {tonnes} t: {count}.</translation>
</message>
<message>
<source>Links whose “{field}” disagrees with the length of their line: {count} of {total}. The field was used. If lines were split or moved, calculate it again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cuyo «{field}» no concuerda con la longitud de su línea: {count} de {total}. Se usó el campo. Si se dividieron o movieron líneas, vuelva a calcularlo.</translation>
</message>
<message>
<source>Links whose “{field}” is 0 or empty, and which took the value of their class or the default: {count} of {total}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cuyo «{field}» es 0 o está vacío, y que tomaron el valor de su clase o el valor por defecto: {count} de {total}.</translation>
</message>
<message>
<source>Links whose “{field}” is 0, and which took the middle value of their type: {count}, the first at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cuyo «{field}» es 0 y que tomaron el valor central de su tipo: {count}, el primero en {place}.</translation>
</message>
<message>
<source>Links whose “{field}” was not used, because it belongs to BPR and they have another delay function: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos cuyo «{field}» no se usó, porque es propio de BPR y tienen otra función de demora: {count}.</translation>
</message>
<message>
<source>Links with a free-flow speed below {low} or above {high}: {count}. {example}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con velocidad en flujo libre inferior a {low} o superior a {high}: {count}. {example}</translation>
</message>
<message>
<source>Links with a toll, which is ignored: {count}. To let tolls count, set “Minutes per unit of toll”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con un peaje que se ignora: {count}. Para que cuenten los peajes, ajuste «Minutos por unidad de peaje».</translation>
</message>
<message>
<source>Links with an assumed capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con capacidad supuesta</translation>
</message>
<message>
<source>Links with an assumed speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con velocidad supuesta</translation>
</message>
<message>
<source>Links with an impossible speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con velocidad imposible</translation>
</message>
<message>
<source>Links with more traffic: {more}; with less: {less}; new: {new}; removed: {removed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con más tráfico: {more}; con menos: {less}; nuevos: {new}; suprimidos: {removed}.</translation>
</message>
<message>
<source>Links with no capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin capacidad</translation>
</message>
<message>
<source>Links with no capacity, which took that of their road class: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin capacidad, que tomaron la de su clase de vía: {count}.</translation>
</message>
<message>
<source>Links with no capacity, which took the default of {value}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin capacidad, que tomaron el valor por defecto de {value}: {count}.</translation>
</message>
<message>
<source>Links with no lanes, given two on motorways and else one: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin carriles, a los que se dieron dos en autopistas y uno en el resto: {count}.</translation>
</message>
<message>
<source>Links with no lanes, which took those of their class: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin carriles, que tomaron los de su clase: {count}.</translation>
</message>
<message>
<source>Links with no lanes, which were given one: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin carriles, a los que se dio uno: {count}.</translation>
</message>
<message>
<source>Links with no length, measured along their lines: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin longitud, medidos sobre sus líneas: {count}.</translation>
</message>
<message>
<source>Links with no speed, which took that of their road class: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin velocidad, que tomaron la de su clase de vía: {count}.</translation>
</message>
<message>
<source>Links with no speed, which took the default of {speed}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin velocidad, que tomaron el valor por defecto de {speed}: {count}.</translation>
</message>
<message>
<source>Links with no time or speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin tiempo ni velocidad</translation>
</message>
<message>
<source>Links with no time, which took it from speed and length: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin tiempo, que lo tomaron de la velocidad y la longitud: {count}.</translation>
</message>
<message>
<source>Links with no “{field}”, which took the default: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos sin «{field}», que tomaron el valor por defecto: {count}.</translation>
</message>
<message>
<source>Links with stable cost (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con coste estable (%)</translation>
</message>
<message>
<source>Links with stable flow (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con flujo estable (%)</translation>
</message>
<message>
<source>Links with the same nodes but another length: {count}. If the roads have no node ids of their own, the two runs numbered them differently: compare results with lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos con los mismos nodos pero otra longitud: {count}. Si las vías no tienen id de nodo propios, las dos ejecuciones los numeraron de forma distinta: compare resultados con líneas.</translation>
</message>
<message>
<source>Links: {links}. Nodes: {nodes}. Zones: {zones}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos: {links}. Nodos: {nodes}. Zonas: {zones}.</translation>
</message>
<message>
<source>List of pairs of ids</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lista de pares de id</translation>
</message>
<message>
<source>Look for the packages again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Buscar de nuevo los paquetes.</translation>
</message>
<message>
<source>Looking for another Python, to run the engine outside QGIS</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Buscando otro Python para ejecutar el motor fuera de QGIS</translation>
</message>
<message>
<source>Low counts are below</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los aforos bajos son menores que</translation>
</message>
<message>
<source>Luxen and Sanders's paper</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Artículo de Luxen y Sanders</translation>
</message>
<message>
<source>Luxen and Sanders's set-up uses Davidson's function with J = 0.25, takes a road's capacity as the 5-metre cars that fit on its lanes, and stops when no trip's cost changes by 0.001%, whatever the gap. A setting that you give yourself keeps its value.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La configuración de Luxen y Sanders usa la función de Davidson con J = 0.25, toma como capacidad de una vía los coches de 5 metros que caben en sus carriles y se detiene cuando ningún viaje cambia su coste un 0.001 %, sea cual sea la brecha. Un ajuste que usted indique conserva su valor.</translation>
</message>
<message>
<source>MATSim</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>MATSim</translation>
</message>
<message>
<source>Make a first model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crear un primer modelo</translation>
</message>
<message>
<source>Make a junction wherever two lines cross, except at a bridge, a tunnel or where their layer fields differ.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crear una intersección donde se crucen dos líneas, salvo en puentes, túneles o si difieren sus campos layer.</translation>
</message>
<message>
<source>Make a print layout of the map, with its title, legend, scale bar and verdict.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crea una composición del mapa con título, leyenda, escala y veredicto.</translation>
</message>
<message>
<source>Make one-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hacer de sentido único</translation>
</message>
<message>
<source>Make them the study's demand, and run all again. Your own table is not changed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los convierte en la demanda del estudio y ejecuta todo de nuevo. Su propia tabla no cambia.</translation>
</message>
<message>
<source>Make trips and run</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crear viajes y ejecutar</translation>
</message>
<message>
<source>Make trips…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crear viajes…</translation>
</message>
<message>
<source>Makes a table of trips from the numbers that start and end in each zone, by a gravity model on the roads' travel times or on a table of costs. It can allow for the congestion that the trips cause, or grow an existing table to new totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crea una tabla de viajes a partir de los que salen y terminan en cada zona, con un modelo de gravedad sobre los tiempos de las vías o una tabla de costes. Puede tener en cuenta la congestión que causan los viajes, o expandir una tabla existente a nuevos totales.</translation>
</message>
<message>
<source>Makes layers of a model from Visum, Emme, MATSim or SUMO, a GraphML file, a GMNS folder or a TNTP problem. Units, connectors and centroids that the files state are carried into the fields, so the layers can be assigned as they are.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crea capas a partir de un modelo de Visum, Emme, MATSim o SUMO, un archivo GraphML, una carpeta GMNS o un problema TNTP. Las unidades, los conectores y los centroides que indican los archivos pasan a los campos, de modo que las capas se pueden asignar tal cual.</translation>
</message>
<message>
<source>Makes zones and peak-hour trips from the roads and a population, or from your own zones with their people and jobs. Roads that leave the area become gates with through traffic. The trips come from typical rates and are marked synthetic: fit them to counts before you quote a figure.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Crea zonas y viajes de hora punta a partir de las vías y una población, o de sus propias zonas con habitantes y empleos. Las vías que salen del área pasan a ser accesos con tráfico de paso. Los viajes proceden de tasas típicas y se marcan como sintéticos: ajústelos a aforos antes de citar una cifra.</translation>
</message>
<message>
<source>Managed lanes, and values by time of day or kind of vehicle, were not read from {fields}. Give each such value a field of its own, and choose it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se leyeron de {fields} los carriles gestionados ni los valores por hora del día o tipo de vehículo. Dé a cada uno de esos valores un campo propio y elíjalo.</translation>
</message>
<message>
<source>Map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mapa</translation>
</message>
<message>
<source>Map the difference</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ver la diferencia</translation>
</message>
<message>
<source>Maps</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mapas</translation>
</message>
<message>
<source>Maps the time from a place or a zone to every road, or from every road to it, in congestion and on empty roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Representa el tiempo desde un lugar o una zona hasta cada vía, o a la inversa, con congestión y con las vías vacías.</translation>
</message>
<message>
<source>Marginal-cost toll (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peaje de coste marginal (min)</translation>
</message>
<message>
<source>Match links by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Emparejar los arcos por</translation>
</message>
<message>
<source>Matching and fields</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Emparejamiento y campos</translation>
</message>
<message>
<source>Matrix, a row for each destination</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matriz, una fila por destino</translation>
</message>
<message>
<source>Matrix, a row for each origin</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matriz, una fila por origen</translation>
</message>
<message>
<source>Mean cost of a trip (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Coste medio de un viaje (minutos)</translation>
</message>
<message>
<source>Mean cost of a trip, in minutes: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Coste medio de un viaje, en minutos: {base} antes, {scenario} después ({change}).</translation>
</message>
<message>
<source>Mean length drawn (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud media sorteada (km)</translation>
</message>
<message>
<source>Mean speed ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad media ({unit})</translation>
</message>
<message>
<source>Mean trip (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viaje medio (min)</translation>
</message>
<message>
<source>Mean trip ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viaje medio ({unit})</translation>
</message>
<message>
<source>Mean trip length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud media de viaje</translation>
</message>
<message>
<source>Mean trip length (km)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Longitud media de viaje (km)</translation>
</message>
<message>
<source>Mean volume over capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intensidad / capacidad media</translation>
</message>
<message>
<source>Measure</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Medida</translation>
</message>
<message>
<source>Measure every trip from its own origin</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Medir cada viaje desde su propio origen</translation>
</message>
<message>
<source>Method</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Método</translation>
</message>
<message>
<source>Metres</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Metros</translation>
</message>
<message>
<source>Miles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Millas</translation>
</message>
<message>
<source>Miles and mph</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Millas y mph</translation>
</message>
<message>
<source>Minutes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Minutos</translation>
</message>
<message>
<source>Minutes per unit of length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Minutos por unidad de longitud</translation>
</message>
<message>
<source>Minutes per unit of toll</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Minutos por unidad de peaje</translation>
</message>
<message>
<source>Mode of the cars</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modo de los coches</translation>
</message>
<message>
<source>Model</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modelo</translation>
</message>
<message>
<source>Modelled</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Modelizado</translation>
</message>
<message>
<source>Modelled flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujo modelizado</translation>
</message>
<message>
<source>Modelled flows against counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos modelizados frente a aforos</translation>
</message>
<message>
<source>Modelled flows against counts, as SVG.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos modelizados frente a aforos, en SVG.</translation>
</message>
<message>
<source>Models often hold 0 where nothing was counted, so such rows are left out unless this is set.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los modelos suelen tener 0 donde no se aforó, así que esas filas se omiten salvo que se marque esta opción.</translation>
</message>
<message>
<source>Models use 0 for a value that is not known, for a closed road, and for a connector that never congests.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los modelos usan 0 para un valor desconocido, para una vía cerrada y para un conector que nunca se congestiona.</translation>
</message>
<message>
<source>Money per hour, in the unit of the tolls. It turns tolls into minutes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dinero por hora, en la unidad de los peajes. Convierte los peajes en minutos.</translation>
</message>
<message>
<source>More</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Más</translation>
</message>
<message>
<source>More iterations could move a link's flow by up to about {count} vehicles.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Más iteraciones podrían cambiar el flujo de un arco hasta en unos {count} vehículos.</translation>
</message>
<message>
<source>More tools</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Más herramientas</translation>
</message>
<message>
<source>Morning peak hour</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hora punta de la mañana</translation>
</message>
<message>
<source>Morning peak trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes de la punta de la mañana</translation>
</message>
<message>
<source>Most iterations</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Máximo de iteraciones</translation>
</message>
<message>
<source>Most likely hours were read as minutes. Check the units of time and speed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo más probable es que las horas se hayan leído como minutos. Revise las unidades de tiempo y velocidad.</translation>
</message>
<message>
<source>Most likely roads are closed, not joined, or one-way in the wrong direction. “Check network” shows where.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo más probable es que haya vías cerradas, sin unir o de sentido único al revés. «Comprobar la red» muestra dónde.</translation>
</message>
<message>
<source>Most likely seconds were read as minutes. Check the units of time and speed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo más probable es que los segundos se hayan leído como minutos. Revise las unidades de tiempo y velocidad.</translation>
</message>
<message>
<source>Most likely the demand and the zones use different ids or cover other areas.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo más probable es que la demanda y las zonas usen identificadores distintos o cubran áreas distintas.</translation>
</message>
<message>
<source>Most likely the trips are for a day and the capacities for an hour. Set “Capacity factor for the period”, or scale the trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo más probable es que los viajes sean de un día y las capacidades de una hora. Ajuste «Factor de capacidad del periodo» o escale los viajes.</translation>
</message>
<message>
<source>Most likely the trips cover more hours than the capacities or count people, or the capacities are for one lane.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo más probable es que los viajes abarquen más horas que las capacidades o cuenten personas, o que las capacidades sean de un solo carril.</translation>
</message>
<message>
<source>Most lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Máximo de líneas</translation>
</message>
<message>
<source>Most roads cannot be driven to and from one another, because they are one-way. If each row stands for both directions, set “One-way or two-way”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entre la mayoría de las vías no se puede ir y volver, porque son de sentido único. Si cada fila representa ambos sentidos, ajuste «Sentido único o doble».</translation>
</message>
<message>
<source>Most rounds</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Máximo de rondas</translation>
</message>
<message>
<source>Most runs need only these</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La mayoría de las ejecuciones solo necesita estas</translation>
</message>
<message>
<source>Multiplies every capacity, so that it covers the same period as the demand: 2 for a two-hour peak, about 10 for a whole day.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplica cada capacidad para que abarque el mismo periodo que la demanda: 2 para una punta de dos horas, unos 10 para un día entero.</translation>
</message>
<message>
<source>Multiplies every count, so that it covers the same period as the flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplica cada aforo para que abarque el mismo periodo que los flujos.</translation>
</message>
<message>
<source>Multiplies every trip: 0.1 turns daily trips into a peak hour with a tenth of them, and 1.2 adds a fifth for growth.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplica cada viaje: 0.1 convierte los viajes diarios en una hora punta con la décima parte, y 1.2 añade un quinto de crecimiento.</translation>
</message>
<message>
<source>Multiplies the class's trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplica los viajes de la clase.</translation>
</message>
<message>
<source>Multiplies the present capacity, speed or toll, in place of a new value.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplica la capacidad, la velocidad o el peaje actual, en lugar de un valor nuevo.</translation>
</message>
<message>
<source>Multiplies the traffic on the roads that leave the area. At 0 there are no gates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplica el tráfico de las vías que salen del área. Con 0 no hay accesos.</translation>
</message>
<message>
<source>Multiply by</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Multiplicar por</translation>
</message>
<message>
<source>NOT AN EQUILIBRIUM: all-or-nothing puts each trip on its free-flow route. The relative gap is {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NO ES UN EQUILIBRIO: el método todo o nada pone cada viaje en su ruta en flujo libre. La brecha relativa es {gap}.</translation>
</message>
<message>
<source>NOT CONVERGED: the relative gap is {gap} after iteration {count}, and the target is {target}. Allow more iterations before you rely on these flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: la brecha relativa es {gap} tras la iteración {count}, y el objetivo es {target}. Permita más iteraciones antes de confiar en estos flujos.</translation>
</message>
<message>
<source>NOT CONVERGED: the relative gap is {gap} after iteration {count}, and the target is {target}. Allow more time before you rely on these flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: la brecha relativa es {gap} tras la iteración {count}, y el objetivo es {target}. Permita más tiempo antes de confiar en estos flujos.</translation>
</message>
<message>
<source>NOT CONVERGED: the run got no closer than a relative gap of {gap}, and the target is {target}. It ended with its best flows in iteration {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: la ejecución no bajó de una brecha relativa de {gap}, y el objetivo es {target}. Terminó con sus mejores flujos en la iteración {count}.</translation>
</message>
<message>
<source>NOT CONVERGED: these flows are not an equilibrium. Do not rely on them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: estos flujos no son un equilibrio. No confíe en ellos.</translation>
</message>
<message>
<source>NOT CONVERGED: trips and congestion agree only to a gap of {gap} after {rounds} rounds, and the target is {target}. A smaller relative gap may help.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: los viajes y la congestión solo concuerdan con una brecha de {gap} tras {rounds} rondas, y el objetivo es {target}. Una brecha relativa menor puede ayudar.</translation>
</message>
<message>
<source>NOT CONVERGED: you stopped the run in iteration {count}, at a relative gap of {gap}. The target is {target}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: detuvo la ejecución en la iteración {count}, con una brecha relativa de {gap}. El objetivo es {target}.</translation>
</message>
<message>
<source>NOT CONVERGED: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SIN CONVERGER: {names}.</translation>
</message>
<message>
<source>NOT MET</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NO SE CUMPLE</translation>
</message>
<message>
<source>NOT READY: an assignment would stop with an error.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>NO ESTÁ LISTA: una asignación se detendría con un error.</translation>
</message>
<message>
<source>Name</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nombre</translation>
</message>
<message>
<source>Name of the site</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nombre de la estación</translation>
</message>
<message>
<source>Name one of the scenarios in {table}: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique uno de los escenarios de {table}: {names}.</translation>
</message>
<message>
<source>Name the row's scenario.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indique el escenario de la fila.</translation>
</message>
<message>
<source>Names the class's flow field in the result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Da nombre al campo de flujo de la clase en el resultado.</translation>
</message>
<message>
<source>Nearly all links have a free-flow time of 0, so they never congest. If the field is not filled in, choose a speed instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Casi todos los arcos tienen un tiempo en flujo libre de 0, así que nunca se congestionan. Si el campo no está relleno, elija una velocidad en su lugar.</translation>
</message>
<message>
<source>Needed only for roads that have no coordinate reference system.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Solo es necesaria para vías sin sistema de referencia.</translation>
</message>
<message>
<source>Network Wrangler</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Network Wrangler</translation>
</message>
<message>
<source>New road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vía nueva</translation>
</message>
<message>
<source>New roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías nuevas</translation>
</message>
<message>
<source>New roads from a layer</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías nuevas de una capa</translation>
</message>
<message>
<source>New roads: {layer}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías nuevas: {layer}</translation>
</message>
<message>
<source>New scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nuevo escenario</translation>
</message>
<message>
<source>New speed ({unit})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nueva velocidad ({unit})</translation>
</message>
<message>
<source>New value</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valor nuevo</translation>
</message>
<message>
<source>No</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No</translation>
</message>
<message>
<source>No capacity field was found in {table}, so the built-in capacities of its road classes were used. If it has one, choose it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se encontró un campo de capacidad en {table}, así que se usaron las capacidades incorporadas de sus clases de vía. Si lo tiene, elíjalo.</translation>
</message>
<message>
<source>No count in {table} matches a link of {flows}. Check the ids and directions or, for points, the coordinate reference systems and the search distance.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ningún aforo de {table} corresponde a un arco de {flows}. Revise los id y los sentidos o, si son puntos, los sistemas de referencia y la distancia de búsqueda.</translation>
</message>
<message>
<source>No count was held out, so this fit does not validate the model.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se reservó ningún aforo, así que este ajuste no valida el modelo.</translation>
</message>
<message>
<source>No decay gives a mean cost of {wanted} minutes between these zones. The nearest is {found}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ningún decaimiento da un coste medio de {wanted} minutos entre estas zonas. El más cercano es {found}.</translation>
</message>
<message>
<source>No demand was imported, because the folder has several: {files}. Choose one of them as the model's file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se importó ninguna demanda porque la carpeta tiene varias: {files}. Elija una de ellas como archivo del modelo.</translation>
</message>
<message>
<source>No flow changes beyond the noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ningún flujo cambia más allá del ruido.</translation>
</message>
<message>
<source>No junction has a known position. Choose junctions by node id instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna intersección tiene posición conocida. Elíjalas por su id de nodo.</translation>
</message>
<message>
<source>No pair's trips rise or fall by more than this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes de ningún par suben o bajan más que esto.</translation>
</message>
<message>
<source>No ready-made package was found for this QGIS's Python and numpy. A very new QGIS may have none yet: try the long-term release. Your network may also block the download site.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se encontró un paquete precompilado para el Python y el numpy de este QGIS. Puede que aún no exista para un QGIS muy reciente: pruebe la versión de largo plazo. También puede que su red bloquee el sitio de descarga.</translation>
</message>
<message>
<source>No road can be reached.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede llegar a ninguna vía.</translation>
</message>
<message>
<source>No road carries any traffic, so there is nothing to rank.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna vía lleva tráfico, así que no hay nada que clasificar.</translation>
</message>
<message>
<source>No road has any delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna vía tiene demora.</translation>
</message>
<message>
<source>No road has these classes in the field “{field}”: {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna vía tiene estas clases en el campo «{field}»: {classes}.</translation>
</message>
<message>
<source>No route leads from the main network to zone {zone}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna ruta lleva de la red principal a la zona {zone}.</translation>
</message>
<message>
<source>No route leads from zone {zone} to the main network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna ruta lleva de la zona {zone} a la red principal.</translation>
</message>
<message>
<source>No row of {table} lies between two of the zones, whose ids are like {known}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna fila de {table} une dos de las zonas, cuyos identificadores son como {known}.</translation>
</message>
<message>
<source>No scheduler answers at {address}: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ningún planificador responde en {address}: {reason}</translation>
</message>
<message>
<source>No speed field was found in {table}, so the built-in speeds of its road classes were used. If it has one, choose it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se encontró un campo de velocidad en {table}, así que se usaron las velocidades incorporadas de sus clases de vía. Si lo tiene, elíjalo.</translation>
</message>
<message>
<source>No street lies in any of the zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay calles en ninguna de las zonas.</translation>
</message>
<message>
<source>No table of trips? Type how many people live here, and Wardrop makes a first one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>¿No tiene tabla de viajes? Escriba cuánta gente vive aquí y Wardrop creará una primera.</translation>
</message>
<message>
<source>No trip can be generated, because no node or zone can reach another. Check the roads' lengths and directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede generar ningún viaje, porque ningún nodo o zona llega a otro. Revise las longitudes y los sentidos de las vías.</translation>
</message>
<message>
<source>No trip passes these counts, so they cannot be met: {sites}. Check the speeds and connectors near them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ningún viaje pasa por estos aforos, así que no pueden cumplirse: {sites}. Compruebe las velocidades y los conectores cercanos.</translation>
</message>
<message>
<source>No trips can be assigned. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede asignar ningún viaje. {reason}</translation>
</message>
<message>
<source>No trips can be assigned: all in {table} are 0 or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede asignar ningún viaje: en {table} todos son 0 o están vacíos.</translation>
</message>
<message>
<source>No trips can be assigned: all {trips} in {table} end where they start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede asignar ningún viaje: los {trips} de {table} terminan donde empiezan.</translation>
</message>
<message>
<source>No trips can be assigned: no route leads from any origin to its destination. Check the network to see where it is broken.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede asignar ningún viaje: ninguna ruta lleva de un origen a su destino. Compruebe la red para ver dónde está cortada.</translation>
</message>
<message>
<source>No trips can be assigned: none of them has a route.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede asignar ningún viaje: ninguno tiene ruta.</translation>
</message>
<message>
<source>No trips lead from one zone to another. Check the network and the rates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ningún viaje va de una zona a otra. Compruebe la red y las tasas.</translation>
</message>
<message>
<source>No value was filled in or left out.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se completó ni se omitió ningún valor.</translation>
</message>
<message>
<source>No zone of {table} lies near the roads. Check the coordinate reference systems of both layers, and that x and y are not swapped.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguna zona de {table} está cerca de las vías. Revise los sistemas de referencia de ambas capas y que x e y no estén intercambiadas.</translation>
</message>
<message>
<source>Node ids</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de nodo</translation>
</message>
<message>
<source>Node ids with commas between them, or “all”. If no junction is chosen, those in the turns table are taken or, without such a table, all.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de nodo separados por comas, o «all». Si no se elige ninguna intersección, se toman las de la tabla de giros o, sin esa tabla, todas.</translation>
</message>
<message>
<source>Node ids, if there are any</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de nodo, si los hay</translation>
</message>
<message>
<source>Node {node} is a dead end {metres} m from node {other}, and is not joined to it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nodo {node} no tiene salida, está a {metres} m del nodo {other} y no está unido a él.</translation>
</message>
<message>
<source>Nodes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodos</translation>
</message>
<message>
<source>Nodes at which roads end on different levels, and do not meet: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodos en los que las vías terminan a distinto nivel y no se encuentran: {count}.</translation>
</message>
<message>
<source>Nodes or zones that start no trips, because no other can be reached from them: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodos o zonas que no originan viajes, porque desde ellos no se llega a ningún otro: {count}.</translation>
</message>
<message>
<source>Nodes that have signals, priority rules, a time or a capacity in {file}: {count}. Here a junction delays traffic only by the fixed times of its turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodos que en {file} tienen semáforos, reglas de prioridad, un tiempo o una capacidad: {count}. Aquí una intersección solo demora el tráfico en los tiempos fijos de sus giros.</translation>
</message>
<message>
<source>Nodes with a lower id are zone centroids: trips start and end there, but no route passes through them. Unset, it is what a TNTP file states.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los nodos con un id menor son centroides de zona: los viajes empiezan y terminan en ellos, pero ninguna ruta los atraviesa. Si no se indica, es el que conste en un archivo TNTP.</translation>
</message>
<message>
<source>None</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguno</translation>
</message>
<message>
<source>None of the turns in {table} is in the network. {example} Check that the turns use the same ids as the roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ninguno de los giros de {table} está en la red. {example} Compruebe que los giros usan los mismos id que las vías.</translation>
</message>
<message>
<source>Not all rows were written. Is the disk full?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se escribieron todas las filas. ¿Está lleno el disco?</translation>
</message>
<message>
<source>Not checked: overload, as all-or-nothing ignores capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin comprobar: la sobrecarga, porque todo o nada ignora la capacidad.</translation>
</message>
<message>
<source>Not checked: overload, as no road in use has a limited capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin comprobar: la sobrecarga, porque ninguna vía en uso tiene una capacidad limitada.</translation>
</message>
<message>
<source>Not checked: the trips' lengths and speeds, as some roads have no known length.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin comprobar: las longitudes y velocidades de los viajes, porque se desconoce la longitud de algunas vías.</translation>
</message>
<message>
<source>Not checked: the unit of length, and gaps between roads. The roads' coordinates cannot be converted from their CRS: it may be the wrong one, or need a datum grid that is not installed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin comprobar: la unidad de longitud y los huecos entre vías. Las coordenadas de las vías no se pueden convertir desde su SRC: quizá no sea el correcto o necesite una rejilla de datum que no está instalada.</translation>
</message>
<message>
<source>Not checked: whether the flows agree with traffic counts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin comprobar: si los flujos concuerdan con los aforos.</translation>
</message>
<message>
<source>Not known</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desconocida</translation>
</message>
<message>
<source>Not set</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin definir</translation>
</message>
<message>
<source>Note: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nota: {message}</translation>
</message>
<message>
<source>Nothing states the unit of the field “{field}”, so lengths, speeds and vehicle-km are left blank. The flows do not depend on it. To have them, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nada indica la unidad del campo «{field}», así que longitudes, velocidades y vehículos-km quedan en blanco. Los flujos no dependen de ello. Para obtenerlos, ajuste «Unidad de longitud».</translation>
</message>
<message>
<source>Nothing states the unit of the field “{field}”. It was taken as {unit}, like the speeds; if that is wrong, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nada indica la unidad del campo «{field}». Se supuso {unit}, como en las velocidades; si no es así, ajuste «Unidad de longitud».</translation>
</message>
<message>
<source>Nothing states the unit of the roads' lengths, so trips were generated as if it were km. If that is wrong, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nada indica la unidad de longitud de las vías, así que los viajes se generaron suponiendo km. Si no es así, ajuste «Unidad de longitud».</translation>
</message>
<message>
<source>Number of gates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Número de accesos</translation>
</message>
<message>
<source>Number of roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Número de vías</translation>
</message>
<message>
<source>Number of scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Número de escenarios</translation>
</message>
<message>
<source>Number of selected trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Número de viajes seleccionados</translation>
</message>
<message>
<source>Number of trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Número de viajes</translation>
</message>
<message>
<source>Number of zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Número de zonas</translation>
</message>
<message>
<source>OMX files need a part of GDAL that is not installed. On Windows, run OSGeo4W Setup and add the package gdal-hdf5 or python3-h5py. Or use a .csv file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los archivos OMX necesitan una parte de GDAL que no está instalada. En Windows, ejecute OSGeo4W Setup y añada el paquete gdal-hdf5 o python3-h5py. O use un archivo .csv.</translation>
</message>
<message>
<source>OSMnx</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>OSMnx</translation>
</message>
<message>
<source>OUT OF DATE: the inputs or settings have changed since this run.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>DESACTUALIZADO: las entradas o los ajustes han cambiado desde esta ejecución.</translation>
</message>
<message>
<source>OUT OF DATE: this sheet's result has been removed or replaced. Make a new sheet.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>DESACTUALIZADO: el resultado de esta hoja se ha eliminado o sustituido. Cree una hoja nueva.</translation>
</message>
<message>
<source>Of those that cut off no trips, “{name}” has the fewest vehicle-hours ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De los que no dejan viajes sin ruta, «{name}» tiene menos vehículos-hora ({change}).</translation>
</message>
<message>
<source>Of {count} closures, the worst is {name}. Trips cut off: {trips}; hours of cost for all others: {change}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De {count} cierres, el peor es {name}. Viajes sin ruta: {trips}; horas de coste para los demás: {change}.</translation>
</message>
<message>
<source>On empty roads, the average trip would take {time}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con las vías vacías, el viaje medio duraría {time}.</translation>
</message>
<message>
<source>On empty roads, the trips would average {speed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con las vías vacías, los viajes irían a una media de {speed}.</translation>
</message>
<message>
<source>One direction is followed: {bound} ({direction}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se sigue un sentido: {bound} ({direction}).</translation>
</message>
<message>
<source>One step before your first map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Un paso antes de su primer mapa</translation>
</message>
<message>
<source>One-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido único</translation>
</message>
<message>
<source>One-way or two-way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido único o doble</translation>
</message>
<message>
<source>One-way traps</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Trampas de sentido único</translation>
</message>
<message>
<source>One-way, as it is drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido único, tal como se dibuja</translation>
</message>
<message>
<source>One-way: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sentido único: {roads}</translation>
</message>
<message>
<source>Only at dead ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Solo en vías sin salida</translation>
</message>
<message>
<source>Only one of the roads and the zones has a coordinate reference system. Both were taken to be in the same one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entre las vías y las zonas, solo una capa tiene sistema de referencia. Se supuso el mismo para ambas.</translation>
</message>
<message>
<source>Only one of {table} and the roads has a coordinate reference system. Both were taken to be in the same one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Entre {table} y las vías, solo una capa tiene sistema de referencia. Se supuso el mismo para ambas.</translation>
</message>
<message>
<source>Only {written} of {rows} rows arrived</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Solo llegaron {written} de {rows} filas</translation>
</message>
<message>
<source>Open Terminal, from Applications &gt; Utilities.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abra Terminal, en Aplicaciones &gt; Utilidades.</translation>
</message>
<message>
<source>Open a terminal. If pip is missing, install your system's package python3-pip first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abra un terminal. Si falta pip, instale antes el paquete python3-pip de su sistema.</translation>
</message>
<message>
<source>Open example</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abrir ejemplo</translation>
</message>
<message>
<source>Open the Wardrop panel to see how to go on.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abra el panel de Wardrop para ver cómo continuar.</translation>
</message>
<message>
<source>Open to cars</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abierta a coches</translation>
</message>
<message>
<source>Open “OSGeo4W Shell” from the QGIS folder of the Start menu.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Abra «OSGeo4W Shell» desde la carpeta de QGIS del menú Inicio.</translation>
</message>
<message>
<source>OpenStreetMap</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>OpenStreetMap</translation>
</message>
<message>
<source>OpenStreetMap's polygons, to place people and jobs. Roads from an .osm.pbf file bring their own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Polígonos de OpenStreetMap, para ubicar habitantes y empleos. Las vías de un archivo .osm.pbf traen los suyos.</translation>
</message>
<message>
<source>Or distribute the trips of your zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>O distribuir los viajes de sus zonas</translation>
</message>
<message>
<source>Orange points miss the criteria.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los puntos naranjas no cumplen los criterios.</translation>
</message>
<message>
<source>Ordering the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ordenando la red</translation>
</message>
<message>
<source>Ordnance Survey</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ordnance Survey</translation>
</message>
<message>
<source>Origin</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Origen</translation>
</message>
<message>
<source>Origin-destination pairs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pares origen-destino</translation>
</message>
<message>
<source>Origins, destinations and trips, ready to be assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Orígenes, destinos y viajes, listos para asignar.</translation>
</message>
<message>
<source>Other settings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Otros ajustes</translation>
</message>
<message>
<source>Otherwise a two-way road is closed in both directions at once.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Si no, una vía de doble sentido se cierra en ambos a la vez.</translation>
</message>
<message>
<source>Out of date. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desactualizado. {reason}</translation>
</message>
<message>
<source>Out of date: {runs}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desactualizado: {runs}</translation>
</message>
<message>
<source>Output</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Salida</translation>
</message>
<message>
<source>Overrides the direction field. Without such a field, a row with node ids is one direction and a line without them is two-way.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Prevalece sobre el campo de sentido. Sin ese campo, una fila con id de nodo es un solo sentido y una línea sin ellos es de doble sentido.</translation>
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
<translation>Página {page} de {pages}</translation>
</message>
<message>
<source>Pairs that cost nothing were given half the least other cost from their origin, as the power is negative: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los pares de coste cero recibieron la mitad del menor de los otros costes de su origen, pues el exponente es negativo: {count}.</translation>
</message>
<message>
<source>Pairs whose trips have no route</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pares cuyos viajes no tienen ruta</translation>
</message>
<message>
<source>Pairs with no cost get no trips: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los pares sin coste no reciben viajes: {count}.</translation>
</message>
<message>
<source>Pairs with no route are left empty: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pares sin ruta, que quedan vacíos: {count}.</translation>
</message>
<message>
<source>Penalty (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Penalización (min)</translation>
</message>
<message>
<source>Penalty for turning across traffic (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Penalización por giro cruzando el tráfico (minutos)</translation>
</message>
<message>
<source>People</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Habitantes</translation>
</message>
<message>
<source>People and jobs were placed by: {sources}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los habitantes y los empleos se ubicaron según: {sources}.</translation>
</message>
<message>
<source>Percent RMSE</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>RMSE porcentual</translation>
</message>
<message>
<source>Percent RMSE of held-out counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>RMSE porcentual de los aforos reservados</translation>
</message>
<message>
<source>Percent of counts that meet the criteria</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Porcentaje de aforos que cumplen los criterios</translation>
</message>
<message>
<source>Percent of counts with GEH under 5</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Porcentaje de aforos con GEH menor que 5</translation>
</message>
<message>
<source>Percent of held-out counts that meet the criteria</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Porcentaje de aforos reservados que cumplen los criterios</translation>
</message>
<message>
<source>Period</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Periodo</translation>
</message>
<message>
<source>Pick junctions on the map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elegir intersecciones en el mapa</translation>
</message>
<message>
<source>Place (X,Y)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lugar (X,Y)</translation>
</message>
<message>
<source>Plain table</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tabla simple</translation>
</message>
<message>
<source>Plausibility</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Plausibilidad</translation>
</message>
<message>
<source>Plausible</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Plausible</translation>
</message>
<message>
<source>Points</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Puntos</translation>
</message>
<message>
<source>Points in the roads' coordinates, as “x y; x y”. Each picks the nearest junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Puntos en las coordenadas de las vías, como «x y; x y». Cada uno elige la intersección más cercana.</translation>
</message>
<message>
<source>Points on the roads, or a table with road_id or with from_node and to_node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Puntos sobre las vías, o una tabla con road_id o con from_node y to_node.</translation>
</message>
<message>
<source>Points on the roads, or a table with road_id or with from_node and to_node. A row with a via_node counts a turn.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Puntos sobre las vías, o una tabla con road_id o con from_node y to_node. Una fila con via_node afora un giro.</translation>
</message>
<message>
<source>Points or polygons with the ids that the demand uses. Without them, the ids are nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Puntos o polígonos con los id que usa la demanda. Sin ellos, los id son nodos.</translation>
</message>
<message>
<source>Population</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Población</translation>
</message>
<message>
<source>Power of the cost</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Exponente del coste</translation>
</message>
<message>
<source>Preparing the engine (slow only the first time)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Preparando el motor (lento solo la primera vez)</translation>
</message>
<message>
<source>Preset</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Preajuste</translation>
</message>
<message>
<source>Press “Try again”. Wardrop finds that Python, and does the rest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pulse «Reintentar». Wardrop encuentra ese Python y hace el resto.</translation>
</message>
<message>
<source>Print map</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Imprimir mapa</translation>
</message>
<message>
<source>Problem</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Problema</translation>
</message>
<message>
<source>Problems</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Problemas</translation>
</message>
<message>
<source>Problems found</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Problemas encontrados</translation>
</message>
<message>
<source>QGIS has misread the file behind {table}. {reason} Add the file again with Layer &gt; Add Layer &gt; Add Delimited Text Layer, and state its separator, its decimal mark and the lines to skip.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>QGIS ha leído mal el archivo de {table}. {reason} Añádalo de nuevo con Capa &gt; Añadir capa &gt; Añadir capa de texto delimitado, e indique el separador, el separador decimal y las líneas que se deben saltar.</translation>
</message>
<message>
<source>QGIS knows no format with that ending</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>QGIS no conoce ningún formato con esa extensión</translation>
</message>
<message>
<source>RMSE (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>RMSE (%)</translation>
</message>
<message>
<source>RMSE is {rmse}% of the mean count, and R² is {r_squared}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El RMSE es el {rmse} % del aforo medio, y R² es {r_squared}.</translation>
</message>
<message>
<source>Random trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes aleatorios</translation>
</message>
<message>
<source>Random trips generated: {count}, with a mean drawn length of {mean} km. They stand for no real travel.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes aleatorios generados: {count}, con una longitud media sorteada de {mean} km. No representan viajes reales.</translation>
</message>
<message>
<source>Rank</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Puesto</translation>
</message>
<message>
<source>Rank road closures</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clasificar cierres de vías</translation>
</message>
<message>
<source>Ranking</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clasificación</translation>
</message>
<message>
<source>Read with: {settings}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Leído con: {settings}</translation>
</message>
<message>
<source>Reading files</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lectura de archivos</translation>
</message>
<message>
<source>Reading the demand</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Leyendo la demanda</translation>
</message>
<message>
<source>Reading the input</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Leyendo los datos</translation>
</message>
<message>
<source>Recognise</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Automático</translation>
</message>
<message>
<source>Recognised, it is per lane in GMNS and in fields such as lane_capacity, and otherwise for all lanes of one direction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, es por carril en GMNS y en campos como lane_capacity y, si no, para todos los carriles de un sentido.</translation>
</message>
<message>
<source>Recognised, it is seconds in GMNS movements and in fields such as penalty_s, and otherwise minutes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, son segundos en los movimientos GMNS y en campos como penalty_s y, si no, minutos.</translation>
</message>
<message>
<source>Recognised, it is the first of these that both tables allow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, es la primera de estas opciones que permitan ambas tablas.</translation>
</message>
<message>
<source>Recognised, it is the unit in the field's name or the format, and otherwise km/h.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, es la unidad del nombre del campo o del formato y, si no, km/h.</translation>
</message>
<message>
<source>Recognised, it is the unit in the field's name, and otherwise minutes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, es la unidad del nombre del campo y, si no, minutos.</translation>
</message>
<message>
<source>Recognised, it is the unit that agrees with the lines, or that in the field's name or the format.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, es la unidad que concuerda con las líneas, o la del nombre del campo o del formato.</translation>
</message>
<message>
<source>Recognised, links are matched by their lines if both results have lines, and otherwise by their node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, los arcos se emparejan por sus líneas si ambos resultados las tienen y, si no, por sus id de nodo.</translation>
</message>
<message>
<source>Recognised, no route passes through a node that is flagged as a centroid, while a junction on which a zone's point merely lies stays open.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En automático, ninguna ruta atraviesa un nodo marcado como centroide, mientras que una intersección sobre la que solo cae el punto de una zona sigue abierta.</translation>
</message>
<message>
<source>Relative gap</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Brecha relativa</translation>
</message>
<message>
<source>Relative gap of the results</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Brecha relativa de los resultados</translation>
</message>
<message>
<source>Remove</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quitar</translation>
</message>
<message>
<source>Remove change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quitar cambio</translation>
</message>
<message>
<source>Remove the row</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quitar la fila</translation>
</message>
<message>
<source>Report</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Informe</translation>
</message>
<message>
<source>Report…</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Informe…</translation>
</message>
<message>
<source>Restart QGIS and open the Wardrop panel, which will set the engine up again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Reinicie QGIS y abra el panel de Wardrop, que volverá a preparar el motor.</translation>
</message>
<message>
<source>Restart QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Reinicie QGIS.</translation>
</message>
<message>
<source>Restore defaults</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restaurar valores por defecto</translation>
</message>
<message>
<source>Result</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Resultado</translation>
</message>
<message>
<source>Retail jobs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Empleos de comercio</translation>
</message>
<message>
<source>Reversible roads, which were left out because their direction changes during the day: {count}. To use them, set their “oneway” for your period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías reversibles, omitidas porque su sentido cambia durante el día: {count}. Para usarlas, indique su «oneway» para su periodo.</translation>
</message>
<message>
<source>Right</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Derecha</translation>
</message>
<message>
<source>River</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Río</translation>
</message>
<message>
<source>Road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vía</translation>
</message>
<message>
<source>Road class</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clase de vía</translation>
</message>
<message>
<source>Road classes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clases de vía</translation>
</message>
<message>
<source>Road classes are set, but {table} has no field such as road_class to look them up by. Choose one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hay clases de vía definidas, pero {table} no tiene un campo como road_class con el que buscarlas. Elija uno.</translation>
</message>
<message>
<source>Road fields and units</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Campos y unidades de las vías</translation>
</message>
<message>
<source>Road id</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de vía</translation>
</message>
<message>
<source>Road id of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de vía del aforo</translation>
</message>
<message>
<source>Road name</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nombre de la vía</translation>
</message>
<message>
<source>Road {road}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vía {road}</translation>
</message>
<message>
<source>Road {road} ends {metres} m from another road, and is not joined to it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La vía {road} termina a {metres} m de otra vía y no está unida a ella.</translation>
</message>
<message>
<source>Road {road} is on an island that is not joined to the main network. Links on it: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La vía {road} está en una isla no unida a la red principal. Arcos en ella: {count}.</translation>
</message>
<message>
<source>Road, node or zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vía, nodo o zona</translation>
</message>
<message>
<source>Roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías</translation>
</message>
<message>
<source>Roads from which every turn is banned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías desde las que están prohibidos todos los giros</translation>
</message>
<message>
<source>Roads from which every turn is banned: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías desde las que están prohibidos todos los giros: {count}.</translation>
</message>
<message>
<source>Roads left out because cars have no access: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías omitidas porque los coches no tienen acceso: {count}.</translation>
</message>
<message>
<source>Roads left out because their line is empty or has no length: {count} ({places}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías omitidas porque su línea está vacía o no tiene longitud: {count} ({places}).</translation>
</message>
<message>
<source>Roads left out because they are closed both ways: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías omitidas por estar cerradas en ambos sentidos: {count}.</translation>
</message>
<message>
<source>Roads meet where they share a node id or, without ids, where their lines touch.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías se unen donde comparten un id de nodo o, sin id, donde se tocan sus líneas.</translation>
</message>
<message>
<source>Roads taken as one-way, because {fields} has one direction only: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías tomadas como de sentido único porque {fields} solo tiene un sentido: {count}.</translation>
</message>
<message>
<source>Roads that are drawn on top of another: {count}. Both were kept, so their capacities add up; delete any that are copies. {example}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías dibujadas encima de otra: {count}. Se conservaron ambas, así que sus capacidades se suman; borre las que sean copias. {example}</translation>
</message>
<message>
<source>Roads whose lanes for buses or shared cars were not counted: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías cuyos carriles para autobuses o coches compartidos no se contaron: {count}.</translation>
</message>
<message>
<source>Roads whose “{tag}” tag has no fixed value, so that their class decides: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías cuya etiqueta «{tag}» no tiene valor fijo, de modo que decide su clase: {count}.</translation>
</message>
<message>
<source>Roads with a rule that holds only at some times, and was not applied: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías con una regla que solo rige a ciertas horas y no se aplicó: {count}.</translation>
</message>
<message>
<source>Roads with no direction, taken as two-way: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías sin sentido indicado, tomadas como de doble sentido: {count}.</translation>
</message>
<message>
<source>Roads © OpenStreetMap contributors, ODbL</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vías © colaboradores de OpenStreetMap, ODbL</translation>
</message>
<message>
<source>Route choice</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elección de ruta</translation>
</message>
<message>
<source>Router</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Buscador de rutas</translation>
</message>
<message>
<source>Routes through nodes that are zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Rutas por nodos que son zonas</translation>
</message>
<message>
<source>Rows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas</translation>
</message>
<message>
<source>Rows above or below the data in {table} were taken for titles and notes: {rows}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas por encima o por debajo de los datos de {table}, tomadas por títulos y notas: {rows}</translation>
</message>
<message>
<source>Rows of totals in {table} were passed over: {rows}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omitieron filas de totales en {table}: {rows}.</translation>
</message>
<message>
<source>Rows of {table} that fit more than one turn, and apply to all of them: {count} (rows {rows}). A via node tells places apart, and road ids tell parallel roads apart.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas de {table} que corresponden a varios giros y se aplican a todos: {count} (filas {rows}). Un nodo intermedio distingue lugares, y los id de vía distinguen vías paralelas.</translation>
</message>
<message>
<source>Rows of {table} with an empty penalty, whose turns are allowed: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas de {table} con la penalización vacía, cuyos giros se permiten: {count}.</translation>
</message>
<message>
<source>Rows of {table} with fewer cells than the header: {count}, first row {number}. The missing cells were taken as empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas de {table} con menos celdas que la cabecera: {count}, la primera es la {number}. Las celdas que faltan se tomaron como vacías.</translation>
</message>
<message>
<source>Rows read from {file}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas leídas de {file}: {count}.</translation>
</message>
<message>
<source>Rows that are read as two-way but already have an opposite row: {count}. Each of these roads counts twice, with double its capacity. If each row is one direction, set “One-way or two-way” accordingly.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas leídas como de doble sentido que ya tienen una fila opuesta: {count}. Cada una de estas vías cuenta dos veces, con el doble de capacidad. Si cada fila es un sentido, ajuste «Sentido único o doble».</translation>
</message>
<message>
<source>Rows that repeat a pair of origin and destination were added up: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas que repiten un par origen-destino y se sumaron: {count}.</translation>
</message>
<message>
<source>Rows with a count of 0 were taken as not counted, and left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas con aforo 0, consideradas sin aforar y omitidas: {count}.</translation>
</message>
<message>
<source>Rows with no count were left out: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas omitidas por no tener aforo: {count}.</translation>
</message>
<message>
<source>Rows with no direction, taken as one-way: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas sin sentido indicado, tomadas como de sentido único: {count}.</translation>
</message>
<message>
<source>Rows with nothing in “{field}” hold no trips: {count}, the first at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Filas sin valor en «{field}», que no contienen viajes: {count}, la primera en {place}.</translation>
</message>
<message>
<source>Run</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecutar</translation>
</message>
<message>
<source>Run all again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecutar todo de nuevo</translation>
</message>
<message>
<source>Run many scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecutar varios escenarios</translation>
</message>
<message>
<source>Run scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecutar escenario</translation>
</message>
<message>
<source>Run the base and every scenario that is out of date or has no result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecuta la base y cada escenario desactualizado o sin resultado.</translation>
</message>
<message>
<source>Run the engine outside QGIS, in a Python that you pick.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecutar el motor fuera de QGIS, en un Python que usted elija.</translation>
</message>
<message>
<source>Run the model first: the counts are compared with its result.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecute primero el modelo: los aforos se comparan con su resultado.</translation>
</message>
<message>
<source>Run the model, and its result appears here.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecute el modelo y su resultado aparecerá aquí.</translation>
</message>
<message>
<source>Run the scenarios on the Dask scheduler at this address.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecutar los escenarios en el planificador de Dask de esta dirección.</translation>
</message>
<message>
<source>Runs every scenario in a table of changes against the same base, several at a time. Each is saved as it ends, so a batch that was broken off goes on where it stopped.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ejecuta cada escenario de una tabla de cambios frente a la misma base, varios a la vez. Cada uno se guarda al terminar, de modo que un lote interrumpido continúa donde se quedó.</translation>
</message>
<message>
<source>R²</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R²</translation>
</message>
<message>
<source>R² of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R² de las celdas</translation>
</message>
<message>
<source>R² of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>R² de los totales por zona</translation>
</message>
<message>
<source>SUMO</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SUMO</translation>
</message>
<message>
<source>SUMO has no capacities. Each lane was given one by its speed, from 300 vehicles an hour at walking pace to 2000 on a motorway, and traffic lights were not considered.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SUMO no tiene capacidades. A cada carril se le dio una según su velocidad, desde 300 vehículos por hora al paso hasta 2000 en autopista, sin considerar los semáforos.</translation>
</message>
<message>
<source>SYNTHETIC: {trips} trips by car in the evening peak hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SINTÉTICO: {trips} viajes en coche en la hora punta de la tarde.</translation>
</message>
<message>
<source>SYNTHETIC: {trips} trips by car in the morning peak hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SINTÉTICO: {trips} viajes en coche en la hora punta de la mañana.</translation>
</message>
<message>
<source>SYNTHETIC: {trips} trips by car on a weekday.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>SINTÉTICO: {trips} viajes en coche en un día laborable.</translation>
</message>
<message>
<source>Save these layers in a GeoPackage, with their styles and settings.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Guarda estas capas en un GeoPackage, con sus estilos y sus ajustes.</translation>
</message>
<message>
<source>Says which turns cross oncoming traffic, and on which side turning arrows are drawn. Only QGIS can recognise it, by the country in which the roads lie.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Indica qué giros cruzan el tráfico contrario y a qué lado se dibujan las flechas de giro. Solo QGIS puede reconocerlo, por el país en el que están las vías.</translation>
</message>
<message>
<source>Scatter plot</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Diagrama de dispersión</translation>
</message>
<message>
<source>Scenario</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenario</translation>
</message>
<message>
<source>Scenario (tick one at a time)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenario (marque solo uno a la vez)</translation>
</message>
<message>
<source>Scenario {number}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenario {number}</translation>
</message>
<message>
<source>Scenario: {verdict}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenario: {verdict}</translation>
</message>
<message>
<source>Scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenarios</translation>
</message>
<message>
<source>Scenarios in the folder that were solved by Frank-Wolfe: {count}. They keep its noise. Choose another folder to solve them exactly.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenarios de la carpeta resueltos con Frank-Wolfe: {count}. Conservan su ruido. Elija otra carpeta para resolverlos de forma exacta.</translation>
</message>
<message>
<source>Scenarios taken from an earlier run: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenarios tomados de una ejecución anterior: {count}.</translation>
</message>
<message>
<source>Scenarios: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenarios: {count}.</translation>
</message>
<message>
<source>Screenline totals</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Totales de líneas pantalla</translation>
</message>
<message>
<source>Screenline totals within their tolerance (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Totales de líneas pantalla dentro de su tolerancia (%)</translation>
</message>
<message>
<source>Screenline totals within {tolerance}%: {met} of {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Totales de líneas pantalla dentro del {tolerance}%: {met} de {count}.</translation>
</message>
<message>
<source>Screenlines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas pantalla</translation>
</message>
<message>
<source>Screenlines that miss: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Líneas pantalla que no cumplen: {names}.</translation>
</message>
<message>
<source>Search distance (metres)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Distancia de búsqueda (metros)</translation>
</message>
<message>
<source>Seconds</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Segundos</translation>
</message>
<message>
<source>See the parameter “{label}” ({key}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Véase el parámetro «{label}» ({key}).</translation>
</message>
<message>
<source>Seed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Semilla</translation>
</message>
<message>
<source>Select a link: give its road's id, its two nodes, or a place on it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Seleccione un arco: indique el id de su vía, sus dos nodos o un lugar sobre él.</translation>
</message>
<message>
<source>Select a zone: give its id, or a place in it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Seleccione una zona: indique su id o un lugar dentro de ella.</translation>
</message>
<message>
<source>Select link</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arco seleccionado</translation>
</message>
<message>
<source>Select zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zona seleccionada</translation>
</message>
<message>
<source>Selected features only ({count})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Solo objetos seleccionados ({count})</translation>
</message>
<message>
<source>Selected flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos seleccionados</translation>
</message>
<message>
<source>Selected link</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arco seleccionado</translation>
</message>
<message>
<source>Selected links: {links}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Arcos seleccionados: {links}.</translation>
</message>
<message>
<source>Selected trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes seleccionados</translation>
</message>
<message>
<source>Selected trips need a selected link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes seleccionados necesitan un arco seleccionado.</translation>
</message>
<message>
<source>Selected zones: {zones}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas seleccionadas: {zones}.</translation>
</message>
<message>
<source>Separate several with commas. Without zones, these are node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Separe varios con comas. Sin zonas, son id de nodo.</translation>
</message>
<message>
<source>Service jobs</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Empleos de servicios</translation>
</message>
<message>
<source>Setting</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajuste</translation>
</message>
<message>
<source>Settings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajustes</translation>
</message>
<message>
<source>Settings of all scenarios</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ajustes de todos los escenarios</translation>
</message>
<message>
<source>Several files could belong to {file}: {files}. Keep only one of them in its folder.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Varios archivos podrían pertenecer a {file}: {files}. Deje solo uno de ellos en su carpeta.</translation>
</message>
<message>
<source>Several layers are called “{name}”. Rename one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Varias capas se llaman «{name}». Renombre una.</translation>
</message>
<message>
<source>Several nodes in {file} share a zone_id and none is marked as its centroid, so origins and destinations were taken for node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Varios nodos de {file} comparten un zone_id y ninguno está marcado como su centroide, así que los orígenes y destinos se tomaron por id de nodo.</translation>
</message>
<message>
<source>Severity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Gravedad</translation>
</message>
<message>
<source>Share</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Proporción</translation>
</message>
<message>
<source>Share of counts to hold out</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Proporción de aforos reservados</translation>
</message>
<message>
<source>Share of the flow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Proporción del flujo</translation>
</message>
<message>
<source>Show all options, by topic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Muestra todas las opciones, por tema.</translation>
</message>
<message>
<source>Show distances in</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mostrar las distancias en</translation>
</message>
<message>
<source>Show only warnings and errors.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mostrar solo avisos y errores.</translation>
</message>
<message>
<source>Show the options that most runs need.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Muestra las opciones que necesita la mayoría de las ejecuciones.</translation>
</message>
<message>
<source>Show the time to reach the place, and not the time from it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mostrar el tiempo para llegar al lugar, y no el tiempo desde él.</translation>
</message>
<message>
<source>Show the version.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Mostrar la versión.</translation>
</message>
<message>
<source>Showing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se muestra</translation>
</message>
<message>
<source>Shows the difference between any two tables of flows, which need not have the same links. Changes that may be no more than convergence noise are marked.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Muestra la diferencia entre dos tablas de flujos cualesquiera, que no necesitan tener los mismos arcos. Se marcan los cambios que pueden ser solo ruido de convergencia.</translation>
</message>
<message>
<source>Shows the roads that a zone's trips use, and where these trips come from and go.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Muestra las vías que usan los viajes de una zona, y de dónde vienen y adónde van.</translation>
</message>
<message>
<source>Shows where the traffic on a road comes from and goes, as flows and as a table of origins and destinations. A trip that uses several of the selected links counts once.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Muestra de dónde viene y adónde va el tráfico de una vía, como flujos y como tabla de orígenes y destinos. Un viaje que usa varios de los arcos seleccionados cuenta una vez.</translation>
</message>
<message>
<source>Site</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estación</translation>
</message>
<message>
<source>Skims</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matrices de costes</translation>
</message>
<message>
<source>Skims are limited to {limit} zones, and the trips have {count} different ends. Group them into zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las matrices de costes se limitan a {limit} zonas, y los viajes tienen {count} extremos distintos. Agrúpelos en zonas.</translation>
</message>
<message>
<source>Skims as OMX</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Matrices de costes en OMX</translation>
</message>
<message>
<source>Slope of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pendiente de las celdas</translation>
</message>
<message>
<source>Slope of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Pendiente de los totales por zona</translation>
</message>
<message>
<source>Small circles taken for one-way roundabouts: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Círculos pequeños tomados por glorietas de sentido único: {count}.</translation>
</message>
<message>
<source>Small jobs always do. In large ones, trips from nearby origins otherwise share a search, which is far faster and keeps the distribution of lengths.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>En trabajos pequeños siempre es así. En los grandes, los viajes de orígenes cercanos comparten si no una búsqueda, lo que es mucho más rápido y conserva la distribución de longitudes.</translation>
</message>
<message>
<source>Some counts take no part in the fitting. How well they are met is the real test.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Algunos aforos no participan en el ajuste. Lo bien que se cumplen es la verdadera prueba.</translation>
</message>
<message>
<source>Some features of the roads or of the flows, such as those selected on the map.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Algunos objetos de las vías o de los flujos, como los seleccionados en el mapa.</translation>
</message>
<message>
<source>Some of the new roads are barred to: {classes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Algunas vías nuevas están prohibidas para: {classes}.</translation>
</message>
<message>
<source>Something else changed it in the meantime</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Otro proceso lo ha cambiado entretanto</translation>
</message>
<message>
<source>Source</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Procedencia</translation>
</message>
<message>
<source>Source of the roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Procedencia de las vías</translation>
</message>
<message>
<source>Speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad</translation>
</message>
<message>
<source>Speed (km/h)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad (km/h)</translation>
</message>
<message>
<source>Speed (mph)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad (mph)</translation>
</message>
<message>
<source>Speed {value} {unit}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad {value} {unit}: {roads}</translation>
</message>
<message>
<source>Speed × {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Velocidad × {value}: {roads}</translation>
</message>
<message>
<source>Standard deviation of trip length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Desviación típica de la longitud de viaje</translation>
</message>
<message>
<source>Standing</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estado</translation>
</message>
<message>
<source>Still missing: {packages}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aún falta: {packages}.</translation>
</message>
<message>
<source>Stop after iterating for this long, converged or not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Parar tras iterar este tiempo, haya convergido o no.</translation>
</message>
<message>
<source>Stop after this many iterations, converged or not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Parar tras este número de iteraciones, haya convergido o no.</translation>
</message>
<message>
<source>Stop and keep</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Parar y conservar</translation>
</message>
<message>
<source>Stop editing {table} before you keep it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Termine la edición de {table} antes de guardarla.</translation>
</message>
<message>
<source>Stop when drivers could save no more than this share of their total cost by changing route. Unset, it is 1e-9 for the exact method and 0.0001 for the others.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Detenerse cuando los conductores no puedan ahorrar más de esta parte de su coste total cambiando de ruta. Si no se indica, es 1e-9 para el método exacto y 0,0001 para los demás.</translation>
</message>
<message>
<source>Stop when no more than this share of the trips would change at the congested costs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Parar cuando, con los costes congestionados, no cambiaría más que esta proporción de los viajes.</translation>
</message>
<message>
<source>Successive averages</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Promedios sucesivos</translation>
</message>
<message>
<source>Summary</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Resumen</translation>
</message>
<message>
<source>System optimum</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Óptimo del sistema</translation>
</message>
<message>
<source>System optimum: price of anarchy</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Óptimo del sistema: precio de la anarquía</translation>
</message>
<message>
<source>TNTP</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>TNTP</translation>
</message>
<message>
<source>TRIPS ARE CUT OFF by: {names}. These trips are counted in cut_off, and are missing from the totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>HAY VIAJES QUE QUEDAN SIN RUTA por: {names}. Estos viajes se cuentan en cut_off y faltan en los totales.</translation>
</message>
<message>
<source>Table of changes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tabla de cambios</translation>
</message>
<message>
<source>That is too many to be trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es una cifra demasiado alta para ser viajes.</translation>
</message>
<message>
<source>That is too slow. Check the speeds, the capacities and their units.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Es demasiado lento. Revise las velocidades, las capacidades y sus unidades.</translation>
</message>
<message>
<source>The CRS of geometry that has none, such as EPSG:27700.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El SRC de la geometría que no lo tiene, como EPSG:27700.</translation>
</message>
<message>
<source>The GMNS folder has {file}, which was not used. Give it as the turns to keep traffic to those movements.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta GMNS contiene {file}, que no se usó. Indíquelo como giros para limitar el tráfico a esos movimientos.</translation>
</message>
<message>
<source>The GMNS folder has {file}, whose values by time of day were not used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta GMNS tiene {file}, cuyos valores por hora del día no se usaron.</translation>
</message>
<message>
<source>The Python program that belongs to this QGIS was not found.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se encontró el programa Python de este QGIS.</translation>
</message>
<message>
<source>The Wardrop settings in this project are damaged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los ajustes de Wardrop de este proyecto están dañados.</translation>
</message>
<message>
<source>The action is “{action}”, but must be one of {choices}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La actuación es «{action}», pero debe ser una de: {choices}.</translation>
</message>
<message>
<source>The assignment is static: demand is steady over the period, and drivers know all costs. Queues do not block back, so a flow can exceed its road's capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La asignación es estática: la demanda es constante durante el periodo y los conductores conocen todos los costes. Las colas no se propagan hacia atrás, así que un flujo puede superar la capacidad de su vía.</translation>
</message>
<message>
<source>The average trip is on roads that carry {ratio} times their capacity. Check that the trips and the capacities are for the same period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio discurre por vías que soportan {ratio} veces su capacidad. Compruebe que viajes y capacidades son del mismo periodo.</translation>
</message>
<message>
<source>The average trip is only {distance} long. Most likely kilometres were read as metres, or the layer's CRS is wrong. Check “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio mide solo {distance}. Lo más probable es que los kilómetros se hayan leído como metros, o que el SRC de la capa sea erróneo. Revise «Unidad de longitud».</translation>
</message>
<message>
<source>The average trip is {distance} long. Most likely the lengths are in metres or feet, or the layer's CRS is wrong. Check “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio mide {distance}. Lo más probable es que las longitudes estén en metros o pies, o que el SRC de la capa sea erróneo. Revise «Unidad de longitud».</translation>
</message>
<message>
<source>The average trip takes {time} for {distance}, at {speed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio dura {time} para {distance}, a {speed}.</translation>
</message>
<message>
<source>The average trip takes {time}, against {free} on empty roads. Most likely a capacity or a delay function is wrong, or a zone has too few connectors. Look first at {place}, which carries {ratio} times its capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio dura {time}, frente a {free} con las vías vacías. Lo más probable es que una capacidad o una función de demora sea errónea, o que una zona tenga pocos conectores. Mire primero {place}, que soporta {ratio} veces su capacidad.</translation>
</message>
<message>
<source>The average trip takes {time}, on roads that carry {ratio} times their capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio dura {time}, por vías que soportan {ratio} veces su capacidad.</translation>
</message>
<message>
<source>The average trip takes {time}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El viaje medio dura {time}.</translation>
</message>
<message>
<source>The background traffic on these closed roads is not moved to other roads, so the harm is understated: {roads}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El tráfico de fondo de estas vías cerradas no se traslada a otras vías, por lo que el perjuicio se subestima: {roads}.</translation>
</message>
<message>
<source>The base and the scenarios. Choose one to see it on the map.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La base y los escenarios. Elija uno para verlo en el mapa.</translation>
</message>
<message>
<source>The built-in rates are American. Where people drive less, set “Factor on all trips”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las tasas incluidas son estadounidenses. Donde se conduce menos, indique «Factor sobre todos los viajes».</translation>
</message>
<message>
<source>The busiest new link carries {flow}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El arco nuevo con más tráfico lleva {flow}.</translation>
</message>
<message>
<source>The capacities in {file} are for {hours} hours, and were turned into hourly ones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las capacidades de {file} son para {hours} horas y se convirtieron en horarias.</translation>
</message>
<message>
<source>The capacity was assumed on {capacities}% of the links, and the speed on {speeds}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La capacidad se supuso en el {capacities} % de los arcos, y la velocidad en el {speeds} %.</translation>
</message>
<message>
<source>The centroids, if the model marks them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los centroides, si el modelo los marca.</translation>
</message>
<message>
<source>The change names no road. Give a road id, or a from node and a to node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El cambio no indica ninguna vía. Indique un id de vía, o un nodo inicial y uno final.</translation>
</message>
<message>
<source>The change on each link: more or less traffic, new, removed, or none beyond the noise.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El cambio en cada arco: más o menos tráfico, nuevo, suprimido o ninguno más allá del ruido.</translation>
</message>
<message>
<source>The charge for driving the road. It counts only if “Minutes per unit of toll” is set.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El importe por recorrer la vía. Solo cuenta si se define «Minutos por unidad de peaje».</translation>
</message>
<message>
<source>The check found no problems.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La comprobación no encontró problemas.</translation>
</message>
<message>
<source>The class in row {number} needs a name.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase de la fila {number} necesita un nombre.</translation>
</message>
<message>
<source>The class whose routes are timed. Unset, it is the first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase cuyas rutas se miden. Si no se indica, la primera.</translation>
</message>
<message>
<source>The class “{name}” has no trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase «{name}» no tiene viajes.</translation>
</message>
<message>
<source>The class “{name}” has no value of time, so it ignores its tolls.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase «{name}» no tiene valor del tiempo, así que ignora sus peajes.</translation>
</message>
<message>
<source>The class “{name}” has the free-flow speeds and the banned turns of cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase «{name}» tiene las velocidades en flujo libre y los giros prohibidos de los coches.</translation>
</message>
<message>
<source>The class “{name}” has the rule “{rule}”, but no road has the value {values}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase «{name}» tiene la regla «{rule}», pero ninguna vía tiene el valor {values}.</translation>
</message>
<message>
<source>The class “{name}” pays no toll there: its toll field is missing or 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase «{name}» no paga peaje allí: su campo de peaje falta o es 0.</translation>
</message>
<message>
<source>The classes share the distributed trips by their factors, which add up to {total}. Give each class a factor for its share.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las clases se reparten los viajes distribuidos según sus factores, que suman {total}. Dé a cada clase un factor con su proporción.</translation>
</message>
<message>
<source>The classes share the roads and their congestion. Each needs a name and its demand; the other cells may stay empty. With no rows, all trips are cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las clases comparten las vías y su congestión. Cada una necesita un nombre y su demanda; las demás celdas pueden quedar vacías. Sin filas, todos los viajes son en coche.</translation>
</message>
<message>
<source>The classes {names} take the same trips, and together {total} times as many as there are. Give each its own demand, or a factor for its share.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las clases {names} toman los mismos viajes, y entre todas {total} veces los que hay. Dé a cada una su propia demanda o un factor para su parte.</translation>
</message>
<message>
<source>The cluster failed. Its scheduler and workers all need Wardrop installed. The scenarios that ended are saved, so run the same command to go on. Cause: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El clúster ha fallado. Su planificador y todos sus nodos de cálculo necesitan tener Wardrop instalado. Los escenarios terminados están guardados; repita la misma orden para continuar. Causa: {reason}</translation>
</message>
<message>
<source>The code that stands for cars among the allowed modes. Unset, it is a usual one, such as car, auto or c.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El código que representa a los coches entre los modos permitidos. Sin valor, es uno habitual, como car, auto o c.</translation>
</message>
<message>
<source>The codes in the field “{field}” depend on the import, so every row was taken for a road, even a footpath. Leave such codes out in “Road classes”, or join the field tag_value.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los códigos del campo «{field}» dependen de la importación, así que cada fila se tomó por una vía, incluso un sendero. Excluya esos códigos en «Clases de vía» o una el campo tag_value.</translation>
</message>
<message>
<source>The computer ran out of memory. Close other programs, or use a smaller network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El equipo se ha quedado sin memoria. Cierre otros programas o use una red más pequeña.</translation>
</message>
<message>
<source>The conical function needs an alpha above 1. If this one was meant for BPR, enter a number such as 4 in “Alpha of each road”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La función cónica necesita un alfa mayor que 1. Si este era para BPR, escriba un número como 4 en «Alfa de cada vía».</translation>
</message>
<message>
<source>The connection to the scheduler was lost.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se perdió la conexión con el planificador.</translation>
</message>
<message>
<source>The coordinates of {table} cannot be converted to the roads' CRS. Check both CRSs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las coordenadas de {table} no se pueden convertir al SRC de las vías. Revise ambos SRC.</translation>
</message>
<message>
<source>The corner of {table} says “{corner}”, but its rows were taken for origins. If they are destinations, set the layout of the demand.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La esquina de {table} dice «{corner}», pero sus filas se tomaron por orígenes. Si son destinos, ajuste la estructura de la demanda.</translation>
</message>
<message>
<source>The cost, time and distance between all zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El coste, el tiempo y la distancia entre todas las zonas.</translation>
</message>
<message>
<source>The costs of trips need a user equilibrium. In a system optimum and under all-or-nothing, trips do not pay the cost of the cheapest route.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los costes de los viajes requieren un equilibrio de usuario. En el óptimo del sistema y con todo o nada, los viajes no pagan el coste de la ruta más barata.</translation>
</message>
<message>
<source>The counts and the flows across each screenline.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los aforos y los flujos que cruzan cada línea pantalla.</translation>
</message>
<message>
<source>The counts in {table} cannot be placed on {flows}. Both need from_node and to_node, or road_id; or the counts must be points and the flows lines. The counts' fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los aforos de {table} no se pueden situar sobre {flows}. Ambos necesitan from_node y to_node, o road_id; o bien los aforos deben ser puntos y los flujos líneas. Los campos de los aforos son: {fields}.</translation>
</message>
<message>
<source>The counts seem to cover more than one hour, which makes GEH too large. Set “Hours in the period”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los aforos parecen abarcar más de una hora, lo que infla el GEH. Ajuste «Horas del periodo».</translation>
</message>
<message>
<source>The counts were compared with the vehicles of all classes, not with car units.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los aforos se compararon con los vehículos de todas las clases, no con vehículos equivalentes.</translation>
</message>
<message>
<source>The data have changed: {layers}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los datos han cambiado: {layers}.</translation>
</message>
<message>
<source>The decimal mark, where a file leaves it in doubt.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El separador decimal, cuando un archivo deja dudas.</translation>
</message>
<message>
<source>The delay function's first parameter, for roads that have none of their own. Unset, it is 0.15 for BPR, 0.25 (J) for Davidson, 4 for conical and 0.4 (J) for Akçelik.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El primer parámetro de la función de demora, para las vías que no tienen el suyo. Si no se indica, es 0.15 para BPR, 0.25 (J) para Davidson, 4 para la cónica y 0.4 (J) para Akçelik.</translation>
</message>
<message>
<source>The delay function's second parameter, for roads that have none of their own. Unset, it is a power of 4 for BPR and a period of 1 hour for Akçelik.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El segundo parámetro de la función de demora, para las vías que no tienen el suyo. Si no se indica, es un exponente de 4 para BPR y un periodo de 1 hora para Akçelik.</translation>
</message>
<message>
<source>The delay functions of {program} are not in the roads, so BPR with alpha 0.15 and beta 4 was assumed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las funciones de demora de {program} no están en las vías, así que se supuso BPR con alfa 0.15 y beta 4.</translation>
</message>
<message>
<source>The demand was built for another network. Build it for this one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La demanda se construyó para otra red. Constrúyala para esta.</translation>
</message>
<message>
<source>The directed links and connectors as they would be assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los arcos dirigidos y los conectores tal como se asignarían.</translation>
</message>
<message>
<source>The direction is “{direction}”, but must be AB, BA or both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El sentido es «{direction}», pero debe ser AB, BA o both.</translation>
</message>
<message>
<source>The disk is full, or takes no file of this size.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El disco está lleno o no admite un archivo de este tamaño.</translation>
</message>
<message>
<source>The disk is full.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El disco está lleno.</translation>
</message>
<message>
<source>The disk is full. Free 1 GB and try again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El disco está lleno. Libere 1 GB y vuelva a intentarlo.</translation>
</message>
<message>
<source>The download site could not be reached. Check your internet connection; if you need a proxy server, enter it under Settings &gt; Options &gt; Network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se pudo acceder al sitio de descarga. Revise su conexión a internet; si necesita un servidor proxy, indíquelo en Configuración &gt; Opciones &gt; Red.</translation>
</message>
<message>
<source>The download site's certificate is not trusted, which usually means that your organisation inspects secure connections. Ask your IT service to set up pip for it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El certificado del sitio de descarga no es de confianza, lo que suele indicar que su organización inspecciona las conexiones seguras. Pida a su servicio informático que configure pip para ello.</translation>
</message>
<message>
<source>The encoding of text files that are not UTF-8, such as cp1250.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La codificación de los archivos de texto que no son UTF-8, como cp1250.</translation>
</message>
<message>
<source>The engine has restarted since that run. Run it again first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El motor se ha reiniciado desde esa ejecución. Vuelva a ejecutarla primero.</translation>
</message>
<message>
<source>The engine runs outside QGIS, in {python}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El motor se ejecuta fuera de QGIS, en {python}.</translation>
</message>
<message>
<source>The exact method needs more memory than it may take, so the run ended less exactly. Close other programs, or raise “Working memory”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El método exacto necesita más memoria de la que puede usar, por lo que la ejecución terminó con menos exactitud. Cierre otros programas o aumente «Memoria de trabajo».</translation>
</message>
<message>
<source>The exact method needs the customizable hierarchy, so bi-conjugate Frank-Wolfe was used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El método exacto necesita la jerarquía adaptable, por lo que se usó Frank-Wolfe biconjugado.</translation>
</message>
<message>
<source>The example takes the place of this project's Wardrop settings and scenarios. Go on?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El ejemplo sustituye los ajustes y escenarios de Wardrop de este proyecto. ¿Continuar?</translation>
</message>
<message>
<source>The faults that the check found.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los defectos que encontró la comprobación.</translation>
</message>
<message>
<source>The field mixes decimal points and decimal commas. Use only one of them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo mezcla puntos y comas decimales. Use solo uno de los dos.</translation>
</message>
<message>
<source>The field of the table of costs to use.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo de la tabla de costes que se usa.</translation>
</message>
<message>
<source>The field of the zones whose values are the demand's origins and destinations.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo de las zonas cuyos valores son los orígenes y destinos de la demanda.</translation>
</message>
<message>
<source>The field whose values are looked up in the table of road classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo cuyos valores se buscan en la tabla de clases de vía.</translation>
</message>
<message>
<source>The field “trips” holds the matrix “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «trips» contiene la matriz «{name}».</translation>
</message>
<message>
<source>The field “{field}” calls rows two-way that already have an opposite row, so each row was read as one direction. To overrule this, choose the field as “Direction”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» da por de doble sentido filas que ya tienen una fila opuesta, así que cada fila se leyó como un sentido. Para evitarlo, elija el campo como «Sentido».</translation>
</message>
<message>
<source>The field “{field}” disagrees with the lines in every usual unit: it is typically {ratio} for each km. Set “Unit of length” to use it all the same.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» no concuerda con las líneas en ninguna unidad habitual: suele ser {ratio} por km. Ajuste «Unidad de longitud» para usarlo de todos modos.</translation>
</message>
<message>
<source>The field “{field}” disagrees with the lines in every usual unit: it is typically {ratio} for each km. The lines were measured instead; set “Unit of length” to use the field.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» no concuerda con las líneas en ninguna unidad habitual: suele ser {ratio} por km. En su lugar se midieron las líneas; ajuste «Unidad de longitud» para usar el campo.</translation>
</message>
<message>
<source>The field “{field}” has modes that are not known: {modes}. Roads that list no mode for cars beside them were closed to cars. If one is the car, set “Mode of the cars”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» tiene modos desconocidos: {modes}. Las vías que no indican además un modo para coches se cerraron a los coches. Si uno es el coche, indique «Modo de los coches».</translation>
</message>
<message>
<source>The field “{field}” holds only T and F. F was read as one-way along the line, and T as one-way against it. If they mean true and false, change them to yes and no.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» solo contiene T y F. F se leyó como sentido único según la línea, y T como sentido único contrario. Si significan verdadero y falso, cámbielos por yes y no.</translation>
</message>
<message>
<source>The field “{field}” is in car units, so the counts must be too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» está en vehículos equivalentes, así que los aforos también deben estarlo.</translation>
</message>
<message>
<source>The field “{field}” is said to be in {stated}, but agrees with the lines in {unit}, and was read so. To overrule this, set “Unit of length”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» figura en {stated}, pero concuerda con las líneas en {unit}, y así se leyó. Para cambiarlo, ajuste «Unidad de longitud».</translation>
</message>
<message>
<source>The field “{field}” names no class of the flows, so each count was compared with all vehicles.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» no nombra ninguna clase de los flujos, así que cada aforo se comparó con todos los vehículos.</translation>
</message>
<message>
<source>The field “{field}” of {table} names several classes: {names}. All their trips were added up as cars. To tell them apart or to leave some out, give vehicle classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» de {table} nombra varias clases: {names}. Todos sus viajes se sumaron como coches. Para distinguirlas o excluir algunas, indique clases de vehículos.</translation>
</message>
<message>
<source>The field “{field}” was multiplied by the lanes, but its values are too high for one lane. If they cover all lanes, set “Capacity is given per” to Direction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» se multiplicó por los carriles, pero sus valores son demasiado altos para un carril. Si abarcan todos los carriles, ponga «Capacidad indicada por» en Sentido.</translation>
</message>
<message>
<source>The field “{field}” was read as the capacity of all lanes, but hardly grows with their number. If it is per lane, set “Capacity is given per” to Lane.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» se leyó como la capacidad de todos los carriles, pero apenas crece con su número. Si es por carril, ponga «Capacidad indicada por» en Carril.</translation>
</message>
<message>
<source>The field “{field}” was used as a parameter of a delay function other than BPR. If it is for BPR, enter one number in “Alpha of each road” or “Beta of each road”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}» se usó como parámetro de una función de demora distinta de BPR. Si es para BPR, escriba un número en «Alfa de cada vía» o «Beta de cada vía».</translation>
</message>
<message>
<source>The field “{field}”, read in {unit}, disagrees with the lines: it is typically {ratio} times their length. Check “Unit of length” and the layer's CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo «{field}», leído en {unit}, no concuerda con las líneas: suele ser {ratio} veces su longitud. Revise «Unidad de longitud» y el SRC de la capa.</translation>
</message>
<message>
<source>The field, or the matrix of an OMX file, that holds the vehicle trips in the period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo, o la matriz de un archivo OMX, con los viajes en vehículo del periodo.</translation>
</message>
<message>
<source>The fields of the origin's x and y and the destination's x and y, in that order, with commas between them. Longitude is x.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los campos x e y del origen y x e y del destino, en ese orden y separados por comas. La longitud geográfica es x.</translation>
</message>
<message>
<source>The first parameter of the road's delay function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El primer parámetro de la función de demora de la vía.</translation>
</message>
<message>
<source>The fit made the held-out counts worse, so the old trips may be the better ones. Look for faults in the counts and the roads, or limit the change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El ajuste empeoró los aforos reservados, así que los viajes anteriores pueden ser los mejores. Busque errores en los aforos y en las vías, o limite el cambio.</translation>
</message>
<message>
<source>The flow of each movement at the chosen junctions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El flujo de cada movimiento en las intersecciones elegidas.</translation>
</message>
<message>
<source>The flow to compare with the counts, such as that of one vehicle class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El flujo que se compara con los aforos, como el de una clase de vehículo.</translation>
</message>
<message>
<source>The flows add up to {flow} and the counts to {count}. Check that both cover the same period and the same directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos suman {flow} y los aforos {count}. Compruebe que ambos abarcan el mismo periodo y los mismos sentidos.</translation>
</message>
<message>
<source>The flows are exact: more iterations would move none by as much as a vehicle.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos son exactos: más iteraciones no cambiarían ninguno ni en un vehículo.</translation>
</message>
<message>
<source>The flows of the base.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos de la base.</translation>
</message>
<message>
<source>The flows to compare with them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos que se comparan con ellos.</translation>
</message>
<message>
<source>The flows were assigned with a capacity factor of {factor}, but GEH took them for one hour's. If they cover another period, set “Hours in the period”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos se asignaron con un factor de capacidad de {factor}, pero GEH los tomó como los de una hora. Si cubren otro periodo, indique «Horas del periodo».</translation>
</message>
<message>
<source>The flows, with the part that the selected trips make up in sel_flow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos, con la parte que corresponde a los viajes seleccionados en sel_flow.</translation>
</message>
<message>
<source>The folder does not exist.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta no existe.</translation>
</message>
<message>
<source>The folder {folder} has no {file}. Choose a GMNS folder, or a file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta {folder} no contiene {file}. Elija una carpeta GMNS o un archivo.</translation>
</message>
<message>
<source>The folder {folder} has several files that could be meant. Choose one of: {files}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta {folder} tiene varios archivos posibles. Elija uno de: {files}.</translation>
</message>
<message>
<source>The folder, or any file of the model, such as a .net file or link.csv.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta, o cualquier archivo del modelo, como un archivo .net o link.csv.</translation>
</message>
<message>
<source>The functions in {file} were not used, because these are missing or were not understood: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se usaron las funciones de {file}, porque estas faltan o no se entendieron: {names}.</translation>
</message>
<message>
<source>The gates would bring more trips than so few people make, so their traffic to and from the zones was cut to {share}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los accesos traerían más viajes de los que hace tan poca gente, así que su tráfico con las zonas se redujo al {share}%.</translation>
</message>
<message>
<source>The households of each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los hogares de cada zona.</translation>
</message>
<message>
<source>The id of a zone to start from, instead of a place. Without zones, this is a node id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id de una zona de partida, en vez de un lugar. Sin zonas, es un id de nodo.</translation>
</message>
<message>
<source>The id of the node where the road ends.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id del nodo donde termina la vía.</translation>
</message>
<message>
<source>The id of the node where the road starts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id del nodo donde empieza la vía.</translation>
</message>
<message>
<source>The id of the road that the turn enters, if turns are not given by nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id de la vía en la que entra el giro, si los giros no se dan por nodos.</translation>
</message>
<message>
<source>The id of the road that the turn leaves, if turns are not given by nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id de la vía de la que sale el giro, si los giros no se dan por nodos.</translation>
</message>
<message>
<source>The id of the zone where the trips end or, with no zones, of the node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id de la zona donde terminan los viajes o, sin zonas, el del nodo.</translation>
</message>
<message>
<source>The id of the zone where the trips start or, with no zones, of the node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id de la zona donde empiezan los viajes o, sin zonas, el del nodo.</translation>
</message>
<message>
<source>The id that the flows carry as road_id. Without it, they carry the feature or row number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El id que llevan los flujos como road_id. Si falta, llevan el número de objeto o de fila.</translation>
</message>
<message>
<source>The ids of a link's two nodes. Separate several links with semicolons.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los id de los dos nodos de un arco. Separe varios arcos con punto y coma.</translation>
</message>
<message>
<source>The induced trips have not settled: {share}% of all trips would still change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes inducidos no se han estabilizado: aún cambiaría el {share}% de todos los viajes.</translation>
</message>
<message>
<source>The installation failed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La instalación ha fallado</translation>
</message>
<message>
<source>The installation failed. The log says why.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La instalación ha fallado. El registro indica el motivo.</translation>
</message>
<message>
<source>The junction's node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nodo de la intersección.</translation>
</message>
<message>
<source>The junctions for turning volumes name nodes that are not in the network: {nodes}. Give node ids with commas between them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las intersecciones para flujos de giro incluyen nodos que no están en la red: {nodes}. Indique id de nodo separados por comas.</translation>
</message>
<message>
<source>The larger of the gaps that the two runs reached. It decides which changes are convergence noise. Unset, it is what the results state, or else 0.0001.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La mayor de las brechas que alcanzaron las dos ejecuciones. Decide qué cambios son ruido de convergencia. Si no se indica, es la que conste en los resultados o, si no, 0.0001.</translation>
</message>
<message>
<source>The largest first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las mayores primero.</translation>
</message>
<message>
<source>The layer that was chosen as “{input}” is no longer in the project. Choose another, or the empty entry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La capa elegida como «{input}» ya no está en el proyecto. Elija otra, o la entrada vacía.</translation>
</message>
<message>
<source>The layer, sheet or matrix of {input}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La capa, hoja o matriz de {input}.</translation>
</message>
<message>
<source>The lengths are in miles or feet, but the field “{field}” was read as km/h. If it is in mph, set “Unit of speed”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las longitudes están en millas o pies, pero el campo «{field}» se leyó como km/h. Si está en mph, ajuste «Unidad de velocidad».</translation>
</message>
<message>
<source>The lengths are in miles, so the field “{field}” was read as mph. If it is not, set “Unit of speed”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las longitudes están en millas, así que el campo «{field}» se leyó como mph. Si no es así, indique «Unidad de velocidad».</translation>
</message>
<message>
<source>The link's two node ids, as FROM,TO. The flows then show, in sel_flow, where the traffic that uses it comes from and goes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los dos id de nodo del arco, como DESDE,HASTA. Los flujos muestran entonces, en sel_flow, de dónde viene y adónde va el tráfico que lo usa.</translation>
</message>
<message>
<source>The links are not drawn. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los arcos no se dibujan. {reason}</translation>
</message>
<message>
<source>The links that join the zones to the roads, with their flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los arcos que conectan las zonas con las vías, con sus flujos.</translation>
</message>
<message>
<source>The links, with all their fields.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los arcos, con todos sus campos.</translation>
</message>
<message>
<source>The map may leave out light flows, and classes that are switched off.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El mapa puede omitir los flujos bajos y las clases desactivadas.</translation>
</message>
<message>
<source>The map shows only the rows that pass this filter: {filter}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El mapa muestra solo las filas que cumplen este filtro: {filter}</translation>
</message>
<message>
<source>The matrices in {file} must have rows and columns, and be of one size.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las matrices de {file} deben tener filas y columnas, y ser del mismo tamaño.</translation>
</message>
<message>
<source>The matrix “{name}” was taken, because {table} gives it to the cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se tomó la matriz «{name}» porque {table} la asigna a los coches.</translation>
</message>
<message>
<source>The mean cost of a trip is {mean} minutes, at a decay of {decay}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El coste medio de un viaje es de {mean} minutos, con un decaimiento de {decay}.</translation>
</message>
<message>
<source>The minutes to each link's further end.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los minutos hasta el extremo más lejano de cada arco.</translation>
</message>
<message>
<source>The minutes to each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los minutos hasta cada zona.</translation>
</message>
<message>
<source>The mode “a” was taken for the car. In some models it is walking: if so here, set “Mode of the cars”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El modo «a» se tomó por el coche. En algunos modelos es ir a pie: si es así aquí, ajuste «Modo de los coches».</translation>
</message>
<message>
<source>The model's demand names zones, which were not imported. Import them too, or their ids will be taken for those of nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La demanda del modelo nombra zonas que no se importaron. Impórtelas también, o sus identificadores se tomarán por los de nodos.</translation>
</message>
<message>
<source>The modelled flows add up to {flow}, and the counts to {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos modelizados suman {flow}, y los aforos {count}.</translation>
</message>
<message>
<source>The modelled flows leave out the background traffic, so the counts should too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los flujos modelizados no incluyen el tráfico de fondo, así que los aforos tampoco deberían.</translation>
</message>
<message>
<source>The most memory that the router's distance labels may take. Less is slower on very large networks. The exact method may take five times as much again, or 5 GiB.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La memoria máxima que pueden ocupar las etiquetas de distancia del buscador de rutas. Menos es más lento en redes muy grandes. El método exacto puede ocupar además cinco veces esa cantidad, o 5 GiB.</translation>
</message>
<message>
<source>The movements, if the model has them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los movimientos, si el modelo los tiene.</translation>
</message>
<message>
<source>The name by which results call the road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nombre con el que la vía aparece en los resultados.</translation>
</message>
<message>
<source>The name of one scenario in the table of changes, or the text of a saved scenario.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nombre de un escenario de la tabla de cambios, o el texto de un escenario guardado.</translation>
</message>
<message>
<source>The name of the class that was counted. A count without one is of all vehicles.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nombre de la clase aforada. Un aforo sin clase es de todos los vehículos.</translation>
</message>
<message>
<source>The names in {file} were read as Windows-{page}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los nombres de {file} se leyeron como Windows-{page}.</translation>
</message>
<message>
<source>The network can be assigned, but look at what the check found.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La red se puede asignar, pero revise lo que encontró la comprobación.</translation>
</message>
<message>
<source>The network was built without the classes, so it lacks the roads that “{name}” may use and cars may not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La red se construyó sin las clases, así que le faltan las vías que «{name}» puede usar y los coches no.</translation>
</message>
<message>
<source>The new roads are open to every class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías nuevas están abiertas a todas las clases.</translation>
</message>
<message>
<source>The new roads carry no traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías nuevas no llevan tráfico.</translation>
</message>
<message>
<source>The new roads “{name}” were not given.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se han indicado las vías nuevas «{name}».</translation>
</message>
<message>
<source>The new table has a field of trips for each class, with its factor included. To assign it, clear “demand” and “factor” in the table of classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La nueva tabla tiene un campo de viajes por clase, con su factor incluido. Para asignarla, vacíe «demand» y «factor» en la tabla de clases.</translation>
</message>
<message>
<source>The new trips include “Factor on all trips”. Set it to 1 to assign them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los nuevos viajes incluyen «Factor sobre todos los viajes». Póngalo a 1 para asignarlos.</translation>
</message>
<message>
<source>The node after the junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nodo posterior a la intersección.</translation>
</message>
<message>
<source>The node before the junction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El nodo anterior a la intersección.</translation>
</message>
<message>
<source>The nodes and centroids, with their ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los nodos y centroides, con sus id.</translation>
</message>
<message>
<source>The nodes, if the model has coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los nodos, si el modelo tiene coordenadas.</translation>
</message>
<message>
<source>The number of trips cannot be negative.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El número de viajes no puede ser negativo.</translation>
</message>
<message>
<source>The origin and the destination are both the field “{field}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El origen y el destino son ambos el campo «{field}».</translation>
</message>
<message>
<source>The origins and destinations of the trips on the selected link.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los orígenes y destinos de los viajes del arco seleccionado.</translation>
</message>
<message>
<source>The packages could not be written to your QGIS profile. Close other QGIS windows, check that you may write to the profile folder, and try again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se pudieron escribir los paquetes en su perfil de QGIS. Cierre otras ventanas de QGIS, compruebe que puede escribir en la carpeta del perfil e inténtelo de nuevo.</translation>
</message>
<message>
<source>The packages were downloaded, but do not work with this QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los paquetes se descargaron, pero no funcionan con este QGIS.</translation>
</message>
<message>
<source>The penalties by angle depend on which side traffic drives on, and that is not known here. Set “Traffic drives on the” to left or right.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las penalizaciones por ángulo dependen del lado por el que se circula, que aquí no se conoce. Elija izquierda o derecha en «Se circula por la».</translation>
</message>
<message>
<source>The place is far from all roads, which have X from {left} to {right} and Y from {bottom} to {top}. Give it in the roads' coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El lugar está lejos de todas las vías, cuya X va de {left} a {right} y cuya Y va de {bottom} a {top}. Indíquelo en las coordenadas de las vías.</translation>
</message>
<message>
<source>The place is node {node}, {metres} m from the point that was given.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El lugar es el nodo {node}, a {metres} m del punto indicado.</translation>
</message>
<message>
<source>The place is not on the roads' map.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El lugar no está en el mapa de las vías.</translation>
</message>
<message>
<source>The place is zone {zone}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El lugar es la zona {zone}.</translation>
</message>
<message>
<source>The population was guessed from the length of the streets: {count}. It may be several times too high or too low, so give the true one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La población se estimó por la longitud de las calles: {count}. Puede ser varias veces mayor o menor que la real, así que indíquela.</translation>
</message>
<message>
<source>The position {x} {y} is far from every junction. Give it in the roads' coordinates.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La posición {x} {y} está lejos de todas las intersecciones. Indíquela en las coordenadas de las vías.</translation>
</message>
<message>
<source>The price of anarchy is {ratio}: the user equilibrium costs {share}% more.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El precio de la anarquía es {ratio}: el equilibrio de usuario cuesta un {share} % más.</translation>
</message>
<message>
<source>The program or publisher whose field names, codes and units the roads have. Recognised, it is told from the file and its fields.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El programa o editor cuyos nombres de campo, códigos y unidades tienen las vías. Se reconoce por el archivo y sus campos.</translation>
</message>
<message>
<source>The proxy server could not be reached or refused the connection. Check its address, user and password under Settings &gt; Options &gt; Network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se pudo contactar con el servidor proxy, o rechazó la conexión. Revise su dirección, usuario y contraseña en Configuración &gt; Opciones &gt; Red.</translation>
</message>
<message>
<source>The record of the run, as JSON.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El registro de la ejecución, en JSON.</translation>
</message>
<message>
<source>The relative gap is the share of their total cost that drivers could still save by changing route; the dashed line is the target. A link is stable if it changed by less than 1% since the iteration before.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La brecha relativa es la fracción de su coste total que los conductores aún podrían ahorrar cambiando de ruta; la línea discontinua es el objetivo. Un arco es estable si cambió menos de un 1 % desde la iteración anterior.</translation>
</message>
<message>
<source>The report is in {path}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El informe está en {path}.</translation>
</message>
<message>
<source>The residents of each zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los residentes de cada zona.</translation>
</message>
<message>
<source>The results were saved in {folder} instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los resultados se guardaron en {folder} en su lugar.</translation>
</message>
<message>
<source>The results were written, but the run has NOT CONVERGED.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se han escrito los resultados, pero la ejecución NO HA CONVERGIDO.</translation>
</message>
<message>
<source>The road class “{name}” is listed twice.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase de vía «{name}» aparece dos veces.</translation>
</message>
<message>
<source>The road class “{row}” has more values than the heading. Write decimals with a point.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La clase de vía «{row}» tiene más valores que la cabecera. Escriba los decimales con punto.</translation>
</message>
<message>
<source>The road classes cannot be read: {reason}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se pueden leer las clases de vía: {reason}.</translation>
</message>
<message>
<source>The road classes must start with a heading that has “class” and any of {columns}, each once and separated by commas. It is “{heading}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las clases de vía deben empezar por una cabecera con «class» y cualquiera de {columns}, una vez cada una y separadas por comas. Es «{heading}».</translation>
</message>
<message>
<source>The road {ids} is one-way and has no direction {direction}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La vía {ids} es de sentido único y no tiene sentido {direction}.</translation>
</message>
<message>
<source>The road's length. Without it, lines are measured on the ellipsoid.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La longitud de la vía. Si falta, las líneas se miden sobre el elipsoide.</translation>
</message>
<message>
<source>The roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La red viaria</translation>
</message>
<message>
<source>The roads fall into pieces: {share} of the links are not joined to the main network. Check the fields with the node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías están fragmentadas: el {share} de los arcos no está unido a la red principal. Revise los campos con los id de nodo.</translation>
</message>
<message>
<source>The roads fall into pieces: {share} of the links are not joined to the main network. Raise “Joining tolerance”, or turn on “Join lines that cross”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías están fragmentadas: el {share} de los arcos no está unido a la red principal. Aumente «Tolerancia de unión» o active «Unir las líneas que se cruzan».</translation>
</message>
<message>
<source>The roads fall into pieces: {share} of the links are not joined to the main network. Raise “Joining tolerance”: {metres} m would join most of them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías están fragmentadas: el {share} de los arcos no está unido a la red principal. Aumente «Tolerancia de unión»: con {metres} m se uniría la mayoría.</translation>
</message>
<message>
<source>The roads have no coordinates, so give ids and not a place.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías no tienen coordenadas: indique identificadores en vez de un lugar.</translation>
</message>
<message>
<source>The roads have no mode “{mode}”, so the class “{name}” drives where cars may. Their modes are: {modes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las vías no tienen el modo «{mode}», así que la clase «{name}» circula por donde pueden los coches. Sus modos son: {modes}.</translation>
</message>
<message>
<source>The roads lack most of their own values: {capacities}% of the capacities and {speeds}% of the speeds are Wardrop's round figures. Give the road classes local values.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>A las vías les falta la mayoría de sus valores: el {capacities} % de las capacidades y el {speeds} % de las velocidades son cifras orientativas de Wardrop. Dé valores locales a las clases de vía.</translation>
</message>
<message>
<source>The roads' alpha and beta were read for another delay function. Build the network with the same settings that you assign it with.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El alfa y el beta de las vías se leyeron para otra función de demora. Construya la red con los mismos ajustes con los que la asigna.</translation>
</message>
<message>
<source>The roads' field with this class's tolls.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El campo de las vías con los peajes de esta clase.</translation>
</message>
<message>
<source>The roads' typical free-flow speed comes out at {speed}. Check the units of time, speed and length, and the layer's CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La velocidad típica en flujo libre de las vías resulta ser {speed}. Revise las unidades de tiempo, velocidad y longitud, y el SRC de la capa.</translation>
</message>
<message>
<source>The run is of {date}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La ejecución es del {date}.</translation>
</message>
<message>
<source>The run's figures, settings and warnings, for other programs to read.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las cifras, los ajustes y los avisos de la ejecución, para que los lean otros programas.</translation>
</message>
<message>
<source>The same seed and counts always hold out the same ones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La misma semilla y los mismos aforos reservan siempre los mismos.</translation>
</message>
<message>
<source>The same seed, roads and settings always give the same trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La misma semilla, vías y ajustes dan siempre los mismos viajes.</translation>
</message>
<message>
<source>The scenario has changed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El escenario ha cambiado.</translation>
</message>
<message>
<source>The scenario has no changes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El escenario no tiene cambios.</translation>
</message>
<message>
<source>The scenario is empty. Add a change to it, or choose a layer of new roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El escenario está vacío. Añada un cambio o elija una capa de vías nuevas.</translation>
</message>
<message>
<source>The scenario was saved by another version of Wardrop. Update Wardrop.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El escenario se guardó con otra versión de Wardrop. Actualice Wardrop.</translation>
</message>
<message>
<source>The scenario “{name}” needs a table of changes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El escenario «{name}» necesita una tabla de cambios.</translation>
</message>
<message>
<source>The scenarios in {folder} were saved by a newer Wardrop. Update Wardrop, or choose another folder.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los escenarios de {folder} los guardó un Wardrop más reciente. Actualice Wardrop o elija otra carpeta.</translation>
</message>
<message>
<source>The scheduler has no workers.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El planificador no tiene nodos de cálculo.</translation>
</message>
<message>
<source>The second parameter of the road's delay function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El segundo parámetro de la función de demora de la vía.</translation>
</message>
<message>
<source>The setting “{label}” is {value}, but must be {expected}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El ajuste «{label}» es {value}, pero debe ser {expected}.</translation>
</message>
<message>
<source>The settings have changed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los ajustes han cambiado.</translation>
</message>
<message>
<source>The settings stored with this result are damaged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los ajustes guardados con este resultado están dañados.</translation>
</message>
<message>
<source>The side that I click</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El lado en que hago clic</translation>
</message>
<message>
<source>The sites that agree least. GEH is taken on hourly flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las estaciones con peor ajuste. El GEH se calcula con flujos horarios.</translation>
</message>
<message>
<source>The speed along the straight connectors, which never congest.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La velocidad en los conectores rectos, que nunca se congestionan.</translation>
</message>
<message>
<source>The speed on the empty road. A cell may state its own unit, as in “30 mph”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La velocidad con la vía vacía. Una celda puede indicar su propia unidad, como en «30 mph».</translation>
</message>
<message>
<source>The stretches on which all traffic together loses the most time. The road id, flow and capacity, in car units, are those of the stretch's fullest link. AB is the direction in which the road is drawn, and BA the other.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los tramos en los que el conjunto del tráfico pierde más tiempo. El identificador, el flujo y la capacidad, en vehículos equivalentes, son los del arco más cargado del tramo. AB es el sentido en que está dibujada la vía, y BA el contrario.</translation>
</message>
<message>
<source>The study has other inputs now.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El estudio tiene ahora otras entradas.</translation>
</message>
<message>
<source>The summary lists all {count} contradictions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El resumen enumera las {count} contradicciones.</translation>
</message>
<message>
<source>The table changed by more than the guidelines allow, in: {measures}. Improve the prior trips, or limit the change.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La tabla cambió más de lo que permiten las referencias, en: {measures}. Mejore los viajes de partida o limite el cambio.</translation>
</message>
<message>
<source>The table changed by no more than the guidelines allow.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La tabla no cambió más de lo que permiten las referencias.</translation>
</message>
<message>
<source>The temporary folder</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La carpeta temporal</translation>
</message>
<message>
<source>The text in {file} is not valid UTF-8. Save it as UTF-8.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El texto de {file} no es UTF-8 válido. Guárdelo como UTF-8.</translation>
</message>
<message>
<source>The text of the scenario cannot be read: {cause}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede leer el texto del escenario: {cause}</translation>
</message>
<message>
<source>The time that the trips cover. A whole day needs a capacity factor when it is assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El tiempo que cubren los viajes. Un día entero necesita un factor de capacidad al asignarse.</translation>
</message>
<message>
<source>The time to drive the empty road. Without it, the time comes from speed and length.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El tiempo para recorrer la vía vacía. Si falta, se obtiene de la velocidad y la longitud.</translation>
</message>
<message>
<source>The times are those of the class “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los tiempos son los de la clase «{name}».</translation>
</message>
<message>
<source>The totals cannot be met at both ends: {trips} trips do not fit. More trips start in the zones {origins} than their destinations take, and more end in the zones {destinations} than their origins send. Change these totals, or meet those at the origins alone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los totales no pueden cumplirse en ambos extremos: sobran {trips} viajes. De las zonas {origins} salen más viajes de los que admiten sus destinos, y en las zonas {destinations} terminan más de los que envían sus orígenes. Cambie estos totales o cumpla solo los de los orígenes.</translation>
</message>
<message>
<source>The totals in {table} were not taken for zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los totales de {table} no se tomaron por zonas.</translation>
</message>
<message>
<source>The totals leave out the connectors that Wardrop made, and background traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los totales no incluyen los conectores creados por Wardrop ni el tráfico de fondo.</translation>
</message>
<message>
<source>The traffic that was counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El tráfico aforado.</translation>
</message>
<message>
<source>The trips are synthetic: they were made up by a rule, not surveyed. Take the flows as a first look, and compare them with counts before you quote them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes son sintéticos: se crearon con una regla, no con una encuesta. Tome los flujos como una primera aproximación y compárelos con aforos antes de citarlos.</translation>
</message>
<message>
<source>The trips come from rates, not from a survey. Fit them to counts before you quote a figure.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes proceden de tasas, no de una encuesta. Ajústelos a aforos antes de citar una cifra.</translation>
</message>
<message>
<source>The trips in {file} were multiplied by the factor {factor} that it states.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes de {file} se multiplicaron por el factor {factor} que indica.</translation>
</message>
<message>
<source>The trips in {table} are marked as synthetic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes de {table} están marcados como sintéticos.</translation>
</message>
<message>
<source>The trips in {table} do not add up to its “{name}”. Is the table complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes de {table} no suman su «{name}». ¿Está completa la tabla?</translation>
</message>
<message>
<source>The trips induced in each zone, and their users' benefit by the rule of half.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes inducidos en cada zona, y el beneficio de sus usuarios por la regla de la mitad.</translation>
</message>
<message>
<source>The trips that end in the zones add up to {ending}, and were scaled to the {starting} that start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes que terminan en las zonas suman {ending}, y se escalaron a los {starting} que salen.</translation>
</message>
<message>
<source>The trips that end in these zones have nowhere to come from: {zones}. They have no route, cost or existing trips from any zone in which trips start.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes que terminan en estas zonas no tienen de dónde venir: {zones}. No tienen ruta, coste ni viajes previos desde ninguna zona de la que salgan viajes.</translation>
</message>
<message>
<source>The trips that start in a zone, and those that end there, change by no more than this.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes que salen de una zona, y los que terminan en ella, no cambian más que esto.</translation>
</message>
<message>
<source>The trips that start in these zones have nowhere to go: {zones}. They have no route, cost or existing trips to any zone in which trips end.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes que salen de estas zonas no tienen adónde ir: {zones}. No tienen ruta, coste ni viajes previos hacia ninguna zona en la que terminen viajes.</translation>
</message>
<message>
<source>The trips were fitted to counts. Agreement with those same counts does not test the model; only the held-out counts do.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes se ajustaron a aforos. La coincidencia con esos mismos aforos no pone a prueba el modelo; solo lo hacen los aforos reservados.</translation>
</message>
<message>
<source>The trips would fill the roads about {ratio} times over. If they are for a day and the capacities for an hour, set “Capacity factor for the period”, or scale the trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes llenarían las vías unas {ratio} veces. Si son de un día y las capacidades de una hora, ajuste «Factor de capacidad del periodo» o escale los viajes.</translation>
</message>
<message>
<source>The trips, if the model has them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes, si el modelo los tiene.</translation>
</message>
<message>
<source>The trips: a list of origins and destinations, a matrix, coordinates or desire lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes: una lista de orígenes y destinos, una matriz, coordenadas o líneas de deseo.</translation>
</message>
<message>
<source>The turn restriction {relation} ({kind}) does not fit exactly one turn on the roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La restricción de giro {relation} ({kind}) no corresponde a un único giro de las vías.</translation>
</message>
<message>
<source>The turn restrictions in {table} cannot be placed, because the roads have no coordinate reference system. Set the layer's CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las restricciones de giro de {table} no se pueden situar, porque las vías no tienen sistema de referencia. Defina el SRC de la capa.</translation>
</message>
<message>
<source>The turn restrictions in {table} name OpenStreetMap's ways, but the roads have no osm_id field. Use roads from OpenStreetMap, or a table of turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las restricciones de giro de {table} citan vías de OpenStreetMap, pero las vías no tienen el campo osm_id. Use vías de OpenStreetMap o una tabla de giros.</translation>
</message>
<message>
<source>The units of the verdict and the maps. The fields of the outputs stay in km and km/h.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las unidades del dictamen y de los mapas. Los campos de las salidas siguen en km y km/h.</translation>
</message>
<message>
<source>The users' benefit by the rule of half, in hours: {hours}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Beneficio de los usuarios por la regla de la mitad, en horas: {hours}.</translation>
</message>
<message>
<source>The value or factor of a change must be a number that is not negative.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El valor o factor de un cambio debe ser un número no negativo.</translation>
</message>
<message>
<source>The worst closure first.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El peor cierre primero.</translation>
</message>
<message>
<source>The zones and gates that the trips run between. Unless given a file, they join the trips in their GeoPackage.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las zonas y los accesos entre los que van los viajes. Sin archivo propio, se guardan en el GeoPackage de los viajes.</translation>
</message>
<message>
<source>The zones hold {stated} people, and were scaled to the population of {population}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las zonas tienen {stated} habitantes, y se escalaron a la población de {population}.</translation>
</message>
<message>
<source>The zones in {zones} cannot be joined to {roads}. Both need geometry, or else the zones need a field node_id with ids of the roads' nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las zonas de {zones} no se pueden conectar a {roads}. Ambas necesitan geometría, o bien las zonas necesitan un campo node_id con id de nodos de las vías.</translation>
</message>
<message>
<source>The zones state no jobs, so these were placed where the people live.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las zonas no indican empleos, así que se ubicaron donde vive la gente.</translation>
</message>
<message>
<source>The zones, with fields for the trips that start and end in each.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las zonas, con campos para los viajes que salen y terminan en cada una.</translation>
</message>
<message>
<source>Their lines</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sus líneas</translation>
</message>
<message>
<source>Their origins and destinations.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sus orígenes y destinos.</translation>
</message>
<message>
<source>There is no layer and no file called “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay ninguna capa ni archivo con el nombre «{name}».</translation>
</message>
<message>
<source>There is no link {links} in the network. Use a from_node and a to_node of the flows, in that order.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay en la red ningún arco {links}. Use un from_node y un to_node de los flujos, en ese orden.</translation>
</message>
<message>
<source>There is no price of anarchy, because the system optimum and the user equilibrium did not both converge. Allow more iterations.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay precio de la anarquía, porque no convergieron tanto el óptimo del sistema como el equilibrio de usuario. Permita más iteraciones.</translation>
</message>
<message>
<source>There is no road with the id {ids} in the network, which holds only roads that cars can use. Give values of the flows' road_id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay ninguna vía con el id {ids} en la red, que solo contiene vías aptas para coches. Indique valores de road_id de los flujos.</translation>
</message>
<message>
<source>There is no vehicle class “{name}”. The classes are: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No existe la clase de vehículo «{name}». Las clases son: {names}.</translation>
</message>
<message>
<source>There is no zone with the id {ids}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay ninguna zona con el id {ids}.</translation>
</message>
<message>
<source>There is not enough memory. Nothing was written.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay memoria suficiente. No se ha escrito nada.</translation>
</message>
<message>
<source>There is nothing to write to {file}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hay nada que escribir en {file}.</translation>
</message>
<message>
<source>There is so little congestion that the relative gap was tightened to {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hay tan poca congestión que la brecha relativa se redujo a {gap}.</translation>
</message>
<message>
<source>There were none.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No hubo ninguno.</translation>
</message>
<message>
<source>These fields of {table} were not used: {unused}. A change can have: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se usaron estos campos de {table}: {unused}. Un cambio puede tener: {fields}.</translation>
</message>
<message>
<source>These fields of {table} were not used: {unused}. A class can have: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se usaron estos campos de {table}: {unused}. Una clase puede tener: {fields}.</translation>
</message>
<message>
<source>These flows are the system optimum, not the user equilibrium.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estos flujos son el óptimo del sistema, no el equilibrio de usuario.</translation>
</message>
<message>
<source>These functions in {file} are neither BPR nor conical: {names}. Each was replaced by a curve with the same times when empty and at capacity, which differs by up to {percent}% below 1.5 times the capacity.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estas funciones de {file} no son BPR ni cónicas: {names}. Cada una se sustituyó por una curva con los mismos tiempos en vacío y a capacidad, que difiere hasta un {percent} % por debajo de 1.5 veces la capacidad.</translation>
</message>
<message>
<source>These layers were styled by a newer Wardrop: {layers}. They are drawn as they were saved. Update the plugin to work with them in the panel.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El estilo de estas capas procede de un Wardrop más reciente: {layers}. Se dibujan tal como se guardaron. Actualice el complemento para trabajar con ellas en el panel.</translation>
</message>
<message>
<source>These nodes have no turning volumes, because they are zones that traffic may not cross: {nodes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estos nodos no tienen flujos de giro porque son zonas que el tráfico no puede atravesar: {nodes}.</translation>
</message>
<message>
<source>These penalty functions grow with the traffic, but each turn keeps the penalty that it has when empty: {names}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estas funciones de penalización crecen con el tráfico, pero cada giro mantiene la penalización que tiene en vacío: {names}.</translation>
</message>
<message>
<source>These screenlines cross no road that has a count, and were left out: {names}. Draw them across the links that were counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estas líneas pantalla no cruzan ninguna vía con aforo y se omitieron: {names}. Dibújelas sobre los arcos aforados.</translation>
</message>
<message>
<source>These settings were given, and overrule the preset: {settings}. Leave them unset to take the preset's values.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estos ajustes se indicaron y prevalecen sobre el preajuste: {settings}. Déjelos sin definir para usar los valores del preajuste.</translation>
</message>
<message>
<source>These totals are sums over the links. They leave out turn penalties, and do not show whether both runs assigned the same trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Estos totales son sumas sobre los arcos. No incluyen las penalizaciones de giro ni muestran si ambas ejecuciones asignaron los mismos viajes.</translation>
</message>
<message>
<source>These zones cannot be reached or left, and got no trips: {zones}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>A estas zonas no se puede llegar o no se puede salir de ellas, y no recibieron viajes: {zones}.</translation>
</message>
<message>
<source>They carry no trips.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No tienen ningún viaje.</translation>
</message>
<message>
<source>They take {hours} vehicle-hours on the roads, of which {delay} are delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Emplean {hours} vehículos-hora en las vías, de los que {delay} son demora.</translation>
</message>
<message>
<source>They travel {km} vehicle-km on the roads in {hours} vehicle-hours, of which {delay} are delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Recorren {km} vehículos-km por las vías en {hours} vehículos-hora, de los que {delay} son demora.</translation>
</message>
<message>
<source>They travel {km} vehicle-miles on the roads in {hours} vehicle-hours, of which {delay} are delay.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Recorren {km} vehículos-milla por las vías en {hours} vehículos-hora, de los que {delay} son demora.</translation>
</message>
<message>
<source>This QGIS has no pip, the Python installer, or one older than 22.2.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Este QGIS no tiene pip, el instalador de Python, o tiene uno anterior al 22.2.</translation>
</message>
<message>
<source>This QGIS has version {found} of the Python package {name}, but Wardrop needs {oldest} or newer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Este QGIS tiene la versión {found} del paquete de Python {name}, pero Wardrop necesita la {oldest} o posterior.</translation>
</message>
<message>
<source>This change takes no value and no factor.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Este cambio no lleva valor ni factor.</translation>
</message>
<message>
<source>This kind of file needs a library: pip install {name}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Este tipo de archivo necesita una biblioteca: pip install {name}</translation>
</message>
<message>
<source>This layer has no record of its run. For a report, run the model in this panel, or write the flows to a GeoPackage.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Esta capa no tiene registro de su ejecución. Para obtener un informe, ejecute el modelo en este panel o escriba los flujos en un GeoPackage.</translation>
</message>
<message>
<source>This needs a finished run of the exact method, with the customizable hierarchy as its router and with enough memory.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Esto requiere una ejecución terminada del método exacto, con la jerarquía adaptable como buscador de rutas y con memoria suficiente.</translation>
</message>
<message>
<source>This network is far more tangled than roads usually are, so it was routed with Dijkstra's algorithm, which gives the same result more slowly. Check that the node ids are right, and that no zone has very many connectors.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Esta red está mucho más enmarañada de lo habitual, así que se usó el algoritmo de Dijkstra, que da el mismo resultado más despacio. Compruebe que los id de nodo son correctos y que ninguna zona tiene demasiados conectores.</translation>
</message>
<message>
<source>This network needs too many shortcuts for contraction. Use another router.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Esta red necesita demasiados atajos para la contracción. Use otro buscador de rutas.</translation>
</message>
<message>
<source>This project has settings that this version of Wardrop does not know, and runs without them: {settings}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Este proyecto tiene ajustes que esta versión de Wardrop no conoce, y se ejecuta sin ellos: {settings}.</translation>
</message>
<message>
<source>This project's settings were saved by a newer Wardrop. Update the plugin to use them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los ajustes de este proyecto se guardaron con un Wardrop más reciente. Actualice el complemento para usarlos.</translation>
</message>
<message>
<source>This result was saved by a newer Wardrop. Update the plugin to read its settings.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Este resultado se guardó con un Wardrop más reciente. Actualice el complemento para leer sus ajustes.</translation>
</message>
<message>
<source>Those of the jobs that are in services.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De esos empleos, los que están en servicios.</translation>
</message>
<message>
<source>Those of the jobs that are in shops.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>De esos empleos, los que están en tiendas.</translation>
</message>
<message>
<source>Those that start in the zone, those that end there, or both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los que empiezan en la zona, los que terminan en ella o ambos.</translation>
</message>
<message>
<source>Threads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hilos</translation>
</message>
<message>
<source>Time limit (seconds)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Límite de tiempo (segundos)</translation>
</message>
<message>
<source>To node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Nodo final</translation>
</message>
<message>
<source>To road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hacia la vía</translation>
</message>
<message>
<source>To the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hacia la zona</translation>
</message>
<message>
<source>Tolerance for high counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de los aforos altos</translation>
</message>
<message>
<source>Tolerance for low counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de los aforos bajos</translation>
</message>
<message>
<source>Tolerance for other counts (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de los demás aforos (%)</translation>
</message>
<message>
<source>Tolerance for screenlines (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de las líneas pantalla (%)</translation>
</message>
<message>
<source>Tolerance for the slope of cells</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de la pendiente de las celdas</translation>
</message>
<message>
<source>Tolerance for the slope of trip ends</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de la pendiente de los totales por zona</translation>
</message>
<message>
<source>Tolerance for trip length (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tolerancia de la longitud de viaje (%)</translation>
</message>
<message>
<source>Toll</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peaje</translation>
</message>
<message>
<source>Toll for the whole road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peaje de toda la vía</translation>
</message>
<message>
<source>Toll {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peaje {value}: {roads}</translation>
</message>
<message>
<source>Toll × {value}: {roads}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peaje × {value}: {roads}</translation>
</message>
<message>
<source>Tolls for an area, or from an entry to an exit, which were not applied: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peajes por área, o de una entrada a una salida, que no se aplicaron: {count}.</translation>
</message>
<message>
<source>Totals</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Totales</translation>
</message>
<message>
<source>Totals to meet</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Totales que cumplir</translation>
</message>
<message>
<source>Traffic assignment</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Asignación de tráfico</translation>
</message>
<message>
<source>Traffic assignment report</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Informe de asignación de tráfico</translation>
</message>
<message>
<source>Traffic can leave node {node}, but cannot get there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El tráfico puede salir del nodo {node}, pero no llegar a él.</translation>
</message>
<message>
<source>Traffic can reach node {node}, but cannot get back.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El tráfico puede llegar al nodo {node}, pero no volver.</translation>
</message>
<message>
<source>Traffic drives on the</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se circula por la</translation>
</message>
<message>
<source>Traffic was taken to drive on the left, so right turns cross oncoming traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se supuso que se circula por la izquierda, así que los giros a la derecha cruzan el tráfico contrario.</translation>
</message>
<message>
<source>Traffic was taken to drive on the right, so left turns cross oncoming traffic.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se supuso que se circula por la derecha, así que los giros a la izquierda cruzan el tráfico contrario.</translation>
</message>
<message>
<source>TransCAD</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>TransCAD</translation>
</message>
<message>
<source>Travel time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo de viaje</translation>
</message>
<message>
<source>Travel time (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo de viaje (min)</translation>
</message>
<message>
<source>Travel time before (min)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo de viaje antes (min)</translation>
</message>
<message>
<source>Travel time from a place</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo de viaje desde un lugar</translation>
</message>
<message>
<source>Travel time to zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tiempo de viaje a las zonas</translation>
</message>
<message>
<source>Travel times grew beyond any number. Check that capacities and trips are in the same units, and that the delay function's parameters are sensible.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los tiempos de viaje crecieron sin límite. Compruebe que capacidades y viajes están en las mismas unidades y que los parámetros de la función de demora son razonables.</translation>
</message>
<message>
<source>Travel to the place</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viaje hacia el lugar</translation>
</message>
<message>
<source>Trip rates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tasas de viaje</translation>
</message>
<message>
<source>Trip rates used</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Tasas de viaje usadas</translation>
</message>
<message>
<source>Trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes</translation>
</message>
<message>
<source>Trips and congestion agree after {rounds} rounds, to a gap of {gap}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes y la congestión concuerdan tras {rounds} rondas, con una brecha de {gap}.</translation>
</message>
<message>
<source>Trips are generated by distance, but some links have no length: {count}, such as road {road}. Choose a length field, or use roads that have lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes se generan por distancia, pero algunos arcos no tienen longitud: {count}, como la vía {road}. Elija un campo de longitud o use vías con líneas.</translation>
</message>
<message>
<source>Trips are in proportion to cost^power × exp(−decay × cost).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes son proporcionales a coste^exponente × exp(−decaimiento × coste).</translation>
</message>
<message>
<source>Trips between {zones} zones: {count}, of which {within} stay within their zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes entre {zones} zonas: {count}, de los que {within} no salen de su zona.</translation>
</message>
<message>
<source>Trips can only be adjusted in a user equilibrium, not in a system optimum or under all-or-nothing.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes solo pueden ajustarse en un equilibrio de usuario, no en un óptimo del sistema ni con todo o nada.</translation>
</message>
<message>
<source>Trips cut off</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que quedan sin ruta</translation>
</message>
<message>
<source>Trips drawn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes dibujados</translation>
</message>
<message>
<source>Trips fitted to counts</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes ajustados a los aforos</translation>
</message>
<message>
<source>Trips from zone {zone}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes desde la zona {zone}</translation>
</message>
<message>
<source>Trips given by coordinates that start or end farther than this from the network are left out, and counted.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes dados por coordenadas que empiezan o terminan más lejos de la red se omiten y se cuentan.</translation>
</message>
<message>
<source>Trips induced: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes inducidos: {count}.</translation>
</message>
<message>
<source>Trips not assigned (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes sin asignar (%)</translation>
</message>
<message>
<source>Trips of the class “{name}” with no route: {count}. Largest first: {pairs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes de la clase «{name}» sin ruta: {count}. De mayor a menor: {pairs}.</translation>
</message>
<message>
<source>Trips start and end at the nearest nodes: typically {median} m from their coordinates, and at most {most} m.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los viajes empiezan y terminan en los nodos más cercanos: normalmente a {median} m de sus coordenadas, y como máximo a {most} m.</translation>
</message>
<message>
<source>Trips that are no longer made: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que dejan de hacerse: {count}.</translation>
</message>
<message>
<source>Trips that drew a length longer than any route from their origin, and so drew a shorter one: {count}. The lengths drawn average {mean} km instead of {asked} km.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes cuya longitud sorteada superaba cualquier ruta desde su origen y recibieron otra más corta: {count}. Las longitudes sorteadas promedian {mean} km en vez de {asked} km.</translation>
</message>
<message>
<source>Trips that end in the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que terminan en la zona</translation>
</message>
<message>
<source>Trips that had no route get one in: {names}. These trips are counted in connected, and add to the totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hay viajes sin ruta que obtienen una en: {names}. Estos viajes se cuentan en connected y se suman a los totales.</translation>
</message>
<message>
<source>Trips that have no route or no known zone: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes sin ruta o sin zona conocida: {count}.</translation>
</message>
<message>
<source>Trips that start in the zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que salen de la zona</translation>
</message>
<message>
<source>Trips that stay within their zone, and use no road: {count} ({share}%). A zone is one point in the model, so they have no route to take. Smaller zones would put more of them on the roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que no salen de su zona y no usan ninguna vía: {count} ({share} %). Una zona es un punto en el modelo, así que no tienen ruta que seguir. Con zonas más pequeñas, más de ellos irían por las vías.</translation>
</message>
<message>
<source>Trips to follow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que se siguen</translation>
</message>
<message>
<source>Trips to grow</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes que expandir</translation>
</message>
<message>
<source>Trips whose length was drawn again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes cuya longitud se sorteó de nuevo</translation>
</message>
<message>
<source>Trips with no route: {count}. Largest first: {pairs}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes sin ruta: {count}. De mayor a menor: {pairs}.</translation>
</message>
<message>
<source>Trips within a zone cost nothing, as {table} says. Without those rows they would cost half as much as a trip to the nearest zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Según {table}, los viajes dentro de una zona no cuestan nada. Sin esas filas costarían la mitad que un viaje a la zona más cercana.</translation>
</message>
<message>
<source>Trips without a route or a known zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes sin ruta o sin zona conocida</translation>
</message>
<message>
<source>Trips: {before} before, {after} after.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes: {before} antes, {after} después.</translation>
</message>
<message>
<source>Trips: {trips}; pairs of origin and destination: {pairs}. The most, {most}, go from {origin} to {destination}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Viajes: {trips}; pares origen-destino: {pairs}. El mayor número, {most}, va de {origin} a {destination}.</translation>
</message>
<message>
<source>Try again</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Reintentar</translation>
</message>
<message>
<source>Turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro</translation>
</message>
<message>
<source>Turn at node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro en el nodo</translation>
</message>
<message>
<source>Turn from node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro desde el nodo</translation>
</message>
<message>
<source>Turn from road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro desde la vía</translation>
</message>
<message>
<source>Turn penalties by angle need roads with lines or coordinates. Set both penalties to 0, and list the turns in a table instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las penalizaciones de giro por ángulo necesitan vías con líneas o coordenadas. Ponga ambas a 0 y enumere los giros en una tabla.</translation>
</message>
<message>
<source>Turn penalty</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Penalización de giro</translation>
</message>
<message>
<source>Turn restrictions applied from {table}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restricciones de giro aplicadas de {table}: {count}.</translation>
</message>
<message>
<source>Turn restrictions are read from .osm.pbf files only, and {table} is XML.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las restricciones de giro solo se leen de archivos .osm.pbf, y {table} es XML.</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because their roads are not in the network, do not allow the turn anyway, or leave unclear which turn is meant: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restricciones de giro no aplicadas porque sus vías no están en la red, ya no permiten el giro o no dejan claro de qué giro se trata: {count} (relaciones {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they are incomplete or of an unknown kind: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restricciones de giro no aplicadas porque están incompletas o son de tipo desconocido: {count} (relaciones {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they do not bind cars: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restricciones de giro no aplicadas porque no afectan a los coches: {count} (relaciones {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they hold only at some times: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restricciones de giro no aplicadas porque solo rigen a ciertas horas: {count} (relaciones {relations}).</translation>
</message>
<message>
<source>Turn restrictions that are not applied, because they lead along a road and not through one node: {count} (relations {relations}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Restricciones de giro no aplicadas porque pasan por una vía y no por un solo nodo: {count} (relaciones {relations}).</translation>
</message>
<message>
<source>Turn to node</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro hacia el nodo</translation>
</message>
<message>
<source>Turn to road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giro hacia la vía</translation>
</message>
<message>
<source>Turning volumes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Flujos de giro</translation>
</message>
<message>
<source>Turns</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros</translation>
</message>
<message>
<source>Turns in {table} have penalty functions that are missing or were not understood: {names}. These turns take no time.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hay giros en {table} con funciones de penalización que faltan o no se entendieron: {names}. Estos giros no llevan tiempo.</translation>
</message>
<message>
<source>Turns in {table} that are not in the network, and so have no effect: {count} (rows {rows}). {example}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros de {table} que no están en la red y no tienen efecto: {count} (filas {rows}). {example}</translation>
</message>
<message>
<source>Turns that are banned because {table} lists other movements at their node, but not them: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros prohibidos porque {table} enumera otros movimientos en su nodo, pero no estos: {count}.</translation>
</message>
<message>
<source>Turns that are not in the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros que no están en la red</translation>
</message>
<message>
<source>Turns that get no penalty by angle, because a road has no line: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros sin penalización por ángulo porque una vía no tiene línea: {count}.</translation>
</message>
<message>
<source>Turns that have a capacity in {file}: {count}. Here a turn keeps its time, however much traffic it has.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros que tienen capacidad en {file}: {count}. Aquí un giro mantiene su tiempo, por mucho tráfico que tenga.</translation>
</message>
<message>
<source>Turns that the field “{field}” bans: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Giros que prohíbe el campo «{field}»: {count}.</translation>
</message>
<message>
<source>Two outputs would be written to {file}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se escribirían dos salidas en {file}.</translation>
</message>
<message>
<source>Two outputs would go to {file}. Give each its own.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dos salidas irían a {file}. Dé a cada una su propio archivo.</translation>
</message>
<message>
<source>Type a number for “{label}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escriba un número en «{label}».</translation>
</message>
<message>
<source>Type to rename the scenario. All are saved in the project.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escriba para renombrar el escenario. Todos se guardan en el proyecto.</translation>
</message>
<message>
<source>U-turn penalty (minutes)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Penalización por cambio de sentido (minutos)</translation>
</message>
<message>
<source>U-turns</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Cambios de sentido</translation>
</message>
<message>
<source>U-turns are allowed everywhere and cost nothing, so drivers may get round a banned turn by turning back at the next node. Set “U-turns” if they cannot.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Los cambios de sentido se permiten en todas partes y no cuestan nada, así que un giro prohibido puede evitarse dando la vuelta en el siguiente nodo. Ajuste «Cambios de sentido» si no es posible.</translation>
</message>
<message>
<source>Under 5 is commonly taken as a good match.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Menos de 5 suele considerarse un buen ajuste.</translation>
</message>
<message>
<source>Under each total is its change from the base. The report covers the ticked runs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Bajo cada total figura su cambio respecto a la base. El informe abarca las ejecuciones marcadas.</translation>
</message>
<message>
<source>Undo all changes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Deshacer todos los cambios.</translation>
</message>
<message>
<source>Unit of length</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unidad de longitud</translation>
</message>
<message>
<source>Unit of speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unidad de velocidad</translation>
</message>
<message>
<source>Unit of the coordinates</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unidad de las coordenadas</translation>
</message>
<message>
<source>Unit of the turns table's penalties</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unidad de las penalizaciones de la tabla de giros</translation>
</message>
<message>
<source>Unit of time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Unidad de tiempo</translation>
</message>
<message>
<source>Unlimited</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ilimitada</translation>
</message>
<message>
<source>Unpack it as a ZIP file, and choose base.211.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Descomprímalo como archivo ZIP y elija base.211.</translation>
</message>
<message>
<source>Unset, it is the exact method, which is also the fastest. Frank-Wolfe's methods and successive averages leave noise in the flows. All-or-nothing loads each trip on its free-flow route and is no equilibrium.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Si no se indica, es el método exacto, que también es el más rápido. Los métodos de Frank-Wolfe y los promedios sucesivos dejan ruido en los flujos. Todo o nada carga cada viaje en su ruta de flujo libre y no es un equilibrio.</translation>
</message>
<message>
<source>Use the fitted trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Usar los viajes ajustados</translation>
</message>
<message>
<source>User equilibrium</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Equilibrio de usuario</translation>
</message>
<message>
<source>V/C</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>I/C</translation>
</message>
<message>
<source>Validation</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Validación</translation>
</message>
<message>
<source>Validation criteria</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Criterios de validación</translation>
</message>
<message>
<source>Value</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valor</translation>
</message>
<message>
<source>Value of time</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valor del tiempo</translation>
</message>
<message>
<source>Values for roads that have none of their own, as a heading and one row for each class: “class,speed,capacity; primary,60,1200; track,20,300”. The columns are class, use, speed (km/h), lanes, capacity (per lane), oneway, connect, delay, alpha and beta. Rows change or add to the built-in OpenStreetMap classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valores para las vías que no tienen los suyos, con una cabecera y una fila por clase: «class,speed,capacity; primary,60,1200; track,20,300». Las columnas son class, use, speed (km/h), lanes, capacity (por carril), oneway, connect, delay, alpha y beta. Las filas modifican o amplían las clases de OpenStreetMap incorporadas.</translation>
</message>
<message>
<source>Values of the flows' road_id, separated by commas.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valores de road_id de los flujos, separados por comas.</translation>
</message>
<message>
<source>Values of the flows' road_id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Valores de road_id de los flujos.</translation>
</message>
<message>
<source>Vehicle class</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clase de vehículo</translation>
</message>
<message>
<source>Vehicle class of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clase de vehículo del aforo</translation>
</message>
<message>
<source>Vehicle classes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Clases de vehículo</translation>
</message>
<message>
<source>Vehicle-hours</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-hora</translation>
</message>
<message>
<source>Vehicle-hours lost by all traffic on the link</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-hora que pierde todo el tráfico del arco</translation>
</message>
<message>
<source>Vehicle-hours of delay</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-hora de demora</translation>
</message>
<message>
<source>Vehicle-hours, vehicle-km and delay, before and after.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-hora, vehículos-km y demora, antes y después.</translation>
</message>
<message>
<source>Vehicle-hours: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-hora: {base} antes, {scenario} después ({change}).</translation>
</message>
<message>
<source>Vehicle-km</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-km</translation>
</message>
<message>
<source>Vehicle-km: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-km: {base} antes, {scenario} después ({change}).</translation>
</message>
<message>
<source>Vehicle-miles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-milla</translation>
</message>
<message>
<source>Vehicle-miles: {base} before, {scenario} after ({change}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos-milla: {base} antes, {scenario} después ({change}).</translation>
</message>
<message>
<source>Vehicles</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos</translation>
</message>
<message>
<source>Vehicles per hour in each direction, for roads that get no capacity from their field or their class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos por hora en cada sentido, para las vías que no reciben capacidad de su campo ni de su clase.</translation>
</message>
<message>
<source>Vehicles per hour in each direction, km/h, or the toll for driving the whole road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos por hora en cada sentido, km/h, o el peaje por recorrer toda la vía.</translation>
</message>
<message>
<source>Vehicles per hour in each direction. If the field is one of an AB/BA pair, both are used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos por hora en cada sentido. Si el campo es parte de un par AB/BA, se usan ambos.</translation>
</message>
<message>
<source>Vehicles per hour, each way</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos por hora y sentido</translation>
</message>
<message>
<source>Vehicles per hour.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Vehículos por hora.</translation>
</message>
<message>
<source>Visum</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Visum</translation>
</message>
<message>
<source>Visum divides the matrices of these segments by their occupancy: {segments}. If your demand is in persons, set “Factor on all trips” to 1 divided by that.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Visum divide las matrices de estos segmentos por su ocupación: {segments}. Si su demanda está en personas, ponga «Factor sobre todos los viajes» en 1 dividido por ella.</translation>
</message>
<message>
<source>Volume / capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intensidad / capacidad</translation>
</message>
<message>
<source>Volume / capacity before</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intensidad / capacidad antes</translation>
</message>
<message>
<source>Volume over capacity</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intensidad/capacidad</translation>
</message>
<message>
<source>Wardrop does not replace a package that QGIS and other plugins use. The simplest remedy is to update QGIS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop no sustituye un paquete que usan QGIS y otros complementos. Lo más sencillo es actualizar QGIS.</translation>
</message>
<message>
<source>Wardrop is compiling its engine for this computer. This happens once, and you can go on meanwhile.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop está compilando su motor para este equipo. Solo ocurre una vez, y mientras tanto puede seguir trabajando.</translation>
</message>
<message>
<source>Wardrop met a fault of its own: {error}. Your layers and earlier results are unchanged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop ha tenido un fallo interno: {error}. Sus capas y los resultados anteriores no han cambiado.</translation>
</message>
<message>
<source>Wardrop needs Python packages that this QGIS does not include: {names}. They are downloaded once (60 MB or more) into a folder of Wardrop's own. QGIS and other plugins are not changed, and you need no administrator rights.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop necesita paquetes de Python que este QGIS no incluye: {names}. Se descargan una sola vez (60 MB o más) en una carpeta propia de Wardrop. QGIS y los demás complementos no cambian, y no necesita permisos de administrador.</translation>
</message>
<message>
<source>Wardrop needs the Python package {package}, which is not installed. Open the Wardrop panel from its toolbar button, and it will offer to install it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop necesita el paquete de Python {package}, que no está instalado. Abra el panel de Wardrop con su botón de la barra de herramientas y le ofrecerá instalarlo.</translation>
</message>
<message>
<source>Wardrop traffic assignment</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Asignación de tráfico Wardrop</translation>
</message>
<message>
<source>Wardrop's engine cannot run in this QGIS's Python, and no other Python that suits it was found. Install Python as described below; that does not change QGIS. If you have done so already, your network may block the download site.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El motor de Wardrop no puede ejecutarse en el Python de este QGIS, y no se encontró otro Python adecuado. Instale Python como se describe abajo; eso no modifica QGIS. Si ya lo ha hecho, puede que su red bloquee el sitio de descargas.</translation>
</message>
<message>
<source>Wardrop's engine cannot start in {python}: that Python has gone, or its package numba does not work.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El motor de Wardrop no puede arrancar en {python}: ese Python ya no existe, o su paquete numba no funciona.</translation>
</message>
<message>
<source>Wardrop's engine ended unexpectedly, perhaps for lack of memory. Your layers and earlier results are unchanged. The next run starts the engine again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El motor de Wardrop terminó de forma inesperada, quizá por falta de memoria. Sus capas y los resultados anteriores no han cambiado. La próxima ejecución vuelve a arrancar el motor.</translation>
</message>
<message>
<source>Wardrop: keep the results</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: guardar los resultados</translation>
</message>
<message>
<source>Wardrop: open the example</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: abrir el ejemplo</translation>
</message>
<message>
<source>Wardrop: traffic assignment</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: asignación de tráfico</translation>
</message>
<message>
<source>Wardrop: write the report</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: escribir el informe</translation>
</message>
<message>
<source>Wardrop: {tool}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Wardrop: {tool}</translation>
</message>
<message>
<source>Warning: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Aviso: {message}</translation>
</message>
<message>
<source>Warnings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Avisos</translation>
</message>
<message>
<source>Web page (*.html)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Página web (*.html)</translation>
</message>
<message>
<source>Weight of the count</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peso del aforo</translation>
</message>
<message>
<source>What happens to these roads. A capacity, speed or toll needs a new value or a factor. A one-way road keeps the chosen direction. A ban is of the turn from the first road or link into the second.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Lo que ocurre con estas vías. La capacidad, la velocidad y el peaje necesitan un valor nuevo o un factor. Una vía de sentido único conserva el sentido elegido. Se prohíbe el giro de la primera vía o arco a la segunda.</translation>
</message>
<message>
<source>What if</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenario</translation>
</message>
<message>
<source>What if: {scenario}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escenario: {scenario}</translation>
</message>
<message>
<source>Where a road has no maxspeed, its speed is the one that OSMnx estimated.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Donde una vía no tiene maxspeed, su velocidad es la que estimó OSMnx.</translation>
</message>
<message>
<source>Where does this zone's traffic go?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>¿Adónde va el tráfico de esta zona?</translation>
</message>
<message>
<source>Where drivers may turn back, which they do only to get round a banned or slow turn. A U-turn that has its own penalty in the turns table keeps it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Dónde se puede cambiar de sentido, lo que solo se hace para evitar un giro prohibido o lento. Un cambio de sentido con penalización propia en la tabla de giros la conserva.</translation>
</message>
<message>
<source>Where not stated, a fifth of the jobs are in shops and two fifths in services.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Donde no se indica, un quinto de los empleos es de comercio y dos quintos de servicios.</translation>
</message>
<message>
<source>Where routes cost the same, their traffic could not be divided in proportion. The links' flows hold, but selected flows, class flows and turning volumes are one of several that fit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Donde las rutas cuestan lo mismo, su tráfico no pudo repartirse en proporción. Los flujos de los arcos son válidos, pero los flujos seleccionados, los flujos por clase y los giros son una de varias soluciones posibles.</translation>
</message>
<message>
<source>Where the zones are given as a layer of all nodes, the field that marks the centroids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Si las zonas se dan como una capa de todos los nodos, el campo que marca los centroides.</translation>
</message>
<message>
<source>Which direction of a two-way road is meant. A pair of nodes is always one direction.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>A qué sentido de una vía de doble sentido se refiere. Un par de nodos es siempre un solo sentido.</translation>
</message>
<message>
<source>Which direction of a two-way road is meant. While the map shows no flows, a road has no sides, and a click takes both directions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Qué sentido de una vía de doble sentido se quiere. Mientras el mapa no muestre flujos, una vía no tiene lados y un clic toma ambos sentidos.</translation>
</message>
<message>
<source>Which trips gain and lose is known only in a user equilibrium.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Qué viajes ganan y pierden solo se sabe en un equilibrio de usuario.</translation>
</message>
<message>
<source>Which way traffic may go: yes, 1, F or FT for the way the line is drawn; -1, T or TF for the other way; no, 0 or B for both.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Hacia dónde puede ir el tráfico: yes, 1, F o FT en el sentido de la línea; -1, T o TF en el contrario; no, 0 o B en ambos.</translation>
</message>
<message>
<source>Who</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quién</translation>
</message>
<message>
<source>Who may use the road: a list such as “car,bus”, letters such as “cbw”, or yes or no for cars.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Quién puede usar la vía: una lista como «car,bus», letras como «cbw», o yes o no para los coches.</translation>
</message>
<message>
<source>Who uses this road?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>¿Quién usa esta vía?</translation>
</message>
<message>
<source>Whole weekday</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Día laborable entero</translation>
</message>
<message>
<source>Widen</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ampliar</translation>
</message>
<message>
<source>Width: change (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: cambio (veh. equivalentes)</translation>
</message>
<message>
<source>Width: change (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: cambio (vehículos)</translation>
</message>
<message>
<source>Width: chosen flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: flujo elegido (veh. equivalentes)</translation>
</message>
<message>
<source>Width: chosen flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: flujo elegido (vehículos)</translation>
</message>
<message>
<source>Width: flow (car units)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: flujo (veh. equivalentes)</translation>
</message>
<message>
<source>Width: flow (vehicles)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: flujo (vehículos)</translation>
</message>
<message>
<source>Width: trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Grosor: viajes</translation>
</message>
<message>
<source>Winners and losers</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Ganadores y perdedores</translation>
</message>
<message>
<source>With an end that is not in the network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con un extremo que no está en la red</translation>
</message>
<message>
<source>With fewer, the model is not validated.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con menos, el modelo no queda validado.</translation>
</message>
<message>
<source>With it, the check also finds the trips that have no route.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con ella, la comprobación encuentra también los viajes sin ruta.</translation>
</message>
<message>
<source>With zones, trips run between them instead of between all nodes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Con zonas, los viajes van entre ellas y no entre todos los nodos.</translation>
</message>
<message>
<source>Within one zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Intrazonales</translation>
</message>
<message>
<source>Without a route</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sin ruta</translation>
</message>
<message>
<source>Working memory (MiB)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Memoria de trabajo (MiB)</translation>
</message>
<message>
<source>Worst bottlenecks</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Peores cuellos de botella</translation>
</message>
<message>
<source>Writing the result</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Escribiendo el resultado</translation>
</message>
<message>
<source>Written on {date} by Wardrop {version} in QGIS {qgis}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Elaborado el {date} con Wardrop {version} en QGIS {qgis}.</translation>
</message>
<message>
<source>Yes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sí</translation>
</message>
<message>
<source>Your own zones, with any of: people, households, jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Sus propias zonas, con cualquiera de: people, households, jobs.</translation>
</message>
<message>
<source>Zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zona</translation>
</message>
<message>
<source>Zone id</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Id de zona</translation>
</message>
<message>
<source>Zone {zone} has {ratio} times as many trips as the roads at it can take.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La zona {zone} tiene {ratio} veces los viajes que admiten sus vías.</translation>
</message>
<message>
<source>Zone {zone} is not joined to the main network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La zona {zone} no está conectada a la red principal.</translation>
</message>
<message>
<source>Zone {zone} joins the roads {distance} away.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>La zona {zone} se conecta a las vías a {distance}.</translation>
</message>
<message>
<source>Zones</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas</translation>
</message>
<message>
<source>Zones and connectors</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas y conectores</translation>
</message>
<message>
<source>Zones at nodes of the roads, which routes may pass through: {count}. If these nodes are centroids, set “Routes through nodes that are zones” to Block.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas en nodos de las vías, que las rutas pueden atravesar: {count}. Si estos nodos son centroides, ponga «Rutas por nodos que son zonas» en Bloquear.</translation>
</message>
<message>
<source>Zones far from the roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas lejos de las vías</translation>
</message>
<message>
<source>Zones in the skims: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas en las matrices de costes: {count}.</translation>
</message>
<message>
<source>Zones may connect</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Admite conectores</translation>
</message>
<message>
<source>Zones of several nodes, whose trips start and end at whichever suits them best: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas de varios nodos, cuyos viajes empiezan y terminan en el que más les conviene: {count}.</translation>
</message>
<message>
<source>Zones that cannot be reached or left</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas sin acceso o sin salida</translation>
</message>
<message>
<source>Zones that cannot be reached or left: {count} ({zones}). Look for gaps and one-way roads near them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas sin acceso o sin salida: {count} ({zones}). Busque huecos y vías de sentido único cerca de ellas.</translation>
</message>
<message>
<source>Zones that have no position and name no node, so that no trip reaches them: {count} ({zones}).</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas sin posición ni nodo, a las que no llega ningún viaje: {count} ({zones}).</translation>
</message>
<message>
<source>Zones that lie more than {distance} from the roads that they were joined to: {count} ({zones}). Check that the roads cover them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas a más de {distance} de las vías a las que se conectaron: {count} ({zones}). Compruebe que las vías las cubren.</translation>
</message>
<message>
<source>Zones whose trips SUMO divides among their edges by weights: {count}. Here each trip takes its cheapest edge.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas cuyos viajes reparte SUMO entre sus arcos según pesos: {count}. Aquí cada viaje toma su arco más barato.</translation>
</message>
<message>
<source>Zones whose trips Visum divides among their connectors by fixed shares: {count}. Here each trip takes its cheapest connector.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas cuyos viajes Visum reparte entre sus conectores en proporciones fijas: {count}. Aquí cada viaje toma su conector más barato.</translation>
</message>
<message>
<source>Zones with more trips than their roads can take</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas con más viajes de los que admiten sus vías</translation>
</message>
<message>
<source>Zones with nothing in “{field}” were given 0: {count}, the first at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Las zonas sin valor en «{field}» recibieron 0: {count}, la primera en {place}.</translation>
</message>
<message>
<source>Zones: {zone_count}, with {population} people and {jobs} jobs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Zonas: {zone_count}, con {population} habitantes y {jobs} empleos.</translation>
</message>
<message>
<source>Zoom in to see the lighter flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Acerque el mapa para ver los flujos menores</translation>
</message>
<message>
<source>a date or time ({number})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>una fecha u hora ({number})</translation>
</message>
<message>
<source>a layer that is gone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>una capa que ya no está</translation>
</message>
<message>
<source>a number</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>un número</translation>
</message>
<message>
<source>a number above 0</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>un número mayor que 0</translation>
</message>
<message>
<source>a whole number</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>un número entero</translation>
</message>
<message>
<source>all, when closer than 1:{scale}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>todos, a escalas mayores que 1:{scale}</translation>
</message>
<message>
<source>allowed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>permitido</translation>
</message>
<message>
<source>at least {limit}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>al menos {limit}</translation>
</message>
<message>
<source>at most {limit}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>como máximo {limit}</translation>
</message>
<message>
<source>banned</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>prohibido</translation>
</message>
<message>
<source>buildings</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>edificios</translation>
</message>
<message>
<source>cannot be reached</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>inaccesible</translation>
</message>
<message>
<source>chosen by Wardrop</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>elegido por Wardrop</translation>
</message>
<message>
<source>closed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>cerrada</translation>
</message>
<message>
<source>closed or removed road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>vía cerrada o suprimida</translation>
</message>
<message>
<source>connector</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>conector</translation>
</message>
<message>
<source>converged</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>convergido</translation>
</message>
<message>
<source>default</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>por defecto</translation>
</message>
<message>
<source>doubtful</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>dudoso</translation>
</message>
<message>
<source>eastbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>hacia el este</translation>
</message>
<message>
<source>error</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>error</translation>
</message>
<message>
<source>far too high (GEH 10 and over)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>muy alto (GEH de 10 o más)</translation>
</message>
<message>
<source>far too low (GEH 10 and over)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>muy bajo (GEH de 10 o más)</translation>
</message>
<message>
<source>fits (GEH under 5)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>se ajusta (GEH menor que 5)</translation>
</message>
<message>
<source>from {least}, beyond 1:{scale}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>desde {least}, a escalas menores que 1:{scale}</translation>
</message>
<message>
<source>gate to the outside</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>puerta al exterior</translation>
</message>
<message>
<source>in doubt</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>dudoso</translation>
</message>
<message>
<source>in the project</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>en el proyecto</translation>
</message>
<message>
<source>km/h</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>km/h</translation>
</message>
<message>
<source>known only in a user equilibrium</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>solo se conocen en un equilibrio de usuario</translation>
</message>
<message>
<source>less traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>menos tráfico</translation>
</message>
<message>
<source>line</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>línea</translation>
</message>
<message>
<source>local streets</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>calles locales</translation>
</message>
<message>
<source>m/s</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>m/s</translation>
</message>
<message>
<source>met</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>se cumple</translation>
</message>
<message>
<source>more traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>más tráfico</translation>
</message>
<message>
<source>mph</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>mph</translation>
</message>
<message>
<source>new road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>vía nueva</translation>
</message>
<message>
<source>no</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>no</translation>
</message>
<message>
<source>no change</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>sin cambio</translation>
</message>
<message>
<source>no change beyond noise</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>sin cambio más allá del ruido</translation>
</message>
<message>
<source>no traffic</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>sin tráfico</translation>
</message>
<message>
<source>northbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>hacia el norte</translation>
</message>
<message>
<source>not converged</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>sin converger</translation>
</message>
<message>
<source>not known</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>desconocido</translation>
</message>
<message>
<source>not used</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>sin uso</translation>
</message>
<message>
<source>one of {choices}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>uno de {choices}</translation>
</message>
<message>
<source>optional</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>opcional</translation>
</message>
<message>
<source>other roads</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>otras vías</translation>
</message>
<message>
<source>out of date</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>desactualizado</translation>
</message>
<message>
<source>pgRouting</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>pgRouting</translation>
</message>
<message>
<source>plausible</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>plausible</translation>
</message>
<message>
<source>residential land</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>suelo residencial</translation>
</message>
<message>
<source>road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>vía</translation>
</message>
<message>
<source>road {id}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>vía {id}</translation>
</message>
<message>
<source>road {road} ({tail} → {head})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>vía {road} ({tail} → {head})</translation>
</message>
<message>
<source>routes of the chosen trips</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>rutas de los viajes elegidos</translation>
</message>
<message>
<source>set by the preset</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>fijado por el ajuste predefinido</translation>
</message>
<message>
<source>set by the user</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>fijado por el usuario</translation>
</message>
<message>
<source>southbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>hacia el sur</translation>
</message>
<message>
<source>text</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>texto</translation>
</message>
<message>
<source>the chosen road</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>la vía elegida</translation>
</message>
<message>
<source>too high (GEH 5 to 10)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>alto (GEH de 5 a 10)</translation>
</message>
<message>
<source>too low (GEH 5 to 10)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>bajo (GEH de 5 a 10)</translation>
</message>
<message>
<source>traffic,transport,assignment,equilibrium,congestion,roads,network</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>tráfico,transporte,asignación,equilibrio,congestión,vías,red,traffic,assignment</translation>
</message>
<message>
<source>trips are cut off</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>hay viajes que quedan sin ruta</translation>
</message>
<message>
<source>trips cut off: {count}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>viajes sin ruta: {count}</translation>
</message>
<message>
<source>true or false</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>verdadero o falso</translation>
</message>
<message>
<source>under {limit}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>menos de {limit}</translation>
</message>
<message>
<source>warning</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>aviso</translation>
</message>
<message>
<source>westbound</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>hacia el oeste</translation>
</message>
<message>
<source>workplaces</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>lugares de trabajo</translation>
</message>
<message>
<source>yes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>sí</translation>
</message>
<message>
<source>yes or no</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>yes o no</translation>
</message>
<message>
<source>zone</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>zona</translation>
</message>
<message>
<source>{assigned} of {total} trips were assigned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se asignaron {assigned} de {total} viajes.</translation>
</message>
<message>
<source>{assigned} of {total} trips were assigned. NOT ASSIGNED: {unreachable} that have no route, and {unknown_zone} with an end that is not in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se asignaron {assigned} de {total} viajes. SIN ASIGNAR: {unreachable} que no tienen ruta y {unknown_zone} con un extremo que no está en la red.</translation>
</message>
<message>
<source>{before} and {after} have fewer than half their links in common.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{before} y {after} tienen en común menos de la mitad de sus arcos.</translation>
</message>
<message>
<source>{before} and {after} have no link in common. Check that they are of the same place, or match their links another way.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{before} y {after} no tienen ningún arco en común. Compruebe que son del mismo lugar, o empareje sus arcos de otro modo.</translation>
</message>
<message>
<source>{change}, within the noise of ±{noise}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{change}, dentro del ruido de ±{noise}</translation>
</message>
<message>
<source>{counts}: met by GEH (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: cumplidos por GEH (%)</translation>
</message>
<message>
<source>{counts}: met by either criterion (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: cumplidos por algún criterio (%)</translation>
</message>
<message>
<source>{counts}: percent RMSE</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: RMSE porcentual</translation>
</message>
<message>
<source>{counts}: within their tolerance (%)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{counts}: dentro de su tolerancia (%)</translation>
</message>
<message>
<source>{count} TRIPS ARE CUT OFF. They have no route in the scenario and are missing from its totals, which therefore look better than they are.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{count} VIAJES QUEDAN SIN RUTA. No tienen ruta en el escenario y faltan en sus totales, que por eso parecen mejores de lo que son.</translation>
</message>
<message>
<source>{count} trips that had no route now have one, and add to the totals.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{count} viajes que no tenían ruta ahora la tienen, y se suman a los totales.</translation>
</message>
<message>
<source>{file} cannot be read: it is damaged, or not what its name says. ({reason})</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede leer {file}: está dañado o no es lo que dice su nombre. ({reason})</translation>
</message>
<message>
<source>{file} cannot be read: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede leer {file}: {reason}</translation>
</message>
<message>
<source>{file} cannot be read: {reason}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede leer {file}: {reason}.</translation>
</message>
<message>
<source>{file} cannot be written: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede escribir {file}: {reason}</translation>
</message>
<message>
<source>{file} does not exist.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no existe.</translation>
</message>
<message>
<source>{file} does not give the zone ids of both its rows and its columns. Save it with a lookup for each, or as a square matrix with one lookup that has no DIM.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no da los identificadores de zona tanto de sus filas como de sus columnas. Guárdelo con un índice para cada lado, o como matriz cuadrada con un índice sin DIM.</translation>
</message>
<message>
<source>{file} has definitions of its own in its DOCTYPE, which are not read because they can be harmful. Delete the part between [ and ].</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} tiene definiciones propias en su DOCTYPE, que no se leen porque pueden ser dañinas. Borre la parte entre [ y ].</translation>
</message>
<message>
<source>{file} has no layer or sheet “{name}”. It has: {layers}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no tiene ninguna capa u hoja «{name}». Tiene: {layers}.</translation>
</message>
<message>
<source>{file} has no links. Save the network from Visum with all its tables, in English or German.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no tiene arcos. Guarde la red desde Visum con todas sus tablas, en inglés o alemán.</translation>
</message>
<message>
<source>{file} has no lookup of zone ids, so its zones were numbered from 1 to {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no tiene índice de id de zona, así que sus zonas se numeraron de 1 a {count}.</translation>
</message>
<message>
<source>{file} has no matrix “{name}”. It has: {matrices}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no tiene la matriz «{name}». Tiene: {matrices}.</translation>
</message>
<message>
<source>{file} has several layers or sheets. Choose one of: {layers}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} tiene varias capas u hojas. Elija una de: {layers}.</translation>
</message>
<message>
<source>{file} has several lookups. The zone ids were taken from “{name}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} tiene varios índices. Los id de zona se tomaron de «{name}».</translation>
</message>
<message>
<source>{file} has {count} rows. It needs one, with the fields long_length, speed and crs.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} tiene {count} filas. Necesita una, con los campos long_length, speed y crs.</translation>
</message>
<message>
<source>{file} has “!” or “;” in its name or in that of a folder above it, which the library pyogrio misreads. Rename it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} tiene «!» o «;» en su nombre o en el de una carpeta superior, y la biblioteca pyogrio lo interpreta mal. Cámbiele el nombre.</translation>
</message>
<message>
<source>{file} holds no links. Choose the _net file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no contiene arcos. Elija el archivo _net.</translation>
</message>
<message>
<source>{file} holds no matrix.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no contiene ninguna matriz.</translation>
</message>
<message>
<source>{file} holds no trips. In Visum, save the demand as a .dmd file with the values of its matrices, or one matrix in the format V or O, or as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no contiene viajes. En Visum, guarde la demanda como archivo .dmd con los valores de sus matrices, o una matriz en el formato V u O, o como OMX.</translation>
</message>
<message>
<source>{file} holds the trips of {hours} hours. The capacities must be for the same period.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} contiene los viajes de {hours} horas. Las capacidades deben ser del mismo periodo.</translation>
</message>
<message>
<source>{file} is a file of {program} that Wardrop cannot read. {advice}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} es un archivo de {program} que Wardrop no puede leer. {advice}</translation>
</message>
<message>
<source>{file} is an input, and would be overwritten.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} es una entrada y se sobrescribiría.</translation>
</message>
<message>
<source>{file} is an input. Choose another file for the output.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} es una entrada. Elija otro archivo para la salida.</translation>
</message>
<message>
<source>{file} is an input. Write to another file, or name a new layer in it: "{file}|layername=flows".</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} es una entrada. Escriba en otro archivo, o indique una capa nueva en él: "{file}|layername=flows".</translation>
</message>
<message>
<source>{file} is damaged, or is not an .osm.pbf file with the usual compression. Download it again.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} está dañado o no es un archivo .osm.pbf con la compresión habitual. Descárguelo de nuevo.</translation>
</message>
<message>
<source>{file} is empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} está vacío.</translation>
</message>
<message>
<source>{file} is not UTF-8 (see row {number}), and was read as Western European (Windows-1252). If names look wrong, save it as UTF-8.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no es UTF-8 (véase la fila {number}) y se leyó como Europa occidental (Windows-1252). Si los nombres se ven mal, guárdelo como UTF-8.</translation>
</message>
<message>
<source>{file} is not a text file. Save it as CSV.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} no es un archivo de texto. Guárdelo como CSV.</translation>
</message>
<message>
<source>{file} is part of a model, but not the part that this input needs. Choose another file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} es parte de un modelo, pero no la que necesita esta entrada. Elija otro archivo.</translation>
</message>
<message>
<source>{file} must hold one graph, without hyperedges.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} debe contener un solo grafo, sin hiperaristas.</translation>
</message>
<message>
<source>{file} names edges that are not in the network: {ids}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nombra aristas que no están en la red: {ids}.</translation>
</message>
<message>
<source>{file} names edges, and so is read with its network. Put it beside the network under the same name, as town.taz.xml beside town.net.xml.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} nombra aristas, por lo que se lee con su red. Póngalo junto a la red con el mismo nombre, como town.taz.xml junto a town.net.xml.</translation>
</message>
<message>
<source>{file} needs geometry, and there is none. Write a .csv or .gpkg file instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} necesita geometría y no la hay. Escriba un archivo .csv o .gpkg en su lugar.</translation>
</message>
<message>
<source>{file} states {stated} links but holds {count}. Is the file complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} declara {stated} arcos, pero contiene {count}. ¿Está completo el archivo?</translation>
</message>
<message>
<source>{file} states {stated} trips but holds {count}. Is the file complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} declara {stated} viajes, pero contiene {count}. ¿Está completo el archivo?</translation>
</message>
<message>
<source>{file} states {zones} zones, and so needs {needed} values, but holds {count}. Is the file complete?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} indica {zones} zonas y necesita por tanto {needed} valores, pero contiene {count}. ¿Está completo el archivo?</translation>
</message>
<message>
<source>{file} would need at least {count} fields, and this format holds {limit}. Use fewer classes, or write a .csv file from Processing or the command line.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file} necesitaría al menos {count} campos, y este formato admite {limit}. Use menos clases, o escriba un archivo .csv desde Procesos o la línea de órdenes.</translation>
</message>
<message>
<source>{file}, row {number} changes a node or link that the file does not add. Export the whole base network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, fila {number} cambia un nodo o arco que el archivo no añade. Exporte toda la red base.</translation>
</message>
<message>
<source>{file}, row {number} has {count} cells, but the header has {expected}. Look for a decimal comma, or for a separator inside a cell without quotation marks.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, fila {number} tiene {count} celdas, pero la cabecera tiene {expected}. Busque una coma decimal, o un separador dentro de una celda sin comillas.</translation>
</message>
<message>
<source>{file}, row {number} is not as {program} writes it: “{text}”</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, fila {number} no es como la escribe {program}: «{text}»</translation>
</message>
<message>
<source>{file}, row {number} is not in the TNTP format: “{text}”</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, fila {number} no está en formato TNTP: «{text}»</translation>
</message>
<message>
<source>{file}, row {number}: a quotation mark is not closed, or stands inside a cell.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, fila {number}: hay unas comillas sin cerrar o dentro de una celda.</translation>
</message>
<message>
<source>{file}, row {number}: the text is not valid {encoding}. Save the file as UTF-8.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}, fila {number}: el texto no es {encoding} válido. Guarde el archivo como UTF-8.</translation>
</message>
<message>
<source>{file}: &lt;{tag}&gt; is “{value}”, but must be a number.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: &lt;{tag}&gt; es «{value}», pero debe ser un número.</translation>
</message>
<message>
<source>{file}: entry {number} among its features does not have the type “Feature”, and could be left out. Correct its type.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: la entrada {number} de sus objetos no tiene el tipo «Feature» y podría omitirse. Corrija su tipo.</translation>
</message>
<message>
<source>{file}: only origins and destinations can be written as OMX.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: solo se pueden escribir como OMX orígenes y destinos.</translation>
</message>
<message>
<source>{file}: the lookup “{name}” has the DIM “{value}”. It must be 0 for the rows or 1 for the columns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: el índice «{name}» tiene el DIM «{value}». Debe ser 0 para las filas o 1 para las columnas.</translation>
</message>
<message>
<source>{file}: the name must end in one of {suffixes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: el nombre debe terminar en una de estas extensiones: {suffixes}.</translation>
</message>
<message>
<source>{file}: {count} rows are too many for a spreadsheet. Write a .csv file instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: {count} filas son demasiadas para una hoja de cálculo. Escriba un archivo .csv en su lugar.</translation>
</message>
<message>
<source>{file}: “{part}” lacks {fields}. Export it again with all attributes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{file}: a «{part}» le falta {fields}. Expórtelo de nuevo con todos los atributos.</translation>
</message>
<message>
<source>{guess} (automatic)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{guess} (automático)</translation>
</message>
<message>
<source>{kind}: {count} more than are listed.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{kind}: {count} más de los que se enumeran.</translation>
</message>
<message>
<source>{kind}: {count}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{kind}: {count}.</translation>
</message>
<message>
<source>{layer} (NOT CONVERGED)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{layer} (SIN CONVERGER)</translation>
</message>
<message>
<source>{limit} and over</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{limit} o más</translation>
</message>
<message>
<source>{lines} of {pairs} lines are drawn, with {shown} of the {trips} trips between zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se dibujan {lines} de {pairs} líneas, con {shown} de los {trips} viajes entre zonas.</translation>
</message>
<message>
<source>{low} to {high}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>de {low} a {high}</translation>
</message>
<message>
<source>{name} has {count} classes. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} tiene {count} clases. El límite es {limit}.</translation>
</message>
<message>
<source>{name} has {count} links. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} tiene {count} arcos. El límite es {limit}.</translation>
</message>
<message>
<source>{name} has {count} pairs. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} tiene {count} pares. El límite es {limit}.</translation>
</message>
<message>
<source>{name} has {count} zones. The limit is {limit}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} tiene {count} zonas. El límite es {limit}.</translation>
</message>
<message>
<source>{name} is a matrix of {count} zones. The limit is {limit}: give the trips as a list of pairs instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{name} es una matriz de {count} zonas. El límite es {limit}: dé los viajes como lista de pares.</translation>
</message>
<message>
<source>{path} could not be written: {reason}. Check that no other program has it open and that the disk is not full, or choose another file.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se pudo escribir {path}: {reason}. Compruebe que ningún otro programa lo tiene abierto y que el disco no está lleno, o elija otro archivo.</translation>
</message>
<message>
<source>{places}: no route leads from {origin} to {destination}. Trips: {trips}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{places}: no hay ruta de {origin} a {destination}. Viajes: {trips}.</translation>
</message>
<message>
<source>{places}: the class “{name}” has no route from {origin} to {destination}. Trips: {trips}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{places}: la clase «{name}» no tiene ruta de {origin} a {destination}. Viajes: {trips}.</translation>
</message>
<message>
<source>{place} cannot be placed on the roads' map. Check the coordinate reference systems of both layers.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no se puede situar en el mapa de las vías. Revise los sistemas de referencia de ambas capas.</translation>
</message>
<message>
<source>{place} does not meet the network. Draw its ends within {metres} m of a road, or give it the ids of the nodes that it joins.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no toca la red. Dibuje sus extremos a menos de {metres} m de una vía, o indique los id de los nodos que une.</translation>
</message>
<message>
<source>{place} ends {metres} m from another line with the same node id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} termina a {metres} m de otra línea con el mismo id de nodo.</translation>
</message>
<message>
<source>{place} has a capacity that is 0 or empty.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene capacidad 0 o vacía.</translation>
</message>
<message>
<source>{place} has a free-flow speed of {speed}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene una velocidad en flujo libre de {speed}.</translation>
</message>
<message>
<source>{place} has a speed, but no length of a known unit and no line to measure, so its time is not known. Give it a length or a free-flow time.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene velocidad, pero no una longitud de unidad conocida ni una línea que medir, así que se desconoce su tiempo. Indique una longitud o un tiempo en flujo libre.</translation>
</message>
<message>
<source>{place} has an end that meets no road, so it is a dead end.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene un extremo que no toca ninguna vía, así que no tiene salida.</translation>
</message>
<message>
<source>{place} has connectors or rules that do not follow Overture's schema. Download the segments again, or set “Source of the roads”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene conectores o reglas que no siguen el esquema de Overture. Descargue de nuevo los segmentos o indique «Procedencia de las vías».</translation>
</message>
<message>
<source>{place} has no capacity of its own, and was given a default.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no tiene capacidad propia y recibió un valor por defecto.</translation>
</message>
<message>
<source>{place} has no known length, but “Minutes per unit of length” is set. Give the roads a length field, or lines with a coordinate reference system.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no tiene longitud conocida, pero se ha definido «Minutos por unidad de longitud». Dé a las vías un campo de longitud, o líneas con sistema de referencia.</translation>
</message>
<message>
<source>{place} has no known length, so no capacity follows from the length of a car. Give the roads lines with a CRS, or a length and its unit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no tiene longitud conocida, así que no se deduce su capacidad de la longitud de un coche. Dé a las vías líneas con SRC, o una longitud y su unidad.</translation>
</message>
<message>
<source>{place} has no speed of its own, and was given a default.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no tiene velocidad propia y recibió un valor por defecto.</translation>
</message>
<message>
<source>{place} has no time, and no speed and length to work it out from.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} no tiene tiempo, ni velocidad y longitud con las que calcularlo.</translation>
</message>
<message>
<source>{place} has the same “{field}” as {other}: {zone}. Each zone needs one row, so choose another field, or dissolve the parts. If these are nodes, choose a “Centroid flag”, or leave the zones out and set “First through node”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene el mismo «{field}» que {other}: {zone}. Cada zona necesita una sola fila: elija otro campo o disuelva las partes. Si son nodos, elija una «Marca de centroide», o prescinda de las zonas y ajuste «Primer nodo de paso».</translation>
</message>
<message>
<source>{place} has {value} in the field “{field}”, but the file does not.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} tiene {value} en el campo «{field}», pero el archivo no.</translation>
</message>
<message>
<source>{place} is a line. The zones must be points or polygons.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} es una línea. Las zonas deben ser puntos o polígonos.</translation>
</message>
<message>
<source>{place} is a point or a polygon. The roads must be lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} es un punto o un polígono. Las vías deben ser líneas.</translation>
</message>
<message>
<source>{place} is {stated} long by its field, but its line measures {drawn}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} mide {stated} según su campo, pero su línea mide {drawn}.</translation>
</message>
<message>
<source>{place} joins roads that are apart from the main network. Check the network to see whether they should be.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} se une a vías separadas de la red principal. Compruebe la red para ver si deben estarlo.</translation>
</message>
<message>
<source>{place} lies on the same centroid as {other}. Move one of them, or merge the zones.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} está en el mismo centroide que {other}. Mueva una de las dos zonas o fusiónelas.</translation>
</message>
<message>
<source>{place} runs on the same line as {other}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} discurre por la misma línea que {other}.</translation>
</message>
<message>
<source>{place} was joined by its node ids, but its line ends far from these nodes. To join it where it is drawn, empty the ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place} se unió por sus id de nodo, pero su línea termina lejos de esos nodos. Para unirla donde está dibujada, vacíe los id.</translation>
</message>
<message>
<source>{place}, column “{column}”</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}, columna «{column}»</translation>
</message>
<message>
<source>{place}: a ban needs from_node, via_node and to_node, and only a ban has a via_node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: una prohibición necesita from_node, via_node y to_node, y solo una prohibición tiene via_node.</translation>
</message>
<message>
<source>{place}: a coordinate is no number. Redraw the line.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: una coordenada no es un número. Vuelva a dibujar la línea.</translation>
</message>
<message>
<source>{place}: a row or column of the matrix has no zone id.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: una fila o columna de la matriz no tiene id de zona.</translation>
</message>
<message>
<source>{place}: a scenario can add one layer of new roads. Name the layer or file in the field “layer”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: un escenario puede añadir una capa de vías nuevas. Indique la capa o el archivo en el campo «layer».</translation>
</message>
<message>
<source>{place}: alpha is {alpha}, but the conical delay function needs an alpha above 1. Give one (4 is usual), or choose another delay function.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: alfa es {alpha}, pero la función de demora cónica necesita un alfa mayor que 1. Indique uno (lo habitual es 4) o elija otra función.</translation>
</message>
<message>
<source>{place}: no turn is possible here, because the roads do not meet or are one-way.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: aquí no es posible girar, porque las vías no se tocan o son de sentido único.</translation>
</message>
<message>
<source>{place}: the expression {expression} for “{label}” cannot be worked out: {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: no se puede evaluar la expresión {expression} para «{label}»: {reason}</translation>
</message>
<message>
<source>{place}: the field “{field}” is empty. Fill in the id, or delete the row.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: el campo «{field}» está vacío. Rellene el id o borre la fila.</translation>
</message>
<message>
<source>{place}: the field “{field}” is {value}, and {count} of the {total} links have a capacity that is 0 or empty. Fill them in, give their road classes a capacity, or set “Default capacity” or “A capacity of 0 means”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: el campo «{field}» es {value}, y {count} de los {total} arcos tienen capacidad 0 o vacía. Rellénelas, dé una capacidad a sus clases de vía, o ajuste «Capacidad por defecto» o «Una capacidad de 0 significa».</translation>
</message>
<message>
<source>{place}: the field “{field}” is {value}, and {count} of the {total} links have neither a time nor a speed. Fill them in, give their road classes a speed, or set “Default speed”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: el campo «{field}» es {value}, y {count} de los {total} arcos no tienen tiempo ni velocidad. Rellénelos, dé una velocidad a sus clases de vía o ajuste «Velocidad por defecto».</translation>
</message>
<message>
<source>{place}: the field “{field}” is “{value}”. {advice}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: el campo «{field}» es «{value}». {advice}</translation>
</message>
<message>
<source>{place}: the length is unknown, so it cannot be weighed. Give every road a length, or set the minutes per unit of length to 0.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: la longitud es desconocida y no se puede ponderar. Dé una longitud a cada vía, o ponga a 0 los minutos por unidad de longitud.</translation>
</message>
<message>
<source>{place}: the zone “{zone}” comes twice. A matrix needs each zone's id once in its header and once in its first column.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: la zona «{zone}» aparece dos veces. Una matriz necesita el id de cada zona una vez en la cabecera y otra en la primera columna.</translation>
</message>
<message>
<source>{place}: there is no node {id} in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: no hay ningún nodo {id} en la red.</translation>
</message>
<message>
<source>{place}: there is no road {id} in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: no hay ninguna vía {id} en la red.</translation>
</message>
<message>
<source>{place}: this end of a trip is not near a road.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: este extremo de un viaje no está cerca de ninguna vía.</translation>
</message>
<message>
<source>{place}: this kind of geometry cannot be read. Convert the layer to straight segments, for example with “Segmentize by maximum angle”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: no se puede leer este tipo de geometría. Convierta la capa en segmentos rectos, por ejemplo con «Segmentar por ángulo máximo».</translation>
</message>
<message>
<source>{place}: this pair comes again with another cost. Keep one row for each pair, such as those of one vehicle class.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: este par se repite con otro coste. Deje una fila por par, por ejemplo las de una clase de vehículo.</translation>
</message>
<message>
<source>{place}: {message}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{place}: {message}</translation>
</message>
<message>
<source>{problem} To ban a turn, write “ban”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{problem} Para prohibir un giro, escriba «ban».</translation>
</message>
<message>
<source>{road}, toll {value}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, peaje {value}</translation>
</message>
<message>
<source>{road}, {bound}: U-turn</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: cambio de sentido</translation>
</message>
<message>
<source>{road}, {bound}: ahead into {onto}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: recto hacia {onto}</translation>
</message>
<message>
<source>{road}, {bound}: left into {onto}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: a la izquierda hacia {onto}</translation>
</message>
<message>
<source>{road}, {bound}: right into {onto}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{road}, {bound}: a la derecha hacia {onto}</translation>
</message>
<message>
<source>{run} (earlier)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{run} (anterior)</translation>
</message>
<message>
<source>{run}: change from the base</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{run}: cambio respecto a la base</translation>
</message>
<message>
<source>{run}: flows</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{run}: flujos</translation>
</message>
<message>
<source>{share}% of the counts are met, by GEH or within their tolerance. The guideline is {required}%.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se cumple el {share}% de los aforos, por GEH o dentro de su tolerancia. La referencia es el {required}%.</translation>
</message>
<message>
<source>{share}% of the trips are missing from the flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El {share} % de los viajes falta en los flujos.</translation>
</message>
<message>
<source>{share}% of the trips stay within their zone, and so are on no road. Most likely the zones are too large for this network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>El {share} % de los viajes no sale de su zona, así que no va por ninguna vía. Lo más probable es que las zonas sean demasiado grandes para esta red.</translation>
</message>
<message>
<source>{sites} counts; GEH under 5: {share}%; RMSE: {rmse}%; R²: {r_squared}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{sites} aforos; GEH menor que 5: {share} %; RMSE: {rmse} %; R²: {r_squared}</translation>
</message>
<message>
<source>{site} (held out)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{site} (reservado)</translation>
</message>
<message>
<source>{site}: count {count}, flow {flow}, GEH {geh}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{site}: aforo {count}, flujo {flow}, GEH {geh}</translation>
</message>
<message>
<source>{table} also gives matrices to other segments: {matrices}. They are not in this run. To add them, give vehicle classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} también asigna matrices a otros segmentos: {matrices}. No están en esta ejecución. Para añadirlas, indique clases de vehículos.</translation>
</message>
<message>
<source>{table} cannot be joined to the roads. Both need lines, or both need node ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no se puede unir a las vías. Ambas necesitan líneas, o ambas id de nodo.</translation>
</message>
<message>
<source>{table} cannot be read. Check that its file or database is there and not locked.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>No se puede leer {table}. Compruebe que su archivo o base de datos existe y no está bloqueado.</translation>
</message>
<message>
<source>{table} comes without zones, so origins and destinations are taken for numbers of nodes. Visum numbers its zones apart from its nodes: if the demand names zones, give them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} viene sin zonas, así que los orígenes y destinos se toman por números de nodos. Visum numera sus zonas aparte de sus nodos: si la demanda nombra zonas, indíquelas.</translation>
</message>
<message>
<source>{table} does not hold OpenStreetMap's nodes, so bollards and gates do not stop cars. An .osm.pbf file has them.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no contiene los nodos de OpenStreetMap, así que los bolardos y las puertas no detienen a los coches. Un archivo .osm.pbf los tiene.</translation>
</message>
<message>
<source>{table} does not say which nodes are centroids, so routes may pass through them. Give Emme's nodes as the zones, or set “First through node”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no dice qué nodos son centroides, así que las rutas pueden atravesarlos. Indique los nodos de Emme como zonas, o ajuste «Primer nodo de paso».</translation>
</message>
<message>
<source>{table} does not say which roads are one-way, so all were taken as two-way, even slip roads and roundabouts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no indica qué vías son de sentido único, así que todas se tomaron de doble sentido, incluso ramales y rotondas.</translation>
</message>
<message>
<source>{table} does not say which turns it means. It needs the fields from_node, via_node and to_node, or from_road and to_road. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no indica a qué giros se refiere. Necesita los campos from_node, via_node y to_node, o from_road y to_road. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} does not state its relative gap, so {gap} was assumed in judging what is noise. Set “Relative gap of the results” if it was another.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no indica su brecha relativa, así que se supuso {gap} para valorar el ruido. Ajuste «Brecha relativa de los resultados» si era otra.</translation>
</message>
<message>
<source>{table} gives its trips by coordinates, but the roads have no geometry.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} da sus viajes por coordenadas, pero las vías no tienen geometría.</translation>
</message>
<message>
<source>{table} has a field “{field}”, which is not read. If it means “{known}”, rename it so; if not, delete it.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tiene un campo «{field}» que no se lee. Si significa «{known}», cámbiele el nombre; si no, bórrelo.</translation>
</message>
<message>
<source>{table} has empty node ids, so all its roads were joined where they are drawn.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tiene identificadores de nodo vacíos, así que todas sus vías se unieron donde están dibujadas.</translation>
</message>
<message>
<source>{table} has neither lines nor coordinates such as origin_x, origin_y, destination_x and destination_y. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene líneas ni coordenadas como origin_x, origin_y, destination_x y destination_y. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no CRS, so the search distance is in its coordinates' unit.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene SRC, así que la distancia de búsqueda está en la unidad de sus coordenadas.</translation>
</message>
<message>
<source>{table} has no capacities: the field “{field}” is 0 or empty in every row. Fill it in and choose it, give each road class a capacity, or set “Default capacity”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene capacidades: el campo «{field}» es 0 o está vacío en todas las filas. Rellénelo y elíjalo, dé una capacidad a cada clase de vía o ajuste «Capacidad por defecto».</translation>
</message>
<message>
<source>{table} has no capacity field. Choose one, enter one number for all roads, or give each road class a capacity. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene campo de capacidad. Elija uno, escriba un número para todas las vías o dé una capacidad a cada clase de vía. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene clases.</translation>
</message>
<message>
<source>{table} has no coordinate reference system that fits its coordinates, so its lines cannot be measured. Set the layer's CRS or, if it has none, “Unit of the coordinates”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene un sistema de referencia acorde con sus coordenadas, así que no se pueden medir sus líneas. Defina el SRC de la capa o, si no lo tiene, «Unidad de las coordenadas».</translation>
</message>
<message>
<source>{table} has no coordinate reference system, so lines were joined only where they touch exactly, and were not measured. Set the layer's CRS, or “Unit of the coordinates”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene sistema de referencia, así que las líneas solo se unieron donde se tocan exactamente y no se midieron. Defina el SRC de la capa o «Unidad de las coordenadas».</translation>
</message>
<message>
<source>{table} has no field called penalty. Choose the one that holds each turn's delay or the word “ban”, or add one. Its other fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene un campo llamado penalty. Elija el que contiene la demora de cada giro o la palabra «ban», o añada uno. Sus otros campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no field for the free-flow time or speed, such as free_time or speed. Choose one, or enter one speed for all roads. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene campo de tiempo o velocidad en flujo libre, como free_time o speed. Elija uno o escriba una velocidad para todas las vías. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no field for “{value}”, and these road classes give none: {classes}. Fill them in under “Road classes”, or set “{default}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene campo para «{value}», y estas clases de vía no dan ningún valor: {classes}. Rellénelo en «Clases de vía» o indique «{default}».</translation>
</message>
<message>
<source>{table} has no field of trips, so each row is one trip.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene campo de viajes, así que cada fila es un viaje.</translation>
</message>
<message>
<source>{table} has no field oneway, so all roads but motorways and roundabouts were taken as two-way, even the halves of dual carriageways.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene el campo oneway, así que todas las vías salvo autopistas y glorietas se tomaron como de doble sentido, incluso cada calzada de las vías desdobladas.</translation>
</message>
<message>
<source>{table} has no field road_id. Select features of the roads, or of the flows.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene el campo road_id. Seleccione objetos de las vías o de los flujos.</translation>
</message>
<message>
<source>{table} has no field such as zone_id. Choose the field that holds the ids that the demand uses. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene un campo como zone_id. Elija el campo con los id que usa la demanda. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no field such as “count”. Choose the field that holds the counts. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene un campo como «count». Elija el campo con los aforos. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no field “{field}”. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene el campo «{field}». Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} has no lines to join, and no node ids such as from_node and to_node.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene líneas que unir ni id de nodo como from_node y to_node.</translation>
</message>
<message>
<source>{table} has no lines to make zones from. Give zones with their people or households.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene líneas con las que formar zonas. Indique zonas con sus habitantes u hogares.</translation>
</message>
<message>
<source>{table} has no lines, so nothing can be placed on it by position. Use roads with geometry, or refer to nodes by their ids.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene líneas, así que no se puede situar nada por posición. Use vías con geometría o indique los nodos por su id.</translation>
</message>
<message>
<source>{table} has no lines, which Overture's segments need.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene líneas, y los segmentos de Overture las necesitan.</translation>
</message>
<message>
<source>{table} has no penalty field, so all its turns are banned.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene campo de penalización, así que todos sus giros se prohíben.</translation>
</message>
<message>
<source>{table} has no road that is open to cars. Its classes are: {classes}. Check the layer, or the road classes.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene ninguna vía abierta a coches. Sus clases son: {classes}. Revise la capa o las clases de vía.</translation>
</message>
<message>
<source>{table} has no roads. Check its filter and selection.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene vías. Revise su filtro y su selección.</translation>
</message>
<message>
<source>{table} has no rows, so it bans no turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene filas, así que no prohíbe ningún giro.</translation>
</message>
<message>
<source>{table} has no selected features. Select some, or use the whole layer.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene objetos seleccionados. Seleccione algunos o use toda la capa.</translation>
</message>
<message>
<source>{table} has no selected roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene vías seleccionadas.</translation>
</message>
<message>
<source>{table} has no turn restriction that fits these roads.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene ninguna restricción de giro que corresponda a estas vías.</translation>
</message>
<message>
<source>{table} has no zones. Check its filter and selection.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no tiene zonas. Revise su filtro y su selección.</translation>
</message>
<message>
<source>{table} has roads of no known length, so there are no vehicle-km.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tiene vías de longitud desconocida, así que no hay vehículos-km.</translation>
</message>
<message>
<source>{table} has several fields called “{field}”. Rename or delete all but one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tiene varios campos llamados «{field}». Renombre o borre todos menos uno.</translation>
</message>
<message>
<source>{table} has several fields of the same name: {fields}. Choose one, or rename one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tiene varios campos con el mismo nombre: {fields}. Elija uno o renombre uno.</translation>
</message>
<message>
<source>{table} has {count} rows, which is where Excel cuts a table off. Trips may be missing: export it again without going through Excel.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} tiene {count} filas, justo donde Excel corta una tabla. Pueden faltar viajes: expórtela de nuevo sin pasar por Excel.</translation>
</message>
<message>
<source>{table} holds no flows: it needs rows and a field “flow”. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no contiene flujos: necesita filas y un campo «flow». Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} holds no trips. Check its filter and selection.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no contiene viajes. Revise su filtro y su selección.</translation>
</message>
<message>
<source>{table} holds only counts of turns.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} solo contiene aforos de giros.</translation>
</message>
<message>
<source>{table} is a matrix, so it has no field of trips to choose. Unset “{field}”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} es una matriz, así que no hay campo de viajes que elegir. Quite «{field}».</translation>
</message>
<message>
<source>{table} is not a result of Wardrop.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no es un resultado de Wardrop.</translation>
</message>
<message>
<source>{table} is not a result of Wardrop. Its times were taken as minutes and its lengths as kilometres; in other units, the totals are wrong.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} no es un resultado de Wardrop. Sus tiempos se tomaron como minutos y sus longitudes como kilómetros; con otras unidades, los totales son erróneos.</translation>
</message>
<message>
<source>{table} lists the same turn with different penalties (rows {rows}). A ban, or else the highest penalty, is used.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} incluye el mismo giro con distintas penalizaciones (filas {rows}). Se usa la prohibición o, si no la hay, la penalización mayor.</translation>
</message>
<message>
<source>{table} looks like an undirected OSMnx graph, but lacks the fields from and to. Its one-way streets were read from u to v, and many may run backwards. Export the directed graph.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} parece un grafo no dirigido de OSMnx, pero le faltan los campos from y to. Sus calles de sentido único se leyeron de u a v, y muchas pueden ir al revés. Exporte el grafo dirigido.</translation>
</message>
<message>
<source>{table} names its origins and destinations by id, but the roads have no node ids. Choose the layer of zones that these ids belong to.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} indica sus orígenes y destinos por id, pero las vías no tienen id de nodo. Elija la capa de zonas a la que pertenecen estos id.</translation>
</message>
<message>
<source>{table} needs a field “action” and at least one row. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita un campo «action» y al menos una fila. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} needs a field “name” for the classes. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita un campo «name» para las clases. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} needs a row for each purpose, and the fields {fields}. Start from the output “Trip rates used”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita una fila por motivo y los campos {fields}. Parta de la salida «Tasas de viaje usadas».</translation>
</message>
<message>
<source>{table} needs fields for the origin and the destination. Choose them among: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita campos de origen y destino. Elíjalos entre: {fields}.</translation>
</message>
<message>
<source>{table} needs the fields from_node and to_node, unless both results have lines.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita los campos from_node y to_node, salvo que ambos resultados tengan líneas.</translation>
</message>
<message>
<source>{table} needs the fields origin, destination and cost. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita los campos origin, destination y cost. Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} needs two fields with node ids, such as from_node and to_node, or else lines to join. Choose the fields, or set “Join roads by”. Its fields are: {fields}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} necesita dos campos con id de nodo, como from_node y to_node, o bien líneas que unir. Elija los campos o ajuste «Unir las vías por». Sus campos son: {fields}.</translation>
</message>
<message>
<source>{table} starts with numbers ({fields}) that are not the zone ids of its first column. Add a header row of origin, destination and trips or, if this is a matrix with zone ids along both sides, set the layout of the demand.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} empieza por números ({fields}) que no son los id de zona de su primera columna. Añada una cabecera con origin, destination y trips o, si es una matriz con id de zona en ambos lados, ajuste la estructura de la demanda.</translation>
</message>
<message>
<source>{table} states that it has {stated} features, but only {count} could be read. Check that its file is not damaged.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} declara {stated} objetos, pero solo se pudieron leer {count}. Compruebe que su archivo no está dañado.</translation>
</message>
<message>
<source>{table} takes the place of the turns in {roads}, whose bans and penalties were not used. To keep them, list them in it too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} sustituye a los giros de {roads}, cuyas prohibiciones y penalizaciones no se usaron. Para conservarlas, inclúyalas también en esa tabla.</translation>
</message>
<message>
<source>{table} was imported from a model with banned or slow turns, which are not in this run. Give the imported turns too.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} se importó de un modelo con giros prohibidos o lentos, que no están en esta ejecución. Indique también los giros importados.</translation>
</message>
<message>
<source>{table} was read with decimal commas.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table} se leyó con coma decimal.</translation>
</message>
<message>
<source>{table}, feature {number}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}, objeto {number}</translation>
</message>
<message>
<source>{table}, matrix “{matrix}”, cell {origin} → {destination}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}, matriz «{matrix}», celda {origin} → {destination}</translation>
</message>
<message>
<source>{table}, row {number}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}, fila {number}</translation>
</message>
<message>
<source>{table}: it is not known which mode in the field “{field}” is the car. Set “Mode of the cars” to one of: {modes}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: no se sabe qué modo del campo «{field}» es el coche. Ponga en «Modo de los coches» uno de: {modes}.</translation>
</message>
<message>
<source>{table}: the field “{field}” holds no counts.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: el campo «{field}» no contiene aforos.</translation>
</message>
<message>
<source>{table}: the field “{field}” marks no row as a centroid. Mark them with 1, or choose another “Centroid flag”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: el campo «{field}» no marca ninguna fila como centroide. Márquelas con 1 o elija otra «Marca de centroide».</translation>
</message>
<message>
<source>{table}: “{field}” is set for the reverse direction, but no field for the forward direction was found. Choose one.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{table}: «{field}» está definido para el sentido inverso, pero no se encontró un campo para el sentido directo. Elija uno.</translation>
</message>
<message>
<source>{task} (cancelled)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{task} (cancelado)</translation>
</message>
<message>
<source>{title} ({count} set)</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{title} (definidos: {count})</translation>
</message>
<message>
<source>{trips} trips have no route. They are at {places}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} viajes no tienen ruta. Están en {places}.</translation>
</message>
<message>
<source>{trips} trips of the class “{name}” have no route. They are at {places}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{trips} viajes de la clase «{name}» no tienen ruta. Están en {places}.</translation>
</message>
<message>
<source>{trips} trips were left out because an end has no coordinates, or lies more than {metres} m from the roads. Check the coordinates' CRS and order. The first is at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omitieron {trips} viajes porque un extremo no tiene coordenadas o está a más de {metres} m de las vías. Revise el SRC y el orden de las coordenadas. El primero está en {place}.</translation>
</message>
<message>
<source>{trips} trips were left out because their “{field}” is not among the classes: {names}. The first is at {place}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se excluyeron {trips} viajes porque su «{field}» no está entre las clases: {names}. El primero está en {place}.</translation>
</message>
<message>
<source>{trips} trips were left out because these ids are not among the zones: {ids}. The first is at {place}. The zones' ids are like {known}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omitieron {trips} viajes porque estos id no están entre las zonas: {ids}. El primero está en {place}. Los id de las zonas son como {known}.</translation>
</message>
<message>
<source>{trips} trips were left out because these ids are not nodes of the roads: {ids}. The first is at {place}. The nodes' ids are like {known}. Is a layer of zones missing?</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>Se omitieron {trips} viajes porque estos id no son nodos de las vías: {ids}. El primero está en {place}. Los id de los nodos son como {known}. ¿Falta una capa de zonas?</translation>
</message>
<message>
<source>{what}: this needs about {needed} GiB of memory, but only {free} GiB are free. Close other programs, or use a smaller model.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>{what}: se necesitan unos {needed} GiB de memoria, pero solo hay {free} GiB libres. Cierre otros programas o use un modelo más pequeño.</translation>
</message>
<message>
<source>“First through node” needs roads whose node ids are whole numbers, and {table} has none. Unset it, and give the centroids as zones instead.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«Primer nodo de paso» necesita vías con id de nodo enteros, y {table} no los tiene. Quite el valor y dé los centroides como zonas.</translation>
</message>
<message>
<source>“{change}” is no turn: the first road does not lead into the second there.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{change}» no es un giro: la primera vía no lleva allí a la segunda.</translation>
</message>
<message>
<source>“{change}” leaves the roads as they are.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{change}» deja las vías como están.</translation>
</message>
<message>
<source>“{crs}” is not a known CRS.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{crs}» no es un SRC conocido.</translation>
</message>
<message>
<source>“{encoding}” is not a known encoding.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{encoding}» no es una codificación conocida.</translation>
</message>
<message>
<source>“{field}” as the capacity of all lanes</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{field}» como capacidad de todos los carriles</translation>
</message>
<message>
<source>“{field}” as the capacity of one lane</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{field}» como capacidad de un carril</translation>
</message>
<message>
<source>“{field}” as the speed</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{field}» como velocidad</translation>
</message>
<message>
<source>“{label}” ({key}) is missing or not valid.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{label}» ({key}) falta o no es válido.</translation>
</message>
<message>
<source>“{label}” is 0 for every zone.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{label}» es 0 en todas las zonas.</translation>
</message>
<message>
<source>“{name}” exists only in this scenario. To do without it, choose it in the list of changes and press “Remove change”.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{name}» solo existe en este escenario. Para prescindir de ella, elíjala en la lista de cambios y pulse «Quitar cambio».</translation>
</message>
<message>
<source>“{name}” has the delay function of the roads that are most like it in capacity and speed: {function}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{name}» tiene la función de demora de las vías que más se le parecen en capacidad y velocidad: {function}.</translation>
</message>
<message>
<source>“{name}” has the greatest benefit to users, in hours: {hours}.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{name}» da el mayor beneficio a los usuarios, en horas: {hours}.</translation>
</message>
<message>
<source>“{name}” is neither a field of {table} ({fields}) nor a table. {reason}</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{name}» no es un campo de {table} ({fields}) ni una tabla. {reason}</translation>
</message>
<message>
<source>“{name}” is the same in both directions. Change both, or draw a one-way road for each.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{name}» es igual en ambos sentidos. Cambie los dos, o dibuje una vía de sentido único para cada uno.</translation>
</message>
<message>
<source>“{text}” is not a link. Give the ids of its two nodes as FROM,TO, and separate several links with semicolons.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{text}» no es un arco. Indique los id de sus dos nodos como DESDE,HASTA y separe varios arcos con punto y coma.</translation>
</message>
<message>
<source>“{text}” is not a place. Give X,Y in the roads' coordinates, with decimal points.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{text}» no es un lugar. Indique X,Y en las coordenadas de las vías, con punto decimal.</translation>
</message>
<message>
<source>“{text}” is not a position. Give each as two numbers with decimal points, such as “451200 312950.5”, with semicolons between positions.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{text}» no es una posición. Indique cada una como dos números con punto decimal, como «451200 312950.5», con punto y coma entre posiciones.</translation>
</message>
<message>
<source>“{zone}” has trips in {table}, but is not in the network.</source>
<translatorcomment>Machine-made</translatorcomment>
<translation>«{zone}» tiene viajes en {table}, pero no está en la red.</translation>
</message>
</context>
</TS>
