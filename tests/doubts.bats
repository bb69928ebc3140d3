#!/usr/bin/env bats
# Inputs with more than one reading. None passes in silence, and each piece of advice is followed.
# shellcheck disable=SC2016 # dollars are data here

load common
load tools
load formats

RING='1 2 1,2 3 1,3 1 1'
MATRIX='%%%%MatrixMarket matrix coordinate'

# xml KEYS ELEMENTS [DIRECTION]
xml() {
    echo "<graphml>$1<graph edgedefault='${3-undirected}'><node id='a'/><node id='b'/>$2</graph></graphml>"
}

@test "one warning tells of columns that were passed over" {
    local roads='from,to,length,lanes,name\na,b,7,2,Elm Road\nb,c,3,1,5th Avenue\nc,a,4,1,Oak Road\n'
    settles "passing over the numbers in 'lanes';" '--columns length' 'a b 7,b c 3,c a 4' "$roads"
    settles "'length' is taken" '--columns lanes' 'a b 2,b c 1,c a 1' "$roads"
    for price in '$5' '5 km' '€5' 'EUR 5' '5%%' '0:05'; do
        settles "every edge weighs 1, passing over the numbers in 'toll'" --unweighted 'a b 1' "u,v,toll\na,b,$price\n"
    done
    settles "'capital_cost' is taken" '--columns capital_cost' 'a b 7' 'u,v,capital_cost\na,b,7\n'
    settles "'cost_centre' is taken" --unweighted 'a b 1' 'u,v,cost_centre\na,b,7\n'
    settles "'time' is taken" '--columns time' 'a b 7' '# src dst time\na b 7\n'
    settles "'age'" '--columns age' 'a b 3' "a b {'weight': 2, 'age': 3}\n"
    settles "'Strecke, km'" '--columns Stadt,Nachbar,3' 'a b 2' 'Stadt;Nachbar;Strecke, km\na;b;2\n'
    reads 'a b 1,b c 2' 'Length (km),Name,To,From\n1,Mill Lane,b,a\n2,Ring Road,c,b\n'
    reads 'a b 7' 'id,line,u,v,length_km,oneway\n1,L7,a,b,7,0\n'
}

@test "a second pair of ends, by its headings or by what it holds" {
    local dates='node1,node2,from,to\na,b,2001,2005\nb,c,2002,2006\n'
    settles "not 'node1' and 'node2'" '--columns node1,node2' 'a b 1,b c 1' "$dates"
    settles "not 'node1' and 'node2'" '--columns from,to' '2001 2005 1,2002 2006 1' "$dates"
    settles "not 'who' and 'whom'" '--columns who,whom,cost' 'a b 2,b c 3,c a 4' \
        'who,whom,start,end,cost\na,b,May,June,2\nb,c,June,July,3\nc,a,May,July,4\n'
}

@test "names and ids side by side" {
    local both='from,from_id,to_id,to\nQuay,1,2,Mill\nMill,2,3,Park\n'
    settles "not 'from_id' and 'to_id'" '--columns from,to' 'Quay Mill 1,Mill Park 1' "$both"
    settles "'from' and 'to' are taken" '--columns from_id,to_id' '1 2 1,2 3 1' "$both"
    warns "not 'stop1_name' and 'stop2_name'" '1 2 5,2 3 6' 'stop1_id,stop1_name,stop2_id,stop2_name,cost\n1,a,2,b,5\n2,b,3,c,6\n'
}

@test "only a column that is full of numbers is guessed to be the weight" {
    warns "every edge weighs 1, passing over the numbers in 'speed'" 'a b 1,b c 1' 'u,v,speed\na,b,50\nb,c,\n'
    warns "'km' is taken" 'a b 5,b c 6,c d 7' 'u,v,route,km\na,b,7,5\nb,c,N1,6\nc,d,X,7\n'
    warns "'lower' and 'upper'" '1 2 1,2 3 1' 'lower,upper,shaft\n1,2,L\n2,3,R\n'
    warns "passing over the numbers in 'capital_cost'" 'a b 5' 'u,v,capital_cost,length\na,b,9,5\n'
    reads 'a b 5' 'u,v,length,length_unit\na,b,5,km\n'
    reads 'a b 1' 'u,v,cost_type,note\na,b,fixed,NA\n'
    rejects 'input:3: the weight is missing' 'u,v,length\na,b,50\nb,c,\n'
}

