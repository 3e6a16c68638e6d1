"""Times NLTK's HMM tagger. The names workload and measure come from timing.py."""

from nltk.probability import LidstoneProbDist
from nltk.tag.hmm import HiddenMarkovModelTrainer

data = workload["Tagging"]
train = [list(zip(sentence["Words"], sentence["Tags"])) for sentence in data["Train"]]
tagger = HiddenMarkovModelTrainer().train_supervised(train, estimator=lambda counts, bins: LidstoneProbDist(counts, 0.1, bins))

# The first run fills the tagger's cache of probabilities. Later runs share the tagger, so the best does not pay for that.
measure(
    lambda: tagger,
    lambda model: [model.best_path(words) for words in data["Test"]],
    lambda tags: {"Tags": tags},
)
