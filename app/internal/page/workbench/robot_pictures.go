package workbench

import (
	"fmt"
	"slices"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/view/tally"
	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// floor returns the map with the robot's trail up to now, unless that is hidden.
func (r *robot) floor(panels ...figure.BeliefPanel) *figure.Beliefs {
	picture := &figure.Beliefs{Floor: r.solved.Map.Rows, Panels: panels}
	if r.truth != nil && !r.hidden {
		picture.Trail = r.truth[:r.time()]
	}
	return picture
}

// asked returns the panel and the square to explain, if that panel has numbers.
func (r *robot) asked(picture *figure.Beliefs) (panel, square int, ok bool) {
	at := r.square
	if at == nil || at.Column >= len(picture.Panels) || at.Row >= len(picture.Panels[at.Column].Belief) {
		return 0, 0, false
	}
	picture.Panels[at.Column].Marked = []int{at.Row}
	return at.Column, at.Row, true
}

// filterPicture shows the belief after the move, beside the belief after the reading.
func (r *robot) filterPicture() (*figure.Beliefs, notation.Formula) {
	t, w := r.time(), r.writer()
	before := tally.Filtered(r.run, max(t-1, 0))
	predict := figure.BeliefPanel{Title: "Prior", Detail: "before it moves or looks", Belief: before}
	update := figure.BeliefPanel{Title: "Update", Covered: true}
	says := "Before the robot has looked, " + r.guess(before)
	if t > 0 {
		predict = figure.BeliefPanel{Title: "Predict", Detail: "with no action", Belief: tally.Predicted(r.run, t, before), Before: before}
		says = "Time passes, with no action. Now "
		if did := w.Did(t); did != "" {
			predict.Detail, says = "after moving "+did, "The robot tries to move "+did+", and the belief is carried along every way that it may go. Now "
		}
		says += r.guess(predict.Belief)
	}
	if t > 0 && r.stepAt()%2 == 0 {
		sensed := "after sensing " + sheet.Quote(w.Saw(t))
		update = figure.BeliefPanel{Title: "Update", Detail: sensed, Belief: tally.Filtered(r.run, t), Before: predict.Belief}
		says = "It senses " + sheet.Quote(w.Saw(t)) + ", and each square is weighed by how well it explains that. Now " + r.guess(update.Belief)
		if r.run.Trellis.IsGap(t) {
			update.Detail, says = "with nothing sensed", "Nothing is sensed, so the prediction stands: "+r.guess(update.Belief)
		}
	}
	switch {
	case r.fade == driven:
		predict.Fade, update.Fade = figure.FadeFirst, figure.FadeSecond
	case r.fade == stepped && update.Covered:
		predict.Fade = figure.FadeFirst
	case r.fade == stepped:
		update.Fade = figure.FadeFirst
	}
	picture := r.floor(predict, update)
	panel, square, ok := r.asked(picture)
	switch {
	case !ok:
		return picture, notation.Formula{Sentence: says}
	case panel == 0:
		return picture, r.working(explain.Predicted, square)
	}
	weigh, divide := r.working(explain.Weighted, square), r.working(explain.Filtered, square)
	divide.General, divide.Numbers = slices.Concat(weigh.General, weigh.Numbers), slices.Concat(divide.General, divide.Numbers)
	return picture, divide
}

// working writes a square's number, without the terms of the squares that cannot lead to it.
func (r *robot) working(kind explain.Kind, square int) notation.Formula {
	e := r.run.Explain(explain.Cell{Kind: kind, Column: r.time(), Row: square})
	isNoWay := func(term explain.Term) bool { return term.Row >= 0 && term.Factors[1].Value.IsZero() }
	if ways := slices.DeleteFunc(slices.Clone(e.Terms), isNoWay); len(ways) > 0 {
		e.Terms = ways
	}
	return r.writer().Formula(e)
}

// guess ends a sentence with the likeliest squares of a belief.
func (r *robot) guess(belief []float64) string {
	best := tally.Likeliest(belief)
	if best == nil {
		return "no square is possible. " + r.impossibleAt
	}
	chance := sheet.FormatPercent(hmmcore.NewProb(belief[best[0]]))
	switch {
	case len(best) == 1:
		return fmt.Sprintf("the likeliest square is %s, at %s.", r.solved.States[best[0]], chance)
	case len(best) == len(belief):
		return fmt.Sprintf("all %d squares are equally likely, at %s each.", len(best), chance)
	case len(best) > mostNamed:
		return fmt.Sprintf("there are %d likeliest squares, at %s each.", len(best), chance)
	}
	var names []string
	for _, square := range best {
		names = append(names, r.solved.States[square])
	}
	return fmt.Sprintf("squares %s tie for likeliest, at %s each.", sheet.List(names), chance)
}

// mostNamed is the most squares that are still a guess when they tie.
const mostNamed = 4

// ringed returns the likeliest squares of a belief, unless there are too many.
func ringed(belief []float64) []int {
	if best := tally.Likeliest(belief); len(best) <= mostNamed {
		return best
	}
	return nil
}

// hindsightPicture shows one time in three ways.
func (r *robot) hindsightPicture() (*figure.Beliefs, notation.Formula) {
	t, path := r.time(), r.run.Decoding().Path
	filtered := figure.BeliefPanel{Title: "Filtered", Detail: "readings so far", Belief: tally.Filtered(r.run, t)}
	smoothed := figure.BeliefPanel{Title: "Smoothed", Detail: "all the readings", Belief: tally.Smoothed(r.run, t)}
	viterbi := figure.BeliefPanel{Title: "Viterbi", Detail: "the likeliest path"}
	if path == nil {
		return r.floor(filtered, smoothed, viterbi), notation.Formula{Sentence: r.impossibleAt}
	}
	filtered.Marked, smoothed.Marked = ringed(filtered.Belief), ringed(smoothed.Belief)
	viterbi.Path, viterbi.Ahead, viterbi.Marked = path[:t+1], path[t:], path[t:t+1]
	picture := r.floor(filtered, smoothed, viterbi)
	if panel, square, ok := r.asked(picture); ok {
		return picture, r.working([]explain.Kind{explain.Filtered, explain.Posterior}[panel], square)
	}
	says := fmt.Sprintf("At time %d, %s With hindsight, %s", t, r.guess(filtered.Belief), r.guess(smoothed.Belief))
	if t == r.run.Columns-1 {
		says = "At the last time there is nothing later to learn from, so the two beliefs agree: " + r.guess(filtered.Belief)
	}
	says += " The likeliest path goes through " + r.solved.States[path[t]] + "."
	if h := r.compared(); picture.Trail != nil && t > 0 {
		says += fmt.Sprintf(" The robot was on %s. In all, filtering finds it %d of %s, smoothing %d and Viterbi %d.",
			r.solved.States[r.truth[t-1]], h.Filtered, sheet.Count(len(r.truth), "time"), h.Smoothed, h.Viterbi)
	}
	return picture, notation.Formula{Sentence: says}
}