@test "so is only an attribute that every edge has" {
    local key="<key id='s' for='edge' attr.name='LinkSpeedRaw' attr.type='double'/>" edge="<edge source='a' target='b'>"
    local fast="$edge<data key='s'>1e9</data></edge>"
    warns "'LinkSpeedRaw' is taken" 'a b 1000000000' "$(xml "$key" "$fast")"
    for other in '' "<data key='s'>NaN</data>" "<data key='s'/>"; do
        settles "only some have a number for 'LinkSpeedRaw'" --unweighted 'a b 1,a b 1' "$(xml "$key" "$fast$edge$other</edge>")"
        warns 'every edge weighs 1' 'a b 1,a b 1' "$(xml "$key" "$edge$other</edge>$fast")"
    done
    rejects "the key 'LinkSpeedRaw' has no default" "$(xml "$key" "$fast$edge</edge>")" --columns LinkSpeedRaw
}

@test "a mark that may group thousands" {
    settles "input:1: warning: the point in '1.500'" '--decimal comma' 'a b 1500,b c 250' 'a b 1.500\nb c 250\n'
    settles "input:2: warning: the point in '1.125'" '--decimal point' 'a b 7,b c 1.125' 'a,b,7\nb,c,1.125\n'
    settles "the comma in '1,500'" '--decimal point' 'a b 1500,b c 250' 'a;b;1,500\nb;c;250\n'
    settles "'1.500'" '--decimal comma' 'a b 1500,b c 12000' 'u\tv\tw\na\tb\t1.500\nb\tc\t12.000\n'
    reads 'a b 1.5,b c 12' 'a b 1.500\nb c 12.000\n'
    reads 'a b 1.5,b c 250,c d 0.25' 'a b 1.500\nb c 250\nc d 0.250\n'
}

@test "% at the top starts a comment, unless it also starts a name" {
    for top in '%%small town' '%%-----\n%% a ring\n%%-----' '%%made in 2020\n\n# by "hand\n%%' '%%1 3'; do
        reads "$RING" "$top\n1 2\n2 3\n3 1\n"
    done
    reads 'a b 2' '%%weight,from,to\n2,a,b\n'
    reads '"%1" a 1,a "%2" 1' '%%1 a\na %%2\n'
    settles "if '%x' is a vertex" '--comments no' '"%x" a 1,a b 1' '%%x a\na b\n'
    settles "if '%x' is a vertex" '--comments yes' 'a b 3' '%%x y 2\na b 3\n'
}

@test "a counted file that stops in a number may be cut short" {
    warns 'input:3: warning: the last line has no end' '1 2 30,2 3 4' 'p edge 3 2\ne 1 2 30\ne 2 3 4'
    warns 'cut short' '2 1 0.2' "$MATRIX real symmetric\n2 2 1\n2 1 0.2" --from mtx
    bytes 'p edge 12 1\ne 2 1' | pgmcb --total 2>&1 | grep 'cut short'
    bytes 'P2 2 1 255\n30 2' | pgmcb --total 2>&1 | grep 'cut short'
    bytes "OFF 12 1 0\n$(seq -f '%g 0 0' 12)\n3 0 2 1" | pgmcb --total 2>&1 | grep 'cut short'
    bytes 'p aux sp co 2\nv 1 0 0\nv 2 5 6' > places
    echo 1 2 | pgconv --coords places 2>&1 > /dev/null | grep 'cut short'
    # These numbers cannot go on, or do not matter.
    reads '1 2 1,2 3 1' 'p edge 3 2\ne 1 2\ne 2 3'
    reads '1 2 1' 'p edge 2 1\ne 1 2 4' --unweighted
    bytes 'P2 2 1 255\n2 30' | prints 28 pgcut --pixels difference 1 2
}

