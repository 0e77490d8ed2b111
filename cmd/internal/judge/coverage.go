package judge

import (
	"context"
	"maps"
	"slices"

	"example.com/ipe/internal/run"
)

// This file finds the lines that the cases reach.

// cover runs a session to its end, and adds the sites that it reaches to the program's.
func (p *Program) cover(ctx context.Context, session run.Session) run.Stop {
	p.mutex.Lock()
	reached := slices.Clone(p.sites)
	p.mutex.Unlock()
	stop := session.Cover(ctx, reached)
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for i := range reached {
		p.sites[i] = p.sites[i] || reached[i]
	}
	return stop
}

// findLines sorts the lines on which a statement starts by whether any was reached.
func (p *Program) findLines() {
	code, lines := p.compiled.Code(), map[int]bool{}
	for i, site := range code.Sites {
		// A subprogram's last site is its closer, which a good function never reaches.
		owner := code.SubprogramAt(site.PC)
		isCloser := owner != nil && (i == len(code.Sites)-1 || code.Sites[i+1].PC >= owner.To)
		if !isCloser && !site.Empty() {
			line := p.Source().Line(site.Start) + 1
			lines[line] = lines[line] || p.sites[i]
		}
	}
	for _, line := range slices.Sorted(maps.Keys(lines)) {
		if lines[line] {
			p.Reached = append(p.Reached, line)
		} else {
			p.Unreached = append(p.Unreached, line)
		}
	}
}
