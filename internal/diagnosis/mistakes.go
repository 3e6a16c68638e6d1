package diagnosis

// A Mistake is the code of a kind of change. Programs read these, so a code keeps its meaning.
type Mistake string

// A factor is left out, added or misread.
const (
	NoStart      Mistake = "no-start"
	NoTransition Mistake = "no-transition"
	NoEmission   Mistake = "no-emission"
	NoEnd        Mistake = "no-end"
	NoPrevious   Mistake = "no-previous"
	NoBackward   Mistake = "no-backward"
	Brackets     Mistake = "brackets"
	ExtraFactor  Mistake = "extra-factor"
	Transposed   Mistake = "transposed"
	WrongSymbol  Mistake = "wrong-symbol"
	WrongState   Mistake = "wrong-state"
	WrongAction  Mistake = "wrong-action"
	WrongEntry   Mistake = "wrong-entry"
	WrongStart   Mistake = "wrong-start"
	WrongCell    Mistake = "wrong-cell"
	WrongTime    Mistake = "wrong-time"
	InPlace      Mistake = "in-place"
	WrongDensity Mistake = "wrong-density"
	SwappedAxes  Mistake = "emissions-transposed"
)

// A term is left out or added, or one operation stands for another.
const (
	OneWay         Mistake = "one-way"
	BestCell       Mistake = "best-cell"
	OneTime        Mistake = "one-time"
	OneTerm        Mistake = "one-term"
	TermMissing    Mistake = "term-missing"
	TermTwice      Mistake = "term-twice"
	NotReset       Mistake = "not-reset"
	ExtraSum       Mistake = "extra-sum"
	NoPredict      Mistake = "no-predict"
	ExtraStep      Mistake = "extra-step"
	LastBeta       Mistake = "last-beta"
	MaxForSum      Mistake = "max-for-sum"
	SumForMax      Mistake = "sum-for-max"
	MinForMax      Mistake = "min-for-max"
	ProductForSum  Mistake = "product-for-sum"
	MeanForSum     Mistake = "mean-for-sum"
	SumForProduct  Mistake = "sum-for-product"
	MultipliedLogs Mistake = "logs-multiplied"
	MixedLogs      Mistake = "logs-mixed"
)

// A total is missing or wrong.
const (
	NotDivided      Mistake = "not-divided"
	Scaled          Mistake = "scaled"
	WrongTotal      Mistake = "wrong-total"
	ColumnTotal     Mistake = "column-total"
	NoAdd           Mistake = "no-add"
	NoAddInTotal    Mistake = "no-add-in-total"
	LastTimeCounted Mistake = "last-time-counted"
	JoinedSequences Mistake = "sequences-joined"
	OneSequence     Mistake = "one-sequence"
)

// The answer is another quantity.
const (
	OtherQuantity      Mistake = "other-quantity"
	BestPathForAll     Mistake = "best-path-for-likelihood"
	BetaSum            Mistake = "beta-sum"
	Independent        Mistake = "independent"
	Entrywise          Mistake = "entrywise"
	StepCount          Mistake = "step-count"
	NotInverted        Mistake = "not-inverted"
	AbsorptionForSteps Mistake = "absorption-for-steps"
	OneStep            Mistake = "one-step"
	Complement         Mistake = "complement"
	NoCondition        Mistake = "no-condition"
	ExtraCondition     Mistake = "extra-condition"
	ReversedCondition  Mistake = "reversed-condition"
	EventMissing       Mistake = "event-missing"
	OldMean            Mistake = "old-mean"
	Unweighted         Mistake = "unweighted"
	NotSquared         Mistake = "not-squared"
	NoDiscount         Mistake = "no-discount"
	DiscountTime       Mistake = "discount-time"
)

// A chain's structure or long run is misjudged.
const (
	OneWayClass     Mistake = "one-way-class"
	Unconnected     Mistake = "unconnected-class"
	SplitClass      Mistake = "split-class"
	WayOutMissed    Mistake = "way-out-missed"
	ClosedAsOpen    Mistake = "closed-as-open"
	ShortestLoop    Mistake = "shortest-loop"
	ClassSize       Mistake = "class-size"
	MissedPeriod    Mistake = "missed-period"
	NoReturn        Mistake = "no-return"
	WronglyFinite   Mistake = "wrongly-finite"
	WronglyInfinite Mistake = "wrongly-infinite"
	OutsideClass    Mistake = "outside-class"
	EndingIgnored   Mistake = "ending-ignored"
	OnlyTransposed  Mistake = "only-transposed"
	RatioInverted   Mistake = "ratio-inverted"
	LoopIgnored     Mistake = "loop-ignored"
	StepUncounted   Mistake = "step-uncounted"
)