@test "a row that is dropped as a header or a comment" {
    settles "'i' and 'j'" '--header 0' 'i j 1,k l 1' 'i j\nk l\n'
    reads '1 2 1' 'i j\n1 2\n'
    settles 'input:1: warning' '--comments no' '"#py" ml 1,ai "#py" 1,ml ai 1' '#py,ml\nai,#py\nml,ai\n'
    settles "'#py'" '--comments no' '"#py" ml 1,ml ai 1' '#py ml\nml ai\n'
    settles "'#py'" '--comments yes' 'ml ai 1' '#py ml\nml ai\n'
    settles "input:3: warning: the line is skipped as a comment; if '# 1'" '--comments yes' 'b c 2' 'u,v,w\nb,c,2\n# 1,b,1\n'
    settles "'A' and 'B'" '--columns A,B' '10 20 1,20 30 1' '#,A,B\n1,10,20\n2,20,30\n'
    settles "'# of trips' is taken" --unweighted 'a b 1' 'source,target,# of trips\na,b,5\n'
    reads 'a b 5' 'source,target,# of trips\na,b,5\n' --columns '# of trips'
    reads 'a b 1,b c 1' '#source,target\na,b\nb,c\n'
    reads 'a b 1,b c 1' 'a b\n#a c\n# the b\nb c\n'
    reads 'a b 1' 'a,b,# a remark, "unclosed\n'
}

@test "a header or a remark that is read as an edge" {
    warns "'%' and 'note'" '1 2 1,"%" note 1,2 3 1' '1 2\n%% note\n2 3\n'
    warns "'from' and 'to'" '1 2 1,from to 1,3 1 1' 'from,to,w\n1,2,1\nfrom,to,w\n3,1,1\n' --unweighted
    reads '1 2 1,2 // 1' '1 2\n2 //\n'
    settles "'a' and 'b'" '--columns a,b' 'x y 1,y z 1' 'id,a,b\n7,x,y\n5,y,z\n'
    rejects 'there are only 1' 'a b\n' --header 2
    settles 'no other touches it' '--header 1' 'a b 1,b c 1' 'bait,prey\na,b\nb,c\n'
    settles "'protein1' and 'protein2'" '--header 0' 'protein1 protein2 1,a b 1,b c 1' 'protein1 protein2\na b\nb c\n'
    for mark in // ';' '!'; do
        warns "'${mark}small' and 'town'" "${mark}small town 1,a b 1" "${mark}small town\na b\n"
    done
    settles 'no other touches it' '--header 0' 'from to 2020,a b 1,b c 2' 'from,to,2020\na,b,1\nb,c,2\n'
    reads 'a b 1,b c 2' 'from,to,2020\na,b,1\nb,c,2\n' --header 1 --columns 1,2,3
}

@test "a first row that counts the rest" {
    settles 'count the vertices' '--header 1' "$RING" '4 3\n1 2\n2 3\n3 1\n'
    settles 'count the vertices' '--header 0' "4 3 1,$RING" '4 3\n1 2\n2 3\n3 1\n'
    settles 'count the vertices' '--header 1' 'a b 1,b c 1' '3 2\na b\nb c\n'
    settles 'Matrix Market' '--header 1' '1 2 5,2 3 6' '3 2\n1 2 5\n2 3 6\n'
    settles 'Matrix Market' '--header 1' "$RING" '3 3 3\n1 2\n2 3\n3 1\n'
    settles 'Matrix Market' '--header 1' '2 1 5,3 2 6' '3 3 2\n2 1 5\n3 2 6\n'
    settles 'count the vertices' '--header 2' "$RING" '3\n3\n1 2\n2 3\n3 1\n'
    { echo 1740 900 0 && grid 30 30; } | pgconv 2>&1 > /dev/null | grep -e '--header 1'
    reads "$RING" '1 2\n2 3\n3 1\n'
}

