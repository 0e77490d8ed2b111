//go:build !windows

package terminal

import "os"

func prepare(*os.File) func() { return func() {} }