// A drawing has the wrong arrows. Package exercise finds these.
const (
	MissingArrow  Mistake = "missing-arrow"
	ExtraArrow    Mistake = "extra-arrow"
	ReversedArrow Mistake = "reversed-arrow"
)

// CanBeHabit reports whether a mistake is one idea, however often it is made. Each wrong arrow is a fault of its own.
func (m Mistake) CanBeHabit() bool {
	return m != "" && m != MissingArrow && m != ExtraArrow && m != ReversedArrow
}

// The path is found in another way.
const (
	GreedyPath   Mistake = "greedy-path"
	PathForwards Mistake = "path-forwards"
	LastState    Mistake = "last-state"
	WrongPointer Mistake = "wrong-pointer"
	PathShifted  Mistake = "path-shifted"
	OtherPath    Mistake = "other-decoding"
)

// The right thing is written wrongly.
const (
	DecimalSlip   Mistake = "decimal-slip"
	RoundedTooFar Mistake = "rounded-too-far"
	NoLogarithm   Mistake = "no-logarithm"
	Logarithm     Mistake = "logarithm"
	WrongBase     Mistake = "wrong-base"
	NoMinus       Mistake = "no-minus"
	Swapped       Mistake = "states-for-symbols"
)

// Only programs have these. Package program finds them.
const (
	Underflow         Mistake = "underflow"
	LogOfZero         Mistake = "log-of-zero"
	ZeroForLogOfZero  Mistake = "zero-for-log-of-zero"
	PathShort         Mistake = "path-short"
	PathReversed      Mistake = "path-reversed"
	FirstStateUnset   Mistake = "first-state-unset"
	IndexesFromOne    Mistake = "indexes-from-one"
	IndexesFromZero   Mistake = "indexes-from-zero"
	IntegerDivision   Mistake = "integer-division"
	StartKept         Mistake = "start-not-updated"
	AveragedSequences Mistake = "sequences-averaged"
	WrongConvention   Mistake = "wrong-convention"
)

// Mistakes in a formula.
const (
	NumberForFormula Mistake = "number-for-formula"
	Reciprocal       Mistake = "reciprocal"
	LettersSwapped   Mistake = "letters-swapped"
)

