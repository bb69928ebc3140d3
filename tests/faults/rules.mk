# faulty-TOOL is the tool's own code, linked so that the calls that faults.c names can be made to go wrong.

programs: $(patsubst %,$(BUILD)/tests/faulty-%,$(TOOLS))

$(BUILD)/tests/faulty-%: $$(call objects,cmd/$$*.c cmd/$$*/*.c tests/faults/*.c) $(BUILD)/obj/support.a $(SHARED)
	@mkdir -p $(@D)
	$(LINK) -Wl,--wrap=main,--wrap=realloc,--wrap=pthread_create,--wrap=pwrite,--wrap=fsync,--wrap=sleep

$(BUILD)/tests/library_faults: LINK += -Wl,--wrap=realloc,--wrap=calloc,--wrap=free,--wrap=clock_gettime
