/* A depth-first search along a plan of receivers/ordering.cl, whose units are single coordinates.
 *
 * A node tries a coordinate's next level, the nearest to z / g first. It also adds lambda times the
 * top level's square, so that costs never fall; one that is not below the best leaf's ends its
 * later siblings too. The lanes walk one tree of ranks together, and turn back when none is alive.
 * A lane counts only the nodes that it would have tried alone. */

#define LEVELS (1 << ATOM_BITS)
#define TOP_LEVEL ((LEVELS - 1) * LEVEL_UNIT)

/* By depth. Levels are numbered from the top; those tried so far run from `lowest` on. */
typedef struct {
    vfloat before[COORDS], p[COORDS], centre[COORDS], lowest[COORDS], level[COORDS],
        surprises[COORDS];
    vint alive[COORDS];
    int rank[COORDS];
} tree_walk;

INLINE void enter_depth(const frame *f, uint plan, int t, const vfloat *e, vfloat cost, vint alive,
                        tree_walk *walk)
{
    const vfloat precision = PLAN_AT(f, plan, PRECISION, t);
    walk->p[t] = prediction(f, plan, t, t, walk->surprises);
    walk->centre[t] =
        fma(e[t] + walk->p[t], precision * AT(f, level_scales, t), (vfloat)(0.5f * (LEVELS - 1)));
    walk->before[t] = add_scaled(cost, TOP_LEVEL * TOP_LEVEL, PLAN_AT(f, plan, LOADING, 0));
    walk->alive[t] = alive;
    walk->rank[t] = 0;
}

/* The tried levels grow at the end that lies nearer the centre. */
INLINE vfloat next_level(tree_walk *walk, int t)
{
    const float tried = walk->rank[t]++;
    const vfloat centre = smaller(larger(walk->centre[t], 0.0f), (float)(LEVELS - 1));
    if (tried == 0)
        return walk->lowest[t] = centre + ROUNDING_SHIFT - ROUNDING_SHIFT;
    const vfloat below = walk->lowest[t] - 1.0f;
    const vfloat above = walk->lowest[t] + tried;
    const vint down = above > LEVELS - 1 || (below >= 0.0f && centre - below < above - centre);
    walk->lowest[t] = down ? below : walk->lowest[t];
    return down ? below : above;
}

/* Leaves the best leaf's levels in `best`, and returns 1 where the nodes ran out. */
INLINE vuint search_tree(const frame *f, uint plan, const vfloat *e, vfloat *best)
{
    tree_walk walk;
    vfloat least = INFINITY;
    vint nodes_left = VALUE(f, most_nodes);
    enter_depth(f, plan, 0, e, 0.0f, nodes_left > 0, &walk);
    for (int t = 0; t >= 0;) {
        if (walk.rank[t] == LEVELS) {
            t--;
            continue;
        }
        walk.level[t] = next_level(&walk, t);
        const vfloat v = add_scaled(TOP_LEVEL, -2 * LEVEL_UNIT, walk.level[t]);
        const vfloat cost = walk.before[t] + cost_of_fixing(f, plan, t, v, e[t] + walk.p[t]);
        nodes_left = walk.alive[t] ? nodes_left - 1 : nodes_left;
        walk.alive[t] = walk.alive[t] && cost < least && nodes_left >= 0;
        if (!in_any_lane(walk.alive[t])) {
            t--;
        } else if (t == COORDS - 1) {
            least = walk.alive[t] ? cost : least;
            FOR_SMALL(int k = 0; k < COORDS; k++)
                best[k] = walk.alive[t] ? walk.level[k] : best[k];
        } else {
            walk.surprises[t] = v - walk.p[t];
            enter_depth(f, plan, t + 1, e, cost, walk.alive[t], &walk);
            t++;
        }
    }
    return one_if(nodes_left < 0);
}

INLINE void decide_block(frame *f, uint point, uint block, const vfloat *coords)
{
    const uint plan = PLAN_OF(point, 0);
    vfloat e[COORDS];
    vfloat best[COORDS];
    innovations_of(f, plan, coords, e);
    FOR_SMALL(uint t = 0; t < COORDS; t++) {
        const vfloat gain = PLAN_AT(f, plan, PRECISION, t) - PLAN_AT(f, plan, LOADING, 0);
        AT(f, level_scales, t) =
            -reciprocal(2 * LEVEL_UNIT * larger(gain, 0x1p-24f * PLAN_AT(f, plan, PRECISION, t)));
        best[t] = 0.0f;
    }
    AT(f, unfinished_blocks, point) += search_tree(f, plan, e, best);
    FOR_SMALL(uint i = 0; i < BLOCK_SYMBOLS; i++) {
        vuint label = 0;
        FOR_UNROLLED(uint axis = 0; axis < AXES; axis++) {
            vfloat level = 0.0f;
            FOR_SMALL(uint t = 0; t < COORDS; t++)
                level = UNIT_AT(f, plan, t) == i * AXES + axis ? best[t] : level;
            label = label << ATOM_BITS | gray(as_vuint(to_vint(level)));
        }
        sink_hard(f, point, block * BLOCK_SYMBOLS + i, label);
    }
}
