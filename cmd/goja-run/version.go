package main

import (
	"fmt"
	"io"
	"runtime/debug"
	"strings"

	accessors "example.com/goja-accessors"
	"example.com/goja-accessors/internal/fork/upstream"
	"example.com/goja-accessors/proposal"
)

func printVersion(to io.Writer, features proposal.Features) error {
	// The build knows goja only as a directory, so its version comes from the pin.
	pin, err := upstream.ReadPin(accessors.Files)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(to, "goja-run %s\ngoja %s, patched\nfeatures: %s\n", ownVersion(), pin.Version, featureNames(features))
	return err
}

// ownVersion is the module's version, or else the commit that it was built from.
func ownVersion() string {
	const unreleased = "(devel)"
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return unreleased
	}
	if version := info.Main.Version; version != "" && version != unreleased {
		return version
	}
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			return fmt.Sprintf("%s %.12s", unreleased, setting.Value)
		}
	}
	return unreleased
}

// featureNames spells out All, and what a feature implies.
func featureNames(features proposal.Features) string {
	if features == proposal.None {
		return features.String()
	}
	names := []string{proposal.AutoAccessors.String()}
	for _, feature := range []proposal.Features{proposal.GroupedAccessors, proposal.Decorators} {
		if features&feature != 0 {
			names = append(names, feature.String())
		}
	}
	return strings.Join(names, ", ")
}