@test "a tag or an index among the ends" {
    settles "'-'" '--columns 1,3' "$RING" '1 - 2\n2 - 3\n3 - 1\n'
    settles SIF '--columns 1,3' '10 20 1,10 30 1,40 50 1' '10 pp 20\n10 pd 30\n40 pp 50\n'
    settles SIF '--columns 1,2,3' '1 hub 2,2 hub 3' '1 hub 2\n2 hub 3\n'
    settles SIF '--columns 1,3' 'a b 1,a c 1' 'a\tbinds to\tb\na\tbinds to\tc\n'
    settles SIF '--columns 1,3,4' 'a b 2,b c 3' 'a to b 2\nb to c 3\n'
    settles "'e'" '--columns 2,3' "$RING" 'e 1 2\ne 2 3\ne 3 1\n'
    settles "'7'" '--columns 2,3' "$RING" '7 1 2\n7 2 3\n7 3 1\n'
    warns SIF 'a binds 1,b binds 1' 'a binds b\nb binds c\n' --unweighted
    warns 'input:3: warning: the cells after the third' 'a b 1,b c 1,c d 1' 'a pp b\nb pp c\nc pp d e\n' --columns 1,3
    settles 'like an index' '--columns 2,3' '7 8 1,8 9 1,9 7 1' '1 7 8\n2 8 9\n3 9 7\n'
    grid 30 30 | awk '{ print NR, $1 + 5000, $2 + 5000 }' | pgconv 2>&1 > /dev/null | grep 'like an index'
}

@test "stars, paths, trees and hubs are plain edge lists" {
    reads 'a hub 1,b hub 2,c hub 2' 'a hub 1\nb hub 2\nc hub 2\n'
    reads '0 1 1,0 2 2,0 3 3' '0 1 1\n0 2 2\n0 3 3\n'
    awk 'BEGIN { for (v = 1; v < 300; v++) print 0, v, v % 7 + 1; print 1, 2, 3 }' > hub
    awk 'BEGIN { for (v = 1; v < 300; v++) print v, int(v / 2), v % 40 + 1 }' > tree
    for file in hub tree; do
        pgconv --to edges "$file" 2>&1 | tr '\t' ' ' | cmp - "$file"
    done
}

@test "most edges repeated" {
    local twice='a b 1\nb c 2\na b 3\nc b 4\nb c 5\n'
    settles '4 of 5 rows' '--repeats keep' 'a b 1,b c 2,a b 3,c b 4,b c 5' "$twice"
    reads 'a b 4,b c 11' "$twice" --repeats sum
    reads 'a b 1,b c 2' "$twice" --repeats min
    reads 'a b 3,b c 5' "$twice" --repeats max
    { grid 30 30 && grid 30 30; } | pgconv 2>&1 > /dev/null | grep '3480 of 3480 rows'
}

@test "edges that --repeats has merged are not called parallel" {
    local most='a b 1\nb a 2\nb c 1\nc b 1\nc d 1\nd c 3\nd a 1\na d 1\n'
    reads 'a b 1,b c 1,c d 1,d a 1,a c 1' "${most}a c 1\n" --repeats min
    reads 'a b 2,b c 1,c d 3,d a 1' "$most" --repeats max
    warns 'count as parallel' 'a b 1,b a 1' 'a b\nb a\n' --repeats keep
    bytes "${most}a c 1\n" | prints 'graph vertices 4,graph points 0,graph edges 5,graph components 1,graph weight 5' \
        pgcheck --summary --repeats min
}

