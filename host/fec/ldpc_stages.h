/* The kernels that encode and decode LDPC blocks. A frame may hold several, one word after another
 * in `codeword` and `llrs`; the caller's own stage says which to work on, as fec/ldpc_frame.cl
 * does.
 */
#ifndef FS_FEC_LDPC_STAGES_H
#define FS_FEC_LDPC_STAGES_H

#include "fec/codeword.h"
#include "fec/ldpc_graph.h"

enum { FS_LDPC_ITERATIONS = 20 }; /* by default */

/* For fs_codeword_stages. */
#define FS_LDPC_SOFT_SCALE ((fs_soft_scale){.limit = 47, .per_nat = 4})

/* `rows` joins the fs_ldpc_rows_heard of every transmission that may be combined. A word ends with
 * the last of them. */
unsigned fs_ldpc_word_bits(const fs_ldpc *code, uint64_t rows);
void fs_ldpc_stages(const fs_ldpc *code, uint64_t rows, unsigned iterations, fs_recipe *recipe);

#endif
