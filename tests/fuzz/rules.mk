# `make fuzz` runs libFuzzer on each reader in turn, and `make fuzz-metis` on one. Needs clang.
# The inputs that it has learnt, and any that fail, stay under $(BUILD)/fuzz.

FUZZ_SECONDS = 180
FUZZ_READERS = stream binary edges coords dimacs metis mtx laplacian graph6 sparse6 planar_code graphml geojson wkt \
    pgm mask obj off any
FUZZ = $(BUILD)/fuzz
# A low limit on isolated vertices keeps inputs that claim millions from taking all the time.
FUZZ_FLAGS = -O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all -DMOST_SPARE_VERTICES=999U

fuzz: $(FUZZ_READERS:%=fuzz-%)

fuzz-%: fuzzer
	@mkdir -p $(FUZZ)/corpus/$*
	READER=$* $(FUZZ)/target -max_total_time=$(FUZZ_SECONDS) -max_len=2000 -timeout=20 -print_final_stats=1 \
	    -dict=tests/fuzz/words.dict -artifact_prefix=$(FUZZ)/$*- $(FUZZ)/corpus/$* formats/examples tests/fuzz/seeds

fuzzer:
	$(MAKE) BUILD=$(FUZZ) CC=clang CFLAGS='$(FUZZ_FLAGS)' LDFLAGS=-fsanitize=fuzzer $(FUZZ)/target

$(BUILD)/target: $(BUILD)/obj/tests/fuzz/target.o $(BUILD)/obj/support.a $(SHARED)
	$(LINK)

.PHONY: fuzz fuzzer
