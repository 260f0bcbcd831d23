# The compiled peers.   make BUILD=dir
# Debian packages: g++ make libitpp-dev libfec-dev libvolk2-dev
BUILD ?= ../../build/peers
OPT ?= -O3 -march=native -fcx-limited-range -fopenmp-simd -Wall -Wextra

all: $(addprefix $(BUILD)/,plain libfec volk itpp receivers_itpp)

# -ffast-math doubles the speed of stbc-delay; the baseline should be the strong one.
$(BUILD)/plain: plain.c bench.h | $(BUILD)
	$(CC) $(OPT) -ffast-math -o $@ $< -lm
$(BUILD)/libfec: libfec.c conv.h bench.h | $(BUILD)
	$(CC) $(OPT) -o $@ $< -lfec -lm
$(BUILD)/volk: volk.c conv.h bench.h | $(BUILD)
	$(CC) $(OPT) -o $@ $< -lvolk -lm
$(BUILD)/%: %.cpp bench.h | $(BUILD)
	$(CXX) $(OPT) -DNDEBUG -o $@ $< -litpp
$(BUILD):
	mkdir -p $@

.PHONY: all
