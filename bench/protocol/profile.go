package protocol

import (
	"bytes"
	"os"
	"runtime"
	"runtime/pprof"
)

// startProfiles starts those that the job asks for. Stopping writes their files.
func startProfiles(job *Job) (stop func() error, err error) {
	var cpu, allocations bytes.Buffer
	if job.CPUProfile != "" {
		if err := pprof.StartCPUProfile(&cpu); err != nil {
			return nil, err
		}
	}
	if job.MemProfile != "" {
		runtime.MemProfileRate = 64 << 10
	}
	return func() error {
		if job.CPUProfile != "" {
			pprof.StopCPUProfile()
			if err := os.WriteFile(job.CPUProfile, cpu.Bytes(), 0o666); err != nil {
				return err
			}
		}
		if job.MemProfile == "" {
			return nil
		}
		runtime.GC() // the profile is as of the last collection
		if err := pprof.Lookup("allocs").WriteTo(&allocations, 0); err != nil {
			return err
		}
		return os.WriteFile(job.MemProfile, allocations.Bytes(), 0o666)
	}, nil
}
