# Needs GNU make. Everything built goes under $(BUILD).

VERSION = 1.0.0
BUILD = build
CFLAGS ?= -O2

# The folders have their GNU names, and most can also be set in capitals.
PREFIX ?= /usr/local
BINDIR ?= $(exec_prefix)/bin
LIBDIR ?= $(exec_prefix)/lib
INCLUDEDIR ?= $(prefix)/include
DATADIR ?= $(datarootdir)
MANDIR ?= $(datadir)/man
prefix = $(PREFIX)
exec_prefix = $(prefix)
datarootdir = $(prefix)/share
bindir = $(BINDIR)
libdir = $(LIBDIR)
includedir = $(INCLUDEDIR)
datadir = $(DATADIR)
mandir = $(MANDIR)

STRIP = strip
INSTALL = install
INSTALL_PROGRAM = $(INSTALL) -m 755
INSTALL_DATA = $(INSTALL) -m 644

# The number in the soname never changes, since all that pgraph.h has once declared stays.
ifeq ($(filter apple macos%,$(subst -, ,$(shell $(CC) -dumpmachine))),)
SONAME = libpgraph.so.1
LINKER_NAME = libpgraph.so
DYNAMIC_FLAGS = -shared -Wl,-soname,$(SONAME)
else
SONAME = libpgraph.1.dylib
LINKER_NAME = libpgraph.dylib
DYNAMIC_FLAGS = -dynamiclib -install_name @rpath/$(SONAME) -compatibility_version 1 -current_version $(VERSION)
endif

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Wstrict-prototypes -Wmissing-prototypes
LANGUAGE = -std=c11 -I. -D_POSIX_C_SOURCE=200809L -DPGRAPH_VERSION='"$(VERSION)"'
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -pthread -lm $(LDLIBS)

