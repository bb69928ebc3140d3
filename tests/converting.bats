#!/usr/bin/env bats
# The formats that are not read: each is named, and the manual's way to convert it gives the right edges.

load common
load tools
load formats
load examples

# converts WORDS SUFFIX EDGES CONTENT [OPTION]...: the manual's block with these words turns the content into a file
# that has these edges.
converts() {
    rm -f out.*
    bytes "$4" > "in.$2"
    block_with "$1" "$ROOT/man/pgraph-formats.5" | sed "${EDIT-}" | bash -e
    pgconv --to edges "${@:5}" out.* 2> /dev/null | diff <(table "$3") -
}

# named WORDS CONTENT: the content is refused as that format, with a pointer to the manual.
named() {
    rejects "$1" "$2"
    grep -F 'see CONVERTING in pgraph-formats(5)' actual.err
}

needs_module() {
    python3 -c "import $1" 2> /dev/null || skip "there is no Python with $1"
}

PAJEK='%% x\r\n*Vertices 3\r\n1 "mill"\r\n2 "quay"\r\n3 "park"\r\n*Edges\r\n1 2 2.5\r\n2 3 4\r\n'
GML='Creator "x"\ngraph\n[\n node [ id 1 label "a" ]\n node [ id 2 label "b" ]\n edge [ source 1 target 2 value 3 ]\n edge [ source 1 target 2 value 4 ]\n]\n'
JSON='{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b","capacity":7}]}'
DOT='// x\nstrict digraph "a b" {\n graph [rankdir=LR]; node [shape=box];\n a -> "b,\\"" -> c [len=2];\n}\n'
PLY='ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n3 0 0\n0 4 0\n3 0 1 2\n'
MATPOWER='function mpc = in\nmpc.branch = [1 2 0 0.5 0 70 0 0 0 0 1;\n2 3 0 1 0 80 0 0 0 0 0; 3 1 0 1 0 90 0 0 0 0 1];\n'
EPANET='[JUNCTIONS]\nb 0\nc 0\n[RESERVOIRS]\na 9\n[PIPES]\n;ID Node1 Node2\nP1 a b 10 99 99\nP2 b c 20 99 99\n[OPTIONS]\nUnits LPS\n'
TNTP='<NUMBER OF NODES> 3\n<END OF METADATA>\n\n~\tinit_node\tterm_node\tcapacity\tlength\t;\n\t1\t2\t50\t3\t;\n\t2\t3\t60\t4;\n'

@test "a format that is not read is named" {
    named Pajek "$PAJEK"
    named Pajek '*Network x\n*Vertices 2\n*Arcs 1\n1 2\n'
    named GML "$GML"
    named DOT "$DOT"
    named PLY "$PLY"
    named PLY 'ply\nformat binary_little_endian 1.0\nend_header\n\0\0\0'
    named STL 'solid x\n facet normal 0 0 1\n'
    named MATPOWER "$MATPOWER"
    named EPANET "$EPANET"
    named TNTP "$TNTP"
    named LGF '@nodes\nlabel\n0\n1\n@arcs\n\t\tcost\n0\t1\t4\n'
    named UCINET 'DL n=2\nformat = edgelist1\ndata:\n1 2\n'
    named LGL '# 1\n2\n3\n# 4\n5\n'
    named TGF 'p Main pump\nq\n#\np q\n'
    named SDF '702\n  -OEChem-\n\n  2  1  0     0  0  0  0  0  0999 V2000\n'
    named PACE 'c x\np tw 3 2\n1 2\n2 3\n'
    named digraph6 '&BP_\n'
    named 'list in brackets' "[('a', 'b', 2), ('b', 'c', 3)]\n"
    named 'list in brackets' '[\n [\n  1,\n  2\n ],\n [2, 3]\n]\n'
    named 'list in brackets' '(1, 2)\n(2, 3)\n'
    named SIF 'a pp b c\nb pp c\nd\n'
}

@test "JSON and SMILES are refused even where they would make a table" {
    named JSON "$JSON"
    named JSON '[ {"source": 1}]'
    named JSON '{"u":1,"v":2}\n{"u":2,"v":3}\n'
    named SMILES 'CC(=O)O\nc1ccccc1\n'
    named SMILES 'C1CC1 cyclopropane\n'
    named SMILES 'CCO\tethanol\t46.07\n[Na+].[Cl-]\tsalt\t58.44\n'
    named SMILES 'name,SMILES\nethyl alcohol,CCO\nwater,O\n'
    named SMILES 'CC(O)C(O)C 2,3-butanediol\n'
    echo C1CC1 cyclopropane | prints 1 pgcut --global --from edges
}

@test "a network may have molecules, or names like them, for its vertices" {
    reads 'CCO CCN 0.5,CCN CCC 0.25' 'CCO CCN 0.5\nCCN CCC 0.25\n'
    reads 'CCO P1 1,CCO P2 1' 'CCO P1\nCCO P2\n'
    reads 'CC1 x 1,CC2 y 1' 'CC1 x\nCC2 y\n'
    printf 'source,target\nCCO,x\n' | prints 1 pgcut CCO x
    printf 'smiles,a,b\nC1CC1,1,2\n' | prints 1 pgcut --global --graph-by smiles --columns a,b
    echo CCO x 2 | pgconv --from edges --to edges | prints 2 pgcut CCO x
}

