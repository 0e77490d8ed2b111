package heap

import "golang.org/x/sys/unix"

// useLargePages is only advice, so its error does not matter.
func useLargePages(block []byte) { _ = unix.Madvise(block, unix.MADV_HUGEPAGE) }
