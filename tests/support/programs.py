"""One small town as Visum, Emme, MATSim, SUMO and NetworkX write it.

Trips run from node 1 to node 4. The direct street is for buses, the turn from 1 by 2 to 4 is
banned, and so cars go 1 → 2 → 3 → 4, three links of a kilometre at 60 km/h.
"""

import numpy as np
from wardrop.engine import Settings, assign, build_demand, build_network, read_table

from .files import save, table_of

VISUM_NET = """$VISION
* Table: Version block
$VERSION:VERSNR;FILETYPE;LANGUAGE;UNIT
12.000;Net;ENG;KM

$TSYS:CODE;NAME;TYPE;PCU
B;Bus;PuT;1.000
C;Cycle;PrT;0.200
K;Car;PrT;1.000
H;HGV;PrT;2.000

$NODE:NO;NAME;MAINNODENO;XCOORD;YCOORD
1;Mill;0;0.0000;0.0000
2;;0;1000.0000;0.0000
3;;0;1000.0000;1000.0000
4;Dock;0;0.0000;1000.0000

$ZONE:NO;NAME;XCOORD;YCOORD
4;West;-100.0000;0.0000
1;North;-100.0000;1000.0000

$LINKTYPE:NO;NAME;TSYSSET;NUMLANES;CAPPRT;V0PRT;VMAX_PRTSYS(K);VMAX_PRTSYS(H)
10;Main;B,C,K,H;1;900;60km/h;60km/h;50km/h

$LINK:NO;FROMNODENO;TONODENO;NAME;TYPENO;TSYSSET;LENGTH;NUMLANES;CAPPRT;V0PRT
1;1;2;High Street;10;B,C,K,H;1.000km;2;900;60km/h
1;2;1;High Street;10;;1.000km;0;0;0km/h
2;2;3;;10;K,H;1000m;1;900;80km/h
2;3;2;;10;K,H;1000m;1;900;80km/h
3;3;4;;10;K,H;1.000km;1;900;60km/h
3;4;3;;10;K,H;1.000km;1;900;60km/h
4;1;4;Busway;10;B,C;1.000km;1;900;60km/h
4;4;1;Busway;10;B,C,K,H;1.000km;1;900;60km/h
5;2;4;;10;K,H;1.414km;1;900;60km/h
5;4;2;;10;K,H;1.414km;1;900;60km/h

$LINKPOLY:FROMNODENO;TONODENO;INDEX;XCOORD;YCOORD;ZCOORD
2;3;2;1020.0000;600.0000;0.0000
2;3;1;1010.0000;300.0000;0.0000

$TURN:FROMNODENO;VIANODENO;TONODENO;TYPENO;TSYSSET;CAPPRT;T0PRT
1;2;4;3;B,C;99999;0s
1;2;3;3;K,H;99999;0s
2;3;4;3;K,H;99999;1min 30s
2;3;2;4;;99999;0s
1;4;3;1;;99999;0s

$CONNECTOR:ZONENO;NODENO;DIRECTION;TSYSSET;LENGTH;T0_TSYS(K);T0_TSYS(H)
4;1;O;K,H;0.100km;30s;60s
4;1;D;K,H;0.100km;30s;60s
1;4;O;K,H;0.100km;6s;60s
1;4;D;K,H;0.100km;6s;60s
"""

VISUM_DEMAND = """$VISION
$VERSION:VERSNR;FILETYPE;LANGUAGE;UNIT
12.000;Demand;ENG;KM

$MATRIX:NO;CODE;NAME;MATRIXTYPE;OBJECTTYPEREF;DSEGCODE
1;;Buses;Demand;Zone;X
2;AM;Cars in the peak hour;Demand;Zone;C
3;;Lorries;Demand;Zone;H
4;TT0;t0;Skim;Zone;C
5;;Districts;Demand;MainZone;

$MATRIXSINGLELISTITEM:MATRIXNO;FROMNO;TONO;VALUE
1;4;1;500.000
2;4;1;100.000
2;1;4;40.000
3;4;1;7.000
4;4;1;5.100
5;1;4;999.000

$DEMANDDESCRIPTION:DSEGCODE;DEMANDTIMESERIESNO;MATRIX
C;1;Matrix([DSEGCODE] = CONTEXT[DSEGCODE])
H;1;Matrix(3)
X;1;Matrix(1)
"""

