# make bench [BENCH='arguments']; tests/bench/bench -h lists them.
#
# A peer's driver that does not build is left out, with the compiler's words in a log beside it.

bench: all $(BUILD)/bench/timer $(BUILD)/bench/search $(BUILD)/bench/lemon $(BUILD)/bench/igraph $(BUILD)/bench/maxflow
	@BUILD=$(abspath $(BUILD)) tests/bench/bench $(BENCH)

$(BUILD)/bench/timer $(BUILD)/bench/search: $(BUILD)/bench/%: $(BUILD)/obj/tests/bench/%.o
	@mkdir -p $(@D)
	$(LINK)

$(BUILD)/bench/lemon: tests/bench/lemon.cc
	@mkdir -p $(@D)
	$(CXX) -O2 -DNDEBUG -o $@ $< -llemon 2>$@.log || rm -f $@

$(BUILD)/bench/igraph: tests/bench/igraph.c
	@mkdir -p $(@D)
	{ $(CC) -O2 -o $@ $< $$(pkg-config --cflags --libs igraph); } 2>$@.log || rm -f $@

$(BUILD)/bench/maxflow: tests/bench/maxflow.cc
	@mkdir -p $(@D)
	{ $(CXX) -std=c++17 -O2 -DNDEBUG -o $@ $< $$(pkg-config --cflags maxflow); } 2>$@.log || rm -f $@

.PHONY: bench
