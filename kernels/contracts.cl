/* All that one stage may use of another. It follows lib/ in every program; any other name is
 * private to its folder, and those of decoders start with code_. tests/structure holds both rules.
 *
 * Symbols have mean energy 1, a use has power 1 from all antennas, and a gain has mean power 1.
 * Every value is a vector of lanes. A lane's result never depends on its neighbours: a loop may
 * run until all are done, but a finished lane stays as it is.
 *
 * For every link the host defines these. In the general program (chain/general.c) some are read
 * through `f`, which is why even the smallest function that uses one takes the frame.
 *
 *   TX, RX, PATHS, INVERSE_ROOT_TX   antennas, and the gains between them
 *   ECHOES                           sets of such gains, each one use later than the last
 *   PORTS, BUSY_PORTS                what the scheme sends into, and how many in any one use
 *   BLOCK_SYMBOLS, BLOCK_USES        of a block
 *   BLOCKS, FRAME_SYMBOLS            of a frame; its blocks include any lead-in and flush
 *   FADE_BLOCKS, FADES               blocks from one begin_fade to the next, and fades in a period
 *   PERIOD_BLOCKS                    after which the same fades start again
 *   SPAN_BLOCKS                      whose noise a CPU draws at once
 *   KNOWS_CHANNEL                    whether the estimates are exact
 *   POINTS                           most SNR points in a launch
 *   SYMBOL_BITS, AXES                of a symbol; BPSK has one axis
 *   ATOM_BITS, ATOM_AXES             of an atom, the smallest part of a symbol that takes its
 *                                    values freely: an axis of BPSK or QAM, or an 8PSK symbol
 *   ATOM_ROOM, FOR_LABELS            an array's length, and a `for`, for an atom's values
 *   LEVEL_UNIT                       half the distance between an axis's levels
 *   BURST_FRAMES                     frames in one trial: 1 without retransmissions
 *   TRACE_WORDS                      of a trial's trace; 0 in an ordinary run
 *   FOR_SMALL                        a `for` over ports or coordinates, unrolled if they are few
 *
 *   gains, estimates                 arrays by path_of: the fade, and what the receiver believes
 *   message                          the frame's random data, by BIT_AT
 *   bit_errors, symbol_errors        the frame's counts, by point
 *   unfinished_blocks                likewise, of a search that MAY_GIVE_UP */

#define LABEL_MASK ((1U << SYMBOL_BITS) - 1)

/* Bit i of an array of words, lowest first. */
#define BIT_AT(f, array, i) (AT(f, array, (i) / 32) >> (i) % 32 & 1U)

INLINE bool in_frame(const frame *f, int k)
{
    return (uint)k < FRAME_SYMBOLS;
}

/* The next echo's gain is TX further on. Once the signature is applied, a port takes the place of
 * `tx`, and has all the echoes in it. */
INLINE uint path_of(const frame *f, uint rx, uint tx)
{
    return rx * (ECHOES * TX) + tx;
}

INLINE float echo_amplitude(const frame *f, uint echo)
{
    return ECHOES > 1 ? TABLE(f, echo_amplitudes, echo) : 1.0f;
}

/* The ports that reach the antennas. Any later ones are a delay line's echoes. */
#define SENT_PORTS (PORTS - (ECHOES - 1))

INLINE vuint gray(vuint x)
{
    return x ^ x >> 1;
}

/* Which frame of its burst this is. */
INLINE uint in_burst(const frame *f)
{
    return BURST_FRAMES > 1 ? f->burst_frame : 0;
}

/* The array `harq` has a burst's counts of blocks, and how often its present one has been sent. A
 * burst's symbol_errors are its frames that deliver nothing. */
enum { BLOCKS_BEGUN, FAILED_AT_FIRST, GIVEN_UP, TIMES_SENT };

INLINE vuint times_sent(const frame *f)
{
    return BURST_FRAMES > 1 ? AT(f, harq, TIMES_SENT) : (vuint)0;
}

/* The constellation. A combiner's output is z = gain s + noise of variance gain N0, with a gain for
 * each axis. An LLR is given times N0, and is positive for a 0; a label's first bit is highest. */
INLINE cvec symbol_of(const frame *f, vuint label);
INLINE vuint nearest_label(const frame *f, cvec z, cvec gain);
INLINE void symbol_llrs(const frame *f, cvec z, cvec gain, vfloat *llrs);
INLINE vfloat level_cost(vfloat v, vfloat z, vfloat gain);
INLINE void llrs_of_costs(const vfloat *costs, uint bits, vfloat *llrs);

/* Source: draws and encodes the frame; and the label of its symbol k. */
INLINE void source_draw(frame *f);
INLINE vuint source_label(const frame *f, uint k);

/* Transport, under a channel code of INFO_BITS: what a standard hands to the encoder. The message
 * starts at first_information_bit of that, and each of its words is XORed with a scrambling_word.
 */
