"""Times pomegranate 0.14. The names workload and measure come from timing.py."""

import numpy
from pomegranate import DiscreteDistribution, HiddenMarkovModel

data = workload["Dense"]
states = len(data["Start"])


def build():
    outputs = [DiscreteDistribution(dict(enumerate(row))) for row in data["Emission"]]
    names = [f"{i:06}" for i in range(states)]  # pomegranate sorts states by name
    return HiddenMarkovModel.from_matrix(data["Transition"], outputs, data["Start"], state_names=names)


# Left to itself, pomegranate encodes the symbols in a Python loop on every call.
codes = build().keymap[0]
encoded = numpy.array([codes[symbol] for symbol in data["Symbols"]], dtype=numpy.float64)


def build_for_viterbi():
    model = build()
    model.discrete = False  # viterbi has no check_input, and this makes it take encoded symbols
    return model


def likelihood(model):
    return model.log_probability(encoded, check_input=False)


def viterbi(model):
    return model.viterbi(encoded)


def update(model):
    model.summarize([encoded], weights=[1.0], check_input=False)
    model.from_summaries()
    return model


def parameters(model):
    moves = model.dense_transition_matrix()
    symbols = range(len(data["Emission"][0]))
    emission = [state.distribution.parameters[0][k] for state in model.states[:states] for k in symbols]
    return {"Numbers": [*moves[model.start_index, :states], *moves[:states, :states].flat, *emission]}


jobs = {
    "likelihood": (build, likelihood, lambda log: {"Numbers": [log]}),
    "Viterbi": (build_for_viterbi, viterbi, lambda best: {"Numbers": [best[0]]}),
    "Baum-Welch update": (build, update, parameters),
}
measure(*jobs[workload["Job"]])