V_MATRIX = """$V;D3
* From  To
7.00 8.00
* Factor
1.00
* Number of network objects
3
* Network object numbers
   4   1
   2
* Obj 4 Sum = 105.000
 0.000 100.000
 5.000
* Obj 1 Sum = 40.000
 40.000 0.000 0.000
* Obj 2 Sum = 0.000
 0 0 0
$NAMES
4 "West"
1 "North side"
"""

O_MATRIX = """$OR;D2
* From  To
7.00 8.00
* Factor
1.00
   4   1   100.00
   4   2     5.00
   1   4    40.00
"""

EMME_NETWORK = """c Modeller - Base Network Transaction
t nodes init
c   Node  X-coord  Y-coord Data1 Data2 Data3 Label
a*    91   499900  5000000     0     0     0 0091
a*    92   499900  5001000     0     0     0 0092
a*    93   500000  5000500     0     0     0 0093
a      1   500000  5000000     0     0     0 0001
a      2   501000  5000000     0     0     0 0002
a      3   501000  5001000     0     0     0 0003
a      4   500000  5001000     0     0     0 0004
t links init
c From To Length Modes Typ Lan VDF Data1 Data2 Data3
a   91  1 .100000 hcw   99 1.0  9     0    0   0
a    4 92 .100000 hcw   99 1.0  9     0    0   0
a    1 93 .100000 hcw   99 1.0  9     0    0   0
a   93  4 .100000 hcw   99 1.0  9     0    0   0
a    1  2 1.00000 hcbw   1 2.0  1    60  900   3
a    2  3 1.00000 hcbw   1 1.0  1    60  900   3
a    3  4 1.00000 hcw    1 1.0  2    60  800   3
a    1  4 1.00000 hCb    2 1.0  1    60  900   3
a    2  4 1.41400 hc     1 1.0  1    60  900   3
"""

EMME_TURNS = """c Modeller - Turn Transaction
t turns init
c At From To TPF Data1 Data2 Data3
a  2    1  4   0     0     0     0
a  3    2  4   1   1.5     0     0
a  2    1  3  -1     0     0     0
"""

EMME_MODES = """t modes init
a h 'All roads' 1 1 0.00 0.00 0.00 0.00
a c 'Car'       4 1
a C 'Cycle'     4 1
a b 'Bus'       2 1
a w 'Walk'      3 1 0.00 0.00 0.00 0.00 5.0
"""

EMME_FUNCTIONS = """t functions init
a fd1 = length * 60 / ul1 * (1 + .8 * ((volau + volad) / (lanes * ul
        2)) ^ 3)
a fd2 = (length * 60 / ul1) * (2 + sqrt(16 * put(1 - volau / lanes / ul2) ^ 2 + (7 / 6) ^ 2)
        - 4 * get(1) - 7 / 6)
a fd9 = length * 5
a fp1 = up1
a ft1 = us1
"""

EMME_MATRICES = """c Modeller - Matrix Transaction
t matrices
d mf01
a matrix=mf01   cars   0 'Cars, morning'
   91    92:100.0000    93:5.000000
   92    91:.5
a matrix=mo02   people 0 'Residents'
   91 all: 5000
a matrix=mf12 name=vans default=0 descr=Vans
   91 92 7
"""

MATSIM = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE network SYSTEM "network_v2.dtd">
<network>
<attributes>
<attribute name="coordinateReferenceSystem" class="java.lang.String">EPSG:32632</attribute>
</attributes>
<nodes>
<node id="1" x="500000.0" y="5000000.0"/><node id="2" x="501000.0" y="5000000.0"/>
<node id="3" x="501000.0" y="5001000.0"/><node id="4" x="500000.0" y="5001000.0"/>
</nodes>
<links capperiod="12:00:00">
<link id="1.1" from="1" to="2" length="1000" freespeed="16.6667" capacity="10800" permlanes="2"
 oneway="1" modes="car,bus"><attributes>
<attribute name="disallowedNextLinks" class="Bans">{"car":[["e"]],"bus":[["1.10"]]}</attribute>
</attributes></link>
<link id="1.10" from="2" to="3" length="1000" freespeed="16.6667" capacity="10800" permlanes="1"/>
<link id="c" from="3" to="4" length="1000" freespeed="16.6667" capacity="10800" permlanes="1"
 modes="ride, car"/>
<link id="d" from="1" to="4" length="1000" freespeed="Infinity" capacity="9999" permlanes="1"
 modes="pt,carpool"/>
<link id="e" from="2" to="4" length="1414" freespeed="16.6667" capacity="10800" permlanes="1"
 modes="car"/>
