package parser

// TryHabitsEverywhere has every habit tried on any tokens, until the function that it returns is called.
func TryHabitsEverywhere() (restore func()) {
	oldMenders, oldReaders, oldIndexes := menders, readers, sharedIndexes
	for s := range menders {
		menders[s] = everywhere(menders[s])
	}
	for r := range readers {
		readers[r] = everywhere(readers[r])
	}
	sharedIndexes = indexHabits
	return func() { menders, readers, sharedIndexes = oldMenders, oldReaders, oldIndexes }
}

func everywhere[F any](list []habit[F]) (open []habit[F]) {
	for _, h := range list {
		open = append(open, habit[F]{h.try, anything, anything})
	}
	return open
}
