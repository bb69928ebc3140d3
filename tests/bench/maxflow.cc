// maxflow S T FILE: prints the weight of a minimum cut, by Boykov and Kolmogorov's library.
//
// The edge list must have whole weights. It is read as quickly as is easy, so that the peer is not charged
// for a slow reader: in one piece, and with a name that is a number as its own index.
#define MAXFLOW_INCLUDE_TEMPLATE_IMPLEMENTATION
#include <maxflow.h>

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <fstream>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace
{

using Graph = maxflow::Graph<long, long, long>;

constexpr int mostWords = 16; // names that are not numbers; they take the first indices
constexpr long endless = 1L << 60;

struct Edge {
    int u, v;
    long weight;
};

std::string_view takeWord(std::string_view &rest)
{
    size_t begin = 0;
    while (begin < rest.size() && rest[begin] <= ' ')
        begin++;
    size_t end = begin;
    while (end < rest.size() && rest[end] > ' ')
        end++;
    const std::string_view word = rest.substr(begin, end - begin);
    rest.remove_prefix(end);
    return word;
}

bool parse(std::string_view word, long &number)
{
    const auto result = std::from_chars(word.data(), word.data() + word.size(), number);
    return result.ec == std::errc() && result.ptr == word.data() + word.size() && number >= 0;
}

[[noreturn]] void fail(const char *why)
{
    std::fprintf(stderr, "maxflow: %s\n", why);
    std::exit(2);
}

} // namespace

int main(int argc, char **argv)
{
    std::ifstream file(argc == 4 ? argv[3] : "", std::ios::ate);
    if (!file)
        fail("usage: maxflow S T FILE");
    std::vector<char> content(file.tellg());
    file.seekg(0).read(content.data(), content.size());

    std::unordered_map<std::string_view, int> words;
    int count = mostWords;
    const auto vertex = [&](std::string_view name) {
        if (long number; parse(name, number)) {
            count = std::max(count, int(number) + mostWords + 1);
            return int(number) + mostWords;
        }
        const int index = words.emplace(name, words.size()).first->second;
        if (index >= mostWords)
            fail("too many names are not numbers");
        return index;
    };
    std::vector<Edge> edges;
    for (std::string_view rest(content.data(), content.size()), u; !(u = takeWord(rest)).empty();) {
        if (u[0] == '#') {
            rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
            continue;
        }
        Edge edge = {vertex(u), vertex(takeWord(rest)), 0};
        if (!parse(takeWord(rest), edge.weight))
            fail("a weight is not a whole number");
        if (edge.u != edge.v)
            edges.push_back(edge);
    }
    const int s = vertex(argv[1]), t = vertex(argv[2]);
    Graph graph(count, edges.size());
    graph.add_node(count);
    // The library is fastest when the edges at s and t are given as terminal weights of their other ends.
    for (const Edge &edge : edges) {
        if (edge.u == s || edge.v == s)
            graph.add_tweights(edge.u == s ? edge.v : edge.u, edge.weight, 0);
        else if (edge.u == t || edge.v == t)
            graph.add_tweights(edge.u == t ? edge.v : edge.u, 0, edge.weight);
        else
            graph.add_edge(edge.u, edge.v, edge.weight, edge.weight);
    }
    graph.add_tweights(t, 0, endless);
    std::printf("%ld\n", graph.maxflow());
}
