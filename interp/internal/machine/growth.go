package machine

// Grown returns the capacity for a string that has outgrown its buffer by a tail. It leaves room for two more such
// tails, so that one which grows fast is not copied at every join, but at most doubles it, and not past a limit.
func Grown(head, tail, limit int) int {
	size := head + tail
	spare := max(size/4, min(2*tail, size))
	return max(size, min(size+spare, limit))
}
