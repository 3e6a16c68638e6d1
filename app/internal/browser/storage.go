package browser

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Storage is the browser's localStorage, which may be full or blocked.
type Storage struct{}

func local() app.Value { return window().Get("localStorage") }

// Get returns a value, or "" if there is none.
func (Storage) Get(key string) (value string) {
	_ = try(func() { // blocked storage holds nothing
		if item := local().Call("getItem", key); item.Truthy() {
			value = item.String()
		}
	})
	return value
}

// Set stores a value, or removes it if it is "".
func (Storage) Set(key, value string) error {
	return try(func() {
		if value == "" {
			local().Call("removeItem", key)
		} else {
			local().Call("setItem", key, value)
		}
	})
}

// Keys returns the keys that have a prefix.
func (Storage) Keys(prefix string) (keys []string) {
	_ = try(func() {
		for i := range local().Get("length").Int() {
			if key := local().Call("key", i).String(); strings.HasPrefix(key, prefix) {
				keys = append(keys, key)
			}
		}
	})
	return keys
}
