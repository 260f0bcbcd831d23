/* For a convolutional code whose metrics fit 12 bits, above their tag. */

typedef vshort code_metric;
#define code_metric_of to_vshort
#define CODE_HIGHEST SHRT_MAX
