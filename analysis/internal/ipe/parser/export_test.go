package parser

// TryHabitsEverywhere has every habit tried on any tokens, until the function that it returns is called.
func TryHabitsEverywhere() (restore func()) {
	oldMenders, oldReaders := menders, readers
	for s := range menders {
		menders[s] = everywhere(menders[s])
	}
	for r := range readers {
		readers[r] = everywhere(readers[r])
	}
	return func() { menders, readers = oldMenders, oldReaders }
}

func everywhere[F any](list []habit[F]) (open []habit[F]) {
	for _, h := range list {
		open = append(open, habit[F]{h.try, anything, anything})
	}
	return open
}
