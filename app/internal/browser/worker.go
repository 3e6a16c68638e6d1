package browser

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// A Worker is a second copy of the program, on a thread of its own.
type Worker struct {
	value    app.Value
	handlers []app.Func
	stopped  bool
}

// StartWorker gives a job to a new worker. It calls receive on the page's loop
// with each message, and last with "" once the worker has ended, well or badly.
func StartWorker(job string, receive func(message string)) *Worker {
	w := new(Worker)
	deliver := func(message string) {
		loop.Dispatch(func() {
			if w.stopped {
				return
			}
			if message == "" {
				w.Stop()
			}
			receive(message)
		})
	}
	err := try(func() {
		loaded := window().Get("hmmlab")
		w.value = window().Get("Worker").New(loaded.Get("worker"))
		w.handlers = []app.Func{callback(func(e app.Value) {
			if data := e.Get("data"); data.Truthy() {
				deliver(data.String())
			} else {
				deliver("")
			}
		})}
		w.value.Set("onmessage", w.handlers[0])
		w.value.Set("onerror", w.handlers[0])
		first := object()
		first.Set("module", loaded.Get("module"))
		first.Set("job", job)
		w.value.Call("postMessage", first)
	})
	if err != nil {
		deliver("")
	}
	return w
}

// Stop ends the worker at once. Nothing more is received.
func (w *Worker) Stop() {
	if w.stopped {
		return
	}
	w.stopped = true
	if w.value != nil {
		w.value.Set("onmessage", app.Null())
		w.value.Set("onerror", app.Null())
		w.value.Call("terminate")
	}
	for _, handler := range w.handlers {
		handler.Release()
	}
}

// Job returns, inside a worker, the job that it was given.
func Job() string { return window().Get("job").String() }

// Post sends a message from a worker to the page.
func Post(message string) { window().Call("postMessage", message) }
