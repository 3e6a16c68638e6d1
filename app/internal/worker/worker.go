// Package worker runs long jobs off the page's thread. The worker is the same
// wasm as the page, and the two talk in JSON.
package worker

import (
	"encoding/json"
	"errors"
	"fmt"

	"hmmlab/app/internal/browser"
)

// A Task is a kind of job. It takes a request, and reports as it goes.
type Task[Request, Report any] struct {
	name string
	run  func(Request, func(Report)) error
}

// tasks holds each Task by name, behind JSON.
var tasks = map[string]func(request json.RawMessage) error{}

type job struct {
	Task    string
	Request json.RawMessage
}

// A message is a report, or else the end of the job.
type message[Report any] struct {
	Report *Report `json:",omitempty"`
	Error  string  `json:",omitempty"`
}

// Define makes a task. Call it from a package-level variable, so that the
// worker knows the task too.
func Define[Request, Report any](name string, run func(request Request, report func(Report)) error) Task[Request, Report] {
	tasks[name] = func(raw json.RawMessage) error {
		var request Request
		if err := json.Unmarshal(raw, &request); err != nil {
			return err
		}
		return run(request, func(r Report) { post(message[Report]{Report: &r}) })
	}
	return Task[Request, Report]{name, run}
}

func post[Report any](m message[Report]) {
	text, err := json.Marshal(m)
	if err != nil {
		panic(err)
	}
	browser.Post(string(text))
}

// Main does the one job of this worker.
func Main() {
	var last message[struct{}]
	defer func() {
		if fault := recover(); fault != nil {
			last.Error = fmt.Sprintf("the work stopped because of a fault in HMM Lab (%v)", fault)
		}
		post(last)
	}()
	var j job
	err := json.Unmarshal([]byte(browser.Job()), &j)
	if err == nil {
		err = tasks[j.Task](j.Request)
	}
	if err != nil {
		last.Error = err.Error()
	}
}

// RunHere does the job at once on this thread, which suits one that is quicker
// than starting a worker.
func (t Task[Request, Report]) RunHere(request Request, report func(Report)) error {
	return t.run(request, report)
}

// Start does the job in a new worker. It calls report and at last done on the
// page's loop, unless it is cancelled first.
func (t Task[Request, Report]) Start(request Request, report func(Report), done func(error)) (cancel func()) {
	raw, err := json.Marshal(request)
	if err != nil {
		panic(err)
	}
	text, _ := json.Marshal(job{t.name, raw}) // raw is valid JSON
	var w *browser.Worker
	w = browser.StartWorker(string(text), func(text string) {
		var m message[Report]
		switch {
		case text == "":
			err = errors.New("the background work ended early, perhaps for lack of memory")
		case json.Unmarshal([]byte(text), &m) != nil:
			err = errors.New("the background work sent a result that could not be read")
		case m.Report != nil:
			report(*m.Report)
			return
		case m.Error != "":
			err = errors.New(m.Error)
		}
		w.Stop()
		done(err)
	})
	return w.Stop
}
