package loader

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
)

// Error says why a specifier leads to no module. If there is no such file or package, it is an [fs.ErrNotExist].
type Error struct {
	// Code is Node.js's code for the error, such as "ERR_PACKAGE_PATH_NOT_EXPORTED". Scripts see it as the property code.
	Code   string
	Reason string
}

func (e *Error) Error() string { return e.Reason }

// ErrorCode returns e.Code.
func (e *Error) ErrorCode() string { return e.Code }

// Is reports whether target is fs.ErrNotExist, and the module is missing.
func (e *Error) Is(target error) bool {
	return target == fs.ErrNotExist && (e.Code == codeNotFound || e.Code == codeNotFoundByRequire || e.Code == codeUnknownBuiltIn)
}

const (
	codeNotFound          = "ERR_MODULE_NOT_FOUND"
	codeNotFoundByRequire = "MODULE_NOT_FOUND"
	codeUnknownBuiltIn    = "ERR_UNKNOWN_BUILTIN_MODULE"
	codeDirectory         = "ERR_UNSUPPORTED_DIR_IMPORT"
	codeBadSpecifier      = "ERR_INVALID_MODULE_SPECIFIER"
	codeBadScheme         = "ERR_UNSUPPORTED_ESM_URL_SCHEME"
	codeBadExtension      = "ERR_UNKNOWN_FILE_EXTENSION"
	codeBadPackage        = "ERR_INVALID_PACKAGE_CONFIG"
	codeBadTarget         = "ERR_INVALID_PACKAGE_TARGET"
	codeNotExported       = "ERR_PACKAGE_PATH_NOT_EXPORTED"
	codeImportNotDefined  = "ERR_PACKAGE_IMPORT_NOT_DEFINED"
	codeOutside           = "ERR_ACCESS_DENIED"
)

func newError(code, format string, args ...any) error {
	return &Error{code, fmt.Sprintf(format, args...)}
}

func hasCode(err error, code string) bool {
	e, ok := errors.AsType[*Error](err)
	return ok && e.Code == code
}

var errOutside = newError(codeOutside, "it leads outside the files that the loader was given")

var nodeModules = strings.Fields(`assert async_hooks buffer child_process cluster console constants crypto dgram
	diagnostics_channel dns domain events fs http http2 https inspector module net os path perf_hooks process punycode
	querystring readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi worker_threads zlib`)

func isNodeModule(specifier string) bool {
	name, _, _ := strings.Cut(specifier, "/")
	return strings.HasPrefix(name, "node:") || slices.Contains(nodeModules, name)
}

// missingPackage is the error for a bare specifier that nothing provides.
func (r resolver) missingPackage(specifier, dir string) error {
	code := r.notFoundCode()
	if strings.HasPrefix(specifier, "node:") {
		code = codeUnknownBuiltIn
	} else if !isNodeModule(specifier) {
		if relative, err := within(dir, specifier); err == nil && r.firstFile(relative, r.endings()) != "" {
			return newError(code, "no node_modules directory has it. For the file of that name, write './%s'", specifier)
		}
		name, _ := splitPackageName(specifier)
		return newError(code, "no node_modules directory has it: install the package %s", name)
	}

	reason := "it is one of Node.js's own modules, and is not there in this engine"
	if wanting := packageNameAt(dir); wanting != "" {
		reason = fmt.Sprintf("the package %s wants this module of Node.js, which is not there in this engine", wanting)
	}
	provided := slices.DeleteFunc(slices.Sorted(maps.Keys(r.modules)), func(s string) bool { return strings.HasPrefix(s, "node:") })
	if len(provided) == 0 {
		return newError(code, "%s. The host can add one with loader.WithModule", reason)
	}
	return newError(code, "%s. The built-in modules are %s", reason, strings.Join(provided, ", "))
}

// packageNameAt is empty if dir is not in an installed package.
func packageNameAt(dir string) string {
	const marker = "/" + packagesDir + "/"
	at := strings.LastIndex("/"+dir, marker)
	if at < 0 {
		return ""
	}
	name, _ := splitPackageName(("/" + dir)[at+len(marker):])
	return name
}
