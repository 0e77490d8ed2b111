package run

import (
	"iter"

	"example.com/ipe/internal/source"
)

// Code describes a compiled program.
type Code struct {
	Len         int          // the number of instructions
	Sites       []Site       // in order of PC, each at its own
	Constructs  []Construct  // each before those inside it
	Subprograms []Subprogram // in order of PC; the main program comes after them all

	// Instruction returns the text of an instruction, and the source that it comes from.
	Instruction func(pc int) (text string, from source.Span)
	// Reads reports whether an instruction takes input.
	Reads func(pc int) bool
	// Listing yields the lines of the whole code, as "ipe code" prints them.
	Listing iter.Seq[string]
}

// A Site is where a step stops: a statement, or the test of a loop or a branch.
// Its instructions run from PC to the next site's.
type Site struct {
	source.Span
	PC int
}

// A Construct is a loop or a branch.
type Construct struct {
	source.Span     // its header
	From, To    int // its instructions; those of a loop include its tests
	Loop        bool
	Sealed      bool // it can only be entered at From
}

// A Subprogram is a function or a procedure. Its closer is its last site, and its header is none.
type Subprogram struct {
	source.Span        // its header
	Name        string // as it is defined
	Function    bool   // it gives a value
	From, To    int    // its instructions. The first runs once for each call, and need not be a site
}

// Holds reports whether an instruction is part of the construct.
func (c Construct) Holds(pc int) bool { return c.From <= pc && pc < c.To }

// Locate returns the site at which a breakpoint placed on a span stops: the first
// that starts in it, or else one that runs through it, or else the next. The span is a
// line, or a point of one. On a line whose sites are one inside another, it is the one that runs first.
func (c *Code) Locate(place source.Span) (site Site, found bool) {
	var around Site
	for _, s := range c.Sites {
		runsThrough := s.Start < place.Start && place.Start < s.End
		if s.Start >= place.Start && (!found || s.Start < site.Start) {
			site, found = s, true
		} else if runsThrough && (around.Empty() || s.Start > around.Start) {
			around = s
		}
	}
	if !around.Empty() && (!found || site.Start > place.End) {
		return around, true
	}
	for _, s := range c.Sites {
		if found && site.Start <= s.Start && s.Start < min(site.End, place.End) {
			return s, true
		}
	}
	return site, found
}
