#include "theory/quadrature.h"

#include <math.h>

#define REACH 3.25 /* beyond it the weights are below 1e-16 */

fs_quadrature_node fs_tanh_sinh_node(int i, int nodes_a_side)
{
    const double step = REACH / nodes_a_side;
    const double e = exp(M_PI * sinh(i * step));
    return (fs_quadrature_node){e / (1 + e),
                                M_PI * step * cosh(i * step) * e / ((1 + e) * (1 + e))};
}

double fs_integrate(fs_integrand *f, const void *context, double a, double b)
{
    double sum = 0;
    for (int i = -FS_NODES_A_SIDE; i <= FS_NODES_A_SIDE; i++) {
        const fs_quadrature_node node = fs_tanh_sinh_node(i, FS_NODES_A_SIDE);
        sum += node.weight * f(a + (b - a) * node.x, context);
    }
    return sum * (b - a);
}

void fs_lay_arc(double from, double to, fs_arc *arc)
{
    for (int i = 0; i <= FS_NODES_A_SIDE; i++) {
        const fs_quadrature_node node = fs_tanh_sinh_node(-i, FS_NODES_A_SIDE);
        const double weight = node.weight * (to - from) / M_PI;
        const double early = sin(from + (to - from) * node.x);
        const double late = sin(to - (to - from) * node.x);
        arc->nodes[FS_NODES_A_SIDE - i] = (fs_quadrature_node){1 / (early * early), weight};
        arc->nodes[FS_NODES_A_SIDE + i] = (fs_quadrature_node){1 / (late * late), weight};
    }
}