var phrases = map[Mistake]string{
	NoStart:      "left out the start probability",
	NoTransition: "left out the transition",
	NoEmission:   "left out the emission",
	NoEnd:        "left out the end probability",
	NoPrevious:   "left out the column that the cell builds on",
	NoBackward:   "left out the backward probability",
	Brackets:     "multiplied only one term by the emission",
	ExtraFactor:  "multiplied by a factor too many",
	Transposed:   "read the transitions from column to row",
	WrongSymbol:  "used another observation’s emissions",
	WrongState:   "took the emission from the wrong state",
	WrongAction:  "used another action’s transitions",
	WrongEntry:   "read the wrong entry of the model",
	WrongStart:   "started from other probabilities than the model’s",
	WrongCell:    "read another state’s cell",
	WrongTime:    "read from the wrong time",
	InPlace:      "overwrote a column while still reading it",
	WrongDensity: "used a wrong formula for the Gaussian",
	SwappedAxes:  "read the emissions with states and symbols swapped",

	OneWay:         "used only the way that stays in the same state",
	BestCell:       "followed the largest earlier cell, not the largest product",
	OneTime:        "counted one time only",
	OneTerm:        "kept only one of the ways",
	TermMissing:    "left out a term",
	TermTwice:      "counted a term twice",
	NotReset:       "did not reset a running sum or maximum",
	ExtraSum:       "summed over one index too many",
	NoPredict:      "skipped the predict step",
	ExtraStep:      "made a move before the first observation",
	LastBeta:       "began the backward table with the wrong last column",
	MaxForSum:      "took the largest way in, not their sum",
	SumForMax:      "added the ways in, where Viterbi keeps the largest",
	MinForMax:      "took the smallest way in, not the largest",
	ProductForSum:  "multiplied terms that should be added",
	MeanForSum:     "averaged terms that should be added",
	SumForProduct:  "added factors that should be multiplied",
	MultipliedLogs: "multiplied where logarithms add",
	MixedLogs:      "added probabilities to logarithms",

	NotDivided:      "did not divide by the total",
	Scaled:          "scaled the columns",
	WrongTotal:      "divided by the wrong total",
	ColumnTotal:     "divided by the column’s total, not the row’s",
	NoAdd:           "did not add to the counts",
	NoAddInTotal:    "added to the counts, but not in full to their total",
	LastTimeCounted: "counted the last time, which no move leaves",
	JoinedSequences: "counted a move from one sequence into the next",
	OneSequence:     "used only one of the sequences",

	OtherQuantity:      "worked out another quantity",
	BestPathForAll:     "gave the best path’s probability for the likelihood",
	BetaSum:            "added up a column of β for the likelihood",
	Independent:        "treated dependent events as independent",
	Entrywise:          "worked entry by entry, not on the whole matrix",
	StepCount:          "miscounted the steps",
	NotInverted:        "did not invert I − Q",
	AbsorptionForSteps: "worked out the chance of absorption, not the steps until it",
	OneStep:            "counted only the direct move",
	Complement:         "gave the chance of the opposite",
	NoCondition:        "dropped the condition",
	ExtraCondition:     "took as given what is part of the question",
	ReversedCondition:  "swapped what is asked with what is given",
	EventMissing:       "left out part of the question",
	OldMean:            "measured the spread from the old mean",
	Unweighted:         "did not weight the observations by γ",
	NotSquared:         "gave a distance where its square is asked",
	NoDiscount:         "did not discount",
	DiscountTime:       "discounted from the wrong time",

	OneWayClass:     "grouped states where only one reaches the other",
	Unconnected:     "grouped states where neither reaches the other",
	SplitClass:      "separated states that can reach each other",
	WayOutMissed:    "missed a way out of a class",
	ClosedAsOpen:    "took a class for open though no move leaves it",
	ShortestLoop:    "took the shortest way back for the period",
	ClassSize:       "took the size of a class for its period",
	MissedPeriod:    "took a periodic state for aperiodic",
	NoReturn:        "mixed up having no period with having period 1",
	WronglyFinite:   "gave a finite mean for a wait that may never end",
	WronglyInfinite: "gave an infinite mean for a wait that is sure to end",
	OutsideClass:    "gave a share to a state outside the closed class",
	EndingIgnored:   "did not weight each class by the chance of ending there",
	OnlyTransposed:  "turned the arrows round without weighting them by π",
	RatioInverted:   "had a ratio of shares upside down",
	LoopIgnored:     "left out the moves from a state to itself",
	MissingArrow:    "left out an arrow",
	ExtraArrow:      "drew an arrow for a move that cannot happen",
	ReversedArrow:   "drew an arrow the wrong way round",
	StepUncounted:   "counted a step for only some of the moves",

	GreedyPath:   "took each column’s largest for the path",
	PathForwards: "read the path forwards",
	LastState:    "began the traceback in the wrong state",
	WrongPointer: "followed the wrong back-pointers",
	PathShifted:  "shifted the path by one step",
	OtherPath:    "chose the states by another rule",

	DecimalSlip:   "slipped a decimal point",
	RoundedTooFar: "rounded too far",
	NoLogarithm:   "gave the probability, not its logarithm",
	Logarithm:     "gave the logarithm, not the probability",
	WrongBase:     "took logarithms to another base",
	NoMinus:       "left the minus sign off a logarithm",
	Swapped:       "mixed up states and symbols",

	Underflow:         "let the numbers underflow to 0",
	LogOfZero:         "mishandled the logarithm of 0",
	ZeroForLogOfZero:  "took the logarithm of 0 as 0",
	PathShort:         "gave a path that is one state short",
	PathReversed:      "gave the path backwards",
	FirstStateUnset:   "never set the path’s first state",
	IndexesFromOne:    "counted the states from 1",
	IndexesFromZero:   "counted the states from 0, not 1",
	IntegerDivision:   "divided whole numbers and dropped the rest",
	StartKept:         "did not update the start probabilities",
	AveragedSequences: "averaged the sequences’ estimates",
	WrongConvention:   "gave the right table in another convention",

	NumberForFormula: "gave a number, and not the formula",
	Reciprocal:       "had the formula upside down",
	LettersSwapped:   "swapped two letters",
}

// Phrase says what a student with this mistake did, as in "left out the emission".
func (m Mistake) Phrase() string { return phrases[m] }

// conventions are the mistakes that leave a table right, with how it then differs.
var conventions = map[Mistake]string{
	Scaled: "scaled", Logarithm: "in logarithms", NoLogarithm: "not in logarithms",
	WrongBase: "to another base", NoMinus: "without their minus signs",
}

// ShowsAnywhere reports whether the mistake changes an answer whatever the model's numbers are.
func (m Mistake) ShowsAnywhere() bool {
	return m == DecimalSlip || m == RoundedTooFar || conventions[m] != ""
}
