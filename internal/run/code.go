package run

import (
	"iter"
	"sort"

	"example.com/ipe/internal/dialect"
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

// Header returns what a breakpoint takes in order to stop at each call.
func (s *Subprogram) Header() Site { return Site{s.Span, s.From} }

// SubprogramAt returns the subprogram that has an instruction, or nil for the main program.
func (c *Code) SubprogramAt(pc int) *Subprogram {
	i := sort.Search(len(c.Subprograms), func(i int) bool { return c.Subprograms[i].To > pc })
	if i < len(c.Subprograms) && c.Subprograms[i].From <= pc {
		return &c.Subprograms[i]
	}
	return nil
}

// SubprogramNamed returns the subprogram with a name, in any case, or nil.
func (c *Code) SubprogramNamed(name string) *Subprogram {
	for i, s := range c.Subprograms {
		if dialect.Fold(s.Name) == dialect.Fold(name) {
			return &c.Subprograms[i]
		}
	}
	return nil
}

// FirstSite returns the site that each call of a subprogram runs first. The test of a WHILE comes after its body.
func (c *Code) FirstSite(s *Subprogram) Site {
	i := sort.Search(len(c.Sites), func(i int) bool { return c.Sites[i].PC >= s.From })
	first := c.Sites[i]
	for ; i < len(c.Sites) && c.Sites[i].PC < s.To; i++ {
		if c.Sites[i].Start < first.Start {
			first = c.Sites[i]
		}
	}
	return first
}

// LocateBreakpoint is Locate, but gives a subprogram's header for a place that is on it or just before it.
func (c *Code) LocateBreakpoint(place source.Span) (site Site, found bool) {
	site, found = c.Locate(place)
	if s := c.SubprogramAt(site.PC); found && s != nil && place.Start < s.End {
		return s.Header(), true
	}
	return site, found
}

// Locate returns the site that a span stands for: the first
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