@test "names that are spelt wrongly" {
    warns "'7' and '7.0'" 'a 7 1,"7.0" b 1' 'a 7\n7.0 b\n'
    warns "'7' and '007'" '1 007 1,7 2 1' '1 007\n7 2\n'
    warns "'1.5' and '1.50'" 'a 1.5 1,1.50 b 1' 'a 1.5\n1.50 b\n'
    warns "'b' and 'b:'" 'a: b 1,b: c 1' 'a: b\nb: c\n'
    warns Unicode "Zoë b 1,c $(bytes 'Zoe\314\210') 1" 'Zoë b\nc Zoe\314\210\n'
    warns Unicode "a b 1,$(bytes 'b\302\240') c 1" 'a,b\nb\302\240,c\n' --header 0
    reads "Zoé Zoë 1,Zoe $(bytes 'e\314\210') 1" 'Zoé Zoë\nZoe e\314\210\n'
    reads '001 002 1,002 010 1' '001 002\n002 010\n'
    warns "'Mill' and 'MILL'" 'Mill a 1,b MILL 1' 'Mill a\nb MILL\n'
    warns "'Mill' and 'Mill.'" 'Mill a 1,b Mill. 1' 'Mill a\nb Mill.\n'
    warns "'12' and '１２'" '12 3 1,4 １２ 1' '12 3\n4 １２\n'
    reads 'a b 1,A B 1' 'a b\nA B\n'
    warns "'NA' is read as a vertex" 'b NA 1' '"from","to"\n"b",NA\n'
    warns "'nan'" '1 2 1,2 nan 1' '1 2\n2 nan\n'
    reads 'b NA 1' '"from","to"\n"b","NA"\n'
}

@test "what R's write.table writes" {
    reads '1 2 0.5,2 3 2' '"from","to","weight"\n"1",1,2,0.5\n"2",2,3,2\n'
    reads 'a b 1,b c 2,c a 3' 'from,to,weight\n2,a,b,1\n5,b,c,2\n6,c,a,3\n'
    reads "$RING" 'from\tto\n1\t1\t2\n2\t2\t3\n3\t3\t1\n'
    reads 'V1 V2 1,V2 V3 1' '"V1" "V2"\n"1" "V1" "V2"\n"2" "V2" "V3"\n'
    reads '99999 100000 1,100000 1200000 1' '"from" "to"\n99999 1e+05\n100000 1.2e+06\n'
    settles "'gene' and 'mate'" '--columns gene,mate' 'a b 1,b c 1' 'gene mate\n1 a b\n2 b c\n'
    settles 'row names' '--columns 2,3' "$RING" '"1" 1 2\n"2" 2 3\n"3" 3 1\n'
    settles 'row names' '--columns 2,3,4' 'a b 2,b c 3' '"1" "a" "b" 2\n"4" "b" "c" 3\n'
    settles 'row names' '--columns 2,3' '2 7 1,3 8 1' 'from to\n1 2 7\n2 3 8\n'
    settles 'row names' '--columns 1,2,3' '1 2 7,2 3 8' 'from to\n1 2 7\n2 3 8\n'
    reads '1 2 5,2 3 6' '"1","2","5"\n"2","3","6"\n'
    printf '%s\n' '"say \"hi\"" "5\"" 2' '"5\"" "C:\dir\" 3' > quotes
    prints 2 pgcut 'say "hi"' "C:\\dir\\" quotes
}

@test "KONECT's two sides are kept apart" {
    reads 'L1 R1 1,L1 R2 1,L2 R1 1' '%% bip unweighted\n%% 3 2 2\n1 1\n1 2\n2 1\n'
    reads '1 3 1,2 3 1' '%% bip unweighted\n1 3\n2 3\n'
}

@test "OSMnx's streets, as a table" {
    local head='u,v,key,oneway,length\n' noisy='1,2,0,False,30.3\n2,1,0,False,30.299999999999997\n'
    local lanes='2,3,0,True,5\n3,2,0,True,5\n' loops='3,3,0,False,7.001\n3,3,1,False,7\n1,1,0,True,4\n1,1,1,True,4\n'
    settles 'both directions' '--merge streets' '1 2 30.299999999999997,2 3 5,3 2 5,3 3 7,1 1 4,1 1 4' "$head$noisy$lanes$loops"
    settles '1 of 2 edges' '--merge streets' '1 2 3,2 3 5' "${head}1,2,0,False,3\n2,1,0,False,4\n2,3,0,True,5\n"
    reads '1 2 3,2 1 4,2 3 5' "${head}1,2,0,False,3\n2,1,0,False,4\n2,3,0,False,5\n" --merge streets
    warns 'one-way street' '1 2 30.299999999999997,2 3 5' "$head$noisy$lanes" --merge min
    warns 'called oneway' '1 2 20,2 1 35,2 3 9' '1 2 20\n2 1 35\n2 3 9\n3 2 9\n' --merge streets
}

