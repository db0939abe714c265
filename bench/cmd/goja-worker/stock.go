//go:build !fork

package main

import "errors"

func enableFeatures() error {
	return errors.New("this worker was built without the fork")
}
