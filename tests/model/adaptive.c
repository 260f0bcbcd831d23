#include "model/adaptive.h"

#include "model/modem.h"

enum { MOST_WEIGHTS = 64 };

typedef struct {
    int size;
    double complex u[MOST_WEIGHTS], w[MOST_WEIGHTS], q[MOST_WEIGHTS][MOST_WEIGHTS];
} learner;

static void learn_lms(learner *state, double step, double complex error)
{
    double power = 1e-6;
    for (int i = 0; i < state->size; i++)
        power += energy(state->u[i]);
    for (int i = 0; i < state->size; i++)
        state->w[i] += step * state->u[i] * conj(error) / power;
}

static void learn_rls(learner *state, double forgetting, double complex error)
{
    double complex k[MOST_WEIGHTS] = {0};
    double t = forgetting;
    for (int i = 0; i < state->size; i++) {
        for (int j = 0; j < state->size; j++)
            k[i] += state->q[i][j] * state->u[j];
        t += creal(conj(state->u[i]) * k[i]);
    }
    for (int i = 0; i < state->size; i++) {
        state->w[i] += k[i] * conj(error) / t;
        for (int j = 0; j <= i; j++) {
            const double complex entry = (state->q[i][j] - k[i] * conj(k[j]) / t) / forgetting;
            state->q[i][j] = i == j ? creal(entry) : entry;
            state->q[j][i] = conj(state->q[i][j]);
        }
    }
}

double equalise_adaptively(adaptive_equaliser how, trace frame, const double complex *wanted,
                           double complex *outputs)
{
    learner state = {.size = how.taps * (int)frame.rx};
    double squares = 0;
    for (int i = 0; i < state.size; i++)
        state.q[i][i] = 100;
    for (int n = 0; n < how.training + how.symbols; n++) {
        double complex output = 0;
        for (int i = 0; i < state.size; i++) {
            const int use = n + (how.taps + how.span) / 2 - 1 - i % how.taps;
            const int sent = use >= 0 && use < (int)frame.uses;
            state.u[i] = sent ? frame.received[use * (int)frame.rx + i / how.taps] : 0;
            output += conj(state.w[i]) * state.u[i];
        }
        if (n >= how.training) {
            outputs[n - how.training] = output;
            squares += energy(wanted[n] - output);
        }
        if (how.step > 0)
            learn_lms(&state, how.step, wanted[n] - output);
        else
            learn_rls(&state, how.forgetting, wanted[n] - output);
    }
    return squares / how.symbols;
}
