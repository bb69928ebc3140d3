#!/usr/bin/env bats
# Edge lists and other tables, in the forms in which programs and people write them.

load common
load tools
load formats

TWO='a b 1.5,b c 2'

@test "any delimiter, padding and line end" {
    reads "$TWO" 'a b 1.5\nb c 2'
    reads "$TWO" '  a   b\t1.5 \r\n\r\n \nb\t\tc 2\r\n'
    reads "$TWO" 'a\tb\t1.5\rb\tc\t2\r'
    reads "$TWO" 'a, b, 1.5,\n,,\nb ,c ,2,\n'
    reads "$TWO" 'sep=;\n"a";"b";"1.5"\nb;c;2\n'
    reads "$TWO" 'a|b|1.5\nb|c|2\n' --delimiter bar
    reads "$TWO" 'no#from#to#cost\n7#a#b#1.5\n8#b#c#2\n' --delimiter '#'
    reads "$TWO" 'a:b:1.5\nb:c:2\n' --delimiter :
    reads "$TWO" 'a;b;1,5\nb;c;2\n' --delimiter ';' --decimal ,
    reads "$TWO" '# note\na b 1.5 # the first\n  # more\n#x y 3\nb c 2\n'
    reads "$TWO" '#note\n##\na b 1.5\nb c 2\n'
    reads "$TWO" '%% sym weighted\n%% 2 3 3\na b 1.5\nb c 2\n'
}

@test "byte-order marks, UTF-16 and Windows-1252" {
    reads "$TWO" '\357\273\277a b 1.5\n\357\273\277b c 2\n'
    reads 'é 🌉 1' '\377\376\351\0 \0\074\330\011\337\r\0\n\0'
    reads 'é b 1' '\376\377\0\351\0 \0b\0\n'
    reads 'a b 1' 'a\0 \0b\0\n\0'
    warns Windows-1252 'Köln € 1' 'K\366ln \200\n'
    rejects 'half a character' '\377\376a\0 \0b'
}

@test "a character may straddle two reads" {
    awk 'BEGIN { for (i = 0; i < 9000; i++) printf "é%d\t🌉€%d\t2\n", i, i }' > utf8
    pgconv --to edges utf8 2>&1 | cmp - utf8
    command -v iconv || skip 'there is no iconv'
    iconv -f UTF-8 -t UTF-16 utf8 | pgconv --to edges 2>&1 | cmp - utf8
}

@test "headers, as pandas, R, numpy, Gephi and spreadsheets write them" {
    reads "$TWO" 'SOURCE,Target,weight\na,b,1.5\nb,c,2\n'
    reads "$TWO" ',u,v,key,capacity\n0,a,b,0,1.5\n1,b,c,0,2.0\n'
    reads "$TWO" ',0,1,2\n0,a,b,1.5\n1,b,c,2.0\n'
    reads "$TWO" '  from to  length\n0    a  b     1.5\n1    b  c     2.0\n'
    reads "$TWO" '"from" "to" "weight"\n"1" "a" "b" 1.5\n"2" "b" "c" 2\n'
    reads "$TWO" '"";"from";"to";"weight"\n"1";"a";"b";1,5\n"2";"b";"c";2\n'
    reads "$TWO" 'Source,Target,Type,Id,Label,timeset,Weight\na,b,Undirected,0,,,1.5\nb,c,Undirected,1,,,2\n'
    reads "$TWO" 'Roads of 2024;;\nExported;today;\n;;\nLength (km);To Node;From Node\n1,5;b;a\n2;c;b\n'
    reads "$TWO" 'id,bus0,bus1,cost,note\n7,a,b,1.5,"two\nlines, ""quoted"""\n8,b,c,2\n'
    reads "$TWO" '# weight u v\n1.5 a b\n2 b c\n'
    reads 'a b 1,b c 1' 'source,target\na,b\nb,c\n'
    reads 'a b 1,b c 1' 'id,source,target,type\n1,a,b,road\n2,b,c,rail\n'
    warns 'headings of the ends' "$TWO" 'Stadt;Nachbar;Strecke\na;b;1,5\nb;c;2\n'
    warns "'x' is taken for the weight" "$TWO" 'f_bus,t_bus,x\na,b,1.5\nb,c,2\n'
}

