# Needs GNU make. Everything built goes under $(BUILD).

VERSION = 1.0.0
BUILD = build
CFLAGS ?= -O2

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Wstrict-prototypes -Wmissing-prototypes
LANGUAGE = -std=c11 -I. -D_POSIX_C_SOURCE=200809L -DPGRAPH_VERSION='"$(VERSION)"'
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -pthread -lm $(LDLIBS)

# A tool is cmd/NAME.c, or cmd/NAME/*.c. A test program is tests/programs/NAME.c.
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard $(1))))
TOOLS = $(basename $(notdir $(wildcard cmd/pg*)))
PROGRAMS = $(basename $(notdir $(wildcard tests/programs/*.c)))
LIBRARY = $(BUILD)/lib/libpgraph.a
SHARED = $(BUILD)/obj/common.a $(BUILD)/obj/formats.a $(LIBRARY)
SOURCES = $(wildcard $(foreach top,cmd formats lib,$(top)/*.c $(top)/*/*.c))
PAGES = $(notdir $(wildcard man/*.[1-9]))
EXAMPLES = $(notdir $(wildcard formats/examples/*))
# Each public function gets a page that only refers to pgraph(3).
FUNCTION_PAGES = $(shell sed -n 's/^\.Nm \(pg_[a-z_]*\).*/\1.3/p' man/pgraph.3)
INSTALLED_PAGES = $(foreach page,$(PAGES) $(FUNCTION_PAGES),'$(DESTDIR)$(MANDIR)/man$(subst .,,$(suffix $(page)))/$(page)')
# The installed pages name the installed examples. The path is escaped for the shell, for roff and for sed.
EXAMPLES_PATH = $(shell printf '%s\n' '$(DATADIR)/pgraph' | sed 's/[ &|;()]/\\\\e\\&/g')

all: $(TOOLS:%=$(BUILD)/bin/%) $(LIBRARY)

programs: $(PROGRAMS:%=$(BUILD)/tests/%)

# TESTS may name suites, and options for bats.
test: all programs
	@BUILD='$(abspath $(BUILD))' CC='$(CC)' CFLAGS='$(CFLAGS)' tests/run $(TESTS)

# Compiles the tools and the library, but makes nothing, so CC may be one for another system.
syntax:
	$(COMPILE) -fsyntax-only $(SOURCES)

install: all
	mkdir -p '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(INCLUDEDIR)' '$(DESTDIR)$(LIBDIR)/pkgconfig' \
	    '$(DESTDIR)$(DATADIR)/pgraph' $(foreach n,1 3 5 7,'$(DESTDIR)$(MANDIR)/man$(n)')
	install -m 755 $(TOOLS:%=$(BUILD)/bin/%) '$(DESTDIR)$(BINDIR)'
	install -m 644 lib/pgraph.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(LIBRARY) '$(DESTDIR)$(LIBDIR)'
	install -m 644 $(EXAMPLES:%=formats/examples/%) '$(DESTDIR)$(DATADIR)/pgraph'
	for page in $(PAGES); do \
	    sed 's|formats/examples|$(EXAMPLES_PATH)|g' man/$$page > '$(DESTDIR)$(MANDIR)'/man$${page##*.}/$$page || exit; \
	done
	for page in $(FUNCTION_PAGES); do echo .so man3/pgraph.3 > '$(DESTDIR)$(MANDIR)'/man3/$$page || exit; done
	printf '%s\n' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' 'Name: pgraph' 'Version: $(VERSION)' \
	    'Description: Exact minimum cycle bases and minimum cuts' 'Cflags: -I$${includedir}' \
	    'Libs: -L$${libdir} -lpgraph -pthread -lm' > '$(DESTDIR)$(LIBDIR)/pkgconfig/pgraph.pc'
	chmod 644 $(INSTALLED_PAGES) '$(DESTDIR)$(LIBDIR)/pkgconfig/pgraph.pc'

uninstall:
	rm -f $(TOOLS:%='$(DESTDIR)$(BINDIR)/%') $(EXAMPLES:%='$(DESTDIR)$(DATADIR)/pgraph/%') $(INSTALLED_PAGES) \
	    '$(DESTDIR)$(INCLUDEDIR)/pgraph.h' '$(DESTDIR)$(LIBDIR)/libpgraph.a' '$(DESTDIR)$(LIBDIR)/pkgconfig/pgraph.pc'
	rmdir '$(DESTDIR)$(DATADIR)/pgraph' 2> /dev/null || true

dist:
	rm -rf $(BUILD)/pgraph-$(VERSION)
	mkdir -p $(BUILD)/pgraph-$(VERSION)
	cp -R cmd lib formats tests man Makefile README.md .ci .clang-format .clang-tidy $(BUILD)/pgraph-$(VERSION)
	cd $(BUILD) && tar -czf pgraph-$(VERSION).tar.gz pgraph-$(VERSION) && rm -r pgraph-$(VERSION)

clean:
	rm -rf $(BUILD)

$(LIBRARY): $(call objects,lib/*.c lib/*/*.c)
$(BUILD)/obj/formats.a: $(call objects,formats/*.c formats/*/*.c)
$(BUILD)/obj/common.a: $(call objects,cmd/common/*.c)
$(BUILD)/obj/support.a: $(call objects,tests/support/*.c)

# Two folders may have files of one name, so members are appended to a new archive, never replaced.
%.a:
	@mkdir -p $(@D)
	@rm -f $@
	$(AR) qcs $@ $^

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

.SECONDEXPANSION:
$(BUILD)/bin/%: $$(call objects,cmd/$$*.c cmd/$$*/*.c) $(SHARED)
	@mkdir -p $(@D)
	$(LINK)

$(BUILD)/tests/%: $(BUILD)/obj/tests/programs/%.o $(BUILD)/obj/support.a $(SHARED)
	@mkdir -p $(@D)
	$(LINK)

-include $(wildcard tests/*/rules.mk $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d)

.PHONY: all programs test syntax install uninstall dist clean
.SECONDARY:
