//go:build !windows

package terminal

import "os"

func prepare(*os.File) func() { return func() {} }

// CodePage returns 0: only Windows has one.
func CodePage() int { return 0 }