@test "OSMnx's streets, as GraphML" {
    local keys="<key id='l' for='edge' attr.name='length'/><key id='o' for='edge' attr.name='oneway'/>"
    arc() {
        echo "<edge source='$1' target='$2'><data key='l'>$3</data><data key='o'>$4</data></edge>"
    }
    settles 'with 0.3 and 0.30000000000000004' '--merge streets' 'a b 0.3' \
        "$(xml "$keys" "$(arc a b 0.3 False)$(arc b a 0.30000000000000004 False)" directed)"
    settles 'one-way street' '--merge streets' 'a b 2,a b 5,b a 5' \
        "$(xml "$keys" "$(arc a b 2 False)$(arc b a 2 False)$(arc a b 5 True)$(arc b a 5 True)" directed)"
}

@test "GraphML with prefixes, yEd's labels, and numbers in odd places" {
    reads 'a b 1' "<g:graphml xmlns:g='x'><g:graph><g:node id='a'/><g:node id='b'/><g:edge source='a' target='b'/></g:graph></g:graphml>"
    settles "'km'" '--columns km' 'a b 2' "$(xml "<key id='d' for='edge' attr.name='km' attr.type='string'/>" \
        "<edge source='a' target='b'><data key='d'>2.0</data></edge>")"
    settles "'weight'" '--columns weight' 'a b 5' "$(xml '' "<edge id='7' source='a' target='b' weight='5'/>")"
    rejects "asks for the weight 'km'" "$(xml '' "<edge source='a' target='b'/>")" --columns km
    settles "'label'" '--columns label' 'pump tank 4' "<graphml><key id='n' for='node' yfiles.type='nodegraphics'/>
        <key id='e' for='edge' yfiles.type='edgegraphics'/><graph>
        <node id='n0'><data key='n'><y:ShapeNode><y:Fill/><y:NodeLabel>pump<y:LabelModel/> </y:NodeLabel></y:ShapeNode></data></node>
        <node id='n1::n0'><data key='n'><y:ShapeNode><y:NodeLabel/><y:NodeLabel>tank</y:NodeLabel></y:ShapeNode></data></node>
        <edge source='n0' target='n1::n0'><data key='e'><y:PolyLineEdge><y:EdgeLabel>4</y:EdgeLabel></y:PolyLineEdge></data></edge>
        </graph></graphml>"
}

@test "matrices with a diagonal, repeated entries or a damaged banner" {
    local laplacian="$MATRIX real symmetric\n3 3 5\n1 1 2\n2 1 -2\n2 2 5\n3 2 -3\n3 3 3\n"
    settles negative '--from laplacian' '2 1 2,3 2 3' "$laplacian"
    warns '--from laplacian' '1 1 1,2 1 1,2 2 1,3 2 1,3 3 1' "$laplacian" --unweighted
    settles diagonal '--from laplacian' '2 1 1' "$MATRIX pattern symmetric\n2 2 3\n1 1\n2 1\n2 2\n"
    settles diagonal '--from mtx' '1 1 1,2 2 1' "$MATRIX pattern symmetric\n2 2 2\n1 1\n2 2\n"
    rejects 'no Laplacian' "$MATRIX real symmetric\n2 2 1\n2 1 4\n" --from laplacian
    settles repeated '--repeats sum' '2 1 3,3 1 1' "$MATRIX real symmetric\n3 3 3\n2 1 1\n3 1 1\n2 1 2\n"
    settles repeated '--repeats keep' '2 1 1,2 1 2' "$MATRIX real symmetric\n2 2 2\n2 1 1\n2 1 2\n"
    reads '1 2 3' "$MATRIX real general\n2 2 3\n1 2 1\n2 1 3\n1 2 2\n" --repeats sum
    for top in '\n%%%%' '%% a remark\n%%%%' '%%%% ' ''; do
        reads '2 1 4' "${top}MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 4\n"
    done
}

