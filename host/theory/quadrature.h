#ifndef FS_THEORY_QUADRATURE_H
#define FS_THEORY_QUADRATURE_H

typedef double fs_integrand(double x, const void *context);

/* The integral from a to b by the tanh-sinh rule. Its nodes crowd towards both ends, so split the
 * range at any peak or notch. */
double fs_integrate(fs_integrand *f, const void *context, double a, double b);

/* The rule's nodes and weights for the range (0, 1), at i from -nodes_a_side to nodes_a_side. */
typedef struct {
    double x, weight;
} fs_quadrature_node;

fs_quadrature_node fs_tanh_sinh_node(int i, int nodes_a_side);

/* For Craig's form of Q: (1/pi) times the integral of f(1 / sin^2) between two angles is the sum of
 * weight f(x). */
enum { FS_NODES_A_SIDE = 104, FS_NODES = 2 * FS_NODES_A_SIDE + 1 };

typedef struct {
    fs_quadrature_node nodes[FS_NODES];
} fs_arc;

void fs_lay_arc(double from, double to, fs_arc *arc);

#endif
