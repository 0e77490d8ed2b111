package diag

// An Allowance is a Tally with room to spare, for when the fixes of a huge text are to be applied.
type Allowance struct {
	Spare int // how many diagnostics it keeps whole before it starts to count
	tally Tally
}

// Keep returns the diagnostic to store for one.
func (a *Allowance) Keep(d *Diagnostic) *Diagnostic {
	if a.Spare > 0 {
		a.Spare--
		return d
	}
	return a.tally.Keep(d)
}