@test "DIMACS and METIS as they are published" {
    reads '1 2 4,2 3 5' 'c tiny\np cut 3 2\na 1 2 4\na 2 3 5\n'
    reads '1 2 1,2 3 1' 'p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n'
    rejects 'twice as many as there are; if it counts both directions, put 1' 'p edge 2 2\ne 1 2\n'
    rejects 'promises 1 edges' 'p edge 3 1\ne 1 2\ne 2 3\n'
    reads '1 2 1,2 3 1' '3 2 %% n m\n2\n1 3 %% the middle\n2\n'
    warns METIS '4 12 0,2 3 4,1 3 4,1 2 4,1 2 3' '4 12 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n'
    rejects METIS '4 5\n2 3 4\n1 3\n1 2 4\n1 2\n'
    rejects METIS '4 10\n2 3 4\n1 3\n1 2 4\n1 3\n' --unweighted --from metis
    awk 'BEGIN { for (i = 0; i < 9000; i++) print "c a long remark, number", i }' > remarks
    prints '1 2 1' shell '{ cat remarks; echo p edge 2 1; echo e 1 2; } | pgconv --to edges'
    prints '1 2 1' shell '{ sed s/^c/%/ remarks; printf "2 1\n2\n1\n"; } | pgconv --to edges'
}

@test "little-endian planar_code whose count also fits the other order" {
    for n in 511 257; do
        LC_ALL=C awk -v n=$n 'function put(x) { printf "\\%o\\%o", x % 256, int(x / 256) }
            BEGIN { printf "\\0"; put(n); for (v = 0; v < n; v++) { put((v + 1) % n + 1); put((v + n - 1) % n + 1); put(0) } }' > format
        bytes "$(cat format)" > ring
        # shellcheck disable=SC2046 # many words
        { printf '>>planar_code<<' && cat $(seq 300 | sed 's/.*/ring/'); } > rings
        [ "$(pgmcb --total rings | uniq -c | xargs)" = "300 $n" ]
    done
}

@test "an option that has no effect says so" {
    echo a b 2 | pgconv > stream
    for option in --merge=min --repeats=sum --delimiter=tab --decimal=comma --header=1 --comments=no; do
        warns "${option%=*} has no effect on the format stream" 'a b 2' "$(cat stream)\n" "$option"
    done
    warns '--unweighted has no effect' '0 1 1' 'A_\n' --unweighted
    warns '--merge has no effect' '2 1 1' "$MATRIX pattern symmetric\n2 2 1\n2 1\n" --merge min
    warns '--merge has no effect' 'a b 1' "$(xml '' "<edge source='a' target='b'/>")" --merge streets
    warns "'3' of --columns has no effect" 'a b 1' 'a b 2\n' --columns 1,2,3 --unweighted
}

@test "an edge list that pgconv writes needs no option" {
    printf 'a b 1\nb c 2\nb a 4\nc b 2\n' | pgconv --merge none --to edges > turned
    prints 4,5 pgmcb --weights --repeats keep turned
    printf '4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n' | pgconv --from edges --to edges > like-metis
    pgconv --to edges like-metis | cmp - like-metis
    printf 'P2 1 2\n3 4 5\n' | pgconv --from edges --to edges | prints 2 pgcut P2 1
}

@test "a quoted NA does not vouch for a bare one" {
    warns "'NA' is read as a vertex" 'a NA 1,a b 1,b NA 1' 'a "NA"\na b\nb NA\n'
}
