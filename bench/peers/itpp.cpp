// Every workload with IT++ 4.3.   itpp WORKLOAD [SECONDS]
// IT++ has no Alamouti combiner or MLSE detector: those two are loops over its vectors.
#include "bench.h"
#include <itpp/itcomm.h>

using namespace itpp;
typedef std::complex<double> cd;
static const double N0 = 0.1;

static long count(const bvec &a, const bvec &b)
{
    return BERC::count_errors(a, b);
}

enum { BLOCKS = 1024 };

static long alamouti()
{
    static QPSK qpsk;
    bvec bits = randb(4 * BLOCKS);
    cvec s = qpsk.modulate_bits(bits) * std::sqrt(0.5), z(2 * BLOCKS);
    cvec h = randn_c(4 * BLOCKS), n = randn_c(4 * BLOCKS) * std::sqrt(N0);
    for (int b = 0; b < BLOCKS; b++) {
        cd s1 = s[2 * b], s2 = s[2 * b + 1], z1 = 0, z2 = 0;
        for (int i = 4 * b; i < 4 * b + 4; i += 2) {
            cd r1 = h[i] * s1 + h[i + 1] * s2 + n[i];
            cd r2 = h[i + 1] * conj(s1) - h[i] * conj(s2) + n[i + 1];
            z1 += conj(h[i]) * r1 + h[i + 1] * conj(r2);
            z2 += conj(h[i + 1]) * r1 - h[i] * conj(r2);
        }
        z[2 * b] = z1;
        z[2 * b + 1] = z2;
    }
    // IT++'s QPSK points are on the axes; its detector takes the nearest, at any scale.
    return count(bits, qpsk.demodulate_bits(z));
}

enum { FRAME = 64, FRAMES = 16 };

// The textbook Viterbi detector: one Euclidean distance for each of the 256 branches.
static long stbc_delay()
{
    static QPSK qpsk;
    static const cvec point = qpsk.get_symbols() * 0.5;
    long errors = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        bvec bits = randb(4 * FRAME);
        cvec s = qpsk.modulate_bits(bits) * 0.5, h = randn_c(4);
        cvec r = randn_c(2 * FRAME + 2) * std::sqrt(N0);
        auto add = [&](int pair, cd s1, cd s2, cd *out) {
            out[0] += h[2 * pair] * s1 + h[2 * pair + 1] * s2;
            out[1] += h[2 * pair + 1] * conj(s1) - h[2 * pair] * conj(s2);
        };
        for (int t = 0; t < FRAME; t++)
            for (int pair = 0; pair < 2; pair++)
                add(pair, s[2 * t], s[2 * t + 1], &r[2 * (t + pair)]);
        cd now[16][2] = {}, late[16][2] = {};
        for (int k = 0; k < 16; k++) {
            add(0, point[k & 3], point[k >> 2], now[k]);
            add(1, point[k & 3], point[k >> 2], late[k]);
        }
        vec metric(16), next(16);
        imat from = zeros_i(16, FRAME);
        for (int k = 0; k < 16; k++)
            metric[k] = sqr(r[0] - now[k][0]) + sqr(r[1] - now[k][1]);
        for (int t = 1; t < FRAME; t++) {
            for (int k = 0; k < 16; k++) {
                cd a = r[2 * t] - now[k][0], b = r[2 * t + 1] - now[k][1];
                double best = 1e300;
                int arg = 0;
                for (int p = 0; p < 16; p++) {
                    double m = metric[p] + sqr(a - late[p][0]) + sqr(b - late[p][1]);
                    if (m < best)
                        best = m, arg = p;
                }
                next[k] = best;
                from(k, t) = arg;
            }
            metric = next;
        }
        for (int p = 0; p < 16; p++)
            metric[p] += sqr(r[2 * FRAME] - late[p][0]) + sqr(r[2 * FRAME + 1] - late[p][1]);
        cvec decided(2 * FRAME);
        for (int t = FRAME - 1, k = min_index(metric); t >= 0; k = from(k, t), t--) {
            decided[2 * t] = point[k & 3];
            decided[2 * t + 1] = point[k >> 2];
        }
        errors += count(bits, qpsk.demodulate_bits(decided));
    }
    return errors;
}

static BPSK bpsk;
static AWGN_Channel awgn;
static Convolutional_Code conv;
static Turbo_Codec turbo;

static long conv_frame()
{
    bvec bits = randb(1024);
    return count(bits, conv.decode_tail(awgn(bpsk.modulate_bits(conv.encode_tail(bits)))));
}

static long turbo_frame()
{
    bvec bits = randb(5114), coded, decoded;
    turbo.encode(bits, coded);
    turbo.decode(awgn(bpsk.modulate_bits(coded)), decoded);
    return count(bits, decoded);
}

int main(int argc, char **argv)
{
    std::string name = argc > 1 ? argv[1] : "";
    double seconds = argc > 2 ? atof(argv[2]) : 1;
    RNG_reset(1);
    if (name == "alamouti")
        return bench(alamouti, 4 * BLOCKS, seconds);
    if (name == "stbc-delay")
        return bench(stbc_delay, 4 * FRAME * FRAMES, seconds);
    if (name == "conv-k7" || name == "conv-k9-r3") {
        bool k7 = name == "conv-k7";
        conv.set_generator_polynomials(ivec(k7 ? "0133 0171" : "0557 0663 0711"), k7 ? 7 : 9);
        awgn.set_noise((k7 ? 2 : 3) / inv_dB(k7 ? 3.0 : 1.0) / 2);
        return bench(conv_frame, 1024, seconds);
    }
    if (name == "turbo") {
        ivec gen("013 015");
        double n0 = 3 / inv_dB(0.2);
        turbo.set_parameters(gen, gen, 4, wcdma_turbo_interleaver_sequence(5114), 6, "LOGMAX", 0.75,
                             false);
        turbo.set_awgn_channel_parameters(1.0, n0);
        awgn.set_noise(n0 / 2);
        return bench(turbo_frame, 5114, seconds);
    }
    fputs("usage: itpp alamouti|stbc-delay|conv-k7|conv-k9-r3|turbo [SECONDS]\n", stderr);
    return 2;
}