@test "the headings of the ends may have any noun" {
    for ends in From_Station,To_Station station1,station2 'Stop A,Stop B' StartJunction,EndJunction gene_i,gene_j \
        origin_airport,destination_airport stop1_id,stop2_id SOURCEHUB,TARGETHUB; do
        reads "$TWO" "Line,$ends,start_time,end_time,Length\nL1,a,b,dawn,noon,1.5\nL2,b,c,noon,dusk,2\n"
    done
    reads "$TWO" 'To_Stop;km;From_Stop\nb;1,5;a\nc;2;b\n' --columns km
    reads 'a b 1,b c 1' 'From_Stop,To_Stop\na,b\nb,c\n'
    reads '1 2 1,2 3 1' 'start_level,end_level,shaft\n1,2,L\n2,3,R\n'
    reads 'room1 room2 1,room3 room4 1' 'room1 room2\nroom3 room4\n'
    reads '10_10 10_11 1,7_7 7_8 1' '10_10 10_11\n7_7 7_8\n'
    printf 'from_height,to_height,WKT\n5,6,"LINESTRING (0 0, 300 400)"\n' | prints 500 pgcut --lengths plane 1 2
}

@test "what NetworkX and numpy write without a header" {
    reads "$TWO" "a b {'weight': 1.5, 'note': \"it's, {\"}\nb c {'weight': np.int64(2)}\n"
    reads "$TWO" "a,b,{'weight': 3, 'length': 1.5}\nb,c,{'length': 2}\n" --columns length
    reads 'a b 1' 'a b {}\n'
    reads '0 10 2.5' '0.000000000000000000e+00 1.000000000000000000e+01 2.500000000000000000e+00\n'
    reads '1 2 1,2 3 1' '1,2.0\n2,3.0\n'
    printf '(0, 0) (0, 1) {}\n' > grid
    prints 1 pgcut '(0, 0)' '(0, 1)' grid
    rejects 'weight is missing' "a b {'weight': 1}\nb c {}\n"
    rejects "both 'weight' and 'length'" "a b {'weight': 1, 'length': 2}\n"
}

@test "any word can be a vertex" {
    reads 'p edge 3,c e 1,e 007 2,007 7 1' 'p edge 3\nc e 1\ne 007 2\n007 7 1\n'
    reads 'c p 1,p e 1' 'c p\np e\n'
    reads 'source target 4,a b 1' 'source target 4\na b 1\n'
    reads 'source target 1,target a 1' 'source target\ntarget a\n'
    reads 'source a 2' 'source,target,weight\nsource,a,2\n'
    reads 'u v 1' 'u v\n'
    warns "'1' and '01'" '1.5 01 1,1 a#b 1' '1.5 01\n1 a#b\n'
    printf '0,0 0,1\n0,1 1,1\n' > pixels
    prints 1 pgcut 0,0 1,1 pixels
    printf 'Bus 1,Bus 2\nBus 2,Bus 3\n' > buses
    prints 1 pgcut 'Bus 1' 'Bus 3' buses
    warns "if '#1' is a vertex" 'a b 1' 'a,b,1\n#1,b,2\n'
    warns "if '#' is a vertex" 'a b 1' '#\tb\t2\na\tb\t1\n'
}

@test "a row that may be a header or an edge does not pass in silence" {
    reads 'node1 node2 1,node3 node4 1' 'node1 node2\nnode3 node4\n'
    local cities='town,mate\na,b\nb,c\n' titled='Exported,today\nsource,target\na,b\n'
    warns 'input:1: warning' 'town mate 1,a b 1,b c 1' "$cities"
    reads 'a b 1,b c 1' "$cities" --columns town,mate
    reads 'town mate 1,a b 1,b c 1' "$cities" --columns 1,2
    warns 'input:2: warning' 'Exported today 1,source target 1,a b 1' "$titled"
    reads 'a b 1' "$titled" --columns source,target
    rejects --delimiter 'Route 66\t5\nRoute 9\t7\n'
    reads 'Route 66 5' 'Route 66\t5\n' --delimiter space
}

@test "the numbers that pandas gives to columns and rows do not pass for edges in silence" {
    warns 'input:1: warning: this is read as an edge' '0 1 2,5 6 1.5' '0,1,2\n5,6,1.5\n'
    warns pandas '0 1 1,a b 1' '0\t1\na\tb\n'
    warns pandas '0 1 1,1 2 1,0 1 1' '0,1\n1,2\n0,1\n'
    reads '0 1 2,5 6 1.5' '0,1,2\n5,6,1.5\n' --columns 1,2,3
    reads '0 1 1,1 2 1' '0,1\n1,2\n'
    reads '0 1 2,1 2 3' '0 1 2\n1 2 3\n'
    warns 'like an index' '0 5 6,1 6 7,2 7 5' '0,5,6\n1,6,7\n2,7,5\n'
    reads '5 6 1,6 7 1,7 5 1' '0,5,6\n1,6,7\n2,7,5\n' --columns 2,3
    reads '0 1 6,1 2 7,2 0 5' '0,1,6\n1,2,7\n2,0,5\n'
}