</links>
</network>
"""

SUMO = """<?xml version="1.0" encoding="UTF-8"?>
<!-- generated by netconvert <configuration/> -->
<net version="1.16">
<location netOffset="-500000.00,-5000000.00" projParameter="+proj=utm +zone=32 +datum=WGS84"/>
<edge id=":2_0" function="internal"><lane index="0" speed="5.00" length="9.00"/></edge>
<edge id="a" from="1" to="2" priority="5">
<lane index="0" allow="pedestrian" speed="2.78" length="1000.00"/>
<lane index="1" allow="bus" speed="20.00" length="1000.00"/>
<lane index="2" disallow="pedestrian tram" speed="16.6667" length="1000.00"/>
<lane index="3" speed="16.6667" length="1000.00"/>
</edge>
<edge id="-b#0" from="2" to="3" priority="5" shape="1000,0 1020.00,500.00,3.00 1000,1000">
<lane index="0" speed="16.6667" length="1000.00"/></edge>
<edge id="c" from="3" to="4" priority="5"><lane index="0" speed="16.6667" length="1000.00"/></edge>
<edge id="d" from="1" to="4" priority="5">
<lane index="0" disallow="passenger truck" speed="16.6667" length="1000.00"/></edge>
<edge id="e" from="2" to="4" priority="5"><lane index="0" speed="16.6667" length="1414.00"/></edge>
<junction id="1" type="dead_end" x="0.00" y="0.00"/>
<junction id="2" type="priority" x="1000.00" y="0.00"/>
<junction id="3" type="priority" x="1000.00" y="1000.00"/>
<junction id="4" type="dead_end" x="0.00" y="1000.00"/>
<connection from="a" to="e" fromLane="1" toLane="0" dir="l"/>
<connection from="a" to="-b#0" fromLane="3" toLane="0" via=":2_0_0" dir="l"/>
<connection from="-b#0" to="c" fromLane="0" toLane="0" dir="l"/>
<connection from=":2_0" to="-b#0" fromLane="0" toLane="0" dir="l"/>
</net>
"""

SUMO_ZONES = """<additional>
<taz id="4" edges="a"/>
<taz id="1"><tazSource id="c" weight="1"/><tazSink id="c" weight="1"/></taz>
</additional>
"""

SUMO_DEMAND = """<data>
<interval id="car" begin="0" end="1:0:0"><tazRelation from="4" to="1" count="100"/></interval>
</data>
"""

GRAPHML = """<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="x" attr.type="double"/>
<key id="d1" for="node" attr.name="y" attr.type="double"/>
<key id="d2" for="edge" attr.name="capacity" attr.type="long"><default>900</default></key>
<key id="d3" for="edge" attr.name="free_time" attr.type="long"/>
<key id="d4" for="edge" attr.name="free_time" attr.type="double"/>
<graph edgedefault="undirected">
<node id="1"><data key="d0">0</data><data key="d1">0</data></node>
<node id="2"><data key="d0">1000</data><data key="d1">0</data></node>
<node id="3"><data key="d0">1000</data><data key="d1">1000</data></node>
<node id="4"><data key="d0">0</data><data key="d1">1000</data></node>
<edge source="2" target="1"><data key="d3">1</data><data key="d2">1800</data></edge>
<edge source="2" target="3"><data key="d4">1.0</data></edge>
<edge source="3" target="4"><data key="d3">1</data></edge>
<edge source="4" target="1" directed="true"><data key="d4">0.5</data></edge>
</graph>
</graphml>
"""

THE_WAY_ROUND = {(1, 2): 100, (2, 3): 100, (3, 4): 100}


def roads_from(folder, name, text, encoding="utf-8"):
    return read_table(save(folder, name, text, encoding), role="roads")


def by_link(network, values):
    """Return values by the ids of each link's nodes, which are numbers where they can be."""
    ends = (network.node_labels(nodes).tolist() for nodes in (network.tail, network.head))
    ids = ([int(n) if str(n).lstrip("-").isdigit() else n for n in side] for side in ends)
    return dict(zip(zip(*ids), np.asarray(values).tolist()))


def run(roads, origin=1, destination=4, zones=None, turns=None, **settings):
    """Send 100 trips, and return the network and the flows that are not 0."""
    settings = Settings(**settings)
    network = build_network(roads, settings, zones, turns)
    trips = table_of(origin=[origin], destination=[destination], trips=[100])
    result = assign(network, build_demand(trips, network, settings), settings)
    flows = by_link(network, result.flow.round(6))
    return network, {link: flow for link, flow in flows.items() if flow}


def said(notes):
    return "\n".join([*(each.message for each in notes.assumptions), *notes.warnings])
