package install

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"example.com/goja-accessors/internal/fork/filetree"
)

// addImport adds to files what it takes to import pkg.
func (t *trial) addImport(ctx context.Context, files moduleFiles, pkg string) (moduleFiles, error) {
	files, providers, err := t.run(ctx, files, "list", "-mod=mod", "-deps", "-f", "{{with .Module}}{{.Path}}@{{.Version}}{{end}}", pkg)
	if err != nil {
		return files, err
	}
	// The go command only lists a module in go.mod once the module's own code leads to it.
	var needed []module.Version
	for provider := range strings.FieldsSeq(providers) {
		if path, version, _ := strings.Cut(provider, "@"); version != "" {
			needed = append(needed, module.Version{Path: path, Version: version})
		}
	}
	return files.withIndirect(needed)
}

// complete adds to files what the module's packages, tests and tools need on any platform, now that versions have
// moved. If the module is tidy, so is the result. Otherwise nothing is removed.
func (t *trial) complete(ctx context.Context, files moduleFiles) (moduleFiles, error) {
	tidyBefore, isTidy := t.tidyAsItIs(ctx)
	if isTidy {
		if tidy, _, err := t.run(ctx, files, "mod tidy"); err == nil {
			return tidy, nil
		}
	}
	tidy, _, err := t.run(ctx, files, "mod tidy", "-e")
	if err != nil {
		return files, err
	}
	needed, err := t.newlyNeeded(tidyBefore, tidy)
	if err != nil {
		return files, err
	}
	files.GoSum = mergeSums(files.GoSum, tidy.GoSum)
	if files, err = files.withIndirect(needed); err != nil {
		return files, err
	}
	// Only with the whole graph loaded does the go command raise each requirement to the version that it selects.
	raised, _, err := t.run(ctx, files, "list", "-mod=mod", "-e", "-m", "all")
	if err != nil {
		return files, err
	}
	if raised.GoMod != files.GoMod { // or it has only added sums that nothing needs
		files = raised
	}
	return t.addSumsOfMoved(ctx, files)
}

// tidyAsItIs returns what tidy makes of the unchanged module, or its files if tidy cannot run.
func (t *trial) tidyAsItIs(ctx context.Context) (tidy moduleFiles, isTidy bool) {
	m, asItIs := t.module, t.withoutOverlay()
	if required(m.mod, m.release.modulePath) == "" {
		if users, _ := m.importersOf(publicPackages, defaultDir); len(users) > 0 {
			return m.files, false // tidy would look for our packages on the network
		}
	}
	tidy, _, err := asItIs.run(ctx, m.files, "mod tidy")
	if err == nil {
		return tidy, tidy.sameAs(m.files)
	}
	tidy, _, _ = asItIs.run(ctx, m.files, "mod tidy", "-e")
	return tidy, false
}

// newlyNeeded lists the requirements of tidyAfter, less those that the module was already doing without, as a member
// of a workspace can.
func (t *trial) newlyNeeded(tidyBefore, tidyAfter moduleFiles) (needed []module.Version, err error) {
	before, err := tidyBefore.parse()
	if err != nil {
		return nil, err
	}
	after, err := tidyAfter.parse()
	if err != nil {
		return nil, err
	}
	for _, require := range after.Require {
		path := require.Mod.Path
		if required(t.module.mod, path) != "" || required(before, path) == "" && !t.borrowed.has(path) {
			needed = append(needed, require.Mod)
		}
	}
	return needed, nil
}

// addSumsOfMoved serves what tidy does not see, such as a "go run" in a go:generate line.
func (t *trial) addSumsOfMoved(ctx context.Context, files moduleFiles) (moduleFiles, error) {
	mod, err := files.parse()
	if err != nil {
		return files, err
	}
	var moved []string
	for _, old := range t.module.mod.Require {
		now := module.Version{Path: old.Mod.Path, Version: required(mod, old.Mod.Path)}
		if now.Version != "" && t.module.files.hasSum(old.Mod) && !files.hasSum(now) && !t.module.replaces(now.Path) {
			moved = append(moved, now.Path)
		}
	}
	if len(moved) > 0 {
		files, _, err = t.run(ctx, files, "mod download", moved...)
	}
	return files, err
}

// withIndirect requires those of the modules that go.mod does not yet.
func (f moduleFiles) withIndirect(modules []module.Version) (moduleFiles, error) {
	return f.edited(func(mod *modfile.File) error {
		requires := slices.Clone(mod.Require)
		for _, version := range modules {
			if !slices.ContainsFunc(requires, func(r *modfile.Require) bool { return r.Mod.Path == version.Path }) {
				requires = append(requires, &modfile.Require{Mod: version, Indirect: true})
			}
		}
		if len(requires) > len(mod.Require) {
			mod.SetRequireSeparateIndirect(requires)
		}
		return nil
	})
}

func (f moduleFiles) hasSum(version module.Version) bool {
	return strings.Contains("\n"+f.GoSum, "\n"+version.Path+" "+version.Version+" ")
}

// mergeSums sorts as the go command does.
func mergeSums(a, b string) string {
	hashes := map[module.Version][]string{}
	var versions []module.Version
	for line := range strings.Lines(string(filetree.WithLF([]byte(a + "\n" + b)))) {
		if fields := strings.Fields(line); len(fields) == 3 {
			version := module.Version{Path: fields[0], Version: fields[1]}
			versions, hashes[version] = append(versions, version), append(hashes[version], fields[2])
		}
	}
	module.Sort(versions)
	var merged strings.Builder
	for _, version := range slices.Compact(versions) {
		for _, hash := range slices.Compact(slices.Sorted(slices.Values(hashes[version]))) {
			merged.WriteString(version.Path + " " + version.Version + " " + hash + "\n")
		}
	}
	return merged.String()
}
