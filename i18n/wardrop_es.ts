<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
<name>Wardrop</name>
<message>
<source>A capacity of 0 means</source>
<translation type="unfinished" />
</message>
<message>
<source>A capacity or speed must be above 0. To stop all traffic, close the road.</source>
<translation type="unfinished" />
</message>
<message>
<source>A closure takes no value and no factor.</source>
<translation type="unfinished" />
</message>
<message>
<source>A count of 0 is a count</source>
<translation type="unfinished" />
</message>
<message>
<source>A count that is further than this from every road is left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>A field that holds bpr, davidson, conical or akcelik. Blank cells take the function of the road's class, or else the one for all roads.</source>
<translation type="unfinished" />
</message>
<message>
<source>A line that ends this close to another is joined to it. Unset, it is 1 metre, or 0 for OpenStreetMap, whose roads meet exactly.</source>
<translation type="unfinished" />
</message>
<message>
<source>A package of this QGIS is too old, and Wardrop does not replace it.</source>
<translation type="unfinished" />
</message>
<message>
<source>A point in the roads' coordinates. It stands for whatever is nearest.</source>
<translation type="unfinished" />
</message>
<message>
<source>AB, BA, both, or a compass direction such as N or northbound. A count without one is compared with the sum of its road's directions.</source>
<translation type="unfinished" />
</message>
<message>
<source>AB, the way the line is drawn</source>
<translation type="unfinished" />
</message>
<message>
<source>Action</source>
<translation type="unfinished" />
</message>
<message>
<source>Add up both directions</source>
<translation type="unfinished" />
</message>
<message>
<source>Akçelik</source>
<translation type="unfinished" />
</message>
<message>
<source>All-or-nothing</source>
<translation type="unfinished" />
</message>
<message>
<source>Allow</source>
<translation type="unfinished" />
</message>
<message>
<source>Alpha for all roads</source>
<translation type="unfinished" />
</message>
<message>
<source>Alpha of each road</source>
<translation type="unfinished" />
</message>
<message>
<source>Also count the run as converged when no origin-destination cost changes by more than this share between two iterations. This does not bound the gap.</source>
<translation type="unfinished" />
</message>
<message>
<source>An end of a new road joins a junction that is this near, or else makes a new junction on a road that is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Analysing the result</source>
<translation type="unfinished" />
</message>
<message>
<source>As the data says</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic: {guess}</source>
<translation type="unfinished" />
</message>
<message>
<source>BA, against the way the line is drawn</source>
<translation type="unfinished" />
</message>
<message>
<source>BPR</source>
<translation type="unfinished" />
</message>
<message>
<source>Background traffic</source>
<translation type="unfinished" />
</message>
<message>
<source>Batch</source>
<translation type="unfinished" />
</message>
<message>
<source>Beta for all roads</source>
<translation type="unfinished" />
</message>
<message>
<source>Beta of each road</source>
<translation type="unfinished" />
</message>
<message>
<source>Bi-conjugate Frank-Wolfe</source>
<translation type="unfinished" />
</message>
<message>
<source>Bi-conjugate Frank-Wolfe needs the fewest iterations. All-or-nothing loads each trip on its free-flow route and is no equilibrium.</source>
<translation type="unfinished" />
</message>
<message>
<source>Block</source>
<translation type="unfinished" />
</message>
<message>
<source>Both directions</source>
<translation type="unfinished" />
</message>
<message>
<source>Both the base and the scenario are solved to this gap. A smaller one takes longer, and lets smaller changes stand out from the convergence noise.</source>
<translation type="unfinished" />
</message>
<message>
<source>Building the network</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity factor for the period</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity is given per</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity {value} veh/h: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity × {value}: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Capacity, reverse direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Carried over to the result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Centroid flag</source>
<translation type="unfinished" />
</message>
<message>
<source>Change the capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Change the speed</source>
<translation type="unfinished" />
</message>
<message>
<source>Change the toll</source>
<translation type="unfinished" />
</message>
<message>
<source>Checking that the packages work</source>
<translation type="unfinished" />
</message>
<message>
<source>Checking the network</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer or a file here first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choosing versions that fit this QGIS</source>
<translation type="unfinished" />
</message>
<message>
<source>Close</source>
<translation type="unfinished" />
</message>
<message>
<source>Close: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Closed</source>
<translation type="unfinished" />
</message>
<message>
<source>Compare</source>
<translation type="unfinished" />
</message>
<message>
<source>Conical</source>
<translation type="unfinished" />
</message>
<message>
<source>Conjugate Frank-Wolfe</source>
<translation type="unfinished" />
</message>
<message>
<source>Connector speed (km/h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Connectors for a point</source>
<translation type="unfinished" />
</message>
<message>
<source>Connectors for a polygon</source>
<translation type="unfinished" />
</message>
<message>
<source>Contraction in each iteration</source>
<translation type="unfinished" />
</message>
<message>
<source>Convergence</source>
<translation type="unfinished" />
</message>
<message>
<source>Costs</source>
<translation type="unfinished" />
</message>
<message>
<source>Count</source>
<translation type="unfinished" />
</message>
<message>
<source>Counted</source>
<translation type="unfinished" />
</message>
<message>
<source>Counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Customizable hierarchy</source>
<translation type="unfinished" />
</message>
<message>
<source>Davidson</source>
<translation type="unfinished" />
</message>
<message>
<source>Default capacity</source>
<translation type="unfinished" />
</message>
<message>
<source>Default speed (km/h)</source>
<translation type="unfinished" />
</message>
<message>
<source>Degrees</source>
<translation type="unfinished" />
</message>
<message>
<source>Delay function</source>
<translation type="unfinished" />
</message>
<message>
<source>Delay function of each road</source>
<translation type="unfinished" />
</message>
<message>
<source>Demand</source>
<translation type="unfinished" />
</message>
<message>
<source>Desire lines</source>
<translation type="unfinished" />
</message>
<message>
<source>Dijkstra</source>
<translation type="unfinished" />
</message>
<message>
<source>Direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Direction of the chosen roads</source>
<translation type="unfinished" />
</message>
<message>
<source>Direction of the count</source>
<translation type="unfinished" />
</message>
<message>
<source>Downloading {packages}</source>
<translation type="unfinished" />
</message>
<message>
<source>Draw one line between two zones, with the trips in both directions.</source>
<translation type="unfinished" />
</message>
<message>
<source>Draw only this many of the pairs with the most trips; 0 draws all.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each scenario is saved here as it ends, and is not run again while its inputs stay the same. Unset, they are kept in your cache folder until the batch is complete.</source>
<translation type="unfinished" />
</message>
<message>
<source>Enter this command:</source>
<translation type="unfinished" />
</message>
<message>
<source>Every row is one direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Every row is two-way</source>
<translation type="unfinished" />
</message>
<message>
<source>Everything that Wardrop needs is installed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Factor</source>
<translation type="unfinished" />
</message>
<message>
<source>Factor on the counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Feet</source>
<translation type="unfinished" />
</message>
<message>
<source>Find each count's road by</source>
<translation type="unfinished" />
</message>
<message>
<source>Finding the equilibrium</source>
<translation type="unfinished" />
</message>
<message>
<source>First through node</source>
<translation type="unfinished" />
</message>
<message>
<source>Fixed traffic such as buses, in car units per direction in the demand's period. It takes up capacity and is not routed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Folder for finished scenarios</source>
<translation type="unfinished" />
</message>
<message>
<source>For direction BA, where the two fields are not named as an AB/BA pair.</source>
<translation type="unfinished" />
</message>
<message>
<source>For roads that get no time or speed from their fields or their class.</source>
<translation type="unfinished" />
</message>
<message>
<source>Frank-Wolfe</source>
<translation type="unfinished" />
</message>
<message>
<source>Free-flow speed</source>
<translation type="unfinished" />
</message>
<message>
<source>Free-flow speed, reverse direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Free-flow time</source>
<translation type="unfinished" />
</message>
<message>
<source>Free-flow time, reverse direction</source>
<translation type="unfinished" />
</message>
<message>
<source>From node</source>
<translation type="unfinished" />
</message>
<message>
<source>From node and to node</source>
<translation type="unfinished" />
</message>
<message>
<source>From the CRS</source>
<translation type="unfinished" />
</message>
<message>
<source>Give either a new value or a factor for this change, and not both.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hours</source>
<translation type="unfinished" />
</message>
<message>
<source>Hours in the period</source>
<translation type="unfinished" />
</message>
<message>
<source>How cheapest routes are found. All three find the same costs; the first is the fastest.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many hours the flows and the counts cover: 24 for daily traffic. GEH is taken on hourly flows, so both are divided by this first.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many junctions, spread over the zone, its trips may start and end at.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many minutes a driver would spend to save one unit of length: the unit of the roads' length field, or one kilometre where lengths come from the geometry.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many minutes a driver would spend to save one unit of toll. At 0, tolls are ignored.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many of the busiest roads to close, one at a time.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many of the nearest nodes a zone's point is joined to, unless it lies on one.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many processor cores to use; 0 uses all. The result does not depend on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>How travel time grows with traffic, on roads that do not name a function of their own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Ids of the roads to change</source>
<translation type="unfinished" />
</message>
<message>
<source>Ids of the roads to select</source>
<translation type="unfinished" />
</message>
<message>
<source>Ids of the zones to select</source>
<translation type="unfinished" />
</message>
<message>
<source>If you cannot update QGIS, enter this command. It puts the newer packages in front of QGIS's own for every plugin in this profile, which may upset older plugins:</source>
<translation type="unfinished" />
</message>
<message>
<source>In a user equilibrium each driver takes the cheapest route. In a system optimum the total cost is least; it also gives each road's marginal-cost toll and the price of anarchy.</source>
<translation type="unfinished" />
</message>
<message>
<source>Install the current long-term release of QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Installing the packages that Wardrop needs</source>
<translation type="unfinished" />
</message>
<message>
<source>It must be a finite number.</source>
<translation type="unfinished" />
</message>
<message>
<source>It must be a number.</source>
<translation type="unfinished" />
</message>
<message>
<source>It must be at least {limit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Iteration</source>
<translation type="unfinished" />
</message>
<message>
<source>Its position</source>
<translation type="unfinished" />
</message>
<message>
<source>Join lines that cross</source>
<translation type="unfinished" />
</message>
<message>
<source>Join roads by</source>
<translation type="unfinished" />
</message>
<message>
<source>Joining distance for new roads (metres)</source>
<translation type="unfinished" />
</message>
<message>
<source>Joining tolerance (metres)</source>
<translation type="unfinished" />
</message>
<message>
<source>Kilometres</source>
<translation type="unfinished" />
</message>
<message>
<source>Lane</source>
<translation type="unfinished" />
</message>
<message>
<source>Lanes</source>
<translation type="unfinished" />
</message>
<message>
<source>Lanes in each direction. They count only where the capacity is per lane.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lanes, reverse direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Largest change in a trip's cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Length</source>
<translation type="unfinished" />
</message>
<message>
<source>Links to change (FROM,TO)</source>
<translation type="unfinished" />
</message>
<message>
<source>Links to select (FROM,TO)</source>
<translation type="unfinished" />
</message>
<message>
<source>Make a junction wherever two lines cross, except at a bridge, a tunnel or where their layer fields differ.</source>
<translation type="unfinished" />
</message>
<message>
<source>Match links by</source>
<translation type="unfinished" />
</message>
<message>
<source>Method</source>
<translation type="unfinished" />
</message>
<message>
<source>Metres</source>
<translation type="unfinished" />
</message>
<message>
<source>Miles</source>
<translation type="unfinished" />
</message>
<message>
<source>Minutes</source>
<translation type="unfinished" />
</message>
<message>
<source>Minutes per unit of length</source>
<translation type="unfinished" />
</message>
<message>
<source>Minutes per unit of toll</source>
<translation type="unfinished" />
</message>
<message>
<source>Modelled</source>
<translation type="unfinished" />
</message>
<message>
<source>Modelled flow</source>
<translation type="unfinished" />
</message>
<message>
<source>Modelled flows against counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Models often hold 0 where nothing was counted, so such rows are left out unless this is set.</source>
<translation type="unfinished" />
</message>
<message>
<source>Models use 0 for a value that is not known, for a closed road, and for a connector that never congests.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most iterations</source>
<translation type="unfinished" />
</message>
<message>
<source>Most lines</source>
<translation type="unfinished" />
</message>
<message>
<source>Multiplies every capacity, so that it covers the same period as the demand: 2 for a two-hour peak, about 10 for a whole day.</source>
<translation type="unfinished" />
</message>
<message>
<source>Multiplies every count, so that it covers the same period as the flows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Multiplies the present capacity, speed or toll, in place of a new value.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name of the site</source>
<translation type="unfinished" />
</message>
<message>
<source>Needed only for roads that have no coordinate reference system.</source>
<translation type="unfinished" />
</message>
<message>
<source>New roads</source>
<translation type="unfinished" />
</message>
<message>
<source>New value</source>
<translation type="unfinished" />
</message>
<message>
<source>No ready-made package was found for this QGIS's Python and numpy. A very new QGIS may have none yet: try the long-term release. Your network may also block the download site.</source>
<translation type="unfinished" />
</message>
<message>
<source>Node ids</source>
<translation type="unfinished" />
</message>
<message>
<source>Node ids, if there are any</source>
<translation type="unfinished" />
</message>
<message>
<source>Nodes with a lower id are zone centroids: trips start and end there, but no route passes through them. Unset, it is what a TNTP file states.</source>
<translation type="unfinished" />
</message>
<message>
<source>Not known</source>
<translation type="unfinished" />
</message>
<message>
<source>Not set</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of roads</source>
<translation type="unfinished" />
</message>
<message>
<source>One-way or two-way</source>
<translation type="unfinished" />
</message>
<message>
<source>Open Terminal, from Applications &gt; Utilities.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open a terminal. If pip is missing, install your system's package python3-pip first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open the Wardrop panel to see how to go on.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open “OSGeo4W Shell” from the QGIS folder of the Start menu.</source>
<translation type="unfinished" />
</message>
<message>
<source>Ordering the network</source>
<translation type="unfinished" />
</message>
<message>
<source>Overrides the direction field. Without such a field, a row with node ids is one direction and a line without them is two-way.</source>
<translation type="unfinished" />
</message>
<message>
<source>Place (X,Y)</source>
<translation type="unfinished" />
</message>
<message>
<source>Preparing the engine (slow only the first time)</source>
<translation type="unfinished" />
</message>
<message>
<source>Ranking</source>
<translation type="unfinished" />
</message>
<message>
<source>Reading the demand</source>
<translation type="unfinished" />
</message>
<message>
<source>Reading the input</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognise</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, it is per lane in GMNS and in fields such as lane_capacity, and otherwise for all lanes of one direction.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, it is the first of these that both tables allow.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, it is the unit in the field's name or the format, and otherwise km/h.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, it is the unit in the field's name, and otherwise minutes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, it is the unit that agrees with the lines, or that in the field's name or the format.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, links are matched by their lines if both results have lines, and otherwise by their node ids.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recognised, no route passes through a node that is flagged as a centroid, while a junction on which a zone's point merely lies stays open.</source>
<translation type="unfinished" />
</message>
<message>
<source>Relative gap</source>
<translation type="unfinished" />
</message>
<message>
<source>Relative gap of the results</source>
<translation type="unfinished" />
</message>
<message>
<source>Restart QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Road class</source>
<translation type="unfinished" />
</message>
<message>
<source>Road classes</source>
<translation type="unfinished" />
</message>
<message>
<source>Road id</source>
<translation type="unfinished" />
</message>
<message>
<source>Road id of the count</source>
<translation type="unfinished" />
</message>
<message>
<source>Roads</source>
<translation type="unfinished" />
</message>
<message>
<source>Roads meet where they share a node id or, without ids, where their lines touch.</source>
<translation type="unfinished" />
</message>
<message>
<source>Route choice</source>
<translation type="unfinished" />
</message>
<message>
<source>Router</source>
<translation type="unfinished" />
</message>
<message>
<source>Routes through nodes that are zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Scenario</source>
<translation type="unfinished" />
</message>
<message>
<source>Search distance (metres)</source>
<translation type="unfinished" />
</message>
<message>
<source>Seconds</source>
<translation type="unfinished" />
</message>
<message>
<source>Select link</source>
<translation type="unfinished" />
</message>
<message>
<source>Select zone</source>
<translation type="unfinished" />
</message>
<message>
<source>Separate several with commas. Without zones, these are node ids.</source>
<translation type="unfinished" />
</message>
<message>
<source>Settings</source>
<translation type="unfinished" />
</message>
<message>
<source>Show the time to reach the place, and not the time from it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Speed {value} km/h: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Speed × {value}: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop after iterating for this long, converged or not.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop after this many iterations, converged or not.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop when drivers could save no more than this share of their total cost by changing route. Use 0.00001 or less to compare schemes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Successive averages</source>
<translation type="unfinished" />
</message>
<message>
<source>System optimum</source>
<translation type="unfinished" />
</message>
<message>
<source>The Python program that belongs to this QGIS was not found.</source>
<translation type="unfinished" />
</message>
<message>
<source>The action is “{action}”, but must be one of {choices}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The change names no road. Give a road id, or a from node and a to node.</source>
<translation type="unfinished" />
</message>
<message>
<source>The charge for driving the road. It counts only if “Minutes per unit of toll” is set.</source>
<translation type="unfinished" />
</message>
<message>
<source>The class whose routes are timed. Unset, it is the first.</source>
<translation type="unfinished" />
</message>
<message>
<source>The comma could mark decimals or thousands. Save the numbers without separators of thousands, or with a decimal point.</source>
<translation type="unfinished" />
</message>
<message>
<source>The delay function's first parameter, for roads that have none of their own. Unset, it is 0.15 for BPR, 0.25 (J) for Davidson, 4 for conical and 0.4 (J) for Akçelik.</source>
<translation type="unfinished" />
</message>
<message>
<source>The delay function's second parameter, for roads that have none of their own. Unset, it is a power of 4 for BPR and a period of 1 hour for Akçelik.</source>
<translation type="unfinished" />
</message>
<message>
<source>The direction is “{direction}”, but must be AB, BA or both.</source>
<translation type="unfinished" />
</message>
<message>
<source>The disk is full. Free 500 MB and try again.</source>
<translation type="unfinished" />
</message>
<message>
<source>The download site could not be reached. Check your internet connection; if you need a proxy server, enter it under Settings &gt; Options &gt; Network.</source>
<translation type="unfinished" />
</message>
<message>
<source>The download site's certificate is not trusted, which usually means that your organisation inspects secure connections. Ask your IT service to set up pip for it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field mixes decimal points and decimal commas. Use only one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field of the zones whose values are the demand's origins and destinations.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field whose values are looked up in the table of road classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>The first parameter of the road's delay function.</source>
<translation type="unfinished" />
</message>
<message>
<source>The flow to compare with the counts, such as that of one vehicle class.</source>
<translation type="unfinished" />
</message>
<message>
<source>The id of a zone to start from, instead of a place. Without zones, this is a node id.</source>
<translation type="unfinished" />
</message>
<message>
<source>The id of the node where the road ends.</source>
<translation type="unfinished" />
</message>
<message>
<source>The id of the node where the road starts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The id that the flows carry as road_id. Without it, they carry the feature or row number.</source>
<translation type="unfinished" />
</message>
<message>
<source>The ids of a link's two nodes. Separate several links with semicolons.</source>
<translation type="unfinished" />
</message>
<message>
<source>The installation failed. The log says why.</source>
<translation type="unfinished" />
</message>
<message>
<source>The larger of the gaps that the two runs reached. It decides which changes are convergence noise. Unset, it is what the results state, or else 0.0001.</source>
<translation type="unfinished" />
</message>
<message>
<source>The layer that was chosen as “{input}” is no longer in the project. Choose another, or the empty entry.</source>
<translation type="unfinished" />
</message>
<message>
<source>The most memory that the router's distance labels may take. Less is slower on very large networks. The result does not depend on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The name of one scenario in the table of changes, or the text of a saved scenario.</source>
<translation type="unfinished" />
</message>
<message>
<source>The packages could not be written to your QGIS profile. Close other QGIS windows, check that you may write to the profile folder, and try again.</source>
<translation type="unfinished" />
</message>
<message>
<source>The packages were downloaded, but do not work with this QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The proxy server could not be reached or refused the connection. Check its address, user and password under Settings &gt; Options &gt; Network.</source>
<translation type="unfinished" />
</message>
<message>
<source>The road's length. Without it, lines are measured on the ellipsoid.</source>
<translation type="unfinished" />
</message>
<message>
<source>The scenario was saved by another version of Wardrop. Update Wardrop.</source>
<translation type="unfinished" />
</message>
<message>
<source>The second parameter of the road's delay function.</source>
<translation type="unfinished" />
</message>
<message>
<source>The setting “{label}” is {value}, but must be {expected}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The speed along the straight connectors, which never congest.</source>
<translation type="unfinished" />
</message>
<message>
<source>The speed on the empty road. A cell may state its own unit, as in “30 mph”.</source>
<translation type="unfinished" />
</message>
<message>
<source>The text of the scenario cannot be read: {cause}</source>
<translation type="unfinished" />
</message>
<message>
<source>The time to drive the empty road. Without it, the time comes from speed and length.</source>
<translation type="unfinished" />
</message>
<message>
<source>The traffic that was counted.</source>
<translation type="unfinished" />
</message>
<message>
<source>The value or factor of a change must be a number that is not negative.</source>
<translation type="unfinished" />
</message>
<message>
<source>Their lines</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no price of anarchy, because the system optimum and the user equilibrium did not both converge. Allow more iterations.</source>
<translation type="unfinished" />
</message>
<message>
<source>This QGIS has no pip, the Python installer, or one older than 22.2.</source>
<translation type="unfinished" />
</message>
<message>
<source>This QGIS has version {found} of the Python package {name}, but Wardrop needs {oldest} or newer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Threads</source>
<translation type="unfinished" />
</message>
<message>
<source>Time limit (seconds)</source>
<translation type="unfinished" />
</message>
<message>
<source>To node</source>
<translation type="unfinished" />
</message>
<message>
<source>Toll</source>
<translation type="unfinished" />
</message>
<message>
<source>Toll {value}: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Toll × {value}: {roads}</source>
<translation type="unfinished" />
</message>
<message>
<source>Travel time from a place</source>
<translation type="unfinished" />
</message>
<message>
<source>Travel times grew beyond any number. Check that capacities and trips are in the same units, and that the delay function's parameters are sensible.</source>
<translation type="unfinished" />
</message>
<message>
<source>Travel to the place</source>
<translation type="unfinished" />
</message>
<message>
<source>Turns</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit of length</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit of speed</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit of the coordinates</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit of time</source>
<translation type="unfinished" />
</message>
<message>
<source>Unlimited</source>
<translation type="unfinished" />
</message>
<message>
<source>User equilibrium</source>
<translation type="unfinished" />
</message>
<message>
<source>Values for roads that have none of their own, as a heading and one row for each class: “class,speed,capacity; primary,60,1200; track,20,300”. The columns are class, use, speed (km/h), lanes, capacity (per lane), oneway, connect, delay, alpha and beta. Rows change or add to the built-in OpenStreetMap classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Values of the flows' road_id, separated by commas.</source>
<translation type="unfinished" />
</message>
<message>
<source>Values of the flows' road_id.</source>
<translation type="unfinished" />
</message>
<message>
<source>Vehicle class</source>
<translation type="unfinished" />
</message>
<message>
<source>Vehicle classes</source>
<translation type="unfinished" />
</message>
<message>
<source>Vehicles per hour in each direction, for roads that get no capacity from their field or their class.</source>
<translation type="unfinished" />
</message>
<message>
<source>Vehicles per hour in each direction, km/h, or the toll for driving the whole road.</source>
<translation type="unfinished" />
</message>
<message>
<source>Vehicles per hour in each direction. If the field is one of an AB/BA pair, both are used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Wardrop does not replace a package that QGIS and other plugins use. The simplest remedy is to update QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Wardrop needs Python packages that this QGIS does not include: {names}. They are downloaded once (60 MB or more) into a folder of Wardrop's own. QGIS and other plugins are not changed, and you need no administrator rights.</source>
<translation type="unfinished" />
</message>
<message>
<source>What happens to these roads. All but a closure need a new value or a factor.</source>
<translation type="unfinished" />
</message>
<message>
<source>What if</source>
<translation type="unfinished" />
</message>
<message>
<source>Where the zones are given as a layer of all nodes, the field that marks the centroids.</source>
<translation type="unfinished" />
</message>
<message>
<source>Which direction of a two-way road is meant. A pair of nodes is always one direction.</source>
<translation type="unfinished" />
</message>
<message>
<source>Which way traffic may go: yes, 1, F or FT for the way the line is drawn; -1, T or TF for the other way; no, 0 or B for both.</source>
<translation type="unfinished" />
</message>
<message>
<source>Working memory (MiB)</source>
<translation type="unfinished" />
</message>
<message>
<source>Writing OMX</source>
<translation type="unfinished" />
</message>
<message>
<source>Writing the result</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone id</source>
<translation type="unfinished" />
</message>
<message>
<source>Zones</source>
<translation type="unfinished" />
</message>
<message>
<source>a number</source>
<translation type="unfinished" />
</message>
<message>
<source>a whole number</source>
<translation type="unfinished" />
</message>
<message>
<source>at least {limit}</source>
<translation type="unfinished" />
</message>
<message>
<source>at most {limit}</source>
<translation type="unfinished" />
</message>
<message>
<source>km/h</source>
<translation type="unfinished" />
</message>
<message>
<source>m/s</source>
<translation type="unfinished" />
</message>
<message>
<source>mph</source>
<translation type="unfinished" />
</message>
<message>
<source>one of {choices}</source>
<translation type="unfinished" />
</message>
<message>
<source>text</source>
<translation type="unfinished" />
</message>
<message>
<source>true or false</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has {count} classes. The limit is {limit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has {count} links. The limit is {limit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has {count} pairs. The limit is {limit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} has {count} zones. The limit is {limit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is a matrix of {count} zones. The limit is {limit}: give the trips as a list of pairs instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: alpha is {alpha}, but the conical delay function needs an alpha above 1. Give one (4 is usual), or choose another delay function.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: the expression {expression} for “{label}” cannot be worked out: {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: the field “{field}” is empty. Fill in the id, or delete the row.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: the field “{field}” is “{value}”. {advice}</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: the length is unknown, so it cannot be weighed. Give every road a length, or set the minutes per unit of length to 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>{place}: {message}</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} cannot be read. Check that its file or database is still there.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} cannot be written as OMX, which holds only values between origins and destinations. Choose another format.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has no field “{field}”. Its fields are: {fields}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has no selected features. Select some, or use the whole layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has several fields of the same name: {fields}. Choose one, or rename one.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table}, feature {number}</source>
<translation type="unfinished" />
</message>
<message>
<source>{table}, row {number}</source>
<translation type="unfinished" />
</message>
<message>
<source>{what}: this needs about {needed} GiB of memory, but only {free} GiB are free. Close other programs, or use a smaller model.</source>
<translation type="unfinished" />
</message>
</context>
</TS>
