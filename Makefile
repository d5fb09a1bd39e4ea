VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O3 -DNDEBUG

PROJECT_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -DAUTOPROVE_VERSION='"$(VERSION)"' -I. -Iinclude \
  -pthread -fPIC -fvisibility=hidden -fno-semantic-interposition
WARNINGS := -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wstrict-prototypes \
  -Wmissing-prototypes -Wcast-qual -Wformat=2 -Wvla -Wundef -Wwrite-strings

objects = $(patsubst %.c,$(BUILD)/objects/%.o,$(wildcard $(addsuffix /*.c,$1)))
LIBRARY_OBJECTS := $(call objects,base solver formula cnf compile product analysis)
PROGRAM_OBJECTS := $(call objects,report cli)
TEST_OBJECTS := $(call objects,tests/*)

all: $(BUILD)/autoprove $(BUILD)/libautoprove.so

$(BUILD)/objects/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(TEST_OBJECTS): WARNINGS := -Wall -Wextra

$(BUILD)/autoprove: $(PROGRAM_OBJECTS) $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $^

$(BUILD)/libautoprove.so: $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -shared -o $@ $^

$(BUILD)/run-tests: $(TEST_OBJECTS) $(LIBRARY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $^ $$(pkg-config --libs check)

-include $(wildcard $(BUILD)/objects/*/*.d $(BUILD)/objects/*/*/*.d)