@test "a name that is written first is not taken for the mark of a format" {
    for name in 'BZh91AY&SY' 'p edge 2' 'pgraph stream' '<?xml' '%%MatrixMarket' '>>graph6<<'; do
        printf '"%s",1,2\n' "$name" | pgconv --to edges > written
        prints 2 pgcut "$name" 1 written
    done
}

@test "decimal commas and grouped thousands" {
    reads "$TWO" 'a b 1,5\nb c 2\n'
    reads "$TWO" 'a,b,"1,5"\nb,c,2\n'
    reads 'a b 1.25' 'a;b;1,250\n'
    reads 'a b 1.25,b c 0.5' 'a;b;1.250\nb;c;0.5\n'
    reads 'a b 1250.5,b c 12000' 'a;b;1.250,5\nb;c;12.000\n'
    reads 'a b 1250.5' 'a,b,"1,250.5"\n'
    reads 'a b 1250' 'a b 1,250\n' --decimal point
    reads 'a b 1250' 'a b 1.250\n' --decimal comma
    rejects "input:2: the comma in '1,250' may be decimal" 'a b 2\nb c 1,250\n'
    rejects --decimal 'a;b;1.250\n'
    rejects "input:1: the point in '1.250'" 'a b 1.250\nb c 0,5\n'
    for gap in ' ' "'" '\302\240' '\342\200\257' '\342\200\211' '\342\200\231'; do
        reads 'a b 1234.5,b c 2000000' "a;b;1${gap}234,5\nb;c;2${gap}000${gap}000\n"
        reads 'a b 1234.5' "u,v,w\na,b,1${gap}234.5\n"
    done
    rejects "the weight '12 34'" 'u;v;w\na;b;12 34\n'
    rejects "the weight '1,5km'" 'a;b;1,5km\n'
    rejects "the weight '1,5km'" 'a\tb\t1,5km\n'
    rejects 'does not fit the decimal point' 'a b 0.5\nb c 0,5\n'
}

@test "open columns are refused, and --columns or --unweighted settles them" {
    local both='from,to,length,capacity\na,b,1.5,7\nb,c,2,8\n'
    rejects "input:1: both 'length' and 'capacity' could be the weight; choose with --columns" "$both"
    reads "$TWO" "$both" --columns Length
    reads 'b a 7,c b 8' "$both" --columns to,from,4
    reads 'a b 1,b c 1' "$both" --columns 1,2
    reads 'a b 1,b c 1' "$both" --unweighted
    rejects "asks for 'km'" "$both" --columns km
    rejects 'takes U,V,WEIGHT' "$both" --columns 1,,3
    rejects --columns '0 a b 1.5\n1 b c 2\n'
    reads "$TWO" '0 a b 1.5\n1 b c 2\n' --columns 2,3,4
    rejects --columns 'left,right,r,x\na,b,1,2\n'
    rejects 'arrow' '1 -> 2\n2 -> 3\n'
}

@test "a row that does not fit is an error with its line" {
    rejects 'input:2: the weight is missing' 'a b 1\nb c\nc d 2\n'
    rejects 'input:1: the weight is missing' 'a b\nb c 1\nc d 2\n'
    rejects 'input:3: this row has a weight' 'a b\nb c\nc d 2\n'
    reads 'a b 1,b c 1,c d 1' 'a b\nb c -1\nc d x\n' --unweighted
    rejects "input:1: the weight 'x'" 'a b x\nb c 1\n'
    rejects "input:1: the weight 'nan'" 'a b nan\nc d 1\n'
    rejects 'input:3: the weight' 'a b 1\nb c 1\nc d 1e999999999\n'
    rejects 'input:3: the weight' 'a b 1\r\nb c 1\r\nc d -1\r\n'
    rejects "input:2: the weight 'inf' is infinite" 'a b 1\nb c inf\n'
    rejects "the weight '+Infinity' is infinite" 'p max 2 1\na 1 2 +Infinity\n'
    rejects 'input:2: expected two vertices' 'a b\nc\n'
    rejects 'input:3: the vertex in column 2 is missing' 'u,v,w\na,b,1\nTotal,,1\n'
    rejects 'input:2: the header has 3 cells, and this row 4' 'u,v,w\n1,2,1,5\n'
    rejects 'input:2: a quote is not closed' 'a,b\n"b,c\nc,d\n'
    rejects "'source' is also a vertex" 'source,target\na,b\nsource,target\nb,c\n'
}