INLINE void transport_prepare(frame *f);
INLINE vuint encoder_input(const frame *f, uint i);
INLINE uint first_information_bit(void);
INLINE uint scrambling_word(const frame *f, uint word);

/* Fading: sets `gains`, antenna by antenna. A period's fades are numbered from 0. Two more can be
 * drawn: START_FADE, a moving channel at time 0, and the one after it, the channel when late
 * feedback was measured. */
#define START_FADE FADES
INLINE void fading_begin(frame *f);
INLINE void fading_draw(frame *f, uint fade);

/* Estimator: sets `estimates` for the fade in `gains`; exact ones are left to precode_gains.
 * assumed_noise is N0 plus the power of all that the receiver's model leaves out. */
INLINE void estimator_begin(frame *f);
INLINE void estimate_gains(frame *f, uint fade);
INLINE float assumed_noise(const frame *f, uint point);

/* Channel: channel_draw does both, less any dead antenna. begin_fade makes the ports' gains from
 * this block on; while they hold for a block they are in the two arrays, and always in gain_at and
 * estimate_at, for use t of the block. */
INLINE void channel_begin(frame *f);
INLINE void channel_draw(frame *f, uint fade);
INLINE void begin_fade(frame *f, uint block);
INLINE cvec gain_at(const frame *f, uint t, uint path);
INLINE cvec estimate_at(const frame *f, uint t, uint path);

/* Signature: in use t of a block, an antenna sends signature_scale times signature_entry of each
 * port. precode_gains shows each fade to signature_tune, and then turns both arrays from antennas'
 * gains into ports'. It does so through apply_signature, which works on the start of the schemes'
 * array and returns where its result starts. */
INLINE void signature_begin(frame *f);
INLINE void signature_tune(frame *f, uint fade);
INLINE uint apply_signature(frame *f, uint fade);
INLINE cvec signature_entry(const frame *f, uint t, uint antenna, uint port);
INLINE float signature_scale(void);
INLINE void precode_gains(frame *f, uint fade);

/* On a grid, a use is an element with data, and a signature's `fade` is a subcarrier. It leaves the
 * estimates alone, which are made of the ports' gains. For feedback, after begin_sounding, `sound`
 * sets `gains` to a subcarrier's when that was measured. */
#define PRB_SUBCARRIERS 12
#define SLOT_SYMBOLS 14
INLINE void precode_true_gains(frame *f, uint fade);
INLINE uint subcarrier_at(const frame *f, uint t);
INLINE void begin_sounding(frame *f);
INLINE void sound(frame *f, uint subcarrier);

/* Sender: scheme_send makes a block, in whose use t the i-th busy port sends scheme_output. */
typedef struct sender sender;
INLINE void scheme_begin(frame *f);
INLINE void scheme_send(frame *f, uint block, sender *tx);
INLINE cvec scheme_output(const frame *f, const sender *tx, uint t, uint i);
INLINE uint busy_port(uint use, uint i);

/* Air: what an antenna hears in use t of the sender's block, with the noise of N0 = 1 kept apart.
 * It is drawn for NOISE_BLOCKS at a time: on a GPU, for as few as make whole draws of four samples.
 */
#define NOISE_BLOCKS                                                                               \
    (!GPU_FORM ? SPAN_BLOCKS : BLOCK_USES * RX % 2 ? 4 : BLOCK_USES * RX % 4 ? 2 : 1)
INLINE void air_draw_noise(frame *f, uint first_block);
INLINE noisy air(frame *f, const sender *tx, uint block, uint t, uint rx);
/* Where the estimates' errors differ from use to use, that and estimate_at are scaled so that N0
 * stands for them too. */
INLINE noisy whitened(const frame *f, uint t, noisy y);

/* Receiver: tunes to each fade, observes each block, finishes the frame, and then decides each
 * point. It hands every symbol to the sink once, in receiver_observe or in receiver_decide. */
typedef struct receiver receiver;
INLINE void receiver_tune(frame *f, receiver *rx);
INLINE void receiver_observe(frame *f, receiver *rx, const sender *tx, uint block);
INLINE void receiver_finish(frame *f, receiver *rx);
INLINE void receiver_decide(frame *f, receiver *rx, uint point);

/* Sink: the seam between any receiver and any code. */
INLINE void sink_begin(frame *f);
/* Symbol k as z = gain s + noise of variance gain N0. Every sink takes it. */
INLINE void sink_soft(frame *f, uint point, uint k, cvec z, cvec gain);
/* For each value of the frame's atom, the least |Y - X H|^2 with it, less any constant. Every code
 * of bits takes it. */
INLINE void sink_costs(frame *f, uint point, uint atom, const vfloat *costs);
/* A search that gives costs may get several turns, if HAS_PRIORS. It takes one for as long as
 * sink_begin_turn says so, and adds prior_of to a cost for each of the label bits that are 1. */
INLINE bool sink_begin_turn(frame *f, uint point, uint turn);
INLINE vfloat prior_of(const frame *f, uint sent);
/* A decision. Only the uncoded sink takes it. */
INLINE void sink_hard(frame *f, uint point, uint k, vuint label);
/* Decodes, and counts the point's errors. */
INLINE void sink_decide(frame *f, uint point);

