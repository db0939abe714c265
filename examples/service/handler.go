package main

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"net/http"

	"github.com/dop251/goja"
)

const maxBodyBytes = 1 << 20

func newHandler(rules *rules) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("POST /quote", func(w http.ResponseWriter, r *http.Request) {
		var request map[string]json.RawMessage
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBodyBytes))
		if err != nil || json.Unmarshal(body, &request) != nil || request == nil {
			http.Error(w, "the body must be a JSON object of at most 1 MB", http.StatusBadRequest)
			return
		}

		reply, err := rules.quote(r.Context(), string(body))
		if reason, ok := errors.AsType[rejection](err); ok {
			http.Error(w, string(reason), http.StatusUnprocessableEntity)
		} else if errors.Is(err, context.DeadlineExceeded) {
			http.Error(w, "the rules took too long", http.StatusServiceUnavailable)
		} else if errors.As(err, new(*goja.MemoryLimitError)) {
			http.Error(w, "the rules took too much memory", http.StatusServiceUnavailable)
		} else if err != nil {
			log.Print(err)
			http.Error(w, "the rules failed", http.StatusInternalServerError)
		} else {
			w.Header().Set("Content-Type", "application/json")
			io.WriteString(w, reply+"\n")
		}
	})
	return mux
}