# A tool is cmd/NAME.c, or cmd/NAME/*.c. A test program is tests/programs/NAME.c.
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard $(1))))
TOOLS = $(basename $(notdir $(wildcard cmd/pg*)))
PROGRAMS = $(basename $(notdir $(wildcard tests/programs/*.c)))
LIBRARY = $(BUILD)/lib/libpgraph.a
LIBRARY_OBJECTS = $(call objects,lib/*/*.c)
SHARED = $(BUILD)/obj/common.a $(BUILD)/obj/formats.a $(LIBRARY)
SOURCES = $(wildcard $(foreach top,cmd formats lib,$(top)/*.c $(top)/*/*.c))
PAGES = $(notdir $(wildcard man/*.[1-9]))
EXAMPLES = $(notdir $(wildcard formats/examples/*))
# Each public function gets a page that only refers to pgraph(3).
FUNCTION_PAGES = $(shell sed -n 's/^\.Nm \(pg_[a-z_]*\).*/\1.3/p' man/pgraph.3)
INSTALLED_PAGES = $(foreach page,$(PAGES) $(FUNCTION_PAGES),'$(DESTDIR)$(mandir)/man$(subst .,,$(suffix $(page)))/$(page)')
# The installed pages name the installed examples and library. The paths are escaped for the examples' languages,
# for roff and for sed.
EXAMPLES_PATH = $(shell printf '%s\n' '$(datadir)/pgraph' | sed 's/[ &|;()]/\\\\e\\&/g')
LIBRARY_PATH_IN_PAGES = $(shell printf '%s\n' '$(libdir)/$(SONAME)' | sed 's/[&|]/\\&/g')
# Outside the system's own folders, a program is told where the shared library is, so that it runs as linked.
RUN_PATH = $(if $(filter /lib% /usr/lib%,$(firstword $(libdir))),,-Wl,-rpath,$${libdir} )

all: $(TOOLS:%=$(BUILD)/bin/%) $(LIBRARY) $(BUILD)/lib/$(LINKER_NAME)

programs: $(PROGRAMS:%=$(BUILD)/tests/%)

# TESTS may name suites, and options for bats.
test check: all programs
	@BUILD='$(abspath $(BUILD))' CC='$(CC)' CFLAGS='$(CFLAGS)' tests/run $(TESTS)

# Compiles the tools and the library, but makes nothing, so CC may be one for another system.
syntax:
	$(COMPILE) -fsyntax-only $(SOURCES)

installdirs:
	umask 022 && mkdir -p '$(DESTDIR)$(bindir)' '$(DESTDIR)$(includedir)' '$(DESTDIR)$(libdir)/pkgconfig' \
	    '$(DESTDIR)$(datadir)/pgraph' $(foreach n,1 3 5 7,'$(DESTDIR)$(mandir)/man$(n)')

install: all installdirs
	$(INSTALL_PROGRAM) $(TOOLS:%=$(BUILD)/bin/%) '$(DESTDIR)$(bindir)'
	$(INSTALL_DATA) lib/pgraph.h '$(DESTDIR)$(includedir)'
	$(INSTALL_DATA) $(LIBRARY) '$(DESTDIR)$(libdir)'
	$(INSTALL_PROGRAM) $(BUILD)/lib/$(SONAME) '$(DESTDIR)$(libdir)'
	ln -sf $(SONAME) '$(DESTDIR)$(libdir)/$(LINKER_NAME)'
	$(INSTALL_DATA) $(EXAMPLES:%=formats/examples/%) '$(DESTDIR)$(datadir)/pgraph'
	for page in $(PAGES); do \
	    sed 's|formats/examples|$(EXAMPLES_PATH)|g; s|"libpgraph.so.1"|"$(LIBRARY_PATH_IN_PAGES)"|' man/$$page \
	        > '$(DESTDIR)$(mandir)'/man$${page##*.}/$$page || exit; \
	done
	for page in $(FUNCTION_PAGES); do echo .so man3/pgraph.3 > '$(DESTDIR)$(mandir)'/man3/$$page || exit; done
	printf '%s\n' 'libdir=$(libdir)' 'includedir=$(includedir)' '' 'Name: pgraph' 'Version: $(VERSION)' \
	    'Description: Exact minimum cycle bases and minimum cuts' 'Cflags: -I$${includedir}' \
	    'Libs: -L$${libdir} $(RUN_PATH)-lpgraph -pthread -lm' | \
	    sed '/^[a-z]*dir=/s/[[:blank:]"\#]/\\&/g' > '$(DESTDIR)$(libdir)/pkgconfig/pgraph.pc'
	chmod 644 $(INSTALLED_PAGES) '$(DESTDIR)$(libdir)/pkgconfig/pgraph.pc'

# A shared library must keep its exported symbols, which a plain strip on macOS would remove.
install-strip: install
	$(STRIP) -x $(TOOLS:%='$(DESTDIR)$(bindir)/%') '$(DESTDIR)$(libdir)/$(SONAME)'

uninstall:
	rm -f $(TOOLS:%='$(DESTDIR)$(bindir)/%') $(EXAMPLES:%='$(DESTDIR)$(datadir)/pgraph/%') $(INSTALLED_PAGES) \
	    '$(DESTDIR)$(includedir)/pgraph.h' \
	    $(foreach file,libpgraph.a $(SONAME) $(LINKER_NAME) pkgconfig/pgraph.pc,'$(DESTDIR)$(libdir)/$(file)')
	rmdir '$(DESTDIR)$(datadir)/pgraph' 2> /dev/null || true

dist:
	rm -rf $(BUILD)/pgraph-$(VERSION)
	mkdir -p $(BUILD)/pgraph-$(VERSION)
	cp -R cmd lib formats tests man Makefile README.md .ci .clang-format .clang-tidy $(BUILD)/pgraph-$(VERSION)
	cd $(BUILD) && tar -czf pgraph-$(VERSION).tar.gz pgraph-$(VERSION) && rm -r pgraph-$(VERSION)

clean distclean:
	rm -rf $(BUILD)

# One set of objects serves both libraries. Its symbols are hidden, but for those of pgraph.h, so calls between
# them are direct, and the tools lose no speed.
$(LIBRARY_OBJECTS): POSITION = -fPIC -fvisibility=hidden

# Flags that ask for a static program are meant for the tools.
$(BUILD)/lib/$(SONAME): $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(filter-out -static -static-pie -static-lib%san,$(LINK)) $(DYNAMIC_FLAGS)

$(BUILD)/lib/$(LINKER_NAME): $(BUILD)/lib/$(SONAME)
	ln -sf $(SONAME) $@

$(LIBRARY): $(LIBRARY_OBJECTS)
$(BUILD)/obj/formats.a: $(call objects,formats/*.c formats/*/*.c)
$(BUILD)/obj/common.a: $(call objects,cmd/common/*.c)
$(BUILD)/obj/support.a: $(call objects,tests/support/*.c)

# Two folders may have files of one name, so members are appended to a new archive, never replaced.
%.a:
	@mkdir -p $(@D)
	@rm -f $@
	$(AR) qcs $@ $^

$(BUILD)/obj/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(COMPILE) $(POSITION) -MMD -MP -c -o $@ $<

.SECONDEXPANSION:
$(BUILD)/bin/%: $$(call objects,cmd/$$*.c cmd/$$*/*.c) $(SHARED)
	@mkdir -p $(@D)
	$(LINK)

$(BUILD)/tests/%: $(BUILD)/obj/tests/programs/%.o $(BUILD)/obj/support.a $(SHARED)
	@mkdir -p $(@D)
	$(LINK)

-include $(wildcard tests/*/rules.mk $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d)

.PHONY: all programs test check syntax installdirs install install-strip uninstall dist clean distclean
.SECONDARY:
