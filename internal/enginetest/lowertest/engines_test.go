package lowertest

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"example.com/goja-accessors/internal/fork/gotool"
)

// engine is a worker process.
type engine struct {
	requests *json.Encoder
	replies  *json.Decoder
}

func start(t *testing.T, name string, args ...string) engine {
	t.Helper()
	process := exec.CommandContext(t.Context(), name, args...)
	process.Stderr = os.Stderr
	in, err := process.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := process.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = process.Wait() }) // it is killed, by the end of the test's context
	return engine{json.NewEncoder(in), json.NewDecoder(out)}
}

func startNode(t *testing.T) engine {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("needs Node.js")
	}
	return start(t, "node", "--no-warnings", "--no-opt", "--experimental-vm-modules", "testdata/node.js")
}

func startStock(t *testing.T) engine {
	binary := filepath.Join(t.TempDir(), "worker.exe")
	if _, err := gotool.In(".").Run(t.Context(), "build", "-buildvcs=false", "-o", binary, "./worker"); err != nil {
		t.Fatal(err)
	}
	return start(t, binary)
}

func (e engine) run(request Request) (reply Reply) {
	err := e.requests.Encode(request)
	if err == nil {
		err = e.replies.Decode(&reply)
	}
	if err != nil {
		reply.Error = "the worker has ended: " + err.Error()
	}
	return reply
}
