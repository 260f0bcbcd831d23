/* For a convolutional code whose metrics outgrow 12 bits. */

typedef vint code_metric;
#define code_metric_of to_vint
#define CODE_HIGHEST INT_MAX
