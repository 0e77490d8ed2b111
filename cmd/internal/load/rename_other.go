//go:build !windows

package load

import "os"

func rename(from, to string) error { return os.Rename(from, to) }
