package main

import (
	"testing"

	"example.com/ipe/internal/generate"
)

func TestFilesAreFresh(t *testing.T) {
	if err := generate.Check(files); err != nil {
		t.Error(err)
	}
}