@test "a sound table with the shape of another format gets a warning" {
    warns LGL 'b 1.5 1,c 2 1,d 3 1' '# a\nb 1.5\nc 2\n# b\nd 3\n'
    warns LGL '2 7 1,3 8 1' '# 1\n2 7\n# 2\n3 8\n'
    warns TGF '1 pump 1,2 tank 1,1 2 1' '1 pump\n2 tank\n#\n1 2\n'
    warns TGF 'q Quay 1,m Mill 1,m q 1' 'q Quay\nm Mill\n#\nm q\n'
    warns 'adjacency matrix' '0 5 6,5 0 7,6 7 0' '0 5 6\n5 0 7\n6 7 0\n' --header 0
    warns 'list in brackets' '[1 2] 1,[2 3] 1' '[1, 2]\n[2, 3]\n' --header 0
    reads 'graph theory 1,ply C1 1,C1 C2 1' 'graph theory {}\nply C1 {}\nC1 C2 {}\n'
    reads '1 2 1,3 4 1' '# north\n1 2\n# south\n3 4\n'
    reads 'a b 1,b c 1,c d 1' 'a b\nb c\n#\nc d\n'
    reads '[a] [b] 1' '[a],[b]\n'
    printf '*Vertices 3\n3 2\n' | prints 1 pgcut --from edges '*Vertices' 2
}

@test "matrices and adjacency lists are told from bad tables" {
    named 'adjacency matrix' '0,5,0,0\n5,0,0,1\n0,0,0,2\n0,1,2,0\n'
    named 'adjacency matrix' ';x;y;z\nx;1;0,5;0\ny;0,5;1;2\nz;0;2;1\n'
    named 'adjacency matrix' '"w" "x" "y" "z"\n"w" 0 1 2 1\n"x" 1 0 3 1\n"y" 2 3 0 1\n"z" 1 1 1 0\n'
    named 'adjacency matrix' ',0,1,2,3\n0,0,1,2,0\n1,1,0,3,0\n2,2,3,0,1\n3,0,0,1,0\n'
    named 'adjacency matrix' 'city,A,B,C\nA,-,1,2\nB,1,-,3\nC,2,3,-\n'
    named 'adjacency matrix' ',A,B,C\nA,,1,2\nB,1,,3\nC,2,3,\n'
    named 'adjacency lists' 'a: b c d\nb: c\n'
    named 'adjacency lists' '#x\n0 1 2 3\n1 2 3\n2 3\n3\n'
    named 'adjacency lists' 'a,b,c,d\nb,a,c,d\nc,a,b,d\nd,a,b,c\n'
    reads '5 6 7,6 7 8,7 5 9' 'id,u,v,w\n1,5,6,7\n2,6,7,8\n3,7,5,9\n'
}

@test "the manual's scripts for TNTP, TGF, adjacency lists and SIF" {
    converts METADATA tntp '1 2 50,2 3 60' "$TNTP" --columns capacity
    converts in.tgf tgf 'p q 2.5,q r 4' 'p Main pump\r\nq\r\nr 7\r\n#\r\np q 2.5\r\nq r 4\r\n'
    converts first=2 txt 'a b 1,a c 1,b c 1' '# x\n a: b, c \r\nb : c\nc:\n'
    converts first=2 txt '1 2 1,1 3 1,2 3 1' '1 2 3\n2 3\n3\n'
    EDIT=s/first=2/first=3/ converts first=2 txt 'GO:1 b 1,GO:1 c 1,b c 1' 'GO:1 pp b c\nb pd c\nd\n'
    EDIT=s/first=2/first=3/ converts first=2 txt 'a b 1,a c 1' 'a\tbinds to\tb\tc\n'
}

@test "the manual's scripts for matrices and lists" {
    needs_module csv
    converts labels csv 'a b 1.5,b c 2' ',a,b,c\r\na,0,1.5,\r\nb,1.5,0,2\r\nc,0.0,2,0\r\n\r\n' --merge min
    converts literal_eval list 'a b 2,b c 0.5' "[('a', 'b', 2),\n ['b', \"c\", 0.5]]\n"
}

@test "the manual's use of igraph" {
    needs_module igraph
    converts igraph gml 'a b 3,a b 4' "$GML"
    EDIT=s/in.gml/in.net/ converts igraph net 'mill quay 2.5,quay park 4' "$PAJEK"
}

@test "the manual's use of NetworkX" {
    needs_module networkx
    converts networkx json 'a b 7' "$JSON"
}

@test "the manual's use of meshio" {
    needs_module meshio
    converts meshio ply '1 2 3,2 3 5,3 1 4' "$PLY"
}

@test "the manual's use of Open Babel" {
    needs_module openbabel
    converts pybel smi '1 2 1,2 3 1,1 3 1' 'C1CC1 cyclopropane\n' --graph-by molecule
}

@test "the manual's use of WNTR" {
    needs_module wntr
    converts wntr inp 'a b 10,b c 20' "$EPANET"
}

@test "the manual's use of Octave" {
    command -v octave-cli || skip 'there is no Octave'
    converts octave m '1 2 70,3 1 90' "$MATPOWER" --columns rating
}

@test "the manual's use of Graphviz" {
    command -v gvpr || skip 'there is no Graphviz'
    converts gvpr dot 'a b 2,b c 3' 'graph { a -- b [weight=2]; b -- c [weight=3, color=red] }\n'
    bytes "$DOT" > in.dot
    block_with gvpr "$ROOT/man/pgraph-formats.5" | bash -e
    prints 2 pgcut 'b,"' c out.csv
}