@test "parallel edges are ordinary, and a table of both directions needs --merge" {
    reads 'a b 1,a b 1,b a 2,b c 3' 'a b 1\na b 1\nb a 2\nb c 3\n'
    local both='a b 1\nb c 2\nb a 4\nc b 2\n'
    rejects 'every edge is listed in both directions; --merge' "$both"
    reads 'a b 1,b c 2' "$both" --merge min
    reads 'a b 4,b c 2' "$both" --merge max
    reads 'a b 5,b c 4' "$both" --merge sum
    reads 'a b 1,b c 2,a b 4,b c 2' "$both" --merge none
    reads 'a b 9,a b 5,a b 7' 'a b 1\na b 5\na b 7\nb a 5\nb a 9\n' --merge max
    warns --merge 'a b 1,b a 1' 'a b\nb a\n'
    grid 30 30 | awk '{ print } NR % 5 { print $2, $1, $3 }' > streets
    pgconv streets 2>&1 > /dev/null | grep 'warning: 1392 of 1740 edges are listed in both directions'
}

@test "comments alone are a graph without vertices, and nothing at all is an error" {
    echo '# nothing' > comments
    prints 0 pgmcb --total comments
    rejects 'there is no input' ''
    rejects 'there is no input' '\357\273\277\n'
    rejects zcat '\037\213\010\0'
}

@test "a cut tree's report is an edge list, whatever the names" {
    printf '"New York","tab\there",2\n"two\nlines",C:\\new,3\nC:\\new,"New York",1\n' > awkward
    pggomoryhu --edges awkward > tree
    pgconv --to edges tree | tr -d '"' | cmp - tree
    prints 1 pgcut $'two\nlines' $'tab\there' tree
    printf 'a,"#1",2\na,"# 2",3\na,"""3",4\na," 4",5\n' | pgconv --cut-tree --to edges > quoted
    prints 14 pggomoryhu --total quoted
    prints 4 pgcut '"3' ' 4' quoted
}

@test "--coords takes positions from a table" {
    printf 'lat;Label;Id;lon\n0;x;a;0\n1;x;b;1\n3;x;c;0\n1,0;x;d;-1\n9;x;other;9\n' > nodes
    pgconv --coords "$EXAMPLES/kite.xy" --to graphml "$KITE" | cmp - "$EXAMPLES/kite.graphml"
    pgconv --coords nodes --to graphml "$KITE" | cmp - "$EXAMPLES/kite.graphml"
    printf '"y" "x"\n"a" 0 0\n"b" 1 1\n"c" 3 0\n"d" 1 -1\n' > from-r
    pgconv --coords from-r --to graphml "$KITE" | cmp - "$EXAMPLES/kite.graphml"
    printf '0.0e+00 5 6\n1.0e+00 7 8\n' > from-numpy
    echo 0.0e+00 1.0e+00 | pgconv --coords from-numpy | grep ^point | diff - <(table 'point 1 5 6,point 2 7 8')
    for top in node_id,x_coord,y_coord stop,stop_lon,stop_lat Name,POINT_X,POINT_Y Ort,Rechtswert,Hochwert; do
        printf '%s\na,5,6\nb,7,8\n' $top > places
        echo a b | pgconv --coords places | grep ^point | diff - <(table 'point 1 5 6,point 2 7 8')
    done
    printf 'YPos,XPos,site,height\n6,5,a,0\n8,7,b,0\n' > places
    echo a b | pgconv --coords places | grep ^point | diff - <(table 'point 1 5 6,point 2 7 8')
    echo a 0 0 > few
    refuses 2 "few: there is no position for vertex 'b'" pgconv --coords few "$KITE"
    echo a 1 0 >> few
    refuses 2 "few:2: 'a' has another position" pgconv --coords few "$KITE"
}

@test "standard input and output may be non-blocking" {
    grid 150 150 | tr ' ' '\t' > graph
    { sleep 0.2 && cat graph; } | nonblocking pgconv --to edges | { sleep 0.5 && cat; } | cmp - graph
}
