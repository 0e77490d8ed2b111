package pages

import "syscall"

// advise is only advice, so its error does not matter.
func advise(block []byte) { _ = syscall.Madvise(block, syscall.MADV_HUGEPAGE) }