/* Under --capacity, the sink sums the bits that parts of the frame carry, and gives them per use.
 * The tally counts the frames below outage_rate, and keeps a histogram if BINS_CAPACITY. */
INLINE void sink_information(frame *f, uint point, vfloat bits);
INLINE vfloat frame_capacity(const frame *f, uint point);

/* Sampling: biases the white gains and the symbols that are sent, weighs a combiner's outputs, and
 * scores the `live` lanes. The ratios are log2 of the biased density over the true one. */
INLINE void tilt_fade(frame *f);
INLINE vfloat fade_log_ratio(const frame *f);
INLINE void push_begin(frame *f);
INLINE cvec pushed(const frame *f, uint k, cvec symbol);
INLINE void weigh_symbol(frame *f, uint k, cvec z, cvec gain);
INLINE vfloat noise_log_ratio(frame *f);
INLINE void score_frames(frame *f, vuint live, global uint *histograms);

/* Results: the taps of a trace, which compile to nothing in an ordinary run. */
INLINE void trace_gains(const frame *f, uint first_use, uint uses);
INLINE void trace_received(const frame *f, uint use, uint rx, noisy y);
INLINE void trace_decision(const frame *f, uint first_bit, uint count, vuint sent, vuint decided);
INLINE void trace_llr(const frame *f, uint sent, vfloat llr);
INLINE void trace_symbol_llrs(const frame *f, uint k, cvec z, cvec gain);

/* For `decode`, a record also brings the parts GIVEN_SAMPLES, by use and antenna, and GIVEN_GAINS,
 * by fade; the i-th of a fade's gains belongs to recorded_path. */
INLINE cvec traced_complex(const frame *f, uint part, uint index);
INLINE uint recorded_path(const frame *f, uint i);

/* The models FS_BLOCKS, FS_TRELLIS and FS_DIFFERENCES add a linear code. A block is a real-linear
 * map of the COORDS coordinates of WINDOW_SYMBOLS symbols, whose encoder_COUNT terms are in the
 * tables encoder_row, encoder_column and encoder_weight; the map's rows are the real and imaginary
 * parts of the block, by use and then port. If the receiver solves for BPSK's imaginary parts, they
 * come last. A local array of COORD_ROOM holds them.
 *
 * APPLY_TERMS does out(to) += weight in(from) over such a list; `out` and `in` are macros that name
 * an element. Swapping `to` and `from` transposes the map. */
#define APPLY_TERMS(f, terms, out, to, in, from)                                                   \
    FOR_SMALL(uint n = 0; n < terms##_COUNT; n++)                                                  \
    out(TABLE(f, terms##_##to, n)) =                                                               \
        add_scaled(out(TABLE(f, terms##_##to, n)), TABLE(f, terms##_weight, n),                    \
                   in(TABLE(f, terms##_##from, n)))

/* FS_TRELLIS adds STATE_BITS. The symbols are either a window of the data, whose i-th has this
 * place in the frame, or outside it; or those in the table branch_outputs, for a branch that holds
 * the last inputs gray(label), newest lowest. */
INLINE int window_position(const frame *f, uint block, uint i);

/* FS_SAMPLES adds a unitary prefilter, which works in place on the array `stream`, but for a factor
 * PREFILTER_SCALE. It also sums the receiver's array `weights`, one for each sample, into their
 * mean over the samples that carry symbol k. FS_BAND has the same if its uses are frequency bins,
 * and otherwise port t sends the symbols t uses late, times INVERSE_ROOT_TX. */
INLINE uint slot_of_sample(uint n);
INLINE void prefilter_apply(frame *f);
INLINE void prefilter_invert(frame *f);
INLINE void prefilter_sum_weights(frame *f);
INLINE cvec mean_weights(const frame *f, uint k);

/* FS_HEARD is that delay line, with TRAINING symbols ahead of the data. */
INLINE cvec training_symbol(const frame *f, uint n);

/* A channel code adds the arrays `codeword`, of STREAMS times STREAM_WORDS, and `llrs`, by point
 * and coded bit. Coded bit i is step i / STREAMS of stream i % STREAMS. Each of the SENT_BITS has a
 * placement: its coded bit, doubled, plus 1 if it is inverted.
 *
 * One that is a shift register adds CODE_MEMORY, CODE_STATES and two tables: code_taps, whose bit d
 * is the input d steps back, and code_labels, the coded bits of a branch with its newest input
 * lowest. */
#define CODED_BIT_AT(f, array, i)                                                                  \
    (AT(f, array, (i) / STREAMS / 32 * STREAMS + (i) % STREAMS) >> (i) / STREAMS % 32 & 1U)
INLINE uint placement_of(const frame *f, uint sent);

/* The sink of a binary code also takes the LLR of each bit that is sent. */
INLINE void add_llr(frame *f, uint point, uint sent, vfloat llr);
